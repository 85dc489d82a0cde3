"""The commands and their options. A setting's value stays text here; the scenario validates it."""

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from pathlib import Path

from cavmerge.compiled import builds
from cavmerge.errors import InputError, suggest
from cavmerge.version import __version__

_TO_SUMO = " Options after -- go to SUMO."
_EXIT_STATUSES = (
    "The exit status is 0 for success, 2 for bad input, and 130 after Ctrl-C. It is 1 if a run failed, if"
    " `cavmerge run` ended in a gridlock, or if `cavmerge tune` found no usable values. For `cavmerge stress`, 1 means"
    " a finding, and every error is 2."
)
_UNFILTERED = "apply the controller's commands without the safety filter"
_SETTING_FLAGS = {
    "penetration": ("0..1", "share of CAVs, such as 0.6 or 60%%"),
    "volume": ("VEH_H", "vehicles an hour, both roads together"),
    "vehicles": ("N", "vehicles in a run (the scenario's)"),
    "cav_headway": ("SECONDS", "the time gap of every CAV, under a controller and under SUMO's own driver"),
    "controller": (
        "NAME",
        "robust (the default), none, automation, throttle, paper, paper+filter, fifo, ocbf, safe-sequence, platoon, "
        "optimal-order, FILE.py:CLASS or MODULE:CLASS",
    ),
    "meter": ("none|fixed|alinea", "meter the ramp with a signal, at a fixed rate or by ALINEA"),
    "backend": ("libsumo|traci", "SUMO in this process (the default), or behind a socket"),
    "actuation": ("set-speed|slow-down", "the TraCI command that drives a CAV"),
    "sumocfg": ("FILE", "your own SUMO scenario"),
    "network": ("FILE", "your own road, as a SUMO network or an OpenStreetMap file; cavmerge makes its traffic"),
    "junction": ("ID", "its merge, where it has several; with --sumocfg also a comma list of them, or all"),
    "end": ("SECONDS", "the simulation time at which to stop"),
}
COUNTS_FLAGS = {
    "main_counts": ("FILE[#NAME]", "take the main road's demand from detector counts; #NAME picks a column or station"),
    "ramp_counts": ("FILE[#NAME]", "the same for the ramp"),
    "from_time": ("HH:MM", "use the counts from this time; put YYYY-MM-DD before it if they cover several days"),
    "to_time": ("HH:MM", "and up to this time"),
    "counts_unit": ("veh/h|vehicles", "the unit, where a file does not state it"),
    "counts_dates": ("day-first|month-first|year-first", "how to read a date such as 03/05/2024"),
    "counts_decimal": ("point|comma", "the decimal mark, where a number such as 1,234 leaves it open"),
    "counts_time_column": ("HEADING", "the column of times, where a file has several"),
    "counts_zone": ("ZONE", "the road's time zone, such as Europe/Berlin, for times in UTC or Unix time"),
    "counts_match": ("date|time-of-day", "how to match the two roads' counts (date)"),
    "counts_times": ("begin|end", "which side of its interval a time marks (begin, unless a file says otherwise)"),
    "counts_gaps": ("refuse|interpolate", "what to do about a missing count (refuse)"),
    "counts_interval": ("LENGTH", "such as 5min, for a file whose intervals are only numbered"),
    "counts_start": (
        "HH:MM",
        "the time at which the first of those intervals begins, or the first time of a 12-hour clock",
    ),
}


def parse(words: list[str]) -> Namespace:
    ours = words[: words.index("--")] if "--" in words else words
    parser, commands = build()
    options, unknown = parser.parse_known_args(ours or ["--help"])
    if unknown:
        flags = [word.strip("[]") for word in commands[options.command].format_usage().split() if "--" in word]
        hint = suggest(unknown[0].partition("=")[0], flags)
        raise InputError(f"unexpected '{unknown[0]}'. {hint if hint.endswith('?') else 'See --help.'}")
    options.sumo_options = tuple(words[len(ours) + 1 :])
    return options


def assignments(options: Namespace) -> dict[str, object]:
    """Return what was given with --set, as it was typed."""
    found: dict[str, object] = {}
    for assignment in options.settings:
        key, equals, value = assignment.partition("=")
        if not equals:
            raise InputError(f"--set {assignment} has no value: write SECTION.KEY=VALUE")
        found[key.strip()] = value
    return found


def with_types(given: dict[str, object]) -> dict[str, object]:
    """Read the values of `args`, or the lists of them. Unlike other settings, they have no type of their own."""
    from cavmerge.scenario.plugins import typed

    def read(key: str, value: object) -> object:
        return [read(key, item) for item in value] if isinstance(value, list) else typed(key, str(value))

    return {key: read(key, value) if key.startswith("args.") else value for key, value in given.items()}


def changes(options: Namespace) -> dict[str, object]:
    """Collect the flags of `run`, `sweep` or `benchmark` as changes to the scenario."""
    if options.cav_types and options.penetration:
        raise InputError("--cav-type and --penetration each say which vehicles are CAVs: give one of them")
    given = {name: getattr(options, name) for name in (*_SETTING_FLAGS, "seed", "cav_types", "safety_filter")}
    given["sumo_options"] = options.sumo_options or None
    return assignments(options) | {name: value for name, value in given.items() if value is not None}


def counts_options(options: Namespace) -> dict[str, object]:
    """Collect the flags on detector counts, by their Python keywords."""
    return {name: value for name in COUNTS_FLAGS if (value := getattr(options, name, None)) is not None}


def build() -> tuple[ArgumentParser, dict[str, ArgumentParser]]:
    """Return the parser, and that of each command. docs/reference/commands.md is made from them."""
    about = "Coordinate connected automated vehicles (CAVs) at a merge among human drivers, in SUMO."
    parser = ArgumentParser("cavmerge", description=about, epilog=_EXIT_STATUSES, allow_abbrev=False)
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    commands = {}
    for name, summary, details, add_options in (
        ("run", "Run one co-simulation.", _TO_SUMO, _run),
        ("sweep", "Run a grid of co-simulations.", _SWEEP_DETAILS + _TO_SUMO, _sweep),
        ("capacity", "Measure how much a merge carries.", _CAPACITY_DETAILS + _TO_SUMO, _capacity),
        ("benchmark", "Compare controllers on a suite of scenarios.", _BENCHMARK_DETAILS + _TO_SUMO, _benchmark),
        ("tune", "Search for the settings with the least loss.", _TUNE_DETAILS + _TO_SUMO, _tune),
        ("stress", "Search for the situations in which a controller fails.", _STRESS_DETAILS, _stress),
        ("roads", "Write generated roads as a suite for a benchmark.", "", _roads),
        ("report", "Write DIR/report.html.", "", _report),
        ("replay", "Write a page that plays runs in a browser.", _REPLAY_DETAILS, _replay),
        ("explain", "Say why a vehicle did what it did.", _EXPLAIN_DETAILS, _explain),
        ("counts", "Show how a file of detector counts is read.", "", _counts),
        ("merges", "List a network's merges.", "", _merges),
        ("reproduce", "Reproduce the paper's figures and its result.", "", _reproduce),
    ):
        commands[name] = subparsers.add_parser(name, help=summary, description=summary + details, allow_abbrev=False)
        add_options(commands[name])
    for versioned in (parser, commands["run"]):  # run_cosim.py is the `run` command.
        versioned.add_argument("--version", action="version", version=f"cavmerge {__version__} ({builds.describe()})")
    return parser, commands


def _scenario(parser: ArgumentParser) -> None:
    add = parser.add_argument
    names = (
        "merge (the default), paper, heterogeneous, on-ramp, hard-brake, lossy, highway, "
        "motorway (the default with --network), motorway-3, lane-drop, rush (the default with counts), or a TOML file"
    )
    add("--scenario", metavar="NAME|FILE", help=names)
    _settings(parser)
    _counts_flags(parser)


def _counts_flags(parser: ArgumentParser, but: tuple[str, ...] = ()) -> None:
    group = parser.add_argument_group("detector counts")
    for name, (metavar, text) in COUNTS_FLAGS.items():
        if name not in but:
            group.add_argument(
                f"--{name.removesuffix('_time').replace('_', '-')}", dest=name, metavar=metavar, help=text
            )


def _counts(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE[#NAME]", help="a table, a workbook, or a file of PeMS, WebTRIS or SUMO")
    _json(parser)
    _counts_flags(parser, but=("main_counts", "ramp_counts", "counts_gaps", "counts_match"))


def _settings(parser: ArgumentParser, but: tuple[str, ...] = ()) -> None:
    add = parser.add_argument
    parser.set_defaults(**dict.fromkeys(but))
    for name, (metavar, text) in _SETTING_FLAGS.items():
        if name not in but:
            add(f"--{name.replace('_', '-')}", metavar=metavar, help=text)
    add("--cav-type", dest="cav_types", metavar="ID", action="append", help="a type that is a CAV; may be repeated")
    add("--no-safety-filter", dest="safety_filter", action="store_const", const=False, help=_UNFILTERED)
    add("--set", dest="settings", metavar="SECTION.KEY=VALUE", action="append", default=[], help="change a setting")
    _json(parser)


def _json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, and nothing else, on standard output")


def _batch(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", metavar="DIR", type=Path, required=True, help="the folder to write; the same command resumes in it")
    add("--jobs", metavar="N", type=int, help="worker processes (one for each core)")


def _seeds(parser: ArgumentParser, count: str = "10", first: str = "0") -> None:
    add = parser.add_argument
    add("--seeds", metavar="COUNT|auto", help=f"seeds for each case ({count}); auto adds them until all is decided")
    add("--max-seeds", metavar="N", help="with --seeds auto, the most seeds for one case (64)")
    add("--first-seed", "--seed", dest="seed", metavar="N", help=f"the first seed ({first})")


def _run(parser: ArgumentParser) -> None:
    _scenario(parser)
    add = parser.add_argument
    add("--seed", metavar="N", help="random seed (0)")
    add("--out", metavar="DIR", type=Path, help="the run's folder (a new one in runs/)")
    add("--report", action="store_true", help="keep the tracks, and write report.html and replay.html")
    add("--gui", action=BooleanOptionalAction, help="open sumo-gui (the default at a terminal with a display)")
    add("--speed", metavar="FACTOR", type=float, default=3.0, help="in the GUI, the multiple of real time (3)")
    add("--record", metavar="FILE.gif", type=Path, help="film the GUI")
    add("--record-from", metavar="SECONDS", type=float, default=15.0, help="the film's start (15)")
    add("--record-seconds", metavar="SECONDS", type=float, default=30.0, help="its simulated length (30)")


_SWEEP_DETAILS = (
    " A comma list, for an option or in --set, makes an axis. Penetration and volume default to the paper's study:"
    " 0 to 1 in steps of 0.2, at 1000, 1200 and 1400 veh/h."
)


def _sweep(parser: ArgumentParser, seeds: str = "10") -> None:
    add = parser.add_argument
    add("file", metavar="FILE", type=Path, nargs="?", help="a sweep written as a TOML file")
    _batch(parser)
    _seeds(parser, seeds)
    add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    add("--report", action=BooleanOptionalAction, default=True, help="write report.html and the figures")
    _scenario(parser)


_CAPACITY_DETAILS = (
    " It raises the demand until the merge breaks down, and counts the discharge of the queue. It takes the options and"
    " axes of sweep, but no volume. The scenario defaults to motorway, and the penetration to 0 to 1 in steps of 0.25."
)


def _capacity(parser: ArgumentParser) -> None:
    _sweep(parser, seeds="4")


_BENCHMARK_DETAILS = (
    " It writes table.csv, table.md, table.tex, comparisons.csv and report.html. In a folder that has results, only"
    " what is missing runs. Options that change a setting apply to every scenario, and take comma lists."
)


def _benchmark(parser: ArgumentParser) -> None:
    add = parser.add_argument
    own = "yours, as FILE.py:CLASS or MODULE:CLASS, or built-in ones; NAME+alinea adds a ramp meter"
    add("--controller", dest="controllers", metavar="LIST", action="append", default=[], help=own)
    add(
        "--baselines",
        metavar="all|LIST",
        help="to compare with (none,automation,throttle,paper,robust); none always runs",
    )
    _suite(parser)
    _seeds(parser, "the suite's", "the suite's")
    add("--rerun", action="store_true", help="make the runs of --controller anew, or all after an upgrade")
    add("--without", metavar="LIST", action="append", default=[], help="leave these out of the tables; runs are kept")
    _settings(parser, but=("controller", "sumocfg"))


def _suite(parser: ArgumentParser) -> None:
    add = parser.add_argument
    suites = "quick (the default), standard, a suite file, or a list of scenarios and .sumocfg files"
    add("--suite", "--scenario", "--sumocfg", metavar="NAME|FILE", action="append", default=[], help=suites)
    _batch(parser)
    add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")


_TUNE_DETAILS = (
    " It writes best.json, trials.csv and report.html. The gain is measured on seeds that the search never saw."
    " The same command resumes, and a larger --trials goes on."
)


def _tune(parser: ArgumentParser) -> None:
    add = parser.add_argument
    own = "a built-in one (robust), FILE.py:CLASS or MODULE:CLASS; NAME+alinea adds a ramp meter"
    add("--controller", dest="entrant", metavar="NAME", default="robust", help=own)
    keys = "keys of [control], [meter], [parts] or [args], each with its range, or with choices as KEY=A,B,C"
    add("--vary", metavar="KEY=LOW:HIGH", action="extend", nargs="+", required=True, help=keys)
    add("--trials", metavar="N", help="sets of values to try (15, and 10 more for each further key)")
    _suite(parser)
    add("--seeds", metavar="COUNT", help="seeds for each trial (as many as the suite has)")
    add(
        "--check-seeds",
        metavar="COUNT",
        help="further seeds, on which the gain is measured (twice as many, and 10 at least)",
    )
    add("--first-seed", "--seed", metavar="N", help="the first seed (10000 more than the suite's)")
    _settings(parser, but=("controller", "sumocfg"))
    parser.set_defaults(seed=None)


_STRESS_DETAILS = (
    " It writes findings.csv, report.html, and a small scenario for each finding. The exit status is 1 if anything"
    " was found, or with --fail-on anything of those kinds, and 0 if not."
)


def _stress(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--controller", metavar="NAME", default="robust", help="a built-in one (robust), FILE.py:CLASS or MODULE:CLASS")
    add("--out", metavar="DIR", type=Path, required=True, help="the folder to write; the same command resumes in it")
    add("--runs", metavar="N", type=int, help="scenes to try (300)")
    add("--seed", metavar="S", type=int, help="random seed (0)")
    add("--sumocfg", metavar="FILE", type=Path, help="use this scenario's network in place of generated roads")
    add("--junction", metavar="ID", help="the merges of that network to try, as a comma list (all)")
    add("--jobs", metavar="N", type=int, help="worker processes (one for each core)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    add("--fail-on", metavar="KIND,...", help="the kinds of failure that set the exit status, such as collision (all)")
    add("--no-safety-filter", dest="safety_filter", action="store_const", const=False, help=_UNFILTERED)
    add(
        "--set",
        dest="settings",
        metavar="KEY=VALUE",
        action="append",
        default=[],
        help="a key of [control], [parts] or [args]",
    )
    _json(parser)


def _roads(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", metavar="DIR", type=Path, required=True, help="a new folder for the roads and their suite.toml")
    add("--count", metavar="N", type=int, help="roads to write (20)")
    add("--peak", metavar="MINUTES", type=int, help="write on-ramps with a rush hour of this length")
    add("--seed", metavar="S", type=int, help="random seed (0)")


_REPORTED = "the folder of a run, a sweep, a capacity study, a benchmark, a tuning or a search"


def _report(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", metavar="DIR", type=Path, help=_REPORTED)
    add("--x", metavar="AXIS", help="the axis of a sweep that runs along x in its figures, such as volume")
    add("--panels", metavar="AXIS", help="the axis that gets a panel for each of its values")
    add("--measure", metavar="COLUMN,...", action="append", default=[], help="also draw these columns of runs.csv")


_REPLAY_DETAILS = " Several runs play one above the other. The page is one file, and works offline."


def _replay(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folders", metavar="DIR", type=Path, nargs="+", help="a run made with --report")
    add("--out", metavar="FILE.html", type=Path, required=True, help="the page to write")
    add("--from", dest="begin", metavar="TIME", help="leave out what is before this time")
    add("--to", dest="end", metavar="TIME", help="leave out what is after this time")
    add("--at", metavar="TIME", help="open the page at this time: the simulation's seconds, or such as 16:30")
    add("--vehicle", metavar="ID", help="open the page following this vehicle")


_EXPLAIN_DETAILS = " Without --at, it tells the vehicle's trip, and where it lost its time."


def _explain(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", metavar="DIR", type=Path, help="a run made with --report")
    add("vehicle", metavar="VEHICLE", help="the vehicle's id")
    add("--at", metavar="TIME", help="the time to explain: the simulation's seconds, or such as 16:30")
    _json(parser)


def _merges(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a SUMO network or configuration, or a map (.osm)")
    _json(parser)


def _reproduce(parser: ArgumentParser) -> None:
    _batch(parser)
    parser.add_argument("--seeds", metavar="COUNT", type=int, help="seeds for each combination (10)")
    parser.add_argument("--vehicles", metavar="N", type=int, default=200, help="vehicles in a run (200)")
