"""A scenario with portable signs, and with a train that has an id, a kind and wagons."""

from pathlib import Path

from quizzes.scenarios import runner
from quizzes.scenarios.format import read_scenario

FILE = Path(__file__).parent / "scenario-portable-signs" / "cab.yaml"


def test_its_boards_keep_their_names_and_places_and_its_solution_passes(catalogue):
    script = read_scenario(FILE.read_bytes(), catalogue)
    boards = {
        n: (m.entry, m.direction, m.section, m.offset) for n, m in script.layout.markers.items()
    }
    assert boards == {
        "LV1a": ("lopar-lagano", "east", "L3", 1000),
        "LV1b": ("pocetak-lagane-voznje", "east", "L2", 500),
        "LV1c": ("opozivni-signal", "east", "L2", 700),
        "LV1d": ("lopar-lagano", "west", "L1", 500),
        "LV1e": ("pocetak-lagane-voznje", "west", "L2", 700),
        "LV1f": ("opozivni-signal", "west", "L2", 500),
        "LS1a": ("lopar-stoj", "east", "R", 1400),
        "LS1b": ("lopar-stoj", "west", "R", 1650),
        "LS1c": ("lopar-lagano", "east", "R", 400),
        "PZ1a": ("mjesto-rada-na-pruzi", "west", "T1", 100),
    }
    assert not runner.check(script)
