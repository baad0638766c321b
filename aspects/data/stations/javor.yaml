format: 1
name: Javor
description:
  hr: Izmišljeni kolodvor s podijeljenim, krnjim i sporednim kolosijekom te cestovnim prijelazom.
  en: A fictional station with a divided track, a stub track, a siding and a level crossing.
speed: 80
braking_distance: 700

sections:
  W: {length: 1800, points: [[0, 2], [5, 2]]}
  SA: {length: 250, points: [[5, 2], [8, 2]]}
  K: {length: 300, points: [[11, 0], [13.5, 0]], buffer: east}
  T1a: {length: 400, points: [[11, 2], [18, 2]]}
  N: {length: 250, points: [[15, 0], [18, 0]], buffer: west}
  T1b: {length: 400, points: [[21, 2], [25, 2]]}
  SB: {length: 200, points: [[25, 2], [27, 2]]}
  R: {length: 1500, points: [[27, 2], [30, 2]]}

switches:
  1: {section: S1, length: 60, tip: [8, 2], normal: [11, 2], reverse: [11, 0], speed: 40}
  2: {section: S2, length: 60, tip: [21, 2], normal: [18, 2], reverse: [18, 0], speed: 40}

derailers:
  I1: {section: S2, leg: reverse}

crossings:
  Z1: {section: SA, offset: 150}

lines:
  W: {sections: [W], consent: east}
  R: {sections: [R], consent: east}

signals:
  PA: {kind: distant, for: A, section: W, offset: 1000}
  A: {kind: entry, between: [W, SA], speed_indicator: true}
  G1: {kind: boundary, between: [T1a, S2]}
  M1: {kind: shunting, between: [N, S2]}
  E1: {kind: exit, system: one-meaning, between: [T1b, SB]}
