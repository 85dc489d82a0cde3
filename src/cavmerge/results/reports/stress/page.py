"""`report.html` of a failure search."""

import base64
import shlex
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from cavmerge.results.measures.blame import EXCUSES
from cavmerge.results.measures.failure_rate import ANY, KINDS, failure_rates, percent
from cavmerge.results.reports.page import write_page
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.stress_folder import PICTURE, REPLAY, Finding, RunRecord
from cavmerge.scenario.scenes.scene import SCENARIO


def write_stress_report(
    folder: Path,
    origin: Mapping[str, str],
    records: Sequence[RunRecord],
    findings: Sequence[Finding],
    unavoidable: Sequence[Finding],
) -> None:
    made = [record for record in records if not record.problem]
    write_page(
        folder / REPORT,
        "stress.html",
        title=f"Search for failures of {origin['controller']}",
        alerts=[],
        origin=origin,
        runs=len(records),
        failed=sum(bool(record.blamed_for) for record in records),
        random_runs=sum(record.is_random for record in records),
        searched_runs=sum(not record.is_random for record in made),
        problems=Counter(str(record.problem).partition("\n")[0] for record in records if record.problem),
        findings=[_shown(folder, finding) for finding in findings],
        unavoidable=[_shown(folder, finding) for finding in unavoidable],
        excuses=EXCUSES,
        rates=_rates(made),
        coverage=_coverage(made),
    )


def _shown(folder: Path, finding: Finding) -> dict[str, object]:
    picture = folder / finding.folder / PICTURE
    return {
        **vars(finding),
        "picture": f"data:image/png;base64,{base64.b64encode(picture.read_bytes()).decode()}"
        if picture.exists()
        else "",
        "replay": f"{finding.folder}/{REPLAY}" if (folder / finding.folder / REPLAY).exists() else "",
        "command": shlex.join(["cavmerge", "run", "--scenario", f"{finding.folder}/{SCENARIO}"]),
    }


def _rates(records: Sequence[RunRecord]) -> dict[str, object]:
    random = [record.blamed_for for record in records if record.is_random]
    rates, searched = failure_rates(random), Counter(one.blamed_for for one in records if not one.is_random)
    searched[ANY] = sum(searched[kind] for kind in KINDS)
    return {
        "header": ["failure", "random runs", "chance in one random run", "searched runs"],
        "rows": [[kind, rate.count, f"at most {percent(rate.bound)}", searched[kind]] for kind, rate in rates.items()],
        "labels": 1,
    }


def _coverage(records: Sequence[RunRecord]) -> dict[str, object]:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for record in records:
        for topic, values in record.covered.items():
            counts[topic].update(values)
    rows = [
        [topic, ", ".join(f"{value} ({count})" for value, count in sorted(found.items()))]
        for topic, found in counts.items()
    ]
    return {"header": ["topic", "values, with the number of runs that have them"], "rows": rows, "labels": 2}
