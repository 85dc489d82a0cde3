"""Plain names for the cases of a sweep, such as "Meter and 10% CAVs", and for its axes."""

from collections.abc import Collection, Sequence

from cavmerge.results.measures.comparison import REFERENCE, Case
from cavmerge.results.measures.statistics import group
from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports.metrics import split_unit, value_text, varying
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.storage.sweep_folder import SweepData

_OF_CONTROL = ("controller", "meter.law", "penetration")
_METERS = {"fixed": "fixed-rate meter", "alinea": "ALINEA meter"}
_WORDS = {
    "penetration": "share of CAVs",
    "meter.law": "ramp meter",
    "cavs.headway_s": "CAVs' time gap",
    "cavs.model": "CAVs' model",
    "world.delay_s": "message delay",
    "world.loss": "share of messages lost",
    "control.cav_headway_s": "time gap between CAVs",
    "control.safe_headway_s": "time gap behind a human",
    "control.headway_s": "planned time gap",
    "drivers.headway_s": "humans' time gap",
    "drivers.model": "humans' model",
    "meter.rate_veh_h": "meter's rate",
    "sumo.config": "network",
    "sumo.network": "network",
}


class CaseNames:
    """Names the cases of one sweep. A name has what tells a case from the others, and little more."""

    def __init__(self, data: SweepData) -> None:
        self.axes, self._rows = varying(data), data.rows
        self._has_one_law = len({row["meter"] for row in data.rows} & _METERS.keys()) < 2
        self._names_controller = {row["controller"] for row in data.rows} - {REFERENCE} != {"robust"}

    def __call__(self, case: Case) -> str:
        return self.of(case.runs[0], self.axes or _OF_CONTROL)

    def of(self, run: Summary, axes: Collection[str]) -> str:
        """Name a run by its values on some of the axes."""
        parts = [setting_text(axis, run[axis]) for axis in axes if axis not in _OF_CONTROL]
        if "controller" in axes or "meter.law" in axes:
            parts.insert(0, self._control(run, axes))
        elif "penetration" in axes:
            parts.insert(0, _cavs(run))
        return ", ".join(parts)

    def in_table(self, table: TextTable) -> TextTable:
        """Replace the first columns of a table, which hold the axes' values, by the case's name."""
        axes = self.axes or [axis for axis in table.header[:1] if axis == "controller"]
        names = {
            tuple(map(value_text, axes, values)): self.of(runs[0], self.axes or _OF_CONTROL)
            for values, runs in group(self._rows, axes).items()
        }
        rows = [[names[tuple(row[: len(axes)])], *row[len(axes) :]] for row in table.rows]
        return TextTable(["case", *table.header[len(axes) :]], rows, table.labels - len(axes) + 1)

    def _control(self, run: Summary, axes: Collection[str]) -> str:
        def is_known(axis: str) -> bool:
            """A line or a panel that spans several values of an axis must not be named after one of them."""
            return axis in axes or axis not in self.axes

        parts = []
        if is_known("meter.law") and run["meter"] in _METERS:
            parts.append("meter" if self._has_one_law else _METERS[run["meter"]])
        if is_known("controller") and run["controller"] != REFERENCE:
            cavs = _cavs(run) if is_known("penetration") else "CAVs"
            parts.append(cavs + f" under {value_text('controller', run['controller'])}" * self._names_controller)
        nothing = (
            "no meter" if not is_known("controller") else "no control" if is_known("meter.law") else "no CAV control"
        )
        name = " and ".join(parts) or nothing
        if "penetration" in axes and "penetration" in self.axes and _cavs(run) not in name:
            name += f", {_cavs(run)}" + " left to SUMO" * (is_known("controller") and bool(parts))
        return name[0].upper() + name[1:]


def axis_label(axis: str) -> str:
    words, unit = _words_and_unit(axis)
    return f"{words} ({unit})" if unit else words


def listed(words: Sequence[str], most: int = 4) -> str:
    """Join words as a sentence does."""
    *first, last = words if len(words) <= most else [*words[: most - 1], f"{len(words) - most + 1} more"]
    return f"{', '.join(first)} and {last}" if first else last


def _cavs(run: Summary) -> str:
    return "CAVs" if run["penetration"] is None else f"{100 * run['penetration']:g}% CAVs"


def _words_and_unit(axis: str) -> tuple[str, str]:
    words, unit = split_unit(axis.rpartition(".")[2])
    return _WORDS.get(axis, words), {"penetration": "%", "volume": "veh/h"}.get(axis, unit)


def setting_text(axis: str, value: object) -> str:
    words, unit = _words_and_unit(axis)
    text = ("on" if value else "off") if isinstance(value, bool) else value_text(axis, value)
    return " ".join(filter(None, ("" if axis in ("volume", "scenario") else words, text, unit)))
