id: jednoznacni-signali
title:
  hr: Jednoznačni signali i pokazivač brzine
  en: One-meaning signals and the speed indicator
summary:
  hr: Razlikovat ćete znakove koji izgledaju slično, a ne najavljuju ništa.
  en: You will tell apart the aspects that look familiar but announce nothing.
screens:
  - title:
      hr: Ograničena brzina, bez najave
      en: Restricted speed, with no announcement
    text:
      hr: >-
        I jednoznačni signal može ograničiti brzinu. Trepćuće žuto iznad mirnog zelenog na
        bijelo-crnom stupu zove se samo »Ograničena brzina«. Pokazuje ga signal iza kojega počinje
        pruga bez automatskog pružnog bloka.


        Vozite ograničenom brzinom dok cijeli vlak ne prijeđe skretnice.
      en: >-
        A one-meaning signal can restrict speed too. Flashing yellow above steady green, on a white
        and black mast, is plain »Ograničena brzina«. It is shown by a signal beyond which a line
        without automatic block begins.


        Keep to restricted speed until the whole train is over the switches.
    refs: ["4(16)", "6(23)", "6(24)", "6(25)"]
    pictures:
      - ogranicena-brzina-zuto-zeleno
    teaches:
      - meaning:ogranicena-brzina-zuto-zeleno
      - rule:postupak-ogranicena-brzina-zuto-zeleno
      - rule:cl06-ogranicena-zuto-zeleno

  - title:
      hr: Ista svjetla, drugi stup
      en: The same lights, another mast
    text:
      hr: >-
        Na bijelo-crvenom stupu donje zeleno najavljuje da sljedeći glavni signal dopušta punu
        brzinu.


        Na bijelo-crnom stupu ista svjetla **ne najavljuju ništa**. Sljedeći glavni signal može
        pokazivati i »Stoj«.
      en: >-
        On the white and red mast, the lower green announces that the next main signal allows full
        speed.


        On the white and black mast, the same lights **announce nothing**. The next main signal may
        even show »Stoj«.
    refs: ["4(5)", "6(20)", "6(24)"]
    pictures:
      - ogranicena-brzina-ocekuj-slobodno-ili-oprezno
      - ogranicena-brzina-zuto-zeleno

  - ask: look:ogranicena-brzina-zuto-zeleno
    kind: name-picture

  - title:
      hr: Ulazni najavljuje, izlazni ne
      en: The entry signal announces, the exit does not
    text:
      hr: >-
        Jednoznačni E1 vodi u skretanje, na prugu bez automatskog bloka. Dodirnite ga: dvoznačni A
        najavljuje ga kao i svaki drugi signal.


        U pravac se u Lipi vozi bez ograničenja. Tada je A zelen ako je zelen i izlazni signal, a
        žut ako je izlazni crven.
      en: >-
        The one-meaning E1 leads over a diverging switch to a line without automatic block. Tap it:
        the two-meaning A announces it like any other signal.


        Straight on, Lipa has no restriction. A is then green if the exit signal is green, and
        yellow if it is red.
    refs: ["6(10)", "6(17)", "6(22)", "6(25)", "6(38)"]
    engine:
      station: lipa
      start: [route A E1]
      watch: [A, E1]
      around: ["2"]
      states:
        - label:
            hr: Samo ulaz
            en: Entry only
          tap: E1
          text:
            hr: E1 pokazuje »Stoj«, pa A pokazuje »Ograničena brzina, očekuj Stoj«.
            en: E1 shows »Stoj«, so A shows »Ograničena brzina, očekuj Stoj«.
        - label:
            hr: Ulaz i izlaz
            en: Entry and exit
          do: [route E1 R]
          tap: E1
          text:
            hr: >-
              E1 pokazuje »Ograničena brzina«, pa A pokazuje »Ograničena brzina, očekuj ograničenje
              brzine«.
            en: >-
              E1 shows »Ograničena brzina«, so A shows »Ograničena brzina, očekuj ograničenje
              brzine«.
    teaches:
      - aspect:lipa:exit-without-block
      - aspect:lipa:entry-diverging
      - aspect:lipa:entry-straight
      - previous-aspect:lipa:entry-before-exit

  - title:
      hr: Zeleno iznad žutog
      en: Green above yellow
    text:
      hr: >-
        »Ograničena brzina« ima i drugi izgled: **mirno zeleno iznad mirnog žutog**. Pokazuje ga
        jednoznačni signal koji štiti skretnice i s njima je u ovisnosti. Opet vozite ograničenom
        brzinom dok ih ne prijeđe i posljednje vozilo.


        Oprez: donje žuto ovdje nije najava. Jednoznačni signal ne najavljuje.
      en: >-
        »Ograničena brzina« has a second look: **steady green above steady yellow**. It is shown by
        a one-meaning signal that protects switches and is interlocked with them. Again, keep to
        restricted speed until the last vehicle is over them too.


        Take care: the lower yellow is no announcement here. A one-meaning signal does not announce.
    refs: ["4(16)", "6(26)", "6(27)", "6(28)"]
    pictures:
      - ogranicena-brzina-zeleno-zuto
    teaches:
      - meaning:ogranicena-brzina-zeleno-zuto
      - rule:postupak-ogranicena-brzina-zeleno-zuto

  - ask: rule:postupak-ogranicena-brzina-zuto-zeleno

  - title:
      hr: Stup koji je pola crven, pola crn
      en: A mast that is half red, half black
    text:
      hr: >-
        Od nekih signala vozi se u više smjerova, a samo se u nekima najavljuje sljedeći glavni
        signal. Oni imaju stup s crveno-crnim poljima, podijeljenima okomito.


        Boje znače isto što i dosad. Za smjer na **crvenoj** strani signal je dvoznačan, a za smjer
        na **crnoj** jednoznačan.
      en: >-
        Some signals lead in several directions, and announce the next main signal in only some of
        them. Their mast has bands split vertically into red and black.


        The colours mean what they did before. For the direction on the **red** side the signal has
        two meanings; for the direction on the **black** side, one.
    refs: ["4(6)"]
    pictures:
      - sign: crveno-crni-stup
        caption:
          hr: Ulijevo nema najave
          en: No announcement to the left
      - sign: crveno-crni-stup
        form: 1
        caption:
          hr: Udesno nema najave
          en: No announcement to the right
    teaches:
      - meaning:crveno-crni-stup
      - rule:cl04-podijeljeni-stup

  - ask: look:ogranicena-brzina-zeleno-zuto
    kind: lamps

  - title:
      hr: Brojka puta deset
      en: The figure times ten
    text:
      hr: >-
        Ulazni signal može imati **pokazivač brzine**, svjetleću bijelu brojku na crnoj ploči. Ona
        kaže kolika je ograničena brzina preko skretnica iza signala.


        Brojku **pomnožite s 10**: 3 znači najviše 30 km/h, sve dok cijeli vlak ne prijeđe
        skretnice.
      en: >-
        An entry signal may have a **speed indicator**, a lit white figure on a black board. It
        tells what the restricted speed is over the switches beyond the signal.


        **Multiply the figure by 10**: 3 means at most 30 km/h, until the whole train is over the
        switches.
    refs: ["4(16)", "14(1)", "14(2)", "15(1)", "15(2)"]
    pictures:
      - voziti-ogranicenom-brzinom
    teaches:
      - meaning:voziti-ogranicenom-brzinom
      - rule:cl14-dopunski-signal
      - rule:cl15-broj-na-pokazivacu
      - rule:postupak-voziti-ogranicenom-brzinom

  - title:
      hr: Pokazivač svijetli samo uz ograničenje
      en: The indicator lights only with a restriction
    text:
      hr: >-
        U kolodvoru Javor skretnica 1 vodi i na **krnji kolosijek**, koji slijepo završava.
        Dodirnite je.


        Pokazivač se može upaliti samo kada ulazni signal pokazuje ograničenu brzinu.
      en: >-
        At Javor station, switch 1 also leads to a **stub track**, which comes to a dead end. Tap
        it.


        The indicator can light only while the entry signal shows restricted speed.
    refs: ["15(2)", "15(5)", "15(7)"]
    engine:
      station: javor
      watch: [A]
      around: ["1", K]
      states:
        - label:
            hr: U pravac
            en: Straight on
          do: [route A E1]
          tap: "1"
          text:
            hr: A pokazuje »Oprezno, očekuj Stoj«. Pokazivač je ugašen.
            en: A shows »Oprezno, očekuj Stoj«. The indicator is dark.
        - label:
            hr: Na krnji kolosijek
            en: Into the stub track
          do: [route A K]
          tap: "1"
          text:
            hr: "A pokazuje »Ograničena brzina, očekuj Stoj« i brojku 3: najviše 30 km/h."
            en: "A shows »Ograničena brzina, očekuj Stoj« and the figure 3: at most 30 km/h."
    teaches:
      - rule:cl15-ukljucivanje-pokazivaca

  - ask: rule:cl04-podijeljeni-stup

  - ask: rule:cl15-broj-na-pokazivacu
