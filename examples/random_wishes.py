"""A controller that wishes at random, to show what the safety filter alone prevents.

cavmerge stress --controller examples/random_wishes.py:RandomWishes --out runs/random
"""

import random

from cavmerge import Command, Context, SafetyFilter, Traffic, Vehicle

SPAN = (0.5, 4.0)  # s for which a wish is held


class RandomWishes:
    """Every CAV asks the filter for random throttle, braking and lane changes.

    The numbers are seeded by the CAV's id, and by the time and the place at which it appears, so a run repeats.
    """

    def __init__(self, context: Context) -> None:
        self.filter = SafetyFilter(context)
        self.chances: dict[str, random.Random] = {}
        self.held: dict[str, tuple[float, float, int | None]] = {}
        """For each CAV: until when it holds its wish, the acceleration, and the lane change."""

    def step(self, traffic: Traffic) -> dict[str, Command]:
        wishes = {}
        for cav in traffic.corridor_cavs:
            if cav.id not in self.held or traffic.time >= self.held[cav.id][0]:
                self.held[cav.id] = self.draw(cav, traffic.time)
            _, acceleration, lane_change = self.held[cav.id]
            wishes[cav.id] = Command(acceleration, lane_change=lane_change)
        return self.filter.apply(traffic, wishes)

    def draw(self, cav: Vehicle, time: float) -> tuple[float, float, int | None]:
        """Speed up on the whole, and often leave the lane to the filter, so that traffic arrives."""
        chance = self.chances.setdefault(cav.id, random.Random(f"{cav.id}:{time:.1f}:{cav.position:.1f}"))
        pedals = [cav.u_max, chance.uniform(0, cav.u_max), chance.uniform(cav.u_min, 0), -cav.emergency_decel]
        (acceleration,) = chance.choices(pedals, weights=[55, 25, 17, 3])
        return time + chance.uniform(*SPAN), acceleration, chance.choice([None, None, None, 0, 1, -1])
