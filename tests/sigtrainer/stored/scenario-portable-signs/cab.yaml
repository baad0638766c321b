format: 2
title: {hr: Lagana vožnja ispred Lipe, en: A slow section before Lipa}
seat: cab
train: '2101'
station: lipa
portable:
  - {kind: slow, name: LV1, section: L2, speed: 40}
  - {kind: stop, name: LS1, section: R, at: 1500, length: 50}
  - {kind: sign, name: PZ1, section: T1, at: 100, entry: mjesto-rada-na-pruzi, direction: west}
trains:
  - {id: step-1, name: '2101', line: L, kind: freight, wagons: 5}
events:
  - when: [after step-1 5]
    do: [route A E2]
goals:
  - when: [passed 2101 P1]
solution: [go expect 40, go 40, go, go, go, go, go, go]
