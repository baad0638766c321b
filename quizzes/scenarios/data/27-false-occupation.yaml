format: 2
title:
  hr: Lažno zauzeće
  en: A false occupation
summary:
  hr: Odsjek iza ulaznog signala pokazuje zauzeće, a u njemu nema vozila.
  en: The section beyond the entry signal shows occupied, with no vehicle in it.
briefing:
  hr: >-
    Vi ste prometnik u Grabu. Odsjek SA iza ulaznog signala A odjednom pokazuje zauzeće. Poslali ste
    skretničara da ga pregleda. Sa zapada dolazi vlak 2201, koji treba stati na kolosijeku T2.
    Pričekajte izvještaj, primite vlak, a zatim razriješite ono što je od voznog puta ostalo.
  en: >-
    You are the dispatcher at Grab. Section SA, beyond entry signal A, suddenly shows occupied. You
    have sent a pointsman to look at it. Train 2201 is coming from the west, and is to stop on track
    T2. Wait for the report, receive the train, and then release what is left of the route.
difficulty: hard
station: grab
departure: automatic
time_limit: 3600
start: [fail SA]
trains:
  - {name: 2201, line: WA, length: 150}
events:
  - id: checked
    when: time 90
    say:
      hr: "Skretničar javlja: pregledao sam cijeli odsjek SA, u njemu nema vozila i prohodan je."
      en: "The pointsman reports: I have walked the whole of section SA. It is free of vehicles, and passable."
questions:
  - when: shows A oprezna-voznja
    picture: oprezna-voznja
    prompt:
      hr: Iza ulaznog signala A nalazi se prijelaz Z1. Kako se uz ovaj znak s njim postupa?
      en: Crossing Z1 lies beyond entry signal A. How is it treated under this aspect?
    right:
      hr: Kao s neosiguranim, u svakom slučaju.
      en: As unsecured, in every case.
    wrong:
      - hr: Kao s osiguranim, ako su branici spušteni.
        en: As secured, if the barriers are down.
      - hr: Kao s osiguranim, jer signal nije na »Stoj«.
        en: As secured, as the signal is not at »Stoj«.
    explanation:
      hr: Prijelaz iza ulaznog signala koji pokazuje opreznu vožnju smatra se neosiguranim.
      en: A crossing beyond an entry signal that shows a call-on counts as unsecured.
    rule: Signalni pravilnik 6(33)
goals:
  - id: received
    when: stands 2201 T2
    text:
      hr: Vlak 2201 stoji na kolosijeku T2.
      en: Train 2201 stands on track T2.
    points: 3
    rule: Signalni pravilnik 6(31)
  - when: [after received, not callon A E2]
    text:
      hr: Ostatak voznog puta od signala A razriješen je.
      en: What was left of the route from signal A is released.
    points: 1
forbidden:
  - when: [callon A E2, not after checked]
    text:
      hr: Potvrdili ste da je odsjek slobodan prije nego što ga je itko pregledao.
      en: You confirmed that the section was free before anyone had looked at it.
    fatal: true
hints:
  - when: not after received
    text:
      hr: Nakon izvještaja zatražite opreznu vožnju od A do E2. Uređaj će je odbiti i ponuditi potvrdu.
      en: After the report, ask for a call-on from A to E2. The interlocking refuses it, and offers a confirmation.
  - when: after received
    text:
      hr: Odsjek SA nikad se nije oslobodio, pa se vozni put neće sam razriješiti. Odaberite signal A.
      en: Section SA never cleared, so the route will not release by itself. Pick signal A.
debrief:
  hr: >-
    Uređaj ne razlikuje kvar od vozila, pa preko zauzetog odsjeka ne osigurava vozni put (Tehnički
    pravilnik 24(1)). Kada se zbog kvara uređaja ne može dati znak za dopuštenu vožnju, rabi se
    »Oprezna vožnja brzinom do 20 km/h« (Signalni pravilnik 6(31)). Pregled odsjeka, potvrda koja se
    broji i prisilno razrješenje pretpostavke su vježbe; stvarni postupak određuju prometni propisi.
  en: >-
    The interlocking cannot tell a fault from a vehicle, so it secures no route over an occupied
    section (Tehnički pravilnik 24(1)). When a fault keeps a signal from showing proceed, »Oprezna
    vožnja brzinom do 20 km/h« is used (Signalni pravilnik 6(31)). Looking at the section, the counted
    confirmation and the emergency release are training assumptions; operating rules lay down the
    real procedure.
solution: [wait 90, callon A E2 confirm, wait 400, release A, wait 100]
mistake: [callon A E2, callon A E2 confirm]
