"""Training in its stages: the pairs from the trees, and then rounds of parsing and fitting.

The examples are dealt into folds. A sentence is always parsed with pair weights that were learnt without its fold, so
the second stage learns how far to trust them on new text. A tenth of the examples is held out of that stage too, to
be scored, and joins it for the last fit.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from random import Random
from typing import Protocol

from tgc.compiler.stages import Compiled, compile_file
from tgc.errors import TGCError
from tgc.generation.usage.frequencies import usage_lines
from tgc.grammar.ranking.weights import Weights, weights_text
from tgc.runtime.ranking.features import TaggedWord
from tgc.runtime.ranking.sentence import tagged_word
from tgc.runtime.support.collector import uncollected
from tgc.training.candidates import CandidateFinder, Candidates
from tgc.training.checkpoints import Checkpoints
from tgc.training.examples import Example, read_examples
from tgc.training.pair_model import DependencyTree, PairModel, Tables, class_lines, pair_weights
from tgc.training.parse_model import FIRST_SCALE, fit_weights

_FOLDS = 3
_BLOCK = 10
"""Examples stay together in blocks, as neighbours are often of one document."""
_FEWEST_TO_HOLD_OUT = 100
_LONGEST_PARSED = 30
_BATCH = 20
_FEWEST_FOR_USAGE = 50


class Reporter(Protocol):
    def stage(self, title: str, sentences: int) -> None: ...

    def step(self, words: int) -> None:
        """One more sentence of the stage is done."""

    def tell(self, text: str) -> None: ...


@dataclass(frozen=True)
class Settings:
    """`sentences` is the most that are parsed in a round. `field_names` maps a treebank's fields to the grammar's."""

    grammar: Path
    treebanks: Sequence[Path]
    encoding: str | None = None
    seed: int = 0
    rounds: int = 2
    sentences: int = 1500
    field_names: Mapping[str, str] = field(default_factory=dict)


class Training:
    def __init__(self, settings: Settings, reporter: Reporter) -> None:
        self.settings = settings
        self.reporter = reporter
        self.examples = read_examples(settings.treebanks, settings.encoding)
        self.plain = self._compiled(Weights())
        self.grammar = self.plain.trial.grammar
        if not self.grammar.marks_heads and not any(example.fields or example.pick for example in self.examples):
            raise TGCError(
                f"{settings.grammar}: to learn from trees, rules must mark their heads, as {{1:head, 2:obj}} does"
            )
        self.field_names = self._field_names()
        self.checkpoints = Checkpoints([*self.plain.paths, *settings.treebanks], settings)
        blocks = list(range(len(self.examples) // _BLOCK + 1))
        Random(settings.seed).shuffle(blocks)
        self.deal = [blocks[number // _BLOCK] for number in range(len(self.examples))]

    def run(self) -> Weights:
        if self.checkpoints.resumes:
            self.reporter.tell("going on where an earlier run stopped")
        return replace(self._parse_weights(), pairs=self._tables(None))

    def _compiled(self, weights: Weights) -> Compiled:
        return compile_file(self.settings.grammar, self.settings.encoding, weights=weights_text(weights))

    def _field_names(self) -> dict[str, str]:
        """A field of the treebank counts if the grammar has it as a label, or as the end of one after `_`."""
        labels = {name for label in self.grammar.pheno.bit for name in (label.lower(), label.lower().split("_")[-1])}
        given = {theirs.lower(): ours.lower() for theirs, ours in self.settings.field_names.items()}
        if unknown := sorted(set(given.values()) - labels):
            raise TGCError(f"{self.settings.grammar}: --fields names {unknown[0]}, but the grammar has no such field")
        used = {name.lower(): name for example in self.examples for name in example.fields if name}
        if lacking := sorted(name for key, name in used.items() if given.get(key, key) not in labels):
            self.reporter.tell(
                f"fields that the grammar lacks are passed over (see --fields): {' '.join(lacking[:20])}"
            )
        return {key: given.get(key, key) for key in used if given.get(key, key) in labels}

    # ---- Pairs

    def _words(self, example: Example) -> list[TaggedWord]:
        """A grammar that takes no tags knows no more of a word than its form and its class."""
        takes_tags = bool(self.grammar.lexicon.token_entries)
        words = []
        for token in example.sentence:
            lemma, upos, xpos, feats = (token.get(column, "") for column in ("lemma", "upos", "xpos", "feats"))
            word = tagged_word(token["form"], lemma, upos or xpos, xpos, feats, None)
            words.append(word if takes_tags else word._replace(lemma="", xpos="", feats={}))
        return words

    @cached_property
    def _trees(self) -> list[DependencyTree]:
        numbered = [
            (n, example) for n, example in enumerate(self.examples) if example.arcs and self.grammar.marks_heads
        ]
        return [
            DependencyTree(self._words(example), example.arcs, example.source == numbered[0][1].source, self._fold(n))
            for n, example in numbered
        ]

    def _fold(self, number: int) -> int:
        return self.deal[number] % _FOLDS

    @cached_property
    def _pair_model(self) -> PairModel:
        self.reporter.stage("reading trees", len(self._trees))
        return uncollected(lambda trees: PairModel(trees, self.reporter.step), self._trees)

    @cached_property
    def _classes(self) -> list[str]:
        """For taggers' own tags and, where there is no tagger, for the types of listed words."""
        words = [word for tree in self._trees for word in tree.words if word.upos != "PUNCT"]
        tagged = [(word.xpos, word) for word in words]
        if not self.grammar.lexicon.dictionary:
            parsing = CandidateFinder(self.plain, Weights(), {}).parser.begin(
                sorted({word.form for word in words}), timeout=0
            )
            types = {token.form: parsing.lookup.type_of(token) for token in parsing.tokens}
            tagged += [(types.get(word.form, ""), word._replace(feats={})) for word in words]
        return class_lines(tagged)

    def _tables(self, without_fold: int | None) -> Tables:
        def learn() -> Tables:
            model = self._pair_model
            self.reporter.tell("learning pairs" + ("" if without_fold is None else f" without fold {without_fold + 1}"))
            tables = model.tables(without_fold)
            return {"classes": self._classes, **tables} if tables and self._classes else tables

        return self.checkpoints.kept(f"pairs-{without_fold}", learn) if self._trees else {}

    # ---- Rules, fields and readings

    def _chosen(self) -> list[int]:
        """Picks and fields, which teach nothing else, and then trees: those of earlier treebanks first."""
        examples = self.examples
        short = [n for n, example in enumerate(examples) if example.pick or len(example.sentence) <= _LONGEST_PARSED]
        short.sort(key=lambda n: (bool(examples[n].arcs), examples[n].source, self.deal[n]))
        return short[: self.settings.sentences]

    def _parse_weights(self) -> Weights:
        weights, chosen = Weights(scale=FIRST_SCALE), self._chosen()
        if not self.settings.rounds:
            return weights
        tables = [self._tables(fold) for fold in range(_FOLDS)]
        held_out = [n for n in chosen if self.deal[n] % 10 == 9 and len(chosen) >= _FEWEST_TO_HOLD_OUT]
        learnt_from = sorted(set(chosen) - set(held_out))
        found: dict[int, Candidates] = {}
        for number in range(1, self.settings.rounds + 1):
            parsed = self._parsed(f"round {number}", chosen, weights, tables)
            self._report(f"before round {number}", parsed, held_out)
            found |= {
                n: new._replace(parses=new.parses + (found[n].parses if n in found else []))
                for n, new in parsed.items()
            }
            weights = self._fitted(found, learnt_from)
        self._report("in the end", self._parsed("scoring", held_out or chosen, weights, tables), held_out)
        self._warn_of_lost_examples(chosen, found)
        return replace(self._fitted(found, chosen), usage=_usage(found.values()))

    def _fitted(self, found: Mapping[int, Candidates], numbers: Sequence[int]) -> Weights:
        return fit_weights([found[n].parses for n in numbers if n in found], self.plain.model.pheno.costs)

    def _parsed(
        self, title: str, numbers: Sequence[int], weights: Weights, tables: list[Tables]
    ) -> dict[int, Candidates]:
        compiled = self._compiled(replace(weights, pairs=tables[0]))
        finder = CandidateFinder(compiled, weights, self.field_names)
        pairs = [pair_weights(own, weights.scale) if own else None for own in tables]

        def parse(batch: Sequence[int]) -> dict[int, Candidates]:
            return {n: found for n in batch if (found := finder.of(self.examples[n], pairs[self._fold(n)]))}

        self.reporter.stage(f"{title}: parsing", len(numbers))
        parsed: dict[int, Candidates] = {}
        for start in range(0, len(numbers), _BATCH):
            work: Callable[[], dict[int, Candidates]] = partial(uncollected, parse, numbers[start : start + _BATCH])
            parsed |= self.checkpoints.kept(f"{title}-{start}", work)
            for number in numbers[start : start + _BATCH]:
                self.reporter.step(len(self.examples[number].sentence))
        return parsed

    def _report(self, when: str, parsed: Mapping[int, Candidates], held_out: Sequence[int]) -> None:
        """How much of the first parse is right, and how much of the best among the candidates."""
        scores = []
        for name, column in (("heads and relations", "arcs"), ("fields", "fields"), ("picked nodes", "pick")):
            own = [parsed[n] for n in held_out or parsed if n in parsed and getattr(self.examples[n], column)]
            if size := sum(found.size for found in own):
                first = sum(min(found.parses[0].errors, found.size) for found in own)
                least = sum(min(found.size, *[parse.errors for parse in found.parses]) for found in own)
                scores.append(f"{name} {100 - 100 * first / size:.1f}% (at best {100 - 100 * least / size:.1f}%)")
        part = "held-out" if held_out else "training"
        self.reporter.tell(f"{when}, right in the {part} sentences that parse: {', '.join(scores) or 'none parses'}")

    def _warn_of_lost_examples(self, chosen: Sequence[int], found: Mapping[int, Candidates]) -> None:
        self.reporter.tell(f"{len(found)} of {len(chosen)} sentences have a parse to learn from")
        for number in chosen:
            example = self.examples[number]
            if example.pick and not (number in found and any(not parse.errors for parse in found[number].parses)):
                self.reporter.tell(f"{example.place}: warning: the grammar does not give this parse")
        if not found and not self._trees:
            raise TGCError(
                f"{self.settings.grammar}: this grammar parses none of the sentences, so there is nothing to learn"
            )


def _usage(found: Iterable[Candidates]) -> list[str]:
    """Nothing is counted in very few sentences, as generation would only repeat them."""
    counted = [own.choices for own in found if own.choices]
    return usage_lines(choice for own in counted for choice in own) if len(counted) >= _FEWEST_FOR_USAGE else []
