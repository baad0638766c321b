"""The routes under /course/, and the course's API."""

from django.urls import include, path

from quizzes.course.views import overview, player, projector, unit_tests

pages = [
    path("", overview.course, name="course"),
    path("lessons/<slug:lesson_id>/", player.opening, name="lesson"),
    path("lessons/<slug:lesson_id>/<int:number>/", player.screen, name="lesson-screen"),
    path("lessons/<slug:lesson_id>/end/", player.end, name="lesson-end"),
    path("lessons/<slug:lesson_id>/projector/", projector.lesson_slides, name="lesson-projector"),
    path("units/<slug:unit_id>/test/", unit_tests.start, name="unit-test-start"),
    path("tests/<uuid:round_id>/", unit_tests.sitting, name="unit-test"),
    path("projector/", projector.picker, name="projector"),
    path("projector/signs/", projector.sign_slides, name="projector-signs"),
]

urlpatterns = [
    path("course/", include(pages)),
    path("api/v1/course/", overview.api, name="api-course"),
]
