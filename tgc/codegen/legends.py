"""What a generated module says above each of its sections of functions, and above each of its tables."""

LEGENDS = {
    # Sections
    "Tecto-rules": """\
A rule's function unifies `node` with one daughter, numbered from 1, or with the mother if `daughter` is 0. Its
other parameters are the variables that its parts share. Order and fields are in the table `rules`.""",
    "Matches, covers and compacts": "Each function tests the description of one of these rules on `node`.",
    "Lexical entries, paradigm cells and lexical rules": """\
Entries that differ only in their words and their a_ atoms share one function, which shows the first of them.""",
    "Constraints on types, empty categories and root symbols": "Each function adds a description to `node`.",
    "Relations, functions and Prolog predicates": """\
A predicate's function lists its clauses, each with what it needs of the arguments to be worth trying.
A cut drops the choices that were made since `barrier`.""",
    # The signature
    "types": "Each type: (its direct subtypes, {each of its features: the type of the value}).",
    "constraints": "Each type: the functions that its structures must satisfy.",
    # The phenogrammar
    "automata": """\
Each region's topo rules as an automaton over rows of two or more fields. It starts in state 0.
A state is (whether the region may end here, {each field that may come next: the state after it}).""",
    "labels": "All regions and fields. Below, a set of them is a number, whose bit n stands for the label n.",
    "sponsorships": """\
What regions with a sponsor ask of the phrase that spans them: (the regions, the set of labels that the phrase
matches, the set of those that it must cover, and the region that the root stands for).""",
    "pheno_chains": """\
Regions and fields that can span the same words, from the bottom up to a field: (the chain, its cost, the set of
labels that larger phrases see, the set of those that they must cover, an index into sponsorships or -1).""",
    "roots": "The same for the chains that span the whole sentence.",
    "reading_weights": "The learnt cost of a word, by (the label that it stands under, its type).",
    # The lexicon
    "entries": """\
The entries of listed words, by the numbers in the table of words: Entry(function, place).
A word's entries are tried by rising rank.""",
    "cells": "The cells of all paradigms, by the numbers in the table of words.",
    "open_entries": "Entries whose word is a variable, so that each word is tried on them.",
    "token_entries": "Entries for tagged tokens. A token must have one of the values of each of the `tags`.",
    "compounds": "Entries for a word that is made of two.",
    "guesses": "Entries for unknown words, tried when guessing is on.",
    "lexical rules": """\
The lexical rules, by the numbers in the table of words: (the function of the input and the goal, place, the
function of the output, the number of variables that they share).""",
    "framed_rules": "Lexical rules that keep the word, and all of its description that they do not change.",
    "checks": "The forall clauses, which each reading of a word must pass.",
    "filters": """\
Filter(name, place, whether it keeps or drops, the readings that it is about, the test on the words around).
A test is (all or some, offset, function), (edge, offset), or (and, or or not, *tests).""",
    # The grammar
    "rules": """\
Rule(function, name, place, parts, ...). A part is Part(how often: 1 ? * +, the types that it can have, the
variables in it, numbered from 0 in the order of the function's parameters). A daughter must fit one of its
`sketches`, {path: types}. `keeps` are the variables that the mother and the goals need.
Each ConditionDisjunct is one way to meet the conditions in braces.""",
    "word_matches": "The matches rules, in the order in which a word tries them: (function, place, types, labels).",
    "matched_by": "Each region or field: the description of the phrase that must span exactly its words.",
    "covered_by": "Each region or field: the description of a phrase that must span at least its words.",
    "universals": "The matches, covers and compacts rules that bind phrases.",
    "predictions": """\
Each region that can sponsor phrases: (the rules worth trying anywhere in it, those worth trying only for a
phrase that spans it), as indices into rules.""",
    "empties": "The empty categories.",
    "root_symbols": "Each final punctuation mark, or '' for any: the description of the root.",
    "functions": "Each function's name and arity: its code, for descriptions that are given while parsing.",
    "macros": "The macros, for descriptions that are given while parsing.",
    "semantics": "The relation between a category and its meaning.",
    "hidden": "The features that are not shown.",
    "feature_order": "The order in which features are shown.",
    "conventions": "How the language is written: each of the grammar's directives on that. … stands for any stem.",
    "tests": "The grammar's own test items: (file, line, clause).",
}
