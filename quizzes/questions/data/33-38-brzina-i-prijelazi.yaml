# Articles 33 to 38: speed restriction boards and the signals of automatic level crossings.

- id: cl33-namjena
  type: multi
  refs: ["33(1)", "33(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što se signalizira signalima za ograničenje brzine?"
    en: "What are speed restriction signals used to show?"
  right:
    - {hr: "Ograničena brzina na pruzi ili njezinu dijelu", en: "A restricted speed on a line or part of one"}
    - hr: "Ograničena brzina preko skretnica na pruzi, ako je ne daje pokazivač brzine"
      en: "A restricted speed over switches on the line, if no speed indicator shows it"
    - hr: "Ograničena brzina preko skretnica glavnoga prolaznog kolosijeka, ako je ne daje pokazivač"
      en: "A restricted speed over the main through track's switches, if no indicator shows it"
  wrong:
    - {hr: "Privremeno smanjena brzina zbog radova na pruzi", en: "A temporary reduced speed because of track works"}
    - hr: "Brzina kojom se vagoni smiju gurati preko grbine spuštalice"
      en: "The speed at which wagons may be pushed over the crest of a hump"
    - hr: "Najveća brzina koju dopušta konstrukcija vučnog vozila na čelu vlaka"
      en: "The highest speed that the design of the train's leading traction unit allows"
  explanation:
    hr: "Ploče pokazuju ograničenja iz voznog reda, na pruzi i preko skretnica koje ne pokriva pokazivač brzine. Privremena smanjenja imaju signale za laganu vožnju."
    en: "The boards show timetabled restrictions, on the line and over switches that no speed indicator covers. Temporary reductions have the slow running signals."

- id: cl33-oba-smjera
  type: choice
  refs: ["33(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako se označava mjesto s ograničenom brzinom?"
    en: "How must a place with a restricted speed be marked?"
  right: {hr: "Signalizira se i predsignalizira iz oba smjera", en: "Signalled and announced from both directions"}
  wrong:
    - {hr: "Signalizira se iz oba smjera, ali se ne predsignalizira", en: "Signalled from both directions, but not announced"}
    - hr: "Signalizira se i predsignalizira iz jednog smjera"
      en: "Signalled and announced from one direction"
    - {hr: "Upisuje se u vozni red, bez signala", en: "By a timetable entry, with no signals"}
  explanation:
    hr: "Ograničenje se i najavljuje i označava za svaki od dvaju smjerova vožnje."
    en: "A restriction is both announced and marked for each of the two directions of travel."

- id: cl34-dva-broja
  type: choice
  refs: ["34(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na predsignalnoj ploči gore piše 80, a dolje 100. Nagibna tehnika vašeg vlaka je isključena. Što vrijedi za vas?"
    en: "An advance warning board shows 80 above 100. Your train's tilting system is switched off. What applies to you?"
  right: {hr: "80 km/h", en: "80 km/h"}
  wrong:
    - {hr: "100 km/h", en: "100 km/h"}
    - {hr: "90 km/h", en: "90 km/h"}
    - {hr: "70 km/h", en: "70 km/h"}
  explanation:
    hr: "Donji broj vrijedi samo kad je nagibna tehnika ispravna i uključena. Za sve ostale vlakove vrijedi gornji."
    en: "The lower number applies only when the tilting system is working and switched on. All other trains follow the upper one."

- id: cl34-jedan-broj
  type: choice
  refs: ["34(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na predsignalnoj ploči za ograničenje brzine samo je jedan broj, bez crte i strelice. Za koje vlakove vrijedi?"
    en: "An advance warning board for a speed restriction has just one number, with no dash or arrow. To which trains does it apply?"
  right: {hr: "Za sve, i za one s nagibnom tehnikom", en: "To all, tilting trains included"}
  wrong:
    - {hr: "Za sve osim onih s nagibnom tehnikom", en: "To all except tilting trains"}
    - {hr: "Za nagibne, ali ne i za ostale", en: "To tilting trains, but no others"}
    - {hr: "Za teretne, ali ne i za putničke vlakove", en: "To freight trains, but not passenger trains"}
  explanation:
    hr: "Jedan broj obvezuje svaki vlak. Zasebna brzina za nagibne vlakove postoji samo na ploči s dva retka."
    en: "A single number binds every train. Tilting trains have a speed of their own only on a board with two rows."

- id: cl34-strelica
  type: choice
  refs: ["34(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Predsignalna ploča za ograničenje brzine ispred rasputnice ima crnu strelicu. Što strelica znači?"
    en: "An advance warning board before a junction carries a black arrow. What does the arrow mean?"
  right:
    hr: "Ograničenje vrijedi samo za prugu na koju pokazuje"
    en: "The restriction applies only to the line it points to"
  wrong:
    - hr: "Ograničenje ne vrijedi za prugu na koju pokazuje"
      en: "The restriction does not apply to the line it points to"
    - {hr: "Skretnica je postavljena za prugu na koju pokazuje", en: "The switch is set for the line it points to"}
    - {hr: "Početna ploča stoji na strani na koju pokazuje", en: "The start board stands on the side it points to"}
  explanation:
    hr: "Na zajedničkom dijelu pruge strelica pokazuje na koju se od odvojnih pruga ograničenje odnosi."
    en: "On the shared stretch, the arrow shows to which of the diverging lines the restriction belongs."

- id: cl34-vodoravna-crta
  type: choice
  refs: ["34(4)", "34(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na predsignalnoj ploči gore piše 90, a dolje je vodoravna crta. Što to znači za vlak s ispravnom i uključenom nagibnom tehnikom?"
    en: "An advance warning board shows 90 above a horizontal dash. What does it mean for a train whose tilting system is working and on?"
  right: {hr: "Za njega tu nema ograničenja", en: "There is no restriction for it here"}
  wrong:
    - {hr: "I za njega vrijedi 90 km/h", en: "90 km/h applies to it as well"}
    - {hr: "Mora isključiti nagibnu tehniku", en: "It must switch the tilting system off"}
    - {hr: "Ne smije voziti tim dijelom pruge", en: "It may not run over that stretch"}
  explanation:
    hr: "Crta stoji na mjestu broja one vrste vlakova koja nema ograničenja. Donje mjesto pripada nagibnim vlakovima, pa oni voze dopuštenom brzinom."
    en: "The dash takes the place of the number for the kind of train that has no restriction. The lower place belongs to tilting trains, so they run at the permitted speed."

- id: cl34-redoslijed
  type: order
  refs: ["34(7)", "34(8)", "34(9)", "34(10)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Poredajte što se događa dok vlak prolazi dio pruge s ograničenom brzinom."
    en: "Put in order what happens as a train runs through a speed restriction."
  steps:
    - hr: "Strojovođa očita brzinu sa znaka »Očekuj ograničenje brzine«"
      en: "The driver reads the speed on »Očekuj ograničenje brzine«"
    - {hr: "Strojovođa uspori na tu brzinu", en: "The driver slows to that speed"}
    - {hr: "Čelo vlaka prođe »Početak ograničene brzine«", en: "The train's head passes »Početak ograničene brzine«"}
    - {hr: "Čelo vlaka prođe »Kraj ograničene brzine«", en: "The train's head passes »Kraj ograničene brzine«"}
    - {hr: "Zadnje vozilo prođe »Kraj ograničene brzine«", en: "The last vehicle passes »Kraj ograničene brzine«"}
    - {hr: "Strojovođa ubrza", en: "The driver accelerates"}
  explanation:
    hr: "Brzina mora biti smanjena već kod početne ploče, a povećava se tek kad završnu ploču prođe cijeli vlak."
    en: "Speed must already be down at the start board, and goes up only once the whole train is past the end board."

- id: cl34-odakle-vrijedi
  type: choice
  refs: ["34(7)", "34(8)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Od kojeg trenutka vlak ne smije biti brži od broja na ploči »Očekuj ograničenje brzine«?"
    en: "From which moment may a train not exceed the number on the »Očekuj ograničenje brzine« board?"
  right: {hr: "Čim čelom stigne do početne ploče", en: "As soon as its head reaches the start board"}
  wrong:
    - {hr: "Čim čelom stigne do predsignalne ploče", en: "As soon as its head reaches the warning board"}
    - {hr: "Tek kad zadnje vozilo prođe početnu ploču", en: "Only once its last vehicle passes the start board"}
    - {hr: "Kad je čelom 100 m iza početne ploče", en: "Once its head is 100 m beyond the start board"}
  explanation:
    hr: "Između predsignalne i početne ploče se koči. Od početne ploče već se vozi najavljenom brzinom."
    en: "The stretch between the warning board and the start board is for braking. From the start board the announced speed already applies."

- id: cl34-uzastopna-ogranicenja
  type: choice
  refs: ["34(11)"]
  roles: [driver]
  prompt:
    hr: "Jedno ograničenje brzine izravno se nastavlja na drugo. Što stoji na mjestu gdje se dodiruju?"
    en: "One speed restriction follows straight on from another. What stands where they meet?"
  right: {hr: "Samo »Početak ograničene brzine«", en: "Only »Početak ograničene brzine«"}
  wrong:
    - {hr: "Samo »Kraj ograničene brzine«", en: "Only »Kraj ograničene brzine«"}
    - {hr: "Završna i početna ploča zajedno", en: "An end board and a start board together"}
    - {hr: "Samo »Očekuj ograničenje brzine«", en: "Only »Očekuj ograničenje brzine«"}
  explanation:
    hr: "Početak novog ograničenja ujedno je kraj prethodnoga, pa završne ploče ondje nema."
    en: "The start of the new restriction is also the end of the previous one, so there is no end board there."

- id: cl34-s-manje-na-vecu
  type: choice
  refs: ["34(11)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na ograničenje od 40 km/h izravno se nastavlja ograničenje od 70 km/h. Kada vlak najranije smije ubrzati?"
    en: "A 40 km/h restriction is directly followed by one of 70 km/h. What is the earliest moment at which the train may speed up?"
  right: {hr: "Kad zadnje vozilo prođe drugu početnu ploču", en: "When the last vehicle passes the second start board"}
  wrong:
    - {hr: "Kad vodeće vozilo prođe drugu početnu ploču", en: "When the leading vehicle passes the second start board"}
    - hr: "Kad zadnje vozilo prođe drugu predsignalnu ploču"
      en: "When the last vehicle passes the second warning board"
    - {hr: "Kad zadnje vozilo prođe završnu ploču", en: "When the last vehicle passes the end board"}
  explanation:
    hr: "Niže ograničenje vrijedi dok je ijedno vozilo na njemu, dakle dok cijeli vlak ne prođe drugu početnu ploču."
    en: "The lower limit holds while any vehicle is still within it, that is until the whole train is past the second start board."

- id: cl34-promjena-na-skretnici
  type: choice
  refs: ["34(12)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na ulaznoj skretnici dopuštena brzina pada sa 120 na 100 km/h, a na glavnome prolaznom kolosijeku iznosi 100 km/h. Koja se brzina pločama signalizira za skretničko područje?"
    en: "At the entry switch the permitted speed drops from 120 to 100 km/h, and it is 100 km/h on the main through track. What speed do the boards show for the switch area?"
  right: {hr: "95 km/h", en: "95 km/h"}
  wrong:
    - {hr: "90 km/h", en: "90 km/h"}
    - {hr: "100 km/h", en: "100 km/h"}
    - {hr: "115 km/h", en: "115 km/h"}
  explanation:
    hr: "Signalizira se 5 km/h manje od niže dopuštene brzine: 100 − 5 = 95 km/h."
    en: "The boards show 5 km/h less than the lower permitted speed: 100 − 5 = 95 km/h."

- id: cl34-drzavna-granica
  type: choice
  refs: ["34(12)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dopuštena brzina mijenja se na državnoj granici. Što se pločama signalizira na hrvatskoj strani, iz oba smjera?"
    en: "The permitted speed changes at the state border. What do boards show on the Croatian side, in both directions?"
  right: {hr: "5 km/h ispod niže brzine, na najmanje 50 m", en: "5 km/h below the lower speed, for at least 50 m"}
  wrong:
    - {hr: "5 km/h ispod više brzine, na najmanje 50 m", en: "5 km/h below the higher speed, for at least 50 m"}
    - {hr: "10 km/h ispod niže brzine, na najmanje 100 m", en: "10 km/h below the lower speed, for at least 100 m"}
    - {hr: "10 km/h ispod više brzine, na najmanje 100 m", en: "10 km/h below the higher speed, for at least 100 m"}
  explanation:
    hr: "Barem 50 m pruge ispred granice dobiva ograničenje za 5 km/h niže od manje od dviju dopuštenih brzina."
    en: "At least 50 m of line before the border gets a restriction 5 km/h under the lower of the two permitted speeds."

- id: cl34-privremeno-smanjenje
  type: choice
  refs: ["34(13)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Unutar dijela pruge s ograničenom brzinom privremeno se uvodi još niža brzina. Čime se ona signalizira?"
    en: "A still lower speed is introduced temporarily within a restricted stretch. How is it signalled?"
  right: {hr: "Signalima za laganu vožnju", en: "With the slow running signals"}
  wrong:
    - {hr: "Novim brojem na predsignalnoj ploči", en: "With a new number on the warning board"}
    - {hr: "Dodatnom pločom »Početak ograničene brzine«", en: "With an extra »Početak ograničene brzine« board"}
    - {hr: "Pokazivačem brzine na signalu", en: "With a speed indicator on a signal"}
  explanation:
    hr: "Privremeno smanjena brzina je lagana vožnja i ima svoje signale, čak i unutar stalnog ograničenja."
    en: "A temporary reduced speed is slow running and has its own signals, even inside a permanent restriction."

- id: cl34-udaljenost-700
  type: choice
  refs: ["34(14)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Zaustavni put je 700 m. Koliko je ploča »Očekuj ograničenje brzine« udaljena od početka ograničenja?"
    en: "The braking distance is 700 m. How far is the »Očekuj ograničenje brzine« board from the start of the restriction?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1050 m", en: "1050 m"}
  explanation:
    hr: "Za usporavanje ima manje od zaustavnog puta: 500 m uz zaustavni put od 700 m, 700 m uz 1000 m i 1000 m uz 1500 m."
    en: "There is less than the braking distance in which to slow down: 500 m where it is 700 m, 700 m where it is 1000 m, and 1000 m where it is 1500 m."

- id: cl34-udaljenost-1500
  type: choice
  refs: ["34(14)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Zaustavni put je 1500 m. Koliko je ploča »Očekuj ograničenje brzine« udaljena od početka ograničenja?"
    en: "The braking distance is 1500 m. How far is the »Očekuj ograničenje brzine« board from the start of the restriction?"
  right: {hr: "1000 m", en: "1000 m"}
  wrong:
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "1500 m", en: "1500 m"}
  explanation:
    hr: "Uz zaustavni put od 1500 m ploča stoji 1000 m ispred početka. Uz 1000 m to je 700 m, a uz 700 m samo 500 m."
    en: "With a 1500 m braking distance the board stands 1000 m before the start. With 1000 m it is 700 m, and with 700 m only 500 m."

- id: cl34-mjesto-pocetne-ploce
  type: choice
  refs: ["34(15)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje stoji ploča »Početak ograničene brzine« i tko određuje to mjesto?"
    en: "Where does the »Početak ograničene brzine« board stand, and who decides that place?"
  right:
    hr: "Na samom početku ograničenja; upravitelj infrastrukture"
    en: "Right where the restriction begins; the infrastructure manager"
  wrong:
    - hr: "Na samom početku ograničenja; željeznički prijevoznik"
      en: "Right where the restriction begins; the railway undertaking"
    - hr: "100 m ispred početka ograničenja; upravitelj infrastrukture"
      en: "100 m before the restriction begins; the infrastructure manager"
    - hr: "100 m ispred početka ograničenja; željeznički prijevoznik"
      en: "100 m before the restriction begins; the railway undertaking"
  explanation:
    hr: "Početna ploča stoji točno ondje odakle se vozi ograničenom brzinom, a mjesto određuje upravitelj infrastrukture."
    en: "The start board stands exactly where restricted speed begins, and the infrastructure manager decides that place."

- id: cl34-u-sluzbenom-mjestu
  type: choice
  refs: ["34(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ograničena brzina signalizira se u službenom mjestu. Gdje stoje početna i završna ploča?"
    en: "A restricted speed is signalled in a station. Where do the start and end boards stand?"
  right:
    hr: "Ispred prve ulazne i iza posljednje izlazne skretnice"
    en: "Before the first entry switch and beyond the last exit switch"
  wrong:
    - hr: "Iza zadnje ulazne i ispred prve izlazne skretnice"
      en: "After the last entry switch and before the first exit switch"
    - {hr: "Na stupu ulaznoga i na stupu izlaznog signala", en: "On the masts of the entry signal and the exit signal"}
    - {hr: "Uz međnike glavnoga prolaznog kolosijeka", en: "By the main through track's fouling point markers"}
  explanation:
    hr: "Ploče obuhvaćaju sve skretnice službenog mjesta, od prve ulazne do posljednje izlazne."
    en: "The boards take in all the station's switches, from the first on entry to the last on exit."

- id: cl34-vidljivost-ploca
  type: choice
  refs: ["34(17)"]
  roles: [driver]
  prompt:
    hr: "Zaustavni put je 1000 m. Kolika je propisana daljina vidljivosti ploča za ograničenje brzine?"
    en: "The braking distance is 1000 m. What is the prescribed sighting distance of speed restriction boards?"
  right: {hr: "300 m", en: "300 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Ploče se moraju vidjeti s 200, 300 ili 500 m, za zaustavni put od 700, 1000 odnosno 1500 m."
    en: "The boards must be visible from 200, 300 or 500 m, for braking distances of 700, 1000 and 1500 m respectively."

- id: cl35-nacini-kontrole
  type: multi
  refs: ["35(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na koje se načine, prema Pravilniku, kontrolira ispravnost automatskog uređaja na prijelazu koji uključuje vlak?"
    en: "Under the rulebook, in which ways is a train-activated automatic crossing checked for correct working?"
  right:
    - {hr: "Kontrolnim svjetlosnim signalom ispred prijelaza", en: "By a control signal before the crossing"}
    - {hr: "Daljinski, iz zaposjednutoga službenog mjesta", en: "Remotely, from a staffed operating point"}
  wrong:
    - {hr: "Ponavljačem predsignaliziranja ispred prijelaza", en: "By a repeater before the crossing"}
    - {hr: "Ručnim znakom čuvara za svaki vlak", en: "By a keeper's hand sign for each train"}
    - {hr: "Pokusnom balizom ispred prijelaza", en: "By a test balise before the crossing"}
  explanation:
    hr: "Ispravnost vidi ili strojovođa na kontrolnom signalu ili osoblje službenog mjesta na uređaju za daljinsku kontrolu."
    en: "Either the driver sees it on the control signal, or staff at an operating point see it on remote monitoring equipment."

- id: cl35-redoslijed-kontrolni
  type: order
  refs: ["35(2)", "37(3)", "37(10)"]
  roles: [driver]
  prompt:
    hr: "Vlak prilazi ispravnom automatskom prijelazu s kontrolnim signalom. Poredajte događaje."
    en: "A train approaches a working automatic crossing that has a control signal. Put the events in order."
  steps:
    - {hr: "Prva osovina prijeđe uključnu točku", en: "The first axle passes the switch-on point"}
    - {hr: "Na kontrolnom signalu pojavi se bijelo svjetlo", en: "The white light appears on the control signal"}
    - {hr: "Čelo vlaka prođe kontrolni signal", en: "The train's head passes the control signal"}
    - {hr: "Vlak prijeđe prijelaz", en: "The train runs over the crossing"}
  explanation:
    hr: "Takav prijelaz ima signal uključne točke i kontrolni signal. Vlak uključuje uređaj, a strojovođa potvrdu vidi dok još prilazi kontrolnom signalu."
    en: "Such a crossing has a switch-on point signal and a control signal. The train starts the equipment, and the driver sees the confirmation while still approaching the control signal."

- id: cl35-signali-daljinska-kontrola
  type: multi
  refs: ["35(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji se signali ugrađuju ispred automatskog prijelaza s daljinskom kontrolom?"
    en: "Which signals are installed before a remotely monitored automatic crossing?"
  right:
    - {hr: "Signal početak zaustavnog puta", en: "The start of braking distance signal"}
    - {hr: "Signal uključne točke s crvenim rombovima", en: "The switch-on point signal with red diamonds"}
  wrong:
    - {hr: "Kontrolni svjetlosni signal", en: "The crossing control signal"}
    - hr: "Signal uključne točke s četirima bijelim rombovima"
      en: "The switch-on point signal with four white diamonds"
    - {hr: "Granični kolosiječni signal", en: "A boundary track signal"}
  explanation:
    hr: "Kod daljinske kontrole nema kontrolnog signala. Uz prugu su samo uključna točka s daljinskom kontrolom i početak zaustavnog puta."
    en: "With remote monitoring there is no control signal. The lineside has only the remotely monitored switch-on point and the start of the braking distance."

- id: cl36-broj-u-rombu
  type: choice
  refs: ["36(3)", "37(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na stupu kontrolnoga svjetlosnog signala je bijeli romb s crnim brojem 3. Što on znači?"
    en: "A crossing control signal's mast carries a white diamond with a black 3. What does it mean?"
  right: {hr: "Znak vrijedi za sljedeća tri prijelaza", en: "The aspect covers the next three crossings"}
  wrong:
    - {hr: "Znak vrijedi samo za treći prijelaz po redu", en: "The aspect covers only the third crossing along"}
    - {hr: "Prijelaz se nalazi 300 m iza kontrolnog signala", en: "The crossing is 300 m beyond the control signal"}
    - {hr: "Preko prijelaza smije se voziti do 30 km/h", en: "The speed limit over the crossing is 30 km/h"}
  explanation:
    hr: "Broj kaže za koliko je prijelaza signal zajednički, a znak se odnosi na sve njih. Istu oznaku nosi i zajednički signal uključne točke."
    en: "The number says how many crossings share the signal, and the aspect covers them all. A shared switch-on point signal carries the same plate."

- id: cl36-boja-stupa
  type: choice
  refs: ["36(4)", "36(9)"]
  roles: [driver]
  prompt:
    hr: "Kako je sprijeda obojen stup kontrolnoga svjetlosnog signala?"
    en: "How is the front of a crossing control signal's mast painted?"
  right: {hr: "Jednolično sivo", en: "Plain grey"}
  wrong:
    - {hr: "Bijelo-crno", en: "White and black"}
    - {hr: "Bijelo-crveno", en: "White and red"}
    - {hr: "Jednolično žuto", en: "Plain yellow"}
  explanation:
    hr: "Stup kontrolnog signala je siv, za razliku od stupa predsignala, koji ima bijela i crna polja."
    en: "A control signal's mast is grey, unlike a distant signal's, which has white and black bands."

- id: cl36-udaljenost
  type: choice
  refs: ["36(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put je 1000 m. Ne računajući otpremu iz kolodvora, u kojem rasponu kontrolni signal smije iznimno stajati ispred prijelaza?"
    en: "The braking distance is 1000 m. Departures from stations aside, what is the range allowed, as an exception, for a control signal's distance from its crossing?"
  right: {hr: "Od 950 m do 2500 m", en: "950 m to 2500 m"}
  wrong:
    - {hr: "Od 950 m do 1500 m", en: "950 m to 1500 m"}
    - {hr: "Od 900 m do 2500 m", en: "900 m to 2500 m"}
    - {hr: "Od 900 m do 3000 m", en: "900 m to 3000 m"}
  explanation:
    hr: "Redovno stoji na zaustavnom putu. Iznimno smije biti najviše 5 % bliže, a najdalje na dva i pol zaustavna puta."
    en: "It normally stands at braking distance. Exceptionally it may be up to 5% closer, or as far out as two and a half braking distances."

- id: cl36-trokut
  type: choice
  refs: ["36(6)", "37(6)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na kontrolnom signalu i na njegovu signalu uključne točke nalazi se crno obrubljen bijeli trokut s vrhom prema dolje. Na što upozorava?"
    en: "A control signal and its switch-on point signal both carry a black-edged white triangle pointing down. What does it warn of?"
  right:
    hr: "Od kontrolnog signala do prijelaza manje je od zaustavnog puta"
    en: "The control signal is less than braking distance from the crossing"
  wrong:
    - hr: "Od kontrolnog signala do prijelaza više je od zaustavnog puta"
      en: "The control signal is more than braking distance from the crossing"
    - hr: "Pruga je od kontrolnog signala do prijelaza u jakom padu"
      en: "The line falls steeply from the control signal to the crossing"
    - {hr: "Kontrolni signal zajednički je za više prijelaza", en: "The control signal is shared by several crossings"}
  explanation:
    hr: "Trokut označava skraćen razmak: iza kontrolnog signala nema punoga zaustavnog puta do prijelaza."
    en: "The triangle marks a shortened distance: there is no full braking distance from the control signal to the crossing."

- id: cl36-otprema-iz-kolodvora
  type: multi
  refs: ["36(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što je potrebno da kontrolni signal, kod otpreme iz kolodvora, bude bliže prijelazu nego što dopušta i iznimka od 5 %?"
    en: "For departures from a station, what is needed for a control signal to be closer to its crossing than even the 5% exception allows?"
  right:
    - {hr: "Odluka upravitelja infrastrukture", en: "A decision by the infrastructure manager"}
    - {hr: "Propisani posebni sigurnosni uvjeti", en: "Special safety conditions laid down"}
    - {hr: "Objava u registru infrastrukture", en: "Publication in the infrastructure register"}
  wrong:
    - {hr: "Suglasnost upravitelja ceste", en: "The agreement of the road authority"}
    - {hr: "Stalni čuvar na tom prijelazu", en: "A keeper permanently at that crossing"}
    - {hr: "Ponavljač ispred kontrolnog signala", en: "A repeater before the control signal"}
  explanation:
    hr: "Kraći razmak može odrediti upravitelj infrastrukture, ako propiše posebne sigurnosne uvjete i to objavi u registru."
    en: "The infrastructure manager may set a shorter distance, provided it lays down special safety conditions and publishes this in the register."

- id: cl36-vidljivost
  type: choice
  refs: ["36(8)"]
  roles: [driver]
  prompt:
    hr: "Koje mjesto Pravilnik određuje kao ono s kojega se kontrolni svjetlosni signal mora vidjeti kad nema magle ni padalina?"
    en: "Without fog or precipitation, which place does the rulebook name as the one from which a crossing control signal must be visible?"
  right: {hr: "Mjesto signala uključne točke", en: "Its switch-on point signal"}
  wrong:
    - {hr: "Mjesto prethodnoga glavnog signala", en: "The previous main signal"}
    - {hr: "Točku na zaustavnom putu ispred njega", en: "A point at braking distance before it"}
    - {hr: "Točku 100 m ispred njega", en: "A point 100 m before it"}
  explanation:
    hr: "Strojovođa već od signala uključne točke mora moći pratiti hoće li se pojaviti znak da je uređaj ispravan."
    en: "From the switch-on point signal onwards, the driver must be able to watch for the aspect that says the equipment is working."

- id: cl37-duznost-strojovode
  type: choice
  refs: ["37(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Što strojovođi nalaže znak »Uključna točka, očekuj kontrolni signal«?"
    en: "What does »Uključna točka, očekuj kontrolni signal« tell the driver to do?"
  right: {hr: "Motriti što pokazuje kontrolni signal", en: "Watch what the control signal shows"}
  wrong:
    - {hr: "Odmah kočiti i stati ispred kontrolnog signala", en: "Brake at once and stop at the control signal"}
    - {hr: "Uključiti uređaj prijelaza iz upravljačnice", en: "Switch the crossing equipment on from the cab"}
    - {hr: "Javiti prometniku da vlak prilazi prijelazu", en: "Report the approach to the dispatcher"}
  explanation:
    hr: "Vlak sam uključuje uređaj. Strojovođa gleda javlja li kontrolni signal da je uređaj ispravan ili neispravan."
    en: "The train switches the equipment on by itself. The driver watches whether the control signal reports it as working or faulty."

- id: cl37-uvjet-ispravnosti
  type: choice
  refs: ["37(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Kontrolni signal pokazao je da je uređaj na prijelazu ispravan. Uz koji uvjet to znači da nema smetnji za vožnju?"
    en: "The control signal has shown that the crossing equipment is working. On what condition does that mean the way is clear?"
  right: {hr: "Ako vlak prijeđe prijelaz u određenom vremenu", en: "If the train passes the crossing within a set time"}
  wrong:
    - {hr: "Ako vlak ne vozi brže od 20 km/h", en: "If the train keeps to 20 km/h or less"}
    - {hr: "Ako to radiovezom potvrdi i prometnik", en: "If the dispatcher also confirms it by radio"}
    - {hr: "Bez ikakva uvjeta, koliko god vlak stajao", en: "On none, however long the train stands"}
  explanation:
    hr: "Potvrda ispravnosti ne vrijedi neograničeno: vlak mora proći prijelaz unutar određenog vremena."
    en: "The confirmation does not last indefinitely: the train must pass the crossing within a set time."

- id: cl37-nema-potvrde
  type: choice
  refs: ["37(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak je prošao uključnu točku, a kontrolni signal ostao je potpuno taman. Kako strojovođa postupa?"
    en: "A train has passed the switch-on point, and the control signal has stayed completely dark. What does the driver do?"
  right: {hr: "Kao da prijelaz nije osiguran", en: "Treats the crossing as unprotected"}
  wrong:
    - {hr: "Kao da je prijelaz osiguran", en: "Treats the crossing as protected"}
    - {hr: "Danju kao da je osiguran", en: "Treats it as protected in daylight"}
    - {hr: "Kao da je osiguran do dojave", en: "Treats it as protected until told"}
  explanation:
    hr: "Prijelaz je osiguran samo ako se pojavi znak da je uređaj ispravan. Izostane li on iz bilo kojeg razloga, prijelaz se smatra neosiguranim."
    en: "The crossing is protected only if the aspect for working equipment appears. If it does not, for whatever reason, the crossing counts as unprotected."

- id: cl37-broj-rombova
  type: choice
  refs: ["37(8)"]
  roles: [driver]
  prompt:
    hr: "Na ploči »Uključna točka s daljinskom kontrolom« dva su crvena romba. Što to znači?"
    en: "The board »Uključna točka s daljinskom kontrolom« has two red diamonds. What does that mean?"
  right: {hr: "Točka je zajednička za dva prijelaza", en: "The point is shared by two crossings"}
  wrong:
    - {hr: "Cesta na prijelazu vodi preko dvaju kolosijeka", en: "The road at the crossing spans two tracks"}
    - {hr: "Od ploče do prijelaza ima još točno 200 m", en: "The crossing is exactly 200 m beyond the board"}
    - {hr: "Prijelaz treba proći u roku od dvije minute", en: "The crossing must be passed within two minutes"}
  explanation:
    hr: "Svaki crveni romb predstavlja jedan prijelaz koji ta točka uključuje."
    en: "Each red diamond stands for one crossing that the point switches on."

- id: cl37-isteklo-vrijeme
  type: choice
  refs: ["37(9)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak je stao iza znaka »Uključna točka s daljinskom kontrolom« i neće proći prijelaz u određenom vremenu. Kakvim se prijelaz tada smatra?"
    en: "A train has stopped beyond »Uključna točka s daljinskom kontrolom« and will not pass the crossing within the set time. How is the crossing then regarded?"
  right: {hr: "Neosiguranim, jer je vrijeme isteklo", en: "As unprotected, since the time has run out"}
  wrong:
    - {hr: "Osiguranim, jer je uređaj već uključen", en: "As protected, since the equipment is already on"}
    - {hr: "Osiguranim, dok prometnik ne javi kvar", en: "As protected, until the dispatcher reports a fault"}
    - {hr: "Osiguranim, čim vlak ponovno krene", en: "As protected, once the train moves off"}
  explanation:
    hr: "Od uključne točke teče vrijeme u kojem vlak mora proći prijelaz. Ne uspije li, postupa se kao kod neosiguranog prijelaza."
    en: "From the switch-on point the train has a set time in which to pass the crossing. If it fails to, the crossing is treated as unprotected."

- id: cl37-udaljenost-ukljucne-tocke
  type: choice
  refs: ["37(10)"]
  roles: [driver]
  prompt:
    hr: "Dopuštena brzina na pruzi je 120 km/h. Koliko ispred kontrolnoga svjetlosnog signala stoji signal uključne točke?"
    en: "The line's permitted speed is 120 km/h. How far before the crossing control signal does the switch-on point signal stand?"
  right: {hr: "240 m", en: "240 m"}
  wrong:
    - {hr: "120 m", en: "120 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "360 m", en: "360 m"}
  explanation:
    hr: "Udaljenost u metrima dvostruk je iznos brzine u km/h: 2 × 120 = 240 m."
    en: "The distance in metres is twice the speed in km/h: 2 × 120 = 240 m."

- id: cl37-mjesto-daljinska-kontrola
  type: choice
  refs: ["37(11)"]
  roles: [driver]
  prompt:
    hr: "Gdje stoji signal uključna točka s daljinskom kontrolom?"
    en: "Where does the signal for a remotely monitored switch-on point stand?"
  right: {hr: "Uz uključnu točku ili tik ispred nje", en: "Level with the switch-on point or just before it"}
  wrong:
    - {hr: "Na zaustavnom putu ispred uključne točke", en: "At the full braking distance before the switch-on point"}
    - {hr: "Na 100 m iza uključne točke, prema prijelazu", en: "100 m beyond the switch-on point, towards the crossing"}
    - {hr: "Na pola puta od uključne točke do prijelaza", en: "Halfway between the switch-on point and the crossing"}
  explanation:
    hr: "Signal označava samo mjesto uključenja, pa stoji u njegovoj ravnini ili neposredno ispred njega."
    en: "The signal marks the very place of switching on, so it stands level with it or immediately before it."

- id: cl37-susjedni-kolosijek
  type: choice
  refs: ["37(12)", "38(4)"]
  roles: [driver]
  prompt:
    hr: "Prijelaz s daljinskom kontrolom nalazi se na dvokolosiječnoj pruzi s obostranim prometom. Koji se njegovi signali ugrađuju i uz susjedni kolosijek?"
    en: "A remotely monitored crossing lies on a double-track line with bidirectional running. Which of its signals are also installed by the adjacent track?"
  right:
    hr: "I uključna točka i početak zaustavnog puta"
    en: "Both the switch-on point and the start of braking distance"
  wrong:
    - {hr: "Uključna točka, ali ne i početak zaustavnog puta", en: "The switch-on point, but not the start of braking distance"}
    - {hr: "Početak zaustavnog puta, ali ne i uključna točka", en: "The start of braking distance, but not the switch-on point"}
    - {hr: "Nijedan, oba stoje uz redovni kolosijek", en: "Neither; both stand by the regular track"}
  explanation:
    hr: "Vlak može doći po bilo kojem kolosijeku, pa se oba signala ugrađuju i uz susjedni, po istim pravilima."
    en: "A train may come along either track, so both signals are installed by the adjacent one too, under the same rules."

- id: cl38-pocetak-kocenja
  type: choice
  refs: ["38(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Strojovođa zna da je uređaj na prijelazu s daljinskom kontrolom neispravan. Što za njega znači znak »Početak zaustavnog puta ispred željezničko-cestovnog prijelaza«?"
    en: "A driver knows that a remotely monitored crossing's equipment is faulty. What does »Početak zaustavnog puta ispred željezničko-cestovnog prijelaza« mean for that driver?"
  right: {hr: "Tu počinje kočiti da stane ispred prijelaza", en: "Start braking here, to stop short of the crossing"}
  wrong:
    - {hr: "Tu mora stati i pričekati popravak", en: "Stop here and wait for the repair"}
    - {hr: "Tu počinje usporavati na 50 km/h", en: "Start slowing down to 50 km/h here"}
    - {hr: "Tu počinje motriti kontrolni signal", en: "Start watching the control signal here"}
  explanation:
    hr: "Od tog znaka do prijelaza ostaje zaustavni put, pa se kod neispravnog uređaja odatle koči do zaustavljanja."
    en: "One braking distance remains from this sign to the crossing, so with faulty equipment you brake from here to a stop."

- id: cl38-ispred-kojih-prijelaza
  type: multi
  refs: ["38(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ispred kojih se prijelaza na otvorenoj pruzi ugrađuje signal početak zaustavnog puta?"
    en: "Before which crossings on the open line is the start of braking distance signal installed?"
  right:
    - {hr: "Ispred automatskih s daljinskom kontrolom", en: "Automatic ones with remote monitoring"}
    - {hr: "Ispred onih osiguranih branicima", en: "Those protected by full barriers"}
  wrong:
    - {hr: "Ispred onih bez ikakva uređaja za osiguranje", en: "Those with no protection equipment at all"}
    - hr: "Ispred onih samo sa svjetlima i kontrolnim signalom"
      en: "Those with only road lights and a control signal"
  explanation:
    hr: "Signal stoji na zaustavnom putu ispred prijelaza s daljinskom kontrolom ili s branicima."
    en: "The signal stands at braking distance before a crossing that is remotely monitored or has barriers."

- id: cl38-bez-signala
  type: choice
  refs: ["38(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ispred kojeg prijelaza s branicima ne treba signal početak zaustavnog puta?"
    en: "Which crossing with barriers needs no start of braking distance signal?"
  right:
    hr: "U kolodvoru, ako je u ovisnosti s glavnim signalima"
    en: "One in a station, if it is interlocked with the main signals"
  wrong:
    - {hr: "U kolodvoru, i bez ovisnosti sa signalima", en: "One in a station, even with no interlocking"}
    - {hr: "Na otvorenoj pruzi, ako se vidi izdaleka", en: "One on the open line, if it is visible from afar"}
    - {hr: "Na otvorenoj pruzi, ako ima daljinsku kontrolu", en: "One on the open line, if it is remotely monitored"}
  explanation:
    hr: "Kolodvorski prijelaz čije je osiguranje u ovisnosti s glavnim signalima već štite ti signali."
    en: "A station crossing whose protection is interlocked with the main signals is already guarded by those signals."
