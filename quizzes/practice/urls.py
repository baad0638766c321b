"""The routes under /practice/."""

from django.urls import path

from quizzes.practice.views import own, sitting, starting

urlpatterns = [
    path("", starting.overview, name="practice"),
    path("<uuid:round_id>/<int:number>/", sitting.question, name="practice-question"),
    path("<uuid:round_id>/", sitting.resume, name="practice-round"),
    path("<uuid:round_id>/summary/", sitting.summary, name="practice-summary"),
    path("<uuid:round_id>/hand-in/", sitting.hand_in, name="practice-hand-in"),
    path("<uuid:round_id>/retry/", sitting.retry, name="practice-retry"),
    path("start/", own.start, name="practice-start"),
    path("study/", starting.study, name="practice-study"),
    path("drill/", starting.drill, name="practice-drill"),
    path("oral/", starting.oral, name="practice-oral"),
    path("mock/", starting.mock, name="practice-mock"),
    path("progress/", own.progress, name="practice-progress"),
    path("settings/", own.study_settings, name="practice-settings"),
    path("anki/", own.anki, name="practice-anki"),
]
