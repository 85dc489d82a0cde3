"""Turn bytes into text, and read TOML files as people save them."""

import copy
import json
import re
import tomllib
import warnings
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from cavmerge.errors import InputError, Notice
from cavmerge.resources import SCENARIOS

MAX_FILE_BYTES = 1_000_000
_MAX_KEY_PARTS = 10  # No setting has over three, and parsing a dotted key takes time with the square of its parts.
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_LONG_KEY = re.compile(rf"(?:^|[\[{{,])[ \t]*+(?:{_KEY_PART}[ \t]*+\.[ \t]*+){{{_MAX_KEY_PARTS}}}", re.MULTILINE)

_UNICODE = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be")
# Windows' common code pages. A heading has too few letters to tell them from the many others that are much alike.
_CODE_PAGES = (*(f"cp{number}" for number in range(1250, 1257)), "cp932", "cp949", "gb18030", "big5hkscs")
_NUMBERS = re.compile(rb"[0-9][0-9\s:;,./|-]{3,}")
# UTF-16 and UTF-32 have zeros between their letters, and a declaration may name a code page for the rest of the file.
_MAY_NOT_BE_UTF_8 = re.compile(rb"""[\x00\x1b]|(?:coding|charset)(?!=["']utf-8["'])""", re.IGNORECASE)
_SAMPLE_BYTES = 2 * MAX_FILE_BYTES


class Decoded(NamedTuple):
    """A file's text, with Unix line ends."""

    text: str
    code_page: str | None
    """The code page that was guessed, or None for a file in Unicode."""


def encoding_of(sample: bytes, candidates: Sequence[str] | None = None) -> str:
    """Return the encoding that a text marks or declares, or else the likeliest."""
    if sample.isascii() and not _MAY_NOT_BE_UTF_8.search(sample):
        return "utf-8"
    import chardet  # It takes a tenth of a second, which most runs do not need.

    name = chardet.detect(sample, max_bytes=_SAMPLE_BYTES, include_encodings=candidates, compat_names=False)["encoding"]
    return "utf-8" if name is None or name == "ascii" else name  # The rest of the file need not be ASCII.


def decode(data: bytes) -> Decoded:
    # Numbers are the same in every code page, and a table's would drown the few words that tell them apart.
    encoding = encoding_of(_NUMBERS.sub(b" ", data[:_SAMPLE_BYTES]), ("ascii", *_UNICODE, *_CODE_PAGES))
    text = data.decode(encoding, "replace").lstrip("\ufeff").rstrip("\x1a")
    return Decoded(text.replace("\r\n", "\n").replace("\r", "\n"), None if encoding in _UNICODE else encoding)


def read_toml(path: Path, may_guess_name: bool = True) -> dict[str, Any]:
    """Read a settings file. If its code page is unknown, only comments and perhaps its `name` may depend on that."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path} is too large for a settings file: the limit is {MAX_FILE_BYTES:,} bytes")
    # The shipped files are known to be UTF-8.
    text, guessed = Decoded(data.decode(), None) if path.is_relative_to(SCENARIOS) else decode(data)
    advice = " Its code page is unknown, so first save it as UTF-8." if guessed else ""
    try:
        tables = copy.deepcopy(_parse(text))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}.{advice}{_quote_line(text, str(error))}") from error
    if not tables:
        raise InputError(f"{path} holds no settings")
    unsure = [key for key, value in tables.items() if guessed and not _is_ascii([key, value])]
    if unsure == ["name"] and may_guess_name:  # A wrong guess only spoils a label, and no id or path.
        warnings.warn(f"{path} is not UTF-8, so its name is guessed to be '{tables['name']}'", Notice, stacklevel=1)
    elif unsure:
        raise InputError(f"{path} has non-ASCII letters in '{unsure[0]}', in an unknown code page: save it as UTF-8")
    return tables


@lru_cache(maxsize=16)
def _parse(text: str) -> dict[str, Any]:
    """A suite can name one file many times."""
    if _LONG_KEY.search(text):
        raise ValueError(f"a key has over {_MAX_KEY_PARTS} parts")
    tables = tomllib.loads(text)
    repr(tables)  # This refuses a hexadecimal number of thousands of digits, which no later message could show.
    return tables


def _is_ascii(value: object) -> bool:
    return json.dumps(value, ensure_ascii=False, default=str).isascii()


def _quote_line(text: str, message: str) -> str:
    _, found, rest = message.partition("(at line ")
    if not found:
        return ""
    line = text.split("\n")[int(rest.split(",")[0]) - 1].strip(" \t")[:120]
    if re.search(r"[^\S \t]", line):
        return f"\n  {line!r}\n  The line has a no-break space or another unusual one: type a plain space in its place."
    return f'\n  {line!r}\n  Write numbers with a decimal point (0.6), and text in straight quotes ("60%").'
