"""Make a failing scene smaller and plainer, for as long as the same failure stays.

A failure that depends on exact timing can keep vehicles and oddities that are not its cause.
"""

import math
from collections.abc import Generator, Iterable
from dataclasses import replace

from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.experiments.stress.trial import Aim, Failure, Trial
from cavmerge.experiments.supervision.sentinel import TOO_SLOW
from cavmerge.results.measures.incidents import Placement
from cavmerge.scenario.scenes.oddities import oddities
from cavmerge.scenario.scenes.scene import Departure, Scene

FEW_VEHICLES = 15
_TRIALS = 45
_TRIALS_TO_REACH_FEW = 200  # for a collision that still has more than a few vehicles
_COST_OF_A_HANG = 10  # trials, since it lasts until the step's time limit
_COST_OF_A_WHOLE_RUN = 4  # trials; a loss shows only at the end of the scene, and needs the run under `none` too
_MAY_COME_LATER = 15.0  # s by which a failure may come later than it did

Steps = Generator[tuple[Scene, Aim], Trial, None]
Attempt = Generator[tuple[Scene, Aim], Trial, bool]


class Shrinker:
    """`steps` yields each scene to try and is sent its trial, so that its caller decides where the runs are made."""

    def __init__(self, scene: Scene, failure: Failure) -> None:
        self.scene, self.failure = scene, failure
        self._spent = 0

    def steps(self) -> Steps:
        if not (yield from self._keep_nearest()) and (yield from self._restart()):
            yield from self._keep_nearest()
        yield from self._remove_vehicles(down_to=2)
        while len(self.scene.vehicles) > FEW_VEHICLES and (yield from self._restart()):
            yield from self._keep_nearest()
        yield from self._remove_vehicles(down_to=1)
        self._spent = 0  # The oddities get as many trials as the vehicles.
        if (yield from self._remove_oddities()):
            yield from self._remove_vehicles(down_to=1)
            yield from self._remove_oddities()

    def _attempt(self, scene: Scene) -> Attempt:
        """Try a scene, and go on from it if it has the failure."""
        is_large = self.failure.kind == "collision" and len(self.scene.vehicles) > FEW_VEHICLES
        if self._spent >= (_TRIALS_TO_REACH_FEW if is_large else _TRIALS) or not scene.vehicles:
            return False
        deadline = math.inf
        if self.failure.time is not None and self.failure.kind != "gridlock" and scene.begin >= self.scene.begin:
            deadline = self.failure.time + _MAY_COME_LATER
        failure = (yield scene, Aim(self.failure.signature, deadline)).failure
        cost = _COST_OF_A_WHOLE_RUN if self.failure.kind == "worse-than-none" else 1
        self._spent += _COST_OF_A_HANG if failure and TOO_SLOW in failure.sentence else cost
        if failure is None or (self.failure.none_is_clean and not failure.none_is_clean):
            return False
        self.scene, self.failure = scene, failure
        return True

    def _by_relevance(self) -> list[Departure]:
        """Return the vehicles, those nearest to the incident first. An error's message names the ones that matter."""
        incident, sentence = self.failure.incident, self.failure.sentence
        ranks = {name: rank for rank, name in enumerate(incident.nearest if incident else ())}
        return sorted(self.scene.vehicles, key=lambda one: (f"'{one.id}'" not in sentence, ranks.get(one.id, math.inf)))

    def _with_only(self, vehicles: Iterable[Departure]) -> Scene:
        names = {vehicle.id for vehicle in vehicles}
        return replace(self.scene, vehicles=tuple(one for one in self.scene.vehicles if one.id in names))

    def _keep_nearest(self) -> Attempt:
        ranked = self._by_relevance()
        for count in (2, 4, 8, FEW_VEHICLES):
            if count < len(ranked) and (yield from self._attempt(self._with_only(ranked[:count]))):
                return True
        return False

    def _remove_vehicles(self, down_to: int) -> Steps:
        """Remove halves, then quarters and so on, until the groups have `down_to` vehicles."""
        size = len(self.scene.vehicles) // 2 if down_to > 1 else 1
        while size >= down_to:
            ranked = self._by_relevance()
            incident = self.failure.incident
            spare = [vehicle for vehicle in ranked if not incident or vehicle.id not in incident.vehicles][::-1]
            for start in range(0, len(spare), size):
                gone = {vehicle.id for vehicle in spare[start : start + size]}
                yield from self._attempt(self._with_only(one for one in self.scene.vehicles if one.id not in gone))
            size //= 2

    def _remove_oddities(self) -> Attempt:
        """Try the scene without each oddity in turn, and tell whether any could go."""
        kept, removed = 0, False
        while kept < len(found := oddities(self.scene, build_networks)) and self._spent < _TRIALS:
            if (yield from self._attempt(found[kept][1]())):
                removed = True
            else:
                kept += 1
        return removed

    def _restart(self) -> Attempt:
        """Begin the scene shortly before the incident, with the vehicles where they were then."""
        earlier = self.failure.incident.earlier if self.failure.incident else {}
        for scene in [_from(self.scene, time, earlier[time]) for time in earlier if time > self.scene.begin]:
            # In a new start, each driver who is past their place to brake hard does so at once, or again.
            calmer = [without() for name, without in oddities(scene, build_networks) if name == "hard braking"]
            for variant in (scene, *calmer):
                if (yield from self._attempt(variant)):
                    return True
        return False


def _from(scene: Scene, time: float, places: dict[str, Placement]) -> Scene:
    """Return the rest of a scene from `time` on. The clock goes on, so that signals keep their phases."""
    elapsed, vehicles = time - scene.begin, []
    for vehicle in scene.vehicles:
        if place := places.get(vehicle.id):
            route, position = vehicle.route[vehicle.route.index(place.edge) :], math.floor(100 * place.position) / 100
            stop = vehicle.stop
            if stop and (stop.edge not in route or (stop.edge == place.edge and stop.position < position)):
                stop = None
            offset = round(place.offset, 2) if "lateral-resolution" in scene.options else 0.0
            speed = math.floor(100 * place.speed) / 100
            vehicles.append(
                replace(
                    vehicle,
                    route=route,
                    lane=place.lane,
                    time=0.0,
                    position=position,
                    speed=speed,
                    offset=offset,
                    stop=stop,
                )
            )
        elif vehicle.time > elapsed:
            vehicles.append(replace(vehicle, time=round(vehicle.time - elapsed, 3)))
    signs = tuple(replace(sign, time=max(0.0, sign.time - elapsed)) for sign in scene.signs)
    return replace(scene, vehicles=tuple(vehicles), signs=signs, options={**scene.options, "begin": str(time)})
