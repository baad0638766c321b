# Which aspect the local signals of Ilirska Bistrica and Sežana show. Aspects are catalogue
# entry ids. docs/layout-format.md describes the keys.
format: 1

aspects:
  bistrica-predsignal-previdno: {lamps: [yellow], promises: stop-or-restricted, rule: Priloga 6 A}
  bistrica-predsignal-prosto: {lamps: [green], promises: clear, rule: Priloga 6 A}
  bistrica-uvozni-stoj: {lamps: [red], allows: stop, rule: Priloga 6 A}
  bistrica-uvozni-prosto: {lamps: [green], allows: regular, promises: clear, rule: Priloga 6 A}
  # Rows 3 and 4 differ only in the distant signal, which therefore gives the speed.
  bistrica-uvozni-previdno:
    {lamps: [yellow], allows: as-announced, promises: stop, rule: Priloga 6 A}
  bistrica-izvozni-stoj: {lamps: [red], allows: stop, rule: Priloga 6 A}
  bistrica-izvozni-prosto: {lamps: [green], allows: unstated, rule: Priloga 6 A}
  sezana-pricakuj-stoj: {lamps: [yellow], promises: stop, rule: Priloga 6 B}
  sezana-pricakuj-prosto: {lamps: [green], promises: clear, rule: Priloga 6 B}
  sezana-pricakuj-omejeno-hitrost: {lamps: [yellow, green], promises: restricted, rule: Priloga 6 B}
  sezana-uvozni-stoj: {lamps: [red], allows: stop, rule: Priloga 6 B}
  sezana-uvozni-prosto: {lamps: [green], allows: regular, rule: Priloga 6 B}
  sezana-omejena-hitrost: {lamps: [green, yellow], allows: restricted, rule: Priloga 6 B}
  sezana-stoj-rezervna-luc: {lamps: [], allows: stop, note: rezervna luč, rule: Priloga 6 B}
  sezana-izvozni-stoj: {lamps: [red], allows: stop, rule: Priloga 6 B}
  sezana-izvozni-prosto: {lamps: [green], allows: unstated, rule: Priloga 6 B}

systems:
  bistrica-distant:
    kinds: [distant]
    rest: bistrica-predsignal-previdno
    regular: {any: bistrica-predsignal-previdno, clear: bistrica-predsignal-prosto}
    rest_rule: Priloga 6 A
  # The table has no row for a diverging entry with the exit clear: row 4 serves for it.
  bistrica-entry:
    kinds: [entry]
    rest: bistrica-uvozni-stoj
    regular: {any: bistrica-uvozni-previdno, clear: bistrica-uvozni-prosto}
    restricted: {any: bistrica-uvozni-previdno}
    rest_rule: Priloga 6 A
  bistrica-exit:
    kinds: [exit]
    rest: bistrica-izvozni-stoj
    regular: {any: bistrica-izvozni-prosto}
    restricted: {any: bistrica-izvozni-prosto}
    rest_rule: Priloga 6 A
  sezana-distant:
    kinds: [distant]
    rest: sezana-pricakuj-stoj
    regular:
      stop: sezana-pricakuj-stoj
      restricted: sezana-pricakuj-omejeno-hitrost
      clear: sezana-pricakuj-prosto
    rest_rule: Priloga 6 B
  sezana-entry:
    kinds: [entry]
    rest: sezana-uvozni-stoj
    regular: {any: sezana-uvozni-prosto}
    restricted: {any: sezana-omejena-hitrost}
    fallback: {sezana-uvozni-stoj: sezana-stoj-rezervna-luc}
    rest_rule: Priloga 6 B
  sezana-exit:
    kinds: [exit]
    rest: sezana-izvozni-stoj
    regular: {any: sezana-izvozni-prosto}
    restricted: {any: sezana-izvozni-prosto}
    rest_rule: Priloga 6 B

markers:
  bistrica-uvozni-stoj: {does: stop, binds: train, rule: Priloga 6 A}
  bistrica-izvozni-stoj: {does: stop, binds: train, rule: Priloga 6 A}
  sezana-uvozni-stoj: {does: stop, binds: train, rule: Priloga 6 B}
  sezana-stoj-rezervna-luc: {does: stop, binds: train, rule: Priloga 6 B}
  sezana-izvozni-stoj: {does: stop, binds: train, rule: Priloga 6 B}
