format: 2
title:
  hr: Nalogom preko neispravnog prijelaza
  en: Over a failed crossing by instruction
summary:
  hr: Prijelaz s daljinskom kontrolom nema signala koji bi vas upozorio.
  en: A remotely supervised crossing has no signal to warn you.
briefing:
  hr: >-
    Vlak 2309 stoji na otvorenoj pruzi, jer vas je prometnik zaustavio radiovezom. Pred vama su
    prijelaz Z1, s daljinskom kontrolom, i prijelaz Z2, s kontrolnim signalom. Ponovite nalog i
    prijeđite oba. Pružna brzina je 60 km/h. Bez naloga biste ispred neispravnog prijelaza morali
    stati; uz nalog činite što u njemu piše.
  en: >-
    Train 2309 stands on the open line, because the dispatcher has stopped you by radio. Ahead are
    crossing Z1, which is supervised remotely, and crossing Z2, which has a control signal. Read the
    instruction back, and get over both. The line speed is 60 km/h. With no instruction you would
    have to stop before a failed crossing; with one, do what it says.
difficulty: hard
seat: cab
train: 2309
layout: |
  format: 2
  name: Vrba – Brest
  speed: 60
  braking_distance: 700

  sections:
    W: {length: 300, points: [[0, 2], [2, 2]]}
    L1: {length: 1400, points: [[2, 2], [10, 2]]}
    L2: {length: 1100, points: [[10, 2], [17, 2]]}
    R: {length: 400, points: [[17, 2], [19, 2]]}

  lines:
    W: {sections: [W, L1, L2, R]}

  crossings:
    Z1: {section: L1, offset: 1300, operated_by: train}
    Z2: {section: L2, offset: 950, operated_by: train}

  signals:
    K2: {kind: control, system: short-control, for: Z2, section: L2, offset: 270, direction: east}

  markers:
    UD: {entry: ukljucna-tocka-s-daljinskom-kontrolom, section: L1, offset: 300, direction: east}
    ZP: {entry: pocetak-zaustavnog-puta, section: L1, offset: 600, direction: east}
    UT: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: L2, offset: 150, direction: east}
time_limit: 1500
trains:
  - {name: 2309, section: W, length: 100}
start: [fail Z1]
events:
  - when: time 0
    do: instruct 2309 8 at Z1 speed 10
questions:
  - when: near 2309 UD 200
    picture: ukljucna-tocka-s-daljinskom-kontrolom
    prompt:
      hr: Gdje se vidi radi li prijelaz iza ove ploče?
      en: Where does it show whether the crossing beyond this board works?
    right:
      hr: U zaposjednutom službenom mjestu.
      en: At a staffed station or post.
    wrong:
      - hr: Na kontrolnom signalu uz prugu.
        en: On a control signal by the line.
      - hr: Na samoj ploči, koja tada svijetli.
        en: On the board itself, which lights up.
    explanation:
      hr: >-
        Crveni rombovi označavaju uključnu točku s daljinskom kontrolom. Kontrolnog signala tu
        nema.
      en: >-
        Red diamonds mark a switch-on point with remote supervision. There is no control signal
        here.
    rule: Signalni pravilnik 35(3), 37(7)
goals:
  - when: instructed 2309 8
    text:
      hr: Točno ste ponovili nalog.
      en: You have read the instruction back correctly.
    points: 2
    rule: TSI OPE C1.2.2
  - when: passed 2309 R
    text:
      hr: Vlak je prešao oba prijelaza.
      en: The train is over both crossings.
    points: 4
    rule: TSI OPE B2.7.2
forbidden:
  - when: [incident overspeed 2309, not passed 2309 L2]
    text:
      hr: Vozili ste prebrzo. Preko neispravnog prijelaza vrijedi brzina iz naloga.
      en: You ran too fast. The instruction's speed holds over the defective crossing.
    fatal: true
    rule: TSI OPE B2.7.2
hints:
  - text:
      hr: >-
        Kod stupa s crvenim vrhom pripremite se za brzinu iz naloga, a ispred prijelaza dajte znak
        sirenom.
      en: >-
        At the post with a red top, get ready for the instruction's speed, and sound the horn
        before the crossing.
debrief:
  hr: >-
    Kvar prijelaza s daljinskom kontrolom vidi se samo u službenom mjestu (Signalni pravilnik
    35(1)), pa za njega doznajete od prometnika. Ispred prijelaza u kvaru mora se stati, a stup s
    crvenim vrhom pokazuje gdje za to počinje kočenje (38(2)). Preko njega smijete samo uz
    dopuštenje, onako kako nalog 8 kaže (TSI OPE B2.7.2). Da ovaj nalog ne traži zaustavljanje,
    pretpostavka je vježbe: stvarni postupak određuju prometni propisi. Ispred neispravnog prijelaza
    daje se »Pazi« (59(1)), a ako je slobodan, ubrzati smijete čim ga čelo vlaka prijeđe (TSI OPE
    B2.7.2). Trokut na kontrolnom signalu znači da do prijelaza ima manje od zaustavnog puta
    (36(6)). Obrazac i tekst naloga sastavili smo sami, a brzine su pretpostavka vježbe.
  en: >-
    A fault at a remotely supervised crossing shows only at a staffed station or post (Signalni
    pravilnik 35(1)), so you learn of it from the dispatcher. A failed crossing means stop, and the
    post with a red top shows where to begin braking for that (38(2)). You may cross only with
    authorisation, in the way that instruction 8 says (TSI OPE B2.7.2). That this instruction asks
    for no stop is a training assumption: operating rules lay down the real procedure. »Pazi« is
    sounded before a defective crossing (59(1)), and if it is clear you may speed up as soon as the
    head is over it (TSI OPE B2.7.2). A triangle on a control signal means that the crossing is
    nearer than a braking distance (36(6)). The form and wording of the instructions are ours, and
    the speeds a training assumption.
solution: [readback 2309 8 at Z1 speed 10, go 60, go, go expect 10, go 10 horn, go 60, go, go]
mistake: [readback 2309 8 at Z1 speed 10, go 60, go, go, go horn]
