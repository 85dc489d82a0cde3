"""Write the reference, docs/reference/NAME.md for each module tools/reference_pages/NAME.py.

python tools/reference.py [NAME ...]
"""

import importlib
import pkgutil
import sys
from pathlib import Path

import reference_pages

FOLDER = Path(__file__).resolve().parents[1] / "docs" / "reference"
NAMES = [module.name for module in pkgutil.iter_modules(reference_pages.__path__)]
_NOTICE = "<!-- `python tools/reference.py` writes this page. Change its text in the source. -->"


def text_of(name: str) -> str:
    """Return what the page's file should hold."""
    page = importlib.import_module(f"reference_pages.{name}").page()
    return f"{_NOTICE}\n\n{page.strip()}\n"


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    for name in sys.argv[1:] or NAMES:
        (FOLDER / f"{name}.md").write_text(text_of(name), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
