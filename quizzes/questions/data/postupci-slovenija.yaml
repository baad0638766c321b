# Picture → action: what to do at the local signals of Ilirska Bistrica and Sežana.

- id: postupak-bistrica-predsignal-previdno
  type: choice
  about: action
  sign: bistrica-predsignal-previdno
  refs: ["A"]
  roles: [driver]
  safety: true
  prompt:
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i predsignal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Ilirska Bistrica and the distant signal shows this. What do you do?"
  right: {hr: "Pripremam se stati ispred ulaznog signala ili ući ograničenom brzinom", en: "Prepare to stop at the entry signal or to enter at restricted speed"}
  wrong:
    - {hr: "Računam na ulazak redovnom brzinom i stajanje u kolodvoru", en: "Expect to enter at normal speed and stop in the station"}
    - {hr: "Računam na prolazak kroz kolodvor redovnom brzinom", en: "Expect to run right through the station at normal speed"}
    - {hr: "Moram stati već ispred predsignala i čekati da pokaže zeleno svjetlo", en: "I must stop short of the distant itself and wait for a green"}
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
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i predsignal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Ilirska Bistrica and the distant signal shows this. What do you do?"
  right: {hr: "Računam na ulazak redovnom brzinom, a o stajanju doznajem na ulaznom signalu", en: "Expect to enter at normal speed, and learn at the entry signal whether to stop"}
  wrong:
    - {hr: "Računam na prolazak bez stajanja jer predsignal jamči i slobodan izlaz", en: "Expect to run through, since the distant guarantees a clear exit too"}
    - {hr: "Pripremam se za ulazak ograničenom brzinom, a zatim za stajanje u kolodvoru", en: "Prepare to enter at restricted speed and then to stop in the station"}
    - {hr: "Pripremam se stati ispred ulaznog signala jer ulazak još nije dopušten", en: "Prepare to stop short of the entry signal, since entry is not yet allowed"}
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
  right: {hr: "Moram stati ispred signala i ne smijem ući", en: "I must stop short of the signal and not enter"}
  wrong:
    - {hr: "Ulazim redovnom brzinom i stajem u kolodvoru", en: "Enter at normal speed and stop in the station"}
    - {hr: "Ulazim ograničenom brzinom i stajem u kolodvoru", en: "Enter at restricted speed and stop in the station"}
    - {hr: "Smijem proći kroz kolodvor redovnom brzinom", en: "I may run through the station at normal speed"}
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
    hr: "Vozite vlak prema kolodvoru Ilirska Bistrica i ulazni signal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Ilirska Bistrica and the entry signal shows this. What do you do?"
  right: {hr: "Smijem proći kroz kolodvor redovnom brzinom", en: "I may run through the station at normal speed"}
  wrong:
    - {hr: "Ulazim redovnom brzinom, ali moram stati ispred izlaznog signala", en: "Enter at normal speed, but I must stop short of the exit signal"}
    - {hr: "Ulazim ograničenom brzinom i stajem u kolodvoru", en: "Enter at restricted speed and stop in the station"}
    - {hr: "Smijem proći, ali ograničenom brzinom", en: "I may run through, but at restricted speed"}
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
    - {hr: "Ulazim redovnom brzinom i stajem u kolodvoru", en: "Enter at normal speed and stop in the station"}
    - {hr: "Smijem proći kroz kolodvor redovnom brzinom", en: "I may run through the station at normal speed"}
    - {hr: "Moram stati ispred signala i ne smijem ući u kolodvor", en: "I must stop short of the signal and may not enter the station"}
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
  right: {hr: "Stajem u kolodvoru, ispred signala", en: "Stop in the station, short of the signal"}
  wrong:
    - {hr: "Izlazim ograničenom brzinom", en: "Leave the station at restricted speed"}
    - {hr: "Kratko stanem pa oprezno izlazim", en: "Stop briefly, then leave with caution"}
    - {hr: "Nastavljam jer signal slijeva nije za moj vlak", en: "Carry on, as a signal on the left is not for my train"}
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
  right: {hr: "Izlazak vlaka iz kolodvora", en: "The train may leave the station"}
  wrong:
    - {hr: "Manevriranje, ali ne i izlazak vlaka", en: "Shunting, but not the train's departure"}
    - {hr: "Vožnju do izlazne skretnice, gdje vlak staje", en: "A move up to the exit switch, to stop there"}
    - {hr: "Ništa dok ne zasvijetli i žuto", en: "Nothing until a yellow lights too"}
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
    hr: "Vozite vlak prema kolodvoru Sežana i predsignal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the distant signal shows this. What do you do?"
  right: {hr: "Pripremam se stati ispred ulaznog signala", en: "Prepare to stop short of the entry signal"}
  wrong:
    - {hr: "Računam na ulazak redovnom brzinom", en: "Expect to enter the station at normal speed"}
    - {hr: "Pripremam se za ulazak ograničenom brzinom", en: "Prepare to enter at restricted speed"}
    - {hr: "Moram stati već ispred ovog predsignala", en: "I must stop short of this distant signal itself"}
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
    hr: "Vozite vlak prema kolodvoru Sežana i predsignal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the distant signal shows this. What do you do?"
  right: {hr: "Računam na ulazak redovnom brzinom", en: "Expect to enter the station at normal speed"}
  wrong:
    - {hr: "Pripremam se stati ispred ulaznog signala", en: "Prepare to stop short of the entry signal"}
    - {hr: "Pripremam se za ulazak ograničenom brzinom", en: "Prepare to enter at restricted speed"}
    - {hr: "Računam na to da je slobodan i izlaz", en: "Count on the exit being clear as well"}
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
    hr: "Vozite vlak prema kolodvoru Sežana i predsignal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the distant signal shows this. What do you do?"
  right: {hr: "Pripremam se za ulazak ograničenom brzinom", en: "Prepare to enter at restricted speed"}
  wrong:
    - {hr: "Pripremam se stati ispred ulaznog signala", en: "Prepare to stop short of the entry signal"}
    - {hr: "Računam na ulazak redovnom brzinom", en: "Expect to enter the station at normal speed"}
    - {hr: "Moram stati već ispred ovog predsignala", en: "I must stop short of this distant signal itself"}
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
  right: {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
  wrong:
    - {hr: "Ulazim ograničenom brzinom i stajem u kolodvoru", en: "Enter at restricted speed and stop in the station"}
    - {hr: "Ulazim redovnom brzinom i stajem u kolodvoru", en: "Enter at normal speed and stop in the station"}
    - {hr: "Kratko stanem pa oprezno ulazim", en: "Stop briefly, then enter with caution"}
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
    hr: "Vozite vlak prema kolodvoru Sežana i ulazni signal pokazuje ovo. Što činite?"
    en: "You are driving a train towards Sežana and the entry signal shows this. What do you do?"
  right: {hr: "Ulazim redovnom brzinom, a za izlazak gledam izlazni signal", en: "Enter at normal speed, and look to the exit signal for leaving"}
  wrong:
    - {hr: "Prolazim kolodvor redovnom brzinom jer znak dopušta i izlazak", en: "Run through at normal speed, as the aspect allows leaving too"}
    - {hr: "Moram ući ograničenom brzinom, a za izlazak gledam izlazni signal", en: "I must enter at restricted speed, and look to the exit signal for leaving"}
    - {hr: "Moram stati ispred signala dok ne zasvijetli i drugo svjetlo", en: "I must stop short of the signal until the second light comes on"}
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
  right: {hr: "Ulazim u kolodvor ograničenom brzinom", en: "Enter the station at restricted speed"}
  wrong:
    - {hr: "Ulazim u kolodvor redovnom brzinom", en: "Enter the station at normal speed"}
    - {hr: "Ulazim redovnom, a izlazim ograničenom brzinom", en: "Enter at normal speed and leave at restricted speed"}
    - {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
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
  right: {hr: "Moram stati ispred ovog signala", en: "I must stop short of this signal"}
  wrong:
    - {hr: "Ulazim oprezno, brzinom do 20 km/h", en: "Enter with caution, at up to 20 km/h"}
    - {hr: "Ulazim ograničenom brzinom i stajem u kolodvoru", en: "Enter at restricted speed and stop in the station"}
    - {hr: "Ulazim jer se donje svjetlo odnosi na manevriranje", en: "Enter, as the lower light is meant for shunting"}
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
  right: {hr: "Stajem u kolodvoru i ne prolazim signal", en: "Stop in the station and do not pass the signal"}
  wrong:
    - {hr: "Izlazim ako je na ulaznom bilo »Prosto«", en: "Leave if the entry signal showed »Prosto«"}
    - {hr: "Izlazim iz kolodvora ograničenom brzinom", en: "Leave the station at restricted speed"}
    - {hr: "Prolazim i stajem iza izlazne skretnice", en: "Pass it and stop beyond the exit switch"}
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
  right: {hr: "Izlazak vlaka iz kolodvora na prugu", en: "The train may leave the station for the line"}
  wrong:
    - {hr: "Manevriranje, ali ne i izlazak vlaka", en: "Shunting, but not the train's departure"}
    - {hr: "Vožnju do izlazne skretnice, gdje vlak staje", en: "A move up to the exit switch, to stop there"}
    - {hr: "Ništa dok ne zasvijetle dva zelena", en: "Nothing until two greens are lit"}
  explanation:
    hr: "Izlazni signal u Sežani ima samo dva znaka. Jedno zeleno svjetlo znači »Prosto« i dopušta izlazak."
    en: "The exit signal at Sežana has only two aspects. One green light means »Prosto« and allows the train to leave."
