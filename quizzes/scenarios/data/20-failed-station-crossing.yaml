format: 1
title:
  hr: Kvar prijelaza u kolodvoru
  en: A failed crossing in the station
summary:
  hr: Prijelaz iza ulaznog signala otkazuje dok se vlak približava.
  en: The crossing beyond the entry signal fails as a train approaches.
briefing:
  hr: >-
    Vi ste prometnik u Javoru. Vlak 2207 dolazi sa zapada i treba stati na odsjeku T1b, ispred
    signala E1. Ulaz je već postavljen. Odmah iza ulaznog signala A nalazi se cestovni prijelaz Z1,
    koji se zatvara s voznim putom. Pratite stol i sigurno dovedite vlak na T1b. U vježbi opoziv
    voznog puta kojemu se vlak približava traje 90 s.
  en: >-
    You are the dispatcher at Javor. Train 2207 is coming from the west, to stop in section T1b,
    before signal E1. Its entry is already set. Just beyond entry signal A lies level crossing Z1,
    which the route closes. Watch the panel, and bring the train safely to T1b. In the exercise,
    cancelling a route that a train is approaching takes 90 s.
difficulty: hard
station: javor
time_limit: 3600
start: [route A E1, wait 30]
trains:
  - {name: 2207, line: W, length: 150}
events:
  - when: time 10
    do: fail Z1
    say:
      hr: Prijelaz Z1 javlja kvar. Održavanje danas ne može doći.
      en: Crossing Z1 reports a fault. Maintenance cannot come today.
questions:
  - when: failed Z1
    prompt:
      hr: Signal A sam se vratio na »Stoj«. Zašto?
      en: Signal A has returned to »Stoj« by itself. Why?
    right:
      hr: Bez osiguranog prijelaza ni vozni put nije osiguran.
      en: Without a secured crossing the route is not secured.
    wrong:
      - hr: Vlak nije na vrijeme stigao do ulaznog signala.
        en: The train did not reach the entry signal in time.
      - hr: Kvar prijelaza oslobodio je skretnice u voznom putu.
        en: The crossing's fault has unlocked the route's switches.
    explanation:
      hr: >-
        Uređaj na prijelazu u zaštitnom stanju jedan je od uvjeta osiguranoga voznog puta. Da se
        signal sam vraća na »Stoj« čim neki uvjet izostane, pretpostavka je vježbe.
      en: >-
        A crossing in its protecting state is one of the conditions of a secured route. That the
        signal returns to »Stoj« by itself once any condition is lost is a training assumption.
    rule: Tehnički pravilnik 24(1)
  - when: shows A oprezna-voznja
    picture: oprezna-voznja
    prompt:
      hr: Kakvim strojovođa mora smatrati prijelaz iza ulaznog signala s ovim znakom?
      en: How must the driver regard a crossing beyond an entry signal with this aspect?
    right:
      hr: Neosiguranim, u svakom slučaju.
      en: As unsecured, in every case.
    wrong:
      - hr: Osiguranim, ako su branici spušteni.
        en: As secured, if the barriers are down.
      - hr: Osiguranim, jer je vožnja dopuštena.
        en: As secured, since the run is allowed.
    explanation:
      hr: Uz taj znak na ulaznom signalu prijelaz iza njega uvijek vrijedi kao neosiguran.
      en: With this aspect on an entry signal, a crossing beyond it always counts as unsecured.
    rule: Signalni pravilnik 6(33)
goals:
  - when: stands 2207 T1b
    text:
      hr: Vlak 2207 stoji na odsjeku T1b.
      en: Train 2207 stands in section T1b.
    points: 4
    rule: Signalni pravilnik 6(31)
forbidden:
  - when: in 2207 K
    text:
      hr: Vlak je primljen na krnji kolosijek.
      en: The train was received on the stub track.
    fatal: true
  - when: passed 2207 E1
    text:
      hr: Vlak je prošao Javor bez zaustavljanja.
      en: The train ran through Javor without stopping.
    fatal: true
hints:
  - when: failed Z1
    text:
      hr: >-
        U vježbi se signal neće sam ponovno postaviti. Opozovite vozni put od A i pričekajte da se
        razriješi.
      en: >-
        In the exercise the signal will not clear again by itself. Cancel the route from A and
        wait until it is released.
  - when: failed Z1
    text:
      hr: >-
        Obični vozni put ne može se postaviti preko neispravnog prijelaza. Postavite opreznu vožnju
        od A do E1.
      en: No ordinary route can be set over a faulty crossing. Set a call-on from A to E1.
debrief:
  hr: >-
    Vozni put nije osiguran ako uređaj na prijelazu koji se s njim zatvara nije u zaštitnom stanju
    (Tehnički pravilnik 24(1)). Vlak se tada može primiti znakom »Oprezna vožnja brzinom do 20
    km/h« (Signalni pravilnik 6(31)), a prijelaz vrijedi kao neosiguran (6(33)). Ispred
    neispravnog prijelaza strojovođa mora dati znak »Pazi« (59(1)). U vježbi vlak ondje stane pa
    nastavi. To je pretpostavka: stvarni postupak uređuju prometni propisi koje vježba ne
    obuhvaća.
  en: >-
    A route is not secured unless a crossing that it closes is in the protecting state (Tehnički
    pravilnik 24(1)). The train can then be received with »Oprezna vožnja brzinom do 20 km/h«
    (Signalni pravilnik 6(31)), and the crossing counts as unsecured (6(33)). Before a faulty
    crossing the driver must sound »Pazi« (59(1)). In the exercise the train stops there and then
    goes on. That is a training assumption: the real procedure is in operating rules that the
    exercise does not cover.
solution: [wait 20, cancel A, wait 100, callon A E1, wait 500]
mistake: [wait 20, cancel A, wait 100, route A E1, wait 3600]
