from playwright.sync_api import expect


def grade(page, verdict):
    """Grades the card that is showing, and gives its points."""
    page.get_by_text("Prikaži odgovor").click()
    points = page.locator("#flashcard fieldset").inner_text()
    page.click(f"#flashcard [value={verdict}]")
    return points


def test_a_missed_card_comes_back_until_it_is_known(offline, source):
    size = sum(len(sign.forms) for sign in source.signs if sign.chapter == "stalni-signali")
    offline.visit("/offline/cards/")
    offline.get_by_role("link", name="Stalni signali").click()
    expect(offline.locator("#flashcard .point").first).to_be_hidden()
    expect(offline.locator("#flashcard .sign-card")).to_be_hidden()
    missed = grade(offline, "again")
    assert "Značenje" in missed
    known = [grade(offline, "good") for _ in range(2)]
    offline.reload()
    expect(offline.locator("#known")).to_have_text("2")
    known += [grade(offline, "good") for _ in range(size - 2)]
    assert known[3] == missed
    assert len(set(known)) == size
    expect(offline.locator("#deck-done")).to_contain_text(f"{size - 1}/{size}")
    expect(offline.locator("#missed .sign-card")).to_have_count(1)
    offline.get_by_role("button", name="Ponovi promašene").click()
    assert grade(offline, "easy") == missed
    offline.get_by_role("button", name="Ponovi cijelo").click()
    expect(offline.locator("#known")).to_have_text("0")


def test_the_cards_work_by_keyboard(offline):
    offline.visit("/offline/cards/signali-na-vlaku/")
    offline.keyboard.press("Enter")
    offline.keyboard.press("3")
    expect(offline.locator("#known")).to_have_text("1")
