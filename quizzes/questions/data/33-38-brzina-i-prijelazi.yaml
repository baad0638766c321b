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
    - {hr: "Brzina preko skretnica na pruzi, ako je ne daje pokazivač", en: "The speed over switches on the line, if no indicator shows it"}
    - {hr: "Brzina preko skretnica glavnoga prolaznog kolosijeka, ako je ne daje pokazivač", en: "The speed over the main through track's switches, if no indicator shows it"}
  wrong:
    - {hr: "Privremeno smanjena brzina zbog radova na pruzi", en: "A temporarily reduced speed for works on the line"}
    - {hr: "Brzina preko skretnica sporednih kolosijeka, ako se ondje manevrira", en: "The speed over the switches of sidings, if they are shunted"}
    - {hr: "Smanjena brzina preko oštećenog mosta, do njegova popravka", en: "A reduced speed over a damaged bridge, until it is mended"}
  explanation:
    hr: "Ploče pokazuju ograničenja iz voznog reda, na pruzi i preko skretnica koje ne pokriva pokazivač brzine. Privremena smanjenja imaju signale za laganu vožnju."
    en: "The boards show timetabled restrictions, on the line and over switches that no speed indicator covers. Temporary reductions have the slow running signals."

- id: cl33-oba-smjera
  type: choice
  refs: ["33(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na jednokolosiječnoj pruzi jedan zavoj ima ograničenu brzinu. Koje ploče moraju stajati uz prugu?"
    en: "One curve on a single-track line has a restricted speed. Which boards must stand by the line?"
  right: {hr: "Predsignalna, početna i završna, za svaki od dvaju smjerova", en: "Warning, start and end boards, for each of the two directions"}
  wrong:
    - {hr: "Predsignalna, početna i završna, za smjer od početka pruge", en: "Warning, start and end boards, for the line's main direction"}
    - {hr: "Početna i završna, bez predsignalne, za svaki od dvaju smjerova", en: "Start and end boards, no warning, for each of the two directions"}
    - {hr: "Početna i završna, bez predsignalne, za smjer od početka pruge", en: "Start and end boards, no warning, for the line's main direction"}
  explanation:
    hr: "Vlak iz bilo kojeg smjera mora stići zakočiti. Zato se ograničenje i najavljuje i označava za oba smjera vožnje."
    en: "A train from either direction must have time to brake. So the restriction is both announced and marked for both directions of travel."

- id: cl34-dva-broja
  type: choice
  refs: ["34(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na predsignalnoj ploči gore piše 80, a dolje 100. Što određuje koji broj vrijedi za vaš vlak?"
    en: "An advance warning board shows 80 above 100. What decides which number applies to your train?"
  right: {hr: "100 vrijedi uz ispravnu i uključenu nagibnu tehniku, inače 80", en: "100 with a tilting system that works and is on, otherwise 80"}
  wrong:
    - {hr: "100 vrijedi za nagibni vlak i kad mu je tehnika isključena, inače 80", en: "100 for a tilting train even with its system off, otherwise 80"}
    - {hr: "100 vrijedi za sve putničke vlakove, a 80 za teretne", en: "100 for all passenger trains, and 80 for freight trains"}
    - {hr: "100 vrijedi za vožnju u pravac, a 80 za vožnju u skretanje", en: "100 for the straight route, and 80 for the diverging route"}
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
  right: {hr: "Za sve, pa i za nagibne s uključenom tehnikom", en: "To all trains, even those that are tilting"}
  wrong:
    - {hr: "Za sve, osim za nagibne s uključenom tehnikom", en: "To all trains, except those that are tilting"}
    - {hr: "Samo za teretne, a putnički voze po voznom redu", en: "Only to freight; passenger trains go by the timetable"}
    - {hr: "Samo za putničke, a teretni voze po voznom redu", en: "Only to passenger trains; freight goes by the timetable"}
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
  right: {hr: "Ograničenje vrijedi samo za odvojnu prugu na toj strani", en: "The restriction is only for the branching line on that side"}
  wrong:
    - {hr: "Ograničenje počinje već na prvoj skretnici rasputnice", en: "The restriction begins right at the junction's first switch"}
    - {hr: "Skretnica je upravo postavljena za prugu na toj strani", en: "The switch is now set for the line on that side"}
    - {hr: "Početna ploča iznimno stoji na toj strani pruge", en: "The start board stands, for once, on that side of the line"}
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
  right: {hr: "Za njega ondje nema ograničenja, pa vozi dopuštenom brzinom", en: "It has no restriction there, and keeps the permitted speed"}
  wrong:
    - {hr: "Za njega ondje vrijedi 90 km/h, kao i za ostale vlakove", en: "It has a limit of 90 km/h there, like the other trains"}
    - {hr: "Mora isključiti nagibnu tehniku i voziti do 90 km/h", en: "It must switch tilting off and keep to 90 km/h"}
    - {hr: "Mora pisanim nalogom dobiti svoju brzinu", en: "It must get its own speed by written order"}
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
  right: {hr: "Kad čelo vlaka stigne do početne ploče", en: "When the train's head reaches the start board"}
  wrong:
    - {hr: "Kad čelo vlaka stigne do predsignalne ploče", en: "When the train's head reaches the warning board"}
    - {hr: "Kad kraj vlaka stigne do početne ploče", en: "When the train's tail reaches the start board"}
    - {hr: "Kad kraj vlaka stigne do predsignalne ploče", en: "When the train's tail reaches the warning board"}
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
  right: {hr: "Početna ploča, bez završne", en: "A start board, with no end board"}
  wrong:
    - {hr: "Završna ploča, bez početne", en: "An end board, with no start board"}
    - {hr: "Završna i početna ploča", en: "An end board and a start board"}
    - {hr: "Ni početna ni završna ploča", en: "Neither a start nor an end board"}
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
    - {hr: "Kad zadnje vozilo prođe drugu predsignalnu ploču", en: "When the last vehicle passes the second warning board"}
    - {hr: "Kad vodeće vozilo prođe drugu početnu ploču", en: "When the leading vehicle passes the second start board"}
    - {hr: "Kad vodeće vozilo prođe drugu predsignalnu ploču", en: "When the leading vehicle passes the second warning board"}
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
  refs: ["34(13)", "57(14)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Na dijelu pruge s ograničenjem od 60 km/h zbog radova se tjedan dana smije voziti samo 20 km/h. Što vam to najavljuje?"
    en: "On a stretch restricted to 60 km/h, works allow only 20 km/h for a week. What announces that to you?"
  right: {hr: "Žuti signalni lopar, kao kod svake lagane vožnje", en: "A yellow signal disc, as for any other slow running"}
  wrong:
    - {hr: "Novi broj na bijeloj predsignalnoj ploči", en: "A new number on the white warning board"}
    - {hr: "Donji broj na bijeloj predsignalnoj ploči", en: "A lower number added to the white warning board"}
    - {hr: "Svjetleća brojka, kao kod ulaznog signala", en: "A lit figure, as on an entry signal"}
  explanation:
    hr: "Bijele ploče pokazuju stalna ograničenja iz voznog reda. Privremeno smanjena brzina lagana je vožnja i ima svoje signale, čak i unutar stalnog ograničenja."
    en: "The white boards show the timetable's standing restrictions. A temporarily reduced speed is slow running and has its own signals, even within a standing restriction."

- id: cl34-udaljenost-700
  type: choice
  refs: ["34(14)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Zaustavni put je 700 m. Upravo prolazite ploču »Očekuj ograničenje brzine«. Koliko vam metara ostaje za usporavanje?"
    en: "The braking distance is 700 m. You are just passing the »Očekuj ograničenje brzine« board. How much room is left for slowing down?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "350 m", en: "350 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
  explanation:
    hr: "Za usporavanje ima manje od zaustavnog puta: 500 m uz zaustavni put od 700 m, 700 m uz 1000 m i 1000 m uz 1500 m."
    en: "There is less than the braking distance in which to slow down: 500 m where it is 700 m, 700 m where it is 1000 m, and 1000 m where it is 1500 m."

- id: cl34-udaljenost-1500
  type: choice
  refs: ["34(14)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Zaustavni put je 1500 m. Upravo prolazite ploču »Očekuj ograničenje brzine«. Koliko vam metara ostaje za usporavanje?"
    en: "The braking distance is 1500 m. You are just passing the »Očekuj ograničenje brzine« board. How much room is left for slowing down?"
  right: {hr: "1000 m", en: "1000 m"}
  wrong:
    - {hr: "700 m", en: "700 m"}
    - {hr: "1200 m", en: "1200 m"}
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
    hr: "Početna ploča nema rezerve: ograničenje vrijedi točno od nje, a put za kočenje daje predsignalna ploča. Mjesto određuje upravitelj infrastrukture."
    en: "The start board leaves no margin: the restriction holds right from it, and the warning board gives the room to brake. The infrastructure manager sets the place."

- id: cl34-u-sluzbenom-mjestu
  type: choice
  refs: ["34(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Pločama je ograničena brzina kroz kolodvor. Gdje očekujete početnu, a gdje završnu ploču?"
    en: "Boards restrict the speed through a station. Where do you expect the start board, and where the end board?"
  right: {hr: "Početnu ispred prve ulazne skretnice, završnu iza posljednje izlazne skretnice", en: "Start before the first entry switch, end beyond the last exit switch"}
  wrong:
    - {hr: "Početnu ispred prve ulazne skretnice, završnu na stupu izlaznog signala", en: "Start before the first entry switch, end on the exit signal's own mast"}
    - {hr: "Početnu na stupu ulaznog signala, završnu iza posljednje izlazne skretnice", en: "Start on the entry signal's mast, end beyond the last exit switch"}
    - {hr: "Početnu na stupu ulaznog signala, završnu na stupu izlaznog signala", en: "Start on the entry signal's mast, end on the exit signal's own mast"}
  explanation:
    hr: "Ploče obuhvaćaju sve skretnice službenog mjesta, od prve ulazne do posljednje izlazne. Ograničenje zato ne prestaje kod izlaznog signala, iza kojega još ima skretnica."
    en: "The boards take in all the station's switches, from the first at the entry to the last at the exit. So the restriction does not end at the exit signal, which has more switches beyond it."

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
    - {hr: "Daljinski, iz upravljačnice vučnog vozila", en: "Remotely, from the traction unit's cab"}
    - {hr: "Pokusnom balizom ispred prijelaza", en: "By a test balise before the crossing"}
  explanation:
    hr: "Ispravnost vidi ili strojovođa na kontrolnom signalu ili osoblje službenog mjesta na uređaju za daljinsku kontrolu."
    en: "Either the driver sees it on the control signal, or staff at an operating point see it on remote monitoring equipment."

- id: cl35-redoslijed-kontrolni
  type: order
  refs: ["35(2)", "37(3)", "37(10)", "37(1)", "36(4)"]
  roles: [driver]
  prompt:
    hr: "Vlak prilazi ispravnom automatskom prijelazu s kontrolnim signalom. Poredajte događaje."
    en: "A train approaches a working automatic crossing that has a control signal. Put the events in order."
  steps:
    - {hr: "Strojovođa ugleda crnu ploču s bijelim rombovima", en: "The driver sights the black board with white diamonds"}
    - {hr: "Prva osovina uključi uređaj", en: "The first axle switches the equipment on"}
    - {hr: "Na signalu se pojavi bijelo svjetlo", en: "The white light appears on the signal"}
    - {hr: "Čelo vlaka prođe sivi stup sa žutim svjetlom", en: "The train's head passes the grey mast with the yellow light"}
    - {hr: "Vlak prijeđe prijelaz", en: "The train runs over the crossing"}
  explanation:
    hr: "Ploča s rombovima stoji kod uključne točke, gdje vlak sam uključuje uređaj. Bijelo svjetlo zato se pali tek nakon nje, dok još prilazite kontrolnom signalu na sivom stupu."
    en: "The board with diamonds stands at the switch-on point, where the train itself switches the equipment on. So the white light comes on only after it, while you are still nearing the control signal on its grey mast."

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
  right: {hr: "Signal je zajednički za sljedeća tri prijelaza", en: "The signal covers the next three crossings"}
  wrong:
    - {hr: "Signal vrijedi samo za treći prijelaz po redu", en: "The signal is only for the third crossing ahead"}
    - {hr: "Do prijelaza se mora stići za tri minute", en: "The crossing must be reached in three minutes"}
    - {hr: "Do prijelaza se mora usporiti na 30 km/h", en: "The crossing must be reached at 30 km/h"}
  explanation:
    hr: "Broj kaže za koliko je prijelaza signal zajednički, a znak se odnosi na sve njih. Istu oznaku nosi i zajednički signal uključne točke."
    en: "The number says how many crossings share the signal, and the aspect covers them all. A shared switch-on point signal carries the same plate."

- id: cl36-boja-stupa
  type: choice
  refs: ["36(4)", "36(9)"]
  roles: [driver]
  prompt:
    hr: "Uz prugu svijetli jedno mirno žuto svjetlo. Po kakvu stupu znate da je to kontrolni signal prijelaza, a ne predsignal ili glavni signal?"
    en: "One steady yellow light is lit by the line. What mast tells you that it is a crossing's control signal, and not a distant or main signal?"
  right: {hr: "Po jednolično sivom", en: "A plain grey one"}
  wrong:
    - {hr: "Po jednolično žutom", en: "A plain yellow one"}
    - {hr: "Po bijelo-plavom", en: "A white and blue one"}
    - {hr: "Po žuto-crnom", en: "A yellow and black one"}
    - {hr: "Po bijelo-crnom", en: "A white and black one"}
  explanation:
    hr: "Stup kontrolnog signala je siv. Predsignal i glavni signal imaju bijela i crna ili bijela i crvena polja, pa po stupu znate javlja li žuto svjetlo kvar prijelaza ili »Stoj« na sljedećem signalu."
    en: "A control signal's mast is grey. Distant and main signals have white and black or white and red bands, so the mast tells you whether a yellow light reports a failed crossing or »Stoj« at the next signal."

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
    - {hr: "Od 900 m do 1500 m", en: "900 m to 1500 m"}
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
  right: {hr: "Od signala do prijelaza ima manje od zaustavnog puta", en: "The crossing is less than braking distance beyond the signal"}
  wrong:
    - {hr: "Od signala do prijelaza ima više od zaustavnog puta", en: "The crossing is more than braking distance beyond the signal"}
    - {hr: "Od signala do prijelaza pruga je u padu većem od 10 ‰", en: "The line falls at more than 10‰ from the signal to the crossing"}
    - {hr: "Od signala do prijelaza pruga je u usponu većem od 10 ‰", en: "The line rises at more than 10‰ from the signal to the crossing"}
  explanation:
    hr: "Trokut označava skraćen razmak: iza kontrolnog signala nema punoga zaustavnog puta. Javi li signal kvar, za zaustavljanje ispred prijelaza imate manje mjesta nego inače."
    en: "The triangle marks a shortened distance: there is no full braking distance beyond the control signal. If it reports a failure, you have less room than usual to stop short of the crossing."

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
    - {hr: "Odluka tijela nadležnog za sigurnost", en: "A decision by the safety authority"}
    - {hr: "Propisana brzina do 20 km/h preko prijelaza", en: "A limit of 20 km/h laid down over the crossing"}
    - {hr: "Objava u pisanom nalogu svakom vlaku", en: "A written order about it to every train"}
  explanation:
    hr: "Kraći razmak može odrediti upravitelj infrastrukture, ako propiše posebne sigurnosne uvjete i to objavi u registru."
    en: "The infrastructure manager may set a shorter distance, provided it lays down special safety conditions and publishes this in the register."

- id: cl36-vidljivost
  type: choice
  refs: ["36(8)"]
  roles: [driver]
  prompt:
    hr: "Koje mjesto Pravilnik određuje kao ono s kojega se kontrolni svjetlosni signal mora vidjeti kad nema magle ni oborina?"
    en: "Without fog or precipitation, which place does the rulebook name as the one from which a crossing control signal must be visible?"
  right: {hr: "Mjesto signala uključne točke", en: "The place of the switch-on point signal"}
  wrong:
    - {hr: "Mjesto prethodnoga glavnog signala", en: "The place of the previous main signal"}
    - {hr: "Točku na zaustavnom putu ispred njega", en: "A point at braking distance before it"}
    - {hr: "Točku 200 m ispred njega", en: "A point 200 m before it"}
  explanation:
    hr: "Strojovođa već od signala uključne točke mora moći pratiti hoće li se pojaviti znak da je uređaj ispravan."
    en: "From the switch-on point signal onwards, the driver must be able to watch for the aspect that says the equipment is working."

- id: cl37-duznost-strojovode
  type: choice
  refs: ["37(2)", "37(1)", "36(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Prošli ste crnu ploču s četirima bijelim rombovima. Što sada motrite?"
    en: "You have passed a black board with four white diamonds. What do you watch for now?"
  right: {hr: "Hoće li se na kontrolnom signalu pojaviti bijelo svjetlo", en: "Whether a white light appears on the control signal"}
  wrong:
    - {hr: "Hoće li se na kontrolnom signalu pojaviti zeleno svjetlo", en: "Whether a white light appears on the next distant signal"}
    - {hr: "Hoće li se na sljedećem predsignalu pojaviti bijelo svjetlo", en: "Whether a green light appears on the control signal"}
    - {hr: "Hoće li se na sljedećem predsignalu pojaviti zeleno svjetlo", en: "Whether a green light appears on the next distant signal"}
  explanation:
    hr: "To je »Uključna točka, očekuj kontrolni signal«. Vlak je upravo uključio uređaj prijelaza, a tek bijelo svjetlo iznad žutoga potvrđuje da on radi. Zelenog svjetla kontrolni signal nema."
    en: "That is »Uključna točka, očekuj kontrolni signal«. The train has just switched on the crossing's equipment, and only a white light above the yellow confirms that it works. A control signal has no green."

- id: cl37-uvjet-ispravnosti
  type: choice
  refs: ["37(3)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Kontrolni signal pokazao je da je uređaj na prijelazu ispravan. Uz koji uvjet to znači da nema smetnji za vožnju?"
    en: "The control signal has shown that the crossing equipment is working. On what condition does that mean the way is clear?"
  right: {hr: "Ako vlak prođe prijelaz u određenom vremenu", en: "If the train passes the crossing within a set time"}
  wrong:
    - {hr: "Ako vlak prođe prijelaz brzinom do 50 km/h", en: "If the train passes the crossing at up to 50 km/h"}
    - {hr: "Ako strojovođa sve do prijelaza ponavlja »Pazi«", en: "If the driver repeats »Pazi« up to the crossing"}
    - {hr: "Ako strojovođa vidi da su polubranici spušteni", en: "If the driver sees that the barriers are down"}
  explanation:
    hr: "Potvrda ispravnosti ne vrijedi neograničeno: vlak mora proći prijelaz unutar određenog vremena."
    en: "The confirmation does not last indefinitely: the train must pass the crossing within a set time."

- id: cl37-nema-potvrde
  type: choice
  refs: ["37(4)", "38(2)", "59(1)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak je prošao uključnu točku, a kontrolni signal ostao je potpuno taman. Kako strojovođa postupa?"
    en: "A train has passed the switch-on point, and the control signal has stayed completely dark. What does the driver do?"
  right: {hr: "Daje »Pazi« i zaustavlja vlak ispred prijelaza", en: "Sounds »Pazi« and stops the train short of the crossing"}
  wrong:
    - {hr: "Ponavlja »Pazi« i prelazi prijelaz bez kočenja", en: "Keeps sounding »Pazi« and crosses without braking"}
    - {hr: "Zaustavlja vlak ispred signala i čeka bijelo svjetlo", en: "Stops the train short of the signal and waits for white"}
    - {hr: "Prelazi bez kočenja jer kvar javlja žuto svjetlo", en: "Crosses without braking, as a failure shows as yellow"}
  explanation:
    hr: "Bez znaka da je uređaj ispravan prijelaz je neosiguran (čl. 37.). To nije isto što i prijelaz bez uređaja, gdje se samo daje »Pazi«: kod neispravnog uređaja Pravilnik uz sirenu (čl. 59.) predviđa i zaustavljanje ispred prijelaza (čl. 38.). Kako se nastavlja, određuju prometni propisi i pravila vaše tvrtke."
    en: "Without the sign that the equipment works, the crossing is unprotected (art. 37). That is not the same as a crossing with no equipment, where you only sound »Pazi«: for failed equipment the rulebook provides for the horn (art. 59) and also a stop short of the crossing (art. 38). The traffic rules and your company's rules say how you go on."

- id: cl37-broj-rombova
  type: choice
  refs: ["37(8)"]
  roles: [driver]
  prompt:
    hr: "Na ploči »Uključna točka s daljinskom kontrolom« dva su crvena romba. Što to znači?"
    en: "The board »Uključna točka s daljinskom kontrolom« has two red diamonds. What does that mean?"
  right: {hr: "Tom se točkom uključuju dva prijelaza zaredom", en: "This one point switches on two crossings in a row"}
  wrong:
    - {hr: "Dvjema se točkama zaredom uključuje taj prijelaz", en: "Two points in a row switch on this one crossing"}
    - {hr: "Do prijelaza moram stići za 2 minute", en: "I must reach the crossing in 2 minutes"}
    - {hr: "Do prijelaza moram usporiti na 20 km/h", en: "I must reach the crossing at 20 km/h"}
  explanation:
    hr: "Svaki crveni romb predstavlja jedan prijelaz. Rok za prolazak zato vrijedi za oba, a ne samo za prvi."
    en: "Each red diamond stands for one crossing. So the time limit for passing holds for both, not just for the first."

- id: cl37-isteklo-vrijeme
  type: choice
  refs: ["37(9)", "38(2)", "59(1)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak je dugo stajao iza znaka »Uključna točka s daljinskom kontrolom« i određeno je vrijeme isteklo. Nitko nije javio kvar. Kako prilazite prijelazu?"
    en: "Your train stood for long beyond »Uključna točka s daljinskom kontrolom«, and the set time has run out. Nobody has reported a fault. How do you approach the crossing?"
  right: {hr: "Kao kod kvara: dajem »Pazi« i zaustavljam vlak ispred prijelaza", en: "As for a failure: I sound »Pazi« and stop the train short of the road"}
  wrong:
    - {hr: "Kao kod kvara tek ako ga jave: dotad je osiguran i dovoljan je »Pazi«", en: "As for a failure only once reported: till then it is protected, and »Pazi« will do"}
    - {hr: "Kao da uređaj radi: nadziru ga, pa prelazim bez kočenja", en: "As if it worked: it is monitored, so I cross without braking"}
    - {hr: "Kao da uređaj radi: pokretanjem vlaka ponovno se uključuje", en: "As if it worked: moving off switches the equipment on again"}
  explanation:
    hr: "Nakon isteka vremena prijelaz se smatra neosiguranim; više od toga članak 37. ne kaže. Cestovni se promet ondje oslanja na uređaj, pa učimo postupak kao kod kvara: »Pazi« (čl. 59.) i zaustavljanje ispred prijelaza (čl. 38.). Pojedinosti određuju prometni propisi i pravila vaše tvrtke."
    en: "Once the time has run out the crossing counts as unprotected; article 37 says no more than that. Road users there rely on the equipment, so we teach the same as for a failure: »Pazi« (art. 59) and a stop short of the crossing (art. 38). The traffic rules and your company's rules give the details."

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
  refs: ["37(11)", "37(7)"]
  roles: [driver]
  prompt:
    hr: "Upravo prolazite bijelu ploču s crvenim rombom. Gdje vaš vlak uključuje uređaj prijelaza?"
    en: "You are just passing a white board with a red diamond. Where does your train switch on the crossing's equipment?"
  right: {hr: "Kod same ploče ili odmah iza nje", en: "At the board itself or just beyond it"}
  wrong:
    - {hr: "Na zaustavnom putu iza ploče", en: "At braking distance beyond the board"}
    - {hr: "Već na zaustavnom putu ispred ploče", en: "Already at braking distance before the board"}
    - {hr: "Kod kontrolnog signala iza ploče", en: "At the control signal beyond the board"}
  explanation:
    hr: "Signal uključne točke s daljinskom kontrolom ne najavljuje točku, nego je označava: stoji u njezinoj ravnini ili neposredno ispred nje. Otud teče vrijeme za prolazak prijelaza."
    en: "The signal of a remotely monitored switch-on point marks the point and does not announce it: it stands level with it or just before it. The time for passing the crossing runs from there."

- id: cl37-susjedni-kolosijek
  type: choice
  refs: ["37(12)", "38(4)"]
  roles: [driver]
  prompt:
    hr: "Prijelaz s daljinskom kontrolom nalazi se na dvokolosiječnoj pruzi s obostranim prometom. Koji se njegovi signali ugrađuju i uz susjedni kolosijek?"
    en: "A remotely monitored crossing lies on a double-track line with bidirectional running. Which of its signals are also installed by the adjacent track?"
  right: {hr: "Oba: i uključna točka i početak zaustavnog puta", en: "Both the switch-on point and the start of braking distance"}
  wrong:
    - {hr: "Uključna točka, ali ne i početak zaustavnog puta", en: "The switch-on point, but not the start of braking distance"}
    - {hr: "Početak zaustavnog puta, ali ne i uključna točka", en: "The start of braking distance, but not the switch-on point"}
    - {hr: "Ni uključna točka ni početak zaustavnog puta", en: "Neither the switch-on point nor the start of braking distance"}
  explanation:
    hr: "Vlak može doći po bilo kojem kolosijeku, pa se oba signala ugrađuju i uz susjedni, po istim pravilima."
    en: "A train may come along either track, so both signals are installed by the adjacent one too, under the same rules."

- id: cl38-pocetak-kocenja
  type: choice
  refs: ["38(2)", "38(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Znate da je uređaj na prijelazu s daljinskom kontrolom neispravan. Stižete do bijele ploče s crvenim vrhom. Što ona za vas označava?"
    en: "You know that a remotely monitored crossing's equipment is faulty. You reach a white board with a red top. What does it mark for you?"
  right: {hr: "Mjesto od kojega kočim da stanem ispred prijelaza", en: "Where braking begins, so as to halt short of the crossing"}
  wrong:
    - {hr: "Mjesto od kojega dajem »Pazi« i prelazim bez kočenja", en: "Where I start the horn, to take the crossing unbraked"}
    - {hr: "Mjesto na kojemu stajem i čekam dopuštenje za nastavak", en: "Where I stop and wait for permission to go on"}
    - {hr: "Mjesto na kojemu vlak ponovno uključuje uređaj", en: "Where the train switches the equipment on again"}
  explanation:
    hr: "To je »Početak zaustavnog puta ispred željezničko-cestovnog prijelaza«. Od njega do prijelaza ostaje upravo zaustavni put, pa se kod neispravnog uređaja odatle koči do zaustavljanja. Daje se i »Pazi«, ali sirena nije dovoljna."
    en: "That is »Početak zaustavnog puta ispred željezničko-cestovnog prijelaza«. Just the braking distance is left from it to the crossing, so with failed equipment you brake to a stop from there. You sound »Pazi« too, but the horn is not enough."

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
    hr: "Signal pokazuje gdje početi kočiti ako uređaj ne radi, pa stoji ispred prijelaza s daljinskom kontrolom ili s branicima. Kod prijelaza s kontrolnim signalom na zaustavnom putu stoji sam taj signal."
    en: "The signal shows where to start braking if the equipment has failed, so it stands before crossings with remote monitoring or full barriers. Where there is a control signal, that signal itself stands at braking distance."

- id: cl38-bez-signala
  type: choice
  refs: ["38(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Ispred kojeg prijelaza s branicima ne treba signal početak zaustavnog puta?"
    en: "Which crossing with barriers needs no start of braking distance signal?"
  right: {hr: "U kolodvoru, ako je u ovisnosti s glavnim signalima", en: "One in a station, if interlocked with the main signals"}
  wrong:
    - {hr: "U kolodvoru, ako ga prometnik vidi sa svojeg mjesta", en: "One in a station, if the dispatcher can see it"}
    - {hr: "Na pruzi, ako ga strojovođa vidi sa zaustavnog puta", en: "One on the line, if seen from braking distance"}
    - {hr: "Na pruzi, ako je pod daljinskom kontrolom iz kolodvora", en: "One on the line, if it is monitored remotely from a station"}
  explanation:
    hr: "Kolodvorski prijelaz čije je osiguranje u ovisnosti s glavnim signalima već štite ti signali."
    en: "A station crossing whose protection is interlocked with the main signals is already guarded by those signals."
