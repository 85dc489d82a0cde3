"""The frame: every vehicle in the network after one step, as SUMO itself has it.

A column is read when it is first used, and then serves all who measure that step. So a run reads only what it measures.
"""

from functools import cached_property
from typing import Any, NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.state.sensors import native, native_getters
from cavmerge.results.measures.conflicts import RANGE


class Body(NamedTuple):
    """A vehicle's size in m, and its brakes in m/s^2."""

    length: float
    width: float
    min_gap: float
    decel: float
    """The deceleration that it finds comfortable."""
    emergency_decel: float


def vehicle_getters(api: Api) -> Any:
    """Return the functions through which the frames of one simulation read it."""
    getters = native_getters(api, "vehicle")
    getters.getLeader = native(api, "vehicle", "getLeader")
    return getters


class Frame:
    """One step's vehicles. Each column is a dict by vehicle id, in the order of `names`.

    A frame may be kept after its step, with the columns that were read by then. Asking it for another is an error.
    """

    def __init__(self, getters: Any, time: float) -> None:
        self._getters = getters
        self.time = round(time, 3)
        """As in SUMO's output files, the time at which the step began."""
        self._leaders: dict[str, tuple[str, float]] = {}

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The vehicles that are on a lane or parked. One that is being teleported is left out."""
        return tuple(self._sumo.getIDList())

    @cached_property
    def lanes(self) -> dict[str, str]:
        """The lane that the front bumper is on. A parked vehicle has "" instead."""
        return self._column(self._sumo.getLaneID)

    @cached_property
    def positions(self) -> dict[str, float]:
        """The distance of the front bumper from the start of its lane."""
        return self._column(self._sumo.getLanePosition)

    @cached_property
    def offsets(self) -> dict[str, float]:
        """The distance of the vehicle's middle from that of its lane, to the left."""
        return self._column(self._sumo.getLateralLanePosition)

    @cached_property
    def speeds(self) -> dict[str, float]:
        return self._column(self._sumo.getSpeed)

    @cached_property
    def accelerations(self) -> dict[str, float]:
        """The mean over the step."""
        return self._column(self._sumo.getAcceleration)

    @cached_property
    def points(self) -> dict[str, tuple[float, float]]:
        """The middle of the front bumper, in the network's coordinates."""
        return self._column(self._sumo.getPosition)

    @cached_property
    def angles(self) -> dict[str, float]:
        """The heading, in degrees clockwise from north."""
        return self._column(self._sumo.getAngle)

    @cached_property
    def time_losses(self) -> dict[str, float]:
        """SUMO's `timeLoss` of the trip so far."""
        return self._column(self._sumo.getTimeLoss)

    def body(self, name: str) -> Body:
        """Read what a vehicle's type says at this step. It seldom changes, so a caller may keep it."""
        sumo = self._sumo
        size = sumo.getLength(name), sumo.getWidth(name)
        return Body(*size, sumo.getMinGap(name), sumo.getDecel(name), sumo.getEmergencyDecel(name))

    def leader(self, name: str) -> tuple[str, float]:
        """Return the vehicle that SUMO finds ahead within `RANGE` or more, or "", and the gap less `Body.min_gap`."""
        found = self._leaders.get(name)
        if found is None:
            found = self._leaders[name] = self._sumo.getLeader(name, RANGE) or ("", 0.0)
        return found

    def close(self) -> None:
        """Note that SUMO has moved on."""
        self._getters = None

    @property
    def _sumo(self) -> Any:
        if self._getters is None:
            raise RuntimeError(f"the frame of {self.time:g} s was asked for more after its step")
        return self._getters

    def _column(self, getter: Any) -> dict[str, Any]:
        return dict(zip(self.names, map(getter, self.names), strict=True))
