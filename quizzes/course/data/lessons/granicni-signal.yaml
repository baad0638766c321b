id: granicni-signal
title:
  hr: Granični kolosiječni signal
  en: The boundary track signal
summary:
  hr: Znat ćete gdje vlak staje kada kolosijek nema svoj izlazni signal.
  en: You will know where a train stops when its track has no exit signal of its own.
screens:
  - title:
      hr: "Dva crvena: nitko dalje"
      en: "Two reds: nobody goes on"
    text:
      hr: >-
        **Granični kolosiječni signal** dijeli kolosijek na dijelove, označava kraj glavnog
        kolosijeka bez glavnog signala ili granicu skupine kolosijeka.


        Dva crvena svjetla jedno uz drugo su »Vožnja zabranjena«, njegov redovni znak. Ispred njega
        staju **i vlak i manevarski sastav**.
      en: >-
        A **boundary track signal** divides a track into parts, or marks the end of a main track
        with no main signal, or the edge of a group of tracks.


        Two red lights side by side are »Vožnja zabranjena«, its regular aspect. **Both trains and
        shunting consists** stop short of it.
    refs: ["16(1)", "16(2)", "17(1)", "17(2)", "17(3)"]
    pictures:
      - voznja-zabranjena
    teaches:
      - meaning:voznja-zabranjena
      - rule:cl16-namjena
      - rule:cl17-redovni-znak
      - rule:postupak-voznja-zabranjena

  - title:
      hr: Dva bijela, ukoso
      en: Two whites, on a slant
    text:
      hr: >-
        Dva mliječnobijela svjetla ukoso su »Vožnja dopuštena«.


        Smijete do sljedećega manevarskog ili graničnog signala, do vozila na kolosijeku ili dokle
        je kolosijek slobodan. Nema li ničega od toga, smijete do međnika ili kraja krnjeg
        kolosijeka.
      en: >-
        Two milk-white lights on a slant are »Vožnja dopuštena«.


        You may go to the next shunting or boundary signal, to a vehicle on the track, or as far as
        the track is clear. With none of those, go to the fouling point marker or the end of the
        stub track.
    refs: ["17(4)", "17(5)"]
    pictures:
      - voznja-dopustena
    teaches:
      - meaning:voznja-dopustena
      - rule:cl17-dokle-vrijedi

  - ask: rule:postupak-voznja-zabranjena

  - title:
      hr: Pravila koja već znate
      en: Rules that you already know
    text:
      hr: >-
        Ova pravila znate s niskoga manevarskog signala. Lokomotivi koja manevrira bez pratitelja
        bijela su svjetla zapovijed za pokretanje, ali samo prvoj u redu. Vrate li se crvena prije
        prolaska, vožnja je opozvana.


        Ugašen ili nejasan signal, recimo s jednim bijelim svjetlom, znači »Vožnja zabranjena«.
      en: >-
        You know these rules from the low shunting signal. For a locomotive that shunts
        unaccompanied, the white lights are the order to move off, but only for the first in line.
        If the reds return before it passes, the movement is cancelled.


        A dark or unclear signal, say with one white light, means »Vožnja zabranjena«.
    refs: ["17(6)", "18"]
    pictures:
      - voznja-dopustena
      - sign: voznja-zabranjena
        dark: true
        caption:
          hr: "U kvaru: zabranjeno"
          en: "Failed: forbidden"
    teaches:
      - rule:cl17-vozilo-bez-pratitelja
      - rule:cl17-vise-vozila
      - rule:cl17-opoziv
      - rule:cl18-neispravan-signal
      - rule:kvar-granicni-signal-taman
      - rule:kvar-granicni-signal-nejasan
      - rule:postupak-voznja-dopustena

  - title:
      hr: Dva vlaka na jednom kolosijeku
      en: Two trains on one track
    text:
      hr: >-
        Granični signal G1 dijeli kolosijek na dva odsjeka, pa na njega stanu dva vlaka.


        Kod **kratkog ulaza** vlak staje već ispred G1. Kod **dugog ulaza** prolazi pokraj njega, do
        izlaznog signala E1. Dodirnite G1.
      en: >-
        The boundary signal G1 divides the track into two sections, so that it holds two trains.


        In a **short entry** the train stops at G1. In a **long entry** it passes G1 and runs on to
        the exit signal E1. Tap G1.
    refs: ["6(12)", "6(18)", "16(2)"]
    source: "Tehnički pravilnik, čl. 23(4), 23(5)"
    engine:
      station: javor
      watch: [A, G1, E1]
      states:
        - label:
            hr: Kratki ulaz
            en: Short entry
          do: [route A G1]
          tap: G1
          text:
            hr: >-
              A pokazuje »Ograničena brzina, očekuj Stoj«, a G1 pokazuje »Vožnja zabranjena«.
            en: A shows »Ograničena brzina, očekuj Stoj«, and G1 shows »Vožnja zabranjena«.
        - label:
            hr: Dugi ulaz
            en: Long entry
          do: [route A E1]
          tap: G1
          text:
            hr: G1 pokazuje »Vožnja dopuštena«, a A pokazuje »Oprezno, očekuj Stoj«.
            en: G1 shows »Vožnja dopuštena«, and A shows »Oprezno, očekuj Stoj«.

  - ask: rule:cl18-neispravan-signal

  - title:
      hr: Najviše 30 km/h
      en: At most 30 km/h
    text:
      hr: >-
        Na glavni krnji kolosijek i na prvi odsjek kolosijeka podijeljenog za dva vlaka ulazi se s
        **najviše 30 km/h**. Tu brzinu pokazuje svjetleća brojka 3 uz ulazni signal.


        Teretni vlak ulazi s **najviše 20 km/h** na svaki glavni kolosijek koji na izlaznoj strani
        nema stalno osiguran put proklizavanja, rezervu iza mjesta zaustavljanja.
      en: >-
        A main stub track, and the first section of a track divided for two trains, are entered at
        **30 km/h at most**. A lit figure 3 at the entry signal shows that speed.


        A freight train enters at **20 km/h at most** any main track whose exit end has no
        permanently secured overlap, the reserve beyond the stopping place.
    refs: ["15(2)", "15(5)"]
    pictures:
      - kraj-krnjeg-kolosijeka
      - voznja-zabranjena
    teaches:
      - rule:cl15-brzina-krnji-kolosijek
      - rule:cl15-brzina-bez-proklizavanja

  - title:
      hr: Kolosijek bez izlaznog signala
      en: A track with no exit signal
    text:
      hr: >-
        »Ograničena brzina, očekuj Stoj« može vas uvesti i na kolosijek koji nema izlaznog signala.
        Crveno glavnog signala tada nećete vidjeti, a stati ipak morate.


        Stanite ispred **graničnog signala ili međnika** na izlaznoj strani. Na krnjem kolosijeku
        stanite ispred znaka za njegov kraj.
      en: >-
        »Ograničena brzina, očekuj Stoj« may also lead you on to a track that has no exit signal.
        You will then see no main signal's red, and yet you must stop.


        Stop short of the **boundary signal or fouling point marker** at the exit end. On a stub
        track, stop short of the sign for its end.
    refs: ["6(18)"]
    pictures:
      - ogranicena-brzina-ocekuj-stoj
      - mednik
    teaches:
      - rule:cl06-kolosijek-bez-izlaznog

  - ask: rule:cl15-brzina-krnji-kolosijek

  - title:
      hr: Jedan izlazni signal za više kolosijeka
      en: One exit signal for several tracks
    text:
      hr: >-
        **Skupinski izlazni signal**, ovdje F, vrijedi za više kolosijeka i stoji tek iza mjesta
        gdje se oni spajaju.


        Kada je crven, ne vozite do njega. Stanite još na svom kolosijeku: ispred graničnog signala,
        međnika na izlaznoj strani ili manevarskog signala za zaštitu voznog puta.
      en: >-
        A **group exit signal**, here F, serves several tracks, and stands beyond the place where
        they merge.


        When it is red, do not run up to it. Stop while still on your own track: short of the
        boundary signal, the fouling point marker at the exit end, or the route-protecting shunting
        signal.
    refs: ["5(3)", "6(2)"]
    engine:
      station: hrast
      watch: [G3, F]
      around: [G4]
      states:
        - label:
            hr: Nitko ne izlazi
            en: Nobody leaves
          text:
            hr: F pokazuje »Stoj«. Vaš vlak čeka već ispred G3.
            en: F shows »Stoj«. Your train waits back at G3.
        - label:
            hr: Izlazite vi
            en: You leave
          do: [route G3 RA]
          tap: G3
          text:
            hr: F dopušta izlaz i G3 pokazuje »Vožnja dopuštena«.
            en: F is clear, and G3 shows »Vožnja dopuštena«.
        - label:
            hr: Izlazi susjedni
            en: The next track leaves
          do: [route G4 RA]
          tap: G3
          text:
            hr: "F dopušta izlaz, ali ne vama: G3 pokazuje »Vožnja zabranjena«."
            en: "F is clear, but not for you: G3 shows »Vožnja zabranjena«."
    teaches:
      - rule:cl05-skupinski-izlazni
      - rule:cl06-stoj-skupinski

  - ask: look:voznja-dopustena
    kind: name-picture

  - ask: rule:cl06-stoj-skupinski
