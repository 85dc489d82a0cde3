"""The sentences in which a sweep's page says which case to choose.

Some axes are choices, such as the controller or the meter. The others are conditions, such as the volume. Only cases
under the same conditions compete, and only the verdicts of their comparisons can make one the winner.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from cavmerge.results.measures.comparison import LOSS, Case, Comparison, compare, harms
from cavmerge.results.measures.statistics import mean_of
from cavmerge.results.reports.case_names import CaseNames, axis_label, listed
from cavmerge.results.storage.sweep_folder import SweepData

_CHOICES = ("control", "meter.", "parts.", "args.")
_FEW = 15  # comparisons, which a page shows all


def answer(data: SweepData, names: CaseNames) -> list[str]:
    choices = _choices(names.axes)
    contests: dict[tuple[Any, ...], list[Case]] = {}
    for case in data.cases:
        contests.setdefault(tuple(case.settings[axis] for axis in names.axes if axis not in choices), []).append(case)
    if len(contests) == 1:
        return _of_one_contest(data, names) + _left_out(data, names, contests.values())
    leaders = [_leader(data, cases) for cases in contests.values()]
    lowest = [names.of(best.runs[0], choices) for best, _ in leaders if best]
    winners = [names.of(best.runs[0], choices) for best, against in leaders if best and _wins(against)]
    conditions = listed([axis_label(axis).partition(" (")[0] for axis in names.axes if axis not in choices])
    whole = f"of the {len(contests)} conditions ({conditions})"

    def counted(found: Sequence[str]) -> str:
        return listed([f"“{name}” in {count}" for name, count in Counter(found).most_common()])

    if not winners:
        lines = [f"These seeds show no case to be the best in any {whole}."]
    else:
        lines = [f"The least time is lost with {counted(winners)} {whole}."]
        lines += ["In the others, no case is shown to be the best."] * (len(winners) < len(contests))
    lines += [f"The lowest mean is that of {counted(lowest)}."] if len(lowest) > len(winners) else []
    return lines + _left_out(data, names, contests.values())


def shown_comparisons(data: SweepData, names: CaseNames) -> list[Comparison]:
    """Return all of a few comparisons. Of more, keep those of the choices, and then those against the first choice."""
    shown, choices = data.comparisons, set(_choices(names.axes))
    if len(shown) > _FEW:
        shown = [one for one in shown if set(one.axes) <= choices]
    if len(shown) > 2 * _FEW:
        later = {id(one.a) for one in shown}
        shown = [one for one in shown if id(one.b) not in later]
    return shown


def _choices(axes: Sequence[str]) -> list[str]:
    """Where no control varies, the question is what the last axis does. That is the share of CAVs, if it varies."""
    return [axis for axis in axes if axis.startswith(_CHOICES)] or list(axes[-1:])


def _sound(data: SweepData, cases: Sequence[Case]) -> list[Case]:
    """Return the cases that have a loss and have done no harm, the lowest mean first."""
    means = [(mean_of(case.runs, data.lead_metric).mean, case) for case in cases]
    sound = [(mean, case) for mean, case in means if mean is not None and not any(harms(case, one) for one in cases)]
    return [case for _, case in sorted(sound, key=lambda pair: pair[0])]


def _leader(data: SweepData, cases: Sequence[Case]) -> tuple[Case | None, list[Comparison]]:
    """Return the first of the sound cases, and its comparison with each of the others."""
    if not (sound := _sound(data, cases)):
        return None, []
    return sound[0], [compare(sound[0], case, data.lead_metric, data.confidence) for case in sound[1:]]


def _left_out(data: SweepData, names: CaseNames, contests: Iterable[Sequence[Case]]) -> list[str]:
    found = []
    for cases in contests:
        sound = _sound(data, cases)
        found += [f"“{names(case)}”" for case in cases if case not in sound]
    why = "a run failed, collided, broke a rule or left traffic behind"
    return [f"That leaves out {listed(found)}, where {why}."] if found else []


def _wins(against: Sequence[Comparison]) -> bool:
    return bool(against) and all(one.verdict == "better" for one in against)


def _of_one_contest(data: SweepData, names: CaseNames) -> list[str]:
    best, against = _leader(data, data.cases)
    if best is None:
        return ["No case can be chosen."]
    mean = mean_of(best.runs, data.lead_metric)
    unit = "s a trip" if data.lead_metric == LOSS else "s a vehicle in the zone"
    if not against:
        return [f"With “{names(best)}”, the time lost is {mean.text(1)} {unit}."]

    def rivals(*verdicts: str) -> str:
        found = [f"“{names(one.b)}”" for one in against if one.verdict in verdicts]
        return listed(found) if found else ""

    name, loss = f"“{names(best)}”", f"{mean.mean:.1f} {unit}"
    if _wins(against):
        verb = "Choose" if any(axis.startswith(_CHOICES) for axis in names.axes) else "The best case is"
        lines = [f"{verb} {name}: it loses {loss}, which is less than any other case."]
    elif doubts := rivals("unclear", "worse"):
        lines = [f"{name} loses least, {loss}, but these runs do not show that it is better than {doubts}."]
        lines += [f"It is better than {rivals('better')}."] if rivals("better") else []
    else:
        lines = [f"{name} loses least, {loss}, and {rivals('the same')} can be counted as the same."]
    others = [f"{mean_of(one.b.runs, data.lead_metric).mean:.1f} s with “{names(one.b)}”" for one in against]
    lines.append(f"The loss is {listed(others)}.")
    return lines + ["More seeds can decide it: use --seeds auto."] * any(one.is_open for one in against)
