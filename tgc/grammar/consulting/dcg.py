"""Prolog's grammar rules, `Head --> Body`, as the clauses that they stand for."""

from __future__ import annotations

from itertools import count

from tgc.reader.terms import ATOM, LIST, NUMBER, STRING, VARIABLE, Term


def dcg_clause(rule: Term) -> Term | None:
    """None if the head is not a plain nonterminal."""
    head, body = rule.args
    if head.kind is not ATOM or head.is_a(",", 2):
        return None
    positions = (rule.make(f"_Position{number}", kind=VARIABLE) for number in count())

    def goal(part: Term, start: Term, end: Term) -> Term:
        make = part.make
        if part.is_a(",", 2) or part.is_a("->", 2):
            middle = next(positions)
            return make(part.name, goal(part.args[0], start, middle), goal(part.args[1], middle, end))
        if part.is_a(";", 2):
            return make(";", *[goal(branch, start, end) for branch in part.args])
        if part.is_a("\\+", 1):
            return make(",", make("\\+", goal(part.args[0], start, next(positions))), make("=", start, end))
        if part.is_a("{}", 1) or part.is_a("!", 0):
            return make(",", part.args[0] if part.args else part, make("=", start, end))
        words = [make(str(ord(letter)), kind=NUMBER) for letter in part.name] if part.kind is STRING else part.items()
        if words is not None:
            return make("=", start, make("[|]", *words, end, kind=LIST) if words else end)
        return make(part.name, *part.args, start, end) if part.kind is ATOM else make("phrase", part, start, end)

    start, end = next(positions), next(positions)
    return rule.make(":-", head.make(head.name, *head.args, start, end), goal(body, start, end))
