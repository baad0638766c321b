"""Actions in plain words, for logs and buttons."""

from aspects.interlocking.reasons import DIRECTIONS, POSITIONS
from aspects.interlocking.staff.signs import staff_signs
from aspects.text import Text

_ACTIONS = {
    "start": Text("Početak", "Start"),
    "finish": Text("Kraj", "End"),
    "hint": Text("Savjet", "Hint"),
    "answer": Text("Odgovor na pitanje", "Answer to a question"),
    "wait": Text("Čekanje {0} s", "Wait {0} s"),
    "route": Text("Vozni put {0} → {1}", "Route {0} → {1}"),
    "callon": Text("Oprezna vožnja {0} → {1}", "Call-on {0} → {1}"),
    "shunt": Text("Manevarski vozni put {0} → {1}", "Shunting route {0} → {1}"),
    "cancel": Text("Opoziv voznog puta od {0}", "Cancel the route from {0}"),
    "release": Text("Prisilno razrješenje od {0}", "Emergency release from {0}"),
    "switch": Text("Skretnica {0} u {1}", "Switch {0} to {1}"),
    "consent": Text("Privola {0} {1}", "Consent {0} {1}"),
    "depart": Text("»Polazak« na {0}", "»Polazak« at {0}"),
    "occupy": Text("Zauzeće odsjeka {0}", "Occupy section {0}"),
    "clear": Text("Oslobađanje odsjeka {0}", "Clear section {0}"),
    "fail": Text("Kvar na {0}", "Fault at {0}"),
    "repair": Text("Popravak {0}", "Repair {0}"),
    "train": Text("Vlak {0} u odsjeku {1}, {2}", "Train {0} in section {1}, {2}"),
    "arrive": Text("Dolazak vlaka {0} prugom {1}", "Train {0} arrives on line {1}"),
    "driving": Text("Vožnja", "Driving"),
    "drive": Text("Vožnja vlaka {0}", "Drive train {0}"),
    "reverse": Text("Promjena smjera vlaka {0}", "Reverse train {0}"),
    "authorize": Text("Nalog za vožnju vlaku {0}", "Order train {0} to proceed"),
    "remove": Text("Uklanjanje vlaka {0}", "Remove train {0}"),
    "horn": Text("Sirena vlaka {0}", "Horn of train {0}"),
    "pantograph": Text("Oduzimač struje vlaka {0}", "Pantograph of train {0}"),
    "breaker": Text("Glavni prekidač vlaka {0}", "Main breaker of train {0}"),
    "traction": Text("Vuča vlaka {0}", "Traction of train {0}"),
    "marker": Text("Znak {0}", "Sign {0}"),
    "turntable": Text("Okretnica {0}", "Turntable {0}"),
    "call": Text("Stajanje vlaka {0} u odsjeku {1}", "Train {0} is to stop in section {1}"),
    "carry": Text("Znak na vlaku {0}", "Sign on train {0}"),
    "notify": Text("Obavijest vlaku {0} da nema znaka", "Tell train {0} of a missing sign"),
    "instruct": Text("Vlaku {0} europski nalog {1}", "To train {0}, European Instruction {1}"),
    "readback": Text("Vlak {0} ponavlja nalog {1}", "Train {0} reads back instruction {1}"),
    "reject": Text("Vlak {0} ne prihvaća nalog", "Train {0} does not accept the instruction"),
    "confirm": Text("Odgovor vlaku {0}", "Answer to train {0}"),
    "mishear": Text("Vlak {0} pogrešno će čuti nalog", "Train {0} will mishear an instruction"),
    "departure": Text("Otprema vlakova", "Dispatch of trains"),
    "crew": Text("Vrsta vlaka {0}", "Kind of train {0}"),
    "wagons": Text(
        "Vagoni {0} u odsjeku {1}: {2}, na {3} m", "Wagons {0} in section {1}: {2}, at {3} m"
    ),
    "sign": Text("Za {0} znak {1}", "To {0}, the sign {1}"),
    "sound": Text("{0} daje sirenom {1}", "{0} sounds {1}"),
    "hump": Text("Signal {0} pokazuje {1}", "Signal {0} shows {1}"),
    "brakes": Text("Kočnice vlaka {0}", "Brakes of train {0}"),
    "couple": Text("Kvačenje vagona uz {0}", "Couple wagons to {0}"),
    "uncouple": Text("Otkvačivanje vagona od {0}: {1}", "Uncouple wagons from {0}: {1}"),
    "watch": Text("Bez novog znaka", "No new sign"),
    "go": Text("Vožnja dalje", "Go on"),
    "stop": Text("Zaustavljanje", "Stop"),
}
_AT_A_STANDSTILL = {"go": Text("Pokretanje", "Move off"), "stop": Text("Čekanje", "Wait")}
_DERAILER = {
    "on": Text("Iskliznica {0} na tračnicu", "Derailer {0} onto the rail"),
    "off": Text("Iskliznica {0} s tračnice", "Derailer {0} off the rail"),
}
# What may follow, longest first. {0} is the word after it.
_DETAILS = {
    "expect 0": Text("priprema za zaustavljanje", "ready to stop"),
    "pantograph up": Text("podizanje oduzimača struje", "pantograph up"),
    "pantograph down": Text("spuštanje oduzimača struje", "pantograph down"),
    "breaker on": Text("uključenje glavnog prekidača", "main breaker on"),
    "breaker off": Text("isključenje glavnog prekidača", "main breaker off"),
    "brakes on": Text("pritezanje kočnica", "brakes on"),
    "brakes off": Text("otpuštanje kočnica", "brakes off"),
    "forward": Text("naprijed", "forwards"),
    "back": Text("natrag", "backwards"),
    "sound": Text("sirenom {0}", "sounding {0}"),
    "signs": Text("na znakove prometnika", "by the dispatcher's signs"),
    "automatic": Text("znakove daje kolega", "a colleague gives the signs"),
    "assumed": Text("bez znakova", "without signs"),
    "freight": Text("teretni", "freight"),
    "passenger": Text("putnički", "passenger"),
    "railcar": Text("motorni", "multiple unit"),
    "shunting": Text("manevarski sastav", "shunting movement"),
    "wagons": Text("vagona: {0}", "{0} wagons"),
    **DIRECTIONS,
    "expect": Text("priprema za {0} km/h", "ready for {0} km/h"),
    "via": Text("preko {0}", "via {0}"),
    "at": Text("kod {0}", "at {0}"),
    "length": Text("{0} m", "{0} m"),
    "speed": Text("{0} km/h", "{0} km/h"),
    "horn": Text("sirena", "horn"),
    "to": Text("do {0}", "to {0}"),
    "revokes": Text("opoziva nalog s oznakom {0}", "revoking the one marked {0}"),
    "naming": Text("naslovljen na vlak {0}", "addressed to train {0}"),
    "correct": Text("»Točno«", "‘Correct’"),
    "error": Text("»Pogreška, ponavljam«", "‘Error, I say again’"),
    "for": Text("{0} s", "for {0} s"),
    "until": Text("polazak za {0} s", "leaving in {0} s"),
    "head": Text("čelo", "head"),
    "tail": Text("kraj", "tail"),
    "none": Text("bez znaka", "no sign"),
    "usual": Text("propisani znak", "the proper sign"),
    "aligned": Text("postavljena na kolosijek", "aligned with the track"),
    "away": Text("zakrenuta", "turned away"),
    "3kv": Text("3 kV", "3 kV"),
    "25kv": Text("25 kV", "25 kV"),
    "diesel": Text("dizelska", "diesel"),
    "electric": Text("električna", "electric"),
    "confirm": Text("uz potvrdu", "confirmed"),
    "manual": Text("ručno", "by hand"),
    "auto": Text("prema signalima", "by the signals"),
    "dark": Text("neosvijetljen", "dark"),
    "red": Text("crvena svjetlost", "red lamp"),
    "yellow": Text("žuta svjetlost", "yellow lamp"),
    "green": Text("zelena svjetlost", "green lamp"),
    "up": Text("podignut", "up"),
    "down": Text("spušten", "down"),
    "on": Text("uključen", "on"),
    "off": Text("isključen", "off"),
}


def worded(action: str, language: str, standing: bool = False) -> str:
    verb, *words = action.split() or [""]
    phrases = _ACTIONS | _AT_A_STANDSTILL if standing else _ACTIONS
    phrase = phrases[verb].say(language) if verb in phrases else ""
    if verb == "switch" and words[1:] in (["on"], ["off"]):
        return _DERAILER[words[1]].say(language).format(words[0])
    # A train's name, which comes first, is never a sign.
    words[1:] = [f"»{staff_signs()[w].name}«" if w in staff_signs() else w for w in words[1:]]
    count = phrase.count("{")
    if not phrase or len(words) < count:
        return action
    named = DIRECTIONS | (POSITIONS if verb == "switch" else {})
    given = [named[w].say(language) if i and w in named else w for i, w in enumerate(words[:count])]
    parts, words = [phrase.format(*given)], [] if verb == "answer" else words[count:]
    while words:
        word = words.pop(0)
        if words and f"{word} {words[0]}" in _DETAILS:
            word = f"{word} {words.pop(0)}"
        detail = _DETAILS[word].say(language) if word in _DETAILS else ""
        if "{" in detail and words:
            detail = detail.format(words.pop(0))
        speed = word.isdigit() and (verb in ("go", "drive"))
        parts.append(detail or (f"{word} km/h" if speed else word))
    return ", ".join(parts)
