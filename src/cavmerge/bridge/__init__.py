"""All that touches SUMO."""

from typing import Any, TypeAlias

Api: TypeAlias = Any
"""The `traci` or `libsumo` module, or a `traci.Connection`. They share one interface, which has no types."""
