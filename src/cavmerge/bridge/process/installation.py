"""SUMO's programs and libraries, always those of the installed wheels."""

import importlib
import locale
import os
import re
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout, suppress
from functools import cache
from pathlib import Path
from typing import Any

from cavmerge.bridge import Api
from cavmerge.errors import CavmergeError, InputError

_PACKAGES = (
    "  Debian, Ubuntu: sudo apt-get install libgl1 libx11-6 libxext6 libxrender1 libatomic1\n"
    "  Fedora, RHEL:   sudo dnf install libglvnd-glx libX11 libXext libXrender libatomic\n"
    "  macOS:          brew install --cask xquartz\n"
    "  Windows:        the Microsoft Visual C++ Redistributable"
)
_INSTALLED_IN = Path(__file__).resolve().parents[3]
_MISSING_LIBRARY = re.compile("cannot open shared object|error while loading shared|Library not loaded|DLL load")
_WATCHER = ("/bin/sh", "-c", "read line; kill -s KILL 0")
_WINDOWS_WATCHER = (sys.executable, "-I", "-S", "-c", "import os, sys; os.kill(int(sys.stdin.read()), 9)")

# In a process group of its own, a child is spared the terminal's Ctrl-C, and is ended in good order instead.
OWN_PROCESS_GROUP: dict[str, Any] = {
    "start_new_session": True,
    "creationflags": getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
}


@cache
def home() -> Path:
    """Return the wheel's folder. Importing `sumo` could find a user's script of that name instead."""
    for entry in sys.path:
        if Path(entry, "sumo", "__init__.py").is_file() and Path(entry, "sumo", "bin").is_dir():
            return Path(entry, "sumo").absolute()
    raise CavmergeError("SUMO is not installed in this Python: pip install eclipse-sumo")


def binary(name: str) -> str:
    """Return a program's path. `sumolib.checkBinary` would prefer a stale SUMO_HOME to the wheel."""
    return str(home() / "bin" / (f"{name}.exe" if sys.platform == "win32" else name))


def environment() -> dict[str, str]:
    """Return the variables with which SUMO finds the wheel's schemas and map projections, and the user's files."""
    projections = str(home() / "data" / "proj")
    variables = {"SUMO_HOME": str(home()), "PROJ_DATA": projections, "PROJ_LIB": projections}
    # In the C locale, Python takes file names for UTF-8, and SUMO can open none that has an accent.
    return variables | ({"LC_ALL": "C.UTF-8"} if locale.getencoding() == "ANSI_X3.4-1968" else {})


@contextmanager
def wheel_environment() -> Iterator[None]:
    """Set those variables for libsumo, and put the user's own back afterwards."""
    wanted = environment()
    before = {name: os.environ[name] for name in wanted if name in os.environ}
    os.environ.update(wanted)
    try:
        yield
    finally:
        for name in wanted:
            os.environ.pop(name, None)
        os.environ.update(before)


@cache
def version(package: str = "eclipse-sumo") -> str:
    """Return the version of SUMO in a wheel, or "" if that is not installed."""
    from importlib import metadata

    try:
        return ".".join(metadata.version(package).split(".")[:3])
    except metadata.PackageNotFoundError:
        return ""


def search_path() -> list[str]:
    """Return `sys.path` with the user's own folders last, so that no file there takes a library's place."""
    script = getattr(sys.modules.get("__main__"), "__file__", None)
    own = {Path.cwd(), Path(script or "x").resolve().parent} - {_INSTALLED_IN, home().parent}
    return sorted(sys.path, key=lambda entry: Path(entry).resolve() in own)


def check_libraries(output: str) -> None:
    """Raise an error with the packages to install, if `output` says that a system library is missing."""
    if _MISSING_LIBRARY.search(output):
        raise CavmergeError(f"SUMO needs a system library that is missing:\n  {output.strip()}\nInstall:\n{_PACKAGES}")


def import_module(name: str) -> Api:
    """Import one of SUMO's modules. They print hints and warnings, which must stay off standard output."""
    if not sys.modules.get(name):
        before, sys.path[:] = sys.path[:], search_path()
        try:
            with wheel_environment(), redirect_stdout(sys.stderr):
                # With LIBSUMO_AS_TRACI, each of the two imports the other, and only this order works.
                importlib.import_module("traci")
                importlib.import_module(name)
        finally:
            sys.path[:] = [*before, *(entry for entry in sys.path if entry not in before)]
    return sys.modules[name]


def import_libsumo() -> Api | None:
    """Return libsumo, or None where it is not installed: some systems have no wheel."""
    try:
        return import_module("libsumo")
    except ImportError as error:
        if isinstance(error, ModuleNotFoundError) and error.name == "libsumo":
            return None
        check_libraries(str(error))
        raise CavmergeError(f"libsumo cannot be imported ({error}); try --backend traci") from error


def describe_exit(status: int) -> str:
    with suppress(ValueError):
        return f"signal {signal.Signals(-status).name}"
    return f"exit status {status}"


@contextmanager
def started(command: Sequence[str], **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """Run one of SUMO's programs for no longer than the block, or than this process, however that ends.

    A SUMO whose client is killed before it has connected would listen on the network for good. So a watcher waits for
    the end of a pipe that only this process holds, and then kills its process group. It starts first, and SUMO is
    born into that group, so there is no moment at which SUMO is unwatched. Windows has no such groups, and there the
    watcher is told SUMO's id.
    """
    is_windows, silent = sys.platform == "win32", subprocess.DEVNULL
    group: dict[str, Any] = OWN_PROCESS_GROUP if is_windows else {"process_group": 0}
    watch = _WINDOWS_WATCHER if is_windows else _WATCHER
    with subprocess.Popen(watch, stdin=subprocess.PIPE, stdout=silent, stderr=silent, bufsize=0, **group) as watcher:
        group = group if is_windows else {"process_group": watcher.pid}
        with subprocess.Popen(command, stdin=silent, env=os.environ | environment(), **group, **options) as process:
            try:
                if is_windows and watcher.stdin:
                    watcher.stdin.write(str(process.pid).encode())
                yield process
            finally:
                process.kill()
                watcher.kill()


def run_program(name: str, arguments: Sequence[str], folder: Path | None = None) -> str:
    """Run one of SUMO's programs to its end, and return what it printed. If it fails, its own message is the error."""
    with started([binary(name), *arguments], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        printed, errors = process.communicate()
    if process.returncode:
        output = (printed + errors).decode(errors="replace").strip()
        check_libraries(output)
        if process.returncode != 1:  # SUMO's programs report every error of their own with 1.
            raise CavmergeError(f"{name} crashed with {describe_exit(process.returncode)}:\n{output}".strip())
        raise InputError(f"{name} refused its input:\n{output}")
    return printed.decode(errors="replace")


def command_errors() -> tuple[type[Exception], ...]:
    """Return what a refused TraCI command raises. Importing libsumo rebinds one of traci's two names."""
    return (import_module("traci.connection").TraCIException, import_module("traci.exceptions").TraCIException)


def sumo_errors() -> tuple[type[Exception], ...]:
    """Return what is raised when SUMO refuses a command, quits or dies."""
    modules = [import_module("traci.exceptions"), *filter(None, map(sys.modules.get, ("libsumo", "libtraci")))]
    return (*command_errors(), ConnectionError, *(module.FatalTraCIError for module in modules))
