id: likovni-signali
title:
  hr: Likovni signali
  en: Semaphores
summary:
  hr: Pročitat ćete stare signale s ručicama i pločama, danju i noću.
  en: You will read the old signals with arms and boards, by day and by night.
screens:
  - title:
      hr: "Vodoravna ručica: Stoj"
      en: "A level arm: stop"
    text:
      hr: >-
        **Likovni signali** pokazuju znak položajem ručice ili ploče, a noću i mirnim svjetlom. Više
        se ne ugrađuju, ali postojeći vrijede. Svi su jednoznačni.


        Na likovnom glavnom signalu **vodoravna** ručica, noću uz crveno svjetlo, znači »Stoj«.
      en: >-
        **Semaphores** and other mechanical signals show an aspect by the position of an arm or
        board, and at night by a steady light too. None are installed any more, but those that exist
        apply. All have one meaning.


        On a semaphore main signal a **level** arm, with a red light at night, is »Stoj«.
    refs: ["4(11)", "4(12)", "78(2)", "81(2)", "81(6)", "81(7)"]
    pictures:
      - sign: likovni-stoj
        caption:
          hr: Danju
          en: By day
      - sign: likovni-stoj
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:likovni-stoj
      - rule:cl78-status-starih-signala
      - rule:cl04-likovni-glavni-signali
      - rule:cl81-vodoravna-rucica
      - rule:cl81-kako-signalizira
      - rule:cl03-likovni-nocu
      - rule:postupak-likovni-stoj

  - title:
      hr: "Ručica koso uvis: Slobodno"
      en: "An arm slanting up: clear"
    text:
      hr: >-
        Jedna ručica **koso uvis**, noću uz zeleno, znači »Slobodno«. O sljedećem signalu ne govori
        ništa.


        Ako je signal u ovisnosti sa skretnicama, smijete najvećom dopuštenom brzinom. Ako nije,
        brzinu preko skretnica određuju vozni red i signali za ograničenje brzine.
      en: >-
        One arm **slanting up**, with green at night, is »Slobodno«. It says nothing about the next
        signal.


        If the signal is interlocked with the switches, the maximum permitted speed applies. If not,
        the timetable and the speed restriction signals set the speed over the switches.
    refs: ["81(1)", "81(8)", "81(9)", "81(10)"]
    pictures:
      - sign: likovni-slobodno
        caption:
          hr: Danju
          en: By day
      - sign: likovni-slobodno
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:likovni-slobodno
      - rule:cl81-jednoznacni-znakovi
      - rule:cl81-slobodno-u-ovisnosti
      - rule:cl81-slobodno-bez-ovisnosti
      - rule:postupak-likovni-slobodno

  - ask: look:likovni-stoj
    kind: picture-name

  - title:
      hr: "Dvije ručice: Ograničena brzina"
      en: "Two arms: restricted speed"
    text:
      hr: >-
        **Dvije** ručice koso uvis znače »Ograničena brzina«, dok cijeli vlak ne prijeđe skretnice.
        Noću svijetli zeleno iznad žutog, kao na svjetlosnom signalu.


        Taj znak ima samo signal koji štiti skretnice i s njima je u ovisnosti.
      en: >-
        **Two** arms slanting up are »Ograničena brzina«, until the whole train is over the
        switches. At night green shows above yellow, as on a colour-light signal.


        Only a signal that protects switches and is interlocked with them has this aspect.
    refs: ["81(12)", "81(13)", "81(14)", "4(16)"]
    pictures:
      - sign: likovni-ogranicena-brzina
        caption:
          hr: Danju
          en: By day
      - sign: likovni-ogranicena-brzina
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:likovni-ogranicena-brzina
      - rule:cl81-dvije-rucice
      - rule:cl81-tko-pokazuje-ogranicenu
      - rule:cl81-moguci-znakovi
      - rule:postupak-likovni-ogranicena-brzina

  - title:
      hr: Likovni predsignal
      en: The mechanical distant signal
    text:
      hr: >-
        Likovni predsignal ima četverokutnu žuto-bijelu ploču i samo dva znaka. Za najavu ograničene
        brzine nema znaka.


        **Uspravna** ploča, noću uz žuto, znači »Očekuj Stoj«. **Položena** ploča, kojoj vidite samo
        rub, noću uz zeleno, znači »Očekuj Slobodno«.
      en: >-
        A mechanical distant signal has a four-sided yellow and white board, and only two aspects.
        It has none to announce restricted speed.


        The board **upright**, with yellow at night, is »Očekuj Stoj«. The board **flat**, so that
        you see only its edge, with green at night, is »Očekuj Slobodno«.
    refs: ["82(1)", "82(3)", "82(5)", "82(6)"]
    pictures:
      - likovni-ocekuj-stoj
      - likovni-ocekuj-slobodno
    teaches:
      - meaning:likovni-ocekuj-stoj
      - meaning:likovni-ocekuj-slobodno
      - rule:cl82-moguci-znakovi
      - rule:cl82-polozaj-ploce
      - rule:postupak-likovni-ocekuj-stoj

  - ask: rule:postupak-likovni-ogranicena-brzina

  - title:
      hr: Kvar likovnog signala
      en: When a semaphore fails
    text:
      hr: >-
        Nejasan ili noću neosvijetljen glavni signal znači »Stoj«, čak i ako vidite podignutu
        ručicu. Neispravan predsignal znači »Očekuj Stoj«.


        Zapne li ulazni signal na dopuštenoj vožnji, gase mu se svjetla i dobiva crveni lopar, a
        predsignal se postavlja na »Očekuj Stoj«.
      en: >-
        A main signal that is unclear, or unlit at night, means »Stoj«, even if you can see a raised
        arm. A faulty distant signal means »Očekuj Stoj«.


        If an entry signal sticks at proceed, its lights are put out and it gets a red disc, and its
        distant signal is set to »Očekuj Stoj«.
    refs: ["81(17)", "81(19)", "81(20)", "82(8)", "82(9)"]
    pictures:
      - likovni-stoj
      - lopar-stoj
    teaches:
      - rule:cl81-neosvijetljen
      - rule:kvar-likovni-signal-taman
      - rule:kvar-likovni-signal-nejasan
      - rule:cl81-zapeo-na-slobodno
      - rule:cl81-predsignal-neispravnog
      - rule:cl82-neispravan-strojovodja

  - ask: look:likovni-ocekuj-stoj
    kind: picture-name

  - title:
      hr: Štitni signal
      en: The protecting disc signal
    text:
      hr: >-
        **Štitni signal** je likovni ulazni signal s okruglom pločom. Crvena ploča okrenuta vlaku,
        noću uz crveno, redovni je znak »Stoj«: stanite i dvaput dajte »Pazi«. Stanite i ako je
        neispravan ili noću neosvijetljen.


        Ploča okrenuta usporedno s kolosijekom, noću uz zeleno, znači »Slobodno«.
      en: >-
        The **protecting disc signal** (štitni signal) is a mechanical entry signal with a round
        disc. The red disc facing the train, with red at night, is its regular »Stoj«: stop, and
        sound »Pazi« twice. Stop too if it is faulty, or unlit at night.


        The disc turned parallel to the track, with green at night, is »Slobodno«.
    refs: ["59(1)", "84(1)", "84(2)", "84(3)", "84(6)", "84(7)"]
    pictures:
      - stitni-stoj
      - stitni-slobodno
    teaches:
      - meaning:stitni-stoj
      - meaning:stitni-slobodno
      - rule:cl84-sto-je-stitni
      - rule:cl84-redovni-polozaj
      - rule:cl84-neosvijetljen
      - rule:kvar-stitni-signal-taman
      - rule:postupak-stitni-stoj
      - rule:postupak-stitni-slobodno

  - title:
      hr: Kolodvor bez ulaznog signala
      en: A station with no entry signal
    text:
      hr: >-
        Kolodvor bez ulaznog i štitnog signala najavljuje »Prilazni signal«, žuti lopar s crnim
        rubom i bijelom kosom crtom. Stoji na udaljenosti zaustavnog puta ispred prve ulazne
        skretnice. Ispred njega dajte »Pazi«.


        Kod njega stajete samo po **pisanom nalogu**, i tada čekate zapovijed za ulazak.
      en: >-
        A station with neither an entry nor a protecting disc signal is announced by »Prilazni
        signal«, a yellow disc with a black rim and a slanting white bar. It stands one braking
        distance before the first entry switch. Sound »Pazi« before it.


        You stop at it only on a **written order**, and then wait for the order to enter.
    refs: ["59(1)", "85(1)", "85(2)", "85(3)", "85(4)"]
    pictures:
      - prilazni-signal
    teaches:
      - meaning:prilazni-signal
      - rule:cl85-kakav-kolodvor
      - rule:cl85-zaustavljanje
      - rule:cl85-udaljenost
      - rule:postupak-prilazni-signal

  - ask: rule:cl81-neosvijetljen

  - ask: rule:postupak-stitni-stoj
