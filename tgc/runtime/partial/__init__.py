"""Partial analyses: the constituents and the fields of a sentence without a full parse."""
