id: sezana
number: B
title:
  hr: Glavni signali i predsignali u kolodvoru Sežana
  en: Main and distant signals at Sežana
short_title: {hr: Sežana, en: Sežana}

kinds:
  - id: sezana-predsignal
    name:
      hr: Predsignal (Sežana)
      en: Distant signal (Sežana)
    title:
      hr: Predsignali
      en: Distant signals
    about:
      hr: >-
        Predsignal ulaznog signala najavljuje je li ulazak zabranjen, slobodan redovnom brzinom ili slobodan
        ograničenom brzinom.
      en: >-
        The entry signal's distant announces whether entry is forbidden, clear at normal speed or clear at
        restricted speed.
      refs: ["B"]
    context:
      hr: Na predsignalu kolodvora Sežana
      en: At a distant signal of Sežana
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kolodvor je ovim posebnim signalima zaštićen sa strane A i sa strane B. Stoje lijevo u smjeru
          vožnje, i na pruzi i u kolodvoru.
        en: >-
          These special signals protect the station from its A and B sides. They stand on the left in the
          direction of travel, on the line and in the station alike.
        refs: ["B"]
    notes:
      - hr: >-
          Signal ima visok stup i dvije okrugle ploče okrenute vlaku, jednu gore desno i jednu dolje lijevo.
          Svjetlo u sredini svake ploče mijenja boju i uvijek je mirno.
        en: >-
          The signal has a tall mast and two round plates facing the train, one upper right and one lower
          left. The light at the centre of each changes colour, and is always steady.
        refs: ["B"]

  - id: sezana-uvozni-signal
    name:
      hr: Ulazni signal (Sežana)
      en: Entry signal (Sežana)
    title:
      hr: Ulazni signali
      en: Entry signals
    about:
      hr: Ulazni (uvozni) signal zabranjuje ulazak u kolodvor ili ga dopušta redovnom ili ograničenom brzinom.
      en: >-
        The entry signal (uvozni signal) forbids entering the station, or allows it at normal or restricted
        speed.
      refs: ["B"]
    context:
      hr: Na ulaznom signalu kolodvora Sežana
      en: At an entry signal of Sežana
    roles: [driver, dispatcher]
    fault:
      - hr: Kada glavno crveno svjetlo pregori, »Stoj« pokazuje rezervno crveno svjetlo dolje lijevo.
        en: When the main red light burns out, the reserve red light at the lower left shows »Stoj«.
        refs: ["B"]
    placement:
      - hr: >-
          Kolodvor je ovim posebnim signalima zaštićen sa strane A i sa strane B. Stoje lijevo u smjeru
          vožnje, i na pruzi i u kolodvoru.
        en: >-
          These special signals protect the station from its A and B sides. They stand on the left in the
          direction of travel, on the line and in the station alike.
        refs: ["B"]
    notes:
      - hr: >-
          Signal ima visok stup i dvije okrugle ploče okrenute vlaku, jednu gore desno i jednu dolje lijevo.
          Svjetlo u sredini svake ploče mijenja boju i uvijek je mirno.
        en: >-
          The signal has a tall mast and two round plates facing the train, one upper right and one lower
          left. The light at the centre of each changes colour, and is always steady.
        refs: ["B"]

  - id: sezana-izvozni-signal
    name:
      hr: Izlazni signal (Sežana)
      en: Exit signal (Sežana)
    title:
      hr: Izlazni signali
      en: Exit signals
    about:
      hr: Izlazni (izvozni) signal znakom »Stoj« zabranjuje, a znakom »Prosto« dopušta izlazak iz kolodvora.
      en: >-
        The exit signal (izvozni signal) forbids leaving the station with »Stoj«, and allows it with »Prosto«.
      refs: ["B"]
    context:
      hr: Na izlaznom signalu kolodvora Sežana
      en: At an exit signal of Sežana
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kolodvor je ovim posebnim signalima zaštićen sa strane A i sa strane B. Stoje lijevo u smjeru
          vožnje, i na pruzi i u kolodvoru.
        en: >-
          These special signals protect the station from its A and B sides. They stand on the left in the
          direction of travel, on the line and in the station alike.
        refs: ["B"]
    notes:
      - hr: Za izlazni signal Priloga 6 navodi samo boju mirnog svjetla, a ne i oblik signala.
        en: For the exit signal, Priloga 6 gives only the colour of the steady light, not the signal's shape.
        refs: ["B"]

entries:
  - id: sezana-pricakuj-stoj
    kind: sezana-predsignal
    name: Pričakuj stoj
    gloss: Expect stop
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [yellow, yellow]}}
    says: [next-stop]
    also_true: [sezana-uvozni-prosto, sezana-izvozni-prosto, bistrica-izvozni-prosto]
    gist:
      hr: Najavljuje da sljedeći glavni signal zabranjuje daljnju vožnju.
      en: Announces that the next main signal forbids going any further.
    meaning:
      hr: Ulazni signal pokazuje »Stoj«, pa je ulazak u kolodvor zabranjen (redak 1 tablice).
      en: The entry signal shows »Stoj«, so entering the station is forbidden (row 1 of the table).
      refs: ["B"]
    action:
      hr: Strojovođa se priprema stati ispred ulaznog signala.
      en: The driver prepares to stop before the entry signal.
      refs: ["B"]
    keywords: [Slovenija, Sežana, očekuj stoj, dva žuta, Slovenia, two yellows, distant]

  - id: sezana-pricakuj-prosto
    kind: sezana-predsignal
    name: Pričakuj prosto
    gloss: Expect clear
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [green, green]}}
    says: [next-clear]
    also_true:
      [bistrica-uvozni-previdno, sezana-uvozni-prosto, sezana-izvozni-prosto, bistrica-izvozni-prosto]
    gist:
      hr: Najavljuje da sljedeći glavni signal dopušta vožnju bez ograničenja brzine.
      en: Announces that the next main signal allows the train on with no speed restriction.
    meaning:
      hr: >-
        Ulazni signal pokazuje »Prosto«, pa je ulazak slobodan redovnom brzinom. Izlazni signal u toj
        kombinaciji pokazuje »Stoj« (redak 2 tablice).
      en: >-
        The entry signal shows »Prosto«, so entry is clear at normal speed. In this combination the exit
        signal shows »Stoj« (row 2 of the table).
      refs: ["B"]
    action:
      hr: Strojovođa očekuje ulazak redovnom brzinom.
      en: The driver expects to enter at normal speed.
      refs: ["B"]
    keywords: [Slovenija, Sežana, očekuj slobodno, dva zelena, Slovenia, two greens, distant]

  - id: sezana-pricakuj-omejeno-hitrost
    kind: sezana-predsignal
    name: Pričakuj omejeno hitrost
    gloss: Expect restricted speed
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [yellow, green]}}
    says: [next-restricted]
    also_true:
      [bistrica-uvozni-previdno, sezana-omejena-hitrost, sezana-uvozni-prosto, sezana-izvozni-prosto,
       bistrica-izvozni-prosto]
    gist:
      hr: Najavljuje da sljedeći glavni signal dopušta vožnju samo ograničenom brzinom.
      en: Announces that the next main signal allows the train on at restricted speed only.
    meaning:
      hr: >-
        Ulazni signal pokazuje »Omejena hitrost«, pa je ulazak slobodan ograničenom brzinom. Izlazni signal u
        toj kombinaciji pokazuje »Stoj« (redak 3 tablice).
      en: >-
        The entry signal shows »Omejena hitrost«, so entry is clear at restricted speed. In this combination
        the exit signal shows »Stoj« (row 3 of the table).
      refs: ["B"]
    action:
      hr: Strojovođa se priprema ući ograničenom brzinom.
      en: The driver prepares to enter at restricted speed.
      refs: ["B"]
    keywords:
      - Slovenija
      - Sežana
      - očekuj ograničenje brzine
      - žuto i zeleno
      - Slovenia
      - yellow and green
      - distant

  - id: sezana-uvozni-stoj
    kind: sezana-uvozni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: Sežana, uvozni signal
      en: Sežana, entry signal
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [red, dark]}}
    says: [stop]
    gist:
      hr: Vlak mora stati ispred ovog signala i ne smije ga proći.
      en: The train must halt before this signal and may not pass it.
    meaning:
      hr: Ulazak u kolodvor je zabranjen. Predsignal tada pokazuje »Pričakuj stoj« (redak 1 tablice).
      en: >-
        Entering the station is forbidden. The distant signal then shows »Pričakuj stoj« (row 1 of the table).
      refs: ["B"]
    action:
      hr: Strojovođa zaustavlja vlak ispred signala.
      en: The driver stops the train before the signal.
      refs: ["B"]
    keywords: [Slovenija, ulazni signal, crveno, rdeča, Slovenia, red, home signal]

  - id: sezana-uvozni-prosto
    kind: sezana-uvozni-signal
    name: Prosto
    gloss: Clear
    variant:
      hr: Sežana, uvozni signal
      en: Sežana, entry signal
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [green, dark]}}
    says: [go]
    also_true: [sezana-pricakuj-stoj]
    gist:
      hr: Znak dopušta daljnju vožnju, a sam ne nalaže ograničenu brzinu.
      en: The sign lets the train go on, and does not itself call for restricted speed.
    meaning:
      hr: >-
        Ulazak u kolodvor slobodan je redovnom brzinom. U toj kombinaciji predsignal pokazuje »Pričakuj
        prosto«, a izlazni signal »Stoj« (redak 2 tablice).
      en: >-
        Entry is clear at normal speed. In this combination the distant signal shows »Pričakuj prosto« and the
        exit signal »Stoj« (row 2 of the table).
      refs: ["B"]
    action:
      hr: Strojovođa smije ući redovnom brzinom. Ovaj znak ne dopušta i izlazak.
      en: The driver may enter at normal speed. This sign does not also allow the train to leave.
      refs: ["B"]
    keywords: [Slovenija, ulazni signal, slobodno, zeleno, Slovenia, green, home signal]

  - id: sezana-omejena-hitrost
    kind: sezana-uvozni-signal
    name: Omejena hitrost
    gloss: Restricted speed
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [green, yellow]}}
    says: [restricted]
    also_true: [sezana-pricakuj-stoj]
    gist:
      hr: Ovaj signal dopušta ulazak u kolodvor, ali samo uz ograničenje brzine.
      en: This signal lets the train enter the station, but only under a speed restriction.
    meaning:
      hr: >-
        Ulazak u kolodvor slobodan je ograničenom brzinom. U toj kombinaciji predsignal pokazuje »Pričakuj
        omejeno hitrost«, a izlazni signal »Stoj« (redak 3 tablice).
      en: >-
        Entry is clear at restricted speed. In this combination the distant signal shows »Pričakuj omejeno
        hitrost« and the exit signal »Stoj« (row 3 of the table).
      refs: ["B"]
    action:
      hr: Strojovođa ulazi ograničenom brzinom. Koliko ona iznosi, Priloga 6 ne navodi.
      en: The driver enters at restricted speed. Priloga 6 does not give its value.
      refs: ["B"]
    keywords: [Slovenija, Sežana, ograničena brzina, zeleno i žuto, Slovenia, green and yellow, home signal]

  - id: sezana-stoj-rezervna-luc
    kind: sezana-uvozni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: Sežana, uvozni signal, rezervno svjetlo
      en: Sežana, entry signal, reserve light
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: two-discs, lamps: [dark, red]}}
    says: [stop]
    gist:
      hr: Vlak mora stati ispred ovog signala i ne smije ga proći.
      en: The train must halt before this signal and may not pass it.
    meaning:
      hr: >-
        Znači isto što i glavno crveno svjetlo: ulazak u kolodvor je zabranjen. Rezervno crveno svjetlo
        svijetli kada glavno pregori.
      en: >-
        Means the same as the main red light: entering the station is forbidden. The reserve red light shows
        when the main one has burnt out.
      refs: ["B"]
    action:
      hr: Strojovođa zaustavlja vlak ispred signala.
      en: The driver stops the train before the signal.
      refs: ["B"]
    keywords:
      - Slovenija
      - rezervna luč
      - rezervno crveno
      - pomoćno crveno
      - pregorjela žarulja
      - Slovenia
      - reserve red
      - lamp failure

  - id: sezana-izvozni-stoj
    kind: sezana-izvozni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: Sežana, izvozni signal
      en: Sežana, exit signal
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: plain, lamps: [red]}}
    says: [stop]
    gist:
      hr: Vlak mora stati ispred ovog signala i ne smije ga proći.
      en: The train must halt before this signal and may not pass it.
    meaning:
      hr: >-
        Izlazak iz kolodvora je zabranjen. Tablica ovaj znak navodi uz zabranjen ulazak i uz oba dopuštena
        (redci 1, 2 i 3).
      en: >-
        Leaving the station is forbidden. The table lists this sign with a forbidden entry and with both
        permitted ones (rows 1, 2 and 3).
      refs: ["B"]
    action:
      hr: Strojovođa staje u kolodvoru i ne prolazi signal.
      en: The driver stops in the station and does not pass the signal.
      refs: ["B"]
    keywords: [Slovenija, izlazni signal, crveno, rdeča, Slovenia, red, starting signal]

  - id: sezana-izvozni-prosto
    kind: sezana-izvozni-signal
    name: Prosto
    gloss: Clear
    variant:
      hr: Sežana, izvozni signal
      en: Sežana, exit signal
    refs: ["B"]
    forms:
      - {ref: "B", from_text: true, look: {type: lights, head: plain, lamps: [green]}}
    says: [go]
    gist:
      hr: Znak dopušta daljnju vožnju, a sam ne nalaže ograničenu brzinu.
      en: The sign lets the train go on, and does not itself call for restricted speed.
    meaning:
      hr: >-
        Izlazak iz kolodvora je dopušten. Tablica uz ovaj znak ne navodi znakove predsignala i ulaznog signala
        (redak 4).
      en: Leaving the station is allowed. The table gives no distant or entry sign alongside this one (row 4).
      refs: ["B"]
    action:
      hr: Vlak smije izići iz kolodvora.
      en: The train may leave the station.
      refs: ["B"]
    keywords: [Slovenija, izlazni signal, slobodno, zeleno, Slovenia, green, starting signal]
