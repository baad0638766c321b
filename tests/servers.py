"""Real `sigtrainer` processes on loopback, and visitors who use them over HTTP.

Tests and benchmarks share this module. It needs neither pytest nor Django.
"""

import html
import http.client
import json
import os
import re
import secrets
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from http.cookies import SimpleCookie
from pathlib import Path
from urllib.parse import urlencode, urlsplit

HOST = "127.0.0.1"
PATIENCE = 180  # seconds; a busy machine is slow to start a server
PASSWORD = "kolosijek-7-slobodan"


def free_port():
    with socket.create_server((HOST, 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def empty_database():
    """The URL of a new database beside the one in DATABASE_URL; on SQLite, an empty string."""
    url = os.environ.get("DATABASE_URL", "")
    if not url.startswith("postgres"):
        yield ""
        return
    import psycopg

    name = f"test_{secrets.token_hex(6)}"
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(url)._replace(path=f"/{name}").geturl()
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


class Site:
    """One installation: a data folder, a database and the environment that names them."""

    def __init__(self, folder, database_url="", **variables):
        self.folder = Path(folder)
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        installed = os.environ.get("SIGTRAINER_TEST_COMMAND")
        self.command = [installed or str(Path(sys.executable).with_name("sigtrainer"))]
        ours = ("SIGTRAINER_", "DJANGO_", "PYTHONPATH")
        self.environment = {k: v for k, v in os.environ.items() if not k.startswith(ours)}
        self.environment |= {"SIGTRAINER_DATA": str(folder), "DATABASE_URL": database_url}
        if "PYTEST_CURRENT_TEST" in os.environ:  # a test draws only the pictures that it asks for
            self.environment["SIGTRAINER_DRAW_AHEAD"] = "0"
        self.environment |= variables

    def run(self, *arguments):
        """Runs `sigtrainer ARGUMENTS` to its end."""
        return subprocess.run(
            [*self.command, *map(str, arguments)],
            env=self.environment,
            cwd=self.folder.parent,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )

    def must(self, *arguments):
        """As `run`, for a command that has to succeed."""
        done = self.run(*arguments)
        assert done.returncode == 0, done.stderr
        return done

    def python(self, code):
        """What `code` prints when it runs in this installation's Django."""
        return self.must("shell", "--verbosity", "0", "--command", code).stdout.strip()


class Server:
    """`sigtrainer serve` in a process group of its own. `with` waits for it, then stops it."""

    def __init__(self, site, workers=1, port=None):
        self.port = port or free_port()
        self.url = f"http://{HOST}:{self.port}"
        self._log = site.folder.parent / f"server-{secrets.token_hex(4)}.log"
        with self._log.open("w") as log:
            self.process = subprocess.Popen(
                [*site.command, "serve", "--port", str(self.port), "--workers", str(workers)],
                env=site.environment,
                cwd=site.folder.parent,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def __enter__(self):
        try:
            return self.wait()
        except BaseException:
            self.kill()
            raise

    def __exit__(self, *error):
        self.stop()

    @property
    def output(self):
        return self._log.read_text(encoding="utf-8")

    def wait(self):
        deadline = time.monotonic() + PATIENCE
        while self.process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError, http.client.HTTPException):
                if "sigtrainer: " in self.output and Visitor(self).get("/health/").status == 200:
                    return self
            time.sleep(0.1)
        raise AssertionError(f"The server did not start:\n{self.output}")

    def stop(self, how=signal.SIGTERM):
        """Asks the server to stop, and returns its exit status."""
        if self.process.poll() is None:
            self.process.send_signal(how)
            try:
                self.process.wait(30)
            except subprocess.TimeoutExpired:
                self.kill()
        return self.process.returncode

    def kill(self):
        """SIGKILL to the server and its workers at once."""
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()


@dataclass(frozen=True)
class Reply:
    path: str
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def text(self):
        return self.body.decode()

    def find(self, pattern):
        """Every match of a regular expression in the page."""
        return [html.unescape(found) for found in re.findall(pattern, self.text)]


class Visitor:
    """A browser without scripts. Given several servers, each request goes to the next one."""

    def __init__(self, *servers, cookies=None, headers=None):
        self.servers = servers
        self.cookies = {"csrftoken": secrets.token_hex(16)} | (cookies or {})
        self.headers = headers or {}
        self.requests = 0

    def get(self, path, follow=True):
        return self.send("GET", path, follow=follow)

    def post(self, path, fields=None, follow=True, headers=None):
        form = {"Content-Type": "application/x-www-form-urlencoded"} | (headers or {})
        return self.send("POST", path, urlencode(fields or {}, doseq=True), form, follow)

    def send(self, method, path, body=None, headers=None, follow=False):
        server = self.servers[self.requests % len(self.servers)]
        self.requests += 1
        own = {
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items()),
            "X-CSRFToken": self.cookies["csrftoken"],
        }
        connection = http.client.HTTPConnection(HOST, server.port, timeout=60)
        try:
            connection.request(method, path, body, own | self.headers | (headers or {}))
            response = connection.getresponse()
            reply = Reply(path, response.status, response.headers, response.read())
        finally:
            connection.close()
        for line in reply.headers.get_all("Set-Cookie", []):
            self.cookies |= {name: one.coded_value for name, one in SimpleCookie(line).items()}
        if follow and reply.status in (302, 303):
            return self.get(reply.headers["Location"].partition("#")[0])
        return reply

    def sign_up(self, username, path="/account/sign-up/"):
        names = {"username": username, "first_name": "Đurđica", "last_name": "Šimić"}
        return self.post(path, names | {"password1": PASSWORD, "password2": PASSWORD})


_ENROL = """
import json
from django.conf import settings
from django.db import transaction
from django.test import Client
from quizzes.classes.models import Classroom
from sigtrainer.accounts.models import User

def session(user):
    client = Client()
    client.force_login(user, settings.PASSWORD_BACKEND)
    return client.cookies["sessionid"].value

with transaction.atomic():
    instructor = User.objects.create_user("{tag}", role="instructor")
    classroom = Classroom.objects.create(name="Dvorana", instructor=instructor)
    users = [User.objects.create_user(f"{tag}-{{n}}") for n in range({count})]
    for user in users:
        classroom.members.create(user=user)
    print(json.dumps([classroom.pk, *map(session, [instructor, *users])]))
"""


class Hall:
    """An instructor and a class of signed-in trainees, put straight into a migrated database."""

    def __init__(self, site, count):
        made = site.python(_ENROL.format(tag=f"u{secrets.token_hex(3)}", count=count))
        self.class_id, self._instructor, *self._trainees = json.loads(made)

    def instructor(self, *servers):
        return Visitor(*servers, cookies={"sessionid": self._instructor})

    def candidates(self, *servers):
        return [Candidate(*servers, cookies={"sessionid": one}) for one in self._trainees]

    def publish_exam(self, server, questions=40, **fields):
        """The path of an open exam, whose every question has the responses 0 to 3."""
        form = {
            "title": "Završni ispit",
            "opens": f"{datetime.now() - timedelta(days=2):%Y-%m-%d}T12:00",
            "closes": f"{datetime.now() + timedelta(days=2):%Y-%m-%d}T12:00",
            "minutes": 90,
            "attempts_allowed": 1,
            "pass_mark": 75,
            "release": "manual",
            "row0-chapters": "stalni-signali",
            "row0-kinds": "picture-name",
            "row0-count": questions,
        }
        instructor = self.instructor(server)
        made = instructor.post(f"/exams/new/{self.class_id}/", form | fields, follow=False)
        assert made.status == 302, made.text
        exam = made.headers["Location"]
        assert instructor.post(f"{exam}change/", {"action": "publish"}).status == 200
        return exam


class Candidate(Visitor):
    """Sits an exam as its page's script does, and remembers what the server acknowledged."""

    attempt = ""  # its path

    def __init__(self, *servers, **options):
        super().__init__(*servers, **options)
        self.acknowledged = []  # (the attempt's id, the question's number, seq, response)
        self._seq = 0

    def start(self, exam):
        """Starts or resumes, and returns the page of the first open question."""
        page = self.post(f"{exam}start/")
        while page.status == 202:  # the pictures are being drawn
            time.sleep(int(page.headers["Retry-After"]))
            page = self.post(f"{exam}start/")
        assert (page.status, "/attempts/" in page.path) == (200, True), (page.status, page.path)
        self.attempt = page.path
        return page

    def answer(self, number, response):
        """Raises OSError or HTTPException if no whole reply comes."""
        self._seq += 1
        fields = {"response": response, "seq": self._seq}
        reply = self.post(f"{self.attempt}{number}/", fields, False, {"Accept": "application/json"})
        if reply.status == 200 and json.loads(reply.body)["saved"]:
            self.acknowledged.append(
                (self.attempt.split("/")[-2], number, self._seq, str(response))
            )
        return reply

    def hand_in(self):
        return self.post(f"{self.attempt}hand-in/")


_ANSWERS = """
import json
from quizzes.exams.models import Answer
rows = Answer.objects.values_list("asked__attempt", "asked__number", "seq", "response")
print(json.dumps([[str(attempt), number, seq, *given] for attempt, number, seq, given in rows]))
"""


def stored_answers(site):
    """Every exam answer in the database, in the form of `Candidate.acknowledged`."""
    return {tuple(row) for row in json.loads(site.python(_ANSWERS))}
