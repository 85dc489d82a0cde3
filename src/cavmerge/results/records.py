"""What a run records. Times are on the clock of SUMO's own output files."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.traffic import Command, Vehicle

OTHER_ROAD = "other"
UNKNOWN_ROAD = ""
"""That of a vehicle which was gone before SUMO could be asked for its route."""

TripStatus = Literal["arrived", "driving", "waiting", "removed", "discarded"]


@dataclass(slots=True)
class Passage:
    """One vehicle's way from the zone's entry to the conflict point: a row of `vehicles.csv`."""

    id: str
    is_cav: bool
    road: str
    controlled: bool = False
    planned: bool = False
    entry_time_s: float | None = None
    entry_speed_mps: float | None = None
    entry_wait_s: float | None = None
    upstream_loss_s: float | None = None
    crossing_time_s: float | None = None
    crossing_speed_mps: float | None = None
    crossed_in_merge_lane: bool = False
    travel_time_s: float | None = None
    delay_s: float | None = None
    energy_j_kg: float = 0.0
    fuel_g: float = 0.0
    max_decel_mps2: float = 0.0
    filter_s: float = 0.0
    fallback_s: float = 0.0
    emergency_s: float = 0.0
    emergency_brakings: int = 0
    junction: str = ""


@dataclass(slots=True)
class Ride:
    """How close a vehicle came to others, and how smoothly it drove, over its whole trip."""

    min_following_ttc_s: float = math.inf
    min_merging_ttc_s: float = math.inf
    ttc_exposed_s: float = 0.0
    max_following_drac_mps2: float = 0.0
    max_merging_drac_mps2: float = 0.0
    accel_changes: int = 0
    accel_change_squares: float = 0.0
    """The sum over its steps of (a_next - a)^2."""


@dataclass(slots=True)
class Trip:
    """One vehicle's whole way, from the time at which it was due. What is not known is None."""

    id: str
    is_cav: bool | None = None
    """If its type changes on the way, what it was in a merge's zone, or else when it was last seen."""
    status: TripStatus = "waiting"
    roads: dict[str, str] = field(default_factory=dict)
    """The approach by which its route reaches each merge, by junction."""
    route: tuple[str, ...] = ()
    depart_s: float | None = None
    arrival_s: float | None = None
    depart_delay_s: float | None = None
    time_loss_s: float | None = None
    fuel_g: float | None = None
    co2_g: float | None = None
    ride: Ride | None = None
    """Only with the detailed measures, and once it has been inserted."""
    electricity_wh: float | None = None
    """What it has drawn from its battery, less what it has recovered."""
    due_s: float | None = None
    """The time at which it should have been inserted."""
    began_earlier: bool = False
    """It was under way when the record began, as in a saved state, so its emissions until then are not known."""

    @property
    def road(self) -> str:
        """A trip is a ramp's if it enters by any, though it passes the next merge on the main road."""
        return next((road for road in ("ramp", "main", UNKNOWN_ROAD) if road in self.roads.values()), OTHER_ROAD)

    @property
    def loss_s(self) -> float | None:
        if self.time_loss_s is None or self.depart_delay_s is None:
            return None
        return self.time_loss_s + self.depart_delay_s


@dataclass(slots=True)
class Reading:
    """The traffic at a merge at one moment: the main road's vehicles in the zone, and the ramp's queue."""

    time: float
    main_vehicles: int
    main_speed_sum: float
    ramp_queue: int


@dataclass(slots=True)
class LaneChange:
    """One lane change of a CAV in a corridor."""

    vehicle: str
    time: float
    is_merge: bool
    """It left the lane that ends at this merge."""
    commanded: bool
    """False if SUMO's driver made it."""


@dataclass(slots=True)
class Zone:
    """What happened at one merge."""

    junction: str
    passages: list[Passage] = field(default_factory=list)
    left: int = 0
    """Vehicles that entered the zone, but turned off or vanished before the conflict point."""
    encroachments: list[float] | None = None
    """The post-encroachment times. Only with the detailed measures."""
    readings: list[Reading] = field(default_factory=list)
    speed_limit_mps: float = 0.0
    """That of the main road before the junction."""
    length_m: float = math.inf
    """Of the main road's control zone."""
    lane_changes: list[LaneChange] = field(default_factory=list)
    whole_corridor: bool = True
    """False if only the two merging lanes were watched, near the merge."""
    overruled: set[frozenset[str]] = field(default_factory=set)
    """The pairs of vehicles for which the filter has not kept the order that was asked for."""


@dataclass(slots=True)
class Offences:
    """How often the controller has broken the rules. `measures/trips.py` defines them."""

    speeding: int = 0
    red_lights: int = 0
    forced_stops: int = 0
    tamperings: int = 0
    first_tampering: str | None = None
    too_fast: set[str] = field(default_factory=set)
    """The CAVs that it has driven too fast, or handed back too fast for the road ahead."""


@dataclass(slots=True)
class Breach:
    """One failure of the safety invariant, as the monitor has labelled it: a row of `breaches.csv`."""

    time_s: float
    own: bool
    cause: str
    follower: str
    leader: str
    """It is "" for the end of a lane or a signal."""
    lane: str
    slack_m: float | None
    """Negative. It is None for a breach that shows only in a collision or an emergency braking."""
    collided: bool
    sentence: str


@dataclass(slots=True)
class Record:
    """All that the summary is computed from."""

    zones: list[Zone] = field(default_factory=list)
    colliding_pairs: set[frozenset[str]] = field(default_factory=set)
    teleports: int = 0
    time: float = 0.0
    step: float | None = None
    trips: list[Trip] | None = None
    sumo_emergency_brakings: int | None = None
    breaches: list[Breach] | None = None
    """Only with the monitor."""
    offences: Offences = field(default_factory=Offences)
    sumo_merges: bool = False
    """Whether the controller leaves its CAVs' merges to SUMO's drivers."""
    commands_zone_only: bool = False
    """Whether it has commanded only the control zone of a longer corridor, without saying that it means to."""
    fuel_is_mass: bool = True
    """False if SUMO gave fuel by volume, which only an attached simulation can do."""
    begin: float = 0.0
    """The time at which the record starts. It ends at `time`."""
    meter_rates: list[tuple[float, float]] = field(default_factory=list)
    """Pairs of a time and the rate in veh/h that the ramp meters then allowed together."""

    @property
    def passages(self) -> list[Passage]:
        return [passage for zone in self.zones for passage in zone.passages]


class Sample(NamedTuple):
    """One vehicle at one step, as SUMO has it. Its place is that of its front bumper."""

    id: str
    is_cav: bool
    length: float
    width: float
    x: float
    y: float
    angle: float
    lane: str
    position: float
    speed: float
    acceleration: float
    time_loss: float
    leader: str
    gap: float
    """From bumper to bumper. It is zero if there is no leader."""


@dataclass(slots=True)
class AtMerge:
    """One merge at one step."""

    time: float
    vehicles: Sequence[Vehicle]
    """The true states on its two merging lanes, on its own axis."""
    commands: Mapping[str, Command]
    """What its controller has just commanded for the next step."""
    humans_in_zone: Sequence[str]
    predictions: Mapping[str, Trajectory]


@dataclass(slots=True)
class Snapshot:
    """One step of the vehicles' paths. It is valid only until the next, since vehicles and commands are reused."""

    time: float
    samples: Sequence[Sample]
    """Every vehicle in the network."""
    merges: Sequence[AtMerge]

    def commands(self) -> list[tuple[str, Command]]:
        """Return each controlled CAV with its command for the next step, whichever merge has given it."""
        return [given for merge in self.merges for given in merge.commands.items()]
