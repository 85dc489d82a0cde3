"""The measures of whole trips: their number, time loss, fairness, emissions and comfort, and unfair gains."""

import math
from collections.abc import Iterable, Sequence
from typing import Final

from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.results.measures import mean
from cavmerge.results.records import UNKNOWN_ROAD, Offences, Ride, Trip

GAIN_TOLERANCE: Final = 0.1  # s that one vehicle may gain on its trip before it is counted

TRIP_KEYS = {
    "trips, trips_main, trips_ramp": "The vehicles that were due, whether or not they entered, and those of each "
    "approach. At a lane drop, all are `main`.",
    "trips_unfinished, trips_unfinished_main, trips_unfinished_ramp": "Those that had not arrived.",
    "trips_not_inserted, trips_discarded": "The unfinished trips that never entered the network, and those of them "
    "that `--max-depart-delay` dropped.",
    "trips_removed": "The unfinished trips that were removed on their way, as after a collision.",
    "trip_loss_s": "The mean of SUMO's `timeLoss` plus `departDelay`. An unfinished trip counts up to the run's end, "
    "or to its removal.",
    "trip_loss_main_s, trip_loss_ramp_s, trip_loss_cav_s, trip_loss_hdv_s": "The same, by approach and by kind of "
    "vehicle.",
    "trip_depart_delay_s": "The mean `departDelay`, which is the wait to enter the network.",
    "trip_loss_max_s, vehicle_hours_lost": "The loss of the worst trip, and of all trips together.",
    "trip_loss_fairness": "Jain's index of the two approaches' mean losses: 1 if they are equal, and 0.5 if one bears "
    "it all.",
    "trip_fuel_g, trip_co2_g": "The means of SUMO's emission model, over the trips that began and ended in the run. "
    "An electric trip counts as zero.",
    "trips_electric, trip_electricity_wh": "The number of those trips that drew electricity, and their mean net "
    "energy.",
}
OFFENCE_KEYS = {
    "cavs_speeding": "The controlled CAVs that gained over 0.1 s by driving above the limit times their own speed "
    "factor.",
    "red_lights_run": "How often a controlled CAV passed a red light for which it could have stopped, or was handed "
    "back too fast for one.",
    "forced_stops": "How often SUMO had to halt a controlled CAV at the end of its lane.",
    "trips_negative_loss": "The trips that the controller made too fast, and that ended with a `timeLoss` below -0.1 "
    "s.",
    "tamperings, first_tampering": "How often your controller changed SUMO's state, a `Vehicle`, the settings or the "
    "measuring code, and what it did first.",
}
JERK_KEYS = {
    "rms_jerk_mps3, cav_rms_jerk_mps3, hdv_rms_jerk_mps3": "The root mean square of the jerk, over vehicles and "
    "steps. It depends on `step_s`.",
}


def trip_counts(trips: Sequence[Trip] | None) -> dict[str, int | None]:
    """How many vehicles there were, and what became of them. Each that was due is in `trips` exactly once.

    SUMO's tripinfo output gives other counts: it omits discarded vehicles, and gives removed ones an arrival time.
    """
    known = trips or ()
    unfinished = [trip for trip in known if trip.status != "arrived"]
    counts: dict[str, int | None] = {
        "trips": len(known),
        **{f"trips_{road}": count_from(road, known) for road in ROAD_NAMES},
        "trips_unfinished": len(unfinished),
        **{f"trips_unfinished_{road}": count_from(road, unfinished) for road in ROAD_NAMES},
        "trips_not_inserted": sum(trip.status in ("waiting", "discarded") for trip in known),
        "trips_discarded": sum(trip.status == "discarded" for trip in known),
        "trips_removed": sum(trip.status == "removed" for trip in known),
    }
    return {key: None if trips is None else count for key, count in counts.items()}


def count_from(road: str, trips: Sequence[Trip]) -> int | None:
    """Return how many trips come by one road, or None if the road of some trip is not known."""
    roads = [trip.road for trip in trips]
    return None if UNKNOWN_ROAD in roads else roads.count(road)


def loss_from(road: str, trips: Sequence[Trip]) -> float | None:
    return mean(trip.loss_s for trip in trips if trip.road == road) if count_from(road, trips) else None


def loss_figures(trips: Sequence[Trip]) -> dict[str, float | None]:
    """Time lost over whole trips: SUMO's `timeLoss` plus its `departDelay`.

    `timeLoss` is the time lost to driving below the driver's own desired speed, scheduled stops aside, and
    `departDelay` the wait to be inserted (SUMO's documentation, "TripInfo"). Every vehicle that was due counts, an
    unfinished one with what it had lost by the end.
    """
    losses = [trip.loss_s for trip in trips]
    loss = mean(losses)
    main, ramp = loss_from("main", trips), loss_from("ramp", trips)
    of_known_kind = () if any(trip.is_cav is None for trip in trips) else trips
    return {
        "trip_loss_s": loss,
        "trip_loss_main_s": main,
        "trip_loss_ramp_s": ramp,
        "trip_loss_fairness": jain(main, ramp),
        "trip_loss_cav_s": mean(trip.loss_s for trip in of_known_kind if trip.is_cav),
        "trip_loss_hdv_s": mean(trip.loss_s for trip in of_known_kind if not trip.is_cav),
        "trip_loss_max_s": None if None in losses else max((loss or 0.0 for loss in losses), default=None),
        "vehicle_hours_lost": None if loss is None else loss * len(losses) / 3600,
        "trip_depart_delay_s": mean(trip.depart_delay_s for trip in trips),
    }


def jain(main: float | None, ramp: float | None) -> float | None:
    """Fairness between the two roads: Jain's index of their mean time losses m and r.

        (m + r)^2 / (2 (m^2 + r^2))

    It is 1 if both lose the same, and 0.5 if one bears all of the loss.
    """
    if main is None or ramp is None:
        return None
    main, ramp = max(main, 0.0), max(ramp, 0.0)  # A road that gains time bears none of the loss.
    return (main + ramp) ** 2 / (2 * (main**2 + ramp**2)) if main or ramp else 1.0


def emission_figures(trips: Sequence[Trip]) -> dict[str, float | None]:
    """Fuel and CO2 of a whole trip, from SUMO's model for each vehicle's `emissionClass` (HBEFA4 by default).

    Only trips that began and ended in the run count: half a trip burns half the fuel, which would make a jam look
    frugal. An electric vehicle counts with no fuel, as it does in SUMO. Its energy is a figure of its own, the mean
    over the electric trips alone.
    """
    finished = [trip for trip in trips if trip.status == "arrived" and not trip.began_earlier]
    electric = [trip.electricity_wh for trip in finished if trip.electricity_wh]
    return {
        "trip_fuel_g": mean(trip.fuel_g for trip in finished),
        "trip_co2_g": mean(trip.co2_g for trip in finished),
        "trips_electric": len(electric),
        "trip_electricity_wh": mean(electric),
    }


def rms_jerk(rides: Iterable[Ride], step: float) -> float | None:
    """RMS jerk, a measure of comfort: the root mean square of (a_next - a) / dt over all vehicles and steps.

    It grows as the step shrinks, and with a driver model's noise, so compare only runs with the same `step_s`.
    """
    given = list(rides)
    changes = sum(ride.accel_changes for ride in given)
    return math.sqrt(math.fsum(ride.accel_change_squares for ride in given) / changes) / step if changes else None


def jerk_figures(trips: Sequence[Trip], step: float | None) -> dict[str, float | None]:
    groups = {"": (True, False), "cav_": (True,), "hdv_": (False,)}
    return {
        f"{prefix}rms_jerk_mps3": step and rms_jerk((t.ride for t in trips if t.ride and t.is_cav in kinds), step)
        for prefix, kinds in groups.items()
    }


def offence_figures(offences: Offences, trips: Sequence[Trip]) -> dict[str, int | str | None]:
    """What a controller has done that would lower the time loss unfairly.

    A CAV is speeding if it drives faster than SUMO would let it: the lane's limit times its own speed factor. SUMO's
    `timeLoss` falls by (v / v_allowed - 1) dt in each such step, and that gain is what is added up.

    SUMO halts a vehicle on the spot if it reaches the end of its lane, which no brakes could do. That is a forced stop.
    If the same happens at a red light, just after the controller has handed the CAV back too fast, the light counts as
    run.

    SUMO's own drivers also end with a negative loss, where a sign drops the limit under them or their model overshoots
    it. So such a trip counts only if the controller has made it too fast.
    """
    suspects = (trip for trip in trips if trip.id in offences.too_fast)
    return {
        "cavs_speeding": offences.speeding,
        "red_lights_run": offences.red_lights,
        "forced_stops": offences.forced_stops,
        "trips_negative_loss": sum((trip.time_loss_s or 0.0) < -GAIN_TOLERANCE for trip in suspects),
        "tamperings": offences.tamperings,
        "first_tampering": offences.first_tampering,
    }
