"""Paths in a form that can be stored and mailed: none is absolute, and none shows the home folder.

These name a controller or a file, so two paths stay two. Messages go through `cavmerge.privacy` instead.
"""

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

ELSEWHERE = "elsewhere-"
"""With a digest, it stands for a folder that cannot be named."""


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
