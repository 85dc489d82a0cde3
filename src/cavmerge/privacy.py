"""Keep a user's folders and environment out of the text that is stored, since pages and tables get mailed.

A path that names a controller or a file is made `portable`, so that two paths stay two. In a message, which nothing
reads back, paths are only shortened.
"""

import hashlib
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

ELSEWHERE = "elsewhere-"
"""With a digest, it stands for a folder that cannot be named."""

# An absolute path, or one that climbs up first. It has at least two names, so that "km /h" is none.
_START = re.compile(r"""(?:^|(?<=[\s'"=(,;:\[]))(?:(?:\.\./)*\.\.)?(/|[A-Za-z]:[\\/])(?=[^\s/\\<>][^\n<>]*?[/\\])""")
_SEPARATOR = re.compile(r"[/\\]")
_MAY_END = re.compile(r"\W|$")
_REST = re.compile(r"""[^\s'",;:()<>\[\]]*""")
_LONGEST_PATH = 1024
_SHORTEST_SECRET = 4  # A shorter value would be found in any text.
_NO_SECRET = re.compile(r"true|false|none|[-+\d.:]+", re.IGNORECASE)


def portable(path: str) -> str:
    """Return an absolute path as seen from the current folder, and any other text as it is.

    A way that leads through the root, or down into the home folder, would spell out what is to be left out.
    """
    if not Path(path).is_absolute():
        return path
    file, home = Path(os.path.normpath(path)), Path.home()
    with suppress(ValueError):  # They are on two drives.
        shared = Path(os.path.commonpath([file, Path.cwd()]))
        if shared != shared.parent and not (file.is_relative_to(home) and shared in home.parents):
            return Path(os.path.relpath(file)).as_posix()
    return f"{ELSEWHERE}{hashlib.sha256(bytes(file.parent)).hexdigest()[:6]}/{file.name}"


def portable_option(word: str) -> str:
    """Return a word of SUMO's command line, such as `--additional-files=A,B`, with each of its paths portable."""
    return "".join(map(portable, re.split("([=,])", word)))


def without_paths(text: str) -> str:
    """Shorten each absolute path in a text: it starts at the current folder, or else only its last name is left."""
    parts, done = [], 0
    while start := _START.search(text, done):
        end = _end_of_path(text, start.start(1))
        typed, path = text[start.start() : end], text[start.start(1) : end]
        is_private = not typed.startswith("..") or Path(path).is_relative_to(Path.home())
        parts += [text[done : start.start()], _shortened(path) if is_private and _SEPARATOR.search(path, 1) else typed]
        done = end
    return "".join([*parts, text[done:]])


def without_secrets(text: str, variables: Iterable[str] | None = None) -> str:
    """Shorten the paths, and write `${NAME}` for the value of each environment variable, or of those named."""
    return without_values(without_paths(text), os.environ if variables is None else variables)


def without_values(text: str, variables: Iterable[str]) -> str:
    """Write `${NAME}` wherever the value of one of these variables stands as a word of its own."""
    names = {os.environ.get(name, ""): name for name in variables}
    values = [one for one in names if len(one) >= _SHORTEST_SECRET and one in text and not _NO_SECRET.fullmatch(one)]
    if not values:
        return text
    longest_first = "|".join(map(re.escape, sorted(values, key=len, reverse=True)))
    return re.sub(rf"(?<![^\W_])(?:{longest_first})(?![^\W_])", lambda found: f"${{{names[found[0]]}}}", text)


def _end_of_path(text: str, start: int) -> int:
    """A path in quotes ends with them. Any other ends at a space or a comma, unless that is in a name that exists."""
    known = start + (1 if text[start] == "/" else len("C:/"))
    for end in _MAY_END.finditer(text, known, start + _LONGEST_PATH):
        if os.path.exists(text[start : end.start()]):  # noqa: PTH110  `Path.exists` raises for a long name.
            known = end.start()
    quote = text[start - 1 : start]
    ending = re.compile(f"[^{quote}\n]*(?={quote})") if quote in ("'", '"') else _REST
    rest = ending.match(text, known) or _REST.match(text, known)
    return rest.end() if rest else known


def _shortened(path: str) -> str:
    whole, here = Path(path), Path.cwd()
    if whole == Path.home():
        return "~"
    if whole.is_relative_to(here) and here.parent != here and here not in Path.home().parents:
        return whole.relative_to(here).as_posix()
    return f".../{_SEPARATOR.split(path)[-1]}"
