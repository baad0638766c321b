"""Ways to pick an answer with no knowledge, and how far each beats chance.

`python -m tests.quizzes.questions.guessing` prints the gains for each kind of question and each
file of the written bank. With a file's name it lists that file's questions that give way.
"""

import re
import sys
from collections import defaultdict
from functools import cache
from random import Random

import yaml
from rapidfuzz import fuzz

from aspects.catalogue.loader import load_catalogue
from aspects.drawing import describe
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.written import DATA

LANGUAGES = ("hr", "en")
STEM = 5  # letters; enough to join the cases of a Croatian word


@cache
def stems(text):
    words = re.findall(r"\d+|[^\W\d]{3,}", text.casefold())
    return frozenset(word[:STEM] for word in words)


def shared_words(first, second):
    return len(stems(first) & stems(second)) / (len(stems(first) | stems(second)) or 1)


def likeness(texts, measure):
    return [round(sum(measure(text, other) for other in texts), 6) for text in texts]


def scores(prompt, texts):
    """For each way of guessing, a score for each option. The guess is the highest."""
    by_words = likeness(texts, shared_words)
    by_letters = likeness(texts, fuzz.ratio)
    return {
        "alike-words": by_words,
        "alike-letters": by_letters,
        "unlike-words": [-score for score in by_words],
        "unlike-letters": [-score for score in by_letters],
        "echo": [len(stems(prompt) & stems(text)) for text in texts],
        "longest": [len(text) for text in texts],
        "shortest": [-len(text) for text in texts],
    }


def gains(questions, language):
    """By how many percentage points each way beats chance. Ties are shared."""
    total = defaultdict(float)
    for question in questions:
        asked = [question.prompt, question.context]
        prompt = " ".join(part.say(language) for part in asked if part)
        options = [option.text or describe(option.picture.look) for option in question.options]
        key = int(question.keys[0][0])
        for way, scored in scores(prompt, [option.say(language) for option in options]).items():
            best = max(scored)
            total[way] += (scored[key] == best) / scored.count(best) - 1 / len(scored)
    return {way: 100 * gain / len(questions) for way, gain in total.items()}


def choices(items, kind, seeds):
    asked = (item.ask(Random(f"{item.id} {n}"), [kind]) for item in items for n in range(seeds))
    return [question for question in asked if question.mode == "choice"]


def bank_files():
    """The ids of each file's items."""
    return {
        path.stem: [f"rule:{row['id']}" for row in yaml.load(path.read_bytes(), yaml.CSafeLoader)]
        for path in sorted(DATA.glob("*.yaml"))
    }


def _written(syllabus, ids):
    items = [syllabus.items[item_id] for item_id in ids]
    return [question for item in items for question in choices([item], *item.makers, 8)]


def _print_gains(name, questions):
    for language in LANGUAGES if questions else ():
        row = "  ".join(f"{way} {gain:+3.0f}" for way, gain in gains(questions, language).items())
        print(f"{name:32} {language}  {row}")


def main(names):
    syllabus = syllabus_of(load_catalogue())
    for name, ids in bank_files().items():
        if not names or name.startswith(tuple(names)):
            _print_gains(name, _written(syllabus, ids))
        for item_id in ids if name.startswith(tuple(names)) else ():
            if questions := _written(syllabus, [item_id]):
                found = [
                    f"{language}:{way}"
                    for language in LANGUAGES
                    for way, gain in gains(questions, language).items()
                    if gain > 35
                ]
                print(f"  {item_id}  {' '.join(found)}")
    kinds = {kind for item in syllabus.items.values() for kind in item.makers}
    for kind in () if names else sorted(kinds):
        items = syllabus.select(kinds=[kind])
        _print_gains(kind, choices(items, kind, max(4, 300 // len(items))))


if __name__ == "__main__":
    main(sys.argv[1:])
