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
  stitni-stoj: {lamps: [red], allows: stop, rule: Signalni pravilnik 84(2)}
  stitni-slobodno: {lamps: [green], allows: regular, rule: Signalni pravilnik 84(3)}
  prijelaz-ispravan-skraceni-razmak: {lamps: [yellow], rule: "Signalni pravilnik 36(6), 37(3)"}
  stari-prijelaz-ispravan: {lamps: [yellow], rule: Signalni pravilnik 83(1)}
  pomocni-kontrolni-signal: {lamps: [yellow], rule: Signalni pravilnik 83(3)-(4)}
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
  shield:
    kinds: [entry]
    unannounced: true
    rest: stitni-stoj
    regular: {any: stitni-slobodno}
    rest_rule: Signalni pravilnik 84(6)
    dark_rule: Signalni pravilnik 84(7)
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
  old-control:
    kinds: [control]
    rest: prijelaz-neispravan
    regular: {any: stari-prijelaz-ispravan}
    rest_rule: Signalni pravilnik 37(3)
    dark_rule: Signalni pravilnik 37(4)
  auxiliary-control:
    stands_near: true
    kinds: [control]
    rest: prijelaz-neispravan
    regular: {any: pomocni-kontrolni-signal}
    rest_rule: Signalni pravilnik 37(3)
    dark_rule: Signalni pravilnik 37(4)
  short-control:
    stands_near: true
    kinds: [control]
    rest: prijelaz-neispravan
    regular: {any: prijelaz-ispravan-skraceni-razmak}
    rest_rule: Signalni pravilnik 37(3)
    dark_rule: Signalni pravilnik 37(4)

# What a sign beside the track asks of the driver, of which trains, and the sign that ends it.
# In a scenario of format 1, only the rows with `since: 1` hold.
markers:
  pocetak-ogranicene-brzine:
    {does: limit, since: 1, until: kraj-ogranicene-brzine, rule: Signalni pravilnik 34(7)-(8)}
  pocetak-lagane-voznje:
    {does: limit, since: 1, until: opozivni-signal, rule: Signalni pravilnik 57(26)}
  spusti-oduzimac-struje:
    does: pantograph
    since: 1
    binds: electric
    until: podigni-oduzimac-struje
    rule: Signalni pravilnik 41(5)
  iskljuci-glavni-prekidac:
    does: breaker
    since: 1
    binds: electric
    until: ukljuci-glavni-prekidac
    rule: Signalni pravilnik 42(5)
  pazi-zeljeznicko-cestovni-prijelaz: {does: horn, since: 1, rule: Signalni pravilnik 67(4)}
  mjesto-rada-na-pruzi: {does: horn, since: 1, rule: Signalni pravilnik 68(1)}
  prilazni-signal: {does: horn, rule: Signalni pravilnik 59(1)}
  pocetak-potiskivanja: {does: horn, rule: "Signalni pravilnik 59(1), 71(4)"}
  zavrsetak-potiskivanja: {does: horn, rule: "Signalni pravilnik 59(1), 71(5)"}

  lopar-stoj: {does: stop, since: 1, rule: Signalni pravilnik 57(5)}
  rucni-stoj: {does: stop, rule: Signalni pravilnik 53(4)}
  opasnost-koci: {does: stop, rule: Signalni pravilnik 58(5)}
  stoj-odron-na-pruzi: {does: stop, both_ways: true, rule: Signalni pravilnik 60(3)-(4)}
  kraj-krnjeg-kolosijeka: {does: stop, rule: Signalni pravilnik 32(1)}
  stoj: {does: stop, binds: train, rule: Signalni pravilnik 6(2)}
  likovni-stoj: {does: stop, binds: train, rule: Signalni pravilnik 81(7)}
  stitni-stoj: {does: stop, binds: train, rule: Signalni pravilnik 84(2)}
  voznja-zabranjena: {does: stop, rule: Signalni pravilnik 17(2)}
  manevriranje-zabranjeno: {does: stop, rule: Signalni pravilnik 21(2)}
  iskliznica-manevriranje-zabranjeno: {does: stop, rule: Signalni pravilnik 24(1)}
  stara-iskliznica-manevriranje-zabranjeno:
    does: stop
    cleared: stara-iskliznica-manevriranje-slobodno
    rule: Signalni pravilnik 79(2)
  okretnica-manevriranje-zabranjeno:
    does: stop
    both_ways: true
    cleared: okretnica-manevriranje-slobodno
    rule: Signalni pravilnik 25(1)
  vaga-prijelaz-zabranjen:
    {does: stop, both_ways: true, cleared: vaga-prijelaz-dopusten, rule: Signalni pravilnik 89(1)}
  podrucni-manevriranje-zabranjeno:
    does: stop
    binds: shunting
    cleared: podrucni-manevriranje-dopusteno
    rule: Signalni pravilnik 88(7)
  guranje-zabranjeno: {does: stop, cleared: gurati-lagano, rule: Signalni pravilnik 90(4)}
  spustalica-natrag: {does: stop, rule: Signalni pravilnik 90(8)}
  granica-manevarskih-voznji:
    {does: stop, binds: shunting, breach: shunting-limit, rule: Signalni pravilnik 26(1)}

  stoj-za-podignuti-oduzimac: {does: stop, binds: raised, rule: Signalni pravilnik 43(3)}
  stoj-za-podignuti-oduzimac-u-pravac:
    {does: stop, binds: raised, way: straight, rule: Signalni pravilnik 43(5)}
  stoj-za-podignuti-oduzimac-u-skretanje:
    {does: stop, binds: raised, way: diverging, rule: Signalni pravilnik 43(7)}
  istosmjerni-sustav-3-kv:
    {does: stop, binds: raised, except: 3kv, breach: wrong-system, rule: Signalni pravilnik 40(2)}
  izmjenicni-sustav-25-kv:
    {does: stop, binds: raised, except: 25kv, breach: wrong-system, rule: Signalni pravilnik 40(3)}

  mjesto-zaustavljanja: {does: call, rule: Signalni pravilnik 62(1)}
  mjesto-zaustavljanja-s-brojem: {does: call, rule: Signalni pravilnik 62(4)}
  pocetak-zaustavnog-puta: {does: brake, rule: Signalni pravilnik 38(2)}

# What the signal of a switch, a derailer or a turntable shows for each position of its element.
positions:
  switch:
    straight: voznja-u-pravac
    facing: voznja-u-skretanje-uz-jezicak
    trailing: voznja-u-skretanje-niz-jezicak
  double-slip:
    main: voznja-glavnim-pravcem
    side: voznja-za-sporedni-pravac
    right: voznja-u-skretanje-desno
    left: voznja-u-skretanje-lijevo
  derailer: {barred: iskliznica-manevriranje-zabranjeno}
  old-derailer:
    barred: stara-iskliznica-manevriranje-zabranjeno
    clear: stara-iskliznica-manevriranje-slobodno
  turntable: {barred: okretnica-manevriranje-zabranjeno}

# What a train carries at each end. It has the `usual` sign unless a scenario gives it another,
# and a sign that is `unfit` for a train on the line counts as missing.
train_ends:
  head:
    usual: celo-vlaka
    others: [celo-guranog-vlaka]
    unfit: [prijelazno-celo-vlaka, manevarska-lokomotiva]
    speed_without: 100
    rule: Signalni pravilnik 47(2)
  tail:
    usual: kraj-vlaka
    others: [kraj-putnickog-vlaka]
    unfit: [prijelazni-kraj-vlaka, manevarska-lokomotiva]
    needed_to_leave: true
    rule: Signalni pravilnik 47(4)-(6)
