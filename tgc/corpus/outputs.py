"""The output formats. A new one is a module in `tgc/formats/` and a line in `FORMATS`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from tgc.formats.sentences import Sentence
from tgc.runtime.support.pickling import Flat, flattened

if TYPE_CHECKING:
    from tgc.runtime.model.grammar import Grammar
    from tgc.runtime.results import Result


class Nested:
    """A result's dictionaries and lists, which can be pickled however deep they are."""

    def __init__(self, value: dict[str, Any]) -> None:
        self.value = value

    def __reduce__(self) -> tuple[Any, ...]:
        return _nested_again, (flattened(self.value),)


def _nested_again(flat: Flat) -> Nested:
    return Nested(flat.nested())


class Format(NamedTuple):
    """`write` gives one sentence's output, in the worker. `write_failure` is for one that could not be tried.

    A `document` names the module whose `render` makes one text of all the results. A format that `annotates` its
    input keeps the comments, and needs only the best parse.
    """

    write: Callable[[Result, Sentence, Grammar | None], str | Nested]
    write_failure: Callable[[Result, Sentence, Grammar | None], str] | None = None
    document: str = ""
    has_features: bool = False
    annotates: bool = False

    def rehearse(self, result: Result, sentence: Sentence, grammar: Grammar) -> None:
        """Do all the work of writing a result, to see how long it takes."""
        if isinstance(self.write(result, sentence, grammar), Nested):
            _drawn(result)


def _text(result: Result, sentence: Sentence, grammar: Grammar | None) -> str:
    return result.to_text().rstrip("\n") + "\n"


def _dependency_text(result: Result, sentence: Sentence, grammar: Grammar | None) -> str:
    from tgc.formats.dependency_table import result_text

    return result_text(result.to_dict())


def _json(result: Result, sentence: Sentence, grammar: Grammar | None) -> str:
    if sentence.is_split:
        from tgc.runtime.display import json_text

        return json_text({"text": sentence.text.replace("\n", " "), **result.to_dict()}) + "\n"
    return result.to_json() + "\n"


def _data(result: Result, sentence: Sentence, grammar: Grammar | None) -> Nested:
    return Nested(result.to_dict())


def _timing(result: Result, sentence: Sentence, grammar: Grammar | None) -> str:
    import json

    milliseconds = round(result.milliseconds, 3)
    return json.dumps({"words": result.words, "status": result.status, "milliseconds": milliseconds}) + "\n"


def _conllu(result: Result, sentence: Sentence, grammar: Grammar | None, with_tree: bool = False) -> str:
    from tgc.formats.conllu_output import Analysis, conllu_text

    best = result.parses[0].to_dict() if result.parses else None
    return conllu_text(sentence, Analysis(result.status, result.words, result.positions, best), grammar, with_tree)


def _drawn(result: Result) -> None:
    """As much work as the slowest of the formats that draw a result's data."""
    from tgc.formats.html import render

    for _ in render([result.to_dict()]):
        pass


FORMATS = {
    "text": Format(_text, lambda result, *_: f"Not parsed: {result.message}\n", has_features=True),
    "json": Format(_json, has_features=True),
    "conllu": Format(_conllu, annotates=True),
    "svg": Format(_data, document="tgc.formats.svg"),
    "html": Format(_data, document="tgc.formats.html", has_features=True),
    "latex": Format(_data, document="tgc.formats.latex"),
    "discbracket": Format(_data, document="tgc.formats.discbracket"),
}
"""What `tgc rec --format` offers."""

ALL_FORMATS = FORMATS | {
    "conllu with dependencies": Format(partial(_conllu, with_tree=True), annotates=True),
    "text with dependencies": FORMATS["text"]._replace(write=_dependency_text),
    "terminal": Format(_data),
    "milliseconds": Format(lambda result, *_: f"{result.milliseconds:.3f}\n", lambda *_: "nan\n"),
    "timing": Format(_timing, _json),
}
