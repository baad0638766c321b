format: 2
title:
  hr: Križne skretnice
  en: Double slips
summary:
  hr: Četiri križne skretnice i četiri znaka. Jedna vodi na pogrešan kolosijek.
  en: Four double slips and four signs. One leads to the wrong track.
briefing:
  hr: >-
    Vozite samu lokomotivu na kolosijek D4, najviše 20 km/h. Vožnja vam je usmeno dopuštena. Put
    je: preko prve križne skretnice glavnim pravcem, preko druge sporednim pravcem, na trećoj u
    skretanje desno, a na četvrtoj u skretanje lijevo. Ako signal pokazuje što drugo, stanite i
    skretničar će doći.
  en: >-
    You drive a light engine to track D4, at no more than 20 km/h. You have spoken permission to
    move. Your way is: over the first double slip by its main line, over the second by its side
    line, turning right at the third, and turning left at the fourth. If a signal shows anything
    else, stop, and the switchman will come.
difficulty: medium
seat: cab
train: 903
switch_signals: true
layout: |
  format: 2
  name: Matičnjak
  speed: 20
  braking_distance: 700
  wire: none

  sections:
    D0: {length: 60, points: [[0, 0], [2, 0]], buffer: west}
    DA: {length: 220, points: [[2, 0], [4, 0]]}
    D1: {length: 240, points: [[7, 2], [11, 2]]}
    D2: {length: 240, points: [[14, 4], [18, 4]]}
    D3: {length: 240, points: [[21, 4], [25, 4]]}
    D4: {length: 300, points: [[28, 4], [31, 4]], buffer: east}
    D5: {length: 300, points: [[28, 6], [31, 6]], buffer: east}
    K1: {length: 60, points: [[3, 2], [4, 2]], buffer: west}
    K2: {length: 60, points: [[7, 0], [8, 0]], buffer: east}
    K3: {length: 60, points: [[10, 4], [11, 4]], buffer: west}
    K4: {length: 60, points: [[14, 2], [15, 2]], buffer: east}
    K5: {length: 60, points: [[17, 2], [18, 2]], buffer: west}
    K6: {length: 60, points: [[21, 2], [22, 2]], buffer: east}
    K7: {length: 60, points: [[24, 6], [25, 6]], buffer: west}

  double_slips:
    1: {section: S1, length: 40, main: [[4, 0], [7, 2]], side: [[4, 2], [7, 0]], speed: 20}
    2: {section: S2, length: 40, main: [[11, 4], [14, 2]], side: [[11, 2], [14, 4]], speed: 20}
    3: {section: S3, length: 40, main: [[18, 4], [21, 2]], side: [[18, 2], [21, 4]], speed: 20}
    4: {section: S4, length: 40, main: [[25, 4], [28, 6]], side: [[25, 6], [28, 4]], speed: 20}
time_limit: 1500
trains:
  - {name: 903, section: D0, length: 20}
start: [switch 2a reverse, switch 2b reverse, switch 3b reverse, wait 10]
events:
  - id: stao
    when: stands 903 D3
  - when: after stao 20
    do: switch 4b reverse
questions:
  - when: passed 903 D2
    picture: voznja-za-sporedni-pravac
    prompt:
      hr: Što je značio ovaj znak na drugoj skretnici?
      en: What did this sign mean at the second slip?
    right:
      hr: Ravno, sporednim pravcem.
      en: Straight over, by the side line.
    wrong:
      - hr: Skretnički signal ne vrijedi.
        en: The switch signal is out of use.
      - hr: Ravno, glavnim pravcem.
        en: Straight over, by the main line.
    explanation:
      hr: >-
        Bijeli kosi križ na crnoj podlozi označava sporedni pravac križne skretnice. Križ koji
        poništava signal ima crni rub i stavlja se preko signala.
      en: >-
        A white slanting cross on black is a double slip's side line. The cross that voids a
        signal has a black edge and is put over the signal.
    rule: Signalni pravilnik 29(2), 76(2)
goals:
  - when: passed 903 D4
    text:
      hr: Lokomotiva je stigla na kolosijek D4.
      en: The engine has reached track D4.
    points: 4
    rule: Signalni pravilnik 29
forbidden:
  - when: passed 903 D5
    text:
      hr: Četvrta skretnica pokazivala je glavni pravac, a trebali ste strelicu ulijevo.
      en: The fourth slip showed its main line, and you needed the arrow to the left.
    fatal: true
    rule: Signalni pravilnik 29(1), 29(4)
hints:
  - text:
      hr: >-
        Redom vam trebaju: uspravni pravokutnik, kosi križ, strelica udesno i strelica ulijevo.
      en: >-
        In turn you need: the upright bar, the slanting cross, an arrow to the right and an arrow
        to the left.
debrief:
  hr: >-
    Križna skretnica ima četiri znaka: uspravni pravokutnik za glavni pravac, kosi križ za sporedni
    pravac te strelicu udesno ili ulijevo za skretanje (Signalni pravilnik 29(1)-(4)). Signal
    pokazuje samo u kojem je položaju skretnica (27(1)). Je li to vaš put, morate provjeriti sami.
  en: >-
    A double slip has four signs: an upright bar for the main line, a slanting cross for the side
    line, and an arrow to the right or left for a turn (Signalni pravilnik 29(1)-(4)). The signal
    shows only how the slip lies (27(1)). Whether that is your way is for you to check.
solution: [go 20, go, go, go, stop, stop, stop, go 20]
mistake: [go 20, go, go, go, go]
