"""Prolog's pure built-in predicates, as far as they are not written in Prolog."""
