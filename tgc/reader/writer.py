"""Write terms as text that reads back the same."""

from __future__ import annotations

import re

from tgc.reader.operators import Operators
from tgc.reader.terms import ATOM, LIST, STRING, Term

_STANDARD_OPERATORS = Operators()
_BARE_ATOM = re.compile(r"[^\W\d_]\w*|[-+*/\\^<>=~:?@#&$]+|\[\]|\{\}|!|;")


def quote_atom(name: str) -> str:
    if _BARE_ATOM.fullmatch(name) and not name[0].isupper() and "/*" not in name:
        return name
    return _in_quotes(name, "'")


def _in_quotes(text: str, quote: str) -> str:
    body = "".join("\\" + c if c in ("\\", quote) else c if c.isprintable() else f"\\x{ord(c):x}\\" for c in text)
    return quote + body + quote


def _looks_like_an_operator(name: str) -> bool:
    """Words such as `mod` are safe as operands, unless they are prefix operators."""
    return name in _STANDARD_OPERATORS.prefix or (name in _STANDARD_OPERATORS and not name[0].isalpha())


def write_term(term: Term, limit: int = 1200) -> str:
    name, args = term.name, term.args
    if term.kind is LIST:
        tail = "" if args[-1].is_a("[]", 0) else "|" + write_term(args[-1], 999)
        return f"[{', '.join(write_term(item, 999) for item in args[:-1])}{tail}]"
    if term.kind is not ATOM:
        return _in_quotes(name, '"') if term.kind is STRING else name
    if not args:
        return _in_quotes(name, "'") if _looks_like_an_operator(name) else quote_atom(name)
    if term.is_a("{}", 1):
        return f"{{{write_term(args[0])}}}"
    if len(args) == 2 and name in _STANDARD_OPERATORS.infix and name != "|":
        priority, left, right = _STANDARD_OPERATORS.infix[name]
        if name in (",", ";"):
            text = (", " if name == "," else " ; ").join(write_term(part, left) for part in term.operands(name))
        else:
            first, second = write_term(args[0], left), write_term(args[1], right)
            first = f"({first})" if first[-1] in "*+?" else first  # A postfix operator would be read as infix.
            tight = name in (":", "/") and (first[-1].isalnum() or first[-1] == "'")
            text = f"{first}{name}{second}" if tight and re.match(r"[\w(\[']", second) else f"{first} {name} {second}"
    elif len(args) == 1 and name in _STANDARD_OPERATORS.prefix:
        priority, _, inner = _STANDARD_OPERATORS.prefix[name]
        text = write_term(args[0], inner)
        first_word = re.match(r"\w*", text)
        unclear = first_word and first_word[0] in _STANDARD_OPERATORS.infix
        text = f"{name} ({text})" if unclear else f"{name} {text}"
    elif len(args) == 1 and name in _STANDARD_OPERATORS.postfix:
        priority, text = _STANDARD_OPERATORS.postfix[name].priority, write_term(args[0], 375) + name
    else:
        functor = _in_quotes(name, "'") if name in ("[]", "{}") else quote_atom(name)
        return f"{functor}({', '.join(write_term(arg, 999) for arg in args)})"
    return f"({text})" if priority > limit else text
