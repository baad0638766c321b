"""The routes under /scenarios/stations/."""

from django.urls import include, path

from quizzes.scenarios.stations import advanced, drawing, starting, views

urlpatterns = [
    path("", starting.home, name="stations"),
    path("new/", starting.new, name="station-new"),
    path("<uuid:station_id>/", views.station, name="station"),
    path("<uuid:station_id>/edit/", drawing.edit, name="station-edit"),
    path("<uuid:station_id>/advanced/", advanced.edit, name="station-advanced"),
    path("<uuid:station_id>/sketch/", views.sketch, name="station-sketch"),
    path("<uuid:station_id>/share/", views.share, name="station-share"),
    path("<uuid:station_id>/copy/", starting.copy, name="station-copy"),
    path("<uuid:station_id>/file/", views.download, name="station-download"),
    path("<uuid:station_id>/play/", views.play, name="station-play"),
    path("<uuid:station_id>/delete/", views.delete, name="station-delete"),
    path("<uuid:station_id>/", include("quizzes.scenarios.stations.safety.urls")),
]
