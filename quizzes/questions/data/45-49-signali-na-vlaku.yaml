# Articles 45 to 49: signals on trains, shunting locomotives and track vehicles.

- id: cl45-propis-za-celo-i-kraj
  type: choice
  refs: ["45(1)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Na koji propis Signalni pravilnik upućuje za označavanje čela i kraja vlaka?"
    en: "To which rules does the signal rulebook refer for marking a train's head and tail?"
  right:
    hr: "Na specifikaciju EU-a za odvijanje i upravljanje prometom"
    en: "The EU specification for operation and traffic management"
  wrong:
    - {hr: "Na specifikaciju EU-a za elektroenergetski podsustav", en: "The EU specification for the energy subsystem"}
    - hr: "Na interni akt upravitelja infrastrukture"
      en: "The infrastructure manager's internal rules"
    - {hr: "Na interni akt svakoga željezničkog prijevoznika", en: "Each railway undertaking's internal rules"}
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
  right: {hr: "Kao kod vlaka za prijevoz putnika", en: "As on a passenger train"}
  wrong:
    - {hr: "Kao kod teretnog vlaka", en: "As on a freight train"}
    - {hr: "Kao kod manevarske lokomotive", en: "As on a shunting locomotive"}
    - {hr: "Kao kod guranog vlaka", en: "As on a pushed train"}
  explanation:
    hr: "Lokomotivski vlak sprijeda i straga nosi iste znakove kao putnički."
    en: "A light-engine train carries the same signs as a passenger train at both ends."

- id: cl45-crvena-svjetla-u-sastavu
  type: choice
  refs: ["45(3)"]
  roles: [driver, dispatcher]
  prompt:
    hr: "U putničkom vlaku svi vagoni imaju ugrađena crvena svjetla. Na kojima ona smiju svijetliti?"
    en: "Every coach of a passenger train has built-in red lights. On which may they be lit?"
  right: {hr: "Samo na posljednjem vagonu", en: "Only on the last coach"}
  wrong:
    - {hr: "Samo na prvom i posljednjem vagonu", en: "Only on the first and last coaches"}
    - {hr: "Samo na posljednja dva vagona", en: "Only on the last two coaches"}
    - {hr: "Na svim vagonima u sastavu vlaka", en: "On every coach"}
  explanation:
    hr: "Crvena svjetla svih vagona osim posljednjega moraju biti ugašena. Isto vrijedi za motorni vlak."
    en: "The red lights of every coach but the last must be off. The same goes for a multiple unit."

- id: cl46-kraj-teretnog-vlaka
  type: choice
  refs: ["46"]
  roles: [driver, dispatcher, shunter]
  prompt: {hr: "Čime se označava kraj teretnog vlaka?", en: "What marks the tail of a freight train?"}
  right:
    hr: "Dvjema pločama s crvenim trokutima gore i dolje, a bijelima sa strane"
    en: "Two plates with red triangles above and below, and white ones at the sides"
  wrong:
    - hr: "Dvjema pločama s bijelim trokutima gore i dolje, a crvenima sa strane"
      en: "Two plates with white triangles above and below, and red ones at the sides"
    - hr: "Jednom pločom s crvenim trokutima gore i dolje, a bijelima sa strane"
      en: "One plate with red triangles above and below, and white ones at the sides"
    - hr: "Dvjema pločama s crvenim trokutima gore i dolje, a žutima sa strane"
      en: "Two plates with red triangles above and below, and yellow ones at the sides"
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
    - {hr: "Smotanu crvenu zastavicu", en: "A furled red flag"}
    - {hr: "Svjetiljku s bijelim svjetlom", en: "A lamp with a white light"}
    - {hr: "Žuti signalni lopar", en: "A yellow signal disc"}
  explanation:
    hr: "Čelni znak guranog vlaka danju zamjenjuje radnik s razvijenom crvenom zastavicom. Noću drži svjetiljku s bijelim svjetlom."
    en: "By day a worker with an unfurled red flag takes the place of a pushed train's head sign. At night the worker holds a white lamp."

- id: cl47-gurani-vlak-nocu
  type: choice
  refs: ["47(1)"]
  roles: [driver, dispatcher, shunter]
  prompt:
    hr: "Što noću drži radnik na čelu guranog vlaka?"
    en: "What does the worker at the head of a pushed train hold at night?"
  right: {hr: "Svjetiljku s bijelim svjetlom", en: "A lamp with a white light"}
  wrong:
    - {hr: "Svjetiljku s crvenim svjetlom", en: "A lamp with a red light"}
    - {hr: "Svjetiljku sa zelenim svjetlom", en: "A lamp with a green light"}
    - {hr: "Razvijenu crvenu zastavicu", en: "An unfurled red flag"}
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
  explanation:
    hr: "Lokomotiva koja gura posljednje je vozilo u vlaku, pa straga nosi znak »Kraj vlaka«."
    en: "The pushing locomotive is the train's last vehicle, so it carries »Kraj vlaka« at the rear."

- id: cl47-celo-bez-svjetala-danju
  type: choice
  refs: ["47(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Danju se tijekom vožnje pokvare sva svjetla na čelu vlaka. Dokle i kojom se najvećom brzinom smije nastaviti?"
    en: "By day, all the lights on a train's head fail on the way. How far may it go, and at what top speed?"
  right: {hr: "Do krajnjeg kolodvora, 100 km/h", en: "To its final station, at 100 km/h"}
  wrong:
    - {hr: "Do krajnjeg kolodvora, 50 km/h", en: "To its final station, at 50 km/h"}
    - {hr: "Samo do sljedećeg kolodvora, 20 km/h", en: "Only to the next station, at 20 km/h"}
    - {hr: "Samo do sljedećeg kolodvora, 100 km/h", en: "Only to the next station, at 100 km/h"}
  explanation:
    hr: "Danju vlak bez čelnih svjetala smije dovršiti vožnju, ali ne brže od 100 km/h."
    en: "By day a train with no head lights may finish its journey, but no faster than 100 km/h."

- id: cl47-jedno-svjetlo-nocu
  type: choice
  refs: ["47(3)", "47(2)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Noću tijekom vožnje na čelu vlaka ostane svijetliti samo jedno svjetlo. Dokle i kojom se najvećom brzinom smije nastaviti?"
    en: "At night, only one light on a train's head is left working on the way. How far may it go, and at what top speed?"
  right: {hr: "Do krajnjeg kolodvora, 100 km/h", en: "To its final station, at 100 km/h"}
  wrong:
    - {hr: "Do krajnjeg kolodvora, 120 km/h", en: "To its final station, at 120 km/h"}
    - {hr: "Samo do sljedećeg kolodvora, 20 km/h", en: "Only to the next station, at 20 km/h"}
    - {hr: "Samo do sljedećeg kolodvora, 50 km/h", en: "Only to the next station, at 50 km/h"}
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
  right: {hr: "Samo do sljedećeg kolodvora, 20 km/h", en: "Only to the next station, at 20 km/h"}
  wrong:
    - {hr: "Samo do sljedećeg kolodvora, 30 km/h", en: "Only to the next station, at 30 km/h"}
    - {hr: "Do krajnjeg kolodvora, 20 km/h", en: "To its final station, at 20 km/h"}
    - {hr: "Do krajnjeg kolodvora, 100 km/h", en: "To its final station, at 100 km/h"}
  explanation:
    hr: "Noću bez ijednoga čelnog svjetla vlak smije samo do sljedećeg kolodvora, i to najviše 20 km/h."
    en: "At night, with no head light at all, the train may go only to the next station, at no more than 20 km/h."

- id: cl47-kraj-bez-svjetala
  type: choice
  refs: ["47(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Putničkom vlaku tijekom vožnje otkažu sva svjetla na kraju. Što je propisano?"
    en: "All the tail lights of a passenger train fail on the way. What is required?"
  right: {hr: "Zaustavljanje u sljedećem kolodvoru", en: "A stop at the next station"}
  wrong:
    - {hr: "Zaustavljanje odmah, na otvorenoj pruzi", en: "A stop at once, on the open line"}
    - {hr: "Vožnja bez stajanja, najviše 100 km/h", en: "Running on at up to 100 km/h"}
    - {hr: "Popravak svjetala tek u krajnjem kolodvoru", en: "Repair only at the final station"}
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
  right: {hr: "Redovitom brzinom do krajnjeg kolodvora", en: "At normal speed to its final station"}
  wrong:
    - {hr: "Najviše 100 km/h do krajnjeg kolodvora", en: "At up to 100 km/h to its final station"}
    - {hr: "Najviše 20 km/h do sljedećeg kolodvora", en: "At up to 20 km/h to the next station"}
    - {hr: "Tek uz ploče za kraj teretnog vlaka", en: "Only once it has freight tail plates"}
  explanation:
    hr: "Jedno završno svjetlo dovoljno je da vlak dovrši vožnju redovitom brzinom."
    en: "One tail light is enough for the train to finish its journey at normal speed."

- id: cl47-nijedno-zavrsno-svjetlo
  type: choice
  refs: ["47(4)"]
  roles: [driver, dispatcher]
  safety: true
  prompt:
    hr: "Putnički vlak stao je u kolodvoru, ali se ne može uključiti nijedno završno svjetlo. Što slijedi?"
    en: "A passenger train has stopped at a station, but no tail light can be made to work. What follows?"
  right:
    hr: "Dobiva znak za kraj teretnog vlaka i vozi redovitom brzinom"
    en: "It gets the freight tail sign and runs at normal speed"
  wrong:
    - hr: "Dobiva znak za kraj teretnog vlaka i vozi najviše 100 km/h"
      en: "It gets the freight tail sign and runs at up to 100 km/h"
    - hr: "Dobiva crvenu zastavicu na kraju i vozi redovitom brzinom"
      en: "It gets a red flag on its tail and runs at normal speed"
    - hr: "Ostaje u kolodvoru dok se ne popravi barem jedno svjetlo"
      en: "It stays at the station until at least one light is mended"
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
    - {hr: "Pločama za kraj teretnog vlaka, tek u depou", en: "Freight tail plates, only at the depot"}
    - {hr: "Jednim bijelim svjetlom, u prvom kolodvoru", en: "One white light, at the first station"}
    - {hr: "Crvenom zastavicom, odmah na otvorenoj pruzi", en: "A red flag, at once on the open line"}
  explanation:
    hr: "Lokomotiva ili motorni vlak s neispravnim završnim signalom u prvom kolodvoru dobiva teretni znak »Kraj vlaka«."
    en: "A locomotive or multiple unit with a faulty tail signal gets the freight »Kraj vlaka« at the first station."

- id: cl47-voznja-iz-depoa
  type: choice
  refs: ["47(7)"]
  roles: [driver, shunter]
  prompt:
    hr: "Vučno vozilo ide iz depoa preuzeti vlak. Što mora imati u smjeru kretanja?"
    en: "A traction unit is going from the depot to take over a train. What must it show in its direction of travel?"
  right: {hr: "Znak za čelo vlaka", en: "The sign for a train's head"}
  wrong:
    - {hr: "Znak »Manevarska lokomotiva«", en: "The sign »Manevarska lokomotiva«"}
    - {hr: "Znak »Kraj vlaka«", en: "The sign »Kraj vlaka«"}
    - {hr: "Razvijenu crvenu zastavicu", en: "An unfurled red flag"}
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
  right: {hr: "Po jednim bijelim svjetlom sprijeda i straga", en: "One white light in front and one behind"}
  wrong:
    - {hr: "Bijelim svjetlom sprijeda, a crvenim straga", en: "A white light in front and a red one behind"}
    - {hr: "Po jednim plavim svjetlom sprijeda i straga", en: "One blue light in front and one behind"}
    - {hr: "Kao lokomotivski vlak, bez posebne oznake", en: "Like a light-engine train, with no special mark"}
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
  right: {hr: "Znak propisan za čelo vlaka", en: "The sign for a train's head"}
  wrong:
    - {hr: "Samo jedno bijelo svjetlo", en: "One white light only"}
    - {hr: "Samo jedno crveno svjetlo", en: "One red light only"}
    - {hr: "Razvijenu crvenu zastavicu", en: "An unfurled red flag"}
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
    - {hr: "Sprijeda i straga kao manevarska lokomotiva", en: "In front and behind as a shunting locomotive"}
    - {hr: "Sprijeda kao gurani vlak, straga kao teretni vlak", en: "In front as a pushed train, behind as a freight train"}
  explanation:
    hr: "Pružno vozilo nosi čelni znak vlaka i završni znak putničkog vlaka. Teretni završni znak samo je iznimka."
    en: "A track vehicle carries a train's head sign and a passenger train's tail sign. The freight tail sign is only an exception."

- id: cl49-kraj-pruznog-vozila
  type: choice
  refs: ["49"]
  roles: [driver, dispatcher]
  prompt:
    hr: "Kraj pružnog vozila ne može se označiti kao kraj putničkog vlaka. Kako se tada označava?"
    en: "A track vehicle's tail cannot be marked like a passenger train's. How is it marked then?"
  right: {hr: "Kao kraj teretnog vlaka", en: "Like a freight train's tail"}
  wrong:
    - {hr: "Jednim bijelim svjetlom", en: "With one white light"}
    - {hr: "Razvijenom crvenom zastavicom", en: "With an unfurled red flag"}
    - {hr: "Crvenim signalnim loparom", en: "With a red signal disc"}
  explanation:
    hr: "U tom iznimnom slučaju pružno vozilo straga nosi ploče kao teretni vlak."
    en: "In that exceptional case the track vehicle carries tail plates, as a freight train does."
