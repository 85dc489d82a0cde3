"""The baseline `fifo`: cross in the order of entry, each on the path of least energy to its slot.

With a distance D and a time T left, and a final speed vf, the least integral of u^2 starts with

    u = 6 D / T^2 - (4 v + 2 vf) / T

The paper has one fixed speed, S = 30 m at 13.4 m/s, no value for delta, and no rear-end check. Here a CAV crosses at
its desired speed or just above that of the vehicle before it, the slots are worked out anew at each step, and a
barrier keeps delta on the way.
"""

import math

from cavmerge.control.baselines.adaptation import BUMPER_GAP, SPEED_GAIN, Baseline, with_predecessors
from cavmerge.control.traffic import Context, Traffic, Vehicle

HUMAN_ACCEL = 1.0  # m/s^2 that a driver with a free road is expected to use
LAST_SOLVE = 0.5  # s before the slot; nearer, the law blows up
SPEED_RESERVE = 2.0  # m/s by which a vehicle may cross faster than the one it follows


def energy_optimal_input(distance: float, time: float, speed: float, final_speed: float) -> float:
    return 6 * distance / time**2 - (4 * speed + 2 * final_speed) / time


def earliest_arrival(distance: float, speed: float, accel: float, top_speed: float) -> tuple[float, float]:
    """Return the time and the speed after `distance`, at `accel` up to `top_speed`."""
    speed = min(max(speed, 0.0), top_speed)
    final = min(top_speed, math.sqrt(speed**2 + 2 * accel * distance))
    return (final - speed) / accel + (distance - (final**2 - speed**2) / (2 * accel)) / top_speed, final


class InOrderOfEntry(Baseline):
    """A method under which the vehicles cross in the order in which they entered the control zone."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._entered: dict[str, float] = {}

    def order(self, traffic: Traffic, main: list[Vehicle], ramp: list[Vehicle]) -> list[Vehicle]:
        self._entered = entry_times(self._entered, traffic.time, main, ramp)
        return self.interleave(main, ramp, lambda vehicle: self._entered[vehicle.id])


class Fifo(InOrderOfEntry):
    """Rios-Torres and Malikopoulos (2017)."""

    citation = r"""@article{riostorres2017automated,
  author  = {Rios-Torres, Jackeline and Malikopoulos, Andreas A.},
  title   = {Automated and Cooperative Vehicle Merging at Highway On-Ramps},
  journal = {IEEE Transactions on Intelligent Transportation Systems},
  volume  = {18},
  number  = {4},
  pages   = {780--789},
  year    = {2017},
  doi     = {10.1109/TITS.2016.2587582}
}"""

    def __init__(self, context: Context, headway_s: float = 0.6, merging_zone_m: float = 20.0) -> None:
        super().__init__(context)
        self.headway_s = headway_s
        """delta, the spacing behind the same road, is a length, a standstill gap and this much travel."""
        self.merging_zone_m = merging_zone_m
        """S, the spacing behind the other road."""

    def separation(self, before: Vehicle, vehicle: Vehicle, speed: float) -> float:
        """Return the time between two slots."""
        delta = vehicle.length + BUMPER_GAP + self.caution * self.headway_s * speed
        # S is a fixed distance in the paper, whose speed is fixed too. In a queue it shrinks with the speed.
        zone = self.caution * self.merging_zone_m * speed / self.desired_speed(vehicle, 0)
        return (delta if before.road == vehicle.road else max(delta, zone)) / speed

    def free_arrival(self, vehicle: Vehicle) -> tuple[float, float]:
        """Return the time to the conflict point on an empty road, and the speed there."""
        accel = vehicle.u_max if vehicle.is_cav else HUMAN_ACCEL
        return earliest_arrival(-vehicle.position, vehicle.speed, accel, self.desired_speed(vehicle, 0))

    def accelerations(self, traffic: Traffic, order: list[Vehicle]) -> dict[str, float]:
        inputs = self._toward_slots(traffic, order)
        # The solution minds the gaps at the conflict point alone, so delta is kept on the way too.
        headway = max(self.caution * self.headway_s, self.context.step)
        for cav, leader, _ in with_predecessors(traffic, order):
            if leader and cav.id in inputs:
                surplus = leader.position - cav.position - cav.length - BUMPER_GAP - headway * cav.speed
                bound = (leader.speed - cav.speed + SPEED_GAIN * surplus) / headway
                inputs[cav.id] = self.hold(cav, inputs[cav.id], bound, leader)
        return inputs

    def _toward_slots(self, traffic: Traffic, order: list[Vehicle]) -> dict[str, float]:
        cavs, inputs = {cav.id: cav for cav in traffic.cavs}, {}
        before, slot, speed = None, -math.inf, math.inf
        for seen in order:
            vehicle = cavs.get(seen.id, seen)
            if vehicle.position >= 0:
                before, speed = vehicle, max(vehicle.speed, 1.0)
                slot = -vehicle.position / speed
                continue
            free, fastest = self.free_arrival(vehicle)
            speed = max(min(fastest, speed + SPEED_RESERVE), 1.0)
            slot += self.separation(before, vehicle, speed) if before else 0.0
            if slot <= free:
                slot, speed = free, max(fastest, 1.0)
            before = vehicle
            if seen.id in cavs:
                waits = slot > max(free, LAST_SOLVE, 2 * self.context.step)
                inputs[seen.id] = (
                    energy_optimal_input(-vehicle.position, slot, vehicle.speed, speed) if waits else vehicle.u_max
                )
        return inputs


def entry_times(known: dict[str, float], time: float, *roads: list[Vehicle]) -> dict[str, float]:
    """Return when each vehicle entered the zone. One that comes from another lane takes its follower's time."""
    times = {}
    for road in roads:
        latest = time
        for vehicle in reversed(road):
            # Of two that enter within one step, the one further on was first.
            latest = times[vehicle.id] = known.get(vehicle.id, latest - 1e-9 * vehicle.position)
    return times
