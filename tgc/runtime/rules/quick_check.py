"""The quick check (Kiefer and others 1999): which parts of all rules a category may fill, without a unification.

Each alternative of each part has a bit, so one look-up for each of the category's values judges them all.
"""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.logic.signature import Signature, Sort, bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import Rule


class _PathCheck(dict[int, int]):
    """For a mask of types at one path, the alternatives that it rules out.

    `asking` has the alternatives that ask for each mask there, and `longer` the checks of the paths that go on.
    """

    def __init__(self) -> None:
        self.asking: dict[int, int] = {}
        self.longer: dict[str, _PathCheck] = {}

    def __missing__(self, types: int) -> int:
        return self.setdefault(types, sum([bits for asked, bits in self.asking.items() if not asked & types]))


class QuickCheck(dict[FeatureStructure, int]):
    """For each category, the mask of the parts that it may fill. A part's first alternative has the part's own bit."""

    def __init__(self, signature: Signature, rules: Sequence[Rule]) -> None:
        self.signature = signature
        parts = [part for rule in rules for part in rule.parts.values()]
        self._parts = (1 << len(parts)) - 1
        self._part_of: dict[int, int] = {}
        self._root = _PathCheck()
        for part in parts:
            for number, sketch in enumerate(part.sketches or [{"": part.types}]):
                bit = 1 << len(parts) + len(self._part_of) if number else part.bit
                if number:
                    self._part_of[bit] = part.bit
                for path, types in sketch.items():
                    self._ask(path, signature.mask_of_any(types), bit)
        self._alternatives = (1 << len(parts) + len(self._part_of)) - 1

    def _ask(self, path: str, types: int, alternative: int) -> None:
        check = self._root
        for feature in path.split(":") if path else ():
            if feature not in check.longer:
                check.longer[feature] = _PathCheck()
            check = check.longer[feature]
        check.asking[types] = check.asking.get(types, 0) | alternative

    def __missing__(self, category: FeatureStructure) -> int:
        left = self._alternatives & ~self._ruled_out(category, 0, self._root)
        parts = left & self._parts
        for alternative in bits_of(left ^ parts):
            parts |= self._part_of[alternative]
        return self.setdefault(category, parts)

    def _ruled_out(self, category: FeatureStructure, node: int, check: _PathCheck) -> int:
        sort: Sort = category.sorts[node]
        found = check[self.signature.mask(sort)]
        if check.longer:
            for feature, offset in zip(self.signature.features_of(sort), category.arcs[node], strict=False):
                if feature in check.longer:
                    found |= self._ruled_out(category, node + offset, check.longer[feature])
        return found
