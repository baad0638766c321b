format: 1
title:
  hr: Manevriranje i prolazak vlaka
  en: Shunting against a train route
summary:
  hr: Manevarski sastav i brzi vlak trebaju istu skretnicu. Odredite redoslijed.
  en: A shunting movement and an express need the same switch. Decide the order.
briefing:
  hr: >-
    Vi ste prometnik u Javoru. Manevarski sastav MS stoji na sporednom kolosijeku N, ispred signala
    M1 i iskliznice I1. Treba ga prevesti na odsjek T1b, gdje će ostati. Za dvije minute sa zapada
    nailazi brzi vlak 503, koji mora proći na prugu R bez zaustavljanja. Obavite obje vožnje.
  en: >-
    You are the dispatcher at Javor. Shunting movement MS stands on siding N, before signal M1
    and derailer I1. It is to go to section T1b, and will stay there. In two minutes express 503
    comes from the west, and must run through to line R without a stop. Carry out both movements.
difficulty: medium
station: javor
time_limit: 3600
trains:
  - {name: MS, section: N, direction: east, length: 60}
  - {name: 503, line: W, when: time 120}
events:
  - when: time 5
    say:
      hr: 'Manevrist: »Spremni smo. Možemo li odmah na T1b?«'
      en: 'The shunter: “We are ready. May we go to T1b right away?”'
questions:
  - when: passed 503 G1
    prompt:
      hr: >-
        Vozni put vlaka vodi preko skretnice 2. Što mora pokazivati manevarski signal M1 na susjednom
        kolosijeku?
      en: The train route leads over switch 2. What must shunting signal M1, on the adjoining
        track, show?
    right:
      hr: »Manevriranje zabranjeno«
      en: »Manevriranje zabranjeno«
    wrong:
      - hr: »Manevriranje slobodno«
        en: »Manevriranje slobodno«
      - hr: Ništa, mora biti ugašen.
        en: 'Nothing: it must be out.'
    explanation:
      hr: >-
        S kolosijeka N mogao bi se ugroziti vozni put, pa M1 zabranjuje manevriranje. Manevarski
        signali pokraj kojih vlak prolazi pokazuju pak »Manevriranje slobodno«.
      en: >-
        The route could be endangered from N, so M1 forbids shunting. It is the shunting signals
        within the route itself that show »Manevriranje slobodno«.
    rule: Signalni pravilnik 21(8)
  - when: shows M1 manevriranje-slobodno
    picture: manevriranje-slobodno
    prompt:
      hr: Za koliko vožnji vrijedi ovaj znak na signalu M1?
      en: For how many movements does this aspect on M1 hold?
    right:
      hr: Za jednu manevarsku vožnju.
      en: For one shunting movement.
    wrong:
      - hr: Za vožnju tamo i natrag.
        en: For a run there and back.
      - hr: Za sve vožnje tog sastava.
        en: For all of that unit's runs.
    explanation:
      hr: Za svaku sljedeću manevarsku vožnju znak treba dati iznova.
      en: Each further shunting movement needs the aspect anew.
    rule: Signalni pravilnik 21(6)
goals:
  - when: passed 503 R
    text:
      hr: Brzi vlak 503 prošao je kroz Javor.
      en: Express 503 has run through Javor.
    points: 2
  - when: stands MS T1b
    text:
      hr: Sastav MS stoji na odsjeku T1b.
      en: MS stands in section T1b.
    points: 2
forbidden:
  - when: [passed MS M1, not passed 503 T1b]
    text:
      hr: Manevarski sastav zauzeo je jedini put brzog vlaka.
      en: The shunting movement has taken up the express's only way.
    fatal: true
    rule: Tehnički pravilnik 24(1)
  - when: stands 503 W
    text:
      hr: Brzi vlak morao je stati na odsjeku W.
      en: The express had to stop in section W.
    fatal: true
  - when: stands 503 T1a
    text:
      hr: Brzi vlak morao je stati na odsjeku T1a.
      en: The express had to stop in section T1a.
    fatal: true
  - when: stands 503 T1b
    text:
      hr: Brzi vlak morao je stati na odsjeku T1b.
      en: The express had to stop in section T1b.
    fatal: true
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao propustiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
    rule: Signalni pravilnik 6(31)
hints:
  - when: not passed 503 A
    text:
      hr: Može li brzi vlak proći ako sastav ostane na T1b?
      en: Can the express get through if the shunting movement stays on T1b?
  - text:
      hr: >-
        Najprije postavite prolaz od A na prugu R. Kad vlak ode, postavite manevarski vozni put
        od M1 na T1b.
      en: >-
        First set the through route from A to line R. When the train has gone, set a shunting
        route from M1 to T1b.
debrief:
  hr: >-
    Manevarski vozni put koji siječe, dodiruje ili preklapa vozni put vlaka nesukladan je s njim
    (Tehnički pravilnik 25(1)), a vozni put preko zauzetog odsjeka ne može se osigurati (24(1)).
    Sastav zato čeka. Dok vlak prolazi, signal M1 mora zabranjivati manevriranje (Signalni
    pravilnik 21(8)). U Javoru bočnu zaštitu daje i iskliznica I1.
  en: >-
    A shunting route that cuts, touches or overlies a train route conflicts with it (Tehnički
    pravilnik 25(1)), and no route can be secured over an occupied section (24(1)). So the
    shunting waits. While the train passes, signal M1 must forbid shunting (Signalni pravilnik
    21(8)). At Javor, derailer I1 gives flank protection as well.
solution: [route A R, wait 320, shunt M1 T1b, wait 200]
mistake: [shunt M1 T1b, wait 120, route A R, wait 300]
