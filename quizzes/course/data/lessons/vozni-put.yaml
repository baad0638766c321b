id: vozni-put
title:
  hr: Osiguranje voznog puta
  en: Securing a route
summary:
  hr: Znat ćete što uređaj provjerava prije nego što signal dopusti vožnju.
  en: You will know what the equipment checks before a signal clears.
screens:
  - title:
      hr: Od starta do cilja
      en: From start to target
    text:
      hr: >-
        Svaki vozni put ima **start** i **cilj**, i po njima se zove. **Ulazni** vodi od ulaznog
        signala do signala na kraju kolosijeka. **Izlazni** vodi s kolosijeka do kraja kolodvora.


        Oba postavljena za isti vlak čine **prolazni** vozni put.
      en: >-
        Every route has a **start** and a **target**, and is named after them. An **entry route**
        leads from the entry signal to the signal at the track's end. An **exit route** leads from
        the track to the station's edge.


        Both, set for the same train, make a **through route**.
    refs: ["6(8)", "6(12)"]
    source: "Tehnički pravilnik, čl. 22(2)–(4), 23(1)"
    engine:
      station: lipa
      watch: [A, E2]
      around: [SB]
      states:
        - label:
            hr: Ulaz
            en: Entry
          do: [route A E2]
          text:
            hr: Od A do E2. A pokazuje »Oprezno, očekuj Stoj«.
            en: From A to E2. A shows »Oprezno, očekuj Stoj«.
        - label:
            hr: Izlaz
            en: Exit
          do: [route E2 R]
          text:
            hr: Od E2 na prugu. E2 pokazuje »Slobodno«, a A pokazuje »Stoj«.
            en: From E2 to the line. E2 shows »Slobodno«, and A shows »Stoj«.
        - label:
            hr: Prolaz
            en: Through
          do: [route A R]
          text:
            hr: Oba zajedno. A pokazuje »Slobodno, očekuj Slobodno ili Oprezno«.
            en: Both together. A shows »Slobodno, očekuj Slobodno ili Oprezno«.

  - title:
      hr: Svi odsjeci moraju biti slobodni
      en: Every section must be clear
    text:
      hr: >-
        Uređaj za svaki **odsjek** zna je li na njemu vozilo. Ovaj put vodi na gornji kolosijek, T1.
        Vozni put je osiguran samo ako su slobodni svi odsjeci kojima vodi.


        Ne smeta vozilo na susjednom kolosijeku, ni vlak koji čeka ispred startnog signala.
      en: >-
        For each **section**, the equipment knows whether a vehicle is on it. This route leads to
        the upper track, T1. A route is secured only if every section that it runs through is clear.


        A vehicle on the next track is no obstacle, nor is the train that waits at the start signal.
    source: "Tehnički pravilnik, čl. 24(1)"
    engine:
      station: lipa
      watch: [A]
      around: [T1, T2]
      states:
        - label:
            hr: Sve je slobodno
            en: All clear
          do: [route A E1]
          text:
            hr: A pokazuje »Ograničena brzina, očekuj Stoj«.
            en: A shows »Ograničena brzina, očekuj Stoj«.
        - label:
            hr: Zauzet T2
            en: T2 occupied
          do: [occupy T2, route A E1]
          text:
            hr: T2 nije u voznom putu, pa se put ipak postavlja.
            en: T2 is not in the route, so the route is set all the same.
        - label:
            hr: Zauzet T1
            en: T1 occupied
          do: [occupy T1]
          text:
            hr: Put se ne može postaviti i A pokazuje »Stoj«.
            en: The route cannot be set, and A shows »Stoj«.

  - ask: aspect:lipa:entry-straight

  - title:
      hr: Rezerva iza cilja
      en: A reserve beyond the target
    text:
      hr: >-
        Vlak može pri kočenju proklizati malo iza crvenog signala. Zato je uvjet za osiguran vozni
        put i **put proklizavanja**: dio kolosijeka iza cilja koji je također slobodan.


        Njegovu duljinu propisi koje ovdje poučavamo ne navode.
      en: >-
        A braking train may slide a little way past a red signal. So one condition of a secured
        route is an **overlap**: a piece of track beyond the target that is clear too.


        The regulations that we teach here do not give its length.
    source: "Tehnički pravilnik, čl. 24(1)"
    engine:
      station: lipa
      watch: [A, E2]
      around: [S2]
      states:
        - label:
            hr: Rezerva je slobodna
            en: The reserve is clear
          do: [route A E2]
          text:
            hr: A pokazuje »Oprezno, očekuj Stoj«.
            en: A shows »Oprezno, očekuj Stoj«.
        - label:
            hr: Vozilo iza E2
            en: A vehicle beyond E2
          do: [occupy S2]
          text:
            hr: Put proklizavanja je zauzet. Puta nema i A pokazuje »Stoj«.
            en: The overlap is occupied. There is no route, and A shows »Stoj«.

  - title:
      hr: Skretnice moraju biti sigurne
      en: The switches must be certain
    text:
      hr: >-
        Svaka skretnica u voznom putu mora biti u pravilnom položaju i **blokirana**, da se ne može
        prebaciti. Naša je pretpostavka da isto vrijedi i u putu proklizavanja.


        Ako uređaj ne zna kako skretnica stoji, ona **nema kontrolu položaja** i put se ne može
        osigurati. Dodirnite skretnicu 1.
      en: >-
        Every switch in the route must lie correctly and be **locked**, so that it cannot be moved.
        It is our assumption that the same holds in the overlap.


        If the equipment cannot tell how a switch lies, the switch has **lost detection**, and the
        route cannot be secured. Tap switch 1.
    source: "Tehnički pravilnik, čl. 24(1)"
    assumption: true
    engine:
      station: lipa
      watch: [A]
      around: ["1", T1, T2]
      states:
        - label:
            hr: Sve radi
            en: All working
          do: [route A E1]
          tap: "1"
          text:
            hr: A pokazuje »Ograničena brzina, očekuj Stoj«.
            en: A shows »Ograničena brzina, očekuj Stoj«.
        - label:
            hr: Kvar skretnice
            en: The switch fails
          do: [fail 1]
          tap: "1"
          text:
            hr: Položaj se ne zna, pa A pokazuje »Stoj«.
            en: Its position is unknown, so A shows »Stoj«.

  - ask: aspect:lipa:entry-diverging

  - title:
      hr: Ništa ne smije doći sa strane
      en: Nothing may come from the side
    text:
      hr: >-
        **Bočna zaštita** čuva vozni put od vozila sa susjednih kolosijeka. U našim vježbama daju je
        signali na zabrani, iskliznice i skretnice, i moraju biti ispravni.


        Dva puta koji se sijeku, dodiruju ili preklapaju su **nesukladni**. Dok je postavljen jedan,
        vlakovni ili manevarski, drugi se ne može postaviti. Za put proklizavanja vrijede posebna
        pravila.
      en: >-
        **Flank protection** keeps vehicles on neighbouring tracks out of a route. In our exercises
        it is given by signals at stop, derailers and switches, which must be in order.


        Two routes that cross, touch or overlap are **conflicting**. While one is set, for a train
        or for shunting, the other cannot be. Overlaps have rules of their own.
    source: "Tehnički pravilnik, čl. 24(1), 24(2), 25(1)"
    assumption: true
    engine:
      station: javor
      watch: [M1]
      around: ["2", "N", T1b]
      states:
        - label:
            hr: Put za vlak
            en: A train route
          do: [route A E1]
          tap: M1
          text:
            hr: Iskliznica je na tračnici, a M1 pokazuje »Manevriranje zabranjeno«.
            en: The derailer is on the rail, and M1 shows »Manevriranje zabranjeno«.
        - label:
            hr: Manevarski put
            en: A shunting route
          do: [shunt M1 T1b]
          tap: M1
          text:
            hr: >-
              M1 pokazuje »Manevriranje slobodno«. Put za vlak preko skretnice 2 sada se ne može
              postaviti.
            en: >-
              M1 shows »Manevriranje slobodno«. No train route over switch 2 can be set now.

  - title:
      hr: Ugašen start, ugašen cilj
      en: A dark start, a dark target
    text:
      hr: >-
        Vozni put **može** se postaviti od neosvijetljenog startnog signala. Vlak ispred njega
        ionako staje.


        **Ne može** se postaviti do neosvijetljenog ciljnog signala, jer strojovođa ne bi vidio gdje
        mora stati.
      en: >-
        A route **can** be set from a dark start signal. The train stops short of it anyway.


        It **cannot** be set to a dark target signal, since the driver would not see where to stop.
    source: "Tehnički pravilnik, čl. 33(7), 33(8), 34(7)"
    engine:
      station: lipa
      start: [consent R west]
      watch: [B, D2]
      states:
        - label:
            hr: Ugašen start
            en: A dark start
          do: [fail B dark, route B D2]
          tap: B
          text:
            hr: Put je postavljen, iako je B neosvijetljen.
            en: The route is set, although B is dark.
        - label:
            hr: Ugašen cilj
            en: A dark target
          do: [fail D2 dark]
          tap: D2
          text:
            hr: Put se ne može postaviti i B pokazuje »Stoj«.
            en: The route cannot be set, and B shows »Stoj«.
    teaches:
      - route:lipa:entry-diverging
      - route:lipa:entry-straight

  - ask: route:lipa:entry-diverging

  - title:
      hr: Izlaz i prijelaz
      en: The exit, and a crossing
    text:
      hr: >-
        Još dva uvjeta. Izlazni vozni put traži **zaštitu od sustizanja**: na odsjeku pruge na koji
        vlak izlazi ne smije biti drugog vlaka.


        Ako vozni put vodi preko cestovnog prijelaza, njegov uređaj mora biti **u zaštitnom
        stanju**. Kvar takva prijelaza priječi vozni put. Za prijelaz koji uključuje sam vlak uvjeti
        su drukčiji.
      en: >-
        Two more conditions. An exit route needs **protection against catching up**: no other train
        may be on the section of line that the train enters.


        If a route runs over a level crossing, its equipment must be **in the protecting state**. If
        it fails, the route is barred. A crossing that the train itself switches on has other
        conditions.
    source: "Tehnički pravilnik, čl. 24(1)"
    engine:
      station: javor
      watch: [A, E1]
      around: [Z1, R]
      states:
        - label:
            hr: Ulaz i izlaz
            en: Entry and exit
          do: [route A E1, route E1 R]
          text:
            hr: Prijelaz je zatvoren, pruga slobodna. E1 pokazuje »Slobodno«.
            en: The crossing is closed and the line clear. E1 shows »Slobodno«.
        - label:
            hr: Vlak na pruzi
            en: A train on the line
          do: [occupy R, route A E1]
          text:
            hr: Izlaz se ne može postaviti i E1 pokazuje »Stoj«.
            en: The exit cannot be set, and E1 shows »Stoj«.
        - label:
            hr: Kvar prijelaza
            en: The crossing fails
          do: [fail Z1, route E1 R]
          text:
            hr: Ulaz se ne može postaviti i A pokazuje »Stoj«.
            en: The entry cannot be set, and A shows »Stoj«.
    teaches:
      - route:lipa:exit-without-block
      - route:javor:long-entry

  - ask: route:lipa:exit-without-block

  - ask: route:javor:long-entry
