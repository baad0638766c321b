format: 2
title:
  hr: Oprezna vožnja na pruzi
  en: A call-on on the line
summary:
  hr: Prostorni signal pokazuje crveno i trepćuće žuto. Koliko brzo i dokle?
  en: A block signal shows red and flashing yellow. How fast, and how far?
briefing:
  hr: >-
    Vozite vlak 2203 prema Grabu. Na pruzi smijete 120 km/h, a vaš vlak 80 km/h. Prometnik javlja da
    je kontrola zauzetosti jednoga prostornog odsjeka u kvaru. Vozite prema signalima i stanite u
    Grabu, ispred izlaznog signala na kolosijeku T2.
  en: >-
    You drive train 2203 towards Grab. The line allows 120 km/h, and your train 80 km/h. The
    dispatcher reports that train detection has failed in one block section. Follow the signals, and
    stop at Grab, before the exit signal on track T2.
difficulty: hard
seat: cab
train: 2203
station: grab
time_limit: 3600
start: [fail WA1, callon P1 WA confirm, route A E2, wait 30]
trains:
  - {name: 2203, line: WA, length: 150, speed: 80}
questions:
  - when: passed 2203 P1
    picture: oprezna-voznja
    prompt:
      hr: Ovaj znak pokazao je prostorni signal. Što sada vrijedi?
      en: A block signal showed this aspect. What holds now?
    right:
      hr: Najviše 30 km/h do sljedećega glavnog signala.
      en: At most 30 km/h, to the next main signal.
    wrong:
      - hr: Najviše 20 km/h dok cijeli vlak ne prođe signal.
        en: At most 20 km/h, until the whole train is past it.
      - hr: Najviše 50 km/h do prve ulazne skretnice.
        en: At most 50 km/h, to the first entry switch.
    explanation:
      hr: Iako se znak zove po 20 km/h, na prostornom signalu dopušta do 30 km/h, sve do sljedećega glavnog signala.
      en: The aspect is named after 20 km/h, but at a block signal it allows up to 30 km/h, as far as the next main signal.
    rule: Signalni pravilnik 6(36)
goals:
  - when: [stands 2203 T2, near 2203 E2 200]
    text:
      hr: Vlak stoji u Grabu, ispred izlaznog signala E2.
      en: The train stands at Grab, before exit signal E2.
    points: 4
forbidden:
  - when: incident overspeed 2203
    text:
      hr: Vozili ste brže nego što je dopušteno.
      en: You ran faster than is allowed.
    fatal: true
    rule: Signalni pravilnik 6(36)
hints:
  - text:
      hr: Ograničenje ne prestaje kada vlak prođe prostorni signal, nego tek kod sljedećega glavnog signala.
      en: The limit does not end once the train is past the block signal, but only at the next main signal.
debrief:
  hr: >-
    »Oprezna vožnja brzinom do 20 km/h« na prostornom signalu dopušta najviše 30 km/h do sljedećega
    glavnog signala (Signalni pravilnik 6(36)). Odsjek se prolazi osobito oprezno (6(30)), a vlak
    mora moći na vrijeme stati (6(32)). Uz izlazni signal E2 nalazi se i manevarski signal M2, koji
    vlaku ne može dopustiti izlazak.
  en: >-
    At a block signal, »Oprezna vožnja brzinom do 20 km/h« allows at most 30 km/h to the next main
    signal (Signalni pravilnik 6(36)). The section is passed with special caution (6(30)), and the
    train must be able to stop in time (6(32)). Shunting signal M2 stands with exit signal E2, and
    cannot allow a train to leave.
solution: [go, go 30, go 40, go, stop]
mistake: [go, go 50]
