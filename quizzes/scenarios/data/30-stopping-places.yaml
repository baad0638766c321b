format: 2
title:
  hr: Dva stajališta
  en: Two halts
summary:
  hr: Stanite kod oznake koja vrijedi za duljinu vašeg vlaka i držite se voznog reda.
  en: Stop at the board for your train's length, and keep to the timetable.
briefing:
  hr: >-
    Vozite dizelski motorni vlak 3204, dug 120 m. Po voznom redu stajete u dvama stajalištima, H1
    i H2. U njima nema prometnika, a svako ima dvije oznake mjesta zaustavljanja. Stanite kod
    prave i ne polazite prije vremena. Pretpostavka vježbe: stajanje vrijedi do 50 m ispred
    oznake.
  en: >-
    You drive diesel railcar 3204, which is 120 m long. It is booked to stop at two halts, H1 and
    H2. Neither has a dispatcher, and each has two stopping boards. Stop at the right one, and do
    not leave early. A training assumption: a stop counts within 50 m before the board.
seat: cab
train: 3204
layout: |
  format: 2
  name: Brest – Klen
  speed: 60
  braking_distance: 700
  wire: none

  sections:
    W: {length: 1100, points: [[0, 2], [6, 2]]}
    H1: {length: 250, points: [[6, 2], [10, 2]]}
    L: {length: 1600, points: [[10, 2], [17, 2]]}
    H2: {length: 250, points: [[17, 2], [21, 2]]}
    R: {length: 500, points: [[21, 2], [24, 2]]}

  lines:
    W: {sections: [W, H1, L, H2, R]}

  platforms:
    Brest: {section: H1, offset: 20, length: 210}
    Klen: {section: H2, offset: 10, length: 230}

  markers:
    N1: {entry: priblizavanje-stajalistu, section: W, offset: 530, direction: east}
    S100:
      entry: mjesto-zaustavljanja-s-brojem
      section: H1
      offset: 130
      direction: east
      shows: {length: 100}
    S1: {entry: mjesto-zaustavljanja, section: H1, offset: 225, direction: east}
    PZ: {entry: pazi-zeljeznicko-cestovni-prijelaz, section: L, offset: 450, direction: east}
    N2: {entry: priblizavanje-stajalistu, section: L, offset: 1070, direction: east}
    S150:
      entry: mjesto-zaustavljanja-s-brojem
      section: H2
      offset: 170
      direction: east
      shows: {length: 150}
    S2: {entry: mjesto-zaustavljanja, section: H2, offset: 240, direction: east}
time_limit: 1500
trains:
  - name: 3204
    line: W
    length: 120
    timetable:
      - {at: H1, arrives: 110, departs: 180}
      - {at: H2, arrives: 340}
events:
  - when: [called 3204 H1, time 180]
    say:
      hr: Putnici su ušli, vrata su zatvorena i vrijeme je polaska.
      en: The passengers are aboard, the doors are shut, and it is time to leave.
  - id: sirena
    when: [command horn, stands 3204 H1]
questions:
  - when: near 3204 N1 200
    picture: priblizavanje-stajalistu
    prompt:
      hr: Na što vas upozorava ploča ispred vas?
      en: What does the board ahead warn you of?
    right:
      hr: Približavate se stajalištu.
      en: You are nearing a halt.
    wrong:
      - hr: Približavate se predsignalu.
        en: You are nearing a distant signal.
      - hr: Počinje ograničena brzina.
        en: A speed restriction begins.
    explanation:
      hr: >-
        Ova pravokutna ploča najavljuje stajalište. Od nje do mjesta zaustavljanja preostaje duljina
        zaustavnog puta. Početna ploča ograničene brzine je kvadratna, a objavnice predsignala
        dolaze u nizu od tri.
      en: >-
        This oblong board announces a halt. The stopping place is a braking distance beyond it. The
        board that starts a speed restriction is square, and those before a distant signal come in a
        row of three.
    rule: Signalni pravilnik 63(1)-(3)
goals:
  - when: called 3204 H1
    text:
      hr: Stali ste na pravom mjestu u stajalištu H1.
      en: You have stopped in the right place at halt H1.
    points: 2
    rule: Signalni pravilnik 62(4)
  - when: called 3204 H2
    text:
      hr: Stali ste na pravom mjestu u stajalištu H2.
      en: You have stopped in the right place at halt H2.
    points: 2
    rule: Signalni pravilnik 62(4)
forbidden:
  - when: incident missed-stop 3204
    text:
      hr: Prošli ste oznaku koja vrijedi za vlak od 120 m.
      en: You ran past the board that holds for a train of 120 m.
    fatal: true
    rule: Signalni pravilnik 62(4)
  - when: [passed 3204 L, not after sirena]
    text:
      hr: Prije polaska iz stajališta bez prometnika niste dali znak »Pazi«.
      en: You did not sound »Pazi« before leaving a halt with no dispatcher.
    rule: Signalni pravilnik 59(1)
    penalty: 15
hints:
  - text:
      hr: 'Usporedite broj ispod slova S s duljinom vlaka: oznaka vrijedi samo ako je vlak kraći.'
      en: >-
        Compare the number under the S with your train's length: the board holds only if the train
        is shorter.
  - text:
      hr: Prije polaska pričekajte vrijeme iz voznog reda i dajte znak sirenom.
      en: Before you leave, wait for the booked time and sound the horn.
debrief:
  hr: >-
    Ploča s trima kosim linijama stoji na udaljenosti zaustavnog puta ispred mjesta zaustavljanja
    (Signalni pravilnik 63(3)). Oznaka s brojem vrijedi za vlakove kraće od tog broja, a dulji staju
    kod oznake bez broja (62(4)). Zato vlak od 120 m prolazi »S 100«, a staje kod »S 150«. Prije
    polaska iz službenog mjesta bez prometnika i kod crveno-bijelog stupa daje se »Pazi« (59(1),
    67(4)).
  en: >-
    The board with three slanting lines stands a braking distance before the stopping place
    (Signalni pravilnik 63(3)). A board with a number is for trains shorter than that, and longer
    ones stop at the board without a number (62(4)). So a train of 120 m passes ‘S 100’ and stops at
    ‘S 150’. »Pazi« is sounded before leaving a place with no dispatcher, and at the red and white
    post (59(1), 67(4)).
solution: [go, go expect 0, go, stop, stop, go 60 horn, go horn, go expect 0, stop]
mistake: [go, go expect 0, stop, go 30, stop, stop, go 60 horn, go horn, go expect 0, go 30]
