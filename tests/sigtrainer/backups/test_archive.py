"""The backup file checks itself."""

import gzip
import stat
from datetime import UTC, datetime

import pytest

from sigtrainer.backups import archive
from sigtrainer.problems import Problem

HEADER = archive.Header(
    release="0.1.0",
    made=datetime(2026, 5, 4, 3, 2, 1, 7, UTC),
    migrations=[("accounts", "0001_initial")],
    secret_key=None,
    secret_key_digest="",
)
CONTENT = [archive.Table(table="t", columns=["id", "ime"], last_id=9), [1, "Šime"], [2, None]]


@pytest.fixture
def path(tmp_path):
    assert archive.write(tmp_path / "a.backup", HEADER, CONTENT) == 2
    return tmp_path / "a.backup"


def test_it_reads_back_and_only_its_owner_can(path):
    assert (archive.check(path), list(archive.read(path))) == (HEADER, CONTENT)
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_a_file_cut_short_anywhere_is_refused(path):
    whole = path.read_bytes()
    for length in range(len(whole)):
        path.write_bytes(whole[:length])
        with pytest.raises(Problem, match=r"damaged|not a sigtrainer backup"):
            archive.check(path)


def test_a_changed_byte_is_refused_or_changes_nothing(path):
    whole = path.read_bytes()
    for place in range(len(whole)):
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 0x10]) + whole[place + 1 :])
        try:
            header = archive.check(path)
        except Problem:
            continue
        assert (header, list(archive.read(path))) == (HEADER, CONTENT)


def test_an_edited_row_is_refused(path):
    path.write_bytes(gzip.compress(gzip.decompress(path.read_bytes()).replace(b"[2,", b"[3,")))
    with pytest.raises(Problem, match="damaged"):
        archive.check(path)


def test_a_later_format_is_refused(path):
    archive.write(path, HEADER.model_copy(update={"version": 2, "release": "7.0"}), [])
    with pytest.raises(Problem, match=r"newer version \(7.0\)"):
        archive.check(path)


@pytest.mark.parametrize("content", [b"", b"ime;prezime\n", gzip.compress(b"[]\n", mtime=0)])
def test_another_kind_of_file_is_named_as_such(path, content):
    path.write_bytes(content)
    with pytest.raises(Problem, match="is not a sigtrainer backup"):
        archive.check(path)


def test_a_missing_file_or_folder_is_named(tmp_path):
    with pytest.raises(Problem, match=r"Cannot read .*nema.*No such file"):
        archive.check(tmp_path / "nema")
    with pytest.raises(Problem, match=r"Cannot write .*nema.*No such file"):
        archive.write(tmp_path / "nema" / "a.backup", HEADER, CONTENT)


def test_a_full_disk_leaves_no_file(tmp_path):
    def failing():
        yield from CONTENT
        raise OSError(28, "No space left on device")

    with pytest.raises(Problem, match="No space left"):
        archive.write(tmp_path / "a.backup", HEADER, failing())
    assert list(tmp_path.iterdir()) == []
