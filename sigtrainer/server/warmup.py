"""What `serve` gets ready, so that a hall of candidates does not queue behind first uses."""

import ctypes
import gc
import os
import platform
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from random import Random

from django.conf import settings
from django.template.loader import get_template
from django.urls import reverse
from django.utils import translation

from aspects.pictures.addresses import catalogued
from aspects.pictures.files import undrawn
from aspects.search.index import index_of
from aspects.store import catalogue
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios.library import shipped

BUSY_TEMPLATES = ("base.html", "exams/paper.html", "exams/_questions.html", "questions/_form.html")
_M_MMAP_THRESHOLD, _M_ARENA_MAX = -3, -8  # from malloc.h


def warm_up() -> None:
    """Forked workers share what this builds."""
    _keep_the_heap_small()
    # After each query an answer waits this long for a thread that is rendering; 5 ms by default.
    sys.setswitchinterval(0.0005)
    source = catalogue()
    index_of(source).search("čl. 1")  # a citation has an index of its own
    catalogued(source)
    for item in syllabus_of(source).items.values():
        for kind in item.makers:
            item.ask(Random(0), [kind])
    shipped()
    for name in BUSY_TEMPLATES:
        get_template(name)
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            reverse("home")
    # A collection that walked all this would stall a request, and unshare the memory.
    gc.collect()
    gc.freeze()


def _keep_the_heap_small() -> None:
    """glibc would keep a heap for each thread, each as large as the last canvas drawn in it."""
    if platform.libc_ver()[0] == "glibc":
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_M_ARENA_MAX, 1)
        mallopt(_M_MMAP_THRESHOLD, 2**19)


@contextmanager
def pictures_being_drawn() -> Iterator[None]:
    """Fills the picture cache from a process of its own, in the time that nothing else wants."""
    if not any(undrawn(catalogue())):
        yield
        return
    painter = subprocess.Popen(
        [sys.executable, "-P", "-m", "sigtrainer.server.pictures", str(os.getpid())],
        stdin=subprocess.DEVNULL,
    )
    try:
        yield
    finally:
        with suppress(OSError):
            painter.kill()
        painter.wait()
