from random import Random

import pytest

from quizzes.classes.models import OwnQuestion

NEW = "/classes/questions/new/"
SENT = {"mode": "choice", "prompt": "Što?", "A": "prvi", "C": "drugi", "D": "treći", "ticked": "C"}


def texts(question, places):
    return [question.options[int(place)].text.hr for place in places]


@pytest.mark.parametrize(
    ("mode", "ticked", "right"), [("choice", "C", ["drugi"]), ("multi", "AD", ["prvi", "treći"])]
)
def test_the_key_follows_the_shuffle(teacher, mode, ticked, right):
    teacher.post(NEW, SENT | {"mode": mode, "ticked": list(ticked), "safety": "on"})
    asked = [OwnQuestion.objects.get().ask(Random(seed)) for seed in range(20)]
    assert all(sorted(texts(one, one.keys[0])) == right and one.safety for one in asked)
    assert len({one.options for one in asked}) > 3


def test_steps_are_never_shown_in_order(teacher):
    teacher.post(NEW, SENT | {"mode": "order"})
    for seed in range(20):
        asked = OwnQuestion.objects.get().ask(Random(seed))
        ranked = sorted(zip(asked.keys[0], texts(asked, range(3)), strict=True))
        assert [text for _, text in ranked] == ["prvi", "drugi", "treći"]
        assert asked.keys[0] != ("1", "2", "3")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"ticked": []}, "No answer is marked"),
        ({"ticked": ["A", "C"]}, "Several answers are marked"),
        ({"ticked": "B"}, "An empty answer"),
        ({"A": "DRUGI"}, "Two answers are the same"),
        ({"A": "", "D": ""}, "two to eight"),
        ({"mode": "order", "D": ""}, "three steps"),
        ({"figure": "no-such-sign"}, "on offer"),
    ],
)
def test_a_faulty_question_is_refused_and_the_text_kept(teacher, change, cause):
    page = teacher.post(NEW, SENT | change)
    assert (page.status_code, OwnQuestion.objects.count()) == (400, 0)
    assert cause in page.text
    assert "Što?" in page.text


def test_the_picker_offers_every_form_and_searches(teacher, catalogue):
    def offered(**query):
        return teacher.get("/classes/questions/pictures/", query).context["figures"]

    assert len(offered()) == sum(len(sign.forms) for sign in catalogue.signs)
    assert offered(q="slika 4")[0].sign.name == "Oprezno, očekuj Stoj"
    sound = offered(q="odbacaj", sounds="on")[0]
    assert "data-play" in teacher.post(NEW, SENT | {"figure": sound.id}, follow=True).text
    assert OwnQuestion.objects.get().shown.look == sound.form.look


def test_editing_shows_what_is_stored_and_can_drop_the_picture(teacher):
    address = teacher.post(NEW, SENT | {"figure": "stoj"}).url + "edit/"
    page = teacher.get(address).text
    assert 'name="ticked" value="B" checked' in page
    assert 'value="stoj" checked' in page
    teacher.post(address, SENT | {"prompt": "Kako?"})
    assert OwnQuestion.objects.values_list("prompt", "picture").get() == ("Kako?", None)


def test_questions_are_private_to_their_author(teacher, client_of, make_user):
    address, other = teacher.post(NEW, SENT).url, client_of(make_user("drugi", "administrator"))
    assert other.get(address).status_code == 404
    assert other.post(address + "edit/", SENT).status_code == 404
    assert other.post(address + "delete/").status_code == 404
    assert "Što?" not in other.get("/classes/questions/").text
    assert other.get("/classes/questions/moodle.xml").status_code == 302
    other.post("/classes/questions/delete/")
    assert OwnQuestion.objects.count() == 1
    teacher.post(address + "delete/")
    assert OwnQuestion.objects.count() == 0


def test_deleting_what_was_found_spares_the_rest(teacher):
    for prompt, topic in (("Čvor", "a"), ("Čvor", "b"), ("Pruga", "a")):
        teacher.post(NEW, SENT | {"prompt": prompt, "topic": topic})
    teacher.post("/classes/questions/delete/?q=cvor&topic=a")
    assert set(OwnQuestion.objects.values_list("prompt", "topic")) == {
        ("Čvor", "b"),
        ("Pruga", "a"),
    }
