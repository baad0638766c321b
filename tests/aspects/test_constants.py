"""Tags that are worked out once must still follow the language and their variables."""

import pytest
from django.template import engines
from django.utils import translation


def rendered(template, language, **context):
    with translation.override(language):
        return template.render(context)


@pytest.mark.parametrize(
    "source", ['{% translate "Account" %}', "{% blocktranslate %}Account{% endblocktranslate %}"]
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
    ],
)
def test_a_variable_is_read_every_time(source):
    template = engines["django"].from_string(source)
    assert all(word in rendered(template, "en", word=word) for word in ("first", "second"))
