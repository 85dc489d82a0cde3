"""The baseline `platoon`: both roads as one virtual platoon, under the PATH laws with SUMO's gains.

With g the bumper gap less the standstill gap, e = g - h v, and a the last acceleration:

    behind a CAV (CACC)     u = (kp e + kd (v_j - v - h a)) / 0.1 s
    behind a human (ACC)    u = k1 e + k2 (v_j - v)
    cruising                u = 0.4 (v_desired - v)

The modes and gains are those of SUMO's ACC and CACC models, and are not checked against the paper. That is about one
lane, so the projection of the other road is ours.
"""

from cavmerge.control.baselines.adaptation import BUMPER_GAP, Baseline, with_predecessors
from cavmerge.control.traffic import Context, Traffic, Vehicle

CRUISE_GAIN = 0.4  # 1/s
CACC_PERIOD = 0.1  # s; the CACC gains give a change of speed in this time
GAP_BAND = 0.2  # m
SPEED_BAND = 0.1  # m/s
# In turn: the gains to keep the gap, to avoid a collision, and to close the gap.
CACC_GAINS = ((0.45, 0.0125), (0.45, 0.05), (0.005, 0.05))
ACC_GAINS = ((0.23, 0.07), (0.8, 0.23), (0.04, 0.8))
# A CAV starts to follow under the first value, and to cruise over the second.
CACC_RANGE = (1.5, 2.0)  # s
ACC_RANGE = (100.0, 120.0)  # m


def cacc_input(error: float, error_rate: float, over_desired: float, headway: float, step: float) -> float:
    keeps = 0 < error < GAP_BAND and over_desired < SPEED_BAND
    kp, kd = CACC_GAINS[0 if keeps else 1 if error < 0 else 2]
    # At a long step, a gain that removes more than the whole error at once would oscillate.
    return min(kp / CACC_PERIOD, 1 / (step * (headway + step / 2))) * error + kd / CACC_PERIOD * error_rate


def acc_input(error: float, speed_difference: float, over_desired: float) -> float:
    keeps = abs(error) < GAP_BAND and abs(over_desired) < SPEED_BAND
    k1, k2 = ACC_GAINS[0 if keeps else 1 if error < 0 else 2]
    return k1 * error + k2 * speed_difference


class Platoon(Baseline):
    """The car-following laws of Milanes and Shladover (2014), applied to both roads in the order of distance."""

    citation = r"""@article{milanes2014modeling,
  author  = {Milan{\'e}s, Vicente and Shladover, Steven E.},
  title   = {Modeling Cooperative and Autonomous Adaptive Cruise Control Dynamic Responses Using Experimental Data},
  journal = {Transportation Research Part C: Emerging Technologies},
  volume  = {48},
  pages   = {285--300},
  year    = {2014},
  doi     = {10.1016/j.trc.2014.09.001}
}"""

    def __init__(self, context: Context, cacc_headway_s: float = 0.4, acc_headway_s: float = 0.4) -> None:
        super().__init__(context)
        self.cacc_headway_s, self.acc_headway_s = cacc_headway_s, acc_headway_s
        self._speeds: dict[str, float] = {}
        self._following: set[tuple[str, str]] = set()

    def order(self, traffic: Traffic, main: list[Vehicle], ramp: list[Vehicle]) -> list[Vehicle]:
        return self.interleave(main, ramp, lambda vehicle: -vehicle.position)

    def accelerations(self, traffic: Traffic, order: list[Vehicle]) -> dict[str, float]:
        inputs, following = {}, set()
        for cav, leader, rival in with_predecessors(traffic, order):
            over_desired = cav.speed - self.desired_speed(cav, cav.position)
            wanted = -CRUISE_GAIN * over_desired
            # A projected gap can start below zero, so the gap required of it grows along the zone.
            for other, share in ((leader, 1.0), (rival, self.progress(cav))):
                if other and self._follows(cav, other):
                    following.add((cav.id, other.id))
                    wanted = self.hold(cav, wanted, self._behind(cav, other, share, over_desired), other)
            inputs[cav.id] = wanted
        self._following, self._speeds = following, {cav.id: cav.speed for cav in traffic.cavs}
        return inputs

    def _follows(self, cav: Vehicle, other: Vehicle) -> bool:
        gap, already = other.position - cav.position - cav.length, (cav.id, other.id) in self._following
        return gap - BUMPER_GAP < CACC_RANGE[already] * cav.speed if other.is_cav else gap < ACC_RANGE[already]

    def _behind(self, cav: Vehicle, other: Vehicle, share: float, over_desired: float) -> float:
        headway = share * self.caution * (self.cacc_headway_s if other.is_cav else self.acc_headway_s)
        error = other.position - cav.position - share * (cav.length + BUMPER_GAP) - headway * cav.speed
        if not other.is_cav:
            return acc_input(error, other.speed - cav.speed, over_desired)
        step = self.context.step
        accel = (cav.speed - self._speeds.get(cav.id, cav.speed)) / step
        return cacc_input(error, other.speed - cav.speed - headway * accel, over_desired, headway, step)
