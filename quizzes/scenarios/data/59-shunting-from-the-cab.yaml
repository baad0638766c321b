format: 2
title:
  hr: Manevriranje iz upravljačnice
  en: Shunting from the cab
summary:
  hr: Vozite samo po znakovima manevrista i slušajte zviždaljku.
  en: Drive by the shunter's signs alone, and listen for the whistle.
briefing:
  hr: >-
    Vozite manevarsku lokomotivu M1. Manevrist vas vodi do vagona, a zatim natrag. Smjer i
    brzinu prilagodite svakom znaku, ili stanite. Ovdje se manevrira brzinom do 15 km/h, a lagano
    i »malo« znači 5 km/h; to su pretpostavke za vježbu. Bez znaka ne krećite.
  en: >-
    You drive shunting locomotive M1. A shunter leads you up to some wagons, and then back. Suit
    your direction and speed to each sign, or stop. Shunting here is at up to 15 km/h, and
    slowly or “a little” means 5 km/h; those are training assumptions. Do not move without a sign.
difficulty: medium
seat: cab
train: M1
trains:
  - name: M1
    section: Z
    length: 15
start:
  - crew M1 shunting
  - wagons V1 K1 2 90
events:
  - when: time 0
    do: sign M1 naprijed
  - id: slow
    when: near M1 V1 45
    do: sign M1 rucni-lagano
  - id: halt
    when: near M1 V1 6
    do: sign M1 rucni-stoj
  - id: inch
    when:
      - after halt
      - not moving M1
    do: sign M1 malo-naprijed
  - id: coupled
    when: after inch
    do: couple M1
  - id: back
    when: after coupled 5
    do: sign M1 natrag
  - id: danger
    when:
      - after back
      - in M1 Z
    do: sign M1 opasnost-koci
questions:
  - when:
      - after danger
      - not moving M1
    prompt:
      hr: Čuli ste pet kratkih zvukova sirene druge lokomotive. Koji je to znak?
      en: You heard five short blasts from another locomotive's horn. Which sign is that?
    right:
      hr: »Opasnost, koči«
      en: »Opasnost, koči«
    wrong:
      - hr: »Popusti kočnice«
        en: »Popusti kočnice«
      - hr: »Poziv na probu kočenja«
        en: »Poziv na probu kočenja«
    explanation:
      hr: Osoblje vučnog vozila daje ga uvijek kad primijeti opasnost, pa i kod manevriranja.
      en: A traction unit's crew gives it whenever it notices danger, in shunting too.
    rule: Signalni pravilnik 58(2), 58(5), 59(2)
goals:
  - points: 2
    when: hauls M1 2
    text:
      hr: Vagoni su zakvačeni.
      en: The wagons are coupled.
  - points: 2
    when:
      - after danger
      - not moving M1
    text:
      hr: Izvukli ste vagone i stali na posljednji znak.
      en: You have drawn the wagons out, and stopped on the last sign.
hints:
  - text:
      hr: >-
        Gore-dolje je naprijed, lijevo-desno natrag, koso spuštena zastavica lagano, a krug ili
        pet kratkih zvukova znači stati.
      en: >-
        Up and down is forward, side to side is back, the flag slanting down is slowly, and a
        circle or five short sounds mean stop.
debrief:
  hr: >-
    Znakovi kod manevriranja zapovijedaju smjer, brzinu i zaustavljanje (Signalni pravilnik 53(1)).
    Na »Lagano« smanjujete brzinu i očekujete »Stoj« (54(1)). Najmanje pet kratkih zvukova znači
    stati, dolazili oni iz zviždaljke (53(4)) ili sirene (58(5)).
  en: >-
    The shunting signs order the direction, the speed and the stop (Signalni pravilnik 53(1)).
    On »Lagano« you slow down and expect »Stoj« (54(1)). Five or more short sounds mean stop,
    whether from a whistle (53(4)) or a horn (58(5)).
solution:
  - go 15 forward
  - go 5
  - go
  - stop
  - go 5 forward
  - stop
  - go 15 back
  - go
  - stop
mistake:
  - go 15 back
  - go
  - go
layout: |
  format: 2
  name: Brijeg
  speed: 40
  shunting_speed: 15
  sections:
    Z: {length: 160, points: [[0, 0], [4, 0]], buffer: west}
    K1: {length: 200, points: [[4, 0], [9, 0]], buffer: east}
