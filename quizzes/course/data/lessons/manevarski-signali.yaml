id: manevarski-signali
title:
  hr: Manevarski signali
  en: Shunting signals
summary:
  hr: Znat ćete kada i dokle se smije manevrirati.
  en: You will know when shunting is allowed, and how far.
screens:
  - title:
      hr: Manevriranje nije vožnja vlaka
      en: Shunting is not a train movement
    text:
      hr: >-
        **Manevriranje** je premještanje vozila, primjerice pri slaganju vlaka. Vozila koja se tako
        kreću zajedno čine **manevarski sastav**.


        Kada glavni signal vlaku dopušta vožnju, manevriranje je **zabranjeno**, jer put pripada
        vlaku. Njegov »Stoj« ne zabranjuje manevriranje, ali **nije ni dopuštenje**: ono se daje
        posebno.
      en: >-
        **Shunting** is moving vehicles about, as when a train is made up. Vehicles that move
        together in this way are a **shunting consist**.


        When a main signal lets a train proceed, shunting is **forbidden**, since the way belongs to
        the train. Its »Stoj« does not forbid shunting, but **is no permission either**: that is
        given separately.
    refs: ["4(2)", "21(5)", "53(1)"]
    pictures:
      - sign: stoj
        caption:
          hr: Ne zabranjuje manevriranje
          en: Does not forbid shunting
      - sign: slobodno-ocekuj-slobodno-ili-oprezno
        caption:
          hr: Zabranjuje manevriranje
          en: Forbids shunting
    teaches:
      - rule:cl04-glavni-signal-i-manevriranje

  - title:
      hr: "Niski signal: crveno i bijelo"
      en: "The low signal: red and white"
    text:
      hr: >-
        Manevriranjem upravlja **manevarski signal za zaštitu voznog puta**, koji stoji pri tlu.


        Crveno je »Manevriranje zabranjeno«: dalje se ne smije. To mu je redovni znak. Vožnju ne
        dopušta zeleno, nego **bijelo**: »Manevriranje slobodno«.
      en: >-
        Shunting is governed by the **route-protecting shunting signal**, which stands at ground
        level.


        Red is »Manevriranje zabranjeno«: go no farther. That is its regular aspect. A movement is
        allowed not by green but by **white**: »Manevriranje slobodno«.
    refs: ["20(1)", "21(1)", "21(2)", "21(3)", "21(4)", "23(2)"]
    pictures:
      - manevriranje-zabranjeno
      - manevriranje-slobodno
    teaches:
      - meaning:manevriranje-zabranjeno
      - meaning:manevriranje-slobodno

  - ask: rule:cl04-glavni-signal-i-manevriranje

  - title:
      hr: Što bijelo dopušta
      en: What white allows
    text:
      hr: >-
        Bijelo vrijedi za **jednu** manevarsku vožnju, i to samo dok glavni signal pokazuje »Stoj«.


        Smijete do sljedećega manevarskog ili graničnog signala (o njemu u idućoj lekciji), do
        vozila ili dokle je kolosijek slobodan. Nema li toga, smijete do međnika ili do ploče s dva
        bijela polukruga, na kraju **krnjeg**, slijepog kolosijeka.
      en: >-
        White is good for **one** shunting movement, and only while the main signal shows »Stoj«.


        You may go to the next shunting or boundary signal (see the next lesson), to a vehicle, or
        as far as the track is clear. Failing those, go to the fouling point marker, or to the board
        with two white half circles that ends a **stub**, or dead-end, track.
    refs: ["21(5)", "21(6)", "21(7)", "32(1)", "32(3)"]
    pictures:
      - manevriranje-slobodno
      - kraj-krnjeg-kolosijeka
    teaches:
      - meaning:manevriranje-slobodno
      - meaning:kraj-krnjeg-kolosijeka
      - rule:cl21-dokle-vrijedi
      - rule:cl21-jedna-voznja
      - rule:cl21-uz-glavni-signal
      - rule:postupak-kraj-krnjeg-kolosijeka

  - title:
      hr: Lokomotiva bez pratitelja
      en: A locomotive on its own
    text:
      hr: >-
        Lokomotivi koju nitko ne prati bijelo je ujedno **zapovijed za pokretanje**. Čeka li ih više
        nezakvačenih, vrijedi samo za prvu. Vrati li se crveno prije nego što prođete, vožnja je
        opozvana: stanite.


        Neispravan ili nejasan signal znači zabranu. Neispravan se mora i prekriti neprozirnim
        materijalom.
      en: >-
        For a locomotive that nobody accompanies, white is also the **order to move off**. If
        several uncoupled ones wait, it is for the first only. If red returns before you have
        passed, the movement is cancelled: stop.


        A faulty or unclear signal forbids movement. A faulty one must also be covered with opaque
        material.
    refs: ["21(9)", "22", "76(7)"]
    pictures:
      - manevriranje-slobodno
      - sign: manevriranje-zabranjeno
        dark: true
        caption:
          hr: "U kvaru: zabranjeno"
          en: "Failed: forbidden"
    teaches:
      - rule:cl21-vozilo-bez-pratitelja
      - rule:postupak-manevriranje-slobodno
      - rule:postupak-manevriranje-zabranjeno
      - rule:cl22-neispravan-signal
      - rule:kvar-manevarski-signal-taman
      - rule:kvar-manevarski-signal-nejasan
      - rule:kvar-manevarski-signal-zasjeniti
      - rule:cl76-manevarski-signal

  - ask: rule:cl21-uz-glavni-signal

  - title:
      hr: Iskliznica
      en: The derailer
    text:
      hr: >-
        **Iskliznica** je naprava na tračnici koja odbjeglo vozilo namjerno izbacuje iz kolosijeka
        prije nego što ugrozi vlak.


        Plavi zakrenuti kvadrat s bijelim rubom znači »Manevriranje zabranjeno«: stanite ispred nje.
        Za dopuštenu vožnju znaka nema. Neispravan signal iskliznice mora se postaviti tako da
        pokazuje zabranu.
      en: >-
        A **derailer** is a device on the rail that throws a runaway vehicle off the track before it
        can endanger a train.


        A blue square on its corner, with a white border, is »Manevriranje zabranjeno«: stop short
        of it. There is no sign for an allowed movement. A faulty derailer signal must be set to
        forbid.
    refs: ["24(1)", "24(2)", "24(3)", "24(4)", "24(5)"]
    pictures:
      - iskliznica-manevriranje-zabranjeno
    teaches:
      - meaning:iskliznica-manevriranje-zabranjeno
      - rule:postupak-iskliznica-manevriranje-zabranjeno
      - rule:cl24-dopustena-voznja
      - rule:cl24-neispravan-signal
      - rule:kvar-signal-iskliznice

  - ask: rule:postupak-manevriranje-zabranjeno

  - title:
      hr: Vlak ili manevarski sastav
      en: The train or the shunt
    text:
      hr: >-
        Gore je **sporedni kolosijek**, za vagone, a dolje **glavni**, za vlakove. Dodirnite signal
        M1.


        Manevarski signali u osiguranom voznom putu pokazuju bijelo. Oni na susjednim kolosijecima,
        s kojih bi se taj put mogao ugroziti, pokazuju crveno.
      en: >-
        Above is a **siding**, for wagons, and below a **main track**, for trains. Tap signal M1.


        Shunting signals within a secured route show white. Those on neighbouring tracks, from which
        that route could be endangered, show red.
    refs: ["21(8)"]
    engine:
      station: javor
      watch: [M1]
      around: ["2", "N", T1b]
      states:
        - label:
            hr: Prolazi vlak
            en: A train is due
          do: [route A E1]
          tap: M1
          text:
            hr: >-
              Vozni put vlaka vodi preko skretnice 2, pa M1 pokazuje »Manevriranje zabranjeno«.
            en: "The train's route runs over switch 2, so M1 shows »Manevriranje zabranjeno«."
        - label:
            hr: Manevarski put
            en: A shunting route
          do: [shunt M1 T1b]
          tap: M1
          text:
            hr: Put je osiguran za manevriranje i M1 pokazuje »Manevriranje slobodno«.
            en: The route is secured for shunting, and M1 shows »Manevriranje slobodno«.
    teaches:
      - rule:cl21-osigurani-vozni-put
      - aspect:javor:shunting-signal

  - title:
      hr: Okretnica
      en: The turntable
    text:
      hr: >-
        **Okretnica** je okretni most na kojem se lokomotiva okreće. Isti plavi kvadrat ovdje
        zabranjuje vožnju na nju i s nje.


        Za razliku od iskliznice, okretnica ima i znak za dopuštenu vožnju: uspravni bijeli
        pravokutnik, »Manevriranje slobodno«.
      en: >-
        A **turntable** is a revolving bridge on which a locomotive is turned. Here the same blue
        square forbids moving on to it or off it.


        Unlike a derailer, a turntable also has a sign that allows movement: an upright white
        rectangle, »Manevriranje slobodno«.
    refs: ["25(1)", "25(2)", "25(3)", "25(4)"]
    pictures:
      - okretnica-manevriranje-zabranjeno
      - okretnica-manevriranje-slobodno
    teaches:
      - meaning:okretnica-manevriranje-zabranjeno
      - meaning:okretnica-manevriranje-slobodno
      - rule:postupak-okretnica-manevriranje-zabranjeno
      - rule:postupak-okretnica-manevriranje-slobodno

  - ask: rule:cl21-jedna-voznja

  - title:
      hr: Dokle prema pruzi
      en: How far towards the line
    text:
      hr: >-
        Manevarski sastav često mora izići iza posljednje skretnice, prema otvorenoj pruzi. Redovno
        smije samo do plavo-bijelog stupa ili ploče, znaka »Granica manevarskih vožnji«.


        Taj **signal granica manevriranja** stoji najmanje 50 m prije ulaznog signala, pred kojim
        može čekati vlak.
      en: >-
        A shunting consist often has to draw out past the last switch, towards the open line. In
        regular shunting it may go only as far as the blue and white post or plate, »Granica
        manevarskih vožnji«.


        This **shunting limit signal** stands at least 50 m short of the entry signal, where a train
        may be waiting.
    refs: ["19(1)", "26(1)", "26(2)", "26(5)"]
    pictures:
      - granica-manevarskih-voznji
    teaches:
      - meaning:granica-manevarskih-voznji
      - rule:cl26-dokle-se-manevrira
      - rule:postupak-granica-manevarskih-voznji

  - ask: rule:cl22-neispravan-signal

  - ask: look:granica-manevarskih-voznji
    kind: picture-name
