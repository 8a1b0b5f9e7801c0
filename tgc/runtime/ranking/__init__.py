"""Learnt weights, and what they say about the words of one sentence."""
