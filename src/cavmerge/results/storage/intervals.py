# MOVED
from pathlib import Path

from cavmerge.results.measures.intervals import Row
from cavmerge.results.storage.run_folder import read_intervals


def read(path: Path) -> list[Row]:
    return read_intervals(path.parent)
