# Two single-track lines cross on the level, with protective signals before the diamond.
format: 1
name: Diamond
speed: 80
braking_distance: 700

sections:
  WA: {length: 1500, points: [[0, 0], [4, 0]]}
  WB: {length: 1500, points: [[0, 2], [4, 2]]}
  XA: {length: 300, points: [[4, 0], [6, 0], [9, 2], [11, 2]]}
  XB: {length: 300, points: [[4, 2], [6, 2], [9, 0], [11, 0]]}
  EA: {length: 1500, points: [[11, 2], [15, 2]]}
  EB: {length: 1500, points: [[11, 0], [15, 0]]}

lines:
  WA: {sections: [WA]}
  WB: {sections: [WB]}
  EA: {sections: [EA]}
  EB: {sections: [EB]}

signals:
  PA: {kind: distant, for: A, section: WA, offset: 700}
  PB: {kind: distant, for: B, section: WB, offset: 700}
  A: {kind: protective, between: [WA, XA]}
  B: {kind: protective, between: [WB, XB]}
