"""Descriptions and goals as Python functions.

A description becomes straight-line calls of the unifier. What can have several solutions, or must wait, is
handed to the machine as a goal, and becomes a function of its own over the variables that it shares.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass, field

from tgc.grammar.forms import Predicate, variables_in
from tgc.reader.terms import LIST, NUMBER, STRING, VARIABLE, Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import ANY_ATOM, BOT

_MAX_TERM_DEPTH = 20
_MAX_ALTERNATIVES = 512


@dataclass
class Function:
    name: str
    parameters: list[str]
    lines: list[str] = field(default_factory=list)
    comment: str = ""


class Names:
    """Distinct ASCII identifiers. Nothing of the user's text but letters and digits gets into one."""

    def __init__(self, reserved: Container[str]) -> None:
        self.reserved = reserved
        self.taken: set[str] = set()
        self.counts: Counter[str] = Counter()

    def new(self, wanted: str, numbered: bool = False) -> str:
        base = re.sub(r"[^A-Za-z0-9]+", "_", wanted)[:40].strip("_")
        name = base = base if base[:1].isalpha() else f"v{base}"
        while (numbered and name == base) or name in self.taken or name in self.reserved:
            self.counts[base] += 1
            name = f"{base}_{self.counts[base]}"
        self.taken.add(name)
        return name


class Module:
    """The functions so far. `callee` gives the name of a predicate's function, or of a function's by its key."""

    def __init__(self, reserved: Iterable[str], callee: Callable[[Predicate | tuple[str, int]], str]) -> None:
        self.reserved = {*reserved, "m", "k", "w", "part", "barrier", "None", "True", "False", "I", "O"}
        self.names = Names(self.reserved)
        self.callee = callee
        self.functions: list[Function] = []

    def start(
        self, name: str, leading: list[str], variables: list[str], counts: Counter[str], comment: str = ""
    ) -> Body:
        """Begin a function over some variables. `counts` says how often each occurs in the whole clause."""
        body = Body(self, Function(name, ["m", "k", *leading], comment=comment), counts)
        body.function.parameters += [body.bind(variable) for variable in variables]
        self.functions.append(body.function)
        return body


class Body:
    """Writes one function's statements. `bound` maps the variables that have a node to their Python names."""

    def __init__(self, module: Module, function: Function, counts: Counter[str]) -> None:
        self.module = module
        self.function = function
        self.counts = counts
        self.names = Names(module.reserved)
        self.bound: dict[str, str] = {}
        self.indent = ""

    def emit(self, line: str) -> None:
        self.function.lines.append(self.indent + line)

    def bind(self, variable: str) -> str:
        self.bound[variable] = self.names.new(variable)
        return self.bound[variable]

    def node(self, variable: str) -> str:
        if variable not in self.bound:
            if variable == "_" or self.counts[variable] == 1:
                return "m.new()"
            self.emit(f"{self.bind(variable)} = m.new()")
        return self.bound[variable]

    def named(self, expression: str) -> str:
        if expression.isidentifier():
            return expression
        name = self.names.new("n", numbered=True)
        self.emit(f"{name} = {expression}")
        return name

    def describe(self, form: Formula, node: str) -> None:
        """Add a description to a node. The node is an expression, which is evaluated once."""
        kind, name, parts = form.kind, form.name, form.parts
        if kind in ("type", "maximal"):
            if name != BOT:
                self.emit(f"m.narrow({node}, {name!r})")
            elif not node.isidentifier():
                self.emit(node)
        elif kind == "variable" or (kind == "term" and name.kind is VARIABLE):
            self._equate(name if kind == "variable" else name.name, node, form)
        elif kind == "computed":
            self.emit(f"_grammar.interpreter.describe_by_term(m, {node}, {self.node(name)})")
        elif kind == "feature":
            self.describe(parts[0], f"m.at({node if node.count('(') < 4 else self.named(node)}, {name!r})")
        elif kind == "term":
            self.emit(f"m.unify({node}, {self.term(name)})")
        elif kind in ("unequal", "function"):
            code = "inequate" if kind == "unequal" else self.module.callee(name)
            self.emit(f"m.later({', '.join([code, *map(self.argument, parts), node])})")
        else:
            self._describe_named(form, self.named(node))

    def _describe_named(self, form: Formula, node: str) -> None:
        kind, name, parts = form.kind, form.name, form.parts
        if kind == "atom":
            self.emit(f"m.narrow({node}, {ANY_ATOM!r})")
            self.describe(Formula("term", name, (), name), node)
        elif kind == "cost":
            self.emit(f"m.cost += {name!r}")
        elif kind == "or":
            self.emit(f"m.later(either, {', '.join(self._disjunct(part, node) for part in parts)})")
        elif kind == "list":
            for item in parts[:-2]:
                self.describe(item, f"m.at({node}, 'hd')")
                node = self.named(f"m.at({node}, 'tl')")
            self.describe(parts[-2], f"m.at({node}, 'hd')")
            self.describe(parts[-1], f"m.at({node}, 'tl')")
        elif kind == "aside":
            self.describe(parts[0], self.node(name))
        else:
            for part in parts:
                self.describe(part, node)
            if kind == "goal":
                self.emit(f"m.agenda += [{', '.join(self.goals(name))}]")

    def _equate(self, variable: str, node: str, form: Formula) -> None:
        if variable in self.bound:
            self.emit(f"m.unify({node}, {self.bound[variable]})")
        elif variable == "_" or self.counts[variable] == 1:
            self.describe(Formula("type", BOT, (), form.term), node)
        else:
            self.emit(f"{self.bind(variable)} = {node}")

    def _disjunct(self, form: Formula, node: str) -> str:
        if form.kind == "type":
            return f"[(add_type, ({node}, {form.name!r}))]"
        body, arguments = self._lift(form, ["node"])
        body.describe(form, "node")
        body.emit("return k")
        return f"[({body.function.name}, {_tuple([node, *arguments])})]"

    def _lift(self, form: Formula, leading: list[str]) -> tuple[Body, list[str]]:
        """A new function for a part of this one, and the nodes to call it with."""
        shared = [name for name, count in variables_in(form).items() if name in self.bound or count < self.counts[name]]
        arguments = [self.node(variable) for variable in shared]
        name = self.module.names.new(self.function.name, numbered=True)
        return self.module.start(name, leading, shared, self.counts), arguments

    def term(self, term: Term, depth: int = 0) -> str:
        """An expression that builds a Prolog term."""
        if term.kind is VARIABLE:
            return self.node(term.name)
        if term.kind in (NUMBER, STRING):
            return f"m.build({term.value if term.kind is NUMBER else [ord(letter) for letter in term.name]!r})"
        args = [self.term(arg, depth + 1) for arg in term.args]
        built = (
            f"m.listed([{', '.join(args[:-1])}], {args[-1]})"
            if term.kind is LIST
            else f"m.term({', '.join([repr(term.name), *args])})"
        )
        return self.named(built) if depth % _MAX_TERM_DEPTH == _MAX_TERM_DEPTH - 1 else built

    def argument(self, form: Formula) -> str:
        if form.kind == "constant":
            return repr(form.name)
        if form.kind in ("variable", "term"):
            return self.node(form.name) if form.kind == "variable" else self.term(form.name)
        node = self.named("m.new()")
        self.describe(form, node)
        return node

    def define(self, goal: Formula) -> None:
        """Write the whole function."""
        if goal.kind == "when":
            self._when(*goal.parts)
        else:
            self.run(goal)

    def run(self, goal: Formula) -> None:
        """Write the rest of the function: do a goal and go on with `k`."""
        goals = _conjuncts(goal)
        while goals and goals[0].kind == "aside":
            self.describe(goals[0].parts[0], self.node(goals.pop(0).name))
        pushed = [self._invoke(goals.pop(0))] if goals and goals[0].kind == "invoke" else []
        pushed += [code for later in goals for code in self.goals(later)]
        self.emit(f"return push(k, {', '.join(pushed)})" if pushed else "return k")

    def _invoke(self, goal: Formula) -> str:
        code = goal.name if isinstance(goal.name, str) else self.module.callee(goal.name)
        return f"({code}, {_tuple([self.argument(part) for part in goal.parts])})"

    def goals(self, goal: Formula) -> list[str]:
        """Expressions for the machine's goals that do this one later."""
        kind, parts = goal.kind, goal.parts
        if kind == "all" or (kind == "scope" and not _cuts(parts[0])):
            return [code for part in parts for code in self.goals(part)]
        if kind in ("cut", "commit"):
            return [f"({kind}, (barrier,))"]
        if kind in ("any", "if"):
            branches = [self._branch(part) for part in parts]
            return [f"({'either' if kind == 'any' else 'if_then_else'}, {_tuple(branches)})"]
        if kind == "findall":
            return [f"(find_all, ({self.argument(parts[0])}, {self._branch(parts[1])}, {self.argument(parts[2])}))"]
        if kind == "invoke" and all(part.kind in ("variable", "term", "constant") for part in parts):
            return [self._invoke(goal)]
        body, arguments = self._lift(goal, [])
        if kind == "scope":
            body.emit("barrier = len(m.choices)")
            body.run(parts[0])
        else:
            body.define(goal)
        return [f"({body.function.name}, {_tuple(arguments)})"]

    def _branch(self, goal: Formula) -> str:
        code = f"[{', '.join(self.goals(goal))}]"
        return self.named(code) if len(code) > 80 else code

    def _when(self, condition: Formula, goal: Formula) -> None:
        """The whole function: it runs the goal if the condition holds, and is otherwise suspended."""
        parameters = self.function.parameters[2:]
        given = dict(self.bound)
        self.emit("w = Watch(m)")
        for alternative in _alternatives(condition):
            self.bound = dict(given)
            tests = [
                test
                for form in alternative
                for test in (self._tests(form) if form.name in self.bound else ["False"])  # Nothing else can reach it.
            ]
            self.emit(f"if {' and '.join(tests) or 'w.exists(0)'}:")
            self.indent += "    "
            self.run(goal)
            self.indent = self.indent[:-4]
        self.emit(f"w.wait({', '.join([self.function.name, *parameters])})")
        self.emit("return k")

    def _tests(self, form: Formula, node: str = "") -> list[str]:
        """Expressions that all hold if a description subsumes a node. Its disjunctions hold no variables."""
        kind, name, parts = form.kind, form.name, form.parts
        if kind == "aside":
            return self._tests(parts[0], self.bound[name]) if name in self.bound else []
        if kind == "bound":
            return [f"w.is_bound({node})"]
        if kind == "feature":
            return self._tests(parts[0], f"w.at({node}, {name!r})")
        if kind in ("type", "maximal"):
            return [f"w.{'is_a' if kind == 'type' else 'is_maximal'}({node}, {name!r})"]
        if kind == "variable":
            if name in self.bound:
                return [f"w.same({node}, {self.bound[name]})"]
            return [
                f"w.exists({node})"
                if name == "_" or self.counts[name] == 1
                else f"w.exists({self.bind(name)} := {node})"
            ]
        if kind == "atom":
            return [f"w.is_a({node}, {ANY_ATOM!r})", *self._term_tests(name, node)]
        tests, branches = [], []
        for number, part in enumerate(parts):
            if "(" in node:
                tests.append(f"w.exists({(short := self.names.new('n', numbered=True))} := {node})")
                node = short
            if kind == "list" and number < len(parts) - 1:
                tests += self._tests(part, f"w.at({node}, 'hd')")
                node = f"w.at({node}, 'tl')"
            elif kind == "or":
                branches.append(" and ".join(self._tests(part, node)) or "True")
            else:
                tests += self._tests(part, node)
        return [*tests, f"({' or '.join(branches)})"] if branches else tests

    def _term_tests(self, term: Term, node: str) -> list[str]:
        if term.kind is VARIABLE:
            return self._tests(Formula("variable", term.name, (), term), node)
        name, args = term.name, term.args
        if term.kind is LIST:
            name, args = ".", (args[0], term.make(name, *args[1:], kind=LIST) if len(args) > 2 else args[1])
        sort = (term.value, -1 if term.is_integer else -2) if term.kind is NUMBER else (name, len(args))
        inner = [
            test for n, arg in enumerate(args) for test in self._term_tests(arg, f"w.argument({node}, {sort!r}, {n})")
        ]
        return inner or [f"w.is_a({node}, {sort!r})"]


def _tuple(items: list[str]) -> str:
    return f"({', '.join(items)}{',' * (len(items) == 1)})"


def _conjuncts(goal: Formula) -> list[Formula]:
    if goal.kind == "all" or (goal.kind == "scope" and not _cuts(goal.parts[0])):
        return [found for part in goal.parts for found in _conjuncts(part)]
    return [goal]


def _cuts(goal: Formula) -> bool:
    """Whether a goal has a cut that reaches beyond it."""
    return goal.kind in ("cut", "commit") or (goal.kind in ("all", "any", "if") and any(map(_cuts, goal.parts)))


class TooManyAlternativesError(Exception):
    """`args[0]` is the term of a condition with too many disjunctions."""


def _alternatives(form: Formula) -> list[list[Formula]]:
    """A condition in disjunctive normal form, as far as its disjuncts can bind variables."""
    if form.kind == "or" and not variables_in(form):
        return [[form]]
    if form.kind in ("or", "any"):
        return [found for part in form.parts for found in _alternatives(part)]
    rows: list[list[Formula]] = [[]]
    for part in form.parts:
        rows = [row + found for found in _alternatives(part) for row in rows]
        if len(rows) > _MAX_ALTERNATIVES:
            raise TooManyAlternativesError(form.term, f"this condition has more than {_MAX_ALTERNATIVES} alternatives")
    return rows if form.kind == "all" else [[Formula(form.kind, form.name, tuple(row), form.term)] for row in rows]
