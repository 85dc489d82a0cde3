"""Upgrade what is stored of a failure search. `version` is that of its manifest."""

from collections.abc import Mapping
from pathlib import PureWindowsPath
from typing import Any

from cavmerge.migration.sweeps import upgrade_origin


def upgrade_search_origin(origin: Mapping[str, str], version: int) -> dict[str, str]:
    """Return what a search's runs came from. Version 1 named the controller's file with its folders."""
    if version > 1:
        return dict(origin)
    file, colon, class_name = origin["controller"].rpartition(":")
    return upgrade_origin(origin) | {"controller": f"{PureWindowsPath(file).name}{colon}{class_name}"}


def upgrade_search_run(run: Mapping[str, Any], version: int) -> dict[str, Any]:
    """Return a line of a search's journal.

    Version 1 listed the files that the controller read. It kept no trace, and only a run's gravest kind of failure.
    """
    if version > 1:
        return dict(run)
    kinds = [run["kind"]] if run["avoidable"] else []
    return {key: value for key, value in run.items() if key != "files"} | {"trace": "", "kinds": kinds}
