"""Run the kernel on the commands that are really sent. The loop does this after the controller, whichever that is.

It checks each command that the filter has passed and that nobody has changed since, and the loop's own sideways moves.
Any other command is sent unchecked, so that nothing covers for a controller that is being tested.
"""

import math

from cavmerge.control.corridor import KEEP, NO_LANE
from cavmerge.control.kernel import invariant
from cavmerge.control.kernel.motion import next_speed
from cavmerge.control.neighbours import Surroundings
from cavmerge.control.safety import solver
from cavmerge.control.safety.limits import as_actuated
from cavmerge.control.safety.rules import Tightest
from cavmerge.control.safety.situation import Situation, toward_middle
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle, with_lane_change


def has_passed(name: str, command: Command) -> bool:
    """Tell whether this is what the filter returned for that CAV."""
    passed = command.passed
    if passed is None:
        return False
    return passed[0] == name and passed[1] == command.acceleration and passed[2] == command.lane_change


class Enforcer:
    """First checks the accelerations, from the front backwards. Then it checks the sideways moves, knowing them all."""

    def __init__(self, context: Context) -> None:
        self._lanes, self._step = context.corridor.lanes, context.step
        self._around = Surroundings(context)
        self._situation = Situation(context, self._around)
        self.pinned: set[str] = set()
        """The CAVs that must not move back to the middle of their lane in this step."""
        self._swerving: set[str] = set()
        """The CAVs that are in a sublane change which did not pass the filter. It is seen through unchecked."""

    def enforce(self, traffic: Traffic, commands: dict[str, Command], passed: set[str], steered: set[str]) -> None:
        """Replace each command that the kernel does not admit.

        `passed` names the CAVs whose commands are the filter's, and `steered` those whose lane change is the loop's.
        """
        situation, around = self._situation, self._around
        around.update(traffic)
        situation.begin_step()
        self.pinned.clear()
        if len(passed) < len(around.cavs):
            self._note_unchecked(commands, passed, steered)
        for name, cav in around.cavs.items():
            if name in passed:
                commands[name] = self._check_acceleration(cav, commands[name])
        for name, cav in around.cavs.items():
            command = commands.get(name)
            if command is None:
                continue
            if command.lane_change and (name in passed or name in steered):
                self._swerving.discard(name)
                command = commands[name] = self._check_lane_change(cav, command, command.lane_change)
            if cav.left < math.inf:
                self._check_centring(cav, command, name in passed or name in steered)

    def _note_unchecked(self, commands: dict[str, Command], passed: set[str], steered: set[str]) -> None:
        situation = self._situation
        for name, cav in self._around.cavs.items():
            if name not in passed:
                situation.unchecked.add(name)
                command = commands.get(name)
                if command is not None:
                    situation.accelerations[name] = as_actuated(cav, command.acceleration, self._step)
                    if command.lane_change is not None and name not in steered:
                        situation.next_lanes[name] = self._lane_toward(cav, command.lane_change)

    def _check_acceleration(self, cav: Vehicle, command: Command) -> Command:
        situation, steps = self._situation, self._situation.steps
        question, wanted = situation.question(cav, None, command.yielding), command.acceleration
        body, leaders, end, crossing = question.body, question.leaders, question.end, question.crossing
        wanted = as_actuated(cav, wanted, self._step)
        sent = invariant.admitted(steps, body, wanted, leaders, end, crossing)
        if next_speed(steps, body.fastest, sent) < next_speed(steps, body.fastest, wanted):
            # A leader's command was changed after the filter, or the filter was given other readings.
            bound = Tightest()
            solver.add_bounds(bound, steps, cav, question, wanted)
            gentler = max(-body.assured, min(wanted, bound.value))
            sent = invariant.admitted(steps, body, gentler, leaders, end, crossing)
            command = with_lane_change(command, command.lane_change)
            command.acceleration, command.limited_by = sent, bound.rule or "emergency"
            command.other = None if bound.other is None else bound.other.id
            command.mode = "emergency" if max(sent, -cav.speed / self._step) < cav.u_min else "filter"
        situation.accelerations[cav.id] = sent
        return command

    def _check_lane_change(self, cav: Vehicle, command: Command, direction: int) -> Command:
        situation, lane = self._situation, self._lane_toward(cav, direction)
        refusal = None
        if lane != cav.lane:
            refusal = situation.refusal(cav, situation.accelerations[cav.id], direction, lane, command.yielding)
        if refusal is not None or lane == cav.lane:
            command, lane = with_lane_change(command, KEEP), cav.lane
            command.refused_by, command.refused_other = (refusal.rule, refusal.other) if refusal else ("no-lane", None)
        situation.next_lanes[cav.id] = lane
        return command

    def _check_centring(self, cav: Vehicle, command: Command, is_checked: bool) -> None:
        situation, direction = self._situation, toward_middle(cav, self._lanes[cav.lane].rank)
        if command.lane_change:
            if not is_checked:
                self._swerving.add(cav.id)
        elif direction == KEEP:
            self._swerving.discard(cav.id)
        elif cav.id not in self._swerving:
            acceleration = situation.accelerations[cav.id]
            if situation.refusal(cav, acceleration, direction, cav.lane, command.yielding) is not None:
                self.pinned.add(cav.id)

    def _lane_toward(self, cav: Vehicle, direction: int) -> int:
        """Return the lane on that side of the CAV's front bumper, or its own if there is none."""
        lane = self._lanes[cav.lane].beside(cav.position + cav.length, direction, 0.0, cav.vehicle_class)
        return cav.lane if lane == NO_LANE else lane
