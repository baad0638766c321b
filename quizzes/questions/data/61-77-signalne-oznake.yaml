# Articles 61 to 77: markers and bell signals.

- id: cl61-svrha-oznaka
  type: choice
  refs: ["61(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što vam od ovoga kazuje signalna oznaka, a ne signal?"
    en: "Which of these does a marker tell you, rather than a signal?"
  right: {hr: "Gdje je objekt kod kojega treba propisano postupiti", en: "Where there is an object that calls for a prescribed action"}
  wrong:
    - {hr: "Gdje počinje ograničena brzina iz voznog reda", en: "Where a restricted speed from the timetable begins"}
    - {hr: "Gdje treba isključiti glavni prekidač", en: "Where the main circuit breaker is to be opened"}
    - {hr: "Dokle se u kolodvoru smije voziti pri manevriranju", en: "How far a shunting movement may go in a station"}
    - {hr: "Koji znak upravo pokazuje sljedeći glavni signal", en: "Which aspect the next main signal is showing just now"}
  explanation:
    hr: "Oznaka upozorava na mjesto, objekt ili signal kod kojega treba postupiti po Pravilniku. Ploče za brzinu, elektrovuču i granicu manevriranja Pravilnik ubraja u signale."
    en: "A marker points out a place, object or signal at which the rulebook must be followed. The boards for speed, electric traction and the shunting limit are classed as signals."

- id: cl61-sto-su-oznake
  type: multi
  refs: ["61(2)"]
  roles: [driver, dispatcher, shunter]
  prompt: {hr: "Što Pravilnik ubraja u signalne oznake?", en: "Which of these does the rulebook class as markers?"}
  right:
    - {hr: "Predsignalnu opomenicu", en: "The plate that marks a distant signal"}
    - {hr: "Objavnice glavnih signala", en: "The countdown boards of main signals"}
    - {hr: "Opomenicu pružnih radova", en: "The warning of track works"}
    - {hr: "Ploču za mjesto zaustavljanja", en: "The stopping point board"}
    - {hr: "Ploču za početak izoliranog preklopa", en: "The board at the start of an insulated overlap"}
  wrong:
    - {hr: "Pokazivač brzine", en: "The speed indicator"}
    - {hr: "Ponavljač predsignaliziranja", en: "The repeater"}
    - {hr: "Ploču za početak ograničene brzine", en: "The board at the start of a restricted speed"}
    - {hr: "Ploču za spuštanje oduzimača struje", en: "The board for lowering the pantograph"}
  explanation:
    hr: "Opomenice, objavnice, mjesto zaustavljanja i izolirani preklop na popisu su signalnih oznaka. Ploče za brzinu i elektrovuču, pokazivač brzine i ponavljač ubrajaju se u signale."
    en: "The warning and countdown boards, the stopping point and the insulated overlap are on the list of markers. Speed and traction boards, the speed indicator and the repeater count as signals."

- id: cl62-sto-oznacava
  type: multi
  refs: ["62(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja mjesta označava oznaka »Mjesto zaustavljanja«?"
    en: "Which places does »Mjesto zaustavljanja« mark?"
  right:
    - {hr: "Gdje staje čelo putničkog vlaka", en: "Where a passenger train's head stops"}
    - hr: "Gdje vučno vozilo staje na ulazu u depo ili izlazu iz njega"
      en: "Where a traction unit stops on entering or leaving a depot"
  wrong:
    - {hr: "Gdje staje kraj putničkog vlaka", en: "Where a passenger train's tail stops"}
    - hr: "Gdje vlak čeka ulazak u kolodvor koji nema ulazni signal"
      en: "Where a train waits to enter a station with no entry signal"
    - {hr: "Gdje vlak počinje kočiti ispred prijelaza", en: "Where a train starts braking for a level crossing"}
  explanation:
    hr: "Kod ploče sa slovom S staje čelo putničkog vlaka. Ista ploča zaustavlja vučno vozilo na granici depoa."
    en: "A passenger train's head stops at the board with the S. The same board stops a traction unit at a depot's boundary."

- id: cl62-broj-na-oznaci
  type: choice
  refs: ["62(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što znači broj ispod slova S na oznaci »Mjesto zaustavljanja« i za koje vlakove ona vrijedi?"
    en: "What does the number below the S on »Mjesto zaustavljanja« give, and which trains is that marker for?"
  right: {hr: "Duljinu vlaka u metrima; oznaka vrijedi za kraće vlakove", en: "A train length in metres; the marker is for shorter trains"}
  wrong:
    - {hr: "Duljinu vlaka u metrima; oznaka vrijedi za dulje vlakove", en: "A train length in metres; the marker is for longer trains"}
    - {hr: "Duljinu perona u metrima; oznaka vrijedi za kraće vlakove", en: "The platform's length in metres; the marker is for shorter trains"}
    - {hr: "Duljinu perona u metrima; oznaka vrijedi za dulje vlakove", en: "The platform's length in metres; the marker is for longer trains"}
    - {hr: "Udaljenost do kraja perona u metrima; oznaka vrijedi za kraće vlakove", en: "The distance to the platform's end in metres; the marker is for shorter trains"}
    - {hr: "Udaljenost do kraja perona u metrima; oznaka vrijedi za dulje vlakove", en: "The distance to the platform's end in metres; the marker is for longer trains"}
  explanation:
    hr: "Broj je duljina vlaka u metrima. Kod te oznake staju vlakovi kraći od upisane duljine."
    en: "The number is a train length in metres. Trains shorter than that stop at this marker."

- id: cl62-kraci-vlak
  type: choice
  refs: ["62(4)"]
  roles: [driver]
  prompt:
    hr: "Na peronu su oznaka S s brojem 100 i oznaka S bez broja. Gdje staje putnički vlak dug 75 m?"
    en: "A platform has an S marker with the number 100 and a plain S marker. Where does a 75 m passenger train stop?"
  right: {hr: "Čelom kod oznake s brojem", en: "With its head at the numbered marker"}
  wrong:
    - {hr: "Čelom kod oznake bez broja", en: "With its head at the plain marker"}
    - {hr: "Sredinom kod oznake s brojem", en: "With its middle at the numbered marker"}
    - {hr: "Sredinom kod oznake bez broja", en: "With its middle at the plain marker"}
    - {hr: "Krajem kod oznake s brojem", en: "With its tail at the numbered marker"}
    - {hr: "Krajem kod oznake bez broja", en: "With its tail at the plain marker"}
  explanation:
    hr: "Oznaka s brojem vrijedi za svaki vlak kraći od upisanih metara, a kod nje staje čelo vlaka."
    en: "The numbered marker applies to every train shorter than the metres shown, and the train's head stops at it."

- id: cl62-dulji-vlak
  type: choice
  refs: ["62(4)"]
  roles: [driver]
  prompt:
    hr: "Na peronu su oznaka S s brojem 100 i oznaka S bez broja. Gdje staje putnički vlak dug 160 m?"
    en: "A platform has an S marker with the number 100 and a plain S marker. Where does a 160 m passenger train stop?"
  right: {hr: "Čelom kod oznake bez broja", en: "With its head at the plain marker"}
  wrong:
    - {hr: "Čelom kod oznake s brojem", en: "With its head at the numbered marker"}
    - {hr: "Sredinom kod oznake bez broja", en: "With its middle at the plain marker"}
    - {hr: "Sredinom kod oznake s brojem", en: "With its middle at the numbered marker"}
    - {hr: "Krajem kod oznake bez broja", en: "With its tail at the plain marker"}
    - {hr: "Krajem kod oznake s brojem", en: "With its tail at the numbered marker"}
  explanation:
    hr: "Vlak dulji od upisanog broja prolazi oznaku s brojem i staje čelom kod one bez broja."
    en: "A train longer than the number passes the numbered marker and stops with its head at the plain one."

- id: cl62-stalna-ili-postavljena
  type: choice
  refs: ["62(5)", "62(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako oznaka mjesta zaustavljanja redovno stoji na jednokolosiječnoj pruzi?"
    en: "How does a stopping point marker normally stand on a single line?"
  right: {hr: "Desno od kolosijeka, stalno ili po potrebi", en: "Right of the track, permanently or as needed"}
  wrong:
    - {hr: "Desno od kolosijeka, uvijek trajno ugrađena", en: "Right of the track, always fixed for good"}
    - {hr: "Lijevo od kolosijeka, stalno ili po potrebi", en: "Left of the track, permanently or as needed"}
    - {hr: "Lijevo od kolosijeka, uvijek trajno ugrađena", en: "Left of the track, always fixed for good"}
    - {hr: "Na strani perona, stalno ili po potrebi", en: "On the platform's side, permanently or as needed"}
    - {hr: "Na strani perona, uvijek trajno ugrađena", en: "On the platform's side, always fixed for good"}
  explanation:
    hr: "Oznaka stoji desno od svojega kolosijeka. Može biti trajno ugrađena ili se postavlja kad zatreba."
    en: "The marker stands to the right of its track. It may be installed for good or set up when needed."

- id: cl62-dvokolosijecna-pruga
  type: choice
  refs: ["62(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dvokolosiječnom prugom s obostranim prometom ulazite u stajalište. Gdje tražite oznaku mjesta zaustavljanja?"
    en: "You are running into a halt on a double line worked both ways. Where do you look for the stopping point marker?"
  right: {hr: "Na desnom kolosijeku zdesna, na lijevom slijeva", en: "On the right-hand track to my right, on the left-hand one to my left"}
  wrong:
    - {hr: "Na desnom kolosijeku zdesna, na lijevom zdesna", en: "On the right-hand track to my right, on the left-hand one to my right"}
    - {hr: "Na desnom kolosijeku slijeva, na lijevom slijeva", en: "On the right-hand track to my left, on the left-hand one to my left"}
    - {hr: "Na desnom kolosijeku slijeva, na lijevom zdesna", en: "On the right-hand track to my left, on the left-hand one to my right"}
  explanation:
    hr: "Na dvokolosiječnoj pruzi, i kad je promet obostran, svaki kolosijek ima oznaku na svojoj vanjskoj strani."
    en: "On a double line, with two-way working too, each track has its marker on its outer side."

- id: cl62-obvezna-ugradnja
  type: multi
  refs: ["62(8)", "62(9)", "62(10)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje se oznaka mjesta zaustavljanja ugrađuje bez posebne odluke upravitelja infrastrukture?"
    en: "Where is a stopping point marker installed without any special decision by the infrastructure manager?"
  right:
    - {hr: "U stajalištu", en: "At a halt"}
    - {hr: "Na granici kolodvora i depoa", en: "At the boundary of a station and a depot"}
  wrong:
    - {hr: "Na kolodvorskom peronu", en: "On a station platform"}
    - {hr: "Ispred ulaznog signala", en: "Before an entry signal"}
    - {hr: "Na granici kolodvora i otvorene pruge", en: "At the boundary of a station and the open line"}
  explanation:
    hr: "Oznaku moraju imati stajališta i granica prema depou. Na kolodvorskim se peronima ugrađuje ako to odredi upravitelj infrastrukture."
    en: "Halts and the boundary with a depot must have the marker. Station platforms get it if the infrastructure manager so decides."

- id: cl62-broj-oznaka-u-stajalistu
  type: choice
  refs: ["62(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koliko oznaka mjesta zaustavljanja najmanje mora imati stajalište?"
    en: "What is the least number of stopping point markers that a halt must have?"
  right: {hr: "Po jednu za svaki smjer vožnje vlakova", en: "One for each direction of travel"}
  wrong:
    - {hr: "Po dvije za svaki smjer", en: "Two for each direction"}
    - {hr: "Jednu za oba smjera", en: "One for both directions"}
    - {hr: "Po jednu za svaku duljinu vlaka", en: "One for each train length"}
    - {hr: "Dvije za oba smjera, s brojem i bez njega", en: "Two for both directions, one numbered and one plain"}
    - {hr: "Nijednu, ako je peron kraći od 100 m", en: "None, if the platform is under 100 m"}
  explanation:
    hr: "Svaki smjer vožnje mora imati barem jednu oznaku. Druga, s brojem, dodaje se na prijedlog prijevoznika."
    en: "Each direction must have at least one marker. A second, numbered one is added on a railway undertaking's proposal."

- id: cl62-u-kolodvoru
  type: choice
  refs: ["62(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Tko određuje hoće li se oznaka mjesta zaustavljanja ugraditi u kolodvoru?"
    en: "Who decides whether a stopping point marker is installed in a station?"
  right: {hr: "Upravitelj infrastrukture", en: "The infrastructure manager"}
  wrong:
    - {hr: "Željeznički prijevoznik", en: "The railway undertaking"}
    - {hr: "Tijelo nadležno za sigurnost", en: "The railway safety authority"}
    - {hr: "Prometnik vlakova", en: "The dispatcher"}
    - {hr: "Ministarstvo nadležno za promet", en: "The transport ministry"}
  explanation:
    hr: "U kolodvoru oznaka nije obvezna kao u stajalištu. O njoj odlučuje upravitelj infrastrukture."
    en: "In a station the marker is not compulsory, as it is at a halt. The infrastructure manager decides."

- id: cl62-sigurnost-pri-ugradnji
  type: choice
  refs: ["62(11)"]
  roles: [dispatcher]
  prompt:
    hr: "Birate mjesto za stalnu oznaku mjesta zaustavljanja. Što Pravilnik za nju izričito traži?"
    en: "You are choosing the spot for a permanent stopping point marker. What does the rulebook expressly require of it?"
  right: {hr: "Da ne smeta sigurnom kretanju ljudi", en: "That people can move about it safely"}
  wrong:
    - {hr: "Da je noću osvijetljena vlastitim svjetlom", en: "That it is lit by its own lamp at night"}
    - {hr: "Da se vidi s udaljenosti od najmanje 200 m", en: "That it can be seen from at least 200 m"}
    - {hr: "Da je najmanje 50 m ispred izlaznog signala", en: "That it is at least 50 m before the exit signal"}
    - {hr: "Da je u visini strojovođinih očiju", en: "That it is at the driver's eye level"}
  explanation:
    hr: "Oznaka ne smije ugrožavati putnike ni željezničke radnike. Daljinu vidljivosti, visinu ni rasvjetu članak ne zadaje."
    en: "The marker must not endanger passengers or railway staff. The article sets no sighting distance, height or lighting."

- id: cl62-jedina-oznaka-na-peronu
  type: choice
  refs: ["62(12)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na peronu se ugrađuje samo oznaka mjesta zaustavljanja bez broja. Gdje najdalje smije stajati?"
    en: "A platform gets only a plain stopping point marker. What is the farthest it may stand?"
  right: {hr: "Na završetku perona", en: "At the platform's end"}
  wrong:
    - {hr: "10 m iza završetka perona", en: "10 m past the platform's end"}
    - {hr: "50 m ispred završetka perona", en: "50 m before the platform's end"}
    - {hr: "10 m ispred završetka perona", en: "10 m before the platform's end"}
    - {hr: "Kod izlaznog signala", en: "At the exit signal"}
    - {hr: "Kod međnika", en: "At the fouling point marker"}
  explanation:
    hr: "Oznaka smije stajati najdalje na kraju perona ili uređene površine. Naše objašnjenje: kod nje staje čelo vlaka, pa bi inače prva vrata mogla ostati izvan perona."
    en: "The marker may stand no farther than the end of the platform or paved area. Our explanation: the train's head stops at it, so the first doors could otherwise end up off the platform."

- id: cl62-postupak-za-dvije-oznake
  type: order
  refs: ["62(13)"]
  roles: [dispatcher]
  prompt:
    hr: "Poredajte korake kojima se dolazi do dviju oznaka mjesta zaustavljanja, s brojem i bez njega."
    en: "Put in order the steps that lead to two stopping point markers, one numbered and one plain."
  steps:
    - hr: "Prijevoznik daje prijedlog upravitelju infrastrukture"
      en: "The railway undertaking makes a proposal to the infrastructure manager"
    - {hr: "Zajedničko povjerenstvo određuje mjesto ugradnje", en: "A joint committee chooses the places"}
    - {hr: "Upravitelj infrastrukture ugrađuje oznake", en: "The infrastructure manager installs the markers"}
  explanation:
    hr: "Predlaže prijevoznik, a mjesto bira povjerenstvo ovlaštenih osoba obiju strana. Upravitelj ugrađuje oznake prema njegovu zapisniku."
    en: "The undertaking proposes, and a committee of both sides' authorised people picks the places. The manager installs the markers on the strength of its minutes."

- id: cl63-udaljenost
  type: choice
  refs: ["63(1)", "63(3)"]
  roles: [driver]
  prompt:
    hr: "Vlak koji staje u stajalištu prolazi oznaku »Približavanje stajalištu«. Koliko mu je ostalo do oznake mjesta zaustavljanja?"
    en: "A train that calls at a halt passes »Približavanje stajalištu«. How far is it to the stopping point marker?"
  right: {hr: "Jedan zaustavni put", en: "One braking distance"}
  wrong:
    - {hr: "Pola zaustavnog puta", en: "Half a braking distance"}
    - {hr: "Zaustavni put i duljina perona", en: "A braking distance plus the platform"}
    - {hr: "500 m na svakoj pruzi", en: "500 m on any line"}
    - {hr: "200 m na svakoj pruzi", en: "200 m on every line"}
    - {hr: "Zaustavni put i još 100 m", en: "The braking distance and 100 m more"}
  explanation:
    hr: "Oznaka stoji zaustavni put ispred ploče sa slovom S. Mjeri se do te ploče, a ne do početka perona."
    en: "The marker stands one braking distance before the S board. This is measured to that board, not to the start of the platform."

- id: cl63-vidljivost
  type: choice
  refs: ["63(4)"]
  roles: [driver]
  prompt:
    hr: "Koja je propisana daljina vidljivosti oznake »Približavanje stajalištu« kad nema oborina ni magle?"
    en: "What is the prescribed sighting distance of »Približavanje stajalištu« when there is no rain, snow or fog?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Oznaka za stajalište mora se vidjeti s 200 m, kao i opomenice prijelaza i pružnih radova."
    en: "The halt marker must be visible from 200 m, like the warning markers for crossings and track works."

- id: cl64-na-kojim-signalima
  type: multi
  refs: ["64(1)", "64(2)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Koji signali dobivaju predsignalnu opomenicu?", en: "Which signals get a distant signal marker?"}
  right:
    - {hr: "Predsignal", en: "A distant signal"}
    - hr: "Prostorni signal koji predsignalizira ulazni signal ispred skretnica"
      en: "A block signal that announces an entry signal protecting switches"
    - hr: "Izlazni signal koji predsignalizira zaštitni signal ispred skretnica"
      en: "An exit signal that announces a protecting signal before switches"
  wrong:
    - hr: "Prostorni signal koji predsignalizira prostorni signal bez skretnica"
      en: "A block signal that announces a block signal with no switches"
    - {hr: "Granični kolosiječni signal", en: "A boundary track signal"}
    - hr: "Jednoznačni ulazni signal ispred skretničkog područja"
      en: "A one-meaning entry signal that protects a switch area"
  explanation:
    hr: "Opomenicu nosi predsignal. Nose je i prostorni, pružni zaštitni i izlazni signal kad najavljuju glavni signal koji štiti skretnice."
    en: "A distant signal carries the marker. So do block, open-line protecting and exit signals when they announce a main signal that protects switches."

- id: cl64-strelica
  type: choice
  refs: ["64(4)"]
  roles: [driver]
  prompt:
    hr: "Što znači strelica na predsignalnoj opomenici?"
    en: "What does an arrow on a distant signal marker mean?"
  right: {hr: "Za koju od odvojnih pruga opomenica vrijedi", en: "Which of the branching lines the marker applies to"}
  wrong:
    - {hr: "Za koju je od odvojnih pruga skretnica postavljena", en: "Which of the branching lines the switch is set for"}
    - {hr: "S koje strane kolosijeka stoji glavni signal", en: "On which side of the track the main signal stands"}
    - {hr: "Za koji od dvaju usporednih kolosijeka vrijedi glavni signal", en: "Which of two parallel tracks the main signal applies to"}
    - {hr: "S koje je strane najbliži telefon", en: "On which side the nearest telephone is"}
    - {hr: "Na koju stranu pruga skreće iza opomenice", en: "Which way the line curves beyond the marker"}
  explanation:
    hr: "Ispred mjesta gdje se pruge razdvajaju opomenica može vrijediti samo za jednu od njih. Strelica pokazuje za koju."
    en: "Before lines divide, the marker may apply to just one of them. The arrow shows which."

- id: cl64-trokut
  type: choice
  refs: ["64(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na vrhu predsignalne opomenice stoji bijeli, crno obrubljen trokut s vrhom nadolje. Što on kazuje?"
    en: "A white, black-rimmed triangle, point down, tops a distant signal marker. What does it say?"
  right: {hr: "Glavni signal bliži je od zaustavnog puta", en: "The main signal is nearer than the braking distance"}
  wrong:
    - {hr: "Glavni signal dalji je od zaustavnog puta", en: "The main signal is farther than the braking distance"}
    - {hr: "Pruga je do glavnog signala u velikom padu", en: "The line falls steeply as far as the main signal"}
    - {hr: "Kod glavnog signala završava potiskivanje", en: "Banking ends at the main signal"}
    - {hr: "Pruga je do glavnog signala u velikom usponu", en: "The line climbs steeply up to the main signal"}
    - {hr: "Iza predsignala slijedi ponavljač", en: "A repeater follows the distant signal"}
  explanation:
    hr: "Trokut upozorava da do najavljenoga glavnog signala nema punoga zaustavnog puta."
    en: "The triangle warns that there is less than a full braking distance to the main signal announced."

- id: cl64-strelica-i-trokut
  type: order
  refs: ["64(5)", "64(6)"]
  roles: [driver]
  prompt:
    hr: "Predsignalna opomenica ima i trokut i strelicu. Poredajte dijelove odozgo prema dolje."
    en: "A distant signal marker has both a triangle and an arrow. Put the parts in order from top to bottom."
  steps:
    - {hr: "Strelica prema odvojnoj pruzi", en: "The arrow towards the branching line"}
    - {hr: "Bijeli trokut s vrhom nadolje", en: "The white triangle, point down"}
    - {hr: "Ploča s dvama crnim trokutima", en: "The board with two black triangles"}
  explanation:
    hr: "Trokut stoji na vrhu opomenice, a strelica dolazi iznad njega."
    en: "The triangle sits on top of the marker, and the arrow goes above it."

- id: cl64-najveca-udaljenost
  type: choice
  refs: ["64(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Predsignalna opomenica iznimno se ugrađuje ispred signala. Koliko najviše smije biti udaljena od njega?"
    en: "A distant signal marker is exceptionally placed in front of its signal. What is the greatest distance allowed between them?"
  right: {hr: "2 m", en: "2 m"}
  wrong:
    - {hr: "1 m", en: "1 m"}
    - {hr: "3 m", en: "3 m"}
    - {hr: "5 m", en: "5 m"}
    - {hr: "10 m", en: "10 m"}
    - {hr: "50 m", en: "50 m"}
  explanation:
    hr: "Opomenica je redovno na samom signalu. Ako stoji ispred njega, razmak ne smije prijeći 2 m."
    en: "The marker is normally on the signal itself. If it stands in front, the gap may not exceed 2 m."

- id: cl64-predsignal-iznad-kolosijeka
  type: choice
  refs: ["64(8)"]
  roles: [driver]
  prompt:
    hr: "Predsignal je ugrađen iznad kolosijeka. Gdje mu je predsignalna opomenica?"
    en: "A distant signal is mounted above the track. Where is its marker?"
  right: {hr: "Na samom predsignalu, iznad njegove ploče", en: "On the signal itself, above its head"}
  wrong:
    - {hr: "Ispod predsignalne ploče", en: "Below the signal's head"}
    - {hr: "Na tlu, desno od kolosijeka", en: "On the ground, right of the track"}
    - {hr: "Na prvoj objavnici", en: "On the first countdown marker"}
    - {hr: "Na tlu, lijevo od kolosijeka", en: "On the ground, left of the track"}
  explanation:
    hr: "Opomenica i tada ostaje na predsignalu: stoji nad predsignalnom pločom."
    en: "The marker stays with the distant signal in that case too: it sits above the signal's head."

- id: cl64-vidljivost
  type: choice
  refs: ["64(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Predsignal se mora vidjeti s 300 m. Koja je propisana daljina vidljivosti njegove predsignalne opomenice?"
    en: "A distant signal must be visible from 300 m. What is the prescribed sighting distance of its marker?"
  right: {hr: "150 m", en: "150 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "75 m", en: "75 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
  explanation:
    hr: "Za opomenicu se traži polovica daljine vidljivosti signala na koji se odnosi."
    en: "The marker needs half the sighting distance of the signal it belongs to."

- id: cl65-koji-glavni-signal
  type: choice
  refs: ["65(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Na što upozoravaju objavnice s vodoravnim crtama?"
    en: "What do countdown markers with level bars warn of?"
  right: {hr: "Na glavni signal, osim izlaznoga, koji nema predsignal", en: "A main signal, other than an exit signal, that has no distant signal"}
  wrong:
    - {hr: "Na glavni signal, osim izlaznoga, koji se slabo vidi", en: "A main signal, other than an exit signal, that is hard to see"}
    - {hr: "Na glavni signal, osim izlaznoga, koji stoji slijeva", en: "A main signal, other than an exit signal, that stands on the left"}
    - {hr: "Na izlazni signal koji nema predsignal", en: "An exit signal that has no distant signal"}
    - {hr: "Na izlazni signal koji se slabo vidi", en: "An exit signal that is hard to see"}
    - {hr: "Na izlazni signal koji stoji slijeva", en: "An exit signal that stands on the left"}
    - {hr: "Na predsignal ugrađen ispred ulaznoga ili zaštitnoga glavnog signala", en: "A distant signal that stands before an entry or a protecting main signal"}
  explanation:
    hr: "Objavnice »Očekuj glavni signal« stoje ispred glavnog signala koji nema predsignal. Ispred izlaznih signala ne ugrađuju se."
    en: "»Očekuj glavni signal« markers stand before a main signal that has no distant signal. They are not used for exit signals."

- id: cl65-crvene-strelice
  type: choice
  refs: ["65(5)"]
  roles: [driver]
  prompt:
    hr: "Objavnice predsignala dopunjene su izlomljenim crvenim strelicama. Čemu se vlak približava?"
    en: "A distant signal's countdown markers also bear red zigzag arrows. What is the train approaching?"
  right: {hr: "Elektrificiranoj pruzi", en: "An electrified line"}
  wrong:
    - {hr: "Neutralnoj sekciji mreže", en: "A neutral section"}
    - {hr: "Završetku kontaktne mreže", en: "The end of the overhead line"}
    - {hr: "Predmetu u slobodnom profilu", en: "An object inside the clearance gauge"}
    - {hr: "Promjeni sustava napajanja", en: "A change of power system"}
    - {hr: "Oštrom luku", en: "A sharp curve"}
  explanation:
    hr: "Crvene izlomljene strelice na objavnicama predsignala znače da prilazite pruzi s kontaktnom mrežom. Za pamćenje: podsjećaju na munju."
    en: "Red zigzag arrows on a distant signal's countdown markers mean that you are nearing a line with an overhead wire. As a memory aid, think of lightning."

- id: cl65-redoslijed-objavnica
  type: order
  refs: ["65(3)", "65(6)", "65(8)"]
  roles: [driver]
  prompt:
    hr: "Vlak se približava kolodvoru. Poredajte ono na što nailazi."
    en: "A train is approaching a station. Put what it meets in order."
  steps:
    - {hr: "Objavnica s trima kosim crtama", en: "The countdown marker with three slanting bars"}
    - {hr: "Objavnica s dvjema kosim crtama", en: "The countdown marker with two slanting bars"}
    - {hr: "Objavnica s jednom kosom crtom", en: "The countdown marker with one slanting bar"}
    - {hr: "Predsignal", en: "The distant signal"}
    - {hr: "Ulazni signal", en: "The entry signal"}
  explanation:
    hr: "Kose crte najavljuju predsignal, a broj im se prema njemu smanjuje: tri na 300 m, dvije na 200 m, jedna na 100 m."
    en: "Slanting bars announce the distant signal and count down to it: three at 300 m, two at 200 m, one at 100 m."

- id: cl65-jedna-vodoravna-crta
  type: choice
  refs: ["65(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Koliko je od objavnice s jednom vodoravnom crtom redovno udaljen glavni signal?"
    en: "How far is the main signal normally from the countdown marker with one level bar?"
  right: {hr: "Jedan zaustavni put", en: "One braking distance"}
  wrong:
    - {hr: "Zaustavni put i 100 m", en: "A braking distance plus 100 m"}
    - {hr: "Zaustavni put i 200 m", en: "A braking distance plus 200 m"}
    - {hr: "Točno 100 m", en: "Exactly 100 m"}
    - {hr: "Točno 300 m", en: "Exactly 300 m"}
    - {hr: "Pola zaustavnog puta", en: "Half the braking distance"}
  explanation:
    hr: "Posljednja objavnica glavnog signala stoji zaustavni put ispred njega. Na 100 m stoji posljednja objavnica predsignala, s kosom crtom."
    en: "A main signal's last countdown marker stands one braking distance before it. It is a distant signal's last marker, with a slanting bar, that stands at 100 m."

- id: cl65-tri-vodoravne-crte
  type: choice
  refs: ["65(6)", "65(7)"]
  roles: [driver]
  prompt:
    hr: "Zaustavni put iznosi 700 m. Koliko ispred glavnog signala redovno stoji objavnica s trima vodoravnim crtama?"
    en: "The braking distance is 700 m. How far before the main signal does the countdown marker with three level bars normally stand?"
  right: {hr: "900 m", en: "900 m"}
  wrong:
    - {hr: "300 m", en: "300 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1100 m", en: "1100 m"}
    - {hr: "1300 m", en: "1300 m"}
  explanation:
    hr: "Objavnica s jednom crtom stoji na 700 m, a ostale slijede u razmacima od 100 m: dvije crte na 800 m, tri na 900 m."
    en: "The one-bar marker stands at 700 m and the others at 100 m intervals: two bars at 800 m, three at 900 m."

- id: cl65-objavnice-predsignala
  type: choice
  refs: ["65(8)"]
  roles: [driver]
  prompt:
    hr: "Na kojim udaljenostima ispred predsignala redovno stoje njegove objavnice?"
    en: "At what distances before a distant signal do its countdown markers normally stand?"
  right: {hr: "100, 200 i 300 m", en: "100, 200 and 300 m"}
  wrong:
    - {hr: "50, 100 i 150 m", en: "50, 100 and 150 m"}
    - {hr: "200, 300 i 500 m", en: "200, 300 and 500 m"}
    - {hr: "500, 700 i 1000 m", en: "500, 700 and 1000 m"}
    - {hr: "200, 400 i 600 m", en: "200, 400 and 600 m"}
    - {hr: "80, 160 i 240 m", en: "80, 160 and 240 m"}
    - {hr: "700, 800 i 900 m", en: "700, 800 and 900 m"}
  explanation:
    hr: "Svaka kosa crta na objavnici vrijedi 100 m do predsignala."
    en: "Each slanting bar on the marker stands for 100 m to the distant signal."

- id: cl65-vidljivost
  type: choice
  refs: ["65(9)"]
  roles: [driver]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti prve objavnice na koju vlak nailazi, kad nema oborina ni magle?"
    en: "What is the least sighting distance of the first countdown marker that a train meets, when there is no rain, snow or fog?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "30 m", en: "30 m"}
    - {hr: "50 m", en: "50 m"}
    - {hr: "80 m", en: "80 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Prva objavnica u smjeru vožnje mora se vidjeti s barem 100 m, najavljivala ona glavni signal ili predsignal."
    en: "The first marker in the direction of travel must be visible from at least 100 m, whether it announces a main or a distant signal."

- id: cl65-smetnja-vidljivosti
  type: choice
  refs: ["65(9)"]
  roles: [driver]
  prompt:
    hr: "Nešto zaklanja objavnice na njihovu redovnom mjestu. Kako se mijenja njihova udaljenost od signala?"
    en: "Something hides the countdown markers at their normal place. How is their distance from the signal changed?"
  right: {hr: "Povećava se, najviše za 50 m", en: "It is increased, by 50 m at most"}
  wrong:
    - {hr: "Povećava se, najviše za 100 m", en: "It is increased, by 100 m at most"}
    - {hr: "Povećava se, najviše za 150 m", en: "It is increased, by 150 m at most"}
    - {hr: "Smanjuje se, najviše za 50 m", en: "It is reduced, by 50 m at most"}
    - {hr: "Smanjuje se, najviše za 100 m", en: "It is reduced, by 100 m at most"}
    - {hr: "Smanjuje se, najviše za 150 m", en: "It is reduced, by 150 m at most"}
  explanation:
    hr: "Objavnice se smiju odmaknuti od signala, ali mu se ne primiču. Pomak ne smije prijeći 50 m."
    en: "The markers may be moved away from the signal, but not towards it. The shift may not exceed 50 m."

- id: cl66-slovo-z
  type: choice
  refs: ["66(1)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Na glavnom signalu stoji crna ploča s bijelim slovom Z. Kakav je to signal?"
    en: "A main signal carries a black board with a white Z. What kind of signal is it?"
  right: {hr: "Prostorni signal odjavnice koji je ujedno zaštitni", en: "A block post's block signal that is also a protecting signal"}
  wrong:
    - {hr: "Ulazni signal kolodvora koji je ujedno zaštitni", en: "A station's entry signal that is also a protecting signal"}
    - {hr: "Zadnji prostorni signal ispred ulaznog signala", en: "The last block signal before an entry signal"}
    - {hr: "Zajednički izlazni signal za skupinu kolosijeka", en: "A common exit signal for a group of tracks"}
    - {hr: "Izlazni signal kolodvora koji je ujedno zaštitni", en: "A station's exit signal that is also a protecting signal"}
    - {hr: "Ulazni signal zadnjeg kolodvora na elektrificiranoj dionici pruge", en: "The entry signal of the last station on an electrified stretch of line"}
  explanation:
    hr: "Oznaka »Zaštitni signal« kazuje da prostorni signal odjavnice ima i ulogu zaštitnog signala."
    en: "The marker »Zaštitni signal« says that a block post's block signal also acts as a protecting signal."

- id: cl66-mjesto-oznake
  type: choice
  refs: ["66(2)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Gdje se ugrađuje oznaka »Zaštitni signal«?", en: "Where is the marker »Zaštitni signal« installed?"}
  right: {hr: "Na glavni signal, a iznimno ispred", en: "On the main signal, exceptionally before it"}
  wrong:
    - {hr: "Na glavni signal, a iznimno iza", en: "On the main signal, exceptionally beyond it"}
    - {hr: "Na predsignal, a iznimno ispred", en: "On the distant signal, exceptionally before it"}
    - {hr: "Na predsignal, a iznimno iza", en: "On the distant signal, exceptionally beyond it"}
    - {hr: "Na prvu objavnicu, a iznimno ispred", en: "On the first countdown marker, exceptionally before it"}
    - {hr: "Na prvu objavnicu, a iznimno iza", en: "On the first countdown marker, exceptionally beyond it"}
  explanation:
    hr: "Ploča sa slovom Z redovno je na samom glavnom signalu, a samo iznimno stoji ispred njega."
    en: "The Z board is normally on the main signal itself, and only exceptionally stands before it."

- id: cl67-ispred-kojeg-prijelaza
  type: choice
  refs: ["67(1)", "67(6)"]
  roles: [driver]
  prompt:
    hr: "Ispred kakva se prijelaza ugrađuje oznaka »Pazi, željezničko-cestovni prijelaz«?"
    en: "Before what kind of level crossing is »Pazi, željezničko-cestovni prijelaz« installed?"
  right: {hr: "Onoga koji nema nikakav uređaj za osiguranje", en: "One that has no protecting equipment at all"}
  wrong:
    - {hr: "Onoga koji ima svjetlosne signale, ali ne i polubranike", en: "One that has road lights but no half barriers"}
    - {hr: "Onoga čijim branicima rukuje čuvar", en: "One whose barriers a keeper works"}
    - {hr: "Onoga čiji je uređaj za osiguranje u kvaru", en: "One whose protecting equipment has failed"}
    - {hr: "Svakoga na otvorenoj pruzi, s uređajem ili bez njega", en: "Every one on the open line, with or without equipment"}
  explanation:
    hr: "Opomenica stoji samo gdje nema ni branika, ni polubranika, ni svjetlosnih signala; ondje se daje »Pazi«. Prijelaz s uređajem u kvaru drugi je slučaj: pred njim se staje (čl. 38. st. 2.)."
    en: "The marker stands only where there are no barriers, half barriers or road lights; there you sound »Pazi«. A crossing whose equipment has failed is another case: you stop before it (art. 38(2))."

- id: cl67-postupak
  type: choice
  refs: ["67(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Što oznaka »Pazi, željezničko-cestovni prijelaz« traži od strojovođe?"
    en: "What does »Pazi, željezničko-cestovni prijelaz« have the driver do?"
  right: {hr: "Daje »Pazi« više puta, sve do prijelaza, i vozi dalje", en: "Sounds »Pazi« repeatedly, up to the crossing, and runs on"}
  wrong:
    - {hr: "Daje »Pazi« više puta, sve do prijelaza, i staje ispred prijelaza", en: "Sounds »Pazi« repeatedly, up to the crossing, and stops before the crossing"}
    - {hr: "Daje »Pazi« više puta, sve do prijelaza, i usporava na 20 km/h", en: "Sounds »Pazi« repeatedly, up to the crossing, and slows to 20 km/h"}
    - {hr: "Daje »Pazi« jedanput, kod oznake, i vozi dalje", en: "Sounds »Pazi« once, at the marker, and runs on"}
    - {hr: "Daje »Pazi« jedanput, kod oznake, i staje ispred prijelaza", en: "Sounds »Pazi« once, at the marker, and stops before the crossing"}
    - {hr: "Daje »Pazi« jedanput, kod oznake, i usporava na 20 km/h", en: "Sounds »Pazi« once, at the marker, and slows to 20 km/h"}
  explanation:
    hr: "Oznaka najavljuje prijelaz bez uređaja i traži samo sirenu, od oznake do prijelaza. Staje se pred prijelazom čiji je uređaj u kvaru (čl. 38. st. 2.)."
    en: "The marker announces a crossing with no equipment, and calls only for the horn, from the marker to the crossing. It is a crossing with failed equipment that you stop at (art. 38(2))."

- id: cl67-gurani-vlak
  type: choice
  refs: ["67(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Gurani vlak približava se opomenici željezničko-cestovnog prijelaza. Kako se postupa?"
    en: "A pushed train is nearing a level crossing warning marker. What is done?"
  right: {hr: "Osoblje na čelu zviždi strojovođi, a on više puta daje »Pazi«", en: "The staff in front whistle to the driver, who sounds »Pazi« repeatedly"}
  wrong:
    - {hr: "Osoblje na čelu zviždi strojovođi, a on jedanput daje »Pazi«", en: "The staff in front whistle to the driver, who sounds »Pazi« once"}
    - {hr: "Osoblje na čelu zviždi strojovođi, a on staje ispred prijelaza", en: "The staff in front whistle to the driver, who stops before the crossing"}
    - {hr: "Osoblje na čelu maše zastavicom strojovođi, a on više puta daje »Pazi«", en: "The staff in front wave a flag to the driver, who sounds »Pazi« repeatedly"}
    - {hr: "Osoblje na čelu maše zastavicom strojovođi, a on jedanput daje »Pazi«", en: "The staff in front wave a flag to the driver, who sounds »Pazi« once"}
    - {hr: "Osoblje na čelu maše zastavicom strojovođi, a on staje ispred prijelaza", en: "The staff in front wave a flag to the driver, who stops before the crossing"}
  explanation:
    hr: "Vlakopratno osoblje na čelu usnom zviždaljkom podsjeća strojovođu na sirenu. On zatim više puta daje znak »Pazi«."
    en: "The on-board staff at the head use a mouth whistle to prompt the driver, who then sounds »Pazi« several times."

- id: cl67-dvokolosijecna-pruga
  type: choice
  refs: ["67(7)"]
  roles: [driver]
  prompt:
    hr: "Vozite dvokolosiječnom prugom. S koje vam strane stoji opomenica željezničko-cestovnog prijelaza?"
    en: "You are driving on a double line. On which side of you does a level crossing warning marker stand?"
  right: {hr: "Na desnom kolosijeku zdesna, na lijevom slijeva", en: "On the right-hand track to my right, on the left-hand one to my left"}
  wrong:
    - {hr: "Na desnom kolosijeku zdesna, na lijevom zdesna", en: "On the right-hand track to my right, on the left-hand one to my right"}
    - {hr: "Na desnom kolosijeku zdesna, na lijevom je nema", en: "On the right-hand track to my right, on the left-hand one there is none"}
    - {hr: "Na desnom kolosijeku slijeva, na lijevom slijeva", en: "On the right-hand track to my left, on the left-hand one to my left"}
    - {hr: "Na desnom kolosijeku slijeva, na lijevom zdesna", en: "On the right-hand track to my left, on the left-hand one to my right"}
    - {hr: "Na desnom kolosijeku slijeva, na lijevom je nema", en: "On the right-hand track to my left, on the left-hand one there is none"}
  explanation:
    hr: "Opomenicu ima svaki od dvaju kolosijeka, na svojoj vanjskoj strani."
    en: "Each of the two tracks has the marker, on its outer side."

- id: cl67-udaljenost-700
  type: choice
  refs: ["67(3)", "67(8)"]
  roles: [driver]
  prompt:
    hr: "Zaustavni put iznosi 700 m. Koliko ispred prijelaza stoji oznaka »Pazi, željezničko-cestovni prijelaz«?"
    en: "The braking distance is 700 m. How far before the crossing does »Pazi, željezničko-cestovni prijelaz« stand?"
  right: {hr: "400 m", en: "400 m"}
  wrong:
    - {hr: "100 m", en: "100 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "800 m", en: "800 m"}
  explanation:
    hr: "Opomenica stoji 400, 500 ili 800 m ispred prijelaza, za zaustavni put od 700, 1000 ili 1500 m."
    en: "The marker stands 400, 500 or 800 m before the crossing, for a braking distance of 700, 1000 or 1500 m."

- id: cl67-udaljenost-1000
  type: choice
  refs: ["67(3)", "67(8)"]
  roles: [driver]
  prompt:
    hr: "Zaustavni put iznosi 1000 m. Koliko ispred prijelaza stoji oznaka »Pazi, željezničko-cestovni prijelaz«?"
    en: "The braking distance is 1000 m. How far before the crossing does »Pazi, željezničko-cestovni prijelaz« stand?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1000 m", en: "1000 m"}
  explanation:
    hr: "Uz zaustavni put od 1000 m opomenica prijelaza stoji na 500 m. Na 700 m stajala bi opomenica pružnih radova."
    en: "With a 1000 m braking distance the crossing marker stands at 500 m. A track works marker would stand at 700 m."

- id: cl67-udaljenost-1500
  type: choice
  refs: ["67(3)", "67(8)"]
  roles: [driver]
  prompt:
    hr: "Zaustavni put iznosi 1500 m. Koliko ispred prijelaza stoji oznaka »Pazi, željezničko-cestovni prijelaz«?"
    en: "The braking distance is 1500 m. How far before the crossing does »Pazi, željezničko-cestovni prijelaz« stand?"
  right: {hr: "800 m", en: "800 m"}
  wrong:
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1200 m", en: "1200 m"}
    - {hr: "1500 m", en: "1500 m"}
  explanation:
    hr: "Uz zaustavni put od 1500 m opomenica prijelaza stoji na 800 m. Na 1000 m stajala bi opomenica pružnih radova."
    en: "With a 1500 m braking distance the crossing marker stands at 800 m. A track works marker would stand at 1000 m."

- id: cl67-vidljivost
  type: choice
  refs: ["67(9)"]
  roles: [driver]
  prompt:
    hr: "Koja je propisana daljina vidljivosti opomenice željezničko-cestovnog prijelaza kad nema oborina ni magle?"
    en: "What is the prescribed sighting distance of a level crossing warning marker when there is no rain, snow or fog?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Opomenica se mora vidjeti s 200 m, bez obzira na duljinu zaustavnog puta."
    en: "The marker must be visible from 200 m, whatever the braking distance."

- id: cl68-postupak
  type: choice
  refs: ["68(1)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Što oznaka »Mjesto rada na pruzi« traži od strojovođe?"
    en: "What does »Mjesto rada na pruzi« require of the driver?"
  right: {hr: "Da daje »Pazi« više puta, sve do radova, i vozi dalje", en: "To sound »Pazi« repeatedly, up to the works, and run on"}
  wrong:
    - {hr: "Da daje »Pazi« više puta, sve do radova, i uspori na 20 km/h", en: "To sound »Pazi« repeatedly, up to the works, and slow to 20 km/h"}
    - {hr: "Da daje »Pazi« više puta, sve do radova, i stane ispred radova", en: "To sound »Pazi« repeatedly, up to the works, and stop before the works"}
    - {hr: "Da daje »Pazi« jedanput, kod oznake, i vozi dalje", en: "To sound »Pazi« once, at the marker, and run on"}
    - {hr: "Da daje »Pazi« jedanput, kod oznake, i uspori na 20 km/h", en: "To sound »Pazi« once, at the marker, and slow to 20 km/h"}
    - {hr: "Da daje »Pazi« jedanput, kod oznake, i stane ispred radova", en: "To sound »Pazi« once, at the marker, and stop before the works"}
  explanation:
    hr: "Kod opomenice se daje »Pazi« i ponavlja dok vlak ne stigne do radova. Ona sama ne propisuje brzinu."
    en: "»Pazi« is sounded at the marker and repeated until the train reaches the works. The marker itself sets no speed."

- id: cl68-udaljenost-700
  type: choice
  refs: ["68(3)", "68(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 700 m. Koliko se ispred početka radova postavlja opomenica pružnih radova?"
    en: "The braking distance is 700 m. How far before the start of the works is the track works warning marker set?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1000 m", en: "1000 m"}
  explanation:
    hr: "Opomenica stoji 500, 700 ili 1000 m ispred radova, za zaustavni put od 700, 1000 ili 1500 m."
    en: "The marker stands 500, 700 or 1000 m before the works, for a braking distance of 700, 1000 or 1500 m."

- id: cl68-udaljenost-1000
  type: choice
  refs: ["68(3)", "68(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 1000 m. Koliko se ispred početka radova postavlja opomenica pružnih radova?"
    en: "The braking distance is 1000 m. How far before the start of the works is the track works warning marker set?"
  right: {hr: "700 m", en: "700 m"}
  wrong:
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1200 m", en: "1200 m"}
  explanation:
    hr: "Opomenica radova stoji dalje od opomenice prijelaza: uz zaustavni put od 1000 m na 700 m, dok je ona za prijelaz na 500 m."
    en: "The works marker stands farther out than the crossing marker: with a braking distance of 1000 m it is at 700 m, while the crossing's is at 500 m."

- id: cl68-udaljenost-1500
  type: choice
  refs: ["68(3)", "68(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 1500 m. Koliko se ispred početka radova postavlja opomenica pružnih radova?"
    en: "The braking distance is 1500 m. How far before the start of the works is the track works warning marker set?"
  right: {hr: "1000 m", en: "1000 m"}
  wrong:
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1200 m", en: "1200 m"}
    - {hr: "1500 m", en: "1500 m"}
    - {hr: "2000 m", en: "2000 m"}
  explanation:
    hr: "Najduljem zaustavnom putu pripada najveća udaljenost u nizu 500, 700 i 1000 m. Na 800 m stajala bi opomenica prijelaza."
    en: "The longest braking distance takes the greatest of 500, 700 and 1000 m. A level crossing's marker would stand at 800 m."

- id: cl68-strana-jednokolosijecna
  type: choice
  refs: ["68(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako se opomenica pružnih radova postavlja na jednokolosiječnoj pruzi?"
    en: "How is the track works warning marker set on a single line?"
  right: {hr: "Desno od kolosijeka, iz obaju smjerova", en: "Right of the track, from both directions"}
  wrong:
    - {hr: "Desno od kolosijeka, iz smjera prvog vlaka", en: "Right of the track, from the first train's direction"}
    - {hr: "Lijevo od kolosijeka, iz obaju smjerova", en: "Left of the track, from both directions"}
    - {hr: "Lijevo od kolosijeka, iz smjera prvog vlaka", en: "Left of the track, from the first train's direction"}
    - {hr: "Usred kolosijeka, iz obaju smjerova", en: "In the middle of the track, from both directions"}
    - {hr: "Usred kolosijeka, iz smjera prvog vlaka", en: "In the middle of the track, from the first train's direction"}
  explanation:
    hr: "Radovi se najavljuju s obiju strana, a opomenica stoji zdesna vlaku koji joj prilazi."
    en: "The works are announced on both sides, and the marker stands on the approaching train's right."

- id: cl68-strana-dvokolosijecna
  type: choice
  refs: ["68(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako se opomenica pružnih radova postavlja na dvokolosiječnoj pruzi?"
    en: "How is the track works warning marker set on a double line?"
  right: {hr: "S vanjske strane, za oba smjera", en: "On the outer side, for both directions"}
  wrong:
    - {hr: "S vanjske strane, za redovni smjer", en: "On the outer side, for the normal direction"}
    - {hr: "Između kolosijeka, za oba smjera", en: "Between the tracks, for both directions"}
    - {hr: "Između kolosijeka, za redovni smjer", en: "Between the tracks, for the normal direction"}
  explanation:
    hr: "Na dvokolosiječnim i usporednim prugama opomenica stoji s vanjske strane kolosijeka, i to za oba smjera vožnje."
    en: "On double and parallel lines the marker stands on the track's outer side, for both directions of travel."

- id: cl68-radovi-u-kolodvoru
  type: choice
  refs: ["68(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Radovi u kolodvoru štite se opomenicom pružnih radova. Gdje se ona postavlja?"
    en: "Works in a station are protected by a track works warning marker. Where is it set?"
  right: {hr: "Ispred prve ulazne skretnice", en: "Before the first entry switch"}
  wrong:
    - {hr: "Kod međnika kolosijeka s radovima", en: "At the fouling point marker of the track concerned"}
    - {hr: "Iza posljednje ulazne skretnice", en: "Beyond the last entry switch"}
    - {hr: "Na 50 m ispred mjesta rada", en: "50 m before the work site"}
    - {hr: "Na oba kraja perona", en: "At both ends of the platform"}
  explanation:
    hr: "Opomenica ne stoji uz pojedini kolosijek, nego ispred prve ulazne skretnice. Naše objašnjenje: ondje je vidi svaki vlak koji ulazi."
    en: "The marker does not stand by any one track but before the first entry switch. Our explanation: every train that enters sees it there."

- id: cl68-vidljivost
  type: choice
  refs: ["68(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je propisana daljina vidljivosti opomenice pružnih radova kad nema oborina ni magle?"
    en: "What is the prescribed sighting distance of a track works warning marker when there is no rain, snow or fog?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Opomenica pružnih radova mora se vidjeti s 200 m. Za razliku od lopara, ta daljina ne ovisi o zaustavnom putu."
    en: "The marker must be visible from 200 m. Unlike that of the discs, this distance does not depend on the braking distance."

- id: cl69-citanje-oznake
  type: choice
  refs: ["69(1)", "69(2)", "69(3)"]
  roles: [driver]
  prompt:
    hr: "Na oznaci nagiba bijelo polje ima vrh nadolje, crveni broj 8 i crni broj 600. Što slijedi?"
    en: "A gradient marker has a white field pointing down, a red 8 and a black 600. What lies ahead?"
  right: {hr: "Pad od 8 ‰ na duljini od 600 m", en: "A fall of 8‰ over 600 m"}
  wrong:
    - {hr: "Pad od 8 ‰ koji počinje za 600 m", en: "A fall of 8‰ starting in 600 m"}
    - {hr: "Pad od 8 % na duljini od 600 m", en: "A fall of 8% over 600 m"}
    - {hr: "Pad od 8 % koji počinje za 600 m", en: "A fall of 8% starting in 600 m"}
    - {hr: "Uspon od 8 ‰ na duljini od 600 m", en: "A rise of 8‰ over 600 m"}
    - {hr: "Uspon od 8 ‰ koji počinje za 600 m", en: "A rise of 8‰ starting in 600 m"}
    - {hr: "Uspon od 8 % na duljini od 600 m", en: "A rise of 8% over 600 m"}
    - {hr: "Uspon od 8 % koji počinje za 600 m", en: "A rise of 8% starting in 600 m"}
  explanation:
    hr: "Vrh nadolje znači pad. Crveni je broj nagib u promilima, a crni duljina tog nagiba u metrima."
    en: "A downward point means a fall. The red number is the gradient per thousand, and the black one its length in metres."

- id: cl69-mjesto-oznake
  type: choice
  refs: ["69(4)"]
  roles: [driver]
  prompt: {hr: "Gdje se ugrađuje oznaka nagiba pruge?", en: "Where is a gradient marker installed?"}
  right: {hr: "Na promjeni nagiba, desno gledajući od početka pruge", en: "At the change of gradient, on the right as seen from the line's start"}
  wrong:
    - {hr: "Na promjeni nagiba, lijevo gledajući od početka pruge", en: "At the change of gradient, on the left as seen from the line's start"}
    - {hr: "Na promjeni nagiba, desno za svaki smjer vožnje", en: "At the change of gradient, on the right for each direction"}
    - {hr: "Zaustavni put prije promjene, desno gledajući od početka pruge", en: "A braking distance before the change, on the right as seen from the line's start"}
    - {hr: "Zaustavni put prije promjene, lijevo gledajući od početka pruge", en: "A braking distance before the change, on the left as seen from the line's start"}
    - {hr: "Zaustavni put prije promjene, desno za svaki smjer vožnje", en: "A braking distance before the change, on the right for each direction"}
  explanation:
    hr: "Oznaka stoji ondje gdje se nagib mijenja. Desna se strana određuje prema rastu kilometraže, a ne prema smjeru vožnje."
    en: "The marker stands where the gradient changes. The right side is taken in the direction of rising kilometres, not of travel."

- id: cl70-sto-pokazuju
  type: choice
  refs: ["70(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Prolazite kilometarske oznake 42, pa 41. Što iz toga sigurno znate?"
    en: "You pass kilometre markers 42 and then 41. What does this tell you for certain?"
  right: {hr: "Do početne točke pruge ima 41 km", en: "The line's zero point is 41 km away"}
  wrong:
    - {hr: "Do krajnje točke pruge ima 41 km", en: "The line's end point is 41 km away"}
    - {hr: "Do odredišta mojega vlaka ima 41 km", en: "My train's destination is 41 km away"}
    - {hr: "Do sljedećeg kolodvora ima 41 km", en: "The next station is 41 km away"}
    - {hr: "Do najbližeg čvorišta ima 41 km", en: "The nearest junction is 41 km away"}
  explanation:
    hr: "Oznake pokazuju udaljenost od početne točke stacioniranja, istu za oba smjera vožnje. Kad brojevi padaju, vozite prema njoj."
    en: "The markers give the distance from the zero point of the line's chainage, the same for both directions. When the numbers fall, you are heading towards it."

- id: cl70-desna-strana
  type: multi
  refs: ["70(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koje oznake stoje s desne strane pruge, gledano od njezina početka?"
    en: "Which markers stand on the right of the line, as seen from its start?"
  right:
    - {hr: "Kilometarska oznaka za km 12,0", en: "The kilometre marker for km 12.0"}
    - {hr: "Kilometarska oznaka za km 13,0", en: "The kilometre marker for km 13.0"}
    - {hr: "Hektometarska oznaka za km 13,4", en: "The hectometre marker for km 13.4"}
  wrong:
    - {hr: "Hektometarska oznaka za km 12,3", en: "The hectometre marker for km 12.3"}
    - {hr: "Hektometarska oznaka za km 12,5", en: "The hectometre marker for km 12.5"}
    - {hr: "Hektometarska oznaka za km 13,7", en: "The hectometre marker for km 13.7"}
  explanation:
    hr: "Desno su sve kilometarske oznake i parni hektometri. Neparni hektometri stoje lijevo."
    en: "All kilometre markers and the even hectometres are on the right. Odd hectometres stand on the left."

- id: cl71-pocetak-znak
  type: choice
  refs: ["71(1)", "71(4)"]
  roles: [driver]
  prompt:
    hr: "Što strojovođa čelne lokomotive daje sirenom kod oznake »Početak potiskivanja«?"
    en: "What does the leading locomotive's driver sound at »Početak potiskivanja«?"
  right: {hr: "Dvaput »Pazi«", en: "Twice: »Pazi«"}
  wrong:
    - {hr: "Dvaput »Popusti kočnice«", en: "Twice: »Popusti kočnice«"}
    - {hr: "Jedanput »Pazi«", en: "Once: »Pazi«"}
    - {hr: "Jedanput »Popusti kočnice«", en: "Once: »Popusti kočnice«"}
    - {hr: "Triput »Pazi«", en: "Three times: »Pazi«"}
    - {hr: "Triput »Popusti kočnice«", en: "Three times: »Popusti kočnice«"}
  explanation:
    hr: "Za početak potiskivanja »Pazi« se daje dvaput, a za završetak triput. Potiskivalica znak ponavlja i počinje potiskivati."
    en: "»Pazi« is sounded twice for the start of banking and three times for its end. The banker repeats the sign and begins to push."

- id: cl71-zavrsetak-znak
  type: choice
  refs: ["71(1)", "71(5)"]
  roles: [driver]
  prompt:
    hr: "Što strojovođa čelne lokomotive daje sirenom kod oznake »Završetak potiskivanja«?"
    en: "What does the leading locomotive's driver sound at »Završetak potiskivanja«?"
  right: {hr: "Triput »Pazi«", en: "Three times: »Pazi«"}
  wrong:
    - {hr: "Triput »Popusti kočnice«", en: "Three times: »Popusti kočnice«"}
    - {hr: "Jedanput »Pazi«", en: "Once: »Pazi«"}
    - {hr: "Jedanput »Popusti kočnice«", en: "Once: »Popusti kočnice«"}
    - {hr: "Dvaput »Pazi«", en: "Twice: »Pazi«"}
    - {hr: "Dvaput »Popusti kočnice«", en: "Twice: »Popusti kočnice«"}
  explanation:
    hr: "Tri znaka »Pazi« javljaju potiskivalici završetak potiskivanja. Dva znače početak."
    en: "Three »Pazi« signs tell the banker that banking ends. Two mean that it starts."

- id: cl71-zavrsetak-potiskivalica
  type: choice
  refs: ["71(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Čelna lokomotiva dala je znak kod oznake »Završetak potiskivanja«. Što čini strojovođa potiskivalice?"
    en: "The leading locomotive has sounded its sign at »Završetak potiskivanja«. What does the banker's driver do?"
  right: {hr: "Znak ponavlja kod oznake, a prestaje potiskivati kod oznake", en: "Repeats the sign at the marker, and stops banking at the marker"}
  wrong:
    - {hr: "Znak ponavlja kod oznake, a prestaje potiskivati odmah", en: "Repeats the sign at the marker, and stops banking at once"}
    - {hr: "Znak ponavlja kod oznake, a prestaje potiskivati na novi znak s čela", en: "Repeats the sign at the marker, and stops banking on a further sign from the front"}
    - {hr: "Znak ponavlja odmah, a prestaje potiskivati kod oznake", en: "Repeats the sign at once, and stops banking at the marker"}
    - {hr: "Znak ponavlja odmah, a prestaje potiskivati odmah", en: "Repeats the sign at once, and stops banking at once"}
    - {hr: "Znak ponavlja odmah, a prestaje potiskivati na novi znak s čela", en: "Repeats the sign at once, and stops banking on a further sign from the front"}
  explanation:
    hr: "Strojovođa potiskivalice čeka da sam stigne do oznake. Tek ondje triput daje »Pazi« i prestaje potiskivati."
    en: "The banker's driver waits until the banker itself reaches the marker. Only there does the driver sound »Pazi« three times and stop pushing."

- id: cl71-tijek-potiskivanja
  type: order
  refs: ["71(4)", "71(5)"]
  roles: [driver]
  prompt:
    hr: "Poredajte događaje od početka do završetka potiskivanja."
    en: "Put the events in order, from the start of banking to its end."
  steps:
    - {hr: "Čelna lokomotiva dvaput daje »Pazi«", en: "The leading locomotive sounds »Pazi« twice"}
    - {hr: "Potiskivalica dvaput daje »Pazi«", en: "The banker sounds »Pazi« twice"}
    - {hr: "Čelna lokomotiva triput daje »Pazi«", en: "The leading locomotive sounds »Pazi« three times"}
    - {hr: "Potiskivalica stiže do oznake »Završetak potiskivanja«", en: "The banker reaches »Završetak potiskivanja«"}
    - {hr: "Potiskivalica triput daje »Pazi«", en: "The banker sounds »Pazi« three times"}
  explanation:
    hr: "Znak oba puta prva daje čelna lokomotiva. Završni znak potiskivalica ponavlja tek kad sama dođe do oznake."
    en: "Both times the leading locomotive sounds first. The banker repeats the closing sign only when it gets to the marker itself."

- id: cl71-vidljivost
  type: choice
  refs: ["71(6)"]
  roles: [driver]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti oznake »Početak potiskivanja« kad nema oborina ni magle?"
    en: "What is the least sighting distance of »Početak potiskivanja« when there is no rain, snow or fog?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "30 m", en: "30 m"}
    - {hr: "50 m", en: "50 m"}
    - {hr: "80 m", en: "80 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Za tu je oznaku dovoljno 100 m, upola manje nego za opomenice prijelaza i pružnih radova."
    en: "For this marker 100 m is enough, half of what the crossing and track works markers need."

- id: cl72-znacenje
  type: choice
  refs: ["72(1)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na što upozorava bijelo uspravno polje s crvenom izlomljenom crtom te crnim vrhom i podnožjem?"
    en: "What does an upright white field with a red zigzag line and a black top and foot warn of?"
  right: {hr: "Na objekt ili predmet koji zadire u slobodni profil pruge", en: "A structure or object that reaches into the line's clearance gauge"}
  wrong:
    - {hr: "Na visoki napon u kontaktnoj mreži", en: "High voltage in the overhead line"}
    - {hr: "Na uključeno napajanje putničkih vagona", en: "A live power supply to passenger coaches"}
    - {hr: "Na dionicu na kojoj prijeti odron", en: "A section at risk of rockfall"}
    - {hr: "Na početak izoliranog preklopa", en: "The start of an insulated overlap"}
    - {hr: "Na mjesto do kojega vozila smiju stajati uz skretnicu", en: "The point up to which vehicles may stand near a switch"}
  explanation:
    hr: "To je oznaka »Ulazi u slobodni profil«. Osoblje upozorava da je objekt ili predmet unutar slobodnog profila pruge."
    en: "This is »Ulazi u slobodni profil«. It warns staff that a structure or object is inside the line's clearance gauge."

- id: cl72-mjesto-oznake
  type: multi
  refs: ["72(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Gdje može biti oznaka »Ulazi u slobodni profil«?"
    en: "Where may the marker »Ulazi u slobodni profil« be?"
  right:
    - {hr: "Nacrtana na samom objektu", en: "Painted on the structure itself"}
    - {hr: "Kao ploča pričvršćena na objekt", en: "On a board fixed to the structure"}
    - {hr: "Kao ploča neposredno ispred objekta", en: "On a board just before the structure"}
  wrong:
    - {hr: "Kao ploča zaustavni put ispred objekta", en: "On a board one braking distance before it"}
    - {hr: "Kao ploča 100 m ispred objekta", en: "On a board 100 m before the structure"}
    - {hr: "Nacrtana na najbližem glavnom signalu", en: "Painted on the nearest main signal"}
  explanation:
    hr: "Oznaka je na samoj prepreci ili tik ispred nje. Ne najavljuje je izdaleka."
    en: "The marker is on the obstacle itself or right in front of it. It gives no distant warning."

- id: cl73-sto-oznacavaju
  type: choice
  refs: ["73(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koju granicu pokazuju oznake izoliranog preklopa?"
    en: "Which boundary do the insulated overlap markers show?"
  right:
    hr: "Između kontaktne mreže službenog mjesta i otvorene pruge"
    en: "Between a station's overhead line and that of the open line"
  wrong:
    - {hr: "Između istosmjernoga i izmjeničnoga elektrovučnog sustava", en: "Between the direct and the alternating traction systems"}
    - {hr: "Između izolirane i neizolirane tračnice kolosijeka", en: "Between a track's insulated rail and its uninsulated rail"}
    - {hr: "Između elektrificiranoga i neelektrificiranog kolosijeka", en: "Between an electrified track and one with no overhead line"}
    - {hr: "Između dvaju prostornih odsjeka automatskoga pružnog bloka", en: "Between two block sections of the automatic block system"}
    - {hr: "Između kolodvorskih kolosijeka i područja depoa", en: "Between a station's tracks and the area of a depot"}
  explanation:
    hr: "Izolirani preklop dijeli mrežu službenog mjesta od mreže otvorene pruge. Oznake pokazuju gdje počinje i gdje završava."
    en: "The insulated overlap divides a station's overhead line from the open line's. The markers show where it begins and ends."

- id: cl73-mjesto-oznaka
  type: choice
  refs: ["73(4)", "73(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje se, gledano u smjeru vožnje, ugrađuju oznake za početak i kraj izoliranog preklopa?"
    en: "Seen in the direction of travel, where are the markers for the start and end of an insulated overlap installed?"
  right:
    hr: "Na prvom i posljednjem mjestu zatezanja voda u preklopu"
    en: "At the overlap's first and last wire anchoring points"
  wrong:
    - {hr: "Na 30 m ispred prvoga i iza posljednjeg mjesta zatezanja", en: "30 m before the first anchoring point and past the last"}
    - {hr: "Na prvoj ulaznoj i posljednjoj izlaznoj skretnici", en: "At the first entry switch and the last exit switch"}
    - {hr: "Na stupu ulaznog signala i signalu granica manevriranja", en: "On the entry signal's mast and the shunting limit signal"}
    - {hr: "Na 100 m ispred prve ulazne i iza posljednje izlazne skretnice", en: "100 m before the first entry switch and beyond the last exit switch"}
    - {hr: "Na prvom i posljednjem izolatoru u voznom vodu kolodvora", en: "At the first and last insulators in the station's contact wire"}
  explanation:
    hr: "Početna oznaka stoji na prvom zateznom stupu, konzoli ili nosaču preklopa, a završna na posljednjem. Tako je za oba smjera."
    en: "The start marker is on the overlap's first anchor mast, bracket or support, and the end marker on its last. This holds for both directions."

- id: cl73-poledjina-ploce
  type: choice
  refs: ["73(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što je na poleđini ploče »Početak izoliranog preklopa«?"
    en: "What is on the back of the board »Početak izoliranog preklopa«?"
  right: {hr: "Oznaka »Kraj izoliranog preklopa«", en: "The marker »Kraj izoliranog preklopa«"}
  wrong:
    - {hr: "Još jedan »Početak izoliranog preklopa«", en: "A second »Početak izoliranog preklopa«"}
    - {hr: "Znak »Uključi glavni prekidač«", en: "The sign »Uključi glavni prekidač«"}
    - {hr: "Siva ploha bez oznake", en: "A grey surface with no marker"}
    - {hr: "Znak »Isključi glavni prekidač«", en: "The sign »Isključi glavni prekidač«"}
    - {hr: "Crna strelica prema najbližem telefonu", en: "A black arrow to the nearest telephone"}
  explanation:
    hr: "Gdje preklop za jedan smjer počinje, za suprotni završava. Zato ista ploča nosi obje oznake."
    en: "Where the overlap begins for one direction, it ends for the other. So one board carries both markers."

- id: cl74-ormaric
  type: choice
  refs: ["74(1)", "74(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Stali ste na pruzi i tražite telefon. Kako je označen njegov ormarić?"
    en: "You have stopped on the line and are looking for a telephone. How is its cabinet marked?"
  right: {hr: "Crnim slovom T na narančastoj podlozi", en: "By a black T on an orange ground"}
  wrong:
    - {hr: "Crnim slovom T na plavoj podlozi", en: "By a black T on a blue ground"}
    - {hr: "Crnim slovom T na zelenoj podlozi", en: "By a black T on a green ground"}
    - {hr: "Bijelim slovom T na narančastoj podlozi", en: "By a white T on an orange ground"}
    - {hr: "Bijelim slovom T na plavoj podlozi", en: "By a white T on a blue ground"}
    - {hr: "Bijelim slovom T na zelenoj podlozi", en: "By a white T on a green ground"}
  explanation:
    hr: "Tražite narančasti ormarić s crnim slovom T. Na elektrificiranoj pruzi do njega vode crne strelice na stupovima."
    en: "Look for an orange cabinet with a black T. On an electrified line, black arrows on the masts lead to it."

- id: cl74-strelica-na-stupu
  type: choice
  refs: ["74(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Prema čemu pokazuje crna strelica na stupu kontaktne mreže?"
    en: "What does a black arrow on an overhead line mast point to?"
  right: {hr: "Prema najbližem ormariću s telefonom", en: "The nearest telephone"}
  wrong:
    - {hr: "Prema najbližem kolodvoru", en: "The nearest station"}
    - {hr: "Prema početnoj točki pruge", en: "The start of the line"}
    - {hr: "Prema najbližem prijelazu", en: "The nearest level crossing"}
    - {hr: "Prema krajnjoj točki pruge", en: "The end point of the line"}
    - {hr: "Prema najbližem rastavljaču", en: "The nearest isolating switch"}
  explanation:
    hr: "Na elektrificiranim prugama strelice na stupovima vode do najbližeg telefona."
    en: "On electrified lines the arrows on the masts lead to the nearest telephone."

- id: cl75-sto-se-provjerava
  type: choice
  refs: ["75(1)"]
  roles: [driver]
  prompt:
    hr: "Što se provjerava na mjestu označenom pločom »Pokusna baliza AS«?"
    en: "What is checked at the place marked »Pokusna baliza AS«?"
  right: {hr: "Autostop uređaj, i to oprema na vučnom vozilu", en: "The automatic train stop: the equipment on the traction unit"}
  wrong:
    - {hr: "Autostop uređaj, i to oprema uz prugu", en: "The automatic train stop: the equipment beside the track"}
    - {hr: "Automatska signalizacija, i to oprema na vučnom vozilu", en: "Automatic signalling: the equipment on the traction unit"}
    - {hr: "Automatska signalizacija, i to oprema uz prugu", en: "Automatic signalling: the equipment beside the track"}
    - {hr: "Automatsko prepoznavanje vlaka, i to oprema na vučnom vozilu", en: "Automatic train identification: the equipment on the traction unit"}
    - {hr: "Automatsko prepoznavanje vlaka, i to oprema uz prugu", en: "Automatic train identification: the equipment beside the track"}
  explanation:
    hr: "Oznaka pokazuje mjesto na kojemu se provjerava je li ispravan autostop uređaj vučnog vozila, a ne onaj uz prugu."
    en: "The marker shows where the traction unit's train stop equipment is checked, not the equipment beside the line."

- id: cl75-mjesto-oznake
  type: choice
  refs: ["75(3)"]
  roles: [driver]
  prompt:
    hr: "Gdje u odnosu na pokusnu balizu stoji njezina oznaka?"
    en: "Where does the marker stand in relation to the test magnet?"
  right: {hr: "Uz kolosijek, u ravnini same balize", en: "Level with the magnet"}
  wrong:
    - {hr: "10 m ispred balize", en: "10 m before the magnet"}
    - {hr: "100 m ispred balize", en: "100 m before the magnet"}
    - {hr: "10 m iza balize", en: "10 m past the magnet"}
    - {hr: "Zaustavni put ispred balize", en: "A braking distance before the magnet"}
    - {hr: "Na najbližem signalu", en: "On the nearest signal"}
  explanation:
    hr: "Ploča stoji usporedno s balizom, pa pokazuje točno mjesto provjere."
    en: "The board stands level with the magnet, so it shows the exact place of the check."

- id: cl76-novi-signal
  type: choice
  refs: ["76(1)", "76(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Novi svjetlosni signal ugrađen je, ali još nije pušten u rad. Što je propisano?"
    en: "A new light signal is installed but not yet in service. What is required?"
  right: {hr: "Dobiva križ i zasjenjuje se, a osoblje vlaka ne obavještava se", en: "It is crossed and covered, and train crews are not notified"}
  wrong:
    - {hr: "Dobiva križ i zasjenjuje se, a osoblje vlaka dobiva pisani nalog", en: "It is crossed and covered, and train crews get a written order"}
    - {hr: "Dobiva križ i pokazuje »Stoj«, a osoblje vlaka ne obavještava se", en: "It is crossed and shows »Stoj«, and train crews are not notified"}
    - {hr: "Dobiva križ i pokazuje »Stoj«, a osoblje vlaka dobiva pisani nalog", en: "It is crossed and shows »Stoj«, and train crews get a written order"}
    - {hr: "Samo se gasi, bez oznake, a osoblje vlaka ne obavještava se", en: "It is just left dark, unmarked, and train crews are not notified"}
    - {hr: "Samo se gasi, bez oznake, a osoblje vlaka dobiva pisani nalog", en: "It is just left dark, unmarked, and train crews get a written order"}
  explanation:
    hr: "Signal koji još nije ili više nije u uporabi dobiva oznaku »Signal ne vrijedi« i prekriva se. O tome se osoblju vlaka ne javlja."
    en: "A signal not yet or no longer in use gets »Signal ne vrijedi« and is covered. Train crews are not told about it."

- id: cl76-mjesto-kriza
  type: choice
  refs: ["76(4)", "76(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na koji se dio signala stavlja oznaka »Signal ne vrijedi«?"
    en: "On which part of a signal is »Signal ne vrijedi« put?"
  right: {hr: "Kod svjetlosnoga na signalnu ploču, kod likovnoga na ručice", en: "On a light signal's head, and on a semaphore's arms"}
  wrong:
    - {hr: "Kod svjetlosnoga na signalnu ploču, kod likovnoga na sredinu stupa", en: "On a light signal's head, and on a semaphore's mast"}
    - {hr: "Kod svjetlosnoga na signalnu ploču, kod likovnoga na zaseban stupić", en: "On a light signal's head, and on a semaphore's base"}
    - {hr: "Kod svjetlosnoga na sredinu stupa, kod likovnoga na ručice", en: "On a light signal's mast, and on a semaphore's arms"}
    - {hr: "Kod svjetlosnoga na sredinu stupa, kod likovnoga na sredinu stupa", en: "On a light signal's mast, and on a semaphore's mast"}
    - {hr: "Kod svjetlosnoga na sredinu stupa, kod likovnoga na zaseban stupić", en: "On a light signal's mast, and on a semaphore's base"}
  explanation:
    hr: "Bijeli kosi križ stavlja se na signalnu ploču, a kod signala s ručicama na ručice."
    en: "The white diagonal cross goes on the signal's head or board or, if the signal has arms, on its arms."

- id: cl76-likovni-signal
  type: choice
  refs: ["76(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "U kojem su položaju ručice likovnoga glavnog signala koji ne vrijedi?"
    en: "In what position are the arms of a semaphore main signal that is not in use?"
  right: {hr: "Spuštene okomito, uz sam stup", en: "Lowered to the vertical"}
  wrong:
    - {hr: "Položene vodoravno", en: "Set level"}
    - {hr: "Podignute koso naviše", en: "Raised at a slant"}
    - {hr: "Podignute okomito", en: "Raised to the vertical"}
    - {hr: "Spuštene koso naniže", en: "Lowered at a slant"}
    - {hr: "Skinute sa stupa", en: "Taken off the mast"}
  explanation:
    hr: "Ručice vise okomito, a signal nosi oznaku »Signal ne vrijedi«. Vodoravna ručica značila bi »Stoj«."
    en: "The arms hang straight down, and the signal carries »Signal ne vrijedi«. A level arm would mean »Stoj«."

- id: cl76-zasjenjivanje
  type: choice
  refs: ["76(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Svjetlosni signal stavljen je izvan uporabe i dobio je križ. Što se još mora učiniti s njegovom pločom?"
    en: "A light signal has been taken out of use and given its cross. What else must be done with its head?"
  right: {hr: "Cijela se prekriva", en: "It is covered completely"}
  wrong:
    - {hr: "Zakreće se od kolosijeka", en: "It is turned away from the track"}
    - {hr: "Prekriva se sve osim crvenog svjetla", en: "All of it is covered but the red light"}
    - {hr: "Vade joj se žarulje", en: "Its bulbs are taken out"}
    - {hr: "Skida se sa stupa", en: "It is taken off the mast"}
  explanation:
    hr: "Ploča se zasjenjuje neprozirnim materijalom, da se ne vidi nijedan znak čak ni ako se koje svjetlo upali."
    en: "The head is screened with an opaque material, so that no aspect can be seen even if a lamp comes on."

- id: cl76-manevarski-signal
  type: choice
  refs: ["76(7)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što se mora učiniti s neispravnim manevarskim signalom za zaštitu voznog puta?"
    en: "What must be done with a faulty route-protecting shunting signal?"
  right: {hr: "Mora se zasjeniti", en: "It must be covered"}
  wrong:
    - {hr: "Mora dobiti žuti lopar", en: "It must be given a yellow disc"}
    - {hr: "Mora se odmah ukloniti", en: "It must be removed at once"}
    - {hr: "Mora se zakrenuti od kolosijeka", en: "It must be turned away from the track"}
    - {hr: "Mora dobiti plavo svjetlo", en: "It must be given a blue light"}
  explanation:
    hr: "Neispravan manevarski signal zasjenjuje se. Dok je neispravan, vrijedi kao da pokazuje »Manevriranje zabranjeno«."
    en: "A faulty shunting signal is covered. While faulty, it counts as showing »Manevriranje zabranjeno«."

- id: cl76-osvjetljavanje
  type: choice
  refs: ["76(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Jedan signal ne vrijedi, a drugi, svjetlosni, u pokusnom je radu. Što strojovođa noću redovno vidi na njima?"
    en: "One signal is not in use, and another, a light signal, is on trial. What does a driver normally see on them at night?"
  right: {hr: "Na prvome nikakvo svjetlo, na drugome nikakvo svjetlo", en: "On the first no light, on the second no light"}
  wrong:
    - {hr: "Na prvome nikakvo svjetlo, na drugome znakove koji se iskušavaju", en: "On the first no light, on the second the aspects being tried"}
    - {hr: "Na prvome nikakvo svjetlo, na drugome stalno crveno svjetlo", en: "On the first no light, on the second a constant red"}
    - {hr: "Na prvome svjetleći križ, na drugome nikakvo svjetlo", en: "On the first a lit cross, on the second no light"}
    - {hr: "Na prvome svjetleći križ, na drugome znakove koji se iskušavaju", en: "On the first a lit cross, on the second the aspects being tried"}
    - {hr: "Na prvome svjetleći križ, na drugome stalno crveno svjetlo", en: "On the first a lit cross, on the second a constant red"}
  explanation:
    hr: "Signal koji ne vrijedi ostaje taman, a svjetlosni signal u pokusnom radu prekriva se. Otkriven smije biti samo na odobrenoj pokusnoj dionici."
    en: "A signal not in use stays dark, and a light signal on trial is covered. It may be uncovered only on an approved trial section."

- id: cl76-pokusna-dionica
  type: choice
  refs: ["76(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Tko može odobriti pokusnu dionicu na kojoj svjetlosni signali nisu zasjenjeni?"
    en: "Who may approve a trial section on which the light signals are not covered?"
  right: {hr: "Tijelo nadležno za sigurnost, na zahtjev upravitelja infrastrukture", en: "The safety authority, at the infrastructure manager's request"}
  wrong:
    - {hr: "Tijelo nadležno za sigurnost, na zahtjev željezničkog prijevoznika", en: "The safety authority, at the railway undertaking's request"}
    - {hr: "Tijelo nadležno za sigurnost, na zahtjev izvođača radova", en: "The safety authority, at the contractor's request"}
    - {hr: "Ministarstvo nadležno za promet, na zahtjev upravitelja infrastrukture", en: "The transport ministry, at the infrastructure manager's request"}
    - {hr: "Ministarstvo nadležno za promet, na zahtjev željezničkog prijevoznika", en: "The transport ministry, at the railway undertaking's request"}
    - {hr: "Ministarstvo nadležno za promet, na zahtjev izvođača radova", en: "The transport ministry, at the contractor's request"}
  explanation:
    hr: "Iznimku traži upravitelj infrastrukture, a odobrava je tijelo nadležno za sigurnost željezničkog prometa."
    en: "The infrastructure manager asks for the exception, and the railway safety authority approves it."

- id: cl76-duznosti-na-pokusnoj-dionici
  type: multi
  refs: ["76(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Odobrena je pokusna dionica s odsjenjenim svjetlosnim signalima. Što Pravilnik tada nalaže upravitelju infrastrukture?"
    en: "A trial section with uncovered light signals has been approved. What does the rulebook then require of the infrastructure manager?"
  right:
    - {hr: "Da propiše posebne sigurnosne uvjete", en: "To lay down special safety conditions"}
    - {hr: "Da o uvjetima obavijesti prijevoznike", en: "To tell the railway undertakings of the conditions"}
  wrong:
    - {hr: "Da uvede laganu vožnju od 20 km/h", en: "To impose slow running at 20 km/h"}
    - {hr: "Da dionicu zatvori za putničke vlakove", en: "To close the section to passenger trains"}
    - {hr: "Da pokus dovrši u roku od 15 dana", en: "To finish the trial within 15 days"}
  explanation:
    hr: "Upravitelj određuje posebne sigurnosne uvjete i priopćuje ih željezničkim prijevoznicima. Brzinu ni rok Pravilnik ne zadaje."
    en: "The manager sets special safety conditions and passes them on to the undertakings. The rulebook fixes no speed or time limit."

- id: cl76-rok-za-uklanjanje
  type: choice
  refs: ["76(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Objavnice ili ploče za ograničenje brzine neko se vrijeme neće rabiti. Koji je granični rok iznad kojega Pravilnik predviđa njihovo uklanjanje?"
    en: "Countdown markers or speed restriction boards will be out of use for a time. What is the threshold beyond which the rulebook provides for their removal?"
  right: {hr: "15 dana", en: "15 days"}
  wrong:
    - {hr: "3 dana", en: "3 days"}
    - {hr: "7 dana", en: "7 days"}
    - {hr: "30 dana", en: "30 days"}
    - {hr: "10 dana", en: "10 days"}
    - {hr: "60 dana", en: "60 days"}
    - {hr: "90 dana", en: "90 days"}
  explanation:
    hr: "Takvi signali i oznake dobivaju križ »Signal ne vrijedi« ili se uklanjaju ako će biti izvan uporabe više od 15 dana."
    en: "Such signals and markers get the cross »Signal ne vrijedi«, or are removed if they will be out of use for more than 15 days."

- id: cl77-sto-objavljuju
  type: choice
  refs: ["77(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "U kolodvoru se oglasi zvonovni signalni znak. Što on objavljuje?"
    en: "A bell signal rings at a station. What does it announce?"
  right: {hr: "Vožnju vlaka ili pružnog vozila između kolodvora", en: "A train or track vehicle running between stations"}
  wrong:
    - {hr: "Manevarske vožnje između dviju skupina kolodvorskih kolosijeka", en: "Shunting movements between two groups of tracks in a station"}
    - {hr: "Početak i završetak probe kočenja na vlaku u polaznom kolodvoru", en: "The start and end of a brake test on a train in a station"}
    - {hr: "Uključenje i isključenje napona u kontaktnoj mreži na pruzi", en: "The switching on and off of power in the overhead line"}
    - {hr: "Spuštanje branika na prijelazu", en: "The lowering of a crossing's barriers"}
    - {hr: "Poziv putnicima da uđu u vlak", en: "A call for passengers to board"}
  explanation:
    hr: "Zvonom se najavljuju vlakovi te pružna vozila koja voze od jednog kolodvora do susjednoga."
    en: "Bells announce trains, and track vehicles that run from one station to the next."

- id: cl77-tko-propisuje
  type: choice
  refs: ["77(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje je propisano koji zvonovni znakovi postoje i na kojim se prugama rabe?"
    en: "Where is it laid down which bell signals exist and on which lines they are used?"
  right: {hr: "U internom aktu upravitelja infrastrukture", en: "In an internal act of the infrastructure manager"}
  wrong:
    - {hr: "U internom aktu željezničkog prijevoznika", en: "In an internal act of the railway undertaking"}
    - {hr: "U prilogu Signalnog pravilnika", en: "In an annex to the signal rulebook"}
    - {hr: "U odluci tijela nadležnog za sigurnost", en: "In a decision of the safety authority"}
    - {hr: "U prilogu Zakona o željeznici", en: "In an annex to the Railway Act"}
  explanation:
    hr: "Pravilnik ne opisuje nijedan zvonovni znak. Znakove, njihovu svrhu, uporabu i pruge određuje upravitelj infrastrukture."
    en: "The rulebook describes no bell signal. The infrastructure manager sets the signals, their purpose, their use and the lines."
