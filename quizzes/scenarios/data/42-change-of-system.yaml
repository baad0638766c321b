format: 2
title:
  hr: Na granici dvaju sustava
  en: Where two systems meet
summary:
  hr: Ploča za podizanje oduzimača ne vrijedi za svaku lokomotivu.
  en: The board that raises the pantograph is not for every locomotive.
briefing:
  hr: >-
    Vozite vlak 210 brzinom 60 km/h, lokomotivom građenom samo za 25 kV, s jednim podignutim
    oduzimačem struje. Prolazite neutralnu sekciju, a zatim ulazite na granični kolosijek T, gdje
    stajete kod oznake. Ondje će vas preuzeti druga lokomotiva. Bez struje nemojte stati prije
    toga.
  en: >-
    You drive train 210 at 60 km/h, with a locomotive built for 25 kV only and one pantograph
    raised. You pass a neutral section, and then run onto border track T, where you stop at the
    board. Another locomotive takes over there. Do not stop without power before that.
difficulty: hard
seat: cab
train: 210
layout: |
  format: 2
  name: Granični kolodvor
  speed: 60
  braking_distance: 700

  sections:
    W: {length: 1400, points: [[0, 2], [9, 2]]}
    L: {length: 900, points: [[9, 2], [16, 2]]}
    T: {length: 800, points: [[16, 2], [22, 2]], wire: 3kV}
    R: {length: 400, points: [[22, 2], [24, 2]], wire: 3kV}

  lines:
    W: {sections: [W, L, T, R]}

  markers:
    NS1: {entry: pripremi-se-za-iskljucenje-prekidaca, section: W, offset: 400, direction: east}
    NS2: {entry: iskljuci-glavni-prekidac, section: W, offset: 800, direction: east}
    J1: {entry: voznja-s-jednim-oduzimacem, section: W, offset: 801, direction: east}
    NS3: {entry: ukljuci-glavni-prekidac, section: W, offset: 1100, direction: east}
    J2: {entry: podigni-oduzimac-struje, section: W, offset: 1101, direction: east}
    AC: {entry: izmjenicni-sustav-25-kv, section: W, offset: 1102, direction: east}
    OS1: {entry: pripremi-se-za-spustanje-oduzimaca, section: L, offset: 350, direction: east}
    OS2: {entry: spusti-oduzimac-struje, section: L, offset: 750, direction: east}
    OS3: {entry: podigni-oduzimac-struje, section: T, offset: 100, direction: east}
    DC: {entry: istosmjerni-sustav-3-kv, section: T, offset: 101, direction: east}
    S: {entry: mjesto-zaustavljanja, section: T, offset: 700, direction: east}
time_limit: 1500
trains:
  - name: 210
    line: W
    traction: 25kv
    timetable:
      - {at: T, arrives: 240}
questions:
  - when: near 210 NS1 200
    picture: pripremi-se-za-iskljucenje-prekidaca
    prompt:
      hr: Za što se pripremate kod ove ploče?
      en: What do you prepare for at this board?
    right:
      hr: Za isključenje glavnog prekidača.
      en: To open the main breaker.
    wrong:
      - hr: Za spuštanje oduzimača struje.
        en: To lower the pantograph.
      - hr: Za promjenu elektrovučnog sustava.
        en: To change the traction system.
    explanation:
      hr: Dvije uspravne linije najavljuju prekinuto slovo U, najmanje 300 m dalje.
      en: Two upright lines announce the broken U, at least 300 m further on.
    rule: Signalni pravilnik 42(2)-(3), 42(8)
  - when: near 210 J1 200
    picture: voznja-s-jednim-oduzimacem
    prompt:
      hr: Imate jedan podignuti oduzimač. Što od vas traži ova ploča?
      en: You have one pantograph raised. What does this board ask of you?
    right:
      hr: Ništa, jedan smije ostati podignut.
      en: 'Nothing: one may stay raised.'
    wrong:
      - hr: Da ga spustim do sljedeće ploče.
        en: To lower it until the next board.
      - hr: Da podignem još i drugi oduzimač.
        en: To raise the second one as well.
    explanation:
      hr: Ploča dopušta vožnju s jednim podignutim oduzimačem. Prekidač ipak morate isključiti.
      en: The board allows running with one pantograph raised. You must still open the breaker.
    rule: Signalni pravilnik 41(6)-(7)
  - when: near 210 OS1 200
    picture: pripremi-se-za-spustanje-oduzimaca
    prompt:
      hr: Koja ploča slijedi nakon ove?
      en: Which board follows this one?
    right:
      hr: Plava s jednom vodoravnom linijom.
      en: Blue, with one level line.
    wrong:
      - hr: Plava s jednom uspravnom linijom.
        en: Blue, with one upright line.
      - hr: Plava s prekinutim slovom U.
        en: Blue, with a broken letter U.
    explanation:
      hr: Dvije razmaknute vodoravne linije pripremaju vas za »Spusti oduzimač struje«.
      en: Two staggered level lines prepare you for »Spusti oduzimač struje«.
    rule: Signalni pravilnik 41(2)-(4)
goals:
  - when: called 210 T
    text:
      hr: Vlak stoji kod oznake na kolosijeku T.
      en: The train stands at the board on track T.
    points: 4
    rule: Signalni pravilnik 62(1)
forbidden:
  - when: [passed 210 T, pantograph 210]
    text:
      hr: Oduzimač lokomotive za 25 kV bio je podignut pod vodom od 3 kV.
      en: A 25 kV locomotive had its pantograph up under the 3 kV wire.
    fatal: true
    rule: Signalni pravilnik 41(17)
  - when: incident missed-stop 210
    text:
      hr: Prošli ste mjesto zaustavljanja.
      en: You ran past the stopping place.
    fatal: true
    rule: Signalni pravilnik 62(1)
hints:
  - text:
      hr: >-
        Uz ploču za podizanje pogledajte broj. Ako nije 25, ostavite oduzimač spušten i pripremite
        se za zaustavljanje.
      en: >-
        Look at the number beside the board that raises the pantograph. If it is not 25, leave it
        down and get ready to stop.
debrief:
  hr: >-
    Plave ploče s brojem 25 i 3 kažu kojim se sustavom napaja vozni vod (Signalni pravilnik
    40(2)-(4)). Stoji li takva ploča uz »Podigni oduzimač struje«, zapovijed se odnosi samo na
    vozila tog sustava (41(17)). Lokomotiva za 25 kV zato do oznake vozi bez vuče, sa spuštenim
    oduzimačem. Ploča s oduzimačem i brojkom 1 dopušta samo jedan podignuti oduzimač, do prve ploče
    za podizanje (41(6), 41(8)).
  en: >-
    The blue boards with 25 and 3 say which system feeds the wire (Signalni pravilnik 40(2)-(4)).
    Where one stands beside »Podigni oduzimač struje«, the order is only for vehicles of that
    system (41(17)). So a locomotive for 25 kV keeps its pantograph down and coasts to its stop.
    The board with a pantograph and a 1 allows one raised pantograph only, as far as the first
    board that raises them (41(6), 41(8)).
solution: [go, go, go breaker off, go breaker on, go, go pantograph down, go expect 0, stop]
mistake:
  - go
  - go
  - go breaker off
  - go breaker on
  - go
  - go pantograph down
  - go expect 0 pantograph up
