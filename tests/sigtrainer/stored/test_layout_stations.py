"""A layout file that lists its stations must open for good."""

from pathlib import Path

from aspects import interlocking as il


def test_each_station_keeps_its_own_signal_a():
    file = Path(__file__).with_name("layout-stations") / "two-stations.yaml"
    layout = il.read_layout(file.read_bytes())
    assert layout.stations == {"Breza": "Breza", "Jela": "Jela"}
    assert [name for name in layout.signals if layout.label(name) == "A"] == ["Breza.A", "Jela.A"]
    assert {"Breza.A-Breza.E1", "Breza.E1-L2", "Jela.A-Jela.E1"} <= set(layout.routes)
