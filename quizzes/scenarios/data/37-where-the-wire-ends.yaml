format: 2
title:
  hr: Gdje prestaje vozni vod
  en: Where the wire ends
summary:
  hr: Tri plave ploče zabranjuju vožnju s podignutim oduzimačem, ali ne uvijek.
  en: Three blue boards forbid running with a raised pantograph, but not always.
briefing:
  hr: >-
    Vozite električnu lokomotivu sporednim kolosijecima, najviše 20 km/h, s podignutim oduzimačem
    struje. Vožnja vam je usmeno dopuštena. Neki kolosijeci nemaju vozni vod. Usporedite svaku
    plavu ploču sa signalom skretnice iza nje. Ako skretnica vodi na kolosijek bez voda, stanite i
    skretničar će je prebaciti. Lokomotivu ostavite na kraju voznog voda na kolosijeku D2.
  en: >-
    You drive an electric locomotive through the sidings, at no more than 20 km/h, with its
    pantograph raised. You have spoken permission to move. Some tracks have no wire. Compare each
    blue board with the signal of the switch behind it. If the switch leads off the wire, stop,
    and the switchman will throw it. Leave the locomotive at the end of the wire on track D2.
difficulty: medium
seat: cab
train: 905
switch_signals: true
layout: |
  format: 2
  name: Teretni kolosijeci
  speed: 20
  braking_distance: 700

  sections:
    D0: {length: 60, points: [[0, 2], [2, 2]], buffer: west}
    DA: {length: 260, points: [[2, 2], [5, 2]]}
    K1: {length: 150, points: [[8, 2], [11, 2]], buffer: east, wire: none}
    D1: {length: 280, points: [[8, 0], [13, 0]]}
    K2: {length: 150, points: [[16, 2], [19, 2]], buffer: east, wire: none}
    D2: {length: 300, points: [[16, 0], [20, 0]]}
    D3: {length: 150, points: [[20, 0], [23, 0]], buffer: east, wire: none}

  switches:
    1: {section: S1, length: 30, tip: [5, 2], normal: [8, 2], reverse: [8, 0], speed: 20}
    2: {section: S2, length: 30, tip: [13, 0], normal: [16, 0], reverse: [16, 2], speed: 20}

  markers:
    V1: {entry: stoj-za-podignuti-oduzimac-u-pravac, section: DA, offset: 250, direction: east}
    V2:
      entry: stoj-za-podignuti-oduzimac-u-skretanje
      section: D1
      offset: 270
      direction: east
      shows: {side: right}
    V3: {entry: stoj-za-podignuti-oduzimac, section: D2, offset: 285, direction: east}
    EN: {entry: elektricni-napon-ukljucen, section: D3, offset: 20, direction: east}
time_limit: 1500
trains:
  - {name: 905, section: D0, length: 20}
start: [switch 1 reverse, switch 2 reverse, wait 10]
events:
  - id: stao
    when: stands 905 D1
  - when: after stao 20
    do: switch 2 normal
questions:
  - when: near 905 V1 200
    picture: stoj-za-podignuti-oduzimac-u-pravac
    prompt:
      hr: Kada vas ova ploča zaustavlja?
      en: When does this board stop you?
    right:
      hr: Kad skretnica vodi u pravac.
      en: When the switch leads straight on.
    wrong:
      - hr: Kad skretnica vodi u skretanje.
        en: When the switch leads to the side.
      - hr: Uvijek, u oba položaja skretnice.
        en: Always, however the switch lies.
    explanation:
      hr: Prugasta je gornja polovica, pa je bez voznog voda kolosijek na koji se ulazi u pravac.
      en: The upper half is striped, so it is the track straight ahead that has no wire.
    rule: Signalni pravilnik 43(4)-(5)
  - when: near 905 V3 100
    picture: elektricni-napon-ukljucen
    prompt:
      hr: Dalje na kolosijeku stoje putnički vagoni s ovom pločom. Što ona zabranjuje?
      en: Further along stand coaches that carry this board. What does it forbid?
    right:
      hr: Razdvajanje i spajanje električnih kabela.
      en: Parting or connecting the electric cables.
    wrong:
      - hr: Podizanje oduzimača struje pokraj vagona.
        en: Raising a pantograph beside the coaches.
      - hr: Uključivanje glavnog prekidača lokomotive.
        en: Closing the locomotive's main breaker.
    explanation:
      hr: Izlomljena strelica znači da su vagoni pod naponom.
      en: The zigzag arrow means that the coaches' power supply is on.
    rule: Signalni pravilnik 44(2)-(3)
goals:
  - when: [stands 905 D2, near 905 V3 100]
    text:
      hr: Lokomotiva stoji pri kraju voznog voda.
      en: The locomotive stands near the end of the wire.
    points: 4
    rule: Signalni pravilnik 43(3)
forbidden:
  - when: passed 905 K2
    text:
      hr: Skrenuli ste na kolosijek bez voznog voda.
      en: You turned onto a track with no wire.
    fatal: true
    rule: Signalni pravilnik 43(7)
hints:
  - text:
      hr: Stanite samo ako skretnica vodi onamo kamo pokazuje prugasta polovica ploče.
      en: Stop only if the switch leads where the board's striped half points.
debrief:
  hr: >-
    Prugasta polovica ploče pokazuje kamo se ne smije s podignutim oduzimačem: gornja znači u
    pravac, a desna ili lijeva u skretanje na tu stranu (Signalni pravilnik 43(4)-(7)). Vodi li
    skretnica drugamo, ploča vas ne zaustavlja. Cijela ploča s okvirima zabranjuje svaku daljnju
    vožnju s podignutim oduzimačem (43(2)-(3)). Ovdje ploče stoje zasebno; gdje skretnica ima svoj
    signal, pravilnik ploču stavlja na njega, pa se vidi samo kad put vodi na kolosijek bez voda
    (43(10)).
  en: >-
    The striped half of the board shows where a raised pantograph must not go: the upper half means
    straight on, and the right or left half a turn to that side (Signalni pravilnik 43(4)-(7)). If
    the switch leads elsewhere, the board does not stop you. The whole board of frames forbids any
    further move with a raised pantograph (43(2)-(3)). Here the boards stand by themselves; where a
    switch has a signal, the rulebook puts the board on it, so that it shows only when the way leads
    off the wire (43(10)).
solution: [go 20, go, stop, stop, stop, go 20, stop]
mistake: [go 20, go, go]
