# Dark or faulty signal → what now. Only cases on which the regulation says something.

- id: kvar-ulazni-signal-taman
  type: choice
  about: fault
  sign: stoj
  dark: true
  refs: ["7(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Predsignal je pokazivao »Očekuj Slobodno«, ali ulazni signal je neosvijetljen. Što činite?"
    en: "The distant signal showed »Očekuj Slobodno«, but the entry signal is dark. What do you do?"
  right: {hr: "Zaustavljam vlak ispred ulaznog signala", en: "Stop the train short of the entry signal"}
  wrong:
    - {hr: "Ulazim jer vrijedi znak s predsignala", en: "Enter, as the distant's aspect still holds"}
    - {hr: "Ulazim oprezno, brzinom do 20 km/h", en: "Enter with caution, at up to 20 km/h"}
    - {hr: "Stajem samo ako je na signalu crveni lopar", en: "Stop only if the signal carries a red disc"}
  explanation:
    hr: "Ispred neosvijetljenoga glavnog signala vlak mora stati, bez obzira na to što je najavio predsignal."
    en: "A train must stop short of a dark main signal, whatever the distant announced."

- id: kvar-prostorni-signal-taman
  type: choice
  about: fault
  sign: oprezno-ocekuj-stoj
  dark: true
  refs: ["7(1)", "7(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prugom s automatskim pružnim blokom. Prostorni signal je neosvijetljen i na njemu nema crvenog lopara. Što činite?"
    en: "You are driving a train on a line with automatic block. A block signal is dark and has no red disc. What do you do?"
  right: {hr: "Zaustavljam vlak ispred ovog signala", en: "Stop the train short of this signal"}
  wrong:
    - {hr: "Prolazim jer signal bez lopara ne vrijedi", en: "Pass it, as a signal with no disc is out of use"}
    - {hr: "Prolazim bez stajanja, brzinom do 30 km/h", en: "Pass it without stopping, at up to 30 km/h"}
    - {hr: "Prolazim i stajem ispred sljedećeg signala", en: "Pass it and stop short of the next signal"}
  explanation:
    hr: "Na prostorne signale automatskoga pružnog bloka ne mora se stavljati crveni lopar, ali vlak i ispred njih mora stati kad su neosvijetljeni."
    en: "Automatic block signals need not be given a red disc, but a train must still stop short of one that is dark."

- id: kvar-glavni-signal-nejasan
  type: choice
  about: fault
  refs: ["7(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na glavnom signalu istodobno svijetle crveno i zeleno svjetlo. Što činite kao strojovođa vlaka?"
    en: "A main signal shows a red and a green light at once. What do you do as the train's driver?"
  right: {hr: "Zaustavljam vlak ispred tog signala", en: "Stop the train short of that signal"}
  wrong:
    - {hr: "Ravnam se po gornjem svjetlu", en: "Go by whichever light is on top"}
    - {hr: "Prolazim oprezno, brzinom do 20 km/h", en: "Pass it with caution, at up to 20 km/h"}
    - {hr: "Ravnam se po znaku prethodnog signala", en: "Go by the previous signal's aspect"}
  explanation:
    hr: "Takav znak ne postoji, pa je nejasan. Ispred glavnog signala s nejasnim znakom vlak mora stati."
    en: "No such aspect exists, so it is unclear. A train must stop short of a main signal whose aspect is unclear."

- id: kvar-glavni-signal-crveni-lopar
  type: choice
  about: fault
  sign: stoj
  dark: true
  refs: ["7(1)", "57(8)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Vi ste prometnik vlakova, a ulazni signal vašega kolodvora ostao je neosvijetljen. Čime se mora označiti?"
    en: "You are the dispatcher, and your station's entry signal has gone dark. How must it be marked?"
  right: {hr: "Crvenim loparom, na stupu ili ispred njega", en: "With a red disc, on the mast or in front of it"}
  wrong:
    - {hr: "Žutim loparom, na stupu ili ispred njega", en: "With a yellow disc, on the mast or in front of it"}
    - {hr: "Bijelim kosim križem na signalnoj ploči", en: "With a white diagonal cross on the signal head"}
    - {hr: "Crvenim loparom na stupu njegova predsignala", en: "With a red disc on the mast of its distant signal"}
  explanation:
    hr: "Neosvijetljen glavni signal dobiva crveni lopar. Bijeli križ značio bi da signal nije u uporabi."
    en: "A dark main signal gets a red disc. A white cross would mean that the signal is out of use."

- id: kvar-glavni-signal-bez-lopara
  type: choice
  about: fault
  sign: stoj
  dark: true
  refs: ["7(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na koji se od ovih svjetlosnih glavnih signala ne mora postaviti crveni lopar kad ostane neosvijetljen?"
    en: "Which of these colour-light main signals need not be given a red disc when it goes dark?"
  right: {hr: "Na prostorni signal automatske odjavnice", en: "The block signal of an automatic block post"}
  wrong:
    - {hr: "Na zaštitni signal ispred rasputnice", en: "The protecting signal before a junction"}
    - {hr: "Na skupinski izlazni signal u kolodvoru", en: "The group exit signal of a station"}
    - {hr: "Na prostorni signal zaposjednute odjavnice", en: "The block signal of a staffed block post"}
    - {hr: "Na ulazni signal kolodvora na lokalnoj pruzi", en: "The entry signal of a station on a local line"}
  explanation:
    hr: "Izuzeti su samo prostorni signali automatskoga pružnog bloka i automatske odjavnice. Vlak i ispred njih mora stati."
    en: "Only the block signals of an automatic block or an automatic block post are exempt. A train must still stop short of them."

- id: kvar-uredaj-ne-daje-dopustenu-voznju
  type: choice
  about: fault
  refs: ["6(30)", "6(31)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Zbog kvara signalno-sigurnosnog uređaja ulazni signal ne može dati uobičajeni znak za dopuštenu vožnju. Koji je znak predviđen za ulazak vlaka u tom slučaju?"
    en: "A fault in the interlocking keeps the entry signal from giving an ordinary proceed aspect. Which aspect is provided for letting a train in?"
  right: {hr: "»Oprezna vožnja brzinom do 20 km/h«", en: "»Oprezna vožnja brzinom do 20 km/h«"}
  wrong:
    - {hr: "»Ograničena brzina, očekuj Stoj«", en: "»Ograničena brzina, očekuj Stoj«"}
    - {hr: "»Oprezno, očekuj Stoj«", en: "»Oprezno, očekuj Stoj«"}
    - {hr: "»Ograničena brzina, očekuj ograničenje brzine«", en: "»Ograničena brzina, očekuj ograničenje brzine«"}
  explanation:
    hr: "Crveno svjetlo s trepćućim žutim služi i za kvar uređaja: vlak ulazi osobito oprezno, do 20 km/h."
    en: "Red with a flashing yellow also serves when the interlocking fails: the train enters with special caution, at up to 20 km/h."

- id: kvar-prijava
  type: choice
  about: fault
  sign: ocekuj-stoj
  dark: true
  refs: ["3(28)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "U vožnji prugom bez telekomande prošli ste neosvijetljen predsignal. Kome i kada to javljate?"
    en: "On a line without remote control you have passed a dark distant signal. Whom do you tell, and when?"
  right: {hr: "Odmah, prometniku vlakova u prvom kolodvoru", en: "The dispatcher at the first station, at once"}
  wrong:
    - {hr: "Po dolasku, prometniku u krajnjem kolodvoru", en: "The dispatcher at the destination, on arrival"}
    - {hr: "Na kraju smjene, svojem prijevozniku", en: "My own railway undertaking, after the shift"}
    - {hr: "Odmah, strojovođi prvog vlaka koji sretnem", en: "The driver of the first train I meet, at once"}
  explanation:
    hr: "Tko uoči neispravan signal, odmah to javlja prometniku vlakova u prvom kolodvoru, a na pruzi s telekomandom TK-dispečeru."
    en: "Whoever notices a faulty signal tells the dispatcher at the first station at once or, on a remotely controlled line, the remote-control dispatcher."

- id: kvar-suprotni-znakovi
  type: choice
  about: fault
  refs: ["3(27)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrirate, a dva vam radnika istodobno daju različite znakove: jedan »Naprijed«, drugi »Stoj«. Što činite?"
    en: "While you are shunting, two workers give you different signs at once: one »Naprijed«, the other »Stoj«. What do you do?"
  right: {hr: "Stajem, jer je to sigurniji od dvaju znakova", en: "Stop, as that is the safer of the two signs"}
  wrong:
    - {hr: "Slušam radnika koji je bliže lokomotivi", en: "Obey the worker who is nearer the locomotive"}
    - {hr: "Slušam radnika koji je prvi počeo davati znak", en: "Obey the worker who began signalling first"}
    - {hr: "Vozim lagano dok se znakovi ne usklade", en: "Move slowly until the two signs agree"}
  explanation:
    hr: "Kad su znakovi suprotni, nejasni ili nepropisni, vrijedi značenje koje daje veću sigurnost."
    en: "When signs conflict, are unclear or are irregular, the meaning that gives greater safety applies."

- id: kvar-predsignal-taman
  type: choice
  about: fault
  sign: ocekuj-stoj
  dark: true
  refs: ["10"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak i približavate se neosvijetljenom predsignalu. Što činite?"
    en: "You are driving a train towards a dark distant signal. What do you do?"
  right: {hr: "Prolazim i vozim tako da mogu stati ispred glavnog signala", en: "Pass it, driving so that I can stop short of the main signal"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
    - {hr: "Moram stati već ispred predsignala i čekati da zasvijetli", en: "I must stop short of the distant itself and wait for it to light"}
  explanation:
    hr: "Neosvijetljen predsignal vrijedi kao »Očekuj Stoj«. Ispred njega se ne staje, ali treba računati na »Stoj« na glavnom signalu."
    en: "A dark distant signal counts as »Očekuj Stoj«. You do not stop at it, but must expect »Stoj« at the main signal."

- id: kvar-predsignal-nejasan
  type: choice
  about: fault
  refs: ["10"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Zeleno svjetlo na predsignalu nepravilno titra i ne možete razaznati je li mirno ili trepće. Kako postupate?"
    en: "A distant signal's green light flickers irregularly, and you cannot tell whether it is steady or flashing. How do you act?"
  right: {hr: "Kao da pokazuje »Očekuj Stoj«", en: "As if it showed »Očekuj Stoj«"}
  wrong:
    - {hr: "Kao da pokazuje »Očekuj ograničenje brzine«", en: "As if it showed »Očekuj ograničenje brzine«"}
    - {hr: "Kao da pokazuje »Očekuj Slobodno«", en: "As if it showed »Očekuj Slobodno«"}
    - {hr: "Kao da signal nije u uporabi", en: "As if it were out of use"}
  explanation:
    hr: "Svaki nejasan znak predsignala vrijedi kao »Očekuj Stoj«, pa i kad je svjetlo zeleno."
    en: "Any unclear aspect on a distant signal counts as »Očekuj Stoj«, even when the light is green."

- id: kvar-ponavljac-taman
  type: choice
  about: fault
  sign: glavni-signal-signalizira-stoj
  dark: true
  refs: ["13"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Predsignal je pokazivao »Očekuj Slobodno«, ali ponavljač predsignaliziranja iza njega potpuno je neosvijetljen. Što činite?"
    en: "The distant signal showed »Očekuj Slobodno«, but the repeater after it is completely dark. What do you do?"
  right: {hr: "Vozim tako da mogu stati ispred glavnog signala", en: "Drive so that I can stop short of the main signal"}
  wrong:
    - {hr: "Zadržavam brzinu jer vrijedi znak s predsignala", en: "Hold my speed, as the distant's aspect still holds"}
    - {hr: "Moram stati već ispred samog ponavljača", en: "I must stop short of the repeater itself"}
    - {hr: "Računam na ograničenu brzinu iza glavnog signala", en: "Expect restricted speed beyond the main signal"}
  explanation:
    hr: "Neosvijetljen ponavljač vrijedi kao »Glavni signal signalizira Stoj«, što god da je pokazivao predsignal."
    en: "A dark repeater counts as »Glavni signal signalizira Stoj«, whatever the distant showed."

- id: kvar-ponavljac-samo-bijelo
  type: choice
  about: fault
  refs: ["13"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na ponavljaču predsignaliziranja svijetli samo mliječnobijelo svjetlo. Kako postupate?"
    en: "Only the milk-white light is lit on a repeater. How do you act?"
  right: {hr: "Kao da javlja da je na glavnom signalu »Stoj«", en: "As if it reported »Stoj« at the main signal"}
  wrong:
    - {hr: "Kao da javlja da je na glavnom signalu »Slobodno«", en: "As if it reported »Slobodno« at the main signal"}
    - {hr: "Kao da javlja ograničenje brzine na glavnom signalu", en: "As if it reported a restriction at the main signal"}
    - {hr: "Kao da pokazuje znak »Manevriranje slobodno«", en: "As if it showed »Manevriranje slobodno«"}
  explanation:
    hr: "Mliječnobijelo svjetlo samo označava ponavljač. Bez svjetla iznad njega, kao i kod svakoga nejasnog znaka, računa se na »Stoj« na glavnom signalu."
    en: "The milk-white light only marks the signal as a repeater. With no light above it, as with any unclear aspect, you expect »Stoj« at the main signal."

- id: kvar-granicni-signal-taman
  type: choice
  about: fault
  sign: voznja-zabranjena
  dark: true
  refs: ["18", "17(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Približavate se graničnom kolosiječnom signalu koji je zbog kvara neosvijetljen. Što činite?"
    en: "You are nearing a boundary track signal that has failed and is dark. What do you do?"
  right: {hr: "Stajem ispred njega, i s vlakom i s manevarskim sastavom", en: "Stop short of it, whether with a train or when shunting"}
  wrong:
    - {hr: "Stajem samo s vlakom, a s manevarskim sastavom prolazim", en: "Stop only with a train, and pass it when shunting"}
    - {hr: "Prolazim oprezno do sljedećega ispravnog signala", en: "Pass it with caution as far as the next working signal"}
    - {hr: "Prolazim ako vidim da je kolosijek iza njega slobodan", en: "Pass it if I can see that the track beyond it is clear"}
  explanation:
    hr: "Neispravan granični kolosiječni signal vrijedi kao »Vožnja zabranjena«."
    en: "A faulty boundary track signal counts as »Vožnja zabranjena«."

- id: kvar-granicni-signal-nejasan
  type: choice
  about: fault
  refs: ["17(4)", "18"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na graničnom kolosiječnom signalu svijetli samo jedno mliječnobijelo svjetlo. Kako postupate?"
    en: "Only one milk-white light is lit on a boundary track signal. How do you act?"
  right: {hr: "Kao da pokazuje »Vožnja zabranjena«", en: "As if it showed »Vožnja zabranjena«"}
  wrong:
    - {hr: "Kao da pokazuje »Vožnja dopuštena«", en: "As if it showed »Vožnja dopuštena«"}
    - {hr: "Kao da pokazuje »Manevriranje slobodno«", en: "As if it showed »Manevriranje slobodno«"}
    - {hr: "Kao da signal nije u uporabi", en: "As if the signal were out of use"}
  explanation:
    hr: "Za dopuštenu vožnju moraju svijetliti dva svjetla, ukoso. Jedno je nejasan znak, a on vrijedi kao zabrana."
    en: "Proceeding takes two lights, on a slant. One alone is an unclear aspect, which counts as a prohibition."

- id: kvar-manevarski-signal-taman
  type: choice
  about: fault
  sign: manevriranje-zabranjeno
  dark: true
  refs: ["22", "21(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrirate prema manevarskom signalu za zaštitu voznog puta koji je zbog kvara neosvijetljen. Što činite?"
    en: "You are shunting towards a route-protecting shunting signal that has failed and is dark. What do you do?"
  right: {hr: "Zaustavljam sastav ispred signala", en: "Stop the consist short of the signal"}
  wrong:
    - {hr: "Prolazim jer ne svijetli crveno svjetlo", en: "Pass it, as there is no red light showing"}
    - {hr: "Prolazim ako skretnice leže pravilno", en: "Pass it if the switches are lying correctly"}
    - {hr: "Prolazim ako je na glavnom signalu »Stoj«", en: "Pass it if the main signal shows »Stoj«"}
  explanation:
    hr: "Neispravan manevarski signal za zaštitu voznog puta vrijedi kao »Manevriranje zabranjeno«."
    en: "A faulty route-protecting shunting signal counts as »Manevriranje zabranjeno«."

- id: kvar-manevarski-signal-nejasan
  type: choice
  about: fault
  refs: ["22"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na manevarskom signalu za zaštitu voznog puta istodobno svijetle crveno i bijelo svjetlo. Kako postupate?"
    en: "A route-protecting shunting signal shows a red and a white light at once. How do you act?"
  right: {hr: "Kao da pokazuje »Manevriranje zabranjeno«", en: "As if it showed »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Kao da pokazuje »Manevriranje slobodno«", en: "As if it showed »Manevriranje slobodno«"}
    - {hr: "Kao da dopušta opreznu vožnju do 20 km/h", en: "As if it allowed a cautious move at up to 20 km/h"}
    - {hr: "Kao da dopušta vožnju samo lokomotivi", en: "As if it allowed only a locomotive to pass"}
  explanation:
    hr: "Nejasan znak na tom signalu vrijedi kao zabrana, pa sastav staje ispred njega."
    en: "An unclear aspect on this signal counts as a prohibition, so the consist stops short of it."

- id: kvar-manevarski-signal-zasjeniti
  type: choice
  about: fault
  sign: manevriranje-zabranjeno
  dark: true
  refs: ["76(6)", "76(7)"]
  roles: [dispatcher]
  prompt:
    hr: "Manevarski signal za zaštitu voznog puta u vašem je kolodvoru neispravan. Što Pravilnik propisuje da se s njim učini?"
    en: "A route-protecting shunting signal in your station is faulty. What does the rulebook say must be done to it?"
  right: {hr: "Mora se zasjeniti neprozirnim materijalom", en: "It must be covered with opaque material"}
  wrong:
    - {hr: "Mora se označiti žutim signalnim loparom", en: "It must be marked with a yellow disc"}
    - {hr: "Mora se označiti zelenim signalnim loparom", en: "It must be marked with a green disc"}
    - {hr: "Mora se trajno prebaciti na bijelo svjetlo", en: "It must be switched to a permanent white"}
  explanation:
    hr: "Neispravan signal prekriva se da se ne bi vidio pogrešan znak. Za vožnje on vrijedi kao »Manevriranje zabranjeno«."
    en: "The faulty signal is covered so that no wrong aspect can be seen. For movements it counts as »Manevriranje zabranjeno«."

- id: kvar-signal-iskliznice
  type: choice
  about: fault
  refs: ["24(5)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Signal iskliznice je neispravan. Kako se mora postaviti?"
    en: "A derailer signal is faulty. How must it be set?"
  right: {hr: "Tako da pokazuje »Manevriranje zabranjeno«", en: "So that it shows »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Tako da pokazuje »Manevriranje slobodno«", en: "So that it shows »Manevriranje slobodno«"}
    - {hr: "Tako da se s kolosijeka ne vidi nikakav znak", en: "So that no sign can be seen from the track"}
    - {hr: "Tako da ostane u položaju u kojem je zatečen", en: "So that it stays in the position it was found in"}
  explanation:
    hr: "Neispravan signal iskliznice mora pokazivati zabranu. Kad se ne vidi nikakav znak, to izgleda kao dopuštena vožnja."
    en: "A faulty derailer signal must show the prohibition. With no sign visible, it looks as if the way were clear."

- id: kvar-kontrolni-signal-taman
  type: choice
  about: fault
  sign: prijelaz-neispravan
  dark: true
  refs: ["37(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom ste prošli uključnu točku, a kontrolni signal prijelaza ostao je potpuno neosvijetljen. Što činite?"
    en: "Your train has passed the switch-on point, and the crossing's control signal has stayed completely dark. What do you do?"
  right: {hr: "Postupam kao da prijelaz nije osiguran", en: "Act as if the crossing were unprotected"}
  wrong:
    - {hr: "Nastavljam jer kvar javlja samo žuto svjetlo", en: "Carry on, as only a yellow light reports a fault"}
    - {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
    - {hr: "Nastavljam jer prijelaz tada nadzire kolodvor", en: "Carry on, as a station then monitors the crossing"}
  explanation:
    hr: "Prijelaz je osiguran samo ako se pojavi znak da je uređaj ispravan. Izostane li taj znak iz bilo kojeg razloga, prijelaz je neosiguran."
    en: "The crossing is protected only if the aspect for working equipment appears. If it fails to, for any reason, the crossing is unprotected."

- id: kvar-kontrolni-signal-vise-prijelaza
  type: choice
  about: fault
  sign: prijelaz-ispravan-vise-prijelaza
  dark: true
  refs: ["36(3)", "37(4)", "37(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Prošli ste uključnu točku, a kontrolni signal zajednički za više prijelaza ostao je neosvijetljen. Koje prijelaze smatrate neosiguranima?"
    en: "You have passed the switch-on point, and a control signal shared by several crossings has stayed dark. Which crossings do you treat as unprotected?"
  right: {hr: "Sve na koje se signal odnosi", en: "All those that the signal covers"}
  wrong:
    - {hr: "Samo prvi iza signala", en: "Only the first beyond the signal"}
    - {hr: "Samo posljednji u nizu", en: "Only the last of the group"}
    - {hr: "Nijedan dok ne zasvijetli žuto", en: "None, unless a yellow lights up"}
  explanation:
    hr: "Zajednički kontrolni signal vrijedi za onoliko prijelaza koliko piše u rombu. Bez znaka da je uređaj ispravan svi su neosigurani."
    en: "A shared control signal covers as many crossings as its diamond says. Without the aspect for working equipment, all of them are unprotected."

- id: kvar-prijelaz-u-kvaru-sirena
  type: choice
  about: fault
  refs: ["59(1)", "58(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom se približavate prijelazu čiji je uređaj za osiguranje neispravan. Koji znak sirenom morate dati?"
    en: "Your train is nearing a level crossing whose equipment is faulty. Which sign must you sound on the horn?"
  right: {hr: "Jedan dug zvuk", en: "One long sound"}
  wrong:
    - {hr: "Jedan kratak zvuk", en: "One short sound"}
    - {hr: "Jedan dug i dva kratka zvuka", en: "One long and two short sounds"}
    - {hr: "Tri kratka i jedan dug zvuk", en: "Three short sounds and a long one"}
  explanation:
    hr: "Ispred prijelaza s neispravnim uređajem daje se »Pazi«, jedan dug zvuk. Isto vrijedi za prijelaz koji iznimno nije zaposjednut."
    en: "Before a crossing with faulty equipment you sound »Pazi«, one long sound. The same goes for a crossing that is exceptionally unstaffed."

- id: kvar-likovni-signal-taman
  type: choice
  about: fault
  refs: ["81(20)", "81(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Noću se vlakom približavate likovnom glavnom signalu čije svjetiljke ne svijetle. U svjetlu reflektora čini vam se da je ručica podignuta. Što činite?"
    en: "At night your train is nearing a semaphore main signal whose lamps are out. In your headlights the arm seems to be raised. What do you do?"
  right: {hr: "Zaustavljam vlak ispred ovog signala", en: "Stop the train short of this signal"}
  wrong:
    - {hr: "Prolazim jer je mjerodavan položaj ručice", en: "Pass it, as it is the arm's position that counts"}
    - {hr: "Prolazim signal, ali ograničenom brzinom", en: "Pass the signal, but only at restricted speed"}
    - {hr: "Prolazim i stajem ispred sljedećeg signala", en: "Pass it and stop short of the next signal"}
  explanation:
    hr: "Neosvijetljen likovni glavni signal vrijedi kao »Stoj«, kako god stajala ručica."
    en: "An unlit semaphore main signal counts as »Stoj«, however its arm stands."

- id: kvar-likovni-signal-nejasan
  type: choice
  about: fault
  refs: ["81(20)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Ručica likovnoga glavnog signala zastala je između vodoravnog i kosog položaja. Kako postupate?"
    en: "The arm of a semaphore main signal has stuck between horizontal and slanting. How do you act?"
  right: {hr: "Kao da pokazuje »Stoj«", en: "As if it showed »Stoj«"}
  wrong:
    - {hr: "Kao da pokazuje »Slobodno«", en: "As if it showed »Slobodno«"}
    - {hr: "Kao da pokazuje »Ograničena brzina«", en: "As if it showed »Ograničena brzina«"}
    - {hr: "Kao da signal ne vrijedi", en: "As if it were out of use"}
  explanation:
    hr: "Nejasan znak likovnoga glavnog signala vrijedi kao »Stoj«, pa vlak staje ispred njega."
    en: "An unclear sign on a semaphore main signal counts as »Stoj«, so the train stops short of it."

- id: kvar-likovni-signal-zapeo-na-slobodno
  type: choice
  about: fault
  sign: likovni-slobodno
  refs: ["81(17)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Likovni ulazni signal zapeo je u ovom položaju i ne može se vratiti u redovni. Što se mora učiniti?"
    en: "A semaphore entry signal has stuck in this position and cannot be put back to its regular one. What must be done?"
  right: {hr: "Ugasiti mu svjetla i na njega postaviti crveni lopar", en: "Put out its lights and fix a red disc to it"}
  wrong:
    - {hr: "Ostaviti mu svjetla i na njega postaviti žuti lopar", en: "Leave its lights on and fix a yellow disc to it"}
    - {hr: "Ugasiti mu svjetla i na njega postaviti bijeli kosi križ", en: "Put out its lights and fix a white cross to it"}
    - {hr: "Ostaviti mu svjetla i na njega postaviti zeleni lopar", en: "Leave its lights on and fix a green disc to it"}
  explanation:
    hr: "Signal koji pogrešno dopušta vožnju mora se zamračiti, a zabranu tada pokazuje crveni lopar."
    en: "A signal that wrongly shows proceed must be darkened, and a red disc then gives the order to stop."

- id: kvar-likovni-zastitni-zapeo-na-stoj
  type: choice
  about: fault
  sign: likovni-stoj
  refs: ["81(16)", "81(18)"]
  roles: [dispatcher]
  prompt:
    hr: "Likovni zaštitni signal otpremništva, koji redovno dopušta vožnju, zbog kvara je ostao u ovom položaju. Vožnju ne treba zabraniti. Što Pravilnik propisuje?"
    en: "The semaphore protecting signal of a loading point, which normally shows proceed, has failed in this position. There is no need to stop traffic. What does the rulebook prescribe?"
  right: {hr: "Postaviti ga na dopuštenu vožnju, ako je to moguće", en: "Set it to proceed, if that is possible"}
  wrong:
    - {hr: "Ugasiti mu svjetla i na njega staviti zeleni lopar", en: "Put out its lights and fix a green disc to it"}
    - {hr: "Ostaviti ga tako, a vlakovi ga prolaze bez stajanja", en: "Leave it, and let trains pass it without stopping"}
    - {hr: "Spustiti mu ručicu okomito i zasjeniti ga", en: "Drop its arm to vertical and cover it"}
  explanation:
    hr: "Signal koji redovno dopušta vožnju vraća se, ako se može, u taj položaj."
    en: "A signal that normally shows proceed is returned to that position if it can be."

- id: kvar-likovni-zastitni-zapeo-na-slobodno
  type: choice
  about: fault
  sign: likovni-slobodno
  refs: ["81(18)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Likovni zaštitni signal koji redovno dopušta vožnju zapeo je u ovom položaju, a njime sada treba zaustaviti vlak. Što se mora učiniti?"
    en: "A semaphore protecting signal that normally shows proceed has stuck in this position, and must now stop a train. What must be done?"
  right: {hr: "Ugasiti mu svjetla i na njega postaviti crveni lopar", en: "Put out the signal's lights and fix a red disc to it"}
  wrong:
    - {hr: "Ugasiti mu svjetla i na njega postaviti zeleni lopar", en: "Put out the signal's lights and fix a green disc to it"}
    - {hr: "Ostaviti mu svjetla i na njega staviti žuti lopar", en: "Leave its lights on and fix a yellow disc to it"}
    - {hr: "Označiti ga oznakom »Signal ne vrijedi«", en: "Mark it with »Signal ne vrijedi«"}
  explanation:
    hr: "Kad signal ne može pokazati »Stoj«, svjetla mu se gase, a vožnju zabranjuje crveni lopar na njemu. Njegov se ispravan predsignal postavlja na »Očekuj Stoj«."
    en: "When the signal cannot show »Stoj«, its lights are put out and a red disc on it forbids the movement. Its distant signal, if working, is set to »Očekuj Stoj«."

- id: kvar-predsignal-neispravnog-likovnog-signala
  type: choice
  about: fault
  refs: ["81(19)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Likovni glavni signal je neispravan, a njegov predsignal radi. Što se čini s predsignalom?"
    en: "A semaphore main signal is faulty, but its distant signal works. What is done with the distant?"
  right: {hr: "Postavlja se tako da pokazuje »Očekuj Stoj«", en: "It is set so that it shows »Očekuj Stoj«"}
  wrong:
    - {hr: "Postavlja se tako da pokazuje »Očekuj Slobodno«", en: "It is set so that it shows »Očekuj Slobodno«"}
    - {hr: "Gase mu se svjetla i dobiva crveni lopar", en: "Its lights are put out and it gets a red disc"}
    - {hr: "Označava se oznakom »Signal ne vrijedi«", en: "It is marked with »Signal ne vrijedi«"}
  explanation:
    hr: "Dok je glavni signal neispravan, predsignal mora svaki vlak pripremiti na zaustavljanje."
    en: "While the main signal is faulty, the distant must prepare every train to stop."

- id: kvar-likovni-predsignal-postavljanje
  type: choice
  about: fault
  refs: ["82(8)", "82(5)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Likovni predsignal je neispravan. U koji se položaj mora postaviti njegova ploča?"
    en: "A mechanical distant signal is faulty. To which position must its board be set?"
  right: {hr: "U uspravni, za znak »Očekuj Stoj«", en: "Upright, for »Očekuj Stoj«"}
  wrong:
    - {hr: "U vodoravni, za znak »Očekuj Stoj«", en: "Flat, for »Očekuj Stoj«"}
    - {hr: "U uspravni, za znak »Očekuj Slobodno«", en: "Upright, for »Očekuj Slobodno«"}
    - {hr: "U vodoravni, za znak »Očekuj Slobodno«", en: "Flat, for »Očekuj Slobodno«"}
  explanation:
    hr: "Neispravan predsignal mora pokazivati »Očekuj Stoj«, a to je uspravna ploča."
    en: "A faulty distant signal must show »Očekuj Stoj«, which is the upright board."

- id: kvar-likovni-predsignal-neispravan
  type: choice
  about: fault
  sign: likovni-ocekuj-slobodno
  refs: ["82(9)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Znate da je likovni predsignal pred vašim vlakom neispravan, a on pokazuje ovo. Što činite?"
    en: "You know that the mechanical distant signal ahead of your train is faulty, and it shows this. What do you do?"
  right: {hr: "Prolazim i vozim tako da mogu stati ispred glavnog signala", en: "Pass it, driving so that I can stop short of the main signal"}
  wrong:
    - {hr: "Prolazim i računam na to da glavni signal dopušta vožnju bez ograničenja", en: "Pass it, expecting the main signal to be clear with no restriction"}
    - {hr: "Prolazim, a iza glavnog signala preko skretnica vozim ograničenom brzinom", en: "Pass it, and take the switches beyond the main signal at restricted speed"}
    - {hr: "Moram stati ispred predsignala i dvaput dati »Pazi«", en: "I must stop short of the distant and sound »Pazi« twice"}
  explanation:
    hr: "Neispravan predsignal vrijedi kao »Očekuj Stoj«, u kojem god položaju bila ploča."
    en: "A faulty distant signal counts as »Očekuj Stoj«, whatever the position of its board."

- id: kvar-stitni-signal-taman
  type: choice
  about: fault
  refs: ["84(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Noću se vlakom približavate štitnom signalu koji nije osvijetljen. Što činite?"
    en: "At night your train is nearing a protecting disc signal that is unlit. What do you do?"
  right: {hr: "Zaustavljam vlak ispred štitnog signala", en: "Stop the train short of that signal"}
  wrong:
    - {hr: "Stajem tek ispred prve ulazne skretnice", en: "Stop only at the first entry switch"}
    - {hr: "Ulazim ako ploču ne vidim sprijeda", en: "Enter if the disc is not facing me"}
    - {hr: "Dajem »Pazi« i ulazim do 20 km/h", en: "Sound »Pazi« and enter at up to 20 km/h"}
  explanation:
    hr: "Štitni signal koji je neispravan ili noću ne svijetli vrijedi kao »Stoj«."
    en: "A protecting disc signal that is faulty, or unlit at night, counts as »Stoj«."

- id: kvar-stitni-signal-neispravan
  type: choice
  about: fault
  refs: ["84(8)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Štitni signal vašega kolodvora je neispravan. Što se mora učiniti?"
    en: "Your station's protecting disc signal is faulty. What must be done?"
  right: {hr: "Postaviti ga na »Stoj« i ispred njega staviti crveni lopar", en: "Set it to »Stoj« and put a red disc in front of it"}
  wrong:
    - {hr: "Postaviti ga na »Stoj« i ispred njega staviti zeleni lopar", en: "Set it to »Stoj« and put a green disc in front of it"}
    - {hr: "Postaviti ga na »Slobodno« i ispred njega staviti žuti lopar", en: "Set it to »Slobodno« and put a yellow disc in front of it"}
    - {hr: "Ostaviti ga kako jest i ugasiti mu svjetlo", en: "Leave it as it is and put out its light"}
  explanation:
    hr: "Potrebno je oboje: signal u položaju »Stoj« i crveni lopar ispred njega."
    en: "Both are needed: the signal at »Stoj« and a red disc in front of it."

- id: kvar-podrucni-signal-taman
  type: choice
  about: fault
  sign: podrucni-manevriranje-zabranjeno
  dark: true
  refs: ["88(11)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevarskim sastavom približavate se neosvijetljenom područnom manevarskom signalu. Što činite?"
    en: "Your shunting consist is nearing an area shunting signal that is dark. What do you do?"
  right: {hr: "Zaustavljam sastav ispred signala", en: "Stop the consist short of the signal"}
  wrong:
    - {hr: "Prolazim jer ne svijetli plavo svjetlo", en: "Pass it, as there is no blue light showing"}
    - {hr: "Prolazim ako je kolosijek slobodan", en: "Pass it if the track beyond it looks clear"}
    - {hr: "Dajem »Pazi« i prolazim brzinom hoda", en: "Sound »Pazi« and pass it at walking pace"}
  explanation:
    hr: "Neosvijetljen područni manevarski signal vrijedi kao »Manevriranje zabranjeno«."
    en: "A dark area shunting signal counts as »Manevriranje zabranjeno«."

- id: kvar-podrucni-signal-prolazak
  type: choice
  about: fault
  sign: podrucni-manevriranje-zabranjeno
  refs: ["88(12)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Područni manevarski signal je neispravan i stalno pokazuje ovo. Čime se, prema Pravilniku, dopušta vožnja pokraj njega?"
    en: "An area shunting signal is faulty and keeps showing this. How does the rulebook say a movement past it is authorised?"
  right: {hr: "Ručnim signalnim znakovima", en: "By hand signs"}
  wrong:
    - {hr: "Zelenim loparom na stupu signala", en: "By a green disc on its mast"}
    - {hr: "Znakom najbližega glavnog signala", en: "By the nearest main signal"}
    - {hr: "Privremenim gašenjem njegova svjetla", en: "By putting its light out"}
  explanation:
    hr: "Neispravan signal ostaje na zabrani, a vožnja pokraj njega dopušta se ručnim znakovima."
    en: "The faulty signal stays at its prohibition, and hand signs authorise passing it."

- id: kvar-podrucni-signal-postavljanje
  type: choice
  about: fault
  refs: ["88(10)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Likovni područni manevarski signal je neispravan. Kako se mora postaviti?"
    en: "A mechanical area shunting signal is faulty. How must it be set?"
  right: {hr: "Tako da pokazuje »Manevriranje zabranjeno«", en: "So that it shows »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Tako da pokazuje »Manevriranje dopušteno«", en: "So that it shows »Manevriranje dopušteno«"}
    - {hr: "Tako da ploča stoji napola okrenuta", en: "So that its board stands half turned"}
    - {hr: "Tako da ostane kako je zatečen", en: "So that it stays as it was found"}
  explanation:
    hr: "Neispravan područni signal mora pokazivati zabranu. Vožnje pokraj njega dopuštaju se ručnim znakovima."
    en: "A faulty area signal must show the prohibition. Movements past it are authorised by hand signs."

- id: kvar-vaga-tamna
  type: choice
  about: fault
  refs: ["89(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Svjetlosni signal na vagonskoj vagi ne svijetli. Što to znači za vaš manevarski sastav?"
    en: "The light signal at a weighbridge is dark. What does that mean for your shunting consist?"
  right: {hr: "Smije preko vage: to je propisani znak", en: "It may cross: that is a prescribed sign"}
  wrong:
    - {hr: "Mora stati: taman signal znači zabranu", en: "It must stop: a dark signal means no entry"}
    - {hr: "Smije preko vage danju, a noću mora stati", en: "It may cross by day, but must stop at night"}
    - {hr: "Mora čekati da zasvijetli bijelo svjetlo", en: "It must wait for a white light to come on"}
  explanation:
    hr: "Za razliku od glavnih signala, neosvijetljen signal na vagi daje propisan znak: danju i noću znači »Prijelaz dopušten«."
    en: "Unlike a main signal, a dark weighbridge signal gives a prescribed sign: by day and by night it means »Prijelaz dopušten«."

- id: kvar-signal-izvan-uporabe
  type: choice
  about: fault
  sign: signal-ne-vrijedi
  refs: ["76(1)", "76(2)", "76(3)", "76(8)"]
  roles: [driver]
  prompt:
    hr: "Vlakom nailazite na neosvijetljen i zasjenjen svjetlosni glavni signal s ovom oznakom. O njemu niste obaviješteni. Što činite?"
    en: "Your train comes to a colour-light main signal that is dark and covered, and carries this marker. You have not been told about it. What do you do?"
  right: {hr: "Nastavljam vožnju jer signal nije u uporabi", en: "Carry on, as the signal is not in use"}
  wrong:
    - {hr: "Moram stati kao ispred svakoga tamnog signala", en: "I must stop, as at any dark signal"}
    - {hr: "Moram stati jer o njemu nemam pismeni nalog", en: "I must stop, as I have no written order about it"}
    - {hr: "Smijem ga proći samo brzinom do 20 km/h", en: "I may pass it only at up to 20 km/h"}
  explanation:
    hr: "Bijeli kosi križ znači »Signal ne vrijedi«. Takav se signal ne osvjetljava, a osoblje vlaka o njemu se ne obavještava; pismena obavijest propisana je za štitni signal."
    en: "The white diagonal cross means »Signal ne vrijedi«. Such a signal is left unlit, and train crews are not told about it; written notice is prescribed for a protecting disc signal."

- id: kvar-kraj-teretnog-vlaka
  type: choice
  about: fault
  sign: kraj-vlaka
  refs: ["47(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Teretni je vlak u vožnji izgubio ovaj znak. Tko ga nadomješta i gdje?"
    en: "A freight train has lost this sign on the way. Who replaces it, and where?"
  right: {hr: "Prijevoznik, u sljedećem kolodvoru", en: "The railway undertaking, at the next station"}
  wrong:
    - {hr: "Prijevoznik, u krajnjem kolodvoru", en: "The railway undertaking, at the destination"}
    - {hr: "Upravitelj infrastrukture, u sljedećem kolodvoru", en: "The infrastructure manager, at the next station"}
    - {hr: "Strojovođa, odmah na pruzi", en: "The driver, at once on the open line"}
  explanation:
    hr: "Izgubljen ili oštećen znak »Kraj vlaka« željeznički prijevoznik mora nadomjestiti već u sljedećem kolodvoru."
    en: "The railway undertaking must replace a lost or damaged »Kraj vlaka« at the very next station."

- id: kvar-kraj-putnickog-vlaka
  type: choice
  about: fault
  refs: ["47(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Putničkom su se vlaku u vožnji ugasila sva završna svjetla, a ni u sljedećem kolodvoru ne može se uključiti nijedno. Kako vlak nastavlja?"
    en: "All the tail lights of a passenger train have failed on the way, and none can be lit at the next station either. How does the train go on?"
  right: {hr: "S pločama za kraj teretnog vlaka, redovnom brzinom", en: "With a freight train's tail plates, at normal speed"}
  wrong:
    - {hr: "S pločama za kraj teretnog vlaka, do 20 km/h", en: "With a freight train's tail plates, at up to 20 km/h"}
    - {hr: "Bez oznake kraja, najviše 100 km/h do krajnjeg kolodvora", en: "With no tail sign, at up to 100 km/h to its destination"}
    - {hr: "Ne nastavlja dok se svjetla ne poprave", en: "It does not go on until the lights are repaired"}
  explanation:
    hr: "Vlak dobiva znak »Kraj vlaka« za teretni promet i s njim vozi redovnom brzinom do krajnjeg kolodvora."
    en: "The train is given the freight »Kraj vlaka« and runs with it at normal speed to its destination."

- id: kvar-celo-vlaka-nocu
  type: choice
  about: fault
  refs: ["47(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Noću vam se u vožnji ugase sva svjetla na čelu vlaka. Dokle i kako smijete nastaviti?"
    en: "At night all the lights on your train's head fail on the way. How far and how may you go on?"
  right: {hr: "Do sljedećeg kolodvora, najviše 20 km/h", en: "To the next station, at up to 20 km/h"}
  wrong:
    - {hr: "Do krajnjeg kolodvora, najviše 20 km/h", en: "To the destination, at up to 20 km/h"}
    - {hr: "Do sljedećeg kolodvora, najviše 100 km/h", en: "To the next station, at up to 100 km/h"}
    - {hr: "Do krajnjeg kolodvora, najviše 100 km/h", en: "To the destination, at up to 100 km/h"}
  explanation:
    hr: "Bez ijednoga čelnog svjetla noću se smije samo do sljedećeg kolodvora, do 20 km/h. Danju, ili noću s jednim svjetlom, smije se do krajnjeg, do 100 km/h."
    en: "With no head light at night you may go only to the next station, at up to 20 km/h. By day, or at night with one light, you may reach the destination at up to 100 km/h."

- id: kvar-sezana-pregorjelo-crveno
  type: choice
  about: fault
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na ulaznom signalu kolodvora Sežana pregorjelo je glavno crveno svjetlo. Kako signal tada zabranjuje ulazak?"
    en: "The main red light of Sežana's entry signal has burnt out. How does the signal then forbid entry?"
  right: {hr: "Mirnim crvenim svjetlom dolje lijevo", en: "With a steady red light at the lower left"}
  wrong:
    - {hr: "Trepćućim crvenim svjetlom dolje lijevo", en: "With a flashing red light at the lower left"}
    - {hr: "Mirnim žutim svjetlom dolje lijevo", en: "With a steady yellow light at the lower left"}
    - {hr: "Dvama mirnim žutim svjetlima", en: "With two steady yellow lights"}
  explanation:
    hr: "Kad pregori glavno crveno svjetlo gore desno, »Stoj« pokazuje rezervno crveno svjetlo dolje lijevo. Vlak mora stati ispred signala."
    en: "When the main red at the upper right burns out, a reserve red at the lower left shows »Stoj«. The train must stop short of the signal."
