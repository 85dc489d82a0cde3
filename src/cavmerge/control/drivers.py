"""What a controller assumes of a human driver, of whom it can measure only the vehicle's class."""

from typing import Final, NamedTuple

HEADWAY: Final = 1.0  # s; SUMO's default for every class
SPEEDING: Final = 1.3  # No unseen driver exceeds this many times the limit: three of SUMO's standard deviations.


class Assumption(NamedTuple):
    """The typical values of one vehicle class, which are SUMO's defaults, and the worst cases that safety rests on."""

    accel: float
    decel: float
    top_speed: float
    standstill_gap: float
    hardest_decel: float
    """No driver brakes harder than this, in m/s^2."""
    assured_decel: float
    """Every driver can brake at least this hard in an emergency, in m/s^2."""
    peak_accel: float
    """No driver speeds up harder than this, in m/s^2."""


_CAR: Final = Assumption(2.6, 4.5, 200 / 3.6, 2.5, 9.0, 7.0, 5.0)
_BY_CLASS: Final = {
    "truck": Assumption(1.3, 4.0, 130 / 3.6, 2.5, 9.0, 6.0, 2.5),
    "trailer": Assumption(1.1, 4.0, 130 / 3.6, 2.5, 9.0, 6.0, 2.5),
    "bus": Assumption(1.2, 4.0, 100 / 3.6, 2.5, 9.0, 6.0, 2.5),
    "coach": Assumption(2.0, 4.0, 100 / 3.6, 2.5, 9.0, 6.0, 2.5),
    "motorcycle": Assumption(6.0, 10.0, 200 / 3.6, 2.5, 10.0, 10.0, 8.0),
    "moped": Assumption(1.1, 7.0, 60 / 3.6, 2.5, 10.0, 7.0, 2.5),
    "bicycle": Assumption(1.2, 3.0, 50 / 3.6, 0.5, 9.0, 5.0, 2.5),
    "scooter": Assumption(1.2, 3.0, 25 / 3.6, 0.5, 9.0, 5.0, 2.5),
    "tram": Assumption(1.0, 3.0, 80 / 3.6, 2.5, 9.0, 5.0, 2.5),
    "rail_urban": Assumption(1.0, 3.0, 100 / 3.6, 5.0, 9.0, 5.0, 2.5),
    "rail": Assumption(0.25, 1.3, 160 / 3.6, 5.0, 9.0, 5.0, 2.5),
    "rail_electric": Assumption(0.5, 1.3, 220 / 3.6, 5.0, 9.0, 5.0, 2.5),
    "rail_fast": Assumption(0.5, 1.3, 330 / 3.6, 5.0, 9.0, 5.0, 2.5),
}


def assumption_for(vehicle_class: str) -> Assumption:
    """Return what is assumed of a class. One that has no entry of its own counts as a passenger car."""
    return _BY_CLASS.get(vehicle_class, _CAR)
