"""A whole grammar, read and checked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import chain

from tgc.grammar.access import ACCESS_CLAUSES, AccessMacros
from tgc.grammar.diagnostics import NOTE
from tgc.grammar.entries import Entries
from tgc.grammar.files import Clause, Files
from tgc.grammar.forms import SUBJECT, Predicate, Procedure, describing, goal_form, possible_types
from tgc.grammar.goals import FUNCTION, PROLOG, RELATION, Key, Reader, head_of, key_of
from tgc.grammar.lexical_rules import LexicalRules
from tgc.grammar.pheno import Pheno
from tgc.grammar.rules import TectoRule, read_ordered_rule, read_tecto_rule
from tgc.grammar.signature.declarations import Declarations
from tgc.grammar.signature.hierarchy import Hierarchy, build_hierarchy
from tgc.reader.terms import ATOM, LIST, VARIABLE, Source, Term
from tgc.runtime.logic.descriptions import Description
from tgc.runtime.logic.signature import BOT
from tgc.runtime.support.errors import did_you_mean

_SIGNATURE = (("sub", 2), ("intro", 2), ("ext", 1))
_TIES = [(name, 2) for name in ("matches", "matched_by", "<==>", "covers", "covered_by", "<-->")]
_FILTERS = (("drops", 2), ("keeps", 2))
_ROOT_SYMBOLS = {"root_symbol": "", "decl_symbol": ".", "que_symbol": "?", "imp_symbol": "!"}
_ANY_ORDER = """
utterance topo [word, word+].  utterance <<-- matrix.  matrix matched_by bot.
(bot matches word) :- true.  (bot matches matrix) :- true.
"""
"""The phenogrammar of a grammar that has none."""


class Model:
    """`constraints` pairs each `cons` and `*>` with the types that it is attached to."""

    def __init__(self, files: Files) -> None:
        self.files = files
        self.report = files.report
        self.start = Term(ATOM, "", (), files.main, 0)
        self.hierarchy = self._read_signature()
        self.signature = self.hierarchy.signature
        self.macros: dict[Key, list[Term]] = {}
        self.definitions: dict[str, dict[Key, list[Clause]]] = {
            RELATION: {},
            FUNCTION: {},
            PROLOG: {key: [] for key in sorted(files.dynamic)},
        }
        self.reader = Reader(self.signature, self.macros, self.definitions, self.report)
        self.pheno = Pheno(self.reader)
        self.entries = Entries(self.reader)
        self.lexical_rules = LexicalRules(self.reader)
        self.rules: list[TectoRule] = []
        self.constraints: list[tuple[list[str], Procedure]] = []
        self.empties: list[Procedure] = []
        self.root_symbols: dict[str, Procedure] = {}
        self.semantics: Predicate | None = None
        self.hidden: list[str] = []
        self.feature_order: list[str] = []
        self.tests: list[Clause] = []
        self._orderings: list[Term] = []
        self._access = AccessMacros(self.report)
        self._rule_checks: list[Term] = []
        self._constrained: set[str] = set()
        self._read_clauses()

    def _read_signature(self) -> Hierarchy:
        files, declared = self.files, Declarations(self.report)
        own = [clause.term for clause in files.clauses if key_of(clause.term) in _SIGNATURE]
        has_types = any(term.name != "ext" for term in own)
        if not has_types and not files.hierarchy:
            files.find_default_hierarchy()
        if files.hierarchy:
            declared.add_hierarchy(files.hierarchy)
        elif not has_types:
            self.report.warning(self.start, "no types defined: a flat signature is inferred from use")
            declared.infer(self.start, [clause.term for clause in files.clauses])
        declared.covering &= files.flags["subtypecover"]
        declared.completes_joins = not files.flags["msl"]
        for term in own:
            declared.add(term)
        return build_hierarchy(declared)

    def _read_clauses(self) -> None:
        pheno, lexical = self.pheno, self.lexical_rules
        handlers: dict[Key, Callable[[Clause], None]] = {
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
            ("cons", 2): self._add_constraint,
            ("*>", 2): self._add_constraint,
            ("semantics", 1): self._set_semantics,
            **{(name, 1): self._add_root_symbol for name in _ROOT_SYMBOLS},
            ("t", 5): self.tests.append,
            ("hidden_feat", 1): self._add_display,
            (">>>", 1): self._add_display,
            ("<<<", 2): self._add_display,
            (">>>", 2): self._add_display,
            ("<<<", 1): self._add_display,
        }
        work = [
            (key, clause)
            for clause in chain.from_iterable(map(self._spelled, self.files.clauses))
            if (key := self._sort_clause(clause, handlers))
        ]
        self._access.expand(self.macros)
        keys = {key for key, _ in work}
        if not keys & {("topo", 2), ("<<--", 2), ("-->>", 2), *_TIES} and not (
            ("*-->", 2) in keys and not keys & {("rule", 2), ("root_symbol", 1)}
        ):
            default = Files(Source("phenogrammar", _ANY_ORDER), self.report)
            default.read(default.main)
            work += [(key_of(head_of(clause.term)), clause) for clause in default.clauses]
        for key, clause in sorted(work, key=lambda item: item[0] != ("paradigm", 2)):
            handlers[key](clause)
            if key in (("*-->", 2), ("rule", 2), ("--->", 2), *_TIES):
                self._check_singletons(clause)
        for name, feature, value in self.hierarchy.atoms:
            restriction = Description("feature", feature.name, (self.reader.description(value),), feature)
            self.constraints.append(([name], Procedure("cons", [SUBJECT], describing(SUBJECT, restriction))))
        self.reader.finish()
        pheno.finish(self.start)
        self._order_features()
        self._check_whole(keys)

    def _spelled(self, clause: Clause) -> Iterator[Clause]:
        """TRALE's `Word ~~> D` is an entry that also has `phon:[(a_ Word)]`, and its `##` names any rule."""
        if clause.term.is_a("##", 2):
            name, rule = clause.term.args
            operator = "lex_rule" if rule.name in ("morphs", "**>", "if") else "rule"
            clause = Clause(clause.term.make(operator, name, rule), clause.start, clause.end)
        if not clause.term.is_a("~~>", 2):
            yield clause
            return
        words, description = clause.term.args
        for word in words.operands(";"):
            make = word.make
            phon = make(":", make("phon"), make("[|]", make("a_", word), make("[]"), kind=LIST))
            whole = make(",", phon, description) if "phon" in self.signature.introducer else description
            yield Clause(make("--->", word, whole), clause.start, clause.end)

    def _sort_clause(self, clause: Clause, handlers: dict[Key, Callable[[Clause], None]]) -> Key | None:
        """Put a definition in its table, or give the key of the clause's handler."""
        term, head = clause.term, head_of(clause.term)
        key, head_key = key_of(term), key_of(head)
        is_plain = clause.text.startswith(f"{head.name}(")  # A predicate may have the name of one of our operators.
        if head.kind is not ATOM or (key in (("macro", 2), (":=", 2)) and term.args[0].kind is not ATOM):
            self.report.error(head, "a clause must start with an atom or hold an operator such as --->")
        elif head_key in ((",", 2), (";", 2)):
            operator = next((t.name for t in head.walk() if key_of(t) in handlers and len(t.args) == 2), None)
            advice = f"put what stands on either side of {operator} in parentheses" if operator else "is a dot missing?"
            self.report.error(head, f"a clause cannot be two terms joined by '{head.name}': {advice}")
        elif key in (("macro", 2), (":=", 2)):
            self.macros.setdefault(key_of(term.args[0]), []).append(term)
        elif key == ("forall", 2) and term.args[1].is_a("do", 2) and term.args[1].args[0].is_a("rule", 2):
            self._rule_checks.append(term.args[1])
        elif key in ACCESS_CLAUSES:
            self._access.clauses.append(term)
        elif key == ("fun", 1):
            if [arg.name for arg in head.args].count("-") != 1:
                self.report.error(head, "fun needs a relation with one - for its result and + for the others")
            else:
                self.definitions[FUNCTION][head.name, len(head.args) - 1] = [clause]
        elif key == ("+++>", 2) or (key == ("if", 2) and (is_plain or head_key not in _FILTERS)):
            self.definitions[FUNCTION if key[0] == "+++>" else RELATION].setdefault(head_key, []).append(clause)
        elif head_key in handlers and (head is term or key == ("if", 2) or head_key in (("--->", 2), ("matches", 2))):
            return head_key
        elif head_key in handlers and head_key[1] == 2 and not is_plain:
            self.report.error(head, f"only lexical entries and matches rules can have a body, not {head.name}")
        elif key == ("-->", 2) and term.args[0].is_atom and term.args[1].operands(",")[0].name in self.signature.below:
            self.report.error(term, "--> is not part of the notation; did you mean ---> or *-->?")
        elif key == ("-->", 2) and term.args[0].is_atom and term.args[0].name in self.signature.below:
            self.report.warning(term, "this is skipped as a DCG rule; did you mean *-->?")
        elif key == ("-->", 2):
            self.files.skipped.append(term)
        elif key not in _SIGNATURE:
            self.definitions[PROLOG].setdefault(head_key, []).append(clause)
        return None

    def _add_rule(self, clause: Clause) -> None:
        name, term = (
            (clause.term.args[0].name, clause.term.args[1]) if clause.term.name == "rule" else ("", clause.term)
        )
        for hook in self._rule_checks if term.name in ("*-->", "===>") and len(term.args) == 2 else ():
            term = term.make(term.name, _checked_mother(term.args[0], name, self.reader.renamed(hook)), term.args[1])
        if term.is_a("*-->", 2):
            rule = read_tecto_rule(self.reader, self.pheno, clause, name, term)
        elif term.is_a("===>", 2):
            rule = read_ordered_rule(self.reader, clause, name, term)
        else:
            self.report.error(term, "expected Name rule Mother ===> cat> Daughter, ...")
            return
        self.rules += [rule] if rule else []

    def _described(self, name: str, clause: Clause) -> Procedure:
        return Procedure(
            name, [SUBJECT], describing(SUBJECT, self.reader.description(clause.term.args[0])), clause.text
        )

    def _add_empty(self, clause: Clause) -> None:
        self.empties.append(self._described("empty", clause))

    def _add_root_symbol(self, clause: Clause) -> None:
        mark, procedure = _ROOT_SYMBOLS[clause.term.name], self._described("root", clause)
        if earlier := self.root_symbols.get(mark):
            procedure.goal = goal_form("any", clause.term, earlier.goal, procedure.goal)
        self.root_symbols[mark] = procedure

    def _add_constraint(self, clause: Clause) -> None:
        left, right = clause.term.args
        consequent = describing(SUBJECT, self.reader.description(_hoist_goal(right)))
        if clause.term.name == "*>":
            antecedent = self.reader.antecedent(left)
            goal = goal_form("when", clause.term, describing(SUBJECT, antecedent), consequent)
            types = self.signature.most_general(possible_types(self.signature, antecedent))
            if types == [BOT]:
                types = [name for name in self.signature.subtypes[BOT] if name != "a_"]
            self.constraints.append((types, Procedure("principle", [SUBJECT], goal, clause.text)))
        elif left.is_a("a_", 1) or left.is_a(BOT, 0):
            self.report.error(left, "constraint declaration given for atom" if left.args else "bot has constraints")
        elif not left.is_atom or left.name not in self.signature.below:
            self.report.error(
                left, f"cons needs a declared type, not {left.name}{did_you_mean(left.name, self.signature.below)}"
            )
        elif left.name in self._constrained:
            self.report.error(left, f"multiple constraint declaration error for {left.name}")
        else:
            self._constrained.add(left.name)
            self.constraints.append(([left.name], Procedure("cons", [SUBJECT], consequent, clause.text)))

    def _set_semantics(self, clause: Clause) -> None:
        name = clause.term.args[0]
        if (name.name, 2) in self.definitions[RELATION]:
            self.semantics = self.reader.reach(RELATION, (name.name, 2))
        else:
            self.report.warning(name, f"no {name.name}/2 definite clause found")

    def _add_display(self, clause: Clause) -> None:
        for feature in clause.term.args:
            if feature.name not in self.signature.introducer:
                self.report.warning(
                    feature,
                    f"there is no feature {feature.name}{did_you_mean(feature.name, self.signature.introducer)}",
                )
        if clause.term.name == "hidden_feat":
            self.hidden.append(clause.term.args[0].name)
        else:
            self._orderings.append(clause.term)

    def _order_features(self) -> None:
        """`f <<< g` and `g >>> f` show f before g, `>>> f` shows f first, and `<<< f` last."""
        if not self._orderings:
            return
        features = list(dict.fromkeys(feature for own in self.signature.features.values() for feature in own))
        ends = {term.args[0].name: term.name for term in self._orderings if len(term.args) == 1}
        sorter = TopologicalSorter(dict.fromkeys(features, ()))
        for term in (term for term in self._orderings if len(term.args) == 2):
            earlier, later = term.args if term.name == "<<<" else term.args[::-1]
            sorter.add(later.name, earlier.name)
        try:
            first, last = ([feature for feature, end in ends.items() if end == mark] for mark in (">>>", "<<<"))
            self.feature_order = [*first, *[name for name in sorter.static_order() if name not in ends], *last]
        except CycleError as error:
            self.report.warning(self._orderings[0], f"the order of features has a cycle: {' <<< '.join(error.args[1])}")

    def _check_singletons(self, clause: Clause) -> None:
        variables = [term for term in clause.term.walk() if term.kind is VARIABLE and term.name[0] != "_"]
        counts, head = Counter(term.name for term in variables), head_of(clause.term)
        for term in variables:
            if counts[term.name] == 1:
                hint = did_you_mean(term.name, counts.keys() - {term.name}) or f"; write _{term.name} if that is meant"
                if head.name == "--->" and head.args[0] is term:
                    hint = f", so this entry is for every word; write '{term.name}' in quotes for the word itself"
                self.report.warning(term, f"singleton variable {term.name} occurs only once{hint}")

    def _check_whole(self, keys: set[Key]) -> None:
        if ("--->", 2) not in keys and not self.constraints:
            self.report.warning(self.start, "no lexicon found")
        for types, procedure in self.constraints:
            if _reaches_identity_test(procedure):
                self.report.warning(
                    procedure.goal.term,
                    f"=@ accessible by procedural attachment calls from constraint for {', '.join(types)}",
                )
        unreached = [
            clauses[0].term
            for key, clauses in self.definitions[PROLOG].items()
            if clauses and (PROLOG, key) not in self.reader.predicates
        ]
        if skipped := self.files.skipped + self.reader.skipped + unreached:
            names = list(dict.fromkeys("{}/{}".format(*key_of(head_of(term))) for term in skipped))
            listed = ", ".join(names[:12]) + f" and {len(names) - 12} more" * (len(names) > 12)
            message = f"skipped what only a Prolog system can use or no goal of the grammar reaches: {listed}"
            self.report.add(NOTE, skipped[0].source, skipped[0].offset, message)


def _checked_mother(mother: Term, name: str, check: Term) -> Term:
    """A rule's mother with the goal of a `Name rule Description do Goal`."""
    make, (wanted, description), goal = check.make, check.args[0].args, check.args[1]
    node = make(f"Mother#at{check.place}:{check.offset}", kind=VARIABLE)
    applies = make(",", make("=", make("a_", wanted), make("a_", make(name))), make("=", node, description))
    return mother.make("goal", mother.make(",", mother, node), make(";", make("->", applies, goal), make("true")))


def _hoist_goal(term: Term) -> Term:
    """Read `A, B goal G` and `A ; B goal G` as a goal on the whole description."""
    if key_of(term) in ((",", 2), (";", 2)) and not term.bracketed:
        *others, last = term.operands(term.name)
        if (last := _hoist_goal(last)).is_a("goal", 2) and not last.bracketed:
            description = last.args[0]
            for other in reversed(others):
                description = other.make(term.name, other, description)
            return term.make("goal", description, last.args[1])
    return term


def _reaches_identity_test(procedure: Procedure) -> bool:
    goals, seen = [procedure.goal], set()
    for goal in goals:
        for form in goal.walk():
            if form.kind == "invoke" and form.term.name == "=@":
                return True
            if form.kind == "invoke" and isinstance(form.name, Predicate) and form.name not in seen:
                seen.add(form.name)
                goals += [clause.goal for clause in form.name.clauses]
    return False
