format: 2
title:
  hr: Čekanje na »Polazak«
  en: Waiting for »Polazak«
summary:
  hr: Signal je zelen, a prometnik daje znak za znakom. Na koji krećete?
  en: The signal is green, and the dispatcher gives sign after sign. On which do you start?
briefing:
  hr: >-
    Vozite putnički vlak 2206, koji stoji u Lipi ispred izlaznog signala E2. Prometnik je na peronu,
    a u vlaku su vlakopratitelji; vratima se ne rukuje s jednog mjesta. Čekajte
    dok ne dobijete zapovijed za polazak, a zatim izađite na prugu R.
  en: >-
    You drive passenger train 2206, which stands at Lipa before exit signal E2. The dispatcher is on
    the platform, and the train has attendants; its doors are not worked from one place. Wait
    until you have the order to depart, then run out onto line R.
seat: cab
train: '2206'
station: lipa
trains:
  - name: '2206'
    section: T2
    length: 120
start:
  - crew 2206 passenger
events:
  - when: time 10
    do: route E2 R
questions:
  - when: passed 2206 E2
    prompt:
      hr: Uz vas stoji još jedan vlak i niste sigurni komu je namijenjen »Polazak«. Što činite?
      en: >-
        Another train stands beside yours, and you are not sure whose »Polazak« it was. What do
        you do?
    right:
      hr: Ne pokrećem vlak.
      en: I do not start.
    wrong:
      - hr: Krećem ako je signal zelen.
        en: I start if the signal is green.
      - hr: Dajem »Pazi« i krećem.
        en: I sound »Pazi« and start.
    explanation:
      hr: >-
        U sumnji se ne kreće. Gdje je zabuna moguća, prometnik uz znak izgovara broj vlaka ili
        zapovijed daje neposredno vama.
      en: >-
        In doubt you do not start. Where a mix-up is possible, the dispatcher says the train's
        number with the sign, or gives the order to you directly.
    rule: Signalni pravilnik 52(12)-(13)
goals:
  - points: 4
    when: passed 2206 R
    text:
      hr: Vlak 2206 izašao je na prugu R.
      en: Train 2206 has run out onto line R.
forbidden:
  - fatal: true
    when: incident left-without-order
    text:
      hr: Krenuli ste prije znaka »Polazak«.
      en: You started before the sign »Polazak«.
    rule: Signalni pravilnik 51(1), 52(7)
hints:
  - text:
      hr: >-
        Loparić pod pazuhom i loparić koso nadolje samo najavljuju polazak. Kreće se kad ga prometnik
        digne iznad glave.
      en: >-
        The baton under the arm, and the baton slanting down, only announce the departure. You
        start when the dispatcher lifts it overhead.
debrief:
  hr: >-
    »Na mjesta« i »Priprema za polazak« vas samo upozoravaju da očekujete zapovijed (Signalni
    pravilnik 52(2)), a »Spremno za polazak« odgovor je vlakopratitelja (52(6)). Zapovijed je
    tek »Polazak«: loparić okomito iznad glave (51(8), 52(7)).
  en: >-
    »Na mjesta« and »Priprema za polazak« only warn you to expect the order (Signalni pravilnik
    52(2)), and »Spremno za polazak« is the attendants' answer (52(6)). The order is »Polazak«
    alone: the baton upright overhead (51(8), 52(7)).
solution:
  - stop
  - stop
  - stop
  - stop
  - stop
  - go 80
mistake:
  - stop
  - stop
  - go 80
