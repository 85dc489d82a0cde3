"""Prove that a wheel, and an install from git, each work outside the checkout and write nothing into themselves.

It downloads the dependencies, so it is not part of tools/check.py. The install from git takes the last commit.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SCRIPTS = "Scripts" if sys.platform == "win32" else "bin"


def call(*command: object, folder: Path) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    words = list(map(str, command))
    done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"FAILED: {' '.join(words)}\n{done.stdout}{done.stderr}")
    return done.stdout


def snapshot(folder: Path) -> dict[Path, int]:
    files = (file for file in folder.rglob("*") if file.is_file() and "__pycache__" not in file.parts)
    return {file: file.stat().st_mtime_ns for file in files}


def exercise(venv: Path, work: Path) -> None:
    work.mkdir()
    before, cavmerge = snapshot(venv), venv / SCRIPTS / "cavmerge"
    summary = json.loads(call(cavmerge, "run", "--vehicles", 20, "--json", "--report", "--out", "one", folder=work))
    call(cavmerge, "sweep", "--vehicles", 10, "--seeds", 1, "--scenario", "highway", "--out", "many", folder=work)
    for name in ("one", "many"):
        (work / name / "report.html").unlink()
        call(cavmerge, "report", name, folder=work)
    problems = {
        "not every vehicle crossed": summary["vehicles_crossed"] != 20,
        "a report is missing": len(list(work.glob("*/report.html"))) != 2,
        "py.typed is missing": not any(file.match("cavmerge/py.typed") for file in before),
        "the installation was written to": snapshot(venv) != before,
    }
    if found := [problem for problem, present in problems.items() if present]:
        sys.exit(f"FAILED: {'; '.join(found)}")
    print(f"{work.name}: {call(cavmerge, '--version', folder=work).strip()} runs, sweeps and reports")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        venv = folder / "venv"
        pip = (venv / SCRIPTS / "python", "-m", "pip")
        call(sys.executable, "-m", "venv", venv, folder=folder)
        call(*pip, "wheel", "--no-deps", ROOT, folder=folder)
        for label, source in (("wheel", next(folder.glob("*.whl"))), ("git", f"git+{ROOT.as_uri()}")):
            call(*pip, "install", source, folder=folder)
            exercise(venv, folder / label)
            call(*pip, "uninstall", "--yes", "cavmerge", folder=folder)


if __name__ == "__main__":
    main()
