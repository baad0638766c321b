id: stari-signali
number: VII
title:
  hr: Signali i signalne oznake koji se više ne smiju ugrađivati
  en: Signals and markers that may no longer be installed
short_title: {hr: Stari signali, en: Old signals}
old: true

kinds:
  - id: stari-signal-iskliznice
    name:
      hr: Signal iskliznice starog tipa
      en: Old-type derailer signal
    title:
      hr: Signal iskliznice starog tipa
      en: Old-type derailer signal
    about:
      hr: >-
        Svjetiljka s plavim i bijelim staklima koja pokazuje položaj iskliznice, a time i smije li se preko
        nje manevrirati.
      en: >-
        A lantern with blue and white glasses that shows the derailer's position, and so whether shunting over
        it is allowed.
      refs: ["79(1)", "79(2)"]
    context:
      hr: Na iskliznici sa signalom starog tipa
      en: At a derailer with an old-type signal
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: >-
          Članak 79. ne određuje redovan znak. Signal iskliznice iz članka 24. redovno pokazuje »Manevriranje
          zabranjeno«.
        en: >-
          Article 79 names no regular sign. The derailer signal of article 24 normally shows »Manevriranje
          zabranjeno«.
        refs: ["79", "24(3)"]
    fault:
      - hr: >-
          Članak 79. ne govori o kvaru. Prema članku 24. signal iskliznice u kvaru postavlja se na
          »Manevriranje zabranjeno«.
        en: >-
          Article 79 says nothing of faults. Under article 24 a faulty derailer signal is set to »Manevriranje
          zabranjeno«.
        refs: ["79", "24(5)"]
    placement:
      - hr: >-
          Članak 79. ne određuje mjesto. Prema članku 24. signal iskliznice stoji iza međnika: barem 4,5 m ako
          se skretnica i iskliznica postavljaju na licu mjesta, a barem 6 m ako se postavljaju centralno.
        en: >-
          Article 79 gives no position. Under article 24 a derailer signal stands beyond the fouling point
          marker: at least 4.5 m if the switch and derailer are worked on the spot, and at least 6 m if they
          are worked centrally.
        refs: ["79", "24(7)"]
    notes:
      - hr: >-
          Svjetiljke likovnog signala svijetle prema kalendaru osvjetljavanja (Prilog 1), a i danju ako se
          znak zbog lošeg vremena ne vidi s propisane daljine. Smiju svijetliti i stalno.
        en: >-
          A mechanical signal's lamps are lit by the lighting calendar (Prilog 1), and by day too if bad
          weather hides the sign at the prescribed distance. They may also stay lit all the time.
        refs: ["78(3)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: stara-hektometarska-oznaka
    name:
      hr: Hektometarska oznaka starog tipa
      en: Old-type hectometre marker
    title:
      hr: Hektometarska oznaka starog tipa
      en: Old-type hectometre marker
    about:
      hr: Stariji stupić koji položaj na pruzi daje i kilometrom i hektometrom.
      en: An older post that gives the position along the line in both kilometres and hectometres.
      refs: ["80(1)", "80(2)"]
    context:
      hr: Uz prugu s oznakama starog tipa
      en: Beside a line with old-type markers
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Članak 80. ne određuje stranu. Prema članku 70. parni su hektometri desno, a neparni lijevo, gledano
          od početka pruge prema kraju.
        en: >-
          Article 80 names no side. Under article 70 even hectometres are on the right and odd ones on the
          left, as seen from the start of the line towards its end.
        refs: ["80", "70(3)", "2(5)"]
    notes:
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: likovni-glavni-signal
    name:
      hr: Likovni glavni signal
      en: Semaphore main signal
    title:
      hr: Likovni glavni signali
      en: Semaphore main signals
    about:
      hr: >-
        Glavni signal koji jednoznačne znakove daje brojem i položajem ručica, a noću uz to i mirnim obojenim
        svjetlom. Pokazuje »Stoj« i »Slobodno«, a ako je u ovisnosti sa skretnicama i »Ograničena brzina«.
        Svrha, uporaba i tehnička pravila isti su kao za svjetlosne glavne signale.
      en: >-
        A main signal that gives one-meaning signs by the number and position of its arms, adding a steady
        coloured light at night. It shows »Stoj« and »Slobodno«, and also »Ograničena brzina« if interlocked
        with the switches. Its purpose, use and technical rules are those of colour-light main signals.
      refs: ["81(1)", "81(2)", "81(5)", "81(15)"]
    context:
      hr: Na likovnom glavnom signalu
      en: At a semaphore main signal
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: >-
          Redovno pokazuje »Stoj«. Samo pružni zaštitni signali u otpremništvima i na odvojcima industrijskih
          kolosijeka na otvorenoj pruzi redovno pokazuju »Slobodno«.
        en: >-
          It normally shows »Stoj«. Only protecting signals on the line, at forwarding points and where
          industrial sidings leave the open line, normally show »Slobodno«.
        refs: ["81(16)"]
    fault:
      - hr: "Nejasan znak ili neosvijetljen signal vrijedi kao »Stoj«: vlak staje ispred signala."
        en: "An unclear sign or an unlit signal counts as »Stoj«: the train stops before the signal."
        refs: ["81(20)", "81(15)", "7(2)"]
      - hr: >-
          Ako signal s redovnim znakom »Stoj« zapne u položaju za dopuštenu vožnju i ne da se vratiti, gase mu
          se svjetla i na njega se stavlja crveni lopar.
        en: >-
          If a signal that normally shows »Stoj« sticks at proceed and cannot be put back, its lights are put
          out and a red disc is fixed to it.
        refs: ["81(17)"]
      - hr: >-
          Ako signal koji redovno dopušta vožnju zapne na »Stoj«, po mogućnosti se vraća na dopuštenu vožnju.
          Zapne li na dopuštenoj vožnji, a vožnju treba zabraniti, gase mu se svjetla i dobiva crveni lopar.
        en: >-
          If a signal that normally shows proceed sticks at »Stoj«, it is put back to proceed where possible.
          If it sticks at proceed and must stop a train, its lights are put out and it gets a red disc.
        refs: ["81(18)"]
      - hr: Dok je glavni signal u kvaru, njegov ispravni predsignal mora pokazivati »Očekuj Stoj«.
        en: While the main signal is faulty, its distant signal, if working, must be set to »Očekuj Stoj«.
        refs: ["81(19)"]
    placement:
      - hr: >-
          Ulazni i zaštitni signal stoje barem 100 m prije prve ulazne skretnice ili štićene točke, a barem
          200 m ako pruga pred signalom pada 10 ‰ ili više na najmanje 2 km. Najveća je udaljenost 500 m, a na
          lokalnim prugama 300 m. Uz zaustavni put od 1500 m upravitelj infrastrukture može iznimno odobriti
          više od 500 m.
        en: >-
          Entry and protecting signals stand at least 100 m before the first entry switch or protected point,
          or 200 m if the approach falls at 10 ‰ or more for at least 2 km. The most is 500 m, or 300 m on
          local lines. With a 1500 m braking distance, the infrastructure manager may exceptionally allow more
          than 500 m.
        refs: ["81(15)", "7(3)", "7(5)"]
      - hr: >-
          Gdje se manevrira po ulaznim kolosijecima, ulazni i zaštitni signal udaljeni su od signala granice
          manevriranja barem za put proklizavanja. To ne smije biti manje od 50 m, odnosno 100 m ako pruga
          pred signalom pada 10 ‰ ili više na najmanje 2 km.
        en: >-
          Where entry tracks are used for shunting, entry and protecting signals are at least an overlap's
          length before the limit of shunt signal. That is never under 50 m, or 100 m if the approach falls at
          10 ‰ or more for at least 2 km.
        refs: ["81(15)", "7(4)"]
      - hr: >-
          Susjedni glavni signali za slijed vlakova razmaknuti su barem za zaustavni put, iznimno do 5 %
          manje.
        en: >-
          Neighbouring main signals that space following trains are at least a braking distance apart,
          exceptionally up to 5 % less.
        refs: ["81(15)", "7(6)"]
      - hr: >-
          Postojeći signal koji na jednokolosiječnoj pruzi stoji lijevo od kolosijeka smije ostati do prve
          modernizacije ili obnove svojega podsustava.
        en: >-
          An existing signal that stands left of the track on a single line may stay until the first upgrade
          or renewal of its subsystem.
        refs: ["94(3)"]
    sighting:
      - hr: >-
          Bez oborina i magle mora se vidjeti s barem 100 m pri dopuštenoj brzini do 40 km/h, 150 m pri 65,
          200 m pri 80, 250 m pri 100, 300 m pri 120, 400 m pri 140 i 500 m pri 160 km/h. Za brzine između
          njih daljina se interpolira.
        en: >-
          With no precipitation or fog, it must be visible from at least 100 m for a line speed up to 40 km/h,
          150 m for 65, 200 m for 80, 250 m for 100, 300 m for 120, 400 m for 140 and 500 m for 160 km/h.
          Speeds in between are interpolated.
        refs: ["81(15)", "7(9)", "7(10)"]
    notes:
      - hr: >-
          Ručice su crvene s bijelom crtom po sredini i mogu biti reflektirajuće. Stup sprijeda ima bijela i
          crna polja.
        en: >-
          The arms are red with a white line down the middle, and may be reflective. The front of the mast has
          white and black bands.
        refs: ["81(3)", "81(4)"]
      - hr: Znak koji vlaku dopušta vožnju ujedno zabranjuje manevriranje, a »Stoj« ga ne zabranjuje.
        en: A sign that lets a train proceed also forbids shunting; »Stoj« does not forbid it.
        refs: ["81(15)", "4(2)"]
      - hr: Signal izvan uporabe ima okomito spuštene ručice i oznaku »Signal ne vrijedi«.
        en: A signal out of use has its arms lowered to the vertical and carries »Signal ne vrijedi«.
        refs: ["76(5)", "76(6)"]
      - hr: >-
          Svjetiljke likovnog signala svijetle prema kalendaru osvjetljavanja (Prilog 1), a i danju ako se
          znak zbog lošeg vremena ne vidi s propisane daljine. Smiju svijetliti i stalno.
        en: >-
          A mechanical signal's lamps are lit by the lighting calendar (Prilog 1), and by day too if bad
          weather hides the sign at the prescribed distance. They may also stay lit all the time.
        refs: ["78(3)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: likovni-predsignal
    name:
      hr: Likovni predsignal
      en: Mechanical distant signal
    title:
      hr: Likovni predsignali
      en: Mechanical distant signals
    about:
      hr: >-
        Predsignal koji položajem ploče, a noću uz to i mirnim obojenim svjetlom, pokazuje »Očekuj Stoj« ili
        »Očekuj Slobodno«. Svrha, uporaba i tehnička pravila isti su kao za svjetlosne predsignale.
      en: >-
        A distant signal that shows »Očekuj Stoj« or »Očekuj Slobodno« by the position of its board, adding a
        steady coloured light at night. Its purpose, use and technical rules are those of colour-light distant
        signals.
      refs: ["82(1)", "82(2)", "82(7)"]
    context:
      hr: Na likovnom predsignalu
      en: At a mechanical distant signal
    roles: [driver, dispatcher]
    fault:
      - hr: Predsignal u kvaru mora se postaviti na »Očekuj Stoj«, a strojovođa se ravna kao da vidi taj znak.
        en: >-
          A faulty distant signal must be set to »Očekuj Stoj«, and the driver acts as if it showed that sign.
        refs: ["82(8)", "82(9)"]
      - hr: >-
          I neosvijetljen predsignal ili nejasan znak vrijedi kao »Očekuj Stoj«: vozi se tako da vlak može
          stati ispred glavnog signala.
        en: >-
          An unlit distant signal or an unclear sign also counts as »Očekuj Stoj«: drive so that the train
          can stop at the main signal.
        refs: ["82(7)", "10"]
      - hr: Ispravan predsignal postavlja se na »Očekuj Stoj« kada je u kvaru njegov likovni glavni signal.
        en: A working distant signal is set to »Očekuj Stoj« when its semaphore main signal is faulty.
        refs: ["81(19)"]
    placement:
      - hr: >-
          Od glavnog signala udaljen je za duljinu zaustavnog puta, iznimno 5 % manje. Ne smije biti dalje od
          jednog i pol zaustavnog puta.
        en: >-
          It stands a braking distance before the main signal, exceptionally 5 % nearer. It must be no further
          than one and a half braking distances.
        refs: ["82(7)", "9(7)"]
      - hr: >-
          Postojeći signal koji na jednokolosiječnoj pruzi stoji lijevo od kolosijeka smije ostati do prve
          modernizacije ili obnove svojega podsustava.
        en: >-
          An existing signal that stands left of the track on a single line may stay until the first upgrade
          or renewal of its subsystem.
        refs: ["94(3)"]
    sighting:
      - hr: >-
          Bez oborina i magle mora se vidjeti s barem 100 m pri dopuštenoj brzini do 80 km/h, 150 m pri 100,
          200 m pri 120, 300 m pri 140 i 400 m pri 160 km/h. Za brzine između njih daljina se interpolira.
        en: >-
          With no precipitation or fog, it must be visible from at least 100 m for a line speed up to 80 km/h,
          150 m for 100, 200 m for 120, 300 m for 140 and 400 m for 160 km/h. Speeds in between are
          interpolated.
        refs: ["82(7)", "9(8)", "9(9)"]
    notes:
      - hr: >-
          Četverokutna ploča ima uspravne bijele i žute pruge i crno-bijeli rub. Stup sprijeda ima bijela i
          crna polja.
        en: >-
          The four-sided board has upright white and yellow stripes and a black and white border. The front of
          the mast has white and black bands.
        refs: ["82(3)", "82(4)"]
      - hr: >-
          Svjetiljke likovnog signala svijetle prema kalendaru osvjetljavanja (Prilog 1), a i danju ako se
          znak zbog lošeg vremena ne vidi s propisane daljine. Smiju svijetliti i stalno.
        en: >-
          A mechanical signal's lamps are lit by the lighting calendar (Prilog 1), and by day too if bad
          weather hides the sign at the prescribed distance. They may also stay lit all the time.
        refs: ["78(3)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: stari-kontrolni-signal
    name:
      hr: Kontrolni svjetlosni signal starog tipa
      en: Old-type crossing control signal
    title:
      hr: Kontrolni i pomoćni kontrolni svjetlosni signali
      en: Old-type and auxiliary crossing control signals
    about:
      hr: >-
        Stariji signali koji pokazuju radi li automatski uređaj na prijelazu. Bijelo im svjetlo svijetli
        mirno, dok na današnjem kontrolnom signalu trepće.
      en: >-
        Older signals that show whether a level crossing's automatic equipment is working. Their white light
        is steady, whereas on today's control signal it flashes.
      refs: ["83(1)", "83(3)", "35(1)", "36(1)"]
    context:
      hr: Ispred prijelaza, na kontrolnom signalu starog tipa
      en: Before a level crossing, at an old-type control signal
    roles: [driver, dispatcher]
    fault:
      - hr: >-
          Članak 83. ne govori o kvaru. Prema općem pravilu za kontrolne signale, prijelaz se smatra
          neosiguranim ako se nakon uključne točke ne pojavi znak da je uređaj ispravan. Strojovođa tada
          daje »Pazi« i staje ispred prijelaza.
        en: >-
          Article 83 says nothing of faults. By the general rule for control signals, the crossing counts as
          unprotected if the sign that the equipment works does not appear after the switch-on point. The
          driver then sounds »Pazi« and stops short of it.
        refs: ["37(4)", "38(2)", "59(1)"]
    placement:
      - hr: >-
          Za sam kontrolni signal članak 83. ne određuje udaljenost. Prema članku 36. od prijelaza je udaljen
          za duljinu zaustavnog puta, a iznimno do 5 % manje ili najviše 2,5 puta toliko.
        en: >-
          Article 83 gives no distance for the control signal itself. Under article 36 it stands a braking
          distance before the crossing, exceptionally up to 5 % less or at most 2.5 times as far.
        refs: ["83", "36(5)"]
    sighting:
      - hr: >-
          Članak 83. ne određuje vidljivost. Prema članku 36. kontrolni se signal bez oborina i magle mora
          vidjeti od signala uključne točke. Za pomoćni signal daljina nije posebno propisana.
        en: >-
          Article 83 gives no sighting distance. Under article 36, with no precipitation or fog, a control
          signal must be visible from the switch-on point signal. None is set specially for the auxiliary
          signal.
        refs: ["83", "36(8)"]
    notes:
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: stitni-signal
    name:
      hr: Štitni signal
      en: Protecting disc signal
    title:
      hr: Štitni signali
      en: Protecting disc signals
    about:
      hr: >-
        Likovni ulazni signal s okruglom pločom na bijelo-crnoj piramidi. Noću uz ploču svijetli mirno obojeno
        svjetlo.
      en: >-
        A mechanical entry signal with a round plate on a white and black pyramid. At night a steady coloured
        light shows beside the plate.
      refs: ["84(1)"]
    context:
      hr: Na štitnom signalu ispred kolodvora
      en: At a protecting disc signal before a station
    roles: [driver, dispatcher]
    regular:
      - hr: Redovno pokazuje »Stoj«.
        en: It normally shows »Stoj«.
        refs: ["84(6)"]
    fault:
      - hr: "Ako je u kvaru ili noću ne svijetli, za strojovođu vrijedi kao »Stoj«: vlak staje ispred signala."
        en: >-
          If it is faulty, or unlit at night, the driver treats it as »Stoj«: the train stops before the
          signal.
        refs: ["84(7)"]
      - hr: Signal u kvaru mora se postaviti na »Stoj«, a pred njega se stavlja crveni lopar.
        en: A faulty signal must be set to »Stoj«, and a red disc is put before it.
        refs: ["84(8)"]
    placement:
      - hr: Od prve ulazne skretnice udaljen je za zaustavni put ili barem 500 m.
        en: It stands a braking distance, or at least 500 m, before the first entry switch.
        refs: ["84(4)"]
    sighting:
      - hr: Ako stoji na udaljenosti zaustavnog puta, mora se vidjeti s 200 m, a ako je bliže, s 400 m.
        en: >-
          It must be visible from 200 m if it stands at the braking distance, and from 400 m if it is nearer.
        refs: ["84(5)"]
    notes:
      - hr: >-
          Kada signal ne vrijedi, strojovođa i ostalo osoblje kojega se to tiče moraju dobiti pisanu
          obavijest.
        en: When the signal is not in use, the driver and other staff concerned must be told in writing.
        refs: ["84(9)"]
      - hr: >-
          Svjetiljke likovnog signala svijetle prema kalendaru osvjetljavanja (Prilog 1), a i danju ako se
          znak zbog lošeg vremena ne vidi s propisane daljine. Smiju svijetliti i stalno.
        en: >-
          A mechanical signal's lamps are lit by the lighting calendar (Prilog 1), and by day too if bad
          weather hides the sign at the prescribed distance. They may also stay lit all the time.
        refs: ["78(3)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: prilazni-signal
    name:
      hr: Oznaka prilazni signal
      en: Approach marker
    title:
      hr: Prilazni signal
      en: Approach marker
    about:
      hr: Signalna oznaka ispred kolodvora koji nema ni ulazni ni štitni signal.
      en: A marker before a station that has neither an entry signal nor a protecting disc signal.
      refs: ["85(1)"]
    context:
      hr: Uz prugu, ispred kolodvora
      en: Beside the line, before a station
    roles: [driver, dispatcher]
    placement:
      - hr: Stoji prije prve ulazne skretnice, udaljena od nje za duljinu zaustavnog puta.
        en: It stands a braking distance before the first entry switch.
        refs: ["85(4)"]
    sighting:
      - hr: Mora se vidjeti s barem 200 m.
        en: It must be visible from at least 200 m.
        refs: ["85(4)"]
    notes:
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: pokazivac-smjera
    name:
      hr: Pokazivač smjera
      en: Direction indicator
    title:
      hr: Pokazivač smjera
      en: Direction indicator
    about:
      hr: Dopunjuje glavni signal koji dopušta vožnju i kaže kamo ona vodi.
      en: Supplements a main signal that shows proceed, and tells where the route leads.
      refs: ["86(1)"]
    context:
      hr: Uz glavni signal
      en: With a main signal
    roles: [driver, dispatcher]
    notes:
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: upozorivac
    name:
      hr: Upozorivač
      en: Left-hand signal warning board
    title:
      hr: Upozorivači glavnih signala i predsignala
      en: Warning boards for signals on the left
    about:
      hr: >-
        Ploča koja osoblju vučnog vozila kaže da glavni signal ili predsignal treba tražiti lijevo od
        kolosijeka.
      en: A board that tells the driver to look for a main or distant signal on the left of the track.
      refs: ["87(1)"]
    context:
      hr: Desno od pruge, na prilazu signalu
      en: Right of the line, on the approach to a signal
    roles: [driver]
    placement:
      - hr: Stoji desno od pruge, onoliko ispred signala kolika je njegova propisana daljina vidljivosti.
        en: It stands on the right of the line, at the signal's prescribed sighting distance.
        refs: ["87(4)"]
    sighting:
      - hr: Mora se vidjeti s barem 100 m.
        en: It must be visible from at least 100 m.
        refs: ["87(5)"]
    notes:
      - hr: >-
          Postojeći glavni signali i predsignali lijevo od kolosijeka jednokolosiječne pruge smiju ostati do
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          Existing main and distant signals left of the track on a single line may stay until the first
          upgrade or renewal of their subsystem.
        refs: ["94(3)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: podrucni-manevarski-signal
    name:
      hr: Područni manevarski signal
      en: Area shunting signal
    title:
      hr: Područni manevarski signali
      en: Area shunting signals
    about:
      hr: >-
        Likovni ili svjetlosni signal koji kaže smije li se iza njega manevrirati. Pri manevriranju međusobno
        štiti manevarska područja ili ranžirne skupine, a prijamne, otpremne i prijamno-otpremne skupine
        kolosijeka štiti od ranžirne.
      en: >-
        A mechanical or light signal that tells whether shunting beyond it is allowed. During shunting it
        protects shunting areas or sorting groups from one another, and reception, departure and combined
        track groups from the sorting group.
      refs: ["88(1)", "88(2)", "88(3)"]
    context:
      hr: Na granici manevarskog područja
      en: At the boundary of a shunting area
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: Redovno pokazuje »Manevriranje zabranjeno«.
        en: It normally shows »Manevriranje zabranjeno«.
        refs: ["88(9)"]
    fault:
      - hr: "Neosvijetljen signal vrijedi kao »Manevriranje zabranjeno«: manevarski sastav staje ispred njega."
        en: "An unlit signal counts as »Manevriranje zabranjeno«: a shunting movement stops before it."
        refs: ["88(11)"]
      - hr: >-
          Signal u kvaru mora se postaviti na »Manevriranje zabranjeno«. Prolazak se tada dopušta ručnim
          znakovima.
        en: A faulty signal must be set to »Manevriranje zabranjeno«. Hand signals then authorise passing it.
        refs: ["88(10)", "88(12)"]
    placement:
      - hr: Stoji tik uz kolosijek, na granici područja koje štiti.
        en: It stands right beside the track, at the boundary of the area it protects.
        refs: ["88(3)"]
    notes:
      - hr: Znakovi se odnose samo na manevarske vožnje. Signal ih može pokazivati u jednom smjeru ili u oba.
        en: The signs concern shunting movements only. The signal may show them in one direction or both.
        refs: ["88(7)", "88(8)"]
      - hr: Stup sprijeda ima bijela i plava polja.
        en: The front of the mast has white and blue bands.
        refs: ["88(4)"]
      - hr: >-
          Svjetiljke likovnog signala svijetle prema kalendaru osvjetljavanja (Prilog 1), a i danju ako se
          znak zbog lošeg vremena ne vidi s propisane daljine. Smiju svijetliti i stalno.
        en: >-
          A mechanical signal's lamps are lit by the lighting calendar (Prilog 1), and by day too if bad
          weather hides the sign at the prescribed distance. They may also stay lit all the time.
        refs: ["78(3)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: vagonska-vaga
    name:
      hr: Signal na vagonskoj vagi
      en: Weighbridge signal
    title:
      hr: Signali na vagonskim vagama
      en: Weighbridge signals
    about:
      hr: Svjetlosni ili likovni signal koji kaže smije li se voziti preko vagonske vage.
      en: A light or mechanical signal that tells whether vehicles may run over a wagon weighbridge.
      refs: ["89(1)", "89(2)", "89(3)"]
    context:
      hr: Na vagonskoj vagi
      en: At a wagon weighbridge
    roles: [driver, shunter]
    placement:
      - hr: Signal je na samoj vagi; ručice likovnog signala nalaze se na njezinu stupu.
        en: The signal is at the weighbridge itself; the mechanical signal's arms are on its mast.
        refs: ["89(1)", "89(2)"]
    notes:
      - hr: Likovni signal noću izgleda isto kao danju, pa okolica vage mora biti osvijetljena.
        en: The mechanical signal has no night signs, so the area around the weighbridge must be lit at night.
        refs: ["89(4)"]
      - hr: Stup je crn, a ručice su crveno-bijele s obje strane.
        en: The mast is black, and the arms are red and white on both faces.
        refs: ["89(5)"]
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

  - id: spustalica
    name:
      hr: Manevarski signal na spuštalici
      en: Hump signal
    title:
      hr: Manevarski signal na spuštalici u Zagrebu Ranžirnom kolodvoru
      en: Hump signal at Zagreb marshalling yard
    about:
      hr: >-
        Svjetlosni signal koji upravlja guranjem vagona preko spuštalice. Nizom mirnih ili trepćućih bijelih
        svjetala zapovijeda sporije ili brže guranje, prekid guranja ili povlačenje sastava.
      en: >-
        A light signal that controls the pushing of wagons over the hump. With a row of steady or flashing
        white lights it orders slower or faster pushing, a halt to pushing, or withdrawal.
      refs: ["90(1)", "90(2)", "90(3)"]
    context:
      hr: Na spuštalici u Zagrebu Ranžirnom kolodvoru
      en: At the hump of Zagreb marshalling yard
    roles: [driver, shunter]
    placement:
      - hr: Stoji na grbini spuštalice.
        en: It stands at the crest of the hump.
        refs: ["90(1)"]
    notes:
      - hr: >-
          Još je u uporabi, ali se više ne smije ugrađivati. Uklanja se i zamjenjuje signalom ili oznakom iz
          poglavlja II. do V. najkasnije pri prvoj modernizaciji prometno-upravljačkog i signalno-sigurnosnog
          podsustava kojemu pripada, odnosno pri prvoj modernizaciji ili obnovi građevinskog podsustava.
        en: >-
          It is still in use but may no longer be installed. It must give way to a signal or marker of
          chapters II to V no later than the first upgrade of its control-command and signalling subsystem, or
          the first upgrade or renewal of its civil engineering subsystem.
        refs: ["78(1)", "78(2)", "94(4)"]

entries:
  - id: stara-iskliznica-manevriranje-zabranjeno
    kind: stari-signal-iskliznice
    name: Manevriranje zabranjeno
    gloss: Shunting forbidden
    variant:
      hr: signal iskliznice starog tipa
      en: old-type derailer signal
    refs: ["79(3)", "79(2)"]
    forms:
      - {figure: "128", time: day, ref: "79(3)", from_text: true,
         look: {type: plate, face: blue-diamond-on-black}}
      - {time: night, ref: "79(3)", from_text: true, look: {type: plate, face: blue-lantern}}
    says: [stop, derailer]
    gist:
      hr: Iskliznica je u takvu položaju da se preko nje ne smije voziti.
      en: The derailer is so set that nothing may run over it.
    meaning:
      hr: Iskliznica je u položaju u kojem je manevriranje preko nje zabranjeno.
      en: The derailer is in the position in which shunting over it is prohibited.
      refs: ["79(2)", "79(3)"]
    action:
      hr: Manevarski sastav ne smije prijeći iskliznicu.
      en: The shunting movement must not run over the derailer.
      refs: ["79(2)"]
    keywords: [iskliznica, plavi romb, plavo svjetlo, derailer, blue diamond, blue light]

  - id: stara-iskliznica-manevriranje-slobodno
    kind: stari-signal-iskliznice
    name: Manevriranje slobodno
    gloss: Shunting permitted
    variant:
      hr: signal iskliznice starog tipa
      en: old-type derailer signal
    refs: ["79(4)", "79(2)"]
    forms:
      - {figure: "129", time: day, ref: "79(4)", from_text: true, look: {type: plate, face: upright-bar}}
      - {time: night, ref: "79(4)", from_text: true, look: {type: plate, face: white-lantern}}
    says: [go, shunting, derailer]
    gist:
      hr: Iskliznica je u takvu položaju da se preko nje smije manevrirati.
      en: The derailer is so set that shunting movements may run over it.
    meaning:
      hr: Iskliznica je u položaju u kojem je manevriranje preko nje dopušteno.
      en: The derailer is in the position in which shunting over it is allowed.
      refs: ["79(2)", "79(4)"]
    action:
      hr: Manevarski sastav smije prijeći iskliznicu.
      en: The shunting movement may run over the derailer.
      refs: ["79(2)"]
    keywords: [iskliznica, bijeli pravokutnik, bijelo svjetlo, derailer, white rectangle]

  - id: stara-hektometarska-oznaka
    kind: stara-hektometarska-oznaka
    name: Hektometarska oznaka
    gloss: Hectometre marker
    variant:
      hr: stari tip
      en: old type
    refs: ["80(2)", "80(1)"]
    forms:
      - {figure: "130", ref: "80(2)", from_text: true, look: {type: chainage, kilometre: 42, hectometre: 6}}
    says: [chainage]
    also_true: [kilometarska-i-hektometarska-oznaka]
    gist:
      hr: Kazuje koliko je ovo mjesto udaljeno od točke od koje se pruga mjeri.
      en: Tells how far this place is from the point where the line's measuring starts.
    meaning:
      hr: >-
        Pokazuje udaljenost od početne točke stacioniranja. Gornja brojka označava hektometar, a manja ispod
        nje kilometar.
      en: >-
        Shows the distance from the line's zero point. The upper number is the hectometre; the smaller one
        below it is the kilometre.
      refs: ["80(1)", "80(2)"]
    keywords: [kilometraža, stacionaža, stupić, kamen, milepost, chainage]

  - id: likovni-stoj
    kind: likovni-glavni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: likovni glavni signal
      en: semaphore main signal
    meanings: one
    refs: ["81(6)", "81(7)"]
    forms:
      - {figure: "131", time: day, ref: "81(6)",
         caption: {hr: signal s jednom ručicom, en: signal with one arm},
         look: {type: semaphore, arms: 1, raised: 0}}
      - {figure: "132", time: night, ref: "81(6)",
         caption: {hr: signal s jednom ručicom, en: signal with one arm},
         look: {type: semaphore, arms: 1, raised: 0, lit: true}}
      - {figure: "131", time: day, ref: "81(6)",
         caption: {hr: signal s dvjema ručicama, en: signal with two arms},
         look: {type: semaphore, arms: 2, raised: 0}}
      - {figure: "132", time: night, ref: "81(6)",
         caption: {hr: signal s dvjema ručicama, en: signal with two arms},
         look: {type: semaphore, arms: 2, raised: 0, lit: true}}
    says: [stop]
    gist:
      hr: Onaj komu je znak namijenjen mora stati i ne smije voziti dalje.
      en: The movement that the sign is meant for must stop and go no further.
    meaning:
      hr: Vlak ne smije voziti dalje od signala.
      en: The train must not go beyond the signal.
      refs: ["81(7)"]
    action:
      hr: >-
        Strojovođa staje ispred signala. Kod skupinskoga izlaznog signala staje ispred graničnoga kolosiječnog
        signala, međnika na izlaznoj strani svojega kolosijeka ili manevarskog signala za zaštitu voznog puta.
      en: >-
        The driver stops before the signal. With a group exit signal, the stop is before the boundary track
        signal, the fouling point marker at the exit end of the track, or the route-protecting shunting
        signal.
      refs: ["81(7)", "81(15)", "6(2)"]
    notes:
      - hr: >-
          Ako signal nema relejno ili elektroničko osiguranje, strojovođa nakon zaustavljanja dvaput daje
          »Pazi«.
        en: >-
          If the signal has no relay or electronic interlocking, the driver sounds »Pazi« twice after
          stopping.
        refs: ["59(1)"]
    keywords: [mehanički signal, ručica, krak, vodoravno, semafor, semaphore, horizontal arm]

  - id: likovni-slobodno
    kind: likovni-glavni-signal
    name: Slobodno
    gloss: Clear
    variant:
      hr: likovni glavni signal
      en: semaphore main signal
    meanings: one
    refs: ["81(8)", "81(9)", "81(10)", "81(11)"]
    forms:
      - {figure: "133", time: day, ref: "81(8)",
         caption: {hr: signal s jednom ručicom, en: signal with one arm},
         look: {type: semaphore, arms: 1, raised: 1}}
      - {figure: "134", time: night, ref: "81(8)",
         caption: {hr: signal s jednom ručicom, en: signal with one arm},
         look: {type: semaphore, arms: 1, raised: 1, lit: true}}
      - {figure: "133", time: day, ref: "81(8)",
         caption: {hr: signal s dvjema ručicama, en: signal with two arms},
         look: {type: semaphore, arms: 2, raised: 1}}
      - {figure: "134", time: night, ref: "81(8)",
         caption: {hr: signal s dvjema ručicama, en: signal with two arms},
         look: {type: semaphore, arms: 2, raised: 1, lit: true}}
    says: [go]
    gist:
      hr: Znak dopušta daljnju vožnju, a sam ne nalaže ograničenu brzinu.
      en: The sign lets the train go on, and does not itself call for restricted speed.
    meaning:
      hr: >-
        Vožnja je slobodna. Ako signal štiti skretnice i u ovisnosti je s njima, vozi se najvećom dopuštenom
        brzinom. Ako nije u ovisnosti, brzinu preko skretnica određuju vozni red i signali za ograničenje
        brzine. Prostorni signal odjavnice njime dopušta ulazak u prostorni odsjek, a zaštitni signal daljnju
        vožnju.
      en: >-
        The way is clear. If the signal protects switches and is interlocked with them, the maximum permitted
        speed applies. If it is not interlocked, the timetable and the speed restriction signals set the speed
        over the switches. At a block post it allows entry to the block section; at a protecting signal, going
        on.
      refs: ["81(9)", "81(10)", "81(11)"]
    action:
      hr: >-
        Strojovođa smije nastaviti najvećom dopuštenom brzinom. Preko skretnica koje nisu u ovisnosti sa
        signalom drži se brzine iz voznog reda i sa signala za ograničenje brzine.
      en: >-
        The driver may go on at the maximum permitted speed. Over switches not interlocked with the signal,
        the driver keeps to the speed in the timetable and on the speed restriction signals.
      refs: ["81(9)", "81(10)"]
    keywords: [mehanički signal, ručica, krak, koso gore, semafor, semaphore, raised arm]

  - id: likovni-ogranicena-brzina
    kind: likovni-glavni-signal
    name: Ograničena brzina
    gloss: Restricted speed
    variant:
      hr: likovni glavni signal
      en: semaphore main signal
    meanings: one
    refs: ["81(12)", "81(13)", "81(14)"]
    forms:
      - {figure: "135", time: day, ref: "81(12)", look: {type: semaphore, arms: 2, raised: 2}}
      - {figure: "136", time: night, ref: "81(12)", look: {type: semaphore, arms: 2, raised: 2, lit: true}}
    says: [restricted]
    gist:
      hr: Vlak smije dalje, ali preko skretnica iza ovog signala samo uz ograničenje brzine.
      en: The train may go on, but under a speed restriction over the switches beyond this signal.
    meaning:
      hr: >-
        Vožnja je slobodna, ali preko skretnica koje signal štiti samo ograničenom brzinom. Znak daje samo
        signal koji je u ovisnosti s tim skretnicama.
      en: >-
        The way is clear, but only at restricted speed over the switches that the signal protects. Only a
        signal interlocked with those switches gives this sign.
      refs: ["81(13)", "81(14)"]
    action:
      hr: Strojovođa vozi ograničenom brzinom dok i posljednje vozilo ne napusti skretničko područje.
      en: The driver keeps to restricted speed until the last vehicle has left the switch area.
      refs: ["81(13)", "81(15)", "4(16)"]
    keywords: [mehanički signal, dvije ručice, dva kraka, skretanje, semafor, semaphore, two arms]

  - id: likovni-ocekuj-stoj
    kind: likovni-predsignal
    name: Očekuj Stoj
    gloss: Expect Stop
    variant:
      hr: likovni predsignal
      en: mechanical distant signal
    refs: ["82(5)", "82(7)", "9(2)"]
    forms:
      - {figure: "137", time: day, ref: "82(5)", look: {type: vane, plate: yellow-stripes}}
      - {figure: "138", time: night, ref: "82(5)", look: {type: vane, plate: yellow-stripes, lit: true}}
    says: [next-stop]
    also_true: [likovni-slobodno, stitni-slobodno]
    gist:
      hr: Najavljuje da sljedeći glavni signal zabranjuje daljnju vožnju.
      en: Announces that the next main signal forbids going any further.
    meaning:
      hr: Glavni signal koji slijedi pokazuje »Stoj«.
      en: The main signal ahead shows »Stoj«.
      refs: ["82(5)", "82(7)", "9(2)"]
    action:
      hr: Strojovođa vozi tako da može stati ispred glavnog signala.
      en: The driver runs so as to be able to stop before the main signal.
      refs: ["82(7)", "9(2)", "81(7)"]
    keywords: [mehanički predsignal, uspravna ploča, žute pruge, žuto svjetlo, semaphore distant, caution]

  - id: likovni-ocekuj-slobodno
    kind: likovni-predsignal
    name: Očekuj Slobodno
    gloss: Expect Clear
    variant:
      hr: likovni predsignal
      en: mechanical distant signal
    refs: ["82(6)", "82(7)", "9(4)"]
    forms:
      - {figure: "139", time: day, ref: "82(6)", from_text: true,
         look: {type: vane, plate: yellow-stripes, turned: true}}
      - {figure: "140", time: night, ref: "82(6)",
         look: {type: vane, plate: yellow-stripes, turned: true, lit: true}}
    says: [next-clear, next-restricted]  # either: the gist leaves the speed open
    also_true: [likovni-slobodno, stitni-slobodno, slobodno-ocekuj-slobodno-ili-oprezno,
                slobodno-ocekuj-ogranicenje-brzine, ogranicena-brzina-ocekuj-slobodno-ili-oprezno,
                ogranicena-brzina-ocekuj-ogranicenje-brzine]
    gist:
      hr: Najavljuje da sljedeći glavni signal dopušta daljnju vožnju.
      en: Announces that the next main signal allows the train to go on.
    meaning:
      hr: Glavni signal koji slijedi pokazuje »Slobodno«.
      en: The main signal ahead shows »Slobodno«.
      refs: ["82(6)", "82(7)", "9(4)"]
    notes:
      - hr: Ploča leži vodoravno, pa se s vlaka vidi samo njezin crni rub.
        en: The board lies flat, so only its black edge is seen from the train.
        refs: ["82(6)"]
      - hr: >-
          Likovni predsignal nema znak za ograničenu brzinu. Pravilnik ne kaže što pokazuje kada je na glavnom
          signalu »Ograničena brzina«.
        en: >-
          A mechanical distant signal has no sign for restricted speed. The rulebook does not say what it
          shows when the main signal is at »Ograničena brzina«.
        refs: ["82(1)"]
    keywords: [mehanički predsignal, vodoravna ploča, zeleno svjetlo, semaphore distant, flat board]

  - id: stari-prijelaz-ispravan
    kind: stari-kontrolni-signal
    name: Uređaj na željezničko-cestovnom prijelazu ispravan
    gloss: Level crossing equipment working
    variant:
      hr: kontrolni signal starog tipa
      en: old-type control signal
    refs: ["83(1)", "37(3)"]
    forms:
      - {figure: "141", ref: "83(1)",
         look: {type: lights, head: crossing, mast: grey, lamps: [white, yellow]}}
    says: [crossing-works]
    gist:
      hr: Cestovni promet na prijelazu ispred vlaka osiguran je jer uređaj radi.
      en: Road traffic at the level crossing ahead is protected, as its equipment works.
    meaning:
      hr: >-
        Uređaj na prijelazu radi. Ništa ne priječi vožnju preko prijelaza ako ga vlak prođe u određenom
        vremenu.
      en: >-
        The crossing's equipment is working. Nothing prevents running over the crossing if the train passes it
        within the set time.
      refs: ["83(1)", "37(3)"]
    action:
      hr: Strojovođa smije nastaviti preko prijelaza ako ga prođe u određenom vremenu.
      en: The driver may go on over the crossing, provided it is passed within the set time.
      refs: ["37(3)"]
    keywords: [rampa, ŽCP, mirno bijelo, bijelo i žuto, level crossing, steady white]

  - id: pomocni-kontrolni-signal
    kind: stari-kontrolni-signal
    name: Uređaj na željezničko-cestovnom prijelazu ispravan
    gloss: Level crossing equipment working
    variant:
      hr: pomoćni kontrolni signal
      en: auxiliary control signal
    refs: ["83(4)", "83(1)", "83(2)", "83(3)"]
    forms:
      - {figure: "142", ref: "83(4)",
         look: {type: lights, head: crossing, mast: grey, lamps: [white, yellow], badge: circle}}
    says: [crossing-works]
    gist:
      hr: Cestovni promet na prijelazu ispred vlaka osiguran je jer uređaj radi.
      en: Road traffic at the level crossing ahead is protected, as its equipment works.
    meaning:
      hr: >-
        Uređaj na prijelazu radi. Pomoćni signal daje iste znakove kao kontrolni, a služi vlaku koji se
        zadržava između kontrolnog signala i prijelaza.
      en: >-
        The crossing's equipment is working. The auxiliary signal gives the same signs as the control signal,
        and serves a train that stops between that signal and the crossing.
      refs: ["83(1)", "83(2)", "83(3)"]
    action:
      hr: Signal mora biti uključen prije nego što vlak krene.
      en: The signal must be on before the train leaves.
      refs: ["83(2)"]
    placement:
      - hr: Stoji između kontrolnog signala i prijelaza, na dionicama gdje se vlak između njih zadržava.
        en: >-
          It stands between the control signal and the crossing, on sections where trains stop between the
          two.
        refs: ["83(2)"]
    notes:
      - hr: Prepoznaje se po reflektirajućem bijelom krugu na crnom polju, pričvršćenom na stup.
        en: It is recognised by a reflective white circle on a black field, fixed to the mast.
        refs: ["83(4)"]
      - hr: >-
          Budući da daje iste znakove kao kontrolni signal, može pokazati i »Uređaj na željezničko-cestovnom
          prijelazu neispravan«: samo mirno žuto svjetlo. Tada se daje »Pazi« i staje ispred prijelaza.
        en: >-
          As it gives the same signs as the control signal, it can also show »Uređaj na
          željezničko-cestovnom prijelazu neispravan«: a steady yellow light alone. The driver then sounds
          »Pazi« and stops short of the crossing.
        refs: ["83(3)", "36(2)", "38(2)", "59(1)"]
    keywords: [pomoćni kontrolni signal, rampa, ŽCP, bijeli krug, level crossing, auxiliary, white circle]

  - id: stitni-stoj
    kind: stitni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: štitni signal
      en: protecting disc signal
    refs: ["84(2)", "84(1)"]
    forms:
      - {figure: "143", time: day, ref: "84(2)", look: {type: vane, plate: red-disc}}
      - {figure: "144", time: night, ref: "84(2)", look: {type: vane, plate: red-disc, lit: true}}
    says: [stop]
    gist:
      hr: Onaj komu je znak namijenjen mora stati i ne smije voziti dalje.
      en: The movement that the sign is meant for must stop and go no further.
    meaning:
      hr: Vlak ne smije ući u kolodvor.
      en: The train must not enter the station.
      refs: ["84(1)", "84(2)", "5(2)"]
    action:
      hr: Strojovođa staje ispred signala, a zatim dvaput daje »Pazi«.
      en: The driver stops before the signal, then sounds »Pazi« twice.
      refs: ["84(2)", "59(1)"]
    keywords: [piramida, crvena okrugla ploča, mehanički ulazni signal, disc signal, pyramid]

  - id: stitni-slobodno
    kind: stitni-signal
    name: Slobodno
    gloss: Clear
    variant:
      hr: štitni signal
      en: protecting disc signal
    refs: ["84(3)", "84(1)"]
    forms:
      - {figure: "145", time: day, ref: "84(3)", look: {type: vane, plate: red-disc, turned: true}}
      - {figure: "146", time: night, ref: "84(3)",
         look: {type: vane, plate: red-disc, turned: true, lit: true}}
    says: [go]
    gist:
      hr: Znak dopušta daljnju vožnju, a sam ne nalaže ograničenu brzinu.
      en: The sign lets the train go on, and does not itself call for restricted speed.
    meaning:
      hr: Vlak smije ući u kolodvor. Članak 84. ne određuje brzinu ulaska.
      en: The train may enter the station. Article 84 sets no entry speed.
      refs: ["84(1)", "84(3)", "5(2)"]
    action:
      hr: Strojovođa smije proći signal i ući u kolodvor.
      en: The driver may pass the signal and enter the station.
      refs: ["84(3)", "5(2)"]
    notes:
      - hr: Ploča je zakrenuta usporedno s kolosijekom, pa joj se s vlaka vidi samo rub.
        en: The plate is turned parallel to the track, so only its edge is seen from the train.
        refs: ["84(3)"]
    keywords: [piramida, zakrenuta ploča, zeleno svjetlo, mehanički ulazni signal, disc signal, pyramid]

  - id: prilazni-signal
    kind: prilazni-signal
    name: Prilazni signal
    gloss: Approach signal
    refs: ["85(2)", "85(1)", "85(3)"]
    forms:
      - {figure: "147", ref: "85(2)", look: {type: plate, face: slashed-disc}}
    says: [pazi, unprotected-station]
    gist:
      hr: "Slijedi kolodvor bez ulaznog i štitnog signala: treba se oglasiti sirenom."
      en: "A station with no signal protecting its entry lies ahead: sound the horn."
    meaning:
      hr: >-
        Upozorava da slijedi kolodvor bez ulaznog ili štitnog signala. Ako je strojovođa tako obaviješten
        pisanim nalogom, označava i mjesto gdje vlak čeka zapovijed za ulazak.
      en: >-
        Warns of a station ahead that has no entry signal or protecting disc signal. If the driver has a
        written order saying so, it also marks where the train waits for the order to enter.
      refs: ["85(1)", "85(3)"]
    action:
      hr: >-
        Strojovođa ispred oznake daje »Pazi«. Ako je dobio takav pisani nalog, kod oznake staje i čeka
        zapovijed za ulazak.
      en: >-
        The driver sounds »Pazi« before the marker. A driver who holds such a written order stops at the
        marker and waits for the order to enter.
      refs: ["59(1)", "85(3)"]
    notes:
      - hr: Oznaka ima reflektirajući sloj.
        en: The marker has a reflective coating.
        refs: ["85(2)"]
      - hr: U kolodvoru s ovom oznakom ne smije se ugraditi signal granice manevriranja.
        en: A station with this marker must not have a limit of shunt signal.
        refs: ["26(3)"]
    keywords: [žuti lopar, kosa crta, nezaštićen kolodvor, pismeni nalog, yellow disc, approach board]

  - id: dopustena-voznja-za
    kind: pokazivac-smjera
    name: Dopuštena vožnja za.....
    gloss: Proceed towards …
    refs: ["86(2)", "86(1)", "86(3)"]
    forms:
      - {figure: "148", ref: "86(2)", from_text: true, look: {type: letter-indicator, letter: K}}
    says: [go, direction]
    gist:
      hr: Kazuje na koju prugu ili u koji dio kolodvora vlak smije voziti.
      en: Tells onto which line, or into which part of the station, the train may run.
    meaning:
      hr: >-
        Pokazuje za koju prugu ili kolodvorsko područje glavni signal dopušta vožnju. Slovo je početno slovo
        naziva pruge, njezina krajnjeg kolodvora, važnijega službenog mjesta na njoj ili kolodvorskog
        područja.
      en: >-
        Shows for which line or station area the main signal allows the run. The letter is the initial of the
        line, its terminus, a major place on it, or the station area.
      refs: ["86(1)", "86(2)"]
    action:
      hr: >-
        Strojovođa se ravna i po znaku glavnog signala i po pokazivaču: za daljnju vožnju mjerodavna su oba.
      en: "The driver goes by both the main signal's sign and the indicator: both govern the onward run."
      refs: ["86(3)"]
    notes:
      - hr: >-
          Pokazivač koji ne vrijedi dobiva oznaku »Signal ne vrijedi« ili se uklanja ako će biti izvan uporabe
          dulje od 15 dana.
        en: >-
          An indicator that does not apply is marked »Signal ne vrijedi«, or removed if it will be out of use
          for more than 15 days.
        refs: ["76(9)"]
    keywords: [svjetleće slovo, smjer, odvojna pruga, route indicator, letter, theatre indicator]

  - id: glavni-signal-na-lijevoj-strani
    kind: upozorivac
    name: Glavni signal na lijevoj strani
    gloss: Main signal on the left
    refs: ["87(2)", "87(1)"]
    forms:
      - {figure: "149", ref: "87(2)", from_text: true, look: {type: plate, face: red-pointer}}
    says: [main-signal-ahead, on-the-left]
    gist:
      hr: Glavni signal koji slijedi ne stoji desno, nego s druge strane kolosijeka.
      en: The main signal ahead is not on the right, but on the other side of the track.
    meaning:
      hr: Upozorava da glavni signal koji slijedi stoji lijevo od kolosijeka.
      en: Warns that the main signal ahead stands to the left of the track.
      refs: ["87(1)", "87(2)"]
    keywords: [crveni trokut, lijevo, bijela ploča, red triangle, wrong side signal]

  - id: predsignal-na-lijevoj-strani
    kind: upozorivac
    name: Predsignal na lijevoj strani
    gloss: Distant signal on the left
    refs: ["87(3)", "87(1)"]
    forms:
      - {figure: "150", ref: "87(3)", from_text: true, look: {type: plate, face: yellow-pointer}}
    says: [distant-signal, on-the-left]
    gist:
      hr: Predsignal koji slijedi ne stoji desno, nego s druge strane kolosijeka.
      en: The distant signal ahead is not on the right, but on the other side of the track.
    meaning:
      hr: Upozorava da predsignal koji slijedi stoji lijevo od kolosijeka.
      en: Warns that the distant signal ahead stands to the left of the track.
      refs: ["87(1)", "87(3)"]
    keywords: [žuti trokut, lijevo, crna ploča, yellow triangle, wrong side signal]

  - id: podrucni-manevriranje-zabranjeno
    kind: podrucni-manevarski-signal
    name: Manevriranje zabranjeno
    gloss: Shunting forbidden
    variant:
      hr: područni manevarski signal
      en: area shunting signal
    refs: ["88(5)", "88(1)", "88(7)"]
    forms:
      - {figure: "151", ref: "88(5)", from_text: true, caption: {hr: svjetlosni signal, en: light signal},
         look: {type: lights, head: plain, mast: blue-white, lamps: [blue]}}
      - {figure: "152", time: day, ref: "88(5)", from_text: true,
         caption: {hr: likovni signal, en: mechanical signal}, look: {type: vane, plate: blue-stripes}}
      - {figure: "153", time: night, ref: "88(5)", from_text: true,
         caption: {hr: likovni signal, en: mechanical signal},
         look: {type: vane, plate: blue-stripes, lit: true}}
    says: [stop]
    gist:
      hr: Onaj komu je znak namijenjen mora stati i ne smije voziti dalje.
      en: The movement that the sign is meant for must stop and go no further.
    meaning:
      hr: Iza signala se ne smije manevrirati. Zabrana se ne odnosi na vožnje vlakova.
      en: No shunting is allowed beyond the signal. The ban does not concern train movements.
      refs: ["88(1)", "88(7)"]
    action:
      hr: Manevarski sastav staje ispred signala.
      en: The shunting movement stops before the signal.
      refs: ["88(1)"]
    keywords: [plavo svjetlo, plave pruge, manevra, ranžirni, blue light, shunt signal]

  - id: podrucni-manevriranje-dopusteno
    kind: podrucni-manevarski-signal
    name: Manevriranje dopušteno
    gloss: Shunting permitted
    variant:
      hr: područni manevarski signal
      en: area shunting signal
    refs: ["88(6)", "88(1)", "88(7)"]
    forms:
      - {figure: "154", ref: "88(6)", from_text: true, caption: {hr: svjetlosni signal, en: light signal},
         look: {type: lights, head: plain, mast: blue-white, lamps: [milk-white]}}
      - {figure: "155", time: day, ref: "88(6)", from_text: true,
         caption: {hr: likovni signal, en: mechanical signal},
         look: {type: vane, plate: blue-stripes, turned: true}}
      - {figure: "156", time: night, ref: "88(6)", from_text: true,
         caption: {hr: likovni signal, en: mechanical signal},
         look: {type: vane, plate: blue-stripes, turned: true, lit: true}}
    says: [go, shunting]
    gist:
      hr: Manevarski sastav smije voziti dalje od mjesta na kojem je dobio znak.
      en: A shunting movement may go on from the place where it gets the sign.
    meaning:
      hr: Iza signala se smije manevrirati. Dopuštenje se ne odnosi na vožnje vlakova.
      en: Shunting beyond the signal is allowed. The permission does not concern train movements.
      refs: ["88(1)", "88(7)"]
    action:
      hr: Manevarski sastav smije proći signal.
      en: The shunting movement may pass the signal.
      refs: ["88(1)"]
    keywords: [bijelo svjetlo, vodoravna ploča, manevra, ranžirni, white light, shunt signal]

  - id: vaga-prijelaz-zabranjen
    kind: vagonska-vaga
    name: Prijelaz zabranjen
    gloss: No passage
    refs: ["89(2)", "89(1)"]
    forms:
      - {figure: "158", ref: "89(2)", from_text: true, caption: {hr: likovni signal, en: mechanical signal},
         look: {type: twin-arms}}
      - {figure: "157", ref: "89(2)", from_text: true, caption: {hr: svjetlosni signal, en: light signal},
         look: {type: lights, head: plain, mast: black, lamps: [red]}}
    says: [stop, weighbridge]
    gist:
      hr: Vozila moraju stati jer se preko vagonske vage ne smije voziti.
      en: Vehicles must stop, as running over the weighbridge is forbidden.
    meaning:
      hr: Vožnja preko vagonske vage nije dopuštena.
      en: Running over the wagon weighbridge is not allowed.
      refs: ["89(1)", "89(2)"]
    action:
      hr: Sastav staje ispred vage.
      en: The movement stops before the weighbridge.
      refs: ["89(1)"]
    notes:
      - hr: Svjetlosni signal pokazuje crveno u oba smjera vožnje.
        en: The light signal shows red in both directions.
        refs: ["89(2)"]
    keywords: [vaga, vaganje, kolosiječna vaga, dvije ručice, weighbridge, track scale]

  - id: vaga-prijelaz-dopusten
    kind: vagonska-vaga
    name: Prijelaz dopušten
    gloss: Passage permitted
    refs: ["89(3)", "89(1)"]
    forms:
      - {figure: "159", ref: "89(3)", from_text: true, caption: {hr: likovni signal, en: mechanical signal},
         look: {type: twin-arms, raised: true}}
      - {ref: "89(3)", from_text: true, caption: {hr: svjetlosni signal, en: light signal},
         look: {type: lights, head: plain, mast: black}}
    says: [go, shunting, weighbridge]
    also_true: [signal-ne-vrijedi]
    gist:
      hr: Vozila smiju nastaviti vožnju preko vagonske vage.
      en: Vehicles may carry on over the wagon weighbridge.
    meaning:
      hr: >-
        Preko vagonske vage smije se voziti. Svjetlosni signal to pokazuje tako što ne svijetli, ni danju ni
        noću.
      en: >-
        Vehicles may run over the wagon weighbridge. The light signal shows this by being dark, by day and by
        night.
      refs: ["89(1)", "89(3)"]
    action:
      hr: Sastav smije prijeći vagu.
      en: The movement may cross the weighbridge.
      refs: ["89(1)"]
    keywords: [vaga, vaganje, ugašen signal, dvije ručice, weighbridge, track scale, dark signal]

  - id: guranje-zabranjeno
    kind: spustalica
    name: Guranje zabranjeno
    gloss: Pushing prohibited
    refs: ["90(4)", "90(1)"]
    forms:
      - {figure: "160", ref: "90(4)", from_text: true,
         look: {type: lights, head: hump, lamps: [white, white, white], layout: row}}
    says: [stop, hump]
    gist:
      hr: Sastav mora stati i više ne smije gurati vagone preko spuštalice.
      en: The movement must stop and send no more wagons over the hump.
    meaning:
      hr: Zapovijed da guranje vagona na spuštalici prestane.
      en: Orders the pushing of wagons on the hump to cease.
      refs: ["90(1)", "90(4)"]
    action:
      hr: Strojovođa prestaje gurati, odnosno ne počinje gurati.
      en: The driver stops pushing, or does not start.
      refs: ["90(1)", "90(4)"]
    keywords: [grbina, ranžirni, tri bijela vodoravno, hump, marshalling yard, stop humping]

  - id: gurati-lagano
    kind: spustalica
    name: Gurati lagano
    gloss: Push slowly
    refs: ["90(5)", "90(1)"]
    forms:
      - {figure: "161", ref: "90(5)", from_text: true,
         look: {type: lights, head: hump, lamps: [white, white, white], layout: column}}
    says: [go, slow-down, hump, shunting]
    gist:
      hr: Vagone treba gurati preko spuštalice, i to malom brzinom.
      en: Wagons are to be propelled over the hump, and at a low speed.
    meaning:
      hr: Zapovijed za sporije guranje vagona na spuštalici. Pravilnik ne navodi brzinu.
      en: Orders wagons to be pushed over the hump at the slower pace. The rulebook gives no speed.
      refs: ["90(1)", "90(5)"]
    action:
      hr: Strojovođa gura polako.
      en: The driver pushes slowly.
      refs: ["90(5)"]
    keywords: [grbina, ranžirni, tri bijela okomito, polako, hump, marshalling yard, hump slow]

  - id: gurati-brze
    kind: spustalica
    name: Gurati brže
    gloss: Push faster
    refs: ["90(6)", "90(1)"]
    forms:
      - {figure: "162", ref: "90(6)", from_text: true,
         look: {type: lights, head: hump, lamps: [white-flashing, white-flashing, white-flashing], layout: column}}
    says: [go, faster, hump, shunting]
    gist:
      hr: Vagone treba gurati preko spuštalice, i to većom brzinom.
      en: Wagons are to be propelled over the hump, and at a higher speed.
    meaning:
      hr: Zapovijed za brže guranje vagona na spuštalici. Pravilnik ne navodi brzinu.
      en: Orders wagons to be pushed over the hump at the faster pace. The rulebook gives no speed.
      refs: ["90(1)", "90(6)"]
    action:
      hr: Strojovođa gura brže.
      en: The driver pushes faster.
      refs: ["90(6)"]
    keywords: [grbina, ranžirni, tri bijela trepću, hump, marshalling yard, hump fast]

  - id: spustalica-natrag
    kind: spustalica
    name: Natrag
    gloss: Back
    variant:
      hr: signal na spuštalici
      en: hump signal
    refs: ["90(7)", "90(8)"]
    forms:
      - {figure: "163", ref: "90(7)", from_text: true,
         look: {type: lights, head: hump, lamps: [white-flashing, white-flashing, white-flashing], layout: row}}
    says: [stop, back, hump, go, shunting]
    gist:
      hr: Manevarski sastav mora stati, a zatim se povući s grbine spuštalice.
      en: The shunting movement must stop, then draw back from the crest of the hump.
    meaning:
      hr: Zapovijed da manevarski sastav stane i povuče se s grbine.
      en: Orders the shunting movement to stop and withdraw from the crest.
      refs: ["90(1)", "90(8)"]
    action:
      hr: Strojovođa zaustavlja sastav i odvozi ga s grbine.
      en: The driver stops the movement and takes it off the crest.
      refs: ["90(8)"]
    keywords: [grbina, ranžirni, nazad, tri bijela trepću, hump, marshalling yard, pull back]
