"""The terms that a page explains at its end, if it uses them."""

import re

# Each term has the pattern by which it is found, and its meaning.
_TERMS = {
    "CAV": (r"CAV", "A connected automated vehicle, which a controller can drive."),
    "HDV": (r"HDV", "A vehicle with a human driver. SUMO, the traffic simulator, drives it."),
    "No control": (r"[Nn]o control|without control", "SUMO drives every vehicle, the CAVs too. Its name is none."),
    "robust": (r"robust", "cavmerge's own controller. It chooses gaps for the CAVs, opens gaps, and paces traffic."),
    "throttle": (r"throttle", "A controller that only accelerates, as far as the safety filter lets it."),
    "Safety filter": (r"afety filter", "The check that lowers a controller's command where a gap would get too short."),
    "Meter": (r"[Mm]eter\b", "A signal on the ramp, which lets vehicles onto the main road at a limited rate."),
    "ALINEA": (r"ALINEA|alinea", "A rule that lowers a meter's rate as the main road fills up."),
    "Time lost, or loss": (
        r"\b(loss|loses?|lost)\b",
        "How much longer a whole trip takes than on an empty road, with any wait to enter the road.",
    ),
    "Seed": (
        r"[Ss]eed",
        "The number that decides the random arrivals and drivers. Cases are compared on the same seeds.",
    ),
    "95% interval": (
        r"95%|±",
        "The range in which the mean over very many seeds is likely to lie. It is shown after ±, or in brackets.",
    ),
    "Cell": (r"(By|the|all|\d) cell", "One road with one volume of traffic and one share of CAVs."),
    "Conflict point": (r"conflict point", "The place where the two roads' lanes become one. Positions count from it."),
    "Zone": (r"\b[Zz]one", "The last stretch of each road before the conflict point."),
    "Breakdown": (
        r"Breakdown|(break|broke) down",
        "Three minutes in a row in which the main road moves at under 60% of its speed limit before the merge.",
    ),
    "Gridlock": (r"(?i:gridlock)", "Traffic that stands and does not start again. It ends the run."),
    "Discharge": (r"discharg", "The flow past the merge while a queue stands before it."),
    "Crossing gap": (r"rossing gap", "The time between two vehicles from different roads at the conflict point."),
    "t_min, u_min": (r"[tu]_min", "The crossing gap that a CAV aims to keep, and its hardest ordinary braking."),
    "TTC": (r"TTC", "Time to collision: how soon a vehicle would hit the one ahead if both kept their speeds."),
    "Time exposed, or TET": (r"exposed|TET", "The time that a vehicle spends with a short TTC."),
    "PET": (r"PET|encroachment", "Post-encroachment time: from one vehicle leaving a spot until the next reaches it."),
    "DRAC": (r"DRAC", "The deceleration that a vehicle needs in order to avoid a crash."),
    "RMS jerk": (r"[Jj]erk", "The root mean square of the rate at which the acceleration changes. Less is smoother."),
    "Teleport": (r"(?i:teleport)", "SUMO lifts a vehicle off the road, and sets it down further on."),
    "Breach": (r"[Bb]reach", "A moment at which two vehicles are too close for the one behind to be sure of stopping."),
    "Scene": (r"\bscene", "A road with its vehicles and disturbances, made up for one run of the search."),
}
_MARKUP = re.compile(r"<script.*?</script>|<[^>]*>", re.DOTALL)


def terms_in(html: str) -> dict[str, str]:
    text = _MARKUP.sub(" ", html)
    return {term: meaning for term, (pattern, meaning) in _TERMS.items() if re.search(pattern, text)}
