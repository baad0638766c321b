format: 2
title:
  hr: Lokalna pruga sa starim signalima
  en: A local line with old signals
summary:
  hr: Stari kontrolni signali, štitni signal i prilazni signal.
  en: Old control signals, a shield signal and an approach board.
briefing:
  hr: >-
    Vozite motorni vlak 3801 brzinom 40 km/h. Stajete u stajalištu H, iza kojega je automatski
    prijelaz; u stajalištu nema prometnika. Zatim prolazite kolodvor koji štiti štitni signal i
    približavate se kolodvoru bez ulaznog signala. Nemate pisani nalog da ispred njega stanete.
  en: >-
    You drive railcar 3801 at 40 km/h. You stop at halt H, which has no dispatcher, and beyond
    which is an automatic crossing. Then you pass a station that a shield signal protects, and
    approach one with no entry signal. You have no written order to stop before it.
difficulty: medium
seat: cab
train: 3801
layout: |
  format: 2
  name: Lokalna pruga
  speed: 40
  braking_distance: 700
  wire: none

  sections:
    W: {length: 800, points: [[0, 2], [5, 2]]}
    H: {length: 200, points: [[5, 2], [8, 2]]}
    L: {length: 1100, points: [[8, 2], [14, 2]]}
    SA: {length: 700, points: [[14, 2], [17, 2]]}
    R: {length: 900, points: [[17, 2], [21, 2]]}

  lines:
    W: {sections: [W, H, L], local: true}
    R: {sections: [R], local: true}

  platforms:
    Peron: {section: H, offset: 50, length: 110}

  crossings:
    Z1: {section: L, offset: 200, operated_by: train, time_limit: 400}

  signals:
    K1: {kind: control, system: old-control, for: Z1, section: W, offset: 480, direction: east}
    K2: {kind: control, system: auxiliary-control, for: Z1, section: H, offset: 190, direction: east}
    A: {kind: entry, system: shield, between: [L, SA]}

  markers:
    UT: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: W, offset: 400, direction: east}
    N: {entry: priblizavanje-stajalistu, section: W, offset: 250, direction: east}
    S: {entry: mjesto-zaustavljanja, section: H, offset: 150, direction: east}
    HM: {entry: stara-hektometarska-oznaka, section: L, offset: 1080, direction: east}
    PS: {entry: prilazni-signal, section: R, offset: 500, direction: east}
time_limit: 1500
trains:
  - name: 3801
    line: W
    length: 50
    timetable:
      - {at: H, arrives: 110, departs: 150}
events:
  - when: [called 3801 H, time 150]
    say:
      hr: Vrata su zatvorena i vrijeme je polaska.
      en: The doors are shut, and it is time to leave.
  - id: stao
    when: [stands 3801 L, near 3801 A 200]
  - when: after stao 30
    do: route A R
  - id: sirena
    when: [command horn, near 3801 A 200, not moving 3801]
  - id: polazak
    when: [command horn, stands 3801 H]
questions:
  - when: near 3801 UT 200
    picture: ukljucna-tocka-ocekuj-kontrolni-signal
    prompt:
      hr: Što morate učiniti od ove ploče?
      en: What must you do from this board on?
    right:
      hr: Motriti kontrolni signal.
      en: Watch the control signal.
    wrong:
      - hr: Kočiti ispred prijelaza.
        en: Brake for the crossing.
      - hr: Ponavljati znak »Pazi«.
        en: Keep sounding »Pazi«.
    explanation:
      hr: Ovdje vlak uključuje prijelaz, a kontrolni signal pokazuje radi li uređaj.
      en: Here the train switches the crossing on, and the control signal shows whether it works.
    rule: Signalni pravilnik 37(2)-(3)
  - when: after stao
    picture: stara-hektometarska-oznaka
    prompt:
      hr: Prometniku javljate gdje stojite. Pokraj vas je ovaj stupić. Koji je to kilometar?
      en: You tell the dispatcher where you stand. This post is beside you. Which kilometre is it?
    right:
      hr: 42,6
      en: '42.6'
    wrong:
      - hr: 6,42
        en: '6.42'
      - hr: 426,0
        en: '426.0'
    explanation:
      hr: Na starom stupiću gornja je brojka hektometar, a manja ispod nje kilometar.
      en: >-
        On the old post the upper figure is the hectometre, and the smaller one below it the
        kilometre.
    rule: Signalni pravilnik 80(2)
  - when: near 3801 PS 200
    picture: prilazni-signal
    prompt:
      hr: Što činite kod ovog lopara?
      en: What do you do at this disc?
    right:
      hr: Dajem znak »Pazi« i vozim dalje.
      en: Sound »Pazi«, and go on.
    wrong:
      - hr: Stajem i čekam zapovijed za ulazak.
        en: Stop, and wait for the order to enter.
      - hr: Usporavam za laganu vožnju iza njega.
        en: Slow down for a slow section beyond it.
    explanation:
      hr: >-
        To je prilazni signal: slijedi kolodvor bez ulaznog signala. Stali biste samo da imate
        pisani nalog.
      en: >-
        It is the approach board: a station with no entry signal follows. You would stop only with
        a written order.
    rule: Signalni pravilnik 59(1), 85(1), 85(3)
goals:
  - when: called 3801 H
    text:
      hr: Stali ste u stajalištu.
      en: You have stopped at the halt.
    points: 2
    rule: Signalni pravilnik 62(1)
  - when: passed 3801 PS
    text:
      hr: Stigli ste do prilaznog signala.
      en: You have reached the approach board.
    points: 2
    rule: Signalni pravilnik 85(1)
forbidden:
  - when: [passed 3801 A, not after sirena]
    text:
      hr: Nakon zaustavljanja ispred štitnog signala niste dali znak »Pazi«.
      en: You did not sound »Pazi« after stopping at the shield signal.
    rule: Signalni pravilnik 59(1)
    penalty: 15
  - when: [passed 3801 L, not after polazak]
    text:
      hr: Prije polaska iz stajališta bez prometnika niste dali znak »Pazi«.
      en: You did not sound »Pazi« before leaving a halt with no dispatcher.
    rule: Signalni pravilnik 59(1)
    penalty: 15
hints:
  - text:
      hr: >-
        Štitni signal nema predsignala. Čim ugledate crvenu ploču, kočite. Stanite ispred nje,
        dvaput dajte »Pazi« i čekajte.
      en: >-
        A shield signal has no distant signal. Brake as soon as you see the red disc. Stop before
        it, sound »Pazi« twice and wait.
debrief:
  hr: >-
    Na starom kontrolnom signalu bijela je svjetlost mirna, a ne trepćuća (Signalni pravilnik
    83(1)). Pomoćni kontrolni signal, s bijelim krugom, stoji iza stajališta i mora biti uključen
    prije polaska (83(2), 83(4)). Štitni signal okrenut crvenom pločom znači »Stoj«, a okrenut rubom
    »Slobodno« (84(2)-(3)). Kod prilaznog signala daje se »Pazi« (59(1)), a staje se samo uz pisani
    nalog (85(3)).
  en: >-
    On an old control signal the white light is steady, not flashing (Signalni pravilnik 83(1)).
    An auxiliary control signal, with a white circle, stands beyond a halt and must be on before
    the train leaves (83(2), 83(4)). A shield signal that shows its red disc means »Stoj«, and one
    turned edge on »Slobodno« (84(2)-(3)). At the approach board »Pazi« is sounded (59(1)), and a
    train stops there only on a written order (85(3)).
solution: [go, go, go, go, stop, stop, stop, go 40 horn, go, stop, stop horn, go 40, go horn]
mistake: [go, go, go, go, stop, stop, stop, go 40 horn, go, go]
