"""A CAV that SUMO's driver has brought closer to its leader than the kernel admits."""

import pytest

import cavmerge
from networks import scenario

EXACT = 'sigma="0" speedDev="0"'


def run(tmp_path, types, leader, follower):
    demand = f"{types}" + "".join(
        f'<vehicle id="{name}" type="{name}" route="main" depart="0" insertionChecks="none" {place}/>'
        for name, place in (("lead", leader), ("follow", follower))
    )
    config = scenario(tmp_path, demand=demand, step=0.5)
    return cavmerge.run(sumocfg=config, cav_types=["follow"], settings={"measures.monitor": True}).summary


def test_a_cav_with_weak_brakes_drops_back_before_it_is_taken_over(tmp_path):
    types = f'<vType id="lead" maxSpeed="20" {EXACT}/><vType id="follow" decel="3" emergencyDecel="4" {EXACT}/>'
    summary = run(tmp_path, types, 'departPos="80" departSpeed="20"', 'departPos="50" departSpeed="20"')
    assert (summary["sumo_emergency_brakings"], summary["breaches_by_others"], summary["cavs_controlled"]) == (0, 0, 1)


@pytest.mark.parametrize("gap", [26, 32, 40])
def test_its_driver_can_still_brake_beyond_decel_meanwhile(tmp_path, gap):
    # From 18 m/s, stopping takes 81 m at its decel, and 18 m at its emergencyDecel.
    types = f'<vType id="lead" maxSpeed="1" {EXACT}/><vType id="follow" decel="2" emergencyDecel="9" {EXACT}/>'
    summary = run(tmp_path, types, f'departPos="{55 + gap}" departSpeed="0"', 'departPos="50" departSpeed="18"')
    assert summary["collisions"] == 0
