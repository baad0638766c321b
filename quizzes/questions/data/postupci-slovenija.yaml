# Picture → action: what to do at the local signals of Ilirska Bistrica and Sežana.

- id: postupak-bistrica-predsignal-previdno
  type: choice
  about: action
  sign: bistrica-predsignal-previdno
  refs: ["A"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i predsignal pokazuje ovo. Na što se pripremate?"
    en: "You are driving a train towards Ilirska Bistrica and the distant signal shows this. What do you prepare for?"
  right: {hr: "Na stajanje pred ulaznim signalom ili ulazak ograničenom brzinom", en: "A stop at the entry signal, or entry at restricted speed"}
  wrong:
    - {hr: "Na stajanje pred ulaznim signalom, jer ulazak sigurno nije dopušten", en: "A stop at the entry signal, since entry is sure to be barred"}
    - {hr: "Na ulazak ograničenom brzinom, jer je ulazak sigurno dopušten", en: "Entry at restricted speed, since entry is sure to be allowed"}
    - {hr: "Na ulazak redovnom brzinom i stajanje u kolodvoru", en: "Entry at normal speed, and a stop in the station"}
  explanation:
    hr: "Nakon »Previdno« na predsignalu ulazni signal pokazuje ili »Stoj« ili »Previdno«, koje tada znači ulazak ograničenom brzinom i stajanje u kolodvoru."
    en: "After »Previdno« at the distant, the entry signal shows either »Stoj« or »Previdno«, which then means entering at restricted speed and stopping in the station."

- id: postupak-bistrica-predsignal-prosto
  type: choice
  about: action
  sign: bistrica-predsignal-prosto
  refs: ["A"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i predsignal pokazuje ovo. Na što računate?"
    en: "You are driving a train towards Ilirska Bistrica and the distant signal shows this. What do you expect?"
  right: {hr: "Na ulazak redovnom brzinom, a o stajanju doznajem na ulaznom signalu", en: "Entry at normal speed, learning at the entry signal whether to stop"}
  wrong:
    - {hr: "Na ulazak redovnom brzinom, a zatim sigurno na prolazak bez stajanja", en: "Entry at normal speed, and then certainly a run through"}
    - {hr: "Na ulazak redovnom brzinom, a zatim sigurno na stajanje pred izlaznim signalom", en: "Entry at normal speed, and then certainly a stop at the exit signal"}
    - {hr: "Na ulazak ograničenom brzinom, a o stajanju doznajem na ulaznom signalu", en: "Entry at restricted speed, learning at the entry signal whether to stop"}
    - {hr: "Na ulazak ograničenom brzinom, a zatim sigurno na stajanje pred izlaznim signalom", en: "Entry at restricted speed, and then certainly a stop at the exit signal"}
  explanation:
    hr: "»Prosto« na predsignalu znači ulazak redovnom brzinom. Tek ulazni signal kaže prolazi li vlak (»Prosto«) ili staje (»Previdno«)."
    en: "»Prosto« at the distant means entry at normal speed. Only the entry signal says whether the train runs through (»Prosto«) or stops (»Previdno«)."

- id: postupak-bistrica-uvozni-stoj
  type: choice
  about: action
  sign: bistrica-uvozni-stoj
  refs: ["A"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i ulazni signal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Ilirska Bistrica and the entry signal shows this. What do you do?"
  right: {hr: "Stajem ispred samog signala i čekam dopuštenje za ulazak", en: "Stop short of the signal itself, and wait for permission to enter"}
  wrong:
    - {hr: "Stajem ispred samog signala i zatim polako ulazim", en: "Stop short of the signal itself, and then enter slowly"}
    - {hr: "Stajem ispred prve skretnice i čekam dopuštenje za ulazak", en: "Stop short of the first switch, and wait for permission to enter"}
    - {hr: "Stajem ispred prve skretnice i zatim polako ulazim", en: "Stop short of the first switch, and then enter slowly"}
  explanation:
    hr: "Crveno svjetlo na ulaznom signalu znači »Stoj«: ulazak u kolodvor je zabranjen."
    en: "A red light on the entry signal means »Stoj«: entry to the station is forbidden."

- id: postupak-bistrica-uvozni-prosto
  type: choice
  about: action
  sign: bistrica-uvozni-prosto
  refs: ["A"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i ulazni signal pokazuje ovo. Što vam znak govori?"
    en: "You are driving a train towards Ilirska Bistrica and the entry signal shows this. What does the aspect tell you?"
  right: {hr: "Ulazim redovnom brzinom, a i izlaz je slobodan", en: "I enter at normal speed, and the exit is clear too"}
  wrong:
    - {hr: "Ulazim redovnom brzinom, a o izlazu ne znam ništa", en: "I enter at normal speed, and know nothing of the exit"}
    - {hr: "Ulazim redovnom brzinom, a izlaz je zatvoren", en: "I enter at normal speed, and the exit is closed"}
    - {hr: "Ulazim ograničenom brzinom, a i izlaz je slobodan", en: "I enter at restricted speed, and the exit is clear too"}
    - {hr: "Ulazim ograničenom brzinom, a o izlazu ne znam ništa", en: "I enter at restricted speed, and know nothing of the exit"}
    - {hr: "Ulazim ograničenom brzinom, a izlaz je zatvoren", en: "I enter at restricted speed, and the exit is closed"}
  explanation:
    hr: "U Ilirskoj Bistrici »Prosto« na ulaznom signalu dolazi samo uz slobodan izlaz, pa znači prolazak redovnom brzinom."
    en: "At Ilirska Bistrica, »Prosto« on the entry signal comes only with a clear exit, so it means running through at normal speed."

- id: postupak-bistrica-uvozni-previdno
  type: choice
  about: action
  sign: bistrica-uvozni-previdno
  refs: ["A"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica. I predsignal je pokazivao isto svjetlo koje sada vidite na ulaznom signalu. Što činite?"
    en: "You are driving a train towards Ilirska Bistrica. The distant signal showed the same light that you now see on the entry signal. What do you do?"
  right: {hr: "Ulazim ograničenom brzinom i stajem u kolodvoru", en: "Enter at restricted speed and stop in the station"}
  wrong:
    - {hr: "Ulazim ograničenom brzinom i prolazim bez stajanja", en: "Enter at restricted speed and run through without a stop"}
    - {hr: "Ulazim redovnom brzinom i stajem u kolodvoru", en: "Enter at normal speed and stop in the station"}
    - {hr: "Ulazim redovnom brzinom i prolazim bez stajanja", en: "Enter at normal speed and run through without a stop"}
  explanation:
    hr: "»Previdno« na ulaznom signalu znači stajanje u kolodvoru, a brzinu određuje predsignal: nakon »Previdno« ulazi se ograničenom, a nakon »Prosto« redovnom."
    en: "»Previdno« on the entry signal means a stop in the station, and the distant sets the speed: restricted after »Previdno«, normal after »Prosto«."

- id: postupak-bistrica-izvozni-stoj
  type: choice
  about: action
  sign: bistrica-izvozni-stoj
  refs: ["A"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom ste ušli u kolodvor Ilirska Bistrica i izlazni signal pokazuje ovo. Što činite?"
    en: "Your train has entered Ilirska Bistrica and the exit signal shows this. What do you do?"
  right: {hr: "Stajem ispred samog signala i čekam novi znak", en: "Stop short of the signal itself, and wait for a new aspect"}
  wrong:
    - {hr: "Stajem ispred samog signala i zatim polako izlazim", en: "Stop short of the signal itself, and then pull away slowly"}
    - {hr: "Stajem ispred zadnje skretnice i čekam novi znak", en: "Stop short of the last switch, and wait for a new aspect"}
    - {hr: "Stajem ispred zadnje skretnice i zatim polako izlazim", en: "Stop short of the last switch, and then pull away slowly"}
  explanation:
    hr: "Crveno svjetlo na izlaznom signalu znači »Stoj« i zabranjuje izlazak. Signali ondje stoje lijevo od kolosijeka."
    en: "A red light on the exit signal means »Stoj« and forbids leaving. Signals there stand left of the track."

- id: postupak-bistrica-izvozni-prosto
  type: choice
  about: action
  sign: bistrica-izvozni-prosto
  refs: ["A"]
  roles: [driver]
  prompt:
    hr: "Vaš vlak stoji u kolodvoru Ilirska Bistrica i izlazni signal pokaže ovo. Što vam signal dopušta?"
    en: "Your train is standing at Ilirska Bistrica and the exit signal changes to this. What does the signal allow?"
  right: {hr: "Izlazak vlaka na prugu, bez ikakva drugog svjetla", en: "The train's departure, with no other light needed"}
  wrong:
    - {hr: "Izlazak vlaka na prugu, ali tek uz žuto svjetlo", en: "The train's departure, but only with a yellow"}
    - {hr: "Samo manevriranje, bez ikakva drugog svjetla", en: "Shunting only, with no other light needed"}
    - {hr: "Samo manevriranje, ali tek uz žuto svjetlo", en: "Shunting only, but only with a yellow"}
  explanation:
    hr: "Zeleno svjetlo na izlaznom signalu znači »Prosto«: izlazak je dopušten. Ti signali uvijek pokazuju samo jedno svjetlo."
    en: "A green light on the exit signal means »Prosto«: the train may leave. These signals only ever show one light."

- id: postupak-sezana-pricakuj-stoj
  type: choice
  about: action
  sign: sezana-pricakuj-stoj
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i predsignal pokazuje ovo. Na što se pripremate?"
    en: "You are driving a train towards Sežana and the distant signal shows this. What do you prepare for?"
  right: {hr: "Na stajanje ispred ulaznog signala, izvan kolodvora", en: "A stop short of the entry signal, outside the station"}
  wrong:
    - {hr: "Na stajanje ispred ovog predsignala", en: "A stop short of this distant signal"}
    - {hr: "Na ulazak ograničenom brzinom, bez stajanja", en: "Entry at restricted speed, with no stop"}
    - {hr: "Na stajanje ispred izlaznog signala, u kolodvoru", en: "A stop short of the exit signal, inside the station"}
  explanation:
    hr: "Dva žuta svjetla znače »Pričakuj stoj«: ulazni signal zabranjuje ulazak."
    en: "Two yellow lights mean »Pričakuj stoj«: the entry signal forbids entry."

- id: postupak-sezana-pricakuj-prosto
  type: choice
  about: action
  sign: sezana-pricakuj-prosto
  refs: ["B"]
  roles: [driver]
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i predsignal pokazuje ovo. Na što računate?"
    en: "You are driving a train towards Sežana and the distant signal shows this. What do you expect?"
  right: {hr: "Na ulazak redovnom brzinom, a o izlazu ne znam ništa", en: "Entry at normal speed, knowing nothing of the exit"}
  wrong:
    - {hr: "Na ulazak redovnom brzinom, a i na slobodan izlaz", en: "Entry at normal speed, and a clear exit as well"}
    - {hr: "Na ulazak ograničenom brzinom, a o izlazu ne znam ništa", en: "Entry at restricted speed, knowing nothing of the exit"}
    - {hr: "Na ulazak ograničenom brzinom, a i na slobodan izlaz", en: "Entry at restricted speed, and a clear exit as well"}
  explanation:
    hr: "Dva zelena svjetla znače »Pričakuj prosto«: ulazi se redovnom brzinom. O izlazu predsignal ne govori."
    en: "Two green lights mean »Pričakuj prosto«: entry is at normal speed. The distant says nothing about the exit."

- id: postupak-sezana-pricakuj-omejeno-hitrost
  type: choice
  about: action
  sign: sezana-pricakuj-omejeno-hitrost
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i predsignal pokazuje ovo. Na što se pripremate?"
    en: "You are driving a train towards Sežana and the distant signal shows this. What do you prepare for?"
  right: {hr: "Na ograničenu brzinu pri ulasku", en: "A speed limit on entry"}
  wrong:
    - {hr: "Na ograničenu brzinu već kod predsignala", en: "A speed limit already at this distant signal"}
    - {hr: "Na zaustavljanje pri ulasku", en: "Coming to a stop on entry"}
    - {hr: "Na zaustavljanje već kod predsignala", en: "Coming to a stop already at this distant signal"}
  explanation:
    hr: "Žuto svjetlo gore desno i zeleno dolje lijevo znače »Pričakuj omejeno hitrost«: ulazi se ograničenom brzinom."
    en: "Yellow at the upper right and green at the lower left mean »Pričakuj omejeno hitrost«: entry is at restricted speed."

- id: postupak-sezana-uvozni-stoj
  type: choice
  about: action
  sign: sezana-uvozni-stoj
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i ulazni signal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the entry signal shows this. What do you do?"
  right: {hr: "Stajem ispred ulaznog signala i čekam dopuštenje za ulazak", en: "Stop short of the signal, and wait for permission to enter"}
  wrong:
    - {hr: "Stajem ispred ulaznog signala i zatim polako ulazim", en: "Stop short of the signal, and then enter slowly"}
    - {hr: "Stajem ispred prve skretnice i čekam dopuštenje za ulazak", en: "Stop short of the first switch, and wait for permission to enter"}
    - {hr: "Stajem ispred prve skretnice i zatim polako ulazim", en: "Stop short of the first switch, and then enter slowly"}
  explanation:
    hr: "Crveno svjetlo gore desno znači »Stoj«: ulazak u kolodvor je zabranjen."
    en: "A red light at the upper right means »Stoj«: entry to the station is forbidden."

- id: postupak-sezana-uvozni-prosto
  type: choice
  about: action
  sign: sezana-uvozni-prosto
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i ulazni signal pokazuje ovo. Što vam znak govori?"
    en: "You are driving a train towards Sežana and the entry signal shows this. What does the aspect tell you?"
  right: {hr: "Ulazim redovnom brzinom, a izlaz može biti i zatvoren", en: "I enter at normal speed, and the exit may still be closed"}
  wrong:
    - {hr: "Ulazim redovnom brzinom, a i izlaz je sigurno slobodan", en: "I enter at normal speed, and the exit is sure to be clear too"}
    - {hr: "Ulazim ograničenom brzinom, a izlaz može biti i zatvoren", en: "I enter at restricted speed, and the exit may still be closed"}
    - {hr: "Ulazim ograničenom brzinom, a i izlaz je sigurno slobodan", en: "I enter at restricted speed, and the exit is sure to be clear too"}
  explanation:
    hr: "U Sežani »Prosto« na ulaznom signalu dopušta samo ulazak redovnom brzinom. Izlazni signal pritom može pokazivati »Stoj«."
    en: "At Sežana, »Prosto« on the entry signal allows only entry at normal speed. The exit signal may still show »Stoj«."

- id: postupak-sezana-omejena-hitrost
  type: choice
  about: action
  sign: sezana-omejena-hitrost
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i ulazni signal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the entry signal shows this. What do you do?"
  right: {hr: "Ulazim ograničenom brzinom, a za izlazak čekam novi znak", en: "Enter at restricted speed, and await a further aspect for leaving"}
  wrong:
    - {hr: "Ulazim ograničenom brzinom, a smijem odmah i izaći", en: "Enter at restricted speed, and leave again straight away"}
    - {hr: "Ulazim redovnom brzinom, a za izlazak čekam novi znak", en: "Enter at normal speed, and await a further aspect for leaving"}
    - {hr: "Ulazim redovnom brzinom, a smijem odmah i izaći", en: "Enter at normal speed, and leave again straight away"}
  explanation:
    hr: "Zeleno svjetlo gore desno i žuto dolje lijevo znače »Omejena hitrost«: ulazak je dopušten ograničenom brzinom."
    en: "Green at the upper right and yellow at the lower left mean »Omejena hitrost«: entry is allowed at restricted speed."

- id: postupak-sezana-stoj-rezervna-luc
  type: choice
  about: action
  sign: sezana-stoj-rezervna-luc
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Sežana i ulazni signal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the entry signal shows this. What do you do?"
  right: {hr: "Stajem ispred njega i čekam dopuštenje", en: "Stop short of it and wait for permission"}
  wrong:
    - {hr: "Ulazim oprezno, brzinom do 20 km/h", en: "Enter with caution, at up to 20 km/h"}
    - {hr: "Ulazim jer se donje svjetlo odnosi na manevriranje", en: "Enter, as the lower light is meant for shunting"}
    - {hr: "Kratko stanem pa ulazim brzinom do 20 km/h", en: "Stop briefly at the signal, then enter at up to 20 km/h"}
  explanation:
    hr: "Crveno svjetlo dolje lijevo rezervni je »Stoj«. Vrijedi jednako kao glavno crveno svjetlo."
    en: "A red light at the lower left is the reserve »Stoj«. It counts exactly as the main red light does."

- id: postupak-sezana-izvozni-stoj
  type: choice
  about: action
  sign: sezana-izvozni-stoj
  refs: ["B"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vlakom ste ušli u kolodvor Sežana i izlazni signal pokazuje ovo. Što činite?"
    en: "Your train has entered Sežana and the exit signal shows this. What do you do?"
  right: {hr: "Stajem ispred samog signala, što god je pokazivao ulazni signal", en: "Stop short of the exit signal, whatever the entry signal showed"}
  wrong:
    - {hr: "Stajem ispred samog signala, osim ako je ulazni signal pokazivao »Prosto«", en: "Stop short of the exit signal, unless the entry signal showed »Prosto«"}
    - {hr: "Stajem ispred skretnice, što god je pokazivao ulazni signal", en: "Stop short of the switch, whatever the entry signal showed"}
    - {hr: "Stajem ispred skretnice, osim ako je ulazni signal pokazivao »Prosto«", en: "Stop short of the switch, unless the entry signal showed »Prosto«"}
  explanation:
    hr: "Crveno svjetlo na izlaznom signalu znači »Stoj«. Izlazak je zabranjen, što god da je pokazivao ulazni signal."
    en: "A red light on the exit signal means »Stoj«. Leaving is forbidden, whatever the entry signal showed."

- id: postupak-sezana-izvozni-prosto
  type: choice
  about: action
  sign: sezana-izvozni-prosto
  refs: ["B"]
  roles: [driver]
  prompt:
    hr: "Vaš vlak stoji u kolodvoru Sežana i izlazni signal pokaže ovo. Što vam signal dopušta?"
    en: "Your train is standing at Sežana and the exit signal changes to this. What does the signal allow?"
  right: {hr: "Izlazak vlaka, već uz jedno svjetlo", en: "Departure onto the line, on one light alone"}
  wrong:
    - {hr: "Izlazak vlaka, ali tek uz dva zelena svjetla", en: "Departure onto the line, but only with two greens"}
    - {hr: "Manevriranje u kolodvoru, već uz jedno svjetlo", en: "Shunting in the station, on one light alone"}
    - {hr: "Manevriranje u kolodvoru, ali tek uz dva zelena svjetla", en: "Shunting in the station, but only with two greens"}
  explanation:
    hr: "Izlazni signal u Sežani ima samo dva znaka. Jedno zeleno svjetlo znači »Prosto« i dopušta izlazak."
    en: "The exit signal at Sežana has only two aspects. One green light means »Prosto« and allows the train to leave."
