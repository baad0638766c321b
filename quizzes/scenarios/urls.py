"""The routes under /scenarios/."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
