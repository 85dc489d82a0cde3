"""Which vehicles are CAVs, and what each one's type lets it do."""

import random
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.process import running
from cavmerge.bridge.process.arrivals import Arrivals
from cavmerge.bridge.step.sensors import native_getters
from cavmerge.bridge.step.track import Track
from cavmerge.control.drivers import assume_typical
from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.scenario.settings import Demand, Sumo
from cavmerge.scenario.vehicle_types import CAV_TYPE

# A vehicle with one of these devices takes over from its driver, or breaks the rules of the road.
_OWN_MINDS: Final = ("toc", "bluelight")
_SPARE_GAP: Final = 1.0  # m of a gap that counts as a collision which the paper's standstill distances already cover


class Fleet:
    def __init__(self, api: Api, demand: Demand, control: Parameters, sumo: Sumo, known_drivers: bool) -> None:
        self._known_drivers = known_drivers
        self._vehicle = native_getters(api, "vehicle")
        self._demand, self._control, self._type_limits = demand, control, sumo.type_limits
        self._built_in = sumo.config is None
        self._cav_types = frozenset({CAV_TYPE}) if self._built_in else running.cav_types(api, sumo.cav_types)
        factor = float(api.simulation.getOption("collision.mingap-factor"))
        self._gap_factor = factor if factor >= 0 else 1.0
        self.arrivals = None if self._built_in else Arrivals(api)
        self._own_minds: set[str] = set()
        self._lent: dict[str, dict[str, float]] = {}
        """For each vehicle that a script has commanded, when its command in each matter runs out."""
        self.clock = 0.0

    def is_cav(self, name: str) -> bool:
        if self._cav_types:
            # Changing one vehicle's type parameters gives it a private type, named type@vehicle.
            return self._vehicle.getTypeID(name).partition(f"@{name}")[0] in self._cav_types
        return random.Random(f"cav:{self._demand.seed}:{name}").random() < self._demand.penetration

    def describe(self, track: Track) -> None:
        """Fill in all that comes from the vehicle's type."""
        vehicle, name = self._vehicle, track.id
        track.type_id, track.vehicle_class = vehicle.getTypeID(name), vehicle.getVehicleClass(name)
        track.is_cav, track.length, track.width = self.is_cav(name), vehicle.getLength(name), vehicle.getWidth(name)
        if not (track.is_cav or self._known_drivers):
            assume_typical(track)
            track.min_gap = vehicle.getMinGap(name) * self._gap_factor
            return
        track.u_min, track.u_max = -vehicle.getDecel(name), vehicle.getAccel(name)
        track.top_speed, track.speed_factor = vehicle.getMaxSpeed(name), vehicle.getSpeedFactor(name)
        track.headway, track.standstill_gap = vehicle.getTau(name), vehicle.getMinGap(name)
        track.min_gap, hardest = track.standstill_gap * self._gap_factor, vehicle.getEmergencyDecel(name)
        if track.is_cav:
            if not self._type_limits:
                track.u_min = max(track.u_min, self._control.min_accel_mps2)
                track.u_max = min(track.u_max, self._control.max_accel_mps2)
            hardest = min(self._control.emergency_decel_mps2, hardest)
            track.extra_spacing = max(0.0, track.length - CAR_LENGTH + max(0.0, track.min_gap - _SPARE_GAP))
            if not self._built_in and any(
                vehicle.getParameter(name, f"has.{one}.device") == "true" for one in _OWN_MINDS
            ):
                self._own_minds.add(name)
        track.emergency_decel = track.assured_decel = max(hardest, -track.u_min)

    def lend(self, name: str, matter: str, until: float) -> None:
        self._lent.setdefault(name, {})[matter] = until

    def is_driven_by_another(self, name: str) -> bool:
        if name in self._lent and max(self._lent[name].values()) < self.clock - 1e-6:
            del self._lent[name]
        return name in self._own_minds or name in self._lent

    def special_arrival(self, name: str, edge_length: float) -> float | None:
        """Return where on its last edge a trip ends, if SUMO may have to slow it down or change its lane for that."""
        return self.arrivals.special(name, edge_length) if self.arrivals else None
