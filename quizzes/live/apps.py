from django.apps import AppConfig


class LiveConfig(AppConfig):
    name = "quizzes.live"

    def ready(self) -> None:
        from quizzes.classes import registry
        from quizzes.live import ways_in
        from quizzes.live.rooms import end_rooms_of

        registry.CLASS_SECTIONS.insert(0, ways_in.class_section)
        registry.BEFORE_ARCHIVING.append(end_rooms_of)
