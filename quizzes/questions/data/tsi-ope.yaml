# The EU operating rules (TSI OPE). The Croatian is our own translation, so no key rests on a
# Croatian phrase alone: the English one stands beside it.

- id: tsi-celo
  type: choice
  refs: [TSI OPE 4.2.2.1.2]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kako je prema europskim pravilima (TSI OPE) označeno čelo vlaka i kada svjetla svijetle?"
    en: "Under the EU rules (TSI OPE), what marks a train's head, and when are the lights lit?"
  right: {hr: "Tri bijela u trokutu, i danju i noću", en: "Three white in a triangle, by day and by night"}
  wrong:
    - {hr: "Tri bijela u trokutu, noću i u tunelu", en: "Three white in a triangle, at night and in tunnels"}
    - {hr: "Tri bijela u jednom redu, i danju i noću", en: "Three white in one row, by day and by night"}
    - {hr: "Tri bijela u jednom redu, noću i u tunelu", en: "Three white in one row, at night and in tunnels"}
    - {hr: "Dva bijela u istoj visini, i danju i noću", en: "Two white at one height, by day and by night"}
    - {hr: "Dva bijela u istoj visini, noću i u tunelu", en: "Two white at one height, at night and in tunnels"}
  explanation:
    hr: "Tri bijela svjetla čine jednakokračan trokut i svijetle uvijek kada se vlakom upravlja s toga kraja."
    en: "Three white lights form an isosceles triangle, and burn whenever the train is worked from that end."

- id: tsi-kraj-putnickog
  type: choice
  refs: [TSI OPE 4.2.2.1.3.1]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kakva su dva crvena svjetla na kraju putničkog vlaka?"
    en: "What are the two red lights on a passenger train's tail like?"
  right: {hr: "Oba mirna, jedno pokraj drugoga", en: "Both steady, side by side"}
  wrong:
    - {hr: "Oba mirna, jedno iznad drugoga", en: "Both steady, one above the other"}
    - {hr: "Oba trepćuća, jedno pokraj drugoga", en: "Both flashing, side by side"}
    - {hr: "Oba trepćuća, jedno iznad drugoga", en: "Both flashing, one above the other"}
  explanation:
    hr: "Oba su svjetla mirna i na jednakoj visini iznad odbojnika."
    en: "Both lights are steady, and equally high above the buffers."

- id: tsi-teretni-sa-svjetlima
  type: choice
  refs: [TSI OPE 4.2.2.1.3.2]
  roles: [driver, dispatcher]
  prompt:
    hr: "Teretni vlak na kraju nema ploče, nego dva mirna crvena svjetla. Je li prema TSI OPE propisno označen?"
    en: "A freight train has no plates on its tail, but two steady red lights. Is it properly marked under TSI OPE?"
  right: {hr: "Jest, i danju i noću", en: "Yes, by day and by night"}
  wrong:
    - {hr: "Jest, ali samo noću", en: "Yes, but only at night"}
    - {hr: "Jest, do prvog kolodvora", en: "Yes, to the first station"}
    - {hr: "Nije, uz svjetla trebaju i ploče", en: "No, it needs the plates as well"}
    - {hr: "Nije, to je znak putničkog vlaka", en: "No, that is for passenger trains"}
  explanation:
    hr: "Znak teretnog vlaka dvije su reflektirajuće ploče, ali obvezu ispunjava i svaki vlak s dvama mirnim crvenim svjetlima."
    en: "A freight train's sign is two reflective plates, but any train with two steady red lights meets the rule as well."

- id: tsi-sumnja-u-prugu
  type: choice
  refs: [TSI OPE B1.5]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Sumnja se da dio pruge nije siguran, ali to nije potvrđeno. Što traži temeljno načelo TSI OPE?"
    en: "A stretch of line is suspected to be unsafe, but that is not confirmed. What does the basic principle of TSI OPE demand?"
  right: {hr: "Zadržati svaki vlak dok se ne poduzmu mjere za sigurnu vožnju", en: "Hold every train until steps are taken for safe running"}
  wrong:
    - {hr: "Zadržati svaki vlak tek kada netko na pruzi potvrdi opasnost", en: "Hold every train once somebody on site confirms the danger"}
    - {hr: "Zadržati samo putničke vlakove dok se ne poduzmu mjere za sigurnu vožnju", en: "Hold only passenger trains until steps are taken for safe running"}
    - {hr: "Zadržati samo putničke vlakove tek kada netko na pruzi potvrdi opasnost", en: "Hold only passenger trains once somebody on site confirms the danger"}
  explanation:
    hr: "Dovoljna je sumnja. Vlak se na taj dio pruge ne pušta dok se ne poduzmu mjere da može sigurno nastaviti."
    en: "Suspicion is enough. No train is let onto that stretch until steps are taken so that it can go on safely."

- id: tsi-uvjeti-polaska
  type: multi
  refs: [TSI OPE B2.2]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koje uvjete zajedničko pravilo TSI OPE postavlja za polazak nakon zadržavanja po voznom redu?"
    en: "Which conditions does the common rule of TSI OPE set for leaving a booked stop?"
  right:
    - {hr: "Strojovođa je dobio dopuštenje za vožnju", en: "The driver has an authorisation to move"}
    - {hr: "Ispunjeni su uvjeti za prometovanje vlaka", en: "The train's service conditions are met"}
    - {hr: "Vrijeme je polaska ili je dopušten raniji polazak", en: "It is time, or an early start is allowed"}
  wrong:
    - {hr: "Strojovođa je dobio europski nalog 7", en: "The driver has a European Instruction 7"}
    - {hr: "Strojovođa je prometniku ponovio broj vlaka", en: "The driver has read the train's number back"}
    - {hr: "Prethodni je vlak stigao u sljedeći kolodvor", en: "The train ahead has reached the next station"}
  explanation:
    hr: "Uvjeta su tri: dopuštenje za vožnju, uvjeti za prometovanje vlaka i vrijeme polaska, osim ako je dopušteno krenuti ranije."
    en: "There are three: the authorisation, the train's service conditions, and the time, unless an early start is allowed."

- id: tsi-nema-dopustenja
  type: choice
  refs: [TSI OPE B2.3]
  roles: [driver]
  prompt:
    hr: "Vrijeme je polaska, a dopuštenja za vožnju nema i ne znate zašto. Što vam nalaže TSI OPE?"
    en: "It is time to leave, but no authorisation has come and you do not know why. What does TSI OPE tell you to do?"
  right: {hr: "Stojim i javljam to prometniku", en: "Stay, and tell the dispatcher"}
  wrong:
    - {hr: "Stojim i upućujem hitni poziv", en: "Stay, and make an emergency call"}
    - {hr: "Stojim i čekam da me pozovu", en: "Stay, and wait to be called"}
    - {hr: "Stojim i javljam prijevozniku", en: "Stay, and tell my company"}
  explanation:
    hr: "Strojovođa koji ne zna zašto dopuštenje kasni obavještava prometnika. Bez dopuštenja se ne kreće."
    en: "A driver who does not know why the authorisation is late tells the dispatcher. No train moves without one."

- id: tsi-kraj-zakazao-strojovoda
  type: choice
  refs: [TSI OPE B2.5]
  roles: [driver]
  safety: true
  prompt:
    hr: "Zaustavljeni ste jer je znak na kraju vašeg vlaka potpuno zakazao. Što prema TSI OPE morate provjeriti i kome javljate da ste spremni?"
    en: "You are stopped because your train's tail sign has failed altogether. Under TSI OPE, what must you check, and whom do you tell that you are ready?"
  right: {hr: "Je li vlak cjelovit; prometniku", en: "That the train is whole; the dispatcher"}
  wrong:
    - {hr: "Je li vlak cjelovit; prijevozniku", en: "That the train is whole; my company"}
    - {hr: "Rade li kočnice; prometniku", en: "That the brakes work; the dispatcher"}
    - {hr: "Rade li kočnice; prijevozniku", en: "That the brakes work; my company"}
    - {hr: "Svijetli li čelo; prometniku", en: "That the head is lit; the dispatcher"}
    - {hr: "Svijetli li čelo; prijevozniku", en: "That the head is lit; my company"}
  explanation:
    hr: "Bez znaka na kraju ne zna se je li dio vlaka ostao na pruzi. Strojovođa to provjerava, po potrebi popravlja ili zamjenjuje znak i javlja se prometniku. Ako popravak nije moguć, dalje smije samo uz poseban dogovor s njim."
    en: "With no tail sign, nobody knows whether part of the train was left behind. The driver checks, mends or replaces the sign if need be, and reports to the dispatcher. If it cannot be put right, the train goes on only under a special arrangement between the two."

- id: tsi-kraj-bez-popravka
  type: choice
  refs: [TSI OPE B2.5]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak je cjelovit, ali znak na njegovu kraju ne može se ni popraviti ni zamijeniti. Kada prema TSI OPE smije dalje?"
    en: "The train is whole, but its tail sign can be neither mended nor replaced. When may it go on under TSI OPE?"
  right: {hr: "Uz poseban dogovor prometnika i strojovođe", en: "If dispatcher and driver specially arrange it"}
  wrong:
    - {hr: "Uz poseban dogovor strojovođe i prijevoznika", en: "If driver and company specially arrange it"}
    - {hr: "Odmah, ako do cilja vozi prema preglednosti", en: "At once, if it runs on sight to its destination"}
    - {hr: "Odmah, ako do cilja stiže za dana", en: "At once, if it will arrive in daylight"}
  explanation:
    hr: "Vlak bez znaka na kraju ne smije nastaviti, osim ako prometnik i strojovođa dogovore posebne mjere."
    en: "A train with no tail sign may not go on, unless the dispatcher and the driver agree on special measures."

- id: tsi-prijelaz-dopustenje
  type: choice
  refs: [TSI OPE B2.7.2]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Prijelaz je u kvaru koji ugrožava sigurnost, ali se promet preko njega može nastaviti. Tko prema TSI OPE mora dobiti dopuštenje za vožnju preko njega?"
    en: "A crossing has a fault that affects safety, but traffic over it can go on. Under TSI OPE, who needs an authorisation to cross?"
  right: {hr: "Svaki vlak, i danju i noću", en: "Every train, by day or night"}
  wrong:
    - {hr: "Svaki vlak, ako je noć ili magla", en: "Every train, at night or in fog"}
    - {hr: "Samo prvi vlak, i danju i noću", en: "Only the first train, by day or night"}
    - {hr: "Samo prvi vlak, ako je noć ili magla", en: "Only the first train, at night or in fog"}
  explanation:
    hr: "Dok prijelaz opet ne bude siguran, redovna je vožnja preko njega spriječena, a dopuštenje dobiva strojovođa svakog vlaka."
    en: "Until the crossing is safe again no train passes it normally, and each train's driver gets an authorisation."

- id: tsi-prijelaz-ubrzanje
  type: choice
  refs: [TSI OPE B2.7.2]
  roles: [driver]
  prompt:
    hr: "Po nalogu vozite preko neispravnog prijelaza i on je slobodan. Kada prema zajedničkom pravilu TSI OPE ubrzavate?"
    en: "You are passing a failed crossing as instructed, and it is clear. When do you speed up under the common rule of TSI OPE?"
  right: {hr: "Kada ga prijeđe čelo vlaka", en: "Once the train's head has cleared it"}
  wrong:
    - {hr: "Kada ga prijeđe kraj vlaka", en: "Once the train's tail has cleared it"}
    - {hr: "Kada vidim da je slobodan", en: "Once I can see that it is clear"}
    - {hr: "Kada dođem do idućeg signala", en: "Once I reach the next signal"}
  explanation:
    hr: "Ubrzava se čim čelo vlaka prijeđe prijelaz. Do tada se vozi po nalogu, a ako se pojavi zapreka, čini se sve da vlak stane. Prema Signalnom pravilniku ispred takva prijelaza najprije dajete »Pazi« i stajete (čl. 59. i 38.)."
    en: "You speed up as soon as the head has cleared the crossing. Until then you run as instructed, and do everything to stop if the crossing becomes blocked. Under the signal rulebook you first sound »Pazi« and stop short of it (art. 59 and 38)."

- id: tsi-preglednost
  type: choice
  refs: [TSI OPE B2.9]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kojom brzinom vozite prema preglednosti (engl. on sight)?"
    en: "How fast do you go when running on sight?"
  right: {hr: "Tako da mogu stati na dijelu koji vidim slobodnim, a najviše brzinom za takvu vožnju", en: "So that I can stop within what I see to be clear, and within the limit for such running"}
  wrong:
    - {hr: "Tako da mogu stati na dijelu koji vidim slobodnim, a najviše brzinom iz voznog reda", en: "So that I can stop within what I see to be clear, and within the timetable's speed"}
    - {hr: "Tako da mogu stati na zaustavnom putu te pruge, a najviše brzinom za takvu vožnju", en: "So that I can stop within the line's braking distance, and within the limit for such running"}
    - {hr: "Tako da mogu stati na zaustavnom putu te pruge, a najviše brzinom iz voznog reda", en: "So that I can stop within the line's braking distance, and within the timetable's speed"}
  explanation:
    hr: "Vrijede oba uvjeta: morate moći stati ispred vozila, signala koji zabranjuje vožnju ili zapreke, i ne smijete prijeći najveću brzinu za takvu vožnju. Kolika je, određuju nacionalna pravila i pravila vaše tvrtke."
    en: "Both hold: you must be able to stop before a vehicle, a signal at stop or an obstacle, and stay within the limit for such running. National rules and your company's give its figure."

- id: tsi-prolazak-ogranicenje
  type: choice
  refs: [TSI OPE B2.11]
  roles: [driver]
  safety: true
  prompt:
    hr: "Smijete proći signal na kraju dopuštene vožnje, uz ograničenje brzine. Dokle ono prema TSI OPE vrijedi?"
    en: "You are authorised to pass the signal at an End of Authority, with a speed limit. How far does it hold under TSI OPE?"
  right: {hr: "Do mjesta od kojega se smije redovno voziti", en: "To where normal running may begin again"}
  wrong:
    - {hr: "Dok čelo vlaka ne prođe taj signal", en: "Until the train's head is past that signal"}
    - {hr: "Dok posljednje vozilo ne prođe taj signal", en: "Until the last vehicle is past that signal"}
    - {hr: "Do mjesta s kojega se vidi sljedeći signal", en: "To where the next signal comes into view"}
    - {hr: "Do mjesta udaljenog jedan zaustavni put", en: "To a point one braking distance further on"}
  explanation:
    hr: "Upute i ograničenje vrijede sve do mjesta od kojega se smije nastaviti redovna vožnja."
    en: "The instructions and the limit hold all the way to the place where normal running may begin again."

- id: tsi-nepravilan-slijed
  type: choice
  refs: [TSI OPE B2.12]
  roles: [driver]
  safety: true
  prompt:
    hr: "Signal pokazuje jasan znak, ali takav koji ne može slijediti iza prethodnoga. Prema kojem znaku postupate po TSI OPE i javljate li to?"
    en: "A signal's aspect is plain to see, but cannot follow the one before it. Which aspect do you obey under TSI OPE, and do you report it?"
  right: {hr: "Prema najstrožem koji može pokazati; javljam uvijek", en: "The strictest that it can show; I always report it"}
  wrong:
    - {hr: "Prema najstrožem koji može pokazati; javljam ako se ponovi", en: "The strictest that it can show; I report it if it recurs"}
    - {hr: "Prema onome koji sada pokazuje; javljam uvijek", en: "The one that it is showing now; I always report it"}
    - {hr: "Prema onome koji sada pokazuje; javljam ako se ponovi", en: "The one that it is showing now; I report it if it recurs"}
    - {hr: "Prema onome koji je bio najavljen; javljam uvijek", en: "The one that was announced; I always report it"}
    - {hr: "Prema onome koji je bio najavljen; javljam ako se ponovi", en: "The one that was announced; I report it if it recurs"}
  explanation:
    hr: "Nepravilan slijed nepravilnost je kao i ugašen, nepravilan ili slabo vidljiv znak. Vrijedi najstroži znak toga signala, kod glavnog signala »Stoj«, a prometniku se javlja uvijek."
    en: "An irregular sequence counts like a missing, irregular or poorly visible aspect. That signal's strictest aspect holds, which at a main signal is »Stoj«, and the dispatcher is always told."

- id: tsi-hitni-poziv
  type: choice
  refs: [TSI OPE B2.13]
  roles: [driver]
  safety: true
  prompt:
    hr: "U vožnji primite hitni poziv. Nitko vam ne nalaže da stanete i ništa ne upućuje na to da je ugrožen baš vaš vlak. Što TSI OPE svejedno traži?"
    en: "On the move you get an emergency call. Nobody tells you to stop, and nothing suggests that your own train is at risk. What does TSI OPE demand all the same?"
  right: {hr: "Vožnju prema preglednosti, dok je prometnik ne ukine", en: "Running on sight, until the dispatcher lifts it"}
  wrong:
    - {hr: "Vožnju prema preglednosti, dok hitni poziv ne završi", en: "Running on sight, until the call has ended"}
    - {hr: "Vožnju prema preglednosti, do sljedećega glavnog signala", en: "Running on sight, as far as the next main signal"}
    - {hr: "Vožnju polovicom brzine, dok je prometnik ne ukine", en: "Running at half speed, until the dispatcher lifts it"}
    - {hr: "Vožnju polovicom brzine, dok hitni poziv ne završi", en: "Running at half speed, until the call has ended"}
    - {hr: "Vožnju polovicom brzine, do sljedećega glavnog signala", en: "Running at half speed, as far as the next main signal"}
  explanation:
    hr: "Pretpostavite da postoji opasnost, odmah usporite i vozite prema preglednosti dok prometnik ne javi da to više nije potrebno. Tko sazna za opasnost za svoj vlak, staje (B2.14)."
    en: "Take it that there is danger, slow down at once, and run on sight until the dispatcher says that you need not. A driver who learns of a danger to their own train stops (B2.14)."

- id: tsi-hitni-poziv-slusanje
  type: choice
  refs: [TSI OPE B2.13]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Čujete tuđi hitni poziv. Kada se prema TSI OPE uključujete u razgovor?"
    en: "You hear somebody else's emergency call. When do you join in, under TSI OPE?"
  right: {hr: "Kada imam podatak važan za događaj", en: "When I know something that bears on it"}
  wrong:
    - {hr: "Odmah, da potvrdim da sam ga primio", en: "At once, to confirm that I have received it"}
    - {hr: "Odmah, da javim svoj broj i mjesto", en: "At once, to give my number and place"}
    - {hr: "Kada poruka završi, da je ponovim", en: "When the message is over, to read it back"}
  explanation:
    hr: "Tko primi hitni poziv, sluša i ne upada u razgovor, osim s podatkom koji je važan za taj događaj."
    en: "Whoever gets an emergency call listens and keeps out of it, except to add something that bears on it."

- id: tsi-opasnost-za-vlak
  type: choice
  refs: [TSI OPE B2.14]
  roles: [driver]
  safety: true
  prompt:
    hr: "Saznali ste za opasnost za svoj vlak. Što prema TSI OPE činite?"
    en: "You have learnt of a danger to your train. What do you do under TSI OPE?"
  right: {hr: "Stajem čim je to sigurno i odmah upućujem hitni poziv", en: "Stop as soon as it is safe, and make an emergency call at once"}
  wrong:
    - {hr: "Stajem čim je to sigurno i zovem prometnika redovnim pozivom", en: "Stop as soon as it is safe, and make an ordinary call to the dispatcher"}
    - {hr: "Nastavljam prema preglednosti i odmah upućujem hitni poziv", en: "Carry on, running on sight, and make an emergency call at once"}
    - {hr: "Nastavljam prema preglednosti i zovem prometnika redovnim pozivom", en: "Carry on, running on sight, and make an ordinary call to the dispatcher"}
  explanation:
    hr: "Strojovođa staje čim to može sigurno učiniti i odmah upozorava prometnika hitnim pozivom."
    en: "The driver stops as soon as that can be done safely, and at once warns the dispatcher by emergency call."

- id: tsi-prolazak-bez-dopustenja
  type: choice
  refs: [TSI OPE B2.16]
  roles: [driver]
  safety: true
  prompt:
    hr: "Shvatili ste da ste bez dopuštenja prošli kraj dopuštene vožnje. Što prema TSI OPE činite?"
    en: "You realise that you have passed an End of Authority without permission. What do you do under TSI OPE?"
  right: {hr: "Odmah stajem i javljam se prometniku", en: "Stop at once, and tell the dispatcher"}
  wrong:
    - {hr: "Odmah stajem i vraćam se ispred signala", en: "Stop at once, and set back behind the signal"}
    - {hr: "Vozim prema preglednosti i javljam se prometniku", en: "Run on sight, and tell the dispatcher"}
    - {hr: "Vozim prema preglednosti do idućeg signala", en: "Run on sight as far as the next signal"}
  explanation:
    hr: "Vlak se odmah zaustavlja i obavještava se prometnik. Prije nastavka on postavlja ili provjerava vozni put i daje potrebne naloge."
    en: "The train is stopped at once and the dispatcher told. Before it goes on, the dispatcher sets or checks the route and gives the instructions."

- id: tsi-zauzet-kolosijek
  type: choice
  refs: [TSI OPE B2.18]
  roles: [dispatcher]
  safety: true
  prompt:
    hr: "Vlak treba ući na zauzet kolosijek u kolodvoru. Koju potvrdu prema TSI OPE morate dobiti prije dopuštenja i kada?"
    en: "A train is to enter an occupied track in a station. Under TSI OPE, what must you have confirmed before you allow it, and when?"
  right: {hr: "Da se vozila neće pokrenuti prema njemu, pri svakom ulasku", en: "That the vehicles will not move towards it, for every such entry"}
  wrong:
    - {hr: "Da se vozila neće pokrenuti prema njemu, samo ako je neplaniran", en: "That the vehicles will not move towards it, only if it is unplanned"}
    - {hr: "Da vozila nose znak za kraj vlaka, pri svakom ulasku", en: "That the vehicles carry a train's tail sign, for every such entry"}
    - {hr: "Da vozila nose znak za kraj vlaka, samo ako je neplaniran", en: "That the vehicles carry a train's tail sign, only if it is unplanned"}
  explanation:
    hr: "Potvrda da se vlak ili vozila na kolosijeku neće pokrenuti prema vlaku koji ulazi treba uvijek. Kod neplaniranog ulaska strojovođe uz to moraju saznati okolnosti."
    en: "You always need it confirmed that what stands there will not move towards the entering train. If the entry is unplanned, the drivers must also be told the circumstances."

- id: tsi-predstavljanje-strojovode
  type: choice
  refs: [TSI OPE C1.2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Čime se strojovođa predstavlja u sigurnosnoj poruci prema TSI OPE?"
    en: "How does a driver identify themselves in a safety message under TSI OPE?"
  right: {hr: "Brojem vlaka i mjestom gdje je", en: "By the train's number and location"}
  wrong:
    - {hr: "Brojem vlaka i odredištem", en: "By the train's number and destination"}
    - {hr: "Brojem lokomotive i mjestom gdje je", en: "By the locomotive's number and location"}
    - {hr: "Brojem lokomotive i odredištem", en: "By the locomotive's number and destination"}
    - {hr: "Svojim prezimenom i mjestom gdje je", en: "By their own surname and location"}
    - {hr: "Svojim prezimenom i odredištem", en: "By their own surname and destination"}
  explanation:
    hr: "Strojovođa kaže broj vlaka i gdje se nalazi, a prometnik svoje područje ili mjesto postavnice."
    en: "A driver gives the train's number and its place; a dispatcher gives the control area or where the signal box is."

- id: tsi-tko-provjerava-podrucje
  type: choice
  refs: [TSI OPE C1.2.2]
  roles: [driver, dispatcher]
  prompt:
    hr: "Područja radioveze preklapaju se. Tko prema TSI OPE odgovara za to da prometnik razgovara sa strojovođom iz svojeg područja?"
    en: "Radio areas overlap. Under TSI OPE, who must make sure that a dispatcher is talking to a driver in their own area?"
  right: {hr: "Prometnik, i nakon svakog prekida veze", en: "The dispatcher, also after each break"}
  wrong:
    - {hr: "Prometnik, samo na početku razgovora", en: "The dispatcher, only as the call begins"}
    - {hr: "Strojovođa, i nakon svakog prekida veze", en: "The driver, also after each break"}
    - {hr: "Strojovođa, samo na početku razgovora", en: "The driver, only as the call begins"}
  explanation:
    hr: "Odgovoran je prometnik, a to vrijedi i nakon prekida u prijenosu."
    en: "It is the dispatcher's duty, and it holds after a break in the transmission too."

- id: tsi-bez-ponavljanja
  type: choice
  refs: [TSI OPE C1.2.2]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kod koje sigurnosne poruke primatelj prema TSI OPE ne mora ponoviti što je čuo?"
    en: "For which safety message does TSI OPE let the read-back be left out?"
  right: {hr: "Kod hitne poruke", en: "An emergency message"}
  wrong:
    - {hr: "Kod opoziva naloga", en: "The revoking of an instruction"}
    - {hr: "Kod dopuštenja za polazak", en: "A permission to start"}
    - {hr: "Kod kratke poruke", en: "A short message"}
    - {hr: "Kod zapisane poruke", en: "A message written down"}
  explanation:
    hr: "Hitna poruka daje žurne upute o kojima izravno ovisi sigurnost, pa je primatelj ne mora ponoviti."
    en: "An emergency message gives urgent orders on which safety directly depends, so it need not be read back."

- id: tsi-izraz-predaja-rijeci
  type: choice
  refs: [TSI OPE C1.2.3]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kojim izrazom prema TSI OPE predajete riječ sugovorniku?"
    en: "Which phrase of TSI OPE gives the other party the turn to speak?"
  right: {hr: "„Prijam” (Over)", en: "‘Over’"}
  wrong:
    - {hr: "„Kraj” (Out)", en: "‘Out’"}
    - {hr: "„Govorite” (Go ahead)", en: "‘Go ahead’"}
    - {hr: "„Primljeno” (Received)", en: "‘Received’"}
    - {hr: "„Čekajte” (Wait)", en: "‘Wait’"}
    - {hr: "„Razumijem” (Roger)", en: "‘Roger’"}
  explanation:
    hr: "„Prijam” (Over) predaje riječ, a „Kraj” (Out) završava poruku. Hrvatski izrazi naš su prijevod; u službi vrijede izrazi vaše tvrtke."
    en: "‘Over’ hands over the turn, and ‘Out’ ends the message."

- id: tsi-izraz-tocno
  type: choice
  refs: [TSI OPE C1.2.3]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Strojovođa je poruku ponovio bez ijedne razlike. Što mu prema TSI OPE kaže prometnik?"
    en: "The driver has read a message back with no difference at all. What does the dispatcher say under TSI OPE?"
  right: {hr: "„Točno” (Correct)", en: "‘Correct’"}
  wrong:
    - {hr: "„Primljeno” (Received)", en: "‘Received’"}
    - {hr: "„Razumijem” (Roger)", en: "‘Roger’"}
    - {hr: "„Potvrđujem” (Confirmed)", en: "‘Confirmed’"}
    - {hr: "„Prijam” (Over)", en: "‘Over’"}
  explanation:
    hr: "„Točno” (Correct) znači da se ponovljeno potpuno slaže s poslanim. „Primljeno” (Received) kaže samo da je poruka stigla. Hrvatski izrazi naš su prijevod; u službi vrijede izrazi vaše tvrtke."
    en: "‘Correct’ means that the read-back is exactly what was sent. ‘Received’ says only that a message arrived."

- id: tsi-izraz-pogreska
  type: choice
  refs: [TSI OPE C1.2.3]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Strojovođa je u poruci ponovio pogrešnu brzinu. Što mu prema TSI OPE kaže prometnik?"
    en: "The driver has read a message back with the wrong speed. What does the dispatcher say under TSI OPE?"
  right: {hr: "„Pogreška, ponavljam” (Error, I say again)", en: "‘Error, I say again’"}
  wrong:
    - {hr: "„Ponovite” (Say again)", en: "‘Say again’"}
    - {hr: "„Netočno, ispravak” (Negative, correction)", en: "‘Negative, correction’"}
    - {hr: "„Zovem ponovno” (I call again)", en: "‘I call again’"}
    - {hr: "„Ponovite, govorite polako” (Say again, speak slowly)", en: "‘Say again, speak slowly’"}
  explanation:
    hr: "Prometnik kaže „Pogreška, ponavljam” i sam ponovno govori poruku. „Ponovite” (Say again) kaže onaj tko nije dobro čuo ili razumio. Hrvatski izrazi naš su prijevod; u službi vrijede izrazi vaše tvrtke."
    en: "The dispatcher says ‘Error, I say again’ and gives the message once more. ‘Say again’ is for one who heard or understood badly."

- id: tsi-izraz-cekajte
  type: choice
  refs: [TSI OPE C1.2.3]
  roles: [driver, dispatcher]
  prompt:
    hr: "Razgovor morate nakratko prekinuti, ali veza ostaje uspostavljena. Što prema TSI OPE kažete?"
    en: "You must pause for a moment, but the line stays open. What do you say under TSI OPE?"
  right: {hr: "„Čekajte” (Wait)", en: "‘Wait’"}
  wrong:
    - {hr: "„Zovem ponovno” (I call again)", en: "‘I call again’"}
    - {hr: "„Ostanite na vezi” (Hold the line)", en: "‘Hold the line’"}
    - {hr: "„Prijam” (Over)", en: "‘Over’"}
    - {hr: "„Kraj” (Out)", en: "‘Out’"}
  explanation:
    hr: "Uz „Čekajte” (Wait) veza traje. Ako bi se mogla prekinuti i nastaviti poslije, kaže se „Zovem ponovno” (I call again). Hrvatski izrazi naš su prijevod; u službi vrijede izrazi vaše tvrtke."
    en: "With ‘Wait’ the line stays open. If it may be cut and taken up later, you say ‘I call again’."

- id: tsi-mayday
  type: choice
  refs: [TSI OPE C1.2.3]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što prema TSI OPE vrijedi za izraz „Mayday, mayday, mayday”?"
    en: "What does TSI OPE say of ‘Mayday, mayday, mayday’?"
  right: {hr: "Ne prevodi se, a uz funkciju hitnog poziva nije obvezan", en: "It is not translated, and is optional with an emergency call function"}
  wrong:
    - {hr: "Ne prevodi se, a obvezan je i uz funkciju hitnog poziva", en: "It is not translated, and is required even with an emergency call function"}
    - {hr: "Prevodi se, a uz funkciju hitnog poziva nije obvezan", en: "It is translated, and is optional with an emergency call function"}
    - {hr: "Prevodi se, a obvezan je i uz funkciju hitnog poziva", en: "It is translated, and is required even with an emergency call function"}
  explanation:
    hr: "Izraz označava hitan slučaj i svuda je isti. Nije obvezan ako vlak ima funkciju hitnog poziva, primjerice GSM-R."
    en: "It announces an emergency, and is the same everywhere. It may be left out if the train has an emergency call function, such as GSM-R."

- id: tsi-slova-i-brojevi
  type: choice
  refs: [TSI OPE C1.3.1, TSI OPE C1.3.2]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako u sigurnosnoj poruci prema TSI OPE izgovarate oznaku signala D12?"
    en: "How do you say the name of signal D12 in a safety message under TSI OPE?"
  right: {hr: "Delta, jedan, dva", en: "Delta, one, two"}
  wrong:
    - {hr: "Delta, dvanaest", en: "Delta, twelve"}
    - {hr: "David, jedan, dva", en: "David, one, two"}
    - {hr: "David, dvanaest", en: "David, twelve"}
    - {hr: "Dora, jedan, dva", en: "Dora, one, two"}
    - {hr: "Dora, dvanaest", en: "Dora, twelve"}
  explanation:
    hr: "Oznake signala i skretnica izgovaraju se međunarodnom fonetskom abecedom, a brojevi znamenku po znamenku."
    en: "The names of signals and switches use the international phonetic alphabet, and numbers go one digit at a time."

- id: tsi-nalog-1
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 1?"
    en: "What is European Instruction 1 for?"
  right: {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
  wrong:
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 1 dopušta prolazak kraja dopuštene vožnje. Hrvatski je naziv naš prijevod."
    en: "European Instruction 1 lets a train pass an End of Authority."

- id: tsi-nalog-2
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 2?"
    en: "What is European Instruction 2 for?"
  right: {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Vožnja ograničenom brzinom", en: "Running with a speed restriction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 2 dopušta nastavak vožnje nakon prisilnog zaustavljanja (engl. trip). Hrvatski je naziv naš prijevod."
    en: "European Instruction 2 lets a train proceed after a trip."

- id: tsi-nalog-3
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 3?"
    en: "What is European Instruction 3 for?"
  right: {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Opoziv drugog naloga", en: "Revoking another instruction"}
    - {hr: "Vožnja ograničenom brzinom", en: "Running with a speed restriction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 3 obvezuje vlak da ostane u mirovanju. Hrvatski je naziv naš prijevod."
    en: "European Instruction 3 binds a train to remain at a standstill."

- id: tsi-nalog-4
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 4?"
    en: "What is European Instruction 4 for?"
  right: {hr: "Opoziv drugog naloga", en: "Revoking another instruction"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Vožnja ograničenom brzinom", en: "Running with a speed restriction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 4 služi za opoziv naloga koji je izdan ranije. Hrvatski je naziv naš prijevod."
    en: "European Instruction 4 revokes an instruction that was given earlier."

- id: tsi-nalog-5
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 5?"
    en: "What is European Instruction 5 for?"
  right: {hr: "Vožnja ograničenom brzinom", en: "Running with a speed restriction"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Opoziv drugog naloga", en: "Revoking another instruction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 5 obvezuje na vožnju ograničenom brzinom. Hrvatski je naziv naš prijevod."
    en: "European Instruction 5 is the obligation to run with a speed restriction."

- id: tsi-nalog-6
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 6?"
    en: "What is European Instruction 6 for?"
  right: {hr: "Vožnja prema preglednosti", en: "Running on sight"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Opoziv drugog naloga", en: "Revoking another instruction"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 6 obvezuje na vožnju prema preglednosti. Hrvatski je naziv naš prijevod."
    en: "European Instruction 6 is the obligation to run on sight."

- id: tsi-nalog-7
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 7?"
    en: "What is European Instruction 7 for?"
  right: {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Vožnja ograničenom brzinom", en: "Running with a speed restriction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 7 dopušta polazak nakon pripreme vožnje. Hrvatski je naziv naš prijevod."
    en: "European Instruction 7 lets a train start after a movement has been prepared."

- id: tsi-nalog-8
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 8?"
    en: "What is European Instruction 8 for?"
  right: {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Opoziv drugog naloga", en: "Revoking another instruction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  explanation:
    hr: "Europski nalog 8 dopušta vožnju preko neispravnog prijelaza. Hrvatski je naziv naš prijevod."
    en: "European Instruction 8 lets a train pass a defective level crossing."

- id: tsi-nalog-9
  type: choice
  refs: [TSI OPE C2.1]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je svrha europskog naloga 9?"
    en: "What is European Instruction 9 for?"
  right: {hr: "Vožnja uz ograničenje napajanja", en: "Running with a power supply restriction"}
  wrong:
    - {hr: "Prolazak kraja dopuštene vožnje", en: "Passing an End of Authority"}
    - {hr: "Nastavak nakon prisilnog zaustavljanja", en: "Proceeding after a trip"}
    - {hr: "Ostanak u mirovanju", en: "Remaining at a standstill"}
    - {hr: "Opoziv drugog naloga", en: "Revoking another instruction"}
    - {hr: "Vožnja prema preglednosti", en: "Running on sight"}
    - {hr: "Polazak nakon pripreme vožnje", en: "Starting after preparing a movement"}
    - {hr: "Vožnja preko neispravnog prijelaza", en: "Passing a defective level crossing"}
  explanation:
    hr: "Europski nalog 9 obvezuje na vožnju uz ograničenje električnog napajanja. Hrvatski je naziv naš prijevod."
    en: "European Instruction 9 binds a train to a power supply restriction."

- id: tsi-nacionalni-brojevi
  type: choice
  refs: [TSI OPE C2.1]
  roles: [dispatcher]
  prompt:
    hr: "Od kojeg broja počinju nacionalni nalozi, ako imaju brojeve?"
    en: "At which number do national instructions begin, if they have numbers?"
  right: {hr: "Od 21", en: "At 21"}
  wrong:
    - {hr: "Od 10", en: "At 10"}
    - {hr: "Od 11", en: "At 11"}
    - {hr: "Od 20", en: "At 20"}
    - {hr: "Od 31", en: "At 31"}
    - {hr: "Od 51", en: "At 51"}
  explanation:
    hr: "Brojevi od 1 do 20 pripadaju europskim nalozima, iako ih je zasad devet."
    en: "Numbers 1 to 20 belong to the European Instructions, though there are nine so far."

- id: tsi-sadrzaj-naloga
  type: multi
  refs: [TSI OPE C2.2]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što prema TSI OPE mora navesti baš svaki nalog?"
    en: "What must every single instruction state under TSI OPE?"
  right:
    - {hr: "Odakle je izdan", en: "The place of issue"}
    - {hr: "Na koji se vlak ili manevarski sastav odnosi", en: "The train or shunting consist that it is for"}
    - {hr: "Jedinstvenu oznaku", en: "A unique identifier"}
  wrong:
    - {hr: "Vrijeme izdavanja", en: "The time of issue"}
    - {hr: "Oznaku strojovođe", en: "Who the driver is"}
    - {hr: "Potpis kojim se potvrđuje primitak", en: "A signature to prove receipt"}
  explanation:
    hr: "Obvezni su mjesto izdavanja, vlak ili sastav, jasne upute i jedinstvena oznaka, a datum ako nalog nije usmen. Ostalo ovisi o okolnostima."
    en: "The place of issue, the train or consist, clear orders and a unique identifier are required, and the date unless it is verbal. The rest depends on the case."

- id: tsi-opoziv
  type: choice
  refs: [TSI OPE C2.2]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Strojovođa je zapisao europski nalog 5. Čime se taj nalog opoziva?"
    en: "A driver has written down a European Instruction 5. What revokes it?"
  right: {hr: "Nalogom 4 koji navodi njegovu oznaku", en: "An instruction 4 that quotes its identifier"}
  wrong:
    - {hr: "Nalogom 4 koji navodi samo broj vlaka", en: "An instruction 4 that names just the train"}
    - {hr: "Nalogom 7 koji navodi njegovu oznaku", en: "An instruction 7 that quotes its identifier"}
    - {hr: "Nalogom 7 koji navodi samo broj vlaka", en: "An instruction 7 that names just the train"}
    - {hr: "Novim nalogom 5 koji navodi njegovu oznaku", en: "A new instruction 5 that quotes its identifier"}
    - {hr: "Novim nalogom 5 koji navodi samo broj vlaka", en: "A new instruction 5 that names just the train"}
  explanation:
    hr: "Zapisani nalog opoziva samo nalog 4 koji izričito navodi njegovu jedinstvenu oznaku. Iznimka postoji samo za nalog 3."
    en: "Only an instruction 4 that quotes its unique identifier revokes a written one. The one exception is for instruction 3."

- id: tsi-opoziv-naloga-3
  type: multi
  refs: [TSI OPE C2.2]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Koji europski nalozi mogu opozvati nalog 3 (ostanak u mirovanju)?"
    en: "Which European Instructions can revoke an instruction 3 (remain at a standstill)?"
  right:
    - {hr: "1: Prolazak kraja dopuštene vožnje", en: "1: Passing an End of Authority"}
    - {hr: "2: Nastavak nakon prisilnog zaustavljanja", en: "2: Proceeding after a trip"}
    - {hr: "4: Opoziv drugog naloga", en: "4: Revoking another instruction"}
    - {hr: "7: Polazak nakon pripreme vožnje", en: "7: Starting after preparing a movement"}
  wrong:
    - {hr: "5: Vožnja ograničenom brzinom", en: "5: Running with a speed restriction"}
    - {hr: "6: Vožnja prema preglednosti", en: "6: Running on sight"}
    - {hr: "8: Vožnja preko neispravnog prijelaza", en: "8: Passing a defective level crossing"}
    - {hr: "9: Vožnja uz ograničenje napajanja", en: "9: Running with a power supply restriction"}
  explanation:
    hr: "Uz nalog 4 opozivaju ga i nalozi 1, 2 i 7. Uz nalog 5, 6, 8 ili 9 vlak i dalje mora stajati."
    en: "Besides a 4, a 1, a 2 or a 7 revokes it. With a 5, 6, 8 or 9 the train must still stand."

- id: tsi-nalog-i-niza-brzina
  type: choice
  refs: [TSI OPE C2.3]
  roles: [driver]
  safety: true
  prompt:
    hr: "Nalog vam dopušta najviše 40 km/h, a na dijelu toga puta dopuštena je brzina 30 km/h. Koliko ondje smijete voziti i zašto?"
    en: "An instruction allows you 40 km/h at most, but on part of the way the permitted speed is 30 km/h. How fast may you go there, and why?"
  right: {hr: "30 km/h: vrijedi niža od tih brzina", en: "30 km/h: the lower of the two holds"}
  wrong:
    - {hr: "30 km/h: pruga uvijek ima prednost pred nalogom", en: "30 km/h: the line always overrides an instruction"}
    - {hr: "40 km/h: nalog uvijek ima prednost pred prugom", en: "40 km/h: an instruction always overrides the line"}
    - {hr: "40 km/h: vrijedi novija od tih brzina", en: "40 km/h: the newer of the two holds"}
  explanation:
    hr: "Nalog ima prednost pred signalima i zaslonom u upravljačnici, ali ako je dopuštena brzina niža od one u nalogu, vozi se nižom."
    en: "An instruction overrides the signals and the cab display, but where the permitted speed is below its own, the lower one holds."

- id: tsi-zapisivanje
  type: choice
  refs: [TSI OPE C2.3]
  roles: [driver, dispatcher]
  prompt:
    hr: "Strojovođa treba zapisati nalog. Kako se takav nalog prema TSI OPE u načelu daje?"
    en: "A driver has to write an instruction down. How is it given as a rule, under TSI OPE?"
  right: {hr: "Dok vlak stoji, što bliže mjestu primjene", en: "With the train standing, as near as practical to where it applies"}
  wrong:
    - {hr: "Dok vlak stoji, što dalje od mjesta primjene", en: "With the train standing, as far as practical ahead of where it applies"}
    - {hr: "Dok vlak vozi polako, što bliže mjestu primjene", en: "With the train moving slowly, as near as practical to where it applies"}
    - {hr: "Dok vlak vozi polako, što dalje od mjesta primjene", en: "With the train moving slowly, as far as practical ahead of where it applies"}
  explanation:
    hr: "Dok strojovođa piše, vlak u načelu stoji, a nalog se daje što bliže mjestu na koje se odnosi."
    en: "As a rule the train stands while the driver writes, and the instruction is given as near as is practical to the place that it concerns."

- id: tsi-provjera-naloga
  type: choice
  refs: [TSI OPE C2.3]
  roles: [driver]
  safety: true
  prompt:
    hr: "Što prema TSI OPE morate provjeriti u nalogu prije nego što po njemu postupite?"
    en: "Under TSI OPE, what must you check in an instruction before you act on it?"
  right: {hr: "Odnosi li se na moj vlak i na mjesto gdje sam", en: "That it is for my train and for where I am"}
  wrong:
    - {hr: "Odnosi li se na moj vlak i ima li potpis izdavatelja", en: "That it is for my train and has the issuer's signature"}
    - {hr: "Glasi li na moje ime i na mjesto gdje sam", en: "That it bears my name and is for where I am"}
    - {hr: "Glasi li na moje ime i ima li potpis izdavatelja", en: "That it bears my name and has the issuer's signature"}
  explanation:
    hr: "Nalog mora biti za vaš vlak ili manevarski sastav i za mjesto na kojemu jeste ili koje je utvrđeno. Tuđi nalog može vas poslati na zauzetu prugu."
    en: "It must be for your train or shunting consist, and for your present or identified place. Another train's instruction could send you onto an occupied line."

- id: tsi-pogreska-u-prijenosu
  type: choice
  refs: [TSI OPE C2.7]
  roles: [driver, dispatcher]
  prompt:
    hr: "Davanje naloga prekinuto je izrazom „Pogreška u prijenosu” (Error during transmission). Odakle se poslije nastavlja?"
    en: "The giving of an instruction was broken off with ‘Error during transmission’. Where is it taken up later?"
  right: {hr: "Od početka cijelog postupka", en: "From the start of the procedure"}
  wrong:
    - {hr: "Od posljednje potvrđene stavke", en: "From the last item confirmed"}
    - {hr: "Od stavke s pogreškom", en: "From the faulty item"}
    - {hr: "Od strojovođina ponavljanja", en: "From the driver's read-back of it"}
  explanation:
    hr: "Ako se poruka nastavlja, cijeli se postupak ponavlja od početka."
    en: "If the message is taken up again, the whole procedure starts over."
