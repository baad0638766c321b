import pytest

from quizzes.scenarios.wording import worded


@pytest.mark.parametrize(
    ("action", "hr", "en"),
    [
        ("route A R via T1", "Vozni put A → R, preko T1", "Route A → R, via T1"),
        ("consent R west", "Privola R prema zapadu", "Consent R westbound"),
        ("switch 1 reverse", "Skretnica 1 u neredovni položaj", "Switch 1 to reverse"),
        ("switch I1 off", "Iskliznica I1 s tračnice", "Derailer I1 off the rail"),
        ("answer 0 2", "Odgovor na pitanje", "Answer to a question"),
        (
            "go 40 expect 0 horn",
            "Vožnja dalje, 40 km/h, priprema za zaustavljanje, sirena",
            "Go on, 40 km/h, ready to stop, horn",
        ),
        ("route A", "route A", "route A"),
    ],
)
def test_an_action_in_words(action, hr, en):
    assert (worded(action, "hr"), worded(action, "en")) == (hr, en)
