"""TRALE's access macros: from one `:==` macro, the same macro for each type that a declared path leads down from."""

from __future__ import annotations

from dataclasses import dataclass, field

from tgc.grammar.diagnostics import Report
from tgc.reader.terms import VARIABLE, Term

ACCESS_CLAUSES = ((":==", 2), ("access_suffix", 2), ("access_rule", 3))


@dataclass
class AccessMacros:
    report: Report
    clauses: list[Term] = field(default_factory=list)

    def expand(self, macros: dict[tuple[str, int], list[Term]]) -> None:
        """Add the derived macros. One that is already defined stays as it is."""
        suffixes = self._suffixes()
        rules = [term for term in self.clauses if term.name == "access_rule" and self._has_suffixes(term, suffixes)]
        for clause in (term for term in self.clauses if term.name == ":=="):
            head = clause.args[0]
            own = next((name for name, suffix in suffixes.items() if head.name.endswith(suffix)), None)
            if own is None:
                self.report.error(head, f"the name of the access macro {head.name} ends in no access_suffix")
                continue
            stem, reached = head.name.removesuffix(suffixes[own]), [own]
            macros.setdefault((head.name, len(head.args)), [clause.make(":=", *clause.args)])
            parameters = [head.make(f"X{number}", kind=VARIABLE) for number in range(len(head.args))]
            for inner in reached:
                for outer, path, target in (rule.args for rule in rules):
                    if target.name == inner and outer.name not in reached:
                        reached.append(outer.name)
                        body = head.make("@", head.make(stem + suffixes[inner], *parameters))
                        for feature in reversed(path.operands(":")):
                            body = feature.make(":", feature, body)
                        derived = head.make(stem + suffixes[outer.name], *parameters)
                        macros.setdefault((derived.name, len(parameters)), [clause.make(":=", derived, body)])

    def _suffixes(self) -> dict[str, str]:
        suffixes: dict[str, str] = {}
        for name, suffix in (term.args for term in self.clauses if term.name == "access_suffix"):
            if name.name in suffixes:
                self.report.error(name, f"the type {name.name} has several access suffixes")
            elif any(suffix.name.endswith(other) or other.endswith(suffix.name) for other in suffixes.values()):
                self.report.error(suffix, f"the access suffix {suffix.name} ends like an earlier one")
            else:
                suffixes[name.name] = suffix.name
        return suffixes

    def _has_suffixes(self, rule: Term, suffixes: dict[str, str]) -> bool:
        lacking = [name for name in rule.args[::2] if name.name not in suffixes]
        for name in lacking:
            self.report.error(name, f"the type {name.name} has no access_suffix")
        return not lacking
