"""Bounds on a vehicle's motion in SUMO's steps. Positions are in m along one axis, and no vehicle reverses."""

from mypy_extensions import mypyc_attr


@mypyc_attr(serializable=True)
class Steps:
    """How SUMO moves a vehicle: for `length` seconds at its mean speed if `ballistic`, or else at its final speed."""

    def __init__(self, length: float, ballistic: bool) -> None:
        self.length, self.ballistic = length, ballistic


@mypyc_attr(acyclic=True, free_list_len=1)
class Body:
    """All that is certain of one vehicle. Where its state is known exactly, the bounds are that state."""

    def __init__(
        self,
        rear: float,
        front: float,
        slowest: float,
        fastest: float,
        hardest: float,
        assured: float,
        peak: float,
        margin: float,
    ) -> None:
        self.rear, self.front = rear, front
        """Its rear bumper is no further back, and its front bumper no further on."""
        self.slowest, self.fastest = slowest, fastest
        """Its speed is between these."""
        self.hardest, self.assured = hardest, assured
        """It never brakes harder than the first, and can always brake at the second. Both are positive, in m/s^2."""
        self.peak = peak
        """It never speeds up harder than this."""
        self.margin = margin
        """The gap m that it has to keep behind another body."""


def next_speed(steps: Steps, speed: float, acceleration: float) -> float:
    return max(0.0, speed + acceleration * steps.length)


def travel(steps: Steps, speed: float, final_speed: float) -> float:
    """Return the distance that a commanded vehicle covers in a step. No vehicle covers more."""
    if steps.ballistic:
        return (speed + final_speed) / 2 * steps.length
    return final_speed * steps.length


def least_travel(steps: Steps, speed: float, decel: float) -> float:
    """Return the least distance of a step. Unlike a commanded vehicle, SUMO's driver can stop within a step."""
    if speed > decel * steps.length:
        return travel(steps, speed, speed - decel * steps.length)
    return least_to_stop(steps, speed, decel)


def least_to_stop(steps: Steps, speed: float, decel: float) -> float:
    """Return a lower bound on the distance in which a vehicle stops, if it brakes at no more than `decel`."""
    distance = speed * speed / (2 * decel)
    if steps.ballistic:
        return distance
    return max(0.0, distance - speed * steps.length / 2)


def most_to_stop(steps: Steps, speed: float, decel: float) -> float:
    """Return an upper bound on the distance in which a vehicle stops, if it is commanded to brake at `decel`.

    It is exact for a stop within one step. Otherwise it is at most decel * length^2 / 8 too long.
    """
    drop = decel * steps.length
    if speed <= drop:
        return travel(steps, speed, 0.0)
    distance = speed * speed / (2 * decel) + drop * steps.length / 8
    if steps.ballistic:
        return distance
    return distance - speed * steps.length / 2


def commanded(steps: Steps, body: Body, acceleration: float) -> Body:
    """Return a body after a step in which it obeys a command."""
    slowest, fastest = next_speed(steps, body.slowest, acceleration), next_speed(steps, body.fastest, acceleration)
    rear = body.rear + travel(steps, body.slowest, slowest)
    front = body.front + travel(steps, body.fastest, fastest)
    return Body(rear, front, slowest, fastest, body.hardest, body.assured, body.peak, body.margin)


def uncommanded(steps: Steps, body: Body) -> Body:
    """Return a body after a step in which it may have done anything within its bounds.

    An old reading is brought up to date in the same way, by one such step for each step of its age.
    """
    slowest, fastest = next_speed(steps, body.slowest, -body.hardest), next_speed(steps, body.fastest, body.peak)
    rear = body.rear + least_travel(steps, body.slowest, body.hardest)
    front = body.front + travel(steps, body.fastest, fastest)
    return Body(rear, front, slowest, fastest, body.hardest, body.assured, body.peak, body.margin)
