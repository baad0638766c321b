format: 2
title:
  hr: U depo preko okretnice
  en: Into the depot over a turntable
summary:
  hr: Stara iskliznica, okretnica i kraj krnjeg kolosijeka.
  en: An old derailer, a turntable and the end of a stub track.
briefing:
  hr: >-
    Vozite samu lokomotivu u depo, najviše 20 km/h. Vožnja vam je usmeno dopuštena. Prijeđite
    iskliznicu i okretnicu kad njihovi signali to dopuste, pa ostavite lokomotivu pri kraju krnjeg
    kolosijeka K. Gdje morate stati, osoblje depoa doći će samo.
  en: >-
    You drive a light engine into the depot, at no more than 20 km/h. You have spoken permission
    to move. Cross the derailer and the turntable when their signals allow it, and leave the
    engine near the end of stub track K. Where you have to stop, the depot staff will come by
    themselves.
seat: cab
train: 902
switch_signals: true
layout: |
  format: 2
  name: Depo
  speed: 20
  braking_distance: 700
  wire: none

  sections:
    D0: {length: 60, points: [[0, 2], [2, 2]], buffer: west}
    D1: {length: 520, points: [[2, 2], [8, 2]]}
    DI: {length: 40, points: [[8, 2], [10, 2]]}
    D2: {length: 240, points: [[10, 2], [13, 2]]}
    OK: {length: 30, points: [[13, 2], [15, 2]]}
    K: {length: 300, points: [[15, 2], [19, 2]], buffer: east}

  derailers:
    I1: {section: DI, offset: 3, old: true}

  turntables:
    O1: {section: OK, offset: 2}

  markers:
    AS: {entry: pokusna-baliza-as, section: D1, offset: 230, direction: east}
    KK: {entry: kraj-krnjeg-kolosijeka, section: K, offset: 299, direction: east}
time_limit: 1500
trains:
  - {name: 902, section: D0, length: 20}
events:
  - id: u-iskliznice
    when: [stands 902 D1, passed 902 AS]
  - when: after u-iskliznice 20
    do: switch I1 off
  - id: u-okretnice
    when: [not moving 902, near 902 O1 200]
  - when: after u-okretnice 40
    do: turntable O1 aligned
questions:
  - when: near 902 AS 200
    picture: pokusna-baliza-as
    prompt:
      hr: Što se provjerava na ovome mjestu?
      en: What is checked at this place?
    right:
      hr: Autostop uređaj na lokomotivi.
      en: The engine's automatic train stop.
    wrong:
      - hr: Osovinsko opterećenje lokomotive.
        en: The load on each of the engine's axles.
      - hr: Automatski signal ispred depoa.
        en: The automatic signal before the depot.
    explanation:
      hr: >-
        Ploča stoji usporedno s pokusnom balizom, na kojoj se provjerava ispravnost autostop
        uređaja.
      en: The board stands level with a test balise, where the automatic train stop is checked.
    rule: Signalni pravilnik 75(1), 75(3)
  - when: near 902 O1 200
    picture: okretnica-manevriranje-zabranjeno
    prompt:
      hr: Što znači ova ploča na okretnici?
      en: What does this plate mean on a turntable?
    right:
      hr: Ne smijem voziti na okretnicu.
      en: I must not run onto the turntable.
    wrong:
      - hr: Smijem na okretnicu, ali polako.
        en: I may run onto it, but only slowly.
      - hr: Moram spustiti oduzimač struje.
        en: I must lower the pantograph first.
    explanation:
      hr: >-
        To je redovan znak okretnice, »Manevriranje zabranjeno«. Ploče za elektrovuču nalikuju
        joj, ali imaju bijeli lik.
      en: >-
        It is a turntable's normal sign, »Manevriranje zabranjeno«. The traction boards are like
        it, but carry a white symbol.
    rule: Signalni pravilnik 25(2), 25(4)
goals:
  - when: [stands 902 K, near 902 KK 100]
    text:
      hr: Lokomotiva stoji pri kraju kolosijeka K.
      en: The engine stands near the end of track K.
    points: 4
    rule: Signalni pravilnik 32(1)
hints:
  - text:
      hr: Plavo znači stati. Krenite kad se signal okrene na bijeli pravokutnik.
      en: Blue means stop. Move off when the signal turns to the white bar.
debrief:
  hr: >-
    Iskliznica starog tipa pokazuje oba položaja: plavo zabranjuje, a bijeli uspravni pravokutnik
    dopušta manevriranje (Signalni pravilnik 79(2)-(4)). Signal okretnice redovno pokazuje plavu
    ploču, a bijeli pravokutnik kad je vožnja na nju dopuštena (25(1)-(4)). Crna ploča s dvama
    bijelim polukrugovima kraj je krnjeg kolosijeka (32(3)).
  en: >-
    The old type of derailer signal shows both positions: blue forbids shunting, and a white
    upright bar allows it (Signalni pravilnik 79(2)-(4)). A turntable's signal normally shows the
    blue plate, and the white bar when a move onto it is allowed (25(1)-(4)). The black plate with
    two white half circles is the end of the stub track (32(3)).
solution: [go 20, go, stop, stop, go 20, stop, stop, go 20, stop]
mistake: [go 20, go, stop, stop, go 20, go]
