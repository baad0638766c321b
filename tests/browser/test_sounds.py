"""A sound that fails says so, and the offline copy answers ranges as the server does."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(
    ("language", "words"), [("hr", "Zvuk se ne može"), ("en", "The sound could not")]
)
def test_a_failed_sound_says_so_until_it_plays(open_page, catalogue, language, words):
    sign = next(sign for sign in catalogue.signs if sign.forms[0].audible)
    page = open_page(service_workers="block")
    page.route("**/sound.wav", lambda route: route.abort())
    page.goto(f"/aspects/{sign.id}/?lang={language}")
    notice = page.locator("#sound-failed")
    page.locator("[data-play]").first.click()
    expect(notice).to_be_visible()
    expect(notice).to_contain_text(words)
    page.unroute("**/sound.wav")
    with page.expect_response("**/sound.wav") as sound:
        page.locator("[data-play]").first.click()
    assert sound.value.status == 206
    expect(notice).to_be_hidden()


def test_the_offline_copy_answers_ranges(page, settings):
    source = (settings.ASSETS / "static/scripts/worker/store.js").read_text("utf-8")
    answers = page.evaluate(
        "ranges => { const SITE = {};"
        + source
        + """
        const copy = { files: new Map([["/sound.wav", new Uint8Array(10)]]) };
        return ranges.map((range) => storedFile(copy, "/sound.wav", range))
          .map((answer) => [answer.status, answer.headers.get("Content-Range")]);
        }""",
        ["bytes=0-1", "bytes=-4", "bytes=10-", "bytes=5-2"],
    )
    assert answers == [
        [206, "bytes 0-1/10"],
        [206, "bytes 6-9/10"],
        [416, "bytes */10"],
        [200, None],
    ]
