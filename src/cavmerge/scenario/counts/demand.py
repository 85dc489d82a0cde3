"""Turn the counts of the main road and of the ramp into the settings of one profile."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from cavmerge.errors import InputError
from cavmerge.scenario.counts import window
from cavmerge.scenario.counts.choice import CountsFile
from cavmerge.scenario.counts.reading import FileReading
from cavmerge.scenario.counts.stamps import HOUR
from cavmerge.scenario.counts.timeline import Series
from cavmerge.scenario.counts.window import Moment, Piece
from cavmerge.scenario.profile import DAY, clock_text

_SETTINGS = {"main_counts": "demand.main_veh_h", "ramp_counts": "demand.ramp_veh_h"}
UNIT_QUESTION = (
    "it does not say what its numbers are. If they are counts, give --counts-unit veh/h, or --counts-unit vehicles "
    "for the vehicles in each interval"
)


def profile(options: Mapping[str, object]) -> tuple[dict[str, object], list[str]]:
    """Return the `section.key` values that the counts options stand for, and notes for the user."""
    given = FileReading.of(options)
    start, stop = Moment.of("--from", options.get("from_time")), Moment.of("--to", options.get("to_time"))
    sources = {key: str(options[name]) for name, key in _SETTINGS.items() if options.get(name)}
    files = {key: CountsFile(source, given) for key, source in sources.items()}
    roads = {key: file.chosen() for key, file in files.items()}
    # --counts-interval may be meant for only one of the files. The other then keeps the step of its own times.
    others = [key for key, series in roads.items() if given.interval and not _has_neighbours(series)]
    for key in others if len(others) < len(roads) else ():
        roads[key] = CountsFile(sources[key], FileReading.of({**options, "counts_interval": None})).chosen()
    given.check_obeyed([series.reading for series in roads.values()])
    # The dates of --from and --to are those of the first road that has any.
    lead = max(roads.values(), key=lambda series: len(series.days) == 1)
    moves = {key: _days_apart(lead, series) * DAY for key, series in roads.items()}
    spans = [(series.span[0] - moves[key], series.span[1] - moves[key]) for key, series in roads.items()]
    shared = max(first for first, _ in spans), min(last for _, last in spans)
    if shared[0] >= shared[1]:
        covered = " and ".join(f"{one.when(one.span[0])} to {one.when(one.span[1])}" for one in roads.values())
        raise InputError(f"the main road's and the ramp's counts share no time: they cover {covered}")
    begin, end = window.between(lead, shared, start, stop)
    flows, notes = {}, []
    if (not start and spans[0][0] != spans[-1][0]) or (not stop and spans[0][1] != spans[-1][1]):
        notes.append(f"the two roads' counts cover different times, so {lead.when(begin)} to {clock_text(end)} is used")
    for key, file in files.items():
        with file.naming_it():
            if roads[key].reading.unit is None:
                raise InputError(UNIT_QUESTION)
            flows[key], more = window.pieces(roads[key], (begin + moves[key], end + moves[key]))
            notes += [f"{file.path}: {note}" for note in more]
    if len({pieces[-1].end for pieces in flows.values()}) > 1:
        raise InputError("the clocks change in only one of the two files: choose --from and --to on one side of that")
    has_clock = lead.has_clock or given.start is not None
    return _on_one_grid(flows) | {"demand.clock_start": clock_text(begin) if has_clock else None}, notes


def _has_neighbours(series: Series) -> bool:
    """Tell whether any row of the file follows another without a gap."""
    return len(series.slots) == 1 or any(
        a.entry.line and b.entry.line and a.end == b.begin for a, b in pairwise(series.slots)
    )


def _days_apart(lead: Series, other: Series) -> int:
    """Return by how many days another road's counts are later, after making sure that both are on one clock."""
    zones = lead.reading.zone, other.reading.zone
    ours, theirs = (set(zone.split(" and ") if zone else ()) for zone in zones)
    # A time without a zone is local, as is one with an offset. A time in UTC need not be.
    if zones.count("UTC") == 1 or not (ours <= theirs or theirs <= ours):
        raise InputError(
            f"the two roads' times are in {' and in '.join(zone or 'local time' for zone in zones)}: "
            "give the road's time zone, as in --counts-zone Europe/Berlin"
        )
    (first, last), (other_first, other_last) = lead.span, other.span
    if other is lead or (len(lead.days) == len(other.days) == 1 and first < other_last and other_first < last):
        return 0
    if max(last - first, other_last - other_first) > DAY + HOUR:
        raise InputError("one road's counts cover several days, and the other's are not dated on any of them")
    if lead.days and other.days and not lead.days & other.days and lead.reading.match != "time-of-day":
        raise InputError(
            "the two roads were counted on different days. To run them as one day, give --counts-match time-of-day"
        )
    return round((other_first + other_last - first - last) / 2 / DAY)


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
