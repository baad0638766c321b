id: ilirska-bistrica
number: A
title:
  hr: Glavni signali i predsignali u kolodvoru Ilirska Bistrica
  en: Main and distant signals at Ilirska Bistrica
short_title: {hr: Ilirska Bistrica, en: Ilirska Bistrica}

kinds:
  - id: bistrica-predsignal
    name:
      hr: Predsignal (Ilirska Bistrica)
      en: Distant signal (Ilirska Bistrica)
    title:
      hr: Predsignali
      en: Distant signals
    about:
      hr: >-
        Predsignal ulaznog signala pokazuje »Previdno« ili »Prosto«. Zajedno s ulaznim signalom određuje smije
        li vlak ući i kojom brzinom.
      en: >-
        The entry signal's distant shows »Previdno« or »Prosto«. Together with the entry signal it tells
        whether the train may enter, and at what speed.
      refs: ["A"]
    context:
      hr: Na predsignalu kolodvora Ilirska Bistrica
      en: At a distant signal of Ilirska Bistrica
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kolodvor je ovim posebnim signalima zaštićen iz oba smjera. Stoje lijevo u smjeru vožnje, i na pruzi
          i u kolodvoru.
        en: >-
          These special signals protect the station from both directions. They stand on the left in the
          direction of travel, on the line and in the station alike.
        refs: ["A"]
    notes:
      - hr: >-
          Signal ima visok stup i jednu okruglu ploču okrenutu vlaku. Svjetlo u njezinoj sredini mijenja boju,
          pa je svaki znak jedno mirno svjetlo.
        en: >-
          The signal has a tall mast and one round plate facing the train. The light at its centre changes
          colour, so every sign is one steady light.
        refs: ["A"]

  - id: bistrica-uvozni-signal
    name:
      hr: Ulazni signal (Ilirska Bistrica)
      en: Entry signal (Ilirska Bistrica)
    title:
      hr: Ulazni signali
      en: Entry signals
    about:
      hr: >-
        Ulazni (uvozni) signal pokazuje »Stoj«, »Prosto« ili »Previdno«. Zabranjuje ili dopušta ulazak, a
        brzina ulaska čita se zajedno s predsignalom.
      en: >-
        The entry signal (uvozni signal) shows »Stoj«, »Prosto« or »Previdno«. It forbids or allows entry; the
        entry speed is read together with the distant signal.
      refs: ["A"]
    context:
      hr: Na ulaznom signalu kolodvora Ilirska Bistrica
      en: At an entry signal of Ilirska Bistrica
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kolodvor je ovim posebnim signalima zaštićen iz oba smjera. Stoje lijevo u smjeru vožnje, i na pruzi
          i u kolodvoru.
        en: >-
          These special signals protect the station from both directions. They stand on the left in the
          direction of travel, on the line and in the station alike.
        refs: ["A"]
    notes:
      - hr: >-
          Signal ima visok stup i jednu okruglu ploču okrenutu vlaku. Svjetlo u njezinoj sredini mijenja boju,
          pa je svaki znak jedno mirno svjetlo.
        en: >-
          The signal has a tall mast and one round plate facing the train. The light at its centre changes
          colour, so every sign is one steady light.
        refs: ["A"]

  - id: bistrica-izvozni-signal
    name:
      hr: Izlazni signal (Ilirska Bistrica)
      en: Exit signal (Ilirska Bistrica)
    title:
      hr: Izlazni signali
      en: Exit signals
    about:
      hr: Izlazni (izvozni) signal znakom »Stoj« zabranjuje, a znakom »Prosto« dopušta izlazak iz kolodvora.
      en: >-
        The exit signal (izvozni signal) forbids leaving the station with »Stoj«, and allows it with »Prosto«.
      refs: ["A"]
    context:
      hr: Na izlaznom signalu kolodvora Ilirska Bistrica
      en: At an exit signal of Ilirska Bistrica
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kolodvor je ovim posebnim signalima zaštićen iz oba smjera. Stoje lijevo u smjeru vožnje, i na pruzi
          i u kolodvoru.
        en: >-
          These special signals protect the station from both directions. They stand on the left in the
          direction of travel, on the line and in the station alike.
        refs: ["A"]
    notes:
      - hr: >-
          Signal ima visok stup i jednu okruglu ploču okrenutu vlaku. Svjetlo u njezinoj sredini mijenja boju,
          pa je svaki znak jedno mirno svjetlo.
        en: >-
          The signal has a tall mast and one round plate facing the train. The light at its centre changes
          colour, so every sign is one steady light.
        refs: ["A"]

entries:
  - id: bistrica-predsignal-previdno
    kind: bistrica-predsignal
    name: Previdno
    gloss: Caution
    variant:
      hr: Ilirska Bistrica, predsignal
      en: Ilirska Bistrica, distant signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [yellow]}}
    says: [next-stop, next-restricted]
    gist:
      hr: Ulazak je zabranjen ili dopušten ograničenom brzinom; znak ne kaže što od toga.
      en: Entry is either barred or at restricted speed; the sign does not say which.
    meaning:
      hr: >-
        Ulazak redovnom brzinom nije dopušten. Ako ulazni signal pokazuje »Stoj«, ulazak je zabranjen. Ako
        pokazuje »Previdno«, vlak ulazi ograničenom brzinom i staje u kolodvoru.
      en: >-
        Entry at normal speed is not allowed. If the entry signal shows »Stoj«, entry is forbidden. If it
        shows »Previdno«, the train enters at restricted speed and stops in the station.
      refs: ["A"]
    action:
      hr: >-
        Strojovođa staje pred ulaznim signalom ako on pokazuje »Stoj«. Ako pokazuje »Previdno«, ulazi
        ograničenom brzinom i staje u kolodvoru.
      en: >-
        The driver stops at the entry signal if it shows »Stoj«. If it shows »Previdno«, the driver enters at
        restricted speed and stops in the station.
      refs: ["A"]
    notes:
      - hr: >-
          U tablici kombinacija to su redci 1, 4 i 5. U retku 5 ulazni signal pokazuje »Stoj«, a izlazni
          »Prosto«: dopušten je izlazak iz kolodvora.
        en: >-
          These are rows 1, 4 and 5 of the combination table. In row 5 the entry signal shows »Stoj« and the
          exit signal »Prosto«: leaving the station is allowed.
        refs: ["A"]
    keywords: [Slovenija, oprezno, žuto, rumena, Slovenia, yellow, distant]

  - id: bistrica-predsignal-prosto
    kind: bistrica-predsignal
    name: Prosto
    gloss: Clear
    variant:
      hr: Ilirska Bistrica, predsignal
      en: Ilirska Bistrica, distant signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [green]}}
    says: [next-clear]
    gist:
      hr: Najavljuje da sljedeći glavni signal dopušta vožnju bez ograničenja brzine.
      en: Announces that the next main signal allows the train on with no speed restriction.
    meaning:
      hr: >-
        Ulazak je slobodan redovnom brzinom. Ako ulazni signal pokazuje »Prosto«, vlak prolazi kroz kolodvor.
        Ako pokazuje »Previdno«, vlak u kolodvoru staje (redci 2 i 3 tablice).
      en: >-
        Entry is clear at normal speed. If the entry signal shows »Prosto«, the train runs through. If it
        shows »Previdno«, the train stops in the station (rows 2 and 3 of the table).
      refs: ["A"]
    action:
      hr: Strojovođa smije ući redovnom brzinom, a po ulaznom signalu vidi prolazi li ili staje.
      en: >-
        The driver may enter at normal speed, and learns from the entry signal whether to run through or stop.
      refs: ["A"]
    keywords: [Slovenija, slobodno, zeleno, zelena, Slovenia, green, distant]

  - id: bistrica-uvozni-stoj
    kind: bistrica-uvozni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: Ilirska Bistrica, uvozni signal
      en: Ilirska Bistrica, entry signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [red]}}
    says: [stop]
    gist:
      hr: Vlak mora stati ispred ovog signala i ne smije ga proći.
      en: The train must halt before this signal and may not pass it.
    meaning:
      hr: >-
        Ulazak u kolodvor je zabranjen. Predsignal tada pokazuje »Previdno«. Izlazni signal može pokazivati
        »Stoj« ili, za vlak koji izlazi, »Prosto« (redci 1 i 5 tablice).
      en: >-
        Entering the station is forbidden. The distant signal then shows »Previdno«. The exit signal may show
        »Stoj« or, for a departing train, »Prosto« (rows 1 and 5 of the table).
      refs: ["A"]
    action:
      hr: Strojovođa zaustavlja vlak ispred signala.
      en: The driver stops the train before the signal.
      refs: ["A"]
    keywords: [Slovenija, ulazni signal, crveno, rdeča, Slovenia, red, home signal]

  - id: bistrica-uvozni-prosto
    kind: bistrica-uvozni-signal
    name: Prosto
    gloss: Clear
    variant:
      hr: Ilirska Bistrica, uvozni signal
      en: Ilirska Bistrica, entry signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [green]}}
    says: [go, next-clear, pass-through]
    also_true: [likovni-ocekuj-slobodno]
    gist:
      hr: Prolazak kroz kolodvor slobodan je redovnom brzinom, i na ulazu i na izlazu.
      en: The run through the station is clear at normal speed, both in and out.
    meaning:
      hr: >-
        Vlak smije proći kroz kolodvor, redovnom brzinom na ulazu i na izlazu. I predsignal i izlazni signal
        tada pokazuju »Prosto« (redak 2 tablice).
      en: >-
        The train may run through the station, at normal speed both in and out. The distant and exit signals
        then show »Prosto« too (row 2 of the table).
      refs: ["A"]
    action:
      hr: Strojovođa smije proći kroz kolodvor redovnom brzinom.
      en: The driver may run through the station at normal speed.
      refs: ["A"]
    keywords: [Slovenija, ulazni signal, slobodno, zeleno, prevoz, Slovenia, green, home signal]

  - id: bistrica-uvozni-previdno
    kind: bistrica-uvozni-signal
    name: Previdno
    gloss: Caution
    variant:
      hr: Ilirska Bistrica, uvozni signal
      en: Ilirska Bistrica, entry signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [yellow]}}
    says: [go, restricted, next-stop]
    gist:
      hr: Vlak ulazi i staje u kolodvoru; predsignal određuje je li brzina redovna ili ograničena.
      en: Enter and stop in the station; the distant signal sets normal or restricted speed.
    meaning:
      hr: >-
        Ulazak je slobodan, ali vlak staje u kolodvoru jer izlazni signal pokazuje »Stoj«. Brzina ovisi o
        predsignalu: nakon »Prosto« je redovna, a nakon »Previdno« ograničena (redci 3 i 4 tablice).
      en: >-
        Entry is clear, but the train stops in the station, as the exit signal shows »Stoj«. The speed depends
        on the distant signal: normal after »Prosto«, restricted after »Previdno« (rows 3 and 4 of the table).
      refs: ["A"]
    action:
      hr: >-
        Strojovođa ulazi redovnom brzinom ako je predsignal pokazivao »Prosto«, a ograničenom ako je pokazivao
        »Previdno«. U kolodvoru staje.
      en: >-
        The driver enters at normal speed if the distant signal showed »Prosto«, and at restricted speed if it
        showed »Previdno«, then stops in the station.
      refs: ["A"]
    keywords: [Slovenija, ulazni signal, oprezno, žuto, rumena, Slovenia, yellow, home signal]

  - id: bistrica-izvozni-stoj
    kind: bistrica-izvozni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: Ilirska Bistrica, izvozni signal
      en: Ilirska Bistrica, exit signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [red]}}
    says: [stop]
    gist:
      hr: Vlak mora stati ispred ovog signala i ne smije ga proći.
      en: The train must halt before this signal and may not pass it.
    meaning:
      hr: >-
        Izlazak iz kolodvora je zabranjen. Ulazni signal tada pokazuje »Stoj« ili »Previdno«, pa vlak koji uđe
        staje u kolodvoru (redci 1, 3 i 4 tablice).
      en: >-
        Leaving the station is forbidden. The entry signal then shows »Stoj« or »Previdno«, so a train that
        enters stops in the station (rows 1, 3 and 4 of the table).
      refs: ["A"]
    action:
      hr: Strojovođa staje u kolodvoru i ne prolazi signal.
      en: The driver stops in the station and does not pass the signal.
      refs: ["A"]
    keywords: [Slovenija, izlazni signal, crveno, rdeča, Slovenia, red, starting signal]

  - id: bistrica-izvozni-prosto
    kind: bistrica-izvozni-signal
    name: Prosto
    gloss: Clear
    variant:
      hr: Ilirska Bistrica, izvozni signal
      en: Ilirska Bistrica, exit signal
    refs: ["A"]
    forms:
      - {ref: "A", from_text: true, look: {type: lights, head: round, lamps: [green]}}
    says: [go]
    gist:
      hr: Znak dopušta daljnju vožnju, a sam ne nalaže ograničenu brzinu.
      en: The sign lets the train go on, and does not itself call for restricted speed.
    meaning:
      hr: >-
        Izlazak iz kolodvora je dopušten. Ako i predsignal i ulazni signal pokazuju »Prosto«, vlak prolazi
        kroz kolodvor redovnom brzinom (redci 2 i 5 tablice).
      en: >-
        Leaving the station is allowed. If the distant and entry signals show »Prosto« too, the train runs
        through at normal speed (rows 2 and 5 of the table).
      refs: ["A"]
    action:
      hr: Vlak smije izići iz kolodvora.
      en: The train may leave the station.
      refs: ["A"]
    keywords: [Slovenija, izlazni signal, slobodno, zeleno, Slovenia, green, starting signal]
