from django.apps import AppConfig
from django.db.models.signals import pre_delete


class ExamsConfig(AppConfig):
    name = "quizzes.exams"

    def ready(self) -> None:
        from quizzes.classes import hooks
        from quizzes.exams import listing, scenarios

        hooks.DUE_SOURCES.append(listing.due_exams)
        hooks.CLASS_SECTIONS.append(listing.class_section)
        pre_delete.connect(scenarios.delete_runs, self.get_model("Exam"))
