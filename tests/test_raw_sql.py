"""Outside backups and migrations, raw SQL stays only where correctness needs it."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
MAX_PLACES = 8
RAW = re.compile(r"\.(execute|executemany|executescript|raw|extra)\(|\bRawSQL\(")


def test_raw_sql_is_rare():
    places = [
        f"{path.relative_to(ROOT).as_posix()}:{number}"
        for package in ("aspects", "quizzes", "sigtrainer")
        for path in (ROOT / package).rglob("*.py")
        if not {"backups", "migrations"} & set(path.relative_to(ROOT).parts)
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
        if RAW.search(line)
    ]
    assert any(place.startswith("quizzes/exams/answers.py") for place in places)
    assert len(places) <= MAX_PLACES, places
