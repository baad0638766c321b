from datetime import timedelta

import pytest
from django.utils import timezone

from quizzes.classes.models import Classroom, Membership, Slip
from tests.conftest import PASSWORD

NEW = "skretnica-12-u-pravac"


@pytest.fixture
def reset(teacher, classroom):
    def issue(user):
        member = classroom.members.get(user=user)
        return teacher.post(f"/classes/{classroom.pk}/members/{member.pk}/reset/", follow=True)

    return issue


@pytest.fixture
def code(reset, trainee):
    return reset(trainee).context["slips"][0].code


def redeem(client, code, password=NEW):
    sent = {"code": code, "new_password1": password, "new_password2": password}
    return client.post("/classes/slip/", sent)


def test_a_slip_sets_a_password_and_signs_in_once(client, code, trainee, pupil):
    assert "iva" in client.post("/classes/slip/", {"code": code.lower().replace("-", " ")}).text
    assert redeem(client, code, "12345").status_code == 400
    assert "_auth_user_id" not in client.session
    assert redeem(client, code).status_code == 302
    assert client.session["_auth_user_id"] == str(trainee.pk)
    assert redeem(client, code, PASSWORD).status_code == 400
    trainee.refresh_from_db()
    assert trainee.check_password(NEW)
    assert not pupil.get("/classes/").context["user"].is_authenticated


def test_the_database_does_not_hold_the_code(code):
    stored = str(list(Slip.objects.values())).upper()
    assert code not in stored
    assert code.replace("-", "") not in stored


def test_the_sheet_can_be_reloaded_only_with_its_key(teacher, reset, trainee):
    page = reset(trainee)
    address = page.redirect_chain[-1][0]
    assert teacher.get(address).context["slips"] == page.context["slips"] != []
    assert teacher.get(address.partition("?")[0]).context["slips"] == []


def test_a_new_slip_replaces_the_last(client, code, reset, trainee):
    newer = reset(trainee).context["slips"][0].code
    assert redeem(client, code).status_code == 400
    assert redeem(client, newer).status_code == 302


@pytest.mark.parametrize("event", ["expired", "removed", "promoted", "password", "dismissed"])
def test_what_ends_a_slip(client, code, trainee, instructor, event):
    match event:
        case "expired":
            assert Slip.objects.get().expires > timezone.now() + timedelta(days=13)
            Slip.objects.update(expires=timezone.now())
        case "removed":
            Membership.objects.all().delete()
        case "promoted":
            trainee.role = "instructor"
        case "password":
            trainee.set_password("something-else-1")
        case "dismissed":
            instructor.role = "trainee"
    trainee.save()
    instructor.save()
    assert redeem(client, code).status_code == 400


@pytest.mark.parametrize("role", ["instructor", "administrator", "trainee"])
def test_nobody_who_teaches_or_taught_can_be_reset(reset, make_user, classroom, role):
    colleague = make_user("kolega", role)
    if role == "trainee":
        Classroom.objects.create(name="Bivši", instructor=colleague)
    Membership.objects.create(classroom=classroom, user=colleague)
    assert reset(colleague).status_code == 404
    assert not Slip.objects.exists()


def test_reissuing_for_all_leaves_out_those_with_a_password(teacher, classroom, trainee):
    teacher.post(f"/classes/{classroom.pk}/members/new/", {"first": "Pero", "last": "Perić"})
    page = teacher.post(f"/classes/{classroom.pk}/slips/", follow=True)
    assert [slip.name for slip in page.context["slips"]] == ["Pero Perić"]


def test_a_slip_lifts_a_lockout(client, code):
    for _ in range(8):
        refused = client.post("/account/sign-in/", {"username": "iva", "password": "wrong"})
    assert refused.status_code == 429
    redeem(client, code)
    client.logout()
    assert client.post("/account/sign-in/", {"username": "iva", "password": NEW}).status_code == 302


@pytest.mark.parametrize(
    ("host", "warned"),
    [
        ("127.0.0.1:8000", True),
        ("localhost", True),
        ("[::1]:8000", True),
        ("0.0.0.0:8000", True),
        ("192.168.1.20:8000", False),
        ("signali.example.org", False),
    ],
)
def test_an_address_that_trainees_cannot_reach_is_pointed_out(
    teacher, classroom, trainee, settings, host, warned
):
    settings.ALLOWED_HOSTS = ["*"]
    home = classroom.get_absolute_url()
    slips = teacher.post(f"{home}members/{classroom.members.get().pk}/reset/").url
    for path in (home, slips):
        page = teacher.get(path, headers={"Host": host}).text
        assert ("works only on this computer" in page) == warned
