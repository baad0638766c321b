"""The pages of the kinds, the table of main aspects and the chapters' sheets."""

import pytest
from django.utils.html import escape

from aspects.catalogue.signs import Facts

pytestmark = pytest.mark.django_db


def test_what_a_kind_shares_is_on_its_page_and_not_on_its_signs(client, catalogue):
    for kind_id in {sign.kind for sign in catalogue.signs}:
        page = client.get(f"/aspects/kinds/{kind_id}/").text
        for topic in Facts.model_fields:
            for number, statement in enumerate(getattr(catalogue.kinds[kind_id], topic), 1):
                assert f'id="{topic}-{number}">{escape(statement.hr)}' in page
    shared = catalogue.kinds["glavni-signal"].placement[0]
    assert escape(shared.hr) not in client.get("/aspects/stoj/").text
    assert client.get("/aspects/kinds/nema/").status_code == 404


def test_the_table_has_each_main_aspect_by_here_and_next(client):
    """Article 6: regular and restricted speed, before clear, restricted, stop and no word."""
    context = client.get("/aspects/main-aspects/").context
    codes = [[[sign.code for sign in cell] for cell in cells] for _, cells in context["rows"]]
    assert codes == [[["2b"], ["6a"]], [["4"], ["6c"]], [["3"], ["5"]], [["2a"], ["6b", "6d"]]]
    assert [sign.code for sign in context["others"]] == ["1", "7"]


def test_a_chapters_sheet_has_all_its_signs_ready_to_print(client, catalogue):
    for chapter in {sign.chapter for sign in catalogue.signs}:
        page = client.get(f"/aspects/sheets/{chapter}/").text
        signs = [sign for sign in catalogue.signs if sign.chapter == chapter]
        assert page.count("<article>") == len(signs)
        assert all(escape(sign.gist.hr) in page for sign in signs)
        assert 'loading="lazy"' not in page
    assert "repćuće zeleno" in client.get("/aspects/sheets/stalni-signali/").text
