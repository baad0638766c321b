id: prijelazne-odredbe
number: VIII
title:
  hr: Prijelazne i završne odredbe
  en: Transitional and final provisions
short_title: {hr: Prijelazne odredbe, en: Transitional signs}

kinds:
  - id: prijelazni-znak-na-vlaku
    name:
      hr: Prijelazni znak na vlaku
      en: Transitional train sign
    title:
      hr: Prijelazni znakovi čela i kraja vlaka
      en: Transitional head and tail signs
    about:
      hr: Stariji znakovi čela i kraja vlaka koje je Pravilnik dopustio još samo ograničeno vrijeme.
      en: Older head and tail signs that the rulebook allowed for a limited time only.
      refs: ["94(1)", "94(2)"]
    context:
      hr: Na vlaku, prema prijelaznim odredbama
      en: On a train, under the transitional provisions
    roles: [driver, dispatcher]
    notes:
      - hr: >-
          Rok teče od stupanja Pravilnika na snagu, a to je devedeseti dan nakon objave u Narodnim novinama.
          Za izdanje iz 2015. taj je rok istekao.
        en: >-
          The period runs from the rulebook's entry into force, the ninetieth day after publication in Narodne
          novine. For the 2015 edition it has run out.
        refs: ["94(1)", "94(2)", "97"]

entries:
  - id: prijelazno-celo-vlaka
    kind: prijelazni-znak-na-vlaku
    name: Čelo vlaka
    gloss: Head of train
    variant:
      hr: prijelazna odredba
      en: transitional provision
    refs: ["94(1)"]
    forms:
      - {ref: "94(1)", from_text: true, look: {type: locomotive, lights: 2}}
    says: [train-head]
    also_true: [celo-guranog-vlaka]
    gist:
      hr: Ovo je prednji kraj vlaka, gledano u smjeru njegove vožnje.
      en: This is the front end of the train, in its direction of travel.
    meaning:
      hr: >-
        Označava čelo vlaka dvama bijelim svjetlima na istoj visini. Smio se rabiti do prve modernizacije ili
        obnove vozila, a najdulje pet godina od stupanja Pravilnika na snagu.
      en: >-
        Marks the head of a train with two white lights at the same height. It could be used until the
        vehicle's first upgrade or renewal, and for at most five years from the rulebook's entry into force.
      refs: ["94(1)"]
    fault:
      - hr: >-
          Ako u vožnji danju zakažu sva čelna svjetla ili noću ostane samo jedno, vlak smije do krajnjeg
          kolodvora brzinom do 100 km/h. Ako noću zakažu sva, smije samo do sljedećeg kolodvora, brzinom do 20
          km/h.
        en: >-
          If all head lights fail on the way by day, or only one is left at night, the train may run to its
          destination at up to 100 km/h. If all fail at night, it may run only to the next station, at up to
          20 km/h.
        refs: ["47(2)", "47(3)"]
    placement:
      - hr: Svjetla su ugrađena na vozilu koje je na čelu vlaka.
        en: The lights are fitted to the vehicle at the head of the train.
        refs: ["94(1)"]
    notes:
      - hr: Redovno označavanje čela Pravilnik prepušta europskim pravilima, a ona traže tri bijela svjetla.
        en: The rulebook leaves the normal head marking to the EU rules, which ask for three white lights.
        refs: ["45(1)", TSI OPE 4.2.2.1.2]
    keywords: [čelni signal, dva bijela svjetla, farovi, reflektori, headlights, two white lights]

  - id: prijelazni-kraj-vlaka
    kind: prijelazni-znak-na-vlaku
    name: Kraj vlaka
    gloss: End of train
    variant:
      hr: okrugla završna ploča, prijelazna odredba
      en: round tail disc, transitional provision
    refs: ["94(2)"]
    forms:
      - {ref: "94(2)", from_text: true, look: {type: disc, colour: red, post: false}}
    says: [train-tail]
    gist:
      hr: "Ovo je posljednje vozilo: njime vlak završava."
      en: "This is the last vehicle: the train ends with it."
    meaning:
      hr: >-
        Označava kraj vlaka jednom okruglom završnom pločom. Smio se rabiti najviše dvije godine od stupanja
        Pravilnika na snagu.
      en: >-
        Marks the tail of a train with one round tail disc. It could be used for at most two years from the
        rulebook's entry into force.
      refs: ["94(2)"]
    fault:
      - hr: >-
          Ako teretni vlak u vožnji izgubi znak »Kraj vlaka« ili se znak ošteti, prijevoznik ga mora
          nadomjestiti u sljedećem kolodvoru.
        en: >-
          If a freight train loses or damages its »Kraj vlaka« on the way, the railway undertaking must
          replace it at the next station.
        refs: ["47(5)"]
    placement:
      - hr: Ploču nosi vozilo na kraju vlaka.
        en: The vehicle at the tail of the train carries the disc.
        refs: ["94(2)"]
    notes:
      - hr: Ploča ima reflektirajući sloj.
        en: The disc has a reflective coating.
        refs: ["94(2)"]
      - hr: Prema redovnim odredbama kraj teretnog vlaka označavaju dvije ploče s crvenim i bijelim trokutima.
        en: >-
          Under the standing rules, two plates with red and white triangles mark the tail of a freight train.
        refs: ["45(1)", "46"]
    keywords: [završna ploča, završni signal, šlus, crvena okrugla ploča, tail disc, tail signal]
