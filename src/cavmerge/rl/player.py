"""The child process in which an environment's episodes run. These are the messages that it gets, and its answers:

("setup", pickled)      nothing; it brings the settings, and comes first
("survey",)             whether the road has lane changes
("reset", seed)         the first views
("step", wishes)        the next views; with the last comes the summary
("render",)             a picture
"""

import pickle
import random
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from cavmerge.bridge import Api
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.control.baselines.plain import Uncontrolled
from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments import single
from cavmerge.experiments.simulation import Outcome, Simulation
from cavmerge.experiments.workers.child import Parent
from cavmerge.rl.actions import Wish
from cavmerge.rl.episode import Episode, EpisodeSettings, Views
from cavmerge.scenario.demand import arrivals
from cavmerge.scenario.settings import Scenario

GRACE = 10.0  # s in which the process may finish an episode's files, once it is to end
SEEDS = 2**31  # SUMO's are below this.
DRAWN_SEEDS = (1_000_000, SEEDS - 1000)  # Far from those that people type, so that no benchmark's seed is trained on.
SPARE_SEEDS = 8  # that are simulated when a seed's traffic has no CAV for an agent
SPARE_DRAWS = 200  # among which they are sought, where the demand tells without SUMO which have none
WARM_UP = 10.0  # s before a single agent, unless the user chooses


class Player:
    """Plays the episodes that one environment asks for, and pauses at each decision to wait for its actions."""

    def __init__(self, settings: EpisodeSettings, parent: Parent) -> None:
        self._settings, self._parent = settings, parent
        self._put_back: tuple[Any, ...] | None = None
        """The message that has ended an episode early."""
        self._folder_number = 1
        self._gui = settings.render_mode == "human" and _has_window()

    def serve(self) -> None:
        while message := self._next():
            try:
                if message[0] == "reset":
                    self._play(message[1])
                else:
                    self._parent.answer(self._survey() if message[0] == "survey" else self._picture())
            except (CavmergeError, OSError) as error:
                self._parent.answer(error)

    def _next(self) -> tuple[Any, ...] | None:
        message, self._put_back = self._put_back, None
        return message or next(self._parent.messages, None)

    def _ask(self, views: Views) -> Mapping[int, Wish] | None:
        self._parent.answer((views, None))
        while (message := self._next()) == ("render",):
            self._parent.answer(self._picture())
        if message and message[0] == "step":
            wishes: Mapping[int, Wish] = message[1]
            return wishes
        self._put_back = message
        return None

    def _survey(self) -> bool:
        with Simulation(self._settings.scenario, Uncontrolled) as run:
            return any(lane.openings for site in run.loop.sites for lane in site.context.corridor.lanes)

    def _play(self, seed: int) -> None:
        settings = self._settings
        for scenario, warm_up in self._attempts(seed):
            outcome = self._run(scenario, warm_up)
            if self._episode.abandoned:
                return
            if self._episode.count:
                self._parent.answer((self._episode.views(last=True), outcome.summary))
                return
        where = "" if settings.road == "any" else f" from the road '{settings.road}'"
        advice = "Lower warm_up_s, or give" if any(settings.warm_up_s or ()) else "Give"
        raise InputError(
            f"no CAV{where} came to the merge after the warm-up, with the seed {seed} or others drawn from it. "
            f"{advice} the traffic more CAVs{where}"
        )

    def _attempts(self, seed: int) -> Iterator[tuple[Scenario, float]]:
        """Yield the runs and warm-ups to try until one has an agent. Only the default warm-up is ever left out.

        The spare seeds are drawn, because the next ones belong to the other copies of a vector environment.
        """
        settings, spare = self._settings, random.Random(f"spare:{seed}")
        least, most = settings.warm_up_s or (0.0, 0.0)
        warm_up = random.Random(f"warm-up:{seed}").uniform(least, most)
        seeds = [seed % SEEDS, *(spare.randrange(*DRAWN_SEEDS) for _ in range(SPARE_DRAWS))]
        scenarios = filter(self._may_have_agent, map(self._seeded, seeds))
        for scenario in islice(scenarios, 1 + SPARE_SEEDS):
            if settings.warm_up_s is None and settings.max_agents is None:
                yield scenario, WARM_UP
            yield scenario, warm_up

    def _seeded(self, seed: int) -> Scenario:
        scenario = self._settings.scenario
        return scenario.model_copy(update={"demand": scenario.demand.model_copy(update={"seed": seed})})

    def _may_have_agent(self, scenario: Scenario) -> bool:
        road = self._settings.road
        if road == "any" or scenario.sumo.has_own_network or scenario.road.layout == "lane-drop":
            return True  # On those roads, the lane decides.
        return any(one.is_cav and ROAD_NAMES[one.road] == road for one in arrivals(scenario))

    def _run(self, scenario: Scenario, warm_up: float) -> Outcome:
        """Play an episode, in a run's folder of its own if the environment has `out`."""
        folder = self._new_folder(self._settings.out) if self._settings.out else None
        with single.kept_run(scenario, folder, self._settings.report) as kept:
            episode = self._episode = Episode(self._settings, kept.scenario, warm_up, self._ask)
            views = [partial(self._watch, kept.scenario)] if self._gui else []
            outcome = episode.play(self._gui, [*kept.watchers, *views], kept.sumo_folder)
            if episode.count:
                kept.save(outcome)
                if not episode.abandoned:
                    kept.write_pages()
        if folder and not episode.count:  # It had no agent, so it was no episode, and has left the folder empty.
            folder.rmdir()
        return outcome

    def _new_folder(self, out: Path) -> Path:
        while True:  # Several environments may share `out`.
            folder = out / f"episode-{self._folder_number:05}"
            try:
                folder.mkdir(parents=True)
            except FileExistsError:
                self._folder_number += 1
                continue
            except OSError as error:
                raise InputError(f"cannot write to {folder}: {error.strerror}") from error
            return folder

    @contextmanager
    def _watch(self, scenario: Scenario, api: Api, loop: ControlLoop) -> Iterator[Callable[[], None]]:
        """Show the episode in sumo-gui, with a ring around each agent."""
        from cavmerge.experiments.viewing import Viewing

        marked: set[str] = set()
        with Viewing().watch(scenario, api, loop) as show:

            def after_step() -> None:
                show()
                for name in self._episode.agents.keys() - marked:
                    api.vehicle.highlight(name, (0, 158, 115, 255), 8)
                    marked.add(name)

            yield after_step

    def _picture(self) -> object:
        from cavmerge.rl.picture import draw

        episode = self._episode
        if self._settings.max_agents is None and episode.first:
            return draw(episode.first.site, episode.agents, episode.first.track.position)
        return draw(episode.run.loop.sites[0], episode.agents, None)


def _has_window() -> bool:
    """Gymnasium's checker tries every render mode, on a server too, so this is no error."""
    from cavmerge.experiments.viewing import has_display

    if not has_display():
        print("Note: DISPLAY is not set, so render_mode='human' shows nothing; 'rgb_array' needs none", file=sys.stderr)
    return has_display()


def main() -> None:
    parent = Parent(before_exit=lambda: time.sleep(GRACE))
    if message := next(parent.messages, None):
        player = Player(pickle.loads(message[1]), parent)
        parent.answer(None)
        player.serve()
