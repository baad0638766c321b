import io
import re

from django.core.management import call_command

from aspects import interlocking as il
from quizzes.scenarios.coverage import roles_in
from tests.quizzes.scenarios.samples import ENTRY, QUESTION, script

BOARD = "kilometarska-i-hektometarska-oznaka"
MARKERS = f"""
markers:
  K: {{entry: {BOARD}, section: L2, offset: 100, direction: east}}
  W: {{entry: mjesto-rada-na-pruzi, section: L2, offset: 600, direction: east}}
  P: {{entry: podrucni-manevriranje-zabranjeno, section: L1, offset: 100, direction: east}}
"""
MARKED = ENTRY | {"station": None, "layout": il.station_source("lipa") + MARKERS}


def test_a_sign_that_demands_nothing_of_the_train_is_scenery():
    roles = roles_in(script(MARKED))
    assert roles["mjesto-rada-na-pruzi"] == roles["ogranicena-brzina-ocekuj-stoj"] == "obeyed"
    assert BOARD not in roles
    assert "podrucni-manevriranje-zabranjeno" not in roles  # 88(7): only for shunting


def test_a_questions_picture_counts_only_if_the_run_meets_that_sign():
    asked = [QUESTION | {"picture": picture} for picture in (BOARD, "mjesto-telefona")]
    roles = roles_in(script(MARKED, questions=asked))
    assert roles[BOARD] == "read"
    assert "mjesto-telefona" not in roles


def test_a_solution_that_fails_covers_nothing():
    assert roles_in(script(MARKED, solution=["route A E2", "wait 400"])) == {}


def test_at_least_120_entries_are_at_work_and_all_those_of_the_staff(catalogue):
    out = io.StringIO()
    call_command("coverage", "--scenarios", "--language", "en", stdout=out)
    *lines, total = out.getvalue().splitlines()
    listed = dict(line.split(": ") for line in lines)
    used = {entry for entry, where in listed.items() if where != "in no scenario"}
    assert list(listed) == list(catalogue.entries)
    assert total.endswith(f": {len(used)} of {len(catalogue.entries)}")
    assert len(used) >= 120
    assert listed["odbacaj"] == "kicking-wagons (given)"
    articles = "5[1-9]|60|21|88|89|90"  # the staff; shunting, area, weighbridge and hump signals
    wanted = {sign.id for sign in catalogue.signs if re.match(rf"({articles})\(", sign.refs[0])}
    assert len(wanted) == 25 + 10
    assert wanted <= used
