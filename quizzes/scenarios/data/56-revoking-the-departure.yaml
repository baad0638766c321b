format: 2
title:
  hr: Opoziv polaska
  en: Revoking a departure
summary:
  hr: Motorni vlak već kreće kad se na peronu nešto dogodi.
  en: A multiple unit is already moving when something happens on the platform.
briefing:
  hr: >-
    Otpremite motorni vlak 2310 s kolosijeka T1 na prugu R. Strojovođa na pokazivaču vidi jesu
    li vrata zatvorena. Pratite vlak i nakon što krene.
  en: >-
    Dispatch multiple unit 2310 from track T1 to line R. Its driver has an indicator that shows
    whether the doors are closed. Keep watching the train after it starts.
difficulty: medium
station: lipa
trains:
  - name: '2310'
    section: T1
    length: 70
start:
  - crew 2310 railcar
events:
  - id: danger
    when: moving 2310
    say:
      hr: Putniku je torba zapela u vratima i on trči uz vlak!
      en: A passenger's bag is caught in a door, and he is running beside the train!
  - id: halted
    when:
      - after danger
      - given 2310 rucni-stoj
      - not moving 2310
  - id: safe
    when: after halted 20
    say:
      hr: Putnik je na sigurnom, a vrata su zatvorena. Vlak može nastaviti.
      en: The passenger is safe, and the doors are closed. The train may go on.
questions:
  - when: after safe
    prompt:
      hr: Zašto kod ovog vlaka nije bilo znaka »Spremno za polazak«?
      en: Why was there no »Spremno za polazak« on this train?
    right:
      hr: Zamjenjuju ga zatvorena vrata.
      en: Its closed doors stand for it.
    wrong:
      - hr: Daje se samo kod teretnih vlakova.
        en: It is given only on freight trains.
      - hr: Zamjenjuje ga izlazni signal.
        en: The exit signal stands for it.
    explanation:
      hr: >-
        Kod motornih vlakova čiji strojovođa na pokazivaču vidi da su vrata zatvorena taj se znak
        ne daje.
      en: >-
        It is not given on multiple units whose driver sees on an indicator that the doors are
        closed.
    rule: Signalni pravilnik 52(9)
goals:
  - points: 2
    when: after halted
    text:
      hr: Vlak je u opasnosti zaustavljen.
      en: The train is stopped when there is danger.
    rule: Signalni pravilnik 52(10)
  - points: 2
    when:
      - after safe
      - passed 2310 R
    text:
      hr: Vlak 2310 izašao je na prugu R.
      en: Train 2310 has run out onto line R.
    rule: Signalni pravilnik 52(11)
forbidden:
  - fatal: true
    when:
      - after danger 12
      - not given 2310 rucni-stoj
    text:
      hr: Niste opozvali »Polazak« znakom »Stoj«.
      en: You did not revoke »Polazak« with »Stoj«.
    rule: Signalni pravilnik 52(10)
  - fatal: true
    when:
      - after halted
      - not after safe
      - moving 2310
    text:
      hr: Ponovili ste »Polazak« dok je putnik još bio uz vlak.
      en: You repeated »Polazak« while the passenger was still at the train.
hints:
  - when: not after danger
    text:
      hr: Postavite izlaz od E1, odaberite vlak i dajte znakove redom.
      en: Set the exit from E1, pick the train, and give the signs in order.
  - when: after danger
    text:
      hr: »Polazak« se opoziva znakom »Stoj«. Kad opasnost prođe, treba ga dati ponovno.
      en: »Polazak« is revoked with »Stoj«. Once the danger is over it must be given again.
debrief:
  hr: >-
    Dani »Polazak« prometnik opoziva znakom »Stoj« (Signalni pravilnik 52(10)). Vlak koji nakon
    polaska stane na području kolodvora nastavlja tek na ponovljenu zapovijed (52(11)). Kod ovakvog
    motornog vlaka zatvorena vrata znače da je spreman (52(9)). Ako se vratima putničkog vlaka
    rukuje s jednog mjesta, pravilnik odluku o polasku prepušta strojovođi (52(18)); da ovdje i
    takav vlak otprema prometnik, pretpostavka je vježbe.
  en: >-
    The dispatcher revokes »Polazak« with »Stoj« (Signalni pravilnik 52(10)). A train that stops
    within the station after starting goes on only when the order is repeated (52(11)). On a
    multiple unit such as this, closed doors mean that it is ready (52(9)). Where a passenger
    train's doors are worked from one place, the rulebook leaves the decision to start to the driver
    (52(18)); that the dispatcher sends off such a train here is a training assumption.
solution:
  - route E1 R
  - sign 2310 na-mjesta
  - wait 6
  - sign 2310 priprema-za-polazak
  - wait 6
  - sign 2310 polazak
  - wait 2
  - sign 2310 rucni-stoj
  - wait 30
  - sign 2310 polazak
  - wait 120
mistake:
  - route E1 R
  - sign 2310 na-mjesta
  - wait 6
  - sign 2310 priprema-za-polazak
  - wait 6
  - sign 2310 polazak
  - wait 120
