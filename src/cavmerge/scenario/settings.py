"""Every setting of a run, by table. docs/reference/settings.md is made from the fields and their docstrings."""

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
    """The arrivals: a steady stream, or a profile of each road's flow. The paper gives no ramp share or headways.

    With a profile, `volume_veh_h` defaults to its mean, and `vehicles` to its total.
    """

    penetration: float = Field(default=0.6, ge=0, le=1)
    """The share of vehicles that are CAVs. The CAVs at a lower share are CAVs at a higher one too."""
    volume_veh_h: float = Field(default=1200.0, ge=10, le=MAX_FLOW)
    """The flow on all roads and lanes together. With a profile, a value that you give scales the profile."""
    vehicles: int = Field(default=200, ge=1, le=MAX_VEHICLES)
    """The number of vehicles. With a profile, a value that you give cuts the profile short."""
    seed: int = Field(default=0, ge=0, le=2**31 - 1)
    """One seed gives the same arrivals and drivers to every controller and every penetration."""
    arrivals: Literal["shared", "independent"] = "shared"
    """Whether one stream of arrivals is split between the roads, or each road has its own."""
    ramp_share: float = Field(default=0.5, ge=0, le=1)
    """The share of vehicles that come from the ramp."""
    headway_spread: float = Field(default=0.3, ge=0, le=2)
    """The standard deviation of the arrival headways as they are drawn, divided by their mean."""
    min_headway_s: float = Field(default=1.0, ge=0, le=10)
    """Shorter headways in a stream are raised to this, whatever the lane. Lower it for more than 3,600 veh/h."""
    entry: Literal["drawn", "with-traffic", "dense"] = "drawn"
    """`drawn` takes a random lane and speed. With `with-traffic`, a car takes the freest lane and a truck the right
    one, at that lane's mean speed. `dense` takes the same lanes at 60% of the limit."""
    min_entry_speed_mps: float = Field(default=22.0, ge=0, le=60)
    """The lowest entry speed that is drawn, from a uniform distribution."""
    max_entry_speed_mps: float = Field(default=26.0, ge=0, le=60)
    """The highest entry speed that is drawn."""
    main_veh_h: tuple[_Flow, ...] = Field(default=(), max_length=MAX_INTERVALS)
    """A profile: the main road's flow in each interval. It replaces the steady stream."""
    ramp_veh_h: tuple[_Flow, ...] = Field(default=(), max_length=MAX_INTERVALS)
    """The same for the ramp. With a profile, a road without a list has no traffic."""
    interval_s: float = Field(default=300.0, ge=1, le=86_400)
    """The length of each interval of a profile."""
    clock_start: str | None = None
    """The time of day at time zero, such as `"16:30"`, for plots and tables."""
    counts: str | None = None
    """Where the profile came from. The report quotes it."""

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
    """The shape of a built-in road, and the zones around any merge."""

    layout: Literal["zipper", "priority", "acceleration-lane", "lane-drop"] = "zipper"
    """The kind of merge. `zipper` and `priority` are junctions of two single lanes."""
    approach_m: float | None = Field(default=None, ge=50, le=10_000)
    """The length of each road before the junction. Without it, the roads start where the control zone does."""
    control_zone_m: float = Field(default=300.0, ge=50, le=3000)
    """The length of the paper's control zone, which ends at the conflict point."""
    merging_zone_m: float = Field(default=75.0, ge=5, le=3000)
    """The last part of the control zone, where CAVs, and humans at a zipper, also follow the other road."""
    exit_m: float = Field(default=300.0, ge=50, le=5000)
    """The length of the road after the merge."""
    leave_at_conflict_point: bool = False
    """Whether a vehicle is removed as its rear passes the conflict point."""
    speed_limit_mps: float = Field(default=26.0, ge=3, le=60)
    """`v_max`, the speed limit. It is also the humans' desired speed."""
    ramp_speed_ratio: float = Field(default=1.0, ge=0.2, le=1)
    """The ramp's speed limit and entry speeds are multiplied by this."""
    main_lanes: int = Field(default=1, ge=1, le=6)
    """The number of lanes after the merge. More than one needs an acceleration lane or a lane drop."""
    acceleration_lane_m: float = Field(default=250.0, ge=50, le=1000)
    """The length of the acceleration lane."""


class Drivers(Section):
    """The human drivers. What is not listed here keeps SUMO's default."""

    model: Literal["IDM", "Krauss", "EIDM"] = "IDM"
    """SUMO's car-following model."""
    standstill_gap_m: float = Field(default=5.0, ge=0, le=25)
    """`s_0`, the gap between bumpers in a standing queue (SUMO's `minGap`)."""
    headway_s: float = Field(default=2.0, ge=0.3, le=5)
    """`t^h`, the desired time gap (SUMO's `tau`)."""
    accel_mps2: float = Field(default=1.0, ge=0.2, le=6)
    """`a`, the largest acceleration."""
    decel_mps2: float = Field(default=1.5, ge=0.5, le=9)
    """`b`, the comfortable deceleration."""
    assertiveness: float = Field(default=1.0, ge=0.2, le=5)
    """The gap that a lane change needs is divided by this (SUMO's `lcAssertive`)."""
    spread: float = Field(default=0.0, ge=0, le=0.6)
    """Each driver's time gap, acceleration and deceleration vary uniformly by up to this share."""
    speed_spread: float = Field(default=0.0, ge=0, le=0.5)
    """Each driver's desired speed varies uniformly by up to this share."""
    truck_share: float = Field(default=0.0, ge=0, le=1)
    """The share of human drivers in a truck, which is 12 m long and slower."""
    applies_to_cavs: bool = False
    """If true, a CAV is the car or truck that it would be with a human driver, so traffic without control is the same
    at every penetration. If false, it is a car with the values of `[control]`."""
    hard_brake_share: float = Field(default=0.0, ge=0, le=1)
    """The share of human drivers who brake hard once, from 120 m before to 30 m after the conflict point."""
    hard_brake_decel_mps2: float = Field(default=6.0, ge=0.5, le=9)
    """How hard they brake."""
    hard_brake_s: float = Field(default=2.0, gt=0, le=30)
    """How long they brake."""


class Cavs(Section):
    """What sets the CAVs' vehicle type apart."""

    model: Literal["IDM", "Krauss", "EIDM", "ACC", "CACC"] | None = None
    """SUMO's model for a CAV that no controller drives. Without it, it is `drivers.model`. `ACC` needs a step of at
    most 0.5 s and `CACC` of 0.1 s, and they can collide at short time gaps."""
    headway_s: float | None = Field(default=None, ge=0.3, le=5)
    """One time gap for all CAVs. It is their `tau`, and the default of `control.headway_s`, `control.safe_headway_s`
    and `control.cav_headway_s`."""


class Meter(Section):
    """The ramp meter. Rates are for all lanes of the ramp together."""

    law: Literal["none", "fixed", "alinea"] = "none"
    """The law that sets the meter's rate. With `none` there is no meter."""
    rate_veh_h: float = Field(default=900.0, ge=60, le=10_000)
    """The rate of a fixed meter."""
    target_occupancy_pct: float | None = Field(default=None, ge=1, le=100)
    """The occupancy that ALINEA aims for. Without it, the meter estimates the road's critical occupancy."""
    critical_speed: float = Field(default=0.6, ge=0.3, le=0.95)
    """The speed at capacity, as a share of the free speed, from which ALINEA finds its target. A higher one makes it
    meter sooner."""
    gain_veh_h: float = Field(default=70.0, gt=0, le=2000)
    """ALINEA's gain, for each percentage point of occupancy."""
    period_s: float = Field(default=20.0, ge=5, le=600)
    """The time between two changes of the rate."""
    min_rate_veh_h: float = Field(default=200.0, ge=60, le=10_000)
    """ALINEA's lowest rate."""
    max_rate_veh_h: float | None = Field(default=None, ge=60, le=10_000)
    """ALINEA's highest rate, at which the signal rests on green. Without it, it is 1,800 for each lane."""
    max_queue: int | None = Field(default=None, ge=1, le=100_000)
    """The queue, in vehicles, that ALINEA tries not to exceed. Without it, it is what the ramp holds."""
    detector_m: float | None = Field(default=None, ge=-2000, le=2000)
    """How far after the point where the roads meet the main road's loops lie. Without it, they lie a fifth of the way
    along an acceleration lane, or 50 m before a junction, since a jam shows there first."""
    signal_m: float = Field(default=200.0, ge=40, le=2000)
    """The distance from the signal to the ramp's end, where cavmerge adds the signal."""

    @model_validator(mode="after")
    def _check_rates(self) -> Self:
        if self.max_rate_veh_h is not None and self.max_rate_veh_h < self.min_rate_veh_h:
            raise ValueError(
                f"max_rate_veh_h = {self.max_rate_veh_h:g} is not allowed: "
                f"it must be at least min_rate_veh_h = {self.min_rate_veh_h:g}"
            )
        return self


class World(Section):
    """What is imperfect in a controller's sensors, messages and actuators."""

    delay_s: float = Field(default=0.0, ge=0, le=5)
    """The age of another vehicle's position and speed when a CAV receives them."""
    loss: float = Field(default=0.0, ge=0, le=0.9)
    """The share of those messages that never arrive. The last one that did is kept."""
    position_noise_m: float = Field(default=0.0, ge=0, le=5)
    """The standard deviation of the error in a position, also in a CAV's own."""
    speed_noise_mps: float = Field(default=0.0, ge=0, le=5)
    """The same for a speed."""
    actuator_lag_s: float = Field(default=0.0, ge=0, le=2)
    """The time constant of a first-order lag between the command and the real acceleration."""
    known_drivers: bool = False
    """If true, a controller knows each human's true time gap, braking and desired speed. If false, it gets assumed
    values for the vehicle's class."""


class Sumo(Section):
    """How SUMO is run, and on which files."""

    step_s: float = Field(default=0.1, ge=0.01, le=1)
    """The step length."""
    backend: Literal["libsumo", "traci"] = "libsumo"
    """Whether SUMO runs in this process or behind a socket. The window always uses the socket."""
    actuation: Literal["set-speed", "slow-down"] = "set-speed"
    """The TraCI command that drives a CAV."""
    gridlock_after_s: float = Field(default=120.0, ge=5, le=86_400)
    """The run ends as a gridlock when nothing in the zone has moved for this long. Waiting at a scheduled stop, a red
    light or a closure does not count."""
    end_s: float | None = Field(default=None, gt=0, le=1e9)
    """The simulation time at which the run stops."""
    options: tuple[str, ...] = ()
    """SUMO's own options. A path in them starts from the current folder, or from the scenario file's if it begins with
    `{folder}/`."""
    config: str | None = None
    """Your own SUMO configuration, which gives the road, the demand, the drivers and the step."""
    network: str | None = None
    """Your own road, as a SUMO network or an OpenStreetMap file. cavmerge makes its traffic."""
    junction: str | None = None
    """The merge to control, if your road has several."""
    cav_types: tuple[str, ...] = ()
    """The vehicle types of your configuration that are CAVs. They replace `demand.penetration`."""
    type_limits: bool = True
    """Whether a CAV's `u_min` and `u_max` are those of its type. Giving either in `[control]` turns this off, and then
    the tighter bound holds."""

    @property
    def has_own_network(self) -> bool:
        return self.config is not None or self.network is not None


class Measures(Section):
    """Which of the costly measures are taken."""

    detailed: bool = False
    """Whether to measure TTC, time exposed, DRAC, PET and jerk. `run --report` turns this on."""
    monitor: bool = False
    """Whether to check the safety invariant at every step, and to say who caused each breach."""
    only_trips: bool = False
    """Whether to measure only the trips and the incidents, which is faster."""


class Scenario(Section):
    """All that decides a run's result. `plugins.py` checks `parts` and `args`, whose keys are not fixed."""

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
    """The parts that replace a controller's own, each as a built-in name or `FILE.py:CLASS`."""
    args: dict[str, Any] = Field(default_factory=dict)
    """Keywords for the controller's class, as `args.KEYWORD`, or for a part's class, as `args.PART.KEYWORD`."""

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
