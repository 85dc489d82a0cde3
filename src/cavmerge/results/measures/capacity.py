"""A merge's capacity under a rising demand, and where the queue's head stands. docs/roads.md explains both."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from statistics import fmean
from typing import Any

from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.results.measures import mean
from cavmerge.results.measures.flow import CONGESTED_SPEED, LEAST_MINUTES, LEAST_QUEUE, QUEUED_SPEED
from cavmerge.results.measures.statistics import by_seed, cut_short, estimate, have_figures, total
from cavmerge.results.measures.summary import Summary
from cavmerge.scenario.rising import MINUTE, SETTLING, Rise

Row = dict[str, Any]

STRETCH = 50.0  # m
GAIN = 1.05  # Traffic that is so much faster than on the stretch before is pulling away from a queue.
MERGE, ENTRY, EXIT = "merge", "entry", "exit"
BOTH = "both"
"""The road of the stretches past the merge."""
BEFORE, AFTER = "before", "after"
"""The places of the fundamental diagram: the main road in the zone, and as long a piece of road past the merge."""
PRECISION = 0.02  # of the discharge, to either side; `--seeds auto` stops there

MEANINGS = {
    "bottleneck": "`merge` if a queue stood at the merge, `exit` if it came from beyond, and `entry` if the merge "
    "took all that reached it.",
    "discharge_veh_h, discharge_low, discharge_high": "The flow past the merge's end under a standing queue at the "
    "highest demand, with Student's interval. It is empty unless the bottleneck is `merge`.",
    "discharge_main_veh_h, discharge_ramp_veh_h": "Each road's part of the discharge.",
    "ramp_share, ramp_demand_share": "The ramp's share of the discharge, and of the demand.",
    "breakdown_flow_veh_h": "The flow in the first of three minutes in a row with a queue, or in the minute before if "
    "that is higher.",
    "outflow_veh_h": "The flow at the highest demand, wherever the bottleneck is.",
    "straight_limit_veh_h": "The flow of a straight road on which all drive at the limit, with their least gaps.",
    "seeds, seeds_counted, runs_unfinished": "The numbers of runs, of those in the discharge, and of those that ended "
    "early.",
}
POINT_MEANINGS = {
    "minute": "The minute of the rising demand, counted from 0.",
    "place": "`before` is the main road in the zone, up to any acceleration lane, and `after` is the road just past "
    "the merge.",
    "flow_veh_h, density_veh_km, speed_mps": "Edie's measures of that place, over all lanes.",
}


@dataclass(slots=True)
class Tally:
    """Sums over the vehicles that the readings have found on one piece of road."""

    vehicles: int = 0
    speeds: float = 0.0
    limits: float = 0.0

    def add(self, speed: float, limit: float) -> None:
        self.vehicles, self.speeds, self.limits = self.vehicles + 1, self.speeds + speed, self.limits + limit

    def is_under(self, share_of_limit: float) -> bool:
        return self.speeds < share_of_limit * self.limits

    def gains_on(self, before: "Tally") -> bool:
        return self.speeds * before.vehicles > GAIN * before.speeds * self.vehicles


@dataclass
class RoadMinute:
    """One minute of the road around a merge."""

    reach: float
    """The metres from the zone's entry to the merge's end."""
    lengths: dict[str, float]
    """Of each of the `places`."""
    readings: int = 0
    seconds: float = 0.0
    passed: Counter[str] = field(default_factory=Counter)
    """The vehicles that have passed the merge's end, by their road."""
    stretches: defaultdict[tuple[str, int], Tally] = field(default_factory=lambda: defaultdict(Tally))
    """By road and number. Stretch 0 begins where the merge ends."""
    places: defaultdict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))


def bottlenecks(minutes: Iterable[RoadMinute]) -> Iterator[str]:
    """Yield where the queue's head stands in each minute.

    A queue's head can drift upstream out of the zone, and back. So a queue that has once stood in the zone stays the
    merge's for as long as it lasts. One that has never been there has a cause of its own, and belongs to the entry.
    """
    is_merges = False
    for minute in minutes:
        is_merges = _has_queue(minute, math.inf if is_merges else minute.reach)
        yield EXIT if _is_blocked(minute) else MERGE if is_merges else ENTRY


def _is_held(minute: RoadMinute, road: str, number: int) -> bool:
    """Traffic is held where it is slow, and does not gain speed. Past a queue's head it is slow too, but pulls away."""
    here, before = minute.stretches[road, number], minute.stretches[road, number - 1]
    return here.is_under(CONGESTED_SPEED) and before.vehicles > 0 and not here.gains_on(before)


def _has_queue(minute: RoadMinute, reach: float) -> bool:
    """Look at the last `reach` metres before the merge's end, but not at the entry, which slows traffic by itself."""
    for road in ROAD_NAMES:
        used = (number for (name, number), one in minute.stretches.items() if name == road and one.vehicles)
        first = min(used, default=0)
        clear = first + min(round(SETTLING / STRETCH), -first // 2)
        numbers = [number for number in range(clear, 0) if -number * STRETCH <= reach]
        stretches = (minute.stretches[road, number] for number in numbers)
        slow = sum(one.vehicles for one in stretches if one.is_under(CONGESTED_SPEED))
        if slow >= LEAST_QUEUE * minute.readings and any(_is_held(minute, road, number) for number in numbers):
            return True
    return False


def _is_blocked(minute: RoadMinute) -> bool:
    """Tell whether traffic that has passed the merge is held again before it has become fast.

    The bar is lower here than before the merge, since a free road at its capacity is only just above that one.
    """
    fast_from = next(number for number in count() if not minute.stretches[BOTH, number].is_under(QUEUED_SPEED))
    return any(_is_held(minute, BOTH, number) for number in range(1, fast_from))


def run_figures(rise: Rise, minutes: Sequence[RoadMinute], is_locked: bool) -> Summary:
    """Discharge: the flow past the merge in those minutes of the highest demand in which the queue's head is there.

    The flow at breakdown is that of the first of three minutes in a row with a queue, or of the one before if higher.
    """
    whole = [minute for minute in minutes if minute.seconds >= MINUTE]
    rows = [_row(*one) for one in zip(whole, rise.demand, bottlenecks(whole), strict=False)]
    if is_locked:  # A gridlock ends the run. If the rest did not count, the merge would keep its earlier flow.
        nothing = {"outflow_veh_h": 0.0, "ramp_veh_h": 0.0, "bottleneck": MERGE, "places": {}}
        rows += [{"demand_veh_h": demand} | nothing for demand in rise.demand[len(rows) :]]
    held, heads = rows[rise.held_from :], [row["bottleneck"] for row in rows]
    head = _most_common(heads[rise.held_from :][-LEAST_MINUTES:])  # Near the limit, a queue takes minutes to grow.
    queued = [row for row in held if row["bottleneck"] == head == MERGE]
    first = next((n for n in range(len(rows)) if heads[n : n + LEAST_MINUTES] == [MERGE] * LEAST_MINUTES), 0)
    around = [row["outflow_veh_h"] for row in rows[first - 1 : first + 1]] if first else []
    discharge, ramp = (mean(row[key] for row in queued) for key in ("outflow_veh_h", "ramp_veh_h"))
    return {
        "bottleneck": head,
        "discharge_veh_h": discharge,
        "discharge_main_veh_h": None if discharge is None or ramp is None else discharge - ramp,
        "discharge_ramp_veh_h": ramp,
        "breakdown_flow_veh_h": max(around) if around and queued else None,
        "outflow_veh_h": mean(row["outflow_veh_h"] for row in held),
        "straight_limit_veh_h": rise.straight_limit,
        "ramp_demand_share": rise.ramp_share,
        "minutes": rows,
    }


def _row(minute: RoadMinute, demand: float, head: str) -> Row:
    return {
        "demand_veh_h": round(demand, 1),
        "outflow_veh_h": 3600 * minute.passed.total() / minute.seconds,
        "ramp_veh_h": 3600 * minute.passed["ramp"] / minute.seconds,
        "bottleneck": head,
        "places": {name: _state(one, minute.lengths[name] * minute.readings) for name, one in minute.places.items()},
    }


def _state(tally: Tally, metres_read: float) -> Row:
    """Edie's measures, all lanes together: the time spent and the distance driven, over the place's length and time."""
    return {
        "flow_veh_h": round(3600 * tally.speeds / metres_read, 1),
        "density_veh_km": round(1000 * tally.vehicles / metres_read, 3),
        "speed_mps": round(tally.speeds / tally.vehicles, 3),
    }


def _most_common(heads: Iterable[str | None]) -> str | None:
    """The merge has to be the bottleneck more often than not."""
    counts = Counter(filter(None, heads))
    if 2 * counts[MERGE] > counts.total():
        return MERGE
    return max((ENTRY, EXIT), key=counts.__getitem__) if counts else None


def cell_figures(runs: Sequence[Summary], confidence: float) -> Row:
    """Return the means of one cell's runs. It has a discharge only if the merge is its bottleneck."""
    sound = runs if have_figures(runs) else []
    head = _most_common(run["bottleneck"] for run in sound)
    counted = [run for run in sound if run["bottleneck"] == head == MERGE]

    def mean_over(some: Sequence[Summary], key: str) -> float | None:
        return round(fmean(values.values()), 3) if (values := by_seed(some, key)) else None

    discharge, ramp = mean_over(counted, "discharge_veh_h"), mean_over(counted, "discharge_ramp_veh_h")
    half = estimate([run["discharge_veh_h"] for run in counted], confidence).half_width
    low, high = (None if discharge is None or half is None else round(discharge + way * half, 3) for way in (-1, 1))
    return {
        "discharge_veh_h": discharge,
        "discharge_low": low,
        "discharge_high": high,
        "breakdown_flow_veh_h": mean_over(counted, "breakdown_flow_veh_h"),
        "bottleneck": head,
        "discharge_main_veh_h": mean_over(counted, "discharge_main_veh_h"),
        "discharge_ramp_veh_h": ramp,
        "ramp_share": round(ramp / discharge, 4) if discharge and ramp is not None else None,
        **{key: mean_over(sound, key) for key in ("ramp_demand_share", "outflow_veh_h", "straight_limit_veh_h")},
        "seeds": len(runs),
        "seeds_counted": len(counted),
        "confidence": confidence,
        "runs_unfinished": cut_short(runs),
        "collisions": total(runs, "collisions"),
    }


def is_imprecise(cell: Row) -> bool:
    """Tell whether a cell has a discharge whose interval more seeds should narrow."""
    discharge, high = cell["discharge_veh_h"], cell["discharge_high"]
    return discharge is not None and (high is None or high > (1 + PRECISION) * discharge)
