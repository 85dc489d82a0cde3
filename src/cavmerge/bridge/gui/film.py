"""Film sumo-gui's view as a GIF."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.gui import VIEW
from cavmerge.bridge.step.loop import ControlLoop

FRAMES_PER_SECOND = 12
MAX_FRAMES = 1000


@contextmanager
def recording(
    api: Api, loop: ControlLoop, target: Path, start: float, seconds: float, speed: float
) -> Iterator[Callable[[], None]]:
    """Yield a function to call at each step. On leaving, write what was captured, to play at `speed`."""
    step = loop.context.step
    interval = step * max(1, round(max(speed / FRAMES_PER_SECOND, seconds / MAX_FRAMES) / step))
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        frames: list[Path] = []
        first = loop.clock + start

        def capture() -> None:
            if first + len(frames) * interval - 1e-6 <= loop.clock <= first + seconds:
                frames.append(Path(folder, f"{len(frames)}.png"))
                api.gui.screenshot(VIEW, str(frames[-1]))  # SUMO takes it during the next step.

        try:
            yield capture
        finally:
            _assemble(frames, target, 1000 * interval / speed)


def _assemble(frames: list[Path], target: Path, milliseconds: float) -> None:
    from PIL import Image

    images = []
    for frame in frames:
        with suppress(OSError), Image.open(frame) as image:  # The last one is missing if the run ended first.
            images.append(image.convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE))
    if images:
        images[0].save(target, save_all=True, append_images=images[1:], duration=max(20, round(milliseconds)), loop=0)
