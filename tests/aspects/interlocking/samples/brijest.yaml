# A derailer in track 1, a facing switch in an overlap, a through route that the project table
# leaves out, no distant signal, and signal names of the infrastructure manager's choosing.
format: 1
name: Brijest
speed: 80
braking_distance: 700

sections:
  W: {length: 1500, points: [[0, 2], [3, 2]]}
  SA: {length: 200, points: [[3, 2], [5, 2]]}
  T1: {length: 700, points: [[8, 0], [13, 0]], buffer: east}
  T2: {length: 700, points: [[8, 2], [14, 2]]}
  SR: {length: 200, points: [[17, 2], [19, 2]]}
  SV: {length: 200, points: [[17, 4], [19, 4]]}
  R: {length: 1500, points: [[19, 2], [22, 2]]}
  V: {length: 1500, points: [[19, 4], [22, 4]]}

switches:
  1: {section: S1, length: 60, tip: [5, 2], normal: [8, 2], reverse: [8, 0], speed: 40}
  2: {section: S2, length: 60, tip: [14, 2], normal: [17, 2], reverse: [17, 4], speed: 50}

derailers:
  I1: {section: T1, offset: 50}

lines:
  W: {sections: [W]}
  R: {sections: [R]}
  V: {sections: [V], block: true}

signals:
  Ulaz_Č: {kind: entry, between: [W, SA], speed_indicator: true}
  E2: {kind: exit, between: [T2, S2]}

routes:
  - {start: Ulaz_Č, target: R, disabled: true}
