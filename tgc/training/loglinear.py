"""Log-linear models that choose one of several options, fitted by L-BFGS."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, minimize
from scipy.sparse import csr_matrix

Vector = NDArray[np.float64]


class FeatureRows:
    """A sparse matrix that grows by rows of named features."""

    def __init__(self) -> None:
        self.columns: dict[str, int] = {}
        self._indices = array("i")
        self._ends = array("i", [0])

    def __len__(self) -> int:
        return len(self._ends) - 1

    def add(self, features: Iterable[str]) -> None:
        columns = self.columns
        self._indices.extend([columns.setdefault(feature, len(columns)) for feature in features])
        self._ends.append(len(self._indices))

    def matrix(self) -> csr_matrix:
        parts = (np.ones(len(self._indices)), np.array(self._indices), np.array(self._ends))
        return csr_matrix(parts, shape=(len(self), len(self.columns)))


def _softmax_by_group(scores: Vector, starts: NDArray[np.int64], groups: NDArray[np.int64]) -> tuple[Vector, Vector]:
    """The probability of each option within its group, and the logarithm of each group's total."""
    best = np.maximum.reduceat(scores, starts)
    powers = np.exp(scores - best[groups])
    totals = np.add.reduceat(powers, starts)
    return powers / totals[groups], best + np.log(totals)


def fit_choices(
    options: csr_matrix,
    sizes: Sequence[int],
    is_right: NDArray[np.bool_],
    penalty: float | Vector,
    iterations: int,
    offsets: Vector | None = None,
    margins: Vector | None = None,
    lowest: Vector | None = None,
) -> Vector:
    """The weights under which the right options of each group are likeliest. `sizes` counts each group's rows.

    `offsets` are added to the scores, and wrong options must lose by their `margins`. `penalty` is that of L2,
    and no weight falls below its `lowest`.
    """
    starts = np.cumsum([0, *sizes[:-1]])
    groups = np.repeat(np.arange(len(sizes)), sizes)
    transposed = options.T.tocsr()
    unless_right = np.where(is_right, 0, -1e9)
    # Frequent features would otherwise need many more steps than rare ones.
    scale = 1 / np.sqrt(np.asarray(options.multiply(options).sum(axis=0)).ravel() / 20 + penalty)

    def loss(scaled: Vector) -> tuple[float, Vector]:
        weights = scaled * scale
        scores = options @ weights if offsets is None else options @ weights + offsets
        expected, of_all = _softmax_by_group(scores if margins is None else scores + margins, starts, groups)
        wanted, of_right = _softmax_by_group(scores + unless_right, starts, groups)
        value = (of_all - of_right).sum() + (penalty * weights * weights).sum() / 2
        return float(value), (transposed @ (expected - wanted) + penalty * weights) * scale

    start, bounds = np.zeros(options.shape[1]), None if lowest is None else Bounds(lowest / scale, np.inf)
    found = minimize(loss, start, jac=True, method="L-BFGS-B", bounds=bounds, options={"maxiter": iterations})
    return np.asarray(found.x * scale)


def fit_classes(
    examples: csr_matrix, classes: Sequence[int], count: int, penalty: float, iterations: int
) -> csr_matrix:
    """A weight for each feature and each class that it was seen with."""
    rows = np.arange(len(classes))
    truth = csr_matrix((np.ones(len(classes)), (rows, classes)), shape=(len(classes), count))
    transposed = examples.T.tocsr()
    seen = (transposed @ truth).tocoo()
    scale = 1 / np.sqrt(np.asarray(examples.sum(axis=0)).ravel()[seen.row] / 20 + penalty)

    def table(scaled: Vector) -> csr_matrix:
        return csr_matrix((scaled * scale, (seen.row, seen.col)), shape=seen.shape)

    def loss(scaled: Vector) -> tuple[float, Vector]:
        weights, scores = scaled * scale, examples @ table(scaled).toarray()
        scores -= scores.max(axis=1, keepdims=True)
        powers = np.exp(scores)
        totals = powers.sum(axis=1)
        value = (np.log(totals) - scores[rows, classes]).sum() + penalty * weights @ weights / 2
        gradient = (transposed @ (powers / totals[:, None]))[seen.row, seen.col] - seen.data
        return float(value), (gradient + penalty * weights) * scale

    return table(minimize(loss, np.zeros(seen.nnz), jac=True, method="L-BFGS-B", options={"maxiter": iterations}).x)
