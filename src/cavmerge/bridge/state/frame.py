"""The frame: every vehicle in the network after one step, as SUMO itself has it.

A column is read when it is first used, and then serves all who measure that step. So a run reads only what it measures.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Generic, NamedTuple, NoReturn, TypeVar

from cavmerge.bridge import Api
from cavmerge.bridge.state.sensors import native, native_getters
from cavmerge.results.measures.conflicts import RANGE

_Value = TypeVar("_Value")


class VehicleBody(NamedTuple):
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


class _Column(Generic[_Value]):
    """A value of every vehicle. At its first use it is read from SUMO, and becomes a plain attribute of the frame."""

    def __init__(self, getter: str) -> None:
        self._getter = getter

    def __set_name__(self, _: type, name: str) -> None:
        self._name = name

    def __get__(self, frame: "Frame", _: type) -> dict[str, _Value]:
        getter, names = getattr(frame.getters, self._getter), frame.names
        column = frame.__dict__[self._name] = dict(zip(names, map(getter, names), strict=True))
        return column


class _Closed:
    """Stands in for the getters of a frame whose step is over."""

    def __getattr__(self, name: str) -> NoReturn:
        raise RuntimeError(f"a frame was asked for {name} after its step")


_CLOSED = _Closed()


class Frame:
    """One step's vehicles. Each column is a dict by vehicle id, in the order of `names`.

    A frame may be kept after its step, with the columns that were read by then. Asking it for another is an error.
    """

    lanes = _Column[str]("getLaneID")
    """The lane that the front bumper is on. A parked vehicle has "" instead."""
    positions = _Column[float]("getLanePosition")
    """The distance of the front bumper from the start of its lane."""
    offsets = _Column[float]("getLateralLanePosition")
    """The distance of the vehicle's middle from that of its lane, to the left."""
    speeds = _Column[float]("getSpeed")
    accelerations = _Column[float]("getAcceleration")
    """The mean over the step."""
    lengths = _Column[float]("getLength")
    widths = _Column[float]("getWidth")
    points = _Column[tuple[float, float]]("getPosition")
    """The middle of the front bumper, in the network's coordinates."""
    angles = _Column[float]("getAngle")
    """The heading, in degrees clockwise from north."""
    time_losses = _Column[float]("getTimeLoss")
    """SUMO's `timeLoss` of the trip so far."""

    def __init__(self, getters: Any, time: float) -> None:
        self.getters = getters
        self.time = round(time, 3)
        """As in SUMO's output files, the time at which the step began."""
        self.names: Sequence[str] = getters.getIDList()
        """The vehicles that are on a lane or parked. One that is being teleported is left out."""

    @cached_property
    def leaders(self) -> dict[str, tuple[str, float]]:
        """The vehicle that SUMO finds ahead within `RANGE` or more, or "", and the gap less the follower's minGap."""
        leader_of = self.getters.getLeader
        return {name: leader_of(name, RANGE) or ("", 0.0) for name in self.names}

    def body(self, name: str) -> VehicleBody:
        """Read what one vehicle's type says at this step. It seldom changes, so a caller may keep it."""
        get = self.getters
        size = get.getLength(name), get.getWidth(name)
        return VehicleBody(*size, get.getMinGap(name), get.getDecel(name), get.getEmergencyDecel(name))

    def close(self) -> None:
        """Note that SUMO has moved on."""
        self.getters = _CLOSED
