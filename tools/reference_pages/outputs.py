"""The reference of output folders. The text of each file, key and column stands beside the code that makes it."""

from collections.abc import Mapping
from typing import NamedTuple

from cavmerge.experiments import reproduction, roads
from cavmerge.results.measures import (
    breaches,
    capacity,
    comparison,
    conflicts,
    flow,
    forecast_error,
    intervals,
    ranking,
    summary,
    trips,
    zone,
)
from cavmerge.results.storage import (
    benchmark_folder,
    capacity_folder,
    folder,
    run_folder,
    scene,
    speeds,
    stress_folder,
    sweep_folder,
    tracks,
    trajectories,
    tuning_folder,
    vehicles,
)
from reference_pages import table

_OPENING = """# Outputs

A name ends in its unit, such as `_mps2` for m/s². Times are on the clock of SUMO's own output files. An unknown figure
is empty (`null` in JSON). Text that a spreadsheet would take for a formula gets a leading `'`."""


class Section(NamedTuple):
    """A heading with its table. `texts` maps a name, or several that commas join, to its meaning."""

    heading: str
    note: str
    texts: Mapping[str, str]
    holds: str = "column"


EVERY_FOLDER = Section(
    "## Every output folder",
    "cavmerge refuses to replace a file that it did not write. A folder names "
    "your SUMO files and your controller by relative paths, so move them along with it.",
    folder.FILES,
    "file",
)
RUN = Section("## A run", "", run_folder.FILES, "file")
REPORT = Section("", "`--report` adds these files, and the page with its figures.", run_folder.REPORT_FILES, "file")
SUMMARY = (
    Section(
        "## The summary",
        "With `measures.only_trips`, the keys of the zone, of flow and of emissions are empty.",
        summary.KEYS,
        "key",
    ),
    Section(
        "### Whole trips",
        "Judge a controller by these figures. They cover every vehicle that was due to depart by the end of the run, "
        "on any road. Those by approach or by kind are empty if a vehicle's route or type is unknown.",
        trips.TRIP_KEYS,
        "key",
    ),
    Section("### Safety and broken rules", "", summary.SAFETY_KEYS | breaches.KEYS | trips.OFFENCE_KEYS, "key"),
    Section(
        "### Conflicts and comfort",
        "These need `run --report` or `measures.detailed`.",
        conflicts.KEYS | trips.JERK_KEYS,
        "key",
    ),
    Section(
        "### The zone",
        "A mean covers only the vehicles that drove the whole zone, so it misses a queue that never moves. Entry and "
        "crossing are those of the rear bumper.",
        zone.KEYS,
        "key",
    ),
    Section("### Flow", "", flow.KEYS, "key"),
    Section(
        "### Several merges",
        "A trip counts once, as `ramp` if it enters by any ramp. In the zone's figures, a vehicle counts at each "
        "merge that it passes. `breakdown_s` is the earliest, and the other keys of flow are empty.",
        summary.MERGE_KEYS,
        "key",
    ),
)
COMMON = Section(
    "## A run's tables",
    "These columns mean the same in every table, unless it says otherwise. A column that is named like a key of the "
    "summary is that figure for its own row.",
    run_folder.MEANINGS,
)
VEHICLES = Section(
    "### vehicles.csv",
    "A vehicle has a row for each time that it passes a merge, and at least one.",
    vehicles.MEANINGS,
)
INTERVALS = Section(
    "### intervals.csv",
    "Each minute has a row. A trip's whole loss counts in the minute in which it was due.",
    intervals.MEANINGS,
)
BREACHES = Section("### breaches.csv", "", breaches.MEANINGS)
TRACKS = Section(
    "### tracks.csv.gz",
    "A row has the command that caused its `accel_mps2`.",
    tracks.MEANINGS,
)
EVENTS = Section("### events.csv", "", scene.MEANINGS)
TRAJECTORIES = Section("### trajectories.csv", "", trajectories.MEANINGS)
SPEEDS = Section("### speeds.csv", "A row is a cell of 25 m and 5 s.", speeds.MEANINGS)
FORECASTS = Section(
    "### forecasts.csv",
    "Every 3 s, cavmerge's own `Forecaster` looks at each human in the corridor, under any controller.",
    forecast_error.MEANINGS,
)
PREDICTIONS = Section(
    "### predictions.csv",
    "This is the controller's first prediction of each human's path in the zone, second by second.",
    trajectories.PREDICTION_MEANINGS,
)
SWEEP = Section(
    "## A sweep",
    "A benchmark, a capacity study and a tuning have these files too. The last two lack `comparisons.csv` and "
    "`table.tex`.",
    sweep_folder.FILES,
    "file",
)
AXES = Section("", "`runs.csv` has the summary's keys, and a column for each other axis.", sweep_folder.MEANINGS)
COMPARISONS = Section("### comparisons.csv", "", comparison.MEANINGS)
BENCHMARK = Section("## A benchmark", "", benchmark_folder.FILES, "file")
RANKING = Section(
    "",
    "In the rankings, the summary's counts are sums over the runs, `compute_max_ms` is the maximum, and its other "
    "figures are means.",
    ranking.MEANINGS | benchmark_folder.MEANINGS,
)
CAPACITY_STUDY = Section("## A capacity study", "", capacity_folder.FILES, "file")
CAPACITY = Section(
    "### capacity.csv",
    "Flows are in veh/h over all lanes, as means over the seeds. After a gridlock, the rest of a run counts as zero. "
    "`collisions` is a sum, and `confidence` is as in `comparisons.csv`.",
    capacity.MEANINGS,
)
FUNDAMENTAL = Section("### fundamental.csv", "", capacity.POINT_MEANINGS)
TUNING = Section("## A tuning", "", tuning_folder.FILES, "file")
BEST = Section("### best.json", "", tuning_folder.BEST_KEYS, "key")
TRIALS = Section(
    "### trials.csv",
    "A row has the trial's settings, and some columns of a benchmark. Any status but `ok` disqualifies it.",
    tuning_folder.MEANINGS,
)
SEARCH = Section("## A search for failures", "", stress_folder.FILES, "file")
SEARCH_RUNS = Section("### The search's runs.csv", "", stress_folder.RUN_MEANINGS)
FINDINGS = Section(
    "### findings.csv and unavoidable.csv",
    "They have the failure's `time_s`, and share some columns with `runs.csv`.",
    stress_folder.FINDING_MEANINGS,
)
REPRODUCTION = Section("## The paper's reproduction", "", reproduction.FILES, "file")
GAINS = Section("", "", reproduction.MEANINGS)
ROADS = Section("## Generated roads", "", roads.FILES, "file")

SECTIONS = (
    *(EVERY_FOLDER, RUN, REPORT, *SUMMARY),
    *(COMMON, VEHICLES, INTERVALS, BREACHES, TRACKS, EVENTS, TRAJECTORIES, SPEEDS, FORECASTS, PREDICTIONS),
    *(SWEEP, AXES, COMPARISONS, BENCHMARK, RANKING, CAPACITY_STUDY, CAPACITY, FUNDAMENTAL, TUNING, BEST, TRIALS),
    *(SEARCH, SEARCH_RUNS, FINDINGS, REPRODUCTION, GAINS, ROADS),
)


def page() -> str:
    parts = [_OPENING]
    for heading, note, texts, holds in SECTIONS:
        rows = [("`" + names.replace(", ", "`, `") + "`", text) for names, text in texts.items()]
        parts += [heading, note, table((holds, "content" if holds == "file" else "meaning"), rows)]
    return "\n\n".join(filter(None, parts))
