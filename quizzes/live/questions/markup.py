"""A slide's HTML. It is drawn once for each language and response, however many phones show it."""

from collections.abc import Callable
from hashlib import sha256
from typing import Any

from django.core.cache import cache
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from aspects.store import catalogue
from quizzes.course.templatetags.course import teaching
from quizzes.live.models import Slide
from quizzes.live.questions.spreads import label_of
from quizzes.questions.mistakes import compared
from quizzes.questions.question import Response
from quizzes.questions.templatetags.questions import question_form, question_review

KEPT_SECONDS = 600

Context = dict[str, Any]


def lesson_screen(slide: Slide) -> SafeString:
    return _drawn(slide, "course/_teaching.html", lambda: teaching(slide.screen))


def form(slide: Slide) -> SafeString:
    """Return the question with its inputs."""
    return _drawn(slide, "questions/_form.html", lambda: question_form(slide.question, slide.pk))


def poster(slide: Slide) -> SafeString:
    """Return the question to be read from afar, with nothing of its key."""
    return _drawn(slide, "live/questions/_poster.html", lambda: _shown(slide))


def receipt(slide: Slide, response: Response) -> SafeString:
    """Return the question with somebody's answer, and no word on whether it is right."""

    def context() -> Context:
        question = slide.question
        if question.mode == "order":
            places = sorted(range(len(response)), key=lambda place: int(response[place]))
        else:
            places = [int(place) for place in response] if question.options else []
        spelled = response and question.mode in ("lamps", "number")
        return _shown(slide) | {
            "chosen": [question.options[place] for place in places],
            "label": label_of(question, response) if spelled else None,
            "response": response,
        }

    return _drawn(slide, "live/questions/_receipt.html", context, response)


def review(slide: Slide, response: Response) -> SafeString:
    """Return the question with somebody's answer, the key and the reason."""

    def context() -> Context:
        return question_review(slide.question, slide.pk, response)

    return _drawn(slide, "questions/_review.html", context, response)


def spread(slide: Slide) -> SafeString:
    """Return a closed question with how the room answered, the key and the reason."""

    def context() -> Context:
        question = slide.question
        result = slide.spread
        return _shown(slide) | {
            "spread": result,
            "rows": [
                (share, None if share.place is None else question.options[share.place])
                for share in result.shares
            ],
            "comparison": compared(catalogue(), question, result.commonest_mistake),
        }

    return _drawn(slide, "live/questions/_spread.html", context)


def _shown(slide: Slide) -> Context:
    question = slide.question
    pictures = any(option.picture for option in question.options)
    return {"question": question, "disguise": str(slide.pk), "pictures": pictures}


def _drawn(
    slide: Slide, template: str, context: Callable[[], Context], response: Response = ()
) -> SafeString:
    facts = repr((slide.pk, template, get_language(), response))
    key = f"live-slide:{sha256(facts.encode()).hexdigest()}"
    html = cache.get(key)
    if html is None:
        photo = {"photo_url": reverse("live-photo", args=[slide.pk])}
        html = render_to_string(template, context() | photo)
        cache.set(key, html, KEPT_SECONDS)
    return SafeString(html)
