"""The output formats. A new one is a module in `tgc/formats/` and a line in `FORMATS`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from tgc.formats import conllu
from tgc.formats.sentences import Sentence

if TYPE_CHECKING:
    from tgc.runtime.results import Result


class Nested:
    """A result's dictionaries and lists, which can be pickled however deep they are."""

    def __init__(self, value: dict[str, Any]) -> None:
        self.value = value

    def __reduce__(self) -> tuple[Any, ...]:
        shallow: list[Any] = [self.value.copy()]
        links = []
        for parent, container in enumerate(shallow):
            for key, child in container.items() if isinstance(container, dict) else enumerate(container):
                if isinstance(child, (dict, list)):
                    links.append((parent, key))
                    shallow.append(child.copy())
                    container[key] = None
        return _relinked, (shallow, links)


def _relinked(shallow: list[Any], links: list[tuple[int, int | str]]) -> Nested:
    for child, (parent, key) in enumerate(links, 1):
        shallow[parent][key] = shallow[child]
    return Nested(shallow[0])


class Format(NamedTuple):
    """`write` gives one sentence's output, in the worker. `write_failure` is for one that could not be tried.

    A `document` names the module whose `render` makes one text of all the results. A format that `annotates` its
    input keeps the comments, and needs only the best parse.
    """

    write: Callable[[Result, Sentence], str | Nested]
    write_failure: Callable[[Result, Sentence], str] | None = None
    document: str = ""
    has_features: bool = False
    annotates: bool = False


def _text(result: Result, sentence: Sentence) -> str:
    return result.to_text().rstrip("\n") + "\n"


def _json(result: Result, sentence: Sentence) -> str:
    return result.to_json() + "\n"


def _data(result: Result, sentence: Sentence) -> Nested:
    return Nested(result.to_dict())


def _timing(result: Result, sentence: Sentence) -> str:
    import json

    milliseconds = round(result.milliseconds, 3)
    return json.dumps({"words": result.words, "status": result.status, "milliseconds": milliseconds}) + "\n"


def _conllu(result: Result, sentence: Sentence) -> str:
    fields = result.parses[0].to_dict()["fields"] if result.parses else None
    if sentence.block:
        return conllu.annotate(sentence.block, result.status, result.positions, fields)
    forms, positions = _with_punctuation(sentence.text, result.words, result.positions)
    return conllu.annotate(conllu.plain_block(sentence.text, forms), result.status, positions, fields)


def _conllu_failure(result: Result, sentence: Sentence) -> str:
    return conllu.annotate(sentence.block or conllu.plain_block(sentence.text, result.words), result.status)


def _with_punctuation(text: str, words: list[str], positions: list[int]) -> tuple[list[str], Sequence[int]]:
    """All tokens of a typed sentence, and where the parsed words stand among them."""
    from tgc.runtime.text.tokens import read_sentence

    forms = [token.form for token in read_sentence(text, frozenset(words))]
    if all(forms[at : at + 1] == [word] for at, word in zip(positions, words, strict=True)):
        return forms, positions
    return words, range(len(words))


FORMATS = {
    "text": Format(_text, lambda result, _: f"Not parsed: {result.message}\n", has_features=True),
    "json": Format(_json, has_features=True),
    "conllu": Format(_conllu, _conllu_failure, annotates=True),
    "svg": Format(_data, document="tgc.formats.svg"),
    "html": Format(_data, document="tgc.formats.html", has_features=True),
    "latex": Format(_data, document="tgc.formats.latex"),
    "discbracket": Format(_data, document="tgc.formats.discbracket"),
}
"""What `tgc rec --format` offers."""

ALL_FORMATS = FORMATS | {
    "terminal": Format(_data),
    "milliseconds": Format(lambda result, _: f"{result.milliseconds:.3f}\n", lambda *_: "nan\n"),
    "timing": Format(_timing, _json),
}
