"""The names in descriptions and goals. Where a name stands tells its namespace."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.editor.names.mentions import KINDS_WITH_ARITY, FileNames, Heading, Kind, Mention, Role, Span
from tgc.grammar.goals import key_of
from tgc.grammar.ranking.heads import is_mark
from tgc.reader.terms import ATOM, LIST, STRING, Term
from tgc.reader.tokens import lexemes

_DESCRIBING = (Kind.TYPE, Kind.FUNCTION, Kind.MACRO, Kind.FEATURE)
_CALLED = (Kind.FUNCTION, Kind.MACRO, Kind.RELATION)
_CONTROL = (",", ";", "->", "*->", "\\+", "not", "once", "ignore", "call", "prolog", "forall", "found", "{}")
_ABOUT_WORDS = ("reading", "guessed_reading", "preceded_by", "followed_by")
_LONGEST_NAME = 1000
_LONGEST_TITLE = 60


class TermReader:
    """Adds the names in the parts of a clause to `found`. The terms' offsets count from `shift` in the file."""

    def __init__(self, found: FileNames, clause: Span, shift: int = 0) -> None:
        self.found = found
        self.clause = clause
        self.shift = shift

    def _descriptions(self, *terms: Term) -> None:
        for term in terms:
            self._description(term, _DESCRIBING)

    def _arguments(self, terms: Sequence[Term]) -> None:
        """A goal's arguments are descriptions, or Prolog terms that may become a description or a word."""
        for term in terms:
            self._description(term, (*_DESCRIBING, Kind.WORD))

    def _description(self, term: Term, kinds: tuple[Kind, ...], feature: str = "") -> None:
        key, args = key_of(term), term.args
        if not args:
            self._add(term, kinds, owner=feature)
        elif key in ((",", 2), (";", 2)):
            for part in term.operands(term.name):
                self._description(part, kinds, feature)
        elif key == (":", 2):
            self._leaves(args[:1], Kind.FEATURE)
            self._description(args[1], _DESCRIBING, args[0].name)
        elif key == ("@", 1):
            self._add(args[0], (Kind.MACRO,))
            self._descriptions(*args[0].args)
        elif key in (("goal", 2), ("if", 2)):
            self._description(args[0], kinds)
            self._goal(args[1])
        elif key == ("->", 2):
            self._dependencies(term)
        elif key == ("==", 2) and args[0].kind is LIST:
            self._feature_names(*args)
        elif key != ("a_", 1):
            self._add(term, _CALLED)
            for arg in args:
                self._description(arg, kinds)

    def _goal(self, term: Term) -> None:
        key, args = key_of(term), term.args
        if term.kind is not ATOM:
            return
        if is_mark(term):
            self._dependencies(args[1])
        elif term.name in _CONTROL and args:
            for part in term.operands(term.name) if len(args) == 2 else args[:1]:
                self._goal(part)
            self._arguments(args[2:])
        elif key in (("matches", 2), ("covers", 2)):
            self._tie(*args)
        elif key in (("when", 2), ("findall", 3), ("bagof", 3), ("setof", 3), ("^", 2)):
            self._arguments([args[0], *args[2:]])
            self._goal(args[1])
        elif term.name in _ABOUT_WORDS and args:
            self._leaves(args[:1], Kind.WORD)
            self._descriptions(*args[1:])
        elif key != ("feat", 2):
            self._add(term, (Kind.RELATION,))
            self._arguments(args)

    def _dependencies(self, marked: Term) -> None:
        """The name of a dependency is declared nowhere, but its condition is a description."""
        for branch in marked.operands(";"):
            if branch.is_a("->", 2):
                self._descriptions(branch.args[0])
                self._dependencies(branch.args[1])
            elif branch.is_a("@", 1):
                self._descriptions(branch)
            elif branch.is_a("movable", 1):
                self._dependencies(branch.args[0])

    def _tie(self, description: Term, labels: Term) -> None:
        self._descriptions(description)
        self._leaves((labels,), Kind.LABEL)

    def _feature_names(self, *terms: Term) -> None:
        self._leaves(terms, Kind.FEATURE)

    def _leaves(self, terms: Sequence[Term], kind: Kind, role: Role = Role.USES) -> None:
        for term in terms:
            for part in term.walk():
                if part.is_atom:
                    self._add(part, (kind,), role)

    def _define(
        self,
        term: Term,
        kind: Kind,
        within: Heading | None = None,
        arity: int | None = None,
        owner: str = "",
        value: str = "",
    ) -> Heading | None:
        """Add a definition and its heading. The clauses of one relation share a heading if they stand together."""
        mention = self._add(term, (kind,), Role.DEFINES, arity, owner, value)
        if mention is None:
            return None
        title = f"{mention.name}/{mention.arity}" if kind in KINDS_WITH_ARITY and mention.arity else mention.name
        headings = within.parts if within else self.found.outline
        if kind in KINDS_WITH_ARITY and headings and (headings[-1].title, headings[-1].kind) == (title, kind):
            headings[-1].clause = Span(headings[-1].clause.start, self.clause.end)
        else:
            headings.append(Heading(title, kind, mention.span, mention.span if within else self.clause))
        return headings[-1]

    def _entitle(self, title: str, kind: Kind, first: Term) -> None:
        start = first.offset + self.shift
        span = self._span(first) or Span(start, start + 1)
        self.found.outline.append(Heading(title[:_LONGEST_TITLE], kind, span, self.clause))

    def _add(
        self,
        term: Term,
        kinds: tuple[Kind, ...],
        role: Role = Role.USES,
        arity: int | None = None,
        owner: str = "",
        value: str = "",
    ) -> Mention | None:
        is_name = term.kind is ATOM or (term.kind is STRING and kinds == (Kind.WORD,)) or (term.is_integer and role)
        span = self._span(term) if is_name else None
        if span is None:
            return None
        arity = len(term.args) if arity is None else arity
        self.found.mentions.append(Mention(term.name, kinds, span, self.clause, role, arity, owner, value))
        return self.found.mentions[-1]

    def _span(self, term: Term) -> Span | None:
        """Where a term's name is written. An operator stands between its operands, and brackets have no name."""
        text, name, start = term.source.text, term.name, term.offset
        if len(term.args) == 2 and term.args[0].offset <= start:
            start = text.rfind(name, start, term.args[1].offset) if name.isidentifier() else -1
        if start < 0 or name in ("[]", "{}"):
            return None
        end = start + len(name)
        if not (name and text.startswith(name, start) and text[start] not in "'\""):
            written = next(lexemes(text[start : start + _LONGEST_NAME]), None)
            if written is None or written.text != name:
                return None
            end = start + written.end
        return Span(start + self.shift, end + self.shift)
