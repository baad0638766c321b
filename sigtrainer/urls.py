"""The site's top-level routes."""

from django.urls import include, path

from sigtrainer.web import errors, home

urlpatterns = [
    path("", home.home, name="home"),
    path("", include("aspects.urls")),
    path("", include("sigtrainer.offline.urls")),
    path("", include("quizzes.course.urls")),
    path("practice/", include("quizzes.practice.urls")),
    path("scenarios/", include("quizzes.scenarios.urls")),
    path("classes/", include("quizzes.classes.urls")),
    path("exams/", include("quizzes.exams.urls")),
    path("records/", include("quizzes.records.urls")),
    path("live/", include("quizzes.live.urls")),
    path("account/", include("sigtrainer.accounts.urls")),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
