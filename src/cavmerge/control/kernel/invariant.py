"""The invariant between two bodies, and the checks that keep it. With g the gap and m the follower's margin:

    g >= m    and    g + least_to_stop(leader, max(e, e_k)) - most_to_stop(follower, e) >= m

e is the braking that the follower can be counted on for, and e_k the hardest braking of the leader. A follower that
brakes at e keeps the invariant, whatever its leader does. So a command is admitted if the invariant holds after it in
the worst case, and otherwise the CAV brakes at e.
"""

from mypy_extensions import mypyc_attr

from cavmerge.control.kernel.motion import Body, Steps, commanded, least_to_stop, most_to_stop


@mypyc_attr(acyclic=True, free_list_len=1)
class Neighbour:
    """Another vehicle as it is now, after this step, and at the moment at which it reacts to what this step shows."""

    def __init__(self, now: Body, after: Body, alert: Body) -> None:
        self.now, self.after, self.alert = now, after, alert


class Rival:
    """A vehicle on the other road of a junction, whose front bumper is clear of this road up to `line`."""

    def __init__(self, neighbour: Neighbour, line: float, stays_out: bool) -> None:
        self.neighbour, self.line = neighbour, line
        self.stays_out = stays_out
        """It yields: it will enter the junction only in line with this CAV. That is assumed, and monitored."""


class Crossing:
    """A junction that a CAV has yet to pass, with the line short of which it is clear of the other road."""

    def __init__(self, line: float, rivals: list[Rival]) -> None:
        self.line, self.rivals = line, rivals


def gap_slack(follower: Body, leader: Body) -> float:
    """Return the metres by which the first half of the invariant holds."""
    return leader.rear - follower.front - follower.margin


def stop_slack(steps: Steps, follower: Body, leader: Body) -> float:
    """Return the metres by which the second half of the invariant holds."""
    leader_stops = least_to_stop(steps, leader.slowest, max(follower.assured, leader.hardest))
    return gap_slack(follower, leader) + leader_stops - most_to_stop(steps, follower.fastest, follower.assured)


def holds(steps: Steps, follower: Body, leader: Body) -> bool:
    return gap_slack(follower, leader) >= 0 and stop_slack(steps, follower, leader) >= 0


def room_to_spare(steps: Steps, body: Body, place: float) -> float:
    """Return how far short of a place a body can stop. This is the invariant behind a standing body, with no margin."""
    return place - body.front - most_to_stop(steps, body.fastest, body.assured)


def has_claimed(steps: Steps, body: Body, line: float) -> bool:
    """Tell whether a body can no longer be sure to stop short of a junction."""
    return room_to_spare(steps, body, line) < 0


def keeps_behind(steps: Steps, cav: Body, after: Body, leader: Neighbour) -> bool:
    """Tell whether a step keeps the invariant. If another has broken it already, the step must not make that worse."""
    if gap_slack(after, leader.after) < min(0.0, gap_slack(cav, leader.now)):
        return False
    if stop_slack(steps, after, leader.after) >= 0:
        return True
    # A faster leader can add less room in a step than a slower one, so that room counts only if its speed is known.
    certain = leader.after if leader.now.slowest == leader.now.fastest else leader.now
    return stop_slack(steps, after, certain) >= stop_slack(steps, cav, leader.now)


def keeps_short(steps: Steps, cav: Body, after: Body, place: float) -> bool:
    """Tell the same for a place that the CAV must not pass: a lane's end, a signal, or the end of the view."""
    return room_to_spare(steps, after, place) >= min(0.0, room_to_spare(steps, cav, place))


def may_join(steps: Steps, after: Body, other: Neighbour) -> bool:
    """Tell whether a CAV may make a new pair in this step: the invariant has to hold for whichever is behind."""
    return holds(steps, after, other.after) or holds(steps, other.alert, after)


def may_enter(steps: Steps, after: Body, line: float, rival: Rival) -> bool:
    """Tell whether a CAV may come to a junction, by driving on or from another lane, where a rival is coming too."""
    if rival.stays_out or not has_claimed(steps, after, line):
        return True
    return not has_claimed(steps, rival.neighbour.alert, rival.line) or may_join(steps, after, rival.neighbour)


def may_cross(steps: Steps, cav: Body, after: Body, line: float, rival: Rival) -> bool:
    """Tell whether a step toward a junction is admitted. Two bodies that have both claimed it are a pair."""
    if not has_claimed(steps, cav, line):
        return may_enter(steps, after, line, rival)
    other = rival.neighbour
    if rival.stays_out or not has_claimed(steps, other.now, rival.line) or other.now.front < cav.front:
        return True
    return keeps_behind(steps, cav, after, other)


def admitted(
    steps: Steps, cav: Body, acceleration: float, leaders: list[Neighbour], end: float, crossing: Crossing | None
) -> float:
    """Return the acceleration that is sent: the one that was asked for if it passes every check, or else -e.

    `leaders` are all the bodies ahead that are in the CAV's way, and `end` is the nearest place that it must not pass.
    The acceleration is first cut to the CAV's limits, since the checks of other CAVs count on those.
    """
    acceleration = min(max(-cav.hardest, acceleration), cav.peak)
    after = commanded(steps, cav, acceleration)
    passes = keeps_short(steps, cav, after, end)
    for leader in leaders:
        passes = passes and keeps_behind(steps, cav, after, leader)
    if crossing is not None:
        for rival in crossing.rivals:
            passes = passes and may_cross(steps, cav, after, crossing.line, rival)
    return acceleration if passes else -cav.assured
