"""Sounds honour `Range`, as RFC 9110 describes it."""

import pytest

from aspects.pictures.addresses import address
from aspects.pictures.files import picture_file


@pytest.fixture
def sound(db, catalogue):
    look = next(form.look for sign in catalogue.signs for form in sign.forms if form.audible)
    return f"{address(look)}/sound.wav"


@pytest.mark.parametrize(
    ("asked", "part"),
    [
        ("0-1", slice(2)),
        ("0-0", slice(1)),
        ("8-", slice(8, None)),
        ("-4", slice(-4, None)),
        ("4-999999999", slice(4, None)),
    ],
)
def test_a_range_gets_its_bytes(client, sound, asked, part):
    whole = client.get(sound).content
    response = client.get(sound, HTTP_RANGE=f"bytes={asked}")
    start, stop, _ = part.indices(len(whole))
    assert (response.status_code, response.content) == (206, whole[part])
    assert response["Content-Range"] == f"bytes {start}-{stop - 1}/{len(whole)}"


def test_the_first_request_for_a_sound_may_be_a_range(client, sound, settings, tmp_path):
    settings.CACHE_FOLDER = tmp_path
    picture_file.cache_clear()
    assert client.get(sound, HTTP_RANGE="bytes=0-3").content == b"RIFF"


@pytest.mark.parametrize(
    ("asked", "status"),
    [("999999999-", 416), ("-0", 416), ("5-2", 200), ("-", 200), ("0-1,4-5", 200)],
)
def test_other_ranges_are_refused_or_ignored(client, sound, asked, status):
    assert client.get(sound, HTTP_RANGE=f"bytes={asked}").status_code == status


def test_head_and_if_range(client, sound):
    head = client.head(sound)
    assert head["Accept-Ranges"] == "bytes"
    assert int(head["Content-Length"]) == len(client.get(sound).content)
    for validator, status in ((head["ETag"], 206), ('"other"', 200)):
        response = client.get(sound, HTTP_RANGE="bytes=0-1", HTTP_IF_RANGE=validator)
        assert response.status_code == status
