from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class PracticeConfig(AppConfig):
    name = "quizzes.practice"

    def ready(self) -> None:
        from quizzes.practice.learners import adopt_guest

        user_logged_in.connect(adopt_guest)
