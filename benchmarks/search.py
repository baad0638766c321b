"""How often the search answers a trainee's question in its first three results.

The questions are model-written, from the regulation alone. A line of their files holds a question,
a tab, and the paragraphs that answer it. Tune on tune.tsv only, or held-out.tsv measures nothing.
"""

import sys
from pathlib import Path

from aspects.catalogue.loader import load_catalogue
from aspects.search.answers import Answers, answers_of

QUESTIONS = Path(__file__).with_name("questions")
GOAL_SHARE = 0.9


def read_questions(name: str) -> dict[str, set[str]]:
    """Return each question of a set, with the paragraphs that answer it."""
    lines = (QUESTIONS / f"{name}.tsv").read_text("utf-8").splitlines()
    return {question: set(refs.split()) for question, refs in (line.split("\t") for line in lines)}


def count_answered(answers: Answers, questions: dict[str, set[str]], within: int) -> int:
    """Return for how many questions one of the first results cites an answering paragraph."""
    return sum(
        any(refs.intersection(result.refs) for result in answers.search(question)[:within])
        for question, refs in questions.items()
    )


def main() -> int:
    answers = answers_of(load_catalogue())
    shares = {}
    for name in ("tune", "held-out"):
        questions = read_questions(name)
        first, three, ten = (count_answered(answers, questions, within) for within in (1, 3, 10))
        shares[name] = three / len(questions)
        print(
            f"  {name:<9} of {len(questions)} questions, {three} are answered in the first three "
            f"({shares[name]:.0%}; goal: {GOAL_SHARE:.0%}), {first} by the first, {ten} in ten"
        )
    return 0 if shares["held-out"] >= GOAL_SHARE else 1


if __name__ == "__main__":
    sys.exit(main())
