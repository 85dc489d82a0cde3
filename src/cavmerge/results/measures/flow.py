"""The measures of traffic flow: outflow, queue discharge, breakdown, and the field of speeds."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import fmean
from typing import Any, NamedTuple

from cavmerge.results.measures import intervals
from cavmerge.results.records import Passage, Record, Zone

QUEUED_SPEED = 0.5  # of the speed limit
LEAST_QUEUE = 5  # vehicles
LEAST_SPELL = 30.0  # s
LONG_WAIT = 5.0  # s to enter the road, on average; chance alone causes a second or so

CONGESTED_SPEED = 0.6  # of the speed limit
LEAST_MINUTES = 3
MINUTES_BEFORE = 5

CELL_LENGTH = 25.0  # m
CELL_DURATION = 5.0  # s

KEYS = {
    "outflow_veh_h": "The number of crossings less one, divided by the time from the first to the last.",
    "discharge_veh_h, queue_s": "The same flow while a queue stands, and how long one stood. A queue is five vehicles "
    "in the zone at under half the limit, for 30 s or more.",
    "breakdown_s": "The start of the first three minutes in a row in which the main road's zone holds five or more "
    "vehicles, at under 60% of the limit.",
    "flow_before_breakdown_veh_h": "The mean flow in the five minutes before that.",
}


def outflow_figures(crossed: Sequence[Passage]) -> dict[str, float | None]:
    """Outflow: 3600 (n - 1) / (t_n - t_1), over all n crossings of a run. Below capacity, it repeats the demand."""
    times = [passage.crossing_time_s or 0.0 for passage in crossed]
    span = max(times, default=0) - min(times, default=0)
    return {"outflow_veh_h": 3600 * (len(times) - 1) / span if span > 0 else None}


def discharge_figures(passages: Sequence[Passage], end: float) -> dict[str, float | None]:
    """Queue discharge flow: what passes the merge, all lanes together, while a queue stands before it.

        flow = 3600 (n - 1) / (t_n - t_1), over the crossings of each spell of queueing

    Without a queue, the flow shows the demand and not the merge's capacity. A vehicle is queued if it goes through the
    zone at under half the speed limit. A queue stands while the zone holds five of them, for half a minute or more.
    """
    crossings = sorted(passage.crossing_time_s for passage in passages if passage.crossing_time_s is not None)
    spells = [(start, stop) for start, stop in _spells(passages, end) if stop - start >= LEAST_SPELL]
    headways, seconds = 0, 0.0
    for start, stop in spells:
        times = crossings[bisect_left(crossings, start) : bisect_right(crossings, stop)]
        # A spell that outlasts the run counts to its end, or a merge that has locked would keep its earlier flow.
        last = times[-1] if len(times) > 1 and stop < end else stop
        headways += max(0, len(times) - 1)
        seconds += last - (times[0] if times else start)
    return {
        "discharge_veh_h": 3600 * headways / seconds if seconds else None,
        "queue_s": float(sum(stop - start for start, stop in spells)),
    }


def is_entrys_outflow(summary: Mapping[str, Any]) -> bool:
    """Tell whether vehicles had to wait to enter the road, while for most of the run no queue stood at the merge."""
    wait, queue = summary.get("trip_depart_delay_s"), summary.get("queue_s")
    if wait is None or queue is None or summary.get("meter") not in (None, "none"):  # A meter is meant to hold traffic.
        return False
    return bool(wait > LONG_WAIT and queue < summary["simulated_s"] / 4)


def _spells(passages: Sequence[Passage], end: float) -> Iterator[tuple[float, float]]:
    changes = sorted(change for entry, leave in _queued(passages, end) for change in ((entry, 1), (leave, -1)))
    queue, start = 0, 0.0
    for time, change in changes:
        queue += change
        if change > 0 and queue == LEAST_QUEUE:
            start = time
        elif change < 0 and queue == LEAST_QUEUE - 1:
            yield start, time


def _queued(passages: Sequence[Passage], end: float) -> Iterator[tuple[float, float]]:
    """Yield each queued vehicle's stay in the zone. One that is still there is judged by the longest free time."""
    free_times = [_free_time(passage) for passage in passages]
    longest = max(filter(None, free_times), default=LEAST_SPELL)
    for passage, free_time in zip(passages, free_times, strict=True):
        entry, leave = passage.entry_time_s, end if passage.crossing_time_s is None else passage.crossing_time_s
        if entry is not None and QUEUED_SPEED * (leave - entry) > (free_time or longest):
            yield entry, leave


def _free_time(passage: Passage) -> float | None:
    if passage.travel_time_s is None or passage.delay_s is None:
        return None
    return passage.travel_time_s + (passage.entry_wait_s or 0.0) - passage.delay_s


def breakdown_figures(zones: Sequence[Zone], record: Record) -> dict[str, float | None]:
    """The breakdown: the start of the first three minutes in a row in which the main road is congested at the merge.

    A minute is congested if the main road's mean speed in the control zone is under 60% of its limit, with five or
    more vehicles there on average: a few that start from a standstill are no queue. The flow before the breakdown is
    the mean of the five minutes before it. Its excess over `discharge_veh_h` is the capacity drop.

    Of several merges, the first to break down gives the time. A flow belongs to one place, so they have none.
    """
    found = [one for zone in zones if (one := _breakdown_at(zone, record))]
    return {
        "breakdown_s": min((time for time, _ in found), default=None),
        "flow_before_breakdown_veh_h": found[0][1] if found and len(zones) == 1 else None,
    }


def _breakdown_at(zone: Zone, record: Record) -> tuple[float, float | None] | None:
    rows, slow = intervals.at_merge(zone, record), CONGESTED_SPEED * zone.speed_limit_mps
    congested = [row["main_vehicles"] >= LEAST_QUEUE and row["speed_mps"] < slow for row in rows]
    for first in range(len(rows) - LEAST_MINUTES + 1):
        if all(congested[first : first + LEAST_MINUTES]):
            before = rows[first - MINUTES_BEFORE : first] if first >= MINUTES_BEFORE else []
            flow = fmean(row["flow_veh_h"] for row in before) if before else None
            return record.begin + first * intervals.LENGTH, flow
    return None


class Cell(NamedTuple):
    """The mean speed on one stretch of a lane, during one interval. Its time and position are where it starts."""

    lane: str
    time_s: float
    position_m: float
    speed_mps: float


def cells(lane: str, states: Iterable[tuple[float, float, float]]) -> list[Cell]:
    """The speed field: the mean speed in cells of lane, position and time.

    Each cell averages states sampled at even times, which gives the space-mean speed: distance driven over time spent.

    Average one lane's states, each a (time, position, speed).
    """
    speeds: dict[tuple[float, float], list[float]] = {}
    for time, position, speed in states:
        speeds.setdefault((time // CELL_DURATION, position // CELL_LENGTH), []).append(speed)
    return [
        Cell(lane, when * CELL_DURATION, where * CELL_LENGTH, sum(values) / len(values))
        for (when, where), values in sorted(speeds.items())
    ]
