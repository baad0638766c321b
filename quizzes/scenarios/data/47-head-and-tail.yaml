format: 2
title:
  hr: Čelo i kraj vlaka
  en: Head and tail
summary:
  hr: Pogledajte svaki vlak prije nego što ga pustite na prugu.
  en: Look at each train before you let it onto the line.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Na kolosijeku T1 lokomotiva 951 završila je manevriranje i odlazi kao
    vlak na prugu R. Zatim sa zapada redom dolaze gurani vlak 8901, teretni vlakovi 45101 i 45103
    te putnički 2103. Primite ih, pogledajte im čelo i kraj i otpremite ih na prugu R. Ako znak nije
    u redu, javite to strojovođi i pričekajte njegov odgovor. Znakove za polazak daje vaš kolega.
  en: >-
    You are the dispatcher at Lipa. On track T1, locomotive 951 has finished shunting and leaves
    as a train for line R. Then pushed train 8901, freight trains 45101 and 45103 and passenger
    train 2103 arrive in turn from the west. Receive them, look at their heads and tails, and send
    them onto line R. If a sign is not in order, tell the driver and wait for the answer. A
    colleague gives the signs of departure.
difficulty: medium
departure: automatic
allow: [notify]
station: lipa
time_limit: 3600
trains:
  - {name: 951, section: T1, length: 20, head: manevarska-lokomotiva, tail: manevarska-lokomotiva}
  - {name: 8901, line: L, length: 80, head: celo-guranog-vlaka, when: passed 951 R}
  - {name: 45101, line: L, length: 300, tail: none, when: passed 8901 R}
  - {name: 45103, line: L, length: 300, tail: prijelazni-kraj-vlaka, when: passed 45101 R}
  - {name: 2103, line: L, length: 100, tail: kraj-putnickog-vlaka, when: passed 45103 R}
questions:
  - when: passed 8901 A
    picture: celo-guranog-vlaka
    prompt:
      hr: Na čelu guranog vlaka 8901 radnik drži razvijenu crvenu zastavicu. Što činite?
      en: At the head of pushed train 8901 a worker holds an unfurled red flag. What do you do?
    right:
      hr: Ništa, tako se danju označava njegovo čelo.
      en: 'Nothing: that marks its head by day.'
    wrong:
      - hr: Javljam strojovođi da nema čelnog znaka.
        en: Tell the driver that it has no head sign.
      - hr: Zaustavljam sve vožnje, jer je to znak »Stoj«.
        en: Stop all moves, as that is the sign »Stoj«.
    explanation:
      hr: Kod guranog vlaka zastavica zamjenjuje čelni znak. Znak »Stoj« bilo bi mahanje u krug.
      en: >-
        On a pushed train the flag stands in for the head sign. »Stoj« would be waving it in a
        circle.
    rule: Signalni pravilnik 47(1), 53(4)
  - when: left 45101
    prompt:
      hr: Zašto strojovođa nije samo stavio nove ploče, nego je pregledao vlak?
      en: Why did the driver inspect the train, and not just put up new plates?
    right:
      hr: Dio vlaka mogao je ostati na pruzi.
      en: Part of it might have been left on the line.
    wrong:
      - hr: Bez ploča se ne mogu otpustiti kočnice.
        en: The brakes cannot be released without them.
      - hr: Morao je ponovno izmjeriti duljinu vlaka.
        en: Its length had to be measured over again.
    explanation:
      hr: Znak stoji samo na posljednjem vozilu. Ako ga nema, ne zna se je li vlak stigao cijeli.
      en: >-
        The sign is on the last vehicle only. Without it, nobody knows whether the train has
        arrived whole.
    rule: TSI OPE B2.5
goals:
  - when: [passed 951 R, not lacks 951 tail]
    text:
      hr: Vlak 951 izašao je na prugu propisno označen.
      en: Train 951 has gone onto the line properly marked.
    points: 2
    rule: Signalni pravilnik 45(2)
  - when: [passed 8901 R, not lacks 8901 tail]
    text:
      hr: Vlak 8901 izašao je na prugu propisno označen.
      en: Train 8901 has gone onto the line properly marked.
    points: 2
    rule: Signalni pravilnik 47(1)
  - when: [passed 45101 R, not lacks 45101 tail]
    text:
      hr: Vlak 45101 izašao je na prugu propisno označen.
      en: Train 45101 has gone onto the line properly marked.
    points: 2
    rule: Signalni pravilnik 47(5)
  - when: [passed 45103 R, not lacks 45103 tail]
    text:
      hr: Vlak 45103 izašao je na prugu propisno označen.
      en: Train 45103 has gone onto the line properly marked.
    points: 2
    rule: Signalni pravilnik 46
  - when: [passed 2103 R, not lacks 2103 tail]
    text:
      hr: Vlak 2103 izašao je na prugu propisno označen.
      en: Train 2103 has gone onto the line properly marked.
    points: 2
    rule: TSI OPE 4.2.2.1.3.1
forbidden:
  - when: incident sign-missing
    text:
      hr: Pustili ste na prugu vlak bez propisanog znaka na kraju.
      en: You let a train onto the line with no proper sign on its tail.
    fatal: true
    rule: Signalni pravilnik 47(5), TSI OPE B2.5
  - when: refused notify
    text:
      hr: Prijavili ste znak koji je bio u redu.
      en: You reported a sign that was in order.
    penalty: 10
hints:
  - text:
      hr: >-
        Vlak primite do izlaznog signala, odaberite ga i pogledajte mu kraj. Tek tada postavite
        izlaz.
      en: >-
        Bring a train in as far as the exit signal, pick it and look at its tail. Only then set
        its exit.
  - text:
      hr: Na kraju vlaka u redu su dvije crveno-bijele ploče ili dva crvena svjetla.
      en: On the tail, two red and white plates or two red lights are in order.
debrief:
  hr: >-
    Teretni vlak završava dvjema pločama (Signalni pravilnik 46), a izgubljeni znak nadomješta se u
    sljedećem kolodvoru (47(5)). Prometnik koji primijeti da znaka nema zaustavlja vlak i
    obavještava strojovođu, koji provjerava je li vlak cijeli (TSI OPE B2.5). Okrugla crvena ploča
    smjela se rabiti samo dvije godine (94(2)). Jedna bijela svjetlost vrijedi samo za manevriranje
    (48(1)-(2)); kao vlak lokomotiva nosi čelo i kraj putničkog vlaka (45(2)), ili ploče ako joj
    završna svjetla ne rade (47(6)).
  en: >-
    A freight train ends with two plates (Signalni pravilnik 46), and a lost sign is replaced at
    the next station (47(5)). A dispatcher who sees that it is missing stops the train and tells
    the driver, who checks that the train is complete (TSI OPE B2.5). The round red plate was
    allowed for two years only (94(2)). One white light is for shunting only (48(1)-(2)); as a
    train, a locomotive carries a passenger train's head and tail (45(2)), or the plates if its
    tail lights do not work (47(6)).
solution:
  - notify 951 tail
  - wait 125
  - route E1 R
  - wait 200
  - route A E2
  - wait 250
  - route E2 R
  - wait 200
  - route A E2
  - wait 250
  - notify 45101 tail
  - wait 125
  - route E2 R
  - wait 200
  - route A E2
  - wait 250
  - notify 45103 tail
  - wait 125
  - route E2 R
  - wait 200
  - route A E1
  - wait 250
  - route E1 R
  - wait 200
mistake:
  - notify 951 tail
  - wait 125
  - route E1 R
  - wait 200
  - route A E2
  - wait 250
  - route E2 R
  - wait 200
  - route A R
  - wait 400
