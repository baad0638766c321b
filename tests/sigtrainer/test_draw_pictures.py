"""`sigtrainer draw_pictures`, on a catalogue of two signs."""

import multiprocessing

import pytest

from aspects.catalogue.catalogue import Catalogue
from aspects.pictures.files import undrawn
from sigtrainer.cli import main
from sigtrainer.management.commands import draw_pictures


@pytest.fixture
def part(catalogue, settings, tmp_path, monkeypatch):
    settings.CACHE_FOLDER = tmp_path
    audible = next(sign for sign in catalogue.signs if sign.forms[0].audible)
    part = Catalogue(catalogue.frame, (catalogue.entries["pocetak-lagane-voznje"], audible))
    monkeypatch.setattr(draw_pictures, "load_catalogue", lambda: part)
    return part


def test_it_draws_what_a_server_would_and_needs_no_database(part, capsys):
    wanted = dict(undrawn(part))
    assert {path.suffix for path in wanted} >= {".png", ".wav"}
    assert main(["draw_pictures", "--workers", "2"]) == 0
    assert {path: path.read_bytes() for path in wanted} == {
        path: draw() for path, draw in wanted.items()
    }
    begun, done = capsys.readouterr().out.splitlines()
    assert begun.endswith(f"missing: {len(wanted)}.")
    assert done.endswith("are ready.")


def test_a_second_run_draws_only_what_is_missing(part, capsys):
    lost, *kept = dict(undrawn(part))
    lost.parent.mkdir(parents=True)
    for path in kept:
        path.write_bytes(b"kept")
    assert main(["draw_pictures"]) == 0
    assert "missing: 1." in capsys.readouterr().out
    assert lost.exists()
    assert {path.read_bytes() for path in kept} == {b"kept"}
    assert main(["draw_pictures"]) == 0
    assert "missing" not in capsys.readouterr().out


def test_a_cache_that_cannot_be_written_gets_one_line(part, tmp_path, capsys):
    (tmp_path / "pictures").touch()
    others = set(multiprocessing.active_children())
    assert main(["draw_pictures"]) == 1
    printed = capsys.readouterr()
    [line] = printed.err.splitlines()
    assert f"Cannot write to {tmp_path / 'pictures'}" in line
    assert "ready" not in printed.out
    assert set(multiprocessing.active_children()) <= others


@pytest.mark.parametrize("workers", ["0", "65", "dva"])
def test_a_bad_number_of_workers_draws_nothing(part, tmp_path, capsys, workers):
    assert main(["draw_pictures", "--workers", workers]) == 2
    assert "--workers" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
