# Articles 16 to 32: boundary track, shunting and switch signals, and the signals beside the rails.

- id: cl16-namjena
  type: multi
  refs: ["16(1)", "16(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Na kojim mjestima vožnju zabranjuje ili dopušta granični kolosiječni signal?"
    en: "At which places does a boundary track signal forbid or allow a movement?"
  right:
    - {hr: "Između dvaju odsjeka podijeljenoga glavnog kolosijeka", en: "Between two sections of a divided main track"}
    - {hr: "Na kraju glavnog kolosijeka koji nema glavni signal", en: "At the end of a main track that has no main signal"}
    - {hr: "Na granici kolodvorskog područja ili skupine kolosijeka", en: "At the boundary of a station area or group of tracks"}
  wrong:
    - {hr: "Između dvaju blokovnih odsjeka otvorene pruge", en: "Between two block sections of the open line"}
    - {hr: "Na otvorenoj pruzi, ispred skretnica rasputnice", en: "On the open line, before a junction's switches"}
    - {hr: "Na granici dvaju sustava napajanja kontaktne mreže", en: "At the boundary of two overhead supply systems"}
  explanation:
    hr: "Taj svjetlosni signal zabranjuje ili dopušta vožnju na granici odsjeka, na kraju kolosijeka bez glavnog signala te na granici područja ili skupine kolosijeka."
    en: "This light signal forbids or allows movement at a section boundary, at the end of a track with no main signal, and at the edge of an area or group of tracks."

- id: cl16-stup
  type: choice
  refs: ["16(3)", "32(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje se boje izmjenjuju na prednjoj strani stupa graničnoga kolosiječnog signala i stupa signala kraj krnjeg kolosijeka?"
    en: "Which colours alternate on the front of the masts of a boundary track signal and a stub track end signal?"
  right: {hr: "Bijela i crna", en: "White and black"}
  wrong:
    - {hr: "Bijela i crvena", en: "White and red"}
    - {hr: "Bijela i plava", en: "White and blue"}
    - {hr: "Žuta i crna", en: "Yellow and black"}
  explanation:
    hr: "Oba stupa imaju bijela i crna polja. Bijelo-crveni je stup dvoznačnoga glavnog signala, a plavo-bijeli signal granica manevriranja."
    en: "Both masts have white and black bands. White and red marks a two-meaning main signal, and blue and white the shunting limit signal."

- id: cl17-redovni-znak
  type: choice
  refs: ["17(3)", "17(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Pokraj graničnoga kolosiječnog signala trenutačno se ne namjerava voziti. Što na njemu vidite?"
    en: "No movement past a boundary track signal is intended at present. What do you see on it?"
  right: {hr: "Dva crvena svjetla, vodoravno", en: "Two red lights, side by side"}
  wrong:
    - {hr: "Dva bijela svjetla, ukoso", en: "Two white lights, on a slant"}
    - {hr: "Jedno crveno svjetlo", en: "A single red light"}
    - {hr: "Jedno bijelo svjetlo", en: "A single white light"}
  explanation:
    hr: "Redovni mu je znak »Vožnja zabranjena«, dva crvena svjetla, jer se vožnja dopušta tek kad je namjeravana. Jedno crveno ili bijelo svjetlo pokazuje manevarski signal."
    en: "Its regular aspect is »Vožnja zabranjena«, two red lights, since a movement is allowed only once it is intended. A single red or white light belongs to a shunting signal."

- id: cl17-dokle-vrijedi
  type: multi
  refs: ["17(5)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Granični kolosiječni signal pokazuje »Vožnja dopuštena«. Što od navedenoga Pravilnik navodi kao kraj dopuštene vožnje?"
    en: "A boundary track signal shows »Vožnja dopuštena«. Which of these does the rulebook name as the end of the permitted movement?"
  right:
    - {hr: "Sljedeći manevarski signal", en: "The next shunting signal"}
    - {hr: "Sljedeći granični kolosiječni signal", en: "The next boundary track signal"}
    - {hr: "Vozilo koje stoji na kolosijeku", en: "A vehicle standing on the track"}
    - hr: "Međnik, ako prije njega nema signala ni zapreke"
      en: "The fouling point marker, if no signal or obstacle comes first"
  wrong:
    - {hr: "Sljedeći skretnički signal", en: "The next switch signal"}
    - {hr: "Sljedeći signal granica odsjeka", en: "The next section boundary signal"}
    - {hr: "Jezičak skretnice, ako prije njega nema signala ni zapreke", en: "The switch blades, if no signal or obstacle comes first"}
  explanation:
    hr: "Vozi se do sljedećega manevarskog ili graničnog signala, do vozila ili dokle je kolosijek slobodan. Ako ničega od toga nema, do međnika ili kraja krnjeg kolosijeka."
    en: "You go as far as the next shunting or boundary signal, a vehicle, or the end of the clear track. Failing those, to the fouling point marker or the end of the stub track."

- id: cl17-vozilo-bez-pratitelja
  type: choice
  refs: ["17(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva manevrira bez pratitelja i sama stoji ispred graničnoga kolosiječnog signala. Što za nju znači »Vožnja dopuštena«?"
    en: "A locomotive is shunting unaccompanied and stands alone at a boundary track signal. What does »Vožnja dopuštena« mean for it?"
  right: {hr: "Zapovijed: kreće bez ikakva drugog znaka", en: "An order: it moves off with no other sign"}
  wrong:
    - {hr: "Zapovijed: kreće, ali tek nakon znaka »Pazi«", en: "An order: it moves off, but only after »Pazi«"}
    - {hr: "Dopuštenje: kreće tek na ručni znak", en: "A permission: it moves only on a hand sign"}
    - {hr: "Dopuštenje: kreće tek na usmeni nalog", en: "A permission: it moves only when told to"}
  explanation:
    hr: "Uz lokomotivu nema pratitelja koji bi dao ručni znak, pa je sam znak »Vožnja dopuštena« ujedno zapovijed za pokretanje."
    en: "There is nobody with the locomotive to give a hand sign, so »Vožnja dopuštena« is itself the order to move off."

- id: cl17-vise-vozila
  type: choice
  refs: ["17(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Tri nezakvačene lokomotive čekaju jedna za drugom ispred graničnoga kolosiječnog signala. Za koje vrijedi »Vožnja dopuštena«?"
    en: "Three uncoupled locomotives wait one behind another at a boundary track signal. To which does »Vožnja dopuštena« apply?"
  right: {hr: "Samo za onu koja čeka najbliže signalu", en: "Only to the one that waits nearest the signal"}
  wrong:
    - {hr: "Za svaku koja ga prođe dok znak još svijetli", en: "To each that passes while the aspect stays lit"}
    - {hr: "Samo za one koje idu na isti kolosijek kao prva", en: "Only to those bound for the same track as the first"}
    - {hr: "Za svaku, čak i ako se znak iza prve promijeni", en: "To each, even if the aspect changes behind the first"}
  explanation:
    hr: "Svaka nezakvačena lokomotiva zasebna je vožnja, a znak se daje samo za prvu. Ostale čekaju svoje dopuštenje, i dok bijela svjetla još svijetle."
    en: "Each uncoupled locomotive is a movement of its own, and the aspect is given for the first alone. The others wait for their own permission, even while the white lights are still lit."

- id: cl17-opoziv
  type: choice
  refs: ["17(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva je krenula na »Vožnja dopuštena«, ali se prije njezina prolaska na signalu pojavi »Vožnja zabranjena«. Što to znači?"
    en: "A locomotive has moved off on »Vožnja dopuštena«, but before it passes, the signal changes to »Vožnja zabranjena«. What does that mean?"
  right: {hr: "Vožnja je opozvana: staje ispred signala i čeka novi znak", en: "The movement is cancelled: it stops and awaits a new aspect"}
  wrong:
    - {hr: "Vožnja je opozvana: staje i mora se vratiti na polazno mjesto", en: "The movement is cancelled: it stops and must go back to its start"}
    - {hr: "Vožnja je skraćena: smije još do prvog međnika", en: "The movement is cut short: it may go to the first fouling marker"}
    - {hr: "Vožnja je započeta: zabrana vrijedi za sljedeće vozilo", en: "The movement has begun: the ban is for the next vehicle"}
  explanation:
    hr: "Odlučuje je li vozilo već prošlo signal, a ne je li se pokrenulo. Zabrana koja se pojavi prije prolaska opoziva vožnju, pa se staje ispred signala."
    en: "What counts is whether the unit has passed the signal, not whether it has moved off. A ban that appears before it passes cancels the movement, so it stops short of the signal."

- id: cl17-mjesta-ugradnje
  type: multi
  refs: ["17(7)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Gdje Pravilnik predviđa ugradnju graničnih kolosiječnih signala?"
    en: "Where does the rulebook provide for boundary track signals?"
  right:
    - {hr: "Na granici odsjeka ograničenoga voznog puta", en: "At the boundary of a limited route section"}
    - hr: "Ispred međnika glavnog kolosijeka bez puta proklizavanja na izlazu"
      en: "Before the fouling point of a main track with no overlap at its exit"
    - {hr: "Između dvaju kolodvorskih područja", en: "Between two areas of a station"}
    - {hr: "Na prelasku između sporednih i glavnih kolosijeka", en: "Where sidings and main tracks meet"}
    - hr: "Gdje se ne može ugraditi manevarski signal za zaštitu voznog puta"
      en: "Where a route-protecting shunting signal cannot be fitted"
  wrong:
    - {hr: "Na granici dvaju prostornih odsjeka otvorene pruge", en: "Between two block sections of the open line"}
    - hr: "Na zaustavnom putu ispred prijelaza s daljinskom kontrolom"
      en: "At braking distance before a remotely monitored crossing"
    - {hr: "Na oba kraja pokretnog dijela okretnice", en: "At both ends of a turntable's moving part"}
  explanation:
    hr: "Ti signali stoje unutar kolodvora, na granicama odsjeka, područja i vrsta kolosijeka te ispred međnika bez puta proklizavanja. Po potrebi zamjenjuju manevarski signal."
    en: "These signals stand within stations, between sections, areas and kinds of track, and before a fouling point with no overlap. Where needed they replace a shunting signal."

- id: cl17-vidljivost
  type: choice
  refs: ["17(8)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kolika je najmanja daljina vidljivosti graničnoga kolosiječnog signala kad nema magle ni oborina?"
    en: "Without fog or precipitation, what is the minimum sighting distance of a boundary track signal?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "30 m", en: "30 m"}
    - {hr: "50 m", en: "50 m"}
    - {hr: "200 m", en: "200 m"}
  explanation:
    hr: "Granični kolosiječni signal mora se vidjeti barem sa 100 m, neovisno o brzini."
    en: "A boundary track signal must be visible from at least 100 m, whatever the speed."

- id: cl18-neispravan-signal
  type: choice
  refs: ["18"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na graničnom kolosiječnom signalu svijetli samo jedno mliječnobijelo svjetlo. Kako ga tumačite?"
    en: "Only one milk-white light is lit on a boundary track signal. How do you read it?"
  right: {hr: "Kao zabranu vožnje i za vlakove i za manevriranje", en: "As a ban for both trains and shunting"}
  wrong:
    - {hr: "Kao zabranu za vlakove i dopuštenje za manevriranje", en: "As a ban for trains and a permission for shunting"}
    - {hr: "Kao dopuštenje i za vlakove i za manevriranje", en: "As a permission for both trains and shunting"}
    - {hr: "Kao dopuštenje za vlakove i zabranu za manevriranje", en: "As a permission for trains and a ban for shunting"}
    - {hr: "Kao dopuštenje za opreznu vožnju do 20 km/h", en: "As a permission to go with caution, at up to 20 km/h"}
  explanation:
    hr: "Vožnju dopuštaju tek dva bijela svjetla ukoso. Jedno je nejasan znak, a nejasan ili neispravan granični signal vrijedi kao »Vožnja zabranjena«."
    en: "Only two white lights on a slant allow a movement. One is an unclear aspect, and an unclear or faulty boundary signal counts as »Vožnja zabranjena«."

- id: cl19-namjena
  type: multi
  refs: ["19(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Čemu služe manevarski signali?"
    en: "What are shunting signals for?"
  right:
    - {hr: "Štite vozni put vlaka od manevarskih vožnji", en: "Protecting a train's route from shunting movements"}
    - {hr: "Osiguravaju manevarske vozne putove", en: "Securing shunting routes"}
    - {hr: "Pokazuju položaj iskliznice", en: "Showing a derailer's position"}
    - {hr: "Dopuštaju ili brane vožnju preko okretnice", en: "Allowing or forbidding movement over a turntable"}
    - {hr: "Označavaju dokle se smije redovno manevrirati", en: "Marking how far regular shunting may go"}
  wrong:
    - {hr: "Pokazuju u kojem je položaju skretnica", en: "Showing which way a switch is set"}
    - {hr: "Označavaju dokle vozila smiju stajati uz susjedni kolosijek", en: "Marking how far vehicles may stand where tracks converge"}
    - {hr: "Pokazuju kojom se brzinom smije manevrirati", en: "Showing how fast shunting may go"}
    - {hr: "Označavaju kraj krnjeg kolosijeka", en: "Marking the end of a stub track"}
  explanation:
    hr: "Manevarski signali odvajaju manevriranje od vožnji vlakova, osiguravaju manevarske putove te stoje na iskliznici, okretnici i granici manevriranja. Skretnički signal, međnik i kraj krnjeg kolosijeka zasebne su vrste signala."
    en: "Shunting signals keep shunting apart from train movements, secure shunting routes, and stand at derailers, turntables and the shunting limit. The switch signal, the fouling point marker and the stub track end are kinds of their own."

- id: cl19-vrste
  type: multi
  refs: ["19(2)", "19(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje od ovih svjetlosnih i likovnih signala Pravilnik ubraja u manevarske?"
    en: "Which of these light and form signals does the rulebook class as shunting signals?"
  right:
    - {hr: "Signal za zaštitu voznog puta", en: "The route-protecting signal"}
    - {hr: "Signal iskliznice", en: "The derailer signal"}
    - {hr: "Signal okretnice", en: "The turntable signal"}
    - {hr: "Signal granica manevriranja", en: "The shunting limit signal"}
  wrong:
    - {hr: "Skretnički signal", en: "The switch signal"}
    - {hr: "Signal granica odsjeka", en: "The section boundary signal"}
    - {hr: "Signal kraj krnjeg kolosijeka", en: "The stub track end signal"}
    - {hr: "Međnik", en: "The fouling point marker"}
  explanation:
    hr: "Manevarski su signal za zaštitu voznog puta te signali iskliznice, okretnice i granice manevriranja. Ostali navedeni zasebne su vrste."
    en: "The shunting signals are the route-protecting, derailer, turntable and shunting limit signals. The others listed are kinds of their own."

- id: cl20-straznja-strana
  type: choice
  refs: ["20(2)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevarskom signalu za zaštitu voznog puta prilazite straga, pa ne vrijedi za vaš smjer. Što na njemu vidite?"
    en: "You approach a route-protecting shunting signal from behind, so it is not for your direction. What do you see on it?"
  right: {hr: "Crnu poleđinu s dvjema žutim kosim prugama", en: "A black rear with two slanting yellow stripes"}
  wrong:
    - {hr: "Crnu poleđinu s dvjema bijelim kosim prugama", en: "A black rear with two slanting white stripes"}
    - {hr: "Sivu poleđinu s dvjema žutim kosim prugama", en: "A grey rear side with two slanting yellow stripes"}
    - {hr: "Sivu poleđinu s dvjema bijelim kosim prugama", en: "A grey rear side with two slanting white stripes"}
  explanation:
    hr: "Za razliku od ostalih signala, koji su straga sivi, ovaj je crn i ima dvije reflektirajuće žute kose pruge."
    en: "Unlike other signals, which are grey behind, this one is black with two reflective slanting yellow stripes."

- id: cl21-redovni-znak
  type: multi
  refs: ["21(3)", "20(1)", "24(3)", "25(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kojim je signalima redovan znak »Manevriranje zabranjeno«?"
    en: "Which signals have »Manevriranje zabranjeno« as their regular aspect?"
  right:
    - {hr: "Manevarskom signalu za zaštitu voznog puta", en: "The route-protecting shunting signal"}
    - {hr: "Signalu iskliznice", en: "The derailer signal"}
    - {hr: "Signalu okretnice", en: "The turntable signal"}
  wrong:
    - {hr: "Graničnom kolosiječnom signalu", en: "The boundary track signal"}
    - {hr: "Signalu granica manevriranja", en: "The shunting limit signal"}
    - {hr: "Izlaznom signalu", en: "The exit signal"}
  explanation:
    hr: "Signal za zaštitu voznog puta te signali iskliznice i okretnice brane manevriranje dok vožnja nije namjeravana. Ostali navedeni signali taj znak nemaju."
    en: "The route-protecting, derailer and turntable signals forbid shunting while no movement is intended. The others listed have no such aspect."

- id: cl21-dokle-vrijedi
  type: choice
  refs: ["21(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevarski signal za zaštitu voznog puta pokazuje »Manevriranje slobodno«. Kolosijek je prazan i na njemu više nema ni manevarskih ni graničnih signala. Dokle se smije voziti?"
    en: "A route-protecting shunting signal shows »Manevriranje slobodno«. The track is empty and has no further shunting or boundary signals. How far may you go?"
  right: {hr: "Do međnika ili signala kraja krnjeg kolosijeka", en: "To the fouling point marker or stub track end signal"}
  wrong:
    - {hr: "Do jezička prve skretnice na drugom kraju", en: "To the blades of the first switch at the far end"}
    - {hr: "Do signala granica manevriranja ili ulaznog signala", en: "To the shunting limit signal or the entry signal"}
    - {hr: "Do prvog signala granica odsjeka na kolosijeku", en: "To the first section boundary signal on the track"}
  explanation:
    hr: "Vožnju inače omeđuje sljedeći manevarski ili granični signal, vozilo ili kraj slobodnog dijela. Kad toga nema, omeđuje je međnik ili kraj krnjeg kolosijeka."
    en: "The movement normally ends at the next shunting or boundary signal, a vehicle or the end of the clear track. Failing those, it ends at the fouling point or the end of the stub track."

- id: cl21-jedna-voznja
  type: choice
  refs: ["21(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na znak »Manevriranje slobodno« prošli ste manevarski signal i zatim se vratili ispred njega. On još svijetli bijelo, bez ikakve promjene. Vrijedi li taj znak za novu vožnju?"
    en: "You passed a shunting signal on »Manevriranje slobodno«, and then came back in front of it. It still shows white, with no change at all. Is that aspect good for a new movement?"
  right: {hr: "Ne, jer se daje samo za jednu manevarsku vožnju", en: "No, as it is given for one shunting movement"}
  wrong:
    - {hr: "Ne, ako je od prve prošlo više od pet minuta", en: "No, if the first was over five minutes ago"}
    - {hr: "Da, jer vrijedi sve dok svjetlo svijetli", en: "Yes, as it holds for as long as it is lit"}
    - {hr: "Da, ako ponovno vozim s istim manevarskim sastavom", en: "Yes, if I go again with the same consist"}
  explanation:
    hr: "Znak dopušta samo jednu manevarsku vožnju. Za sljedeću treba novo dopuštenje."
    en: "The aspect allows a single shunting movement. The next one needs a new permission."

- id: cl21-uz-glavni-signal
  type: choice
  refs: ["21(7)", "4(2)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevarski signal za zaštitu voznog puta pokazuje »Manevriranje slobodno«. Što mora pokazivati glavni signal da bi to vrijedilo za manevarsku vožnju?"
    en: "A route-protecting shunting signal shows »Manevriranje slobodno«. What must the main signal show for that to apply to a shunting movement?"
  right: {hr: "Zabranjenu vožnju za vlak", en: "Stop for a train"}
  wrong:
    - {hr: "Dopuštenu vožnju za vlak", en: "Proceed for a train"}
    - {hr: "Opreznu vožnju do 20 km/h", en: "Caution, at up to 20 km/h"}
    - {hr: "Bilo što, jer nije važan", en: "Anything; it does not matter"}
  explanation:
    hr: "Bijelo svjetlo svijetli i u voznom putu vlaka. Za manevriranje vrijedi samo dok je na glavnom signalu »Stoj«."
    en: "The white light is also lit along a train's route. It applies to shunting only while the main signal is at »Stoj«."

- id: cl21-osigurani-vozni-put
  type: choice
  refs: ["21(8)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Vozni put je osiguran. Što pokazuju manevarski signali za zaštitu voznog puta u njemu, a što oni na susjednim kolosijecima s kojih ga se može ugroziti?"
    en: "A route is secured. What do the route-protecting shunting signals along it show, and those on adjacent tracks from which it could be endangered?"
  right:
    hr: "U njemu »Manevriranje slobodno«, na susjednima »Manevriranje zabranjeno«"
    en: "Along it »Manevriranje slobodno«, beside it »Manevriranje zabranjeno«"
  wrong:
    - hr: "U njemu »Manevriranje zabranjeno«, na susjednima »Manevriranje slobodno«"
      en: "Along it »Manevriranje zabranjeno«, beside it »Manevriranje slobodno«"
    - hr: "U njemu »Manevriranje zabranjeno«, na susjednima »Manevriranje zabranjeno«"
      en: "Along it »Manevriranje zabranjeno«, beside it »Manevriranje zabranjeno«"
    - hr: "U njemu »Manevriranje slobodno«, na susjednima »Manevriranje slobodno«"
      en: "Along it »Manevriranje slobodno«, beside it »Manevriranje slobodno«"
  explanation:
    hr: "Svi signali u osiguranome voznom putu svijetle bijelo, a oni koji ga štite s boka crveno."
    en: "Every signal along the secured route shows white, and those guarding its flanks show red."

- id: cl21-vozilo-bez-pratitelja
  type: multi
  refs: ["21(9)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što vrijedi za znak »Manevriranje slobodno« na signalu za zaštitu voznog puta kad vučna vozila manevriraju bez pratitelja?"
    en: "What holds for »Manevriranje slobodno« on a route-protecting signal when traction units shunt unaccompanied?"
  right:
    - {hr: "Znak je zapovijed za pokretanje", en: "The aspect is an order to move off"}
    - hr: "Od više nezakvačenih vozila vrijedi samo za prvo"
      en: "Of several uncoupled units, it applies only to the first"
    - hr: "Crveno svjetlo prije prolaska opoziva vožnju"
      en: "A red light before the unit passes cancels the movement"
  wrong:
    - {hr: "Prije pokretanja treba pričekati i ručni znak", en: "A hand sign must also be awaited before moving off"}
    - {hr: "Vrijedi za sva vozila koja čekaju ispred signala", en: "It applies to all the units waiting at the signal"}
    - hr: "Pokrenuto vozilo smije proći i ako se upali crveno"
      en: "A unit already moving may pass even if red comes on"
  explanation:
    hr: "Znak pokreće samo prvo vučno vozilo. Vrati li se signal na zabranu prije nego što ga ono prođe, vožnja je opozvana."
    en: "The aspect sets only the first traction unit moving. If the signal returns to red before the unit passes it, the movement is cancelled."

- id: cl22-neispravan-signal
  type: choice
  refs: ["22"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na manevarskom signalu za zaštitu voznog puta zbog kvara ne svijetli nijedno svjetlo. Kako se to tumači?"
    en: "Because of a fault, no light is lit on a route-protecting shunting signal. How is that read?"
  right: {hr: "Kao zabrana, i kad je maloprije svijetlio bijelo", en: "As a ban, even if it showed white a moment ago"}
  wrong:
    - {hr: "Kao zabrana, osim ako je maloprije svijetlio bijelo", en: "As a ban, unless it showed white a moment ago"}
    - {hr: "Kao da ne vrijedi, pa odlučuje položaj skretnica", en: "As not valid, so the switches' position decides"}
    - {hr: "Kao da ne vrijedi, pa odlučuje glavni signal", en: "As not valid, so the main signal decides"}
  explanation:
    hr: "Neispravan ili nejasan signal za zaštitu voznog puta vrijedi kao »Manevriranje zabranjeno«. Što je pokazivao prije kvara, ne govori ništa o tome je li put sada siguran."
    en: "A faulty or unclear route-protecting signal counts as »Manevriranje zabranjeno«. What it showed before the fault says nothing about whether the way is safe now."

- id: cl23-mjesto-ugradnje
  type: choice
  refs: ["23(1)", "23(2)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Manevrirate prema skretnici koju štiti manevarski signal za zaštitu voznog puta. Gdje ga tražite pogledom?"
    en: "You are shunting towards a switch that a route-protecting shunting signal guards. Where do you look for it?"
  right: {hr: "Nisko, pri tlu, ispred izoliranog sastava skretnice", en: "At ground level, before the switch's insulated joint"}
  wrong:
    - {hr: "Nisko, pri tlu, uz vrh jezička te skretnice", en: "At ground level, beside the switch's blades"}
    - {hr: "Na stupu, u visini očiju, ispred izoliranog sastava skretnice", en: "On a mast, at eye level, before the switch's insulated joint"}
    - {hr: "Na stupu, u visini očiju, uz vrh jezička te skretnice", en: "On a mast, at eye level, beside the switch's blades"}
  explanation:
    hr: "To je nizak signal uz samo tlo. Stoji ispred skretnice ili iskliznice koju štiti i mora s njom biti u tehničkoj ovisnosti."
    en: "It is a low signal right by the ground. It stands before the switch or derailer that it protects and must be interlocked with it."

- id: cl23-zamjena-signala
  type: choice
  refs: ["23(2)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Zbog perona ili utovarne rampe manevarski signal za zaštitu voznog puta ne može se ugraditi. Što ga može zamijeniti?"
    en: "A platform or loading ramp leaves no way to fit a route-protecting shunting signal. What may replace it?"
  right: {hr: "Granični kolosiječni signal", en: "A boundary track signal"}
  wrong:
    - {hr: "Područni manevarski signal", en: "An area shunting signal"}
    - {hr: "Signal granica manevriranja", en: "A shunting limit signal"}
    - {hr: "Kolosiječni izlazni signal", en: "A track exit signal"}
  explanation:
    hr: "Gdje za signal pri tlu nema uvjeta ili je potrebna bolja vidljivost, smije se ugraditi granični kolosiječni signal."
    en: "Where a ground signal cannot be fitted, or better visibility is needed, a boundary track signal may be used."

- id: cl24-dopustena-voznja
  type: choice
  refs: ["24(4)", "24(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kako današnji signal iskliznice, a ne onaj starog tipa, pokazuje da je vožnja preko iskliznice dopuštena?"
    en: "How does the current derailer signal, not the old type, show that movement over the derailer is allowed?"
  right: {hr: "Nikakvim znakom: samo se ne vidi zabrana", en: "By no sign: the ban is not shown"}
  wrong:
    - {hr: "Bijelim uspravnim pravokutnikom", en: "By an upright white rectangle"}
    - {hr: "Bijelim vodoravnim pravokutnikom", en: "By a horizontal white rectangle"}
    - {hr: "Plavom pločom s bijelim rubom", en: "By a blue plate with a white rim"}
  explanation:
    hr: "Signal iskliznice ima samo znak zabrane. Bijeli pravokutnik za dopuštenu vožnju ima stari tip signala."
    en: "The derailer signal has only its prohibiting sign. The white rectangle for a permitted movement belongs to the old type."

- id: cl24-neispravan-signal
  type: choice
  refs: ["24(5)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Signal iskliznice pokvario se dok je iskliznica bila skinuta s tračnice. Što se s njim mora učiniti?"
    en: "A derailer signal failed while the derailer was off the rail. What must be done with it?"
  right: {hr: "Postaviti ga da pokazuje »Manevriranje zabranjeno«", en: "Set it to show »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Postaviti ga da odgovara stvarnom položaju iskliznice", en: "Set it to match how the derailer really lies"}
    - {hr: "Označiti ga bijelim križem »Signal ne vrijedi«", en: "Mark it with the white cross »Signal ne vrijedi«"}
    - {hr: "Označiti ga žutim loparom sa znakom »Lagano«", en: "Mark it with the yellow disc for »Lagano«"}
  explanation:
    hr: "Neispravnom se signalu ne može vjerovati, pa mora pokazivati zabranu, kako god iskliznica ležala. Bez plave ploče izgledalo bi da je vožnja dopuštena."
    en: "A faulty signal cannot be trusted, so it must show the ban, however the derailer lies. Without the blue plate, movement would seem to be allowed."

- id: cl24-osvjetljavanje
  type: choice
  refs: ["24(6)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Gdje se signal iskliznice mora noću osvijetliti?"
    en: "Where must a derailer signal be lit at night?"
  right: {hr: "Ondje gdje to odredi upravitelj infrastrukture", en: "Wherever the infrastructure manager decides"}
  wrong:
    - {hr: "Ondje gdje to zatraži željeznički prijevoznik", en: "Wherever a railway undertaking asks for it"}
    - {hr: "Na svakom kolosijeku na kojem se noću manevrira", en: "On every track that is shunted at night"}
    - {hr: "Na svakoj iskliznici koja štiti glavni kolosijek", en: "On every derailer that guards a main track"}
  explanation:
    hr: "Mjesta i kolosijeke određuje upravitelj infrastrukture prema mjesnim prilikama, opsegu prometa i sigurnosnim razlozima."
    en: "The infrastructure manager picks the places and tracks, going by local conditions, the amount of traffic and safety."

- id: cl24-udaljenost-od-mednika
  type: choice
  refs: ["24(7)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Koje su najmanje udaljenosti signala iskliznice od međnika?"
    en: "What are the minimum distances from the fouling point marker to a derailer signal?"
  right: {hr: "4,5 m kod postavljanja na licu mjesta, 6 m kod centralnoga", en: "4.5 m if worked on the spot, 6 m if worked centrally"}
  wrong:
    - {hr: "4,5 m kod postavljanja na licu mjesta, 8 m kod centralnoga", en: "4.5 m if worked on the spot, 8 m if worked centrally"}
    - {hr: "3,5 m kod postavljanja na licu mjesta, 6 m kod centralnoga", en: "3.5 m if worked on the spot, 6 m if worked centrally"}
    - {hr: "3,5 m kod postavljanja na licu mjesta, 8 m kod centralnoga", en: "3.5 m if worked on the spot, 8 m if worked centrally"}
  explanation:
    hr: "Signal stoji iza međnika: barem 4,5 m ako se skretnica i iskliznica postavljaju na licu mjesta, a barem 6 m ako se postavljaju centralno."
    en: "The signal stands behind the marker: at least 4.5 m if switch and derailer are worked on the spot, and at least 6 m if they are worked centrally."

- id: cl25-mjesto-signala
  type: choice
  refs: ["25(5)"]
  roles: [driver, shunter]
  prompt:
    hr: "Lokomotivom prilazite okretnici. Gdje tražite njezin signal?"
    en: "You are bringing a locomotive up to a turntable. Where do you look for its signal?"
  right: {hr: "Desno od kolosijeka, na krajevima pokretnog dijela", en: "Right of the track, at the ends of the moving part"}
  wrong:
    - {hr: "Desno od kolosijeka, 50 m ispred pokretnog dijela", en: "Right of the track, some 50 m short of the moving part"}
    - {hr: "Lijevo od kolosijeka, na krajevima pokretnog dijela", en: "Left of the track, at the ends of the moving part"}
    - {hr: "Lijevo od kolosijeka, 50 m ispred pokretnog dijela", en: "Left of the track, some 50 m short of the moving part"}
  explanation:
    hr: "Signal stoji na objema stranama pokretnog dijela okretnice, svaki put desno od kolosijeka."
    en: "There is a signal at each end of the turntable's moving part, each on the right of the track."

- id: cl26-dokle-se-manevrira
  type: choice
  refs: ["26(1)", "26(2)", "26(5)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Sastav pri redovnom manevriranju izlazi iz kolodvora na pružni kolosijek. Dokle smije?"
    en: "In regular shunting, a consist draws out of the station on to the running line. How far may it go?"
  right: {hr: "Do plavo-bijelog stupa ili ploče prije ulaznog signala", en: "To the blue and white post or board before the entry signal"}
  wrong:
    - {hr: "Do plavo-bijelog stupa ili ploče nakon ulaznog signala", en: "To the blue and white post or board beyond the entry signal"}
    - {hr: "Do crveno-bijelog stupa ili ploče prije ulaznog signala", en: "To the red and white post or board before the entry signal"}
    - {hr: "Do crveno-bijelog stupa ili ploče nakon ulaznog signala", en: "To the red and white post or board beyond the entry signal"}
  explanation:
    hr: "Manevarske vožnje iz kolodvora smiju samo do plavo-bijelog signala granica manevriranja, koji stoji prije ulaznog signala."
    en: "Shunting from the station may go only as far as the blue and white shunting limit signal, which comes before the entry signal."

- id: cl26-zabrana-ugradnje
  type: choice
  refs: ["26(3)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "U kojim kolodvorima Pravilnik zabranjuje ugradnju signala granica manevriranja?"
    en: "In which stations does the rulebook forbid a shunting limit signal?"
  right: {hr: "U onima s oznakom »Prilazni signal«", en: "Those with the marker »Prilazni signal«"}
  wrong:
    - {hr: "U onima sa skupinskim izlaznim signalom", en: "Those that have a group exit signal"}
    - {hr: "U onima na pruzi s obostranim prometom", en: "Those on a line with bidirectional running"}
    - {hr: "U onima na elektrificiranoj pruzi", en: "Those on an electrified line"}
  explanation:
    hr: "Kolodvor s oznakom »Prilazni signal« nema ulaznog signala i u njemu se signal granica manevriranja ne smije ugraditi."
    en: "A station with »Prilazni signal« has no entry signal, and a shunting limit signal may not be installed there."

- id: cl26-kolodvori-bez-signala
  type: choice
  refs: ["26(4)"]
  roles: [dispatcher]
  prompt:
    hr: "Tko može iznimno odrediti da se u nekom kolodvoru ne ugradi signal granica manevriranja i gdje to mora objaviti?"
    en: "Who may, as an exception, rule that a station gets no shunting limit signal, and where must that be published?"
  right: {hr: "Upravitelj infrastrukture, u registru infrastrukture", en: "The infrastructure manager, in the infrastructure register"}
  wrong:
    - {hr: "Upravitelj infrastrukture, u voznom redu", en: "The infrastructure manager, in the working timetable"}
    - {hr: "Tijelo nadležno za sigurnost, u registru infrastrukture", en: "The national safety authority, in the infrastructure register"}
    - {hr: "Tijelo nadležno za sigurnost, u voznom redu", en: "The national safety authority, in the working timetable"}
  explanation:
    hr: "Takve kolodvore iznimno određuje upravitelj infrastrukture, a to mora biti objavljeno u registru infrastrukture."
    en: "The infrastructure manager names such stations as an exception, and this must be published in the infrastructure register."

- id: cl26-udaljenost-od-ulaznog
  type: choice
  refs: ["26(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Gledano iz kolodvora prema jednokolosiječnoj pruzi, koje je pravilo za mjesto signala granica manevriranja?"
    en: "Looking out from a station towards a single-track line, what is the rule for siting the shunting limit signal?"
  right: {hr: "Desno, najmanje 50 m prije ulaznog signala", en: "On the right, at least 50 m before the entry signal"}
  wrong:
    - {hr: "Desno, najmanje 150 m prije ulaznog signala", en: "On the right, at least 150 m before the entry signal"}
    - {hr: "Lijevo, najmanje 50 m prije ulaznog signala", en: "On the left, at least 50 m before the entry signal"}
    - {hr: "Lijevo, najmanje 150 m prije ulaznog signala", en: "On the left, at least 150 m before the entry signal"}
  explanation:
    hr: "Signal stoji zdesna sastavu koji izlazi iz kolodvora, barem 50 m prije ulaznog signala. Naše objašnjenje: razmak odvaja taj sastav od vlaka koji staje ispred ulaznog signala."
    en: "The signal is on the right of a consist drawing out of the station, at least 50 m before the entry signal. Our explanation: the gap keeps that consist apart from a train stopping at the entry signal."

- id: cl26-obostrani-promet
  type: choice
  refs: ["26(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Uz koje se kolosijeke ugrađuje signal granica manevriranja na pruzi s obostranim prometom?"
    en: "On a line with bidirectional running, which tracks get a shunting limit signal?"
  right: {hr: "Uz oba kolosijeka, s vanjske strane", en: "Both of the tracks, on the outer side"}
  wrong:
    - {hr: "Uz oba kolosijeka, s unutarnje strane", en: "Both of the tracks, on the inner side"}
    - {hr: "Samo uz redovni ulazni, s vanjske strane", en: "Only the usual entry track, on the outer side"}
    - {hr: "Samo uz redovni ulazni, s unutarnje strane", en: "Only the usual entry track, on the inner side"}
  explanation:
    hr: "Kod obostranog prometa vlak može ući po oba kolosijeka, pa signal imaju oba. Na običnoj dvokolosiječnoj pruzi ima ga ulazni kolosijek."
    en: "With bidirectional running a train may arrive on either track, so both have one. On an ordinary double-track line it is the inbound track that has it."

- id: cl26-elektrificirana-pruga
  type: choice
  refs: ["26(6)"]
  roles: [dispatcher]
  prompt:
    hr: "Na što se dodatno pazi kad se signal granica manevriranja ugrađuje na elektrificiranoj pruzi?"
    en: "What else does the rulebook say must be considered when a shunting limit signal is sited on an electrified line?"
  right: {hr: "Na mjesto izoliranog preklopa", en: "The position of the insulated overlap"}
  wrong:
    - {hr: "Na mjesto izoliranog sastava tračnica", en: "The position of the insulated rail joint"}
    - {hr: "Na udaljenost od elektrovučne podstanice", en: "The distance from the traction substation"}
    - {hr: "Na udaljenost od uzemljenja stupova", en: "The distance from the masts' earthing"}
  explanation:
    hr: "Izolirani preklop granica je između kontaktne mreže kolodvora i otvorene pruge. Zbog njegova položaja za mjesto signala vrijede i propisi o elektroenergetskom podsustavu."
    en: "The insulated overlap is the boundary between the station's overhead line and the open line's. Because of its position, the energy subsystem's rules also bear on the signal's site."

- id: cl27-svrha
  type: choice
  refs: ["27(1)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevrirate i na skretničkom signalu pred sobom vidite bijeli lik. Što iz njega smijete zaključiti?"
    en: "You are shunting, and see a white symbol on the switch signal ahead. What may you conclude from it?"
  right: {hr: "Kamo skretnica vodi, ali ne i smijem li voziti", en: "Where the switch leads, but not whether I may go"}
  wrong:
    - {hr: "Kamo skretnica vodi i da preko nje smijem voziti", en: "Where the switch leads, and that I may go over it"}
    - {hr: "Da smijem voziti, ali ne i kamo skretnica vodi", en: "That I may go, but not where the switch leads"}
    - {hr: "Da je skretnica zabravljena u voznom putu", en: "That the switch is locked in a route"}
  explanation:
    hr: "Skretnički signal pokazuje samo položaj skretnice. Nije dopuštenje za vožnju."
    en: "A switch signal shows only the position of the switch. It is not permission to move."

- id: cl27-izvedbe
  type: multi
  refs: ["27(2)"]
  roles: [driver, shunter]
  prompt:
    hr: "Koje izvedbe skretničkih signala Pravilnik predviđa?"
    en: "Which designs of switch signal does the rulebook provide for?"
  right:
    - hr: "Crnu kutiju s mliječnobijelim staklima, noću osvijetljenu iznutra"
      en: "A black box with milk-white panes, lit from inside at night"
    - hr: "Crnu kutiju ili ploču s reflektirajućim bijelim znakovima"
      en: "A black box or plate with reflective white symbols"
    - {hr: "Crnu kutiju ili ploču s običnim bijelim znakovima", en: "A black box or plate with plain white symbols"}
  wrong:
    - hr: "Crnu kutiju s crvenim i zelenim staklima, noću osvijetljenu iznutra"
      en: "A black box with red and green panes, lit from inside at night"
    - hr: "Bijelu kutiju ili ploču s reflektirajućim crnim znakovima"
      en: "A white box or plate with reflective black symbols"
    - {hr: "Plavu kutiju ili ploču s običnim bijelim znakovima", en: "A blue box or plate with plain white symbols"}
  explanation:
    hr: "Znak je uvijek bijel na crnom. Može biti osvijetljen iznutra, reflektirajući ili bez ijednoga od toga."
    en: "The symbol is always white on black. It may be lit from inside, reflective, or neither."

- id: cl27-vidljivi-nocu
  type: multi
  refs: ["27(3)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Koje skretnice Pravilnik navodi među onima čiji signal mora biti osvijetljen ili reflektirajući?"
    en: "Which switches does the rulebook list among those whose signal must be lit or reflective?"
  right:
    - {hr: "Na pružnom kolosijeku", en: "Those on a running line"}
    - {hr: "Na glavnim kolosijecima", en: "Those on main tracks"}
    - {hr: "Na sporednim kolosijecima gdje se manevrira noću", en: "Those on sidings that are shunted at night"}
    - hr: "Zaštitne, koje nisu u ovisnosti s glavnim signalima"
      en: "Flank protection switches not interlocked with main signals"
  wrong:
    - hr: "Na sporednim kolosijecima gdje se manevrira samo danju"
      en: "Those on sidings that are shunted only by day"
    - {hr: "Na spuštalici", en: "Those on a hump"}
    - {hr: "U tvorničkim halama", en: "Those in factory halls"}
  explanation:
    hr: "Noću se mora vidjeti položaj skretnica na pružnim i glavnim kolosijecima, skretnica preko kojih se tada manevrira i zaštitnih skretnica bez ovisnosti."
    en: "At night one must be able to see the position of switches on running lines and main tracks, those shunted over after dark, and flank protection switches with no interlocking."

- id: cl27-bez-signala
  type: multi
  refs: ["27(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje skretnice ne moraju imati skretnički signal?"
    en: "Which switches need not have a switch signal?"
  right:
    - {hr: "Na spuštalici", en: "Those on a hump"}
    - hr: "U manevarskom voznom putu, u ovisnosti s manevarskim ili graničnim signalom"
      en: "Those in a shunting route, interlocked with a shunting or boundary signal"
    - hr: "U razini podloge na industrijskim kolosijecima"
      en: "Those set flush with the ground on industrial sidings"
    - hr: "U razini podloge u lukama i robnim terminalima"
      en: "Those set flush with the ground in ports and freight terminals"
  wrong:
    - hr: "Na glavnim kolosijecima, bez ovisnosti sa signalima"
      en: "Those on main tracks, not interlocked with any signal"
    - hr: "Na pružnom kolosijeku, bez ovisnosti sa signalima"
      en: "Those on a running line, not interlocked with any signal"
    - hr: "Zaštitne u kolodvoru, bez ovisnosti sa signalima"
      en: "Flank protection switches in a station, not interlocked with any signal"
  explanation:
    hr: "Signal se smije izostaviti na spuštalici, kod skretnica ovisnih o manevarskom ili graničnom signalu te kod skretnica u razini podloge u industriji, terminalima, lukama i halama."
    en: "The signal may be left out on a hump, at switches interlocked with a shunting or boundary signal, and at flush switches in industry, terminals, ports and halls."

- id: cl28-niz-jezicak
  type: choice
  refs: ["28(1)", "28(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Prilazite jednostrukoj skretnici niz jezičak. Koji lik na njezinu signalu znači da je postavljena u skretanje?"
    en: "You approach a single switch in the trailing direction. Which symbol on its signal means that it is set for the diverging track?"
  right: {hr: "Bijeli vodoravni pravokutnik", en: "A white horizontal rectangle"}
  wrong:
    - {hr: "Bijeli uspravni pravokutnik", en: "A white upright rectangle"}
    - {hr: "Bijela strelica prema odvojku", en: "A white arrow towards the branch"}
    - {hr: "Bijela strelica od odvojka", en: "A white arrow away from the branch"}
  explanation:
    hr: "Skretanje se niz jezičak vidi kao vodoravni pravokutnik, a uz jezičak kao strelica. Uspravni pravokutnik s obje strane znači pravac."
    en: "The diverging position shows as a horizontal rectangle when trailing and as an arrow when facing. An upright rectangle means straight on from either end."

- id: cl29-kosi-kriz
  type: choice
  refs: ["29(1)", "29(2)"]
  roles: [driver, shunter]
  prompt:
    hr: "Signal križne skretnice promijeni se iz bijeloga uspravnog pravokutnika u bijeli kosi križ. Kako je skretnica prebačena?"
    en: "A double slip's signal changes from an upright white rectangle to a white diagonal cross. How has the slip been reset?"
  right: {hr: "S glavnog pravca na sporedni pravac", en: "From the main straight route to the secondary one"}
  wrong:
    - {hr: "Sa sporednog pravca na glavni pravac", en: "From the secondary straight route to the main one"}
    - {hr: "S glavnog pravca u vožnju u skretanje", en: "From the main straight route to a diverging one"}
    - {hr: "Sa sporednog pravca u vožnju u skretanje", en: "From the secondary straight route to a diverging one"}
  explanation:
    hr: "Na križnoj skretnici pravokutnik znači glavni pravac, a kosi križ sporedni. Skretanje pokazuju strelice."
    en: "On a double slip the rectangle means the main straight route and the cross the secondary one. Turns are shown by arrows."

- id: cl30-zaustavljanje
  type: choice
  refs: ["30(1)", "30(2)", "30(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevarski sastav mora stati na kolosijeku koji se spaja sa susjednim. Dokle najdalje smiju sezati njegova vozila?"
    en: "A shunting consist has to stop on a track that converges with the next one. How far at most may its vehicles reach?"
  right: {hr: "Do bijele gredice s crnim krajevima", en: "To the white beam with black ends"}
  wrong:
    - {hr: "Do žuto-crvenog stupića uz tračnicu", en: "To the yellow and red post by the rail"}
    - {hr: "Do plavo-bijelog stupa uz kolosijek", en: "To the blue and white post by the track"}
    - {hr: "Do crne kutije s bijelim likom", en: "To the black box with a white symbol"}
  explanation:
    hr: "Bijela gredica između kolosijeka je međnik. Vozilo koje ga prijeđe ugrožava vožnju susjednim kolosijekom, pa vlak, sastav i vozilo za posebne namjene staju ispred njega."
    en: "The white beam between the tracks is the fouling point marker. A vehicle beyond it endangers movements on the next track, so trains, consists and special vehicles stop short of it."

- id: cl31-kod-skretnice
  type: choice
  refs: ["31(1)", "31(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vagon je sišao s jezičaka skretnice, ali se ona još ne može prebaciti iz postavnice. Koje mjesto vagon mora osloboditi?"
    en: "A wagon is off a switch's blades, but the switch still cannot be moved from the panel. Which spot must the wagon clear?"
  right: {hr: "Ono označeno signalom granica odsjeka", en: "The one marked by the section boundary signal"}
  wrong:
    - {hr: "Ono označeno signalom granica manevriranja", en: "The one marked by the shunting limit signal"}
    - {hr: "Ono označeno skretničkim signalom", en: "The one marked by the switch signal"}
    - {hr: "Ono označeno signalom najbliže iskliznice", en: "The one marked by the signal of the nearest derailer"}
  explanation:
    hr: "Granica odsjeka pokazuje mjesto koje vozila moraju osloboditi ili zauzeti da bi uređaj dopustio rukovanje. Kod skretnice ga moraju osloboditi."
    en: "A section boundary shows the spot that vehicles must clear or occupy before the equipment can be worked. At a switch they must clear it."

- id: cl31-boje-polja
  type: choice
  refs: ["31(4)", "31(5)", "31(6)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Poklopac kabelske glave sa znakom »Granica odsjeka« podijeljen je na crvena i žuta polja. Što ona znače?"
    en: "A cable head cover bearing »Granica odsjeka« is divided into red and yellow fields. What do they mean?"
  right: {hr: "Crveno je izolirana tračnica, a žuto neizolirana", en: "Red is an insulated rail, yellow an uninsulated one"}
  wrong:
    - {hr: "Žuto je izolirana tračnica, a crveno neizolirana", en: "Yellow is an insulated rail, red an uninsulated one"}
    - {hr: "Crveno je skretnički odsjek, a žuto kolosiječni", en: "Red is a switch's section, yellow a plain track's"}
    - {hr: "Žuto je skretnički odsjek, a crveno kolosiječni", en: "Yellow is a switch's section, red a plain track's"}
  explanation:
    hr: "Svako polje predstavlja jednu tračnicu koja tu počinje ili završava, pa raspored boja prati raspored izoliranih i neizoliranih tračnica."
    en: "Each field stands for one rail that begins or ends there, so the pattern of colours follows that of insulated and uninsulated rails."

- id: cl32-mjesto-signala
  type: choice
  refs: ["32(4)"]
  roles: [driver, shunter]
  prompt:
    hr: "Gurate vagone prema signalu kraj krnjeg kolosijeka. Gdje on stoji?"
    en: "You are pushing wagons towards the stub track end signal. Where does it stand?"
  right: {hr: "Na samom kraju, u sredini kolosijeka", en: "At the very end, in the middle of the track"}
  wrong:
    - {hr: "Na samom kraju, desno od kolosijeka", en: "At the very end, to the right of the track"}
    - {hr: "10 m prije kraja, u sredini kolosijeka", en: "10 m before the end, in the middle of the track"}
    - {hr: "10 m prije kraja, desno od kolosijeka", en: "10 m before the end, to the right of the track"}
  explanation:
    hr: "Signal stoji u sredini kraja krnjeg kolosijeka, pa iza njega više nema prostora za zaustavljanje."
    en: "The signal stands in the middle of the stub track's end, so there is no room left to stop beyond it."
