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
    hr: "Električnom lokomotivom stižete do elektrovučnog signala za zaštitu. Kakvo mjesto on štiti?"
    en: "Your electric locomotive reaches a protection signal for electric traction. What kind of place does it protect?"
  right: {hr: "Ono kojim se ne smije voziti s podignutim oduzimačem", en: "One that must not be passed with a pantograph up"}
  wrong:
    - {hr: "Ono na kojem je dovoljno isključiti glavni prekidač", en: "One where it is enough to open the main breaker"}
    - {hr: "Ono na kojem se vagoni pod naponom predgrijavaju", en: "One where live coaches are being preheated"}
    - {hr: "Ono na kojem se mijenja sustav napajanja", en: "One where the supply system changes"}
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
  right: {hr: "Oni koji pokazuju vrstu sustava vuče", en: "Those that show the supply system"}
  wrong:
    - {hr: "Oni koji nalažu spuštanje oduzimača", en: "Those that order the pantograph down"}
    - {hr: "Oni koji nalažu isključenje prekidača", en: "Those that order the breaker open"}
    - {hr: "Oni koji štite kolosijek bez napona", en: "Those that protect a dead track"}
  explanation:
    hr: "Signali za priopćavanje, koji pokazuju vrstu sustava, postoje samo kao stalni. Ostale četiri skupine mogu biti stalne ili prijenosne."
    en: "Traction system signals exist only as fixed signals. The other four groups may be fixed or portable."

- id: cl39-propisi-za-ugradnju
  type: choice
  refs: ["39(3)"]
  roles: [dispatcher]
  prompt:
    hr: "Zbog radova treba postaviti prijenosni znak »Spusti oduzimač struje«. Po propisima kojeg se podsustava on postavlja i uklanja?"
    en: "Works call for a portable »Spusti oduzimač struje«. Under which subsystem's rules is it set up and removed?"
  right: {hr: "Elektroenergetskoga, jednako kao i stalni znak", en: "The energy subsystem's, like a fixed one"}
  wrong:
    - {hr: "Signalno-sigurnosnoga, jednako kao i stalni znak", en: "The signalling subsystem's, like a fixed one"}
    - {hr: "Elektroenergetskoga, za razliku od stalnog znaka", en: "The energy subsystem's, unlike a fixed one"}
    - {hr: "Signalno-sigurnosnoga, za razliku od stalnog znaka", en: "The signalling subsystem's, unlike a fixed one"}
  explanation:
    hr: "I stalni i prijenosni signali za elektrovuču postavljaju se po propisima o elektroenergetskom podsustavu."
    en: "Both fixed and portable signals for electric traction are set up under the energy subsystem's rules."

- id: cl40-izgled-ploce
  type: choice
  refs: ["40(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako izgleda ploča signala za priopćavanje, koji pokazuje sustav napajanja?"
    en: "What does the plate of a traction system signal look like?"
  right: {hr: "Plava s bijelim brojem, postavljena ravno", en: "Blue with a white number, set square"}
  wrong:
    - {hr: "Plava s bijelim brojem, zakrenuta za 45°", en: "Blue with a white number, turned by 45°"}
    - {hr: "Bijela s plavim brojem, postavljena ravno", en: "White with a blue number, set square"}
    - {hr: "Bijela s plavim brojem, zakrenuta za 45°", en: "White with a blue number, turned by 45°"}
  explanation:
    hr: "Obje su ploče plavi kvadrati s bijelim rubom. Signal za priopćavanje stoji ravno i nosi broj, a ostali signali za elektrovuču zakrenuti su za 45°."
    en: "Both plates are blue squares with a white rim. The traction system signal stands square and bears a number, while the other traction signals are turned by 45°."

- id: cl40-broj-25
  type: choice
  refs: ["40(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Električnom lokomotivom nailazite na plavu kvadratnu ploču s bijelim brojem 25. Što ona javlja?"
    en: "Your electric locomotive comes to a blue square plate with a white 25. What does it report?"
  right: {hr: "Vozni vod pod izmjeničnim naponom od 25 kV", en: "A wire at 25 kV, alternating current"}
  wrong:
    - {hr: "Vozni vod pod istosmjernim naponom od 25 kV", en: "A wire at 25 kV, direct current"}
    - {hr: "Neutralnu sekciju voznog voda dugu 25 m", en: "A neutral section of wire, 25 m long"}
    - {hr: "Brzinu od 25 km/h uz podignut oduzimač", en: "A limit of 25 km/h with a pantograph up"}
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
  right: {hr: "Gdje se susreću dva različita sustava napajanja", en: "Where two different systems of power supply meet"}
  wrong:
    - {hr: "Gdje je dio kolosijeka elektrificiran, a dio nije", en: "Where part of the track is wired and part is not"}
    - {hr: "Gdje se na dijelu kolosijeka predgrijavaju vagoni", en: "Where coaches are preheated on part of the track"}
    - {hr: "Gdje se na dijelu kolosijeka može isključiti napon", en: "Where part of the track can be switched off"}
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
  refs: ["41(5)", "41(4)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Električnom lokomotivom stižete do plave ploče s jednom bijelom vodoravnom crtom. Kako prolazite dio pruge iza nje?"
    en: "Your electric locomotive reaches a blue plate with one white horizontal bar. How do you pass the stretch beyond it?"
  right: {hr: "Bez ijednoga podignutog oduzimača struje", en: "With all the pantographs brought down"}
  wrong:
    - {hr: "S najviše jednim podignutim oduzimačem", en: "With at most one pantograph raised"}
    - {hr: "S isključenim prekidačem i podignutim oduzimačem", en: "With the breaker open and the pantograph raised"}
    - {hr: "Nikako: ondje električna vozila staju", en: "Not at all: electric vehicles stop there"}
  explanation:
    hr: "To je »Spusti oduzimač struje«. Vožnja je dopuštena, ali oduzimač ne smije dodirivati vod, pa isključen glavni prekidač nije dovoljan."
    en: "That is »Spusti oduzimač struje«. You may go on, but the pantograph must not touch the wire, so opening the main breaker is not enough."

- id: cl41-jedan-oduzimac-uz-koje
  type: choice
  refs: ["41(7)", "41(18)"]
  roles: [driver]
  prompt:
    hr: "Uz koje se znakove po potrebi ugrađuje »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
    en: "With which signs is »Dopuštena vožnja s jednim podignutim oduzimačem struje« installed where needed?"
  right: {hr: "Uz znakove za glavni prekidač, kod neutralne sekcije", en: "The main breaker's signs, at a neutral section"}
  wrong:
    - {hr: "Uz znakove za glavni prekidač, kod izoliranog preklopa", en: "The main breaker's signs, at an insulated overlap"}
    - {hr: "Uz znakove za ograničenje brzine, kod neutralne sekcije", en: "The speed restriction signs, at a neutral section"}
    - {hr: "Uz znakove za ograničenje brzine, kod izoliranog preklopa", en: "The speed restriction signs, at an insulated overlap"}
  explanation:
    hr: "Znak se dodaje znakovima »Isključi glavni prekidač« i »Uključi glavni prekidač« ondje gdje to traže električne prilike neutralne sekcije."
    en: "The sign is added to »Isključi glavni prekidač« and »Uključi glavni prekidač« where the neutral section's electrical conditions call for it."

- id: cl41-jedan-oduzimac-dokle
  type: choice
  refs: ["41(8)", "41(10)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Kod neutralne sekcije znak vam je dopustio samo jedan podignut oduzimač. Od kojega sljedećeg znaka smijete podići i drugi?"
    en: "At a neutral section, a sign has allowed you just one raised pantograph. From which sign ahead may you raise the second too?"
  right: {hr: "Od plave ploče s uspravnom crtom", en: "From the blue plate with an upright bar"}
  wrong:
    - {hr: "Od plave ploče s cijelim slovom U", en: "From the blue plate with an unbroken U"}
    - {hr: "Od plave ploče s vodoravnom crtom", en: "From the blue plate with a horizontal bar"}
    - {hr: "Od plave ploče s prekinutim slovom U", en: "From the blue plate with a broken U"}
  explanation:
    hr: "Ograničenje na jedan oduzimač ukida tek »Podigni oduzimač struje«, uspravna crta. Cijelo slovo U dopušta samo uključenje glavnog prekidača."
    en: "Only »Podigni oduzimač struje«, the upright bar, lifts the limit of one pantograph. The unbroken U only lets you close the main breaker."

- id: cl41-spregnute-garniture
  type: choice
  refs: ["41(9)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Spregnute elektromotorne garniture tehnički ne mogu voziti sa samo jednim podignutim oduzimačem. Što se čini kod znaka »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
    en: "Coupled electric units are technically unable to run with just one pantograph up. What is done at »Dopuštena vožnja s jednim podignutim oduzimačem struje«?"
  right: {hr: "Spuštaju se svi oduzimači, na svim garniturama", en: "Every single pantograph is taken off the wire"}
  wrong:
    - {hr: "Ostaje podignut po jedan na svakoj garnituri", en: "One pantograph stays up on every unit"}
    - {hr: "Ostaju podignuti svi, uz isključene prekidače", en: "They all stay up, with the breakers open"}
    - {hr: "Garniture se razdvajaju i prolaze jedna po jedna", en: "The units are parted and go through one by one"}
  explanation:
    hr: "Jedan oduzimač dopušten je za cijeli sastav, a ne za svaku garnituru. Ako se to ne može postići, ne smije ostati podignut nijedan."
    en: "One pantograph is allowed for the whole train, not for each unit. If that cannot be done, none may stay up."

- id: cl41-odakle-podignut
  type: choice
  refs: ["41(11)", "41(10)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Lokomotiva vozi sa spuštenim oduzimačem iza znaka »Spusti oduzimač struje«. Odakle smije voziti s podignutim?"
    en: "A locomotive is running with its pantograph down after »Spusti oduzimač struje«. From where may it run with it up?"
  right: {hr: "Od plave ploče s jednom uspravnom crtom", en: "From the blue plate with one upright bar"}
  wrong:
    - {hr: "Od plave ploče s dvjema uspravnim crtama", en: "From the blue plate with two upright bars"}
    - {hr: "Od plave ploče s cijelim slovom U", en: "From the blue plate with an unbroken U"}
    - {hr: "Od plave ploče s prekinutim slovom U", en: "From the blue plate with a broken U"}
  explanation:
    hr: "Jedna uspravna crta znači »Podigni oduzimač struje« i stoji ondje odakle oduzimač opet smije biti podignut. Dvije uspravne crte i slovo U odnose se na glavni prekidač."
    en: "One upright bar is »Podigni oduzimač struje«, and stands where the pantograph may touch the wire again. Two upright bars and the letter U concern the main breaker."

- id: cl41-kada-obavijest
  type: multi
  refs: ["41(12)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Što je samo po sebi razlog da se osoblje vučnog vozila posebno obavijesti gdje počinje i završava vožnja sa spuštenim oduzimačem?"
    en: "Which is in itself a reason for telling the traction crew specially where running with the pantograph down begins and ends?"
  right:
    - {hr: "Signali za oduzimače postavljeni su privremeno", en: "The pantograph signals are temporary"}
    - {hr: "Ispred signala za oduzimače nema pripremnog znaka", en: "No preparatory sign stands before the pantograph signals"}
  wrong:
    - {hr: "Signali za oduzimače prolaze se noću ili u magli", en: "The pantograph signals are passed at night or in fog"}
    - {hr: "Signali za oduzimače stoje na pruzi za 160 km/h", en: "The pantograph signals stand on a 160 km/h line"}
    - {hr: "Vlak vuku dvije električne lokomotive", en: "Two electric locomotives haul the train"}
  explanation:
    hr: "Osoblje se mora obavijestiti kad su signali privremeni ili kad nema pripremnog znaka. Naše objašnjenje: privremene signale strojovođa ne poznaje, a bez pripremnog znaka nema najave."
    en: "The crew must be told when the signals are temporary or there is no preparatory sign. Our explanation: a driver does not know temporary signals, and without a preparatory sign there is no warning."

- id: cl41-neobavijesten-strojovodja
  type: choice
  refs: ["41(13)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kroz kolodvor se mora voziti sa spuštenim oduzimačem, a strojovođa vlaka koji dolazi o tome nije obaviješten. Što je propisano?"
    en: "A station must be passed with the pantograph down, but the driver of an approaching train has not been told. What is required?"
  right: {hr: "Zaustaviti vlak ispred ulaznog signala i obavijestiti strojovođu", en: "Stop the train at the entry signal and tell the driver about it"}
  wrong:
    - {hr: "Zaustaviti vlak ispred ulaznog signala i isključiti napon u vodu", en: "Stop the train at the entry signal and switch the wire's power off"}
    - {hr: "Pustiti vlak u kolodvor do 20 km/h i obavijestiti strojovođu", en: "Let the train in at up to 20 km/h and tell the driver about it"}
    - {hr: "Pustiti vlak u kolodvor do 20 km/h i isključiti napon u vodu", en: "Let the train in at up to 20 km/h and switch the wire's power off"}
  explanation:
    hr: "Vlak ne smije u kolodvor dok strojovođa ne zna za spuštanje. Zato staje pred ulaznim signalom i ondje dobiva obavijest."
    en: "The train must not enter until the driver knows about the lowering. So it stops at the entry signal and is told there."

- id: cl41-priprema-120
  type: choice
  refs: ["41(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na pruzi s dopuštenom brzinom od 120 km/h prolazite pripremni znak. Na koliko najmanje metara do znaka »Spusti oduzimač struje« možete računati?"
    en: "On a line with a permitted speed of 120 km/h you pass the preparatory sign. What is the least distance to »Spusti oduzimač struje« that you can count on?"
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
    hr: "Na pruzi s dopuštenom brzinom od 160 km/h prolazite pripremni znak. Na koliko najmanje metara do znaka »Spusti oduzimač struje« možete računati?"
    en: "On a line with a permitted speed of 160 km/h you pass the preparatory sign. What is the least distance to »Spusti oduzimač struje« that you can count on?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "300 m", en: "300 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
  explanation:
    hr: "Na prugama bržima od 120 km/h pripremni znak stoji 500 m ispred, a na ostalima barem 300 m."
    en: "On lines faster than 120 km/h the preparatory sign stands 500 m ahead, and on others at least 300 m."

- id: cl41-vidljivost-pripreme
  type: choice
  refs: ["41(14)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti znaka »Pripremi se za spuštanje oduzimača struje« kad nema oborina ni magle?"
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
  right: {hr: "Na sporednom kolosijeku u kolodvoru", en: "On a siding in a station"}
  wrong:
    - {hr: "Na glavnom kolosijeku u kolodvoru", en: "On a main track in a station"}
    - {hr: "Na lokalnoj pruzi s brzinom do 80 km/h", en: "On a local line of up to 80 km/h"}
    - {hr: "Na svakoj pruzi s brzinom do 120 km/h", en: "On any line of up to 120 km/h"}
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
    - {hr: "10 m u službenom mjestu, 50 m na pruzi", en: "10 m in a station, 50 m on the line"}
    - {hr: "20 m u službenom mjestu, 30 m na pruzi", en: "20 m in a station, 30 m on the line"}
    - {hr: "20 m u službenom mjestu, 50 m na pruzi", en: "20 m in a station, 50 m on the line"}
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
  right: {hr: "Oduzimač podižu vozila za istosmjerni sustav 3 kV", en: "It is for vehicles of the 3 kV direct system"}
  wrong:
    - {hr: "Oduzimač podižu vozila za izmjenični sustav 3 kV", en: "It is for vehicles of the 3 kV alternating system"}
    - {hr: "Oduzimač se podiže tek 300 m iza tog znaka", en: "Raise it only 300 m beyond the sign"}
    - {hr: "Oduzimač se podiže tek pri brzini do 30 km/h", en: "Raise it only at up to 30 km/h"}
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
  refs: ["42(5)", "42(4)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Električnom lokomotivom stižete do plave ploče s prekinutim slovom U. Što ona traži?"
    en: "Your electric locomotive reaches a blue plate with a broken U. What does it require?"
  right: {hr: "Isključen glavni prekidač, kroz cijelu neutralnu sekciju", en: "The main breaker open, through the whole neutral section"}
  wrong:
    - {hr: "Isključen glavni prekidač, samo dok prolazim ploču", en: "The main breaker open, only while I pass the plate"}
    - {hr: "Spuštene oduzimače struje, kroz cijelu neutralnu sekciju", en: "The pantographs lowered, through the whole neutral section"}
    - {hr: "Spuštene oduzimače struje, samo dok prolazim ploču", en: "The pantographs lowered, only while I pass the plate"}
  explanation:
    hr: "To je »Isključi glavni prekidač«, na početku neutralne sekcije. Prekidač ostaje isključen sve do ploče s cijelim slovom U, a spuštanje oduzimača taj znak ne traži."
    en: "That is »Isključi glavni prekidač«, at the start of a neutral section. The breaker stays open up to the plate with the unbroken U, and this sign does not ask for the pantograph to be lowered."

- id: cl42-odakle-ukljucen
  type: choice
  refs: ["42(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Odakle električna lokomotiva nakon neutralne sekcije smije voziti s uključenim glavnim prekidačem?"
    en: "After a neutral section, from where may an electric locomotive run with its main circuit breaker closed?"
  right: {hr: "Od plave ploče s cijelim slovom U", en: "From the blue plate with an unbroken U"}
  wrong:
    - {hr: "Od plave ploče s prekinutim slovom U", en: "From the blue plate with a broken U"}
    - {hr: "Od plave ploče s dvjema uspravnim crtama", en: "From the blue plate with two upright bars"}
    - {hr: "Od plave ploče s jednom uspravnom crtom", en: "From the blue plate with one upright bar"}
  explanation:
    hr: "Cijelo slovo U znak je »Uključi glavni prekidač« i označava kraj neutralne sekcije. Prekinuto slovo U stoji na njezinu početku."
    en: "The unbroken U is »Uključi glavni prekidač« and marks the end of the neutral section. The broken U stands at its start."

- id: cl42-priprema-100
  type: choice
  refs: ["42(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na pruzi s dopuštenom brzinom od 100 km/h prolazite pripremni znak. Na koliko najmanje metara do znaka »Isključi glavni prekidač« možete računati?"
    en: "On a line with a permitted speed of 100 km/h you pass the preparatory sign. What is the least distance to »Isključi glavni prekidač« that you can count on?"
  right: {hr: "300 m", en: "300 m"}
  wrong:
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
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
    hr: "Do uključivo 120 km/h dovoljno je 300 m, a iznad toga traži se 500 m, jednako kao kod znaka za oduzimač."
    en: "Up to and including 120 km/h 300 m is enough, and above that 500 m is required, just as for the pantograph's sign."

- id: cl42-vidljivost-pripreme
  type: choice
  refs: ["42(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koja je najmanja daljina vidljivosti znaka »Pripremi se za isključenje glavnog prekidača« kad nema oborina ni magle?"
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
    - {hr: "Vagoni priključeni na predgrijavanje", en: "Coaches connected for preheating"}
    - {hr: "Izolirani preklop ispravnoga voznog voda pod naponom", en: "An insulated overlap in a sound, live wire"}
  explanation:
    hr: "Iza znaka voznog voda nema, nije pod naponom ili je u kvaru. U sva tri slučaja ne smije se dalje s podignutim oduzimačem."
    en: "Beyond the sign the wire is missing, dead or faulty. In all three cases nothing may go on with a pantograph up."

- id: cl43-za-koga-vrijedi
  type: choice
  refs: ["43(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevrirate električnom lokomotivom prema plavoj ploči na kojoj je kvadrat s naizmjeničnim plavim i bijelim okvirima. Smije li ona, prema tom znaku, dalje?"
    en: "You are shunting an electric locomotive towards a blue plate that bears a square of alternating blue and white frames. Under that sign, may it go on?"
  right: {hr: "Smije, ako su joj spušteni svi oduzimači struje", en: "Yes, if all its pantographs are down"}
  wrong:
    - {hr: "Smije, ako joj je glavni prekidač isključen", en: "Yes, if its main breaker is open"}
    - {hr: "Ne smije, ni kad je gura dizelska lokomotiva", en: "No, not even if a diesel pushes it"}
    - {hr: "Ne smije, osim uz pisani nalog prometnika", en: "No, except on a written order"}
  explanation:
    hr: "To je »Stoj za vozila s podignutim oduzimačem struje«: iza znaka voda nema, nije pod naponom ili je neispravan. Isključen prekidač ne pomaže, a vozilo sa spuštenim oduzimačima znak ne zaustavlja."
    en: "That is »Stoj za vozila s podignutim oduzimačem struje«: beyond it the wire is missing, dead or faulty. An open breaker does not help, and the sign does not stop a vehicle whose pantographs are down."

- id: cl43-zabrana-u-pravac
  type: choice
  refs: ["43(4)", "43(5)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Na plavoj ploči signala za zaštitu donja je polovica kvadrata bijela, a gornja prugasta. Kamo se ne smije s podignutim oduzimačem?"
    en: "On a protection signal's blue plate the square's lower half is white and its upper half striped. Which way is barred with a pantograph up?"
  right: {hr: "Na kolosijek u pravcu", en: "Straight ahead"}
  wrong:
    - {hr: "Na desni odvojak", en: "To the right"}
    - {hr: "Na lijevi odvojak", en: "To the left"}
    - {hr: "Ni na jedan kolosijek", en: "Any way at all"}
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
  right: {hr: "Kod posljednjeg ovjesa na kojem je vod još u aktivnom položaju", en: "At the last support where the wire is still in its working position"}
  wrong:
    - {hr: "Kod prvog ovjesa na kojem vod više nije u aktivnom položaju", en: "At the first support where the wire has left its working position"}
    - {hr: "Kod posljednjeg stupa, iza aktivnog dijela voda", en: "At the last mast, beyond the working part of the wire"}
    - {hr: "Kod prvog stupa, na početku aktivnog dijela voda", en: "At the first mast, where the working part of the wire begins"}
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
    - {hr: "10 m u službenom mjestu, 100 m na pruzi", en: "10 m in a station, 100 m on the line"}
    - {hr: "25 m u službenom mjestu, 30 m na pruzi", en: "25 m in a station, 30 m on the line"}
    - {hr: "25 m u službenom mjestu, 100 m na pruzi", en: "25 m in a station, 100 m on the line"}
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
  right: {hr: "Samo dok skretnica vodi na kolosijek bez voznog voda", en: "Only when the switch leads to an unwired track"}
  wrong:
    - {hr: "Samo dok skretnica vodi u skretanje, kamo god ono išlo", en: "Only while the switch is set to diverge, wherever that leads"}
    - {hr: "Stalno, a pruge na njemu pokazuju zabranjenu stranu", en: "Always, with its stripes showing the barred side"}
    - {hr: "Stalno, a vrijedi samo dok je napon u vodu isključen", en: "Always, but it applies only while the power is off"}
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
    hr: "Znak se inače okreće sa skretničkim signalom. Kad njega nema, nosi ga manevarski signal za zaštitu voznog puta, granični kolosiječni signal ili stup odnosno konzola kontaktne mreže."
    en: "The sign normally turns with the switch signal. Without one, it is carried by a route-protecting shunting signal, a boundary track signal, or an overhead line mast or bracket."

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
    - {hr: "Spajanje kočnih cijevi", en: "Connecting the brake hoses"}
    - {hr: "Ulazak putnika u vagone", en: "Passengers' boarding the coaches"}
    - {hr: "Obavljanje probe kočenja", en: "Carrying out a brake test"}
  explanation:
    hr: "Vagoni se napajaju električnom energijom, pa se njihovi kabeli ne smiju rastavljati niti se na njih smiju spajati drugi vagoni."
    en: "The coaches are being supplied with power, so their cables must not be parted and no other coaches may be plugged in."

- id: cl44-gdje-se-postavlja
  type: choice
  refs: ["44(4)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Skupinu putničkih vagona priključili ste na predgrijavanje. Kamo postavljate znak »Električni napon uključen«?"
    en: "You have connected a group of coaches for preheating. Where do you put »Električni napon uključen«?"
  right: {hr: "Na oba kraja skupine, u visini odbojnika", en: "At both ends of the group, at buffer height"}
  wrong:
    - {hr: "Na oba kraja skupine, u visini prozora", en: "At both ends of the group, at window height"}
    - {hr: "Samo na kraj s priključkom, u visini odbojnika", en: "Only at the connected end, at buffer height"}
    - {hr: "Samo na kraj s priključkom, u visini prozora", en: "Only at the connected end, at window height"}
  explanation:
    hr: "Znak stoji na oba kraja vozila ili skupine, u visini odbojnika. Naše objašnjenje: ondje ga vidi svatko tko prilazi kabelima."
    en: "The sign goes on both ends of the vehicle or group, at buffer height. Our explanation: anybody who goes to the cables sees it there."
