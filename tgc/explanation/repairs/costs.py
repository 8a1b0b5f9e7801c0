"""What each change to a sentence costs, in the units of a grammar's own costs.

A missing word costs what the wording says. The others are set on the tuning part of
benchmarks/explanations.py, and are the same for all grammars.
"""

FORM, PER_CLASH, PER_LETTER = 1.5, 0.5, 0.02
PER_RARITY, OTHER_TENSE = 0.3, 2.0
"""For taking the wrong form in one of its rarer readings, and for a change that agreement never asks for."""
UNNAMED_CLASH = 3.0
"""For a form that helps although the categories show no clash: it is often a rare spelling."""
FURTHER_FORM, DISTANT_FORM = 4.5, 4.0
"""A second word that changes, and what it adds if it is not next to the first."""
MOVE, PER_DOUBLED_DISTANCE, PER_FURTHER_WORD = 2.3, 1.0, 3.8
SPLIT, JOIN = -1.0, 3.0
EXTRA, PER_EXTRA_WORD, EXTRA_VERB = 8.0, 2.0, 4.0
REPEATED = -1.0
SECOND_FAULT = 4.0

NEIGHBOURS, COMMONNESS = 0.6, 0.55
"""How much is taken off for what `Fluency` measures."""
PAIRS = 0.17
"""The share that counts of what the corrected sentence pays for its heads and dependents."""
