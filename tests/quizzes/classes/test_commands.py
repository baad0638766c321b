import os
import subprocess
import sys

import pytest
from django.core.management import CommandError, call_command

from quizzes.classes.models import Classroom, OwnQuestion

FILES = {
    "import_roster": "Ime;Prezime\nĐuro;Šarić\n",
    "import_questions": "Pitanje;A;B;Točno;Slika\nŠto?;Đuro;Šarić;B;4\n",
}


@pytest.fixture
def run(tmp_path, capsys):
    def command(name, *flags):
        (tmp_path / "table.csv").write_bytes(FILES[name].encode("cp1250"))
        call_command(name, tmp_path / "table.csv", "--language=en", *flags)
        return capsys.readouterr().out

    return command


@pytest.mark.parametrize("name", FILES)
def test_a_dry_run_needs_nothing_but_the_file(tmp_path, name):
    (tmp_path / "table.csv").write_bytes(FILES[name].encode("utf-16"))
    environment = {key: value for key, value in os.environ.items() if key != "DATABASE_URL"} | {
        "SIGTRAINER_DATA": str(tmp_path / "data"),
        "DJANGO_SETTINGS_MODULE": "sigtrainer.settings",
        "PYTHONUTF8": "1",
    }
    command = [sys.executable, "-m", "django", name, tmp_path / "table.csv", "--dry-run"]
    done = subprocess.run(command, env=environment, capture_output=True, check=True)
    assert "Šarić" in done.stdout.decode()


def test_the_only_class_is_taken_and_the_printed_code_works(run, classroom, client):
    assert "duro.saric" in run("import_roster", "--dry-run")
    assert not classroom.members.exists()
    code = run("import_roster").splitlines()[0].split("\t")[5]
    assert "Đuro Šarić" in client.post("/classes/slip/", {"code": code}).text
    assert "already there: 1" in run("import_roster")


def test_one_of_several_classes_must_be_named(run, classroom, instructor):
    second = Classroom.objects.create(name="Drugi", instructor=instructor)
    with pytest.raises(CommandError, match=f"--class {second.pk}  .Drugi"):
        run("import_roster")
    with pytest.raises(CommandError, match="No such class"):
        run("import_roster", "--class=Treći", "--dry-run")
    run("import_roster", "--class=drugi")
    assert (classroom.members.count(), second.members.count()) == (0, 1)


def test_questions_go_to_the_only_or_the_named_instructor(run, make_user):
    make_user("polaznik")
    with pytest.raises(CommandError, match="No such instructor"):
        run("import_questions")
    make_user("prvi", "administrator")
    run("import_questions", "--dry-run")
    assert not OwnQuestion.objects.exists()
    run("import_questions")
    make_user("drugi", "instructor")
    with pytest.raises(CommandError, match="--owner drugi"):
        run("import_questions")
    run("import_questions", "--owner=drugi")
    authors = OwnQuestion.objects.values_list("author__username", flat=True)
    assert list(authors) == ["prvi", "drugi"]


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(CommandError, match=r"nema\.csv"):
        call_command("import_roster", tmp_path / "nema.csv")
