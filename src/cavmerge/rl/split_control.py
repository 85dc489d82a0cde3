"""The controller of one merge in an episode: agents drive some CAVs, and another controller the rest.

Each side is told that the other's CAVs take no commands, so each treats them as it treats a human driver: it trusts
no command of theirs, and claims no place in the merge order that they would have to brake hard for.
"""

from collections.abc import Callable, Container
from dataclasses import replace

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.baselines.none import Uncontrolled
from cavmerge.control.traffic import Command, Context, Traffic
from cavmerge.rl.actions import Actions
from cavmerge.rl.actuation import ActionExecutor


class SplitController:
    """Splits the CAVs between the agents and the controller of the rest, and joins their commands."""

    def __init__(
        self,
        context: Context,
        actions: Actions,
        others: ControllerFactory,
        agents: Container[str],
        before_commands: Callable[[float], None],
    ) -> None:
        self.executor, self._agents, self._before_commands = ActionExecutor(context, actions), agents, before_commands
        # The setting is the agents' alone: no episode is to end because two others collide without their filter.
        filtered = replace(context, parameters=context.parameters.model_copy(update={"safety_filter": True}))
        self._others = None if others is Uncontrolled else others(filtered)
        self.sumo_merges = getattr(self._others, "sumo_merges", False)
        self._ours = self._theirs = Traffic(revision=-1)

    @property
    def predictions(self) -> object:
        return getattr(self._others, "predictions", {})

    def step(self, traffic: Traffic) -> dict[str, Command | float]:
        self._before_commands(traffic.time)
        if traffic.revision != self._ours.revision:  # A CAV becomes an agent only as it joins the lists.
            self._ours = self._part(traffic, True)
            self._theirs = self._part(traffic, False) if self._others else self._theirs
        self._ours.time = self._theirs.time = traffic.time
        self._ours.nearby = self._theirs.nearby = traffic.nearby
        commands: dict[str, Command | float] = {}
        if self._others:
            commands.update(self._others.step(self._theirs))
        commands.update(self.executor.commands(self._ours))
        return commands

    def _part(self, traffic: Traffic, agents: bool) -> Traffic:
        return replace(
            traffic,
            cavs=[cav for cav in traffic.cavs if (cav.id in self._agents) == agents],
            corridor_cavs=[cav for cav in traffic.corridor_cavs if (cav.id in self._agents) == agents],
        )
