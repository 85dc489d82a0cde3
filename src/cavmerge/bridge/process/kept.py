"""The `sumo/` folder of a run: all that plain `sumo` needs to repeat it, and the log.

The user's files are copied, and every path is relative and has only plain characters. So the folder can be moved or
mailed, and it says nothing of the user's own folders or environment.
"""

import os
import re
import shutil
from dataclasses import replace
from itertools import count
from pathlib import Path

from cavmerge.bridge.process import bundle, configuration, contents, inputs, outputs
from cavmerge.bridge.process.road_builder import CONFIG
from cavmerge.privacy import without_secrets, without_values
from cavmerge.scenario.settings import Scenario

LOG = "sumo.log"
_COPIES = "input"


def keep_input(scenario: Scenario, arguments: list[str], scratch: Path, folder: Path) -> None:
    """Fill `folder` for a run that was prepared in `scratch`, with the options that this run has."""
    sumo, metered = scenario.sumo, scenario.meter.law != "none"
    for file in scratch.iterdir():
        if file.is_file() and not file.is_symlink():
            shutil.copyfile(file, folder / file.name)
    if not (sumo.config or sumo.options or metered):
        return
    user = configuration.resolve(sumo.config or scratch / CONFIG, sumo.options)
    run = replace(user, given={**inputs.named(arguments), **user.given})
    places = _Places(run, scratch, folder)
    values = {name: places.value(name) for name in run.names()}
    if metered:
        own = values.get("additional-files") if "additional-files" in user else None
        values["additional-files"] = ",".join(filter(None, (own, inputs.DETECTORS)))
    configuration.write(folder / CONFIG, values)


def keep_log(scenario: Scenario, log: Path, folder: Path) -> None:
    variables = configuration.resolve(scenario.sumo.config, scenario.sumo.options).variables()
    with log.open(encoding="utf-8", errors="replace") as lines, (folder / LOG).open("w", encoding="utf-8") as copy:
        copy.writelines(without_secrets(line, variables) for line in lines)


class _Places:
    """Gives each file of a configuration its place in the folder, and copies it there if SUMO reads it."""

    def __init__(self, run: configuration.Configuration, scratch: Path, folder: Path) -> None:
        self._run, self._scratch, self._folder = run, scratch, folder
        self._outputs = outputs.output_options(run)
        self._places: dict[Path, str] = {}
        self._taken = {LOG, _COPIES, CONFIG, *(file.name for file in scratch.iterdir())}

    def value(self, name: str) -> str:
        """Return an option's value. Where that is no path, its variables stay as they were typed."""
        if name in self._outputs or name in configuration.file_options():
            return ",".join(
                self._place(item, name) if isinstance(item, Path) else item for item in self._run.items(name)
            )
        typed = self._run.typed(name)
        return outputs.own_prefix(typed) if name == "output-prefix" else typed

    def _place(self, file: Path, option: str) -> str:
        if file.parent == self._scratch:
            return file.name
        if file not in self._places:
            self._places[file] = self._free_name(file.name) if option in self._outputs else self._copy(file, option)
        return self._places[file]

    def _copy(self, file: Path, option: str) -> str:
        """Copy a file with those that it names by a relative path. They keep their places around it."""
        place = Path(_COPIES, self._free_name(file.name))
        (self._folder / _COPIES).mkdir(exist_ok=True)
        if file.is_dir():
            shutil.copytree(file, self._folder / place, dirs_exist_ok=True)
            return f"{place.as_posix()}/"
        # A network names no other file, and a large one takes seconds to read.
        found = contents.read([file] if option in contents.TYPE_OPTIONS else [])
        read = [one for one in found.inputs or [file] if file.parent in one.parents and one.is_file()]
        written = [one for one in found.outputs if file.parent in one.parents]
        if len(read) + len(written) > 1:
            ways = [bundle.tidy(way) for one in read + written for way in bundle.way_to(one)]
            levels = len(bundle.tidy(file.parent).parts) - len(Path(os.path.commonpath(ways)).parts)
            place = Path(f"{place}.files", *["_"] * levels, place.name)
        home = self._folder / place.parent
        for one in read + written:
            copy = home / (place.name if one == file else one.relative_to(file.parent))
            for way in bundle.way_to(copy):
                bundle.tidy(way).mkdir(parents=True, exist_ok=True)
            if one in read:
                shutil.copyfile(one, copy)
        return place.as_posix()

    def _free_name(self, name: str) -> str:
        """SUMO splits a name at commas and decodes %, and it finds one with an accent only in some locales."""
        plain = re.sub(r"[^\w.-]+", "_", without_values(name, self._run.variables()), flags=re.ASCII).lstrip("_")
        free = next(one for n in count(1) if (one := plain if n == 1 else f"{n}-{plain}").lower() not in self._taken)
        self._taken.add(free.lower())
        return free
