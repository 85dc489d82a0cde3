"""Start SUMO, in this process or behind a socket, and make sure that it ends."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.process import configuration, installation
from cavmerge.errors import CavmergeError, InputError, notify

_PORT_ATTEMPTS = 5
_POLL = 0.005  # s
_GRACE = 10.0  # s for SUMO to write its outputs and quit
_EXIT_WAIT = 2.0  # s between the end of a dying SUMO's socket and that of its process

_processes: dict[Path, subprocess.Popen[bytes]] = {}
"""Those that run now, by their log."""


def start(arguments: Sequence[str], log: Path, backend: str, gui: bool = False) -> AbstractContextManager[Api]:
    """Return a context in which SUMO runs with `arguments`, and prints to `log`."""
    if uses_socket(backend, gui):
        return _behind_socket([installation.binary("sumo-gui" if gui else "sumo"), *arguments], log)
    return _in_process(arguments, log)


def uses_socket(backend: str, gui: bool = False) -> bool:
    if gui or backend == "traci":
        return True
    missing = installation.import_libsumo() is None
    check_libsumo("" if missing else sys.modules["libsumo"].getVersion()[1].removeprefix("SUMO "))
    return missing


def check_libsumo(version: str) -> None:
    """Say so if libsumo is missing, or is another SUMO than the programs are."""
    programs = installation.version()
    if not version:
        notify("libsumo is not installed, so SUMO runs behind a socket: the results are the same, but come slower")
    elif programs and version != programs:
        notify(f"libsumo is SUMO {version}, but sumo, sumo-gui and netconvert are {programs}: results can differ")


def sumo_says(log: Path, error: BaseException | None = None) -> str:
    """Return SUMO's output from its first error on, how it crashed if it did, and what the exception adds."""
    crash = _crash(_processes.get(log), error)
    text = log.read_text("utf-8", errors="replace")
    text = text[text.find("Error:") :].strip() if "Error:" in text else text[-2000:].strip()
    extra = crash or str(error or "").strip()
    return text if extra in text or extra == "Process Error" else f"{text}\n{extra}".strip()


def _crash(process: subprocess.Popen[bytes] | None, error: BaseException | None) -> str:
    if process is None or isinstance(error, installation.command_errors()):
        return ""
    with suppress(subprocess.TimeoutExpired):
        if (status := process.wait(_EXIT_WAIT)) not in (0, 1):  # With 1, SUMO has said why.
            return f"Error: SUMO ended with {installation.describe_exit(status)}"
    return ""


@contextmanager
def _in_process(arguments: Sequence[str], log: Path) -> Iterator[Api]:
    libsumo = installation.import_module("libsumo")
    with installation.wheel_environment(), _native_output_to(log):
        if libsumo.isLoaded():
            raise InputError("libsumo already runs a simulation in this process: close it, or use backend='traci'")
        try:
            try:
                libsumo.start(["sumo", *arguments])
            except installation.sumo_errors() as error:
                raise InputError(f"SUMO could not load the scenario:\n{sumo_says(log, error)}") from error
            if not libsumo.isLoaded():
                raise InputError(f"SUMO did not start a simulation:\n{sumo_says(log)}")
            yield libsumo
        finally:
            with suppress(*installation.sumo_errors()):
                libsumo.close()


@contextmanager
def _behind_socket(command: Sequence[str], log: Path) -> Iterator[Api]:
    for _ in range(_PORT_ATTEMPTS):
        log.write_bytes(b"")
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        with _process(configuration.override(command, {"remote-port": str(port)}), log) as process:
            if connection := _connect(port, process):
                try:
                    yield connection
                finally:
                    with suppress(*installation.sumo_errors(), OSError):
                        connection.close(wait=False)
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(_GRACE)
                return
            message = sumo_says(log)
        installation.check_libraries(message)
        if "Unable to create listening socket" not in message:  # Else another process took the port first.
            raise InputError(f"SUMO could not load the scenario:\n{message}")
    raise CavmergeError("SUMO found no free port for the TraCI socket")


@contextmanager
def _process(command: Sequence[str], log: Path) -> Iterator[subprocess.Popen[bytes]]:
    with log.open("ab") as file, installation.started(command, stdout=file, stderr=subprocess.STDOUT) as process:
        _processes[log] = process
        try:
            yield process
        finally:
            del _processes[log]


def _connect(port: int, process: subprocess.Popen[bytes]) -> Api:
    """Return a connection to a loaded simulation, or None. `traci.start` would sleep a second per retry."""
    traci = installation.import_module("traci.main")  # LIBSUMO_AS_TRACI replaces what `traci` itself offers.
    while process.poll() is None:
        try:
            connection = traci.connect(port, numRetries=0, host="127.0.0.1")
        except traci.FatalTraCIError:
            time.sleep(_POLL)
            continue
        with suppress(*installation.sumo_errors()):
            connection.getVersion()
            return connection
        with suppress(subprocess.TimeoutExpired):
            process.wait(_GRACE)
        break
    return None


@contextmanager
def _native_output_to(log: Path) -> Iterator[None]:
    """Send file descriptors 1 and 2 to `log`, while Python's own streams go on as before."""
    with ExitStack() as stack:
        file = stack.enter_context(log.open("ab"))
        for descriptor in (1, 2):
            original = os.dup(descriptor)
            stack.callback(os.close, original)
            for name in ("stdout", "stderr"):
                _move_stream(stack, name, descriptor, original)
            os.dup2(file.fileno(), descriptor)
            stack.callback(os.dup2, original, descriptor)
        yield


def _move_stream(stack: ExitStack, name: str, old: int, new: int) -> None:
    stream = getattr(sys, name)
    with suppress(AttributeError, OSError, ValueError):  # A notebook's streams have no descriptor.
        if stream.fileno() == old:
            stream.flush()
            moved = os.fdopen(new, "w", 1, stream.encoding, "backslashreplace", closefd=False)
            stack.enter_context(moved)
            setattr(sys, name, moved)
            stack.callback(setattr, sys, name, stream)
