format: 2
title:
  hr: Križanja na jednokolosiječnoj pruzi
  en: Crossings on a single line
summary:
  hr: Za dva prometnika i tri strojovođe. Privola, križanje i otprema, oko 12 minuta.
  en: For two dispatchers and three drivers. Consent, crossing and departure, about 12 minutes.
briefing:
  hr: >-
    Između Breze i Jele samo je jedan kolosijek, pruga L. Putnički vlakovi 2201 i 2202 križaju se u
    Jeli, a zatim se 2202 u Brezi križa s teretnim vlakom 45001. Pretpostavke vježbe: na prugu se
    smije samo uz privolu, koju prometnik traži od susjeda, a put proklizavanja razrješava se 30 s
    nakon ulaska cijelog vlaka.
  en: >-
    Between Breza and Jela there is one track only, line L. Passenger trains 2201 and 2202 cross at
    Jela, and then 2202 crosses freight train 45001 at Breza. Training assumptions: a train may take
    the line only with the consent, which a dispatcher asks of the neighbour, and an overlap is
    released 30 s after the whole train is in.
difficulty: medium
allow: [instruct]
trains:
  - name: 2201
    section: Breza.T2
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    timetable:
      - {at: Breza.T2, departs: 60}
      - {at: Jela.T1, arrives: 285, departs: 330}
  - name: 2202
    line: R
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    timetable:
      - {at: Jela.T2, arrives: 210, departs: 315}
      - {at: Breza.T2, arrives: 510, departs: 540}
  - name: 45001
    line: W
    length: 350
    speed: 50
    kind: freight
    when: time 120
    timetable:
      - {at: Breza.T1, arrives: 435, departs: 525}
goals:
  - when: [called 2201 Jela.T1, called 2202 Jela.T2]
    text:
      hr: Vlakovi 2201 i 2202 križali su se u Jeli.
      en: Trains 2201 and 2202 have crossed at Jela.
  - when: [called 45001 Breza.T1, called 2202 Breza.T2]
    text:
      hr: Vlakovi 2202 i 45001 križali su se u Brezi.
      en: Trains 2202 and 45001 have crossed at Breza.
  - when: passed 2201 R
    text:
      hr: Vlak 2201 otpremljen je iz Jele.
      en: Train 2201 has been dispatched from Jela.
    rule: Signalni pravilnik 52(7)
  - when: passed 2202 W
    text:
      hr: Vlak 2202 otpremljen je iz Breze.
      en: Train 2202 has been dispatched from Breza.
    rule: Signalni pravilnik 52(7)
  - when: passed 45001 Jela.A
    text:
      hr: Vlak 45001 stigao je do Jele.
      en: Train 45001 has reached Jela.
debrief:
  hr: >-
    Vozni put osiguran je tek kad ima čelnu zaštitu i put proklizavanja (Tehnički pravilnik 24(1)).
    Čelnu zaštitu na pruzi ovdje daje privola: vrijedi za jedan smjer i okreće se samo dok je pruga
    slobodna. To je pretpostavka vježbe, kao i njezino traženje i davanje te pravilo da vlakovi zbog
    puta proklizavanja ulaze jedan po jedan. Ulaz u skretanje signalizira se ograničenom brzinom,
    koja vrijedi preko skretničkog područja (Signalni pravilnik 4(16)). U ovoj vježbi vlak kreće tek
    nakon znakova »Na mjesta«, »Priprema za polazak«, »Spremno za polazak« i »Polazak« (52(4)-(7)),
    i ne prije vremena (TSI OPE B2.2). Iznimke, primjerice za putničke vlakove čijim se vratima
    rukuje s jednog mjesta, navodi Signalni pravilnik 52(9) i 52(17)-(18). Pogledajte tko je koga
    čekao i je li se privola mogla zatražiti ranije.
  en: >-
    A route is secured only once it has head-on protection and an overlap (Tehnički pravilnik
    24(1)). Here the consent gives the head-on protection on the line: it holds for one direction,
    and turns only while the line is free. That is a training assumption, as are asking for it and
    giving it, and the rule that overlaps let trains in one at a time. A diverging entry is
    signalled with a restricted speed, which holds over the switches (Signalni pravilnik 4(16)). In
    this exercise a train starts only after »Na mjesta«, »Priprema za polazak«, »Spremno za polazak«
    and »Polazak« (52(4)-(7)), and not before its time (TSI OPE B2.2). Signalni pravilnik 52(9) and
    52(17)-(18) make exceptions, as for passenger trains whose doors are worked from one place. Look
    at who waited for whom, and whether the consent could have been asked for sooner.
