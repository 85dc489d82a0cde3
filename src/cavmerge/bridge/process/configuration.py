"""SUMO's options for a run, as SUMO itself reads them from a configuration and a command line.

`sumo --save-configuration` settles synonyms, abbreviations and the many ways to write a value. It leaves values as
they were typed, so the last steps are taken here in SUMO's order: fill in variables, split at commas, and, for a
configuration's paths only, start from its folder and undo %-escapes.
"""

import gzip
import os
import re
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

from cavmerge.bridge.process import installation
from cavmerge.errors import InputError

MAX_CONFIG_BYTES = 10_000_000
_TRUE = ("1", "yes", "true", "on", "x", "t")
_STREAMS = ("stdout", "STDOUT", "-", "stderr", "STDERR", "nul", "NUL", "/dev/null")
_OWN_VARIABLES = ("LOCALTIME", "UTC", "PID", "SUMO_LOGO")  # SUMO knows their values only when it runs.
_PREFIX = "--output-prefix="
_VARIABLE = re.compile(r"\$\{(.+?)}")
_OTHER_KINDS = {  # by root element: what the file is, and the option by which a configuration names it
    "routes": ("a route file", "route-files"),
    "additional": ("an additional file", "additional-files"),
}
_MOST_LINES = 5  # of SUMO's complaint. It has one for each element of a file that is no configuration.
_APPENDING = re.compile(r"\+[a-zA-Z]")

_own: dict[bytes, dict[str, str]] = {}
"""The options of the configurations that are `known` at the moment, by their content."""


@dataclass(frozen=True)
class Configuration:
    """Options by their full names, with their values as typed."""

    file: Path | None = None
    stored: Mapping[str, str] = field(default_factory=dict)
    """Those of the file."""
    given: Mapping[str, str] = field(default_factory=dict)
    """Those of the command line, which replace the file's."""
    appended: Mapping[str, str] = field(default_factory=dict)
    """Those of the command line that extend a list, as in `+a more.xml`."""

    def __contains__(self, name: str) -> bool:
        return name in self.stored or name in self.given or name in self.appended

    def names(self) -> list[str]:
        return list({**self.stored, **self.given, **self.appended})

    def value(self, name: str, default: str = "") -> str:
        """Return an option's value, or `default` if the user has not set it. For paths, see `files`."""
        return substitute(self.typed(name)) if name in self else default

    def typed(self, name: str) -> str:
        """Return an option's value before its variables are filled in."""
        return ",".join(filter(None, (self.given.get(name, self.stored.get(name)), self.appended.get(name))))

    def variables(self) -> set[str]:
        """Return the names of the environment variables that the options use."""
        return {variable for name in self.names() for variable in _VARIABLE.findall(self.typed(name))}

    def flag(self, name: str) -> bool:
        return is_true(self.value(name))

    def files(self, name: str) -> list[Path]:
        """Return the absolute paths that an option names, without streams and sockets, and before any prefix."""
        return [item for item in self.items(name) if isinstance(item, Path)]

    def items(self, name: str) -> list[Path | str]:
        """Return a file option's list: an absolute path for each file, and the text of a stream or socket."""
        stored = "" if name in self.given else self.stored.get(name, "")
        folder = self.file.parent if self.file else Path.cwd()
        typed = f"{self.given.get(name, '')},{self.appended.get(name, '')}"
        return [
            *(locate(unquote(item), folder) for item in split(substitute(stored))),
            *(locate(item, Path.cwd()) for item in split(substitute(typed))),
        ]

    def values(self, place: Callable[[Path], Path]) -> dict[str, str]:
        """Return all options for `write`, with their variables filled in and each file where `place` puts it."""

        def text(item: Path | str) -> str:
            return place(item).as_posix().replace("%", "%25") if isinstance(item, Path) else item

        return {
            name: ",".join(map(text, self.items(name))) if name in file_options() else self.value(name)
            for name in self.names()
        }

    def arguments(self) -> list[str]:
        """Return the command line's options, in the form that `override` takes."""
        return override([word for name, value in self.appended.items() for word in (f"+{name}", value)], self.given)


def resolve(config: str | Path | None, options: Sequence[str] = ()) -> Configuration:
    """Have SUMO read a configuration and a command line. It costs a process for each, once."""
    file = None if config is None else Path(config).absolute()
    if file:
        _refuse_other_kind(file)
        check_file(file, MAX_CONFIG_BYTES)
    # A sweep ends the options with each run's own prefix. That replaces the user's, and costs no process.
    prefix = {}
    if options and options[-1].startswith(_PREFIX):
        options, prefix = options[:-1], {"output-prefix": options[-1].removeprefix(_PREFIX)}
    plain, appending = _part_appending(options)
    stored = (_own.get(content := file.read_bytes()) or _stored(file, content)) if file else {}
    return Configuration(file, stored, _given(plain) | prefix, _given(appending))


@contextmanager
def known(file: Path) -> Iterator[None]:
    """Spare `resolve` its process for a configuration that cavmerge has written: flat, and with full names."""
    content = file.read_bytes()
    _own[content] = {option.tag: option.attrib["value"] for option in ElementTree.fromstring(content)}
    try:
        yield
    finally:
        _own.pop(content, None)


def override(arguments: Sequence[str], options: Mapping[str, str]) -> list[str]:
    """Set options, by their full names, in what `inputs.prepare` returned. SUMO refuses one that comes twice."""
    replaced = {f"--{name}" for name in options}
    kept = [word for word in arguments if word.partition("=")[0] not in replaced]
    return [*kept, *(f"--{name}={value}" for name, value in options.items())]


def write(file: Path, values: Mapping[str, str]) -> None:
    root = ElementTree.Element("configuration")
    root.extend([ElementTree.Element(name, value=value) for name, value in values.items() if value])
    ElementTree.indent(root, "    ")
    ElementTree.ElementTree(root).write(file, "utf-8", xml_declaration=True)


@cache
def file_options() -> frozenset[str]:
    """Return the names of the options whose values are paths."""
    template = _document(installation.run_program("sumo", ["--save-template", "stdout"]))
    return frozenset(option.tag for option in template.iterfind("*/*[@type='FILE']"))


def is_true(value: str) -> bool:
    return value.lower() in _TRUE


def split(value: str) -> list[str]:
    return [item.strip() for item in value.split(",") if item.strip()]


def substitute(value: str) -> str:
    """Fill in `${NAME}` and `~`. A variable that is not set counts as empty."""
    if "${" not in value and "~" not in value:
        return value
    variables = os.environ | installation.environment()
    value = re.sub(r"(^|,)~", lambda match: match[1] + variables.get("HOME", variables.get("USERPROFILE", "")), value)
    return _VARIABLE.sub(lambda name: name[0] if name[1] in _OWN_VARIABLES else variables.get(name[1], ""), value)


def locate(item: str, folder: Path) -> Path | str:
    is_socket = item.find(":") > 1 and not Path(item).is_absolute()  # The colon of a drive comes second.
    return item if item in _STREAMS or is_socket else folder / item


def check_file(path: Path, max_bytes: int) -> None:
    if not path.is_file():
        raise InputError(f"{path} is a folder, not a file" if path.is_dir() else f"there is no file {path}")
    if path.stat().st_size > max_bytes:
        raise InputError(f"{path} is too large: the limit is {max_bytes:,} bytes")


def _refuse_other_kind(file: Path) -> None:
    """Refuse another of SUMO's inputs in the place of a configuration. SUMO says what is wrong with any other file."""
    root = ""
    if file.is_file():
        unreadable = (OSError, EOFError, LookupError, ValueError, zlib.error, ElementTree.ParseError)
        with suppress(*unreadable), gzip.open(file) if file.suffix == ".gz" else file.open("rb") as stream:
            root = next(ElementTree.iterparse(stream, ("start",)))[1].tag
    if root in ("net", "osm"):
        raise InputError(
            f"{file} is a {'network' if root == 'net' else 'map'}, but --sumocfg takes a SUMO configuration. "
            "Pass it with --network, and cavmerge makes the traffic"
        )
    if root in _OTHER_KINDS:
        kind, option = _OTHER_KINDS[root]
        raise InputError(
            f"{file} is {kind}, but --sumocfg takes a SUMO configuration, which names a network and its routes. "
            f'Write one with <{option} value="{file.name}"/> in it, or save one from netedit'
        )


def _part_appending(options: Sequence[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    plain: list[str] = []
    appending: list[str] = []
    words = iter(options)
    for word in words:
        if _APPENDING.match(word):
            appending += [word] if "=" in word else [word, next(words, "")]
        else:
            plain.append(word)
    return tuple(plain), tuple(appending)


@lru_cache(maxsize=32)
def _stored(file: Path, _content: bytes) -> dict[str, str]:
    # From the file's own folder, SUMO puts nothing in front of its paths.
    return _saved([f"--configuration-file={file.name}"], file.parent, str(file))


@lru_cache(maxsize=32)
def _given(options: tuple[str, ...]) -> dict[str, str]:
    for name in (word.partition("=")[0] for word in options):  # A saved configuration leaves these out.
        if name in ("-c", "--configuration", "--configuration-file"):
            raise InputError(f"SUMO's option {name} is not supported: name the configuration with --sumocfg")
        if name in ("-C", "--save-config", "--save-configuration", "--save-template", "--save-schema"):
            raise InputError(f"SUMO's option {name} is not supported: SUMO would write a file and run nothing")
    return _saved(options, None, f"the options {' '.join(options)}") if options else {}


def _saved(arguments: Sequence[str], folder: Path | None, source: str) -> dict[str, str]:
    try:
        root = _document(installation.run_program("sumo", ["--save-configuration", "stdout", *arguments], folder))
    except InputError as error:
        complaint = "\n".join(str(error).splitlines()[1 : 1 + _MOST_LINES])
        raise InputError(f"SUMO could not read {source}:\n{complaint}") from error
    except ElementTree.ParseError as error:
        raise InputError(f"with {source}, SUMO prints something and quits, and runs no simulation") from error
    return {option.tag: option.attrib["value"] for option in root.iterfind("*/*[@value]")}


def _document(output: str) -> ElementTree.Element:
    """Parse the XML in what SUMO printed. With --verbose, messages stand before and after it."""
    return ElementTree.fromstring(output[max(0, output.find("<?xml")) : output.rfind(">") + 1])
