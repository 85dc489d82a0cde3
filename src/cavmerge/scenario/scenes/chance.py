"""Random numbers in the forms that the generator needs."""

import random
from collections.abc import Mapping
from typing import TypeVar

T = TypeVar("T")


class Chance(random.Random):
    """A seeded source of choices."""

    def happens(self, probability: float) -> bool:
        return self.random() < probability

    def pick(self, weights: Mapping[T, float]) -> T:
        return self.choices(list(weights), list(weights.values()))[0]

    def between(self, low: float, high: float, digits: int = 1) -> float:
        """Return a uniform number with few digits, so that the files stay easy to read."""
        return round(self.uniform(low, high), digits)
