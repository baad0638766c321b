format: 2
title:
  hr: Polazak s potiskivalicom
  en: Leaving with a banker
summary:
  hr: Proba kočenja, znakovi za polazak i dogovor sirenom, noću.
  en: A brake test, the signs of departure and an exchange by horn, at night.
briefing:
  hr: >-
    Vozite čelnu lokomotivu teretnog vlaka 4440, koji ima potiskivalicu. Najprije slijedi proba
    kočenja: kočnice pritežite i otpuštajte po znakovima. Nakon zapovijedi za polazak
    sirenom se sporazumijte sa strojovođom potiskivalice, pa izađite na prugu R. Ako primijetite
    opasnost, dajte znak sirenom i stanite.
  en: >-
    You drive the leading locomotive of freight train 4440, which has a banker. A brake test comes
    first: apply and release the brakes as the signs say. After the order
    to depart, exchange horn signals with the banker's driver, then run out onto line R. If you
    notice danger, give the sign with the horn and stop.
difficulty: hard
seat: cab
train: '4440'
light: night
station: lipa
trains:
  - name: '4440'
    section: T2
    length: 400
events:
  - id: call
    when: time 0
    do: sign 4440 poziv-na-probu-kocenja
  - id: apply
    when: after call 10
    do: sign 4440 zakoci
  - id: held
    when:
      - after apply
      - braked 4440
  - id: release
    when: after held 15
    do: sign 4440 otkoci
  - id: freed
    when:
      - after release
      - not braked 4440
  - id: tested
    when: after freed 15
    do:
      - sign 4440 proba-kocenja-zavrsena
      - route E2 R
  - id: asked
    when:
      - given 4440 polazak
      - sounded 4440 popusti-kocnice
  - id: answered
    when: after asked 3
    do: sign 4440 popusti-kocnice
  - id: danger
    when: passed 4440 R
    say:
      hr: >-
        U svjetlu reflektora vidite stablo koje se naginje nad prugu. Potiskivalica i dalje
        potiskuje.
      en: In your headlights a tree is leaning over the line. The banker is still pushing.
questions:
  - when:
      - after danger
      - not moving 4440
    prompt:
      hr: Što se zapovijeda kad se »Popusti kočnice« da dvaput uzastopce?
      en: What is ordered when »Popusti kočnice« is sounded twice in a row?
    right:
      hr: Pregled kočnog sustava.
      en: A check of the brake system.
    wrong:
      - hr: Prestanak potiskivanja.
        en: The end of banking.
      - hr: Pritezanje ručnih kočnica.
        en: Applying the hand brakes.
    explanation:
      hr: Kad se da dvaput, taj znak vlakopratnom osoblju zapovijeda da pregleda kočni sustav.
      en: Given twice, it orders the train's attendants to check the brake system.
    rule: Signalni pravilnik 59(3)
goals:
  - when: after tested
    text:
      hr: Proba kočenja je obavljena.
      en: The brake test is done.
    rule: Signalni pravilnik 55(5)-(7)
  - when: passed 4440 E2
    text:
      hr: Vlak je krenuo iz kolodvora.
      en: The train has started from the station.
  - points: 2
    when:
      - after danger
      - not moving 4440
    text:
      hr: Stali ste zbog opasnosti.
      en: You have stopped for the danger.
forbidden:
  - fatal: true
    when:
      - moving 4440
      - not after answered
    text:
      hr: Krenuli ste prije nego što je potiskivalica ponovila vaš znak »Popusti kočnice«.
      en: You started before the banker had repeated your »Popusti kočnice«.
    rule: Signalni pravilnik 59(4)
  - when:
      - moving 4440
      - not sounded 4440 pazi
    text:
      hr: Prije pokretanja niste dali znak »Pazi«.
      en: You did not sound »Pazi« before starting.
    rule: Signalni pravilnik 59(4)
  - when:
      - sounded 4440 popusti-kocnice
      - not given 4440 polazak
    text:
      hr: Potiskivalicu ste pozvali prije zapovijedi za polazak.
      en: You called on the banker before the order to depart.
    rule: Signalni pravilnik 59(4)
  - when:
      - after danger 3
      - not sounded 4440 opasnost-koci
    text:
      hr: Niste odmah dali znak »Opasnost, koči«.
      en: You did not sound »Opasnost, koči« at once.
    rule: Signalni pravilnik 59(2)
hints:
  - when: not after tested
    text:
      hr: >-
        Svjetlo podignuto u luku pa spušteno traži kočenje, a polukrug iznad glave otkočivanje.
      en: >-
        A light raised in an arc and dropped asks for the brakes, and a half circle overhead for
        their release.
  - when: after tested
    text:
      hr: >-
        Nakon znaka »Polazak« dajte dugi i dva kratka zvuka i čekajte. Kad ih potiskivalica ponovi,
        dajte jedan dugi i krenite.
      en: >-
        After »Polazak«, give one long and two short blasts, and wait. When the banker repeats
        them, give one long blast and start.
debrief:
  hr: >-
    Kod probe kočenja strojovođa koči i otkočuje po znakovima (Signalni pravilnik 55(5)-(6)).
    Nakon zapovijedi za polazak čelna lokomotiva daje »Popusti kočnice«, potiskivalica ga ponavlja
    i kreće, a zatim čelna daje »Pazi« i kreće (59(4)). »Opasnost, koči« daje onaj tko prvi primijeti
    opasnost (58(7), 59(2)).
  en: >-
    In a brake test the driver applies and releases as the signs say (Signalni pravilnik 55(5)-(6)).
    After the order to depart the leading locomotive sounds »Popusti kočnice«, the banker repeats
    it and starts, and then the leading one sounds »Pazi« and starts (59(4)). Whoever first notices
    danger sounds »Opasnost, koči« (58(7), 59(2)).
solution:
  - stop
  - stop brakes on
  - stop brakes off
  - stop
  - stop
  - stop
  - stop
  - stop sound popusti-kocnice
  - go 40 sound pazi
  - stop sound opasnost-koci
mistake:
  - stop
  - stop brakes on
  - stop brakes off
  - stop
  - stop
  - stop
  - stop
  - go 40
