"""What a decision leaves for the CAVs to do until the next."""

import math

from cavmerge.control.corridor import NO_LANE
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.traffic import Vehicle


class Intent:
    """What one CAV is to do until the next decision."""

    def __init__(self, lane: int = NO_LANE) -> None:
        self.lane = lane
        """The lane that the CAV was in at the decision."""
        self.path: Trajectory | None = None
        """The plan whose input it keeps under. Without one, it drives on as its own type would."""
        self.exit_time: float | None = None
        self.fallback = False
        """No plan reaches its slot, and the filter has to do the waiting."""
        self.lane_change: int | None = None
        """A change that its route does not need."""
        self.holds_lane = False
        """It was told to take a gap that it is not yet beside, so it lets any other go by."""
        self.gap_leader: str | None = None
        self.gap_follower: str | None = None

    def keep_under(self, path: Trajectory) -> None:
        if self.path is None or path.b < self.path.b:
            self.path = path

    def input_at(self, time: float) -> float:
        path = self.path
        return math.inf if path is None or time >= path.start + path.duration else path.acceleration(time)


class Decision:
    """The intents of one moment, and what the mergers' choices mean for the other CAVs' lanes."""

    def __init__(self, time: float) -> None:
        self.time = time
        self.intents: dict[str, Intent] = {}
        self.savings: dict[str, float] = {}
        """The cost that each CAV would spare the mergers by leaving its lane."""

    def intent(self, cav: Vehicle) -> Intent:
        if cav.id not in self.intents:
            self.intents[cav.id] = Intent(cav.lane)
        return self.intents[cav.id]

    def add_saving(self, cav: Vehicle, cost: float) -> None:
        if 0 < cost < math.inf:
            self.savings[cav.id] = self.savings.get(cav.id, 0.0) + cost
