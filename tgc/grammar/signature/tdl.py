"""Signatures in TDL: `t := a & b & [ F v, G w ].` gives a type's supertypes and features."""

from __future__ import annotations

import re

from tgc.grammar.diagnostics import ERROR
from tgc.grammar.signature.declarations import Declarations
from tgc.reader.parser import read_term
from tgc.reader.terms import ATOM, VARIABLE, ReadError, Source, Term
from tgc.runtime.logic.signature import BOT

_TOKEN = re.compile(
    r'''(?:\s+|[;%][^\n]*|\#\|.*?\|\#|/\*.*?\*/|""".*?""")*
    (?P<token>:=|:<|:\+|<!|!>|\.\.\.|"(?:[^"\\]|\\.)*"|\(\s*a_\b(?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)
    |[\#':]?[^\s:;%&,.<>\[\]()!"\#]+|\S|\Z)''',
    re.VERBOSE | re.DOTALL,
)
_NAME = re.compile(r"""[^:&,.<>\[\]()!"#']+""")
_CLOSERS = {"[": "]", "<": ">", "<!": "!>"}
_ROOTS = (BOT, "*top*")


def read_tdl(declared: Declarations, sources: list[Source]) -> None:
    """The files may name their types in any order."""
    readers = [_TdlReader(declared, source) for source in sources]
    for reader in readers:
        reader.read()
    for supertype in (supertype for reader in readers for supertype in reader.supertypes):
        if supertype.name not in declared.mentions and supertype.name != BOT:
            declared.mentions[supertype.name] = supertype
            declared.report.warning(supertype, f"{supertype.name} is not defined; it is taken to be a type under bot")


class _TdlReader:
    def __init__(self, declared: Declarations, source: Source) -> None:
        self.declared = declared
        self.source = source
        self.supertypes: list[Term] = []
        self._tokens = [
            Term(ATOM, token["token"], (), source, token.start("token")) for token in _TOKEN.finditer(source.text)
        ]
        self._at = 0

    def read(self) -> None:
        while self._next.name:
            try:
                self._statement()
            except ReadError as error:
                self.declared.report.add(ERROR, error.source, error.offset, str(error))
                self._skip_statement()

    @property
    def _next(self) -> Term:
        """The next token, whose name is empty at the end of the file."""
        return self._tokens[self._at]

    def _take(self, *wanted: str) -> bool:
        if self._next.name.lower() not in wanted:
            return False
        self._at += 1
        return True

    def _expect(self, *wanted: str) -> None:
        if not self._take(*wanted):
            raise self._unexpected(" or ".join(wanted))

    def _unexpected(self, wanted: str) -> ReadError:
        found = self._next.name[:40] or "the end of the file"
        return ReadError(f"expected {wanted} in this TDL definition, found {found}", self.source, self._next.offset)

    def _skip_statement(self) -> None:
        while self._next.name and not self._take("."):
            self._at += 1

    def _name(self) -> Term:
        token = self._next
        if not _NAME.fullmatch(token.name):
            raise self._unexpected("a name")
        self._at += 1
        return token.make(BOT if token.name.lower() in _ROOTS else token.name.lower())

    def _statement(self) -> None:
        if self._take(":begin", ":end"):
            self._skip_statement()
            return
        name = self._name()
        self._expect(":=", ":<", ":+")
        if name.name != BOT:
            self.declared.mentions.setdefault(name.name, name)
        self._conjunct(name)
        while self._take("&"):
            self._conjunct(name)
        self._expect(".")

    def _conjunct(self, name: Term) -> None:
        if not self._take("["):
            self.supertypes.append(self._name())
            self.declared.add_subtype(self.supertypes[-1].name, name)
        elif not self._take("]"):
            self._feature(name)
            while self._take(","):
                self._feature(name)
            self._expect("]")

    def _feature(self, name: Term) -> None:
        feature, is_path = self._name(), False
        while self._take("."):
            self._name()
            is_path = True
        values = [self._value()]
        while self._take("&"):
            values.append(self._value())
        types = [] if is_path else [value for value in values if value]
        if len(types) < len(values):
            message = f"only the type of {feature.name}'s value is read; state the rest as a principle on {name.name}"
            self.declared.report.warning(feature, message)
        for value in types or [feature.make(BOT)]:
            self.declared.introduce(name, [feature.make(":", feature, value)], again=True)

    def _value(self) -> Term | None:
        """A type or an `a_` atom. None stands for what appropriateness cannot say, such as a structure or a tag."""
        token = self._next
        if token.name == "<" and self._tokens[self._at + 1].name == ">":
            self._at += 2
            return token.make("e_list")
        if token.name in _CLOSERS:
            self._skip_brackets()
            return None
        if token.name.startswith(("#", '"', "'")):
            self._at += 1
            return None
        if token.name.startswith("(") and token.name.endswith(")"):
            return self._atom()
        name = self._name()
        if name.name != "a_":
            return name
        self._take("_")
        return name.make("a_", name.make("_", kind=VARIABLE))

    def _atom(self) -> Term:
        token = self._next
        try:
            atom = read_term(Source(self.source.name, token.name))
        except ReadError:
            raise self._unexpected("an atom such as (a_ _)") from None
        for part in atom.walk():
            part.source, part.offset = self.source, part.offset + token.offset
        self._at += 1
        return atom

    def _skip_brackets(self) -> None:
        closers = [_CLOSERS[self._next.name]]
        self._at += 1
        while closers:
            if not self._next.name:
                raise self._unexpected(closers[-1])
            if self._next.name in _CLOSERS:
                closers.append(_CLOSERS[self._next.name])
            elif self._next.name == closers[-1]:
                closers.pop()
            self._at += 1
