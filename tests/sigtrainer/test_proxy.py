"""SIGTRAINER_PUBLIC_URL, with the test in the place of the proxy."""

import pytest

from sigtrainer.config.proxy import public_url
from sigtrainer.problems import Problem
from tests.servers import PASSWORD, Server, Site, Visitor

URL = "https://signali.example.org"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return Site(tmp_path_factory.mktemp("proxy") / "data", SIGTRAINER_PUBLIC_URL=URL)


@pytest.fixture(scope="module")
def server(site):
    with Server(site) as running:
        yield running


def through_proxy(server, forwarded_for="2001:db8::1", origin=URL):
    headers = {"Host": "signali.example.org", "X-Forwarded-Proto": "https", "Origin": origin}
    return Visitor(server, headers=headers | {"X-Forwarded-For": forwarded_for})


def test_the_deployment_check_is_clean(site):
    done = site.run("check", "--deploy", "--fail-level", "DEBUG")
    assert (done.returncode, done.stderr) == (0, "")
    assert "no issues (0 silenced)" in done.stdout


def test_the_administrators_link_is_the_public_one(server):
    assert f"\n{URL}/account/set-up/?key=" in server.output


def test_every_cookie_is_secure_and_https_is_kept(server):
    fields = {"username": "ana", "password1": PASSWORD, "password2": PASSWORD}
    reply = through_proxy(server).post("/account/sign-up/?lang=en", fields, follow=False)
    cookies = reply.headers.get_all("Set-Cookie")
    assert (reply.status, len(cookies)) == (302, 4)
    assert all("; Secure" in cookie for cookie in cookies)
    assert reply.headers["Strict-Transport-Security"].startswith("max-age=31536000")


def test_a_form_from_another_site_is_refused(server):
    assert through_proxy(server, origin="https://drugi.example.org").sign_up("ivo").status == 403


def test_plain_http_is_sent_to_https_except_the_health_probe(server):
    reply = Visitor(server).get("/aspects/?q=stoj")
    assert (reply.status, reply.headers["Location"]) == (301, f"{URL}/aspects/?q=stoj")
    assert Visitor(server).get("/health/").status == 200


def test_wrong_passwords_lock_the_visitors_address_and_not_the_proxys(server):
    def sign_in(forwarded_for, password):
        fields = {"username": "eva", "password": password}
        return through_proxy(server, forwarded_for).post("/account/sign-in/", fields, False).status

    through_proxy(server).sign_up("eva")
    for attempt in range(8):  # what the visitor claims before the proxy's entry changes nothing
        sign_in(f"2001:db8:{attempt}::9, 2001:db8:a::1", "kriva")
    assert sign_in("2001:db8:a::1", PASSWORD) == 429
    assert sign_in("2001:db8:b::1", PASSWORD) == 302


@pytest.mark.parametrize("typed", [URL + "/", URL + ":443", " HTTPS://Signali.example.org "])
def test_the_url_is_written_as_browsers_write_an_origin(monkeypatch, typed):
    monkeypatch.setenv("SIGTRAINER_PUBLIC_URL", typed)
    assert public_url() == URL


@pytest.mark.parametrize("typed", ["1", "http://signali.example.org", URL + "/signali/"])
def test_a_url_that_cannot_work_is_refused(monkeypatch, typed):
    monkeypatch.setenv("SIGTRAINER_PUBLIC_URL", typed)
    with pytest.raises(Problem, match="must have the form"):
        public_url()
