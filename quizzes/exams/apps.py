from django.apps import AppConfig


class ExamsConfig(AppConfig):
    name = "quizzes.exams"

    def ready(self) -> None:
        from quizzes.classes import hooks
        from quizzes.exams import listing

        hooks.DUE_SOURCES.append(listing.due_exams)
        hooks.CLASS_SECTIONS.append(listing.class_section)
