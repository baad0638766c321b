from django.apps import AppConfig


class ScenariosConfig(AppConfig):
    name = "quizzes.scenarios"

    def ready(self) -> None:
        from quizzes.practice.learners import merged
        from quizzes.scenarios.endless.schedule import feed_schedule
        from quizzes.scenarios.runs import adopt_runs, ended

        merged.connect(adopt_runs)
        ended.connect(feed_schedule)
