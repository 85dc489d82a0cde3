"""Draw an on-ramp with a peak of demand that rises over what the merge can carry, and falls again."""

from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.scenario.built_in import TRUCK_LENGTH
from cavmerge.scenario.scenes.chance import Chance

_SHAPE = (0.65, 0.85, 1.0, 1.0, 0.9, 0.7, 0.55)  # of the highest demand, in equal intervals
_STEPS = {"IDM": (0.25, 0.5, 0.5), "Krauss": (0.5, 1.0), "EIDM": (0.25, 0.5)}  # s; at longer ones, drivers collide
_CARRIED = {"IDM": 0.74, "Krauss": 0.78, "EIDM": 0.79}
"""About the share of a straight road's limit that a merge of these drivers carries while it flows."""


def draw_peak(chance: Chance, minutes: float) -> dict[str, object]:
    """Return the settings of a built-in road, its drivers and its demand."""
    lanes, limit = chance.pick({1: 1, 2: 4, 3: 2}), chance.choice([25.0, 27.8, 30.6, 33.3])
    model = chance.pick({"IDM": 3, "Krauss": 3, "EIDM": 1})
    headway, standstill, trucks = chance.between(1, 1.4, 2), chance.between(2, 3), chance.choice([0, 0.05, 0.1])
    spacing = (1 - trucks) * CAR_LENGTH + trucks * TRUCK_LENGTH + standstill
    highest = chance.uniform(1, 1.15) * _CARRIED[model] * 3600 * lanes / (headway + spacing / limit)
    ramp = highest * chance.uniform(0.3, 0.6) / max(lanes, 1.5)
    return {
        "road.layout": "acceleration-lane",
        "road.main_lanes": lanes,
        "road.speed_limit_mps": limit,
        "road.ramp_speed_ratio": chance.between(0.6, 0.9, 2),
        "road.approach_m": chance.randrange(1200, 2000, 50),
        "road.acceleration_lane_m": chance.randrange(150, 350, 10),
        "road.exit_m": chance.randrange(500, 900, 50),
        "drivers.model": model,
        "drivers.headway_s": headway,
        "drivers.standstill_gap_m": standstill,
        "drivers.accel_mps2": chance.between(1.2, 2.6),
        "drivers.decel_mps2": chance.between(2, 4.5),
        "drivers.assertiveness": chance.choice([1, 1, 2, 3]),
        "drivers.spread": chance.choice([0, 0.1, 0.2]),
        "drivers.speed_spread": 0.1,
        "drivers.truck_share": trucks,
        "drivers.applies_to_cavs": True,
        "demand.entry": "with-traffic",
        "demand.interval_s": round(60 * minutes / len(_SHAPE)),
        "demand.main_veh_h": [round(share * (highest - ramp)) for share in _SHAPE],
        "demand.ramp_veh_h": [round(share * ramp) for share in _SHAPE],
        "sumo.step_s": chance.choice(_STEPS[model]),
    }
