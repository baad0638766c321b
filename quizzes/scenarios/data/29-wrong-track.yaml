format: 2
title:
  hr: Nepravilnim kolosijekom
  en: On the wrong track
summary:
  hr: Pravilan kolosijek je zatvoren, pa vlak morate poslati nepravilnim.
  en: The proper track is closed, so you must send a train along the wrong one.
briefing:
  hr: >-
    Vi ste prometnik u Grabu. Pruga RA prema istoku zatvorena je zbog radova. Vlak 2205 stoji na
    kolosijeku T2 i mora na istok prugom RB, kojom inače voze vlakovi prema zapadu. Njome upravo
    dolazi vlak 2206: najprije ga propustite na prugu WB. Pretpostavka vježbe: na nepravilan
    kolosijek izlazi se uz privolu i opreznom vožnjom. Znakove za polazak daje kolega.
  en: >-
    You are the dispatcher at Grab. Line RA, to the east, is closed for works. Train 2205 stands on
    track T2, and must go east on line RB, which westbound trains normally use. Train 2206 is coming
    along it now: first pass it on to line WB. A training assumption: a train leaves onto the wrong
    track with the consent and by a call-on. A colleague gives the signs of departure.
difficulty: hard
station: grab
departure: automatic
time_limit: 3600
start: [occupy RA1]
trains:
  - {name: 2205, section: T2, direction: east, length: 150}
  - {name: 2206, line: RB, length: 150}
questions:
  - when: callon E2 RB
    prompt:
      hr: Uz prugu RB nalazi se stajalište. Što strojovođa vlaka 2205 mora učiniti kada mu se približi?
      en: There is a halt on line RB. What must the driver of train 2205 do on coming up to it?
    right:
      hr: Dati znak »Pazi«.
      en: Sound »Pazi«.
    wrong:
      - hr: Dati znak »Opasnost, koči«.
        en: Sound »Opasnost, koči«.
      - hr: Spustiti oduzimač struje.
        en: Lower the pantograph.
    explanation:
      hr: Na nepravilnom kolosijeku »Pazi« se daje kod nailaska na stajalište.
      en: On the wrong track, »Pazi« is sounded on coming up to a halt.
    rule: Signalni pravilnik 59(1)
goals:
  - when: passed 2206 WB1
    text:
      hr: Vlak 2206 otišao je prema zapadu.
      en: Train 2206 has left for the west.
    points: 1
  - when: passed 2205 RB1
    text:
      hr: Vlak 2205 vozi prema istoku nepravilnim kolosijekom.
      en: Train 2205 is running east on the wrong track.
    points: 3
    rule: Signalni pravilnik 2
hints:
  - text:
      hr: Privola pruge RB može se okrenuti tek kada vlak 2206 ode s nje.
      en: The consent of line RB can be turned only once train 2206 is off it.
  - text:
      hr: Okrenite privolu pruge RB prema istoku, odaberite signal E2, zatim opreznu vožnju i prugu RB.
      en: Turn the consent of line RB east, then pick signal E2, the call-on and line RB.
debrief:
  hr: >-
    Kolosijek dvokolosiječne pruge po kojemu vlak vozi suprotno od određenog smjera zove se
    nepravilan kolosijek (Signalni pravilnik 2). Dok je privola okrenuta, prostorni signali za
    uobičajeni smjer pokazuju »Stoj« (6(38)-(39)), a za vaš ih vlak ondje nema. Oprezna vožnja nije
    zapovijed za polazak (6(37)). Stvarni postupak i brzinu određuju prometni propisi koje vježba ne
    obuhvaća.
  en: >-
    The track of a double-track line on which a train runs against its set direction is called the
    wrong track (Signalni pravilnik 2). While the consent is turned, the block signals for the usual
    direction show »Stoj« (6(38)-(39)), and there are none for your train. A call-on is no order to
    depart (6(37)). The real procedure and speed are in operating rules that the exercise does not
    cover.
solution: [route B WB, wait 300, consent RB east, callon E2 RB, wait 300]
mistake: [route B WB, wait 300, callon E2 RB, wait 3600]
