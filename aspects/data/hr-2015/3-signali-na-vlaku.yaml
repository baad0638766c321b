id: signali-na-vlaku
number: III
title:
  hr: Signali na vlaku, manevarskoj lokomotivi i pružnom vozilu
  en: Signals on trains, shunting locomotives and track vehicles
short_title: {hr: Signali na vlaku, en: Signals on trains}

kinds:
  - id: signal-na-vozilu
    name:
      hr: Signal na vozilu
      en: Signal on a vehicle
    title:
      hr: Signali na vozilima
      en: Signals on vehicles
    about:
      hr: >-
        Ovi znakovi označavaju čelo i kraj vlaka te lokomotivu koja manevrira. Redovno označavanje čela i
        kraja Pravilnik prepušta Odluci Komisije 2012/757/EU (poglavlje 4.2.2.1.) i njezinim izmjenama.
      en: >-
        These signs mark the head and tail of a train, and a locomotive that is shunting. The rulebook leaves
        the normal head and tail marking to Commission Decision 2012/757/EU (section 4.2.2.1), as amended.
      refs: ["45(1)", "46", "47(1)", "48(1)"]
    context:
      hr: Na vlaku ili željezničkom vozilu
      en: On a train or rail vehicle
    roles: [driver, dispatcher, shunter]
    notes:
      - hr: >-
          Ako vlaku u vožnji danju zakažu sva čelna svjetla ili mu noću ostane samo jedno, smije do krajnjeg
          kolodvora brzinom do 100 km/h. Ako noću zakažu sva, smije samo do sljedećeg kolodvora, brzinom do 20
          km/h.
        en: >-
          If all of a train's head lights fail on the way by day, or only one is left at night, it may run to
          its destination at up to 100 km/h. If all fail at night, it may run only to the next station, at up
          to 20 km/h.
        refs: ["47(2)", "47(3)"]

entries:
  - id: kraj-vlaka
    kind: signal-na-vozilu
    name: Kraj vlaka
    gloss: End of train
    variant:
      hr: dvije ploče, teretni vlak
      en: two plates, freight train
    refs: ["46", "47(4)", "47(5)", "47(6)", "49"]
    forms:
      - {figure: "68", ref: "46", look: {type: plate, face: red-white-triangles}}
    says: [train-tail]
    gist:
      hr: "Ovo je posljednje vozilo: njime vlak završava."
      en: "This is the last vehicle: the train ends with it."
    meaning:
      hr: >-
        Označava kraj teretnog vlaka. Služi i kao zamjena kada zakažu završna svjetla putničkog vlaka,
        lokomotive ili motornog vlaka.
      en: >-
        Marks the tail of a freight train. It also stands in when the tail lights of a passenger train, a
        locomotive or a multiple unit fail.
      refs: ["46", "47(4)", "47(6)"]
    fault:
      - hr: >-
          Izgubi li se ili ošteti na teretnom vlaku u vožnji, prijevoznik ga mora nadomjestiti u sljedećem
          kolodvoru.
        en: >-
          If a freight train loses or damages it on the way, the railway undertaking must replace it at the
          next station.
        refs: ["47(5)"]
      - hr: >-
          Putnički vlak kojemu u vožnji zakažu sva završna svjetla staje u sljedećem kolodvoru. Ako se ondje
          ne može upaliti nijedno, dobiva ove ploče. S barem jednim svjetlom ili s pločama vozi redovitom
          brzinom do krajnjeg kolodvora.
        en: >-
          A passenger train whose tail lights all fail on the way stops at the next station. If none can be
          lit there, it is given these plates. With at least one light, or with the plates, it runs at normal
          speed to its destination.
        refs: ["47(4)"]
      - hr: >-
          Lokomotiva ili motorni vlak s neispravnim završnim svjetlosnim signalom dobiva ove ploče u prvom
          kolodvoru.
        en: >-
          A locomotive or multiple unit with a faulty tail light signal is given these plates at the first
          station.
        refs: ["47(6)"]
    placement:
      - hr: Na kraju teretnog vlaka nalaze se dvije ploče.
        en: A freight train carries two plates at its tail.
        refs: ["46"]
      - hr: >-
          Pružno vozilo nosi ih samo iznimno, kada mu se kraj ne može označiti kao kod putničkog vlaka. Čelo
          mu se označava kao čelo vlaka.
        en: >-
          A track vehicle carries them only as an exception, when its tail cannot be marked like a passenger
          train's. Its head is marked like a train's.
        refs: ["49"]
    notes:
      - hr: Ploče imaju reflektirajući sloj.
        en: The plates have a reflective coating.
        refs: ["46"]
      - hr: Umjesto ploča teretni vlak smije imati dva mirna crvena svjetla.
        en: A freight train may show two steady red lights in place of the plates.
        refs: [TSI OPE 4.2.2.1.3.2]
      - hr: >-
          Lokomotivski vlak označava se sprijeda i straga kao putnički. U putničkom i motornom vlaku crvena
          svjetla smiju svijetliti samo na posljednjem vagonu.
        en: >-
          A light-engine train is marked like a passenger train at both ends. In a passenger train or multiple
          unit, only the last vehicle may have its red lights on.
        refs: ["45(2)", "45(3)"]
    keywords: [završni signal, završne ploče, šlus, teretni vlak, zadnji vagon, tail plates, tail signal]

  - id: celo-guranog-vlaka
    kind: signal-na-vozilu
    name: Čelo guranog vlaka
    official: false
    gloss: Head of a propelled train
    refs: ["47(1)"]
    forms:
      - {time: day, ref: "47(1)", from_text: true, look: {type: gesture, pose: held, tool: flag}}
      - {time: night, ref: "47(1)", from_text: true, look: {type: gesture, pose: held, tool: white-lamp}}
    says: [train-head, pushed]
    also_true: [celo-vlaka, prijelazno-celo-vlaka]
    gist:
      hr: Ovo je prednji kraj vlaka koji lokomotiva gura straga.
      en: This is the front of a train that a locomotive pushes from behind.
    meaning:
      hr: Označava čelo vlaka koji se gura i zamjenjuje redovni čelni signalni znak.
      en: Marks the head of a train that is being propelled, in place of the normal head sign.
      refs: ["47(1)"]
    action:
      hr: >-
        Radnik na čelu vlaka danju drži razvijenu crvenu zastavicu, a noću ručnu svjetiljku s bijelim
        svjetlom.
      en: >-
        The worker at the head holds an unfurled red flag by day and a hand lamp with a white light by night.
      refs: ["47(1)"]
    placement:
      - hr: Daje se s čela vlaka, dakle s kraja suprotnog lokomotivi koja gura.
        en: It is shown at the head of the train, the end away from the propelling locomotive.
        refs: ["47(1)"]
    notes:
      - hr: Lokomotiva koja gura nosi straga znak »Kraj vlaka«.
        en: The propelling locomotive carries »Kraj vlaka« at its rear.
        refs: ["47(1)"]
      - hr: Vlakopratitelj na prvom vagonu daje zviždaljkom znakove »Pazi« i »Opasnost, koči«.
        en: The crew member on the leading wagon gives »Pazi« and »Opasnost, koči« with a whistle.
        refs: ["58(8)"]
      - hr: >-
          Pred oznakom »Pazi, željezničko-cestovni prijelaz« osoblje na čelu zviždaljkom upozorava strojovođu,
          a on zatim više puta daje »Pazi«.
        en: >-
          On nearing »Pazi, željezničko-cestovni prijelaz« the crew at the head whistle to the driver, who
          then sounds »Pazi« several times.
        refs: ["67(5)"]
    keywords: [gurani vlak, guranje, zastavica, lampa, propelled train, pushed train, flag]

  - id: manevarska-lokomotiva
    kind: signal-na-vozilu
    name: Manevarska lokomotiva
    gloss: Shunting locomotive
    refs: ["48(2)", "48(1)", "48(3)"]
    forms:
      - {figure: "69", ref: "48(2)", look: {type: locomotive, lights: 1}}
    says: [manevarska-lokomotiva]
    gist:
      hr: Ovo je vučno vozilo određeno za manevriranje i upravo manevrira.
      en: This traction unit is assigned to shunting and is now at that work.
    meaning:
      hr: >-
        Posebna oznaka koju lokomotiva određena za manevriranje mora nositi dok manevrira u službenom mjestu.
      en: >-
        The special marking that a locomotive assigned to shunting must carry while it shunts at a station or
        other service point.
      refs: ["48(1)", "48(2)"]
    placement:
      - hr: Po jedno bijelo svjetlo nalazi se sprijeda i straga.
        en: There is one white light at the front and one at the rear.
        refs: ["48(2)"]
    notes:
      - hr: Vozna lokomotiva koja manevrira nosi u smjeru kretanja znak za čelo vlaka.
        en: A train locomotive that is shunting carries the train head sign in its direction of travel.
        refs: ["48(3)"]
      - hr: >-
          Znak za čelo vlaka nosi u smjeru kretanja i vučno vozilo na putu iz depoa do vlaka ili od vlaka u
          depo.
        en: >-
          A traction unit on its way from the depot to a train, or back, also carries the train head sign in
          its direction of travel.
        refs: ["47(7)"]
    keywords: [manevarka, manevra, bijelo svjetlo, shunter, shunting engine, pilot]
