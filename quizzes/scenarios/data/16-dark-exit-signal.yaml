format: 1
title:
  hr: Neosvijetljen izlazni signal
  en: A dark exit signal
summary:
  hr: Signal na glavnom prolaznom kolosijeku ne svijetli. Nađite siguran put za vlak.
  en: A signal on the main through track is out. Find a safe way for the train.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Teretni vlak 4403 dolazi sa zapada i treba nastaviti prugom R. Obično
    prolazi kolosijekom T2, ali izlazni signal E2 ugasio se i danas ga nitko neće popraviti. Oba su
    kolosijeka slobodna i dovoljno duga. Propustite vlak tako da cijelim putem vozi po signalima i
    osiguranim voznim putom.
  en: >-
    You are the dispatcher at Lipa. Freight train 4403 is coming from the west, bound for line
    R. It usually runs over track T2, but exit signal E2 has gone dark and nobody will mend it
    today. Both tracks are free and long enough. Pass the train so that it runs on signals, and
    by a secured route, all the way.
difficulty: medium
station: lipa
time_limit: 3600
start: [fail E2 dark]
trains:
  - {name: 4403, line: L, length: 450, speed: 80}
questions:
  - when: passed 4403 P2
    prompt:
      hr: Koji se osigurani vozni put može postaviti dok je signal E2 neosvijetljen?
      en: Which secured route can be set while signal E2 is dark?
    right:
      hr: Od signala E2, ali ne i do njega.
      en: One from E2, but none to it.
    wrong:
      - hr: Do signala E2, ali ne i od njega.
        en: One to E2, but none from it.
      - hr: Nijedan, ni od njega ni do njega.
        en: None, either from it or to it.
    explanation:
      hr: Neosvijetljen može biti startni signal voznog puta, ali ne i ciljni.
      en: A route's start signal may be dark, but its target signal may not.
    rule: Tehnički pravilnik 33(7)-(8)
  - when: passed 4403 A
    prompt:
      hr: Što se mora postaviti ispred stupa ili na stup neosvijetljenog signala E2?
      en: What must be put before or on the mast of the dark signal E2?
    right:
      hr: Crveni signalni lopar.
      en: A red signal disc.
    wrong:
      - hr: Žuti signalni lopar.
        en: A yellow signal disc.
      - hr: Zeleni signalni lopar.
        en: A green signal disc.
    explanation:
      hr: >-
        Neosvijetljen glavni signal označava se crvenim loparom. Izuzeti su prostorni signali
        automatskog bloka i automatske odjavnice.
      en: >-
        A dark main signal is marked with a red disc. The block signals of automatic block and
        of an automatic block post are excepted.
    rule: Signalni pravilnik 7(1)
goals:
  - when: passed 4403 R
    text:
      hr: Vlak 4403 izašao je na prugu R.
      en: Train 4403 is out on line R.
    points: 4
forbidden:
  - when: in 4403 T2
    text:
      hr: Vlak je upućen prema neosvijetljenom signalu, ispred kojega mora stati.
      en: The train was sent towards the dark signal, where it has to stop.
    fatal: true
    rule: Signalni pravilnik 7(2)
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao propustiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
hints:
  - text:
      hr: Kojim kolosijekom vlak može proći a da ne naiđe na signal E2?
      en: By which track can the train pass without meeting signal E2?
  - text:
      hr: Postavite vozni put od A do E1, a zatim od E1 na prugu R.
      en: Set a route from A to E1, and then from E1 to line R.
debrief:
  hr: >-
    Uređaj ne postavlja vozni put do neosvijetljenoga ciljnog signala (Tehnički pravilnik 33(8)).
    Opreznom vožnjom vlak bi u vježbi ušao na T2, ali bi ispred E2 morao stati (Signalni pravilnik
    7(2)). Kako bi odande nastavio, uređuju prometni propisi koje ova vježba ne obuhvaća. Preko T1
    vozi sporije, ali uz ispravne signale. Signal E2 treba i označiti crvenim loparom (7(1)), što
    se u vježbi ne radi.
  en: >-
    The interlocking sets no route to a dark target signal (Tehnički pravilnik 33(8)). In the
    exercise a call-on would get the train into T2, but it would have to stop at E2 (Signalni
    pravilnik 7(2)). How it would go on from there is a matter for operating rules that this
    exercise does not cover. Over T1 it runs slower, but on working signals. E2 must also be
    marked with a red disc (7(1)), which the exercise leaves out.
solution: [route A R via T1, wait 500]
mistake: [route A E2, callon A E2, wait 500]
