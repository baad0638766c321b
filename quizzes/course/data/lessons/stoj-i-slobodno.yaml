id: stoj-i-slobodno
title:
  hr: Stoj i Slobodno
  en: Stop and go
summary:
  hr: Znat ćete kada vlak mora stati, a kada smije dalje.
  en: You will know when a train must stop, and when it may go on.
screens:
  - title:
      hr: "Crveno: vlak mora stati"
      en: "Red: the train must stop"
    text:
      hr: >-
        Uz tračnice stoje uređaji koji vlaku zabranjuju ili dopuštaju vožnju. To su **glavni
        signali**. Zapovijed ili upozorenje koje signal pokazuje zove se **signalni znak**, ili
        kraće znak.


        Jedno crveno svjetlo znak je »Stoj«. **Strojovođa**, koji vozi vlak, mora stati ispred
        signala i čekati dopuštenje.
      en: >-
        Beside the rails stand devices that forbid or allow a train's movement. These are **main
        signals**. The order or warning that a signal shows is its **sign**, or **aspect**.


        One red light is »Stoj« (Stop). The driver must stop short of the signal and wait for
        permission. Aspects keep their Croatian names here.
    refs: ["3(1)", "3(6)", "4(1)", "6(1)", "6(2)"]
    pictures:
      - sign: stoj
        form: 1
    teaches:
      - meaning:stoj
      - rule:cl04-svrha-glavnih-signala
      - rule:cl03-signal-i-znak
      - rule:postupak-stoj

  - title:
      hr: "Zeleno: vlak smije dalje"
      en: "Green: the train may go on"
    text:
      hr: >-
        Jedno zeleno svjetlo na ovom signalu znak je »Slobodno«. Vlak smije proći, a signal ne traži
        da uspori.


        Svjetlo koje stalno svijetli zovemo **mirnim**, a ono koje se pali i gasi **trepćućim**. Ta
        će razlika poslije biti važna. Kod oba dosadašnja znaka svjetlo je mirno.
      en: >-
        One green light on this signal is »Slobodno« (Clear). The train may pass, and the signal
        does not ask it to slow down.


        A light that stays on is **steady**, and one that goes on and off is **flashing**. The
        difference will matter later. Both aspects so far are steady.
    refs: ["3(14)", "6(3)", "6(4)", "6(6)"]
    pictures:
      - slobodno
    teaches:
      - meaning:slobodno

  - ask: look:stoj
    kind: picture-name

  - title:
      hr: Ulaz u kolodvor i izlaz iz njega
      en: Into a station and out of it
    text:
      hr: >-
        Ovo je izmišljeni kolodvor gledan odozgo. Svaka crta je **kolosijek**, par tračnica. U
        **kolodvoru** ih je više, pa se vlakovi mogu mimoići. Između kolodvora je **otvorena
        pruga**.


        **Ulazni signal** pušta vlak u kolodvor, a **izlazni signal** iz njega. Oba su glavni
        signali.
      en: >-
        This is a fictional station, seen from above. Each line is a **track**, a pair of rails. A
        **station** has several, so that trains can pass each other. Between stations lies the
        **open line**.


        The **entry signal** lets a train into the station, and the **exit signal** lets it out.
        Both are main signals.
    refs: ["5(2)", "5(3)"]
    engine:
      station: lipa
      watch: [A, E2]
      states:
        - label:
            hr: Kolodvor Lipa
            en: Lipa station
          text:
            hr: >-
              A je ulazni, a E2 izlazni signal za vlak koji vozi slijeva nadesno. Signali su
              nacrtani položeno. Pomaknite shemu u stranu da vidite cijeli kolodvor.
            en: >-
              A is the entry signal and E2 the exit signal for a train running from left to right.
              Signals are drawn lying down. Move the diagram sideways to see the whole station.

  - title:
      hr: Pustite vlak iz kolodvora
      en: Let a train out of the station
    text:
      hr: >-
        Kretanje vlakova u kolodvoru i između kolodvora regulira **prometnik vlakova**. On vlaku
        postavlja **vozni put**: niz kolosijeka koji je provjeren i čuva se samo za taj vlak. Tek
        tada signal dopušta vožnju.


        Pokušajte sami: dodirnite signal E2.
      en: >-
        The **dispatcher** (prometnik vlakova) regulates the movement of trains in a station and
        between stations. The dispatcher sets a **route** for a train: a stretch of track that is
        checked and kept for that train alone. Only then does the signal clear.


        Try it yourself: tap signal E2.
    refs: ["2(15)", "5(3)", "6(2)", "6(4)"]
    source: "Tehnički pravilnik, čl. 24(1)"
    engine:
      station: lipa
      watch: [E2]
      around: [T2, SB]
      states:
        - label:
            hr: Nema voznog puta
            en: No route
          tap: E2
          text:
            hr: E2 pokazuje »Stoj«. Vlak čeka ispred njega.
            en: E2 shows »Stoj«. A train waits in front of it.
        - label:
            hr: Postavi vozni put
            en: Set the route
          do: [route E2 R]
          tap: E2
          text:
            hr: Put je osiguran i E2 pokazuje »Slobodno«.
            en: The route is secured, and E2 shows »Slobodno«.
    teaches:
      - term:2(15)

  - ask: look:slobodno
    kind: name-picture

  - title:
      hr: Dok nema vlaka, svijetli crveno
      en: With no train due, it shows red
    text:
      hr: >-
        Znak koji signal pokazuje dok se pokraj njega ne namjerava voziti zove se **redovni znak**.
        Na ulaznom i izlaznom signalu to je »Stoj«.


        Vožnja je dakle zabranjena sve dok je netko ne dopusti. Crveno ne mora značiti da se nešto
        dogodilo, nego samo da dopuštenja nema.
      en: >-
        The aspect that a signal shows while no movement past it is intended is its **regular
        aspect**. On entry and exit signals that is »Stoj«.


        So movement is forbidden until somebody allows it. Red need not mean that something has
        happened, only that there is no permission.
    refs: ["3(10)", "6(38)", "6(39)"]
    pictures:
      - sign: stoj
        form: 1
    teaches:
      - rule:cl03-redovan-znak
      - rule:cl06-redovni-znak

  - title:
      hr: "Koji je signal vaš?"
      en: "Which signal is yours?"
    text:
      hr: >-
        U kolodvoru se vidi više signala odjednom. Za vaš kolosijek u pravilu vrijedi onaj koji
        stoji **desno od njega, gledano u smjeru vožnje**, ili visi točno iznad njega.


        Isto je na **jednokolosiječnoj pruzi**, koja između kolodvora ima samo jedan kolosijek. I
        ondje i u kolodvoru signal iznimno može stajati lijevo.
      en: >-
        In a station you see several signals at once. As a rule, the one for your track stands **to
        its right, seen in the direction of travel**, or hangs directly above it.


        The same holds on a **single-track line**, which has only one track between stations. Both
        there and in a station, a signal may exceptionally stand on the left.
    refs: ["2(1)", "2(6)", "3(22)"]
    pictures:
      - slobodno
    teaches:
      - rule:cl03-strana-jednokolosijecna
      - term:2(1)

  - ask: rule:cl03-redovan-znak

  - title:
      hr: Ugašen signal nije slobodan signal
      en: A dark signal is not a clear signal
    text:
      hr: >-
        Glavni signal na kojem ništa ne svijetli zovemo **neosvijetljenim**. Vlak ispred njega mora
        stati. Staje i kada je znak nejasan, primjerice kada crveno i zeleno svijetle zajedno.


        To je pravilo cijele željeznice: ako niste sigurni što znak znači, vrijedi sigurnije
        značenje.
      en: >-
        A main signal on which nothing is lit is **dark**. A train must stop short of it. It also
        stops when the aspect is unclear, as when red and green are lit together.


        This rule runs through the whole railway: if you are not sure what a sign means, the safer
        meaning applies.
    refs: ["3(27)", "7(2)"]
    pictures:
      - sign: stoj
        form: 1
        dark: true
        caption:
          hr: Neosvijetljen glavni signal
          en: A dark main signal
    teaches_pictures: false
    teaches:
      - rule:kvar-glavni-signal-nejasan
      - rule:kvar-ulazni-signal-taman

  - ask: rule:cl03-strana-jednokolosijecna

  - ask: rule:kvar-glavni-signal-nejasan
