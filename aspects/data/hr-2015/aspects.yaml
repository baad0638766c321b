# Which aspect each kind of Croatian signal shows. Aspects are catalogue entry ids.
# docs/layout-format.md describes the keys.
format: 1

defaults:
  entry: two-meaning
  exit: two-meaning
  protective: two-meaning
  block: two-meaning
  distant: distant
  repeater: repeater
  boundary: boundary
  shunting: shunting
  control: control

aspects:
  stoj: {lamps: [red], allows: stop, rule: Signalni pravilnik 6(2)}
  slobodno: {lamps: [green], allows: regular, rule: Signalni pravilnik 6(4)}
  slobodno-ocekuj-slobodno-ili-oprezno:
    {lamps: [green], allows: regular, promises: clear, rule: Signalni pravilnik 6(8)-(9)}
  oprezno-ocekuj-stoj:
    {lamps: [yellow], allows: regular, promises: stop, rule: Signalni pravilnik 6(12)-(13)}
  slobodno-ocekuj-ogranicenje-brzine:
    {lamps: [green], allows: regular, promises: restricted, rule: Signalni pravilnik 6(15)}
  ogranicena-brzina-ocekuj-stoj:
    {lamps: [yellow], allows: restricted, promises: stop, rule: Signalni pravilnik 6(17)-(18)}
  ogranicena-brzina-ocekuj-slobodno-ili-oprezno:
    {lamps: [yellow, green], allows: restricted, promises: clear, rule: Signalni pravilnik 6(20)}
  ogranicena-brzina-ocekuj-ogranicenje-brzine:
    lamps: [yellow, green]
    allows: restricted
    promises: restricted
    rule: Signalni pravilnik 6(22)
  ogranicena-brzina-zuto-zeleno:
    {lamps: [yellow, green], allows: restricted, rule: Signalni pravilnik 6(24)}
  ogranicena-brzina-zeleno-zuto:
    {lamps: [green, yellow], allows: restricted, rule: Signalni pravilnik 6(27)}
  oprezna-voznja: {lamps: [red, yellow], allows: on-sight, rule: Signalni pravilnik 6(32)}
  ocekuj-stoj: {lamps: [yellow], promises: stop, rule: Signalni pravilnik 9(2)}
  ocekuj-slobodno: {lamps: [green], promises: clear, rule: Signalni pravilnik 9(4)}
  ocekuj-ogranicenje-brzine: {lamps: [green], promises: restricted, rule: Signalni pravilnik 9(6)}
  glavni-signal-signalizira-stoj: {lamps: [yellow], promises: stop, rule: Signalni pravilnik 12(2)}
  glavni-signal-signalizira-slobodno:
    {lamps: [green], promises: clear, rule: Signalni pravilnik 12(3)}
  glavni-signal-signalizira-ogranicenje-brzine:
    {lamps: [green], promises: restricted, rule: Signalni pravilnik 12(4)}
  voznja-zabranjena: {lamps: [red], allows: stop, rule: Signalni pravilnik 17(2)}
  voznja-dopustena: {lamps: [], allows: movement, rule: Signalni pravilnik 17(5)}
  manevriranje-zabranjeno: {lamps: [red], allows: stop, rule: Signalni pravilnik 21(2)}
  manevriranje-slobodno: {lamps: [], allows: movement, rule: Signalni pravilnik 21(5)}
  prijelaz-ispravan: {lamps: [yellow], rule: Signalni pravilnik 37(3)}
  prijelaz-neispravan: {lamps: [yellow], rule: Signalni pravilnik 37(4)}
  likovni-stoj: {lamps: [red], allows: stop, rule: Signalni pravilnik 81(7)}
  likovni-slobodno: {lamps: [green], allows: regular, rule: Signalni pravilnik 81(9)}
  likovni-ogranicena-brzina:
    {lamps: [green, yellow], allows: restricted, rule: Signalni pravilnik 81(13)}
  likovni-ocekuj-stoj: {lamps: [yellow], promises: stop, rule: Signalni pravilnik 82(5)}
  likovni-ocekuj-slobodno: {lamps: [green], promises: clear, rule: Signalni pravilnik 82(6)}

systems:
  two-meaning:
    kinds: [entry, exit, protective, block]
    rest: stoj
    call_on: oprezna-voznja
    indicator: voziti-ogranicenom-brzinom
    departure: polazak-svjetlosni
    regular:
      stop: oprezno-ocekuj-stoj
      restricted: slobodno-ocekuj-ogranicenje-brzine
      clear: slobodno-ocekuj-slobodno-ili-oprezno
      unannounced: slobodno
    restricted:
      stop: ogranicena-brzina-ocekuj-stoj
      restricted: ogranicena-brzina-ocekuj-ogranicenje-brzine
      clear: ogranicena-brzina-ocekuj-slobodno-ili-oprezno
      unannounced: ogranicena-brzina-zuto-zeleno
    fallback:
      slobodno-ocekuj-slobodno-ili-oprezno: oprezno-ocekuj-stoj
      slobodno-ocekuj-ogranicenje-brzine: oprezno-ocekuj-stoj
      ogranicena-brzina-ocekuj-slobodno-ili-oprezno: ogranicena-brzina-ocekuj-stoj
      ogranicena-brzina-ocekuj-ogranicenje-brzine: ogranicena-brzina-ocekuj-stoj
    rest_rule: Signalni pravilnik 6(38)
    dark_rule: Signalni pravilnik 7(2)
  one-meaning:
    kinds: [entry, exit, protective]
    rest: stoj
    call_on: oprezna-voznja
    indicator: voziti-ogranicenom-brzinom
    departure: polazak-svjetlosni
    regular: {any: slobodno}
    restricted: {any: ogranicena-brzina-zeleno-zuto, unannounced: ogranicena-brzina-zuto-zeleno}
    rest_rule: Signalni pravilnik 6(38)
    dark_rule: Signalni pravilnik 7(2)
  semaphore:
    kinds: [entry, exit, protective]
    rest: likovni-stoj
    regular: {any: likovni-slobodno}
    restricted: {any: likovni-ogranicena-brzina}
    rest_rule: Signalni pravilnik 81(16)
    dark_rule: Signalni pravilnik 81(20)
  distant:
    kinds: [distant]
    rest: ocekuj-stoj
    regular: {stop: ocekuj-stoj, restricted: ocekuj-ogranicenje-brzine, clear: ocekuj-slobodno}
    rest_rule: Tehnički pravilnik 34(8)
    dark_rule: Signalni pravilnik 10
  # Article 82 has no aspect that announces a restricted speed. Keeping »Očekuj Stoj« for it is
  # a training assumption.
  semaphore-distant:
    kinds: [distant]
    rest: likovni-ocekuj-stoj
    regular: {any: likovni-ocekuj-stoj, clear: likovni-ocekuj-slobodno}
    rest_rule: Tehnički pravilnik 34(8)
    dark_rule: Signalni pravilnik 82(9)
  repeater:
    kinds: [repeater]
    rest: glavni-signal-signalizira-stoj
    regular:
      stop: glavni-signal-signalizira-stoj
      restricted: glavni-signal-signalizira-ogranicenje-brzine
      clear: glavni-signal-signalizira-slobodno
    rest_rule: Tehnički pravilnik 34(8)
    dark_rule: Signalni pravilnik 13
  boundary:
    kinds: [boundary]
    rest: voznja-zabranjena
    regular: {any: voznja-dopustena}
    rest_rule: Signalni pravilnik 17(3)
    dark_rule: Signalni pravilnik 18
  shunting:
    kinds: [shunting]
    rest: manevriranje-zabranjeno
    regular: {any: manevriranje-slobodno}
    rest_rule: Signalni pravilnik 21(3)
    dark_rule: Signalni pravilnik 22
  control:
    kinds: [control]
    rest: prijelaz-neispravan
    regular: {any: prijelaz-ispravan}
    rest_rule: Signalni pravilnik 37(3)
    dark_rule: Signalni pravilnik 37(4)

# What a marker asks of the driver, and the marker that ends it.
markers:
  pocetak-ogranicene-brzine:
    {does: limit, until: kraj-ogranicene-brzine, rule: Signalni pravilnik 34(7)-(8)}
  pocetak-lagane-voznje: {does: limit, until: opozivni-signal, rule: Signalni pravilnik 57(26)}
  spusti-oduzimac-struje:
    {does: pantograph, until: podigni-oduzimac-struje, rule: Signalni pravilnik 41(5)}
  iskljuci-glavni-prekidac:
    {does: breaker, until: ukljuci-glavni-prekidac, rule: Signalni pravilnik 42(5)}
  pazi-zeljeznicko-cestovni-prijelaz: {does: horn, rule: Signalni pravilnik 67(4)}
  mjesto-rada-na-pruzi: {does: horn, rule: Signalni pravilnik 68(1)}
  lopar-stoj: {does: stop, rule: Signalni pravilnik 57(5)}
