"""Check what a user's part returns, and give the coordinator plain types. The built-in parts need none of this."""

import math
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, Final

from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.traffic import Traffic, Vehicle

_NO_BRAKE: Final = -1000.0  # m/s^2; a lower bound means the same, and a run's files hold only finite numbers.


class Checked:
    """Stands in for a part of any kind."""

    def __init__(self, kind: str, part: Any, default: Any) -> None:
        """`default` is the predictor for the vehicles that the part leaves out."""
        self._part, self._name, self._default = part, f"parts.{kind}", default

    def predict(self, traffic: Traffic, plans: Mapping[str, Trajectory]) -> dict[str, Trajectory]:
        paths = self._part.predict(traffic, dict(plans))
        if not isinstance(paths, Mapping):
            raise self._fault(paths, "a dict with a Trajectory by vehicle id")
        given = {name: self._path(paths[name], name) for name in self._ids(traffic, paths)}
        return dict(self._default.predict(traffic, {**given, **plans}))

    def order(self, traffic: Traffic) -> list[str]:
        order = self._part.order(traffic)
        if not isinstance(order, Iterable) or isinstance(order, str | set | frozenset):
            raise self._fault(order, "a list of vehicle ids")
        return self._ids(traffic, order)

    def plan(self, time: float, cav: Vehicle, goal: object) -> Trajectory | None:
        path = self._part.plan(time, cav, goal)
        return None if path is None else self._path(path, cav.id)

    def bound(self, cav: Vehicle, leader: Vehicle) -> float:
        bound = self._part.bound(cav, leader)
        number = bound.item() if getattr(bound, "ndim", None) == 0 else bound
        if not isinstance(number, Real) or math.isnan(number):
            raise self._fault(bound, f"an acceleration for vehicle {cav.id!r}")
        return max(float(number), _NO_BRAKE)

    def choose_gap(self, traffic: Traffic, merger: Vehicle, gaps: list[Any]) -> Any:
        gap = self._part.choose_gap(traffic, merger, list(gaps))
        if not any(gap is one for one in gaps):
            raise self._fault(gap, f"one of the gaps that it was given for vehicle {merger.id!r}")
        return gap

    def choose_lane(self, traffic: Traffic, cav: Vehicle, gains: Mapping[int, float]) -> int:
        direction = self._part.choose_lane(traffic, cav, dict(gains))
        if not isinstance(direction, Real) or direction not in gains:
            raise self._fault(direction, f"one of the directions {sorted(gains)} that are open to vehicle {cav.id!r}")
        return int(float(direction))

    def _ids(self, traffic: Traffic, names: Iterable[object]) -> list[str]:
        present = {one.id for lane in (traffic.vehicles, *traffic.lanes, *traffic.nearby) for one in lane}
        ids: dict[str, None] = {}
        for name in names:
            if not isinstance(name, str) or name not in present:
                raise self._fault(name, "the id of a vehicle in this step's traffic")
            if name in ids:
                raise ValueError(f"{self._name} named vehicle {name!r} twice")
            ids[str(name)] = None
        return list(ids)

    def _path(self, path: object, name: str) -> Trajectory:
        if not isinstance(path, Trajectory):
            raise self._fault(path, f"a Trajectory for vehicle {name!r}")
        if not all(map(math.isfinite, (path.start, path.p0, path.v0, path.a, path.b, path.duration))):
            raise self._fault(path, f"a path of finite numbers for vehicle {name!r}")
        return path

    def _fault(self, value: object, wanted: str) -> ValueError:
        return ValueError(f"{self._name} gave {value!r:.100}, which is not {wanted}")
