"""Self-contained HTML pages, and the style of their figures."""

import base64
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import jinja2
import matplotlib
from matplotlib.figure import Figure

from cavmerge.privacy import without_paths
from cavmerge.results.storage.files import write_atomically

WIDTH = 7.2  # inches: two columns of a paper


def _shown(value: object) -> object:
    """Every value of every page passes through here, so that none shows a folder of the user's."""
    return without_paths(value) if type(value) is str and not value.startswith("data:") else value


_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    finalize=_shown,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


@contextmanager
def plot_style() -> Iterator[None]:
    with matplotlib.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcParams.update(
            {
                "font.size": 9,
                "axes.titlesize": 9,
                "legend.fontsize": 8,
                "legend.frameon": False,
                "axes.spines.top": False,
                "axes.spines.right": False,
                "figure.constrained_layout.use": True,
                "pdf.fonttype": 42,  # Publishers refuse Type 3 fonts.
                "text.parse_math": False,  # Users' names stay text.
            }
        )
        yield


def embed(figure: Figure, save_as: Path | None = None) -> str:
    """Return the figure as a data URL. With `save_as`, also write it there as PNG and PDF."""
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=300 if save_as else 160)
    if save_as:
        save_as.parent.mkdir(exist_ok=True)
        save_as.with_suffix(".png").write_bytes(png.getvalue())
        figure.set_layout_engine("none")  # It is laid out already.
        figure.savefig(save_as.with_suffix(".pdf"), metadata={"CreationDate": None})
    return "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()


def write_page(path: Path, template: str, **values: object) -> None:
    write_atomically(path, render(template, **values))


def render(template: str, **values: object) -> str:
    return _TEMPLATES.get_template(template).render(values)
