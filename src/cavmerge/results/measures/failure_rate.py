"""How often a controller can be expected to fail, from runs that were drawn independently of each other."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from cavmerge.errors import InputError

KINDS = ("error", "collision", "gridlock", "breach", "emergency-braking", "worse-than-none")
"""The kinds of failure. A run that has several is filed under the first, and counts toward the rate of each."""
ANY = "any"
CONFIDENCE = 0.95


@dataclass(frozen=True)
class Rate:
    """The number of failed runs, and an upper bound on the chance that one run fails."""

    count: int
    bound: float


def kinds_named(text: str | None) -> list[str]:
    """Return the kinds that `--fail-on` names. Without it, that is all of them."""
    kinds = list(KINDS) if text is None else [word.strip().lower() for word in text.strip(", ").split(",")]
    for kind in kinds:
        if kind not in KINDS:
            raise InputError(f"--fail-on '{kind}' is no kind of failure. The kinds are {', '.join(KINDS)}")
    return kinds


def failure_rates(outcomes: Sequence[Collection[str]]) -> dict[str, Rate]:
    """Return the rate of each kind, and of any. An outcome has all the kinds of failure of one run."""
    counts = {kind: sum(kind in one for one in outcomes) for kind in KINDS} | {ANY: sum(map(bool, outcomes))}
    return {kind: Rate(count, upper_bound(count, len(outcomes))) for kind, count in counts.items()}


def upper_bound(failures: int, runs: int) -> float:
    """Return Clopper and Pearson's one-sided bound. Without failures it is 1 - 0.05^(1/n), or about 3/n."""
    from scipy.special import betaincinv

    return float(betaincinv(failures + 1, runs - failures, CONFIDENCE)) if failures < runs else 1.0


def percent(bound: float) -> str:
    """Return a bound with two digits, rounded up so that it still holds."""
    unit = 10.0 ** (math.floor(math.log10(100 * bound)) - 1)
    return f"{min(100, math.ceil(100 * bound / unit - 1e-9) * unit):.3g}%"
