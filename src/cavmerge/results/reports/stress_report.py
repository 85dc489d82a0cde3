"""`report.html` of a failure search, and the picture of each finding."""

import io
import math
import shlex
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from xml.etree import ElementTree

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from cavmerge.privacy import without_secrets
from cavmerge.results.measures.failure_rate import ANY, failure_rates, percent
from cavmerge.results.measures.incidents import EXCUSES, Incident, Outline, Picture
from cavmerge.results.reports import palette
from cavmerge.results.reports.figures import WIDTH, Images, add_legend, data_url, narrow_png, plot_style, png
from cavmerge.results.reports.page import Opening, links, render_page
from cavmerge.results.reports.study import Study
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.stress_folder import PICTURE, REPLAY, Finding, RunRecord, breaches_by_others
from cavmerge.scenario.scenes.scene import SCENARIO, Scene

_CAV, _HUMAN, _ROAD = palette.MODE_COLOURS["plan"], "#555555", "#E4E4E4"
_AROUND = (45.0, 14.0)  # m shown along and across the road, on each side of an incident
_MOST_BARS = 20
_NARROW_PICTURE = f"narrow-{PICTURE}"
_SETTINGS = ("control.", "parts.", "args.", "sumo.")

Point = tuple[float, float]
Losses = tuple[Mapping[str, float], Mapping[str, float]]


def write_stress_report(
    folder: Folder,
    origin: Mapping[str, str],
    records: Sequence[RunRecord],
    findings: Sequence[Finding],
    unavoidable: Sequence[Finding],
) -> None:
    made = [record for record in records if not record.problem]
    others, human_steps = breaches_by_others(records)
    replays = {f"{one.folder}/{REPLAY}": folder.path / one.folder / REPLAY for one in (*findings, *unavoidable)}
    page = render_page(
        "stress.html",
        Opening(
            f"Search for failures of {origin['controller']}",
            _study(origin, records),
            _answer(made, findings),
            [],
            origin,
        ),
        links=links({name: file.read_bytes().decode() for name, file in replays.items() if file.exists()}),
        random_runs=sum(record.is_random for record in records),
        searched_runs=sum(not record.is_random for record in made),
        problems=Counter(without_secrets(record.problem).partition("\n")[0] for record in records if record.problem),
        findings=[_shown(folder.path, finding) for finding in findings],
        unavoidable=[_shown(folder.path, finding) for finding in unavoidable],
        excuses=EXCUSES,
        rates=_rates(made),
        others=TextTable(["cause", "breaches"], [[cause, str(count)] for cause, count in others.items()]),
        human_steps=human_steps,
        coverage=_coverage(made),
    )
    folder.write(REPORT, page)


def _study(origin: Mapping[str, str], records: Sequence[RunRecord]) -> Study:
    settings = {
        key: value for key, value in origin.items() if key.startswith(_SETTINGS) and key != "control.controller"
    }
    road = f"Your own network, at {origin['merges']}" if "merges" in origin else "A generated merge for each scene"
    facts = {
        "Controller": origin["controller"],
        "Road": road,
        "Traffic": "A scene for each run, with its own share of CAVs, and far harder than ordinary traffic",
        "Seed": origin["seed"],
        "Other settings": "; ".join(f"{key} = {value}" for key, value in settings.items()) or "as in the defaults",
    }
    return Study(list(facts.items()))


def _answer(made: Sequence[RunRecord], findings: Sequence[Finding]) -> list[str]:
    if kinds := Counter(kind for record in made for kind in record.kinds):
        counts = ", ".join(f"{kind} in {count}" for kind, count in kinds.items())
        return [
            f"The controller failed in {sum(bool(record.kinds) for record in made)} of {len(made)} runs: {counts}.",
            "The same scenes do not go wrong in that way without control.",
            f"The failures are grouped, and shrunk to small scenes: {len(findings)} in all.",
        ]
    bound = failure_rates([record.kinds for record in made if record.is_random])[ANY].bound
    return [
        f"Nothing was found in {len(made)} runs.",
        f"The chance of a failure in a random scene is at most {percent(bound)}.",
    ]


def _shown(folder: Path, finding: Finding) -> dict[str, object]:
    # An earlier release drew no narrow picture.
    files = [file for name in (PICTURE, _NARROW_PICTURE) if (file := folder / finding.folder / name).exists()]
    return {
        **vars(finding),
        "sentence": without_secrets(finding.sentence),
        "picture": files and Images(data_url(files[0].read_bytes()), data_url(files[-1].read_bytes())),
        "replay": f"{finding.folder}/{REPLAY}",
        "command": shlex.join(["cavmerge", "run", "--scenario", f"{finding.folder}/{SCENARIO}"]),
    }


def _rates(records: Sequence[RunRecord]) -> TextTable:
    rates = failure_rates([record.kinds for record in records if record.is_random])
    searched = Counter(kind for one in records if one.kinds and not one.is_random for kind in (*one.kinds, ANY))
    rows = [[kind, str(one.count), f"at most {percent(one.bound)}", str(searched[kind])] for kind, one in rates.items()]
    return TextTable(["failure", "random runs", "chance in one random run", "searched runs"], rows)


def _coverage(records: Sequence[RunRecord]) -> dict[str, str]:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for record in records:
        for topic, values in record.covered.items():
            counts[topic].update(values)
    return {
        topic: ", ".join(f"{value} ({count})" for value, count in sorted(found.items()))
        for topic, found in counts.items()
    }


def draw_finding(
    folder: Path, scene: Scene, picture: Picture | None, incident: Incident | None, losses: Losses | None
) -> None:
    with plot_style():
        has_chart = bool(incident and incident.kind != "gridlock") or bool(losses)
        figure = Figure((WIDTH, 2.2))
        axes = figure.subplots(1, 1 + has_chart, width_ratios=[2, 1][: 1 + has_chart], squeeze=False)[0]
        _road(axes[0], picture if picture and picture.vehicles else _at_the_start(scene), incident)
        if losses:
            _losses(axes[1], losses)
        elif has_chart and incident:
            _speeds(axes[1], incident)
        add_legend(figure, [Patch(color=_CAV, label="CAV"), Patch(color=_HUMAN, label="human")])
        (folder / PICTURE).write_bytes(png(figure, 160))
        (folder / _NARROW_PICTURE).write_bytes(narrow_png(figure))


def _at_the_start(scene: Scene) -> Picture:
    """Return the scene's own picture, for a run that has left none. Each vehicle is where it enters."""
    shapes = {
        lane.attrib["id"]: ([_point(text) for text in lane.attrib["shape"].split()], float(lane.get("width", 3.2)))
        for _, lane in ElementTree.iterparse(io.BytesIO(scene.network))
        if lane.tag == "lane" and "shape" in lane.attrib
    }
    outlines = []
    for vehicle in scene.vehicles:
        length, width = vehicle.type.number("length"), vehicle.type.number("width")
        place = _along(shapes[f"{vehicle.route[0]}_{vehicle.lane}"][0], vehicle.position or length)
        outlines.append(Outline(vehicle.id, *place, length, width, vehicle.is_cav))
    return Picture(scene.begin, list(shapes.values()), outlines)


def _point(text: str) -> Point:
    x, y = map(float, text.split(",")[:2])
    return x, y


def _along(line: list[Point], distance: float) -> tuple[float, float, float]:
    """Return the point at a distance along a line, and the line's heading there."""
    start, end, *rest = line
    if rest and distance > math.dist(start, end):
        return _along([end, *rest], distance - math.dist(start, end))
    heading = math.atan2(end[1] - start[1], end[0] - start[0])
    return start[0] + distance * math.cos(heading), start[1] + distance * math.sin(heading), heading


def _road(axes: Axes, picture: Picture, incident: Incident | None) -> None:
    """Draw the road so that the traffic runs to the right, with the vehicles of the incident in the middle."""
    named = [one for one in picture.vehicles if incident and one.id in incident.vehicles]
    shown = named or picture.vehicles
    origin = shown[0]
    heading = origin.heading if abs(math.sin(origin.heading)) > 0.35 or math.cos(origin.heading) < 0 else 0.0

    def turned(point: Point) -> Point:
        x, y = point[0] - origin.x, point[1] - origin.y
        return x * math.cos(heading) + y * math.sin(heading), y * math.cos(heading) - x * math.sin(heading)

    pieces = [
        _strip(turned(line[index]), turned(line[index + 1]), width - 0.2)
        for line, width in picture.lanes
        for index in range(len(line) - 1)
    ]
    axes.add_collection(PolyCollection(pieces, facecolors=_ROAD, edgecolors="none"))
    for one in picture.vehicles:
        rear = (one.x - one.length * math.cos(one.heading), one.y - one.length * math.sin(one.heading))
        xs, ys = zip(*_strip(turned(rear), turned((one.x, one.y)), one.width), strict=True)
        outline = {"edgecolor": palette.ALERT, "linewidth": 1.5} if one in named else {"edgecolor": "none"}
        axes.fill(xs, ys, facecolor=_CAV if one.is_cav else _HUMAN, alpha=0.85, **outline)
    for one, rise in zip(sorted(named, key=lambda one: -turned((one.x, one.y))[1]), (24, -28), strict=False):
        x, y = turned((one.x, one.y))
        pointer = {"arrowstyle": "-", "linewidth": 0.6}
        axes.annotate(
            one.id, (x - one.length / 2, y), (0, rise), textcoords="offset points", ha="center", arrowprops=pointer
        )
    xs, ys = zip(*(turned((one.x, one.y)) for one in shown), strict=True)
    axes.set(xlim=(min(xs) - _AROUND[0], max(xs) + _AROUND[0]), ylim=(min(ys) - _AROUND[1], max(ys) + _AROUND[1]))
    axes.set_aspect("equal" if max(xs) - min(xs) < 2 * _AROUND[0] else "auto")
    axes.set(yticks=[], xlabel="distance along the road (m)", title=f"At {picture.time:g} s; traffic runs to the right")
    axes.spines["left"].set_visible(False)


def _strip(start: Point, end: Point, width: float) -> list[Point]:
    heading = math.atan2(end[1] - start[1], end[0] - start[0])
    x, y = -math.sin(heading) * width / 2, math.cos(heading) * width / 2
    return [
        (start[0] + x, start[1] + y),
        (end[0] + x, end[1] + y),
        (end[0] - x, end[1] - y),
        (start[0] - x, start[1] - y),
    ]


def _speeds(axes: Axes, incident: Incident) -> None:
    for party, style in zip(filter(None, (incident.behind, incident.ahead)), ("-", "--"), strict=False):
        times = [incident.time - incident.step * back for back in reversed(range(len(party.speeds)))]
        colour = _CAV if party.is_cav else _HUMAN
        axes.plot(times, party.speeds, style, color=colour, label=party.id)
        moves = [(time, speed) for time, speed, moved in zip(times, party.speeds, party.sideways, strict=True) if moved]
        if moves:
            axes.plot(*zip(*moves, strict=True), "o", color=colour, markersize=4, label=f"{party.id} changes lane")
    axes.set(xlabel="time (s)", ylabel="speed (m/s)", ylim=(0, None))
    axes.ticklabel_format(useOffset=False)
    axes.locator_params("x", nbins=4)
    axes.legend()


def _losses(axes: Axes, losses: Losses) -> None:
    ours, theirs = losses
    names = sorted(ours, key=lambda name: -ours[name])[:_MOST_BARS]
    for shift, values, colour, label in (
        (-0.2, ours, palette.ALERT, "controlled"),
        (0.2, theirs, _HUMAN, "no control"),
    ):
        axes.bar(
            [index + shift for index in range(len(names))],
            [values.get(name, 0) for name in names],
            0.4,
            color=colour,
            label=label,
        )
    axes.set(xticks=[], xlabel="vehicles", ylabel="time lost (s)")
    axes.legend()
