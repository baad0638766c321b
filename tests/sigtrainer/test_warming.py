"""Drawing the pictures before anybody asks for them."""

import os
import re
import subprocess

import pytest

from aspects.catalogue.catalogue import Catalogue
from aspects.files import write_whole
from aspects.pictures import files
from sigtrainer.server import picture_cache


@pytest.fixture(autouse=True)
def empty_cache(db, settings, tmp_path):
    settings.CACHE_FOLDER = tmp_path
    settings.DRAW_AHEAD = True
    files.picture_file.cache_clear()


def test_a_page_needs_no_drawing_once_its_files_are_drawn(client, catalogue, monkeypatch):
    sign = catalogue.entries["ocekuj-ogranicenje-brzine"]  # it flashes
    part = Catalogue(catalogue.frame, (sign,))
    for path, draw in files.undrawn(part):
        write_whole(path, draw())
    assert not list(files.undrawn(part))
    for painter in ("still", "animation"):
        monkeypatch.setattr(files.drawing, painter, lambda *a, **k: pytest.fail("drawn again"))
    for query in ("", "?night=1"):
        page = client.get(f"/aspects/{sign.id}/{query}").text
        folder = re.search(r'class="picture hero" src="(/pictures/\w+/)', page)[1]
        shown = set(re.findall(rf"{folder}\d+\.\w+", page))
        assert any(one.endswith(".webp") for one in shown)
        assert {client.get(one).status_code for one in shown} == {200}


def test_the_painter_ends_with_the_server_and_starts_only_if_needed(monkeypatch):
    started, start = [], subprocess.Popen

    def noted(*arguments, **options):
        started.append(start(*arguments, **options))
        return started[-1]

    monkeypatch.setattr(subprocess, "Popen", noted)
    with picture_cache.pictures_being_drawn():
        assert started[0].poll() is None
    assert started[0].poll() is not None
    monkeypatch.setattr(picture_cache, "undrawn", lambda source: iter(()))
    with picture_cache.pictures_being_drawn():
        assert len(started) == 1


def test_a_whole_cache_is_searched_again_only_once_its_folder_has_changed(monkeypatch):
    folder = files.picture_folder()
    folder.mkdir(parents=True)
    with monkeypatch.context() as whole:
        whole.setattr(picture_cache, "undrawn", lambda source: iter(()))
        assert not picture_cache.pictures_missing()
    assert not picture_cache.pictures_missing()
    os.utime(folder, (0, 0))
    assert picture_cache.pictures_missing()
