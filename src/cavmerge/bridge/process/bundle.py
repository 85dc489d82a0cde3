"""The files of a user's SUMO scenario, as data for workers that share no file system."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cavmerge.bridge.process import configuration, outputs
from cavmerge.bridge.process.configuration import Configuration
from cavmerge.errors import InputError


@dataclass(frozen=True)
class Bundle:
    """A copy of a SUMO scenario's files that can be sent to another machine."""

    config: str | None
    files: dict[str, bytes]
    """By path, relative to the folder that holds them all."""
    folders: tuple[str, ...]
    """Those that must exist, such as the outputs'."""
    values: dict[str, str]
    """SUMO's options, with paths from the configuration's folder, or else from the one that holds all."""
    given: tuple[str, ...]
    """The names of those that came from the command line."""
    network: bytes | None = None
    """The file of `--network`."""

    @classmethod
    def of(cls, config: Path | None, options: Sequence[str] = (), network: str | None = None) -> "Bundle":
        user = configuration.resolve(config, options)
        sources, written = outputs.named_files(user)
        home = user.file.parent if user.file else Path.cwd()
        # Links are not followed: a file is sent under the name by which SUMO will ask for it.
        named = [file for name in user.names() if name in configuration.file_options() for file in user.files(name)]
        folders = {home, *(tidy(step) for file in (*sources, *written, *named) for step in way_to(file))}
        try:
            root = Path(os.path.commonpath(list(map(tidy, folders))))
        except ValueError as error:
            raise InputError(f"for a cluster, the files of {config} must all be on one drive") from error

        def inside(path: Path) -> str:
            return tidy(path).relative_to(root).as_posix()

        return cls(
            inside(user.file) if user.file else None,
            {inside(file): file.read_bytes() for file in sources},
            tuple(sorted(map(inside, folders))),
            user.values(lambda file: Path(os.path.relpath(file, home if user.file else root))),
            (*user.given, *user.appended),
            Path(network).read_bytes() if network else None,
        )

    def unpack(self, root: Path) -> Path | None:
        """Write the files under `root`, and return the configuration's path."""
        for folder in self.folders:
            (root / folder).mkdir(parents=True, exist_ok=True)
        for name, content in self.files.items():
            (root / name).write_bytes(content)
        if self.config is None:
            return None
        configuration.write(root / self.config, self.values)
        return root / self.config

    def options(self, root: Path) -> list[str]:
        """Return the command line's options, for the files under `root`."""
        unpacked = Configuration(root / (self.config or "none"), self.values)
        paths = configuration.file_options()
        return [
            f"--{name}={','.join(map(str, unpacked.items(name))) if name in paths else self.values[name]}"
            for name in self.given
        ]


def tidy(path: Path) -> Path:
    return Path(os.path.normpath(path))


def way_to(file: Path) -> list[Path]:
    """Return a file's folder, and each that its path enters only to leave it by `..`."""
    return [file.parent, *(folder.parent for folder in file.parents if folder.name == "..")]
