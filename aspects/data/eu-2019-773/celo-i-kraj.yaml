id: europska-pravila
number: EU
title:
  hr: Čelo i kraj vlaka prema europskim pravilima (TSI OPE)
  en: The train's head and tail under the EU rules (TSI OPE)
short_title: {hr: Europska pravila, en: EU rules}

kinds:
  - id: svjetla-na-vlaku
    name: {hr: Svjetla na vlaku, en: Lights on a train}
    title: {hr: Čelna i završna svjetla, en: Head and tail lights}
    about:
      hr: >-
        Signalni pravilnik prepušta čelo i kraj vlaka europskim pravilima za odvijanje prometa (TSI OPE).
        Upućuje na Odluku 2012/757/EU, a mi slijedimo Uredbu 2019/773, koja ju je zamijenila. Imamo je samo
        na engleskom, pa su hrvatski nazivi i prijevod naši.
      en: >-
        The signal rulebook leaves a train's head and tail to the EU operating rules (TSI OPE). It cites
        Decision 2012/757/EU; we follow Regulation 2019/773, which has replaced it. We have it in English
        only, so the Croatian names and translation are ours.
      refs: ["45(1)", TSI OPE 4.2.2.1]
    context: {hr: Na vlaku, en: On a train}
    roles: [driver, dispatcher, shunter]

entries:
  - id: celo-vlaka
    kind: svjetla-na-vlaku
    name: Čelo vlaka
    official: false
    gloss: Head of train
    variant: {hr: tri bijela svjetla, en: three white lights}
    refs: [TSI OPE 4.2.2.1.2, "45(1)"]
    forms:
      - {ref: TSI OPE 4.2.2.1.2, from_text: true, look: {type: locomotive, lights: 3}}
    says: [train-head]
    also_true: [celo-guranog-vlaka]
    gist:
      hr: Ovo je prednji kraj vlaka, gledano u smjeru njegove vožnje.
      en: This is the front end of the train, in its direction of travel.
    meaning:
      hr: >-
        Tri bijela svjetla u jednakokračnom trokutu označavaju čelo vlaka. Po njima se vlak koji dolazi
        jasno vidi i prepoznaje kao vlak.
      en: >-
        Three white lights that form an isosceles triangle mark the head of a train. They make a coming
        train easy to see, and to know for a train.
      refs: [TSI OPE 4.2.2.1.2]
    regular:
      - hr: Svijetle uvijek kada se vlakom upravlja s toga kraja, dakle i danju.
        en: They burn whenever the driver works the train from that end, so by day too.
        refs: [TSI OPE 4.2.2.1.2]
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
      - hr: Svjetla su na prednjoj strani vodećeg vozila.
        en: The lights are on the leading vehicle, at the end that faces forward.
        refs: [TSI OPE 4.2.2.1.2]
    notes:
      - hr: >-
          Isti znak nose lokomotivski vlak i pružno vozilo. U smjeru kretanja nose ga i vozna lokomotiva koja
          manevrira te vučno vozilo na putu između depoa i vlaka.
        en: >-
          A light-engine train and a track vehicle carry the same sign. So do, at the leading end, a train
          locomotive that is shunting and a traction unit between the depot and its train.
        refs: ["45(2)", "47(7)", "48(3)", "49"]
    keywords: [čelni signal, čelna svjetla, tri bijela svjetla, trokut, farovi, headlights, three white lights]

  - id: kraj-putnickog-vlaka
    kind: svjetla-na-vlaku
    name: Kraj vlaka
    official: false
    gloss: End of train
    variant: {hr: "dva crvena svjetla, putnički vlak", en: "two red lights, passenger train"}
    refs: [TSI OPE 4.2.2.1.3.1, TSI OPE 4.2.2.1.3, "45(1)"]
    forms:
      - {ref: TSI OPE 4.2.2.1.3.1, from_text: true, look: {type: coach}}
    says: [train-tail]
    gist:
      hr: "Ovo je posljednje vozilo: njime vlak završava."
      en: "This is the last vehicle: the train ends with it."
    meaning:
      hr: >-
        Dva mirna crvena svjetla na jednakoj visini označavaju kraj putničkog vlaka. Smije ih imati i teretni
        vlak, umjesto dviju ploča.
      en: >-
        Two steady red lights, level with each other, mark the tail of a passenger train. A freight train may
        show them too, in place of its two plates.
      refs: [TSI OPE 4.2.2.1.3.1, TSI OPE 4.2.2.1.3.2]
    fault:
      - hr: >-
          Putnički vlak kojemu u vožnji zakažu sva završna svjetla staje u sljedećem kolodvoru. Ako se ondje
          ne može upaliti nijedno, dobiva ploče teretnog vlaka. S barem jednim svjetlom ili s pločama vozi
          redovitom brzinom do krajnjeg kolodvora.
        en: >-
          A passenger train whose tail lights all fail on the way stops at the next station. If none can be
          lit there, it is given a freight train's plates. With at least one light, or with the plates, it
          runs at normal speed to its destination.
        refs: ["47(4)"]
      - hr: >-
          Prometnik koji sazna da je znak potpuno zakazao mora se pobrinuti da vlak stane na prikladnom
          mjestu i obavijestiti strojovođu. Strojovođa provjerava je li vlak cjelovit te po potrebi
          popravlja ili zamjenjuje znak, a zatim javlja da je vlak spreman. Ako popravak nije moguć, vlak
          smije dalje samo uz poseban dogovor prometnika i strojovođe.
        en: >-
          A dispatcher who learns that the sign has failed altogether has the train stopped at a suitable
          place, and tells the driver. The driver checks that the train is whole, and mends or replaces the
          sign if need be, then reports the train ready. If the sign cannot be put right, the train goes on
          only under a special arrangement between the two.
        refs: [TSI OPE B2.5]
      - hr: >-
          Lokomotiva ili motorni vlak s neispravnim završnim svjetlosnim signalom u prvom kolodvoru dobiva
          ploče teretnog vlaka.
        en: >-
          A locomotive or multiple unit with a faulty tail light signal is given a freight train's plates at
          the first station.
        refs: ["47(6)"]
    placement:
      - hr: >-
          Svjetla su iznad odbojnika, samo na stražnjoj strani posljednjeg vozila. Na ostalim vagonima crvena
          svjetla moraju biti ugašena.
        en: >-
          The lights are above the buffers, and only at the back of the last vehicle. The red lights of the
          other coaches must be off.
        refs: [TSI OPE 4.2.2.1.3, TSI OPE 4.2.2.1.3.1, "45(3)"]
    notes:
      - hr: Tako se označava i kraj lokomotivskog vlaka, a kad god je moguće i kraj pružnog vozila.
        en: A light-engine train's tail is marked in the same way, and so is a track vehicle's where possible.
        refs: ["45(2)", "49"]
    keywords: [završni signal, završna svjetla, dva crvena svjetla, šlus, zadnji vagon, tail lights, tail lamps]
