"""SUMO's vehicle types for a built-in scenario."""

from dataclasses import dataclass, replace

from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.scenario.demand import Arrival
from cavmerge.scenario.settings import Drivers

CAV_TYPE = "cav"
TRUCK_LENGTH = 12.0  # m
TRUCK_ACCEL_RATIO = 0.7
TRUCK_SPEED_RATIO = 0.9
HUMAN_EMERGENCY_DECEL = 9.0  # m/s^2


@dataclass(frozen=True, slots=True)
class VehicleType:
    """One `vType` of the route file: a body, and the car-following parameters of its driver."""

    id: str
    model: str
    headway: float
    accel: float
    decel: float
    emergency_decel: float
    min_gap: float
    assertiveness: float = 1.0
    length: float = CAR_LENGTH
    speed_factor: float = 1.0

    @property
    def is_truck(self) -> bool:
        return self.length > CAR_LENGTH

    def xml(self) -> str:
        extra = ' vClass="truck" guiShape="truck"' if self.is_truck else ""
        extra += f' lcAssertive="{self.assertiveness:g}"' if self.assertiveness != 1 else ""
        return (
            f'    <vType id="{self.id}" carFollowModel="{self.model}" tau="{self.headway:g}" accel="{self.accel:g}" '
            f'decel="{self.decel:g}" emergencyDecel="{self.emergency_decel:g}" length="{self.length}" '
            f'minGap="{self.min_gap:g}" maxSpeed="100" speedFactor="{self.speed_factor}" speedDev="0"{extra}/>\n'
        )


def standard_cav(control: Parameters, model: str) -> VehicleType:
    # The paper's d_min is rear to rear; SUMO's minGap is bumper to bumper.
    limits = control.max_accel_mps2, -control.min_accel_mps2, control.emergency_decel_mps2
    return VehicleType(CAV_TYPE, model, control.headway_s, *limits, control.standstill_m - CAR_LENGTH)


def mean_human(drivers: Drivers) -> VehicleType:
    limits = drivers.accel_mps2, drivers.decel_mps2, HUMAN_EMERGENCY_DECEL
    return VehicleType(
        "hdv", drivers.model, drivers.headway_s, *limits, drivers.standstill_gap_m, drivers.assertiveness
    )


def individual(drivers: Drivers, arrival: Arrival, step: float) -> VehicleType:
    """Return the type of one vehicle, from its own traits. Only its id tells whether it is a CAV."""
    headway, accel, decel = (1 + drivers.spread * trait for trait in arrival.traits[:3])
    length, factor = CAR_LENGTH, round(1 + drivers.speed_spread * arrival.traits[3], 3)
    if arrival.is_truck:
        length, accel, factor = TRUCK_LENGTH, accel * TRUCK_ACCEL_RATIO, min(factor, TRUCK_SPEED_RATIO)
    # type@vehicle is SUMO's own form for one vehicle's variant of a type, so the bridge takes it for a CAV.
    stem = f"{CAV_TYPE}@" if arrival.is_cav else "truck_" if arrival.is_truck else "hdv_"
    return replace(
        mean_human(drivers),
        id=stem + arrival.driver,
        headway=max(headway * drivers.headway_s, step),
        accel=accel * drivers.accel_mps2,
        decel=decel * drivers.decel_mps2,
        emergency_decel=max(HUMAN_EMERGENCY_DECEL, decel * drivers.decel_mps2),
        length=length,
        speed_factor=factor,
    )
