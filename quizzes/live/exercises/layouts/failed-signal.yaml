format: 2
name: Smreka
speed: 80
braking_distance: 700

sections:
  W: {length: 2600, points: [[-2, 2], [6, 2]]}
  UA: {length: 200, points: [[6, 2], [8, 2]]}
  T1: {length: 450, points: [[10, 0], [16, 0]]}
  T2: {length: 450, points: [[10, 2], [16, 2]]}
  UB: {length: 200, points: [[18, 2], [20, 2]]}
  R: {length: 3000, points: [[20, 2], [26, 2]]}

switches:
  1: {section: S1, length: 60, tip: [8, 2], normal: [10, 2], reverse: [10, 0], speed: 40}
  2: {section: S2, length: 60, tip: [18, 2], normal: [16, 2], reverse: [16, 0], speed: 40}

lines:
  W: {sections: [W]}
  R: {sections: [R], consent: west}

platforms:
  PE1: {section: T1, offset: 30, length: 390, side: north}
  PE2: {section: T2, offset: 30, length: 390}

signals:
  PA: {kind: distant, for: A, section: W, offset: 1900}
  A: {kind: entry, between: [W, UA]}
  D1: {kind: exit, system: one-meaning, between: [T1, S1]}
  D2: {kind: exit, system: one-meaning, between: [T2, S1]}
  E1: {kind: exit, system: one-meaning, between: [T1, S2]}
  E2: {kind: exit, system: one-meaning, between: [T2, S2]}
  B: {kind: entry, between: [R, UB]}
  PB: {kind: distant, for: B, section: R, offset: 700}

markers:
  OA: {entry: mjesto-predsignala, section: W, offset: 1899, direction: east}
  OB: {entry: mjesto-predsignala, section: R, offset: 701, direction: west}
  LS: {entry: lopar-stoj, section: W, offset: 2598, direction: east}
