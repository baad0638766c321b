format: 1
title:
  hr: Dugi izlaz
  en: A long exit
summary:
  hr: Otpremite vlak koji stoji daleko od izlaznog signala.
  en: Dispatch a train that stands well short of the exit signal.
briefing:
  hr: >-
    Vi ste prometnik u Javoru. Vlak 2205 stoji na odsjeku T1a, ispred graničnoga kolosiječnog
    signala G1. Odsjek T1b i pruga R slobodni su, a privola je dana prema istoku. Otpremite vlak na
    prugu R voznim putom vlaka, bez manevriranja. U vježbi vlak kreće sam čim mu signal to dopusti.
  en: >-
    You are the dispatcher at Javor. Train 2205 stands in section T1a, before boundary track signal
    G1. Section T1b and line R are free, and the consent is eastwards. Send the train onto line
    R by a train route, with no shunting. In the exercise a train moves off by itself as soon
    as its signal allows.
station: javor
time_limit: 3600
trains:
  - {name: 2205, section: T1a, direction: east, length: 150}
questions:
  - when: [route G1 R, proceed G1]
    prompt:
      hr: Vozni put vodi od signala G1 na prugu. Što je u njemu izlazni signal E1?
      en: The route leads from signal G1 to the line. What is exit signal E1 in it?
    right:
      hr: Međusignal dugog izlaza.
      en: The intermediate signal of a long exit.
    wrong:
      - hr: Ciljni signal dugog izlaza.
        en: The target signal of a long exit.
      - hr: Startni signal kratkog izlaza.
        en: The start signal of a short exit.
    explanation:
      hr: Izlaz od graničnoga kolosiječnog signala je dugi izlaz, a izlazni signal u njemu je
        međusignal.
      en: >-
        An exit from a boundary track signal is a long exit, and the exit signal in it is an intermediate
        signal.
    rule: Tehnički pravilnik 23(7)
  - when: passed 2205 G1
    prompt:
      hr: Vlak prolazi pokraj G1. Ako E1 i dalje dopušta vožnju, kada će se G1 vratiti na »Vožnja
        zabranjena«?
      en: The train is passing G1. If E1 stays clear, when will G1 return to »Vožnja zabranjena«?
    right:
      hr: Kad vlak oslobodi skretnicu 2.
      en: When the train has cleared switch 2.
    wrong:
      - hr: Čim vlak zauzme skretnicu 2.
        en: As soon as the train is on switch 2.
      - hr: Kad vlak napusti kolodvor.
        en: When the train has left the station.
    explanation:
      hr: >-
        Na kolosijeku sa srednjom skretnicom granični signal čeka da je vlak oslobodi. Bez nje
        bi se vratio čim vlak zauzme odsjek iza signala.
      en: >-
        With a middle switch, the boundary signal waits until the train has cleared it. Without
        one it would return as soon as the section beyond it is occupied.
    rule: Tehnički pravilnik 33(6)
goals:
  - when: passed 2205 R
    text:
      hr: Vlak 2205 izašao je na prugu R.
      en: Train 2205 is out on line R.
    points: 4
    rule: Tehnički pravilnik 23(7)
forbidden:
  - when: [shunt G1 T1b, passed 2205 G1]
    text:
      hr: Vlak je pomaknut manevarskom vožnjom umjesto voznim putom vlaka.
      en: The train was moved as a shunting movement instead of by a train route.
    fatal: true
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao propustiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
    rule: Signalni pravilnik 6(31)
hints:
  - text:
      hr: Vozni put mora početi ondje gdje vlak stoji, a ne kod izlaznog signala.
      en: The route must begin where the train stands, not at the exit signal.
  - text:
      hr: Kliknite G1, a zatim prugu R. Ako ste već postavili vozni put od E1, najprije ga opozovite.
      en: Click G1 and then line R. If you have already set a route from E1, cancel it first.
debrief:
  hr: >-
    Kratki izlaz počinje kod izlaznog signala, a dugi kod graničnoga kolosiječnog signala
    (Tehnički pravilnik 23(6)-(7)). Vlaku ispred G1 sam signal E1 ne pomaže: dok G1 pokazuje
    »Vožnja zabranjena«, ne smije dalje (Signalni pravilnik 17(2)). U vježbi jedna naredba
    osigurava cijeli dugi izlaz i postavlja oba signala, a vlak kreće sam. U stvarnosti mu
    prometnik još daje zapovijed za polazak (Signalni pravilnik 52(7)).
  en: >-
    A short exit begins at the exit signal, and a long one at a boundary track signal (Tehnički
    pravilnik 23(6)-(7)). Signal E1 alone is no use to a train before G1: it may not move while G1
    shows »Vožnja zabranjena« (Signalni pravilnik 17(2)). In the exercise one command secures the
    whole long exit and clears both signals, and the train moves off by itself. In reality the
    dispatcher also gives it the order to depart (Signalni pravilnik 52(7)).
solution: [route G1 R, wait 200]
mistake: [route E1 R, wait 3600]
