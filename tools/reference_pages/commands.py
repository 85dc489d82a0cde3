"""The page of commands, from the parser's own objects. Its formatted help would vary with the terminal and Python."""

from argparse import Action, ArgumentParser
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from cavmerge.cli.parser import COUNTS_FLAGS, build
from reference_pages import table

_SHARED_BY = 3  # An option that so many commands have is described once.


class Option(NamedTuple):
    mention: str
    """How a command's list of shared options names it."""
    usage: str
    text: str


def page() -> str:
    parser, commands = build()
    uses = Counter(option for command in commands.values() for option in options(command))
    shared = [option for option, count in uses.items() if count >= _SHARED_BY]
    introduction = "Each command is `cavmerge COMMAND`, and takes `--help`. A default stands in parentheses."
    sections = ["# Commands", introduction, str(parser.epilog)]
    for name, command in commands.items():
        sections += [f"## {name}", str(command.description), _table(o for o in options(command) if o not in shared)]
        if flags := list(dict.fromkeys(option.mention for option in options(command) if option in shared)):
            sections.append(f"[Shared options](#shared-options): {', '.join(flags)}.")
    return "\n\n".join([*sections, "## Shared options", _table(shared)])


def options(command: ArgumentParser) -> list[Option]:
    return [_option(action) for action in command._actions if action.dest not in ("help", "version")]


def _option(action: Action) -> Option:
    value = f"{action.metavar or ''}{' ...' if action.nargs == '+' else ''}"
    usage = f"{', '.join(action.option_strings)} {value}".strip()
    need = " (required)" if action.required and action.option_strings else " (optional)" if action.nargs == "?" else ""
    # Early releases of Python 3.11 add the default to the help of a switch.
    text = (action.help or "").removesuffix(" (default: %(default)s)").replace("%%", "%")
    is_for_counts = action.dest in COUNTS_FLAGS
    return Option("those for counts" if is_for_counts else f"`{usage.split()[0]}`", f"`{usage}`{need}", text)


def _table(rows: Iterable[Option]) -> str:
    return table(["option", "meaning"], [(option.usage, option.text) for option in rows])
