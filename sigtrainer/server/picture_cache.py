"""Fills the picture cache outside the workers, and says whether an exam should wait for it."""

import os
import secrets
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from pathlib import Path
from threading import Lock, Thread
from time import monotonic

from django.conf import settings
from django.db import connection
from django.utils import timezone

from aspects.pictures.files import picture_folder, undrawn
from aspects.store import catalogue, catalogue_digest
from sigtrainer.models import Tally

RECHECK_SECONDS = 10  # how long a whole cache is trusted to stay whole
RETRY_SECONDS = 900  # how long nobody waits again after drawing has failed
NOTICE = "drawing "  # begins the key of a Tally, by which a worker tells all servers that it draws

FolderState = tuple[Path, int, str]  # the folder, when a file last came or went, and the catalogue
_last_whole: FolderState | None = None


def start_drawing(*arguments: str) -> subprocess.Popen[bytes]:
    command = [sys.executable, "-P", "-m", "sigtrainer.server.pictures", str(os.getpid())]
    return subprocess.Popen([*command, *arguments], stdin=subprocess.DEVNULL)


def pictures_missing() -> bool:
    """Looking for every file would hold up a hall's starts, so an unchanged folder is trusted."""
    global _last_whole
    state = _folder_state()
    if state and state == _last_whole:
        return False
    if any(undrawn(catalogue())):
        return True
    _last_whole = state
    return False


def _folder_state() -> FolderState | None:
    folder = picture_folder()
    try:
        return folder, folder.stat().st_mtime_ns, catalogue_digest()
    except OSError:
        return None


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
        self._next_check = 0.0

    def start_if_needed(self) -> None:
        with self._lock:
            now = monotonic()
            if self._process:
                if self._process.poll() is None:
                    return
                self._process = None
                self._next_check = now + (RETRY_SECONDS if pictures_missing() else RECHECK_SECONDS)
            if now < self._next_check:
                return
            self._next_check = now + RECHECK_SECONDS
            if not pictures_missing():
                return
            try:
                self._process = start_drawing("urgent")
            except OSError:
                return
            notice = Tally.objects.create(
                key=NOTICE + secrets.token_hex(8),
                until=timezone.now() + timedelta(seconds=settings.MAX_EXAM_WAIT_SECONDS),
            )
            Thread(target=_withdraw_afterwards, args=(notice, self._process), daemon=True).start()


def _withdraw_afterwards(notice: Tally, process: subprocess.Popen[bytes]) -> None:
    process.wait()
    try:
        notice.delete()
    finally:
        connection.close()


urgent_drawing = UrgentDrawing()


def worth_waiting() -> bool:
    """Starts drawing what is missing. True while any server draws, unless it is overdue."""
    if not settings.DRAW_AHEAD:
        return False
    urgent_drawing.start_if_needed()
    return Tally.objects.filter(key__startswith=NOTICE, until__gt=timezone.now()).exists()
