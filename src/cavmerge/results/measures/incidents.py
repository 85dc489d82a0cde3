"""What is recorded of a collision, an emergency braking or a gridlock, and how it came about.

`blame` decides whether a controller could have avoided it. It takes the monitor's label where there is one. An
emergency braking or a gridlock needs no breach, so these have rules of their own, which `_cause` applies.
"""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from cavmerge.results.measures.breaches import BY_OTHERS
from cavmerge.results.records import Breach

IncidentKind = Literal["collision", "gridlock", "breach", "emergency-braking"]

LOOK_BACK = 6.0  # s before an incident in which a vehicle's actions count as its cause
_SHOCK = 4.0  # s in which a CAV's hard braking or lane change reaches the drivers behind it
_REACTION = 1.0  # s that a human needs to react; two lane changes within it count as made together
_ROUNDING = 0.1  # m/s^2

EXCUSES = BY_OTHERS | {
    "humans only": "No controlled CAV was involved, and none just ahead set it off by a lane change or hard braking.",
    "hit by a human": "A human braked for a controlled CAV that kept its lane. The CAV braked no harder than is "
    "comfortable, or so little harder that comfortable braking a second later would have kept the human clear.",
    "no room": "From the moment at which a vehicle appeared ahead of the CAV, or the controller got the CAV, "
    "comfortable braking could not have kept a gap.",
}
"""The rules by which an incident is set apart."""


@dataclass(frozen=True)
class Party:
    """A vehicle in an incident. Each list has one entry for each of the last steps, and ends at the incident."""

    id: str
    is_cav: bool
    decel: float
    """The comfortable deceleration of its type, in m/s^2."""
    speeds: list[float]
    controlled: list[bool]
    """Whether the controller drove it in that step."""
    sideways: list[bool]
    """Whether it changed lane, or moved across its lane, in that step."""


@dataclass(frozen=True)
class Placement:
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
    earlier: dict[float, dict[str, Placement]] = field(default_factory=dict)
    """Where they were at a few times before it."""
    breach: Breach | None = None
    """The monitor's breach that it is, or that has led to it."""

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


@dataclass(frozen=True)
class Blame:
    """`cause` is a few words that incidents of one kind share. If it is among the `EXCUSES`, nobody is to blame."""

    cause: str
    sentence: str
    cav_involved: bool
    """Whether one of the incident's own vehicles was a controlled CAV."""


def blame(incident: Incident, reaction: float = 0.0) -> Blame:
    """`reaction` is the time in s that late messages and slow brakes add to the one step that a CAV needs."""
    parties = [party for party in (incident.behind, incident.ahead) if party]
    if incident.kind == "emergency-braking":  # In a step, SUMO changes lanes after it has moved the vehicles.
        parties = [replace(party, sideways=[*party.sideways[:-1], False]) for party in parties]
    behind, *others = (_Recent(party, incident.step) for party in parties)
    ahead = others[0] if others else None
    breach = incident.breach
    if breach and (incident.kind == "breach" or (incident.kind == "collision" and breach.slack_m is None)):
        return Blame(breach.cause, breach.sentence, True)
    cause, detail = (breach.cause, "") if breach else _cause(incident, behind, ahead, reaction)
    where = f"on lane {incident.lane} at {incident.time:g} s"
    if incident.kind == "gridlock":
        event = f"traffic stands for good {where}, with {behind} at the head of a queue"
    elif incident.kind == "collision":
        event = f"{behind} hits {ahead} {where}"
    else:
        event = f"{behind} brakes as hard as it can {f'behind {ahead} ' if ahead else ''}{where}"
    sentence = f"{event[0].upper()}{event[1:]}{f', {detail}' if detail else ''}."
    if breach:
        return Blame(cause, f"{sentence} {breach.sentence}", True)
    return Blame(cause, sentence, behind.was_controlled or bool(ahead and ahead.was_controlled))


class _Recent:
    """What a vehicle did in the last `LOOK_BACK` seconds. Times are in steps before the incident."""

    def __init__(self, party: Party, step: float) -> None:
        count, shock = round(LOOK_BACK / step) + 1, round(_SHOCK / step)
        self.party, self.speeds = party, party.speeds[::-1][:count]
        self.controlled, sideways = party.controlled[::-1][:count], party.sideways[::-1][:count]
        self.was_controlled = any(self.controlled)
        self.appeared = len(self.speeds) - 1 if len(self.speeds) < count else None
        self.moved: range | None = None
        """The steps of its last move to the side."""
        if True in sideways:
            last = sideways.index(True)
            self.moved = range(last, [*sideways, False].index(False, last))
        self.braked_hard = [
            back
            for back, (after, before) in enumerate(pairwise(self.speeds[: shock + 1]))
            if self.controlled[back] and (before - after) / step > party.decel + _ROUNDING
        ]
        """The steps in which the controller had it brake harder than is comfortable."""
        self.just_steered = self.steered and True in sideways[:shock]

    @property
    def steered(self) -> bool:
        """Tell whether it made its last move to the side under the controller."""
        return bool(self.moved) and any(self.controlled[back] for back in self.moved or ())

    def __str__(self) -> str:
        """Name the vehicle by who drove it in the step of the incident."""
        state = "controlled" if self.controlled[0] else "handed-back" if self.was_controlled else "uncontrolled"
        return f"the {f'{state} CAV' if self.party.is_cav else 'human'} {self.party.id}"


def _cause(incident: Incident, behind: _Recent, ahead: _Recent | None, reaction: float) -> tuple[str, str]:
    """Return the cause of an incident without a breach, and the words that tell of it."""
    pair = [one for one in (behind, ahead) if one]
    if incident.stranded and not behind.was_controlled:
        return "hand-back", "where nothing blocks it, after the controller has left it to SUMO"
    if incident.kind == "collision" or not any(one.was_controlled for one in pair):
        for other in (_Recent(party, incident.step) for party in incident.further_ahead):
            if (other.braked_hard or other.just_steered) and not any(one.moved for one in pair):
                return "CAV further ahead", f"after {other} has {'braked hard' if other.braked_hard else 'cut in'}"
        return "humans only", ""
    if incident.kind == "gridlock":
        return "CAV stands", ""
    if ahead is None:
        return ("nobody ahead", "with nobody close ahead") if behind.controlled[0] else _handed_back(behind)
    if incident.converged:
        return "junction", "where their lanes meet"
    human_moves = [one.moved for one in pair if one.moved and not one.steered]
    last_human_move = min((move[-1] for move in human_moves), default=None)
    for one in pair:
        if (
            one.moved
            and one.steered
            and (last_human_move is None or one.moved[0] <= last_human_move + _steps(incident))
        ):
            return "lane change", f"{_ago(one.moved[-1], incident)} {one.party.id} changes lane"
    if not behind.was_controlled:
        return _followed(incident, behind, ahead)
    if not behind.controlled[0]:
        return _handed_back(behind)
    return _following(incident, behind, ahead, reaction)


def _followed(incident: Incident, human: _Recent, cav: _Recent) -> tuple[str, str]:
    """Judge a controlled CAV that has kept its lane, with a human behind it."""
    if cav.braked_hard:
        reacts = min(max(0, cav.braked_hard[-1] + 1 - _steps(incident)), len(human.speeds) - 1)
        if not _can_stay_behind(incident, human, cav, reacts):
            return "CAV brakes hard", f"after {cav.party.id} has braked hard"
    return "hit by a human", ""


def _following(incident: Incident, behind: _Recent, ahead: _Recent, reaction: float) -> tuple[str, str]:
    """Judge a controlled CAV that has kept its lane."""
    cut_in = ahead.moved[-1] if ahead.moved else ahead.appeared
    taken = behind.controlled.index(False) if False in behind.controlled else None
    beginnings = [back for back in (cut_in, taken) if back is not None]
    if not beginnings:
        return "following", "after following it"
    back = min(beginnings)
    if back == taken:
        cause, detail = "following", f"{_ago(back, incident)} the controller gets {behind.party.id}"
    else:
        verb = "cuts in" if ahead.moved else "enters the road"
        cause, detail = "cut-in", f"{_ago(back, incident)} {ahead.party.id} {verb}"
    delay = round(reaction / incident.step + 0.499)
    return cause if _can_stay_behind(incident, behind, ahead, max(0, back - delay)) else "no room", detail


def _can_stay_behind(incident: Incident, behind: _Recent, ahead: _Recent, back: int) -> bool:
    """Tell whether comfortable braking from `back` steps before the incident keeps a gap, then and after it.

    The vehicle ahead drives as it did, and then goes on braking as it last did.
    """
    step, speed, gap, decel = incident.step, behind.speeds[back], incident.gap, behind.party.decel
    for real in reversed(behind.speeds[:back]):
        speed = max(0.0, speed - decel * step)
        gap += (real - speed) * step
    other = ahead.speeds[0]
    loss = max(0.0, ahead.speeds[1] - other) if len(ahead.speeds) > 1 else 0.0
    while gap > 0 and speed > 0:
        speed, other = max(0.0, speed - decel * step), max(0.0, other - loss)
        gap += (other - speed) * step
    return gap > 0


def _handed_back(vehicle: _Recent) -> tuple[str, str]:
    return "hand-back", f"just after the controller has left {vehicle.party.id} to SUMO"


def _steps(incident: Incident) -> int:
    return round(_REACTION / incident.step)


def _ago(back: int, incident: Incident) -> str:
    return f"{back * incident.step:.1f} s after" if back else "as"
