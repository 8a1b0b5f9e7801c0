"""What is on the heap, on one line: Prolog terms as terms, and feature structures as descriptions."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from tgc.inspection.clashes import heap_values
from tgc.inspection.wording import cut
from tgc.reader.terms import ATOM, Source, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import BOT

_WIDTH = 72
_DEPTH = 4
_MOST_ITEMS = 8
_NO_SOURCE = Source("", "")


def value_text(m: Machine, node: int, hidden: Collection[str] = (), width: int = _WIDTH) -> str:
    """Features that say no more than the signature does are left out. A large value loses its depths first."""
    texts = (_Writer(m, hidden).text(node, depth) for depth in range(_DEPTH, 1, -1))
    return next((text for text in texts if len(text) <= width), None) or cut(_Writer(m, hidden).text(node, 1), width)


class _Writer:
    def __init__(self, m: Machine, hidden: Collection[str]) -> None:
        self.m = m
        self.hidden = hidden

    def text(self, node: int, depth: int) -> str:
        m = self.m
        sort = m.sort(node)
        if sort in ("e_list", ("[]", 0)) or self._cell(node):
            return self._list(node, depth)
        if isinstance(sort, str):
            said = list(self._features(node, depth)) if depth else []
            return f"({', '.join([sort, *said])})" if said else "_" if sort == BOT else sort
        name = write_term(Term(ATOM, sort[0], (), _NO_SOURCE, 0)) if isinstance(sort[0], str) else str(sort[0])
        arguments = [self.text(value, depth - 1) if depth else "..." for value in m.values(node)]
        return f"{name}({', '.join(arguments)})" if arguments else name

    def _features(self, node: int, depth: int) -> Iterator[str]:
        usual = self.m.signature.features_of(self.m.sort(node))
        for feature, value in heap_values(self.m, node).items():
            if feature not in self.hidden and (text := self.text(value, depth - 1)) not in (usual[feature], "_"):
                yield f"{feature}:{text}"

    def _cell(self, node: int) -> list[int]:
        """A list's first item and its rest."""
        if self.m.sort(node) == (".", 2):
            return self.m.values(node)
        values = heap_values(self.m, node)
        return [values["hd"], values["tl"]] if values.keys() == {"hd", "tl"} else []

    def _list(self, node: int, depth: int) -> str:
        items: list[str] = []
        while cell := self._cell(node):
            if not depth or len(items) == _MOST_ITEMS:
                return f"[{', '.join([*items, '...'])}]"
            first, node = cell
            items.append(self.text(first, depth - 1))
        rest = "" if self.m.sort(node) in ("e_list", ("[]", 0)) else f"|{self.text(node, 0)}"
        return f"[{', '.join(items)}{rest}]"
