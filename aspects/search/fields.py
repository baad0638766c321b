"""The texts by which each result is found."""

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.pages import Page
from aspects.catalogue.signs import Kind, Sign
from aspects.drawing import features
from aspects.search.lamps import lamp_phrases
from aspects.search.results import Result, Words, title_of

# A passage stands under its topic's heading, so it seldom says these words itself.
TOPIC_WORDS = {
    "about": "vrste",
    "regular": "redovni znak regular",
    "fault": "kvar neosvijetljen",
    "placement": "ugradnja udaljenost metara",
    "sighting": "daljina vidljivosti",
}


def names_of(result: Result) -> list[str]:
    """Return the names of what the result itself defines."""
    owner = result.owner
    if isinstance(owner, Sign) and result.topic == "sign":
        return [owner.name, owner.listed_as or "", owner.gloss, title_of(owner).hr]
    if result.topic == "about" or (result.passage and not result.passage.anchor):
        return _both(title_of(owner))
    return _both(result.term)


def subjects_of(catalogue: Catalogue, result: Result) -> list[str]:
    """Return the names of what the result is about, which its sentences often leave out."""
    owner, passage = result.owner, result.passage
    if isinstance(owner, Kind):
        return _both(owner.name)
    if isinstance(owner, Page):
        return _both(owner.title, passage.section.heading if passage and passage.section else None)
    if passage and passage.other:
        return [owner.name, owner.gloss, passage.other.name, passage.other.gloss]
    return [owner.name, owner.gloss, *_both(owner.variant, catalogue.kinds[owner.kind].name)]


def keywords_of(result: Result) -> list[str]:
    owner = result.owner
    if isinstance(owner, Sign) and result.form:
        return [*owner.keywords, *sorted(features(result.form.look).colours)]
    if isinstance(owner, Page) and result.passage and not result.passage.anchor:
        return list(owner.keywords)
    return [TOPIC_WORDS.get(result.topic, "")]


def lamps_of(result: Result) -> list[str]:
    return list(lamp_phrases(features(result.form.look).lamps)) if result.form else []


def texts_of(result: Result) -> list[str]:
    wordings = [wording for wording, _ in result.statements]
    if isinstance(result.owner, Sign) and result.topic == "sign":
        wordings.append(result.owner.gist)
    return _both(*wordings)


def _both(*wordings: Words | None) -> list[str]:
    return [text for wording in wordings if wording for text in (wording.hr, wording.en)]
