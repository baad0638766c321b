import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from quizzes.scenarios import library
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.basics import BasicsForm
from quizzes.scenarios.builder.items import ITEM_FORMS, StartForm
from quizzes.scenarios.models import Run, Scenario

pytestmark = pytest.mark.usefixtures("exams_remembered")

HOME = "/scenarios/builder/"
TRAIN = {"name": "2101", "place": "line L", "direction": "east", "length": 150}
GOAL = {"when-0": "stands", "when-0-TRAIN": "2101", "when-0-SECTION": "T1", "points": 1}


class Editor:
    def __init__(self, client, seat="panel"):
        self.client = client
        self.page = client.post(HOME, {"title": "Ulaz", "station": "lipa", "seat": seat}).url
        self.key = self.page.split("/")[-2]

    @property
    def scenario(self):
        return Scenario.objects.get(pk=self.key)

    def was(self, group, index=0):
        return drafts.digest(self.scenario.draft[group][index])

    def save(self, group, fields, was=""):
        path = f"{self.page}items/{group}/?was={was}"
        return self.client.post(path, fields | {"save": 1, "was": was})

    def record(self, part, *actions):
        run = Run.objects.get(pk=self.client.post(f"{self.page}play/{part}/").url.split("/")[-2])
        for step, action in enumerate(actions):
            self.client.post(run.get_absolute_url(), {"step": step, "action": action})
        was = self.client.get(run.back).context["was"]
        self.client.post(run.back, {"was": was})
        return run.back, was

    def publish(self, **fields):
        fields = {"version": self.scenario.version} | fields
        return self.client.post(f"{self.page}publish/", fields, follow=True)


@pytest.fixture
def editor(make_user, client_of):
    built = Editor(client_of(make_user("vesna", "instructor")))
    built.save("trains", TRAIN)
    built.save("goals", GOAL)
    return built


def as_posted(form):
    """What a browser would send if nothing on the form were touched."""
    fields = {one.name: one.value() for one in form if one.value() not in (None, False)}
    fields |= {one.name: 0 for one in form if one.value() is not False and one.value() == 0}
    for one in form:
        if hasattr(one.field, "choices") and one.name != "allow" and not fields.get(one.name):
            fields[one.name] = next(iter(one.field.choices))[0]
    for row in (row for phrases in form.phrases for row in phrases.filled):
        fields |= {row.prefix: row.term} | {slot.name: slot.value for slot in row.slots}
        fields |= {f"{row.prefix}-not": "on"} if row.negated else {}
        for slot in row.slots:
            assert slot.choices is None or slot.value in ("", *dict(slot.choices)), slot
    return fields


def test_editing_a_train_keeps_what_the_form_does_not_show(editor):
    extras = {"traction": "diesel", "timetable": [{"at": "T1", "arrives": 200}]}
    drafts.save(editor.scenario, {"trains": [editor.scenario.draft["trains"][0] | extras]})
    editor.save("trains", TRAIN | {"length": 90}, editor.was("trains"))
    assert editor.scenario.draft["trains"] == [{"name": "2101", "line": "L", "length": 90} | extras]


def test_menus_become_the_files_conditions_and_commands(editor):
    fields = {"when-0": "time", "when-0-SECONDS": "60", "when-1": "proceed", "when-1-SIGNAL": "A"}
    fields |= {"when-1-not": "on", "do-0": "fail", "do-0-DEVICE": "A", "do-0-FAULT": "green"}
    fields |= {"do-1": "route", "do-1-SIGNAL": "A", "do-1-TARGET": "R", "do-1-VIA": "T1"}
    assert editor.save("events", fields).status_code == 302
    assert editor.scenario.draft["events"] == [
        {"when": ["time 60", "not proceed A"], "do": ["fail A green", "route A R via T1"]}
    ]


def test_only_a_scenario_that_its_solution_passes_is_published(editor):
    editor.publish()
    editor.record("solution", "route A E2", "wait 400")
    assert "Ogledno rješenje" in editor.publish().text
    assert editor.scenario.published is None
    assert Client().get(editor.scenario.share_url).status_code == 404

    editor.record("solution", "route A E1", "wait 400")
    editor.publish()
    assert "Ulaz" in Client().get(editor.scenario.share_url).text


def test_editing_changes_neither_the_published_version_nor_a_past_run(editor):
    editor.record("solution", "route A E1", "wait 400")
    editor.publish()
    trainee = Client()
    page = trainee.post(editor.scenario.share_url).url
    for step, action in enumerate(("route A E1", "wait 400")):
        trainee.post(page, {"step": step, "action": action})
    editor.save("goals", GOAL | {"when-0-SECTION": "T2"}, editor.was("goals"))
    assert "odsjeku T1" in trainee.get(editor.scenario.share_url).text
    editor.client.post(f"{editor.page}delete/")
    assert "odsjeku T1" in trainee.get(f"{page}debrief/").text
    assert Run.objects.get(purpose="practice").passed


def test_the_start_is_arranged_on_the_panel_and_taken_once(editor):
    back, was = editor.record("start", "consent R west", "fail PB dark")
    editor.client.post(back, {"was": was})
    assert editor.scenario.draft["start"] == ["consent R west", "fail PB dark"]


def test_two_editors_of_different_items_both_keep_their_work(editor):
    goal, train = editor.was("goals"), editor.was("trains")
    editor.save("trains", TRAIN | {"length": 300}, train)
    editor.save("goals", GOAL | {"points": 5}, goal)
    draft = editor.scenario.draft
    assert (draft["trains"][0]["length"], draft["goals"][0]["points"]) == (300, 5)


def test_the_second_editor_of_one_item_is_told_and_loses_nothing(editor):
    was = editor.was("goals")
    editor.save("goals", GOAL | {"text_hr": "Prvi"}, was)
    second = editor.save("goals", GOAL | {"text_hr": "Drugi <b>"}, was)
    assert second.status_code == 409
    assert "Drugi &lt;b&gt;" in second.text
    assert [goal["text"] for goal in editor.scenario.draft["goals"]] == [{"hr": "Prvi"}]


def test_stale_settings_and_a_stale_publish_are_refused(editor):
    page = editor.client.get(f"{editor.page}basics/")
    fields = as_posted(page.context["form"]) | {"save": 1, "was": page.context["was"]}
    editor.client.post(f"{editor.page}basics/", fields | {"title_hr": "Prvi"})
    assert editor.client.post(f"{editor.page}basics/", fields).status_code == 409
    assert editor.scenario.title.hr == "Prvi"
    editor.record("solution", "route A E1", "wait 400")
    editor.publish(version=editor.scenario.version - 1)
    assert editor.scenario.published is None


def test_a_double_click_adds_one_item(editor):
    editor.save("goals", GOAL)
    assert len(editor.scenario.draft["goals"]) == 1


def test_what_others_depend_on_is_not_removed(editor):
    path = f"{editor.page}items/trains/remove/"
    assert (
        "treba: Cilj: Vlak 2101 stoji na kolosijeku T1."
        in editor.client.post(path, {"was": editor.was("trains")}, follow=True).text
    )
    editor.client.post(f"{editor.page}items/goals/remove/", {"was": editor.was("goals")})
    editor.client.post(path, {"was": editor.was("trains")})
    assert not {"trains", "goals"} & editor.scenario.draft.keys()


@pytest.mark.parametrize(
    ("group", "fields", "message"),
    [
        ("goals", {"points": 1}, "Odaberite barem jedan uvjet."),
        ("goals", GOAL | {"when-0-SECTION": ""}, "Ispunite polje: Odsjek."),
        ("goals", GOAL | {"when-0-SECTION": "T9"}, "T9"),
        ("goals", GOAL | {"when-0-SECTION": "T\0"}, "Ciljevi 2"),
        ("trains", TRAIN | {"length": 99}, "2101"),
        (
            "questions",
            GOAL | {"prompt_hr": "?", "right_hr": "a", "wrong_hr": "b\nc", "wrong_en": "b"},
            "jednak broj redaka",
        ),
    ],
)
def test_a_bad_item_is_explained_and_not_saved(editor, group, fields, message):
    version = editor.scenario.version
    response = editor.save(group, fields)
    assert (response.status_code, editor.scenario.version) == (400, version)
    assert message in re.search(r'(?s)role="alert".*', response.text)[0]


def test_a_cabs_first_train_is_the_one_to_drive(make_user, client_of):
    cab = Editor(client_of(make_user("vesna", "instructor")), "cab")
    cab.save("trains", TRAIN)
    cab.save("trains", TRAIN | {"name": "7"}, cab.was("trains"))
    assert cab.scenario.draft["train"] == "7"


def test_export_and_import_give_the_same_draft(editor):
    editor.record("solution", "route A E1", "wait 400")
    file = editor.client.get(f"{editor.page}export/").content
    assert file.startswith(b"format: 2\n")
    copy = editor.client.post(HOME, {"import": 1, "file": SimpleUploadedFile("s.yaml", file)})
    assert Scenario.objects.get(pk=copy.url.split("/")[-2]).draft == editor.scenario.draft

    for bad, message in ((file.replace(b"T1", b"T9"), "T9"), (b"#" * 1_000_001, "1 MB")):
        refused = editor.client.post(HOME, {"import": 1, "file": SimpleUploadedFile("s", bad)})
        assert message in re.search(r'(?s)role="alert".*?</div>', refused.text)[0]
    assert Scenario.objects.count() == 2


def test_a_new_link_ends_the_old_one_and_drafts_are_private(editor, make_user, client_of):
    editor.record("solution", "route A E1", "wait 400")
    editor.publish()
    old = editor.scenario.share_url
    editor.client.post(f"{editor.page}share/", {"renew": 1})
    assert Client().get(old).status_code == 404
    assert client_of(make_user("ivo", "instructor")).get(editor.page).status_code == 404


def test_every_part_of_every_example_survives_its_form(editor):
    author = editor.scenario.author
    for key in library.shipped():
        editor.page = editor.client.post(f"{HOME}example/", {"example": key}).url
        editor.key = editor.page.split("/")[-2]
        before = editor.scenario.draft
        script = library.script_of(before)
        for group, form in ITEM_FORMS.items():
            for part in before.get(group, []):
                saved = editor.save(group, as_posted(form(script, part, None)), drafts.digest(part))
                assert saved.status_code == 302, (key, part)
        fields = as_posted(BasicsForm(script, author, None))
        was = drafts.digest(drafts.basics_of(editor.scenario.draft))
        assert editor.client.post(f"{editor.page}basics/", fields | {"save": 1, "was": was}).url
        start = as_posted(StartForm(script, {"do": script.file.start}, None))
        was = drafts.digest(before.get("start"))
        assert editor.client.post(f"{editor.page}start/", start | {"save": 1, "was": was}).url
        assert editor.scenario.draft == before, key


def test_an_items_form_says_whether_it_is_new(editor):
    form = f"{editor.page}items/trains/"
    assert "<h1>Novi vlak</h1>" in editor.client.get(form).text
    assert "<h1>Vlak</h1>" in editor.client.get(form, {"was": editor.was("trains")}).text


@pytest.mark.parametrize(
    ("seat", "timed", "warned"),
    [
        ("cab", "by", True),
        ("cab", "timetable", True),
        ("cab", "time_limit", True),
        ("cab", "nothing", False),
        ("panel", "by", False),
    ],
)
def test_a_cabs_deadline_is_warned_of_before_publishing(make_user, client_of, seat, timed, warned):
    editor = Editor(client_of(make_user("vesna", "instructor")), seat)
    editor.save("trains", TRAIN)
    editor.save("goals", GOAL)
    draft = editor.scenario.draft
    changes = {
        "by": {"goals": [draft["goals"][0] | {"by": 90}]},
        "timetable": {
            "trains": [draft["trains"][0] | {"timetable": [{"at": "T1", "arrives": 90}]}]
        },
        "time_limit": {"time_limit": 90},
        "nothing": {},
    }
    drafts.save(editor.scenario, changes[timed])
    assert ("možda nije moguće ispuniti" in editor.client.get(editor.page).text) == warned
