import re
from collections import defaultdict

from tests import messages


def wordings(entry):
    return tuple(entry.msgstr_plural.values()) or (entry.msgstr,)


def test_every_message_is_in_croatian():
    assert len(messages.used()) > 200
    assert list(messages.missing()) == []


def test_no_translation_is_left_over():
    used = messages.used() | messages.djangos()
    assert [e.msgid for e in messages.translated() if (e.msgctxt, e.msgid) not in used] == []


def test_files_agree_on_a_message_that_several_hold():
    said = defaultdict(set)
    for entry in messages.translated():
        said[entry.msgctxt, entry.msgid].add(wordings(entry))
    assert {key: ways for key, ways in said.items() if len(ways) > 1} == {}


def test_translations_keep_their_placeholders_and_have_three_plural_forms():
    for entry in messages.translated():
        assert len(wordings(entry)) == (3 if entry.msgid_plural else 1), entry.msgid
        wanted = set(re.findall(r"%\(\w+\)[sd]", entry.msgid_plural or entry.msgid))
        for wording in wordings(entry):
            assert set(re.findall(r"%\(\w+\)[sd]", wording)) == wanted, entry.msgid
