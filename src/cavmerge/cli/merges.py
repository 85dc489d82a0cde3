"""`cavmerge merges`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from cavmerge.cli import options as o


def merges(
    file: Annotated[Path, typer.Argument(help="A SUMO network or configuration, gzipped or not.")],
    as_json: o.Json = False,
) -> None:
    """List a network's merges, and say which of them can be controlled."""
    from cavmerge.cli.tables import print_merges
    from cavmerge.experiments.survey import list_merges

    found = list_merges(file)
    if as_json:
        print(json.dumps(found, indent=2))
    else:
        print_merges(found)
