"""A colour, a short code and a description for each safety rule that a page shows."""

from collections.abc import Iterable
from itertools import count, cycle

from cavmerge.results.reports.explanation.wording import describe_rule

# Okabe and Ito's colours go to the rules that matter most. There are more rules than colours that every reader can
# tell apart, so the page also writes each rule's code beside the vehicle.
_COLOURS = {
    "headway": "#E69F00",
    "braking": "#F0E442",
    "emergency": "#FF5A1F",
    "give-way": "#12B886",
    "merge-order": "#E08FBE",
    "lane-end": "#FFFFFF",
    "speed-limit": "#BFE3F7",
    "vehicle-limit": "#3D8BE0",
}
_SPARE_COLOURS = ("#B49CFF", "#C9A27E", "#A6E3B8", "#FFC4B0")


def rules(names: Iterable[str]) -> list[dict[str, str]]:
    """Any name gets an entry, also that of a user's own rule."""
    entries: list[dict[str, str]] = []
    spare = cycle(_SPARE_COLOURS)
    for name in sorted(set(names)):
        initials = "".join(word[0] for word in name.replace("-", " ").replace("_", " ").split())[:2].upper() or "?"
        taken = {entry["code"] for entry in entries}
        code = next(code for number in count(1) if (code := f"{initials}{number if number > 1 else ''}") not in taken)
        colour = _COLOURS.get(name) or next(spare)
        entries.append({"name": name, "code": code, "colour": colour, "about": describe_rule(name)})
    return entries
