"""The routes under /scenarios/builder/."""

from django.urls import path

from quizzes.scenarios.builder import (
    editing,
    home,
    page,
    publishing,
    recorder,
    recording,
    settings_views,
    views,
)

urlpatterns = [
    path("", home.home, name="builder"),
    path("example/", views.copy_example, name="builder-example"),
    path("<uuid:scenario_id>/", page.scenario_page, name="builder-scenario"),
    path("<uuid:scenario_id>/choose/", page.choose, name="builder-choose"),
    path("<uuid:scenario_id>/undo/", editing.undo, name="builder-undo"),
    path("<uuid:scenario_id>/basics/", editing.basics, name="builder-basics"),
    path("<uuid:scenario_id>/start/", editing.start, name="builder-start"),
    path("<uuid:scenario_id>/orders/", settings_views.orders, name="builder-orders"),
    path("<uuid:scenario_id>/station/", settings_views.take_station, name="builder-station"),
    path("<uuid:scenario_id>/items/<slug:group>/", editing.item, name="builder-item"),
    path("<uuid:scenario_id>/items/<slug:group>/remove/", editing.remove, name="builder-remove"),
    path("<uuid:scenario_id>/play/<slug:part>/", recording.play, name="builder-play"),
    path("<uuid:scenario_id>/take/<slug:part>/", recording.take, name="builder-take"),
    path("<uuid:scenario_id>/clear/<slug:part>/", recording.clear, name="builder-clear"),
    path("<uuid:scenario_id>/publish/", publishing.publish, name="builder-publish"),
    path("<uuid:scenario_id>/review/", publishing.review, name="builder-review"),
    path("recordings/<uuid:run_id>/", recorder.control, name="builder-recorder"),
    path("<uuid:scenario_id>/share/", publishing.share, name="builder-share"),
    path("<uuid:scenario_id>/duplicate/", views.duplicate, name="builder-duplicate"),
    path("<uuid:scenario_id>/export/", views.export, name="builder-export"),
    path("<uuid:scenario_id>/delete/", views.delete, name="builder-delete"),
]
