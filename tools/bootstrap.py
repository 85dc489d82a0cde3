"""Make sure that the running script has its dependencies, starting with nothing but the standard library."""

import os
import shutil
import signal
import subprocess
import sys
import time
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON_IN_VENV = "Scripts/python.exe" if sys.platform == "win32" else "bin/python"
PYTHON = VENV / PYTHON_IN_VENV
BASE_PYTHON: str = getattr(sys, "_base_executable", sys.executable)
PIP_FLAGS = ("--disable-pip-version-check", "--no-user", "--no-input")
INSTALLED = VENV / "cavmerge-installed.txt"  # Written last: the requirements that are in place.
UNFINISHED = VENV / "cavmerge-installing.txt"  # While this exists, the folder cannot be trusted.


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
            with lock(ROOT / ".venv.lock") as held:
                if not _is_ready(wanted):
                    meanwhile()
                    _install(wanted, extra, held)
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


def is_satisfied(line: str) -> bool:
    """Tell whether this Python meets a requirement of pyproject.toml."""
    from importlib import metadata

    try:
        from packaging.requirements import Requirement  # A Python that lacks it lacks Matplotlib too.

        wanted = Requirement(line)
        if wanted.marker and not wanted.marker.evaluate():
            return True
        return wanted.specifier.contains(metadata.version(wanted.name), prereleases=True)
    except ImportError:  # `metadata` raises one too, for a package that is not installed.
        return False


def _install(wanted: list[str], extra: str | None, held: IO[str]) -> None:
    print(f"Dependencies are missing. Installing them into {VENV}; this takes a minute or two.", file=sys.stderr)
    if UNFINISHED.exists():
        shutil.rmtree(VENV)  # A half-written package can look installed to pip.
    if not PYTHON.exists():
        VENV.mkdir(exist_ok=True)
        UNFINISHED.touch()
        _call([BASE_PYTHON, "-m", "venv", str(VENV)], held, "On Debian or Ubuntu: sudo apt-get install python3-venv")
    if INSTALLED.exists():
        UNFINISHED.touch()  # Only a folder made here is ever marked for removal.
    target = f".[{extra}]" if extra else "."
    _call([*_installer(held), "--editable", target], held, "Mend that, and run the same command again.")
    INSTALLED.write_text("\n".join(wanted), "utf-8")
    UNFINISHED.unlink(missing_ok=True)


def _installer(held: IO[str]) -> list[str]:
    """Return the command that installs into `.venv`. One made by uv has no pip."""
    pip = [str(PYTHON), "-m", "pip"]
    if subprocess.run([*pip, "--version"], env=environment(), capture_output=True, check=False).returncode:
        if uv := shutil.which("uv"):
            return [uv, "pip", "install", "--python", str(PYTHON)]
        advice = f"{VENV} has no pip, and this Python cannot add it. Install uv, or remove that folder."
        _call([str(PYTHON), "-m", "ensurepip"], held, advice)
    return [*pip, "install", *PIP_FLAGS]


def environment() -> dict[str, str]:
    elsewhere = ("PIP_TARGET", "PIP_PREFIX", "PIP_ROOT", "PYTHONPATH")
    kept = {name: value for name, value in os.environ.items() if name not in elsewhere}
    return kept | {"CAVMERGE_PURE": "1"}  # Else the build hook would compile, and keep pip waiting.


def _call(command: list[str], held: IO[str], advice: str) -> None:
    """Run a step of the set-up, which shows its own progress on standard error.

    It gets the locked file as its input, so that the lock lasts until it ends, even if this process is killed.
    """
    if subprocess.call(command, cwd=ROOT, env=environment(), stdin=held, stdout=sys.stderr):
        sys.exit(f"The set-up failed at `{' '.join(command[1:4])}`, for the reason given above. {advice}")


@contextmanager
def lock(path: Path) -> Iterator[IO[str]]:
    """Let one of several first runs do the work, while the others wait. The system frees the lock of a dead one."""
    with path.open("w+") as file:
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
        yield file
