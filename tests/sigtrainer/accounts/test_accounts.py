import pytest
from django.apps import apps
from django.test import Client

from quizzes.practice.models import Answer, Card, Learner
from sigtrainer.accounts.models import User
from tests.conftest import PASSWORD

pytestmark = pytest.mark.django_db
NEW = {"username": "ana", "first_name": "Ana", "password1": PASSWORD, "password2": PASSWORD}


def practise(client):
    question = client.post("/practice/study/").url
    client.post(question, {"pass": "1"})
    return question


def sign_in(client, username="ana", password=PASSWORD):
    return client.post("/account/sign-in/", {"username": username, "password": password})


def test_signing_up_keeps_a_guests_progress(client):
    question = practise(client)
    client.post("/account/sign-up/", NEW)
    elsewhere = Client()
    sign_in(elsewhere)
    assert Learner.objects.get().user.username == "ana"
    assert "verdict" in elsewhere.get(question).text


def test_signing_in_adds_a_guests_progress_to_the_account(client, make_user, client_of):
    practise(client_of(make_user("ana")))
    practise(client)  # the same first item
    sign_in(client)
    assert Learner.objects.get().answers.count() == 2
    assert Card.objects.get().answers == 2


def test_signing_out_leaves_nothing_for_the_next_person(client):
    question = practise(client)
    client.post("/account/sign-up/", NEW)
    client.post("/account/sign-out/")
    assert client.get(question).status_code == 404


def test_signing_up_cannot_choose_a_role_or_leave_the_site(client):
    response = client.post(
        "/account/sign-up/?next=//example.invalid/", NEW | {"role": "instructor"}
    )
    assert response.url == "/practice/"
    assert User.objects.get().role == "trainee"


@pytest.mark.parametrize(
    "change",
    [
        {"username": "IVO"},
        {"username": "a\0b"},
        {"password1": "kratka", "password2": "kratka"},
        {"password1": "password", "password2": "password"},
        {"password1": "8812736451", "password2": "8812736451"},
        {"password2": "nešto-sasvim-drugo"},
    ],
)
def test_a_bad_sign_up_is_explained_in_croatian(client, make_user, change):
    make_user("ivo")
    response = client.post("/account/sign-up/", NEW | change)
    errors = " ".join(e for field in response.context["form"].errors.values() for e in field)
    assert (response.status_code, User.objects.count()) == (400, 1)
    assert errors
    assert not {"password", "the", "This", "are", "user"} & set(errors.split()), errors


def test_wrong_passwords_lock_one_name_and_not_the_classroom(client, make_user):
    make_user("ana")
    make_user("ivo")
    for _ in range(8):
        sign_in(client, password="kriva")
    locked = sign_in(client)
    assert locked.status_code == 429
    assert "15 minuta" in locked.text
    assert sign_in(client, "ivo").status_code == 302


def test_the_download_holds_ones_own_data_and_no_password(client):
    practise(Client())
    practise(client)
    client.post("/account/sign-up/", NEW)
    response = client.get("/account/data/")
    data = response.json()
    assert data["account"]["first_name"] == "Ana"
    [sitting] = data["practice"]["rounds"]
    assert [one["right"] for one in sitting["questions"]] == [False]
    assert "password" not in response.text


def test_deleting_needs_the_password_and_leaves_no_row(client):
    def rows():
        return {model.__name__: model.objects.count() for model in apps.get_models()}

    before = rows()
    client.post("/account/sign-up/", NEW)
    practise(client)
    assert client.post("/account/delete/", {"sure": "on", "password": "x"}).status_code == 400
    assert Answer.objects.exists()
    client.post("/account/delete/", {"sure": "on", "password": PASSWORD})
    for name in ("User", "Learner", "Round", "Asked", "Answer", "Card", "Session", "Entry"):
        assert rows()[name] == before[name]


def test_a_guest_can_delete_their_data_too(client):
    practise(client)
    client.post("/account/delete/", {"sure": "on"})
    assert not Learner.objects.exists()
