format: 2
title:
  hr: Križanje bez izlaznih signala
  en: A meet with no exit signals
summary:
  hr: Primite putnički vlak do međnika, propustite teretni, pa otpremite prvi po nalogu.
  en: Receive a passenger train up to the fouling point, pass a freight, then send the first by order.
briefing:
  hr: >-
    Vi ste prometnik u Klenu, koji ima samo ulazne signale. Putnički vlak 7101 dolazi sa zapada i
    treba stati uz peron, na kolosijeku T1. Teretni vlak 7102 čeka na istoku i treba proći
    kolosijekom T2. Kada on ode, otpremite 7101 prema istoku. Za izlaz s T1 nema voznog puta: sami
    okrenite privolu, postavite skretnicu 2 i tek tada dajte vlaku nalog za vožnju. Znakove za
    polazak daje kolega.
  en: >-
    You are the dispatcher at Klen, which has only entry signals. Passenger train 7101 is coming from
    the west, and is to stop at the platform on track T1. Freight train 7102 waits in the east, and
    is to run through on T2. Once it has gone, send 7101 east. There is no route out of T1: turn the
    consent and throw switch 2 yourself, and only then order the train to proceed. A colleague gives
    the signs of departure.
difficulty: hard
station: klen
departure: automatic
allow: [authorize]
time_limit: 3600
trains:
  - {name: 7101, line: W, length: 80}
  - {name: 7102, line: R, length: 300, when: time 0}
questions:
  - when: shows A ogranicena-brzina-ocekuj-stoj
    picture: ogranicena-brzina-ocekuj-stoj
    prompt:
      hr: Signal A najavljuje »Stoj«, a kolosijek nema ni izlaznog ni graničnog signala. Gdje vlak mora stati?
      en: Signal A announces »Stoj«, but the track has no exit or boundary signal. Where must the train stop?
    right:
      hr: Ispred međnika na izlaznoj strani.
      en: Before the fouling point at the far end.
    wrong:
      - hr: Ispred ulaznog signala suprotnog smjera.
        en: Before the entry signal for the other way.
      - hr: Odmah iza posljednje izlazne skretnice.
        en: Just beyond the last switch on the way out.
    explanation:
      hr: >-
        Na kolosijeku bez izlaznog signala vlak staje ispred graničnoga kolosiječnog signala ili
        međnika na izlaznoj strani.
      en: On a track with no exit signal, a train stops before the boundary signal or fouling point at the far end.
    rule: Signalni pravilnik 6(18)
goals:
  - id: received
    when: stands 7101 T1
    text:
      hr: Vlak 7101 stoji uz peron, na kolosijeku T1.
      en: Train 7101 stands at the platform on track T1.
    points: 2
    rule: Signalni pravilnik 6(18)
  - id: passed
    when: [passed 7102 T2, passed 7102 W1]
    text:
      hr: Vlak 7102 prošao je kolosijekom T2 prema zapadu.
      en: Train 7102 has run west over track T2.
    points: 2
  - when: [after received, after passed, passed 7101 R1]
    text:
      hr: Vlak 7101 otišao je prema istoku.
      en: Train 7101 has left for the east.
    points: 2
forbidden:
  - when: [command authorize 7101, not switch 2 reverse]
    text:
      hr: Nalog je izdan prije nego što je skretnica 2 postavljena za kolosijek T1.
      en: The order was given before switch 2 lay for track T1.
    fatal: true
  - when: [command authorize 7101, consent R west]
    text:
      hr: Nalog je izdan bez privole za vožnju prema istoku.
      en: The order was given without the consent for running east.
    fatal: true
  - when: in 7101 T2
    text:
      hr: Putnički vlak primljen je na kolosijek bez perona.
      en: The passenger train was received on the track with no platform.
    fatal: true
hints:
  - when: not after received
    text:
      hr: Odaberite signal A, a kao cilj sam kolosijek T1.
      en: Pick signal A, and track T1 itself as the target.
  - when: [after received, not after passed]
    text:
      hr: Okrenite privolu obiju pruga prema zapadu. Kada se put proklizavanja razriješi, postavite vozni put od B do W.
      en: Turn the consent of both lines west. Once the overlap is released, set the route from B to W.
  - when: after passed
    text:
      hr: Okrenite privolu pruge R prema istoku, prebacite skretnicu 2 i pričekajte da sjedne. Zatim odaberite vlak.
      en: Turn the consent of line R east, throw switch 2 and let it settle. Then pick the train.
debrief:
  hr: >-
    Za ulaz na kolosijek bez izlaznog signala ulazni signal može pokazati »Ograničena brzina, očekuj
    Stoj«, a vlak tada staje ispred međnika (Signalni pravilnik 6(18)). Tako ne ugrožava vožnju po
    susjednom kolosijeku (30(1)). Izlaz ne štiti nijedan signal, pa za skretnicu i privolu
    odgovarate sami. Da vlak odlazi po nalogu, pretpostavka je vježbe.
  en: >-
    For an entry onto a track with no exit signal, the entry signal may show »Ograničena brzina,
    očekuj Stoj«, and the train then stops before the fouling point (Signalni pravilnik 6(18)).
    There it does not endanger the next track (30(1)). No signal guards the way out, so the switch
    and the consent are your own responsibility. That the train leaves by order is a training
    assumption.
solution: [route A T1, consent R west, wait 400, consent W west, route B W, wait 200, consent R east,
  switch 2 reverse, wait 10, authorize 7101, wait 200]
mistake: [route A T1, consent R west, wait 400, consent W west, route B W, wait 200, consent R east,
  authorize 7101, wait 200]
