"""Fuel and CO2 of a whole trip, from SUMO's model for each vehicle's `emissionClass` (HBEFA4 by default).

Only finished trips count: half a trip burns half the fuel, which would make a jam look frugal. An electric vehicle
counts with no fuel, as it does in SUMO. Its energy is a figure of its own, the mean over the electric trips alone.
"""

from collections.abc import Sequence

from cavmerge.results.measures.means import mean
from cavmerge.results.records import Trip


def figures(trips: Sequence[Trip]) -> dict[str, float | None]:
    finished = [trip for trip in trips if trip.status == "arrived"]
    electric = [trip.electricity_wh for trip in finished if trip.electricity_wh]
    return {
        "trip_fuel_g": mean(trip.fuel_g for trip in finished),
        "trip_co2_g": mean(trip.co2_g for trip in finished),
        "trips_electric": len(electric),
        "trip_electricity_wh": mean(electric),
    }
