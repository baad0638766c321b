"""Takes the sample course's lessons and tests as a learner's browser would."""

from quizzes.course.loader import load_course


def rewrite(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    load_course.cache_clear()


def right(asked):
    return {"response": list(asked.question.keys[0])}


def wrong(asked):
    return {"response": "1" if asked.question.keys[0] == ("0",) else "0"}


def unsure(asked):
    return {"pass": "1"}


def address(page):
    return page.request["PATH_INFO"]


def onward(client, page):
    first = page.context["number"] == 1
    url = f"/course/lessons/{page.context['lesson'].id}/" if first else address(page)
    return client.post(url, {"onward": "1"}, follow=True)


def take(client, lesson_id, *replies):
    """Go through a lesson with these replies, and right ones after them. Return the last page."""
    waiting = list(replies)
    page = client.get(f"/course/lessons/{lesson_id}/", follow=True)
    while not address(page).endswith("/end/"):
        step = page.context["step"]
        if step.waiting:
            reply = waiting.pop(0) if waiting else right
            page = client.post(address(page), reply(step.asked), follow=True)
        page = onward(client, page)
    return page


def sit_test(client, unit_id, misses=0):
    page = client.post(f"/course/units/{unit_id}/test/", follow=True)
    while asked := page.context["asked"]:
        reply = unsure(asked) if asked.number <= misses else right(asked)
        page = client.post(address(page), reply | {"number": asked.number}, follow=True)
    return page
