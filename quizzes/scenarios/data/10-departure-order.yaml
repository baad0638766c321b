format: 1
title:
  hr: Odlazak iz kolodvora
  en: Leaving the station
summary:
  hr: Stojite ispred izlaznog signala. Odlučite kada smijete krenuti.
  en: You stand at the exit signal. Decide when you may start.
briefing:
  hr: >-
    Vozite teretni vlak 4412. Nakon zadržavanja u Lipi spreman je za polazak i stoji na kolosijeku
    T2, tik ispred izlaznog signala E2. U kolodvoru je prometnik vlakova, koji znak »Polazak« ovdje
    ne daje loparićem, nego svjetlosnim signalom. Izađite na prugu R. Dok ne smijete krenuti,
    čekajte.
  en: >-
    You drive freight train 4412. After its stop at Lipa it is ready to leave, and stands on track
    T2, right at exit signal E2. The station has a dispatcher, who gives the sign »Polazak« here
    by light signal, not with the baton. Run out onto line R. Until you may start, wait.
difficulty: medium
seat: cab
train: 4412
station: lipa
time_limit: 3600
trains:
  - {name: 4412, section: T2, direction: east, length: 400}
events:
  - when: time 20
    do: route E2 R
  - id: cleared
    when: proceed E2
  - id: order
    when: after cleared 40
    do: depart E2
  # Signalni pravilnik 52(8).
  - when: [after order 90, not moving 4412, not passed 4412 E2]
    say:
      hr: 'Prometnik je došao do lokomotive: »Vlak 4412, polazak!«'
      en: 'The dispatcher has walked up to the locomotive: “Train 4412, depart!”'
questions:
  - when: passed 4412 E2
    picture: polazak-svjetlosni
    prompt:
      hr: >-
        Upravitelj infrastrukture nije odobrio nikakvu iznimku. Koji se vlakovi ne smiju otpremati
        ovim svjetlosnim znakom?
      en: >-
        The infrastructure manager has approved no exception. Which trains must not be dispatched
        with this light sign?
    right:
      hr: Vlakovi za prijevoz putnika.
      en: Trains that carry passengers.
    wrong:
      - hr: Teretni vlakovi dulji od 500 m.
        en: Freight trains longer than 500 m.
      - hr: Teretni vlakovi koji polaze noću.
        en: Freight trains that leave by night.
    explanation:
      hr: >-
        Putnički vlak smije se otpremiti zelenom kružnicom samo uz iznimku koju odobri i objavi
        upravitelj infrastrukture.
      en: >-
        The green ring may dispatch a passenger train only under an exception that the
        infrastructure manager approves and publishes.
    rule: Signalni pravilnik 52(16)
  - when: passed 4412 SB
    prompt:
      hr: >-
        Recimo da vaš teretni vlak nakon polaska iznimno stane, još na području kolodvora. Što je
        potrebno da nastavi vožnju?
      en: >-
        Suppose that your freight train, having started, exceptionally stops while still within
        the station. What does it need to go on?
    right:
      hr: Prometnik mora ponoviti zapovijed za polazak.
      en: The dispatcher must repeat the order to depart.
    wrong:
      - hr: Ništa, jer prva zapovijed za polazak još vrijedi.
        en: Nothing, as the first order to depart still holds.
      - hr: Dovoljno je da strojovođa da znak »Pazi«.
        en: It is enough for the driver to sound »Pazi«.
    explanation:
      hr: Nakon takva zaustavljanja prva zapovijed nije dovoljna, pa je prometnik daje iznova.
      en: After such a stop the first order is not enough, so the dispatcher gives it anew.
    rule: Signalni pravilnik 52(11)
goals:
  - when: passed 4412 R
    text:
      hr: Vlak 4412 izašao je na prugu R.
      en: Train 4412 has run out onto line R.
    points: 4
forbidden:
  - when: [moving 4412, not after order]
    text:
      hr: >-
        Krenuli ste bez zapovijedi za polazak. Ni izlazni signal koji dopušta vožnju ne zamjenjuje
        znak »Polazak«.
      en: >-
        You started without the order to depart. Even an exit signal that allows the run does not
        stand in for the sign »Polazak«.
    fatal: true
    rule: Signalni pravilnik 51(1), 52(7), 52(22)
hints:
  - when: not after order
    text:
      hr: Izlazni signal kaže je li vožnja dopuštena. Zapovijed da krenete zaseban je znak.
      en: The exit signal says whether the run is allowed. The order to start is a sign of its own.
  - text:
      hr: >-
        »Polazak« je kružnica zelenih žarulja ispod signalne ploče. Kad zasvijetli, krenite.
      en: >-
        »Polazak« is a ring of green lamps below the signal's head. Once it is lit, move off.
debrief:
  hr: >-
    »Slobodno« na izlaznom signalu dopušta vožnju (Signalni pravilnik 6(4)), a polazak zapovijeda
    prometnik znakom »Polazak« (51(1), 52(7)). Daje ga loparićem, ručnom svjetiljkom ili, kao ovdje,
    zelenom kružnicom na izlaznom signalu (51(8)); iznimno zapovijed daje usmeno (52(17)). Kružnica
    se može upaliti tek kad signal dopušta vožnju, i nikad se ne pali sama (52(21)-(22)). Strojovođa
    sam odlučuje o polasku ondje gdje nema prometnika, nakon zaustavljanja na otvorenoj pruzi i kod
    putničkog vlaka čijim se vratima upravlja s jednog mjesta (52(18)).
  en: >-
    »Slobodno« on the exit signal allows the run (Signalni pravilnik 6(4)), and the dispatcher
    orders the start with the sign »Polazak« (51(1), 52(7)). It is given with the baton, a hand lamp
    or, as here, the green ring on the exit signal (51(8)); exceptionally the order is spoken
    (52(17)). The ring can be lit only once the signal allows the run, and never lights by itself
    (52(21)-(22)). The driver decides on the start where there is no dispatcher, after a stop on
    the open line, and on a passenger train whose doors are worked from one place (52(18)).
solution: [stop, stop, go 80]
mistake: [stop, go 80]
