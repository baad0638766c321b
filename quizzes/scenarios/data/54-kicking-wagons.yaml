format: 2
title:
  hr: Odbacivanje vagona
  en: Kicking wagons
summary:
  hr: Razvrstajte vagone na dva kolosijeka, a da lokomotiva ne uđe ni na jedan.
  en: Sort wagons onto two tracks without the locomotive entering either.
briefing:
  hr: >-
    Lokomotiva M1 ima iza sebe tri vagona. Posljednji odbacite na kolosijek K2, a preostala dva
    na K1. Otkvačite vagone koje odbacujete, postavite skretnicu, pa dajte znak. U ovoj vježbi
    odbačeni vagoni otkotrljaju se oko 90 m, a lokomotiva za zalet i kočenje treba oko 35 m: prije
    svakog odbačaja kraj sastava neka bude najviše 40 m od skretnice. Lokomotiva ne smije ući
    na K1 ni K2.
  en: >-
    Locomotive M1 has three wagons behind it. Kick the last one onto track K2, and the other two
    onto K1. Uncouple the wagons to be kicked, set the switch, then give the sign. In this exercise
    kicked wagons roll for about 90 m, and the locomotive needs about 35 m to speed up and stop:
    before each kick, have the end of the movement at most 40 m from the switch. The locomotive
    must not enter K1 or K2.
difficulty: hard
seat: shunter
train: M1
allow:
  - switch
trains:
  - name: M1
    section: Z
    direction: west
    length: 60
start:
  - crew M1 shunting wagons 3
  - sign M1 natrag
  - wait 25
  - sign M1 rucni-stoj
  - wait 10
questions:
  - when: wagons K2 1
    prompt:
      hr: Koji zvižduci prate znak »Odbačaj«?
      en: Which whistles go with »Odbačaj«?
    right:
      hr: Jedan kratki, pa jedan dugi.
      en: One short, then one long.
    wrong:
      - hr: Jedan dugi, pa dva kratka.
        en: One long, then two short.
      - hr: Tri kratka, pa jedan dugi.
        en: Three short, then one long.
    explanation:
      hr: >-
        Uz zamah koso prema gore daju se kratki i dugi zvižduk. Tri kratka i dugi pozivaju na
        probu kočenja.
      en: >-
        A short and a long whistle go with the upward swing. Three short and a long one call to
        a brake test.
    rule: Signalni pravilnik 53(9)
goals:
  - points: 2
    when: wagons K2 1
    text:
      hr: Jedan vagon stoji na kolosijeku K2.
      en: One wagon stands on track K2.
    rule: Signalni pravilnik 54(7)
  - points: 2
    when: wagons K1 2
    text:
      hr: Dva vagona stoje na kolosijeku K1.
      en: Two wagons stand on track K1.
    rule: Signalni pravilnik 54(7)
forbidden:
  - fatal: true
    when: in M1 K1
    text:
      hr: Sastav je ušao na K1, a vagone je trebalo odbaciti.
      en: The movement entered K1, though the wagons were to be kicked.
  - fatal: true
    when: in M1 K2
    text:
      hr: Sastav je ušao na K2, a vagone je trebalo odbaciti.
      en: The movement entered K2, though the wagons were to be kicked.
hints:
  - text:
      hr: >-
        Za K2 skretnica 1 mora biti u neredovnom položaju. »Odbačaj« je zamah koso prema gore.
      en: For K2, switch 1 must lie in reverse. »Odbačaj« is a swing upwards at a slant.
debrief:
  hr: >-
    »Odbačaj« zapovijeda odbacivanje jednog vozila ili skupine (Signalni pravilnik 54(7)). Daje
    se zamahom zastavice i slobodne ruke koso prema gore, uz kratki i dugi zvižduk (53(9)). Gdje
    se i što smije odbacivati taj pravilnik ne uređuje; brzina i daljina ovdje su pretpostavka
    za vježbu.
  en: >-
    »Odbačaj« orders one vehicle or a group to be kicked (Signalni pravilnik 54(7)). The flag
    and the free hand swing up at a slant, with a short and a long whistle (53(9)). That rulebook
    does not say where or what may be kicked; the speed and the distance here are a training assumption.
solution:
  - switch 1 reverse
  - uncouple M1 1
  - sign M1 odbacaj
  - switch 1 normal
  - uncouple M1 2
  - sign M1 odbacaj
mistake:
  - switch 1 reverse
  - sign M1 natrag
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
