"""Make sure that the running script has its dependencies, using nothing but the standard library."""

import os
import platform
import re
import shutil
import signal
import subprocess
import sys
import time
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON_IN_VENV = "Scripts/python.exe" if sys.platform == "win32" else "bin/python"
PYTHON = VENV / PYTHON_IN_VENV
BASE_PYTHON: str = getattr(sys, "_base_executable", sys.executable)
PIP_FLAGS = ("--disable-pip-version-check", "--no-user", "--no-input")
INSTALLED = VENV / "cavmerge-installed.txt"  # Written last: the requirements that are in place.
UNFINISHED = VENV / "cavmerge-installing.txt"  # While this exists, the folder cannot be trusted.
LOG = VENV / "cavmerge-install.log"  # Kept only if the set-up fails.
_STEP = re.compile(r"(?:Collecting|Downloading) ([A-Za-z][\w.]*(?:-[A-Za-z][\w.]*)*)|(Installing) collected")
_CAUSES = {
    "No space left": "Free some disk space, and run the same command again.",
    "ConnectionError|ConnectTimeout|ReadTimeout|ProxyError|SSLError|Failed to fetch": (
        "Check the connection to the package index, and run the same command again."
    ),
    "No matching distribution": "The package index has no such package for this system and this version of Python.",
}


def use_checkout(extra: str | None = None, meanwhile: Callable[[], None] = lambda: None) -> None:
    """Make this checkout's cavmerge importable. If dependencies are missing, run the script again in `.venv`.

    `meanwhile` is called as an install begins, to start work that need not wait for it.
    """
    sys.path.insert(0, str(ROOT / "src"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted: list[str] = project["dependencies"] + (project["optional-dependencies"][extra] if extra else [])
    inside = Path(sys.prefix).resolve() == VENV.resolve()
    if inside and _is_ready(wanted):
        return
    if not (inside and UNFINISHED.exists()) and all(map(is_satisfied, wanted)):
        return
    if not _is_ready(wanted):
        try:
            with lock(ROOT / ".venv.lock"):
                if not _is_ready(wanted):
                    meanwhile()
                    _install(wanted, extra)
        except KeyboardInterrupt:
            print("\nThe install was interrupted. The same command starts it again.", file=sys.stderr)
            sys.exit(130)
        except OSError as error:
            sys.exit(f"Cannot set up {VENV}: {error}")
    command = [str(PYTHON), *sys.argv]
    if sys.platform != "win32":
        os.execv(PYTHON, command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the child, which answers it.
    sys.exit(subprocess.call(command))


def _is_ready(wanted: list[str]) -> bool:
    if UNFINISHED.exists() or not PYTHON.exists() or not INSTALLED.exists():
        return False
    return set(wanted) <= set(INSTALLED.read_text("utf-8").splitlines())


def is_satisfied(requirement: str) -> bool:
    """Check one of the `name>=low,<high; marker` lines of pyproject.toml."""
    from importlib import metadata

    requirement, _, marker = requirement.partition(";")
    if marker and not applies(marker, sys.platform, platform.machine(), platform.release()):
        return True

    def numbers(version: str) -> list[int]:
        return [int(part) for part in re.findall(r"\d+", version)]

    try:
        have = numbers(metadata.version(re.split("[<>]", requirement)[0]))
    except metadata.PackageNotFoundError:
        return False
    bounds = re.findall(r"(>=|<)([\d.]+)", requirement)
    return all((have >= numbers(bound)) == (relation == ">=") for relation, bound in bounds)


def applies(marker: str, system: str, machine: str, release: str) -> bool:
    """Evaluate one of our own markers. They compare only text, so they read the same as Python."""
    names = {"sys_platform": system, "platform_machine": machine, "platform_release": release}
    names["python_version"] = "{}.{}".format(*sys.version_info)  # From 3.10 to 3.99, it sorts as text too.
    return bool(eval(marker, {"__builtins__": {}}, names))


def _install(wanted: list[str], extra: str | None) -> None:
    print(f"Dependencies are missing. Installing them into {VENV}; this takes a minute or two.", file=sys.stderr)
    if UNFINISHED.exists():
        shutil.rmtree(VENV)  # A half-written package can look installed to pip.
    if not PYTHON.exists():
        VENV.mkdir(exist_ok=True)
        UNFINISHED.touch()
        _call([BASE_PYTHON, "-m", "venv", str(VENV)], "On Debian or Ubuntu: sudo apt-get install python3-venv")
    if INSTALLED.exists():
        UNFINISHED.touch()  # Only a folder made here is ever marked for removal.
    target = f".[{extra}]" if extra else "."
    _call([*_installer(), "--editable", target], "Mend that, and run the same command again.")
    LOG.unlink()
    INSTALLED.write_text("\n".join(wanted), "utf-8")
    UNFINISHED.unlink(missing_ok=True)


def _installer() -> list[str]:
    """Return the command that installs into `.venv`. One made by uv has no pip."""
    pip = [str(PYTHON), "-m", "pip"]
    if subprocess.run([*pip, "--version"], env=environment(), capture_output=True, check=False).returncode:
        if uv := shutil.which("uv"):
            return [uv, "pip", "install", "--python", str(PYTHON)]
        advice = f"{VENV} has no pip, and this Python cannot add it. Install uv, or remove that folder."
        _call([str(PYTHON), "-m", "ensurepip"], advice)
    return [*pip, "install", *PIP_FLAGS]


def environment() -> dict[str, str]:
    elsewhere = ("PIP_TARGET", "PIP_PREFIX", "PIP_ROOT", "PYTHONPATH")
    kept = {name: value for name, value in os.environ.items() if name not in elsewhere}
    return kept | {"CAVMERGE_PURE": "1"}  # Else the build hook would compile, and keep pip waiting.


def _call(command: list[str], advice: str) -> None:
    """Run a command, and show its progress in place of its output."""
    lines, progress = [], _Progress()
    with (
        LOG.open("w", encoding="utf-8") as log,
        subprocess.Popen(
            command, cwd=ROOT, env=environment(), stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        ) as process,
    ):
        for raw in process.stdout or ():
            lines.append(line := raw.decode(errors="replace").rstrip())
            print(line, file=log, flush=True)
            progress.show(line)
    progress.end()
    if process.returncode:
        advice = next((text for sign, text in _CAUSES.items() if re.search(sign, "\n".join(lines))), advice)
        ending = "\n".join(f"  {line}" for line in [line for line in lines if line.strip()][-8:])
        sys.exit(f"The set-up failed at `{' '.join(command[1:4])}`:\n{ending}\n{advice} The whole output is in {LOG}.")


class _Progress:
    """One line that is written anew at a terminal; elsewhere, a line for each of pip's two phases."""

    def __init__(self) -> None:
        self._packages: set[str] = set()
        self._last = ""

    def show(self, line: str) -> None:
        if not (step := _STEP.match(line.strip())):
            return
        if step[1]:
            self._packages.add(step[1].lower().replace("_", "-"))
        phase = "Fetching packages" if step[1] else "Unpacking them"
        if sys.stderr.isatty():
            detail = f": {len(self._packages)} so far, now {step[1]}" if step[1] else " ..."
            print(f"\r{phase + detail:<70.70}", end="", file=sys.stderr, flush=True)
        elif phase != self._last:
            print(f"{phase} ...", file=sys.stderr, flush=True)
        self._last = phase

    def end(self) -> None:
        if self._last and sys.stderr.isatty():
            print(file=sys.stderr)


@contextmanager
def lock(path: Path) -> Iterator[None]:
    """Let one of several first runs do the work, while the others wait. The system frees the lock of a dead one."""
    with path.open("w") as file:
        while True:
            try:
                if sys.platform == "win32":
                    import msvcrt

                    msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
                else:
                    import fcntl

                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            except (BlockingIOError, PermissionError):
                time.sleep(0.5)
        yield
