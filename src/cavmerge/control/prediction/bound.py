"""One side of an interval, which corrects itself from the outcomes that fall beyond it.

This is adaptive conformal inference, applied to the logarithm of the bound in place of its quantile's level:

    log q  +=  rate * ((1.0 if missed else 0.0) - MISS_SHARE)

The bound stands still on average only where MISS_SHARE of the outcomes are misses, whatever the drivers do, and it
is always finite. An outcome arrives seconds after its forecast, so one jam brings many misses in a row. A miss that the
bound has meanwhile far outgrown is therefore not counted: otherwise the bound would overshoot many times over.
"""

import math
from typing import Final

from mypy_extensions import mypyc_attr

MISS_SHARE: Final = 0.05  # of the outcomes that are to fall beyond each side of a 90% interval
FIRST_RATE: Final = 0.4  # The first miss widens the bound by nearly half.
LAST_RATE: Final = 0.1  # The rate falls to this as outcomes come in, which steadies the bound.
SETTLING: Final = 200.0  # outcomes after which the rate has halved
OUTGROWN: Final = 1.5  # times a miss's size to which the bound may have grown, before that miss no longer counts
NARROWEST: Final = 0.02  # A long run of exact forecasts would otherwise shrink the bound to nothing.
WIDEST: Final = 50.0


@mypyc_attr(serializable=True)
class Bound:
    """How many times its expected size an error may be, on one side."""

    def __init__(self) -> None:
        self.multiple = 1.0
        self._outcomes = 0.0

    def learn(self, score: float, given: float) -> None:
        """Take in an error, as a multiple of its expected size, and the bound that was `given` for it at the time."""
        missed = score > given
        if missed and OUTGROWN * score < self.multiple:
            return
        rate = max(LAST_RATE, FIRST_RATE / (1 + self._outcomes / SETTLING))
        self._outcomes += 1
        change = math.exp(rate * (missed - MISS_SHARE))
        self.multiple = max(NARROWEST, min(WIDEST, self.multiple * change))
