"""Filters for lists of exams."""

from collections.abc import Iterable

from django import template

from quizzes.exams.models import Exam

register = template.Library()


@register.filter
def archived(exams: Iterable[Exam]) -> list[Exam]:
    return [exam for exam in exams if exam.archived]
