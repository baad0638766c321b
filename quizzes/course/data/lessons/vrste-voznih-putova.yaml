id: vrste-voznih-putova
title:
  hr: Podijeljeni kolosijek i obilazni put
  en: Divided tracks and alternative routes
summary:
  hr: Izabrat ćete pravi vozni put kada obični nije moguć.
  en: You will choose the right route when the usual one is not possible.
screens:
  - title:
      hr: Drugi vlak na isti kolosijek
      en: A second train on the same track
    text:
      hr: >-
        Prvi vlak primite dugim ulazom, a drugi kratkim.


        Cilj kratkog ulaza je granični signal G1, pa vlak na odsjeku T1b ne smeta. Slobodan mora
        biti put proklizavanja, ovdje skretnica 2.
      en: >-
        Receive the first train by a long entry, and the second by a short one.


        A short entry's target is the boundary signal G1, so the train on section T1b is no
        obstacle. The overlap, here switch 2, must be clear.
    refs: ["6(18)", "15(5)"]
    source: "Tehnički pravilnik, čl. 23(4), 23(5), 24(1)"
    engine:
      station: javor
      watch: [A, G1]
      around: [T1b]
      states:
        - label:
            hr: Dugi ulaz
            en: Long entry
          do: [route A E1]
          tap: G1
          text:
            hr: Prvi vlak ide do kraja kolosijeka. A pokazuje »Oprezno, očekuj Stoj«.
            en: "The first train runs to the track's end. A shows »Oprezno, očekuj Stoj«."
        - label:
            hr: Kratki ulaz
            en: Short entry
          do: [occupy T1b, route A G1]
          tap: G1
          text:
            hr: >-
              Drugi staje ispred G1. A pokazuje »Ograničena brzina, očekuj Stoj«, uz brojku 3.
            en: >-
              The second stops at G1. A shows »Ograničena brzina, očekuj Stoj«, with a figure 3.
    teaches:
      - aspect:javor:short-and-long-entry
      - route:javor:short-entry

  - title:
      hr: Kratki i dugi izlaz
      en: Short and long exits
    text:
      hr: >-
        **Kratki izlaz** počinje kod izlaznog signala. **Dugi izlaz** počinje već kod graničnog
        signala, pa moraju biti slobodni i svi odsjeci između njih.


        Granični signal dopušta vožnju samo kada vozni put vodi pokraj njega.
      en: >-
        A **short exit** begins at the exit signal. A **long exit** begins back at the boundary
        signal, so every section between them must be clear too.


        The boundary signal clears only when a route leads past it.
    refs: ["17(3)", "17(5)"]
    source: "Tehnički pravilnik, čl. 23(6), 23(7)"
    engine:
      station: javor
      watch: [G1, E1]
      states:
        - label:
            hr: Kratki izlaz
            en: Short exit
          do: [route E1 R]
          tap: G1
          text:
            hr: E1 pokazuje »Slobodno«, a G1 pokazuje »Vožnja zabranjena«.
            en: E1 shows »Slobodno«, and G1 shows »Vožnja zabranjena«.
        - label:
            hr: Dugi izlaz
            en: Long exit
          do: [route G1 R]
          tap: G1
          text:
            hr: G1 pokazuje »Vožnja dopuštena« i E1 pokazuje »Slobodno«.
            en: G1 shows »Vožnja dopuštena«, and E1 shows »Slobodno«.
    teaches:
      - aspect:javor:boundary-signal
      - route:javor:long-exit

  - ask: aspect:javor:short-and-long-entry

  - title:
      hr: Kada se granični signal vraća
      en: When the boundary signal goes back
    text:
      hr: >-
        Kod dugog ulaza i izlaza granični signal vraća se na zabranu kada vlak **oslobodi
        skretnicu** ili prvi odsjek iza njega.


        Ako kod dugog izlaza izlazni signal prije toga prijeđe na crveno, granični prelazi zajedno s
        njim.
      en: >-
        In a long entry or exit, the boundary signal goes back to stop when the train **clears the
        switch**, or the first section, beyond it.


        If, in a long exit, the exit signal turns red before that, the boundary signal goes back
        with it.
    source: "Tehnički pravilnik, čl. 33(5), 33(6)"
    engine:
      station: javor
      start: [occupy T1a, route G1 R]
      watch: [G1]
      around: ["2", T1b]
      states:
        - label:
            hr: Ispred G1
            en: Before G1
          tap: G1
          text:
            hr: G1 pokazuje »Vožnja dopuštena«.
            en: G1 shows »Vožnja dopuštena«.
        - label:
            hr: Na skretnici
            en: On the switch
          do: [occupy S2]
          tap: G1
          text:
            hr: Čelo je prošlo, a G1 pokazuje »Vožnja dopuštena« i dalje.
            en: The head has passed, and G1 shows »Vožnja dopuštena« still.
        - label:
            hr: Iza skretnice
            en: Past the switch
          do: [occupy S2, occupy T1b, clear T1a, clear S2]
          tap: G1
          text:
            hr: Skretnica je oslobođena i G1 pokazuje »Vožnja zabranjena«.
            en: The switch is clear, and G1 shows »Vožnja zabranjena«.
    teaches:
      - boundary-signal:javor:long-entry
      - boundary-signal:javor:long-exit

  - ask: aspect:javor:boundary-signal

  - title:
      hr: Bez srednje skretnice
      en: With no middle switch
    text:
      hr: >-
        U Jasenu između dvaju dijelova kolosijeka nema skretnice.


        Ondje se granični signal vraća na zabranu ranije: čim vlak **zauzme odsjek** iza njega.
      en: >-
        At Jasen there is no switch between the two parts of the track.


        There the boundary signal goes back to stop sooner: as soon as the train **occupies the
        section** beyond it.
    source: "Tehnički pravilnik, čl. 33(5), 33(6)"
    engine:
      station: jasen
      start: [occupy T1a, route G1 R]
      watch: [G1]
      around: [T1b]
      states:
        - label:
            hr: Ispred G1
            en: Before G1
          tap: G1
          text:
            hr: G1 pokazuje »Vožnja dopuštena«.
            en: G1 shows »Vožnja dopuštena«.
        - label:
            hr: Čelo iza G1
            en: Head past G1
          do: [occupy T1b]
          tap: G1
          text:
            hr: G1 pokazuje »Vožnja zabranjena«, iako vlak još prolazi.
            en: G1 shows »Vožnja zabranjena«, although the train is still passing.
    teaches:
      - boundary-signal:jasen:long-entry
      - boundary-signal:jasen:long-exit

  - title:
      hr: Redovni i obilazni put
      en: The regular and the alternative route
    text:
      hr: >-
        Između istog starta i cilja može biti više trasa. **Redovni vozni put** u pravilu je
        najbrži. Kada nije moguć, postavlja se **obilazni**.


        Signal uvijek pokazuje brzinu puta koji je doista postavljen.
      en: >-
        There may be several ways between one start and target. The **regular route** is as a rule
        the fastest. When it is not possible, an **alternative route** is set.


        The signal always shows the speed of the route that is really set.
    refs: ["15(2)"]
    source: "Tehnički pravilnik, čl. 23(3)"
    engine:
      station: hrast
      watch: [A]
      around: [U2, U3]
      states:
        - label:
            hr: Redovni put
            en: Regular route
          do: [route A G4]
          tap: A
          text:
            hr: A pokazuje »Ograničena brzina, očekuj Stoj«, uz brojku 6.
            en: A shows »Ograničena brzina, očekuj Stoj«, with a figure 6.
        - label:
            hr: Obilazni put
            en: Alternative route
          do: [occupy U2, route A G4 via U3]
          tap: A
          text:
            hr: >-
              Odsjek U2 je zauzet. A pokazuje »Ograničena brzina, očekuj Stoj«, uz brojku 4.
            en: >-
              Section U2 is occupied. A shows »Ograničena brzina, očekuj Stoj«, with a figure 4.

  - ask: boundary-signal:javor:long-entry

  - title:
      hr: Kad pregori zeleno
      en: When the green burns out
    text:
      hr: >-
        Signal koji zbog kvara ne može pokazati pravi znak mora pokazati **stroži**. Tako kaže
        propis.


        Koji točno, propis ne kaže. U našim vježbama dvoznačni signal umjesto zelenog pali mirno
        žuto, a jednoznačni crveno.
      en: >-
        A signal that cannot show the right aspect because of a fault must show a **stricter** one.
        So says the regulation.


        It does not say which. In our exercises a two-meaning signal shows steady yellow in place of
        green, and a one-meaning signal red.
    source: "Tehnički pravilnik, čl. 34(4)"
    assumption: true
    engine:
      station: lipa
      start: [route A R]
      watch: [A]
      states:
        - label:
            hr: Sve radi
            en: All working
          tap: A
          text:
            hr: A pokazuje »Slobodno, očekuj Slobodno ili Oprezno«.
            en: A shows »Slobodno, očekuj Slobodno ili Oprezno«.
        - label:
            hr: Bez zelenog
            en: No green
          do: [fail A green]
          tap: A
          text:
            hr: A pokazuje »Oprezno, očekuj Stoj«.
            en: A shows »Oprezno, očekuj Stoj«.

  - ask: boundary-signal:jasen:long-entry

  - title:
      hr: Kada odustanete od puta
      en: When you give up a route
    text:
      hr: >-
        Oslobađanje voznog puta zove se **razrješenje**. Iza vlaka ide samo od sebe.


        Opozovete li put, signal odmah prelazi na crveno. Ako se vlak već približava, u našim
        vježbama put ostaje blokiran još 90 sekundi, jer vlak možda neće stići stati.
      en: >-
        Freeing a route is called **release**. Behind a train it happens by itself.


        If you cancel a route, the signal turns red at once. If a train is already approaching, in
        our exercises the route stays locked for 90 seconds more, since the train may not manage to
        stop.
    assumption: true
    engine:
      station: lipa
      start: [route A E1]
      watch: [A]
      around: ["1", T1]
      states:
        - label:
            hr: Put je postavljen
            en: Route set
          tap: A
          text:
            hr: A pokazuje »Ograničena brzina, očekuj Stoj«.
            en: A shows »Ograničena brzina, očekuj Stoj«.
        - label:
            hr: Opoziv
            en: Cancelled
          do: [cancel A]
          tap: A
          text:
            hr: A pokazuje »Stoj«, a skretnica je opet slobodna.
            en: A shows »Stoj«, and the switch is free again.
        - label:
            hr: Opoziv pred vlakom
            en: With a train near
          do: [occupy L1, cancel A]
          tap: A
          text:
            hr: A pokazuje »Stoj«, ali skretnica ostaje blokirana.
            en: A shows »Stoj«, but the switch stays locked.

  - ask: route:javor:short-entry
