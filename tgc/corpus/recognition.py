"""The job of `tgc rec` and `tgc time`: parse one sentence and put the result in the format asked for."""

from __future__ import annotations

from types import ModuleType
from typing import TYPE_CHECKING, Any, NamedTuple

from tgc.corpus.outputs import ALL_FORMATS, Nested
from tgc.formats import conllu
from tgc.formats.sentences import Sentence
from tgc.loading.modules import grammar_of
from tgc.runtime.support.limits import DEFAULT_TIMEOUT
from tgc.runtime.support.statuses import EXIT_OK
from tgc.runtime.support.writing_time import cut_to_time_limit

if TYPE_CHECKING:
    from tgc.runtime.results import Result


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
    """`form` is a key of `ALL_FORMATS`, and `options` are those of `analyse`. With `only_last`, it keeps one parse."""

    form: str
    options: dict[str, Any]
    only_last: bool = False

    def run(self, parser: ModuleType, sentence: Sentence) -> Outcome:
        block = sentence.block
        if block and sentence.is_comment:
            from tgc.formats.conllu_output import annotate

            return Outcome(sentence.line, "", "", EXIT_OK, annotate(block, ""))
        if fault := sentence.fault:
            status = "limit" if fault.too_long else "error"
            return self.failed(sentence._replace(line=fault.number), status, fault.problem)
        try:
            tokens = conllu.tokens(block) if block else None
        except conllu.RowError as error:
            return self.failed(sentence._replace(line=error.line), "error", str(error))
        result = parser.analyse(sentence.text if tokens is None else tokens, **self.options)
        if self.only_last:
            _keep_only(result, self.options["max_parses"])
        text = sentence.text if tokens is None else " ".join(token["form"] for token in tokens)
        form, grammar = ALL_FORMATS[self.form], grammar_of(parser)
        timeout = self.options.get("timeout", DEFAULT_TIMEOUT)
        cut_to_time_limit(result, timeout, lambda sample: form.rehearse(sample, sentence, grammar))
        output = form.write(result, sentence, grammar)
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
        output = (form.write_failure or form.write)(result, sentence, None)
        return Outcome(sentence.line, sentence.text, status, result.exit_status, output, message)


def _keep_only(result: Result, number: int) -> None:
    if result.status == "ok" and len(result.parses) < number:
        result.status, result.message = "error", f"There is no parse {number}; the last is number {len(result.parses)}."
    result.parses, result.more = result.parses[number - 1 :], False
