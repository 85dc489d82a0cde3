"""Give way to what a user's script tells a vehicle. With SUMO's checks off, a held CAV would obey it too literally."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from cavmerge.bridge import Api
from cavmerge.bridge.process.hooks import Hook, after, before, on_domain
from cavmerge.bridge.step.lateral import SUBLANE_CHANGE_S
from cavmerge.bridge.step.loop import ControlLoop

# Each command's matter, and the place of its `duration` among the arguments. A later one in a matter replaces it.
_TIMED = {
    "slowDown": ("speed", 2),
    "setAcceleration": ("speed", 2),
    "changeLane": ("lane", 2),
    "changeLaneRelative": ("lane", 2),
}
# SUMO drives the step after one of these, and the loop then sees what has changed.
_AT_ONCE = (
    *("setStop", "setBusStop", "setContainerStop", "setChargingStationStop", "setParkingAreaStop"),
    *("insertStop", "replaceStop", "moveTo", "moveToXY", "setPreviousSpeed", "setActionStepLength"),
)
# After one of these, the loop reads anew what they change. It reads all of that once a second in any case.
_OF_TYPE = (
    *("setMaxSpeed", "setSpeedFactor", "setAccel", "setDecel", "setEmergencyDecel"),
    *("setLength", "setWidth", "setMinGap", "setTau", "setVehicleClass"),
)
_OF_VEHICLE = (
    *(*_OF_TYPE, "setType", "setRoute", "setRouteID", "changeTarget", "resume"),
    *("rerouteTraveltime", "rerouteEffort", "rerouteParkingArea", "setStopParameter", "dispatchTaxi"),
)
_OF_LANE = ("setMaxSpeed", "setAllowed", "setDisallowed", "setFriction")
_OF_TRIP = {
    "depart": (3, "now"),
    "arrivalLane": (7, "current"),
    "arrivalPos": (8, "max"),
    "arrivalSpeed": (9, "current"),
}


class Call:
    """The arguments of one of the script's calls, however they were passed."""

    def __init__(self, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> None:
        self._arguments, self._keywords = arguments, keywords
        self.vehicle = str(self.get(0, "vehID", keywords.get("typeID")))

    def get(self, place: int, keyword: str, default: object = 0.0) -> Any:
        return self._arguments[place] if place < len(self._arguments) else self._keywords.get(keyword, default)


def listen(api: Api, present_loop: Callable[[], ControlLoop]) -> list[Hook]:
    def hook(name: str, handler: Callable[[ControlLoop, Call], None], when: Any = before, of: str = "vehicle") -> Hook:
        return on_domain(api, of, name, when(lambda *a, **k: handler(present_loop(), Call(a, k))))

    return [
        *(hook(name, partial(_timed, *how)) for name, how in _TIMED.items()),
        *(hook(name, partial(_for_a_while, "state", 0.0)) for name in _AT_ONCE),
        hook("setSpeed", _set_speed),
        hook("changeSublane", partial(_for_a_while, "lane", SUBLANE_CHANGE_S)),
        hook("openGap", partial(_for_a_while, "gap", math.inf)),  # Its time only starts once the gap is open.
        hook("deactivateGapControl", partial(_for_a_while, "gap", 0.0)),
        hook("setSpeedMode", lambda loop, call: loop.actuator.keep_speed_mode(call.vehicle), after),
        hook("setLaneChangeMode", lambda loop, call: loop.actuator.keep_lane_change_mode(call.vehicle), after),
        hook("add", _add),
        hook("remove", _remove),
        *(hook(name, lambda loop, call: loop.road.announce_vehicle(call.vehicle)) for name in _OF_VEHICLE),
        *(hook(name, lambda loop, _: loop.road.announce_types(), of="vehicletype") for name in _OF_TYPE),
        *(
            hook(name, lambda loop, _: loop.road.announce_lanes(), of=of)
            for name in _OF_LANE
            for of in ("lane", "edge")
        ),
        hook("setChangePermissions", _change_marking, of="lane"),
        hook("copy", _copy_type, of="vehicletype"),
    ]


def _for_a_while(matter: str, seconds: float, loop: ControlLoop, call: Call) -> None:
    loop.leave_to_script(call.vehicle, matter, seconds)


def _timed(matter: str, place: int, loop: ControlLoop, call: Call) -> None:
    loop.leave_to_script(call.vehicle, matter, float(call.get(place, "duration")))


def _set_speed(loop: ControlLoop, call: Call) -> None:
    """A set speed holds until a negative one ends it."""
    loop.leave_to_script(call.vehicle, "speed", math.inf if float(call.get(1, "speed")) >= 0 else 0.0)


def _add(loop: ControlLoop, call: Call) -> None:
    loop.fleet.note_added(call.vehicle, {key: str(call.get(at, key, usual)) for key, (at, usual) in _OF_TRIP.items()})


def _remove(loop: ControlLoop, call: Call) -> None:
    """SUMO lists no arrival for a vehicle that a script removes."""
    loop.actuator.hand_back(call.vehicle)
    loop.fleet.forget(call.vehicle)


def _copy_type(loop: ControlLoop, call: Call) -> None:
    loop.fleet.note_copied_type(str(call.get(0, "origTypeID")), str(call.get(1, "newTypeID")))


def _change_marking(loop: ControlLoop, call: Call) -> None:
    loop.road.announce_lanes(marking=str(call.get(0, "laneID")))
