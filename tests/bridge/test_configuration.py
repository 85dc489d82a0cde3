"""A user's files are read as SUMO reads them."""

import gzip
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE
from xml.etree import ElementTree

import psutil
import pytest

import cavmerge
from cavmerge.bridge.process import configuration, launch, outputs, running
from cavmerge.bridge.process.bundle import Bundle
from cavmerge.bridge.process.outputs import named_files
from cavmerge.experiments.survey import list_merges
from networks import TYPES, flows, scenario
from support import ENVIRONMENT, cli, is_gone, plain_sumo, posix_only, wait_until

NET = '<net-file value="n.net.xml"/>'


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    return scenario(tmp_path_factory.mktemp("template"), demand=flows(end=15, rate=0.1), step=0.5).parent


@pytest.fixture
def home(template, tmp_path, monkeypatch):
    """A scenario's folder, seen from the folder above it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MYDATA", str(tmp_path / "home"))
    return Path(shutil.copytree(template, tmp_path / "home"))


def write(file, text, root="configuration"):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"<{root}>{text}</{root}>", "utf-8")
    return file


def vehicle(name, depart=20):
    return f'<vehicle id="{name}" route="main" depart="{depart}"/>'


def trips_of(config, *options):
    """Return what plain SUMO makes of a configuration."""
    plain_sumo("-c", config, *options, "--tripinfo-output", "plain.xml")
    return {trip.get("id"): trip.get("duration") for trip in ElementTree.parse("plain.xml").getroot()}


@pytest.mark.parametrize(
    "line",
    ['<net v="n.net.xml"/>', "<n>n.net.xml</n>", '<n value="my%20net.xml"/>', '<n value=" ${MYDATA}/n.net.xml"/>'],
)
def test_merges_takes_every_way_to_name_a_network(home, line):
    shutil.copy(home / "n.net.xml", home / "my net.xml")
    config = write(home / "c.sumocfg", f'<!-- <net-file value="old.xml"/> -->{line}')
    assert [merge["junction"] for merge in list_merges(config)] == ["J"]


@pytest.mark.parametrize("name", ["50%CAV", "a%20b", "x,y", "é ü"])
def test_a_folder_of_any_name_runs(home, name):
    expected = cavmerge.run(sumocfg=home / "n.sumocfg").summary
    moved = home.rename(home.with_name(name))
    assert cavmerge.run(sumocfg=moved / "n.sumocfg", out="out").summary == expected
    assert list_merges(moved / "n.sumocfg")[0]["junction"] == "J"
    assert len(trips_of("out/sumo/run.sumocfg")) == expected["vehicles_crossed"]


@pytest.fixture
def scattered(home):
    """A scenario that names a file in each way there is. Each of those files adds a vehicle of its name."""
    for name in ("spaced", "variable", "es caped", "included", "appended", "deep/er"):
        write(home / f"{name}.xml", vehicle(name.replace(" ", "")), "routes")
    write(home / "spaced.xml", f'{vehicle("spaced")}<include href="deep/outer.xml"/>', "routes")
    write(home / "deep/outer.xml", '<include href="er.xml"/><include href="../included.xml"/>', "routes")
    (home / "out").mkdir()
    write(home / "sign.xml", '<step time="0" speed="9"/>', "vss")
    loop = '<inductionLoop id="d" lane="out_0" pos="5" file="out/loop.xml"/>'
    write(home / "add.xml", f'{loop}<variableSpeedSign id="v" lanes="out_0" file="sign.xml"/>', "additional")
    (home / "n.net.xml").rename("elsewhere.net.xml")
    (home / "n.net.xml").symlink_to("../elsewhere.net.xml")
    routes = '<r value="n.rou.xml, spaced.xml,${MYDATA}/variable.xml,es%20caped.xml"/>'
    config = write(home / "c.sumocfg", f"{NET}{routes}")
    return config, ("-a", "home/add.xml", "+r", "home/appended.xml")


def test_every_file_that_sumo_reads_is_found(home, scattered):
    assert {"spaced", "variable", "escaped", "included", "appended", "deep/er"} <= {
        *trips_of(scattered[0], *scattered[1])
    }
    read, written = named_files(configuration.resolve(*scattered))
    stems = {"n.net", "n.rou", "spaced", "variable", "es caped", "included", "appended", "er", "outer"}
    assert {file.stem for file in read} == stems | {"add", "sign"}
    assert written == [home / "out/loop.xml"]


def test_the_kept_folder_runs_the_same_traffic_alone_and_tells_nothing_private(home, scattered, monkeypatch):
    monkeypatch.setenv("CLIENT", "acme-roads")
    shutil.copy(home / "add.xml", home / "acme-roads é.xml")
    config, options = scattered[0], ("-a", "home/${CLIENT} é.xml", *scattered[1][2:], "--verbose")
    options += ("--summary-output", f"{home}/${{CLIENT}}.xml", "--output-prefix=${CLIENT}")
    expected = trips_of(config, *options[:-1])
    cavmerge.run(sumocfg=config, sumo_options=options, controller="none", out="a, b%20/run")
    kept = Path(shutil.move("a, b%20/run/sumo", "moved, é"))
    shutil.rmtree(home)
    Path("elsewhere.net.xml").unlink()
    monkeypatch.delenv("MYDATA")
    monkeypatch.delenv("CLIENT")
    told = "".join([*map(str, kept.rglob("*")), *((kept / name).read_text() for name in ("run.sumocfg", "sumo.log"))])
    assert "Loading net-file" in told and "acme" not in told and home.parent.name not in told
    monkeypatch.chdir(kept)
    assert trips_of("run.sumocfg") == expected


@pytest.mark.parametrize("name", ["out", "RUNTIME, ${X}"])
def test_every_output_can_be_sent_to_one_folder(home, scattered, name):
    config, options = scattered[0], (*scattered[1], "--fcd-output", f"{home}/fcd.xml", "--output-prefix", "mine.")
    before = set(home.rglob("*"))
    with outputs.redirected(str(config), options, Path(name), "run1.") as redirected:
        summary = cavmerge.run(sumocfg=config, sumo_options=redirected, controller="none").summary
    assert {file.name for file in Path(name).iterdir()} == {"mine.run1.loop.xml", "mine.run1.fcd.xml"}
    assert set(home.rglob("*")) == before and summary["trip_loss_s"] > 0
    with pytest.raises(cavmerge.InputError, match="same name"):
        outputs.check_names(configuration.resolve(config, (*options, "--summary-output", "loop.xml")))


@pytest.mark.parametrize("name", ["fcd.xml", "fcd.xml.gz"])
def test_an_output_that_is_cut_anywhere_is_noticed(home, name):
    plain_sumo("-c", home / "n.sumocfg", "--fcd-output", name, "--collision-output", "none.xml")
    whole = (file := Path(name)).read_bytes()
    assert not outputs.is_cut_short(file) and not outputs.is_cut_short(Path("none.xml"))
    for size in (30, len(whole) // 2, len(whole) - 3, whole.rfind(b"\n", 0, -3)):
        file.write_bytes(whole[:size])
        assert outputs.is_cut_short(file)


@posix_only
def test_a_run_whose_trips_did_not_fit_on_the_disk_has_failed(home):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    script = "import cavmerge; cavmerge.run(sumocfg='home/n.sumocfg', controller='none')"
    done = subprocess.run([sys.executable, "-Bc", script], env=ENVIRONMENT, capture_output=True, preexec_fn=limit)
    assert done.returncode and b"SUMO could not write all of" in done.stderr


@posix_only
def test_an_accented_folder_runs_in_the_c_locale(home):
    folder = home.rename("Zürich")
    assert not cli("run", "--sumocfg", "n.sumocfg", "--json", cwd=folder, env=ENVIRONMENT | {"LC_ALL": "C"}).returncode


@posix_only
def test_a_sumo_that_waits_for_its_client_ends_with_a_killed_process(home):
    script = (
        "import sys; from pathlib import Path; from cavmerge.bridge.process import launch\n"
        "launch._connect = lambda port, process: (print(process.pid, flush=True), sys.stdin.read())\n"
        "launch.start(['-c', 'home/n.sumocfg'], Path('log'), 'traci').__enter__()"
    )
    with subprocess.Popen([sys.executable, "-c", script], env=ENVIRONMENT, stdin=PIPE, stdout=PIPE) as python:
        sumo = psutil.Process(int(python.stdout.readline()))
        python.kill()
    try:
        wait_until(lambda: is_gone(sumo), 20)
    finally:
        with suppress(psutil.NoSuchProcess):
            sumo.kill()


def test_a_bundle_runs_where_nothing_else_is(home, scattered, monkeypatch):
    expected, bundle = trips_of(scattered[0], *scattered[1]), Bundle.of(*scattered)
    shutil.rmtree(home)
    Path("elsewhere.net.xml").unlink()
    monkeypatch.delenv("MYDATA")
    far = Path("far").absolute()
    assert trips_of(bundle.unpack(far), *bundle.options(far)) == expected
    assert trips_of(bundle.unpack(far)) == expected
    assert (far / "out/loop.xml").exists()  # SUMO can end with status 0 though it could not write this.


def test_a_built_in_run_keeps_its_options(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cavmerge.run(vehicles=3, sumo_options=["-e", "2", "--tripinfo-output.write-unfinished"], out="run")
    assert trips_of(shutil.move("run", "moved") + "/sumo/run.sumocfg")["v0"] <= "2.00"


LATE = f"{vehicle('first', 300)}{vehicle('second', 900)}"
DISTRIBUTIONS = (
    '<vTypeDistribution id="listed" vTypes="auto lorry"/><!-- <vType id="commented"/> -->'
    f"{LATE}<vTypeDistribution id='nested'><vType\n id = 'a&amp;b'/><vType id='\u8eca'/></vTypeDistribution>"
    '<vType id="after"/><include href="more.xml"/>'
)


@pytest.mark.parametrize(("encoding", "pack"), [("utf-8", gzip.compress), ("utf-16", bytes), ("shift_jis", bytes)])
def test_cav_types_are_found_wherever_sumo_would_find_them(home, encoding, pack):
    text = f'<?xml version="1.0" encoding="{encoding}"?><routes>{TYPES}{DISTRIBUTIONS}</routes>'
    (home / "late.xml").write_bytes(pack(text.encode(encoding)))
    write(home / "more.xml", '<vType id="included"/>', "routes")
    write(home / "empty.xml", "", "routes")
    write(home / "c.sumocfg", f'{NET}<r value="empty.xml, ${{MYDATA}}/late.xml"/>')
    with launch.start(["-c", "home/c.sumocfg"], Path("log"), "libsumo") as api:
        assert "after" not in api.vehicletype.getIDList()
        assert running.cav_types(api, ["listed"]) == {"auto", "lorry"}
        assert running.cav_types(api, ["nested", "included"]) == {"a&b", "\u8eca", "included"}
        with pytest.raises(cavmerge.InputError, match="no vehicle type 'commented'"):
            running.cav_types(api, ["commented"])


def test_a_variant_of_a_cav_type_is_a_cav_whichever_vehicle_has_it(tmp_path):
    """A long built-in demand gives later vehicles the types of earlier ones, such as cav@v3."""
    first = cavmerge.run("motorway", vehicles=10, penetration=0.5, controller="none", out=tmp_path).summary
    (routes,) = (tmp_path / "sumo").glob("*.rou.xml")
    routes.write_text(routes.read_text().replace('<vehicle id="v', '<vehicle id="later'))
    again = cavmerge.run(sumocfg=tmp_path / "sumo/run.sumocfg", cav_types=["cav"], controller="none").summary
    assert 0 < first["cavs"] == again["cavs"]
