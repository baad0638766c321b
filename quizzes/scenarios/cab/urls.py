"""The routes under /scenarios/cab/."""

from django.urls import path

from quizzes.scenarios.cab import steps, views

urlpatterns = [
    path("<uuid:run_id>/step/", steps.step, name="cab-step"),
    path("<uuid:run_id>/", views.cab, name="cab-run"),
]
