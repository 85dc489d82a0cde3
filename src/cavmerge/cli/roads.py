"""`cavmerge roads`."""

import shlex
from argparse import Namespace

from cavmerge.experiments.stress.notebook import roads


def main(options: Namespace) -> None:
    given = {name: value for name in ("count", "seed") if (value := getattr(options, name)) is not None}
    suite = roads(options.out, **given)
    command = ["cavmerge", "benchmark", "--suite", str(suite), "--out", str(options.out / "results")]
    print(f"The roads are in {options.out}. To compare controllers on them:\n  {shlex.join(command)}")
