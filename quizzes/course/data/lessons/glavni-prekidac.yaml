id: glavni-prekidac
title:
  hr: Neutralna sekcija
  en: The neutral section
summary:
  hr: >-
    Znat ćete gdje isključiti glavni prekidač i nećete te ploče zamijeniti s onima za oduzimač.
  en: >-
    You will know where to open the main breaker, and will not confuse its boards with the
    pantograph's.
screens:
  - title:
      hr: "Prekinuto U: isključite"
      en: "A broken U: switch off"
    text:
      hr: >-
        **Neutralna sekcija** je kratak dio kontaktne mreže koji razdvaja dva napajanja. Cijelu je
        treba proći s **isključenim glavnim prekidačem**, dakle bez uzimanja struje.


        Počinje kod ploče s **prekinutim slovom U**: »Isključi glavni prekidač«. Prekinuto slovo,
        prekinuta struja.
      en: >-
        A **neutral section** is a short piece of overhead line that separates two supplies. All of
        it must be passed with the **main circuit breaker open**, so drawing no power.


        It begins at the board with a **broken letter U**: »Isključi glavni prekidač«. A broken
        letter, a broken circuit.
    refs: ["42(4)", "42(5)"]
    pictures:
      - iskljuci-glavni-prekidac
    teaches:
      - meaning:iskljuci-glavni-prekidac
      - rule:cl42-neutralna-sekcija
      - rule:postupak-iskljuci-glavni-prekidac

  - title:
      hr: "Cijelo U: uključite"
      en: "A whole U: switch on"
    text:
      hr: >-
        **Cijelo slovo U** je »Uključi glavni prekidač«.


        Tu neutralna sekcija završava. Od ove ploče smijete opet voziti s uključenim prekidačem.
      en: >-
        A **whole letter U** is »Uključi glavni prekidač«.


        The neutral section ends here. From this board you may run with the breaker closed again.
    refs: ["42(6)", "42(7)"]
    pictures:
      - ukljuci-glavni-prekidac
    teaches:
      - meaning:ukljuci-glavni-prekidac
      - rule:cl42-odakle-ukljucen
      - rule:postupak-ukljuci-glavni-prekidac

  - ask: look:iskljuci-glavni-prekidac
    kind: picture-name

  - title:
      hr: "Dvije uspravne crte: pripremi se"
      en: "Two upright bars: get ready"
    text:
      hr: >-
        Najava su **dvije uspravne crte**, slovo U bez dna: »Pripremi se za isključenje glavnog
        prekidača«.


        Kao i kod oduzimača, do sljedeće ploče ima najmanje 300 m, a na prugama bržima od 120 km/h
        500 m.
      en: >-
        The warning is **two upright bars**, a U with no bottom: »Pripremi se za isključenje glavnog
        prekidača«.


        As with the pantograph, the next board is at least 300 m on, or 500 m on lines faster than
        120 km/h.
    refs: ["42(2)", "42(3)", "42(8)"]
    pictures:
      - pripremi-se-za-iskljucenje-prekidaca
    teaches:
      - meaning:pripremi-se-za-iskljucenje-prekidaca
      - rule:postupak-pripremi-se-za-iskljucenje-prekidaca
      - rule:cl42-redoslijed-znakova
      - rule:cl42-priprema-100
      - rule:cl42-granica-brzine

  - title:
      hr: "Jedna crta ili dvije?"
      en: "One bar or two?"
    text:
      hr: >-
        Ove se dvije ploče najlakše zamijene.


        **Jedna** uspravna crta je podignuti oduzimač. **Dvije** su krakovi slova U i tiču se
        prekidača.
      en: >-
        These two boards are the easiest to confuse.


        **One** upright bar is a raised pantograph. **Two** are the arms of the U, and concern the
        breaker.
    refs: ["41(10)", "42(2)"]
    pictures:
      - podigni-oduzimac-struje
      - pripremi-se-za-iskljucenje-prekidaca

  - ask: rule:cl42-redoslijed-znakova

  - title:
      hr: Prekidač nije oduzimač
      en: The breaker is not the pantograph
    text:
      hr: >-
        Ploče sa slovom U same ne traže spuštanje oduzimača.


        Gdje je to potrebno, uz njih kod neutralne sekcije stoji i ploča koja dopušta samo jedan
        podignuti oduzimač. Tada vrijede obje.
      en: >-
        The boards with a U do not in themselves ask you to lower the pantograph.


        Where it is needed, the board that allows only one raised pantograph stands with them at the
        neutral section. Both then apply.
    refs: ["41(7)", "42(5)"]
    pictures:
      - iskljuci-glavni-prekidac
      - voznja-s-jednim-oduzimacem
    teaches:
      - rule:cl41-jedan-oduzimac-uz-koje

  - ask: look:pripremi-se-za-iskljucenje-prekidaca
    kind: picture-name

  - title:
      hr: Dvije lokomotive na čelu
      en: Two locomotives in front
    text:
      hr: >-
        Vlak mogu voziti dvije električne lokomotive, svaka sa svojim strojovođom. Na ploče moraju
        reagirati obojica.


        Zato se tada kod obiju najava, za oduzimač i za prekidač, sirenom daje »Pazi«.
      en: >-
        A train may be headed by two electric locomotives, each with its own driver. Both must act
        on the boards.


        So »Pazi« is then sounded at both warning boards, the pantograph's and the breaker's.
    refs: ["59(1)"]
    pictures:
      - pripremi-se-za-spustanje-oduzimaca
      - pripremi-se-za-iskljucenje-prekidaca
    teaches:
      - rule:cl59-pazi-kod-elektrovuce

  - title:
      hr: "Slovo L: izolirani preklop"
      en: "The letter L: an insulated overlap"
    text:
      hr: >-
        **Izolirani preklop** je granica između kontaktne mreže kolodvora i mreže otvorene pruge.


        Početak označava crveno L na bijeloj ploči, a kraj obrnuto bijelo L na crnoj. Te oznake same
        ne traže ni spuštanje oduzimača ni isključenje prekidača.
      en: >-
        An **insulated overlap** is the boundary between a station's overhead line and that of the
        open line.


        A red L on a white board marks its start, and an inverted white L on a black one its end. In
        themselves these markers ask for neither a lowered pantograph nor an open breaker.
    refs: ["73(1)", "73(2)", "73(3)"]
    pictures:
      - pocetak-izoliranog-preklopa
      - kraj-izoliranog-preklopa
    teaches:
      - meaning:pocetak-izoliranog-preklopa
      - meaning:kraj-izoliranog-preklopa
      - rule:cl73-sto-oznacavaju

  - ask: rule:postupak-iskljuci-glavni-prekidac

  - ask: look:ukljuci-glavni-prekidac
    kind: name-picture
