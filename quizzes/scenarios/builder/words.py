"""What the builder calls the parts of a scenario."""

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios.format.conditions import WORDS, Term

DARK = Text("neosvijetljen", "dark")

SLOTS = {
    "SECONDS": Text("Sekunde", "Seconds"),
    "METRES": Text("Metri", "Metres"),
    "KMH": Text("km/h", "km/h"),
    "ID": Text("Ime stavke", "The item's name"),
    "TRAIN": Text("Vlak", "Train"),
    "SECTION": Text("Odsjek", "Section"),
    "SIGNAL": Text("Signal", "Signal"),
    "SWITCH": Text("Skretnica", "Switch"),
    "LINE": Text("Pruga", "Line"),
    "SPOT": Text("Ispred", "Before"),
    "PLACE": Text("Mjesto", "Place"),
    "TARGET": Text("Cilj", "Target"),
    "VIA": Text("Preko", "Via"),
    "DEVICE": Text("Uređaj", "Device"),
    "NAME": Text("Element", "Element"),
    "ASPECT": Text("Signalni znak", "Aspect"),
    "POSITION": Text("Položaj", "Position"),
    "DIRECTION": Text("Smjer", "Direction"),
    "VERB": Text("Naredba", "Command"),
    "END": Text("Dio vlaka", "End of the train"),
    "INSTRUCTION": Text("Broj naloga", "Instruction number"),
    "INCIDENT": Text("Nezgoda", "Incident"),
    "SIGN": Text("Znak", "Sign"),
    "SOUND": Text("Znak sirenom", "Sound signal"),
    "COUNT": Text("Broj vagona", "Wagons"),
    "FAULT": Text("Kvar signala", "A signal's fault"),
    "TEXT": Text("Naredba", "Command"),
}

CHOICES = WORDS | {
    "FAULT": {
        "dark": DARK,
        "red": Text("crvena svjetlost", "red lamp"),
        "yellow": Text("žuta svjetlost", "yellow lamp"),
        "green": Text("zelena svjetlost", "green lamp"),
    },
}


def _command(slots: str, required: int, hr: str, en: str) -> Term:
    return Term(tuple(slots.split()), required, Text(hr, en))


# What an event can do.
COMMANDS = {
    "fail": _command("DEVICE FAULT", 1, "nastaje kvar", "something fails"),
    "repair": _command("DEVICE", 1, "kvar je otklonjen", "something is repaired"),
    "route": _command("SIGNAL TARGET VIA", 2, "postavlja se vozni put", "a route is set"),
    "callon": _command("SIGNAL TARGET VIA", 2, "daje se oprezna vožnja", "a call-on is set"),
    "shunt": _command(
        "SIGNAL TARGET VIA", 2, "postavlja se manevarski vozni put", "a shunting route is set"
    ),
    "cancel": _command("SIGNAL", 1, "opoziva se vozni put", "a route is cancelled"),
    "release": _command("SIGNAL", 1, "prisilno razrješenje", "an emergency release"),
    "switch": _command("SWITCH POSITION", 2, "prebacuje se skretnica", "a switch is thrown"),
    "consent": _command("LINE DIRECTION", 2, "okreće se privola", "consent is turned"),
    "depart": _command("SIGNAL", 1, "pali se »Polazak«", "»Polazak« is lit"),
    "occupy": _command("SECTION", 1, "odsjek postaje zauzet", "a section becomes occupied"),
    "clear": _command("SECTION", 1, "odsjek postaje slobodan", "a section becomes free"),
    "stop": _command("TRAIN", 1, "vlak se zaustavlja", "a train stops"),
    "authorize": _command("TRAIN", 1, "vlak dobiva nalog za vožnju", "a train is ordered on"),
    "reverse": _command("TRAIN", 1, "vlak mijenja smjer", "a train reverses"),
    "remove": _command("TRAIN", 1, "vlak se uklanja", "a train is removed"),
    "sign": _command("TRAIN SIGN", 2, "vlak dobiva znak osoblja", "a train is given a sign"),
    "typed": _command("TEXT", 1, "druga naredba (upišite)", "another command (typed)"),
}

PARTS = {
    "title": Text("Naslov", "Title"),
    "station": Text("Kolodvor", "Station"),
    "layout": Text("Kolodvor", "Station"),
    "start": Text("Početno stanje", "Starting state"),
    "train": Text("Vlak koji polaznik vozi", "The train to drive"),
    "trains": Text("Vlakovi", "Trains"),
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
    "goals": (Text("Novi cilj", "New goal"), Text("Cilj", "Goal")),
    "forbidden": (Text("Nova zabrana", "New ban"), Text("Zabrana", "Ban")),
    "events": (Text("Novi događaj", "New event"), Text("Događaj", "Event")),
    "questions": (Text("Novo pitanje", "New question"), Text("Pitanje", "Question")),
    "hints": (Text("Novi savjet", "New hint"), Text("Savjet", "Hint")),
}


def placed(problem: il.Problem) -> Text:
    """A problem with its place in words: "events.2.when.1" is "Events 2, condition 1"."""

    def said(language: str) -> str:
        steps = (problem.element or "").split(".")
        named = [
            s if s.isdigit() else f", {PARTS[s].say(language) if s in PARTS else s}" for s in steps
        ]
        place = " ".join(named).replace(" ,", ",").strip(", ")
        return f"{place}: {problem.text.say(language)}" if place else problem.text.say(language)

    return Text(said("hr"), said("en"))
