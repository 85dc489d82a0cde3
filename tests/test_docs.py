"""The examples of the README and the manual work, and their links lead somewhere.

A page's `sh` and `python` blocks run in its order and in one folder, with less traffic and fewer runs than it asks for.
A command that the README shares with the manual runs only there. In a block of any other language, a `cavmerge`
command only has to parse.
"""

import ast
import re
import shlex
import shutil
import tomllib
from functools import partial

import pytest

import cavmerge
from cavmerge.cli.parser import parse
from cavmerge.scenario import grid, suite
from support import ROOT, command, leave_undrawn

README, MANUAL = ROOT / "README.md", sorted(ROOT.glob("docs/**/*.md"))
NOT_RUN = ("pip install ", "jupyter lab ", "python tools/", "python examples/train_")
"""These take long or need the internet, so only the files and the extras that they name are checked."""

SMALL = {
    "run": {"vehicles": 8},
    "sweep": {"vehicles": 4, "seeds": 1, "report": False},
    "reproduce": {"vehicles": 4, "seeds": 1},
    "capacity": {"end": 400, "seeds": 1, "report": False},
    "benchmark": {"end": 10, "seeds": 1},  # A suite may have SUMO files, whose vehicles cannot be set.
    "tune": {"vehicles": 4, "seeds": 1, "check_seeds": 2, "trials": 2},
    "stress": {"runs": 1},
    "roads": {"count": 1},
}
"""For each command, and the function of its name, the options that replace those of an example."""


def blocks_of(page):
    return re.findall(r"^ *```(\w*)\n(.*?)^ *```", page.read_text("utf-8"), re.S | re.M)


def lines_of(code):
    """Return a shell's commands, each on one line and without its comment."""
    lines = (re.sub(r"(^|\s)#.*", "", line).strip() for line in code.replace("\\\n", " ").splitlines())
    return list(filter(None, lines))


def flag(key, value):
    return f"--no-{key}" if value is False else f"--{key.replace('_', '-')}={value}"


class Reader:
    """Follows the examples of one page, on a small scale."""

    def __init__(self, monkeypatch, run_elsewhere):
        self.names, self.study, self.run_elsewhere = {"__name__": "__main__"}, None, run_elsewhere
        monkeypatch.setattr(grid, "_expand", partial(self._few_cells, grid._expand))
        monkeypatch.setattr(suite, "_entries", partial(self._first_scenario, suite._entries))
        for name in SMALL.keys() & cavmerge.__all__:
            monkeypatch.setitem(vars(cavmerge), name, partial(self._call, name, getattr(cavmerge, name)))

    def follow(self, language, code):
        if language == "python":
            exec(code, self.names)
            return
        for line in lines_of(code):
            if language == "sh" and line.startswith(NOT_RUN):
                check_names(line)
            elif language == "sh" and line not in self.run_elsewhere:
                self._run(line)
            elif re.match(r"cavmerge [a-z]", line):
                parse(shlex.split(line)[1:])

    def _run(self, line):
        program, *words = shlex.split(line.replace("python run_cosim.py", "cavmerge run"))
        assert program == "cavmerge", f"this test cannot run: {line}"
        name, end = words[0], words.index("--") if "--" in words else len(words)
        small = self._begin(name, vars(parse(words)))
        flags = [*map(flag, small, small.values()), *(["--no-gui"] if name == "run" else [])]
        with pytest.MonkeyPatch.context() as patch:
            if name != "reproduce":  # No other test renders its figures.
                leave_undrawn(patch)
            status = command(*words[:end], *flags, *words[end:])
        assert status == 0 or (name, status) == ("stress", 1), line  # A search exits with 1 if it finds something.

    def _call(self, name, function, *arguments, **given):
        with pytest.MonkeyPatch.context() as patch:
            leave_undrawn(patch)
            return function(*arguments, **given | self._begin(name, given))

    def _begin(self, name, given):
        """Note which command runs, and return the options that make it small."""
        self.study, small = name, dict(SMALL.get(name, {}))
        if given.get("sumocfg") and small.pop("vehicles", None):
            small["end"] = 60
        if given.get("seeds") == "auto":
            small |= {"seeds": "auto", "max_seeds": 2}
        return small

    def _few_cells(self, expand, values, axes):
        """Build every cell, so that a wrong value is refused. Keep the first, or for a sweep the ends of each axis."""
        expand(values, axes)
        if self.study in ("sweep", "reproduce"):
            return expand(values, {key: axis[:1] + axis[1:][-1:] for key, axis in axes.items()})
        return expand(values, {key: axis[:1] for key, axis in axes.items()})

    def _first_scenario(self, entries, *arguments):
        return entries(*arguments)[:1]


def check_names(line):
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["optional-dependencies"]
    program, target, *rest = shlex.split(line)
    if program == "python":
        ast.parse((ROOT / target).read_text("utf-8"))
    elif program == "jupyter":
        assert (ROOT / rest[0]).is_file(), line
    else:
        assert {name for names in re.findall(r"\[(.*?)]", line) for name in names.split(",")} <= extras.keys(), line


@pytest.mark.usefixtures("in_tmp_path", "warm_worker", "quick_connect")
@pytest.mark.parametrize("page", list(filter(blocks_of, [README, *MANUAL])), ids=lambda page: page.stem)
def test_the_examples_work(tmp_path, monkeypatch, page):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shell = [code for other in MANUAL for language, code in blocks_of(other) if language == "sh"]
    reader = Reader(monkeypatch, run_elsewhere=lines_of("".join(shell)) if page == README else [])
    for language, code in blocks_of(page):
        assert language not in ("bash", "console", "shell", "py"), "write sh or python, so that the block is run"
        reader.follow(language, code)


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for source in sorted({*ROOT.glob("*.md"), *MANUAL}):
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", source.read_text("utf-8")):
            path = source.parent / target if target else source
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M) if anchor and path.is_file() else []
            anchors = {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
            if not path.exists() or (anchor and anchor not in anchors):
                broken.append(f"{source.name}: {target}#{anchor}")
    assert not broken, "\n".join(broken)
