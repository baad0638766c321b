format: 1
name: Jasen
description:
  hr: Izmišljeni kolodvor s podijeljenim kolosijekom bez srednje skretnice.
  en: A fictional station whose divided track has no middle switch.
speed: 80
braking_distance: 700

sections:
  W: {length: 1800, points: [[0, 2], [5, 2]]}
  SA: {length: 250, points: [[5, 2], [8, 2]]}
  K: {length: 300, points: [[11, 0], [14, 0]], buffer: east}
  T1a: {length: 400, points: [[11, 2], [16, 2]]}
  T1b: {length: 400, points: [[16, 2], [21, 2]]}
  SB: {length: 200, points: [[21, 2], [23, 2]]}
  R: {length: 1500, points: [[23, 2], [26, 2]]}

switches:
  1: {section: S1, length: 60, tip: [8, 2], normal: [11, 2], reverse: [11, 0], speed: 40}

crossings:
  Z1: {section: SA, offset: 150}

lines:
  W: {sections: [W], consent: east}
  R: {sections: [R], consent: east}

signals:
  PA: {kind: distant, for: A, section: W, offset: 1000}
  A: {kind: entry, between: [W, SA], speed_indicator: true}
  G1: {kind: boundary, between: [T1a, T1b]}
  E1: {kind: exit, system: one-meaning, between: [T1b, SB]}
