"""The directive `wording`, which gives explanations the reader's words for a grammar's features and phrases."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.grammar.diagnostics import Mistake, Report
from tgc.reader.terms import NUMBER, Term
from tgc.runtime.logic.signature import Signature
from tgc.runtime.model.wording import FeatureWording, MissingWording, Wording

_ITEMS = "feature(Feature, Name, Values), missing(Name, Words), forms(Words) or separable(Type, Name)"


def read_wording(directives: Sequence[Term], signature: Signature, report: Report) -> Wording | None:
    """What the directives declare together; None if there are none."""
    reader = _WordingReader(signature)
    for directive in directives:
        items = directive.args[0].items()
        if items is None:
            report.error(directive.args[0], "wording needs a list")
        for item in items or ():
            try:
                reader.add(item)
            except Mistake as mistake:
                report.error(mistake.term, str(mistake))
    return Wording(reader.features, reader.missing, reader.forms, reader.separable) if directives else None


class _WordingReader:
    def __init__(self, signature: Signature) -> None:
        self.signature = signature
        self.features: dict[str, FeatureWording] = {}
        self.missing: list[MissingWording] = []
        self.forms: list[list[str]] = []
        self.separable: dict[str, str] = {}

    def add(self, item: Term, cost: float = 0) -> None:
        if item.is_a("costs", 2):
            if item.args[1].kind is not NUMBER or not 0 <= item.args[1].value < 1000:
                raise Mistake(item.args[1], "this cost must be a number from 0 to below 1000")
            self.add(item.args[0], item.args[1].value)
        elif item.is_a("feature", 3):
            feature, name, values = item.args
            if _text(feature) not in self.signature.introducer:
                raise Mistake(feature, f"undefined feature {feature.name}")
            self.features[feature.name] = FeatureWording(_text(name), dict(map(self._value, _list(values))), cost)
        elif item.is_a("missing", 2):
            self.missing.append(MissingWording(_text(item.args[0]), list(map(_text, _list(item.args[1]))), cost))
        elif item.is_a("forms", 1):
            self.forms.append(list(map(_text, _list(item.args[0]))))
        elif item.is_a("separable", 2):
            self.separable[self._type(item.args[0])] = _text(item.args[1])
        else:
            raise Mistake(item, f"an item of wording is {_ITEMS}")

    def _value(self, item: Term) -> tuple[str, str]:
        sort, name = item.args if item.is_a("--->", 2) else (item, item)
        return self._type(sort), _text(name)

    def _type(self, term: Term) -> str:
        if _text(term) not in self.signature.below:
            raise Mistake(term, f"undefined type {term.name}")
        return term.name


def _list(term: Term) -> tuple[Term, ...]:
    items = term.items()
    if items is None:
        raise Mistake(term, "expected a list")
    return items


def _text(term: Term) -> str:
    if not term.is_atom or not term.name.strip():
        raise Mistake(term, "expected an atom; put one with a capital or a space in single quotes")
    return term.name
