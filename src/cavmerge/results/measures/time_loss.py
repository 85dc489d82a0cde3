"""Time lost over whole trips: SUMO's `timeLoss` plus its `departDelay`.

`timeLoss` is the time lost to driving below the driver's own desired speed, scheduled stops aside, and
`departDelay` the wait to be inserted (SUMO's documentation, "TripInfo"). Every vehicle that was due counts, an
unfinished one with what it had lost by the end.
"""

from collections.abc import Sequence

from cavmerge.results.measures.fairness import jain
from cavmerge.results.measures.means import mean
from cavmerge.results.records import Trip


def figures(trips: Sequence[Trip]) -> dict[str, float | None]:
    losses = [trip.loss_s for trip in trips]
    loss = mean(losses)
    main, ramp = (mean(trip.loss_s for trip in trips if trip.road == road) for road in ("main", "ramp"))
    return {
        "trip_loss_s": loss,
        "trip_loss_main_s": main,
        "trip_loss_ramp_s": ramp,
        "trip_loss_fairness": jain(main, ramp),
        "trip_loss_cav_s": mean(trip.loss_s for trip in trips if trip.is_cav),
        "trip_loss_hdv_s": mean(trip.loss_s for trip in trips if trip.is_cav is False),
        "trip_loss_max_s": None if None in losses else max((loss or 0.0 for loss in losses), default=None),
        "vehicle_hours_lost": None if loss is None else loss * len(losses) / 3600,
        "trip_depart_delay_s": mean(trip.depart_delay_s for trip in trips),
    }
