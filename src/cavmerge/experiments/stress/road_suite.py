"""`cavmerge.roads`: generated roads with ordinary traffic, as a suite for `cavmerge benchmark`."""

from pathlib import Path

import tomli_w

from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.errors import InputError
from cavmerge.experiments.stress.limits import MAX_SEED, check_whole_number
from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.scene import SCENARIO
from cavmerge.scenario.scenes.steady import draw_open_road, steady_scene

COUNT, MAX_COUNT = 20, 200
SUITE = "suite.toml"
_SHARES = [0.2, 0.6, 1]


def roads(out: str | Path, *, count: int = COUNT, seed: int = 0) -> Path:
    """Write `count` generated roads into the new folder `out`, and return the path of the suite that lists them."""
    check_whole_number("--count", count, 1, MAX_COUNT)
    check_whole_number("--seed", seed, 0, MAX_SEED)
    folder = Path(out)
    if folder.is_file() or (folder.is_dir() and any(folder.iterdir())):
        raise InputError(f"{folder} is not empty; choose another --out")
    chances = [Chance(f"roads:{seed}:{number}") for number in range(count)]
    drawn = [draw_open_road(chance) for chance in chances]
    entries = []
    for number, (chance, road, network) in enumerate(zip(chances, drawn, build_networks(drawn), strict=True), 1):
        steady_scene(chance, road, network).write(folder / f"road{number}", {"demand.penetration": _SHARES[1]})
        forms = " + ".join(junction.form for junction in road.junctions)
        entries.append({"scenario": f"road{number}/{SCENARIO}", "name": f"{number}: {forms}", "penetration": _SHARES})
    suite = {"name": f"{count} generated roads, seed {seed}", "seeds": 2, "first_seed": seed + 1, "scenarios": entries}
    (folder / SUITE).write_text(tomli_w.dumps(suite), "utf-8")
    return folder / SUITE
