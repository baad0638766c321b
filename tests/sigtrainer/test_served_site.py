"""The whole site from a real server. CI also points this at the installed wheel and git URL."""

import json
import socket
from contextlib import ExitStack

import pytest

from tests.servers import HOST, Server, Site, Visitor, empty_database

pytestmark = pytest.mark.database


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with empty_database() as url:
        site = Site(tmp_path_factory.mktemp("served") / "data", url, SIGTRAINER_DEBUG="1")
        with Server(site) as running:
            yield running


@pytest.fixture
def visitor(server):
    return Visitor(server)


@pytest.mark.parametrize(
    "path",
    ["/", "/aspects/", "/aspects/stoj/", "/rules/", "/practice/", "/scenarios/", "/classes/"],
)
def test_a_page_comes_with_everything_that_it_links(visitor, path):
    page = visitor.get(path)
    assert page.status == 200
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    linked = set(page.find(r'(?:src|href)="(/static/[^"]+)"'))
    assert len(linked) >= 3
    assert {link: visitor.get(link).status for link in linked} == dict.fromkeys(linked, 200)


def test_a_page_loads_nothing_from_the_internet(visitor):
    assert visitor.get("/").find(r'<(?:script|link|img)[^>]*="((?:https?:)?//[^"]*)') == []


def test_the_stylesheet_is_compressed_and_cached_for_good(visitor):
    [link] = visitor.get("/").find(r'rel="stylesheet" href="([^"]+)"')
    assert ":root" in visitor.get(link).text
    packed = visitor.send("GET", link, headers={"Accept-Encoding": "gzip"})
    assert packed.headers["Content-Encoding"] == "gzip"
    assert "immutable" in packed.headers["Cache-Control"]


def test_it_speaks_croatian_and_english(visitor):
    assert "Račun" in visitor.get("/").text
    assert "Account" in visitor.get("/?lang=en").text


def test_the_catalogue_and_its_pictures_are_there(visitor, catalogue):
    results = json.loads(visitor.get("/api/v1/aspects/").body)["results"]
    assert {one["id"] for one in results} == set(catalogue.entries)
    assert visitor.get("/figures/7.png").body.startswith(b"\x89PNG")
    picture = visitor.get(visitor.get("/aspects/stoj/").find(r'src="(/pictures/[^"]+)"')[0])
    assert (picture.status, picture.headers.get_content_maintype()) == (200, "image")


def test_a_guest_gets_questions(visitor):
    page = visitor.post("/practice/study/")
    assert (page.status, page.path.endswith("/1/")) == (200, True)


def test_the_stations_are_there(tmp_path):
    done = Site(tmp_path / "data").run("routes", "lipa", "--json")
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)


def test_debug_is_off_whatever_the_environment_says(visitor):
    page = visitor.get("/no-such-page/")
    assert page.status == 404
    assert "URLconf" not in page.text


def test_the_printed_link_makes_one_administrator(server, visitor):
    link = server.output.split(server.url)[2].split()[0]
    assert visitor.sign_up("ravnateljica", link).path == "/account/people/"
    assert Visitor(server).get(link).status == 404


def test_a_host_that_is_not_ours_is_told_what_to_set(server, visitor):
    page = visitor.send("GET", "/", headers={"Host": "drugi.example.org"})
    assert (page.status, "SIGTRAINER_HOSTS" in page.text) == (400, True)
    assert "Traceback" not in server.output


def test_a_large_request_is_refused_before_its_body_comes(visitor):
    page = visitor.send("POST", "/account/sign-up/", headers={"Content-Length": str(10**10)})
    assert page.status == 413


def test_a_client_that_sends_everything_first_still_reads_the_refusal(visitor):
    assert visitor.send("POST", "/account/sign-up/", b"x" * 20_000_000).status == 413


def test_a_hall_of_idle_connections_keeps_nobody_out(server):
    resource = pytest.importorskip("resource")
    _, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(hard, 4096), hard))
    with ExitStack() as stack:
        for _ in range(300 * 6):
            line = stack.enter_context(socket.create_connection((HOST, server.port), timeout=20))
            line.sendall(b"HEAD /static/icon.svg HTTP/1.1\r\nHost: localhost\r\n\r\n")
            assert line.recv(4096).startswith(b"HTTP/1.1 200")
