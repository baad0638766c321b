format: 2
title:
  hr: Likovni signali noću
  en: Semaphores at night
summary:
  hr: Stari signali s ručicama, i to s lijeve strane pruge.
  en: Old signals with arms, and on the left of the line at that.
briefing:
  hr: >-
    Noću vozite vlak 3612 brzinom 60 km/h starom prugom s likovnim signalima. Prolazite zaštitni
    signal Z, a zatim ulazite u kolodvor bez izlaznih signala, gdje stajete. U skretanje se vozi
    30 km/h. Signali nemaju relejno osiguranje.
  en: >-
    At night you drive train 3612 at 60 km/h over an old line with semaphore signals. You pass
    protective signal Z, and then enter a station with no exit signals, where you stop. The
    diverging speed is 30 km/h. The signals have no relay interlocking.
difficulty: medium
seat: cab
train: 3612
light: night
layout: |
  format: 2
  name: Stara Vrba
  speed: 60
  braking_distance: 700
  wire: none
  signal_side: left

  sections:
    W: {length: 1400, points: [[0, 2], [6, 2]]}
    SZ: {length: 150, points: [[6, 2], [8, 2]]}
    L: {length: 1300, points: [[8, 2], [14, 2]]}
    SA: {length: 250, points: [[14, 2], [16, 2]]}
    T1: {length: 500, points: [[19, 0], [24, 0]]}
    T2: {length: 500, points: [[19, 2], [24, 2]]}
    SB: {length: 250, points: [[27, 2], [29, 2]]}
    R: {length: 900, points: [[29, 2], [32, 2]]}

  switches:
    1: {section: S1, length: 60, tip: [16, 2], normal: [19, 2], reverse: [19, 0], speed: 30}
    2: {section: S2, length: 60, tip: [27, 2], normal: [24, 2], reverse: [24, 0], speed: 30}

  lines:
    W: {sections: [W]}
    L: {sections: [L]}
    R: {sections: [R]}

  signals:
    PZ: {kind: distant, system: semaphore-distant, for: Z, section: W, offset: 700}
    Z: {kind: protective, system: semaphore, between: [W, SZ]}
    PA: {kind: distant, system: semaphore-distant, for: A, section: L, offset: 600}
    A: {kind: entry, system: semaphore, between: [L, SA]}

  markers:
    U1: {entry: predsignal-na-lijevoj-strani, section: W, offset: 600, direction: east}
    U2: {entry: glavni-signal-na-lijevoj-strani, section: W, offset: 1260, direction: east}
    U3: {entry: predsignal-na-lijevoj-strani, section: L, offset: 500, direction: east}
    U4: {entry: glavni-signal-na-lijevoj-strani, section: L, offset: 1160, direction: east}
    ME: {entry: mednik, section: T1, offset: 495, direction: east}
time_limit: 1500
trains:
  - {name: 3612, line: W, length: 100}
start: [route Z L, wait 10]
events:
  - id: stao
    when: [stands 3612 L, near 3612 A 200]
  - when: after stao 30
    do: route A T1
  - id: sirena
    when: [command horn, near 3612 A 200, not moving 3612]
questions:
  - when: near 3612 U1 200
    picture: predsignal-na-lijevoj-strani
    prompt:
      hr: Što tražite pogledom nakon ove ploče?
      en: What do you look for after this board?
    right:
      hr: Predsignal lijevo od pruge.
      en: A distant signal on the left.
    wrong:
      - hr: Glavni signal lijevo od pruge.
        en: A main signal on the left.
      - hr: Skretnicu koja vodi ulijevo.
        en: A switch that leads left.
    explanation:
      hr: Žuti trokut na crnoj ploči upozorava na predsignal s lijeve strane.
      en: A yellow triangle on black warns of a distant signal on the left.
    rule: Signalni pravilnik 87(3)
  - when: near 3612 U2 200
    picture: glavni-signal-na-lijevoj-strani
    prompt:
      hr: Lijevo od pruge vidjet ćete signal. Što o njemu kaže ova ploča?
      en: You will see a signal left of the line. What does this board say of it?
    right:
      hr: Glavni je signal i vrijedi za mene.
      en: It is a main signal, and is for me.
    wrong:
      - hr: Predsignal je i vrijedi za mene.
        en: It is a distant signal, and is for me.
      - hr: Vrijedi samo za susjedni kolosijek.
        en: It is for the next track only.
    explanation:
      hr: >-
        Crveni trokut na bijeloj ploči upozorava da je vaš glavni signal ugrađen s lijeve strane.
      en: A red triangle on white warns that your main signal stands on the left.
    rule: Signalni pravilnik 87(1)-(2)
goals:
  - when: stands 3612 T1
    text:
      hr: Vlak stoji na kolosijeku T1, ispred međnika.
      en: The train stands on track T1, before the fouling point marker.
    points: 4
    rule: Signalni pravilnik 30(2)
forbidden:
  - when: incident overspeed 3612
    text:
      hr: Vozili ste prebrzo. Dvije podignute ručice traže ograničenu brzinu preko skretnica.
      en: You ran too fast. Two raised arms demand the restricted speed over the switches.
    fatal: true
    rule: Signalni pravilnik 81(12)-(13)
  - when: passed 3612 ME
    text:
      hr: Prešli ste međnik na kraju kolosijeka.
      en: You ran past the fouling point marker at the track's end.
    fatal: true
    rule: Signalni pravilnik 30(2)
  - when: [passed 3612 A, not after sirena]
    text:
      hr: Nakon zaustavljanja ispred likovnog signala niste dali znak »Pazi«.
      en: You did not sound »Pazi« after stopping at the semaphore.
    rule: Signalni pravilnik 59(1)
    penalty: 15
hints:
  - text:
      hr: >-
        Žuta svjetlost predsignala traži pripremu za zaustavljanje. Kad stanete, dajte znak
        sirenom i čekajte.
      en: >-
        The distant signal's yellow light tells you to get ready to stop. Once you stand, sound
        the horn and wait.
debrief:
  hr: >-
    Likovni signali noću uz ručicu ili ploču pokazuju i svjetlost. Vodoravna ručica je »Stoj«, jedna
    podignuta »Slobodno«, a dvije »Ograničena brzina« (Signalni pravilnik 81(6)-(13)). Uspravna
    ploča predsignala je »Očekuj Stoj«, a položena »Očekuj Slobodno« (82(5)-(6)). Nakon
    zaustavljanja ispred glavnog signala bez relejnog ili elektroničkog osiguranja daje se dvaput
    »Pazi« (59(1)). Ploče s trokutom upozoravaju da signal stoji lijevo (87(1)).
  en: >-
    At night a semaphore shows a light beside its arm or board. A level arm is »Stoj«, one raised
    arm »Slobodno«, and two »Ograničena brzina« (Signalni pravilnik 81(6)-(13)). A distant signal's
    upright board is »Očekuj Stoj«, and a flat one »Očekuj Slobodno« (82(5)-(6)). After stopping at
    a main signal with no relay or electronic interlocking, »Pazi« is sounded twice (59(1)). The
    boards with a triangle warn that the signal stands on the left (87(1)).
solution: [go, go, go, go, go, go, go expect 0, go, stop, stop horn, go 30, go, stop]
mistake: [go, go, go, go, go, go, go expect 0, go, stop, stop horn, go 60]
