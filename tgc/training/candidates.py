"""An example's likeliest parses and its most nearly right ones, each with what it uses and how wrong it is."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from tgc.compiler.stages import Compiled
from tgc.formats.conllu_output import field_paths
from tgc.generation.usage.choices import Choice, choices_of
from tgc.grammar.ranking.weights import RuleKey, Weights, fingerprint
from tgc.inspection.costs import pair_costs, uses_of
from tgc.runtime.dependencies.heads import Arc
from tgc.runtime.model.weights import PairWeights
from tgc.runtime.parser import Parser
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.ranking.features import TaggedWord
from tgc.runtime.ranking.pairs import PairCosts, WordPairs
from tgc.runtime.ranking.relations import universal
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import ParserError
from tgc.training.examples import Example, constituents

_LIKELIEST = {"trees": 10, "fields": 25, "picks": 500}
_MAX_EDGES = 60_000
"""Not a limit on time, so that training gives the same weights on any machine."""
_GOLD_SCALE = 4.0
_WRONG_RELATION = 4.0
_NEARLY_RIGHT = 0.25


class Feature(NamedTuple):
    """Something that can have a weight: a `use` of a `rule`, a field's `labels`, or a `reading`."""

    rule: RuleKey | None = None
    use: tuple[int, str] = (0, "")
    labels: tuple[str, ...] = ()
    reading: tuple[str, str] = ("", "")

    def weight_in(self, weights: Weights) -> float:
        if self.rule:
            return weights.rules.get(self.rule, {}).get(self.use, 0)
        return weights.fields.get(self.labels, 0) if self.labels else weights.readings.get(self.reading, 0)

    def set_in(self, weights: Weights, cost: float) -> None:
        if self.rule:
            weights.rules.setdefault(self.rule, {})[self.use] = cost
        elif self.labels:
            weights.fields[self.labels] = cost
        else:
            weights.readings[self.reading] = cost


class Candidate(NamedTuple):
    """`written` is what the grammar's own costs come to, and `pairs` what its pairs do at a scale of 1."""

    errors: int
    written: float
    pairs: float
    uses: dict[Feature, int]


class Candidates(NamedTuple):
    """The first of the `parses` is the parser's choice. It has been judged on `size` things.

    `choices` are those of the best parse, if it is nearly right.
    """

    size: int
    parses: list[Candidate]
    choices: Sequence[Choice] = ()


class GoldCosts(PairCosts):
    """Costs under which the best parse is the one nearest to a treebank's tree."""

    def __init__(self, weights: PairWeights, words: Sequence[TaggedWord], arcs: Sequence[Arc]) -> None:
        super().__init__(weights, words)
        self.scale = _GOLD_SCALE
        self.arcs = arcs

    def regrets(self, dependent: int) -> dict[int, float]:
        return {} if self.classes[dependent] == "PUNCT" else {self.arcs[dependent].head: 0}

    def relation_regrets(self, head: int, dependent: int) -> list[float]:
        names, gold = self.weights.relation_index, self.arcs[dependent].relation
        return [0 if name == gold or gold not in names else _WRONG_RELATION for name in names]


class CandidateFinder:
    """`compiled` is the grammar with these `weights`. `field_names` maps a treebank's fields to the grammar's."""

    def __init__(self, compiled: Compiled, weights: Weights, field_names: Mapping[str, str]) -> None:
        grammar = compiled.trial.grammar
        self.parser = Parser(grammar)
        self.weights = weights
        self.field_names = field_names
        self.rule_keys = {
            rule: RuleKey(fingerprint(written.clause.term), rule.place)
            for rule, written in zip(grammar.rules, compiled.model.rules, strict=True)
        }

    def begin(self, example: Example, pair_weights: PairWeights | None) -> SentenceParse | None:
        """The example, ready to be parsed, unless it has an unknown word."""
        parsing = self.parser.begin(example.sentence, timeout=0, max_edges=_MAX_EDGES)
        parsing.ranked.weights = pair_weights
        parsing.look_up()
        is_aligned = example.pick or len(parsing.tokens) == len(example.sentence)
        return parsing if is_aligned and all(parsing.readings) else None

    def of(self, example: Example, pair_weights: PairWeights | None) -> Candidates | None:
        """None if the grammar has no parse, or none within the limits."""
        with suppress(ParserError):
            if parsing := self.begin(example, pair_weights):
                return self._candidates(example, parsing)
        return None

    def _candidates(self, example: Example, parsing: SentenceParse) -> Candidates | None:
        """The parses that are nearest to the treebank's are counted for generation, but nothing is fitted to them."""
        most = _LIKELIEST["picks" if example.pick else "trees" if example.arcs else "fields"]
        parses = list(islice(parsing.parses_of_any_try(), most))
        if not parses:
            return None
        pairs, size = parsing.word_pairs(), self._size(example, parsing)
        candidates = [self._candidate(example, parsing, parse, pairs) for parse in parses]
        errors = [candidate.errors for candidate in candidates]
        if pairs and example.arcs and len(parses) == most and min(errors):
            parses += nearest_parses(parsing, example.arcs, 1)
            errors += [self._errors(example, parsing, parse) for parse in parses[most:]]
        if min(errors) > _NEARLY_RIGHT * size:
            return Candidates(size, candidates)
        names = {rule: key.fingerprint for rule, key in self.rule_keys.items()}
        return Candidates(size, candidates, choices_of(parsing, parses[errors.index(min(errors))], names))

    def _candidate(self, example: Example, parsing: SentenceParse, parse: Parse, pairs: WordPairs | None) -> Candidate:
        rules, fields, readings = uses_of(parse)
        uses = {Feature(self.rule_keys[rule], (part, use)): count for (rule, part, use), count in rules.items()}
        uses |= {Feature(labels=labels): count for labels, count in fields.items()}
        uses |= {Feature(reading=reading): count for reading, count in readings.items()}
        learnt = sum(count * feature.weight_in(self.weights) for feature, count in uses.items())
        spent = sum(pair.cost for pair in pair_costs(parse, pairs, parsing.cache.relations)) if pairs else 0
        scale = pairs.costs.scale if pairs else 1
        return Candidate(
            self._errors(example, parsing, parse), parse.cost - parse._tier_cost - spent - learnt, spent / scale, uses
        )

    def _size(self, example: Example, parsing: SentenceParse) -> int:
        if example.pick:
            return len(constituents(example.pick))
        return len(example.arcs) or sum(not parsing.tokens[token].is_mark for token in parsing.positions)

    def _errors(self, example: Example, parsing: SentenceParse, parse: Parse) -> int:
        if example.pick:
            return len(constituents(example.pick) ^ constituents(parse.to_dict(tags=False)["tree"]))
        errors = 0
        if example.arcs and parsing.grammar.marks_heads:
            arcs = zip(parse._dependencies.arcs(parse._tree), example.arcs, strict=True)
            errors += sum((head, universal(relation)) != gold for (head, relation), gold in arcs)
        known = set(self.field_names.values())
        for word, path in field_paths(parse.to_dict(tags=False)["fields"]) if example.fields else ():
            token = parsing.positions[word]
            names = [name for label in path for name in (label.lower(), label.lower().split("_")[-1]) if name in known]
            gold = self.field_names.get(example.fields[token].lower())
            errors += not parsing.tokens[token].is_mark and gold is not None and names[-1:] != [gold]
        return errors


def nearest_parses(parsing: SentenceParse, arcs: Sequence[Arc], count: int) -> list[Parse]:
    """The parses that are nearest to a treebank's tree. The sentence keeps the pairs that find them."""
    assert parsing.ranked.weights is not None
    parsing.pairs = WordPairs(GoldCosts(parsing.ranked.weights, parsing.ranked.words, arcs), parsing.positions)
    parsing.budget.renew()
    return list(islice(parsing.parses(), count))
