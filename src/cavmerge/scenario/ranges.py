"""What `cavmerge tune` varies: for each key, a range of numbers or a list of choices."""

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from cavmerge.errors import InputError
from cavmerge.scenario import plugins
from cavmerge.scenario.grid import split_list
from cavmerge.scenario.loading import full_key

_OF_THE_CONTROL = ("control.", "meter.", "parts.", "args.")
_DIGITS = 3  # A range has at most a thousand steps, so that a value is short enough to type.

Point = tuple[float, ...]
"""A number from each range."""


@dataclass(frozen=True)
class Range:
    """The values of one key. With `choices`, its numbers are their places in that list."""

    key: str
    low: float
    high: float
    is_whole: bool = False
    choices: Sequence[Any] = ()

    def at(self, share: float) -> float:
        """Return the number that lies so far along the range, from 0 to 1. Each whole number has an equal part."""
        margin = 0.499 * self.is_whole
        return self.nearest((1 - share) * (self.low - margin) + share * (self.high + margin))

    def nearest(self, number: float) -> float:
        if self.low < number < self.high:
            number = round(number, 0 if self.is_whole else _DIGITS - math.ceil(math.log10(self.high - self.low)))
        number = min(max(number, self.low), self.high)
        return int(number) if self.is_whole else float(number)

    def value(self, number: float) -> Any:
        return self.choices[int(number)] if self.choices else number

    def text(self) -> str:
        return ", ".join(map(as_typed, self.choices)) or f"{self.low:.12g} to {self.high:.12g}"


def as_typed(value: object) -> str:
    """Write a value as `--set` reads it."""
    return value if isinstance(value, str) else json.dumps(value)


def settings_at(ranges: Sequence[Range], point: Point) -> dict[str, Any]:
    return {one.key: one.value(number) for one, number in zip(ranges, point, strict=True)}


def read_range(name: str, given: object) -> Range:
    """Read `LOW:HIGH` or `A,B,C`, or from Python a tuple (low, high) or a list of choices.

    A range is whole if its ends are written so. The key's type has the last word on that, once it is known.
    """
    key = full_key(name)
    if not key.startswith(_OF_THE_CONTROL):
        raise InputError(
            f"{key} cannot be tuned: it would change the test, and not the control. "
            "Vary a key of [control], [meter], [parts] or [args]"
        )
    if key in ("control.controller", "control.step_limit_s", "meter.law"):
        raise InputError(f"{key} cannot be tuned: name one controller, such as robust or none+alinea, and its settings")
    items: Any = given
    if isinstance(given, str) and re.search(r"\d,\d+:|:-?\d+,\d", given):
        raise InputError(f"{key} = {given} has a comma: write a range as 0.5:1.5 or 900:1200")
    if isinstance(given, str) and isinstance(items := split_list(key, given), str):
        items = tuple(plugins.typed(key, end) for end in given.split(":"))
    elif isinstance(given, str) and key.startswith("args."):
        items = [plugins.typed(key, item) for item in items]
    if isinstance(items, list) and len(items) > 1:
        return Range(key, 0, len(items) - 1, True, items)
    ends = [plugins.stored("args.end", end) for end in items] if isinstance(items, tuple) else []
    numbers = [end for end in ends if isinstance(end, int | float) and not isinstance(end, bool) and abs(end) < 1e15]
    if len(ends) != 2 or len(numbers) != 2:
        raise InputError(f"{key} = {given} is no range: write two numbers as LOW:HIGH, or choices as A,B,C")
    if numbers[0] >= numbers[1]:
        raise InputError(f"{key} = {given} is no range: the first number must be below the second")
    return Range(key, numbers[0], numbers[1], all(isinstance(end, int) for end in numbers))
