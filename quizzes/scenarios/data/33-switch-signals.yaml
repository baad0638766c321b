format: 2
title:
  hr: Skretnički signali
  en: Switch signals
summary:
  hr: Na sporednim kolosijecima put čitate sami, sa skretnica i iskliznice.
  en: In the sidings you read your own way, from the switches and a derailer.
briefing:
  hr: >-
    Vozite samu lokomotivu sporednim kolosijecima, najviše 20 km/h. Vožnja vam je usmeno
    dopuštena, a skretnice se postavljaju na licu mjesta. Put je: preko prve skretnice u pravac,
    preko druge udesno, zatim niz jezičak treće, na koju dolazite iz skretanja, i preko iskliznice
    na kolosijek D4. Ako nešto nije postavljeno za vas, stanite i skretničar će doći.
  en: >-
    You drive a light engine through the sidings, at no more than 20 km/h. You have spoken
    permission to move, and the switches are set on the spot. Your way is: straight over the first
    switch, right at the second, then trailing through the third, which you reach from its
    diverging leg, and over a derailer to track D4. If something is not set for you, stop, and the
    switchman will come.
seat: cab
train: 901
switch_signals: true
layout: |
  format: 2
  name: Sporedni kolosijeci
  speed: 20
  braking_distance: 700
  wire: none

  sections:
    D0: {length: 60, points: [[0, 2], [2, 2]], buffer: west}
    DA: {length: 220, points: [[2, 2], [4, 2]]}
    K1: {length: 80, points: [[7, 0], [9, 0]], buffer: east}
    D1: {length: 260, points: [[7, 2], [10, 2]]}
    K2: {length: 80, points: [[13, 2], [15, 2]], buffer: east}
    D2: {length: 260, points: [[13, 4], [18, 4]]}
    K3: {length: 80, points: [[16, 6], [18, 6]], buffer: west}
    D3: {length: 300, points: [[21, 6], [25, 6]]}
    DI: {length: 60, points: [[25, 6], [27, 6]]}
    D4: {length: 300, points: [[27, 6], [30, 6]], buffer: east}

  switches:
    1: {section: S1, length: 30, tip: [4, 2], normal: [7, 2], reverse: [7, 0], speed: 20}
    2: {section: S2, length: 30, tip: [10, 2], normal: [13, 2], reverse: [13, 4], speed: 20}
    3: {section: S3, length: 30, tip: [21, 6], normal: [18, 6], reverse: [18, 4], speed: 20}

  derailers:
    I1: {section: DI, offset: 3}

  markers:
    ME: {entry: mednik, section: D2, offset: 250, direction: east}
time_limit: 1500
trains:
  - {name: 901, section: D0, length: 20}
start: [switch 2 reverse, wait 10]
events:
  - id: u-skretnice
    when: stands 901 D2
  - when: after u-skretnice 20
    do: switch 3 reverse
  - id: u-iskliznice
    when: stands 901 D3
  - id: skinuta
    when: after u-iskliznice 20
    do: switch I1 off
  - when: after skinuta 7
    say:
      hr: Skretničar je skinuo iskliznicu i plava se ploča više ne vidi.
      en: The switchman has taken the derailer off, and the blue plate is no longer to be seen.
questions:
  - when: near 901 ME 200
    picture: mednik
    prompt:
      hr: Ako ispred treće skretnice morate stati, gdje stajete?
      en: If you have to stop before the third switch, where do you stop?
    right:
      hr: Ispred ove gredice.
      en: Before this beam.
    wrong:
      - hr: Točno iznad ove gredice.
        en: Right over this beam.
      - hr: Odmah iza ove gredice.
        en: Just beyond this beam.
    explanation:
      hr: To je međnik. Vozilo koje ga prijeđe ugrožava vožnju po susjednom kolosijeku.
      en: It is the fouling point marker. A vehicle beyond it endangers a move on the next track.
    rule: Signalni pravilnik 30(1)-(2)
goals:
  - when: passed 901 D4
    text:
      hr: Lokomotiva je stigla na kolosijek D4.
      en: The engine has reached track D4.
    points: 4
    rule: Signalni pravilnik 28
forbidden:
  - when: [passed 901 ME, not switch 3 reverse]
    text:
      hr: Prešli ste međnik, a treća skretnica bila je u pravcu, dakle ne za vaš kolosijek.
      en: >-
        You passed the fouling point marker with the third switch lying straight, and so not for
        your track.
    fatal: true
    rule: Signalni pravilnik 28(1), 30(2)
hints:
  - when: not passed 901 D3
    text:
      hr: Na treću skretnicu dolazite iz skretanja, pa vam treba vodoravni pravokutnik.
      en: You reach the third switch from its diverging leg, so you need the level bar.
  - text:
      hr: Ispred plave ploče stanite i pričekajte.
      en: Stop before the blue plate, and wait.
debrief:
  hr: >-
    Uspravni pravokutnik znači da je skretnica u pravcu, s koje god strane dolazili (Signalni
    pravilnik 28(1)). Skretanje se uz jezičak vidi kao strelica, a niz jezičak kao vodoravni
    pravokutnik (28(2)). Tko dolazi iz skretanja i vidi uspravni pravokutnik, mora stati ispred
    međnika (30(2)). Plava ploča iskliznice zabranjuje vožnju, a dopuštena se vožnja ne
    signalizira (24(2), 24(4)).
  en: >-
    An upright bar means that the switch lies straight, from whichever side you come (Signalni
    pravilnik 28(1)). The diverging position shows as an arrow to a facing move, and as a level
    bar to a trailing one (28(2)). Whoever comes from the diverging leg and sees the upright bar
    must stop before the fouling point marker (30(2)). A derailer's blue plate forbids the move,
    and a permitted move is not signalled (24(2), 24(4)).
solution: [go 20, go, go, stop, stop, stop, go 20, stop, stop, go 20]
mistake: [go 20, go, go, go, go]
