format: 1
title:
  hr: Neutralna sekcija
  en: A neutral section
summary:
  hr: Razlikujte plave ploče za glavni prekidač od onih za oduzimač struje.
  en: Tell the blue boards for the main breaker from those for the pantograph.
briefing:
  hr: >-
    Vozite vlak 505 s jednom električnom lokomotivom, brzinom 80 km/h. Pred vama su dva mjesta
    na kontaktnoj mreži koja se prolaze bez vuče, svako na svoj način. Postupite po plavim pločama
    i nemojte stati, jer bez struje nećete krenuti. U upravljačnici isključivanje i spuštanje
    djeluju odmah, a uključivanje i podizanje čim prođete ploču koju vidite.
  en: >-
    You drive train 505, with one electric locomotive, at 80 km/h. Ahead are two places on the
    overhead line that are passed without power, each in its own way. Follow the blue boards,
    and do not stop, for you will not start again without power. In the cab, switching off and
    lowering act at once; switching on and raising act once you are past the board in view.
seat: cab
train: 505
layout: |
  format: 1
  name: Grab – Topola
  speed: 80
  braking_distance: 700

  sections:
    W: {length: 1800, points: [[0, 2], [8, 2]]}
    L: {length: 1500, points: [[8, 2], [15, 2]]}
    R: {length: 600, points: [[15, 2], [18, 2]]}

  lines:
    W: {sections: [W, L, R]}

  # The neutral section is at 1130-1320 m of W, and the stretch for a lowered pantograph at
  # 730-970 m of L. The board that commands stands 30 m before each (Signalni pravilnik 42(9),
  # 41(16)), and the one that prepares over 300 m before that (42(8), 41(14)). Only the
  # eastbound boards are laid out.
  markers:
    NS1: {entry: pripremi-se-za-iskljucenje-prekidaca, section: W, offset: 700, direction: east}
    NS2: {entry: iskljuci-glavni-prekidac, section: W, offset: 1100, direction: east}
    NS3: {entry: ukljuci-glavni-prekidac, section: W, offset: 1350, direction: east}
    OS1: {entry: pripremi-se-za-spustanje-oduzimaca, section: L, offset: 300, direction: east}
    OS2: {entry: spusti-oduzimac-struje, section: L, offset: 700, direction: east}
    OS3: {entry: podigni-oduzimac-struje, section: L, offset: 1000, direction: east}
time_limit: 3600
trains:
  - {name: 505, line: W}
questions:
  - when: passed 505 NS2
    picture: iskljuci-glavni-prekidac
    prompt:
      hr: Što označava ploča koju ste upravo prošli?
      en: What does the board that you have just passed mark?
    right:
      hr: Početak neutralne sekcije.
      en: The start of a neutral section.
    wrong:
      - hr: Završetak neutralne sekcije.
        en: The end of a neutral section.
      - hr: Završetak voznog voda.
        en: The end of the contact wire.
    explanation:
      hr: Prekinuto slovo U je »Isključi glavni prekidač«. Cijelo slovo U označava kraj neutralne
        sekcije.
      en: The broken U is »Isključi glavni prekidač«. The whole U marks the end of the neutral
        section.
    rule: Signalni pravilnik 42(4)-(7)
  - when: passed 505 OS2
    prompt:
      hr: Koja ploča dopušta da ponovno podignete oduzimač struje?
      en: Which board lets you raise the pantograph again?
    right:
      hr: Plava s jednom uspravnom linijom.
      en: Blue, with one upright line.
    wrong:
      - hr: Plava s dvjema uspravnim linijama.
        en: Blue, with two upright lines.
      - hr: Plava s jednom vodoravnom linijom.
        en: Blue, with one level line.
    explanation:
      hr: >-
        Jedna uspravna linija znači »Podigni oduzimač struje«. Vodoravna traži spuštanje, a dvije
        uspravne najavljuju isključenje prekidača.
      en: >-
        One upright line is »Podigni oduzimač struje«. A level one orders it down, and two upright
        ones prepare you to open the breaker.
    rule: Signalni pravilnik 41(10)-(11)
goals:
  - when: [passed 505 NS3, breaker 505]
    text:
      hr: Prošli ste prvo mjesto i ponovno imate vuču.
      en: You are past the first place and have power again.
    points: 2
    rule: Signalni pravilnik 42(7)
  - when: [passed 505 OS3, pantograph 505, breaker 505]
    text:
      hr: Prošli ste drugo mjesto i ponovno imate vuču.
      en: You are past the second place and have power again.
    points: 2
    rule: Signalni pravilnik 41(11)
forbidden:
  - when: [passed 505 NS2, not passed 505 NS3, breaker 505]
    text:
      hr: U neutralnoj sekciji glavni je prekidač bio uključen.
      en: The main breaker was closed in the neutral section.
    fatal: true
    rule: Signalni pravilnik 42(5)
  - when: [passed 505 OS2, not passed 505 OS3, pantograph 505]
    text:
      hr: Oduzimač struje bio je podignut ondje gdje mora biti spušten.
      en: The pantograph was up where it must be down.
    fatal: true
    rule: Signalni pravilnik 41(5)
hints:
  - when: not passed 505 NS3
    text:
      hr: >-
        Dvije uspravne linije su priprema. Kod prekinutog slova U isključite glavni prekidač,
        a kod cijeloga ga uključite.
      en: Two upright lines prepare you. Open the main breaker at the broken U, and close it at
        the whole one.
  - text:
      hr: Vodoravna linija traži da spustite oduzimač struje, a uspravna dopušta da ga podignete.
      en: A level line orders the pantograph down, and an upright one lets you raise it.
debrief:
  hr: >-
    Neutralna sekcija prolazi se s isključenim glavnim prekidačem, od prekinutog do cijelog slova
    U (Signalni pravilnik 42(4)-(7)). Oduzimač struje ima svoje ploče: vodoravna linija za
    spuštanje i uspravna za podizanje (41(4)-(5), 41(10)-(11)). Ploča za pripremu stoji najmanje
    300 m ispred ploče sa zapovijedi, a najmanje 500 m gdje je dopušteno više od 120 km/h (41(14),
    42(8)).
  en: >-
    A neutral section is passed with the main breaker open, from the broken U to the whole one
    (Signalni pravilnik 42(4)-(7)). The pantograph has boards of its own: a level line to lower it
    and an upright one to raise it (41(4)-(5), 41(10)-(11)). The board that prepares you stands at
    least 300 m before the command, or at least 500 m on lines faster than 120 km/h (41(14),
    42(8)).
solution: [go, go, go breaker off, go breaker on, go, go pantograph down, go pantograph up]
mistake: [go, go, go pantograph down]
