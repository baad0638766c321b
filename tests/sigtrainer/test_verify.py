import json
import subprocess
import sys

import pytest

from aspects.interlocking import station_source
from sigtrainer.cli import main
from tests.aspects.interlocking.verification import sabotage

QUICK = ("--trains", "0", "--faults", "0")
NO_FLANK = station_source("javor") + "routes: [{start: A, target: E1, flank: {}}]\n"


@pytest.fixture
def call(capsys):
    def call(*arguments):
        return main([*map(str, arguments)]), *capsys.readouterr()

    return call


def test_a_safe_layout_gets_its_number_of_states_and_status_0(call):
    status, out, err = call("verify", "sezana", *QUICK, "--language", "en")
    report = json.loads(call("verify", "sezana", *QUICK, "--json")[1])
    assert (status, report["verdict"], report["violation"]) == (0, "safe", None)
    assert f"SAFE. All {report['states']:,} reachable states" in out
    assert out.count("\n  - no ") == 4
    assert "states: " in err


def test_croatian_unless_asked_and_no_progress_when_quiet(call):
    _, out, err = call("verify", "sezana", *QUICK, "--quiet")
    assert "SIGURNO. Pretražena su sva dostižna stanja" in out
    assert err == ""


def test_a_search_cut_short_says_so_with_status_3(call):
    status, out, _ = call("verify", "sezana", "--max-states", 100, "--language", "en")
    assert status == 3
    assert "INCOMPLETE. A bound cut the search short" in out
    assert "--max-states 100" in out
    assert "SAFE" not in out


def test_a_search_in_parts_is_a_bounded_one(call):
    status, out, _ = call("verify", "sezana", *QUICK, "--no-whole", "--json")
    report = json.loads(out)
    assert (status, report["verdict"], report["bounds"]) == (3, "bounded", ["parts"])
    assert report["parts"] == 4 + 6  # Sežana's four routes all meet at switch 2.


@pytest.mark.parametrize("language", ["hr", "en"])
def test_simulate_replays_the_whole_output_of_a_counterexample(tmp_path, language):
    def sigtrainer(*arguments, given=None):
        program = "import sys; from sigtrainer.cli import main; sys.exit(main())"
        command = [sys.executable, "-c", program, *arguments, str(layout)]
        return subprocess.run(command, input=given, capture_output=True, check=False)

    layout = tmp_path / "javor.yaml"
    layout.write_text(NO_FLANK, encoding="utf-8")
    found = sigtrainer("verify", *QUICK, "--language", language)
    assert found.returncode == 1
    assert "(I1). [Tehnički pravilnik 24(1)]" in found.stdout.decode()
    replayed = sigtrainer("simulate", "--json", given=found.stdout)
    lines = [json.loads(line) for line in replayed.stdout.splitlines()]
    assert replayed.returncode == 0
    assert all(line["accepted"] for line in lines)
    assert lines[-1]["signals"]["G1"]["name"] == "Vožnja dopuštena"
    assert lines[-1]["switches"]["I1"] != "on"


def test_simulate_replays_a_collision(call, monkeypatch, tmp_path):
    sabotage.release_on_entry(monkeypatch)
    layout, script = tmp_path / "plain.yaml", tmp_path / "script.txt"
    layout.write_text(sabotage.PLAIN_TRACK, encoding="utf-8")
    status, out, _ = call("verify", layout, "--faults", 0, "--language", "en")
    assert status == 1
    assert "# UNSAFE. This does not hold: no collision" in out
    assert "eastbound" in out
    assert "westbound" in out
    script.write_text(out, encoding="utf-8")
    lines = [*map(json.loads, call("simulate", layout, script, "--json")[1].splitlines())]
    assert all(line["accepted"] for line in lines)
    verb, section = lines[-1]["command"].split()
    assert verb == "occupy"
    assert section in lines[-2]["occupied"]


def test_json_names_the_property_the_element_and_the_script(call, monkeypatch):
    sabotage.throw_when_locked(monkeypatch)
    status, out, _ = call("verify", "sezana", "--json")
    report = json.loads(out)
    assert (status, report["verdict"]) == (1, "unsafe")
    assert report["violation"]["property"] == "switch"
    assert report["script"][-1].startswith(f"switch {report['violation']['element']} ")


def test_a_layout_without_routes(call, tmp_path):
    layout = tmp_path / "line.yaml"
    sections = "sections: {L: {length: 900, points: [[0, 0], [1, 0]]}}"
    layout.write_text(f"format: 1\nname: L\nspeed: 80\n{sections}\nlines: {{L: {{sections: [L]}}}}")
    assert call("verify", layout)[0] == 0


def test_a_bad_layout_gets_a_message_and_status_2(call, tmp_path):
    layout = tmp_path / "bad.yaml"
    layout.write_text(station_source("lipa").replace("[L1, SA]", "[L1, XX]"), encoding="utf-8")
    status, out, err = call("verify", layout, "--language", "en")
    assert (status, out) == (2, "")
    line = station_source("lipa").partition("[L1, SA]")[0].count("\n") + 1
    assert f"line {line}, A:" in err
    assert call("verify", tmp_path / "missing.yaml")[0] == 2


@pytest.mark.parametrize(
    "option", [("--trains", "3"), ("--faults", "x"), ("--max-states", "0"), ("--length", "²")]
)
def test_a_bad_option_is_refused_by_name(capsys, option):
    with pytest.raises(SystemExit) as stop:
        main(["verify", "lipa", *option])
    assert stop.value.code == 2
    assert f"{option[0]}: ‘{option[1]}’ is not a whole number" in capsys.readouterr().err
