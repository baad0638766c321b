import re

import pytest
from django.apps import apps
from django.utils.html import escape

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("exams_remembered")]


def linked(response):
    return re.findall(r'class="sign-card" href="/aspects/([\w-]+)/"', response.text)


@pytest.mark.parametrize("language", ["hr", "en"])
def test_every_entry_has_a_page_with_its_facts(client, catalogue, language):
    for sign in catalogue.signs:
        page = client.get(f"/aspects/{sign.id}/", {"lang": language}).text
        facts = [sign.meaning, sign.action, *sign.fault]
        if catalogue.kinds[sign.kind].fault:
            assert f'href="/aspects/kinds/{sign.kind}/#fault"' in page
        for text in (sign.name, *(fact.say(language) for fact in facts if fact)):
            assert escape(text) in page, sign.id
        assert page.count('class="picture hero"') == len(sign.forms)


def test_the_list_has_every_sign_and_narrows_by_chapter_and_kind(client, catalogue):
    assert sorted(linked(client.get("/aspects/"))) == sorted(catalogue.entries)
    assert len(linked(client.get("/aspects/", {"chapter": "ilirska-bistrica"}))) == 7
    assert linked(client.get("/aspects/", {"kind": "predsignal"})) == [
        "ocekuj-stoj",
        "ocekuj-slobodno",
        "ocekuj-ogranicenje-brzine",
    ]
    assert client.get("/aspects/", {"kind": "nema"}).status_code == 404


def test_a_query_stays_text(client):
    page = client.get("/aspects/", {"q": '"><script>qqq</script>'}).text
    assert "<script>qqq" not in page
    assert "&lt;script&gt;qqq" in page


def test_a_page_says_what_we_inferred_and_where_the_text_is_silent(client):
    assert "Brojčana je oznaka izvedena" in client.get("/aspects/mjesto-zaustavljanja/").text
    assert "Nacrtano prema opisu" in client.get("/aspects/granica-odsjeka/").text
    assert "Stari signal" in client.get("/aspects/likovni-stoj/").text
    assert "ne kaže ništa posebno" in client.get("/aspects/mednik/").text
    stop = client.get("/aspects/stoj/").text
    assert "izvedena" not in stop
    assert "2015" in stop
    assert "mjerodavan važeći propis" in stop


def test_a_page_tells_its_sign_from_the_look_alike(client):
    assert "slobodno-ocekuj-slobodno-ili-oprezno" in linked(client.get("/aspects/slobodno/"))


def test_a_flashing_sign_moves_except_in_print_and_for_reduced_motion(client):
    page = client.get("/aspects/ocekuj-ogranicenje-brzine/").text
    assert 'media="screen and (prefers-reduced-motion: no-preference)"' in page
    assert "<source" not in client.get("/aspects/stoj/").text


def test_croatian_unless_english_is_chosen(client):
    assert "Znakovi i oznake" in client.get("/aspects/", headers={"accept-language": "en"}).text
    client.get("/rules/", {"lang": "en"})
    page = client.get("/aspects/stoj/").text
    assert '<h1 lang="hr">Stoj</h1>' in page
    assert "What to do" in page


def test_a_crawler_creates_no_rows(client):
    def rows():
        return {model.__name__: model.objects.count() for model in apps.get_models()}

    before, seen, waiting = rows(), set(), ["/"]
    while waiting:
        path = waiting.pop()
        if path not in seen and not re.match(r"/(static|pictures)/|/aspects/[a-r]", path):
            seen.add(path)
            response = client.get(path, follow=True)
            assert response.status_code == 200, path
            if response["Content-Type"].startswith("text/html"):
                waiting += re.findall(r'href="(/[^"?#]*)', response.text)
    assert {"/practice/progress/", "/rules/pojmovi/", "/account/sign-up/"} <= seen
    assert rows() == before
    assert "sessionid" not in client.cookies
