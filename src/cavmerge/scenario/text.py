"""Read TOML files as people save them."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError

MAX_FILE_BYTES = 1_000_000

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


def read_toml(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path} is too large for a settings file: the limit is {MAX_FILE_BYTES:,} bytes")
    text, guessed = decode(data)
    try:
        tables = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}{_quote_line(text, str(error))}") from error
    if not tables:
        raise InputError(f"{path} holds no settings")
    # A wrong guess is harmless in a comment or a label, but not in an id or a path.
    if guessed and not repr({key: value for key, value in tables.items() if key != "name"}).isascii():
        raise InputError(f"{path} has non-ASCII letters in a value, in an unknown code page: save it as UTF-8")
    return tables


def _quote_line(text: str, message: str) -> str:
    _, found, rest = message.partition("(at line ")
    if not found:
        return ""
    line = text.split("\n")[int(rest.split(",")[0]) - 1].strip()[:120]
    return f'\n  {line!r}\n  Write numbers with a decimal point (0.6), and text in straight quotes ("60%").'
