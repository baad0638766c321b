# Articles 45 to 49: signals on trains, shunting locomotives and track vehicles.

- id: cl45-propis-za-celo-i-kraj
  type: choice
  refs: ["45(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na koji propis Signalni pravilnik upućuje za označavanje čela i kraja vlaka?"
    en: "To which rules does the signal rulebook refer for marking a train's head and tail?"
  right: {hr: "Na specifikaciju EU-a za odvijanje i upravljanje prometom", en: "The EU specification for operation and traffic management"}
  wrong:
    - {hr: "Na specifikaciju EU-a za elektroenergetski podsustav", en: "The EU specification for the energy subsystem"}
    - {hr: "Na specifikaciju EU-a za prometno-upravljački i signalni podsustav", en: "The EU specification for the control-command and signalling subsystem"}
    - {hr: "Na objavu UIC-a za odvijanje i upravljanje prometom", en: "The UIC leaflet for operation and traffic management"}
    - {hr: "Na objavu UIC-a za elektroenergetski podsustav", en: "The UIC leaflet for the energy subsystem"}
    - {hr: "Na objavu UIC-a za prometno-upravljački i signalni podsustav", en: "The UIC leaflet for the control-command and signalling subsystem"}
  explanation:
    hr: "Mjerodavna je Odluka Komisije 2012/757/EU, poglavlje 4.2.2.1., s kasnijim izmjenama. To je tehnička specifikacija za interoperabilnost koja uređuje odvijanje prometa."
    en: "Commission Decision 2012/757/EU, section 4.2.2.1, applies as amended. It is the technical specification for interoperability that covers operation."

- id: cl45-lokomotivski-vlak
  type: choice
  refs: ["45(2)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kako se označavaju čelo i kraj lokomotivskog vlaka čija su sva svjetla ispravna?"
    en: "How are the head and tail of a light-engine train marked when all its lights work?"
  right: {hr: "Čelo kao kod putničkog vlaka, kraj kao kod putničkog vlaka", en: "The head as on a passenger train, the tail as on a passenger train"}
  wrong:
    - {hr: "Čelo kao kod putničkog vlaka, kraj kao kod teretnog vlaka", en: "The head as on a passenger train, the tail as on a freight train"}
    - {hr: "Čelo kao kod putničkog vlaka, kraj kao kod manevarske lokomotive", en: "The head as on a passenger train, the tail as on a shunting locomotive"}
    - {hr: "Čelo kao kod manevarske lokomotive, kraj kao kod putničkog vlaka", en: "The head as on a shunting locomotive, the tail as on a passenger train"}
    - {hr: "Čelo kao kod manevarske lokomotive, kraj kao kod teretnog vlaka", en: "The head as on a shunting locomotive, the tail as on a freight train"}
    - {hr: "Čelo kao kod manevarske lokomotive, kraj kao kod manevarske lokomotive", en: "The head as on a shunting locomotive, the tail as on a shunting locomotive"}
  explanation:
    hr: "Lokomotivski vlak i sprijeda i straga nosi znakove putničkog vlaka. Teretne ploče dobiva tek ako mu završna svjetla otkažu."
    en: "A light engine carries a passenger train's signs at both ends. It gets freight plates only if its tail lights fail."

- id: cl45-crvena-svjetla-u-sastavu
  type: choice
  refs: ["45(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Putnički vlak vozi i skupinu vagona koja se usput otkvačuje. Svi vagoni imaju ugrađena crvena svjetla. Na kojima ona smiju svijetliti?"
    en: "A passenger train includes a portion that is detached on the way. Every coach has built-in red lights. On which may they be lit?"
  right: {hr: "Samo na zadnjem u vlaku", en: "On the train's last coach"}
  wrong:
    - {hr: "Na posljednjem vagonu svake skupine", en: "On the last coach of each portion"}
    - {hr: "Na posljednja dva vagona, radi pričuve", en: "On the last two coaches, as a reserve"}
    - {hr: "Na svima, ali samo noću", en: "On all, but only at night"}
    - {hr: "Na svima koji se otkvačuju", en: "On all that are to be detached"}
  explanation:
    hr: "Crvena svjetla moraju biti ugašena na svim vagonima osim posljednjega. Isto vrijedi za motorni vlak."
    en: "Red lights must be off on every coach but the last. The same goes for a multiple unit."

- id: cl46-kraj-teretnog-vlaka
  type: choice
  refs: ["46"]
  roles: [driver, dispatcher, shunter]
  prompt: {hr: "Čime se označava kraj teretnog vlaka?", en: "What marks the tail of a freight train?"}
  right: {hr: "Dvjema pločama s crvenim trokutima gore i dolje, a bijelima sa strane", en: "Two plates with red triangles above and below, and white ones at the sides"}
  wrong:
    - {hr: "Dvjema pločama s bijelim trokutima gore i dolje, a crvenima sa strane", en: "Two plates with white triangles above and below, and red ones at the sides"}
    - {hr: "Dvjema pločama s žutim trokutima gore i dolje, a crvenima sa strane", en: "Two plates with yellow triangles above and below, and red ones at the sides"}
    - {hr: "Jednom pločom s bijelim trokutima gore i dolje, a crvenima sa strane", en: "One plate with white triangles above and below, and red ones at the sides"}
    - {hr: "Jednom pločom s žutim trokutima gore i dolje, a crvenima sa strane", en: "One plate with yellow triangles above and below, and red ones at the sides"}
  explanation:
    hr: "Znak »Kraj vlaka« čine dvije reflektirajuće ploče. Na svakoj su gornji i donji trokut crveni, a bočni bijeli."
    en: "»Kraj vlaka« is a pair of reflective plates. On each, the top and bottom triangles are red and the side ones white."

- id: cl47-gurani-vlak-danju
  type: choice
  refs: ["47(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što danju drži radnik na čelu guranog vlaka?"
    en: "What does the worker at the head of a pushed train hold by day?"
  right: {hr: "Razvijenu crvenu zastavicu", en: "An unfurled red flag"}
  wrong:
    - {hr: "Razvijenu žutu zastavicu", en: "An unfurled yellow flag"}
    - {hr: "Razvijenu bijelu zastavicu", en: "An unfurled white flag"}
    - {hr: "Smotanu crvenu zastavicu", en: "A furled red flag"}
    - {hr: "Smotanu bijelu zastavicu", en: "A furled white flag"}
  explanation:
    hr: "Čelni znak guranog vlaka danju zamjenjuje radnik s razvijenom crvenom zastavicom. Noću drži svjetiljku s bijelim svjetlom."
    en: "By day a worker with an unfurled red flag takes the place of a pushed train's head sign. At night the worker holds a white lamp."

- id: cl47-gurani-vlak-nocu
  type: choice
  refs: ["47(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što noću mora držati radnik na čelu guranog vlaka?"
    en: "What must the worker at the head of a pushed train hold at night?"
  right: {hr: "Svjetiljku s bijelim svjetlom", en: "A lamp with a white light"}
  wrong:
    - {hr: "Svjetiljku s bijelim svjetlom i zastavicu", en: "A lamp with a white light, and a flag"}
    - {hr: "Svjetiljku s crvenim svjetlom", en: "A lamp with a red light"}
    - {hr: "Svjetiljku s crvenim svjetlom i zastavicu", en: "A lamp with a red light, and a flag"}
    - {hr: "Svjetiljku sa zelenim svjetlom", en: "A lamp with a green light"}
    - {hr: "Svjetiljku sa zelenim svjetlom i zastavicu", en: "A lamp with a green light, and a flag"}
  explanation:
    hr: "Noću čelo guranog vlaka označava ručna svjetiljka s bijelim svjetlom. Crvena zastavica dnevni je znak."
    en: "At night a hand lamp with a white light marks the head of a pushed train. The red flag is the day sign."

- id: cl47-lokomotiva-koja-gura
  type: choice
  refs: ["47(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što na stražnjoj strani mora imati lokomotiva guranog vlaka?"
    en: "What must the locomotive of a pushed train carry at its rear?"
  right: {hr: "Znak »Kraj vlaka«", en: "The sign »Kraj vlaka«"}
  wrong:
    - {hr: "Znak »Manevarska lokomotiva«", en: "The sign »Manevarska lokomotiva«"}
    - {hr: "Znak za čelo vlaka", en: "The sign for a train's head"}
    - {hr: "Razvijenu crvenu zastavicu", en: "An unfurled red flag"}
    - {hr: "Jedno trepćuće bijelo svjetlo", en: "One flashing white light"}
  explanation:
    hr: "Lokomotiva koja gura posljednje je vozilo u vlaku, pa straga nosi znak »Kraj vlaka«."
    en: "The pushing locomotive is the train's last vehicle, so it carries »Kraj vlaka« at the rear."

- id: cl47-celo-bez-svjetala-danju
  type: choice
  refs: ["47(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Danju se tijekom vožnje pokvare sva svjetla na čelu vlaka. Dokle se najdalje i kojom najvećom brzinom smije nastaviti?"
    en: "By day, all the lights on a train's head fail on the way. How far may it go at most, and at what top speed?"
  right: {hr: "Do krajnjeg kolodvora, 100 km/h", en: "To its final station, at 100 km/h"}
  wrong:
    - {hr: "Do krajnjeg kolodvora, 20 km/h", en: "To its final station, at 20 km/h"}
    - {hr: "Do sljedećeg kolodvora, 100 km/h", en: "To the next station, at 100 km/h"}
    - {hr: "Do sljedećeg kolodvora, 50 km/h", en: "To the next station, at 50 km/h"}
    - {hr: "Do sljedećeg kolodvora, 20 km/h", en: "To the next station, at 20 km/h"}
  explanation:
    hr: "Danju vlak bez čelnih svjetala smije dovršiti vožnju, ali ne brže od 100 km/h. Do sljedećeg kolodvora s 20 km/h vozi se kad sva svjetla otkažu noću."
    en: "By day a train with no head lights may finish its journey, at no more than 100 km/h. The next station at 20 km/h is for when all the lights fail at night."

- id: cl47-jedno-svjetlo-nocu
  type: choice
  refs: ["47(3)", "47(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Noću tijekom vožnje na čelu vlaka ostane svijetliti samo jedno svjetlo. Dokle se najdalje i kojom najvećom brzinom smije nastaviti?"
    en: "At night, only one light on a train's head is left working on the way. How far may it go at most, and at what top speed?"
  right: {hr: "Do krajnjeg kolodvora, 100 km/h", en: "To its final station, at 100 km/h"}
  wrong:
    - {hr: "Do krajnjeg kolodvora, 50 km/h", en: "To its final station, at 50 km/h"}
    - {hr: "Do krajnjeg kolodvora, 20 km/h", en: "To its final station, at 20 km/h"}
    - {hr: "Do sljedećeg kolodvora, 100 km/h", en: "To the next station, at 100 km/h"}
    - {hr: "Do sljedećeg kolodvora, 50 km/h", en: "To the next station, at 50 km/h"}
    - {hr: "Do sljedećeg kolodvora, 20 km/h", en: "To the next station, at 20 km/h"}
  explanation:
    hr: "S jednim svjetlom noću vrijedi isto što i bez svjetala danju: do krajnjeg kolodvora, najviše 100 km/h."
    en: "One light at night is treated like no lights by day: on to the final station, at no more than 100 km/h."

- id: cl47-celo-bez-svjetala-nocu
  type: choice
  refs: ["47(3)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Noću se tijekom vožnje ugase sva svjetla na čelu vlaka. Dokle i kojom se najvećom brzinom smije nastaviti?"
    en: "At night, all the lights on a train's head go out on the way. How far may it go, and at what top speed?"
  right: {hr: "Do sljedećeg kolodvora, 20 km/h", en: "To the next station, at 20 km/h"}
  wrong:
    - {hr: "Do sljedećeg kolodvora, 10 km/h", en: "To the next station, at 10 km/h"}
    - {hr: "Do sljedećeg kolodvora, 30 km/h", en: "To the next station, at 30 km/h"}
    - {hr: "Do sljedećeg kolodvora, 50 km/h", en: "To the next station, at 50 km/h"}
    - {hr: "Do krajnjeg kolodvora, 20 km/h", en: "To its final station, at 20 km/h"}
    - {hr: "Do krajnjeg kolodvora, 10 km/h", en: "To its final station, at 10 km/h"}
    - {hr: "Do krajnjeg kolodvora, 50 km/h", en: "To its final station, at 50 km/h"}
  explanation:
    hr: "Noću vlak bez ijednoga čelnog svjetla smije samo do sljedećeg kolodvora, najviše 20 km/h. Ostane li jedno svjetlo, smije do krajnjega, najviše 100 km/h."
    en: "At night a train with no head light at all may go only to the next station, at up to 20 km/h. With one light left it may go to its final station, at up to 100 km/h."

- id: cl47-kraj-bez-svjetala
  type: choice
  refs: ["47(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Putničkom vlaku tijekom vožnje otkažu sva svjetla na kraju. Što je propisano?"
    en: "All the tail lights of a passenger train fail on the way. What is required?"
  right: {hr: "Zaustavljanje u sljedećem kolodvoru, i danju i noću", en: "A stop at the next station, by day or night"}
  wrong:
    - {hr: "Zaustavljanje u sljedećem kolodvoru, ali samo noću", en: "A stop at the next station, but at night only"}
    - {hr: "Zaustavljanje odmah, na pruzi, i danju i noću", en: "A stop at once, on the line, by day or night"}
    - {hr: "Zaustavljanje odmah, na pruzi, ali samo noću", en: "A stop at once, on the line, but at night only"}
    - {hr: "Zaustavljanje tek u krajnjem kolodvoru, i danju i noću", en: "A stop only at the final station, by day or night"}
    - {hr: "Zaustavljanje tek u krajnjem kolodvoru, ali samo noću", en: "A stop only at the final station, but at night only"}
  explanation:
    hr: "Vlak staje u sljedećem kolodvoru. Ondje se uključuje barem jedno završno svjetlo ili se stavlja znak za kraj teretnog vlaka."
    en: "The train stops at the next station. There, at least one tail light is switched on or the freight tail sign is put up."

- id: cl47-jedno-zavrsno-svjetlo
  type: choice
  refs: ["47(4)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Putnički vlak stao je u kolodvoru jer su mu otkazala sva završna svjetla. Jedno se uspije uključiti. Kako nastavlja?"
    en: "A passenger train has stopped at a station because all its tail lights failed. One is made to work. How does it go on?"
  right: {hr: "Redovitom brzinom, bez dodatnih oznaka", en: "At normal speed, with nothing added"}
  wrong:
    - {hr: "Redovitom brzinom, tek uz ploče za kraj teretnog vlaka", en: "At normal speed, only with freight tail plates"}
    - {hr: "Najviše 100 km/h, bez dodatnih oznaka", en: "At up to 100 km/h, with nothing added"}
    - {hr: "Najviše 100 km/h, tek uz ploče za kraj teretnog vlaka", en: "At up to 100 km/h, only with freight tail plates"}
    - {hr: "Najviše 20 km/h, bez dodatnih oznaka", en: "At up to 20 km/h, with nothing added"}
    - {hr: "Najviše 20 km/h, tek uz ploče za kraj teretnog vlaka", en: "At up to 20 km/h, only with freight tail plates"}
  explanation:
    hr: "Kraj vlaka označava već i jedno svjetlo, pa vlak redovitom brzinom ide do krajnjeg kolodvora. Ploče trebaju tek kad ne radi nijedno."
    en: "Even one light marks the tail, so the train runs at normal speed to its final station. Plates are needed only when none works."

- id: cl47-nijedno-zavrsno-svjetlo
  type: choice
  refs: ["47(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Putnički vlak stao je u kolodvoru, ali se ne može uključiti nijedno završno svjetlo. Što slijedi?"
    en: "A passenger train has stopped at a station, but no tail light can be made to work. What follows?"
  right: {hr: "Dobiva ploče kakve na kraju nosi teretni vlak i vozi redovitom brzinom", en: "It gets the freight tail sign and runs at normal speed"}
  wrong:
    - {hr: "Dobiva ploče kakve na kraju nosi teretni vlak i vozi najviše 100 km/h", en: "It gets the freight tail sign and runs at up to 100 km/h"}
    - {hr: "Dobiva ploče kakve na kraju nosi teretni vlak i vozi najviše 50 km/h", en: "It gets the freight tail sign and runs at up to 50 km/h"}
    - {hr: "Dobiva crvenu ručnu svjetiljku i vozi redovitom brzinom", en: "It gets a red hand lamp at the tail and runs at normal speed"}
    - {hr: "Dobiva crvenu ručnu svjetiljku i vozi najviše 100 km/h", en: "It gets a red hand lamp at the tail and runs at up to 100 km/h"}
    - {hr: "Dobiva crvenu ručnu svjetiljku i vozi najviše 50 km/h", en: "It gets a red hand lamp at the tail and runs at up to 50 km/h"}
  explanation:
    hr: "Svjetla zamjenjuje znak »Kraj vlaka« za teretni promet. S njim vlak ide do krajnjeg kolodvora bez smanjenja brzine."
    en: "The freight version of »Kraj vlaka« replaces the lights. With it the train runs to its final station with no cut in speed."

- id: cl47-izgubljen-kraj-vlaka
  type: choice
  refs: ["47(5)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Teretni vlak tijekom vožnje izgubi znak »Kraj vlaka«. Tko ga i gdje mora nadomjestiti?"
    en: "A freight train loses its »Kraj vlaka« sign on the way. Who must replace it, and where?"
  right: {hr: "Prijevoznik, u sljedećem kolodvoru", en: "The railway undertaking, at the next station"}
  wrong:
    - {hr: "Prijevoznik, u krajnjem kolodvoru", en: "The railway undertaking, at the final station"}
    - {hr: "Upravitelj infrastrukture, u sljedećem kolodvoru", en: "The infrastructure manager, at the next station"}
    - {hr: "Upravitelj infrastrukture, u krajnjem kolodvoru", en: "The infrastructure manager, at the final station"}
  explanation:
    hr: "Izgubljen ili oštećen znak briga je željezničkog prijevoznika. Novi se stavlja već u sljedećem kolodvoru."
    en: "A lost or damaged sign is the railway undertaking's concern. A new one goes on at the very next station."

- id: cl47-zavrsni-signal-lokomotive
  type: choice
  refs: ["47(6)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na lokomotivi koja vozi kao lokomotivski vlak ne radi završni svjetlosni signal. Čime se i gdje nadomješta?"
    en: "The tail light signal of a locomotive running light has failed. What replaces it, and where?"
  right: {hr: "Pločama za kraj teretnog vlaka, u prvom kolodvoru", en: "Freight tail plates, at the first station"}
  wrong:
    - {hr: "Pločama za kraj teretnog vlaka, u krajnjem kolodvoru", en: "Freight tail plates, at the final station"}
    - {hr: "Pločama za kraj teretnog vlaka, odmah, na pruzi", en: "Freight tail plates, at once, on the line"}
    - {hr: "Crvenom ručnom svjetiljkom, u prvom kolodvoru", en: "A red hand lamp, at the first station"}
    - {hr: "Crvenom ručnom svjetiljkom, u krajnjem kolodvoru", en: "A red hand lamp, at the final station"}
    - {hr: "Crvenom ručnom svjetiljkom, odmah, na pruzi", en: "A red hand lamp, at once, on the line"}
  explanation:
    hr: "Lokomotiva ili motorni vlak s neispravnim završnim signalom u prvom kolodvoru dobiva teretni znak »Kraj vlaka«."
    en: "A locomotive or multiple unit with a faulty tail signal gets the freight »Kraj vlaka« at the first station."

- id: cl47-voznja-iz-depoa
  type: choice
  refs: ["47(7)"]
  roles: [driver, shunter]
  prompt:
    hr: "Vučno vozilo ide iz depoa preuzeti vlak, a poslije se vraća u depo. Koji znak ima u smjeru kretanja?"
    en: "A traction unit goes from the depot to take over a train, and later returns to the depot. Which sign does it show in its direction of travel?"
  right: {hr: "Iz depoa znak čela vlaka, u depo znak čela vlaka", en: "Out, that of a train's head; back, that of a train's head"}
  wrong:
    - {hr: "Iz depoa znak čela vlaka, u depo znak kraja vlaka", en: "Out, that of a train's head; back, that of a train's tail"}
    - {hr: "Iz depoa znak manevarske lokomotive, u depo znak čela vlaka", en: "Out, that of a shunting locomotive; back, that of a train's head"}
    - {hr: "Iz depoa znak manevarske lokomotive, u depo znak manevarske lokomotive", en: "Out, that of a shunting locomotive; back, that of a shunting locomotive"}
    - {hr: "Iz depoa znak manevarske lokomotive, u depo znak kraja vlaka", en: "Out, that of a shunting locomotive; back, that of a train's tail"}
  explanation:
    hr: "Na putu iz depoa do vlaka i od vlaka u depo vučno vozilo sprijeda nosi znak za čelo vlaka."
    en: "Between the depot and its train, either way, a traction unit shows the train head sign in front."

- id: cl48-manevarska-lokomotiva
  type: choice
  refs: ["48(1)", "48(2)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Kako je označena lokomotiva namijenjena za manevriranje dok manevrira u službenom mjestu?"
    en: "How is a dedicated shunting locomotive marked while it shunts at a station?"
  right: {hr: "Sprijeda jednim bijelim svjetlom, straga jednim bijelim", en: "One white light in front, one white behind"}
  wrong:
    - {hr: "Sprijeda jednim bijelim svjetlom, straga jednim crvenim", en: "One white light in front, one red behind"}
    - {hr: "Sprijeda jednim bijelim svjetlom, straga jednim plavim", en: "One white light in front, one blue behind"}
    - {hr: "Sprijeda jednim plavim svjetlom, straga jednim bijelim", en: "One blue light in front, one white behind"}
    - {hr: "Sprijeda jednim plavim svjetlom, straga jednim crvenim", en: "One blue light in front, one red behind"}
    - {hr: "Sprijeda jednim plavim svjetlom, straga jednim plavim", en: "One blue light in front, one blue behind"}
  explanation:
    hr: "Dok manevrira, mora biti posebno označena: znak »Manevarska lokomotiva« čini po jedno bijelo svjetlo na oba kraja."
    en: "While shunting it must be specially marked: »Manevarska lokomotiva« is one white light at each end."

- id: cl48-vozna-lokomotiva-manevrira
  type: choice
  refs: ["48(3)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Vozna lokomotiva manevrira u kolodvoru. Što ima na čelu u smjeru kretanja?"
    en: "A train locomotive is shunting at a station. What does it show at its leading end?"
  right: {hr: "Ista svjetla kao kad vuče vlak na otvorenoj pruzi", en: "The same lights as when hauling a train"}
  wrong:
    - {hr: "Samo jedno bijelo svjetlo", en: "One white light only"}
    - {hr: "Samo jedno crveno svjetlo", en: "One red light only"}
    - {hr: "Ista svjetla kao manevarska lokomotiva", en: "The same lights as a shunting locomotive"}
    - {hr: "Jedno bijelo i jedno crveno svjetlo", en: "One white light and one red one"}
  explanation:
    hr: "Vozna lokomotiva i pri manevriranju nosi čelni znak vlaka. Jedno bijelo svjetlo pripada lokomotivi namijenjenoj za manevriranje."
    en: "A train locomotive keeps the train head sign when shunting. The single white light belongs to a dedicated shunting locomotive."

- id: cl49-pruzno-vozilo
  type: choice
  refs: ["49"]
  roles: [driver, dispatcher]
  prompt: {hr: "Kako se redovno označava pružno vozilo?", en: "How is a track vehicle normally marked?"}
  right: {hr: "Sprijeda kao vlak, straga kao putnički vlak", en: "In front as a train, behind as a passenger train"}
  wrong:
    - {hr: "Sprijeda kao vlak, straga kao teretni vlak", en: "In front as a train, behind as a freight train"}
    - {hr: "Sprijeda kao vlak, straga kao manevarska lokomotiva", en: "In front as a train, behind as a shunting locomotive"}
    - {hr: "Sprijeda kao manevarska lokomotiva, straga kao putnički vlak", en: "In front as a shunting locomotive, behind as a passenger train"}
    - {hr: "Sprijeda kao manevarska lokomotiva, straga kao teretni vlak", en: "In front as a shunting locomotive, behind as a freight train"}
    - {hr: "Sprijeda kao manevarska lokomotiva, straga kao manevarska lokomotiva", en: "In front as a shunting locomotive, behind as a shunting locomotive"}
  explanation:
    hr: "Pružno vozilo nosi čelni znak vlaka i završni znak putničkog vlaka. Teretni završni znak samo je iznimka."
    en: "A track vehicle carries a train's head sign and a passenger train's tail sign. The freight tail sign is only an exception."

- id: cl49-kraj-pruznog-vozila
  type: choice
  refs: ["49"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na kraju pružnog vozila ne mogu se upaliti propisana svjetla. Čime se tada označava?"
    en: "The prescribed lights cannot be shown on a track vehicle's tail. What marks it then?"
  right: {hr: "Reflektirajućim pločama, jednako kao teretni vlak", en: "With plates, like a freight train"}
  wrong:
    - {hr: "Bijelim svjetlom, kao manevarska lokomotiva", en: "With a white light, like a shunting locomotive"}
    - {hr: "Zastavicom, kao gurani vlak", en: "With a flag, like a pushed train"}
    - {hr: "Loparom, kao neprohodno mjesto", en: "With a disc, like a blocked place"}
    - {hr: "Žutim rotirajućim svjetlom", en: "With a rotating yellow light"}
  explanation:
    hr: "Kad se kraj ne može označiti kao kod putničkog vlaka, iznimno se označava kao kod teretnoga, reflektirajućim pločama."
    en: "When the tail cannot be marked like a passenger train's, it is exceptionally marked like a freight train's, with reflective plates."
