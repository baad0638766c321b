format: 2
title:
  hr: Iznimni prolazak
  en: Passing without the booked stop
summary:
  hr: Jedan vlak iznimno prolazi, a drugi otpremate svjetlosnim znakom.
  en: One train passes by exception, and you dispatch another by the light sign.
briefing:
  hr: >-
    Teretni vlak 4431 dolazi prugom L i po voznom redu staje na kolosijeku T1, ali danas treba
    proći bez zaustavljanja. Postavite mu prolazak kolosijekom T1 i dajte mu znak kad uđe u kolodvor.
    Kad oslobodi prugu R, za njim otpremite teretni vlak 4433 s kolosijeka T2, i to svjetlosnim
    znakom na signalu E2.
  en: >-
    Freight train 4431 is coming along line L and is booked to stop on track T1, but today it
    is to pass without stopping. Set its way through track T1, and give it the sign as it enters
    the station. Once it has cleared line R, dispatch freight train 4433 after it from track T2,
    by the light sign on signal E2.
difficulty: hard
station: lipa
trains:
  - name: '4433'
    section: T2
    length: 300
start:
  - arrive 4431 L length 300
  - call 4431 T1
events:
  - when: passed 4431 A
    say:
      hr: Vlak 4431 ulazi u kolodvor.
      en: Train 4431 is entering the station.
questions:
  - when: passed 4431 R
    prompt:
      hr: Kako prometnik danju dočekuje vlak koji prolazi po voznom redu?
      en: How does the dispatcher meet, by day, a train that is booked to pass?
    right:
      hr: Stoji mirno, bez loparića.
      en: Standing still, with no baton.
    wrong:
      - hr: Podiže i spušta loparić.
        en: Raising and lowering the baton.
      - hr: Drži loparić iznad glave.
        en: Holding the baton overhead.
    explanation:
      hr: »Prolazak slobodan« daje se samo vlaku koji prolazi iznimno ili po zapovijedi.
      en: »Prolazak slobodan« is only for a train that passes by exception or by order.
    rule: Signalni pravilnik 52(14)-(15)
goals:
  - points: 2
    when:
      - given 4431 prolazak-slobodan
      - passed 4431 R
    text:
      hr: Vlak 4431 prošao je na vaš znak.
      en: Train 4431 has passed on your sign.
    rule: Signalni pravilnik 52(15)
  - when:
      - departure E2
    text:
      hr: Na signalu E2 upaljen je »Polazak«.
      en: »Polazak« is lit on signal E2.
    rule: Signalni pravilnik 51(8)
  - points: 2
    when: passed 4433 R
    text:
      hr: Vlak 4433 izašao je na prugu R.
      en: Train 4433 has run out onto line R.
forbidden:
  - fatal: true
    when: stands 4431 T1
    text:
      hr: Vlak 4431 stao je na kolosijeku T1, a trebao je proći.
      en: Train 4431 stopped on track T1, though it was to pass.
    rule: Signalni pravilnik 52(15)
hints:
  - when: not passed 4431 R
    text:
      hr: >-
        Postavite A → E1 i E1 → R. Kad vlak prođe signal A, odaberite ga i dajte »Prolazak slobodan«.
      en: >-
        Set A → E1 and E1 → R. Once the train has passed signal A, pick it and give »Prolazak
        slobodan«.
  - text:
      hr: >-
        Kružnica zamjenjuje samo posljednji znak. Pali se kod signala E2, kad je vlak spreman.
      en: The ring replaces only the last sign. Light it at signal E2, once the train is ready.
debrief:
  hr: >-
    Vlaku koji prolazi iznimno ili po zapovijedi daje se »Prolazak slobodan« (Signalni pravilnik
    52(15)): loparić se iznad glave podiže i spušta (51(9)). Zelena kružnica jedan je od oblika
    znaka »Polazak« (51(8)); može se upaliti tek kad signal dopušta vožnju i nikad se ne pali
    sama (52(21)-(22)).
  en: >-
    A train that passes by exception or by order is given »Prolazak slobodan« (Signalni pravilnik
    52(15)): the baton is raised and lowered overhead (51(9)). The green ring is one form of »Polazak«
    (51(8)); it can be lit only once the signal allows the run, and never lights by itself (52(21)-(22)).
solution:
  - route E1 R
  - route A E1
  - wait 170
  - sign 4431 prolazak-slobodan
  - wait 300
  - route E2 R
  - sign 4433 na-mjesta
  - wait 6
  - sign 4433 priprema-za-polazak
  - wait 6
  - depart E2
  - wait 120
mistake:
  - route E1 R
  - route A E1
  - wait 400
