import json

from aspects.interlocking import station_source
from sigtrainer.cli import main


def test_the_table_as_json(capsys):
    assert main(["routes", "lipa", "--json"]) == 0
    routes = {route["id"]: route for route in json.loads(capsys.readouterr().out)["routes"]}
    assert set(routes) == {"A-E1", "A-E2", "B-D1", "B-D2", "D1-L", "D2-L", "E1-R", "E2-R"}
    entry = routes["A-E1"]
    assert (entry["speed"], entry["sections"]) == (40, ["SA", "S1", "T1"])
    assert entry["overlap"] == {"sections": ["S2"], "switches": {"2": "reverse"}}
    assert set(entry["conflicts"]) == set(routes) - {"A-E1", "E1-R"}


def test_the_readable_table_is_croatian(capsys):
    main(["routes", "javor"])
    out = capsys.readouterr().out
    assert "A-G1: kratki ulaz, 30 km/h" in out
    assert "bočna zaštita      I1 on, M1" in out


def test_warnings_come_with_their_article(capsys, tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text(station_source("lipa").replace("offset: 1100", "offset: 600"), encoding="utf-8")
    assert main(["routes", str(path), "--language", "en"]) == 0
    needs = "it needs the full braking distance, or 950 m as an exception."
    assert f"600 m before B; {needs} [Signalni pravilnik 9(7)]" in capsys.readouterr().out
