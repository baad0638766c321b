"""The whole catalogue, saved once and then read with the line cut."""

from urllib.parse import quote

import pytest

READ = """async (paths) => {
    const read = {};
    for (const path of paths) {
        const response = await fetch(path);
        const main = new DOMParser().parseFromString(await response.text(), "text/html");
        main.querySelector(".offline-offer")?.remove();
        read[path] = main.querySelector("main").textContent.replace(/\\s+/g, " ");
    }
    return read;
}"""
BROKEN = """async (paths) => {
    const files = new Set();
    for (const path of paths) {
        const html = await (await fetch(path)).text();
        for (const [file] of html.matchAll(/\\/(pictures|static)\\/[^", ]+/g)) files.add(file);
    }
    const broken = [];
    for (const file of files) {
        try {
            const content = await (await fetch(file, { cache: "no-store" })).blob();
            if (/(png|webp)$/.test(file)) await createImageBitmap(content);
        } catch { broken.push(file) }
    }
    return [files.size, broken];
}"""
FIRST = {
    "stoj": "stoj",
    "STOJ": "stoj",
    "1": "stoj",
    "kod 1": "stoj",
    "2 a": "slobodno",
    "slika 85": "naprijed",
    "čl. 53(5)": "naprijed",
    "53(5)": "naprijed",
    "crveno": "stoj",
    "zeleno svjetlo": "slobodno",
    "dva crvena svjetla": "voznja-zabranjena",
    "two red lights": "voznja-zabranjena",
    "žuto trepće zeleno": None,
    "flashing green": None,
    "6a": None,
    "mednik": "mednik",
    "medjnik": "mednik",
    "Međn": "mednik",
    "međnika": "mednik",
    "nagib": "nagib-pruge",
    "pocet lagan": "pocetak-lagane-voznje",
    "kilometarsk": "kilometarska-i-hektometarska-oznaka",
}


@pytest.fixture
def source(catalogue):
    return catalogue


def first_found(page, query):
    page.visit(f"/aspects/?q={quote(query)}")
    return page.locator(".sign-card").first.get_attribute("href").split("/")[2]


def test_everything_is_there_within_the_limit(saved, line, source):
    assert sum(sum(sizes) for sizes in saved.stored().values()) <= 2_500_000
    paths = [f"/aspects/{one}/?" for one in source.entries]
    paths += [f"/rules/{page.id}/?" for page in source.frame.pages if page.tool != "lighting"]
    paths += [f"/aspects/?chapter={one}&" for one in source.chapters]
    paths += [f"/aspects/?kind={one}&" for one in source.kinds]
    paths += ["/aspects/?", "/rules/?"]
    both = [f"{path}lang={language}" for language in ("en", "hr") for path in paths]
    # The server's pages are read where no service worker can stand in for them.
    with saved.context.browser.new_context() as other:
        direct = other.new_page()
        direct.goto(line.url)
        live = direct.evaluate(READ, both)
        direct.visit = lambda path: direct.goto(line.url + path)
        expected = {query: sign or first_found(direct, query) for query, sign in FIRST.items()}
    line.cut()

    assert saved.evaluate(READ, both) == live
    paths += [f"/aspects/{one}/?night=1" for one in source.entries]
    paths += {f"/offline/cards/{sign.chapter}/" for sign in source.signs}
    count, broken = saved.evaluate(BROKEN, paths)
    assert count > len(source.signs)
    assert broken == []
    assert {query: first_found(saved, query) for query in FIRST} == expected
