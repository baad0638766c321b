"""Which paragraphs of the signal rulebook the questions ask about."""

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import CROATIAN
from quizzes.questions.syllabus import syllabus_of

ARTICLES = range(2, 91)


def coverage(catalogue: Catalogue) -> dict[int, dict[str, bool]]:
    """For each article its paragraphs, and whether some item asks about them."""
    asked = {ref for item in syllabus_of(catalogue).items.values() for ref in item.refs}
    rulebook = catalogue.rulebooks[CROATIAN]
    return {
        article: {paragraph: paragraph in asked for paragraph in rulebook.paragraphs(article)}
        for article in ARTICLES
    }
