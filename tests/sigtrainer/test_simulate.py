import io
import json
import subprocess
import sys

import pytest

from aspects.interlocking import station_source
from sigtrainer.cli import main


@pytest.fixture
def simulate(capsys, monkeypatch):
    def call(script, *arguments):
        data = script if isinstance(script, bytes) else script.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        status = main(["simulate", *map(str, arguments)])
        return status, *capsys.readouterr()

    return call


def test_one_line_of_json_for_each_command(simulate):
    script = "# a comment\n\nroute A G1\nwait 30  # settle\nswitch 1 reverse\n"
    status, out, _ = simulate(script, "javor", "--json")
    _, settled, refused = map(json.loads, out.splitlines())
    assert status == 0
    expected = {"code": "5", "name": "Ograničena brzina, očekuj Stoj", "dark": False, "speed": 30}
    assert settled["signals"]["A"].items() >= expected.items()
    assert settled["switches"] == {"1": "normal", "2": "normal", "I1": "on"}
    assert refused["accepted"] is False
    assert [(reason["element"], reason["rule"]) for reason in refused["reasons"]] == [("1", None)]


def test_slovenian_aspects_have_names_and_no_code(simulate):
    signal = json.loads(simulate("fail A red", "sezana", "--json")[1])["signals"]["A"]
    assert (signal["code"], signal["name"]) == (None, "Stoj (rezervna luč)")


def test_readable_output_is_croatian_unless_asked(simulate):
    script = "occupy T2\nroute A E2\nroute D1 L"
    croatian = simulate(script, "lipa")[1]
    assert "ODBIJENO\n  - Odsjek T2 je zauzet. [Tehnički pravilnik 24(1)]" in croatian
    assert "[training assumption]" in simulate(script, "lipa", "--language", "en")[1]


def test_readable_output_shows_what_changed_and_why(simulate):
    out = simulate("route A E2", "lipa", "--language", "en", "--explain")[1]
    changes = out.partition("> route A E2: accepted")[2]
    assert "A: »Oprezno, očekuj Stoj« (3)" in changes
    assert "Be ready to stop before signal E2." in changes
    assert "D1:" not in changes


def test_a_line_that_is_not_understood_ends_the_run(simulate):
    status, out, err = simulate("wait 1\n\nrut A E1\nwait 1", "lipa", "--json")
    assert (status, len(out.splitlines())) == (2, 1)
    assert err.startswith("redak 3: Nema naredbe »rut«.")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_script_saved_on_windows(simulate, tmp_path, encoding):
    data = "arrive Č1 L\r\nwait 5\r\n".encode(encoding)
    (tmp_path / "script").write_bytes(data)
    piped = simulate(data, "lipa", "--json")
    assert piped == simulate("", "lipa", "--json", tmp_path / "script")
    assert list(json.loads(piped[1].splitlines()[1])["trains"]) == ["Č1"]


def test_a_bad_layout_file_names_the_file_line_and_element(simulate, tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text(station_source("lipa").replace("[L1, SA]", "[L1, X]"), encoding="utf-8")
    status, _, err = simulate("", path, "--language", "en")
    assert (status, err) == (2, f"{path}: line 32, A: There is no section X.\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lippa"], "Built in: grab, hrast, ilirska-bistrica"),
        (["missing.yaml"], "missing.yaml: no such file"),
        (["lipa", "missing.txt"], "missing.txt: no such file"),
        (["lipa", "--load", __file__], "not a saved state"),
    ],
)
def test_what_cannot_be_opened(simulate, arguments, message):
    status, _, err = simulate("", *arguments, "--language", "en")
    assert status == 2
    assert message in err


def test_a_saved_run_continues(simulate, tmp_path):
    first, second = "arrive X L\nroute A R via T1\nwait 100\n", "wait 70\n"
    simulate(first, "lipa", "--save", tmp_path / "state.json")
    continued = simulate(second, "lipa", "--json", "--load", tmp_path / "state.json")[1]
    assert simulate(first + second, "lipa", "--json")[1].endswith(continued)


def test_it_runs_without_django():
    code = "from sigtrainer.cli import main; import sys; main(); sys.exit('django' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", code, "simulate", "lipa", "--json"],
        input=b"wait 0",
        capture_output=True,
    )
    assert done.returncode == 0
    assert json.loads(done.stdout)["accepted"] is True
