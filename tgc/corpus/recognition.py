"""The job of `tgc rec` and `tgc time`: parse one sentence and put the result in the form asked for."""

from __future__ import annotations

from collections.abc import Sequence
from types import ModuleType
from typing import Any, NamedTuple

from tgc.formats import conllu
from tgc.formats.sentences import Sentence

EXIT_STATUS = {"ok": 0, "no_parse": 1, "unknown_word": 1, "fragments": 1, "error": 2, "limit": 3}


class Outcome(NamedTuple):
    """What became of a sentence. `output` is text, or for the form `data` the result as a dictionary."""

    line: int
    text: str
    status: str
    exit_status: int
    output: str | Nested
    message: str = ""
    tagged: bool = False


class Recognition(NamedTuple):
    """`form` is text, json, conllu, data, milliseconds or timing. `options` are those of `analyse`."""

    form: str
    options: dict[str, Any]

    def run(self, parser: ModuleType, sentence: Sentence) -> Outcome:
        block = sentence.block
        if block and sentence.is_comment:
            return Outcome(sentence.line, "", "", 0, conllu.annotate(block, ""))
        if fault := sentence.fault:
            return self.failed(
                sentence._replace(line=fault.number), "limit" if fault.too_long else "error", fault.problem
            )
        try:
            tokens = conllu.tokens(block) if block else None
        except conllu.RowError as error:
            return self.failed(sentence._replace(line=error.line), "error", str(error))
        result = parser.analyse(sentence.text if tokens is None else tokens, **self.options)
        text = sentence.text if tokens is None else " ".join(token["form"] for token in tokens)
        output = self._output(parser, sentence, result)
        return Outcome(sentence.line, text, result.status, result.exit_status, output, result.message, bool(block))

    def _output(self, parser: ModuleType, sentence: Sentence, result: Any) -> str | Nested:
        if self.form == "text":
            return str(result.to_text()).rstrip("\n") + "\n"
        if self.form == "json":
            return f"{result.to_json()}\n"
        if self.form == "milliseconds":
            return f"{result.milliseconds:.3f}\n"
        if self.form == "timing":
            return _json(
                {"words": result.words, "status": result.status, "milliseconds": round(result.milliseconds, 3)}
            )
        if self.form == "data":
            return Nested(result.to_dict())
        fields = result.parses[0].to_dict()["fields"] if result.parses else None
        if sentence.block:
            return conllu.annotate(sentence.block, result.status, result.positions, fields)
        forms, positions = _with_punctuation(sentence.text, result.words, result.positions)
        return conllu.annotate(conllu.plain_block(sentence.text, forms), result.status, positions, fields)

    def failed(self, sentence: Sentence, status: str, message: str) -> Outcome:
        words = sentence.text.split()
        result: dict[str, Any] = {
            "words": words,
            "status": status,
            "parses": [],
            "more": False,
            "message": message,
            "unknown": [],
        }
        result["limit"] = "size" if status == "limit" else None
        output: str | Nested
        if self.form == "text":
            output = f"Not parsed: {message}\n"
        elif self.form == "conllu":
            output = conllu.annotate(sentence.block or conllu.plain_block(sentence.text, words), status)
        elif self.form == "milliseconds":
            output = "nan\n"
        else:
            output = Nested(result) if self.form == "data" else _json(result)
        return Outcome(sentence.line, sentence.text, status, EXIT_STATUS[status], output, message)


def _with_punctuation(text: str, words: list[str], positions: list[int]) -> tuple[list[str], Sequence[int]]:
    """All tokens of a typed sentence, and where the parsed words stand among them."""
    from tgc.runtime.text.tokens import read_sentence

    forms = [token.form for token in read_sentence(text, frozenset(words))]
    if all(forms[at : at + 1] == [word] for at, word in zip(positions, words, strict=True)):
        return forms, positions
    return words, range(len(words))


def _json(value: dict[str, Any]) -> str:
    import json

    return json.dumps(value) + "\n"


class Nested:
    """Dictionaries and lists that can be pickled however deep they are."""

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


def _relinked(shallow: list[Any], links: list[tuple[int, Any]]) -> Nested:
    for child, (parent, key) in enumerate(links, 1):
        shallow[parent][key] = shallow[child]
    return Nested(shallow[0])
