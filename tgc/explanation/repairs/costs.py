"""What each change to a sentence costs, in the units of a grammar's own costs.

They are set on the tuning part of benchmarks/explanations.py, and are the same for all grammars.
"""

FORM = 2.0
PER_CLASH, PER_LETTER = 0.5, 0.02
OTHER_NOUN = 0.7
"""A noun is more often meant as it stands than the words that agree with it."""
FURTHER_FORM, DISTANT_FORM = 3.0, 3.0
"""A second word that changes, and what it adds if it is not next to the first."""
MOVE, PER_DOUBLED_DISTANCE, PER_FURTHER_WORD = 3.0, 0.6, 3.5
SPLIT, JOIN = 0.0, 3.5
MISSING = 2.5
EXTRA, PER_EXTRA_WORD, EXTRA_VERB = 8.0, 2.0, 3.0

NEIGHBOURS, COMMONNESS = 0.7, 0.25
"""How much is taken off for what `Fluency` measures."""
PAIRS = 0.1
"""The share that counts of what the corrected sentence pays for its heads and dependents."""
