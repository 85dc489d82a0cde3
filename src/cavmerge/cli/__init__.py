"""The command line. It parses and prints, nothing more.

Each command is a module with a `main` function. It is imported only when it runs, which keeps --help quick.
"""

import importlib
import sys
from collections.abc import Sequence

from cavmerge.cli.parser import parse
from cavmerge.errors import CavmergeError

INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        options = parse(list(sys.argv[1:] if arguments is None else arguments))
        sys.exit(importlib.import_module(f"cavmerge.cli.{options.command}").main(options))
    except (CavmergeError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(getattr(error, "exit_status", 1))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
