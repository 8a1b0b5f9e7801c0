"""`tgc serve`: a page on which to edit a grammar and try sentences."""
