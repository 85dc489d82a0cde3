"""Every setting of a run, by table, with its default and allowed range. docs/settings.md explains them."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from cavmerge.control.parameters import Parameters, Section
from cavmerge.migration import FORMAT_VERSION
from cavmerge.scenario.profile import clock_seconds, vehicles_by_interval

MAX_VEHICLES = 1_000_000
JUNCTION_LENGTH = 16.0  # m of the built-in junction's internal lanes, which are part of the control zone
MAX_FLOW = 20_000  # veh/h
MAX_INTERVALS = 10_000
# These describe a steady stream, and have no effect on a profile.
STREAM_SETTINGS = ("demand.arrivals", "demand.ramp_share", "demand.headway_spread", "demand.min_headway_s")
BUILT_IN_SHAPE = (
    *("road.layout", "road.main_lanes", "road.acceleration_lane_m", "road.leave_at_conflict_point"),
    *("road.speed_limit_mps", "road.ramp_speed_ratio", "demand.min_entry_speed_mps", "demand.max_entry_speed_mps"),
)
"""A user's network takes the place of these."""
OWN_FILES = ("sumo.config", "sumo.network")
SAFE_GAPS = ("control.safe_headway_s", "control.safe_standstill_m")
ACCEL_BOUNDS = ("control.min_accel_mps2", "control.max_accel_mps2")
FROM_TYPE = {"control.type_gaps": SAFE_GAPS, "sumo.type_limits": ACCEL_BOUNDS}
"""Each switch lets a CAV's type stand in for some settings. It turns off where one of those is given."""

USUAL_GAPS = ("control.crossing_gap_s", "control.cav_headway_s")
"""Their defaults follow from other settings."""
CAV_TIME_GAPS = ("control.headway_s", "control.safe_headway_s", "control.cav_headway_s")
"""Each of these is `cavs.headway_s` where that is set, unless it is given too."""
LONGEST_STEP = {"ACC": 0.5, "CACC": 0.1}
"""In s. SUMO's ACC collides at steps of 1 s, and its CACC applies gains that are meant for 0.1 s once in each step."""

_Flow = Annotated[float, Field(ge=0, le=MAX_FLOW)]


class Demand(Section):
    """The `[demand]` table: a steady stream, or a profile that gives each road's flow interval by interval.

    With a profile, loading sets `volume_veh_h` to its mean, and `vehicles` to its total unless fewer are asked for.
    """

    penetration: float = Field(default=0.6, ge=0, le=1)
    volume_veh_h: float = Field(default=1200.0, ge=10, le=MAX_FLOW)
    vehicles: int = Field(default=200, ge=1, le=MAX_VEHICLES)
    seed: int = Field(default=0, ge=0, le=2**31 - 1)
    arrivals: Literal["shared", "independent"] = "shared"
    ramp_share: float = Field(default=0.5, ge=0, le=1)
    headway_spread: float = Field(default=0.3, ge=0, le=2)
    min_headway_s: float = Field(default=1.0, ge=0, le=10)
    entry: Literal["drawn", "with-traffic", "dense"] = "drawn"
    min_entry_speed_mps: float = Field(default=22.0, ge=0, le=60)
    max_entry_speed_mps: float = Field(default=26.0, ge=0, le=60)
    main_veh_h: tuple[_Flow, ...] = Field(default=(), max_length=MAX_INTERVALS)
    ramp_veh_h: tuple[_Flow, ...] = Field(default=(), max_length=MAX_INTERVALS)
    interval_s: float = Field(default=300.0, ge=1, le=86_400)
    clock_start: str | None = None
    counts: str | None = None
    """Where the profile came from, for the pages."""

    @property
    def has_profile(self) -> bool:
        return bool(self.main_veh_h or self.ramp_veh_h)

    @property
    def profile_vehicles(self) -> int:
        return sum(sum(vehicles_by_interval(flows, self.interval_s)) for flows in (self.main_veh_h, self.ramp_veh_h))

    @property
    def clock_start_s(self) -> int | None:
        """The time of day at which the simulation's time is zero, in seconds since midnight."""
        return None if self.clock_start is None else clock_seconds(self.clock_start)


class Road(Section):
    """The `[road]` table: the shape of a built-in road, and the zones around any merge."""

    layout: Literal["zipper", "priority", "acceleration-lane", "lane-drop"] = "zipper"
    approach_m: float | None = Field(default=None, ge=50, le=10_000)
    control_zone_m: float = Field(default=300.0, ge=50, le=3000)
    merging_zone_m: float = Field(default=75.0, ge=5, le=3000)
    exit_m: float = Field(default=300.0, ge=50, le=5000)
    leave_at_conflict_point: bool = False
    speed_limit_mps: float = Field(default=26.0, ge=3, le=60)  # v_max
    ramp_speed_ratio: float = Field(default=1.0, ge=0.2, le=1)
    main_lanes: int = Field(default=1, ge=1, le=6)
    acceleration_lane_m: float = Field(default=250.0, ge=50, le=1000)


class Drivers(Section):
    """The `[drivers]` table: the human drivers of a built-in road."""

    model: Literal["IDM", "Krauss", "EIDM"] = "IDM"
    standstill_gap_m: float = Field(default=5.0, ge=0, le=25)  # s_0, bumper to bumper
    headway_s: float = Field(default=2.0, ge=0.3, le=5)  # t^h
    accel_mps2: float = Field(default=1.0, ge=0.2, le=6)  # a
    decel_mps2: float = Field(default=1.5, ge=0.5, le=9)  # b
    assertiveness: float = Field(default=1.0, ge=0.2, le=5)
    spread: float = Field(default=0.0, ge=0, le=0.6)
    speed_spread: float = Field(default=0.0, ge=0, le=0.5)
    truck_share: float = Field(default=0.0, ge=0, le=1)
    applies_to_cavs: bool = False
    hard_brake_share: float = Field(default=0.0, ge=0, le=1)
    hard_brake_decel_mps2: float = Field(default=6.0, ge=0.5, le=9)
    hard_brake_s: float = Field(default=2.0, gt=0, le=30)


class Cavs(Section):
    """The `[cavs]` table: what sets the CAVs' vehicle type apart. None leaves it to `[drivers]` or `[control]`."""

    model: Literal["IDM", "Krauss", "EIDM", "ACC", "CACC"] | None = None
    headway_s: float | None = Field(default=None, ge=0.3, le=5)


class Meter(Section):
    """The `[meter]` table: the ramp's signal, and the law that sets its rate. docs/metering.md explains it.

    Rates are for the whole ramp, and None leaves a value to be found for the road.
    """

    law: Literal["none", "fixed", "alinea"] = "none"
    rate_veh_h: float = Field(default=900.0, ge=60, le=10_000)
    target_occupancy_pct: float | None = Field(default=None, ge=1, le=100)
    gain_veh_h: float = Field(default=70.0, gt=0, le=2000)  # K, for each percentage point of occupancy
    period_s: float = Field(default=20.0, ge=5, le=600)
    min_rate_veh_h: float = Field(default=200.0, ge=60, le=10_000)
    max_rate_veh_h: float | None = Field(default=None, ge=60, le=10_000)
    max_queue: int | None = Field(default=None, ge=1, le=100_000)
    detector_m: float | None = Field(default=None, ge=-2000, le=2000)
    signal_m: float = Field(default=200.0, ge=40, le=2000)

    @model_validator(mode="after")
    def _check_rates(self) -> Self:
        if self.max_rate_veh_h is not None and self.max_rate_veh_h < self.min_rate_veh_h:
            raise ValueError(
                f"max_rate_veh_h = {self.max_rate_veh_h:g} is not allowed: "
                f"it must be at least min_rate_veh_h = {self.min_rate_veh_h:g}"
            )
        return self


class World(Section):
    """The `[world]` table: what is imperfect in a controller's sensors, messages and actuators."""

    delay_s: float = Field(default=0.0, ge=0, le=5)
    loss: float = Field(default=0.0, ge=0, le=0.9)
    position_noise_m: float = Field(default=0.0, ge=0, le=5)
    speed_noise_mps: float = Field(default=0.0, ge=0, le=5)
    actuator_lag_s: float = Field(default=0.0, ge=0, le=2)
    known_drivers: bool = False


class Sumo(Section):
    """The `[sumo]` table: how SUMO is run, and the user's own configuration or network if there is one."""

    step_s: float = Field(default=0.1, ge=0.01, le=1)
    backend: Literal["libsumo", "traci"] = "libsumo"
    actuation: Literal["set-speed", "slow-down"] = "set-speed"
    gridlock_after_s: float = Field(default=120.0, ge=5, le=86_400)
    end_s: float | None = Field(default=None, gt=0, le=1e9)
    options: tuple[str, ...] = ()
    config: str | None = None
    network: str | None = None
    junction: str | None = None
    cav_types: tuple[str, ...] = ()
    type_limits: bool = True

    @property
    def has_own_network(self) -> bool:
        return self.config is not None or self.network is not None


class Measures(Section):
    """The `[measures]` table: which of the costly measures are taken."""

    detailed: bool = False
    monitor: bool = False
    only_trips: bool = False


class Scenario(Section):
    """All that decides a run's result."""

    format_version: int = Field(default=FORMAT_VERSION, ge=FORMAT_VERSION, le=FORMAT_VERSION)
    name: str = "merge"
    demand: Demand = Field(default_factory=Demand)
    road: Road = Field(default_factory=Road)
    drivers: Drivers = Field(default_factory=Drivers)
    cavs: Cavs = Field(default_factory=Cavs)
    control: Parameters = Field(default_factory=Parameters)
    meter: Meter = Field(default_factory=Meter)
    world: World = Field(default_factory=World)
    sumo: Sumo = Field(default_factory=Sumo)
    measures: Measures = Field(default_factory=Measures)
    parts: dict[str, Any] = Field(default_factory=dict)
    args: dict[str, Any] = Field(default_factory=dict)
    """`plugins.py` checks these two, whose keys are not fixed."""

    def __hash__(self) -> int:
        sections = (value for value in vars(self).values() if not isinstance(value, dict))
        return hash((*sections, frozenset(self.plugins.items())))

    @property
    def plugins(self) -> dict[str, Any]:
        """The settings of `[parts]` and `[args]`, by their full keys."""
        tables = {"parts": self.parts, "args": self.args}
        return {f"{name}.{key}": value for name, table in tables.items() for key, value in table.items()}

    def value(self, key: str) -> object:
        """Return the setting named `section.key`."""
        section, name = key.split(".", 1)
        table = getattr(self, section)
        return table.get(name) if isinstance(table, dict) else getattr(table, name)

    def with_usual_gaps(self) -> Self:
        """Give the gaps that were left open their defaults. The paper's road is a built-in one with a junction."""
        on_papers_road = not self.sumo.has_own_network and self.road.layout in ("zipper", "priority")
        return self.model_copy(update={"control": self.control.with_usual_gaps(on_papers_road, self.cavs.headway_s)})

    @model_validator(mode="after")
    def _check_consistency(self) -> Self:
        self._at_most("road.merging_zone_m", "road.control_zone_m")
        if self.control.emergency_decel_mps2 < -self.control.min_accel_mps2:
            self._refuse("control.emergency_decel_mps2", f"at least {-self.control.min_accel_mps2:g} (-u_min)")
        if self.demand.clock_start is not None and self.demand.clock_start_s is None:
            self._refuse("demand.clock_start", 'a time of day, such as "16:30"')
        if self.measures.only_trips:
            self._unused("measures.only_trips leaves those figures empty", "measures.detailed")
        if self.control.type_gaps:
            self._unused("a CAV's type may shorten it, unless you set control.type_gaps = false", *SAFE_GAPS)
        if self.sumo.type_limits and (self.sumo.config or self.drivers.applies_to_cavs):
            self._unused("each CAV has its type's bounds, unless you set sumo.type_limits = false", *ACCEL_BOUNDS)
        if self.sumo.config is None:
            self._check_built_in()
        elif self.sumo.network is not None:
            raise ValueError("--network and --sumocfg each name a road: give one of them")
        return self

    def _check_built_in(self) -> None:
        demand = self.demand
        if self.sumo.network is not None:
            self._unused("with --network, the road is that of your own file", *BUILT_IN_SHAPE)
            if demand.entry == "drawn":
                self._refuse("demand.entry", "'with-traffic' on your own network")
        elif demand.entry == "drawn":
            self._at_most("demand.min_entry_speed_mps", "demand.max_entry_speed_mps")
            self._at_most("demand.max_entry_speed_mps", "road.speed_limit_mps")
        else:
            self._unused(
                f"demand.entry is '{demand.entry}'", "demand.min_entry_speed_mps", "demand.max_entry_speed_mps"
            )
        self._at_most("sumo.step_s", "drivers.headway_s")
        self._at_most("sumo.step_s", "control.headway_s" if self.cavs.headway_s is None else "cavs.headway_s")
        if self.sumo.step_s > (longest := LONGEST_STEP.get(self.cavs.model or "", math.inf)):
            self._refuse("sumo.step_s", f"at most {longest} for SUMO's model {self.cavs.model}")
        if abs(self.sumo.step_s * 1000 - round(self.sumo.step_s * 1000)) > 1e-6:
            self._refuse("sumo.step_s", "a whole number of milliseconds")
        if demand.has_profile:
            self._check_profile()
        elif demand.volume_veh_h * demand.min_headway_s > 3600:
            most = 3600 / demand.min_headway_s
            self._refuse("demand.volume_veh_h", f"at most {most:g}, unless demand.min_headway_s is lowered")
        if self.sumo.cav_types:
            self._refuse("sumo.cav_types", "left out, unless you give your own scenario with --sumocfg")
        if self.sumo.network is None:
            self._check_road()

    def _check_profile(self) -> None:
        demand = self.demand
        self._unused("the demand is a profile (demand.main_veh_h and demand.ramp_veh_h)", *STREAM_SETTINGS)
        main, ramp = len(demand.main_veh_h), len(demand.ramp_veh_h)
        if main and ramp and main != ramp:
            raise ValueError(f"demand.main_veh_h has {main} intervals, but demand.ramp_veh_h has {ramp}")
        if self.road.layout == "lane-drop" and any(demand.ramp_veh_h):
            raise ValueError("a lane drop has no ramp, so it cannot take a ramp's counts (demand.ramp_veh_h)")

    def _check_road(self) -> None:
        demand, road = self.demand, self.road
        if self.sumo.junction:
            self._refuse("sumo.junction", "left out, unless you give your own road with --network or --sumocfg")
        speed = demand.max_entry_speed_mps if demand.entry == "drawn" else road.speed_limit_mps
        least = round(speed**2 / (2 * self.control.emergency_decel_mps2) + 2 * JUNCTION_LENGTH)
        for key, length in (("road.control_zone_m", road.control_zone_m), ("road.approach_m", road.approach_m)):
            if length is not None and length < least:
                self._refuse(key, f"at least {least}, for a vehicle to stop before the junction")
        at_a_point = road.layout in ("zipper", "priority")
        if at_a_point and road.main_lanes > 1:
            self._refuse("road.main_lanes", "1, unless road.layout is 'acceleration-lane' or 'lane-drop'")
        if not at_a_point and road.leave_at_conflict_point:
            self._refuse("road.leave_at_conflict_point", "false on an acceleration lane or a lane drop")
        if road.layout == "lane-drop":
            self._unused("a lane drop has no ramp", "demand.ramp_share", "road.ramp_speed_ratio")
            if self.meter.law != "none":
                self._refuse("meter.law", "'none', because a lane drop has no ramp to meter")

    def _unused(self, reason: str, *keys: str) -> None:
        for key in keys:
            section, name = key.split(".")
            if self.value(key) != type(getattr(self, section)).model_fields[name].default:
                raise ValueError(f"{key} = {self.value(key)} would have no effect: {reason}")

    def _at_most(self, key: str, bound: str) -> None:
        if float(str(self.value(key))) > float(str(self.value(bound))):
            self._refuse(key, f"at most {bound} = {self.value(bound)}")

    def _refuse(self, key: str, allowed: str) -> None:
        raise ValueError(f"{key} = {self.value(key)!r} is not allowed: it must be {allowed}")
