"""`vehicles.csv`: each passage through the zone, joined with its vehicle's whole trip."""

import dataclasses
import math
from collections import defaultdict, deque
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from cavmerge.migration.runs import upgrade_vehicle
from cavmerge.results.measures import trips
from cavmerge.results.records import Passage, Trip
from cavmerge.results.storage.files import read_csv, reading

FILE = "vehicles.csv"

Row = dict[str, Any]

_OF_PASSAGE = [field.name for field in dataclasses.fields(Passage)]
_OF_TRIP = ("status", "road", "depart_s", "arrival_s", "depart_delay_s", "loss_s", "fuel_g", "co2_g")
_OF_RIDE = ("min_ttc_s", "ttc_exposed_s", "max_drac_mps2", "rms_jerk_mps3")
COLUMNS = [*_OF_PASSAGE, *(f"trip_{name}" for name in _OF_TRIP), *_OF_RIDE]

MEANINGS = {
    "controlled, planned": "Whether it received a command in the zone, and whether the first had an exit time.",
    "entry_time_s, entry_speed_mps, crossing_time_s, crossing_speed_mps": "When and how fast it entered the zone, and "
    "crossed the conflict point.",
    "crossed_in_merge_lane": "Whether it crossed on a merging lane, and not by a lane change past the conflict point.",
    "travel_time_s, entry_wait_s, delay_s, energy_j_kg, fuel_g, upstream_loss_s": "Its own values of the zone's means.",
    "max_decel_mps2": "Its hardest braking in the zone.",
    "filter_s, fallback_s, emergency_s": "Its time in each of these modes in the zone.",
    "trip_status": "`arrived`, `driving`, `waiting`, `removed` or `discarded`. A trip's columns are filled only in "
    "its first row.",
    "trip_road": "`main`, `ramp`, or `other` for a route that misses every merge.",
    "trip_depart_s, trip_arrival_s": "When it entered and left the network.",
}


class StoredTrip(NamedTuple):
    """When one vehicle drove, and what it lost. `loss_s` includes `wait_s`, its wait to enter the network."""

    id: str
    status: str
    road: str
    depart_s: float | None
    arrival_s: float | None
    wait_s: float
    loss_s: float | None


def rows(passages: Sequence[Passage], trips: Sequence[Trip], step: float | None) -> list[Row]:
    """Return a row for each passage, then one for each trip without any. A trip stands once: at its first."""
    unused: defaultdict[str, deque[Trip]] = defaultdict(deque)
    for trip in trips:
        unused[trip.id].append(trip)
    joined = [
        _passage_cells(passage) | _trip_cells(unused[passage.id].popleft() if unused[passage.id] else None, step)
        for passage in passages
    ]
    blank = dict.fromkeys(_OF_PASSAGE)
    return joined + [
        blank | {"id": trip.id, "is_cav": trip.is_cav} | _trip_cells(trip, step)
        for namesakes in unused.values()
        for trip in namesakes
    ]


def _passage_cells(passage: Passage) -> Row:
    cells = {name: getattr(passage, name) for name in _OF_PASSAGE}
    if passage.travel_time_s is None:  # Only a part of its way through the zone was seen.
        cells |= {"energy_j_kg": None, "fuel_g": None}
    return cells


def _trip_cells(trip: Trip | None, step: float | None) -> Row:
    cells = {f"trip_{name}": trip and getattr(trip, name) for name in _OF_TRIP}
    if trip and (trip.status != "arrived" or trip.began_earlier):
        cells |= {"trip_fuel_g": None, "trip_co2_g": None}
    if not (trip and step and (ride := trip.ride)):
        return cells | dict.fromkeys(_OF_RIDE)
    ttc = min(ride.min_following_ttc_s, ride.min_merging_ttc_s)
    drac = max(ride.max_following_drac_mps2, ride.max_merging_drac_mps2)
    values = (ttc if ttc < math.inf else None, ride.ttc_exposed_s, drac, trips.rms_jerk([ride], step))
    return cells | dict(zip(_OF_RIDE, values, strict=True))


def read_passages(path: Path) -> list[Passage]:
    with reading(path):
        cells = ({name: row[name] for name in _OF_PASSAGE} for row in _read(path) if row["road"])
        return [Passage(**{name: value for name, value in one.items() if value is not None}) for one in cells]


def read_trips(folder: Path) -> list[StoredTrip]:
    with reading(path := folder / FILE):
        return [
            StoredTrip(
                row["id"],
                row["trip_status"],
                row["trip_road"],
                row["trip_depart_s"],
                row["trip_arrival_s"],
                float(row["trip_depart_delay_s"] or 0.0),
                row["trip_loss_s"],
            )
            for row in _read(path)
            if row["trip_status"]
        ]


def _read(path: Path) -> list[Row]:
    return [upgrade_vehicle(row) for row in read_csv(path, ("id", "junction", "road", "trip_status", "trip_road"))]
