"""Vehicles in seeded states, moved without SUMO, for quick tests of the safety rules."""

import random

from cavmerge import Vehicle
from cavmerge.control.safety.model import Model
from support import context


class World:
    """SUMO's integration of one step, written apart from the code under test."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.step, self.ballistic = rng.choice([0.1, 0.25, 0.5, 1.0]), rng.random() < 0.5
        self.model = Model(context(step=self.step, ballistic=self.ballistic))

    def cav(self, position=0.0):
        draw = self.rng.uniform
        decel = draw(2, 4.5)
        limits = {"u_min": -decel, "u_max": draw(1, 3), "emergency_decel": draw(decel + 1, 9)}
        return Vehicle("cav", 0, True, position, self.speed(), self.rng.choice([5, 16]), **limits)

    def human(self, position):
        limits = {"u_min": -4.5, "u_max": 2.6, "peak_accel": 5.0, "assured_decel": self.rng.choice([6, 7])}
        return Vehicle("human", 0, False, position, self.speed(), self.rng.choice([2, 5, 16]), **limits)

    def speed(self):
        return self.rng.choice([0.0, self.rng.uniform(0, 8), self.rng.uniform(0, 35), self.rng.uniform(20, 30)])

    def steps(self, seconds):
        return range(round(seconds / self.step))

    def move(self, vehicle, acceleration):
        """A driver may stop within a ballistic step. A commanded speed is reached at the step's end."""
        before, speed = vehicle.speed, max(0.0, vehicle.speed + acceleration * self.step)
        if self.ballistic and not speed and acceleration and not vehicle.is_cav:
            vehicle.position += before * before / (-2 * acceleration)
        else:
            vehicle.position += self.step * ((before + speed) / 2 if self.ballistic else speed)
        vehicle.speed, vehicle.acceleration = speed, (speed - before) / self.step

    def antics(self, hardest):
        return self.rng.choice([-hardest, -hardest, 0.0, 2.6])


def worlds(count):
    return map(World, range(count))


def gap(follower, leader):
    return leader.position - follower.position - follower.length
