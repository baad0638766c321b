from django.apps import AppConfig


class ClassesConfig(AppConfig):
    name = "quizzes.classes"

    def ready(self) -> None:
        from quizzes.classes import assignments
        from quizzes.scenarios import library

        library.HOLDERS.append(assignments.snapshots_in_use)
