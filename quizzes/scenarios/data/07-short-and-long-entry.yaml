format: 1
title:
  hr: Dva vlaka na jednom kolosijeku
  en: Two trains on one track
summary:
  hr: Dugim i kratkim ulazom primite dva vlaka na podijeljeni kolosijek.
  en: Receive two trains on a divided track, by a long and a short entry.
briefing:
  hr: >-
    Vi ste prometnik u Javoru. Granični kolosiječni signal G1 dijeli prvi kolosijek na odsjeke T1a i
    T1b, duge po 400 m. Sa zapada dolazi vlak 2201, a za njim 2203. Oba su duga 150 m i moraju
    istodobno stajati na tom kolosijeku, svaki na svojem odsjeku. Primite ih osiguranim voznim
    putovima, bez manevriranja. Krnji kolosijek K nema peron.
  en: >-
    You are the dispatcher at Javor. Boundary track signal G1 divides track 1 into sections T1a
    and T1b, each 400 m long. Train 2201 is coming from the west, and 2203 after it. Both are
    150 m long and must stand on that track together, one in each section. Receive them by secured
    routes, with no shunting. Stub track K has no platform.
station: javor
time_limit: 3600
trains:
  - {name: 2201, line: W, length: 150}
  - {name: 2203, line: W, length: 150, when: stands 2201 T1b}
questions:
  - when: [route A E1, proceed A]
    prompt:
      hr: Kako se zove ulaz vlaka sve do odsjeka T1b i što je u njemu signal G1?
      en: What is an entry all the way to section T1b called, and what is signal G1 in it?
    right:
      hr: Dugi ulaz, a G1 je međusignal.
      en: A long entry; G1 is an intermediate signal.
    wrong:
      - hr: Dugi ulaz, a G1 je ciljni signal.
        en: A long entry; G1 is the target signal.
      - hr: Kratki ulaz, a G1 je međusignal.
        en: A short entry; G1 is an intermediate signal.
    explanation:
      hr: Dugi ulaz vodi na posljednji odsjek, pa vlak pokraj graničnog signala samo prolazi.
      en: A long entry leads to the last section, so the train only passes the boundary signal.
    rule: Tehnički pravilnik 23(5)
  - when: [route A G1, proceed A]
    prompt:
      hr: >-
        Vozni put vodi na prvi odsjek kolosijeka podijeljenog radi prijma dvaju vlakova. Kojom se
        najvećom brzinom smije ući?
      en: >-
        The route leads to the first section of a track divided to take two trains. What is the
        highest speed for such an entry?
    right:
      hr: 30 km/h
      en: 30 km/h
    wrong:
      - hr: 20 km/h
        en: 20 km/h
      - hr: 40 km/h
        en: 40 km/h
    explanation:
      hr: >-
        Na kolosijek podijeljen radi prijma dvaju vlakova kratkim se ulazom vozi najviše 30 km/h.
        Pokazivač brzine tada pokazuje brojku 3.
      en: >-
        On a track divided so as to take two trains, a short entry is limited to 30 km/h. The
        speed indicator then shows a 3.
    rule: Signalni pravilnik 15(5)
goals:
  - when: stands 2201 T1b
    text:
      hr: Vlak 2201 stoji na svojem odsjeku i ostavlja mjesta drugome.
      en: Train 2201 stands in its section and leaves room for the other.
    points: 2
  - when: [stands 2201 T1b, stands 2203 T1a]
    text:
      hr: Oba vlaka stoje na prvom kolosijeku.
      en: Both trains stand on track 1.
    points: 2
forbidden:
  - when: [stands 2201 T1a, near 2201 G1 50]
    text:
      hr: Vlak 2201 primljen je kratkim ulazom i zatvorio je put vlaku 2203.
      en: Train 2201 was given the short entry and blocks the way for 2203.
    fatal: true
    rule: Tehnički pravilnik 23(4)
  - when: occupied K
    text:
      hr: Putnički vlak upućen je na kolosijek bez perona.
      en: A passenger train was sent to the track with no platform.
    fatal: true
  - when: passed 2201 E1
    text:
      hr: Vlak 2201 otišao je prije dolaska vlaka 2203.
      en: Train 2201 left before 2203 had arrived.
    fatal: true
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao primiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
    rule: Signalni pravilnik 6(31)
hints:
  - when: not passed 2201 A
    text:
      hr: Drugi vlak ne može proći pokraj prvoga. Prvi zato mora ući što dalje.
      en: The second train cannot get past the first. So the first must go as far in as it can.
  - text:
      hr: Za vlak 2201 postavite vozni put od A do E1. Kad stane, za 2203 postavite vozni put
        od A do G1.
      en: Set A to E1 for 2201. Once it stands, set A to G1 for 2203.
debrief:
  hr: >-
    Dugi ulaz završava na posljednjem odsjeku podijeljenog kolosijeka, a kratki na nekom od
    prethodnih, ovdje na prvome (Tehnički pravilnik 23(4)-(5)). Prvi vlak zato dobiva dugi ulaz.
    Iza njega se G1 vraća na »Vožnja zabranjena« (33(5)) i postaje cilj kratkog ulaza za drugi
    vlak, koji ulazi s najviše 30 km/h (Signalni pravilnik 15(5)).
  en: >-
    A long entry ends in the last section of a divided track, and a short one in an earlier
    section, here the first (Tehnički pravilnik 23(4)-(5)). So the first train gets the long
    entry. Behind it G1 returns to »Vožnja zabranjena« (33(5)) and becomes the target of the
    second train's short entry, taken at no more than 30 km/h (Signalni pravilnik 15(5)).
solution: [route A E1, wait 240, route A G1, wait 400]
mistake: [route A G1, wait 400]
