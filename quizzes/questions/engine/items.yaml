# The situations that are put to the engine: kind → station → theme. An item's id is those three
# names, so they never change. No answer is written here.
#
# A scene is "SIGNALS: COMMANDS". The first signal is the one asked about. `refs` are paragraphs
# of the signal rulebook, and `roles` are driver and dispatcher unless given. `assumed` marks a
# theme whose every scene rests on a training assumption; a test holds it to the engine's reasons.

aspect:
  lipa:
    entry-straight:
      refs: [6(12), 6(8)]
      scenes:
        - "A: route A E2"
        - "A: route A R"
        - "B: consent R west; route B D2"
        - "B: consent R west; consent L west; route B L"
    entry-diverging:
      refs: [6(17), 6(22)]
      scenes:
        - "A: route A E1"
        - "A: route A R via T1"
        - "B: consent R west; route B D1"
        - "B: consent R west; consent L west; route B L via T1"
    exit-without-block:
      refs: [6(10), 6(25)]
      scenes: ["E2: route E2 R", "E1: route E1 R", "E1: route A R via T1", "E2: route A R", "E1: route E2 R"]
    exit-onto-block:
      refs: [6(20), 6(8), 6(12), 6(17)]
      scenes:
        - "D1: consent L west; route D1 L"
        - "D1: consent L west; route D1 L; occupy L2"
        - "D1: consent L west; route D1 L; occupy L3"
        - "D2: consent L west; route D2 L"
        - "D2: consent L west; route D2 L; occupy L2"
        - "D2: consent L west; route D2 L; occupy L3"
    block-before-entry:
      refs: [6(15), 6(13), 6(9)]
      scenes: ["P1:", "P1: route A E1", "P1: route A E2", "P1: route A R", "P1: route A R via T1"]
    following-train:
      refs: [6(13), 5(4)]
      scenes:
        - "P2: occupy L1"
        - "P2: occupy L2"
        - "P1: occupy L1"
        - "P2: occupy T2"
        - "Q1: consent L west; occupy L3"
        - "Q1: consent L west; occupy L2"
    consent:
      refs: [6(39), 6(38)]
      scenes: ["Q1:", "Q2:", "P1: consent L west", "P2: consent L west", "Q1: consent L west", "P2:"]
    distant:
      refs: [9(2), 9(6)]
      scenes: ["PB: consent R west", "PB: consent R west; route B D1", "PB: consent R west; route B D2"]
    repeater:
      refs: [12(1)]
      scenes: ["PpB: consent R west", "PpB: consent R west; route B D1", "PpB: consent R west; route B D2"]
    occupied-track:
      refs: [6(31)]
      scenes:
        - "A: occupy T1; callon A E1"
        - "A: occupy T2; callon A E2"
        - "B: consent R west; occupy T2; callon B D2"
        - "A: occupy T2; route A E1"
        - "A: occupy T1; route A E2"
  javor:
    short-and-long-entry:
      refs: [6(18), 6(12)]
      scenes: ["A: route A G1", "A: route A E1", "A: route A E1; route E1 R", "A: occupy T1b; route A G1"]
    stub-entry:
      refs: [6(18), 9(6)]
      scenes: ["A: route A K", "PA: route A K", "A: occupy T1b; route A K"]
    boundary-signal:
      refs: [17(3), 17(5)]
      roles: [driver, dispatcher, shunter]
      scenes: ["G1: route A G1", "G1: route A E1", "G1: route G1 R", "G1: route E1 R", "G1: route A K"]
    shunting-signal:
      refs: [21(8)]
      roles: [driver, dispatcher, shunter]
      scenes: ["M1: route A E1", "M1: route G1 R", "M1: shunt M1 T1b"]
    speed-indicator:
      refs: [15(2), 15(7)]
      scenes: ["A indicator: route A G1", "A indicator: route A K", "A indicator: route A E1"]
  jasen:
    entry:
      refs: [6(18), 6(12), 6(8)]
      scenes: ["A: route A G1", "A: route A E1", "A: route A E1; route E1 R", "A: route A K"]
    exit:
      refs: [6(10), 17(3)]
      scenes: ["E1: route G1 R", "E1: route E1 R", "E1: route A E1", "G1: route G1 R", "G1: route E1 R"]
  hrast:
    entry:
      refs: [6(18), 6(22), 6(12)]
      scenes:
        - "A: route A E2"
        - "A: route A G3"
        - "A: route A G4 via U3"
        - "A: route A G4; route G4 RA"
        - "A: route A E2; route E2 RA"
    group-exit:
      refs: [6(25), 17(3)]
      scenes: ["F: route G3 RA", "F: route G4 RA", "F: route E2 RA", "G3: route G4 RA", "G4: route G4 RA"]
    one-meaning-entry:
      refs: [6(28), 6(4)]
      scenes: ["B: route B C", "B: route B K1", "B: route B C; route C D1"]
    protective:
      refs: [6(18), 6(12), 6(8)]
      scenes: ["C: route C D1", "C: route C G1", "C: route C G2", "C: route C D1; route D1 WB"]
    semaphore:
      refs: [81(14), 81(9), 82(5)]
      scenes: ["J: route J RC", "J: route J V", "J: route E2 RA", "PJ: route E2 RA", "PJ: route J RC"]
    shunting-signal-in-route:
      refs: [21(8)]
      roles: [driver, dispatcher, shunter]
      scenes: ["M2: route A E2", "M2: route A G3", "M3: route A G4", "M1: route C D1", "M2: route A G4"]
    speed-indicator:
      refs: [15(2), 15(7)]
      scenes:
        - "A indicator: route A G3"
        - "A indicator: route A G4"
        - "A indicator: route A G4 via U3"
        - "A indicator: route A E2"
        - "B indicator: route B K1"
  ilirska-bistrica:
    entry:
      scenes: ["A:", "A: route A E2", "A: route A E1", "A: route A R", "A: route E2 R"]
    distant:
      scenes: ["PA:", "PA: route A E2", "PA: route A E1", "PA: route A R", "PA: route E1 R"]
  sezana:
    entry:
      scenes: ["A:", "A: route A E2", "A: route A E1"]
    exit:
      scenes: ["E2: route E2 R", "E1: route E1 R", "E1: route A E1", "E2: route A E2"]

# The second signal is the one that the train has come to.
previous-aspect:
  lipa:
    block-before-entry:
      refs: [6(15), 6(13), 6(9)]
      scenes: ["P1 A:", "P1 A: route A E1", "P1 A: route A E2", "P1 A: route A R", "P1 A: route A R via T1"]
    block-before-block:
      refs: [6(9), 6(13)]
      scenes: ["P2 P1: occupy L1", "P2 P1:", "P2 P1: route A E1", "Q1 Q2: consent L west; occupy L3"]
    entry-before-exit:
      refs: [6(22), 6(17), 6(12), 6(8)]
      scenes:
        - "A E1: route A E1"
        - "A E2: route A E2"
        - "A E2: route A R"
        - "A E1: route A R via T1"
        - "B D1: consent R west; consent L west; route B L via T1"
        - "B D2: consent R west; consent L west; route B L; occupy L2"
    exit-before-block:
      refs: [6(20), 6(17), 6(12)]
      scenes:
        - "D1 Q1: consent L west; route D1 L"
        - "D1 Q1: consent L west; route D1 L; occupy L2"
        - "D1 Q1: consent L west; route D1 L; occupy L3"
        - "D2 Q1: consent L west; route D2 L; occupy L2"
    distant-and-repeater:
      refs: [12(1), 9(2), 9(6)]
      scenes:
        - "PB B: consent R west"
        - "PB B: consent R west; route B D1"
        - "PpB B: consent R west"
        - "PpB B: consent R west; route B D1"
        - "PpB B: consent R west; route B D2"
  javor:
    distant:
      refs: [9(6), 9(2)]
      scenes: ["PA A:", "PA A: route A G1", "PA A: route A K", "PA A: route A E1"]
    entry:
      refs: [6(18), 6(12), 6(8)]
      scenes: ["A G1: route A G1", "A E1: route A E1", "A E1: route A E1; route E1 R"]
  jasen:
    approach:
      refs: [9(6), 6(18), 6(12)]
      scenes: ["PA A: route A G1", "PA A: occupy T1a; callon A G1", "A G1: route A G1", "A E1: route A E1"]
  hrast:
    distant:
      refs: [9(4), 9(6), 9(2)]
      scenes: ["PB B:", "PB B: route B C", "PB B: route B K1", "PC C:", "PC C: route C G1"]
    one-meaning:
      refs: [6(10), 6(4)]
      scenes: ["B C: route B C", "B C: route B C; route C G1", "E2 J: route E2 RA", "E2 J: route E2 RA; route J V", "F J: route G3 RA"]
    block-before-entry:
      refs: [6(15), 6(13), 6(9)]
      scenes: ["P1 A:", "P1 A: route A G4", "P1 A: route A E2", "P1 A: route A G3; route G3 RA"]
  ilirska-bistrica:
    approach:
      scenes: ["PA A:", "PA A: route A R", "PA A: route A E2", "PA A: route A E1", "A E2: route A R", "A E2: route A E2"]
  sezana:
    distant:
      scenes: ["PA A:", "PA A: route A E2", "PA A: route A E1"]

# The last command is the failure.
lamp-failure:
  lipa:
    dark-exit:
      scenes:
        - "B: consent R west; route B D2; fail D2 dark"
        - "B: consent R west; route B D1; fail D1 dark"
        - "B: consent R west; consent L west; route B L; fail D2 dark"
    dark-entry:
      scenes:
        - "PB: consent R west; route B D1; fail B dark"
        - "PB: consent R west; route B D2; fail B dark"
        - "PpB: consent R west; route B D1; fail B dark"
        - "PpB: consent R west; route B D2; fail B dark"
    green:
      assumed: true
      scenes:
        - "A: route A R; fail A green"
        - "A: route A R via T1; fail A green"
        - "P1: route A E1; fail P1 green"
        - "D1: consent L west; route D1 L; fail D1 green"
        - "E2: route E2 R; fail E2 green"
    yellow-and-red:
      assumed: true
      scenes:
        - "A: route A E1; fail A yellow"
        - "P1: fail P1 yellow"
        - "E1: route E1 R; fail E1 yellow"
        - "A: fail A red"
        - "A: route A R; fail A yellow"
        - "E2: route E2 R; fail E2 yellow"
        - "P1: route A R; fail P1 yellow"
    signal-in-rear:
      assumed: true
      scenes:
        - "A: route A R; fail E2 green"
        - "A: route A R via T1; fail E1 green"
        - "P1: route A E1; fail A yellow"
        - "P1: route A R via T1; fail A green"
        - "P1: route A R; fail A green"
        - "PB: consent R west; consent L west; route B L; fail B green"
        - "PB: consent R west; consent L west; route B L via T1; fail B green"
  javor:
    entry:
      scenes:
        - "PA: route A G1; fail A dark"
        - "PA: route A E1; fail A dark"
        - "PA: route A G1; fail A yellow"
        - "A: route A E1; route E1 R; fail A green"
        - "PA: route A E1; route E1 R; fail A green"
        - "PA: route A G1; fail A green"
        - "PA: route A E1; route E1 R; fail A yellow"
  jasen:
    exit:
      assumed: true
      scenes:
        - "G1: route G1 R; fail E1 green"
        - "E1: route E1 R; fail E1 green"
        - "A: route A E1; route E1 R; fail E1 green"
        - "E1: route E1 R; fail E1 yellow"
        - "A: route A E1; route E1 R; fail E1 yellow"
  hrast:
    dark:
      scenes: ["C: route C D1; fail D1 dark", "PC: route C G1; fail C dark", "PB: route B C; fail B dark"]
    green:
      assumed: true
      scenes:
        - "A: route A G4; route G4 RA; fail A green"
        - "P1: route A G3; fail P1 green"
        - "B: route B K1; fail B green"
        - "D1: route D1 WB; fail D1 green"
  sezana:
    reserve-red:
      scenes: ["A: fail A red", "A: route E2 R; fail A red"]

# `long` is a train that reaches the exit signal while it still stands on the switch.
boundary-signal:
  javor:
    long-entry: {scenes: ["G1: route A E1"]}
    long-exit: {scenes: ["G1: route G1 R", "G1 long: route G1 R"]}
  jasen:
    long-entry: {scenes: ["G1: route A E1"]}
    long-exit: {scenes: ["G1: route G1 R"]}
  hrast:
    long-entry: {scenes: ["G1: route C D1"]}
    group-exit:
      scenes: ["G3: route G3 RA", "G3 long: route G3 RA", "G4: route G4 RA", "G4 long: route G4 RA"]

# A scene is "COMMAND: what is done first". Three circumstances are added to it, of which at most
# one is an obstacle. The harmless ones must be so by the regulation, or by the stated `assumption`.
route:
  lipa:
    entry-diverging:
      scenes: ["route A E1:"]
      harmless: [occupy T2, occupy L1, occupy R, fail A dark]
      obstacles: [occupy T1, occupy SA, occupy S2, fail E1 dark, fail 1, route B D1]
    entry-straight:
      scenes: ["route B D2: consent R west"]
      harmless: [occupy T1, occupy R, occupy L2, fail B dark]
      obstacles: [occupy T2, occupy S1, fail D2 dark, fail 2, route A E2]
    exit-without-block:
      scenes: ["route E2 R:"]
      harmless: [occupy T2, occupy T1, fail E2 dark, fail 1]
      obstacles: [occupy R, occupy SB, fail 2, route E1 R]
    exit-onto-block:
      scenes: ["route D2 L: consent L west"]
      harmless: [occupy L2, occupy L3, occupy T2, fail D2 dark, fail 2]
      obstacles: [occupy L1, occupy SA, fail 1, route D1 L]
    overlap:
      assumption: 3
      scenes: ["route A E1:"]
      harmless: [route E1 R, occupy L1, occupy L2, fail A dark]
      obstacles: [route B D2, route E2 R]
    consent:
      assumption: 8
      scenes: ["route E1 R:"]
      harmless: [consent L west, occupy T1, fail E1 dark, fail 1]
      obstacles: [consent R west, occupy R]
  javor:
    short-entry:
      scenes: ["route A G1:"]
      harmless: [occupy T1b, occupy N, occupy W, fail A dark, route E1 R]
      obstacles: [occupy T1a, occupy S2, fail Z1, fail G1 dark, fail 1]
    long-entry:
      scenes: ["route A E1:"]
      harmless: [occupy N, occupy W, occupy R, fail A dark]
      obstacles: [occupy T1b, occupy SB, fail I1, shunt M1 T1b, fail Z1, fail E1 dark]
    stub-entry:
      assumption: 4
      scenes: ["route A K:"]
      harmless: [occupy T1b, occupy W, fail A dark, route E1 R]
      obstacles: [occupy K, fail Z1, fail 1, route A G1]
    long-exit:
      scenes: ["route G1 R:"]
      harmless: [occupy T1a, occupy N, fail Z1, fail 1]
      obstacles: [occupy T1b, occupy R, fail I1, shunt M1 T1b, fail 2]
  jasen:
    short-entry:
      assumption: 4
      scenes: ["route A G1:"]
      harmless: [occupy T1b, occupy W, fail A dark, route E1 R]
      obstacles: [occupy T1a, fail Z1, fail G1 dark, route A K]
    long-exit:
      scenes: ["route G1 R:"]
      harmless: [occupy T1a, occupy W, fail Z1, fail 1]
      obstacles: [occupy T1b, occupy SB, occupy R]
  hrast:
    entry:
      scenes: ["route A E2:"]
      harmless: [occupy T3, occupy WA1, route D1 WB, fail A dark, fail I1]
      obstacles: [occupy T2, occupy S9, fail 1, fail 4, fail E2 dark, shunt M3 SA]
    divided-track:
      scenes: ["route C D1:"]
      harmless: [occupy N, occupy U1, fail C dark, fail 7, route G3 RA]
      obstacles: [occupy T1b, occupy U5, fail I1, shunt M1 T1b, fail D1 dark]
    group-exit:
      scenes: ["route G3 RA:"]
      harmless: [occupy T3, occupy T4, fail 11, route B C]
      obstacles: [occupy RA, occupy U4, fail 9, route E2 RA, route G4 RA]

combination:
  ilirska-bistrica:
    closed: {scenes: ["E2:"]}
    through: {scenes: ["E2: route A R"]}
    regular-entry: {scenes: ["E2: route A E2"]}
    restricted-entry: {scenes: ["E1: route A E1"]}
    exit: {scenes: ["E2: route E2 R", "E1: route E1 R"]}
  sezana:
    closed: {scenes: ["E2:"]}
    regular-entry: {scenes: ["E2: route A E2"]}
    restricted-entry: {scenes: ["E1: route A E1"]}
    exit: {scenes: ["E2: route E2 R", "E1: route E1 R"]}
