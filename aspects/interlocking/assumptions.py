"""What the engine does where our regulations are silent. None of it has an article."""

from aspects.interlocking.reasons import Reason
from aspects.text import Text

ASSUMPTIONS = {
    1: Text(
        "Vozni put prebacuje i blokira svoje skretnice te one u putu proklizavanja i bočnoj "
        "zaštiti. Blokirana ili zauzeta skretnica ili iskliznica ne može se prebaciti. Put "
        "proklizavanja slijedi nastavak voznog puta, a inače zatečeni položaj skretnice.",
        "A route throws and locks its own switches, and those of its overlap and flank protection. "
        "A switch or derailer cannot be thrown while it is locked or occupied. An overlap takes "
        "the onward route's way, or else the way that the switch lies.",
    ),
    2: Text(
        "Skretnicama, iskliznicama i branicima treba vremena. Signal dopušta vožnju tek kada su "
        "svi u krajnjem položaju.",
        "Switches, derailers and barriers take time. A signal clears only once they have settled.",
    ),
    3: Text(
        "Put proklizavanja smije dijeliti odsjek samo s nastavkom voznog puta istog vlaka ili s "
        "drugim putem proklizavanja kojemu odgovara isti položaj skretnica.",
        "An overlap may share a section only with the same train's onward route, or with another "
        "overlap that needs the switches the same way.",
    ),
    4: Text(
        "Put proklizavanja čine cijeli odsjeci, dugi ukupno barem 50 m ako shema ne određuje "
        "drukčije. Razrješuje se sa zadrškom nakon što cijeli vlak stigne na ciljni kolosijek. "
        "Nemaju ga ulaz na krnji kolosijek ni kratki ulaz bez srednje skretnice. Brzina od 30 "
        "km/h, propisana za prvi odsjek kolosijeka, vrijedi za svaki kratki ulaz.",
        "An overlap is made of whole sections, at least 50 m in all unless the layout says "
        "otherwise. It is released after a delay, once the whole train is on the target track. A "
        "stub entry has none, nor has a short entry without a middle switch. The 30 km/h laid down "
        "for a track's first part holds for every short entry.",
    ),
    5: Text(
        "Glavni signal zabranjuje vožnju kada se zauzme odsjek njegova voznog puta ili prestane "
        "vrijediti koji uvjet. Samo prostorni signali sami ponovno dopuštaju vožnju.",
        "A main signal goes to stop when a section of its route is occupied or a condition is "
        "lost. Only block signals clear again by themselves.",
    ),
    6: Text(
        "Vozni put razrješuje se iza vlaka odsjek po odsjek, ako su zauzimani i oslobađani redom. "
        "Ostatak manevarskog voznog puta razrješuje se kada sastav promijeni smjer i napusti ga.",
        "A route is released behind the train a section at a time, if they were occupied and "
        "cleared in order. The rest of a shunting route is released once the movement has turned "
        "back and left it.",
    ),
    7: Text(
        "Opozvani vozni put razrješuje se odmah ako je odsjek ispred signala slobodan i ako mu se "
        "unutar zaustavnog puta ne približava vlak, a inače sa zadrškom. Prisilno razrješenje "
        "uvijek ima zadršku i broji se.",
        "A cancelled route is released at once if the section before the signal is free and no "
        "train is approaching within the braking distance, and otherwise after a delay. An "
        "emergency release is always delayed, and is counted.",
    ),
    8: Text(
        "Za izlazni vozni put potrebna je privola, a za ulazni nije. Privola se okreće samo dok je "
        "pruga slobodna i na nju ne vodi vozni put.",
        "An exit route needs the line's consent, and an entry route does not. Consent turns only "
        "while the line is free and no route leads onto it.",
    ),
    9: Text(
        "Znakovi za redovnu brzinu predsignaliziraju se kao »Slobodno«, a oprezna vožnja do "
        "20 km/h kao »Stoj«. Svaki glavni signal pokazuje »Stoj« dok je sljedeći glavni ili ciljni "
        "granični signal neosvijetljen.",
        "Aspects for the regular speed are announced as »Slobodno«, and a call-on as »Stoj«. Every "
        "main signal shows »Stoj« while the next main signal, or the boundary track signal at its "
        "route's end, is dark.",
    ),
    10: Text(
        "Za opreznu vožnju ne traže se slobodan ciljni kolosijek, put proklizavanja, osiguran "
        "prijelaz ni osvijetljen ciljni signal. Svi ostali uvjeti vrijede.",
        "A call-on does without a free target track, the overlap, a secured crossing and a lit "
        "target signal. Every other condition holds.",
    ),
    11: Text(
        "Dvoznačni znak bez zelene svjetlosti prelazi u znak iste brzine koji predsignalizira "
        "»Stoj«. Svaki drugi znak kojemu nedostaje svjetlost postaje »Stoj«, a na predsignalu "
        "»Očekuj Stoj«. Signal koji ne može pokazati ni to ostaje neosvijetljen.",
        "Without green, a two-meaning aspect becomes the one for the same speed that announces "
        "»Stoj«. Any other aspect that lacks a lamp becomes »Stoj«, or »Očekuj Stoj« at a distant "
        "signal. A signal that cannot show even that is dark.",
    ),
    12: Text(
        "Manevarski vozni put završava kod sljedećeg signala, na kraju kolosijeka ili ispred "
        "pruge. Osigurava se kao vozni put vlaka, ali bez puta proklizavanja i bočne zaštite, "
        "i smije voditi na zauzet kolosijek.",
        "A shunting route ends at the next signal, at a buffer or short of a line. It is secured "
        "like a train route, but has no overlap or flank protection and may lead onto an occupied "
        "track.",
    ),
    13: Text(
        "Signal izvan ruba sheme dopušta vožnju.",
        "A signal beyond the layout's edge is clear.",
    ),
    14: Text(
        "Vlak staje ispred neosiguranog prijelaza, pa nastavlja. Pokraj signala koji zabranjuje "
        "vožnju prolazi samo po nalogu, brzinom do 20 km/h do sljedećeg signala.",
        "A train stops before an unsecured crossing, then goes on. It passes a signal at stop only "
        "by order, at up to 20 km/h as far as the next signal.",
    ),
    15: Text(
        "Signal koji nema znak za neki slučaj pokazuje oprezniji: likovni predsignal ispred "
        "ograničene brzine, a ulazni signal u Ilirskoj Bistrici za prolazak u skretanje.",
        "A signal with no aspect for a case shows the more cautious one: a semaphore distant "
        "before a restricted speed, and Ilirska Bistrica's entry signal for a diverging through "
        "run.",
    ),
    16: Text(
        "Priloga 6 navodi samo znakove. Za vozne putove, neosvijetljene signale i kraj ograničene "
        "brzine u slovenskim kolodvorima uzimamo hrvatska pravila, a brzine su iz sheme.",
        "Priloga 6 gives only the aspects. At the Slovenian stations, routes, dark signals and the "
        "end of a restricted speed follow the Croatian rules, and the speeds are the layout's.",
    ),
    17: Text(
        "Kolosijek koji vozni put ili put proklizavanja siječe na križištu mora biti slobodan. "
        "Ako je križište na pruzi, to vrijedi za cijelu tu prugu.",
        "A track that a route or an overlap crosses at a diamond must be free. Where the diamond "
        "is on a line, that holds for the whole line.",
    ),
    18: Text(
        "Put proklizavanja koji prsobran skraćuje ispod tražene duljine dopušta ulaz brzinom do "
        "20 km/h, kao da ga nema.",
        "An overlap that a buffer cuts short allows an entry at up to 20 km/h, as if there were "
        "none.",
    ),
    20: Text(
        "Na nepravilan kolosijek izlazi se uz privolu, i to samo opreznom vožnjom ili po nalogu. "
        "S njega se u kolodvor bez ulaznog signala ulazi po nalogu. Brzinu određuje shema.",
        "A train leaves onto the wrong track with the consent, and only by a call-on or by order. "
        "From it, a train enters by order where there is no entry signal. The speed is the "
        "layout's.",
    ),
    21: Text(
        "Od uključne točke do prijelaza vlak ima 240 s, ako shema ne odredi drukčije. Nakon toga "
        "uređaj se isključuje.",
        "A train has 240 s from the switch-on point to the crossing, unless the layout says "
        "otherwise. After that the equipment switches off.",
    ),
    22: Text(
        "Na kolosijek bez izlaznog signala dvoznačni signal i u pravac dopušta samo brzinu za "
        "skretanje, a s njega vlak odlazi po nalogu. Iza signala koji nije u ovisnosti sa "
        "skretnicama, vozni put zamjenjuje osoblje koje ih postavlja i provjerava.",
        "Onto a track with no exit signal, a two-meaning signal allows only the diverging speed, "
        "even straight on, and the train leaves that track by order. Beyond a signal that does not "
        "depend on the switches, the route stands in for the staff who set and check them.",
    ),
    23: Text(
        "Oprezna vožnja preko lažno zauzetog odsjeka traži potvrdu da je on slobodan, i svaka se "
        "broji. Prostorni signal pokazuje opreznu vožnju samo zbog kvara, i to za jedan vlak.",
        "A call-on over a falsely occupied section needs a confirmation that the section is free, "
        "and each is counted. A block signal shows a call-on only for a fault, and for one train.",
    ),
    24: Text(
        "Zaštitni signal koji redovno dopušta vožnju sam postavlja svoj vozni put čim to uvjeti "
        "dopuste, ali ne prebacuje skretnice. Nakon opoziva ostaje na »Stoj« dok prometnik ponovno "
        "ne postavi taj put.",
        "A protective signal that normally shows proceed sets its own route as soon as the "
        "conditions allow, but throws no switch. Once cancelled, it stays at stop until the "
        "dispatcher sets that route again.",
    ),
    25: Text(
        "Skretnica u redovnom položaju vodi u pravac. Okretnica se ne pokreće dok je njezin odsjek "
        "zauzet. Gdje nema signala granice manevriranja, granica je početak pruge.",
        "A switch in its normal position leads straight on. A turntable is not moved while its "
        "section is occupied. Where no sign marks the limit of shunting, the line's start is the "
        "limit.",
    ),
    26: Text(
        "Vozilo građeno samo za jedan elektrovučni sustav ne prolazi s podignutim oduzimačem "
        "struje pokraj ploče drugog sustava.",
        "A vehicle built for one traction system only does not pass the other system's board with "
        "its pantograph raised.",
    ),
    27: Text(
        "Stajanje vrijedi ako čelo vlaka stane najviše 50 m ispred oznake, a bez oznake bilo gdje "
        "u odsjeku. Vlak koji vozi sam stoji najmanje 30 s.",
        "A booked stop counts if the head stops within 50 m before its board or, without a board, "
        "anywhere in its section. A train that drives itself stands for at least 30 s.",
    ),
    28: Text(
        "Strojovođi treba 120 s da provjeri vlak i nadomjesti znak na čelu ili kraju.",
        "A driver needs 120 s to check the train and replace its head or tail sign.",
    ),
    29: Text(
        "Obrazac europskog naloga i njegov hrvatski tekst naši su, a brzine određuje scenarij. "
        "Nalog 1 vrijedi do sljedećeg signala, a nalozi 5 i 6 dok posljednje vozilo ne prođe "
        "navedeno mjesto. Uz nalog 8 vlak ne mora stati ispred prijelaza.",
        "The form of a European Instruction and its Croatian wording are ours, and the speeds are "
        "the scenario's. An instruction 1 holds to the next signal, and a 5 or 6 until the last "
        "vehicle is past the place named. With an 8, a train need not stop before the crossing.",
    ),
    30: Text(
        "Na znakove za polazak čeka svaki vlak koji u kolodvoru stoji ispred izlaza. Osoblje na "
        "svaki znak odgovara za 6 s. »Polazak« se daje tek kad signal ili nalog dopušta izlaz. "
        "Tako se otprema i putnički vlak čijim se vratima rukuje s jednog mjesta, iako pravilnik "
        "odluku o njegovu polasku prepušta strojovođi.",
        "Every train that stands in a station, facing its exit, waits for the signs of departure. "
        "The crew answers each in 6 s. »Polazak« is given only once a signal or an order lets the "
        "train leave. A passenger train whose doors are worked from one place is dispatched so "
        "too, though the rulebook leaves the decision on its start to the driver.",
    ),
    31: Text(
        "Vođeni sastav čini točno ono što znak kaže, a put ispred njega prati manevrist. »Lagano« "
        "je 5 km/h, a »Malo naprijed« i »Malo natrag« oko 5 m tom brzinom. Na spuštalici se gura "
        "brzinom 5 ili 10 km/h. Strojovođa za postupanje po znaku ima 3 s.",
        "A movement that is led does just what the sign says, and the shunter watches its way. "
        "»Lagano« is 5 km/h, and »Malo naprijed« and »Malo natrag« about 5 m at that speed. The "
        "hump is pushed at 5 or 10 km/h. A driver has 3 s to act on a sign.",
    ),
    32: Text(
        "Vagon je dug 15 m. Dodir brzinom do 5 km/h nije sudar. Kvači se u mirovanju, uz dodir "
        "odbojnika, a vagoni se ostavljaju cijeli na jednom kolosijeku.",
        "A wagon is 15 m long. Touching at up to 5 km/h is no collision. Wagons are coupled at a "
        "standstill, buffer to buffer, and are left wholly on one track.",
    ),
    33: Text(
        "Odbacuju se otkvačeni vagoni koje sastav dodiruje. Sastav ubrza do 15 km/h i zakoči, a "
        "vagoni se otkotrljaju još gotovo 90 m.",
        "The uncoupled wagons that a movement touches are kicked. It speeds up to 15 km/h and "
        "brakes, and they roll on for nearly 90 m.",
    ),
    34: Text(
        "Pravilnik ne propisuje redoslijed znakova kod probe kočenja. Daju se vozilima koja stoje, "
        "a strojovođa za postupanje po znaku ima 10 s.",
        "The rulebook sets no order for the signs of a brake test. They are given to vehicles at a "
        "standstill, and a driver has 10 s to act on one.",
    ),
    35: Text(
        "Vučna sila, kočenje i vrijeme koje kočnicama treba da pritegnu i otpuste naše su "
        "vrijednosti za tri vrste vlaka. Vlak uvijek ima vuču i kočnice kakve njegova pruga traži, "
        "a dok stoji, ne kreće bez vuče. Kod vožnje ručicom ne kažnjava se do 3 km/h iznad "
        "dopuštene brzine, a za postupanje po znaku osoblja ima 5 s.",
        "The pull, the braking and the time that brakes take to apply and release are our own "
        "figures for three kinds of train. A train always has the power and brakes that its line "
        "needs, and once it stands it does not move without power. With the lever, up to 3 km/h "
        "over the permitted speed is not penalised, and a driver has 5 s to act on a staff's sign.",
    ),
    36: Text(
        "Signal se vidi s najmanje daljine koju propisuje pravilnik, manevarski sa 100 m, a oznaka "
        "s 200 m ako nije propisano više. Vozila, skretnice i prijelazi vide se danju s 200 m, u "
        "sumrak sa 160 m, a noću sa 120 m. U magli se svjetlost vidi sa 100 m, a ostalo sa 70 m.",
        "A signal is seen from the least distance that the rulebook lays down, a shunting signal "
        "from 100 m, and a marker from 200 m unless more is laid down. Vehicles, switches and "
        "crossings are seen from 200 m by day, 160 m at dusk and 120 m by night. In fog a lamp is "
        "seen from 100 m, and all else from 70 m.",
    ),
    37: Text(
        "Strojovođa poznaje prugu i njezine brzine te zna što je najavljeno prije nego što je "
        "preuzeo vlak. Ne odgovara za znak koji se bez najave promijenio prekasno za kočenje, ako "
        "zakoči u 3 s otkako ga je mogao vidjeti.",
        "A driver knows the route and its speeds, and what was announced before taking over. A "
        "sign that changed unannounced, too late to brake for, is not held against a driver who "
        "brakes within 3 s of being able to see it.",
    ),
    38: Text(
        "U zajedničkoj vožnji prometnik rukuje samo svojim kolodvorom. Privolu za prugu između "
        "dvaju kolodvora traži onaj koji želi otpremiti vlak, a daje je susjed. Susjed izvan sheme "
        "uvijek pristaje.",
        "On a shared railway a dispatcher works only their own station. The consent for a line "
        "between two stations is asked for by the one that wants to send a train, and given by "
        "its neighbour. A neighbour beyond the layout always agrees.",
    ),
    39: Text(
        "U zajedničkoj vožnji vlak čiji se strojovođa ne javi 6 s koči punom snagom do "
        "zaustavljanja. Ono što se dotle dogodi ne pripisuje se strojovođi.",
        "On a shared railway a train whose driver is not heard from for 6 s is braked fully to a "
        "stand. What happens meanwhile is not held against the driver.",
    ),
}


def basis(reason: Reason) -> Text | None:
    """What to print beside a reason: its article, or that it is a training assumption."""
    if reason.rule:
        return Text(reason.rule, reason.rule)
    if reason.assumption:
        return Text("pretpostavka za vježbu", "training assumption")
    return None
