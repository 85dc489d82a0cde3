"""Measure cavmerge's speed: the CPU time of whole processes, by default of `robust` at 60% CAVs.

The reference is the plain `sumo` program, writing the same figures for each trip: the tripinfo output, with the
emissions device unless the run measures only trips. On `merge`, where SUMO has little to do, it is tools/empty_loop.py.
For a built-in scenario the reference runs the files that cavmerge wrote, and for a --sumocfg that file as it is.
"""

import argparse
import io
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from argparse import Namespace
from collections.abc import Callable, Mapping
from contextlib import chdir
from pathlib import Path

from bootstrap import ROOT, use_checkout

if __name__ == "__main__":
    use_checkout("dev")

import cavmerge
from cavmerge.bridge.process import installation
from cavmerge.compiled import builds
from cavmerge.control.robust.controller import RobustController
from timing import OUT, Process, measure, side_by_side

CAVMERGE = (sys.executable, "-m", "cavmerge")
FIRST_RELEASE = "6825569"  # The commit of 0.1.0.
TRIPS, FUEL = ("--tripinfo-output", "trips.xml"), ("--device.emissions.probability", "1")
ONLY_TRIPS = "measures.only_trips=true"
ATTACHED = """
import sys, libsumo, cavmerge
libsumo.start(["sumo", "-c", sys.argv[1]])
handle = cavmerge.attach(libsumo, cav_types=["cav"])
while libsumo.simulation.getMinExpectedNumber():
    libsumo.simulationStep()
handle.summary()
libsumo.close()
"""
RAMP_SPACING = 1500  # m between the on-ramps of `merges`


def _run(*options: object, out: str = OUT, share: float = 0.6, **variables: str) -> Process:
    return Process([*CAVMERGE, "run", "--json", "--penetration", share, "--out", out, *options], variables)


def _compare(label: str, ours: Process, name: str, reference: Process, rounds: int) -> None:
    cost, other = side_by_side([ours, reference], rounds)
    print(f"{label}: {cost}; {name}: {other}; {cost.over(other)}")


def _sumo(config: object, *outputs: str) -> Process:
    return Process([installation.binary("sumo"), "-c", config, "--no-step-log", *outputs])


def _files_of(name: str, *options: object, share: float = 0.6) -> Path:
    """Write a built-in scenario's files by a run under `none`, and return its configuration."""
    measure(_run("--controller", "none", "--set", ONLY_TRIPS, *options, out=name, share=share))
    return Path(name, "sumo", "run.sumocfg")


def lean(options: Namespace) -> None:
    config = _files_of("lean", "--scenario", "rush", share=0.1)
    ours = _run("--scenario", "rush", "--controller", "none", "--set", ONLY_TRIPS, share=0.1)
    _compare("rush, none, only trips", ours, "plain sumo with trips", _sumo(config, *TRIPS), options.rounds)


def merge(options: Namespace) -> None:
    words = ("--vehicles", options.vehicles)
    empty = Process([sys.executable, ROOT / "tools/empty_loop.py", "-c", _files_of("merge", *words), *TRIPS, *FUEL])
    _compare(f"merge, {options.vehicles:,} vehicles", _run(*words), "the empty loop", empty, options.rounds)


def motorway(options: Namespace) -> None:
    words = ("--scenario", "motorway", "--vehicles", options.vehicles)
    plain = _sumo(_files_of("motorway", *words), *TRIPS, *FUEL)
    _compare(f"motorway, {options.vehicles:,} vehicles", _run(*words), "plain sumo with fuel", plain, options.rounds)


def own(options: Namespace) -> None:
    end = ("--end", options.end) if options.end else ()
    for config in options.sumocfg:
        ours = _run("--sumocfg", config, "--junction", "all", *end, share=options.penetration)
        plain = _sumo(config, *TRIPS, *FUEL, *end)
        _compare(
            f"{config.name}, all merges, {options.penetration:.0%} CAVs",
            ours,
            "plain sumo with fuel",
            plain,
            options.rounds,
        )


def attach(options: Namespace) -> None:
    config = _files_of("attach", "--vehicles", options.vehicles)
    run = Process([*CAVMERGE, "run", "--json", "--out", OUT, "--sumocfg", config, "--cav-type", "cav"])
    attached = Process([sys.executable, "-c", ATTACHED, config])
    _compare(f"attach on libsumo, {options.vehicles:,} vehicles", attached, "run", run, options.rounds)


def short(options: Namespace) -> None:
    git = ["git", "-C", str(ROOT), "archive", "--format=zip", FIRST_RELEASE]
    archive = subprocess.run(git, capture_output=True, check=False).stdout if shutil.which("git") else b""
    if not archive:
        print("10 vehicles: not measured, because 0.1.0 is taken from the git history")
        return
    zipfile.ZipFile(io.BytesIO(archive)).extractall("release")
    runs = [_run("--vehicles", 10), _run("--vehicles", 10, PYTHONPATH=str(Path("release/src").absolute()))]
    side_by_side(runs, 1)  # It writes their bytecode.
    now, then, help_ = side_by_side([*runs, Process([*CAVMERGE, "--help"])], 2 * options.rounds + 1)
    print(f"10 vehicles: {now}, 0.1.0 {then}: {now.over(then)}\n--help: {help_}")


def vehicles(options: Namespace) -> None:
    count = options.vehicles
    few, many = (measure(_run("--vehicles", number), memory=True) for number in (count, 10 * count))
    print(f"{count:,} vehicles: {few}; {10 * count:,}: {many}: {many.over(few)}")
    print(f"  {1e3 * (many.megabytes - few.megabytes) / (9 * count):.1f} kB for each further vehicle")


def merges(_: Namespace) -> None:
    one, ten = (measure(_run("--sumocfg", _ramps_in_a_row(n), "--junction", "all"), memory=True) for n in (1, 10))
    print(f"1 merge: {one}; 10 in a row, each with the same traffic: {ten}: {ten.over(one)}")


def _ramps_in_a_row(count: int) -> Path:
    """Write a two-lane motorway. Five minutes of traffic enter before each on-ramp, and leave after it."""
    nodes, edges, links, flows = ['<node id="a0" x="0" y="0"/>'], [], [], []
    for n in range(count):
        x = n * RAMP_SPACING
        places = {f"r{n}": (x + 500, -60), f"m{n}": (x + 800, 0), f"e{n}": (x + 1050, 0)}
        places[f"a{n + 1}"] = (x + RAMP_SPACING, 0)
        nodes += [f'<node id="{name}" x="{x}" y="{y}"/>' for name, (x, y) in places.items()]
        for name, start, end, lanes in (
            ("main", f"a{n}", f"m{n}", 2),
            ("ramp", f"r{n}", f"m{n}", 1),
            ("wide", f"m{n}", f"e{n}", 3),
            ("exit", f"e{n}", f"a{n + 1}", 2),
        ):
            edges.append(f'<edge id="{name}{n}" from="{start}" to="{end}" numLanes="{lanes}" speed="27.8"/>')
        ways = [("ramp", 0, "wide", 0), *(("main", i, "wide", i + 1) for i in (0, 1))]
        ways += [("wide", i + 1, "exit", i) for i in (0, 1)]
        links += [f'<connection from="{a}{n}" fromLane="{i}" to="{b}{n}" toLane="{j}"/>' for a, i, b, j in ways]
        flows += [
            f'<flow id="{road}{n}" from="{road}{n}" to="exit{n}" end="300" period="exp({rate / 3600:.4f})" '
            'departLane="best" departSpeed="avg"/>'
            for road, rate in (("main", 2400), ("ramp", 600))
        ]
    (folder := Path(f"ramps{count}")).mkdir()
    options = ['<net-file value="net.xml"/><route-files value="routes.xml"/><step-length value="0.5"/>']
    parts = {"nodes": nodes, "edges": edges, "connections": links, "routes": flows, "configuration": options}
    for root, lines in parts.items():
        (folder / f"{root}.xml").write_text(f"<{root}>{''.join(lines)}</{root}>", "utf-8")
    installation.run_program(
        "netconvert", ["-n", "nodes.xml", "-e", "edges.xml", "-x", "connections.xml", "-o", "net.xml"], folder
    )
    return (folder / "configuration.xml").rename(folder / "ramps.sumocfg")


def step(_: Namespace) -> None:
    seconds: list[float] = []
    states: list[tuple[int, float]] = []

    class Timed:
        def __init__(self, context: cavmerge.Context) -> None:
            self._controller = RobustController(context)

        def step(self, traffic: cavmerge.Traffic) -> dict[str, cavmerge.Command]:
            start = time.perf_counter()
            commands = self._controller.step(traffic)
            seconds.append(time.perf_counter() - start)
            speeds = [one.speed for lane in traffic.lanes for one in lane if one.position < 0]
            states.append((sum(map(len, traffic.lanes)), statistics.fmean(speeds) if speeds else float("inf")))
            return commands

    for label, scenario, changes in (
        ("merge", "merge", {"vehicles": 300}),
        ("three-lane jam", "motorway-3", {"vehicles": 1200, "volume": 10_000}),
    ):
        del seconds[:], states[:]
        cavmerge.run(scenario, controller=Timed, **changes)  # type: ignore[arg-type]
        cuts, (most, speed) = statistics.quantiles(seconds, n=100), max(states)
        print(
            f"the controller's step, {label}: median {1e3 * cuts[49]:.3f} ms, 99th percentile {1e3 * cuts[98]:.3f} ms"
        )
        print(f"  up to {most} vehicles, at {speed:.1f} m/s upstream")


def sweep(_: Namespace) -> None:
    def of(seeds: int, jobs: int) -> Process:
        cell = ("--controller", "robust", "--penetration", 0.6, "--volume", 1200, "--vehicles", 10)
        return Process([*CAVMERGE, "sweep", "--out", OUT, *cell, "--seeds", seeds, "--jobs", jobs, "--no-report"])

    few, many, shared = (measure(of(seeds, jobs), memory=True) for seeds, jobs in ((20, 1), (200, 1), (200, 2)))
    print(f"a sweep of 10-vehicle runs, 20: {few}; 200: {many}; 200 on two workers: {shared}")
    print(f"  {1e3 * (many.seconds - few.seconds) / 180:.0f} ms for each further run")


def environments(_: Namespace) -> None:
    import learning_speed

    learning_speed.environments()


def ways(options: Namespace) -> None:
    count = max(1, options.vehicles // 10)  # The socket is slow.
    processes = {
        f"as it is, {builds.describe()}": _run("--vehicles", count),
        "pure Python": _run("--vehicles", count, CAVMERGE_PURE="1"),
        "--backend traci": _run("--vehicles", count, "--backend", "traci"),
    }
    for label, cost in zip(processes, side_by_side(list(processes.values()), 1), strict=True):
        print(f"{count} vehicles, {label}: {cost}")


USUAL = (lean, merge, motorway, own, attach, short, vehicles, merges, step, sweep, environments)
PARTS: Mapping[str, Callable[[Namespace], None]] = {part.__name__: part for part in (*USUAL, ways)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="default: all but `ways`, about three minutes")
    parser.add_argument("--sumocfg", type=Path, action="append", default=[], help="a scenario of yours, for `own`")
    parser.add_argument("--penetration", type=float, default=0.6, help="the share of CAVs in a scenario of yours")
    parser.add_argument("--end", help="the second at which a scenario of yours ends")
    parser.add_argument(
        "--vehicles", type=int, default=2000, help="for merge, motorway, attach and vehicles; ways takes a tenth"
    )
    parser.add_argument("--rounds", type=int, default=3, help="of which the cheapest is taken")
    options = parser.parse_args()
    options.sumocfg = [config.absolute() for config in options.sumocfg]
    if min(options.rounds, options.vehicles) < 1:
        parser.error("--rounds and --vehicles must be at least 1")
    if missing := [config for config in options.sumocfg if not config.is_file()]:
        parser.error(f"there is no file {missing[0]}")
    if "own" in (options.only or ()) and not options.sumocfg:
        parser.error("`own` needs --sumocfg")
    print(f"cavmerge {cavmerge.__version__} ({builds.describe()}), SUMO {installation.version()}", flush=True)
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for part in [PARTS[name] for name in dict.fromkeys(options.only)] if options.only else USUAL:
            part(options)
            sys.stdout.flush()


if __name__ == "__main__":
    main()
