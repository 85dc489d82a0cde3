"""Group the failed runs by their cause, and shrink one run of each group.

Runs have one cause if they fail in the same way, and if each has the oddities that the shrunk one needs.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from cavmerge.results.measures.failure_rate import KINDS
from cavmerge.results.storage.stress_folder import Finding, RunRecord

_SHRUNK_OF_ONE_SORT = 2  # runs of the same kind and cause, which bounds the time that shrinking takes


def group(
    failed: Sequence[RunRecord], examine: Callable[[list[RunRecord]], list[Finding]]
) -> tuple[list[Finding], dict[int, str]]:
    """Return the findings, the gravest first, and the folder of the finding that each run belongs to."""
    sorts: defaultdict[tuple[str | None, str | None], list[RunRecord]] = defaultdict(list)
    for record in failed:
        sorts[record.kind, record.cause].append(record)
    found: dict[tuple[str | None, str | None], list[Finding]] = {sort: [] for sort in sorts}
    for _ in range(_SHRUNK_OF_ONE_SORT):
        chosen = [record for sort in sorts for record in _unexplained(sorts[sort], found[sort])[:1]]
        for record, finding in zip(chosen, examine(chosen), strict=True):
            found[record.kind, record.cause] = _with(found[record.kind, record.cause], finding)
    folders = {
        record.run: min(found[sort], key=lambda finding: _distance(record, finding)).folder
        for sort, records in sorts.items()
        for record in records
    }
    counts = Counter(folders.values())
    findings = [replace(one, runs=counts[one.folder]) for ones in found.values() for one in ones]
    return sorted(findings, key=lambda one: (KINDS.index(one.kind), -one.runs, one.first_run)), folders


def _unexplained(records: list[RunRecord], findings: list[Finding]) -> list[RunRecord]:
    # An error's cause is its place in the code, and what is set apart is not shrunk: one folder of each is enough.
    if findings and (findings[0].kind == "error" or not records[0].avoidable) and findings[0].repeats:
        return []
    return [record for record in records if not any(_explains(finding, record) for finding in findings)]


def _explains(finding: Finding, record: RunRecord) -> bool:
    return record.run == finding.first_run or (finding.repeats and set(finding.needs) <= set(record.traits))


def _with(findings: list[Finding], new: Finding) -> list[Finding]:
    """Add a finding. It replaces those that needed all that it needs and more, since they did so by chance."""
    return [*(old for old in findings if old.repeats and not (new.repeats and set(new.needs) < set(old.needs))), new]


def _distance(record: RunRecord, finding: Finding) -> tuple[bool, int]:
    return record.run != finding.first_run, len(set(finding.needs) - set(record.traits))
