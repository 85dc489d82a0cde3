"""What the proof assumes: how SUMO moves a vehicle, and what a driver within bounds can do.

None of this calls the kernel's formulas, and tests/kernel/ checks it against SUMO. The invariant is stated here once
more, with the kernel's two stopping distances, which `facts.py` ties to the physics.
"""
# mypy: warn-return-any=false

from collections.abc import Iterator
from typing import Any, NamedTuple

import z3

from proof.symbols import ACCELERATION, DISTANCE, SPEED, TIME, Kernel, Real, Truth, every, larger, smaller

Body = Any
"""The kernel's `Body`. A vehicle's true state is one whose two speeds are the same."""


class Move(NamedTuple):
    """One true step of a vehicle that never brakes harder than `hardest`."""

    speed: Real
    final: Real
    distance: Real
    hardest: Real


class Row:
    """A list that can only be gone through, so that the kernel cannot count it or cut it short by a slice."""

    def __init__(self, *items: Any) -> None:
        self._items = items

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)


class World:
    """The symbols and the premises of one statement, under one integration method."""

    def __init__(self, sources: dict[str, str], ballistic: bool) -> None:
        self.kernel, self.ballistic = Kernel(sources), ballistic
        self.step = Real(z3.RealVal(1), TIME)
        self.steps = self.kernel.Steps(self.step, ballistic)
        self.premises: list[Truth] = []
        self.vehicles: list[Body] = []
        self.moves: list[Move] = []
        self.nonlinear: list[Truth] = []
        self._symbols = 0

    def assume(self, *premises: Truth) -> None:
        self.premises += premises

    def number(self, name: str, unit: int = DISTANCE) -> Real:
        self._symbols += 1
        return Real(z3.Real(f"{name}#{self._symbols}"), unit)

    def truth(self, name: str) -> Truth:
        self._symbols += 1
        return Truth(z3.Bool(f"{name}#{self._symbols}"))

    # SUMO's step.

    def covered(self, speed: Real, final: Real | float) -> Real:
        """Return the distance of a step in which the speed changes evenly, or at once under Euler's method."""
        return (speed + final) * self.step / 2 if self.ballistic else self.step * final

    def speed_after(self, speed: Real, acceleration: Real) -> Real:
        return larger(speed + self.step * acceleration, 0)

    def is_possible(self, move: Move) -> Truth:
        """Tell whether a step keeps to its bound on braking. A ballistic driver may also stop before the step ends."""
        speed, final, distance, hardest = move
        in_bounds = every(hardest > 0, speed >= 0, final >= 0, final >= speed - hardest * self.step)
        is_even = distance == self.covered(speed, final)
        if not self.ballistic:
            return in_bounds & is_even
        self.nonlinear.append(is_long_enough := 2 * hardest * distance >= speed * speed)
        stops_early = every(final == 0, is_long_enough, distance >= 0, distance <= self.covered(speed, 0))
        return in_bounds & (is_even | stops_early)

    def obeys(self, vehicle: Body, acceleration: Real) -> Body:
        """Return a vehicle's true state after a step under a command."""
        final = self.speed_after(vehicle.fastest, acceleration)
        return self._moved(vehicle, final, self.covered(vehicle.fastest, final))

    def drives(self, vehicle: Body) -> Body:
        """Return a vehicle's true state after a step in which it does anything within its bounds."""
        after = self._moved(vehicle, self.number("final speed", SPEED), self.number("distance"))
        self.assume(self.is_possible(self.moves[-1]), after.fastest <= vehicle.fastest + vehicle.peak * self.step)
        return after

    def _moved(self, vehicle: Body, final: Real, distance: Real) -> Body:
        self.moves.append(Move(vehicle.fastest, final, distance, vehicle.hardest))
        return self.kernel.Body(vehicle.rear + distance, vehicle.front + distance, final, final, *limits(vehicle))

    # Vehicles, and what is known of them.

    def vehicle(self, name: str) -> Body:
        """Return the true state of any vehicle, of any length and with any brakes."""
        rear, front, margin = (self.number(f"{name}.{part}") for part in ("rear", "front", "margin"))
        hardest, assured, peak = (self.number(f"{name}.{part}", ACCELERATION) for part in LIMITS[:3])
        speed = self.number(f"{name}.speed", SPEED)
        self.assume(rear < front, speed >= 0, assured > 0, hardest >= assured, peak >= 0, margin >= 0)
        self.vehicles.append(self.kernel.Body(rear, front, speed, speed, hardest, assured, peak, margin))
        return self.vehicles[-1]

    def bounds(self, like: Body) -> Body:
        """Return any bounds at all on a vehicle that has the limits of this one."""
        slowest, fastest = self.number("slowest", SPEED), self.number("fastest", SPEED)
        self.assume(slowest >= 0, fastest >= slowest)
        return self.kernel.Body(self.number("rear"), self.number("front"), slowest, fastest, *limits(like))

    def reading(self, vehicle: Body) -> Body:
        """Return any bounds that contain a true state, however wide noise and delay have made them."""
        self.assume(contains(reading := self.bounds(vehicle), vehicle))
        return reading

    def command(self, vehicle: Body) -> Real:
        """Return any acceleration within a vehicle's limits."""
        command = self.number("command", ACCELERATION)
        self.assume(command >= -vehicle.hardest, command <= vehicle.peak)
        return command

    def stranger(self) -> Any:
        """Return a neighbour of which nothing is assumed, not even that its three states fit together."""
        like = self.vehicle("stranger")
        self.vehicles.pop()
        return self.kernel.Neighbour(self.bounds(like), self.bounds(like), self.bounds(like))

    # The invariant.

    def most(self, speed: Real | float, decel: Real) -> Real:
        return self.kernel.most_to_stop(self.steps, speed, decel)

    def least(self, speed: Real | float, decel: Real) -> Real:
        return self.kernel.least_to_stop(self.steps, speed, decel)

    def room(self, body: Body, place: Real) -> Real:
        """Return how far short of a place a body is sure to be able to stop."""
        return place - (self.most(body.fastest, body.assured) + body.front)

    def gap(self, follower: Body, leader: Body) -> Real:
        """Return the gap beyond the follower's margin."""
        return leader.rear - (follower.front + follower.margin)

    def final_gap(self, follower: Body, leader: Body) -> Real:
        """Return the same once both have stopped."""
        leader_stops = self.least(leader.slowest, larger(follower.assured, leader.hardest)) + leader.rear
        return self.room(follower, leader_stops - follower.margin)

    def breach(self, follower: Body, leader: Body) -> Real:
        """Return the metres by which the worse half of the invariant fails, which is zero if it holds."""
        return -smaller(0, self.gap(follower, leader), self.final_gap(follower, leader))

    def is_safe(self, follower: Body, leader: Body) -> Truth:
        return (self.gap(follower, leader) >= 0) & (self.final_gap(follower, leader) >= 0)

    def in_line(self, one: Body, other: Body) -> Truth:
        return self.is_safe(one, other) | self.is_safe(other, one)

    def can_stop(self, body: Body, line: Real) -> Truth:
        return self.room(body, line) >= 0


LIMITS = ("hardest", "assured", "peak", "margin")


def limits(body: Body) -> list[Real]:
    return [getattr(body, name) for name in LIMITS]


def reaches(bounds: Body, body: Body) -> Truth:
    """Tell whether bounds go at least as far ahead as a body, and as fast."""
    return every(bounds.front >= body.front, bounds.fastest >= body.fastest)


def contains(bounds: Body, body: Body) -> Truth:
    same_limits = every(*(one == other for one, other in zip(limits(bounds), limits(body), strict=True)))
    from_behind = every(bounds.rear <= body.rear, bounds.slowest >= 0, bounds.slowest <= body.slowest)
    return every(reaches(bounds, body), from_behind, same_limits)
