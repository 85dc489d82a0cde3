"""What we add to every published baseline: human drivers in the order, and the safety filter.

Like the baselines, this is told nothing that a user's controller is not.

A method sees the two merging lanes within the control zone, and aims at the conflict point. Without the filter, SUMO
drives a CAV before the zone and from that point on. The methods' default values gave the least whole-trip loss behind
the filter, of a few candidates each, on `merge` and `motorway`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import ClassVar

from cavmerge.control.neighbours import line_up
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle

REORDER_EVERY = 0.5  # s, unless a vehicle comes or goes sooner
LEAST_SPEED = 3.0  # m/s that a method may ask for behind the filter
SPEED_GAIN = 1.0  # 1/s
BUMPER_GAP = 2.0  # m at a standstill


class Baseline(ABC):
    """A method that orders the vehicles of two lanes, and drives each CAV to its place in that order."""

    citation: ClassVar[str]
    """The method's source, as BibTeX."""
    bare_factor = 2.0
    """A method's time gaps are set for driving behind the filter. Without it they are this much longer."""

    def __init__(self, context: Context) -> None:
        self.context, self.layout = context, context.layout
        self.caution = 1.0 if context.parameters.safety_filter else self.bare_factor
        self._filter = SafetyFilter(context)
        self._ranks: dict[str, int] = {}
        self._ordered_at = 0.0
        self._held: dict[str, Command] = {}

    @abstractmethod
    def order(self, traffic: Traffic, main: list[Vehicle], ramp: list[Vehicle]) -> list[Vehicle]:
        """Interleave the vehicles in the control zone. Each road's own order must stay."""

    @abstractmethod
    def accelerations(self, traffic: Traffic, order: list[Vehicle]) -> dict[str, float]:
        """Return the inputs of the CAVs in the zone. `order` starts with the vehicles past the conflict point."""

    def step(self, traffic: Traffic) -> dict[str, Command]:
        if not traffic.corridor_cavs:
            return {}
        seen = [_by_now(vehicle) for vehicle in traffic.vehicles if vehicle.merging]
        zone = [one for one in seen if -self.layout.approaches[one.road].zone <= one.position < 0]
        if traffic.time >= self._ordered_at + REORDER_EVERY or self._ranks.keys() != {one.id for one in zone}:
            main, ramp = ([one for one in zone if one.road == road] for road in (0, 1))
            self._ranks = {one.id: rank for rank, one in enumerate(self.order(traffic, main, ramp))}
            self._ordered_at = traffic.time
        order = [one for one in seen if one.position >= 0] + sorted(zone, key=self.rank)
        self._held = {}
        nominal = self.accelerations(traffic, order)
        if self.context.parameters.safety_filter:
            nominal = for_the_filter(traffic, nominal)
        held = {name: one for name, one in self._held.items() if one.acceleration == nominal[name]}
        return self._filter.apply(traffic, {**nominal, **held}, order=[one.id for one in order])

    def hold(self, cav: Vehicle, wanted: float, bound: float, other: Vehicle) -> float:
        """Return the input under a bound that the method keeps to another vehicle, and note it for `explain`."""
        if bound >= wanted:
            return wanted
        wish = self._held[cav.id].nominal if cav.id in self._held else wanted
        rule = "rear-end" if other.road == cav.road else "safe-merging"
        self._held[cav.id] = Command(bound, nominal=wish, limited_by=rule, other=other.id)
        return bound

    def rank(self, vehicle: Vehicle) -> int:
        """Return its place in the latest order. A newcomer is last."""
        return self._ranks.get(vehicle.id, len(self._ranks))

    def settled(self, main: Vehicle, ramp: Vehicle) -> Vehicle | None:
        """Return which of two vehicles goes first whatever a method wants, or None if it may choose.

        A human cannot be told to wait, and waiting for one who is waiting for the CAV would be a deadlock.
        """
        ahead, behind = (main, ramp) if main.position >= ramp.position else (ramp, main)
        near = -self.layout.merging_zone
        if self.layout.kind == "priority" and not ramp.is_cav and main.position > near:
            return main
        if not ahead.is_cav or (not behind.is_cav and behind.position > near):
            return ahead
        room = self.layout.approaches[ahead.road].line - ahead.position - ahead.length
        return ahead if ahead.speed**2 > -2 * ahead.u_min * room else None

    def interleave(self, main: list[Vehicle], ramp: list[Vehicle], key: Callable[[Vehicle], float]) -> list[Vehicle]:
        """Take the head with the lesser key each time, where the choice is open."""
        main, ramp, order = main.copy(), ramp.copy(), []
        while main and ramp:
            first = self.settled(main[0], ramp[0]) or min(main[0], ramp[0], key=key)
            order.append((ramp if first.road else main).pop(0))
        return order + main + ramp

    def desired_speed(self, vehicle: Vehicle, position: float) -> float:
        limit = self.layout.approaches[vehicle.road].limit_at(position + vehicle.length)
        return vehicle.desired_speed(limit) if vehicle.is_cav else limit

    def progress(self, cav: Vehicle) -> float:
        """Return x/L: 0 at the control zone's entry, and 1 at the conflict point."""
        return max(0.0, 1 + cav.position / self.layout.approaches[cav.road].zone)


def for_the_filter(traffic: Traffic, inputs: dict[str, float]) -> dict[str, float]:
    """Return what each CAV of the corridor asks of the filter, given a method's inputs for those in its zone.

    Outside the method's zone and lanes the filter follows the traffic, as far as it does for `robust`.
    Only the filter stops a CAV: where it has to overrule the order, the method would wait for ever.
    """
    return {
        cav.id: max(inputs.get(cav.id, cav.u_max), SPEED_GAIN * (LEAST_SPEED - cav.speed))
        for cav in traffic.corridor_cavs
    }


def with_predecessors(
    traffic: Traffic, order: list[Vehicle]
) -> Iterator[tuple[Vehicle, Vehicle | None, Vehicle | None]]:
    """Yield each CAV in the zone, the vehicle before it on its road, and the one just before it if on the other."""
    cavs = {cav.id: cav for cav in traffic.cavs if cav.position < 0}
    for place in line_up((vehicle, vehicle.road) for vehicle in order):
        if cav := cavs.get(place.vehicle.id):
            yield cav, place.leader, place.rival if place.follows_rival else None


def _by_now(seen: Vehicle) -> Vehicle:
    """Carry a late reading forward at its speed."""
    if not seen.age:
        return seen
    now = Vehicle(seen.id, seen.road, seen.is_cav, seen.position + seen.speed * seen.age, seen.speed, seen.length)
    now.u_min, now.u_max, now.top_speed, now.speed_factor = seen.u_min, seen.u_max, seen.top_speed, seen.speed_factor
    return now
