import pytest

from tests.quizzes.live.railway.playing import Table, two_stations


@pytest.fixture(scope="session")
def script(catalogue):
    return two_stations(catalogue)


@pytest.fixture
def table(script):
    return Table(script)
