"""The route file of a built-in scenario."""

from collections.abc import Iterator

from cavmerge.control.layout import ROAD_NAMES
from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.scenario.demand import Arrival, arrivals
from cavmerge.scenario.settings import Scenario

CAV_TYPE = "cav"
TRUCK_LENGTH = 12.0  # m
TRUCK_ACCEL_RATIO = 0.7
TRUCK_SPEED_RATIO = 0.9
# SUMO's other checks silently drop a vehicle that enters too fast for a junction or a limit ahead.
_INSERTION_CHECKS = "collision leaderGap followerGap"


def route_lines(scenario: Scenario) -> Iterator[str]:
    control, road = scenario.control, scenario.road
    yield "<routes>\n"
    yield _vehicle_type(scenario, CAV_TYPE, control.headway_s, control.max_accel_mps2, -control.min_accel_mps2)
    drivers = scenario.drivers
    yield _vehicle_type(scenario, "hdv", drivers.headway_s, drivers.accel_mps2, drivers.decel_mps2)
    onward = "acceleration exit" if road.layout == "acceleration-lane" else "exit"
    for name in ROAD_NAMES:
        yield f'    <route id="{name}" edges="{name} {onward}"/>\n'
    for arrival in arrivals(scenario):
        yield from _vehicle(scenario, arrival)
    yield "</routes>\n"


def _vehicle(scenario: Scenario, arrival: Arrival) -> Iterator[str]:
    drivers = scenario.drivers
    name, length, factor = CAV_TYPE if arrival.is_cav else "hdv", CAR_LENGTH, 1.0
    if not arrival.is_cav and (drivers.spread or drivers.speed_spread or arrival.is_truck):
        name = f"{'truck' if arrival.is_truck else 'hdv'}_{arrival.id}"
        headway, accel, decel = (1 + drivers.spread * trait for trait in arrival.traits[:3])
        factor = round(1 + drivers.speed_spread * arrival.traits[3], 3)
        if arrival.is_truck:
            length, accel, factor = TRUCK_LENGTH, accel * TRUCK_ACCEL_RATIO, min(factor, TRUCK_SPEED_RATIO)
        tau = max(headway * drivers.headway_s, scenario.sumo.step_s)
        yield _vehicle_type(scenario, name, tau, accel * drivers.accel_mps2, decel * drivers.decel_mps2, length, factor)
    # Rounded down: SUMO gives a driver who enters above their desired speed a new one.
    speed = int(arrival.speed * min(factor, 1) * 100) / 100
    leaves = f' arrivalPos="{length}"' if scenario.road.leave_at_conflict_point else ""
    yield (
        f'    <vehicle id="{arrival.id}" type="{name}" route="{ROAD_NAMES[arrival.road]}" '
        f'depart="{arrival.time:.3f}" departLane="{arrival.lane}" departPos="{length}" '
        f'departSpeed="{speed}" insertionChecks="{_INSERTION_CHECKS}"{leaves}/>\n'
    )


def _vehicle_type(
    scenario: Scenario,
    name: str,
    headway: float,
    accel: float,
    decel: float,
    length: float = CAR_LENGTH,
    speed_factor: float = 1.0,
) -> str:
    # The paper's d_min is rear to rear; SUMO's minGap is bumper to bumper.
    min_gap = scenario.control.standstill_m - CAR_LENGTH
    emergency = scenario.control.emergency_decel_mps2 if name == CAV_TYPE else max(9.0, decel)
    truck = ' vClass="truck" guiShape="truck"' if length > CAR_LENGTH else ""
    return (
        f'    <vType id="{name}" carFollowModel="IDM" tau="{headway:g}" accel="{accel:g}" decel="{decel:g}" '
        f'emergencyDecel="{emergency:g}" length="{length}" minGap="{min_gap:g}" maxSpeed="100" '
        f'speedFactor="{speed_factor}" speedDev="0"{truck}/>\n'
    )
