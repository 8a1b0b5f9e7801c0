"""A generated module as a script."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Iterator
from typing import Any

from tgc.runtime.parser import DEFAULT_MAX_PARSES, Parser
from tgc.runtime.results import Result
from tgc.runtime.support.collector import collect_seldom
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import DEFAULT_MAX_EDGES, DEFAULT_MAX_STEPS, DEFAULT_MAX_WORDS, DEFAULT_TIMEOUT
from tgc.runtime.support.statuses import EXIT_BAD_INPUT, EXIT_INTERRUPTED, EXIT_OK, gravest_status
from tgc.runtime.support.writing_time import cut_to_time_limit
from tgc.runtime.text.sentences import holds_sentence


def _script_options() -> dict[str, Any]:
    import argparse

    def amount(text: str) -> float:
        if not float(text) >= 0:
            raise argparse.ArgumentTypeError("must be zero or more")
        return float(text)

    def whole(text: str) -> int:
        return int(amount(str(int(text))))

    options = argparse.ArgumentParser(description="Parse a sentence, or one on each line of standard input.")
    options.add_argument("sentence", nargs="*")
    options.add_argument("--format", choices=["text", "json"], default="text")
    options.add_argument("--max-parses", type=whole, default=DEFAULT_MAX_PARSES, metavar="N", help="0 shows all")
    options.add_argument("--root", metavar="DESCRIPTION", help="what the root must unify with")
    options.add_argument("--fragments", action="store_true", help="give the best pieces where there is no full parse")
    options.add_argument("--guess", action="store_true", help="guess unknown words")
    options.add_argument("--no-filters", dest="filters", action="store_false", help="do not use reading filters")
    options.add_argument("--timeout", type=amount, default=DEFAULT_TIMEOUT, metavar="SECONDS", help="for each sentence")
    for name, default in (("edges", DEFAULT_MAX_EDGES), ("steps", DEFAULT_MAX_STEPS), ("words", DEFAULT_MAX_WORDS)):
        options.add_argument(f"--max-{name}", type=whole, default=default, metavar="N", help="0 is no limit")
    options.add_argument("--encoding", default="utf-8-sig", help="of standard input (default: UTF-8)")
    return vars(options.parse_intermixed_args())


def _input_lines(encoding: str) -> Iterator[str]:
    stream: Any = sys.stdin
    try:
        utf16 = stream.buffer.peek(2)[:2] in (b"\xff\xfe", b"\xfe\xff")
        stream.reconfigure(encoding="utf-16" if utf16 else encoding, errors="strict")
        yield from (line for line in stream if holds_sentence(line))
    except (UnicodeError, LookupError) as error:
        raise ParserError(f"cannot read standard input ({error}); name its encoding with --encoding") from None


def _typed_sentence(words: list[str]) -> str:
    """The arguments as text, even where the locale could not decode them."""
    typed = " ".join(words)
    if any("\udc80" <= letter <= "\udcff" for letter in typed):
        return os.fsencode(typed).decode("utf-8", "replace")
    return typed


def run_script(parser: Parser) -> int:
    collect_seldom()
    options = _script_options()
    words, as_json, encoding = options.pop("sentence"), options.pop("format") == "json", options.pop("encoding")
    sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    write = Result.to_json if as_json else Result.to_text
    status = EXIT_OK
    try:
        for number, sentence in enumerate([_typed_sentence(words)] if words else _input_lines(encoding)):
            result = parser.analyse(sentence, **options)
            cut_to_time_limit(result, options["timeout"], write)
            if number and not as_json:
                print()
            print(write(result), flush=True)
            status = gravest_status(status, result.exit_status)
    except ParserError as error:
        print(f"error: {error}", file=sys.stderr)
        return EXIT_BAD_INPUT
    except OSError as error:
        if not (isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL)):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    return status
