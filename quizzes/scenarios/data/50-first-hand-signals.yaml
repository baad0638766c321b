format: 2
title:
  hr: Prvi ručni znakovi
  en: Your first hand signals
summary:
  hr: Dovedite lokomotivu do vagona, zakvačite ih i izvucite.
  en: Lead a locomotive up to two wagons, couple them and draw them out.
briefing:
  hr: >-
    Vi ste manevrist, a strojovođa lokomotive M1 čini samo ono što mu pokažete. Dva vagona stoje
    100 m ispred nje. Pokrenite je znakom »Naprijed«, na vrijeme usporite znakom »Lagano« i zaustavite
    znakom »Stoj«. Posljednje metre prijeđite znakom »Malo naprijed«. Kad se odbojnici dodirnu,
    zakvačite vagone, izvucite ih znakom »Natrag« na kolosijek Z i ondje zaustavite. Vrijeme staje
    kad god treba odlučiti; ako novi znak ne treba, birajte »Neka vozi dalje«.
  en: >-
    You are the shunter, and the driver of locomotive M1 does only what you show. Two wagons stand
    100 m in front of it. Start it with »Naprijed«, slow it in time with »Lagano«, and stop it
    with »Stoj«. Cover the last metres with »Malo naprijed«. Once the buffers touch, couple the
    wagons, draw them back to track Z with »Natrag«, and stop there. Time stops whenever there
    is something to decide; if no new sign is needed, choose “Let it run on”.
seat: shunter
train: M1
trains:
  - name: M1
    section: Z
    length: 15
start:
  - crew M1 shunting
  - wagons V1 K1 2 90
questions:
  - when: hauls M1 2
    prompt:
      hr: Po čemu se »Naprijed« razlikuje od znaka »Malo naprijed«?
      en: What sets »Naprijed« apart from »Malo naprijed«?
    right:
      hr: Potezi su dulji, a zvižduk je dug.
      en: The strokes are longer, and the whistle is long.
    wrong:
      - hr: Zastavicom se maše lijevo-desno.
        en: The flag is waved from side to side.
      - hr: Umjesto jednog daju se dva zvižduka.
        en: There are two whistles instead of just one.
    explanation:
      hr: Oba se daju gore-dolje, uz jedan zvižduk. »Natrag« ide lijevo-desno, uz dva.
      en: Both go up and down, with one whistle. »Natrag« goes from side to side, with two.
    rule: Signalni pravilnik 53(5)-(7)
goals:
  - points: 2
    when: hauls M1 2
    text:
      hr: Vagoni su zakvačeni.
      en: The wagons are coupled.
  - points: 3
    when:
      - hauls M1 2
      - stands M1 Z
      - not in M1 K1
    text:
      hr: Cijeli sastav stoji na kolosijeku Z.
      en: The whole movement stands on track Z.
hints:
  - when: not hauls M1 2
    text:
      hr: >-
        Usporite dok je do vagona više metara nego što piše pod »Staje nakon«. Dodir je bezopasan
        samo pri maloj brzini.
      en: >-
        Slow down while the wagons are further off than “Needs to stop” says. A touch is harmless
        only at a slow pace.
  - when: hauls M1 2
    text:
      hr: Dajte »Natrag«, a »Stoj« kad se sastav približi kraju kolosijeka Z.
      en: Give »Natrag«, and »Stoj« as the movement nears the end of track Z.
debrief:
  hr: >-
    Gore-dolje i jedan zvižduk znači naprijed, a lijevo-desno i dva zvižduka natrag; kratki potezi
    i kratki zvižduci znače »malo« (Signalni pravilnik 53(5)-(8)). Na »Lagano« strojovođa smanjuje
    brzinu i očekuje »Stoj« (54(1)), koji se daje mahanjem u krug uz najmanje pet kratkih zvižduka
    (53(4)). Naprijed je smjer duljeg kraja lokomotive s jednom upravljačnicom (54(5)). Brzine
    su pretpostavka za vježbu.
  en: >-
    Up and down with one whistle is forward, and side to side with two is back; short strokes
    and short whistles mean “a little” (Signalni pravilnik 53(5)-(8)). On »Lagano« the driver
    slows and expects »Stoj« (54(1)), which is waved in a circle with at least five short whistles
    (53(4)). Forward is towards the longer end of a locomotive with one cab (54(5)). The speeds
    are a training assumption.
solution:
  - sign M1 naprijed
  - watch
  - sign M1 rucni-lagano
  - sign M1 rucni-stoj
  - sign M1 malo-naprijed
  - couple M1
  - sign M1 natrag
  - watch
  - sign M1 rucni-stoj
mistake:
  - sign M1 naprijed
  - watch
  - watch
  - watch
layout: |
  format: 2
  name: Brijeg
  speed: 40
  shunting_speed: 15
  sections:
    Z: {length: 160, points: [[0, 0], [4, 0]], buffer: west}
    K1: {length: 200, points: [[4, 0], [9, 0]], buffer: east}
