from django.urls import path

from quizzes.scenarios.endless import views

urlpatterns = [
    path("", views.drive, name="drive"),
    path("<uuid:run_id>/on/", views.onward, name="drive-on"),
]
