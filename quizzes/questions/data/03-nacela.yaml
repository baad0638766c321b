# Article 3: what signals, signs and markers are, where they stand and how they are obeyed.

- id: cl03-signal-i-znak
  type: choice
  refs: ["3(1)", "3(6)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "U kakvu su odnosu signal i signalni znak?"
    en: "How do a signal and a sign relate to each other?"
  right:
    hr: "Signal je sredstvo, a znak zapovijed ili upozorenje koje ono prenosi"
    en: "The signal is the device; the sign is the order or warning it conveys"
  wrong:
    - hr: "Znak je sredstvo, a signal zapovijed ili upozorenje koje ono prenosi"
      en: "The sign is the device; the signal is the order or warning it conveys"
    - hr: "Signal je ugrađeno sredstvo, a znak sredstvo koje se nosi u ruci"
      en: "The signal is an installed device; the sign is one carried in the hand"
    - hr: "Signal je zapovijed koja se vidi, a znak zapovijed koja se samo čuje"
      en: "The signal is an order that is seen; the sign is one that is only heard"
  explanation:
    hr: "Signal je uređaj ili predmet, primjerice ulazni signal. Signalni znak ono je što on poručuje, primjerice »Stoj«."
    en: "A signal is a device or object, such as an entry signal. A sign is what it says, such as »Stoj«."

- id: cl03-vrste-signala
  type: choice
  refs: ["3(2)", "3(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kako se zove signal koji nije ugrađen, nego se premješta i postavlja ondje gdje zatreba?"
    en: "What do you call a signal that is not installed, but is moved about and set up where it is needed?"
  right: {hr: "Prijenosni signal", en: "A portable signal"}
  wrong:
    - {hr: "Stalni signal", en: "A fixed signal"}
    - {hr: "Dopunski signal", en: "A supplementary signal"}
    - {hr: "Dvoznačni signal", en: "A two-meaning signal"}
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
    - {hr: "O vrsti tereta u vagonima", en: "The kind of load in the wagons"}
    - {hr: "O rasporedu smjena", en: "Shift rosters"}
    - {hr: "O broju putnika u vlaku", en: "The number of passengers on board"}
  explanation:
    hr: "Znakovi služe brzom i pouzdanom sporazumijevanju o vožnjama, manevriranju, zabranama i dopuštenjima, stanju pruge i smanjenju brzine."
    en: "Signs are a quick, reliable way to communicate about train movements, shunting, prohibitions and permissions, the state of the line and slowing down."

- id: cl03-signalna-oznaka
  type: choice
  refs: ["3(5)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što je signalna oznaka?"
    en: "What is a marker?"
  right:
    hr: "Ugrađeno sredstvo koje upozorava na osobito važno mjesto"
    en: "An installed device that points out an especially important place"
  wrong:
    - hr: "Broj pod kojim se signalni znak vodi u projektima"
      en: "The number by which a sign is known in design work"
    - {hr: "Ručno sredstvo za zapovijedi osoblju vlaka", en: "A hand-held device for giving orders to a train crew"}
    - {hr: "Znak koji signal pokazuje dok nema vožnje", en: "The sign a signal shows while nothing is moving"}
  explanation:
    hr: "Signalna oznaka obilježava važno mjesto na pruzi ili u službenom mjestu ili upozorava na njega."
    en: "A marker identifies, or warns of, an important place on the line or at a station or other operating point."

- id: cl03-dvoznacni-znak
  type: choice
  refs: ["3(7)", "3(8)", "3(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Po čemu se dvoznačni signalni znak razlikuje od jednoznačnoga?"
    en: "What sets a two-meaning sign apart from a one-meaning sign?"
  right:
    hr: "Uz zapovijed najavljuje i znak sljedećega glavnog signala"
    en: "Besides giving an order, it announces the next main signal's aspect"
  wrong:
    - hr: "Sastoji se od dviju svjetlosti, a jednoznačni od jedne"
      en: "It is made up of two lights, and a one-meaning sign of one"
    - {hr: "Danju ima jedno značenje, a noću drugo", en: "It has one meaning by day and another at night"}
    - {hr: "Dopušta vožnju i vlaku i manevarskom sastavu", en: "It lets both a train and a shunting consist proceed"}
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
    hr: "Čime se daju vidni signalni znakovi?"
    en: "By what means are visible signs given?"
  right:
    - {hr: "Položajem", en: "Position"}
    - {hr: "Bojom", en: "Colour"}
    - {hr: "Svjetlošću", en: "Light"}
    - {hr: "Pokretom", en: "Movement"}
  wrong:
    - {hr: "Zviždukom", en: "A whistle"}
    - {hr: "Sirenom", en: "A horn"}
    - {hr: "Radiovezom", en: "Radio"}
  explanation:
    hr: "Znakovi su vidni ili čujni. Vidni se raspoznaju po položaju, boji, svjetlosti ili pokretu, a zvižduk i sirena daju čujne."
    en: "Signs are visible or audible. Visible ones rely on position, colour, light or movement; whistles and horns give audible ones."

- id: cl03-svjetlosni-signali
  type: choice
  refs: ["3(13)", "3(14)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vidni signali dijele se na svjetlosne i likovne. Kako svjetlosni signali pokazuju znakove?"
    en: "Visible signals are either light signals or form signals. How do light signals show their aspects?"
  right: {hr: "Svjetlima, i danju i noću", en: "With lights, by day and by night"}
  wrong:
    - {hr: "Danju likom, a noću svjetlima", en: "With a shape by day and lights at night"}
    - {hr: "Danju trepćućim, a noću mirnim svjetlima", en: "With flashing lights by day and steady ones at night"}
    - {hr: "Danju bijelim, a noću obojenim svjetlima", en: "With white lights by day and coloured ones at night"}
  explanation:
    hr: "Svjetlosni signal u svako doba rabi obojena svjetla, mirna ili trepćuća, odnosno njihov položaj."
    en: "At all hours a light signal uses coloured lights, steady or flashing, or their arrangement."

- id: cl03-likovni-nocu
  type: choice
  refs: ["3(15)", "3(16)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako likovni glavni signali i predsignali pokazuju znakove noću?"
    en: "How do semaphore main signals and mechanical distant signals show their aspects at night?"
  right: {hr: "Dnevnim znakom i obojenim mirnim svjetlima", en: "With the day sign and steady coloured lights"}
  wrong:
    - {hr: "Dnevnim znakom i obojenim trepćućim svjetlima", en: "With the day sign and flashing coloured lights"}
    - {hr: "Dnevnim znakom i bijelim mirnim svjetlima", en: "With the day sign and steady white lights"}
    - {hr: "Dnevnim znakom i bijelim trepćućim svjetlima", en: "With the day sign and flashing white lights"}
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
  right: {hr: "Električni ili neki drugi", en: "Electric or any other"}
  wrong:
    - {hr: "Električni i nijedan drugi", en: "Electric and no other"}
    - {hr: "Plinski, ali ne električni", en: "Gas, but not electric"}
    - {hr: "Bilo koji osim električnoga", en: "Any except electric"}
  explanation:
    hr: "Izvor svjetlosti nije ograničen na jednu vrstu: može biti električni, ali i drukčiji."
    en: "The light source is not limited to one kind: it may be electric, or something else."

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
    - {hr: "Za stražnju stranu svih stalnih signala", en: "The back of every fixed signal"}
    - {hr: "Za stakla svjetlosnih signala", en: "The lenses of light signals"}
    - {hr: "Za ručne signalne zastavice", en: "Hand flags"}
  explanation:
    hr: "Likovni signali bez svjetiljki, prijenosni signali osoblja pruge i oznake nemaju vlastito svjetlo, pa moraju odbijati tuđe."
    en: "Form signals without lamps, line staff's portable signals and markers have no light of their own, so they must reflect it."

- id: cl03-cujni-znakovi
  type: choice
  refs: ["3(20)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što vrijedi za čujne signalne znakove i sirenu vučnog vozila?"
    en: "What applies to audible signs and to a traction unit's horn?"
  right:
    hr: "Znakovi su danju i noću isti; sirena se rabi samo kad zaista treba"
    en: "The signs are the same day and night; the horn is used only when really needed"
  wrong:
    - hr: "Znakovi su danju i noću isti; sirena se noću uopće ne smije rabiti"
      en: "The signs are the same day and night; the horn may not be used at night at all"
    - hr: "Znakovi su noću upola kraći; sirena se rabi samo kad zaista treba"
      en: "The signs are half as long at night; the horn is used only when really needed"
    - hr: "Znakovi su noću upola kraći; sirena se u kolodvoru ne smije rabiti"
      en: "The signs are half as long at night; the horn may not be used in a station"
  explanation:
    hr: "Čujni znakovi nemaju noćnu inačicu. Sirena nije zabranjena, ali se ne rabi bez stvarne potrebe, osobito noću."
    en: "Audible signs have no night version. The horn is not banned, but is not to be used without real need, above all at night."

- id: cl03-straznja-strana
  type: choice
  refs: ["3(21)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Koje su boje stalni i prijenosni signali sa stražnje strane, izuzmu li se manevarski signali za zaštitu voznog puta?"
    en: "Leaving aside route-protecting shunting signals, what colour is the back of fixed and portable signals?"
  right: {hr: "Sive", en: "Grey"}
  wrong:
    - {hr: "Crne", en: "Black"}
    - {hr: "Bijele", en: "White"}
    - {hr: "Žute", en: "Yellow"}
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
    - {hr: "Lijevo od kolosijeka, gledano u smjeru vožnje", en: "Left of the track, seen in the direction of travel"}
    - {hr: "Desno od pruge, gledano od njezina početka", en: "Right of the line, seen from where it starts"}
    - {hr: "Na onoj strani na kojoj je kolodvorska zgrada", en: "On whichever side the station building stands"}
  explanation:
    hr: "Signal stoji desno u smjeru vožnje ili neposredno iznad svojega kolosijeka. Lijeva je strana iznimka."
    en: "A signal stands on the right in the direction of travel, or directly above its own track. The left side is an exception."

- id: cl03-iznimka-lijevo
  type: choice
  refs: ["3(22)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Tko može iznimno odobriti ugradnju signala s lijeve strane kolosijeka i gdje se to objavljuje?"
    en: "Who may, as an exception, approve a signal on the left of the track, and where is that published?"
  right:
    hr: "Upravitelj infrastrukture, u registru infrastrukture"
    en: "The infrastructure manager, in the infrastructure register"
  wrong:
    - hr: "Upravitelj infrastrukture, u registru željezničkih vozila"
      en: "The infrastructure manager, in the register of railway vehicles"
    - hr: "Željeznički prijevoznik, u registru infrastrukture"
      en: "The railway undertaking, in the infrastructure register"
    - hr: "Željeznički prijevoznik, u registru željezničkih vozila"
      en: "The railway undertaking, in the register of railway vehicles"
  explanation:
    hr: "Ugradnju slijeva odobrava upravitelj infrastrukture i mora je objaviti u registru infrastrukture."
    en: "The infrastructure manager approves a left-hand position and must publish it in the infrastructure register."

- id: cl03-strana-dvokolosijecna
  type: choice
  refs: ["3(23)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Vlak na otvorenoj dvokolosiječnoj pruzi vozi lijevim kolosijekom. Gdje su signali za taj kolosijek, ako nisu iznad njega?"
    en: "On the open line of a double-track railway, a train is on the left-hand track. Unless they are above it, where are that track's signals?"
  right: {hr: "Lijevo od njega, s vanjske strane", en: "To its left, on the outer side"}
  wrong:
    - {hr: "Desno od njega, između kolosijeka", en: "To its right, between the tracks"}
    - {hr: "Desno od obaju kolosijeka", en: "To the right of both tracks"}
    - {hr: "Naizmjence lijevo i desno od njega", en: "To its left and right in turn"}
  explanation:
    hr: "Na dvokolosiječnim i usporednim prugama signali stoje s vanjske strane svojega kolosijeka ili iznad njega. Za lijevi kolosijek to je lijeva strana."
    en: "On double-track and parallel lines, signals stand on the outer side of their track or above it. For the left-hand track, that is the left."

- id: cl03-opca-vidljivost
  type: choice
  refs: ["3(24)", "3(19)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kolika je najmanja daljina vidljivosti, bez magle i padalina, za signal ili oznaku kojima nije propisana posebna?"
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
    hr: "Što Pravilnik traži od svakoga danog signalnog znaka? Osoblje kojemu je namijenjen mora ga moći…"
    en: "What does the rulebook require of every sign that is given? The staff it is meant for must be able to…"
  right:
    - {hr: "primiti na vrijeme", en: "receive it in time"}
    - {hr: "razumjeti jasno i u cijelosti", en: "understand it clearly and fully"}
    - {hr: "provesti", en: "act on it"}
  wrong:
    - {hr: "istodobno i vidjeti i čuti", en: "both see and hear it at once"}
    - {hr: "primiti s najmanje 500 m", en: "receive it from at least 500 m"}
    - {hr: "potvrditi potpisom", en: "confirm it with a signature"}
  explanation:
    hr: "Znak se daje pravodobno i posve razumljivo, tako da osoblje po njemu može postupiti."
    en: "A sign is given in good time and so that it is fully understood, so that staff can act on it."

- id: cl03-provedba-zapovijedi
  type: choice
  refs: ["3(26)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Kada se zapovijed dana signalnim znakom ne provodi?"
    en: "When is an order given by a sign not carried out?"
  right: {hr: "Kad bi ugrozila promet ili ljude", en: "When it would endanger traffic or people"}
  wrong:
    - {hr: "Kad bi vlak zbog nje zakasnio", en: "When it would make the train late"}
    - {hr: "Kad nije potvrđena i pismenim nalogom", en: "When no written order confirms it as well"}
    - {hr: "Kad je dana ručnim, a ne stalnim signalom", en: "When it comes from a hand signal, not a fixed one"}
  explanation:
    hr: "Zapovijed dana znakom obvezuje. Iznimka je samo kad bi njezina provedba dovela u opasnost promet ili osobe."
    en: "An order given by a sign is binding. The only exception is when obeying it would put traffic or people in danger."

- id: cl03-suprotni-znakovi
  type: choice
  refs: ["3(27)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Istodobno primate dva signalna znaka suprotnog značenja. Po kojemu postupate?"
    en: "You receive two signs with opposite meanings at the same time. Which do you obey?"
  right: {hr: "Po onome koji je sigurniji", en: "The one that is safer"}
  wrong:
    - {hr: "Po onome koji ste prvi uočili", en: "The one that you noticed first"}
    - {hr: "Po onome koji daje stalni signal", en: "The one that a fixed signal gives"}
    - {hr: "Po onome koji je bliži vozilu", en: "The one nearer to the vehicle"}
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
    - {hr: "Znak nije dan kako je propisano", en: "The sign is not given as prescribed"}
    - hr: "Signal pokazuje više znakova različita značenja"
      en: "The signal shows several signs that differ in meaning"
    - {hr: "Daju se znakovi koji si proturječe", en: "Signs that contradict each other are given"}
    - {hr: "Značenje se ne može pouzdano raspoznati", en: "The meaning cannot be made out for certain"}
  wrong:
    - {hr: "Znak se daje trepćućim svjetlom", en: "The sign is given by a flashing light"}
    - hr: "Znak se daje prijenosnim signalom"
      en: "The sign is given by a portable signal"
    - hr: "Znak daje signal ugrađen iznad kolosijeka"
      en: "The sign is given by a signal above the track"
  explanation:
    hr: "Svaka dvojba o znaku rješava se u korist sigurnosti. Propisan i jasan znak znači točno ono što pokazuje."
    en: "Any doubt about a sign is settled in favour of safety. A proper, clear sign means exactly what it shows."

- id: cl03-dojava-neispravnosti
  type: choice
  refs: ["3(28)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Strojovođa u vožnji uoči neispravan signal. Koga i kada mora obavijestiti?"
    en: "A driver notices a faulty signal during a run. Who must be told, and when?"
  right:
    hr: "Prometnika u prvom kolodvoru ili TK-dispečera, odmah"
    en: "The dispatcher at the first station or the remote-control dispatcher, at once"
  wrong:
    - hr: "Prometnika u krajnjem kolodvoru, po dolasku vlaka"
      en: "The dispatcher at the last station, when the train arrives"
    - hr: "Službu održavanja signala, najkasnije do kraja smjene"
      en: "The signal maintenance service, by the end of the shift at the latest"
    - hr: "Svojega prijevoznika, pismeno u roku od 24 sata"
      en: "The driver's own railway undertaking, in writing within 24 hours"
  explanation:
    hr: "Tko god u prometu opazi neispravan signal, oznaku ili drugu nepravilnost, bez odgode to javlja prometniku prvog kolodvora odnosno TK-dispečeru."
    en: "Anyone working in traffic who spots a faulty signal, a faulty marker or another irregularity reports it without delay to the first station's dispatcher or the remote-control dispatcher."

- id: cl03-osvjetljavanje
  type: choice
  refs: ["3(29)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što određuje kada se pale i gase signali koji se osvjetljavaju samo noću?"
    en: "What determines when signals that are lit only at night are lit and put out?"
  right: {hr: "Kalendar osvjetljavanja iz Pravilnika", en: "The rulebook's lighting calendar"}
  wrong:
    - {hr: "Vozni red prvoga i posljednjeg vlaka", en: "The times of the first and last trains"}
    - {hr: "Stalno razdoblje od 22 do 6 sati", en: "A fixed period from 22:00 to 06:00"}
    - {hr: "Raspored paljenja mjesne javne rasvjete", en: "The local street lighting schedule"}
  explanation:
    hr: "Vremena daje kalendar u Prilogu 1. Ako tehničko rješenje to omogućuje, signali ostaju osvijetljeni cijeli dan."
    en: "The times are in the calendar in Prilog 1. Where the equipment allows it, signals stay lit all day."

- id: cl03-cjelodnevno-osvjetljavanje
  type: choice
  refs: ["3(29)"]
  roles: [dispatcher]
  prompt:
    hr: "Rasvjeta nekog signala tehnički omogućuje da on bude osvijetljen cijeli dan. Kada se taj signal osvjetljava?"
    en: "A signal's lighting is technically able to keep it lit all day. When is that signal lit?"
  right: {hr: "Neprekidno, i danju i noću", en: "All the time, day and night"}
  wrong:
    - {hr: "Od sata paljenja do sata gašenja iz kalendara", en: "From the calendar's lighting-up to its lighting-off time"}
    - {hr: "Noću, a danju tek za magle", en: "At night, and by day just in fog"}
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
    - {hr: "Ministarstvo nadležno za željeznički promet", en: "The ministry responsible for railway transport"}
    - {hr: "Prometnik vlakova, svaki za svoju smjenu", en: "The dispatchers, each for their own shift"}
    - {hr: "Tijelo nadležno za željezničku sigurnost", en: "The authority responsible for rail safety"}
  explanation:
    hr: "Pravilnik daje samo popis sredstava. Raspodjelu i količine mora odrediti svaka pravna osoba koju on obvezuje."
    en: "The rulebook only lists the equipment. Every legal entity bound by it must set the allocation and quantities."

- id: cl03-brojcane-oznake
  type: choice
  refs: ["3(31)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Čemu služe brojčane oznake znakova iz Priloga 3.?"
    en: "What are the numeric codes of signs in Prilog 3 for?"
  right: {hr: "Projektiranju", en: "Design work"}
  wrong:
    - {hr: "Pisanju pismenih naloga", en: "Writing out written orders"}
    - {hr: "Dojavi kvarova", en: "Reporting faults"}
    - {hr: "Sporazumijevanju radiovezom", en: "Radio messages"}
  explanation:
    hr: "Brojčane oznake namijenjene su izričito projektiranju."
    en: "The codes are meant expressly for design work."
