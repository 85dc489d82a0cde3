"""Read recorded leader-follower pairs from CSV files."""

import bisect
import csv
import io
import math
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from cavmerge import InputError
from cavmerge.scenario.text import decode

COLUMNS = ("t_s", "x_lead_m", "x_follow_m", "v_lead_mps", "v_follow_mps")


@dataclass(frozen=True)
class Recording:
    """The positions and speeds of one vehicle."""

    times: list[float]
    positions: list[float]
    speeds: list[float]

    def state(self, time: float) -> tuple[float, float]:
        """Interpolate position and speed. Outside the recording, the speed is constant."""
        index = bisect.bisect_right(self.times, time)
        if not 0 < index < len(self.times):
            end = 0 if index == 0 else -1
            return self.positions[end] + self.speeds[end] * (time - self.times[end]), self.speeds[end]
        share = (time - self.times[index - 1]) / (self.times[index] - self.times[index - 1])
        position, speed = (
            row[index - 1] + share * (row[index] - row[index - 1]) for row in (self.positions, self.speeds)
        )
        return position, speed


def read_pair(path: Path) -> tuple[Recording, Recording]:
    """Return the leader and the follower."""
    try:
        lines = decode(path.read_bytes())[0].split("\n")
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    top = next((index for index, line in enumerate(lines) if COLUMNS[0] in line.lower()), 0)
    delimiter = max(",;\t|", key=lines[top].count)
    header, *rows = list(
        csv.reader(io.StringIO("\n".join(lines[top:])), delimiter=delimiter, skipinitialspace=True)
    ) or [[]]
    header = [name.strip().lower() for name in header]
    if wrong := [name for name in COLUMNS if header.count(name) != 1]:
        raise InputError(f"{path} needs exactly one column named {', '.join(wrong)}")
    table = []
    for number, row in enumerate(rows, top + 2):
        if not any(cell.strip() for cell in row):
            continue
        try:
            if len(row) < len(header) or any(cell.strip() for cell in row[len(header) :]):
                raise ValueError(f"{len(row)} values for {len(header)} columns")
            # With a decimal comma, the columns are separated by something else.
            cells = [row[header.index(name)] for name in COLUMNS]
            table.append([float(cell if delimiter == "," else cell.replace(",", ".")) for cell in cells])
            if not all(map(math.isfinite, table[-1])):
                raise ValueError("a value is not finite")
        except ValueError as error:
            raise InputError(f"{path}, line {number}: {error}") from error
    if len(table) < 2 or any(before[0] >= after[0] for before, after in pairwise(table)):
        raise InputError(f"{path} needs at least two rows, with t_s rising")
    times, lead_x, follow_x, lead_v, follow_v = map(list, zip(*table, strict=True))
    return Recording(times, lead_x, lead_v), Recording(times, follow_x, follow_v)
