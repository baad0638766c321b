format: 1
name: Sežana
description:
  hr: Shema s mjesnim signalima slovenskoga kolodvora Sežana. Kolosijeci i brzine nisu stvarni.
  en: A schematic with the local signals of Sežana in Slovenia. Tracks and speeds are not real.
speed: 80
braking_distance: 700
signal_side: left

sections:
  W: {length: 1800, points: [[0, 2], [5, 2]]}
  SA: {length: 250, points: [[5, 2], [7, 2]]}
  T1: {length: 700, points: [[10, 0], [16, 0]]}
  T2: {length: 700, points: [[10, 2], [16, 2]]}
  SB: {length: 250, points: [[19, 2], [21, 2]]}
  R: {length: 1500, points: [[21, 2], [24, 2]]}

switches:
  1: {section: S1, length: 60, tip: [7, 2], normal: [10, 2], reverse: [10, 0], speed: 40}
  2: {section: S2, length: 60, tip: [19, 2], normal: [16, 2], reverse: [16, 0], speed: 40}

lines:
  W: {sections: [W], consent: east}
  R: {sections: [R], consent: east}

signals:
  PA: {kind: distant, system: sezana-distant, for: A, section: W, offset: 1000}
  A: {kind: entry, system: sezana-entry, between: [W, SA]}
  E1: {kind: exit, system: sezana-exit, between: [T1, S2]}
  E2: {kind: exit, system: sezana-exit, between: [T2, S2]}
