"""The route file of a built-in scenario."""

from collections.abc import Iterator

from cavmerge.control.layout import ROAD_NAMES
from cavmerge.scenario.demand import Arrival, arrivals
from cavmerge.scenario.network import route_edges, signal_distance
from cavmerge.scenario.settings import Demand, Road, Scenario
from cavmerge.scenario.vehicle_types import CAV_TYPE, VehicleType, individual, mean_human, standard_cav

__all__ = ["CAV_TYPE", "route_lines"]

# SUMO's other checks silently drop a vehicle that enters too fast for a junction or a limit ahead.
_INSERTION_CHECKS = "collision leaderGap followerGap"


def route_lines(scenario: Scenario) -> Iterator[str]:
    drivers = scenario.drivers
    cav, human = standard_cav(scenario.control, drivers.model), mean_human(drivers)
    yield "<routes>\n"
    yield cav.xml()
    yield human.xml()
    for name, edges in route_edges(scenario.road, signal_distance(scenario)).items():
        yield f'    <route id="{name}" edges="{edges}"/>\n'
    written: set[str] = set()
    for arrival in arrivals(scenario):
        varies = drivers.spread or drivers.speed_spread or arrival.is_truck
        if drivers.applies_to_cavs if arrival.is_cav else varies:
            kind = individual(drivers, arrival, scenario.sumo.step_s)
            if kind.id not in written:
                written.add(kind.id)
                yield kind.xml()
        else:
            kind = cav if arrival.is_cav else human
        yield _vehicle(arrival, kind, scenario.demand, scenario.road)
    yield "</routes>\n"


def _vehicle(arrival: Arrival, kind: VehicleType, demand: Demand, road: Road) -> str:
    lane, speed = _drawn_entry(arrival, kind) if demand.entry == "drawn" else _entry_with_traffic(kind)
    leaves = f' arrivalPos="{kind.length}"' if road.leave_at_conflict_point else ""
    return (
        f'    <vehicle id="{arrival.id}" type="{kind.id}" route="{ROAD_NAMES[arrival.road]}" '
        f'depart="{arrival.time:.3f}" departLane="{lane}" departPos="{kind.length}" '
        f'departSpeed="{speed}" insertionChecks="{_INSERTION_CHECKS}"{leaves}/>\n'
    )


def _drawn_entry(arrival: Arrival, kind: VehicleType) -> tuple[str, str]:
    # Rounded down: SUMO gives a driver who enters above their desired speed a new one.
    return str(arrival.lane), str(int(arrival.speed * min(kind.speed_factor, 1) * 100) / 100)


def _entry_with_traffic(kind: VehicleType) -> tuple[str, str]:
    """Let SUMO choose. A drawn lane may be taken and a drawn speed too high, which makes the entry a bottleneck."""
    return "first" if kind.is_truck else "free", "avg"
