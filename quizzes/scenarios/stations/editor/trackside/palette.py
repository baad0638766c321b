"""The palette: all that can be dropped beside the track or dragged along it, in plain words."""

from functools import cache
from typing import Any, Literal, NamedTuple

from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.layouts import boards, switch_on
from aspects.interlocking.reasons import signalling
from aspects.interlocking.systems import tables
from aspects.text import Text
from quizzes.scenarios import lineside

MARKER = "marker:"  # a marker's tool is this and its catalogue entry


class Tool(NamedTuple):
    id: str
    name: Text
    hint: Text
    picture: str | None  # a catalogue entry
    rule: str | None
    edit: Literal["drop", "stretch"] = "drop"


SIGNALS = {
    "entry": Text("Ulazni signal", "Entry signal"),
    "exit": Text("Izlazni signal", "Exit signal"),
    "protective": Text("Zaštitni signal", "Protective signal"),
    "block": Text("Prostorni signal", "Block signal"),
    "distant": Text("Predsignal", "Distant signal"),
    "repeater": Text("Ponavljač predsignaliziranja", "Repeater"),
    "boundary": Text("Granični kolosiječni signal", "Boundary signal"),
    "shunting": Text("Manevarski signal", "Shunting signal"),
    "control": Text("Kontrolni signal prijelaza", "Control signal of a crossing"),
}
_SIGNAL_HINTS = {
    "entry": ("5(2)", "Ondje gdje pruga ulazi u kolodvor.", "Where the line enters the station."),
    "exit": (
        "5(3)",
        "Na kraj kolosijeka s kojega vlak odlazi.",
        "At the end of a track that trains leave.",
    ),
    "protective": (
        "5(5)",
        "Ispred rasputnice ili dijela kolodvora.",
        "Before a junction, or a part of a station.",
    ),
    "block": (
        "5(4)",
        "Na otvorenu prugu. Ona time dobiva automatski pružni blok.",
        "On the open line, which then has automatic block.",
    ),
    "distant": (
        "9(7)",
        "Na zaustavni put ispred glavnog signala.",
        "A braking distance before a main signal.",
    ),
    "repeater": (
        "12(5)",
        "Ispred glavnog signala koji se vidi prekasno.",
        "Before a main signal that is seen too late.",
    ),
    "boundary": (
        "16(2)",
        "Dijeli glavni kolosijek ili označava njegov kraj.",
        "It divides a main track, or marks its end.",
    ),
    "shunting": (
        "23(1)",
        "Ispred skretnice ili iskliznice, ili na stup izlaznog signala.",
        "Before a switch or derailer, or on an exit signal's post.",
    ),
    "control": (
        "36(5)",
        "Na zaustavni put ispred prijelaza koji uključuje vlak.",
        "A braking distance before a crossing that the train works.",
    ),
}
_TRACK_TOOLS = (
    Tool(
        "crossing",
        Text("Željezničko-cestovni prijelaz", "Level crossing"),
        Text(
            "U kolodvoru ga zatvara vozni put, a na pruzi vlak, uz kontrolne signale.",
            "In a station the route closes it. On the line the train does, with control signals.",
        ),
        "prijelaz-ispravan",
        signalling("35(2)"),
    ),
    Tool(
        "remote-crossing",
        Text("Prijelaz s daljinskom kontrolom", "Crossing with remote supervision"),
        Text(
            "Uključuje ga vlak, a umjesto kontrolnih signala ima ploče.",
            "The train works it, and it has boards in place of control signals.",
        ),
        switch_on.REMOTE_BOARD,
        signalling("35(3)"),
    ),
    Tool(
        "open-crossing",
        Text("Prijelaz bez uređaja", "Crossing with no equipment"),
        Text(
            "Postavlja samo opomenice kod kojih se daje »Pazi«.",
            "It puts up only the posts at which »Pazi« is sounded.",
        ),
        lineside.OPEN_CROSSING,
        signalling("67(8)"),
    ),
    Tool(
        "platform",
        Text("Peron", "Platform"),
        Text(
            "Na otvorenoj pruzi to je stajalište i dobiva svoje oznake.",
            "On the open line it is a halt, and gets its boards.",
        ),
        lineside.STOPPING_PLACE,
        signalling("62(8)"),
    ),
    Tool(
        "derailer",
        Text("Iskliznica", "Derailer"),
        Text(
            "Na sporedni kolosijek ili na krak skretnice.", "On a siding, or on a leg of a switch."
        ),
        "iskliznica-manevriranje-zabranjeno",
        signalling("24(1)"),
    ),
    Tool(
        "turntable",
        Text("Okretnica", "Turntable"),
        Text("Na sporedni kolosijek.", "On a siding."),
        "okretnica-manevriranje-zabranjeno",
        signalling("25(1)"),
    ),
)
_DRAG = Text(
    "Povucite od početka do kraja. Svi se signali postavljaju sami, za oba smjera.",
    "Drag from its start to its end. All its boards are put up, for both directions.",
)
STRETCHES = {
    "slow": (Text("Lagana vožnja", "Slow section"), boards.SLOW, "57(14)-(17)"),
    "works": (
        Text("Lagana vožnja s radovima na pruzi", "Slow section with track works"),
        lineside.WORKS,
        "68(4)",
    ),
    "restricted": (Text("Ograničena brzina", "Restricted speed"), boards.LIMIT, "34(14)"),
    "neutral": (Text("Neutralna sekcija", "Neutral section"), boards.OFF, "42(8)-(9)"),
    "lowered": (
        Text("Vožnja sa spuštenim oduzimačem struje", "Section with the pantograph down"),
        boards.DOWN,
        "41(14)-(16)",
    ),
}
# The catalogue's kinds of sign that stand by themselves, under the palette's headings.
_MARKER_KINDS = {
    Text("Brzina i radovi", "Speed and works"): (
        "ogranicenje-brzine",
        "osoblje-pruge",
        "opomenica-radova",
        "odron",
    ),
    Text("Oznake prijelaza", "Boards of crossings"): (
        "ukljucna-tocka",
        "pocetak-zaustavnog-puta",
        "opomenica-prijelaza",
    ),
    Text("Elektrovuča", "Electric traction"): (
        *("elektrovuca-priopcavanje", "elektrovuca-oduzimac", "elektrovuca-prekidac"),
        *("elektrovuca-zastita", "elektrovuca-upozorenje", "izolirani-preklop"),
    ),
    Text("Kolodvor i stajalište", "Station and halt"): (
        *("granica-manevriranja", "mednik", "granica-odsjeka", "kraj-krnjeg-kolosijeka"),
        *("mjesto-zaustavljanja", "oznaka-stajalista"),
    ),
    Text("Oznake uz prugu", "Boards along the line"): (
        *("predsignalna-opomenica", "objavnica", "oznaka-zastitnog-signala", "oznaka-nagiba"),
        *("kilometarska-oznaka", "potiskivanje", "slobodni-profil", "oznaka-telefona"),
        "pokusna-baliza",
    ),
    Text("Stari signali", "Old signals"): (
        *("stara-hektometarska-oznaka", "prilazni-signal", "pokazivac-smjera", "upozorivac"),
        *("podrucni-manevarski-signal", "vagonska-vaga", "spustalica"),
    ),
}


def sign_name(entry: str) -> Text:
    """Return a catalogue entry's name, with what sets it apart from others of that name."""
    sign = load_catalogue().entries.get(entry)
    if sign is None:
        return Text("Nepoznata oznaka", "Unknown sign")
    if (
        sign.name == SIGNALS["protective"].hr
    ):  # art. 66(3) names a board as the signal that it marks
        return Text(f"Oznaka »{sign.name}«", f"Board: {sign.gloss}")
    if sign.variant is None:
        return Text(sign.name, sign.gloss)
    return Text(f"{sign.name} ({sign.variant.hr})", f"{sign.gloss} ({sign.variant.en})")


def signal_picture(kind: str, system: str | None = None) -> str | None:
    """Return the catalogue entry of what such a signal shows at rest."""
    found = tables().systems.get(system or tables().defaults[kind])
    return found.rest if found else None


def _signal_tool(kind: str) -> Tool:
    article, *hint = _SIGNAL_HINTS[kind]
    return Tool(kind, SIGNALS[kind], Text(*hint), signal_picture(kind), signalling(article))


def _marker_tools(kinds: tuple[str, ...]) -> list[Tool]:
    signs = load_catalogue().entries.values()
    return [
        Tool(
            MARKER + sign.id,
            sign_name(sign.id),
            Text(sign.gist.hr, sign.gist.en),
            sign.id,
            signalling(sign.refs[0]),
        )
        for kind in kinds
        for sign in signs
        if sign.kind == kind
    ]


@cache
def _groups() -> dict[Text, list[Tool]]:
    return {
        Text("Signali", "Signals"): [_signal_tool(kind) for kind in SIGNALS],
        Text("Prijelazi, peroni i iskliznice", "Crossings, platforms and derailers"): [
            *_TRACK_TOOLS
        ],
        Text("Dionice sa svim signalima", "Sections with all their boards"): [
            Tool(key, name, _DRAG, picture, signalling(article), "stretch")
            for key, (name, picture, article) in STRETCHES.items()
        ],
        **{title: _marker_tools(kinds) for title, kinds in _MARKER_KINDS.items()},
    }


@cache
def tools() -> dict[str, Tool]:
    return {tool.id: tool for group in _groups().values() for tool in group}


def palette(language: str) -> list[dict[str, Any]]:
    """Return the palette's groups as JSON. A tool's `edit` is the type of the edit that uses it."""
    return [
        {
            "title": title.say(language),
            "tools": [
                tool._asdict() | {"name": tool.name.say(language), "hint": tool.hint.say(language)}
                for tool in group
            ],
        }
        for title, group in _groups().items()
    ]
