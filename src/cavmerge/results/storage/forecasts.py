"""`forecasts.csv`: how far each human driver was expected to go, and how far they went."""

import csv
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from cavmerge.results.measures.forecast_error import ForecastRow
from cavmerge.results.storage.files import cell, read_csv, reading
from cavmerge.results.storage.run_folder import FORECASTS

_TEXT = ("vehicle", "junction")
_DECIMALS = 3


@contextmanager
def writing(folder: Path) -> Iterator[Callable[[Iterable[ForecastRow]], None]]:
    """Yield a function that adds rows to the file."""
    with (folder / FORECASTS).open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(ForecastRow._fields)
        yield lambda rows: writer.writerows(
            [cell(round(value, _DECIMALS) if isinstance(value, float) else value) for value in row] for row in rows
        )


def read(folder: Path) -> list[ForecastRow]:
    """Return the rows. A folder that was written without `--report`, or by an older version, has none."""
    path = folder / FORECASTS
    if not path.exists():
        return []
    with reading(path):
        return [
            ForecastRow._make(_checked(name, row[name]) for name in ForecastRow._fields)
            for row in read_csv(path, _TEXT)
        ]


def _checked(column: str, value: str | float | None) -> str | float | None:
    if column in _TEXT or (value is None and column == "driven_m"):
        return value
    if value is None:
        raise ValueError(f"a row has no {column}")
    return float(value)
