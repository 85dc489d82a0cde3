"""A run minute by minute: the rows of `intervals.csv`."""

import math
from collections.abc import Callable, Iterable, Sequence
from statistics import fmean
from typing import Any, TypeVar

from cavmerge.results.measures import mean
from cavmerge.results.measures.trips import count_from, loss_from
from cavmerge.results.records import Reading, Record, Trip, Zone
from cavmerge.scenario.profile import clock_text
from cavmerge.scenario.settings import Scenario

Row = dict[str, Any]
_Item = TypeVar("_Item")

LENGTH = 60.0  # s
AT_A_MERGE = ("flow_veh_h", "speed_mps", "density_veh_km", "ramp_queue")
COLUMNS = (
    *("begin_s", "end_s", "clock", "demand_main_veh_h", "demand_ramp_veh_h", *AT_A_MERGE),
    *("trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s", "meter_rate_veh_h"),
)
MEANINGS = {
    "begin_s, end_s, clock": "The interval, and the time of day at its start if the run has a clock.",
    "demand_main_veh_h, demand_ramp_veh_h": "The vehicles that were due to enter the network, by approach.",
    "flow_veh_h": "The vehicles that crossed the conflict point, on all lanes.",
    "speed_mps, density_veh_km": "The space-mean speed and the density of the main road in the zone, over all lanes.",
    "ramp_queue": "The mean number of the ramp's vehicles that wait to enter the network, or are slower than both 5 "
    "m/s and half the limit.",
    "meter_rate_veh_h": "The mean rate that the ramp meter allowed.",
    "merges.JUNCTION.KEY": "Each of several merges' own flow, speed, density and queue. The plain columns then hold "
    "means, but sums of queues and rates.",
}
_ROUNDING = 1e-6  # s
_EARLIEST_CLOCK = 3600.0  # s


class Minutes:
    """The intervals of a run. They start with the run, and the last one is cut off at its end."""

    def __init__(self, record: Record) -> None:
        self._begin = record.begin
        count = math.ceil((record.time - record.begin) / LENGTH - _ROUNDING)
        starts = [record.begin + index * LENGTH for index in range(count)]
        self.spans = [(start, min(start + LENGTH, record.time)) for start in starts]

    def index(self, time: float) -> int:
        return min(math.floor((time - self._begin + _ROUNDING) / LENGTH), len(self.spans) - 1)

    def group(self, items: Iterable[_Item], time_of: Callable[[_Item], float | None]) -> list[list[_Item]]:
        """Sort items into the intervals. One without a time, or from before the run, is left out."""
        groups: list[list[_Item]] = [[] for _ in self.spans]
        for item in items:
            if (time := time_of(item)) is not None and (index := self.index(time)) >= 0:
                groups[index].append(item)
        return groups


def clock_offset(scenario: Scenario, begin: float) -> float | None:
    """Return the time of day at which the simulation's time is zero, or None if the run has no clock.

    A user's scenario that begins at 3,600 s or later is taken to count from midnight, as is usual in SUMO.
    """
    if (start := scenario.demand.clock_start_s) is not None:
        return start
    return 0.0 if scenario.sumo.config is not None and begin >= _EARLIEST_CLOCK else None


def rows(scenario: Scenario, record: Record) -> list[Row]:
    """With several merges, each has its own columns as well, under `merges.JUNCTION.COLUMN`."""
    minutes, offset = Minutes(record), clock_offset(scenario, record.begin)
    due = minutes.group(record.trips or [], lambda trip: trip.due_s)
    rates = minutes.group(record.meter_rates, lambda reading: reading[0])
    merges = {zone.junction: at_merge(zone, record) for zone in record.zones}
    unmeasured = dict.fromkeys(AT_A_MERGE) if scenario.measures.only_trips else {}
    table = []
    for index, (begin, end) in enumerate(minutes.spans):
        row: Row = {"begin_s": begin, "end_s": end, "clock": None if offset is None else clock_text(offset + begin)}
        row |= _of_trips(due[index], end - begin) | _of_all_merges([one[index] for one in merges.values()])
        row["meter_rate_veh_h"] = mean(rate for _, rate in rates[index])
        row = {column: row[column] for column in COLUMNS} | unmeasured
        if len(merges) > 1 and not unmeasured:
            row |= {f"merges.{name}.{key}": one[index][key] for name, one in merges.items() for key in AT_A_MERGE}
        table.append(row)
    return table


def at_merge(zone: Zone, record: Record) -> list[Row]:
    """Return each interval's flow past one merge, its main road's speed and density in the zone, and its queue."""
    minutes = Minutes(record)
    crossed = minutes.group(zone.passages, lambda passage: passage.crossing_time_s)
    readings = minutes.group(zone.readings, lambda reading: reading.time)
    from_ramp = (trip for trip in record.trips or [] if trip.roads.get(zone.junction) == "ramp")
    waited = _seconds_waited(from_ramp, minutes)
    return [
        {
            "flow_veh_h": 3600 * len(crossed[index]) / (end - begin),
            "speed_mps": _speed(readings[index]),
            "main_vehicles": mean(one.main_vehicles for one in readings[index]) or 0.0,
            "density_veh_km": mean(1000 * one.main_vehicles / zone.length_m for one in readings[index]),
            "ramp_queue": (mean(one.ramp_queue for one in readings[index]) or 0.0) + waited[index] / (end - begin),
        }
        for index, (begin, end) in enumerate(minutes.spans)
    ]


def _speed(readings: Sequence[Reading]) -> float | None:
    vehicles = sum(reading.main_vehicles for reading in readings)
    return sum(reading.main_speed_sum for reading in readings) / vehicles if vehicles else None


def _seconds_waited(trips: Iterable[Trip], minutes: Minutes) -> list[float]:
    """Return how long vehicles waited to be inserted in each interval. They are the queue beyond the network."""
    waited = [0.0] * len(minutes.spans)
    for trip in trips:
        if trip.due_s is not None and trip.depart_delay_s:
            until = trip.due_s + trip.depart_delay_s
            for index in range(max(0, minutes.index(trip.due_s)), minutes.index(until) + 1):
                begin, end = minutes.spans[index]
                waited[index] += max(0.0, min(end, until) - max(begin, trip.due_s))
    return waited


def _of_trips(trips: Sequence[Trip], seconds: float) -> Row:
    row: Row = {"trip_loss_s": mean(trip.loss_s for trip in trips)}
    for road in ("main", "ramp"):
        count = count_from(road, trips)
        row[f"demand_{road}_veh_h"] = None if count is None else 3600 * count / seconds
        row[f"trip_loss_{road}_s"] = loss_from(road, trips)
    return row


def _of_all_merges(merges: Sequence[Row]) -> Row:
    speeds = [merge["speed_mps"] for merge in merges if merge["speed_mps"] is not None]
    return {
        "flow_veh_h": mean(merge["flow_veh_h"] for merge in merges),
        "speed_mps": fmean(speeds) if speeds else None,
        "density_veh_km": mean(merge["density_veh_km"] for merge in merges),
        "ramp_queue": float(sum(merge["ramp_queue"] for merge in merges)),
    }
