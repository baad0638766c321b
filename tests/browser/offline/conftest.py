"""A phone that reaches the server through a line which the test can cut."""

import socket
import threading
from contextlib import suppress

import pytest

from aspects import store
from tests.small_catalogue import cut

PHONE = {"viewport": {"width": 390, "height": 844}, "device_scale_factor": 2, "has_touch": True}


class Line:
    """A TCP relay on loopback. The browser's own offline switch may miss a service worker."""

    def __init__(self, server):
        self.server = server
        self.port = 0
        self.sockets = []
        self.connect()
        self.url = f"http://127.0.0.1:{self.port}"

    def connect(self):
        self.cut()
        self.heard = b""
        self.allowance = None  # bytes that may still come down; then the line hangs or drops
        self.drops = False
        listener = socket.create_server(("127.0.0.1", self.port))
        self.port = listener.getsockname()[1]
        self.sockets.append(listener)
        threading.Thread(target=self._accept, args=[listener], daemon=True).start()

    def cut(self):
        """Nothing listens any more, and every open connection ends."""
        while self.sockets:
            with self.sockets.pop(0) as one, suppress(OSError):
                one.shutdown(socket.SHUT_RDWR)

    def _accept(self, listener):
        with suppress(OSError):
            while True:
                near, far = listener.accept()[0], socket.create_connection(self.server)
                self.sockets += [near, far]
                for ends in ((near, far, False), (far, near, True)):
                    threading.Thread(target=self._carry, args=ends, daemon=True).start()

    def _carry(self, source, sink, down):
        with suppress(OSError):
            while data := source.recv(4096):
                if not down:
                    self.heard += data
                elif self.allowance is not None:
                    data = data[: self.allowance]
                    self.allowance -= len(data)
                sink.sendall(data)
                if down and self.allowance == 0:
                    return self.cut() if self.drops else None
            sink.shutdown(socket.SHUT_WR)
        return None


@pytest.fixture
def line(live_server):
    relay = Line((live_server.thread.host, live_server.thread.port))
    yield relay
    relay.cut()


@pytest.fixture
def source(catalogue):
    return cut(catalogue)


@pytest.fixture
def phone(open_page, line, source):
    store.sync(source)
    page = open_page(**PHONE)
    # Playwright fixes the base address when the profile is made.
    page.visit = lambda path: page.goto(line.url + path)
    # Opening a cache makes it anew if the worker has just deleted it, so a wait polls the names.
    page.cache_names = lambda: set(page.evaluate("caches.keys()"))
    page.stored = lambda: page.evaluate(
        """async () => Object.fromEntries(await Promise.all((await caches.keys()).map(
            async (name) => [name, await Promise.all((await (await caches.open(name)).matchAll())
                .map(async (response) => (await response.blob()).size))])))"""
    )
    return page


@pytest.fixture
def saved(phone):
    phone.visit("/offline/")
    phone.get_by_role("button", name="Spremi za rad bez interneta").click()
    phone.wait_for_selector(".notice[data-copy=saved]", timeout=270_000)
    return phone


@pytest.fixture
def offline(saved, line):
    line.cut()
    return saved
