id: od-kolodvora-do-kolodvora
title:
  hr: Od kolodvora do kolodvora
  en: From station to station
summary:
  hr: Znat ćete četiri vrste glavnih signala i kako oni drže razmak među vlakovima.
  en: You will know the four kinds of main signal, and how they keep trains apart.
screens:
  - title:
      hr: Jedan vlak u jednom odsjeku
      en: One train to a section
    text:
      hr: >-
        Da vlak ne bi sustigao onaj ispred sebe, pruga je podijeljena na dijelove, **prostorne
        odsjeke**. Ulazak u svaki zabranjuje ili dopušta **prostorni signal**, treća vrsta glavnog
        signala.


        Vlak tako redom susreće predsignal, ulazni signal, izlazni signal, pa prostorne signale do
        idućeg kolodvora.
      en: >-
        So that a train cannot catch up with the one ahead, the line is divided into **block
        sections**. Entry to each is forbidden or allowed by a **block signal**, the third kind of
        main signal.


        A train thus meets a distant signal, the entry signal, the exit signal, and then block
        signals up to the next station.
    refs: ["5(2)", "5(3)", "5(4)", "8(1)"]
    engine:
      station: lipa
      watch: [P2, P1, A]
      states:
        - label:
            hr: Pruga ispred Lipe
            en: The line before Lipa
          text:
            hr: P2 i P1 su prostorni signali, a A je ulazni.
            en: P2 and P1 are block signals, and A is the entry signal.
    teaches:
      - rule:cl05-redoslijed-signala

  - title:
      hr: Vlak sam zatvara signal za sobom
      en: A train closes the signal behind it
    text:
      hr: >-
        Na pruzi s **automatskim pružnim blokom (APB)** prostorni signali rade sami. Dok je odsjek
        zauzet, signal na njegovu početku pokazuje crveno. Kada je slobodan, signal najavljuje
        sljedeći: žuto za crveno, trepćuće zeleno za ograničenu brzinu, inače mirno zeleno.


        Pomičite vlak po pruzi.
      en: >-
        On a line with **automatic block (APB)** the block signals work by themselves. While a
        section is occupied, the signal at its start shows red. When it is clear, the signal
        announces the next one: yellow for red, flashing green for restricted speed, otherwise
        steady green.


        Move the train along the line.
    refs: ["5(4)", "6(9)", "6(13)", "6(15)"]
    engine:
      station: lipa
      watch: [P2, P1, A]
      states:
        - label:
            hr: Nema vlaka
            en: No train
          text:
            hr: A pokazuje »Stoj«, P1 je žut, a P2 zelen.
            en: A shows »Stoj«, P1 is yellow and P2 is green.
        - label:
            hr: Vlak iza P2
            en: A train beyond P2
          do: [occupy L2]
          tap: P2
          text:
            hr: Odsjek je zauzet, pa P2 pokazuje »Stoj«.
            en: The section is occupied, so P2 shows »Stoj«.
        - label:
            hr: Vlak iza P1
            en: A train beyond P1
          do: [occupy L1]
          tap: P1
          text:
            hr: P1 pokazuje »Stoj«, a P2 pokazuje »Oprezno, očekuj Stoj«.
            en: P1 shows »Stoj«, and P2 shows »Oprezno, očekuj Stoj«.
    teaches:
      - aspect:lipa:following-train
      - aspect:lipa:block-before-entry
      - previous-aspect:lipa:block-before-entry

  - ask: rule:cl05-redoslijed-signala

  - title:
      hr: Privola određuje smjer
      en: Consent sets the direction
    text:
      hr: >-
        Istim kolosijekom vozi se u oba smjera, ali ne istodobno. Smjer koji je trenutačno dopušten
        ima **privolu**. Na našim je shemama desno istok, a lijevo zapad.


        Za taj smjer redovni znak prostornih signala APB-a nije »Stoj«, nego dopuštena vožnja. Za
        suprotni su smjer crveni.
      en: >-
        One track is used in both directions, but not at once. The direction that is allowed for the
        time being has the **consent**. On our diagrams east is to the right, and west to the left.


        For that direction, the regular aspect of automatic block signals is not »Stoj«, but
        proceed. For the other direction they are red.
    refs: ["6(38)", "6(39)"]
    engine:
      station: lipa
      watch: [P2, P1]
      states:
        - label:
            hr: Privola udesno
            en: Consent rightwards
          tap: P1
          text:
            hr: Signali za vožnju udesno dopuštaju vožnju, iako vlaka nema.
            en: The signals for running to the right are clear, although there is no train.
        - label:
            hr: Privola ulijevo
            en: Consent leftwards
          do: [consent L west]
          tap: P1
          text:
            hr: Pruga je prazna, a ipak P2 pokazuje »Stoj« i P1 pokazuje »Stoj«.
            en: The line is empty, and yet P2 shows »Stoj« and P1 shows »Stoj«.
    teaches:
      - aspect:lipa:consent

  - ask: previous-aspect:lipa:block-before-entry

  - title:
      hr: Pruga bez automatskog bloka
      en: A line without automatic block
    text:
      hr: >-
        Desno od Lipe pruga nema APB. Izlazni signal prema takvoj pruzi **ne najavljuje** sljedeći
        glavni signal.


        Njegovo zeleno zato ne obećava ništa o idućem kolodvoru. Što vas ondje čeka, doznat ćete tek
        na predsignalu.
      en: >-
        To the right of Lipa the line has no automatic block. An exit signal towards such a line
        **does not announce** the next main signal.


        So its green promises nothing about the next station. You learn what awaits you there only
        at the distant signal.
    refs: ["4(3)", "6(10)"]
    engine:
      station: lipa
      start: [route E2 R]
      watch: [E2]
      around: [R]
      states:
        - label:
            hr: Izlaz na prugu R
            en: Out on to line R
          text:
            hr: E2 pokazuje »Slobodno«, na bijelo-crnom stupu.
            en: E2 shows »Slobodno«, on a white and black mast.
    teaches:
      - rule:cl06-izlaz-bez-apb

  - title:
      hr: Zaštitni signal
      en: The protecting signal
    text:
      hr: >-
        Četvrta vrsta glavnog signala, uz ulazni, izlazni i prostorni, jest **zaštitni signal**. On
        štiti pojedino mjesto: dio kolodvora, odvojak industrijskog kolosijeka ili **rasputnicu**,
        gdje se na otvorenoj pruzi odvaja druga pruga.


        Isti znak izgleda jednako na svim vrstama.
      en: >-
        The fourth kind of main signal, after entry, exit and block signals, is the **protecting
        signal**. It guards a particular place: part of a station, the turnout of an industrial
        siding, or a **junction**, where another line branches off on the open line.


        An aspect looks the same on every kind.
    refs: ["5(1)", "5(5)"]
    pictures:
      - stoj
    teaches:
      - rule:cl05-vrste-glavnih-signala

  - ask: rule:cl06-izlaz-bez-apb

  - title:
      hr: Slovo Z
      en: The letter Z
    text:
      hr: >-
        Razmak među vlakovima može držati i **odjavnica**: mjesto na pruzi s prostornim signalima,
        kojima rukuje radnik, **odjavničar**, ili rade automatski.


        Ako je prostorni signal odjavnice ujedno i zaštitni, nosi crnu ploču s bijelim slovom Z.
        Takve ploče, koje upozoravaju na važno mjesto, zovu se **signalne oznake**.
      en: >-
        Trains can also be kept apart by a **block post**: a place on the line with block signals,
        worked by an attendant or automatically.


        If a block post's block signal is also a protecting signal, it carries a black board with a
        white Z. Such boards, which point out an important place, are called **markers**.
    refs: ["2(21)", "3(5)", "66(1)", "66(3)"]
    pictures:
      - zastitni-signal
    teaches:
      - meaning:zastitni-signal
      - rule:cl66-slovo-z

  - title:
      hr: "Dva kolosijeka: signali su izvana"
      en: "Two tracks: signals on the outside"
    text:
      hr: >-
        **Dvokolosiječna pruga** ima između kolodvora dva kolosijeka, za svaki smjer po jedan. Na
        otvorenoj pruzi signali ne stoje između njih, nego **s vanjske strane** ili iznad
        kolosijeka.


        Vozite li desnim kolosijekom, vaši su signali desno. Vozite li lijevim, vaši su signali
        lijevo. U kolodvoru su u pravilu desno od svojega kolosijeka.
      en: >-
        A **double-track line** has two tracks between stations, one for each direction. On the open
        line, signals do not stand between them, but **on the outer side**, or above the track.


        On the right-hand track, your signals are on the right. On the left-hand track, they are on
        the left. In a station they are, as a rule, right of their track.
    refs: ["2(2)", "3(22)", "3(23)"]
    pictures:
      - slobodno-ocekuj-slobodno-ili-oprezno
    teaches:
      - rule:cl03-strana-dvokolosijecna
      - term:2(2)

  - ask: rule:cl05-vrste-glavnih-signala

  - ask: rule:cl03-strana-dvokolosijecna
