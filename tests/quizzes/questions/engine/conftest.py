from random import Random

import pytest

from quizzes.questions.engine.source import engine_items

SEEDS = 40


@pytest.fixture(scope="session")
def engine_questions(catalogue):
    """By kind."""
    found = {}
    for item in engine_items(catalogue):
        for seed in range(SEEDS):
            question = item.ask(Random(f"{item.id} {seed}"))
            found.setdefault(question.kind, []).append(question)
    return found
