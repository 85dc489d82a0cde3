"""`throttle` with one narrow fault each. `cavmerge stress --controller tests/stress/planted.py:NAME` finds them."""

import copy
import dataclasses
import os

from cavmerge import Command, SafetyFilter, Traffic


class Sound:
    """A subclass spoils what the filter is told, or what comes out of it.

    It sends commands of its own making, since the loop's kernel would mend those that came straight from the filter.
    """

    def __init__(self, context):
        self.context, self.filter = context, SafetyFilter(context)

    def step(self, traffic):
        commands = self.filter.apply(traffic, {cav.id: self.wish(cav) for cav in traffic.corridor_cavs})
        for cav in traffic.corridor_cavs:
            command = self.spoil(cav, commands[cav.id], traffic) or commands[cav.id]
            commands[cav.id] = Command(
                command.acceleration,
                lane_change=command.lane_change,
                wanted_lane_change=command.wanted_lane_change,
                yielding=command.yielding,
            )
        return commands

    def wish(self, cav):
        return cav.u_max

    def spoil(self, cav, command, traffic):
        return None


class Misreading(Sound):
    """The filter gets a copy of each vehicle as `read` returns it, and none where that is None."""

    def read(self, vehicle):
        return vehicle

    def step(self, traffic):
        copies = {}

        def seen(vehicles):
            for one in vehicles:
                if id(one) not in copies:
                    copies[id(one)] = self.read(copy.copy(one))
            return [copies[id(one)] for one in vehicles if copies[id(one)] is not None]

        self.steps = getattr(self, "steps", 0) + 1
        lanes, nearby = ([seen(lane) for lane in lists] for lists in (traffic.lanes, traffic.nearby))
        parts = (seen(traffic.vehicles), seen(traffic.cavs), self.steps, lanes, seen(traffic.corridor_cavs), nearby)
        return super().step(Traffic(traffic.time, *parts))


class MissesMotorcycles(Misreading):
    def read(self, vehicle):
        return vehicle if vehicle.is_cav or vehicle.length > 3 else None


class TakesLongCavsForCars(Misreading):
    def read(self, vehicle):
        if vehicle.is_cav and vehicle.length > 14:
            vehicle.length = 5.0
        return vehicle


class MissesStandingHumans(Misreading):
    def read(self, vehicle):
        return vehicle if vehicle.is_cav or vehicle.speed > 0 or vehicle.position < 100 else None


class TrustsWeakBrakes(Misreading):
    def read(self, vehicle):
        if vehicle.is_cav and vehicle.emergency_decel < 6.5:
            vehicle.u_min, vehicle.emergency_decel, vehicle.assured_decel = -4.5, 9.0, 9.0
        return vehicle


class MissesVehiclesBetweenLanes(Misreading):
    def read(self, vehicle):
        return vehicle if vehicle.is_cav or vehicle.second_lane < 0 else None


class AssumesShortSteps(Sound):
    def __init__(self, context):
        super().__init__(dataclasses.replace(context, step=0.1) if context.step == 1 else context)


class CannotBrakeWhenFast(Sound):
    def spoil(self, cav, command, traffic):
        return Command(0.0, lane_change=0) if cav.speed > 40 and command.acceleration < 0 else None


class ChangesLaneBlindly(Sound):
    """A fast CAV that may use any lane moves to the left, whatever the filter says."""

    def spoil(self, cav, command, traffic):
        return Command(command.acceleration, lane_change=1) if cav.speed > 30 and not cav.lane_ends else None


class Tailgates(Sound):
    """It creeps up on the vehicle ahead, to within a metre."""

    def spoil(self, cav, command, traffic):
        ahead = [one for one in traffic.lanes[cav.lane] if one.position > cav.position]
        if ahead and cav.speed <= ahead[-1].speed + 1 and 1 < ahead[-1].position - cav.position - cav.length < 40:
            return Command(max(0.5, command.acceleration), lane_change=command.lane_change)
        return None


class StallsOnTheRamp(Sound):
    """A CAV that has had to stop at the end of an acceleration lane never starts again."""

    def spoil(self, cav, command, traffic):
        beside = self.context.layout.kind == "acceleration-lane" and cav.lane == 1
        is_stalled = beside and cav.speed < 0.1 and cav.stop_by - cav.position < 15
        return Command(-1.0, lane_change=0) if is_stalled else None


class CrawlsInTrucks(Sound):
    def wish(self, cav):
        return 1.5 - cav.speed if cav.vehicle_class == "truck" and cav.top_speed > 20 else cav.u_max


class RaisesAtSlowBuses(Sound):
    def spoil(self, cav, command, traffic):
        if cav.vehicle_class == "bus" and cav.speed < 1:
            raise ZeroDivisionError("a bus stands")


class Blind:
    """It needs no filter, so its runs are quick."""

    def __init__(self, context):
        self.step_length = context.step

    def step(self, traffic):
        return {cav.id: 0.0 if cav.speed > 20 else 1.0 for cav in traffic.corridor_cavs}


class Misbehaves(Blind):
    """It leaves all driving to SUMO, but at certain step lengths it raises, ends its process, or hangs."""

    def step(self, traffic):
        if traffic.corridor_cavs and self.step_length == 1:
            raise KeyError(traffic.corridor_cavs[0].id)
        if self.step_length == 0.5:
            os._exit(3)
        while self.step_length == 0.1:
            pass
        return {}
