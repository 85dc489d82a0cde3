"""Make sure that the running script has its dependencies, using nothing but the standard library."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
INSTALLED = VENV / "cavmerge-installed.txt"  # Written last: the requirements that are in place.
UNFINISHED = VENV / "cavmerge-installing.txt"  # While this exists, the folder cannot be trusted.


def use_checkout(extra: str | None = None) -> None:
    """Make this checkout's cavmerge importable. If dependencies are missing, run the script again in `.venv`."""
    sys.path.insert(0, str(ROOT / "src"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted: list[str] = project["dependencies"] + (project["optional-dependencies"][extra] if extra else [])
    inside = Path(sys.prefix).resolve() == VENV.resolve()
    if inside and _is_ready(wanted):
        return
    if not (inside and UNFINISHED.exists()) and all(map(_is_satisfied, wanted)):
        return
    if not _is_ready(wanted):
        try:
            with _lock():
                if not _is_ready(wanted):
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


def _is_satisfied(requirement: str) -> bool:
    """Check one of the `name>=low,<high` lines of pyproject.toml."""
    from importlib import metadata

    def numbers(version: str) -> list[int]:
        return [int(part) for part in re.findall(r"\d+", version)]

    try:
        have = numbers(metadata.version(re.split("[<>]", requirement)[0]))
    except metadata.PackageNotFoundError:
        return False
    bounds = re.findall(r"(>=|<)([\d.]+)", requirement)
    return all((have >= numbers(bound)) == (relation == ">=") for relation, bound in bounds)


def _install(wanted: list[str], extra: str | None) -> None:
    print(f"Dependencies are missing. Installing them into {VENV}; this takes a minute or two.", file=sys.stderr)
    if UNFINISHED.exists():
        shutil.rmtree(VENV)  # A half-written package can look installed to pip.
    base = getattr(sys, "_base_executable", sys.executable)
    if not PYTHON.exists():
        VENV.mkdir(exist_ok=True)
        UNFINISHED.touch()
        _call([base, "-m", "venv", str(VENV)], "On Debian or Ubuntu: sudo apt-get install python3-venv")
    if INSTALLED.exists():
        UNFINISHED.touch()  # Only a folder made here is ever marked for removal.
    target = f".[{extra}]" if extra else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--no-user", "--editable", target]
    _call(pip, "Check the connection to the package index, and run the same command again.")
    INSTALLED.write_text("\n".join(wanted), "utf-8")
    UNFINISHED.unlink(missing_ok=True)


def _call(command: list[str], advice: str) -> None:
    elsewhere = ("PIP_TARGET", "PIP_PREFIX", "PIP_ROOT", "PYTHONPATH")
    environment = {name: value for name, value in os.environ.items() if name not in elsewhere}
    if subprocess.call(command, cwd=ROOT, env=environment, stdout=sys.stderr):
        sys.exit(f"The set-up failed at `{' '.join(command[1:4])}`. {advice}")


@contextmanager
def _lock() -> Iterator[None]:
    """Let one of several first runs install, while the others wait. The system frees the lock of a dead one."""
    with (ROOT / ".venv.lock").open("w") as file:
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
