"""A benchmark's tables and notes as plain text, which the terminal, Markdown, LaTeX and HTML all show."""

import re
from collections.abc import Callable, Sequence

from cavmerge.results.measures.comparison import HELD_BACK, REFERENCE, Interval
from cavmerge.results.measures.conflicts import CONFLICT
from cavmerge.results.measures.ranking import FAILED, INCOMPLETE, OK, OUTDATED, THROTTLE, Row, breaks_rules
from cavmerge.results.measures.statistics import OFFENCES, group
from cavmerge.results.reports.summary_text import TextTable, number, offences, zone_only_advice
from cavmerge.results.reports.sweep_tables import comparison_note
from cavmerge.results.storage.benchmark_folder import Standings, describe_suite
from cavmerge.scenario.suite import split_entrant

LEVEL, HARMED, WINNER, SUMO_MERGES = "=", "†", "*", "‡"
PARTS_NOTE = (
    "Each entry is the trip loss as a ratio to none, its interval, and the seconds saved on a trip. "
    f"{WINNER} Significantly less loss than every other entrant without a {HARMED}. {LEVEL} The least "
    f"loss, or not significantly more than that. {HARMED} Collided, left traffic behind or broke a rule here."
)


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def short_names(standings: Standings) -> dict[str, str]:
    """Leave out the folders of a controller's file, where that confuses no two."""
    short = {row["controller"]: re.sub(r"^.*[/\\](?=.*\.py:)", "", row["controller"]) for row in standings.table}
    taken = list(short.values())
    marks = {row["controller"]: f" {SUMO_MERGES}" * row["sumo_merges"] for row in standings.table}
    return {name: printable(text if taken.count(text) == 1 else name) + marks[name] for name, text in short.items()}


def ratio_text(row: Row, key: str) -> str:
    ratio = Interval(row[key], row[f"{key}_low"], row[f"{key}_high"])
    return ratio.text(3 if ratio.value is not None and ratio.value < 0.1 else 2)


def _rank(row: Row) -> str:
    mark = WINNER if row["winner"] else LEVEL if row["level_with_first"] else "" if row["status"] == OK else HARMED
    return "-" if row["rank"] is None else f"{row['rank']}{mark}"


def _worst(row: Row) -> str:
    scenario = row["worst_scenario"]
    return "-" if scenario is None else f"{number(row['worst_trip_loss_ratio'])} ({printable(scenario)})"


def _verdict(row: Row) -> str:
    return str(row["trip_loss_verdict"] if row["status"] == OK else row["status"])


def _saved(row: Row, key: str, ratio: str) -> str:
    """The seconds have an interval only where it decides, which is where the ratio has none."""
    saved, half_width = row[key], row[f"{key}_half_width"]
    if half_width is None or row[f"{ratio}_low"] is not None:
        return number(saved, 1)
    return Interval(saved, saved - half_width, saved + half_width).text(1, signed=True)


_RANK, _NAME, _SEEDS = "rank", "controller", "seeds"
_TO_THROTTLE, _ELECTRICITY = ("ratio to throttle", "saved over throttle (s)", "against throttle"), "electricity (Wh)"
_COLUMNS: dict[str, Callable[[Row], str]] = {
    "trip loss ratio": lambda row: ratio_text(row, "trip_loss_ratio"),
    "saved (s)": lambda row: _saved(row, "trip_loss_saved_s", "trip_loss_ratio"),
    "against none": _verdict,
    _TO_THROTTLE[0]: lambda row: ratio_text(row, "ratio_to_throttle"),
    _TO_THROTTLE[1]: lambda row: _saved(row, "saved_over_throttle_s", "ratio_to_throttle"),
    _TO_THROTTLE[2]: lambda row: str(row["verdict_to_throttle"]),
    "worst scenario": _worst,
    "fuel ratio": lambda row: ratio_text(row, "trip_fuel_ratio"),
    _ELECTRICITY: lambda row: number(row["trip_electricity_wh"], 0),
    "collisions": lambda row: str(row["collisions"]),
    "SUMO's emergency brakings": lambda row: str(row["sumo_emergency_brakings"]),
    "runs unfinished": lambda row: f"{row['runs_unfinished']}/{row['runs']}",
    "TET (s)": lambda row: number(row["ttc_exposed_s"], 3),
    "jerk (m/s³)": lambda row: number(row["rms_jerk_mps3"]),
    "fairness": lambda row: number(row["trip_loss_fairness"]),
    "step (ms)": lambda row: number(row["compute_ms"], 3),
}
_FIRST = (_RANK, _NAME, "trip loss ratio", "saved (s)", "against none")
_SAFETY = ("collisions", "SUMO's emergency brakings", "runs unfinished", "TET (s)")
_OTHER = ("fuel ratio", _ELECTRICITY, "jerk (m/s³)", "fairness", "step (ms)")


def _table(standings: Standings, titles: Sequence[str], labels: int) -> TextTable:
    """Leave out the columns that need `throttle` or electric vehicles, if there are none."""
    names, rows = short_names(standings), standings.table
    absent = [*(() if THROTTLE in names else _TO_THROTTLE), *(() if _has_electric(standings) else [_ELECTRICITY])]
    columns = {_RANK: _rank, _NAME: lambda row: names[row["controller"]], **_COLUMNS}
    shown = [title for title in titles if title not in absent]
    return TextTable(shown, [[columns[title](row) for title in shown] for row in rows], min(labels, len(shown)))


def _has_electric(standings: Standings) -> bool:
    return any(row["trips_electric"] for row in standings.table)


def panels(standings: Standings) -> list[TextTable]:
    """Return the table in three parts, each of which fits a page."""
    return [
        _table(standings, (*_FIRST, *_TO_THROTTLE), labels=6),
        _table(standings, (_NAME, "worst scenario", *_SAFETY), labels=2),
        _table(standings, (_NAME, *_OTHER), labels=1),
    ]


def narrow_panels(standings: Standings) -> list[TextTable]:
    """Return the table in parts that fit 80 columns."""
    parts = [
        _table(standings, _FIRST, labels=5),
        _table(standings, (_NAME, *_TO_THROTTLE), labels=4),
        _table(standings, (_NAME, "worst scenario"), labels=2),
        _table(standings, (_NAME, *_SAFETY), labels=1),
        _table(standings, (_NAME, *_OTHER), labels=1),
    ]
    return [part for part in parts if len(part.header) > 1]


def whole(standings: Standings) -> TextTable:
    labels = 9 if THROTTLE in short_names(standings) else 6
    return _table(standings, (_RANK, _NAME, *_COLUMNS), labels)


def by_part(standings: Standings, rows: Sequence[Row], part: str) -> TextTable:
    """Return a row for each scenario or cell, and a column for each controller."""
    names, lines = short_names(standings), []
    for (label,), ranked in group(rows, [part]).items():
        own = {row["controller"]: row for row in ranked}
        loss = number(own[REFERENCE]["trip_loss_s"])
        lines.append([printable(label), loss, *(_marked(own[name]) for name in names)])
    return TextTable([part, "loss of none (s)", *names.values()], lines)


def _marked(row: Row) -> str:
    if row["rank"] is None:
        return str(row["status"])
    is_least = row["level_with_first"] or row["rank"] == 1
    mark = HARMED if row["status"] != OK else WINNER if row["winner"] else LEVEL if is_least else ""
    value, _, interval = ratio_text(row, "trip_loss_ratio").partition(" ")
    saved = (
        "" if row["controller"] == REFERENCE or row["trip_loss_saved_s"] is None else f"{_COLUMNS['saved (s)'](row)} s"
    )
    return "\n".join(filter(None, (f"{value}{mark}", interval, saved)))


def notes(standings: Standings) -> list[str]:
    used = "".join(_rank(row) + SUMO_MERGES * row["sumo_merges"] for row in standings.table)
    marks = {
        WINNER: f"Significantly less time loss than every other entrant without a {HARMED}.",
        LEVEL: "Not significantly more time loss than the first.",
        HARMED: "Ranked lower for a collision, traffic left behind or a broken rule, which can all lower a loss.",
        SUMO_MERGES: "SUMO's driver model makes its CAVs' merges, and not the controller or the safety filter.",
    }
    lines = [
        comparison_note(standings.confidence),
        "A ratio is the geometric mean over the cells. It is to none unless the column says otherwise.",
        "Saved: the seconds that a trip loses less, as the mean over the cells.",
        *(f"{mark} {meaning}" for mark, meaning in marks.items() if mark in used),
    ]
    if standings.floor:
        lines.append(f"A cell's loss under {standings.floor:g} s counts as that, as in the release that made the runs.")
    if any(row["controller"] == THROTTLE for row in standings.table):
        lines.append("throttle is full throttle behind the safety filter, so the ratio to it is what a method adds.")
    if any(split_entrant(row["controller"])[1] for row in standings.table):
        lines.append("A name with a + has a ramp meter in the cells that have a ramp, and runs without it elsewhere.")
    if _has_electric(standings):
        lines.append("Electric vehicles count with 0 g of fuel. Electricity is the mean over their trips alone.")
    return [
        *lines,
        f"TET: the time that a vehicle spends with a time to collision of at most {CONFLICT:g} s. Jerk is the RMS.",
        "Fairness: 1 if both roads lose alike, 0.5 if one bears all. Step: the controller's mean compute time.",
    ]


def provenance(standings: Standings) -> str:
    seeds, versions = standings.seeds, standings.versions
    in_a_row = len(seeds) > 1 and seeds[-1] - seeds[0] == len(seeds) - 1
    listed = f"{seeds[0]} to {seeds[-1]}" if in_a_row else ", ".join(map(str, seeds))
    sumo = " and ".join(dict.fromkeys((versions["SUMO version"], versions["libsumo version"])))
    if len({row[_SEEDS] for row in standings.table}) > 1:
        names = short_names(standings)
        listed += f" ({', '.join(f'{row[_SEEDS]} for {names[row[_NAME]]}' for row in standings.table)})"
    return printable(
        f"On {describe_suite(standings.suite)}. Cells: {len(standings.suite['cells'])}. Seeds: {listed}. "
        f"cavmerge {versions['cavmerge version']}, SUMO {sumo}."
    )


def alerts(standings: Standings) -> list[str]:
    lines, names = [], short_names(standings)
    expected = len(standings.suite["cells"]) * len(standings.seeds)
    for row in standings.table:
        name = names[row["controller"]]
        if row["status"] == FAILED:
            lines.append(f"{name} failed in {row['runs_failed']} of {row['runs']} runs. First: {row['error']}")
        elif row["status"] == INCOMPLETE:
            lines.append(f"{name} has {row['runs']} of its {expected} runs. A command that names it adds the rest.")
        elif row["status"] == OUTDATED:
            lines.append(
                f"{name} is outdated: {row['changed_file']} has changed. A command that names it runs it again."
            )
        elif breaks_rules(row):
            lines.append(f"{name} broke the rules, and cannot win. {' '.join(offences(row))}")
        elif HELD_BACK in row["status"]:
            lines.append(f"{name} left more vehicles waiting at the end than none did, so its loss is too low.")
        elif row["controller"] == REFERENCE and row["runs_unfinished"]:
            lines.append(f"{name} left runs unfinished, so its loss is too low, and every ratio too high.")
    lines += [zone_only_advice(names[row["controller"]]) for row in standings.table if row["commands_zone_only"]]
    if len(standings.seeds) == 1:
        lines.append("One seed gives no interval, so no difference counts as a win.")
    return lines


def trouble(standings: Standings) -> TextTable:
    names = short_names(standings)
    counts: tuple[str, ...] = ("collisions", "runs_unfinished", "runs_failed", "vehicles_taken_out")
    counts += tuple(key for key in OFFENCES if any(row[key] for row in standings.table))
    rows = [
        [
            names[row["controller"]],
            printable(row["cell"]),
            row["error"] or row["status"],
            *(str(row[key]) for key in counts),
        ]
        for row in standings.cells
        if row["status"] not in (OK, INCOMPLETE, OUTDATED)
    ]
    header = ["controller", "cell", "status, or first error", *(key.replace("_", " ") for key in counts)]
    return TextTable(header, sorted(rows, key=lambda row: row[0]), labels=3)
