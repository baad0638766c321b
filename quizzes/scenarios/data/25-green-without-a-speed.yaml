format: 2
title:
  hr: Zeleno koje ne daje brzinu
  en: A green that gives no speed
summary:
  hr: Ulazni signal nije u ovisnosti sa skretnicama, pa brzinu određuju ploče.
  en: The entry signal does not depend on the switches, so boards give the speed.
briefing:
  hr: >-
    Vozite motorni vlak 7104 lokalnom prugom prema Klenu, nizbrdo. Vaš vlak smije voziti
    60 km/h. Ulazni signal B nije u ovisnosti sa skretnicama, a kolodvor nema izlaznih
    signala. Vožnja završava uz peron, na kolosijeku T1. Stanite na njegovu kraju.
  en: >-
    You drive railcar 7104 down the local line to Klen. Your train may run at
    60 km/h. Entry signal B does not depend on the switches, and the station has no exit signals. The
    run ends at the platform on track T1. Stop at the end of that track.
difficulty: medium
seat: cab
train: 7104
station: klen
time_limit: 3600
start: [consent R west, route B T1, wait 30]
trains:
  - {name: 7104, line: R, length: 50, speed: 60}
questions:
  - when: passed 7104 B
    picture: slobodno
    prompt:
      hr: Signal B nije u ovisnosti sa skretnicama. Što njegov znak govori o brzini preko njih?
      en: Signal B does not depend on the switches. What does its aspect say of the speed over them?
    right:
      hr: Ništa; vrijede vozni red i ploče.
      en: Nothing; the timetable and boards apply.
    wrong:
      - hr: Dopušta najveću dopuštenu brzinu.
        en: It allows the highest permitted speed.
      - hr: Traži opreznu vožnju do 20 km/h.
        en: It asks for caution, at up to 20 km/h.
    explanation:
      hr: Takav signal samo dopušta vožnju. Brzinu propisuje vozni red, a pokazuju je signali za ograničenje brzine.
      en: Such a signal only lets you proceed. The timetable lays down the speed, and speed boards show it.
    rule: Signalni pravilnik 4(15), 6(5)
goals:
  - when: [stands 7104 T1, near 7104 ME3 100]
    text:
      hr: Vlak stoji na kolosijeku T1, ispred međnika.
      en: The train stands on track T1, before the fouling point.
    points: 4
    rule: Signalni pravilnik 30(2)
forbidden:
  - when: incident overspeed 7104
    text:
      hr: Vozili ste brže nego što je dopušteno.
      en: You ran faster than is allowed.
    fatal: true
    rule: Signalni pravilnik 6(5), 34(7)
  - when: incident passed-fouling-point 7104
    text:
      hr: Prošli ste međnik na kraju kolosijeka.
      en: You passed the fouling point at the end of the track.
    fatal: true
    rule: Signalni pravilnik 30(2)
hints:
  - text:
      hr: >-
        Zeleno na signalu B ne ukida ploču s brojem 30. Od te ploče usporavajte, jer 30 km/h vrijedi
        od ploče s kosim prugama.
      en: >-
        The green at signal B does not cancel the board with the number 30. Start slowing there, as
        30 km/h holds from the board with slanting stripes.
debrief:
  hr: >-
    Glavni signal koji nije u ovisnosti sa skretnicama ne signalizira brzinu preko njih (Signalni
    pravilnik 4(15)). Njegovo »Slobodno« znači samo da je vožnja slobodna, i kada vodi u skretanje.
    Brzinu propisuje vozni red, a pokazuju je ploče (6(5), 34(7)). Vlak koji na kolosijeku mora stati,
    staje ispred međnika (30(2)).
  en: >-
    A main signal that does not depend on the switches signals no speed over them (Signalni pravilnik
    4(15)). Its »Slobodno« means only that you may proceed, even when the way diverges. The timetable
    lays down the speed, and boards show it (6(5), 34(7)). A train that has to stop on a track stops
    before the fouling point (30(2)).
solution: [go, go, go, go, go, go expect 30, go, go 30, stop]
mistake: [go, go, go, go, go, go, go, go, go]
