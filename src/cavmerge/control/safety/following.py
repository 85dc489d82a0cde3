"""The barrier and the rules of comfort behind one vehicle. They keep a CAV well inside what the kernel admits.

Each returns a bound on the CAV's acceleration u.
Below, g is the bumper gap, v the CAV's speed and v' its speed after this step, v_k the leader's speed, and S(v, b) the
distance in which a vehicle stops when it brakes at b. These rules are all the car-following that `robust` has.
"""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.neighbours import present_position
from cavmerge.control.parameters import Parameters
from cavmerge.control.safety.bodies import BUMPER_MARGIN
from cavmerge.control.safety.model import BRAKING_SHARE, COMFORT_DECEL, Model
from cavmerge.control.traffic import Context, Vehicle

RELAXING_SPEED: Final = 1.0  # m/s below its leader's speed at which a CAV reopens a short gap.


class PaperBarrier:
    """The barrier `paper`."""

    def __init__(self, context: Context) -> None:
        self._parameters = context.parameters

    def bound(self, cav: Vehicle, leader: Vehicle) -> float:
        return paper_barrier(cav, leader, self._parameters)[1]


@mypyc_attr(serializable=True)
class SmoothBarrier:
    """The barrier `smooth`, which is the safety filter's: the rule `headway`."""

    def __init__(self, context: Context) -> None:
        self._model = Model(context)

    def bound(self, cav: Vehicle, leader: Vehicle) -> float:
        return headway(self._model, cav, leader, surplus(self._model, cav, leader))


def paper_barrier(cav: Vehicle, leader: Vehicle, parameters: Parameters) -> tuple[float, float]:
    """Return h and u_s as the paper has them, in equations (24) and (26). D is the distance between rear bumpers.

    h = (D - d_sf) / t_sf - v,    u_s = (v_k - v) / t_sf + alpha h
    """
    time_gap = parameters.safe_headway_s
    standstill = parameters.safe_standstill_m + cav.extra_spacing
    h = (leader.position - cav.position - standstill) / time_gap - cav.speed
    return h, (leader.speed - cav.speed) / time_gap + parameters.barrier_gain_per_s * h


def surplus(model: Model, cav: Vehicle, leader: Vehicle) -> float:
    """Return e = g - d_sf - t_sf v, the metres by which the gap exceeds the one to keep. The paper's h is e / t_sf."""
    gap = present_position(leader) - cav.position - cav.length
    return gap - model.standstill_gap(cav) - model.time_gap(cav, leader) * cav.speed


def headway(model: Model, cav: Vehicle, leader: Vehicle, surplus: float) -> float:
    """The rule `headway`, which is the paper's equation (26) for a surplus e.

        u <= (v_k - v + f(e)) / (t_sf + c)

    The paper has f(e) = alpha e. Here f has that slope at zero, but levels off on both sides: a CAV closes in no
    faster than it can comfortably brake for, and reopens a short gap without sending a shock upstream. Before a
    hand-back it reopens the gap as fast as it must, since SUMO's driver would brake hard for a short one. c is the part
    of a step for which the new speed counts, which keeps the law stable at any step length.
    """
    if surplus <= 0:
        in_time = model.hand_back_speed(cav, present_position(leader) - cav.position - cav.length)
        closing = max(model.gain * surplus, -max(RELAXING_SPEED, in_time))
    else:
        decel = min(COMFORT_DECEL, -cav.u_min)
        knee = decel / model.gain
        closing = math.sqrt(knee * knee + 2 * decel * surplus) - knee
        closing = min(closing, model.hand_back_closing(cav, leader, surplus))
    return (leader.speed - cav.speed + closing) / (model.time_gap(cav, leader) + model.travel(0.0, 1.0))


def braking(model: Model, cav: Vehicle, leader: Vehicle, leader_next_speed: float = -1.0) -> float:
    """The rule `braking`, with b = -u_min.

        travel(v, v') + S(v', b) <= g + S(v_k, b) - margin

    The leader may have begun to brake within the delay, so a reading is carried forward only over lost messages.
    """
    position = leader.position + leader.speed * max(0.0, leader.age - model.delay)
    room = position - cav.position - cav.length - model.braking_margin(cav)
    return model.exact_bound(room + _way_to_stop(model, leader, leader_next_speed, -cav.u_min), cav.speed, -cav.u_min)


def reserve(model: Model, cav: Vehicle, leader: Vehicle, leader_next_speed: float = -1.0) -> float:
    """Return a bound so far inside the kernel's that losing sight of the leader calls for no more than b.

    That is a bad reading, a run of lost ones, or a leader whose command is known in this step but not in the next.
    """
    room, hardest = _kernels_room(model, cav, leader, leader_next_speed), cav.emergency_decel
    if leader_next_speed >= 0:
        return model.exact_bound(room - cav.speed * model.step * (1 + cav.u_min / hardest), cav.speed, hardest)
    in_silence = model.exact_bound(room, cav.speed, model.decel_in_silence(cav, cav.speed, leader))
    return min(in_silence, model.exact_bound(room - model.jitter(cav, cav.speed), cav.speed, hardest))


def regaining(model: Model, cav: Vehicle, leader: Vehicle) -> float:
    """Return a bound beyond b, for a CAV with uncertain readings that is close to the kernel's bound.

    One more bad reading would call for full braking there, so the CAV gets away from it with most of its brakes.
    """
    decel = max(-cav.u_min, BRAKING_SHARE * cav.emergency_decel)
    return max(-decel, model.exact_bound(_kernels_room(model, cav, leader, -1.0), cav.speed, decel))


def _kernels_room(model: Model, cav: Vehicle, leader: Vehicle, leader_next_speed: float) -> float:
    """Return about the distance within which the kernel wants the CAV to be able to stop."""
    hardest = max(cav.emergency_decel, max(leader.emergency_decel, leader.driver_decel))
    gap = leader.position - cav.position - cav.length - cav.min_gap - BUMPER_MARGIN - model.widening(cav, cav.speed)
    return gap + _way_to_stop(model, leader, leader_next_speed, hardest) - hardest * model.step * model.step / 8


def early_braking(model: Model, cav: Vehicle, leader: Vehicle) -> float:
    """Return a bound beyond b, for a CAV that can no longer meet `braking`.

    The CAV brakes at once for what the leader is really doing, which spares it the kernel's full braking later.
    """
    closing = max(0.0, cav.speed - leader.speed)
    room = leader.position - cav.position - cav.length - cav.min_gap - BUMPER_MARGIN
    room += closing * (model.travel(0.0, 1.0) - model.step / 2 - model.lag)  # In an Euler step, braking acts at once.
    if room <= 0 or leader.age or model.position_error or model.speed_error:  # What it is doing is not known.
        return math.inf
    decel = max(0.0, -leader.acceleration)
    if decel and decel * 2 * room > closing * leader.speed:  # The leader stops before the speeds match.
        return -cav.speed * cav.speed / (2 * room + leader.speed * leader.speed / decel)
    return -decel - closing * closing / (2 * room)


def _way_to_stop(model: Model, leader: Vehicle, next_speed: float, decel: float) -> float:
    """A leader's next speed, if it is known and so not negative, saves the step in which the CAV would notice it."""
    if next_speed < 0:
        return model.stopping_distance(leader.speed, decel)
    return model.travel(leader.speed, next_speed) + model.stopping_distance(next_speed, decel)
