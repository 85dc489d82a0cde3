"""A linear regression that learns from one outcome at a time."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

MEMORY: Final = 3000.0  # outcomes after which an old one counts for 1/e, so that the fit follows a changing traffic
LONGEST_WAIT: Final = 40  # outcomes between two solutions; the first come sooner


@mypyc_attr(serializable=True)
class Regression:
    """Weighted least squares, with a ridge that holds each coefficient at zero until the outcomes say otherwise."""

    def __init__(self, size: int, ridge: float) -> None:
        self.coefficients = [0.0] * size
        self._ridge = ridge
        # The normal equations: row i has the lower triangle of X'WX, and `_moments` is X'Wy.
        self._rows = [[0.0] * (row + 1) for row in range(size)]
        self._moments = [0.0] * size
        self._count = 0
        self._batch: list[list[float]] = []
        """The inputs that are not in the normal equations yet, with their outcomes and weights."""
        self._outcomes: list[float] = []
        self._weights: list[float] = []

    def predict(self, inputs: list[float]) -> float:
        return _dot(self.coefficients, inputs, len(inputs))

    def learn(self, inputs: list[float], outcome: float, weight: float) -> None:
        """Take in one outcome. They are added up in batches, which is several times faster."""
        self._batch.append(inputs)
        self._outcomes.append(outcome)
        self._weights.append(weight)
        self._count += 1
        if len(self._batch) >= min(LONGEST_WAIT, self._count // 4):
            self._add_batch()
            self._solve()

    def _add_batch(self) -> None:
        count = len(self._batch)
        kept = 1 - count / MEMORY
        columns = [[inputs[index] for inputs in self._batch] for index in range(len(self._rows))]
        for index, row in enumerate(self._rows):
            own = columns[index]
            weighted = [own[case] * self._weights[case] for case in range(count)]
            self._moments[index] = kept * self._moments[index] + _dot(weighted, self._outcomes, count)
            for other in range(index + 1):
                row[other] = kept * row[other] + _dot(weighted, columns[other], count)
        self._batch, self._outcomes, self._weights = [], [], []

    def _solve(self) -> None:
        """Use Cholesky's method. Importing NumPy for a dozen unknowns would take longer than many a run."""
        lower: list[list[float]] = []
        values: list[float] = []
        for index, row in enumerate(self._rows):
            factors: list[float] = []
            for column in range(index):
                factors.append((row[column] - _dot(factors, lower[column], column)) / lower[column][column])
            pivot = math.sqrt(max(0.0, row[index] - _dot(factors, factors, index)) + self._ridge)
            values.append((self._moments[index] - _dot(factors, values, index)) / pivot)
            factors.append(pivot)
            lower.append(factors)
        for index in range(len(values) - 1, -1, -1):
            values[index] /= lower[index][index]
            for column in range(index):
                values[column] -= lower[index][column] * values[index]
        self.coefficients = values


def _dot(first: list[float], second: list[float], count: int) -> float:
    total = 0.0
    for index in range(count):
        total += first[index] * second[index]
    return total
