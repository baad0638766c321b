"""Clean stops, and what Windows, macOS and newer Pythons do differently."""

import signal
import subprocess
import sys
import time

import pytest

from sigtrainer.server import workers
from tests.servers import Server, Site, Visitor

AS_ON_WINDOWS = """
import os, sys
def refuse_open_files(event, arguments):
    if event in ("os.rename", "os.remove", "os.link"):
        held = {os.path.realpath(f"/proc/self/fd/{fd}") for fd in os.listdir("/proc/self/fd")}
        if os.path.realpath(arguments[0]) in held:
            raise PermissionError(13, "sharing violation", str(arguments[0]))
sys.addaudithook(refuse_open_files)
"""
SPAWNING = """
import gc, multiprocessing
multiprocessing.set_start_method("spawn")
freeze = gc.freeze
gc.freeze = lambda: (freeze(), print("warmed up", flush=True))
"""


def customised_site(tmp_path, code):
    (tmp_path / "sitecustomize.py").write_text(code)
    return Site(tmp_path / "data", PYTHONPATH=str(tmp_path))


def database_files(site):
    return [path.name for path in site.folder.glob("sigtrainer.sqlite3*")]


@pytest.mark.slow
@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGINT])
def test_a_clean_stop_leaves_one_whole_file(sqlite_site, how, migrated):
    with Server(migrated(sqlite_site), workers=2) as server:
        Visitor(server).sign_up("zvonimira")
        assert server.stop(how) == 0
    assert database_files(sqlite_site) == ["sigtrainer.sqlite3"]
    assert b"zvonimira" in (sqlite_site.folder / "sigtrainer.sqlite3").read_bytes()


def test_a_command_syncs_fully_and_closes_the_database_on_sigterm(sqlite_site):
    code = """
import os, signal
from django.db import connection
cursor = connection.cursor()
cursor.execute("CREATE TABLE note (text)")
for name in ("fullfsync", "checkpoint_fullfsync"):
    print(*cursor.execute(f"PRAGMA {name}").fetchone())
os.kill(os.getpid(), signal.SIGTERM)
"""
    done = sqlite_site.run("shell", "--verbosity", "0", "--command", code)
    assert (done.returncode, done.stdout.split(), done.stderr) == (143, ["1", "1"], "")
    assert database_files(sqlite_site) == ["sigtrainer.sqlite3"]


@pytest.mark.slow
def test_sigterm_ends_drawing_without_a_traceback(sqlite_site):
    command = [*sqlite_site.command, "draw_pictures", "--workers", "2"]
    with subprocess.Popen(command, env=sqlite_site.environment, stderr=subprocess.PIPE) as process:
        while process.poll() is None and not any(sqlite_site.folder.glob("cache/pictures/*/*")):
            time.sleep(0.1)
        process.terminate()
        assert process.communicate(timeout=60)[1] == b""
    assert process.returncode == 143


@pytest.mark.slow
def test_a_spawned_worker_warms_up_too(tmp_path, migrated):
    site = customised_site(tmp_path, SPAWNING)
    with Server(migrated(site)) as server:
        assert server.output.count("warmed up") == 2


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_no_open_file_is_renamed_or_deleted(tmp_path):
    site = customised_site(tmp_path, AS_ON_WINDOWS + "import tempfile; tempfile.tempdir = '.'")
    site.must("migrate")
    backup = site.must("backup").stdout.splitlines()[-1]
    (site.folder / "sigtrainer.sqlite3").write_text("smeće " * 1000)
    site.must("restore", backup, "--replace")
    assert database_files(site) == ["sigtrainer.sqlite3"]


def test_windows_gets_one_worker(monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    assert workers.possible_workers(4) == 4
    monkeypatch.setattr(sys, "platform", "win32")
    assert workers.possible_workers(4) == 1
