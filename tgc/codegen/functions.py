"""Descriptions and goals as Python functions.

A description becomes straight-line calls of the unifier. What can have several solutions, or must wait, is
handed to the machine as a goal, and becomes a helper: a function of its own over the variables that it shares.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from tgc.codegen.conditions import alternatives, tests_of
from tgc.codegen.names import Locals, Names, name_at, subject_of
from tgc.codegen.wrapping import WIDTH, wrapped
from tgc.grammar.forms import Predicate, variables_in
from tgc.reader.terms import LIST, NUMBER, STRING, VARIABLE, Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import BOT
from tgc.runtime.logic.walker import DescriptionWalker

_MAX_TERM_DEPTH = 20
_MAX_PATH_LENGTH = 4
_MAX_BRANCH_LENGTH = 200
_NEW = "machine.new()"
_FIXED_NAMES = {"machine", "then", "node", "watch", "daughter", "barrier", "arguments", "len"}


@dataclass
class Function:
    """Its `parameters` follow the machine and the continuation. `section` is the part of the module that it is in.

    The last parameters stand for the grammar's `variables`. `delayed` is the `when` goal that it is, if it is one.
    """

    name: str
    parameters: list[str]
    section: str
    comment: str = ""
    variables: Sequence[str] = ()
    delayed: Formula | None = None
    lines: list[str] = field(default_factory=list)

    @property
    def source(self) -> str:
        heading = f"def {self.name}({', '.join(['machine', 'then', *self.parameters])}):"
        return "\n".join([*wrapped(heading), *self.lines])


class Module:
    """The functions so far. `callee` gives the name of a predicate's function, or of a function's by its key."""

    def __init__(self, reserved: Iterable[str], callee: Callable[[Predicate | tuple[str, int]], str]) -> None:
        self._reserved = {*reserved, *_FIXED_NAMES}
        self._local_names: set[str] = set()
        self._helpers: dict[tuple[str, ...], str] = {}
        self.names = Names(self._reserved, self._local_names)
        self.callee = callee
        self.functions: list[Function] = []
        self.section = ""

    def start(
        self, name: str, leading: Sequence[str], variables: Sequence[str], counts: Counter[str], comment: str = ""
    ) -> Body:
        """Begin a function over some variables. `counts` says how often each occurs in the whole clause."""
        names = Locals(Names(self._reserved, self.names.taken), self._local_names, counts)
        function = Function(name, [*leading, *map(names.bind, variables)], self.section, comment, variables)
        self.functions.append(function)
        return Body(self, function, names)

    def name_helper(self, helper: Function, wanted: str) -> str:
        """Name a finished helper. Those that a macro gives again and again are kept once."""
        key = (wanted, *helper.parameters, *helper.lines)
        if key in self._helpers:
            del self.functions[next(i for i in reversed(range(len(self.functions))) if self.functions[i] is helper)]
        else:
            helper.name = self._helpers[key] = self.names.new(wanted)
        return self._helpers[key]


class Body(DescriptionWalker[str]):
    """Writes one function's statements. A node is a Python expression, which must be evaluated exactly once."""

    def __init__(self, module: Module, function: Function, names: Locals) -> None:
        self.module = module
        self.function = function
        self.names = names
        self._indent = "    "

    def emit(self, statement: str) -> None:
        self.function.lines += wrapped(statement, self._indent)

    @contextmanager
    def block(self, heading: str) -> Iterator[None]:
        self.emit(heading)
        self._indent += "    "
        yield
        self._indent = self._indent[:-4]

    def kept(self, node: str, wanted: str = "value") -> str:
        """A name for an expression. The value of a feature is named after the feature."""
        if node.isidentifier():
            return node
        feature = re.fullmatch(r"machine\.at\(.*, '(\w+)'\)", node)
        name = self.names.new(feature[1] if feature else wanted)
        self.emit(f"{name} = {node}")
        return name

    def new(self) -> str:
        return _NEW

    def variable(self, name: str) -> str:
        if name not in self.names.bound:
            if self.names.is_singleton(name):
                return _NEW
            self.emit(f"{self.names.bind(name)} = {_NEW}")
        return self.names.bound[name]

    def value(self, node: str, feature: str, part: Formula) -> str:
        return f"machine.at({node if node.count('(') < _MAX_PATH_LENGTH else self.kept(node)}, {feature!r})"

    def narrow(self, node: str, name: str, part: Formula) -> bool:
        if name != BOT:
            self.emit(f"machine.narrow({node}, {name!r})")
        elif not node.isidentifier():
            self.emit(node)
        return True

    def share(self, node: str, variable: str, part: Formula) -> None:
        if variable in self.names.bound:
            self.emit(f"machine.unify({node}, {self.names.bound[variable]})")
        elif self.names.is_singleton(variable):
            self.narrow(node, BOT, part)
        else:
            self.emit(f"{self.names.bind(variable)} = {node}")

    def unify_with_term(self, node: str, term: Term, part: Formula) -> None:
        if term.kind is VARIABLE:
            self.share(node, term.name, part)
        else:
            self.emit(f"machine.unify({node}, {self._term(term)})")

    def add_cost(self, cost: float) -> None:
        self.emit(f"machine.cost += {cost!r}")

    def choose(self, node: str, disjunction: Formula) -> None:
        self.emit(f"machine.later(either, {', '.join(f'[{self._choice(node, part)}]' for part in disjunction.parts)})")

    def call_later(self, nodes: list[str], part: Formula) -> None:
        code = "inequate" if part.kind == "unequal" else self.module.callee(part.name)
        self.emit(f"machine.later({', '.join([code, *nodes])})")

    def describe_other(self, node: str, description: Formula) -> None:
        if description.kind == "term":
            self.unify_with_term(node, description.name, description)
        elif description.kind == "computed":
            self.emit(f"_grammar.interpreter.describe_by_term(machine, {node}, {self.variable(description.name)})")
        elif description.kind == "goal":
            self.describe(self.kept(node), description.parts[0])
            self.emit(f"machine.agenda += [{', '.join(self.goals(description.name))}]")
        else:
            super().describe_other(node, description)

    def argument(self, description: Formula) -> str:
        if description.kind == "constant":
            return repr(description.name)
        if description.kind == "variable":
            return self.variable(description.name)
        if description.kind == "term":
            return self._term(description.name)
        return super().argument(description)

    def _term(self, term: Term, depth: int = 1) -> str:
        """An expression that builds a Prolog term."""
        if term.kind is VARIABLE:
            return self.variable(term.name)
        if term.kind in (NUMBER, STRING):
            return f"machine.build({term.value if term.kind is NUMBER else [ord(letter) for letter in term.name]!r})"
        args = [self._term(arg, depth + 1) for arg in term.args]
        if term.kind is LIST:
            built = f"machine.listed([{', '.join(args[:-1])}], {args[-1]})"
        else:
            built = f"machine.term({', '.join([repr(term.name), *args])})"
        return built if depth % _MAX_TERM_DEPTH else self.kept(built, "term")

    def _choice(self, node: str, alternative: Formula) -> str:
        """The goal that adds one alternative of a disjunction."""
        if alternative.kind == "type":
            return _goal("add_type", [node, repr(alternative.name)])
        helper, arguments = self._helper(alternative, ["node"])
        helper.describe("node", alternative)
        helper.emit("return then")
        wanted = name_at("choice", subject_of(alternative), alternative.term)
        return _goal(self.module.name_helper(helper.function, wanted), [node, *arguments])

    def _helper(self, part: Formula, leading: list[str]) -> tuple[Body, list[str]]:
        """A new function for a part of this one, as yet without a name, and the nodes to call it with."""
        bound, counts = self.names.bound, self.names.counts
        shared = [name for name, count in variables_in(part).items() if name in bound or count < counts[name]]
        arguments = [self.variable(name) for name in shared]
        return self.module.start("", leading, shared, counts), arguments

    def define(self, goal: Formula) -> None:
        """Write the whole function."""
        if goal.kind == "when":
            self.function.delayed = goal
            self._when(*goal.parts)
        else:
            self.run(goal)

    def run(self, goal: Formula) -> None:
        """Write the rest of the function: do a goal, and then go on."""
        goals = _conjuncts(goal)
        while goals and goals[0].kind == "aside":
            aside = goals.pop(0)
            self.describe(self.variable(aside.name), aside.parts[0])
        pushed = [self._invoke(goals.pop(0))] if goals and goals[0].kind == "invoke" else []
        pushed += [code for later in goals for code in self.goals(later)]
        self.emit(f"return push(then, {', '.join(pushed)})" if pushed else "return then")

    def _invoke(self, goal: Formula) -> str:
        code = goal.name if isinstance(goal.name, str) else self.module.callee(goal.name)
        return _goal(code, [self.argument(part) for part in goal.parts])

    def goals(self, goal: Formula) -> list[str]:
        """Expressions for the machine's goals that do this one later."""
        kind, parts = goal.kind, goal.parts
        if _is_conjunction(goal):
            return [code for part in parts for code in self.goals(part)]
        if kind in ("cut", "commit"):
            return [_goal(kind, ["barrier"])]
        if kind in ("any", "if"):
            return [_goal("either" if kind == "any" else "if_then_else", [self._branch(part) for part in parts])]
        if kind == "findall":
            template, inner, result = parts
            return [_goal("find_all", [self.argument(template), self._branch(inner), self.argument(result)])]
        if kind == "invoke" and all(part.kind in ("variable", "term", "constant") for part in parts):
            return [self._invoke(goal)]
        return [self._goal_by_helper(goal)]

    def _goal_by_helper(self, goal: Formula) -> str:
        helper, arguments = self._helper(goal, [])
        wanted = name_at({"aside": "describe", "when": "when"}.get(goal.kind, "goal"), subject_of(goal), goal.term)
        if goal.kind == "when":  # It suspends itself, so it needs its name first.
            helper.function.name = self.module.names.new(wanted)
            helper.define(goal)
            return _goal(helper.function.name, arguments)
        if goal.kind == "scope":
            helper.emit("barrier = len(machine.choices)")
            goal = goal.parts[0]
        helper.run(goal)
        return _goal(self.module.name_helper(helper.function, wanted), arguments)

    def _branch(self, goal: Formula) -> str:
        code = f"[{', '.join(self.goals(goal))}]"
        return self.kept(code, "branch") if len(code) > _MAX_BRANCH_LENGTH else code

    def _when(self, condition: Formula, goal: Formula) -> None:
        """The whole function: it runs the goal if the condition holds, and is otherwise suspended."""
        given = self.names.bound
        self.emit("watch = Watch(machine)")
        for alternative in alternatives(condition):
            self.names.bound = dict(given)
            test = " and ".join(tests_of(alternative, self.names)) or "True"
            with self.block(f"if {test}:" if len(self._indent + test) + 4 <= WIDTH else f"if ({test}):"):
                self.run(goal)
        self.emit(f"watch.wait({', '.join([self.function.name, *self.function.parameters])})")
        self.emit("return then")


def _goal(code: str, arguments: Sequence[str]) -> str:
    return f"({code}, ({arguments[0]},))" if len(arguments) == 1 else f"({code}, ({', '.join(arguments)}))"


def _is_conjunction(goal: Formula) -> bool:
    return goal.kind == "all" or (goal.kind == "scope" and not _cuts(goal.parts[0]))


def _conjuncts(goal: Formula) -> list[Formula]:
    return [found for part in goal.parts for found in _conjuncts(part)] if _is_conjunction(goal) else [goal]


def _cuts(goal: Formula) -> bool:
    """Whether a goal has a cut that reaches beyond it."""
    return goal.kind in ("cut", "commit") or (goal.kind in ("all", "any", "if") and any(map(_cuts, goal.parts)))
