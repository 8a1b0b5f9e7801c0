"""A Pygments lexer for the notation. It splits text with the compiler's own tokeniser, so the two cannot disagree."""

from __future__ import annotations

import re
from collections.abc import Iterator

from pygments.lexer import Lexer
from pygments.token import Comment, Error, Keyword, Name, Number, Operator, Punctuation, String, Whitespace, _TokenType

from tgc.reader.operators import Operators
from tgc.reader.terms import NUMBER, STRING, VARIABLE
from tgc.reader.tokens import BAD, END, NAME, PUNCTUATION, QUOTED, SYMBOL, Lexeme, lexemes

_OPERATORS = Operators()
_ARROWS = frozenset(":- ?- --> ---> ~~> *--> ===> **> <<-- -->> <==> <--> *> +++> := :== === ##".split())  # noqa: SIM905
_DECLARATIONS = ("compacts", "ext", "signature")
_RULE_MARKERS = ("cat", "cats", "goal", "sem_head", "sem_goal")
_BY_KIND = {
    VARIABLE: Name.Variable,
    NUMBER: Number,
    STRING: String.Double,
    QUOTED: String.Single,
    PUNCTUATION: Punctuation,
    END: Punctuation,
    BAD: Error,
}
_LAYOUT = re.compile(r"(?P<space>\s+)|(?P<line>%[^\n]*)|/\*.*?\*/", re.DOTALL)
_LAYOUT_TOKENS = {"space": Whitespace, "line": Comment.Single, None: Comment.Multiline}
_EDGE = Lexeme(END, "", -1, -1)


class GrammarLexer(Lexer):
    """Grammars and `type_hierarchy` files. It is chosen by name: files that end in `.pl` stay Perl's and Prolog's."""

    name = "TGC"
    aliases = ("tgc", "trale")
    filenames = ("*.ale",)
    mimetypes = ("text/x-tgc",)

    def get_tokens_unprocessed(self, text: str) -> Iterator[tuple[int, _TokenType, str]]:
        found = [_EDGE, *lexemes(text), _EDGE]
        done = 0
        for before, lexeme, after in zip(found, found[1:], found[2:], strict=False):
            yield from _layout(text, done, lexeme.start)
            written = text[lexeme.start : lexeme.end]
            is_open_comment = lexeme.kind is BAD and written.startswith("/*")
            yield lexeme.start, Comment.Multiline if is_open_comment else _token(before, lexeme, after), written
            done = lexeme.end
        yield from _layout(text, done, len(text))


def _layout(text: str, start: int, end: int) -> Iterator[tuple[int, _TokenType, str]]:
    for match in _LAYOUT.finditer(text, start, end):
        yield match.start(), _LAYOUT_TOKENS[match.lastgroup], match[0]


def _token(before: Lexeme, lexeme: Lexeme, after: Lexeme) -> _TokenType:
    if lexeme.kind is SYMBOL:
        return Keyword if lexeme.text in _ARROWS else Name.Decorator if lexeme.text == "@" else Operator
    return _name_token(before, lexeme, after) if lexeme.kind is NAME else _BY_KIND[lexeme.kind]


def _name_token(before: Lexeme, name: Lexeme, after: Lexeme) -> _TokenType:
    if before.kind is SYMBOL and before.text.endswith("@"):
        return Name.Decorator
    if after.kind is SYMBOL and after.text in (":", ":@"):
        return Name.Attribute
    if _is_keyword(before, name, after):
        return Keyword
    return Name.Function if after.text == "(" and after.start == name.end else Name


def _is_keyword(before: Lexeme, name: Lexeme, after: Lexeme) -> bool:
    """An operator's name may also be a word or a type, as in `do ---> verb`. Then it lacks an operand."""
    if name.text in _RULE_MARKERS and after.text in (">", ">@"):
        return True
    if name.text in _DECLARATIONS:
        return after.text == "("
    if name.text in _OPERATORS.prefix:
        return after.kind is not END and after.text not in (*_ARROWS, ",", ";", ")", "]")
    follows_a_term = before.text in ")]}" if before.kind is PUNCTUATION else before.kind not in (END, SYMBOL)
    is_infix = name.text in _OPERATORS.infix and follows_a_term and before.text not in _OPERATORS.infix
    return is_infix or name.text == "type_hierarchy"
