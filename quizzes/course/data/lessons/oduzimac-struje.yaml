id: oduzimac-struje
title:
  hr: Spuštanje oduzimača struje
  en: Lowering the pantograph
summary:
  hr: Znat ćete gdje spustiti i gdje podići oduzimač.
  en: You will know where to lower the pantograph, and where to raise it.
screens:
  - title:
      hr: "Položena crta: spustite"
      en: "A level bar: lower it"
    text:
      hr: >-
        Ispod nekih dijelova voznog voda smije se proći samo sa spuštenim oduzimačem. Bijela crta na
        plavoj ploči pokazuje njegov položaj.


        **Vodoravna** crta je »Spusti oduzimač struje«. Od ove ploče oduzimač mora biti spušten.
      en: >-
        Some stretches of overhead line may be passed only with the pantograph down. The white bar
        on the blue board pictures its position.


        A **horizontal** bar is »Spusti oduzimač struje«. From this board on, the pantograph must be
        down.
    refs: ["41(1)", "41(4)", "41(5)"]
    pictures:
      - spusti-oduzimac-struje
    teaches:
      - meaning:spusti-oduzimac-struje
      - rule:cl41-kod-znaka-spusti
      - rule:postupak-spusti-oduzimac-struje

  - title:
      hr: "Uspravna crta: podignite"
      en: "An upright bar: raise it"
    text:
      hr: >-
        **Uspravna** crta je »Podigni oduzimač struje«.


        Tu završava dio koji se prolazi sa spuštenim oduzimačem. Od ove ploče smijete opet voziti s
        podignutim.
      en: >-
        An **upright** bar is »Podigni oduzimač struje«.


        The stretch that is passed with the pantograph down ends here. From this board you may run
        with it up again.
    refs: ["41(10)", "41(11)"]
    pictures:
      - podigni-oduzimac-struje
    teaches:
      - meaning:podigni-oduzimac-struje
      - rule:cl41-odakle-podignut
      - rule:postupak-podigni-oduzimac-struje

  - ask: look:spusti-oduzimac-struje
    kind: picture-name

  - title:
      hr: Najprije najava
      en: A warning comes first
    text:
      hr: >-
        Dvije pomaknute vodoravne crte, kao stuba, znače »Pripremi se za spuštanje oduzimača
        struje«.


        Do ploče za spuštanje ima još najmanje 300 m, a na prugama bržima od 120 km/h 500 m. Na
        sporednim kolosijecima u kolodvoru najave nema.
      en: >-
        Two offset horizontal bars, like a step, are »Pripremi se za spuštanje oduzimača struje«:
        prepare to lower it.


        The board for lowering is at least 300 m on, or 500 m on lines faster than 120 km/h. On
        station sidings there is no such warning.
    refs: ["41(2)", "41(3)", "41(14)", "41(15)"]
    pictures:
      - pripremi-se-za-spustanje-oduzimaca
    teaches:
      - meaning:pripremi-se-za-spustanje-oduzimaca
      - rule:postupak-pripremi-se-za-spustanje-oduzimaca
      - rule:cl41-redoslijed-znakova
      - rule:cl41-priprema-120
      - rule:cl41-priprema-160
      - rule:cl41-bez-pripremnog-znaka

  - title:
      hr: Strojovođa mora znati unaprijed
      en: The driver must know beforehand
    text:
      hr: >-
        Ako su ploče privremene ili nema najave, strojovođu se mora posebno obavijestiti gdje vožnja
        sa spuštenim oduzimačem počinje i završava.


        Treba li tako proći kroz kolodvor, a strojovođa nije obaviješten, vlak se **zaustavlja
        ispred ulaznog signala** i strojovođa se ondje obavještava.
      en: >-
        If the boards are temporary, or have no warning before them, the driver must be specially
        told where running with the pantograph down begins and ends.


        If a station has to be passed in this way and the driver has not been told, the train is
        **stopped at the entry signal**, and the driver is told there.
    refs: ["41(12)", "41(13)"]
    pictures:
      - spusti-oduzimac-struje
      - stoj
    teaches:
      - rule:cl41-kada-obavijest
      - rule:cl41-neobavijesten-strojovodja

  - ask: rule:cl41-redoslijed-znakova

  - title:
      hr: Samo jedan oduzimač
      en: One pantograph only
    text:
      hr: >-
        Crtež oduzimača s brojkom 1 dopušta **samo jedan** podignuti oduzimač, sve do prve ploče
        »Podigni oduzimač struje«.


        Ako **spregnute garniture**, spojeni elektromotorni vlakovi, ne mogu ostaviti podignut samo
        jedan, spuštaju **sve**.
      en: >-
        A drawing of a pantograph with a figure 1 allows **only one** raised pantograph, as far as
        the first »Podigni oduzimač struje«.


        If coupled electric units cannot leave just one up, they lower them **all**.
    refs: ["41(6)", "41(8)", "41(9)"]
    pictures:
      - voznja-s-jednim-oduzimacem
    teaches:
      - meaning:voznja-s-jednim-oduzimacem
      - rule:cl41-jedan-oduzimac-dokle
      - rule:cl41-spregnute-garniture
      - rule:postupak-voznja-s-jednim-oduzimacem

  - ask: rule:cl41-neobavijesten-strojovodja

  - title:
      hr: Dva sustava struje
      en: Two power systems
    text:
      hr: >-
        U nekim se kolodvorima sastaju dva sustava napajanja. Koji je iznad kolosijeka, kaže plava
        ploča s brojem, koja za razliku od ostalih nije zakrenuta.


        Broj je napon u kilovoltima. **3** je **istosmjerni** sustav, a **25** je **izmjenični**, od
        50 Hz.
      en: >-
        Two power systems meet at some stations. Which one is above the track is told by a blue
        board with a number, which stands square and not on its corner.


        The number is the voltage in kilovolts. **3** is the **direct current** system, and **25**
        the **alternating** one, at 50 Hz.
    refs: ["40(1)", "40(2)", "40(3)", "40(4)"]
    pictures:
      - istosmjerni-sustav-3-kv
      - izmjenicni-sustav-25-kv
    teaches:
      - meaning:istosmjerni-sustav-3-kv
      - meaning:izmjenicni-sustav-25-kv
      - rule:cl40-broj-25
      - rule:cl40-izgled-ploce
      - rule:cl40-gdje-se-ugradjuju

  - title:
      hr: Podignite, ali samo za jedan sustav
      en: Raise it, but for one system only
    text:
      hr: >-
        Stoji li broj pokraj ploče »Podigni oduzimač struje« ili ispod nje, znak vrijedi **samo za
        vozila tog sustava**.


        Uz broj 3 oduzimač podiže vozilo za 3 kV. Vozilo za 25 kV ostavlja ga spuštenim.
      en: >-
        If a number stands beside or below »Podigni oduzimač struje«, the sign is **only for
        vehicles of that system**.


        With a 3, a 3 kV vehicle raises its pantograph. A 25 kV vehicle leaves it down.
    refs: ["41(17)"]
    pictures:
      - podigni-oduzimac-struje
      - istosmjerni-sustav-3-kv
    teaches:
      - rule:cl41-podigni-uz-broj

  - ask: rule:cl41-spregnute-garniture

  - ask: look:pripremi-se-za-spustanje-oduzimaca
    kind: name-picture
