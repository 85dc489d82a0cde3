"""`cavmerge merges`."""

import json
from argparse import Namespace

from cavmerge.cli.tables import print_merges
from cavmerge.experiments.survey import list_merges


def main(options: Namespace) -> None:
    found = list_merges(options.file)
    if options.json:
        print(json.dumps(found, indent=2))
    else:
        print_merges(found)
