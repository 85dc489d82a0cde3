"""A controller that leaves most of a long corridor to SUMO is told so, and no other is."""

import warnings

import pytest

import cavmerge


class ZoneOnly:
    group = "cavs"

    def __init__(self, context):
        self.filter = cavmerge.SafetyFilter(context)

    def step(self, traffic):
        return self.filter.apply(traffic, {cav.id: 1.0 for cav in getattr(traffic, self.group)})


class WholeCorridor(ZoneOnly):
    group = "corridor_cavs"


class OnPurpose(ZoneOnly):
    merging_lanes_only = True


@pytest.mark.parametrize(
    ("scenario", "controller", "told"),
    [
        ("motorway", ZoneOnly, True),
        ("merge", ZoneOnly, False),
        ("motorway", WholeCorridor, False),
        ("motorway", OnPurpose, False),
        ("motorway", "automation", False),
    ],
)
def test_the_note_about_the_corridor(scenario, controller, told):
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        cavmerge.run(scenario, controller=controller, vehicles=25, settings={"sumo.step_s": 0.5})
    assert sum("traffic.corridor_cavs" in str(note.message) for note in notes) == told
