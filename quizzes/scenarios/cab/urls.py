"""The routes under /scenarios/cab/."""

from django.urls import path

from quizzes.scenarios.cab import choice, live, steps, views

urlpatterns = [
    path("<uuid:run_id>/live/", live.live, name="cab-live"),
    path("<uuid:run_id>/choose/", choice.choose, name="cab-choose"),
    path("<uuid:run_id>/step/", steps.step, name="cab-step"),
    path("<uuid:run_id>/", views.cab, name="cab-run"),
]
