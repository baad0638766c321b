format: 2
title:
  hr: Dva signala na jednom stupu
  en: Two signals on one post
summary:
  hr: Izlazni signal pokazuje »Stoj«, a manevarski na njegovu stupu odlučuje.
  en: The exit signal shows »Stoj«, and the shunting signal on its post decides.
briefing:
  hr: >-
    Vodite lokomotivu M1, koja u Grabu stoji na kolosijeku T2. Treba je izvući prema istoku, iza
    skretnice 1, u odsjek SE. Na stupu izlaznog signala E2 nalazi se manevarski signal M2. Krenite tek
    kada je manevriranje dopušteno i zaustavite lokomotivu prije otvorene pruge.
  en: >-
    You lead locomotive M1, which stands on track T2 at Grab. It is to draw east, beyond switch 1, into
    section SE. The post of exit signal E2 carries shunting signal M2. Move only once shunting is
    allowed, and stop the locomotive short of the open line.
difficulty: medium
seat: shunter
train: M1
station: grab
trains:
  - {name: M1, section: T2, direction: east, length: 20}
start: [crew M1 shunting]
events:
  - when: time 20
    do: shunt M2 SE
questions:
  - when: passed M1 M2
    picture: manevriranje-slobodno
    prompt:
      hr: Kada ovaj znak manevarskog signala vrijedi za manevarsku vožnju?
      en: When does this aspect of the shunting signal hold for a shunting move?
    right:
      hr: Samo dok glavni signal pokazuje »Stoj«.
      en: Only while the main signal shows »Stoj«.
    wrong:
      - hr: Samo dok glavni signal dopušta vožnju.
        en: Only while the main signal shows proceed.
      - hr: Uvijek, što god glavni signal pokazivao.
        en: Always, whatever the main signal shows.
    explanation:
      hr: Kada glavni signal dopušta vožnju, put je osiguran za vlak, a manevriranje je zabranjeno.
      en: When the main signal shows proceed, the way is secured for a train, and shunting is forbidden.
    rule: Signalni pravilnik 4(2), 21(7)
goals:
  - when: [stands M1 SE, not in M1 S1]
    text:
      hr: Lokomotiva stoji u odsjeku SE, iza skretnice 1.
      en: The locomotive stands in section SE, beyond switch 1.
    points: 4
forbidden:
  - when: in M1 RA1
    text:
      hr: Lokomotiva je izašla na otvorenu prugu.
      en: The locomotive ran out onto the open line.
    fatal: true
hints:
  - text:
      hr: Crveno na signalu E2 vrijedi za vlakove. Pričekajte da M2 pokaže »Manevriranje slobodno«.
      en: The red at signal E2 is for trains. Wait until M2 shows »Manevriranje slobodno«.
debrief:
  hr: >-
    »Stoj« na glavnom signalu ne zabranjuje manevarske vožnje (Signalni pravilnik 4(2)). O njima
    odlučuje manevarski signal, a njegovo »Manevriranje slobodno« vrijedi za manevarsku vožnju samo
    dok glavni signal pokazuje »Stoj« (21(7)), i to za jednu (21(6)). Zajednički stup pretpostavka
    je vježbe: po pravilniku manevarski signal stoji pri tlu (23(2)).
  en: >-
    »Stoj« at a main signal does not forbid shunting (Signalni pravilnik 4(2)). The shunting signal
    decides on that, and its »Manevriranje slobodno« holds for shunting only while the main signal
    shows »Stoj« (21(7)), and for one move (21(6)). The shared post is a training assumption: the
    rulebook puts a shunting signal at ground level (23(2)).
solution: [watch, sign M1 naprijed, watch, sign M1 rucni-stoj]
mistake: [sign M1 naprijed, watch]
