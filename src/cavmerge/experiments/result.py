"""What `cavmerge.run`, `sweep` and `capacity` return. Each turns into pandas tables."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cavmerge.errors import InputError, suggest
from cavmerge.results.storage import tracks, vehicles
from cavmerge.results.storage.files import reading

if TYPE_CHECKING:
    from cavmerge.experiments.simulation import Outcome
    from cavmerge.results.storage.sweep_folder import SweepData

Row = dict[str, Any]


@dataclass(frozen=True)
class RunResult:
    """The results of one run."""

    summary: Row
    """The keys of `summary.json`."""
    vehicles: list[Row]
    """The rows of `vehicles.csv` that the summary's `vehicles` counts."""
    folder: Path | None
    trips: list[Row] = field(default_factory=list)
    """The rows of `vehicles.csv` that the summary's `trips` counts."""
    intervals: list[Row] = field(default_factory=list)
    """The rows of `intervals.csv`."""
    timing: Row = field(default_factory=dict, compare=False)
    """`compute_ms` and `compute_max_ms`: the mean and the longest real time of the controller's step."""

    @classmethod
    def of(cls, outcome: "Outcome", folder: Path | None) -> "RunResult":
        rows = vehicles.rows(outcome.passages, outcome.trips, outcome.summary["step_s"])
        trips = [row for row in rows if row["trip_status"]]
        return cls(outcome.summary, rows[: len(outcome.passages)], folder, trips, outcome.intervals, outcome.timing)

    def to_pandas(self, table: str = "trips") -> Any:
        """Return `trips`, `vehicles`, `intervals`, the `summary` or, with a report, the `tracks` as a DataFrame."""
        if table == "tracks":
            return _tracks_frame(self.folder)
        tables = {
            "trips": self.trips,
            "vehicles": self.vehicles,
            "intervals": self.intervals,
            "summary": [self.summary],
        }
        if table not in tables:
            raise InputError(f"a run has no table '{table}'. {suggest(str(table), [*tables, 'tracks'])}")
        return data_frame(tables[table])

    def _repr_html_(self) -> str:
        from cavmerge.results.reports.inline import run_html

        return run_html(self.summary, self.folder)

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        """Spare IPython's console, and a notebook's file, the thousands of values in `repr`."""
        from cavmerge.results.reports.summary_text import headline

        printer.text(f"<RunResult of {headline(self.summary)}>")


class SweepResult(list[Row]):
    """The rows of `runs.csv`."""

    def __init__(self, data: "SweepData", folder: Path) -> None:
        super().__init__(data.rows)
        self._data, self.folder = data, folder

    @property
    def comparisons(self) -> list[Row]:
        """The rows of `comparisons.csv`."""
        return [one.row() for one in self._data.comparisons]

    def to_pandas(self) -> Any:
        return data_frame(self)

    def _repr_html_(self) -> str:
        from cavmerge.results.reports.inline import sweep_html

        return sweep_html(replace(self._data, rows=list(self)))

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(f"<SweepResult: a list of {len(self)} runs>")


class CapacityResult(list[Row]):
    """The rows of `capacity.csv`. Those of `fundamental.csv` are in `fundamental`, and the warnings in `alerts`."""

    def __init__(self, data: "SweepData", folder: Path) -> None:
        from cavmerge.results.reports.capacity_report import alerts
        from cavmerge.results.storage.capacity_folder import capacity_rows, fundamental_rows

        super().__init__(capacity_rows(data))
        self.fundamental, self.alerts, self.folder = fundamental_rows(data), alerts(data), folder

    def to_pandas(self) -> Any:
        return data_frame(self)


def data_frame(rows: Sequence[Row]) -> Any:
    return _pandas().DataFrame(list(rows))


def _tracks_frame(folder: Path | None) -> Any:
    """Read `tracks.csv.gz`. An id such as "007" or "NA" stays text, and only an empty cell is missing."""
    if folder is None:
        raise InputError("this run kept no tracks: give `out` and `report=True`")
    text = dict.fromkeys(tracks.TEXT_COLUMNS, str)
    with reading(path := tracks.require(folder)):
        frame = _pandas().read_csv(path, dtype=text, keep_default_na=False, na_values=[""])
    for column in text:
        if escaped := {name: tracks.plain(name) for name in frame[column].dropna().unique() if name.startswith("'")}:
            frame[column] = frame[column].replace(escaped)
    return frame


def _pandas() -> Any:
    try:
        import pandas
    except ImportError as error:
        raise ImportError("to_pandas() needs pandas: pip install pandas") from error
    return pandas
