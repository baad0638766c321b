"""Every reason for which a signal shows what it shows."""

from aspects.interlocking.reasons import Wording, signalling, technical

CAUSES = {
    "at-rest": Wording(
        None,
        "Nijedan postavljeni vozni put ne vodi pokraj signala {0}, pa on mora zabranjivati vožnju.",
        "No route that is set leads past signal {0}, so it must be at stop.",
    ),
    "flank-guard": Wording(
        technical("24(1)"),
        "Signal {0} daje bočnu zaštitu voznom putu {1}.",
        "Signal {0} gives flank protection to route {1}.",
    ),
    "settling": Wording(
        2,
        "Vozni put {1} se postavlja: {0} još nije u krajnjem položaju.",
        "Route {1} is being set: {0} has not settled yet.",
    ),
    "waiting": Wording(
        technical("34(4)"),
        "Vozni put {1} je postavljen, ali jedan njegov signal ne može dopustiti vožnju.",
        "Route {1} is set, but one of its signals cannot show a proceed aspect.",
    ),
    "train-passed": Wording(
        5,
        "Zauzet je odsjek iza signala {0} u voznom putu {1}, pa signal ponovno zabranjuje vožnju.",
        "The section beyond signal {0} in route {1} was occupied, which put it back to stop.",
    ),
    "boundary-occupied": Wording(
        None,
        "Nema srednje skretnice, pa je signal {0} zabranio vožnju čim je zauzet odsjek {1}.",
        "With no middle switch, signal {0} went to stop as soon as section {1} was occupied.",
    ),
    "boundary-cleared": Wording(
        None,
        "Signal {0} zabranio je vožnju nakon oslobađanja odsjeka {1}.",
        "Signal {0} went to stop once section {1} was cleared.",
    ),
    "boundary-with-exit": Wording(
        technical("33(6)"),
        "Signal {0} zabranio je vožnju istodobno s izlaznim signalom {1}.",
        "Signal {0} went to stop together with exit signal {1}.",
    ),
    "boundary-passed": Wording(
        technical("33(6)"),
        "Vlak je prošao signal {0} i izlazni signal {1}, pa oba zabranjuju vožnju.",
        "The train has passed signal {0} and exit signal {1}, so both are at stop.",
    ),
    "boundary-holds": Wording(
        None,
        "Signal {0} dopušta vožnju dok se odsjek {1} ne oslobodi.",
        "Signal {0} stays clear until section {1} is free again.",
    ),
    "given-up": Wording(
        7, "Vozni put {1} opozvan je ili se prisilno razrješuje.", "Route {1} is being given up."
    ),
    "dropped": Wording(
        5,
        "Jedan uvjet voznog puta {1} prestao je vrijediti. Signal {0} neće sam ponovno dopustiti "
        "vožnju.",
        "A condition of route {1} was lost. Signal {0} does not clear again by itself.",
    ),
    "route-secured": Wording(
        technical("24(1)"), "Vozni put {1} je osiguran.", "Route {1} is secured."
    ),
    "shunting-route": Wording(
        None, "Postavljen je manevarski vozni put {1}.", "Shunting route {1} is set."
    ),
    "inside-route": Wording(
        signalling("21(8)"),
        "Signal {0} stoji u osiguranom voznom putu vlaka {1}.",
        "Signal {0} stands inside the secured train route {1}.",
    ),
    "call-on": Wording(
        signalling("6(30)-(31)"),
        "Vozni put {1} postavljen je za opreznu vožnju.",
        "Route {1} is set as a call-on.",
    ),
    "regular-speed": Wording(
        None, "Vozni put ne traži ograničenje brzine.", "The route needs no speed restriction."
    ),
    "restricted-speed": Wording(
        None,
        "Vozni put traži ograničenu brzinu, u ovoj shemi {1} km/h.",
        "The route needs a restricted speed, in this layout {1} km/h.",
    ),
    "short-entry": Wording(
        signalling("15(5)"),
        "Na krnji kolosijek i na prvi odsjek podijeljenog kolosijeka ulazi se brzinom do 30 km/h.",
        "Entry onto a stub track, or the first part of a divided track, is limited to 30 km/h.",
    ),
    "later-short-entry": Wording(
        4,
        "I kratki ulaz dalje od prvog odsjeka kolosijeka ograničen je na 30 km/h.",
        "A short entry beyond the track's first part is limited to 30 km/h too.",
    ),
    "next-stop": Wording(None, "Signal {0} zabranjuje vožnju.", "Signal {0} is at stop."),
    "next-dark": Wording(None, "Signal {0} je neosvijetljen.", "Signal {0} is dark."),
    "next-call-on": Wording(
        9,
        "Signal {0} pokazuje opreznu vožnju do 20 km/h, što se predsignalizira kao »Stoj«.",
        "Signal {0} shows a call-on, which is announced as »Stoj«.",
    ),
    "next-restricted": Wording(
        None,
        "Signal {0} dopušta vožnju ograničenom brzinom.",
        "Signal {0} allows a restricted speed.",
    ),
    "next-clear": Wording(
        None, "Signal {0} dopušta vožnju redovnom brzinom.", "Signal {0} allows the regular speed."
    ),
    "no-such-aspect": Wording(
        15,
        "Signal {0} nema znak za ovaj slučaj, pa pokazuje oprezniji.",
        "Signal {0} has no aspect for this case, so it shows the more cautious one.",
    ),
    "next-outside": Wording(
        13,
        "Sljedeći signal je izvan sheme i uzima se da dopušta vožnju.",
        "The next signal is beyond the layout's edge, and counts as clear.",
    ),
    "next-none": Wording(
        signalling("6(18)"),
        "Vozni put završava bez sljedećega glavnog signala, pa vlak na njegovu kraju mora stati.",
        "The way ends with no main signal, so the train must stop at its end.",
    ),
    "unannounced": Wording(
        signalling("6(10)"),
        "Pruga {0} nema automatski pružni blok, pa se sljedeći signal ne predsignalizira.",
        "Line {0} has no automatic block, so the next signal is not announced.",
    ),
    "block-free": Wording(
        signalling("6(39)"),
        "Pruga {0} ima privolu za ovaj smjer, a prostorni odsjek je slobodan.",
        "Line {0} has consent for this direction, and the block section is free.",
    ),
    "block-against": Wording(
        signalling("6(38)-(39)"),
        "Pruga {0} ima privolu za suprotni smjer, {1}.",
        "Line {0} has consent for the other direction, {1}.",
    ),
    "block-occupied": Wording(
        signalling("5(4)"),
        "Prostorni odsjek {0} je zauzet, pa signal zabranjuje ulazak u njega.",
        "Block section {0} is occupied, so the signal forbids entry into it.",
    ),
    "block-call-on": Wording(
        signalling("6(30)-(31)"),
        "Zbog kvara signal {0} ne može dopustiti redovnu vožnju, pa je prometnik dao opreznu.",
        "A fault keeps signal {0} from showing proceed, so the dispatcher has given a call-on.",
    ),
    "false-occupation": Wording(
        23,
        "Odsjek {0} lažno pokazuje zauzeće, a prometnik je potvrdio da je slobodan.",
        "Section {0} falsely shows occupied, and the dispatcher has confirmed that it is free.",
    ),
    "wrong-track": Wording(
        20,
        "Vozni put vodi na nepravilan kolosijek {0}.",
        "The route leads onto the wrong track, {0}.",
    ),
    "normally-clear": Wording(
        signalling("6(39)"),
        "Zaštitni signal {0} redovno dopušta vožnju.",
        "Protective signal {0} normally shows proceed.",
    ),
    "held": Wording(
        24,
        "Signal {0} redovno dopušta vožnju, ali ga je prometnik postavio na »Stoj«.",
        "Signal {0} normally shows proceed, but the dispatcher has put it to stop.",
    ),
    "not-standing": Wording(
        24,
        "Signal {0} sam će dopustiti vožnju kada skretnice budu u redovnom položaju, put slobodan "
        "i privola za njegov smjer.",
        "Signal {0} will clear by itself once the switches lie normal, the way is free and the "
        "consent is for its direction.",
    ),
    "independent": Wording(
        signalling("4(15)"),
        "Signal {0} nije u ovisnosti sa skretnicama, pa ne signalizira brzinu preko njih.",
        "Signal {0} does not depend on the switches, so it signals no speed over them.",
    ),
    "no-exit-signal": Wording(
        22,
        "Kolosijek {0} nema izlaznog signala, pa se na njega i u pravac ulazi ograničenom brzinom.",
        "Track {0} has no exit signal, so even a straight entry is at a restricted speed.",
    ),
    "crossing-late": Wording(
        21,
        "Vlak nije na vrijeme stigao do prijelaza {0}, pa se uređaj isključio.",
        "The train has not reached level crossing {0} in time, so the equipment has switched off.",
    ),
    "crossing-on": Wording(
        signalling("37(3)"),
        "Vlak je uključio uređaj na prijelazu {0} i uređaj je ispravan.",
        "A train has switched level crossing {0} on, and it works.",
    ),
    "crossing-off": Wording(
        signalling("37(3)"),
        "Nijedan vlak nije prešao uključnu točku prijelaza {0}.",
        "No train has passed the switch-on point of level crossing {0}.",
    ),
    "crossing-failed": Wording(
        signalling("37(4)"),
        "Uređaj na prijelazu {0} je u kvaru.",
        "The equipment of level crossing {0} has failed.",
    ),
    "dark": Wording(None, "Signal {0} je u kvaru i ne svijetli.", "Signal {0} has failed dark."),
    "lamp-failed": Wording(
        technical("34(4)"),
        "Na signalu {0} ne radi {1} svjetlost, pa on pokazuje restriktivniji znak.",
        "Signal {0} has lost its {1} lamp, so it shows a more restrictive aspect.",
    ),
    "reserve-lamp": Wording(
        None,
        "Na signalu {0} ne radi glavna {1} svjetlost, pa svijetli rezervna.",
        "Signal {0} has lost its main {1} lamp, so the reserve one is lit.",
    ),
    "no-lamp-left": Wording(
        11,
        "Na signalu {0} ne radi {1} svjetlost, pa ne može pokazati ni najrestriktivniji znak.",
        "Signal {0} has lost its {1} lamp, so it cannot show even its most restrictive aspect.",
    ),
    "departure": Wording(
        signalling("52(21)"), "Prometnik je dao »Polazak«.", "The dispatcher has lit »Polazak«."
    ),
}
