"""A server that finds an older or a newer database."""

import pytest

from sigtrainer.backups import archive
from tests.servers import Server, free_port

pytestmark = pytest.mark.slow

SAMPLES = "from sampler.models import Sample; "


@pytest.fixture
def older(sampler, migrated):
    site = sampler("older")
    migrated(site)
    site.python(SAMPLES + "Sample.objects.create(text='tiho')")
    site.must("migrate", "sampler", "0001")
    [before_going_back] = (site.folder / "backups").iterdir()
    before_going_back.unlink()
    return site


def test_sqlite_is_backed_up_before_it_is_migrated_and_only_then(older):
    with Server(older) as server:
        [backup] = (older.folder / "backups").iterdir()
        assert str(backup) in server.output
    assert ("sampler", "0002_shout") not in archive.check(backup).migrations
    assert any(isinstance(row, list) and "tiho" in row for row in archive.read(backup))
    assert older.python(SAMPLES + "print(Sample.objects.get().loud)") == "TIHO"
    with Server(older):
        assert list((older.folder / "backups").iterdir()) == [backup]


def test_no_backup_means_no_upgrade(older):
    (older.folder / "backups").rmdir()
    (older.folder / "backups").touch()
    [line] = older.run("serve", "--port", free_port()).stderr.splitlines()
    assert "backups" in line
    assert "[ ] 0002_shout" in older.must("showmigrations", "sampler").stdout


def test_an_older_version_refuses_a_newer_database_and_can_go_back_to_a_backup(
    sampler, database_url, migrated
):
    site = sampler("site", database_url)
    newer = site.environment.copy()
    del site.environment["DJANGO_SETTINGS_MODULE"]  # the older version has no such app
    migrated(site)
    backup = site.must("backup").stdout.splitlines()[-1]
    older, site.environment = site.environment, newer
    site.must("migrate")
    site.environment = older
    [line] = site.run("serve", "--port", free_port()).stderr.splitlines()
    assert "newer version of sigtrainer (migration sampler.0001_initial)" in line
    site.must("restore", backup, "--replace")
    site.environment = newer
    site.must("migrate")  # none of its tables was left in the way
