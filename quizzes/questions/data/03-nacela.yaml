# Article 3: what signals, signs and markers are, where they stand and how they are obeyed.

- id: cl03-signal-i-znak
  type: choice
  refs: ["3(1)", "3(6)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Na ulazu u kolodvor na stupu svijetli crveno svjetlo. Što je tu, riječima Pravilnika, signal, a što signalni znak?"
    en: "A red light shines on a mast at a station's entry. In the rulebook's words, which is the signal here, and which the sign?"
  right: {hr: "Signal je cijeli uređaj, a znak je zapovijed »Stoj«", en: "The signal is the whole device, and the sign is the order »Stoj«"}
  wrong:
    - {hr: "Znak je cijeli uređaj, a signal je zapovijed »Stoj«", en: "The sign is the whole device, and the signal is the order »Stoj«"}
    - {hr: "Signal je samo svjetlo, a znak su boje na stupu", en: "The signal is just the light, and the sign is the mast's colours"}
    - {hr: "Znak je samo svjetlo, a signal su boje na stupu", en: "The sign is just the light, and the signal is the mast's colours"}
  explanation:
    hr: "Signal je uređaj ili predmet, primjerice ulazni signal. Signalni znak ono je što on poručuje, primjerice »Stoj«."
    en: "A signal is a device or object, such as an entry signal. A sign is what it says, such as »Stoj«."

- id: cl03-vrste-signala
  type: choice
  refs: ["3(2)", "3(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Radnik donese crveni lopar, postavi ga uz kolosijek i ode. Kakav je to signal?"
    en: "A worker brings a red disc, sets it up by the track and leaves. What kind of signal is it?"
  right: {hr: "Prijenosni signal", en: "A portable signal"}
  wrong:
    - {hr: "Ručni signal", en: "A hand signal"}
    - {hr: "Stalni signal", en: "A fixed signal"}
    - {hr: "Dopunski signal", en: "A supplementary signal"}
  explanation:
    hr: "Stalni signali ugrađeni su na jednome mjestu, prijenosni se premještaju, a ručnima se daju ručni znakovi."
    en: "Fixed signals are installed in one place, portable ones are moved about, and hand signals are used to give hand signs."

- id: cl03-svrha-signala
  type: multi
  refs: ["3(4)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "O čemu se, prema temeljnim odredbama Pravilnika, osoblje sporazumijeva signalnim znakovima?"
    en: "According to the rulebook's basic provisions, what do staff use signs to communicate about?"
  right:
    - {hr: "O vožnji vlakova", en: "The running of trains"}
    - {hr: "O manevriranju", en: "Shunting"}
    - {hr: "O tome smije li se voziti preko nekog mjesta", en: "Whether a given spot may be passed"}
    - {hr: "O stanju na pruzi", en: "The state of the line"}
    - {hr: "O potrebi da se smanji brzina", en: "The need to slow down"}
  wrong:
    - {hr: "O kašnjenju vlakova", en: "Train delays"}
    - {hr: "O sastavu i masi vlaka", en: "A train's make-up and mass"}
    - {hr: "O promjenama voznog reda", en: "Changes to the timetable"}
  explanation:
    hr: "Znakovi služe brzom i pouzdanom sporazumijevanju o vožnjama, manevriranju, zabranama i dopuštenjima, stanju pruge i smanjenju brzine."
    en: "Signs are a quick, reliable way to communicate about train movements, shunting, prohibitions and permissions, the state of the line and slowing down."

- id: cl03-signalna-oznaka
  type: choice
  refs: ["3(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što je od navedenoga, prema Pravilniku, signalna oznaka, a ne signal?"
    en: "Under the rulebook, which of these is a marker, and not a signal?"
  right: {hr: "Ugrađena ploča koja upozorava na blizinu stajališta", en: "An installed board that warns of a halt ahead"}
  wrong:
    - {hr: "Ugrađena ploča koja nalaže ograničenu brzinu", en: "An installed board that orders a restricted speed"}
    - {hr: "Prijenosni lopar koji upozorava na laganu vožnju", en: "A portable disc that warns of slow running"}
    - {hr: "Prijenosni lopar koji nalaže zaustavljanje", en: "A portable disc that orders a stop"}
  explanation:
    hr: "Signalna oznaka ugrađena je i obilježava osobito važno mjesto ili upozorava na njega. Ploče i lopari kojima se zapovijeda ili najavljuje brzina ili zaustavljanje jesu signali."
    en: "A marker is installed, and marks or warns of an especially important place. Boards and discs that order or announce a speed or a stop are signals."

- id: cl03-dvoznacni-znak
  type: choice
  refs: ["3(7)", "3(8)", "3(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Po čemu se dvoznačni signalni znak razlikuje od jednoznačnoga?"
    en: "What sets a two-meaning sign apart from a one-meaning sign?"
  right: {hr: "Uz zapovijed najavljuje i što pokazuje idući glavni signal", en: "Besides its order, it announces the next main signal's aspect"}
  wrong:
    - {hr: "Uz zapovijed za vlak daje i zapovijed za manevarski sastav", en: "Besides its order to a train, it gives one to a shunting consist"}
    - {hr: "Čine ga dva svjetla, a jednoznačni znak samo jedno", en: "It is made up of two lights, and a one-meaning sign of one"}
    - {hr: "Znači jedno za vožnju u pravac, a drugo za vožnju u skretanje", en: "It means one thing for the straight route, another for the diverging"}
  explanation:
    hr: "Jednoznačni znak ima jedno značenje. Dvoznačni kaže što učiniti kod ovoga glavnog signala i što pokazuje sljedeći; broj svjetlosti o tome ne odlučuje."
    en: "A one-meaning sign says one thing. A two-meaning sign says what to do at this main signal and what the next one shows; the number of lights does not decide it."

- id: cl03-redovan-znak
  type: choice
  refs: ["3(10)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koji se znak nekog signala naziva redovnim?"
    en: "Which of a signal's aspects is called its regular aspect?"
  right:
    hr: "Onaj koji pokazuje kad se pokraj njega ne namjerava voziti"
    en: "The one it shows when no movement past it is intended"
  wrong:
    - hr: "Onaj koji pokazuje kad vlak pokraj njega vozi po voznom redu"
      en: "The one it shows when a train passes it on schedule"
    - hr: "Onaj kojim dopušta vožnju bez ograničenja brzine"
      en: "The one with which it allows a movement at unrestricted speed"
    - hr: "Onaj kojim dopušta vožnju po redovnom kolosijeku"
      en: "The one with which it allows a movement on the regular track"
  explanation:
    hr: "Redovan znak osnovno je stanje signala, dok se ne priprema nikakva vožnja. Kod većine glavnih signala to je »Stoj«."
    en: "The regular aspect is the signal's resting state, while no movement is planned. For most main signals it is »Stoj«."

- id: cl03-vidni-znakovi
  type: multi
  refs: ["3(11)", "3(12)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koji su od ovih znakova vidni, u smislu Pravilnika?"
    en: "Which of these are visible signs, in the rulebook's sense?"
  right:
    - {hr: "Položaj ručice likovnog signala", en: "The position of a semaphore's arm"}
    - {hr: "Boja postavljenog lopara", en: "The colour of a disc that has been put up"}
    - {hr: "Svjetlo ručne svjetiljke", en: "The light of a hand lamp"}
    - {hr: "Mahanje zastavicom", en: "The waving of a flag"}
  wrong:
    - {hr: "Zvižduk usnom zviždaljkom", en: "A blast on a mouth whistle"}
    - {hr: "Tekst pisanog naloga", en: "The text of a written order"}
    - {hr: "Upis brzine u voznom redu", en: "A speed entered in the timetable"}
  explanation:
    hr: "Vidni znakovi daju se položajem, bojom, svjetlošću ili pokretom. Zvižduk je čujni znak, a nalog i vozni red uopće nisu signalni znakovi."
    en: "Visible signs are given by position, colour, light or movement. A whistle is an audible sign, and an order or a timetable is no sign at all."

- id: cl03-svjetlosni-signali
  type: choice
  refs: ["3(13)", "3(14)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Isti glavni signal prolazite u podne i u ponoć. Po čemu znate da je svjetlosni, a ne likovni?"
    en: "You pass the same main signal at noon and at midnight. How do you know that it is a light signal, and not a form signal?"
  right: {hr: "Oba puta znak daje samo svjetlima", en: "Both times it gives its aspect by lights alone"}
  wrong:
    - {hr: "Oba puta uz ručicu svijetli i svjetlo", en: "Both times a light shines beside its arm"}
    - {hr: "Danju znak daje ručicom, a noću svjetlima", en: "It uses an arm by day, and lights at night"}
    - {hr: "Danju mu svjetla trepću, a noću su mirna", en: "Its lights flash by day, and are steady at night"}
  explanation:
    hr: "Svjetlosni signal u svako doba govori samo svjetlima, njihovom bojom, treptanjem ili položajem. Signal s ručicom likovni je i kad uz nju svijetli svjetlo."
    en: "A light signal speaks by lights alone at any hour, through their colour, flashing or position. A signal with an arm is a form signal, even when a light shines beside it."

- id: cl03-likovni-nocu
  type: choice
  refs: ["3(15)", "3(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako likovni glavni signali i predsignali pokazuju znakove noću?"
    en: "How do semaphore main signals and mechanical distant signals show their aspects at night?"
  right: {hr: "Dnevnim znakom i uz njega obojenim mirnim svjetlima", en: "With the day sign and also steady coloured lights"}
  wrong:
    - {hr: "Dnevnim znakom i uz njega obojenim trepćućim svjetlima", en: "With the day sign and also flashing coloured lights"}
    - {hr: "Bez dnevnog znaka, samo obojenim mirnim svjetlima", en: "With no day sign, only with steady coloured lights"}
    - {hr: "Bez dnevnog znaka, samo obojenim trepćućim svjetlima", en: "With no day sign, only with flashing coloured lights"}
  explanation:
    hr: "Likovni signal danju govori položajem ili obojenim likom. Na glavnim signalima i predsignalima noću se tome dodaju obojena mirna svjetla."
    en: "By day a form signal speaks through position or a coloured shape. On main and distant signals, steady coloured lights are added at night."

- id: cl03-izvor-svjetlosti
  type: choice
  refs: ["3(17)"]
  roles: [dispatcher]
  prompt:
    hr: "Kakav izvor svjetlosti Pravilnik dopušta u svjetiljkama likovnih signala?"
    en: "What light source does the rulebook allow in the lamps of form signals?"
  right: {hr: "Električni ili bilo koji drugi", en: "Electric, or from some other source"}
  wrong:
    - {hr: "Samo električni, iz mreže", en: "Only electric, from the mains"}
    - {hr: "Električni s pričuvnom baterijom", en: "Electric, with a standby battery"}
    - {hr: "Samo plinski ili petrolejski", en: "Only gas or paraffin, with no other source"}
  explanation:
    hr: "Pravilnik propisuje kakvo svjetlo strojovođa mora vidjeti, a ne čime se ono dobiva. Izvor zato može biti električni ili neki drugi."
    en: "The rulebook prescribes the light that a driver must see, not how it is made. So the source may be electric or of some other kind."

- id: cl03-reflektirajuca-materija
  type: multi
  refs: ["3(18)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Za što temeljne odredbe Pravilnika traže reflektirajuću prevlaku?"
    en: "What must have a reflective coating under the rulebook's basic provisions?"
  right:
    - {hr: "Za likovne signale bez svjetiljki", en: "Form signals that have no lamps"}
    - {hr: "Za prijenosne signale osoblja pruge", en: "Line staff's portable signals"}
    - {hr: "Za signalne oznake", en: "Markers"}
  wrong:
    - {hr: "Za likovne signale sa svjetiljkama", en: "Form signals that have lamps"}
    - {hr: "Za ploče svjetlosnih signala", en: "The heads of light signals"}
    - {hr: "Za ručne signalne zastavice", en: "Hand signal flags"}
  explanation:
    hr: "Likovni signali bez svjetiljki, prijenosni signali osoblja pruge i oznake nemaju vlastito svjetlo, pa moraju odbijati tuđe."
    en: "Form signals without lamps, line staff's portable signals and markers have no light of their own, so they must reflect it."

- id: cl03-cujni-znakovi
  type: choice
  refs: ["3(20)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Noću vozite kroz naselje i trebate dati znak sirenom. Što vrijedi?"
    en: "You are running through a built-up area at night, and need to sound a sign on the horn. What applies?"
  right: {hr: "Znak dajem jednako kao danju, ali samo kad zaista treba", en: "I give it just as by day, but only when it is really needed"}
  wrong:
    - {hr: "Znak dajem jednako kao danju, ali samo u izravnoj opasnosti", en: "I give it just as by day, but only in immediate danger"}
    - {hr: "Znak dajem upola kraće nego danju, ali samo kad zaista treba", en: "I give it half as long as by day, but only when it is really needed"}
    - {hr: "Znak dajem upola kraće nego danju, ali samo u izravnoj opasnosti", en: "I give it half as long as by day, but only in immediate danger"}
  explanation:
    hr: "Čujni znakovi nemaju noćnu inačicu. Sirena nije zabranjena, ali se ne rabi bez stvarne potrebe, osobito noću."
    en: "Audible signs have no night version. The horn is not banned, but is not to be used without real need, above all at night."

- id: cl03-straznja-strana
  type: choice
  refs: ["3(21)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Uz prugu vidite signal okrenut leđima, za suprotni smjer. Nije manevarski. Koje je boje s vaše strane?"
    en: "You see a signal by the line with its back to you, for the other direction. It is not a shunting signal. What colour is it from your side?"
  right: {hr: "Jednolično sive", en: "Plain grey"}
  wrong:
    - {hr: "Jednolično crne", en: "Plain black"}
    - {hr: "Crno-bijele", en: "Black and white"}
    - {hr: "Crno-žute", en: "Black and yellow"}
  explanation:
    hr: "Stražnja je strana siva. Iznimka su manevarski signali za zaštitu voznog puta, koji su straga crni sa žutim prugama."
    en: "The back is grey. The exception is the route-protecting shunting signal, whose back is black with yellow stripes."

- id: cl03-strana-jednokolosijecna
  type: choice
  refs: ["3(22)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Gdje u pravilu stoje signali na jednokolosiječnoj pruzi i u njezinim kolodvorima, ako nisu iznad kolosijeka?"
    en: "Unless they are above the track, where do signals normally stand on a single-track line and in its stations?"
  right: {hr: "Desno od kolosijeka, gledano u smjeru vožnje", en: "Right of the track, seen in the direction of travel"}
  wrong:
    - {hr: "Desno od kolosijeka, gledano od početka pruge", en: "Right of the track, seen from the start of the line"}
    - {hr: "Lijevo od kolosijeka, gledano u smjeru vožnje", en: "Left of the track, seen in the direction of travel"}
    - {hr: "Lijevo od kolosijeka, gledano od početka pruge", en: "Left of the track, seen from the start of the line"}
  explanation:
    hr: "Signal stoji desno u smjeru vožnje ili neposredno iznad svojega kolosijeka. Lijeva je strana iznimka."
    en: "A signal stands on the right in the direction of travel, or directly above its own track. The left side is an exception."

- id: cl03-iznimka-lijevo
  type: choice
  refs: ["3(22)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na jednokolosiječnoj pruzi jedan signal iznimno stoji slijeva. Tko je to morao odobriti i gdje to možete provjeriti?"
    en: "On a single-track line, one signal stands on the left as an exception. Who had to approve that, and where can you check it?"
  right: {hr: "Upravitelj infrastrukture; u registru infrastrukture", en: "The infrastructure manager; in the infrastructure register"}
  wrong:
    - {hr: "Upravitelj infrastrukture; u knjižici voznog reda", en: "The infrastructure manager; in the working timetable book"}
    - {hr: "Tijelo nadležno za sigurnost; u registru infrastrukture", en: "The safety authority; in the infrastructure register"}
    - {hr: "Tijelo nadležno za sigurnost; u knjižici voznog reda", en: "The safety authority; in the working timetable book"}
  explanation:
    hr: "Lijevu stranu iznimno odobrava upravitelj infrastrukture i mora je objaviti u registru infrastrukture."
    en: "The infrastructure manager may approve the left side as an exception, and must publish it in the infrastructure register."

- id: cl03-strana-dvokolosijecna
  type: choice
  refs: ["3(23)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak na otvorenoj dvokolosiječnoj pruzi vozi lijevim kolosijekom. Gdje su signali za taj kolosijek, ako nisu iznad njega?"
    en: "On the open line of a double-track railway, a train is on the left-hand track. Unless they are above it, where are that track's signals?"
  right: {hr: "Lijevo od njega, s vanjske strane pruge", en: "To its left, on the outer side of the two tracks"}
  wrong:
    - {hr: "Desno od njega, između dvaju kolosijeka", en: "To its right, between the two tracks"}
    - {hr: "Desno od pruge, uz signale drugog kolosijeka", en: "Right of the line, by the other track's signals"}
    - {hr: "S obiju njegovih strana, u paru", en: "On both sides of it, as a pair"}
  explanation:
    hr: "Na dvokolosiječnim i usporednim prugama signali stoje s vanjske strane svojega kolosijeka ili iznad njega. Za lijevi kolosijek to je lijeva strana."
    en: "On double-track and parallel lines, signals stand on the outer side of their track or above it. For the left-hand track, that is the left."

- id: cl03-opca-vidljivost
  type: choice
  refs: ["3(24)", "3(19)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kolika je najmanja daljina vidljivosti, bez magle i oborina, za signal ili oznaku kojima nije propisana posebna?"
    en: "Without fog or precipitation, what is the minimum sighting distance for a signal or marker that has none of its own prescribed?"
  right: {hr: "30 m", en: "30 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "20 m", en: "20 m"}
  explanation:
    hr: "Svaki vidni znak mora se uočiti s propisane daljine. Gdje posebne nema, vrijedi 30 m."
    en: "Every visible sign must be noticeable from its prescribed distance. Where it has none of its own, 30 m applies."

- id: cl03-davanje-znakova
  type: multi
  refs: ["3(25)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Dajete strojovođi ručni znak. Što temeljne odredbe Pravilnika traže od načina na koji ga dajete?"
    en: "You are giving a driver a hand sign. What do the rulebook's basic provisions require of the way that you give it?"
  right:
    - {hr: "Da ga strojovođa može primiti na vrijeme", en: "That the driver can receive it in time"}
    - {hr: "Da ga strojovođa može potpuno razumjeti", en: "That the driver can understand it fully"}
    - {hr: "Da strojovođa po njemu može postupiti", en: "That the driver can act on it"}
  wrong:
    - {hr: "Da ga dajete s desne strane kolosijeka", en: "That you give it from the right of the track"}
    - {hr: "Da ga ponovite najmanje tri puta", en: "That you repeat it at least three times"}
    - {hr: "Da ga strojovođa potvrdi sirenom", en: "That the driver acknowledges it by horn"}
  explanation:
    hr: "Znak vrijedi samo ako stigne na vrijeme i ako je posve razumljiv, tako da se po njemu može postupiti. Stranu, broj ponavljanja ni potvrdu to opće pravilo ne propisuje."
    en: "A sign is of use only if it comes in time and is fully understood, so that it can be acted on. This general rule prescribes no side, no number of repeats and no acknowledgement."

- id: cl03-provedba-zapovijedi
  type: choice
  refs: ["3(26)", "4(2)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevrist vam dvaput daje jasan znak »Naprijed«. Prvi put na kolosijeku vidite radnika kojega on ne vidi, a drugi put samo »Stoj« na izlaznom signalu. Provodite li zapovijed?"
    en: "A shunter gives you a clear »Naprijed« on two occasions. On the first you see a worker on the track, hidden from the shunter, and on the second only »Stoj« on the exit signal. Do you carry out the order?"
  right: {hr: "Prvi put ne, drugi put da", en: "The first time no, the second time yes"}
  wrong:
    - {hr: "Prvi put ne, drugi put ne", en: "The first time no, the second time no"}
    - {hr: "Prvi put da, drugi put ne", en: "The first time yes, the second time no"}
    - {hr: "Prvi put da, drugi put da", en: "The first time yes, the second time yes"}
  explanation:
    hr: "Zapovijed dana znakom obvezuje, osim kad bi ugrozila promet ili ljude, kao radnika na kolosijeku. »Stoj« na glavnom signalu sam ne zabranjuje manevriranje."
    en: "An order given by a sign is binding, unless it would endanger traffic or people, such as the worker on the track. »Stoj« on a main signal does not in itself forbid shunting."

- id: cl03-suprotni-znakovi
  type: choice
  refs: ["3(27)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Istodobno primate suprotne znakove stalnog signala i ručnog signala. Koji vrijedi?"
    en: "You get opposite signs from a fixed signal and a hand signal at the same time. Which applies?"
  right: {hr: "Onaj koji je stroži, s kojega god signala dolazio", en: "The stricter one, whichever signal it comes from"}
  wrong:
    - {hr: "Ručni, jer radnik vidi stvarno stanje na pruzi", en: "The hand sign, as the worker sees how things really are"}
    - {hr: "Stalni, jer ga nadzire signalno-sigurnosni uređaj", en: "The fixed one, as the interlocking checks it"}
    - {hr: "Onaj koji se daje poslije, jer opoziva raniji", en: "The one given later, as it cancels the earlier one"}
  explanation:
    hr: "Kad si znakovi proturječe, vrijedi značenje koje daje veću sigurnost, bez obzira na to tko ga ili što daje."
    en: "When signs conflict, the meaning that gives more safety applies, whoever or whatever gives it."

- id: cl03-veca-sigurnost
  type: multi
  refs: ["3(27)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Što je od navedenoga samo po sebi razlog da se znak protumači u sigurnijem značenju?"
    en: "Which of these is in itself a reason to take a sign in its safer meaning?"
  right:
    - {hr: "Znak se ne daje kako je propisano", en: "The sign is not given as prescribed"}
    - hr: "Signal pokazuje više znakova različita značenja"
      en: "The signal shows several signs that differ in meaning"
    - {hr: "Daju se znakovi koji si proturječe", en: "Signs that contradict each other are given"}
    - {hr: "Značenje se ne može pouzdano raspoznati", en: "The meaning cannot be made out for certain"}
  wrong:
    - {hr: "Znak se razlikuje od onoga na prethodnom signalu", en: "The sign differs from the previous signal's"}
    - {hr: "Znak se daje prijenosnim, a ne stalnim signalom", en: "The sign is given by a portable signal, not a fixed one"}
    - {hr: "Znak se sastoji od mirnoga i trepćućeg svjetla", en: "The sign is made of a steady and a flashing light"}
  explanation:
    hr: "Svaka dvojba o znaku rješava se u korist sigurnosti. Propisan i jasan znak znači točno ono što pokazuje."
    en: "Any doubt about a sign is settled in favour of safety. A proper, clear sign means exactly what it shows."

- id: cl03-dojava-neispravnosti
  type: choice
  refs: ["3(28)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Strojovođa na pruzi s telekomandom uoči neispravan signal. Koga i kada mora obavijestiti?"
    en: "On a remotely controlled line, a driver notices a faulty signal. Who must be told, and when?"
  right: {hr: "TK-dispečera, odmah, još tijekom te vožnje", en: "The remote-control dispatcher, at once, during that same run"}
  wrong:
    - {hr: "TK-dispečera, pisano, odmah po završetku vožnje", en: "The remote-control dispatcher, in writing, as soon as the run ends"}
    - {hr: "Službu održavanja, odmah, još tijekom te vožnje", en: "The signal maintenance service, at once, during that same run"}
    - {hr: "Službu održavanja, pisano, odmah po završetku vožnje", en: "The signal maintenance service, in writing, as soon as the run ends"}
  explanation:
    hr: "Tko god u prometu opazi neispravan signal, oznaku ili drugu nepravilnost, bez odgode to javlja prometniku prvog kolodvora odnosno TK-dispečeru."
    en: "Anyone working in traffic who spots a faulty signal, a faulty marker or another irregularity reports it without delay to the first station's dispatcher or the remote-control dispatcher."

- id: cl03-osvjetljavanje
  type: choice
  refs: ["3(29)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što redovno određuje kada se pale i gase signali koji se osvjetljavaju samo noću?"
    en: "What normally determines when signals that are lit only at night are lit and put out?"
  right: {hr: "Kalendar s vremenima za svaku polovicu mjeseca", en: "The calendar, with fixed times for each half of a month"}
  wrong:
    - {hr: "Vrijeme izlaska i zalaska sunca toga dana", en: "The times of sunrise and sunset on that day"}
    - {hr: "Stalno razdoblje, jedno ljeti, a drugo zimi", en: "A fixed period, one for summer and one for winter"}
    - {hr: "Prometnikova procjena vidljivosti u sumrak", en: "The dispatcher's view of the light at dusk"}
  explanation:
    hr: "Vremena daje kalendar u Prilogu 1. Ako tehničko rješenje to omogućuje, signali ostaju osvijetljeni cijeli dan."
    en: "The times are in the calendar in Prilog 1. Where the equipment allows it, signals stay lit all day."

- id: cl03-cjelodnevno-osvjetljavanje
  type: choice
  refs: ["3(29)"]
  roles: [dispatcher]
  prompt:
    hr: "Svjetiljke nekog signala tehnički mogu gorjeti bez prekida. Kada se taj signal osvjetljava?"
    en: "A signal's lamps are technically able to burn without a break. When is that signal lit?"
  right: {hr: "Cijeloga dana, bez obzira na kalendar", en: "All day long, no matter what the calendar lays down"}
  wrong:
    - {hr: "Samo u satima iz kalendara osvjetljavanja", en: "Only in the hours of the lighting calendar"}
    - {hr: "U satima iz kalendara, a danju za magle", en: "In the calendar's hours, and by day in fog"}
    - {hr: "Od najave vlaka do njegova prolaska", en: "From a train's announcement until it has passed"}
  explanation:
    hr: "Gdje je cjelodnevno osvjetljavanje tehnički moguće, signal se ne gasi prema kalendaru."
    en: "Where all-day lighting is technically possible, the signal is not put out by the calendar."

- id: cl03-signalna-sredstva
  type: choice
  refs: ["3(30)"]
  roles: [dispatcher]
  prompt:
    hr: "Prilog 2. popisuje signalna sredstva. Tko propisuje koji ih radnici i koja mjesta moraju imati te u kojoj količini?"
    en: "Prilog 2 lists the signalling equipment. Who lays down which staff and places must have it, and how much?"
  right: {hr: "Svaka pravna osoba na koju se Pravilnik odnosi", en: "Each legal entity to which the rulebook applies"}
  wrong:
    - {hr: "Upravitelj infrastrukture, i za sve prijevoznike", en: "The infrastructure manager, for all undertakings too"}
    - {hr: "Ministarstvo nadležno za željeznički promet", en: "The ministry responsible for rail transport"}
    - {hr: "Tijelo nadležno za željezničku sigurnost", en: "The authority responsible for railway safety"}
  explanation:
    hr: "Pravilnik daje samo popis sredstava. Raspodjelu i količine mora odrediti svaka pravna osoba koju on obvezuje."
    en: "The rulebook only lists the equipment. Every legal entity bound by it must set the allocation and quantities."

- id: cl03-brojcane-oznake
  type: choice
  refs: ["3(31)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Uz znak »Stoj« u Prilogu 3. stoji broj 1. Gdje se takvi brojevi smiju rabiti?"
    en: "Prilog 3 gives »Stoj« the number 1. Where may such numbers be used?"
  right: {hr: "U projektima signalnih uređaja", en: "In signalling design documents"}
  wrong:
    - {hr: "U pisanim nalozima strojovođi", en: "In written orders to a driver"}
    - {hr: "U dojavama o kvaru signala", en: "In reports of a signal's fault"}
    - {hr: "U razgovoru radiovezom", en: "In talk over the radio"}
  explanation:
    hr: "Brojčane oznake iz Priloga 3 namijenjene su izričito projektiranju. Drugu uporabu Pravilnik ne predviđa."
    en: "The numeric codes of Prilog 3 are meant expressly for design work. The rulebook provides for no other use."
