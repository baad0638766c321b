"""The routes under /classes/."""

from django.urls import include, path, re_path

from quizzes.classes.views import (
    assigning,
    classrooms,
    importing,
    instructors,
    photos,
    questions,
    signing_in,
    study_sets,
)

of_class = [
    path("", classrooms.classroom, name="class"),
    path("settings/", classrooms.change, name="class-settings"),
    path("code/", classrooms.renew_code, name="class-code"),
    path("delete/", classrooms.delete, name="class-delete"),
    path("archive/", classrooms.put_in_archive, name="class-archive"),
    path("restore/", classrooms.restore, name="class-restore"),
    path("instructors/", instructors.listing, name="class-instructors"),
    path("instructors/add/", instructors.add, name="class-instructor-add"),
    path("instructors/<int:user_id>/remove/", instructors.remove, name="class-instructor-remove"),
    path("hand-over/", instructors.hand_over, name="class-hand-over"),
    path("new-lead/", instructors.appoint_lead, name="class-new-lead"),
    path("leave/", classrooms.leave, name="class-leave"),
    path("roster/", importing.roster, name="class-roster"),
    path("slips/", signing_in.sheet, name="class-slips"),
    path("members/new/", importing.add_trainee, name="member-new"),
    path("members/<int:member_id>/remove/", classrooms.remove, name="member-remove"),
    path("members/<int:member_id>/reset/", signing_in.reset, name="member-reset"),
    path("sets/new/", study_sets.create, name="study-set-new"),
    path("sets/<int:set_id>/", study_sets.study_set, name="study-set"),
    path("sets/<int:set_id>/edit/", study_sets.edit, name="study-set-edit"),
    path("sets/<int:set_id>/delete/", study_sets.delete, name="study-set-delete"),
    path("assign/lesson/", assigning.create, {"kind": "lesson"}, name="assign-lesson"),
    path("assign/chapter/", assigning.create, {"kind": "chapter"}, name="assign-chapter"),
    path("assign/scenario/", assigning.create, {"kind": "scenario"}, name="assign-scenario"),
    path("assignments/<int:assignment_id>/", assigning.assignment, name="assignment"),
    path("assignments/<int:assignment_id>/start/", assigning.start, name="assignment-start"),
    path("assignments/<int:assignment_id>/run/", assigning.scenario, name="assignment-run"),
    path(
        "assignments/<int:assignment_id>/tries/<uuid:run_id>/",
        assigning.replay,
        name="assignment-try",
    ),
    path("assignments/<int:assignment_id>/delete/", assigning.delete, name="assignment-delete"),
]

of_questions = [
    path("", questions.listing, name="own-questions"),
    path("new/", questions.edit, name="own-question-new"),
    path("import/", importing.questions, name="own-questions-import"),
    path("moodle.xml", questions.export, name="own-questions-export"),
    path("pictures/", questions.picker, name="own-question-pictures"),
    path("delete/", questions.delete_found, name="own-questions-delete"),
    path("<int:question_id>/", questions.preview, name="own-question"),
    path("<int:question_id>/edit/", questions.edit, name="own-question-edit"),
    path("<int:question_id>/delete/", questions.delete, name="own-question-delete"),
]

urlpatterns = [
    path("", classrooms.overview, name="classes"),
    path("new/", classrooms.create, name="class-new"),
    path("join/", classrooms.join, name="class-join"),
    path("slip/", signing_in.use, name="slip"),
    path("templates/<slug:subject>.<slug:ending>", importing.blank, name="import-template"),
    re_path(r"^photos/(?P<digest>[0-9a-f]{64})\.jpg$", photos.photo, name="question-photo"),
    path("questions/", include(of_questions)),
    path("<int:class_id>/", include(of_class)),
]
