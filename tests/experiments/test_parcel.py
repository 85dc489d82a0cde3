"""What a user's controller is packed with: the digest of its source, and the files that a cluster gets."""

import importlib
import logging
import sys
from pathlib import Path

import pytest

import cavmerge
from cavmerge.experiments.workers.parcel import pack

pytestmark = pytest.mark.usefixtures("in_tmp_path")

PROJECT = {
    "packed.py": "from kit import early\nclass C:\n def step(self, traffic):\n  import kit.late\n",
    "kit/__init__.py": "",
    "kit/early.py": "A = 1",
    "kit/late.py": "from .deep import B",
    "kit/deep.py": "B = 2",
}
# One file is tested for before it is opened, one depends on the run's step length, and one is never opened by Python.
# Only the second cell finds a flag and a folder by testing for them, and a file by searching through folders.
READER = """
import os, pathlib

class Reader:
    def __init__(self, context):
        extra = pathlib.Path("ex" + "tra")
        self.speed = float(extra.read_text()) if extra.exists() else 0
        self.speed += float(pathlib.Path(f"speeds/{context.step}").read_text()) + os.stat("net.onnx").st_size
        self.speed += 2 * os.path.exists(f"flags/{context.step}") + pathlib.Path(f"empty/{context.step}").is_dir()
        self.speed += 4 * len(list(pathlib.Path(f"models{context.step}").glob("*/weights")))

    def step(self, traffic):
        return {cav.id: self.speed - cav.speed for cav in traffic.cavs}
"""


def write(files, folder="."):
    for name, text in files.items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(text)


def forget():
    for name in [name for name in sys.modules if name.partition(".")[0] in ("packed", "kit")]:
        del sys.modules[name]
    importlib.invalidate_caches()


@pytest.mark.parametrize("as_class", [False, True])
def test_the_digest_follows_every_imported_module_and_nothing_else(monkeypatch, as_class):
    def digest(folder, changes):
        write(PROJECT | changes, folder)
        with monkeypatch.context() as patch:
            patch.setattr(sys, "path", [str(Path(folder).absolute()), *sys.path])
            try:
                return pack(f"{folder}/packed.py:C", importlib.import_module("packed").C if as_class else None).digest
            finally:
                forget()

    first = digest("a", {})
    assert digest("some/where/else", {"plots.py": "", "kit/unused.py": ""}) == first
    for number, (name, text) in enumerate(PROJECT.items()):
        assert digest(f"edit{number}", {name: f"{text}\n# An edit."}) != first, name


@pytest.mark.usefixtures("warm_worker")
def test_a_cluster_gets_the_files_that_only_a_later_run_opens():
    from distributed import LocalCluster

    write({"reader.py": READER, "extra": "3", "speeds/0.25": "10", "speeds/0.5": "14", "net.onnx": "xx"})
    write({"flags/0.5": "", "empty/0.5/unread": "", "models0.5/best/weights": ""})
    sweep = {"controller": "reader.py:Reader", "vehicles": 2, "penetration": 1, "volume": 1200, "seeds": 1}
    sweep |= {"settings": {"sumo.step_s": [0.25, 0.5]}, "report": False}
    options = {"protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": None, "silence_logs": logging.CRITICAL}
    options |= {"scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}, "local_directory": "dask"}
    with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **options) as cluster:
        far = cavmerge.sweep(out="far", scheduler=cluster.scheduler_address, **sweep)
    assert [row["status"] for row in far] == ["finished"] * 2 and far == cavmerge.sweep(out="near", **sweep)
