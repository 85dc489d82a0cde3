"""Turn the counts of the main road and of the ramp into the settings of one profile."""

import math
import re
from collections.abc import Mapping, Sequence

from cavmerge.errors import InputError
from cavmerge.scenario.counts import choice, window, words
from cavmerge.scenario.counts.hints import Hints
from cavmerge.scenario.counts.series import CountsFile, Series
from cavmerge.scenario.counts.timeline import HOUR
from cavmerge.scenario.counts.window import Moment, Piece
from cavmerge.scenario.profile import DAY, clock_text

_SETTINGS = {"main_counts": "demand.main_veh_h", "ramp_counts": "demand.ramp_veh_h"}


def profile(options: Mapping[str, object]) -> tuple[dict[str, object], list[str]]:
    """Return the `section.key` values that the counts options stand for, and notes for the user."""
    hints = Hints.of(options)
    start, stop = Moment.of("--from", options.get("from_time")), Moment.of("--to", options.get("to_time"))
    files = {key: CountsFile(str(options[name]), hints) for name, key in _SETTINGS.items() if options.get(name)}
    roads = {}
    for key, file in files.items():
        with file.naming_it():
            roads[key] = choice.chosen(file)
    check_unit(list(roads.values()), hints.unit)
    # The dates of --from and --to are those of the first road that has any.
    lead = max(roads.values(), key=lambda series: series.dates_known)
    notes: list[str] = []
    moves = {key: _days_apart(lead, series, notes) * DAY for key, series in roads.items()}
    spans = [(series.span[0] - moves[key], series.span[1] - moves[key]) for key, series in roads.items()]
    shared = max(first for first, _ in spans), min(last for _, last in spans)
    if shared[0] >= shared[1]:
        covered = " and ".join(f"{one.when(one.span[0])} to {one.when(one.span[1])}" for one in roads.values())
        raise InputError(f"the main road's and the ramp's counts share no time: they cover {covered}")
    begin, end = window.between(lead, shared, start, stop)
    if (not start and spans[0][0] != spans[-1][0]) or (not stop and spans[0][1] != spans[-1][1]):
        notes.append(f"the two roads' counts cover different times, so {lead.when(begin)} to {clock_text(end)} is used")
    flows = {}
    for key, file in files.items():
        with file.naming_it():
            series = with_unit(roads[key], file, hints)
            own = begin + moves[key], end + moves[key]
            flows[key], more = window.pieces(series, own, hints.gaps == "interpolate")
            notes += [f"{file.path}: {note}" for note in (*series.notes, *more)]
    if len({pieces[-1].end for pieces in flows.values()}) > 1:
        raise InputError("the clocks change in only one of the two files: choose --from and --to on one side of that")
    settings = _on_one_grid(flows)
    has_clock = lead.has_clock or hints.start_s is not None
    return settings | {"demand.clock_start": clock_text(begin) if has_clock else None}, list(dict.fromkeys(notes))


def with_unit(series: Series, file: CountsFile, hints: Hints) -> Series:
    if (series := series.with_unit(hints.unit)).unit is None:
        raise InputError(unit_question(file))
    return series


def unit_question(file: CountsFile) -> str:
    named = words.stated_unit(re.sub(r"\W", "_", file.path.name)) == HOUR
    return (
        "it does not say whether its numbers are vehicles an hour or vehicles in each interval: give "
        "--counts-unit veh/h or --counts-unit vehicles" + (" (the file's name suggests veh/h)" if named else "")
    )


def check_unit(roads: Sequence[Series], unit: str | None) -> None:
    """`--counts-unit` is for files that state none. If all of them do, it must not contradict them."""
    if unit is None or any(series.unit is None for series in roads):
        return
    for series in roads:
        length = series.slots[0].length
        if (series.unit or length) != (HOUR if unit == "veh/h" else length):
            stated = unit_text(series.unit)
            raise InputError(f"the file gives '{series.name}' in {stated}, not in {unit}: leave out --counts-unit")


def unit_text(unit: int | None) -> str | None:
    if not unit:
        return None if unit is None else "vehicles"
    return "veh/h" if unit == HOUR else f"veh/{unit} s" if unit % 60 else f"veh/{unit // 60} min"


def _days_apart(lead: Series, other: Series, notes: list[str]) -> int:
    """Return by how many days another road's counts are later. Counts that share no date are matched by the clock."""
    (first, last), (other_first, other_last) = lead.span, other.span
    both_dated = lead.dates_known and other.dates_known
    if other is lead or (both_dated and first < other_last and other_first < last):
        return 0
    if max(last - first, other_last - other_first) > DAY + HOUR:
        raise InputError("one road's counts cover several days, and the other's are not dated on any of them")
    days = round((other_first + other_last - first - last) / 2 / DAY)
    if both_dated and days:
        notes.append("the two roads were counted on different days, and were matched by the time of day")
    return days


def _on_one_grid(flows: Mapping[str, Sequence[Piece]]) -> dict[str, object]:
    """Use the longest interval that fits every piece. A shorter last piece keeps its vehicles, in a whole interval."""
    edges = [piece.begin for pieces in flows.values() for piece in pieces]
    end = max(pieces[-1].end for pieces in flows.values())
    interval = math.gcd(*edges, end)
    if interval < 60 and any(edges):  # A simulation's detectors stop whenever its last vehicle has left.
        interval = math.gcd(*edges)
    settings: dict[str, object] = {"demand.interval_s": float(interval)}
    for key, pieces in flows.items():
        settings[key] = [
            round(piece.flow_veh_h * min(1, (piece.end - time) / interval), 6)
            for piece in pieces
            for time in range(piece.begin, piece.end, interval)
        ]
    return settings
