"""Grammars run backwards: word orders, generation and translation, on the objects of a loaded parser."""
