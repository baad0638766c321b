format: 2
title:
  hr: Pogrešno slovo na rasputnici
  en: The wrong letter at a junction
summary:
  hr: Signal dopušta vožnju, ali ne na vašu prugu.
  en: The signal allows a move, but not onto your line.
briefing:
  hr: >-
    Vozite vlak 4105 brzinom 40 km/h prema Vrbi. Na rasputnici se pruga dijeli: ravno za Klen, a u
    skretanje, brzinom 30 km/h, za Vrbu. Signal rasputnice ujedno je prostorni signal odjavnice i
    ima pokazivač smjera.
  en: >-
    You drive train 4105 at 40 km/h towards Vrba. At the junction the line divides: straight on
    for Klen, and diverging, at 30 km/h, for Vrba. The junction's signal is also the block post's
    signal, and has a direction indicator.
difficulty: medium
seat: cab
train: 4105
layout: |
  format: 2
  name: Rasputnica Grab
  speed: 40
  braking_distance: 700
  wire: none

  sections:
    W: {length: 1500, points: [[0, 2], [9, 2]]}
    SA: {length: 150, points: [[9, 2], [11, 2]]}
    SK: {length: 100, points: [[14, 2], [16, 2]]}
    K: {length: 900, points: [[16, 2], [20, 2]]}
    SV: {length: 100, points: [[14, 4], [16, 4]]}
    V: {length: 900, points: [[16, 4], [20, 4]]}

  switches:
    1: {section: S1, length: 60, tip: [11, 2], normal: [14, 2], reverse: [14, 4], speed: 30}

  lines:
    W: {sections: [W]}
    K: {sections: [K]}
    V: {sections: [V]}

  signals:
    PA: {kind: distant, for: A, section: W, offset: 800}
    PpA: {kind: repeater, for: A, section: W, offset: 1200}
    A: {kind: protective, system: one-meaning, between: [W, SA]}

  markers:
    OP: {entry: ocekuj-predsignal, section: W, offset: 500, direction: east}
    PO: {entry: mjesto-predsignala, section: W, offset: 799, direction: east}
    OZ: {entry: zastitni-signal, section: W, offset: 1498, direction: east}
    PS:
      entry: dopustena-voznja-za
      section: W
      offset: 1499
      direction: east
      for: A
      letters: {K: K, V: V}
time_limit: 1500
trains:
  - {name: 4105, line: W, length: 100}
start: [route A K, wait 10]
events:
  - id: opoziv
    when: [stands 4105 W, near 4105 A 200]
    do: cancel A
    say:
      hr: Javili ste da je put postavljen za Klen. Prometnik ga opoziva i postavlja novi.
      en: >-
        You have reported that the route is set for Klen. The dispatcher cancels it and sets
        another.
  - when: after opoziv 5
    do: route A V
questions:
  - when: near 4105 OP 200
    picture: ocekuj-predsignal
    prompt:
      hr: Koliko je od ploče s jednom kosom linijom do signala koji ona najavljuje?
      en: How far is it from the board with one slanting line to the signal that it announces?
    right:
      hr: 100 m, do predsignala.
      en: 100 m, to a distant signal.
    wrong:
      - hr: 100 m, do glavnog signala.
        en: 100 m, to a main signal.
      - hr: 700 m, do glavnog signala.
        en: 700 m, to a main signal.
    explanation:
      hr: >-
        Kose linije najavljuju predsignal: tri stoje na 300 m, dvije na 200 m, a jedna na 100 m.
      en: >-
        Slanting lines announce a distant signal: three stand at 300 m, two at 200 m, and one at
        100 m.
    rule: Signalni pravilnik 65(6), 65(8)
  - when: near 4105 OZ 200
    picture: zastitni-signal
    prompt:
      hr: Na signalu je i ova neosvijetljena ploča. Što ona kaže?
      en: The signal also carries this unlit board. What does it say?
    right:
      hr: Ovaj prostorni signal ujedno je zaštitni.
      en: This block signal is also a protective one.
    wrong:
      - hr: Put je postavljen za prugu na slovo Z.
        en: The route is set for a line that begins with Z.
      - hr: Kod ovog signala svaki se vlak zaustavlja.
        en: Every train must come to a stop at this signal.
    explanation:
      hr: Slovo Z stalna je oznaka zaštitnog signala. Smjer pokazuje samo svjetleće slovo.
      en: >-
        The Z is the permanent mark of a protective signal. Only a lit letter gives the direction.
    rule: Signalni pravilnik 66(1), 66(3)
  - when: after opoziv
    picture: dopustena-voznja-za
    prompt:
      hr: Signal je pokazivao »Slobodno« uz ovo slovo. Što je bilo mjerodavno?
      en: The signal showed »Slobodno« with this letter. Which of them governed?
    right:
      hr: I signal i pokazivač smjera.
      en: Both the signal and the indicator.
    wrong:
      - hr: Samo signal, a slovo je obavijest.
        en: The signal; the letter only informs.
      - hr: Samo slovo na pokazivaču smjera.
        en: Only the letter on the indicator.
    explanation:
      hr: Kad signal ima pokazivač smjera, vrijede oba. Vožnja je bila dopuštena za Klen.
      en: When a signal has a direction indicator, both hold. The move was allowed for Klen.
    rule: Signalni pravilnik 86(3)
goals:
  - when: passed 4105 V
    text:
      hr: Vlak je na pruzi za Vrbu.
      en: The train is on the line to Vrba.
    points: 4
    rule: Signalni pravilnik 86(3)
forbidden:
  - when: [passed 4105 A, route A K]
    text:
      hr: Prošli ste signal iako je pokazivač dopuštao vožnju za Klen.
      en: You passed the signal although its indicator allowed the move for Klen.
    fatal: true
    rule: Signalni pravilnik 86(3)
hints:
  - text:
      hr: Za Vrbu vam treba svjetleće slovo V. Uz svako drugo stanite ispred signala.
      en: For Vrba you need a lit V. With any other letter, stop before the signal.
debrief:
  hr: >-
    Pokazivač smjera svijetli početnim slovom pruge ili kolodvora za koji je vožnja dopuštena
    (Signalni pravilnik 86(1)-(2)). Za daljnju vožnju mjerodavni su i signal i pokazivač (86(3)),
    pa zelena svjetlost uz slovo K nije dopuštenje za vlak koji vozi u Vrbu. Crna ploča sa slovom
    Z nije pokazivač, nego oznaka zaštitnog signala (66(1), 66(3)).
  en: >-
    A direction indicator lights the initial of the line or station for which the move is allowed
    (Signalni pravilnik 86(1)-(2)). Both the signal and the indicator govern the move (86(3)), so
    a green light with the letter K is no permission for a train to Vrba. The black board with a Z
    is no indicator, but the mark of a protective signal (66(1), 66(3)).
solution: [go, go, go, go, stop, stop, go 30]
mistake: [go, go, go, go, go]
