"""A watched vehicle."""

import math
from dataclasses import dataclass

from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import KEEP
from cavmerge.control.traffic import Command, Vehicle
from cavmerge.results.records import Passage


@dataclass(slots=True, eq=False, kw_only=True)
class Track(Vehicle):
    """A vehicle's true state, with the bridge's own notes. Controllers get it, and may `dataclasses.replace` it."""

    place: WatchedLane
    seen: float = -math.inf
    """The time of the last step at which it was on a watched lane."""
    milestone: float = -math.inf
    """The position of its next timed event: the zone's entry or the conflict point."""
    reconsider_at: float = -math.inf
    """The position at which it next joins or leaves one of `Traffic`'s lists."""
    passage: Passage | None = None
    measuring: Passage | None = None
    """Its passage, until it has crossed."""
    entry_position: float = 0.0
    version: int = -1
    """The `Reading.version` that its type and its route are from."""
    width: float = 0.0
    offset: float = 0.0
    """To the left of its lane's middle."""
    has_offset: bool = False
    may_centre: bool = False
    """It is a CAV off the middle of its lane, and nobody is in the way back."""
    leaves_at: float = math.inf
    """Where its route makes SUMO take it back, stops aside."""
    has_stop: bool = False
    is_stopped: bool = False
    """It is standing at one of its stops."""
    left_to_sumo: bool = False
    """It has a stop or a walker ahead, or a script, a device or another coordinator commands it."""
    overtaking: bool = False
    """It is on the opposite lane, beside `place`."""
    arrives_at: float = math.inf
    arrival_speed: float = math.inf
    """Where a CAV's trip ends and how fast it may be there, if its route sets a speed."""
    keeps_end_free: bool = True
    """In a weave, a CAV waits short of its lane's end, until `weave.py` finds it locked there."""
    reserve: float = 0.0
    """The metres that it keeps free in that way."""
    has_varying_limits: bool = False
    claim: int = 0
    """How much this merge needs to drive it; zero if it cannot."""
    granted: bool = True
    """False while another merge of the same run has the better claim."""
    command: Command | None = None
    steering: int = KEEP
    """The direction of a commanded lane change that takes time."""
