format: 2
title:
  hr: Uzbrdo s potiskivalicom
  en: Uphill with a banker
summary:
  hr: Ploče za ograničenje brzine, oznaka nagiba i znakovi za potiskivalicu.
  en: Speed boards, a gradient board and the signs for a banking engine.
briefing:
  hr: >-
    Vozite teretni vlak 61210, dug 300 m, brzinom 80 km/h. Na kraju vlaka je potiskivalica, s
    kojom se sporazumijevate sirenom. Slijede zavoj s trajno ograničenom brzinom i uspon. Vježba
    bilježi samo jeste li dali znak sirenom; koliko puta, pitat će vas.
  en: >-
    You drive freight train 61210, which is 300 m long, at 80 km/h. A banking engine is at the
    rear, and you talk to it by the horn. Ahead are a curve with a permanent speed restriction,
    and a climb. The exercise records only whether you sounded the horn; it will ask you how many
    times.
seat: cab
train: 61210
layout: |
  format: 2
  name: Klen – Vrh
  speed: 80
  braking_distance: 700

  sections:
    W: {length: 1700, points: [[0, 2], [8, 2]]}
    U1: {length: 607, points: [[8, 2], [12, 2]], gradient: 3}
    U2: {length: 1200, points: [[12, 2], [18, 2]], gradient: 14}
    R: {length: 600, points: [[18, 2], [21, 2]]}

  lines:
    W: {sections: [W, U1, U2, R]}

  markers:
    OB1:
      {entry: ploca-ocekuj-ogranicenje-brzine, section: W, offset: 300, direction: east, speed: 60}
    OB2: {entry: pocetak-ogranicene-brzine, section: W, offset: 800, direction: east, speed: 60}
    OB3: {entry: kraj-ogranicene-brzine, section: W, offset: 1100, direction: east}
    NG1:
      entry: nagib-pruge
      section: U1
      offset: 0
      direction: east
      shows: {gradient: 3, length: 607}
    PP: {entry: pocetak-potiskivanja, section: U1, offset: 580, direction: east}
    NG2:
      entry: nagib-pruge
      section: U2
      offset: 0
      direction: east
      shows: {gradient: 14, length: 1200}
    ZP: {entry: zavrsetak-potiskivanja, section: R, offset: 50, direction: east}
time_limit: 1500
trains:
  - {name: 61210, line: W, length: 300}
questions:
  - when: near 61210 OB1 200
    picture: ploca-ocekuj-ogranicenje-brzine
    prompt:
      hr: Odakle vrijedi brzina s ove ploče?
      en: From where does the speed on this board hold?
    right:
      hr: Od ploče s trima kosim prugama.
      en: From the board with three slanting stripes.
    wrong:
      - hr: Od ploče s dvjema uspravnim prugama.
        en: From the board with two upright stripes.
      - hr: Već od same ove ploče s brojem.
        en: From this numbered board itself.
    explanation:
      hr: Ova ploča samo najavljuje. Na početnoj ploči broja nema, pa ga morate zapamtiti.
      en: >-
        This board only announces. The board at the start has no number, so you must remember it.
    rule: Signalni pravilnik 34(7)-(8)
  - when: near 61210 NG1 200
    picture: nagib-pruge
    prompt:
      hr: Potiskivalica treba znati što slijedi. Što kaže ova oznaka?
      en: The banker needs to know what comes next. What does this board say?
    right:
      hr: Uspon od 3 ‰ na duljini od 607 m.
      en: A rise of 3 per mille for 607 m.
    wrong:
      - hr: Pad od 3 ‰ na duljini od 607 m.
        en: A fall of 3 per mille for 607 m.
      - hr: Uspon od 3 % koji počinje za 607 m.
        en: A rise of 3 per cent, starting in 607 m.
    explanation:
      hr: >-
        Vrh bijelog polja okrenut je prema gore, pa je to uspon. Crveni je broj nagib u promilima, a
        crni duljina.
      en: >-
        The white field points up, so it is a rise. The red number is the gradient per mille, and
        the black one the length.
    rule: Signalni pravilnik 69(1)-(3)
  - when: near 61210 PP 200
    picture: pocetak-potiskivanja
    prompt:
      hr: Koji znak dajete kod ove oznake?
      en: Which sign do you give at this board?
    right:
      hr: Dvaput »Pazi«.
      en: »Pazi« twice.
    wrong:
      - hr: Triput »Pazi«.
        en: »Pazi« three times.
      - hr: Jednom »Popusti kočnice«.
        en: »Popusti kočnice« once.
    explanation:
      hr: >-
        Trokut s vrhom naviše označava početak potiskivanja. Potiskivalica ponavlja vaša dva znaka i
        počinje potiskivati.
      en: >-
        The triangle that points up is the start of banking. The banker repeats your two signs and
        starts to push.
    rule: Signalni pravilnik 71(4)
goals:
  - when: passed 61210 ZP
    text:
      hr: Vlak je na vrhu uspona.
      en: The train is at the top of the climb.
    points: 4
forbidden:
  - when: [incident overspeed 61210, not passed 61210 PP]
    text:
      hr: Ograničena brzina vrijedi od početne ploče sve dok posljednje vozilo ne prođe završnu.
      en: >-
        The restricted speed holds from the first board until the last vehicle is past the end
        board.
    fatal: true
    rule: Signalni pravilnik 34(7)
hints:
  - when: not passed 61210 NG1
    text:
      hr: 'Kod završne ploče još ne ubrzavajte: vježba će vam javiti kad je prođe cijeli vlak.'
      en: >-
        Do not speed up at the end board yet: the exercise tells you when the whole train is past
        it.
  - text:
      hr: Obje ploče s trokutom traže sirenu.
      en: Both boards with a triangle call for the horn.
debrief:
  hr: >-
    Brzina piše na predsignalnoj ploči, a vrijedi od ploče s kosim prugama dok posljednje vozilo
    ne prođe ploču s uspravnima (Signalni pravilnik 34(7)-(8)). Na oznaci nagiba crveni je broj
    nagib u promilima, a crni duljina u metrima (69(1), 69(3)). Kod trokuta s vrhom naviše daje se
    »Pazi« dvaput, a kod trokuta s vrhom naniže triput (71(4)-(5)).
  en: >-
    The speed is written on the warning board, and holds from the board with slanting stripes
    until the last vehicle is past the one with upright stripes (Signalni pravilnik 34(7)-(8)). On
    a gradient board the red number is the gradient per mille, and the black one the length in
    metres (69(1), 69(3)). »Pazi« is sounded twice at the triangle that points up, and three times
    at the one that points down (71(4)-(5)).
solution: [go, go expect 60, go 60, go, go 80, go, go horn, go horn]
mistake: [go, go expect 60, go 60, go 80]
