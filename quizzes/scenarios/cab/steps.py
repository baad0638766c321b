"""The request by which a browser drives a train in real time."""

from uuid import UUID

from django.http import HttpRequest, JsonResponse
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects.text import Text
from quizzes.scenarios import drives, runs
from quizzes.scenarios.cab.step_answer import answer
from quizzes.scenarios.cab.step_request import read_step
from quizzes.scenarios.runner import ActionError
from quizzes.scenarios.runner.turn import ENDINGS
from quizzes.scenarios.views.common import own_run

MOVED_ON = Text(
    "Vožnja je u međuvremenu odmaknula, možda u drugoj kartici.",
    "The drive has moved on meanwhile, perhaps in another tab.",
)
TOO_FREQUENT = Text(
    f"Koraci stižu prečesto: dopuštena su najviše {drives.MAX_RATE} u sekundi.",
    f"Steps are coming too often: at most {drives.MAX_RATE} a second are allowed.",
)


def _refusal(text: Text, status: int, **headers: str) -> JsonResponse:
    return JsonResponse({"error": text.say(get_language())}, status=status, headers=headers)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def step(request: HttpRequest, run_id: UUID) -> JsonResponse:
    """A GET tells where the run stands, and changes nothing."""
    run = own_run(request, run_id)
    if not drives.can_drive(run):
        return _refusal(drives.NOT_DRIVABLE, 409)
    try:
        if request.method != "POST":
            return JsonResponse(answer(run, *drives.situation(run)))
        sent = read_step(request.body)
        script, state = drives.step(run, sent.number, sent.time, sent.inputs)
    except ActionError as error:
        return _refusal(error.text, 400)
    except runs.StaleStep:
        return _refusal(MOVED_ON, 409)
    except runs.Outdated:
        return _refusal(ENDINGS["outdated"], 409)
    except drives.TooFrequent:
        return _refusal(TOO_FREQUENT, 429, **{"Retry-After": "1"})
    return JsonResponse(
        answer(run, script, state, fast=sent.fast, permitted=sent.permitted, known=sent.known)
    )
