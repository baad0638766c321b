format: 1
title:
  hr: Pregorjela zelena svjetlost
  en: A failed green lamp
summary:
  hr: Izlazni signal ne može pokazati »Slobodno«, a vlak mora dalje.
  en: The exit signal cannot show »Slobodno«, and the train must go on.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Vlak 4407 stoji na kolosijeku T2 i treba na prugu R, koja je slobodna i
    ima privolu prema istoku. Na izlaznom signalu E2 ne radi zelena svjetlost, a crvena i žuta rade.
    Omogućite vlaku izlaz znakom koji taj signal još može dati. U vježbi vlak kreće sam, a opoziv
    voznog puta ispred kojega stoji vlak traje 90 s.
  en: >-
    You are the dispatcher at Lipa. Train 4407 stands on track T2, bound for line R, which is free
    and has its consent eastwards. The green lamp of exit signal E2 has failed; its red and yellow
    work. Open the way out with an aspect that the signal can still give. In the exercise a train
    moves off by itself, and cancelling a route with a train before it takes 90 s.
difficulty: hard
station: lipa
time_limit: 3600
start: [fail E2 green]
trains:
  - {name: 4407, section: T2, direction: east, length: 300, speed: 80}
questions:
  - when: time 1
    prompt:
      hr: Što uređaj mora učiniti kad signal zbog kvara ne može pokazati znak koji odgovara voznom
        putu?
      en: What must the interlocking do when a fault keeps a signal from showing the aspect for
        its route?
    right:
      hr: Pokazati restriktivniji znak.
      en: Show a more restrictive aspect.
    wrong:
      - hr: Pokazati najsličniji znak.
        en: Show the most similar aspect.
      - hr: Ugasiti sve svjetlosti signala.
        en: Put out all the signal's lights.
    explanation:
      hr: Uređaj nadzire znakove i pri kvaru prelazi u sigurnije stanje.
      en: The interlocking supervises the aspects, and on a fault goes to the safer state.
    rule: Tehnički pravilnik 34(4)
  - when: shows E2 oprezna-voznja
    picture: oprezna-voznja
    prompt:
      hr: Je li ovaj znak na izlaznom signalu ujedno i zapovijed za polazak?
      en: Is this aspect on the exit signal also the order to depart?
    right:
      hr: Nije, njime se polazak ne smije zapovjediti.
      en: No, it may not be used to order a departure.
    wrong:
      - hr: Jest, ali samo za teretne vlakove.
        en: Yes, but only for a freight train.
      - hr: Jest, ako je pruga iza signala slobodna.
        en: Yes, if the line beyond the signal is free.
    explanation:
      hr: Znak dopušta opreznu vožnju, ali se njime vlaku ne smije zapovjediti polazak iz kolodvora.
      en: The aspect allows a cautious run, but may not serve to order a train out of a station.
    rule: Signalni pravilnik 6(37)
  - when: passed 4407 E2
    prompt:
      hr: Kojom brzinom vlak smije preko izlaznih skretnica, koje leže u pravac?
      en: How fast may the train run over the exit switches, which lie straight?
    right:
      hr: Najviše 20 km/h.
      en: At most 20 km/h.
    wrong:
      - hr: Najviše 30 km/h.
        en: At most 30 km/h.
      - hr: Najviše 40 km/h.
        en: At most 40 km/h.
    explanation:
      hr: >-
        Vrijedi 20 km/h dok posljednje vozilo ne napusti skretničko područje, bez obzira na položaj
        skretnica.
      en: It is 20 km/h until the last vehicle has left the switch area, however the switches
        lie.
    rule: Signalni pravilnik 6(35)
goals:
  - when: passed 4407 R
    text:
      hr: Vlak 4407 izašao je na prugu R.
      en: Train 4407 is out on line R.
    points: 4
    rule: Signalni pravilnik 6(31)
hints:
  - text:
      hr: >-
        Koji znak omogućuje vožnju bez zelene svjetlosti, a smije se dati kad je uređaj
        neispravan?
      en: >-
        Which aspect lets a train pass without a green, and may be given when the equipment is
        faulty?
  - text:
      hr: >-
        Ako je izlazni vozni put već postavljen, opozovite ga i pričekajte. Zatim postavite opreznu
        vožnju od E2 na prugu R.
      en: If the exit route is already set, cancel it and wait. Then set a call-on from E2 to
        line R.
debrief:
  hr: >-
    Signal koji ne može pokazati pravi znak pokazuje restriktivniji (Tehnički pravilnik 34(4)). Da
    je to ovdje »Stoj«, pretpostavka je vježbe. Kad se zbog kvara ne može dati znak za dopuštenu
    vožnju, rabi se »Oprezna vožnja brzinom do 20 km/h« (Signalni pravilnik 6(30)-(31)). Tim se
    znakom ne smije zapovjediti polazak (6(37)). Vlak kreće sam jedino u vježbi: u stvarnosti mu
    treba i zapovijed za polazak, a kako se ona daje pri takvu kvaru, vježba ne obuhvaća.
  en: >-
    A signal that cannot show the proper aspect shows a more restrictive one (Tehnički pravilnik
    34(4)). That this is »Stoj« here is a training assumption. When a fault prevents a proceed
    aspect, »Oprezna vožnja brzinom do 20 km/h« is used (Signalni pravilnik 6(30)-(31)). It may
    not be used to order a departure (6(37)). Only in the exercise does the train move off by
    itself: in reality it also needs the order to depart, and the exercise does not cover how that
    is given with such a fault.
solution: [callon E2 R, wait 200]
mistake: [route E2 R, wait 3600]
