id: ponavljac-i-objavnice
title:
  hr: Na prilazu kolodvoru
  en: Approaching a station
summary:
  hr: Znat ćete ponavljač i ploče koje najavljuju signal.
  en: You will know the repeater, and the boards that warn of a signal.
screens:
  - title:
      hr: Kad se glavni signal ne vidi
      en: When the main signal is out of sight
    text:
      hr: >-
        Zavoj ili brijeg mogu zakloniti glavni signal. Tada ispred njega stoji **ponavljač
        predsignaliziranja**. On ponavlja najavu, a prepoznaje se po mirnom **mliječnobijelom
        svjetlu** ispod nje.


        Žuto iznad bijelog je »Glavni signal signalizira Stoj«: prođite i stanite ispred glavnog
        signala.
      en: >-
        A bend or a hill can hide a main signal. A **repeater** then stands before it. It repeats
        the announcement, and you know it by the steady **milk-white light** underneath.


        Yellow above white is »Glavni signal signalizira Stoj«: pass it, and stop short of the main
        signal.
    refs: ["7(11)", "11(1)", "11(2)", "12(1)", "12(2)"]
    pictures:
      - glavni-signal-signalizira-stoj
    teaches:
      - meaning:glavni-signal-signalizira-stoj
      - rule:cl07-nedovoljna-vidljivost
      - rule:cl12-znak-ponavljaca
      - rule:postupak-glavni-signal-signalizira-stoj

  - title:
      hr: Iste tri najave
      en: The same three announcements
    text:
      hr: >-
        Gornje svjetlo čitate kao na predsignalu.


        Mirno zeleno: glavni signal dopušta vožnju bez ograničenja. Trepćuće zeleno: preko skretnica
        iza glavnog signala vozi se ograničenom brzinom.
      en: >-
        Read the upper light as on a distant signal.


        Steady green: the main signal is clear, with no restriction. Flashing green: the switches
        beyond the main signal are taken at restricted speed.
    refs: ["12(3)", "12(4)", "9(6)"]
    pictures:
      - glavni-signal-signalizira-slobodno
      - glavni-signal-signalizira-ogranicenje-brzine
    teaches:
      - meaning:glavni-signal-signalizira-slobodno
      - meaning:glavni-signal-signalizira-ogranicenje-brzine
      - rule:postupak-glavni-signal-signalizira-ogranicenje-brzine

  - ask: rule:postupak-glavni-signal-signalizira-stoj

  - title:
      hr: Predsignal, ponavljač, glavni signal
      en: Distant, repeater, main signal
    text:
      hr: >-
        Vlak dolazi zdesna. Dodirnite ulazni signal B: predsignal PB i ponavljač PpB mijenjaju se
        zajedno.


        Ako se B ugasi, oba najavljuju zaustavljanje.
      en: >-
        The train comes from the right. Tap the entry signal B: the distant signal PB and the
        repeater PpB change together.


        If B goes dark, both announce a stop.
    refs: ["9(2)", "9(6)", "12(1)"]
    source: "Tehnički pravilnik, čl. 34(8)"
    engine:
      station: lipa
      start: [consent R west]
      watch: [PB, PpB, B]
      states:
        - label:
            hr: B zabranjuje vožnju
            en: B at stop
          tap: B
          text:
            hr: B pokazuje »Stoj«, a PpB pokazuje »Glavni signal signalizira Stoj«.
            en: B shows »Stoj«, and PpB shows »Glavni signal signalizira Stoj«.
        - label:
            hr: Ulaz u skretanje
            en: A diverging entry
          do: [route B D1]
          tap: B
          text:
            hr: PpB pokazuje »Glavni signal signalizira ograničenje brzine«.
            en: PpB shows »Glavni signal signalizira ograničenje brzine«.
        - label:
            hr: Ugasi B
            en: Put B out
          do: [route B D1, fail B dark]
          text:
            hr: PB pokazuje »Očekuj Stoj«, a PpB pokazuje »Glavni signal signalizira Stoj«.
            en: PB shows »Očekuj Stoj«, and PpB shows »Glavni signal signalizira Stoj«.
    teaches:
      - lamp-failure:lipa:dark-entry

  - title:
      hr: Ponavljač u kvaru
      en: A failed repeater
    text:
      hr: >-
        Ponavljač je ugašen, nejasan ili na njemu svijetli **samo bijelo**? U sva tri slučaja
        postupite kao da pokazuje »Glavni signal signalizira Stoj«, čak i ako je predsignal bio
        zelen.


        Bijelo svjetlo samo za sebe ovdje ne dopušta ništa.
      en: >-
        Is the repeater dark, unclear, or showing **only the white**? In all three cases act as if
        it showed »Glavni signal signalizira Stoj«, even if the distant signal was green.


        The white light on its own permits nothing here.
    refs: ["13"]
    pictures:
      - sign: glavni-signal-signalizira-stoj
        dark: true
        caption:
          hr: Neosvijetljen ponavljač
          en: A dark repeater
    teaches_pictures: false
    teaches:
      - rule:cl13-neispravan-ponavljac
      - rule:kvar-ponavljac-taman
      - rule:kvar-ponavljac-samo-bijelo

  - ask: look:glavni-signal-signalizira-ogranicenje-brzine
    kind: picture-name

  - title:
      hr: "Tri, dva, jedan: predsignal"
      en: "Three, two, one: the distant signal"
    text:
      hr: >-
        Da ne biste propustili predsignal, ispred njega stoje tri **objavnice** s **kosim** crtama:
        s tri crte na 300 m, s dvije na 200 m i s jednom na 100 m. To je oznaka »Očekuj predsignal«.


        Crvene izlomljene strelice dodaju da se približavate elektrificiranoj pruzi.
      en: >-
        So that you do not miss a distant signal, three **countdown markers** with **slanting** bars
        stand before it: three bars at 300 m, two at 200 m and one at 100 m. They are »Očekuj
        predsignal«.


        Red zigzag arrows add that you are nearing an electrified line.
    refs: ["65(3)", "65(4)", "65(5)", "65(6)", "65(8)"]
    pictures:
      - ocekuj-predsignal
      - sign: ocekuj-predsignal-elektrificirana-pruga
        caption:
          hr: Ispred elektrificirane pruge
          en: Before an electrified line
    teaches:
      - meaning:ocekuj-predsignal
      - meaning:ocekuj-predsignal-elektrificirana-pruga
      - rule:cl65-redoslijed-objavnica
      - rule:cl65-objavnice-predsignala
      - rule:cl65-crvene-strelice

  - ask: rule:kvar-ponavljac-samo-bijelo

  - title:
      hr: "Vodoravne crte: predsignala nema"
      en: "Level bars: there is no distant signal"
    text:
      hr: >-
        Objavnice s **vodoravnim** crtama znače »Očekuj glavni signal«. Stoje ispred glavnog signala
        koji nema predsignala, osim izlaznog.


        Njegov vam znak dakle nitko ne najavljuje, pa budite spremni stati ispred njega. Od
        posljednje objavnice, one s jednom crtom, do signala ostaje još samo zaustavni put.
      en: >-
        Countdown markers with **level** bars are »Očekuj glavni signal«. They stand before a main
        signal that has no distant signal, other than an exit signal.


        So nothing announces its aspect: be ready to stop short of it. From the last marker, the one
        with a single bar, only the braking distance is left.
    refs: ["65(1)", "65(2)", "65(7)"]
    pictures:
      - ocekuj-glavni-signal
    teaches:
      - meaning:ocekuj-glavni-signal
      - rule:cl65-koji-glavni-signal
      - rule:cl65-jedna-vodoravna-crta

  - title:
      hr: Ovdje je najava
      en: The announcement is here
    text:
      hr: >-
        Ploča s dva crna trokuta spojena vrhovima je **predsignalna opomenica**, službeno
        »Označavanje mjesta predsignala«. Stoji na predsignalu, pa ćete ga uočiti i kada je ugašen.


        Nose je i prostorni, izlazni i pružni zaštitni signali ako najavljuju glavni signal koji
        štiti skretnice.
      en: >-
        The board with two black triangles, tip to tip, is the **distant signal marker**,
        »Označavanje mjesta predsignala«. It stands on a distant signal, so you find it even when it
        is dark.


        Block, exit and open-line protecting signals carry it too, if they announce a main signal
        that protects switches.
    refs: ["64(1)", "64(2)", "64(3)"]
    pictures:
      - mjesto-predsignala
    teaches:
      - meaning:mjesto-predsignala

  - ask: meaning:ocekuj-glavni-signal
    kind: picture-meaning

  - title:
      hr: "Trokut: imate manje mjesta"
      en: "A triangle: you have less room"
    text:
      hr: >-
        Bijeli **trokut** s vrhom prema dolje upozorava da je glavni signal bliže od zaustavnog
        puta. Za kočenje imate manje mjesta nego inače.


        **Strelica** se dodaje gdje se pruge razdvajaju: opomenica vrijedi samo za prugu prema kojoj
        strelica pokazuje.
      en: >-
        A white **triangle**, point down, warns that the main signal is nearer than the braking
        distance. You have less room to brake than usual.


        An **arrow** is added where lines part: the marker applies only to the line that the arrow
        points to.
    refs: ["64(4)", "64(5)"]
    pictures:
      - sign: mjesto-predsignala-s-trokutom
        caption:
          hr: S trokutom
          en: With a triangle
      - sign: mjesto-predsignala-sa-strelicom
        caption:
          hr: Sa strelicom
          en: With an arrow
    teaches:
      - meaning:mjesto-predsignala-s-trokutom
      - meaning:mjesto-predsignala-sa-strelicom
      - rule:cl64-trokut
      - rule:cl64-strelica

  - ask: look:ocekuj-predsignal
    kind: name-picture

  - ask: meaning:mjesto-predsignala-s-trokutom
    kind: picture-meaning
