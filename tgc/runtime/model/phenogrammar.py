"""The phenogrammar of a compiled grammar, and the constraints that tie it to the tectogrammar."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from tgc.runtime.logic.signature import Code

MATCH, COVER, COMPACT, MARK = "matches", "covers", "compacts", "marks"

ChainRow = tuple[Sequence[str], float, int, int, int]
"""The arguments of a `PhenoChain`, with an index into the sponsorships, or -1, as the last."""


class Constraint:
    """A description, `code(m, k, x)`, in a `matches`, `covers`, `compacts`, `matched_by` or `covered_by` rule."""

    def __init__(self, code: Code, place: str, types: Sequence[str], labels: Sequence[str] = ()) -> None:
        self.code = code
        self.place = place
        self.types = types
        self.labels = labels


class SponsorConstraints:
    """What a pheno chain with sponsors asks of the tecto nodes that have its span.

    They must witness the `sponsors` and cover the `duties`, and they see the `labels`. In the pheno chain
    over the whole sentence, the sponsor `top` is witnessed by the root.
    """

    def __init__(self, sponsors: Sequence[str], labels: int = 0, duties: int = 0, top: str = "") -> None:
        self.sponsors = tuple(sponsors)
        self.labels = labels
        self.duties = duties
        self.top = top


class PhenoChain:
    """Pheno nodes that share a span, bottom up: from a word's label or a region of several fields, to a field.

    Larger tecto nodes see the `labels`, and must cover the `duties`. Without a sponsor it has no `sponsorship`.
    """

    __slots__ = ("nodes", "cost", "labels", "duties", "sponsorship")

    def __init__(
        self, nodes: Sequence[str], cost: float, labels: int, duties: int, sponsorship: SponsorConstraints | None
    ) -> None:
        self.nodes = nodes
        self.cost = cost
        self.labels = labels
        self.duties = duties
        self.sponsorship = sponsorship


class Phenogrammar:
    """Sets of labels are masks, with a bit for each of `labels` in turn.

    `automata` gives each region's states, the first being the start: whether a row of two or more fields may end
    there, and the next state for each field. `pheno_chains` and `roots`, which are those that span the whole
    sentence, are kept by their lowest label.
    """

    def __init__(
        self,
        labels: Sequence[str],
        automata: Mapping[str, Sequence[tuple[bool, Mapping[str, int]]]],
        sponsorships: Sequence[SponsorConstraints],
        pheno_chains: Iterable[ChainRow],
        roots: Iterable[ChainRow],
    ) -> None:
        self.bit = {label: 1 << number for number, label in enumerate(labels)}
        self.label = {bit: label for label, bit in self.bit.items()}
        self.automata = automata
        self.pheno_chains: dict[str, list[PhenoChain]] = {label: [] for label in labels}
        self.roots: dict[str, list[PhenoChain]] = {}
        for table, rows in ((self.pheno_chains, pheno_chains), (self.roots, roots)):
            for nodes, cost, seen, duties, index in rows:
                sponsorship = sponsorships[index] if index >= 0 else None
                table.setdefault(nodes[0], []).append(PhenoChain(nodes, cost, seen, duties, sponsorship))

    def mask(self, labels: Iterable[str]) -> int:
        return sum({self.bit[label] for label in labels})
