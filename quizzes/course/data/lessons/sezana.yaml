id: sezana
title:
  hr: Sežana
  en: Sežana
summary:
  hr: Pročitat ćete krajevne signale slovenskog kolodvora Sežana.
  en: You will read the local signals of the Slovenian station Sežana.
screens:
  - title:
      hr: Dvije ploče ukoso
      en: Two plates on a slant
    text:
      hr: >-
        I u Sežani signali stoje lijevo. Predsignal i ulazni signal imaju dvije okrugle ploče, gore
        desno i dolje lijevo. Sva su svjetla mirna.


        Na predsignalu uvijek svijetle obje. Dva žuta su »Pričakuj stoj«, očekuj stoj. Dva zelena su
        »Pričakuj prosto«: ulaz redovnom brzinom.
      en: >-
        At Sežana too the signals stand on the left. The distant and entry signals have two round
        plates, upper right and lower left. Every light is steady.


        On the distant signal both are always lit. Two yellows are »Pričakuj stoj«, expect stop. Two
        greens are »Pričakuj prosto«: entry at normal speed.
    refs: [B]
    pictures:
      - sezana-pricakuj-stoj
      - sezana-pricakuj-prosto
    teaches:
      - meaning:sezana-pricakuj-stoj
      - meaning:sezana-pricakuj-prosto
      - rule:postupak-sezana-pricakuj-stoj
      - rule:postupak-sezana-pricakuj-prosto

  - title:
      hr: Žuto i zeleno
      en: Yellow and green
    text:
      hr: >-
        **Žuto gore i zeleno dolje** na predsignalu je »Pričakuj omejeno hitrost«, očekuj ograničenu
        brzinu. Pripremite se za sporiji ulaz.
      en: >-
        **Yellow above and green below** on the distant signal is »Pričakuj omejeno hitrost«, expect
        restricted speed. Get ready for a slower entry.
    refs: [B]
    pictures:
      - sezana-pricakuj-omejeno-hitrost
    teaches:
      - meaning:sezana-pricakuj-omejeno-hitrost
      - rule:postupak-sezana-pricakuj-omejeno-hitrost

  - ask: rule:postupak-sezana-pricakuj-stoj

  - title:
      hr: Ulazni signal
      en: The entry signal
    text:
      hr: >-
        Crveno gore desno je »Stoj«. Zeleno gore desno je »Prosto«: ulaz redovnom brzinom.


        Za razliku od Ilirske Bistrice, zeleno ovdje **ne obećava prolazak**. Izlazni signal može
        biti crven.
      en: >-
        Red at the upper right is »Stoj«. Green at the upper right is »Prosto«: entry at normal
        speed.


        Unlike at Ilirska Bistrica, green here **does not promise a run through**. The exit signal
        may be red.
    refs: [B]
    pictures:
      - sezana-uvozni-stoj
      - sezana-uvozni-prosto
    teaches:
      - meaning:sezana-uvozni-stoj
      - meaning:sezana-uvozni-prosto
      - rule:postupak-sezana-uvozni-stoj
      - rule:postupak-sezana-uvozni-prosto

  - title:
      hr: Iste boje, obrnuto
      en: The same colours, reversed
    text:
      hr: >-
        **Zeleno gore i žuto dolje** na ulaznom signalu je »Omejena hitrost«: uđite ograničenom
        brzinom.


        Predsignal koji ga najavljuje ima iste boje obrnutim redom.
      en: >-
        **Green above and yellow below** on the entry signal is »Omejena hitrost«: enter at
        restricted speed.


        The distant signal that announces it has the same colours the other way round.
    refs: [B]
    pictures:
      - sezana-omejena-hitrost
      - sezana-pricakuj-omejeno-hitrost
    teaches:
      - meaning:sezana-omejena-hitrost
      - meaning:sezana-pricakuj-omejeno-hitrost
      - rule:postupak-sezana-omejena-hitrost

  - ask: rule:postupak-sezana-uvozni-prosto

  - title:
      hr: Rezervno crveno
      en: The reserve red
    text:
      hr: >-
        Ako glavno crveno svjetlo ulaznog signala pregori, pali se **rezervno, dolje lijevo**. Znači
        potpuno isto: »Stoj«.
      en: >-
        If the entry signal's main red light burns out, a **reserve one lights at the lower left**.
        It means exactly the same: »Stoj«.
    refs: [B]
    pictures:
      - sezana-stoj-rezervna-luc
    teaches:
      - meaning:sezana-stoj-rezervna-luc
      - rule:kvar-sezana-pregorjelo-crveno
      - rule:postupak-sezana-stoj-rezervna-luc

  - ask: look:sezana-omejena-hitrost
    kind: name-picture

  - title:
      hr: Izlazni signal
      en: The exit signal
    text:
      hr: >-
        Izlazni signal pokazuje jedno svjetlo. Crveno, »Stoj«, zabranjuje izlaz iz kolodvora.
        Zeleno, »Prosto«, dopušta ga.
      en: >-
        The exit signal shows one light. Red, »Stoj«, forbids leaving the station. Green, »Prosto«,
        allows it.
    refs: [B]
    pictures:
      - sezana-izvozni-stoj
      - sezana-izvozni-prosto
    teaches:
      - meaning:sezana-izvozni-stoj
      - meaning:sezana-izvozni-prosto
      - rule:postupak-sezana-izvozni-stoj
      - rule:postupak-sezana-izvozni-prosto
      - combination:sezana:exit

  - title:
      hr: Predsignal i ulazni signal zajedno
      en: The distant and entry signals together
    text:
      hr: >-
        Svaki znak ulaznog signala ima svoju najavu. Dodirujte signal A i pratite predsignal.


        Izlazni signal u sva tri slučaja ostaje crven.
      en: >-
        Each aspect of the entry signal has its own announcement. Keep tapping signal A, and watch
        the distant signal.


        In all three cases the exit signal stays red.
    refs: [B]
    engine:
      station: sezana
      watch: [PA, A]
      states:
        - label:
            hr: Ulaz zabranjen
            en: Entry barred
          tap: A
          text:
            hr: PA pokazuje »Pričakuj stoj«, a A pokazuje »Stoj«.
            en: PA shows »Pričakuj stoj«, and A shows »Stoj«.
        - label:
            hr: Redovnom brzinom
            en: At normal speed
          do: [route A E2]
          tap: A
          text:
            hr: PA pokazuje »Pričakuj prosto«, a A pokazuje »Prosto«.
            en: PA shows »Pričakuj prosto«, and A shows »Prosto«.
        - label:
            hr: Ograničenom brzinom
            en: At restricted speed
          do: [route A E1]
          tap: A
          text:
            hr: PA pokazuje »Pričakuj omejeno hitrost«, a A pokazuje »Omejena hitrost«.
            en: PA shows »Pričakuj omejeno hitrost«, and A shows »Omejena hitrost«.
    teaches:
      - combination:sezana:closed
      - combination:sezana:regular-entry
      - combination:sezana:restricted-entry

  - ask: rule:postupak-sezana-stoj-rezervna-luc

  - ask: combination:sezana:restricted-entry
