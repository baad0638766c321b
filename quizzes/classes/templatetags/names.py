"""A person's name with what tells them from a namesake."""

from django import template

from quizzes.classes.names import full_label

register = template.Library()
register.filter(full_label)
