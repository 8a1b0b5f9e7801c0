"""What a daughter's description asks of the types along its paths, whatever its variables and goals do."""

from __future__ import annotations

from tgc.grammar.forms import possible_types
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import BOT, Signature
from tgc.runtime.model.rules import Sketch

_MOST_ALTERNATIVES = 8
_LONGEST_PATH = 3

Masks = dict[tuple[str, ...], int]
"""The types that each path can lead to."""


def sketches_of(signature: Signature, description: Formula) -> list[Sketch]:
    """One for each alternative at the top of a description. There are none if they would give only its types."""
    found: list[Sketch] = []
    for masks in _alternatives(signature, description):
        telling = {path: mask for path, mask in masks.items() if not path or mask != signature.below[BOT]}
        sketch = {":".join(path): tuple(signature.most_general(mask)) for path, mask in telling.items()}
        if sketch not in found:
            found.append(sketch)
    return found if any(len(sketch) > 1 for sketch in found) else []


def _alternatives(signature: Signature, description: Formula) -> list[Masks]:
    found = [_masks(signature, description, ())]
    if description.kind == "or":
        split = [masks for part in description.parts for masks in _alternatives(signature, part)]
        return split if len(split) <= _MOST_ALTERNATIVES else found
    for part in description.parts if description.kind in ("and", "goal") else ():
        own = _alternatives(signature, part)
        if len(found) * len(own) <= _MOST_ALTERNATIVES:
            found = [_both(first, second) for first in found for second in own]
    return found


def _masks(signature: Signature, description: Formula, path: tuple[str, ...]) -> Masks:
    found = {path: possible_types(signature, description)}
    if description.kind == "feature" and len(path) < _LONGEST_PATH:
        found |= _masks(signature, description.parts[0], (*path, description.name))
    elif description.kind in ("and", "goal"):
        for part in description.parts:
            found = _both(found, _masks(signature, part, path))
    elif description.kind == "or" and description.parts:
        found, *others = [_masks(signature, part, path) for part in description.parts]
        for other in others:
            found = {shared: mask | other[shared] for shared, mask in found.items() if shared in other}
    return found


def _both(first: Masks, second: Masks) -> Masks:
    return first | {path: mask & first.get(path, mask) for path, mask in second.items()}
