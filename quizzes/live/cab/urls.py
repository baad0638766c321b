"""The cab's routes, under /live/rooms/ROOM/."""

from django.urls import path
from django.views.decorators.http import require_POST

from quizzes.access import instructor_required
from quizzes.live.cab import views

LEADING = {"leading": True}
lead_step = require_POST(instructor_required(views.step))

urlpatterns = [
    path("cab/", views.cab, name="live-cab"),
    path("cab/step/", views.step, name="live-cab-step"),
    path("lead/cab/", instructor_required(views.cab), LEADING, name="live-lead-cab"),
    path("lead/cab/step/", lead_step, LEADING, name="live-lead-cab-step"),
]
