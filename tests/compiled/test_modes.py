"""Compiled and pure Python give the same results, and a build is used only with the source that it was made from."""

import ast
import shutil
import subprocess
import sys

import pytest

import compile as compiler
from cavmerge.compiled import builds
from support import ENVIRONMENT, ROOT

needs_build = pytest.mark.skipif(not builds.in_use(), reason="tools/compile.py has not compiled this source")
PURE = ENVIRONMENT | {builds.PURE: "1"}

RUNS = """
import cavmerge
for scenario, controller, settings in [
    ("merge", "robust", {"demand.volume_veh_h": 2200}),
    ("merge", "paper", {}),
    ("lossy", "robust", {}),
    ("highway", "fifo", {}),
    ("motorway", "robust", {}),
]:
    result = cavmerge.run(scenario, controller=controller, vehicles=20, settings=settings)
    print(result.summary, result.vehicles)
"""
WHICH = """
from cavmerge.compiled import builds
from cavmerge.control import corridor
print(builds.describe(), corridor.__file__.endswith(".py"), corridor.RAMP, sep="|")
"""


def python(code, environment=ENVIRONMENT):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True).stdout


@pytest.fixture
def checkout(tmp_path):
    for name in ("src", "tools"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    return tmp_path


@pytest.fixture
def built(checkout):
    shutil.copytree(builds.current(), checkout / builds.current().relative_to(ROOT))
    return checkout


def which(checkout, **variables):
    return python(WHICH, ENVIRONMENT | {"PYTHONPATH": str(checkout / "src")} | variables).decode().strip().split("|")


@needs_build
def test_results_are_the_same_to_the_last_bit(capsys):
    exec(RUNS, {})
    compiled = capsys.readouterr().out
    assert compiled.splitlines() == python(RUNS, PURE).decode().splitlines() and compiled.count("'finished'") == 5


@needs_build
def test_an_edit_is_run_at_once_and_undoing_it_brings_the_build_back(built):
    file = built / "src/cavmerge/control/corridor.py"
    original = file.read_bytes()
    file.write_bytes(original.replace(b"RAMP: Final = 1", b"RAMP: Final = 77"))
    assert which(built) == ["pure Python: the source has changed since it was compiled", "True", "77"]
    file.write_bytes(original)
    assert which(built) == ["compiled", "False", "1"]
    assert which(built, CAVMERGE_PURE="1") == ["pure Python: CAVMERGE_PURE is set", "True", "1"]


@needs_build
@pytest.mark.parametrize(("name", "matters"), [("control/parameters.py", True), ("cli/tables.py", False)])
def test_a_module_that_is_not_compiled_matters_if_a_compiled_one_imports_it(built, name, matters):
    with (built / "src/cavmerge" / name).open("a") as file:
        file.write("# edited\n")
    assert (which(built)[0] != "compiled") == matters


@needs_build
def test_a_build_that_does_not_load_gives_way_to_the_source(built):
    next(built.glob("build/compiled/*/*__mypyc*")).write_text("made elsewhere")
    assert which(built) == ["pure Python: the compiled modules do not load here", "True", "1"]


@pytest.mark.skipif(sys.platform == "win32", reason="CC does not choose the compiler")
def test_without_a_compiler_the_first_run_says_so_once(checkout):
    command = [sys.executable, "-c", "import compile; compile.at_first_run()"]
    environment = ENVIRONMENT | {"PYTHONPATH": str(checkout / "tools"), "CC": "no-such-cc", builds.PURE: ""}
    first, second = (subprocess.run(command, env=environment, capture_output=True, check=True) for _ in range(2))
    assert b"there is no C compiler (no-such-cc)" in first.stderr and second.stderr == b""
    assert which(checkout, CAVMERGE_PURE="")[0] == "pure Python"


def test_no_compiled_control_law_sums_a_generator():
    """mypyc makes that a plain loop, while Python from 3.12 on corrects the rounding. A list is left to Python."""
    for file in (file for file in compiler.modules(ROOT / "src/cavmerge") if "control" in file.parts):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "sum":
                assert not isinstance(node.args[0], ast.GeneratorExp), f"{file}, line {node.lineno}: sum a list"
