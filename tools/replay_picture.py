"""Photograph the replay of some runs in Chromium, for the README. docs/replay.md gives the commands."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import cavmerge

_FLAGS = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
_MOST_TRIES = 100


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="+", type=Path, help="folders of runs made with --report")
    parser.add_argument("--at", type=float, required=True, help="the simulation time to show")
    parser.add_argument("--out", type=Path, required=True, help="the PNG file to write")
    options = parser.parse_args()
    chromium = shutil.which("chromium") or sys.exit("Chromium is not installed.")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        file = cavmerge.replay(options.runs, Path(folder, "replay.html"))
        browser = playwright.chromium.launch(executable_path=chromium, args=_FLAGS)
        page = browser.new_page(viewport={"width": 1280, "height": 700}, device_scale_factor=1.5)
        page.goto(f"{file.as_uri()}#t={options.at}&c=speed")
        page.wait_for_selector("body.ready")
        for _ in range(_MOST_TRIES):  # Select the first CAV in view that a rule holds back.
            page.keyboard.press("v")
            page.wait_for_timeout(100)
            if page.locator(".card .swatch").count():
                break
        page.screenshot(path=options.out)


if __name__ == "__main__":
    main()
