"""Plant one error at a time in the safety kernel, and see the proof fail: `python tools/mutate.py [FUNCTION ...]`.

The mutants exist only in memory. One that the proof accepts must be shown by z3 to return what the kernel returns,
or else it has survived, and the exit status is 1. The kernel's tests are not counted, so the proof has to do it alone.
"""

import argparse
import ast
import copy
import sys
import textwrap
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from bootstrap import use_checkout

if __name__ == "__main__":
    use_checkout("proof")

from proof.solving import STATEMENTS, Undecided, Unproved, prove, solve
from proof.symbols import ACCELERATION, DISTANCE, SPEED, Kernel, Real, Truth, every, read_sources
from proof.world import World

OPERATORS: list[list[Any]] = [
    [ast.Add, ast.Sub],
    [ast.Mult, ast.Div],
    [ast.And, ast.Or],
    [ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq],
    [ast.Is, ast.IsNot],
]
NAMES = [
    ["min", "max"],
    ["rear", "front"],
    ["slowest", "fastest"],
    ["hardest", "assured", "peak"],
    ["now", "after", "alert"],
    ["cav", "after"],
    ["follower", "leader"],
    ["speed", "final_speed"],
    ["least_to_stop", "most_to_stop"],
    ["gap_slack", "stop_slack"],
]
"""Each operator or name is replaced by the others of its row."""


def _others(rows: list[list[Any]], one: Any) -> list[Any]:
    return [other for row in rows if one in row for other in row if other != one]


def _with(node: ast.AST, **fields: Any) -> ast.AST:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


def variants(node: ast.AST, known: set[str]) -> list[ast.AST]:
    """Return the wrong versions of one node. `known` has the names that exist there."""
    match node:
        case ast.BinOp(left, op, right) if not isinstance(op, ast.BitOr):
            halved = ast.BinOp(node, ast.Div(), ast.Constant(2))
            return [left, right, halved, *(_with(node, op=other()) for other in _others(OPERATORS, type(op)))]
        case ast.BoolOp(joint, values):
            dropped = [_with(node, values=values[:i] + values[i + 1 :]) for i in range(len(values))]
            return [*dropped, *(_with(node, op=other()) for other in _others(OPERATORS, type(joint)))]
        case ast.Compare(ops=[relation]):
            return [_with(node, ops=[other()]) for other in _others(OPERATORS, type(relation))]
        case ast.UnaryOp(operand=operand):
            return [operand]
        case ast.Constant(bool(truth)):
            return [ast.Constant(not truth)]
        case ast.Constant(int(number) | float(number)):
            return [ast.Constant(number + change) for change in (-1, -0.001, 0.001, 1)]
        case ast.Name(name, ast.Load()):
            return [ast.Name(other) for other in _others(NAMES, name) if other in known]
        case ast.Attribute(attr=name):
            return [_with(node, attr=other) for other in _others(NAMES, name)]
        case ast.Call(ast.Name("min" | "max"), arguments):
            return [*arguments]
        case ast.Call(args=[*first, one, other]):
            return [_with(node, args=[*first, other, one])]
        case ast.If(test) | ast.IfExp(test):
            wrong = (ast.Constant(True), ast.Constant(False), ast.UnaryOp(ast.Not(), test))
            return [_with(node, test=other) for other in wrong]
        case ast.For(body=body):
            return [ast.Pass(), _with(node, body=[*body, ast.Break()])]
        case ast.Assign():
            return [ast.Pass()]
        case ast.Return(value) if not isinstance(value, ast.Constant):
            return [ast.Return(ast.Constant(other)) for other in (True, False, 0.0)]
    return []


def mutants(source: str, wanted: list[str]) -> Iterator[tuple[ast.FunctionDef, str, str]]:
    """Yield each mutant of the wanted functions, or of all: its function, the change, and the module's new source."""
    tree, lines = ast.parse(source), source.splitlines()
    shared = {"min", "max", *(getattr(node, "name", "") for node in ast.walk(tree))}
    for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
        if wanted and function.name not in wanted:
            continue
        known = shared | {getattr(node, "arg", getattr(node, "id", "")) for node in ast.walk(function)}
        for node in [node for statement in function.body for node in ast.walk(statement)]:
            for variant in variants(node, known):
                old, new = (ast.unparse(one).splitlines()[0] for one in (node, variant))
                mutant = copy.deepcopy(function, {id(node): variant})  # It takes the variant for that node's copy.
                text = textwrap.indent(ast.unparse(mutant), " " * function.col_offset)
                changed = "\n".join([*lines[: function.lineno - 1], text, *lines[function.end_lineno :]])
                yield function, f"line {vars(node)['lineno']}: `{old}` to `{new}`", changed


def _any_argument(w: World, name: str, kind: str) -> Any:
    if kind == "Steps":
        return w.steps
    if kind == "Body":
        return w.bounds(w.vehicle(name))
    if kind == "Neighbour":
        return w.stranger()
    if kind == "Rival":
        return w.kernel.Rival(w.stranger(), w.number("line"), w.truth("stays out"))
    if kind == "list[Neighbour]":
        return [w.stranger(), w.stranger()]
    if kind == "Crossing | None":
        return w.kernel.Crossing(w.number("line"), [_any_argument(w, "rival", "Rival") for _ in range(2)])
    if name.endswith("speed"):
        w.assume((speed := w.number(name, SPEED)) >= 0)
        return speed
    if name == "decel":
        w.assume((decel := w.number(name, ACCELERATION)) > 0)
        return decel
    return w.number(name, ACCELERATION if name == "acceleration" else DISTANCE)


def is_equivalent(function: ast.FunctionDef, sources: dict[str, str], mutant: dict[str, str]) -> bool:
    """Tell whether z3 shows that a changed function returns the same as before. Its lists have two items."""
    kinds = {one.arg: ast.unparse(one.annotation) for one in function.args.args if one.annotation}
    if not function.returns or ast.unparse(function.returns) not in ("float", "bool"):
        return False
    for ballistic in (False, True):
        w = World(sources, ballistic)
        arguments = [_any_argument(w, name, kind) for name, kind in kinds.items()]
        old: Real | Truth = getattr(w.kernel, function.name)(*arguments)
        new: Real | Truth = getattr(Kernel(mutant), function.name)(*arguments)
        if solve(every(*w.premises, Truth(old.term != new.term)).term, True) is not None:
            return False
    return True


def first_failure(mutant: dict[str, str], kills: Counter[Callable[..., Any]]) -> Callable[..., Any] | None:
    """Return a lemma that fails. Those that have killed most mutants of the same function are tried first."""
    for statement in sorted(STATEMENTS, key=lambda one: -kills[one]):
        try:
            prove(statement, mutant)
        except Undecided:
            continue  # That is no evidence of an error.
        except Unproved:
            kills[statement] += 1
            return statement
    return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("functions", nargs="*", help="mutate only these functions of the kernel")
    wanted, sources = parser.parse_args().functions, read_sources()
    if first_failure(sources, Counter()):
        sys.exit("The kernel itself is not proved. Run `python tools/prove.py`.")
    if unknown := set(wanted) - Kernel(sources).calls.keys():
        parser.error(f"the kernel has no function {', '.join(sorted(unknown))}")
    kills: dict[str, Counter[Callable[..., Any]]] = defaultdict(Counter)
    fates: Counter[str] = Counter()
    for module, source in sources.items():
        for function, change, changed in mutants(source, wanted):
            mutant, fate = sources | {module: changed}, "killed"
            if not first_failure(mutant, kills[function.name]):
                fate = "equivalent" if is_equivalent(function, sources, mutant) else "SURVIVED"
                print(f"{fate}: {module}.py, {function.name}, {change}", flush=True)
            fates[fate] += 1
    print(
        f"Of {fates.total()} mutants, the proof kills {fates['killed']}, "
        f"z3 shows {fates['equivalent']} to be equivalent, and {fates['SURVIVED']} survive."
    )
    sys.exit(bool(fates["SURVIVED"]))


if __name__ == "__main__":
    main()
