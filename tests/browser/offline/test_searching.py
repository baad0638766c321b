"""The service worker's search against the server's."""

import json

from django.conf import settings
from playwright.sync_api import expect

from aspects.search.answers import answers_of
from benchmarks.search import read_questions
from sigtrainer.offline.search import answers_index, search_index

LOOKUPS = ["signalni znak stoj", "ulazni signal", "ogranicna brzna", "Međn", "čl. 7(2)", "6 A"]
LOOKUPS += ["slika 47", "čl. 99", "dva crvena", "constructor", "where is a distant signal", "?"]


def passages_of(results):
    """The signs that a look alone describes may come in another order."""
    return [result.url for result in results if result.passage]


def test_the_worker_ranks_passages_as_the_server_does(open_page, catalogue):
    answers = answers_of(catalogue)
    queries = [*read_questions("tune"), *LOOKUPS]
    folder = settings.ASSETS / "static/scripts/worker"
    names = ("search", "vocabulary", "ranking", "answers")
    scripts = "\n".join((folder / f"{name}.js").read_text("utf-8") for name in names)
    given = [answers_index(catalogue), search_index(catalogue, queries), queries]
    found = open_page().evaluate(
        f"""(given) => {{
            {scripts}
            const [data, signs, queries] = JSON.parse(given);
            const answers = new Answers(data, signs);
            return queries.map((query) => answers.search(query));
        }}""",
        json.dumps(given),
    )
    for query, numbers in zip(queries, found, strict=True):
        offline = [answers.results[number] for number in numbers]
        online = answers.search(query)
        assert passages_of(offline) == passages_of(online), query
        assert set(offline) == set(online), query


def test_a_question_leads_to_its_passage(offline):
    offline.visit("/aspects/")
    offline.fill("[name=q]", "neosvijetljen signal")
    expect(offline.locator(".found").first).to_contain_text("7(2)")
    offline.locator(".found").first.click()
    expect(offline.locator(":target")).to_contain_text("mora stati ispred njega")
