# A unit may lean only on units that come before it on every track that has it.
units:
  - id: glavni-signali
    title: {hr: Kako se čita signal, en: How to read a signal}
    summary:
      hr: Stati ili voziti, što slijedi i koliko brzo preko skretnica.
      en: Stop or go, what comes next, and how fast over the switches.
    lessons: [stoj-i-slobodno, sljedeci-signal, brzina-preko-skretnica, najava-ogranicenja]
    scenarios:
      driver: two-meaning-signals
      dispatcher: plain-entry
      shunter: stop-at-the-entry-signal

  - id: ostali-glavni-signali
    title: {hr: Još o glavnim signalima, en: More on main signals}
    summary:
      hr: Automatski blok, jednoznačni signali, oprezna vožnja i kvarovi.
      en: Automatic block, one-meaning signals, the caution aspect and failures.
    lessons: [od-kolodvora-do-kolodvora, jednoznacni-signali, oprezna-voznja, kad-signal-ne-radi]
    scenarios:
      driver: dark-signals
      dispatcher: call-on
      shunter: dark-signals

  - id: na-pruzi
    title: {hr: Na otvorenoj pruzi, en: On the open line}
    summary:
      hr: Ponavljač, ploče za brzinu i oznake uz prugu.
      en: The repeater, speed boards and lineside markers.
    lessons: [ponavljac-i-objavnice, ploce-za-brzinu, stajaliste-i-oznake]
    scenarios:
      driver: stop-at-the-entry-signal
      dispatcher: following-trains

  - id: manevriranje
    title: {hr: Skretnice i manevriranje, en: Switches and shunting}
    summary:
      hr: Niski signali u kolodvoru i ručni znakovi.
      en: The low signals of a station, and hand signs.
    lessons: [skretnicki-signali, manevarski-signali, granicni-signal, rucni-znakovi]
    scenarios:
      driver: into-the-depot
      dispatcher: shunting-and-a-train
      shunter: first-hand-signals

  - id: vozni-putovi
    title: {hr: Vozni putovi, en: Routes}
    summary:
      hr: Što mora biti ispunjeno da signal dopusti vožnju.
      en: What must hold before a signal clears.
    lessons: [vozni-put, vrste-voznih-putova]
    scenarios:
      dispatcher: alternative-route

  - id: otprema
    title: {hr: Priprema i otprema vlaka, en: Preparing and dispatching a train}
    summary:
      hr: Signali na vlaku, proba kočenja i zapovijed za polazak.
      en: Signals on the train, the brake test and the order to depart.
    lessons: [celo-i-kraj-vlaka, proba-kocenja, otprema-vlaka, polazak-i-prolazak]
    scenarios:
      driver: waiting-for-polazak
      dispatcher: dispatching-a-train
      shunter: leading-a-brake-test

  - id: opasnosti
    title: {hr: Upozorenja i zaštita, en: Warnings and protection}
    summary:
      hr: Sirena, lopari, opasna mjesta i kraj kontaktne mreže.
      en: The horn, discs, dangerous places and the end of the overhead line.
    lessons: [sirena, lagana-voznja, zastita-mjesta, pod-kontaktnom-mrezom]
    scenarios:
      driver: slow-section
      dispatcher: slow-section
      shunter: where-the-wire-ends

  - id: prijelazi
    title: {hr: Željezničko-cestovni prijelazi, en: Level crossings}
    summary:
      hr: Je li cesta zatvorena i što učiniti ako nije.
      en: Whether the road is closed, and what to do if it is not.
    lessons: [kontrolni-signal, ostali-prijelazi]
    scenarios:
      driver: failed-crossing
      dispatcher: failed-station-crossing

  - id: elektrovuca
    title: {hr: Elektrovuča, en: Electric traction}
    summary:
      hr: Plave ploče za oduzimač struje i glavni prekidač.
      en: The blue boards for the pantograph and the main breaker.
    lessons: [oduzimac-struje, glavni-prekidac]
    scenarios:
      driver: neutral-section
      dispatcher: neutral-section

  - id: stari-signali
    title: {hr: Stari signali na pruzi, en: Old signals on the line}
    summary:
      hr: Više se ne ugrađuju, ali postojeći vrijede.
      en: No longer installed, but those that exist apply.
    optional: true
    lessons: [likovni-signali, stare-oznake]
    scenarios:
      driver: semaphores
      dispatcher: semaphores

  - id: stari-manevarski
    title: {hr: Stari signali u kolodvoru, en: Old signals in the yard}
    summary:
      hr: Plava svjetla, vagonska vaga i spuštalica.
      en: Blue lights, the weighbridge and the hump.
    optional: true
    lessons: [stari-manevarski-signali]
    scenarios:
      driver: pushing-over-the-hump
      dispatcher: area-signal-and-weighbridge
      shunter: area-signal-and-weighbridge

  - id: slovenski-signali
    title: {hr: Slovenski krajevni signali, en: Slovenian local signals}
    summary:
      hr: Samo za one koji voze u Ilirsku Bistricu ili Sežanu.
      en: Only for those who work trains to Ilirska Bistrica or Sežana.
    optional: true
    lessons: [ilirska-bistrica, sezana]
    scenarios:
      driver: ilirska-bistrica
      dispatcher: keeping-time

tracks:
  driver:
    - glavni-signali
    - ostali-glavni-signali
    - na-pruzi
    - manevriranje
    - otprema
    - opasnosti
    - prijelazi
    - elektrovuca
    - stari-signali
    - stari-manevarski
    - slovenski-signali
  dispatcher:
    - glavni-signali
    - ostali-glavni-signali
    - manevriranje
    - vozni-putovi
    - otprema
    - na-pruzi
    - opasnosti
    - prijelazi
    - elektrovuca
    - stari-signali
    - stari-manevarski
    - slovenski-signali
  shunter:
    - glavni-signali
    - manevriranje
    - otprema
    - ostali-glavni-signali
    - opasnosti
    - stari-manevarski
