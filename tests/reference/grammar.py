"""Sort the clauses of a correct grammar into tables. Nothing is checked, and nothing compiled."""

from collections import defaultdict
from typing import NamedTuple

from reference.structures import Signature
from tgc.reader.operators import Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ReadError, Source


class Rule(NamedTuple):
    mother: object
    daughters: list  # (description, mark), the mark being "", "?", "*" or "+"
    conditions: list


def marked(term):
    """A daughter or a field descriptor without its mark, and the mark."""
    if term.name in ("?", "*", "+", "{}") and len(term.args) == 1:
        return term.args[0], "?" if term.name == "{}" else term.name
    return term, ""


def names(disjunction):
    return [term.name for term in disjunction.operands(";")]


class Grammar:
    def __init__(self, text):
        self.subtypes, self.introduced, self.extensional = {}, {}, []
        self.topo = defaultdict(list)
        self.fields_for, self.regions_for = {}, {}
        self.entries, self.rules = defaultdict(list), []
        self.conditional_matches, self.matches, self.covers, self.compacts = [], [], [], []
        self.matched_by, self.covered_by, self.costs = {}, {}, {}
        for clause in read_clauses(Source("grammar.pl", text), Operators()):
            if isinstance(clause, ReadError):
                raise clause
            self.add(clause[0])
        self.signature = Signature(self.subtypes, self.introduced, self.extensional)
        self.links = sorted(
            {(field, region) for region, fields in self.fields_for.items() for field in fields}
            | {(field, region) for field, regions in self.regions_for.items() for region in regions}
        )
        named = [field for field, _ in self.links]
        named += [label for _, labels, _ in self.conditional_matches + self.matches for label in labels]
        self.roots = ["matrix"] if "matrix" in named else list(self.matched_by)  # [6]

    def add(self, clause):
        body = None
        if clause.is_a(":-", 2):
            clause, body = clause.args
            if body.name not in ("!", "true"):
                raise NotImplementedError("a body other than ! or true")
        cuts = body is not None and body.name == "!"
        operator, left, right = clause.name, clause.args[0], clause.args[-1]
        if operator == "sub":
            if right.is_a("intro", 2):
                right, features = right.args
                self.add(clause.make("intro", left, features))
            self.subtypes[left.name] = [term.name for term in right.items()]
        elif operator == "intro":
            self.introduced[left.name] = {pair.args[0].name: pair.args[1].name for pair in right.items()}
        elif operator == "ext":
            self.extensional = [term.name for term in left.items()]
        elif operator == "topo":
            self.topo[left.name].append([(field.name, mark) for field, mark in map(marked, right.items())])
        elif operator in ("<<--", "-->>"):
            (self.fields_for if operator == "<<--" else self.regions_for)[left.name] = names(right)
        elif operator == "--->":
            self.entries[left.name].append((right, cuts))
        elif operator == "*-->":
            daughters = [marked(term) for term in right.items() if not term.is_a("{}", 1)]
            self.rules.append(Rule(left, daughters, [term.args[0] for term in right.items() if term.is_a("{}", 1)]))
        elif operator == "matches":
            (self.matches if body is None else self.conditional_matches).append((left, names(right), cuts))
        elif operator == "covers":
            self.covers.append((left, names(right)))
        elif operator in ("matched_by", "covered_by"):
            getattr(self, operator)[left.name] = right
        elif operator in ("<==>", "<-->"):  # [19]
            self.add(clause.make("matches" if operator == "<==>" else "covers", left, right))
            self.add(clause.make("matched_by" if operator == "<==>" else "covered_by", right, left))
        elif operator == "compacts":
            self.compacts = left.items()
        elif operator == "costs":
            self.costs[tuple(term.name for term in left.operands(":"))] = right.value
        else:
            raise NotImplementedError(f"the clause {operator}/{len(clause.args)}")
