"""The routes under /scenarios/."""

from django.urls import include, path

from quizzes.scenarios.views import choosing, debrief, panel

urlpatterns = [
    path("", choosing.overview, name="scenarios"),
    path("cab/", include("quizzes.scenarios.cab.urls")),
    path("drive/", include("quizzes.scenarios.endless.urls")),
    path("shunter/", include("quizzes.scenarios.shunter.urls")),
    path("builder/", include("quizzes.scenarios.builder.urls")),
    path("stations/", include("quizzes.scenarios.stations.urls")),
    path("free/<slug:station>/", choosing.free_play, name="scenario-free"),
    path("shared/<slug:token>/", choosing.shared, name="scenario-shared"),
    path("runs/<uuid:run_id>/", panel.panel, name="scenario-run"),
    path("runs/<uuid:run_id>/finish/", choosing.finish, name="scenario-finish"),
    path("runs/<uuid:run_id>/again/", choosing.again, name="scenario-again"),
    path("runs/<uuid:run_id>/debrief/", debrief.debrief, name="scenario-debrief"),
    path("<slug:key>/", choosing.scenario, name="scenario"),
]
