import io
import json
import re
import sqlite3
import tempfile
import zipfile
from contextlib import closing

import pytest

from sigtrainer.web import limits


@pytest.fixture
def export(client, db, tmp_path):
    def exported(chapters, kinds):
        response = client.post("/practice/anki/", {"chapters": chapters, "kinds": kinds})
        package = zipfile.ZipFile(io.BytesIO(response.content))
        with closing(sqlite3.connect(package.extract("collection.anki2", tmp_path))) as database:
            rows = database.execute("select guid, mid, flds from notes").fetchall()
        notes = {(guid, model): fields.split("\x1f") for guid, model, fields in rows}
        assert len(notes) == len(rows)
        media = {name: package.read(n) for n, name in json.loads(package.read("media")).items()}
        return notes, media

    return exported


def test_a_card_for_each_form_with_its_picture_or_sound(export, catalogue):
    notes, media = export(["signali-osoblja"], ["signs"])
    forms = [f for sign in catalogue.signs if sign.chapter == "signali-osoblja" for f in sign.forms]
    assert len(notes) == len(forms)
    for _, front, back in notes.values():
        [name] = re.findall(r"sigtrainer-\w+\.\w+", front)
        assert media[name][:4] == (b"RIFF" if "[sound:" in front else b"\x89PNG")
        assert "Značenje" in back
        assert "Signalni pravilnik" in back


def test_another_export_has_the_same_ids_so_anki_updates_the_cards(export, client):
    first, _ = export(["signali-na-vlaku"], ["signs", "rules"])
    client.get("/rules/?lang=en")
    second, _ = export(["signali-na-vlaku", "signalne-oznake"], ["signs", "rules", "codes"])
    assert first.keys() < second.keys()
    assert all(first[key][0] == second[key][0] and first[key] != second[key] for key in first)


def test_a_rule_card_has_the_right_answers_on_its_back(export):
    notes, _ = export(["signali-osoblja"], ["rules"])
    [(_, front, back)] = [n for n in notes.values() if n[0] == "rule:cl50-signalna-sredstva"]
    right = re.findall(r"<b>(.*?)</b>", back)
    means = {"Crvena ručna zastavica", "Signalna svjetiljka", "Signalni loparić", "Usna zviždaljka"}
    assert set(right) == {one for one in means if one in front}  # art. 50(2)


def test_a_download_leaves_no_temporary_file(export, tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    notes, _ = export(["signali-osoblja"], ["rules"])
    assert notes
    assert not list(scratch.iterdir())


def test_guests_at_one_address_get_sixty_downloads(client, db):
    for _ in range(60):
        assert client.post("/practice/anki/").status_code == 400
    refusal = client.post("/practice/anki/")
    assert refusal.status_code == 429
    assert int(refusal["Retry-After"]) <= limits.PERIOD.total_seconds()
