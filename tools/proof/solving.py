"""Put each fact and lemma to z3, under both integration methods."""

from collections.abc import Callable
from typing import Any

import z3

from proof.facts import FACTS, instances
from proof.lemmas import LEMMAS, NONLINEAR
from proof.symbols import Truth
from proof.world import World

STATEMENTS: list[Callable[..., Any]] = [*FACTS, *LEMMAS]
PATIENCE = 60_000
"""The milliseconds that z3 gets for one question. It needs far fewer, and no answer is a failure."""
HIDDEN = ("most_to_stop", "least_to_stop", "least_travel")
"""The kernel's nonlinear functions, of which a lemma knows only the facts."""


class Unproved(Exception):
    """A statement is not proved, for the reason given."""


class Undecided(Unproved):
    """z3 has given no answer."""


def prove(statement: Callable[..., Any], sources: dict[str, str]) -> set[str]:
    """Prove a statement of the kernel with these sources, and return the names of the functions that it ran."""
    ran: set[str] = set()
    for ballistic in (False, True):
        for case in LEMMAS.get(statement, [()]):
            try:
                w = World(sources, ballistic)
                if statement in FACTS:
                    given, claim = statement(w, *(w.number("x", unit) for unit in FACTS[statement]))
                    w.assume(given)
                else:
                    claim = statement(w, *case)
                ran |= {name for name, calls in w.kernel.calls.items() if calls}
                is_direct = statement in FACTS or statement in NONLINEAR
                doubt = _doubt(w, claim) if is_direct else _linear_doubt(w, claim)
            except Exception as error:
                raise Unproved(f"The kernel cannot be run on symbols: {type(error).__name__}: {error}.") from error
            method = "the ballistic method" if ballistic else "Euler's method"
            if (model := solve(doubt, is_direct)) is not None:
                values = sorted(f"{name} = {model[name]}" for name in model if "#" in str(name))
                raise Unproved(f"It does not follow under {method}, in steps of 1 s, for {', '.join(values)}.")
            if solve(z3.And([premise.term for premise in w.premises]), True) is None:
                raise Unproved(f"Its premises are never met under {method}, so it says nothing.")
    return ran


def _doubt(w: World, claim: Truth, *known: Truth) -> Any:
    return z3.And([*(truth.term for truth in (*w.premises, *known)), z3.Not(claim.term)])


def _linear_doubt(w: World, claim: Truth) -> Any:
    """Add the facts, and put an unknown for each nonlinear term. What holds for any value holds for the true one."""
    doubt = _doubt(w, claim, *instances(w))
    terms = [result.term for name in HIDDEN for _, result in w.kernel.calls[name].values()]
    distinct = {term.get_id(): term for term in terms + [truth.term for truth in w.nonlinear]}
    return z3.substitute(doubt, *((term, z3.FreshConst(term.sort())) for term in distinct.values()))


def solve(formula: Any, nonlinear: bool) -> Any:
    """Return values that make a formula true, or None if there are none."""
    solver = z3.Tactic("qfnra-nlsat").solver() if nonlinear else z3.SimpleSolver()
    solver.set(timeout=PATIENCE)
    solver.add(formula)
    answer = solver.check()
    if answer == z3.unknown:
        raise Undecided(f"z3 gave no answer: {solver.reason_unknown()}.")
    return solver.model() if answer == z3.sat else None
