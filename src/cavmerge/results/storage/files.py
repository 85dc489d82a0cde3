"""The formats of result files. Into an output folder, they are written as drafts: see `folder.py`."""

import csv
import io
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError
from cavmerge.scenario.text import decode

# A spreadsheet runs a cell that starts with one of these as a formula. The quote is escaped too, to undo it.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


def write_atomically(path: Path, text: str) -> None:
    """Replace `path` in one step, so that a crash or a full disk leaves the old file whole."""
    draft = path.with_name(f".{path.name}.part")
    try:
        with draft.open("w", encoding="utf-8", newline="") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def cell(value: object) -> object:
    """Return a value as it is written to CSV."""
    if value is None:
        return None
    if isinstance(value, float):
        return round(value, 6) + 0.0
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str) and value.startswith(_FORMULA_STARTS):
        return f"'{value}"
    return value


@contextmanager
def csv_writer(path: Path, columns: Sequence[str]) -> Iterator[Callable[[Iterable[Iterable[object]]], None]]:
    """Write a table's heading, and yield a function that adds rows of values."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        yield lambda rows: writer.writerows(map(cell, row) for row in rows)


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    with csv_writer(path, columns) as write:
        write(map(row.get, columns) for row in rows)


def read_csv(path: Path, text_columns: Sequence[str]) -> list[dict[str, Any]]:
    """Read back what `write_csv` wrote. Outside `text_columns`, cells become numbers, booleans or None."""

    def parse(column: str, text: str) -> object:
        if column in text_columns:
            return text.removeprefix("'")
        return json.loads(text.lower()) if text else None

    with reading(path):
        rows = csv.DictReader(io.StringIO(decode(path.read_bytes())[0]))
        return [{column: parse(column, text) for column, text in row.items()} for row in rows]


def json_text(data: object) -> str:
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def write_json(path: Path, data: object) -> None:
    path.write_bytes(json_text(data).encode())


def read_json(path: Path, newest_format: int) -> dict[str, Any]:
    with reading(path):
        data: dict[str, Any] = json.loads(decode(path.read_bytes())[0])
        too_new = data["format_version"] > newest_format
    if too_new:
        raise InputError(f"{path} has format version {data['format_version']}; upgrade cavmerge to read it")
    return data


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn a missing or damaged result file into an error that names it."""
    try:
        yield
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror or error}") from error
    except (ValueError, KeyError, TypeError, IndexError, AttributeError, csv.Error) as error:
        raise InputError(f"{path} is damaged, or was not written by cavmerge ({error!r})") from error
