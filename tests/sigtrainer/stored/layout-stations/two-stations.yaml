format: 2
name: "Dva kolodvora na pruzi"
speed: 100
braking_distance: 1000
stations: {Breza: {name: Breza}, Jela: {name: Jela}}

sections:
  L1: {length: 3000, points: [[0, 4], [8.333, 4]]}
  Breza.U1: {length: 250, points: [[8.333, 4], [11.333, 4]]}
  Breza.T1: {length: 870, points: [[13.333, 4], [30.667, 4]]}
  Breza.T2: {length: 800, points: [[14, 2], [30, 2]]}
  Breza.U2: {length: 250, points: [[32.667, 4], [35.667, 4]]}
  L2: {length: 3000, points: [[35.667, 4], [46.333, 4]]}
  Jela.U3: {length: 250, points: [[46.333, 4], [49.333, 4]]}
  Jela.T1: {length: 870, points: [[51.333, 4], [68.667, 4]]}
  Jela.T2: {length: 800, points: [[52, 2], [68, 2]]}
  Jela.U4: {length: 250, points: [[70.667, 4], [73.667, 4]]}
  L3: {length: 3000, points: [[73.667, 4], [82, 4]]}

switches:
  Breza.1: {section: Breza.S1, length: 60, tip: [11.333, 4], normal: [13.333, 4], reverse: [14, 2], speed: 40}
  Breza.2: {section: Breza.S2, length: 60, tip: [32.667, 4], normal: [30.667, 4], reverse: [30, 2], speed: 40}
  Jela.1: {section: Jela.S1, length: 60, tip: [49.333, 4], normal: [51.333, 4], reverse: [52, 2], speed: 40}
  Jela.2: {section: Jela.S2, length: 60, tip: [70.667, 4], normal: [68.667, 4], reverse: [68, 2], speed: 40}

lines:
  L1: {sections: [L1]}
  L2: {sections: [L2]}
  L3: {sections: [L3]}

signals:
  Breza.A: {kind: entry, between: [L1, Breza.U1]}
  Breza.B: {kind: entry, between: [L2, Breza.U2]}
  Breza.D2: {kind: exit, system: one-meaning, between: [Breza.T2, Breza.S1]}
  Breza.D1: {kind: exit, system: one-meaning, between: [Breza.T1, Breza.S1]}
  Breza.E2: {kind: exit, system: one-meaning, between: [Breza.T2, Breza.S2]}
  Breza.E1: {kind: exit, system: one-meaning, between: [Breza.T1, Breza.S2]}
  Jela.A: {kind: entry, between: [L2, Jela.U3]}
  Jela.B: {kind: entry, between: [L3, Jela.U4]}
  Jela.D2: {kind: exit, system: one-meaning, between: [Jela.T2, Jela.S1]}
  Jela.D1: {kind: exit, system: one-meaning, between: [Jela.T1, Jela.S1]}
  Jela.E2: {kind: exit, system: one-meaning, between: [Jela.T2, Jela.S2]}
  Jela.E1: {kind: exit, system: one-meaning, between: [Jela.T1, Jela.S2]}
  Breza.PA: {kind: distant, for: Breza.A, section: L1, offset: 2000}
  Breza.PB: {kind: distant, for: Breza.B, section: L2, offset: 1000}
  Jela.PA: {kind: distant, for: Jela.A, section: L2, offset: 2000}
  Jela.PB: {kind: distant, for: Jela.B, section: L3, offset: 1000}

markers:
  PO1: {entry: mjesto-predsignala, section: L1, offset: 1999, direction: east}
  PO2: {entry: mjesto-predsignala, section: L2, offset: 1001, direction: west}
  PO3: {entry: mjesto-predsignala, section: L2, offset: 1999, direction: east}
  PO4: {entry: mjesto-predsignala, section: L3, offset: 1001, direction: west}
  GM1: {entry: granica-manevarskih-voznji, section: Breza.U1, offset: 100, direction: west}
  GM2: {entry: granica-manevarskih-voznji, section: Breza.U2, offset: 150, direction: east}
  GM3: {entry: granica-manevarskih-voznji, section: Jela.U3, offset: 100, direction: west}
  GM4: {entry: granica-manevarskih-voznji, section: Jela.U4, offset: 150, direction: east}

platforms:
  PE1: {section: Breza.T2, offset: 300, length: 200, side: north}
  PE2: {section: Breza.T1, offset: 335, length: 200, side: south}
  PE3: {section: Jela.T2, offset: 300, length: 200, side: north}
  PE4: {section: Jela.T1, offset: 335, length: 200, side: south}
