"""Tell the user of something that was decided for them. A script gets a warning; the command line prints a note."""

import warnings

from cavmerge.errors import Notice

__all__ = ["Notice", "notify"]


def notify(message: str) -> None:
    # All notices come from this one line, so Python shows each text once.
    warnings.warn(message, Notice, stacklevel=1)
