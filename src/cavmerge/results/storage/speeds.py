"""`speeds.csv`: the speed field of every lane along the merge, written as the run goes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from cavmerge.results.measures.flow import Cell
from cavmerge.results.storage.files import csv_writer, read_csv, reading
from cavmerge.results.storage.run_folder import SPEEDS

MEANINGS = {
    "panel, lane": "The number and the name of the lane's panel in the heat map.",
    "time_s, position_m, speed_mps": "Where the cell starts, and the mean speed of the vehicles whose front bumper is "
    "in it.",
}


@contextmanager
def writing(folder: Path, lanes: Sequence[str]) -> Iterator[Callable[[Iterable[Cell]], None]]:
    """`lanes` are in the order of the heat map's panels."""
    with csv_writer(folder / SPEEDS, ("panel", *Cell._fields)) as write:
        yield lambda cells: write(
            (lanes.index(one.lane), one.lane, one.time_s, one.position_m, round(one.speed_mps, 2)) for one in cells
        )


def read(folder: Path) -> list[Cell]:
    with reading(folder / SPEEDS):
        rows = sorted(read_csv(folder / SPEEDS, ("lane",)), key=lambda row: row["panel"])
        return [Cell(row["lane"], *(float(row[name]) for name in Cell._fields[1:])) for row in rows]
