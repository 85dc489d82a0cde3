"""The software behind a run's figures. A worker, and a folder that is resumed, must have the command's."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from cavmerge.bridge.process import installation
from cavmerge.resources import SCENARIOS, SUMO_NET
from cavmerge.version import __version__

_OWN_FILES = {
    Path(__file__).resolve().parents[2]: (".py",),
    SCENARIOS: (".toml", ".xml", ".sumocfg"),
    SUMO_NET: (".xml", ".sumocfg"),
}


def software() -> dict[str, str]:
    """Return the versions, and a digest of all of cavmerge's code and data, since a checkout can be edited."""
    files = (file for folder, kinds in _OWN_FILES.items() for file in _files_in(folder, kinds))
    return {
        "cavmerge version": __version__,
        "SUMO version": installation.version(),
        "libsumo version": installation.version("libsumo") or installation.version(),
        "cavmerge code": digest_of(file.read_bytes() for file in files),
    }


def digest_of(contents: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for content in contents:
        digest.update(content.replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def _files_in(folder: Path, kinds: tuple[str, ...]) -> list[Path]:
    """Return them in an order that is the same on every system, and without the hidden files of editors."""
    files = (file for file in folder.rglob("[!.]*") if file.suffix in kinds)
    return sorted(files, key=Path.as_posix)
