"""The Croatian keeps to the project's usage, in data, messages and code alike."""

import re

import pytest

from tests.messages import FOLDERS, ROOT

# Each form that stays out, and what to write in its place.
AVOIDED = {
    r"pismen": "pisani",
    r"padalin": "oborine",
    r"svijetleć": "svjetleći",
    r"obavez(n|an)": "obvezan",
    r"vožnja (kojoj [^.]*)?mora stati": "name what stops: vlak, sastav",
    r"(ususret|u susret) vožnji": "ususret vlaku",
    r"prometnik ste\b": "vi ste prometnik",
    r"smijem (najvećom|ograničenom|redovnom)": "smijem voziti ...",
    r"(ako|kada?) je dan\b": "ako se daje; danju",
    r"(lopar|signal|znak) prođe (i )?posljednje": "posljednje vozilo prođe pokraj ...",
    r"(tvoj\w*|tebe|tebi|tobom|možeš|moraš|smiješ|trebaš|želiš|imaš|vidiš|voziš)\b": "vi",
}
# A command to "ti" at the start of a clause. Only official names and buttons have one.
FAMILIAR_COMMAND = re.compile(
    r"(^|[.:;] )(ne )?(uspori|stani|uđi|vozi|prođi|manevriraj|pomakni|gurni|upozoravaj|oglasi)"
    r"\b(?! se (?!siren))",
    re.IGNORECASE,
)
KEYWORDS = re.compile(r"keywords: \[[^]]*]")  # what people type, the rulebook's own words too


@pytest.fixture(scope="module")
def texts():
    """{path: its text in lower case, on one line}"""
    found = {}
    for path in (path for folder in FOLDERS for path in folder.rglob("*")):
        is_search_code = path.is_relative_to(ROOT / "aspects" / "search")
        if path.suffix in (".yaml", ".po", ".py", ".html") and not is_search_code:
            text = " ".join(path.read_text(encoding="utf-8").lower().split())
            found[str(path.relative_to(ROOT))] = KEYWORDS.sub("", text)
    return found


@pytest.mark.parametrize("form", AVOIDED)
def test_an_avoided_form_is_nowhere(texts, form):
    pattern = re.compile(rf"\b{form}")
    places = [path for path, text in texts.items() if pattern.search(text)]
    assert places == [], f"Write instead: {AVOIDED[form]}"


def test_no_gist_gives_a_familiar_command(catalogue):
    assert [sign.id for sign in catalogue.signs if FAMILIAR_COMMAND.search(sign.gist.hr)] == []
