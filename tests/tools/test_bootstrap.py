"""The first run's set-up, on a stand-in project whose one dependency is built on the spot."""

import shutil
import subprocess
import sys
import tomllib
import zipfile
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec

import pytest
from packaging.requirements import Requirement

import bootstrap
from support import ENVIRONMENT, ROOT

PROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
name = "demo"
version = "1"
dependencies = ["demo>=1", "absent>=1; sys_platform == 'other'"]
"""
BACKEND = """
import os, shutil
def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    if os.path.exists("offline"):
        raise SystemExit(open("offline").read())
    return os.path.basename(shutil.copy("demo-1-py3-none-any.whl", wheel_directory))
"""
# Python's own `ensurepip` takes five seconds. `python -m` finds these first, and they copy this Python's pip instead.
ENSUREPIP = """
import shutil, sysconfig
shutil.copytree({pip!r}, sysconfig.get_path("purelib") + "/pip")
"""
VENV = f"""
import subprocess, sys
del sys.path[0]
import venv
venv.main([*sys.argv[1:], "--without-pip"])
subprocess.run([sys.argv[1] + "/{bootstrap.PYTHON_IN_VENV}", "-m", "ensurepip"], check=True)
"""
SCRIPT = "from bootstrap import use_checkout\nuse_checkout()\nimport demo, sys\nprint(sys.prefix)"


@pytest.fixture
def go(tmp_path):
    (tmp_path / "tools").mkdir()
    shutil.copy(ROOT / "tools/bootstrap.py", tmp_path / "tools")
    for name, text in {"pyproject.toml": PROJECT, "backend.py": BACKEND, "tools/go.py": SCRIPT}.items():
        (tmp_path / name).write_text(text)
    if pip := find_spec("pip"):
        (tmp_path / "ensurepip.py").write_text(ENSUREPIP.format(pip=pip.submodule_search_locations[0]))
        (tmp_path / "venv.py").write_text(VENV)
    with zipfile.ZipFile(tmp_path / "demo-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("demo.py", "")
        wheel.writestr("demo-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: demo\nVersion: 1\n")
        wheel.writestr("demo-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr("demo-1.dist-info/RECORD", "")

    def go():
        command = [sys.executable, tmp_path / "tools/go.py"]
        environment = ENVIRONMENT | {"PIP_NO_INDEX": "1", "PATH": str(tmp_path)}  # A uv of this machine's stays out.
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    return go


def test_a_broken_install_names_its_cause_and_is_made_anew_inside_the_checkout(tmp_path, go):
    (tmp_path / "offline").write_text("the compiler is missing")
    broken = go()
    assert broken.returncode == 1 and "run the same command again" in broken.stderr
    assert "the compiler is missing" in broken.stderr and broken.stdout == ""
    (tmp_path / "offline").unlink()
    (tmp_path / ".venv/half-written").touch()
    with ThreadPoolExecutor(2) as threads:
        together = [run.result() for run in (threads.submit(go), threads.submit(go))]
    assert sum("Dependencies are missing" in run.stderr for run in together) == 1
    later = go()
    assert {run.stdout.strip() for run in (*together, later)} == {str(tmp_path / ".venv")}
    assert later.stderr == "" and not (tmp_path / ".venv/half-written").exists()


def test_a_venv_without_pip_is_used_and_kept(tmp_path, go):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / ".venv"], check=True)
    (tmp_path / ".venv/the-users-own").touch()
    assert go().stdout.strip() == str(tmp_path / ".venv")
    assert (tmp_path / ".venv/the-users-own").exists()


@pytest.mark.parametrize(
    ("system", "machine", "release", "has_wheel"),
    [
        ("darwin", "x86_64", "24.1.0", False),
        ("darwin", "arm64", "22.6.0", False),
        ("darwin", "arm64", "23.0.0", True),
        ("darwin", "arm64", "25.2.0", True),
        ("linux", "x86_64", "6.8.0-1022.5-azure", True),
        ("win32", "AMD64", "2022Server", True),
    ],
)
def test_libsumo_is_asked_for_only_where_it_has_a_wheel(system, machine, release, has_wheel):
    lines = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    line = next(line for line in lines if line.startswith("libsumo"))
    names = {"sys_platform": system, "platform_machine": machine, "platform_release": release}
    assert Requirement(line).marker.evaluate(names) is has_wheel


def test_a_requirement_is_held_against_what_is_installed():
    met = ["pytest>=1", "absent>=1; sys_platform == 'other'"]
    assert all(map(bootstrap.is_satisfied, met)) and not any(map(bootstrap.is_satisfied, ["pytest<1", "absent"]))
