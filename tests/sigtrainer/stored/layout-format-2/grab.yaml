# Eastbound trains keep to the lower track (WA, T2, RA, VA), westbound ones to the upper (RB, T1, WB).
format: 2
name: Grab
description:
  hr: Izmišljeni kolodvor na dvokolosiječnoj pruzi, sa stajalištem i industrijskim kolosijekom.
  en: A fictional double-track station, with a halt and an industrial siding on the open line.
speed: 100
braking_distance: 700

sections:
  WA2: {length: 1500, points: [[-1, 4], [2, 4]], gradient: 4}
  WA1: {length: 1200, points: [[2, 4], [5, 4]]}
  SA: {length: 250, points: [[5, 4], [8, 4]]}
  T2: {length: 700, points: [[8, 4], [15, 4]]}
  SE: {length: 200, points: [[19, 4], [25, 4]]}
  RA1: {length: 1200, points: [[25, 4], [30, 4]]}
  RA2: {length: 1200, points: [[30, 4], [35, 4]], gradient: -6, curves: [{offset: 100, length: 500, radius: 900, turn: left}]}
  SZ: {length: 120, points: [[35, 4], [37, 4]]}
  IK: {length: 300, points: [[40, 6], [44, 6]], buffer: east, wire: none}
  VA: {length: 1200, points: [[40, 4], [44, 4]]}
  RB3: {length: 1400, points: [[35, 2], [44, 2]]}
  RB2: {length: 1200, points: [[30, 2], [35, 2]], gradient: -6, curves: [{offset: 100, length: 500, radius: 900, turn: left}]}
  RB1: {length: 1200, points: [[25, 2], [30, 2]]}
  SB: {length: 200, points: [[22, 2], [25, 2]]}
  T1: {length: 820, points: [[8, 2], [19, 2]]}
  SD: {length: 250, points: [[5, 2], [8, 2]]}
  WB1: {length: 1200, points: [[2, 2], [5, 2]]}
  WB2: {length: 1500, points: [[-1, 2], [2, 2]], gradient: 4}

switches:
  1: {section: S1, length: 60, tip: [15, 4], normal: [19, 4], reverse: [18.5, 3], speed: 40}
  2: {section: S2, length: 60, tip: [22, 2], normal: [19, 2], reverse: [18.5, 3], speed: 40}
  3: {section: S3, length: 60, tip: [37, 4], normal: [40, 4], reverse: [40, 6], speed: 30}

platforms:
  PE1: {section: T1, offset: 300, length: 300, side: north}
  PE2: {section: T2, offset: 60, length: 300, side: south}
  PE3: {section: RB2, offset: 850, length: 250, side: north}

crossings:
  Z1: {section: SA, offset: 125, across: {SD: 125}}

lines:
  WA: {sections: [WA2, WA1], block: true, regular_direction: east, speed: 120, braking_distance: 1000}
  WB: {sections: [WB2, WB1], block: true, regular_direction: west, speed: 120, braking_distance: 1000}
  RA: {sections: [RA1, RA2], block: true, regular_direction: east}
  RB: {sections: [RB1, RB2, RB3], block: true, regular_direction: west, wrong_track_speed: 50}
  VA: {sections: [VA], block: true, regular_direction: east}

signals:
  P1: {kind: block, between: [WA2, WA1]}
  A: {kind: entry, between: [WA1, SA]}
  E2: {kind: exit, between: [T2, S1], departure_light: true}
  M2: {kind: shunting, post: E2}
  P3: {kind: block, between: [RA1, RA2]}
  Z: {kind: protective, between: [RA2, SZ], normally_clear: true}
  MI: {kind: shunting, between: [IK, S3]}
  Q4: {kind: block, between: [RB3, RB2]}
  Q2: {kind: block, between: [RB2, RB1]}
  B: {kind: entry, between: [RB1, SB]}
  MB: {kind: shunting, between: [SB, S2]}
  D1: {kind: exit, between: [T1, SD]}
  D2: {kind: exit, between: [T2, SA]}
  Q1: {kind: block, between: [WB1, WB2]}
