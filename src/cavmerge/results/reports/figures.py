"""The style of every plot, and its forms: PNG, PDF and CSV files, and a wide and a narrow image for a page."""

import base64
import io
import math
import textwrap
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from cavmerge.results.storage.files import write_csv

WIDTH = 7.2  # inches: two columns of a paper
_NARROW = 3.9  # inches; across a phone, the text is then 11 px high
_PANEL_HEIGHT = 1.8  # inches, at least, in the narrow form
_SHRINK = 0.85  # of a panel's height
_LEGEND_LINE = 0.17  # inches
_LETTERS_PER_INCH = 15


class Plot(NamedTuple):
    """A figure with the numbers that it shows."""

    figure: Figure
    rows: Sequence[Mapping[str, object]]


class Images(NamedTuple):
    """A plot as data URLs, for the macro `plot` of base.html."""

    wide: str
    narrow: str


@contextmanager
def plot_style() -> Iterator[None]:
    with matplotlib.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcParams.update(
            {
                "font.size": 9,
                "axes.titlesize": 9,
                "legend.fontsize": 8.5,
                "legend.frameon": False,
                "axes.spines.top": False,
                "axes.spines.right": False,
                "figure.constrained_layout.use": True,
                "pdf.fonttype": 42,  # Publishers refuse Type 3 fonts.
                "text.parse_math": False,  # Users' names stay text.
            }
        )
        yield


def add_legend(figure: Figure, handles: Sequence[Any], labels: Sequence[str] = ()) -> None:
    """Put a legend above the panels, in as many columns as fit. The figure grows by its height."""
    room = int(figure.get_figwidth() * _LETTERS_PER_INCH)
    texts = [textwrap.fill(label, room - 8) for label in labels or [handle.get_label() for handle in handles]]
    if not texts:
        return
    columns = max(1, room // (max(map(len, texts)) + 5))
    # The texts are set afterwards, since Matplotlib would leave out a name that begins with an underscore.
    legend = figure.legend(handles, ["-"] * len(texts), loc="outside upper center", ncols=columns, columnspacing=1.2)
    for shown, text in zip(legend.get_texts(), texts, strict=True):
        shown.set_text(text)
    lines = math.ceil(sum(text.count("\n") + 1 for text in texts) / columns)
    figure.set_figheight(figure.get_figheight() + _LEGEND_LINE * lines)


def save(plot: Plot, path: Path) -> bytes:
    """Write the plot to `path` as PDF and PNG, and its numbers as CSV. Return the PNG."""
    path.parent.mkdir(parents=True, exist_ok=True)
    write_csv(Path(f"{path}.csv"), list(plot.rows[0] if plot.rows else ()), plot.rows)
    with _laid_out(plot.figure):
        plot.figure.savefig(f"{path}.pdf", dpi=300, metadata={"CreationDate": None})
        Path(f"{path}.png").write_bytes(wide := png(plot.figure))
    return wide


def publish(plot: Plot, path: Path) -> Images:
    """Save the plot, and return its images for a page. That uses the figure up."""
    return Images(data_url(save(plot, path)), data_url(narrow_png(plot.figure)))


@contextmanager
def _laid_out(figure: Figure) -> Iterator[None]:
    """Place the panels once. Left to itself, Matplotlib would do that, and a trial drawing, for each file anew."""
    ConstrainedLayoutEngine().execute(figure)
    with matplotlib.rc_context({"figure.constrained_layout.use": False}):
        figure.set_layout_engine(None)
        yield


def embed(plot: Plot) -> str:
    """Return the plot as one data URL, for a notebook."""
    return data_url(png(plot.figure, 160))


def data_url(image: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(image).decode()


def png(figure: Figure, dpi: int = 200) -> bytes:
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=dpi)
    return image.getvalue()


def narrow_png(figure: Figure) -> bytes:
    """Put the panels one below the other. Each takes the labels that it has shared with its row or its column."""
    figure.set_figwidth(_NARROW)
    panels = {(at.rowspan.start, at.colspan.start): one for one in figure.axes if (at := one.get_subplotspec())}
    last_row, last_column = map(max, zip(*panels, strict=True))
    if last_column:
        grid = figure.add_gridspec(len(panels))
        figure.set_figheight(len(panels) * max(_PANEL_HEIGHT, _SHRINK * figure.get_figheight() / (last_row + 1)))
        for place, ((row, column), panel) in enumerate(panels.items()):
            panel.set_subplotspec(grid[place])
            panel.tick_params(labelleft=True, labelbottom=True)
            panel.set_title(panel.get_title() or panels[0, column].get_title())
            panel.set_xlabel(panel.get_xlabel() or panels.get((last_row, column), panel).get_xlabel())
            panel.set_ylabel(panel.get_ylabel() or panels[row, 0].get_ylabel())
    for legend in list(figure.legends):
        legend.remove()
        add_legend(figure, legend.legend_handles, [text.get_text() for text in legend.get_texts()])
    with _laid_out(figure):
        return png(figure, 180)
