"""Which features displays leave out, and in which order they show the others."""

from __future__ import annotations

from graphlib import CycleError, TopologicalSorter

from tgc.grammar.diagnostics import Report
from tgc.grammar.files import Clause
from tgc.reader.terms import Term
from tgc.runtime.logic.signature import Signature
from tgc.runtime.support.errors import did_you_mean

DISPLAY_KEYS = (("hidden_feat", 1), (">>>", 1), ("<<<", 1), (">>>", 2), ("<<<", 2))


class FeatureDisplay:
    def __init__(self, signature: Signature, report: Report) -> None:
        self.signature = signature
        self.report = report
        self.hidden: list[str] = []
        self._orderings: list[Term] = []

    def add(self, clause: Clause) -> None:
        known = self.signature.introducer
        for feature in clause.term.args:
            if feature.name not in known:
                self.report.warning(feature, f"there is no feature {feature.name}{did_you_mean(feature.name, known)}")
        if clause.term.name == "hidden_feat":
            self.hidden.append(clause.term.args[0].name)
        else:
            self._orderings.append(clause.term)

    def order(self) -> list[str]:
        """`f <<< g` and `g >>> f` show f before g, `>>> f` shows f first, and `<<< f` last."""
        if not self._orderings:
            return []
        features = [feature for own in self.signature.features.values() for feature in own]
        ends = {term.args[0].name: term.name for term in self._orderings if len(term.args) == 1}
        sorter = TopologicalSorter(dict.fromkeys(features, ()))
        for term in (term for term in self._orderings if len(term.args) == 2):
            earlier, later = term.args if term.name == "<<<" else term.args[::-1]
            sorter.add(later.name, earlier.name)
        first, last = ([feature for feature, end in ends.items() if end == mark] for mark in (">>>", "<<<"))
        try:
            return [*first, *[name for name in sorter.static_order() if name not in ends], *last]
        except CycleError as error:
            self.report.warning(self._orderings[0], f"the order of features has a cycle: {' <<< '.join(error.args[1])}")
            return []
