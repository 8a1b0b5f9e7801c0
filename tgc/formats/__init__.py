"""Sentences in, trees out. Private to TGC."""
