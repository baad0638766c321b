# Articles 39 to 44: signals for electric traction.

- id: cl39-vrste-signala
  type: multi
  refs: ["39(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje se skupine ubrajaju u signale za elektrovuču?"
    en: "Which groups belong to the signals for electric traction?"
  right:
    - {hr: "Signali za priopćavanje vrste sustava", en: "Signals that state the traction system"}
    - {hr: "Signali za rukovanje oduzimačima struje", en: "Signals for working the pantographs"}
    - {hr: "Signali za rukovanje glavnim prekidačima", en: "Signals for working the main circuit breakers"}
    - {hr: "Signali za zaštitu", en: "Protection signals"}
    - {hr: "Signali za upozorenje na napajanje vagona", en: "Signals that warn of a supply to coaches"}
  wrong:
    - {hr: "Signali za rukovanje rastavljačima", en: "Signals for working the line isolators"}
    - {hr: "Signali za uključivanje elektrodinamičke kočnice", en: "Signals for applying the electrodynamic brake"}
    - {hr: "Signali za ograničenje struje", en: "Signals that limit the current"}
    - {hr: "Signali uključne točke", en: "Switch-on point signals"}
  explanation:
    hr: "Pet je skupina: za priopćavanje, za oduzimače struje, za glavne prekidače, za zaštitu i za upozorenje. Signali uključne točke pripadaju prijelazima."
    en: "There are five groups: traction system, pantograph, main circuit breaker, protection and warning signals. Switch-on point signals belong to level crossings."

- id: cl39-signali-za-zastitu
  type: choice
  refs: ["39(1)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što štite elektrovučni signali za zaštitu?"
    en: "What do the protection signals for electric traction protect?"
  right:
    hr: "Mjesto kojim se ne smije voziti s podignutim oduzimačem"
    en: "A place that must not be passed with a pantograph up"
  wrong:
    - hr: "Mjesto kojim se ne smije voziti sa spuštenim oduzimačem"
      en: "A place that must not be passed with a pantograph down"
    - hr: "Mjesto na kojem se vagoni predgrijavaju ili predhlađuju"
      en: "A place where coaches are pre-heated or pre-cooled"
    - hr: "Mjesto kojim ne smije voziti nijedno željezničko vozilo"
      en: "A place that must not be passed by any rail vehicle"
  explanation:
    hr: "Ti signali zaustavljaju samo vozila s podignutim oduzimačem struje. Na napajanje vagona upozorava druga skupina, signali za upozorenje."
    en: "These signals stop only vehicles with a pantograph up. Another group, the warning signals, tells of a supply to coaches."

- id: cl39-samo-stalni
  type: choice
  refs: ["39(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koji signali za elektrovuču ne mogu biti prijenosni?"
    en: "Which signals for electric traction cannot be portable?"
  right: {hr: "Signali za priopćavanje", en: "Traction system signals"}
  wrong:
    - {hr: "Elektrovučni signali za zaštitu", en: "Electric traction protection signals"}
    - {hr: "Signali za oduzimače struje", en: "Pantograph signals"}
    - {hr: "Signali za glavne prekidače", en: "Main circuit breaker signals"}
  explanation:
    hr: "Signali za priopćavanje, koji pokazuju vrstu sustava, postoje samo kao stalni. Ostale četiri skupine mogu biti stalne ili prijenosne."
    en: "Traction system signals exist only as fixed signals. The other four groups may be fixed or portable."

- id: cl39-propisi-za-ugradnju
  type: choice
  refs: ["39(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Na propise o kojem podsustavu Pravilnik upućuje za ugradnju, postavljanje i uklanjanje signala za elektrovuču?"
    en: "To the rules of which subsystem does the rulebook refer for installing, setting up and removing electric traction signals?"
  right: {hr: "O elektroenergetskom", en: "The energy subsystem"}
  wrong:
    - {hr: "O građevinskom", en: "The civil engineering subsystem"}
    - {hr: "O signalno-sigurnosnom", en: "The signalling subsystem"}
    - {hr: "O podsustavu vozila", en: "The rolling stock subsystem"}
  explanation:
    hr: "I za stalne i za prijenosne signale mjerodavni su propisi o elektroenergetskom infrastrukturnom podsustavu."
    en: "The rules of the energy infrastructure subsystem govern both the fixed and the portable signals."

- id: cl40-izgled-ploce
  type: choice
  refs: ["40(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Po čemu se signal za priopćavanje razlikuje od signala za rukovanje oduzimačima struje?"
    en: "How does a traction system signal differ from a pantograph signal?"
  right: {hr: "Ploča mu nije zakrenuta i nosi bijeli broj", en: "Its plate is not turned and bears a white number"}
  wrong:
    - {hr: "Ploča mu je zakrenuta za 45° i nosi bijeli broj", en: "Its plate is turned by 45° and bears a white number"}
    - {hr: "Ploča mu je bijela i nosi plavi broj", en: "Its plate is white and bears a blue number"}
    - {hr: "Ploča mu je okrugla i nosi bijeli broj", en: "Its plate is round and bears a white number"}
  explanation:
    hr: "Obje su ploče plavi kvadrati s bijelim rubom. Signal za priopćavanje stoji ravno i nosi broj, a ostali signali za elektrovuču zakrenuti su za 45°."
    en: "Both plates are blue squares with a white rim. The traction system signal stands square and bears a number, while the other traction signals are turned by 45°."

- id: cl40-broj-25
  type: choice
  refs: ["40(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Koji sustav označava bijeli broj 25 na plavoj kvadratnoj ploči?"
    en: "Which system does a white 25 on a blue square plate stand for?"
  right: {hr: "Izmjenični, 25 kV i 50 Hz", en: "Alternating, 25 kV at 50 Hz"}
  wrong:
    - {hr: "Izmjenični, 25 kV i 16,7 Hz", en: "Alternating, 25 kV at 16.7 Hz"}
    - {hr: "Izmjenični, 15 kV i 25 Hz", en: "Alternating, 15 kV at 25 Hz"}
    - {hr: "Istosmjerni, 2,5 kV", en: "Direct, 2.5 kV"}
  explanation:
    hr: "Broj na ploči napon je u kilovoltima: 25 je izmjenični sustav frekvencije 50 Hz, a 3 istosmjerni."
    en: "The number is the voltage in kilovolts: 25 is the alternating system at 50 Hz, and 3 the direct one."

- id: cl40-gdje-se-ugradjuju
  type: choice
  refs: ["40(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na kojim se kolodvorskim kolosijecima ugrađuju signali za priopćavanje?"
    en: "On which station tracks are traction system signals installed?"
  right:
    hr: "Gdje je dio mreže na jednom, a dio na drugom sustavu"
    en: "Where part of the wire is on one system and part on the other"
  wrong:
    - hr: "Gdje je dio kolosijeka pod mrežom, a dio bez voznog voda"
      en: "Where part of the track is wired and part has no overhead line"
    - hr: "Gdje se putnički vagoni predgrijavaju ili predhlađuju"
      en: "Where passenger coaches are pre-heated or pre-cooled"
    - hr: "Gdje počinje izolirani preklop prema otvorenoj pruzi"
      en: "Where the insulated overlap towards the open line begins"
  explanation:
    hr: "Potrebni su u kolodvorima u kojima se susreću dva elektrovučna sustava. Pokazuju kojim se naponom napaja koji dio voznog voda."
    en: "They are needed in stations where two traction systems meet. They show which voltage feeds each part of the overhead line."

- id: cl41-zakrenute-ploce
  type: multi
  refs: ["41(1)", "42(1)", "43(1)", "44(1)"]
  roles: [driver, shunter]
  prompt:
    hr: "Koji su znakovi na plavoj kvadratnoj ploči s bijelim rubom, zakrenutoj za 45°?"
    en: "Which signs are on a blue square plate with a white rim, turned by 45°?"
  right:
    - {hr: "»Spusti oduzimač struje«", en: "»Spusti oduzimač struje«"}
    - {hr: "»Isključi glavni prekidač«", en: "»Isključi glavni prekidač«"}
    - {hr: "»Stoj za vozila s podignutim oduzimačem struje«", en: "»Stoj za vozila s podignutim oduzimačem struje«"}
    - {hr: "»Električni napon uključen«", en: "»Električni napon uključen«"}
  wrong:
    - {hr: "»Istosmjerni sustav 3 kV«", en: "»Istosmjerni sustav 3 kV«"}
    - {hr: "»Izmjenični sustav 25 kV, 50 Hz«", en: "»Izmjenični sustav 25 kV, 50 Hz«"}
    - {hr: "»Početak izoliranog preklopa«", en: "»Početak izoliranog preklopa«"}
  explanation:
    hr: "Zakrenutu plavu ploču imaju signali za oduzimače, za prekidače, za zaštitu i za upozorenje. Ploče s naponom sustava nisu zakrenute, a oznaka za početak preklopa je bijela."
    en: "The pantograph, breaker, protection and warning signals use the turned blue plate. The plates with the system's voltage are not turned, and the marker for an overlap's start is white."

- id: cl41-redoslijed-znakova
  type: order
  refs: ["41(3)", "41(5)", "41(11)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Električna lokomotiva mora dio otvorene pruge proći sa spuštenim oduzimačem. Poredajte ono na što nailazi."
    en: "An electric locomotive must pass a stretch of open line with its pantograph down. Put what it meets in order."
  steps:
    - {hr: "»Pripremi se za spuštanje oduzimača struje«", en: "»Pripremi se za spuštanje oduzimača struje«"}
    - {hr: "»Spusti oduzimač struje«", en: "»Spusti oduzimač struje«"}
    - {hr: "Vozni vod pod kojim oduzimač mora biti spušten", en: "The wire under which the pantograph must be down"}
    - {hr: "»Podigni oduzimač struje«", en: "»Podigni oduzimač struje«"}
  explanation:
    hr: "Pripremni znak najavljuje spuštanje, a drugi označava početak dijela koji se prolazi sa spuštenim oduzimačem. Oduzimač smije biti podignut tek od završnog znaka."
    en: "The preparatory sign announces the lowering, and the second marks the start of the stretch passed with the pantograph down. It may be up again only from the last sign."

- id: cl41-kod-znaka-spusti
  type: choice
  refs: ["41(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Što vrijedi za električnu lokomotivu na dijelu koji počinje znakom »Spusti oduzimač struje«?"
    en: "What applies to an electric locomotive on the stretch that begins with »Spusti oduzimač struje«?"
  right: {hr: "Prolazi ga sa spuštenim oduzimačem", en: "It passes with the pantograph down"}
  wrong:
    - {hr: "Prolazi ga s jednim podignutim oduzimačem", en: "It passes with one pantograph up"}
    - {hr: "Dovoljno je da isključi glavni prekidač", en: "Opening the main circuit breaker is enough"}
    - {hr: "Ne smije u njega ući ni na koji način", en: "It may not enter the stretch in any way"}
  explanation:
    hr: "Vožnja je dopuštena, ali oduzimač mora biti spušten. Isključeni glavni prekidač to ne zamjenjuje."
    en: "The locomotive may go on, but its pantograph must be down. An open circuit breaker is no substitute."

- id: cl41-jedan-oduzimac-uz-koje
  type: choice
  refs: ["41(7)", "41(18)"]
  roles: [driver]
  prompt:
    hr: "Uz koje se znakove po potrebi ugrađuje »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
    en: "With which signs is »Dopuštena vožnja s jednim podignutim oduzimačem struje« installed where needed?"
  right:
    hr: "Uz one za isključenje i uključenje prekidača, kod neutralne sekcije"
    en: "Those for opening and closing the breaker, at a neutral section"
  wrong:
    - hr: "Uz one za početak i kraj izoliranog preklopa, na granici kolodvora"
      en: "Those for the start and end of an insulated overlap, at a station's edge"
    - hr: "Uz one za početak i završetak potiskivanja, na velikom usponu"
      en: "Those for the start and end of banking, on a steep climb"
    - hr: "Uz one za početak i kraj ograničene brzine, na skretničkom području"
      en: "Those for the start and end of a restricted speed, over switches"
  explanation:
    hr: "Znak se dodaje znakovima »Isključi glavni prekidač« i »Uključi glavni prekidač« ondje gdje to traže električne prilike neutralne sekcije."
    en: "The sign is added to »Isključi glavni prekidač« and »Uključi glavni prekidač« where the neutral section's electrical conditions call for it."

- id: cl41-jedan-oduzimac-dokle
  type: choice
  refs: ["41(8)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Do kojeg znaka vrijedi »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
    en: "Up to which sign does »Dopuštena vožnja s jednim podignutim oduzimačem struje« apply?"
  right: {hr: "Do prvog znaka »Podigni oduzimač struje«", en: "The first »Podigni oduzimač struje«"}
  wrong:
    - {hr: "Do prvog znaka »Uključi glavni prekidač«", en: "The first »Uključi glavni prekidač«"}
    - {hr: "Do prve oznake »Kraj izoliranog preklopa«", en: "The first »Kraj izoliranog preklopa«"}
    - {hr: "Do prvog znaka »Opozivni signal«", en: "The first »Opozivni signal«"}
  explanation:
    hr: "Ograničenje na jedan oduzimač ukida tek sljedeći znak »Podigni oduzimač struje«, a ne znak za uključenje prekidača."
    en: "The limit of one pantograph is lifted only by the next »Podigni oduzimač struje«, not by the sign for closing the breaker."

- id: cl41-spregnute-garniture
  type: choice
  refs: ["41(9)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Spregnute elektromotorne garniture tehnički ne mogu voziti sa samo jednim podignutim oduzimačem. Što se čini kod znaka »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
    en: "Coupled electric units are technically unable to run with just one pantograph up. What is done at »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
  right: {hr: "Spuštaju se svi oduzimači", en: "All the pantographs are lowered"}
  wrong:
    - {hr: "Ostaje podignut po jedan na svakoj garnituri", en: "One stays up on each of the units"}
    - {hr: "Svi ostaju podignuti, uz isključen prekidač", en: "All stay up, with the breaker open"}
    - {hr: "Svi ostaju podignuti, uz najviše 20 km/h", en: "All stay up, at no more than 20 km/h"}
  explanation:
    hr: "Jedan oduzimač dopušten je za cijeli sastav, a ne za svaku garnituru. Ako se to ne može postići, ne smije ostati podignut nijedan."
    en: "One pantograph is allowed for the whole train, not for each unit. If that cannot be done, none may stay up."

- id: cl41-odakle-podignut
  type: choice
  refs: ["41(11)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva vozi sa spuštenim oduzimačem iza znaka »Spusti oduzimač struje«. Odakle smije voziti s podignutim?"
    en: "A locomotive is running with its pantograph down after »Spusti oduzimač struje«. From where may it run with it up?"
  right: {hr: "Od znaka »Podigni oduzimač struje«", en: "From »Podigni oduzimač struje«"}
  wrong:
    - {hr: "Čim se ugleda sljedeća plava ploča", en: "From where the next blue plate comes into view"}
    - {hr: "Od znaka »Uključi glavni prekidač«", en: "From »Uključi glavni prekidač«"}
    - {hr: "Od prvoga glavnog signala", en: "From the first main signal"}
  explanation:
    hr: "Znak »Podigni oduzimač struje« stoji na mjestu od kojega je vožnja s podignutim oduzimačem ponovno dopuštena."
    en: "»Podigni oduzimač struje« stands at the place from which running with the pantograph up is allowed again."

- id: cl41-kada-obavijest
  type: multi
  refs: ["41(12)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "U kojim se slučajevima osoblje vučnog vozila mora posebno obavijestiti gdje počinje i završava vožnja sa spuštenim oduzimačem?"
    en: "In which cases must the traction crew be specially told where running with the pantograph down begins and ends?"
  right:
    - {hr: "Signali za oduzimače postavljeni su privremeno", en: "The pantograph signals are temporary"}
    - {hr: "Ispred signala za oduzimače nema pripremnog znaka", en: "No preparatory sign stands before the pantograph signals"}
  wrong:
    - hr: "Stalni signali s pripremnim znakom prolaze se noću"
      en: "Fixed signals with a preparatory sign are passed at night"
    - hr: "Stalni signali s pripremnim znakom stoje na pruzi za 160 km/h"
      en: "Fixed signals with a preparatory sign stand on a 160 km/h line"
    - hr: "Stalne signale s pripremnim znakom prolazi teretni vlak"
      en: "A freight train passes fixed signals with a preparatory sign"
  explanation:
    hr: "Obavijest je obvezna kad su signali privremeni i kad se ne postavlja »Pripremi se za spuštanje oduzimača struje«."
    en: "Notice is required when the signals are temporary, and when »Pripremi se za spuštanje oduzimača struje« is not set up."

- id: cl41-neobavijesten-strojovodja
  type: choice
  refs: ["41(13)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kroz kolodvor se mora voziti sa spuštenim oduzimačem, a strojovođa vlaka koji dolazi o tome nije obaviješten. Što je propisano?"
    en: "A station must be passed with the pantograph down, but the driver of an approaching train has not been told. What is required?"
  right:
    hr: "Zaustaviti vlak ispred ulaznog signala i obavijestiti strojovođu"
    en: "Stop the train at the entry signal and tell the driver"
  wrong:
    - hr: "Zaustaviti vlak kod izlaznog signala i obavijestiti strojovođu"
      en: "Stop the train at the exit signal and tell the driver"
    - {hr: "Pustiti vlak u kolodvor brzinom do 20 km/h", en: "Let the train into the station at up to 20 km/h"}
    - hr: "Pustiti vlak u kolodvor i davati mu ručni znak »Lagano«"
      en: "Let the train into the station and give it a hand »Lagano«"
  explanation:
    hr: "Vlak ne smije u kolodvor dok strojovođa ne zna za spuštanje. Zato staje pred ulaznim signalom i ondje dobiva obavijest."
    en: "The train must not enter until the driver knows about the lowering. So it stops at the entry signal and is told there."

- id: cl41-priprema-120
  type: choice
  refs: ["41(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dopuštena brzina na pruzi iznosi 120 km/h. Koji je najmanji propisani razmak između pripremnog znaka i znaka »Spusti oduzimač struje«?"
    en: "A line's permitted speed is 120 km/h. What is the least prescribed distance from the preparatory sign to »Spusti oduzimač struje«?"
  right: {hr: "300 m", en: "300 m"}
  wrong:
    - {hr: "100 m", en: "100 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Do uključivo 120 km/h dovoljno je 300 m. Razmak od 500 m traži se tek iznad te brzine."
    en: "Up to and including 120 km/h, 300 m is enough. The 500 m distance applies only above that speed."

- id: cl41-priprema-160
  type: choice
  refs: ["41(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dopuštena brzina na pruzi iznosi 160 km/h. Koji je najmanji propisani razmak između pripremnog znaka i znaka »Spusti oduzimač struje«?"
    en: "A line's permitted speed is 160 km/h. What is the least prescribed distance from the preparatory sign to »Spusti oduzimač struje«?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
  explanation:
    hr: "Na prugama bržima od 120 km/h pripremni znak stoji 500 m ispred, a na ostalima barem 300 m."
    en: "On lines faster than 120 km/h the preparatory sign stands 500 m ahead, and on others at least 300 m."

- id: cl41-vidljivost-pripreme
  type: choice
  refs: ["41(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti znaka »Pripremi se za spuštanje oduzimača struje« kad nema padalina ni magle?"
    en: "What is the least sighting distance of »Pripremi se za spuštanje oduzimača struje« when there is no rain, snow or fog?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Znak se mora vidjeti s barem 100 m. Brojevi 300 i 500 m odnose se na razmak do znaka za spuštanje."
    en: "The sign must be visible from at least 100 m. The figures 300 and 500 m are its distance from the sign for lowering."

- id: cl41-bez-pripremnog-znaka
  type: choice
  refs: ["41(15)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Gdje se ispred znaka »Spusti oduzimač struje« ne postavlja pripremni znak?"
    en: "Where is no preparatory sign set before »Spusti oduzimač struje«?"
  right: {hr: "Na sporednom kolodvorskom kolosijeku", en: "On a siding in a station"}
  wrong:
    - {hr: "Na glavnom prolaznom kolosijeku", en: "On a station's main through track"}
    - {hr: "Na otvorenoj jednokolosiječnoj pruzi", en: "On an open single line"}
    - {hr: "Na otvorenoj pruzi s brzinom do 80 km/h", en: "On an open line limited to 80 km/h"}
  explanation:
    hr: "Na sporednom kolosijeku znak za spuštanje stoji bez najave, pa se osoblje vučnog vozila o njemu mora obavijestiti."
    en: "On a siding the sign for lowering stands unannounced, so the traction crew must be told about it."

- id: cl41-spusti-udaljenost
  type: choice
  refs: ["41(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koliko najmanje ispred mjesta od kojega oduzimač mora biti spušten stoji znak »Spusti oduzimač struje«?"
    en: "What is the least distance from »Spusti oduzimač struje« to the place where the pantograph must be down?"
  right: {hr: "10 m u službenom mjestu, 30 m na pruzi", en: "10 m in a station, 30 m on the line"}
  wrong:
    - {hr: "30 m u službenom mjestu, 10 m na pruzi", en: "30 m in a station, 10 m on the line"}
    - {hr: "10 m u službenom mjestu, 50 m na pruzi", en: "10 m in a station, 50 m on the line"}
    - {hr: "50 m u službenom mjestu, 100 m na pruzi", en: "50 m in a station, 100 m on the line"}
  explanation:
    hr: "U službenom mjestu treba barem 10 m, a na pruzi barem 30 m. Iste udaljenosti vrijede za znak »Isključi glavni prekidač«."
    en: "A station needs at least 10 m, and the line at least 30 m. The same distances apply to »Isključi glavni prekidač«."

- id: cl41-podigni-uz-broj
  type: choice
  refs: ["41(17)", "40(2)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Ispod znaka »Podigni oduzimač struje« stoji plava ploča s bijelim brojem 3. Što to znači?"
    en: "A blue plate with a white 3 stands below »Podigni oduzimač struje«. What does this mean?"
  right:
    hr: "Znak vrijedi za vozila istosmjernog sustava 3 kV"
    en: "The sign applies to vehicles of the 3 kV direct system"
  wrong:
    - {hr: "Znak vrijedi za vozila na trećem kolosijeku", en: "The sign applies to vehicles on track three"}
    - {hr: "Oduzimač se podiže 300 m iza znaka", en: "The pantograph is raised 300 m past the sign"}
    - {hr: "Oduzimač se podiže pri brzini do 30 km/h", en: "The pantograph is raised at no more than 30 km/h"}
  explanation:
    hr: "Gdje se susreću dva sustava, uz znak za podizanje dodaje se signal za priopćavanje. On kazuje za vozila kojeg sustava znak vrijedi."
    en: "Where two systems meet, a traction system signal is added to the sign for raising. It tells which system's vehicles the sign is for."

- id: cl42-redoslijed-znakova
  type: order
  refs: ["42(3)", "42(5)", "42(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Električni vlak približava se neutralnoj sekciji. Poredajte ono na što nailazi."
    en: "An electric train is approaching a neutral section. Put what it meets in order."
  steps:
    - {hr: "»Pripremi se za isključenje glavnog prekidača«", en: "»Pripremi se za isključenje glavnog prekidača«"}
    - {hr: "»Isključi glavni prekidač«", en: "»Isključi glavni prekidač«"}
    - {hr: "Neutralna sekcija kontaktne mreže", en: "The overhead line's neutral section"}
    - {hr: "»Uključi glavni prekidač«", en: "»Uključi glavni prekidač«"}
  explanation:
    hr: "Nakon pripremnog znaka slijedi znak za isključenje. Sekcija se prolazi s isključenim prekidačem, sve do znaka za uključenje."
    en: "The preparatory sign is followed by the sign for opening the breaker. The section is passed with it open, up to the sign for closing it."

- id: cl42-neutralna-sekcija
  type: choice
  refs: ["42(5)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Što znak »Isključi glavni prekidač« traži od električne lokomotive u neutralnoj sekciji?"
    en: "What does »Isključi glavni prekidač« require of an electric locomotive in the neutral section?"
  right:
    hr: "Da cijelu sekciju prođe s isključenim glavnim prekidačem"
    en: "That it pass the whole section with the main breaker open"
  wrong:
    - {hr: "Da prekidač isključi i odmah ga ponovno uključi", en: "That it open the breaker and close it again at once"}
    - {hr: "Da stane, isključi prekidač i čeka zapovijed", en: "That it stop, open the breaker and wait for an order"}
    - {hr: "Da prekidač isključi ako vozi brže od 120 km/h", en: "That it open the breaker if running above 120 km/h"}
  explanation:
    hr: "Znak označava početak neutralne sekcije. Prekidač ostaje isključen dok se vozi ispod nje."
    en: "The sign marks the start of the neutral section. The breaker stays open for as long as the locomotive is under it."

- id: cl42-odakle-ukljucen
  type: choice
  refs: ["42(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Odakle električna lokomotiva nakon neutralne sekcije smije voziti s uključenim glavnim prekidačem?"
    en: "After a neutral section, from where may an electric locomotive run with its main circuit breaker closed?"
  right: {hr: "Od plave ploče s cijelim bijelim slovom U", en: "From the blue plate with an unbroken white U"}
  wrong:
    - {hr: "Od plave ploče s prekinutim bijelim slovom U", en: "From the blue plate with a broken white U"}
    - {hr: "Od plave ploče s dvjema uspravnim crtama", en: "From the blue plate with two upright bars"}
    - {hr: "Od plave ploče s vodoravnom crtom", en: "From the blue plate with a level bar"}
  explanation:
    hr: "Cijelo slovo U znak je »Uključi glavni prekidač« i označava kraj neutralne sekcije. Prekinuto slovo U stoji na njezinu početku."
    en: "The unbroken U is »Uključi glavni prekidač« and marks the end of the neutral section. The broken U stands at its start."

- id: cl42-priprema-100
  type: choice
  refs: ["42(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dopuštena brzina na pruzi iznosi 100 km/h. Koji je najmanji propisani razmak između pripremnog znaka i znaka »Isključi glavni prekidač«?"
    en: "A line's permitted speed is 100 km/h. What is the least prescribed distance from the preparatory sign to »Isključi glavni prekidač«?"
  right: {hr: "300 m", en: "300 m"}
  wrong:
    - {hr: "100 m", en: "100 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Na prugama do 120 km/h pripremni znak stoji barem 300 m ispred, a na bržima 500 m."
    en: "On lines of up to 120 km/h the preparatory sign stands at least 300 m ahead, and on faster ones 500 m."

- id: cl42-granica-brzine
  type: choice
  refs: ["42(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je granična brzina iznad koje se razmak od pripremnog znaka do znaka »Isključi glavni prekidač« povećava s 300 na 500 m?"
    en: "What is the threshold speed above which the distance from the preparatory sign to »Isključi glavni prekidač« grows from 300 to 500 m?"
  right: {hr: "120 km/h", en: "120 km/h"}
  wrong:
    - {hr: "80 km/h", en: "80 km/h"}
    - {hr: "100 km/h", en: "100 km/h"}
    - {hr: "140 km/h", en: "140 km/h"}
  explanation:
    hr: "Razmak od 500 m traži se na prugama na kojima se smije voziti brže od 120 km/h."
    en: "The 500 m distance is required on lines where more than 120 km/h is permitted."

- id: cl42-vidljivost-pripreme
  type: choice
  refs: ["42(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti znaka »Pripremi se za isključenje glavnog prekidača« kad nema padalina ni magle?"
    en: "What is the least sighting distance of »Pripremi se za isključenje glavnog prekidača« when there is no rain, snow or fog?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "30 m", en: "30 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Oba pripremna znaka, za prekidač i za oduzimač, moraju se vidjeti s barem 100 m."
    en: "Both preparatory signs, for the breaker and for the pantograph, must be visible from at least 100 m."

- id: cl42-iskljuci-na-pruzi
  type: choice
  refs: ["42(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koliko najmanje ispred mjesta od kojega prekidač mora biti isključen stoji na pruzi znak »Isključi glavni prekidač«?"
    en: "Out on the line, what is the least distance from »Isključi glavni prekidač« to the place where the breaker must be open?"
  right: {hr: "30 m", en: "30 m"}
  wrong:
    - {hr: "10 m", en: "10 m"}
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
  explanation:
    hr: "Na pruzi znak stoji barem 30 m ispred tog mjesta, a u službenom mjestu barem 10 m."
    en: "On the line the sign stands at least 30 m before that place, and in a station at least 10 m."

- id: cl42-iskljuci-u-kolodvoru
  type: choice
  refs: ["42(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koliko najmanje ispred mjesta od kojega prekidač mora biti isključen stoji u kolodvoru znak »Isključi glavni prekidač«?"
    en: "In a station, what is the least distance from »Isključi glavni prekidač« to the place where the breaker must be open?"
  right: {hr: "10 m", en: "10 m"}
  wrong:
    - {hr: "20 m", en: "20 m"}
    - {hr: "30 m", en: "30 m"}
    - {hr: "50 m", en: "50 m"}
  explanation:
    hr: "U službenim je mjestima dovoljno 10 m. Na pruzi treba barem 30 m."
    en: "In stations 10 m is enough. The line needs at least 30 m."

- id: cl43-razlozi-zabrane
  type: multi
  refs: ["43(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što može biti iza znaka »Stoj za vozila s podignutim oduzimačem struje« kao razlog zabrane?"
    en: "What may lie beyond »Stoj za vozila s podignutim oduzimačem struje« as the reason for the ban?"
  right:
    - {hr: "Kolosijek bez voznog voda", en: "A track with no overhead line"}
    - {hr: "Odsjek voznog voda s isključenim naponom", en: "A section of wire with the power off"}
    - {hr: "Neispravan odsjek voznog voda", en: "A faulty section of wire"}
  wrong:
    - {hr: "Kolosijek zauzet drugim vozilima", en: "A track occupied by other vehicles"}
    - {hr: "Vagoni priključeni na predgrijavanje", en: "Coaches connected for pre-heating"}
    - {hr: "Neispravan uređaj na prijelazu", en: "Faulty level crossing equipment"}
  explanation:
    hr: "Iza znaka voznog voda nema, nije pod naponom ili je u kvaru. U sva tri slučaja ne smije se dalje s podignutim oduzimačem."
    en: "Beyond the sign the wire is missing, dead or faulty. In all three cases nothing may go on with a pantograph up."

- id: cl43-za-koga-vrijedi
  type: choice
  refs: ["43(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Kojem vozilu znak »Stoj za vozila s podignutim oduzimačem struje« zabranjuje daljnju vožnju?"
    en: "Which vehicle does »Stoj za vozila s podignutim oduzimačem struje« forbid to go on?"
  right:
    hr: "Električnom s podignutim oduzimačem, čak i uz isključen prekidač"
    en: "An electric one with a pantograph up, even with its breaker open"
  wrong:
    - hr: "Električnom s podignutim oduzimačem, osim uz isključen prekidač"
      en: "An electric one with a pantograph up, unless its breaker is open"
    - hr: "Električnom s podignutim oduzimačem, osim pri manevarskoj vožnji"
      en: "An electric one with a pantograph up, unless it is only shunting"
    - hr: "Električnom sa spuštenim oduzimačima koje vuče dizelska lokomotiva"
      en: "An electric one with its pantographs down, hauled by a diesel"
  explanation:
    hr: "Odlučuje samo položaj oduzimača. Ni isključeni prekidač ni manevriranje nisu iznimka."
    en: "Only the pantograph's position matters. Neither an open breaker nor shunting makes an exception."

- id: cl43-zabrana-u-pravac
  type: choice
  refs: ["43(4)", "43(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na plavoj ploči signala za zaštitu donja je polovica kvadrata bijela, a gornja prugasta. Kamo se ne smije s podignutim oduzimačem?"
    en: "On a protection signal's blue plate the square's lower half is white and its upper half striped. Which way is barred with a pantograph up?"
  right: {hr: "U pravac", en: "Straight on"}
  wrong:
    - {hr: "U skretanje udesno", en: "Diverging to the right"}
    - {hr: "U skretanje ulijevo", en: "Diverging to the left"}
    - {hr: "Ni u pravac ni u skretanje", en: "Both straight on and diverging"}
  explanation:
    hr: "Prugasta gornja polovica znači da je bez voznog voda kolosijek na koji se ulazi vožnjom u pravac."
    en: "A striped upper half means that the track reached by going straight on has no overhead line."

- id: cl43-zabrana-u-skretanje
  type: choice
  refs: ["43(6)", "43(7)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na plavoj ploči signala za zaštitu lijeva je polovica kvadrata bijela, a desna prugasta. Koji je kolosijek bez voznog voda?"
    en: "On a protection signal's blue plate the square's left half is white and its right half striped. Which track has no overhead line?"
  right: {hr: "Onaj u skretanju udesno", en: "The one diverging to the right"}
  wrong:
    - {hr: "Onaj u skretanju ulijevo", en: "The one diverging to the left"}
    - {hr: "Onaj koji vodi u pravac", en: "The one that leads straight on"}
    - {hr: "Oba kolosijeka iza skretnice", en: "Both tracks beyond the switch"}
  explanation:
    hr: "Zabranjena je strana na kojoj su plave i bijele pruge, a ne ona koja je bijela."
    en: "The barred side is the one with the blue and white stripes, not the white one."

- id: cl43-djelomicno-elektrificiran
  type: choice
  refs: ["43(8)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vozni vod pokriva samo dio kolosijeka. Kod koje se točke ugrađuje znak »Stoj za vozila s podignutim oduzimačem struje«?"
    en: "The overhead line covers only part of a track. At which point is »Stoj za vozila s podignutim oduzimačem struje« installed?"
  right:
    hr: "Kod posljednjeg ovjesa na kojem je vod još u aktivnom položaju"
    en: "At the last support where the wire is still in its working position"
  wrong:
    - hr: "Kod prvog ovjesa na kojem vod više nije u aktivnom položaju"
      en: "At the first support where the wire has left its working position"
    - {hr: "Kod zateznog stupa na kojem vod završava", en: "At the anchor mast where the wire comes to an end"}
    - {hr: "Kod međnika na suprotnom kraju kolosijeka", en: "At the fouling point marker at the track's far end"}
  explanation:
    hr: "Mjerodavna je posljednja ovjesna točka u kojoj je kontaktni vod još u aktivnom položaju, a ne mjesto na kojem žica završava."
    en: "What counts is the last suspension point where the contact wire is still in its working position, not where the wire ends."

- id: cl43-udaljenost
  type: choice
  refs: ["43(9)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koliko najmanje ispred mjesta od kojega vrijedi zabrana stoji znak »Stoj za vozila s podignutim oduzimačem struje«?"
    en: "What is the least distance from »Stoj za vozila s podignutim oduzimačem struje« to the place where the ban begins?"
  right: {hr: "10 m u službenom mjestu, 30 m na pruzi", en: "10 m in a station, 30 m on the line"}
  wrong:
    - {hr: "5 m u službenom mjestu, 10 m na pruzi", en: "5 m in a station, 10 m on the line"}
    - {hr: "30 m u službenom mjestu, 50 m na pruzi", en: "30 m in a station, 50 m on the line"}
    - {hr: "50 m u službenom mjestu, 100 m na pruzi", en: "50 m in a station, 100 m on the line"}
  explanation:
    hr: "Vrijedi isto kao za znak za spuštanje oduzimača: barem 10 m u službenom mjestu i 30 m na pruzi. Udaljenosti 50 i 100 m pripadaju crvenom loparu."
    en: "It is the same as for the sign for lowering the pantograph: at least 10 m in a station and 30 m on the line. The 50 and 100 m figures are the red disc's."

- id: cl43-na-skretnickom-signalu
  type: choice
  refs: ["43(10)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Smanjeni znak »Stoj za vozila s podignutim oduzimačem struje« ugrađen je na skretnički signal. Kada je vidljiv?"
    en: "A small »Stoj za vozila s podignutim oduzimačem struje« is fitted to a switch signal. When can it be seen?"
  right: {hr: "Kad skretnica vodi na kolosijek bez voznog voda", en: "When the switch is set for the unwired track"}
  wrong:
    - {hr: "Kad skretnica vodi na kolosijek s voznim vodom", en: "When the switch is set for the wired track"}
    - {hr: "Kad se u voznom vodu isključi napon", en: "When the overhead line is switched off"}
    - {hr: "Stalno, u oba položaja skretnice", en: "All the time, whichever way the switch is set"}
  explanation:
    hr: "Znak se okreće zajedno sa skretničkim signalom, pa se pokazuje samo za vožnju na neelektrificirani kolosijek."
    en: "The sign turns with the switch signal, so it shows only for a movement onto the unwired track."

- id: cl43-bez-skretnickog-signala
  type: multi
  refs: ["43(11)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Skretnica prema neelektrificiranom kolosijeku nema skretnički signal. Na što se može ugraditi stalni znak »Stoj za vozila s podignutim oduzimačem struje«?"
    en: "A switch leading to an unwired track has no switch signal. To what may a fixed »Stoj za vozila s podignutim oduzimačem struje« be fitted?"
  right:
    - hr: "Na kućište manevarskog signala za zaštitu voznog puta"
      en: "The housing of a route-protecting shunting signal"
    - {hr: "Na stup graničnoga kolosiječnog signala", en: "The mast of a boundary track signal"}
    - {hr: "Na stup ili konzolu kontaktne mreže", en: "An overhead line mast or bracket"}
  wrong:
    - {hr: "Na međnik iza te skretnice", en: "The fouling point marker behind that switch"}
    - {hr: "Na stup predsignala ulaznog signala", en: "The mast of the entry signal's distant signal"}
    - {hr: "Na poklopac kućišta brojila osovina uz skretnicu", en: "The cover of the axle counter by the switch"}
  explanation:
    hr: "Znak tada nosi manevarski signal za zaštitu voznog puta, granični kolosiječni signal ili stup odnosno konzola kontaktne mreže."
    en: "The sign is then carried by a route-protecting shunting signal, a boundary track signal, or an overhead line mast or bracket."

- id: cl44-sto-je-zabranjeno
  type: multi
  refs: ["44(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na skupini putničkih vagona postavljen je znak »Električni napon uključen«. Što taj znak zabranjuje?"
    en: "A group of coaches carries »Električni napon uključen«. What does this sign forbid?"
  right:
    - {hr: "Razdvajanje električnih kabela", en: "Disconnecting the electric cables"}
    - {hr: "Priključivanje kabela drugih vagona", en: "Connecting the cables of other coaches"}
  wrong:
    - {hr: "Ulazak putnika u vagone", en: "Letting passengers into the coaches"}
    - {hr: "Vožnju po susjednom kolosijeku", en: "Movements on the adjacent track"}
    - {hr: "Podizanje oduzimača na drugim kolosijecima", en: "Raising a pantograph on other tracks"}
  explanation:
    hr: "Vagoni se napajaju električnom energijom, pa se njihovi kabeli ne smiju rastavljati niti se na njih smiju spajati drugi vagoni."
    en: "The coaches are being supplied with power, so their cables must not be parted and no other coaches may be plugged in."

- id: cl44-gdje-se-postavlja
  type: choice
  refs: ["44(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Kamo se postavlja signal sa znakom »Električni napon uključen«?"
    en: "Where is the signal with »Električni napon uključen« placed?"
  right:
    hr: "Na oba kraja skupine vozila, u visini odbojnika"
    en: "At both ends of the group of vehicles, at buffer height"
  wrong:
    - {hr: "Na oba kraja skupine vozila, u visini krova", en: "At both ends of the group of vehicles, at roof height"}
    - {hr: "Na kraj s priključkom, u visini odbojnika", en: "At the end with the supply, at buffer height"}
    - {hr: "Na sredinu svakog vagona, u visini prozora", en: "In the middle of each coach, at window height"}
  explanation:
    hr: "Ploča stoji u visini odbojnika, na oba kraja vozila ili skupine vozila pod naponom."
    en: "A plate goes at buffer height on each end of the live vehicle or group of vehicles."
