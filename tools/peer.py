"""The benchmark's peer: a socket TraCI loop with one getter per value, as researchers write it today.

It reads what a merge controller needs, and sends each CAV in the zone a speed. It does no planning, and leaves
SUMO's checks on, so it is a lower bound on the time of such a script.
"""

import sys

import traci

ZONE_EDGES = ("main", "ramp")


def main(sumo: str, config: str) -> None:
    traci.start([sumo, "-c", config, "--no-warnings"])
    while traci.simulation.getMinExpectedNumber():
        traci.simulationStep()
        traci.simulation.getTime()
        traci.simulation.getCollidingVehiclesNumber()
        for name in traci.vehicle.getIDList():
            edge, kind = traci.vehicle.getRoadID(name), traci.vehicle.getTypeID(name)
            traci.vehicle.getLanePosition(name)
            speed = traci.vehicle.getSpeed(name)
            if edge in ZONE_EDGES:
                traci.vehicle.getFuelConsumption(name)
            if kind == "cav":
                traci.vehicle.setSpeed(name, min(speed + 0.2, 26.0) if edge in ZONE_EDGES else -1)
    traci.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
