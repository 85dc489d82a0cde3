"""`intervals.csv`: a run minute by minute."""

from collections.abc import Sequence
from pathlib import Path

from cavmerge.results.measures.intervals import COLUMNS, Row
from cavmerge.results.storage.files import read_csv, write_csv


def write(path: Path, rows: Sequence[Row]) -> None:
    write_csv(path, list(rows[0] if rows else COLUMNS), rows)


def read(path: Path) -> list[Row]:
    return read_csv(path, ("clock",))
