"""What all the merges of a loop read the simulation through."""

from typing import NamedTuple

from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.step.fleet import Fleet
from cavmerge.bridge.step.road import Road
from cavmerge.bridge.step.sensors import Sensors


class Source(NamedTuple):
    """The parts that the merges share."""

    graph: LaneGraph
    sensors: Sensors
    fleet: Fleet
    road: Road
    own_network: bool
    """The network is the user's. A built-in one has no stops, turn-offs or signs."""
    scripted: bool
    """A user's script runs the simulation, and can change anything at any step."""
