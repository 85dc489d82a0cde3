"""The nonlinear part of the proof: what holds of the kernel's stopping distances, for any speed and any brake.

Each fact returns its premises and its conclusion. It is proved for all values of its arguments, so the lemmas may use
it for any of theirs. That leaves them with linear arithmetic, which z3 decides quickly and always.
"""

from collections.abc import Callable
from itertools import permutations

from proof.symbols import ACCELERATION, DISTANCE, SPEED, Real, Truth, choose, every, larger
from proof.world import Move, World

Fact = tuple[Truth, Truth]
FACTS: dict[Callable[..., Fact], tuple[int, ...]] = {}
"""Each fact, with the units of its arguments."""
MOVE = (SPEED, SPEED, DISTANCE, ACCELERATION)


def fact(*units: int) -> Callable[[Callable[..., Fact]], Callable[..., Fact]]:
    def register(statement: Callable[..., Fact]) -> Callable[..., Fact]:
        FACTS[statement] = units
        return statement

    return register


def _exact_stop(w: World, speed: Real, decel: Real, count: Real) -> tuple[Truth, Real]:
    """Return that a commanded stop has `count` steps before its last one, and its length as the sum of its steps."""
    drop = decel * w.step
    final_speeds = count * speed - drop * count * (count + 1) / 2
    distance = (final_speeds + speed / 2 if w.ballistic else final_speeds) * w.step
    return every(decel > 0, count >= 0, count * drop <= speed, speed <= (count + 1) * drop), distance


@fact(SPEED, ACCELERATION, 0)
def most_is_tight(w: World, speed: Real, decel: Real, count: Real) -> Fact:
    """A commanded stop is no longer than `most_to_stop`, and at most decel * step^2 / 8 shorter."""
    given, exact = _exact_stop(w, speed, decel, count)
    excess = choose(speed <= decel * w.step, 0, decel * w.step * w.step / 8)
    is_whole = (count == 0) | (count >= 1)  # All that is needed of a whole number.
    return given & is_whole, (w.most(speed, decel) >= exact) & (w.most(speed, decel) <= exact + excess)


@fact(SPEED, ACCELERATION, 0)
def least_is_tight(w: World, speed: Real, decel: Real, count: Real) -> Fact:
    """The hardest stop is no shorter than `least_to_stop`, and at most decel * step^2 / 8 longer."""
    given, exact = _exact_stop(w, speed, decel, count)
    least = w.least(speed, decel)
    if w.ballistic:
        return given, 2 * decel * least == speed * speed
    is_whole = (count == 0) | (count >= 1)
    return given & is_whole, (least <= exact) & (least >= exact - decel * w.step * w.step / 8)


@fact(SPEED, SPEED, ACCELERATION)
def most_grows(w: World, slower: Real, faster: Real, decel: Real) -> Fact:
    """`most_to_stop` is never negative, and grows with the speed."""
    given = every(decel > 0, slower >= 0, faster >= slower)
    return given, (w.most(slower, decel) >= 0) & (w.most(slower, decel) <= w.most(faster, decel))


@fact(SPEED, SPEED, ACCELERATION)
def least_grows(w: World, slower: Real, faster: Real, decel: Real) -> Fact:
    """`least_to_stop` is never negative, and grows with the speed."""
    given = every(decel > 0, slower >= 0, faster >= slower)
    return given, (w.least(slower, decel) >= 0) & (w.least(slower, decel) <= w.least(faster, decel))


@fact(SPEED, *MOVE)
def travel_is_least(w: World, slowest: Real, *step: Real) -> Fact:
    """No step within bounds is shorter than `least_travel` from a speed that is as low or lower."""
    move = Move(*step)
    given = every(w.is_possible(move), slowest >= 0, slowest <= move.speed)
    return given, w.kernel.least_travel(w.steps, slowest, move.hardest) <= move.distance


@fact(SPEED, ACCELERATION)
def braking_holds_the_stop(w: World, speed: Real, decel: Real) -> Fact:
    """While a CAV brakes fully, the furthest place at which it may stop never moves on."""
    final = w.speed_after(speed, -decel)
    return (speed >= 0) & (decel > 0), w.covered(speed, final) + w.most(final, decel) <= w.most(speed, decel)


@fact(ACCELERATION, *MOVE)
def leader_holds_the_stop(w: World, decel: Real, *step: Real) -> Fact:
    """Whatever a leader does within its bounds, the nearest place at which it may stop never moves back."""
    move = Move(*step)
    given = w.is_possible(move) & (decel >= move.hardest)
    return given, move.distance + w.least(move.final, decel) >= w.least(move.speed, decel)


@fact(SPEED, ACCELERATION, *MOVE)
def gap_is_least_at_an_end(w: World, speed: Real, decel: Real, *step: Real) -> Fact:
    """While a CAV brakes fully, its gap is never less than both the present gap and the gap once both have stopped."""
    move = Move(*step)
    closes = w.covered(speed, w.speed_after(speed, -decel)) - move.distance
    closes_in_all = w.most(speed, decel) - w.least(move.speed, larger(decel, move.hardest))
    return every(w.is_possible(move), speed >= 0, decel > 0), closes <= larger(0, closes_in_all)


def instances(w: World) -> list[Truth]:
    """Return the facts as they apply to the vehicles of one lemma. One too few can only make that lemma fail."""

    def by_brake(function: str) -> list[tuple[Real, list[Real]]]:
        speeds: dict[int, tuple[Real, list[Real]]] = {}
        for (_, speed, decel), _result in w.kernel.calls[function].values():
            speeds.setdefault(decel.term.get_id(), (decel, []))[1].append(speed)
        return list(speeds.values())

    found = [braking_holds_the_stop(w, vehicle.fastest, vehicle.assured) for vehicle in w.vehicles]
    brakes, travels = by_brake("least_to_stop"), by_brake("least_travel")
    for move in w.moves:
        found += [leader_holds_the_stop(w, decel, *move) for decel, _ in brakes]
        found += [travel_is_least(w, speed, *move) for _, speeds in travels for speed in speeds]
        found += [gap_is_least_at_an_end(w, vehicle.fastest, vehicle.assured, *move) for vehicle in w.vehicles]
    for function, grows in (("most_to_stop", most_grows), ("least_to_stop", least_grows)):
        for decel, speeds in by_brake(function):
            found += [grows(w, *pair, decel) for pair in (*permutations(speeds, 2), *zip(speeds, speeds, strict=True))]
    return [given.implies(then) for given, then in found]
