"""The routes under /scenarios/stations/."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
