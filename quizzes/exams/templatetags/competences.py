"""The competences that an exam's form suggests."""

from django import template

from quizzes.exams.competences import names_in_use

register = template.Library()
register.filter("competences", names_in_use)
