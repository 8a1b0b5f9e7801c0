"""The names that each kind of clause defines and uses."""

from __future__ import annotations

import re
from collections.abc import Callable

from tgc.editor.names.mentions import Kind, Mention, Role, Span, lemma_name
from tgc.editor.names.terms import TermReader
from tgc.grammar.consulting.database import is_written_as_predicate
from tgc.grammar.goals import Key, key_of
from tgc.reader.terms import LIST, STRING, Term
from tgc.reader.writer import write_term

SENTENCE_WORD = re.compile(r"[^\W_][\w\u0300-\u036f]*(?:[-'’]\w+)*")
_TIES = ("matches", "covers", "<==>", "<-->")
_CONVERSE_TIES = ("matched_by", "covered_by")
_DESCRIPTIONS_ONLY = [(name, 1) for name in ("compacts", "compact", "empty", "ext")]
_DESCRIPTIONS_ONLY += [(f"{mood}_symbol", 1) for mood in ("root", "decl", "que", "imp")]
_FEATURES_ONLY = [("hidden_feat", 1), ("<<<", 1), (">>>", 1), ("<<<", 2), (">>>", 2)]


class ClauseReader(TermReader):
    def read(self, term: Term) -> None:
        key = key_of(term)
        if key in ((":-", 1), ("?-", 1)):
            self._goal(term.args[0])
        elif key in ((":-", 2), ("if", 2)):
            self._head(term.args[0], has_body=True)
            self._goal(term.args[1])
        else:
            self._head(term, has_body=False)

    def _head(self, head: Term, has_body: bool) -> None:
        declaration = _DECLARATIONS.get(key_of(head))
        is_predicate = has_body and len(head.args) == 2 and is_written_as_predicate(head)
        if declaration and not is_predicate:
            declaration(self, *head.args)
        else:
            self._define_call(head, Kind.RELATION)

    def _define_call(self, head: Term, kind: Kind) -> None:
        self._define(head, kind)
        self._arguments(head.args)

    def _subtypes(self, name: Term, rest: Term) -> None:
        subtypes, features = rest.args if rest.is_a("intro", 2) else (rest, None)
        self._features(name, features)
        for subtype in _members(subtypes):
            self._add(subtype, (Kind.TYPE,), Role.INTRODUCES, owner=name.name)

    def _features(self, name: Term, pairs: Term | None) -> None:
        heading = self._define(name, Kind.TYPE)
        for pair in _members(pairs) if pairs else ():
            feature, value = pair.args if pair.is_a(":", 2) else (pair, None)
            written = write_term(value) if value else ""
            self._define(feature, Kind.FEATURE, heading, owner=name.name, value=written)
            if value and not value.args:
                self._add(value, (Kind.TYPE,), Role.INTRODUCES)

    def _region(self, name: Term, fields: Term) -> None:
        heading = self._define(name, Kind.LABEL)
        for item in _members(fields):
            self._define(item.args[0] if len(item.args) == 1 else item, Kind.LABEL, heading, owner=name.name)

    def _link(self, left: Term, right: Term) -> None:
        self._leaves((left, right), Kind.LABEL, Role.INTRODUCES)

    def _converse_tie(self, labels: Term, description: Term) -> None:
        self._tie(description, labels)

    def _cost(self, labels: Term, _amount: Term) -> None:
        self._leaves((labels,), Kind.LABEL)

    def _entry(self, head: Term, description: Term) -> None:
        words, paradigm = head.args if head.is_a("inflects", 2) else (head, None)
        for word in words.operands(";"):
            if word.kind is LIST and paradigm:
                self._lemma(word, paradigm.name)
            elif not word.args:
                self._define(word, Kind.WORD, owner=lemma_name([word.name], paradigm.name) if paradigm else "")
            else:
                self._entitle(write_term(word), Kind.RULE, word)
        if paradigm:
            self._add(paradigm, (Kind.PARADIGM,))
        self._descriptions(description)

    def _unfinished_entry(self, words: Term, paradigm: Term) -> None:
        self._entry(words.make("inflects", words, paradigm), words.make("[]"))

    def _lemma(self, listed: Term, paradigm: str) -> None:
        stems = _members(listed)
        lemma = lemma_name([stem.name for stem in stems], paradigm)
        self._entitle(", ".join(stem.name for stem in stems), Kind.WORD, stems[0])
        for stem in stems:
            self._add(stem, (Kind.WORD,), Role.DEFINES, owner=lemma)

    def _paradigm(self, name: Term, cells: Term) -> None:
        self._define(name, Kind.PARADIGM)
        for cell in _members(cells):
            if not cell.is_a("--->", 2):
                self._add(cell, (Kind.PARADIGM,))
                continue
            for part in cell.args[0].walk():
                if len(part.args) == 1:
                    self._add(part, (Kind.RELATION,), arity=2)
            self._descriptions(cell.args[1])

    def _macro(self, head: Term, body: Term) -> None:
        self._define_call(head, Kind.MACRO)
        self._descriptions(body)

    def _function(self, head: Term, body: Term) -> None:
        self._define_call(head, Kind.FUNCTION)
        self._descriptions(body)

    def _functional_relation(self, head: Term) -> None:
        self._define(head, Kind.FUNCTION, arity=len(head.args) - 1)

    def _semantics(self, name: Term) -> None:
        self._add(name, (Kind.RELATION,), arity=2)

    def _nonterminal(self, head: Term, body: Term) -> None:
        self._define(head, Kind.RELATION, arity=len(head.args) + 2)
        for part in body.operands(","):
            if part.is_a("{}", 1):
                self._goal(part)
            else:
                self._add(part, (Kind.RELATION,), arity=len(part.args) + 2)

    def _principle(self, antecedent: Term, consequent: Term) -> None:
        self._entitle(f"principle for {write_term(antecedent)}", Kind.RULE, antecedent)
        self._descriptions(antecedent, consequent)

    def _named_rule(self, name: Term, rule: Term) -> None:
        self._define(name, Kind.RULE)
        self._rule_parts(rule)

    def _unnamed_rule(self, mother: Term, daughters: Term) -> None:
        listed = [_category(item) for item in _members(daughters) if item.name != "{}"]
        self._entitle(f"{_category(mother)} → {' '.join(listed)}", Kind.RULE, mother)
        self._rule_parts(mother)
        self._rule_parts(daughters)

    def _filter(self, *parts: Term) -> None:
        self._entitle(f"filter {write_term(parts[0])}", Kind.RULE, parts[0])
        self._descriptions(*parts)

    def _rule_parts(self, term: Term) -> None:
        """The descriptions and goals in a rule of any kind."""
        key, args = key_of(term), term.args
        if term.kind is LIST:
            for item in args:
                (self._goal if item.name == "{}" else self._descriptions)(item)
        elif key in (("*-->", 2), ("===>", 2), ("**>", 2), ("lex_rule", 2), (",", 2)):
            for part in term.operands(term.name):
                self._rule_parts(part)
        elif key == (">", 2):
            (self._goal if args[0].name.endswith("goal") else self._descriptions)(args[1])
        elif key in (("--->", 2), ("rule", 2)):
            self._add(args[0], (Kind.RULE,) if term.name == "rule" else (Kind.WORD,))
            self._descriptions(args[1])
        elif key in (("if", 2), ("do", 2)):
            self._rule_parts(args[0])
            self._goal(args[1])
        elif key == ("morphs", 2):
            self._rule_parts(args[0])
            for morph in args[1].operands(","):
                if morph.is_a("when", 2):
                    self._goal(morph.args[1])
        else:
            self._descriptions(term)

    def _test_item(self, _number: Term, sentence: Term, root: Term, *_rest: Term) -> None:
        written = self._span(sentence) if sentence.kind is STRING else None
        if written:
            for word in SENTENCE_WORD.finditer(sentence.source.text, sentence.offset, written.end - self.shift):
                span = Span(word.start() + self.shift, word.end() + self.shift)
                self.found.mentions.append(Mention(word[0], (Kind.WORD,), span, self.clause))
        self._descriptions(root)


def _members(listed: Term) -> tuple[Term, ...]:
    return listed.args[:-1] if listed.kind is LIST else ()


def _category(description: Term) -> str:
    """A description's first part, which is most often its type."""
    if description.name in ("?", "*", "+") and len(description.args) == 1:
        return _category(description.args[0]) + description.name
    parts = description.operands(",")
    first = next((part for part in parts if part.is_atom), parts[0])
    if first.is_a(";", 2):
        return "|".join(map(_category, first.operands(";")))
    return f"@{first.args[0].name}" if first.is_a("@", 1) else write_term(first)


_DECLARATIONS: dict[Key, Callable[..., None]] = {
    ("sub", 2): ClauseReader._subtypes,
    ("intro", 2): ClauseReader._features,
    ("topo", 2): ClauseReader._region,
    ("costs", 2): ClauseReader._cost,
    ("paradigm", 2): ClauseReader._paradigm,
    ("inflects", 2): ClauseReader._unfinished_entry,
    ("+++>", 2): ClauseReader._function,
    ("fun", 1): ClauseReader._functional_relation,
    ("semantics", 1): ClauseReader._semantics,
    ("-->", 2): ClauseReader._nonterminal,
    ("t", 5): ClauseReader._test_item,
    ("signature", 1): lambda reader, file: None,
    **{(name, 2): ClauseReader._link for name in ("<<--", "-->>")},
    **{(name, 2): ClauseReader._tie for name in _TIES},
    **{(name, 2): ClauseReader._converse_tie for name in _CONVERSE_TIES},
    **{(name, 2): ClauseReader._entry for name in ("--->", "~~>")},
    **{(name, 2): ClauseReader._macro for name in ("macro", ":=", ":==")},
    **{(name, 2): ClauseReader._principle for name in ("cons", "*>")},
    **{(name, 2): ClauseReader._named_rule for name in ("rule", "lex_rule", "##", "===", "forall")},
    **{(name, 2): ClauseReader._unnamed_rule for name in ("*-->", "===>")},
    **{(name, 2): ClauseReader._filter for name in ("drops", "keeps")},
    **dict.fromkeys(_DESCRIPTIONS_ONLY, ClauseReader._descriptions),
    **dict.fromkeys(_FEATURES_ONLY, ClauseReader._feature_names),
}
