instructor:
  hr: >-
    Polazniku dajte vlak 2105, a sami uzmite Smreku. Ulazni signal A je neosvijetljen. Pratite staje
    li polaznik ispred njega, daje li dvaput »Pazi« (Signalni pravilnik 59(1)), javlja li vam kvar
    (naglas; TSI OPE B2.12), čeka li potvrdu ponavljanja i drži li 20 km/h do izlaznog signala. Za
    težu inačicu najprije izdajte nalog za pogrešan signal: takav nalog polaznik ne smije prihvatiti
    (TSI OPE C2.3).
  en: >-
    Give the trainee train 2105, and take Smreka yourself. Entry signal A is dark. Watch whether
    they stop before it, sound »Pazi« twice (Signalni pravilnik 59(1)), report the fault to you
    (aloud; TSI OPE B2.12), wait for their read-back to be confirmed, and keep to 20 km/h as far as
    the exit signal. For a harder run, first issue an instruction for the wrong signal, which they
    must turn down (TSI OPE C2.3).
seats:
  2105:
    hr: >-
      Vozite putnički vlak 2105 brzinom 80 km/h. U Smreki stanite na kolosijeku T2, ispred izlaznog
      signala. Dobijete li nalog, provjerite vlak i mjesto, ponovite ga i pričekajte potvrdu (TSI OPE
      C2.3, C1.2.2). Iz kolodvora krećete tek na znak »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      You drive passenger train 2105 at 80 km/h. At Smreka, stop on track T2, before the exit signal.
      If you are given an instruction, check the train and the place, read it back and wait for the
      confirmation (TSI OPE C2.3, C1.2.2). Leave the station only on »Polazak« (Signalni pravilnik
      52(7)).
  1:
    hr: >-
      Ulazni signal A je neosvijetljen. Postavite vozni put od A do E2, jer on blokira skretnice i kad
      signal ne svijetli (Tehnički pravilnik 33(7)). Kad vlak 2105 stane, izdajte mu nalog 1 za signal
      A, uz 20 km/h, i provjerite ponavljanje (TSI OPE C1.2.3). Zatim okrenite privole, postavite oba
      izlaza i otpremite vlakove znakovima »Na mjesta«, »Priprema za polazak« i »Polazak« (Signalni
      pravilnik 52(4)-(7)).
    en: >-
      Entry signal A is dark. Set the route from A to E2, which locks the switches even though the
      signal is unlit (Tehnički pravilnik 33(7)). Once train 2105 stands, issue instruction 1 for
      signal A, at 20 km/h, and check the read-back (TSI OPE C1.2.3). Then turn the consents, set both
      exits, and dispatch the trains with »Na mjesta«, »Priprema za polazak« and »Polazak« (Signalni
      pravilnik 52(4)-(7)).
