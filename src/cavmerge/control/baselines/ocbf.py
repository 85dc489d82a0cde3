"""The baseline `ocbf`: track the optimum of time and energy, under control barrier functions, in FIFO order.

On entry, minimise beta T + the integral of u^2 / 2, with T and the final speed vf free:

    2 vf (vf - v0) (v0 + 2 vf)^2 = 9 beta L^2,    T = 3 L / (v0 + 2 vf),    u_ref(s) = beta (T - s) / vf

At each step, minimise (u - u_ref)^2 + lam e^2 under 2 d u + eps d^2 <= e, with d = v - v_ref, and under the
barriers. Each of those is an upper bound on u, so the programme needs no solver.

This follows the same group's later paper and code, whose eps and lam it has. Their phi of 1.8 s would cap a lane at
under 1,800 veh/h. Here delta is a length and a standstill gap, and in the merging barrier it grows along the zone as
phi does, so that two vehicles may enter side by side. Where no input meets the barriers, the CAV brakes at u_min.
"""

from dataclasses import dataclass

from cavmerge.control.baselines.adaptation import BUMPER_GAP, with_predecessors
from cavmerge.control.baselines.fifo import InOrderOfEntry
from cavmerge.control.traffic import Context, Traffic, Vehicle

TRACKING_RATE = 10.0  # 1/s; eps
SLACK_WEIGHT = 0.1  # lam


@dataclass(frozen=True)
class Reference:
    """The unconstrained optimum of one CAV, which is solved once, as it enters the zone."""

    start: float
    speed: float
    final_speed: float
    duration: float
    beta: float

    @classmethod
    def optimal(cls, time: float, distance: float, speed: float, beta: float) -> "Reference":
        low, high = speed, speed + (9 * beta * distance**2 / 8) ** 0.25
        for _ in range(40):
            final = (low + high) / 2
            too_fast = 2 * final * (final - speed) * (speed + 2 * final) ** 2 > 9 * beta * distance**2
            low, high = (low, final) if too_fast else (final, high)
        return cls(time, speed, high, 3 * distance / (speed + 2 * high), beta)

    def at(self, time: float) -> tuple[float, float]:
        """Return u_ref and v_ref."""
        left = max(self.start + self.duration - time, 0.0)
        accel = self.beta * left / self.final_speed
        return accel, self.final_speed - accel * left / 2


def tracking_input(u_ref: float, error: float) -> float:
    """Solve the programme without its barriers, for a speed that is `error` above v_ref."""
    if 2 * error * u_ref + TRACKING_RATE * error**2 <= 0:
        return u_ref
    return (u_ref - 2 * SLACK_WEIGHT * TRACKING_RATE * error**3) / (1 + 4 * SLACK_WEIGHT * error**2)


class Ocbf(InOrderOfEntry):
    """Xiao, Cassandras and Belta (2021)."""

    citation = r"""@article{xiao2021bridging,
  author  = {Xiao, Wei and Cassandras, Christos G. and Belta, Calin A.},
  title   = {Bridging the Gap between Optimal Trajectory Planning and Safety-Critical Control with Applications
             to Autonomous Vehicles},
  journal = {Automatica},
  volume  = {129},
  pages   = {109592},
  year    = {2021}
}"""

    def __init__(self, context: Context, phi_s: float = 0.6, beta: float = 40.0, gain_per_s: float = 1.0) -> None:
        """`beta` is the weight of time against energy, and `gain_per_s` the barriers' k."""
        super().__init__(context)
        self.phi_s, self.beta, self.gain_per_s = phi_s, beta, gain_per_s
        self._references: dict[str, Reference] = {}

    def barrier_bound(self, cav: Vehicle, other: Vehicle, delta: float, share: float = 1.0, rate: float = 0.0) -> float:
        """Return the bound on u from b = p_j - p - share (phi v + delta), where `share` grows at `rate` a metre."""
        phi = self.caution * self.phi_s
        spacing = phi * cav.speed + delta
        barrier = other.position - cav.position - share * spacing
        room = other.speed - cav.speed - rate * cav.speed * spacing + self.gain_per_s * barrier
        return room / max(phi * share, self.context.step)  # A lesser factor would overshoot within a step.

    def accelerations(self, traffic: Traffic, order: list[Vehicle]) -> dict[str, float]:
        known, self._references, inputs = self._references, {}, {}
        for cav, leader, rival in with_predecessors(traffic, order):
            reference = self._references[cav.id] = known.get(cav.id) or Reference.optimal(
                traffic.time, max(-cav.position, 1.0), max(cav.speed, 0.0), self.beta
            )
            u_ref, v_ref = reference.at(traffic.time)
            wanted = min(tracking_input(u_ref, cav.speed - v_ref), self.desired_speed(cav, cav.position) - cav.speed)
            delta = cav.length + BUMPER_GAP
            if leader:
                wanted = self.hold(cav, wanted, self.barrier_bound(cav, leader, delta), leader)
            if rival:
                rate = 1 / self.layout.approaches[cav.road].zone
                wanted = self.hold(cav, wanted, self.barrier_bound(cav, rival, delta, self.progress(cav), rate), rival)
            inputs[cav.id] = wanted
        return inputs
