"""One episode: a run of the one control loop, whose controller stops at each decision to ask for the actions."""

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from cavmerge.control.layout import ROAD_NAMES
from cavmerge.control.traffic import Context, Vehicle
from cavmerge.experiments.controllers import resolve
from cavmerge.experiments.simulation import Outcome, Simulation, Watcher
from cavmerge.rl.actions import Wish
from cavmerge.rl.agent import Agent
from cavmerge.rl.split_control import SplitController
from cavmerge.rl.task import Task, Views
from cavmerge.scenario.settings import Scenario

FIRST_AGENT_TIMEOUT = 900.0  # s after the warm-up within which an agent has to come; a loop's traffic never ends

Ask = Callable[[Views], Mapping[int, Wish] | None]
"""Shows the agents' views, and returns their wishes, or None to abandon the episode."""


class Episode:
    """The agents are the CAVs that come under control after the warm-up: the first on the wanted road, or all."""

    def __init__(self, task: Task, scenario: Scenario, warm_up: float, ask: Ask) -> None:
        self._task, self._scenario, self._warm_up, self._ask = task, scenario, warm_up, ask
        self.agents: dict[str, Agent] = {}
        """Those on the road, by vehicle id."""
        self.count = 0
        """How many have had a decision."""
        self.first: Agent | None = None
        self.abandoned = False
        self._controllers: list[SplitController] = []
        self._left: list[Agent] = []
        self._commandable: set[str] = set()
        self._revision, self._time = -1, -math.inf
        self._over = self._crash = False

    def play(self, gui: bool = False, watchers: Sequence[Watcher] = (), sumo_folder: Path | None = None) -> Outcome:
        with Simulation(
            self._scenario, self._make_controller, sumo_folder=sumo_folder, gui=gui, watchers=watchers
        ) as run:
            self.run, self._loop = run, run.loop
            for site in run.loop.sites:
                site.coverage.dismiss()
            self._opens = run.loop.clock + self._warm_up - 1e-6
            self._deadline = self._opens + FIRST_AGENT_TIMEOUT
            while run.step() and not self._over:
                pass
            if not (run.status or self.abandoned):
                run.status = "finished"  # As at an end time: the summary counts the trips that are under way.
            outcome = run.finish()
        if outcome.error:
            raise outcome.error
        return outcome

    def views(self, last: bool = False) -> Views:
        """Return each agent's view. In the `last`, whoever has not terminated is truncated."""
        agents, self._left = [*self._left, *self.agents.values()], []
        for agent in agents:
            if agent.number < 0 and not last:
                agent.number, self.count = self.count, self.count + 1
        seed = self._scenario.demand.seed
        return {agent.number: agent.view(seed, self._crash, last) for agent in agents if agent.number >= 0}

    def _make_controller(self, context: Context) -> SplitController:
        others = self._task.others or resolve(self._scenario.control.controller)
        self._controllers.append(
            SplitController(context, self._task.actions, others, self.agents, self._before_commands)
        )
        return self._controllers[-1]

    def _before_commands(self, time: float) -> None:
        """Take in the step. The loop has observed every merge before it calls the first controller."""
        if time == self._time or self._over:
            return
        self._time, loop = time, self._loop
        if self.count:
            self._note_step()
        revision = 0
        for site in loop.sites:
            revision += site.traffic.revision
        if revision != self._revision:
            self._revision = revision
            self._update_agents(time)
        for agent in self.agents.values():
            agent.moved()
        all_left = not self.agents and self.count == (self._task.max_agents or 1)
        self._over = self._crash or all_left or time >= self._deadline
        if self.agents and not self._over and self._controllers[0].executor.is_due(time):
            self._decide(time)

    def _note_step(self) -> None:
        for agent in self.agents.values():
            if agent.track.command:
                agent.commanded(agent.track.command)
        if self._loop.sensors.colliding():
            self._crash = True
            for hit in self.run.api.simulation.getCollisions():
                for involved in map(self.agents.get, (hit.collider, hit.victim)):
                    if involved and involved.tally:
                        involved.tally.terms["collision"] = 1.0

    def _update_agents(self, time: float) -> None:
        present = {cav.id: (site, cav) for site in self._loop.sites for cav in site.traffic.corridor_cavs}
        for name, agent in list(self.agents.items()):
            if name in present:
                agent.assign(*present[name])
            elif self.agents.pop(name).number >= 0:
                agent.gone = True
                self._left.append(agent)
        if time >= self._opens:
            for name, (site, cav) in present.items():
                if name not in self._commandable and self._is_wanted(cav):
                    self.agents[name] = Agent(site, cav)
        self._commandable = set(present)

    def _is_wanted(self, cav: Vehicle) -> bool:
        task = self._task
        if self.count + sum(agent.number < 0 for agent in self.agents.values()) >= (task.max_agents or 1):
            return False
        return bool(task.max_agents) or (cav.position < 0 and task.road in ("any", ROAD_NAMES[cav.road]))

    def _decide(self, time: float) -> None:
        if not self.count:
            self._deadline = time + self._task.time_limit_s - 1e-6
            self.first = next(iter(self.agents.values()))
        wishes = self._ask(self.views())
        if wishes is None:
            self._over = self.abandoned = True
            return
        for agent in self.agents.values():
            agent.decide(wishes[agent.number])
        for site, controller in zip(self._loop.sites, self._controllers, strict=True):
            controller.executor.hold(
                [(one.cav, wishes[one.number]) for one in self.agents.values() if one.site is site]
            )
