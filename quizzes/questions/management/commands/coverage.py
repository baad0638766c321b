"""`sigtrainer coverage`."""

from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from aspects.catalogue.loader import load_catalogue
from aspects.text import LANGUAGES, Text
from quizzes.questions.coverage import ARTICLES, coverage

ARTICLE = Text("čl. {article}: {asked}/{all}{missing}", "art. {article}: {asked}/{all}{missing}")
MISSING = Text("; bez pitanja: {refs}", "; not asked: {refs}")
TOTAL = Text(
    "Stavci članaka {first}–{last} s pitanjem: {asked} od {all}.",
    "Paragraphs of articles {first}-{last} that are asked about: {asked} of {all}.",
)


class Command(BaseCommand):
    help = "Report which paragraphs of articles 2-90 the questions ask about."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--language", choices=LANGUAGES, default=LANGUAGES[0])

    def handle(self, *args: Any, language: str, **options: Any) -> None:
        found = coverage(load_catalogue())
        for article, paragraphs in found.items():
            refs = ", ".join(ref for ref, asked in paragraphs.items() if not asked)
            line = ARTICLE.format(
                article=article,
                asked=sum(paragraphs.values()),
                all=len(paragraphs),
                missing=MISSING.format(refs=refs) if refs else "",
            )
            self.stdout.write(line.say(language))
        marks = [asked for paragraphs in found.values() for asked in paragraphs.values()]
        total = TOTAL.format(first=ARTICLES[0], last=ARTICLES[-1], asked=sum(marks), all=len(marks))
        self.stdout.write(total.say(language))
