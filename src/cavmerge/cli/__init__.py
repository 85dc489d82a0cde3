"""The command line. It parses and prints, nothing more; each command imports what it needs when it runs."""

import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from cavmerge.cli.merges import merges
from cavmerge.cli.report import report
from cavmerge.cli.reproduce import reproduce
from cavmerge.cli.run import run
from cavmerge.cli.sweep import sweep
from cavmerge.errors import CavmergeError
from cavmerge.version import __version__

INTERRUPTED = 130

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,  # Importing rich would double the time that --help takes.
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
for command in (run, sweep, report, merges, reproduce):
    app.command()(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"cavmerge {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Coordinate connected automated vehicles (CAVs) at a merge among human drivers, in SUMO."""


def main(arguments: Sequence[str] | None = None) -> None:
    words = list(sys.argv[1:] if arguments is None else arguments)
    if words == ["run", "--version"]:  # From run_cosim.py.
        words = ["--version"]
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    ours = words[: words.index("--")] if "--" in words else words
    try:
        app(ours, prog_name="cavmerge", obj=tuple(words[len(ours) + 1 :]))
    except CavmergeError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(error.exit_status)
    except OSError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
