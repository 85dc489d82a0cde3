"""Lint, types, the proof and tests: `python tools/check.py`. Further arguments go to pytest.

All tests run on the compiled path, and those marked `both_modes` in pure Python too. Without a C compiler, or
with CAVMERGE_PURE=1, all run in pure Python. The steps that need no build run beside the others, and are shown last.
"""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import compile as compiler
from bootstrap import ROOT, use_checkout
from cavmerge.compiled import builds

STATIC = {
    "lint": ["-m", "ruff", "check", "."],
    "format": ["-m", "ruff", "format", "--check", "."],
    "imports": ["-c", "from importlinter.cli import lint_imports_command as check; check()"],
    "types": ["-m", "mypy"],
    "proof": ["tools/prove.py"],
}
BUILD = {
    "compile": ["tools/compile.py"],
    "load": ["-c", "from cavmerge.compiled import builds; assert builds.in_use(), builds.describe()"],
}
PYTEST = ["-m", "pytest", "-q"]
PARALLEL = ["--numprocesses", "auto", "--maxprocesses", "4", "--dist", "worksteal"]


def run(arguments: list[str], capture: bool = False, pure: bool = False) -> subprocess.CompletedProcess[bytes]:
    environment = os.environ | {"PYTHONPATH": str(ROOT / "src")} | ({builds.PURE: "1"} if pure else {})
    output, errors = (subprocess.PIPE, subprocess.STDOUT) if capture else (None, None)
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, env=environment, stdout=output, stderr=errors)


def main() -> None:
    use_checkout("dev", meanwhile=compiler.start)
    beside, in_turn, failed = dict(STATIC), {}, []
    if missing := compiler.missing_tool():
        print(f"The compiled path is not tested: {missing}.")
    elif builds.is_wanted():
        in_turn = dict(BUILD)
        if not sys.argv[1:]:
            beside["tests in pure Python"] = [*PYTEST, "-m", "both_modes", "-p", "no:cacheprovider"]
    in_turn["tests"] = [*PYTEST, *PARALLEL, *sys.argv[1:]]

    # Each of these uses one core, so on their own they would leave the others idle.
    lane = ThreadPoolExecutor(1)
    results = {name: lane.submit(run, arguments, capture=True, pure=True) for name, arguments in beside.items()}
    try:
        for name, arguments in in_turn.items():
            print(f"== {name}", flush=True)
            if run(arguments).returncode:
                failed.append(name)
        for name, result in results.items():
            print(f"== {name}", flush=True)
            sys.stdout.buffer.write(result.result().stdout)
            if result.result().returncode:
                failed.append(name)
    finally:
        lane.shutdown(cancel_futures=True)
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()
