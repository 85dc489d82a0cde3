"""`cavmerge replay`."""

import sys
from argparse import Namespace

from cavmerge.results.reports.replay.page import write_replay


def main(options: Namespace) -> None:
    window = {"begin": options.begin, "end": options.end}
    for note in write_replay(options.folders, options.out, **window, at=options.at, vehicle=options.vehicle):
        print(f"Note: {note}", file=sys.stderr)
    print(options.out)
