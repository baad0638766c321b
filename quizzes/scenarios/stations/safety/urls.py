"""The routes of a station's route table and safety check."""

from django.urls import path

from quizzes.scenarios.stations.safety import views

urlpatterns = [
    path("routes/", views.routes, name="station-routes"),
    path("routes/print/", views.printed_table, name="station-table"),
    path("safety/", views.status, name="station-safety"),
    path("safety/start/", views.start, name="station-safety-start"),
    path("safety/stop/", views.stop, name="station-safety-stop"),
    path("safety/replay/", views.replay, name="station-safety-replay"),
]
