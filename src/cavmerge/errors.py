"""The errors that cavmerge raises on purpose. Each message names the cause."""

import difflib
import warnings
from collections.abc import Iterable

_LONGEST_WORD = 200  # Comparing a longer one would only take time.


class CavmergeError(Exception):
    """The job could not be finished."""

    exit_status = 1


class InputError(CavmergeError, ValueError):
    """A setting, file or argument cannot be used."""

    exit_status = 2


class ControllerError(CavmergeError):
    """A controller raised an exception or returned something that is not an acceleration."""


class Unresponsive(ControllerError):
    """A controller's call did not return: it ran over its time limit, or tried to end the process."""


class Notice(UserWarning):
    """Tells the user of something that was decided for them."""


def notify(message: str) -> None:
    """Give a script a warning, or the command line a note. All come from this line, so Python shows each text once."""
    warnings.warn(message, Notice, stacklevel=1)


def suggest(word: str, choices: Iterable[str]) -> str:
    """Return a sentence with the choice closest to a misspelt word, or else a list of the choices."""
    word, options = word[:_LONGEST_WORD], sorted(choices)
    by_lower_case = {option.lower(): option for option in options}
    if close := difflib.get_close_matches(word.lower(), by_lower_case, n=1):
        return f"Did you mean '{by_lower_case[close[0]]}'?"
    more = ", ..." if len(options) > 20 else ""
    return f"Choose from: {', '.join(options[:20])}{more}." if options else ""
