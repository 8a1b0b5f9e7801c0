"""The job of `tgc rec` and `tgc time`: parse one sentence and put the result in the format asked for."""

from __future__ import annotations

from types import ModuleType
from typing import Any, NamedTuple

from tgc.corpus.outputs import ALL_FORMATS, Nested
from tgc.formats import conllu
from tgc.formats.sentences import Sentence
from tgc.runtime.support.statuses import EXIT_BAD_INPUT, EXIT_OK


class Outcome(NamedTuple):
    """What became of a sentence. A block of comments alone has no `status`."""

    line: int
    text: str
    status: str
    exit_status: int
    output: str | Nested
    message: str = ""
    tagged: bool = False
    words: int = 0


class Recognition(NamedTuple):
    """`form` is a key of `ALL_FORMATS`, and `options` are those of `analyse`."""

    form: str
    options: dict[str, Any]

    def run(self, parser: ModuleType, sentence: Sentence) -> Outcome:
        block = sentence.block
        if block and sentence.is_comment:
            return Outcome(sentence.line, "", "", EXIT_OK, conllu.annotate(block, ""))
        if fault := sentence.fault:
            status = "limit" if fault.too_long else "error"
            return self.failed(sentence._replace(line=fault.number), status, fault.problem)
        try:
            tokens = conllu.tokens(block) if block else None
        except conllu.RowError as error:
            return self.failed(sentence._replace(line=error.line), "error", str(error))
        result = parser.analyse(sentence.text if tokens is None else tokens, **self.options)
        text = sentence.text if tokens is None else " ".join(token["form"] for token in tokens)
        output = ALL_FORMATS[self.form].write(result, sentence)
        return Outcome(
            sentence.line,
            text,
            result.status,
            result.exit_status,
            output,
            result.message,
            bool(block),
            len(result.words),
        )

    def failed(self, sentence: Sentence, status: str, message: str) -> Outcome:
        from tgc.runtime.results import Result  # Late, as a module that runs whole has its own.

        result, form = Result(sentence.text.split(), []), ALL_FORMATS[self.form]
        result.status, result.message, result.limit = status, message, "size" if status == "limit" else None
        output = (form.write_failure or form.write)(result, sentence)
        exit_status = EXIT_BAD_INPUT if status == "error" else result.exit_status
        return Outcome(sentence.line, sentence.text, status, exit_status, output, message)
