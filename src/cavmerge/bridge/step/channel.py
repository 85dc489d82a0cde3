"""An imperfect world: the states that CAVs receive are late, sometimes lost, and noisy."""

import random
from collections import deque

from cavmerge.control.neighbours import position_of
from cavmerge.control.traffic import Traffic, Vehicle, copy_facts
from cavmerge.scenario.settings import World


class _Sender:
    """One vehicle as it is, as it measures itself, and as the others receive it."""

    def __init__(self, truth: Vehicle, rng: random.Random) -> None:
        self.truth, self.rng = truth, rng
        self.own = Vehicle(truth.id, truth.road, truth.is_cav, truth.position, truth.speed)
        self.received = Vehicle(truth.id, truth.road, truth.is_cav, truth.position, truth.speed)
        self.measured_at: float | None = None
        self.under_way: deque[tuple[float, float, float]] = deque()


class Channel:
    """Turns the true traffic into what the controller is told.

    A CAV measures itself with noise but without delay. A vehicle's first state, and its lane, arrive at once.
    """

    def __init__(self, world: World, seed: int) -> None:
        self._seed, self._delay, self._loss = seed, world.delay_s, world.loss
        self._position_noise, self._speed_noise = world.position_noise_m, world.speed_noise_mps
        self._senders: dict[Vehicle, _Sender] = {}
        self._outsiders: dict[Vehicle, _Sender] = {}
        """The senders of `Traffic.nearby`."""
        self._traffic = Traffic(revision=-1)

    def transmit(self, truth: Traffic) -> Traffic:
        traffic = self._traffic
        if traffic.revision != truth.revision:
            self._regroup(truth)
        traffic.time, traffic.revision = truth.time, truth.revision
        for sender in self._senders.values():
            self._send(sender, truth.time)
        traffic.vehicles.sort(key=position_of, reverse=True)
        before, self._outsiders = self._outsiders, {}
        traffic.nearby = [[self._relay(one, before.get(one), truth.time) for one in lane] for lane in truth.nearby]
        return traffic

    def _relay(self, vehicle: Vehicle, sender: _Sender | None, time: float) -> Vehicle:
        if sender is None:
            sender = self._join(vehicle)
            copy_facts(vehicle, sender.received)
        self._outsiders[vehicle] = sender
        self._send(sender, time)
        return sender.received

    def _regroup(self, truth: Traffic) -> None:
        traffic = self._traffic
        senders = self._senders = {
            one: self._senders.get(one) or self._join(one) for lane in truth.lanes for one in lane
        }
        for vehicle, sender in senders.items():
            copy_facts(vehicle, sender.own)
            copy_facts(vehicle, sender.received)
        traffic.vehicles = [senders[vehicle].received for vehicle in truth.vehicles]
        traffic.lanes = [[senders[vehicle].received for vehicle in lane] for lane in truth.lanes]
        traffic.cavs = [senders[cav].own for cav in truth.cavs]
        traffic.corridor_cavs = [senders[cav].own for cav in truth.corridor_cavs]

    def _join(self, vehicle: Vehicle) -> _Sender:
        return _Sender(vehicle, random.Random(f"channel:{self._seed}:{vehicle.id}"))

    def _send(self, sender: _Sender, time: float) -> None:
        rng, truth, own, received = sender.rng, sender.truth, sender.own, sender.received
        own.position = truth.position + rng.gauss(0, self._position_noise)
        own.speed = max(0.0, truth.speed + rng.gauss(0, self._speed_noise))
        own.acceleration, own.obstacles = truth.acceleration, truth.obstacles
        own.u_max, own.top_speed = truth.u_max, truth.top_speed
        if sender.measured_at is None:
            sender.measured_at, received.position, received.speed = time, own.position, own.speed
        elif rng.random() >= self._loss:
            sender.under_way.append((time, own.position, own.speed))
        while sender.under_way and sender.under_way[0][0] <= time - self._delay + 1e-9:
            sender.measured_at, received.position, received.speed = sender.under_way.popleft()
        received.age = time - sender.measured_at
