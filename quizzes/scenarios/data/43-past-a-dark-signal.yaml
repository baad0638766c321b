format: 2
title:
  hr: Nalogom pokraj neosvijetljenog signala
  en: Past a dark signal by instruction
summary:
  hr: Provjerite je li nalog za vas, ponovite ga i držite ga se.
  en: Check that the instruction is for you, read it back and keep to it.
briefing:
  hr: >-
    Vozite vlak 2105 brzinom 60 km/h prema kolodvoru čiji ulazni signal A nema predsignala. Na
    istom radijskom kanalu ima još vlakova. Dobijete li nalog, najprije provjerite odnosi li se na
    vaš vlak i vaše mjesto. Vožnja završava ispred izlaznog signala E.
  en: >-
    You drive train 2105 at 60 km/h towards a station whose entry signal A has no distant signal.
    Other trains share your radio channel. If you are given an instruction, first check that it is
    for your train and your place. The run ends before exit signal E.
difficulty: hard
seat: cab
train: 2105
layout: |
  format: 2
  name: Smreka
  speed: 60
  braking_distance: 700

  sections:
    W: {length: 1500, points: [[0, 2], [8, 2]]}
    SA: {length: 250, points: [[8, 2], [11, 2]]}
    T: {length: 600, points: [[11, 2], [16, 2]]}
    SB: {length: 200, points: [[16, 2], [18, 2]]}
    R: {length: 900, points: [[18, 2], [21, 2]]}

  lines:
    W: {sections: [W]}
    R: {sections: [R]}

  signals:
    A: {kind: entry, between: [W, SA]}
    E: {kind: exit, system: one-meaning, between: [T, SB]}

  markers:
    OG: {entry: ocekuj-glavni-signal, section: W, offset: 600, direction: east}
    LS: {entry: lopar-stoj, section: W, offset: 1498, direction: east}
time_limit: 1500
trains:
  - {name: 2105, line: W, length: 120}
start: [fail A dark]
events:
  - id: stao
    when: [stands 2105 W, near 2105 A 200]
  - id: prvi
    when: after stao 20
    do: instruct 2105 1 at A speed 40 naming 2150
  - id: sirena
    when: [command horn, near 2105 A 200, not moving 2105]
  - when: after prvi
    do: instruct 2105 1 at A speed 30
questions:
  - when: near 2105 OG 200
    picture: ocekuj-glavni-signal
    prompt:
      hr: Što znate o signalu koji ove ploče najavljuju?
      en: What do you know of the signal that these boards announce?
    right:
      hr: Glavni je i može pokazivati »Stoj«.
      en: It is a main signal, and may be at »Stoj«.
    wrong:
      - hr: Glavni je i sigurno dopušta vožnju.
        en: It is a main signal, and is sure to be clear.
      - hr: Predsignal je, pa još ne treba kočiti.
        en: It is a distant signal, so no need to brake.
    explanation:
      hr: >-
        Signal nema predsignala, pa ne znate što pokazuje. Od ploče s jednom linijom do njega je
        zaustavni put.
      en: >-
        The signal has no distant signal, so you do not know what it shows. It is a braking
        distance beyond the board with one line.
    rule: Signalni pravilnik 65(1), 65(7)
goals:
  - when: instructed 2105 1
    text:
      hr: Točno ste ponovili svoj nalog.
      en: You have read your own instruction back correctly.
    points: 2
    rule: TSI OPE C1.2.2
  - when: [stands 2105 T, near 2105 E 200]
    text:
      hr: Vlak stoji ispred izlaznog signala.
      en: The train stands before the exit signal.
    points: 3
    rule: Signalni pravilnik 6(2)
forbidden:
  - when: incident foreign-instruction 2105
    text:
      hr: Prihvatili ste nalog za vlak 2150, a vozite vlak 2105.
      en: You took an instruction for train 2150, and you drive train 2105.
    fatal: true
    rule: TSI OPE C2.3
  - when: [passed 2105 A, not after sirena]
    text:
      hr: Nakon zaustavljanja ispred crvenog lopara niste dali znak »Pazi«.
      en: You did not sound »Pazi« after stopping at the red disc.
    rule: Signalni pravilnik 59(1)
    penalty: 15
hints:
  - when: not after sirena
    text:
      hr: Stanite ispred crvenog lopara i dajte znak sirenom.
      en: Stop before the red disc, and sound the horn.
  - text:
      hr: U svakom nalogu najprije usporedite broj vlaka sa svojim, znamenku po znamenku.
      en: In every instruction, first compare the train's number with yours, digit by digit.
debrief:
  hr: >-
    Ploče s vodoravnim linijama najavljuju glavni signal bez predsignala (Signalni pravilnik
    65(1)-(2)). Ispred neosvijetljenoga glavnog signala mora se stati (7(2)), a na njemu ili ispred
    njega je crveni lopar (7(1)). Nakon zaustavljanja daje se dvaput »Pazi« (59(1)). Pokraj signala
    se prolazi po europskom nalogu 1. Prije primjene strojovođa provjerava odnosi li se nalog na
    njegov vlak i mjesto (TSI OPE C2.3), pa ga ponavlja (TSI OPE C1.2.2). Obrazac i tekst naloga
    sastavili smo sami, a brzine su pretpostavka vježbe.
  en: >-
    Boards with level lines announce a main signal that has no distant signal (Signalni pravilnik
    65(1)-(2)). A train must stop at a dark main signal (7(2)), which has a red disc on or before it
    (7(1)). Once it stands, »Pazi« is sounded twice (59(1)). The signal is passed on European
    Instruction 1. Before applying it, the driver checks that it is for this train and place (TSI
    OPE C2.3), and reads it back (TSI OPE C1.2.2). The form and wording of the instructions are
    ours, and the speeds a training assumption.
solution:
  - go
  - go expect 0
  - stop
  - stop horn
  - reject 2105
  - readback 2105 1 at A speed 30
  - go 30
  - stop
mistake: [go, go expect 0, stop, stop horn, readback 2105 1 at A speed 40]
