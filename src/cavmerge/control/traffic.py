"""What a controller is given at each step, and what it gives back."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, Protocol

from cavmerge.control.layout import Layout
from cavmerge.control.parameters import Parameters

CAR_LENGTH = 5.0  # m; the length that the paper's rear-to-rear distances include

Mode = Literal["plan", "filter", "fallback", "emergency"]


@dataclass(slots=True, eq=False)
class Vehicle:
    """One vehicle. The same object is updated in place from step to step; do not change it."""

    id: str
    road: int
    """0 on the main road, 1 on the ramp."""
    is_cav: bool
    position: float
    """Of the rear bumper, in m from the conflict point; negative upstream."""
    speed: float
    length: float = CAR_LENGTH
    merging: bool = True
    """False if its route turns off or ends before the conflict point."""
    age: float = 0.0
    """Seconds since position and speed were measured."""

    # Known of CAVs only. Each bound is the tighter of the setting and the vehicle type.
    u_min: float = -3.0
    u_max: float = 2.0
    emergency_decel: float = 9.0
    top_speed: float = math.inf
    speed_factor: float = 1.0
    """The multiple of the speed limit that its type drives at."""
    min_gap: float = 0.0
    """Bumper gap under which the simulation counts a collision."""
    extra_spacing: float = 0.0
    """Added to the paper's standstill distances, for a long vehicle or a `min_gap`."""
    obstacle: "Vehicle | None" = None
    """A vehicle in front that is outside the coordinator's lanes."""


@dataclass(slots=True)
class Traffic:
    """The merge at one step."""

    time: float = 0.0
    vehicles: list[Vehicle] = field(default_factory=list)
    """Every vehicle on the two roads as the CAVs receive it, the one furthest downstream first."""
    cavs: list[Vehicle] = field(default_factory=list)
    """The CAVs that take commands now, as they measure themselves."""
    revision: int = 0
    """Changes when a vehicle comes, goes or changes lane, so that work on who follows whom can be kept."""


@dataclass(slots=True)
class Command:
    """An acceleration in m/s^2, with what explains it in the GUI and the report."""

    acceleration: float
    mode: Mode = "plan"
    nominal: float | None = None  # u_o
    safe: float | None = None  # u_s
    barrier: float | None = None  # h
    leader: str | None = None
    exit_time: float | None = None


@dataclass(frozen=True, slots=True)
class Context:
    """What stays the same throughout a run."""

    parameters: Parameters
    layout: Layout
    step: float = 0.1
    """Step length in s."""
    ballistic: bool = True
    """Whether a step moves a vehicle at its mean speed, or (Euler) at its final speed."""
    actuator_lag: float = 0.0
    """Time constant in s with which the real acceleration follows the command."""
    position_noise: float = 0.0
    speed_noise: float = 0.0


class Controller(Protocol):
    """A class that is built from a `Context`, and then asked for accelerations at every step."""

    def step(self, traffic: Traffic, /) -> Mapping[str, Command | float]:
        """Return a command by vehicle id. A CAV that gets none is driven by SUMO, with its checks on."""
        ...
