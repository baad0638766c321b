# Articles 4 to 15: main signals, distant signals, repeaters and speed indicators.

- id: cl04-svrha-glavnih-signala
  type: choice
  refs: ["4(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vozite vlak i želite znati smijete li dalje, i to redovnom ili ograničenom brzinom. Koji vam signal to zapovijeda?"
    en: "You are driving a train, and want to know whether you may go on, at normal or at restricted speed. Which signal gives you that order?"
  right: {hr: "Glavni signal", en: "A main signal"}
  wrong:
    - {hr: "Predsignal", en: "A distant signal"}
    - {hr: "Kontrolni signal", en: "A control signal"}
    - {hr: "Skretnički signal", en: "A switch signal"}
    - {hr: "Manevarski signal", en: "A shunting signal"}
  explanation:
    hr: "Vožnju vlaka zabranjuje ili dopušta glavni signal. Predsignal njegov znak samo najavljuje, skretnički signal pokazuje položaj skretnice, a kontrolni stanje uređaja na prijelazu."
    en: "It is the main signal that forbids or allows a train's movement. A distant signal only announces its aspect, a switch signal shows how a switch lies, and a control signal the state of a crossing's equipment."

- id: cl04-glavni-signal-i-manevriranje
  type: choice
  refs: ["4(2)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevrirate u kolodvoru. Kada vam izlazni signal svojim znakom zabranjuje manevarsku vožnju?"
    en: "You are shunting in a station. When does the exit signal, by its aspect, forbid your shunting movement?"
  right: {hr: "Dok vlaku dopušta vožnju", en: "While it lets a train proceed"}
  wrong:
    - {hr: "Dok vlaku zabranjuje vožnju", en: "While it tells a train to stop"}
    - {hr: "Uvijek, uz svaki znak", en: "Always, whatever its aspect"}
    - {hr: "Nikad, ni uz jedan znak", en: "Never, whatever its aspect"}
  explanation:
    hr: "Znak za dopuštenu vožnju znači da je put namijenjen vlaku, pa se tada ne manevrira. »Stoj« na glavnom signalu zaustavlja vlakove, a manevriranje sam po sebi ne zabranjuje."
    en: "A proceed aspect means that the way is meant for a train, so there is no shunting then. »Stoj« on a main signal stops trains, and does not in itself forbid shunting."

- id: cl04-predsignaliziranje
  type: multi
  refs: ["4(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Čiji znakovi mogu predsignalizirati znak glavnog signala?"
    en: "Whose aspects can announce the aspect of a main signal?"
  right:
    - {hr: "Prethodnoga glavnog signala", en: "The previous main signal's"}
    - {hr: "Njegova predsignala", en: "Its distant signal's"}
  wrong:
    - {hr: "Graničnoga kolosiječnog signala ispred njega", en: "The boundary track signal's before it"}
    - {hr: "Njegova kontrolnog signala", en: "Its control signal's"}
    - {hr: "Njegova pokazivača brzine", en: "Its speed indicator's"}
    - {hr: "Prethodnoga manevarskog signala", en: "The previous shunting signal's"}
  explanation:
    hr: "Znak glavnog signala najavljuje prethodni glavni signal ili predsignal, koji s njim mora biti u tehničkoj ovisnosti."
    en: "A main signal's aspect is announced by the previous main signal or a distant signal, which must be interlocked with it."

- id: cl04-signal-bez-predsignala
  type: choice
  refs: ["4(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Znakovi nekoga postojećega glavnog signala nisu predsignalizirani. Koji rok Pravilnik daje za ugradnju njegova predsignala?"
    en: "An existing main signal's aspects are not announced in advance. What deadline does the rulebook set for giving it a distant signal?"
  right: {hr: "Pri prvoj modernizaciji ili obnovi podsustava", en: "At the subsystem's first upgrade or renewal"}
  wrong:
    - {hr: "Pri prvom povećanju dopuštene brzine na pruzi", en: "At the first rise in the line's permitted speed"}
    - {hr: "U godinu dana od stupanja Pravilnika na snagu", en: "Within a year of the rulebook's taking effect"}
    - {hr: "U pet godina od stupanja Pravilnika na snagu", en: "Within five years of the rulebook's taking effect"}
  explanation:
    hr: "Takvi signali dopušteni su kao zatečena iznimka, do prve modernizacije ili obnove podsustava kojemu pripadaju."
    en: "Such signals are tolerated as an inherited exception, until their subsystem is first upgraded or renewed."

- id: cl04-stup-dvoznacni
  type: choice
  refs: ["4(4)", "4(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Prilazite glavnom signalu čiji stup ima samo bijela i crvena polja. Što po tome znate o njegovim znakovima?"
    en: "You are nearing a main signal whose mast has only white and red bands. What does that tell you about its aspects?"
  right: {hr: "Najavljuju i što pokazuje sljedeći glavni signal", en: "They announce the next main signal too"}
  wrong:
    - {hr: "Ne govore ništa o sljedećemu glavnom signalu", en: "They say nothing of the next main signal"}
    - {hr: "Vrijede samo za vožnju u skretanje", en: "They apply only to diverging movements"}
    - {hr: "Ne govore ništa o brzini preko skretnica", en: "They say nothing of the speed over switches"}
  explanation:
    hr: "Bijelo-crveni stup ima dvoznačni signal, koji najavljuje i sljedeći glavni signal. Jednoznačni ima bijelo-crni stup."
    en: "A white and red mast belongs to a two-meaning signal, which also announces the next main signal. A one-meaning signal has a white and black mast."

- id: cl04-stup-jednoznacni
  type: choice
  refs: ["4(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Glavni signal s bijelo-crnim stupom pokazuje jedno mirno zeleno svjetlo. Što iz toga doznajete o sljedećemu glavnom signalu?"
    en: "A main signal with a white and black mast shows one steady green light. What do you learn about the next main signal?"
  right: {hr: "Ništa: može pokazivati i »Stoj«", en: "Nothing: it may even show »Stoj«"}
  wrong:
    - {hr: "Samo to da ne pokazuje »Stoj«", en: "Only that it does not show »Stoj«"}
    - {hr: "Da i on pokazuje »Slobodno«", en: "That it shows »Slobodno« too"}
    - {hr: "Da pokazuje »Slobodno« ili »Oprezno«", en: "That it shows »Slobodno« or »Oprezno«"}
  explanation:
    hr: "Bijelo-crni stup znači jednoznačne znakove. Zeleno je tu samo »Slobodno« i ne govori ništa o sljedećem signalu."
    en: "A white and black mast means one-meaning aspects. Green here is just »Slobodno« and says nothing about the next signal."

- id: cl04-podijeljeni-stup
  type: choice
  refs: ["4(6)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Stup glavnog signala ima bijela i okomito podijeljena crveno-crna polja. Što vrijedi za smjer na strani crnih polja?"
    en: "A main signal's mast has white bands and bands split vertically into red and black. What holds for the direction on the black side?"
  right: {hr: "Znak ne najavljuje sljedeći glavni signal", en: "The aspect does not announce the next main signal"}
  wrong:
    - {hr: "Znak najavljuje i sljedeći glavni signal", en: "The aspect announces the next main signal too"}
    - {hr: "Znak ne vrijedi za vožnje vlakova u tom smjeru", en: "The aspect does not apply to trains going that way"}
    - {hr: "Znak vrijedi i za manevarske vožnje u tom smjeru", en: "The aspect applies to shunting that way too"}
  explanation:
    hr: "Crna polovica okrenuta je strani za koju su znakovi jednoznačni, a crvena strani za koju su dvoznačni."
    en: "The black half is on the side for which aspects have one meaning, the red half on the side for which they have two."

- id: cl04-reflektirajuca-polja
  type: choice
  refs: ["4(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja polja na stupovima glavnih signala moraju biti reflektirajuća?"
    en: "Which bands on main signal masts must be reflective?"
  right: {hr: "Bijela i crvena, a crna ne", en: "White and red, but not black"}
  wrong:
    - {hr: "Bijela, a crvena i crna ne", en: "White, but not red or black"}
    - {hr: "Crvena, a bijela i crna ne", en: "Red, but not white or black"}
    - {hr: "Sva: bijela, crvena i crna", en: "All: white, red and black"}
  explanation:
    hr: "Svjetlo moraju odbijati i bijela i crvena polja. Za crna se to ne traži."
    en: "Both the white and the red bands must reflect light. The black ones need not."

- id: cl04-signal-na-mostu
  type: choice
  refs: ["4(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Glavni signal visi na mosnoj konstrukciji, čiji se stup zbog mjesnih prilika nije mogao obojiti. Po čemu prepoznajete je li jednoznačan ili dvoznačan?"
    en: "A main signal hangs on a gantry whose post could not be painted, for local reasons. How do you tell whether it has one meaning or two?"
  right: {hr: "Po obojenim poljima na posebnoj ploči uz sam signal", en: "By the coloured bands on a special plate by the signal's own head"}
  wrong:
    - {hr: "Po obojenim poljima na posebnoj ploči pri dnu konstrukcije", en: "By the coloured bands on a special plate at the gantry's foot"}
    - {hr: "Po slovu i broju na posebnoj ploči uz sam signal", en: "By the letter and number on a special plate by the signal's own head"}
    - {hr: "Po slovu i broju na posebnoj ploči pri dnu konstrukcije", en: "By the letter and number on a special plate at the gantry's foot"}
  explanation:
    hr: "Boje stupa inače nosi stup konstrukcije ili rub objekta. Gdje to nije moguće, zamjenjuje ih posebna obojena ploča. Za zatečene signale to vrijedi od prve modernizacije ili obnove."
    en: "The mast colours normally go on the gantry post or the edge of the structure. Where they cannot, a separate painted plate stands in. For existing signals this applies from their first upgrade or renewal."

- id: cl04-likovni-glavni-signali
  type: choice
  refs: ["4(9)", "4(11)", "4(12)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Glavni signali su svjetlosni ili likovni. Što vrijedi za likovne?"
    en: "Main signals are colour-light or semaphore signals. What holds for semaphores?"
  right: {hr: "Jednoznačni su i više se ne ugrađuju", en: "They are one-meaning and are no longer installed"}
  wrong:
    - {hr: "Dvoznačni su i više se ne ugrađuju", en: "They are two-meaning and are no longer installed"}
    - hr: "Jednoznačni su i ugrađuju se na lokalnim prugama"
      en: "They are one-meaning and are installed on local lines"
    - hr: "Dvoznačni su i ugrađuju se na lokalnim prugama"
      en: "They are two-meaning and are installed on local lines"
  explanation:
    hr: "Likovni glavni signal ne najavljuje sljedeći signal. Postojeći se još rabe, ali se novi ne smiju ugrađivati."
    en: "A semaphore does not announce the next signal. Existing ones are still used, but no new ones may be installed."

- id: cl04-samo-trepcuce
  type: choice
  refs: ["4(10)", "4(13)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Glavni svjetlosni signal pokazuje propisan znak u kojem sva upaljena svjetla trepću. Kakav to signal može biti?"
    en: "A colour-light main signal shows a proper aspect in which every lit lamp is flashing. What kind of signal can it be?"
  right: {hr: "Samo dvoznačni", en: "Only a two-meaning one"}
  wrong:
    - {hr: "Samo jednoznačni", en: "Only a one-meaning one"}
    - {hr: "Bilo koji od njih", en: "Either of the two kinds"}
    - {hr: "Samo zaštitni", en: "Only a protecting one"}
  explanation:
    hr: "Na jednoznačnom signalu trepćuće svjetlo uvijek prati mirno. Dvoznačni rabi mirna svjetla, trepćuća ili oboje."
    en: "On a one-meaning signal a flashing light always comes with a steady one. A two-meaning signal uses steady lights, flashing ones or both."

- id: cl04-ovisnost-sa-skretnicama
  type: choice
  refs: ["4(14)", "4(15)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Dva ulazna signala pokazuju »Slobodno«. Prvi je u ovisnosti sa skretnicama, a drugi nije. Koji time dopušta najveću dopuštenu brzinu preko skretnica?"
    en: "Two entry signals show »Slobodno«. The first is interlocked with the switches, and the second is not. Which of them thereby allows maximum permitted speed over the switches?"
  right: {hr: "Prvi, a drugi o toj brzini ne govori", en: "The first; the second says nothing of that speed"}
  wrong:
    - {hr: "Prvi, a drugi time nalaže 20 km/h", en: "The first; the second thereby orders 20 km/h"}
    - {hr: "Oba, jer isti znak svuda znači isto", en: "Both, as an aspect means the same everywhere"}
    - {hr: "Nijedan, jer tu brzinu daje samo pokazivač", en: "Neither, as only an indicator gives that speed"}
  explanation:
    hr: "Samo signal u ovisnosti sa skretnicama »zna« kako one leže, pa može signalizirati brzinu preko njih. Signal bez ovisnosti dopušta vožnju, a tu brzinu ne pokazuje."
    en: "Only a signal interlocked with the switches “knows” how they lie, and so can signal the speed over them. One that is not interlocked allows the movement, and does not show that speed."

- id: cl04-kraj-ogranicene-brzine
  type: choice
  refs: ["4(16)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Glavni signal u ovisnosti sa skretnicama pokazuje ograničenu brzinu. Kada to ograničenje prestaje za vlak?"
    en: "A main signal interlocked with the switches shows restricted speed. When does that restriction end for the train?"
  right: {hr: "Kad zadnje vozilo napusti sve skretnice koje on štiti", en: "When the last vehicle leaves all the switches that it protects"}
  wrong:
    - {hr: "Kad zadnje vozilo prijeđe prvu skretnicu iza njega", en: "When the last vehicle is over the first switch beyond it"}
    - {hr: "Kad vodeće vozilo napusti sve skretnice koje on štiti", en: "When the leading vehicle leaves all the switches that it protects"}
    - {hr: "Kad vodeće vozilo prijeđe prvu skretnicu iza njega", en: "When the leading vehicle is over the first switch beyond it"}
  explanation:
    hr: "Ograničenje vrijedi za cijeli vlak, na cijelom području koje signal štiti."
    en: "The restriction holds for the whole train, over the whole area that the signal protects."

- id: cl05-vrste-glavnih-signala
  type: multi
  refs: ["5(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje signale Signalni pravilnik ubraja u glavne?"
    en: "Which signals does the signal rulebook class as main signals?"
  right:
    - {hr: "Ulazne signale", en: "Entry signals"}
    - {hr: "Izlazne signale", en: "Exit signals"}
    - {hr: "Prostorne signale", en: "Block signals"}
    - {hr: "Zaštitne signale", en: "Protecting signals"}
  wrong:
    - {hr: "Skretničke signale", en: "Switch signals"}
    - {hr: "Kontrolne signale", en: "Control signals"}
    - {hr: "Manevarske signale", en: "Shunting signals"}
    - {hr: "Predsignale", en: "Distant signals"}
  explanation:
    hr: "Glavni signali puštaju vlak u kolodvor, iz njega, u prostorni odsjek ili preko štićenog mjesta. Predsignal ih samo najavljuje, a ostali navedeni signali zasebne su vrste."
    en: "Main signals let a train into a station, out of it, into a block section or over a protected place. A distant signal only announces them, and the other signals listed are kinds of their own."

- id: cl05-redoslijed-signala
  type: order
  refs: ["5(2)", "5(3)", "5(4)", "8(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Vlak prilazi kolodvoru, prolazi ga i nastavlja prugom podijeljenom na prostorne odsjeke. Kojim redom nailazi na ove signale?"
    en: "A train approaches a station, runs through it and goes on along a line divided into block sections. In what order does it meet these signals?"
  steps:
    - {hr: "Predsignal ulaznog signala", en: "The entry signal's distant signal"}
    - {hr: "Ulazni signal", en: "The entry signal"}
    - {hr: "Izlazni signal", en: "The exit signal"}
    - {hr: "Prvi prostorni signal iza kolodvora", en: "The first block signal beyond the station"}
  explanation:
    hr: "Predsignal najavljuje ulazni signal, koji vlak pušta u kolodvor. Izlazni ga pušta iz kolodvora, a prostorni u sljedeći prostorni odsjek."
    en: "The distant signal announces the entry signal, which admits the train to the station. The exit signal lets it out, and the block signal admits it to the next block section."

- id: cl05-skupinski-izlazni
  type: choice
  refs: ["5(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Izlazak iz kolodvora regulira skupinski izlazni signal. Što ga čini skupinskim?"
    en: "Departure from a station is governed by a group exit signal. What makes it a group signal?"
  right: {hr: "Zajednički je za više kolodvorskih kolosijeka ili za sve", en: "It is shared by several of the station's tracks"}
  wrong:
    - {hr: "Zajednički je za vlakove i manevarske sastave", en: "It is shared by trains and shunting consists"}
    - {hr: "Jednim znakom pušta više vlakova zaredom", en: "It lets several trains out on one aspect"}
    - {hr: "S jednog kolosijeka vodi na više pruga", en: "It leads from one track to several lines"}
  explanation:
    hr: "»Skupinski« se odnosi na kolosijeke: jedan signal služi skupini kolosijeka ili svima. Signal koji vrijedi samo za jedan kolosijek zove se kolosiječni izlazni signal."
    en: "“Group” refers to the tracks: one signal serves a group of tracks, or all of them. A signal for just one track is called a track exit signal."

- id: cl05-zastitni-signali
  type: multi
  refs: ["5(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Preko kojih mjesta vožnju vlaka zabranjuje ili dopušta zaštitni signal?"
    en: "At which places does a protecting signal forbid or allow a train's movement?"
  right:
    - {hr: "Preko rasputnice", en: "A junction"}
    - {hr: "Preko odjavnice", en: "A block post"}
    - {hr: "Preko otpremništva", en: "A freight loading point"}
    - hr: "Preko mjesta gdje dvokolosiječna pruga postaje jednokolosiječna"
      en: "A change from double to single track"
    - hr: "Preko odvojka industrijskog kolosijeka na otvorenoj pruzi"
      en: "An industrial siding's turnout on the open line"
    - {hr: "Preko dijela kolodvorskog područja", en: "A part of a station's area"}
  wrong:
    - {hr: "Preko okretnice", en: "A turntable"}
    - {hr: "Preko vagonske vage", en: "A wagon weighbridge"}
    - {hr: "Preko neutralne sekcije kontaktne mreže", en: "A neutral section of the overhead line"}
    - {hr: "Preko svakog stajališta jednokolosiječne pruge", en: "Every halt on a single-track line"}
  explanation:
    hr: "Zaštitni signali stoje i u kolodvoru i na otvorenoj pruzi. Osim navedenih mjesta štite i neka stajališta dvokolosiječnih i usporednih pruga, gdje putnici prelaze kolosijek."
    en: "Protecting signals stand both in stations and on the open line. Besides these places, they protect certain halts on double-track and parallel lines, where passengers cross the track."

- id: cl05-zastita-stajalista
  type: multi
  refs: ["5(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Stajalište je na dvokolosiječnoj pruzi. Uz kakav prilaz za putnike vožnju preko njega regulira zaštitni signal?"
    en: "A halt lies on a double-track line. With what kind of passenger access does a protecting signal govern movement through it?"
  right:
    - {hr: "Cestovni prijelaz osiguran cestovnim signalima", en: "A level crossing protected by road signals"}
    - {hr: "Pješački prijelaz s mimoilaznom ogradom", en: "A foot crossing with a chicane fence"}
  wrong:
    - {hr: "Pothodnik s izlazom na otočni peron", en: "A subway that comes up on an island platform"}
    - {hr: "Pješački nathodnik iznad kontaktne mreže", en: "A footbridge over the overhead line"}
    - {hr: "Cestovni nadvožnjak sa zaštitnom ogradom", en: "A road bridge with a protective fence"}
  explanation:
    hr: "Zaštitni signal predviđen je ondje gdje putnici do perona idu preko kolosijeka, takvim cestovnim ili pješačkim prijelazom. Isto vrijedi na dvjema usporednim prugama."
    en: "A protecting signal is provided where passengers reach the platform across the track, by such a road or foot crossing. The same goes for two parallel lines."

- id: cl05-zastita-skretnica
  type: choice
  refs: ["5(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ulazni signal zabranjuje ili dopušta ulazak u kolodvor, a izlazni izlazak. Koji od njih redovno štiti i skretničko područje?"
    en: "An entry signal forbids or allows entry to a station, and an exit signal departure. Which of them normally protects a switch area as well?"
  right: {hr: "I ulazni i izlazni signal", en: "Both the entry and the exit signal"}
  wrong:
    - {hr: "Ulazni, a izlazni ne", en: "The entry signal alone"}
    - {hr: "Izlazni, a ulazni ne", en: "The exit signal alone"}
    - {hr: "Nijedan, to čini zaštitni signal", en: "Neither; a protecting signal does that"}
  explanation:
    hr: "Iza ulaznoga i izlaznog signala u pravilu su skretnice, pa ti signali štite i njih."
    en: "Entry and exit signals normally have switches beyond them, and protect those too."

- id: cl05-kolodvorski-i-pruzni
  type: choice
  refs: ["5(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaštitni signal rasputnice stoji na otvorenoj pruzi, a njime rukuje prometnik iz susjednog kolodvora. Je li to kolodvorski ili pružni glavni signal?"
    en: "A junction's protecting signal stands on the open line, and the dispatcher of the next station works it. Is it a station or a line main signal?"
  right: {hr: "Pružni, jer odlučuje mjesto ugradnje", en: "A line signal, as its place decides"}
  wrong:
    - {hr: "Pružni, jer su takvi svi zaštitni signali", en: "A line signal, as all protecting signals are"}
    - {hr: "Kolodvorski, jer odlučuje mjesto rukovanja", en: "A station signal, as its operator decides"}
    - {hr: "Kolodvorski, jer štiti skretnice", en: "A station signal, as it protects switches"}
  explanation:
    hr: "Odlučuje samo gdje signal stoji: na području kolodvora je kolodvorski, a na otvorenoj pruzi pružni. Zaštitni signal može biti i jedno i drugo."
    en: "All that counts is where it stands: within a station it is a station signal, on the open line a line signal. A protecting signal can be either."

- id: cl06-stoj-skupinski
  type: multi
  refs: ["6(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Skupinski izlazni signal pokazuje »Stoj«. Što Pravilnik, ovisno o opremi kolosijeka, određuje kao mjesto ispred kojega vlak mora stati?"
    en: "A group exit signal shows »Stoj«. Depending on how the track is equipped, which does the rulebook name as the place that the train must stop short of?"
  right:
    - {hr: "Granični kolosiječni signal", en: "The boundary track signal"}
    - hr: "Međnik na izlaznoj strani prijamnog kolosijeka"
      en: "The fouling point marker at the reception track's exit end"
    - {hr: "Manevarski signal za zaštitu voznog puta", en: "The route-protecting shunting signal"}
  wrong:
    - {hr: "Stup skupinskoga izlaznog signala", en: "The mast of the group exit signal"}
    - {hr: "Signal granica manevriranja", en: "The shunting limit signal"}
    - {hr: "Posljednju izlaznu skretnicu", en: "The last exit switch"}
  explanation:
    hr: "Skupinski signal zajednički je za više kolosijeka, pa vlak ne vozi do njega. Staje na svojem kolosijeku, ispred graničnog signala, međnika odnosno manevarskog signala."
    en: "A group signal is shared by several tracks, so the train does not draw up to it. It stops on its own track, short of the boundary signal, fouling point marker or shunting signal."

- id: cl06-slobodno-bez-ovisnosti
  type: choice
  refs: ["6(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "»Slobodno« pokazuje signal koji štiti skretnice, ali nije s njima u ovisnosti. Što određuje brzinu preko tih skretnica?"
    en: "»Slobodno« is shown by a signal that protects switches but is not interlocked with them. What sets the speed over those switches?"
  right: {hr: "Vozni red i ploče za ograničenje brzine", en: "The timetable and the speed restriction boards"}
  wrong:
    - {hr: "Sam taj znak, koji jamči dopuštenu brzinu", en: "The aspect itself, which assures permitted speed"}
    - {hr: "Opće pravilo o najviše 20 km/h bez ovisnosti", en: "A general 20 km/h rule where nothing is interlocked"}
    - {hr: "Znak predsignala i skretnički signali", en: "The distant's aspect and the switch signals"}
  explanation:
    hr: "Takav signal samo dopušta vožnju. Brzina preko skretnica piše u voznom redu, a pokazuju je signali za ograničenje brzine."
    en: "Such a signal only allows the movement. The speed over the switches is in the timetable and is shown by speed restriction signals."

- id: cl06-izlaz-bez-apb
  type: choice
  refs: ["6(10)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak izlazi iz kolodvora na prugu bez automatskoga pružnog bloka. Što izlazni signal govori o sljedećemu glavnom signalu?"
    en: "A train leaves a station for a line without automatic block. What does the exit signal say about the next main signal?"
  right: {hr: "Ništa: ne najavljuje nijedan njegov znak", en: "Nothing: it announces none of its aspects"}
  wrong:
    - {hr: "Sve: najavljuje svaki njegov znak", en: "Everything: it announces each of its aspects"}
    - {hr: "Samo to pokazuje li on »Stoj«", en: "Only whether it is showing »Stoj«"}
    - {hr: "Samo to pokazuje li on ograničenu brzinu", en: "Only whether it is showing restricted speed"}
  explanation:
    hr: "Prema pruzi bez automatskog bloka ni izlazni signal ni zaštitni signal rasputnice ne najavljuju sljedeći glavni signal. Zeleno svjetlo zato ne znači da je i on slobodan."
    en: "Towards a line without automatic block, neither an exit signal nor a junction's protecting signal announces the next main signal. So a green light does not mean that it is clear too."

- id: cl06-kolosijek-bez-izlaznog
  type: choice
  refs: ["6(18)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ulazni signal pokazuje »Ograničena brzina, očekuj Stoj« za kolosijek koji nije krnji i nema izlaznog signala. Koje mjesto zaustavljanja Pravilnik propisuje?"
    en: "An entry signal shows »Ograničena brzina, očekuj Stoj« for a track that is open at both ends and has no exit signal. Which stopping place does the rulebook prescribe?"
  right: {hr: "Ispred graničnog signala ili međnika na izlaznoj strani", en: "Short of the boundary signal or fouling marker at the exit end"}
  wrong:
    - {hr: "Ispred granice manevriranja ili ulaznog signala suprotnog smjera", en: "Short of the shunting limit or the opposite entry signal"}
    - {hr: "Ispred prvoga prostornog ili zaštitnog signala na pruzi", en: "Short of the first block or protecting signal out on the line"}
    - {hr: "Ispred posljednje skretnice ili iskliznice na izlaznoj strani", en: "Short of the last switch or derailer at the station's exit end"}
  explanation:
    hr: "Kad izlaznog signala nema, najavljeni »Stoj« odnosi se na kraj prijamnog kolosijeka: granični signal ili međnik, a na krnjem kolosijeku signal njegova kraja."
    en: "With no exit signal, the announced »Stoj« means the end of the reception track: the boundary signal or fouling point marker, or on a stub track its end signal."

- id: cl06-ogranicena-zuto-zeleno
  type: choice
  refs: ["6(23)", "6(25)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji glavni signal jednoznačni znak »Ograničena brzina« pokazuje žutim trepćućim svjetlom iznad zelenoga mirnog?"
    en: "Which main signal shows the one-meaning »Ograničena brzina« as a flashing yellow light above a steady green?"
  right: {hr: "Onaj iza kojega počinje dionica bez automatskog bloka", en: "One beyond which a section without automatic block begins"}
  wrong:
    - {hr: "Onaj iza kojega počinje dionica s automatskim blokom", en: "One beyond which a section with automatic block begins"}
    - {hr: "Onaj koji vlak pušta na kolosijek bez izlaznog signala", en: "One that lets a train on to a track without an exit signal"}
    - {hr: "Onaj koji vlak pušta na kolosijek s drugim vozilima", en: "One that lets a train on to a track with other vehicles on it"}
  explanation:
    hr: "Ispred dionice bez automatskoga pružnog bloka ta dva svjetla znače samo ograničenu brzinu preko skretnica i ne najavljuju sljedeći signal."
    en: "Before a section without automatic block, those two lights mean only restricted speed over the switches and do not announce the next signal."

- id: cl06-oprezna-kada
  type: multi
  refs: ["6(30)", "6(31)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Za koje je slučajeve predviđen znak »Oprezna vožnja brzinom do 20 km/h«?"
    en: "For which cases is »Oprezna vožnja brzinom do 20 km/h« intended?"
  right:
    - {hr: "Ulazak na zauzeti kolosijek", en: "Entry to an occupied track"}
    - hr: "Ulazak na kolosijek prohodan samo do nekog mjesta"
      en: "Entry to a track that is passable only up to a point"
    - {hr: "Put proklizavanja nije osiguran", en: "The overlap is not secured"}
    - {hr: "Kvar uređaja ne dopušta znak za dopuštenu vožnju", en: "An equipment fault prevents a proceed aspect"}
  wrong:
    - {hr: "Zapovijed za polazak vlaka iz kolodvora", en: "Ordering a train to depart from a station"}
    - {hr: "Ulazak na slobodan kolosijek vožnjom u skretanje", en: "Entry to a clear track by the diverging route"}
    - {hr: "Manevriranje preko ulaznih skretnica", en: "Shunting over the entry switches"}
    - {hr: "Najava lagane vožnje zbog radova na pruzi", en: "Announcing slow running for track works"}
  explanation:
    hr: "Znak se daje kad treba voziti osobito oprezno: kolosijek je zauzet ili samo dijelom prohodan, nema puta proklizavanja ili je uređaj u kvaru."
    en: "The aspect is given when special caution is needed: the track is occupied or only partly passable, there is no overlap, or the equipment has failed."

- id: cl06-oprezna-zaustavljanje
  type: choice
  refs: ["6(31)", "6(32)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Ulazite u kolodvor na znak »Oprezna vožnja brzinom do 20 km/h«. Na što morate računati?"
    en: "You are entering a station on »Oprezna vožnja brzinom do 20 km/h«. What must you reckon with?"
  right: {hr: "Na zapreku bilo gdje, pa sam pazim da stanem na vrijeme", en: "An obstacle anywhere, so it is up to me to stop in time"}
  wrong:
    - {hr: "Na zapreku tek iza posljednje ulazne skretnice", en: "An obstacle only beyond the last entry switch"}
    - {hr: "Na zapreku samo ondje gdje je postavljen crveni lopar", en: "An obstacle only where a red disc has been put up"}
    - {hr: "Na slobodan kolosijek sve do izlaznog signala", en: "A clear track all the way to the exit signal"}
  explanation:
    hr: "Taj se znak daje i za zauzet ili samo dijelom prohodan kolosijek te kod kvara uređaja, pa ne jamči slobodan put. 20 km/h gornja je granica: vozite tako da stignete stati."
    en: "This aspect is also given for an occupied or partly passable track, and when the equipment has failed, so it promises no clear way. 20 km/h is a ceiling: drive so that you can stop."

- id: cl06-oprezna-prijelaz
  type: choice
  refs: ["6(33)", "6(32)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ulazni signal pokazuje »Oprezna vožnja brzinom do 20 km/h«, a iza njega je prijelaz s polubranicima, u ovisnosti s tim signalom. Kako mu prilazite?"
    en: "An entry signal shows »Oprezna vožnja brzinom do 20 km/h«, and beyond it is a half-barrier crossing interlocked with that signal. How do you approach it?"
  right: {hr: "Kao neosiguranom, spreman stati ispred njega", en: "As unprotected, ready to stop short of it"}
  wrong:
    - {hr: "Kao neosiguranom samo ako mi je javljen kvar", en: "As unprotected only if I was told of a fault"}
    - {hr: "Kao osiguranom, jer to jamči ovisnost", en: "As protected, since interlocking assures it"}
    - {hr: "Kao osiguranom, dok vozim do 20 km/h", en: "As protected, while I keep to 20 km/h"}
  explanation:
    hr: "Uz taj znak ulaznog signala prijelaz iza njega smatra se neosiguranim, kakvu god opremu imao, a vlak po potrebi mora stati na vrijeme. Ako je uređaj neispravan, dajete »Pazi« i stajete ispred prijelaza (čl. 38. i 59.)."
    en: "With this aspect on an entry signal, a crossing beyond it counts as unprotected whatever its equipment, and the train must stop in time if need be. If the equipment has failed, you sound »Pazi« and stop short of the crossing (art. 38 and 59)."

- id: cl06-oprezna-ulaz
  type: choice
  refs: ["6(34)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak ulazi u kolodvor na znak »Oprezna vožnja brzinom do 20 km/h«. Dokle Pravilnik propisuje granicu od 20 km/h?"
    en: "A train enters a station on »Oprezna vožnja brzinom do 20 km/h«. How far does the rulebook make the 20 km/h limit last?"
  right: {hr: "Dok zadnje vozilo ne napusti ulazne skretnice", en: "Until the last vehicle has left the entry switches"}
  wrong:
    - {hr: "Dok zadnje vozilo ne prođe izlazni signal", en: "Until the last vehicle has passed the exit signal"}
    - {hr: "Dok vodeće vozilo ne napusti ulazne skretnice", en: "Until the leading vehicle has left the entry switches"}
    - {hr: "Dok vodeće vozilo ne prođe izlazni signal", en: "Until the leading vehicle has passed the exit signal"}
  explanation:
    hr: "Najviše 20 km/h vozi se dok cijeli vlak ne prijeđe ulazno skretničko područje. I nakon toga mora se moći pravodobno stati."
    en: "The 20 km/h limit holds until the whole train is over the entry switch area. After that the train must still be able to stop in time."

- id: cl06-oprezna-izlaz
  type: choice
  refs: ["6(35)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Izlazni signal koji inače najavljuje sljedeći glavni signal pokazuje »Oprezna vožnja brzinom do 20 km/h«. Koje su najveće brzine?"
    en: "An exit signal that normally announces the next main signal shows »Oprezna vožnja brzinom do 20 km/h«. What are the speed limits?"
  right: {hr: "20 km/h preko skretnica, zatim 30 km/h do sljedećega glavnog signala", en: "20 km/h over the switches, then 30 km/h to the next main signal"}
  wrong:
    - {hr: "20 km/h preko skretnica, zatim 20 km/h do sljedećega glavnog signala", en: "20 km/h over the switches, then 20 km/h to the next main signal"}
    - {hr: "20 km/h preko skretnica, zatim 50 km/h do sljedećega glavnog signala", en: "20 km/h over the switches, then 50 km/h to the next main signal"}
    - {hr: "20 km/h preko skretnica, zatim puna brzina do sljedećega glavnog signala", en: "20 km/h over the switches, then full speed to the next main signal"}
  explanation:
    hr: "Dok zadnje vozilo ne napusti skretnice, granica je 20 km/h, a potom 30 km/h do sljedećega glavnog signala. Isto vrijedi za takav zaštitni signal."
    en: "The limit is 20 km/h until the last vehicle is off the switches, then 30 km/h to the next main signal. The same goes for a protecting signal of that kind."

- id: cl06-oprezna-prostorni
  type: choice
  refs: ["6(36)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Prostorni signal pokazuje »Oprezna vožnja brzinom do 20 km/h«. Koja je najveća dopuštena brzina do sljedećega glavnog signala?"
    en: "A block signal shows »Oprezna vožnja brzinom do 20 km/h«. What is the highest speed allowed as far as the next main signal?"
  right: {hr: "30 km/h", en: "30 km/h"}
  wrong:
    - {hr: "20 km/h", en: "20 km/h"}
    - {hr: "40 km/h", en: "40 km/h"}
    - {hr: "50 km/h", en: "50 km/h"}
  explanation:
    hr: "Unatoč nazivu znaka, iza prostornog signala smije se voziti do 30 km/h, uz spremnost na pravodobno zaustavljanje."
    en: "Despite the aspect's name, up to 30 km/h is allowed beyond a block signal, with the driver ready to stop in time."

- id: cl06-oprezna-nije-polazak
  type: choice
  refs: ["6(37)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak stoji u kolodvoru, a na izlaznom se signalu pojavi »Oprezna vožnja brzinom do 20 km/h«. Je li time zapovjeđen polazak?"
    en: "A train is standing in a station when the exit signal changes to »Oprezna vožnja brzinom do 20 km/h«. Is that the order to depart?"
  right: {hr: "Nije, ni za putnički ni za teretni vlak", en: "No, for neither a passenger nor a freight train"}
  wrong:
    - {hr: "Jest, i za putnički i za teretni vlak", en: "Yes, for both a passenger and a freight train"}
    - {hr: "Jest za putnički, a nije za teretni vlak", en: "Yes for a passenger train, no for a freight train"}
    - {hr: "Jest za teretni, a nije za putnički vlak", en: "Yes for a freight train, no for a passenger train"}
  explanation:
    hr: "Znak kaže kako se smije voziti, a ne da se smije krenuti. Njime se polazak iz kolodvora ne smije zapovjediti ni vlaku ni vozilu za posebne namjene, pa čekate posebnu zapovijed."
    en: "The aspect says how you may run, not that you may leave. It must not be used to order a train or a special vehicle out of a station, so you wait for a separate order."

- id: cl06-redovni-znak
  type: choice
  refs: ["6(38)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kolodvor je prazan, skretnice leže u pravac i nijedan se vlak ne očekuje. Što tada pokazuje ulazni signal?"
    en: "A station is empty, its switches lie straight and no train is expected. What does the entry signal show then?"
  right: {hr: "Jedno mirno crveno svjetlo", en: "One steady red light"}
  wrong:
    - {hr: "Jedno mirno zeleno svjetlo", en: "One steady green light"}
    - {hr: "Jedno mirno žuto svjetlo", en: "One steady yellow light"}
    - {hr: "Ništa, dok se ne najavi vlak", en: "Nothing, until a train is due"}
  explanation:
    hr: "Redovan znak glavnog signala je »Stoj«, i kad je put iza njega prazan: vožnja se dopušta tek za određeni vlak. Iznimke su samo neki prostorni i zaštitni signali."
    en: "A main signal's regular aspect is »Stoj«, even with the way beyond it empty: it clears only for a particular train. The only exceptions are some block and protecting signals."

- id: cl06-redovno-dopustena-voznja
  type: multi
  refs: ["6(38)", "6(39)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji glavni signali redovno pokazuju znak za dopuštenu vožnju?"
    en: "Which main signals show a proceed aspect as their regular aspect?"
  right:
    - hr: "Prostorni signali automatskog bloka u smjeru privole"
      en: "Automatic block signals in the direction that has consent"
    - hr: "Zaštitni signali otpremništva na otvorenoj pruzi"
      en: "Protecting signals of a freight loading point on the open line"
    - hr: "Zaštitni signali odvojka industrijskog kolosijeka na otvorenoj pruzi"
      en: "Protecting signals of an industrial siding on the open line"
    - hr: "Zaštitni signali stajališta s jednim bočnim peronom za oba kolosijeka"
      en: "Protecting signals of a halt with one side platform for both tracks"
    - hr: "Zaštitni signali kolosiječne veze na otvorenoj dvokolosiječnoj pruzi"
      en: "Protecting signals of a crossover on open double-track line"
  wrong:
    - hr: "Prostorni signali automatskog bloka suprotno od smjera privole"
      en: "Automatic block signals against the direction that has consent"
    - hr: "Ulazni signali kolodvora na pruzi s automatskim blokom"
      en: "Entry signals of a station on a line with automatic block"
    - {hr: "Izlazni signali glavnoga prolaznog kolosijeka", en: "Exit signals of the main through track"}
    - hr: "Zaštitni signali koji štite dio kolodvorskog područja"
      en: "Protecting signals that guard a part of a station's area"
  explanation:
    hr: "Pravilo je »Stoj«. Odstupaju prostorni signali automatskog bloka u smjeru privole i nabrojeni zaštitni signali na otvorenoj pruzi."
    en: "The rule is »Stoj«. The exceptions are automatic block signals in the direction of consent and the listed protecting signals on the open line."

- id: cl07-crveni-lopar
  type: choice
  refs: ["7(1)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ulazni svjetlosni signal ostao je neosvijetljen. Što se mora postaviti i gdje?"
    en: "A colour-light entry signal has gone dark. What must be put up, and where?"
  right: {hr: "Crveni lopar, na stup signala ili ispred njega", en: "A red disc, on the signal's mast or in front of it"}
  wrong:
    - {hr: "Crveni lopar, kod prve ulazne skretnice", en: "A red disc, at the first entry switch"}
    - {hr: "Oznaka »Signal ne vrijedi«, na stup signala ili ispred njega", en: "The marker »Signal ne vrijedi«, on the signal's mast or in front of it"}
    - {hr: "Oznaka »Signal ne vrijedi«, kod prve ulazne skretnice", en: "The marker »Signal ne vrijedi«, at the first entry switch"}
  explanation:
    hr: "Neosvijetljen glavni signal i dalje vrijedi i ispred njega se staje, a to se označava crvenim loparom."
    en: "A dark main signal still applies and trains stop at it; a red disc marks that."

- id: cl07-bez-crvenog-lopara
  type: multi
  refs: ["7(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kod kojih se neosvijetljenih glavnih signala ne mora postaviti crveni lopar?"
    en: "Which main signals need no red disc when they are dark?"
  right:
    - {hr: "Kod prostornih signala automatskoga pružnog bloka", en: "Block signals of the automatic block"}
    - {hr: "Kod prostornih signala automatske odjavnice", en: "Block signals of an automatic block post"}
  wrong:
    - {hr: "Kod ulaznih signala na pruzi s automatskim blokom", en: "Entry signals on a line with automatic block"}
    - {hr: "Kod skupinskih izlaznih signala", en: "Group exit signals"}
    - {hr: "Kod zaštitnih signala rasputnice", en: "Protecting signals of a junction"}
  explanation:
    hr: "Izuzeti su samo prostorni signali automatskog bloka i automatske odjavnice. Vlak se i ispred njih mora zaustaviti."
    en: "Only the block signals of automatic block and of automatic block posts are exempt. A train must stop at them all the same."

- id: cl07-neosvijetljen-signal
  type: choice
  refs: ["7(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Prostorni signal automatskog bloka ne svijetli, a na njemu nema ni crvenog lopara ni ikakve oznake. Što čini strojovođa?"
    en: "An automatic block signal is dark, and carries neither a red disc nor any marker. What does the driver do?"
  right: {hr: "Staje ispred tog signala", en: "Stops short of that signal"}
  wrong:
    - {hr: "Staje ispred sljedećeg signala", en: "Stops short of the next signal"}
    - {hr: "Prolazi ga brzinom do 20 km/h", en: "Passes it at up to 20 km/h"}
    - {hr: "Prolazi ga brzinom do 30 km/h", en: "Passes it at up to 30 km/h"}
  explanation:
    hr: "Ispred glavnog signala koji ne svijetli ili pokazuje nejasan znak vlak mora stati, bio na njemu lopar ili ne. Do 30 km/h vozi se iza prostornog signala koji pokazuje opreznu vožnju, a ne iza tamnoga."
    en: "A train must stop short of a main signal that is dark or unclear, with a disc or without. 30 km/h is for a block signal that shows cautious running, not for a dark one."

- id: cl07-ulazni-najmanje
  type: choice
  refs: ["7(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Pruga ispred kolodvora je vodoravna. Koja je najmanja propisana udaljenost ulaznog signala od prve ulazne skretnice?"
    en: "The line approaching a station is level. What is the prescribed minimum distance from the entry signal to the first entry switch?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Ulazni i zaštitni signal stoje barem 100 m ispred onoga što štite. Na dugom i strmom padu ta se mjera udvostručuje."
    en: "Entry and protecting signals stand at least 100 m before what they protect. On a long, steep descent the figure doubles."

- id: cl07-ulazni-na-padu
  type: choice
  refs: ["7(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Pruga ispred ulaznog signala pada 12 ‰ na duljini od 3 km. Koja je najmanja propisana udaljenost signala od prve ulazne skretnice?"
    en: "The line falls at 12‰ for 3 km before an entry signal. What is the prescribed minimum distance from the signal to the first entry switch?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Pad od 10 ‰ ili više, dug barem 2 km, povećava najmanju udaljenost sa 100 m na 200 m."
    en: "A descent of 10‰ or more that is at least 2 km long raises the minimum from 100 m to 200 m."

- id: cl07-ulazni-i-granica-manevriranja
  type: choice
  refs: ["7(4)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Na ulaznom se kolosijeku manevrira, a prilazna je pruga vodoravna. Koliki je najmanji razmak između ulaznog signala i signala granica manevriranja?"
    en: "The entry track is used for shunting, and the approach is level. What is the minimum gap between the entry signal and the shunting limit signal?"
  right: {hr: "Put proklizavanja, ali barem 50 m", en: "The overlap, but at least 50 m"}
  wrong:
    - {hr: "Put proklizavanja, ali barem 200 m", en: "The overlap, but at least 200 m"}
    - {hr: "Pola zaustavnog puta, ali barem 50 m", en: "Half the braking distance, but at least 50 m"}
    - {hr: "Pola zaustavnog puta, ali barem 200 m", en: "Half the braking distance, but at least 200 m"}
  explanation:
    hr: "Razmak mora pokriti put proklizavanja i ne smije biti kraći od 50 m. Na padu od barem 10 ‰, dugom barem 2 km, donja je granica 100 m."
    en: "The gap must cover the overlap and may not be under 50 m. On a descent of at least 10‰ over at least 2 km, the floor is 100 m."

- id: cl07-granica-manevriranja-na-padu
  type: choice
  refs: ["7(4)"]
  roles: [dispatcher]
  prompt:
    hr: "Na ulaznom se kolosijeku manevrira, a pruga ispred ulaznog signala pada 10 ‰ na 2 km. Koja je donja granica razmaka do signala granica manevriranja, ma kako kratak bio put proklizavanja?"
    en: "The entry track is used for shunting, and the line falls at 10‰ for 2 km before the entry signal. However short the overlap, what is the floor for the gap to the shunting limit signal?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
  explanation:
    hr: "Na takvu padu donja granica raste s 50 m na 100 m. Ako je put proklizavanja dulji, mjerodavan je on."
    en: "On such a descent the floor rises from 50 m to 100 m. If the overlap is longer, the overlap governs."

- id: cl07-ulazni-najvise
  type: choice
  refs: ["7(5)"]
  roles: [dispatcher]
  prompt:
    hr: "Ne računajući iznimke, koja je najveća udaljenost ulaznoga ili zaštitnog signala od točke koju štiti?"
    en: "Exceptions aside, what is the greatest distance from an entry or protecting signal to the point that it protects?"
  right: {hr: "500 m na međunarodnim i regionalnim prugama, 300 m na lokalnima", en: "500 m on international and regional lines, 300 m on local ones"}
  wrong:
    - {hr: "500 m na međunarodnim i regionalnim prugama, 400 m na lokalnima", en: "500 m on international and regional lines, 400 m on local ones"}
    - {hr: "700 m na međunarodnim i regionalnim prugama, 300 m na lokalnima", en: "700 m on international and regional lines, 300 m on local ones"}
    - {hr: "700 m na međunarodnim i regionalnim prugama, 400 m na lokalnima", en: "700 m on international and regional lines, 400 m on local ones"}
  explanation:
    hr: "Granica je 500 m, a na lokalnim prugama 300 m. Više od 500 m upravitelj infrastrukture može dopustiti samo uz zaustavni put od 1500 m."
    en: "The limit is 500 m, or 300 m on local lines. The infrastructure manager may allow more than 500 m only where the braking distance is 1500 m."

- id: cl07-ulazni-dalje-od-500
  type: multi
  refs: ["7(5)"]
  roles: [dispatcher]
  prompt:
    hr: "Što je potrebno da bi ulazni signal smio stajati dalje od 500 m od točke koju štiti?"
    en: "What is needed for an entry signal to stand more than 500 m from the point that it protects?"
  right:
    - {hr: "Zaustavni put na pruzi od 1500 m", en: "A braking distance of 1500 m on the line"}
    - {hr: "Odluka upravitelja infrastrukture za taj slučaj", en: "The infrastructure manager's decision for that case"}
    - {hr: "Objava u registru infrastrukture", en: "Publication in the infrastructure register"}
  wrong:
    - {hr: "Pad pruge od najmanje 10 ‰", en: "A falling gradient of at least 10‰"}
    - {hr: "Odobrenje tijela nadležnog za sigurnost", en: "The safety authority's approval"}
    - {hr: "Objava u voznom redu", en: "Publication in the timetable"}
    - {hr: "Zaustavni put na pruzi od 1000 m", en: "A braking distance of 1000 m on the line"}
  explanation:
    hr: "Iznimka postoji samo za pruge sa zaustavnim putom od 1500 m. Upravitelj o svakom slučaju odlučuje zasebno i odluku objavljuje u registru."
    en: "The exception exists only on lines with a 1500 m braking distance. The manager decides each case separately and publishes it in the register."

- id: cl07-razmak-glavnih-signala
  type: choice
  refs: ["7(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put je 1000 m. Koji je najkraći razmak, uz dopuštenu iznimku, između susjednih glavnih signala za uzastopne vlakove?"
    en: "The braking distance is 1000 m. Using the permitted exception, what is the shortest spacing of adjacent main signals for following trains?"
  right: {hr: "950 m", en: "950 m"}
  wrong:
    - {hr: "900 m", en: "900 m"}
    - {hr: "850 m", en: "850 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Razmak je najmanje zaustavni put, a iznimno do 5 % kraći: 1000 m − 50 m = 950 m."
    en: "The spacing is at least the braking distance, or exceptionally up to 5% less: 1000 m − 50 m = 950 m."

- id: cl07-dvoznacni-najblize
  type: choice
  refs: ["7(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put je 700 m. Koja je najkraća udaljenost, uz opravdan razlog, dvoznačnoga glavnog signala od signala koji predsignalizira?"
    en: "The braking distance is 700 m. Given good reason, what is the shortest distance allowed from a two-meaning main signal to the signal that it announces?"
  right: {hr: "665 m", en: "665 m"}
  wrong:
    - {hr: "500 m", en: "500 m"}
    - {hr: "630 m", en: "630 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Pravilo je puni zaustavni put. Iz opravdanog razloga, primjerice radi vidljivosti, smije se skratiti do 5 %: 700 m − 35 m = 665 m."
    en: "The rule is the full braking distance. For good reason, such as visibility, it may be cut by up to 5%: 700 m − 35 m = 665 m."

- id: cl07-dvoznacni-najdalje-700
  type: choice
  refs: ["7(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put je 700 m. Koja je najveća dopuštena udaljenost dvoznačnoga glavnog signala od signala koji predsignalizira?"
    en: "The braking distance is 700 m. What is the greatest distance allowed from a two-meaning main signal to the signal that it announces?"
  right: {hr: "2100 m", en: "2100 m"}
  wrong:
    - {hr: "1050 m", en: "1050 m"}
    - {hr: "1400 m", en: "1400 m"}
    - {hr: "1750 m", en: "1750 m"}
    - {hr: "3000 m", en: "3000 m"}
  explanation:
    hr: "Dopuštena su najviše tri zaustavna puta, ali ne više od 3000 m: 3 × 700 m = 2100 m."
    en: "Up to three braking distances are allowed, but no more than 3000 m: 3 × 700 m = 2100 m."

- id: cl07-dvoznacni-najdalje-1500
  type: choice
  refs: ["7(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put je 1500 m. Koja je najveća dopuštena udaljenost dvoznačnoga glavnog signala od signala koji predsignalizira?"
    en: "The braking distance is 1500 m. What is the greatest distance allowed from a two-meaning main signal to the signal that it announces?"
  right: {hr: "3000 m", en: "3000 m"}
  wrong:
    - {hr: "2250 m", en: "2250 m"}
    - {hr: "3750 m", en: "3750 m"}
    - {hr: "4500 m", en: "4500 m"}
  explanation:
    hr: "Tri zaustavna puta bila bi 4500 m, ali udaljenost nikad ne smije prijeći 3000 m."
    en: "Three braking distances would be 4500 m, but the distance may never exceed 3000 m."

- id: cl07-mjesto-ugradnje
  type: choice
  refs: ["7(8)", "7(12)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako se utvrđuje vidljivost prema kojoj se bira mjesto glavnog signala?"
    en: "How is the visibility that decides a main signal's position established?"
  right: {hr: "S vučnog vozila, u vožnji propisanim brzinama", en: "From a traction unit running at the prescribed speeds"}
  wrong:
    - {hr: "S vučnog vozila koje stoji na propisanoj daljini", en: "From a traction unit standing at the prescribed distance"}
    - {hr: "S tla uz kolosijek, mjerenjem u visini upravljačnice", en: "From beside the track, measured at the height of a cab"}
    - {hr: "Iz nacrta pruge, računom prema polumjeru luka", en: "From the line's plans, worked out from the curve's radius"}
  explanation:
    hr: "Signal mora na vrijeme vidjeti strojovođa u vožnji. Zato se vidljivost određuje s vučnog vozila pri propisanim brzinama, a mjesto se bira prema njoj."
    en: "It is a moving driver who must see the signal in time. So visibility is established from a traction unit at the prescribed speeds, and the site is chosen by it."

- id: cl07-vidljivost-interpolacija
  type: choice
  refs: ["7(10)", "7(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Glavni signal mora se vidjeti s 200 m pri 80 km/h i s 250 m pri 100 km/h. Koja je najmanja daljina vidljivosti pri 90 km/h?"
    en: "A main signal must be visible from 200 m at 80 km/h and from 250 m at 100 km/h. What is the minimum sighting distance at 90 km/h?"
  right: {hr: "225 m", en: "225 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "250 m", en: "250 m"}
    - {hr: "180 m", en: "180 m"}
  explanation:
    hr: "Između dviju brzina iz tablice daljina se ne zaokružuje na susjednu vrijednost, nego se računa razmjerno. Na pola puta to je 225 m."
    en: "Between two speeds in the table the distance is not rounded to a neighbouring value but worked out in proportion. Halfway gives 225 m."

- id: cl07-nedovoljna-vidljivost
  type: choice
  refs: ["7(11)", "11(1)", "12(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zbog usjeka u zavoju glavni svjetlosni signal ne vidi se s propisane daljine. Što se zato mora ugraditi ispred njega?"
    en: "A cutting on a curve hides a colour-light main signal from its prescribed sighting distance. What must therefore be installed before it?"
  right: {hr: "Barem jedan ponavljač predsignaliziranja", en: "At least one repeater of the distant aspect"}
  wrong:
    - {hr: "Barem jedan pomoćni kontrolni signal", en: "At least one auxiliary control signal"}
    - {hr: "Tri objavnice s vodoravnim crnim crtama", en: "Three boards with horizontal black bars"}
    - {hr: "Ploču s ograničenjem brzine do tog signala", en: "A board that restricts speed up to that signal"}
  explanation:
    hr: "Nedostatnu vidljivost nadoknađuje ponavljač predsignaliziranja. Na osobito nepovoljnu terenu može ih biti više."
    en: "A repeater makes up for the lack of visibility. On especially awkward terrain there may be several."

- id: cl08-predsignal
  type: multi
  refs: ["8(1)", "8(2)", "8(3)", "8(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što vrijedi za predsignale?"
    en: "What holds for distant signals?"
  right:
    - {hr: "U tehničkoj su ovisnosti sa svojim glavnim signalom", en: "They are interlocked with their main signal"}
    - {hr: "Postoje svjetlosni i likovni", en: "There are colour-light and mechanical ones"}
    - {hr: "Likovni se više ne smiju ugrađivati", en: "Mechanical ones may no longer be installed"}
    - hr: "Svjetlosni rabe mirno ili trepćuće obojeno svjetlo"
      en: "Colour-light ones use a steady or flashing coloured light"
  wrong:
    - {hr: "U kvaru pokazuju crveno svjetlo", en: "When faulty they show a red light"}
    - {hr: "Likovni se još ugrađuju na lokalnim prugama", en: "Mechanical ones are still installed on local lines"}
    - {hr: "Svjetlosni ispod znaka imaju mliječnobijelo svjetlo", en: "Colour-light ones have a milk-white light below the aspect"}
    - {hr: "Njima se rukuje neovisno o glavnom signalu", en: "They are worked independently of their main signal"}
  explanation:
    hr: "Predsignal stoji ispred glavnog signala, ovisi o njemu i samo najavljuje njegov znak. Novi smiju biti samo svjetlosni."
    en: "A distant signal stands before its main signal, depends on it and only announces its aspect. New ones must be colour-light signals."

- id: cl08-stup-predsignala
  type: choice
  refs: ["8(5)", "11(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako su sprijeda obojeni stupovi predsignala i ponavljača predsignaliziranja?"
    en: "How are the fronts of distant signal and repeater masts painted?"
  right: {hr: "Bijelo-crno, a reflektiraju samo bijela polja", en: "White and black, with only the white bands reflective"}
  wrong:
    - {hr: "Bijelo-crno, a reflektiraju polja obiju boja", en: "White and black, with bands of both colours reflective"}
    - {hr: "Bijelo-crveno, a reflektiraju samo bijela polja", en: "White and red, with only the white bands reflective"}
    - {hr: "Bijelo-crveno, a reflektiraju polja obiju boja", en: "White and red, with bands of both colours reflective"}
  explanation:
    hr: "Na oba se stupa izmjenjuju bijela i crna polja, a bijela su reflektirajuća. Za zatečene signale to vrijedi od prve modernizacije ili obnove."
    en: "White and black bands alternate on both masts, and the white ones are reflective. For existing signals this applies from their first upgrade or renewal."

- id: cl09-udaljenost-predsignala
  type: choice
  refs: ["9(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put je 1000 m. U kojem rasponu, uključujući iznimke, predsignal smije stajati ispred glavnog signala?"
    en: "The braking distance is 1000 m. Exceptions included, what is the permitted range for a distant signal's distance from its main signal?"
  right: {hr: "Od 950 m do 1500 m", en: "950 m to 1500 m"}
  wrong:
    - {hr: "Od 950 m do 2500 m", en: "950 m to 2500 m"}
    - {hr: "Od 900 m do 1500 m", en: "900 m to 1500 m"}
    - {hr: "Od 900 m do 2500 m", en: "900 m to 2500 m"}
  explanation:
    hr: "Predsignal stoji na zaustavnom putu; iznimno 5 % bliže, a najdalje na jednom i pol zaustavnom putu."
    en: "A distant signal stands at braking distance; exceptionally 5% closer, and at most one and a half braking distances away."

- id: cl09-vidljivost-interpolacija
  type: choice
  refs: ["9(9)", "9(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Predsignal se mora vidjeti s 200 m pri 120 km/h i s 300 m pri 140 km/h. Koja je najmanja daljina vidljivosti pri 125 km/h?"
    en: "A distant signal must be visible from 200 m at 120 km/h and from 300 m at 140 km/h. What is the minimum sighting distance at 125 km/h?"
  right: {hr: "225 m", en: "225 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "250 m", en: "250 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Daljina raste razmjerno brzini. Četvrtina razlike u brzini donosi četvrtinu od 100 m, dakle 225 m."
    en: "The distance grows in proportion to speed. A quarter of the speed gap adds a quarter of 100 m, giving 225 m."

- id: cl10-neosvijetljen-predsignal
  type: choice
  refs: ["10"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Predsignal ne svijetli ili mu je znak nejasan. Kako strojovođa postupa?"
    en: "A distant signal is dark or its aspect is unclear. What does the driver do?"
  right: {hr: "Prolazi ga, a na glavnom signalu očekuje »Stoj«", en: "Goes past it, and expects »Stoj« at the main signal"}
  wrong:
    - {hr: "Prolazi ga, a na glavnom signalu očekuje ograničenu brzinu", en: "Goes past it, and expects restricted speed at the main signal"}
    - {hr: "Staje ispred njega, a na glavnom signalu očekuje »Stoj«", en: "Stops at it, and expects »Stoj« at the main signal"}
    - {hr: "Staje ispred njega, a na glavnom signalu očekuje ograničenu brzinu", en: "Stops at it, and expects restricted speed at the main signal"}
  explanation:
    hr: "Takav predsignal vrijedi kao »Očekuj Stoj«. Ispred njega se ne staje, ali se računa na »Stoj« na glavnom signalu."
    en: "Such a distant signal counts as »Očekuj Stoj«. You do not stop at it, but you expect »Stoj« at the main signal."

- id: cl12-znak-ponavljaca
  type: choice
  refs: ["12(1)", "11(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vidite mirno žuto svjetlo. Po čemu znate da je to ponavljač, a ne predsignal?"
    en: "You see a steady yellow light. How do you know that it is a repeater, and not a distant signal?"
  right: {hr: "Ispod njega mirno svijetli mliječnobijelo svjetlo", en: "Below it is a steady milk-white light"}
  wrong:
    - {hr: "Ispod njega trepće mliječnobijelo svjetlo", en: "Below it is a flashing milk-white light"}
    - {hr: "Iznad njega mirno svijetli mliječnobijelo svjetlo", en: "Above it is a steady milk-white light"}
    - {hr: "Iznad njega trepće mliječnobijelo svjetlo", en: "Above it is a flashing milk-white light"}
  explanation:
    hr: "Ponavljač pokazuje isto što i predsignal, a prepoznaje se po mirnome mliječnobijelom svjetlu ispod znaka."
    en: "A repeater shows the same as the distant signal, and is recognised by the steady milk-white light below the aspect."

- id: cl12-mjesto-ponavljaca
  type: choice
  refs: ["12(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je najmanja propisana udaljenost ponavljača predsignaliziranja od njegova glavnog signala?"
    en: "What is the prescribed minimum distance from a repeater to its main signal?"
  right: {hr: "Puna propisana daljina vidljivosti glavnog signala", en: "The whole of the main signal's sighting distance"}
  wrong:
    - {hr: "Puna propisana duljina zaustavnog puta na pruzi", en: "The whole of the line's prescribed braking distance"}
    - {hr: "Polovična propisana daljina vidljivosti glavnog signala", en: "Half of the main signal's sighting distance"}
    - {hr: "Polovična propisana duljina zaustavnog puta na pruzi", en: "Half of the line's prescribed braking distance"}
  explanation:
    hr: "Ponavljač stoji barem ondje odakle bi se glavni signal morao vidjeti. Ako ih je više, svaki prethodni stoji na daljini vidljivosti sljedećega."
    en: "A repeater stands at least as far out as the main signal ought to be visible from. If there are several, each earlier one stands at the next one's sighting distance."

- id: cl12-vidljivost-ponavljaca
  type: choice
  refs: ["12(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kolika je propisana daljina vidljivosti ponavljača predsignaliziranja?"
    en: "What is a repeater's prescribed sighting distance?"
  right: {hr: "Ista kao za predsignal", en: "The same as a distant signal's"}
  wrong:
    - {hr: "Ista kao za glavni signal", en: "The same as a main signal's"}
    - {hr: "Upola manja nego za predsignal", en: "Half that of a distant signal"}
    - {hr: "Upola manja nego za glavni signal", en: "Half that of a main signal"}
  explanation:
    hr: "Ponavljač prenosi istu obavijest kao predsignal, pa za njega vrijedi ista tablica daljina. Polovica se uzima kod pokazivača brzine, a ne ovdje."
    en: "A repeater gives the same information as a distant signal, so the same table of distances applies. Halving is for the speed indicator, not here."

- id: cl13-neispravan-ponavljac
  type: multi
  refs: ["13"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "U kojim se slučajevima postupa kao da ponavljač pokazuje »Glavni signal signalizira Stoj«?"
    en: "In which cases do you act as if a repeater were showing »Glavni signal signalizira Stoj«?"
  right:
    - {hr: "Ne svijetli nijedno svjetlo", en: "No light is lit at all"}
    - {hr: "Ne vidi se trepće li zeleno ili svijetli mirno", en: "You cannot tell whether the green is flashing or steady"}
    - {hr: "Svijetli samo mliječnobijelo svjetlo", en: "Only the milk-white light is lit"}
  wrong:
    - {hr: "Zeleno trepće iznad mliječnobijeloga", en: "Green is flashing above milk-white"}
    - {hr: "Zeleno mirno svijetli iznad mliječnobijeloga", en: "Green is steady above milk-white"}
  explanation:
    hr: "Ugašen ili nejasan ponavljač, kao i samo mliječnobijelo svjetlo, znače da na glavnom signalu treba očekivati »Stoj«."
    en: "A dark or unclear repeater, or the milk-white light alone, means that you must expect »Stoj« at the main signal."

- id: cl14-dopunski-signal
  type: choice
  refs: ["14(1)", "14(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji signal dopunjuje pokazivač brzine i na što se odnosi njegova brzina?"
    en: "Which signal does a speed indicator supplement, and where does its speed apply?"
  right: {hr: "Ulazni; na skretničko područje iza njega", en: "The entry signal; over the switch area beyond it"}
  wrong:
    - {hr: "Ulazni; na cijeli put do sljedećeg signala", en: "The entry signal; all the way to the next signal"}
    - {hr: "Izlazni; na skretničko područje iza njega", en: "The exit signal; over the switch area beyond it"}
    - {hr: "Izlazni; na cijeli put do sljedećeg signala", en: "The exit signal; all the way to the next signal"}
  explanation:
    hr: "Kad ulazni signal pokazuje ograničenu brzinu, pokazivač kaže kolika je ona preko pripadajućega skretničkog područja."
    en: "When the entry signal shows restricted speed, the indicator says what that speed is over its switch area."

- id: cl15-broj-na-pokazivacu
  type: choice
  refs: ["15(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ulazni signal pokazuje ograničenu brzinu, a ispod njega svijetli bijela brojka 4. Što ona znači?"
    en: "An entry signal shows restricted speed, and a white figure 4 is lit below it. What does that mean?"
  right: {hr: "Preko skretnica vozim najviše 40 km/h", en: "I may take the switches at up to 40 km/h"}
  wrong:
    - {hr: "Preko skretnica vozim 40 km/h manje nego prugom", en: "I take the switches 40 km/h below line speed"}
    - {hr: "Ulazim na 4. kolosijek tog kolodvora", en: "I am entering track 4 of that station"}
    - {hr: "Do prve skretnice imam još 400 m", en: "I have 400 m left to the first switch"}
  explanation:
    hr: "To je pokazivač brzine. Njegova se brojka množi s deset, pa 4 znači 40 km/h. Broj kolosijeka ne pokazuje."
    en: "It is the speed indicator. Its figure is multiplied by ten, so 4 means 40 km/h. It does not show the track's number."

- id: cl15-mjesto-pokazivaca
  type: choice
  refs: ["15(3)", "15(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje se nalazi pokazivač brzine?"
    en: "Where is a speed indicator mounted?"
  right: {hr: "Ispod signalne ploče; kod signala iznad kolosijeka smije i iznad nje", en: "Below the signal head; on an overhead signal it may be above it"}
  wrong:
    - {hr: "Iznad signalne ploče; kod signala iznad kolosijeka smije i ispod nje", en: "Above the signal head; on an overhead signal it may be below it"}
    - {hr: "Ispod signalne ploče; kod signala iznad kolosijeka mora na zaseban stup", en: "Below the signal head; an overhead signal's needs its own post"}
    - {hr: "Iznad signalne ploče; kod signala iznad kolosijeka mora na zaseban stup", en: "Above the signal head; an overhead signal's needs its own post"}
  explanation:
    hr: "Pokazivač je na stupu ulaznog signala, ispod ploče. Ako je signal iznad kolosijeka ili na mosnoj konstrukciji, smije biti iznad ploče."
    en: "The indicator is on the entry signal's mast, below the head. If the signal is over the track or on a gantry, it may be above the head."

- id: cl15-obvezan-pokazivac
  type: multi
  refs: ["15(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Za koje je ulaske pokazivač brzine obvezan?"
    en: "For which entries is a speed indicator compulsory?"
  right:
    - {hr: "Na glavni krnji kolosijek", en: "To a main stub track"}
    - hr: "Na prvi odsjek glavnog kolosijeka podijeljenog radi prijema dvaju vlakova"
      en: "To the first section of a main track divided so as to take two trains"
    - hr: "Teretnih vlakova na glavni kolosijek bez stalno osiguranog puta proklizavanja"
      en: "Of freight trains to a main track with no permanently secured overlap"
  wrong:
    - {hr: "Na glavni kolosijek na koji se ulazi vožnjom u skretanje", en: "To a main track that is entered by the diverging route"}
    - {hr: "Putničkih vlakova na glavni kolosijek uz peron", en: "Of passenger trains to a main track with a platform"}
    - {hr: "Teretnih vlakova na glavni prolazni kolosijek s osiguranim putem proklizavanja", en: "Of freight trains to a main through track with a secured overlap"}
  explanation:
    hr: "Pokazivač je obvezan za krnji kolosijek i prvi odsjek podijeljenog kolosijeka (30 km/h) te za teretne vlakove bez stalnog puta proklizavanja (20 km/h)."
    en: "The indicator is compulsory for a stub track and the first section of a divided track (30 km/h), and for freight trains without a permanent overlap (20 km/h)."

- id: cl15-brzina-krnji-kolosijek
  type: choice
  refs: ["15(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Putnički vlak ulazi na glavni krnji kolosijek ili na prvi odsjek glavnog kolosijeka podijeljenog radi prijema dvaju vlakova. Koja je najveća dopuštena brzina?"
    en: "A passenger train enters a main stub track, or the first section of a main track divided so as to take two trains. What is the maximum speed?"
  right: {hr: "30 km/h", en: "30 km/h"}
  wrong:
    - {hr: "10 km/h", en: "10 km/h"}
    - {hr: "20 km/h", en: "20 km/h"}
    - {hr: "40 km/h", en: "40 km/h"}
    - {hr: "50 km/h", en: "50 km/h"}
  explanation:
    hr: "Za te je ulaske pokazivač brzine obvezan, a brzina je najviše 30 km/h. Za teretni vlak bez stalno osiguranog puta proklizavanja granica je 20 km/h."
    en: "A speed indicator is compulsory for these entries, and the speed is 30 km/h at most. For a freight train with no permanently secured overlap the limit is 20 km/h."

- id: cl15-brzina-bez-proklizavanja
  type: choice
  refs: ["15(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Teretni vlak ulazi na glavni kolosijek koji na izlaznoj strani nema stalno osiguran put proklizavanja. Koja je najveća dopuštena brzina?"
    en: "A freight train enters a main track with no permanently secured overlap at its exit end. What is the maximum speed?"
  right: {hr: "20 km/h", en: "20 km/h"}
  wrong:
    - {hr: "30 km/h", en: "30 km/h"}
    - {hr: "40 km/h", en: "40 km/h"}
    - {hr: "50 km/h", en: "50 km/h"}
  explanation:
    hr: "Put proklizavanja rezerva je za slučaj da vlak ne stane na vrijeme. Bez nje teretni vlak ulazi s najviše 20 km/h, što pokazuje pokazivač brzine. Granica od 30 km/h vrijedi za krnji i podijeljeni kolosijek."
    en: "The overlap is a reserve in case a train fails to stop in time. Without it a freight train enters at up to 20 km/h, which the speed indicator shows. The 30 km/h limit is for stub and divided tracks."

- id: cl15-bez-pokazivaca
  type: multi
  refs: ["15(6)"]
  roles: [dispatcher]
  prompt:
    hr: "Prijamni kolosijek podijeljen je graničnim kolosiječnim signalom. Koji uvjeti moraju biti ispunjeni da se pokazivač brzine ne ugradi?"
    en: "A reception track is divided by a boundary track signal. Which conditions must be met for the speed indicator to be left out?"
  right:
    - hr: "Podjela je tehnička, a ne radi prijema dvaju vlakova"
      en: "The division is technical, not meant for taking two trains"
    - hr: "Od ulaznoga do graničnog signala ima barem zaustavni put"
      en: "The boundary signal is at least braking distance beyond the entry signal"
    - hr: "Granični signal kontrolira je li put proklizavanja slobodan"
      en: "The boundary signal checks that the overlap is clear"
  wrong:
    - hr: "Na taj kolosijek ulaze samo vlakovi za prijevoz putnika"
      en: "Only passenger trains are received on that track"
    - {hr: "Ispred ulaznog signala ugrađen je ponavljač", en: "A repeater is installed before the entry signal"}
    - hr: "Granični signal vidi se već s mjesta ulaznog signala"
      en: "The boundary signal is already visible from the entry signal"
  explanation:
    hr: "Pokazivač ne treba ako podjela služi samo tehničkim razlozima, do graničnog signala ima dovoljno puta za kočenje i on nadzire put proklizavanja."
    en: "No indicator is needed if the division is purely technical, there is room to brake before the boundary signal, and that signal monitors the overlap."

- id: cl15-ukljucivanje-pokazivaca
  type: choice
  refs: ["15(7)", "6(19)", "6(20)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na ulaznom signalu svijetli i brojka pokazivača brzine. Uz koji je od ovih znakova to moguće?"
    en: "The figure of a speed indicator is lit on an entry signal. With which of these aspects is that possible?"
  right: {hr: "Uz trepćuće žuto iznad mirnoga zelenog", en: "With flashing yellow above steady green"}
  wrong:
    - {hr: "Uz jedno mirno zeleno svjetlo, bez žutoga", en: "With a steady green light and no yellow one"}
    - {hr: "Uz jedno trepćuće zeleno svjetlo", en: "With a single flashing green light"}
    - {hr: "Uz jedno mirno žuto svjetlo", en: "With a single steady yellow light"}
  explanation:
    hr: "Pokazivač se može uključiti samo dok ulazni signal sam pokazuje ograničenu brzinu, kao ovdje trepćućim žutim svjetlom. Trepćuće zeleno ograničenje tek najavljuje, za sljedeći signal."
    en: "The indicator can light only while the entry signal itself shows restricted speed, as the flashing yellow does here. A flashing green only announces a restriction, for the next signal."

- id: cl15-vidljivost-pokazivaca
  type: choice
  refs: ["15(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ulazni signal mora se vidjeti s 300 m. Kolika je propisana daljina vidljivosti njegova pokazivača brzine?"
    en: "An entry signal must be visible from 300 m. What is the prescribed sighting distance of its speed indicator?"
  right: {hr: "150 m", en: "150 m"}
  wrong:
    - {hr: "100 m", en: "100 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Pokazivač se mora vidjeti s polovice daljine propisane za ulazni signal, bez magle i oborina: 300 m : 2 = 150 m."
    en: "The indicator must be visible from half the distance prescribed for the entry signal, without fog or precipitation: 300 m ÷ 2 = 150 m."
