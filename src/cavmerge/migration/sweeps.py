"""Upgrade the manifest of a sweep or a benchmark, and the files of its runs."""

import copy
import hashlib
from collections.abc import Mapping, Sequence
from pathlib import PureWindowsPath
from statistics import fmean
from typing import Any

from cavmerge.migration import FORMAT_VERSION
from cavmerge.migration.runs import upgrade_summary
from cavmerge.migration.settings import upgrade_settings

_FLOOR_OF_0_2_0 = 1e-3  # s. A benchmark of that release keeps it, so that its published ratios stay as they are.


def loss_floor(benchmark: Mapping[str, Any], losses_of_none: Sequence[float]) -> float:
    """Return the loss that a smaller mean counted as in the release that made a benchmark. Today's have no floor."""
    if (floor := benchmark.get("loss_floor", 0.0)) is not None:
        return float(floor)
    return min(max(round(0.1 * fmean(losses_of_none or [0.0]), 2), 0.01), 2.0)  # as release 0.3.0 worked it out


def upgrade_manifest(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return a manifest in today's format.

    Its `cells` have today's settings. An axis may be a setting that is gone, or one that used to set another, so the
    tables are still labelled from the cells as they were stored, which become `cells_as_run`.
    """
    if stored["format_version"] == FORMAT_VERSION:
        return dict(stored)
    manifest = copy.deepcopy(dict(stored))
    manifest["cells"], manifest["cells_as_run"] = list(map(upgrade_settings, stored["cells"])), manifest["cells"]
    manifest["origin"] = upgrade_origin(stored["origin"])
    if benchmark := manifest.get("benchmark"):
        manifest["controllers"] = benchmark.pop("controllers")
        benchmark["loss_floor"] = None if benchmark.pop("has_loss_floor", False) else _FLOOR_OF_0_2_0
    else:
        names = dict.fromkeys(cell["control"]["controller"] for cell in stored["cells"])
        codes = {name: stored["origin"].get(f"controller {name}", "built-in") for name in names}
        manifest["controllers"] = {name: {"code": code} for name, code in codes.items()}
    return manifest | {"format_version": FORMAT_VERSION}


def upgrade_origin(origin: Mapping[str, str]) -> dict[str, str]:
    """Version 1 named files by their whole paths, and kept the values of variables. A new page must show neither."""
    upgraded: dict[str, str] = {}
    for key, value in origin.items():
        name, text = key, value
        if key.startswith("file "):
            name = f"file {PureWindowsPath(key.removeprefix('file ')).name}"  # It splits at either kind of slash.
        elif key.startswith("SUMO's option "):
            name, text = key.partition(" = ")[0], hashlib.sha256(ascii(value).encode()).hexdigest()[:12]
        upgraded[name] = f"{upgraded[name]}, {text}" if name in upgraded else text
    return upgraded


def upgrade_run(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the summary in a run's file. Release 0.3.0 added the digests of the files that a controller had read."""
    return upgrade_summary({key: value for key, value in stored.items() if key != "files_read"})
