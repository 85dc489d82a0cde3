"""Whether the stored runs of a user's controller are still what it would give today.

Its results can depend on anything: its weights, an environment variable, a library. Runs are repeatable, so the
controller is asked: a few of its stored runs are made again, and compared. A digest of its source is kept as well,
because an edit may matter only in the other runs. A controller that cannot repeat itself gives `fingerprint()`, which
replaces the repeats.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Generic, TypeVar

from cavmerge.experiments.workers.parcel import Parcel
from cavmerge.experiments.workers.software import digest_of
from cavmerge.results.storage.sweep_folder import BUILT_IN_CODE

Key = TypeVar("Key", bound=Hashable)


def code_of(controller: Parcel) -> str:
    """Return the digest to store with a controller's runs. It covers the source and the fingerprint."""
    if controller.is_built_in:
        return BUILT_IN_CODE
    return digest_of([ascii(controller.digest).encode()])  # A fingerprint may hold a path, or a variable's value.


def needs_repeats(controller: Parcel) -> bool:
    return not controller.is_built_in and not controller.has_fingerprint


class Repeats(Generic[Key]):
    """Holds stored runs against one controller as it is now. It makes no run twice.

    `make` is given the keys of some runs. It makes them, stores nothing, and yields each key with its result.
    """

    def __init__(self, controller: Parcel, make: Callable[[Sequence[Key]], Iterable[tuple[Key, object]]]) -> None:
        self._controller, self._make = controller, make
        self._made: dict[Key, object] = {}

    def objection(self, stored_code: str | None, samples: Mapping[Key, object]) -> str | None:
        """Return why stored runs no longer count, to follow the controller's name in a sentence, or None if they do.

        `samples` are the stored results of one run of each cell, without what no two runs share, such as real time.
        """
        if stored_code != code_of(self._controller):
            return "has changed"
        if not needs_repeats(self._controller):
            return None
        self._made.update(self._make([key for key in samples if key not in self._made]))
        if all(self._made[key] == stored for key, stored in samples.items()):
            return None
        return "does not repeat its stored runs: something that it depends on has changed, or it needs a fingerprint()"
