"""What a run records. Times are on the clock of SUMO's own output files."""

from dataclasses import dataclass, field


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


@dataclass(slots=True)
class Record:
    """All that the summary is computed from."""

    passages: list[Passage] = field(default_factory=list)
    left_zone: int = 0
    """Vehicles that entered the zone, but turned off or vanished before the conflict point."""
    colliding_pairs: set[frozenset[str]] = field(default_factory=set)
    teleports: int = 0
    time: float = 0.0
