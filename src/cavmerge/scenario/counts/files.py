"""Open a counts file, and split a text or a workbook into cells."""

import bz2
import csv
import datetime
import gzip
import io
import lzma
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, cast

from cavmerge.errors import InputError
from cavmerge.scenario.counts import numbers, stamps
from cavmerge.scenario.text import decode

MAX_TABLE_BYTES = 30_000_000
_MAX_CELLS = 10_000_000
_ALIGNED = "  "  # Several spaces part the columns, and a single one may stand within a cell.
_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", _ALIGNED: "aligned columns", " ": "spaces"}
_SAMPLE_LINES = 200
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_OTHER_MARKS = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"PAR1", b"SQLite")
_COMPRESSIONS = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}

Rows = list[list[str]]


@dataclass
class Sheet:
    """A table of trimmed texts. Row `i` is line `i + 1` of the file."""

    rows: Rows
    form: str
    """How the file was read, in words."""
    name: str = ""
    separator: str = ""


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """Open a file, or what is packed in it. A failure to read it, then or later, becomes an error."""
    try:
        with ExitStack() as stack:
            stream: IO[bytes] = stack.enter_context(path.open("rb"))
            if not stream.seekable():  # A pipe is read once.
                stream = io.BytesIO(stream.read(MAX_TABLE_BYTES + 1))
            start = head(stream)
            for mark, unpack in _COMPRESSIONS.items():
                if start.startswith(mark):
                    stream = stack.enter_context(cast("IO[bytes]", unpack(stream)))  # type: ignore[operator]
            if start.startswith(b"PK\x03\x04"):
                stream = _only_member(stream, stack)
            yield stream
    except (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, RuntimeError) as error:
        raise InputError(f"it cannot be read: {getattr(error, 'strerror', None) or error}") from error


def head(stream: IO[bytes]) -> bytes:
    start = stream.read(4096)
    stream.seek(0)
    return start


def _only_member(stream: IO[bytes], stack: ExitStack) -> IO[bytes]:
    """Return the file in a ZIP archive. A workbook is such an archive too, and is returned as it is."""
    archive = stack.enter_context(zipfile.ZipFile(stream))
    names = [name for name in archive.namelist() if not name.endswith("/") and not name.startswith("__MACOSX")]
    if {"[Content_Types].xml", "mimetype"} & set(names):
        stream.seek(0)
        return stream
    if len(names) != 1:
        raise InputError(f"it is an archive of {len(names)} files: unpack it, and name one of them")
    return stack.enter_context(archive.open(names[0]))


def sheets(stream: IO[bytes]) -> list[Sheet]:
    data = stream.read(MAX_TABLE_BYTES + 1)
    if len(data) > MAX_TABLE_BYTES:
        raise InputError(f"it is larger than {MAX_TABLE_BYTES:,} bytes: keep only the stations and days that you need")
    return _workbook(data) if data.startswith(_WORKBOOK_MARKS) else [_text_table(data)]


def _text_table(data: bytes) -> Sheet:
    text, encoding = decode(data)
    if data.startswith(_OTHER_MARKS) or 10 * text.rstrip("\0").count("\0") > len(text):
        raise InputError("it is neither a text nor a workbook")
    lines = text.replace("\0", "").split("\n")
    sample = lines[:_SAMPLE_LINES]
    # Spaces often pad another separator, or stand within a cell, so they win only by a wide margin.
    separator = max(_SEPARATORS, key=lambda one: _fit(_split(sample, one)) * (1 if one.strip(" ") else 0.5))
    form = f"text with {_SEPARATORS[separator]}" + (f", probably in the encoding {encoding}" if encoding else "")
    return Sheet(_split(lines, separator), form, separator=separator)


def _split(lines: list[str], separator: str) -> Rows:
    if separator == _ALIGNED:
        return [[_trimmed(cell) for cell in re.split(" {2,}", line.strip())] for line in lines]
    if separator == " ":
        lines = [line.strip() for line in lines]
    reader, rows = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True), []
    try:
        for row in reader:
            rows.append([_trimmed(cell) for cell in row])
            rows += [[] for _ in range(reader.line_num - len(rows))]  # A quoted cell can span lines.
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} cannot be split into cells: {error}") from error
    return rows


def _fit(rows: Rows) -> int:
    """Count the characters that a separator leaves in cells that are times or numbers. A wrong one leaves fewer."""
    cells = (cell for row in rows if len(row) > 1 for cell in row)
    return sum(len(cell) + 1 for cell in cells if numbers.is_number(cell) or stamps.parse(cell))


def _trimmed(cell: str) -> str:
    if not (cell.isascii() and cell.isprintable()):
        cell = " ".join(unicodedata.normalize("NFKC", cell).split())
        cell = "".join(char for char in cell if char.isprintable())
    # Spreadsheets keep a cell as text by writing ="07:00" or '07:00.
    return cell.strip().removeprefix("=").strip("\"'").strip()


def _workbook(data: bytes) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        _check_extent(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        tables = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
        return [Sheet([[*map(_as_text, row)] for row in rows], "workbook", name) for name, rows in tables.items()]
    except OverflowError as error:
        raise InputError("one of its cells is formatted as a time, but is far too large for one") from error
    except (CalamineError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"it cannot be read as a workbook: {error}") from error


def _check_extent(data: bytes) -> None:
    """A sheet is loaded as a full rectangle, so one stray cell far from the table could take all the memory."""
    archive = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
    for member in archive.infolist() if archive else ():
        if member.file_size > 10 * MAX_TABLE_BYTES:
            raise InputError("it is too large when unpacked: keep only the stations and days that you need")
        if archive and member.filename.startswith("xl/worksheets/"):
            xml = archive.read(member)
            height = max(map(int, re.findall(rb'row r="(\d{1,9})"', xml)), default=0)
            last = max(set(re.findall(rb' r="([A-Z]{1,3})\d', xml)), key=lambda name: (len(name), name), default=b"")
            if height * sum((letter - 64) * 26**place for place, letter in enumerate(last[::-1])) > _MAX_CELLS:
                raise InputError(f"a sheet reaches to row {height} and column {last.decode()}: delete any stray cells")


def _as_text(cell: object) -> str:
    """Write a workbook's cell in a form that can be read in only one way."""
    if isinstance(cell, float):
        text = f"{cell:.15g}"
        return f"{text}0" if numbers.unclear([text]) else text
    if isinstance(cell, datetime.time):
        cell = datetime.datetime.combine(datetime.date.min, cell) - datetime.datetime.min
    if isinstance(cell, datetime.date) and cell.year <= 1904:  # A time from 24:00 on falls on a calendar's first days.
        epoch = datetime.datetime(1904, 1, 1) if cell.year == 1904 else datetime.datetime(1899, 12, 31)
        cell = datetime.datetime.fromisoformat(cell.isoformat()) - epoch
    if isinstance(cell, datetime.timedelta) and cell.days >= 2:
        return stamps.elapsed_cell(cell.total_seconds())
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(cell, datetime.datetime):  # A workbook stores a fraction of a day, which may be just short.
        return (cell + datetime.timedelta(seconds=0.5)).isoformat(" ", "seconds")
    return _trimmed(str(cell))
