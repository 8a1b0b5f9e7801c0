"""Lemmas and tags for the words that a lexicon does not list."""
