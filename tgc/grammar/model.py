"""A whole grammar, read and checked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from tgc.grammar.built_ins import clauses_in
from tgc.grammar.consulting.database import prolog_head
from tgc.grammar.consulting.prover import Prover
from tgc.grammar.consulting.unfolding import SIGNATURE_KEYS, Unfolder
from tgc.grammar.consulting.unreadable import report_unreadable
from tgc.grammar.conventions import read_conventions
from tgc.grammar.diagnostics import NOTE
from tgc.grammar.entries import Entries
from tgc.grammar.feature_display import DISPLAY_KEYS, FeatureDisplay
from tgc.grammar.files import Clause, Files
from tgc.grammar.forms import SUBJECT, Predicate, Procedure, describing, goal_form
from tgc.grammar.goals import PROLOG, RELATION, Key, head_of, key_of
from tgc.grammar.lexical_rules import LexicalRules
from tgc.grammar.pheno import Pheno
from tgc.grammar.principles import Principles
from tgc.grammar.rules import TectoRule, read_ordered_rule, read_tecto_rule
from tgc.grammar.signature.reading import read_signature
from tgc.grammar.sources import check_letters
from tgc.grammar.theory import Theory
from tgc.grammar.wording import read_wording
from tgc.reader.terms import VARIABLE, Source, Term
from tgc.reader.writer import write_term
from tgc.runtime.support.errors import did_you_mean

_TIES = [(name, 2) for name in ("matches", "matched_by", "<==>", "covers", "covered_by", "<-->")]
_ROOT_SYMBOLS = {"root_symbol": "", "decl_symbol": ".", "que_symbol": "?", "imp_symbol": "!"}
_MOST_NAMES_IN_NOTE = 12
_ANY_ORDER = """
utterance topo [word, word+].  utterance <<-- matrix.  matrix matched_by bot.
(bot matches word) :- true.  (bot matches matrix) :- true.
"""
"""The phenogrammar of a grammar that has none."""


class Model:
    """`constraints` pairs each `cons` and `*>` with the types that it is attached to."""

    def __init__(self, files: Files, prover: Prover) -> None:
        self.files = files
        self.report = files.report
        self.start = files.start
        self._prover = prover
        unfolder = Unfolder(prover, self.report)
        unfolder.unfold_signature()
        types = [clause.term for clause in unfolder.clauses() if key_of(clause.term) in SIGNATURE_KEYS]
        self.hierarchy = read_signature(files, types)
        self.signature = prover.signature = self.hierarchy.signature
        unfolder.unfold_theory()
        files.clauses = unfolder.clauses()

        self._theory = Theory(files, self.signature, unfolder)
        self.macros = self._theory.macros
        self.definitions = self._theory.definitions
        self.reader = self._theory.reader
        self.pheno = Pheno(self.reader)
        self.entries = Entries(self.reader)
        self.lexical_rules = LexicalRules(self.reader)
        self._principles = Principles(self.reader)
        self._display = FeatureDisplay(self.signature, self.report)
        self.constraints = self._principles.constraints
        self.hidden = self._display.hidden
        self.conventions = read_conventions(files.conventions, self.report)
        self.wording = read_wording(files.wording, self.signature, self.report)
        self.rules: list[TectoRule] = []
        self.empties: list[Procedure] = []
        self.root_symbols: dict[str, Procedure] = {}
        self.semantics: Predicate | None = None
        self.tests: list[Clause] = []
        self._read_declarations()
        self.feature_order = self._display.order()
        self._report_unused()

    def _handlers(self) -> dict[Key, Callable[[Clause], None]]:
        pheno, lexical = self.pheno, self.lexical_rules
        return {
            ("topo", 2): pheno.add_topo,
            ("<<--", 2): pheno.add_link,
            ("-->>", 2): pheno.add_link,
            ("costs", 2): pheno.add_cost,
            ("compacts", 1): pheno.add_compacts,
            ("compact", 1): pheno.add_compacts,
            **dict.fromkeys(_TIES, pheno.add_tie),
            ("*-->", 2): self._add_rule,
            ("rule", 2): self._add_rule,
            ("===>", 2): self._add_rule,
            ("empty", 1): self._add_empty,
            ("paradigm", 2): self.entries.add_paradigm,
            ("--->", 2): self.entries.add,
            ("lex_rule", 2): lexical.add_rule,
            ("===", 2): lexical.add_framed_rule,
            ("forall", 2): lexical.add_check,
            ("drops", 2): lexical.add_filter,
            ("keeps", 2): lexical.add_filter,
            ("cons", 2): self._principles.add_constraint,
            ("*>", 2): self._principles.add_principle,
            ("semantics", 1): self._set_semantics,
            **{(name, 1): self._add_root_symbol for name in _ROOT_SYMBOLS},
            ("t", 5): self.tests.append,
            **dict.fromkeys(DISPLAY_KEYS, self._display.add),
        }

    def _read_declarations(self) -> None:
        handlers = self._handlers()
        clauses = self._theory.declarations(handlers)
        keys = {key_of(head_of(clause.term)) for clause in clauses}
        if _needs_default_phenogrammar(keys):
            clauses += clauses_in(Source("phenogrammar", _ANY_ORDER))
        for clause in sorted(clauses, key=lambda clause: not clause.term.is_a("paradigm", 2)):
            key = key_of(head_of(clause.term))
            handlers[key](clause)
            if key in (("*-->", 2), ("rule", 2), ("--->", 2), *_TIES) and not clause.computed:
                self._check_singletons(clause)
        for name, feature, value in self.hierarchy.atoms:
            self._principles.add_atom_restriction(name, feature, value)
        self.reader.finish()
        self.pheno.finish(self.start)
        self._principles.check()
        if ("--->", 2) not in keys and not self.constraints:
            self.report.warning(self.start, "no lexicon found")

    def _add_rule(self, clause: Clause) -> None:
        label, term = clause.term.args if clause.term.name == "rule" else (clause.term.make(""), clause.term)
        name = write_term(label) if label.args else label.name
        if not (term.is_a("*-->", 2) or term.is_a("===>", 2)):
            self.report.error(term, "expected Name rule Mother ===> cat> Daughter, ...")
            return
        for check in self._theory.rule_checks:
            term = term.make(term.name, _checked_mother(term.args[0], label, self.reader.renamed(check)), term.args[1])
        if term.name == "*-->":
            rule = read_tecto_rule(self.reader, self.pheno, clause, name, term)
        else:
            rule = read_ordered_rule(self.reader, clause, name, term)
        if rule:
            self.rules.append(rule)

    def _described(self, name: str, clause: Clause) -> Procedure:
        description = self.reader.description(clause.term.args[0])
        return Procedure(name, [SUBJECT], describing(SUBJECT, description), clause.text)

    def _add_empty(self, clause: Clause) -> None:
        self.empties.append(self._described("empty", clause))

    def _add_root_symbol(self, clause: Clause) -> None:
        mark, procedure = _ROOT_SYMBOLS[clause.term.name], self._described("root", clause)
        if earlier := self.root_symbols.get(mark):
            procedure.goal = goal_form("any", clause.term, earlier.goal, procedure.goal)
        self.root_symbols[mark] = procedure

    def _set_semantics(self, clause: Clause) -> None:
        name = clause.term.args[0]
        if (name.name, 2) in self.definitions[RELATION]:
            self.semantics = self.reader.reach(RELATION, (name.name, 2))
        else:
            self.report.warning(name, f"no {name.name}/2 definite clause found")

    def _check_singletons(self, clause: Clause) -> None:
        variables = [term for term in clause.term.walk() if term.kind is VARIABLE and term.name[0] != "_"]
        counts, head = Counter(term.name for term in variables), head_of(clause.term)
        for term in variables:
            if counts[term.name] == 1:
                hint = did_you_mean(term.name, counts.keys() - {term.name}) or f"; write _{term.name} if that is meant"
                if head.name == "--->" and head.args[0] is term:
                    hint = f", so this entry is for every word; write '{term.name}' in quotes for the word itself"
                self.report.warning(term, f"singleton variable {term.name} occurs only once{hint}")

    def _report_unused(self) -> None:
        """Note what is skipped. Errors of syntax and encoding count only in the rest."""
        files = self.files
        reached = self._prover.called | {key for kind, key in self.reader.predicates if kind == PROLOG}
        unreached = {key: own for key, own in self.definitions[PROLOG].items() if own and key not in reached}
        report_unreadable(files, {name for name, _ in reached})
        unused = {*unreached, ("-->", 2), ("t", 5)}
        used = [clause.term for clause in files.clauses if key_of(prolog_head(clause.term)) not in unused]
        check_letters([*self.hierarchy.places.values(), *used], self.report.error)
        check_letters([clause.term for clause in self.tests], self.report.warning)
        if skipped := files.skipped + self.reader.skipped + [own[0].term for own in unreached.values()]:
            names = list(dict.fromkeys("{}/{}".format(*key_of(head_of(term))) for term in skipped))
            listed = ", ".join(names[:_MOST_NAMES_IN_NOTE])
            if len(names) > _MOST_NAMES_IN_NOTE:
                listed += f" and {len(names) - _MOST_NAMES_IN_NOTE} more"
            message = f"skipped what only a Prolog system can use or no goal of the grammar reaches: {listed}"
            self.report.add(NOTE, skipped[0].source, skipped[0].offset, message)


def _needs_default_phenogrammar(keys: set[Key]) -> bool:
    """Tecto-rules alone are a grammar whose phenogrammar has been forgotten, which is an error."""
    if keys & {("topo", 2), ("<<--", 2), ("-->>", 2), *_TIES}:
        return False
    return ("*-->", 2) not in keys or bool(keys & {("rule", 2), ("root_symbol", 1)})


def _checked_mother(mother: Term, name: Term, check: Term) -> Term:
    """A rule's mother with the goal of a `Name rule Description do Goal`."""
    make, (wanted, description), goal = check.make, check.args[0].args, check.args[1]
    node = make(f"Mother#at{check.place}:{check.offset}", kind=VARIABLE)
    applies = make(",", make("=", make("a_", wanted), make("a_", name)), make("=", node, description))
    return mother.make("goal", mother.make(",", mother, node), make(";", make("->", applies, goal), make("true")))
