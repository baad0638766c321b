format: 1
title:
  hr: Dvoznačni signali noću
  en: Two-meaning signals by night
summary:
  hr: Svaki dvoznačni signal najavljuje sljedeći. Pročitajte ih redom.
  en: Each two-meaning signal announces the next. Read them in turn.
briefing:
  hr: >-
    Noć je. Vozite vlak 2109 prema Lipi sa zapada, prugom s automatskim blokom. Prolazite prostorne
    signale P2 i P1 te ulazni signal A. Pružna brzina je 100 km/h, a ograničena brzina preko skretnica
    40 km/h. Vozite po signalima i stanite ispred izlaznog signala.
  en: >-
    It is night. You drive train 2109 towards Lipa from the west, on a line with automatic block.
    You pass block signals P2 and P1, and entry signal A. Line speed is 100 km/h, and restricted
    speed over the switches 40 km/h. Drive by the signals and stop before the exit signal.
seat: cab
train: 2109
light: night
station: lipa
time_limit: 3600
start: [route A E1, wait 30]
trains:
  - {name: 2109, line: L, length: 150}
questions:
  - when: passed 2109 P1
    picture: slobodno-ocekuj-ogranicenje-brzine
    prompt:
      hr: Signal P1 pokazivao je ovaj znak. Gdje treba voziti ograničenom brzinom?
      en: Signal P1 showed this aspect. Where does the restricted speed apply?
    right:
      hr: Preko skretnica iza sljedećega glavnog signala.
      en: Over the switches beyond the next main signal.
    wrong:
      - hr: Od signala P1 do sljedećega glavnog signala.
        en: From signal P1 as far as the next main signal.
      - hr: Tek preko skretnica iza izlaznog signala.
        en: Only over the switches beyond the exit signal.
    explanation:
      hr: Trepćuća zelena ne ograničava brzinu kod tog signala, nego najavljuje ograničenje na
        sljedećem.
      en: A flashing green does not limit the speed at that signal; it announces a limit at the
        next.
    rule: Signalni pravilnik 6(15)
  - when: passed 2109 S1
    prompt:
      hr: Ulazite preko skretnice. Dokle morate voziti ograničenom brzinom?
      en: You are running over the switch. How long must you keep to the restricted speed?
    right:
      hr: Dok posljednje vozilo ne prođe skretnice.
      en: Until the last vehicle is past the switches.
    wrong:
      - hr: Dok vodeće vozilo ne prođe skretnice.
        en: Until the leading vehicle is past the switches.
      - hr: Dok posljednje vozilo ne prođe signal A.
        en: Until the last vehicle is past signal A.
    explanation:
      hr: Ograničenje vrijedi dok cijeli vlak ne izađe iz područja koje signal štiti.
      en: The limit holds until the whole train is out of the area that the signal protects.
    rule: Signalni pravilnik 4(16)
goals:
  - when: [stands 2109 T1, near 2109 E1 250]
    text:
      hr: Vlak stoji ispred izlaznog signala.
      en: The train stands before the exit signal.
    points: 4
    rule: Signalni pravilnik 6(17)
forbidden:
  - when: [passed 2109 A, incident overspeed 2109]
    text:
      hr: Preko skretnica vozili ste brže od ograničene brzine.
      en: You ran over the switches above the restricted speed.
    fatal: true
    rule: Signalni pravilnik 4(16)
hints:
  - when: not passed 2109 P1
    text:
      hr: Na trepćuću zelenu nastavite, ali se pripremite za 40 km/h kod sljedećeg signala.
      en: At a flashing green carry on, but get ready for 40 km/h at the next signal.
  - text:
      hr: 'Dvije žute svjetlosti govore dvoje: 40 km/h preko skretnica i »Stoj« na sljedećem signalu.'
      en: 'Two yellow lights say two things: 40 km/h over the switches, and »Stoj« at the next
        signal.'
debrief:
  hr: >-
    Dvoznačni znak kaže što vrijedi ovdje i što slijedi (Signalni pravilnik 3(9)). Mirna zelena na
    P2 nije tražila ništa (6(9)), trepćuća na P1 najavila je ograničenje (6(15)), a dvije žute na
    A tražile su ograničenu brzinu i najavile »Stoj« (6(17)). Tko trepćuću zelenu zamijeni za
    mirnu, poslije mora naglo kočiti. Da mirna zelena prethodi i trepćućoj, pretpostavka je
    vježbe: 6(9) taj slučaj ne navodi.
  en: >-
    A two-meaning aspect says what holds here and what comes next (Signalni pravilnik 3(9)). The
    steady green at P2 asked nothing (6(9)), the flashing one at P1 announced a limit (6(15)), and
    the two yellows at A demanded restricted speed and announced »Stoj« (6(17)). Whoever takes the
    flashing green for a steady one has to brake hard later. That a steady green also comes before
    a flashing one is a training assumption: 6(9) does not list that case.
solution: [go, go, go expect 40, go 40 expect 0, go, stop]
mistake: [go, go, go, go expect 0]
