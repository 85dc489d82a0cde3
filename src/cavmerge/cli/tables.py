"""What the commands print for a person to read."""

import sys
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich import box
from rich.console import Console
from rich.table import Table

from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports.summary_text import TextTable, alerts, facts, headline, tables

if TYPE_CHECKING:
    from cavmerge.experiments.stress.notebook import StressResult
    from cavmerge.results.storage.sweep_folder import SweepData
    from cavmerge.scenario.grid import Grid

_ROAD_NAME = 36  # characters, so that a merge fits into 80 columns
_MOST_NAMED = 5  # junctions that share a reason
_NARROW_HEADING = 9  # characters; one this short is not worth a second line
_USUAL_WIDTH = 80  # characters


def _console() -> Console:
    """Users' names and paths are text, not markup. Into a file or a pipe, nothing is wrapped."""
    return Console(markup=False, emoji=False, highlight=False, width=None if sys.stdout.isatty() else 250)


def print_table(table: TextTable) -> None:
    drawn = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    widths = [max((len(row[index]) for row in table.rows), default=0) for index in range(len(table.header))]
    # Labels give way before a number is split, as long as each column keeps some room.
    room = _console().width - (_NARROW_HEADING + 1) * table.labels
    numbers_fit = sum(max(width, _NARROW_HEADING) + 1 for width in widths[table.labels :]) <= room
    for index, title in enumerate(table.header):
        if index < table.labels:
            drawn.add_column(title, overflow="fold")
            continue
        if sys.stdout.isatty():  # Better a tall heading than a number split over two lines.
            title = textwrap.fill(title, max(widths[index], _NARROW_HEADING, *map(len, title.split())))
        drawn.add_column(title, justify="right", overflow="fold", no_wrap=numbers_fit and sys.stdout.isatty())
    for row in table.rows:
        drawn.add_row(*row)
    _console().print(drawn)


def print_alerts(lines: list[str]) -> None:
    for line in lines:
        _console().print(line, style="bold white on red", soft_wrap=True)


def print_run(summary: Summary, folder: Path, report: bool, more: list[tuple[str, str]]) -> None:
    _console().print(headline(summary), style="bold", soft_wrap=True)
    shown = tables(summary)
    for table in shown[:-1] if "merges" in summary else shown:
        print_table(table)
    if "merges" in summary:
        _print_each_merge(shown[-1], summary["merges"])
    for name, text in [*facts(summary), *more]:
        print(f"{name + ':':15}{text}")
    print_alerts(alerts(summary))
    places = {"Report:": folder / "report.html", "Replay:": folder / "replay.html"} if report else {"Results:": folder}
    for name, path in places.items():
        print(f"{name:15}{path}")


def _print_each_merge(table: TextTable, merges: dict[str, Summary]) -> None:
    """Fit the table into 80 columns, also in a file, and only name the merges that had no traffic."""
    idle = [name for name, one in merges.items() if not (one["vehicles"] or one["trips_main"] or one["trips_ramp"])]
    if rows := [row for row in table.rows if row[0] not in idle]:
        drawn = Table(box=box.SIMPLE_HEAD, padding=0, show_edge=False)
        drawn.add_column(table.header[0], overflow="fold")
        for title in table.header[1:]:
            heading = textwrap.fill(title, max(map(len, title.split())))
            drawn.add_column(heading, justify="right", no_wrap=True)
        for row in rows:
            drawn.add_row(*row)
        _console().print(drawn, "", width=_USUAL_WIDTH)
    if idle:
        print(textwrap.fill(f"No traffic at: {', '.join(idle)}", _USUAL_WIDTH, subsequent_indent=" " * 15))


def describe_grid(grid: "Grid") -> str:
    """Show how each list was read."""
    lines = [f"{len(grid.cells) * len(grid.seeds)} runs, seeds {grid.seeds[0]} to {grid.seeds[-1]}"]
    for key in grid.axes:
        values = dict.fromkeys(cell.value(key) for cell in grid.cells)
        texts = (f"{value:g}" if isinstance(value, float) else str(value) for value in values)
        lines.append(f"  {key} takes {len(values)} values: {' | '.join(texts)}")
    return "\n".join(lines)


def print_sweep(data: "SweepData", folder: Path, report: bool) -> None:
    from cavmerge.results.reports import sweep_tables

    # A meter moves waiting from the main road to the ramp, which the mean of both would hide.
    is_metered = any(row["meter"] != "none" for row in data.rows)
    roads = ("trip_loss_main_s", "trip_loss_ramp_s") if is_metered else ()
    print_table(sweep_tables.cell_table(data, ("trip_loss_s", *roads)))
    print("Means over every run and every trip that was due, with 95% intervals over seeds.")
    if any(row["status"] not in ("finished", "failed") for row in data.rows):
        print(sweep_tables.MARK_NOTE)
    if shown := sweep_tables.leading_comparisons(data):
        print_table(sweep_tables.comparison_table(shown))
        print(sweep_tables.comparison_note(data.confidence))
    print_alerts(sweep_tables.alerts(data))
    print(f"Tables: {folder / 'runs.csv'}, comparisons.csv" + (f"\nReport: {folder / 'report.html'}" if report else ""))


def print_merges(merges: list[dict[str, Any]]) -> None:
    """Give each usable merge a few lines, since a junction's id alone can fill half of one. The rest go by reason."""
    if not merges:
        print("The network has no merge.")
    refused: dict[str, list[str]] = {}
    for merge in merges:
        if not merge["controllable"]:
            refused.setdefault(merge["reason"], []).append(merge["junction"])
            continue
        print(f"{merge['junction']}  ({merge['kind']})")
        for road in merge["roads"]:
            name = " ".join((road["name"] or f"edge {road['edge']}").split())
            name = name if len(name) <= _ROAD_NAME else f"{name[: _ROAD_NAME - 3]}..."
            lanes = f"{road['lanes']:2} {'lane ' if road['lanes'] == 1 else 'lanes'}"
            traffic = "" if road["traffic_veh_h"] is None else f"{road['traffic_veh_h']:8,} veh/h"
            print(f"  {road['road']}  {name:{_ROAD_NAME}} {lanes} {3.6 * road['speed_limit_mps']:4.0f} km/h{traffic}")
        if merge["not_fed"]:
            print(_indented(f"--network cannot feed it: {merge['not_fed']}."))
    if refused:
        print("\nThese junctions cannot be controlled:")
    for reason, names in sorted(refused.items(), key=lambda item: len(item[1])):
        which = ", ".join(names) if len(names) <= _MOST_NAMED else f"{len(names)} junctions (--json lists them)"
        print(_indented(f"{which}: {reason}."))


def _indented(text: str) -> str:
    return textwrap.fill(text, 80, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False)


def stress_text(result: "StressResult") -> str:
    from cavmerge.results.measures.failure_rate import ANY, percent

    lines = []
    for finding in result.findings:
        needs = f" It needs: {', '.join(finding['needs'])}." if finding["needs"] else ""
        lines.append(f"{result.folder / finding['folder']} ({_counted(finding['runs'], 'run')})")
        lines += [f"  {finding['sentence']}", f"  {finding['scene']}.{needs}"]
    found = _counted(len(result.findings), "finding") if result.findings else "No findings"
    lines.append(f"{found} in {_counted(result.runs, 'run')}.")
    if apart := sum(one["runs"] for one in result.unavoidable):
        lines.append(f"{_counted(apart, 'run')} with an incident that no controller could have avoided: listed apart.")
    if others := ", ".join(f"{cause}: {count}" for cause, count in result.breaches_by_others.items()):
        lines.append(f"Breaches by others, in {result.human_steps:,} human steps of the random runs: {others}.")
    rate = result.rates[ANY]
    lines.append(
        f"{rate['count']} of the {_counted(result.random_runs, 'random run')} failed, so the chance that such a run "
        f"fails is at most {percent(rate['bound'])} (95% confidence)."
    )
    return "\n".join([*lines, f"Report: {result.folder / 'report.html'}"])


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
