"""What the builder calls the parts of a scenario."""

import re

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios.wording import worded

SLOTS = {
    "SECONDS": Text("Sekunde", "Seconds"),
    "METRES": Text("Metri", "Metres"),
    "KMH": Text("km/h", "km/h"),
    "ID": Text("Stavka", "Item"),
    "TRAIN": Text("Vlak", "Train"),
    "SECTION": Text("Odsjek", "Section"),
    "SIGNAL": Text("Signal", "Signal"),
    "SWITCH": Text("Skretnica", "Switch"),
    "LINE": Text("Pruga", "Line"),
    "SPOT": Text("Ispred", "Before"),
    "PLACE": Text("Mjesto", "Place"),
    "TARGET": Text("Do", "To"),
    "VIA": Text("Preko", "Via"),
    "DEVICE": Text("Uređaj", "Device"),
    "NAME": Text("Element", "Element"),
    "ASPECT": Text("Signalni znak", "Aspect"),
    "POSITION": Text("Položaj", "Position"),
    "DIRECTION": Text("Smjer", "Direction"),
    "VERB": Text("Naredba", "Command"),
    "END": Text("Dio vlaka", "End of the train"),
    "INSTRUCTION": Text("Nalog", "Instruction"),
    "INCIDENT": Text("Nezgoda", "Incident"),
    "SIGN": Text("Znak", "Sign"),
    "SOUND": Text("Znak sirenom", "Sound signal"),
    "COUNT": Text("Broj vagona", "Wagons"),
    "FAULT": Text("Što ne radi", "What has failed"),
    "NEW": Text("Broj vlaka", "Train number"),
    "GROUP": Text("Oznaka skupine vagona, npr. V1", "A name for the wagons, such as V1"),
    "NAMING": Text("Pogrešan broj vlaka u nalogu", "A wrong train number in it"),
    "AT": Text("Kod", "At"),
    "TO": Text("Do", "As far as"),
    "ORDERED": Text("Brzina (km/h)", "Speed (km/h)"),
    "MARK": Text("Oznaka naloga koji se opoziva", "The mark of the revoked instruction"),
    "LENGTH": Text("Duljina (m)", "Length (m)"),
    "TOP": Text("Najveća brzina (km/h)", "Top speed (km/h)"),
    "OFFSET": Text("Metara od zapadnog kraja", "Metres from the west end"),
    "DWELL": Text("Stoji najmanje (s)", "Stops for at least (s)"),
    "UNTIL": Text("Polazi za (s)", "Leaves in (s)"),
    "PACE": Text("Brzina", "Speed"),
    "MARKER": Text("Znak uz prugu", "Sign by the track"),
    "TURNTABLE": Text("Okretnica", "Turntable"),
    "PUSH": Text("Signalni znak", "Aspect"),
    "CARRIED": Text("Znak", "Sign"),
    "KIND": Text("Vrsta", "Kind"),
    "TRACTION": Text("Vuča", "Traction"),
    "VERDICT": Text("Odgovor", "Answer"),
    "MANUAL": Text("Vožnja", "Driving"),
    "CONFIRMED": Text("Potvrda", "Confirmation"),
    "SIDE": Text("Kraj sastava", "End of the train"),
    **dict.fromkeys(
        ("DISPATCH", "RAISED", "POWERED", "BRAKED", "SHOWN", "TURNED"), Text("Radnja", "Action")
    ),
    "TEXT": Text("Naredba", "Command"),
}

# Where one condition or command calls a slot by another name.
SLOT_IN = {
    ("time", "SECONDS"): Text("Sekunde od početka", "Seconds since the start"),
    ("after", "SECONDS"): Text("Odgoda u sekundama", "Delay in seconds"),
    ("instructed", "SPOT"): Text("Mjesto u nalogu", "The place that it names"),
    **{
        (term, "SIGNAL"): Text("Od signala", "From signal") for term in ("route", "callon", "shunt")
    },
}

CONDITION_GROUPS = {
    Text("Vrijeme i redoslijed", "Time and order"): ("time", "after"),
    Text("Gdje je vlak", "Where a train is"): ("stands", "in", "passed", "near", "left"),
    Text("Kako vlak vozi", "How a train runs"): (
        *("moving", "faster", "ready", "called", "late"),
        *("pantograph", "breaker", "braked"),
    ),
    Text("Signali i skretnice", "Signals and switches"): (
        *("route", "callon", "shunt", "proceed", "shows", "departure"),
        *("switch", "consent", "occupied", "failed"),
    ),
    Text("Nalozi i znakovi", "Orders and signs"): ("instructed", "given", "sounded", "lacks"),
    Text("Vagoni", "Wagons"): ("hauls", "wagons"),
    Text("Polaznikovi postupci", "What the trainee does"): ("command", "refused", "incident"),
}

# In the first menu, where the sentence with dots in its gaps would say too little.
CONDITION_LABELS = {
    "after": Text("nakon druge stavke", "after another item"),
    "switch": Text("položaj skretnice ili iskliznice", "the position of a switch or derailer"),
    "failed": Text(
        "signal, skretnica ili prijelaz je u kvaru", "a signal, switch or crossing has failed"
    ),
}
COMMAND_LABELS = {
    "fail": Text(
        "kvari se signal, skretnica, prijelaz ili odsjek",
        "a signal, switch, crossing or section fails",
    ),
    "switch": Text("prebacuje se skretnica ili iskliznica", "a switch or derailer is thrown"),
    "marker": Text("znak se postavlja ili uklanja", "a sign is put up or taken away"),
    "pantograph": Text(
        "vlak podiže ili spušta oduzimač", "a train raises or lowers its pantograph"
    ),
    "breaker": Text("vlak uključuje ili isključuje prekidač", "a train works its main breaker"),
    "brakes": Text("vlak priteže ili otpušta kočnice", "a train applies or releases its brakes"),
    "wagons": Text("na kolosijeku stoje vagoni", "wagons stand on a track"),
    "crew": Text("određuje se vrsta vlaka", "the kind of train is set"),
    "carry": Text("mijenja se znak na čelu ili kraju vlaka", "a train's head or tail sign changes"),
}

PARTS = {
    "title": Text("Naslov", "Title"),
    "station": Text("Kolodvor", "Station"),
    "layout": Text("Kolodvor", "Station"),
    "start": Text("Početno stanje", "Starting state"),
    "train": Text("Vlak koji polaznik vozi", "The train to drive"),
    "trains": Text("Vlakovi", "Trains"),
    "portable": Text("Prijenosni signali", "Portable signs"),
    "timetable": Text("vozni red", "timetable"),
    "wagons": Text("vagoni", "wagons"),
    "speed": Text("brzina", "speed"),
    "events": Text("Događaji", "Events"),
    "goals": Text("Ciljevi", "Goals"),
    "forbidden": Text("Zabrane", "Bans"),
    "questions": Text("Pitanja", "Questions"),
    "hints": Text("Savjeti", "Hints"),
    "solution": Text("Ogledno rješenje", "Model solution"),
    "mistake": Text("Tipična pogreška", "Typical mistake"),
    "when": Text("uvjet", "condition"),
    "do": Text("radnja", "action"),
    "id": Text("ime", "name"),
    "name": Text("naziv", "name"),
    "right": Text("točni odgovori", "right answers"),
    "wrong": Text("netočni odgovori", "wrong answers"),
}

# The heading of an item's form: for a new item, and for one that is there.
HEADINGS = {
    "trains": (Text("Novi vlak", "New train"), Text("Vlak", "Train")),
    "start": (Text("Početno stanje", "Starting state"),) * 2,
    "portable": (
        Text("Novi prijenosni signali", "New portable signs"),
        Text("Prijenosni signali", "Portable signs"),
    ),
    "goals": (Text("Novi cilj", "New goal"), Text("Cilj", "Goal")),
    "forbidden": (Text("Nova zabrana", "New ban"), Text("Zabrana", "Ban")),
    "events": (Text("Novi događaj", "New event"), Text("Događaj", "Event")),
    "questions": (Text("Novo pitanje", "New question"), Text("Pitanje", "Question")),
    "hints": (Text("Novi savjet", "New hint"), Text("Savjet", "Hint")),
}


_QUOTED = re.compile(r"(?<=[»‘])[a-z]+ [^«’]+")


def _without_commands(words: str, language: str) -> str:
    """Return a message of the file's reader, with any command that it quotes in words."""
    return _QUOTED.sub(lambda quoted: worded(quoted[0], language), words)


def placed(problem: il.Problem, item: str = "") -> Text:
    """A problem with its place in words: "events.2.when.1" is "Events 2, condition 1".

    `item` is said for the place, where it is given.
    """

    def said(language: str) -> str:
        steps = (problem.element or "").split(".")
        named = [
            s if s.isdigit() else f", {PARTS[s].say(language) if s in PARTS else s}" for s in steps
        ]
        place = item or " ".join(named).replace(" ,", ",").strip(", ")
        words = _without_commands(problem.text.say(language), language)
        return f"{place}: {words}" if place else words

    return Text(said("hr"), said("en"))
