id: lagana-voznja
title:
  hr: Lopari i lagana vožnja
  en: Discs and slow running
summary:
  hr: Znat ćete voziti kroz privremeno ograničenje i stati pred zaprekom.
  en: You will drive through a temporary restriction, and stop short of an obstruction.
screens:
  - title:
      hr: Privremeno sporije
      en: Slower for a time
    text:
      hr: >-
        Ograničena brzina je stalna i piše u voznom redu. Zbog radova ili stanja pruge uvodi se
        privremena, **smanjena brzina**, koje u voznom redu nema. Vožnja njome je **lagana vožnja**.


        Označava se **loparima**, prijenosnim pločama s bijelim rubom. Žuti lopar znači »Lagano«:
        usporite.
      en: >-
        Restricted speed is permanent, and is in the timetable. Works or the state of the track
        bring a temporary **reduced speed**, which is not. Running at it is **slow running**.


        It is marked with **discs**, portable signals with a white rim. The yellow disc is »Lagano«:
        slow down.
    refs: ["2(10)", "2(11)", "56(1)"]
    pictures:
      - lopar-lagano
    teaches:
      - meaning:lopar-lagano
      - term:2(11)
      - rule:cl56-svrha-signala-pruge

  - title:
      hr: Žuti lopar najavljuje dvoje
      en: The yellow disc announces two things
    text:
      hr: >-
        Na otvorenoj pruzi žuti lopar stoji **jedan zaustavni put** ispred onoga što najavljuje. To
        može biti lagana vožnja, ali i **crveni lopar**, »Stoj«.


        Žuti lopar sam ne kaže što od toga slijedi. Ako to ne znate, usporite tako da možete stati.
      en: >-
        On the open line the yellow disc stands **one braking distance** before what it announces.
        That may be slow running, or a **red disc**, »Stoj«.


        The yellow disc itself does not say which. If you do not know, slow down so that you can
        stop.
    refs: ["56(4)", "57(4)", "57(14)", "57(15)"]
    pictures:
      - lopar-lagano
      - lopar-stoj
    teaches:
      - meaning:lopar-lagano
      - meaning:lopar-stoj
      - rule:cl57-sto-najavljuje-zuti-lopar
      - rule:cl57-predsignaliziranje-lopara
      - rule:cl57-udaljenost-zutog-lopara
      - distance:braking:zuti-lopar
      - rule:postupak-lopar-lagano

  - ask: term:2(11)

  - title:
      hr: "Crveni lopar: dalje se ne može"
      en: "The red disc: the way is blocked"
    text:
      hr: >-
        Crveni lopar štiti **neprohodno mjesto**, preko kojega se ne smije voziti. Ispred lopara
        staju i vlak i manevarski sastav i svako drugo vozilo.


        Nakon zaustavljanja strojovođa sirenom **dvaput** daje »Pazi«.
      en: >-
        The red disc protects a **blocked place**, which nothing may run over. A train, a shunting
        consist and any other vehicle all stop short of the disc.


        Having stopped, the driver sounds »Pazi« **twice**.
    refs: ["56(3)", "57(1)", "57(2)", "57(5)", "59(1)"]
    pictures:
      - lopar-stoj
    teaches:
      - rule:cl57-crveni-lopar-znacenje
      - rule:postupak-lopar-stoj

  - ask: rule:cl57-sto-najavljuje-zuti-lopar

  - title:
      hr: "Bijeli broj na crnom: početak"
      en: "A white number on black: the start"
    text:
      hr: >-
        Crna ploča s bijelim brojem je »Početak lagane vožnje«. Od nje vozite najviše brzinom koju
        pokazuje. Broj je ovdje **na početku**, a ne na najavi kao kod stalnog ograničenja.


        Slijedi li ploča s većim brojem, ubrzajte tek kada je prođe posljednje vozilo.
      en: >-
        A black board with a white number is »Početak lagane vožnje«. From it, go no faster than it
        shows. Here the number is **at the start**, not on the warning as with a permanent
        restriction.


        If a board with a higher number follows, speed up only when the last vehicle has passed it.
    refs: ["56(5)", "57(21)"]
    pictures:
      - pocetak-lagane-voznje
    teaches:
      - meaning:pocetak-lagane-voznje
      - rule:cl57-ubrzanje-kod-druge-ploce

  - title:
      hr: "Zeleni lopar: kraj"
      en: "The green disc: the end"
    text:
      hr: >-
        Zeleni lopar je »Opozivni signal«. Kod njega lagana vožnja prestaje.


        Smanjenu brzinu držite od crne ploče sve dok pokraj zelenog lopara ne prođe **posljednje
        vozilo**.
      en: >-
        The green disc is »Opozivni signal«, the cancelling signal. Slow running ends at it.


        Keep to the reduced speed from the black board until the **last vehicle** has passed the
        green disc.
    refs: ["56(6)", "57(25)", "57(26)"]
    pictures:
      - opozivni-signal
    teaches:
      - meaning:opozivni-signal
      - rule:cl57-kraj-lagane-voznje
      - rule:postupak-opozivni-signal
      - rule:postupak-pocetak-lagane-voznje

  - ask: rule:postupak-lopar-stoj

  - title:
      hr: Taj lopar nije za vas
      en: That disc is not for you
    text:
      hr: >-
        Zeleni lopar ima još jednu ulogu. Kada crveni lopar vrijedi samo za jedan kolosijek, uz
        susjedne se u istoj ravnini postavlja zeleni.


        Stoji li zeleni uz vaš kolosijek, crveni uz susjedni ne odnosi se na vas. Na prugama koje
        teku usporedno isto vrijedi i za žuti.
      en: >-
        The green disc has a second job. When a red disc is for one track only, a green one is set
        level with it beside the neighbouring tracks.


        If the green one is beside your track, the red one beside the next is not for you. On lines
        that run in parallel, the same is done for a yellow one.
    refs: ["57(10)", "57(19)", "57(25)"]
    pictures:
      - sign: lopar-stoj
        caption:
          hr: Susjedni kolosijek
          en: The next track
      - sign: opozivni-signal
        caption:
          hr: Vaš kolosijek
          en: Your track
    teaches:
      - rule:cl57-zeleni-uz-crveni
      - rule:cl57-zeleni-uz-zuti
      - rule:cl57-sto-opoziva-zeleni-lopar

  - title:
      hr: U kolodvoru bez najave
      en: In a station, with no warning
    text:
      hr: >-
        Na kolodvorskim kolosijecima, osim **glavnih prolaznih**, koji su nastavak pruge, žutog
        lopara nema.


        Laganu vožnju ondje označava samo crna ploča pokraj međnika. Brzina vrijedi **od tog međnika
        do međnika** na drugom kraju kolosijeka.
      en: >-
        On station tracks other than the **main through tracks**, which continue the line, there is
        no yellow disc.


        There, slow running is marked only by the black board at the fouling point marker. The speed
        holds **from that marker to the one** at the track's far end.
    refs: ["57(23)"]
    pictures:
      - pocetak-lagane-voznje
      - mednik
    teaches:
      - rule:cl57-lagana-na-sporednom-kolosijeku
      - rule:cl57-od-medjnika-do-medjnika

  - ask: rule:postupak-pocetak-lagane-voznje

  - ask: look:opozivni-signal
    kind: picture-name
