"""Let a CAV use the end of a weave when keeping it free no longer helps.

Two vehicles that wait side by side at a weave's end, each for the other's lane, would wait for ever. So a CAV waits
short of the end, and a vehicle bound for the exit can pass it and change lane. That fails if such a vehicle stops all
the same, because it is too long, or wants the very place where the CAV stands.
"""

from collections.abc import Callable, Collection
from typing import Final

from cavmerge.bridge.network.itinerary import WEAVE_RESERVE
from cavmerge.bridge.step.track import Track
from cavmerge.control.safety.model import STANDING

_LOCKED_AFTER: Final = 15.0  # s; by then, any CAV that stood only to give way has driven on


def locked_cavs(tracks: Collection[Track], waiting_time: Callable[[str], float]) -> list[Track]:
    """Return the CAVs around which all has come to a stop, though the road beyond the weave is free."""
    waiting = [one for one in tracks if one.reserve and one.speed < STANDING]
    return [cav for cav in waiting if _is_locked(cav, tracks, waiting_time)]


def _is_locked(cav: Track, tracks: Collection[Track], waiting_time: Callable[[str], float]) -> bool:
    end = cav.lane_ends[cav.lane] + cav.reserve
    for other in tracks:
        front = other.position + other.length
        if front > cav.position - WEAVE_RESERVE and other.position < end + WEAVE_RESERVE:
            is_ahead = front > end + 1 or (other.lane == cav.lane and other.position > cav.position)
            if is_ahead or other.speed >= STANDING or waiting_time(other.id) <= _LOCKED_AFTER:
                return False
    return True
