"""Generating as a treebank's authors write: what training counts in their parses, and drawing by those counts."""
