id: zastita-mjesta
title:
  hr: Kako zaštititi opasno mjesto
  en: Protecting a dangerous place
summary:
  hr: Znat ćete kada i gdje dati »Stoj« da vlak stane na vrijeme.
  en: You will know when and where to give »Stoj« so that a train stops in time.
screens:
  - title:
      hr: Kada morate dati Stoj
      en: When you must give Stoj
    text:
      hr: >-
        »Stoj« se mora dati ili postaviti kada stanje pruge ili zapreka ugrožava promet, kada vlak
        ugrožava ljude ili cestovna vozila i kada se na njemu primijeti opasan kvar.


        Isto vrijedi kada je vlak bez obavijesti pušten na zatvoreni kolosijek i kod neosvijetljenog
        glavnog signala, osim automatskih prostornih.
      en: >-
        »Stoj« must be given or set up when the state of the line or an obstruction endangers
        traffic, when a train endangers people or road vehicles, and when a dangerous fault is seen
        on it.


        So too when a train was let on to a closed track unannounced, and at a dark main signal,
        automatic block signals excepted.
    refs: ["57(8)"]
    pictures:
      - rucni-stoj
    teaches:
      - rule:cl57-kada-se-daje-stoj

  - title:
      hr: Koliko daleko od zapreke
      en: How far from the obstruction
    text:
      hr: >-
        Crveni lopar postavlja se najmanje **100 m** ispred neprohodnog mjesta na otvorenoj pruzi, a
        najmanje **50 m** u kolodvoru. Na pruzi ga najavljuje žuti.


        Ručni znak »Stoj« nitko ne najavljuje, pa se daje cijeli **zaustavni put** ispred mjesta.
      en: >-
        A red disc is set at least **100 m** before a blocked place on the open line, and at least
        **50 m** in a station. On the line a yellow one announces it.


        Nothing announces a hand »Stoj«, so it is given a whole **braking distance** before the
        place.
    refs: ["54(4)", "57(3)", "57(4)"]
    pictures:
      - lopar-stoj
    teaches:
      - rule:cl57-crveni-lopar-na-pruzi
      - rule:cl57-crveni-lopar-u-kolodvoru
      - rule:cl54-udaljenost-rucnog-stoj
      - distance:braking:rucni-stoj

  - ask: rule:cl57-kada-se-daje-stoj

  - title:
      hr: Uvijek s obje strane
      en: Always on both sides
    text:
      hr: >-
        Neprohodno mjesto štiti se **s obiju strana**, čak i ako vlakovi tim kolosijekom voze samo u
        jednom smjeru. Nema li mjesta uz kolosijek, lopar ide u njegovu sredinu.


        Ako ste sami, najprije zaštitite stranu **s koje se očekuje vlak**.
      en: >-
        A blocked place is protected **on both sides**, even if trains use that track in one
        direction only. With no room beside the track, the disc goes in its middle.


        If you are alone, first protect the side **from which a train is expected**.
    refs: ["57(9)", "57(11)"]
    pictures:
      - lopar-stoj
    teaches:
      - rule:cl57-lopar-s-obiju-strana
      - rule:cl57-lopar-nema-mjesta
      - rule:cl57-jedan-radnik

  - ask: rule:cl57-crveni-lopar-na-pruzi

  - title:
      hr: Kad nema vremena
      en: When there is no time
    text:
      hr: >-
        Ne stignete li propisno postaviti lopare, **požurite ususret vlaku i neprekidno dajte
        »Stoj«**.


        Isto učinite kada iznenada treba voziti sporije, a lagana vožnja nije uvedena. Vlak najprije
        zaustavite, a zatim strojovođi usmeno recite što ga čeka.
      en: >-
        If you cannot set the discs properly in time, **hurry towards the train, giving »Stoj« all
        the way**.


        Do the same when reduced speed is suddenly needed and no slow running is in force. Stop the
        train first, and then tell the driver in person what lies ahead.
    refs: ["57(7)", "57(16)"]
    pictures:
      - rucni-stoj
    teaches:
      - rule:cl57-nema-vremena-za-zastitu
      - rule:cl57-iznenadna-lagana-voznja

  - title:
      hr: Neprohodan kolosijek u kolodvoru
      en: A blocked track in a station
    text:
      hr: >-
        Kolodvorsko osoblje štiti mjesta i vozila **crvenim i zelenim** loparom.


        Ako je neprohodan cijeli kolosijek, crveni lopar stoji na oba kraja, **u sredini kolosijeka,
        u ravnini međnika**. Vozila koja se ne smiju pokretati dobivaju crveni lopar s obiju strana.
      en: >-
        Station staff protect places and vehicles with the **red and green** discs.


        If a whole track is blocked, a red disc stands at each end, **in the middle of the track,
        level with the fouling point marker**. Vehicles that must not be moved get a red disc on
        both sides.
    refs: ["54(2)", "57(12)"]
    pictures:
      - lopar-stoj
      - opozivni-signal
    teaches:
      - rule:cl54-zastita-u-kolodvoru
      - rule:cl57-jedan-neprohodan-kolosijek
      - rule:cl57-vozila-koja-se-ne-pokrecu

  - ask: rule:cl57-iznenadna-lagana-voznja

  - title:
      hr: Neprohodna pruga
      en: A blocked line
    text:
      hr: >-
        Kada je pruga neprohodna, izlaz iz kolodvora zabranjuje crveni lopar u sredini kolosijeka,
        **iza posljednje izlazne skretnice**.


        Ako se preko te skretnice mora manevrirati, lopar se pomiče do signala granica manevriranja.
      en: >-
        When the line is blocked, departure from the station is barred by a red disc in the middle
        of the track, **beyond the last exit switch**.


        If shunting over that switch is needed, the disc is moved out to the shunting limit signal.
    refs: ["57(12)"]
    pictures:
      - lopar-stoj
      - granica-manevarskih-voznji
    teaches:
      - rule:cl57-zabrana-izlaska
      - rule:cl57-zabrana-izlaska-uz-manevriranje

  - title:
      hr: "Trepćuće crveno: odron"
      en: "Flashing red: a rockfall"
    text:
      hr: >-
        Gdje prijeti odron, prugu čuva uređaj s nizom signala. Kada otkrije opasnost, na njima
        **trepće crveno**: »Stoj, odron na pruzi«.


        Stanite **što prije**. Znak vrijedi za sva vozila, na svim kolosijecima i u oba smjera.
      en: >-
        Where rock may fall, a detector with a row of signals guards the line. When it finds danger,
        they **flash red**: »Stoj, odron na pruzi«.


        Stop **as soon as possible**. The sign is for all vehicles, on every track and in both
        directions.
    refs: ["60(2)", "60(3)", "60(4)", "60(9)"]
    pictures:
      - stoj-odron-na-pruzi
    teaches:
      - meaning:stoj-odron-na-pruzi
      - rule:cl60-odron-postupak
      - rule:cl60-odron-za-koga
      - rule:postupak-stoj-odron-na-pruzi

  - ask: rule:cl57-jedan-neprohodan-kolosijek

  - ask: rule:postupak-stoj-odron-na-pruzi
