"""Lint, types and tests: `python tools/check.py`. Further arguments go to pytest."""

import os
import subprocess
import sys

from bootstrap import ROOT, use_checkout

STEPS = {
    "lint": ["-m", "ruff", "check", "."],
    "format": ["-m", "ruff", "format", "--check", "."],
    "imports": ["-c", "from importlinter.cli import lint_imports_command as check; check()"],
    "types": ["-m", "mypy"],
    "tests": ["-m", "pytest", "-q", "--numprocesses", "auto", "--maxprocesses", "4", *sys.argv[1:]],
}


def main() -> None:
    use_checkout("dev")
    environment = os.environ | {"PYTHONPATH": str(ROOT / "src")}
    failed = []
    for name, arguments in STEPS.items():
        print(f"== {name}", flush=True)
        if subprocess.call([sys.executable, *arguments], cwd=ROOT, env=environment):
            failed.append(name)
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()
