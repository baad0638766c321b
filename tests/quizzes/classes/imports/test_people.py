"""Names as rosters write them, and the staff number and the post."""

import pytest
from django.core.management import call_command

from quizzes.classes.imports.problems import Refused
from quizzes.classes.models import Classroom
from tests.quizzes.classes.imports.plans import names, remarked

HEADER = "Ime;Prezime;Matični broj;Radno mjesto\n"
PAIR = [("Ana", "Anić"), ("Ivo", "Babić")]


@pytest.fixture
def address(classroom):
    return f"/classes/{classroom.pk}/roster/"


def members(classroom):
    return sorted(
        classroom.members.values_list("user__username", "user__staff_number", "user__post")
    )


def test_a_title_is_no_name(roster, sample):
    assert names(roster(sample("r02-titles.csv"))) == [*PAIR[::-1], ("Mate", "Kos ml.")]


@pytest.mark.parametrize(
    ("cell", "first", "last", "has_remark"),
    [
        *(
            (cell, "Ivo", "Babić", True)
            for cell in (
                "dr. sc. Ivo Babić",
                "Ivo Babić dipl.ing.prom.",
                "Ivo Babić, univ. bacc. ing. traff.",
                "Babić, Ivo, ing.",
                "g. Ivo Babić",
                "Ivo Babić, MBA",
                "Ivo Babić, strojovođa",
                "Ivo Babić - prometnik",
                "Ivo Babić (Zagreb)",
            )
        ),
        *((f"{mark}Ivo Babić", "Ivo", "Babić", False) for mark in ("12.", "3) ", "4 ", "- ")),
        ("Kos, Mate, ml.", "Mate ml.", "Kos", False),
        ("Mate Kos, ml.", "Mate", "Kos ml.", False),
        ("Ana Mag", "Ana", "Mag", False),
        ("Ana Anić - Kos", "Ana", "Anić-Kos", False),
        ("Ana Anić Kos", "Ana Anić", "Kos", True),
        ("Ana de Marco", "Ana", "de Marco", True),
        ("ANIĆ Ana", "Ana", "ANIĆ", True),
        ("Anić Ana", "Anić", "Ana", True),
        ("Anić Kos, Ana", "Ana", "Anić Kos", True),
        ("Anić, Ana Marija", "Ana Marija", "Anić", False),
        ("Ana Kos, Ivo Lav", "Ivo Lav", "Ana Kos", True),
    ],
)
def test_a_whole_name(roster, cell, first, last, has_remark):
    plan = roster(f'Ime i prezime\n"{cell}"')
    assert (names(plan), bool(plan.remarks)) == ([(first, last)], has_remark)


@pytest.mark.parametrize("cell", ["Ana Anić i Ivo Babić", "Ana Anić 12345", "Ana Anić / Ivo Kos"])
def test_more_than_a_name_is_refused(roster, cell):
    with pytest.raises(Refused, match=r"Row 2: .*not just one person's name"):
        roster(f"Ime i prezime\n{cell}")


def test_titles_and_numbers_go_from_split_names_too(roster):
    assert names(roster('Ime;Prezime\n1. dr. Ana;Anić\nIvo;"Babić, ing."')) == PAIR


def test_brackets_may_tell_the_order(roster, sample):
    assert names(roster(sample("r03-surname-first-in-brackets.csv"))) == PAIR


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Polaznik - prezime i ime", "Kos Mate"),
        ("Radnik [prezime, ime]", "Kos Mate"),
        ("Name (last, first)", "Kos Mate"),
        ("Name (surname first)", "Kos Mate"),
        ("Ime (prezime pa ime)", "Kos Mate"),
        ("Prezime (ime oca) i ime", "Kos (Ivan) Mate"),
        ("Kandidat (ime i prezime)", "Mate Kos"),
        ("Ime i prezime (tiskanim slovima)", "Mate Kos"),
        ("First and last name", "Mate Kos"),
    ],
)
def test_other_headings_that_tell_the_order(roster, heading, cell):
    assert names(roster(f"Rb.;{heading}\n1;{cell}")) == [("Mate", "Kos")]


def test_groups_and_totals_are_not_people(roster, sample):
    plan = roster(sample("r04-numbers-groups-total.csv"))
    assert (names(plan), remarked(plan)) == (PAIR, [2, 5])


@pytest.mark.parametrize(
    "row",
    [
        *("Prva skupina", "SMJENA B", "Razred 3.a", "Vinkovci 2", "Strojovođe", "Sveukupno 2"),
        *("2 polaznika", "Instruktor: Ivo Kos", "Potpis voditelja", "Total", "24.12.2026."),
    ],
)
def test_other_rows_that_are_not_people(roster, row):
    for text in (f"Ime i prezime\nAna Anić\n{row}", f"Ime;Prezime\nAna;Anić\n{row};"):
        plan = roster(text)
        assert (names(plan), remarked(plan)) == (PAIR[:1], [3])


def test_an_unnumbered_row_among_numbered_ones_gets_a_remark(roster):
    assert remarked(roster("Rb;Polaznik\n;Slavonski Brod\n1;Ana Anić\n2;Ivo Babić")) == [2]


def test_namesakes_keep_their_staff_numbers_and_are_told_apart(
    imported, address, sample, teacher, classroom
):
    imported(address, sample("r06-namesakes.csv"))
    assert members(classroom) == [("ivan.horvat", "001", ""), ("ivan.horvat2", "002", "")]
    page = teacher.get(classroom.get_absolute_url()).text
    assert "Ivan Horvat (001)" in page
    assert "Ivan Horvat (002)" in page


def test_the_staff_number_finds_the_person_and_only_filled_cells_update(
    imported, preview, address, classroom
):
    imported(address, HEADER + "Ivan;Horvat;001;manevrist\nIvan;Horvat;002;\nAna;Anić;;vlakovođa")
    again = HEADER + "Ivan;Horvat;2;strojovođa\nIvan;Horvat;001;\nAna;Anić;7;\nIvan;Horvat;003;"
    assert "Post: – → strojovođa" in preview(address, again).text
    imported(address, again)
    assert members(classroom) == [
        ("ana.anic", "7", "vlakovođa"),
        ("ivan.horvat", "001", "manevrist"),
        ("ivan.horvat2", "002", "strojovođa"),
        ("ivan.horvat3", "003", ""),
    ]


def test_next_years_class_finds_the_account_but_another_instructors_does_not(
    imported, address, classroom, instructor, make_user
):
    row = HEADER + "Ana;Anić;7;"
    imported(address, row)
    later = Classroom.objects.create(name="Dogodine", instructor=instructor)
    imported(f"/classes/{later.pk}/roster/", row + "prometnica")
    assert members(later) == members(classroom) == [("ana.anic", "7", "prometnica")]
    Classroom.objects.update(instructor=make_user("drugi", "instructor"))
    own = Classroom.objects.create(name="Treći", instructor=instructor)
    imported(f"/classes/{own.pk}/roster/", row)
    assert members(own) == [("ana.anic2", "7", "")]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("Ivo;Babić;7;", "belongs to “Ana Anić”"),
        ("Ivo;Babić;8;\nEva;Kos;008;", "same staff number"),
        ("Ivan;Horvat;9;", "Several members have this name"),
        ("Ivo;Babić;1,2E+12;", "changed the staff number"),
        (f"Ivo;Babić;{'9' * 31};", "at most 30"),
    ],
)
def test_a_doubtful_staff_number_is_refused(imported, preview, address, rows, cause):
    imported(address, HEADER + "Ana;Anić;7;\nIvan;Horvat;;a\nIvan;Horvat;;b")
    assert cause in preview(address, HEADER + rows).context["problems"][0]


def test_one_trainee_is_added_with_a_number_and_a_post(teacher, classroom):
    sent = {"first": "Iva", "last": "Žic", "staff_number": "042", "post": "prometnica"}
    teacher.post(f"/classes/{classroom.pk}/members/new/", sent)
    assert members(classroom) == [("iva.zic", "042", "prometnica")]


def test_remarks_name_their_rows_in_the_preview_and_on_standard_error(
    preview, address, tmp_path, capsys
):
    text = "Ime i prezime\nGrupa A\ndr. Ivo Babić"
    page = preview(address, text).text
    assert "Row 2: Skipped, as “Grupa A”" in page
    assert "Row 3: “dr.” is not part of the name" in page
    (tmp_path / "popis.csv").write_text(text, encoding="utf-8")
    call_command("import_roster", tmp_path / "popis.csv", "--dry-run", "--language=en")
    printed = capsys.readouterr()
    assert "Row 2: Skipped, as “Grupa A”" in printed.err
    assert "Row 3: “dr.”" in printed.err
    assert "Grupa" not in printed.out
