format: 1
title:
  hr: Kratki ulaz iz upravljačnice
  en: A short entry from the cab
summary:
  hr: Pročitajte pokazivač brzine i stanite usred podijeljenog kolosijeka.
  en: Read the speed indicator, and stop halfway along a divided track.
briefing:
  hr: >-
    Vozite vlak 2209 prema Javoru. Pružna brzina je 80 km/h. Ulazni signal A ima pokazivač brzine,
    a prijamni je kolosijek podijeljen na dva odsjeka. Uđite po signalima i stanite ondje gdje
    vaš vozni put završava.
  en: >-
    You drive train 2209 towards Javor. Line speed is 80 km/h. Entry signal A has a speed indicator,
    and the reception track is divided into two sections. Run in by the signals, and stop where
    your route ends.
difficulty: medium
seat: cab
train: 2209
station: javor
time_limit: 3600
start: [route A G1, wait 30]
trains:
  - {name: 2201, section: T1b, direction: east, length: 350}
  - {name: 2209, line: W, length: 150}
questions:
  - when: passed 2209 A
    prompt:
      hr: Na pokazivaču brzine svijetlila je brojka 3. Što ona znači?
      en: The speed indicator showed a 3. What does it mean?
    right:
      hr: Najviše 30 km/h preko skretnica.
      en: At most 30 km/h over the switches.
    wrong:
      - hr: Ulaz na treći kolosijek kolodvora.
        en: An entry to the station's third track.
      - hr: Još 300 m do mjesta zaustavljanja.
        en: Another 300 m to the stopping place.
    explanation:
      hr: Brojka pomnožena s deset daje brzinu u km/h.
      en: The figure times ten is the speed in km/h.
    rule: Signalni pravilnik 15(2)
  - when: [stands 2209 T1a, near 2209 G1 250]
    prompt:
      hr: Što treba učiniti ako je granični kolosiječni signal neispravan i ne svijetli?
      en: What must you do if a boundary track signal has failed and is dark?
    right:
      hr: Stati, kao na »Vožnja zabranjena«.
      en: Stop, as at »Vožnja zabranjena«.
    wrong:
      - hr: Nastaviti do izlaznog signala.
        en: Carry on to the exit signal.
      - hr: Nastaviti brzinom do 20 km/h.
        en: Carry on at up to 20 km/h.
    explanation:
      hr: Neispravan ili nejasan granični kolosiječni signal vrijedi kao zabrana vožnje.
      en: A faulty or unclear boundary track signal counts as forbidding the run.
    rule: Signalni pravilnik 18
goals:
  - when: [stands 2209 T1a, near 2209 G1 250]
    text:
      hr: Vlak stoji na kraju svojega voznog puta.
      en: The train stands at the end of its route.
    points: 4
    rule: Signalni pravilnik 17(2)
forbidden:
  - when: [passed 2209 A, incident overspeed 2209]
    text:
      hr: Vozili ste brže nego što dopušta pokazivač brzine.
      en: You ran faster than the speed indicator allows.
    fatal: true
    rule: Signalni pravilnik 14(2), 15(2)
hints:
  - when: not passed 2209 A
    text:
      hr: >-
        Predsignal najavljuje ograničenje, ali ne i koliko ono iznosi. Pripremite se za malu
        brzinu i pročitajte brojku ispod ulaznog signala.
      en: >-
        The distant signal announces a limit, but not which. Get ready for a low speed, and read
        the figure under the entry signal.
  - text:
      hr: Dvije crvene svjetlosti jedna uz drugu zabranjuju daljnju vožnju.
      en: Two red lights side by side forbid you to go on.
debrief:
  hr: >-
    Pokazivač brzine kaže kolika je ograničena brzina (Signalni pravilnik 14(2)). Za ulaz na prvi
    odsjek kolosijeka podijeljenog radi prijma dvaju vlakova to je najviše 30 km/h (15(5)), čak
    i kad skretnice leže u pravac. Takav vozni put završava kod graničnoga kolosiječnog signala
    (Tehnički pravilnik 22(3)), iza kojega može stajati drugi vlak, kao ovdje.
  en: >-
    The speed indicator says what the restricted speed is (Signalni pravilnik 14(2)). Into the
    first section of a track divided to take two trains it is at most 30 km/h (15(5)), even with
    the switches lying straight. Such a route ends at the boundary track signal (Tehnički pravilnik
    22(3)), beyond which another train may stand, as one did here.
solution: [go, go expect 30, go 30 expect 0, go, go, stop]
mistake: [go, go expect 40, go 40, go]
