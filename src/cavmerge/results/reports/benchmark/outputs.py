"""Write a benchmark's tables, references, figure and `report.html`."""

from pathlib import Path

from cavmerge.results.reports.benchmark import markup, text
from cavmerge.results.reports.benchmark.plot import loss_against_safety
from cavmerge.results.reports.page import embed, plot_style, render, write_page
from cavmerge.results.storage import benchmark_folder as names
from cavmerge.results.storage.benchmark_folder import Standings
from cavmerge.results.storage.files import write_atomically, write_csv
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT


def write_benchmark(folder: Folder, standings: Standings) -> None:
    with folder.drafts() as drafts:
        _write(drafts, standings)


def _write(folder: Path, standings: Standings) -> None:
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
    write_atomically(folder / names.TABLE_TEX, markup.latex(standings))
    write_atomically(folder / names.SCENARIOS_MD, markup.markdown_table(scenarios, [text.PARTS_NOTE]))
    write_atomically(folder / names.REFERENCES, standings.bibtex + "\n")
    write_page(
        folder / REPORT,
        "benchmark.html",
        **_overview(standings, folder / names.FIGURE),
        title=f"Benchmark on {suite['name']}",
        origin=versions,
        scenarios=scenarios,
        cells=text.by_part(standings, standings.cells, "cell"),
        parts_note=text.PARTS_NOTE,
        trouble=text.trouble(standings),
        bibtex=standings.bibtex,
    )


def fragment(standings: Standings) -> str:
    """Return the table and the figure as HTML for a notebook's cell."""
    return render("benchmark_cell.html", **_overview(standings, None))


def _overview(standings: Standings, save_as: Path | None) -> dict[str, object]:
    with plot_style():
        figure = embed(loss_against_safety(standings), save_as)
    return {
        "panels": text.panels(standings),
        "notes": text.notes(standings),
        "provenance": text.provenance(standings),
        "alerts": text.alerts(standings),
        "figure": figure,
    }
