format: 2
title:
  hr: Kamion na prijelazu
  en: A lorry on the crossing
summary:
  hr: Zadržite vlak bez signala, pa ga pustite uz dva ograničenja.
  en: Hold a train without a signal, then let it go with two restrictions.
briefing:
  hr: >-
    Vodite promet na pruzi na kojoj vlak 3206 stoji u stajalištu H i uskoro polazi. Između njega i
    prijelaza Z1 nema glavnog signala, pa vlakom možete upravljati samo europskim nalozima.
    Pustite vrijeme da teče i pratite poruke.
  en: >-
    You control a line on which train 3206 stands at halt H and is soon to leave. There is no main
    signal between it and crossing Z1, so European Instructions are your only hold on the train.
    Let time run, and watch the messages.
difficulty: hard
allow: [instruct]
layout: |
  format: 2
  name: Brest – Vrba
  speed: 60
  braking_distance: 700
  wire: none

  sections:
    W: {length: 500, points: [[0, 2], [2, 2]]}
    H: {length: 200, points: [[2, 2], [5, 2]]}
    L1: {length: 1100, points: [[5, 2], [11, 2]]}
    L2: {length: 1300, points: [[11, 2], [17, 2]]}
    R: {length: 500, points: [[17, 2], [19, 2]]}

  lines:
    W: {sections: [W, H, L1, L2, R]}

  platforms:
    Brest: {section: H, offset: 50, length: 145}

  crossings:
    Z1: {section: L1, offset: 1000, operated_by: train}

  markers:
    UD: {entry: ukljucna-tocka-s-daljinskom-kontrolom, section: L1, offset: 100, direction: east}
    ZP: {entry: pocetak-zaustavnog-puta, section: L1, offset: 300, direction: east}
    KM12:
      entry: kilometarska-i-hektometarska-oznaka
      section: L2
      offset: 100
      direction: east
      shows: {kilometre: 12}
    KM13:
      entry: kilometarska-i-hektometarska-oznaka
      section: L2
      offset: 1100
      direction: east
      shows: {kilometre: 13}
trains:
  - name: 3206
    section: H
    length: 50
    timetable:
      - {at: H, departs: 150}
      - {at: R, passes: 330}
events:
  - when: time 20
    do: fail Z1
    say:
      hr: >-
        Kamion je srušio branik na prijelazu Z1 i ostao na kolosijeku. Vlak 3206 ne smije krenuti.
      en: >-
        A lorry has knocked down the barrier at crossing Z1 and is stuck on the track. Train 3206
        must not leave.
  - id: slobodno
    when: time 300
    do: mishear 3206 to KM12
    say:
      hr: >-
        Kamion je uklonjen, ali prijelaz Z1 ostaje neispravan: preko njega najviše 10 km/h. Od
        KM12 do KM13 uz prugu rade ljudi: najviše 30 km/h. Vlak uz to smije dalje.
      en: >-
        The lorry is gone, but crossing Z1 is still defective: at most 10 km/h over it. People are
        working beside the line from KM12 to KM13: at most 30 km/h. On those terms the train may
        go on.
questions:
  - when: after slobodno
    prompt:
      hr: Prestaje li nalog 3 sam od sebe kad izdate nalog 8?
      en: Does instruction 3 lapse by itself when you issue an instruction 8?
    right:
      hr: Ne, moram ga opozvati nalogom 4.
      en: No, I must revoke it with a number 4.
    wrong:
      - hr: Da, svaki novi nalog ukida prethodni.
        en: Yes, each new instruction ends the last.
      - hr: Da, čim ga strojovođa točno ponovi.
        en: Yes, once it is read back correctly.
    explanation:
      hr: Nalog 3 opoziva se nalogom 4, a iznimno i nalozima 1, 2 ili 7.
      en: An instruction 3 is revoked by a number 4 or, as an exception, by a 1, 2 or 7.
    rule: TSI OPE C2.2
goals:
  - when: instructed 3206 3
    text:
      hr: Vlak je zadržan nalogom.
      en: The train is held by an instruction.
    points: 2
    rule: TSI OPE B2.7.1
  - when: instructed 3206 8 Z1 10
    text:
      hr: Vlak ima nalog za neispravan prijelaz.
      en: The train has its instruction for the defective crossing.
    points: 2
    rule: TSI OPE B2.7.2
  - when: [instructed 3206 5 KM12 30, instructed 3206 5 KM13 30]
    text:
      hr: Vlak ima nalog za ograničenu brzinu.
      en: The train has its instruction for the speed restriction.
    points: 2
    rule: TSI OPE C2.1
  - when: passed 3206 R
    text:
      hr: Vlak je prošao oba mjesta.
      en: The train is past both places.
    points: 2
forbidden:
  - when: [moving 3206, not after slobodno]
    text:
      hr: Vlak je krenuo dok je kamion bio na prijelazu.
      en: The train left while the lorry was on the crossing.
    fatal: true
    rule: TSI OPE B2.7.1
  - when: [moving 3206, in 3206 H, not instructed 3206 8 Z1 10]
    text:
      hr: Vlak je krenuo bez naloga 8 za prijelaz Z1 i 10 km/h.
      en: The train left without an instruction 8 for crossing Z1 and 10 km/h.
    fatal: true
    rule: TSI OPE B2.7.2
  - when: [moving 3206, in 3206 H, not instructed 3206 5 KM12 30]
    text:
      hr: Vlak je krenuo bez naloga 5 za 30 km/h od KM12.
      en: The train left without an instruction 5 for 30 km/h from KM12.
    fatal: true
    rule: TSI OPE C2.1
  - when: [moving 3206, in 3206 H, not instructed 3206 5 KM13 30]
    text:
      hr: Vlak je krenuo bez naloga 5 za 30 km/h do KM13.
      en: The train left without an instruction 5 for 30 km/h up to KM13.
    fatal: true
    rule: TSI OPE C2.1
hints:
  - when: not after slobodno
    text:
      hr: Odaberite vlak i izdajte mu nalog 3 prije vremena polaska.
      en: Pick the train, and issue an instruction 3 before it is due to leave.
  - text:
      hr: Izdajte naloge 8 i 5, provjerite svako ponavljanje, pa nalogom 4 opozovite nalog 3.
      en: >-
        Issue instructions 8 and 5, check each read-back, and then revoke instruction 3 with a
        number 4.
debrief:
  hr: >-
    Preko neispravnog prijelaza ne smije se voziti redovno (TSI OPE B2.7.1), a prijelaz s daljinskom
    kontrolom strojovođi ne pokazuje kvar (Signalni pravilnik 35(1)). Nalog 3 zadržava vlak koji
    stoji; vlak u vožnji upozorili biste hitnim pozivom (TSI OPE B2.14). Nalog 8 dopušta vožnju
    preko prijelaza, a nalog 5 ograničava brzinu, ali nijedan ne opoziva nalog 3. Za to ovdje služi
    nalog 4, koji navodi oznaku opozvanog naloga (TSI OPE C2.2). Zato ga izdajte posljednjeg. Da
    vlak uz nalog 8 ispred prijelaza ne staje, pretpostavka je vježbe. Obrazac i tekst naloga
    sastavili smo sami, a brzine su pretpostavka vježbe.
  en: >-
    Trains must not pass normally over a defective crossing (TSI OPE B2.7.1), and a remotely
    supervised one does not show the driver its fault (Signalni pravilnik 35(1)). Instruction 3
    holds a standing train; you would warn a moving one by an emergency call (TSI OPE B2.14).
    Instruction 8 allows it over the crossing, and instruction 5 restricts its speed, but neither
    revokes instruction 3. Here that takes an instruction 4, which gives the mark of the one revoked
    (TSI OPE C2.2). So issue it last. That a train with an instruction 8 does not stop before the
    crossing is a training assumption. The form and wording of the instructions are ours, and the
    speeds a training assumption.
solution:
  - wait 20
  - instruct 3206 3
  - confirm 3206 correct
  - wait 280
  - instruct 3206 8 at Z1 speed 10
  - confirm 3206 correct
  - instruct 3206 5 at KM12 to KM13 speed 30
  - confirm 3206 error
  - confirm 3206 correct
  - instruct 3206 4 revokes 1
  - confirm 3206 correct
  - wait 500
mistake:
  - wait 20
  - instruct 3206 3
  - confirm 3206 correct
  - wait 280
  - instruct 3206 4 revokes 1
  - confirm 3206 correct
  - wait 60
