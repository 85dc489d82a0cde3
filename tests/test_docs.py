"""The manual's examples run, and its tables match the code."""

import re
import shlex
import shutil
import tomllib

import pytest

import cavmerge
from cavmerge.scenario.values import FIELDS
from support import ROOT, command

SMALL = ["--vehicles", "4", "--seeds", "1"]
SHRINK = {"run": ["--vehicles", "8"], "sweep": [*SMALL, "--no-report"], "reproduce": SMALL}
PAGES_WITH_EXAMPLES = [
    *("settings", "outputs", "experiments", "plugin", "baselines", "rush-hour", "metering"),
    *("networks", "sumo-options", "safety", "method", "prediction", "parts", "replay"),
]


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text("utf-8")


@pytest.mark.usefixtures("in_tmp_path", "warm_worker", "quick_connect")
@pytest.mark.parametrize("name", PAGES_WITH_EXAMPLES)
def test_examples_run(tmp_path, request, name):
    if name in ("outputs", "replay"):
        request.getfixturevalue("undrawn")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    blocks = re.findall(r"```(sh|python)\n(.*?)```", page(name), re.S)
    assert blocks
    for language, code in blocks:
        if language == "sh":
            for _, *words in map(shlex.split, code.splitlines()):
                shrink = [] if {"--sumocfg", "--"} & set(words) else SHRINK.get(words[0], [])
                assert command(*words, *shrink) == 0, words
        elif "SLURM" not in code:
            exec(code, {"__name__": "__main__"})


def test_every_setting_is_listed_with_its_default():
    listed = {}
    for section, body in re.findall(r"## \[(\w+)\]\n(.*?)(?=\n## |\Z)", page("settings"), re.S):
        for key, text in re.findall(r"^\| `(\w+)` \| (.*?) \|", body, re.M):
            value = None if text == "none" else tomllib.loads(f"x = {text}")["x"]
            listed[f"{section}.{key}"] = tuple(value) if isinstance(value, list) else value
    assert listed == {key: field.default for key, field in FIELDS.items()}


def test_every_summary_key_and_public_name_is_described():
    keys = {re.sub("^(cav|hdv)_mean", "mean", key) for key in cavmerge.run(vehicles=1).summary}
    assert keys <= set(re.findall(r"`(\w+)`", page("outputs")))
    for name in set(cavmerge.__all__) - {"__version__"}:
        assert getattr(cavmerge, name).__name__ == name and f"`{name}" in page("plugin")


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for source in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", source.read_text("utf-8")):
            path = source.parent / target if target else source
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M) if anchor and path.is_file() else []
            anchors = {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
            if not path.exists() or (anchor and anchor not in anchors):
                broken.append(f"{source.name}: {target}#{anchor}")
    assert not broken
