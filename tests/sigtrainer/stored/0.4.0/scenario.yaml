format: 1
title: {hr: Ulaz vlaka u kolodvor, en: A plain entry}
summary:
  hr: Postavite ulazni vozni put i primite putnički vlak na prvi kolosijek.
  en: Set an entry route and receive a passenger train on track 1.
briefing:
  hr: Vi ste prometnik u Lipi. Sa zapada dolazi putnički vlak 2101. Primite ga na kolosijek T1, uz peron.
  en: You are the dispatcher at Lipa. Passenger train 2101 is coming from the west. Receive it on track T1, by the platform.
station: lipa
time_limit: 900
trains:
  - {name: 2101, line: L, length: 150}
questions:
  - when: shows A ogranicena-brzina-ocekuj-stoj
    picture: ogranicena-brzina-ocekuj-stoj
    prompt:
      hr: Ulazni signal A sada pokazuje ovaj znak. Što iz njega strojovođa doznaje o izlaznom signalu?
      en: Entry signal A now shows this aspect. What does it tell the driver about the exit signal?
    right: {hr: Da pokazuje »Stoj«., en: That it shows »Stoj«.}
    wrong:
      - {hr: Da dopušta vožnju redovnom brzinom., en: That it allows regular speed.}
      - {hr: Da dopušta vožnju ograničenom brzinom., en: That it allows restricted speed.}
    explanation:
      hr: Znak traži ograničenu brzinu preko skretnica i najavljuje »Stoj« na sljedećem glavnom signalu.
      en: The aspect restricts the speed over the switches and announces »Stoj« at the next main signal.
    rule: Signalni pravilnik 6(17)
goals:
  - when: stands 2101 T1
    text: {hr: Vlak 2101 stoji na kolosijeku T1., en: Train 2101 stands on track T1.}
    points: 3
    rule: Tehnički pravilnik 22(3)
forbidden:
  - when: in 2101 T2
    text: {hr: Vlak 2101 ušao je na kolosijek bez perona., en: Train 2101 has entered the track with no platform.}
    fatal: true
hints:
  - text:
      hr: Kliknite ulazni signal A, a zatim izlazni signal E1 na kraju kolosijeka T1.
      en: Click entry signal A, and then exit signal E1 at the end of track T1.
debrief:
  hr: >-
    Ulazni vozni put počinje kod ulaznog signala, a ovdje završava kod izlaznoga (Tehnički
    pravilnik 22(2)-(3)). Izborom cilja birate i kolosijek. Signal A dopušta vožnju tek kad je put
    osiguran: među ostalim, odsjeci moraju biti slobodni, a skretnice u pravilnom položaju i
    blokirane (24(1)). Na T1 ulazi se u skretanje, pa A traži ograničenu brzinu.
  en: >-
    An entry route begins at the entry signal, and here ends at an exit signal (Tehnički
    pravilnik 22(2)-(3)). By choosing the target you choose the track. Signal A clears only once
    the route is secured: among other things, its sections must be free, and its switches set
    and locked (24(1)). The way into T1 diverges, so A demands restricted speed.
solution: [route A E1, wait 400]
mistake: [route A E2, wait 400]
