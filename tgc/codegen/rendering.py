"""Fill in the templates."""

from __future__ import annotations

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from tgc._version import MODULE_FORMAT, __version__
from tgc.codegen.embedding import runtime_text
from tgc.codegen.program import Program
from tgc.runtime.support.escapes import printable

_COMMENT_LINES = 40
_COMMENT_WIDTH = 200


def _comment(text: str) -> str:
    """Text as comment lines. No character of it can end the comment."""
    lines = [printable(line.expandtabs(4).rstrip()[:_COMMENT_WIDTH]) for line in text.split("\n")]
    return "\n".join(f"# {line}".rstrip() for line in lines[:_COMMENT_LINES] + ["..."] * (len(lines) > _COMMENT_LINES))


def _table(value: Any, depth: int = 0) -> str:
    """Python source for data, with a line for each item of a list, tuple or dict."""
    if not isinstance(value, list | tuple | dict) or not value:
        return repr(value)
    items = [f"{key!r}: {item!r}" for key, item in value.items()] if isinstance(value, dict) else map(repr, value)
    opening, closing = "{}" if isinstance(value, dict) else "[]" if isinstance(value, list) else "()"
    indent = "    " * depth
    return opening + "".join(f"\n{indent}    {item}," for item in items) + f"\n{indent}{closing}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("tgc"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"comment": _comment, "table": _table, "repr": repr}
    return environment


def render_grammar(program: Program) -> str:
    """The grammar's own code. It needs the runtime's names, and `_WORDS`."""
    template = _environment().get_template("parser_grammar.py.jinja")
    return template.render(program=program, plan=program.plan, model=program.model, tables=program.tables)


def render_module(name: str, grammar_code: str, words: str) -> str:
    imports, sections = runtime_text()
    template = _environment().get_template("parser.py.jinja")
    return template.render(
        name=name,
        version=__version__,
        format=MODULE_FORMAT,
        imports=imports,
        sections=sections,
        words=words,
        grammar_code=grammar_code,
    )
