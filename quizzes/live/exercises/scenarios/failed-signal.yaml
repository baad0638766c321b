format: 2
title:
  hr: Nalogom pokraj signala u kvaru
  en: Past a failed signal by order
summary:
  hr: Za instruktora i jednog strojovođu. Nalog, ponavljanje i otprema, oko 10 minuta.
  en: For an instructor and one driver. An order, its read-back and a departure, about 10 minutes.
briefing:
  hr: >-
    Vlak 2105 dolazi sa zapada u Smreku, na jednokolosiječnoj pruzi. Ondje se križa s vlakom 2106,
    staje za putnike na kolosijeku T2 i nastavlja na istok, gdje je lagana vožnja od 40 km/h. Nalog
    u ovoj vježbi dopušta 20 km/h. To je pretpostavka vježbe, jer stvarnu brzinu određuju prometni
    propisi.
  en: >-
    Train 2105 comes from the west to Smreka, on a single line. There it crosses train 2106, stops
    for passengers on track T2, and goes on to the east, over a slow section of 40 km/h.
    In this exercise an order allows 20 km/h.
    That is a training assumption, since the real speed is in the traffic rules.
difficulty: easy
allow: [instruct]
portable:
  - {kind: slow, name: LV, section: R, at: 1700, length: 200, speed: 40}
trains:
  - name: 2105
    line: W
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    timetable:
      - {at: T2, arrives: 330, departs: 360}
  - name: 2106
    section: T1
    direction: west
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
start: [fail A dark]
events:
  - id: sirena
    when: [command horn 2105, near 2105 A 200, not moving 2105]
goals:
  - when: after sirena
    optional: true
    text:
      hr: Nakon zaustavljanja ispred crvenog lopara dan je znak »Pazi«, koji se ondje daje dvaput.
      en: »Pazi« was sounded after the stop at the red disc, where it is due twice.
    rule: Signalni pravilnik 59(1)
  - when: instructed 2105 1 A 20
    text:
      hr: Nalog 1 za signal A, uz 20 km/h, točno je ponovljen i potvrđen.
      en: Instruction 1 for signal A, at 20 km/h, was read back rightly and confirmed.
    rule: TSI OPE C1.2.2
  - when: called 2105 T2
    text:
      hr: Vlak 2105 stao je za putnike na kolosijeku T2.
      en: Train 2105 has stopped for passengers on track T2.
  - when: passed 2106 W
    text:
      hr: Vlak 2106 otpremljen je na zapad.
      en: Train 2106 has been dispatched to the west.
    rule: Signalni pravilnik 52(7)
  - when: left 2105
    text:
      hr: Vlak 2105 nastavio je na istok.
      en: Train 2105 has gone on to the east.
    rule: Signalni pravilnik 52(7)
forbidden:
  - when: [instructed 2105 1 A, switch 1 reverse, in 2106 T1]
    text:
      hr: 'Nalog vodi vlak 2105 na zauzet kolosijek: skretnica 1 leži prema T1.'
      en: 'The order sends train 2105 onto an occupied track: switch 1 lies towards T1.'
    rule: TSI OPE B1.5
debrief:
  hr: >-
    Ispred neosvijetljenoga glavnog signala vlak mora stati (Signalni pravilnik 7(2)). Uz takav se
    signal postavlja crveni lopar (7(1)), a nakon zaustavljanja ispred njega daje se dvaput »Pazi«
    (59(1)). Strojovođa kvar javlja prometniku (TSI OPE B2.12). Dalje se smije samo uz dopuštenje
    (TSI OPE B2.11), koje daje europski nalog 1. Nalog ništa ne postavlja, pa prometnik najprije
    osigurava put; vozni put može se postaviti i od neosvijetljenog signala (Tehnički pravilnik
    33(7)). Strojovođa provjerava vlak i mjesto (TSI OPE C2.3) i ponavlja nalog, a prometnik ga
    potvrđuje samo ako se sve slaže (TSI OPE C1.2.3). Iz kolodvora se ne kreće na sam izlazni
    signal, nego na znak »Polazak« (Signalni pravilnik 52(7)). Pretpostavke su vježbe tekst naloga,
    brzina i to da taj znak čeka svaki vlak: o polasku putničkog vlaka čijim se vratima rukuje s
    jednog mjesta odlučuje strojovođa (52(18)).
  en: >-
    A train must stop at a dark main signal (Signalni pravilnik 7(2)). A red disc is put up at such
    a signal (7(1)), and after stopping at it the driver sounds »Pazi« twice (59(1)). The driver
    reports the fault to the dispatcher (TSI OPE B2.12). The train may go on only with authorisation
    (TSI OPE B2.11), which European Instruction 1 gives. An instruction sets nothing, so the
    dispatcher secures the way first; a route can be set even from a dark signal (Tehnički pravilnik
    33(7)). The driver checks the train and the place (TSI OPE C2.3) and reads it back, and the
    dispatcher confirms only if everything matches (TSI OPE C1.2.3). A train leaves the station on
    »Polazak«, not on the exit signal alone (Signalni pravilnik 52(7)). The instruction's wording
    and the speed are training assumptions, and so is that every train waits for that sign: the
    driver decides when to start a passenger train whose doors are worked from one place (52(18)).
