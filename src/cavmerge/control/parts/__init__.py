"""The parts of a coordinator that a user can replace. examples/parts/ has an example of each.

    predictor -> order -> planner -> barrier      and beside a lane that ends:  gaps, lanes

A part is built as `CLASS(context)`, once for each merge. None of them is trusted: the kernel checks what comes of them.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Final, NamedTuple, Protocol

if TYPE_CHECKING:  # `Context` holds the parts, so these modules import this one.
    from cavmerge.control.motion.planner import Goal
    from cavmerge.control.motion.trajectory import Trajectory
    from cavmerge.control.robust.gap import Gap
    from cavmerge.control.traffic import Context, Traffic, Vehicle


class Predictor(Protocol):
    def predict(self, traffic: "Traffic", plans: Mapping[str, "Trajectory"], /) -> Mapping[str, "Trajectory"]:
        """Return the paths of the vehicles that have no plan, by id. One that is left out gets the default."""
        ...


class Order(Protocol):
    def order(self, traffic: "Traffic", /) -> Sequence[str]:
        """Return vehicle ids, from the first to merge to the last. Those that are left out merge as they come."""
        ...


class Planner(Protocol):
    def plan(self, time: float, cav: "Vehicle", goal: "Goal", /) -> "Trajectory | None":
        """Return the CAV's path to the conflict point, or None if there is none."""
        ...


class Barrier(Protocol):
    def bound(self, cav: "Vehicle", leader: "Vehicle", /) -> float:
        """Return the largest acceleration of the CAV behind that leader."""
        ...


class Gaps(Protocol):
    def choose_gap(self, traffic: "Traffic", merger: "Vehicle", gaps: list["Gap"], /) -> "Gap":
        """Return one of the gaps, which run from front to back, for a vehicle whose lane ends."""
        ...


class Lanes(Protocol):
    def choose_lane(self, traffic: "Traffic", cav: "Vehicle", gains: Mapping[int, float], /) -> int:
        """Return a key of `gains`, which holds the seconds saved by staying (0), or a move left (1) or right (-1)."""
        ...


class Kind(NamedTuple):
    """The method that a part of one kind must have, and the built-in parts of that kind as MODULE:CLASS by name."""

    method: str
    built_in: Mapping[str, str]


KINDS: Final = {
    "predictor": Kind(
        "predict",
        {
            "newell": "cavmerge.control.prediction.predictors:Newell",
            "learned": "cavmerge.control.prediction.predictors:Learned",
            "constant-speed": "cavmerge.control.prediction.predictors:ConstantSpeed",
        },
    ),
    "order": Kind("order", {"first-come": "cavmerge.control.parts.orders:FirstCome"}),
    "planner": Kind(
        "plan",
        {
            "minimum-time": "cavmerge.control.motion.planner:MinimumTime",
            "constrained-arcs": "cavmerge.control.motion.planner:ConstrainedArcs",
        },
    ),
    "barrier": Kind(
        "bound",
        {
            "paper": "cavmerge.control.safety.following:PaperBarrier",
            "smooth": "cavmerge.control.safety.following:SmoothBarrier",
        },
    ),
    "gaps": Kind("choose_gap", {"least-cost": "cavmerge.control.robust.gap:CheapestGap"}),
    "lanes": Kind("choose_lane", {"least-cost": "cavmerge.control.robust.lanes:BestLane"}),
}

Factory = Callable[["Context"], Any]


@dataclass
class Parts:
    """The parts that a user gave for a run, by kind, and a note of those that its controllers have asked for."""

    given: Mapping[str, Factory] = field(default_factory=dict)
    used: dict[str, type] = field(default_factory=dict)
    """The class that serves each kind that was asked for, whether it was given or is the default."""

    def build(self, kind: str, default: Factory, context: "Context") -> Any:
        part = self.given.get(kind, default)(context)
        self.used[kind] = type(part)
        if type(part).__module__.startswith("cavmerge.control."):
            return part
        from cavmerge.control.parts.checks import Checked  # It imports `Context`, whose module imports this one.

        return Checked(kind, part, default(context) if kind == "predictor" else None)
