"""What one sentence may use up."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from tgc.runtime.support.errors import LimitError

DEFAULT_TIMEOUT = 30.0
DEFAULT_MAX_EDGES = 1_000_000
DEFAULT_MAX_STEPS = 1_000_000
DEFAULT_MAX_WORDS = 1000
MAX_CATEGORY_NODES = 100_000
MAX_UNARY_DEPTH = 50
MAX_EMPTY_CATEGORIES = 200
MAX_LOOKUP_DEPTH = 20
MAX_READINGS = 2000
_EDGES_FOR_AN_ITEM = 3


class Budget:
    """The time, edges and goal steps that are left. A limit of 0 is no limit.

    Once `any_parse_will_do`, nothing more is spent on the order of parses.
    """

    __slots__ = ("timeout", "max_edges", "max_steps", "deadline", "edges", "items", "checkpoint", "any_parse_will_do")

    def __init__(
        self, timeout: float = DEFAULT_TIMEOUT, max_edges: int = DEFAULT_MAX_EDGES, max_steps: int = DEFAULT_MAX_STEPS
    ) -> None:
        self.timeout = timeout
        self.max_edges = max_edges or float("inf")
        self.max_steps = max_steps or float("inf")
        self.any_parse_will_do = False
        self.renew()

    def renew(self, share: float = 1.0) -> None:
        """Start afresh, with this share of the time."""
        self.deadline = monotonic() + self.timeout * share if self.timeout else float("inf")
        self.edges = 0.0
        self.items = 0
        self.checkpoint = 0.0

    def spend(self, edges: float) -> None:
        """Count new edges. One with gaps counts as more than one, and a further derivation as a quarter."""
        self.edges += edges
        if self.edges > self.checkpoint:
            self.checkpoint = min(self.edges + 200, self.max_edges)
            if self.edges > self.max_edges:
                raise self._too_many_edges()
            self.check_time()

    def remember(self, items: int) -> None:
        """Count the active items that go into the parser's tables, where each takes the memory of several edges.

        How many are new depends on earlier sentences, so a limit below the default does not bind them.
        """
        self.items += items
        if self.items * _EDGES_FOR_AN_ITEM > max(self.max_edges, DEFAULT_MAX_EDGES):
            raise self._too_many_edges()
        self.check_time()

    def _too_many_edges(self) -> LimitError:
        return LimitError(f"Stopped at the limit of {self.max_edges} edges (--max-edges).", "max_edges")

    @contextmanager
    def paused(self) -> Iterator[None]:
        """For work that is done once, and is no part of this sentence."""
        started = monotonic()
        yield
        self.deadline += monotonic() - started

    def check_time(self, doing: str = "") -> None:
        if monotonic() > self.deadline:
            raise LimitError(f"Stopped at the time limit of {self.timeout:g} s (--timeout){doing}.", "timeout")
