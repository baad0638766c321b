"""Every address, by GET and by POST, for every kind of visitor; then junk from its rightful one."""

import re
from contextlib import contextmanager
from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

import pytest
from django.apps import apps
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve, reverse
from django.utils import timezone

from tests.world import PANEL, VISITORS, build_world, doors

# Counters of requests, which even a refused one may move.
BOOKKEEPING = {"sigtrainer.Tally", "axes.AccessAttempt"}
# What would do harm, were a refusal to come too late.
MEANT = {"action": "close", "save": "1", "version": "1", "withdraw": "1", "instructor": "1"}
MEANT |= {"name": "Preuzeto", "response": "0", "step": "0", "seq": "9", "example": PANEL}
JUNK = ("a\0b", "9" * 30, "-1", "²", "")


@pytest.fixture
def world(db, exams_remembered):
    return build_world()


class Visitor:
    """Makes requests, each of which is undone afterwards."""

    def __init__(self, user):
        self.client = Client(raise_request_exception=False)
        if user:
            self.client.force_login(user, settings.PASSWORD_BACKEND)

    @contextmanager
    def trying(self, method, url, data=None):
        """Gives the response, and the statements that wrote on the way to it."""
        cookies, writes = self.client.cookies, []
        self.client.cookies = type(cookies)({name: one.value for name, one in cookies.items()})

        def watch(execute, sql, params, many, context):
            if sql.lstrip().upper().startswith(("INSERT", "UPDATE", "DELETE", "WITH")):
                writes.append(sql)
            # PostgreSQL refuses a NUL, which SQLite would let pass unnoticed.
            assert not any("\0" in one for one in params or () if isinstance(one, str)), sql
            return execute(sql, params, many, context)

        with transaction.atomic():
            with connection.execute_wrapper(watch):
                response = getattr(self.client, method)(url, data)
            yield response, writes
            transaction.set_rollback(True)
        self.client.cookies = cookies


def route_names(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from route_names(pattern.url_patterns)
        else:
            yield pattern.name or str(pattern.pattern)


def rows(models):
    return {
        (model._meta.label, row[model._meta.pk.attname]): row
        for model in models
        if model._meta.app_label not in ("aspects", "auth", "contenttypes")
        and model._meta.label not in BOOKKEEPING
        for row in model.objects.values()
    }


def rows_after(writes, before):
    """Only a table that one of the statements names can have changed."""
    if not writes:
        return before
    statements = " ".join(writes)
    named = [model for model in apps.get_models() if model._meta.db_table in statements]
    labels = {model._meta.label for model in named}
    return {key: row for key, row in before.items() if key[0] not in labels} | rows(named)


def verdict(response, method):
    status = response.status_code
    if status == 302 and response.url.startswith(reverse("sign-in")):
        return "in"
    return (
        "ok" if status in (200, 302) or (method == "post" and status in (400, 409)) else str(status)
    )


def test_every_route_has_an_expectation(world):
    assert set(route_names(get_resolver().url_patterns)) == {door.name for door in doors(world)}


@pytest.mark.parametrize("who", VISITORS)
def test_each_visitor_gets_what_the_table_says(world, who):
    user = getattr(world, who)
    visitor, faults = Visitor(user), []
    before = rows(apps.get_models())
    teaches = who in ("owner", "co_instructor")
    stranger = not teaches and who not in ("trainee", "classmate")
    private = [] if who == "owner" else [world.draft, world.station]
    private += [] if teaches else [world.unpublished]
    private += [world.classroom, world.question, world.private, world.running] * stranger
    secrets = [*map(str, private), *[world.classroom.shown_code] * (not teaches)]
    secrets += [world.trainee.last_name] * (not teaches and who not in ("trainee", "administrator"))
    for door in doors(world):
        for method in ("get", "post"):
            data = MEANT if method == "post" else None
            with visitor.trying(method, door.url, data) as (response, writes):
                after = rows_after(writes, before)
            got, wanted = verdict(response, method), getattr(door, method)[who]
            where = f"{method.upper()} {door.url}"
            if got != wanted:
                faults.append(f"{where}: {got}, not {wanted}")
            if (method == "get" or wanted != "ok") and after != before:
                faults.append(f"{where} changed rows")
            if stranger and door.name not in ("appoint", "class-leave", "sign-out"):
                altered = {key[0] for key, row in before.items() if after.get(key) != row}
                if altered := altered - {"sessions.Session"}:
                    faults.append(f"{where} altered {altered}")
            shown = response.getvalue().decode(errors="replace")
            faults += [f"{where} shows {secret}" for secret in secrets if secret in shown]
    assert not faults, "\n".join(faults)


def test_a_former_instructor_keeps_no_instructors_page(world):
    world.owner.role = "trainee"
    world.owner.save()
    visitor, opened = Visitor(world.owner), []
    for door in doors(world):
        for method in ("get", "post"):
            verdicts = getattr(door, method)
            if (
                verdicts["owner"] == "ok"
                and verdicts["trainee"] != "ok" != verdicts["guest"] != "404"
            ):
                with visitor.trying(method, door.url) as (response, _):
                    if response.status_code not in (403, 404):
                        opened.append(f"{method.upper()} {door.url}")
    assert opened == []


def test_an_archived_class_takes_no_change_but_to_its_people(world):
    world.classroom.archived = timezone.now()
    world.classroom.save()
    visitor = Visitor(world.owner)
    open_to_change = set()
    for door in doors(world):
        of_class = door.post["colleague"] == "404" and door.post["co_instructor"] != "404"
        if of_class and door.post["owner"] == "ok":
            with visitor.trying("post", door.url, MEANT) as (response, _):
                if response.status_code != 403:
                    open_to_change.add(door.name)
    assert open_to_change == {
        *("class-restore", "class-archive", "class-delete", "class-hand-over"),
        *("class-instructor-add", "class-instructor-remove", "member-remove", "record-edit"),
    }


class Forms(HTMLParser):
    """A page's forms as (method, address, fields, buttons), with their first values."""

    def __init__(self, url, html):
        super().__init__()
        self.url, self.found, self.fields, self.buttons, self.menu = url, [], {}, [], None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, value = given.get("name"), given.get("value") or ""
        if tag == "form":
            self.fields, self.buttons = {}, []
            target = urljoin(self.url, given.get("action") or "").partition("#")[0]
            self.found.append((given.get("method", "get"), target, self.fields, self.buttons))
        elif tag == "button" and name:
            self.buttons.append({name: value})
        elif tag == "select" and not name:  # a script reads it, and no form sends it
            self.menu = None
        elif tag == "option" and self.menu:
            if "selected" in given or self.fields[self.menu] == "":
                self.fields[self.menu] = value
        elif tag in ("input", "select", "textarea") and name not in (None, "csrfmiddlewaretoken"):
            self.menu = name
            needed = "Lipa 1" if "required" in given and tag != "select" else ""
            if "checked" in given or name not in self.fields:
                self.fields[name] = value or needed


def junk_requests(world, visitors):
    """Each form of each page with one field spoilt at a time, and each address with all spoilt."""
    seen, names = set(), {*MEANT, "page", "q", "was", "run", "upload", "pick", "key", "next"}
    for door in doors(world):
        if not (who := door.rightful("get")):
            continue
        with visitors[who].trying("get", door.url) as (page, _):
            html = page.text if "html" in page["Content-Type"] else ""
        for method, url, fields, buttons in Forms(door.url, html).found:
            route = resolve(urlsplit(url).path).url_name
            pressed = next((one for one in buttons if "save" in one), buttons[0] if buttons else {})
            for name in fields | {key: "" for button in buttons for key in button}:
                names.add(name)
                if (kind := (route, method, re.sub(r"\d+", "", name))) not in seen:
                    seen.add(kind)
                    sound = {key: value for key, value in (fields | pressed).items() if key != name}
                    yield who, method, url, sound
                    yield from ((who, method, url, sound | {name: junk}) for junk in JUNK)
    for door in {door.name: door for door in reversed(doors(world))}.values():
        for method in ("get", "post"):
            if who := door.rightful(method):
                yield who, method, door.url, {}
                yield from (
                    (who, method, door.url, dict.fromkeys(names, junk)) for junk in JUNK[:4]
                )
                if method == "post":
                    upload = SimpleUploadedFile("a.xlsx", b"PK\3\4\0\xff")
                    yield who, method, door.url, {"file": upload, "import": "1"}
                path = reverse(door.name, args=door.args)
                for part in set(map(str, door.args)):
                    for junk in ("0", "9" * 30, "%00"):
                        spoilt = re.sub(rf"(?<=/){re.escape(part)}(?=[/.]|$)", junk, path)
                        yield who, method, spoilt + door.query, {}


@pytest.mark.slow
def test_junk_is_never_a_server_error(world):
    visitors, faults, sent = {who: Visitor(getattr(world, who)) for who in VISITORS}, [], 0
    for who, method, url, data in junk_requests(world, visitors):
        with visitors[who].trying(method, url, data) as (response, _):
            sent += 1
            if response.status_code >= 500:
                spoilt = {name: value for name, value in data.items() if value in JUNK[:4]}
                cause = repr(response.exc_info and response.exc_info[1])[:150]
                faults.append(f"{method.upper()} {url} {list(spoilt.items())[:1]}: {cause}")
    assert not faults, "\n".join(faults)
    assert sent > 1000
