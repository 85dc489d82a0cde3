"""What a controller has done that would lower the time loss unfairly.

A CAV is speeding if it drives faster than SUMO would let it: the lane's limit times its own speed factor. SUMO's
`timeLoss` falls by (v / v_allowed - 1) dt in each such step, and that gain is what is added up.

SUMO halts a vehicle on the spot if it reaches the end of its lane, which no brakes could do. That is a forced stop. If
the same happens at a red light, just after the controller has handed the CAV back too fast, the light counts as run.
"""

from collections.abc import Sequence
from typing import Final

from cavmerge.results.records import Offences, Trip

TOLERANCE: Final = 0.1  # s that one vehicle may gain on its trip before it is counted
BRAKING: Final = 0.5  # m/s^2


def figures(offences: Offences, trips: Sequence[Trip]) -> dict[str, int | str | None]:
    return {
        "cavs_speeding": offences.speeding,
        "red_lights_run": offences.red_lights,
        "forced_stops": offences.forced_stops,
        "trips_negative_loss": sum((trip.time_loss_s or 0.0) < -TOLERANCE for trip in trips),
        "tamperings": offences.tamperings,
        "first_tampering": offences.first_tampering,
    }
