"""The breakdown: the start of the first three minutes in a row in which the main road is congested at the merge.

A minute is congested if the main road's mean speed in the control zone is under 60% of its limit, with five or
more vehicles there on average: a few that start from a standstill are no queue. The flow before the breakdown is the
mean of the five minutes before it. Its excess over `discharge_veh_h` is the capacity drop.
"""

from collections.abc import Sequence
from statistics import fmean

from cavmerge.results.measures import intervals
from cavmerge.results.measures.discharge import LEAST_QUEUE
from cavmerge.results.records import Record, Zone

CONGESTED_SPEED = 0.6  # of the speed limit
LEAST_MINUTES = 3
MINUTES_BEFORE = 5


def figures(zones: Sequence[Zone], record: Record) -> dict[str, float | None]:
    """Of several merges, the first to break down gives the time. A flow belongs to one place, so they have none."""
    found = [one for zone in zones if (one := _at_merge(zone, record))]
    return {
        "breakdown_s": min((time for time, _ in found), default=None),
        "flow_before_breakdown_veh_h": found[0][1] if found and len(zones) == 1 else None,
    }


def _at_merge(zone: Zone, record: Record) -> tuple[float, float | None] | None:
    rows, slow = intervals.at_merge(zone, record), CONGESTED_SPEED * zone.speed_limit_mps
    congested = [row["main_vehicles"] >= LEAST_QUEUE and row["speed_mps"] < slow for row in rows]
    for first in range(len(rows) - LEAST_MINUTES + 1):
        if all(congested[first : first + LEAST_MINUTES]):
            before = rows[first - MINUTES_BEFORE : first] if first >= MINUTES_BEFORE else []
            flow = fmean(row["flow_veh_h"] for row in before) if before else None
            return record.begin + first * intervals.LENGTH, flow
    return None
