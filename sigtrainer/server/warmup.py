"""What `serve` gets ready, so that a hall of candidates does not queue behind first uses."""

import gc
from functools import cache
from random import Random

from django.conf import settings
from django.template.loader import get_template
from django.urls import reverse
from django.utils import translation

from aspects.pictures.addresses import catalogued
from aspects.search.answers import answers_of
from aspects.search.index import index_of
from aspects.store import catalogue
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios.library import shipped

BUSY_TEMPLATES = ("base.html", "exams/paper.html", "exams/_questions.html", "questions/_form.html")


@cache
def warm_up() -> None:
    """Runs once in a process. A forked worker inherits the result; a spawned one builds its own."""
    source = catalogue()
    index_of(source).search("čl. 1")  # a citation has an index of its own
    answers_of(source)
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
