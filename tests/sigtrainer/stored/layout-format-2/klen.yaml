format: 2
name: Klen
description:
  hr: Izmišljeni mali kolodvor na lokalnoj pruzi, bez izlaznih signala i bez voznog voda.
  en: A fictional small station on a local line, with no exit signals and no overhead wire.
speed: 60
braking_distance: 700
wire: none

sections:
  W1: {length: 2200, points: [[-1, 2], [5, 2]], gradient: -12, curves: [{offset: 300, length: 400, radius: 350, turn: left}]}
  SA: {length: 220, points: [[5, 2], [7, 2]]}
  T1: {length: 400, points: [[10, 0], [15, 0]]}
  T2: {length: 400, points: [[10, 2], [15, 2]]}
  SB: {length: 150, points: [[18, 2], [21, 2]]}
  R1: {length: 1300, points: [[21, 2], [28, 2]], gradient: 5}
  R2: {length: 1500, points: [[28, 2], [35, 2]], gradient: 8, curves: [{offset: 500, length: 600, radius: 500, turn: right}]}

switches:
  1: {section: S1, length: 60, tip: [7, 2], normal: [10, 2], reverse: [10, 0], speed: 30}
  2: {section: S2, length: 60, tip: [18, 2], normal: [15, 2], reverse: [15, 0], speed: 30}

platforms:
  PE1: {section: T1, offset: 60, length: 300, side: north}

crossings:
  Z1: {section: R2, offset: 300, operated_by: train, time_limit: 180}

lines:
  W: {sections: [W1], consent: east, local: true}
  R: {sections: [R1, R2], consent: east, local: true, speed: 80}

signals:
  PA: {kind: distant, for: A, section: W1, offset: 1500}
  A: {kind: entry, between: [W1, SA]}
  # B does not depend on the switches, so boards give the speed over them.
  B: {kind: entry, system: one-meaning, between: [R1, SB], independent: true}
  PB: {kind: distant, for: B, section: R1, offset: 700}
  KZ1: {kind: control, for: Z1, section: R1, offset: 900, direction: east}
  KZ2: {kind: control, for: Z1, section: R2, offset: 1000, direction: west}

markers:
  UT1: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: R1, offset: 740, direction: east}
  UT2: {entry: ukljucna-tocka-ocekuj-kontrolni-signal, section: R2, offset: 1160, direction: west}
  OB1: {entry: ploca-ocekuj-ogranicenje-brzine, section: R1, offset: 360, direction: west, speed: 30}
  OB2: {entry: pocetak-ogranicene-brzine, section: SB, offset: 10, direction: west, speed: 30}
  OB3: {entry: kraj-ogranicene-brzine, section: SA, offset: 210, direction: west}
  ME1: {entry: mednik, section: T1, offset: 400, direction: east}
  ME2: {entry: mednik, section: T2, offset: 400, direction: east}
  ME3: {entry: mednik, section: T1, offset: 0, direction: west}
  ME4: {entry: mednik, section: T2, offset: 0, direction: west}
