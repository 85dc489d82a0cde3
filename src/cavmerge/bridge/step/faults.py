"""Tell a user what a controller did wrong, when and to which vehicle, and if it leaves most CAVs to SUMO."""

import math
import traceback
from collections.abc import Mapping
from typing import Any, Final, get_args

from cavmerge.control.corridor import KEEP, LEFT, RIGHT
from cavmerge.control.traffic import Command, Mode, Traffic, Vehicle
from cavmerge.errors import ControllerError, Unresponsive, notify
from cavmerge.user_files import own_frames, whereabouts

_EVIDENCE_S: Final = 10.0  # s of commands, all inside the zone, while a CAV was approaching outside it
_MODES: Final[tuple[str, ...]] = get_args(Mode)
ADVICE: Final = (
    "the controller commands only the CAVs in the control zone (traffic.cavs), so SUMO drives the others in the "
    "corridor. Most of the gain on a motorway comes from those: command traffic.corridor_cavs. If the zone is all "
    "that you want, give the class the attribute merging_lanes_only = True"
)


def describe(error: BaseException) -> str:
    """Say what went wrong, and where in the user's code. If none of that took part, give the innermost frame."""
    what = f"{type(error).__name__}: {error}".removesuffix(": ")
    if what == "BdbQuit":
        what = "the debugger was quit, or has no input, as in a sweep without --jobs 1"
    return what + whereabouts(own_frames(error) or traceback.extract_tb(error.__traceback__)[-1:])


def raised(error: Exception, traffic: Traffic) -> ControllerError:
    """Name the CAV that the controller was working on: the innermost one among its local variables."""
    if isinstance(error, Unresponsive):
        return error
    cavs = traffic.corridor_cavs
    names = [cav.id for cav in traffic.cavs or cavs]
    for frame, _ in traceback.walk_tb(error.__traceback__):
        at_hand = [value.id for value in frame.f_locals.values() if isinstance(value, Vehicle) and value in cavs]
        names = at_hand[:1] or names
    vehicles = f" for vehicle {' or '.join(map(repr, names))}" if names else ""
    return ControllerError(f"at t = {traffic.time:.2f} s the controller failed{vehicles}: {describe(error)}")


def named(error: ControllerError, name: str) -> ControllerError:
    """Begin the message with the controller's name. Creating a controller may have wrapped one that has it."""
    if isinstance(error.__cause__, Unresponsive):
        return error.__cause__
    if not isinstance(error, Unresponsive):
        error.args = (f"{name}: {error}",)
    return error


def gave(time: float, name: object, what: str) -> ControllerError:
    return ControllerError(f"at t = {time:.2f} s the controller gave vehicle {name!r} {what}")


def checked(time: float, name: str, given: object) -> Command:
    """Return what a controller gave one vehicle as a command."""
    acceleration = given.acceleration if isinstance(given, Command) else given
    if not _is_finite(acceleration):
        raise gave(time, name, f"{acceleration!r}, which is not a finite acceleration")
    if not isinstance(given, Command):
        return Command(float(acceleration))  # type: ignore[arg-type]
    change = given.lane_change
    if change is not None and change not in (KEEP, LEFT, RIGHT):
        raise gave(time, name, f"the lane change {change!r}, which is not 1, -1, 0 or None")
    if given.mode not in _MODES:
        what = f"the mode {given.mode!r}, which is not one of {', '.join(_MODES)}"
        raise gave(time, name, f"{what}. Keep a mode of your own in values={{'mode': {given.mode!r}}}")
    if given.values is not None:
        _check_values(time, name, given.values)
    return given


def _check_values(time: float, name: str, values: object) -> None:
    """Check them in every run, so that a controller does not fail only when its tracks are kept."""
    if not isinstance(values, Mapping):
        raise gave(time, name, f"the values {values!r}, which are not a dict")
    for key, value in values.items():
        is_number = hasattr(value, "__float__") and not getattr(value, "ndim", 0)
        if not isinstance(key, str) or not (is_number or value is None or isinstance(value, str)):
            raise gave(time, name, f"the value {key!r}: {value!r}, but `values` takes a number or a text for each name")


def _is_finite(value: Any) -> bool:
    if isinstance(value, float):
        return abs(value) < math.inf  # mypyc has no `isfinite` of its own.
    try:
        return math.isfinite(value)
    except (TypeError, OverflowError):
        return False


class Coverage:
    """Watches one controller until it commands a CAV outside the zone, or has clearly chosen not to."""

    def __init__(self, step: float, intended: bool) -> None:
        self._step, self._settled, self._seconds = step, intended, 0.0
        self.zone_only = False
        """True once the user has been told."""

    def dismiss(self) -> None:
        """Give no advice, because the controller is meant to command only some of the CAVs."""
        self._settled = True

    def note(self, traffic: Traffic, commands: Mapping[Any, Any]) -> None:
        if self._settled or not commands or len(traffic.corridor_cavs) == len(traffic.cavs):
            return
        in_zone = {cav.id for cav in traffic.cavs}
        outside = [cav for cav in traffic.corridor_cavs if cav.id not in in_zone]
        if any(cav.id in commands for cav in outside):
            self._settled = True
        elif any(cav.position < 0 for cav in outside):
            self._seconds += self._step
            if self._seconds >= _EVIDENCE_S:
                self._settled = self.zone_only = True
                notify(ADVICE)
