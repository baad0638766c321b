# Kilometres per hour and metres.
by_speed:
  - id: glavni-signal
    title: {hr: Daljina vidljivosti glavnog signala, en: Sighting distance of a main signal}
    metres: {40: 100, 65: 150, 80: 200, 100: 250, 120: 300, 140: 400, 160: 500}
    refs: [7(9), 7(10)]
  - id: predsignal
    title: {hr: Daljina vidljivosti predsignala, en: Sighting distance of a distant signal}
    metres: {80: 100, 100: 150, 120: 200, 140: 300, 160: 400}
    refs: [9(8), 9(9)]

derived:
  - title: {hr: Daljina vidljivosti ponavljača predsignaliziranja, en: Sighting distance of a repeater}
    table: predsignal
    refs: [12(7)]
  - title: {hr: Daljina vidljivosti pokazivača brzine, en: Sighting distance of a speed indicator}
    table: glavni-signal
    factor: 0.5
    refs: [15(8)]
  - title:
      hr: Daljina vidljivosti predsignalne opomenice na predsignalu
      en: Sighting distance of the distant signal marker on a distant signal
    table: predsignal
    factor: 0.5
    refs: [64(9)]
  - title:
      hr: Daljina vidljivosti predsignalne opomenice na glavnom signalu
      en: Sighting distance of the distant signal marker on a main signal
    table: glavni-signal
    factor: 0.5
    refs: [64(2), 64(9)]
  - title:
      hr: Daljina vidljivosti signala za upozorenje na odron (prvi signal najmanje 200 m)
      en: Sighting distance of a rockfall warning signal (at least 200 m for the first one)
    table: glavni-signal
    refs: [60(8), 60(6)]

speed_rules:
  - id: ukljucna-tocka
    title:
      hr: Udaljenost signala uključne točke ispred kontrolnog signala
      en: Distance of the switch-on point signal before the crossing control signal
    per_km_h: 2
    refs: [37(10)]
  - id: priprema-oduzimac
    title:
      hr: Najmanja udaljenost znaka »Pripremi se za spuštanje oduzimača struje« ispred znaka »Spusti oduzimač struje«
      en: Least distance of »Pripremi se za spuštanje oduzimača struje« before »Spusti oduzimač struje«
    step: {up_to: 120, metres: 300, above: 500}
    refs: [41(14)]
  - id: priprema-prekidac
    title:
      hr: Najmanja udaljenost znaka »Pripremi se za isključenje glavnog prekidača« ispred znaka »Isključi glavni prekidač«
      en: Least distance of »Pripremi se za isključenje glavnog prekidača« before »Isključi glavni prekidač«
    step: {up_to: 120, metres: 300, above: 500}
    refs: [42(8)]

by_braking_distance:
  - id: predsignalna-ploca
    title:
      hr: Udaljenost ploče »Očekuj ograničenje brzine« ispred ploče »Početak ograničene brzine«
      en: Distance of the »Očekuj ograničenje brzine« board before the »Početak ograničene brzine« board
    metres: {700: 500, 1000: 700, 1500: 1000}
    refs: [34(14)]
  - id: vidljivost-ploca
    title: {hr: Daljina vidljivosti ploča za ograničenje brzine, en: Sighting distance of speed restriction boards}
    metres: {700: 200, 1000: 300, 1500: 500}
    refs: [34(17)]
  - id: pocetak-zaustavnog-puta
    title:
      hr: Udaljenost signala početka zaustavnog puta ispred prijelaza
      en: Distance of the start of braking distance signal before the crossing
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [38(3)]
  - id: rucni-stoj
    title:
      hr: Udaljenost ručnog znaka »Stoj« ispred štićenog mjesta
      en: Distance of the hand sign »Stoj« before the protected place
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [54(4)]
  - id: zuti-lopar
    title:
      hr: Udaljenost žutog lopara ispred predsignaliziranog znaka
      en: Distance of the yellow disc before the sign that it announces
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [57(15)]
  - id: vidljivost-lopara
    title: {hr: "Daljina vidljivosti crvenog, žutog i zelenog lopara", en: "Sighting distance of the red, yellow and green discs"}
    metres: {700: 200, 1000: 300, 1500: 500}
    refs: [57(28)]
  - id: odron
    title:
      hr: Najmanja udaljenost prvog signala za upozorenje na odron ispred opasnog mjesta
      en: Least distance of the first rockfall warning signal before the danger
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [60(6)]
  - id: stajaliste
    title:
      hr: Udaljenost oznake »Približavanje stajalištu« ispred oznake »Mjesto zaustavljanja«
      en: Distance of the »Približavanje stajalištu« marker before the »Mjesto zaustavljanja« marker
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [63(3)]
  - id: objavnica
    title:
      hr: Udaljenost objavnice s jednom crtom ispred glavnog signala bez predsignala
      en: Distance of the one-line countdown marker before a main signal with no distant signal
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [65(1), 65(7)]
  - id: opomenica-prijelaza
    title:
      hr: Udaljenost oznake »Pazi, željezničko-cestovni prijelaz« ispred prijelaza
      en: Distance of the »Pazi, željezničko-cestovni prijelaz« marker before the crossing
    metres: {700: 400, 1000: 500, 1500: 800}
    refs: [67(8)]
  - id: opomenica-radova
    title:
      hr: Udaljenost oznake »Mjesto rada na pruzi« ispred početka radova
      en: Distance of the »Mjesto rada na pruzi« marker before the start of the works
    metres: {700: 500, 1000: 700, 1500: 1000}
    refs: [68(4)]
  - id: prilazni-signal
    title:
      hr: Udaljenost oznake »Prilazni signal« ispred prve ulazne skretnice
      en: Distance of the »Prilazni signal« marker before the first entry switch
    metres: {700: 700, 1000: 1000, 1500: 1500}
    refs: [85(4)]

# Signals that stand a braking distance ahead, with the tolerance as multiples of it.
spans:
  - id: dvoznacni-signal
    title:
      hr: Udaljenost dvoznačnog glavnog signala ispred predsignaliziranoga glavnog signala
      en: Distance of a two-meaning main signal before the main signal that it announces
    least: 0.95
    most: 3
    cap: 3000
    refs: [7(7)]
  - id: predsignal
    title: {hr: Udaljenost predsignala ispred glavnog signala, en: Distance of a distant signal before its main signal}
    least: 0.95
    most: 1.5
    refs: [9(7)]
  - id: kontrolni-signal
    title:
      hr: Udaljenost kontrolnog svjetlosnog signala ispred prijelaza
      en: Distance of a crossing control signal before the crossing
    least: 0.95
    most: 2.5
    refs: [36(5)]
