"""The routes under /scenarios/shunter/."""

from django.urls import path

from quizzes.scenarios.shunter import views

urlpatterns = [path("<uuid:run_id>/", views.shunter, name="shunter-run")]
