"""Fills the picture cache outside the workers, and says whether an exam should wait for it."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Lock, Thread
from time import monotonic

from django.conf import settings

from aspects.pictures.files import undrawn
from aspects.store import catalogue

MAX_WAIT_SECONDS = 180
RECHECK_SECONDS = 10  # how long a whole cache is trusted to stay whole
RETRY_SECONDS = 900  # how long nobody waits again after drawing has failed


def start_drawing(*arguments: str) -> subprocess.Popen[bytes]:
    command = [sys.executable, "-P", "-m", "sigtrainer.server.pictures", str(os.getpid())]
    return subprocess.Popen([*command, *arguments], stdin=subprocess.DEVNULL)


def pictures_missing() -> bool:
    return any(undrawn(catalogue()))


@contextmanager
def pictures_being_drawn() -> Iterator[None]:
    """Fills the cache in the time that nothing else wants."""
    if not (settings.DRAW_AHEAD and pictures_missing()):
        yield
        return
    process = start_drawing()
    try:
        yield
    finally:
        with suppress(OSError):
            process.kill()
        process.wait()


class UrgentDrawing:
    """One worker's drawing at full priority, for candidates who want to start."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._process: subprocess.Popen[bytes] | None = None
        self._give_up = 0.0
        self._next_check = 0.0

    def worth_waiting(self) -> bool:
        """Starts drawing if pictures are missing. False once it is done, failed or overdue."""
        if not settings.DRAW_AHEAD:
            return False
        with self._lock:
            now = monotonic()
            if self._process:
                if self._process.poll() is None:
                    return now < self._give_up
                self._process = None
                self._next_check = now + (RETRY_SECONDS if pictures_missing() else RECHECK_SECONDS)
            if now < self._next_check:
                return False
            self._next_check = now + RECHECK_SECONDS
            if not pictures_missing():
                return False
            try:
                self._process = start_drawing("urgent")
            except OSError:
                return False
            Thread(target=self._process.wait, daemon=True).start()  # leaves no zombie
            self._give_up = now + MAX_WAIT_SECONDS
            return True


urgent_drawing = UrgentDrawing()
