"""`sigtrainer backup` and `sigtrainer restore`, as processes.

On PostgreSQL the round trip also crosses from SQLite into it and back.
"""

import json
from pathlib import Path

import pytest

from sigtrainer.backups import archive
from tests.servers import Server, Visitor

pytestmark = pytest.mark.slow

FILL = "from sampler.content import fill; fill()"
SAMPLES = "from sampler.models import Sample; "


def backed_up(site):
    return Path(site.must("backup").stdout.splitlines()[-1])


def everything(site):
    return json.loads(site.python("from sampler.content import *; print(everything())"))


def refused(site, *arguments):
    done = site.run(*arguments)
    [line] = done.stderr.splitlines()
    assert done.returncode == 1
    return line


def rewritten(path, change=lambda item: item, **header):
    """A sound file with other content."""
    other = path.with_name("rewritten.backup")
    content = map(change, archive.read(path))
    archive.write(other, archive.check(path).model_copy(update=header), content)
    return other


@pytest.fixture
def filled(sampler, database_url, migrated):
    site = sampler("filled", database_url)
    migrated(site)
    site.python(FILL)
    return site


def test_everything_comes_back_exactly_there_and_back(sampler, database_url, migrated):
    first, second, third = sampler("1"), sampler("2", database_url), sampler("3")
    with Server(migrated(first)) as server:
        user, guest = Visitor(server), Visitor(server)
        user.sign_up("ana")
        question = guest.post("/practice/study/").path
    first.python(FILL)
    original = everything(first)
    assert original["sql null"] == 1202
    for source, target in ((first, second), (second, third)):
        assert "secret key is restored" in target.must("restore", backed_up(source)).stdout
        assert everything(target) == original
    for site in (second, third):
        # 1209 belonged to a row that was deleted.
        assert site.python(SAMPLES + "print(Sample.objects.create().pk)") == "1210"
    with Server(second, port=server.port):
        assert user.get("/account/password/", follow=False).status == 200
        assert guest.get(question).status == 200


def test_data_is_replaced_only_when_asked_and_is_kept_aside(filled):
    backup, before = backed_up(filled), everything(filled)
    filled.python(SAMPLES + "Sample.objects.create(text='novo')")
    later = everything(filled)
    assert "Add --replace" in refused(filled, "restore", backup)
    assert everything(filled) == later
    filled.must("restore", backup, "--replace")
    assert everything(filled) == before
    [aside] = (filled.folder / "backups").glob("before-restore-*")
    filled.must("restore", aside, "--replace")
    assert everything(filled) == later


def test_a_site_that_has_only_been_started_needs_no_flag_but_must_be_stopped(site, migrated):
    with Server(migrated(site)):
        backup = backed_up(site)
        assert "Stop it first" in refused(site, "restore", backup)
        assert "is sound" in site.must("restore", backup, "--check").stdout
    site.must("restore", backup)


def test_a_file_that_cannot_be_restored_changes_nothing(filled):
    backup, before = backed_up(filled), everything(filled)
    key = (filled.folder / "secret-key").read_text()

    def restoring(path):
        return refused(filled, "restore", path, "--replace")

    cut = backup.with_name("cut.backup")
    cut.write_bytes(backup.read_bytes()[:-30])
    assert "damaged or incomplete" in restoring(cut)
    newer = [*archive.check(backup).migrations, ("sampler", "0003_later")]
    assert "sampler.0003_later" in restoring(rewritten(backup, migrations=newer))

    def twice(item):  # these two are found only while the rows go in
        return [1, *item[1:]] if isinstance(item, list) and item[0] == 1208 else item

    def orphan(item):
        return [5000, "dijete"] if item == [8, "dijete"] else item

    other_key = {"secret_key": "k" * 60, "secret_key_digest": "k"}
    assert "rows of sampler_sample" in restoring(rewritten(backup, twice, **other_key))
    assert "damaged" in restoring(rewritten(backup, orphan, **other_key))
    assert everything(filled) == before
    assert (filled.folder / "secret-key").read_text() == key


def test_a_backup_of_an_older_schema_is_migrated_forward(sampler, database_url, migrated):
    old, new = sampler("old"), sampler("new", database_url)
    migrated(old)
    old.python(SAMPLES + "Sample.objects.create(pk=1, parent_id=1, text='tiho')")
    old.must("migrate", "sampler", "0001")
    new.must("restore", backed_up(old))
    assert new.python(SAMPLES + "print(Sample.objects.get().loud)") == "TIHO"
    new.must("migrate", "--check")


def test_a_key_from_the_environment_stays_out_of_the_file(sampler, migrated):
    source, target = sampler("source"), sampler("target")
    source.environment["SIGTRAINER_SECRET_KEY"] = "iz-okoline-" * 5
    migrated(source)
    backup = backed_up(source)
    assert archive.check(backup).secret_key is None
    assert "Set SIGTRAINER_SECRET_KEY" in target.must("restore", backup).stderr


def test_a_damaged_sqlite_file_is_set_aside_and_replaced(sampler, migrated):
    site = sampler("site")
    migrated(site)
    site.python(FILL)
    backup, before = backed_up(site), everything(site)
    (site.folder / "sigtrainer.sqlite3").write_text("smeće " * 1000)
    assert "Add --replace" in refused(site, "restore", backup)
    site.must("restore", backup, "--replace")
    assert everything(site) == before
    [aside] = site.folder.glob("before-restore-*.sqlite3")
    assert aside.read_text() == "smeće " * 1000


def test_backup_refuses_an_empty_database_and_an_existing_file(site, tmp_path, migrated):
    assert "database is empty" in refused(site, "backup")
    migrated(site)
    (tmp_path / "moje.txt").write_text("moje")
    assert "already exists" in refused(site, "backup", tmp_path / "moje.txt")
    assert (tmp_path / "moje.txt").read_text() == "moje"
    assert "Cannot write" in refused(site, "backup", f"{tmp_path}/usb/")
    assert Path(site.must("backup", tmp_path).stdout.splitlines()[-1]).parent == tmp_path
