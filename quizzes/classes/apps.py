from django.apps import AppConfig


class ClassesConfig(AppConfig):
    name = "quizzes.classes"

    def ready(self) -> None:
        from quizzes.classes import assignments, registry, study_sets
        from quizzes.scenarios import library

        library.HOLDERS.append(assignments.snapshots_in_use)
        registry.DUE_SOURCES.append(study_sets.due_sets)
        registry.CLASS_SECTIONS.append(study_sets.class_section)
