"""Say who has broken the invariant, from how a pair stands now and how it stood a step earlier."""

import math
from typing import Final

from cavmerge.bridge.probes.monitor_pairs import Ground, Moment, Pair, State
from cavmerge.control.kernel.invariant import has_claimed
from cavmerge.control.kernel.motion import Steps, least_to_stop, least_travel, travel

STANDING: Final = 0.5  # m/s under which a driver who is named as yielding is taken to stay out of a junction
_ROUNDING: Final = 1e-3  # m, and m/s
_DRIFT: Final = 1e-6  # m


class Judge:
    """The two moments around one step. Each cause is one of `measures/breaches.py`, with words that tell of it."""

    def __init__(
        self,
        ground: Ground,
        before: Moment,
        now: Moment,
        driven: dict[str, tuple[str, ...]],
        passing: set[tuple[str, str]],
    ) -> None:
        self._ground, self._steps, self.before, self.now = ground, ground.steps, before, now
        self.driven = driven
        """The CAVs that a controller drove in the step, each with the drivers that its command named as yielding."""
        self.passing = passing
        """The pairs in which a CAV was passing a waiting driver before the step."""

    def title(self, name: str) -> str:
        state = self.now.states.get(name) or self.before.states.get(name)
        kind = "CAV" if state is not None and state.facts.is_cav else "human"
        return f"the {'controlled CAV' if name in self.driven else kind} {name}"

    def cause(self, pair: Pair) -> tuple[str, str]:
        follower, leader = pair.follower, pair.leader
        if follower.name not in self.driven and leader.name not in self.driven:
            return "take-over", "the controller gets the CAV in this state"
        for state in (leader, follower):
            if state.is_new:
                return "insertion", f"{state.name} has just been put on the road"
        if follower.is_rerouted:
            return "late obstacle", f"{follower.name} has just got a new route"
        earlier = self.before.pair(pair.key)
        if earlier is not None and pair.key not in self.passing:
            return self._of_old_pair(pair, earlier)
        if self._has_not_yielded(pair):
            return "driver does not yield", "the driver did not yield as assumed"
        return self._at_junction(pair) if pair.junction else self._of_new_pair(pair)

    def cause_at_obstacle(self, cav: State, was_there: bool) -> tuple[str, str]:
        if cav.name not in self.driven or cav.is_new:
            return "take-over", "the controller gets it in this state"
        if was_there and not cav.is_rerouted:
            return "standing body", "it could still stop a step earlier"
        former = self.before.states[cav.name]
        if cav.shift and cav.lane != former.lane:
            return "lane change", "it has just changed to this lane"
        return "late obstacle", "that has only just come into its way"

    def is_passing(self, pair: Pair) -> bool:
        """Tell whether a CAV passes a driver who waits for it. Once its front is past, it need no longer name them."""
        for cav, other in ((pair.follower, pair.leader), (pair.leader, pair.follower)):
            is_named = other.name in self.driven.get(cav.name, ())
            if other.speed < STANDING and (is_named or (other is pair.follower and pair.key in self.passing)):
                return True
        return False

    def has_moved_in(self, pair: Pair) -> bool:
        """Tell whether the leader has made a pair in this step, by a move to the side or by entering from a road."""
        return (bool(pair.junction) or self._has_moved(pair, pair.leader)) and self.before.pair(pair.key) is None

    def has_tightened(self, pair: Pair, slack: float) -> bool:
        """Tell whether a controlled CAV has closed up in a pair, or has made it by its own move."""
        earlier = self.before.pair(pair.key)
        if earlier is None:
            return self.cause(pair)[0] in ("lane change", "junction")
        return pair.follower.name in self.driven and slack < earlier.slack(self._steps)

    def _of_old_pair(self, pair: Pair, earlier: Pair) -> tuple[str, str]:
        """The two may have passed through each other, so the roles are those of the earlier step."""
        follower, leader = earlier.follower.name, earlier.leader.name
        had = f"the slack was {earlier.slack(self._steps):.2f} m a step earlier"
        if not is_within_bounds(self._steps, earlier.leader, self.now.states[leader]) and leader not in self.driven:
            return (
                "leader beyond its bounds",
                f"{had}, and {leader} has slowed down from {earlier.leader.speed:.1f} m/s",
            )
        if follower in self.driven:
            return "following", f"{had}, at {earlier.follower.speed:.1f} and {earlier.leader.speed:.1f} m/s"
        return "driver does not brake", f"{had}, and {follower} did not brake as assumed"

    def _of_new_pair(self, pair: Pair) -> tuple[str, str]:
        follower, leader = pair.follower, pair.leader
        movers = [state for state in (leader, follower) if self._has_moved(pair, state)]
        # SUMO changes lanes from the front backwards within an edge, so such a driver has seen the CAV's move.
        edges = self._ground.network.edge
        if follower in movers and follower.name not in self.driven and edges[follower.lane] == edges[leader.lane]:
            movers = [follower]
        how = " and ".join([state.name for state in movers]) + " moved sideways in this step"
        if any(state.name in self.driven for state in movers):
            return "lane change", how
        if movers:
            return "driver cuts in", how
        if leader.name not in self.driven and leader.lane != self.before.states[leader.name].lane:
            return "driver enters", f"{leader.name} has driven into its way"
        return "following", "their ways have come to overlap, with no move to the side"

    def _at_junction(self, pair: Pair) -> tuple[str, str]:
        """The pair is made by whoever has claimed last. If both had claimed before, the leader has entered."""
        late = [state for state in (pair.leader, pair.follower) if not self._had_claimed(state, pair.junction)]
        makers = late or [pair.leader]
        how = " and ".join([state.name for state in makers]) + f" claimed the junction before {pair.junction}"
        if pair.key in self.passing:
            return "junction", f"the CAV no longer names the driver who waits before {pair.junction}"
        if any(state.name in self.driven for state in makers):
            return "junction", f"{how} in this step"
        return "driver enters", f"{how} in this step"

    def _had_claimed(self, state: State, junction: str) -> bool:
        former = self.before.states[state.name]
        return has_claimed(self._steps, former.body, self.before.line(former, junction))

    def _has_moved(self, pair: Pair, state: State) -> bool:
        """In the sublane model, only a move toward the other counts."""
        if not self._ground.is_sublane:
            return state.shift != 0
        across = pair.across - pair.leader.shift + pair.follower.shift
        return abs(state.shift) > _DRIFT and (state.shift * across > 0) == (state is pair.follower)

    def _has_not_yielded(self, pair: Pair) -> bool:
        """Tell whether a new pair would have been sound, had a named driver done what the command assumed."""
        cav, driver = (
            (pair.follower, pair.leader) if pair.follower.name in self.driven else (pair.leader, pair.follower)
        )
        was_passed = pair.key in self.passing and driver.speed >= STANDING
        if driver.name in self.driven or not (was_passed or driver.name in self.driven[cav.name]):
            return False
        former, steps = self.before.states[driver.name], self._steps
        line = self.before.line(former, pair.junction) if pair.junction else 0.0
        if pair.junction and (
            former.speed < STANDING or least_to_stop(steps, former.speed, former.facts.decel) <= line
        ):
            return True
        if driver.speed <= former.speed:
            return False
        gained = travel(steps, former.speed, driver.speed) - former.speed * steps.length
        steady = State(driver.name, driver.facts, driver.lane, driver.position - gained, former.speed, driver.offset)
        if pair.junction and not has_claimed(steps, steady.body, line - former.speed * steps.length):
            return True
        if driver is pair.follower:
            return Pair(steady, cav, pair.distance + gained, pair.junction, pair.across).slack(steps) >= -_ROUNDING
        return Pair(steady, cav, gained - pair.distance, pair.junction, pair.across).slack(steps) >= -_ROUNDING


def is_within_bounds(steps: Steps, former: State, state: State) -> bool:
    """A ballistic stop within a step shows how hard it was only in the distance that it took."""
    hardest = state.facts.hardest
    covered = state.position - former.position if state.lane == former.lane else math.inf
    is_far_enough = covered >= least_travel(steps, former.speed, hardest) - _ROUNDING
    return is_far_enough and former.speed - state.speed <= hardest * steps.length + _ROUNDING
