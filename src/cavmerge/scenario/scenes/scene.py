"""A scene: one road with every vehicle on it, and the ordinary SUMO files that hold it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cavmerge.scenario.loading import dump
from cavmerge.scenario.scenes.roads import RoadDesign
from cavmerge.scenario.sumo_files import VehicleType, element, write_configuration, write_xml

SCENARIO, CONFIG = "scenario.toml", "road.sumocfg"
NETWORK, ROUTES, SIGNS = "road.net.xml", "road.rou.xml", "road.add.xml"
GRIDLOCK_AFTER = 90.0  # s; in a slow jam, the merging lanes can stand for a minute and then clear
TIME_TO_CLEAR = 600.0  # s after the last departure at which a run ends, even if some vehicles still crawl


@dataclass(frozen=True)
class Stop:
    """A breakdown: where a vehicle halts in its lane, and for how long."""

    edge: str
    lane: int
    position: float
    seconds: float


@dataclass(frozen=True)
class Departure:
    """One vehicle, with the time, place and speed at which it appears."""

    id: str
    type: VehicleType
    is_cav: bool
    route: tuple[str, ...]
    lane: int
    time: float = 0.0
    """In s from the scene's beginning."""
    position: float | None = None
    """Of its front on the first edge. Without one, it enters at the edge's start when SUMO finds that safe."""
    speed: float = 0.0
    speed_factor: float = 1.0
    offset: float = 0.0
    """To the left of the lane's middle, in the sublane model."""
    stop: Stop | None = None


@dataclass(frozen=True)
class Sign:
    """A variable speed sign that lowers the limit on all lanes of an edge."""

    edge: str
    lanes: int
    time: float
    limit: float


@dataclass(frozen=True)
class Scene:
    """All the input of one run but the controller."""

    network: bytes
    road: RoadDesign | None
    """What the network was built from, or None if it is the user's."""
    vehicles: tuple[Departure, ...]
    merges: tuple[str, ...]
    """The junctions that are controlled."""
    options: Mapping[str, str] = field(default_factory=dict)
    """SUMO's options."""
    settings: Mapping[str, Any] = field(default_factory=dict)
    """cavmerge's settings, as `section.key`."""
    signs: tuple[Sign, ...] = ()
    own_signs: tuple[str, ...] = ()
    """The signal programs and speed signs of the user's scenario, as XML."""
    traffic: str = ""
    """A few words on how dense the traffic is at the start."""

    @property
    def step(self) -> float:
        return float(self.options.get("step-length", 1))

    @property
    def begin(self) -> float:
        return float(self.options.get("begin", 0))

    def write(
        self, folder: Path, settings: Mapping[str, Any] | None = None, name: str = "scene", home: Path | None = None
    ) -> Path:
        """Write the scene into `folder`, with further `settings`, and return the path of its scenario file.

        If the folder is a draft, `home` is the place to which it will be moved.
        """
        home = home or folder
        folder.mkdir(parents=True, exist_ok=True)
        (folder / NETWORK).write_bytes(self.network)
        routes, cav_types = self._routes()
        write_xml(folder / ROUTES, "routes", routes)
        files = {"net-file": NETWORK, "route-files": ROUTES}
        if self.signs or self.own_signs:
            write_xml(folder / SIGNS, "additional", self._signs())
            files["additional-files"] = SIGNS
        # A vehicle that is stuck stays where it is, so that a gridlock shows.
        write_configuration(folder / CONFIG, {**files, **self.options, "time-to-teleport": "-1"})

        last = max((vehicle.time for vehicle in self.vehicles), default=0.0)
        values = {
            "sumo.config": home / CONFIG,
            "sumo.junction": ",".join(self.merges),
            "sumo.end_s": round(self.begin + last) + TIME_TO_CLEAR,
            "sumo.gridlock_after_s": GRIDLOCK_AFTER,
            **({"sumo.cav_types": cav_types} if cav_types else {"demand.penetration": 0.0}),
            **self.settings,
            **(settings or {}),
        }
        (folder / SCENARIO).write_text(dump(name, values, home), "utf-8")
        return folder / SCENARIO

    def _routes(self) -> tuple[list[Element], list[str]]:
        """Return the routes, and the ids of the types that are CAVs."""
        types, vehicles = [], []
        known: list[tuple[VehicleType, bool]] = []
        names: list[str] = []
        for vehicle in sorted(self.vehicles, key=lambda vehicle: vehicle.time):
            if (key := (vehicle.type, vehicle.is_cav)) not in known:
                known.append(key)
                words = ("cav" if vehicle.is_cav else "human", vehicle.type.style, vehicle.type.body)
                name = re.sub(r"[^A-Za-z0-9]+", "_", " ".join(words))
                names.append(f"{name}.{len(names)}" if name in names else name)
                types.append(self._type(names[-1], vehicle.type))
            vehicles.append(self._vehicle(vehicle, names[known.index(key)]))
        return types + vehicles, [name for name, (_, is_cav) in zip(names, known, strict=True) if is_cav]

    def _type(self, name: str, kind: VehicleType) -> Element:
        if self.road and self.road.friction < 1:
            kind = replace(kind, parameters={**kind.parameters, "has.friction.device": "true"})
        # Each vehicle has a speed factor of its own, so that it keeps it when others are removed.
        return kind.element(name, speedFactor=None)

    def _vehicle(self, vehicle: Departure, type_id: str) -> Element:
        values: dict[str, object] = {"id": vehicle.id, "type": type_id, "depart": round(self.begin + vehicle.time, 3)}
        values |= {"departLane": vehicle.lane, "departSpeed": "max", "speedFactor": vehicle.speed_factor}
        if vehicle.position is not None:
            values |= {"departPos": vehicle.position, "departSpeed": vehicle.speed, "insertionChecks": "collision"}
        if vehicle.offset:
            values["departPosLat"] = vehicle.offset
        children = [element("route", {"edges": " ".join(vehicle.route)})]
        if stop := vehicle.stop:
            halt = {"lane": f"{stop.edge}_{stop.lane}", "endPos": stop.position, "duration": stop.seconds}
            children.append(element("stop", halt))
        return element("vehicle", values, *children)

    def _signs(self) -> list[Element]:
        signs = [ElementTree.fromstring(text) for text in self.own_signs]
        for number, sign in enumerate(self.signs):
            lanes = " ".join(f"{sign.edge}_{lane}" for lane in range(sign.lanes))
            step = element("step", {"time": round(self.begin + sign.time, 3), "speed": sign.limit})
            signs.append(element("variableSpeedSign", {"id": f"cavmerge.sign{number}", "lanes": lanes}, step))
        return signs
