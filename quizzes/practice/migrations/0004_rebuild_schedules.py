"""Dates every answer in its learner's time zone, and replays the log into the cards."""

from collections import defaultdict
from typing import Any
from zoneinfo import ZoneInfo

from django.db import migrations

from quizzes.practice.memory import advance

BATCH = 500
REPLAYED = ["memory", "due", "stability", "last_day", "lapses", "expected_lapses"]


def rebuild_schedules(apps: Any, schema_editor: Any) -> None:
    answers = apps.get_model("practice", "Answer").objects
    for learner in list(apps.get_model("practice", "Learner").objects.all()):
        zone = ZoneInfo(learner.time_zone)
        cards = {card.item: card for card in learner.cards.all()}
        met = set()
        dated = defaultdict(list)
        log = learner.answers.order_by("at", "pk").values_list("pk", "asked__item", "at", "rating")
        for pk, item, at, rating in log:
            day = at.astimezone(zone).date()
            dated[day].append(pk)
            if card := cards.get(item):
                if item not in met:
                    card.memory = {}
                    card.lapses = card.expected_lapses = 0
                    met.add(item)
                advance(card, day, rating)
        for day, pks in dated.items():
            for start in range(0, len(pks), BATCH):
                answers.filter(pk__in=pks[start : start + BATCH]).update(day=day)
        for item in met:
            cards[item].save(update_fields=REPLAYED)


class Migration(migrations.Migration):
    dependencies = [("practice", "0003_learner_days")]

    operations = [migrations.RunPython(rebuild_schedules, migrations.RunPython.noop)]
