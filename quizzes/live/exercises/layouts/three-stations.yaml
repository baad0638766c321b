format: 2
name: Breza – Jela – Dren
speed: 80
braking_distance: 700
times: {overlap: 30}
stations: {Breza: {name: Breza}, Jela: {name: Jela}, Dren: {name: Dren}}

sections:
  WB1: {length: 900, points: [[0, 2], [4, 2]]}
  WB2: {length: 900, points: [[4, 2], [8, 2]]}
  WA1: {length: 900, points: [[0, 4], [4, 4]]}
  WA2: {length: 900, points: [[4, 4], [8, 4]]}
  Breza.U1: {length: 200, points: [[8, 2], [10, 2]]}
  Breza.T2: {length: 450, points: [[12, 2], [18, 2]]}
  Breza.T1: {length: 450, points: [[12, 0], [18, 0]]}
  Breza.U3: {length: 200, points: [[20, 2], [22, 2]]}
  Breza.U2: {length: 200, points: [[8, 4], [10, 4]]}
  Breza.T3: {length: 450, points: [[12, 4], [18, 4]]}
  Breza.T4: {length: 450, points: [[12, 6], [18, 6]]}
  Breza.U4: {length: 200, points: [[20, 4], [22, 4]]}
  LB1: {length: 900, points: [[22, 2], [26, 2]]}
  LB2: {length: 900, points: [[26, 2], [30, 2]]}
  LA1: {length: 900, points: [[22, 4], [26, 4]]}
  LA2: {length: 900, points: [[26, 4], [30, 4]]}
  Jela.U1: {length: 200, points: [[30, 2], [32, 2]]}
  Jela.T2: {length: 450, points: [[34, 2], [40, 2]]}
  Jela.T1: {length: 450, points: [[34, 0], [40, 0]]}
  Jela.U3: {length: 200, points: [[42, 2], [44, 2]]}
  Jela.U2: {length: 200, points: [[30, 4], [32, 4]]}
  Jela.T3: {length: 450, points: [[34, 4], [40, 4]]}
  Jela.T4: {length: 450, points: [[34, 6], [40, 6]]}
  Jela.U4: {length: 200, points: [[42, 4], [44, 4]]}
  MB1: {length: 900, points: [[44, 2], [48, 2]]}
  MB2: {length: 900, points: [[48, 2], [52, 2]]}
  MA1: {length: 900, points: [[44, 4], [48, 4]]}
  MA2: {length: 900, points: [[48, 4], [52, 4]]}
  Dren.U1: {length: 200, points: [[52, 2], [54, 2]]}
  Dren.T2: {length: 450, points: [[56, 2], [62, 2]]}
  Dren.T1: {length: 450, points: [[56, 0], [62, 0]]}
  Dren.U3: {length: 200, points: [[64, 2], [66, 2]]}
  Dren.U2: {length: 200, points: [[52, 4], [54, 4]]}
  Dren.T3: {length: 450, points: [[56, 4], [62, 4]]}
  Dren.T4: {length: 450, points: [[56, 6], [62, 6]]}
  Dren.U4: {length: 200, points: [[64, 4], [66, 4]]}
  RB1: {length: 900, points: [[66, 2], [70, 2]]}
  RB2: {length: 900, points: [[70, 2], [74, 2]]}
  RA1: {length: 900, points: [[66, 4], [70, 4]]}
  RA2: {length: 900, points: [[70, 4], [74, 4]]}

switches:
  Breza.1: {section: Breza.S1, length: 60, tip: [10, 2], normal: [12, 2], reverse: [12, 0], speed: 40}
  Breza.3: {section: Breza.S3, length: 60, tip: [20, 2], normal: [18, 2], reverse: [18, 0], speed: 40}
  Breza.2: {section: Breza.S2, length: 60, tip: [10, 4], normal: [12, 4], reverse: [12, 6], speed: 40}
  Breza.4: {section: Breza.S4, length: 60, tip: [20, 4], normal: [18, 4], reverse: [18, 6], speed: 40}
  Jela.1: {section: Jela.S1, length: 60, tip: [32, 2], normal: [34, 2], reverse: [34, 0], speed: 40}
  Jela.3: {section: Jela.S3, length: 60, tip: [42, 2], normal: [40, 2], reverse: [40, 0], speed: 40}
  Jela.2: {section: Jela.S2, length: 60, tip: [32, 4], normal: [34, 4], reverse: [34, 6], speed: 40}
  Jela.4: {section: Jela.S4, length: 60, tip: [42, 4], normal: [40, 4], reverse: [40, 6], speed: 40}
  Dren.1: {section: Dren.S1, length: 60, tip: [54, 2], normal: [56, 2], reverse: [56, 0], speed: 40}
  Dren.3: {section: Dren.S3, length: 60, tip: [64, 2], normal: [62, 2], reverse: [62, 0], speed: 40}
  Dren.2: {section: Dren.S2, length: 60, tip: [54, 4], normal: [56, 4], reverse: [56, 6], speed: 40}
  Dren.4: {section: Dren.S4, length: 60, tip: [64, 4], normal: [62, 4], reverse: [62, 6], speed: 40}

lines:
  WB: {sections: [WB1, WB2], block: true, regular_direction: west}
  WA: {sections: [WA1, WA2], block: true, regular_direction: east}
  LB: {sections: [LB1, LB2], block: true, regular_direction: west}
  LA: {sections: [LA1, LA2], block: true, regular_direction: east}
  MB: {sections: [MB1, MB2], block: true, regular_direction: west}
  MA: {sections: [MA1, MA2], block: true, regular_direction: east}
  RB: {sections: [RB1, RB2], block: true, regular_direction: west}
  RA: {sections: [RA1, RA2], block: true, regular_direction: east}

crossings:
  Z1: {section: RA2, offset: 450, operated_by: train, across: {RB2: 450}}

platforms:
  Breza.PE1: {section: Breza.T2, offset: 30, length: 390}
  Breza.PE2: {section: Breza.T3, offset: 30, length: 390, side: north}
  Jela.PE1: {section: Jela.T2, offset: 30, length: 390}
  Jela.PE2: {section: Jela.T3, offset: 30, length: 390, side: north}
  Dren.PE1: {section: Dren.T2, offset: 30, length: 390}
  Dren.PE2: {section: Dren.T3, offset: 30, length: 390, side: north}

signals:
  P1: {kind: block, between: [WA1, WA2]}
  Q1: {kind: block, between: [WB2, WB1]}
  Breza.A: {kind: entry, between: [WA2, Breza.U2]}
  Breza.B: {kind: entry, between: [LB1, Breza.U3]}
  Breza.D1: {kind: exit, between: [Breza.T1, Breza.S1]}
  Breza.D2: {kind: exit, between: [Breza.T2, Breza.S1]}
  Breza.E3: {kind: exit, between: [Breza.T3, Breza.S4]}
  Breza.E4: {kind: exit, between: [Breza.T4, Breza.S4]}
  P2: {kind: block, between: [LA1, LA2]}
  Q2: {kind: block, between: [LB2, LB1]}
  Jela.A: {kind: entry, between: [LA2, Jela.U2]}
  Jela.B: {kind: entry, between: [MB1, Jela.U3]}
  Jela.D1: {kind: exit, between: [Jela.T1, Jela.S1]}
  Jela.D2: {kind: exit, between: [Jela.T2, Jela.S1]}
  Jela.E3: {kind: exit, between: [Jela.T3, Jela.S4]}
  Jela.E4: {kind: exit, between: [Jela.T4, Jela.S4]}
  P3: {kind: block, between: [MA1, MA2]}
  Q3: {kind: block, between: [MB2, MB1]}
  Dren.A: {kind: entry, between: [MA2, Dren.U2]}
  Dren.B: {kind: entry, between: [RB1, Dren.U3]}
  Dren.D1: {kind: exit, between: [Dren.T1, Dren.S1]}
  Dren.D2: {kind: exit, between: [Dren.T2, Dren.S1]}
  Dren.E3: {kind: exit, between: [Dren.T3, Dren.S4]}
  Dren.E4: {kind: exit, between: [Dren.T4, Dren.S4]}
  P4: {kind: block, between: [RA1, RA2]}
  Q4: {kind: block, between: [RB2, RB1]}

markers:
  UT1: {entry: ukljucna-tocka-s-daljinskom-kontrolom, section: RA1, offset: 450, direction: east}
  TK1: {entry: pocetak-zaustavnog-puta, section: RA1, offset: 650, direction: east}
