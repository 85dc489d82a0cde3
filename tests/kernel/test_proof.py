"""`tools/check.py` runs the proof itself. These tests show that it can fail."""

import pytest

import mutate
from proof import facts, lemmas, solving
from proof.symbols import read_sources

SOURCES = read_sources()


def planted(module, old, new):
    assert SOURCES[module].count(old) == 1
    return SOURCES | {module: SOURCES[module].replace(old, new)}


@pytest.mark.parametrize(
    ("statement", "module", "old", "new", "reason"),
    [
        (facts.most_is_tight, "motion", "steps.length / 8", "steps.length / 9", "does not follow"),
        (lemmas.commanded_is_exact, "motion", "final_speed * steps.length", "final_speed", "UnitError"),
        (lemmas.following, "invariant", "max(follower.assured, leader.hardest)", "follower.assured", "does not follow"),
        (lemmas.every_check_counts, "invariant", "in leaders:", "in leaders[:9]:", "cannot be run on symbols"),
        (lemmas.lane_change, "invariant", "holds(steps, other.alert", "holds(steps, other.after", "does not follow"),
        (lemmas.two_cavs_at_a_junction, "invariant", "front < cav.front", "front > cav.front", "does not follow"),
        (lemmas.invariant_is_true, "invariant", "return gap_slack(follower, leader) >= 0", "return False", "never met"),
    ],
)
def test_a_planted_error_fails_the_proof(statement, module, old, new, reason):
    with pytest.raises(solving.Unproved, match=reason):
        solving.prove(statement, planted(module, old, new))


def test_no_answer_is_a_failure(monkeypatch):
    monkeypatch.setattr("z3.Solver.check", lambda _: solving.z3.unknown)
    with pytest.raises(solving.Undecided):
        solving.prove(facts.most_grows, SOURCES)


def test_only_a_mutant_that_changes_nothing_is_equivalent():
    verdicts = {
        change.split(" to ")[-1]: mutate.is_equivalent(function, SOURCES, SOURCES | {"motion": source})
        for function, change, source in mutate.mutants(SOURCES["motion"], ["least_travel"])
        if "`speed > decel * steps.length` to" in change
    }
    assert len(verdicts) == 5
    assert [change for change, is_same in verdicts.items() if is_same] == ["`speed >= decel * steps.length`"]
