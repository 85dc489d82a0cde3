"""The words for rules, events and numbers that `explain` and the replay share."""

from cavmerge.control.safety.rules import RULES
from cavmerge.results.storage import scene
from cavmerge.results.storage.scene import Event, Scenery

# What a rule did to a CAV, said of the other vehicle.
_HOLDS = {
    "headway": "held it behind {}",
    "braking": "held it behind {}",
    "emergency": "held it behind {}",
    "gap-ahead": "held it behind {}",
    "give-way": "made it leave room for {}",
    "rear-end": "held it behind {}",
    "safe-merging": "held it behind {}",
    "merge-order": "kept it clear of {}",
    "crossing-gap": "kept it from crossing too soon after {}",
    "late-changer": "kept it clear of {}",
}
_OF_BASELINES = {
    "rear-end": "The baseline's own law keeps a gap to the vehicle in front on the same road.",
    "safe-merging": "The baseline's own law keeps a gap to the vehicle of the other road that goes just before.",
}


def describe_rule(name: str) -> str:
    """Return a sentence on what a rule is for. A controller may have rules of its own."""
    return RULES.get(name) or _OF_BASELINES.get(name, "This rule is the controller's own.")


def held(rule: str, other: str) -> str:
    """Return a clause such as "the headway rule held it behind v29"."""
    if not other:
        return f"the {rule} rule limited it"
    return f"the {rule} rule {_HOLDS.get(rule, 'limited it because of {}').format(other)}"


def sentence(clause: str) -> str:
    return f"{clause[0].upper()}{clause[1:]}."


def seconds(time: float) -> str:
    """Write a time with as many decimals as the step needs, and at least one."""
    return f"{round(time, 3) + 0.0} s"


def signed(acceleration: float) -> str:
    size = f"{abs(acceleration):.1f}"
    return size if size == "0.0" else f"+{size}" if acceleration > 0 else f"-{size}"


def side(lane_change: int, road: Scenery) -> str:
    """A positive change leads away from the kerb."""
    return "left" if (lane_change > 0) != road.left_hand else "right"


def describe_event(event: Event) -> str:
    vehicle, other, value = event.vehicle, event.other, event.value or 0.0
    behind = f", behind {other}" if other else ""
    sentences = {
        scene.COLLISION: f"{vehicle} ran into {other}.",
        scene.EMERGENCY_BRAKING: f"{vehicle} began an emergency braking at {abs(value):.1f} m/s²{behind}.",
        scene.EMERGENCY_COMMAND: f"{vehicle} was commanded to brake beyond its usual bound{behind}.",
        scene.TELEPORT: f"{vehicle} was taken off the road by SUMO, to be teleported.",
        scene.LEAST_TTC: f"{vehicle} closed in on {other}, with {value:.1f} s to a collision.",
        scene.LEAST_TIME_GAP: f"{vehicle} drove {value:.2f} s behind {other}.",
    }
    return sentences.get(event.kind, f"{vehicle}: {event.kind}.")
