id: sirena
title:
  hr: Znakovi sirenom
  en: Horn signs
summary:
  hr: Prepoznat ćete tri znaka sirene i znat ćete kada se daju.
  en: You will know the three horn signs, and when they are given.
screens:
  - title:
      hr: "Jedan dugi: Pazi"
      en: "One long blast: attention"
    text:
      hr: >-
        Strojovođa daje znakove sirenom **vučnog vozila**, lokomotive ili motornog vlaka. Isti su
        danju i noću, a daju se samo kada zaista treba.


        **Jedan dugi** zvuk je »Pazi«. Upozorava radnike i sve druge da vlak dolazi.
      en: >-
        The driver gives signs on the horn of the **traction unit**, a locomotive or multiple unit.
        They are the same by day and by night, and are given only when really needed.


        **One long** blast is »Pazi«. It warns workers and everybody else that a train is coming.
    refs: ["3(20)", "58(3)", "58(4)", "59(1)"]
    pictures:
      - pazi
    teaches:
      - meaning:pazi
      - rule:postupak-pazi
      - rule:cl03-cujni-znakovi

  - title:
      hr: "Pet kratkih: Opasnost, koči"
      en: "Five short blasts: danger, brake"
    text:
      hr: >-
        **Najmanje pet kratkih** zvukova brzo zaredom je »Opasnost, koči«. Daje ga, svaki put, onaj
        tko s vučnog vozila prvi primijeti opasnost za promet. Tko ga na vlaku čuje, koči.


        Na guranom vlaku taj znak i »Pazi« zviždaljkom daje vlakopratitelj s prvog vagona.
      en: >-
        **At least five short** blasts in quick succession are »Opasnost, koči«. It is given, every
        time, by whichever traction crew first sees a danger to traffic. Whoever on the train hears
        it brakes.


        On a pushed train this sign and »Pazi« are whistled by the crew member on the leading wagon.
    refs: ["58(5)", "58(7)", "58(8)", "59(2)"]
    pictures:
      - opasnost-koci
    teaches:
      - meaning:opasnost-koci
      - rule:cl58-opasnost-broj-zvukova
      - rule:cl59-kada-opasnost-koci
      - rule:cl58-tko-daje-opasnost
      - rule:postupak-opasnost-koci

  - ask: look:pazi
    kind: sound-sign

  - title:
      hr: Gdje se, među ostalim, daje Pazi
      en: Some places where Pazi is sounded
    text:
      hr: >-
        »Pazi« se daje ispred tunela, mosta ili vijadukta i prije njihova napuštanja, pri
        mimoilaženju vlakova u kolodvoru, stajalištu ili blizu cestovnog prijelaza te prije polaska
        iz službenog mjesta bez prometnika. U magli se daje više puta.


        Daje se i ispred prijelaza koji je iznimno bez čuvara ili mu je uređaj u kvaru. Kod kvara
        sirena nije dovoljna: **stanite ispred prijelaza**.
      en: >-
        Sound »Pazi« before entering and leaving a tunnel, bridge or viaduct, when trains pass each
        other at a station or halt or near a level crossing, and before leaving a place with no
        dispatcher. In fog, sound it repeatedly.


        Sound it also before a crossing that is exceptionally unstaffed, or whose equipment has
        failed. For a failure the horn is not enough: **stop short of the crossing**.
    refs: ["38(2)", "59(1)"]
    pictures:
      - pazi
    teaches:
      - rule:cl59-pazi-na-pruzi
      - rule:cl59-pazi-u-magli
      - rule:cl59-pazi-prije-polaska

  - title:
      hr: Ljudi na pruzi
      en: People on the line
    text:
      hr: >-
        Ovalna bijelo-zelena ploča s likom radnika je »Mjesto rada na pruzi«.


        Kod nje dajte »Pazi« i **ponavljajte ga sve do mjesta rada**. Radnici uz bučan stroj prvi
        znak možda neće čuti. Sama oznaka ne traži da usporite.
      en: >-
        The oval white and green board with a worker on it is »Mjesto rada na pruzi«.


        Sound »Pazi« at it, and **keep repeating it up to the work site**. Workers beside a noisy
        machine may not hear the first blast. The marker itself does not ask you to slow down.
    refs: ["68(1)", "68(2)"]
    pictures:
      - mjesto-rada-na-pruzi
    teaches:
      - meaning:mjesto-rada-na-pruzi
      - rule:cl68-postupak
      - rule:postupak-mjesto-rada-na-pruzi

  - ask: rule:cl59-kada-opasnost-koci

  - title:
      hr: "Dugi i dva kratka: Popusti kočnice"
      en: "A long and two short: release the brakes"
    text:
      hr: >-
        **Jedan dugi i dva kratka** zvuka su »Popusti kočnice«.


        Kada se daje dvaput zaredom, taj znak vlakopratnom osoblju zapovijeda da pregleda kočnice.
      en: >-
        **One long blast and two short ones** are »Popusti kočnice«.


        Given twice in a row, the sign orders the on-board staff to inspect the brakes.
    refs: ["58(6)", "59(3)"]
    pictures:
      - popusti-kocnice
    teaches:
      - meaning:popusti-kocnice
      - rule:cl59-dvaput-popusti-kocnice

  - ask: rule:postupak-mjesto-rada-na-pruzi

  - title:
      hr: Polazak s potiskivalicom
      en: Starting with a banker
    text:
      hr: >-
        **Potiskivalica** je lokomotiva koja straga pomaže onoj na čelu. Takav vlak nije gurani:
        gurani na čelu nema lokomotive.


        Nakon zapovijedi za polazak čelna lokomotiva daje »Popusti kočnice«. Potiskivalica ponovi
        znak i krene. Zatim čelna daje »Pazi« i kreće.
      en: >-
        A **banker** is a locomotive at the rear that helps the one in front. A banked train is not
        a pushed train, which has no locomotive at its head.


        After the order to depart, the leading locomotive sounds »Popusti kočnice«. The banker
        repeats it and starts. Then the leading one sounds »Pazi« and starts.
    refs: ["59(4)"]
    pictures:
      - popusti-kocnice
      - pazi
    teaches:
      - rule:cl59-polazak-s-potiskivalicom
      - rule:postupak-popusti-kocnice

  - title:
      hr: Početak i završetak potiskivanja
      en: The start and end of banking
    text:
      hr: >-
        Kod trokuta s vrhom **gore** čelna lokomotiva daje »Pazi« **dvaput**. Potiskivalica ponovi
        znak i počne potiskivati.


        Kod trokuta s vrhom **dolje** čelna ga daje **triput**. Potiskivalica ga ponovi i prestane
        potiskivati tek kada sama stigne do te oznake.
      en: >-
        At the triangle that points **up**, the leading locomotive sounds »Pazi« **twice**. The
        banker repeats it and starts to push.


        At the triangle that points **down**, the leading one sounds it **three times**. The banker
        repeats it and stops pushing only when it reaches that marker itself.
    refs: ["71(2)", "71(3)", "71(4)", "71(5)"]
    pictures:
      - pocetak-potiskivanja
      - zavrsetak-potiskivanja
    teaches:
      - meaning:pocetak-potiskivanja
      - meaning:zavrsetak-potiskivanja
      - rule:cl71-pocetak-znak
      - rule:cl71-zavrsetak-znak
      - rule:cl71-zavrsetak-potiskivalica
      - rule:cl71-tijek-potiskivanja
      - rule:postupak-pocetak-potiskivanja
      - rule:postupak-zavrsetak-potiskivanja

  - ask: look:popusti-kocnice
    kind: sound-sign

  - ask: look:opasnost-koci
    kind: sound-sign
