"""Read the whole trips back from `vehicles.csv`."""

from pathlib import Path
from typing import NamedTuple

from cavmerge.results.storage import run_folder
from cavmerge.results.storage.files import read_csv, reading


class StoredTrip(NamedTuple):
    """When one vehicle drove, and what it lost. `loss_s` includes `wait_s`, its wait to enter the network."""

    id: str
    status: str
    road: str
    depart_s: float | None
    arrival_s: float | None
    wait_s: float
    loss_s: float | None


def read_trips(folder: Path) -> list[StoredTrip]:
    with reading(path := folder / run_folder.VEHICLES):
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
            for row in read_csv(path, ("id", "junction", "road", "trip_status", "trip_road"))
            if row["trip_status"]
        ]
