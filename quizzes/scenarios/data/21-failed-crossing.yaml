format: 1
title:
  hr: Kontrolni signal prijelaza
  en: A crossing's control signal
summary:
  hr: Dva automatska prijelaza, a samo jedan radi.
  en: Two automatic crossings, and only one of them works.
briefing:
  hr: >-
    Vozite vlak 2301 otvorenom prugom, brzinom 80 km/h. Slijede dva cestovna prijelaza koje uključuje
    sam vlak, svaki s kontrolnim signalom 740 m ispred sebe. Prijeđite oba i upozorite sudionike
    u cestovnom prometu gdje je to propisano. Pretpostavka vježbe: ispred neosiguranog prijelaza
    stanite na najviše 100 m od njega, a zatim nastavite. Stvarni postupak uređuju prometni propisi
    koje vježba ne obuhvaća.
  en: >-
    You drive train 2301 on the open line at 80 km/h. Ahead are two level crossings that the train
    itself switches on, each with a control signal 740 m before it. Get over both, and warn road
    users where the rules demand it. A training assumption: at an unsecured crossing, stop within
    100 m of it and then go on. The real procedure is in operating rules that the exercise does
    not cover.
difficulty: hard
seat: cab
train: 2301
layout: |
  format: 1
  name: Topola – Vrba
  speed: 80
  braking_distance: 700

  sections:
    W: {length: 700, points: [[0, 2], [3, 2]]}
    L1: {length: 1000, points: [[3, 2], [8, 2]]}
    L2: {length: 600, points: [[8, 2], [11, 2]]}
    L3: {length: 1000, points: [[11, 2], [16, 2]]}
    R: {length: 600, points: [[16, 2], [19, 2]]}

  lines:
    W: {sections: [W, L1, L2, L3, R]}

  crossings:
    Z1: {section: L1, offset: 900, operated_by: train}
    Z2: {section: L3, offset: 900, operated_by: train}

  # A control signal stands at least a braking distance before its crossing (Signalni pravilnik
  # 36(5)), and the switch-on point 2 x 80 = 160 m before the signal (37(10)). Only the
  # eastbound ones are laid out.
  signals:
    KZ1: {kind: control, for: Z1, section: L1, offset: 160, direction: east}
    KZ2: {kind: control, for: Z2, section: L3, offset: 160, direction: east}

  markers:
    UT1: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: L1, offset: 0, direction: east}
    UT2: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: L3, offset: 0, direction: east}
time_limit: 3600
start: [fail Z2]
trains:
  - {name: 2301, line: W, length: 100}
questions:
  - when: passed 2301 KZ1
    picture: prijelaz-ispravan
    prompt:
      hr: Kada se na kontrolnom signalu ispravnog prijelaza pojavljuje bijela trepćuća svjetlost?
      en: When does the flashing white light appear on the control signal of a working crossing?
    right:
      hr: Kad prva osovina prijeđe uključnu točku.
      en: When the first axle is over the switch-on point.
    wrong:
      - hr: Kad prometnik postavi izlazni vozni put.
        en: When the dispatcher sets the exit route.
      - hr: Kad posljednja osovina prijeđe prijelaz.
        en: When the last axle is over the crossing.
    explanation:
      hr: Uređaj uključuje sam vlak, pa se znak ispravnosti pojavljuje tek iza uključne točke.
      en: >-
        The train itself starts the equipment, so the aspect that says it works appears only after
        the switch-on point.
    rule: Signalni pravilnik 37(3)
  - when: passed 2301 KZ2
    prompt:
      hr: Na drugome kontrolnom signalu ostala je samo žuta svjetlost. Što to znači?
      en: The second control signal kept showing only yellow. What does that mean?
    right:
      hr: Prijelaz treba smatrati neosiguranim.
      en: The crossing must be taken as unsecured.
    wrong:
      - hr: Sljedeći glavni signal pokazuje »Stoj«.
        en: The next main signal is showing »Stoj«.
      - hr: Prijelaz je osiguran, ali bez branika.
        en: The crossing is secured, without barriers.
    explanation:
      hr: Izostane li iza uključne točke znak ispravnosti, postupa se kao da prijelaz nije osiguran.
      en: >-
        If the aspect that says it works fails to appear after the switch-on point, the crossing
        is treated as unsecured.
    rule: Signalni pravilnik 37(4)
goals:
  - when: passed 2301 R
    text:
      hr: Vlak je sigurno prešao oba prijelaza.
      en: The train is safely over both crossings.
    points: 4
    rule: Signalni pravilnik 37(3)-(4)
  - when: [command horn, near 2301 Z2 950]
    text:
      hr: Dali ste zvučni znak ondje gdje je propisan.
      en: You have sounded the horn where the rules demand it.
    points: 2
    rule: Signalni pravilnik 59(1)
forbidden:
  - when: incident unsecured-crossing 2301
    text:
      hr: Prešli ste neosiguran prijelaz kao da je osiguran.
      en: You ran over an unsecured crossing as if it were secured.
    fatal: true
    rule: Signalni pravilnik 37(4)
hints:
  - text:
      hr: >-
        Bijela svjetlost pojavljuje se tek kad vlak prijeđe uključnu točku. Od tog mjesta motrite
        kontrolni signal.
      en: >-
        The white light appears only once the train is over the switch-on point. Watch the control
        signal from there on.
  - text:
      hr: >-
        Ostane li samo žuta, pripremite se za zaustavljanje. Stanite ispred prijelaza, dajte znak
        »Pazi« i nastavite.
      en: If it stays only yellow, get ready to stop. Stop before the crossing, sound the horn
        and go on.
debrief:
  hr: >-
    Od uključne točke motrite kontrolni signal (Signalni pravilnik 37(2)). Bijela trepćuća
    svjetlost iznad žute znači da uređaj radi (36(1)), ali vlak mora prijeći prijelaz u određenom
    vremenu (37(3)). Sama žuta znači da je uređaj neispravan (36(2)). Ostane li samo ona, prijelaz
    vrijedi kao neosiguran (37(4)) i ispred njega se daje znak »Pazi« (59(1)). Zaustavljanje
    unutar 100 m pretpostavka je vježbe.
  en: >-
    From the switch-on point, watch the control signal (Signalni pravilnik 37(2)). A flashing
    white light above the yellow says that the equipment works (36(1)), but the train must get
    over the crossing within a set time (37(3)). A yellow alone says that it is faulty (36(2)). If
    only the yellow stays, the crossing counts as unsecured (37(4)), and »Pazi« is sounded before
    it (59(1)). Stopping within 100 m is a training assumption.
solution: [go, go, go, go, go, go expect 0, stop horn, go 20 horn]
mistake: [go, go, go, go, go, go, go horn]
