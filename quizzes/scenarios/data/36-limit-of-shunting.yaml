format: 2
title:
  hr: Granica manevriranja
  en: The limit of shunting
summary:
  hr: Izvucite sastav preko skretnice, ali ne na otvorenu prugu.
  en: Draw a rake clear of the switch, but not out onto the line.
briefing:
  hr: >-
    Električnom lokomotivom izvlačite sastav dug 200 m s kolosijeka T1 prema istoku, najviše 20
    km/h. Nemate pratitelja, pa je manevarski signal vaša zapovijed za pokretanje. Cijeli sastav
    mora osloboditi skretnicu, da bi se ona mogla prebaciti. Zatim stanite.
  en: >-
    With an electric locomotive you draw a rake of 200 m eastwards from track T1, at no more than
    20 km/h. Nobody accompanies you, so the shunting signal is your order to move. The whole rake
    must clear the switch, so that it can be thrown. Then stop.
difficulty: medium
seat: cab
train: 904
layout: |
  format: 2
  name: Topola
  speed: 80
  braking_distance: 700

  sections:
    T1: {length: 400, points: [[0, 0], [5, 0]], buffer: west}
    T2: {length: 400, points: [[0, 2], [5, 2]], buffer: west}
    SB: {length: 420, points: [[8, 2], [16, 2]]}
    R: {length: 1200, points: [[16, 2], [21, 2]]}

  switches:
    2: {section: S2, length: 60, tip: [8, 2], normal: [5, 2], reverse: [5, 0], speed: 40}

  lines:
    R: {sections: [R]}

  signals:
    M1: {kind: shunting, between: [T1, S2]}

  markers:
    GO: {entry: granica-odsjeka, section: SB, offset: 1, direction: east}
    GM: {entry: granica-manevarskih-voznji, section: SB, offset: 300, direction: east}
    IP1: {entry: pocetak-izoliranog-preklopa, section: SB, offset: 340, direction: east}
    IP2: {entry: kraj-izoliranog-preklopa, section: SB, offset: 385, direction: east}
time_limit: 1500
trains:
  - {name: 904, section: T1, length: 200}
events:
  - when: time 5
    do: shunt M1 SB
questions:
  - when: passed 904 M1
    picture: granica-odsjeka
    prompt:
      hr: Odmah iza skretnice je ovaj žuto-crveni poklopac. Kada se skretnica može prebaciti?
      en: Just beyond the switch is this yellow and red lid. When can the switch be thrown?
    right:
      hr: Kad ga prijeđe posljednje vozilo.
      en: When the last vehicle is past it.
    wrong:
      - hr: Kad ga prijeđe sama lokomotiva.
        en: When the locomotive is past it.
      - hr: Kad sastav stane točno na njemu.
        en: When the rake stops right over it.
    explanation:
      hr: To je granica odsjeka. Vozila je moraju osloboditi da bi se skretnicom moglo rukovati.
      en: >-
        It is the limit of a section. The vehicles must clear it before the switch can be worked.
    rule: Signalni pravilnik 31(2)-(3)
  - when: near 904 GM 200
    picture: pocetak-izoliranog-preklopa
    prompt:
      hr: Iza plavo-bijelog stupa vidite ovu ploču. Što ondje počinje?
      en: Beyond the blue and white post you see this board. What begins there?
    right:
      hr: Prijelaz s kolodvorske na pružnu kontaktnu mrežu.
      en: The change from the station's wire to the line's.
    wrong:
      - hr: Dio kolosijeka na kojem vrijedi lagana vožnja.
        en: A stretch of track on which a slow order holds.
      - hr: Neutralna sekcija, u kojoj se isključuje prekidač.
        en: A neutral section, where the breaker is opened.
    explanation:
      hr: Crveno slovo L početak je izoliranog preklopa, a obrnuto bijelo L njegov kraj.
      en: A red L is the start of an insulated overlap, and an inverted white L its end.
    rule: Signalni pravilnik 73(1)-(3)
goals:
  - when: [stands 904 SB, not in 904 S2]
    text:
      hr: Sastav stoji, a skretnica je slobodna.
      en: The rake is standing, and the switch is clear.
    points: 4
    rule: Signalni pravilnik 31(2)
forbidden:
  - when: incident shunting-limit 904
    text:
      hr: Manevrirali ste preko plavo-bijelog stupa.
      en: You shunted beyond the blue and white post.
    fatal: true
    rule: Signalni pravilnik 26(1)
hints:
  - text:
      hr: Vozite do plavo-bijelog stupa i stanite ispred njega.
      en: Run up to the blue and white post, and stop before it.
debrief:
  hr: >-
    Skretnica se može prebaciti tek kad vozila prijeđu granicu odsjeka (Signalni pravilnik 31(2)).
    Iz kolodvora se smije manevrirati samo do plavo-bijelog stupa (26(1)-(2)), koji, gledano iz
    kolodvora, stoji najmanje 50 m prije ulaznog signala (26(5)). Ploče sa slovom L označavaju
    granicu kolodvorske i pružne kontaktne mreže (73(1)).
  en: >-
    The switch can be thrown only once the vehicles are beyond the section's limit (Signalni
    pravilnik 31(2)). Shunting from a station may go only as far as the blue and white post
    (26(1)-(2)), which, seen from the station, stands at least 50 m before the entry signal (26(5)).
    The boards with an L mark where the station's overhead line meets that of the open line (73(1)).
solution: [stop, go 20, go, stop]
mistake: [stop, go 20, go, go]
