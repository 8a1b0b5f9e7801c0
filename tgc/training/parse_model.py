"""Learning the costs of rules, fields and readings, and how much pairs count beside the grammar's own costs.

This is a log-linear model over each sentence's candidates, in which wrong parses must lose by a margin that grows with
their errors (softmax-margin; Gimpel and Smith 2010).
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np
from scipy.sparse import csr_matrix

from tgc.grammar.ranking.weights import Weights
from tgc.training.candidates import Candidate, Feature
from tgc.training.loglinear import fit_choices

FIRST_SCALE = 1.5
_FIRST_WRITTEN, _LEAST_WRITTEN = 0.3, 0.1
"""How much the grammar's own costs count before any learning, and at least. All weights are in units of these costs."""
_MARGIN, _LARGEST_MARGIN = 0.5, 3.0
_PENALTY, _ENOUGH_SENTENCES = 30.0, 360
"""With fewer sentences the penalty is lower, so that a few picked parses get their way."""


def fit_weights(sentences: Sequence[Sequence[Candidate]], field_costs: Mapping[tuple[str, ...], float]) -> Weights:
    """No field's weight takes more off its cost than `field_costs` has."""
    groups = [group for group in sentences if len({parse.errors for parse in group}) > 1]
    weights = Weights(scale=FIRST_SCALE)
    if not groups:
        return weights
    features = _telling_features(groups)
    parses = [parse for group in groups for parse in group]
    excess = np.array([parse.errors - min(p.errors for p in group) for group in groups for parse in group])
    start = np.array([_FIRST_WRITTEN, _FIRST_WRITTEN * FIRST_SCALE, *[0] * len(features)])
    lowest = [
        _LEAST_WRITTEN,
        0.01,
        *[-_LEAST_WRITTEN * field_costs.get(f.labels, 0) if f.labels else -99 for f in features],
    ]
    savings = -_cost_matrix(parses, features)
    penalty = _PENALTY * min(1, len(groups) / _ENOUGH_SENTENCES)
    margins = np.minimum(_MARGIN * excess, _LARGEST_MARGIN)
    sizes = [len(group) for group in groups]
    fitted = start + fit_choices(savings, sizes, excess == 0, penalty, 200, savings @ start, margins, lowest - start)
    written, pairs, *others = fitted.tolist()
    weights.scale = round(pairs / written, 2)
    for feature, weight in zip(features, others, strict=True):
        if cost := round(weight / written, 1):
            feature.set_in(weights, cost)
    return weights


def _telling_features(groups: Sequence[Sequence[Candidate]]) -> list[Feature]:
    """Those in which some sentences' parses differ."""
    seen: Counter[Feature] = Counter()
    for group in groups:
        used = dict.fromkeys(feature for parse in group for feature in parse.uses)
        seen.update(feature for feature in used if len({parse.uses.get(feature, 0) for parse in group}) > 1)
    return [feature for feature, count in seen.items() if count >= (3 if len(groups) > 200 else 1)]


def _cost_matrix(parses: Sequence[Candidate], features: Sequence[Feature]) -> csr_matrix:
    column = {feature: number for number, feature in enumerate(features, 2)}
    cells = [(row, 0, parse.written) for row, parse in enumerate(parses)]
    cells += [(row, 1, parse.pairs) for row, parse in enumerate(parses)]
    cells += [
        (row, column[f], count) for row, parse in enumerate(parses) for f, count in parse.uses.items() if f in column
    ]
    rows, columns, values = zip(*cells, strict=True)
    return csr_matrix((values, (rows, columns)), shape=(len(parses), len(features) + 2), dtype=float)
