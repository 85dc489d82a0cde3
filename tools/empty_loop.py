"""The least that a controller in Python costs: `empty_loop.py SUMO_OPTION...`, which tools/benchmark.py times.

It steps libsumo, reads each vehicle's speed and position, and commands three in five. It plans nothing, measures
nothing, and leaves SUMO's checks on.
"""

import sys
from itertools import count

import libsumo


def main(*options: str) -> None:
    libsumo.start(["sumo", *options])
    simulation, vehicle, departures = libsumo.simulation, libsumo.vehicle, count()
    commanded = set[str]()
    while simulation.getMinExpectedNumber():
        simulation.step()
        commanded.update(name for name in simulation.getDepartedIDList() if next(departures) % 5 < 3)
        for name in vehicle.getIDList():
            vehicle.getLanePosition(name)
            speed = vehicle.getSpeed(name)
            if name in commanded:
                vehicle.setSpeed(name, speed + 0.2)
    libsumo.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
