from django.apps import AppConfig


class CourseConfig(AppConfig):
    name = "quizzes.course"

    def ready(self) -> None:
        from quizzes.course.progress import adopt_visits
        from quizzes.practice.learners import merged

        merged.connect(adopt_visits)
