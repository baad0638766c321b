from quizzes.exams.blueprint import Task


def offered(user_id: int) -> dict[str, Task]:
    return {}
