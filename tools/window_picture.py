"""Photograph sumo-gui during `cavmerge run --penetration 0.6`, for the README. Without a display, use Xvfb:

xvfb-run -s "-screen 0 1500x900x24" python tools/window_picture.py
"""

import argparse
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.gui import VIEW
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.viewing import Viewing
from cavmerge.scenario.loading import load


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--at", type=float, default=99.5, help="the simulation time to show")
    parser.add_argument("--out", type=Path, default=Path("docs/window.png"), help="the PNG file to write")
    options = parser.parse_args()
    scenario, viewing = load("merge", {"penetration": 0.6, "end": options.at + 1}), Viewing(speed=1000)
    viewing.check()

    def camera(api: Api, loop: ControlLoop) -> AbstractContextManager[Callable[[], None]]:
        def after_step() -> None:
            if abs(loop.clock - options.at) < loop.context.step / 2:
                api.gui.screenshot(VIEW, str(options.out.resolve()))

        return nullcontext(after_step)

    simulate(scenario, gui=True, watchers=[partial(viewing.watch, scenario), camera])


if __name__ == "__main__":
    main()
