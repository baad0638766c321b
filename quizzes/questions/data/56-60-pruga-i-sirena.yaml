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
  right: {hr: "Kolosijek je neprohodan za sve; sastav staje ispred lopara", en: "The track is blocked to everything; the consist stops before the disc"}
  wrong:
    - {hr: "Kolosijek je neprohodan za sve; sastav staje ispred same smetnje", en: "The track is blocked to everything; the consist stops before the obstruction"}
    - {hr: "Kolosijek je zatvoren za vlakove; sastav staje ispred lopara pa nastavlja", en: "The track is closed to trains; the consist stops before the disc, then goes on"}
    - {hr: "Kolosijek je zatvoren za vlakove; sastav staje ispred same smetnje", en: "The track is closed to trains; the consist stops before the obstruction"}
    - {hr: "Kolosijek je oštećen; sastav staje pa nastavlja do 20 km/h", en: "The track is damaged; the consist stops, then goes on at 20 km/h"}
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
    - {hr: "20 m", en: "20 m"}
    - {hr: "30 m", en: "30 m"}
    - {hr: "50 m", en: "50 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "700 m", en: "700 m"}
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
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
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
  right: {hr: "Žutim loparom, zaustavni put ispred crvenog lopara", en: "By a yellow disc, one braking distance before the red disc"}
  wrong:
    - {hr: "Žutim loparom, zaustavni put ispred same smetnje", en: "By a yellow disc, one braking distance before the obstruction itself"}
    - {hr: "Žutim loparom, pola zaustavnog puta ispred crvenog lopara", en: "By a yellow disc, half the braking distance before the red disc"}
    - {hr: "Žutim loparom, pola zaustavnog puta ispred same smetnje", en: "By a yellow disc, half the braking distance before the obstruction itself"}
    - {hr: "Žutim loparom, 500 m ispred crvenog lopara", en: "By a yellow disc, 500 m before the red disc"}
    - {hr: "Žutim loparom, 500 m ispred same smetnje", en: "By a yellow disc, 500 m before the obstruction itself"}
  explanation:
    hr: "Crveni lopar najavljuje žuti, znak »Lagano«. Zaustavni put mjeri se do crvenog lopara, a ne do smetnje."
    en: "The yellow disc, »Lagano«, announces the red one. The braking distance is measured to the red disc, not to the obstruction."

- id: cl57-stoj-u-tunelu
  type: choice
  refs: ["57(6)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Znak »Stoj« trebalo bi postaviti u tunelu, pa bi dio vlaka stajao u njemu. Gdje se znak postavlja i vrijedi li to i za most?"
    en: "»Stoj« would have to be set in a tunnel, leaving part of the train standing inside. Where is the sign set, and does that go for a bridge too?"
  right: {hr: "Ispred tunela, a za most vrijedi isto pravilo", en: "Well before the tunnel, and a bridge has the same rule"}
  wrong:
    - {hr: "Ispred tunela, a za most vrijedi drugo pravilo", en: "Well before the tunnel, and a bridge has a different rule"}
    - {hr: "U tunelu, a za most vrijedi isto pravilo", en: "Inside the tunnel, and a bridge has the same rule"}
    - {hr: "U tunelu, a za most vrijedi drugo pravilo", en: "Inside the tunnel, and a bridge has a different rule"}
    - {hr: "Na samom portalu, a za most vrijedi isto pravilo", en: "At the very portal, and a bridge has the same rule"}
    - {hr: "Na samom portalu, a za most vrijedi drugo pravilo", en: "At the very portal, and a bridge has a different rule"}
  explanation:
    hr: "Da vlak ne bi stajao u tunelu ili na mostu, »Stoj« se daje ili postavlja na propisanoj udaljenosti ispred njih."
    en: "So that the train does not stand in a tunnel or on a bridge, »Stoj« is given or set at the prescribed distance before them."

- id: cl57-nema-vremena-za-zastitu
  type: choice
  refs: ["57(7)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Opasnost je nastala naglo i neprohodno se mjesto ne može propisno zaštititi. Što radnik čini?"
    en: "Danger has arisen suddenly and the blocked place cannot be protected properly. What does the worker do?"
  right: {hr: "Žuri ususret vlaku i daje »Stoj« bez prekida", en: "Hurries towards the train and gives »Stoj« without a break"}
  wrong:
    - {hr: "Ostaje kod smetnje i daje »Stoj« kad ugleda vlak", en: "Stays at the obstruction and gives »Stoj« on sighting the train"}
    - {hr: "Staje 100 m ispred smetnje i daje »Stoj« bez prekida", en: "Stands 100 m before the obstruction and gives »Stoj« without a break"}
    - {hr: "Staje 100 m ispred smetnje i daje »Stoj« kad ugleda vlak", en: "Stands 100 m before the obstruction and gives »Stoj« on sighting the train"}
  explanation:
    hr: "Radnik ne čeka na mjestu, nego žuri prema vlaku i cijelim putem daje »Stoj«. Naše objašnjenje: tako vlaku ostaje više puta za kočenje."
    en: "The worker does not wait in one place, but hurries towards the train and gives »Stoj« all the way. Our explanation: this leaves the train more room to brake."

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
    hr: "Kolosijekom dvokolosiječne pruge vlakovi voze samo u jednom smjeru. Koji se lopari postavljaju uz neprohodno mjesto na njemu?"
    en: "Trains use one track of a double line in one direction only. Which discs are set next to a blocked place on it?"
  right: {hr: "S dolazne strane crveni, a sa suprotne također crveni", en: "Red on the approach side, and on the far side red as well"}
  wrong:
    - {hr: "S dolazne strane crveni, a sa suprotne zeleni, opozivni", en: "Red on the approach side, and on the far side green, to cancel it"}
    - {hr: "S dolazne strane crveni, a sa suprotne žuti, za oprez", en: "Red on the approach side, and on the far side yellow, for caution"}
    - {hr: "S dolazne strane crveni, a sa suprotne nijedan", en: "Red on the approach side, and on the far side none"}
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
  right: {hr: "U sredinu kolosijeka za koji lopar vrijedi", en: "In the middle of the very track that the disc is for"}
  wrong:
    - {hr: "U sredinu susjednog kolosijeka", en: "In the middle of the next track"}
    - {hr: "S vanjske strane susjednog kolosijeka", en: "On the outer side of the next track"}
    - {hr: "Na najbliži signalni stup", en: "On the nearest signal mast"}
    - {hr: "Na najbliži stup kontaktne mreže", en: "On the nearest overhead line mast"}
    - {hr: "Dalje, na prvo mjesto gdje ima prostora", en: "Farther out, at the first place with room"}
  explanation:
    hr: "Lopar koji ne stane uz svoj kolosijek postavlja se u njegovu sredinu. Naše objašnjenje: ondje nema dvojbe za koji kolosijek vrijedi."
    en: "A disc that does not fit beside its track is set in the middle of it. Our explanation: there it leaves no doubt which track it is for."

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
    - {hr: "Ploča »Početak lagane vožnje«", en: "A »Početak lagane vožnje« board"}
  explanation:
    hr: "Opozivni zeleni lopar pokazuje da crveni ne vrijedi za susjedni kolosijek. Isto se radi na usporednim prugama i u kolodvorima."
    en: "The green cancelling disc shows that the red one does not apply to the next track. The same is done on parallel lines and in stations."

- id: cl57-jedan-radnik
  type: choice
  refs: ["57(11)"]
  roles: [dispatcher, shunter]
  safety: true
  prompt:
    hr: "Sami štitite neprohodno mjesto na pruzi u nagibu. Bliži je kolodvor nizbrdo, odakle se očekuje i prvi vlak. Koju stranu štitite najprije i zašto?"
    en: "You are alone, protecting a blocked place on a gradient. The nearer station is downhill, and the first train is expected from there too. Which side do you protect first, and why?"
  right: {hr: "Donju, jer odande dolazi prvi vlak", en: "The lower, since the first train comes from there"}
  wrong:
    - {hr: "Donju, jer je ondje bliži kolodvor", en: "The lower, since the nearer station is there"}
    - {hr: "Gornju, jer vlak nizbrdo dulje koči", en: "The upper, since a train takes longer to brake downhill"}
    - {hr: "Gornju, jer odande mogu odbjeći vagoni", en: "The upper, since wagons may run away from there"}
    - {hr: "Gornju, jer bliži kolodvor sam zadržava vlakove", en: "The upper, since the nearer station holds trains itself"}
  explanation:
    hr: "Odlučuje samo smjer iz kojega se očekuje vlak, a ne nagib ni blizina kolodvora. Zatim se štiti i suprotna strana."
    en: "Only the direction from which a train is expected decides, not the gradient or the nearer station. The other side is protected afterwards."

- id: cl57-jedan-neprohodan-kolosijek
  type: choice
  refs: ["57(12)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "U kolodvoru je jedan kolosijek potpuno neprohodan. Gdje se s obiju strana postavlja crveni lopar?"
    en: "One station track is completely blocked. Where is the red disc set at each end?"
  right: {hr: "U sredinu kolosijeka, u ravnini međnika", en: "In the middle of the track, level with the fouling point marker"}
  wrong:
    - {hr: "U sredinu kolosijeka, u ravnini izlaznog signala", en: "In the middle of the track, level with the exit signal"}
    - {hr: "S desne strane kolosijeka, u ravnini međnika", en: "To the right of the track, level with the fouling point marker"}
    - {hr: "S desne strane kolosijeka, u ravnini izlaznog signala", en: "To the right of the track, level with the exit signal"}
    - {hr: "S desne strane kolosijeka, u ravnini kraja perona", en: "To the right of the track, level with the platform's end"}
  explanation:
    hr: "Lopar stoji usred kolosijeka, usporedno s međnikom, na oba kraja. Naše objašnjenje: tako zatvara cijeli taj kolosijek, i samo njega."
    en: "The disc stands between the rails, level with the fouling point marker, at both ends. Our explanation: this closes the whole of that track, and no other."

- id: cl57-vise-neprohodnih-kolosijeka
  type: choice
  refs: ["57(12)"]
  roles: [dispatcher, shunter]
  prompt:
    hr: "U kolodvoru su neprohodna tri susjedna kolosijeka, a ostali su prohodni. Kako se štite sa svake strane?"
    en: "Three adjacent station tracks are blocked and the rest are open. How are they protected at each end?"
  right: {hr: "Jednim crvenim loparom kod međnika prvoga susjednoga prohodnog kolosijeka", en: "By one red disc at the fouling point marker of the first open track beside them"}
  wrong:
    - {hr: "Jednim crvenim loparom kod međnika između neprohodnih kolosijeka", en: "By one red disc at the fouling point markers between the blocked tracks"}
    - {hr: "Jednim crvenim loparom ispred prve ulazne skretnice kolodvora", en: "By one red disc before the station's first entry switch"}
    - {hr: "Trima crvenim loparima kod međnika prvoga susjednoga prohodnog kolosijeka", en: "By three red discs at the fouling point marker of the first open track beside them"}
    - {hr: "Trima crvenim loparima kod međnika između neprohodnih kolosijeka", en: "By three red discs at the fouling point markers between the blocked tracks"}
    - {hr: "Trima crvenim loparima ispred prve ulazne skretnice kolodvora", en: "By three red discs before the station's first entry switch"}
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
  right: {hr: "Usred kolosijeka, iza posljednje izlazne skretnice", en: "In the middle of the track, beyond the last exit switch"}
  wrong:
    - {hr: "Usred kolosijeka, ispred prve izlazne skretnice", en: "In the middle of the track, before the first exit switch"}
    - {hr: "Usred kolosijeka, u ravnini izlaznog signala", en: "In the middle of the track, level with the exit signal"}
    - {hr: "Pokraj kolosijeka, iza posljednje izlazne skretnice", en: "Beside the track, beyond the last exit switch"}
    - {hr: "Pokraj kolosijeka, ispred prve izlazne skretnice", en: "Beside the track, before the first exit switch"}
    - {hr: "Pokraj kolosijeka, u ravnini izlaznog signala", en: "Beside the track, level with the exit signal"}
  explanation:
    hr: "Lopar stoji usred kolosijeka, iza posljednje izlazne skretnice. Naše objašnjenje: ondje su se svi izlazi već spojili, pa je dovoljan jedan."
    en: "The disc stands between the rails, past the last exit switch. Our explanation: every exit has joined the line by then, so one disc is enough."

- id: cl57-zabrana-izlaska-uz-manevriranje
  type: choice
  refs: ["57(12)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Izlazak na neprohodnu prugu zabranjuje se crvenim loparom, ali sastavi moraju voziti preko izlazne skretnice. Gdje stoji lopar?"
    en: "A red disc bars departure onto a blocked line, but consists still have to run over the exit switch. Where does the disc stand?"
  right: {hr: "Kod signala granica manevriranja", en: "At the shunting limit signal"}
  wrong:
    - {hr: "Kod međnika izlazne skretnice", en: "At the exit switch's fouling point marker"}
    - {hr: "Kod ulaznog signala suprotnog smjera", en: "At the entry signal for the other direction"}
    - {hr: "Na 50 m iza posljednje skretnice", en: "50 m beyond the last switch"}
    - {hr: "Na 100 m iza najduljeg sastava", en: "100 m beyond the longest consist"}
    - {hr: "Kod prvoga prostornog signala", en: "At the first block signal"}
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
  right: {hr: "Crvenim loparom s obiju strana", en: "By a red disc, at both ends"}
  wrong:
    - {hr: "Crvenim loparom sa strane s koje se manevrira", en: "By a red disc, at the end where shunting is done"}
    - {hr: "Crvenim loparom sa strane glavnoga kolosijeka", en: "By a red disc, at the main track's end"}
    - {hr: "Crvenom zastavicom na vozilu s obiju strana", en: "By a red flag on the vehicle, at both ends"}
    - {hr: "Crvenom zastavicom na vozilu sa strane s koje se manevrira", en: "By a red flag on the vehicle, at the end where shunting is done"}
    - {hr: "Crvenom zastavicom na vozilu sa strane glavnoga kolosijeka", en: "By a red flag on the vehicle, at the main track's end"}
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
  right: {hr: "Crveni ispred prve ulazne skretnice, sa žutim ispred sebe", en: "Red before the first entry switch, with a yellow one before it"}
  wrong:
    - {hr: "Crveni ispred prve ulazne skretnice, bez žutog lopara", en: "Red before the first entry switch, with no yellow disc"}
    - {hr: "Crveni kod međnika svakog kolosijeka, sa žutim ispred sebe", en: "Red at each track's fouling point marker, with a yellow one before it"}
    - {hr: "Crveni kod međnika svakog kolosijeka, bez žutog lopara", en: "Red at each track's fouling point marker, with no yellow disc"}
    - {hr: "Crveni kod svakoga izlaznog signala, sa žutim ispred sebe", en: "Red at each exit signal, with a yellow one before it"}
    - {hr: "Crveni kod svakoga izlaznog signala, bez žutog lopara", en: "Red at each exit signal, with no yellow disc"}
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
    - {hr: "1100 m", en: "1100 m"}
    - {hr: "1300 m", en: "1300 m"}
    - {hr: "1500 m", en: "1500 m"}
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
  right: {hr: "Davati »Stoj«, a brzinu usmeno priopćiti strojovođi", en: "Give »Stoj«, and tell the driver the speed in person"}
  wrong:
    - {hr: "Davati »Stoj«, a brzinu pokazati pločom s brojem", en: "Give »Stoj«, and show the speed on a numbered board"}
    - {hr: "Davati »Stoj«, a brzinu javiti preko prometnika", en: "Give »Stoj«, and send the speed through the dispatcher"}
    - {hr: "Davati »Lagano«, a brzinu usmeno priopćiti strojovođi", en: "Give »Lagano«, and tell the driver the speed in person"}
    - {hr: "Davati »Lagano«, a brzinu pokazati pločom s brojem", en: "Give »Lagano«, and show the speed on a numbered board"}
    - {hr: "Davati »Lagano«, a brzinu javiti preko prometnika", en: "Give »Lagano«, and send the speed through the dispatcher"}
  explanation:
    hr: "Radnik neprekidno daje »Stoj«, a kad vlak stane, usmeno obavještava strojovođu. Naše objašnjenje: ručni znak »Lagano« ne kazuje ni mjesto ni brzinu."
    en: "The worker keeps giving »Stoj« and, once the train stands, tells the driver in person. Our explanation: a hand »Lagano« gives neither place nor speed."

- id: cl57-lagana-iz-oba-smjera
  type: choice
  refs: ["57(17)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Iz koliko se smjerova štiti mjesto lagane vožnje na dvokolosiječnoj pruzi, a iz koliko na jednokolosiječnoj?"
    en: "From how many directions is a slow-running place protected on a double line, and from how many on a single line?"
  right: {hr: "Na dvokolosiječnoj iz obaju, na jednokolosiječnoj iz obaju", en: "Double line: both; single line: both"}
  wrong:
    - {hr: "Na dvokolosiječnoj iz obaju, na jednokolosiječnoj iz smjera prvog vlaka", en: "Double line: both; single line: that of the first train"}
    - {hr: "Na dvokolosiječnoj iz redovnoga, na jednokolosiječnoj iz obaju", en: "Double line: the normal one; single line: both"}
    - {hr: "Na dvokolosiječnoj iz redovnoga, na jednokolosiječnoj iz smjera prvog vlaka", en: "Double line: the normal one; single line: that of the first train"}
  explanation:
    hr: "Mjesto lagane vožnje štiti se iz obaju smjerova. Pravilnik ne predviđa iznimku za dvokolosiječnu prugu."
    en: "A slow-running place is protected from both directions. The rulebook makes no exception for a double line."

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
    - {hr: "Zeleni lopari, kod početka lagane vožnje", en: "Green discs, where the slow running starts"}
    - {hr: "Oznake »Signal ne vrijedi«, u ravnini žutoga", en: "»Signal ne vrijedi« markers, level with the yellow one"}
    - {hr: "Oznake »Signal ne vrijedi«, 100 m ispred žutoga", en: "»Signal ne vrijedi« markers, 100 m before the yellow one"}
    - {hr: "Oznake »Signal ne vrijedi«, kod početka lagane vožnje", en: "»Signal ne vrijedi« markers, where the slow running starts"}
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
    - {hr: "1200 m", en: "1200 m"}
    - {hr: "1500 m", en: "1500 m"}
    - {hr: "1700 m", en: "1700 m"}
    - {hr: "2000 m", en: "2000 m"}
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
    - {hr: "1800 m", en: "1800 m"}
    - {hr: "2000 m", en: "2000 m"}
    - {hr: "2500 m", en: "2500 m"}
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
    - {hr: "Dvije, obje za 30 km/h", en: "Two, both for 30 km/h"}
    - {hr: "Tri: za 50, 30 i ponovno 50 km/h", en: "Three: for 50, 30 and 50 km/h again"}
  explanation:
    hr: "Na duljini do 1500 m svaki smjer dobiva jednu ploču, i to s manjom brzinom."
    en: "On a stretch of up to 1500 m each direction gets one board, showing the lower speed."

- id: cl57-ubrzanje-kod-druge-ploce
  type: choice
  refs: ["57(21)"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Iza lagane vožnje od 20 km/h odmah slijedi druga, od 50 km/h, s vlastitom pločom. Kada se najranije smije ubrzati?"
    en: "Slow running at 20 km/h is followed at once by a section at 50 km/h with its own board. What is the earliest that the train may speed up?"
  right: {hr: "Kad posljednje vozilo prođe drugu ploču", en: "When the last vehicle has passed the second board"}
  wrong:
    - {hr: "Kad posljednje vozilo prođe zeleni lopar", en: "When the last vehicle has passed the green disc"}
    - {hr: "Kad posljednje vozilo prođe 100 m iza druge ploče", en: "When the last vehicle has passed a point 100 m beyond the second board"}
    - {hr: "Kad vodeće vozilo prođe drugu ploču", en: "When the leading vehicle has passed the second board"}
    - {hr: "Kad vodeće vozilo prođe zeleni lopar", en: "When the leading vehicle has passed the green disc"}
    - {hr: "Kad vodeće vozilo prođe 100 m iza druge ploče", en: "When the leading vehicle has passed a point 100 m beyond the second board"}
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
    - {hr: "Pokraj izlaznog signala", en: "Beside the exit signal"}
    - {hr: "Ispred prve izlazne skretnice", en: "Before the first exit switch"}
    - {hr: "Iza posljednje ulazne skretnice", en: "Beyond the last entry switch"}
    - {hr: "Iza posljednje izlazne skretnice", en: "Beyond the last exit switch"}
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
  right: {hr: "Pločom »Početak lagane vožnje« kod međnika, bez žutog lopara", en: "By a »Početak lagane vožnje« board at the fouling point marker, with no yellow disc"}
  wrong:
    - {hr: "Pločom »Početak lagane vožnje« kod međnika, uz žuti lopar ispred nje", en: "By a »Početak lagane vožnje« board at the fouling point marker, with a yellow disc before it"}
    - {hr: "Pločom »Početak lagane vožnje« kod međnika, uz žuti lopar na ulazu u kolodvor", en: "By a »Početak lagane vožnje« board at the fouling point marker, with a yellow disc at the station's entry"}
    - {hr: "Pločom »Početak lagane vožnje« kod samog oštećenja, bez žutog lopara", en: "By a »Početak lagane vožnje« board at the defect itself, with no yellow disc"}
    - {hr: "Pločom »Početak lagane vožnje« kod samog oštećenja, uz žuti lopar ispred nje", en: "By a »Početak lagane vožnje« board at the defect itself, with a yellow disc before it"}
    - {hr: "Pločom »Početak lagane vožnje« kod samog oštećenja, uz žuti lopar na ulazu u kolodvor", en: "By a »Početak lagane vožnje« board at the defect itself, with a yellow disc at the station's entry"}
  explanation:
    hr: "Na sporednim i na glavnim kolosijecima koji nisu prolazni nema žutog lopara. Dovoljna je ploča pokraj međnika."
    en: "Sidings, and main tracks other than the through tracks, get no yellow disc. A board by the fouling point marker is enough."

- id: cl57-od-medjnika-do-medjnika
  type: choice
  refs: ["57(23)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "Ulazite na sporedni kolosijek, a na njegovu početku stoji ploča »Početak lagane vožnje«. Dokle vrijedi ta brzina?"
    en: "You enter a siding with a »Početak lagane vožnje« board at its start. How far does that speed apply?"
  right: {hr: "Do međnika na drugom kraju kolosijeka", en: "To the fouling point marker at the far end"}
  wrong:
    - {hr: "Do signala granica manevriranja", en: "To the shunting limit signal"}
    - {hr: "Do posljednje izlazne skretnice", en: "To the last exit switch"}
    - {hr: "Do kraja oštećenog dijela kolosijeka", en: "To the end of the damaged part of the track"}
    - {hr: "Do ploče s većom brzinom na drugom kraju", en: "To a board with a higher speed at the far end"}
  explanation:
    hr: "Na takvu kolosijeku ploča stoji kod međnika i vrijedi za cijeli kolosijek, do drugog međnika, gdje god bilo oštećenje."
    en: "On such a track the board stands at the fouling point marker and covers the whole track, to the other marker, wherever the defect is."

- id: cl57-obavijest-o-laganoj-voznji
  type: choice
  refs: ["57(24)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Uvedena je lagana vožnja i postavljeni su lopari. Koga prema Pravilniku treba obavijestiti i kada?"
    en: "Slow running has been introduced and the discs are up. Who does the rulebook say must be told, and when?"
  right: {hr: "Službena i radna mjesta kojih se tiče, u svakom slučaju", en: "The stations and workplaces concerned, in every case"}
  wrong:
    - {hr: "Službena i radna mjesta kojih se tiče, ako traje dulje od jednog dana", en: "The stations and workplaces concerned, if it lasts longer than a day"}
    - {hr: "Samo dva susjedna kolodvora, u svakom slučaju", en: "Only the two adjacent stations, in every case"}
    - {hr: "Samo dva susjedna kolodvora, ako traje dulje od jednog dana", en: "Only the two adjacent stations, if it lasts longer than a day"}
    - {hr: "Tijelo nadležno za sigurnost, u svakom slučaju", en: "The national safety authority, in every case"}
    - {hr: "Tijelo nadležno za sigurnost, ako traje dulje od jednog dana", en: "The national safety authority, if it lasts longer than a day"}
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
    hr: "Kada vlak nakon lagane vožnje najranije smije ponovno voziti najvećom dopuštenom brzinom?"
    en: "What is the earliest that a train may return to its top permitted speed after slow running?"
  right: {hr: "Kad posljednje vozilo prođe zeleni lopar", en: "When the last vehicle has passed the green disc"}
  wrong:
    - {hr: "Kad posljednje vozilo prođe 100 m iza zelenog lopara", en: "When the last vehicle has passed a point 100 m beyond the green disc"}
    - {hr: "Kad posljednje vozilo prođe sljedeći glavni signal", en: "When the last vehicle has passed the next main signal"}
    - {hr: "Kad vodeće vozilo prođe zeleni lopar", en: "When the leading vehicle has passed the green disc"}
    - {hr: "Kad vodeće vozilo prođe 100 m iza zelenog lopara", en: "When the leading vehicle has passed a point 100 m beyond the green disc"}
    - {hr: "Kad vodeće vozilo prođe sljedeći glavni signal", en: "When the leading vehicle has passed the next main signal"}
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
  right: {hr: "Prema ispravnom dijelu, bez zadane granice", en: "Towards the sound part, with no set limit"}
  wrong:
    - {hr: "Prema ispravnom dijelu, najviše 50 m", en: "Towards the sound part, by 50 m at most"}
    - {hr: "Prema ispravnom dijelu, najmanje 100 m", en: "Towards the sound part, by 100 m at least"}
    - {hr: "Prema štićenom dijelu, bez zadane granice", en: "Towards the protected part, with no set limit"}
    - {hr: "Prema štićenom dijelu, najviše 50 m", en: "Towards the protected part, by 50 m at most"}
    - {hr: "Prema štićenom dijelu, najmanje 100 m", en: "Towards the protected part, by 100 m at least"}
  explanation:
    hr: "Lopar se pomiče prema ispravnom dijelu, a udaljenost nije zadana. Može stajati i usporedno s loparom koji opoziva. Naše objašnjenje: pomak u štićeni dio prerano bi završio laganu vožnju."
    en: "The disc moves towards the sound part, by no set distance. It may also stand level with the disc that it cancels. Our explanation: in the protected part it would end the slow running too soon."

- id: cl57-vidljivost-lopara-700
  type: choice
  refs: ["57(28)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 700 m. Koja je propisana daljina vidljivosti crvenoga, žutog i zelenog lopara?"
    en: "The braking distance is 700 m. What is the prescribed sighting distance of the red, yellow and green discs?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Bez oborina i magle lopari se moraju vidjeti s 200, 300 ili 500 m, za zaustavni put od 700, 1000 ili 1500 m."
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
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "200 m", en: "200 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
    - {hr: "700 m", en: "700 m"}
  explanation:
    hr: "Što je zaustavni put dulji, lopar se mora vidjeti izdalje: s 200 m za 700 m, s 300 m za 1000 m i s 500 m za 1500 m."
    en: "The longer the braking distance, the farther off a disc must be seen: 200 m for 700 m, 300 m for 1000 m and 500 m for 1500 m."

- id: cl57-vidljivost-lopara-1500
  type: choice
  refs: ["57(28)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Zaustavni put iznosi 1500 m. Koja je propisana daljina vidljivosti crvenoga, žutog i zelenog lopara?"
    en: "The braking distance is 1500 m. What is the prescribed sighting distance of the red, yellow and green discs?"
  right: {hr: "500 m", en: "500 m"}
  wrong:
    - {hr: "200 m", en: "200 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "700 m", en: "700 m"}
    - {hr: "800 m", en: "800 m"}
    - {hr: "1000 m", en: "1000 m"}
  explanation:
    hr: "Najduljem zaustavnom putu pripada najveća daljina, 500 m. Za 1000 m dovoljno je 300 m, a za 700 m 200 m."
    en: "The longest braking distance has the greatest sighting distance, 500 m. For 1000 m, 300 m is enough, and for 700 m, 200 m."

- id: cl58-kome-su-znakovi-sirene
  type: choice
  refs: ["58(1)"]
  roles: [driver, shunter]
  prompt:
    hr: "Što strojovođa daje znakovima sirene i komu?"
    en: "What does the driver give with the horn's signs, and to whom?"
  right: {hr: "Zapovijedi i upozorenja, osoblju i drugim osobama", en: "Orders and warnings, to staff and other people"}
  wrong:
    - {hr: "Zapovijedi i upozorenja, samo željezničkom osoblju", en: "Orders and warnings, to railway staff only"}
    - {hr: "Zapovijedi i upozorenja, samo osobama izvan vlaka", en: "Orders and warnings, to people off the train only"}
    - {hr: "Samo upozorenja, osoblju i drugim osobama", en: "Warnings only, to staff and other people"}
    - {hr: "Samo upozorenja, samo željezničkom osoblju", en: "Warnings only, to railway staff only"}
    - {hr: "Samo upozorenja, samo osobama izvan vlaka", en: "Warnings only, to people off the train only"}
  explanation:
    hr: "Sirena i upozorava (»Pazi«) i zapovijeda (»Opasnost, koči«). Namijenjena je osoblju na vlaku, u kolodvoru i na pruzi, ali i svima ostalima."
    en: "The horn both warns (»Pazi«) and orders (»Opasnost, koči«). It is meant for staff on the train, in the station and on the line, and for everybody else too."

- id: cl58-sirena-kod-manevriranja
  type: choice
  refs: ["58(2)", "58(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Strojovođa ste i manevrirate. Čime dajete »Pazi«, a čime »Opasnost, koči«?"
    en: "You are a driver, shunting. With what do you give »Pazi«, and with what »Opasnost, koči«?"
  right: {hr: "Prvi znak sirenom, drugi sirenom", en: "The first by horn, the second by horn"}
  wrong:
    - {hr: "Prvi znak sirenom, drugi usnom zviždaljkom", en: "The first by horn, the second by mouth whistle"}
    - {hr: "Prvi znak sirenom, drugi crvenom zastavicom", en: "The first by horn, the second by red flag"}
    - {hr: "Prvi znak usnom zviždaljkom, drugi sirenom", en: "The first by mouth whistle, the second by horn"}
    - {hr: "Prvi znak usnom zviždaljkom, drugi usnom zviždaljkom", en: "The first by mouth whistle, the second by mouth whistle"}
    - {hr: "Prvi znak usnom zviždaljkom, drugi crvenom zastavicom", en: "The first by mouth whistle, the second by red flag"}
  explanation:
    hr: "Znakovi osoblja vučnog vozila daju se sirenom i vrijede i kod manevarskih vožnji."
    en: "The traction crew's signs are given on the horn, and apply to shunting movements too."

- id: cl58-opasnost-broj-zvukova
  type: choice
  refs: ["58(5)"]
  roles: [driver, dispatcher, shunter]
  safety: true
  prompt:
    hr: "Uočili ste opasnost i sirenom dajete »Opasnost, koči«. Koliko kratkih zvukova najmanje morate dati?"
    en: "You have seen a danger and sound »Opasnost, koči«. What is the least number of short blasts that you must give?"
  right: {hr: "5", en: "5"}
  wrong:
    - {hr: "3", en: "3"}
    - {hr: "4", en: "4"}
    - {hr: "6", en: "6"}
    - {hr: "2", en: "2"}
    - {hr: "7", en: "7"}
  explanation:
    hr: "Treba barem pet kratkih zvukova u brzom slijedu, jednako kao zvižduka uz ručni »Stoj«."
    en: "It takes at least five short blasts in quick succession, as many as the whistles that go with a hand »Stoj«."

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
    hr: "Strojovođa ste druge od dviju lokomotiva na čelu vlaka i prvi uočite opasnost. Tko daje »Opasnost, koči«, a tko inače daje »Pazi«?"
    en: "You drive the second of two locomotives heading a train, and are first to see a danger. Who gives »Opasnost, koči«, and who ordinarily gives »Pazi«?"
  right: {hr: "»Opasnost, koči« ja, a »Pazi« prva lokomotiva", en: "»Opasnost, koči«: I do; »Pazi«: the first locomotive"}
  wrong:
    - {hr: "»Opasnost, koči« ja, a »Pazi« ja", en: "»Opasnost, koči«: I do; »Pazi«: I do"}
    - {hr: "»Opasnost, koči« ja, a »Pazi« obje lokomotive", en: "»Opasnost, koči«: I do; »Pazi«: both locomotives"}
    - {hr: "»Opasnost, koči« prva lokomotiva, a »Pazi« prva lokomotiva", en: "»Opasnost, koči«: the first locomotive; »Pazi«: the first locomotive"}
    - {hr: "»Opasnost, koči« prva lokomotiva, a »Pazi« ja", en: "»Opasnost, koči«: the first locomotive; »Pazi«: I do"}
    - {hr: "»Opasnost, koči« prva lokomotiva, a »Pazi« obje lokomotive", en: "»Opasnost, koči«: the first locomotive; »Pazi«: both locomotives"}
  explanation:
    hr: "Redovne znakove daje prva lokomotiva, a »Opasnost, koči« onaj tko prvi primijeti opasnost. Tako je i kod motornih garnitura."
    en: "The first locomotive gives the ordinary signs, and whoever first sees the danger gives »Opasnost, koči«. The same goes for multiple units."

- id: cl58-znakovi-guranog-vlaka
  type: choice
  refs: ["58(8)"]
  roles: [driver, shunter]
  prompt:
    hr: "Tko kod guranog vlaka, osim strojovođe, daje znakove »Pazi« i »Opasnost, koči« i čime?"
    en: "On a pushed train, who besides the driver gives »Pazi« and »Opasnost, koči«, and with what?"
  right: {hr: "Vlakopratitelj prvog vagona, zviždaljkom", en: "The crew member on the leading wagon, by whistle"}
  wrong:
    - {hr: "Vlakopratitelj prvog vagona, zastavicom", en: "The crew member on the leading wagon, by flag"}
    - {hr: "Vlakopratitelj uz lokomotivu, zviždaljkom", en: "The crew member next to the locomotive, by whistle"}
    - {hr: "Vlakopratitelj uz lokomotivu, zastavicom", en: "The crew member next to the locomotive, by flag"}
  explanation:
    hr: "Ta dva čujna znaka daje vlakopratitelj na čelnom vagonu, usnom zviždaljkom. Naše objašnjenje: on vidi prugu, a lokomotiva je straga."
    en: "The crew member on the leading wagon gives these two sound signs, on a mouth whistle. Our explanation: that person sees the line, while the locomotive is at the rear."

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
    - {hr: "»Pazi«, jedanput, na ulasku u maglu", en: "»Pazi«, once, on entering the fog"}
    - {hr: "»Pazi«, samo ispred signala", en: "»Pazi«, before signals only"}
    - {hr: "»Opasnost, koči«, više puta", en: "»Opasnost, koči«, repeatedly"}
    - {hr: "»Opasnost, koči«, jedanput, na ulasku u maglu", en: "»Opasnost, koči«, once, on entering the fog"}
    - {hr: "»Opasnost, koči«, samo ispred signala", en: "»Opasnost, koči«, before signals only"}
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
  right: {hr: "Dvaput »Pazi«", en: "Twice: »Pazi«"}
  wrong:
    - {hr: "Dvaput »Opasnost, koči«", en: "Twice: »Opasnost, koči«"}
    - {hr: "Jedanput »Pazi«", en: "Once: »Pazi«"}
    - {hr: "Jedanput »Opasnost, koči«", en: "Once: »Opasnost, koči«"}
    - {hr: "Triput »Pazi«", en: "Three times: »Pazi«"}
    - {hr: "Triput »Opasnost, koči«", en: "Three times: »Opasnost, koči«"}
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
  right: {hr: "»Pazi«, prije pokretanja", en: "»Pazi«, before moving"}
  wrong:
    - {hr: "»Pazi«, čim vlak krene", en: "»Pazi«, as soon as it moves"}
    - {hr: "»Pazi«, samo noću i u magli", en: "»Pazi«, only at night or in fog"}
    - {hr: "»Popusti kočnice«, prije pokretanja", en: "»Popusti kočnice«, before moving"}
    - {hr: "»Popusti kočnice«, čim vlak krene", en: "»Popusti kočnice«, as soon as it moves"}
    - {hr: "»Popusti kočnice«, samo noću i u magli", en: "»Popusti kočnice«, only at night or in fog"}
  explanation:
    hr: "Gdje nema prometnika, polazak najavljuje strojovođa znakom »Pazi«, i to prije pokretanja. »Popusti kočnice« pri polasku daje vlak s potiskivalicom."
    en: "Where there is no dispatcher, the driver announces the departure with »Pazi«, before moving. It is a banked train that sounds »Popusti kočnice« on starting."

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
  right: {hr: "Ispred svakog stajališta na toj dionici", en: "Every halt on that stretch"}
  wrong:
    - {hr: "Ispred predsignala", en: "A distant signal"}
    - {hr: "Ispred prostornog signala", en: "A block signal"}
    - {hr: "Ispred izoliranog preklopa", en: "An insulated overlap"}
    - {hr: "Ispred skretnice", en: "A switch"}
    - {hr: "Ispred nadvožnjaka", en: "An overbridge"}
  explanation:
    hr: "Vlak na nepravilnom kolosijeku daje »Pazi« kad nailazi na stajalište. Naše objašnjenje: putnici ga iz tog smjera ne očekuju."
    en: "A train on the wrong track sounds »Pazi« on the approach to every halt. Our explanation: passengers do not expect it from that direction."

- id: cl59-kada-opasnost-koci
  type: choice
  refs: ["59(2)"]
  roles: [driver, shunter]
  safety: true
  prompt:
    hr: "U kojem od ovih slučajeva strojovođa daje najmanje pet kratkih zvukova sirene?"
    en: "In which of these cases does the driver give at least five short blasts on the horn?"
  right: {hr: "Vidi da se na vlaku pomaknuo teret i prijeti ispasti", en: "A load on the train has shifted and threatens to fall"}
  wrong:
    - {hr: "Približava se prijelazu koji nema ni branike ni svjetla", en: "The train is nearing a crossing with no barriers or lights"}
    - {hr: "Nailazi na najavljene radove, a radnici su uz prugu", en: "It reaches signed works, with workers beside the line"}
    - {hr: "Stao je ispred crvenog lopara", en: "It has stopped at a red disc"}
    - {hr: "Ulazi u tunel, a zbog guste magle ne vidi prugu pred sobom", en: "It enters a tunnel, with thick fog hiding the line ahead"}
  explanation:
    hr: "Pet kratkih zvukova znak je »Opasnost, koči«, a daje se kad god nastane opasnost za promet. Kod prijelaza, radova, tunela i crvenog lopara daje se »Pazi«."
    en: "Five short blasts are »Opasnost, koči«, given whenever a danger to traffic has arisen. At crossings, works, tunnels and a red disc the sign is »Pazi«."

- id: cl59-dvaput-popusti-kocnice
  type: choice
  refs: ["59(3)"]
  roles: [driver, shunter]
  prompt:
    hr: "Strojovođa dvaput zaredom daje znak »Popusti kočnice«. Što time zapovijeda vlakopratnom osoblju?"
    en: "The driver gives »Popusti kočnice« twice in a row. What does this order the on-board staff to do?"
  right: {hr: "Da pregleda kočni sustav cijelog vlaka", en: "Inspect the brake system of the train"}
  wrong:
    - {hr: "Da pritegne ručne kočnice", en: "Apply the hand brakes"}
    - {hr: "Da zaštiti kraj vlaka", en: "Protect the train's tail"}
    - {hr: "Da otkvači potiskivalicu", en: "Uncouple the banker"}
    - {hr: "Da otpusti ručne kočnice", en: "Release the hand brakes"}
  explanation:
    hr: "Dan dvaput uzastopce, taj je znak zapovijed vlakopratnom osoblju da pregleda kočni sustav."
    en: "Given twice in a row, this sign orders the on-board staff to inspect the brake system."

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
    hr: "Vozite usjekom, a uz prugu počne treptati crveno svjetlo signala za odron. Što činite?"
    en: "You are driving through a cutting when the rockfall signal's red light starts to flash beside the line. What do you do?"
  right: {hr: "Stajem što prije, makar i u ugroženom području", en: "Stop as soon as possible, even within the area at risk"}
  wrong:
    - {hr: "Stajem čim izađem iz ugroženog područja", en: "Stop as soon as I am out of the area at risk"}
    - {hr: "Stajem kod sljedećega glavnog signala i javljam se", en: "Stop at the next main signal and report"}
    - {hr: "Vozim do 20 km/h, spreman stati pred odronom", en: "Run at up to 20 km/h, ready to stop short of the fall"}
    - {hr: "Vozim do 20 km/h dok ne izađem iz područja", en: "Run at up to 20 km/h until I am out of the area"}
  explanation:
    hr: "»Stoj, odron na pruzi« traži zaustavljanje čim je moguće, a ne bijeg iz područja. Naše objašnjenje: odron može već ležati na kolosijeku ispred vas."
    en: "»Stoj, odron na pruzi« calls for a stop as soon as possible, not a dash out of the area. Our explanation: the fall may already be lying on the track ahead."

- id: cl60-odron-za-koga
  type: choice
  refs: ["60(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Na dvokolosiječnoj pruzi signal za odron trepće uz susjedni kolosijek. Vrijedi li za vlak, a vrijedi li za pružno vozilo na vašem kolosijeku?"
    en: "On a double line a rockfall signal is flashing beside the other track. Does it apply to a train on your track, and to a track vehicle?"
  right: {hr: "Za vlak vrijedi, za pružno vozilo vrijedi", en: "To a train yes, to a track vehicle yes"}
  wrong:
    - {hr: "Za vlak vrijedi, za pružno vozilo ne vrijedi", en: "To a train yes, to a track vehicle no"}
    - {hr: "Za vlak vrijedi samo u redovnom smjeru, za pružno vozilo vrijedi", en: "To a train only in the normal direction, to a track vehicle yes"}
    - {hr: "Za vlak vrijedi samo u redovnom smjeru, za pružno vozilo ne vrijedi", en: "To a train only in the normal direction, to a track vehicle no"}
    - {hr: "Za vlak ne vrijedi, za pružno vozilo vrijedi", en: "To a train no, to a track vehicle yes"}
    - {hr: "Za vlak ne vrijedi, za pružno vozilo ne vrijedi", en: "To a train no, to a track vehicle no"}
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
    - {hr: "Na svaki drugi stup, samo na prilazima ugroženom području", en: "On every second mast, only on the approaches to the area"}
    - {hr: "Na svaki stup, duž cijeloga ugroženog područja", en: "On every mast, all along the area at risk"}
    - {hr: "Na svaki stup, samo na prilazima ugroženom području", en: "On every mast, only on the approaches to the area"}
    - {hr: "Na svaki peti stup, duž cijeloga ugroženog područja", en: "On every fifth mast, all along the area at risk"}
    - {hr: "Na svaki peti stup, samo na prilazima ugroženom području", en: "On every fifth mast, only on the approaches to the area"}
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
  right: {hr: "S one koja je pogodnija s obzirom na oblik terena", en: "On whichever side the lie of the land makes suitable"}
  wrong:
    - {hr: "S desne, u smjeru rasta kilometraže", en: "On the right in the direction of rising kilometres"}
    - {hr: "S one s koje prijeti odron", en: "On the side the rocks would come from"}
    - {hr: "Naizmjence s lijeve i desne", en: "On the left and right in turn"}
    - {hr: "S vanjske strane luka", en: "On the outside of the curve"}
    - {hr: "S one koja je dalje od padine", en: "On the side away from the slope"}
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
    - {hr: "200 m", en: "200 m"}
    - {hr: "500 m", en: "500 m"}
  explanation:
    hr: "Prvi signal stoji barem zaustavni put ispred ugroženog mjesta i mora se vidjeti s najmanje 200 m."
    en: "The first signal stands at least one braking distance before the place at risk, and must be visible from at least 200 m."

- id: cl60-odron-vidljivost-prvog
  type: choice
  refs: ["60(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Dopuštena brzina na pruzi iznosi 40 km/h. Koja je najmanja daljina vidljivosti prvog signala za upozorenje na odron?"
    en: "A line's permitted speed is 40 km/h. What is the least sighting distance of the first rockfall warning signal?"
  right: {hr: "200 m", en: "200 m"}
  wrong:
    - {hr: "50 m", en: "50 m"}
    - {hr: "100 m", en: "100 m"}
    - {hr: "150 m", en: "150 m"}
    - {hr: "300 m", en: "300 m"}
    - {hr: "400 m", en: "400 m"}
    - {hr: "500 m", en: "500 m"}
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
    - {hr: "Jedan, na ulazu u područje", en: "One, on entering the area"}
    - {hr: "Dva, u svakom trenutku", en: "Two, at every moment"}
    - {hr: "Dva, na ulazu u područje", en: "Two, on entering the area"}
    - {hr: "Tri, u svakom trenutku", en: "Three, at every moment"}
    - {hr: "Tri, na ulazu u područje", en: "Three, on entering the area"}
  explanation:
    hr: "Barem jedan signal mora stalno biti u strojovođinu vidnom polju. Naše objašnjenje: svjetlo se može upaliti dok je vlak već u području."
    en: "At least one signal must be in the driver's view all the time. Our explanation: the light may come on while the train is already in the area."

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
    - {hr: "Duljini zaustavnog puta", en: "The braking distance"}
    - {hr: "Polovici zaustavnog puta", en: "Half the braking distance"}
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
  right: {hr: "Uređaj koji otkrije opasnost; u zaposjednutom kolodvoru", en: "A device that detects danger; at a staffed station"}
  wrong:
    - {hr: "Uređaj koji otkrije opasnost; u upravljačnici vlaka", en: "A device that detects danger; in the train's cab"}
    - {hr: "Uređaj koji otkrije opasnost; u službi održavanja pruge", en: "A device that detects danger; at the track maintenance office"}
    - {hr: "Prometnik, nakon dojave; u zaposjednutom kolodvoru", en: "The dispatcher, after a report; at a staffed station"}
    - {hr: "Prometnik, nakon dojave; u upravljačnici vlaka", en: "The dispatcher, after a report; in the train's cab"}
    - {hr: "Prometnik, nakon dojave; u službi održavanja pruge", en: "The dispatcher, after a report; at the track maintenance office"}
  explanation:
    hr: "Svjetlo se pali kad uređaj utvrdi da daljnja vožnja nije sigurna. Nadzor je u kolodvoru koji mora biti zaposjednut dok promet teče."
    en: "The light comes on when the device finds that going on is unsafe. It is monitored at a station that must be staffed while traffic runs."
