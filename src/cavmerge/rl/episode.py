"""One episode: a run of the one control loop, whose controller stops at each decision to ask for the actions."""

import math
from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.bridge.step.site import Site
from cavmerge.control.baselines.plain import Uncontrolled
from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.control.parts import Parts
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle
from cavmerge.errors import InputError
from cavmerge.experiments.assembly import Assembly, refuse
from cavmerge.experiments.simulation import Outcome, Simulation, Watcher
from cavmerge.rl.actions import ActionExecutor, Actions, Wish, check_seconds, nominal
from cavmerge.rl.observation import observe
from cavmerge.rl.reward import Tally
from cavmerge.scenario.settings import Scenario

FIRST_AGENT_TIMEOUT = 900.0  # s after the warm-up within which an agent has to come; a loop's traffic never ends
ARRIVAL_MARGIN = 0.2  # m; SUMO ends a trip 0.1 m early
STANDING = 0.1  # m/s, below which SUMO counts the time until a teleport
RENDER_MODES = ("human", "rgb_array")


@dataclass(frozen=True)
class EpisodeSettings:
    """The checked settings of an environment, which its child process receives once."""

    scenario: Scenario
    actions: Actions
    warm_up_s: tuple[float, float] | None
    """The least and the most, or None if the user has not chosen."""
    time_limit_s: float
    max_agents: int | None
    """None for a single agent."""
    road: str = "any"
    others: Any = None
    """The class that drives the other CAVs, if the scenario's name for it is not enough."""
    render_mode: str | None = None
    out: Path | None = None
    report: bool = False

    def __post_init__(self) -> None:
        check_seconds("time_limit_s", self.time_limit_s)
        if (warm_up := self.warm_up_s) is not None:
            for seconds in warm_up:
                check_seconds("warm_up_s", seconds, zero=True)
            if len(warm_up) != 2 or warm_up[0] > warm_up[1]:
                raise InputError(f"warm_up_s = {warm_up} is not allowed: it must be a number, or (least, most)")
        for name, allowed in (("road", (*ROAD_NAMES, "any")), ("render_mode", (None, *RENDER_MODES))):
            if getattr(self, name) not in allowed:
                raise InputError(f"{name} = {getattr(self, name)!r} is not allowed: it must be one of {allowed}")
        if self.report and self.out is None:
            raise InputError("a report needs a folder: give `out`")
        if self.max_agents is not None and not (type(self.max_agents) is int and self.max_agents > 0):
            raise InputError(f"max_agents = {self.max_agents!r} is not allowed: it must be a whole number above 0")


class View(NamedTuple):
    """One agent at a decision. A newcomer has no terms yet."""

    observation: list[float]
    terms: dict[str, float] | None
    terminated: bool
    truncated: bool
    info: dict[str, Any]


Views = dict[int, View]
"""By the agents' numbers, which count them as they come."""
Ask = Callable[[Views], Mapping[int, Wish] | None]
"""Shows the agents' views, and returns their wishes, or None to abandon the episode."""


class Agent:
    """Follows one CAV through an episode, and collects its observations and the terms of its reward."""

    def __init__(self, graph: LaneGraph, site: Site, cav: Vehicle) -> None:
        self.number = -1
        """Given at its first decision."""
        self.tally: Tally | None = None
        self.gone = self.arrived = False
        self._observation: list[float] = []
        self._graph, self.site = graph, site
        self._place: WatchedLane | None = None
        self._trip_end, self._last_edge = math.inf, ""
        self.assign(site, cav)

    def assign(self, site: Site, cav: Vehicle) -> None:
        """Note which merge commands it. `cav` is how it measures itself, and `track` the truth."""
        moved = site is not self.site
        self.site, self.cav, self.track = site, cav, site.observer.tracks[cav.id]
        if moved or self.tally is None:  # Each merge has its own numbers for the lanes.
            self._lane = self.track.lane

    def moved(self) -> None:
        track = self.track
        if self.tally:
            self.tally.moved(self.site.context, track, self._lane)
        self._lane = track.lane
        if track.place is not self._place:  # Once a trip is over, SUMO no longer tells where it was to end.
            vehicle = self._graph.api.vehicle
            edge = self._last_edge = vehicle.getRoute(track.id)[-1]
            distance = vehicle.getDrivingDistance(track.id, edge, self._graph.length(self._graph.lanes(edge)[0]))
            self._place = track.place
            self._trip_end = track.position + track.length + distance if distance >= 0 else math.inf

    def has_reached_its_end(self) -> bool:
        """Tell whether the last step can have brought it to the end of its trip, or to where it is handed back.

        SUMO lists a vehicle that it removes as arrived, so only its place and speed tell the two apart.
        """
        track, step = self.track, self.site.context.step
        is_over = track.id not in self.site.observer.tracks
        if is_over and track.place.edge == self._last_edge and track.speed > STANDING:
            return True  # Its `arrivalPos` can be anywhere on that edge.
        reach = track.position + track.length + (track.speed + track.u_max * step) * step + ARRIVAL_MARGIN
        return reach >= min(track.release, self._trip_end, self.site.geometry.extent[1])

    def view(self, seed: int, crash: bool, out_of_time: bool) -> View:
        """One that has left sees what it saw at its last decision."""
        site, track, tally = self.site, self.track, self.tally
        if not self.gone:
            self._observation = observe(site.context, site.traffic, self.cav)
        info = {"seed": seed, "vehicle": track.id, "time": site.traffic.time}
        info |= {"position": track.position, "speed": track.speed}
        if tally is None:
            return View(self._observation, None, False, False, info)
        if self.arrived:
            tally.terms["arrival"] = 1 - tally.terms["collision"]
        if not self.gone:
            tally.look_back(site.context, site.observer.traffic, track)
        # One that is taken away is truncated. If it terminated, standing still would be a way to stop losing time.
        terminated = self.arrived or crash
        truncated = (self.gone or out_of_time) and not terminated
        return View(self._observation, tally.terms, terminated, truncated, info | tally.actions())


class SplitController:
    """The controller of one merge in an episode: agents drive some CAVs, and another controller the rest.

    Each side is told that the other's CAVs take no commands, so each treats them as it treats a human driver: it trusts
    no command of theirs, and claims no place in the merge order that they would have to brake hard for.
    """

    def __init__(
        self,
        context: Context,
        actions: Actions,
        others: ControllerFactory,
        agents: Container[str],
        before_commands: Callable[[float], None],
    ) -> None:
        self.executor = ActionExecutor(replace(context, parts=Parts()), actions)  # The user's parts are the others'.
        self._agents, self._before_commands = agents, before_commands
        # The setting is the agents' alone: no episode is to end because two others collide without their filter.
        filtered = replace(context, parameters=context.parameters.model_copy(update={"safety_filter": True}))
        built = others(filtered)
        self._others = None if type(built) is Uncontrolled else built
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


class Episode:
    """The agents are the CAVs that come under control after the warm-up: the first on the wanted road, or all."""

    def __init__(self, settings: EpisodeSettings, scenario: Scenario, warm_up: float, ask: Ask) -> None:
        self._settings, self._scenario, self._warm_up, self._ask = settings, scenario, warm_up, ask
        self.agents: dict[str, Agent] = {}
        """Those on the road, by vehicle id."""
        self.count = 0
        """How many have had a decision."""
        self.first: Agent | None = None
        self.abandoned = False
        self._controllers: list[SplitController] = []
        self._others = Assembly.of(self._scenario, self._settings.others)
        self._left: list[Agent] = []
        self._commandable: set[str] = set()
        self._revision, self._time = -1, -math.inf
        self._over = self._crash = False

    def play(self, gui: bool = False, watchers: Sequence[Watcher] = (), sumo_folder: Path | None = None) -> Outcome:
        with Simulation(
            self._scenario, self._make_controller, sumo_folder=sumo_folder, gui=gui, watchers=watchers
        ) as run:
            refuse(self._others.idle())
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
        self._controllers.append(
            SplitController(context, self._settings.actions, self._others, self.agents, self._before_commands)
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
        if revision != self._revision or loop.events.teleports:
            self._revision = revision
            self._update_agents(time)
        for agent in self.agents.values():
            agent.moved()
        all_left = not self.agents and self.count == (self._settings.max_agents or 1)
        self._over = self._crash or all_left or time >= self._deadline
        if self.agents and not self._over and self._controllers[0].executor.is_due(time):
            self._decide(time)

    def _note_step(self) -> None:
        for agent in self.agents.values():
            if agent.tally and agent.track.command:
                agent.tally.commanded(agent.track.command, agent.site.context.step)
        for hit in self._loop.events.collisions:
            self._crash = True
            for involved in map(self.agents.get, (hit.collider, hit.victim)):
                if involved and involved.tally:
                    involved.tally.terms["collision"] = 1.0

    def _update_agents(self, time: float) -> None:
        present = {cav.id: (site, cav) for site in self._loop.sites for cav in site.traffic.corridor_cavs}
        for name, agent in list(self.agents.items()):
            teleported = name in self._loop.events.teleports  # It may be back in the corridor within the step.
            if name in present and not teleported:
                agent.assign(*present[name])
            elif self.agents.pop(name).number >= 0:
                agent.gone, agent.arrived = True, not teleported and agent.has_reached_its_end()
                self._left.append(agent)
        if time >= self._opens:
            for name, (site, cav) in present.items():
                if name not in self._commandable and self._is_wanted(cav):
                    self.agents[name] = Agent(self._loop.graph, site, cav)
        self._commandable = set(present)

    def _is_wanted(self, cav: Vehicle) -> bool:
        settings = self._settings
        if self.count + sum(agent.number < 0 for agent in self.agents.values()) >= (settings.max_agents or 1):
            return False
        return bool(settings.max_agents) or (cav.position < 0 and settings.road in ("any", ROAD_NAMES[cav.road]))

    def _decide(self, time: float) -> None:
        if not self.count:
            self._deadline = time + self._settings.time_limit_s - 1e-6
            self.first = next(iter(self.agents.values()))
        wishes = self._ask(self.views())
        if wishes is None:
            self._over = self.abandoned = True
            return
        for agent in self.agents.values():
            agent.tally = Tally(nominal(agent.cav, wishes[agent.number]))
        for site, controller in zip(self._loop.sites, self._controllers, strict=True):
            controller.executor.hold(
                [(one.cav, wishes[one.number]) for one in self.agents.values() if one.site is site]
            )
