"""Starts, watches and stops safety checks.

No request waits for one. A check is a row, which any server can read or cancel. The server that
finds it a free slot runs the search in a process of its own, and a thread copies its reports to
the row.
"""

import logging
import subprocess
import sys
from collections import deque
from contextlib import suppress
from datetime import timedelta
from threading import Thread
from time import monotonic

from django.db import IntegrityError, connection, transaction
from django.utils import timezone

from aspects.interlocking.verification.stages import Report
from quizzes.scenarios.models import SafetyCheck, Station
from quizzes.scenarios.stations.safety import process

MAX_RUNNING = 2  # on the whole site; an instructor has one of them at most
MAX_SECONDS = {"quick": 120, "long": 900}
MAX_SILENCE = timedelta(seconds=45)  # then its server is taken to have stopped
BEAT_SECONDS = 1.0

Status = SafetyCheck.Status
logger = logging.getLogger(__name__)


def latest(station: Station) -> SafetyCheck | None:
    """Return the station's newest check, having given up those whose servers have stopped."""
    silent = SafetyCheck.objects.filter(slot__isnull=False, heard__lt=timezone.now() - MAX_SILENCE)
    if silent.exists():
        silent.filter(status=Status.RUNNING).update(status=Status.INTERRUPTED)
        silent.update(slot=None)
    return station.safety_checks.order_by("pk").last()


def request(station: Station, seconds: int) -> None:
    """Ask for a check of the station as it is now, unless that very check is under way."""
    with transaction.atomic():
        Station.objects.select_for_update().filter(pk=station.pk).first()
        last = latest(station)
        if last and last.under_way and (last.source, last.seconds) == (station.source, seconds):
            return
        cancel(station)
        station.safety_checks.filter(slot=None).delete()
        station.safety_checks.create(source=station.source, seconds=seconds)


def cancel(station: Station) -> None:
    """A running check keeps its slot until its process has ended."""
    station.safety_checks.filter(status=Status.WAITING).delete()
    station.safety_checks.filter(status=Status.RUNNING).update(status=Status.CANCELLED)


def start_if_free(check: SafetyCheck) -> None:
    """Start a waiting check, if there is a slot for it."""
    taken = dict(SafetyCheck.objects.exclude(slot=None).values_list("slot", "station__author"))
    free = [slot for slot in range(MAX_RUNNING) if slot not in taken]
    if not free or check.station.author_id in taken.values():
        return
    now = timezone.now()
    waiting = SafetyCheck.objects.filter(pk=check.pk, status=Status.WAITING)
    try:
        with transaction.atomic():
            claimed = waiting.update(slot=free[0], status=Status.RUNNING, started=now, heard=now)
    except IntegrityError:  # another request has just taken that slot
        return
    if claimed:
        transaction.on_commit(lambda: in_background(check))


def in_background(check: SafetyCheck) -> None:
    def work() -> None:
        try:
            supervise(check)
        finally:
            connection.close()

    Thread(target=work, name="safety-check", daemon=True).start()


def supervise(check: SafetyCheck) -> None:
    """Run a check that has its slot until it ends, and give the slot back."""
    row = SafetyCheck.objects.filter(pk=check.pk)
    lines: deque[bytes] = deque(maxlen=1)
    try:
        status = _search(check, lines)
    except Exception:
        logger.exception("A safety check has failed.")
        status = Status.INTERRUPTED
    with transaction.atomic():
        row.filter(status=Status.RUNNING).update(status=status)
        row.update(slot=None, heard=timezone.now(), report=_report(lines))


def _search(check: SafetyCheck, lines: deque[bytes]) -> Status:
    """Return how the search ended. `lines` keeps its latest report."""
    command = [sys.executable, "-P", "-m", process.__name__, str(check.seconds)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        talker = Thread(target=_talk, args=(child, check.source, lines), daemon=True)
        talker.start()
        try:
            return _watch(check, child, lines)
        finally:
            child.kill()
            talker.join()


def _talk(child: subprocess.Popen[bytes], source: str, lines: deque[bytes]) -> None:
    assert child.stdin
    assert child.stdout
    with suppress(OSError), child.stdin:  # it may be killed before it has read the file
        child.stdin.write(source.encode())
    for line in child.stdout:
        if line.endswith(b"\n"):
            lines.append(line)


def _watch(check: SafetyCheck, child: subprocess.Popen[bytes], lines: deque[bytes]) -> Status:
    running = SafetyCheck.objects.filter(pk=check.pk, status=Status.RUNNING)
    deadline = monotonic() + check.seconds
    while monotonic() < deadline:
        if not running.update(heard=timezone.now(), report=_report(lines)):
            return Status.CANCELLED
        with suppress(subprocess.TimeoutExpired):
            endings = {0: Status.FINISHED, process.OUT_OF_MEMORY: Status.OUT_OF_MEMORY}
            return endings.get(child.wait(BEAT_SECONDS), Status.INTERRUPTED)
    return Status.OUT_OF_TIME


def _report(lines: deque[bytes]) -> dict[str, object]:
    return Report.model_validate_json(lines[-1]).model_dump(mode="json") if lines else {}
