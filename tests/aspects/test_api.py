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
