"""The SUMO files of a built-in scenario."""

import hashlib
import json
import os
import sys
import tempfile
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from cavmerge.bridge.process import installation
from cavmerge.bridge.process.options import MEASURING
from cavmerge.scenario.network import SIGNAL_PROGRAM, plain_xml, signal_distance
from cavmerge.scenario.routes import route_lines
from cavmerge.scenario.settings import Road, Scenario

CONFIG, NETWORK = "run.sumocfg", "merge.net.xml"
MAX_CACHED_NETWORKS = 200  # of a few kilobytes each
_NETCONVERT = (
    *("-n", "merge.nod.xml", "-e", "merge.edg.xml", "-x", "merge.con.xml", "-o", NETWORK),
    *("--junctions.limit-turn-speed=-1", "--no-turnarounds", "--offset.disable-normalization"),
    *("--precision=4", "-X", "never"),
)


def write(scenario: Scenario, folder: Path) -> None:
    for name, text in _network(scenario.road, signal_distance(scenario)).items():
        (folder / name).write_text(text, "utf-8")
    with (folder / "merge.rou.xml").open("w", encoding="utf-8") as file:
        file.writelines(route_lines(scenario))
    options = {
        "net-file": NETWORK,
        "route-files": "merge.rou.xml",
        "step-length": scenario.sumo.step_s,
        "step-method.ballistic": "true",
        "seed": scenario.demand.seed,
        "time-to-teleport": -1,
        "no-step-log": "true",
        "xml-validation": "never",
        **MEASURING,
        **({} if scenario.sumo.end_s is None else {"end": scenario.sumo.end_s}),
    }
    lines = "".join(f'    <{name} value="{value}"/>\n' for name, value in options.items())
    (folder / CONFIG).write_text(f"<configuration>\n{lines}</configuration>\n", "utf-8")


@lru_cache(maxsize=8)
def _network(road: Road, signal_m: float | None) -> dict[str, str]:
    """Return the plain sources, and the network that netconvert builds from them."""
    files = plain_xml(road, signal_m)
    program = Path(installation.binary("netconvert"))
    status = program.stat()
    key = _digest(json.dumps([files, _NETCONVERT, str(program), status.st_size, status.st_mtime_ns]))
    if (network := _recall(key)) is None:
        network = _build(files)
        _remember(key, network)
    return {**files, NETWORK: network}


def _build(files: dict[str, str]) -> str:
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as name:
        folder = Path(name)
        for file, text in files.items():
            (folder / file).write_text(text, "utf-8")
        signal = ("--tllogic-files", SIGNAL_PROGRAM) if SIGNAL_PROGRAM in files else ()
        installation.run_program("netconvert", (*_NETCONVERT, *signal), folder)
        return (folder / NETWORK).read_text("utf-8")


def _recall(key: str) -> str | None:
    """Return a cached network. Its first line is a digest, so one that was damaged or edited is built anew."""
    with suppress(OSError, ValueError, RuntimeError):
        digest, _, network = (_cache() / key).read_text("utf-8").partition("\n")
        if digest == _digest(key + network):
            return network
    return None


def _remember(key: str, network: str) -> None:
    with suppress(OSError, RuntimeError):  # Without a cache, a run only starts later.
        (folder := _cache()).mkdir(parents=True, exist_ok=True)
        (folder / key).write_text(f"{_digest(key + network)}\n{network}", "utf-8")
        for old in sorted(folder.iterdir(), key=lambda file: file.stat().st_mtime)[:-MAX_CACHED_NETWORKS]:
            old.unlink()


def _cache() -> Path:
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / usual, "cavmerge", "networks")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
