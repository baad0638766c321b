"""The routes under /scenarios/stations/."""

from django.urls import path

from quizzes.scenarios.stations import views

urlpatterns = [
    path("", views.home, name="stations"),
    path("new/", views.new, name="station-new"),
    path("<uuid:station_id>/", views.edit, name="station"),
    path("<uuid:station_id>/file/", views.download, name="station-download"),
    path("<uuid:station_id>/play/", views.play, name="station-play"),
    path("<uuid:station_id>/delete/", views.delete, name="station-delete"),
]
