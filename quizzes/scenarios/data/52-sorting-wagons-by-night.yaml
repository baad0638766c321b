format: 2
title:
  hr: Razvrstavanje vagona noću
  en: Sorting wagons by night
summary:
  hr: Svjetiljkom i zviždaljkom premjestite dva vagona na drugi kolosijek.
  en: Move two wagons to another track, by lamp and whistle.
briefing:
  hr: >-
    Noć je, pa znakove dajete svjetiljkom. Lokomotiva M1 okrenuta je prema zapadu, a tri vagona
    stoje iza nje, na kolosijeku K1. Dođite po njih, izvucite ih preko skretnice 1, prebacite
    je i dva vagona ostavite na kolosijeku K2. S trećim se vratite na kolosijek Z.
  en: >-
    It is night, so you sign with a lamp. Locomotive M1 faces west, and three wagons stand behind
    it, on track K1. Fetch them, draw them out over switch 1, throw it, and leave two wagons on
    track K2. Return to track Z with the third.
difficulty: medium
seat: shunter
train: M1
light: night
allow:
  - switch
trains:
  - name: M1
    section: Z
    direction: west
    length: 15
start:
  - crew M1 shunting
  - wagons V1 K1 3 60
  - sign M1 natrag
  - wait 25
  - sign M1 rucni-stoj
  - wait 10
questions:
  - when: hauls M1 3
    prompt:
      hr: Koja je svjetlost noću propisana za ručni znak »Stoj« kod manevriranja?
      en: Which light is laid down for the shunting hand signal »Stoj« by night?
    right:
      hr: Crvena ili bijela.
      en: Red or white.
    wrong:
      - hr: Isključivo crvena.
        en: Red, and no other.
      - hr: Crvena ili zelena.
        en: Red or green.
    explanation:
      hr: >-
        Svjetiljkom se maše u krug, uz najmanje pet kratkih zvižduka. U opasnosti vrijedi bilo
        koje sredstvo.
      en: >-
        The lamp is waved in a circle, with at least five short whistles. In danger, anything
        will do.
    rule: Signalni pravilnik 53(4), 54(3)
goals:
  - when: hauls M1 3
    text:
      hr: Sva tri vagona su zakvačena.
      en: All three wagons are coupled.
  - points: 2
    when: wagons K2 2
    text:
      hr: Dva vagona stoje na kolosijeku K2.
      en: Two wagons stand on track K2.
  - points: 2
    when:
      - wagons K2 2
      - hauls M1 1
      - stands M1 Z
      - not in M1 S1
    text:
      hr: Lokomotiva s jednim vagonom stoji na kolosijeku Z.
      en: The locomotive stands on track Z with one wagon.
hints:
  - when: hauls M1 0
    text:
      hr: 'Vagoni su iza lokomotive, pa se do njih ide znakom »Natrag«: svjetiljka lijevo-desno.'
      en: >-
        The wagons are behind the locomotive, so »Natrag« leads to them: the lamp from side to
        side.
  - text:
      hr: >-
        Skretnica se može prebaciti tek kad cijeli sastav siđe s nje. Vrijeme tada staje, pa dajte
        »Stoj«.
      en: >-
        The switch can be thrown only once the whole movement is off it. Time stops then, so give
        »Stoj«.
debrief:
  hr: >-
    Noćni znakovi imaju iste pokrete i zvižduke kao dnevni, samo se daju bijelim svjetlom, a »Stoj«
    i crvenim; »Lagano« se drži u visini grudi (Signalni pravilnik 53(3)-(8)). Što je naprijed, a
    što natrag, ovisi o tome kako je lokomotiva okrenuta, a ne gdje su vagoni (54(5)).
  en: >-
    The night signs have the movements and whistles of the day signs, given with a white light, or
    for »Stoj« also a red one; for »Lagano« it is held at the chest (Signalni pravilnik 53(3)-(8)).
    What is forward and back depends on how the locomotive faces, not on where the wagons are
    (54(5)).
solution:
  - sign M1 natrag
  - watch
  - watch
  - sign M1 rucni-lagano
  - sign M1 rucni-stoj
  - sign M1 malo-natrag
  - couple M1
  - sign M1 naprijed
  - sign M1 rucni-stoj
  - switch 1 reverse
  - sign M1 natrag
  - sign M1 rucni-stoj
  - uncouple M1 2
  - sign M1 naprijed
  - sign M1 rucni-stoj
mistake:
  - sign M1 naprijed
  - watch
  - watch
  - watch
  - watch
layout: |
  format: 2
  name: Klen
  speed: 40
  shunting_speed: 15
  sections:
    Z: {length: 200, points: [[0, 2], [4, 2]], buffer: west}
    K1: {length: 200, points: [[6, 2], [10, 2]], buffer: east}
    K2: {length: 200, points: [[6, 0], [10, 0]], buffer: east}
  switches:
    1: {section: S1, length: 30, tip: [4, 2], normal: [6, 2], reverse: [6, 0], speed: 20}
