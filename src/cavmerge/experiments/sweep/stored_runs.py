"""Keep the runs in a sweep's or a benchmark's folder those of their controllers as they are now.

`experiments/staleness.py` tells whether runs are stale. Here that is asked before new runs are made, after they have
been made, and of the controllers that a command shows without naming them.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from dataclasses import replace
from pathlib import Path

from cavmerge.errors import InputError
from cavmerge.experiments.assembly import idle_in_all, refuse
from cavmerge.experiments.controllers import BUILT_IN
from cavmerge.experiments.staleness import Repeats, code_of, needs_repeats
from cavmerge.experiments.sweep.execution import Batch, figures_of, step_limit
from cavmerge.experiments.workers.parcel import Parcel, pack
from cavmerge.experiments.workers.software import digest_of, software
from cavmerge.privacy import ELSEWHERE, portable
from cavmerge.results.measures.summary import Summary
from cavmerge.results.storage.files import reading
from cavmerge.results.storage.sweep_folder import BUILT_IN_CODE, MANIFEST, REPLACED, ControllerRecord, Run
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.suite import split_entrant

SOMETHING = "something that it depends on"


@contextmanager
def current_batch(
    batch: Batch, grid: Grid, controllers: Mapping[str, Parcel], afresh: Collection[str] = ()
) -> Iterator[Batch]:
    """The way to make runs in a claimed folder. In the block, call `fill` as often as more runs are needed.

    Before it, stale runs and those of the controllers in `afresh` are shelved. After it, a controller that has changed
    meanwhile is marked as outdated in the folder.
    """
    with batch:
        for name, controller in controllers.items():
            batch.add(name, controller, grid)
        _check_idle(batch, grid)
        for name in controllers:
            _keep_current(batch, name, name in afresh)
        yield batch
        for name in controllers:
            if _changed_meanwhile(batch, name):
                batch.folder.note(name, replace(batch.folder.controllers()[name], code=None, outdated=SOMETHING))


def _check_idle(batch: Batch, grid: Grid) -> None:
    """Refuse a part or a keyword that no controller uses. Those of earlier commands may have, and are not asked."""
    cells = {name: [grid.cells[cell] for cell in batch.folder.cells_of(name)] for name in batch.folder.controllers()}
    keys = {name: {key for cell in own for key in cell.plugins} for name, own in cells.items()}
    # The first reason is shown, and that of a user's own controller is the most telling.
    names = sorted(keys, key=lambda name: (split_entrant(name)[0] in BUILT_IN, name == "none"))
    refuse(idle_in_all(sorted(set().union(*keys.values())), ((keys[one], batch.idle.get(one, {})) for one in names)))
    for name, idle in batch.idle.items():
        if idle:
            batch.execution.notify(f"{name} does not use {', '.join(idle)}.")


def _record_of(batch: Batch, controller: Parcel) -> ControllerRecord:
    if controller.error:
        return ControllerRecord()
    if controller.pickled and batch.is_contest:  # It always runs again: its source does not show the values it holds.
        return ControllerRecord(None, controller.citation)
    record = ControllerRecord(code_of(controller), controller.citation)
    if controller.is_built_in or controller.pickled:  # Another command cannot find an object of this process.
        return record
    sources = {portable(str(file)): digest_of([source]) for file, source in sorted(controller.files.items())}
    return replace(record, sources=sources, seal=_seal(Path.cwd(), batch.folder.path))


def _keep_current(batch: Batch, name: str, afresh: bool) -> None:
    """Leave a controller only the runs that it would make again. The others are shelved, and may return later."""
    folder, say, repeats = batch.folder, batch.execution.notify, _repeats(batch, name)
    record = _record_of(batch, batch.controllers[name])
    if stored := _figures(folder.samples(name)):
        if afresh:
            folder.shelve(name, may_return=False)
        elif record.code is None:
            folder.shelve(name)
            say(f"Nothing shows that {name} is unchanged, so its earlier runs move to {folder.path / REPLACED}.")
        elif why := repeats.objection(folder.controllers()[name].code, stored):
            folder.shelve(name)
            say(f"{name} {why}. Its earlier runs wait in {folder.path / REPLACED}, and count again if that is undone.")
    folder.note(name, record)
    if record.code and not afresh and not folder.samples(name):
        for shelf in folder.shelves(name, record.code):
            if (shelved := _figures(folder.samples(name, shelf))) and not repeats.objection(record.code, shelved):
                folder.bring_back(name, shelf)
                break


def _changed_meanwhile(batch: Batch, name: str) -> bool:
    """Tell whether a controller has changed since the first of the runs that the batch has made."""
    folder, cells = batch.folder, set(batch.folder.cells_of(name))
    own = [run for run in batch.made if run[0] in cells]
    if len(own) < 2 or not needs_repeats(batch.controllers[name]):
        return False
    run, first = own[0], folder.result(own[0])
    if first is None or first["status"] == "failed":
        return False

    def again() -> str:
        return figures_of(dict(batch.make([run]))[run])

    if (second := again()) == figures_of(first):
        return False
    if again() != second:
        batch.execution.notify(
            f"{name} gives other figures each time that a run is repeated, so the next command will make its runs "
            "anew. Seed its random numbers, or give it a fingerprint()."
        )
        return False
    return True


def find_outdated(batch: Batch) -> dict[str, str]:
    """Return what has changed for each controller in the tables that is outdated. Those of the batch have just run."""
    found, named = {}, set(batch.controllers)
    for name, record in batch.folder.controllers().items():
        if record.shown and batch.folder.samples(name):
            is_settled = name in named or record.code == BUILT_IN_CODE or (record.code is None and record.outdated)
            with reading(batch.folder.path / MANIFEST):
                if change := record.outdated if is_settled else _change_to(batch, name, record):
                    found[name] = change
    return found


def _change_to(batch: Batch, name: str, record: ControllerRecord) -> str | None:
    """Look for a controller that the command does not name, and return what has changed about it.

    It is only run if this very folder was made here: a folder that came by mail must not be able to start code.
    """
    out = batch.folder.path
    places = (Path.cwd(), *out.resolve().parents)
    home = next((place for place in places if _seal(place, out) == record.seal), None)
    for path, digest in record.sources.items():
        if (file := (home or Path.cwd()) / path).is_file() and digest_of([file.read_bytes()]) != digest:
            return path
    obstacle = "this is not where they were made, or it cannot be loaded by its name"
    if not software().items() <= batch.folder.manifest["origin"].items():
        obstacle = "another cavmerge or SUMO has made them"
    elif home:
        try:
            return SOMETHING if _objection_in(home, batch, name, record) else None
        except InputError as error:
            obstacle = str(error)
    batch.execution.notify(f"The runs of {name} are shown as they are stored, without being checked: {obstacle}.")
    return record.outdated


def _objection_in(home: Path, batch: Batch, name: str, record: ControllerRecord) -> str | None:
    """Load a controller as the command in `home` did, and repeat its runs in the cells whose files are at hand."""
    manifest, stored = batch.folder.manifest, _figures(batch.folder.samples(name))
    grid = Grid([Scenario.model_validate(cell) for cell in manifest["cells"]], manifest["axes"], manifest["seeds"])
    with chdir(home):
        at_hand = {run: figures for run, figures in stored.items() if _is_at_hand(grid.cells[run[0]])}
        if stored and not at_hand:
            raise InputError("their SUMO files were not found")
        batch.add(name, pack(split_entrant(name)[0], None, step_limit(grid.cells)), grid)
        return _repeats(batch, name).objection(record.code, at_hand)


def _is_at_hand(cell: Scenario) -> bool:
    config, words = cell.sumo.config or cell.sumo.network, (*cell.sumo.options, *map(str, cell.plugins.values()))
    return (config is None or Path(config).is_file()) and not any(ELSEWHERE in word for word in words)


def _repeats(batch: Batch, name: str) -> Repeats[Run]:
    def make(runs: Sequence[Run]) -> Iterable[tuple[Run, str]]:
        if not runs:
            return ()
        batch.execution.notify(f"Repeating {len(runs)} of the stored runs of {name}, to see whether they still hold.")
        return _figures(dict(batch.make(runs))).items()

    return Repeats(batch.controllers[name], make)


def _figures(summaries: Mapping[Run, Summary]) -> dict[Run, str]:
    return {run: figures_of(summary) for run, summary in summaries.items()}


def _seal(home: Path, out: Path) -> str:
    """A copy of a folder has another inode, which whoever sends it cannot know."""
    return digest_of([ascii((str(home), out.stat().st_ino)).encode()])
