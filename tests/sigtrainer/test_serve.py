"""Starting and stopping `sigtrainer serve`."""

import os
import signal
import socket
import stat
import time
from contextlib import ExitStack

import pytest

from sigtrainer.config.data_folder import static_root
from sigtrainer.management.commands.serve import greeting
from tests.servers import HOST, Server, Site, Visitor, free_port


def refusal(done):
    assert done.returncode != 0
    [line] = done.stderr.splitlines()
    return line


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


@pytest.mark.parametrize(
    ("flags", "named"),
    [
        (["--port", "abc"], "'abc'"),
        (["--port", "70000"], "--port must be from 1 to 65535"),
        (["--workers", "0"], "--workers must be from 1 to 64"),
        (["--colour"], "--colour"),
        (["--host", "a" * 70], "Check --host"),
    ],
)
def test_a_bad_flag_gets_one_line(sqlite_site, flags, named):
    assert named in refusal(sqlite_site.run("serve", *flags))


def test_a_port_in_use_gets_one_line(sqlite_site):
    with socket.create_server((HOST, 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} on {HOST}" in refusal(sqlite_site.run("serve", "--port", port))


def test_a_folder_that_cannot_be_written_gets_one_line(tmp_path):
    (tmp_path / "file").touch()
    site = Site(tmp_path / "data", SIGTRAINER_DATA=str(tmp_path / "file" / "data"))
    assert "Cannot write to the data folder" in refusal(site.run("serve"))


def test_a_damaged_database_gets_one_line(sqlite_site):
    sqlite_site.folder.mkdir()
    (sqlite_site.folder / "sigtrainer.sqlite3").write_text("ovo nije baza " * 100)
    assert "not a database" in refusal(sqlite_site.run("serve", "--port", free_port()))


@pytest.mark.parametrize(
    "url", ["postgres://ana:tajna-rijec@{at}/baza", "mysql://a:tajna-rijec@{at}/b"]
)
def test_a_database_out_of_reach_gets_one_line_without_its_password(tmp_path, url):
    with socket.socket() as closed:  # ours, and not listening
        closed.bind((HOST, 0))
        site = Site(tmp_path / "data", url.format(at=f"{HOST}:{closed.getsockname()[1]}"))
        assert "tajna-rijec" not in refusal(site.run("serve", "--port", free_port()))


def test_a_missing_driver_gets_one_line(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.modules['psycopg'] = None")
    site = Site(tmp_path / "data", f"postgres://{HOST}:{free_port()}/b", PYTHONPATH=str(tmp_path))
    assert 'pip install "psycopg[binary]"' in refusal(site.run("serve"))


@pytest.mark.slow
def test_a_restart_keeps_the_key_and_the_sessions_and_stops_cleanly(site):
    with Server(site, workers=2) as first:
        visitor = Visitor(first)
        visitor.sign_up("ravnatelj", first.output.split(first.url)[2].split()[0])
        assert first.stop(signal.SIGINT) == 0
    assert not listening(first.port)
    assert stat.S_IMODE((site.folder / "secret-key").stat().st_mode) == 0o600
    with Server(site, port=first.port) as second:
        assert visitor.get("/account/people/", follow=False).status == 200
        assert second.stop(signal.SIGTERM) == 0
    assert second.output == f"sigtrainer: {second.url}/\n"
    assert "Traceback" not in first.output


@pytest.mark.slow
def test_workers_do_not_outlive_a_killed_server(sqlite_site, migrated):
    with Server(migrated(sqlite_site), workers=2) as server:
        os.kill(server.process.pid, signal.SIGKILL)
        deadline = time.monotonic() + 60
        while listening(server.port) and time.monotonic() < deadline:
            time.sleep(0.1)
        if listening(server.port):
            os.killpg(server.process.pid, signal.SIGKILL)
            pytest.fail("a worker still holds the port")


@pytest.mark.slow
def test_servers_that_start_together_on_an_empty_database_all_come_up(site):
    with ExitStack() as stack:
        servers = [Server(site) for _ in range(3)]
        for server in servers:
            stack.callback(server.stop)
        for server in servers:
            visitor = Visitor(server.wait())
            [link] = visitor.get("/").find(r'rel="stylesheet" href="([^"]+)"')
            assert "immutable" in visitor.get(link).headers["Cache-Control"]
            assert "Traceback" not in server.output
    assert not (site.folder / "backups").exists()


@pytest.mark.slow
def test_a_restart_leaves_a_siblings_static_files_alone(sqlite_site, migrated):
    with Server(migrated(sqlite_site)) as steady:
        visitor = Visitor(steady)
        [link] = visitor.get("/").find(r'rel="stylesheet" href="([^"]+)"')
        files = list((sqlite_site.folder / "cache/static").rglob("*"))
        before = [path.stat().st_mtime_ns for path in files]
        with Server(sqlite_site):
            assert [path.stat().st_mtime_ns for path in files] == before
            assert visitor.get(link).status == 200


def test_changed_static_sources_get_a_folder_of_their_own(tmp_path):
    (sources := tmp_path / "sources").mkdir()
    (sources / "site.css").write_text("a {}")
    old = static_root(tmp_path, [sources])
    assert static_root(tmp_path, [sources]) == old
    (sources / "site.css").write_text("b {}")
    assert static_root(tmp_path, [sources]) != old


@pytest.mark.slow
def test_a_server_with_another_key_than_its_sessions_says_so(site, migrated):
    with Server(migrated(site)) as first:
        Visitor(first).sign_up("ana")
    site.environment["SIGTRAINER_SECRET_KEY"] = "drugi-kljuc-" * 5
    with Server(site) as second:
        assert "another secret key" in second.output
        assert "drugi-kljuc" not in second.output


def test_on_a_classroom_network_the_greeting_gives_addresses_that_open():
    words = greeting("0.0.0.0", "0.0.0.0", 8000, "K")
    assert "0.0.0.0" not in words
    assert f"http://{socket.gethostname()}:8000/" in words
    assert words.endswith("http://localhost:8000/account/set-up/?key=K")
