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
    hr: "Predsignal je pokazivao »Očekuj Slobodno«, ali ulazni signal je neosvijetljen. Na njemu nema nikakva lopara. Što činite?"
    en: "The distant signal showed »Očekuj Slobodno«, but the entry signal is dark. It carries no disc of any kind. What do you do?"
  right: {hr: "Zaustavljam vlak ispred tog signala", en: "Bring the train to a stop short of that signal"}
  wrong:
    - {hr: "Zaustavljam vlak ispred prve skretnice", en: "Bring the train to a stop short of the first switch"}
    - {hr: "Ulazim do 20 km/h, spreman stati", en: "Enter at up to 20 km/h, ready to stop"}
    - {hr: "Ulazim do 30 km/h i stajem ispred izlaznog signala", en: "Enter at up to 30 km/h and stop at the exit signal"}
  explanation:
    hr: "Ispred neosvijetljenoga glavnog signala vlak mora stati, što god da je najavio predsignal: ne znate što bi signal sada pokazivao. Crveni lopar možda još nitko nije stigao postaviti."
    en: "A train must stop short of a dark main signal, whatever the distant announced: you cannot know what it would show now. Nobody may have had time to put up the red disc yet."

- id: kvar-prostorni-signal-taman
  type: choice
  about: fault
  sign: oprezno-ocekuj-stoj
  dark: true
  refs: ["7(1)", "7(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na pruzi s automatskim pružnim blokom prostorni signal je neosvijetljen i na njemu nema crvenog lopara. Što vrijedi?"
    en: "On a line with automatic block, a block signal is dark and has no red disc. What applies?"
  right: {hr: "Moram stati ispred njega; lopar ondje nije ni propisan", en: "I must stop the train short of it; no disc is prescribed there"}
  wrong:
    - {hr: "Moram stati ispred njega; lopar je netko propustio postaviti", en: "I must stop the train short of it; somebody failed to put up the disc"}
    - {hr: "Smijem dalje, do 30 km/h; lopar ondje nije ni propisan", en: "I may go on, at up to 30 km/h; no disc is prescribed there"}
    - {hr: "Smijem dalje, do 30 km/h; lopar je netko propustio postaviti", en: "I may go on, at up to 30 km/h; somebody failed to put up the disc"}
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
    hr: "Na glavnom signalu istodobno mirno svijetle crveno i zeleno svjetlo. Što to znači za vaš vlak?"
    en: "A main signal shows a steady red and a steady green light at once. What does that mean for your train?"
  right: {hr: "Znak je nejasan: zaustavljam vlak ispred tog signala", en: "The aspect is unclear: stop the train short of that signal"}
  wrong:
    - {hr: "Znak je nejasan: prolazim oprezno, do 20 km/h", en: "The aspect is unclear: pass with caution, at 20 km/h"}
    - {hr: "Znak je propisan: zaustavljam vlak ispred tog signala", en: "The aspect is a valid one: stop the train short of that signal"}
    - {hr: "Znak je propisan: prolazim oprezno, do 20 km/h", en: "The aspect is a valid one: pass with caution, at 20 km/h"}
  explanation:
    hr: "Takav znak ne postoji, pa je nejasan i vlak mora stati ispred signala. Opreznu vožnju dopušta crveno svjetlo s trepćućim žutim, a ne sa zelenim."
    en: "There is no such aspect, so it is unclear and the train must stop short of the signal. Cautious running is allowed by red with flashing yellow, not with green."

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
  right: {hr: "Crvenim signalnim loparom, na njegovu stupu ili ispred njega", en: "With a red signal disc, on its mast or in front of it"}
  wrong:
    - {hr: "Crvenim signalnim loparom, na njemu i na njegovu predsignalu", en: "With a red signal disc, both on it and on its distant signal"}
    - {hr: "Bijelim kosim križem, na njegovu stupu ili ispred njega", en: "With a white cross, on its mast or in front of it"}
    - {hr: "Bijelim kosim križem, na njemu i na njegovu predsignalu", en: "With a white cross, both on it and on its distant signal"}
  explanation:
    hr: "Signal i dalje vrijedi, pa zabranu umjesto svjetla pokazuje crveni lopar. Bijeli križ značio bi da signal nije u uporabi, a na predsignal se lopar ne stavlja."
    en: "The signal still applies, so a red disc shows the ban in place of its light. A white cross would mean that it is out of use, and the distant signal gets no disc."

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
    - {hr: "Na prostorni signal zaposjednute odjavnice", en: "The block signal of a staffed block post"}
    - {hr: "Na ulazni signal daljinski upravljanog kolodvora", en: "The entry signal of a remotely controlled station"}
    - {hr: "Na ulazni signal zaposjednutog kolodvora", en: "The entry signal of a staffed station"}
  explanation:
    hr: "Izuzeti su samo prostorni signali automatskoga pružnog bloka i automatske odjavnice. Vlak i ispred njih mora stati."
    en: "Only the block signals of an automatic block or an automatic block post are exempt. A train must still stop short of them."

- id: kvar-uredaj-ne-daje-dopustenu-voznju
  type: choice
  about: fault
  refs: ["6(30)", "6(31)", "6(29)"]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Zbog kvara signalno-sigurnosnog uređaja ulazni signal ne može dati uobičajeni znak za dopuštenu vožnju. Koji je znak predviđen za ulazak vlaka u tom slučaju?"
    en: "A fault in the interlocking keeps the entry signal from giving an ordinary proceed aspect. Which aspect is provided for letting a train in?"
  right: {hr: "Mirno crveno svjetlo i ispod njega trepćuće žuto", en: "A steady red light with a flashing yellow below it"}
  wrong:
    - {hr: "Mirno crveno svjetlo i ispod njega mirno bijelo", en: "A steady red light with a steady white below it"}
    - {hr: "Trepćuće žuto svjetlo i ispod njega mirno žuto", en: "A flashing yellow light with a steady yellow below it"}
    - {hr: "Trepćuće žuto svjetlo i ispod njega mirno bijelo", en: "A flashing yellow light with a steady white below it"}
  explanation:
    hr: "Za kvar uređaja služi znak »Oprezna vožnja brzinom do 20 km/h«, crveno s trepćućim žutim. Dva žuta svjetla obična su dopuštena vožnja, koju uređaj sada ne može dati."
    en: "An equipment fault calls for »Oprezna vožnja brzinom do 20 km/h«, red with flashing yellow. Two yellows are an ordinary proceed aspect, which the equipment cannot give now."

- id: kvar-prijava
  type: choice
  about: fault
  sign: ocekuj-stoj
  dark: true
  refs: ["3(28)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "U vožnji prugom bez telekomande prošli ste neosvijetljen predsignal. Koga morate odmah obavijestiti?"
    en: "On a line without remote control you have passed a dark distant signal. Whom must you tell at once?"
  right: {hr: "Prometnika vlakova u prvom kolodvoru", en: "The dispatcher at the first station"}
  wrong:
    - {hr: "Prometnika vlakova u krajnjem kolodvoru", en: "The dispatcher at the train's final station"}
    - {hr: "Dežurnoga u službi održavanja signala", en: "The signal maintenance duty officer"}
    - {hr: "Dežurnoga u službi svojega prijevoznika", en: "My own undertaking's duty officer"}
  explanation:
    hr: "Kvar se odmah javlja prometniku vlakova u prvom kolodvoru, a na pruzi s telekomandom TK-dispečeru."
    en: "A fault is reported at once to the dispatcher at the first station, or to the remote-control dispatcher on a remotely controlled line."

- id: kvar-suprotni-znakovi
  type: choice
  about: fault
  refs: ["3(27)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrirate. Manevrist uz lokomotivu daje vam »Naprijed«, a skretničar izdaleka istodobno »Stoj«. Što činite?"
    en: "You are shunting. The shunter by the locomotive gives you »Naprijed«, while a switch operator further off gives »Stoj«. What do you do?"
  right: {hr: "Stajem, bez obzira na to tko je od njih dao koji znak", en: "Stop, no matter which of the two gave which of the signs"}
  wrong:
    - {hr: "Stajem, jer skretničar ima prednost", en: "Stop, because a switch operator ranks higher"}
    - {hr: "Vozim, jer manevrist ima prednost", en: "Go, because the shunter ranks higher"}
    - {hr: "Vozim lagano dok se njih dvojica ne dogovore o znaku", en: "Go slowly until the two of them have agreed on one sign"}
  explanation:
    hr: "Kod suprotnih znakova ne odlučuje tko ih daje ni tko je bliže. Vrijedi značenje koje daje veću sigurnost, a to je ovdje »Stoj«."
    en: "With opposite signs it does not matter who gives them or who is nearer. The safer meaning applies, and here that is »Stoj«."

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
  right: {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
  wrong:
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
    - {hr: "Zadržavam brzinu do glavnog signala", en: "Hold my speed as far as the main signal"}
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
    - {hr: "Kao da pokazuje »Stoj«", en: "As if it showed »Stoj«"}
    - {hr: "Kao da pokazuje »Ograničena brzina«", en: "As if it showed »Ograničena brzina«"}
  explanation:
    hr: "Svaki nejasan znak predsignala vrijedi kao »Očekuj Stoj«, pa i kad je svjetlo zeleno. Ne birate stroži od dvaju zelenih znakova, ali ni ne stajete ispred samog predsignala."
    en: "Any unclear distant aspect counts as »Očekuj Stoj«, even when the light is green. You do not pick the stricter of the two green aspects, nor do you stop at the distant itself."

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
  right: {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
  wrong:
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
    - {hr: "Zadržavam brzinu jer vrijedi znak s predsignala", en: "Hold my speed, as the distant signal's aspect stands"}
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
  right: {hr: "Prolazim ga i računam na »Stoj« na glavnom signalu", en: "Pass it, expecting to find »Stoj« at the main signal"}
  wrong:
    - {hr: "Prolazim ga i ravnam se po znaku s predsignala", en: "Pass it, going by the distant signal's aspect"}
    - {hr: "Stajem ispred njega i čekam da se pojavi cijeli znak", en: "Stop short of it and wait for the whole aspect"}
    - {hr: "Stajem ispred njega i zatim vozim do 20 km/h do glavnog signala", en: "Stop short of it, then go at 20 km/h to the main signal"}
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
    hr: "Granični kolosiječni signal zbog kvara je neosvijetljen. Tko ispred njega mora stati?"
    en: "A boundary track signal has failed and is dark. Who must stop short of it?"
  right: {hr: "I vlak i manevarski sastav moraju", en: "Both a train and a shunting consist"}
  wrong:
    - {hr: "Vlak mora, a manevarski sastav ne", en: "A train, but not a shunting consist"}
    - {hr: "Manevarski sastav mora, a vlak ne", en: "A shunting consist, but not a train"}
    - {hr: "Ne mora ni vlak ni manevarski sastav", en: "Neither a train nor a shunting consist"}
  explanation:
    hr: "Neispravan granični kolosiječni signal vrijedi kao »Vožnja zabranjena«. Taj znak zaustavlja svaku vožnju, a ne samo manevarsku."
    en: "A faulty boundary track signal counts as »Vožnja zabranjena«. That aspect stops every movement, not just shunting."

- id: kvar-granicni-signal-nejasan
  type: choice
  about: fault
  refs: ["17(4)", "18"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na graničnom kolosiječnom signalu svijetli jedno mliječnobijelo svjetlo. Tko ga smije proći?"
    en: "One milk-white light is lit on a boundary track signal. Who may pass it?"
  right: {hr: "Ni vlak ni manevarski sastav", en: "Neither a train nor a shunting consist"}
  wrong:
    - {hr: "I vlak i manevarski sastav", en: "Both a train and a shunting consist"}
    - {hr: "Vlak, ali ne i manevarski sastav", en: "A train, but not a shunting consist"}
    - {hr: "Manevarski sastav, ali ne i vlak", en: "A shunting consist, but not a train"}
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
  right: {hr: "Stajem ispred njega, što god pokazivao glavni signal", en: "Stop short of it, whichever aspect the main signal shows"}
  wrong:
    - {hr: "Stajem ispred njega, osim ako glavni signal pokazuje »Stoj«", en: "Stop short of it, unless the main signal shows »Stoj«"}
    - {hr: "Prolazim oprezno, ako skretnice iza njega leže pravilno", en: "Pass with caution, if the switches beyond it lie right"}
    - {hr: "Prolazim oprezno, ako je kolosijek iza njega slobodan", en: "Pass with caution, if the track beyond it is clear"}
  explanation:
    hr: "Neispravan signal vrijedi kao »Manevriranje zabranjeno«. Možda upravo štiti vozni put vlaka, a to ne možete zaključiti ni po skretnicama ni po praznom kolosijeku."
    en: "A faulty signal counts as »Manevriranje zabranjeno«. It may be protecting a train's route just then, which neither the switches nor an empty track can tell you."

- id: kvar-manevarski-signal-nejasan
  type: choice
  about: fault
  refs: ["22"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na manevarskom signalu za zaštitu voznog puta istodobno svijetle crveno i bijelo svjetlo. Što to znači?"
    en: "A route-protecting shunting signal shows a red and a white light at once. What does that mean?"
  right: {hr: "Znak je nejasan, pa moj sastav mora stati", en: "The aspect is unclear, so I must stop short of it"}
  wrong:
    - {hr: "Znak je nejasan, pa moj sastav smije do 20 km/h", en: "The aspect is unclear, so I may go on only at 20 km/h"}
    - {hr: "Crveno je za vlak, a sastav smije dalje", en: "Red is for a train, and my consist may go on"}
    - {hr: "Bijelo je za vlak, a moj sastav mora stati", en: "White is for a train, and my consist must stop"}
  explanation:
    hr: "Taj signal ima samo dva znaka, jedno crveno ili jedno bijelo svjetlo. Oba zajedno nejasan su znak, koji vrijedi kao »Manevriranje zabranjeno«."
    en: "This signal has just two aspects, one red or one white light. Both together are an unclear aspect, which counts as »Manevriranje zabranjeno«."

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
  right: {hr: "Zasjenjuje se neprozirnim pokrovom", en: "It is covered with opaque material"}
  wrong:
    - {hr: "Označava se žutim signalnim loparom", en: "It is marked with a yellow disc"}
    - {hr: "Trajno se prebacuje na crveno svjetlo", en: "It is switched to a permanent red"}
    - {hr: "Okreće se od kolosijeka za koji vrijedi", en: "It is turned away from its track"}
  explanation:
    hr: "Neispravan signal prekriva se da se ne bi vidio pogrešan znak. Za vožnje on vrijedi kao »Manevriranje zabranjeno«."
    en: "The faulty signal is covered so that no wrong aspect can be seen. For movements it counts as »Manevriranje zabranjeno«."

- id: kvar-signal-iskliznice
  type: choice
  about: fault
  refs: ["24(5)", "24(2)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Signal iskliznice je neispravan. Kako se mora postaviti?"
    en: "A derailer signal is faulty. How must it be set?"
  right: {hr: "Tako da se vidi plava ploča s bijelim rubom", en: "So that the white-rimmed blue plate shows"}
  wrong:
    - {hr: "Tako da se vidi bijeli pravokutnik", en: "So that a white rectangle shows"}
    - {hr: "Tako da se vidi crveno svjetlo", en: "So that a red light shows"}
    - {hr: "Tako da se ne vidi nikakav znak", en: "So that no sign shows at all"}
  explanation:
    hr: "Neispravan signal iskliznice mora pokazivati »Manevriranje zabranjeno«, a to je plava ploča. Kad se ne vidi nikakav znak, to izgleda kao dopuštena vožnja."
    en: "A faulty derailer signal must show »Manevriranje zabranjeno«, which is the blue plate. With no sign showing, it looks as though movement were allowed."

- id: kvar-kontrolni-signal-taman
  type: choice
  about: fault
  sign: prijelaz-neispravan
  dark: true
  refs: ["37(4)", "38(2)", "59(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom ste prošli uključnu točku, a kontrolni signal prijelaza ostao je potpuno neosvijetljen. Što činite?"
    en: "Your train has passed the switch-on point, and the crossing's control signal has stayed completely dark. What do you do?"
  right: {hr: "Dajem »Pazi« i kočim tako da vlak stane ispred prijelaza", en: "Sound »Pazi« and brake so that the train stops short of the crossing"}
  wrong:
    - {hr: "Ponavljam »Pazi« i prelazim prijelaz bez kočenja", en: "Keep sounding »Pazi« and take the crossing without braking"}
    - {hr: "Kočim tako da vlak stane ispred signala i čekam da on zasvijetli", en: "Brake so that the train stops short of the signal, and wait for it to light"}
    - {hr: "Prelazim bez kočenja i bez sirene: kvar javlja žuto svjetlo", en: "Take it without braking or horn: a failure shows as yellow"}
  explanation:
    hr: "Izostane li bijelo svjetlo iz bilo kojeg razloga, prijelaz je neosiguran (čl. 37.). Ispred prijelaza s neispravnim uređajem Pravilnik predviđa zaustavljanje (čl. 38.) i znak »Pazi« (čl. 59.). Sama sirena dovoljna je tek na prijelazu koji uređaja uopće nema. Kako se nastavlja, određuju prometni propisi i pravila vaše tvrtke."
    en: "If the white light fails to appear for any reason, the crossing is unprotected (art. 37). Where the equipment has failed, the rulebook provides for a stop short of the crossing (art. 38) and for »Pazi« (art. 59). The horn alone is for a crossing that has no equipment at all. The traffic rules and your company's rules say how you go on."

- id: kvar-kontrolni-signal-vise-prijelaza
  type: choice
  about: fault
  sign: prijelaz-ispravan-vise-prijelaza
  dark: true
  refs: ["36(3)", "37(4)", "37(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Prošli ste uključnu točku, a kontrolni signal s brojem u rombu ostao je neosvijetljen. Koje prijelaze iza njega zbog toga smatrate neosiguranima?"
    en: "You have passed the switch-on point, and a control signal with a number in its diamond has stayed dark. Which crossings beyond it does that make you treat as unprotected?"
  right: {hr: "Onoliko njih redom koliko piše u rombu", en: "As many in a row as the diamond says"}
  wrong:
    - {hr: "Samo onaj čiji redni broj piše u rombu", en: "Only the one whose place the diamond gives"}
    - {hr: "Sve redom do sljedećeg kolodvora", en: "All in a row as far as the next station"}
    - {hr: "Samo onaj koji je prvi na redu", en: "Only the one that comes first"}
  explanation:
    hr: "Zajednički signal vrijedi za onoliko prijelaza koliko piše u rombu, pa su bez znaka da je uređaj ispravan svi oni neosigurani. Ispred svakoga dajete »Pazi« i stajete (čl. 38. i 59.)."
    en: "A shared signal covers as many crossings as its diamond says, so without the sign that the equipment works they are all unprotected. You sound »Pazi« and stop short of each (art. 38 and 59)."

- id: kvar-prijelaz-u-kvaru-sirena
  type: choice
  about: fault
  refs: ["59(1)", "58(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Kočite ispred prijelaza čiji je uređaj za osiguranje neispravan. Koji je znak sirenom propisan ispred takva prijelaza?"
    en: "You are braking for a level crossing whose equipment is faulty. Which sign on the horn is prescribed before such a crossing?"
  right: {hr: "Jedan dugačak zvuk", en: "A single long sound"}
  wrong:
    - {hr: "Jedan dug i dva kratka", en: "One long and two short"}
    - {hr: "Tri kratka i jedan dug", en: "Three short and one long"}
    - {hr: "Dva kratka zvuka", en: "Two short sounds"}
  explanation:
    hr: "Daje se »Pazi«, jedan dug zvuk, kao i ispred prijelaza koji iznimno nije zaposjednut. Kod neispravnog uređaja sirena ne zamjenjuje zaustavljanje ispred prijelaza (čl. 38.)."
    en: "You sound »Pazi«, one long sound, as you do at a crossing that is exceptionally unstaffed. With failed equipment the horn does not replace the stop short of the crossing (art. 38)."

- id: kvar-likovni-signal-taman
  type: choice
  about: fault
  refs: ["81(20)", "81(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Noću se vlakom približavate likovnom glavnom signalu čije svjetiljke ne svijetle. U svjetlu reflektora vidite ručicu podignutu koso uvis. Kako postupate?"
    en: "At night your train is nearing a semaphore main signal whose lamps are out. In your headlights you see its arm slanting upwards. How do you act?"
  right: {hr: "Stajem već ispred tog signala", en: "Stop short of that very signal"}
  wrong:
    - {hr: "Stajem tek ispred sljedećega glavnog signala", en: "Stop only when I come to the next main signal"}
    - {hr: "Prolazim, jer odlučuje položaj ručice", en: "Pass it, as the arm's position decides"}
    - {hr: "Prolazim, ali najviše 20 km/h", en: "Pass it, but at up to 20 km/h"}
  explanation:
    hr: "Noćni znak čine ručica i svjetlo zajedno. Neosvijetljen likovni glavni signal zato vrijedi kao »Stoj«, kako god stajala ručica."
    en: "The night sign is the arm and the light together. An unlit semaphore main signal therefore counts as »Stoj«, however its arm stands."

- id: kvar-likovni-signal-nejasan
  type: choice
  about: fault
  refs: ["81(20)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Ručica likovnoga glavnog signala zastala je između vodoravnog i kosog položaja. Kako postupate?"
    en: "The arm of a semaphore main signal has stuck between horizontal and slanting. How do you act?"
  right: {hr: "Zaustavljam vlak ispred tog signala", en: "Stop the train short of that signal"}
  wrong:
    - {hr: "Zaustavljam vlak kod sljedećeg signala", en: "Stop the train at the following signal"}
    - {hr: "Prolazim ga ograničenom brzinom", en: "Pass it at restricted speed"}
    - {hr: "Prolazim ga brzinom do 20 km/h", en: "Pass it at up to 20 km/h"}
  explanation:
    hr: "Međupoložaj ručice nije znak za manju brzinu: ograničenu brzinu pokazuju dvije ručice. To je nejasan znak, a on vrijedi kao »Stoj«."
    en: "A half-way arm is no sign for a lower speed: restricted speed takes two arms. It is an unclear sign, which counts as »Stoj«."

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
  right: {hr: "Ugasiti mu svjetla i na njega postaviti crveni signalni lopar", en: "Put out its lights and fix a red disc to it"}
  wrong:
    - {hr: "Ugasiti mu svjetla i na njega postaviti bijeli kosi križ", en: "Put out its lights and fix a white cross to it"}
    - {hr: "Ostaviti mu svjetla i na njega postaviti crveni signalni lopar", en: "Leave its lights on and fix a red disc to it"}
    - {hr: "Ostaviti mu svjetla i na njega postaviti bijeli kosi križ", en: "Leave its lights on and fix a white cross to it"}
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
  right: {hr: "Vratiti ga u redovni položaj, ako se to može učiniti", en: "Return it to its regular position, if that can be done"}
  wrong:
    - {hr: "Ostaviti ga tako i uz njega staviti zeleni lopar", en: "Leave it so and put a green disc beside it"}
    - {hr: "Ugasiti mu svjetla i na njega staviti crveni lopar", en: "Put out its lights and fix a red disc to it"}
    - {hr: "Spustiti mu ručicu okomito i označiti da ne vrijedi", en: "Drop its arm to vertical and mark the signal as not valid"}
  explanation:
    hr: "Neispravan signal vraća se u svoj redovni položaj, a ovomu je to dopuštena vožnja. Gašenje svjetala i crveni lopar služe za obrnut slučaj, kad vožnju treba zabraniti."
    en: "A faulty signal is returned to its regular position, which for this one is proceed. Putting out the lights and fixing a red disc are for the opposite case, when traffic must be stopped."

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
  right: {hr: "Ugasiti mu svjetla i crveni lopar postaviti na njega", en: "Put out its lights and fix a red disc to the signal itself"}
  wrong:
    - {hr: "Ugasiti mu svjetla i crveni lopar postaviti na njegov predsignal", en: "Put out its lights and fix a red disc to its distant"}
    - {hr: "Ostaviti mu svjetla i crveni lopar postaviti na njega", en: "Leave its lights on and fix a red disc to the signal itself"}
    - {hr: "Ostaviti mu svjetla i crveni lopar postaviti na njegov predsignal", en: "Leave its lights on and fix a red disc to its distant"}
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
  right: {hr: "Postavlja se na »Očekuj Stoj«", en: "It is set to »Očekuj Stoj«"}
  wrong:
    - {hr: "Ostavlja se u zatečenom položaju", en: "It is left as it was found"}
    - {hr: "Gasi se i dobiva crveni lopar", en: "It is put out and given a red disc"}
    - {hr: "Gasi se i dobiva »Signal ne vrijedi«", en: "It is put out and marked »Signal ne vrijedi«"}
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
    hr: "Neispravan predsignal mora svaki vlak pripremiti na zaustavljanje, pa pokazuje »Očekuj Stoj«. To je uspravna ploča, koju strojovođa vidi cijelu; vodoravna znači »Očekuj Slobodno«."
    en: "A faulty distant must prepare every train for a stop, so it shows »Očekuj Stoj«. That is the upright board, which the driver sees in full; a flat one is »Očekuj Slobodno«."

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
  right: {hr: "Kočim da mogu stati ispred glavnog signala", en: "Brake so that I can stop short of the main signal"}
  wrong:
    - {hr: "Kočim da stanem već ispred ovog signala i ondje čekam", en: "Brake to stop short of this very signal, and wait there"}
    - {hr: "Usporavam za ograničenje iza glavnog signala", en: "Slow down for a restriction beyond the main signal"}
    - {hr: "Usporavam za ograničenje već od ovog signala", en: "Slow down for a restriction from this signal"}
    - {hr: "Zadržavam brzinu jer ploča najavljuje »Slobodno«", en: "Hold my speed, as the board announces »Slobodno«"}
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
  right: {hr: "Stajem ispred samog signala, kako god stajala ploča", en: "Stop short of the signal itself, however its disc stands"}
  wrong:
    - {hr: "Stajem ispred samog signala, ali samo ako vidim lice ploče", en: "Stop short of the signal itself, but only if I see the disc's face"}
    - {hr: "Stajem ispred prve skretnice, kako god stajala ploča", en: "Stop short of the first switch, however its disc stands"}
    - {hr: "Stajem ispred prve skretnice, ali samo ako vidim lice ploče", en: "Stop short of the first switch, but only if I see the disc's face"}
  explanation:
    hr: "Štitni signal koji je neispravan ili noću ne svijetli vrijedi kao »Stoj«. Stoji daleko ispred skretnica, ali je ulazni signal, a ne predsignal, pa se staje ispred njega."
    en: "A protecting disc signal that is faulty, or unlit at night, counts as »Stoj«. It stands far from the switches, but it is an entry signal and not a distant, so you stop short of it."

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
    - {hr: "Postaviti ga na »Stoj« i ispred njega staviti žuti lopar", en: "Set it to »Stoj« and put a yellow disc in front of it"}
    - {hr: "Ostaviti ga kako je zatečen i ispred njega staviti crveni lopar", en: "Leave it as it is and put a red disc in front of it"}
    - {hr: "Ostaviti ga kako je zatečen i ispred njega staviti žuti lopar", en: "Leave it as it is and put a yellow disc in front of it"}
  explanation:
    hr: "Neispravan signal ne smije ostati u položaju koji bi mogao dopustiti ulazak. Zato se postavlja na »Stoj«, a zabranu potvrđuje crveni lopar. Žuti bi značio samo »Lagano«."
    en: "A faulty signal must not stay in a position that might let a train in. So it is set to »Stoj«, and a red disc confirms the ban. A yellow one would only mean »Lagano«."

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
  right: {hr: "Stajem, jednako kao da svijetli plavo svjetlo", en: "Stop, as if it showed a blue light"}
  wrong:
    - {hr: "Stajem samo ako je na njemu crveni lopar", en: "Stop only if it carries a red disc"}
    - {hr: "Prolazim, kao da svijetli bijelo svjetlo", en: "Pass, as if it showed a white light"}
    - {hr: "Prolazim samo ako prije toga dam »Pazi«", en: "Pass only if I sound »Pazi« first"}
  explanation:
    hr: "Neosvijetljen područni signal vrijedi kao »Manevriranje zabranjeno«, kao da svijetli plavo. Ugašeno svjetlo dopušta vožnju samo na vagonskoj vagi."
    en: "A dark area signal counts as »Manevriranje zabranjeno«, as if it showed blue. Only at a weighbridge does a dark light allow movement."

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
  right: {hr: "Ručnim znakovima", en: "By hand signs"}
  wrong:
    - {hr: "Pisanim nalogom prometnika", en: "By a written order"}
    - {hr: "Zelenim loparom na stupu", en: "By a green disc"}
    - {hr: "Gašenjem njegova svjetla", en: "By putting it out"}
  explanation:
    hr: "Neispravan signal ostaje na zabrani, a vožnja pokraj njega dopušta se ručnim znakovima."
    en: "The faulty signal stays at its prohibition, and hand signs authorise passing it."

- id: kvar-podrucni-signal-postavljanje
  type: choice
  about: fault
  refs: ["88(10)", "88(5)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Likovni područni manevarski signal je neispravan. Kako se mora postaviti njegova ploča?"
    en: "A mechanical area shunting signal is faulty. How must its board be set?"
  right: {hr: "Uspravno, tako da zabranjuje manevriranje", en: "Upright, so that it forbids shunting"}
  wrong:
    - {hr: "Uspravno, tako da dopušta manevriranje", en: "Upright, so that it allows shunting"}
    - {hr: "Vodoravno, tako da zabranjuje manevriranje", en: "Flat, so that it forbids shunting"}
    - {hr: "Vodoravno, tako da dopušta manevriranje", en: "Flat, so that it allows shunting"}
  explanation:
    hr: "Neispravan područni signal mora pokazivati zabranu, a to je uspravna ploča. Vožnje pokraj njega dopuštaju se ručnim znakovima."
    en: "A faulty area signal must show the ban, which is the upright board. Movements past it are authorised by hand signs."

- id: kvar-vaga-tamna
  type: choice
  about: fault
  refs: ["89(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Svjetlosni signal na vagonskoj vagi ne svijetli. Što to znači za vaš manevarski sastav?"
    en: "The light signal at a weighbridge is dark. What does that mean for your shunting consist?"
  right: {hr: "Smije preko vage, i danju i noću", en: "It may cross, by day and by night"}
  wrong:
    - {hr: "Mora stati, i danju i noću", en: "It must stop, by day and by night"}
    - {hr: "Danju smije preko vage, a noću mora stati", en: "It may cross by day, and must stop at night"}
    - {hr: "Noću smije preko vage, a danju mora stati", en: "It may cross at night, and must stop by day"}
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
  right: {hr: "Nastavljam vožnju kao da tog signala ondje nema", en: "Carry on as if it were not there"}
  wrong:
    - {hr: "Nastavljam do 20 km/h do sljedećeg signala", en: "Carry on at up to 20 km/h to the next signal"}
    - {hr: "Stajem kao ispred svakoga tamnog signala", en: "Stop as at any other dark signal"}
    - {hr: "Stajem dok o njemu ne dobijem pisani nalog", en: "Stop until I get a written order about it"}
  explanation:
    hr: "Bijeli kosi križ znači »Signal ne vrijedi«. Takav se signal ne osvjetljava, a osoblje vlaka o njemu se ne obavještava; pisana obavijest propisana je za štitni signal."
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
    - {hr: "Prijevoznik, u krajnjem kolodvoru", en: "The railway undertaking, at the final station"}
    - {hr: "Upravitelj infrastrukture, u sljedećem kolodvoru", en: "The infrastructure manager, at the next station"}
    - {hr: "Upravitelj infrastrukture, u krajnjem kolodvoru", en: "The infrastructure manager, at the final station"}
  explanation:
    hr: "S nadomjestkom znaka »Kraj vlaka« ne čeka se kraj vožnje. Dužnost je to prijevoznika, već u sljedećem kolodvoru."
    en: "Replacing »Kraj vlaka« does not wait for the journey's end. That is the undertaking's duty, at the very next station."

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
    - {hr: "S pločama za kraj teretnog vlaka, najviše 100 km/h", en: "With a freight train's tail plates, at up to 100 km/h"}
    - {hr: "S crvenom zastavicom na kraju, redovnom brzinom", en: "With a red flag at the rear, at normal speed"}
    - {hr: "S crvenom zastavicom na kraju, najviše 100 km/h", en: "With a red flag at the rear, at up to 100 km/h"}
  explanation:
    hr: "Ploče »Kraj vlaka« za teretni promet potpuno zamjenjuju svjetla, pa vlak vozi redovnom brzinom do krajnjeg kolodvora. Granica od 100 km/h vrijedi za kvar čelnih svjetala."
    en: "A freight train's »Kraj vlaka« plates fully replace the lights, so the train runs at normal speed to its final station. The 100 km/h limit is for failed head lights."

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
    - {hr: "Mirnim crvenim svjetlom dolje desno", en: "With a steady red light at the lower right"}
    - {hr: "Trepćućim crvenim svjetlom dolje lijevo", en: "With a flashing red light at the lower left"}
    - {hr: "Trepćućim crvenim svjetlom dolje desno", en: "With a flashing red light at the lower right"}
  explanation:
    hr: "Kad pregori glavno crveno svjetlo gore desno, »Stoj« pokazuje rezervno crveno svjetlo dolje lijevo. Vlak mora stati ispred signala."
    en: "When the main red at the upper right burns out, a reserve red at the lower left shows »Stoj«. The train must stop short of the signal."
