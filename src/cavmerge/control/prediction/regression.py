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
        self._count = self._solved_at = 0

    def predict(self, inputs: list[float]) -> float:
        return _dot(self.coefficients, inputs, len(inputs))

    def learn(self, inputs: list[float], outcome: float, weight: float) -> None:
        for index, row in enumerate(self._rows):
            weighted = weight * inputs[index]
            if weighted:
                self._moments[index] += weighted * outcome
                for column in range(index + 1):
                    row[column] += weighted * inputs[column]
        self._count += 1
        fresh = self._count - self._solved_at
        if fresh >= min(LONGEST_WAIT, self._count // 8):
            self._solve()
            self._forget(1 - fresh / MEMORY)
            self._solved_at = self._count

    def _forget(self, kept: float) -> None:
        self._moments = [kept * value for value in self._moments]
        self._rows = [[kept * value for value in row] for row in self._rows]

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
