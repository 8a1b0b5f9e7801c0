"""Tecto-rules as automata over categories, which serve every sentence."""
