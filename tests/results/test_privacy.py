"""Pages get mailed, so they show none of the user's folders or variables."""

import pytest

import cavmerge
from cavmerge.privacy import without_paths, without_secrets
from support import command, posix_only

pytestmark = posix_only


@pytest.fixture
def home(tmp_path, monkeypatch):
    for name in ("project", "Client A, north/it's (here)"):
        (tmp_path / "alice" / name).mkdir(parents=True)
    monkeypatch.setenv("HOME", str(tmp_path / "alice"))
    monkeypatch.setenv("CLIENT", "acme-roads")
    monkeypatch.chdir(tmp_path / "alice/project")
    return tmp_path / "alice"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ('File "HOME/project/src/c.py", line 3', 'File "src/c.py", line 3'),
        ("HOME/Client A, north/it's (here)/c.py:Mine failed", ".../c.py:Mine failed"),
        ("no 'HOME/gone/a.xml', nor /mnt/data/b.xml.", "no '.../a.xml', nor .../b.xml."),
        ("no file '/mnt/Client B/old runs/a.xml' (m/s)", "no file '.../a.xml' (m/s)"),
        ("--net-file=../..HOME/a.xml", "--net-file=.../a.xml"),
        ("cannot write to HOME", "cannot write to ~"),
        ("in HOME/Client A, north: no room", "in .../Client A, north: no room"),
        (r"C:\Users\alice\c.py", ".../c.py"),
        ("KeyError: 'acme-roads' in acme-roads.xml", "KeyError: '${CLIENT}' in ${CLIENT}.xml"),
    ],
)
def test_paths_and_values_are_taken_out(home, text, shown):
    assert without_secrets(text.replace("HOME", str(home))) == shown


@pytest.mark.parametrize("text", ["3 km /h or m/s", "1 / 2 / 3", "../../replay.html", "tcp://host:1/a", "</b></i>"])
def test_other_text_stays(text):
    assert without_paths(text) == text


@pytest.mark.usefixtures("undrawn")
def test_the_pages_of_a_failed_run_show_nothing_private(home):
    controller = home / "Client A, north/mine.py"
    controller.write_text(
        "import os\n"
        "class Mine:\n"
        "    def __init__(self, context): pass\n"
        "    def step(self, traffic):\n"
        "        return open(os.path.expanduser('~/' + os.environ['CLIENT'])) if traffic.time > 2 else {}\n"
    )
    with pytest.raises(cavmerge.CavmergeError, match="acme-roads"):
        cavmerge.run(vehicles=2, controller=f"{controller}:Mine", out=home / "run", report=True)
    assert command("report", home / "run") == 0
    report, replay = ((home / "run" / name).read_text("utf-8") for name in ("report.html", "replay.html"))
    assert "FileNotFoundError" in report and "mine.py:Mine" in replay
    assert not [word for word in ("alice", "Client A", "acme") if word in report + replay]
