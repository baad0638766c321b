import pytest
from django.db import IntegrityError

from quizzes.classes.models import Classroom, Membership, Upload

ROSTER = "Ime;Prezime\nĐuro;Šarić\nAna Marija;Čović\n"


@pytest.fixture
def address(classroom):
    return f"/classes/{classroom.pk}/roster/"


def usernames(classroom):
    return sorted(classroom.members.values_list("user__username", flat=True))


def test_the_preview_saves_nobody(preview, address, classroom):
    assert "duro.saric" in preview(address, ROSTER.encode("cp1250")).text
    assert usernames(classroom) == []


def test_accounts_have_no_password_and_each_gets_a_slip(imported, address, classroom):
    page = imported(address, ROSTER)
    assert [slip.name for slip in page.context["slips"]] == ["Đuro Šarić", "Ana Marija Čović"]
    assert usernames(classroom) == ["ana.marija.covic", "duro.saric"]
    for member in classroom.members.all():
        assert (member.user.role, member.user.has_usable_password()) == ("trainee", False)
    assert not Upload.objects.exists()


def test_a_second_import_adds_only_the_new_rows(imported, preview, address, classroom):
    imported(address, ROSTER)
    assert "is here already" in preview(address, ROSTER).text
    page = imported(address, "Ime i prezime\nIvo Ivić\nŠARIĆ ĐURO\nAna Marija Čović")
    assert [slip.username for slip in page.context["slips"]] == ["ivo.ivic"]
    assert classroom.members.count() == 3


def test_namesakes_are_two_people_but_a_repeated_row_is_one(imported, preview, address, classroom):
    two = "Rb;Ime;Prezime\n1;Ivan;Horvat\n2;Ivan;Horvat\n2;Ivan;Horvat\n"
    assert "The same as row 3" in preview(address, two).text
    imported(address, two)
    assert usernames(classroom) == ["ivan.horvat", "ivan.horvat2"]
    imported(address, two + "3;Ivan;Horvat")
    assert usernames(classroom) == ["ivan.horvat", "ivan.horvat2", "ivan.horvat3"]


def test_a_strangers_account_is_never_enrolled(imported, preview, address, classroom, make_user):
    stranger = make_user("Duro.Saric", first_name="Đuro", last_name="Šarić")
    refused = preview(address, "Ime;Prezime;Korisničko ime\nIvo;Ivić;\nĐuro;Šarić;duro.saric")
    assert refused.status_code == 400
    assert "Row 3: The user name “duro.saric” is taken" in refused.text
    imported(address, ROSTER)
    assert usernames(classroom) == ["ana.marija.covic", "duro.saric2"]
    assert not stranger.memberships.exists()


def test_only_the_instructor_who_made_an_account_may_enrol_it_again(
    imported, preview, address, instructor, make_user
):
    imported(address, ROSTER)
    second = Classroom.objects.create(name="Drugi", instructor=instructor)
    again = "Ime;Prezime;Login\nĐuro;Šarić;duro.saric"
    wrong = preview(f"/classes/{second.pk}/roster/", "Ime;Prezime;Login\nA;B;duro.saric")
    assert "belongs to “Đuro Šarić”" in wrong.text
    imported(f"/classes/{second.pk}/roster/", again)
    assert usernames(second) == ["duro.saric"]
    second.members.all().delete()
    Classroom.objects.exclude(pk=second.pk).update(instructor=make_user("drugi", "instructor"))
    assert "is taken" in preview(f"/classes/{second.pk}/roster/", again).text


def test_somebody_who_joined_by_code_is_recognised(preview, address, trainee):
    assert "is here already" in preview(address, "Ime;Prezime\nIva;Ivić").text


def test_a_removed_trainee_gets_their_account_back_but_one_who_left_does_not(
    imported, address, classroom, teacher, client_of
):
    imported(address, ROSTER)
    removed, leaver = (classroom.members.get(user__last_name=n) for n in ("Šarić", "Čović"))
    client_of(removed.user)
    teacher.post(f"/classes/{classroom.pk}/members/{removed.pk}/remove/")
    client_of(leaver.user).post(f"/classes/{classroom.pk}/leave/")
    assert usernames(classroom) == []
    imported(address, ROSTER)
    assert usernames(classroom) == ["ana.marija.covic2", "duro.saric"]


def test_a_failure_half_way_leaves_nothing(imported, address, django_user_model, monkeypatch):
    def fail(rows):
        raise IntegrityError

    monkeypatch.setattr(Membership.objects, "bulk_create", fail)
    assert "Nothing was imported" in imported(address, ROSTER).text
    assert django_user_model.objects.count() == 1


def test_a_preview_is_confirmed_once_and_only_where_it_was_made(preview, address, teacher):
    sent = {"upload": preview(address, ROSTER).context["upload"].pk}
    assert teacher.post("/classes/questions/import/", sent).status_code == 400
    assert teacher.post(address, sent).status_code == 302
    assert "has been used" in teacher.post(address, sent).text


def test_one_trainee_can_be_added_without_a_file(teacher, classroom):
    address, sent = f"/classes/{classroom.pk}/members/new/", {"first": "Iva", "last": "Žic"}
    assert teacher.post(address, sent, follow=True).context["slips"][0].username == "iva.zic"
    assert "This person is in the class" in teacher.post(address, sent).text
    teacher.post(address, sent | {"username": "iva2"})
    assert usernames(classroom) == ["iva.zic", "iva2"]


@pytest.mark.parametrize("language", ["hr", "en"])
@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_template_imports(teacher, imported, address, classroom, language, ending):
    imported(address, teacher.get(f"/classes/templates/roster.{ending}?lang={language}").content)
    assert usernames(classroom) == ["ana.anic", "pero.peric"]


def test_a_value_is_quoted_as_the_language_quotes(preview, classroom):
    for language, quoted in (("en", "“Ana”"), ("hr", "„Ana”")):
        page = preview(f"/classes/{classroom.pk}/roster/?lang={language}", "Ime;Prezime\nAna;")
        assert quoted in page.text
        assert "»" not in page.text
