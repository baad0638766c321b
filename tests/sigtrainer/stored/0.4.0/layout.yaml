format: 1
name: Lipa
description:
  hr: Izmišljeni kolodvor s dva kolosijeka. Zapadna pruga ima automatski pružni blok.
  en: A fictional passing station. The line to the west has automatic block.
speed: 100
braking_distance: 1000

sections:
  L3: {length: 1500, points: [[0, 2], [3, 2]]}
  L2: {length: 1200, points: [[3, 2], [6, 2]]}
  L1: {length: 1200, points: [[6, 2], [9, 2]]}
  SA: {length: 250, points: [[9, 2], [11, 2]]}
  T1: {length: 700, points: [[14, 0], [20, 0]]}
  T2: {length: 700, points: [[14, 2], [20, 2]]}
  SB: {length: 250, points: [[23, 2], [25, 2]]}
  R: {length: 2200, points: [[25, 2], [31, 2]]}

switches:
  1: {section: S1, length: 60, tip: [11, 2], normal: [14, 2], reverse: [14, 0], speed: 40}
  2: {section: S2, length: 60, tip: [23, 2], normal: [20, 2], reverse: [20, 0], speed: 40}

lines:
  L: {sections: [L3, L2, L1], block: true, consent: east}
  R: {sections: [R], consent: east}

signals:
  P2: {kind: block, between: [L3, L2]}
  P1: {kind: block, between: [L2, L1]}
  Q1: {kind: block, between: [L1, L2]}
  Q2: {kind: block, between: [L2, L3]}
  A: {kind: entry, between: [L1, SA]}
  D1: {kind: exit, between: [T1, S1]}
  D2: {kind: exit, between: [T2, S1]}
  E1: {kind: exit, system: one-meaning, between: [T1, S2]}
  E2: {kind: exit, system: one-meaning, between: [T2, S2], departure_light: true}
  B: {kind: entry, between: [R, SB]}
  PpB: {kind: repeater, for: B, section: R, offset: 500}
  PB: {kind: distant, for: B, section: R, offset: 1100}
