"""What a sweep's results depend on besides their settings, so that unlike results are never mixed."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from cavmerge.bridge.process import installation
from cavmerge.bridge.process.bundle import named_files
from cavmerge.bridge.process.configuration import Configuration
from cavmerge.resources import SUMO_NET
from cavmerge.version import __version__

_PACKAGE = Path(__file__).resolve().parents[2]


def digest_of(contents: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for content in contents:
        digest.update(content.replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def software() -> dict[str, str]:
    """Return the versions, and a digest of the code behind a run's figures, since a checkout can be edited."""
    files = [file for part in ("control", "scenario", "bridge") for file in sorted((_PACKAGE / part).rglob("*.py"))]
    files += [*sorted((_PACKAGE / "results" / "measures").glob("*.py")), *sorted(SUMO_NET.glob("*.*.xml"))]
    return {
        "cavmerge version": __version__,
        "SUMO version": installation.version(),
        "libsumo version": installation.version("libsumo") or installation.version(),
        "cavmerge code": digest_of(file.read_bytes() for file in files),
    }


def of_inputs(users: Iterable[Configuration]) -> dict[str, str]:
    """Return digests of the user's SUMO files, and the options that variables decide."""
    digests = {}
    for user in users:
        for file in filter(None, (user.file, *named_files(user)[0])):
            with file.open("rb") as lines:
                digests[f"file {file}"] = digest_of(lines)
        for name, typed in {**user.stored, **user.given}.items():
            if "${" in typed:
                digests[f"SUMO's option {name} = {typed}"] = user.value(name)
    return digests
