"""The offline copy's routes. The service worker is at the top, since its folder is its scope."""

from django.urls import path

from sigtrainer.offline import views

urlpatterns = [
    path("offline/", views.overview, name="offline"),
    path("offline/cards/", views.flashcards, name="flashcards"),
    path("offline/cards/<slug:chapter_id>/", views.deck, name="flashcard-deck"),
    path("offline/copy-<slug:name>.bin", views.bundle, name="bundle"),
    path("offline/icon-<int:size>.png", views.icon, name="app-icon"),
    path("manifest.webmanifest", views.manifest, name="manifest"),
    path("service-worker.js", views.service_worker, name="service-worker"),
]
