"""The routes under /records/."""

from django.urls import path

from quizzes.records.views import confirmation, due, people

urlpatterns = [
    path("", due.listing, name="records-due"),
    path("due.csv", due.export, {"ending": "csv"}, name="records-due-csv"),
    path("due.xlsx", due.export, {"ending": "xlsx"}, name="records-due-xlsx"),
    path("mine/", people.own_record, name="record-own"),
    path("people/", people.listing, name="records-people"),
    path("people/<int:user_id>/", people.record, name="record"),
    path("people/<int:user_id>/edit/", people.correct, name="record-edit"),
    path("former/<int:former_id>/", people.record, name="record-former"),
    path("confirmations/<uuid:attempt_id>/", confirmation.page, name="record-confirmation"),
]
