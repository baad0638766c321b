# Articles 78 to 90: signals and markers that may no longer be installed.

- id: cl78-status-starih-signala
  type: choice
  refs: ["78(1)", "78(2)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što vrijedi za stare signale iz poglavlja VII., primjerice za štitni signal?"
    en: "What is the status of the old signals of chapter VII, such as the protecting disc signal?"
  right: {hr: "Postojeći vrijede bez ograničenja, a novi se ne ugrađuju", en: "Existing ones apply in full, and new ones are not installed"}
  wrong:
    - {hr: "Postojeći vrijede bez ograničenja, a novi se ugrađuju na lokalnim prugama", en: "Existing ones apply in full, and new ones go on local lines"}
    - {hr: "Postojeći vrijede samo uz pisani nalog, a novi se ne ugrađuju", en: "Existing ones apply only with a written order, and new ones are not installed"}
    - {hr: "Postojeći vrijede samo uz pisani nalog, a novi se ugrađuju na lokalnim prugama", en: "Existing ones apply only with a written order, and new ones go on local lines"}
    - {hr: "Postojeći vrijede samo za manevriranje, a novi se ne ugrađuju", en: "Existing ones apply to shunting only, and new ones are not installed"}
    - {hr: "Postojeći vrijede samo za manevriranje, a novi se ugrađuju na lokalnim prugama", en: "Existing ones apply to shunting only, and new ones go on local lines"}
  explanation:
    hr: "Ti se signali više ne smiju ugrađivati, ali oni koji su u uporabi i dalje obvezuju."
    en: "These signals may no longer be installed, but those in use are still binding."

- id: cl78-koji-se-ne-ugradjuju
  type: multi
  refs: ["78(2)"]
  roles: [driver, dispatcher, shunter]
  prompt: {hr: "Što se od navedenoga više ne smije ugrađivati?", en: "Which of these may no longer be installed?"}
  right:
    - {hr: "Likovni predsignal", en: "A mechanical distant signal"}
    - {hr: "Štitni signal", en: "A protecting disc signal"}
    - {hr: "Pokazivač smjera", en: "A direction indicator"}
    - {hr: "Područni manevarski signal", en: "An area shunting signal"}
    - {hr: "Signal na vagonskoj vagi", en: "A weighbridge signal"}
    - {hr: "Oznaka »Prilazni signal«", en: "The marker »Prilazni signal«"}
  wrong:
    - {hr: "Pokazivač brzine", en: "A speed indicator"}
    - {hr: "Ponavljač predsignaliziranja", en: "A repeater"}
    - {hr: "Granični kolosiječni signal", en: "A boundary track signal"}
    - {hr: "Signal okretnice", en: "A turntable signal"}
    - {hr: "Oznaka »Zaštitni signal«", en: "The marker »Zaštitni signal«"}
  explanation:
    hr: "Među starim su signalima likovni predsignal, štitni i prilazni signal, pokazivač smjera, područni manevarski signal i signal vage. Pokazivač brzine, ponavljač, granični signal, signal okretnice i oznaka Z i dalje se ugrađuju."
    en: "The old signals include the mechanical distant, the protecting disc, the approach marker, the direction indicator, the area shunting signal and the weighbridge signal. Speed indicators, repeaters, boundary and turntable signals and the Z marker are still installed."

- id: cl78-osvjetljavanje
  type: multi
  refs: ["78(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Svjetiljke likovnog signala nisu izvedene za cjelodnevno osvjetljavanje. Kada moraju svijetliti?"
    en: "A mechanical signal's lamps are not built to stay lit all day. When must they be lit?"
  right:
    - {hr: "U vrijeme određeno kalendarom osvjetljavanja", en: "During the hours set by the lighting calendar"}
    - hr: "Danju, kad se znak zbog vremena ne vidi s propisane daljine"
      en: "By day, when weather hides the sign at the prescribed distance"
  wrong:
    - {hr: "U svako doba u kojem signal pokazuje »Stoj«", en: "At any hour at which the signal shows »Stoj«"}
    - hr: "Danju, kad god se u kolodvoru obavljaju manevarske vožnje"
      en: "By day, whenever shunting is going on in the station"
    - {hr: "Danju, kad god se očekuje putnički vlak", en: "By day, whenever a passenger train is due"}
  explanation:
    hr: "Svjetiljke svijetle prema kalendaru iz Priloga 1, a danju kad loše vrijeme skriva znak. Gdje izvedba to omogućuje, signali su osvijetljeni cijeli dan."
    en: "The lamps are lit by the calendar in Prilog 1, and by day when bad weather hides the sign. Where their design allows it, signals stay lit all day."

- id: cl79-nocni-znakovi
  type: choice
  refs: ["79(1)", "79(3)", "79(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Koja svjetla noću pokazuje signal iskliznice starog tipa?"
    en: "Which lights does an old-type derailer signal show at night?"
  right: {hr: "Plavo za zabranu, mliječnobijelo za dopuštenje", en: "Blue to forbid, milk white to allow"}
  wrong:
    - {hr: "Plavo za zabranu, zeleno za dopuštenje", en: "Blue to forbid, green to allow"}
    - {hr: "Crveno za zabranu, mliječnobijelo za dopuštenje", en: "Red to forbid, milk white to allow"}
    - {hr: "Crveno za zabranu, zeleno za dopuštenje", en: "Red to forbid, green to allow"}
    - {hr: "Žuto za zabranu, zeleno za dopuštenje", en: "Yellow to forbid, green to allow"}
  explanation:
    hr: "Svjetiljka ima plava i bijela stakla. Plavo svjetlo znači »Manevriranje zabranjeno«, a mliječnobijelo »Manevriranje slobodno«."
    en: "The lantern has blue and white glasses. Blue means »Manevriranje zabranjeno«, and milk white »Manevriranje slobodno«."

- id: cl79-razlika-prema-novom
  type: choice
  refs: ["79(2)", "24(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što signal iskliznice starog tipa signalizira, a današnji ne?"
    en: "What does an old-type derailer signal show that today's does not?"
  right: {hr: "Da je manevriranje preko iskliznice dopušteno", en: "That shunting over the derailer is now permitted"}
  wrong:
    - {hr: "Da je manevriranje preko iskliznice zabranjeno", en: "That shunting over the derailer is forbidden"}
    - {hr: "Kojom se brzinom smije preko iskliznice", en: "The speed allowed over the derailer"}
    - {hr: "Na koju bi stranu vozilo iskliznulo", en: "The side to which a vehicle would be derailed"}
    - {hr: "Da je iskliznica zaključana", en: "That the derailer is locked"}
    - {hr: "Da se iskliznica upravo prebacuje", en: "That the derailer is being moved"}
  explanation:
    hr: "Stari signal ima znak i za zabranu i za dopuštenje. Današnji pokazuje samo zabranu."
    en: "The old signal has one sign to forbid and one to allow. Today's shows only the ban."

- id: cl80-citanje-oznake
  type: choice
  refs: ["80(1)", "80(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na hektometarskoj oznaci starog tipa pri vrhu piše 4, a ispod manjom brojkom 7. Koji je to položaj?"
    en: "An old-type hectometre marker has a 4 near the top and a smaller 7 below. What position is this?"
  right: {hr: "km 7,4", en: "km 7.4"}
  wrong:
    - {hr: "km 4,7", en: "km 4.7"}
    - {hr: "km 47,0", en: "km 47.0"}
    - {hr: "km 74,0", en: "km 74.0"}
  explanation:
    hr: "Gornja je brojka hektometar, a manja ispod nje kilometar. Mjesto je 7400 m od početne točke stacioniranja."
    en: "The upper figure is the hectometre and the smaller one below it the kilometre. The place is 7400 m from the chainage's zero point."

- id: cl81-jednoznacni-znakovi
  type: choice
  refs: ["81(1)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Što likovni glavni signal koji pokazuje »Slobodno« kazuje o sljedećem glavnom signalu?"
    en: "What does a semaphore main signal showing »Slobodno« say about the next main signal?"
  right: {hr: "Ništa: on može pokazivati bilo koji znak", en: "Nothing: it may show any aspect"}
  wrong:
    - {hr: "Da i on pokazuje »Slobodno«", en: "That it too shows »Slobodno«"}
    - {hr: "Da on pokazuje ograničenu brzinu", en: "That it shows a restricted speed"}
    - {hr: "Da on dopušta vožnju, ali ne i kojom brzinom", en: "That it is clear, though not at what speed"}
    - {hr: "Da je udaljen barem dva zaustavna puta", en: "That it is at least two braking distances away"}
  explanation:
    hr: "Likovni glavni signal daje samo jednoznačne znakove, pa ne predsignalizira sljedeći signal."
    en: "A semaphore main signal gives only one-meaning aspects, so it does not announce the next signal."

- id: cl81-kako-signalizira
  type: choice
  refs: ["81(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Čime likovni glavni signal pokazuje znakove?"
    en: "By what does a semaphore main signal show its aspects?"
  right: {hr: "Brojem i položajem ručica, a noću i mirnim svjetlima", en: "The number and position of arms, with steady lights at night"}
  wrong:
    - {hr: "Brojem i položajem ručica, a noću i trepćućim svjetlima", en: "The number and position of arms, with flashing lights at night"}
    - {hr: "Bojom i duljinom ručica, a noću i mirnim svjetlima", en: "The colour and length of arms, with steady lights at night"}
    - {hr: "Bojom i duljinom ručica, a noću i trepćućim svjetlima", en: "The colour and length of arms, with flashing lights at night"}
    - {hr: "Zakretanjem okrugle ploče, a noću i mirnim svjetlima", en: "Turning a round disc, with steady lights at night"}
    - {hr: "Zakretanjem okrugle ploče, a noću i trepćućim svjetlima", en: "Turning a round disc, with flashing lights at night"}
  explanation:
    hr: "Znak određuje koliko se ručica vidi i kako stoje. Noću se uz njih pale obojena mirna svjetla."
    en: "The aspect depends on how many arms show and how they stand. At night steady coloured lights are added."

- id: cl81-boje
  type: choice
  refs: ["81(3)", "81(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako su obojene ručice i prednja strana stupa likovnoga glavnog signala?"
    en: "How are a semaphore main signal's arms and the front of its mast painted?"
  right: {hr: "Ručice crveno s bijelom crtom, stup bijelo-crno", en: "Arms red with a white line, mast white and black"}
  wrong:
    - {hr: "Ručice crveno s bijelom crtom, stup bijelo-crveno", en: "Arms red with a white line, mast white and red"}
    - {hr: "Ručice crveno s bijelom crtom, stup bijelo-plavo", en: "Arms red with a white line, mast white and blue"}
    - {hr: "Ručice bijelo s crvenom crtom, stup bijelo-crno", en: "Arms white with a red line, mast white and black"}
    - {hr: "Ručice bijelo s crvenom crtom, stup bijelo-crveno", en: "Arms white with a red line, mast white and red"}
    - {hr: "Ručice bijelo s crvenom crtom, stup bijelo-plavo", en: "Arms white with a red line, mast white and blue"}
  explanation:
    hr: "Crvene ručice imaju bijelu crtu po sredini. Stup je bijelo-crn, kao kod ostalih jednoznačnih glavnih signala."
    en: "The red arms have a white line along the middle. The mast is white and black, like that of other one-meaning main signals."

- id: cl81-moguci-znakovi
  type: multi
  refs: ["81(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koje znakove može pokazati likovni glavni signal koji je u ovisnosti sa skretnicama?"
    en: "Which aspects can a semaphore main signal show if it is interlocked with the switches?"
  right:
    - {hr: "»Stoj«", en: "»Stoj«"}
    - {hr: "»Slobodno«", en: "»Slobodno«"}
    - {hr: "»Ograničena brzina«", en: "»Ograničena brzina«"}
  wrong:
    - {hr: "»Oprezno, očekuj Stoj«", en: "»Oprezno, očekuj Stoj«"}
    - {hr: "»Očekuj Slobodno«", en: "»Očekuj Slobodno«"}
    - {hr: "»Ograničena brzina, očekuj Stoj«", en: "»Ograničena brzina, očekuj Stoj«"}
  explanation:
    hr: "Svaki likovni glavni signal pokazuje »Stoj« i »Slobodno«. Onaj u ovisnosti sa skretnicama pokazuje još i znak »Ograničena brzina«."
    en: "Every semaphore main signal shows »Stoj« and »Slobodno«. One interlocked with the switches also shows »Ograničena brzina«."

- id: cl81-vodoravna-rucica
  type: choice
  refs: ["81(6)", "81(7)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ručica likovnoga glavnog signala stoji vodoravno, udesno. Što to znači za vlak?"
    en: "A semaphore main signal's arm is level, pointing right. What does this mean for a train?"
  right: {hr: "Ne smije voziti dalje od signala", en: "It may not go past the signal"}
  wrong:
    - {hr: "Smije dalje ograničenom brzinom", en: "It may go on at restricted speed"}
    - {hr: "Smije dalje najvećom dopuštenom brzinom", en: "It may go on at the top permitted speed"}
    - {hr: "Ništa, jer signal ne vrijedi", en: "Nothing, as the signal is not in use"}
    - {hr: "Smije dalje, ali očekuje »Stoj«", en: "It may go on, but expects »Stoj«"}
    - {hr: "Staje pa nastavlja najviše 20 km/h", en: "It stops, then goes on at up to 20 km/h"}
  explanation:
    hr: "Vodoravna ručica znak je »Stoj«. Ručice signala koji ne vrijedi spuštene su okomito."
    en: "A level arm is »Stoj«. The arms of a signal not in use hang straight down."

- id: cl81-slobodno-u-ovisnosti
  type: choice
  refs: ["81(9)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Likovni ulazni signal u ovisnosti sa skretnicama pokazuje »Slobodno«. Koju brzinu taj znak dopušta?"
    en: "A semaphore entry signal interlocked with the switches shows »Slobodno«. What speed does this aspect allow?"
  right: {hr: "Najveću dopuštenu, već preko skretnica", en: "The top permitted speed, over the switches too"}
  wrong:
    - {hr: "Najveću dopuštenu, tek iza posljednje skretnice", en: "The top permitted speed, only beyond the last switch"}
    - {hr: "Ograničenu, već preko skretnica", en: "Restricted speed, over the switches too"}
    - {hr: "Ograničenu, tek iza posljednje skretnice", en: "Restricted speed, only beyond the last switch"}
    - {hr: "Najviše 50 km/h, već preko skretnica", en: "Up to 50 km/h, over the switches too"}
    - {hr: "Najviše 50 km/h, tek iza posljednje skretnice", en: "Up to 50 km/h, only beyond the last switch"}
  explanation:
    hr: "Kod signala ovisnoga o skretnicama »Slobodno« dopušta najveću dopuštenu brzinu. Za ograničenu brzinu takav signal ima poseban znak."
    en: "On a signal interlocked with the switches, »Slobodno« allows the top permitted speed. Such a signal has a separate aspect for restricted speed."

- id: cl81-slobodno-bez-ovisnosti
  type: choice
  refs: ["81(10)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Likovni ulazni signal koji nije u ovisnosti sa skretnicama pokazuje »Slobodno«. Što određuje brzinu preko skretnica?"
    en: "A semaphore entry signal that is not interlocked with the switches shows »Slobodno«. What sets the speed over the switches?"
  right: {hr: "Vozni red i signali za ograničenje brzine", en: "The timetable and the speed restriction signals"}
  wrong:
    - {hr: "Sam znak, koji dopušta punu pružnu brzinu", en: "The aspect itself, which allows full line speed"}
    - {hr: "Broj podignutih ručica na tom signalu", en: "The number of arms raised on that signal"}
    - {hr: "Znak koji je pokazivao njegov predsignal", en: "The aspect that its distant signal was showing"}
    - {hr: "Stalna granica od 20 km/h za takve signale", en: "A fixed limit of 20 km/h for such signals"}
    - {hr: "Ručni znak koji skretničar daje kod prve skretnice", en: "A hand sign from the switch operator at the first switch"}
  explanation:
    hr: "Takav signal samo dopušta vožnju, a o brzini ne govori. Ona je zadana voznim redom i pločama za ograničenje brzine."
    en: "Such a signal only allows the movement and says nothing of speed. That is given by the timetable and the speed restriction boards."

- id: cl81-slobodno-na-odjavnici
  type: choice
  refs: ["81(11)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što znači »Slobodno« na likovnom prostornom signalu odjavnice?"
    en: "What does »Slobodno« mean on a block post's semaphore block signal?"
  right: {hr: "Slobodan je jedan prostorni odsjek, a sljedeći signal može pokazivati »Stoj«", en: "One block section is clear, and the next signal may show »Stoj«"}
  wrong:
    - {hr: "Slobodan je jedan prostorni odsjek, a sljedeći signal sigurno dopušta vožnju", en: "One block section is clear, and the next signal is sure to be clear"}
    - {hr: "Slobodna su dva prostorna odsjeka, a sljedeći signal može pokazivati »Stoj«", en: "Two block sections are clear, and the next signal may show »Stoj«"}
    - {hr: "Slobodna su dva prostorna odsjeka, a sljedeći signal sigurno dopušta vožnju", en: "Two block sections are clear, and the next signal is sure to be clear"}
    - {hr: "Slobodan je i ulaz u sljedeći kolodvor, a sljedeći signal može pokazivati »Stoj«", en: "The way into the next station is clear too, and the next signal may show »Stoj«"}
    - {hr: "Slobodan je i ulaz u sljedeći kolodvor, a sljedeći signal sigurno dopušta vožnju", en: "The way into the next station is clear too, and the next signal is sure to be clear"}
  explanation:
    hr: "Znak dopušta ulazak u odsjek iza signala i ništa više. Na zaštitnom signalu isti znak dopušta daljnju vožnju."
    en: "The aspect allows entry to the section beyond the signal, and nothing more. On a protecting signal the same aspect allows the train to go on."

- id: cl81-dvije-rucice
  type: choice
  refs: ["81(12)", "81(13)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Likovni ulazni signal ima dvije ručice podignute koso naviše. Kako se vozi?"
    en: "A semaphore entry signal has two arms raised at a slant. How does the train run?"
  right: {hr: "Ograničenom brzinom preko skretnica, a o izlaznom signalu ne zna se ništa", en: "At restricted speed over the switches, knowing nothing of the exit signal"}
  wrong:
    - {hr: "Ograničenom brzinom preko skretnica, a izlazni signal sigurno pokazuje »Stoj«", en: "At restricted speed over the switches, knowing that the exit signal shows »Stoj«"}
    - {hr: "Ograničenom brzinom preko skretnica, a izlazni signal sigurno dopušta vožnju", en: "At restricted speed over the switches, knowing that the exit signal is clear"}
    - {hr: "Najvećom dopuštenom brzinom preko skretnica, a o izlaznom signalu ne zna se ništa", en: "At top permitted speed over the switches, knowing nothing of the exit signal"}
    - {hr: "Najvećom dopuštenom brzinom preko skretnica, a izlazni signal sigurno pokazuje »Stoj«", en: "At top permitted speed over the switches, knowing that the exit signal shows »Stoj«"}
    - {hr: "Najvećom dopuštenom brzinom preko skretnica, a izlazni signal sigurno dopušta vožnju", en: "At top permitted speed over the switches, knowing that the exit signal is clear"}
  explanation:
    hr: "Dvije kose ručice znak su »Ograničena brzina«. Ograničenje vrijedi na skretnicama tog signala, a o sljedećem signalu znak ne govori."
    en: "Two slanting arms are »Ograničena brzina«. The limit applies over this signal's switches, and the aspect says nothing of the next signal."

- id: cl81-tko-pokazuje-ogranicenu
  type: choice
  refs: ["81(5)", "81(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji likovni glavni signal može pokazati znak »Ograničena brzina«?"
    en: "Which semaphore main signal can show »Ograničena brzina«?"
  right: {hr: "Onaj koji štiti skretnice i u ovisnosti je s njima", en: "One that protects switches and is interlocked with them"}
  wrong:
    - {hr: "Onaj na odjavnici iza koje je lagana vožnja", en: "One at a block post with slow running beyond it"}
    - {hr: "Onaj koji štiti skretnice i nije u ovisnosti s njima", en: "One that protects switches and is independent of them"}
    - {hr: "Onaj koji štiti cestovne prijelaze i u ovisnosti je s njima", en: "One that protects level crossings and is interlocked with them"}
    - {hr: "Onaj koji štiti cestovne prijelaze i nije u ovisnosti s njima", en: "One that protects level crossings and is independent of them"}
  explanation:
    hr: "Potrebno je oboje: da signal štiti skretničko područje i da je ovisan o skretnicama."
    en: "Both are needed: the signal must protect a switch area and be interlocked with the switches."

- id: cl81-tehnicke-odredbe
  type: choice
  refs: ["81(15)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Provjeravate stoji li likovni ulazni signal na propisanome mjestu i vidi li se dovoljno daleko. Po kojim odredbama?"
    en: "You are checking that a semaphore entry signal stands in the right place and is seen from far enough. By which rules?"
  right: {hr: "Mjesto po odredbama za svjetlosne signale, vidljivost po onima za svjetlosne", en: "Place by those for light signals, sighting by those for light signals"}
  wrong:
    - {hr: "Mjesto po odredbama za svjetlosne signale, vidljivost po onima za štitne", en: "Place by those for light signals, sighting by those for disc signals"}
    - {hr: "Mjesto po odredbama za svjetlosne signale, vidljivost po aktu upravitelja", en: "Place by those for light signals, sighting by the manager's own act"}
    - {hr: "Mjesto po odredbama za štitne signale, vidljivost po onima za svjetlosne", en: "Place by those for protecting disc signals, sighting by those for light signals"}
    - {hr: "Mjesto po odredbama za štitne signale, vidljivost po onima za štitne", en: "Place by those for protecting disc signals, sighting by those for disc signals"}
    - {hr: "Mjesto po odredbama za štitne signale, vidljivost po aktu upravitelja", en: "Place by those for protecting disc signals, sighting by the manager's own act"}
  explanation:
    hr: "Za likovne glavne signale nema zasebnih tehničkih odredaba. Primjenjuju se one za svjetlosne."
    en: "Semaphore main signals have no technical rules of their own. Those for light signals apply."

- id: cl81-redovno-slobodno
  type: multi
  refs: ["81(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji likovni glavni signali redovno pokazuju »Slobodno«?"
    en: "Which semaphore main signals normally show »Slobodno«?"
  right:
    - {hr: "Pružni zaštitni signal u otpremništvu", en: "An open-line protecting signal at a forwarding point"}
    - hr: "Zaštitni signal industrijskog kolosijeka na otvorenoj pruzi"
      en: "A signal protecting an industrial siding on the open line"
  wrong:
    - {hr: "Ulazni signal kolodvora", en: "A station's entry signal"}
    - hr: "Izlazni signal glavnoga prolaznog kolosijeka u kolodvoru"
      en: "The exit signal of a station's main through track"
    - {hr: "Zaštitni signal ispred rasputnice", en: "A protecting signal before a junction"}
  explanation:
    hr: "Redovni je znak »Stoj«. Iznimka su pružni zaštitni signali u otpremništvima i ondje gdje se od pruge odvaja industrijski kolosijek."
    en: "The normal aspect is »Stoj«. The exceptions are open-line protecting signals at forwarding points and where an industrial siding leaves the line."

- id: cl81-zapeo-na-slobodno
  type: choice
  refs: ["81(17)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Likovni ulazni signal zapeo je u položaju »Slobodno« i ne može se vratiti na »Stoj«. Što se mora učiniti?"
    en: "A semaphore entry signal is stuck at »Slobodno« and cannot be put back to »Stoj«. What must be done?"
  right: {hr: "Ugasiti mu svjetla i staviti na njega crveni lopar", en: "Put out its lights and fix a red disc to it"}
  wrong:
    - {hr: "Ugasiti mu svjetla i staviti na njega žuti lopar", en: "Put out its lights and fix a yellow disc to it"}
    - {hr: "Ugasiti mu svjetla i staviti na njega bijeli križ", en: "Put out its lights and fix a white cross to it"}
    - {hr: "Ostaviti mu svjetla i staviti na njega crveni lopar", en: "Leave on its lights and fix a red disc to it"}
    - {hr: "Ostaviti mu svjetla i staviti na njega žuti lopar", en: "Leave on its lights and fix a yellow disc to it"}
    - {hr: "Ostaviti mu svjetla i staviti na njega bijeli križ", en: "Leave on its lights and fix a white cross to it"}
  explanation:
    hr: "Potrebno je oboje: svjetla se gase, a na signal se stavlja crveni lopar, koji znači »Stoj«."
    en: "Both are needed: the lights are put out, and the signal gets a red disc, which means »Stoj«."

- id: cl81-zapeo-na-stoj
  type: choice
  refs: ["81(18)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Likovni zaštitni signal koji redovno dopušta vožnju ostao je zbog kvara na »Stoj«. Nema razloga zabraniti vožnju. Što je propisano?"
    en: "A semaphore protecting signal that is normally clear has failed at »Stoj«. There is no reason to stop trains. What is required?"
  right: {hr: "Po mogućnosti ga postaviti na dopuštenu vožnju", en: "Set it back to its clear position, if that can still be done"}
  wrong:
    - {hr: "Ugasiti mu svjetla i staviti na njega crveni lopar", en: "Put out its lights and fix a red disc to it"}
    - {hr: "Ostaviti ga na »Stoj« i uz njega staviti zeleni lopar", en: "Leave it at »Stoj« and set a green disc beside it"}
    - {hr: "Spustiti mu ručicu i označiti ga da ne vrijedi", en: "Lower its arm and mark it as not in use"}
    - {hr: "Ostaviti ga na »Stoj« i uz njega staviti žuti lopar", en: "Leave it at »Stoj« and put a yellow disc beside it"}
    - {hr: "Zasjeniti ga do popravka", en: "Cover it until it is repaired"}
  explanation:
    hr: "Takav se signal, ako je to izvedivo, vraća u svoj redovni položaj, onaj za dopuštenu vožnju."
    en: "If it can be done, such a signal is put back to its normal position, which is clear."

- id: cl81-treba-zabraniti-voznju
  type: choice
  refs: ["81(18)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Likovni zaštitni signal koji redovno dopušta vožnju zapeo je u tom položaju, a vožnju sada treba zabraniti. Kako se to čini?"
    en: "A semaphore protecting signal that is normally clear is stuck in that position, and trains must now be stopped. How is this done?"
  right: {hr: "Svjetla se gase, a na signal dolazi crveni lopar", en: "Its lights are put out, and it gets a red disc"}
  wrong:
    - {hr: "Svjetla se gase, a na signal dolazi bijeli križ", en: "Its lights are put out, and it gets a white cross"}
    - {hr: "Svjetla se gase, a na signal dolazi crvena zastavica", en: "Its lights are put out, and it gets a red flag"}
    - {hr: "Svjetla ostaju upaljena, a na signal dolazi crveni lopar", en: "Its lights stay on, and it gets a red disc"}
    - {hr: "Svjetla ostaju upaljena, a na signal dolazi bijeli križ", en: "Its lights stay on, and it gets a white cross"}
    - {hr: "Svjetla ostaju upaljena, a na signal dolazi crvena zastavica", en: "Its lights stay on, and it gets a red flag"}
  explanation:
    hr: "Potrebno je oboje: ugasiti svjetla i na signal staviti crveni lopar. Bijeli križ značio bi da signal ne vrijedi."
    en: "Both are needed: the lights go out and a red disc goes on the signal. A white cross would mean that the signal is not in use."

- id: cl81-predsignal-neispravnog
  type: choice
  refs: ["81(19)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Likovni glavni signal je neispravan, a njegov predsignal radi. Što se čini s predsignalom?"
    en: "A semaphore main signal is faulty, but its distant signal works. What is done with the distant signal?"
  right: {hr: "Postavlja se na »Očekuj Stoj«, bez lopara", en: "It is set to »Očekuj Stoj«, with no disc"}
  wrong:
    - {hr: "Postavlja se na »Očekuj Stoj«, uz obvezan žuti lopar", en: "It is set to »Očekuj Stoj«, and must get a yellow disc"}
    - {hr: "Prati položaj glavnog signala, bez lopara", en: "It follows the main signal's position, with no disc"}
    - {hr: "Prati položaj glavnog signala, uz obvezan žuti lopar", en: "It follows the main signal's position, and must get a yellow disc"}
    - {hr: "Označava se da ne vrijedi, bez lopara", en: "It is marked as not in use, with no disc"}
    - {hr: "Označava se da ne vrijedi, uz obvezan žuti lopar", en: "It is marked as not in use, and must get a yellow disc"}
  explanation:
    hr: "Dok je glavni signal neispravan, predsignal mora najavljivati zaustavljanje. Pravilnik za njega ne propisuje ni križ ni lopar."
    en: "While the main signal is faulty, its distant signal must announce a stop. The rulebook prescribes neither a cross nor a disc for it."

- id: cl81-neosvijetljen
  type: choice
  refs: ["81(20)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Noću likovni glavni signal nije osvijetljen, ali se u svjetlu lokomotive vidi koso podignuta ručica. Što vrijedi?"
    en: "At night a semaphore main signal is unlit, but the headlights show its arm raised at a slant. What applies?"
  right: {hr: "»Stoj«, što god je pokazivao predsignal", en: "»Stoj«, whatever the distant signal showed"}
  wrong:
    - {hr: "»Stoj«, osim ako je predsignal najavio drugo", en: "»Stoj«, unless the distant signal announced otherwise"}
    - {hr: "»Slobodno«, što god je pokazivao predsignal", en: "»Slobodno«, whatever the distant signal showed"}
    - {hr: "»Slobodno«, osim ako je predsignal najavio drugo", en: "»Slobodno«, unless the distant signal announced otherwise"}
    - {hr: "»Ograničena brzina«, što god je pokazivao predsignal", en: "»Ograničena brzina«, whatever the distant signal showed"}
    - {hr: "»Ograničena brzina«, osim ako je predsignal najavio drugo", en: "»Ograničena brzina«, unless the distant signal announced otherwise"}
  explanation:
    hr: "Neosvijetljen likovni glavni signal vrijedi kao »Stoj«. Isto je kad mu je znak nejasan."
    en: "An unlit semaphore main signal counts as »Stoj«. So does one whose aspect is unclear."

- id: cl82-moguci-znakovi
  type: multi
  refs: ["82(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koje znakove može pokazati likovni predsignal?"
    en: "Which aspects can a mechanical distant signal show?"
  right:
    - {hr: "»Očekuj Stoj«", en: "»Očekuj Stoj«"}
    - {hr: "»Očekuj Slobodno«", en: "»Očekuj Slobodno«"}
  wrong:
    - {hr: "»Očekuj ograničenje brzine«", en: "»Očekuj ograničenje brzine«"}
    - {hr: "»Stoj«", en: "»Stoj«"}
    - {hr: "»Oprezno, očekuj Stoj«", en: "»Oprezno, očekuj Stoj«"}
  explanation:
    hr: "Likovni predsignal ima samo dva znaka. Znak »Očekuj ograničenje brzine« ima svjetlosni predsignal, a likovni ne."
    en: "A mechanical distant signal has just two aspects. Among distant signals only the light one shows »Očekuj ograničenje brzine«."

- id: cl82-polozaj-ploce
  type: choice
  refs: ["82(2)", "82(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Ploča likovnog predsignala stoji uspravno, licem prema vlaku. Koji je to znak i koje ga svjetlo prati noću?"
    en: "A mechanical distant signal's board stands upright, facing the train. Which aspect is this, and which light goes with it at night?"
  right: {hr: "»Očekuj Stoj«, mirno žuto", en: "»Očekuj Stoj«, steady yellow"}
  wrong:
    - {hr: "»Očekuj Stoj«, mirno crveno", en: "»Očekuj Stoj«, steady red"}
    - {hr: "»Očekuj Slobodno«, mirno zeleno", en: "»Očekuj Slobodno«, steady green"}
    - {hr: "»Očekuj Slobodno«, mirno žuto", en: "»Očekuj Slobodno«, steady yellow"}
  explanation:
    hr: "Uspravna ploča i žuto svjetlo najavljuju »Stoj«. Za »Očekuj Slobodno« ploča leži vodoravno, a svjetlo je zeleno."
    en: "An upright board and a yellow light announce »Stoj«. For »Očekuj Slobodno« the board lies flat and the light is green."

- id: cl82-izgled
  type: choice
  refs: ["82(3)", "82(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako izgledaju ploča i prednja strana stupa likovnog predsignala?"
    en: "What do a mechanical distant signal's board and the front of its mast look like?"
  right: {hr: "Četverokutna s bijelim i žutim prugama, stup bijelo-crn", en: "Four-sided with white and yellow stripes, mast white and black"}
  wrong:
    - {hr: "Četverokutna s bijelim i žutim prugama, stup bijelo-crven", en: "Four-sided with white and yellow stripes, mast white and red"}
    - {hr: "Četverokutna s bijelim i žutim prugama, stup bijelo-žut", en: "Four-sided with white and yellow stripes, mast white and yellow"}
    - {hr: "Okrugla i žuta s bijelom kosom crtom, stup bijelo-crn", en: "Round and yellow with a white diagonal, mast white and black"}
    - {hr: "Okrugla i žuta s bijelom kosom crtom, stup bijelo-crven", en: "Round and yellow with a white diagonal, mast white and red"}
    - {hr: "Okrugla i žuta s bijelom kosom crtom, stup bijelo-žut", en: "Round and yellow with a white diagonal, mast white and yellow"}
  explanation:
    hr: "Ploča ima uspravne bijele i žute pruge te crno-bijeli rub. Na stupu se izmjenjuju bijela i crna polja."
    en: "The board has upright white and yellow stripes and a black and white rim. White and black bands alternate on the mast."

- id: cl82-tehnicke-odredbe
  type: choice
  refs: ["82(7)", "9(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na kojoj udaljenosti ispred glavnog signala redovno stoji likovni predsignal?"
    en: "How far before the main signal does a mechanical distant signal normally stand?"
  right: {hr: "Na zaustavnom putu", en: "At the braking distance"}
  wrong:
    - {hr: "Na pola zaustavnog puta", en: "At half the braking distance"}
    - {hr: "Na 500 m, na svakoj pruzi", en: "At 500 m, on every line"}
    - {hr: "Na 1000 m, na svakoj pruzi", en: "At 1000 m, on every line"}
    - {hr: "Na 400 m", en: "At 400 m"}
    - {hr: "Na dva zaustavna puta", en: "At two braking distances"}
  explanation:
    hr: "Za likovne predsignale vrijede tehničke odredbe o svjetlosnima, pa i udaljenost od jednoga zaustavnog puta."
    en: "The technical rules for light distant signals cover mechanical ones too, including the distance of one braking distance."

- id: cl82-neispravan-polozaj
  type: choice
  refs: ["82(8)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Što se mora učiniti s neispravnim likovnim predsignalom?"
    en: "What must be done with a faulty mechanical distant signal?"
  right: {hr: "Ploča mu se postavlja uspravno", en: "Its board is set upright"}
  wrong:
    - {hr: "Ploča mu se postavlja uspravno i dobiva crveni lopar", en: "Its board is set upright and gets a red disc"}
    - {hr: "Ploča mu se postavlja uspravno i dobiva bijeli križ", en: "Its board is set upright and gets a white cross"}
    - {hr: "Ploča mu se postavlja vodoravno", en: "Its board is set level"}
    - {hr: "Ploča mu se postavlja vodoravno i dobiva crveni lopar", en: "Its board is set level and gets a red disc"}
  explanation:
    hr: "Uspravna ploča znači »Očekuj Stoj«, stroži od dvaju znakova. Crveni lopar zaustavljao bi vlak, a križ bi značio da predsignal ne vrijedi."
    en: "An upright board is »Očekuj Stoj«, the stricter of its two aspects. A red disc would stop the train, and a cross would mean that the signal is not in use."

- id: cl82-neispravan-strojovodja
  type: choice
  refs: ["82(9)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Strojovođa nailazi na neispravan likovni predsignal. Kako postupa?"
    en: "A driver comes up to a faulty mechanical distant signal. What does the driver do?"
  right: {hr: "Prolazi ga bez stajanja, a na glavnom signalu očekuje »Stoj«", en: "Passes it without stopping, and at the main signal expects »Stoj«"}
  wrong:
    - {hr: "Prolazi ga bez stajanja, a na glavnom signalu očekuje ograničenu brzinu", en: "Passes it without stopping, and at the main signal expects restricted speed"}
    - {hr: "Prolazi ga bez stajanja, a na glavnom signalu očekuje znak po položaju ploče", en: "Passes it without stopping, and at the main signal expects whatever the board suggests"}
    - {hr: "Staje ispred njega, a na glavnom signalu očekuje »Stoj«", en: "Stops short of it, and at the main signal expects »Stoj«"}
    - {hr: "Staje ispred njega, a na glavnom signalu očekuje ograničenu brzinu", en: "Stops short of it, and at the main signal expects restricted speed"}
    - {hr: "Staje ispred njega, a na glavnom signalu očekuje znak po položaju ploče", en: "Stops short of it, and at the main signal expects whatever the board suggests"}
  explanation:
    hr: "Neispravan predsignal vrijedi kao »Očekuj Stoj«. Kod njega se ne staje, ali se računa na »Stoj« na glavnom signalu."
    en: "A faulty distant signal counts as »Očekuj Stoj«. The train does not stop at it, but expects »Stoj« at the main signal."

- id: cl83-mirno-bijelo
  type: choice
  refs: ["83(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Kontrolni signal prijelaza starog tipa pokazuje mirno bijelo svjetlo i ispod njega mirno žuto. Što to znači?"
    en: "An old-type crossing control signal shows a steady white light above a steady yellow one. What does this mean?"
  right: {hr: "Uređaj radi i vlak vozi dalje", en: "The equipment works, and the train runs on"}
  wrong:
    - {hr: "Uređaj je u kvaru i staje se ispred prijelaza", en: "The equipment has failed, and the train stops at the crossing"}
    - {hr: "Uređaj se još uključuje i vlak usporava", en: "The equipment is still starting, and the train slows"}
    - {hr: "Uređaj radi, ali se vozi najviše 20 km/h", en: "The equipment works, but the limit is 20 km/h"}
    - {hr: "Nema uređaja i daje se »Pazi«", en: "No equipment, so »Pazi« is sounded"}
  explanation:
    hr: "Na starom kontrolnom signalu bijelo svjetlo ne trepće, a znači isto što i trepćuće na novome: uređaj radi."
    en: "On the old control signal the white light does not flash, yet means the same as the new one's flashing light: the equipment works."

- id: cl83-gdje-je-pomocni
  type: choice
  refs: ["83(2)"]
  roles: [driver]
  prompt:
    hr: "U kojem se slučaju rabi pomoćni kontrolni svjetlosni signal?"
    en: "Where is an auxiliary crossing control signal used?"
  right:
    hr: "Kad se vlak zadržava između kontrolnog signala i prijelaza"
    en: "Where trains call between the control signal and the crossing"
  wrong:
    - {hr: "Kad se kontrolni signal ne vidi s mjesta uključne točke", en: "Where the control signal cannot be seen from the switch-on point"}
    - {hr: "Kad je kontrolni signal zajednički za nekoliko prijelaza", en: "Where one control signal serves several crossings in a row"}
    - {hr: "Kad kontrolni signal stoji preblizu prijelazu", en: "Where the control signal stands too near the crossing"}
    - {hr: "Kad prijelaz vodi preko dvaju ili više kolosijeka", en: "Where the crossing spans two or more tracks"}
    - {hr: "Kad se između uključne točke i kontrolnog signala prijelaza manevrira", en: "Where shunting is done between the strike-in point and the crossing's control signal"}
  explanation:
    hr: "Pomoćni signal stoji između kontrolnog signala i prijelaza, za vlakove koji se na tom dijelu zadržavaju."
    en: "The auxiliary signal stands between the control signal and the crossing, for trains that make a stop on that stretch."

- id: cl83-prije-polaska
  type: choice
  refs: ["83(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlak se zadržava u stajalištu između kontrolnog signala i prijelaza. Što mora biti ispunjeno prije polaska?"
    en: "A train calls at a halt between the control signal and the crossing. What is required before it leaves?"
  right: {hr: "Pomoćni kontrolni signal mora biti uključen, što god je pokazivao kontrolni", en: "The auxiliary control signal must be on, whatever the first one showed"}
  wrong:
    - {hr: "Pomoćni kontrolni signal mora biti uključen, samo ako je kontrolni javio kvar", en: "The auxiliary control signal must be on, only if the first one showed a fault"}
    - {hr: "Pomoćni kontrolni signal mora biti uključen, samo nakon duljeg stajanja", en: "The auxiliary control signal must be on, only after a long stop"}
    - {hr: "Pomoćni kontrolni signal mora biti ugašen, što god je pokazivao kontrolni", en: "The auxiliary control signal must be dark, whatever the first one showed"}
    - {hr: "Pomoćni kontrolni signal mora biti ugašen, samo ako je kontrolni javio kvar", en: "The auxiliary control signal must be dark, only if the first one showed a fault"}
    - {hr: "Pomoćni kontrolni signal mora biti ugašen, samo nakon duljeg stajanja", en: "The auxiliary control signal must be dark, only after a long stop"}
  explanation:
    hr: "Pomoćni kontrolni signal mora biti uključen prije svakog polaska. Naše objašnjenje: ono što je kontrolni signal pokazao prije zadržavanja možda više ne vrijedi."
    en: "The auxiliary control signal must be on before every departure. Our explanation: what the control signal showed before the stop may no longer hold."

- id: cl83-znakovi-pomocnog
  type: choice
  refs: ["83(3)", "83(4)"]
  roles: [driver]
  prompt:
    hr: "Po čemu se pomoćni kontrolni signal prepoznaje i koje znakove pokazuje?"
    en: "How is an auxiliary crossing control signal recognised, and which aspects does it show?"
  right: {hr: "Po bijelom krugu na stupu; iste kao kontrolni signal", en: "By a white circle on its mast; the same as a control signal"}
  wrong:
    - {hr: "Po bijelom krugu na stupu; samo znak za neispravan uređaj", en: "By a white circle on its mast; only the one for faulty equipment"}
    - {hr: "Po bijelom rombu na stupu; iste kao kontrolni signal", en: "By a white diamond on its mast; the same as a control signal"}
    - {hr: "Po bijelom rombu na stupu; samo znak za neispravan uređaj", en: "By a white diamond on its mast; only the one for faulty equipment"}
    - {hr: "Po bijelom trokutu na stupu; iste kao kontrolni signal", en: "By a white triangle on its mast; the same as a control signal"}
    - {hr: "Po bijelom trokutu na stupu; samo znak za neispravan uređaj", en: "By a white triangle on its mast; only the one for faulty equipment"}
  explanation:
    hr: "Pomoćni signal nosi bijeli krug na crnom polju, a znakovi su mu jednaki znakovima kontrolnog signala."
    en: "The auxiliary signal carries a white circle on a black field, and its aspects are those of the control signal."

- id: cl84-sto-je-stitni
  type: choice
  refs: ["84(1)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Što je štitni signal?", en: "What is a protecting disc signal (štitni signal)?"}
  right: {hr: "Likovni ulazni signal s okruglom pločom", en: "A mechanical entry signal with a round board"}
  wrong:
    - {hr: "Likovni ulazni signal s četverokutnom pločom", en: "A mechanical entry signal with a four-sided board"}
    - {hr: "Likovni izlazni signal s okruglom pločom", en: "A mechanical exit signal with a round board"}
    - {hr: "Likovni izlazni signal s četverokutnom pločom", en: "A mechanical exit signal with a four-sided board"}
    - {hr: "Likovni prostorni signal s okruglom pločom", en: "A mechanical block signal with a round board"}
    - {hr: "Likovni prostorni signal s četverokutnom pločom", en: "A mechanical block signal with a four-sided board"}
  explanation:
    hr: "To je stari ulazni signal. Okrugla ploča stoji na bijelo-crnoj piramidi, a noću je prati mirno obojeno svjetlo."
    en: "It is an old entry signal. Its round disc stands on a white and black pyramid, with a steady coloured light at night."

- id: cl84-udaljenost
  type: choice
  refs: ["84(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Štitni signal stoji bliže od zaustavnog puta. Koja je njegova najmanja dopuštena udaljenost od prve ulazne skretnice?"
    en: "A protecting disc signal stands nearer than the braking distance. What is the least distance allowed from it to the first entry switch?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "100 m", en: "100 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "600 m", en: "600 m"}
    - {hr: "650 m", en: "650 m"}
  explanation:
    hr: "Štitni signal stoji zaustavni put ispred prve ulazne skretnice ili barem 500 m ispred nje."
    en: "The signal stands one braking distance before the first entry switch, or at least 500 m before it."

- id: cl84-vidljivost-na-zaustavnom-putu
  type: choice
  refs: ["84(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Štitni signal stoji zaustavni put ispred prve ulazne skretnice. Koja mu je propisana daljina vidljivosti?"
    en: "A protecting disc signal stands one braking distance before the first entry switch. What is its prescribed sighting distance?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Na punom zaustavnom putu dovoljno je 200 m. Ako je signal bliže skretnici, mora se vidjeti s 400 m."
    en: "At the full braking distance 200 m is enough. If the signal is nearer the switch, it must be visible from 400 m."

- id: cl84-vidljivost-na-kracoj-udaljenosti
  type: choice
  refs: ["84(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 700 m, a štitni signal stoji 550 m ispred prve ulazne skretnice. Koja mu je propisana daljina vidljivosti?"
    en: "The braking distance is 700 m, and a protecting disc signal stands 550 m before the first entry switch. What is its prescribed sighting distance?"
  right: {hr: "400 m", en: "400 m"}
  wrong:
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "550 m", en: "550 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Štitni signal koji je skretnici bliže od zaustavnog puta mora se vidjeti s 400 m umjesto s 200 m."
    en: "A protecting disc signal nearer to the switch than the braking distance must be visible from 400 m instead of 200 m."

- id: cl84-redovni-polozaj
  type: choice
  refs: ["84(6)", "84(2)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Koji je redovni položaj štitnog signala?", en: "What is a protecting disc signal's normal position?"}
  right: {hr: "»Stoj«, s pločom licem prema vlaku", en: "»Stoj«, with the disc facing the train"}
  wrong:
    - {hr: "»Stoj«, s pločom usporednom s kolosijekom", en: "»Stoj«, with the disc parallel to the track"}
    - {hr: "»Stoj«, s pločom položenom vodoravno", en: "»Stoj«, with the disc lying flat"}
    - {hr: "»Slobodno«, s pločom licem prema vlaku", en: "»Slobodno«, with the disc facing the train"}
    - {hr: "»Slobodno«, s pločom usporednom s kolosijekom", en: "»Slobodno«, with the disc parallel to the track"}
    - {hr: "»Slobodno«, s pločom položenom vodoravno", en: "»Slobodno«, with the disc lying flat"}
  explanation:
    hr: "Štitni signal redovno pokazuje »Stoj«, okruglu crvenu ploču. Za »Slobodno« se ploča okreće usporedno s kolosijekom."
    en: "The signal normally shows »Stoj«, the round red disc. For »Slobodno« the disc turns parallel to the track."

- id: cl84-neosvijetljen
  type: choice
  refs: ["84(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Štitni signal noću ne svijetli. Kako strojovođa postupa?"
    en: "A protecting disc signal is dark at night. What does the driver do?"
  right: {hr: "Staje ispred signala, kako god stajala ploča", en: "Stops before the signal, however the disc stands"}
  wrong:
    - {hr: "Staje ispred signala, samo ako vidi crvenu ploču", en: "Stops before the signal, only if the red disc shows"}
    - {hr: "Staje ispred signala, samo ako ne vidi ploču", en: "Stops before the signal, only if the disc cannot be seen"}
    - {hr: "Staje ispred prve skretnice, kako god stajala ploča", en: "Stops before the first switch, however the disc stands"}
    - {hr: "Staje ispred prve skretnice, samo ako vidi crvenu ploču", en: "Stops before the first switch, only if the red disc shows"}
    - {hr: "Staje ispred prve skretnice, samo ako ne vidi ploču", en: "Stops before the first switch, only if the disc cannot be seen"}
  explanation:
    hr: "Štitni signal koji noću nije osvijetljen vrijedi kao »Stoj«, i kad se ploča nazire. Isto vrijedi za neispravan."
    en: "A disc signal that is dark at night means »Stoj«, even if the disc can be made out. The same goes for a faulty one."

- id: cl84-neispravan
  type: choice
  refs: ["84(8)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Što se mora učiniti kad je štitni signal neispravan?"
    en: "What must be done when a protecting disc signal is faulty?"
  right: {hr: "Postaviti ga na »Stoj« i ispred njega staviti crveni lopar", en: "Set it to »Stoj« and put a red disc before it"}
  wrong:
    - {hr: "Postaviti ga na »Stoj« i ispred njega staviti žuti lopar", en: "Set it to »Stoj« and put a yellow disc before it"}
    - {hr: "Postaviti ga na »Stoj« i na njega staviti bijeli križ", en: "Set it to »Stoj« and put a white cross on it"}
    - {hr: "Ostaviti ga kako jest i ispred njega staviti crveni lopar", en: "Leave it as it is and put a red disc before it"}
    - {hr: "Ostaviti ga kako jest i ispred njega staviti žuti lopar", en: "Leave it as it is and put a yellow disc before it"}
    - {hr: "Ostaviti ga kako jest i na njega staviti bijeli križ", en: "Leave it as it is and put a white cross on it"}
  explanation:
    hr: "Signal se stavlja u položaj zabrane, a pred njega dolazi još i crveni lopar."
    en: "The signal is put at stop, and a red disc is set in front of it as well."

- id: cl84-ne-vrijedi
  type: choice
  refs: ["84(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako se strojovođu izvješćuje o štitnom signalu koji ne vrijedi?"
    en: "How is a driver told of a protecting disc signal that is not in use?"
  right: {hr: "Pisanim putem, kao i ostalo osoblje kojega se to tiče", en: "In writing, like the other staff concerned"}
  wrong:
    - {hr: "Nikako, jer je dovoljna oznaka na signalu", en: "Not at all, as the marker on the signal is enough"}
    - {hr: "Ručnim znakom koji se daje kod signala", en: "By a hand sign given at the signal"}
    - {hr: "Usmeno, kao i ostalo osoblje kojega se to tiče", en: "By word of mouth, like the other staff concerned"}
    - {hr: "Usmeno, ali samo ako signal nema križ", en: "By word of mouth, but only if the signal has no cross"}
  explanation:
    hr: "Za štitni signal traži se pisana obavijest. To je iznimka od pravila da se osoblje vlaka o signalima izvan uporabe ne obavještava."
    en: "A protecting disc signal needs written notice. This is an exception to the rule that crews are not told of signals out of use."

- id: cl85-kakav-kolodvor
  type: choice
  refs: ["85(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Vozite vlak i nailazite na oznaku »Prilazni signal«. Što vas čeka na ulazu u kolodvor?"
    en: "You are driving a train and come to »Prilazni signal«. What awaits you at the station's entry?"
  right: {hr: "Skretnice bez ulaznoga i štitnog signala", en: "Switches with no entry or disc signal"}
  wrong:
    - {hr: "Štitni signal s okruglom pločom", en: "A protecting signal with a round disc"}
    - {hr: "Ulazni signal koji nema predsignal", en: "An entry signal that has no distant signal"}
    - {hr: "Ulazni signal s lijeve strane kolosijeka", en: "An entry signal on the left of the track"}
    - {hr: "Skretnice koje štiti likovni ulazni signal", en: "Switches behind a semaphore signal"}
  explanation:
    hr: "Oznaka stoji ispred kolodvora koji nije zaštićen ni ulaznim ni štitnim signalom."
    en: "The marker stands before a station that no entry signal or protecting disc signal protects."

- id: cl85-zaustavljanje
  type: choice
  refs: ["85(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kada oznaka »Prilazni signal« znači da vlak kod nje staje i čeka zapovijed za ulazak?"
    en: "When does »Prilazni signal« mean that the train stops there and waits for an order to enter?"
  right: {hr: "Kad je strojovođa o tome dobio pisani nalog", en: "When the driver has a written order to that effect"}
  wrong:
    - {hr: "Kad vlak po voznom redu staje u tom kolodvoru", en: "When the train is timetabled to call at that station"}
    - {hr: "Kad vlak dolazi noću ili po magli", en: "When the train arrives at night or in fog"}
    - {hr: "Pri svakom dolasku, bez posebnog naloga", en: "On every arrival, with no special order"}
    - {hr: "Kad mu je to usmeno rekao vlakovođa", en: "When the chief guard has said so by word of mouth"}
    - {hr: "Kad strojovođa od oznake ne vidi prometnika na peronu", en: "When the driver cannot see the dispatcher from the marker"}
  explanation:
    hr: "Oznaka sama ne zaustavlja vlak. Mjestom zaustavljanja postaje kad je strojovođa obaviješten pisanim nalogom."
    en: "The marker alone does not stop a train. It becomes a stopping place when the driver has been told by written order."

- id: cl85-udaljenost
  type: choice
  refs: ["85(4)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Gdje stoji oznaka »Prilazni signal«?", en: "Where does »Prilazni signal« stand?"}
  right: {hr: "Zaustavni put ispred prve ulazne skretnice", en: "One braking distance before the first entry switch"}
  wrong:
    - {hr: "Zaustavni put ispred početka perona", en: "One braking distance before the start of the platform"}
    - {hr: "100 m ispred prve ulazne skretnice", en: "100 m before the first entry switch"}
    - {hr: "100 m ispred početka perona", en: "100 m before the start of the platform"}
    - {hr: "500 m ispred prve ulazne skretnice", en: "500 m before the first entry switch"}
    - {hr: "500 m ispred početka perona", en: "500 m before the start of the platform"}
  explanation:
    hr: "Udaljenost se mjeri do prve ulazne skretnice, a ne do perona, i iznosi cijeli zaustavni put."
    en: "The distance is measured to the first entry switch, not to the platform, and is a full braking distance."

- id: cl85-vidljivost
  type: choice
  refs: ["85(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti oznake »Prilazni signal«?"
    en: "What is the least sighting distance of »Prilazni signal«?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Traži se 200 m, kao i za štitni signal koji stoji na punom zaustavnom putu."
    en: "It needs 200 m, like a protecting disc signal that stands at the full braking distance."

- id: cl86-slovo
  type: choice
  refs: ["86(1)", "86(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što pokazuje svjetleće bijelo slovo na crnoj ploči uz glavni signal koji dopušta vožnju?"
    en: "What does a lit white letter on a black board show at a main signal that is clear?"
  right: {hr: "Prugu ili dio kolodvora kamo vožnja vodi", en: "The line, or the part of the station, for which the movement is allowed"}
  wrong:
    - {hr: "Kolodvor iz kojega dolazi vlak iz suprotnog smjera", en: "The station from which an opposing train is coming"}
    - {hr: "Brzinu kojom se smije voziti preko skretnica", en: "The speed at which the switch area may be passed"}
    - {hr: "Vrstu vlaka za koju znak vrijedi", en: "The kind of train that the aspect is for"}
    - {hr: "Oznaku kolosijeka s kojega se smije krenuti", en: "The track from which a train may start"}
    - {hr: "Ime signala, za razgovor s prometnikom", en: "The signal's name, for talking to the dispatcher"}
  explanation:
    hr: "To je pokazivač smjera. Slovo je početno slovo pruge, krajnjeg kolodvora, važnijega službenog mjesta ili kolodvorskog područja."
    en: "This is the direction indicator. The letter is the initial of the line, its terminus, an important place on it, or the station area."

- id: cl86-sto-je-mjerodavno
  type: choice
  refs: ["86(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Glavni signal dopušta vožnju, a njegov pokazivač smjera pokazuje slovo pruge kojom vaš vlak ne treba ići. Što je mjerodavno?"
    en: "A main signal is clear, but its direction indicator shows the letter of a line that your train is not to take. What governs?"
  right: {hr: "Oba znaka, pa to nije dopuštenje za moju prugu", en: "Both signs, so this is no permission for my line"}
  wrong:
    - {hr: "Znak signala, jer je slovo samo obavijest", en: "The signal's aspect, since the letter is only information"}
    - {hr: "Znak signala, ali uz ograničenu brzinu", en: "The signal's aspect, but at restricted speed"}
    - {hr: "Samo slovo, pa je to nalog da promijenim put vožnje", en: "The letter alone, so this is an order to change my route"}
    - {hr: "Vozni red, pa slovo zanemarujem i vozim dalje svojom prugom", en: "The timetable, so I ignore the letter and go on along my line"}
  explanation:
    hr: "Nije dovoljno da signal dopušta vožnju. Strojovođa mora uzeti u obzir i smjer koji pokazivač pokazuje."
    en: "A clear signal is not enough. The driver must also heed the direction that the indicator shows."

- id: cl87-na-sto-upozoravaju
  type: choice
  refs: ["87(1)", "87(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Uz prugu stoji bijela ploča s crvenim trokutom okrenutim ulijevo. Na što upozorava?"
    en: "A white board with a red triangle pointing left stands by the line. What does it warn of?"
  right: {hr: "Glavni signal stoji lijevo od kolosijeka", en: "The main signal stands left of the track"}
  wrong:
    - {hr: "Glavni signal vrijedi samo za lijevi kolosijek", en: "The main signal applies to the left track only"}
    - {hr: "Glavni signal najavljuje skretanje ulijevo", en: "The main signal announces a turn to the left"}
    - {hr: "Predsignal stoji lijevo od kolosijeka", en: "The distant signal stands left of the track"}
    - {hr: "Predsignal vrijedi samo za lijevi kolosijek", en: "The distant signal applies to the left track only"}
    - {hr: "Predsignal najavljuje skretanje ulijevo", en: "The distant signal announces a turn to the left"}
  explanation:
    hr: "Crveni trokut na bijeloj ploči upozorava na glavni signal s lijeve strane. Za predsignal služi žuti trokut na crnoj ploči."
    en: "A red triangle on white warns of a main signal on the left. A yellow triangle on black does so for a distant signal."

- id: cl87-mjesto
  type: choice
  refs: ["87(4)"]
  roles: [driver]
  prompt:
    hr: "Gdje stoji upozorivač na signal ugrađen s lijeve strane?"
    en: "Where does the warning board for a left-hand signal stand?"
  right: {hr: "Desno, na daljini vidljivosti tog signala", en: "On the right, at that signal's sighting distance"}
  wrong:
    - {hr: "Desno, zaustavni put ispred tog signala", en: "On the right, a braking distance before that signal"}
    - {hr: "Desno, u ravnini tog signala", en: "On the right, level with that signal"}
    - {hr: "Lijevo, na daljini vidljivosti tog signala", en: "On the left, at that signal's sighting distance"}
    - {hr: "Lijevo, zaustavni put ispred tog signala", en: "On the left, a braking distance before that signal"}
    - {hr: "Lijevo, u ravnini tog signala", en: "On the left, level with that signal"}
  explanation:
    hr: "Upozorivač je s desne strane pruge, onoliko ispred signala kolika je njegova propisana daljina vidljivosti."
    en: "The board is on the right of the line, as far before the signal as that signal's prescribed sighting distance."

- id: cl87-vidljivost
  type: choice
  refs: ["87(5)"]
  roles: [driver]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti upozorivača glavnog signala ili predsignala?"
    en: "What is the least sighting distance of the warning board for a left-hand main or distant signal?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "30 m", en: "30 m"}
    - {hr: "50 m", en: "50 m"}
    - {hr: "80 m", en: "80 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Upozorivač već stoji na daljini vidljivosti svojega signala, a sam se mora vidjeti još barem 100 m prije."
    en: "The board already stands at its signal's sighting distance, and must itself be seen at least 100 m before that."

- id: cl88-sto-stite
  type: multi
  refs: ["88(1)", "88(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što se pri manevriranju štiti područnim manevarskim signalima?"
    en: "What do area shunting signals protect during shunting?"
  right:
    - {hr: "Jedno manevarsko područje od drugoga", en: "One shunting area from another"}
    - {hr: "Jedna ranžirna skupina kolosijeka od druge", en: "One group of sorting tracks from another"}
    - {hr: "Prijamna i otpremna skupina od ranžirne", en: "Reception and departure tracks from sorting tracks"}
  wrong:
    - {hr: "Kolodvor od vlakova s otvorene pruge", en: "A station from trains on the open line"}
    - {hr: "Jedan prostorni odsjek od drugoga", en: "One block section from another"}
    - {hr: "Cestovni prijelaz na otvorenoj pruzi od vlakova", en: "A level crossing on the open line from trains"}
  explanation:
    hr: "Ti signali dijele kolodvor na manevarska područja i skupine kolosijeka te kazuju smije li se iza njih manevrirati."
    en: "These signals divide a yard into shunting areas and groups of tracks, and say whether shunting beyond them is allowed."

- id: cl88-izvedba-i-mjesto
  type: choice
  refs: ["88(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kakvi su područni manevarski signali i gdje stoje?"
    en: "What form do area shunting signals take, and where do they stand?"
  right: {hr: "Likovni ili svjetlosni, na samoj granici područja", en: "Mechanical or light, right at the area's edge"}
  wrong:
    - {hr: "Likovni ili svjetlosni, 50 m ispred granice područja", en: "Mechanical or light, 50 m before the area's edge"}
    - {hr: "Samo svjetlosni, na samoj granici područja", en: "Light only, right at the area's edge"}
    - {hr: "Samo svjetlosni, 50 m ispred granice područja", en: "Light only, 50 m before the area's edge"}
    - {hr: "Samo likovni, na samoj granici područja", en: "Mechanical only, right at the area's edge"}
    - {hr: "Samo likovni, 50 m ispred granice područja", en: "Mechanical only, 50 m before the area's edge"}
  explanation:
    hr: "Postoje u likovnoj i svjetlosnoj izvedbi, a stoje tik uz kolosijek, ondje gdje počinje područje koje štite."
    en: "They come in mechanical and light forms, and stand right by the track where the area that they protect begins."

- id: cl88-boja-stupa
  type: choice
  refs: ["88(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kojim je poljima sprijeda obojen stup područnoga manevarskog signala?"
    en: "Which bands are painted on the front of an area shunting signal's mast?"
  right: {hr: "Bijelim i plavim", en: "White and blue"}
  wrong:
    - {hr: "Bijelim i crnim", en: "White and black"}
    - {hr: "Bijelim i crvenim", en: "White and red"}
    - {hr: "Žutim i plavim", en: "Yellow and blue"}
    - {hr: "Žutim i crnim", en: "Yellow and black"}
    - {hr: "Žutim i crvenim", en: "Yellow and red"}
  explanation:
    hr: "Na stupu se izmjenjuju bijela i plava polja. Plavo je i svjetlo kojim taj signal zabranjuje manevriranje."
    en: "White and blue bands alternate on the mast. The light with which this signal forbids shunting is blue too."

- id: cl88-za-koje-voznje
  type: choice
  refs: ["88(7)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Područni manevarski signal pokazuje »Manevriranje zabranjeno«. Tko zbog njega mora stati?"
    en: "An area shunting signal shows »Manevriranje zabranjeno«. What has to stop because of it?"
  right: {hr: "Manevarski sastav uvijek, a vlak nikad", en: "A shunting consist always, a train never"}
  wrong:
    - {hr: "Manevarski sastav uvijek, a vlak uvijek", en: "A shunting consist always, a train always"}
    - {hr: "Manevarski sastav uvijek, a vlak samo ako je teretni", en: "A shunting consist always, a train only if it is freight"}
    - {hr: "Manevarski sastav samo kad je guran, a vlak nikad", en: "A shunting consist only when pushed, a train never"}
    - {hr: "Manevarski sastav samo kad je guran, a vlak uvijek", en: "A shunting consist only when pushed, a train always"}
    - {hr: "Manevarski sastav samo kad je guran, a vlak samo ako je teretni", en: "A shunting consist only when pushed, a train only if it is freight"}
  explanation:
    hr: "Znakovi tog signala vrijede samo za manevarske vožnje. Ni njegova zabrana ni dopuštenje ne odnose se na vlakove."
    en: "This signal's aspects apply only to shunting movements. Neither its ban nor its permission applies to trains."

- id: cl88-smjerovi
  type: choice
  refs: ["88(8)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Za koliko smjerova područni manevarski signal može pokazivati znakove?"
    en: "For how many directions can an area shunting signal show aspects?"
  right: {hr: "Svjetlosni za jedan ili oba, likovni za jedan ili oba", en: "A light one for one or both, a mechanical one for one or both"}
  wrong:
    - {hr: "Svjetlosni za jedan ili oba, likovni samo za jedan", en: "A light one for one or both, a mechanical one for one only"}
    - {hr: "Svjetlosni za jedan ili oba, likovni uvijek za oba", en: "A light one for one or both, a mechanical one always for both"}
    - {hr: "Svjetlosni samo za jedan, likovni za jedan ili oba", en: "A light one for one only, a mechanical one for one or both"}
    - {hr: "Svjetlosni samo za jedan, likovni samo za jedan", en: "A light one for one only, a mechanical one for one only"}
    - {hr: "Svjetlosni samo za jedan, likovni uvijek za oba", en: "A light one for one only, a mechanical one always for both"}
  explanation:
    hr: "Izvedba tu nije važna: svaki područni signal može pokazivati znakove na jednu stranu ili na obje."
    en: "The type makes no difference here: any area signal may show its aspects one way or both."

- id: cl88-redovni-znak
  type: choice
  refs: ["88(9)", "88(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što svjetlosni područni manevarski signal redovno pokazuje?"
    en: "What does a light area shunting signal normally show?"
  right: {hr: "Plavo svjetlo, »Manevriranje zabranjeno«", en: "A blue light, »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Plavo svjetlo, »Manevriranje dopušteno«", en: "A blue light, »Manevriranje dopušteno«"}
    - {hr: "Crveno svjetlo, »Manevriranje zabranjeno«", en: "A red light, »Manevriranje zabranjeno«"}
    - {hr: "Crveno svjetlo, »Manevriranje dopušteno«", en: "A red light, »Manevriranje dopušteno«"}
    - {hr: "Bijelo svjetlo, »Manevriranje zabranjeno«", en: "A white light, »Manevriranje zabranjeno«"}
    - {hr: "Bijelo svjetlo, »Manevriranje dopušteno«", en: "A white light, »Manevriranje dopušteno«"}
  explanation:
    hr: "Redovni je znak zabrana manevriranja, a taj je signal pokazuje plavim svjetlom."
    en: "The normal aspect forbids shunting, and this signal shows it with a blue light."

- id: cl88-neispravan
  type: choice
  refs: ["88(10)", "88(12)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Područni manevarski signal je neispravan. Kako se postavlja i kako se dopušta vožnja pokraj njega?"
    en: "An area shunting signal is faulty. How is it set, and how is a movement past it allowed?"
  right: {hr: "Na zabranu; vožnja se dopušta ručnim znakovima", en: "To forbid; a movement is let past by hand signs"}
  wrong:
    - {hr: "Na zabranu; vožnja se dopušta zelenim loparom", en: "To forbid; a movement is let past by a green disc"}
    - {hr: "Na zabranu; vožnja se dopušta samo pisanim nalogom", en: "To forbid; a movement is let past only by written order"}
    - {hr: "Na dopuštenje; vožnja se dopušta ručnim znakovima", en: "To allow; a movement is let past by hand signs"}
    - {hr: "Na dopuštenje; vožnja se dopušta zelenim loparom", en: "To allow; a movement is let past by a green disc"}
    - {hr: "Na dopuštenje; vožnja se dopušta samo pisanim nalogom", en: "To allow; a movement is let past only by written order"}
  explanation:
    hr: "Neispravan signal mora pokazivati »Manevriranje zabranjeno«. Pokraj njega se prolazi na ručne signalne znakove."
    en: "A faulty signal must show »Manevriranje zabranjeno«. It is passed on hand signs."

- id: cl88-neosvijetljen
  type: choice
  refs: ["88(11)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevarski sastav noću nailazi na neosvijetljen područni manevarski signal. Što vrijedi?"
    en: "At night a shunting consist comes up to an unlit area shunting signal. What applies?"
  right: {hr: "Kod svjetlosnoga zabrana, kod likovnoga zabrana", en: "At a light one a ban, at a mechanical one a ban"}
  wrong:
    - {hr: "Kod svjetlosnoga zabrana, kod likovnoga položaj ploče", en: "At a light one a ban, at a mechanical one the board's position"}
    - {hr: "Kod svjetlosnoga zabrana, kod likovnoga dopuštenje", en: "At a light one a ban, at a mechanical one permission"}
    - {hr: "Kod svjetlosnoga dopuštenje, kod likovnoga zabrana", en: "At a light one permission, at a mechanical one a ban"}
    - {hr: "Kod svjetlosnoga dopuštenje, kod likovnoga položaj ploče", en: "At a light one permission, at a mechanical one the board's position"}
    - {hr: "Kod svjetlosnoga dopuštenje, kod likovnoga dopuštenje", en: "At a light one permission, at a mechanical one permission"}
  explanation:
    hr: "Taman područni signal vrijedi kao »Manevriranje zabranjeno«, bio svjetlosni ili likovni. Ploča koja se nazire u mraku to ne mijenja."
    en: "A dark area signal counts as »Manevriranje zabranjeno«, whether it is a light or a mechanical one. A board made out in the dark does not change that."

- id: cl89-taman-signal
  type: choice
  refs: ["89(1)", "89(3)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Svjetlosni signal na vagonskoj vagi ne svijetli. Što to znači?"
    en: "A weighbridge's light signal is dark. What does this mean?"
  right: {hr: "Preko vage se smije voziti i danju i noću", en: "Crossing is allowed both by day and at night"}
  wrong:
    - {hr: "Preko vage se ne smije ni danju ni noću", en: "Crossing is forbidden by day and at night"}
    - {hr: "Preko vage se smije voziti danju, ali ne i noću", en: "Crossing is allowed by day, but not at night"}
    - {hr: "Preko vage se smije voziti noću, ali ne i danju", en: "Crossing is allowed at night, but never by day"}
    - {hr: "Preko vage se smije samo na ručni znak", en: "Crossing is allowed only once a hand sign is given"}
  explanation:
    hr: "Kod vage je neosvijetljen signal propisani znak »Prijelaz dopušten«. Zabranu pokazuje crveno svjetlo u oba smjera."
    en: "At a weighbridge the dark signal is the prescribed sign »Prijelaz dopušten«. A red light in both directions shows the ban."

- id: cl89-likovni-nocu
  type: choice
  refs: ["89(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što je noću propisano za vagonsku vagu s likovnim signalom?"
    en: "What is required at night for a weighbridge with a mechanical signal?"
  right: {hr: "Prostor oko vage mora biti osvijetljen", en: "The whole area around the weighbridge must be kept lit up"}
  wrong:
    - {hr: "Uz ručice mora svijetliti crveno ili zeleno svjetlo", en: "A red or green light must show beside the arms"}
    - {hr: "Na stupu mora svijetliti plavo svjetlo", en: "A blue light must show on the mast"}
    - {hr: "Ručice moraju ostati vodoravne", en: "The arms must stay level"}
    - {hr: "Ručice moraju biti prevučene reflektirajućom materijom", en: "The arms must be covered in reflective film"}
    - {hr: "Vaga se zatvara crvenim loparom", en: "The weighbridge is closed with a red disc"}
  explanation:
    hr: "Likovni signal vage nema noćnih znakova, pa se osvjetljava prostor oko vage."
    en: "The mechanical weighbridge signal has no night signs, so the area around the weighbridge is lit."

- id: cl89-boje
  type: choice
  refs: ["89(5)"]
  roles: [driver, shunter]
  prompt:
    hr: "Kako je obojen likovni signal na vagonskoj vagi?"
    en: "How is a mechanical weighbridge signal painted?"
  right: {hr: "Stup crno, ručice crveno-bijelo s obiju strana", en: "Mast black, arms red and white on both sides"}
  wrong:
    - {hr: "Stup crno, ručice crveno-bijelo samo sprijeda", en: "Mast black, arms red and white in front only"}
    - {hr: "Stup bijelo-crno, ručice crveno-bijelo s obiju strana", en: "Mast white and black, arms red and white on both sides"}
    - {hr: "Stup bijelo-crno, ručice crveno-bijelo samo sprijeda", en: "Mast white and black, arms red and white in front only"}
    - {hr: "Stup bijelo-plavo, ručice crveno-bijelo s obiju strana", en: "Mast white and blue, arms red and white on both sides"}
    - {hr: "Stup bijelo-plavo, ručice crveno-bijelo samo sprijeda", en: "Mast white and blue, arms red and white in front only"}
  explanation:
    hr: "Stup je crn, a ručice su crveno-bijele i sprijeda i straga."
    en: "The mast is black, and the arms are red and white both in front and behind."

- id: cl90-sto-se-zapovijeda
  type: multi
  refs: ["90(1)"]
  roles: [driver, shunter]
  prompt:
    hr: "Što se zapovijeda signalom na grbini spuštalice u Zagrebu Ranžirnom kolodvoru?"
    en: "What does the hump signal at Zagreb marshalling yard order?"
  right:
    - {hr: "Brže ili sporije guranje vagona", en: "Faster or slower pushing of wagons"}
    - {hr: "Prestanak guranja", en: "An end to pushing"}
    - {hr: "Udaljavanje sastava sa spuštalice", en: "Drawing the consist away from the hump"}
  wrong:
    - {hr: "Polazak sastavljenog vlaka", en: "The departure of a formed train"}
    - {hr: "Početak probe kočenja", en: "The start of a brake test"}
    - {hr: "Prijelaz sastava preko vagonske vage", en: "Taking the consist over the weighbridge"}
  explanation:
    hr: "Signal upravlja guranjem preko grbine: lagano, brže, prekid guranja ili povlačenje sastava."
    en: "The signal controls pushing over the hump: slowly, faster, no pushing, or drawing the consist back."

- id: cl90-kakva-svjetla
  type: choice
  refs: ["90(2)", "90(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Čime signal na spuštalici u Zagrebu Ranžirnom kolodvoru daje znakove?"
    en: "With what does the hump signal at Zagreb marshalling yard give its aspects?"
  right: {hr: "Nizom bijelih svjetala, mirnih ili trepćućih", en: "A row of white lights, steady or flashing"}
  wrong:
    - {hr: "Nizom bijelih svjetala, uvijek mirnih", en: "A row of white lights, always steady"}
    - {hr: "Nizom plavih svjetala, mirnih ili trepćućih", en: "A row of blue lights, steady or flashing"}
    - {hr: "Nizom plavih svjetala, uvijek mirnih", en: "A row of blue lights, always steady"}
    - {hr: "Nizom žutih svjetala, mirnih ili trepćućih", en: "A row of yellow lights, steady or flashing"}
    - {hr: "Nizom žutih svjetala, uvijek mirnih", en: "A row of yellow lights, always steady"}
  explanation:
    hr: "Sva su svjetla bijela, na crnoj ploči. Znak ovisi o tome je li niz vodoravan ili okomit i trepće li."
    en: "All the lights are white, on a black board. The aspect depends on whether the row is level or upright, and whether it flashes."

- id: cl90-natrag
  type: choice
  refs: ["90(7)", "90(8)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Tijekom guranja na signalu spuštalice počnu treptati tri bijela svjetla u vodoravnom nizu. Što strojovođa čini?"
    en: "During pushing, three white lights in a level row start to flash on the hump signal. What does the driver do?"
  right: {hr: "Zaustavlja sastav i udaljava ga s grbine", en: "Stops the consist and draws it off the hump"}
  wrong:
    - {hr: "Zaustavlja sastav i čeka na grbini", en: "Stops the consist and waits with it on the hump"}
    - {hr: "Nastavlja gurati sastav, ali brže", en: "Goes on pushing the consist, but faster"}
    - {hr: "Nastavlja gurati sastav, ali sporije", en: "Goes on pushing the consist, but more slowly"}
    - {hr: "Nastavlja gurati do kraja skupine pa se udaljava s grbine", en: "Pushes on to the end of the group, then draws off the hump"}
  explanation:
    hr: "Vodoravni trepćući niz znak je »Natrag«: sastav staje i povlači se s grbine. Mirni vodoravni niz samo zabranjuje guranje."
    en: "A flashing level row is »Natrag«: the consist stops and draws back off the hump. A steady level row only forbids pushing."
