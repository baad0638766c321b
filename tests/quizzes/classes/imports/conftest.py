"""`samples/` holds files that were once read wrongly. LibreOffice 7.4 saved most ODS and XLS."""

from pathlib import Path

import pytest

from quizzes.classes.imports.questions import plan_questions, read_questions
from quizzes.classes.imports.roster import plan_roster, read_roster

SAMPLES = Path(__file__).parent / "samples"


@pytest.fixture
def sample():
    return lambda name: (SAMPLES / name).read_bytes()


@pytest.fixture
def questions(catalogue):
    def planned(content):
        content = content.encode() if isinstance(content, str) else content
        return plan_questions(read_questions(content), catalogue, None)

    return planned


@pytest.fixture
def roster():
    def planned(content):
        content = content.encode() if isinstance(content, str) else content
        return plan_roster(read_roster(content), None)

    return planned
