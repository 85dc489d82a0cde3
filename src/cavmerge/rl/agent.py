"""A CAV that a policy drives, from one decision to the next."""

from cavmerge.bridge.step.site import Site
from cavmerge.control.traffic import Command, Vehicle
from cavmerge.rl.actions import Wish
from cavmerge.rl.actuation import nominal
from cavmerge.rl.observation import observe
from cavmerge.rl.reward import Tally
from cavmerge.rl.task import View


class Agent:
    """Follows one CAV through an episode, and collects its observations and the terms of its reward."""

    def __init__(self, site: Site, cav: Vehicle) -> None:
        self.number = -1
        """Given at its first decision."""
        self.tally: Tally | None = None
        self.gone = False
        self._observation: list[float] = []
        self.site = site
        self.assign(site, cav)

    def assign(self, site: Site, cav: Vehicle) -> None:
        """Note which merge commands it. `cav` is how it measures itself, and `track` the truth."""
        moved = site is not self.site
        self.site, self.cav, self.track = site, cav, site.observer.tracks[cav.id]
        if moved or self.tally is None:  # Each merge has its own numbers for the lanes.
            self._lane = self.track.lane

    def decide(self, wish: Wish) -> None:
        self.tally = Tally(nominal(self.cav, wish))

    def commanded(self, command: Command) -> None:
        if self.tally:
            self.tally.commanded(command, self.site.context.step)

    def moved(self) -> None:
        if self.tally:
            self.tally.moved(self.site.context, self.track, self._lane)
        self._lane = self.track.lane

    def view(self, seed: int, crash: bool, out_of_time: bool) -> View:
        """One that has left sees what it saw at its last decision."""
        site, track, tally = self.site, self.track, self.tally
        if not self.gone:
            self._observation = observe(site.context, site.traffic, self.cav)
        info = {"seed": seed, "vehicle": track.id, "time": site.traffic.time}
        info |= {"position": track.position, "speed": track.speed}
        if tally is None:
            return View(self._observation, None, False, False, info)
        if self.gone:
            tally.terms["arrival"] = 1 - tally.terms["collision"]
        else:
            tally.look_back(site.context, site.observer.traffic, track)
        terminated = self.gone or crash
        return View(self._observation, tally.terms, terminated, out_of_time and not terminated, info | tally.actions())
