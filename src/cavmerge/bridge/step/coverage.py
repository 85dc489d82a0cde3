"""Tell a user whose controller commands only `traffic.cavs`, although the corridor holds more CAVs."""

from collections.abc import Mapping
from typing import Any, Final

from cavmerge.bridge.process.notices import notify
from cavmerge.control.traffic import Traffic

_EVIDENCE_S: Final = 10.0  # s of commands, all inside the zone, while a CAV was approaching outside it
ADVICE: Final = (
    "the controller commands only the CAVs in the control zone (traffic.cavs), so SUMO drives the others in the "
    "corridor. Most of the gain on a motorway comes from those: command traffic.corridor_cavs. If the zone is all "
    "that you want, give the class the attribute merging_lanes_only = True"
)


class Coverage:
    """Watches one controller until it commands a CAV outside the zone, or has clearly chosen not to."""

    def __init__(self, step: float, intended: bool) -> None:
        self._step, self._settled, self._seconds = step, intended, 0.0
        self.zone_only = False
        """True once the user has been told."""

    def dismiss(self) -> None:
        """Give no advice, because the controller is meant to command only some of the CAVs."""
        self._settled = True

    def note(self, traffic: Traffic, commands: Mapping[Any, Any]) -> None:
        if self._settled or not commands or len(traffic.corridor_cavs) == len(traffic.cavs):
            return
        in_zone = {cav.id for cav in traffic.cavs}
        outside = [cav for cav in traffic.corridor_cavs if cav.id not in in_zone]
        if any(cav.id in commands for cav in outside):
            self._settled = True
        elif any(cav.position < 0 for cav in outside):
            self._seconds += self._step
            if self._seconds >= _EVIDENCE_S:
                self._settled = self.zone_only = True
                notify(ADVICE)
