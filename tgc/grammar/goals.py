"""Goals, and the predicates that they reach."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from tgc.grammar.built_ins import BUILT_IN, clauses_in, hides_relation, library
from tgc.grammar.diagnostics import Report
from tgc.grammar.files import Clause
from tgc.grammar.forms import (
    GoalFormula,
    Predicate,
    Procedure,
    describing,
    goal_form,
    types_clash,
    variable_form,
    variables_in,
)
from tgc.grammar.meta import extended, is_mapper, mapper_call, mapper_text, rewritten
from tgc.reader.terms import ATOM, LIST, STRING, VARIABLE, Source, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Description, DescriptionReader
from tgc.runtime.logic.signature import BOT, Signature
from tgc.runtime.support.errors import did_you_mean

UNSATISFIABLE = "this description is unsatisfiable, so it is never used"
Key = tuple[str, int]
RELATION, PROLOG, FUNCTION, LIBRARY = "relation", "prolog", "function", "library"
MIXED = "mixed"
"""The dialect of rule conditions and entry bodies: Prolog that may call relations. The others are the kinds above."""

_TRUE, _FALSE = (("true", 0), ("otherwise", 0)), (("fail", 0), ("false", 0))
_LIST_PREDICATES = (("append", 3), ("member", 2), ("select", 3), ("reverse", 2))


def key_of(term: Term) -> Key:
    return term.name, len(term.args)


def head_of(clause: Term) -> Term:
    return clause.args[0] if key_of(clause) in ((":-", 2), ("if", 2), ("+++>", 2), ("fun", 1)) else clause


class Reader(DescriptionReader):
    """Reads descriptions and goals, reports their errors, and notes which predicates are needed.

    `definitions` maps a kind of predicate to the clauses of each. `described` holds the variables that the
    descriptions of the present clause use: `X = nom` unifies such a one with a type, not with an atom.
    """

    def __init__(
        self,
        signature: Signature,
        macros: dict[Key, list[Term]],
        definitions: dict[str, dict[Key, list[Clause]]],
        report: Report,
    ) -> None:
        super().__init__(signature, macros, definitions[FUNCTION])
        self.definitions = definitions | {LIBRARY: dict(library())}
        self.report = report
        self.predicates: dict[tuple[str, Key], Predicate] = {}
        self.described: set[str] = set()
        self.skipped: list[Term] = []
        self._unread: list[Predicate] = []
        self._only_checking = False

    def error(self, term: Term, message: str) -> Description:
        if self.calls and term.place != self.calls[0].place:
            message += f" (in the macro used at {self.calls[0].place})"
        self.report.error(term, message)
        return Description("type", BOT, (), term)

    def description(self, term: Term) -> Description:
        form = super().description(term)
        for part in form.walk():
            if part.kind == "function" and not self._only_checking:
                self.reach(FUNCTION, part.name)
            elif (
                part.kind == "unequal"
                and part.parts[0].kind == "type"
                and part.parts[0].name not in self.signature.extensional
            ):
                name = part.parts[0].name
                self.report.warning(
                    part.term, f"this inequation always holds, as {name} is not extensional; declare ext([{name}])"
                )
        return form

    @contextmanager
    def _quietly(self) -> Iterator[Report]:
        report, self.report = self.report, Report()
        try:
            yield self.report
        finally:
            self.report = report

    def reach(self, kind: str, key: Key) -> Predicate:
        if (kind, key) not in self.predicates:
            clauses = self.definitions[kind][key]
            predicate = self.predicates[kind, key] = Predicate(kind, *key, clauses[0].term.place if clauses else "")
            self._unread.append(predicate)
        return self.predicates[kind, key]

    def finish(self) -> None:
        """Read the clauses of all that is reached, and check the descriptions in the definitions that are not."""
        self._read_reached()
        unusable = [key for key in self.definitions[FUNCTION] if not self._can_reach(key)]
        self._only_checking = True
        for kind in (RELATION, FUNCTION):
            for key, clauses in self.definitions[kind].items():
                for clause in clauses if (kind, key) not in self.predicates else ():
                    self._clause(kind, clause)
        for key in unusable:
            self.skipped.append(self.definitions[FUNCTION].pop(key)[0].term)

    def _can_reach(self, function: Key) -> bool:
        """A function that the grammar does not call is kept for descriptions given at run time, if it compiles."""
        known = len(self.predicates)
        with self._quietly() as report:
            self.reach(FUNCTION, function)
            self._read_reached()
        while report.errors and len(self.predicates) > known:
            self.predicates.popitem()
        return not report.errors

    def _read_reached(self) -> None:
        while self._unread:
            predicate = self._unread.pop()
            clauses = self.definitions[predicate.kind][predicate.name, predicate.arity]
            if predicate.arity and predicate.kind == PROLOG and all(_is_ground_fact(c.term) for c in clauses):
                predicate.facts = [clause.term for clause in clauses]
            else:
                predicate.clauses = [self._clause(predicate.kind, clause) for clause in clauses]

    def _clause(self, kind: str, clause: Clause) -> Procedure:
        term, head = clause.term, head_of(clause.term)
        parameters = [f"#a{number}" for number in range(1, len(head.args) + 1 + (kind == FUNCTION))]
        if term.name == "fun":
            inputs = iter(parameters)
            arguments = [
                term.make(parameters[-1] if arg.name == "-" else next(inputs), kind=VARIABLE) for arg in head.args
            ]
            parameters.pop(-2)
            return Procedure("", parameters, self.body(head.make(head.name, *arguments), RELATION), clause.text)
        read = self.description if kind in (RELATION, FUNCTION) else _term_form
        goals = [
            describing(name, read(arg))
            for name, arg in zip(
                parameters, (*head.args, term.args[-1]) if kind == FUNCTION else head.args, strict=True
            )
        ]
        if term is not head and kind != FUNCTION:
            goals.append(self.body(term.args[1], kind))
        return Procedure("", parameters, goal_form("all", term, *goals), clause.text)

    def goal(self, term: Term) -> GoalFormula:
        return goal_form("scope", term, self.body(term, RELATION))

    def body(self, term: Term, dialect: str, cut: str = "cut") -> GoalFormula:
        """Read a goal. `cut` is the kind of form that its cuts become."""
        key, args = key_of(term), term.args
        if term.kind is not ATOM:
            self.error(term, f"{write_term(term)[:60]} is not a goal; goals must be known when the grammar is compiled")
            return goal_form("all", term)
        if key == (",", 2) or key in _TRUE:
            return goal_form(
                "all", term, *[self.body(part, dialect, cut) for part in (term.operands(",") if args else ())]
            )
        if key in ((";", 2), ("->", 2)) or key in _FALSE:
            return self._branches(term, [] if key in _FALSE else _disjuncts(term), dialect, cut)
        if key == ("!", 0):
            return goal_form(cut, term)
        if self._only_checking and (key == ("prolog", 1) or is_mapper(term)):
            return goal_form("all", term)
        if key == ("prolog", 1):
            return goal_form("scope", term, self.body(args[0], PROLOG))
        if key == ("when", 2) and not args[0].is_a("ground", 1):
            return self._when(term, dialect)
        for kind in {RELATION: (RELATION, PROLOG), MIXED: (RELATION, PROLOG), PROLOG: (PROLOG,)}.get(dialect, ()):
            if key in self.definitions[kind] and key not in _BUILT_IN_FIRST:
                return self._invoke(kind, term)
        if dialect == PROLOG and key in self.definitions[RELATION] and not hides_relation(key):
            return self._invoke(RELATION, term)
        return self._control(term, dialect, cut) or self._built_in(term, dialect)

    def _branches(self, term: Term, branches: list[Term], dialect: str, cut: str) -> GoalFormula:
        plain = []
        for number, branch in enumerate(branches):
            if branch.is_a(";", 2) and (soft_cut := rewritten(branch, self._rename)):
                plain.append(self.body(soft_cut, dialect, cut))
            elif branch.is_a("->", 2):
                test, then = (
                    goal_form("scope", branch, self.body(branch.args[0], dialect)),
                    self.body(branch.args[1], dialect, cut),
                )
                rest = branches[number + 1 :]
                plain.append(goal_form("if", branch, test, then, self._branches(term, rest, dialect, cut)))
                if rest:
                    break
            else:
                plain.append(self.body(branch, dialect, cut))
        return plain[0] if len(plain) == 1 else goal_form("any", term, *plain)

    def _control(self, term: Term, dialect: str, cut: str) -> GoalFormula | None:
        key, args = key_of(term), term.args
        if simpler := rewritten(term, self._rename):
            return self.body(simpler, dialect, cut)
        if key[0] == "call" and args:
            return goal_form("scope", term, self.body(extended(*args), dialect))
        if key == ("findall", 3):
            goal = goal_form("scope", term, self.body(args[1], dialect))
            return goal_form("findall", term, _term_form(args[0]), goal, _term_form(args[2]))
        return self._mapper(term, dialect) if is_mapper(term) else None

    def _mapper(self, term: Term, dialect: str) -> GoalFormula:
        """`maplist` and its kin become a predicate of their own for the goal at hand."""
        kind = LIBRARY if dialect == LIBRARY else PROLOG
        name = f"{term.name}_{len(self.definitions[kind])}_{extended(term.args[0]).name}"
        text = mapper_text(term, name)
        clauses = clauses_in(Source(term.source.name, "\n" * (term.source.line(term.offset) - 1) + text))
        call = mapper_call(term, name)
        self.definitions[kind][key_of(call)] = clauses
        return self._invoke(kind, call)

    def _invoke(self, kind: str, term: Term) -> GoalFormula:
        arguments = [self.description(arg) if kind == RELATION else _term_form(arg) for arg in term.args]
        return goal_form("invoke", term, *arguments, name="" if self._only_checking else self.reach(kind, key_of(term)))

    def renamed(self, term: Term) -> Term:
        """A copy with new variables."""
        return self._substitute(term, {})

    def library_call(self, name: str, *args: Term) -> GoalFormula:
        return self.body(args[0].make(name, *args), LIBRARY)

    def _built_in(self, term: Term, dialect: str) -> GoalFormula:
        key, args = key_of(term), term.args
        if key in _ON_DESCRIPTIONS and (key[0] == "=@" or self._compares_descriptions(term, dialect)):
            return goal_form("invoke", term, *map(self.description, args), name=_ON_DESCRIPTIONS[key])
        if key in (("reading", 2), ("guessed_reading", 2)) and dialect != LIBRARY:
            return goal_form(
                "invoke", term, _term_form(args[0]), self.description(args[1]), name=BUILT_IN[key].__name__
            )
        if key == ("member", 2) and args[1].items() and _is_ground_fact(args[1]):
            return self._one_of(term)
        if key in BUILT_IN:
            return goal_form("invoke", term, *map(_term_form, args), name=BUILT_IN[key].__name__)
        if dialect == RELATION and key in _LIST_PREDICATES:
            message = "is not defined with if, so it is Prolog's, which fails on the lists of descriptions"
            self.report.warning(term, f"{key[0]}/{key[1]} {message}")
        for kind in (LIBRARY, RELATION):
            if key in self.definitions[kind]:
                return self._invoke(kind, term)
        if not self._only_checking:
            keys = [*BUILT_IN, *[other for table in self.definitions.values() for other in table]]
            known = [f"{name}/{arity}" for name, arity in keys if not name.startswith("$")]
            hint = did_you_mean(f"{key[0]}/{key[1]}", known)
            self.error(term, f"{key[0]}/{key[1]} is neither defined in the grammar nor a supported built-in{hint}")
        return goal_form("all", term)

    def _one_of(self, term: Term) -> GoalFormula:
        """`member/2` on a list that is written out is a look-up in a table."""
        name = f"member_{len(self.predicates)}"
        table = Predicate(
            LIBRARY, name, 1, term.place, facts=[term.make(name, item) for item in term.args[1].args[:-1]]
        )
        self.predicates[LIBRARY, (name, 1)] = table
        return goal_form("invoke", term, _term_form(term.args[0]), name=table)

    def _compares_descriptions(self, term: Term, dialect: str) -> bool:
        if dialect != MIXED or not any(arg.kind is VARIABLE and arg.name in self.described for arg in term.args):
            return dialect == RELATION
        with self._quietly() as report:
            for arg in term.args:
                self.description(arg)
        return not report.errors

    def _when(self, term: Term, dialect: str) -> GoalFormula:
        condition, goal = term.args
        narrow: dict[str, Term] = {}
        while condition.is_a("^", 2):
            narrow |= {
                v.name: v.make(self._rename(v.name), kind=VARIABLE)
                for v in condition.args[0].walk()
                if v.kind is VARIABLE
            }
            condition = condition.args[1]
        if narrow:
            others = {part.name: part for part in term.walk() if part.kind is VARIABLE}
            condition, goal = (self._substitute(part, others | narrow) for part in (condition, goal))
        return goal_form("when", term, self._condition(condition), goal_form("scope", goal, self.body(goal, dialect)))

    def _condition(self, term: Term) -> GoalFormula:
        if key_of(term) in ((",", 2), (";", 2)):
            return goal_form(
                "all" if term.name == "," else "any", term, *map(self._condition, term.operands(term.name))
            )
        if term.is_a("^", 2):
            return self._condition(term.args[1])
        if term.is_a("=", 2) and term.args[0].kind is VARIABLE and term.args[0].name != "_":
            return describing(term.args[0].name, self.antecedent(term.args[1]))
        if term.is_a("nonvar", 1) and term.args[0].kind is VARIABLE:
            return describing(term.args[0].name, goal_form("bound", term))
        self.error(
            term, "a condition of when/2 is Variable = Description, nonvar(Variable), or several joined by , and ;"
        )
        return goal_form("all", term)

    def antecedent(self, term: Term) -> Description:
        form = self.description(term)
        for part in form.walk():
            if part.kind in ("function", "unequal", "goal"):
                return self.error(
                    part.term, "a condition or antecedent cannot hold a function, a goal or an inequation"
                )
        return form

    def computed(self, description: Description, body: GoalFormula) -> Description:
        """Mark the variables of a description that a Prolog body may have bound to a term."""
        terms = [part for part in body.walk() if part.kind == "term"]
        structures = {part.name for part in body.walk() if part.kind == "variable"}
        bound = variables_in(*terms).keys() - structures
        for part in description.walk():
            if part.kind == "variable" and part.name in bound:
                part.kind = "computed"
        return description


_ON_DESCRIPTIONS = {("=", 2): "equate", ("=@", 2): "identical", ("=\\=", 2): "inequate", ("dif", 2): "inequate"}
_BUILT_IN_FIRST = {("=", 2), ("==", 2), ("is", 2), ("\\+", 1)}


def _disjuncts(term: Term) -> list[Term]:
    """Only the right side is flattened: in `(a ; b -> c) ; d`, d is no else branch. A soft cut keeps its own."""
    found = []
    while term.is_a(";", 2) and not term.args[0].is_a("*->", 2):
        found.append(term.args[0])
        term = term.args[1]
    return [*found, term]


def _term_form(term: Term) -> Description:
    return Description("term", term, (), term)


def term_form(term: Term | str, place: Term) -> Description:
    """A Prolog term as an argument; a str names a variable."""
    return variable_form(term, place) if isinstance(term, str) else _term_form(term)


def _is_ground_fact(term: Term) -> bool:
    def is_plain(part: Term) -> bool:
        return part.kind not in (VARIABLE, STRING) and (part.kind is not LIST or part.items() is not None)

    return not term.is_a(":-", 2) and all(map(is_plain, term.walk()))


def warn_if_unsatisfiable(reader: Reader, description: Description) -> Description:
    if not reader.report.errors and types_clash(reader.signature, description):
        reader.report.warning(description.term, UNSATISFIABLE)
    return description
