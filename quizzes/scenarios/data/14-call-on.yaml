format: 1
title:
  hr: Ulaz na zauzeti kolosijek
  en: Into an occupied track
summary:
  hr: Dovedite drugu garnituru do vlaka koji već stoji uz peron.
  en: Bring a second unit up to a train that already stands at the platform.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Na istočnom kraju kolosijeka T1 stoji vlak 2105. Sa zapada dolazi
    garnitura 2107, koju treba spojiti s njim. Kolosijek nije podijeljen, ali na njemu ima mjesta za
    obje garniture. Primite 2107 izravno na T1. Vlak 2105 mora ostati gdje jest.
  en: >-
    You are the dispatcher at Lipa. Train 2105 stands at the east end of track T1. Unit 2107 is
    coming from the west, to be coupled to it. The track is not divided, but has room for both.
    Receive 2107 directly on T1. Train 2105 must stay where it is.
difficulty: medium
station: lipa
time_limit: 3600
trains:
  - {name: 2105, section: T1, direction: east, length: 150}
  - {name: 2107, line: L, length: 100}
questions:
  - when: shows A oprezna-voznja
    picture: oprezna-voznja
    prompt:
      hr: Što ovaj znak na ulaznom signalu traži od strojovođe?
      en: What does this aspect on the entry signal ask of the driver?
    right:
      hr: Do 20 km/h, uz spremnost da na vrijeme stane.
      en: Up to 20 km/h, ready to stop in good time.
    wrong:
      - hr: Do 20 km/h, jer je kolosijek sigurno slobodan.
        en: Up to 20 km/h, as the track is sure to be free.
      - hr: Da stane i čeka dok se crvena svjetlost ne ugasi.
        en: To stop and wait until the red light goes out.
    explanation:
      hr: Znak ne jamči slobodan kolosijek. Vlak ulazi osobito oprezno i mora moći stati kad zatreba.
      en: >-
        The aspect promises no free track. The train enters with special care and must be able
        to stop when it has to.
    rule: Signalni pravilnik 6(31)-(32)
  - when: passed 2107 A
    prompt:
      hr: Dokle za vlak 2107 vrijedi 20 km/h preko ulaznih skretnica?
      en: How long does the 20 km/h over the entry switches hold for train 2107?
    right:
      hr: Dok ih ne napusti posljednje vozilo.
      en: Until its last vehicle has left them.
    wrong:
      - hr: Dok ih ne napusti vodeće vozilo.
        en: Until its leading vehicle has left them.
      - hr: Dok cijeli vlak ne prođe signal A.
        en: Until the whole train is past signal A.
    explanation:
      hr: Ograničenje vrijedi za cijeli vlak, sve dok je ijedno vozilo u ulaznom skretničkom području.
      en: The limit holds for the whole train, for as long as any vehicle is in the entry switch
        area.
    rule: Signalni pravilnik 6(34)
goals:
  - when: [stands 2107 T1, stands 2105 T1]
    text:
      hr: Obje garniture stoje na kolosijeku T1.
      en: Both units stand on track T1.
    points: 4
    rule: Signalni pravilnik 6(31)
forbidden:
  - when: in 2107 T2
    text:
      hr: Garnitura 2107 primljena je na pogrešan kolosijek.
      en: Unit 2107 was received on the wrong track.
    fatal: true
  - when: passed 2105 E1
    text:
      hr: Vlak 2105 otišao je bez druge garniture.
      en: Train 2105 left without the second unit.
    fatal: true
hints:
  - text:
      hr: Obični vozni put traži slobodan kolosijek. Za zauzeti kolosijek ulazni signal ima poseban
        znak.
      en: An ordinary route needs a free track. The entry signal has a special aspect for an occupied
        one.
  - text:
      hr: Postavite opreznu vožnju od signala A do signala E1.
      en: Set a call-on from signal A to signal E1.
debrief:
  hr: >-
    Na zauzeti kolosijek ne može se osigurati vozni put, jer njegovi odsjeci moraju biti slobodni
    (Tehnički pravilnik 24(1)). Vlak se tada prima znakom »Oprezna vožnja brzinom do 20 km/h«
    (Signalni pravilnik 6(31)), a strojovođa mora na vrijeme stati ispred vozila (6(32)). Da uređaj
    i tada blokira skretnice, pretpostavka je vježbe.
  en: >-
    No route can be secured into an occupied track, because its sections must be free (Tehnički
    pravilnik 24(1)). The train is then received with »Oprezna vožnja brzinom do 20 km/h« (Signalni
    pravilnik 6(31)), and the driver must stop short of the vehicles (6(32)). That the interlocking
    still locks the switches is a training assumption.
solution: [callon A E1, wait 500]
mistake: [route A E1, route A E2, wait 400]
