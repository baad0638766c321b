"""The routes under /scenarios/cab/."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
