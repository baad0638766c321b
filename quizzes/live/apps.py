from django.apps import AppConfig
from django.db.models.signals import post_delete


class LiveConfig(AppConfig):
    name = "quizzes.live"

    def ready(self) -> None:
        from quizzes.classes import registry
        from quizzes.live import railways, ways_in
        from quizzes.live.questions import summaries
        from quizzes.live.rooms import end_rooms_of
        from quizzes.scenarios import library

        registry.CLASS_SECTIONS.insert(0, ways_in.class_section)
        registry.CLASS_SECTIONS.append(summaries.class_section)
        registry.PHOTO_HOLDERS.append(summaries.photos_in_use)
        registry.BEFORE_ARCHIVING.append(end_rooms_of)
        library.HOLDERS.append(railways.snapshots_in_use)
        post_delete.connect(railways.on_deletion, self.get_model("Participant"))
