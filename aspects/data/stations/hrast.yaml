# Eastbound trains keep to the lower line (WA, T2, RA), westbound ones to the upper (RB, T1, WB).
format: 1
name: Hrast
description:
  hr: Izmišljeni kolodvor na dvokolosiječnoj pruzi, sa skupinskim izlaznim signalom i rasputnicom.
  en: A fictional double-track station with a group exit signal, and a junction beyond it.
speed: 80
braking_distance: 700

sections:
  # Westbound: entry signal B, protective signal C, and a track divided in three.
  RB: {length: 2000, points: [[42, 2], [58, 2]]}
  SB: {length: 200, points: [[40.5, 2], [42, 2]]}
  K1: {length: 300, points: [[33, 0], [37.5, 0]], buffer: west}
  U1: {length: 800, points: [[32, 2], [37.5, 2]]}
  SC: {length: 120, points: [[30, 2], [32, 2]]}
  T1a: {length: 250, points: [[25, 2], [30, 2]]}
  N: {length: 200, points: [[25, 0], [30, 0]], buffer: east}
  T1b: {length: 250, points: [[18, 2], [22, 2]]}
  T1c: {length: 250, points: [[12, 2], [18, 2]]}
  U5: {length: 60, points: [[10, 2], [12, 2]]}
  SD: {length: 200, points: [[5, 2], [7, 2]]}
  WB1: {length: 1000, points: [[2.5, 2], [5, 2]]}
  WB2: {length: 1200, points: [[0, 2], [2.5, 2]]}
  # Eastbound: entry signal A, the main track T2, and T3 and T4 with a group exit signal.
  WA2: {length: 1200, points: [[0, 4], [2.5, 4]]}
  WA1: {length: 1000, points: [[2.5, 4], [5, 4]]}
  SA: {length: 200, points: [[5, 4], [8, 4]]}
  U3: {length: 120, points: [[14, 6], [16, 8], [19, 8]]}
  U2: {length: 60, points: [[14, 4], [16, 4]]}
  T2: {length: 700, points: [[19, 4], [34, 4]]}
  T3: {length: 550, points: [[22, 6], [28, 6]]}
  T4: {length: 550, points: [[22, 8], [28, 8]]}
  U4: {length: 60, points: [[31, 6], [32.5, 6]]}
  K: {length: 50, points: [[35.5, 6], [38, 6]], buffer: east}
  SE: {length: 200, points: [[37, 4], [42, 4]]}
  RA: {length: 1800, points: [[42, 4], [46, 4]]}
  # The junction, and the branch with its train-operated crossing.
  SJ: {length: 150, points: [[46, 4], [47.5, 4]]}
  RC: {length: 1800, points: [[50.5, 4], [58, 4]]}
  V1: {length: 300, points: [[50.5, 6], [52, 6]]}
  V2: {length: 1000, points: [[52, 6], [56.5, 6]]}
  V3: {length: 700, points: [[56.5, 6], [58, 6]]}

switches:
  # 1 and 2 are a crossover, and so are 8 and 9. Each is the protective switch of the other line.
  1: {section: S1, length: 60, tip: [7, 2], normal: [10, 2], reverse: [9, 3], speed: 40}
  2: {section: S2, length: 60, tip: [11, 4], normal: [8, 4], reverse: [9, 3], speed: 40}
  3: {section: S3, length: 60, tip: [11, 4], normal: [14, 4], reverse: [14, 6], speed: 40}
  4: {section: S4, length: 60, tip: [16, 4], normal: [19, 4], reverse: [19, 6], speed: 60}
  6: {section: S6, length: 60, tip: [22, 2], normal: [25, 2], reverse: [25, 0], speed: 40}
  7: {section: S7, length: 60, tip: [31, 6], normal: [28, 6], reverse: [28, 8], speed: 40}
  8: {section: S8, length: 60, tip: [32.5, 6], normal: [35.5, 6], reverse: [34.75, 5], speed: 40}
  9: {section: S9, length: 60, tip: [37, 4], normal: [34, 4], reverse: [34.75, 5], speed: 40}
  10: {section: S10, length: 60, tip: [47.5, 4], normal: [50.5, 4], reverse: [50.5, 6], speed: 50}
  11: {section: S11, length: 60, tip: [40.5, 2], normal: [37.5, 2], reverse: [37.5, 0], speed: 40}

double_slips:
  5: {section: S5, length: 60, main: [[19, 6], [22, 8]], side: [[19, 8], [22, 6]], speed: 40}

derailers:
  I1: {section: S6, leg: reverse}

crossings:
  Z1: {section: V2, offset: 900, operated_by: train}

lines:
  WA: {sections: [WA2, WA1], block: true, consent: east}
  WB: {sections: [WB2, WB1], block: true, consent: west}
  RA: {sections: [RA], consent: east}
  RB: {sections: [RB], consent: west}
  RC: {sections: [RC], consent: east}
  V: {sections: [V1, V2, V3], consent: east}

signals:
  P1: {kind: block, between: [WA2, WA1]}
  A: {kind: entry, between: [WA1, SA], speed_indicator: true}
  M2: {kind: shunting, between: [U2, S4]}
  M3: {kind: shunting, between: [T3, S5]}
  M4: {kind: shunting, between: [T4, S5]}
  E2: {kind: exit, system: one-meaning, between: [T2, S9]}
  G3: {kind: boundary, between: [T3, S7]}
  G4: {kind: boundary, between: [T4, S7]}
  F: {kind: exit, system: one-meaning, between: [U4, S8], group: true}
  PJ: {kind: distant, system: semaphore-distant, for: J, section: RA, offset: 1000}
  J: {kind: protective, system: semaphore, between: [RA, SJ]}
  KZ1: {kind: control, for: Z1, section: V2, offset: 160, direction: east}
  PB: {kind: distant, for: B, section: RB, offset: 800}
  B: {kind: entry, system: one-meaning, between: [RB, SB], speed_indicator: true}
  PC: {kind: distant, for: C, section: U1, offset: 700}
  C: {kind: protective, between: [U1, SC]}
  G1: {kind: boundary, between: [T1a, S6]}
  G2: {kind: boundary, between: [T1b, T1c]}
  M1: {kind: shunting, between: [N, S6]}
  D1: {kind: exit, between: [T1c, U5], departure_light: true}
  Q1: {kind: block, between: [WB1, WB2]}

markers:
  UT1: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: V2, offset: 0, direction: east}
  # A neutral section of the overhead line, on the way out to the west.
  NS1: {entry: pripremi-se-za-iskljucenje-prekidaca, section: WB2, offset: 1000, direction: west}
  NS2: {entry: iskljuci-glavni-prekidac, section: WB2, offset: 600, direction: west}
  NS3: {entry: ukljuci-glavni-prekidac, section: WB2, offset: 450, direction: west}
  # A slow section with track works beyond the junction, marked from both sides.
  LV1: {entry: lopar-lagano, section: RC, offset: 50, direction: east}
  LV2: {entry: pocetak-lagane-voznje, section: RC, offset: 750, direction: east, speed: 30}
  LV3: {entry: opozivni-signal, section: RC, offset: 950, direction: east}
  LV4: {entry: lopar-lagano, section: RC, offset: 1650, direction: west}
  LV5: {entry: pocetak-lagane-voznje, section: RC, offset: 950, direction: west, speed: 30}
  LV6: {entry: opozivni-signal, section: RC, offset: 750, direction: west}
  MR1: {entry: mjesto-rada-na-pruzi, section: RC, offset: 250, direction: east}
  MR2: {entry: mjesto-rada-na-pruzi, section: RC, offset: 1450, direction: west}
