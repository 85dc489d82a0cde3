"""Say what a controller did wrong, when, and to which vehicle."""

import math
import traceback
from typing import Any

from cavmerge.control.corridor import KEEP, LEFT, RIGHT
from cavmerge.control.traffic import Command, Traffic, Vehicle
from cavmerge.errors import ControllerError, Unresponsive


def describe(error: BaseException) -> str:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    what = f"{type(error).__name__}: {error}".removesuffix(": ")
    return f"{what} ({frame.filename}, line {frame.lineno})"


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
    return given


def _is_finite(value: Any) -> bool:
    if isinstance(value, float):
        return abs(value) < math.inf  # mypyc has no `isfinite` of its own.
    try:
        return math.isfinite(value)
    except (TypeError, OverflowError):
        return False
