"""What `orders`, `gen` and `translate` share: their options, and printing sentences as they are found."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from tgc.cli.options import count
from tgc.errors import NoParseError, SearchLimitError
from tgc.generation.api import DEFAULT_MAX_LENGTH
from tgc.generation.sentence import Sentence
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.statuses import (
    EXIT_LIMIT,
    EXIT_NO_PARSE,
    EXIT_OK,
)


def add_listing(parser: argparse.ArgumentParser, default_count: int) -> None:
    parser.add_argument(
        "-n",
        "--count",
        type=count,
        default=default_count,
        metavar="N",
        help=f"stop after N sentences (0: all; default: {default_count})",
    )
    parser.add_argument("--fields", action="store_true", help="show each sentence's fields")
    parser.add_argument("--trees", action="store_true", help="show each sentence's tecto-tree")


def add_parse_number(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--parse", type=_number, metavar="N", help="use only the Nth parse that `tgc rec` shows")


def add_max_length(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--max-length",
        type=count,
        default=DEFAULT_MAX_LENGTH,
        metavar="N",
        help=f"the most words in a generated sentence (0: no bound; default: {DEFAULT_MAX_LENGTH})",
    )


def _number(text: str) -> int:
    if text.isdecimal() and len(text) < 10 and int(text):
        return int(text)
    raise argparse.ArgumentTypeError(f"expected a whole number, 1 or more, found {text!r}")


def print_sentences(
    args: argparse.Namespace, search: Callable[[], Iterator[Sentence]], if_none: str, is_sample: bool = False
) -> int:
    """Print one sentence a line, and give the exit status. Why the list ends early goes to stderr."""
    printed = 0
    try:
        for printed, sentence in enumerate(islice(search(), args.count or None), 1):  # noqa: B007
            lines = [printable(sentence.text)]
            if args.fields:
                lines.append("  " + printable(_bracketed(sentence.parse.to_dict()["fields"], sentence.parse.words)))
            if args.trees:
                lines += ["  " + line for line in str(sentence.parse).split("\n")]
            print("\n".join(lines), flush=True)
    except (NoParseError, SearchLimitError) as error:
        print(error, file=sys.stderr)
        return EXIT_LIMIT if isinstance(error, SearchLimitError) else EXIT_NO_PARSE
    if not printed:
        print(if_none, file=sys.stderr)
        return EXIT_NO_PARSE
    if printed == args.count and not is_sample:
        print(f"Stopped after {printed} (--count); there may be more.", file=sys.stderr)
    return EXIT_OK


def _bracketed(root: dict[str, Any], words: list[str]) -> str:
    """A pheno-tree on one line. Nodes with one span share a pair of brackets: `[vf:npr [sprf die] [nof Frau]]`."""
    parts: list[str] = []
    todo: list[dict[str, Any] | None] = [root]
    while todo:
        node = todo.pop()
        if node is None:
            parts.append("]")
            continue
        labels = [node["label"]]
        while len(node["children"]) == 1:
            node = node["children"][0]
            labels.append(node["label"])
        parts.append(f" [{':'.join(labels)}" + ("" if node["children"] else f" {words[node['start']]}"))
        todo += [None, *reversed(node["children"])]
    return "".join(parts)[1:]
