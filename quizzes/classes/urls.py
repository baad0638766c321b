"""The routes under /classes/."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
