"""The routes under /exams/."""

from django.urls import URLPattern, include, path, re_path

from quizzes.exams.views import (
    editing,
    examining,
    overview,
    printing,
    recorded,
    reporting,
    rulings,
    sitting,
    watching,
)


def _printed(group: str) -> list[URLPattern]:
    return [
        re_path(rf"^print/{group}/$", printing.sheet, name="exam-sheet"),
        re_path(rf"^print/{group}/key/$", printing.sheet, {"template": "key"}, name="exam-key"),
        re_path(rf"^print/{group}/answers/$", recorded.enter, name="exam-enter"),
    ]


_exam = [
    path("", overview.exam, name="exam"),
    path("start/", sitting.start, name="exam-start"),
    path("edit/", editing.edit, name="exam-edit"),
    path("preview/", editing.preview, name="exam-preview"),
    path("change/", editing.change, name="exam-change"),
    path("delete/", editing.delete, name="exam-delete"),
    path("live/", reporting.live, name="exam-live"),
    path("results/", reporting.results, name="exam-results"),
    path("results/sheet/", reporting.results, {"template": "record"}, name="exam-record"),
    path("results.xlsx", reporting.workbook, name="exam-xlsx"),
    path("<slug:table>.csv", reporting.csv_table, name="exam-csv"),
    path("questions/", reporting.questions, name="exam-items"),
    path("questions/<int:asked_id>/", rulings.question, name="exam-item"),
    path("confusions/", reporting.confusions, name="exam-confusions"),
    path("print/", printing.papers, name="exam-print"),
    *_printed("(?P<group>[AB])"),
    *_printed("(?P<group>[AB][0-9]{1,2})"),  # papers that were drawn again
    path("oral/", examining.candidates, name="exam-oral"),
    path("oral/screen/", examining.screen, name="exam-oral-screen"),
]

_attempt = [
    path("<int:number>/", sitting.question, name="exam-question"),
    path("", sitting.attempt, name="exam-attempt"),
    path("<int:number>/flag/", sitting.flag, name="exam-flag"),
    path("<int:number>/batch/", sitting.batch, name="exam-batch"),
    path("<int:number>/scenario/", sitting.scenario, name="exam-scenario"),
    path("<int:number>/replay/", sitting.replay, name="exam-replay"),
    path("absence/", watching.absence, name="exam-absence"),
    path("clock/", sitting.clock, name="exam-clock"),
    path("hand-in/", sitting.hand_in, name="exam-hand-in"),
    path("oral/", examining.examine, name="exam-examine"),
    path("correct/", recorded.correct, name="exam-correct"),
    path("annul/", recorded.annul, name="exam-annul"),
]

urlpatterns = [
    path("attempts/<uuid:attempt_id>/", include(_attempt)),
    path("", overview.exams, name="exams"),
    path("new/<int:class_id>/", editing.new, name="exam-new"),
    path("new/<int:class_id>/oral/", editing.new, {"mode": "oral"}, name="exam-new-oral"),
    path("<int:exam_id>/", include(_exam)),
]
