"""The routes under /scenarios/builder/."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
