"""Carry out a policy's actions: each is held until the next decision, and filtered at every step."""

from collections.abc import Iterable

from cavmerge.control.corridor import KEEP
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle
from cavmerge.rl.actions import Actions, Wish


class ActionExecutor:
    """The environments and the controller made from a policy both drive through this, so they drive alike."""

    def __init__(self, context: Context, actions: Actions) -> None:
        self._filter, self._step, self._period = SafetyFilter(context), context.step, actions.steps(context.step)
        self._coasting = (Command(0.0, lane_change=KEEP if actions.lane_changes else None), -1)
        self._held: dict[str, tuple[Command, int]] = {}
        """Each CAV's wish, and the lane in which it made it."""

    def is_due(self, time: float) -> bool:
        """All CAVs decide at the same steps. One that comes under control between two keeps its speed."""
        return not round(time / self._step) % self._period

    def hold(self, wishes: Iterable[tuple[Vehicle, Wish]]) -> None:
        self._held = {cav.id: (nominal(cav, wish), cav.lane) for cav, wish in wishes}

    def commands(self, traffic: Traffic) -> dict[str, Command]:
        wanted = {}
        for cav in traffic.corridor_cavs:
            command, lane = self._held.get(cav.id, self._coasting)
            if command.lane_change and cav.lane != lane:  # One action is one lane.
                command.lane_change = KEEP
            wanted[cav.id] = command
        return self._filter.apply(traffic, wanted) if wanted else {}


def nominal(cav: Vehicle, wish: Wish) -> Command:
    throttle, lane_change = wish
    return Command(throttle * (cav.u_max if throttle > 0 else -cav.u_min), lane_change=lane_change)
