format: 1
title:
  hr: Noćni ulaz u Sežanu
  en: Into Sežana by night
summary:
  hr: Mjesni signali s dvjema pločama ne čitaju se kao hrvatski.
  en: Local signals with two discs do not read like Croatian ones.
briefing:
  hr: >-
    Noć je. Vozite vlak 483 prema slovenskom kolodvoru Sežana. Njegovi mjesni signali stoje lijevo
    od kolosijeka, a predsignal i ulazni signal imaju po dvije koso postavljene ploče. Shema i
    brzine izmišljene su za vježbu: redovna je 80 km/h, a ograničena 40 km/h. Po voznom redu stajete
    u Sežani, ispred izlaznog signala. Nastavite kad on to dopusti.
  en: >-
    It is night. You drive train 483 towards Sežana in Slovenia. Its local signals stand left
    of the track, and the distant and entry signals each have two discs set at a slant. The layout
    and speeds are made up for the exercise: regular speed is 80 km/h and restricted 40 km/h.
    You are timetabled to stop at Sežana, before the exit signal. Go on when it allows.
difficulty: hard
seat: cab
train: 483
light: night
station: sezana
time_limit: 3600
start: [fail A red]
trains:
  - {name: 483, line: W}
events:
  - when: after reserve 30
    do: route A E2
  - when: after called 30
    do: route E2 R
questions:
  - id: reserve
    when: [stands 483 W, near 483 A 250]
    picture: sezana-stoj-rezervna-luc
    prompt:
      hr: Na ulaznom signalu svijetli crvena dolje lijevo, a ne gore desno. Zašto?
      en: The entry signal shows red at the lower left instead of the upper right. Why?
    right:
      hr: Glavna crvena je pregorjela; vrijedi »Stoj«.
      en: The main red has failed; it means »Stoj«.
    wrong:
      - hr: Kolosijek je zauzet; smije se ući oprezno.
        en: The track is occupied; enter with care.
      - hr: Ulaz je u skretanje; vrijedi ograničenje.
        en: The entry diverges; a speed limit applies.
    explanation:
      hr: Donja crvena je rezervna svjetlost. Pali se kad glavna pregori i jednako zabranjuje
        ulaz.
      en: >-
        The lower red is the reserve light. It comes on when the main one fails, and forbids the
        entry just the same.
    rule: Priloga 6 B
  - when: passed 483 A
    picture: sezana-uvozni-prosto
    prompt:
      hr: Ulazni signal pokazivao je »Prosto«. Što vrijedi za izlazni signal?
      en: The entry signal showed »Prosto«. What holds for the exit signal?
    right:
      hr: Može pokazivati »Stoj«.
      en: It may be showing »Stoj«.
    wrong:
      - hr: Sigurno pokazuje »Prosto«.
        en: It is sure to show »Prosto«.
      - hr: Traži ograničenu brzinu.
        en: It demands restricted speed.
    explanation:
      hr: >-
        U Sežani »Prosto« dopušta samo ulaz redovnom brzinom. Tablica uz njega navodi izlazni
        signal na »Stoj«.
      en: >-
        At Sežana »Prosto« allows only the entry, at regular speed. The table pairs it with the
        exit signal at »Stoj«.
    rule: Priloga 6 B
goals:
  - id: called
    when: stands 483 T2
    text:
      hr: Vlak je stao u kolodvoru.
      en: The train has stopped in the station.
    points: 2
  - when: passed 483 SB
    text:
      hr: Vlak je izašao iz kolodvora uz dopuštenje izlaznog signala.
      en: The train has left the station with the exit signal's permission.
    points: 2
    rule: Priloga 6 B
hints:
  - when: not passed 483 A
    text:
      hr: >-
        Dvije žute na predsignalu znače »Pričakuj stoj«. Crvena zabranjuje ulaz na kojoj god ploči
        svijetlila.
      en: Two yellows on the distant mean »Pričakuj stoj«. A red forbids the entry, whichever
        disc it is on.
  - text:
      hr: Kad ulazni signal pozeleni, krenite, ali se odmah pripremite za zaustavljanje ispred
        izlaznoga.
      en: When the entry signal turns green, move off, but get ready at once to stop at the exit
        signal.
debrief:
  hr: >-
    U Sežani predsignal najavljuje ulazni signal, a ulazni govori samo o ulazu (Priloga 6 B).
    Zelena na njemu zato nije hrvatski »Slobodno, očekuj Slobodno ili Oprezno«: izlazni signal
    može pokazivati »Stoj«. Crvena dolje lijevo rezervna je svjetlost i vrijedi jednako kao
    glavna. Zapovijed za polazak i ostale slovenske prometne propise vježba ne obuhvaća.
  en: >-
    At Sežana the distant signal announces the entry signal, and the entry signal speaks only of
    the entry (Priloga 6 B). So its green is not the Croatian »Slobodno, očekuj Slobodno ili
    Oprezno«: the exit signal may show »Stoj«. The red at the lower left is the reserve light, and
    counts just as the main one does. The exercise does not cover the order to depart or other
    Slovenian operating rules.
solution: [go, go expect 0, stop, stop, go 60 expect 0, stop, stop, go 80]
mistake: [go, go expect 0, stop, stop, go 80, go]
