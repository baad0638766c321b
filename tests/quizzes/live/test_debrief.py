import pytest
from django.urls import reverse

from aspects import interlocking as il
from quizzes.live.debrief import stage
from tests.quizzes.live.helpers import leader, make_room, phone
from tests.quizzes.live.played import played_railway

pytestmark = pytest.mark.django_db


@pytest.fixture
def railway():
    return played_railway(driver="<b>Boris</b>")


def address(railway):
    return reverse("live-debrief", args=[railway.room_id, railway.pk])


def opened(railway, **query):
    return leader(railway.room).get(address(railway), {"lang": "en", **query})


def test_each_person_answers_for_what_they_did(railway):
    page = opened(railway)
    ana, boris = page.context["shares"]

    assert [seat.en for seat in boris.seats] == ["Driver of train 101"]
    assert [moment.entry.action for moment in ana.moments] == ["route A E1", "route B D2"]
    assert [moment.entry.action for moment in ana.refusals] == ["route B D2"]
    assert not ana.mistakes
    overrun = boris.mistakes[-1].mistakes[0]
    assert (overrun.code, overrun.element) == ("passed-at-stop", "E1")
    assert overrun.rule in page.text
    assert "&lt;b&gt;Boris&lt;/b&gt;" in page.text
    assert "<b>Boris</b>" not in page.text
    kinds = [rule.note.kind for rule in page.context["rules"]]
    assert (kinds[0], kinds[-1]) == ("incident", "refusal")

    own = opened(railway, person=ana.person).context
    assert [moment.name for moment in own["nearby"]] == ["Ana", "Ana"]
    nameless = opened(railway, nameless=1, person=boris.person).text
    assert "Boris" not in nameless
    assert "Ana" not in nameless


def test_a_passed_signal_is_shown_as_its_driver_saw_it(railway):
    boris = opened(railway).context["shares"][1]
    seen = {}
    for moment in boris.moments:
        note = moment.entry.notes[0]
        if note.code in stage.PASSINGS:
            context = opened(railway, moment=moment.entry.number).context
            seen[note.element] = context["sign"].id
            assert all(note.basis for note in context["stage"].explanation)
    # The route to track 1 diverges, and ends at a signal at stop.
    assert seen["P1"] == "slobodno-ocekuj-ogranicenje-brzine"
    assert seen["A"] == "ogranicena-brzina-ocekuj-stoj"
    assert seen["E1"] == "stoj"


def test_the_steps_lead_through_every_moment_and_playing_stops_at_a_mistake(railway):
    context = opened(railway).context
    mistake = context["next_mistake"]
    everything = context["nearby"]
    walked = []
    while following := context["following"]:
        context = opened(railway, moment=following.entry.number).context
        assert context["previous"] == (walked[-1] if walked else None)
        walked.append(context["shown"])
    assert walked == everything

    assert opened(railway, at=0, play=1).context["stop"] is None
    assert opened(railway, at=mistake.entry.at - 1, play=1).context["stop"] == mistake
    past_the_end = opened(railway, at=10**9, play=1).context
    assert (past_the_end["second"], past_the_end["playing"]) == (context["end"], False)
    assert opened(railway, at="x", moment="²", person="-").context["second"] == 0


def test_it_is_the_instructors_and_outlasts_the_room_and_the_engine(railway, monkeypatch):
    assert leader(make_room()).get(address(railway)).status_code == 404
    assert phone(railway.room, "Cvita").get(address(railway)).status_code == 302

    def refuse(*arguments):
        raise il.StateError("Oštećeno.", "Damaged.")

    leader(railway.room).post(reverse("live-end", args=[railway.room_id]))
    monkeypatch.setattr(stage, "states", refuse)
    page = opened(railway)
    assert page.context["room"].ended
    assert "can only be listed" in page.text
    assert page.context["nearby"]
