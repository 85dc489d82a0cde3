"""An output folder replaces only what it wrote itself, and writes files whole or not at all."""

import shutil

import pytest

from cavmerge.errors import InputError, Notice
from cavmerge.results.storage.folder import claim, reopen


def contents(path):
    files = (file for file in path.rglob("*") if file.is_file() and ".cavmerge" not in file.parts)
    return {file.relative_to(path).as_posix(): file.read_text() for file in files}


@pytest.fixture
def out(tmp_path):
    with claim(tmp_path / "out", "sweep") as folder:
        folder.write("runs/a.json", "a")
    return folder.path


def test_a_users_file_is_refused_before_the_work_and_the_folder_stays_as_it_was(tmp_path):
    (tmp_path / "figures").mkdir()
    (tmp_path / "figures/results.png").write_text("mine")
    with pytest.raises(InputError, match=r"figures/results\.png"), claim(tmp_path, "sweep", ["figures/results.*"]):
        pass
    assert [one.name for one in tmp_path.iterdir()] == ["figures"]


def test_a_file_that_a_user_adds_later_stops_all_drafts(out):
    (out / "report.html").write_text("mine")
    with pytest.raises(InputError, match=r"report\.html"), reopen(out).drafts() as drafts:
        (drafts / "a.png").write_text("ours")
        (drafts / "report.html").write_text("ours")
    assert contents(out) == {"runs/a.json": "a", "report.html": "mine"}


def test_our_own_file_is_replaced_in_a_moved_folder_and_an_edited_one_is_kept(out, tmp_path):
    moved = out.rename(tmp_path / "moved")
    reopen(moved).write("runs/a.json", "b")
    assert contents(moved) == {"runs/a.json": "b"}
    (moved / "runs/a.json").write_text("edited")
    with pytest.warns(Notice, match="kept"):
        reopen(moved).write("runs/a.json", "c")
    assert contents(moved) == {"runs/a.json": "c", "kept/1/runs/a.json": "edited"}


def test_a_folder_without_a_list_loses_nothing(out):
    shutil.rmtree(out / ".cavmerge")
    (out / "sweep.json").write_text('{"format_version": 1, "origin": {}, "cells": []}')
    with pytest.warns(Notice), claim(out, "sweep", ["runs"]) as folder:
        folder.write("runs/a.json", "b")
    assert contents(out)["kept/1/runs/a.json"] == "a"


def test_a_folder_has_one_kind_until_it_is_emptied_and_one_writer(out):
    with pytest.raises(InputError, match="holds a sweep, not a run"), claim(out, "run"):
        pass
    shutil.rmtree(out / "runs")
    with claim(out, "run"), pytest.raises(InputError, match="another command"), claim(out, "run"):
        pass


def test_a_page_written_during_a_sweep_is_known_to_that_sweep(out):
    with claim(out, "sweep") as folder:
        reopen(out).write("report.html", "early")
        folder.write("report.html", "late")
    assert contents(out) == {"runs/a.json": "a", "report.html": "late"}


def test_a_write_error_leaves_the_old_files(out):
    with pytest.raises(InputError, match=r"cannot write to .*No space"), reopen(out).drafts() as drafts:
        (drafts / "half.csv").write_text("ha")
        raise OSError(28, "No space left on device")
    assert contents(out) == {"runs/a.json": "a"}


def test_moving_and_removing_spare_a_users_files(out):
    (out / "runs/notes.txt").write_text("mine")
    with claim(out, "sweep") as folder:
        folder.move("runs", "old/runs")
        assert contents(out) == {"old/runs/a.json": "a", "old/runs/notes.txt": "mine"}
        folder.remove("old")
    assert contents(out) == {"old/runs/notes.txt": "mine"}
