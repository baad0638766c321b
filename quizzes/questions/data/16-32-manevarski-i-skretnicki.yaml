# Articles 16 to 32: boundary track, shunting and switch signals, and the signals beside the rails.

- id: cl16-namjena
  type: multi
  refs: ["16(1)", "16(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Čemu je namijenjen granični kolosiječni signal?"
    en: "What is a boundary track signal for?"
  right:
    - hr: "Podjeli glavnog kolosijeka na ograničene odsjeke voznog puta"
      en: "Dividing a main track into limited route sections"
    - hr: "Označavanju kraja glavnog kolosijeka bez glavnog signala"
      en: "Marking the end of a main track that has no main signal"
    - hr: "Označavanju granice kolodvorskog područja ili skupine kolosijeka"
      en: "Marking the boundary of a station area or group of tracks"
  wrong:
    - hr: "Podjeli otvorene pruge na blokovne prostorne odsjeke"
      en: "Dividing the open line into automatic block sections"
    - hr: "Predsignaliziranju znakova skupinskoga izlaznog signala"
      en: "Announcing the aspects of a group exit signal in advance"
    - hr: "Označavanju mjesta na kojemu pruga prelazi državnu granicu"
      en: "Marking the place where the line crosses the state border"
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
  refs: ["17(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što pokazuje granični kolosiječni signal dok se pokraj njega ne namjerava voziti?"
    en: "What does a boundary track signal show while no movement past it is intended?"
  right: {hr: "»Vožnja zabranjena«", en: "»Vožnja zabranjena«"}
  wrong:
    - {hr: "»Vožnja dopuštena«", en: "»Vožnja dopuštena«"}
    - {hr: "»Manevriranje zabranjeno«", en: "»Manevriranje zabranjeno«"}
    - {hr: "»Manevriranje slobodno«", en: "»Manevriranje slobodno«"}
  explanation:
    hr: "Njegov je redovni znak »Vožnja zabranjena«: dva crvena svjetla jedno uz drugo."
    en: "Its regular aspect is »Vožnja zabranjena«: two red lights side by side."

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
    - {hr: "Ulazni signal susjednog kolodvora", en: "The next station's entry signal"}
    - {hr: "Sljedeći signal granica odsjeka", en: "The next section boundary signal"}
    - {hr: "Mjesto udaljeno jedan zaustavni put od signala", en: "The spot one braking distance beyond the signal"}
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
  right: {hr: "Zapovijed da se pokrene", en: "An order to move off"}
  wrong:
    - {hr: "Najavu, nakon koje čeka ručni znak", en: "A notice, after which it awaits a hand sign"}
    - {hr: "Najavu, nakon koje čeka pismeni nalog", en: "A notice, after which it awaits a written order"}
    - {hr: "Ništa, znak je samo za vlakove", en: "Nothing; the aspect is for trains only"}
  explanation:
    hr: "Za vučno vozilo koje manevrira bez pratitelja taj je znak ujedno zapovijed za pokretanje."
    en: "For a traction unit shunting with nobody accompanying it, that aspect is also the order to move."

- id: cl17-vise-vozila
  type: choice
  refs: ["17(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Tri nezakvačene lokomotive čekaju jedna za drugom ispred graničnoga kolosiječnog signala. Za koje vrijedi »Vožnja dopuštena«?"
    en: "Three uncoupled locomotives wait one behind another at a boundary track signal. To which does »Vožnja dopuštena« apply?"
  right: {hr: "Samo za onu koja stoji prva", en: "Only to the one standing first"}
  wrong:
    - {hr: "Za sve tri, dok znak svijetli", en: "To all three, while it stays lit"}
    - {hr: "Za sve koje idu na isti kolosijek", en: "To all bound for the same track"}
    - {hr: "Za prve dvije, uz razmak", en: "To the first two, spaced apart"}
  explanation:
    hr: "Kad vučna vozila nisu zakvačena, znak se odnosi samo na prvo. Ostala ne smiju krenuti za njim."
    en: "When traction units are not coupled, the aspect is for the first alone. The others may not follow it."

- id: cl17-opoziv
  type: choice
  refs: ["17(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva je krenula na »Vožnja dopuštena«, ali se prije njezina prolaska na signalu pojavi »Vožnja zabranjena«. Što to znači?"
    en: "A locomotive has moved off on »Vožnja dopuštena«, but before it passes, the signal changes to »Vožnja zabranjena«. What does that mean?"
  right: {hr: "Vožnja je opozvana i treba stati", en: "The movement is cancelled and it must stop"}
  wrong:
    - {hr: "Započeta vožnja smije se dovršiti", en: "The movement, once begun, may be completed"}
    - {hr: "Smije se nastaviti do prvog međnika", en: "It may go on as far as the first fouling point"}
    - {hr: "Zabrana vrijedi tek za sljedeće vozilo", en: "The ban applies only to the vehicle that follows"}
  explanation:
    hr: "Ako se zabrana pojavi dok vučno vozilo još nije prošlo signal, dopuštenje više ne vrijedi."
    en: "If the ban appears while the traction unit has yet to pass the signal, the permission no longer holds."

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
    hr: "Kolika je najmanja daljina vidljivosti graničnoga kolosiječnog signala kad nema magle ni padalina?"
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
    hr: "Granični kolosiječni signal pokazuje nejasan znak: svijetli samo jedno mliječnobijelo svjetlo. Kako se postupa?"
    en: "A boundary track signal's aspect is unclear: only one milk-white light is lit. What do you do?"
  right: {hr: "Staje se, kao kod znaka »Vožnja zabranjena«", en: "Stop, as for »Vožnja zabranjena«"}
  wrong:
    - {hr: "Vozi se, kao kod znaka »Vožnja dopuštena«", en: "Go on, as for »Vožnja dopuštena«"}
    - {hr: "Vozi se, kao kod znaka »Manevriranje slobodno«", en: "Go on, as for »Manevriranje slobodno«"}
    - {hr: "Vozi se oprezno, najviše 20 km/h", en: "Go on with caution, at up to 20 km/h"}
  explanation:
    hr: "Neispravan ili nejasan granični kolosiječni signal uvijek se shvaća kao »Vožnja zabranjena«."
    en: "A faulty or unclear boundary track signal is always taken as »Vožnja zabranjena«."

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
    - {hr: "Zapovijedaju polazak vlaka iz kolodvora", en: "Ordering a train to leave a station"}
    - {hr: "Najavljuju znak izlaznog signala", en: "Announcing the exit signal's aspect"}
    - {hr: "Pokazuju brzinu vlaka preko ulaznih skretnica", en: "Showing a train's speed over the entry switches"}
  explanation:
    hr: "Manevarski signali odvajaju manevriranje od vožnji vlakova, osiguravaju manevarske putove te označavaju iskliznicu, okretnicu i granicu manevriranja."
    en: "Shunting signals keep shunting apart from trains, secure shunting routes, and mark derailers, turntables and the limit of shunting."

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
    hr: "Kako izgleda stražnja strana manevarskog signala za zaštitu voznog puta?"
    en: "What does the back of a route-protecting shunting signal look like?"
  right: {hr: "Crna, s dvjema žutim kosim prugama", en: "Black, with two slanting yellow stripes"}
  wrong:
    - {hr: "Crna, s dvjema bijelim kosim prugama", en: "Black, with two slanting white stripes"}
    - {hr: "Siva, s dvjema crvenim kosim prugama", en: "Grey, with two slanting red stripes"}
    - {hr: "Siva, bez ikakvih pruga", en: "Grey, with no stripes at all"}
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
  right:
    hr: "Do međnika ili signala kraja krnjeg kolosijeka"
    en: "To the fouling point marker or stub track end signal"
  wrong:
    - {hr: "Preko međnika, do jezička sljedeće skretnice", en: "Past the fouling point, to the next switch's blades"}
    - {hr: "Do prvoga prostornog signala na otvorenoj pruzi", en: "To the first block signal out on the open line"}
    - hr: "Preko izlaznih skretnica, sve do ulaznog signala"
      en: "Over the exit switches, all the way to the entry signal"
  explanation:
    hr: "Vožnju inače omeđuje sljedeći manevarski ili granični signal, vozilo ili kraj slobodnog dijela. Kad toga nema, omeđuje je međnik ili kraj krnjeg kolosijeka."
    en: "The movement normally ends at the next shunting or boundary signal, a vehicle or the end of the clear track. Failing those, it ends at the fouling point or the end of the stub track."

- id: cl21-jedna-voznja
  type: choice
  refs: ["21(6)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Za koliko manevarskih vožnji vrijedi jednom dan znak »Manevriranje slobodno« na signalu za zaštitu voznog puta?"
    en: "Once a route-protecting signal gives »Manevriranje slobodno«, for how many shunting movements is it valid?"
  right: {hr: "Za jednu vožnju", en: "For one movement"}
  wrong:
    - {hr: "Za vožnju onamo i natrag", en: "For one out and one back"}
    - {hr: "Za sve vožnje istog sastava", en: "For all by the same consist"}
    - {hr: "Za sve vožnje dok znak svijetli", en: "For all while it is lit"}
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
  right: {hr: "Znak »Stoj«", en: "The aspect »Stoj«"}
  wrong:
    - {hr: "Znak »Slobodno«", en: "The aspect »Slobodno«"}
    - {hr: "Znak za ograničenu brzinu", en: "A restricted speed aspect"}
    - {hr: "Bilo koji znak", en: "Any aspect whatsoever"}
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
  right: {hr: "Kao da pokazuje »Manevriranje zabranjeno«", en: "As if it showed »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Kao da pokazuje »Manevriranje slobodno«", en: "As if it showed »Manevriranje slobodno«"}
    - {hr: "Kao da signala na tome mjestu nema", en: "As if there were no signal at that spot"}
    - {hr: "Kao da pokazuje svoj posljednji znak", en: "As if it showed its last aspect"}
  explanation:
    hr: "Neispravan ili nejasan signal za zaštitu voznog puta brani daljnju vožnju."
    en: "A faulty or unclear route-protecting signal forbids going on."

- id: cl23-mjesto-ugradnje
  type: choice
  refs: ["23(1)", "23(2)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Gdje se i kako ugrađuje manevarski signal za zaštitu voznog puta?"
    en: "Where and how is a route-protecting shunting signal installed?"
  right:
    hr: "Pri tlu, ispred izoliranog sastava skretnice ili iskliznice, u ovisnosti s njima"
    en: "At ground level, before a switch's insulated joint or a derailer, interlocked with them"
  wrong:
    - hr: "Pri tlu, ispred izoliranog sastava skretnice ili iskliznice, bez ovisnosti s njima"
      en: "At ground level, before a switch's insulated joint or a derailer, independent of them"
    - hr: "Na stupu, ispred izoliranog sastava skretnice ili iskliznice, u ovisnosti s njima"
      en: "On a mast, before a switch's insulated joint or a derailer, interlocked with them"
    - hr: "Na stupu, iza izoliranog sastava skretnice ili iskliznice, bez ovisnosti s njima"
      en: "On a mast, beyond a switch's insulated joint or a derailer, independent of them"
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
    - {hr: "Signal granica manevriranja", en: "A shunting limit signal"}
    - {hr: "Ponavljač predsignaliziranja", en: "A repeater"}
    - {hr: "Signal granica odsjeka", en: "A section boundary signal"}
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
  right: {hr: "Nikako, za to nema znaka", en: "It does not; there is no sign for that"}
  wrong:
    - {hr: "Bijelim uspravnim pravokutnikom", en: "With an upright white rectangle"}
    - {hr: "Plavom pločom s bijelim rubom", en: "With a blue plate that has a white border"}
    - {hr: "Jednim zelenim svjetlom", en: "With one green light"}
  explanation:
    hr: "Signal iskliznice ima samo znak zabrane. Bijeli pravokutnik za dopuštenu vožnju ima stari tip signala."
    en: "The derailer signal has only its prohibiting sign. The white rectangle for a permitted movement belongs to the old type."

- id: cl24-neispravan-signal
  type: choice
  refs: ["24(5)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što se mora učiniti s neispravnim signalom iskliznice?"
    en: "What must be done with a faulty derailer signal?"
  right: {hr: "Postaviti ga da pokazuje »Manevriranje zabranjeno«", en: "Set it to show »Manevriranje zabranjeno«"}
  wrong:
    - {hr: "Okrenuti ga tako da ne pokazuje nikakav znak", en: "Turn it so that it shows no sign"}
    - {hr: "Ostaviti ga u položaju u kojemu se pokvario", en: "Leave it in the position it failed in"}
    - {hr: "Zamijeniti ga žutim signalnim loparom", en: "Replace it with a yellow signal disc"}
  explanation:
    hr: "Neispravan signal stavlja se u sigurniji položaj, onaj koji brani manevriranje."
    en: "A faulty signal is put in the safer position, the one that forbids shunting."

- id: cl24-osvjetljavanje
  type: choice
  refs: ["24(6)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Gdje se signal iskliznice mora noću osvijetliti?"
    en: "Where must a derailer signal be lit at night?"
  right: {hr: "Ondje gdje odredi upravitelj infrastrukture", en: "Wherever the infrastructure manager decides"}
  wrong:
    - {hr: "Ondje gdje odredi željeznički prijevoznik", en: "Wherever the railway undertaking decides"}
    - {hr: "Na svakoj iskliznici na mreži", en: "At every derailer on the network"}
    - {hr: "Nigdje, jer je ploča reflektirajuća", en: "Nowhere, as the plate is reflective"}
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
  right:
    hr: "4,5 m kod postavljanja na licu mjesta, 6 m kod centralnoga"
    en: "4.5 m if worked on the spot, 6 m if worked centrally"
  wrong:
    - hr: "6 m kod postavljanja na licu mjesta, 4,5 m kod centralnoga"
      en: "6 m if worked on the spot, 4.5 m if worked centrally"
    - hr: "3,5 m kod postavljanja na licu mjesta, 5 m kod centralnoga"
      en: "3.5 m if worked on the spot, 5 m if worked centrally"
    - hr: "2 m kod postavljanja na licu mjesta, 4,5 m kod centralnoga"
      en: "2 m if worked on the spot, 4.5 m if worked centrally"
  explanation:
    hr: "Signal stoji iza međnika: barem 4,5 m ako se skretnica i iskliznica postavljaju na licu mjesta, a barem 6 m ako se postavljaju centralno."
    en: "The signal stands behind the marker: at least 4.5 m if switch and derailer are worked on the spot, and at least 6 m if they are worked centrally."

- id: cl25-mjesto-signala
  type: choice
  refs: ["25(5)"]
  roles: [driver, shunter]
  prompt:
    hr: "Gdje stoje signali okretnice?"
    en: "Where do a turntable's signals stand?"
  right:
    hr: "Desno od kolosijeka, na oba kraja pokretnog dijela"
    en: "Right of the track, at both ends of the moving part"
  wrong:
    - hr: "Lijevo od kolosijeka, na oba kraja pokretnog dijela"
      en: "Left of the track, at both ends of the moving part"
    - hr: "Desno od kolosijeka, na sredini pokretnog dijela"
      en: "Right of the track, at the middle of the moving part"
    - {hr: "Između tračnica, na svakome prilaznom kolosijeku", en: "Between the rails, on each of the approach tracks"}
  explanation:
    hr: "Signal je na objema stranama pokretnog dijela okretnice, svaki put desno od kolosijeka."
    en: "There is a signal at each end of the turntable's moving part, each to the right of the track."

- id: cl26-dokle-se-manevrira
  type: choice
  refs: ["26(1)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Sastav pri redovnom manevriranju izlazi iz kolodvora na pružni kolosijek. Koji signal označava dokle smije?"
    en: "In regular shunting, a consist draws out of the station on to the running line. Which signal marks how far it may go?"
  right: {hr: "Signal granica manevriranja", en: "The shunting limit signal"}
  wrong:
    - {hr: "Ulazni signal suprotnog smjera", en: "The opposite direction's entry signal"}
    - {hr: "Signal granica odsjeka", en: "The section boundary signal"}
    - {hr: "Prvi prostorni signal", en: "The first block signal"}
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
  right:
    hr: "Upravitelj infrastrukture, u registru infrastrukture"
    en: "The infrastructure manager, in the infrastructure register"
  wrong:
    - hr: "Upravitelj infrastrukture, u »Narodnim novinama«"
      en: "The infrastructure manager, in the official gazette"
    - hr: "Željeznički prijevoznik, u registru infrastrukture"
      en: "The railway undertaking, in the infrastructure register"
    - {hr: "Željeznički prijevoznik, u »Narodnim novinama«", en: "The railway undertaking, in the official gazette"}
  explanation:
    hr: "Takve kolodvore određuje upravitelj infrastrukture, a podatak mora biti u registru infrastrukture."
    en: "The infrastructure manager names such stations, and the fact must appear in the infrastructure register."

- id: cl26-udaljenost-od-ulaznog
  type: choice
  refs: ["26(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Gledano iz kolodvora prema jednokolosiječnoj pruzi, koje je pravilo za mjesto signala granica manevriranja?"
    en: "Looking out from a station towards a single-track line, what is the rule for siting the shunting limit signal?"
  right: {hr: "Desno, najmanje 50 m prije ulaznog signala", en: "On the right, at least 50 m before the entry signal"}
  wrong:
    - {hr: "Desno, najmanje 50 m nakon ulaznog signala", en: "On the right, at least 50 m beyond the entry signal"}
    - {hr: "Lijevo, najmanje 30 m prije ulaznog signala", en: "On the left, at least 30 m before the entry signal"}
    - {hr: "Lijevo, najmanje 30 m nakon ulaznog signala", en: "On the left, at least 30 m beyond the entry signal"}
  explanation:
    hr: "Sastav koji izlazi iz kolodvora nailazi na njega s desne strane, barem 50 m prije ulaznog signala."
    en: "A consist heading out of the station meets it on the right, at least 50 m before the entry signal."

- id: cl26-obostrani-promet
  type: choice
  refs: ["26(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Uz koje se kolosijeke ugrađuje signal granica manevriranja na pruzi s obostranim prometom?"
    en: "On a line with bidirectional running, which tracks get a shunting limit signal?"
  right: {hr: "Uz oba, s vanjske strane", en: "Both, on the outer side"}
  wrong:
    - {hr: "Uz oba, između kolosijeka", en: "Both, between the tracks"}
    - {hr: "Uz ulazni, ali ne uz izlazni", en: "The inbound one, not the outbound"}
    - {hr: "Uz izlazni, ali ne uz ulazni", en: "The outbound one, not the inbound"}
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
    - {hr: "Na visinu kontaktnog vodiča", en: "The height of the contact wire"}
    - {hr: "Na udaljenost elektrovučne podstanice", en: "The distance to the traction substation"}
    - {hr: "Na napon elektrovučnog sustava", en: "The voltage of the traction system"}
  explanation:
    hr: "Zbog položaja izoliranog preklopa primjenjuju se i propisi o elektroenergetskom podsustavu."
    en: "Because of where the insulated overlap lies, the rules for the energy subsystem apply as well."

- id: cl27-svrha
  type: choice
  refs: ["27(1)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što govori skretnički signal?"
    en: "What does a switch signal tell you?"
  right: {hr: "U kojem je položaju skretnica", en: "Which way the switch is set"}
  wrong:
    - {hr: "Da je vožnja preko skretnice dopuštena", en: "That movement over the switch is authorised"}
    - {hr: "Kojom se brzinom smije preko skretnice", en: "How fast the switch may be crossed"}
    - {hr: "Da je kolosijek iza skretnice slobodan", en: "That the track beyond the switch is clear"}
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
  right: {hr: "Vodoravni pravokutnik", en: "A horizontal rectangle"}
  wrong:
    - {hr: "Uski uspravni pravokutnik", en: "A narrow upright rectangle"}
    - {hr: "Strelica u smjeru skretanja", en: "An arrow pointing the way it diverges"}
    - {hr: "Kosi križ preko cijele ploče", en: "A diagonal cross over the whole plate"}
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
    - {hr: "S glavnog pravca u skretanje desno", en: "From the main straight route to a right turn"}
    - {hr: "Iz skretanja lijevo u skretanje desno", en: "From a left turn to a right turn"}
  explanation:
    hr: "Na križnoj skretnici pravokutnik znači glavni pravac, a kosi križ sporedni. Skretanje pokazuju strelice."
    en: "On a double slip the rectangle means the main straight route and the cross the secondary one. Turns are shown by arrows."

- id: cl30-zaustavljanje
  type: choice
  refs: ["30(1)", "30(2)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevarski sastav mora stati na kolosijeku koji se spaja sa susjednim. Gdje smije stajati?"
    en: "A shunting consist has to stop on a track that converges with the next one. Where may it stand?"
  right: {hr: "Cijelom duljinom ispred međnika", en: "Wholly short of the fouling point marker"}
  wrong:
    - {hr: "Prvom osovinom točno na međniku", en: "With its first axle right on the fouling point marker"}
    - {hr: "Bilo gdje ispred jezička skretnice", en: "Anywhere, as long as it is short of the switch blades"}
    - {hr: "Odbojnicima do 2 m preko međnika", en: "With its buffers up to 2 m past the fouling point marker"}
  explanation:
    hr: "Vozilo koje prijeđe međnik ugrožava vožnju susjednim kolosijekom. Zato vlak, sastav i vozilo za posebne namjene staju ispred njega."
    en: "A vehicle past the marker endangers movements on the next track. So trains, consists and special-purpose vehicles all stop short of it."

- id: cl31-kod-skretnice
  type: choice
  refs: ["31(1)", "31(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vagon stoji na odsjeku skretnice, preko signala granica odsjeka. Što treba učiniti da bi se skretnicom moglo rukovati?"
    en: "A wagon stands on a switch's section, past the section boundary signal. What must be done before the switch can be worked?"
  right: {hr: "Odmaknuti vagon tako da oslobodi to mjesto", en: "Move the wagon so that it clears that spot"}
  wrong:
    - {hr: "Zakočiti vagon na mjestu na kojemu stoji", en: "Apply the wagon's brake where it stands"}
    - {hr: "Pomaknuti vagon točno usporedo sa signalom", en: "Move the wagon exactly level with the signal"}
    - {hr: "Postaviti crveni lopar ispred vagona", en: "Put up a red disc in front of the wagon"}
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
  right:
    hr: "Crveno je izolirana tračnica, žuto neizolirana"
    en: "Red is an insulated rail, yellow an uninsulated one"
  wrong:
    - {hr: "Žuto je izolirana tračnica, crveno neizolirana", en: "Yellow is an insulated rail, red an uninsulated one"}
    - hr: "Crveno je zauzet odsjek, a žuto slobodan odsjek"
      en: "Red is an occupied section, and yellow a clear section"
    - {hr: "Crveno je glavni kolosijek, žuto sporedni", en: "Red is a main track, yellow a siding"}
  explanation:
    hr: "Svako polje predstavlja jednu tračnicu koja tu počinje ili završava, pa raspored boja prati raspored izoliranih i neizoliranih tračnica."
    en: "Each field stands for one rail that begins or ends there, so the pattern of colours follows that of insulated and uninsulated rails."

- id: cl32-mjesto-signala
  type: choice
  refs: ["32(4)"]
  roles: [driver, shunter]
  prompt:
    hr: "Gdje se ugrađuje signal kraj krnjeg kolosijeka?"
    en: "Where is the stub track end signal installed?"
  right: {hr: "Na samom kraju, u sredini kolosijeka", en: "At the very end, in the middle of the track"}
  wrong:
    - {hr: "Na samom kraju, lijevo od kolosijeka", en: "At the very end, to the left of the track"}
    - {hr: "50 m prije kraja, desno od kolosijeka", en: "50 m before the end, to the right of the track"}
    - {hr: "Uz međnik na početku kolosijeka", en: "By the fouling point where the track begins"}
  explanation:
    hr: "Signal stoji u sredini kraja krnjeg kolosijeka, pa iza njega više nema prostora za zaustavljanje."
    en: "The signal stands in the middle of the stub track's end, so there is no room left to stop beyond it."
