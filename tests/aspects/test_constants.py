"""Tags that are worked out once must still follow the language and their variables."""

import re

import pytest
from django.template import TemplateSyntaxError, engines
from django.utils import translation


def rendered(template, language, **context):
    with translation.override(language):
        return template.render(context)


@pytest.mark.parametrize(
    "source",
    [
        '{% translate "Account" %}',
        "{% blocktranslate %}Account{% endblocktranslate %}",
        '{% constant %}{{ _("Account") }}{% endconstant %}',
    ],
)
def test_each_language_gets_its_own_words(source):
    template = engines["django"].from_string(source)
    said = [rendered(template, language) for language in ("hr", "en", "hr", "en")]
    assert said == ["Račun", "Account"] * 2


@pytest.mark.parametrize(
    "source",
    [
        "{% translate word %}",
        '{% translate "x"|add:word %}',
        "{% static word %}",
        "{% url 'sign' word %}",
        "{% blocktranslate %}{{ word }}{% endblocktranslate %}",
        '{% translate "x" as said %}{{ said|add:word }}',
        "{% constant missing word %}{{ word }}{% endconstant %}",
    ],
)
def test_a_variable_is_read_every_time(source):
    template = engines["django"].from_string(source)
    assert all(word in rendered(template, "en", word=word) for word in ("first", "second"))


def test_a_constant_part_is_worked_out_once_for_each_value_and_stays_escaped():
    template = engines["django"].from_string("{% constant a %}{{ a }}{{ b }}{% endconstant %}")
    said = [rendered(template, "en", a=a, b=b) for a, b in ("<1", "x2", "<3")]
    assert said == ["&lt;1", "x2", "&lt;1"]


@pytest.mark.parametrize("part", ["{% csrf_token %}", "{% block b %}{% endblock %}"])
def test_a_constant_part_cannot_hold_what_differs_between_visitors_or_pages(part):
    with pytest.raises(TemplateSyntaxError, match="cannot hold"):
        engines["django"].from_string(f"{{% constant %}}{part}{{% endconstant %}}")


@pytest.mark.django_db
def test_the_menu_marks_the_part_that_each_page_belongs_to(client):
    parts = {
        "/aspects/?q=stoj": ["/aspects/"],
        "/rules/": ["/rules/"],
        "/seen/": ["/aspects/"],
        "/scenarios/": ["/scenarios/"],
        "/practice/progress/": ["/practice/"],
        "/scenarios-that-do-not-exist/": [],
    }
    for address, part in [*parts.items()] * 2:
        menu = client.get(address).text.partition("</nav>")[0]
        assert re.findall(r'href="([^"]*)" aria-current="page"', menu) == part
