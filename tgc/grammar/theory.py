"""A grammar's clauses, sorted into macros, definitions of predicates, and the declarations that use them."""

from __future__ import annotations

from collections.abc import Container, Iterator

from tgc.grammar.access import ACCESS_CLAUSES, AccessMacros
from tgc.grammar.consulting.database import is_written_as_predicate, prolog_head
from tgc.grammar.consulting.macros import MacroReader
from tgc.grammar.consulting.unfolding import MACRO_KEYS, SIGNATURE_KEYS, Unfolder
from tgc.grammar.files import Clause, Files
from tgc.grammar.goals import FUNCTION, PROLOG, RELATION, Key, head_of, key_of
from tgc.grammar.principles import as_one_principle
from tgc.reader.terms import ATOM, LIST, VARIABLE, Source, Term
from tgc.runtime.logic.signature import Signature

_FILTERS = (("drops", 2), ("keeps", 2))
_WITH_BODIES = (("--->", 2), ("matches", 2))
"""The declarations whose body can run when a word is looked up."""


class Theory:
    """`reader` has the macros and definitions. `rule_checks` are the `forall` clauses on rules, without their names."""

    def __init__(self, files: Files, signature: Signature, unfolder: Unfolder) -> None:
        self.files = files
        self.report = files.report
        self.signature = signature
        self.macros: dict[Key, list[Term]] = {}
        self.definitions: dict[str, dict[Key, list[Clause]]] = {
            RELATION: {},
            FUNCTION: {},
            PROLOG: {key: [] for key in sorted(unfolder.prover.database.dynamic)},
        }
        self.reader = MacroReader(signature, self.macros, self.definitions, self.report)
        self.rule_checks: list[Term] = []
        self._unfolder = unfolder
        self._access = AccessMacros(self.report)
        self._skipped_dcg_rules: set[tuple[Source, int]] = set()

    def declarations(self, keys: Container[Key]) -> list[Clause]:
        """The clauses whose heads have these keys. The others are entered in their tables."""
        spelled = [each for clause in self.files.clauses for each in self._spelled(clause)]
        declarations = [clause for clause in spelled if self._sort(clause, keys)]
        self._access.expand(self.macros)
        self.reader.study_macros(self._unfolder.prover)
        for table in (self.definitions[RELATION], self.definitions[FUNCTION]):
            for clauses in table.values():
                clauses[:] = [each for clause in clauses for each in self._bound(clause)]
        has_lexical_rules = any(clause.term.is_a("lex_rule", 2) for clause in declarations)
        listed = [each for clause in declarations for each in self._listed(clause, has_lexical_rules)]
        return [each for clause in listed for each in self._bound(clause)]

    def _spelled(self, clause: Clause) -> Iterator[Clause]:
        """TRALE's `Word ~~> D` is an entry that also has `phon:[(a_ Word)]`, and its `##` names any rule."""
        term = clause.term
        if term.is_a("##", 2):
            operator = "lex_rule" if term.args[1].name in ("morphs", "**>", "if") else "rule"
            yield clause.respelled(term.make(operator, *term.args))
        elif term.is_a("~~>", 2):
            words, description = term.args
            for word in words.operands(";"):
                make = word.make
                phon = make(":", make("phon"), make("[|]", make("a_", word), make("[]"), kind=LIST))
                whole = make(",", phon, description) if "phon" in self.signature.introducer else description
                yield clause.respelled(make("--->", word, whole))
        else:
            yield clause

    def _sort(self, clause: Clause, keys: Container[Key]) -> bool:
        """Whether a clause is one of the wanted declarations. If not, it is put in its table."""
        term, head = clause.term, head_of(clause.term)
        key, head_key = key_of(term), key_of(head)
        is_plain = is_written_as_predicate(head)
        is_macro = key_of(prolog_head(term)) in MACRO_KEYS and (head is term or not is_plain)
        if head.kind is not ATOM or (is_macro and head.args[0].kind is not ATOM):
            self.report.error(head, "a clause must start with an atom or hold an operator such as --->")
        elif head_key in ((",", 2), (";", 2)):
            operator = next((t.name for t in head.walk() if key_of(t) in keys and len(t.args) == 2), None)
            advice = f"put what stands on either side of {operator} in parentheses" if operator else "is a dot missing?"
            self.report.error(head, f"a clause cannot be two terms joined by '{head.name}': {advice}")
        elif is_macro:
            self.macros.setdefault(key_of(head.args[0]), []).append(term)
        elif key == ("forall", 2) and term.args[1].is_a("do", 2) and term.args[1].args[0].is_a("rule", 2):
            self.rule_checks.append(term.args[1])
        elif key in ACCESS_CLAUSES:
            self._access.clauses.append(term)
        elif key == ("fun", 1):
            self._add_functional_relation(clause)
        elif key == ("+++>", 2) or (key == ("if", 2) and (is_plain or head_key not in _FILTERS)):
            self.definitions[FUNCTION if key[0] == "+++>" else RELATION].setdefault(head_key, []).append(clause)
        elif head_key in keys and (head is term or key == ("if", 2) or head_key in _WITH_BODIES):
            return True
        elif key == ("-->", 2):
            self._check_dcg_rule(term)
        elif key not in SIGNATURE_KEYS and not self._is_skipped_translation(clause):
            self.definitions[PROLOG].setdefault(head_key, []).append(clause)
        return False

    def _add_functional_relation(self, clause: Clause) -> None:
        head = clause.term.args[0]
        if [arg.name for arg in head.args].count("-") != 1:
            self.report.error(head, "fun needs a relation with one - for its result and + for the others")
        else:
            self.definitions[FUNCTION][head.name, len(head.args) - 1] = [clause]

    def _check_dcg_rule(self, term: Term) -> None:
        """The rule's translation is among the Prolog clauses, but its arrow may be a slip."""
        types = self.signature.below
        head, body = term.args
        if head.is_atom and body.operands(",")[0].name in types:
            self.report.error(term, "--> is not part of the notation; did you mean ---> or *-->?")
        elif head.is_atom and head.name in types:
            self.report.warning(term, "this is skipped as a DCG rule; did you mean *-->?")
            self._skipped_dcg_rules.add((term.source, term.offset))

    def _is_skipped_translation(self, clause: Clause) -> bool:
        return (clause.term.source, clause.term.offset) in self._skipped_dcg_rules

    def _listed(self, clause: Clause, has_lexical_rules: bool) -> list[Clause]:
        """An entry's body runs now, not at look-up, if lexical rules need its words or its description its values."""
        if not (clause.term.is_a(":-", 2) and clause.term.args[0].is_a("--->", 2)):
            return [clause]
        word, description = clause.term.args[0].args
        feeds_rules = has_lexical_rules and word.kind is VARIABLE
        if not (feeds_rules or self.reader.needs_values(description)):
            return [clause]
        entries = self._unfolder.listed_entries(clause)
        if not isinstance(entries, str):
            return entries
        if feeds_rules:
            self.report.warning(word, f"lexical rules do not apply to this entry, as its words are unknown: {entries}")
        return [clause]

    def _bound(self, clause: Clause) -> list[Clause]:
        versions = self.reader.bound_by_macros(clause)
        is_a_principle = key_of(clause.term) in (("cons", 2), ("*>", 2))
        return as_one_principle(versions) if is_a_principle and len(versions) > 1 else versions
