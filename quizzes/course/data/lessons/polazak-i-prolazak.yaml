id: polazak-i-prolazak
title:
  hr: "Polazak i prolazak: ostali slučajevi"
  en: "Departing and passing: the other cases"
summary:
  hr: Znat ćete svjetlosni znak za polazak, opoziv polaska i doček vlaka.
  en: >-
    You will know the light sign for departure, how departure is cancelled, and how a train is met.
screens:
  - title:
      hr: Zelena kružnica
      en: The green ring
    text:
      hr: >-
        Prometnik može zapovjediti »Polazak« i svjetlom: **kružnicom zelenih žarulja** na stupu
        izlaznog signala.


        Putnički se vlakovi tako ne otpremaju. Iznimku može odobriti i mora objaviti **upravitelj
        infrastrukture**, tvrtka koja upravlja prugom.
      en: >-
        The dispatcher can also order »Polazak« with a light: a **ring of green lamps** on the exit
        signal's mast.


        Passenger trains are not dispatched in this way. An exception can be approved, and must be
        published, by the **infrastructure manager**, the company that runs the line.
    refs: ["51(8)", "52(16)", "52(20)"]
    pictures:
      - polazak-svjetlosni
    teaches:
      - meaning:polazak-svjetlosni
      - rule:postupak-polazak-svjetlosni
      - rule:cl52-kruznica-i-putnicki-vlak

  - title:
      hr: Najprije signal, zatim kružnica
      en: First the signal, then the ring
    text:
      hr: >-
        Teretni vlak stoji ispred signala E2. Dodirnite signal dvaput.


        Kružnica se nikada ne pali sama. Prometnik je pali posebno, i to tek kada izlazni signal
        dopušta vožnju.
      en: >-
        A freight train stands at signal E2. Tap the signal twice.


        The ring never lights by itself. The dispatcher lights it separately, and only once the exit
        signal is clear.
    refs: ["52(21)", "52(22)"]
    engine:
      station: lipa
      watch: [E2]
      around: [T2, SB]
      states:
        - label:
            hr: Vlak čeka
            en: The train waits
          tap: E2
          text:
            hr: E2 pokazuje »Stoj«. Kružnica se ne može upaliti.
            en: E2 shows »Stoj«. The ring cannot be lit.
        - label:
            hr: Postavi izlaz
            en: Set the exit route
          do: [route E2 R]
          tap: E2
          text:
            hr: E2 pokazuje »Slobodno«, ali vlak još čeka zapovijed.
            en: E2 shows »Slobodno«, but the train still waits for the order.
        - label:
            hr: Zapovjedi polazak
            en: Order departure
          do: [route E2 R, depart E2]
          tap: E2
          text:
            hr: Kružnica svijetli. Sada teretni vlak kreće.
            en: The ring is lit. Now the freight train starts.
    teaches:
      - rule:cl52-ovisnost-kruznice

  - ask: rule:cl52-kruznica-i-putnicki-vlak

  - title:
      hr: Opoziv polaska
      en: Cancelling departure
    text:
      hr: >-
        Dani »Polazak« prometnik opoziva znakom **»Stoj«**. Nije dovoljno spustiti loparić.


        Zapovijed vrijedi za jedno pokretanje. Ako vlak nakon polaska iznimno stane još u kolodvoru,
        za nastavak treba **novu zapovijed** prometnika.
      en: >-
        The dispatcher cancels a »Polazak« with **»Stoj«**. Lowering the baton is not enough.


        The order is good for one start. If the train makes an exceptional stop while still in the
        station, it needs a **fresh order** from the dispatcher to go on.
    refs: ["52(10)", "52(11)"]
    pictures:
      - rucni-stoj
    teaches:
      - rule:cl52-opoziv-polaska
      - rule:cl52-zaustavljanje-nakon-polaska

  - title:
      hr: Doček vlaka
      en: Meeting a train
    text:
      hr: >-
        Vlaku koji staje, kao i onome koji po voznom redu prolazi, prometnik ne daje nikakav znak.


        Dočekuje ga **stojeći mirno**: danju bez loparića, a noću sa spuštenom svjetiljkom, zelenim
        svjetlom prema vlaku.
      en: >-
        The dispatcher gives no sign to a train that stops, nor to one that passes through as
        timetabled.


        The dispatcher meets it **standing still**: by day with no baton, and at night with the lamp
        lowered and its green light towards the train.
    refs: ["52(14)"]
    engine:
      station: lipa
      watch: [A, E2]
      states:
        - label:
            hr: Vlak staje
            en: The train stops
          do: [route A E2]
          tap: E2
          text:
            hr: E2 pokazuje »Stoj«. Prometnik mirno dočekuje vlak.
            en: E2 shows »Stoj«. The dispatcher stands still to meet the train.
        - label:
            hr: Vlak redovno prolazi
            en: A timetabled run through
          do: [route A R]
          tap: E2
          text:
            hr: E2 pokazuje »Slobodno«. Prometnik ni sada ne daje znak.
            en: E2 shows »Slobodno«. Again the dispatcher gives no sign.
    teaches:
      - rule:cl52-docek-danju
      - rule:cl52-docek-nocu

  - ask: rule:cl52-opoziv-polaska

  - title:
      hr: Prolazak slobodan
      en: Clear to pass through
    text:
      hr: >-
        Vlak koji kroz kolodvor prolazi **iznimno ili po zapovijedi** dobiva znak »Prolazak
        slobodan« i ne staje.


        Prometnik iznad glave ravnomjerno **podiže i spušta** loparić ili zeleno svjetlo. Kod znaka
        »Polazak« drži ih mirno.
      en: >-
        A train that passes through a station **exceptionally or by order** is given »Prolazak
        slobodan«, and does not stop.


        The dispatcher steadily **raises and lowers** the baton or green light overhead. For
        »Polazak« it is held still.
    refs: ["51(9)", "52(15)"]
    pictures:
      - sign: prolazak-slobodan
        caption:
          hr: Danju
          en: By day
      - sign: prolazak-slobodan
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:prolazak-slobodan
      - rule:cl52-prolazak-slobodan
      - rule:postupak-prolazak-slobodan

  - ask: rule:cl52-zaustavljanje-nakon-polaska

  - title:
      hr: Kada odlučuje strojovođa
      en: When the driver decides
    text:
      hr: >-
        O polasku odlučuje **strojovođa** u tri slučaja: gdje nema prometnika, kada je vlak stao na
        otvorenoj pruzi i kod putničkog vlaka čijim se vratima rukuje s jednog mjesta. Signali
        vrijede i tada.


        Gdje nema prometnika, vlakopratitelj poziva putnike u vlak i zatim daje »Spremno za
        polazak«.
      en: >-
        The **driver** decides on departure in three cases: where there is no dispatcher, when the
        train has stopped on the open line, and on a passenger train whose doors are worked from one
        place. The signals still apply.


        With no dispatcher, the on-board staff call the passengers aboard and then give »Spremno za
        polazak«.
    refs: ["52(18)", "52(19)"]
    pictures:
      - spremno-za-polazak
    teaches:
      - rule:cl52-strojovodja-odlucuje
      - rule:cl52-vlakopratitelj-bez-prometnika

  - title:
      hr: Kraća otprema
      en: A shorter dispatch
    text:
      hr: >-
        Kod nekih serija motornih vlakova strojovođa na pokazivačima vidi jesu li vrata zatvorena.
        Tada **zatvorena vrata** zamjenjuju znak »Spremno za polazak«.


        Iznimno prometnik smije znak »Priprema za polazak« dati samo zviždaljkom, a polazak
        zapovjediti usmeno.
      en: >-
        On some classes of multiple unit, indicators show the driver whether the doors are shut.
        **Closed doors** then take the place of »Spremno za polazak«.


        Exceptionally, the dispatcher may give »Priprema za polazak« by whistle alone, and the order
        to depart by word of mouth.
    refs: ["52(9)", "52(17)"]
    pictures:
      - sign: priprema-za-polazak
        form: 2
    teaches:
      - rule:cl52-motorni-vlak-vrata
      - rule:cl52-iznimna-otprema

  - ask: look:prolazak-slobodan
    kind: picture-name

  - ask: rule:cl52-prolazak-slobodan
