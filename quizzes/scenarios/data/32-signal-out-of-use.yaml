format: 2
title:
  hr: Signal koji ne vrijedi
  en: A signal that is out of use
summary:
  hr: Ugrađen je novi ulazni signal, ali još vrijedi stari.
  en: A new entry signal has been put up, but the old one still holds.
briefing:
  hr: >-
    Vozite vlak 2407 brzinom 80 km/h prema kolodvoru u kojem se obnavljaju signali. Stajete na
    kolosijeku T1, kod oznake mjesta zaustavljanja. U skretanje se vozi 40 km/h.
  en: >-
    You drive train 2407 at 80 km/h towards a station whose signals are being renewed. You are
    booked to stop on track T1, at the stopping board. The diverging speed is 40 km/h.
seat: cab
train: 2407
layout: |
  format: 2
  name: Jela
  speed: 80
  braking_distance: 700

  sections:
    W: {length: 1800, points: [[0, 2], [8, 2]]}
    SA: {length: 250, points: [[8, 2], [11, 2]]}
    T1: {length: 500, points: [[14, 0], [20, 0]]}
    T2: {length: 500, points: [[14, 2], [20, 2]]}
    SB: {length: 250, points: [[23, 2], [25, 2]]}
    R: {length: 900, points: [[25, 2], [28, 2]]}

  switches:
    1: {section: S1, length: 60, tip: [11, 2], normal: [14, 2], reverse: [14, 0], speed: 40}
    2: {section: S2, length: 60, tip: [23, 2], normal: [20, 2], reverse: [20, 0], speed: 40}

  lines:
    W: {sections: [W]}
    R: {sections: [R]}

  signals:
    PA: {kind: distant, for: A, section: W, offset: 1130}
    A: {kind: entry, system: one-meaning, between: [W, SA]}

  markers:
    OP: {entry: ocekuj-predsignal-elektrificirana-pruga, section: W, offset: 830, direction: east}
    PO: {entry: mjesto-predsignala-s-trokutom, section: W, offset: 1129, direction: east}
    AN: {entry: stoj, section: W, offset: 1500, direction: east, invalid: true}
    S: {entry: mjesto-zaustavljanja, section: T1, offset: 400, direction: east}
time_limit: 1500
trains:
  - name: 2407
    line: W
    length: 150
    timetable:
      - {at: T1, arrives: 180}
start: [route A T1, wait 10]
questions:
  - when: near 2407 OP 200
    picture: ocekuj-predsignal-elektrificirana-pruga
    prompt:
      hr: Što najavljuju ove ploče?
      en: What do these boards announce?
    right:
      hr: Predsignal, i da se bližite elektrificiranoj pruzi.
      en: A distant signal, and an electrified line ahead.
    wrong:
      - hr: Glavni signal koji nema svojeg predsignala.
        en: A main signal that has no distant signal.
      - hr: Neutralnu sekciju, u kojoj se isključuje prekidač.
        en: A neutral section, where the breaker is opened.
    explanation:
      hr: >-
        Kose linije odbrojavaju 300, 200 i 100 m do predsignala. Crvene strelice dodaju se kod
        približavanja elektrificiranoj pruzi.
      en: >-
        Slanting lines count down 300, 200 and 100 m to a distant signal. The red arrows are added
        on the approach to an electrified line.
    rule: Signalni pravilnik 65(4)-(5), 65(8)
  - when: near 2407 PO 200
    picture: mjesto-predsignala-s-trokutom
    prompt:
      hr: Što za vaše kočenje znači trokut na ovoj ploči?
      en: What does the triangle on this board mean for your braking?
    right:
      hr: Do glavnog signala ima manje od zaustavnog puta.
      en: The main signal is under a braking distance away.
    wrong:
      - hr: Do glavnog signala ima više od zaustavnog puta.
        en: The main signal is over a braking distance away.
      - hr: Pruga je do glavnog signala u velikom padu.
        en: The line falls steeply as far as the main signal.
    explanation:
      hr: Trokut s vrhom prema dolje označava skraćeni razmak, pa za kočenje imate manje mjesta.
      en: A triangle that points down marks a shortened distance, so you have less room to brake.
    rule: Signalni pravilnik 64(5)
  - when: near 2407 AN 200
    picture: signal-ne-vrijedi
    prompt:
      hr: Ispred vas je neosvijetljen signal s ovim križem. Što činite?
      en: Ahead is an unlit signal with this cross on it. What do you do?
    right:
      hr: Prolazim ga i dalje se držim najave predsignala.
      en: Pass it, and keep to what the distant announced.
    wrong:
      - hr: Stajem ispred njega, kao kod svakog ugašenog signala.
        en: Stop before it, as at any signal that is dark.
      - hr: Prolazim ga i ubrzavam, jer je najava opozvana.
        en: Pass it and speed up, as the warning is cancelled.
    explanation:
      hr: Križ znači da signal nije u uporabi. On ništa ne zabranjuje, ali ništa ni ne opoziva.
      en: >-
        The cross means that the signal is not in use. It forbids nothing, and it cancels nothing
        either.
    rule: Signalni pravilnik 76(1)-(3)
goals:
  - when: called 2407 T1
    text:
      hr: Vlak stoji kod oznake na kolosijeku T1.
      en: The train stands at the board on track T1.
    points: 4
    rule: Signalni pravilnik 62(1)
forbidden:
  - when: incident overspeed 2407
    text:
      hr: Preko skretnica iza važećeg signala vrijedi 40 km/h.
      en: 40 km/h holds over the switches beyond the signal that is in use.
    fatal: true
    rule: Signalni pravilnik 6(27)
  - when: incident missed-stop 2407
    text:
      hr: Prošli ste mjesto zaustavljanja.
      en: You ran past the stopping place.
    fatal: true
    rule: Signalni pravilnik 62(1)
hints:
  - text:
      hr: Kod predsignala se pripremite za 40 km/h i to ne mijenjajte kod prekriženog signala.
      en: >-
        Get ready for 40 km/h at the distant signal, and do not change that at the crossed-out
        signal.
debrief:
  hr: >-
    Signal s bijelim križem nije u uporabi, i o njemu vas nitko ne obavještava (Signalni pravilnik
    76(1), 76(3)). Ono što je predsignal najavio vrijedi za prvi glavni signal bez križa. Trokut na
    predsignalnoj opomenici znači da do njega ima manje od zaustavnog puta (64(5)). Zelena svjetlost
    iznad žute znači »Ograničena brzina« (6(26)-(27)).
  en: >-
    A signal with a white cross is not in use, and nobody tells you about it (Signalni pravilnik
    76(1), 76(3)). What the distant signal announced holds for the first main signal without a
    cross. A triangle on the distant signal's board means that the main signal is less than a
    braking distance away (64(5)). Green above yellow is »Ograničena brzina« (6(26)-(27)).
solution: [go, go, go expect 40, go, go 40, go, stop]
mistake: [go, go, go expect 40, go 80, go]
