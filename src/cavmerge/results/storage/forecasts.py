"""`forecasts.csv`: how far each human driver was expected to go, and how far they went."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from cavmerge.results.measures.forecast_error import ForecastRow
from cavmerge.results.storage.files import csv_writer, reading
from cavmerge.results.storage.run_folder import FORECASTS
from cavmerge.scenario.text import decode

_TEXT = ("vehicle", "junction")
_DECIMALS = 3


@contextmanager
def writing(folder: Path) -> Iterator[Callable[[Iterable[ForecastRow]], None]]:
    """Yield a function that adds rows to the file."""
    with csv_writer(folder / FORECASTS, ForecastRow._fields) as write:
        yield lambda rows: write(
            [round(value, _DECIMALS) if isinstance(value, float) else value for value in row] for row in rows
        )


def read(folder: Path) -> list[ForecastRow]:
    """Return the rows. A folder that was written without `--report` has none."""
    path = folder / FORECASTS
    if not path.exists():
        return []
    with reading(path):
        lines = csv.DictReader(io.StringIO(decode(path.read_bytes())[0]))
        return [ForecastRow._make([_parsed(name, line[name]) for name in ForecastRow._fields]) for line in lines]


def _parsed(column: str, text: str) -> str | float | None:
    """The file is long, and `files.read_csv` takes several times as long to guess each cell's type."""
    if column in _TEXT:
        return text.removeprefix("'")
    return None if column == "driven_m" and not text else float(text)
