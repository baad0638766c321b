import io

from django.core.management import call_command

from quizzes.questions.coverage import coverage


def test_every_paragraph_of_articles_2_to_90_is_asked_about(catalogue):
    found = coverage(catalogue)
    paragraphs = {ref: asked for article in found.values() for ref, asked in article.items()}
    assert list(found) == list(range(2, 91))
    assert len(paragraphs) == 646
    assert [ref for ref, asked in paragraphs.items() if not asked] == []


def test_the_command_reports_it():
    out = io.StringIO()
    call_command("coverage", "--language", "en", stdout=out)
    assert "art. 6: 39/39\n" in out.getvalue()
    assert out.getvalue().endswith("646 of 646.\n")
