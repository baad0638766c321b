"""`sigtrainer coverage`."""

from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from aspects.catalogue.loader import load_catalogue
from aspects.text import LANGUAGES, Text
from quizzes.questions.coverage import ARTICLES, coverage
from quizzes.scenarios import coverage as scenario_coverage
from quizzes.scenarios.library import read_shipped

ARTICLE = Text("čl. {article}: {asked}/{all}{missing}", "art. {article}: {asked}/{all}{missing}")
MISSING = Text("; bez pitanja: {refs}", "; not asked: {refs}")
TOTAL = Text(
    "Stavci članaka {first}–{last} s pitanjem: {asked} od {all}.",
    "Paragraphs of articles {first}-{last} that are asked about: {asked} of {all}.",
)
ROLES = {
    "given": Text("daje se", "given"),
    "obeyed": Text("postupa se po njemu", "obeyed"),
    "read": Text("čita se za odluku", "read for a decision"),
}
USED = Text("{entry}: {scenario} ({role})", "{entry}: {scenario} ({role})")
UNUSED = Text("{entry}: ni u jednom scenariju", "{entry}: in no scenario")
AT_WORK = Text(
    "Unosi koji djeluju u nekom scenariju: {used} od {all}",
    "Entries at work in a scenario: {used} of {all}",
)


class Command(BaseCommand):
    help = "Report which paragraphs of articles 2-90 the questions ask about."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--language", choices=LANGUAGES, default=LANGUAGES[0])
        parser.add_argument(
            "--scenarios",
            action="store_true",
            help="Instead, list each catalogue entry with a scenario in which it is at work.",
        )

    def handle(self, *args: Any, language: str, scenarios: bool, **options: Any) -> None:
        if scenarios:
            self.report_scenarios(language)
        else:
            self.report_questions(language)

    def report_scenarios(self, language: str) -> None:
        catalogue = load_catalogue()
        uses = scenario_coverage.coverage(read_shipped(catalogue))
        for entry in catalogue.entries:
            line = UNUSED.format(entry=entry)
            if entry in uses:
                scenario, role = uses[entry][0]
                line = USED.format(entry=entry, scenario=scenario, role=ROLES[role])
            self.stdout.write(line.say(language))
        used = sum(entry in uses for entry in catalogue.entries)
        self.stdout.write(AT_WORK.format(used=used, all=len(catalogue.entries)).say(language))

    def report_questions(self, language: str) -> None:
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
