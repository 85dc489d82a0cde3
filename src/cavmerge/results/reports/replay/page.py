"""Write the replay of one run or of several."""

import hashlib
import json
import os
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import jinja2

from cavmerge.errors import InputError, suggest
from cavmerge.privacy import without_paths
from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports.explanation.clock import Clock
from cavmerge.results.reports.replay import annotations, samples
from cavmerge.results.reports.summary_text import headline
from cavmerge.results.storage import run_folder, tracks
from cavmerge.results.storage.files import reading, write_atomically
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.scene import Scenery, read_events, read_scene
from cavmerge.results.storage.vehicles import read_trips
from cavmerge.version import __version__

_WEB = Path(__file__).parent / "web"
# They become one script, so each may use what the earlier ones define.
_SCRIPTS = (
    *(
        "text",
        "canvas",
        "run",
        "colours",
        "road",
        "signals",
        "camera",
        "vehicles",
        "selection",
        "overview",
        "gestures",
        "pane",
    ),
    *("player", "timeline", "chart", "details", "events", "legend", "link", "controls", "main"),
)
_WHOLE_NETWORK = 5_000  # lanes; of a larger network, only the edges that were driven on are drawn


def replay(
    runs: str | PathLike[str] | Sequence[str | PathLike[str]],
    out: str | PathLike[str],
    *,
    begin: float | str | None = None,
    end: float | str | None = None,
    at: float | str | None = None,
    vehicle: str | None = None,
) -> Path:
    """Write one HTML file that plays the folders of runs made with a report, one above the other. Return its path.

    `begin` and `end` choose a window of time. The page opens at the time `at`, and follows `vehicle`. A time is in
    the simulation's seconds, or a time of day such as "16:30".
    """
    folders = [Path(runs)] if isinstance(runs, str | PathLike) else [Path(run) for run in runs]
    write_replay(folders, Path(out), begin=begin, end=end, at=at, vehicle=vehicle)
    return Path(out)


def write_replay(
    folders: Sequence[Path],
    out: Path,
    *,
    begin: float | str | None = None,
    end: float | str | None = None,
    at: float | str | None = None,
    vehicle: str | None = None,
) -> list[str]:
    """Write the page, and return the notes that it shows about what it leaves out."""
    if out.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"--out {out}: the file's name must end in .html")
    try:
        if os.path.lexists(out) and not _is_replay(out):
            raise InputError(
                f"{out} exists, and is not a replay as cavmerge writes it; move it, or choose another --out"
            )
        begin, end, at = _times(folders, begin, end, at)
        if vehicle is not None:
            entered = _first_seen(folders, vehicle, begin, end)
            at = entered if at is None else at
        page, notes = replay_page(folders, begin=begin, end=end, at=at, vehicle=vehicle)
        out.parent.mkdir(parents=True, exist_ok=True)
        if (home := Folder(out.parent)).kind:
            home.write(out.name, page)
        else:
            write_atomically(out, page)
    except OSError as error:
        raise InputError(f"cannot write {out}: {error.strerror}") from error
    return notes


def replay_page(
    folders: Sequence[Path],
    *,
    begin: float | None = None,
    end: float | None = None,
    at: float | None = None,
    vehicle: str | None = None,
) -> tuple[str, list[str]]:
    """Return the page and its notes."""
    scenes = [read_scene(folder) for folder in folders]
    summaries = [run_folder.read_summary(folder) for folder in folders]
    span = samples.choose(scenes, begin, end, summaries[0]["breakdown_s"] if at is None else at)
    runs = [
        _run(folder, scene, summary, span) for folder, scene, summary in zip(folders, scenes, summaries, strict=True)
    ]
    _tell_apart(runs, folders)
    data = {
        "runs": runs,
        "begin": span.begin,
        "end": span.end,
        "clockStart": summaries[0]["clock_start_s"],
        "rules": annotations.rules(name for run in runs for name in run.pop("rules")),
        "opening": {"time": at, "vehicle": vehicle},
    }
    notes = _notes(span, scenes, summaries)
    names = (" against " if len(runs) == 2 else ", ").join(run["name"] for run in runs)
    title = f"{without_paths(summaries[0]['scenario'])}: {names}"
    page = _render(title, notes, data)
    return page + _seal(page.encode()), notes


def _seal(page: bytes) -> str:
    """Return a page's last line. It shows that cavmerge wrote the page, and that nobody has edited it since."""
    return f"\n<!-- cavmerge replay {hashlib.sha256(page).hexdigest()[:16]} -->"


def _is_replay(file: Path) -> bool:
    content = file.read_bytes() if file.is_file() else b""
    return content.endswith(_seal(content.rpartition(b"\n")[0]).encode())


def _times(
    folders: Sequence[Path], begin: float | str | None, end: float | str | None, at: float | str | None
) -> tuple[float, float, float | None]:
    """Return the times in seconds, or refuse those that no run has. A window is cut to the time that the runs have."""
    if not folders:
        raise InputError("a replay needs the folder of at least one run")
    for folder in folders:
        tracks.require(folder)
    scenes = [read_scene(folder) for folder in folders]
    start = run_folder.read_summary(folders[0])["clock_start_s"]
    clock = Clock(min(scene.begin for scene in scenes), max(scene.end for scene in scenes), start)
    first = clock.begin if begin is None else clock.read("--from", begin)
    last = clock.end if end is None else clock.read("--to", end)
    if begin is not None and end is not None and first >= last:
        raise InputError(f"--from {begin} has to be before --to {end}. {clock.extent()}")
    if not any(samples.Window(first, last).frames(scene).count for scene in scenes):
        raise InputError(f"that window holds no step. {clock.extent()}")
    first, last = max(first, clock.begin), min(last, clock.end)
    if at is None:
        return first, last, None
    # The last step is labelled with its start, so the run ends one step later.
    if not first <= (time := clock.read("--at", at)) <= last + scenes[0].step:
        raise InputError(f"--at {at} is outside the replay, which goes from {clock.text(first)} to {clock.text(last)}")
    return first, last, time


def _first_seen(folders: Sequence[Path], vehicle: str, begin: float, end: float) -> float:
    """Return the first time in a window at which a vehicle is on the road, or refuse the vehicle."""
    trips = [trip for folder in folders for trip in read_trips(folder)]
    if vehicle not in (known := {trip.id for trip in trips}):
        raise InputError(f"there is no vehicle '{vehicle}' to follow. {suggest(vehicle, known)}")
    stays = [(one.depart_s, one.arrival_s) for one in trips if one.id == vehicle and one.depart_s is not None]
    if not stays:
        raise InputError(f"{vehicle} never entered the network, so there is nothing to follow")
    if seen := [max(begin, came) for came, left in stays if came <= end and (left is None or left > begin)]:
        return min(seen)
    raise InputError(f"{vehicle} was not on the road from {begin:g} s to {end:g} s. It entered at {stays[0][0]:g} s.")


def _run(folder: Path, scene: Scenery, summary: Summary, span: samples.Window) -> dict[str, Any]:
    frames, events, origin = span.frames(scene), read_events(folder), (scene.merges[0].x, scene.merges[0].y)
    rows = samples.read(folder, frames, origin)
    with reading(folder / run_folder.SUMMARY):
        name, about = without_paths(_name(summary)), without_paths(headline(summary))
    return {
        "name": name,
        "about": about,
        "first": frames.first,
        "interval": frames.interval,
        "frames": frames.count,
        "samples": samples.pack(rows),
        "loss": annotations.running_loss(folder, rows, frames, scene.end),
        "marks": annotations.marks(events, summary["breakdown_s"], span),
        "signals": annotations.signals(events, span),
        "road": _road(scene, origin, rows.used("lane")),
        "rules": rows.used("limited_by"),
    }


def _name(summary: Summary) -> str:
    name = "no control" if summary["controller"] == "none" else str(summary["controller"])
    if (meter := summary["meter"]) == "none":
        return name
    return f"{meter} meter" if summary["controller"] == "none" else f"{name} with {meter} meter"


def _tell_apart(runs: list[dict[str, Any]], folders: Sequence[Path]) -> None:
    """Add the folder's name to runs that have the same controller."""
    names = [run["name"] for run in runs]
    for run, folder in zip(runs, folders, strict=True):
        if names.count(run["name"]) > 1:
            run["name"] += f" ({folder.resolve().name})"


def _road(scene: Scenery, origin: tuple[float, float], driven: Sequence[str]) -> dict[str, object]:
    def moved(shape: Sequence[Sequence[float]]) -> list[tuple[float, float]]:
        return [(round(x - origin[0], 2), round(y - origin[1], 2)) for x, y in shape]

    lanes, junctions = scene.lanes, scene.junctions
    if len(lanes) > _WHOLE_NETWORK:
        edges = {lane.rpartition("_")[0] for lane in driven}
        lanes, junctions = [lane for lane in lanes if lane.id.rpartition("_")[0] in edges] or lanes[:1], []
    return {
        "origin": origin,
        "leftHand": scene.left_hand,
        "lanes": [
            {key: getattr(lane, key) for key in ("id", "width", "reserved", "oncoming")} | {"shape": moved(lane.shape)}
            for lane in lanes
        ],
        "meters": scene.meters,
        "junctions": list(map(moved, junctions)),
        "merges": [vars(one) | {"x": one.x - origin[0], "y": one.y - origin[1]} for one in scene.merges],
    }


def _notes(span: samples.Window, scenes: Sequence[Scenery], summaries: Sequence[Summary]) -> list[str]:
    notes = []
    advice = "Give cavmerge replay a window of time, with --from and --to,"
    if span.shortened:
        notes.append(
            f"There is room only for the time from {span.begin:g} s to {span.end:g} s. {advice} to see the rest."
        )
    if thinned := [frames.interval for scene in scenes if (frames := span.frames(scene)).stride > 1]:
        ending = "" if span.shortened else f" {advice} to see every step."
        notes.append(f"To keep the page small, it holds one frame every {max(thinned):g} s.{ending}")
    if len({(one["scenario"], one["seed"], one["volume"]) for one in summaries}) > 1:
        notes.append("These runs differ in scenario, seed or volume, so one id may stand for different vehicles.")
    return notes


def _render(title: str, notes: Sequence[str], data: object) -> str:
    def text(name: str) -> str:
        return (_WEB / name).read_text("utf-8")

    template = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined).from_string(text("replay.html"))
    return template.render(
        title=title,
        notes=notes,
        version=__version__,
        style=text("replay.css"),
        script="\n".join(text(f"{name}.js") for name in _SCRIPTS),
        data=samples.compressed(json.dumps(data, separators=(",", ":"), allow_nan=False).encode()),
    )
