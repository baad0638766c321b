format: 2
title:
  hr: Odron
  en: A rockfall
summary:
  hr: Stanite na crveno trepćuće svjetlo, javite se i nastavite po nalogu.
  en: Stop for the flashing red light, report, and go on by instruction.
briefing:
  hr: >-
    Vozite vlak 702 brzinom 60 km/h kroz usjek u kojem prijeti odron. Radioveza ovdje ne radi, ali
    uz prugu ima telefona. Dobijete li nalog, ispunite obrazac i ponovite ga prije pokretanja.
  en: >-
    You drive train 702 at 60 km/h through a cutting that is prone to rockfalls. The radio does
    not work here, but there are telephones along the line. If you are given an instruction, fill
    in the form and read it back before you move.
difficulty: medium
seat: cab
train: 702
layout: |
  format: 2
  name: Usjek
  speed: 60
  braking_distance: 700

  sections:
    W: {length: 900, points: [[0, 2], [5, 2]]}
    U: {length: 1000, points: [[5, 2], [12, 2]]}
    R: {length: 1100, points: [[12, 2], [18, 2]]}

  lines:
    W: {sections: [W, U, R]}

  markers:
    KM425:
      entry: kilometarska-i-hektometarska-oznaka
      section: W
      offset: 700
      direction: east
      shows: {kilometre: 425}
    ST: {entry: smjer-prema-telefonu, section: U, offset: 420, direction: east}
    O1: {entry: stoj-odron-na-pruzi, section: U, offset: 400, direction: east}
    TF: {entry: mjesto-telefona, section: U, offset: 460, direction: east}
    KM426:
      entry: kilometarska-i-hektometarska-oznaka
      section: U
      offset: 800
      direction: east
      shows: {kilometre: 426}
    LL: {entry: lopar-lagano, section: R, offset: 200, direction: east}
    LS: {entry: lopar-stoj, section: R, offset: 900, direction: east}
time_limit: 1500
trains:
  - {name: 702, line: W, length: 100}
start: [marker O1 off]
events:
  - when: passed 702 KM425
    do: marker O1 on
  - id: stao
    when: stands 702 U
  - id: kod-lopara
    when: [near 702 LS 200, not moving 702]
  - when: after stao 90
    do: [marker O1 off, instruct 702 6 to KM426 speed 20]
    say:
      hr: >-
        Ophodar je pregledao usjek i svjetlo se ugasilo. Dalje na pruzi radnici još uklanjaju
        kamenje.
      en: >-
        A lineman has inspected the cutting, and the light has gone out. Further on, workers are
        still clearing stones.
  - id: sirena
    when: [command horn, near 702 LS 200, not moving 702]
questions:
  - when: after stao
    picture: smjer-prema-telefonu
    prompt:
      hr: Morate se javiti. Na stupu kontaktne mreže je ova strelica. Kamo ona pokazuje?
      en: You have to report. This arrow is on an overhead line mast. Where does it point?
    right:
      hr: Prema najbližem telefonu.
      en: To the nearest telephone.
    wrong:
      - hr: Prema najbližem kolodvoru.
        en: To the nearest station.
      - hr: Prema izlazu iz usjeka.
        en: To the way out of the cutting.
    explanation:
      hr: Crna strelica na stupu vodi do ormarića s crnim slovom T na narančastoj podlozi.
      en: The black arrow on a mast leads to a cabinet with a black T on orange.
    rule: Signalni pravilnik 74(2)-(3)
  - when: after stao
    picture: kilometarska-i-hektometarska-oznaka
    prompt:
      hr: Prije 600 m prošli ste ovu ploču, a brojevi u vašem smjeru rastu. Koji položaj javljate?
      en: >-
        You passed this board 600 m ago, and the numbers rise in your direction. Which position do
        you report?
    right:
      hr: Kilometar 425,6.
      en: Kilometre 425.6.
    wrong:
      - hr: Kilometar 43,1.
        en: Kilometre 43.1.
      - hr: Kilometar 424,4.
        en: Kilometre 424.4.
    explanation:
      hr: Uspravna ploča s crnim rubom pokazuje cijele kilometre od početne točke stacioniranja.
      en: >-
        The upright board with a black edge gives whole kilometres from the line's starting point.
    rule: Signalni pravilnik 70(1)-(2)
goals:
  - when: instructed 702 6
    text:
      hr: Točno ste ponovili nalog.
      en: You have read the instruction back correctly.
    points: 2
    rule: TSI OPE C1.2.2
  - when: after kod-lopara 20
    text:
      hr: Stali ste ispred zaštićenog mjesta.
      en: You have stopped before the protected place.
    points: 3
    rule: Signalni pravilnik 57(5)
forbidden:
  - when: incident overspeed 702
    text:
      hr: >-
        Vozili ste brže nego što je dopušteno. Brzina iz naloga vrijedi do mjesta koje on navodi.
      en: >-
        You ran faster than allowed. An instruction's speed holds as far as the place that it
        names.
    fatal: true
    rule: TSI OPE C2.3
  - when: [after kod-lopara 19, not after sirena]
    text:
      hr: Nakon zaustavljanja ispred crvenog lopara niste dali znak »Pazi«.
      en: You did not sound »Pazi« after stopping at the red disc.
    rule: Signalni pravilnik 59(1)
    penalty: 15
hints:
  - when: [not instructed 702 6, not passed 702 KM426]
    text:
      hr: Na crveno trepćuće svjetlo stanite i čekajte nalog.
      en: Stop for the flashing red light, and wait for an instruction.
  - text:
      hr: Iza žutog lopara budite spremni stati. Ispred crvenoga dajte znak sirenom.
      en: Beyond the yellow disc be ready to stop. At the red one, sound the horn.
debrief:
  hr: >-
    Crvena trepćuća svjetlost traži da stanete što prije, bez obzira na kolosijek i smjer (Signalni
    pravilnik 60(2)-(4)). Nalog 6 obvezuje na vožnju prema preglednosti: tako da na dijelu pruge
    koji vidite možete stati ispred vozila, znaka za zaustavljanje ili zapreke, i ne brže od zadane
    brzine (TSI OPE B2.9). Žuti lopar može najavljivati i crveni (57(14)), ispred kojega se staje i
    daje dvaput »Pazi« (57(5), 59(1)). Obrazac i tekst naloga sastavili smo sami, a brzine su
    pretpostavka vježbe.
  en: >-
    A flashing red light demands a stop as soon as possible, whatever the track and direction
    (Signalni pravilnik 60(2)-(4)). Instruction 6 binds you to run on sight: so that, within the
    stretch you can see, you can stop short of a vehicle, a stop sign or an obstacle, and no faster
    than the speed given (TSI OPE B2.9). A yellow disc can announce a red one (57(14)), at which a
    train stops and sounds »Pazi« twice (57(5), 59(1)). The form and wording of the instructions are
    ours, and the speeds a training assumption.
solution:
  - go
  - go
  - stop
  - stop
  - readback 702 6 to KM426 speed 20
  - go 20
  - go
  - go
  - go expect 0
  - stop
  - stop horn
mistake: [go, go, stop, stop, readback 702 6 to KM426 speed 20, go 60]
