"""Every reason for which a command is refused, or a standing route loses its signal."""

from aspects.interlocking.reasons import Phrasebook, Wording, operating, signalling, technical
from aspects.interlocking.staff import wording as staff

_SECURED = technical("24(1)")

REFUSALS = {
    "conflict": Wording(
        technical("25(1)"),
        "Odsjek {0} pripada nesukladnom voznom putu {1}.",
        "Section {0} belongs to the conflicting route {1}.",
    ),
    "diamond": Wording(
        technical("25(1)"),
        "Vozni put sjekao bi se na križištu s voznim putom {1} (odsjek {0}).",
        "The route would cross route {1} at a diamond (section {0}).",
    ),
    "diamond-occupied": Wording(
        17,
        "Križište nije slobodno: zauzet je odsjek {0} na kolosijeku koji ga siječe.",
        "The diamond is not free: section {0}, on the track that crosses there, is occupied.",
    ),
    "overlap-crossed": Wording(
        3,
        "Put proklizavanja sjekao bi se na križištu s voznim putom {1} (odsjek {0}).",
        "The overlap would cross route {1} at a diamond (section {0}).",
    ),
    "crosses-overlap": Wording(
        3,
        "Odsjek {0} na križištu siječe put proklizavanja voznog puta {1}.",
        "Section {0} crosses the overlap of route {1} at a diamond.",
    ),
    "table-conflict": Wording(
        _SECURED,
        "Prema projektnoj tablici nesukladan je vozni put {1}, postavljen od signala {0}.",
        "By the project table it conflicts with route {1}, set from signal {0}.",
    ),
    "shunting-at-target": Wording(
        _SECURED,
        "Signal {0} ne može istodobno biti cilj vlaka i dopuštati manevriranje (vozni put {1}).",
        "Signal {0} cannot be a train's target and allow shunting at once (route {1}).",
    ),
    "already-set": Wording(
        None,
        "Vozni put {1} već je postavljen. Da bi se ponovno postavio, opozovite ga kod signala {0}.",
        "Route {1} is already set. To set it anew, cancel it at signal {0} first.",
    ),
    "overlap-occupied": Wording(
        _SECURED,
        "Zauzet je odsjek {0} u putu proklizavanja.",
        "Section {0} in the overlap is occupied.",
    ),
    "overlap-in-route": Wording(
        3,
        "Put proklizavanja dijelio bi odsjek {0} s voznim putom {1}.",
        "The overlap would share section {0} with route {1}.",
    ),
    "route-in-overlap": Wording(
        3,
        "Odsjek {0} pripada putu proklizavanja voznog puta {1}.",
        "Section {0} belongs to the overlap of route {1}.",
    ),
    "occupied": Wording(_SECURED, "Odsjek {0} je zauzet.", "Section {0} is occupied."),
    "switch-lost": Wording(
        _SECURED, "{1} {0} nema kontrolu položaja.", "{1} {0} has lost detection."
    ),
    "switch-position": Wording(
        _SECURED, "{1} {0} nije u pravilnom položaju.", "{1} {0} is not in the right position."
    ),
    "switch-occupied": Wording(
        1,
        "{1} {0} ne može se prebaciti dok je odsjek {2} zauzet.",
        "{1} {0} cannot move while section {2} is occupied.",
    ),
    "switch-locked": Wording(
        _SECURED,
        "{1} {0} blokirana je u drugom položaju voznim putom {2}.",
        "{1} {0} is locked in the other position by route {2}.",
    ),
    "flank-lost": Wording(
        _SECURED,
        "Nema bočne zaštite. {1} {0} nema kontrolu položaja.",
        "There is no flank protection. {1} {0} has lost detection.",
    ),
    "flank-position": Wording(
        _SECURED,
        "Nema bočne zaštite. {1} {0} nije u zaštitnom položaju i ne može se prebaciti.",
        "There is no flank protection. {1} {0} is not in its protecting position and cannot move.",
    ),
    "flank-signal": Wording(
        _SECURED,
        "Signal {0} ne može istodobno davati bočnu zaštitu i dopuštati vožnju (vozni put {1}).",
        "Signal {0} cannot give flank protection and allow a movement at once (route {1}).",
    ),
    "flank-occupied": Wording(
        _SECURED,
        "Nema bočne zaštite: zauzet je odsjek {0} između voznog puta i njegove zaštite.",
        "There is no flank protection: section {0}, between the route and its guard, is occupied.",
    ),
    "head-on": Wording(
        _SECURED,
        "Nema čelne zaštite: od signala {0} postavljen je suprotni vozni put {1}.",
        "There is no head-on protection: the opposing route {1} is set from signal {0}.",
    ),
    "no-consent": Wording(
        8,
        "Pruga {0} nema privolu za vožnju {1}.",
        "Line {0} has no consent for {1} trains.",
    ),
    "line-occupied": Wording(
        _SECURED,
        "Nema zaštite od sustizanja: pružni odsjek {0} je zauzet.",
        "There is no protection against catching up a train: line section {0} is occupied.",
    ),
    "target-dark": Wording(
        technical("33(8)"), "Ciljni signal {0} je neosvijetljen.", "The target signal {0} is dark."
    ),
    "next-dark": Wording(
        9, "Sljedeći glavni signal {0} je neosvijetljen.", "The next main signal, {0}, is dark."
    ),
    "signal-dark": Wording(
        _SECURED,
        "Signal {0} u voznom putu je neosvijetljen.",
        "Signal {0}, inside the route, is dark.",
    ),
    "no-call-on": Wording(
        None,
        "Signal {0} nema signalni znak »Oprezna vožnja brzinom do 20 km/h«.",
        "Signal {0} cannot show »Oprezna vožnja brzinom do 20 km/h«.",
    ),
    "crossing-failed": Wording(
        _SECURED,
        "Uređaj na željezničko-cestovnom prijelazu {0} je u kvaru.",
        "The equipment of level crossing {0} has failed.",
    ),
    "crossing-open": Wording(
        _SECURED,
        "Željezničko-cestovni prijelaz {0} nije osiguran.",
        "Level crossing {0} is not secured.",
    ),
    "derailer": Wording(
        technical("24(2)"),
        "Vozni put vlaka vodio bi preko iskliznice {0}.",
        "The train route would lead over derailer {0}.",
    ),
    "wrong-track": Wording(
        20,
        "Pruga {0} u tom je smjeru nepravilan kolosijek. Na njega se izlazi samo opreznom vožnjom "
        "ili po nalogu.",
        "Line {0} is the wrong track in that direction. A train leaves onto it only by a call-on "
        "or by order.",
    ),
    "unconfirmed": Wording(
        23,
        "Ako je odsjek {0} samo lažno zauzet, provjerite da je slobodan i to potvrdite uz opreznu "
        "vožnju.",
        "If section {0} only shows occupied falsely, check that it is free and confirm that with "
        "the call-on.",
    ),
    "nothing-to-confirm": Wording(
        23,
        "Opreznu vožnju od signala {0} ne priječi lažno zauzeće, pa se nema što potvrditi.",
        "No false occupation is in the way of a call-on from signal {0}: there is "
        "nothing to confirm.",
    ),
    "call-on-needless": Wording(
        23,
        "Prostorni odsjek iza signala {0} slobodan je i ispravan, pa oprezna vožnja nije potrebna.",
        "The block section beyond signal {0} is free and working, so no call-on is needed.",
    ),
    "called-on": Wording(
        None, "Signal {0} već pokazuje opreznu vožnju.", "Signal {0} already shows a call-on."
    ),
    "detection-failed": Wording(
        None,
        "Odsjek {0} pokazuje zauzeće zbog kvara, sve dok se ne popravi.",
        "Section {0} shows occupied through a fault, until it is repaired.",
    ),
    "no-route": Wording(
        None,
        "Od signala {0} nema takva voznog puta do {1}.",
        "No such route leads from {0} to {1}.",
    ),
    "not-in-table": Wording(
        technical("23(1)"),
        "Projektna tablica ne predviđa složeni vozni put od {0} do {1}.",
        "The project table does not provide for a compound route from {0} to {1}.",
    ),
    "not-set": Wording(
        None, "Od signala {0} nije postavljen vozni put.", "No route is set from signal {0}."
    ),
    "entered": Wording(
        7,
        "Vozni put od signala {0} već je bio zauzet. Preostaje prisilno razrješenje.",
        "The route from signal {0} has been entered. Only an emergency release is left.",
    ),
    "releasing": Wording(
        7,
        "Prisilno razrješenje voznog puta od signala {0} već traje.",
        "The emergency release of the route from signal {0} is already running.",
    ),
    "locked": Wording(
        1, "{1} {0} blokirana je voznim putom {2}.", "{1} {0} is locked by route {2}."
    ),
    "undetected": Wording(
        None,
        "{1} {0} nema kontrolu položaja, pa se ne može prebaciti.",
        "{1} {0} has lost detection, so it cannot be thrown.",
    ),
    "consent-occupied": Wording(
        8,
        "Privola se ne može okrenuti dok je pružni odsjek {0} zauzet.",
        "Consent cannot be turned while line section {0} is occupied.",
    ),
    "consent-route": Wording(
        8,
        "Privola se ne može okrenuti dok od signala {0} na prugu vodi vozni put {1}.",
        "Consent cannot be turned while route {1} leads onto the line from signal {0}.",
    ),
    "no-departure-light": Wording(
        None, "Signal {0} nema svjetlosni »Polazak«.", "Signal {0} has no »Polazak« light."
    ),
    "departure-at-stop": Wording(
        signalling("52(21)"),
        "»Polazak« se može dati tek kada signal {0} dopušta vožnju.",
        "»Polazak« can be lit only once signal {0} shows a proceed aspect.",
    ),
    "departure-on-call-on": Wording(
        signalling("6(37)"),
        "»Polazak« se ne može dati dok signal {0} pokazuje opreznu vožnju do 20 km/h.",
        "»Polazak« cannot be lit while signal {0} shows »Oprezna vožnja brzinom do 20 km/h«.",
    ),
    "no-lamp": Wording(None, "Signal {0} nema takvu svjetlost.", "Signal {0} has no such lamp."),
    "too-many-faults": Wording(
        None, "Istodobno može biti najviše {1} kvarova.", "At most {1} faults can stand at once."
    ),
    "train-present": Wording(None, "U odsjeku {0} je vlak {1}.", "Train {1} is in section {0}."),
    "no-train": Wording(None, "Nema vlaka {0}.", "There is no train {0}."),
    "name-taken": Wording(None, "Vlak {0} već postoji.", "There is already a train {0}."),
    "too-many-trains": Wording(
        None, "Istodobno može biti najviše {1} vlakova.", "At most {1} trains can run at once."
    ),
    "no-room": Wording(
        None,
        "Vlak te duljine ne može stajati u odsjeku {0}.",
        "A train of that length cannot stand in section {0}.",
    ),
    "place-taken": Wording(
        None,
        "Odsjek {0} je zauzet ili pripada postavljenom voznom putu.",
        "Section {0} is occupied, or belongs to a route that is set.",
    ),
    "no-arrival": Wording(
        8,
        "Privola pruge {0} ne vodi s ruba sheme prema kolodvoru.",
        "The consent of line {0} does not lead in from the layout's edge.",
    ),
    "not-ahead": Wording(None, "{0} nije ispred vlaka {1}.", "{0} is not ahead of train {1}."),
    "train-moving": Wording(None, "Vlak {0} se još kreće.", "Train {0} is still moving."),
    "train-outside": Wording(
        None, "Vlak {0} nije cijeli unutar sheme.", "Train {0} is not wholly inside the layout."
    ),
    "train-halted": Wording(
        None,
        "Vlak {0} zaustavljen je nakon izvanrednog događaja.",
        "Train {0} has been halted after an incident.",
    ),
    "turntable-occupied": Wording(
        25,
        "Okretnica {0} ne može se pokrenuti dok je odsjek {1} zauzet.",
        "Turntable {0} cannot be moved while section {1} is occupied.",
    ),
    "too-many-calls": Wording(
        None, "Vlak {0} smije imati najviše {1} stajanja.", "Train {0} may have at most {1} stops."
    ),
    "sign-in-order": Wording(
        None,
        "Signalni znak na {1} vlaka {0} je u redu.",
        "The sign on the {1} of train {0} is in order.",
    ),
    "instruction-on-the-move": Wording(
        operating("C2.3"),
        "Vlak {0} se kreće. Strojovođa u pravilu zapisuje nalog dok vlak stoji.",
        "Train {0} is moving. As a rule, a driver writes an instruction down at a standstill.",
    ),
    "read-back-due": Wording(
        operating("C1.2.2"),
        "Ponavljanje prethodnog naloga vlaku {0} još nije potvrđeno.",
        "The read-back of the last instruction to train {0} has not been confirmed yet.",
    ),
    "too-many-instructions": Wording(
        None,
        "Vlak {0} smije imati najviše {1} naloga.",
        "Train {0} may hold at most {1} instructions.",
    ),
    "nothing-to-read": Wording(
        None,
        "Vlak {0} nema naloga koji čeka ponavljanje.",
        "Train {0} has no instruction that waits for its read-back.",
    ),
}
REFUSALS |= staff.REFUSALS

refusal = Phrasebook(REFUSALS)
