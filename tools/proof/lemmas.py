"""What is proved of the kernel. A lemma states its premises with `w.assume`, and returns its conclusion.

`w.vehicle`, `w.drives` and `w.obeys` give true states. The kernel sees only `w.reading` of them. A command that is
put to `admitted` is any number at all, since nothing before the kernel is trusted.
"""
# mypy: warn-return-any=false

from collections.abc import Callable
from itertools import product
from typing import Any

from proof.symbols import ACCELERATION, Real, Truth, choose, every, larger, smaller
from proof.world import LIMITS, Body, Move, Row, World, contains, reaches

Statement = Callable[..., Truth]
LEMMAS: dict[Statement, list[tuple[Any, ...]]] = {}
"""Each lemma, with the cases for which it is proved."""
NONLINEAR: set[Statement] = set()
"""The lemmas that are proved directly. The others are proved from the facts."""
REACTION = 2
"""The steps of reaction time that are followed one by one. `any_reaction_time` extends that to any number."""


def lemma(*choices: tuple[Any, ...], nonlinear: bool = False) -> Callable[[Statement], Statement]:
    def register(statement: Statement) -> Statement:
        LEMMAS[statement] = list(product(*choices))
        if nonlinear:
            NONLINEAR.add(statement)
        return statement

    return register


def _seen(w: World, reading: Body, command: Real | None = None, reaction: int = 0) -> Any:
    """Return a neighbour as the kernel is shown it, with its command if that is known."""
    k = w.kernel
    alert = after = k.uncommanded(w.steps, reading) if command is None else k.commanded(w.steps, reading, command)
    for _ in range(reaction):
        alert = k.uncommanded(w.steps, alert)
    return k.Neighbour(reading, after, alert)


def _other(w: World, is_commanded: bool, reaction: int = 0) -> tuple[Body, Body, Any]:
    """Return another vehicle's true state now and after the step, and what the kernel is shown of it."""
    now = w.vehicle("other")
    command = w.command(now) if is_commanded else None
    after = w.drives(now) if command is None else w.obeys(now, command)
    return now, after, _seen(w, w.reading(now), command, reaction)


def _sent(w: World, cav: Body, *leaders: Any, end: Real | None = None, crossing: Any = None) -> Real:
    """Return what `admitted` makes of any wish."""
    wish, end = w.number("wish", ACCELERATION), w.number("end") if end is None else end
    return w.kernel.admitted(w.steps, cav, wish, Row(*leaders), end, crossing)


def _own_reading(w: World, cav: Body) -> Body:
    """Return what a CAV knows of itself: its speed, and bounds on its place."""
    reading = w.reading(cav)
    w.assume(reading.slowest == reading.fastest)
    return reading


def _crossing(w: World, line: Real, other: Any, other_line: Real, stays_out: Truth | bool) -> Any:
    return w.kernel.Crossing(line, Row(w.kernel.Rival(other, other_line, stays_out)))


def _has_joined(w: World, cav: Body, other: Body) -> tuple[Truth, list[Body]]:
    """Return that a new pair is safe, and the other's states until it reacts. Until then both do as they like."""
    cavs, others = [cav], [other]
    for _ in range(REACTION):
        cavs.append(w.drives(cavs[-1]))
        others.append(w.drives(others[-1]))
    return w.is_safe(cav, other) | every(*map(w.is_safe, others, cavs)), others


# Bounds.


@lemma()
def records_keep_their_values(w: World) -> Truth:
    """The kernel's records hold the values that they are given."""
    fields = {
        "Steps": ("length", "ballistic"),
        "Body": ("rear", "front", "slowest", "fastest", *LIMITS),
        "Neighbour": ("now", "after", "alert"),
        "Rival": ("neighbour", "line", "stays_out"),
        "Crossing": ("line", "rivals"),
    }
    kept = []
    for kind, names in fields.items():
        values = {name: w.number(name) for name in names}
        record = getattr(w.kernel, kind)(*values.values())
        kept += [getattr(record, name) == value for name, value in values.items()]
    return every(*kept)


@lemma()
def commanded_is_exact(w: World) -> Truth:
    """`commanded` is exactly SUMO's step, from the rearmost and slowest state and from the foremost and fastest."""
    now, command = w.bounds(w.vehicle("cav")), w.number("command", ACCELERATION)
    after = w.kernel.commanded(w.steps, now, command)
    slowest, fastest = w.speed_after(now.slowest, command), w.speed_after(now.fastest, command)
    rear, front = now.rear + w.covered(now.slowest, slowest), now.front + w.covered(now.fastest, fastest)
    return every(after.slowest == slowest, after.fastest == fastest, after.rear == rear, after.front == front)


@lemma((True, False))
def bounds_contain_the_truth(w: World, is_commanded: bool) -> Truth:
    """If bounds contain a vehicle, so do `commanded` and `uncommanded` after a step. So noise and delay are covered."""
    _, after, seen = _other(w, is_commanded)
    return contains(seen.after, after)


@lemma(nonlinear=True)
def uncommanded_is_tight(w: World) -> Truth:
    """`uncommanded` is no wider than it has to be: a driver within bounds can reach each of its ends."""
    now = w.bounds(w.vehicle("other"))
    after = w.kernel.uncommanded(w.steps, now)
    braking = Move(now.slowest, after.slowest, after.rear - now.rear, now.hardest)
    speeding = Move(now.fastest, after.fastest, after.front - now.front, now.hardest)
    return every(w.is_possible(braking), w.is_possible(speeding), after.fastest <= now.fastest + now.peak * w.step)


# What each check means. These include that it admits what is safe, so a kernel that always brakes fails here.


@lemma()
def checks_state_the_invariant(w: World) -> Truth:
    """`holds` is the invariant, and `has_claimed` says that a body may be unable to stop short of its line."""
    k, line = w.kernel, w.number("line")
    follower, leader = w.bounds(w.vehicle("follower")), w.bounds(w.vehicle("leader"))
    return every(
        k.gap_slack(follower, leader) == w.gap(follower, leader),
        k.stop_slack(w.steps, follower, leader) == w.final_gap(follower, leader),
        k.holds(w.steps, follower, leader).iff(w.is_safe(follower, leader)),
        k.room_to_spare(w.steps, follower, line) == w.room(follower, line),
        k.has_claimed(w.steps, follower, line).iff(~w.can_stop(follower, line)),
    )


def _any_step(w: World) -> tuple[Body, Body, Any]:
    """Return any bounds on a CAV before and after a step, and any neighbour."""
    cav = w.vehicle("cav")
    return w.bounds(cav), w.bounds(cav), w.stranger()


@lemma()
def safe_following_is_admitted(w: World) -> Truth:
    """A step is admitted if each half of the invariant holds after it, or is certain to be no worse than before."""
    cav, after, leader = _any_step(w)
    keeps_gap = w.gap(after, leader.after) >= smaller(0, w.gap(cav, leader.now))
    is_known = leader.now.slowest == leader.now.fastest
    certain = choose(is_known, w.final_gap(after, leader.after), w.final_gap(after, leader.now))
    w.assume(keeps_gap, (w.final_gap(after, leader.after) >= 0) | (certain >= w.final_gap(cav, leader.now)))
    return w.kernel.keeps_behind(w.steps, cav, after, leader)


@lemma()
def safe_approach_is_admitted(w: World) -> Truth:
    """A step toward a standing body is admitted if the CAV can stop short of it afterwards, or is no worse off."""
    (cav, after, _), end = _any_step(w), w.number("end")
    w.assume(w.can_stop(after, end) | (w.room(after, end) >= w.room(cav, end)))
    return w.kernel.keeps_short(w.steps, cav, after, end)


@lemma()
def safe_join_is_admitted(w: World) -> Truth:
    """A lane change is admitted if the CAV is safe behind the other, or the other is safe behind it when it reacts."""
    _, after, other = _any_step(w)
    w.assume(w.is_safe(after, other.after) | w.is_safe(other.alert, after))
    return w.kernel.may_join(w.steps, after, other)


@lemma()
def junction_rules(w: World) -> Truth:
    """A junction holds a CAV back only for a rival that does not yield and cannot stop, and is not in line with it."""
    k, (cav, after, other) = w.kernel, _any_step(w)
    line, other_line, stays_out = w.number("line"), w.number("other line"), w.truth("stays out")
    rival = k.Rival(other, other_line, stays_out)
    enters = stays_out | w.can_stop(after, line) | w.can_stop(other.alert, other_line)
    enters |= k.may_join(w.steps, after, other)
    goes_on = stays_out | w.can_stop(other.now, other_line) | (other.now.front < cav.front)
    goes_on |= k.keeps_behind(w.steps, cav, after, other)
    crosses = choose(w.can_stop(cav, line), enters, goes_on)
    return enters.iff(k.may_enter(w.steps, after, line, rival)) & crosses.iff(
        k.may_cross(w.steps, cav, after, line, rival)
    )


@lemma(((0, None), (1, 0), (2, 1), (5, 4)))
def every_check_counts(w: World, counts: tuple[int, int | None]) -> Truth:
    """A wish is sent, cut to the CAV's limits, if it passes for every leader and rival. If not, the CAV brakes at e."""
    k, cav = w.kernel, w.bounds(w.vehicle("cav"))
    wish, end, line = w.number("wish", ACCELERATION), w.number("end"), w.number("line")
    leaders = [w.stranger() for _ in range(counts[0])]
    rivals = [k.Rival(w.stranger(), w.number("line"), w.truth("stays out")) for _ in range(counts[1] or 0)]
    crossing = None if counts[1] is None else k.Crossing(line, Row(*rivals))
    sent = k.admitted(w.steps, cav, wish, Row(*leaders), end, crossing)
    possible = smaller(larger(-cav.hardest, wish), cav.peak)
    after = k.commanded(w.steps, cav, possible)
    passes = every(
        k.keeps_short(w.steps, cav, after, end),
        *(k.keeps_behind(w.steps, cav, after, leader) for leader in leaders),
        *(k.may_cross(w.steps, cav, after, line, rival) for rival in rivals),
    )
    return every(sent == choose(passes, possible, -cav.assured), sent >= -cav.hardest, sent <= cav.peak)


@lemma(nonlinear=True)
def standing_is_admitted(w: World) -> Truth:
    """A CAV that stands may stay standing, however close it is to a leader or an end. So it can leave sideways."""
    k, cav = w.kernel, w.vehicle("cav")
    w.assume(cav.fastest == 0)
    after, leader = k.commanded(w.steps, cav, 0 * cav.peak), _seen(w, w.bounds(w.vehicle("leader")))
    return every(k.keeps_behind(w.steps, cav, after, leader), k.keeps_short(w.steps, cav, after, w.number("end")))


# Following, and standing bodies.


@lemma()
def invariant_is_true(w: World) -> Truth:
    """If the invariant holds on bounds, it holds on the true state, and the true gap is at least the margin."""
    follower, leader = w.vehicle("follower"), w.vehicle("leader")
    w.assume(w.kernel.holds(w.steps, w.reading(follower), w.reading(leader)))
    return w.is_safe(follower, leader) & (leader.rear - follower.front >= follower.margin)


@lemma((True, False), (0, 1, 2))
def following(w: World, is_commanded: bool, place: int) -> Truth:
    """What is sent keeps the true invariant behind each leader, whether it obeys a known command or drives freely."""
    cav, (leader, leader_after, seen) = w.vehicle("cav"), _other(w, is_commanded)
    leaders = [w.stranger(), w.stranger()]
    leaders.insert(place, seen)
    w.assume(w.is_safe(cav, leader))
    return w.is_safe(w.obeys(cav, _sent(w, _own_reading(w, cav), *leaders)), leader_after)


@lemma((True, False))
def following_at_an_uncertain_speed(w: World, is_commanded: bool) -> Truth:
    """The same holds for a CAV that has only bounds on its own speed, if the invariant holds on its readings."""
    cav, (_, leader_after, seen) = w.vehicle("cav"), _other(w, is_commanded)
    w.assume(w.is_safe(reading := w.reading(cav), seen.now))
    return w.is_safe(w.obeys(cav, _sent(w, reading, seen)), leader_after)


@lemma((True, False))
def breach_is_not_worsened(w: World, is_commanded: bool) -> Truth:
    """If another has broken the invariant, what is sent never makes the true breach deeper."""
    cav, (leader, leader_after, seen) = w.vehicle("cav"), _other(w, is_commanded)
    w.assume(~w.is_safe(cav, leader))
    after = w.obeys(cav, _sent(w, _own_reading(w, cav), seen))
    final_gap_is_kept = w.final_gap(after, leader_after) >= smaller(0, w.final_gap(cav, leader))
    return final_gap_is_kept & (w.breach(after, leader_after) <= w.breach(cav, leader))


@lemma()
def standing_bodies(w: World) -> Truth:
    """A CAV that can stop short of an end still can after the step, and has not passed it. No overrun ever grows."""
    cav, end = w.vehicle("cav"), w.number("end")
    after = w.obeys(cav, _sent(w, _own_reading(w, cav), end=end))
    return (w.room(after, end) >= smaller(0, w.room(cav, end))) & w.can_stop(cav, end).implies(after.front <= end)


# Lane changes.


@lemma((True, False))
def lane_change(w: World, is_commanded: bool) -> Truth:
    """After `may_join` the invariant holds for whichever is behind, until it reacts, even if the CAV brakes hardest."""
    cav, (_, other_after, seen) = w.vehicle("cav"), _other(w, is_commanded, REACTION)
    command = w.command(cav)
    w.assume(w.kernel.may_join(w.steps, w.kernel.commanded(w.steps, w.reading(cav), command), seen))
    return _has_joined(w, w.obeys(cav, command), other_after)[0]


@lemma()
def any_reaction_time(w: World) -> Truth:
    """So for any reaction time: `alert` covers each earlier moment, and no step of the CAV takes room away."""
    cav, follower, line = w.vehicle("cav"), w.vehicle("follower"), w.number("line")
    w.assume(reaches(alert := w.bounds(follower), follower))
    return every(
        reaches(w.kernel.uncommanded(w.steps, alert), alert),
        w.is_safe(alert, cav).implies(w.is_safe(alert, w.drives(cav)) & w.is_safe(follower, cav)),
        w.can_stop(alert, line).implies(w.can_stop(follower, line)),
    )


@lemma()
def two_moves(w: World) -> Truth:
    """If two CAVs move in one step, the check of either one puts them in line, so their order does not matter."""
    k, first, second = w.kernel, w.vehicle("first"), w.vehicle("second")
    readings, commands = (w.reading(first), w.reading(second)), (w.command(first), w.command(second))
    first_after, second_after = (k.commanded(w.steps, *each) for each in zip(readings, commands, strict=True))
    first_may = k.may_join(w.steps, first_after, _seen(w, readings[1], None, 1))
    second_may = k.may_join(w.steps, second_after, _seen(w, readings[0], commands[0], 1))
    w.assume(first_may | second_may)
    return w.in_line(w.obeys(first, commands[0]), w.obeys(second, commands[1]))


# Junctions.


def _is_settled(w: World, one: Body, line: Real, other: Body, other_line: Real) -> Truth:
    """Tell whether one of two has not claimed the junction, or else they are in line."""
    return w.can_stop(one, line) | w.can_stop(other, other_line) | w.in_line(one, other)


@lemma((0, 1))
def two_cavs_at_a_junction(w: World, reaction: int) -> Truth:
    """Two CAVs, checked in either order, keep this true: one has not claimed the junction, or they are in line."""
    k, first, second = w.kernel, w.vehicle("first"), w.vehicle("second")
    first_line, second_line = w.number("first line"), w.number("second line")
    w.assume(_is_settled(w, first, first_line, second, second_line))

    stays_out = ~k.has_claimed(w.steps, second, second_line)
    crossing = _crossing(w, first_line, _seen(w, second, None, reaction), second_line, stays_out)
    first_sent = _sent(w, first, w.stranger(), crossing=crossing)

    seen = _seen(w, first, first_sent, reaction)
    stays_out = ~k.has_claimed(w.steps, seen.after, first_line)
    second_sent = _sent(w, second, w.stranger(), crossing=_crossing(w, second_line, seen, first_line, stays_out))
    return _is_settled(w, w.obeys(first, first_sent), first_line, w.obeys(second, second_sent), second_line)


@lemma()
def no_overlap_in_a_junction(w: World) -> Truth:
    """So once both are past their lines, one is behind the other by at least its margin."""
    one, other, line, other_line = w.vehicle("one"), w.vehicle("other"), w.number("line"), w.number("other line")
    w.assume(_is_settled(w, one, line, other, other_line), one.front > line, other.front > other_line)
    return every((other.rear - one.front >= one.margin) | (one.rear - other.front >= other.margin))


@lemma((True, False))
def claim_against_a_human(w: World, changes_lane: bool) -> Truth:
    """A CAV claims a junction only in line with a human, or if that human can still stop when he or she reacts."""
    k, cav, (_, human_after, seen) = w.kernel, w.vehicle("cav"), _other(w, False, REACTION)
    line, other_line, reading = w.number("line"), w.number("other line"), w.reading(cav)
    if changes_lane:
        sent = w.command(cav)
        w.assume(k.may_enter(w.steps, k.commanded(w.steps, reading, sent), line, k.Rival(seen, other_line, False)))
    else:
        w.assume(w.can_stop(reading, line))
        sent = _sent(w, reading, crossing=_crossing(w, line, seen, other_line, False))
    w.assume(~w.can_stop(after := w.obeys(cav, sent), line))
    has_joined, states = _has_joined(w, after, human_after)
    return has_joined | every(*(w.can_stop(state, other_line) for state in states))


@lemma()
def behind_a_human_at_a_junction(w: World) -> Truth:
    """Once both have claimed a junction, a CAV keeps the invariant behind a human who is ahead on the other road."""
    cav, (human, human_after, seen) = w.vehicle("cav"), _other(w, False, 1)
    line, other_line = w.number("line"), w.number("other line")
    w.assume(~w.can_stop(cav, line), ~w.can_stop(human, other_line), w.is_safe(cav, human))
    sent = _sent(w, cav, crossing=_crossing(w, line, seen, other_line, False))
    return w.is_safe(w.obeys(cav, sent), human_after)
