"""The one cost by which `robust` chooses: the seconds that all vehicles lose, and the effort that it takes.

    J = sum of w_i d_i  +  EFFORT_WEIGHT * integral of u^2  +  a margin, if the choice differs from the last one

d_i is a vehicle's delay against driving on as its own type would. By Newell's model, a delay passes to the vehicle
behind, less the slack in that vehicle's gap. w_i is 1, and grows while a vehicle stands, so that no road starves.
"""

from typing import Final

from cavmerge.control.safety.model import CRAWLING
from cavmerge.control.traffic import Vehicle

EFFORT_WEIGHT: Final = 0.3  # s per m^2/s^3: slowing by 2 m/s within 4 s weighs 0.4 s
PATIENCE: Final = 2.0  # s of standing that add one to a vehicle's weight: about one vehicle's turn
SPEED_MARGIN: Final = 3.0  # m/s between two lanes at which a gap opens within seconds, and no queue forms
QUEUE: Final = 5  # vehicles behind whose delay is counted; what is predicted further back is mostly error


def weight(waited: float) -> float:
    return 1 + waited / PATIENCE


def seconds(distance: float, speed: float) -> float:
    return distance / max(speed, CRAWLING)


def knock_on(delay: float, slacks: list[float], first: int = 0) -> float:
    """Return the total delay of a vehicle and of those behind it, whose slacks start at index `first`."""
    total = 0.0
    for index in range(first, len(slacks)):
        if delay <= 0:
            break
        total, delay = total + delay, delay - slacks[index]
    return total + max(0.0, delay)


def slacks_behind(lane: list[Vehicle], place: int) -> list[float]:
    """Return by how many seconds each vehicle behind the one at `place` exceeds its driver's headway."""
    slacks = []
    for index in range(place + 1, min(len(lane), place + 1 + QUEUE)):
        one = lane[index]
        gap = lane[index - 1].position - one.position - one.length - one.standstill_gap
        slacks.append(max(0.0, seconds(gap, one.speed) - one.headway))
    return slacks


def effort(distance: float, duration: float) -> float:
    """Return the cost of the energy-optimal way to fall back by `distance` within `duration`."""
    return EFFORT_WEIGHT * 3 * distance * distance / (duration * duration * duration)
