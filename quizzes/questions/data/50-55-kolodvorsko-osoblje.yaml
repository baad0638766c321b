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
    hr: "Smije li kolodvorsko osoblje rabiti signalna sredstva osoblja pruge?"
    en: "May station staff use the signalling equipment of line staff?"
  right: {hr: "Smije, uz vlastita sredstva", en: "Yes, as well as their own"}
  wrong:
    - {hr: "Smije noću, a danju ne", en: "At night, but not by day"}
    - {hr: "Ne smije unutar kolodvora", en: "Not within the station"}
    - {hr: "Ne smije, ima vlastita sredstva", en: "No, they have equipment of their own"}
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
    hr: "Čemu služe znakovi vlakopratnog osoblja kod otpreme i smije li ono rabiti druge znakove?"
    en: "What are the on-board staff's signs for at dispatch, and may these staff use other signs?"
  right:
    hr: "Pripremi za polazak; po potrebi smije rabiti i druge propisane"
    en: "Preparing to leave; they may use other prescribed signs if needed"
  wrong:
    - {hr: "Pripremi za polazak; druge znakove ne smije rabiti", en: "Preparing to leave; they may not use other signs"}
    - hr: "Zapovijedi za polazak; po potrebi smije rabiti i druge propisane"
      en: "Ordering departure; they may use other prescribed signs if needed"
    - {hr: "Zapovijedi za polazak; druge znakove ne smije rabiti", en: "Ordering departure; they may not use other signs"}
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
    hr: "Prometnik danju rabi signalni loparić, a noću ručnu svjetiljku sa zelenim svjetlom."
    en: "The dispatcher uses the baton by day and a hand lamp with a green light at night."

- id: cl51-priprema-nocu
  type: choice
  refs: ["51(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Prometnik noću daje znak »Priprema za polazak«, a nije blizu vučnog vozila. Kamo okreće zeleno svjetlo?"
    en: "At night the dispatcher gives »Priprema za polazak« while not near the traction unit. Where is the green light pointed?"
  right: {hr: "Naizmjence prema kraju i čelu vlaka", en: "At the train's tail and head in turn"}
  wrong:
    - {hr: "Cijelo vrijeme prema kraju vlaka", en: "At the train's tail throughout"}
    - {hr: "Cijelo vrijeme prema čelu vlaka", en: "At the train's head throughout"}
    - {hr: "Naizmjence prema vlaku i od njega", en: "At the train and away from it in turn"}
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
    hr: "Tko smije otpremiti vlak loparićem ili zelenim svjetlom ručne svjetiljke?"
    en: "Who may dispatch a train with the baton or a green hand lamp?"
  right: {hr: "Samo prometnik vlakova", en: "Only the dispatcher"}
  wrong:
    - {hr: "Samo vlakovođa", en: "Only the chief guard"}
    - {hr: "Prometnik vlakova ili skretničar", en: "The dispatcher or a switch operator"}
    - {hr: "Prometnik vlakova ili kondukter", en: "The dispatcher or a conductor"}
  explanation:
    hr: "Otprema loparićem ili zelenim svjetlom pridržana je prometniku vlakova."
    en: "Dispatch by baton or green light is reserved for the dispatcher."

- id: cl52-priprema-za-strojovodju
  type: choice
  refs: ["52(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Što znakovi »Na mjesta« i »Priprema za polazak« znače za osoblje vučnog vozila?"
    en: "What do »Na mjesta« and »Priprema za polazak« mean for the traction crew?"
  right: {hr: "Treba očekivati zapovijed za polazak", en: "Expect the order to depart"}
  wrong:
    - {hr: "Smije se polako pokrenuti vlak", en: "The train may start slowly"}
    - {hr: "Treba dati znak »Spremno za polazak«", en: "Give the sign »Spremno za polazak«"}
    - {hr: "Smije se krenuti čim izlazni signal dopusti", en: "Leave as soon as the exit signal clears"}
  explanation:
    hr: "Strojovođu ti znakovi samo upozoravaju da zapovijed slijedi. Vlakopratnom osoblju nalažu da pripremi vlak i javi spremnost."
    en: "They only warn the driver that the order is coming. They tell the on-board staff to prepare the train and report it ready."

- id: cl52-mjesto-davanja-znakova
  type: choice
  refs: ["52(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Što određuje mjesto s kojega prometnik daje znakove za otpremu i prolazak?"
    en: "What decides where the dispatcher stands to give the signs for dispatch and passing?"
  right:
    hr: "Osoblje vlaka mora ga vidjeti i razumjeti znakove"
    en: "The train crew must see the dispatcher and understand the signs"
  wrong:
    - {hr: "Mora stajati neposredno uz vučno vozilo", en: "The dispatcher must stand right by the traction unit"}
    - {hr: "Mora stajati pred prometnim uredom", en: "The dispatcher must stand outside the office"}
    - hr: "Mora stajati uz izlazni signal tog kolosijeka"
      en: "The dispatcher must stand at the exit signal of the train's track"
  explanation:
    hr: "Stalno mjesto nije određeno. Prometnik u kolodvoru staje ondje gdje ga osoblje vlaka vidi i razumije."
    en: "No fixed spot is laid down. The dispatcher stands at a place in the station where the crew can see and understand the signs."

- id: cl52-nakon-na-mjesta
  type: choice
  refs: ["52(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što vlakopratitelji putničkog vlaka čine na znak »Na mjesta«?"
    en: "What do a passenger train's on-board staff do on the sign »Na mjesta«?"
  right:
    hr: "Staju na svoja mjesta uz vlak i pozivaju putnike da uđu"
    en: "Take their places by the train and call passengers aboard"
  wrong:
    - {hr: "Ulaze u vlak i odmah zatvaraju sva vrata", en: "Board the train and close all the doors at once"}
    - {hr: "Staju uz vlak i daju strojovođi znak »Polazak«", en: "Stand by the train and give the driver »Polazak«"}
    - {hr: "Odlaze do vučnog vozila i čekaju probu kočenja", en: "Go to the traction unit and wait for the brake test"}
  explanation:
    hr: "»Na mjesta« najavljuje skori polazak. Vlakopratitelji staju na svoja mjesta pokraj vlaka i zovu putnike da uđu."
    en: "»Na mjesta« announces that departure is near. The staff take their places beside the train and call the passengers in."

- id: cl52-kada-priprema
  type: choice
  refs: ["52(5)"]
  roles: [dispatcher]
  prompt: {hr: "Kada prometnik daje znak »Priprema za polazak«?", en: "When does the dispatcher give »Priprema za polazak«?"}
  right:
    hr: "Kad utvrdi da je osoblje postupilo po znaku »Na mjesta«"
    en: "On seeing that the staff have acted on »Na mjesta«"
  wrong:
    - {hr: "Kad od vlakopratitelja primi znak »Spremno za polazak«", en: "On receiving »Spremno za polazak« from the staff"}
    - {hr: "Kad vlak stane, još prije znaka »Na mjesta«", en: "When the train stops, before »Na mjesta«"}
    - hr: "Kad strojovođa ne pokrene vlak na prvi dani znak »Polazak«"
      en: "When the driver does not start on the first »Polazak«"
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
  right: {hr: "Poći prema vučnom vozilu i dalje dajući znak", en: "Walk towards the traction unit, still giving the sign"}
  wrong:
    - {hr: "Ostati na svojem mjestu i dati pet kratkih zvižduka", en: "Stay on the spot and give five short whistles"}
    - {hr: "Spustiti loparić i početi od znaka »Na mjesta«", en: "Lower the baton and begin again from »Na mjesta«"}
    - {hr: "Prepustiti vlakovođi da loparićem otpremi vlak", en: "Leave the chief guard to dispatch the train with the baton"}
  explanation:
    hr: "Prometnik ide prema vučnom vozilu ne prekidajući znak. Ako treba, polazak zapovijeda i riječima."
    en: "The dispatcher walks towards the traction unit without breaking off the sign. If need be, the order is also spoken."

- id: cl52-motorni-vlak-vrata
  type: choice
  refs: ["52(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Strojovođa motornog vlaka na pokazivačima vidi jesu li vrata zatvorena, rad vrata usklađen je s izmjenom putnika i serija je tako upisana u registar. Koji znak ima isto značenje kao zatvorena vrata, pa se ne daje?"
    en: "A multiple unit's indicators show the driver whether the doors are shut, the doors work in step with boarding, and its class is registered as such. Which sign means the same as closed doors, and so is not given?"
  right: {hr: "»Spremno za polazak«", en: "»Spremno za polazak«"}
  wrong:
    - {hr: "»Priprema za polazak«", en: "»Priprema za polazak«"}
    - {hr: "»Polazak«", en: "»Polazak«"}
    - {hr: "»Na mjesta«", en: "»Na mjesta«"}
  explanation:
    hr: "Kod takvih vlakova zatvorena vrata znače da je vlak spreman, pa se »Spremno za polazak« ne daje. Tko odlučuje o polasku, zasebno je pravilo."
    en: "On such trains closed doors mean that the train is ready, so »Spremno za polazak« is not given. Who decides on departure is a separate rule."

- id: cl52-serije-motornih-vlakova
  type: choice
  refs: ["52(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Gdje piše kod kojih se serija motornih vlakova ne daje znak »Spremno za polazak«?"
    en: "Where are the classes of multiple unit listed for which »Spremno za polazak« is not given?"
  right: {hr: "U registru željezničkih vozila", en: "In the railway vehicle register"}
  wrong:
    - {hr: "U registru infrastrukture", en: "In the infrastructure register"}
    - {hr: "U prilogu Signalnog pravilnika", en: "In an annex to the signal rulebook"}
    - {hr: "U poslovnom redu svakog kolodvora", en: "In each station's working rules"}
  explanation:
    hr: "Serije koje ispunjavaju uvjete upisane su u registar željezničkih vozila."
    en: "The classes that qualify are recorded in the railway vehicle register."

- id: cl52-opoziv-polaska
  type: choice
  refs: ["52(10)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kako prometnik opoziva već dani znak »Polazak«?"
    en: "How does the dispatcher cancel a »Polazak« that has been given?"
  right: {hr: "Znakom »Stoj«", en: "With »Stoj«"}
  wrong:
    - {hr: "Znakom »Na mjesta«", en: "With »Na mjesta«"}
    - {hr: "Znakom »Opozivni signal«", en: "With »Opozivni signal«"}
    - {hr: "Spuštanjem loparića", en: "By lowering the baton"}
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
  right: {hr: "Novu prometnikovu zapovijed za polazak", en: "A fresh order to depart from the dispatcher"}
  wrong:
    - {hr: "Strojovođin znak »Pazi« umjesto nove zapovijedi", en: "The driver's »Pazi« in place of a fresh order"}
    - {hr: "Znak »Spremno za polazak« umjesto nove zapovijedi", en: "»Spremno za polazak« in place of a fresh order"}
    - {hr: "Ništa, jer prva zapovijed i dalje vrijedi", en: "Nothing, as the first order still holds"}
  explanation:
    hr: "Nakon takva zaustavljanja prometnik mora ponovno zapovjediti polazak."
    en: "After such a stop the dispatcher must order departure again."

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
    hr: "Izlazni signal dopušta vožnju, ali strojovođa sumnja da je znak »Polazak« namijenjen drugom vlaku. Kako postupa?"
    en: "The exit signal is clear, but the driver suspects that »Polazak« is meant for another train. What does the driver do?"
  right: {hr: "Ne pokreće vlak", en: "Keeps the train still"}
  wrong:
    - {hr: "Kreće najviše 20 km/h", en: "Starts at up to 20 km/h"}
    - {hr: "Daje »Pazi« i kreće", en: "Sounds »Pazi« and starts"}
    - {hr: "Kreće po izlaznom signalu", en: "Starts on the exit signal"}
  explanation:
    hr: "Dok postoji sumnja kojem je vlaku znak dan, vlak se ne smije pokrenuti."
    en: "While there is doubt about which train the sign is for, the train must not move."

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
    - {hr: "Iznad glave, sa zelenim svjetlom prema vlaku", en: "Overhead, with the green light towards the train"}
    - {hr: "U visini grudi, s crvenim svjetlom prema vlaku", en: "At chest height, with the red light towards the train"}
  explanation:
    hr: "Prometnik stoji mirno i drži svjetiljku spuštenu, a zeleno svjetlo gleda prema vlaku. Jednako dočekuje i vlak koji redovno prolazi."
    en: "The dispatcher stands still with the lamp lowered and its green light facing the train. A timetabled passing train is met the same way."

- id: cl52-prolazak-slobodan
  type: choice
  refs: ["52(15)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Kojem se vlaku daje znak »Prolazak slobodan«?", en: "Which train is given »Prolazak slobodan«?"}
  right: {hr: "Onomu koji prolazi iznimno ili po zapovijedi", en: "One that passes exceptionally or by order"}
  wrong:
    - {hr: "Svakomu koji po voznom redu prolazi bez zadržavanja", en: "Every one timetabled to pass non-stop"}
    - {hr: "Onomu koji polazi nakon zadržavanja", en: "One that leaves after a stop"}
    - {hr: "Svakomu koji ulazi na zauzeti kolosijek", en: "Every one that enters an occupied track"}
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
  right:
    hr: "Samo uz iznimku koju odobri i objavi upravitelj infrastrukture"
    en: "Only under an exception that the infrastructure manager approves and publishes"
  wrong:
    - hr: "Samo uz iznimku koju odobri i objavi željeznički prijevoznik"
      en: "Only under an exception that the railway undertaking approves and publishes"
    - {hr: "Smije, kad god to prometnik ocijeni potrebnim", en: "Yes, whenever the dispatcher sees fit"}
    - {hr: "Smije, u svakom kolodvoru koji ima takav signal", en: "Yes, at every station that has such a signal"}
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
    - {hr: "Pripremu usmeno, a polazak samo zviždaljkom", en: "Preparation by word of mouth, departure by whistle alone"}
    - {hr: "I pripremu i polazak samo zviždaljkom", en: "Both preparation and departure by whistle alone"}
    - {hr: "Pripremu zviždaljkom, a polazak crvenom zastavicom", en: "Preparation by whistle, departure with the red flag"}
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
  right:
    hr: "Oni sa svjetlosnim kolosiječnim izlaznim signalima ovisnima o voznim putovima"
    en: "Those with a light exit signal for each track, interlocked with the routes"
  wrong:
    - hr: "Oni sa svjetlosnim skupinskim izlaznim signalom ovisnim o voznim putovima"
      en: "Those with a single group light exit signal that is interlocked with the routes"
    - hr: "Oni s likovnim kolosiječnim izlaznim signalima ovisnima o voznim putovima"
      en: "Those with a semaphore exit signal for each track, interlocked with the routes"
    - hr: "Oni sa svjetlosnim izlaznim signalima neovisnima o voznim putovima"
      en: "Those with light exit signals that are not interlocked with the routes"
  explanation:
    hr: "Izlazni signali moraju biti svjetlosni, kolosiječni i u ovisnosti s voznim putovima."
    en: "The exit signals must be light signals, one to a track, and interlocked with the routes."

- id: cl52-mjesto-kruznice
  type: choice
  refs: ["52(20)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Gdje se ugrađuje svjetlosni signal za znak »Polazak«?", en: "Where is the light signal for »Polazak« fitted?"}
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
  right:
    hr: "Znak se pali zasebno, tek kad signal dopušta vožnju"
    en: "The sign is lit separately, only once the signal is clear"
  wrong:
    - {hr: "Znak se pali automatski, čim izlazni signal dopusti vožnju", en: "The sign lights automatically as soon as the signal clears"}
    - hr: "Znak se pali zasebno, bez obzira na to što signal pokazuje"
      en: "The sign is lit separately, whatever the signal shows"
    - hr: "Znak se pali prvi, a tek zatim signal dopušta vožnju"
      en: "The sign is lit first, and only then does the signal clear"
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
  right: {hr: "Vidnima i čujnima, i danju i noću", en: "Visible and audible, by day and by night"}
  wrong:
    - {hr: "Danju vidnima, a noću čujnima", en: "By day visible, at night audible"}
    - {hr: "Danju vidnima, a noću objema vrstama", en: "By day visible, at night both kinds of sign"}
    - {hr: "Vidnima, ali ne i čujnima", en: "Visible, but not audible"}
  explanation:
    hr: "Rabe se obje vrste, kod manevriranja i kod vožnji vlakova. Znak zastavicom ili svjetiljkom prati zvižduk."
    en: "Both kinds are used, for shunting and for train movements. A whistle goes with the flag or lamp sign."

- id: cl53-stoj-broj-zvizduka
  type: choice
  refs: ["53(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Koji je najmanji broj kratkih zvižduka uz ručni znak »Stoj«?"
    en: "What is the least number of short whistles that go with the hand sign »Stoj«?"
  right: {hr: "5", en: "5"}
  wrong:
    - {hr: "2", en: "2"}
    - {hr: "3", en: "3"}
    - {hr: "4", en: "4"}
  explanation:
    hr: "Uz mahanje u krug daje se barem pet kratkih zvižduka, i danju i noću."
    en: "At least five short whistles go with the circling motion, by day and by night."

- id: cl53-stoj-nocu
  type: choice
  refs: ["53(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevrist noću maše u krug svjetiljkom s bijelim svjetlom. Što to znači?"
    en: "At night a shunter swings a lamp with a white light in a circle. What does this mean?"
  right: {hr: "»Stoj«, jednako kao s crvenim svjetlom", en: "»Stoj«, just as with a red light"}
  wrong:
    - {hr: "»Lagano«, jer svjetlo nije crveno", en: "»Lagano«, as the light is not red"}
    - {hr: "»Naprijed«, jer svjetlo nije crveno", en: "»Naprijed«, as the light is not red"}
    - {hr: "»Odbačaj«, jednako kao s crvenim svjetlom", en: "»Odbačaj«, just as with a red light"}
  explanation:
    hr: "Kruženje svjetiljkom znači »Stoj«, bilo svjetlo crveno ili bijelo."
    en: "A lamp swung in a circle means »Stoj«, whether its light is red or white."

- id: cl54-lagano-kod-manevriranja
  type: choice
  refs: ["54(1)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Manevrist daje ručni znak »Lagano«. Što strojovođa mora učiniti?"
    en: "A shunter gives the hand sign »Lagano«. What must the driver do?"
  right:
    hr: "Usporiti i očekivati »Stoj« ili vožnju smanjenom brzinom"
    en: "Slow down and expect »Stoj« or running at reduced speed"
  wrong:
    - {hr: "Odmah stati i čekati novi znak za pokretanje sastava", en: "Stop at once and wait for a new sign to move the consist"}
    - {hr: "Zadržati brzinu sve dok ne dobije znak »Stoj«", en: "Keep the speed until »Stoj« is given"}
    - {hr: "Stati i zatim polako krenuti u suprotnom smjeru", en: "Stop, then move slowly in the opposite direction"}
  explanation:
    hr: "»Lagano« je zapovijed za smanjenje brzine. Nakon njega slijedi »Stoj« ili daljnja spora vožnja."
    en: "»Lagano« is an order to reduce speed. Either »Stoj« or further slow running follows."

- id: cl54-zastita-u-kolodvoru
  type: choice
  refs: ["54(2)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "Kojim loparima kolodvorsko osoblje štiti mjesta i vozila na kolodvorskom području?"
    en: "Which discs do station staff use to protect places and vehicles within the station area?"
  right: {hr: "Crvenim i zelenim", en: "Red and green"}
  wrong:
    - {hr: "Crvenim i plavim", en: "Red and blue"}
    - {hr: "Žutim i zelenim", en: "Yellow and green"}
    - {hr: "Crvenim i bijelim", en: "Red and white"}
  explanation:
    hr: "U kolodvoru se za zaštitu rabe crveni i zeleni lopar. Po potrebi se daju i ručni znakovi."
    en: "Protection within a station uses the red and green discs. Hand signs are added if needed."

- id: cl54-stoj-u-opasnosti
  type: choice
  refs: ["54(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Prijeti opasnost, a radnik nema ni zastavicu ni svjetiljku. Kako smije dati znak »Stoj«?"
    en: "There is danger, and a worker has neither flag nor lamp. How may »Stoj« be given?"
  right: {hr: "Bilo kojim sredstvom koje ima pri ruci", en: "With anything that is at hand"}
  wrong:
    - {hr: "Nekim predmetom, ako je crvene boje", en: "With some object, if it is red"}
    - {hr: "Nekim predmetom, ako uz to i zviždi", en: "With some object, if a whistle goes with it"}
    - {hr: "Nekim predmetom, ako to odobri prometnik", en: "With some object, if the dispatcher agrees"}
  explanation:
    hr: "U opasnosti sredstvo nije važno: »Stoj« se smije dati čime god, bez dodatnih uvjeta."
    en: "In danger the means do not matter: »Stoj« may be given with anything, on no further condition."

- id: cl54-udaljenost-rucnog-stoj
  type: choice
  refs: ["54(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na kojoj se udaljenosti ispred štićenog mjesta daje »Stoj« ručnim signalnim sredstvom?"
    en: "How far before the protected place is »Stoj« given with a hand-held device?"
  right: {hr: "Na duljini zaustavnog puta", en: "At the braking distance"}
  wrong:
    - {hr: "Na polovici zaustavnog puta", en: "At half the braking distance"}
    - {hr: "Na 100 m, jednako na svakoj pruzi", en: "At 100 m, on every line"}
    - {hr: "Na duljini puta proklizavanja", en: "At the length of the overlap"}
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
  right: {hr: "U smjeru zaposjednute upravljačnice", en: "Towards the end with the occupied cab"}
  wrong:
    - {hr: "U smjeru prazne upravljačnice", en: "Towards the end with the empty cab"}
    - {hr: "U smjeru radnika koji daje signalni znak", en: "Towards the person giving the sign"}
    - {hr: "U smjeru suprotnom od radnika koji daje znak", en: "Away from the person giving the sign"}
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
  explanation:
    hr: "Kod jedne upravljačnice naprijed je dulji kraj vozila."
    en: "With a single cab, forward is the vehicle's longer end."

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
  explanation:
    hr: "Za takvo vozilo smjer nije unaprijed zadan. Osoblje ga dogovara ili zapovijedi daje riječima."
    en: "Such a vehicle has no preset direction. The staff agree on one, or give the orders in words."

- id: cl54-manevarsko-kretanje-vlaka
  type: choice
  refs: ["54(6)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Vlaku se signalizira manevarsko kretanje. Koji se znak daje za vuču, a koji za guranje?"
    en: "A train is being signalled to make a shunting move. Which sign is for pulling, and which for pushing?"
  right: {hr: "Za vuču »Naprijed«, za guranje »Natrag«", en: "»Naprijed« for pulling, »Natrag« for pushing"}
  wrong:
    - {hr: "Za vuču »Natrag«, za guranje »Naprijed«", en: "»Natrag« for pulling, »Naprijed« for pushing"}
    - {hr: "Za vuču »Naprijed«, za guranje »Odbačaj«", en: "»Naprijed« for pulling, »Odbačaj« for pushing"}
    - {hr: "Za vuču »Polazak«, za guranje »Natrag«", en: "»Polazak« for pulling, »Natrag« for pushing"}
  explanation:
    hr: "Kod vlaka »Naprijed« znači da lokomotiva vuče, a »Natrag« da gura."
    en: "For a train, »Naprijed« means that the locomotive pulls and »Natrag« that it pushes."

- id: cl54-odbacaj
  type: choice
  refs: ["54(7)"]
  roles: [driver, shunter]
  prompt: {hr: "Što se zapovijeda znakom »Odbačaj«?", en: "What does »Odbačaj« order?"}
  right: {hr: "Odbacivanje jednog vozila ili skupine vozila", en: "Kicking off one vehicle or a group of them"}
  wrong:
    - {hr: "Otkvačivanje lokomotive od sastava", en: "Uncoupling the locomotive from the consist"}
    - {hr: "Povlačenje sastava s grbine spuštalice", en: "Drawing the consist back off the hump"}
    - {hr: "Opoziv posljednje dane zapovijedi", en: "Cancelling the last order given"}
  explanation:
    hr: "Isti znak vrijedi za odbacivanje pojedinog vozila i cijele skupine."
    en: "The same sign covers kicking off a single vehicle and a whole group."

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
    hr: "Na čemu se pri provjeri kočnica rabe znakovi »Zakoči« i »Otkoči«?"
    en: "On what are »Zakoči« and »Otkoči« used when brakes are tested?"
  right: {hr: "Na vlakovima, manevarskim sastavima i pružnim vozilima", en: "On trains, shunting consists and track vehicles"}
  wrong:
    - hr: "Na vlakovima i pružnim vozilima, ali ne na manevarskim sastavima"
      en: "On trains and track vehicles, but not shunting consists"
    - hr: "Na vlakovima i manevarskim sastavima, ali ne na pružnim vozilima"
      en: "On trains and shunting consists, but not track vehicles"
    - {hr: "Na manevarskim sastavima i pružnim vozilima, ali ne na vlakovima", en: "On shunting consists and track vehicles, but not trains"}
  explanation:
    hr: "Istim se znakovima osoblje sporazumijeva pri provjeri kočnica na sve tri vrste sastava."
    en: "Staff use the same signs for testing the brakes of all three."

- id: cl55-sredstva-kod-probe
  type: choice
  refs: ["55(2)", "55(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kako se osoblje smije sporazumijevati pri provjeri kočnica?"
    en: "How may staff communicate during a brake test?"
  right:
    hr: "Ručnim signalnim sredstvima, ali i drugim sredstvima sporazumijevanja"
    en: "With hand signalling devices, and by other means of communication too"
  wrong:
    - hr: "Ručnim signalnim sredstvima, ali ne i drugim sredstvima sporazumijevanja"
      en: "With hand signalling devices, but by no other means"
    - {hr: "Radijskom vezom, ali ne i ručnim signalnim sredstvima", en: "By radio, but not with hand signalling devices"}
    - hr: "Danju ručnim signalnim sredstvima, a noću radijskom vezom umjesto njih"
      en: "With hand signalling devices by day, and by radio in their place at night"
  explanation:
    hr: "Znakovi se daju ručnim sredstvima, no dopuštena su i druga sredstva sporazumijevanja."
    en: "The signs are given by hand devices, but other means of communication are allowed as well."

- id: cl55-tko-mora-vidjeti
  type: choice
  refs: ["55(8)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kome moraju biti jasno vidljivi znakovi kod provjere kočnica?"
    en: "To whom must the brake test signs be clearly visible?"
  right: {hr: "Osoblju vučnog vozila", en: "The traction crew"}
  wrong:
    - {hr: "Prometniku vlakova", en: "The dispatcher"}
    - {hr: "Skretničaru na izlaznoj strani", en: "The switch operator at the exit"}
    - {hr: "Osoblju pruge", en: "The line staff"}
  explanation:
    hr: "Znakovi su upućeni strojovođi, pa se daju tako da ih osoblje vučnog vozila dobro vidi."
    en: "The signs are addressed to the driver, so they are given where the traction crew sees them well."

- id: cl55-prenosenje-znakova
  type: choice
  refs: ["55(9)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Tko je dužan, kad zatreba, prenositi znakove kod provjere kočnica?"
    en: "Who must relay the brake test signs when that is needed?"
  right: {hr: "Vlakopratno osoblje", en: "The on-board staff"}
  wrong:
    - {hr: "Prometnik vlakova", en: "The dispatcher"}
    - {hr: "Skretničko osoblje", en: "The switch staff"}
    - {hr: "Osoblje pruge", en: "The line staff"}
  explanation:
    hr: "Prenošenje tih znakova dužnost je vlakopratnog osoblja."
    en: "Relaying these signs is the on-board staff's duty."
