"""Write all that a run's report and replay are drawn from: paths, forecasts, and the speeds for the heat map."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.probes.forecasts import keep_forecasts
from cavmerge.bridge.probes.paths import keep_paths, merge_folder
from cavmerge.bridge.state.frame import Frame
from cavmerge.bridge.state.sensors import native
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.site import Site
from cavmerge.results.measures.flow import CELL_DURATION, Cell, cells
from cavmerge.results.storage import speeds

_SAMPLE_EVERY = 0.5  # s; at motorway speed a vehicle is then seen in each cell


@contextmanager
def keep_report(folder: Path, api: Api, loop: ControlLoop) -> Iterator[Callable[[], None]]:
    """Yield a function to call after every step. The files are whole once the block ends."""
    loop.reads_road = True
    with ExitStack() as stack:
        actions = [stack.enter_context(keep(folder, api, loop)) for keep in (keep_paths, keep_forecasts)]
        actions += [stack.enter_context(_keep_speeds(folder, api, loop, site)) for site in loop.sites]

        def after_step() -> None:
            for action in actions:
                action()

        yield after_step


@contextmanager
def _keep_speeds(folder: Path, api: Api, loop: ControlLoop, site: Site) -> Iterator[Callable[[], None]]:
    sampler = _SpeedSampler(api, site.geometry)
    with speeds.writing(merge_folder(folder, loop, site), sampler.lanes) as write:
        yield lambda: write(sampler.sample(loop.clock - loop.context.step, loop.events.frame))
        write(sampler.flush())


class _SpeedSampler:
    """Reads the speeds along each lane, and averages them into the cells of the heat map."""

    def __init__(self, api: Api, geometry: Geometry) -> None:
        self._strips = {_name(strip): strip for strip in _strips(geometry)}
        self.lanes = list(self._strips)
        self._vehicles_on = native(api, "lane", "getLastStepVehicleIDs")
        self._states: dict[str, list[tuple[float, float, float]]] = {name: [] for name in self.lanes}
        self._sampled = -math.inf

    def sample(self, time: float, frame: Frame) -> list[Cell]:
        """Return the cells that have become complete."""
        if time - self._sampled < _SAMPLE_EVERY - 1e-6:
            return []
        complete = self.flush() if time // CELL_DURATION != self._sampled // CELL_DURATION else []
        self._sampled = time
        for name, strip in self._strips.items():
            for lane in strip:
                for vehicle in self._vehicles_on(lane.id):
                    front = lane.start + frame.positions[vehicle]
                    if lane.low <= front <= lane.high:
                        self._states[name].append((time, front, frame.speeds[vehicle]))
        return complete

    def flush(self) -> list[Cell]:
        states, self._states = self._states, {name: [] for name in self.lanes}
        return [cell for name in self.lanes for cell in cells(name, states[name])]


def _strips(geometry: Geometry) -> list[list[WatchedLane]]:
    """Return the corridor's lanes, each as SUMO's lanes in order: the main road's first, innermost first."""
    lanes, corridor = sorted(geometry.lanes, key=lambda lane: lane.start), geometry.corridor.lanes
    strips = [[lane for lane in lanes if lane.index == index] for index in range(len(corridor))]
    return sorted(filter(_normal, strips), key=lambda strip: (strip[0].road or 0, -corridor[strip[0].index].rank))


def _normal(strip: Sequence[WatchedLane]) -> list[WatchedLane]:
    return [lane for lane in strip if not lane.internal]


def _name(strip: Sequence[WatchedLane]) -> str:
    first, last = _normal(strip)[0].id, _normal(strip)[-1].id
    return first if first == last else f"{first} to {last}"
