# The load of the benchmark `room`. It is no exercise.
format: 2
title: {hr: Vršni sat, en: Rush hour}
allow: [instruct]
trains:
  - {name: 101, section: Breza.T3, length: 120}
  - {name: 102, section: Jela.T3, length: 120}
  - {name: 103, section: Dren.T3, length: 120}
  - {name: 104, section: Breza.T2, direction: west, length: 120}
  - {name: 105, section: Jela.T2, direction: west, length: 120}
  - {name: 106, section: Dren.T2, direction: west, length: 120}
  - {name: 107, line: WA, length: 120}
  - {name: 108, section: LA2, length: 120}
  - {name: 109, section: MA2, length: 120}
  - {name: 110, line: RB, length: 120}
  - {name: 111, section: LB1, direction: west, length: 120}
  - {name: 112, section: MB1, direction: west, length: 120}
goals:
  - when: left 107
