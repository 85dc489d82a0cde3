"""Read TOML files as people save them."""

import codecs
import copy
import json
import re
import tomllib
import warnings
from functools import lru_cache
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError, Notice

MAX_FILE_BYTES = 1_000_000
_MAX_KEY_PARTS = 10  # No setting has over three, and parsing a dotted key takes time with the square of its parts.
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_LONG_KEY = re.compile(rf"(?:^|[\[{{,])[ \t]*+(?:{_KEY_PART}[ \t]*+\.[ \t]*+){{{_MAX_KEY_PARTS}}}", re.MULTILINE)

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> tuple[str, bool]:
    """Return the text with Unix line ends, and whether its code page had to be guessed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:4]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text, guessed = data.decode(encoding), False
    except UnicodeDecodeError:
        # What is valid UTF-8 stays so; any other byte is taken from the Western European code page.
        escaped = data.decode("utf-8", "surrogateescape")
        text, guessed = re.sub("[\udc80-\udcff]", _from_code_page, escaped), True
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n"), guessed


def _from_code_page(escaped: re.Match[str]) -> str:
    return escaped[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def read_toml(path: Path, may_guess_name: bool = True) -> dict[str, Any]:
    """Read a settings file. If its code page is unknown, only comments and perhaps its `name` may depend on that."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path} is too large for a settings file: the limit is {MAX_FILE_BYTES:,} bytes")
    text, guessed = decode(data)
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
    line = text.split("\n")[int(rest.split(",")[0]) - 1].strip()[:120]
    return f'\n  {line!r}\n  Write numbers with a decimal point (0.6), and text in straight quotes ("60%").'
