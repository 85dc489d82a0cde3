"""What an environment asks of its episodes."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.errors import InputError
from cavmerge.rl.actions import Actions, check_seconds
from cavmerge.scenario.loading import build, flatten, scenario_path, with_changes
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.text import read_toml

RENDER_MODES = ("human", "rgb_array")


@dataclass(frozen=True)
class EpisodeSettings:
    """The checked settings of an environment, which its child process receives once."""

    scenario: Scenario
    actions: Actions
    warm_up_s: tuple[float, float]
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
        for seconds in self.warm_up_s:
            check_seconds("warm_up_s", seconds, zero=True)
        if len(self.warm_up_s) != 2 or self.warm_up_s[0] > self.warm_up_s[1]:
            raise InputError(f"warm_up_s = {self.warm_up_s} is not allowed: it must be a number, or (least, most)")
        for name, allowed in (("road", (*ROAD_NAMES, "any")), ("render_mode", (None, *RENDER_MODES))):
            if getattr(self, name) not in allowed:
                raise InputError(f"{name} = {getattr(self, name)!r} is not allowed: it must be one of {allowed}")
        if self.report and self.out is None:
            raise InputError("a report needs a folder: give `out`")
        demand, sumo = self.scenario.demand, self.scenario.sumo
        if not (sumo.cav_types or (demand.penetration if sumo.config else built_in_cavs(self.scenario))):
            raise InputError(
                f"penetration = {demand.penetration:g} leaves no CAV for an agent to drive. "
                "Raise it: with controller='none', SUMO drives all vehicles but the agents"
            )
        if self.max_agents is not None and not (type(self.max_agents) is int and self.max_agents > 0):
            raise InputError(f"max_agents = {self.max_agents!r} is not allowed: it must be a whole number above 0")


def built_in_cavs(scenario: Scenario) -> int:
    return round(scenario.demand.penetration * scenario.demand.vehicles)


def load_scenario(source: str | Path, changes: Mapping[str, object]) -> Scenario:
    """Load a scenario as a run does, but leave the other CAVs to SUMO unless a controller is named."""
    path = scenario_path(source)
    return build(with_changes({"control.controller": "none", **flatten(read_toml(path), path)}, changes))
