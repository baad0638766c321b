"""A scenario's questions, in the form in which every other question is asked."""

from random import Random

from quizzes.questions.question import Option, Question, worded
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner.state import RunState


def question_of(script: Script, state: RunState) -> Question | None:
    """The question that waits for an answer, with its options in this run's own order."""
    key = state.asking
    if key is None:
        return None
    entry = script.file.questions[int(key.partition(".")[2]) - 1]
    options = [*entry.right, *entry.wrong]
    order = Random(f"{state.seed} {key}").sample(range(len(options)), len(options))
    return Question(
        mode="choice" if len(entry.right) == 1 else "multi",
        prompt=worded(entry.prompt.text),
        picture=script.pictures.get(key),
        options=tuple(Option(text=worded(options[index].text)) for index in order),
        keys=(tuple(str(at) for at, index in enumerate(order) if index < len(entry.right)),),
        explanation=worded(entry.explanation.text) if entry.explanation else None,
        citation=worded(entry.rule) if entry.rule else None,
        kind="scenario",
        item=key,
    )
