"""The folder of a capacity study: that of a sweep, with tables of its own."""

from collections.abc import Mapping
from dataclasses import replace

from cavmerge.results.measures.capacity import Row, cell_figures, is_imprecise
from cavmerge.results.measures.statistics import group
from cavmerge.results.storage.files import write_csv
from cavmerge.results.storage.folder import Kind
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import FIGURES, TABLE, ControllerRecord, SweepData, SweepFolder
from cavmerge.scenario.grid import Grid

CAPACITY, FUNDAMENTAL = "capacity.csv", "fundamental.csv"
_POINT = ("seed", "minute", "place", "flow_veh_h", "density_veh_km", "speed_mps")
# The summary's other figures are those of trips that the run's end has cut off, and would only mislead.
_OF_A_RUN = (
    *("seed", "status", "error", "bottleneck", "discharge_veh_h", "discharge_main_veh_h", "discharge_ramp_veh_h"),
    *("breakdown_flow_veh_h", "outflow_veh_h", "collisions", "teleports", "sumo_emergency_brakings"),
)

FILES = {
    "capacity.csv": "A row for each cell. `runs.csv` has the main figures for each run.",
    "fundamental.csv": "A point of the fundamental diagram for each run, minute and place.",
}


class CapacityFolder(SweepFolder):
    """A run's stored summary has its minutes too."""

    kind: Kind = "capacity study"
    derived = (TABLE, CAPACITY, FUNDAMENTAL, REPORT, FIGURES)

    def read(self) -> SweepData:
        data = super().read()
        return replace(data, axes=[axis for axis in data.axes if axis != "volume"])

    def write_table(self) -> SweepData:
        data = self.read()
        if data.rows:
            cells = capacity_rows(data)
            with self.files.drafts() as drafts:
                columns = [*data.axes, *_OF_A_RUN]
                write_csv(drafts / TABLE, columns, [{key: run.get(key) for key in columns} for run in data.rows])
                write_csv(drafts / CAPACITY, list(cells[0]), cells)
                write_csv(drafts / FUNDAMENTAL, [*data.axes, *_POINT], fundamental_rows(data))
        return data

    def open_pairs(self) -> list[tuple[int, int]]:
        """Here the open question is a cell's own discharge, so each such cell is paired with itself."""
        return [(cell, cell) for cell, row in enumerate(capacity_rows(self.read())) if is_imprecise(row)]

    def _begin(
        self, grid: Grid, origin: Mapping[str, str], records: Mapping[str, ControllerRecord], **more: object
    ) -> None:
        super()._begin(grid, origin, records, capacity=True, **more)


def capacity_rows(data: SweepData) -> list[Row]:
    """Return the rows of `capacity.csv`, one for each cell that has runs."""
    return [
        dict(zip(data.axes, values, strict=True)) | cell_figures(runs, data.confidence)
        for values, runs in group(data.rows, data.axes).items()
    ]


def fundamental_rows(data: SweepData) -> list[Row]:
    """Return the rows of `fundamental.csv`, one for each run, minute and place."""
    return [
        {key: run[key] for key in (*data.axes, "seed")} | {"minute": number, "place": place} | state
        for run in data.rows
        for number, minute in enumerate(run.get("minutes", ()))
        for place, state in minute["places"].items()
    ]
