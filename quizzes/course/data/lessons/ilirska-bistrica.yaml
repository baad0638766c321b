id: ilirska-bistrica
title:
  hr: Ilirska Bistrica
  en: Ilirska Bistrica
summary:
  hr: Pročitat ćete krajevne signale slovenskog kolodvora Ilirska Bistrica.
  en: You will read the local signals of the Slovenian station Ilirska Bistrica.
screens:
  - title:
      hr: Druga zemlja, drugi signali
      en: Another country, other signals
    text:
      hr: >-
        Slovenski kolodvor Ilirska Bistrica ima vlastite signale. Stoje **lijevo** od kolosijeka,
        imaju jednu okruglu ploču i uvijek pokazuju jedno mirno svjetlo.


        Ulazni signal zove se **uvozni**. Crveno je i ovdje »Stoj«.
      en: >-
        The Slovenian station Ilirska Bistrica has signals of its own. They stand **left** of the
        track, have one round plate, and always show one steady light.


        The entry signal is called **uvozni**. Here too, red is »Stoj«.
    refs: [A]
    pictures:
      - bistrica-uvozni-stoj
    teaches:
      - meaning:bistrica-uvozni-stoj
      - rule:postupak-bistrica-uvozni-stoj

  - title:
      hr: Predsignal govori o ulazu
      en: The distant signal speaks of the entry
    text:
      hr: >-
        Zeleno je »Prosto«, slobodno: ulazi se redovnom brzinom. Hoćete li stati u kolodvoru, kaže
        tek ulazni signal.


        Žuto je »Previdno«, oprezno: ulaz je **ili zabranjen ili ograničenom brzinom**. Budite
        spremni stati ispred ulaznog signala.
      en: >-
        Green is »Prosto«, clear: the entry is at normal speed. Whether you stop in the station is
        told only by the entry signal.


        Yellow is »Previdno«, caution: entry is **either barred or at restricted speed**. Be ready
        to stop short of the entry signal.
    refs: [A]
    pictures:
      - bistrica-predsignal-prosto
      - bistrica-predsignal-previdno
    teaches:
      - meaning:bistrica-predsignal-prosto
      - meaning:bistrica-predsignal-previdno
      - rule:postupak-bistrica-predsignal-prosto
      - rule:postupak-bistrica-predsignal-previdno

  - ask: rule:postupak-bistrica-uvozni-stoj

  - title:
      hr: "Zeleni ulazni signal: prolazak"
      en: "A green entry signal: run through"
    text:
      hr: >-
        »Prosto« na ulaznom signalu znači da je slobodan cijeli **prolazak** kroz kolodvor, redovnom
        brzinom i na ulazu i na izlazu.
      en: >-
        »Prosto« on the entry signal means that the whole **run through** the station is clear, at
        normal speed both in and out.
    refs: [A]
    pictures:
      - bistrica-uvozni-prosto
    teaches:
      - meaning:bistrica-uvozni-prosto
      - rule:postupak-bistrica-uvozni-prosto

  - ask: rule:postupak-bistrica-predsignal-previdno

  - title:
      hr: "Žuti ulazni signal: sjetite se predsignala"
      en: "A yellow entry signal: recall the distant"
    text:
      hr: >-
        »Previdno« na ulaznom signalu znači: uđite i **stanite u kolodvoru**. Brzinu ne kaže on,
        nego predsignal koji ste već prošli.


        Ako je predsignal bio zelen, ulazite redovnom brzinom. Ako je bio žut, ograničenom.
      en: >-
        »Previdno« on the entry signal means: enter, and **stop in the station**. The speed is told
        not by it, but by the distant signal that you have already passed.


        If the distant was green, enter at normal speed. If it was yellow, at restricted speed.
    refs: [A]
    pictures:
      - bistrica-uvozni-previdno
    teaches:
      - meaning:bistrica-uvozni-previdno
      - rule:postupak-bistrica-uvozni-previdno

  - title:
      hr: Izlazni signal
      en: The exit signal
    text:
      hr: >-
        Izlazni signal zove se **izvozni** i ima samo dva znaka. Crveno, »Stoj«, zabranjuje izlaz.
        Zeleno, »Prosto«, dopušta ga.
      en: >-
        The exit signal is called **izvozni**, and has only two aspects. Red, »Stoj«, forbids
        leaving. Green, »Prosto«, allows it.
    refs: [A]
    pictures:
      - bistrica-izvozni-stoj
      - bistrica-izvozni-prosto
    teaches:
      - meaning:bistrica-izvozni-stoj
      - meaning:bistrica-izvozni-prosto
      - rule:postupak-bistrica-izvozni-stoj
      - rule:postupak-bistrica-izvozni-prosto

  - ask: rule:postupak-bistrica-uvozni-previdno

  - title:
      hr: Tri načina ulaska
      en: Three ways in
    text:
      hr: >-
        Ovdje poruku daje tek **kombinacija** signala. Dodirujte ulazni signal A i gledajte oba.


        U drugom i trećem slučaju A izgleda isto, a brzina je različita.
      en: >-
        Here it takes a **combination** of signals to give the message. Keep tapping the entry
        signal A, and watch both.


        In the second and third cases A looks the same, and the speed differs.
    refs: [A]
    engine:
      station: ilirska-bistrica
      watch: [PA, A]
      states:
        - label:
            hr: Prolazak
            en: Run through
          do: [route A R]
          tap: A
          text:
            hr: PA pokazuje »Prosto« i A pokazuje »Prosto«.
            en: PA shows »Prosto«, and A shows »Prosto«.
        - label:
            hr: Redovnom brzinom
            en: At normal speed
          do: [route A E2]
          tap: A
          text:
            hr: PA pokazuje »Prosto«, a A pokazuje »Previdno«. Vlak staje u kolodvoru.
            en: PA shows »Prosto«, and A shows »Previdno«. The train stops in the station.
        - label:
            hr: Ograničenom brzinom
            en: At restricted speed
          do: [route A E1]
          tap: A
          text:
            hr: PA pokazuje »Previdno« i A pokazuje »Previdno«. Vlak staje u kolodvoru.
            en: PA shows »Previdno«, and A shows »Previdno«. The train stops in the station.
    teaches:
      - combination:ilirska-bistrica:through
      - combination:ilirska-bistrica:regular-entry
      - combination:ilirska-bistrica:restricted-entry

  - title:
      hr: Ulaz zatvoren
      en: The entry is closed
    text:
      hr: >-
        Ostaju još dvije kombinacije. U objema je predsignal žut, a ulazni signal crven.


        Ako je crven i izlazni, zabranjeni su ulaz i izlaz. Ako je zelen, dopušten je samo izlaz.
      en: >-
        Two combinations are left. In both, the distant signal is yellow and the entry signal red.


        If the exit signal is red too, entry and exit are both barred. If it is green, only the exit
        is allowed.
    refs: [A]
    engine:
      station: ilirska-bistrica
      watch: [PA, A, E2]
      states:
        - label:
            hr: Sve zatvoreno
            en: All closed
          tap: E2
          text:
            hr: PA pokazuje »Previdno«, A pokazuje »Stoj« i E2 pokazuje »Stoj«.
            en: PA shows »Previdno«, A shows »Stoj« and E2 shows »Stoj«.
        - label:
            hr: Samo izlaz
            en: Exit only
          do: [route E2 R]
          tap: E2
          text:
            hr: "E2 pokazuje »Prosto«: vlak iz kolodvora smije izići."
            en: "E2 shows »Prosto«: a train in the station may leave."
    teaches:
      - combination:ilirska-bistrica:closed
      - combination:ilirska-bistrica:exit

  - ask: combination:ilirska-bistrica:regular-entry

  - ask: combination:ilirska-bistrica:exit
