import pytest

from aspects import interlocking as il

LIPA = il.load_station("lipa")


@pytest.mark.parametrize(
    ("typed", "understood"),
    [
        ("  ROUTE A R\tVia T1 ", "route A R via T1"),
        ("wait 030", "wait 30"),
        (
            "arrive Brzi_1 L manual speed 80 length 120",
            "arrive Brzi_1 L length 120 speed 80 manual",
        ),
        ("drive X 40 at A", "drive X 40 at A"),
        ("fail A", "fail A"),
    ],
)
def test_a_command_is_written_back_in_one_form(typed, understood):
    command = il.parse_command(LIPA, typed)
    assert str(command) == understood
    assert il.parse_command(LIPA, understood) == command


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "There is no command"),
        ("rout A E1", "Did you mean ‘route’?"),
        ("route a E1", "Did you mean ‘A’?"),
        ("route A", "route START TARGET [via ELEMENT]"),
        ("route A E1 via", "route START TARGET"),
        ("route A E1 via T1 via T2", "route START TARGET"),
        ("occupy A", "There is no section ‘A’"),
        ("switch 1 on", "1 can be normal or reverse"),
        ("fail 1 red", "1 is not a signal"),
        ("wait -1", "from 0 to 86400"),
        ("wait 1.5", "whole number"),
        ("wait ²", "whole number"),
        ("wait 86401", "from 0 to 86400"),
        ("arrive X L length 5", "from 10 to 1500"),
        ("arrive <b> L", "train's name"),
        ("drive X auto at A", "drive TRAIN"),
        ("cancel \x1b[2J", "control character"),
        ("wait " + "1" * 5000, "200 characters"),
    ],
)
def test_a_bad_line_names_its_fault(line, message):
    with pytest.raises(il.CommandError) as error:
        il.step(LIPA, il.State(), line)
    assert message in error.value.text.en


def test_play_stops_at_a_refusal():
    with pytest.raises(il.RefusedError) as error:
        il.play(LIPA, ["occupy T2", "route A E2"])
    assert error.value.command == "route A E2"
    assert [reason.element for reason in error.value.reasons] == ["T2"]
