from aspects import interlocking as il

LIPA = il.load_station("lipa")


def test_the_next_signal_follows_the_switches():
    diverging = il.play(LIPA, ["switch 1 reverse", "wait 30"])
    assert il.next_signal(LIPA, il.State(), "A") == "E2"
    assert il.next_signal(LIPA, diverging, "A") == "E1"
    assert il.previous_signal(LIPA, diverging, "E1") == "A"
    assert il.previous_signal(LIPA, diverging, "E2") is None


def test_signals_within_one_section_come_in_order():
    rest = il.State()
    assert [il.next_signal(LIPA, rest, name) for name in ("PB", "PpB")] == ["PpB", "B"]
    assert il.previous_signal(LIPA, rest, "B") == "PpB"
    assert il.next_signal(LIPA, rest, "PB", main=True) == "B"
    assert il.previous_signal(LIPA, rest, "B", main=True) is None
