"""What the safety rules share: the kinematics of SUMO's steps, the gaps that a CAV keeps, and the margins for noise."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.kernel import motion
from cavmerge.control.safety.bodies import BOUNDED_SIGMAS, BUMPER_MARGIN, Bodies
from cavmerge.control.traffic import CAR_LENGTH, NOISE_SIGMAS, Context, Vehicle

CLEARANCE: Final = 1.0  # m that are left after a planned stop, before a line or another vehicle.
COMFORT_DECEL: Final = 2.0  # m/s^2 that a CAV plans to brake at, or asks of others, where nothing calls for more.
BRAKING_SHARE: Final = 0.8  # The share of a deceleration that is planned for. The rest corrects errors.
MAX_JERK: Final = 4.0  # m/s^3; comfortable braking builds up in half a second.
REACTION_TIME: Final = 1.0  # s in which a driver reacts, and over which a CAV corrects an error in its speed.
CRAWLING: Final = 2.0  # m/s; a distance is turned into a time at no lower speed, since even a jam moves.
STANDING: Final = 0.5  # m/s under which a vehicle counts as standing.
EASING_DISTANCE: Final = 500.0  # m before the hand-back in which a CAV's gaps grow to those of its type's driver.
RARE_SILENCE: Final = 1e-5  # The chance of more lost messages in a row than are allowed for.


@mypyc_attr(serializable=True)
class Kinematics:
    """Stopping distances, and the accelerations that keep a vehicle's stopping point short of a given place."""

    def __init__(self, context: Context) -> None:
        self.step, self.lag, self._ballistic = context.step, context.actuator_lag, context.ballistic
        self.bodies = Bodies(context)
        self.steps = self.bodies.steps
        self._carry = self.travel(1.0, 0.0)
        """The part of a step for which the old speed counts."""

    def travel(self, speed: float, next_speed: float) -> float:
        """Return the distance covered in one step."""
        return motion.travel(self.steps, speed, next_speed)

    def next_speed(self, speed: float, acceleration: float) -> float:
        return motion.next_speed(self.steps, speed, acceleration)

    def stopping_distance(self, speed: float, decel: float) -> float:
        """Return the least distance in which a vehicle stops."""
        if self._ballistic:
            return speed * speed / (2 * decel)
        drop = decel * self.step
        steps = float(math.floor(speed / drop))
        return self.step * steps * (speed - drop * (steps + 1) / 2)

    def stopping_bound(self, room: float, speed: float, decel: float) -> float:
        """Return the largest acceleration for this step after which the vehicle can stop within `room`.

        This is the smooth envelope of `exact_bound`, up to decel * step^2 / 8 metres on the safe side.
        """
        room = room - speed * self._carry - decel * self.step * self.step / 8
        if room <= 0:
            return -speed / self.step
        lag = decel * (self.step / 2 + self.lag)
        return (math.sqrt(lag * lag + 2 * decel * room) - lag - speed) / self.step

    def can_stop(self, room: float, speed: float, decel: float) -> bool:
        """Tell whether braking at `decel` ends within `room`. Even a stop within this step covers some distance."""
        return room >= speed * self._carry and self.stopping_bound(room, speed, decel) >= -decel

    def exact_bound(self, room: float, speed: float, decel: float) -> float:
        """Return the same without any reserve, so that following needs no more room at a long step than it must."""
        if self.lag:
            return self.stopping_bound(room, speed, decel)
        room -= speed * self._carry
        if room <= 0:
            return -speed / self.step
        drop = decel * self.step
        steps = float(math.floor((math.sqrt(1 + 8 * room / (drop * self.step)) - 1) / 2))
        return (room / (self.step * (steps + 1)) + drop * steps / 2 - speed) / self.step


@mypyc_attr(serializable=True)
class Model(Kinematics):
    """The first argument of every rule. Nothing in it changes during a run."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        parameters = context.parameters
        self._behind_human, self._behind_cav = parameters.safe_headway_s, parameters.cav_headway_s
        self._standstill = parameters.safe_standstill_m - CAR_LENGTH
        self._type_gaps = parameters.type_gaps
        self.gain = (1 - math.exp(-parameters.barrier_gain_per_s * context.step)) / context.step
        """The paper's alpha, in the form that is stable at any step length."""
        self.position_error = NOISE_SIGMAS * context.position_noise
        self.speed_error = NOISE_SIGMAS * context.speed_noise
        self.end_margin = CLEARANCE + self.position_error
        # Four time constants give critical damping with a lagging actuator. A faster correction would amplify noise.
        self.settling_time = max(context.step + 4 * self.lag, REACTION_TIME if context.speed_noise else 0.0)
        self.lane_change_s = context.lane_change_s
        self.unnoticed_time = context.lane_change_s / 4
        """The time until a gradual lane change reaches into the other lane."""
        self._keeps_min_gap = context.lane_change_s > 0
        """Where lane changes take time, SUMO's driver does not move sideways with a follower inside its minGap."""
        self.is_uncertain = any(
            (context.position_noise, context.speed_noise, context.message_delay, context.message_loss)
        )
        """Whether a reading can be noisy or old."""
        lost = math.ceil(math.log(RARE_SILENCE) / math.log(context.message_loss)) if context.message_loss else 0
        self.delay = context.step * math.ceil(context.message_delay / context.step - 1e-6)
        """The age in s of a reading that has just arrived."""
        self.oldest_reading = self.delay + context.step * lost
        """The greatest age in s that a reading is expected to reach."""

    def time_gap(self, cav: Vehicle, leader: Vehicle) -> float:
        """Return the paper's t_sf. A CAV whose messages are late or get lost is treated like a human driver.

        Such messages also call for a gap in which the rule `braking` holds, or each missing one would be a jolt.
        """
        gap = min(self._behind_human, cav.headway) if self._type_gaps else self._behind_human
        if self.oldest_reading:
            silence = (self.oldest_reading - self.delay) * (1 + cav.u_min / cav.emergency_decel)
            gap = max(gap, self.step + self.lag + self.delay + silence)
        elif leader.is_cav and not leader.age:
            gap = min(self._behind_human, self._behind_cav + self.lag)
        if leader.is_cav:
            gap = max(gap, self._behind_cav)
        return gap + _easing(cav) * max(0.0, cav.headway - gap)

    def standstill_gap(self, cav: Vehicle) -> float:
        """Return the paper's d_sf, less the vehicle's length."""
        gap = min(self._standstill, cav.standstill_gap) if self._type_gaps else self._standstill
        if self._keeps_min_gap:
            gap = max(gap, cav.standstill_gap + CLEARANCE)
        gap += _easing(cav) * max(0.0, cav.standstill_gap - gap)
        return max(gap, cav.min_gap + BUMPER_MARGIN) + self.position_error

    def hand_back_speed(self, cav: Vehicle, gap: float) -> float:
        """Return the speed at which a gap must open, to be that of the type's own driver when SUMO takes over."""
        if not _easing(cav):
            return 0.0
        time_left = max(REACTION_TIME, (cav.release - cav.position - cav.length) / max(CRAWLING, cav.speed))
        return (cav.standstill_gap + cav.headway * cav.speed - gap) / time_left

    def hand_back_closing(self, cav: Vehicle, leader: Vehicle, surplus: float) -> float:
        """Return how fast SUMO's driver accepts to close in: the surplus has to cover the longer braking distance."""
        weight = _easing(cav) * (cav.speed + leader.speed)
        return -2 * cav.u_min * surplus / weight if weight > 0 else math.inf

    def widening(self, follower: Vehicle, speed: float) -> float:
        """Return the metres that the kernel adds to a gap, by widening the two noisy readings."""
        return 2 * BOUNDED_SIGMAS / NOISE_SIGMAS * self.jitter(follower, speed)

    def jitter(self, follower: Vehicle, speed: float) -> float:
        """Return the most that noise moves a stopping point from one reading to the next."""
        return self.position_error + self.speed_error * speed / follower.emergency_decel

    def decel_in_silence(self, follower: Vehicle, speed: float, leader: Vehicle) -> float:
        """Return the mean deceleration of a stop at u_min while the leader's reading ages, and at e from then on."""
        normal, hardest = -follower.u_min, follower.emergency_decel
        if leader.age >= self.oldest_reading - 1e-6:
            return hardest
        left = max(0.0, 1 - normal * (self.oldest_reading - leader.age) / max(speed, STANDING))
        return 1 / ((1 - left * left) / normal + left * left / hardest)

    def braking_margin(self, cav: Vehicle) -> float:
        """Return the gap that is left after a stop at u_min. It is the larger, so that rounding is no emergency."""
        least = cav.min_gap + BUMPER_MARGIN
        gap = cav.standstill_gap + BUMPER_MARGIN if self._keeps_min_gap else min(least + CLEARANCE, cav.standstill_gap)
        return max(least, gap) + self.position_error


def _easing(cav: Vehicle) -> float:
    return max(0.0, min(1.0, 1 - (cav.release - cav.position) / EASING_DISTANCE))
