"""Split Prolog-style text into tokens."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from tgc.reader.terms import NUMBER, STRING, VARIABLE

NAME, QUOTED, SYMBOL, PUNCTUATION, END, BAD = "name", "quoted", "symbol", "punctuation", "end", "bad"


class Lexeme(NamedTuple):
    """The text of a BAD one says what is wrong."""

    kind: str
    text: str
    start: int
    end: int


_LEXEME = re.compile(
    r"""(?:\s+|%[^\n]*|/\*.*?\*/)*(?:
      (?P<name>[^\W\d]\w*)
    | (?P<punctuation>[()\[\]{},|])
    | (?P<end>\.(?=\s|%|/\*|\Z))
    | (?P<comment>/\*.*)
    | (?P<symbol>[-+*/\\^<>=~:.?@\#&$]+?(?=/\*|\.(?:\s|%|\Z)(?<!=\.\.\s)|[^-+*/\\^<>=~:.?@\#&$]|\Z)|[!;])
    | (?P<code>0'(?:\\x[0-9a-fA-F]+\\?|\\[0-7]+\\?|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}|\\[^\n]|''|[^\n\\]))
    | (?P<radix>0x[0-9a-fA-F]{1,100}|0o[0-7]{1,100}|0b[01]{1,100})
    | (?P<based>(?:[12][0-9]|3[0-6]|[2-9])'[0-9a-zA-Z]{1,100})
    | (?P<number>[0-9]+(?:_[0-9]+)*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)
    | (?P<quoted>'(?:[^'\\\n]|''|\\x[0-9a-fA-F]+\\|\\[0-7]+\\|\\.)*'|[‘‚’][^‘’\n]*[’‘])
    | (?P<string>"(?:[^"\\\n]|""|\\x[0-9a-fA-F]+\\|\\[0-7]+\\|\\.)*"|[“„”][^“”\n]*[”“])
    | (?P<codes>`(?:[^`\\\n]|``|\\x[0-9a-fA-F]+\\|\\[0-7]+\\|\\.)*`)
    | (?P<other>.)
    | \Z)""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(x[0-9a-fA-F]+\\?|[0-7]+\\?|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|c\s*|.)|''|\"\"|``", re.DOTALL)
_ESCAPES = dict(zip("ntrabfves\\'\"`", "\n\t\r\a\b\f\v\x1b \\'\"`", strict=True)) | {"\n": "", "d": "\x7f"}
_LONGEST_NUMBER = 300
_QUOTES = "'\"`‘‚’“„”"


def marks_as_letters(text: str) -> str:
    """The text with a letter for each vowel sign, accent and joiner, which belong to words but not to `\\w`."""
    if text.isascii():
        return text
    marks = [ord(c) for c in set(text) if unicodedata.category(c)[0] == "M" or c in "\u200c\u200d"]
    return text.translate(dict.fromkeys(marks, "ª")) if marks else text


def _signs_as_symbols(text: str) -> str:
    """The text with `#` for each sign beyond ASCII, such as `±` or `¿`: Prolog spells symbol atoms with both."""
    if text.isascii():
        return text
    signs = [ord(c) for c in set(text) if not c.isascii() and unicodedata.category(c)[0] in "SP" and c not in _QUOTES]
    return text.translate(dict.fromkeys(signs, "#")) if signs else text


def lexemes(text: str) -> Iterator[Lexeme]:
    for match in _LEXEME.finditer(_signs_as_symbols(marks_as_letters(text))):
        group = match.lastgroup
        if group is None:
            return
        start, end = match.span(group)
        word = text[start:end]
        if group == "name":
            yield Lexeme(VARIABLE if word[0].isupper() or word[0] == "_" else NAME, word, start, end)
        elif group in _PLAIN_LEXEMES:
            yield Lexeme(_PLAIN_LEXEMES[group], word, start, end)
        else:
            try:
                yield Lexeme(*_literal(group, word), start, end)
            except ValueError as error:
                yield Lexeme(BAD, str(error), start, end)


_PLAIN_LEXEMES = {"punctuation": PUNCTUATION, "symbol": SYMBOL, "end": END}


def _literal(group: str, word: str) -> tuple[str, str]:
    if group == "number":
        if len(word) > _LONGEST_NUMBER or float(word) == float("inf"):
            raise ValueError(f"this number is too large (the limit is {_LONGEST_NUMBER} digits)")
        word = word.replace("_", "")
        return NUMBER, str(int(word)) if word.isdigit() else word
    if group == "based":
        base, _, digits = word.partition("'")
        if any(int(digit, 36) >= int(base) for digit in digits):
            raise ValueError(f"{digits} is not a number in base {base}")
        return NUMBER, str(int(digits, int(base)))
    if group == "radix":
        return NUMBER, str(int(word, 0))
    if group == "code":
        letter = _unescape(word[2:], "'")
        if not letter:
            raise ValueError(f"{word} is not a character code")
        return NUMBER, str(ord(letter))
    if group in ("quoted", "string", "codes"):
        return QUOTED if group == "quoted" else STRING, _unescape(word[1:-1], word[0])
    if group == "comment":
        raise ValueError("this comment is never closed with */")
    if word in _QUOTES:
        raise ValueError("this quote is not closed on its line")
    raise ValueError(f"unexpected character {word!r}; put words that hold it in single quotes")


def _unescape(body: str, quote: str) -> str:
    def replace(match: re.Match[str]) -> str:
        escape = match.group(1)
        if escape is None:
            return quote if match.group()[0] == quote else match.group()
        if escape in _ESCAPES:
            return _ESCAPES[escape]
        if escape[0] == "c":
            return ""
        if len(escape) > 1 or escape in "01234567":
            digits = escape.rstrip("\\")
            code = int(digits[1:], 16) if digits[0] in "xuU" else int(digits, 8)
            if code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF:
                return chr(code)
        raise ValueError(f"unknown escape \\{escape}; write a backslash as \\\\")

    return _ESCAPE.sub(replace, body)
