"""A sweep's `report.html`, its figures, and its table as LaTeX."""

from collections.abc import Collection
from pathlib import Path

from cavmerge.errors import InputError, suggest
from cavmerge.results.measures.statistics import cut_short
from cavmerge.results.reports import sweep_answer, sweep_tables
from cavmerge.results.reports.case_names import CaseNames
from cavmerge.results.reports.figures import plot_style, publish
from cavmerge.results.reports.latex import latex_table
from cavmerge.results.reports.metrics import has_trips, measured, metric_label, varying
from cavmerge.results.reports.page import Opening, render_page
from cavmerge.results.reports.study import describe
from cavmerge.results.reports.sweep_plots import View, sweep_figure
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import FIGURES, TABLE_TEX, SweepData
from cavmerge.scenario.grid import SUMMARY_COLUMNS
from cavmerge.scenario.loading import SHORT_NAMES

_PANELS = 3  # A figure shows the first of its metrics that the sweep has.
_FIGURES = {
    "trips": ("trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s"),
    "efficiency": ("trip_fuel_g", "trip_co2_g", "trips_unfinished"),
    "results": ("mean_travel_time_s", "mean_delay_s", "outflow_veh_h"),
    "safety": ("collisions", "sumo_emergency_brakings", "min_crossing_gap_s", "hard_braking_vehicles"),
    "conflicts": ("min_ttc_s", "ttc_exposed_s", "rms_jerk_mps3"),
}
PAGES = (REPORT, TABLE_TEX, *(f"{FIGURES}/{name}.{ending}" for name in _FIGURES for ending in ("png", "pdf", "csv")))
"""All that the report may write, so that a clash with a user's file is refused before the runs."""


def write_sweep_report(folder: Folder, data: SweepData, view: View | None = None) -> None:
    if not data.rows:
        raise InputError(f"{folder.path} has no finished run yet; the sweep's command resumes it")
    view = _checked(data, view or View())
    with folder.drafts() as drafts:
        _write_files(drafts, data, view)


def _checked(data: SweepData, view: View) -> View:
    """Return the view with its axes as the rows name them. They may be given by a short name or a full one."""

    def known(flag: str, name: str, column: str, columns: Collection[str], what: str) -> str:
        if column not in columns:
            raise InputError(
                f"{flag} {name}: this sweep has no such {what}. {suggest(name, columns) if columns else ''}"
            )
        return column

    def axis(flag: str, name: str | None) -> str | None:
        key = SHORT_NAMES.get((name or "").replace("-", "_"), name or "")
        return name and known(flag, name, SUMMARY_COLUMNS.get(key, key), varying(data), "axis with several values")

    x, panels = axis("--x", view.x), axis("--panels", view.panels)
    if panels and (x == panels or len(varying(data)) == 1):
        raise InputError(f"--panels {view.panels}: the panels need another axis than the one that is along x")
    numbers = [key for key in data.rows[0] if any(type(row.get(key)) in (int, float) for row in data.rows)]
    # A key with a dot is a setting, or has a junction's name, which may be no name for a file.
    measures = [key for key in numbers if key not in data.axes and "." not in key]
    return View(x, panels, [known("--measure", key, key, measures, "measure") for key in dict.fromkeys(view.measures)])


def _write_files(folder: Path, data: SweepData, view: View) -> None:
    wanted = {name: measured(data, keys)[:_PANELS] for name, keys in _FIGURES.items()}
    with plot_style():
        figures = {
            name: publish(sweep_figure(data, metrics, view), folder / FIGURES / name)
            for name, metrics in (wanted | {key: [key] for key in view.measures}).items()
            if metrics
        }
    names, manifest = CaseNames(data), data.manifest
    opening = Opening(
        f"Comparison on {', '.join(dict.fromkeys(row['scenario'] for row in data.rows))}",
        describe(manifest["cells"], manifest["seeds"]),
        sweep_answer.answer(data, names),
        sweep_tables.alerts(data),
        manifest["origin"],
    )
    leading = sweep_tables.TRIPS if has_trips(data) else (*sweep_tables.ZONE, "mean_energy_j_kg", "mean_fuel_g")
    means = names.in_table(sweep_tables.cell_table(data, view.measures or leading))
    comparisons = sweep_tables.comparison_table(sweep_answer.shown_comparisons(data, names), names)
    means_note = "± is Student's 95% interval over the seeds. " + sweep_tables.MARK_NOTE * bool(cut_short(data.rows))
    comparison_note = sweep_tables.comparison_note(data.confidence)
    page = render_page(
        "sweep.html",
        opening,
        has_trips=has_trips(data),
        figures=figures,
        chosen={key: metric_label(key) for key in view.measures},
        comparisons=comparisons,
        comparison_note=comparison_note,
        pairs=len(data.comparisons),
        means=means,
        means_note=means_note,
        zone=names.in_table(sweep_tables.zone_table(data)),
        safety=names.in_table(sweep_tables.safety_table(data)),
        trouble=names.in_table(sweep_tables.trouble_table(data)),
    )
    (folder / REPORT).write_bytes(page.encode())
    caption = " ".join(f"{name}: {text}." for name, text in opening.study.facts)
    panels, notes = ([means, comparisons], [comparison_note]) if comparisons.rows else ([means], [])
    (folder / TABLE_TEX).write_bytes(latex_table(panels, caption, "tab:sweep", [means_note, *notes]).encode())
