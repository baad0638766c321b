"""The offline copy's routes. The service worker is at the top, since its folder is its scope."""

from django.urls import path

from sigtrainer.offline import study_views, views

urlpatterns = [
    path("offline/", views.overview, name="offline"),
    path("offline/cards/", views.flashcards, name="flashcards"),
    path("offline/cards/<slug:chapter_id>/", views.deck, name="flashcard-deck"),
    path("offline/study/", study_views.overview, name="offline-study"),
    path("offline/lessons/<slug:lesson_id>/", study_views.lesson, name="offline-lesson"),
    path("offline/reviews/", study_views.reviews, name="offline-reviews"),
    path("offline/pack.json", study_views.pack, name="offline-pack"),
    path("offline/outbox.json", study_views.outbox, name="offline-outbox"),
    path("offline/copy-<slug:name>.bin", views.bundle, name="bundle"),
    path("offline/icon-<int:size>.png", views.icon, name="app-icon"),
    path("manifest.webmanifest", views.manifest, name="manifest"),
    path("service-worker.js", views.service_worker, name="service-worker"),
]
