"""What is recorded of a collision, an emergency braking or a gridlock, to tell how it came about."""

from dataclasses import dataclass, field
from typing import Literal

IncidentKind = Literal["collision", "gridlock", "emergency-braking"]


@dataclass(frozen=True)
class Party:
    """A vehicle in an incident. Each list has one entry for each of the last steps, and ends at the incident."""

    id: str
    is_cav: bool
    decel: float
    """The comfortable deceleration of its type, in m/s^2."""
    emergency_decel: float
    speeds: list[float]
    controlled: list[bool]
    """Whether the controller drove it in that step."""
    sideways: list[bool]
    """Whether it changed lane, or moved across its lane, in that step."""


@dataclass(frozen=True)
class Place:
    """Where a vehicle was at one step, in the terms in which SUMO can insert it there again."""

    edge: str
    lane: int
    position: float
    speed: float
    offset: float


@dataclass(frozen=True)
class Incident:
    """`behind` is the vehicle that ran into `ahead`, that braked for it, or that stands at the head of a queue."""

    kind: IncidentKind
    time: float
    step: float
    lane: str
    behind: Party
    ahead: Party | None = None
    gap: float = 0.0
    """From the front of the one to the rear of the other, in m. It is negative where they overlap."""
    converged: bool = False
    """Whether the two came along lanes that meet at a junction."""
    stranded: bool = False
    """In a gridlock, whether `behind` is a CAV that was once controlled, and that no other queue's head is near."""
    further_ahead: tuple[Party, ...] = ()
    """The next few vehicles in front of the two."""
    nearest: tuple[str, ...] = ()
    """All vehicles on the road, by their distance from the incident."""
    earlier: dict[float, dict[str, Place]] = field(default_factory=dict)
    """Where they were at a few times before it."""

    @property
    def vehicles(self) -> frozenset[str]:
        return frozenset(party.id for party in (self.behind, self.ahead) if party)


@dataclass(frozen=True)
class Outline:
    """A vehicle as seen from above: its front's place, its heading in radians from the x axis, and its size."""

    id: str
    x: float
    y: float
    heading: float
    length: float
    width: float
    is_cav: bool


@dataclass(frozen=True)
class Picture:
    """The road at one step: each lane's middle line with its width, and the vehicles."""

    time: float
    lanes: list[tuple[list[tuple[float, float]], float]]
    vehicles: list[Outline]
