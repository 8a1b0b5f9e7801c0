"""What a description means: the steps that add it to a node.

The code generator writes these steps down, the interpreter takes them, and `tgc explain` takes them leniently.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from tgc.reader.terms import Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.heap import Continuation, Heap
from tgc.runtime.logic.signature import ANY_ATOM

NodeT = TypeVar("NodeT")


class DescriptionWalker(ABC, Generic[NodeT]):
    """A subclass says what a node is and how each step is taken. Each step is told the part that asks for it."""

    def describe(self, node: NodeT, description: Formula) -> None:
        kind, name, parts = description.kind, description.name, description.parts
        if kind in ("type", "maximal"):
            self.narrow(node, name, description)
        elif kind == "variable":
            self.share(node, name, description)
        elif kind == "feature":
            if (value := self.value(node, name, description)) is not None:
                self.describe(value, parts[0])
        elif kind == "and":
            node = self.kept(node)
            for part in parts:
                self.describe(node, part)
        elif kind == "or":
            self.choose(self.kept(node), description)
        elif kind == "list":
            self._describe_list(node, description)
        elif kind == "atom":
            node = self.kept(node)
            if self.narrow(node, ANY_ATOM, description):
                self.unify_with_term(node, name, description)
        elif kind in ("unequal", "function"):
            self.call_later([*map(self.argument, parts), node], description)
        elif kind == "aside":
            self.kept(node)
            self.describe(self.variable(name), parts[0])
        elif kind == "cost":
            self.kept(node)
            self.add_cost(name)
        else:
            self.describe_other(node, description)

    def as_goal(self, m: Heap, k: Continuation, node: NodeT, description: Formula) -> Continuation:
        """`describe` as a step of the machine."""
        self.describe(node, description)
        return k

    def _describe_list(self, node: NodeT, description: Formula) -> None:
        *items, rest = description.parts
        for item in items:
            node = self.kept(node)
            if (head := self.value(node, "hd", description)) is None:
                return
            self.describe(head, item)
            if (tail := self.value(node, "tl", description)) is None:
                return
            node = tail
        self.describe(node, rest)

    def argument(self, description: Formula) -> NodeT:
        """A node of its own that meets a description."""
        node = self.kept(self.new())
        self.describe(node, description)
        return node

    def kept(self, node: NodeT) -> NodeT:
        """The node, in a form that can be used any number of times: more than once, or never."""
        return node

    def describe_other(self, node: NodeT, description: Formula) -> None:
        """Add a kind of description that only the compiler reads, such as one with a goal."""
        raise ValueError(f"no description is of the kind {description.kind}")

    @abstractmethod
    def new(self) -> NodeT:
        """A node of which nothing is known."""

    @abstractmethod
    def variable(self, name: str) -> NodeT:
        """The node that a variable stands for."""

    @abstractmethod
    def value(self, node: NodeT, feature: str, part: Formula) -> NodeT | None:
        """The value of a feature, or None if what is said of it is to be skipped."""

    @abstractmethod
    def narrow(self, node: NodeT, name: str, part: Formula) -> bool:
        """Add a type. False if that was skipped."""

    @abstractmethod
    def share(self, node: NodeT, variable: str, part: Formula) -> None:
        """Make the node the one that a variable stands for."""

    @abstractmethod
    def unify_with_term(self, node: NodeT, term: Term, part: Formula) -> None: ...

    @abstractmethod
    def add_cost(self, cost: float) -> None: ...

    @abstractmethod
    def choose(self, node: NodeT, disjunction: Formula) -> None:
        """Try each alternative in turn, once the rest of the description is added."""

    @abstractmethod
    def call_later(self, nodes: list[NodeT], part: Formula) -> None:
        """Call a function, or ask for an inequation, once the rest of the description is added."""
