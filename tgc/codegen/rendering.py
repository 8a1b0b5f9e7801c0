"""Fill in the templates."""

from __future__ import annotations

import re
import textwrap
from functools import cache
from itertools import groupby
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from tgc._version import MODULE_FORMAT, __version__
from tgc.codegen.embedding import runtime_imports, runtime_modules
from tgc.codegen.legends import LEGENDS
from tgc.codegen.program import Program
from tgc.codegen.wrapping import WIDTH, wrapped
from tgc.grammar.dictionary import DeclaredDictionary
from tgc.runtime.model.lexicon import Lexicon
from tgc.runtime.support.escapes import printable

_COMMENT_LINES = 40
_CONTENTS = "# Contents, by line\n"
_SPECIAL_IN_STRINGS = re.compile(
    r'[\\"\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\ud800-\udfff]|^#(?= [-=]{4})', re.MULTILINE
)
_HEADING = re.compile(r"^# ==== (.+) ====$", re.MULTILINE)


class GrammarCode(NamedTuple):
    """The grammar's own code. The functions can stand before the runtime; the tables need it, and `_WORDS`."""

    functions: str
    tables: str


def render_grammar(program: Program) -> GrammarCode:
    sections = groupby(program.module.functions, lambda function: function.section)
    functions = _render("parser_functions.py.jinja", sections=sections)
    tables = _render(
        "parser_grammar.py.jinja", program=program, plan=program.plan, model=program.model, tables=program.tables
    )
    return GrammarCode(functions, tables)


def render_module(
    name: str, code: GrammarCode, words: str, lexicon: Lexicon, dictionary: DeclaredDictionary | None
) -> str:
    text = _render(
        "parser.py.jinja",
        name=name,
        version=__version__,
        format=MODULE_FORMAT,
        imports=runtime_imports(),
        modules=runtime_modules(),
        words=words,
        lexicon=lexicon,
        dictionary=dictionary,
        code=code,
    )
    return _with_contents(text)


def _with_contents(text: str) -> str:
    """List each heading with the line that it has once the list is in."""
    headings = list(_HEADING.finditer(text))
    lines = [text.count("\n", 0, heading.start()) + 1 + len(headings) for heading in headings]
    contents = "".join(f"# {line:7}  {heading[1]}\n" for line, heading in zip(lines, headings, strict=True))
    return text.replace(_CONTENTS, _CONTENTS + contents, 1)


def _render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("tgc"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"comment": _comment, "table": _table, "repr": repr, "long_string": _long_string}
    environment.globals["legends"] = LEGENDS
    return environment


def _long_string(text: str) -> str:
    """A literal that keeps the text's lines and tabs. No line of it passes for a heading."""
    escaped = _SPECIAL_IN_STRINGS.sub(lambda match: f"\\U{ord(match[0]):08x}", text)
    return f'"""\\\n{escaped}"""'


def _comment(text: str, depth: int = 0) -> str:
    """Text as comment lines. No character of it can end the comment, or pass for a heading."""
    indent = "    " * depth
    width = WIDTH - len(indent) - len("# ")
    lines = []
    for line in text[: _COMMENT_LINES * WIDTH].split("\n"):
        shown = printable(line.expandtabs(4).rstrip())
        if shown.startswith(("----", "====")):
            shown = f" {shown}"
        lines += textwrap.wrap(shown, width, subsequent_indent="    ") if len(shown) > width else [shown]
    if len(lines) > _COMMENT_LINES:
        lines[_COMMENT_LINES:] = ["..."]
    return "\n".join(f"{indent}# {line}".rstrip() for line in lines)


def _table(value: object, before: str, depth: int = 1, *, numbered: bool = False, after: str = ",") -> str:
    """Python source for data: a line for each item, unless all are names. `numbered` items show their indices."""
    indent = "    " * depth
    if isinstance(value, dict) and value:
        items = [f"{key!r}: {item!r}," for key, item in value.items()]
    elif isinstance(value, list | tuple) and any(type(item) is not str or " " in item for item in value):
        items = [f"{item!r}," for item in value]
    else:
        return "\n".join(wrapped(f"{before}{value!r}{after}", indent))
    opening, closing = "{}" if isinstance(value, dict) else "[]" if isinstance(value, list) else "()"
    lines = [indent + before + opening]
    for index, item in enumerate(items):
        first, *rest = wrapped(item, indent + "    ")
        lines += [f"{first}  # {index}" if numbered else first, *rest]
    return "\n".join([*lines, indent + closing + after])
