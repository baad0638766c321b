format: 1
title:
  hr: Obilazni vozni put
  en: An alternative route
summary:
  hr: Redovni put do kolosijeka je zauzet. Dovedite vlak drugom trasom.
  en: The regular way to the track is blocked. Bring the train in by another.
briefing:
  hr: >-
    Vi ste prometnik u Hrastu. Teretni vlak 4405 dolazi sa zapada prema ulaznom signalu A i mora na
    kolosijek T4, do signala G4. Redovni vozni put vodi preko odsjeka U2 i dopušta 60 km/h, ali na
    U2 stoji vozilo za održavanje. Kad vlak stane na T4, otpremite ga na prugu RA, pokraj
    skupinskoga izlaznog signala F.
  en: >-
    You are the dispatcher at Hrast. Freight train 4405 is coming from the west towards entry
    signal A, and must go to track T4, up to signal G4. The regular route leads over section U2
    and allows 60 km/h, but a maintenance vehicle stands on U2. Once the train has stopped on
    T4, send it onto line RA, past group exit signal F.
difficulty: medium
station: hrast
time_limit: 3600
start: [occupy U2]
trains:
  - {name: 4405, line: WA, length: 400}
questions:
  - when: [route A G4 U3, proceed A]
    prompt:
      hr: Obilazni put dopušta 40 km/h, a redovni 60 km/h. Čemu mora odgovarati znak na signalu
        A?
      en: The alternative allows 40 km/h, and the regular route 60 km/h. What must signal A's
        aspect match?
    right:
      hr: Trasi koja je doista postavljena.
      en: The way that is actually set.
    wrong:
      - hr: Redovnoj trasi do istog cilja.
        en: The regular way to the same target.
      - hr: Najbržoj trasi kroz kolodvor.
        en: The fastest way through the station.
    explanation:
      hr: >-
        Znak mora odgovarati postavljenom voznom putu. Kolika je ograničena brzina, kaže pokazivač
        brzine (Signalni pravilnik 14(2)), ovdje 40 km/h.
      en: >-
        The aspect must match the route that is set. The speed indicator says what the restricted
        speed is (Signalni pravilnik 14(2)), here 40 km/h.
    rule: Tehnički pravilnik 23(3)
  - when: stands 4405 T4
    prompt:
      hr: Skupinski izlazni signal F pokazuje »Stoj«. Gdje vlak na kolosijeku T4 tada mora stati?
      en: When group exit signal F shows »Stoj«, where must a train on track T4 stop?
    right:
      hr: Ispred graničnog signala G4.
      en: Before boundary signal G4.
    wrong:
      - hr: Tik ispred izlaznog signala F.
        en: Right before exit signal F.
      - hr: Na skretnici između G4 i F.
        en: On the switch between G4 and F.
    explanation:
      hr: >-
        Skupinski signal vrijedi za više kolosijeka, pa vlak staje već na kraju svojega, ovdje
        ispred graničnoga kolosiječnog signala.
      en: >-
        A group signal serves several tracks, so a train stops at the end of its own, here before
        the boundary track signal.
    rule: Signalni pravilnik 6(2)
goals:
  - id: stopped
    when: stands 4405 T4
    text:
      hr: Vlak 4405 stao je na kolosijeku T4.
      en: Train 4405 has stopped on track T4.
    points: 2
    rule: Tehnički pravilnik 23(3)
  - when: passed 4405 RA
    text:
      hr: Vlak 4405 izašao je na prugu RA.
      en: Train 4405 is out on line RA.
    points: 2
    rule: Tehnički pravilnik 23(7)
forbidden:
  - when: in 4405 T3
    text:
      hr: Vlak je primljen na pogrešan kolosijek.
      en: The train was received on the wrong track.
    fatal: true
  - when: [passed 4405 G4, not after stopped]
    text:
      hr: Vlak je prošao kolosijek T4 bez zaustavljanja.
      en: The train ran through track T4 without stopping.
    fatal: true
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao propustiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
    rule: Signalni pravilnik 6(31)
hints:
  - when: not passed 4405 A
    text:
      hr: Od skretnice 3 do križne skretnice 5 vodi i odsjek U3. Postavite vozni put od A do G4
        preko U3.
      en: Section U3 also leads from switch 3 to double slip 5. Set A to G4 via U3.
  - text:
      hr: Izlaz počinje kod signala G4, a ne kod F. Postavite ga kad vlak stane.
      en: The exit begins at signal G4, not at F. Set it once the train has stopped.
debrief:
  hr: >-
    Obilazni vozni put ima isti start i cilj kao redovni, ali drugu trasu. Služi kad se redovni ne
    može postaviti, a znak na signalu, za redovnu ili ograničenu brzinu, odgovara trasi koja je
    postavljena (Tehnički pravilnik 23(3)). Izlaz od graničnog signala pokraj skupinskoga izlaznog
    signala dugi je izlaz (23(7)). U vježbi vlak kreće čim signal to dopusti. U stvarnosti mu
    prometnik još daje zapovijed za polazak (Signalni pravilnik 52(7)).
  en: >-
    An alternative route has the same start and target as the regular one, but takes another way.
    It serves when the regular one cannot be set, and the signal's aspect, for regular or
    restricted speed, matches the way that is set (Tehnički pravilnik 23(3)). An exit from a
    boundary signal past a group exit signal is a long exit (23(7)). In the exercise a train moves
    off as soon as the signal allows. In reality the dispatcher also gives it the order to depart
    (Signalni pravilnik 52(7)).
solution: [route A G4 via U3, wait 300, route G4 RA, wait 200]
mistake: [route A G4, wait 3600]
