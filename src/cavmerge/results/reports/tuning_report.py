"""What a search for the best settings has found, for its files and its page, for the terminal and for a notebook."""

import shlex
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cavmerge.errors import InputError
from cavmerge.privacy import without_secrets
from cavmerge.results.measures.ranking import OK, Row
from cavmerge.results.measures.tuning import Trial, best_of, have_ratios, importances
from cavmerge.results.reports import figures
from cavmerge.results.reports.page import Opening, render, render_page
from cavmerge.results.reports.palette import ALERT, SERIES
from cavmerge.results.reports.study import describe, seeds_text
from cavmerge.results.reports.summary_text import TextTable, number
from cavmerge.results.storage.files import write_csv, write_json
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.tuning_folder import BEST, FIGURE, IN_THE_CHECK, TRIALS, TuningFolder
from cavmerge.scenario.ranges import Range, as_typed, settings_at

_NO_GAIN = {
    "unclear": "No gain is shown.",
    "the same": "No gain is shown: the best trial is as good as the untuned controller.",
    "worse": "No gain is shown: on other seeds, the best trial is worse than the untuned controller.",
}


class TuneResult:
    """`best` is the content of `best.json`, and `trials` are the rows of `trials.csv`, in `folder`."""

    def __init__(self, stored: TuningFolder) -> None:
        self._stored, self._trials, self.folder = stored, stored.trials(), stored.path
        if not self._trials:
            raise InputError(f"{stored.path} has no finished trial yet; the search's command resumes it")
        self._ranges, self._check = stored.ranges, stored.check(self._trials)
        self._untuned, self._best = stored.checked(stored.judged(())), self._check and self._check.best
        self.settings = settings_at(self._ranges, self._best.point) if self._best else {}
        self.trials: list[Row] = [
            {"trial": place, **settings_at(self._ranges, one.point), "status": one.status}
            | {"trip_loss_ratio": one.ratio, "trip_loss_saved_s": one.saved_s, "error": one.error}
            for place, one in enumerate(self._trials, 1)
        ]
        self.best = self._summary()

    def _summary(self) -> Row:
        check, plan = self._check, self._stored.plan
        ratios = {label: one.ratio.value for label, one in check.cells.items() if one.ratio.value} if check else {}
        worst = max(ratios, key=ratios.__getitem__, default="")
        return {
            "controller": plan["controller"],
            "settings": self.settings,
            **dict(zip(("ratio", "ratio_low", "ratio_high"), check.whole.ratio if check else [None] * 3, strict=True)),
            "verdict": check and check.whole.verdict,
            "untuned_status": self._untuned.status,
            "worst_cell": worst or None,
            "worst_ratio": ratios.get(worst),
            "importance": importances(self._ranges, self._trials),
            "trials": len(self._trials),
            "search_seeds": plan["seeds"],
            "check_seeds": plan["check_seeds"],
        }

    def answer(self) -> list[str]:
        check, best = self._check, self.best
        if not check and not best_of(self._trials):
            return [f"No values are found: all {len(self._trials)} trials are disqualified."]
        if not check:
            return ["No values are found: the search has not ended, or its best trials are disqualified in the check."]
        if best["untuned_status"] != OK:
            lines = [f"The best trial is sound, and the untuned controller is disqualified ({best['untuned_status']})."]
        else:
            lines = [_NO_GAIN.get(best["verdict"], "Tuning lowers the loss.")]
        lines.append(f"The best trial has {', '.join(_assignments(self.settings))}.")
        if best["ratio"] is not None:
            seeds = f"On {check.whole.seeds} seeds that the search never saw"
            lines.append(f"{seeds}, its loss is {check.whole.ratio.text()} of the untuned controller's (95% interval).")
        if best["worst_cell"] and len(check.cells) > 1:
            lines.append(f"The worst cell is “{best['worst_cell']}”, with {best['worst_ratio']:.2f}.")
        if check.whole.reason:
            lines.append(f"The comparison is unclear ({check.whole.reason}).")
        return lines

    def alerts(self) -> list[str]:
        out = [one for one in self._trials if one.status != OK]
        statuses = "; ".join(dict.fromkeys(one.status for one in out))
        lines = [f"DISQUALIFIED: {len(out)} of {len(self._trials)} trials ({statuses})."] if out else []
        if any(one.status.endswith(IN_THE_CHECK) for one in out) and self._best:
            lines.append("NEAR A LIMIT: a trial with less loss went wrong in the check. This one may on more seeds.")
        errors = [one.error for one in (self._untuned, *self._trials) if one.error]
        lines += [f"FAILED: the first error is: {without_secrets(error)}" for error in errors[:1]]
        if len(self._trials) > 1 and not out and len({one.saved_s for one in self._trials}) == 1:
            lines.append("NO EFFECT: all trials have the same loss. The controller may not read these keys.")
        return lines + [f"OUTDATED: {name} has changed since these runs." for name in self._stored.outdated()]

    def flags(self) -> str:
        """Return the options that use the best values."""
        return shlex.join(word for text in _assignments(self.settings) for word in ("--set", text))

    def keys_table(self) -> TextTable:
        shares = self.best["importance"]
        rows = [
            [one.key, one.text(), as_typed(self.settings.get(one.key, "-"))]
            + ([f"{shares[one.key]:.0%}"] if shares else [])
            for one in sorted(self._ranges, key=lambda one: -shares.get(one.key, 0))
        ]
        return TextTable(["key", "range", "best", *["importance"] * bool(shares)], rows, 2)

    def write(self, files: Folder) -> None:
        plan, manifest = self._stored.plan, self._stored.manifest
        study = describe(manifest["cells"][len(plan["labels"]) :], plan["seeds"])
        facts = [("Suite", plan["suite"].removeprefix("suite ")), *study.facts]
        study = study._replace(facts=[*facts, ("Seeds of the check", seeds_text(plan["check_seeds"]))])
        title, versions = f"Tuning of {plan['controller']}", self._stored.versions()
        cells = [[label, one.ratio.text()] for label, one in (self._check.cells if self._check else {}).items()]
        trials = [
            [str(row["trial"]), one.status, number(one.ratio if one.is_sound else None, 3)]
            + [as_typed(row[key]) for key in plan["vary"]]
            for row, one in zip(self.trials, self._trials, strict=True)
        ]
        with files.drafts() as drafts, figures.plot_style():
            write_json(drafts / BEST, self.best)
            write_csv(drafts / TRIALS, list(self.trials[0]), self.trials)
            page = render_page(
                "tuning.html",
                Opening(title, study, self.answer(), self.alerts(), versions),
                flags=self.flags(),
                keys=self.keys_table(),
                figure=figures.publish(self._plot(), drafts / FIGURE),
                cells=TextTable(["cell", "tuned over untuned"], cells),
                trials=TextTable(["trial", "status", "loss over no control", *plan["vary"]], trials, 2),
            )
            (drafts / REPORT).write_bytes(page.encode())

    def _plot(self) -> figures.Plot:
        """Draw the loss against each key. A disqualified trial has no loss that counts, so it stands at the top."""
        count, by_ratio = len(self._ranges), have_ratios(self._trials)
        columns = 2 if count in (2, 4) else min(count, 3)
        rows = -(-count // columns)
        figure = Figure(figsize=(figures.WIDTH, 0.4 + 2.2 * rows))
        sound, out = ([one for one in self._trials if one.is_sound == wanted] for wanted in (True, False))
        for index, own in enumerate(self._ranges):
            panel = figure.add_subplot(rows, columns, index + 1, xlabel=own.key)
            panel.set_ylabel("" if index % columns else "Loss over no control" if by_ratio else "Time saved (s)")
            for label, some, colour, size in (("Trial", sound, SERIES[0], 4), ("Best", [self._best], SERIES[4], 7)):
                if spots := [(one.point[index], one.ratio if by_ratio else one.saved_s) for one in some if one]:
                    panel.plot(*zip(*spots, strict=True), "o", color=colour, markersize=size, label=label)
            if self._untuned.is_sound and (level := self._untuned.ratio if by_ratio else self._untuned.saved_s):
                panel.axhline(level, color="grey", linestyle="--", linewidth=1, label="Untuned")
            if places := [one.point[index] for one in out]:
                top = panel.get_xaxis_transform()
                panel.plot(places, [0.97] * len(out), "x", color=ALERT, transform=top, label="Disqualified")
            panel.margins(0.3 if own.choices else 0.06, 0.15)
            if own.choices:
                panel.set_xticks(range(len(own.choices)), [as_typed(one).rpartition(":")[2] for one in own.choices])
            elif own.is_whole:
                panel.xaxis.set_major_locator(MaxNLocator(6, integer=True))
        figures.add_legend(figure, panel.get_legend_handles_labels()[0])
        return figures.Plot(figure, [{key: row[key] for key in row if key != "error"} for row in self.trials])

    def __repr__(self) -> str:
        return "\n".join([*self.answer(), *self.alerts()])

    def _repr_html_(self) -> str:
        with figures.plot_style():
            plots = {"The loss against each key": figures.embed(self._plot())}
        shown = {"alerts": self.alerts(), "tables": [self.keys_table()], "figures": plots, "note": self.flags()}
        return render("inline.html", title=" ".join(self.answer()), facts=[], **shown)


def trial_text(ranges: Sequence[Range], trial: Trial) -> str:
    loss = f"{number(trial.ratio, 3)} of the loss without control" if trial.status == OK else trial.status
    return f"{', '.join(_assignments(settings_at(ranges, trial.point)))}: {loss}"


def _assignments(settings: Mapping[str, Any]) -> list[str]:
    return [f"{key}={as_typed(value)}" for key, value in settings.items()]
