from django.urls import include, path

from quizzes.live.questions.views import instructor, participant, summaries

in_a_room = [
    path("ask/<slug:source>/", instructor.choose, name="live-ask"),
    path("move/", instructor.move, name="live-move"),
    path("names/", instructor.names, name="live-names"),
    path("again/", instructor.again, name="live-again"),
    path("answer/", participant.answer, name="live-answer"),
]

urlpatterns = [
    path("rooms/<uuid:room_id>/questions/", include(in_a_room)),
    path("lessons/<slug:lesson_id>/", instructor.from_lesson, name="live-lesson"),
    path("photos/<uuid:slide_id>/", participant.photo, name="live-photo"),
    path("summaries/", summaries.summaries, name="live-summaries"),
    path("summaries/<int:quiz_id>/", summaries.summary, name="live-summary"),
    path("summaries/<int:quiz_id>/delete/", summaries.delete, name="live-summary-delete"),
]
