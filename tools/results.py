"""Measure every figure of docs/results.md, and write that page. The same command resumes."""

import argparse
import json
import sys
import textwrap
from collections.abc import Callable
from pathlib import Path
from string import Template

from bootstrap import ROOT, use_checkout

if __name__ == "__main__":
    use_checkout()

import cavmerge
from cavmerge.bridge.process import installation
from studies import Texts, peaks, ranking, single, verdicts

STUDIES: dict[str, Callable[[Path, int], Texts]] = {
    "paper": single.paper,
    "ranking": ranking.measure,
    "peaks": peaks.rush_hours,
    "parts": peaks.parts,
    "capacity": single.capacity,
    "failures": single.failures,
    "forecasts": single.forecasts,
    "verdicts": verdicts.measure,
}
TEMPLATE, PAGE = ROOT / "tools/studies/page.md", ROOT / "docs/results.md"
WIDTH = 120


def page(texts: Texts) -> str:
    paragraphs = Template(TEMPLATE.read_text("utf-8")).substitute(texts).strip().split("\n\n")
    filled = [
        one if one.startswith(("|", "#")) else textwrap.fill(one, WIDTH, break_on_hyphens=False) for one in paragraphs
    ]
    return "\n\n".join(filled) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/results"), help="the folder for the runs")
    parser.add_argument("--first-seed", type=int, default=80_000)
    parser.add_argument("--only", choices=STUDIES, action="append", help="print this study, and leave the page alone")
    options = parser.parse_args()
    texts = {"version": cavmerge.__version__, "sumo": str(installation.version()), "seed": str(options.first_seed)}
    try:
        for name in options.only or STUDIES:
            print(f"== {name}", flush=True)
            texts |= (found := STUDIES[name](options.out / name, options.first_seed))
            print(json.dumps(found, indent=1, ensure_ascii=False).replace("\\n", "\n"), flush=True)
    except cavmerge.CavmergeError as error:
        sys.exit(f"Error: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
    if not options.only:
        PAGE.write_text(page(texts), "utf-8")


if __name__ == "__main__":
    main()
