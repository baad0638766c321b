format: 1
title:
  hr: Ulaz u Ilirsku Bistricu
  en: Into Ilirska Bistrica
summary:
  hr: Ovdje brzinu ulaza doznajete tek iz predsignala i ulaznog signala zajedno.
  en: Here it takes the distant and the entry signal together to tell the entry speed.
briefing:
  hr: >-
    Vozite vlak 481 prema slovenskom kolodvoru Ilirska Bistrica. Njegovi mjesni signali stoje
    lijevo od kolosijeka i pokazuju po jednu mirnu svjetlost: crvenu »Stoj«, žutu »Previdno« ili
    zelenu »Prosto«. Shema i brzine izmišljene su za vježbu: redovna je 80 km/h, a ograničena
    40 km/h. Uđite po signalima i stanite ispred izlaznog signala.
  en: >-
    You drive train 481 towards Ilirska Bistrica in Slovenia. Its local signals stand left of
    the track and show one steady light each: red »Stoj«, yellow »Previdno« or green »Prosto«.
    The layout and speeds are made up for the exercise: regular speed is 80 km/h and restricted
    40 km/h. Run in by the signals and stop before the exit signal.
difficulty: hard
seat: cab
train: 481
station: ilirska-bistrica
time_limit: 3600
start: [route A E1, wait 30]
trains:
  - {name: 481, line: W}
questions:
  - when: passed 481 PA
    picture: bistrica-predsignal-previdno
    prompt:
      hr: Predsignal je pokazivao »Previdno«. Što može pokazivati ulazni signal?
      en: The distant signal showed »Previdno«. What may the entry signal show?
    right:
      hr: »Stoj« ili »Previdno«.
      en: »Stoj« or »Previdno«.
    wrong:
      - hr: »Previdno« ili »Prosto«.
        en: »Previdno« or »Prosto«.
      - hr: »Stoj« ili »Prosto«.
        en: »Stoj« or »Prosto«.
    explanation:
      hr: >-
        Žuti predsignal prethodi i zabranjenom ulazu i ulazu ograničenom brzinom, pa treba biti
        spreman stati.
      en: >-
        A yellow distant comes before both a forbidden entry and an entry at restricted speed,
        so be ready to stop.
    rule: Priloga 6 A
  - when: passed 481 T1
    picture: bistrica-uvozni-previdno
    prompt:
      hr: Što bi značio isti žuti ulazni signal da je predsignal pokazivao »Prosto«?
      en: What would the same yellow entry signal mean had the distant shown »Prosto«?
    right:
      hr: Ulaz redovnom brzinom i zaustavljanje.
      en: An entry at regular speed, and a stop.
    wrong:
      - hr: Ulaz ograničenom brzinom i zaustavljanje.
        en: An entry at restricted speed, and a stop.
      - hr: Prolazak kroz kolodvor redovnom brzinom.
        en: A run through the station at regular speed.
    explanation:
      hr: Žuti ulazni signal u oba slučaja znači zaustavljanje u kolodvoru. Brzinu ulaza određuje
        predsignal.
      en: >-
        The yellow entry signal means a stop in the station either way. The distant signal decides
        the entry speed.
    rule: Priloga 6 A
goals:
  - when: [stands 481 T1, near 481 E1 250]
    text:
      hr: Vlak stoji ispred izlaznog signala.
      en: The train stands before the exit signal.
    points: 4
    rule: Priloga 6 A
forbidden:
  - when: [passed 481 A, incident overspeed 481]
    text:
      hr: Ušli ste prebrzo. Dvaput »Previdno« znači ulaz ograničenom brzinom.
      en: You entered too fast. »Previdno« twice means an entry at restricted speed.
    fatal: true
    rule: Priloga 6 A
hints:
  - when: not passed 481 PA
    text:
      hr: Zapamtite boju predsignala. Iza žutoga budite spremni stati ispred ulaznog signala.
      en: Remember the distant signal's colour. After a yellow one, be ready to stop at the entry
        signal.
  - text:
      hr: 'Žuti ulazni signal iza žutog predsignala: 40 km/h, pa zaustavljanje u kolodvoru.'
      en: 'A yellow entry signal after a yellow distant: 40 km/h, and then a stop in the station.'
debrief:
  hr: >-
    U Ilirskoj Bistrici signali se čitaju zajedno (Priloga 6 A). »Previdno« pa »Stoj« zabranjuje
    ulaz. »Previdno« pa »Previdno« je ulaz ograničenom brzinom sa zaustavljanjem. »Prosto« pa
    »Previdno« je ulaz redovnom brzinom sa zaustavljanjem, a triput »Prosto« prolazak. Žuti ulazni
    signal ovdje dakle nije isto što i hrvatski »Oprezno, očekuj Stoj«.
  en: >-
    At Ilirska Bistrica the signals are read together (Priloga 6 A). »Previdno« then »Stoj« forbids
    the entry. »Previdno« then »Previdno« is an entry at restricted speed with a stop. »Prosto«
    then »Previdno« is an entry at regular speed with a stop, and »Prosto« three times a run through.
    So a yellow entry signal here is not the Croatian »Oprezno, očekuj Stoj«.
solution: [go, go expect 0, go 40 expect 0, go, stop]
mistake: [go, go expect 0, go 80 expect 0]
