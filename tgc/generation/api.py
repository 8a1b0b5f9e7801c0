"""The public functions that run grammars backwards. The searches load late, so that tgc starts quickly."""

from __future__ import annotations

import os
from collections.abc import Iterator
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tgc.generation.sentence import Sentence
from tgc.loading.load import load
from tgc.loading.modules import installed_parser

if TYPE_CHECKING:
    from tgc.generation.engine import Engine

DEFAULT_MAX_LENGTH = 20
_Grammar = str | os.PathLike[str] | ModuleType


def orders(grammar: _Grammar, sentence: Any, *, parse: int | None = None, **options: Any) -> Iterator[Sentence]:
    """Every order of a sentence's words that has one of its tecto-trees, lazily and each once.

    `parse` picks one tree, counting from 1. The options are those of a parser's `parse`.
    """
    from tgc.generation.engine import own_errors, with_fresh_limits
    from tgc.generation.orders import Reorderer, analysed

    _check(parse=parse)
    with own_errors():
        engine = _engine(grammar, options)
        parsing, parses = analysed(engine, sentence, parse)
        return with_fresh_limits(Reorderer(engine, parsing).orders(parses), engine)


def generate(
    grammar: _Grammar,
    description: str | None = None,
    *,
    max_length: int = DEFAULT_MAX_LENGTH,
    seed: int | None = None,
    **options: Any,
) -> Iterator[Sentence]:
    """The sentences whose root satisfies a description, lazily and each once: shortest first, or random by a `seed`.

    The iterator ends only if there are no more. Where there may be more than `max_length` words allow (0: any
    number), it raises SearchLimitError.
    """
    from tgc.generation.engine import own_errors, with_fresh_limits
    from tgc.generation.sentences import Generator, described

    _check(max_length=max_length)
    with own_errors():
        engine = _engine(grammar, dict(root=description, **options))
        generator = Generator(engine, described(engine), max_length)
        return with_fresh_limits(generator.shortest_first() if seed is None else generator.at_random(seed), engine)


def translate(
    source: _Grammar,
    target: _Grammar,
    sentence: Any,
    *,
    parse: int | None = None,
    max_length: int = DEFAULT_MAX_LENGTH,
    **options: Any,
) -> Iterator[Sentence]:
    """The target grammar's sentences for each meaning that the source grammar gives a sentence.

    `parse` and the option `root` choose among the source's parses. The limits hold for both grammars.
    """
    from tgc.generation.engine import own_errors, with_fresh_limits
    from tgc.generation.orders import analysed
    from tgc.generation.translation import require_semantics, translations

    _check(parse=parse, max_length=max_length)
    with own_errors():
        reader, writer = _engine(source, options), _engine(target, options | {"root": None, "guess": False})
        require_semantics(reader, "source")
        require_semantics(writer, "target")
        reader.budget.renew()
        _, parses = analysed(reader, sentence, parse)
        return with_fresh_limits(translations(reader, writer, parses, max_length), reader, writer)


def _check(parse: int | None = None, max_length: int = 0) -> None:
    if parse is not None and parse < 1:
        raise ValueError(f"parses are counted from 1, so there is no parse {parse}")
    if max_length < 0:
        raise ValueError(f"max_length must be 0 or more, not {max_length}")


def _engine(grammar: _Grammar, options: dict[str, Any]) -> Engine:
    from tgc.generation.engine import Engine

    return Engine(installed_parser(grammar if isinstance(grammar, ModuleType) else load(grammar)), options)
