"""A railway's pages, under its room's address."""

from django.urls import path

from quizzes.live.desk import starting, views

urlpatterns = [
    path("desk/", views.desk, name="live-desk"),
    path("control/", views.control, name="live-control"),
    path("projector/", views.projector, name="live-railway-projector"),
    path("choose/", starting.choose, name="live-railway-choose"),
    path("trains/", starting.trains, name="live-railway-trains"),
    path("again/", starting.again, name="live-railway-again"),
]
