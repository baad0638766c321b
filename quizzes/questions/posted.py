"""Reads a response from the form that `{% question_form %}` draws."""

from django.http import QueryDict

from quizzes.questions.grading import LAMP_PLACES, cleaned
from quizzes.questions.question import Question, Response


def posted_values(data: QueryDict) -> list[str]:
    """What was entered, unchecked, so that a refused form can show it again."""
    lamps = [str(data[name]) for place in range(LAMP_PLACES) if (name := f"lamp-{place}") in data]
    return [*data.getlist("response"), *lamps]


def posted_response(question: Question, data: QueryDict) -> Response:
    """Raises BadResponse. The button named `pass` gives the empty response."""
    return () if "pass" in data else cleaned(question, posted_values(data))
