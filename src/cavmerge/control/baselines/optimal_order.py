"""The baseline `optimal-order`: the order with the earliest last crossing, by dynamic programming.

F(m, n, r) is the best time after m main and n ramp vehicles, the last from road r. With E a vehicle's earliest time,

    F(m, n, 0) = max(E_main[m], min(F(m - 1, n, 0) + h_same, F(m - 1, n, 1) + h_cross)),

and likewise for the ramp. Each CAV reaches its slot by the law of `fifo`.

The recursion and the gaps are not checked against the paper. The method minimises the last crossing and not the delay,
so one road can wait long.
"""

import math
from typing import NamedTuple

from cavmerge.control.baselines.fifo import Fifo
from cavmerge.control.traffic import Context, Traffic, Vehicle


class _Schedule(NamedTuple):
    """The best order that leads to one state of the recursion."""

    last_time: float
    total_time: float
    """Decides between the many orders that end at the same time."""
    order: list[Vehicle]


class OptimalOrder(Fifo):
    """Pei, Feng, Zhang and Yao (2019). It was written from the paper's abstract alone."""

    citation = r"""@article{pei2019cooperative,
  author  = {Pei, Huaxin and Feng, Shuo and Zhang, Yi and Yao, Danya},
  title   = {A Cooperative Driving Strategy for Merging at On-Ramps Based on Dynamic Programming},
  journal = {IEEE Transactions on Vehicular Technology},
  volume  = {68},
  number  = {12},
  pages   = {11646--11656},
  year    = {2019},
  doi     = {10.1109/TVT.2019.2947192}
}"""

    def __init__(self, context: Context, same_road_s: float = 0.8, other_road_s: float = 1.0) -> None:
        super().__init__(context)
        self.same_road_s, self.other_road_s = same_road_s, other_road_s

    def separation(self, before: Vehicle, vehicle: Vehicle, speed: float) -> float:
        return self.caution * (self.same_road_s if before.road == vehicle.road else self.other_road_s)

    def order(self, traffic: Traffic, main: list[Vehicle], ramp: list[Vehicle]) -> list[Vehicle]:
        arrivals = {vehicle.id: self.free_arrival(vehicle) for vehicle in main + ramp}
        states = {(0, 0, 0): _Schedule(-math.inf, 0.0, [])}
        for _ in arrivals:
            earlier, states = states, {}
            for (m, n, _road), (time, total, order) in earlier.items():
                heads = main[m : m + 1] + ramp[n : n + 1]
                first = self.settled(*heads) if len(heads) == 2 else None
                for vehicle in [first] if first else heads:
                    earliest, speed = arrivals[vehicle.id]
                    slot = max(earliest, time + self.separation(order[-1], vehicle, speed)) if order else earliest
                    state = (m + 1 - vehicle.road, n + vehicle.road, vehicle.road)
                    if state not in states or (slot, total + slot) < states[state][:2]:
                        states[state] = _Schedule(slot, total + slot, [*order, vehicle])
        return min(states.values(), key=lambda schedule: schedule[:2]).order
