"""The files that SUMO writes: which they are, where they go, and whether they are whole.

SUMO puts `--output-prefix` between the folder and the name of every output, also of those that an additional file
names. So a prefix that climbs to the root with `../`, and then descends, sends all of them to one folder.
"""

import os
import shutil
import tempfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from cavmerge.bridge.process import configuration, contents
from cavmerge.bridge.process.configuration import Configuration
from cavmerge.errors import InputError

# Each of SUMO's other options that take a path names an output.
INPUT_OPTIONS = (
    *("net-file", "weight-files", *contents.TYPE_OPTIONS, "astar.all-distances", "astar.landmark-distances"),
    *("fcd-output.filter-edges.input-file", "device.ssm.filter-edges.input-file", "device.fcd-replay.files"),
)
GUI_OPTIONS = ("gui-settings-file", "edgedata-files", "alternative-net-file", "selection-file")
TABLES_OPTION = "phemlight-path"  # It names a folder.
_DEVICE_OUTPUTS = ("device.ssm.file", "device.toc.file")  # SUMO does not list these as paths.
_TAIL = 4096  # bytes, which hold the last line of an XML file


def output_options(user: Configuration) -> list[str]:
    paths = [name for name in user.names() if name in configuration.file_options() or name in _DEVICE_OUTPUTS]
    return [name for name in paths if name not in (*INPUT_OPTIONS, *GUI_OPTIONS, TABLES_OPTION)]


def named_files(user: Configuration) -> tuple[list[Path], list[Path]]:
    """Return every file that SUMO reads, the configuration aside, and those that it writes."""
    found = contents.read(file for name in INPUT_OPTIONS for file in user.files(name))
    tables = [file for folder in user.files(TABLES_OPTION) for file in sorted(folder.rglob("*")) if file.is_file()]
    return found.inputs + tables, written_files(user)


def written_files(user: Configuration) -> list[Path]:
    return [as_written(file, user.value("output-prefix")) for file in _named_outputs(user)]


def as_written(file: Path, prefix: str) -> Path:
    """Return the path that SUMO gives an output. A prefix can name a folder."""
    return Path(f"{file.parent}/{prefix}{file.name}")


def check_names(user: Configuration) -> None:
    """Refuse two outputs that `redirected` would make one."""
    by_name: dict[str, Path] = {}
    for file in _named_outputs(user):
        if (other := by_name.setdefault(file.name, file)).resolve() != file.resolve():
            raise InputError(
                f"SUMO's outputs {other} and {file} have the same name. The outputs of each run go into one folder "
                "under --out, so rename one of them"
            )


@contextmanager
def redirected(config: str | None, options: Sequence[str], folder: Path, label: str) -> Iterator[tuple[str, ...]]:
    """Yield `options`, changed so that each output goes into `folder`. Its name has the user's prefix and `label`."""
    user, folder = configuration.resolve(config, options), folder.absolute()
    check_names(user)
    folder.mkdir(parents=True, exist_ok=True)
    origins = {Path.cwd(), *(file.parent for file in (user.file, *_named_outputs(user)) if file)}
    with ExitStack() as stack:
        if any(mark in str(folder) for mark in ("TIME", "${", ",~")):  # SUMO would fill these in.
            link = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="cavmerge-")), "outputs")
            link.symlink_to(folder, target_is_directory=True)
            folder = link
        if any(origin.drive != folder.drive for origin in origins):
            raise InputError(f"SUMO's outputs cannot go to {folder}: choose an --out on the drive of your scenario")
        climb = "../" * max(len(origin.resolve().parts) for origin in origins)
        way = folder.relative_to(folder.anchor).as_posix()
        prefix = f"{climb}{way}/{own_prefix(user.value('output-prefix'))}{label}"
        yield (*options, f"--output-prefix={prefix}")  # `configuration.resolve` lets it replace the user's.


def own_prefix(prefix: str) -> str:
    """Return the part of a prefix that goes into a file's name."""
    return prefix.replace("\\", "/").rpartition("/")[2]


def in_scratch(scratch: Path, name: str, prefix: str) -> Path:
    """Return the path to give SUMO for a file of cavmerge's own. It lies so deep that no prefix leads out of there."""
    file = scratch.joinpath(*["_"] * prefix.count(".."), name)
    for place in (file, Path(os.path.normpath(as_written(file, prefix)))):
        place.parent.mkdir(parents=True, exist_ok=True)
    return file


def is_cut_short(file: Path) -> bool:
    """Tell whether SUMO has left an XML file unfinished. It reports no failed write, as on a full disk."""
    try:
        with contents.open_xml(file) as stream:
            start = stream.read(len(b"<?xml"))
            stream.seek(max(0, stream.seek(0, os.SEEK_END) - _TAIL))
            last_line = stream.read().rstrip().rpartition(b"\n")[2]
    except (OSError, EOFError, zlib.error):
        return True
    if start != b"<?xml":  # Another format has no end to look for.
        return not shutil.disk_usage(file.parent).free
    # All but the root element's own tags are indented.
    return not (last_line.endswith(b">") and (last_line.startswith(b"</") or _is_empty_root(last_line)))


def _is_empty_root(line: bytes) -> bool:
    return line.startswith(b"<") and line.endswith(b"/>")


def _named_outputs(user: Configuration) -> list[Path]:
    in_files = contents.read(file for name in contents.TYPE_OPTIONS for file in user.files(name)).outputs
    return [file for name in output_options(user) for file in user.files(name)] + in_files
