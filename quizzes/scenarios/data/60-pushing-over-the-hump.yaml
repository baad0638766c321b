format: 2
title:
  hr: Guranje na spuštalici
  en: Pushing up the hump
summary:
  hr: Tri bijela svjetla govore vam kada i kako gurati.
  en: Three white lights tell you when and how to push.
briefing:
  hr: >-
    Vozite lokomotivu M1 s pet vagona iza sebe. Grbina spuštalice je iza vagona, pa gurate vožnjom
    natrag, a od grbine se udaljavate vožnjom naprijed. Vozite po signalu spuštalice. Pravilnik
    ne daje brzine: u ovoj vježbi lagano je 5 km/h, a brže 10 km/h.
  en: >-
    You drive locomotive M1, with five wagons behind it. The crest of the hump is beyond the wagons,
    so you push by driving backwards, and draw away from it by driving forwards. Drive by the
    hump signal. The rulebook gives no speeds: in this exercise slowly is 5 km/h, and faster 10
    km/h.
difficulty: medium
seat: cab
train: M1
light: night
trains:
  - name: M1
    section: P
    direction: west
    length: 90
start:
  - crew M1 shunting wagons 5
events:
  - when: time 0
    do: hump SP guranje-zabranjeno
  - id: slow
    when: time 10
    do: hump SP gurati-lagano
  - id: pushing
    when:
      - after slow
      - moving M1
  - id: fast
    when: after pushing 20
    do: hump SP gurati-brze
  - id: halt
    when: after fast 30
    do: hump SP guranje-zabranjeno
  - id: halted
    when:
      - after halt
      - not moving M1
  - id: away
    when: after halted 10
    do: hump SP spustalica-natrag
questions:
  - when:
      - after away
      - moving M1
    prompt:
      hr: Po čemu se na spuštalici »Natrag« razlikuje od znaka »Guranje zabranjeno«?
      en: At the hump, what sets »Natrag« apart from »Guranje zabranjeno«?
    right:
      hr: Svjetla trepću.
      en: The lights flash.
    wrong:
      - hr: Svjetla stoje okomito.
        en: The lights stand upright.
      - hr: Svjetla su crvena.
        en: The lights are red.
    explanation:
      hr: >-
        Oba imaju tri vodoravna bijela svjetla: mirna zabranjuju guranje, a trepćuća zapovijedaju
        udaljavanje s grbine.
      en: >-
        Both are three white lights in a level row: steady ones forbid pushing, and flashing ones
        order you off the crest.
    rule: Signalni pravilnik 90(4), 90(7)-(8)
goals:
  - points: 2
    when:
      - after fast
      - not after halt
      - faster M1 5
    text:
      hr: Na znak ste gurali brže.
      en: You pushed faster when told to.
    rule: Signalni pravilnik 90(6)
  - points: 2
    when:
      - after away 8
      - moving M1
    text:
      hr: Na posljednji znak ponovno ste pokrenuli sastav.
      en: You set the movement going again on the last sign.
    rule: Signalni pravilnik 90(8)
hints:
  - text:
      hr: >-
        Okomita svjetla znače gurati: mirna lagano, trepćuća brže. Vodoravna mirna znače stati,
        a trepćuća udaljiti se od grbine.
      en: >-
        Upright lights mean push: steady ones slowly, flashing ones faster. Level steady ones
        mean stop, and flashing ones draw away from the crest.
debrief:
  hr: >-
    Ovo je signal spuštalice u Zagrebu Ranžirnom kolodvoru, kakav se više ne ugrađuje (Signalni
    pravilnik 78(2)). Svaki znak čine tri bijela svjetla. Okomita mirna znače »Gurati lagano«,
    okomita trepćuća »Gurati brže«, a vodoravna mirna »Guranje zabranjeno« (90(4)-(6)). Vodoravna
    trepćuća su »Natrag«: sastav staje i udaljava se s grbine (90(7)-(8)), kamo god lokomotiva bila
    okrenuta.
  en: >-
    This is the hump signal of Zagreb Ranžirni kolodvor, a type that is no longer installed
    (Signalni pravilnik 78(2)). Each sign is three white lights. Upright and steady is »Gurati
    lagano«, upright and flashing »Gurati brže«, and level and steady »Guranje zabranjeno«
    (90(4)-(6)). Level and flashing is »Natrag«: the movement stops and draws away from the crest
    (90(7)-(8)), whichever way the locomotive faces.
solution:
  - stop
  - go 5 back
  - go 10
  - stop
  - stop
  - go 5 forward
  - go
mistake:
  - stop
  - go 5 back
  - go 10
  - stop
  - stop
  - go 5 back
layout: |
  format: 2
  name: Grbina
  speed: 40
  shunting_speed: 15
  sections:
    P: {length: 500, points: [[0, 0], [7, 0]], buffer: west}
    R1: {length: 400, points: [[7, 0], [11, 0]], buffer: east}
  markers:
    SP: {entry: guranje-zabranjeno, section: P, offset: 490, direction: east}
