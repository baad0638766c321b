"""The routes under /scenarios/cab/."""

from django.urls import path

from quizzes.scenarios.cab import views

urlpatterns = [path("<uuid:run_id>/", views.cab, name="cab-run")]
