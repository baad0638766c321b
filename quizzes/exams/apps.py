from django.apps import AppConfig
from django.db.models.signals import pre_delete


class ExamsConfig(AppConfig):
    name = "quizzes.exams"

    def ready(self) -> None:
        from quizzes.classes import registry
        from quizzes.classes.models import Membership
        from quizzes.exams import (
            class_hooks,
            closed_book,
            listing,
            own_material,
            retention,
            scenarios,
        )
        from quizzes.scenarios import library

        registry.DUE_SOURCES.append(listing.due_exams)
        registry.CLASS_SECTIONS.append(listing.class_section)
        registry.RESULT_CHECKS.append(class_hooks.has_results)
        registry.BEFORE_ARCHIVING.append(class_hooks.close_exams)
        registry.BEFORE_INSTRUCTOR_LEAVES.append(class_hooks.keep_own_questions)
        registry.EXAM_ITEMS.append(own_material.items_to_be_asked)
        registry.PHOTO_CHECKS.append(own_material.shows_photo)
        registry.PHOTO_HOLDERS.append(own_material.photos_in_use)
        library.SOLUTION_CHECKS.append(closed_book.withholds_solution)
        library.HOLDERS.append(scenarios.snapshots_in_use)
        pre_delete.connect(retention.hand_in_on_leaving, Membership)
