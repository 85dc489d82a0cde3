"""What a controller is given at each step, and what it gives back."""

import math
import operator
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Final, Literal, Protocol, SupportsFloat, SupportsIndex

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import restore_python_behaviour
from cavmerge.control.corridor import NO_LANE, Corridor, Layout
from cavmerge.control.parameters import Parameters
from cavmerge.control.parts import Factory, Parts

CAR_LENGTH: Final = 5.0  # m; the length that the paper's rear-to-rear distances include
NOISE_SIGMAS: Final = 5.0  # Standard deviations of noise that are allowed for: one reading in three million is worse.

Mode = Literal["plan", "filter", "fallback", "emergency"]


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True, eq=False)
class Vehicle:
    """One vehicle. The same object is updated in place from step to step, so do not change it.

    A CAV has its own limits and gaps, as they are at this step. A human driver has assumed values for the vehicle's
    class, unless `world.known_drivers` is set. To make one for a test, give the first five fields.
    """

    id: str
    """SUMO's id."""
    road: int
    """0 on the main road, 1 on the ramp."""
    is_cav: bool
    """False for a human driver."""
    position: float
    """That of the rear bumper, in m from the conflict point. It is negative upstream."""
    speed: float
    """In m/s."""
    length: float = CAR_LENGTH
    """In m."""
    merging: bool = True
    """False if its route turns off or ends before the conflict point."""
    age: float = 0.0
    """Seconds since position and speed were measured."""

    # `control/drivers.py` states the values that are assumed for a human driver.
    u_min: float = -3.0
    """The hardest normal braking, as a negative acceleration in m/s^2."""
    u_max: float = 2.0
    """The largest acceleration, in m/s^2."""
    emergency_decel: float = 9.0
    """The hardest that it may brake, in m/s^2. A follower has to allow for this."""
    top_speed: float = math.inf
    """The highest speed of its type, in m/s."""
    speed_factor: float = 1.0
    """The multiple of the speed limit that its type drives at."""
    min_gap: float = 0.0
    """Bumper gap under which the simulation counts a collision."""
    extra_spacing: float = 0.0
    """Added to the paper's standstill distances, for a long vehicle or a `min_gap`."""
    obstacles: tuple["Vehicle", ...] = ()
    """The vehicles in a CAV's way that are not in the list of its lane."""

    lane: int = NO_LANE
    """An index into `Corridor.lanes`, or -1 for none."""
    second_lane: int = NO_LANE
    """Another lane that it reaches into or moves toward, or -1."""
    right: float = -math.inf
    """Its right side in the sublane model, on the scale of `Lane.rank`."""
    left: float = math.inf
    """Its left side, on the same scale."""
    drift: float = 0.0
    """How far to the left it is about to move, on the same scale."""
    lane_ends: tuple[float, ...] = ()
    """For each lane, how far its route and its class can use it. Empty if it can use all of them to their ends."""
    stop_by: float = math.inf
    """Where its front must be able to stop if it keeps its lane: at the lane's end, a signal, or a road to yield to."""
    release: float = math.inf
    """Where SUMO's driver takes a CAV back."""
    acceleration: float = 0.0
    """That of the last step, in m/s^2."""
    headway: float = 1.0
    """The time gap in s that its driver keeps (SUMO's `tau`)."""
    standstill_gap: float = 2.5
    """The bumper gap in m that its driver keeps at a standstill (SUMO's `minGap`)."""
    vehicle_class: str = "passenger"
    """SUMO's vehicle class, such as "passenger" or "truck"."""
    assured_decel: float = 9.0
    """The braking in m/s^2 that it can be counted on for in an emergency. A leader may rely on no more."""
    peak_accel: float = 0.0
    """The hardest that a human driver may speed up, in m/s^2. It counts only where it is more than `u_max`."""
    driver_decel: float = 0.0
    """The hardest that SUMO's driver of a CAV may brake. It counts only where it is more than `emergency_decel`."""
    action_step: float = 0.0
    """The longest time in s between two decisions of its driver."""
    sideways_speed: float = 0.0
    """The fastest that it may move across the road in the sublane model, in lanes per second."""
    reserve: float = 0.0
    """The metres beyond `stop_by` that a CAV keeps free at the end of a weave."""

    @property
    def obstacle(self) -> "Vehicle | None":
        """The nearest of `obstacles`."""
        return min(self.obstacles, key=_rear) if self.obstacles else None

    def desired_speed(self, limit: float) -> float:
        """Return the speed that it would drive on an empty road with this speed limit."""
        return min(limit * self.speed_factor, self.top_speed)


def _rear(vehicle: Vehicle) -> float:
    return vehicle.position


_MEASURED: Final = ("position", "speed", "age", "acceleration", "obstacles")
_FACTS: Final = [one.name for one in fields(Vehicle) if one.name not in _MEASURED]


def copy_facts(source: Vehicle, target: Vehicle) -> None:
    """Copy all that is known of a vehicle without measuring it."""
    for name in _FACTS:
        setattr(target, name, getattr(source, name))


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True)
class Traffic:
    """The merge at one step."""

    time: float = 0.0
    """The simulation time in s."""
    vehicles: list[Vehicle] = field(default_factory=list)
    """The vehicles on the two merging lanes near the merge, as the CAVs receive them, the one furthest downstream
    first."""
    cavs: list[Vehicle] = field(default_factory=list)
    """The CAVs on those two lanes that take commands in the control zone, as they measure themselves."""
    revision: int = 0
    """Changes when a vehicle comes, goes or changes lane, so that work on who follows whom can be kept. It does not
    follow `nearby`, whose vehicles are listed while a CAV is within a braking distance."""
    lanes: list[list[Vehicle]] = field(default_factory=list)
    """The whole corridor as the CAVs receive it: each lane's vehicles, the one furthest downstream first."""
    corridor_cavs: list[Vehicle] = field(default_factory=list)
    """All CAVs that take commands: `cavs`, and those on the other lanes and further from the merge."""
    nearby: list[list[Vehicle]] = field(default_factory=list)
    """For each lane, the vehicles outside `lanes` that can be in the way of a change to it, in no order. They come from
    a road that leads into it, have passed its end, or are overtaking beside it."""


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True, init=False)
class Command:
    """What a CAV is to do in this step, and why. Write one as `Command(acceleration, lane_change=..., values=...)`."""

    acceleration: float
    """The acceleration to apply, in m/s^2."""
    mode: Mode = "plan"
    """The filter sets "emergency" if the CAV brakes harder than `u_min`, "filter" if a rule about other vehicles
    lowered the acceleration, and otherwise "plan". `paper` uses "fallback" where it has no plan."""
    nominal: float | None = None
    """The acceleration that was asked for, which is the paper's `u_o`."""
    safe: float | None = None
    """The tightest bound for other vehicles, which is the paper's `u_s`."""
    barrier: float | None = None
    """The paper's `h` toward `leader`. It is negative inside the safe gap."""
    leader: str | None = None
    """The id of the vehicle that the CAV follows."""
    exit_time: float | None = None
    """When its plan crosses the conflict point."""
    lane_change: int | None = None
    """1 to the left, -1 to the right (mirrored in left-hand traffic), or 0 to keep the lane. The filter turns an unsafe
    change into 0. With None, a CAV leaves a lane that ends at the first safe gap, and otherwise changes as SUMO's
    driver would."""
    limited_by: str | None = None
    """The name of the safety rule that set the acceleration, or None if the CAV got what it asked for."""
    other: str | None = None
    """The id of the vehicle that this rule protected, if there was one."""
    wanted_lane_change: int | None = None
    """The lane change that was asked for, whether or not the filter passed it."""
    refused_by: str | None = None
    """The name of the safety rule that refused that lane change."""
    refused_other: str | None = None
    """The id of the vehicle that was in the way of that lane change."""
    gap_leader: str | None = None
    """The id of the vehicle in front of the gap that the CAV has chosen."""
    gap_follower: str | None = None
    """The id of the vehicle behind that gap."""
    yielding: tuple[str, ...] = ()
    """The ids of the drivers whom the filter takes to be waiting for this CAV. The monitor checks that they are."""
    passed: tuple[str, float, int | None] | None = None
    """The vehicle, acceleration and lane change that the filter passed. The kernel checks only such a command."""
    overruled_by: str | None = None
    """The id of the vehicle with which the filter has not kept the order that was asked for."""
    values: Mapping[str, float | str] | None = None
    """The controller's own numbers and texts for this vehicle, such as a cost. The tracks keep them."""

    # Written out, because the one that `dataclass` writes cannot be compiled.
    def __init__(
        self,
        acceleration: float,
        mode: Mode = "plan",
        nominal: SupportsFloat | None = None,
        safe: SupportsFloat | None = None,
        barrier: SupportsFloat | None = None,
        leader: str | None = None,
        exit_time: SupportsFloat | None = None,
        lane_change: SupportsIndex | None = None,
        limited_by: str | None = None,
        other: str | None = None,
        wanted_lane_change: int | None = None,
        refused_by: str | None = None,
        refused_other: str | None = None,
        gap_leader: str | None = None,
        gap_follower: str | None = None,
        yielding: tuple[str, ...] = (),
        passed: tuple[str, float, int | None] | None = None,
        overruled_by: str | None = None,
        values: Mapping[str, float | str] | None = None,
    ) -> None:
        self.acceleration, self.mode, self.leader = acceleration, mode, leader
        self.nominal = None if nominal is None else float(nominal)
        self.safe = None if safe is None else float(safe)
        self.barrier = None if barrier is None else float(barrier)
        self.exit_time = None if exit_time is None else float(exit_time)
        self.lane_change = None if lane_change is None else operator.index(lane_change)
        self.limited_by, self.other = limited_by, other
        self.wanted_lane_change, self.refused_by, self.refused_other = wanted_lane_change, refused_by, refused_other
        self.gap_leader, self.gap_follower = gap_leader, gap_follower
        self.yielding, self.passed = yielding, passed
        self.overruled_by, self.values = overruled_by, values


def with_lane_change(command: Command, lane_change: int | None) -> Command:
    """Return a copy, since a controller may keep its command and give it again. This is far quicker than `replace`."""
    return Command(
        command.acceleration,
        command.mode,
        command.nominal,
        command.safe,
        command.barrier,
        command.leader,
        command.exit_time,
        lane_change,
        command.limited_by,
        command.other,
        command.wanted_lane_change,
        command.refused_by,
        command.refused_other,
        command.gap_leader,
        command.gap_follower,
        command.yielding,
        overruled_by=command.overruled_by,
        values=command.values,
    )


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(frozen=True, slots=True)
class Context:
    """What stays the same throughout a run."""

    parameters: Parameters
    """The `[control]` settings, as attributes."""
    layout: Layout
    """The two roads that merge."""
    step: float = 0.1
    """The step length in s."""
    ballistic: bool = True
    """Whether a step moves a vehicle at its mean speed, or (Euler) at its final speed."""
    actuator_lag: float = 0.0
    """Time constant in s with which the real acceleration follows the command."""
    position_noise: float = 0.0
    """The standard deviation of the error in a position, in m."""
    speed_noise: float = 0.0
    """The same for a speed, in m/s."""
    lane_change_s: float = 0.0
    """How long a lane change takes. Zero is SUMO's default: within a step."""
    corridor: Corridor = field(default_factory=lambda: Corridor(()), compare=False)
    """All lanes of those roads."""
    message_delay: float = 0.0
    """Seconds after which another vehicle's state arrives."""
    message_loss: float = 0.0
    """The share of such messages that never arrive."""
    parts: Parts = field(default_factory=Parts, compare=False, repr=False)
    """The parts that the user has replaced."""

    def __post_init__(self) -> None:
        if not self.corridor.lanes:
            object.__setattr__(self, "corridor", Corridor.of(self.layout))

    def part(self, kind: str, default: Factory) -> Any:
        """Build the user's part of that kind, or else `default`."""
        return self.parts.build(kind, default, self)


class Controller(Protocol):
    """A class that is built from a `Context`, and then asked for accelerations at every step."""

    def step(self, traffic: Traffic, /) -> Mapping[str, Command | float]:
        """Return a command by vehicle id. A CAV that gets none is driven by SUMO, with its checks on."""
        ...


restore_python_behaviour(Vehicle, Traffic, Command, Context)
