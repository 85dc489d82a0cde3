"""The public classes behave as Python's own dataclasses do, compiled or not."""

import copy
import dataclasses
import inspect
import pickle
import sys
from dataclasses import dataclass

import numpy as np
import pytest

import cavmerge
from cavmerge import Command, Context, SafetyFilter, Traffic, Trajectory, Vehicle
from support import context, traffic

pytestmark = pytest.mark.both_modes


@dataclass
class Truck(Vehicle):
    length: float = 12.0
    load: int = 0


@dataclass(slots=True)
class Explained(Command):
    why: str = ""


class Noted(Trajectory):
    def __init__(self, note):
        super().__init__(0, -100, 20)
        self.note = note


class Counting(SafetyFilter):
    calls = 0

    def apply(self, traffic, nominal, order=None):
        self.calls += 1
        return super().apply(traffic, nominal, order)


@pytest.fixture(autouse=True)
def importable(monkeypatch, request):
    """pickle finds a class by the name of its module."""
    monkeypatch.setitem(sys.modules, __name__, request.module)


def closing_in(cav):
    return traffic(0, [Vehicle("human", 0, False, -80, 20), cav])


def samples():
    cav, fixed = Vehicle("a", 0, True, -113, 20), context("acceleration-lane")
    plain = [cav, closing_in(cav), Command(1, "filter", 2, lane_change=1), Trajectory(0, -113, 20, duration=5)]
    held = [fixed, fixed.layout, fixed.layout.approaches[0], fixed.corridor, fixed.corridor.lanes[1]]
    return [*plain, *held, Truck("t", 1, True, -50, 10, load=3), Explained(1, why="a gap"), Noted("mine")]


def content(value):
    return type(value), dataclasses.asdict(value), getattr(value, "note", None)


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_a_copy_holds_the_same(duplicate):
    for value in samples():
        assert content(duplicate(value)) == content(value)


def test_replace_changes_one_field_and_equality_follows():
    assert dataclasses.replace(Command(1.0, leader="a"), acceleration=2) == Command(2.0, leader="a") != Command(2.0)
    assert dataclasses.replace(Trajectory(0, 1, 2), p0=5).state(1) == (7, 2)
    assert dataclasses.replace(context(), step=1) == context(step=1.0)
    assert hash(context()) == hash(context())
    with pytest.raises(dataclasses.FrozenInstanceError):
        context().step = 1.0


@pytest.mark.parametrize("cls", [Command, Trajectory])
def test_a_written_out_constructor_follows_the_fields(cls):
    fields = dataclasses.fields(cls)
    assert list(inspect.signature(cls).parameters) == [field.name for field in fields]
    required = {field.name: float(index) for index, field in enumerate(fields) if field.default is dataclasses.MISSING}
    assert dataclasses.asdict(cls(**required)) == {field.name: field.default for field in fields} | required


@pytest.mark.parametrize("number", [int, np.int64, np.float32, np.float64])
def test_any_number_stands_for_a_float(number):
    def decide(real, whole=int, truth=bool):
        cav = Vehicle("a", whole(0), truth(1), real(-95), real(24), u_min=real(-3))
        fixed = Context(context().parameters, context().layout, real(1), ballistic=truth(1))
        wishes = (real(1), Command(real(1), nominal=real(1), exit_time=real(9), lane_change=whole(0)))
        return [SafetyFilter(fixed).apply(closing_in(cav), {"a": wish})["a"].acceleration for wish in wishes]

    assert decide(number, np.int64, np.bool_) == pytest.approx(decide(float), rel=1e-4)
    assert decide(float)[0] < 0
    assert Trajectory(number(0), number(-100), number(20)).time_at(number(0)) == 5


def test_a_field_takes_what_is_equivalent():
    command, cav = Command(0.0), Vehicle("a", 1, 1, -50, 20)
    command.lane_change, command.safe = np.int64(-1), np.float32(0.5)
    assert (command.lane_change, command.safe, cav.is_cav) == (-1, 0.5, True)
    assert list(Traffic(0, (cav,)).vehicles) == [cav]


def test_the_library_sees_a_subclass_s_fields():
    def brake(cav):
        return SafetyFilter(context()).apply(closing_in(cav), {"a": Explained(1)})["a"].acceleration

    truck, long, short = (Truck("a", 0, True, -113, 20), *(Vehicle("a", 0, True, -113, 20, size) for size in (12, 5)))
    assert brake(truck) == brake(long) < brake(short)


@pytest.mark.parametrize("scenario", ["merge", "highway"])
def test_a_filter_and_its_traffic_can_be_copied_in_the_middle_of_a_run(scenario):
    pairs = []

    class Rehearsing:
        def __init__(self, context):
            self.filter = Counting(context)

        def step(self, traffic):
            nominal = {cav.id: np.float32(1) for cav in traffic.cavs}
            if self.filter.calls % 100:
                return {name: np.float64(one.acceleration) for name, one in self.filter.apply(traffic, nominal).items()}
            twin, seen = pickle.loads(pickle.dumps(copy.deepcopy((self.filter, traffic))))
            pairs.append([(one.apply(now, nominal), one.calls) for one, now in ((twin, seen), (self.filter, traffic))])
            return pairs[-1][1][0]

    assert cavmerge.run(scenario, controller=Rehearsing, vehicles=8, volume=1800).summary["status"] == "finished"
    assert all(first == second for first, second in pairs) and any(first[0] for first, _ in pairs)


@pytest.mark.parametrize("wish", [None, "fast", np.nan])
@pytest.mark.parametrize("way", ["bare", "command", "filtered"])
def test_a_bad_acceleration_names_its_vehicle_alone(wish, way):
    class Faulty:
        def __init__(self, context):
            self.filter = SafetyFilter(context)

        def step(self, traffic):
            wishes = {}
            for cav in traffic.cavs:
                value = wish if cav.id == "v1" else 0.0
                wishes[cav.id] = Command(value) if way == "command" else value
            return self.filter.apply(traffic, wishes) if way == "filtered" else wishes

    with pytest.raises(cavmerge.ControllerError, match=r"controller (gave|failed for) vehicle 'v1'(?! or)"):
        cavmerge.run(controller=Faulty, vehicles=2, penetration=1)
