id: sljedeci-signal
title:
  hr: Što pokazuje sljedeći signal
  en: What the next signal shows
summary:
  hr: Znat ćete unaprijed hoće li vlak morati stati.
  en: You will know in advance whether the train will have to stop.
screens:
  - title:
      hr: Vlak ne može naglo stati
      en: A train cannot stop suddenly
    text:
      hr: >-
        Kada strojovođa ugleda crveno, za kočenje je često već kasno. Za svaku prugu propisan je
        **zaustavni put**: najdulji dopušteni put potpunog kočenja iz najveće brzine. Iznosi 700,
        1000 ili 1500 m.


        Zato se znak glavnog signala u pravilu najavljuje unaprijed. Kažemo da se
        **predsignalizira**.
      en: >-
        By the time a driver sees red, it is often too late to brake. Each line has a prescribed
        **braking distance**: the longest distance allowed for a full stop from top speed. It is
        700, 1000 or 1500 m.


        So, as a rule, a main signal's aspect is **announced** in advance.
    refs: ["2(13)", "4(3)"]
    pictures:
      - sign: stoj
        form: 1
    teaches:
      - term:2(13)

  - title:
      hr: Predsignal najavljuje
      en: The distant signal announces
    text:
      hr: >-
        **Predsignal** stoji ispred glavnog signala, u pravilu na udaljenosti zaustavnog puta, i
        javlja što on pokazuje. Na slikama ima ravan vrh. Sam nikada ne zaustavlja vlak.


        Mirno žuto je »Očekuj Stoj«: prođite i kočite tako da stanete ispred glavnog signala. Mirno
        zeleno je »Očekuj Slobodno«: glavni signal dopušta vožnju.
      en: >-
        A **distant signal** stands before a main signal, as a rule by one braking distance, and
        tells what that signal shows. It is drawn with a flat top. It never stops a train itself.


        Steady yellow is »Očekuj Stoj«: pass it, and brake so as to stop short of the main signal.
        Steady green is »Očekuj Slobodno«: the main signal is clear.
    refs: ["8(1)", "9(1)", "9(2)", "9(3)", "9(4)", "9(7)"]
    pictures:
      - ocekuj-stoj
      - ocekuj-slobodno
    teaches:
      - meaning:ocekuj-stoj
      - meaning:ocekuj-slobodno
      - rule:postupak-ocekuj-stoj

  - ask: look:ocekuj-stoj
    kind: picture-name

  - title:
      hr: Predsignal prati svoj glavni signal
      en: The distant follows its main signal
    text:
      hr: >-
        Vlak ovdje dolazi zdesna. Najprije nailazi na predsignal PB, a zatim na ulazni signal B.


        Dodirnite signal B i gledajte predsignal: mijenja se sam.
      en: >-
        Here the train comes from the right. It meets the distant signal PB first, and then the
        entry signal B.


        Tap signal B and watch the distant signal: it changes by itself.
    refs: ["8(1)", "9(2)", "9(4)"]
    engine:
      station: hrast
      watch: [PB, B]
      states:
        - label:
            hr: B zabranjuje vožnju
            en: B at stop
          tap: B
          text:
            hr: B pokazuje »Stoj«, pa PB pokazuje »Očekuj Stoj«.
            en: B shows »Stoj«, so PB shows »Očekuj Stoj«.
        - label:
            hr: B dopušta vožnju
            en: B clear
          do: [route B C]
          tap: B
          text:
            hr: B pokazuje »Slobodno«, pa PB pokazuje »Očekuj Slobodno«.
            en: B shows »Slobodno«, so PB shows »Očekuj Slobodno«.

  - ask: meaning:ocekuj-stoj
    kind: picture-meaning

  - title:
      hr: Jedan signal, dvije poruke
      en: One signal, two messages
    text:
      hr: >-
        I glavni signal može najaviti sljedeći glavni signal. Takav je signal **dvoznačan**:
        zapovijeda što vrijedi ovdje i najavljuje što slijedi.


        Mirno žuto na njemu je »Oprezno, očekuj Stoj«. Ovdje smijete proći punom, **najvećom
        dopuštenom brzinom**, ali ispred sljedećega glavnog signala morate stati.
      en: >-
        A main signal, too, can announce the next main signal. It is then a **two-meaning** signal:
        it orders what applies here, and announces what follows.


        Steady yellow on it is »Oprezno, očekuj Stoj«. You may pass here at full speed, the
        **maximum permitted speed**, but you must stop short of the next main signal.
    refs: ["3(9)", "6(11)", "6(12)", "6(13)"]
    pictures:
      - oprezno-ocekuj-stoj
    teaches:
      - meaning:oprezno-ocekuj-stoj
      - rule:cl03-dvoznacni-znak
      - rule:postupak-oprezno-ocekuj-stoj

  - title:
      hr: Zeleno vrijedi za dva signala
      en: Green speaks for two signals
    text:
      hr: >-
        Mirno zeleno na dvoznačnom signalu je »Slobodno, očekuj Slobodno ili Oprezno«. Ovdje smijete
        punom brzinom, a ni do sljedećega glavnog signala ne morate usporavati: on pokazuje mirno
        zeleno ili mirno žuto.


        Naziv čitajte u dva dijela. Prije zareza je ono što vrijedi **ovdje**, a iza njega ono što
        **slijedi**.
      en: >-
        Steady green on a two-meaning signal is »Slobodno, očekuj Slobodno ili Oprezno«. Full speed
        is allowed here, and you need not slow down for the next main signal: it shows steady green
        or steady yellow.


        Read the name in two parts. Before the comma is what applies **here**; after it, what comes
        **next**.
    refs: ["6(7)", "6(8)", "6(9)"]
    pictures:
      - slobodno-ocekuj-slobodno-ili-oprezno
    teaches:
      - meaning:slobodno-ocekuj-slobodno-ili-oprezno
      - rule:postupak-slobodno-ocekuj-slobodno-ili-oprezno

  - ask: look:oprezno-ocekuj-stoj
    kind: picture-name

  - title:
      hr: Pogledajte stup
      en: Look at the mast
    text:
      hr: >-
        Svjetlo je isto, a poruka nije. Razliku pokazuje stup.


        **Bijelo-crveni** stup ima dvoznačni signal. Glavni signal s **bijelo-crnim** stupom je
        **jednoznačan**: govori samo što vrijedi ovdje, a o sljedećem glavnom signalu ništa.
        Bijelo-crni stup ima i predsignal, koji također nosi samo jednu poruku.
      en: >-
        The light is the same, but the message is not. The mast tells them apart.


        A **white and red** mast is a two-meaning signal's. A main signal with a **white and black**
        mast has **one meaning**: it says what applies here, and nothing about the next main signal.
        A distant signal, with its single message, is white and black too.
    refs: ["3(8)", "4(4)", "4(5)", "8(5)"]
    pictures:
      - sign: slobodno-ocekuj-slobodno-ili-oprezno
        caption:
          hr: "Bijelo-crveni stup: dvoznačni signal"
          en: "White and red mast: two meanings"
      - sign: slobodno
        caption:
          hr: "Bijelo-crni stup: jednoznačni signal"
          en: "White and black mast: one meaning"
    teaches:
      - rule:cl04-stup-dvoznacni
      - rule:cl04-stup-jednoznacni

  - ask: meaning:slobodno-ocekuj-slobodno-ili-oprezno
    kind: picture-meaning

  - title:
      hr: Zaustavite vlak
      en: Stop the train
    text:
      hr: >-
        Vlak redom nailazi na tri glavna signala: P1 na pruzi, ulazni A i izlazni E2.


        Dodirnite E2, a zatim A, da ih vratite na crveno. Žuto se svaki put pojavi jedan signal
        prije crvenoga.
      en: >-
        The train meets three main signals in turn: P1 on the line, the entry signal A and the exit
        signal E2.


        Tap E2, and then A, to put them back to red. Each time, yellow appears one signal before the
        red.
    refs: ["6(8)", "6(9)", "6(12)", "6(13)"]
    engine:
      station: lipa
      start: [route A R]
      watch: [P1, A, E2]
      states:
        - label:
            hr: Sve je slobodno
            en: All clear
          text:
            hr: E2 pokazuje »Slobodno«. Ispred njega oba su signala zelena.
            en: E2 shows »Slobodno«. Both signals before it are green.
        - label:
            hr: E2 na crveno
            en: E2 to stop
          do: [cancel E2]
          tap: E2
          text:
            hr: E2 pokazuje »Stoj«, pa A pokazuje »Oprezno, očekuj Stoj«. P1 ostaje zelen.
            en: E2 shows »Stoj«, so A shows »Oprezno, očekuj Stoj«. P1 stays green.
        - label:
            hr: A na crveno
            en: A to stop
          do: [cancel E2, cancel A]
          tap: A
          text:
            hr: A pokazuje »Stoj«, pa sada P1 pokazuje »Oprezno, očekuj Stoj«.
            en: A shows »Stoj«, so now P1 shows »Oprezno, očekuj Stoj«.

  - ask: rule:cl04-stup-jednoznacni

  - ask: meaning:oprezno-ocekuj-stoj
    kind: picture-meaning
