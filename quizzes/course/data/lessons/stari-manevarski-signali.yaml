id: stari-manevarski-signali
title:
  hr: Stari manevarski signali
  en: Old shunting signals
summary:
  hr: Znat ćete staru iskliznicu, područni signal, vagu i spuštalicu.
  en: You will know the old derailer signal, the area signal, the weighbridge and the hump.
screens:
  - title:
      hr: Iskliznica starog tipa
      en: The old-type derailer signal
    text:
      hr: >-
        Ovi se signali više ne ugrađuju, ali postojeći vrijede. Na njima zabranu često pokazuje
        **plava** boja.


        Plavi kvadrat, noću plavo svjetlo, zabranjuje vožnju preko iskliznice. Za razliku od
        današnjega, stari signal vožnju i dopušta: bijelim pravokutnikom, noću mliječnobijelim
        svjetlom.
      en: >-
        These signals are no longer installed, but those that exist apply. On them, **blue** often
        forbids.


        A blue square, or a blue light at night, forbids moving over the derailer. Unlike today's,
        the old signal also allows it: with a white rectangle, or a milk-white light at night.
    refs: ["78(2)", "79(1)", "79(2)", "79(3)", "79(4)"]
    pictures:
      - stara-iskliznica-manevriranje-zabranjeno
      - stara-iskliznica-manevriranje-slobodno
    teaches:
      - meaning:stara-iskliznica-manevriranje-zabranjeno
      - meaning:stara-iskliznica-manevriranje-slobodno
      - rule:cl79-nocni-znakovi
      - rule:cl79-razlika-prema-novom
      - rule:postupak-stara-iskliznica-manevriranje-zabranjeno
      - rule:postupak-stara-iskliznica-manevriranje-slobodno

  - title:
      hr: Područni manevarski signal
      en: The area shunting signal
    text:
      hr: >-
        **Područni manevarski signal** dijeli jedno manevarsko područje od drugoga. Ima bijelo-plavi
        stup i vrijedi **samo za manevarske vožnje**.


        Plavo svjetlo ili uspravna plavo-bijela ploča njegov je redovni znak, »Manevriranje
        zabranjeno«.
      en: >-
        An **area shunting signal** parts one shunting area from another. It has a white and blue
        mast, and applies **only to shunting movements**.


        A blue light, or an upright blue and white board, is its regular aspect, »Manevriranje
        zabranjeno«.
    refs: ["88(1)", "88(2)", "88(4)", "88(5)", "88(7)", "88(9)"]
    pictures:
      - sign: podrucni-manevriranje-zabranjeno
        caption:
          hr: Svjetlosni
          en: Light signal
      - sign: podrucni-manevriranje-zabranjeno
        form: 1
        caption:
          hr: Likovni
          en: Mechanical signal
    teaches:
      - meaning:podrucni-manevriranje-zabranjeno
      - rule:cl88-boja-stupa
      - rule:cl88-za-koje-voznje
      - rule:cl88-redovni-znak
      - rule:postupak-podrucni-manevriranje-zabranjeno

  - ask: rule:cl79-nocni-znakovi

  - title:
      hr: Dopušteno, i u kvaru
      en: Allowed, and failed
    text:
      hr: >-
        Mliječnobijelo svjetlo ili položena ploča znači »Manevriranje dopušteno«.


        Neosvijetljen signal znači zabranu. Neispravan se postavlja na zabranu, a vožnja pokraj
        njega dopušta se **ručnim znakovima**.
      en: >-
        A milk-white light, or the board lying flat, is »Manevriranje dopušteno«.


        An unlit signal forbids. A faulty one is set to forbid, and a movement past it is allowed by
        **hand signs**.
    refs: ["88(6)", "88(10)", "88(11)", "88(12)"]
    pictures:
      - sign: podrucni-manevriranje-dopusteno
        caption:
          hr: Svjetlosni
          en: Light signal
      - sign: podrucni-manevriranje-dopusteno
        form: 1
        caption:
          hr: Likovni
          en: Mechanical signal
    teaches:
      - meaning:podrucni-manevriranje-dopusteno
      - rule:cl88-neispravan
      - rule:cl88-neosvijetljen
      - rule:kvar-podrucni-signal-taman
      - rule:kvar-podrucni-signal-prolazak
      - rule:kvar-podrucni-signal-postavljanje
      - rule:postupak-podrucni-manevriranje-dopusteno

  - title:
      hr: "Vaga: prijelaz zabranjen"
      en: "The weighbridge: no passage"
    text:
      hr: >-
        **Vagonska vaga** ugrađena je u kolosijek. Dvije **vodoravne** crveno-bijele ručice ili
        crveno svjetlo znače »Prijelaz zabranjen«: stanite ispred vage.
      en: >-
        A **weighbridge** is built into the track. Two **level** red and white arms, or a red light,
        are »Prijelaz zabranjen«: stop short of the weighbridge.
    refs: ["89(1)", "89(2)"]
    pictures:
      - sign: vaga-prijelaz-zabranjen
        caption:
          hr: Likovni
          en: Mechanical signal
      - sign: vaga-prijelaz-zabranjen
        form: 1
        caption:
          hr: Svjetlosni
          en: Light signal
    teaches:
      - meaning:vaga-prijelaz-zabranjen
      - rule:postupak-vaga-prijelaz-zabranjen

  - ask: rule:cl88-neispravan

  - title:
      hr: "Iznimka: ugašeno dopušta"
      en: "The exception: dark allows"
    text:
      hr: >-
        Ručice koso uvis znače »Prijelaz dopušten«. Svjetlosni signal vage za taj je znak
        **ugašen**, i danju i noću.


        To vrijedi samo za vagu. Ugašen glavni, granični ili manevarski signal i dalje znači
        zabranu.
      en: >-
        Arms slanting up are »Prijelaz dopušten«. For this aspect a weighbridge's light signal is
        **dark**, by day and by night.


        That holds for the weighbridge alone. A dark main, boundary or shunting signal still
        forbids.
    refs: ["89(3)"]
    pictures:
      - sign: vaga-prijelaz-dopusten
        caption:
          hr: Likovni
          en: Mechanical signal
      - sign: vaga-prijelaz-dopusten
        form: 1
        caption:
          hr: Svjetlosni
          en: Light signal
    teaches:
      - meaning:vaga-prijelaz-dopusten
      - rule:cl89-taman-signal
      - rule:kvar-vaga-tamna
      - rule:postupak-vaga-prijelaz-dopusten

  - ask: look:podrucni-manevriranje-zabranjeno
    kind: picture-name

  - title:
      hr: "Spuštalica: okomito znači guranje"
      en: "The hump: upright means push"
    text:
      hr: >-
        **Spuštalica** je uzvisina preko koje se vagoni guraju da bi se sami otkotrljali na
        kolosijeke. Ona u Zagrebu Ranžirnom kolodvoru ima signal s tri bijela svjetla.


        **Okomito i mirno** je »Gurati lagano«. **Okomito i trepćuće** je »Gurati brže«.
      en: >-
        A **hump** is a rise over which wagons are pushed, to roll into the tracks by themselves.
        The one at Zagreb marshalling yard has a signal with three white lights.


        **Upright and steady** is »Gurati lagano«: push slowly. **Upright and flashing** is »Gurati
        brže«: push faster.
    refs: ["90(1)", "90(3)", "90(5)", "90(6)"]
    pictures:
      - gurati-lagano
      - gurati-brze
    teaches:
      - meaning:gurati-lagano
      - meaning:gurati-brze
      - rule:cl90-kakva-svjetla
      - rule:postupak-gurati-lagano
      - rule:postupak-gurati-brze

  - title:
      hr: Vodoravno znači ne guraj
      en: Level means do not push
    text:
      hr: >-
        **Vodoravno i mirno** je »Guranje zabranjeno«: stanite.


        **Vodoravno i trepćuće** je »Natrag«: stanite i povucite sastav s **grbine**, vrha
        spuštalice.
      en: >-
        **Level and steady** is »Guranje zabranjeno«: stop.


        **Level and flashing** is »Natrag«: stop, and draw the consist back from the **crest** of
        the hump.
    refs: ["90(4)", "90(7)", "90(8)"]
    pictures:
      - guranje-zabranjeno
      - spustalica-natrag
    teaches:
      - meaning:guranje-zabranjeno
      - meaning:spustalica-natrag
      - rule:cl90-natrag
      - rule:cl90-sto-se-zapovijeda
      - rule:postupak-guranje-zabranjeno
      - rule:postupak-spustalica-natrag

  - ask: rule:cl89-taman-signal

  - ask: look:gurati-brze
    kind: name-picture
