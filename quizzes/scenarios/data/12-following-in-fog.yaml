format: 1
title:
  hr: U magli iza drugog vlaka
  en: Behind another train in fog
summary:
  hr: Slijedite teretni vlak prugom s automatskim blokom, uz vidljivost od 100 m.
  en: Follow a freight train on automatic block, seeing only 100 m.
briefing:
  hr: >-
    Gusta je magla. Vozite vlak 2111 prema Lipi sa zapada, a negdje ispred vas je teretni vlak.
    Pružna brzina je 100 km/h. Slijede prostorni signali P2 i P1, pa ulazni signal A. Dovezite
    vlak do ulaznog signala i ondje stanite. Ako negdje morate čekati, čekajte dok se znak ne
    promijeni. Ne zaboravite propisane zvučne znakove.
  en: >-
    The fog is thick. You drive train 2111 towards Lipa from the west, and a freight train is
    somewhere ahead. Line speed is 100 km/h. Block signals P2 and P1 come next, and then entry
    signal A. Bring the train to the entry signal and stop there. If you have to wait anywhere,
    wait until the aspect changes. Remember to sound the horn as the rules demand.
difficulty: medium
seat: cab
train: 2111
light: fog
station: lipa
time_limit: 3600
trains:
  - {name: 4411, section: L1, direction: east, length: 300, speed: 60}
  - {name: 2111, line: L, length: 150}
events:
  - when: [stands 2111 L2, near 2111 P1 250]
    do: route A E2
questions:
  - when: passed 2111 P2
    picture: oprezno-ocekuj-stoj
    prompt:
      hr: Prostorni signal P2 pokazivao je ovaj znak. Što iz njega znate?
      en: Block signal P2 showed this aspect. What do you know from it?
    right:
      hr: Smijem u odsjek, a sljedeći signal pokazuje »Stoj«.
      en: I may enter, and the next signal is at »Stoj«.
    wrong:
      - hr: Smijem u odsjek, ali je u njemu drugi vlak.
        en: I may enter, but another train is in the section.
      - hr: Smijem u odsjek, ali najviše 20 km/h.
        en: I may enter, but at no more than 20 km/h.
    explanation:
      hr: Žuta mirna svjetlost dopušta ulazak u odsjek i najavljuje »Stoj« na njegovu kraju.
      en: A steady yellow admits you to the section and announces »Stoj« at its end.
    rule: Signalni pravilnik 6(13)
  - when: passed 2111 P1
    prompt:
      hr: Koji se znak sirenom daje više puta dok je vidljivost smanjena?
      en: Which sign is sounded on the horn repeatedly while visibility is poor?
    right:
      hr: Jedan dugačak zvuk.
      en: One long blast.
    wrong:
      - hr: Pet kratkih zvukova.
        en: Five short blasts.
      - hr: Dugačak i dva kratka.
        en: One long, two short.
    explanation:
      hr: >-
        To je znak »Pazi«. Najmanje pet kratkih zvukova znači »Opasnost, koči«, a dugačak i dva
        kratka »Popusti kočnice«.
      en: >-
        That is »Pazi«. Five or more short blasts are »Opasnost, koči«, and one long with two
        short »Popusti kočnice«.
    rule: Signalni pravilnik 58(4)-(6), 59(1)
goals:
  - when: [stands 2111 L1, near 2111 A 250]
    text:
      hr: Vlak stoji ispred ulaznog signala A.
      en: The train stands before entry signal A.
    points: 4
    rule: Signalni pravilnik 6(2)
  - when: command horn
    text:
      hr: Upozorili ste na svoj nailazak u magli.
      en: You have given warning of your approach in the fog.
    # Optional so that the run still ends at A; without these points it is below the pass mark.
    points: 2
    optional: true
    rule: Signalni pravilnik 59(1)
hints:
  - text:
      hr: Na žutu svjetlost pripremite se za zaustavljanje. Crvenu ćete u magli ugledati prekasno.
      en: At a yellow light get ready to stop. In the fog you will see the red too late.
  - when: passed 2111 P2
    text:
      hr: Kad se P1 promijeni, krenite i opet se pripremite za zaustavljanje.
      en: When P1 changes, move off and get ready to stop again.
debrief:
  hr: >-
    Iza drugog vlaka vozite od žute do žute: svaka dopušta samo jedan odsjek i najavljuje »Stoj«
    na njegovu kraju (Signalni pravilnik 6(13)). Propisane daljine vidljivosti vrijede samo bez
    magle i oborina (7(9)), pa kočite prema najavi, a ne prema onome što vidite. Pri smanjenoj
    vidljivosti morate više puta dati znak »Pazi« (59(1)); vježba provjerava samo prvi.
  en: >-
    Behind another train you run from yellow to yellow: each gives you one section and announces
    »Stoj« at its end (Signalni pravilnik 6(13)). The prescribed sighting distances hold only
    without fog, rain or snow (7(9)), so brake by what was announced, not by what you see. In poor
    visibility you must sound »Pazi« repeatedly (59(1)); the exercise checks only the first blast.
solution: [go horn, go expect 0 horn, stop, stop, go 60 expect 0 horn, stop]
mistake: [go, go, stop]
