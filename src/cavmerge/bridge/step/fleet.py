"""Which vehicles are CAVs, and what each one's type lets it do."""

import random
from collections.abc import Mapping
from typing import Final, NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.process import contents, running
from cavmerge.bridge.process.attributes import SLOPE_MODEL, Powertrain, TripEnd, powertrain_of, trip_end_of
from cavmerge.bridge.state.sensors import native_getters
from cavmerge.control.drivers import HEADWAY, assumption_for
from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import CAR_LENGTH, Vehicle
from cavmerge.scenario.built_in import CAV_TYPE
from cavmerge.scenario.settings import Demand, Sumo

# A vehicle with one of these devices takes over from its driver, or breaks the rules of the road.
_DRIVING_DEVICES: Final = ("toc", "bluelight")
_SPARE_GAP: Final = 1.0  # m of a gap that counts as a collision which the paper's standstill distances already cover


class VehicleKind(NamedTuple):
    """What a controller is told of a vehicle's type, with the names of `Vehicle`, and what the bridge needs besides."""

    type_id: str
    vehicle_class: str
    is_cav: bool
    length: float
    width: float
    min_gap: float
    u_min: float
    u_max: float
    emergency_decel: float
    assured_decel: float
    top_speed: float
    speed_factor: float
    headway: float
    standstill_gap: float
    peak_accel: float
    action_step: float
    top_sideways: float
    """In m/s."""
    driver_decel: float = 0.0
    type_accel: float = 0.0
    """The type's own greatest acceleration, which a setting may have lowered in `u_max`."""
    engine: Powertrain | None = None
    """For a CAV whose acceleration depends on its speed or on the slope."""
    friction_offset: float | None = None
    """For a CAV with a friction device, that device's constant error."""
    has_driving_device: bool = False


class _WorstCase(NamedTuple):
    """The bounds on a human driver that the kernel rests on."""

    hardest_decel: float
    assured_decel: float
    peak_accel: float
    action_step: float
    top_sideways: float


def take_kind(vehicle: Vehicle, kind: VehicleKind) -> None:
    """Fill in all of a vehicle that comes from its type."""
    vehicle.vehicle_class, vehicle.is_cav, vehicle.length = kind.vehicle_class, kind.is_cav, kind.length
    vehicle.u_min, vehicle.u_max, vehicle.min_gap = kind.u_min, kind.u_max, kind.min_gap
    vehicle.emergency_decel, vehicle.assured_decel = kind.emergency_decel, kind.assured_decel
    vehicle.top_speed, vehicle.speed_factor, vehicle.peak_accel = kind.top_speed, kind.speed_factor, kind.peak_accel
    vehicle.headway, vehicle.standstill_gap = kind.headway, kind.standstill_gap
    vehicle.driver_decel, vehicle.action_step = kind.driver_decel, kind.action_step
    extra_spacing = max(0.0, kind.length - CAR_LENGTH + max(0.0, kind.min_gap - _SPARE_GAP))
    vehicle.extra_spacing = extra_spacing if kind.is_cav else 0.0


class Fleet:
    """Describes each vehicle, and knows which ones a user's script is commanding."""

    def __init__(self, api: Api, demand: Demand, control: Parameters, sumo: Sumo, known_drivers: bool) -> None:
        self._vehicle = native_getters(api, "vehicle")
        self._demand, self._control, self._type_limits = demand, control, sumo.type_limits
        self._built_in, self.known_drivers = sumo.config is None, known_drivers
        self._cav_types = frozenset({CAV_TYPE}) if self._built_in else running.cav_types(api, sumo.cav_types)
        factor = float(api.simulation.getOption("collision.mingap-factor"))
        self._gap_factor = factor if factor >= 0 else 1.0
        self._default_model: str = api.simulation.getOption("default.carfollowmodel")
        self.files = contents.Contents() if self._built_in else running.defined(api)
        option = api.simulation.getOption
        takes_over = float(option("device.toc.probability")) > 0 or bool(option("device.toc.explicit"))
        self.types_change = self.files.changes_types or takes_over
        """Whether SUMO itself may give a vehicle another type on its way."""
        self._triggered = set(self.files.triggered)
        self._added: dict[str, TripEnd | None] = {}
        """How the trip of each vehicle ends that a script has added."""
        self.scripted_until: dict[str, dict[str, float]] = {}
        """For each vehicle that a script has commanded, when its command in each matter runs out."""
        self._worst: dict[str, _WorstCase] = {}
        """By vehicle class, over the human drivers that the run has had so far."""
        self.clock = 0.0

    def is_cav(self, name: str) -> bool:
        return self._is_cav(name, self._vehicle.getTypeID(name) if self._cav_types else "")

    def would_be_cav(self, name: str, type_id: str) -> bool | None:
        """Tell it of a vehicle that SUMO no longer has. Return None if that depends on the type that SUMO drew."""
        if self._cav_types and type_id in self.files.distributions:
            kinds = {self.would_be_cav(name, member) for member in self.files.distributions[type_id]}
            return kinds.pop() if len(kinds) == 1 else None
        return self._is_cav(name, type_id)

    def is_triggered(self, name: str) -> bool:
        """Tell whether a vehicle departs when its rider or its load comes, and not at a set time."""
        return name in self._triggered or name.rpartition(".")[0] in self._triggered

    def describe(self, name: str) -> VehicleKind:
        vehicle = self._vehicle
        type_id, vehicle_class = vehicle.getTypeID(name), vehicle.getVehicleClass(name)
        is_cav, length, width = self._is_cav(name, type_id), vehicle.getLength(name), vehicle.getWidth(name)
        gap: float = vehicle.getMinGap(name)
        if is_cav or self.known_drivers:
            decel, accel, hardest = vehicle.getDecel(name), vehicle.getAccel(name), vehicle.getEmergencyDecel(name)
            top_speed, factor, headway = vehicle.getMaxSpeed(name), vehicle.getSpeedFactor(name), vehicle.getTau(name)
            assured = hardest = max(hardest, decel)
            standstill_gap, peak_accel = gap, 0.0 if is_cav else max(accel, assumption_for(vehicle_class).peak_accel)
            action_step, top_sideways = vehicle.getActionStepLength(name), vehicle.getMaxSpeedLat(name)
        else:
            accel, decel, top_speed, standstill_gap = assumption_for(vehicle_class)[:4]
            factor, headway = 1.0, HEADWAY
            hardest, assured, peak_accel, action_step, top_sideways = self._widened(name, vehicle_class)
        kind = VehicleKind(
            type_id,
            vehicle_class,
            is_cav,
            length,
            width,
            gap * self._gap_factor,
            -decel,
            accel,
            hardest,
            assured,
            top_speed,
            factor,
            headway,
            standstill_gap,
            peak_accel,
            action_step,
            top_sideways,
        )
        return self._as_cav(name, kind) if is_cav else kind

    def arrival(self, name: str) -> TripEnd | None:
        """Return how a trip has to end, or None if it is known to end at any speed and on any lane."""
        if self._built_in:
            return None
        if name in self._added:
            return self._added[name]
        trips = self.files.arrivals
        return trips[name] if name in trips else trips.get(name.rpartition(".")[0], TripEnd())

    def note_added(self, name: str, attributes: Mapping[str, str]) -> None:
        """Take in the attributes of a vehicle that a script adds."""
        self._added[name] = trip_end_of(attributes)
        if attributes.get("depart") in contents.TRIGGERS:
            self._triggered.add(name)

    def note_copied_type(self, original: str, copy: str) -> None:
        self.files.engines[copy] = {"refId": original}

    def note_command(self, name: str, matter: str, until: float) -> None:
        self.scripted_until.setdefault(name, {})[matter] = until

    def end_commands(self) -> None:
        """Drop the vehicles whose commands from the script have all run out."""
        for name in [name for name, ends in self.scripted_until.items() if max(ends.values()) < self.clock - 1e-6]:
            del self.scripted_until[name]

    def forget(self, name: str) -> None:
        self._added.pop(name, None)
        self._triggered.discard(name)
        self.scripted_until.pop(name, None)

    def _is_cav(self, name: str, type_id: str) -> bool:
        if self._built_in:  # In a long demand, several vehicles share the type `cav@ID` of one driver.
            return type_id.partition("@")[0] == CAV_TYPE
        if self._cav_types:
            # A long built-in demand gives the variant TYPE@VEHICLE to several vehicles.
            return _shared_type(name, type_id) in self._cav_types or type_id.rpartition("@")[0] in self._cav_types
        return random.Random(f"cav:{self._demand.seed}:{name}").random() < self._demand.penetration

    def _as_cav(self, name: str, kind: VehicleKind) -> VehicleKind:
        control, vehicle, u_min, u_max = self._control, self._vehicle, kind.u_min, kind.u_max
        if not self._type_limits:
            u_min, u_max = max(u_min, control.min_accel_mps2), min(u_max, control.max_accel_mps2)
        hardest = max(min(control.emergency_decel_mps2, vehicle.getEmergencyDecel(name)), -u_min)
        engine = powertrain_of(self.files.engines, _shared_type(name, kind.type_id))
        engine = engine._replace(model=engine.model or self._default_model)
        has_friction = self._has_device(name, "friction")
        return kind._replace(
            u_min=u_min,
            u_max=u_max,
            emergency_decel=hardest,
            assured_decel=hardest,
            driver_decel=kind.emergency_decel,
            peak_accel=kind.u_max if kind.u_max > u_max else 0.0,
            type_accel=kind.u_max,
            engine=engine if engine.profiles or engine.model == SLOPE_MODEL else None,
            friction_offset=float(vehicle.getParameter(name, "device.friction.offset")) if has_friction else None,
            has_driving_device=any(self._has_device(name, one) for one in _DRIVING_DEVICES),
        )

    def _has_device(self, name: str, device: str) -> bool:
        return not self._built_in and self._vehicle.getParameter(name, f"has.{device}.device") == "true"

    def _widened(self, name: str, vehicle_class: str) -> _WorstCase:
        """Return the worst case of a driver's class, widened so that it covers this driver too."""
        vehicle, assumed = self._vehicle, assumption_for(vehicle_class)
        stated = _WorstCase(assumed.hardest_decel, assumed.assured_decel, assumed.peak_accel, 0.0, 0.0)
        worst = self._worst.get(vehicle_class, stated)
        decel: float = max(vehicle.getEmergencyDecel(name), vehicle.getDecel(name))
        worst = self._worst[vehicle_class] = _WorstCase(
            max(worst.hardest_decel, decel),
            min(worst.assured_decel, decel),
            max(worst.peak_accel, vehicle.getAccel(name)),
            max(worst.action_step, vehicle.getActionStepLength(name)),
            max(worst.top_sideways, vehicle.getMaxSpeedLat(name)),
        )
        return worst


def _shared_type(name: str, type_id: str) -> str:
    """Changing one vehicle's type parameters gives it a private type, named type@vehicle. Return the original."""
    return type_id.partition(f"@{name}")[0]
