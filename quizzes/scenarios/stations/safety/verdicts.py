"""What a check has shown, in words that claim no more than it explored."""

from typing import Literal, NamedTuple

from django.utils.translation import gettext as _

from aspects.interlocking.verification.stages import Report, Stage
from quizzes.scenarios.models import SafetyCheck

Outcome = Literal[
    "waiting", "running", "outdated", "safe", "unsafe", "undecided", "partial", "unchecked"
]


class Coverage(NamedTuple):
    title: str
    done: int
    total: int


def outcome(check: SafetyCheck, report: Report, source: str) -> Outcome:
    """Return what the check says of the station whose file is now `source`."""
    if check.source != source:
        return "outdated"
    if check.under_way:
        return "waiting" if check.status == SafetyCheck.Status.WAITING else "running"
    if report.verdict != "bounded":
        return report.verdict
    return "partial" if any(stage.done for stage in report.stages) else "unchecked"


def coverage(report: Report) -> list[Coverage]:
    """Return each stage with how much of it was explored. One that cannot be has no total."""
    titles = {
        "routes": _("Each route alone, with no train"),
        "pairs": _("Each two routes that share something, with no train"),
        "faults": _("Each route with two trains and a fault"),
        "random": _("Random runs over the whole station"),
        "traffic": _("Each two routes that share something, with one train"),
        "whole": _("All routes together, with two trains and a fault"),
    }
    stages = list(report.stages)
    if stages and stages[-1].name != "whole":
        stages.append(Stage(name="whole", total=0))
    return [Coverage(titles[stage.name], stage.done, stage.total) for stage in stages]


def why_it_stopped(check: SafetyCheck, report: Report) -> str:
    if report.finished and all(stage.done == stage.total for stage in report.stages):
        return _("The station is too large for all its routes to be explored together.")
    if report.finished or check.status == SafetyCheck.Status.OUT_OF_MEMORY:
        return _("The check has used all the memory that it may.")
    if check.status == SafetyCheck.Status.OUT_OF_TIME:
        return _("The time for the check ran out.")
    if check.status == SafetyCheck.Status.CANCELLED:
        return _("The check was stopped.")
    return _("The check was interrupted on the server. Start it again.")


def longer_may_help(check: SafetyCheck, longest: int) -> bool:
    return check.status == SafetyCheck.Status.OUT_OF_TIME and check.seconds < longest
