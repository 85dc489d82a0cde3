"""Prove the safety kernel with z3, on its source: `python tools/prove.py`. It exits with 0 only if all is proved.

docs/method.md states the theorem, and tools/proof/ holds the assumptions and the lemmas.
"""

import sys

from bootstrap import use_checkout


def failures(sources: dict[str, str]) -> int:
    """Print the verdict on each lemma, and return how many things are left unproved."""
    from proof.solving import STATEMENTS, Unproved, prove
    from proof.symbols import Kernel

    count, ran = 0, set()
    for statement in STATEMENTS:
        try:
            ran |= prove(statement, sources)
            print(f"proved  {statement.__doc__}", flush=True)
        except Unproved as reason:
            count += 1
            print(f"FAILED  {statement.__doc__}\n        {statement.__name__}: {reason}", flush=True)
    if count:
        return count
    unused = sorted(Kernel(sources).calls.keys() - ran)
    for name in unused:
        print(f"FAILED  No lemma runs the kernel's function `{name}`.")
    return len(unused)


def main() -> None:
    use_checkout("proof")
    from proof.symbols import read_sources

    if count := failures(read_sources()):
        sys.exit(f"The kernel is not proved. Failures: {count}.")
    print("Every lemma is proved, for both integration methods and every step length.")


if __name__ == "__main__":
    main()
