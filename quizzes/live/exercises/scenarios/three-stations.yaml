format: 2
title:
  hr: Tri kolodvora, tri kvara
  en: Three stations, three faults
summary:
  hr: Za tri prometnika i šest strojovođa. Oprezna vožnja te nalozi 1 i 8, oko 14 minuta.
  en: For three dispatchers and six drivers. A call-on and instructions 1 and 8, about 14 minutes.
briefing:
  hr: >-
    Dvokolosiječna pruga s automatskim pružnim blokom vodi kroz Brezu, Jelu i Dren. U svakom smjeru
    voze tri vlaka, a svaki će kolodvor imati jedan kvar. Nalog u ovoj vježbi dopušta 20 km/h. To je
    pretpostavka vježbe, jer stvarnu brzinu određuju prometni propisi.
  en: >-
    A double line with automatic block runs through Breza, Jela and Dren. Three trains run each way,
    and each station will have one fault. In this exercise an order allows 20 km/h. That is a
    training assumption, since the real speed is in the traffic rules.
difficulty: hard
allow: [instruct]
trains:
  - name: 3301
    section: Breza.T3
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    timetable:
      - {at: Breza.T3, departs: 45}
      - {at: Jela.T3, arrives: 225, departs: 270}
      - {at: Dren.T3, arrives: 600, departs: 630}
  - name: 46001
    line: WA
    length: 350
    speed: 60
    kind: freight
    timetable:
      - {at: Breza.T3, passes: 150}
      - {at: Jela.T4, arrives: 420, departs: 510}
  - name: 3303
    line: WA
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    when: time 120
    timetable:
      - {at: Breza.T3, arrives: 270, departs: 330}
      - {at: Jela.T3, arrives: 510, departs: 660}
  - name: 3302
    section: Dren.T2
    direction: west
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    timetable:
      - {at: Dren.T2, departs: 45}
      - {at: Jela.T2, arrives: 225, departs: 270}
      - {at: Breza.T2, arrives: 555, departs: 585}
  - name: 46002
    section: Dren.T1
    direction: west
    length: 350
    speed: 60
    kind: freight
    timetable:
      - {at: Dren.T1, departs: 150}
      - {at: Jela.T1, arrives: 390, departs: 450}
  - name: 3304
    line: RB
    length: 120
    kind: passenger
    tail: kraj-putnickog-vlaka
    when: time 60
    timetable:
      - {at: Dren.T2, arrives: 285, departs: 315}
      - {at: Jela.T2, arrives: 585, departs: 615}
start: [fail Breza.U3]
events:
  - when: [passed 3302 Breza.S3, not in 3302 Breza.U3]
    do: repair Breza.U3
  - when: called 3301 Jela.T3
    do: fail Jela.E3 dark
  - when: passed 3301 MA1
    do: repair Jela.E3
  - when: [passed 3304 Dren.B, not passed 3301 Dren.A]
    do: fail Z1
  - when: passed 3301 RA2
    id: prijelaz
  - when: after prijelaz 90
    do: repair Z1
goals:
  - when: instructed 3301 1 Jela.E3 20
    text:
      hr: Vlak 3301 dobio je u Jeli nalog 1 za neosvijetljeni izlazni signal.
      en: At Jela, train 3301 was given instruction 1 for the dark exit signal.
    rule: TSI OPE B2.11
  - when: instructed 3301 8 Z1 20
    optional: true
    text:
      hr: Vlak 3301 dobio je nalog 8 za prijelaz u kvaru.
      en: Train 3301 was given instruction 8 for the failed crossing.
    rule: TSI OPE B2.7.2
  - when: callon Breza.B Breza.D2
    text:
      hr: Breza je preko lažnog zauzeća dala znak »Oprezna vožnja brzinom do 20 km/h«.
      en: Breza has shown »Oprezna vožnja brzinom do 20 km/h« over the false occupation.
    rule: Signalni pravilnik 6(31)
  - when: [left 3301, passed 3302 WB2]
    text:
      hr: Vlakovi 3301 i 3302 prošli su sva tri kolodvora.
      en: Trains 3301 and 3302 have been through all three stations.
  - when: [passed 46001 Dren.A, passed 3303 Dren.A]
    text:
      hr: Vlakovi 46001 i 3303 stigli su u Dren.
      en: Trains 46001 and 3303 have reached Dren.
  - when: [passed 46002 Breza.B, passed 3304 Breza.B]
    text:
      hr: Vlakovi 46002 i 3304 stigli su u Brezu.
      en: Trains 46002 and 3304 have reached Breza.
forbidden:
  - when: [failed Z1, in 3301 Dren.U4, not instructed 3301 8 Z1]
    text:
      hr: Vlak 3301 otpremljen je prema prijelazu u kvaru bez naloga 8.
      en: Train 3301 was sent towards the failed crossing without instruction 8.
    rule: TSI OPE B2.7.1
debrief:
  hr: >-
    Svaki kvar traži svoj postupak. Kad signal svijetli, ali zbog kvara uređaja ne može dopustiti
    vožnju, daje se »Oprezna vožnja brzinom do 20 km/h« (Signalni pravilnik 6(31)). Iza ulaznog
    signala ta brzina vrijedi dok posljednje vozilo ne napusti ulazne skretnice (6(34)). Ispred
    neosvijetljenog signala mora se stati (7(2)) i kvar javiti prometniku (TSI OPE B2.12), a dalje
    vodi samo nalog 1 (TSI OPE B2.11); ni on ne zamjenjuje znak »Polazak« (Signalni pravilnik
    52(7)). Preko prijelaza u kvaru ne smije se voziti redovno (TSI OPE B2.7.1): ispred njega se
    staje, a stup s crvenim vrhom pokazuje gdje za to počinje kočenje (Signalni pravilnik 38(2)). Za
    vožnju preko njega svaki strojovođa dobiva nalog 8 (TSI OPE B2.7.2) i ispred prijelaza daje
    »Pazi« (Signalni pravilnik 59(1)). Pogledajte i kako se kašnjenje prvog vlaka preko prostornih
    signala prenijelo na one iza njega. Pretpostavke su vježbe tekst naloga, brzine u njima, potvrda
    lažnog zauzeća i to da nalog 8 ne traži zaustavljanje: stvarni postupak određuju prometni
    propisi.
  en: >-
    Each fault has its own procedure. Where a signal is lit but failed equipment keeps it from
    clearing, it shows »Oprezna vožnja brzinom do 20 km/h« (Signalni pravilnik 6(31)). Past an entry
    signal that speed holds until the last vehicle is off the entry switches (6(34)). A train must
    stop at a dark signal (7(2)), its driver reports the fault (TSI OPE B2.12), and only instruction
    1 leads on (TSI OPE B2.11); even that does not stand in for »Polazak« (Signalni pravilnik
    52(7)). Trains must not run normally over a failed crossing (TSI OPE B2.7.1): they stop before
    it, and the post with a red top shows where to begin braking for that (Signalni pravilnik
    38(2)). To cross, each driver is given instruction 8 (TSI OPE B2.7.2), and sounds »Pazi« before
    it (Signalni pravilnik 59(1)). Look too at how the block signals passed the first train's delay
    on to those behind it. The instructions' wording, their speeds, the confirming of a false
    occupation, and that instruction 8 asks for no stop are training assumptions: operating rules
    lay down the real procedure.
