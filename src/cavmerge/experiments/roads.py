"""`cavmerge.roads`: write generated roads as a suite, to tune on some and to judge on others."""

from pathlib import Path

import tomli_w

from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION
from cavmerge.results.storage.folder import Folder, claim
from cavmerge.scenario.grid import MAX_SEED, whole_number
from cavmerge.scenario.loading import dump
from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.drawing import draw_open_road, steady_scene
from cavmerge.scenario.scenes.peaks import draw_peak
from cavmerge.scenario.scenes.scene import SCENARIO

ROADS, MAX_ROADS = 20, 200
PEAK_MINUTES = (5, 180)
SUITE = "suite.toml"
_SHARES, _PEAK_SHARES = [0.2, 0.6, 1], [0.1, 0.3]  # of CAVs, at which each road is run

FILES = {
    "suite.toml": "The suite, to give as `--suite`.",
    "roadNUMBER/, peakNUMBER.toml": "Each road's SUMO files and `scenario.toml`, or with `--peak` its scenario file.",
}


def roads(out: str | Path, *, count: int = ROADS, seed: int = 0, peak: int | None = None) -> Path:
    """Write `count` generated roads into the new folder `out`, and return the path of their suite.

    They carry four minutes of steady traffic. With `peak`, each is an on-ramp with a rush hour of so many minutes.
    """
    count, seed = whole_number("--count", count, 1, MAX_ROADS), whole_number("--seed", seed, 0, MAX_SEED - 1000)
    minutes = None if peak is None else whole_number("--peak", peak, *PEAK_MINUTES)
    chances = road_chances(seed, count)
    with claim(Path(out), "road suite", ["*"]) as folder:
        if (folder.path / SUITE).exists():
            raise InputError(f"{out} is not empty; choose another --out")
        entries = _steady(folder, chances) if minutes is None else _peaks(folder, chances, minutes)
        name = f"{count} generated {'roads' if minutes is None else f'peaks of {minutes} minutes'}, seed {seed}"
        suite = {"format_version": FORMAT_VERSION, "name": name, "seeds": 2, "first_seed": seed + 1}
        folder.write(SUITE, tomli_w.dumps(suite | {"scenarios": entries}))
    return folder.path / SUITE


def road_chances(seed: int, count: int) -> list[Chance]:
    """Return the random numbers from which each road is drawn."""
    return [Chance(f"roads:{seed}:{number}") for number in range(count)]


def _steady(folder: Folder, chances: list[Chance]) -> list[dict[str, object]]:
    drawn, entries = [draw_open_road(chance) for chance in chances], list[dict[str, object]]()
    networks = build_networks(drawn)
    with folder.drafts() as drafts:
        for number, (chance, road, network) in enumerate(zip(chances, drawn, networks, strict=True), 1):
            home, forms = f"road{number}", " + ".join(junction.form for junction in road.junctions)
            steady_scene(chance, road, network).write(drafts / home, {"demand.penetration": _SHARES[1]})
            entry = {"scenario": f"{home}/{SCENARIO}", "name": f"{number}: {forms}", "penetration": _SHARES}
            entries.append(entry | {"has_ramp": False})  # Their ramps have no signal for a meter.
    return entries


def _peaks(folder: Folder, chances: list[Chance], minutes: int) -> list[dict[str, object]]:
    entries: list[dict[str, object]] = []
    for number, chance in enumerate(chances, 1):
        settings, file = draw_peak(chance, minutes), f"peak{number}.toml"
        lanes = settings["road.main_lanes"]
        name = f"peak {number} ({settings['drivers.model']} on {lanes} lane{'' if lanes == 1 else 's'})"
        folder.write(file, dump(f"peak{number}", settings, folder.path))
        entries.append({"scenario": file, "name": name, "penetration": _PEAK_SHARES})
    return entries
