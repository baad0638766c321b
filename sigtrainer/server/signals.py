"""Stopping a command from outside."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType
from typing import NoReturn


def exit_quietly(number: int, _frame: FrameType | None) -> NoReturn:
    sys.exit(128 + number)


@contextmanager
def clean_exit_on_sigterm() -> Iterator[None]:
    """SIGTERM unwinds as Ctrl+C does, so the database is closed and child processes are ended."""
    previous = signal.signal(signal.SIGTERM, exit_quietly)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
