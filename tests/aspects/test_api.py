import pytest

pytestmark = pytest.mark.django_db


def test_the_whole_catalogue(client, catalogue):
    results = client.get("/api/v1/aspects/").json()["results"]
    assert [one["id"] for one in results] == [sign.id for sign in catalogue.signs]
    keys = {"id", "rulebook", "name", "code", "figures", "refs", "meaning", "url", "image"}
    assert all(set(one) == keys for one in results)


def test_a_search_and_where_its_result_leads(client):
    [found] = client.get("/api/v1/aspects/", {"q": "6a"}).json()["results"]
    assert found["name"] == "Ograničena brzina, očekuj Slobodno ili Oprezno"
    assert (found["code"], found["figures"], found["refs"][0]) == ("6a", ["7"], "6(19)")
    assert found["name"] in client.get(found["url"]).text
    assert client.get(found["image"]).content.startswith(b"\x89PNG")


def test_the_meaning_follows_the_language_and_the_name_does_not(client, catalogue):
    [found] = client.get("/api/v1/aspects/", {"q": "slika 1", "lang": "en"}).json()["results"]
    assert (found["name"], found["meaning"]) == ("Stoj", catalogue.entries["stoj"].meaning.en)


def test_an_overlong_query_is_refused_with_the_limit(client):
    response = client.get("/api/v1/aspects/", {"q": "a" * 201})
    assert response.status_code == 400
    assert "200" in response.json()["error"]


def test_the_search_gives_the_passage_with_its_paragraph(client):
    found = client.get("/api/v1/search/", {"q": "neosvijetljen signal"}).json()["results"][0]
    assert set(found) == {"url", "title", "text", "refs"}
    assert (found["title"], found["refs"]) == ("Glavni signal", ["7(2)"])
    assert found["url"].startswith("/aspects/kinds/glavni-signal/#fault-")
    assert "mora stati" in found["text"]


def test_the_search_gives_a_sign_in_english(client):
    found = client.get("/api/v1/search/", {"q": "kod 1", "lang": "en"}).json()["results"][0]
    assert found["url"] == "/aspects/stoj/"
    assert "red light" in found["text"]


def test_the_search_takes_an_empty_query_but_not_a_long_one(client):
    assert client.get("/api/v1/search/").json() == {"results": []}
    response = client.get("/api/v1/search/", {"q": "a" * 201})
    assert response.status_code == 400
    assert "200" in response.json()["error"]
