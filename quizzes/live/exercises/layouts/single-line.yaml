format: 2
name: Breza – Jela
speed: 80
braking_distance: 700
times: {overlap: 30}
stations: {Breza: {name: Breza}, Jela: {name: Jela}}

sections:
  W: {length: 3200, points: [[-4, 2], [5, 2]]}
  Breza.UA: {length: 200, points: [[5, 2], [7, 2]]}
  Breza.T1: {length: 450, points: [[9, 0], [15, 0]]}
  Breza.T2: {length: 450, points: [[9, 2], [15, 2]]}
  Breza.UB: {length: 200, points: [[17, 2], [19, 2]]}
  L: {length: 2000, points: [[19, 2], [27, 2]]}
  Jela.UA: {length: 200, points: [[27, 2], [29, 2]]}
  Jela.T1: {length: 450, points: [[31, 0], [37, 0]]}
  Jela.T2: {length: 450, points: [[31, 2], [37, 2]]}
  Jela.UB: {length: 200, points: [[39, 2], [41, 2]]}
  R: {length: 3200, points: [[41, 2], [50, 2]]}

switches:
  Breza.1: {section: Breza.S1, length: 60, tip: [7, 2], normal: [9, 2], reverse: [9, 0], speed: 40}
  Breza.2: {section: Breza.S2, length: 60, tip: [17, 2], normal: [15, 2], reverse: [15, 0], speed: 40}
  Jela.1: {section: Jela.S1, length: 60, tip: [29, 2], normal: [31, 2], reverse: [31, 0], speed: 40}
  Jela.2: {section: Jela.S2, length: 60, tip: [39, 2], normal: [37, 2], reverse: [37, 0], speed: 40}

lines:
  W: {sections: [W]}
  L: {sections: [L], consent: west}
  R: {sections: [R], consent: west}

platforms:
  Breza.PE1: {section: Breza.T1, offset: 30, length: 390, side: north}
  Breza.PE2: {section: Breza.T2, offset: 30, length: 390}
  Jela.PE1: {section: Jela.T1, offset: 30, length: 390, side: north}
  Jela.PE2: {section: Jela.T2, offset: 30, length: 390}

signals:
  Breza.PA: {kind: distant, for: Breza.A, section: W, offset: 2500}
  Breza.A: {kind: entry, between: [W, Breza.UA]}
  Breza.D1: {kind: exit, system: one-meaning, between: [Breza.T1, Breza.S1]}
  Breza.D2: {kind: exit, system: one-meaning, between: [Breza.T2, Breza.S1]}
  Breza.E1: {kind: exit, system: one-meaning, between: [Breza.T1, Breza.S2]}
  Breza.E2: {kind: exit, system: one-meaning, between: [Breza.T2, Breza.S2]}
  Breza.B: {kind: entry, between: [L, Breza.UB]}
  Breza.PB: {kind: distant, for: Breza.B, section: L, offset: 700}
  Jela.PA: {kind: distant, for: Jela.A, section: L, offset: 1300}
  Jela.A: {kind: entry, between: [L, Jela.UA]}
  Jela.D1: {kind: exit, system: one-meaning, between: [Jela.T1, Jela.S1]}
  Jela.D2: {kind: exit, system: one-meaning, between: [Jela.T2, Jela.S1]}
  Jela.E1: {kind: exit, system: one-meaning, between: [Jela.T1, Jela.S2]}
  Jela.E2: {kind: exit, system: one-meaning, between: [Jela.T2, Jela.S2]}
  Jela.B: {kind: entry, between: [R, Jela.UB]}
  Jela.PB: {kind: distant, for: Jela.B, section: R, offset: 700}

markers:
  Breza.OA: {entry: mjesto-predsignala, section: W, offset: 2499, direction: east}
  Breza.OB: {entry: mjesto-predsignala, section: L, offset: 701, direction: west}
  Jela.OA: {entry: mjesto-predsignala, section: L, offset: 1299, direction: east}
  Jela.OB: {entry: mjesto-predsignala, section: R, offset: 701, direction: west}
