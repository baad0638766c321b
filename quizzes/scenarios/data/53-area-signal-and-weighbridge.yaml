format: 2
title:
  hr: Područni signal i vaga
  en: An area signal and a weighbridge
summary:
  hr: Gurate vagone, pa signale umjesto strojovođe čitate vi.
  en: You are propelling wagons, so it is you who reads the signals.
briefing:
  hr: >-
    Lokomotiva M1 gura dva vagona prema istoku, na kolosijek K2; za nju je to vožnja natrag. Na putu
    su područni manevarski signal PM1 i signal vagonske vage VG. Strojovođa ih zbog vagona ne vidi.
    Zaustavite sastav gdje treba, pričekajte dopuštenje i ostavite oba vagona na kolosijeku K2.
  en: >-
    Locomotive M1 is to propel two wagons east, to track K2; for the locomotive that is backwards.
    On the way stand area shunting signal PM1 and weighbridge signal VG. The wagons hide them
    from the driver. Stop the movement where it must stop, wait for permission, and leave both
    wagons on track K2.
difficulty: medium
seat: shunter
train: M1
trains:
  - name: M1
    section: Z
    direction: west
    length: 45
start:
  - crew M1 shunting wagons 2
events:
  - id: at-area
    when:
      - near M1 PM1 60
      - not moving M1
  - when: after at-area 10
    do: marker PM1 off
  - id: at-scales
    when:
      - near M1 VG 60
      - not moving M1
  - when: after at-scales 10
    do: marker VG off
questions:
  - when: passed M1 PM1
    prompt:
      hr: Područni manevarski signal je neosvijetljen. Što to znači za manevarski sastav?
      en: An area shunting signal is dark. What does that mean for shunting?
    right:
      hr: Manevriranje je zabranjeno.
      en: Shunting is forbidden.
    wrong:
      - hr: Manevriranje je dopušteno.
        en: Shunting is allowed.
      - hr: Smije se proći, ali lagano.
        en: It may be passed, but slowly.
    explanation:
      hr: >-
        Neosvijetljen vrijedi kao »Manevriranje zabranjeno«. Ako je neispravan, vožnja se dopušta
        ručnim znakovima.
      en: >-
        Dark, it counts as »Manevriranje zabranjeno«. If it is faulty, hand signals allow the
        move.
    rule: Signalni pravilnik 88(11)-(12)
  - when: passed M1 VG
    prompt:
      hr: A što znači neosvijetljen svjetlosni signal vagonske vage?
      en: And what does a dark light signal at a weighbridge mean?
    right:
      hr: Prijelaz preko vage je dopušten.
      en: The weighbridge may be crossed.
    wrong:
      - hr: Prijelaz preko vage je zabranjen.
        en: The weighbridge must not be crossed.
      - hr: Signal je sigurno u kvaru.
        en: The signal has certainly failed.
    explanation:
      hr: Kod vage zabranjuje crveno svjetlo, a neosvijetljen signal znači »Prijelaz dopušten«.
      en: At a weighbridge a red light forbids, and a dark signal means »Prijelaz dopušten«.
    rule: Signalni pravilnik 89(2)-(3)
goals:
  - points: 4
    when: wagons K2 2
    text:
      hr: Oba vagona ostavljena su na kolosijeku K2.
      en: Both wagons are left on track K2.
hints:
  - text:
      hr: >-
        Plavo svjetlo i vodoravne ručice zabranjuju. Dajte »Stoj« blizu signala, pa birajte »Čekaj«
        dok se znak ne promijeni.
      en: >-
        A blue light and level arms forbid. Give »Stoj« near the signal, then choose “Wait” until
        its sign changes.
debrief:
  hr: >-
    Područni manevarski signal zabranjuje plavom, a dopušta mliječnobijelom svjetlošću, i vrijedi
    samo za manevarske vožnje (Signalni pravilnik 88(5)-(7)). Likovni signal vage zabranjuje vodoravnim,
    a dopušta koso podignutim ručicama (89(2)-(3)).
  en: >-
    An area shunting signal forbids with a blue light and allows with a milky white one, and holds
    only for shunting (Signalni pravilnik 88(5)-(7)). A weighbridge's semaphore forbids with level
    arms, and allows with arms raised at a slant (89(2)-(3)).
solution:
  - sign M1 natrag
  - watch
  - sign M1 rucni-stoj
  - watch
  - sign M1 natrag
  - watch
  - watch
  - sign M1 rucni-stoj
  - watch
  - sign M1 natrag
  - watch
  - watch
  - sign M1 rucni-stoj
  - uncouple M1 2
mistake:
  - sign M1 natrag
  - watch
  - watch
  - watch
layout: |
  format: 2
  name: Dren
  speed: 40
  shunting_speed: 15
  sections:
    Z: {length: 100, points: [[0, 0], [2, 0]], buffer: west}
    K1: {length: 300, points: [[2, 0], [7, 0]]}
    K2: {length: 150, points: [[7, 0], [10, 0]], buffer: east}
  markers:
    PM1: {entry: podrucni-manevriranje-zabranjeno, section: K1, offset: 90, direction: east}
    VG: {entry: vaga-prijelaz-zabranjen, section: K1, offset: 240, direction: east}
