"""`cavmerge explain`."""

import json
from argparse import Namespace

from cavmerge.results.reports.explanation.answer import explain


def main(options: Namespace) -> None:
    answer = explain(options.folder, options.vehicle, options.at)
    print(json.dumps({"text": answer.text, **answer.facts}, indent=2) if options.json else answer.text)
