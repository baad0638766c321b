"""Counts, lengths and pitch, read back from the samples."""

import io
import wave
from itertools import groupby, pairwise

import pytest

from aspects.drawing import notation, sound
from tests.aspects.drawing.reading import ENTRIES, FORMS, figure, patches, picture

BLASTS = {  # articles 51(6), 53, 55(4) and 58
    "priprema-za-polazak": "—",
    "rucni-lagano": "—",
    "rucni-stoj": "• • • • •",
    "naprijed": "—",
    "natrag": "— —",
    "malo-naprijed": "•",
    "malo-natrag": "• •",
    "odbacaj": "• —",
    "poziv-na-probu-kocenja": "• • • —",
    "pazi": "—",
    "opasnost-koci": "• • • • •",
    "popusti-kocnice": "— • •",
}
TICK = 0.02


def audible(name):
    return [form for form in ENTRIES[name].forms if form.audible]


def ticks(form):
    with wave.open(io.BytesIO(sound(form.look))) as file:
        assert (file.getnchannels(), file.getsampwidth()) == (1, 1)
        samples, step = file.readframes(file.getnframes()), round(file.getframerate() * TICK)
    return [samples[start : start + step] for start in range(0, len(samples), step)]


def loud(tick):
    return max(tick) - min(tick) > 30


def pitch(tick):
    return sum(a < 128 <= b for a, b in pairwise(tick)) / TICK


def stretches(form, sounding):
    return [len(list(run)) * TICK for on, run in groupby(ticks(form), loud) if on == sounding]


def test_these_signs_and_no_others_have_a_sound():
    assert {entry.id for entry, form in FORMS if form.audible} == set(BLASTS)


@pytest.mark.parametrize("name", BLASTS)
def test_the_blasts_are_heard_as_the_rulebook_counts_them(name):
    times = 2 if name == "poziv-na-probu-kocenja" else 1
    for form in audible(name):
        heard = ["•" if s < 0.3 else "—" if s > 0.8 else "?" for s in stretches(form, True)]
        assert heard == BLASTS[name].split() * times


@pytest.mark.parametrize("name", [name for name in BLASTS if name != "rucni-lagano"])
def test_the_dots_and_dashes_match(name):
    for form in audible(name):
        assert notation(form.look) == BLASTS[name]
        marks = patches(picture(form, night=True).crop((0, 145, 180, 190)).point(_ink), "white")
        drawn = ["•" if m.width < 1.3 * m.height else "—" for m in sorted(marks, key=lambda m: m.x)]
        assert drawn == BLASTS[name].split()


def _ink(level):
    return 255 if level > 200 else 0


def test_slowly_is_one_prolonged_blast_high_and_low_in_turn():
    (form,) = audible("rucni-lagano")
    assert stretches(form, True)[0] > 1.5 * stretches(audible("naprijed")[0], True)[0]
    tones = groupby(pitch(tick) > 2250 for tick in ticks(form) if loud(tick))
    held = [high for high, run in tones if len(list(run)) > 5]
    assert held[:4] == [True, False, True, False]


def test_danger_is_quicker_than_stop():
    danger, stop = (audible(name)[0] for name in ("opasnost-koci", "rucni-stoj"))
    assert max(stretches(danger, False)[1:-1]) < min(stretches(stop, False)[1:-1])


def test_a_horn_is_much_lower_than_a_whistle():
    horn, whistle = (pitch(ticks(form)[30]) for form in audible("pazi"))
    assert 200 < horn < whistle / 2


def test_all_the_sounds_are_small():
    assert sum(len(sound(form.look)) for _, form in FORMS if form.audible) < 250_000


@pytest.mark.parametrize("function", [sound, notation])
def test_a_visible_sign_has_no_sound(function):
    with pytest.raises(ValueError, match="lights look has no sound"):
        function(figure(1).look)
