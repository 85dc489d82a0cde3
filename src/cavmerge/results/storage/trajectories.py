"""The trajectory tables of a run made with `--report`: written step by step, and read back for the plots."""

import csv
import dataclasses
import math
from array import array
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

import numpy as np
from numpy.typing import NDArray

from cavmerge.control.corridor import ROAD_NAMES, Approach, Layout
from cavmerge.migration import FORMAT_VERSION
from cavmerge.results.records import AtMerge, Snapshot
from cavmerge.results.storage import run_folder
from cavmerge.results.storage.files import cell, read_json, reading, write_json

MODES = ("sumo", "plan", "filter", "fallback", "emergency")
PREDICTION_SECONDS = 12
_NUMBERS = ("time_s", "position_m", "speed_mps", "accel_mps2", "u_mps2", "u_o_mps2", "u_s_mps2", "h_mps")
_COLUMNS = ("id", "is_cav", "road", "length_m", "mode", "leader", "planned_exit_s", *_NUMBERS)

MEANINGS = {
    "u_mps2": "The command for the next step, to which `mode` and the columns below belong.",
    "u_o_mps2, u_s_mps2, h_mps": "The plan's acceleration, the highest safe one, and the barrier's value.",
    "leader, planned_exit_s": "The vehicle that the CAV follows, and when it plans to cross the conflict point.",
}
PREDICTION_MEANINGS = {
    "made_at_s": "When the controller made the prediction.",
}

Series = NDArray[np.float64]


class _TrajectoryWriter:
    """Writes the rows of `trajectories.csv` and `predictions.csv` as the run goes."""

    def __init__(self, states: IO[str], predictions: IO[str], step: float) -> None:
        self._states, self._predictions = (csv.writer(file, lineterminator="\n") for file in (states, predictions))
        self._states.writerow(_COLUMNS)
        self._predictions.writerow(("id", "made_at_s", "time_s", "position_m"))
        self._step = step
        self._speeds: dict[str, float] = {}
        self._predicted: set[str] = set()

    def write(self, merge: AtMerge) -> None:
        for vehicle in merge.vehicles:
            before, command = self._speeds.get(vehicle.id), merge.commands.get(vehicle.id)
            accel = None if before is None else (vehicle.speed - before) / self._step
            mode, leader, exit_time = (
                (command.mode, command.leader, command.exit_time) if command else ("sumo", None, None)
            )
            inputs = (command.acceleration, command.nominal, command.safe, command.barrier) if command else (None,) * 4
            numbers = (exit_time, merge.time, vehicle.position, vehicle.speed, accel, *inputs)
            labels = (vehicle.id, vehicle.is_cav, ROAD_NAMES[vehicle.road], vehicle.length, mode, leader)
            self._states.writerow([*map(cell, labels), *(None if x is None else round(x, 3) + 0.0 for x in numbers)])
        self._speeds = {vehicle.id: vehicle.speed for vehicle in merge.vehicles}
        self._write_predictions(merge)

    def _write_predictions(self, merge: AtMerge) -> None:
        """Keep the first prediction of each human driver."""
        for name in merge.humans_in_zone:
            if name in merge.predictions and name not in self._predicted:
                self._predicted.add(name)
                for ahead in range(PREDICTION_SECONDS + 1):
                    time = merge.time + ahead
                    numbers = merge.time, time, merge.predictions[name].state(time)[0]
                    self._predictions.writerow([cell(name), *(round(x, 3) for x in numbers)])


@contextmanager
def writing(folder: Path, layout: Layout, step: float, index: int) -> Iterator[Callable[[Snapshot], None]]:
    """Yield a function that adds a step. `index` is the place of this merge among those of the run."""
    roads = [{"zone": road.zone, "line": road.line, "limits": road.limits} for road in layout.approaches]
    facts = {"kind": layout.kind, "merging_zone": layout.merging_zone, "approaches": roads}
    write_json(folder / run_folder.LAYOUT, {"format_version": FORMAT_VERSION, **facts})
    with (
        (folder / run_folder.TRAJECTORIES).open("w", encoding="utf-8", newline="") as states,
        (folder / run_folder.PREDICTIONS).open("w", encoding="utf-8", newline="") as predictions,
    ):
        writer = _TrajectoryWriter(states, predictions, step)
        yield lambda snapshot: writer.write(snapshot.merges[index])


@dataclass
class History:
    """One vehicle's unbroken stay on the watched lanes. What does not apply at a step is NaN."""

    id: str
    is_cav: bool
    length: float
    time: Series
    position: Series
    speed: Series
    accel: Series
    command: Series
    nominal: Series
    safe: Series
    barrier: Series
    mode: Series
    road: Series


def read_layout(folder: Path) -> Layout:
    with reading(folder / run_folder.LAYOUT):
        facts = read_json(folder / run_folder.LAYOUT, FORMAT_VERSION)
        main, ramp = (Approach(**road) for road in facts["approaches"])
        return Layout(facts["kind"], (main, ramp), facts["merging_zone"])


def read_histories(folder: Path) -> list[History]:
    stays: list[tuple[str, bool, float, array[float]]] = []
    latest: dict[str, array[float]] = {}
    path = folder / run_folder.TRAJECTORIES
    with reading(path), path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.reader(file)
        if tuple(next(rows, ())) != _COLUMNS:
            raise ValueError("unexpected columns")
        for name, is_cav, road, length, mode, _, _, *numbers in rows:
            if name not in latest or not numbers[3]:  # A stay's first row has no acceleration.
                latest[name] = array("d")
                stays.append((name.removeprefix("'"), is_cav == "true", float(length), latest[name]))
            latest[name].extend([float(text) if text else math.nan for text in numbers])
            latest[name].extend((MODES.index(mode), ROAD_NAMES.index(road)))
        width = len(dataclasses.fields(History)) - 3
        return [History(*facts, *np.frombuffer(values).reshape(-1, width).T) for *facts, values in stays]  # type: ignore[arg-type]


def read_predictions(folder: Path) -> dict[str, Series]:
    """Return rows of (time, position) by vehicle id."""
    points: dict[str, list[tuple[float, float]]] = {}
    path = folder / run_folder.PREDICTIONS
    with reading(path), path.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            points.setdefault(row["id"].removeprefix("'"), []).append((float(row["time_s"]), float(row["position_m"])))
    return {name: np.array(rows) for name, rows in points.items()}
