# The two Slovenian stations of Priloga 6, with their tables of combinations.

- id: ilirska-bistrica
  title:
    hr: Kolodvor Ilirska Bistrica
    en: Ilirska Bistrica station
  summary:
    hr: Mjesni signali s jednim svjetlom i pet kombinacija njihovih znakova.
    en: Local signals with a single light, and the five combinations of their signs.
  refs: [A]
  keywords: [Slovenija, slovenski signali, kombinacije, Previdno, Prosto, Slovenia, combinations]
  sections:
    - heading:
        hr: Signali
        en: The signals
      signs: [bistrica-predsignal-previdno, bistrica-predsignal-prosto, bistrica-uvozni-stoj, bistrica-uvozni-prosto,
        bistrica-uvozni-previdno, bistrica-izvozni-stoj, bistrica-izvozni-prosto]
      points:
        - hr: >-
            Kolodvor iz oba smjera štite svjetlosni glavni signali i predsignali posebnog oblika. Stoje
            lijevo u smjeru vožnje, i na pruzi i u kolodvoru.
          en: >-
            Light main and distant signals of a special design protect the station from both directions.
            They stand on the left in the direction of travel, both on the line and in the station.
          refs: [A]
        - hr: >-
            Svaki signal ima visok stup i jednu okruglu ploču okrenutu vlaku. U njezinoj sredini svjetlo
            mijenja boju, a svaki je znak samo jedno mirno svjetlo.
          en: >-
            Each signal has a tall mast and one round plate facing the train. A light in its centre
            changes colour, and every sign is just one steady light.
          refs: [A]
        - hr: Predsignal pokazuje »Previdno« (žuto) ili »Prosto« (zeleno).
          en: The distant signal shows »Previdno« (yellow) or »Prosto« (green).
          refs: [A]
        - hr: Ulazni signal (uvozni) pokazuje »Stoj« (crveno), »Prosto« (zeleno) ili »Previdno« (žuto).
          en: The entry signal (uvozni) shows »Stoj« (red), »Prosto« (green) or »Previdno« (yellow).
          refs: [A]
        - hr: Izlazni signal (izvozni) pokazuje »Stoj« (crveno) ili »Prosto« (zeleno).
          en: The exit signal (izvozni) shows »Stoj« (red) or »Prosto« (green).
          refs: [A]
    - heading:
        hr: Kombinacije
        en: Combinations
      intro:
        hr: Tek znakovi zajedno kažu smije li vlak ući, kojom brzinom i smije li izići.
        en: >-
          Only together do the signs say whether a train may enter, at what speed, and whether it may
          leave.
        refs: [A]
      combinations:
        - distant: bistrica-predsignal-previdno
          entry: bistrica-uvozni-stoj
          exit: bistrica-izvozni-stoj
          meaning:
            hr: Zabranjeni su i ulazak i izlazak.
            en: Both entry and exit are forbidden.
        - distant: bistrica-predsignal-prosto
          entry: bistrica-uvozni-prosto
          exit: bistrica-izvozni-prosto
          meaning:
            hr: Slobodan prolazak kroz kolodvor, redovnom brzinom na ulazu i na izlazu.
            en: The train may pass through, at regular speed both in and out.
        - distant: bistrica-predsignal-prosto
          entry: bistrica-uvozni-previdno
          exit: bistrica-izvozni-stoj
          meaning:
            hr: Ulazak redovnom brzinom, sa zaustavljanjem u kolodvoru.
            en: Entry at regular speed, with a stop in the station.
        - distant: bistrica-predsignal-previdno
          entry: bistrica-uvozni-previdno
          exit: bistrica-izvozni-stoj
          meaning:
            hr: Ulazak ograničenom brzinom, sa zaustavljanjem u kolodvoru.
            en: Entry at restricted speed, with a stop in the station.
        - distant: bistrica-predsignal-previdno
          entry: bistrica-uvozni-stoj
          exit: bistrica-izvozni-prosto
          meaning:
            hr: Dopušten je izlazak iz kolodvora.
            en: Exit from the station is allowed.
    - heading:
        hr: Na što paziti
        en: What to watch for
      points:
        - hr: >-
            »Previdno« na ulaznom signalu samo po sebi ne određuje brzinu. Nakon zelenog predsignala
            ulazi se redovnom brzinom, a nakon žutoga ograničenom.
          en: >-
            »Previdno« on the entry signal does not settle the speed by itself. After a green distant
            signal entry is at regular speed, and after a yellow one at restricted speed.
          refs: [A]
        - hr: Iza žutog predsignala ulazni signal može pokazivati »Stoj« ili »Previdno«.
          en: After a yellow distant signal, the entry signal may show either »Stoj« or »Previdno«.
          refs: [A]
    - heading:
        hr: Što Priloga 6 ne kaže
        en: What Priloga 6 leaves unsaid
      points:
        - hr: Ne navodi koliko km/h iznose redovna i ograničena brzina.
          en: It does not give the regular or the restricted speed in km/h.
          refs: [A]
        - hr: >-
            Ne daje značenje nijednoj drugoj kombinaciji. U tablici nema prolaska ograničenom brzinom,
            a peti redak ne navodi brzinu izlaska.
          en: >-
            It gives no meaning to any other combination. The table has no passing through at restricted
            speed, and its fifth row gives no exit speed.
          refs: [A]
        - hr: >-
            Ne navodi udaljenosti, daljine vidljivosti, redovne znakove ni postupak kod ugašenog ili
            neispravnog signala.
          en: >-
            It gives no distances, sighting distances or regular signs, and does not say what to do
            at a dark or faulty signal.
          refs: [A]

- id: sezana
  title:
    hr: Kolodvor Sežana
    en: Sežana station
  summary:
    hr: >-
      Predsignali i ulazni signali s dvjema koso postavljenim pločama, izlazni signali i četiri
      kombinacije njihovih znakova.
    en: >-
      Distant and entry signals with two plates set on a slant, the exit signals, and the four
      combinations of their signs.
  refs: [B]
  keywords: [Slovenija, slovenski signali, kombinacije, Pričakuj, rezervna luč, Slovenia, combinations]
  sections:
    - heading:
        hr: Signali
        en: The signals
      signs: [sezana-pricakuj-stoj, sezana-pricakuj-prosto, sezana-pricakuj-omejeno-hitrost, sezana-uvozni-stoj,
        sezana-uvozni-prosto, sezana-omejena-hitrost, sezana-stoj-rezervna-luc, sezana-izvozni-stoj,
        sezana-izvozni-prosto]
      points:
        - hr: >-
            Kolodvor sa strane A i sa strane B štite svjetlosni glavni signali i predsignali posebnog
            oblika. Stoje lijevo u smjeru vožnje, i na pruzi i u kolodvoru.
          en: >-
            Light main and distant signals of a special design protect the station on its A and B sides.
            They stand on the left in the direction of travel, both on the line and in the station.
          refs: [B]
        - hr: >-
            Predsignali i ulazni signali imaju visok stup i dvije okrugle ploče okrenute vlaku, jednu
            gore desno i jednu dolje lijevo. U sredini svake svjetlo mijenja boju. Sva su svjetla mirna.
          en: >-
            Distant and entry signals have a tall mast and two round plates facing the train, one upper
            right and one lower left. A light in the centre of each changes colour. All lights are steady.
          refs: [B]
        - hr: >-
            Predsignal pokazuje »Pričakuj stoj« (dva žuta), »Pričakuj prosto« (dva zelena) ili »Pričakuj
            omejeno hitrost« (žuto gore desno, zeleno dolje lijevo).
          en: >-
            The distant signal shows »Pričakuj stoj« (two yellows), »Pričakuj prosto« (two greens) or
            »Pričakuj omejeno hitrost« (yellow upper right, green lower left).
          refs: [B]
        - hr: >-
            Ulazni signal (uvozni) pokazuje »Stoj« (crveno gore desno), »Prosto« (zeleno gore desno)
            ili »Omejena hitrost« (zeleno gore desno, žuto dolje lijevo).
          en: >-
            The entry signal (uvozni) shows »Stoj« (red upper right), »Prosto« (green upper right) or
            »Omejena hitrost« (green upper right, yellow lower left).
          refs: [B]
        - hr: >-
            Kada glavno crveno svjetlo ulaznog signala pregori, »Stoj« pokazuje rezervno crveno svjetlo
            dolje lijevo.
          en: When the entry signal's main red light burns out, a reserve red at lower left shows »Stoj«.
          refs: [B]
        - hr: Izlazni signal (izvozni) pokazuje »Stoj« (crveno) ili »Prosto« (zeleno).
          en: The exit signal (izvozni) shows »Stoj« (red) or »Prosto« (green).
          refs: [B]
    - heading:
        hr: Kombinacije
        en: Combinations
      intro:
        hr: Znakovi kažu smije li vlak ući, kojom brzinom i smije li izići.
        en: The signs say whether a train may enter, at what speed, and whether it may leave.
        refs: [B]
      combinations:
        - distant: sezana-pricakuj-stoj
          entry: sezana-uvozni-stoj
          exit: sezana-izvozni-stoj
          meaning:
            hr: Zabranjeni su i ulazak i izlazak.
            en: Both entry and exit are forbidden.
        - distant: sezana-pricakuj-prosto
          entry: sezana-uvozni-prosto
          exit: sezana-izvozni-stoj
          meaning:
            hr: Slobodan ulazak redovnom brzinom.
            en: Entry is clear at regular speed.
        - distant: sezana-pricakuj-omejeno-hitrost
          entry: sezana-omejena-hitrost
          exit: sezana-izvozni-stoj
          meaning:
            hr: Slobodan ulazak ograničenom brzinom.
            en: Entry is clear at restricted speed.
        - distant: null
          entry: null
          exit: sezana-izvozni-prosto
          meaning:
            hr: Dopušten je izlazak iz kolodvora.
            en: Exit from the station is allowed.
    - heading:
        hr: Na što paziti
        en: What to watch for
      points:
        - hr: >-
            »Prosto« na ulaznom signalu ne najavljuje slobodan izlaz. U oba retka koja dopuštaju ulazak
            izlazni signal pokazuje »Stoj«.
          en: >-
            »Prosto« on the entry signal does not promise a clear exit. In both rows that allow entry,
            the exit signal shows »Stoj«.
          refs: [B]
    - heading:
        hr: Što Priloga 6 ne kaže
        en: What Priloga 6 leaves unsaid
      points:
        - hr: >-
            U četvrtom retku prazna su polja predsignala i ulaznog signala. Tablica ne kaže što oni tada
            pokazuju ni kojom se brzinom izlazi.
          en: >-
            In the fourth row the cells for the distant and entry signals are blank. The table does
            not say what they show then, or at what speed the train leaves.
          refs: [B]
        - hr: >-
            Tablica nema retka za prolazak bez zaustavljanja ni posebnog retka za rezervno crveno svjetlo.
          en: >-
            The table has no row for passing through without a stop, and no separate row for the reserve
            red.
          refs: [B]
        - hr: Nije opisan oblik izlaznog signala, nego samo njegova svjetla.
          en: The shape of the exit signal is not described, only its lights.
          refs: [B]
        - hr: >-
            Nisu navedene brzine u km/h, udaljenosti, daljine vidljivosti, redovni znakovi ni postupak
            kod posve ugašenog signala.
          en: >-
            No speeds in km/h, distances, sighting distances or regular signs are given, nor what to
            do at a signal that is wholly dark.
          refs: [B]
