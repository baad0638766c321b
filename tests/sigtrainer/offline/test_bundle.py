import gzip
import json
import re

import pytest

from aspects import store
from sigtrainer.offline.edition import edition
from tests.small_catalogue import cut

pytestmark = pytest.mark.usefixtures("exams_remembered")


@pytest.fixture(autouse=True)
def small(db, catalogue):
    store.sync(cut(catalogue))
    yield
    store.forget()


def address(client):
    script = client.get("/service-worker.js").text
    return json.loads(re.search(r"const SITE = (.*);", script)[1])["bundle"]


def pages_in(packed, language):
    copy = json.loads(gzip.decompress(packed).partition(b"\n")[0])
    return {
        name: "".join(copy["pieces"][number] for number in numbers)
        for name, numbers in copy["languages"][language]["pages"].items()
    }


def test_the_copy_is_the_same_whoever_asks_first(client, client_of, make_user, settings, tmp_path):
    settings.CACHE_FOLDER = tmp_path
    signed_in = client_of(make_user("vesna-horvat", "instructor"))
    signed_in.cookies["django_language"] = "en"
    hers = signed_in.get(address(client))
    (tmp_path / "offline" / f"{edition()}.gz").unlink()
    assert hers.content == client.get(address(client)).content
    assert not hers.cookies
    assert b"vesna-horvat" not in gzip.decompress(hers.content)
    assert b"csrfmiddlewaretoken" not in gzip.decompress(hers.content)


def test_only_public_pages_are_stored(client):
    names = pages_in(client.get(address(client)).content, "hr")
    folders = {name.split("/")[1] for name in names if name.startswith("/")}
    assert folders == {"", "aspects", "rules", "offline"}


def test_the_lighting_calendar_is_stored_without_today(client):
    path = "/rules/kalendar-osvjetljavanja/"
    stored = pages_in(client.get(address(client)).content, "en")[path]
    assert "lit from" in client.get(path, {"lang": "en"}).text
    assert "lit from" not in stored
    assert "<mark>" not in stored
    assert "December" in stored


def test_a_new_catalogue_is_a_new_edition(client, catalogue, settings):
    old = address(client)
    tag = client.get("/service-worker.js")["ETag"]
    assert client.get(old).status_code == 200
    assert client.get("/service-worker.js", headers={"If-None-Match": tag}).status_code == 304
    store.sync(cut(catalogue, without={"slobodno"}))
    assert client.get("/service-worker.js", headers={"If-None-Match": tag}).status_code == 200
    assert client.get(old).status_code == 404
    assert "/aspects/slobodno/" not in pages_in(client.get(address(client)).content, "hr")
    assert len(list((settings.CACHE_FOLDER / "offline").iterdir())) == 1


def test_a_new_release_is_a_new_edition(monkeypatch, tmp_path):
    from sigtrainer.offline import edition as module

    monkeypatch.setattr(module, "_SOURCES", {tmp_path: (".html",)})
    monkeypatch.setattr(module, "_release", module._release.__wrapped__)
    (tmp_path / "base.html").write_text("one")
    before = edition()
    assert edition() == before
    (tmp_path / "base.html").write_text("two")
    assert edition() != before


def test_a_cache_folder_that_cannot_be_written_costs_only_time(client, settings, tmp_path):
    settings.CACHE_FOLDER = tmp_path / "file"
    settings.CACHE_FOLDER.touch()
    assert "/aspects/stoj/" in pages_in(client.get(address(client)).content, "hr")
