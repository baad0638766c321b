format: 1
title:
  hr: Lagana vožnja
  en: A slow section
summary:
  hr: Provezite dugi teretni vlak pokraj radova na pruzi.
  en: Take a long freight train past track works.
briefing:
  hr: >-
    Vozite teretni vlak 4409, dug 400 m, otvorenom prugom. Pružna brzina je 80 km/h, a zaustavni
    put 700 m. Obaviješteni ste da je zbog radova uvedena lagana vožnja od 30 km/h. Signali pokazuju
    gdje počinje i gdje završava. Vozite li korak po korak, vlak ubrzava čim čelo prođe znak kod
    kojeg odaberete veću brzinu.
  en: >-
    You drive freight train 4409, 400 m long, on the open line. Line speed is 80 km/h and the
    braking distance 700 m. You have been told of a 30 km/h slow section for track works. The
    signs show where it begins and ends. If you drive step by step and choose a higher speed at a
    sign, the train speeds up as soon as its head is past it.
seat: cab
train: 4409
layout: |
  format: 1
  name: Brijest – Grab
  speed: 80
  braking_distance: 700

  sections:
    W: {length: 1600, points: [[0, 2], [8, 2]]}
    L: {length: 1100, points: [[8, 2], [14, 2]]}
    R: {length: 700, points: [[14, 2], [18, 2]]}

  lines:
    W: {sections: [W, L, R]}

  # The works take up the first 300 m of L, and are marked from both sides (Signalni pravilnik
  # 57(17), 68(5)). The yellow disc stands a braking distance before them (57(15)), the works
  # marker 500 m (68(4)), and the green disc where sound track begins (57(27)).
  markers:
    LV1: {entry: lopar-lagano, section: W, offset: 900, direction: east}
    MR1: {entry: mjesto-rada-na-pruzi, section: W, offset: 1100, direction: east}
    LV2: {entry: pocetak-lagane-voznje, section: L, offset: 0, direction: east, speed: 30}
    LV3: {entry: opozivni-signal, section: L, offset: 300, direction: east}
    LV4: {entry: lopar-lagano, section: L, offset: 1000, direction: west}
    MR2: {entry: mjesto-rada-na-pruzi, section: L, offset: 800, direction: west}
    LV5: {entry: pocetak-lagane-voznje, section: L, offset: 300, direction: west, speed: 30}
    LV6: {entry: opozivni-signal, section: L, offset: 0, direction: west}
time_limit: 3600
trains:
  - {name: 4409, line: W, length: 400}
questions:
  - id: disc
    when: passed 4409 MR1
    picture: lopar-lagano
    prompt:
      hr: Prošli ste žuti lopar. Koliko je on udaljen od početka lagane vožnje?
      en: You have passed the yellow disc. How far does it stand from the start of the slow section?
    right:
      hr: Za cijeli zaustavni put.
      en: A whole braking distance.
    wrong:
      - hr: Za pola zaustavnog puta.
        en: Half a braking distance.
      - hr: Za dva zaustavna puta.
        en: Two braking distances.
    explanation:
      hr: >-
        Žuti lopar stoji na udaljenosti zaustavnog puta, ovdje 700 m. Najavljuje laganu vožnju
        ili crveni lopar.
      en: >-
        The yellow disc stands a braking distance ahead, here 700 m. It announces a slow section
        or a red disc.
    rule: Signalni pravilnik 57(14)-(15)
  - when: passed 4409 LV3
    picture: opozivni-signal
    prompt:
      hr: Čelo vlaka prošlo je ovaj lopar. Kada se smije ubrzati?
      en: The head of the train has passed this disc. When may it speed up?
    right:
      hr: Kad ga prođe posljednje vozilo.
      en: When the last vehicle is past it.
    wrong:
      - hr: Odmah, jer ga je čelo prošlo.
        en: At once, as the head is past it.
      - hr: Kad ga prođe polovica vlaka.
        en: When half the train is past it.
    explanation:
      hr: Zeleni lopar označava kraj lagane vožnje, ali kraj vlaka još je na njoj.
      en: The green disc marks the end of the slow section, but the rear of the train is still
        in it.
    rule: Signalni pravilnik 57(26)
goals:
  - when: passed 4409 R
    text:
      hr: Cijeli je vlak prošao mjesto radova.
      en: The whole train is past the works.
    points: 4
    rule: Signalni pravilnik 57(26)
forbidden:
  # Judged once, as the first question comes up. The rulebook names no speed for this place, so
  # any lower one will do.
  - when: [passed 4409 MR1, not after disc, not ready 4409 79]
    text:
      hr: Iza žutog lopara »Lagano« vlak nije ni usporio ni bio pripremljen za laganu vožnju.
      en: Past the yellow disc »Lagano« the train was neither slower nor ready for the slow section.
    rule: Signalni pravilnik 54(1), 57(14)
  - when: [passed 4409 LV2, incident overspeed 4409]
    text:
      hr: Vozili ste prebrzo. Smanjena brzina vrijedi od početne ploče dok cijeli vlak ne prođe
        zeleni lopar.
      en: >-
        You ran too fast. The reduced speed holds from the number board until the whole train
        is past the green disc.
    fatal: true
    rule: Signalni pravilnik 57(26)
  - when: incident no-horn 4409
    text:
      hr: Radnike na pruzi niste upozorili znakom »Pazi«.
      en: You did not warn the track workers with »Pazi«.
    rule: Signalni pravilnik 68(1)
hints:
  - when: not passed 4409 MR1
    text:
      hr: Kod žutog lopara pripremite se za 30 km/h. Ploča s radnikom traži sirenu.
      en: At the yellow disc get ready for 30 km/h. The board with the worker calls for the horn.
  - text:
      hr: Kod zelenog lopara samo nastavite. Ubrzajte kad vam upravljačnica javi da je cijeli
        vlak izašao.
      en: At the green disc just go on. Speed up when the cab tells you that the whole train is
        out.
debrief:
  hr: >-
    Žuti lopar najavljuje laganu vožnju na udaljenosti zaustavnog puta (Signalni pravilnik 57(14)-(15)),
    a ploča s brojkom označava njezin početak (56(5)). Znak »Lagano« zapovijeda smanjenje brzine
    (54(1)). Pravilnik ne kaže gdje iza lopara kočenje mora početi; vježba nakon 200 m provjerava
    jeste li usporili ili se za to pripremili. Ubrzati smijete tek kad posljednje vozilo
    prođe zeleni lopar (57(26)). Od oznake »Mjesto rada na pruzi« do radova više se puta daje
    znak »Pazi« (68(1)); vježba provjerava samo prvi.
  en: >-
    The yellow disc announces a slow section a braking distance ahead (Signalni pravilnik 57(14)-(15)),
    and the number board marks its start (56(5)). The sign »Lagano« orders a lower speed (54(1)).
    The rulebook does not say where past the disc braking must begin; after 200 m, the exercise
    checks that you have slowed down or got ready to. You may speed up only when the last vehicle
    is past the green disc (57(26)). From the marker »Mjesto rada na pruzi« to the works, »Pazi«
    is sounded repeatedly (68(1)); the exercise checks only the first blast.
solution: [go, go expect 30, go horn, go 30 horn, go, go 80]
mistake: [go, go expect 30, go horn, go 30 horn, go 80]
