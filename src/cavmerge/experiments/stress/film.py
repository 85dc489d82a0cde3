"""Make a finding's replay: the same scene under the controller and under `none`, one above the other."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cavmerge.bridge.process import configuration
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import CavmergeError
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.single import kept_run
from cavmerge.scenario.loading import load
from cavmerge.scenario.scenes.scene import CONFIG, Scene

_LEAD = 5.0  # s before the failure at which the page opens


@dataclass(frozen=True)
class Film:
    """The moment and the vehicle that a replay is to show."""

    time: float | None
    vehicle: str | None


def film_scene(factory: ControllerFactory, scene: Scene, settings: Mapping[str, Any], film: Film) -> str | None:
    """Return the page, or None if the controller fails before there is anything to show."""
    from cavmerge.results.reports.replay.page import write_replay

    with tempfile.TemporaryDirectory(prefix="cavmerge-") as scratch:
        file, page = scene.write(Path(scratch), settings), Path(scratch, "replay.html")
        runs = {Path(scratch, "controlled"): factory, Path(scratch, "none"): None}
        name = Path(settings["control.controller"]).name  # A full path would fill the page's headings.
        opens_at = None if film.time is None else max(scene.begin, film.time - _LEAD)
        try:
            with configuration.known(file.with_name(CONFIG)):
                for folder, made in runs.items():
                    with kept_run(load(file, {"controller": name if made else "none"}), folder, report=True) as kept:
                        kept.save(simulate(kept.scenario, made, watchers=kept.watchers))
            write_replay(list(runs), page, at=opens_at, vehicle=film.vehicle)
        except CavmergeError:
            return None
        return page.read_text("utf-8")
