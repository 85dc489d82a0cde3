"""The monitor: it checks the kernel's invariant on SUMO's own state, and says whose each breach is.

A breach is labelled in the first step in which the invariant fails, from how the pair stood a step earlier. It stays
open until the invariant holds again, and a collision takes its label. `measures/breaches.py` lists the labels.

It checks each controlled CAV against the bodies ahead on its way, the vehicles that have claimed its junction from the
other road, the end of its lane and a red signal. A driver behind is checked only once a CAV has moved in ahead of them,
and for as long as they stay close. A breach by any other driver behind is counted only if it ends in a collision.
"""

import math
from typing import Final

from cavmerge.bridge.probes.monitor_causes import STANDING, Judge, is_within_bounds
from cavmerge.bridge.probes.monitor_pairs import Facts, Ground, Moment, Pair, State, key_of
from cavmerge.bridge.state.frame import Frame
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.control.kernel.invariant import room_to_spare
from cavmerge.results.measures.breaches import AMPLE, OWN
from cavmerge.results.records import Breach

_ROUNDING: Final = 1e-3  # m, and m/s
_WORSE: Final = 0.05  # m by which a breach has to grow in a step to count as made worse
_FIRST_SECOND: Final = 1.0  # s after the hand-back in which an emergency braking is still the controller's
_SHOCK: Final = 4.0  # s in which a hard braking, or a hand-back, can still end in a collision
_RED: Final = "ru"


class _HandBack:
    """How the controller has left a CAV to SUMO."""

    def __init__(self, time: float, leaders: set[str], lane: str, limit: float, is_excused: bool) -> None:
        self.time, self.leaders, self.lane, self.limit = time, leaders, lane, limit
        self.is_excused = is_excused
        """Another's breach was open, SUMO's driver has since changed lane, or a sign has lowered the lane's limit."""
        self.breach: Breach | None = None


class Monitor:
    """Call `after_step` after each `advance` of the loop. It reads nothing while no CAV is controlled."""

    def __init__(self, loop: ControlLoop) -> None:
        self._loop, self._ground, context = loop, Ground(loop), loop.context
        self._steps, self._has_signals = self._ground.steps, bool(loop.graph.api.trafficlight.getIDCount())
        faults = context.message_delay + context.message_loss + context.position_noise + context.speed_noise
        self._reacts_at_once = faults + context.actuator_lag == 0
        self.breaches: list[Breach] = []
        self.collisions: dict[tuple[str, str], Breach] = {}
        """The breach behind each collision of the latest step that the controller had a part in, by `key_of`."""
        self.least_slack = AMPLE
        """In m, over the pairs that a controlled CAV has made or closed up in."""
        self.human_steps = 0
        """The steps of vehicles that SUMO drove while they were in a pair with a controlled CAV."""
        self._time = 0.0
        self._before: Moment | None = None
        self._commands: dict[str, tuple[str, ...]] = {}
        """The CAVs that are driven in the step that is read next, each with the drivers that it takes to yield."""
        self._open: dict[tuple[str, str], Breach] = {}
        self._was_open: dict[tuple[str, str], Breach] = {}
        """After the latest step and before it, by pair. A standing body has the name ""."""
        self._let_in: set[tuple[str, str]] = set()
        """The pairs that a CAV has made by moving in ahead of a driver, for as long as these are close."""
        self._passing: set[tuple[str, str]] = set()
        """The pairs of a CAV and a driver who waits for it inside a junction."""
        self._obstacles: dict[str, list[str]] = {}
        self._hand_backs: dict[str, _HandBack] = {}
        self._crashed: set[str] = set()
        self._braked_hard: dict[str, float] = {}
        self._forced: dict[str, float] = {}
        """When each CAV last braked harder than its `decel`: of its own accord, and for another's breach."""

    def after_step(self) -> list[Breach]:
        """Return the breaches that began in this step."""
        driven, self._commands = self._commands, self._read_commands()
        self.collisions, count = {}, len(self.breaches)
        self._was_open, self._open = self._open, {}
        if not (driven or self._commands or self._was_open or self._hand_backs):
            self._before = None
            return []
        frame, controlled = self._loop.events.frame, set(driven) | set(self._commands)
        now = Moment(self._ground, frame, self._before, controlled)
        judge = Judge(self._ground, self._before or now, now, driven, self._passing)
        self._time = frame.time
        cavs = [now.states[name] for name in sorted(controlled) if name in now.states]
        self._check_pairs(judge, self._pairs(judge, cavs, controlled), controlled)
        obstacles, self._obstacles = self._obstacles, {}
        for cav in cavs:
            self._check_obstacles(judge, frame, cav, obstacles.get(cav.name, []), self._was_open.get(("", cav.name)))
        self._note_brakings(judge, cavs)
        self._check_hand_backs(judge, frame)
        for hit in self._loop.events.collisions:
            self._label_collision(judge, hit.collider, hit.victim, hit.lane)
        self._before = now
        return self.breaches[count:]

    def braked_for(self, follower: str) -> Breach | None:
        """Return a breach that a vehicle had before it as the latest step began. The controller's own come first."""
        found = [breach for breach in self._was_open.values() if breach.follower == follower]
        if (left := self._hand_backs.get(follower)) and left.breach:
            found.append(left.breach)
        found = [breach for breach in found if breach.own] or found
        return found[0] if found else None

    def _read_commands(self) -> dict[str, tuple[str, ...]]:
        commands: dict[str, tuple[str, ...]] = {}
        for name in self._loop.actuator.held_ids():
            commands[name] = ()
            for site in self._loop.sites:
                track = site.observer.tracks.get(name)
                if track is not None and track.command is not None:
                    commands[name] = track.command.yielding
        return commands

    def _pairs(self, judge: Judge, cavs: list[State], controlled: set[str]) -> dict[tuple[str, str], Pair]:
        now, network = judge.now, self._ground.network
        pairs = {one.key: one for one in now.crossing() if one.key[0] in controlled or one.key[1] in controlled}
        for cav in cavs:
            for pair in now.ahead(cav, now.reach(cav)):
                pairs[pair.key] = pair
            former = judge.before.states.get(cav.name, cav)
            has_joined = cav.lane != former.lane and len(network.before[cav.lane]) > 1
            if cav.name in judge.driven and (cav.shift or has_joined):
                for pair in now.behind(cav):
                    if pair.follower.name not in controlled and judge.has_moved_in(pair):
                        self._let_in.add((pair.follower.name, cav.name))
        let_in, self._let_in = self._let_in, set()
        for name, leader in sorted(let_in):
            follower = now.states.get(name)
            for pair in now.ahead(follower, now.reach(follower)) if follower and leader in controlled else []:
                if pair.leader.name == leader:
                    pairs[pair.key] = pair
                    self._let_in.add((name, leader))
        for key in self._was_open:
            if key not in pairs and (found := now.pair(key)):
                pairs[key] = found
        return pairs

    def _check_pairs(self, judge: Judge, pairs: dict[tuple[str, str], Pair], controlled: set[str]) -> None:
        self._passing = set()
        self.human_steps += len({name for key in pairs for name in key if name not in controlled})
        for key, pair in pairs.items():
            slack, breach = pair.slack(self._steps), self._was_open.get(key)
            if pair.junction and judge.is_passing(pair):
                self._passing.add(key)
            elif slack >= -_ROUNDING:
                if slack < self.least_slack and judge.has_tightened(pair, slack):
                    self.least_slack = slack
            elif breach is None:
                cause, how = judge.cause(pair)
                self._open[key] = self._record_pair(judge, pair, cause, how)
            elif not (breach.own or breach.collided) and self._makes_worse(judge, pair, slack):
                how = f"it does not brake fully for another's breach ({breach.cause}, at {breach.time_s:.10g} s)"
                self._open[key] = self._record_pair(judge, pair, "not braking", how)
            else:
                self._open[key] = breach

    def _makes_worse(self, judge: Judge, pair: Pair, slack: float) -> bool:
        earlier = judge.before.pair(pair.key) if self._spares_brakes(judge, pair.follower) else None
        if earlier is None or earlier.leader.name != pair.leader.name:
            return False
        return slack < earlier.slack(self._steps) - _WORSE and is_within_bounds(
            self._steps, earlier.leader, pair.leader
        )

    def _spares_brakes(self, judge: Judge, cav: State) -> bool:
        """Tell whether a CAV that could know better has braked less than fully. Late news or slow brakes excuse it."""
        former = judge.before.states.get(cav.name)
        if former is None or cav.name not in judge.driven or not self._reacts_at_once:
            return False
        return cav.speed > max(0.0, former.speed - cav.facts.assured * self._steps.length) + _ROUNDING

    def _check_obstacles(self, judge: Judge, frame: Frame, cav: State, known: list[str], breach: Breach | None) -> None:
        lane, distance = judge.now.lane_end(cav)
        obstacles = [(distance, f"the end of lane {lane}")] if distance < math.inf else []
        for signal in frame.getters.getNextTLS(cav.name) if self._has_signals else ():
            if signal[3] in _RED:
                obstacles.append((signal[2], f"the red signal {signal[0]}"))
        self._obstacles[cav.name] = [what for _, what in obstacles]
        if not obstacles:
            return
        distance, what = min(obstacles)
        slack = room_to_spare(self._steps, cav.body, distance)
        if slack >= -_ROUNDING:
            return
        if breach is None:
            cause, how = judge.cause_at_obstacle(cav, what in known)
            event = f"{judge.title(cav.name)} at {cav.speed:.1f} m/s lacks {-slack:.2f} m to stop for {what}"
            breach = self._record(cause, cav.name, "", cav.lane, slack, f"{event}, {distance:.2f} m ahead: {how}")
        self._open["", cav.name] = breach

    def _note_brakings(self, judge: Judge, cavs: list[State]) -> None:
        """A braking is forced by another's breach, or by a CAV ahead whose own braking was."""
        for cav in cavs:
            former = judge.before.states.get(cav.name, cav)
            if cav.name in judge.driven and former.speed - cav.speed > cav.facts.decel * self._steps.length + _ROUNDING:
                breaches = [*self._was_open.values(), *self._open.values()]
                leaders = [pair.leader.name for pair in judge.before.ahead(former, judge.before.reach(former))]
                is_forced = any(one.follower == cav.name and not one.own for one in breaches) or any(
                    self._time - self._forced.get(name, -math.inf) <= _FIRST_SECOND + _ROUNDING for name in leaders
                )
                (self._forced if is_forced else self._braked_hard)[cav.name] = self._time

    def _check_hand_backs(self, judge: Judge, frame: Frame) -> None:
        now, braking = judge.now, self._loop.events.emergency_brakings()
        for name, left in list(self._hand_backs.items()):
            cav, age = now.states.get(name), self._time - left.time
            if cav is None or name in judge.driven or age > _SHOCK:
                del self._hand_backs[name]
                continue
            if name in braking and self._loop.graph.api.lane.getMaxSpeed(left.lane) < left.limit:
                left.is_excused = True  # SUMO's driver brakes fully for that whatever state it was left in.
            is_first_second = age <= max(_FIRST_SECOND, self._steps.length) + _ROUNDING
            if name in braking and is_first_second and not left.is_excused and left.breach is None:
                former = judge.before.states.get(name, cav)
                slacks = [(one.slack(self._steps), one.leader.name) for one in judge.before.ahead(former, math.inf)]
                slack, leader = min(slacks) if slacks else (math.inf, "")
                if slack > AMPLE or leader in left.leaders:  # Otherwise it brakes for one who has come since.
                    event = f"SUMO's driver brakes {name} as hard as it can, {age:g} s after the hand-back"
                    left.breach = self._record(
                        "hand-back", name, leader if slack <= AMPLE else "", cav.lane, None, event
                    )
            left.is_excused = left.is_excused or abs(cav.shift) > STANDING * self._steps.length
        for name in judge.driven:
            if name not in self._commands and (cav := now.states.get(name)):
                cav.facts.reaction = Facts(name, frame, self._ground).reaction  # It has its own action step again.
                leaders = {pair.leader.name for pair in now.ahead(cav, math.inf)}
                is_excused = any(one.follower == name and not one.own for one in self._open.values())
                limit: float = self._loop.graph.api.lane.getMaxSpeed(cav.lane)
                self._hand_backs[name] = _HandBack(self._time, leaders, cav.lane, limit, is_excused)

    def _label_collision(self, judge: Judge, collider: str, victim: str, lane: str) -> None:
        key = key_of(collider, victim)
        is_there = collider in judge.now.states and victim in judge.now.states  # SUMO may have removed them.
        pair = (judge.before.pair(key) or judge.now.pair(key)) if is_there else None
        behind, ahead = (pair.follower.name, pair.leader.name) if pair else (collider, victim)
        event = f"{judge.title(behind)} hits {judge.title(ahead)}"
        breach = self._open.get(key) or self._was_open.get(key)
        if breach is None and (found := self._cause_of_collision(judge, pair, behind, ahead)):
            breach = self._record(found[0], behind, ahead, lane, None, f"{event}: {found[1]}")
        since = self._time - self._braked_hard.get(ahead, -math.inf)
        if since <= _SHOCK and behind not in judge.driven and not (breach is not None and breach.own):
            event = f"{event}, {since:g} s after that has braked harder than its decel"
            breach = self._record("CAV brakes hard", behind, ahead, lane, None, event)
        if breach is not None:
            breach.collided, self.collisions[key], self._open[key] = True, breach, breach
        self._crashed.update(key)

    def _cause_of_collision(self, judge: Judge, pair: Pair | None, behind: str, ahead: str) -> tuple[str, str] | None:
        """Judge a collision without an open breach. Return None if the controller had no part in it."""
        key, left = key_of(behind, ahead), self._hand_backs.get(behind)
        if left is not None and ahead in left.leaders and not left.is_excused:
            return "hand-back", f"the controller left it to SUMO {self._time - left.time:g} s before"
        if behind not in judge.driven and ahead not in judge.driven:
            return None
        if key in self._passing or key in judge.passing:
            return "waiting driver hit", "the driver was waiting for the CAV inside the junction"
        latest = judge.now.pair(key)
        if latest is not None and latest.slack(self._steps) < 0:  # The driver behind was not watched, or was passed.
            return judge.cause(latest)
        if behind in self._crashed or ahead in self._crashed:
            return None  # Once vehicles have driven through each other, SUMO reports some that are far apart.
        if latest is None and pair is not None:
            return judge.cause(pair)  # One of them has left the lane, later in the same step.
        return "no breach seen", "the invariant held for the two, or they were no pair"

    def _record_pair(self, judge: Judge, pair: Pair, cause: str, how: str) -> Breach:
        follower, leader, slack = pair.follower, pair.leader, pair.slack(self._steps)
        event = (
            f"{judge.title(follower.name)} at {follower.speed:.1f} m/s is {-slack:.2f} m too close behind "
            f"{judge.title(leader.name)} at {leader.speed:.1f} m/s, "
            f"with a gap of {pair.distance - leader.facts.length:.2f} m: {how}"
        )
        return self._record(cause, follower.name, leader.name, follower.lane, slack, event)

    def _record(self, cause: str, follower: str, leader: str, lane: str, slack: float | None, event: str) -> Breach:
        if slack is not None and cause in OWN:
            self.least_slack = min(self.least_slack, slack)
        slack_m = None if slack is None else round(slack, 3)
        sentence = f"At {self._time:.10g} s on lane {lane}, {event}."
        self.breaches.append(Breach(self._time, cause in OWN, cause, follower, leader, lane, slack_m, False, sentence))
        return self.breaches[-1]
