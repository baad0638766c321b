"""Hand signals and sounds in words."""

from itertools import groupby

from aspects.drawing import looks
from aspects.drawing.words.grammar import joined, sentences
from aspects.text import Text

_LAMP_COLOURS = {"white": "bijelim", "red": "crvenim", "green": "zelenim"}
_TOOLS = {  # Croatian accusative and instrumental, then English
    "hand": ("ruku", "rukom", "one arm"),
    "flag": ("razvijenu crvenu zastavicu", "razvijenom crvenom zastavicom", "an unfurled red flag"),
    "baton": ("signalni loparić", "signalnim loparićem", "the signal baton"),
    **{
        f"{colour}-lamp": (
            f"svjetiljku {'sa' if colour == 'green' else 's'} {light} svjetlom",
            f"svjetiljkom {'sa' if colour == 'green' else 's'} {light} svjetlom",
            f"a {colour} hand lamp",
        )
        for colour, light in _LAMP_COLOURS.items()
    },
}
_POSES: dict[looks.Pose, Text] = {
    "under-arm": Text("drži {it} pod pazuhom", "holds {it} under one arm"),
    "lowered": Text("u spuštenoj ruci drži {it}", "holds {it} low at one side"),
    "slanting-down": Text(
        "ispruženom rukom drži {it} koso prema dolje",
        "holds {it} out at arm's length, slanting down",
    ),
    "chest": Text("drži {it} u visini prsa", "holds {it} at chest height"),
    "held": Text("drži {it}", "holds {it}"),
    "raised": Text("mirno drži {it} visoko iznad glave", "holds {it} still, high above the head"),
    "raised-up-down": Text(
        "ravnomjerno diže i spušta {it} iznad glave", "evenly raises and lowers {it} above the head"
    ),
    "circle": Text("maše ukrug {by}", "swings {it} in a circle"),
    "up-down-long": Text(
        "dugim potezima maše gore-dolje {by}", "waves {it} up and down in long strokes"
    ),
    "up-down-short": Text(
        "kratkim potezima maše gore-dolje {by}", "waves {it} up and down in short strokes"
    ),
    "sideways-long": Text(
        "dugim potezima maše lijevo-desno {by}", "waves {it} from side to side in long strokes"
    ),
    "sideways-short": Text(
        "kratkim potezima maše lijevo-desno {by}", "waves {it} from side to side in short strokes"
    ),
    "swing-up": Text("zamahne koso uvis {by}", "swings {it} upwards on a slant"),
    "hands-together": Text(
        "nekoliko puta sklapa ruke nad glavom",
        "brings both hands together above the head, several times",
    ),
    "arc-and-drop": Text(
        "nekoliko puta u luku diže {it} do glave pa je spušta ravno dolje",
        "lifts {it} in an arc to the head and lowers it straight down, several times",
    ),
    "half-circle": Text(
        "nad glavom opisuje polukrug {by}, amo-tamo",
        "waves {it} to and fro in a half-circle above the head",
    ),
}
_BOTH_ARMS = Text(
    "zamahne koso uvis objema rukama, a u jednoj drži {it}",
    "swings both arms upwards on a slant, with {it} in one hand",
)
_BOTH_ENDS = Text(
    "ploha loparića gleda prema oba kraja vlaka", "its broad side faces both ends of the train"
)
_DRIVER = Text("licem je okrenut strojovođi", "the worker faces the driver")
_LIGHT_TO_DRIVER = Text("svjetlo je okrenuto strojovođi", "the light faces the driver")
# Which way the sign is turned, where the rulebook says so: art. 51(5)-(9), 55(5), (6).
_FACING = {
    ("under-arm", "baton"): _BOTH_ENDS,
    ("slanting-down", "baton"): Text(
        "loparić je pružen prema vlaku, a ploha mu gleda prema oba kraja vlaka",
        "it points at the train, and its broad side faces both ends of the train",
    ),
    ("raised", "baton"): Text(
        "loparić stoji okomito, plohom prema čelu vlaka",
        "it is upright, with its broad side towards the head of the train",
    ),
    ("raised-up-down", "baton"): Text(
        "ploha loparića gleda prema vlaku koji dolazi", "its broad side faces the approaching train"
    ),
    ("lowered", "green-lamp"): Text(
        "svjetlo gleda prema kraju vlaka", "the light faces the tail of the train"
    ),
    ("chest", "green-lamp"): Text(
        "svjetlo gleda prema kraju vlaka, a ako prometnik nije blizu vučnog vozila, okreće ga "
        "sad prema kraju, sad prema čelu",
        "the light faces the tail of the train or, if the dispatcher is not near the traction "
        "unit, the tail and the head in turn",
    ),
    ("raised", "green-lamp"): Text(
        "svjetlo gleda prema čelu vlaka", "the light faces the head of the train"
    ),
    ("raised-up-down", "green-lamp"): Text(
        "svjetlo gleda prema vlaku koji dolazi", "the light faces the approaching train"
    ),
    ("hands-together", "hand"): _DRIVER,
    ("half-circle", "hand"): _DRIVER,
    ("arc-and-drop", "white-lamp"): _LIGHT_TO_DRIVER,
    ("half-circle", "white-lamp"): _LIGHT_TO_DRIVER,
}


def gesture(look: looks.Gesture) -> Text:
    accusative, instrumental, english = _TOOLS[look.tool]
    pose = _BOTH_ARMS if (look.pose, look.tool) == ("swing-up", "flag") else _POSES[look.pose]
    who = Text("prometnik", "the dispatcher") if look.dispatcher else Text("radnik", "a worker")
    does = pose.format(it=Text(accusative, english), by=instrumental)
    return sentences(
        Text(f"{who.hr} {does.hr}", f"{who.en} {does.en}"), _FACING.get((look.pose, look.tool))
    )


_COUNTS = (
    ("jedan", "one"),
    ("dva", "two"),
    ("tri", "three"),
    ("četiri", "four"),
    ("pet", "five"),
    ("šest", "six"),
)
_LENGTHS = {
    "short": ("kratk", "short"),
    "long": ("dug", "long"),
    "warble": ("produžen", "prolonged"),
}


def sound(look: looks.Sound) -> Text:
    whistle = look.instrument == "whistle"
    nouns = ("zvižduk", "zvižduka", "zvižduka") if whistle else ("zvuk", "zvuka", "zvukova")
    groups = []
    for beat, run in groupby(look.beats):
        count = len(list(run))
        form = (count > 1) + (count > 4)  # Croatian counts one, two to four, and five or more
        (hr, en), (stem, length) = _COUNTS[count - 1], _LENGTHS[beat]
        groups.append(
            Text(
                f"{hr} {stem}{('i', 'a', 'ih')[form]} {nouns[form]}",
                f"{en} {length} blast{'s' * (count > 1)}",
            )
        )
    beats = joined(groups, Text(" pa ", " and then "))
    on = Text("usnom zviždaljkom", "on the whistle") if whistle else Text("sirene", "on the horn")
    least = Text("najmanje ", "at least ") if look.at_least else Text("", "")
    manner = (
        ("warble" in look.beats, Text("naizmjence visokog i dubokog tona", "high and low in turn")),
        (look.rapid, Text("u brzom slijedu", "in quick succession")),
        (look.repeated, Text("i tako više puta", "repeated several times")),
    )
    first = Text(f"{least.hr}{beats.hr} {on.hr}", f"{least.en}{beats.en} {on.en}")
    return sentences(
        joined([first, *(text for wanted, text in manner if wanted)], Text(", ", ", "))
    )
