from django.apps import AppConfig


class ScenariosConfig(AppConfig):
    name = "quizzes.scenarios"

    def ready(self) -> None:
        from quizzes.practice.learners import merged
        from quizzes.scenarios.runs import adopt_runs

        merged.connect(adopt_runs)
