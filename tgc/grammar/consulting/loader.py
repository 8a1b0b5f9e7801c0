"""Read a grammar's files in order, and run their directives."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

from tgc.grammar.consulting.database import Database, prolog_body, prolog_head
from tgc.grammar.consulting.dcg import dcg_clause
from tgc.grammar.consulting.prover import DATABASE_CHANGES, Host, Prover, without_module
from tgc.grammar.consulting.unreadable import predicate_with_error
from tgc.grammar.conventions import CONVENTION_DIRECTIVES
from tgc.grammar.diagnostics import ERROR
from tgc.grammar.files import HIERARCHY_ENDINGS, PROLOG_ENDINGS, TDL_ENDINGS, Clause, Files
from tgc.grammar.goals import Key, key_of
from tgc.reader.operators import OPERATOR_KINDS
from tgc.reader.terms import ATOM, LIST, VARIABLE, ReadError, Source, Term
from tgc.runtime.support.errors import ParserError

MAX_INCLUDE_DEPTH = 50
_LOADERS_IF_NEEDED = ("ensure_loaded", "use_module")
LOADERS: tuple[str, ...] = ("consult", "reconsult", "compile", "include", "load_files", "compile_gram", "update_lex")
LOADERS += _LOADERS_IF_NEEDED
_CONDITIONALS = (("if", 1), ("elif", 1), ("else", 0), ("endif", 0))
_SETTINGS = (("signature", 1), ("lex_rule_depth", 1))
_CONNECTIVES = ((",", 2), (";", 2), ("->", 2), ("*->", 2), ("\\+", 1))
_GOAL_TAKERS = (*_CONNECTIVES, ("forall", 2), ("once", 1), ("ignore", 1), ("call", 1), ("catch", 3), ("if", 3))
_CONVENTIONS = tuple((name, 1) for name in (*CONVENTION_DIRECTIVES, "wording"))
_FLAGS = ("msl", "subtypecover")
_EXPANSION = ("term_expansion", 2)


def load_program(files: Files, *sources: Source) -> Prover:
    """Read the sources and all that they load into `files`. The prover can call the clauses."""
    loader = _Loader(files)
    for source in sources:
        loader.read(source)
    files.clauses = loader.database.in_order()
    return loader.prover


class _Loader:
    def __init__(self, files: Files) -> None:
        self.files = files
        self.report = files.report
        self.database = Database()
        self.prover = Prover(self.database)
        self._reading: list[Path] = []
        self._done: set[Path] = set()
        self._running: list[Term] = []
        self._postponed: list[Term] = []
        self._commands: dict[Key, Callable[[Term], bool]] = {
            ("[|]", 0): self._load,
            **{(name, arity): self._load for name in LOADERS for arity in (1, 2)},
            **{(name, 1): self._add_declaration for name in ("semantics", "fun", "ext", "hidden_feat")},
            **{(name, arity): lambda _: True for name in ("multifile", "discontiguous") for arity in (0, 1)},
            **dict.fromkeys(_CONVENTIONS, self._add_convention),
            ("file_exists", 1): self._exists,
            ("exists_file", 1): self._exists,
            ("initialization", 1): self._postpone,
            ("op", 3): self._declare_operators,
            ("dynamic", 1): self._declare_dynamic,
            ("signature", 1): self._name_signature,
            ("lex_rule_depth", 1): self._set_rule_depth,
            ("ale_flag", 3): self._set_flag,
            ("subtest", 0): self._refuse_subsumption_test,
        }

    def read(self, source: Source) -> None:
        path = self.files.path(source.name).resolve()
        self._reading.append(path)
        self._done.add(path)
        outer, self._postponed = self._postponed, []
        for clause in self._clauses(source):
            for expanded in self._expanded(clause):
                self._take(expanded)
        for goal in self._postponed:
            self._run(goal)
        self._postponed = outer
        self._reading.pop()

    def _clauses(self, source: Source) -> Iterator[Clause]:
        """The clauses that conditional compilation leaves. A branch is None once an earlier one has been taken."""
        branches: list[bool | None] = []
        read_to = 0
        for found in self.files.overlay.clauses(source, self.files.operators):
            if isinstance(found, ReadError):
                if all(branches):
                    self._report_unreadable(found, read_to)
                continue
            clause = Clause(*found)
            read_to = clause.end
            if clause.term.is_a("end_of_file", 0):
                break
            if clause.term.is_a(":-", 1) and key_of(clause.term.args[0]) in _CONDITIONALS:
                self._branch(clause.term.args[0], branches)
            elif all(branches):
                yield clause
        if branches:
            self.report.add(ERROR, source, len(source.text), "an :- if directive is never closed with :- endif")

    def _report_unreadable(self, error: ReadError, read_to: int) -> None:
        if name := predicate_with_error(error, read_to):
            self.files.unreadable.append((name, error))
        else:
            self.report.add(ERROR, error.source, error.offset, str(error))

    def _branch(self, directive: Term, branches: list[bool | None]) -> None:
        if directive.name == "if":
            branches.append(False)
        if not branches:
            self.report.error(directive, f":- {directive.name} has no :- if before it")
        elif directive.name == "endif":
            branches.pop()
        elif branches[-1] is False and all(branches[:-1]):
            branches[-1] = all(self._succeeds(test, is_test=True) for test in directive.args)
        else:
            branches[-1] = None

    def _expanded(self, clause: Clause) -> list[Clause]:
        """What the grammar's own `term_expansion/2` makes of a clause."""
        term = clause.term
        if _EXPANSION not in self.database or not self.database.clauses(_EXPANSION, term.name):
            return [clause]
        result = self.prover.renamed(term.make("Expansion", kind=VARIABLE))
        try:
            answer = next(self.prover.answers(term.make("term_expansion", term, result), result), None)
        except ParserError as error:
            self.report.warning(term, f"this is read as it stands, as term_expansion/2 cannot run: {error}")
            return [clause]
        if answer is None:
            return [clause]
        items = answer.term.items()
        return [clause.giving(item) for item in ([answer.term] if items is None else items)]

    def _take(self, clause: Clause) -> None:
        term = without_module(clause.term)
        if term.is_a(":-", 1) or term.is_a("?-", 1):
            self._run(term.args[0])
        elif key_of(prolog_head(term)) in _SETTINGS:
            self._run(term.make(",", prolog_body(term), prolog_head(term)))
        else:
            self.database.add(clause if term is clause.term else clause.respelled(term))
            if term.is_a("-->", 2) and (translation := dcg_clause(term)):
                self.database.add(clause.respelled(translation))

    def _run(self, directive: Term) -> None:
        if not self._may_have_an_effect(directive):
            self.files.skipped += _goals_in(directive)
            return
        guesses = len(self.files.skipped)
        if self._succeeds(directive) is False and len(self.files.skipped) > guesses:
            name, arity = key_of(self.files.skipped[-1])
            message = f"this directive fails after {name}/{arity}, which only a Prolog system has; the rest is skipped"
            self.report.warning(directive, message)

    def _succeeds(self, goal: Term, is_test: bool = False) -> bool | None:
        """None if the goal cannot run, which is reported."""
        own = [key for key in _CONVENTIONS if key in self.database]  # A grammar may have a use for these names.
        host = Host({key: command for key, command in self._commands.items() if key not in own})
        self._running.append(goal)
        try:
            return next(self.prover.answers(goal, goal.make("true"), host, is_test), None) is not None
        except ParserError as error:
            self.report.warning(goal, f"the rest of this directive is skipped: {error}")
            return None
        finally:
            self._running.pop()
            self.files.skipped += host.passed_over

    def _may_have_an_effect(self, directive: Term) -> bool:
        """Whether a directive, or a predicate that it names, holds a command or changes the clauses."""
        bodies = [directive]
        seen: set[Key] = set()
        for body in bodies:
            if _names_files(body):
                return True
            for key in {key_of(part) for part in body.walk() if part.kind is ATOM} - seen:
                if key in self._commands or key in DATABASE_CHANGES:
                    return True
                seen.add(key)
                bodies += [prolog_body(clause.term) for clause in self.database.clauses(key)]
        return False

    def _load(self, command: Term) -> bool:
        named = command if command.kind is LIST else command.args[0]
        items = named.items()
        for item in [named] if items is None else items:
            self._include(without_module(item.args[0] if item.is_a("-", 1) else item), command)
        return True

    def _include(self, name: Term, command: Term) -> None:
        """A file may be missing if it could be the Prolog system's, or if loading it depends on other goals."""
        files = self.files
        if len(name.args) == 1 or (command.name == "use_module" and not files.find(name, PROLOG_ENDINGS)):
            files.skipped.append(name if name.args else command)
        elif not self._is_unconditional(self._running[-1]) and not files.find(name, PROLOG_ENDINGS):
            self.report.warning(name, f"{files.why_missing(name, PROLOG_ENDINGS)}, so it is skipped")
        elif source := files.open(name, PROLOG_ENDINGS):
            path = files.path(source.name).resolve()
            if path in self._reading and command.name not in _LOADERS_IF_NEEDED:
                self.report.error(name, f"{source.name} includes itself, directly or through other files")
            elif len(self._reading) > MAX_INCLUDE_DEPTH:
                self.report.error(name, f"includes are nested too deeply (the limit is {MAX_INCLUDE_DEPTH} files)")
            elif path not in self._done:
                self.read(source)

    def _is_unconditional(self, directive: Term) -> bool:
        return all(goal.kind is LIST or key_of(goal) in self._commands for goal in directive.operands(","))

    def _exists(self, command: Term) -> bool:
        return self.files.find(command.args[0], ("",)) is not None

    def _postpone(self, command: Term) -> bool:
        self._postponed.append(command.args[0])
        return True

    def _add_declaration(self, command: Term) -> bool:
        self.database.add(Clause(command, command.offset, command.offset, computed=True))
        return True

    def _add_convention(self, command: Term) -> bool:
        (self.files.wording if command.name == "wording" else self.files.conventions).append(command)
        return True

    def _declare_operators(self, command: Term) -> bool:
        priority, kind, names = command.args
        if not (priority.is_integer and 0 <= priority.value <= 1200 and kind.name in OPERATOR_KINDS):
            self.report.error(priority, "op/3 needs a priority from 0 to 1200 and a kind such as xfx")
            return True
        for name in map(without_module, names.items() or [names]):
            if name.name not in (",", "|", ";"):
                self.files.operators.declare(int(priority.value), kind.name, name.name)
        return True

    def _declare_dynamic(self, command: Term) -> bool:
        named = [part for part in command.walk() if part.is_a("/", 2) and part.args[1].is_integer]
        self.database.dynamic |= {(part.args[0].name, int(part.args[1].value)) for part in named}
        return True

    def _name_signature(self, command: Term) -> bool:
        files, name = self.files, command.args[0]
        if files.hierarchy or files.tdl:
            return True
        if name.is_a("tdl", 1):
            names = name.args[0].items() or name.args
            files.tdl = [source for each in names if (source := files.open(each, TDL_ENDINGS))]
        else:
            files.hierarchy = files.open(name, HIERARCHY_ENDINGS)
        return True

    def _set_rule_depth(self, command: Term) -> bool:
        depth = command.args[-1]
        if depth.is_integer and depth.value >= 0:
            self.files.rule_depth = int(depth.value)
        else:
            self.report.error(depth, "lex_rule_depth needs a whole number of zero or more")
        return True

    def _set_flag(self, command: Term) -> bool:
        flag, _, value = command.args
        if flag.name in _FLAGS and value.name in ("on", "off"):
            self.files.flags[flag.name] = value.name == "on"
        elif flag.name in ("lexruledepth", "lex_rule_depth") and value.kind is not VARIABLE:
            self._set_rule_depth(command)
        elif flag.name == "subtest" and value.name == "on":
            self._refuse_subsumption_test(command)
        else:
            self.files.skipped.append(command)
        return True

    def _refuse_subsumption_test(self, command: Term) -> bool:
        self.report.warning(command, "edges are not tested for subsumption, so a sentence may have more parses")
        return True


def _names_files(body: Term) -> bool:
    """Whether a body has a list as a goal, or a loader as a closure, as in `maplist(consult, Files)`."""
    goals = [body, *[goal for part in body.walk() if key_of(part) in _GOAL_TAKERS for goal in part.args]]
    return any(goal.kind is LIST for goal in goals) or any(part.name in LOADERS for part in body.walk())


def _goals_in(body: Term) -> list[Term]:
    goals, stack = [], [body]
    while stack:
        goal = stack.pop()
        if key_of(goal) in _CONNECTIVES:
            stack += goal.args[::-1]
        elif not goal.is_a("true", 0):
            goals.append(goal)
    return goals
