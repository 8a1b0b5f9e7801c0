"""The directives that say how a language is written. They become the arguments of the runtime's `Conventions`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product

from tgc.grammar.diagnostics import Mistake, Report
from tgc.reader.terms import NUMBER, VARIABLE, Term
from tgc.runtime.text.conventions import ANY_STEM
from tgc.runtime.text.tokens import Token

_ABBREVIATIONS = ("abbreviations", "leading_abbreviations")
_OPENERS = ("sentence_openers", "openers_after_headings")
_LISTS = (*_ABBREVIATIONS, *_OPENERS, "number_marks", "open_hyphen_before", "ignored_tags", "split_marks")
_REWRITINGS = ("respellings", "multiword_tokens")
CONVENTION_DIRECTIVES = (*_LISTS, *_REWRITINGS, "part_tags", "ordinals")

_MOST_SPELLINGS = 1000
_PATTERN_ADVICE = "a pattern joins atoms with + and ; and may start with _+ for any stem"


def read_conventions(directives: Iterable[Term], report: Report) -> dict[str, object]:
    """What the directives declare, by their names. Those of one name add up."""
    lists: dict[str, list[str]] = {}
    rewritings: dict[str, dict[str, list[str]]] = {}
    part_tags: dict[str, dict[str, str]] = {}
    declared: dict[str, object] = {}
    for directive in directives:
        name, (argument,) = directive.name, directive.args
        try:
            if name in _LISTS:
                lists.setdefault(name, []).extend(_words(name, argument))
            elif name in _REWRITINGS:
                for pattern, results in _rewritings(name, argument):
                    rewritings.setdefault(name, {}).setdefault(pattern, []).extend(results)
            elif name == "part_tags":
                for left, right in _arrows(name, argument):
                    part_tags.update(dict.fromkeys(_spellings(left), _tags(right)))
                declared[name] = part_tags
            elif argument.is_integer and argument.value > 0:
                declared[name] = int(argument.value)
            else:
                raise Mistake(argument, "ordinals needs the most digits that an ordinal has, such as 3")
        except Mistake as mistake:
            report.error(mistake.term, str(mistake))
    return {**lists, **rewritings, **declared}


def _items(name: str, argument: Term) -> tuple[Term, ...]:
    items = argument.items()
    if items is None:
        raise Mistake(argument, f"{name} needs a list")
    return items


def _atom(term: Term) -> str:
    if not (term.is_atom or term.kind is NUMBER):
        raise Mistake(term, "expected a word; put one with a capital or a mark in single quotes")
    return Token(term.name).key


def _words(name: str, argument: Term) -> Iterator[str]:
    for item in _items(name, argument):
        word = _atom(item)
        if not word or (name in _ABBREVIATIONS and not word.endswith(".")):
            raise Mistake(item, "an abbreviation ends in a full stop" if word else "this word is empty")
        yield word


def _arrows(name: str, argument: Term) -> Iterator[tuple[Term, ...]]:
    for item in _items(name, argument):
        if not item.is_a("--->", 2):
            raise Mistake(item, f"each item of {name} has the form Written ---> Meant")
        yield item.args


def _rewritings(name: str, argument: Term) -> Iterator[tuple[str, list[str]]]:
    """Each pattern with its other spellings, or with the words that it consists of."""
    for left, right in _arrows(name, argument):
        if name == "respellings":
            results = _spellings(right)
        else:
            results = [_spellings(part)[0] for part in _items("a multiword token", right)]
            if len(results) < 2:
                raise Mistake(right, "a multiword token has two words or more")
        for pattern in _spellings(left):
            if not pattern.removeprefix(ANY_STEM) or not all(results):
                raise Mistake(left, "this would rewrite every word, or leave nothing of one")
            if not pattern.startswith(ANY_STEM) and any(result.startswith(ANY_STEM) for result in results):
                raise Mistake(right, "the _ on the right stands for that on the left, and there is none")
            yield pattern, results


def _spellings(pattern: Term) -> list[str]:
    if pattern.kind is VARIABLE and pattern.name.startswith("_"):
        return [ANY_STEM]
    if pattern.is_a(";", 2):
        return [spelling for branch in pattern.operands(";") for spelling in _spellings(branch)]
    if not pattern.is_a("+", 2):
        return [_atom(pattern)]
    found = []
    for parts in product(*map(_spellings, pattern.operands("+"))):
        found.append("".join(parts))
        if ANY_STEM in found[-1][1:]:
            raise Mistake(pattern, _PATTERN_ADVICE)
        if len(found) > _MOST_SPELLINGS:
            raise Mistake(pattern, f"this pattern has more than the limit of {_MOST_SPELLINGS} spellings")
    return found


def _tags(description: Term) -> dict[str, str]:
    pairs = description.operands(",")
    if not all(pair.is_a(":", 2) for pair in pairs):
        raise Mistake(description, "tags are pairs such as upos:'DET'")
    return {_atom(pair.args[0]): _atom(pair.args[1]) for pair in pairs}
