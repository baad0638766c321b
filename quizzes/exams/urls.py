"""The routes under /exams/."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
