"""The first run's set-up, on a stand-in project whose one dependency is built on the spot."""

import shutil
import subprocess
import sys
import zipfile

from support import ENVIRONMENT, ROOT

PROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
name = "demo"
version = "1"
dependencies = ["demo>=1"]
"""
BACKEND = """
import os, shutil
def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    if os.path.exists("offline"):
        raise SystemExit(1)
    return os.path.basename(shutil.copy("demo-1-py3-none-any.whl", wheel_directory))
"""
SCRIPT = "from bootstrap import use_checkout\nuse_checkout()\nimport demo, sys\nprint(sys.prefix)"


def test_a_broken_install_is_made_anew_inside_the_checkout(tmp_path):
    (tmp_path / "tools").mkdir()
    shutil.copy(ROOT / "tools/bootstrap.py", tmp_path / "tools")
    for name, text in {"pyproject.toml": PROJECT, "backend.py": BACKEND, "tools/go.py": SCRIPT, "offline": ""}.items():
        (tmp_path / name).write_text(text)
    with zipfile.ZipFile(tmp_path / "demo-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("demo.py", "")
        wheel.writestr("demo-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: demo\nVersion: 1\n")
        wheel.writestr("demo-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr("demo-1.dist-info/RECORD", "")

    def go():
        command, environment = [sys.executable, tmp_path / "tools/go.py"], ENVIRONMENT | {"PIP_NO_INDEX": "1"}
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    broken = go()
    assert broken.returncode == 1 and "run the same command again" in broken.stderr
    (tmp_path / "offline").unlink()
    (tmp_path / ".venv/half-written").touch()
    mended, later = go(), go()
    assert "Dependencies are missing" in mended.stderr and not (tmp_path / ".venv/half-written").exists()
    assert mended.stdout.strip() == later.stdout.strip() == str(tmp_path / ".venv")
    assert later.stderr == ""
