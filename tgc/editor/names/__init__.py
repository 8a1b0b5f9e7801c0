"""The names in a grammar, found by reading alone: no code of it runs, and it may have any errors."""
