# Articles 56 to 60: line staff's signals, the horn and the rockfall warning.

- id: cl56-svrha-signala-pruge
  type: multi
  refs: ["56(1)"]
  roles: [driver, dispatcher, shunter]
  prompt: {hr: "Što se signalizira signalima osoblja pruge?", en: "What do line staff's signals indicate?"}
  right:
    - {hr: "Neprohodnost pruge ili kolosijeka", en: "A blocked line or track"}
    - {hr: "Privremeno smanjena brzina", en: "A temporarily reduced speed"}
  wrong:
    - {hr: "Ograničena brzina propisana voznim redom", en: "A restricted speed set in the timetable"}
    - {hr: "Položaj skretnice", en: "The position of a switch"}
    - {hr: "Zapovijed za polazak vlaka", en: "The order for a train to depart"}
  explanation:
    hr: "Ti signali javljaju da se nekim mjestom ne može proći ili da se mora voziti smanjenom brzinom."
    en: "These signals say that a place is impassable or must be passed at reduced speed."

- id: cl56-sredstva-osoblja-pruge
  type: multi
  refs: ["56(2)"]
  roles: [driver, dispatcher, shunter]
  prompt: {hr: "Čime se osoblje pruge redovno služi kad signalizira?", en: "What do line staff normally use for signalling?"}
  right:
    - {hr: "Signalnom svjetiljkom", en: "A signal lamp"}
    - {hr: "Signalnim loparom", en: "A signal disc"}
    - {hr: "Znakovima kod manevriranja", en: "The shunting signs"}
  wrong:
    - {hr: "Prometnikovim loparićem za otpremu", en: "The dispatcher's baton"}
    - {hr: "Sirenom vučnog vozila", en: "A traction unit's horn"}
    - {hr: "Žutom signalnom zastavicom", en: "A yellow signal flag"}
  explanation:
    hr: "Osoblje pruge daje znakove svjetiljkom ili loparom, a rabi i znakove kod manevriranja."
    en: "Line staff give signs with a lamp or a disc, and use the shunting signs too."

- id: cl57-crveni-lopar-znacenje
  type: choice
  refs: ["57(1)", "57(2)", "57(5)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Manevarski sastav nailazi na crveni lopar postavljen za njegov kolosijek. Što to znači?"
    en: "A shunting consist comes up to a red disc set for its track. What does this mean?"
  right:
    hr: "Kolosijek je neprohodan i mora se stati ispred lopara"
    en: "The track is blocked and it must stop before the disc"
  wrong:
    - hr: "Kolosijek je neprohodan i mora se stati 50 m iza lopara"
      en: "The track is blocked and it must stop 50 m past the disc"
    - {hr: "Kolosijek je zatvoren za vlakove, a sastav smije dalje", en: "The track is closed to trains, but the consist may go on"}
    - {hr: "Kolosijek je oštećen i smije se dalje najviše 20 km/h", en: "The track is damaged and it may go on at up to 20 km/h"}
  explanation:
    hr: "Crveni lopar štiti neprohodno mjesto. Ispred njega staju i vlakovi i manevarski sastavi i pružna vozila."
    en: "The red disc protects a blocked place. Trains, shunting consists and track vehicles all stop before it."

- id: cl57-crveni-lopar-na-pruzi
  type: choice
  refs: ["57(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Koliko najmanje ispred neprohodnog mjesta na otvorenoj pruzi stoji crveni lopar?"
    en: "What is the least distance from a red disc to the blocked place on the open line?"
  right: {hr: "100 m", en: "100 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Na otvorenoj pruzi najmanja je udaljenost 100 m, a na kolodvorskim kolosijecima 50 m."
    en: "The minimum is 100 m on the open line and 50 m on station tracks."

- id: cl57-crveni-lopar-u-kolodvoru
  type: choice
  refs: ["57(3)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Koliko najmanje ispred štićenog mjesta na kolodvorskom kolosijeku stoji crveni lopar?"
    en: "What is the least distance from a red disc to the protected place on a station track?"
  right: {hr: "50 m", en: "50 m"}
  wrong:
    - {hr: "10 m", en: "10 m"}
    - {hr: "20 m", en: "20 m"}
    - {hr: "30 m", en: "30 m"}
  explanation:
    hr: "U kolodvoru lopar stoji barem 50 m ispred mjesta koje štiti. Na otvorenoj pruzi treba barem 100 m."
    en: "In a station the disc stands at least 50 m before the place it protects. The open line needs at least 100 m."

- id: cl57-predsignaliziranje-lopara
  type: choice
  refs: ["57(4)", "57(15)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kako se predsignalizira crveni lopar na otvorenoj pruzi?"
    en: "How is advance warning given of a red disc on the open line?"
  right: {hr: "Žutim loparom, zaustavni put ispred crvenoga", en: "By a yellow disc, one braking distance before the red one"}
  wrong:
    - hr: "Žutim loparom, zaustavni put ispred same smetnje"
      en: "By a yellow disc, one braking distance before the obstruction"
    - {hr: "Žutim loparom, 100 m ispred crvenoga", en: "By a yellow disc, 100 m before the red one"}
    - {hr: "Zelenim loparom, zaustavni put ispred crvenoga", en: "By a green disc, one braking distance before the red one"}
  explanation:
    hr: "Crveni lopar najavljuje žuti, znak »Lagano«. Zaustavni put mjeri se do crvenog lopara, a ne do smetnje."
    en: "The yellow disc, »Lagano«, announces the red one. The braking distance is measured to the red disc, not to the obstruction."

- id: cl57-stoj-u-tunelu
  type: choice
  refs: ["57(6)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Znak »Stoj« trebalo bi postaviti u tunelu, pa bi dio vlaka stajao u njemu. Gdje se znak postavlja?"
    en: "»Stoj« would have to be set in a tunnel, leaving part of the train standing inside. Where is the sign set?"
  right: {hr: "Ispred tunela, na propisanoj udaljenosti", en: "Before the tunnel, at the prescribed distance"}
  wrong:
    - {hr: "Iza tunela, na propisanoj udaljenosti", en: "Beyond the tunnel, at the prescribed distance"}
    - {hr: "U tunelu, uz dodatnu crvenu svjetiljku", en: "In the tunnel, with an extra red lamp"}
    - {hr: "U tunelu, na polovici njegove duljine", en: "In the tunnel, halfway along it"}
  explanation:
    hr: "Da vlak ne bi stajao u tunelu ili na mostu, »Stoj« se daje ili postavlja ispred njih."
    en: "So that the train does not stand in a tunnel or on a bridge, »Stoj« is given or set before them."

- id: cl57-nema-vremena-za-zastitu
  type: choice
  refs: ["57(7)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Opasnost je nastala naglo i neprohodno se mjesto ne može propisno zaštititi. Što radnik čini?"
    en: "Danger has arisen suddenly and the blocked place cannot be protected properly. What does the worker do?"
  right: {hr: "Žuri ususret vlaku i neprekidno daje »Stoj«", en: "Hurries towards the train, giving »Stoj« all the time"}
  wrong:
    - {hr: "Žuri ususret vlaku i neprekidno daje »Lagano«", en: "Hurries towards the train, giving »Lagano« all the time"}
    - {hr: "Ostaje kod smetnje i neprekidno daje »Stoj«", en: "Stays at the obstruction, giving »Stoj« all the time"}
    - {hr: "Odlazi po lopare u najbliži kolodvor", en: "Goes to the nearest station for discs"}
  explanation:
    hr: "Radnik što brže ide prema vožnji koja dolazi i cijelim putem daje »Stoj«."
    en: "The worker goes towards the approaching movement as fast as possible, giving »Stoj« all the way."

- id: cl57-kada-se-daje-stoj
  type: multi
  refs: ["57(8)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "U kojim se slučajevima mora dati ili postaviti znak »Stoj«?"
    en: "In which cases must »Stoj« be given or set up?"
  right:
    - {hr: "Stanje pruge ili smetnja ugrožava promet", en: "The state of the line or an obstruction endangers traffic"}
    - hr: "Vlak je pušten na zatvoreni kolosijek bez znanja osoblja"
      en: "A train was let onto a closed track without the staff being told"
    - {hr: "Vlak koji dolazi ugrožava ljude ili cestovna vozila", en: "An approaching train endangers people or road vehicles"}
    - {hr: "Na vlaku se vidi kvar opasan za daljnju vožnju", en: "A fault that could endanger its journey is seen on a train"}
    - {hr: "Svjetlosni ulazni signal je neosvijetljen", en: "A colour-light entry signal is dark"}
  wrong:
    - {hr: "Prostorni signal automatskoga pružnog bloka je neosvijetljen", en: "An automatic block signal is dark"}
    - {hr: "Prostorni signal automatske odjavnice je neosvijetljen", en: "The block signal of an automatic block post is dark"}
    - {hr: "Svjetlosni predsignal je neosvijetljen", en: "A colour-light distant signal is dark"}
    - {hr: "Vlak nailazi na uvedenu i signaliziranu laganu vožnju", en: "A train nears slow running that is in force and signed"}
  explanation:
    hr: "»Stoj« se daje kad su ugroženi promet, ljudi ili sam vlak, i postavlja kod neosvijetljenoga glavnog signala. Kod prostornih signala automatskog bloka i automatske odjavnice ne postavlja se, ali vlak pred neosvijetljenim signalom ipak staje."
    en: "»Stoj« is given when traffic, people or the train are at risk, and set at a dark main signal. It is not set at automatic block signals or automatic block posts, though a train still stops at the dark signal."

- id: cl57-lopar-s-obiju-strana
  type: choice
  refs: ["57(9)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Kolosijekom dvokolosiječne pruge vlakovi voze samo u jednom smjeru. S koje se strane neprohodnog mjesta postavlja crveni lopar?"
    en: "Trains use one track of a double line in one direction only. On which side of a blocked place is a red disc set?"
  right: {hr: "S obiju strana, danju i noću", en: "On both sides, by day and by night"}
  wrong:
    - {hr: "S jedne, one s koje dolaze vlakovi", en: "On one, the side trains come from"}
    - {hr: "S jedne, prema bližem kolodvoru", en: "On one, towards the nearer station"}
    - {hr: "S obiju strana noću, s jedne danju", en: "On both sides at night, on one by day"}
  explanation:
    hr: "Neprohodno se mjesto štiti s obiju strana, ma kojim smjerom vlakovi vozili."
    en: "A blocked place is protected on both sides, whichever way trains run."

- id: cl57-lopar-nema-mjesta
  type: choice
  refs: ["57(9)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Pokraj kolosijeka za koji vrijedi nema mjesta za crveni lopar. Kamo se postavlja?"
    en: "There is no room for a red disc beside the track it applies to. Where does it go?"
  right: {hr: "U sredinu tog kolosijeka", en: "In the middle of that track"}
  wrong:
    - {hr: "U sredinu susjednog kolosijeka", en: "In the middle of the next track"}
    - {hr: "S vanjske strane susjednog kolosijeka", en: "On the outer side of the next track"}
    - {hr: "Na najbliži signalni stup", en: "On the nearest signal mast"}
  explanation:
    hr: "Ako ne može stajati uz svoj kolosijek, lopar ide u njegovu sredinu."
    en: "If it cannot stand beside its own track, the disc goes in the middle of it."

- id: cl57-zeleni-uz-crveni
  type: choice
  refs: ["57(10)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Na dvokolosiječnoj pruzi crveni lopar postavljen je samo za jedan kolosijek. Što se usporedno s njim postavlja uz drugi?"
    en: "On a double line a red disc is set for one track only. What is set level with it beside the other track?"
  right: {hr: "Zeleni lopar", en: "A green disc"}
  wrong:
    - {hr: "Žuti lopar", en: "A yellow disc"}
    - {hr: "Još jedan crveni lopar", en: "A second red disc"}
    - {hr: "Oznaka »Signal ne vrijedi«", en: "The marker »Signal ne vrijedi«"}
  explanation:
    hr: "Opozivni zeleni lopar pokazuje da crveni ne vrijedi za susjedni kolosijek. Isto se radi na usporednim prugama i u kolodvorima."
    en: "The green cancelling disc shows that the red one does not apply to the next track. The same is done on parallel lines and in stations."

- id: cl57-jedan-radnik
  type: choice
  refs: ["57(11)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Neprohodno mjesto štiti samo jedan radnik. Koju stranu štiti najprije?"
    en: "A lone worker is protecting a blocked place. Which side comes first?"
  right: {hr: "Onu s koje se očekuje vlak", en: "The side a train is expected from"}
  wrong:
    - {hr: "Onu prema bližem kolodvoru", en: "The side of the nearer station"}
    - {hr: "Onu na kojoj je pruga u padu", en: "The side where the line falls"}
    - {hr: "Onu prema početku pruge", en: "The side towards the line's start"}
  explanation:
    hr: "Prvo se štiti smjer iz kojega vlak treba doći, a zatim suprotni."
    en: "The direction from which a train is due is protected first, then the other."

- id: cl57-jedan-neprohodan-kolosijek
  type: choice
  refs: ["57(12)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "U kolodvoru je jedan kolosijek potpuno neprohodan. Gdje se s obiju strana postavlja crveni lopar?"
    en: "One station track is completely blocked. Where is the red disc set at each end?"
  right: {hr: "U sredinu kolosijeka, u ravnini međnika", en: "In the middle of the track, level with the fouling point marker"}
  wrong:
    - {hr: "U sredinu kolosijeka, u ravnini ulaznog signala", en: "In the middle of the track, level with the entry signal"}
    - {hr: "Pokraj kolosijeka, ispred prve ulazne skretnice", en: "Beside the track, before the first entry switch"}
    - {hr: "Pokraj kolosijeka, u ravnini kraja perona", en: "Beside the track, at the end of the platform"}
  explanation:
    hr: "Lopar stoji usred neprohodnog kolosijeka, usporedno s međnikom, na oba kraja."
    en: "The disc stands in the middle of the blocked track, level with the fouling point marker, at both ends."

- id: cl57-vise-neprohodnih-kolosijeka
  type: choice
  refs: ["57(12)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "U kolodvoru su neprohodna tri susjedna kolosijeka, a ostali su prohodni. Kako se štite sa svake strane?"
    en: "Three adjacent station tracks are blocked and the rest are open. How are they protected at each end?"
  right:
    hr: "Jednim crvenim loparom kod međnika prvoga susjednoga prohodnog kolosijeka"
    en: "By one red disc at the fouling point marker of the first open track next to them"
  wrong:
    - hr: "Trima crvenim loparima, kod međnika svakoga neprohodnog kolosijeka"
      en: "By three red discs, one at the fouling point marker of each of the blocked tracks"
    - hr: "Jednim crvenim loparom ispred prve ulazne skretnice kolodvora"
      en: "By one red disc before the station's first entry switch"
    - hr: "Jednim žutim loparom kod međnika srednjega neprohodnog kolosijeka"
      en: "By one yellow disc at the middle blocked track's fouling point marker"
  explanation:
    hr: "Za dva ili više susjednih kolosijeka dovoljan je po jedan crveni lopar sa svake strane, u ravnini međnika prvoga prohodnog kolosijeka do njih."
    en: "Two or more adjacent tracks need just one red disc at each end, level with the fouling point marker of the first open track beside them."

- id: cl57-zabrana-izlaska
  type: choice
  refs: ["57(12)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Pruga je neprohodna i izlazak iz kolodvora zabranjuje se crvenim loparom. Preko izlazne skretnice ne manevrira se. Gdje stoji lopar?"
    en: "The line is blocked and a red disc bars departure from the station. There is no shunting over the exit switch. Where does the disc stand?"
  right: {hr: "Usred kolosijeka, iza posljednje izlazne skretnice", en: "Mid-track, beyond the last exit switch"}
  wrong:
    - {hr: "Usred kolosijeka, ispred prve izlazne skretnice", en: "Mid-track, before the first exit switch"}
    - {hr: "Pokraj kolosijeka, u ravnini izlaznog signala", en: "Beside the track, level with the exit signal"}
    - {hr: "Pokraj kolosijeka, u ravnini ulaznog signala", en: "Beside the track, level with the entry signal"}
  explanation:
    hr: "Lopar se stavlja u sredinu kolosijeka, iza zadnje skretnice na izlazu."
    en: "The disc goes in the middle of the track, past the last switch on the way out."

- id: cl57-zabrana-izlaska-uz-manevriranje
  type: choice
  refs: ["57(12)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Izlazak na neprohodnu prugu zabranjuje se crvenim loparom, ali se mora manevrirati preko izlazne skretnice. Gdje stoji lopar?"
    en: "A red disc bars departure onto a blocked line, but shunting over the exit switch is needed. Where does the disc stand?"
  right: {hr: "Kod signala granica manevriranja", en: "At the shunting limit signal"}
  wrong:
    - {hr: "Odmah iza posljednje izlazne skretnice", en: "Just beyond the last exit switch"}
    - {hr: "Kod predsignala ulaznog signala", en: "At the entry signal's distant signal"}
    - {hr: "Kod međnika izlazne skretnice", en: "At the exit switch's fouling point marker"}
  explanation:
    hr: "Lopar se tada postavlja u ravnini signala granica manevriranja, pa ostaje prostora za manevriranje."
    en: "The disc is then set level with the shunting limit signal, which leaves room to shunt."

- id: cl57-vozila-koja-se-ne-pokrecu
  type: choice
  refs: ["57(12)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Na kolodvorskom kolosijeku stoje vozila koja se ne smiju pokretati. Kako se štite?"
    en: "Vehicles that must not be moved stand on a station track. How are they protected?"
  right: {hr: "Crvenim loparom s obiju strana", en: "By a red disc on both sides"}
  wrong:
    - {hr: "Crvenim loparom samo s ulazne strane", en: "By a red disc on the entry side only"}
    - {hr: "Žutim loparom s obiju strana", en: "By a yellow disc on both sides"}
    - {hr: "Crvenim loparom s jedne, zelenim s druge strane", en: "By a red disc on one side, a green on the other"}
  explanation:
    hr: "Takva se vozila štite kao i neprohodno mjesto: crveni lopar stoji sa svake strane."
    en: "Such vehicles are protected like a blocked place: a red disc stands on each side."

- id: cl57-neprohodan-kolodvor
  type: choice
  refs: ["57(13)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zbog neprohodnog mjesta ne može se ući ni na jedan kolodvorski kolosijek. Gdje se s obiju strana postavljaju lopari?"
    en: "A blockage prevents entry to any of a station's tracks. Where are discs set on both sides?"
  right:
    hr: "Crveni ispred prve ulazne skretnice, a žuti ispred njega"
    en: "A red one before the first entry switch, and a yellow one before that"
  wrong:
    - {hr: "Crveni ispred prve ulazne skretnice, bez žutoga", en: "A red one before the first entry switch, with no yellow one"}
    - hr: "Crveni kod međnika svakog kolosijeka, bez žutoga"
      en: "A red one at each track's fouling point marker, with no yellow one"
    - hr: "Žuti ispred prve ulazne skretnice, a zeleni iza nje"
      en: "A yellow one before the first entry switch, and a green one past it"
  explanation:
    hr: "Crveni lopar stoji na propisanoj udaljenosti ispred prve ulazne skretnice, na oba kraja kolodvora. Najavljuje ga žuti lopar."
    en: "A red disc stands at the prescribed distance before the first entry switch, at both ends of the station. A yellow disc announces it."

- id: cl57-sto-najavljuje-zuti-lopar
  type: multi
  refs: ["57(14)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Što može najavljivati žuti lopar s bijelim rubom na otvorenoj pruzi?"
    en: "What may a yellow disc with a white rim announce on the open line?"
  right:
    - {hr: "Laganu vožnju", en: "Slow running"}
    - {hr: "Crveni lopar", en: "A red disc"}
  wrong:
    - {hr: "Kolodvor bez ulaznog signala", en: "A station with no entry signal"}
    - {hr: "Stajalište", en: "A halt"}
    - {hr: "Ograničenu brzinu iz voznog reda", en: "A timetabled restricted speed"}
  explanation:
    hr: "Iza žutog lopara slijedi ili lagana vožnja ili crveni lopar pred kojim se mora stati."
    en: "A yellow disc is followed either by slow running or by a red disc at which one must stop."

- id: cl57-udaljenost-zutog-lopara
  type: choice
  refs: ["57(15)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 1000 m. Koliko ispred znaka »Početak lagane vožnje« stoji žuti lopar na otvorenoj pruzi, daleko od kolodvora?"
    en: "The braking distance is 1000 m. On the open line, far from any station, how far before »Početak lagane vožnje« does the yellow disc stand?"
  right: {hr: "1000 m", en: "1000 m"}
  wrong:
    - {hr: "300 m", en: "300 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Žuti lopar stoji cijeli zaustavni put ispred znaka koji najavljuje."
    en: "The yellow disc stands a full braking distance before the sign it announces."

- id: cl57-iznenadna-lagana-voznja
  type: choice
  refs: ["57(16)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Iznenada treba voziti smanjenom brzinom, a lagana vožnja nije uvedena. Radnik žuri ususret vlaku. Što mora učiniti?"
    en: "Reduced speed is suddenly needed, and no slow running is in force. A worker hurries towards the train. What must the worker do?"
  right:
    hr: "Zaustaviti ga znakom »Stoj« i usmeno obavijestiti strojovođu"
    en: "Stop it with »Stoj« and tell the driver in person"
  wrong:
    - hr: "Usporiti ga znakom »Lagano« i propustiti bez zaustavljanja"
      en: "Slow it with »Lagano« and let it pass without stopping"
    - {hr: "Zaustaviti ga znakom »Stoj« i propustiti bez obavijesti", en: "Stop it with »Stoj« and wave it on without a word"}
    - hr: "Usporiti ga žutim loparom i naknadno obavijestiti prometnika"
      en: "Slow it with a yellow disc and tell the dispatcher later"
  explanation:
    hr: "Radnik neprekidno daje »Stoj«. Kad vlak stane, strojovođi usmeno priopćuje laganu vožnju."
    en: "The worker gives »Stoj« without a break. Once the train has stopped, the driver is told of the slow running by word of mouth."

- id: cl57-lagana-iz-oba-smjera
  type: choice
  refs: ["57(17)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Iz kojeg se smjera štiti mjesto preko kojega se vozi smanjenom brzinom?"
    en: "From which direction is a place with a reduced speed protected?"
  right: {hr: "Iz obaju smjerova, na svakoj pruzi", en: "From both directions, on any line"}
  wrong:
    - {hr: "Iz jednoga, redovnog smjera vožnje", en: "From one, the normal direction"}
    - {hr: "Iz jednoga, smjera prvog vlaka", en: "From one, that of the first train"}
    - {hr: "Iz obaju, osim na dvokolosiječnoj pruzi", en: "From both, except on a double line"}
  explanation:
    hr: "Lagana se vožnja signalizira za oba smjera, na svakoj pruzi i kolosijeku."
    en: "Slow running is signed for both directions, on any line or track."

- id: cl57-lagana-na-usporednim-prugama
  type: choice
  refs: ["57(18)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na usporednim jednokolosiječnim prugama desno, između kolosijeka, nema mjesta za znakove lagane vožnje. Kamo se postavljaju?"
    en: "On parallel single lines there is no room for slow-running signs on the right, between the tracks. Where do they go?"
  right: {hr: "S vanjske strane kolosijeka za koji vrijede", en: "On the outer side of the track they apply to"}
  wrong:
    - {hr: "S vanjske strane kolosijeka susjedne pruge", en: "On the outer side of the other line's track"}
    - {hr: "U sredinu kolosijeka za koji vrijede", en: "In the middle of the track they apply to"}
    - {hr: "U sredinu kolosijeka susjedne pruge", en: "In the middle of the other line's track"}
  explanation:
    hr: "Znakovi ostaju uz svoj kolosijek, ali prelaze na njegovu vanjsku stranu."
    en: "The signs stay by their own track, but move to its outer side."

- id: cl57-zeleni-uz-zuti
  type: choice
  refs: ["57(19)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na usporednim prugama žuti lopar vrijedi samo za jedan kolosijek. Što se postavlja uz ostale kolosijeke?"
    en: "On parallel lines a yellow disc applies to one track only. What is set beside the other tracks?"
  right: {hr: "Zeleni lopari, u ravnini žutoga", en: "Green discs, level with the yellow one"}
  wrong:
    - {hr: "Zeleni lopari, 100 m ispred žutoga", en: "Green discs, 100 m before the yellow one"}
    - {hr: "Žuti lopari, u ravnini prvoga", en: "Yellow discs, level with the first one"}
    - {hr: "Ploče s brzinom, u ravnini žutoga", en: "Speed boards, level with the yellow one"}
  explanation:
    hr: "Zeleni lopar usporedan sa žutim pokazuje da žuti ne vrijedi za taj kolosijek."
    en: "A green disc level with the yellow one shows that the yellow does not apply to that track."

- id: cl57-medjuprostor-laganih-voznji
  type: choice
  refs: ["57(20)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dvije bliske lagane vožnje različitih brzina najavljuju se jednim znakom »Lagano«. Koju graničnu duljinu međuprostora Pravilnik za to propisuje?"
    en: "Two slow-running sections close together, with different speeds, share one »Lagano«. What threshold does the rulebook set for the gap between them?"
  right: {hr: "1300 m", en: "1300 m"}
  wrong:
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1500 m", en: "1500 m"}
  explanation:
    hr: "Bez međuprostora, ili s međuprostorom kraćim od 1300 m, za svaki se smjer postavlja samo jedan znak »Lagano«."
    en: "With no gap, or a gap shorter than 1300 m, each direction gets a single »Lagano«."

- id: cl57-granica-jedne-ploce
  type: choice
  refs: ["57(21)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Do koje se najveće ukupne duljine uzastopnih laganih vožnji za svaki smjer postavlja samo jedna ploča »Početak lagane vožnje«?"
    en: "What is the greatest total length of successive slow-running sections that gets just one »Početak lagane vožnje« board for each direction?"
  right: {hr: "1500 m", en: "1500 m"}
  wrong:
    - {hr: "700 m", en: "700 m"}
    - {hr: "1000 m", en: "1000 m"}
    - {hr: "1300 m", en: "1300 m"}
  explanation:
    hr: "Do 1500 m dovoljna je jedna ploča po smjeru. Na duljem dijelu postavlja ih se koliko treba."
    en: "Up to 1500 m one board for each direction is enough. A longer stretch gets as many as it needs."

- id: cl57-brzina-na-jednoj-ploci
  type: choice
  refs: ["57(21)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Na ukupno 1200 m uvedene su uzastopne lagane vožnje od 50 i 30 km/h. Koje se ploče »Početak lagane vožnje« postavljaju za svaki smjer?"
    en: "Successive slow-running sections of 50 and 30 km/h cover 1200 m in all. Which »Početak lagane vožnje« boards are set for each direction?"
  right: {hr: "Jedna, za 30 km/h", en: "One, for 30 km/h"}
  wrong:
    - {hr: "Jedna, za 50 km/h", en: "One, for 50 km/h"}
    - {hr: "Jedna, za 40 km/h", en: "One, for 40 km/h"}
    - {hr: "Dvije, za 50 i 30 km/h", en: "Two, for 50 and 30 km/h"}
  explanation:
    hr: "Na duljini do 1500 m svaki smjer dobiva jednu ploču, i to s manjom brzinom."
    en: "On a stretch of up to 1500 m each direction gets one board, showing the lower speed."

- id: cl57-ubrzanje-kod-druge-ploce
  type: choice
  refs: ["57(21)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Iza lagane vožnje od 20 km/h odmah slijedi druga, od 50 km/h, s vlastitom pločom. Kada se smije ubrzati?"
    en: "Slow running at 20 km/h is followed at once by a section at 50 km/h with its own board. When may the train speed up?"
  right: {hr: "Kad posljednje vozilo prođe drugu ploču", en: "When the last vehicle has passed the second board"}
  wrong:
    - {hr: "Kad vodeće vozilo prođe drugu ploču", en: "When the leading vehicle has passed the second board"}
    - {hr: "Kad strojovođa ugleda drugu ploču", en: "When the driver sees the second board"}
    - {hr: "Tek kad posljednje vozilo prođe zeleni lopar", en: "Only when the last vehicle has passed the green disc"}
  explanation:
    hr: "Veća brzina vrijedi tek kad cijeli vlak prođe drugi znak »Početak lagane vožnje«."
    en: "The higher speed applies only once the whole train is past the second »Početak lagane vožnje«."

- id: cl57-zuti-lopar-u-kolodvoru
  type: choice
  refs: ["57(22)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Lagana vožnja počinje odmah iza kolodvora, pa bi se žuti lopar našao unutar kolodvora. Gdje se postavlja?"
    en: "Slow running starts just beyond a station, so the yellow disc would fall inside the station. Where is it set?"
  right: {hr: "Ispred prve ulazne skretnice", en: "Before the first entry switch"}
  wrong:
    - {hr: "Iza posljednje izlazne skretnice", en: "Beyond the last exit switch"}
    - {hr: "Ispred prometnog ureda", en: "Outside the dispatcher's office"}
    - {hr: "Pokraj izlaznog signala", en: "Beside the exit signal"}
  explanation:
    hr: "Žuti se lopar tada pomiče ispred prve ulazne skretnice. Isto vrijedi za laganu vožnju na glavnom prolaznom kolosijeku."
    en: "The yellow disc then moves out to before the first entry switch. The same applies to slow running on a main through track."

- id: cl57-lagana-na-sporednom-kolosijeku
  type: choice
  refs: ["57(23)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kako se signalizira lagana vožnja na sporednom kolodvorskom kolosijeku?"
    en: "How is slow running signed on a station siding?"
  right:
    hr: "Samo pločom »Početak lagane vožnje« kod međnika"
    en: "Only by a »Početak lagane vožnje« board at the fouling point marker"
  wrong:
    - {hr: "Samo žutim loparom kod međnika", en: "Only by a yellow disc at the fouling point marker"}
    - hr: "Žutim loparom ispred ulazne skretnice i pločom kod međnika"
      en: "By a yellow disc before the entry switch and a board at the fouling point marker"
    - hr: "Žutim loparom kod međnika i pločom na mjestu oštećenja"
      en: "By a yellow disc at the fouling point marker and a board at the damaged spot"
  explanation:
    hr: "Na sporednim i na glavnim kolosijecima koji nisu prolazni nema žutog lopara. Dovoljna je ploča pokraj međnika."
    en: "Sidings, and main tracks other than the through tracks, get no yellow disc. A board by the fouling point marker is enough."

- id: cl57-od-medjnika-do-medjnika
  type: choice
  refs: ["57(23)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Kod međnika sporednog kolosijeka stoji ploča »Početak lagane vožnje«. Dokle vrijedi ta brzina?"
    en: "A »Početak lagane vožnje« board stands at a siding's fouling point marker. How far does that speed apply?"
  right: {hr: "Do međnika na drugom kraju kolosijeka", en: "To the fouling point marker at the far end"}
  wrong:
    - {hr: "Do polovice duljine kolosijeka", en: "To halfway along the track"}
    - {hr: "Do signala granica manevriranja", en: "To the shunting limit signal"}
    - {hr: "Do posljednje izlazne skretnice", en: "To the last exit switch"}
  explanation:
    hr: "Brzina vrijedi cijelim kolosijekom, od međnika do međnika."
    en: "The speed holds along the whole track, from one fouling point marker to the other."

- id: cl57-obavijest-o-laganoj-voznji
  type: choice
  refs: ["57(24)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koga prema Pravilniku treba pravodobno obavijestiti o uvedenoj laganoj vožnji?"
    en: "Who does the rulebook say must be told in good time that slow running has been introduced?"
  right: {hr: "Sva službena i radna mjesta kojih se tiče", en: "Every station and workplace concerned"}
  wrong:
    - {hr: "Sve kolodvore na cijeloj željezničkoj mreži", en: "Every station on the whole railway network"}
    - {hr: "Tijelo nadležno za sigurnost", en: "The railway safety authority"}
    - {hr: "Nikoga, ako su lopari postavljeni", en: "Nobody, if the discs are in place"}
  explanation:
    hr: "Lopari nisu dovoljni. Obavijest mora na vrijeme stići do svakog mjesta na koje lagana vožnja utječe."
    en: "Discs are not enough. Word must reach every place that the slow running affects, in good time."

- id: cl57-sto-opoziva-zeleni-lopar
  type: multi
  refs: ["57(25)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što se može opozvati zelenim loparom, znakom »Opozivni signal«?"
    en: "What can the green disc, »Opozivni signal«, cancel?"
  right:
    - {hr: "Lagana vožnja", en: "Slow running"}
    - {hr: "Crveni lopar, u određenim slučajevima", en: "A red disc, in certain cases"}
    - {hr: "Žuti lopar, u određenim slučajevima", en: "A yellow disc, in certain cases"}
  wrong:
    - {hr: "»Stoj« na glavnom signalu, u određenim slučajevima", en: "»Stoj« on a main signal, in certain cases"}
    - {hr: "Ograničena brzina iz voznog reda", en: "A timetabled restricted speed"}
    - {hr: "Već dani znak »Polazak«", en: "A »Polazak« already given"}
  explanation:
    hr: "Zeleni lopar završava laganu vožnju. Opoziva i crveni ili žuti lopar, primjerice za susjedni kolosijek."
    en: "The green disc ends slow running. It also cancels a red or yellow disc, for instance for the next track."

- id: cl57-kraj-lagane-voznje
  type: choice
  refs: ["57(26)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Kada vlak nakon lagane vožnje smije ponovno voziti najvećom dopuštenom brzinom?"
    en: "When may a train return to its top permitted speed after slow running?"
  right: {hr: "Kad posljednje vozilo prođe zeleni lopar", en: "When the last vehicle has passed the green disc"}
  wrong:
    - {hr: "Kad vodeće vozilo prođe zeleni lopar", en: "When the leading vehicle has passed the green disc"}
    - {hr: "Kad polovica vlaka prođe zeleni lopar", en: "When half the train has passed the green disc"}
    - {hr: "Kad strojovođa jasno ugleda zeleni lopar", en: "When the driver can clearly see the green disc"}
  explanation:
    hr: "»Opozivni signal« označava kraj lagane vožnje, ali se ubrzava tek kad ga prođe cijeli vlak."
    en: "»Opozivni signal« marks the end of slow running, but the train speeds up only when all of it is past."

- id: cl57-mjesto-zelenog-lopara
  type: choice
  refs: ["57(27)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zeleni lopar ne može se postaviti točno na granicu štićenoga i ispravnog dijela kolosijeka. Kamo se smije pomaknuti?"
    en: "The green disc cannot be set exactly where the protected and sound parts of the track meet. Where may it be moved?"
  right: {hr: "Prema ispravnom dijelu kolosijeka", en: "Towards the sound part of the track"}
  wrong:
    - {hr: "Prema štićenom dijelu kolosijeka", en: "Towards the protected part of the track"}
    - {hr: "Na bilo koju stranu, do 50 m", en: "Either way, by up to 50 m"}
    - {hr: "Na sredinu štićenog dijela", en: "To the middle of the protected part"}
  explanation:
    hr: "Lopar se pomiče u ispravni dio kolosijeka ili se postavlja usporedno s loparom koji opoziva."
    en: "The disc is moved into the sound part of the track, or set level with the disc that it cancels."

- id: cl57-vidljivost-lopara-700
  type: choice
  refs: ["57(28)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 700 m. Koja je propisana daljina vidljivosti crvenoga, žutog i zelenog lopara?"
    en: "The braking distance is 700 m. What is the prescribed sighting distance of the red, yellow and green discs?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Bez padalina i magle lopari se moraju vidjeti s 200, 300 ili 500 m, za zaustavni put od 700, 1000 ili 1500 m."
    en: "With no rain, snow or fog, discs must be seen from 200, 300 or 500 m, for a braking distance of 700, 1000 or 1500 m."

- id: cl57-vidljivost-lopara-1000
  type: choice
  refs: ["57(28)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 1000 m. Koja je propisana daljina vidljivosti crvenoga, žutog i zelenog lopara?"
    en: "The braking distance is 1000 m. What is the prescribed sighting distance of the red, yellow and green discs?"
  right: {hr: "300 m", en: "300 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Uz zaustavni put od 1000 m lopari se bez padalina i magle moraju vidjeti s 300 m."
    en: "With a 1000 m braking distance, discs must be seen from 300 m when there is no rain, snow or fog."

- id: cl57-vidljivost-lopara-1500
  type: choice
  refs: ["57(28)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 1500 m. Koja je propisana daljina vidljivosti crvenoga, žutog i zelenog lopara?"
    en: "The braking distance is 1500 m. What is the prescribed sighting distance of the red, yellow and green discs?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "800 m", en: "800 m"}
  explanation:
    hr: "Uz zaustavni put od 1500 m lopari se bez padalina i magle moraju vidjeti s 500 m."
    en: "With a 1500 m braking distance, discs must be seen from 500 m when there is no rain, snow or fog."

- id: cl58-kome-su-znakovi-sirene
  type: choice
  refs: ["58(1)"]
  roles: [driver, shunter]
  prompt:
    hr: "Komu osoblje vučnog vozila svojim znakovima daje zapovijedi i upozorenja?"
    en: "To whom does the traction crew give orders and warnings with its signs?"
  right:
    hr: "Vlakopratnom, kolodvorskom i pružnom osoblju te drugim osobama"
    en: "On-board, station and line staff, and other people"
  wrong:
    - hr: "Vlakopratnom, kolodvorskom i pružnom osoblju, ali nikomu drugom"
      en: "On-board, station and line staff, but nobody else"
    - {hr: "Osoblju na vlaku, ali ne i osoblju u kolodvoru", en: "Staff on the train, but not staff in the station"}
    - {hr: "Sudionicima u cestovnom prometu, ali ne i osoblju", en: "Road users, but not railway staff"}
  explanation:
    hr: "Znakovi su namijenjeni željezničkom osoblju na vlaku, u kolodvoru i na pruzi, ali i svima ostalima."
    en: "The signs are meant for railway staff on the train, in the station and on the line, and for everyone else too."

- id: cl58-sirena-kod-manevriranja
  type: choice
  refs: ["58(2)", "58(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Čime i pri kojim vožnjama strojovođa daje znakove poput »Pazi« i »Opasnost, koči«?"
    en: "With what, and on which movements, does the driver give signs such as »Pazi« and »Opasnost, koči«?"
  right: {hr: "Sirenom, pri vožnji vlaka i pri manevriranju", en: "The horn, on train and shunting movements"}
  wrong:
    - {hr: "Sirenom pri vožnji vlaka, zastavicom pri manevriranju", en: "The horn on trains, a flag when shunting"}
    - {hr: "Sirenom pri vožnji vlaka, zviždaljkom pri manevriranju", en: "The horn on trains, a whistle when shunting"}
    - {hr: "Čelnim svjetlima, pri vožnji vlaka i pri manevriranju", en: "The head lights, on train and shunting movements"}
  explanation:
    hr: "Znakovi osoblja vučnog vozila daju se sirenom i vrijede i kod manevarskih vožnji."
    en: "The traction crew's signs are given on the horn, and apply to shunting movements too."

- id: cl58-opasnost-broj-zvukova
  type: choice
  refs: ["58(5)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Od koliko se najmanje kratkih zvukova sirene sastoji znak »Opasnost, koči«?"
    en: "What is the least number of short horn blasts that make up »Opasnost, koči«?"
  right: {hr: "5", en: "5"}
  wrong:
    - {hr: "3", en: "3"}
    - {hr: "4", en: "4"}
    - {hr: "6", en: "6"}
  explanation:
    hr: "Daje se pet ili više kratkih zvukova u brzom slijedu."
    en: "Five or more short blasts are sounded in quick succession."

- id: cl58-dvije-lokomotive
  type: choice
  refs: ["58(7)"]
  roles: [driver]
  prompt:
    hr: "Vlak ima dvije lokomotive na čelu i dvije potiskivalice. Tko na kojem kraju daje redovne znakove sirenom?"
    en: "A train has two locomotives in front and two bankers. Who gives the ordinary horn signs at each end?"
  right: {hr: "Prva lokomotiva i posljednja potiskivalica", en: "The first locomotive and the rear banker"}
  wrong:
    - {hr: "Prva lokomotiva i prva potiskivalica", en: "The first locomotive and the front banker"}
    - {hr: "Druga lokomotiva i posljednja potiskivalica", en: "The second locomotive and the rear banker"}
    - {hr: "Druga lokomotiva i prva potiskivalica", en: "The second locomotive and the front banker"}
  explanation:
    hr: "Na čelu znakove daje osoblje prve lokomotive, a straga osoblje zadnje potiskivalice. Iznimka je »Opasnost, koči«."
    en: "In front the first locomotive's crew gives the signs, and at the back the last banker's. »Opasnost, koči« is the exception."

- id: cl58-tko-daje-opasnost
  type: choice
  refs: ["58(7)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlak vuku dvije lokomotive. Tko daje znak »Opasnost, koči«?"
    en: "Two locomotives are hauling a train. Who gives »Opasnost, koči«?"
  right: {hr: "Osoblje koje prvo uoči opasnost", en: "Whichever crew first sees the danger"}
  wrong:
    - {hr: "Osoblje prve lokomotive, kao i ostale znakove", en: "The first locomotive's crew, as with other signs"}
    - {hr: "Osoblje druge lokomotive", en: "The second locomotive's crew"}
    - {hr: "Oba osoblja, nakon dogovora", en: "Both crews, after agreeing"}
  explanation:
    hr: "Taj znak daje onaj tko prvi primijeti opasnost, bez obzira na mjesto u vlaku. Tako je i kod motornih garnitura."
    en: "This sign comes from whoever notices the danger first, wherever they are in the train. Multiple units do the same."

- id: cl58-znakovi-guranog-vlaka
  type: choice
  refs: ["58(8)"]
  roles: [driver, shunter]
  prompt:
    hr: "Tko na čelu guranog vlaka daje znakove »Pazi« i »Opasnost, koči« i čime?"
    en: "Who gives »Pazi« and »Opasnost, koči« at the head of a pushed train, and with what?"
  right: {hr: "Vlakopratitelj prvog vagona, zviždaljkom", en: "The crew member on the leading wagon, by whistle"}
  wrong:
    - {hr: "Vlakopratitelj prvog vagona, zastavicom", en: "The crew member on the leading wagon, by flag"}
    - {hr: "Vlakopratitelj uz lokomotivu, zviždaljkom", en: "The crew member next to the locomotive, by whistle"}
    - {hr: "Vlakopratitelj uz lokomotivu, zastavicom", en: "The crew member next to the locomotive, by flag"}
  explanation:
    hr: "Kod guranog vlaka ta dva znaka daje usnom zviždaljkom vlakopratitelj na čelnom vagonu."
    en: "On a pushed train the crew member on the leading wagon gives these two signs with a mouth whistle."

- id: cl59-pazi-kod-oznaka
  type: multi
  refs: ["59(1)"]
  roles: [driver]
  prompt:
    hr: "Ispred kojih se signalnih oznaka uvijek mora dati znak »Pazi«?"
    en: "Before which markers must »Pazi« always be sounded?"
  right:
    - {hr: "»Prilazni signal«", en: "»Prilazni signal«"}
    - {hr: "»Pazi, željezničko-cestovni prijelaz«", en: "»Pazi, željezničko-cestovni prijelaz«"}
    - {hr: "»Mjesto rada na pruzi«", en: "»Mjesto rada na pruzi«"}
  wrong:
    - {hr: "»Označavanje mjesta predsignala«", en: "»Označavanje mjesta predsignala«"}
    - {hr: "»Očekuj glavni signal«", en: "»Očekuj glavni signal«"}
    - {hr: "»Početak izoliranog preklopa«", en: "»Početak izoliranog preklopa«"}
    - {hr: "»Pokusna baliza AS«", en: "»Pokusna baliza AS«"}
  explanation:
    hr: "»Pazi« se daje ispred prilaznog signala, opomenice prijelaza i opomenice radova. Vlak s potiskivalicom daje ga i kod oznaka za početak i završetak potiskivanja."
    en: "»Pazi« is sounded before the approach marker and the warning boards for a crossing and for track works. A banked train also sounds it at the markers where banking starts and ends."

- id: cl59-pazi-na-pruzi
  type: multi
  refs: ["59(1)"]
  roles: [driver]
  prompt: {hr: "U kojim je prilikama znak »Pazi« uvijek obvezan?", en: "On which occasions is »Pazi« always required?"}
  right:
    - {hr: "Ispred prijelaza s neispravnim uređajem", en: "Before a level crossing whose equipment is faulty"}
    - {hr: "Ispred prijelaza koji iznimno nije zaposjednut", en: "Before a level crossing that is exceptionally unstaffed"}
    - {hr: "Prije ulaska u tunel i prije izlaska iz njega", en: "Before entering a tunnel and before leaving it"}
    - hr: "Prije nailaska na most ili vijadukt i prije silaska s njega"
      en: "Before running onto a bridge or viaduct and before leaving it"
    - hr: "Pri mimoilaženju vlakova u kolodvoru, stajalištu ili blizu prijelaza"
      en: "When trains pass each other at a station or halt, or near a crossing"
    - {hr: "Kad radnike ili druge osobe treba upozoriti na nailazak", en: "When workers or others need warning of the approach"}
  wrong:
    - {hr: "Ispred prijelaza s ispravnim polubranicima", en: "Before a level crossing with working half barriers"}
    - hr: "Pri prolasku pokraj predsignala koji pokazuje »Očekuj Stoj«"
      en: "When passing a distant signal that shows »Očekuj Stoj«"
    - {hr: "Pri nailasku na stajalište pravilnim kolosijekom", en: "When nearing a halt on the regular track"}
    - hr: "Prije polaska vlaka bez potiskivalice koji otprema prometnik"
      en: "Before an unbanked train leaves on the dispatcher's order"
  explanation:
    hr: "Sirena je obvezna ispred prijelaza koji nije osiguran, kod tunela, mostova i vijadukata, pri mimoilaženju u kolodvoru, stajalištu ili blizu prijelaza te kad nekoga treba upozoriti. To nije cijeli popis: »Pazi« se daje i kad god to traži sigurnost."
    en: "The horn is required before a crossing that is not protected, at tunnels, bridges and viaducts, when trains pass at a station, a halt or near a crossing, and when someone needs warning. That is not the whole list: »Pazi« is also sounded whenever safety calls for it."

- id: cl59-pazi-u-magli
  type: choice
  refs: ["59(1)"]
  roles: [driver]
  prompt:
    hr: "Vlak vozi kroz gustu maglu. Što se daje sirenom?"
    en: "A train is running through thick fog. What is sounded on the horn?"
  right: {hr: "»Pazi«, više puta", en: "»Pazi«, repeatedly"}
  wrong:
    - {hr: "»Pazi«, jedanput", en: "»Pazi«, once"}
    - {hr: "»Opasnost, koči«, više puta", en: "»Opasnost, koči«, repeatedly"}
    - {hr: "»Popusti kočnice«, dvaput", en: "»Popusti kočnice«, twice"}
  explanation:
    hr: "Pri smanjenoj vidljivosti i ispred objekata koji zaklanjaju vidik »Pazi« se ponavlja."
    en: "In poor visibility, and before objects that block the view, »Pazi« is repeated."

- id: cl59-pazi-nakon-zaustavljanja
  type: choice
  refs: ["59(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Vlak je stao ispred crvenog lopara ili ispred štitnog signala koji pokazuje »Stoj«. Što se daje sirenom?"
    en: "A train has stopped at a red disc, or at a protecting disc signal (štitni signal) showing »Stoj«. What is sounded?"
  right: {hr: "Dvaput »Pazi«", en: "»Pazi« twice"}
  wrong:
    - {hr: "Jednom »Pazi«", en: "»Pazi« once"}
    - {hr: "Triput »Pazi«", en: "»Pazi« three times"}
    - {hr: "Dvaput »Popusti kočnice«", en: "»Popusti kočnice« twice"}
  explanation:
    hr: "Nakon takva zaustavljanja »Pazi« se daje dvaput. Isto vrijedi pred glavnim signalom bez relejnog ili elektroničkog osiguranja koji zabranjuje vožnju."
    en: "After such a stop »Pazi« is sounded twice. The same applies at a main signal at stop that has no relay or electronic interlocking."

- id: cl59-pazi-prije-polaska
  type: choice
  refs: ["59(1)"]
  roles: [driver]
  prompt:
    hr: "Vlak bez potiskivalice polazi iz službenog mjesta u kojem nema prometnika. Što se daje sirenom?"
    en: "An unbanked train is leaving a station or halt that has no dispatcher. What is sounded?"
  right: {hr: "»Pazi«, prije polaska", en: "»Pazi«, before starting"}
  wrong:
    - {hr: "»Pazi«, tek nakon polaska", en: "»Pazi«, only after starting"}
    - {hr: "»Popusti kočnice«, prije polaska", en: "»Popusti kočnice«, before starting"}
    - {hr: "Ništa, ako je dan", en: "Nothing, in daylight"}
  explanation:
    hr: "Gdje nema prometnika, strojovođa prije pokretanja daje znak »Pazi«."
    en: "Where there is no dispatcher, the driver sounds »Pazi« before moving off."

- id: cl59-pazi-kod-elektrovuce
  type: multi
  refs: ["59(1)"]
  roles: [driver]
  prompt:
    hr: "Na čelu vlaka rade dvije električne lokomotive, svakom se upravlja zasebno. Kod kojih se znakova mora dati »Pazi«?"
    en: "Two electric locomotives, each driven separately, head a train. At which signs must »Pazi« be sounded?"
  right:
    - {hr: "»Pripremi se za spuštanje oduzimača struje«", en: "»Pripremi se za spuštanje oduzimača struje«"}
    - {hr: "»Pripremi se za isključenje glavnog prekidača«", en: "»Pripremi se za isključenje glavnog prekidača«"}
  wrong:
    - {hr: "»Podigni oduzimač struje«", en: "»Podigni oduzimač struje«"}
    - {hr: "»Uključi glavni prekidač«", en: "»Uključi glavni prekidač«"}
    - hr: "»Dopuštena vožnja s jednim podignutim oduzimačem struje«"
      en: "»Dopuštena vožnja s jednim podignutim oduzimačem struje«"
  explanation:
    hr: "»Pazi« se daje kod obaju pripremnih znakova: za spuštanje oduzimača i za isključenje prekidača."
    en: "»Pazi« is sounded at both preparatory signs: for lowering the pantograph and for opening the circuit breaker."

- id: cl59-pazi-na-nepravilnom-kolosijeku
  type: choice
  refs: ["59(1)"]
  roles: [driver]
  prompt:
    hr: "Vlak vozi nepravilnim kolosijekom dvokolosiječne pruge. Ispred čega zbog toga mora dati znak »Pazi«?"
    en: "A train is on the wrong track of a double line. Before which of these must it therefore sound »Pazi«?"
  right: {hr: "Ispred stajališta", en: "A halt"}
  wrong:
    - {hr: "Ispred predsignala", en: "A distant signal"}
    - {hr: "Ispred prostornog signala", en: "A block signal"}
    - {hr: "Ispred izoliranog preklopa", en: "An insulated overlap"}
  explanation:
    hr: "Vlak na nepravilnom kolosijeku mora se sirenom najaviti kad nailazi na stajalište."
    en: "A train on the wrong track must announce itself with the horn as it nears a halt."

- id: cl59-kada-opasnost-koci
  type: choice
  refs: ["59(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Kada osoblje vučnog vozila daje znak »Opasnost, koči«?"
    en: "When does the traction crew give »Opasnost, koči«?"
  right: {hr: "Uvijek kad uoči opasnost za promet", en: "Whenever it sees a danger to traffic"}
  wrong:
    - {hr: "Kad god se približava neosiguranom prijelazu", en: "Whenever it nears an unprotected crossing"}
    - {hr: "Kad god poziva na probu kočenja", en: "Whenever it calls a brake test"}
    - {hr: "Uvijek prije redovnog zaustavljanja", en: "Before every scheduled stop"}
  explanation:
    hr: "Znak se daje pri svakoj uočenoj opasnosti za sigurnost željezničkog prometa."
    en: "The sign is given for any danger to railway safety that the crew notices."

- id: cl59-dvaput-popusti-kocnice
  type: choice
  refs: ["59(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Strojovođa dvaput zaredom daje znak »Popusti kočnice«. Što time zapovijeda vlakopratnom osoblju?"
    en: "The driver gives »Popusti kočnice« twice in a row. What does this order the on-board staff to do?"
  right: {hr: "Da pregleda kočni sustav", en: "Inspect the brake system"}
  wrong:
    - {hr: "Da pritegne ručne kočnice", en: "Apply the hand brakes"}
    - {hr: "Da zaštiti kraj vlaka", en: "Protect the train's tail"}
    - {hr: "Da otkvači potiskivalicu", en: "Uncouple the banker"}
  explanation:
    hr: "Dva uzastopna znaka »Popusti kočnice« nalog su za pregled kočnog sustava."
    en: "Two successive »Popusti kočnice« signs are an order to inspect the brake system."

- id: cl59-polazak-s-potiskivalicom
  type: order
  refs: ["59(4)"]
  roles: [driver, dispatcher]
  prompt: {hr: "Poredajte korake pri polasku vlaka s potiskivalicom.", en: "Put in order the steps for starting a banked train."}
  steps:
    - {hr: "Prima se zapovijed za polazak", en: "The order to depart is received"}
    - {hr: "Čelna lokomotiva daje »Popusti kočnice«", en: "The leading locomotive sounds »Popusti kočnice«"}
    - {hr: "Potiskivalica ponavlja znak i pokreće se", en: "The banker repeats the sign and starts"}
    - {hr: "Čelna lokomotiva daje »Pazi«", en: "The leading locomotive sounds »Pazi«"}
    - {hr: "Čelna se lokomotiva pokreće", en: "The leading locomotive starts"}
  explanation:
    hr: "Prva se pokreće potiskivalica, nakon što ponovi »Popusti kočnice«. Tek tada čelna lokomotiva daje »Pazi« i kreće."
    en: "The banker moves first, after repeating »Popusti kočnice«. Only then does the leading locomotive sound »Pazi« and start."

- id: cl60-odron-postupak
  type: choice
  refs: ["60(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Uz prugu počne treptati crveno svjetlo, znak »Stoj, odron na pruzi«. Što se mora učiniti?"
    en: "A red light beside the line starts to flash: »Stoj, odron na pruzi«. What must be done?"
  right: {hr: "Stati što je prije moguće", en: "Stop as soon as possible"}
  wrong:
    - {hr: "Stati kod sljedećega glavnog signala", en: "Stop at the next main signal"}
    - {hr: "Nastaviti brzinom do 20 km/h", en: "Go on at up to 20 km/h"}
    - {hr: "Što prije napustiti ugroženo područje", en: "Clear the danger area as soon as possible"}
  explanation:
    hr: "Svako vozilo na toj dionici mora se zaustaviti čim može."
    en: "Every vehicle on that section must stop as soon as it can."

- id: cl60-odron-za-koga
  type: choice
  refs: ["60(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Za koga na dvokolosiječnoj pruzi vrijedi znak »Stoj, odron na pruzi«?"
    en: "On a double line, to whom does »Stoj, odron na pruzi« apply?"
  right: {hr: "Za sva vozila, na oba kolosijeka i u oba smjera", en: "All vehicles, on both tracks and in both directions"}
  wrong:
    - {hr: "Za sva vozila na kolosijeku uz signal; drugi je slobodan", en: "All vehicles on the track by the signal; the other is clear"}
    - {hr: "Za sva vozila u redovnom smjeru; suprotni je slobodan", en: "All vehicles in the normal direction; the other is clear"}
    - {hr: "Za vlakove na oba kolosijeka; pružna vozila smiju dalje", en: "Trains on both tracks; track vehicles may go on"}
  explanation:
    hr: "Znak obvezuje svaki vlak i svako željezničko vozilo. Kolosijek i smjer nisu važni."
    en: "The sign binds every train and every rail vehicle. Track and direction do not matter."

- id: cl60-odron-ugradnja
  type: choice
  refs: ["60(1)", "60(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na elektrificiranoj dionici prijeti odron. Kako se signali za upozorenje raspoređuju po stupovima kontaktne mreže?"
    en: "An electrified section is at risk of rockfall. How are the warning signals spread over the catenary masts?"
  right: {hr: "Na svaki drugi stup, duž cijeloga ugroženog područja", en: "On every second mast, all along the area at risk"}
  wrong:
    - {hr: "Na svaki peti stup, duž cijeloga ugroženog područja", en: "On every fifth mast, all along the area at risk"}
    - {hr: "Na dva stupa, prvi i posljednji u ugroženom području", en: "On two masts, the first and last of the area at risk"}
    - {hr: "Na svaki treći stup, duž cijeloga ugroženog područja", en: "On every third mast, all along the area at risk"}
  explanation:
    hr: "Ugrožene dionice imaju signale cijelom duljinom: na svakom drugom stupu mreže, na posebnim stupovima ili na konzolama u stijeni."
    en: "Sections at risk have signals along their whole length: on every second catenary mast, on separate posts or on brackets in the rock."

- id: cl60-odron-strana
  type: choice
  refs: ["60(5)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "S koje se strane pruge ugrađuju signali za upozorenje na odron?"
    en: "On which side of the line are rockfall warning signals installed?"
  right: {hr: "S one koja je pogodna s obzirom na teren", en: "On the side that the terrain makes suitable"}
  wrong:
    - {hr: "S desne, u smjeru rasta kilometraže", en: "On the right in the direction of rising kilometres"}
    - {hr: "S one s koje prijeti odron", en: "On the side the rocks would come from"}
    - {hr: "Naizmjence s lijeve i desne", en: "On the left and right in turn"}
  explanation:
    hr: "Stranu određuje teren. Signali mogu biti i dvostrani."
    en: "The terrain decides the side. The signals may also face both ways."

- id: cl60-odron-prvi-signal
  type: choice
  refs: ["60(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koliko najmanje ispred mjesta opasnosti stoji prvi signal za upozorenje na odron?"
    en: "What is the least distance from the first rockfall warning signal to the place of danger?"
  right: {hr: "Jedan zaustavni put", en: "One braking distance"}
  wrong:
    - {hr: "Pola zaustavnog puta", en: "Half a braking distance"}
    - {hr: "Jedan i pol zaustavni put", en: "One and a half braking distances"}
    - {hr: "Dva zaustavna puta", en: "Two braking distances"}
  explanation:
    hr: "Prvi signal stoji barem zaustavni put ispred ugroženog mjesta, da vlak može stati prije njega."
    en: "The first signal stands at least one braking distance before the place at risk, so that a train can stop short of it."

- id: cl60-odron-vidljivost-prvog
  type: choice
  refs: ["60(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dopuštena brzina na pruzi iznosi 40 km/h. Koja je najmanja daljina vidljivosti prvog signala za upozorenje na odron?"
    en: "A line's permitted speed is 40 km/h. What is the least sighting distance of the first rockfall warning signal?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
  explanation:
    hr: "Prvi se signal mora vidjeti s barem 200 m, iako bi glavnom signalu pri toj brzini bilo dovoljno 100 m."
    en: "The first signal must be visible from at least 200 m, although 100 m would do for a main signal at that speed."

- id: cl60-odron-uvijek-jedan
  type: choice
  refs: ["60(7)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Koliko signala za upozorenje na odron strojovođa najmanje mora moći vidjeti dok vozi ugroženim područjem?"
    en: "At least how many rockfall warning signals must the driver be able to see when running through the area at risk?"
  right: {hr: "Jedan, u svakom trenutku", en: "One, at every moment"}
  wrong:
    - {hr: "Dva, u svakom trenutku", en: "Two, at every moment"}
    - {hr: "Jedan, samo na ulazu u područje", en: "One, only on entering the area"}
    - {hr: "Jedan, na svakih 500 m", en: "One, every 500 m"}
  explanation:
    hr: "Signali se raspoređuju tako da je barem jedan stalno u strojovođinu vidnom polju."
    en: "The signals are spaced so that at least one is always in the driver's view."

- id: cl60-odron-daljina-vidljivosti
  type: choice
  refs: ["60(8)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Čemu je jednaka potrebna daljina vidljivosti signala za upozorenje na odron?"
    en: "What does the required sighting distance of a rockfall warning signal equal?"
  right: {hr: "Daljini vidljivosti glavnih signala", en: "That of main signals"}
  wrong:
    - {hr: "Daljini vidljivosti svjetlosnih predsignala", en: "That of distant signals"}
    - {hr: "Daljini vidljivosti signalnih lopara", en: "That of signal discs"}
    - {hr: "Daljini vidljivosti pokazivača brzine", en: "That of speed indicators"}
  explanation:
    hr: "Za te signale vrijede iste daljine kao za glavne signale, ovisno o dopuštenoj brzini."
    en: "These signals need the same distances as main signals, which depend on the permitted speed."

- id: cl60-odron-kontrola
  type: choice
  refs: ["60(9)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Što pali crveno trepćuće svjetlo signala za odron i gdje se taj rad nadzire?"
    en: "What lights the rockfall signal's flashing red, and where is this monitored?"
  right:
    hr: "Uređaj koji otkrije opasnost; u zaposjednutom kolodvoru"
    en: "A device that detects danger; at a staffed station"
  wrong:
    - {hr: "Uređaj koji otkrije opasnost; u upravljačnici vlaka", en: "A device that detects danger; in the train's cab"}
    - {hr: "Nailazak svakog vlaka; u zaposjednutom kolodvoru", en: "Each approaching train; at a staffed station"}
    - hr: "Čuvar koji obilazi prugu; u stražarnici kod mjesta odrona"
      en: "A guard who patrols the line; in a hut by the rockfall site"
  explanation:
    hr: "Svjetlo se pali kad uređaj utvrdi da daljnja vožnja nije sigurna. Nadzor je u kolodvoru koji mora biti zaposjednut dok promet teče."
    en: "The light comes on when the device finds that going on is unsafe. It is monitored at a station that must be staffed while traffic runs."
