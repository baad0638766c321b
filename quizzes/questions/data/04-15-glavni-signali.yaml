# Articles 4 to 15: main signals, distant signals, repeaters and speed indicators.

- id: cl04-svrha-glavnih-signala
  type: choice
  refs: ["4(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što je osnovna zadaća glavnih signala?"
    en: "What is the basic job of main signals?"
  right: {hr: "Zabraniti ili dopustiti daljnju vožnju vlaka", en: "To forbid or allow a train's onward movement"}
  wrong:
    - {hr: "Zabraniti ili dopustiti manevriranje kolosijekom", en: "To forbid or allow shunting along a track"}
    - {hr: "Pokazati u kojem su položaju skretnice", en: "To show how the switches are set"}
    - {hr: "Pokazati je li uređaj na prijelazu ispravan", en: "To show whether a crossing's equipment is working"}
  explanation:
    hr: "Glavni signal vlaku zabranjuje vožnju ili mu je dopušta, redovnom ili ograničenom brzinom."
    en: "A main signal forbids a train to go on, or lets it do so at regular or restricted speed."

- id: cl04-glavni-signal-i-manevriranje
  type: choice
  refs: ["4(2)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Koji znakovi glavnog signala zabranjuju manevarske vožnje?"
    en: "Which aspects of a main signal forbid shunting movements?"
  right: {hr: "Oni koji vlaku dopuštaju vožnju", en: "Those that let a train proceed"}
  wrong:
    - {hr: "Oni koji vlaku zabranjuju vožnju", en: "Those that forbid a train to proceed"}
    - {hr: "Svi, što god značili za vlak", en: "All, whatever they mean for a train"}
    - {hr: "Nijedan, jer se tiču samo vlakova", en: "None, as they concern only trains"}
  explanation:
    hr: "Dok glavni signal dopušta vožnju vlaka, manevriranje je zabranjeno. Njegov »Stoj« sam po sebi ne zabranjuje manevriranje."
    en: "While a main signal lets a train proceed, shunting is forbidden. Its »Stoj« does not in itself forbid shunting."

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
    - {hr: "Graničnoga kolosiječnog signala", en: "A boundary track signal's"}
    - {hr: "Kontrolnoga svjetlosnog signala", en: "A crossing control signal's"}
    - {hr: "Skretničkog signala", en: "A switch signal's"}
  explanation:
    hr: "Znak glavnog signala najavljuje prethodni glavni signal ili predsignal, koji s njim mora biti u tehničkoj ovisnosti."
    en: "A main signal's aspect is announced by the previous main signal or a distant signal, which must be interlocked with it."

- id: cl04-signal-bez-predsignala
  type: choice
  refs: ["4(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Znakovi nekoga postojećega glavnog signala nisu predsignalizirani. Kada se ispred njega mora ugraditi predsignal?"
    en: "An existing main signal's aspects are not announced in advance. When must it be given a distant signal?"
  right: {hr: "Pri prvoj modernizaciji ili obnovi podsustava", en: "At the subsystem's first upgrade or renewal"}
  wrong:
    - {hr: "Pri prvoj sljedećoj promjeni voznog reda", en: "At the very next change of timetable"}
    - {hr: "U godinu dana od stupanja Pravilnika na snagu", en: "Within a year of the rulebook taking effect"}
    - {hr: "U pet godina od stupanja Pravilnika na snagu", en: "Within five years of the rulebook taking effect"}
  explanation:
    hr: "Takvi signali dopušteni su kao zatečena iznimka, do prve modernizacije ili obnove podsustava kojemu pripadaju."
    en: "Such signals are tolerated as an inherited exception, until their subsystem is first upgraded or renewed."

- id: cl04-stup-dvoznacni
  type: choice
  refs: ["4(4)", "4(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Stup glavnog signala ima samo bijela i crvena polja. Što to govori?"
    en: "A main signal's mast has only white and red bands. What does that tell you?"
  right: {hr: "Signal pokazuje dvoznačne znakove", en: "The signal shows two-meaning aspects"}
  wrong:
    - {hr: "Signal pokazuje jednoznačne znakove", en: "The signal shows one-meaning aspects"}
    - {hr: "Signal nije u ovisnosti sa skretnicama", en: "The signal is not interlocked with switches"}
    - {hr: "Signal je privremeno izvan uporabe", en: "The signal is out of use for the time being"}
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
  right: {hr: "Ništa, jer ga ovaj signal ne najavljuje", en: "Nothing, as this signal does not announce it"}
  wrong:
    - {hr: "Da sigurno ne pokazuje »Stoj«", en: "That it is certainly not showing »Stoj«"}
    - hr: "Da pokazuje »Slobodno« ili »Oprezno, očekuj Stoj«"
      en: "That it shows »Slobodno« or »Oprezno, očekuj Stoj«"
    - {hr: "Da pokazuje ograničenu brzinu", en: "That it shows restricted speed"}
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
  right: {hr: "Sljedeći glavni signal ne predsignalizira se", en: "The next main signal is not announced"}
  wrong:
    - {hr: "Sljedeći glavni signal predsignalizira se", en: "The next main signal is announced"}
    - {hr: "Znakovi ovog signala za taj smjer ne vrijede", en: "This signal's aspects do not apply to it"}
    - {hr: "U tom smjeru nema kontaktne mreže", en: "There is no overhead line that way"}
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
  right: {hr: "Bijela i crvena", en: "White and red"}
  wrong:
    - {hr: "Bijela i crna", en: "White and black"}
    - {hr: "Crvena i crna", en: "Red and black"}
    - {hr: "Bijela, crvena i crna", en: "White, red and black"}
  explanation:
    hr: "Reflektirajuća su i bijela i crvena polja; za crna se to ne traži."
    en: "Both white and red bands are reflective; black ones need not be."

- id: cl04-signal-na-mostu
  type: choice
  refs: ["4(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ploča glavnog signala visi na mosnoj konstrukciji, a njezin se stup zbog mjesnih prilika ne može obojiti kao signalni. Što se tada čini?"
    en: "A main signal's head hangs on a gantry whose post cannot, for local reasons, be painted like a signal mast. What is done?"
  right:
    hr: "Uz signal ili ispod njega stavlja se ploča u bojama stupa"
    en: "A plate in mast colours is put beside or below the head"
  wrong:
    - hr: "Na signal se stavlja bijeli trokut s vrhom prema dolje"
      en: "A white triangle pointing down is put on the signal"
    - hr: "Ispred signala ugrađuje se ponavljač s obojenim stupom"
      en: "A repeater with a painted mast is put before the signal"
    - {hr: "Ništa, jer takvi signali ne nose boje stupa", en: "Nothing, as such signals carry no mast colours"}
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
    hr: "Koji glavni svjetlosni signali mogu pokazati znak koji se sastoji samo od trepćućih svjetala?"
    en: "Which colour-light main signals can show an aspect made up of flashing lights alone?"
  right: {hr: "Samo dvoznačni", en: "Two-meaning ones only"}
  wrong:
    - {hr: "Samo jednoznačni", en: "One-meaning ones only"}
    - {hr: "I jednoznačni i dvoznačni", en: "Both one- and two-meaning ones"}
    - {hr: "Ni jedni ni drugi", en: "Neither kind"}
  explanation:
    hr: "Na jednoznačnom signalu trepćuće svjetlo uvijek prati mirno. Dvoznačni rabi mirna svjetla, trepćuća ili oboje."
    en: "On a one-meaning signal a flashing light always comes with a steady one. A two-meaning signal uses steady lights, flashing ones or both."

- id: cl04-ovisnost-sa-skretnicama
  type: choice
  refs: ["4(14)", "4(15)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Koji glavni signali svojim znakom određuju i brzinu preko skretničkog područja?"
    en: "Which main signals also set, by their aspect, the speed over the switch area?"
  right: {hr: "Oni koji su u tehničkoj ovisnosti sa skretnicama", en: "Those that are interlocked with the switches"}
  wrong:
    - {hr: "Svi koji štite skretnice, bez obzira na ovisnost", en: "All that protect switches, interlocked or not"}
    - {hr: "Oni s dvoznačnim znakovima, za razliku od jednoznačnih", en: "Two-meaning ones, as opposed to one-meaning ones"}
    - {hr: "Oni koji imaju predsignal, bez obzira na ovisnost", en: "Those that have a distant signal, interlocked with switches or not"}
  explanation:
    hr: "Brzinu preko skretnica signalizira samo signal koji je s njima u ovisnosti. Signal koji nije u ovisnosti tu brzinu ne pokazuje."
    en: "Only a signal interlocked with the switches signals the speed over them. One that is not does not show that speed."

- id: cl04-kraj-ogranicene-brzine
  type: choice
  refs: ["4(16)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Glavni signal u ovisnosti sa skretnicama pokazuje ograničenu brzinu. Kada to ograničenje prestaje za vlak?"
    en: "A main signal interlocked with the switches shows restricted speed. When does that restriction end for the train?"
  right: {hr: "Kad zadnje vozilo napusti štićeno područje", en: "When the last vehicle leaves the protected area"}
  wrong:
    - {hr: "Kad vodeće vozilo napusti štićeno područje", en: "When the leading vehicle leaves the protected area"}
    - hr: "Kad zadnje vozilo prođe pokraj toga glavnog signala"
      en: "When the last vehicle has gone past that main signal"
    - hr: "Kad zadnje vozilo prijeđe prvu skretnicu iza signala"
      en: "When the last vehicle is over the first switch beyond the signal"
  explanation:
    hr: "Ograničenje vrijedi za cijeli vlak na cijelom skretničkom području koje signal štiti."
    en: "The restriction applies to the whole train over the whole switch area that the signal protects."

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
    - {hr: "Predsignale", en: "Distant signals"}
    - {hr: "Skretničke signale", en: "Switch signals"}
    - {hr: "Kontrolne svjetlosne signale", en: "Crossing control signals"}
    - {hr: "Signale iskliznice", en: "Derailer signals"}
  explanation:
    hr: "Četiri su vrste glavnih signala: ulazni, izlazni, prostorni i zaštitni."
    en: "There are four kinds of main signal: entry, exit, block and protecting."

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
    hr: "Kako se zove izlazni signal koji vrijedi za više kolosijeka ili za sve?"
    en: "What is an exit signal called when it serves several tracks, or all of them?"
  right: {hr: "Skupinski izlazni signal", en: "A group exit signal"}
  wrong:
    - {hr: "Kolosiječni izlazni signal", en: "A track exit signal"}
    - {hr: "Granični izlazni signal", en: "A boundary exit signal"}
    - {hr: "Područni izlazni signal", en: "An area exit signal"}
  explanation:
    hr: "Kolosiječni izlazni signal vrijedi za jedan kolosijek, a skupinski za skupinu kolosijeka ili za sve."
    en: "A track exit signal serves one track; a group exit signal serves a group of tracks or all of them."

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
    - {hr: "Pothodnik ispod obaju kolosijeka", en: "A subway under both tracks"}
    - {hr: "Pješački nathodnik iznad obaju kolosijeka", en: "A footbridge over both tracks"}
    - {hr: "Cestovni nadvožnjak sa stubama do perona", en: "A road bridge with steps to the platforms"}
  explanation:
    hr: "Zaštitni signal predviđen je ondje gdje putnici do perona idu preko kolosijeka, takvim cestovnim ili pješačkim prijelazom. Isto vrijedi na dvjema usporednim prugama."
    en: "A protecting signal is provided where passengers reach the platform across the track, by such a road or foot crossing. The same goes for two parallel lines."

- id: cl05-zastita-skretnica
  type: choice
  refs: ["5(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što ulazni i izlazni signali redovno štite, uz to što vlak puštaju u kolodvor ili iz njega?"
    en: "What do entry and exit signals normally protect, besides letting a train into or out of a station?"
  right: {hr: "Skretničko područje", en: "The switch area"}
  wrong:
    - {hr: "Neutralnu sekciju", en: "The neutral section"}
    - {hr: "Područje depoa", en: "The depot area"}
    - {hr: "Mjesto rada na pruzi", en: "A track work site"}
  explanation:
    hr: "Iza ulaznoga i izlaznog signala u pravilu su skretnice, pa ti signali štite i njih."
    en: "Entry and exit signals normally have switches beyond them, and protect those too."

- id: cl05-kolodvorski-i-pruzni
  type: choice
  refs: ["5(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Po čemu se glavni signali dijele na kolodvorske i pružne?"
    en: "What makes a main signal a station signal or a line signal?"
  right: {hr: "Po mjestu ugradnje", en: "Where it is installed"}
  wrong:
    - {hr: "Po broju značenja njihovih znakova", en: "How many meanings its aspects have"}
    - {hr: "Po tome koji radnik njima rukuje", en: "Which member of staff operates it"}
    - {hr: "Po bojama kojima je obojen njihov stup", en: "The colours in which its mast is painted"}
  explanation:
    hr: "Kolodvorski glavni signali stoje na području kolodvora, a pružni na otvorenoj pruzi."
    en: "Station main signals stand within a station's area, line main signals on the open line."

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
  right: {hr: "Vozni red i signali za ograničenje brzine", en: "The timetable and the speed restriction signals"}
  wrong:
    - {hr: "Sam znak, koji jamči dopuštenu brzinu pruge", en: "The aspect itself, which guarantees line speed"}
    - {hr: "Znak koji je prije toga pokazao predsignal", en: "The aspect that the distant signal showed before it"}
    - {hr: "Strojovođina procjena položaja skretnica", en: "The driver's judgement of how the switches lie"}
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
  right: {hr: "Ne najavljuje njegov znak", en: "It does not announce its aspect"}
  wrong:
    - {hr: "Najavljuje svaki njegov znak", en: "It announces each of its aspects"}
    - {hr: "Najavljuje samo njegov »Stoj«", en: "It announces only its »Stoj«"}
    - {hr: "Najavljuje samo ograničenje brzine", en: "It announces only a speed restriction"}
  explanation:
    hr: "Prema pruzi bez automatskog bloka ni izlazni signal ni zaštitni signal rasputnice ne predsignaliziraju sljedeći glavni signal."
    en: "Towards a line without automatic block, neither an exit signal nor a junction's protecting signal announces the next main signal."

- id: cl06-kolosijek-bez-izlaznog
  type: choice
  refs: ["6(18)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ulazni signal pokazuje »Ograničena brzina, očekuj Stoj« za kolosijek koji nije krnji i nema izlaznog signala. Koje mjesto zaustavljanja Pravilnik propisuje?"
    en: "An entry signal shows »Ograničena brzina, očekuj Stoj« for a track that is open at both ends and has no exit signal. Which stopping place does the rulebook prescribe?"
  right:
    hr: "Ispred graničnoga kolosiječnog signala ili međnika na izlaznoj strani"
    en: "Short of the boundary track signal or fouling point marker at the exit end"
  wrong:
    - hr: "Ispred signala granica manevriranja na izlaznoj strani kolodvora"
      en: "Short of the shunting limit signal at the exit end of the station"
    - hr: "Ispred prvoga glavnog signala na otvorenoj pruzi iza kolodvora"
      en: "Short of the first main signal on the open line beyond the station"
    - hr: "Ispred posljednje skretnice na izlaznoj strani kolodvora"
      en: "Short of the last switch at the exit end of the station"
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
  right:
    hr: "Onaj iza kojega počinje dionica bez automatskog bloka"
    en: "One beyond which a section without automatic block begins"
  wrong:
    - hr: "Onaj iza kojega počinje dionica s automatskim blokom"
      en: "One beyond which a section with automatic block begins"
    - hr: "Onaj koji nije u ovisnosti sa skretnicama koje štiti"
      en: "One that is not interlocked with the switches that it protects"
    - {hr: "Onaj koji vlak pušta na već zauzeti kolosijek", en: "One that admits a train to an occupied track"}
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
    - {hr: "Dopuštenje za manevriranje preko skretnica", en: "Permission to shunt over the switches"}
    - {hr: "Najava lagane vožnje zbog radova na pruzi", en: "Announcing slow running because of track works"}
  explanation:
    hr: "Znak se daje kad treba voziti osobito oprezno: kolosijek je zauzet ili samo dijelom prohodan, nema puta proklizavanja ili je uređaj u kvaru."
    en: "The aspect is given when special caution is needed: the track is occupied or only partly passable, there is no overlap, or the equipment has failed."

- id: cl06-oprezna-zaustavljanje
  type: choice
  refs: ["6(31)", "6(32)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Što, osim poštovanja brzine, od strojovođe traži znak »Oprezna vožnja brzinom do 20 km/h«?"
    en: "Apart from keeping to the speed, what does »Oprezna vožnja brzinom do 20 km/h« demand of the driver?"
  right: {hr: "Da može stati na vrijeme ako zatreba", en: "To be able to stop in time if need be"}
  wrong:
    - {hr: "Ništa, jer znak jamči slobodan kolosijek", en: "Nothing, as the aspect guarantees a clear track"}
    - {hr: "Da stane ispred svake skretnice", en: "To stop short of every switch"}
    - {hr: "Da neprekidno daje znak »Opasnost, koči«", en: "To sound »Opasnost, koči« continuously"}
  explanation:
    hr: "Kolosijek može biti zauzet ili neprohodan, pa se vozi tako da se vlak po potrebi pravodobno zaustavi."
    en: "The track may be occupied or blocked, so the train is driven in a way that lets it stop in time."

- id: cl06-oprezna-prijelaz
  type: choice
  refs: ["6(33)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ulazni signal pokazuje »Oprezna vožnja brzinom do 20 km/h«, a iza njega je željezničko-cestovni prijelaz. Kakvim se smatra taj prijelaz?"
    en: "An entry signal shows »Oprezna vožnja brzinom do 20 km/h«, and there is a level crossing beyond it. How is that crossing regarded?"
  right: {hr: "Neosiguranim", en: "As unprotected"}
  wrong:
    - {hr: "Osiguranim", en: "As protected"}
    - {hr: "Osiguranim ako ima polubranike", en: "As protected if it has half-barriers"}
    - {hr: "Neosiguranim samo noću", en: "As unprotected only at night"}
  explanation:
    hr: "Uz taj znak ulaznog signala prijelaz iza signala uvijek se smatra neosiguranim, kakvu god opremu imao."
    en: "With that aspect at an entry signal, a crossing beyond it always counts as unprotected, whatever equipment it has."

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
    - {hr: "Dok vodeće vozilo ne napusti ulazne skretnice", en: "Until the leading vehicle has left the entry switches"}
    - {hr: "Dok zadnje vozilo ne prođe ulazni signal", en: "Until the last vehicle has passed the entry signal"}
    - {hr: "Dok vodeće vozilo ne stigne do prve skretnice", en: "Until the leading vehicle reaches the first switch"}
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
  right:
    hr: "20 km/h preko skretnica, zatim 30 km/h do sljedećega glavnog signala"
    en: "20 km/h over the switches, then 30 km/h to the next main signal"
  wrong:
    - hr: "20 km/h preko skretnica, zatim 50 km/h do sljedećega glavnog signala"
      en: "20 km/h over the switches, then 50 km/h to the next main signal"
    - hr: "30 km/h preko skretnica, zatim 20 km/h do sljedećega glavnog signala"
      en: "30 km/h over the switches, then 20 km/h to the next main signal"
    - hr: "20 km/h preko skretnica, zatim dopuštena brzina pruge"
      en: "20 km/h over the switches, then the line's permitted speed"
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
  right: {hr: "Nije, ni za jednu vrstu vlaka", en: "No, not for any kind of train"}
  wrong:
    - {hr: "Jest, za svaku vrstu vlaka", en: "Yes, for every kind of train"}
    - {hr: "Nije za teretni vlak, a za putnički jest", en: "Not for a freight train, but it is for a passenger train"}
    - {hr: "Nije za putnički vlak, a za teretni jest", en: "Not for a passenger train, but it is for a freight train"}
  explanation:
    hr: "Tim se znakom ne smije zapovjediti polazak iz kolodvora ni vlaku ni vozilu za posebne namjene."
    en: "That aspect may not be used to order either a train or a special-purpose vehicle to leave a station."

- id: cl06-redovni-znak
  type: choice
  refs: ["6(38)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Koji znak ulazni signal mora pokazivati dok se pokraj njega ne namjerava voziti?"
    en: "Which aspect must an entry signal show while no movement past it is intended?"
  right: {hr: "»Stoj«", en: "»Stoj«"}
  wrong:
    - {hr: "»Slobodno«", en: "»Slobodno«"}
    - {hr: "»Oprezno, očekuj Stoj«", en: "»Oprezno, očekuj Stoj«"}
    - {hr: "Nijedan, ugašen je", en: "None; it is dark"}
  explanation:
    hr: "Redovan znak glavnog signala je »Stoj«. Iznimke su samo neki prostorni i zaštitni signali."
    en: "A main signal's regular aspect is »Stoj«. The only exceptions are certain block and protecting signals."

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
    hr: "Ulazni svjetlosni signal ostao je neosvijetljen. Što se mora postaviti na njegov stup ili ispred njega?"
    en: "A colour-light entry signal has gone dark. What must be placed on its mast or in front of it?"
  right: {hr: "Crveni signalni lopar", en: "A red signal disc"}
  wrong:
    - {hr: "Žuti signalni lopar", en: "A yellow signal disc"}
    - {hr: "Zeleni signalni lopar", en: "A green signal disc"}
    - {hr: "Oznaka »Signal ne vrijedi«", en: "The marker »Signal ne vrijedi«"}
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
  right: {hr: "Zaustavlja vlak ispred signala", en: "Stops the train short of the signal"}
  wrong:
    - {hr: "Prolazi bez stajanja, do 20 km/h", en: "Passes without stopping, at up to 20 km/h"}
    - {hr: "Prolazi bez stajanja, do 30 km/h", en: "Passes without stopping, at up to 30 km/h"}
    - {hr: "Vozi prema znaku prethodnog signala", en: "Goes by the previous signal's aspect"}
  explanation:
    hr: "Ispred glavnog signala koji je u uporabi, a ne svijetli ili pokazuje nejasan znak, vlak mora stati, bio na njemu lopar ili ne."
    en: "A train must stop at a main signal that is in use but dark or unclear, disc or no disc."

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
    - {hr: "Zaustavni put, umanjen do 5 %", en: "The braking distance, less up to 5%"}
    - {hr: "Pola zaustavnog puta", en: "Half the braking distance"}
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
  right:
    hr: "500 m na međunarodnim i regionalnim prugama, 300 m na lokalnima"
    en: "500 m on international and regional lines, 300 m on local ones"
  wrong:
    - hr: "300 m na međunarodnim i regionalnim prugama, 500 m na lokalnima"
      en: "300 m on international and regional lines, 500 m on local ones"
    - hr: "500 m na međunarodnim prugama, 300 m na regionalnima i lokalnima"
      en: "500 m on international lines, 300 m on regional and local ones"
    - hr: "700 m na međunarodnim i regionalnim prugama, 500 m na lokalnima"
      en: "700 m on international and regional lines, 500 m on local ones"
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
    - {hr: "Suglasnost svih prijevoznika na pruzi", en: "The agreement of all the line's railway undertakings"}
    - {hr: "Pokazivač brzine na tom signalu", en: "A speed indicator on that signal"}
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
  right:
    hr: "S vučnog vozila, u vožnji propisanim brzinama"
    en: "From a traction unit running at the prescribed speeds"
  wrong:
    - hr: "S vučnog vozila koje stoji na mjestu predsignala"
      en: "From a traction unit standing at the distant signal"
    - {hr: "S tla, obilaskom pruge pješice", en: "From the ground, by walking the line"}
    - {hr: "Iz nacrta, prema polumjeru luka", en: "From drawings, by the radius of the curve"}
  explanation:
    hr: "Signal mora stajati ondje gdje se postiže propisana vidljivost, a ona se određuje s vučnog vozila u pokretu."
    en: "The signal must stand where the prescribed visibility is achieved, and that is determined from a moving traction unit."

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
    hr: "Zbog terena se glavni svjetlosni signal ne vidi s propisane daljine. Što se mora ugraditi?"
    en: "The terrain hides a colour-light main signal from its prescribed sighting distance. What must be installed?"
  right: {hr: "Jedan ili više ponavljača predsignaliziranja", en: "One or more repeaters"}
  wrong:
    - {hr: "Jedan ili više graničnih kolosiječnih signala", en: "One or more boundary track signals"}
    - {hr: "Pokazivač brzine na tom signalu", en: "A speed indicator on that signal"}
    - {hr: "Kontrolni svjetlosni signal", en: "A crossing control signal"}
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
    - {hr: "Mogu pokazati crveno svjetlo i zabraniti vožnju", en: "They can show a red light and forbid movement"}
    - {hr: "Ugrađuju se iza svojega glavnog signala", en: "They stand beyond their main signal"}
    - hr: "Svjetlosni ispod znaka imaju mliječnobijelo svjetlo"
      en: "Colour-light ones have a milk-white light below the aspect"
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
  right: {hr: "Bijelo-crno, s reflektirajućim bijelim poljima", en: "White and black, with reflective white bands"}
  wrong:
    - {hr: "Bijelo-crveno, s reflektirajućim bijelim poljima", en: "White and red, with reflective white bands"}
    - {hr: "Žuto-crno, s reflektirajućim žutim poljima", en: "Yellow and black, with reflective yellow bands"}
    - {hr: "Bijelo-plavo, s reflektirajućim plavim poljima", en: "White and blue, with reflective blue bands"}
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
    - {hr: "Od 900 m do 3000 m", en: "900 m to 3000 m"}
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
  right:
    hr: "Vozi tako da može stati ispred glavnog signala"
    en: "Drives so as to be able to stop at the main signal"
  wrong:
    - {hr: "Staje ispred predsignala i čeka nalog", en: "Stops at the distant signal and awaits an order"}
    - {hr: "Vozi kao da je vidio »Očekuj Slobodno«", en: "Drives as if it had shown »Očekuj Slobodno«"}
    - {hr: "Vozi kao da je najavljena ograničena brzina", en: "Drives as if restricted speed were announced"}
  explanation:
    hr: "Takav predsignal vrijedi kao »Očekuj Stoj«. Ispred njega se ne staje, ali se računa na »Stoj« na glavnom signalu."
    en: "Such a distant signal counts as »Očekuj Stoj«. You do not stop at it, but you expect »Stoj« at the main signal."

- id: cl12-znak-ponavljaca
  type: choice
  refs: ["12(1)", "11(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Po čemu se znak ponavljača razlikuje od znaka predsignala koji ponavlja?"
    en: "How does a repeater's aspect differ from the distant signal aspect that it repeats?"
  right: {hr: "Ispod njega mirno svijetli mliječnobijelo svjetlo", en: "It has a steady milk-white light below it"}
  wrong:
    - {hr: "Iznad njega mirno svijetli mliječnobijelo svjetlo", en: "It has a steady milk-white light above it"}
    - {hr: "Ispod njega trepće mliječnobijelo svjetlo", en: "It has a flashing milk-white light below it"}
    - {hr: "Ispod njega mirno svijetli žuto svjetlo", en: "It has a steady yellow light below it"}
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
  right: {hr: "Daljina vidljivosti glavnog signala", en: "The main signal's sighting distance"}
  wrong:
    - {hr: "Polovica daljine vidljivosti predsignala", en: "Half the distant signal's sighting distance"}
    - {hr: "Duljina puta proklizavanja", en: "The length of the overlap"}
    - {hr: "Polovica zaustavnog puta", en: "Half the braking distance"}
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
    hr: "Za ponavljač vrijedi tablica daljina vidljivosti predsignala."
    en: "The table of sighting distances for distant signals applies to repeaters too."

- id: cl13-neispravan-ponavljac
  type: multi
  refs: ["13"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "U kojim se slučajevima postupa kao da ponavljač pokazuje »Glavni signal signalizira Stoj«?"
    en: "In which cases do you act as if a repeater were showing »Glavni signal signalizira Stoj«?"
  right:
    - {hr: "Ponavljač uopće ne svijetli", en: "The repeater is completely dark"}
    - {hr: "Znak ponavljača nije jasan", en: "The repeater's aspect is unclear"}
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
  right: {hr: "Ulazni; na skretnice iza njega", en: "The entry signal; over the switches beyond it"}
  wrong:
    - {hr: "Ulazni; na prugu do sljedećeg kolodvora", en: "The entry signal; on the line to the next station"}
    - {hr: "Prostorni; na cijeli odsjek iza njega", en: "A block signal; over the whole block section beyond it"}
    - {hr: "Predsignal; na cijeli put do glavnog signala", en: "The distant signal; all the way up to the main signal"}
  explanation:
    hr: "Kad ulazni signal pokazuje ograničenu brzinu, pokazivač kaže kolika je ona preko pripadajućega skretničkog područja."
    en: "When the entry signal shows restricted speed, the indicator says what that speed is over its switch area."

- id: cl15-broj-na-pokazivacu
  type: choice
  refs: ["15(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Na pokazivaču brzine svijetli brojka 4. Koja je najveća brzina preko skretnica?"
    en: "A speed indicator displays the figure 4. What is the speed limit over the switches?"
  right: {hr: "40 km/h", en: "40 km/h"}
  wrong:
    - {hr: "4 km/h", en: "4 km/h"}
    - {hr: "20 km/h", en: "20 km/h"}
    - {hr: "80 km/h", en: "80 km/h"}
  explanation:
    hr: "Brojka se množi s deset, pa 4 znači 40 km/h."
    en: "The figure is multiplied by ten, so 4 means 40 km/h."

- id: cl15-mjesto-pokazivaca
  type: choice
  refs: ["15(3)", "15(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje se nalazi pokazivač brzine?"
    en: "Where is a speed indicator mounted?"
  right:
    hr: "Ispod signalne ploče; kod signala iznad kolosijeka smije i iznad nje"
    en: "Below the signal head; on an overhead signal it may be above it"
  wrong:
    - hr: "Iznad signalne ploče; kod signala iznad kolosijeka smije i ispod nje"
      en: "Above the signal head; on an overhead signal it may be below it"
    - hr: "Na zasebnom stupu, 50 m ispred ulaznog signala kojemu pripada"
      en: "On a mast of its own, 50 m before the entry signal it belongs to"
    - hr: "Na zasebnom stupu, uz prvu ulaznu skretnicu iza ulaznog signala"
      en: "On a mast of its own, by the first switch beyond the entry signal"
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
    - hr: "Na svaki glavni kolosijek na koji se ulazi vožnjom u skretanje"
      en: "To every main track that is reached by a diverging route"
    - hr: "Putničkih vlakova na svaki kolosijek uz koji se nalazi peron"
      en: "Of passenger trains to every track that has a platform beside it"
    - {hr: "Svih vlakova na svaki glavni prolazni kolosijek", en: "Of all trains to every main through track"}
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
    hr: "Bez stalnog puta proklizavanja teretni vlak ulazi s najviše 20 km/h, a ulazni signal mora imati pokazivač brzine."
    en: "Without a permanent overlap a freight train enters at 20 km/h at most, and the entry signal must have a speed indicator."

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
  refs: ["15(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Uz koji se znak ulaznog signala pokazivač brzine može uključiti?"
    en: "With which aspects of the entry signal can the speed indicator light up?"
  right: {hr: "Samo uz znak za ograničenu brzinu", en: "Only with a restricted speed aspect"}
  wrong:
    - {hr: "Uz svaki znak za dopuštenu vožnju", en: "With any aspect that lets a train proceed"}
    - {hr: "Samo uz znak »Slobodno«", en: "Only with »Slobodno«"}
    - {hr: "Uz svaki znak, pa i uz »Stoj«", en: "With any aspect, even »Stoj«"}
  explanation:
    hr: "Pokazivač je izveden tako da ne može zasvijetliti ako ulazni signal ne pokazuje ograničenu brzinu."
    en: "The indicator is built so that it cannot light unless the entry signal shows restricted speed."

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
    hr: "Za pokazivač vrijedi polovica daljine vidljivosti ulaznog signala, bez magle i padalina."
    en: "The indicator needs half the entry signal's sighting distance, without fog or precipitation."
