"""Read a seat's command, and carry it out if it is that seat's to give."""

from aspects import interlocking as il
from aspects.interlocking.commands import MAX_LINE
from aspects.text import Text
from quizzes.live.railway import consent, orders, recovery
from quizzes.live.railway.authority import ANSWERS, CONSENT_VERBS, objection
from quizzes.live.railway.turn import SharedTurn
from quizzes.scenarios.runner.actions import TOO_LONG, ActionError

ONE_LINE = Text("Navedite jednu prugu.", "Name one line.")
WHICH_TRAIN = Text(
    "Navedite vlak, a po želji i odsjek i smjer.",
    "Name the train and, if you wish, a section and a direction.",
)
MAY_PROCEED = Text(
    "Prometnik dopušta vlaku {train} vožnju bez voznog puta, do sljedećeg signala.",
    "The dispatcher lets train {train} proceed without a route, as far as the next signal.",
)


def _own_command(layout: il.Layout, verb: str, words: list[str]) -> il.Command:
    """The engine checks the names, in a command of its own that takes the same."""
    if verb in CONSENT_VERBS:
        if len(words) != 1:
            raise ActionError(ONE_LINE)
        il.parse_command(layout, f"consent {words[0]} east")
        return il.Command(verb, tuple(words))
    if len(words) not in (1, 3):
        raise ActionError(WHICH_TRAIN)
    alike = "remove" if len(words) == 1 else "train"
    return il.Command(verb, il.parse_command(layout, " ".join((alike, *words))).words)


def read_command(layout: il.Layout, line: str) -> il.Command:
    """Raises ActionError."""
    if len(line) > MAX_LINE:
        raise ActionError(TOO_LONG)
    verb, *words = line.split() or [""]
    try:
        if verb in (*CONSENT_VERBS, "recover"):
            return _own_command(layout, verb, words)
        return il.parse_command(layout, line)
    except il.CommandError as error:
        raise ActionError(error.text) from None


def _carry_out(turn: SharedTurn, seat: str | None, command: il.Command) -> tuple[il.Reason, ...]:
    verb, words = command
    if verb in CONSENT_VERBS:
        return consent.negotiate(turn, seat or "", command)
    if verb in ANSWERS:
        return orders.answer(turn, command)
    if verb == "confirm":
        return orders.confirm(turn, command)
    if verb == "recover":
        return recovery.recover(turn, command)
    opening = consent.inward(turn, words[1]) if verb == "arrive" else []
    if reasons := turn.run(*opening, command):
        return reasons
    if verb in ("train", "arrive", "fail"):
        turn.update(scripted=False)  # The scenario's own dispatcher has no plan for this.
    if verb == "authorize":
        note = turn.worded("message", MAY_PROCEED.format(train=words[0]), code="authorized")
        turn.tell(note, to=turn.around(words[0]))
    if verb == "reverse" and words[0] in turn.world.cabs:
        turn.put("cabs", words[0], None)  # Its driver changes ends, and looks out anew.
        turn.follow_engine()
    return ()


def perform(turn: SharedTurn, seat: str | None, command: il.Command) -> None:
    """Log the command with its outcome. No seat is the scenario, which may do anything."""
    with turn.acting(seat, str(command)):
        objected = objection(turn.script, turn.world, seat, command) if seat else None
        reasons = (objected,) if objected else _carry_out(turn, seat, command)
        if reasons:
            turn.refuse(reasons)
    by_person = turn.world.person_at(seat) is not None
    if reasons and not by_person:
        return
    if not objected:
        (turn.refused if reasons else turn.given).append(command)
    turn.commander = seat
    turn.settle()
    turn.commander = None
