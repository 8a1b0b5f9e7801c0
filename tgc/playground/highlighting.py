"""A file's lines as runs of text, each with the name of its style in the page."""

from __future__ import annotations

from collections.abc import Iterator

from pygments.token import Comment, Error, Keyword, Literal, Name, is_token_subtype

from tgc.editor.lexer import GrammarLexer

_STYLES = {
    Comment: "comment",
    Keyword: "keyword",
    Name.Variable: "variable",
    Name.Attribute: "attribute",
    Name.Decorator: "macro",
    Literal: "literal",
    Error: "bad",
}
Run = tuple[str, str]


def highlighted(name: str, text: str) -> list[list[Run]]:
    lines: list[list[Run]] = [[]]
    for style, written in _suite_runs(text) if name.endswith("suite.txt") else _grammar_runs(text):
        first, *others = written.split("\n")
        if lines[-1] and lines[-1][-1][0] == style:
            first = lines[-1].pop()[1] + first
        lines[-1].append((style, first))
        lines += [[(style, other)] for other in others]
    return lines


def _grammar_runs(text: str) -> Iterator[Run]:
    for _, token, written in GrammarLexer().get_tokens_unprocessed(text):
        yield next((style for kind, style in _STYLES.items() if is_token_subtype(token, kind)), ""), written


def _suite_runs(text: str) -> Iterator[Run]:
    for line in text.splitlines(keepends=True):
        sentence, mark, comment = line.partition(";;")
        yield "variable" if sentence.lstrip().startswith("*") else "", sentence
        yield "keyword" if line.startswith(";;;") else "comment", mark + comment
