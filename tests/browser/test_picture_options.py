"""Pictures to choose from are alike in size, so that none stands out."""


def test_a_flashing_picture_is_as_wide_as_a_steady_one(page):
    page.goto("/practice/")
    widths = page.locator("main").evaluate(
        """(main) => {
          const image = '<img class="picture medium" width="60" height="80">';
          main.innerHTML = `<div class="options pictures">
            <button class="option">${image}</button>
            <button class="option"><picture>${image}</picture></button>
          </div>`;
          return [...main.querySelectorAll("img")].map((shown) => shown.offsetWidth);
        }"""
    )
    assert widths[0] > 60
    assert abs(widths[0] - widths[1]) <= 1
