"""The pages of docs/reference are what the source says today."""

import re

import pytest

import cavmerge
import reference
from cavmerge.cli.parser import build
from cavmerge.control.safety.rules import KINDS, RULES
from cavmerge.scenario.loading import shipped_scenarios
from cavmerge.scenario.values import SECTIONS
from reference_pages import SOURCE, commands, python, settings


@pytest.mark.parametrize("name", reference.NAMES)
def test_a_page_is_up_to_date(name):
    written = (reference.FOLDER / f"{name}.md").read_text(encoding="utf-8")
    assert written == reference.text_of(name), "run `python tools/reference.py`"


def test_every_setting_and_scenario_has_a_text():
    texts = {f"{name}.{key}": settings.texts(one)[key] for name, one in SECTIONS.items() for key in one.model_fields}
    texts |= {name: settings.summary(name) for name in shipped_scenarios()}
    assert [name for name, text in texts.items() if not text] == []


def test_every_option_has_a_text():
    assert [one.usage for command in build()[1].values() for one in commands.options(command) if not one.text] == []


def test_every_public_name_has_a_text():
    homes = {name: module for group in python.groups().values() for name, module in group.items()}
    assert {*cavmerge.__all__, *python.MEMBERS} <= homes.keys()
    assert [name for name, module in homes.items() if not python.text_of(name, module)] == []


def test_every_rule_that_the_filter_names_has_a_text_and_one_kind():
    source = "".join(path.read_text("utf-8") for path in (SOURCE / "cavmerge/control/safety").glob("*.py"))
    named = re.findall(r'(?:\.add\(|Refusal\(|\brule = ).*?"([a-z-]+)"', source)
    assert set(named) == {name for name, text in RULES.items() if text}
    assert sorted(name for names in KINDS.values() for name in names) == sorted(RULES)
