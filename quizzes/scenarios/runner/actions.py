"""What a trainee can do in a run."""

from aspects import interlocking as il
from aspects.interlocking.commands import MAX_LINE
from aspects.interlocking.staff.signs import dispatchers_signs
from aspects.interlocking.trains.radio import being_read
from aspects.text import Text
from quizzes.questions.grading import BadResponse, cleaned, is_right
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import PANEL_VERBS, whole_number
from quizzes.scenarios.format.problems import quotable
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.runner import driving, leading, real_time
from quizzes.scenarios.runner.asking import question_of
from quizzes.scenarios.runner.log import Entry, noted
from quizzes.scenarios.runner.moment import Moment, holds
from quizzes.scenarios.runner.order import parse_order
from quizzes.scenarios.runner.state import MAX_STEPS, RunState
from quizzes.scenarios.runner.turn import Turn

MAX_WAIT = 600
MAX_SKIP = 300
ANSWERS = ("readback", "reject")  # a driver's, to an instruction

OVER = Text("Vježba je završena.", "The run is over.")
ANSWER_FIRST = Text("Najprije odgovorite na pitanje.", "Answer the question first.")
NOT_ASKED = Text("Sada nema pitanja.", "No question is being asked.")
NO_HINT = Text("Sada nema savjeta.", "There is no hint now.")
TOO_LONG = Text(f"Naredba ima više od {MAX_LINE} znakova.", f"More than {MAX_LINE} characters.")
NOT_HERE = Text(
    "Ovdje nema naredbe »{verb}«. Na raspolaganju su: {verbs}.",
    "There is no command ‘{verb}’ here. You have: {verbs}.",
)
OWN_TRAIN = Text("Odgovarate samo za svoj vlak.", "You answer only for your own train.")
NOT_DISPATCHERS = Text("Taj znak ne daje prometnik.", "That is not a dispatcher's sign.")
NO_CAB = Text(
    "Vlak kojim polaznik upravlja (train) mora biti na shemi od početka.",
    "The train that the trainee drives (train) must be on the layout from the start.",
)
_NEWS = {"stopped", "left", "appeared", "route-released", "overlap-released", "signal-cleared"}
_NEWS |= {"sign-replaced"}
_NEWS |= {"crew-in-place", "crew-ready", "doors-closed"}


class ActionError(ValueError):
    """An action that cannot be understood, or is not open to the trainee. Nothing is logged."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


def verbs(script: Script, state: RunState) -> tuple[str, ...]:
    """The first words of the actions that this seat may take, besides `answer`."""
    if script.file.seat == "cab":
        extra: tuple[str, ...] = (*PANEL_VERBS, "authorize", "fail", "repair") if state.free else ()
        train = state.engine.train(script.file.train or "")
        extra += ANSWERS if train and being_read(train) else ()
        return (*(() if state.live else ("go", "stop")), *extra, "hint", "finish")
    if script.file.seat == "shunter":
        return (*leading.VERBS, *script.file.allow, "hint", "finish")
    if state.free:
        return (*il.USAGE, "skip", "finish")
    confirming = ("confirm",) if "instruct" in script.file.allow else ()
    signs = ("sign",) if state.engine.dispatch == "signs" else ()
    return (*PANEL_VERBS, *signs, *script.file.allow, *confirming, "wait", "skip", "hint", "finish")


def begin(script: Script, seed: int = 0, free: bool = False) -> tuple[RunState, Entry]:
    """Raises ActionError if a cab has no train to drive."""
    turn = Turn(script, RunState(script.start, seed, free))
    if script.file.seat == "cab" and script.file.format > 1:
        driving.take_over(turn)  # An instruction at the very start is the trainee's to answer.
    turn.settle()
    if script.file.seat != "panel" and not turn.state.engine.train(script.file.train or ""):
        raise ActionError(NO_CAB)
    if script.file.seat == "cab":
        driving.take_over(turn)
    return turn.state, Entry(action="start", notes=tuple(turn.notes))


def end(script: Script, state: RunState, code: str = "finished") -> tuple[RunState, Entry]:
    """End a run from outside: `finished` on request, or at its `deadline`."""
    turn = Turn(script, state)
    turn.end(code)
    turn.change(steps=state.steps + 1)
    entry = Entry(action="finish", clock=state.clock, notes=tuple(turn.notes))
    return real_time.with_stretch(script, turn.state, entry)


def hint_on_offer(script: Script, state: RunState) -> str | None:
    """The key of the first hint that has not been given and fits the moment."""
    keys = (key_of("hints", index) for index in range(len(script.file.hints)))
    return next(
        (k for k in keys if k not in state.done and holds(script, state, k, Moment())), None
    )


def act(script: Script, state: RunState, action: str) -> tuple[RunState, Entry]:
    """Raises ActionError. A command that the interlocking refuses is an entry like any other."""
    if state.ending:
        raise ActionError(OVER)
    if len(action) > MAX_LINE:
        raise ActionError(TOO_LONG)
    verb, *words = action.split() or [""]
    verb, turn = verb.lower(), Turn(script, state)
    if verb not in (allowed := verbs(script, state)) and verb != "answer":
        raise ActionError(NOT_HERE.format(verb=quotable(verb), verbs=", ".join(allowed)))
    if verb == "finish":
        return end(script, state)
    if state.asking and verb != "answer":
        raise ActionError(ANSWER_FIRST)
    try:
        entry = _dispatch(turn, verb, words, action)
    except (il.CommandError, BadResponse) as error:
        raise ActionError(error.text) from None
    turn.change(steps=state.steps + 1)
    if turn.state.steps >= MAX_STEPS:
        turn.end("steps")
    if state.live:
        turn.change_live(news=tuple(turn.notes))
    closing = {"clock": turn.state.clock, "notes": tuple(turn.notes)}
    return real_time.with_stretch(script, turn.state, entry.model_copy(update=closing))


def _dispatch(turn: Turn, verb: str, words: list[str], action: str) -> Entry:
    if verb == "answer":
        return _answer(turn, words)
    if verb == "hint":
        return _hint(turn)
    if verb == "skip":
        return _wait(turn, MAX_SKIP, until_news=True)
    if verb == "wait":
        return _wait(turn, whole_number(" ".join(words), MAX_WAIT, 1), until_news=False)
    if turn.script.file.seat == "cab" and verb in ("go", "stop"):
        order = parse_order(action)
        train = turn.state.engine.train(turn.script.file.train or "")
        driving.decide(turn, order)
        return Entry(action=str(order), standing=True if train and not train.speed else None)
    if turn.script.file.seat == "shunter":
        return _lead(turn, verb, action)
    command = il.parse_command(turn.layout, action)
    in_cab = turn.script.file.seat == "cab"
    if in_cab and verb in ANSWERS and command.words[0] != turn.script.file.train:
        raise ActionError(OWN_TRAIN)
    if verb == "sign" and not turn.state.free and command.words[1] not in dispatchers_signs():
        raise ActionError(NOT_DISPATCHERS)
    return _command(turn, command)


def _lead(turn: Turn, verb: str, action: str) -> Entry:
    if verb == "watch":
        leading.advance(turn, leading.MAX_IDLE)
        return Entry(action="watch")
    command = il.parse_command(turn.layout, action)
    leading.check(turn.script, command)
    entry = _command(turn, command)
    if entry.accepted:
        leading.advance(turn)
    return entry


def _command(turn: Turn, command: il.Command) -> Entry:
    reasons = turn.run(command)
    (turn.refused if reasons else turn.given).append(command)
    turn.notes += [noted("refusal", reason, turn.state.clock) for reason in reasons]
    turn.change(refusals=turn.state.refusals + bool(reasons))
    turn.settle()
    return Entry(action=str(command), accepted=not reasons)


def _wait(turn: Turn, seconds: int, until_news: bool) -> Entry:
    """Time stops early for a question, a message or an incident. The log has the true length."""
    start = turn.state.clock
    while turn.state.clock < start + seconds and not turn.paused:
        since = len(turn.notes)
        turn.tick()
        if any(
            note.kind in ("message", "incident") or (until_news and note.code in _NEWS)
            for note in turn.notes[since:]
        ):
            break
    return Entry(action=f"wait {turn.state.clock - start}")


def _hint(turn: Turn) -> Entry:
    key = hint_on_offer(turn.script, turn.state)
    if key is None:
        raise ActionError(NO_HINT)
    turn.mark(key)
    turn.note("hint", turn.script.file.hints[int(key.partition(".")[2]) - 1].text.text, code=key)
    return Entry(action="hint")


def _answer(turn: Turn, places: list[str]) -> Entry:
    question = question_of(turn.script, turn.state)
    if question is None:
        raise ActionError(NOT_ASKED)
    response = cleaned(question, places)
    turn.mark(question.item)
    if not is_right(question, response):
        turn.change(wrong=(*turn.state.wrong, question.item))
    turn.settle()
    if turn.script.file.seat == "cab" and not turn.state.live:
        driving.advance(turn)
    return Entry(action=" ".join(("answer", *response)), question=question, response=response)
