# Articles 50 to 55: station staff's signs for dispatching, shunting and the brake test.

- id: cl50-namjena-znakova
  type: multi
  refs: ["50(1)", "50(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje skupine znakova služe kolodvorskom osoblju za sporazumijevanje i ubrajaju se u njegove signalne znakove?"
    en: "Which groups of signs are station staff's own, used to communicate with the staff involved in a movement?"
  right:
    - {hr: "Znakovi kod prijema i otpreme vlaka", en: "Signs for receiving and dispatching a train"}
    - {hr: "Ručni znakovi kod manevriranja", en: "Hand signs for shunting"}
    - {hr: "Znakovi kod provjere kočnica", en: "Signs for the brake test"}
  wrong:
    - {hr: "Znakovi koji se daju sirenom vučnog vozila", en: "Signs given on a traction unit's horn"}
    - {hr: "Znakovi za čelo i kraj vlaka", en: "Signs for a train's head and tail"}
    - {hr: "Znakovi za elektrovuču", en: "Signs for electric traction"}
  explanation:
    hr: "Tri su skupine: prijem i otprema, manevriranje te provjera kočnica. Njima se sporazumijeva osoblje uključeno u vožnje vlakova, manevarskih sastava i pružnih vozila."
    en: "There are three groups: receiving and dispatching, shunting, and the brake test. They link the staff involved in moving trains, shunting consists and track vehicles."

- id: cl50-signalna-sredstva
  type: multi
  refs: ["50(2)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Koja su propisana sredstva kojima kolodvorsko osoblje daje signalne znakove?"
    en: "Which are the prescribed means by which station staff give signs?"
  right:
    - {hr: "Crvena ručna zastavica", en: "A red hand flag"}
    - {hr: "Signalna svjetiljka", en: "A signal lamp"}
    - {hr: "Signalni loparić", en: "A baton"}
    - {hr: "Usna zviždaljka", en: "A mouth whistle"}
  wrong:
    - {hr: "Žuta ručna zastavica", en: "A yellow hand flag"}
    - {hr: "Zelena ručna zastavica", en: "A green hand flag"}
    - {hr: "Signalna truba", en: "A signal trumpet"}
  explanation:
    hr: "Kolodvorsko osoblje rabi zastavicu, svjetiljku, loparić i zviždaljku. Zastavica je uvijek crvena."
    en: "Station staff use a flag, a lamp, a baton and a whistle. The flag is always red."

- id: cl50-sredstva-osoblja-pruge
  type: choice
  refs: ["50(3)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Kolodvorskom radniku zatreba signalni lopar, sredstvo osoblja pruge. Što Pravilnik predviđa?"
    en: "A station worker needs a signal disc, which is line staff's equipment. What does the rulebook provide?"
  right: {hr: "Postavlja ga sam, bez posebnog odobrenja", en: "The worker sets it up, with no special approval"}
  wrong:
    - {hr: "Postavlja ga tek uz pisani nalog", en: "The worker sets it up only on a written order"}
    - {hr: "Poziva pružnog radnika da ga postavi", en: "A line worker is called to set it up"}
    - {hr: "Umjesto njega mora rabiti crvenu zastavicu", en: "A red flag has to be used instead"}
    - {hr: "Umjesto njega mora rabiti prometnikov loparić", en: "The dispatcher's baton has to be used instead"}
  explanation:
    hr: "Osim vlastitih sredstava kolodvorsko osoblje rabi i sredstva osoblja pruge, primjerice signalne lopare."
    en: "Besides their own equipment, station staff use that of line staff, such as signal discs."

- id: cl51-svrha-znakova-otpreme
  type: multi
  refs: ["51(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što se osoblju vlaka zapovijeda znakovima iz skupine za prijem i otpremu?"
    en: "What do the signs for receiving and dispatching order a train crew to do?"
  right:
    - {hr: "Pripremiti vlak za polazak", en: "Get the train ready to leave"}
    - {hr: "Krenuti s vlakom", en: "Start the train"}
    - {hr: "Proći kroz kolodvor", en: "Pass through the station"}
  wrong:
    - {hr: "Otkočiti radi probe kočenja", en: "Release the brakes for a test"}
    - {hr: "Odbaciti skupinu vagona", en: "Kick off a group of wagons"}
    - {hr: "Početi potiskivati vlak", en: "Begin banking"}
  explanation:
    hr: "Tim se znakovima zapovijedaju priprema za polazak, polazak i prolazak. Manevriranje i proba kočenja imaju svoje znakove."
    en: "These signs order preparation, departure and passing through. Shunting and the brake test have their own signs."

- id: cl51-znakovi-vlakopratitelja
  type: choice
  refs: ["51(2)", "51(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Vlakopratitelj ste pri otpremi vlaka. Što svojim znakom javljate i smijete li davati i druge znakove iz Pravilnika?"
    en: "You are on the on-board staff at dispatch. What does your sign convey, and may you give the rulebook's other signs too?"
  right: {hr: "Da je vlak pripremljen; druge znakove dajem po potrebi", en: "That the train is prepared; other signs I give as needed"}
  wrong:
    - {hr: "Da je vlak pripremljen; druge znakove ne smijem davati", en: "That the train is prepared; other signs I may not give"}
    - {hr: "Da je vlak pripremljen; druge znakove dajem samo po nalogu", en: "That the train is prepared; other signs I give only when told"}
    - {hr: "Da strojovođa treba krenuti; druge znakove dajem po potrebi", en: "That the driver is to start; other signs I give as needed"}
    - {hr: "Da strojovođa treba krenuti; druge znakove ne smijem davati", en: "That the driver is to start; other signs I may not give"}
    - {hr: "Da strojovođa treba krenuti; druge znakove dajem samo po nalogu", en: "That the driver is to start; other signs I give only when told"}
  explanation:
    hr: "Vlakopratno osoblje svojim se znakovima sporazumijeva dok priprema vlak za polazak. Kad zatreba, daje i druge znakove iz Pravilnika."
    en: "On-board staff use their signs to communicate while getting the train ready. When needed, they give other signs from the rulebook too."

- id: cl51-sredstva-prometnika
  type: choice
  refs: ["51(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Čime prometnik vlakova daje znakove za otpremu i prolazak vlaka?"
    en: "With what does the dispatcher give the signs for dispatching a train or letting it pass?"
  right: {hr: "Danju loparićem, noću zelenim svjetlom", en: "A baton by day, a green light at night"}
  wrong:
    - {hr: "Danju loparićem, noću bijelim svjetlom", en: "A baton by day, a white light at night"}
    - {hr: "Danju zastavicom, noću zelenim svjetlom", en: "A flag by day, a green light at night"}
    - {hr: "Danju zastavicom, noću bijelim svjetlom", en: "A flag by day, a white light at night"}
  explanation:
    hr: "Zeleno svjetlo noću zamjenjuje prometnikov loparić. Zastavicom i bijelim svjetlom daju se znakovi kod manevriranja."
    en: "At night the green light stands in for the dispatcher's baton. The flag and the white light give shunting signs."

- id: cl51-priprema-nocu
  type: choice
  refs: ["51(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Prometnik noću daje znak »Priprema za polazak«, a nije blizu vučnog vozila. Kamo okreće zeleno svjetlo i kako ga drži?"
    en: "At night the dispatcher gives »Priprema za polazak« while not near the traction unit. Where is the green light pointed, and how is it held?"
  right: {hr: "Naizmjence prema kraju i čelu vlaka, u visini grudi", en: "At the train's tail and head in turn, at chest height"}
  wrong:
    - {hr: "Naizmjence prema kraju i čelu vlaka, iznad glave", en: "At the train's tail and head in turn, overhead"}
    - {hr: "Stalno prema kraju vlaka, u visini grudi", en: "At the train's tail throughout, at chest height"}
    - {hr: "Stalno prema kraju vlaka, iznad glave", en: "At the train's tail throughout, overhead"}
    - {hr: "Stalno prema čelu vlaka, u visini grudi", en: "At the train's head throughout, at chest height"}
    - {hr: "Stalno prema čelu vlaka, iznad glave", en: "At the train's head throughout, overhead"}
  explanation:
    hr: "Svjetiljka se drži u visini grudi, okrenuta prema kraju vlaka. Dalje od vučnog vozila okreće se naizmjence prema kraju i čelu."
    en: "The lamp is held at chest height, facing the tail. Away from the traction unit it is turned to the tail and the head in turn."

- id: cl51-zvizduk-uz-pripremu
  type: choice
  refs: ["51(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kakav zvižduk prometnik daje uz znak »Priprema za polazak«?"
    en: "What whistle does the dispatcher give with »Priprema za polazak«?"
  right: {hr: "Jedan dugi", en: "One long blast"}
  wrong:
    - {hr: "Dva duga", en: "Two long blasts"}
    - {hr: "Jedan kratki", en: "One short blast"}
    - {hr: "Tri kratka i jedan dugi", en: "Three short blasts and a long one"}
    - {hr: "Dva kratka", en: "Two short blasts"}
  explanation:
    hr: "Dnevni i noćni znak prati jedan dugi zvižduk. Tri kratka i jedan dugi pozivaju na probu kočenja."
    en: "One long blast goes with both the day and the night sign. Three short and one long call for a brake test."

- id: cl52-redoslijed-otpreme
  type: order
  refs: ["52(4)", "52(5)", "52(6)", "52(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Poredajte znakove pri redovnoj otpremi vlaka s vlakopratnim osobljem."
    en: "Put in order the signs for the normal dispatch of a train with on-board staff."
  steps:
    - {hr: "»Na mjesta«", en: "»Na mjesta«"}
    - {hr: "»Priprema za polazak«", en: "»Priprema za polazak«"}
    - {hr: "»Spremno za polazak«", en: "»Spremno za polazak«"}
    - {hr: "»Polazak«", en: "»Polazak«"}
  explanation:
    hr: "Prometnik daje »Na mjesta«, pa »Priprema za polazak«. Vlakopratitelji odgovaraju znakom »Spremno za polazak« i tek tada slijedi »Polazak«."
    en: "The dispatcher gives »Na mjesta«, then »Priprema za polazak«. The on-board staff answer with »Spremno za polazak«, and only then comes »Polazak«."

- id: cl52-radnje-pri-otpremi
  type: order
  refs: ["52(4)", "52(5)", "52(6)", "52(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Prometnik je danju dao znak »Na mjesta«. Poredajte ono što slijedi pri redovnoj otpremi."
    en: "By day, the dispatcher has given »Na mjesta«. Put in order what follows in a normal dispatch."
  steps:
    - {hr: "Vlakopratitelji zauzimaju mjesta uz vlak", en: "The on-board staff take their places by the train"}
    - hr: "Prometnik pruža loparić koso nadolje i dugo zviždi"
      en: "The dispatcher holds the baton out, slanting down, and gives a long whistle"
    - {hr: "Vlakopratitelji podižu ruku uvis", en: "The on-board staff raise an arm"}
    - {hr: "Prometnik diže loparić iznad glave", en: "The dispatcher raises the baton overhead"}
    - {hr: "Vlak se pokreće", en: "The train starts to move"}
    - {hr: "Prometnik vraća loparić pod pazuho", en: "The dispatcher puts the baton back under the arm"}
  explanation:
    hr: "Kad su vlakopratitelji na mjestima, slijede »Priprema za polazak«, »Spremno za polazak« i »Polazak«. Loparić se vraća pod pazuho kad vlak krene."
    en: "Once the staff are in place, »Priprema za polazak«, »Spremno za polazak« and »Polazak« follow. The baton goes back under the arm when the train moves."

- id: cl52-tko-otprema
  type: choice
  refs: ["52(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Tko smije otpremiti vlak loparićem, a tko zelenim svjetlom ručne svjetiljke?"
    en: "Who may dispatch a train with the baton, and who with a green hand lamp?"
  right: {hr: "Loparićem prometnik, svjetiljkom prometnik", en: "Baton: the dispatcher; lamp: the dispatcher"}
  wrong:
    - {hr: "Loparićem prometnik, svjetiljkom prometnik ili vlakovođa", en: "Baton: the dispatcher; lamp: the dispatcher or chief guard"}
    - {hr: "Loparićem prometnik, svjetiljkom prometnik ili skretničar", en: "Baton: the dispatcher; lamp: the dispatcher or switch operator"}
    - {hr: "Loparićem prometnik ili vlakovođa, svjetiljkom prometnik", en: "Baton: the dispatcher or chief guard; lamp: the dispatcher"}
    - {hr: "Loparićem prometnik ili vlakovođa, svjetiljkom prometnik ili vlakovođa", en: "Baton: the dispatcher or chief guard; lamp: the dispatcher or chief guard"}
    - {hr: "Loparićem prometnik ili vlakovođa, svjetiljkom prometnik ili skretničar", en: "Baton: the dispatcher or chief guard; lamp: the dispatcher or switch operator"}
  explanation:
    hr: "Zeleno svjetlo noćna je zamjena za loparić, pa za oboje vrijedi isto: njima otprema samo prometnik vlakova. Vlakopratno osoblje tek javlja da je vlak spreman."
    en: "The green light is the baton's stand-in at night, so one rule covers both: only the dispatcher sends a train off with them. The on-board staff merely report that it is ready."

- id: cl52-priprema-za-strojovodju
  type: choice
  refs: ["52(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Strojovođa ste, a prometnik daje »Na mjesta« pa »Priprema za polazak«. Što ti znakovi traže od vas?"
    en: "You are the driver, and the dispatcher gives »Na mjesta« and then »Priprema za polazak«. What do these signs ask of you?"
  right: {hr: "Ne odgovaram, a krećem na prometnikovu zapovijed", en: "No reply, and I start on the dispatcher's order"}
  wrong:
    - {hr: "Ne odgovaram, a krećem na znak vlakopratitelja", en: "No reply, and I start on the on-board staff's sign"}
    - {hr: "Odgovaram znakom »Pazi«, a krećem na prometnikovu zapovijed", en: "A reply with »Pazi«, and I start on the dispatcher's order"}
    - {hr: "Odgovaram znakom »Pazi«, a krećem na znak vlakopratitelja", en: "A reply with »Pazi«, and I start on the on-board staff's sign"}
    - {hr: "Odgovaram podignutom rukom, a krećem na prometnikovu zapovijed", en: "A reply with a raised arm, and I start on the dispatcher's order"}
    - {hr: "Odgovaram podignutom rukom, a krećem na znak vlakopratitelja", en: "A reply with a raised arm, and I start on the on-board staff's sign"}
  explanation:
    hr: "Strojovođu ti znakovi samo upozoravaju da zapovijed slijedi. Vlakopratnom osoblju nalažu da pripremi vlak i javi spremnost."
    en: "They only warn the driver that the order is coming. They tell the on-board staff to prepare the train and report it ready."

- id: cl52-mjesto-davanja-znakova
  type: choice
  refs: ["52(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Vi ste prometnik i otpremate vlak. Što Pravilnik traži od mjesta s kojega dajete znakove?"
    en: "You are the dispatcher, sending off a train. What does the rulebook require of the place from which you give the signs?"
  right: {hr: "Bilo gdje u kolodvoru, tako da me vidi osoblje vlaka", en: "Anywhere in the station, in sight of the train crew"}
  wrong:
    - {hr: "Bilo gdje u kolodvoru, tako da me vidi skretničar", en: "Anywhere in the station, in sight of the switch operator"}
    - {hr: "Pred prometnim uredom, tako da me vidi osoblje vlaka", en: "Outside the traffic office, in sight of the train crew"}
    - {hr: "Pred prometnim uredom, tako da me vidi skretničar", en: "Outside the traffic office, in sight of the switch operator"}
    - {hr: "Uz vučno vozilo, tako da me vidi osoblje vlaka", en: "Beside the traction unit, in sight of the train crew"}
    - {hr: "Uz vučno vozilo, tako da me vidi skretničar", en: "Beside the traction unit, in sight of the switch operator"}
  explanation:
    hr: "Stalno mjesto nije određeno. Prometnik u kolodvoru staje ondje gdje ga osoblje vlaka vidi i razumije."
    en: "No fixed spot is laid down. The dispatcher stands at a place in the station where the crew can see and understand the signs."

- id: cl52-nakon-na-mjesta
  type: choice
  refs: ["52(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što vlakopratitelji putničkog vlaka čine odmah nakon znaka »Na mjesta«, prije sljedećega prometnikova znaka?"
    en: "What do a passenger train's on-board staff do straight after »Na mjesta«, before the dispatcher's next sign?"
  right: {hr: "Staju uz vlak i pozivaju putnike da uđu", en: "Stand by the train and call passengers in"}
  wrong:
    - {hr: "Staju uz vlak i zatvaraju vrata", en: "Stand by the train and close the doors"}
    - {hr: "Staju uz vlak i podižu ruku uvis", en: "Stand by the train and raise an arm"}
    - {hr: "Ulaze u vagone i pozivaju putnike da uđu", en: "Board the coaches and call passengers in"}
    - {hr: "Ulaze u vagone i zatvaraju vrata", en: "Board the coaches and close the doors"}
    - {hr: "Ulaze u vagone i podižu ruku uvis", en: "Board the coaches and raise an arm"}
  explanation:
    hr: "»Na mjesta« najavljuje skori polazak. Vlakopratitelji staju na svoja mjesta pokraj vlaka i zovu putnike da uđu."
    en: "»Na mjesta« announces that departure is near. The staff take their places beside the train and call the passengers in."

- id: cl52-kada-priprema
  type: choice
  refs: ["52(5)"]
  roles: [dispatcher]
  prompt: {hr: "Kada prometnik daje znak »Priprema za polazak«?", en: "When does the dispatcher give »Priprema za polazak«?"}
  right: {hr: "Kad vidi da su vlakopratitelji zauzeli svoja mjesta", en: "On seeing that the on-board staff have taken their places"}
  wrong:
    - {hr: "Kad vidi da su vlakopratitelji podigli ruku uvis", en: "On seeing that the on-board staff have raised an arm"}
    - {hr: "Čim vlak stane, prije svih ostalih znakova", en: "As soon as the train stops, before any other sign"}
    - {hr: "Čim strojovođa sirenom javi da je spreman", en: "As soon as the driver reports ready on the horn"}
    - {hr: "Nakon što mu je javljeno »Spremno za polazak«", en: "After »Spremno za polazak« has been reported"}
  explanation:
    hr: "Znak dolazi tek kad je vlakopratno osoblje izvršilo »Na mjesta«. Znači da vlak sada mora biti spreman."
    en: "The sign comes only once the on-board staff have obeyed »Na mjesta«. It means that the train must now be ready."

- id: cl52-redoslijed-vlakopratitelja
  type: choice
  refs: ["52(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kojim redom vlakopratitelji daju znak »Spremno za polazak«?"
    en: "In what order do the on-board staff give »Spremno za polazak«?"
  right: {hr: "Od završnoga prema prvome", en: "From the rearmost to the first"}
  wrong:
    - {hr: "Od prvoga prema završnome", en: "From the first to the rearmost"}
    - {hr: "Od srednjega prema krajevima", en: "From the middle to both ends"}
    - {hr: "Svi u istom trenutku", en: "All at the same moment"}
    - {hr: "Bilo kojim redom, čim je tko spreman", en: "In any order, as each is ready"}
  explanation:
    hr: "Počinje vlakopratitelj na kraju vlaka, a znak ide prema čelu."
    en: "The person at the tail starts, and the sign travels towards the head."

- id: cl52-loparic-nakon-polaska
  type: choice
  refs: ["52(7)"]
  roles: [dispatcher]
  prompt:
    hr: "Vlak je krenuo na znak »Polazak«. U položaj kojeg znaka prometnik tada stavlja loparić?"
    en: "The train has started on »Polazak«. In the position of which sign does the dispatcher now hold the baton?"
  right: {hr: "»Na mjesta«", en: "»Na mjesta«"}
  wrong:
    - {hr: "»Priprema za polazak«", en: "»Priprema za polazak«"}
    - {hr: "»Prolazak slobodan«", en: "»Prolazak slobodan«"}
    - {hr: "»Spremno za polazak«", en: "»Spremno za polazak«"}
  explanation:
    hr: "Čim se vlak pokrene, loparić ili svjetiljka vraća se u položaj znaka »Na mjesta«."
    en: "As soon as the train moves, the baton or lamp returns to the »Na mjesta« position."

- id: cl52-vlak-ne-krece
  type: choice
  refs: ["52(8)"]
  roles: [dispatcher]
  prompt:
    hr: "Prometnik daje znak »Polazak«, a vlak ne kreće. Što prometnik mora učiniti?"
    en: "The dispatcher gives »Polazak«, but the train does not move. What must the dispatcher do?"
  right: {hr: "Poći prema vučnom vozilu i dalje davati isti znak", en: "Walk towards the traction unit and keep giving the same sign"}
  wrong:
    - {hr: "Poći prema vučnom vozilu i početi od znaka »Na mjesta«", en: "Walk towards the traction unit and begin again from »Na mjesta«"}
    - {hr: "Poći prema vučnom vozilu i dati jedan dugi zvižduk", en: "Walk towards the traction unit and give one long whistle"}
    - {hr: "Ostati na svojem mjestu i dalje davati isti znak", en: "Stay in the same place and keep giving the same sign"}
    - {hr: "Ostati na svojem mjestu i početi od znaka »Na mjesta«", en: "Stay in the same place and begin again from »Na mjesta«"}
    - {hr: "Ostati na svojem mjestu i dati jedan dugi zvižduk", en: "Stay in the same place and give one long whistle"}
  explanation:
    hr: "Prometnik ide prema vučnom vozilu ne prekidajući znak. Ako treba, polazak zapovijeda i riječima."
    en: "The dispatcher walks towards the traction unit without breaking off the sign. If need be, the order is also spoken."

- id: cl52-motorni-vlak-vrata
  type: choice
  refs: ["52(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Strojovođa motornog vlaka na pokazivačima vidi jesu li vrata zatvorena, rad vrata usklađen je s izmjenom putnika i serija je tako upisana u registar. Čiji znak zamjenjuju zatvorena vrata i koji?"
    en: "A multiple unit's indicators show the driver whether the doors are shut, the doors work in step with boarding, and its class is registered as such. Whose sign do closed doors replace, and which?"
  right: {hr: "Vlakopratiteljev znak »Spremno za polazak«", en: "The on-board staff's »Spremno za polazak«"}
  wrong:
    - {hr: "Vlakopratiteljev znak »Priprema za polazak«", en: "The on-board staff's »Priprema za polazak«"}
    - {hr: "Vlakopratiteljev znak »Na mjesta«", en: "The on-board staff's »Na mjesta«"}
    - {hr: "Prometnikov znak »Spremno za polazak«", en: "The dispatcher's »Spremno za polazak«"}
    - {hr: "Prometnikov znak »Priprema za polazak«", en: "The dispatcher's »Priprema za polazak«"}
    - {hr: "Prometnikov znak »Na mjesta«", en: "The dispatcher's »Na mjesta«"}
  explanation:
    hr: "Kod takvih vlakova zatvorena vrata znače da je vlak spreman, pa se »Spremno za polazak« ne daje. Tko odlučuje o polasku, zasebno je pravilo."
    en: "On such trains closed doors mean that the train is ready, so »Spremno za polazak« is not given. Who decides on departure is a separate rule."

- id: cl52-serije-motornih-vlakova
  type: choice
  refs: ["52(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Trebate provjeriti izostavlja li se kod neke serije motornih vlakova znak »Spremno za polazak«. Gdje to piše?"
    en: "You need to check whether »Spremno za polazak« is left out for a class of multiple unit. Where is this recorded?"
  right: {hr: "U registru željezničkih vozila", en: "In the railway vehicle register"}
  wrong:
    - {hr: "U registru infrastrukture", en: "In the infrastructure register"}
    - {hr: "U prilogu Signalnog pravilnika", en: "In an annex to the signal rulebook"}
    - {hr: "U poslovnom redu svakog kolodvora", en: "In each station's working rules"}
    - {hr: "U knjižici voznog reda", en: "In the working timetable"}
    - {hr: "U proizvođačevim uputama za vozilo", en: "In the maker's manual for the vehicle"}
  explanation:
    hr: "Serije koje ispunjavaju uvjete za izostavljanje tog znaka navode se u registru željezničkih vozila."
    en: "The classes that meet the conditions for leaving the sign out are listed in the railway vehicle register."

- id: cl52-opoziv-polaska
  type: choice
  refs: ["52(10)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vi ste prometnik. Dali ste »Polazak«, vlak još stoji, a zapovijed morate povući. Kako to činite?"
    en: "You are the dispatcher. You gave »Polazak«, the train is still standing, and you must take the order back. How do you do it?"
  right: {hr: "Znakom »Stoj«", en: "With »Stoj«"}
  wrong:
    - {hr: "Znakom »Na mjesta«", en: "With »Na mjesta«"}
    - {hr: "Znakom »Opozivni signal«", en: "With »Opozivni signal«"}
    - {hr: "Spuštanjem loparića", en: "By lowering the baton"}
    - {hr: "Vraćanjem loparića pod pazuho", en: "By putting the baton back under the arm"}
  explanation:
    hr: "Zapovijed za polazak opoziva se znakom »Stoj«. »Opozivni signal« služi za laganu vožnju i lopare."
    en: "The order to depart is cancelled with »Stoj«. »Opozivni signal« is for slow running and discs."

- id: cl52-zaustavljanje-nakon-polaska
  type: choice
  refs: ["52(11)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Teretni vlak koji je otpremio prometnik iznimno stane još na kolodvorskom području. Što Pravilnik traži da bi nastavio vožnju?"
    en: "A freight train sent off by the dispatcher makes an exceptional stop while still in the station area. What does the rulebook require for it to go on?"
  right: {hr: "Novu prometnikovu zapovijed, koliko god kratko stajao", en: "A fresh order from the dispatcher, however brief the stop"}
  wrong:
    - {hr: "Novu prometnikovu zapovijed, ako je stajao dulje od tri minute", en: "A fresh order from the dispatcher, if it stood for over three minutes"}
    - {hr: "Samo strojovođin znak »Pazi«, koliko god kratko stajao", en: "Only the driver's »Pazi«, however brief the stop"}
    - {hr: "Samo strojovođin znak »Pazi«, ako je stajao dulje od tri minute", en: "Only the driver's »Pazi«, if it stood for over three minutes"}
    - {hr: "Samo znak »Spremno za polazak«, koliko god kratko stajao", en: "Only the sign »Spremno za polazak«, however brief the stop"}
    - {hr: "Samo znak »Spremno za polazak«, ako je stajao dulje od tri minute", en: "Only the sign »Spremno za polazak«, if it stood for over three minutes"}
  explanation:
    hr: "Nakon iznimnog zaustavljanja na kolodvorskom području prometnik mora ponoviti zapovijed za polazak. Pravilnik to ne veže uz trajanje stajanja."
    en: "After an exceptional stop in the station area the dispatcher must repeat the order to depart. The rulebook does not tie this to the length of the stop."

- id: cl52-dva-vlaka
  type: multi
  refs: ["52(12)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Na znak »Polazak« mogao bi krenuti i vlak na susjednom kolosijeku. Koje postupke Pravilnik tada predviđa za prometnika?"
    en: "A train on the next track might also start on »Polazak«. Which courses does the rulebook then give the dispatcher?"
  right:
    - {hr: "Uz znak izgovoriti broj vlaka koji se otprema", en: "Say the departing train's number while giving the sign"}
    - {hr: "Zapovijed dati neposredno strojovođi", en: "Give the order directly to the driver"}
  wrong:
    - {hr: "Uz znak dati dva duga zvižduka", en: "Add two long whistles to the sign"}
    - {hr: "Uz znak pokazati rukom prema kolosijeku", en: "Point at the track while giving the sign"}
    - {hr: "Umjesto njega dati znak »Prolazak slobodan«", en: "Give »Prolazak slobodan« instead"}
  explanation:
    hr: "Zabuna se sprječava na jedan od dva načina: uz znak se izgovara broj vlaka ili se zapovijed daje izravno strojovođi."
    en: "There are two ways to prevent a mix-up: say the train's number with the sign, or give the order straight to the driver."

- id: cl52-sumnja-u-polazak
  type: choice
  refs: ["52(13)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Izlazni signal dopušta vožnju vašem teretnom vlaku. Prometnik daje »Polazak«, ali možda vlaku do vas. Što vrijedi?"
    en: "The exit signal is clear for your freight train. The dispatcher gives »Polazak«, but perhaps to the train beside you. What applies?"
  right: {hr: "Stojim, iako mi signal dopušta vožnju", en: "I stay put, although my signal is clear"}
  wrong:
    - {hr: "Krećem, jer mi signal dopušta vožnju", en: "I start, because my signal is clear"}
    - {hr: "Dajem »Pazi« i krećem ako ne dobijem »Stoj«", en: "I sound »Pazi«, and start unless I get »Stoj«"}
    - {hr: "Dajem »Pazi« i krećem ako drugi vlak ostane stajati", en: "I sound »Pazi«, and start if the other train stays put"}
    - {hr: "Polako se primičem izlaznom signalu i ondje čekam", en: "I draw up slowly to the exit signal and wait there"}
  explanation:
    hr: "Dok sumnjate da je »Polazak« dan drugom vlaku, svoj ne smijete ni pokrenuti. Pravilnik ne predviđa iznimku za slobodan izlazni signal."
    en: "While you suspect that »Polazak« was given to another train, you may not move yours at all. The rulebook makes no exception for a clear exit signal."

- id: cl52-docek-danju
  type: choice
  refs: ["52(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Vlak danju po voznom redu prolazi kolodvor bez zadržavanja. Kako ga prometnik dočekuje?"
    en: "By day, a train passes through a station non-stop, as timetabled. How does the dispatcher meet it?"
  right: {hr: "Stoji mirno, bez loparića", en: "Standing still, with no baton"}
  wrong:
    - {hr: "Stoji mirno, s loparićem pod pazuhom", en: "Standing still, baton under the arm"}
    - {hr: "Podiže i spušta loparić iznad glave", en: "Raising and lowering the baton overhead"}
    - {hr: "Drži loparić okomito iznad glave", en: "Holding the baton upright overhead"}
    - {hr: "Pruža loparić koso nadolje", en: "Holding the baton out, slanting down"}
    - {hr: "Maše razvijenom zastavicom", en: "Waving an unfurled flag"}
  explanation:
    hr: "Vlak koji redovno prolazi ili se zadržava dočekuje se u mirnom stavu, danju bez loparića."
    en: "A train that passes as timetabled, or one that stops, is met standing still, by day without the baton."

- id: cl52-docek-nocu
  type: choice
  refs: ["52(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako prometnik noću drži svjetiljku dok dočekuje vlak koji se u kolodvoru zadržava?"
    en: "How does the dispatcher hold the lamp at night when meeting a train that stops at the station?"
  right: {hr: "Spuštenu, sa zelenim svjetlom prema vlaku", en: "Lowered, with the green light towards the train"}
  wrong:
    - {hr: "Spuštenu, s bijelim svjetlom prema vlaku", en: "Lowered, with the white light towards the train"}
    - {hr: "U visini grudi, sa zelenim svjetlom prema vlaku", en: "At chest height, with the green light towards the train"}
    - {hr: "U visini grudi, s bijelim svjetlom prema vlaku", en: "At chest height, with the white light towards the train"}
    - {hr: "Iznad glave, sa zelenim svjetlom prema vlaku", en: "Overhead, with the green light towards the train"}
    - {hr: "Iznad glave, s bijelim svjetlom prema vlaku", en: "Overhead, with the white light towards the train"}
  explanation:
    hr: "Prometnik stoji mirno i drži svjetiljku spuštenu, a zeleno svjetlo gleda prema vlaku. Jednako dočekuje i vlak koji redovno prolazi."
    en: "The dispatcher stands still with the lamp lowered and its green light facing the train. A timetabled passing train is met the same way."

- id: cl52-prolazak-slobodan
  type: choice
  refs: ["52(15)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Kojem se vlaku daje znak »Prolazak slobodan«?", en: "Which train is given »Prolazak slobodan«?"}
  right: {hr: "Vlaku koji prolazi iznimno ili po zapovijedi, danju i noću", en: "One that passes exceptionally or by order, by day or night"}
  wrong:
    - {hr: "Vlaku koji prolazi iznimno ili po zapovijedi, samo danju", en: "One that passes exceptionally or by order, by day only"}
    - {hr: "Vlaku koji prolazi redovno, po voznom redu, danju i noću", en: "One that passes regularly, as timetabled, by day or night"}
    - {hr: "Vlaku koji prolazi redovno, po voznom redu, samo danju", en: "One that passes regularly, as timetabled, by day only"}
    - {hr: "Vlaku koji polazi nakon kratkog zadržavanja, danju i noću", en: "One that leaves after a short stop, by day or night"}
    - {hr: "Vlaku koji polazi nakon kratkog zadržavanja, samo danju", en: "One that leaves after a short stop, by day only"}
  explanation:
    hr: "Znak je za iznimni prolazak i prolazak po zapovijedi. Vlak koji prolazi po voznom redu prometnik samo mirno dočekuje."
    en: "The sign is for an exceptional pass or a pass by order. A timetabled passing train is simply met standing still."

- id: cl52-kruznica-i-putnicki-vlak
  type: choice
  refs: ["52(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Smije li se putnički vlak otpremiti kružnicom zelenih žarulja na izlaznom signalu?"
    en: "May a passenger train be dispatched with the ring of green lamps on the exit signal?"
  right: {hr: "Ne smije, osim ako to odobri upravitelj infrastrukture", en: "No, unless it is approved by the infrastructure manager"}
  wrong:
    - {hr: "Ne smije, osim ako to odobri željeznički prijevoznik", en: "No, unless it is approved by the railway undertaking"}
    - {hr: "Ne smije, osim ako to odobri tijelo nadležno za sigurnost", en: "No, unless it is approved by the national safety authority"}
    - {hr: "Smije, osim ako to zabrani upravitelj infrastrukture", en: "Yes, unless it is forbidden by the infrastructure manager"}
    - {hr: "Smije, osim ako to zabrani željeznički prijevoznik", en: "Yes, unless it is forbidden by the railway undertaking"}
    - {hr: "Smije, osim ako to zabrani tijelo nadležno za sigurnost", en: "Yes, unless it is forbidden by the national safety authority"}
  explanation:
    hr: "Za putničke vlakove taj je način otpreme zabranjen. Iznimku može odobriti upravitelj infrastrukture i mora je objaviti u registru infrastrukture."
    en: "This way of dispatching is barred for passenger trains. The infrastructure manager may approve an exception, and must publish it in the infrastructure register."

- id: cl52-iznimna-otprema
  type: choice
  refs: ["52(17)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako prometnik iznimno smije dati znak »Priprema za polazak« i zapovijed za polazak?"
    en: "How may the dispatcher exceptionally give »Priprema za polazak« and the order to depart?"
  right: {hr: "Pripremu samo zviždaljkom, a polazak usmeno", en: "Preparation by whistle alone, departure by word of mouth"}
  wrong:
    - {hr: "Pripremu samo zviždaljkom, a polazak dvama zvižducima", en: "Preparation by whistle alone, departure by two whistles"}
    - {hr: "Pripremu samo zviždaljkom, a polazak podignutom rukom", en: "Preparation by whistle alone, departure by a raised arm"}
    - {hr: "Pripremu crvenom zastavicom, a polazak usmeno", en: "Preparation by red flag, departure by word of mouth"}
    - {hr: "Pripremu crvenom zastavicom, a polazak dvama zvižducima", en: "Preparation by red flag, departure by two whistles"}
    - {hr: "Pripremu crvenom zastavicom, a polazak podignutom rukom", en: "Preparation by red flag, departure by a raised arm"}
  explanation:
    hr: "Iznimno je za pripremu dovoljan zvižduk, a polazak se zapovijeda riječima. Zvižduk nije zapovijed za polazak."
    en: "Exceptionally a whistle is enough for the preparation, and departure is ordered in words. A whistle is not an order to depart."

- id: cl52-strojovodja-odlucuje
  type: multi
  refs: ["52(18)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "U kojim slučajevima o polasku vlaka odlučuje strojovođa?"
    en: "In which cases does the driver decide when the train leaves?"
  right:
    - {hr: "U službenom mjestu bez prometnika", en: "At an operating point with no dispatcher"}
    - {hr: "Kad je vlak stao na otvorenoj pruzi", en: "When the train has stopped on the open line"}
    - hr: "Kod putničkog vlaka čijim se vratima rukuje s jednog mjesta"
      en: "On a passenger train whose doors are worked from one place"
  wrong:
    - hr: "Kad otpremljeni teretni vlak iznimno stane u kolodvoru s prometnikom"
      en: "When a dispatched freight train stops unexpectedly in a station with a dispatcher"
    - hr: "Kad nije jasno je li »Polazak« dan njegovu teretnom vlaku"
      en: "When it is unclear whether »Polazak« was meant for this freight train"
    - {hr: "Kad prometnik opozove polazak teretnog vlaka", en: "When the dispatcher has cancelled a freight train's departure"}
  explanation:
    hr: "Strojovođa odlučuje gdje nema prometnika, na otvorenoj pruzi i kod putničkog vlaka sa središnjim upravljanjem vratima."
    en: "The driver decides where there is no dispatcher, on the open line, and on a passenger train with centrally worked doors."

- id: cl52-vlakopratitelj-bez-prometnika
  type: choice
  refs: ["52(19)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "U stajalištu bez prometnika vlakopratitelj zauzme mjesto uz vlak i pozove putnike da uđu. Koji znak zatim daje?"
    en: "At a halt with no dispatcher, a member of the on-board staff stands by the train and calls passengers aboard. Which sign does this person give next?"
  right: {hr: "»Spremno za polazak«", en: "»Spremno za polazak«"}
  wrong:
    - {hr: "»Priprema za polazak«", en: "»Priprema za polazak«"}
    - {hr: "»Polazak«", en: "»Polazak«"}
    - {hr: "»Prolazak slobodan«", en: "»Prolazak slobodan«"}
    - {hr: "»Naprijed«", en: "»Naprijed«"}
  explanation:
    hr: "Vlakopratitelj radi isto što i nakon znaka »Na mjesta«, a zatim daje »Spremno za polazak«. O polasku odlučuje strojovođa."
    en: "The staff act as they would after »Na mjesta«, then give »Spremno za polazak«. The driver decides on departure."

- id: cl52-kolodvori-s-kruznicom
  type: choice
  refs: ["52(20)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji se kolodvori prema potrebi opremaju svjetlosnim signalom za znak »Polazak«?"
    en: "Which stations are fitted, as needed, with a light signal for »Polazak«?"
  right: {hr: "Oni sa svjetlosnim kolosiječnim izlaznim signalima, ovisnima o voznim putovima", en: "Those with light exit signals for each track, interlocked with the routes"}
  wrong:
    - {hr: "Oni sa svjetlosnim kolosiječnim izlaznim signalima, neovisnima o voznim putovima", en: "Those with light exit signals for each track, independent of the routes"}
    - {hr: "Oni sa svjetlosnim skupinskim izlaznim signalima, ovisnima o voznim putovima", en: "Those with light group exit signals, interlocked with the routes"}
    - {hr: "Oni sa svjetlosnim skupinskim izlaznim signalima, neovisnima o voznim putovima", en: "Those with light group exit signals, independent of the routes"}
    - {hr: "Oni sa svjetlosnim ulaznim signalima, ovisnima o voznim putovima", en: "Those with light entry signals, interlocked with the routes"}
    - {hr: "Oni sa svjetlosnim ulaznim signalima, neovisnima o voznim putovima", en: "Those with light entry signals, independent of the routes"}
  explanation:
    hr: "Izlazni signali moraju biti svjetlosni, kolosiječni i ovisni o voznim putovima. Kružnica stoji na takvu signalu i može se upaliti tek kad on dopušta vožnju."
    en: "The exit signals must be light signals, one for each track, interlocked with the routes. The ring sits on such a signal and can be lit only once that is clear."

- id: cl52-mjesto-kruznice
  type: choice
  refs: ["52(20)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Strojovođa ste i čekate svjetlosni znak »Polazak«. Gdje ga tražite?"
    en: "You are a driver waiting for the light sign »Polazak«. Where do you look for it?"
  right: {hr: "Na stup izlaznog signala, ispod signalne ploče", en: "On the exit signal's mast, below the head"}
  wrong:
    - {hr: "Na stup izlaznog signala, iznad signalne ploče", en: "On the exit signal's mast, above the head"}
    - {hr: "Na zaseban stup, pokraj prometnog ureda", en: "On its own mast, by the dispatcher's office"}
    - {hr: "Na zaseban stup, na završetku perona", en: "On its own mast, at the platform's end"}
  explanation:
    hr: "Kružnica zelenih žarulja nalazi se na stupu glavnog signala, pod njegovom pločom."
    en: "The ring of green lamps sits on the main signal's mast, under its head."

- id: cl52-ovisnost-kruznice
  type: choice
  refs: ["52(21)", "52(22)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako su povezani izlazni signal i svjetlosni znak »Polazak«?"
    en: "How are the exit signal and the light sign »Polazak« linked?"
  right: {hr: "Znak se pali zasebnim rukovanjem, kad signal već dopušta vožnju", en: "The sign is lit by a separate control, once the signal is already clear"}
  wrong:
    - {hr: "Znak se pali zasebnim rukovanjem, dok signal još pokazuje »Stoj«", en: "The sign is lit by a separate control, while the signal still shows »Stoj«"}
    - {hr: "Znak se pali zasebnim rukovanjem, neovisno o znaku na signalu", en: "The sign is lit by a separate control, whatever the signal shows"}
    - {hr: "Znak se pali automatski, kad signal već dopušta vožnju", en: "The sign is lit automatically, once the signal is already clear"}
    - {hr: "Znak se pali automatski, dok signal još pokazuje »Stoj«", en: "The sign is lit automatically, while the signal still shows »Stoj«"}
    - {hr: "Znak se pali automatski, neovisno o znaku na signalu", en: "The sign is lit automatically, whatever the signal shows"}
  explanation:
    hr: "»Polazak« se može uključiti samo dok izlazni signal dopušta vožnju. Postavljanje signala ne smije ga uključiti samo od sebe."
    en: "»Polazak« can be switched on only while the exit signal is clear. Clearing the signal must not switch it on by itself."

- id: cl53-svrha-manevarskih-znakova
  type: multi
  refs: ["53(1)"]
  roles: [driver, shunter]
  prompt: {hr: "Čemu služe ručni znakovi kod manevriranja?", en: "What are the shunting hand signs used for?"}
  right:
    - {hr: "Pokretanju sastava u određenom smjeru", en: "Starting a consist in a given direction"}
    - {hr: "Reguliranju brzine sastava", en: "Controlling a consist's speed"}
    - {hr: "Zaustavljanju sastava", en: "Stopping a consist"}
    - {hr: "Obavještavanju strojovođe da vlak nastavi vožnju ili stane", en: "Telling a driver that a train is to go on or stop"}
  wrong:
    - {hr: "Pozivanju osoblja na probu kočenja", en: "Calling staff to a brake test"}
    - {hr: "Javljanju prometniku da je vlak spreman za polazak", en: "Telling the dispatcher that a train is ready to leave"}
    - {hr: "Označavanju položaja skretnice", en: "Showing the position of a switch"}
  explanation:
    hr: "Njima se manevarski sastav pokreće, usporava i zaustavlja. Rabe se i kad strojovođi vlaka treba javiti da nastavi ili stane."
    en: "They start, slow and stop a shunting consist. They also serve to tell a train's driver to go on or stop."

- id: cl53-vidni-i-cujni-znakovi
  type: choice
  refs: ["53(2)"]
  roles: [driver, shunter]
  prompt:
    hr: "Kakvim se znakovima sporazumijeva manevarsko i skretničko osoblje?"
    en: "What kinds of sign do shunting and switch staff use to communicate?"
  right: {hr: "Danju vidnima i čujnima, noću vidnima i čujnima", en: "By day visible and audible, at night visible and audible"}
  wrong:
    - {hr: "Danju vidnima i čujnima, noću samo čujnima", en: "By day visible and audible, at night audible only"}
    - {hr: "Danju vidnima i čujnima, noću samo vidnima", en: "By day visible and audible, at night visible only"}
    - {hr: "Danju samo vidnima, noću vidnima i čujnima", en: "By day visible only, at night visible and audible"}
    - {hr: "Danju samo vidnima, noću samo čujnima", en: "By day visible only, at night audible only"}
    - {hr: "Danju samo vidnima, noću samo vidnima", en: "By day visible only, at night visible only"}
  explanation:
    hr: "Rabe se obje vrste, kod manevriranja i kod vožnji vlakova. Znak zastavicom ili svjetiljkom prati zvižduk."
    en: "Both kinds are used, for shunting and for train movements. A whistle goes with the flag or lamp sign."

- id: cl53-stoj-broj-zvizduka
  type: choice
  refs: ["53(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Zaustavljate manevarski sastav mašući zastavicom u krug. Koliko kratkih zvižduka najmanje morate dati?"
    en: "You are stopping a shunting consist by swinging the flag in a circle. What is the least number of short whistles that you must give?"
  right: {hr: "5", en: "5"}
  wrong:
    - {hr: "2", en: "2"}
    - {hr: "3", en: "3"}
    - {hr: "4", en: "4"}
    - {hr: "6", en: "6"}
    - {hr: "7", en: "7"}
  explanation:
    hr: "»Stoj« traži barem pet kratkih zvižduka. Jedan kratki značio bi »Malo naprijed«, a dva »Malo natrag«."
    en: "»Stoj« takes at least five short whistles. One short would mean »Malo naprijed«, and two »Malo natrag«."

- id: cl53-stoj-nocu
  type: choice
  refs: ["53(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevrist noću maše u krug svjetiljkom s bijelim svjetlom. Što to znači?"
    en: "At night a shunter swings a lamp with a white light in a circle. What does this mean?"
  right: {hr: "»Stoj«, a crvenim bi svjetlom značilo isto", en: "»Stoj«, and with a red light it would mean the same"}
  wrong:
    - {hr: "»Stoj«, a crvenim bi svjetlom značilo nešto drugo", en: "»Stoj«, and with a red light it would mean something else"}
    - {hr: "»Lagano«, a crvenim bi svjetlom značilo isto", en: "»Lagano«, and with a red light it would mean the same"}
    - {hr: "»Lagano«, a crvenim bi svjetlom značilo nešto drugo", en: "»Lagano«, and with a red light it would mean something else"}
    - {hr: "»Natrag«, a crvenim bi svjetlom značilo isto", en: "»Natrag«, and with a red light it would mean the same"}
    - {hr: "»Natrag«, a crvenim bi svjetlom značilo nešto drugo", en: "»Natrag«, and with a red light it would mean something else"}
  explanation:
    hr: "Kruženje svjetiljkom znači »Stoj« i s crvenim i s bijelim svjetlom. Za »Lagano« svjetiljka miruje, a za »Natrag« ide lijevo-desno."
    en: "A lamp swung in a circle is »Stoj« with a red or a white light. For »Lagano« the lamp is held still, and for »Natrag« it goes from side to side."

- id: cl54-lagano-kod-manevriranja
  type: choice
  refs: ["54(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrist daje ručni znak »Lagano«. Što strojovođa mora učiniti?"
    en: "A shunter gives the hand sign »Lagano«. What must the driver do?"
  right: {hr: "Smanjiti brzinu i očekivati »Stoj« ili daljnju sporu vožnju", en: "Reduce speed and expect »Stoj« or more slow running"}
  wrong:
    - {hr: "Smanjiti brzinu i očekivati promjenu smjera vožnje", en: "Reduce speed and expect a change of direction"}
    - {hr: "Smanjiti brzinu na 5 km/h i očekivati »Stoj« ili daljnju sporu vožnju", en: "Reduce speed to 5 km/h and expect »Stoj« or more slow running"}
    - {hr: "Smanjiti brzinu na 5 km/h i očekivati promjenu smjera vožnje", en: "Reduce speed to 5 km/h and expect a change of direction"}
    - {hr: "Stati pa polako krenuti i očekivati »Stoj« ili daljnju sporu vožnju", en: "Stop, move off slowly and expect »Stoj« or more slow running"}
    - {hr: "Stati pa polako krenuti i očekivati promjenu smjera vožnje", en: "Stop, move off slowly and expect a change of direction"}
  explanation:
    hr: "»Lagano« traži manju brzinu, ali ne zadaje broj i ne zaustavlja. Nakon njega slijedi »Stoj« ili daljnja spora vožnja."
    en: "»Lagano« calls for less speed, but sets no figure and does not stop you. It is followed by »Stoj« or by more slow running."

- id: cl54-zastita-u-kolodvoru
  type: choice
  refs: ["54(2)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Kojim loparima kolodvorsko osoblje štiti mjesta i vozila na kolodvorskom području?"
    en: "Which discs do station staff use to protect places and vehicles within the station area?"
  right: {hr: "Crvenim i zelenim", en: "Red and green"}
  wrong:
    - {hr: "Crvenim i bijelim", en: "Red and white"}
    - {hr: "Plavim i zelenim", en: "Blue and green"}
    - {hr: "Plavim i žutim", en: "Blue and yellow"}
    - {hr: "Plavim i bijelim", en: "Blue and white"}
    - {hr: "Bijelim i zelenim", en: "White and green"}
  explanation:
    hr: "U kolodvoru crveni lopar zabranjuje vožnju, a zeleni ga opoziva za susjedni kolosijek. Po potrebi se daju i ručni znakovi."
    en: "In a station the red disc bars movement, and the green one cancels it for the next track. Hand signs are given too when needed."

- id: cl54-stoj-u-opasnosti
  type: choice
  refs: ["54(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevarskom sastavu prijeti nalet, a vi nemate ni zastavicu ni svjetiljku. Što Pravilnik traži da bi vaš »Stoj« vrijedio?"
    en: "A shunting consist is about to collide, and you have neither flag nor lamp. What does the rulebook require for your »Stoj« to count?"
  right: {hr: "Predmet bilo koje boje, sa zviždukom ili bez njega", en: "An object of any colour, with or without a whistle"}
  wrong:
    - {hr: "Predmet bilo koje boje, obvezno uz pet zvižduka", en: "An object of any colour, always with five whistles"}
    - {hr: "Predmet crvene boje, sa zviždukom ili bez njega", en: "A red object, with or without a whistle"}
    - {hr: "Predmet crvene boje, obvezno uz pet zvižduka", en: "A red object, always with five whistles"}
    - {hr: "Predmet crvene ili bijele boje, sa zviždukom ili bez njega", en: "A red or white object, with or without a whistle"}
    - {hr: "Predmet crvene ili bijele boje, obvezno uz pet zvižduka", en: "A red or white object, always with five whistles"}
  explanation:
    hr: "U opasnosti sredstvo nije važno: »Stoj« se smije dati čime god, bez dodatnih uvjeta."
    en: "In danger the means do not matter: »Stoj« may be given with anything, on no further condition."

- id: cl54-udaljenost-rucnog-stoj
  type: choice
  refs: ["54(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Zaustavni put iznosi 700 m. Ručnom zastavicom štitite mjesto na pruzi. Koliko ispred njega Pravilnik propisuje da dajete »Stoj«?"
    en: "The braking distance is 700 m. You are protecting a place on the line with a hand flag. How far before it does the rulebook have you give »Stoj«?"
  right: {hr: "700 m", en: "700 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "350 m", en: "350 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1400 m", en: "1400 m"}
  explanation:
    hr: "Ručni »Stoj« daje se zaustavni put ispred mjesta koje se štiti. Udaljenost od 100 m odnosi se na crveni lopar na otvorenoj pruzi."
    en: "A hand »Stoj« is given one braking distance before the protected place. The 100 m figure is for the red disc on the open line."

- id: cl54-naprijed-dvije-upravljacnice
  type: choice
  refs: ["54(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva s upravljačnicom na oba kraja manevrira sama. Kamo kreće na znak »Naprijed«?"
    en: "A locomotive with a cab at each end is shunting on its own. Which way does it move on »Naprijed«?"
  right: {hr: "Zaposjednutom upravljačnicom naprijed, gdje god stajao manevrist", en: "Occupied cab first, wherever the shunter stands"}
  wrong:
    - {hr: "Praznom upravljačnicom naprijed, gdje god stajao manevrist", en: "Empty cab first, wherever the shunter stands"}
    - {hr: "Prema manevristu, u kojoj god upravljačnici bio strojovođa", en: "Towards the shunter, whichever cab the driver is in"}
    - {hr: "Od manevrista, u kojoj god upravljačnici bio strojovođa", en: "Away from the shunter, whichever cab the driver is in"}
    - {hr: "Prema kraju pruge, gdje god stajao manevrist", en: "Towards the line's end, wherever the shunter stands"}
  explanation:
    hr: "Kod dviju upravljačnica naprijed je strana one koja je zaposjednuta. Isto vrijedi za »Malo naprijed«."
    en: "With two cabs, forward is the end whose cab is occupied. The same holds for »Malo naprijed«."

- id: cl54-naprijed-jedna-upravljacnica
  type: choice
  refs: ["54(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva s jednom upravljačnicom, koja nije u sredini, manevrira sama. Kamo kreće na znak »Naprijed«?"
    en: "A locomotive with one off-centre cab is shunting on its own. Which way does it move on »Naprijed«?"
  right: {hr: "U smjeru svojega duljeg kraja", en: "Towards its longer end"}
  wrong:
    - {hr: "U smjeru svojega kraćeg kraja", en: "Towards its shorter end"}
    - {hr: "Prema radniku koji daje znak", en: "Towards the person giving the sign"}
    - {hr: "U smjeru rasta kilometraže pruge", en: "Towards rising kilometres"}
    - {hr: "Od radnika koji daje znak", en: "Away from the worker giving the sign"}
  explanation:
    hr: "Smjer određuje oblik vozila, a ne mjesto radnika: naprijed je dulji kraj, gledano od upravljačnice."
    en: "The vehicle's shape sets the direction, not where the worker stands: forward is the longer end, seen from the cab."

- id: cl54-naprijed-sredisnja-upravljacnica
  type: choice
  refs: ["54(5)"]
  roles: [driver, shunter]
  prompt:
    hr: "Kako se kod manevriranja određuje vozni smjer lokomotive s upravljačnicom u sredini?"
    en: "In shunting, how is the direction settled for a locomotive with a central cab?"
  right: {hr: "Dogovorom ili usmenim zapovijedima", en: "By agreement or by spoken orders"}
  wrong:
    - {hr: "Naprijed je prema kraju pruge", en: "Forward is towards the line's end"}
    - {hr: "Naprijed je prema mjestu gdje je manevrist", en: "Forward is towards the shunter"}
    - {hr: "Prema položaju prve skretnice", en: "By the lie of the first switch"}
    - {hr: "Naprijed je kamo je strojovođa okrenut", en: "Forward is the way the driver faces"}
    - {hr: "Po oznaci na boku vozila", en: "By a mark on the vehicle's side"}
  explanation:
    hr: "Za takvo vozilo smjer nije unaprijed zadan. Osoblje ga dogovara ili zapovijedi daje riječima."
    en: "Such a vehicle has no preset direction. The staff agree on one, or give the orders in words."

- id: cl54-manevarsko-kretanje-vlaka
  type: choice
  refs: ["54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vlak treba manevarski pomaknuti tako da lokomotiva gura vagone. Koji znak dajete i o čemu to ovisi?"
    en: "A train is to make a shunting move with the locomotive pushing the wagons. Which sign do you give, and what does that depend on?"
  right: {hr: "»Natrag«, gdje god stajao", en: "»Natrag«, wherever I stand"}
  wrong:
    - {hr: "»Natrag«, ako vlak ide prema meni, a inače suprotni znak", en: "»Natrag«, if it comes towards me, otherwise the opposite sign"}
    - {hr: "»Natrag«, ako vlak ide od mene, a inače suprotni znak", en: "»Natrag«, if it goes away from me, otherwise the opposite sign"}
    - {hr: "»Naprijed«, gdje god stajao", en: "»Naprijed«, wherever I stand"}
    - {hr: "»Naprijed«, ako vlak ide prema meni, a inače suprotni znak", en: "»Naprijed«, if it comes towards me, otherwise the opposite sign"}
    - {hr: "»Naprijed«, ako vlak ide od mene, a inače suprotni znak", en: "»Naprijed«, if it goes away from me, otherwise the opposite sign"}
  explanation:
    hr: "Kod vlaka odlučuje samo to vuče li lokomotiva ili gura: za vuču se daje »Naprijed«, a za guranje »Natrag«. Nije važno gdje vi stojite."
    en: "For a train, all that counts is whether the locomotive pulls or pushes: »Naprijed« is for pulling, »Natrag« for pushing. Where you stand does not matter."

- id: cl54-odbacaj
  type: choice
  refs: ["54(7)"]
  roles: [driver, shunter]
  prompt:
    hr: "Manevrist daje znak »Odbačaj«. Što slijedi i s koliko vozila?"
    en: "A shunter gives »Odbačaj«. What follows, and with how many vehicles?"
  right: {hr: "Vozila se gurnu pa se dalje kreću sama; jedno ili skupina", en: "Vehicles are shoved and roll on alone; one or a group"}
  wrong:
    - {hr: "Vozila se gurnu pa se dalje kreću sama; uvijek samo jedno", en: "Vehicles are shoved and roll on alone; always just one"}
    - {hr: "Vozila se gurnu pa se dalje kreću sama; uvijek cijeli sastav", en: "Vehicles are shoved and roll on alone; always the whole consist"}
    - {hr: "Vozila se otkvače i ostave gdje stoje; jedno ili skupina", en: "Vehicles are uncoupled and left standing; one or a group"}
    - {hr: "Vozila se otkvače i ostave gdje stoje; uvijek samo jedno", en: "Vehicles are uncoupled and left standing; always just one"}
    - {hr: "Vozila se otkvače i ostave gdje stoje; uvijek cijeli sastav", en: "Vehicles are uncoupled and left standing; always the whole consist"}
  explanation:
    hr: "Odbačena se vozila dalje kreću bez lokomotive. Isti znak vrijedi za pojedino vozilo i za skupinu."
    en: "Vehicles that are kicked off roll on without the locomotive. The same sign serves for a single vehicle and for a group."

- id: cl55-redoslijed-probe-kocenja
  type: order
  refs: ["55(4)", "55(5)", "55(6)", "55(7)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Poredajte znakove probe kočenja u kojoj se kočnice jednom pritegnu i zatim popuste."
    en: "Put in order the signs of a brake test in which the brakes are applied once and then released."
  steps:
    - {hr: "»Poziv na probu kočenja«", en: "»Poziv na probu kočenja«"}
    - {hr: "»Zakoči«", en: "»Zakoči«"}
    - {hr: "»Otkoči«", en: "»Otkoči«"}
    - {hr: "»Proba kočenja završena«", en: "»Proba kočenja završena«"}
  explanation:
    hr: "Nakon poziva slijede kočenje, otkočivanje i znak za završetak. Taj redoslijed proizlazi iz značenja znakova i reda kojim ih članak navodi, a nije izričito propisan."
    en: "The call is followed by applying, releasing and the closing sign. This order follows from the signs' meaning and the article's listing, not from an explicit rule."

- id: cl55-pokreti-probe-kocenja
  type: order
  refs: ["55(4)", "55(5)", "55(6)", "55(7)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Danju se obavlja proba kočenja, od poziva do završetka: kočnice se pritegnu pa popuste. Poredajte što radnik čini."
    en: "A brake test is made by day, from the call to the finish: the brakes are applied, then released. Put the worker's actions in order."
  steps:
    - {hr: "Ponavlja tri kratka i jedan dugi zvižduk", en: "Repeats three short whistles and a long one"}
    - {hr: "Više puta sklapa ruke iznad glave", en: "Brings the hands together overhead several times"}
    - {hr: "Maše rukom u polukrugu iznad glave", en: "Waves an arm in a half circle overhead"}
    - {hr: "Podiže ruku uvis", en: "Raises an arm straight up"}
  explanation:
    hr: "To su »Poziv na probu kočenja«, »Zakoči«, »Otkoči« i »Proba kočenja završena«. Redoslijed proizlazi iz značenja znakova i reda kojim ih članak navodi, a nije izričito propisan."
    en: "These are »Poziv na probu kočenja«, »Zakoči«, »Otkoči« and »Proba kočenja završena«. The order follows from the signs' meaning and the article's listing, not from an explicit rule."

- id: cl55-gdje-vrijede-znakovi
  type: choice
  refs: ["55(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Znakovi »Zakoči« i »Otkoči« rabe se pri provjeri kočnica vlaka. Rabe li se i drugdje?"
    en: "»Zakoči« and »Otkoči« are used when a train's brakes are tested. Are they used elsewhere too?"
  right: {hr: "Kod manevarskog sastava da, kod pružnog vozila da", en: "On a shunting consist yes, on a track vehicle yes"}
  wrong:
    - {hr: "Kod manevarskog sastava da, kod pružnog vozila ne", en: "On a shunting consist yes, on a track vehicle no"}
    - {hr: "Kod manevarskog sastava ne, kod pružnog vozila da", en: "On a shunting consist no, on a track vehicle yes"}
    - {hr: "Kod manevarskog sastava ne, kod pružnog vozila ne", en: "On a shunting consist no, on a track vehicle no"}
  explanation:
    hr: "Istim se znakovima osoblje sporazumijeva pri provjeri kočnica na sve tri vrste sastava."
    en: "Staff use the same signs for testing the brakes of all three."

- id: cl55-sredstva-kod-probe
  type: choice
  refs: ["55(2)", "55(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Provjeravate kočnice dugog vlaka. Čime dajete znakove i smijete li se sporazumijevati i drukčije, primjerice radijem?"
    en: "You are testing a long train's brakes. With what do you give the signs, and may you also communicate otherwise, by radio for instance?"
  right: {hr: "Ručnim sredstvima; smije se i drukčije", en: "By hand signalling; other means are allowed"}
  wrong:
    - {hr: "Ručnim sredstvima; drukčije se ne smije", en: "By hand signalling; other means are forbidden"}
    - {hr: "Ručnim sredstvima; drukčije se smije samo u magli", en: "By hand signalling; other means are for fog only"}
    - {hr: "Signalnim loparima; smije se i drukčije", en: "With signal discs; other means are allowed"}
    - {hr: "Signalnim loparima; drukčije se ne smije", en: "With signal discs; other means are forbidden"}
    - {hr: "Signalnim loparima; drukčije se smije samo u magli", en: "With signal discs; other means are for fog only"}
  explanation:
    hr: "Znakovi se daju ručnim sredstvima, no dopuštena su i druga sredstva sporazumijevanja."
    en: "The signs are given by hand devices, but other means of communication are allowed as well."

- id: cl55-tko-mora-vidjeti
  type: choice
  refs: ["55(8)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Pri provjeri kočnica dajete znak »Otkoči«. Komu prema Pravilniku mora biti jasno vidljiv?"
    en: "In a brake test you give »Otkoči«. To whom does the rulebook say it must be clearly visible?"
  right: {hr: "Osoblju vučnog vozila", en: "The traction crew"}
  wrong:
    - {hr: "Prometniku vlakova", en: "The dispatcher"}
    - {hr: "Skretničaru na izlaznoj strani", en: "The switch operator at the exit"}
    - {hr: "Vlakopratitelju na kraju vlaka", en: "The crew member at the tail"}
  explanation:
    hr: "Znakovi su upućeni strojovođi, pa se daju tako da ih osoblje vučnog vozila dobro vidi."
    en: "The signs are addressed to the driver, so they are given where the traction crew sees them well."

- id: cl55-prenosenje-znakova
  type: choice
  refs: ["55(9)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vlak stoji u luku, pa strojovođa ne vidi radnika koji provjerava kočnice. Tko je dužan prenositi znakove?"
    en: "A train stands on a curve, so the driver cannot see the worker testing the brakes. Who must relay the signs?"
  right: {hr: "Vlakopratno osoblje", en: "The on-board staff"}
  wrong:
    - {hr: "Prometnik vlakova", en: "The dispatcher"}
    - {hr: "Skretničko osoblje", en: "The switch staff"}
    - {hr: "Osoblje pruge", en: "The line staff"}
    - {hr: "Manevarsko osoblje", en: "The shunting staff"}
  explanation:
    hr: "Znak mora stići do strojovođe. Kad ga on ne vidi izravno, Pravilnik prenošenje nalaže vlakopratnom osoblju, a ne kolodvorskom."
    en: "The sign has to reach the driver. When it cannot be seen directly, the rulebook gives the relaying to the on-board staff, not the station's."
