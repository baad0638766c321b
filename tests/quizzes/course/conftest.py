import shutil
from pathlib import Path

import pytest

from quizzes.course import loader

SAMPLE = Path(__file__).parent / "sample"


@pytest.fixture
def sample(tmp_path, monkeypatch):
    """A copy of the sample course's folder, in place of the shipped one."""
    folder = shutil.copytree(SAMPLE, tmp_path / "course")
    monkeypatch.setattr(loader, "DATA", folder)
    loader.load_course.cache_clear()
    yield folder
    loader.load_course.cache_clear()
