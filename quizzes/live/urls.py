"""The routes under /live/. Each activity includes its own."""

from django.urls import include, path

from quizzes.live.debrief.views import debrief
from quizzes.live.views import joining, leading

urlpatterns = [
    path("", joining.join, name="live"),
    path("rooms/", leading.open_room, name="live-open"),
    path("rooms/<uuid:room_id>/", joining.phone, name="live-room"),
    path("rooms/<uuid:room_id>/leave/", joining.leave, name="live-leave"),
    path("rooms/<uuid:room_id>/lead/", leading.lead, name="live-lead"),
    path("rooms/<uuid:room_id>/projector/", leading.projector, name="live-projector"),
    path("rooms/<uuid:room_id>/people/", leading.room_people, name="live-people"),
    path("rooms/<uuid:room_id>/door/", leading.door, name="live-door"),
    path("rooms/<uuid:room_id>/admit/", leading.admit, name="live-admit"),
    path("rooms/<uuid:room_id>/remove/", leading.remove, name="live-remove"),
    path("rooms/<uuid:room_id>/lobby/", leading.to_lobby, name="live-lobby"),
    path("rooms/<uuid:room_id>/end/", leading.end, name="live-end"),
    path("", include("quizzes.live.questions.urls")),
    path("rooms/<uuid:room_id>/debriefs/<uuid:railway_id>/", debrief, name="live-debrief"),
    path("rooms/<uuid:room_id>/railway/", include("quizzes.live.desk.urls")),
    path("rooms/<uuid:room_id>/", include("quizzes.live.cab.urls")),
]
