import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from quizzes.classes.models import Classroom, Membership


def test_an_instructor_creates_a_class_and_a_trainee_joins_by_code(teacher, client_of, make_user):
    teacher.post("/classes/new/", {"name": " <Strojovođe>  A "})
    classroom, newcomer = Classroom.objects.get(name="<Strojovođe> A"), client_of(make_user("novi"))
    assert 'name="code"' in newcomer.get("/classes/").text
    for _ in range(2):
        page = newcomer.post("/classes/join/", {"code": classroom.shown_code.lower()}, follow=True)
    assert "&lt;Strojovođe&gt; A" in page.text
    assert classroom.shown_code not in page.text
    teacher.post("/classes/join/", {"code": classroom.join_code})
    assert [member.user.username for member in classroom.members.all()] == ["novi"]


def test_a_guest_is_shown_the_ways_in(client, db):
    page = client.get("/classes/").text
    assert "/classes/slip/" in page
    assert "/classes/join/" in page


@pytest.mark.parametrize("change", ["code/", "settings/"])
def test_a_renewed_or_closed_code_admits_nobody(
    teacher, classroom, trainee, client_of, make_user, change
):
    teacher.post(f"/classes/{classroom.pk}/{change}", {"name": "Zatvoren"})
    refused = client_of(make_user("novi")).post("/classes/join/", {"code": classroom.join_code})
    assert refused.status_code == 400
    assert classroom.members.get().user == trainee


def test_a_class_is_its_instructors_alone(classroom, trainee, pupil, client_of, make_user):
    other, member = client_of(make_user("drugi", "instructor")), classroom.members.get().pk
    pages = ["settings/", "code/", "delete/", "roster/", "slips/", "assign/chapter/"]
    for page in [*pages, f"members/{member}/remove/", f"members/{member}/reset/"]:
        assert other.post(f"/classes/{classroom.pk}/{page}").status_code == 404
        assert pupil.post(f"/classes/{classroom.pk}/{page}").status_code == 403
    assert other.get(classroom.get_absolute_url()).status_code == 404


def test_deleting_needs_a_tick_and_spares_accounts_in_use(
    teacher, classroom, trainee, instructor, django_user_model
):
    for name in ("Pero", "Mato"):
        teacher.post(f"/classes/{classroom.pk}/members/new/", {"first": name, "last": "Perić"})
    second = Classroom.objects.create(name="Drugi", instructor=instructor)
    second.members.create(user=django_user_model.objects.get(first_name="Mato"))
    warning = teacher.post(f"/classes/{classroom.pk}/delete/")
    assert (warning.status_code, classroom.members.count()) == (400, 3)
    assert "with its assignments and its exams" in warning.text
    teacher.post(f"/classes/{classroom.pk}/delete/", {"sure": "on"})
    assert list(Classroom.objects.all()) == [second]
    left = django_user_model.objects.values_list("username", flat=True)
    assert set(left) == {"vesna", "iva", "mato.peric"}


def test_members_are_in_croatian_order_and_cost_no_further_queries(
    teacher, classroom, trainee, make_user
):
    def listed():
        with CaptureQueriesContext(connection) as queries:
            page = teacher.get(classroom.get_absolute_url()).context["page"]
        return [member.user.last_name for member, _label in page], len(queries)

    surnames = ["Cvitan", "Čović", "Ćosić", "Dujmov", "Džaja", "Đurić", "Lukić", "Ljubić", "Zorić"]
    few = listed()[1]
    for number, surname in enumerate(reversed(surnames)):
        Membership.objects.create(
            classroom=classroom, user=make_user(str(number), last_name=surname)
        )
    assert listed() == ([*surnames[:6], "Ivić", *surnames[6:]], few)


def test_own_data_lists_the_classes(pupil):
    assert pupil.get("/account/data/").json()["classes"]["member_of"][0]["name"] == "Prometnici"


def test_a_guest_with_a_join_link_is_told_why_to_sign_in(client, db):
    assert "Za pridruživanje razredu" in client.get("/classes/join/?code=AB", follow=True).text
    assert "Za pridruživanje razredu" not in client.get("/account/password/", follow=True).text
