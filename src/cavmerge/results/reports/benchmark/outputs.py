"""Write a benchmark's tables, references, figure and `report.html`."""

from collections.abc import Sequence
from pathlib import Path

from cavmerge.results.measures.comparison import REFERENCE
from cavmerge.results.measures.ranking import OK, Row
from cavmerge.results.reports.benchmark import markup, text
from cavmerge.results.reports.benchmark.plot import loss_against_safety
from cavmerge.results.reports.case_names import listed
from cavmerge.results.reports.figures import embed, plot_style, publish
from cavmerge.results.reports.page import Opening, render, render_page
from cavmerge.results.reports.study import Tables, describe
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.storage import benchmark_folder as names
from cavmerge.results.storage.benchmark_folder import BenchmarkFolder, Standings, describe_suite
from cavmerge.results.storage.files import write_atomically, write_csv
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import TABLE_TEX
from cavmerge.scenario.suite import split_entrant


def write_benchmark(folder: Folder, standings: Standings) -> None:
    stored = BenchmarkFolder(folder.path)
    cells = [stored.manifest["cells"][cell] for row in standings.table for cell in stored.cells_of(row["controller"])]
    with folder.drafts() as drafts:
        _write(drafts, standings, cells)


def _write(folder: Path, standings: Standings, cells: Sequence[Tables]) -> None:
    suite, versions = standings.suite, standings.versions
    origin = {
        "suite": suite["name"],
        "suite_version": suite["version"],
        "suite_changed": bool(suite["changes"]),
        "cavmerge_version": versions["cavmerge version"],
        "sumo_version": versions["SUMO version"],
    }
    tables = {
        names.TABLE_CSV: [row | origin for row in standings.table],
        names.SCENARIOS_CSV: standings.scenarios,
        names.CELLS_CSV: standings.cells,
    }
    for name, rows in tables.items():
        write_csv(folder / name, list(rows[0]), rows)
    scenarios = text.by_part(standings, standings.scenarios, "scenario")
    write_atomically(folder / names.TABLE_MD, markup.markdown(standings))
    write_atomically(folder / TABLE_TEX, markup.latex(standings))
    write_atomically(folder / names.SCENARIOS_MD, markup.markdown_table(scenarios, [text.PARTS_NOTE]))
    write_atomically(folder / names.REFERENCES, standings.bibtex + "\n")
    figure = None
    if any(row["ttc_exposed_s"] is not None for row in standings.table):
        with plot_style():
            figure = publish(loss_against_safety(standings), folder / names.FIGURE)
    study = describe(cells, standings.seeds)
    facts = [("Suite", describe_suite(suite).removeprefix("suite ")), *study.facts]
    title, alerts = f"Benchmark on {suite['name']}", text.alerts(standings)
    first, *others = text.panels(standings)
    page = render_page(
        "benchmark.html",
        Opening(title, study._replace(facts=facts), _answer(standings), alerts, versions),
        panels=[_name_first(first), *others],
        notes=text.notes(standings),
        figure=figure,
        scenarios=scenarios,
        cells=text.by_part(standings, standings.cells, "cell"),
        parts_note=text.PARTS_NOTE,
        trouble=text.trouble(standings),
        bibtex=standings.bibtex,
    )
    write_atomically(folder / REPORT, page)


def _name_first(table: TextTable) -> TextTable:
    """A page names each row by its first column, so the controller goes before its rank."""
    header, *rows = ([name, rank, *rest] for rank, name, *rest in (table.header, *table.rows))
    return TextTable(header, rows, table.labels)


def _plain(entrant: str) -> str:
    controller, law = split_entrant(entrant)
    if controller == REFERENCE:
        return f"Meter ({law})" if law else "No control"
    return f"{controller} with a meter ({law})" if law else controller


def _answer(standings: Standings) -> list[str]:
    """Say who is first and whether that is decided, and then how each of the user's own controllers has done."""
    short, table = text.short_names(standings), standings.table
    called = {name: f"“{_plain(short[name])}”" for name in short}
    first, level = table[0], [called[row["controller"]] for row in table if row["level_with_first"]]

    def loss(row: Row) -> str:
        if row["controller"] == REFERENCE or row["trip_loss_ratio"] is None:
            return ""
        return f", with {text.ratio_text(row, 'trip_loss_ratio')} of the loss without control"

    if first["status"] != OK:
        lines = ["No controller wins, because none got through all its runs without trouble."]
    elif first["winner"]:
        lines = [f"{called[first['controller']]} is the best{loss(first)}."]
    else:
        doubt = f", but it is not shown to be better than {listed(level)}" if level else ""
        lines = [f"{called[first['controller']]} ranks first{loss(first)}{doubt}."]
    for row in table[first["status"] == OK :]:
        if ":" in row["controller"]:
            how = (
                f"ranks {row['rank']} of {len(table)}{loss(row)}"
                if row["status"] == OK
                else f"cannot win: {row['status']}"
            )
            lines.append(f"{called[row['controller']]} {how}.")
    return lines


def fragment(standings: Standings) -> str:
    """Return the table and the figure as HTML for a notebook's cell."""
    with plot_style():
        figure = embed(loss_against_safety(standings))
    return render(
        "benchmark_cell.html",
        panels=text.panels(standings),
        notes=text.notes(standings),
        provenance=text.provenance(standings),
        alerts=text.alerts(standings),
        figure=figure,
    )
