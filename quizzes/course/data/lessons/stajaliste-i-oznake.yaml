id: stajaliste-i-oznake
title:
  hr: Stajalište i oznake uz prugu
  en: Halts and lineside markers
summary:
  hr: Znat ćete gdje stati uz peron i kako se snaći na pruzi.
  en: You will know where to stop at a platform, and how to find your way on the line.
screens:
  - title:
      hr: Bliži se stajalište
      en: A halt is near
    text:
      hr: >-
        **Stajalište** je mjesto na pruzi na kojem putnici ulaze i izlaze. Najavljuje ga bijela
        ploča s tri crne kose crte, »Približavanje stajalištu«.


        Od mjesta zaustavljanja udaljena je za duljinu zaustavnog puta. I ona je signalna oznaka:
        označava važno mjesto ili upozorava na njega.
      en: >-
        A **halt** is a place on the line where passengers get on and off. It is announced by a
        white board with three slanting black bars, »Približavanje stajalištu«.


        From it to the stopping point is one braking distance. It too is a marker: it marks an
        important place, or warns of one.
    refs: ["3(5)", "63(1)", "63(2)", "63(3)"]
    pictures:
      - priblizavanje-stajalistu
    teaches:
      - meaning:priblizavanje-stajalistu
      - rule:cl03-signalna-oznaka
      - rule:cl63-udaljenost

  - title:
      hr: Slovo S
      en: The letter S
    text:
      hr: >-
        Bijelo S na crnoj ploči je »Mjesto zaustavljanja«. Putnički vlak koji ovdje staje zaustavlja
        se **čelom kod oznake**.


        Ista oznaka pokazuje i gdje lokomotiva staje na ulazu u **depo**, gdje se lokomotive
        smještaju, ili na izlazu iz njega.
      en: >-
        A white S on a black board is »Mjesto zaustavljanja«. A passenger train that calls here
        stops with its **head at the marker**.


        The same marker shows where a locomotive stops on entering or leaving a **depot**, where
        locomotives are kept.
    refs: ["62(1)", "62(2)"]
    pictures:
      - mjesto-zaustavljanja
    teaches:
      - meaning:mjesto-zaustavljanja
      - rule:cl62-sto-oznacava
      - rule:postupak-mjesto-zaustavljanja

  - ask: look:priblizavanje-stajalistu
    kind: name-picture

  - title:
      hr: S s brojem
      en: An S with a number
    text:
      hr: >-
        Broj ispod slova S nije brzina, nego **duljina vlaka u metrima**.


        Vlak kraći od toga staje kod ove oznake. Dulji vlak nastavlja do oznake S bez broja.
      en: >-
        The number below the S is no speed, but a **train length in metres**.


        A train shorter than that stops at this marker. A longer one goes on to the S with no
        number.
    refs: ["62(3)", "62(4)"]
    pictures:
      - mjesto-zaustavljanja-s-brojem
    teaches:
      - meaning:mjesto-zaustavljanja-s-brojem
      - rule:cl62-broj-na-oznaci
      - rule:cl62-kraci-vlak
      - rule:cl62-dulji-vlak
      - rule:postupak-mjesto-zaustavljanja-s-brojem

  - title:
      hr: Gdje se nalazite
      en: Where you are
    text:
      hr: >-
        Mjesto na pruzi određuje se udaljenošću od njezine početne točke. Daje je »Kilometarska i
        hektometarska oznaka«: ploča pokazuje **kilometar**, a stupić **hektometar**, to jest
        stotine metara.


        Stupić s brojem 6 između kilometara 425 i 426 stoji na km 425,6. Tako možete točno javiti
        gdje ste.
      en: >-
        A place on the line is given by its distance from the line's zero point. It is on
        »Kilometarska i hektometarska oznaka«: the board shows the **kilometre**, and the short post
        the **hectometre**, or hundreds of metres.


        A post with a 6 between kilometres 425 and 426 stands at km 425.6. That is how you report
        exactly where you are.
    refs: ["2(5)", "70(1)", "70(2)", "70(3)"]
    pictures:
      - sign: kilometarska-i-hektometarska-oznaka
        caption:
          hr: Kilometarska oznaka
          en: Kilometre marker
      - sign: kilometarska-i-hektometarska-oznaka
        form: 1
        caption:
          hr: Hektometarska oznaka
          en: Hectometre marker
    teaches:
      - meaning:kilometarska-i-hektometarska-oznaka
      - rule:cl70-sto-pokazuju

  - ask: rule:cl62-dulji-vlak

  - title:
      hr: Uspon ili pad
      en: Uphill or down
    text:
      hr: >-
        Na oznaci »Nagib pruge« bijelo polje pokazuje gore za uspon, a dolje za pad. Pravokutnik
        znači da je pruga vodoravna.


        **Crveni** broj je nagib u promilima, to jest metrima visine po kilometru. **Crni** broj je
        duljina tog dijela u metrima.
      en: >-
        On »Nagib pruge« the white field points up for a rise and down for a fall. A rectangle means
        level track.


        The **red** number is the gradient per mille, which is metres of height in a kilometre. The
        **black** number is the length of that stretch in metres.
    refs: ["69(1)", "69(2)", "69(3)"]
    pictures:
      - sign: nagib-pruge
        caption:
          hr: Uspon
          en: Rising
      - sign: nagib-pruge
        form: 1
        caption:
          hr: Pad
          en: Falling
      - sign: nagib-pruge
        form: 2
        caption:
          hr: Vodoravno
          en: Level
    teaches:
      - meaning:nagib-pruge
      - rule:cl69-citanje-oznake

  - ask: rule:postupak-mjesto-zaustavljanja-s-brojem

  - title:
      hr: Telefon uz prugu
      en: A lineside telephone
    text:
      hr: >-
        Crno T na narančastoj podlozi označava ormarić s telefonom.


        Na elektrificiranoj pruzi put do najbližeg telefona pokazuju crne strelice na stupovima koji
        nose električni vod.
      en: >-
        A black T on an orange ground marks a cabinet with a telephone.


        On an electrified line, black arrows on the masts that carry the overhead wire show the way
        to the nearest telephone.
    refs: ["74(1)", "74(2)", "74(3)"]
    pictures:
      - mjesto-telefona
      - smjer-prema-telefonu
    teaches:
      - meaning:mjesto-telefona
      - meaning:smjer-prema-telefonu
      - rule:cl74-ormaric
      - rule:cl74-strelica-na-stupu

  - title:
      hr: Provjera autostopa
      en: Testing the train stop
    text:
      hr: >-
        **Autostop uređaj** na lokomotivi može sam zakočiti vlak. Na njega djeluje **baliza**,
        naprava uz tračnicu.


        Ploča »Pokusna baliza AS« stoji usporedno s balizom na kojoj se provjerava radi li autostop
        na vozilu.
      en: >-
        A locomotive's **train stop equipment** (autostop) can brake the train by itself. It is
        triggered by a **magnet** (baliza) beside the rail.


        The board »Pokusna baliza AS« stands level with the magnet at which the vehicle's train stop
        is checked.
    refs: ["75(1)", "75(2)", "75(3)"]
    pictures:
      - pokusna-baliza-as
    teaches:
      - meaning:pokusna-baliza-as
      - rule:cl75-sto-se-provjerava
      - rule:cl75-mjesto-oznake

  - ask: rule:cl69-citanje-oznake

  - ask: look:mjesto-zaustavljanja
    kind: picture-name
