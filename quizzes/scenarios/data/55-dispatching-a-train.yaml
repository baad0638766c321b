format: 2
title:
  hr: Otprema vlaka
  en: Dispatching a train
summary:
  hr: Postavite izlaz i dajte znakove za polazak pravim redom.
  en: Set the exit, and give the signs of departure in their order.
briefing:
  hr: >-
    Putnički vlak 2204 stoji u Lipi na kolosijeku T2 i treba otići na prugu R. Vratima se ne rukuje
    s jednog mjesta. Signal koji dopušta vožnju neće ga pokrenuti. Postavite izlazni vozni put,
    odaberite vlak i dajte »Na mjesta«. Pustite vrijeme dok osoblje ne zauzme mjesta, dajte
    »Priprema za polazak«, pričekajte odgovor osoblja i tek tada dajte »Polazak«.
  en: >-
    Passenger train 2204 stands at Lipa on track T2, and is to leave for line R. Its doors are not
    worked from one place. A clear signal will not start it. Set the exit route, pick the train and
    give »Na mjesta«. Let time run until the crew is in place, give »Priprema za polazak«, wait for
    the crew's answer, and only then give »Polazak«.
station: lipa
trains:
  - name: '2204'
    section: T2
    length: 120
start:
  - crew 2204 passenger
questions:
  - when: given 2204 spremno-za-polazak
    picture: spremno-za-polazak
    prompt:
      hr: Kojim redom vlakopratitelji daju ovaj znak?
      en: In which order do the attendants give this sign?
    right:
      hr: Od završnoga prema prvome.
      en: From the last to the first.
    wrong:
      - hr: Od prvoga prema završnome.
        en: From the first to the last.
      - hr: Svi u istom trenutku.
        en: All at the same moment.
    explanation:
      hr: »Spremno za polazak« kreće s kraja vlaka. Tek nakon njega prometnik daje »Polazak«.
      en: >-
        »Spremno za polazak« starts at the rear. Only after it does the dispatcher give »Polazak«.
    rule: Signalni pravilnik 52(6)-(7)
goals:
  - points: 2
    when: given 2204 polazak
    text:
      hr: Vlak je dobio znak »Polazak«.
      en: The train has been given »Polazak«.
    rule: Signalni pravilnik 52(7)
  - points: 2
    when: passed 2204 R
    text:
      hr: Vlak 2204 izašao je na prugu R.
      en: Train 2204 has run out onto line R.
hints:
  - when: not route E2 R
    text:
      hr: Odaberite signal E2, pa prugu R.
      en: Pick signal E2, then line R.
  - text:
      hr: >-
        Pod »Otprema« piše što osoblje radi. Sljedeći znak dajte kad završi. Zelena kružnica na
        signalu nije za putničke vlakove.
      en: >-
        “Departures” says what the crew is doing. Give the next sign once it has finished. The
        green ring on the signal is not for passenger trains.
debrief:
  hr: >-
    »Na mjesta« najavljuje polazak (Signalni pravilnik 52(4)). Kad vidi da je osoblje na mjestima,
    prometnik daje »Priprema za polazak« (52(5)), osoblje odgovara znakom »Spremno za polazak«
    (52(6)), i tek tada slijedi »Polazak« (52(7)). Putnički se vlak bez odobrene iznimke ne otprema
    svjetlosnim znakom (52(16)).
  en: >-
    »Na mjesta« announces the departure (Signalni pravilnik 52(4)). On seeing the crew in place
    the dispatcher gives »Priprema za polazak« (52(5)), the crew answers »Spremno za polazak«
    (52(6)), and only then comes »Polazak« (52(7)). Without an approved exception, a passenger
    train is not dispatched by the light sign (52(16)).
solution:
  - route E2 R
  - sign 2204 na-mjesta
  - wait 6
  - sign 2204 priprema-za-polazak
  - wait 6
  - sign 2204 polazak
  - wait 120
mistake:
  - route E2 R
  - wait 10
  - sign 2204 polazak
  - sign 2204 na-mjesta
  - wait 6
  - sign 2204 priprema-za-polazak
  - wait 6
  - sign 2204 polazak
  - wait 120
