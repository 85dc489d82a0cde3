"""The vehicles and drivers of a scene, as SUMO's vehicle types."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from cavmerge.scenario.scenes.chance import Chance

_BODY_KEYS = ("vClass", "length", "width", "maxSpeed", "accel", "decel", "emergencyDecel")
BODIES: dict[str, dict[str, str | float]] = {
    name: dict(zip(_BODY_KEYS, values, strict=True))
    for name, values in {
        "car": ("passenger", 5.0, 1.8, 55.0, 2.6, 4.5, 9.0),
        "small car": ("passenger", 3.2, 1.6, 36.0, 1.5, 4.0, 8.0),
        "sports car": ("passenger", 4.5, 1.9, 70.0, 4.5, 6.0, 9.0),
        "motorcycle": ("motorcycle", 2.2, 0.9, 55.0, 5.0, 6.0, 10.0),
        "van": ("delivery", 6.5, 2.2, 40.0, 1.8, 4.0, 8.0),
        "bus": ("bus", 12.0, 2.5, 27.8, 1.2, 3.5, 7.0),
        "truck": ("truck", 10.0, 2.4, 25.0, 1.3, 4.0, 7.0),
        "semitrailer": ("trailer", 16.5, 2.55, 25.0, 0.9, 3.0, 6.0),
        "road train": ("trailer", 25.0, 2.55, 23.0, 0.6, 2.0, 4.5),
        "tractor": ("truck", 6.0, 2.4, 9.0, 0.8, 3.0, 6.0),
    }.items()
}
STYLES: dict[str, dict[str, str | float]] = {
    "slow": {"speedFactor": 0.6, "tau": 1.8},
    "fast": {"speedFactor": 1.35},
    "pushy": {"speedFactor": 1.1, "tau": 0.7, "minGap": 1.0, "lcAssertive": 2.5, "lcPushy": 0.5, "impatience": 0.7},
    "selfish": {"lcCooperative": 0.0, "lcSpeedGain": 4.0},
    "timid": {"tau": 2.2, "minGap": 4.0, "lcAssertive": 0.7},
    "distracted": {"actionStepLength": 1.0, "tau": 1.4},
}
# Each model with its weight, and the longest step in s at which its drivers seldom collide among themselves.
_MODELS = {
    "Krauss": (8, 1.0),
    "IDM": (5, 1.0),
    "EIDM": (2, 0.5),
    "W99": (1.5, 0.5),
    "Wiedemann": (1, 0.5),
    "ACC": (2, 0.25),
    "CACC": (1.5, 0.25),
    "KraussPS": (0.5, 1.0),
    "IDMM": (0.5, 1.0),
}
_DEFAULTS = {"minGap": 2.5, "tau": 1.0, "speedFactor": 1.0}


@dataclass(frozen=True)
class VehicleType:
    """A body with a driver. `body`, `style` and `model` name the parts that `attributes` are made of."""

    body: str = "car"
    style: str = ""
    model: str = "Krauss"
    attributes: Mapping[str, str | float] = field(default_factory=dict)
    """SUMO's attributes, which take the place of the body's and the style's."""
    parameters: Mapping[str, str] = field(default_factory=dict)

    @property
    def all_attributes(self) -> dict[str, str | float]:
        known = {**BODIES[self.body], **STYLES.get(self.style, {})} if self.body in BODIES else {}
        return {**known, "carFollowModel": self.model, **self.attributes}

    @property
    def vehicle_class(self) -> str:
        return str(self.all_attributes.get("vClass", "passenger"))

    def number(self, key: str) -> float:
        """Return an attribute. Where a user's type leaves it to SUMO, the largest body of its class stands in."""
        try:
            return float(self.all_attributes[key])
        except (KeyError, ValueError):
            alike = [body for body in BODIES.values() if body["vClass"] == self.vehicle_class] or [BODIES["car"]]
            return float((_DEFAULTS | max(alike, key=lambda body: body["length"]))[key])

    def having(self, **attributes: str | float) -> Self:
        return replace(self, attributes={**self.attributes, **attributes})


def draw_types(chance: Chance, step: float) -> list[tuple[VehicleType, float]]:
    """Return a scene's types with their weights: cars, and a few kinds that differ from them."""
    models = {name: weight for name, (weight, longest) in _MODELS.items() if step <= longest}
    usual, is_mixed = chance.pick(models), chance.happens(0.25)
    tuning: dict[str, str | float] = {}
    if chance.happens(0.5):
        tuning = {"tau": chance.between(0.9, 1.8), "minGap": chance.between(1.2, 3.5)}
        tuning |= {"accel": chance.between(1, 3), "decel": chance.between(2, 5)}
    types = [(VehicleType(model=usual, attributes=tuning), 1.0)]
    for _ in range(chance.pick({0: 1, 1: 1, 2: 2, 3: 3, 4: 3})):
        body = chance.choice(list(BODIES)) if chance.happens(0.75) else "car"
        style = chance.choice(list(STYLES)) if body == "car" or chance.happens(0.2) else ""
        kind = VehicleType(body, style, chance.pick(models) if is_mixed else usual)
        if chance.happens(0.5):
            kind = kind.having(length=round(kind.number("length") * chance.uniform(0.85, 1.2), 1))
        types.append((kind, chance.uniform(0.15, 0.7)))
    # A driver whose time gap is shorter than a step collides in SUMO by itself.
    return [(kind.having(tau=step) if kind.number("tau") < step else kind, weight) for kind, weight in types]
