"""The parser's machine with ports. They are goals and choice points that stand in for a grammar's functions, so the
search is the same one, and a machine that is not traced has no test to make.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from tgc.inspection.clashes import path_to
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import path_text, sort_text
from tgc.runtime.logic.heap import Clash, Continuation
from tgc.runtime.logic.indexing import ClauseIndex, IndexedClause
from tgc.runtime.logic.machine import Machine, either
from tgc.runtime.logic.signature import Code
from tgc.runtime.model.categories import Categories
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo
from tgc.tracing.boxes import CALL, CLASH, DELAY, NOTE, TRY, WAKE, Box, Root, Tracer
from tgc.tracing.origins import (
    BUILT_IN_GOAL,
    CLAUSE,
    CONSTRAINT,
    DECLARATION,
    DELAYED,
    GOAL,
    INEQUATION,
    Origin,
    origins_of,
)
from tgc.tracing.values import value_text

_FEW_CLAUSES = 3
_ARGUMENT_WIDTH = 48


class TracedCategories(Categories):
    """A store of categories whose machines report to a tracer. It starts empty, so nothing is answered from memory."""

    def __init__(self, source: SourceGrammar, tracer: Tracer) -> None:
        super().__init__(source.grammar)
        self.tracer = tracer
        self.origins = origins_of(source)
        self.substitutes: Memo[Code] = Memo(self._substitute)
        self.indexes: dict[Code | None, ClauseIndex] = {}

    def machine(self, budget: Budget, origin: str = "") -> TracedMachine:
        return TracedMachine(self, budget, origin)

    def _substitute(self, code: Code) -> Code:
        if code not in self.origins:
            return code
        kind = self.origins[code].kind
        if kind == DELAYED:
            return partial(_unless_delayed, code)
        if kind in (CONSTRAINT, INEQUATION):
            return partial(_if_it_acts, code)
        return partial(_clause if kind == CLAUSE else _boxed, code)


class TracedMachine(Machine):
    """`suspended` is the code that was last put off, and `unifying` the two nodes of a unification that has failed."""

    def __init__(self, categories: TracedCategories, budget: Budget, origin: str) -> None:
        super().__init__(categories.grammar.signature, categories, budget, origin)
        self.categories = categories
        self.tracer = categories.tracer
        self.substitutes = categories.substitutes
        self.on_clash = lambda _, clash: self._note_clash(clash)
        self.suspended: Code | None = None
        self.unifying: tuple[int, ...] = ()

    def select(
        self,
        k: Continuation,
        name: str,
        arguments: tuple[int, ...],
        predicate: Code | None,
        clauses: Callable[[], Sequence[IndexedClause]],
    ) -> Continuation:
        """Each clause is a goal of its own. If the index rules out all of a few, they are tried for their clashes."""
        self.calling, indexes = name, self.categories.indexes
        index = indexes.get(predicate) or indexes.setdefault(predicate, ClauseIndex(clauses()))
        fitting = index.select(self.signature, self.sorts, arguments)
        if not fitting and len(index.codes) <= _FEW_CLAUSES:
            fitting = index.codes
        if not fitting and not self._is_hidden():
            self.tracer.note(NOTE, lambda: f"the heads of its {len(index.codes)} clauses have other types or atoms")
        barrier = len(self.choices)
        return either(self, k, *[[(code, (barrier, *arguments))] for code in fitting])

    def unify(self, first: int, second: int) -> None:
        try:
            super().unify(first, second)
        except Clash:
            self.unifying = first, second
            raise

    def suspend(self, code: Code, nodes: tuple[int, ...], watched: list[int]) -> None:
        super().suspend(code, nodes, watched)
        self.suspended = code

    def _wake(self, node: int) -> None:
        waiting = len(self.agenda)
        super()._wake(node)
        self.agenda[waiting:] = [(_woken, goal) for goal in self.agenda[waiting:]]

    def text(self, node: int) -> str:
        return value_text(self, node, self.categories.grammar.hidden)

    def bindings(self, roots: Sequence[Root]) -> str:
        hidden = self.categories.grammar.hidden
        return ", ".join(f"{label} = {value_text(self, node, hidden, _ARGUMENT_WIDTH)}" for label, node in roots)

    def box_of(self, origin: Origin, arguments: Sequence[int], entrance: str = CALL) -> Box:
        roots = [Root(*pair) for pair in zip(origin.labels, arguments, strict=False)]
        box = Box(lambda: origin.title, origin.place, origin.names, self, roots, entrance=entrance)
        if origin.kind == DELAYED:
            box.text = lambda: f"{origin.title} with {self.bindings(roots)}" if roots else origin.title
        elif origin.kind in (DECLARATION, CONSTRAINT):
            box.result = lambda: self.text(arguments[0])
        else:
            box.roots = [Root(f"argument {n} of {origin.title}", node) for n, node in enumerate(arguments, 1)]
            box.text, box.opaque = partial(self._goal_text, origin, arguments), origin.kind != GOAL
        return box

    def _goal_text(self, origin: Origin, arguments: Sequence[int]) -> str:
        name, hidden = origin.title, self.categories.grammar.hidden
        texts = [*[value_text(self, node, hidden, _ARGUMENT_WIDTH) for node in arguments], *origin.written_out]
        if len(texts) == 2 and (name == "is" or not name[:1].isalpha()):
            return f"{texts[0]} {name} {texts[1]}"
        return f"{name}({', '.join(texts)})" if texts else name

    def _is_hidden(self) -> bool:
        return self.tracer.current is not None and self.tracer.current.opaque

    def _note_clash(self, clash: Clash) -> None:
        nodes, self.unifying = (*clash.args[:1], *self.unifying), ()
        if clash.args and not self._is_hidden():
            _, first, second = clash.args
            self.tracer.note(CLASH, lambda: f"{sort_text(first)} and {sort_text(second)}{self._where(nodes)}")

    def _where(self, nodes: Sequence[int]) -> str:
        """The path to a clash from the outermost structure that has it. Two nodes that were to merge both have it."""
        boxes = [box for box in self.tracer.current.outwards() if box.machine is self] if self.tracer.current else []
        roots = [root for box in reversed(boxes) for root in box.roots]
        if nodes[0] not in map(self.find, nodes[1:]):
            nodes = nodes[:1]
        for label, root in roots:
            for node in nodes:
                if (path := path_to(self, root, node)) is not None:
                    return f" at {path_text(path)} in {label}" if path else f" in {label}"
        return ""


def _clause(code: Code, m: TracedMachine, k: Continuation, *arguments: int) -> Continuation:
    origin = m.categories.origins[code]
    m.tracer.note(TRY, lambda: origin.title, origin.place)
    following: Continuation = code(m, k, *arguments)
    return following


def _boxed(code: Code, m: TracedMachine, k: Continuation, *arguments: int) -> Continuation:
    origin, outer = m.categories.origins[code], m.tracer.current
    if not (origin.kind == BUILT_IN_GOAL and outer and outer.opaque):
        k = _entered(m, k, m.box_of(origin, arguments), quietly=False)
    following: Continuation = code(m, k, *arguments)
    return following


def _unless_delayed(code: Code, m: TracedMachine, k: Continuation, *nodes: int) -> Continuation:
    """A `when` whose condition holds already is just its goal."""
    m.suspended = None
    following: Continuation = code(m, k, *nodes)
    if m.suspended is code:
        origin = m.categories.origins[code]
        m.tracer.note(DELAY, m.box_of(origin, nodes).text, origin.place)
    return following


def _if_it_acts(code: Code, m: TracedMachine, k: Continuation, *nodes: int, entrance: str = CALL) -> Continuation:
    """A constraint or a delayed goal has a box only if it does something but wait."""
    origin = m.categories.origins[code]
    box = m.box_of(origin, nodes, entrance)
    changes, inner, m.suspended = len(m.trail), _entered(m, k, box, quietly=True), None
    try:
        following: Continuation = code(m, inner, *nodes)
    except Clash:
        m.tracer.announce(box)
        raise
    waits = m.suspended is code
    if not waits and (following is not inner or m.agenda or len(m.trail) > changes):
        return following
    m.choices.pop()
    m.tracer.current = box.parent
    if waits and origin.kind == INEQUATION and entrance == CALL:
        m.tracer.note(DELAY, box.text, origin.place)
    return k


def _woken(m: TracedMachine, k: Continuation, code: Code, nodes: Sequence[int]) -> Continuation:
    if code in m.categories.origins:
        return _if_it_acts(code, m, k, *nodes, entrance=WAKE)
    return (code, tuple(nodes)), k


def _entered(m: TracedMachine, k: Continuation, box: Box, quietly: bool) -> Continuation:
    """What a box's goal goes on with. Its choice point lies below the goal's own, so no cut in it takes that away."""
    m.tracer.enter(box, quietly)
    m.choose(((_fail, (box,)), None))
    return (_exit, (box,)), k


def _exit(m: TracedMachine, k: Continuation, box: Box) -> Continuation:
    m.tracer.exit(box)
    m.choose(((_redo, (box,)), None))
    return k


def _redo(m: TracedMachine, k: Continuation, box: Box) -> Continuation:
    m.tracer.current = box
    raise Clash


def _fail(m: TracedMachine, k: Continuation, box: Box) -> Continuation:
    m.tracer.fail(box)
    raise Clash
