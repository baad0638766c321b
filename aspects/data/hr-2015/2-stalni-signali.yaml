id: stalni-signali
number: II
title:
  hr: Stalni signali
  en: Fixed signals
short_title: {hr: Stalni signali, en: Fixed signals}

kinds:
  - id: glavni-signal
    name:
      hr: Glavni signal
      en: Main signal
    title:
      hr: Glavni signali
      en: Main signals
    about:
      hr: >-
        Glavni signal vlaku zabranjuje daljnju vožnju ili je dopušta, redovnom ili ograničenom brzinom. Po
        namjeni je ulazni, izlazni, prostorni ili zaštitni, a po znakovima koje daje jednoznačan ili
        dvoznačan.
      en: >-
        A main signal either forbids a train to go on or lets it proceed, at normal or at restricted speed. By
        purpose it is an entry, exit, block or protecting signal; by the signs it gives, one-meaning or
        two-meaning.
      refs: [4(1), 4(4), 5(1)]
    context:
      hr: Na svjetlosnom glavnom signalu
      en: On a colour-light main signal
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: Redovni znak glavnog signala je »Stoj«.
        en: A main signal's regular aspect is »Stoj«.
        refs: [6(38)]
      - hr: >-
          Iznimke, koje redovno dopuštaju vožnju, jesu prostorni signali automatskoga pružnog bloka u smjeru
          za koji je dana privola te tri skupine zaštitnih signala. To su oni na otvorenoj pruzi kod
          otpremništava i odvojaka industrijskih kolosijeka; oni u stajalištima na dvokolosiječnoj pruzi ili
          usporednim prugama gdje oba kolosijeka dijele peron s jedne strane; i oni kod prelaska s kolosijeka
          na kolosijek na otvorenoj dvokolosiječnoj pruzi.
        en: >-
          The exceptions, which regularly show a proceed aspect, are automatic block signals for the direction
          that holds consent, and three groups of protecting signals. These are the ones on the open line at
          loading points and industrial siding junctions; those at halts on double-track or parallel lines
          where both tracks share a platform on one side; and those at crossovers on an open double-track
          line.
        refs: [6(39)]
    fault:
      - hr: Ako je glavni signal neosvijetljen ili mu znak nije jasan, vlak mora stati ispred njega.
        en: If a main signal is dark or its aspect is unclear, the train must stop short of it.
        refs: [7(2)]
      - hr: >-
          Neosvijetljen svjetlosni glavni signal mora se označiti crvenim signalnim loparom, na stupu ili
          ispred njega. To ne vrijedi za prostorne signale automatskoga pružnog bloka ni automatske odjavnice.
        en: >-
          A dark colour-light main signal must be marked with a red signal disc, on the mast or in front of
          it. This does not apply to the block signals of an automatic block or of an automatic block post.
        refs: [7(1)]
    placement:
      - hr: >-
          U službenom mjestu i na jednokolosiječnoj pruzi stoji desno od kolosijeka, gledano u smjeru vožnje;
          lijevo samo uz iznimno odobrenje upravitelja infrastrukture. Na dvokolosiječnoj pruzi i usporednim
          prugama, kao i u službenim mjestima na njihovoj otvorenoj pruzi, stoji s vanjske strane. Svugdje
          smije biti i točno iznad svojega kolosijeka.
        en: >-
          In a station or other operating point and on a single-track line it stands right of the track, seen
          in the direction of travel; left only with the infrastructure manager's exceptional approval. On
          double-track and parallel lines, and at operating points on their open line, it stands on the outer
          side. Anywhere, it may instead be directly above its track.
        refs: [3(22), 3(23)]
      - hr: >-
          Mjesto ulaznog i zaštitnog signala ovisi o mjesnim prilikama, no do prve ulazne skretnice ili
          štićene točke mora ostati barem 100 m. Ako pruga prije signala barem 2 km pada 10 ‰ ili više, mora
          ostati barem 200 m.
        en: >-
          Local conditions decide where an entry or protecting signal stands, but at least 100 m must remain
          to the first entry switch or the protected point. If the line before the signal falls at 10 ‰ or
          more for at least 2 km, the minimum is 200 m.
        refs: [7(3)]
      - hr: >-
          Gdje se manevrira po ulaznim kolosijecima, između ulaznog ili zaštitnog signala i signala granice
          manevriranja mora ostati barem put proklizavanja. Taj razmak nikad nije kraći od 50 m, a ako pruga
          prije signala barem 2 km pada 10 ‰ ili više, od 100 m.
        en: >-
          Where the entry tracks are used for shunting, at least the overlap must fit between the entry or
          protecting signal and the shunting limit signal. That gap is never under 50 m, or under 100 m if the
          line before the signal falls at 10 ‰ or more for at least 2 km.
        refs: [7(4)]
      - hr: >-
          Ulazni ili zaštitni signal smije biti najviše 500 m od štićene točke na međunarodnim i regionalnim
          prugama, a 300 m na lokalnima. Uz zaustavni put od 1500 m upravitelj infrastrukture može u pojedinom
          slučaju iznimno odobriti više od 500 m i to objavljuje u registru infrastrukture.
        en: >-
          An entry or protecting signal may be at most 500 m from the protected point on international and
          regional lines, and 300 m on local ones. Where the braking distance is 1500 m, the infrastructure
          manager may exceptionally allow more than 500 m, case by case, and publishes this in the
          infrastructure register.
        refs: [7(5)]
      - hr: >-
          Dva susjedna glavna signala koja reguliraju slijeđenje vlakova dijeli barem zaustavni put. Iznimno
          je dopušteno do 5 % manje.
        en: >-
          Two neighbouring main signals that space following trains are at least the braking distance apart.
          Exceptionally, up to 5 % less is allowed.
        refs: [7(6)]
      - hr: >-
          Ako je signal dvoznačan, do najavljenoga glavnog signala ima barem zaustavni put; iz opravdanih
          razloga, poput vidljivosti, do 5 % manje. Gornja je granica tri zaustavna puta, ali nikad više od
          3000 m.
        en: >-
          If the signal is two-meaning, it is at least the braking distance from the main signal it announces,
          or up to 5 % less for good reason, such as visibility. The upper limit is three braking distances,
          and never more than 3000 m.
        refs: [7(7)]
      - hr: >-
          Postojeći glavni signali koji na jednokolosiječnoj pruzi stoje lijevo od kolosijeka smiju ostati u
          uporabi do prve modernizacije ili obnove svojega podsustava.
        en: >-
          Existing main signals that stand left of the track on a single-track line may stay in use until
          their subsystem is first upgraded or renewed.
        refs: [94(3)]
    sighting:
      - hr: >-
          Bez oborina i magle signal se mora vidjeti s barem 100 m pri dopuštenoj brzini do 40 km/h, 150 m
          pri 65 km/h, 200 m pri 80 km/h, 250 m pri 100 km/h, 300 m pri 120 km/h, 400 m pri 140 km/h i 500 m
          pri 160 km/h. Za brzine između tih vrijednosti daljina se razmjerno interpolira.
        en: >-
          Without precipitation or fog, the signal must be visible from at least 100 m at a permitted speed of
          up to 40 km/h, 150 m at 65 km/h, 200 m at 80 km/h, 250 m at 100 km/h, 300 m at 120 km/h, 400 m at
          140 km/h and 500 m at 160 km/h. For speeds in between, the distance is interpolated in proportion.
        refs: [7(9), 7(10)]
      - hr: >-
          Mjesto signala bira se tako da se postigne propisana vidljivost, a ona se utvrđuje s vučnog vozila u
          vožnji brzinama iz tablice. Ako to teren ne dopušta, obvezni su ponavljači predsignaliziranja.
        en: >-
          The site is chosen to give the prescribed sighting distance, which is established from a traction
          unit running at the speeds in the table. If the terrain prevents it, repeaters are compulsory.
        refs: [7(8), 7(11), 7(12)]
    notes:
      - hr: >-
          Dok glavni signal dopušta vožnju vlaka, manevarske su vožnje zabranjene. Kad vožnju vlaka
          zabranjuje, time ne zabranjuje i manevriranje.
        en: >-
          While a main signal lets a train proceed, shunting movements are forbidden. When it forbids the
          train to proceed, it does not thereby forbid shunting.
        refs: [4(2)]
      - hr: >-
          Ulazni signal odlučuje o ulasku vlaka u kolodvor, izlazni o izlasku, a prostorni o ulasku u
          prostorni odsjek. Izlazni je signal kolosiječni ako vrijedi za jedan kolosijek, a skupinski ako
          vrijedi za skupinu ili za sve kolosijeke. Ulazni i izlazni signali u pravilu štite i skretničko
          područje.
        en: >-
          An entry signal governs a train's entry to a station, an exit signal its departure, and a block
          signal its entry to a block section. A track exit signal serves one track; a group exit signal
          serves a group of tracks or all of them. Entry and exit signals normally protect the switch area
          too.
        refs: [5(2), 5(3), 5(4), 5(6)]
      - hr: >-
          Zaštitni signal stoji u kolodvoru ili na otvorenoj pruzi. Štiti rasputnicu, odjavnicu, otpremništvo,
          prelazak dvokolosiječne pruge u jednokolosiječnu, odvojak industrijskog kolosijeka na otvorenoj
          pruzi ili dio kolodvora. Štiti i stajalište na dvokolosiječnoj pruzi ili dvjema usporednim prugama
          kojemu putnici prilaze željezničko-cestovnim prijelazom s cestovnim signalima ili pješačkim
          prijelazom s mimoilaznom ogradom.
        en: >-
          A protecting signal stands in a station or on the open line. It protects a junction, a block post, a
          loading point, the place where double track becomes single, an industrial siding junction on the
          open line, or part of a station. It also protects a halt on a double-track line or two parallel
          lines that passengers reach by a level crossing with road signals or a foot crossing with a chicane
          fence.
        refs: [5(5)]
      - hr: Glavni signal u području kolodvora zove se kolodvorski, a onaj na otvorenoj pruzi pružni.
        en: >-
          A main signal within a station is called a station main signal, and one on the open line a line main
          signal.
        refs: [5(7)]
      - hr: >-
          Znak glavnog signala najavljuje prethodni glavni signal ili predsignal, koji s njim mora biti u
          tehničkoj ovisnosti. Postojeći signali bez takve najave iznimka su i moraju dobiti predsignal pri
          prvoj modernizaciji ili obnovi podsustava.
        en: >-
          A main signal's aspect is announced by the previous main signal or by a distant signal, which must
          be interlocked with it. Existing signals with no such warning are an exception, and must get a
          distant signal when the subsystem is first upgraded or renewed.
        refs: [4(3)]
      - hr: >-
          Pri prelasku vlaka na prugu bez automatskoga pružnog bloka, znak izlaznog signala ili zaštitnog
          signala rasputnice ne govori ništa o idućem glavnom signalu.
        en: >-
          When a train passes on to a line without automatic block, the aspect of the exit signal or the
          junction's protecting signal says nothing about the next main signal.
        refs: [6(10)]
      - hr: >-
          Brzinu preko skretničkog područja signalizira samo glavni signal koji je u tehničkoj ovisnosti sa
          skretnicama: on signalizira vožnju najvećom brzinom koja je ondje dopuštena. Kad takav signal nalaže
          ograničenu brzinu, ona vrijedi dok i posljednje vozilo vlaka ne napusti štićeno područje.
        en: >-
          Only a main signal that is interlocked with the switches signals the speed over the switch area: it
          signals running at the highest speed permitted there. When such a signal orders restricted speed, it
          applies until the train's last vehicle has left the protected area.
        refs: [4(14), 4(15), 4(16)]
      - hr: >-
          Vrstu signala otkriva prednja strana stupa: bijela i crna polja znače jednoznačne znakove, a bijela
          i crvena dvoznačne. Bijela i crvena polja moraju biti reflektirajuća.
        en: >-
          The front of the mast tells the type of signal: white and black bands mean one-meaning aspects,
          white and red bands two-meaning ones. The white and red bands must be reflective.
        refs: [4(5), 4(7)]
      - hr: >-
          Ako je signal na mosnoj ili polumosnoj konstrukciji ili na zidu, boje signalnog stupa nosi stup
          konstrukcije odnosno rub objekta. Gdje to nije izvedivo, nosi ih posebna ploča uz signalnu ploču ili
          ispod nje. To se pravilo primjenjuje tek od prve modernizacije ili obnove podsustava.
        en: >-
          If the signal is on a gantry, a cantilever or a wall, the structure's post or the building's edge
          carries the mast colours. Where that cannot be done, a separate plate beside or below the signal
          head carries them. This rule applies only from the subsystem's first upgrade or renewal.
        refs: [4(8), "92"]
      - hr: >-
          Jednoznačni svjetlosni signal daje znakove mirnim svjetlom ili mirnim i trepćućim zajedno. Dvoznačni
          ih može davati i samo trepćućim svjetlom.
        en: >-
          A one-meaning light signal uses steady light, or steady and flashing light together. A two-meaning
          one can also use flashing light alone.
        refs: [4(10), 4(13)]
      - hr: >-
          Osim svjetlosnih postoje i likovni glavni signali. Oni su uvijek jednoznačni, više se ne smiju
          ugrađivati i opisani su u poglavlju VII.
        en: >-
          Besides light signals there are semaphore main signals. They are always one-meaning, may no longer
          be installed, and are described in chapter VII.
        refs: [4(9), 4(11), 4(12)]

  - id: stup-glavnog-signala
    name:
      hr: Stup glavnog signala
      en: Main signal mast
    title:
      hr: Stupovi glavnih signala
      en: Main signal masts
    about:
      hr: >-
        Boje stupa govore daje li glavni signal jednoznačne znakove (bijelo i crno), dvoznačne (bijelo i
        crveno) ili, ovisno o smjeru, i jedne i druge.
      en: >-
        The mast's colours tell whether a main signal gives one-meaning aspects (white and black), two-meaning
        ones (white and red) or, depending on the direction, both.
      refs: [4(5), 4(6)]
    context:
      hr: Na stupu glavnog signala
      en: On a main signal's mast
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kod signala na mosnoj ili polumosnoj konstrukciji ili na zidu tako se boji stup konstrukcije odnosno
          rub objekta, a gdje to nije izvedivo, posebna ploča uz signalnu ploču ili ispod nje. To se pravilo
          primjenjuje tek od prve modernizacije ili obnove podsustava.
        en: >-
          For a signal on a gantry, a cantilever or a wall, these colours go on the structure's post or the
          building's edge or, failing that, on a separate plate beside or below the signal head. This rule
          applies only from the subsystem's first upgrade or renewal.
        refs: [4(8), "92"]
    notes:
      - hr: Bijela i crvena polja moraju biti reflektirajuća.
        en: The white and red fields must be reflective.
        refs: [4(7)]

  - id: predsignal
    name:
      hr: Predsignal
      en: Distant signal
    title:
      hr: Predsignali
      en: Distant signals
    about:
      hr: >-
        Predsignal unaprijed javlja što pokazuje glavni signal. Stoji na propisanom razmaku prije njega i s
        njim je u tehničkoj ovisnosti.
      en: >-
        A distant signal tells in advance what a main signal shows. It stands a prescribed distance before
        that signal and is interlocked with it.
      refs: [8(1)]
    context:
      hr: Na svjetlosnom predsignalu
      en: On a colour-light distant signal
    roles: [driver, dispatcher]
    fault:
      - hr: >-
          Neosvijetljen predsignal ili onaj s nejasnim znakom vrijedi kao »Očekuj Stoj«: vozi se tako da
          vlak može stati ispred glavnog signala.
        en: >-
          A distant signal that is dark or unclear counts as »Očekuj Stoj«: drive so that the train can stop
          at the main signal.
        refs: ["10"]
    placement:
      - hr: >-
          U službenom mjestu i na jednokolosiječnoj pruzi stoji desno od kolosijeka, gledano u smjeru vožnje;
          lijevo samo uz iznimno odobrenje upravitelja infrastrukture. Na dvokolosiječnoj pruzi i usporednim
          prugama, kao i u službenim mjestima na njihovoj otvorenoj pruzi, stoji s vanjske strane. Svugdje
          smije biti i točno iznad svojega kolosijeka.
        en: >-
          In a station or other operating point and on a single-track line it stands right of the track, seen
          in the direction of travel; left only with the infrastructure manager's exceptional approval. On
          double-track and parallel lines, and at operating points on their open line, it stands on the outer
          side. Anywhere, it may instead be directly above its track.
        refs: [3(22), 3(23)]
      - hr: >-
          Od predsignala do glavnog signala jedan je zaustavni put. Iznimno razmak smije biti 5 % kraći, a
          najdulji dopušteni iznosi jedan i pol zaustavni put te dionice.
        en: >-
          A distant signal is one braking distance from its main signal. Exceptionally the gap may be 5 %
          shorter; the longest allowed is one and a half times that section's braking distance.
        refs: [9(7)]
      - hr: >-
          Postojeći predsignali koji na jednokolosiječnoj pruzi stoje lijevo od kolosijeka smiju ostati u
          uporabi do prve modernizacije ili obnove svojega podsustava.
        en: >-
          Existing distant signals that stand left of the track on a single-track line may stay in use until
          their subsystem is first upgraded or renewed.
        refs: [94(3)]
    sighting:
      - hr: >-
          Bez oborina i magle predsignal se mora vidjeti s barem 100 m pri dopuštenoj brzini do 80 km/h, 150
          m pri 100 km/h, 200 m pri 120 km/h, 300 m pri 140 km/h i 400 m pri 160 km/h. Za brzine između tih
          vrijednosti daljina se razmjerno interpolira.
        en: >-
          Without precipitation or fog, a distant signal must be visible from at least 100 m at a permitted
          speed of up to 80 km/h, 150 m at 100 km/h, 200 m at 120 km/h, 300 m at 140 km/h and 400 m at 160
          km/h. For speeds in between, the distance is interpolated in proportion.
        refs: [9(8), 9(9)]
    notes:
      - hr: >-
          Svjetlosni predsignal daje znakove mirnim ili trepćućim obojenim svjetlom. Postoje i likovni
          predsignali, opisani u poglavlju VII, ali se više ne smiju ugrađivati.
        en: >-
          A colour-light distant signal uses steady or flashing coloured light. Mechanical distant signals
          also exist, described in chapter VII, but may no longer be installed.
        refs: [8(2), 8(3), 8(4)]
      - hr: >-
          Na prednjoj strani stupa izmjenjuju se bijela i crna polja, a bijela moraju biti reflektirajuća. To
          se pravilo primjenjuje tek od prve modernizacije ili obnove podsustava.
        en: >-
          White and black bands alternate on the front of the mast, and the white ones must be reflective.
          This rule applies only from the subsystem's first upgrade or renewal.
        refs: [8(5), "92"]
      - hr: >-
          Na predsignal upozorava oznaka »Označavanje mjesta predsignala«, u pravilu na njemu samome.
          Objavnice »Očekuj predsignal« stoje 300, 200 i 100 m prije njega.
        en: >-
          The marker »Označavanje mjesta predsignala«, normally on the signal itself, draws attention to a
          distant signal. The »Očekuj predsignal« boards stand 300, 200 and 100 m before it.
        refs: [64(1), 64(2), 64(3), 65(4), 65(8)]

  - id: ponavljac
    name:
      hr: Ponavljač predsignaliziranja
      en: Repeater
    title:
      hr: Ponavljači predsignaliziranja
      en: Repeaters
    about:
      hr: >-
        Ponavljač je svjetlosni signal koji još jednom daje najavu svjetlosnoga glavnog signala kad se taj ne
        vidi s propisane daljine. Pokazuje isti znak kao najava, a prepoznaje se po mirnom mliječnobijelom
        svjetlu ispod njega.
      en: >-
        A repeater is a light signal that gives the warning for a colour-light main signal once more, when
        that signal cannot be seen from the prescribed distance. It shows the same aspect as the warning, and
        is recognised by a steady milk-white light below it.
      refs: [11(1), 11(2), 12(1)]
    context:
      hr: Na ponavljaču predsignaliziranja
      en: On a repeater
    roles: [driver, dispatcher]
    fault:
      - hr: >-
          Ako je ponavljač neosvijetljen, ako mu je znak nejasan ili ako svijetli samo mliječnobijelo
          svjetlo, vrijedi kao »Glavni signal signalizira Stoj«: vozi se tako da vlak može stati ispred
          glavnog signala.
        en: >-
          If the repeater is dark or unclear, or only the milk-white light is lit, it counts as »Glavni
          signal signalizira Stoj«: drive so that the train can stop at the main signal.
        refs: ["13"]
    placement:
      - hr: >-
          Obvezan je gdje teren ne dopušta propisanu vidljivost glavnog signala. Na nepovoljnom terenu može ih
          biti više.
        en: >-
          It is compulsory where the terrain denies a main signal its prescribed sighting distance. Difficult
          terrain may call for several.
        refs: [12(5), 7(11)]
      - hr: >-
          Od glavnog signala udaljen je barem koliko iznosi propisana daljina vidljivosti tog signala. Ako ih
          je više, to vrijedi za najbliži, a svaki raniji stoji prije sljedećeg ponavljača za daljinu njegove
          vidljivosti.
        en: >-
          It stands at least the main signal's prescribed sighting distance before that signal. If there are
          several, this holds for the nearest one, and each earlier one stands before the next repeater by
          that repeater's sighting distance.
        refs: [12(6)]
    sighting:
      - hr: >-
          Vrijede daljine za predsignal: bez oborina i magle barem 100 m pri dopuštenoj brzini do 80 km/h,
          150 m pri 100 km/h, 200 m pri 120 km/h, 300 m pri 140 km/h i 400 m pri 160 km/h. Za brzine između
          tih vrijednosti daljina se razmjerno interpolira.
        en: >-
          The distant signal's distances apply: without precipitation or fog, at least 100 m at a permitted
          speed of up to 80 km/h, 150 m at 100 km/h, 200 m at 120 km/h, 300 m at 140 km/h and 400 m at 160
          km/h. For speeds in between, the distance is interpolated in proportion.
        refs: [12(7), 9(8), 9(9)]
    notes:
      - hr: >-
          Na prednjoj strani stupa izmjenjuju se bijela i crna polja, a bijela moraju biti reflektirajuća
          (tekst te odredbe dijelom je iskvaren). To se pravilo primjenjuje tek od prve modernizacije ili
          obnove podsustava.
        en: >-
          White and black bands alternate on the front of the mast, and the white ones must be reflective (the
          text of that provision is partly garbled). This rule applies only from the subsystem's first upgrade
          or renewal.
        refs: [11(3), "92"]

  - id: pokazivac-brzine
    name:
      hr: Pokazivač brzine
      en: Speed indicator
    title:
      hr: Pokazivači brzine
      en: Speed indicators
    about:
      hr: >-
        Pokazivač brzine dopunjuje ulazni signal. Kad taj nalaže ograničenu brzinu, pokazivač kaže kolika je
        ona preko njegovih skretnica.
      en: >-
        A speed indicator supplements an entry signal. When that signal orders restricted speed, the indicator
        says what that speed is over its switches.
      refs: [14(1), 14(2)]
    context:
      hr: Uz ulazni signal
      en: At an entry signal
    roles: [driver, dispatcher]
    regular:
      - hr: >-
          Dok je na ulaznom signalu redovni znak »Stoj«, pokazivač ne svijetli. Izvedba mora jamčiti da može
          zasvijetliti samo kad ulazni signal nalaže ograničenu brzinu.
        en: >-
          While the entry signal shows its regular aspect, »Stoj«, the indicator is dark. It must be built so
          that it can light only when the entry signal orders restricted speed.
        refs: [15(7), 6(38)]
    placement:
      - hr: >-
          Nalazi se na stupu ulaznog signala, ispod signalne ploče. Ako je signal iznad kolosijeka ili na
          mosnoj ili polumosnoj konstrukciji, smije biti i iznad nje.
        en: >-
          It is on the entry signal's mast, below the signal head. If the signal is above the track or on a
          gantry or cantilever, it may be above the head.
        refs: [15(3), 15(4)]
      - hr: >-
          Obvezan je za ulazak na glavni krnji kolosijek i na prvi odsjek glavnog kolosijeka koji je
          podijeljen na ograničene odsjeke voznog puta; tada se smije voziti najviše 30 km/h. Obvezan je i kad
          teretni vlakovi ulaze na glavni kolosijek bez stalno osiguranog puta proklizavanja na izlaznoj
          strani; tada najviše 20 km/h.
        en: >-
          It is compulsory for entry to a main stub track, and to the first section of a main track divided
          into limited route sections; the maximum is then 30 km/h. It is also compulsory where freight trains
          enter a main track with no permanently secured overlap at its exit end; the maximum is then 20 km/h.
        refs: [15(5)]
      - hr: >-
          Ne ugrađuje se ako granični kolosiječni signali dijele prijamne kolosijeke samo iz tehničkih
          razloga, a ne zato da jedan kolosijek primi dva vlaka. Uvjet je da između ulaznog i graničnog
          signala ima barem zaustavni put te da granični signal kontrolira je li put proklizavanja slobodan.
        en: >-
          It is not fitted if boundary track signals divide the reception tracks for technical reasons only,
          and not so that one track can take two trains. The conditions are that there is at least the braking
          distance between the entry and boundary signals, and that the boundary signal checks that the
          overlap is clear.
        refs: [15(6)]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s polovice daljine koja je propisana za ulazni signal.
        en: >-
          Without precipitation or fog, it must be visible from half the distance prescribed for the entry
          signal.
        refs: [15(8)]

  - id: granicni-kolosijecni-signal
    name:
      hr: Granični kolosiječni signal
      en: Boundary track signal
    title:
      hr: Granični kolosiječni signali
      en: Boundary track signals
    about:
      hr: >-
        Taj svjetlosni signal zabranjuje ili dopušta vožnju dalje od sebe. Dijeli glavni kolosijek na
        ograničene odsjeke voznog puta, označava kraj glavnog kolosijeka bez glavnog signala ili omeđuje
        kolodvorsko područje odnosno skupinu kolosijeka.
      en: >-
        This light signal forbids or allows movement beyond it. It divides a main track into limited route
        sections, marks the end of a main track that has no main signal, or bounds a station area or a group
        of tracks.
      refs: [16(1), 16(2)]
    context:
      hr: Na graničnom kolosiječnom signalu
      en: On a boundary track signal
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: Redovno pokazuje »Vožnja zabranjena«.
        en: Its regular aspect is »Vožnja zabranjena«.
        refs: [17(3)]
    fault:
      - hr: "Signal u kvaru ili s nejasnim znakom vrijedi kao »Vožnja zabranjena«: ispred njega se mora stati."
        en: "A faulty or unclear signal counts as »Vožnja zabranjena«: stop before it."
        refs: ["18"]
    placement:
      - hr: >-
          Može stajati na granici odsjeka ograničenoga voznog puta, između dvaju kolodvorskih područja, između
          sporednih i glavnih kolosijeka te prije međnika glavnog kolosijeka bez osiguranog puta proklizavanja
          na izlazu. Može i zamijeniti manevarski signal za zaštitu voznog puta gdje se taj ne može ugraditi
          ili gdje treba bolja vidljivost.
        en: >-
          It may stand at the boundary of a limited route section, between two station areas, between sidings
          and main tracks, and before the fouling point marker of a main track with no secured overlap at its
          exit end. It may also replace a route-protecting shunting signal where one cannot be fitted or
          better visibility is needed.
        refs: [17(7), 23(2)]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s barem 100 m.
        en: Without precipitation or fog, it must be visible from at least 100 m.
        refs: [17(8)]
    notes:
      - hr: Na prednjoj strani stupa izmjenjuju se bijela i crna polja.
        en: White and black bands alternate on the front of the mast.
        refs: [16(3)]

  - id: manevarski-signal
    name:
      hr: Manevarski signal za zaštitu voznog puta
      en: Route-protecting shunting signal
    title:
      hr: Manevarski signali za zaštitu voznog puta
      en: Route-protecting shunting signals
    about:
      hr: >-
        Signal zabranjuje ili dopušta vožnju dalje od sebe. Tako čuva vozni put vlaka od manevarskih vožnji te
        osigurava i štiti manevarske vozne putove.
      en: >-
        The signal forbids or allows movement beyond it. It thus shields a train's route from shunting
        movements, and secures and protects shunting routes.
      refs: [19(1), 20(1)]
    context:
      hr: Na manevarskom signalu za zaštitu voznog puta
      en: On a route-protecting shunting signal
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: Redovno pokazuje »Manevriranje zabranjeno«.
        en: Its regular aspect is »Manevriranje zabranjeno«.
        refs: [21(3)]
    fault:
      - hr: >-
          Signal u kvaru ili s nejasnim znakom vrijedi kao »Manevriranje zabranjeno«: ispred njega se mora
          stati.
        en: "A faulty or unclear signal counts as »Manevriranje zabranjeno«: stop before it."
        refs: ["22"]
      - hr: >-
          Signal u kvaru mora se zasjeniti, to jest prekriti neprozirnim materijalom.
        en: >-
          A faulty signal must be screened, that is, covered with opaque material.
        refs: [76(7), 76(6)]
    placement:
      - hr: >-
          Stoji nisko uz tlo, prije izoliranoga skretničkog sastava ili iskliznice, i mora biti u tehničkoj
          ovisnosti s njima. Gdje za to nema uvjeta, primjerice zbog utovarne rampe ili perona, ili gdje treba
          bolja vidljivost, može ga zamijeniti granični kolosiječni signal.
        en: >-
          It stands at ground level, before the insulated joint of a switch or before a derailer, and must be
          interlocked with them. Where that is not possible, for instance because of a loading ramp or
          platform, or where better visibility is needed, a boundary track signal may replace it.
        refs: [23(1), 23(2)]
    notes:
      - hr: >-
          Kad je vozni put osiguran, svi ti signali u njemu moraju pokazivati »Manevriranje slobodno«. Oni na
          susjednim kolosijecima s kojih bi se put mogao ugroziti moraju pokazivati »Manevriranje zabranjeno«.
        en: >-
          When a route is secured, all these signals within it must show »Manevriranje slobodno«. Those on
          neighbouring tracks from which the route could be endangered must show »Manevriranje zabranjeno«.
        refs: [21(8)]
      - hr: >-
          Signal je crn. Za razliku od ostalih signala, straga nije siv, nego ima dvije kose žute
          reflektirajuće pruge.
        en: >-
          The signal is black. Unlike other signals it is not grey at the back, but has two slanting yellow
          reflective stripes there.
        refs: [20(2), 3(21)]
      - hr: >-
          Manevarski signali mogu biti svjetlosni ili likovni. Uz ovaj, u njih se ubrajaju signal iskliznice,
          signal okretnice i signal granica manevriranja.
        en: >-
          Shunting signals are either light signals or form signals. Besides this one, they comprise the
          derailer signal, the turntable signal and the shunting limit signal.
        refs: [19(2), 19(3)]

  - id: signal-iskliznice
    name:
      hr: Signal iskliznice
      en: Derailer signal
    title:
      hr: Signal iskliznice
      en: Derailer signal
    about:
      hr: >-
        Taj manevarski signal pokazuje položaj iskliznice. Daje samo zabranu: za dopuštenu vožnju preko
        iskliznice znaka nema.
      en: >-
        This shunting signal shows the position of a derailer. It gives only a prohibition: there is no sign
        for permitted movement over the derailer.
      refs: [19(3), 24(1), 24(4)]
    context:
      hr: Uz iskliznicu
      en: At a derailer
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: Redovno pokazuje »Manevriranje zabranjeno«.
        en: Its regular aspect is »Manevriranje zabranjeno«.
        refs: [24(3)]
    fault:
      - hr: Signal u kvaru mora se namjestiti tako da pokazuje »Manevriranje zabranjeno«.
        en: A faulty signal must be set so that it shows »Manevriranje zabranjeno«.
        refs: [24(5)]
    placement:
      - hr: >-
          Stoji iza međnika skretnice: barem 4,5 m od njega ako se skretnica i iskliznica postavljaju na licu
          mjesta, a barem 6 m ako se postavljaju centralno.
        en: >-
          It stands beyond the switch's fouling point marker: at least 4.5 m from it if the switch and
          derailer are worked on the spot, and at least 6 m if they are worked centrally.
        refs: [24(7)]
    notes:
      - hr: >-
          Gdje signal noću mora biti osvijetljen, odlučuje upravitelj infrastrukture, prema mjesnim prilikama,
          količini prometa i drugim sigurnosnim razlozima.
        en: >-
          The infrastructure manager decides where the signal must be lit at night, going by local conditions,
          the amount of traffic and other safety reasons.
        refs: [24(6)]
      - hr: >-
          Ploča je reflektirajuća. Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          The plate is reflective. A signal that still lacks the reflective coating must get it, at the
          latest, after its subsystem is first upgraded or renewed.
        refs: [24(2), "93"]

  - id: signal-okretnice
    name:
      hr: Signal okretnice
      en: Turntable signal
    title:
      hr: Signal okretnice
      en: Turntable signal
    about:
      hr: >-
        Taj manevarski signal pokazuje gdje je okretnica i u kojem je položaju te smije li se na nju ući ili s
        nje sići.
      en: >-
        This shunting signal shows where a turntable is and how it is set, and whether vehicles may move on to
        it or off it.
      refs: [19(3), 25(1)]
    context:
      hr: Na okretnici
      en: At a turntable
    roles: [driver, dispatcher, shunter]
    regular:
      - hr: Redovno pokazuje »Manevriranje zabranjeno«.
        en: Its regular aspect is »Manevriranje zabranjeno«.
        refs: [25(4)]
    placement:
      - hr: Nalazi se na oba kraja pokretnog dijela okretnice, desno od kolosijeka.
        en: There is one at each end of the turntable's moving part, to the right of the track.
        refs: [25(5)]
    notes:
      - hr: >-
          Oba su znaka reflektirajuća. Signal koji još nema reflektirajući sloj mora ga dobiti
          najkasnije nakon prve modernizacije ili obnove svojega podsustava.
        en: >-
          The signal's signs are reflective. A signal that still lacks the reflective coating must get it, at
          the latest, after its subsystem is first upgraded or renewed.
        refs: [25(2), 25(3), "93"]

  - id: granica-manevriranja
    name:
      hr: Signal granica manevriranja
      en: Shunting limit signal
    title:
      hr: Signal granica manevriranja
      en: Shunting limit signal
    about:
      hr: >-
        Taj manevarski signal pokazuje dokle se po pružnom kolosijeku smije redovno manevrirati iz kolodvora.
      en: This shunting signal shows how far along the running line regular shunting from a station may go.
      refs: [19(1), 19(3), 26(1)]
    context:
      hr: Uz pružni kolosijek u području kolodvora
      en: Beside the running line within a station
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: >-
          Gledano u smjeru izlaza iz kolodvora, stoji barem 50 m prije ulaznog signala. Na jednokolosiječnoj
          je pruzi desno od kolosijeka, na dvokolosiječnoj s vanjske strane ulaznog kolosijeka, a uz obostrani
          promet s vanjske strane jednoga i drugoga.
        en: >-
          Looking out of the station, it stands at least 50 m before the entry signal. On a single-track line
          it is right of the track, on a double-track line on the outer side of the entry track, and with
          bidirectional working on the outer side of both tracks.
        refs: [26(5)]
      - hr: >-
          Gdje se manevrira po ulaznim kolosijecima, do ulaznog ili zaštitnog signala mora ostati barem put
          proklizavanja. Taj razmak nikad nije kraći od 50 m, a ako pruga prije toga signala barem 2 km pada
          10 ‰ ili više, od 100 m.
        en: >-
          Where the entry tracks are used for shunting, at least the overlap must remain to the entry or
          protecting signal. That gap is never under 50 m, or under 100 m if the line before that signal falls
          at 10 ‰ or more for at least 2 km.
        refs: [7(4)]
      - hr: >-
          Ne smije ga biti u kolodvoru koji ima oznaku »Prilazni signal«. Upravitelj infrastrukture iznimno
          može odrediti i druge kolodvore bez njega, što objavljuje u registru infrastrukture.
        en: >-
          It must not be installed at a station that has the »Prilazni signal« marker. Exceptionally, the
          infrastructure manager may name other stations without one, and publishes this in the infrastructure
          register.
        refs: [26(3), 26(4)]
      - hr: >-
          Na elektrificiranoj pruzi položaj prema izoliranom preklopu uređuju i propisi o elektroenergetskom
          podsustavu.
        en: >-
          On an electrified line, the rules for the energy subsystem also govern its position relative to the
          insulated overlap.
        refs: [26(6)]
    notes:
      - hr: >-
          Plava su i bijela polja reflektirajuća. Signal koji još nema reflektirajući sloj mora ga dobiti
          najkasnije nakon prve modernizacije ili obnove svojega podsustava.
        en: >-
          The blue and white bands are reflective. A signal that still lacks the reflective coating must get
          it, at the latest, after its subsystem is first upgraded or renewed.
        refs: [26(2), "93"]

  - id: jednostruka-skretnica
    name:
      hr: Signal jednostruke skretnice
      en: Single switch signal
    title:
      hr: Signali jednostrukih skretnica
      en: Single switch signals
    about:
      hr: >-
        Skretnički signal pokazuje kako je skretnica postavljena. Na jednostrukoj skretnici razlikuje vožnju u
        pravac od vožnje u skretanje.
      en: >-
        A switch signal shows how a switch is set. On a single switch it tells the straight route from the
        diverging one.
      refs: [27(1), "28"]
    context:
      hr: Na jednostrukoj skretnici
      en: At a single switch
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: >-
          Signal mora biti noću osvijetljen ili reflektirajući na skretnicama pružnog kolosijeka, glavnih
          kolosijeka i sporednih kolosijeka s noćnim manevriranjem te na zaštitnim skretnicama bez ovisnosti s
          glavnim signalima.
        en: >-
          The signal must be lit at night or reflective on switches in the running line, in main tracks and in
          sidings shunted at night, and on protective switches that are not interlocked with main signals.
        refs: [27(3)]
      - hr: >-
          Bez signala smiju biti skretnice na spuštalici i one koje su u manevarskom voznom putu tehnički
          ovisne o manevarskim signalima za zaštitu voznog puta ili o graničnom kolosiječnom signalu. Isto
          vrijedi za skretnice upuštene u podlogu na industrijskim kolosijecima, u robnim terminalima, lukama
          i tvorničkim halama.
        en: >-
          No signal is required on hump switches, or on switches in a shunting route that are interlocked with
          route-protecting shunting signals or a boundary track signal. The same goes for switches laid flush
          with the surface on industrial sidings and in freight terminals, ports and factory halls.
        refs: [27(4)]
    notes:
      - hr: >-
          Signal je crna kutija s mliječnobijelim staklima, noću osvijetljena iznutra, ili pak crna kutija ili
          ploča s bijelim znakovima, koji mogu, ali ne moraju biti reflektirajući.
        en: >-
          The signal is either a black box with milk-white glass, lit from inside at night, or a black box or
          plate with white signs, which may or may not be reflective.
        refs: [27(2)]

  - id: krizna-skretnica
    name:
      hr: Signal križne skretnice
      en: Double slip signal
    title:
      hr: Signali križnih skretnica
      en: Double slip signals
    about:
      hr: >-
        Skretnički signal pokazuje kako je skretnica postavljena. Križna skretnica ima četiri znaka: za glavni
        pravac, za sporedni pravac te za skretanje desno i lijevo.
      en: >-
        A switch signal shows how a switch is set. A double slip has four signs: for the main straight route,
        the secondary straight route, and the turns to the right and left.
      refs: [27(1), "29"]
    context:
      hr: Na križnoj skretnici
      en: At a double slip
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: >-
          Signal mora biti noću osvijetljen ili reflektirajući na skretnicama pružnog kolosijeka, glavnih
          kolosijeka i sporednih kolosijeka s noćnim manevriranjem te na zaštitnim skretnicama bez ovisnosti s
          glavnim signalima.
        en: >-
          The signal must be lit at night or reflective on switches in the running line, in main tracks and in
          sidings shunted at night, and on protective switches that are not interlocked with main signals.
        refs: [27(3)]
      - hr: >-
          Bez signala smiju biti skretnice na spuštalici i one koje su u manevarskom voznom putu tehnički
          ovisne o manevarskim signalima za zaštitu voznog puta ili o graničnom kolosiječnom signalu. Isto
          vrijedi za skretnice upuštene u podlogu na industrijskim kolosijecima, u robnim terminalima, lukama
          i tvorničkim halama.
        en: >-
          No signal is required on hump switches, or on switches in a shunting route that are interlocked with
          route-protecting shunting signals or a boundary track signal. The same goes for switches laid flush
          with the surface on industrial sidings and in freight terminals, ports and factory halls.
        refs: [27(4)]
    notes:
      - hr: >-
          Signal je crna kutija s mliječnobijelim staklima, noću osvijetljena iznutra, ili pak crna kutija ili
          ploča s bijelim znakovima, koji mogu, ali ne moraju biti reflektirajući.
        en: >-
          The signal is either a black box with milk-white glass, lit from inside at night, or a black box or
          plate with white signs, which may or may not be reflective.
        refs: [27(2)]

  - id: mednik
    name:
      hr: Međnik
      en: Fouling point marker
    title:
      hr: Međnik
      en: Fouling point marker
    about:
      hr: Međnik pokazuje dokle vozila smiju stajati na kolosijecima koji se spajaju.
      en: A fouling point marker shows how far vehicles may stand on converging tracks.
      refs: [30(1)]
    context:
      hr: Na tlu između dvaju kolosijeka
      en: On the ground between two tracks
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: Leži vodoravno između dvaju kolosijeka, prije mjesta gdje se oni spajaju.
        en: It lies level between two tracks, before the place where they join.
        refs: [30(1), 30(3)]

  - id: granica-odsjeka
    name:
      hr: Signal granica odsjeka
      en: Section boundary signal
    title:
      hr: Granica odsjeka
      en: Section boundary
    about:
      hr: >-
        Signal obilježava granicu izoliranog odsjeka ili odsjeka s brojilom osovina, o čijoj zauzetosti ovisi
        rukovanje signalima i skretnicama.
      en: >-
        The signal marks the boundary of an insulated or axle-counter section, on whose occupation the working
        of signals and switches depends.
      refs: [31(1), 31(3)]
    context:
      hr: Nisko uz tračnicu
      en: Low down beside the rail
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: >-
          Kod izoliranog odsjeka znak je na poklopcu kabelske glave ili na stupiću, a kod brojila osovina na
          poklopcu njegova kućišta.
        en: >-
          For an insulated section the sign is on the lid of the cable box or on a small post; for an axle
          counter it is on the lid of the housing.
        refs: [31(3)]

  - id: kraj-krnjeg-kolosijeka
    name:
      hr: Signal kraj krnjeg kolosijeka
      en: Stub track end signal
    title:
      hr: Kraj krnjeg kolosijeka
      en: End of a stub track
    about:
      hr: Signal pokazuje gdje krnji kolosijek završava.
      en: The signal shows where a stub track ends.
      refs: [32(1)]
    context:
      hr: U osi kolosijeka
      en: In line with the track
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: Stoji na samom kraju krnjeg kolosijeka, po njegovoj sredini.
        en: It stands at the very end of the stub track, on its centre line.
        refs: [32(4)]
    notes:
      - hr: >-
          Na prednjoj strani stupa izmjenjuju se bijela i crna polja, a bijeli su polukrugovi reflektirajući.
          Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon prve modernizacije ili
          obnove svojega podsustava.
        en: >-
          White and black bands alternate on the front of the post, and the white semicircles are reflective.
          A signal that still lacks the reflective coating must get it, at the latest, after its subsystem is
          first upgraded or renewed.
        refs: [32(2), 32(3), "93"]

  - id: ogranicenje-brzine
    name:
      hr: Signal za ograničenje brzine
      en: Speed restriction signal
    title:
      hr: Signali za ograničenje brzine
      en: Speed restriction signals
    about:
      hr: >-
        Te ploče obilježavaju prugu ili dio pruge s ograničenom brzinom. Ako to ne čini pokazivač brzine,
        pokazuju i ograničenja koja zbog konstrukcije ili načina osiguranja vrijede na skretnicama na pruzi i
        na glavnom prolaznom kolosijeku.
      en: >-
        These boards mark a line, or part of one, with a restricted speed. Unless a speed indicator does so,
        they also show restrictions that apply to switches on the line and on the main through track because
        of how they are built or secured.
      refs: [33(1), 33(2)]
    context:
      hr: Na ploči uz prugu
      en: On a lineside board
    roles: [driver, dispatcher]
    placement:
      - hr: Svako mjesto s ograničenom brzinom mora biti najavljeno i obilježeno za oba smjera vožnje.
        en: Every place with a restricted speed must be announced and marked for both directions of travel.
        refs: [33(3)]
      - hr: >-
          Za ograničenje u službenom mjestu početna ploča stoji prije prve ulazne skretnice, a završna nakon
          posljednje izlazne.
        en: >-
          For a restriction within a station or other operating point, the start board stands before the first
          entry switch and the end board after the last exit switch.
        refs: [34(16)]
    sighting:
      - hr: >-
          Ploče se moraju vidjeti s 200 m gdje je zaustavni put 700 m, s 300 m gdje je 1000 m i s 500 m gdje
          je 1500 m.
        en: >-
          The boards must be visible from 200 m where the braking distance is 700 m, from 300 m where it is
          1000 m, and from 500 m where it is 1500 m.
        refs: [34(17)]
    notes:
      - hr: >-
          Mijenja li se dopuštena brzina na ulaznoj ili izlaznoj skretnici, a na glavnom prolaznom kolosijeku
          vrijedi niža od tih dviju brzina, ploče za skretničko područje pokazuju 5 km/h manje od te niže.
          Mijenja li se na državnoj granici, takvo se ograničenje, 5 km/h ispod niže brzine, iz oba smjera
          obilježava na barem 50 m hrvatske mreže prije granice.
        en: >-
          If the permitted speed changes at an entry or exit switch, and the lower of the two speeds applies
          on the main through track, the boards for the switch area show 5 km/h less than that lower speed. If
          it changes at the state border, such a restriction, 5 km/h below the lower speed, is marked from
          both directions over at least 50 m of the Croatian network before the border.
        refs: [34(12)]
      - hr: >-
          Za privremeno smanjenu brzinu unutar dijela pruge s ograničenom brzinom rabe se signali za laganu
          vožnju.
        en: A temporary reduced speed within a restricted stretch is shown by the slow running signals.
        refs: [34(13)]
      - hr: Ploče su reflektirajuće.
        en: The boards are reflective.
        refs: [34(1), 34(5), 34(6)]

  - id: kontrolni-signal
    name:
      hr: Kontrolni svjetlosni signal
      en: Crossing control signal
    title:
      hr: Kontrolni svjetlosni signali
      en: Crossing control signals
    about:
      hr: >-
        Kontrolni signal pokazuje strojovođi radi li automatski uređaj prijelaza koji uključuje sam vlak.
        Prije njega stoji signal uključne točke. Drugi je način provjere daljinska kontrola iz zaposjednutoga
        službenog mjesta.
      en: >-
        A control signal shows the driver whether the automatic crossing equipment, which the train itself
        switches on, is working. A switch-on point signal stands some way before it. The other method of
        checking is remote monitoring from a staffed operating point.
      refs: [35(1), 35(2), 37(10)]
    context:
      hr: Na kontrolnom signalu ispred prijelaza
      en: On a control signal before a level crossing
    roles: [driver, dispatcher]
    fault:
      - hr: >-
          Ako nakon uključne točke signal ne pokaže da je uređaj ispravan, strojovođa mora prijelaz smatrati
          neosiguranim: daje »Pazi« i staje ispred prijelaza.
        en: >-
          If, after the switch-on point, the signal does not show that the equipment is working, the driver
          must treat the crossing as unprotected: sound »Pazi« and stop short of it.
        refs: [37(4), 38(2), 59(1)]
    placement:
      - hr: >-
          U pravilu stoji jedan zaustavni put prije prijelaza. Iznimno taj razmak smije biti do 5 % kraći, a
          smije biti i dulji, najviše 2,5 zaustavna puta.
        en: >-
          As a rule it stands one braking distance before the crossing. Exceptionally that gap may be up to 5
          % shorter; it may also be longer, up to 2.5 braking distances.
        refs: [36(5)]
      - hr: >-
          Za otpremu vlakova iz kolodvora upravitelj infrastrukture može odrediti i kraći razmak. Tada
          propisuje posebne sigurnosne uvjete i to objavljuje u registru infrastrukture.
        en: >-
          For trains departing from a station, the infrastructure manager may set a still shorter distance. It
          then lays down special safety conditions and publishes this in the infrastructure register.
        refs: [36(7)]
    sighting:
      - hr: Bez oborina i magle mora biti vidljiv već od svojega signala uključne točke.
        en: Without precipitation or fog, it must already be visible from its switch-on point signal.
        refs: [36(8)]
    notes:
      - hr: Stup je sprijeda siv.
        en: The front of the mast is grey.
        refs: [36(4), 36(9)]

  - id: ukljucna-tocka
    name:
      hr: Signal uključne točke
      en: Switch-on point signal
    title:
      hr: Signali uključne točke
      en: Switch-on point signals
    about:
      hr: >-
        Signal obilježava mjesto na kojem vlak uključuje automatski uređaj prijelaza. Jedan se znak rabi kad
        ispravnost uređaja pokazuje kontrolni signal, a drugi kad se ona daljinski prati iz zaposjednutoga
        službenog mjesta.
      en: >-
        The signal marks the place where a train switches on the automatic crossing equipment. One sign is
        used when a control signal shows whether the equipment works, and another when it is monitored
        remotely from a staffed operating point.
      refs: ["35", 37(3), 37(9)]
    context:
      hr: Uz prugu, ispred prijelaza
      en: Beside the line, before a level crossing
    roles: [driver, dispatcher]
    notes:
      - hr: >-
          Rombovi su reflektirajući. Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          The diamonds are reflective. A signal that still lacks the reflective coating must get it, at the
          latest, after its subsystem is first upgraded or renewed.
        refs: [37(1), 37(7), "93"]

  - id: pocetak-zaustavnog-puta
    name:
      hr: Signal početak zaustavnog puta
      en: Start of braking distance signal
    title:
      hr: Početak zaustavnog puta
      en: Start of the braking distance
    about:
      hr: >-
        Signal pokazuje da do prijelaza ostaje još jedan zaustavni put. Rabi se ispred prijelaza s daljinskom
        kontrolom i prijelaza s branicima.
      en: >-
        The signal shows that one braking distance remains to a level crossing. It is used before remotely
        monitored crossings and crossings with barriers.
      refs: [35(3), 38(3)]
    context:
      hr: Uz prugu, ispred prijelaza
      en: Beside the line, before a level crossing
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Stoji jedan zaustavni put prije prijelaza. Na dvokolosiječnim prugama i onima s obostranim prometom
          jednako se postavlja i uz susjedni kolosijek.
        en: >-
          It stands one braking distance before the crossing. On double-track lines and lines with
          bidirectional working, one is placed likewise beside the other track.
        refs: [38(3), 38(4)]
      - hr: >-
          Nije potreban za prijelaz u kolodvoru čiji je uređaj za osiguranje u ovisnosti s glavnim signalima.
        en: >-
          It is not needed for a crossing in a station whose protection is interlocked with the main signals.
        refs: [38(5)]
    notes:
      - hr: >-
          Znak je reflektirajući. Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          The sign is reflective. A signal that still lacks the reflective coating must get it, at the latest,
          after its subsystem is first upgraded or renewed.
        refs: [38(1), "93"]

  - id: elektrovuca-priopcavanje
    name:
      hr: Signal za priopćavanje
      en: Traction system signal
    title:
      hr: >-
        Signali za elektrovuču: priopćavanje
      en: >-
        Electric traction signals: supply system
    about:
      hr: Ti signali za elektrovuču brojem kazuju koji elektrovučni sustav napaja vozni vod. Uvijek su stalni.
      en: >-
        These electric traction signals tell by a number which traction system feeds the overhead line. They
        are always fixed signals.
      refs: [39(1), 39(2), 40(1)]
    context:
      hr: Na elektrificiranom kolosijeku
      en: On an electrified track
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Stoje u kolodvorima gdje se sastaju dva sustava, uz kolosijeke čiju kontaktnu mrežu dijelom napaja
          jedan, a dijelom drugi. Znak odgovara naponu u voznom vodu.
        en: >-
          They stand in stations where two systems meet, at tracks whose overhead line is fed partly by one
          and partly by the other. The sign matches the voltage in the wire.
        refs: [40(4)]
      - hr: >-
          Uz znak »Podigni oduzimač struje« ili ispod njega kazuje za koji sustav vrijede signali za oduzimače
          struje.
        en: Beside or below »Podigni oduzimač struje«, it tells to which system the pantograph signals apply.
        refs: [41(17)]
      - hr: Ugradnju uređuju propisi o elektroenergetskom podsustavu.
        en: The rules for the energy subsystem govern their installation.
        refs: [39(3)]

  - id: elektrovuca-oduzimac
    name:
      hr: Signal za rukovanje oduzimačima struje
      en: Pantograph signal
    title:
      hr: >-
        Signali za elektrovuču: oduzimači struje
      en: >-
        Electric traction signals: pantographs
    about:
      hr: >-
        Ti signali za elektrovuču govore strojovođi što da učini s oduzimačem struje. Mogu biti stalni ili
        prijenosni.
      en: >-
        These electric traction signals tell the driver what to do with the pantograph. They may be fixed or
        portable.
      refs: [39(1), 39(2)]
    context:
      hr: Na elektrificiranom kolosijeku
      en: On an electrified track
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kako se stalni signali ugrađuju, a prijenosni postavljaju i uklanjaju, uređuju propisi o
          elektroenergetskom podsustavu.
        en: >-
          The rules for the energy subsystem govern how fixed signals are installed and portable ones put up
          and removed.
        refs: [39(3)]
    notes:
      - hr: >-
          Ako su signali privremeni ili nema znaka »Pripremi se za spuštanje oduzimača struje«, osoblju vučnog
          vozila mora se na propisan način javiti gdje vožnja sa spuštenim oduzimačem počinje i gdje završava.
        en: >-
          If the signals are temporary, or there is no »Pripremi se za spuštanje oduzimača struje«, the
          traction crew must be told in the prescribed way where running with the pantograph lowered begins
          and ends.
        refs: [41(12)]
      - hr: >-
          Ako strojovođi nije javljeno da kroz kolodvor mora voziti sa spuštenim oduzimačem, vlak se mora
          zaustaviti pred ulaznim signalom, gdje mu se to priopćuje.
        en: >-
          If the driver has not been told to lower the pantograph through a station, the train must be stopped
          at the entry signal and the driver told.
        refs: [41(13)]
      - hr: >-
          Gdje vozni vod dijelom pripada jednom, a dijelom drugom sustavu, signali mogu vrijediti samo za
          vozila jednog sustava. Kojega, kazuje signal za priopćavanje, obvezan uz znak »Podigni oduzimač
          struje« ili ispod njega.
        en: >-
          Where the overhead line belongs partly to one system and partly to another, the signals may apply to
          the vehicles of one system only. A traction system signal, compulsory beside or below »Podigni
          oduzimač struje«, tells which.
        refs: [41(17)]
      - hr: >-
          Znak je reflektirajući. Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          The sign is reflective. A signal that still lacks the reflective coating must get it, at the latest,
          after its subsystem is first upgraded or renewed.
        refs: [41(1), "93"]

  - id: elektrovuca-prekidac
    name:
      hr: Signal za rukovanje glavnim prekidačima
      en: Main circuit breaker signal
    title:
      hr: >-
        Signali za elektrovuču: glavni prekidači
      en: >-
        Electric traction signals: main circuit breakers
    about:
      hr: >-
        Ti signali za elektrovuču govore strojovođi što da učini s glavnim prekidačem kod neutralne sekcije
        kontaktne mreže. Mogu biti stalni ili prijenosni.
      en: >-
        These electric traction signals tell the driver what to do with the main circuit breaker at a neutral
        section of the overhead line. They may be fixed or portable.
      refs: [39(1), 39(2), 42(5), 42(7)]
    context:
      hr: Na elektrificiranom kolosijeku
      en: On an electrified track
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Kako se stalni signali ugrađuju, a prijenosni postavljaju i uklanjaju, uređuju propisi o
          elektroenergetskom podsustavu.
        en: >-
          The rules for the energy subsystem govern how fixed signals are installed and portable ones put up
          and removed.
        refs: [39(3)]
    notes:
      - hr: >-
          Znak je reflektirajući. Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          The sign is reflective. A signal that still lacks the reflective coating must get it, at the latest,
          after its subsystem is first upgraded or renewed.
        refs: [42(1), "93"]

  - id: elektrovuca-zastita
    name:
      hr: Signal za zaštitu
      en: Electric traction protection signal
    title:
      hr: >-
        Signali za elektrovuču: zaštita
      en: >-
        Electric traction signals: protection
    about:
      hr: >-
        Ti signali za elektrovuču čuvaju mjesto ili kolosijek na koji vozilo ne smije s podignutim oduzimačem
        struje. Mogu biti stalni ili prijenosni.
      en: >-
        These electric traction signals guard a place or track that a vehicle must not enter with its
        pantograph raised. They may be fixed or portable.
      refs: [39(1), 39(2)]
    context:
      hr: Na elektrificiranom kolosijeku
      en: On an electrified track
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: >-
          Kako se stalni signali ugrađuju, a prijenosni postavljaju i uklanjaju, uređuju propisi o
          elektroenergetskom podsustavu.
        en: >-
          The rules for the energy subsystem govern how fixed signals are installed and portable ones put up
          and removed.
        refs: [39(3)]
    notes:
      - hr: >-
          Znak je reflektirajući. Signal koji još nema reflektirajući sloj mora ga dobiti najkasnije nakon
          prve modernizacije ili obnove svojega podsustava.
        en: >-
          The sign is reflective. A signal that still lacks the reflective coating must get it, at the latest,
          after its subsystem is first upgraded or renewed.
        refs: [43(1), "93"]

  - id: elektrovuca-upozorenje
    name:
      hr: Signal za upozorenje
      en: Electric supply warning signal
    title:
      hr: >-
        Signali za elektrovuču: upozorenje
      en: >-
        Electric traction signals: warning
    about:
      hr: >-
        Taj signal za elektrovuču upozorava da su vagoni pod naponom radi predgrijavanja ili predhlađivanja.
        Može biti stalan ili prijenosan.
      en: >-
        This electric traction signal warns that coaches are being supplied with power for preheating or
        precooling. It may be fixed or portable.
      refs: [39(1), 39(2)]
    context:
      hr: Na kraju vozila ili skupine vozila
      en: At the end of a vehicle or group of vehicles
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: Stavlja se na oba kraja vozila ili skupine vozila, u visini odbojnika.
        en: It goes on both ends of the vehicle or group of vehicles, at buffer height.
        refs: [44(4)]
      - hr: >-
          Kako se stalni signali ugrađuju, a prijenosni postavljaju i uklanjaju, uređuju propisi o
          elektroenergetskom podsustavu.
        en: >-
          The rules for the energy subsystem govern how fixed signals are installed and portable ones put up
          and removed.
        refs: [39(3)]
    notes:
      - hr: >-
          Opis te ploče ne spominje reflektirajući sloj, ali ga opće pravilo traži za likovne signale bez
          svjetiljke. Odredba koja ploču opisuje omaškom govori o signalima za zaštitu.
        en: >-
          This plate's description does not mention a reflective coating, but the general rule requires one on
          form signals that have no lamp. The provision that describes the plate speaks of protection signals
          by a slip.
        refs: [44(1), 3(18)]

entries:
  - id: stoj
    kind: glavni-signal
    name: Stoj
    gloss: Stop
    variant:
      hr: svjetlosni glavni signal
      en: colour-light main signal
    code: "1"
    meanings: both
    refs: [6(1), 6(2)]
    forms:
      - {figure: "1", ref: "6(1)", caption: {hr: dvoznačni signal, en: two-meaning signal},
         look: {type: lights, head: main, mast: red-white, lamps: [red]}}
      - {figure: "1", ref: "6(1)", caption: {hr: jednoznačni signal, en: one-meaning signal},
         look: {type: lights, head: main, mast: black-white, lamps: [red]}}
    says: [stop]
    gist:
      hr: Vlak ne smije nastaviti vožnju dalje od ovog signala.
      en: The train is not allowed to go on beyond this signal.
    meaning:
      hr: Vlak ne smije dalje od signala. Znak je isti na jednoznačnom i na dvoznačnom glavnom signalu.
      en: >-
        The train may not go beyond the signal. The aspect is the same on one-meaning and two-meaning main
        signals.
      refs: [6(1), 6(2)]
    action:
      hr: >-
        Zaustavite vlak ispred signala. Ako kolodvor ima skupinski izlazni signal, stanite prije graničnoga
        kolosiječnog signala, prije međnika na izlaznom kraju prijamnog kolosijeka odnosno prije manevarskog
        signala za zaštitu voznog puta.
      en: >-
        Stop the train short of the signal. If the station has a group exit signal, stop short of the boundary
        track signal, the fouling point marker at the exit end of the reception track, or the route-protecting
        shunting signal, as the case may be.
      refs: [6(2)]
    notes:
      - hr: >-
          Ako glavni signal nema relejno ni elektroničko osiguranje, osoblje vučnog vozila, kad stane pred
          njim, dvaput daje znak »Pazi«.
        en: >-
          If the main signal has neither relay nor electronic interlocking, the traction crew sounds »Pazi«
          twice after stopping at it.
        refs: [59(1)]
    keywords: [crveno, semafor, stani, zatvoren signal, red, danger, halt]

  - id: slobodno
    kind: glavni-signal
    name: Slobodno
    gloss: Clear
    variant:
      hr: svjetlosni glavni signal
      en: colour-light main signal
    code: "2a"
    meanings: one
    refs: [6(3), 6(4), 6(5), 6(6)]
    forms:
      - {figure: "2", ref: "6(3)", look: {type: lights, head: main, mast: black-white, lamps: [green]}}
    says: [go]
    gist:
      hr: Vlak smije nastaviti vožnju, a ovaj mu signal ne ograničava brzinu.
      en: The train may proceed, and this signal puts no restriction on its speed.
    meaning:
      hr: >-
        Vlak smije dalje. Ako signal štiti skretnice i u ovisnosti je s njima, smije se voziti najvećom
        dopuštenom brzinom. Ako nije u ovisnosti, brzinu preko skretnica određuje vozni red, a pokazuju je
        signali za ograničenje brzine. Na prostornom signalu odjavnice znak dopušta ulazak u odjavni prostorni
        odsjek, a na zaštitnom signalu nastavak vožnje.
      en: >-
        The train may proceed. If the signal protects switches and is interlocked with them, the maximum
        permitted speed applies. If it is not interlocked, the timetable sets the speed over the switches and
        speed restriction signals show it. At a block post's block signal the aspect allows entry to the block
        section, and at a protecting signal it allows the train to go on.
      refs: [6(4), 6(5), 6(6)]
    action:
      hr: >-
        Smijete nastaviti vožnju. Preko skretnica koje nisu u ovisnosti sa signalom držite se brzine iz voznog
        reda i sa signala za ograničenje brzine.
      en: >-
        You may proceed. Over switches that are not interlocked with the signal, keep to the speed in the
        timetable and on the speed restriction signals.
      refs: [6(4), 6(5)]
    keywords: [zeleno, semafor, otvoren signal, prolaz, green, proceed, go]

  - id: slobodno-ocekuj-slobodno-ili-oprezno
    kind: glavni-signal
    name: Slobodno, očekuj Slobodno ili Oprezno
    gloss: Clear, expect Clear or Caution
    code: "2b"
    meanings: two
    refs: [6(7), 6(8), 6(9)]
    forms:
      - {figure: "3", ref: "6(7)", look: {type: lights, head: main, mast: red-white, lamps: [green]}}
    says: [go, next-clear]
    also_true: [likovni-ocekuj-slobodno]
    gist:
      hr: Vozi se najvećom dopuštenom brzinom, a nju dopušta i idući glavni signal.
      en: Run at the maximum permitted speed; the next main signal allows that speed too.
    meaning:
      hr: >-
        Vlak smije dalje i do idućega glavnog signala ne mora usporavati. Na signalu koji štiti skretnice znak
        dopušta najveću dopuštenu brzinu, a idući glavni signal pokazuje »Slobodno«, »Slobodno, očekuj
        Slobodno ili Oprezno« ili »Oprezno, očekuj Stoj«. Na prostornom signalu dopušta ulazak u blokovni
        odsjek, a idući pokazuje jedan od posljednjih dvaju znakova.
      en: >-
        The train may proceed and need not slow down before the next main signal. At a signal protecting
        switches the aspect allows the maximum permitted speed, and the next main signal shows »Slobodno«,
        »Slobodno, očekuj Slobodno ili Oprezno« or »Oprezno, očekuj Stoj«. At a block signal it allows entry
        to the block section, and the next signal shows one of the last two aspects.
      refs: [6(8), 6(9)]
    action:
      hr: Nastavite vožnju. Do idućega glavnog signala ne morate smanjivati brzinu.
      en: Proceed. You need not reduce speed before the next main signal.
      refs: [6(8), 6(9)]
    keywords: [zeleno, semafor, APB, blok, green, proceed]

  - id: oprezno-ocekuj-stoj
    kind: glavni-signal
    name: Oprezno, očekuj Stoj
    gloss: Caution, expect Stop
    code: "3"
    meanings: two
    refs: [6(11), 6(12), 6(13)]
    forms:
      - {figure: "4", ref: "6(11)", look: {type: lights, head: main, mast: red-white, lamps: [yellow]}}
    says: [go, next-stop]
    gist:
      hr: Ovaj signal ne ograničava brzinu, ali idući glavni signal zabranjuje vožnju.
      en: This signal does not restrict speed, but the next main signal forbids going on.
    meaning:
      hr: >-
        Vlak smije dalje, ali idući glavni signal pokazuje »Stoj«. Na signalu koji štiti skretnice znak
        dopušta najveću dopuštenu brzinu, a na prostornom signalu ulazak u blokovni odsjek.
      en: >-
        The train may proceed, but the next main signal shows »Stoj«. At a signal protecting switches the
        aspect allows the maximum permitted speed; at a block signal it allows entry to the block section.
      refs: [6(12), 6(13)]
    action:
      hr: Prođite signal i zaustavite vlak ispred idućega glavnog signala.
      en: Pass the signal and stop the train short of the next main signal.
      refs: [6(12), 6(13)]
    keywords: [žuto, semafor, APB, blok, yellow, amber, caution]

  - id: slobodno-ocekuj-ogranicenje-brzine
    kind: glavni-signal
    name: Slobodno, očekuj ograničenje brzine
    gloss: Clear, expect speed restriction
    code: "4"
    meanings: two
    refs: [6(14), 6(15)]
    forms:
      - {figure: "5", ref: "6(14)",
         look: {type: lights, head: main, mast: red-white, lamps: [green-flashing]}}
    says: [go, next-restricted]
    also_true: [likovni-ocekuj-slobodno]
    gist:
      hr: Vozi se najvećom dopuštenom brzinom, a iza idućega glavnog signala ograničenom.
      en: Maximum permitted speed here, but restricted speed beyond the next main signal.
    meaning:
      hr: >-
        Od ovog signala smije se voziti najvećom dopuštenom brzinom. Idući glavni signal nalaže ograničenu
        brzinu, koja vrijedi na skretničkom području iza njega.
      en: >-
        The maximum permitted speed applies from this signal. The next main signal orders restricted speed,
        which applies over the switch area beyond it.
      refs: [6(15)]
    action:
      hr: Nastavite vožnju, a preko skretnica iza idućega glavnog signala vozite ograničenom brzinom.
      en: Proceed, and run at restricted speed over the switches beyond the next main signal.
      refs: [6(15)]
    keywords: [zeleno trepće, treptavo zeleno, semafor, skretanje, flashing green]

  - id: ogranicena-brzina-ocekuj-stoj
    kind: glavni-signal
    name: Ograničena brzina, očekuj Stoj
    gloss: Restricted speed, expect Stop
    code: "5"
    meanings: two
    refs: [6(16), 6(17), 6(18)]
    forms:
      - {figure: "6", ref: "6(16)",
         look: {type: lights, head: main, mast: red-white, lamps: [yellow-flashing, yellow]}}
    says: [restricted, next-stop]
    gist:
      hr: >-
        Preko skretnica se vozi ograničenom brzinom, a staje pred idućim signalom ili međnikom.
      en: >-
        Restricted speed over these switches, then stop short of the next signal or fouling point.
    meaning:
      hr: >-
        Vlak smije dalje, ali preko skretničkog područja ovog signala samo ograničenom brzinom. Idući glavni
        signal pokazuje »Stoj«. Ulazni ili zaštitni signal može tim znakom primiti vlak i na kolosijek ili
        skupinu kolosijeka bez izlaznog signala; vlak tada mora stati na tom kolosijeku.
      en: >-
        The train may proceed, but only at restricted speed over this signal's switch area. The next main
        signal shows »Stoj«. An entry or protecting signal may also use the aspect to admit a train to a track
        or group of tracks with no exit signal; the train must then stop on that track.
      refs: [6(17), 6(18)]
    action:
      hr: >-
        Vozite ograničenom brzinom dok cijeli vlak ne prijeđe skretnice i stanite ispred idućega glavnog
        signala. Ako kolosijek nema izlazni signal, stanite prije graničnoga kolosiječnog signala ili međnika
        na njegovu izlaznom kraju, a na krnjem kolosijeku prije signala koji mu označava kraj.
      en: >-
        Keep to restricted speed until the whole train is over the switches, and stop short of the next main
        signal. If the track has no exit signal, stop short of the boundary track signal or fouling point
        marker at its exit end or, on a stub track, of the signal that marks its end.
      refs: [6(17), 6(18), 4(16)]
    keywords: [dva žuta, žuto trepće, ulaz u skretanje, semafor, two yellows, flashing yellow]

  - id: ogranicena-brzina-ocekuj-slobodno-ili-oprezno
    kind: glavni-signal
    name: Ograničena brzina, očekuj Slobodno ili Oprezno
    gloss: Restricted speed, expect Clear or Caution
    code: "6a"
    meanings: two
    refs: [6(19), 6(20)]
    forms:
      - {figure: "7", ref: "6(19)",
         look: {type: lights, head: main, mast: red-white, lamps: [yellow-flashing, green]}}
    says: [restricted, next-clear]
    also_true: [likovni-ocekuj-slobodno]
    gist:
      hr: Na ovim je skretnicama brzina ograničena, a idući glavni signal dopušta punu brzinu.
      en: Restricted speed over these switches, and the next main signal allows full speed.
    meaning:
      hr: >-
        Vlak smije dalje, ali preko skretničkog područja ovog signala samo ograničenom brzinom. Na idućem je
        glavnom signalu »Slobodno«, »Slobodno, očekuj Slobodno ili Oprezno« ili »Oprezno, očekuj Stoj«.
      en: >-
        The train may proceed, but only at restricted speed over this signal's switch area. The next main
        signal shows »Slobodno«, »Slobodno, očekuj Slobodno ili Oprezno« or »Oprezno, očekuj Stoj«.
      refs: [6(20)]
    action:
      hr: Vozite ograničenom brzinom dok cijeli vlak ne prijeđe skretnice koje signal štiti.
      en: Keep to restricted speed until the whole train is over the switches that the signal protects.
      refs: [6(20), 4(16)]
    keywords: [žuto trepće zeleno, skretanje, semafor, flashing yellow, green, diverging]

  - id: ogranicena-brzina-ocekuj-ogranicenje-brzine
    kind: glavni-signal
    name: Ograničena brzina, očekuj ograničenje brzine
    gloss: Restricted speed, expect speed restriction
    code: "6c"
    meanings: two
    refs: [6(21), 6(22)]
    forms:
      - {figure: "8", ref: "6(21)",
         look: {type: lights, head: main, mast: red-white, lamps: [yellow-flashing, green-flashing]}}
    says: [restricted, next-restricted]
    also_true: [likovni-ocekuj-slobodno]
    gist:
      hr: Brzina je ograničena i na ovim skretnicama i na onima iza idućega glavnog signala.
      en: Restricted speed both over these switches and over those beyond the next main signal.
    meaning:
      hr: >-
        Vlak smije dalje, ali preko skretničkog područja ovog signala samo ograničenom brzinom. Ograničenje
        nalaže i idući glavni signal, za skretničko područje iza sebe.
      en: >-
        The train may proceed, but only at restricted speed over this signal's switch area. The next main
        signal also orders a restriction, for the switch area beyond it.
      refs: [6(22)]
    action:
      hr: >-
        Vozite ograničenom brzinom dok cijeli vlak ne prijeđe skretnice ovog signala. Isto učinite na
        skretnicama iza idućega glavnog signala.
      en: >-
        Keep to restricted speed until the whole train is over this signal's switches. Do the same over the
        switches beyond the next main signal.
      refs: [6(22), 4(16)]
    keywords: [oba trepću, žuto i zeleno trepće, skretanje, semafor, both flashing, diverging]

  - id: ogranicena-brzina-zuto-zeleno
    kind: glavni-signal
    name: Ograničena brzina
    gloss: Restricted speed
    variant:
      hr: ispred dionice bez automatskoga pružnog bloka
      en: before a section without automatic block
    code: "6b"
    code_inferred: true
    meanings: one
    refs: [6(23), 6(24), 6(25)]
    forms:
      - {figure: "9", ref: "6(23)",
         look: {type: lights, head: main, mast: black-white, lamps: [yellow-flashing, green]}}
    says: [restricted]
    gist:
      hr: >-
        Vlak smije dalje, ali mu ovaj signal nalaže ograničenu brzinu preko svojih skretnica.
      en: >-
        The train may proceed, but this signal orders restricted speed over its own switches.
    meaning:
      hr: >-
        Vlak smije dalje, a preko skretničkog područja ovog signala vozi ograničenom brzinom. Znak je
        jednoznačan, pa o idućem signalu ne govori ništa. Daje ga glavni signal na početku dionice bez
        automatskoga pružnog bloka.
      en: >-
        The train may proceed, at restricted speed over this signal's switch area. The aspect is one-meaning,
        so it says nothing about the next signal. It is given by a main signal at the start of a section
        without automatic block.
      refs: [6(23), 6(24), 6(25)]
    action:
      hr: Vozite ograničenom brzinom dok cijeli vlak ne prijeđe skretnice koje signal štiti.
      en: Keep to restricted speed until the whole train is over the switches that the signal protects.
      refs: [6(24), 4(16)]
    keywords: [žuto trepće zeleno, bez APB-a, izlaz u skretanje, semafor, flashing yellow, diverging]

  - id: ogranicena-brzina-zeleno-zuto
    kind: glavni-signal
    name: Ograničena brzina
    gloss: Restricted speed
    variant:
      hr: jednoznačni svjetlosni signal u ovisnosti sa skretnicama
      en: one-meaning light signal interlocked with the switches
    code: "6d"
    code_inferred: true
    meanings: one
    refs: [6(26), 6(27), 6(28)]
    forms:
      - {figure: "10", ref: "6(26)",
         look: {type: lights, head: main, mast: black-white, lamps: [green, yellow]}}
    says: [restricted]
    gist:
      hr: >-
        Vožnja je dopuštena, no sam signal nalaže ograničenu brzinu preko skretnica koje štiti.
      en: >-
        The train may go on, but the signal itself restricts speed over the switches it protects.
    meaning:
      hr: >-
        Vlak smije dalje, ali skretničko područje ovog signala mora prijeći ograničenom brzinom. O idućem
        signalu znak ne govori ništa. Daje ga jednoznačni glavni signal koji štiti skretnice i u ovisnosti je
        s njima.
      en: >-
        The train may proceed, but must cross this signal's switch area at restricted speed. The aspect says
        nothing about the next signal. It is given by a one-meaning main signal that protects switches and is
        interlocked with them.
      refs: [6(26), 6(27), 6(28)]
    action:
      hr: Vozite ograničenom brzinom dok cijeli vlak ne prijeđe skretnice koje signal štiti.
      en: Keep to restricted speed until the whole train is over the switches that the signal protects.
      refs: [6(27), 4(16)]
    keywords: [zeleno žuto, skretanje, semafor, green over yellow, diverging]

  - id: oprezna-voznja
    kind: glavni-signal
    name: Oprezna vožnja brzinom do 20 km/h
    gloss: Proceed with caution at up to 20 km/h
    code: "7"
    meanings: both
    refs: [6(29), 6(30), 6(31), 6(32), 6(33), 6(34), 6(35), 6(36), 6(37)]
    forms:
      - {figure: "11", ref: "6(29)", caption: {hr: dvoznačni signal, en: two-meaning signal},
         look: {type: lights, head: main, mast: red-white, lamps: [red, yellow-flashing]}}
      - {figure: "11", ref: "6(29)", caption: {hr: jednoznačni signal, en: one-meaning signal},
         look: {type: lights, head: main, mast: black-white, lamps: [red, yellow-flashing]}}
    says: [restricted, on-sight]
    also_true: [ogranicena-brzina-ocekuj-stoj]
    gist:
      hr: >-
        Vozi se vrlo oprezno: preko skretnica do 20 km/h, iza prostornog signala do 30 km/h.
      en: >-
        Go on with special care: up to 20 km/h over switches, 30 km/h beyond a block signal.
    meaning:
      hr: >-
        Vlak smije, uz osobit oprez, ući u službeno mjesto, izići iz njega ili proći odsjek između dvaju
        prostornih signala. Znak se daje za ulazak na kolosijek koji je zauzet ili prohodan samo do nekog
        mjesta, kad put proklizavanja nije osiguran i kad kvar signalno-sigurnosnog uređaja onemogućuje znak
        za dopuštenu vožnju.
      en: >-
        With special care, the train may enter or leave a station or other operating point, or run through the
        section between two block signals. The aspect is given for entry to a track that is occupied or
        passable only part of the way, when the overlap is not secured, and when a fault in the signalling
        equipment prevents a proceed aspect.
      refs: [6(30), 6(31)]
    action:
      hr: >-
        Vozite tako da po potrebi možete stati na vrijeme. Iza ulaznog signala vozite najviše 20 km/h dok
        cijeli vlak ne prijeđe ulazne skretnice, a prijelaz iza tog signala smatrajte neosiguranim i budite
        spremni stati ispred njega. Iza izlaznog ili zaštitnog signala vozite najviše 20 km/h dok cijeli
        vlak ne prijeđe skretnice; ako taj signal inače najavljuje idući glavni signal, do njega zatim
        vozite najviše 30 km/h. Iza prostornog signala vozite najviše 30 km/h do idućega glavnog signala.
      en: >-
        Drive so that you can stop in time if need be. Beyond an entry signal, do not exceed 20 km/h until
        the whole train is over the entry switches, and treat a level crossing beyond that signal as
        unprotected, ready to stop short of it. Beyond an exit or protecting signal, do not exceed 20 km/h
        until the whole train is over the switches; if that signal normally announces the next main signal,
        then run to it at no more than 30 km/h. Beyond a block signal, do not exceed 30 km/h as far as the
        next main signal.
      refs: [6(32), 6(33), 6(34), 6(35), 6(36)]
    notes:
      - hr: >-
          Ovaj znak ne smije poslužiti kao zapovijed za polazak iz kolodvora, ni vlaku ni vozilu za posebne
          namjene.
        en: >-
          This aspect must not serve as the order to depart from a station, either for a train or for a
          special-purpose vehicle.
        refs: [6(37)]
    keywords: [pozivni signal, crveno i žuto trepće, zauzeti kolosijek, kvar, call-on, on sight]

  - id: crveno-crni-stup
    kind: stup-glavnog-signala
    name: Stup s crveno-crnim poljima
    official: false
    gloss: Mast with split red and black bands
    meanings: both
    refs: [4(6)]
    forms:
      - {ref: "4(6)", from_text: true, caption: {hr: crna polja lijevo, en: black fields on the left},
         look: {type: split-mast, black: left}}
      - {ref: "4(6)", from_text: true, caption: {hr: crna polja desno, en: black fields on the right},
         look: {type: split-mast, black: right}}
    says: [one-branch]
    gist:
      hr: Ovaj glavni signal najavljuje idući glavni signal samo za neke smjerove vožnje.
      en: This main signal announces the next main signal for some directions only.
    meaning:
      hr: >-
        Signal je za neke smjerove dvoznačan, a za druge jednoznačan. Crna polovica polja na onoj je strani za
        koju signal ne najavljuje idući glavni signal.
      en: >-
        The signal is two-meaning for some directions and one-meaning for others. The black half of each band
        is on the side for which the signal does not announce the next main signal.
      refs: [4(6)]
    keywords: [podijeljeni stup, boje stupa, jednoznačni, dvoznačni, split mast, mast colours]

  - id: ocekuj-stoj
    kind: predsignal
    name: Očekuj Stoj
    gloss: Expect Stop
    variant:
      hr: svjetlosni predsignal
      en: colour-light distant signal
    code: "8"
    refs: [9(1), 9(2)]
    forms:
      - {figure: "12", ref: "9(1)", look: {type: lights, head: distant, mast: black-white, lamps: [yellow]}}
    says: [next-stop]
    also_true: [slobodno]
    gist:
      hr: Idući glavni signal, kojemu se vlak tek približava, zabranjuje daljnju vožnju.
      en: The next main signal, which the train has yet to reach, forbids going on.
    meaning:
      hr: Na glavnom signalu kojemu predsignal pripada stoji znak »Stoj«.
      en: The main signal to which the distant signal belongs shows »Stoj«.
      refs: [9(2)]
    action:
      hr: Vozite tako da možete stati ispred glavnog signala.
      en: Drive so that you can stop short of the main signal.
      refs: [9(2), 6(2)]
    keywords: [žuto, najava, kočenje, semafor, yellow, amber, warning]

  - id: ocekuj-slobodno
    kind: predsignal
    name: Očekuj Slobodno
    gloss: Expect Clear
    variant:
      hr: svjetlosni predsignal
      en: colour-light distant signal
    code: "9"
    refs: [9(3), 9(4)]
    forms:
      - {figure: "13", ref: "9(3)", look: {type: lights, head: distant, mast: black-white, lamps: [green]}}
    says: [next-clear]
    also_true: [slobodno]
    gist:
      hr: Idući glavni signal dopušta vožnju i ne nalaže ograničenu brzinu.
      en: The next main signal allows the train to proceed and orders no restricted speed.
    meaning:
      hr: Na glavnom signalu kojemu predsignal pripada stoji znak »Slobodno«.
      en: The main signal to which the distant signal belongs shows »Slobodno«.
      refs: [9(4)]
    keywords: [zeleno, najava, semafor, green, distant clear]

  - id: ocekuj-ogranicenje-brzine
    kind: predsignal
    name: Očekuj ograničenje brzine
    gloss: Expect speed restriction
    variant:
      hr: svjetlosni predsignal
      en: colour-light distant signal
    code: "10"
    refs: [9(5), 9(6)]
    forms:
      - {figure: "14", ref: "9(5)",
         look: {type: lights, head: distant, mast: black-white, lamps: [green-flashing]}}
    says: [next-restricted]
    also_true: [slobodno]
    gist:
      hr: Tek idući glavni signal nalaže ograničenu brzinu, za skretnice iza sebe.
      en: It is the next main signal that orders restricted speed, for the switches beyond it.
    meaning:
      hr: >-
        Glavni signal kojemu predsignal pripada nalaže ograničenu brzinu. Ona vrijedi na skretničkom području
        iza toga glavnog signala.
      en: >-
        The main signal to which the distant signal belongs orders restricted speed. That speed applies over
        the switch area beyond the main signal.
      refs: [9(6)]
    action:
      hr: Preko skretnica iza glavnog signala vozite ograničenom brzinom.
      en: Run at restricted speed over the switches beyond the main signal.
      refs: [9(6)]
    keywords: [zeleno trepće, treptavo zeleno, najava, skretanje, flashing green]

  - id: glavni-signal-signalizira-stoj
    kind: ponavljac
    name: Glavni signal signalizira Stoj
    gloss: The main signal shows Stop
    code: "11"
    refs: [12(2), 12(1)]
    forms:
      - {figure: "15", ref: "12(2)",
         look: {type: lights, head: distant, mast: black-white, lamps: [yellow, milk-white]}}
    says: [next-stop]
    also_true: [slobodno]
    gist:
      hr: >-
        Ponovljena najava: idući glavni signal zabranjuje daljnju vožnju.
      en: >-
        A repeated warning: the next main signal forbids the train to go on.
    meaning:
      hr: Ponavlja najavu da je na glavnom signalu kojemu se vlak približava znak »Stoj«.
      en: It repeats the warning that the main signal ahead shows »Stoj«.
      refs: [11(2), 12(1), 12(2)]
    action:
      hr: Vozite tako da možete stati ispred glavnog signala.
      en: Drive so that you can stop short of the main signal.
      refs: [12(2), 6(2)]
    keywords: [žuto i bijelo, ponavljač, zavoj, yellow and white, repeater]

  - id: glavni-signal-signalizira-slobodno
    kind: ponavljac
    name: Glavni signal signalizira Slobodno
    gloss: The main signal shows Clear
    code: "12"
    refs: [12(3), 12(1)]
    forms:
      - {figure: "16", ref: "12(3)",
         look: {type: lights, head: distant, mast: black-white, lamps: [green, milk-white]}}
    says: [next-clear]
    also_true: [slobodno]
    gist:
      hr: >-
        Ponovljena najava: idući glavni signal dopušta vožnju bez ograničene brzine.
      en: >-
        A repeated notice: the next main signal lets the train proceed with no restricted speed.
    meaning:
      hr: Ponavlja najavu da je na glavnom signalu kojemu se vlak približava znak »Slobodno«.
      en: It repeats the notice that the main signal ahead shows »Slobodno«.
      refs: [11(2), 12(1), 12(3)]
    keywords: [zeleno i bijelo, ponavljač, zavoj, green and white, repeater]

  - id: glavni-signal-signalizira-ogranicenje-brzine
    kind: ponavljac
    name: Glavni signal signalizira ograničenje brzine
    gloss: The main signal shows a speed restriction
    code: "13"
    refs: [12(4), 12(1)]
    forms:
      - {figure: "17", ref: "12(4)",
         look: {type: lights, head: distant, mast: black-white, lamps: [green-flashing, milk-white]}}
    says: [next-restricted]
    also_true: [slobodno]
    gist:
      hr: >-
        Ponovljena najava: idući glavni signal nalaže vožnju ograničenom brzinom.
      en: >-
        A repeated warning: the next main signal orders the train to run at restricted speed.
    meaning:
      hr: >-
        Ponavlja najavu da glavni signal kojemu se vlak približava nalaže ograničenu brzinu preko skretnica
        iza sebe.
      en: >-
        It repeats the warning that the main signal ahead orders restricted speed over the switches beyond it.
      refs: [11(2), 12(1), 12(4), 9(6)]
    action:
      hr: Preko skretnica iza glavnog signala vozite ograničenom brzinom.
      en: Run at restricted speed over the switches beyond the main signal.
      refs: [12(1), 9(6)]
    keywords: [zeleno trepće i bijelo, ponavljač, skretanje, flashing green and white, repeater]

  - id: voziti-ogranicenom-brzinom
    kind: pokazivac-brzine
    name: Voziti ograničenom brzinom.... km/h
    gloss: Run at a restricted speed of … km/h
    code: "14"
    refs: [15(1), 15(2), 14(2)]
    forms:
      - {figure: "18", ref: "15(1)", look: {type: speed-indicator, speed: 30}}
    says: [restricted, shown-speed]
    gist:
      hr: >-
        Broj pomnožen s deset daje najveću brzinu u km/h preko skretnica iza ulaznog signala.
      en: >-
        Ten times the number is the top speed in km/h over the switches beyond the entry signal.
    meaning:
      hr: >-
        Određuje ograničenu brzinu preko skretničkog područja ulaznog signala. Brzina u km/h deset je puta
        veća od prikazanog broja: 3 znači 30 km/h.
      en: >-
        It sets the restricted speed over the entry signal's switch area. The speed in km/h is ten times the
        number shown: 3 means 30 km/h.
      refs: [14(2), 15(2)]
    action:
      hr: Pomnožite broj s 10 i ne vozite brže od toga dok cijeli vlak ne prijeđe skretnice.
      en: Multiply the number by 10 and go no faster until the whole train is over the switches.
      refs: [15(2), 4(16)]
    keywords: [brojka, svjetleći broj, brzina na ulazu, indikator, number, speed display]

  - id: voznja-zabranjena
    kind: granicni-kolosijecni-signal
    name: Vožnja zabranjena
    gloss: Movement forbidden
    code: "15"
    refs: [17(1), 17(2)]
    forms:
      - {figure: "19", ref: "17(1)",
         look: {type: lights, head: boundary, mast: black-white, lamps: [red, red], layout: row}}
    says: [stop]
    gist:
      hr: Nijedna se vožnja ne smije nastaviti dalje od ovog signala.
      en: No movement is allowed to continue beyond this signal.
    meaning:
      hr: Dalje od ovog signala ne smije se voziti.
      en: No movement may go beyond this signal.
      refs: [17(2)]
    action:
      hr: >-
        Stanite ispred signala. Ako se znak pojavi prije nego što vučno vozilo prođe signal, dano dopuštenje
        time je opozvano.
      en: >-
        Stop short of the signal. If the aspect appears before the traction unit has passed the signal, the
        movement already allowed is cancelled.
      refs: [17(2), 17(6)]
    keywords: [dva crvena, granični signal, stoj, two red lights, stop]

  - id: voznja-dopustena
    kind: granicni-kolosijecni-signal
    name: Vožnja dopuštena
    gloss: Movement permitted
    code: "16"
    refs: [17(4), 17(5), 17(6)]
    forms:
      - {figure: "20", ref: "17(4)",
         look: {type: lights, head: boundary, mast: black-white, lamps: [milk-white, milk-white], layout: diagonal}}
    says: [go]
    gist:
      hr: >-
        Smije se voziti do idućega manevarskog ili graničnog signala, vozila ili međnika.
      en: >-
        Movement may go on to the next shunting or boundary signal, vehicle or fouling point.
    meaning:
      hr: >-
        Smije se voziti do idućega manevarskog ili graničnoga kolosiječnog signala, do vozila koja stoje na
        kolosijeku ili dokle je kolosijek slobodan. Nema li ničega od toga, granica je međnik ili signal na
        kraju krnjeg kolosijeka.
      en: >-
        The movement may go as far as the next shunting or boundary track signal, vehicles standing on the
        track, or the point up to which the track is clear. If there is none of these, the limit is the
        fouling point marker or the signal at the end of a stub track.
      refs: [17(5)]
    action:
      hr: >-
        Ako manevrirate vučnim vozilom bez pratitelja, znak vam je zapovijed da krenete. Čeka li više
        nezakvačenih vučnih vozila, kreće samo prvo. Vrati li se signal na »Vožnja zabranjena« prije nego što
        ga prođete, vožnja je opozvana.
      en: >-
        If you are shunting a traction unit with no one accompanying it, the aspect is your order to move. If
        several uncoupled traction units are waiting, only the first goes. If the signal returns to »Vožnja
        zabranjena« before you pass it, the movement is cancelled.
      refs: [17(6)]
    keywords: [dva bijela koso, granični signal, manevra, two white lights, diagonal, proceed]

  - id: manevriranje-zabranjeno
    kind: manevarski-signal
    name: Manevriranje zabranjeno
    gloss: Shunting forbidden
    variant:
      hr: signal za zaštitu voznog puta
      en: route-protecting signal
    listed_as: Manevriranje zabranjeno (ms za zaštitu voznoga puta)
    code: "17"
    refs: [21(1), 21(2)]
    forms:
      - {figure: "21", ref: "21(1)", look: {type: lights, head: dwarf, lamps: [red]}}
    says: [stop]
    gist:
      hr: Manevarski sastav ili vozilo ne smije voziti dalje od ovog signala.
      en: A shunting movement or vehicle is not allowed to go beyond this signal.
    meaning:
      hr: Dalje od ovog signala ne smije se voziti.
      en: No movement may go beyond this signal.
      refs: [21(2)]
    action:
      hr: >-
        Stanite ispred signala. Ako se znak pojavi prije nego što vučno vozilo prođe signal, dano dopuštenje
        time je opozvano.
      en: >-
        Stop short of the signal. If the aspect appears before the traction unit has passed the signal, the
        movement already allowed is cancelled.
      refs: [21(2), 21(9)]
    keywords: [patuljak, patuljasti signal, crveno, manevra, dwarf signal, ground signal, red]

  - id: manevriranje-slobodno
    kind: manevarski-signal
    name: Manevriranje slobodno
    gloss: Shunting permitted
    variant:
      hr: signal za zaštitu voznog puta
      en: route-protecting signal
    listed_as: Manevriranje slobodno (ms za zaštitu voznoga puta)
    code: "18"
    refs: [21(4), 21(5), 21(6), 21(7), 21(9)]
    forms:
      - {figure: "22", ref: "21(4)", look: {type: lights, head: dwarf, lamps: [white]}}
    says: [go, shunting]
    gist:
      hr: >-
        Smije se dalje; manevrom samo jedanput, i to dok glavni signal vlaku zabranjuje vožnju.
      en: >-
        Movement may go on; for shunting, once only, and only while the main signal is at stop.
    meaning:
      hr: >-
        Smije se voziti do idućega manevarskog ili graničnoga kolosiječnog signala, do vozila koja stoje na
        kolosijeku ili dokle je kolosijek slobodan. Nema li ničega od toga, granica je međnik ili signal na
        kraju krnjeg kolosijeka. Dopuštenje vrijedi za jednu manevarsku vožnju, i to samo dok je na glavnom
        signalu »Stoj«.
      en: >-
        The movement may go as far as the next shunting or boundary track signal, vehicles standing on the
        track, or the point up to which the track is clear. If there is none of these, the limit is the
        fouling point marker or the signal at the end of a stub track. The permission covers one shunting
        movement, and only while the main signal shows »Stoj«.
      refs: [21(5), 21(6), 21(7)]
    action:
      hr: >-
        Ako manevrirate vučnim vozilom bez pratitelja, znak vam je zapovijed da krenete. Čeka li više
        nezakvačenih vučnih vozila, kreće samo prvo. Vrati li se signal na »Manevriranje zabranjeno« prije
        nego što ga prođete, vožnja je opozvana.
      en: >-
        If you are shunting a traction unit with no one accompanying it, the aspect is your order to move. If
        several uncoupled traction units are waiting, only the first goes. If the signal returns to
        »Manevriranje zabranjeno« before you pass it, the movement is cancelled.
      refs: [21(9)]
    keywords: [patuljak, patuljasti signal, bijelo, manevra, dwarf signal, ground signal, white]

  - id: iskliznica-manevriranje-zabranjeno
    kind: signal-iskliznice
    name: Manevriranje zabranjeno
    gloss: Shunting forbidden
    variant:
      hr: signal iskliznice
      en: derailer signal
    code: "19"
    code_inferred: true
    refs: [24(2), 24(1)]
    forms:
      - {figure: "23", ref: "24(2)", look: {type: plate, face: blue-diamond}}
    says: [stop, derailer]
    gist:
      hr: Iskliznica je u položaju u kojem se preko nje ne smije voziti.
      en: The derailer is in the position in which nothing may move over it.
    meaning:
      hr: Iskliznica je u takvu položaju da se preko tog mjesta ne smije manevrirati.
      en: The derailer is so positioned that no shunting is allowed over that spot.
      refs: [24(1)]
    action:
      hr: Ne vozite preko iskliznice.
      en: Do not move over the derailer.
      refs: [24(1)]
    keywords: [iskliznica, plavi romb, manevra, derailer, derail, blue diamond]

  - id: okretnica-manevriranje-zabranjeno
    kind: signal-okretnice
    name: Manevriranje zabranjeno
    gloss: Shunting forbidden
    variant:
      hr: signal okretnice
      en: turntable signal
    code: "19"
    code_inferred: true
    refs: [25(2), 25(1)]
    forms:
      - {figure: "24", ref: "25(2)", look: {type: plate, face: blue-diamond}}
    says: [stop, turntable]
    gist:
      hr: Vozila ne smiju ni ući na okretnicu ni sići s nje.
      en: Vehicles may neither move on to the turntable nor leave it.
    meaning:
      hr: Okretnica je u položaju u kojem se na nju ne smije ući niti s nje sići.
      en: The turntable is so set that nothing may move on to it or off it.
      refs: [25(1), 25(2)]
    action:
      hr: Ne vozite na okretnicu ni s nje.
      en: Do not move on to the turntable or off it.
      refs: [25(1)]
    keywords: [okretnica, okretaljka, plavi romb, ložionica, turntable, blue diamond]

  - id: okretnica-manevriranje-slobodno
    kind: signal-okretnice
    name: Manevriranje slobodno
    gloss: Shunting permitted
    variant:
      hr: signal okretnice
      en: turntable signal
    code: "20"
    code_inferred: true
    refs: [25(3), 25(1)]
    forms:
      - {figure: "25", ref: "25(3)", look: {type: plate, face: upright-bar}}
    says: [go, shunting, turntable]
    gist:
      hr: Vozila smiju manevrom ući na okretnicu ili sići s nje.
      en: Vehicles may be shunted on to the turntable or off it.
    meaning:
      hr: Okretnica je u položaju u kojem se na nju smije ući ili s nje sići.
      en: The turntable is so set that vehicles may move on to it or off it.
      refs: [25(1), 25(3)]
    action:
      hr: Smijete voziti na okretnicu ili s nje.
      en: You may move on to the turntable or off it.
      refs: [25(1)]
    notes:
      - hr: Znak izgleda jednako iz oba smjera vožnje.
        en: The sign looks the same from both directions.
        refs: [25(3)]
    keywords: [okretnica, okretaljka, bijeli pravokutnik, ložionica, turntable, white rectangle]

  - id: granica-manevarskih-voznji
    kind: granica-manevriranja
    name: Granica manevarskih vožnji
    gloss: Limit of shunting
    code: "21"
    refs: [26(2), 26(1)]
    forms:
      - {figure: "26", ref: "26(2)", caption: {hr: stup, en: post}, look: {type: post, paint: blue-white}}
      - {figure: "26", ref: "26(2)", caption: {hr: ploča, en: plate},
         look: {type: post, paint: blue-white, plate: true}}
    says: [stop, shunting-limit]
    gist:
      hr: Manevarske vožnje iz kolodvora smiju po pružnom kolosijeku samo do ovog mjesta.
      en: Shunting from the station may go along the running line only as far as this point.
    meaning:
      hr: >-
        Ovo je krajnja točka pružnog kolosijeka, još unutar kolodvorskog područja, do koje smiju redovne
        manevarske vožnje iz kolodvora.
      en: >-
        This is the farthest point of the running line, still within the station area, that regular shunting
        movements from the station may reach.
      refs: [26(1), 19(1)]
    action:
      hr: Pri redovnom manevriranju ne prolazite ovaj signal.
      en: In regular shunting, do not pass this signal.
      refs: [26(1), 19(1)]
    keywords: [plavo-bijeli stup, manevra, granica manevriranja, shunt limit, blue and white post]

  - id: voznja-u-pravac
    kind: jednostruka-skretnica
    name: Vožnja u pravac uz jezičak ili niz jezičak
    gloss: Straight route, facing or trailing
    code: "22a"
    refs: [28(1)]
    forms:
      - {figure: "27", ref: "28(1)", look: {type: plate, face: upright-bar}}
    says: [switch-straight]
    gist:
      hr: Skretnica je postavljena ravno, s koje god joj se strane prilazi.
      en: The switch is set for running straight on, from whichever end it is approached.
    meaning:
      hr: Skretnica je postavljena za vožnju ravno. Znak je isti prilazi li joj se uz jezičak ili niz jezičak.
      en: >-
        The switch is set for the straight route. The sign is the same for facing and for trailing movements.
      refs: [27(1), 28(1)]
    keywords: [skretnica, ravno, skretnički lik, bijeli pravokutnik, points, turnout, straight]

  - id: voznja-u-skretanje-uz-jezicak
    kind: jednostruka-skretnica
    name: Vožnja u skretanje
    gloss: Diverging route
    variant:
      hr: uz jezičak
      en: facing movement
    listed_as: Vožnja u skretanje uz jezičak
    code: "23"
    refs: [28(2)]
    forms:
      - {figure: "28", ref: "28(2)", caption: {hr: skretanje ulijevo, en: turnout to the left},
         look: {type: plate, face: arrow-left}}
      - {figure: "29", ref: "28(2)", caption: {hr: skretanje udesno, en: turnout to the right},
         look: {type: plate, face: arrow-right}}
    says: [switch-diverging]
    gist:
      hr: Skretnica vodi na odvojni kolosijek, a prilazi joj se uz jezičak.
      en: The switch is set for the diverging track and is approached in the facing direction.
    meaning:
      hr: >-
        Skretnica je postavljena u skretanje, a gleda se u smjeru vožnje uz jezičak. Vrh strelice pokazuje na
        koju se stranu skreće.
      en: >-
        The switch is set for the diverging route and is seen in the facing direction. The tip of the arrow
        points to the side to which the route turns.
      refs: [27(1), 28(2)]
    keywords: [skretnica, strelica, odvojak, skretnički lik, points, turnout, facing, arrow]

  - id: voznja-u-skretanje-niz-jezicak
    kind: jednostruka-skretnica
    name: Vožnja u skretanje
    gloss: Diverging route
    variant:
      hr: niz jezičak
      en: trailing movement
    listed_as: Vožnja u skretanje niz jezičak
    code: "24"
    refs: [28(2)]
    forms:
      - {figure: "30", ref: "28(2)", look: {type: plate, face: level-bar}}
    says: [switch-diverging]
    gist:
      hr: Skretnica je postavljena za odvojni kolosijek, a prilazi joj se niz jezičak.
      en: The switch is set for the diverging track and is approached in the trailing direction.
    meaning:
      hr: Skretnica je postavljena u skretanje, a gleda se u smjeru vožnje niz jezičak.
      en: The switch is set for the diverging route and is seen in the trailing direction.
      refs: [27(1), 28(2)]
    keywords: [skretnica, vodoravni pravokutnik, odvojak, skretnički lik, points, turnout, trailing]

  - id: voznja-glavnim-pravcem
    kind: krizna-skretnica
    name: Vožnja glavnim pravcem u oba smjera
    gloss: Main straight route, both directions
    code: "22b"
    refs: [29(1)]
    forms:
      - {figure: "31", ref: "29(1)", from_text: true, look: {type: plate, face: upright-bar}}
    says: [switch-straight]
    gist:
      hr: Križna skretnica vodi ravno, po svojem glavnom pravcu, s obiju strana.
      en: The double slip leads straight on along its main route, from either end.
    meaning:
      hr: Križna skretnica postavljena je za vožnju po glavnom pravcu. Znak je isti iz oba smjera.
      en: The double slip is set for its main straight route. The sign is the same from both directions.
      refs: [27(1), 29(1)]
    keywords: [engleska skretnica, križna, ravno, bijeli pravokutnik, slip points, straight]

  - id: voznja-za-sporedni-pravac
    kind: krizna-skretnica
    name: Vožnja za sporedni pravac u oba smjera
    gloss: Secondary straight route, both directions
    code: "25"
    refs: [29(2)]
    forms:
      - {figure: "32", ref: "29(2)", from_text: true, look: {type: plate, face: saltire}}
    says: [switch-straight, side-line]
    also_true: [voznja-u-skretanje-uz-jezicak, voznja-u-skretanje-niz-jezicak]
    gist:
      hr: Križna skretnica vodi ravno, ali po svojem sporednom pravcu, s obiju strana.
      en: The double slip leads straight on, but along its secondary route, from either end.
    meaning:
      hr: Križna skretnica postavljena je za vožnju po sporednom pravcu. Znak je isti iz oba smjera.
      en: The double slip is set for its secondary straight route. The sign is the same from both directions.
      refs: [27(1), 29(2)]
    keywords: [engleska skretnica, križna, kosi križ, iks, slip points, cross]

  - id: voznja-u-skretanje-desno
    kind: krizna-skretnica
    name: Vožnja u skretanje desno
    gloss: Diverging route to the right
    listed_as: Vožnja za skretanje desno
    code: "26"
    refs: [29(3)]
    forms:
      - {figure: "33", ref: "29(3)", from_text: true, look: {type: plate, face: arrow-right}}
    says: [switch-diverging, right]
    gist:
      hr: Križna skretnica postavljena je tako da vozilo na njoj skreće udesno.
      en: The double slip is set so that a vehicle turns to the right on it.
    meaning:
      hr: Križna skretnica postavljena je u skretanje udesno, kamo pokazuje i vrh strelice.
      en: The double slip is set to turn right, the way the tip of the arrow points.
      refs: [27(1), 29(3)]
    keywords: [engleska skretnica, križna, strelica udesno, slip points, right arrow]

  - id: voznja-u-skretanje-lijevo
    kind: krizna-skretnica
    name: Vožnja u skretanje lijevo
    gloss: Diverging route to the left
    listed_as: Vožnja za skretanje lijevo
    code: "27"
    refs: [29(4)]
    forms:
      - {figure: "34", ref: "29(4)", from_text: true, look: {type: plate, face: arrow-left}}
    says: [switch-diverging, left]
    gist:
      hr: Križna skretnica postavljena je tako da vozilo na njoj skreće ulijevo.
      en: The double slip is set so that a vehicle turns to the left on it.
    meaning:
      hr: Križna skretnica postavljena je u skretanje ulijevo, kamo pokazuje i vrh strelice.
      en: The double slip is set to turn left, the way the tip of the arrow points.
      refs: [27(1), 29(4)]
    keywords: [engleska skretnica, križna, strelica ulijevo, slip points, left arrow]

  - id: mednik
    kind: mednik
    name: Međnik
    gloss: Fouling point marker
    code: "28"
    refs: [30(3), 30(1), 30(2)]
    forms:
      - {figure: "35", ref: "30(3)", look: {type: plate, face: beam}}
    says: [mednik]
    gist:
      hr: Samo dovde vozila smiju stajati, a da ne ugroze vožnju po susjednom kolosijeku.
      en: Vehicles may stand only up to here without endangering movements on the next track.
    meaning:
      hr: >-
        Gdje se dva kolosijeka spajaju, vozila smiju biti samo do ovog mjesta. Dalje od njega ugrožavala bi
        vožnju po susjednom kolosijeku.
      en: >-
        Where two tracks converge, vehicles may stand only as far as this point. Beyond it they would endanger
        movements on the neighbouring track.
      refs: [30(1)]
    action:
      hr: >-
        Ako na kolosijeku morate stati, stanite prije međnika. To vrijedi za vlak, manevarski sastav i vozilo
        za posebne namjene.
      en: >-
        If you have to stop on the track, stop short of the marker. This applies to trains, shunting movements
        and special-purpose vehicles.
      refs: [30(2)]
    keywords: [međik, gredica, skretnica, razmak kolosijeka, fouling point, clearance point]

  - id: granica-odsjeka
    kind: granica-odsjeka
    name: Granica odsjeka
    gloss: Section boundary
    refs: [31(3), 31(1), 31(2)]
    forms:
      - {figure: "36", ref: "31(3)", caption: {hr: izolirani odsjek, en: insulated section},
         look: {type: plate, face: red-yellow-lids}}
      - {figure: "37", ref: "31(3)", from_text: true, caption: {hr: brojilo osovina, en: axle counter},
         look: {type: plate, face: silver-lid}}
    says: [granica-odsjeka]
    gist:
      hr: Ovo mjesto treba osloboditi ili zauzeti da bi se rukovalo signalima i skretnicama.
      en: Vehicles must clear or occupy this spot before signals and switches can be worked.
    meaning:
      hr: >-
        Signalima i skretnicama može se rukovati tek kad vozila ovo mjesto oslobode odnosno zauzmu. Kod
        skretnice ga moraju osloboditi da bi se ona mogla prebaciti.
      en: >-
        Signals and switches can be worked only once vehicles have cleared or, as the case may be, occupied
        this spot. At a switch they must clear it before the switch can be moved.
      refs: [31(1), 31(2)]
    action:
      hr: >-
        Oslobodite ili zauzmite to mjesto, kako rukovanje zahtijeva. Treba li prebaciti skretnicu, oslobodite
        ga.
      en: Clear or occupy the spot, as the operation requires. If a switch is to be moved, clear it.
      refs: [31(1), 31(2)]
    notes:
      - hr: >-
          Poklopac kabelske glave, okrugao ili četverokutan, odnosno vrh stupića ima po jedno polje za svaku
          tračnicu ili izolaciju koja ondje počinje ili završava. Crveno polje znači izoliranu tračnicu, a
          žuto neizoliranu. Raspored boja zato ovisi o rasporedu tračnica; kombinacije prikazuje slika 36.
        en: >-
          The cable box lid, round or square, or the top of the post has one field for each rail or insulation
          that begins or ends there. A red field stands for an insulated rail and a yellow one for an
          uninsulated rail. The pattern thus follows the arrangement of the rails; figure 36 shows the
          combinations.
        refs: [31(4), 31(5), 31(6)]
      - hr: Na srebrnastom poklopcu brojila osovina žuta traka leži okomito na kolosijek.
        en: On the axle counter's silver lid, the yellow stripe lies at right angles to the track.
        refs: [31(3)]
    keywords:
      - izolirani sastav
      - izolacija
      - brojač osovina
      - kabelska glava
      - track circuit
      - axle counter
      - insulated joint

  - id: kraj-krnjeg-kolosijeka
    kind: kraj-krnjeg-kolosijeka
    name: Kraj krnjeg kolosijeka
    gloss: End of stub track
    listed_as: Signal kraj krnjeg kolosijeka
    code: "29"
    refs: [32(3), 32(1)]
    forms:
      - {figure: "38", ref: "32(3)", look: {type: plate, face: half-discs}}
    says: [stop, track-end]
    gist:
      hr: Kolosijek ovdje završava, pa se dalje ne može voziti.
      en: The track ends here, so nothing can go any farther.
    meaning:
      hr: Na ovom mjestu krnji kolosijek završava.
      en: The stub track ends at this point.
      refs: [32(1)]
    action:
      hr: >-
        Stanite ispred signala: dopuštenje za vožnju seže najdalje do njega.
      en: >-
        Stop short of the signal: a permission to move reaches no farther than this.
      refs: [6(18), 17(5), 21(5)]
    keywords: [prsobran, grudobran, slijepi kolosijek, buffer stop, dead end]

  - id: ploca-ocekuj-ogranicenje-brzine
    kind: ogranicenje-brzine
    name: Očekuj ograničenje brzine
    gloss: Expect speed restriction
    variant:
      hr: predsignalna ploča
      en: advance warning board
    code: "30"
    refs: [34(1), 34(2), 34(3), 34(4), 34(7)]
    forms:
      - {figure: "39", ref: "34(1)",
         caption: {hr: "jedan broj, za sve vlakove", en: "one number, for all trains"},
         look: {type: speed-board, speed: 60}}
      - {figure: "40", ref: "34(2)", from_text: true,
         caption: {hr: "dva broja, donji za nagibne vlakove", en: "two numbers, the lower for tilting trains"},
         look: {type: speed-board, speed: 80, tilting: 100}}
      - {figure: "41", ref: "34(3)", from_text: true,
         caption: {hr: "jedan broj, za jednu od odvojnih pruga", en: "one number, for one of the diverging lines"},
         look: {type: speed-board, speed: 60, arrow: left}}
      - {figure: "42", ref: "34(3)", from_text: true,
         caption: {hr: "dva broja, za jednu od odvojnih pruga", en: "two numbers, for one of the diverging lines"},
         look: {type: speed-board, speed: 80, tilting: 100, arrow: right}}
      - {figure: "43", ref: "34(4)", from_text: true,
         caption: {hr: bez ograničenja za nagibne vlakove, en: no limit for tilting trains},
         look: {type: speed-board, speed: 80, tilting: dash}}
      - {figure: "44", ref: "34(4)", from_text: true,
         caption: {hr: ograničenje samo za nagibne vlakove, en: a limit for tilting trains only},
         look: {type: speed-board, speed: dash, tilting: 100}}
    says: [next-restricted, shown-speed]
    gist:
      hr: >-
        Treba prilagoditi brzinu: od početne ploče vrijedi ograničenje koje je ovdje navedeno.
      en: >-
        Adjust your speed: the restriction stated here applies from the start board ahead.
    meaning:
      hr: >-
        Najavljuje ograničenje koje počinje kod znaka »Početak ograničene brzine« i kaže koliko ono iznosi.
        Jedan broj vrijedi za sve vlakove. Od dvaju brojeva donji je za vlakove s ispravnom i uključenom
        nagibnom tehnikom, a gornji za sve druge.
      en: >-
        It announces a restriction that begins at »Početak ograničene brzine« and gives its speed. A single
        number applies to all trains. Of two numbers, the lower one on the board is for trains whose tilting
        equipment is working and switched on, and the upper one for all others.
      refs: [34(2), 34(7), 34(9)]
    action:
      hr: >-
        Prilagodite brzinu tako da već kod početne ploče vozite ispisanom brzinom. Ubrzati smijete tek kad
        cijeli vlak prođe znak »Kraj ograničene brzine« ili, ako se izravno nadovezuje viša ograničena brzina,
        njezinu početnu ploču.
      en: >-
        Adjust your speed so that you are at the stated speed by the start board. You may accelerate only when
        the whole train has passed »Kraj ograničene brzine« or, if a higher restricted speed follows directly,
        its start board.
      refs: [34(7), 34(11)]
    placement:
      - hr: >-
          Od početne ploče udaljena je 500 m gdje je zaustavni put 700 m, 700 m gdje je on 1000 m i 1000 m
          gdje je on 1500 m.
        en: >-
          It stands 500 m before the start board where the braking distance is 700 m, 700 m before it where
          that is 1000 m, and 1000 m before it where that is 1500 m.
        refs: [34(14)]
    notes:
      - hr: >-
          Ploča na zajedničkom dijelu pruge prije rasputnice ili odvojnog kolodvora može vrijediti samo za
          jednu odvojnu prugu. Tada mora imati crnu strelicu koja pokazuje na tu prugu.
        en: >-
          A board on the common line before a junction or junction station may apply to just one of the
          branches. It must then carry a black arrow pointing to that branch.
        refs: [34(3)]
      - hr: >-
          Na prugama s nagibnim vlakovima ograničenje može vrijediti samo za jednu vrstu vlakova. Vodoravna
          crta umjesto broja znači da druga vrsta nema ograničenja i vozi dopuštenom brzinom.
        en: >-
          On lines with tilting trains a restriction may apply to one type of train only. A horizontal dash in
          place of a number means that the other type has no restriction and runs at the permitted speed.
        refs: [34(4)]
    keywords:
      - predsignalna ploča
      - tabla s brojem
      - nagibni vlak
      - najava brzine
      - speed board
      - tilting train
      - speed limit

  - id: pocetak-ogranicene-brzine
    kind: ogranicenje-brzine
    name: Početak ograničene brzine
    gloss: Start of restricted speed
    code: "31"
    refs: [34(5), 34(8), 34(9), 34(11)]
    forms:
      - {figure: "45", ref: "34(5)", look: {type: plate, face: slanting-stripes}}
    says: [restricted, begins]
    gist:
      hr: Od ovog mjesta vrijedi ograničenje koje je najavila predsignalna ploča.
      en: The restriction announced by the advance warning board applies from this point.
    meaning:
      hr: >-
        Ovdje počinje dio pruge na kojem vrijedi brzina s predsignalne ploče »Očekuj ograničenje brzine«.
        Nadovezuje li se jedno ograničenje izravno na drugo, ova ploča ujedno završava prethodno, pa završne
        ploče između njih nema.
      en: >-
        The stretch on which the speed from the »Očekuj ograničenje brzine« board applies begins here. Where
        one restriction directly follows another, this board also ends the earlier one, so there is no end
        board between them.
      refs: [34(8), 34(9), 34(11)]
    action:
      hr: >-
        Od ploče vozite najavljenom brzinom. Ako njome nakon niže ograničene brzine počinje viša, ubrzajte
        tek kad i posljednje vozilo prođe pokraj nje.
      en: >-
        Run at the announced speed from the board. If it starts a higher restricted speed after a lower one,
        accelerate only when the last vehicle has passed it.
      refs: [34(8), 34(11)]
    placement:
      - hr: Stoji točno ondje gdje ograničenje počinje. To mjesto određuje upravitelj infrastrukture.
        en: It stands exactly where the restriction begins. The infrastructure manager decides that place.
        refs: [34(15)]
    keywords: [početna ploča, tri kose crte, tabla, ograničenje, start board, speed limit]

  - id: kraj-ogranicene-brzine
    kind: ogranicenje-brzine
    name: Kraj ograničene brzine
    gloss: End of restricted speed
    code: "32"
    refs: [34(6), 34(10), 34(7)]
    forms:
      - {figure: "46", ref: "34(6)", look: {type: plate, face: upright-stripes}}
    says: [restriction-ends]
    gist:
      hr: Ograničenje ovdje prestaje i ne počinje novo; ubrzava se kad prođe cijeli vlak.
      en: The restriction ends here and no new one begins; speed up once the whole train is past.
    meaning:
      hr: Na ovom mjestu ograničenje brzine prestaje.
      en: The speed restriction ends at this point.
      refs: [34(10)]
    action:
      hr: Ubrzati smijete tek kad i posljednje vozilo vlaka prođe pokraj ploče.
      en: You may accelerate only when the train's last vehicle has passed the board.
      refs: [34(7)]
    placement:
      - hr: Stoji gdje ograničenje prestaje. Izostavlja se ako na istome mjestu počinje novo ograničenje.
        en: >-
          It stands where the restriction ends. It is left out if a new restriction begins at the same place.
        refs: [34(10), 34(11)]
    keywords: [završna ploča, dvije uspravne crte, tabla, prestanak ograničenja, end board, speed limit]

  - id: prijelaz-ispravan
    kind: kontrolni-signal
    name: Uređaj na željezničko-cestovnom prijelazu ispravan
    gloss: Level crossing equipment working
    variant:
      hr: kontrolni svjetlosni signal
      en: crossing control signal
    code: "33"
    code_inferred: true
    refs: [36(1), 37(3)]
    forms:
      - {figure: "47", ref: "36(1)",
         look: {type: lights, head: crossing, mast: grey, lamps: [white-flashing, yellow]}}
    says: [crossing-works]
    also_true: [slobodno]
    gist:
      hr: Osiguranje prijelaza radi, pa vlak smije preko njega ako stigne u određenom vremenu.
      en: The crossing's protection works, so the train may cross if it does so within the set time.
    meaning:
      hr: >-
        Automatski uređaj prijelaza radi. Znak se pojavljuje kad prva osovina prijeđe uključnu točku. Vožnji
        preko prijelaza ništa ne smeta, pod uvjetom da ga vlak prođe u određenom vremenu.
      en: >-
        The automatic crossing equipment is working. The aspect appears once the first axle has passed the
        switch-on point. Nothing hinders the run over the crossing, provided the train passes it within the
        set time.
      refs: [36(1), 37(3)]
    action:
      hr: Smijete nastaviti vožnju, ali prijelaz morate proći u određenom vremenu.
      en: You may proceed, but you must pass the crossing within the set time.
      refs: [37(3)]
    keywords: [ŽCP, rampa, polubranik, bijelo trepće, KS, level crossing, barrier, flashing white]

  - id: prijelaz-neispravan
    kind: kontrolni-signal
    name: Uređaj na željezničko-cestovnom prijelazu neispravan
    gloss: Level crossing equipment faulty
    code: "34"
    refs: [36(2), 37(4)]
    forms:
      - {figure: "48", ref: "36(2)", look: {type: lights, head: crossing, mast: grey, lamps: [dark, yellow]}}
    says: [crossing-failed]
    also_true: [rucni-stoj, lopar-stoj, likovni-stoj, stitni-stoj, podrucni-manevriranje-zabranjeno]
    gist:
      hr: "Osiguranje prijelaza ne radi: treba dati znak sirenom i stati ispred prijelaza."
      en: "The crossing's protection has failed: sound the horn and stop short of the crossing."
    meaning:
      hr: >-
        Automatski uređaj prijelaza nije ispravan. Ostane li ovaj znak na signalu i nakon što vlak prođe
        uključnu točku, prijelaz vrijedi kao neosiguran i vlak mora stati ispred njega.
      en: >-
        The automatic crossing equipment is not in order. If this aspect stays on the signal after the train
        has passed the switch-on point, the crossing counts as unprotected and the train must stop short of
        it.
      refs: [36(2), 37(4), 38(2)]
    action:
      hr: >-
        Kočite, dajte znak »Pazi« i stanite ispred prijelaza.
      en: >-
        Brake, sound »Pazi« and stop short of the crossing.
      refs: [37(4), 59(1), 38(2)]
    notes:
      - hr: >-
          Ovdje treba stati. Sama sirena dovoljna je samo za drugu vrstu neosiguranog prijelaza: onaj koji
          uopće nema uređaja, a najavljen je oznakom »Pazi, željezničko-cestovni prijelaz«.
        en: >-
          Here you must stop. The horn alone is enough only for the other kind of unprotected crossing:
          one with no equipment at all, announced by the marker »Pazi, željezničko-cestovni prijelaz«.
        refs: [38(2), 67(1), 67(4)]
      - hr: >-
          Članak 37. kaže samo da je prijelaz neosiguran. Zaustavljanje proizlazi iz članka 38., a sirena iz
          članka 59. Kako se zatim prelazi i kojom brzinom, određuju prometni propisi i pravila vaše tvrtke.
        en: >-
          Article 37 says only that the crossing is unprotected. The stop follows from article 38, and the
          horn from article 59. How you then cross, and how fast, is for the traffic rules and your company's.
        refs: [37(4), 38(2), 59(1)]
    keywords: [ŽCP, rampa, kvar, neosiguran prijelaz, žuto, level crossing, barrier, failure]

  - id: prijelaz-ispravan-vise-prijelaza
    kind: kontrolni-signal
    name: Uređaj na željezničko-cestovnom prijelazu ispravan
    gloss: Level crossing equipment working
    variant:
      hr: signal zajednički za više prijelaza
      en: signal shared by several crossings
    code: "35a"
    code_inferred: true
    refs: [36(3), 36(1), 37(3), 37(5)]
    forms:
      - {figure: "49", ref: "36(3)", from_text: true,
         look: {type: lights, head: crossing, mast: grey, lamps: [white-flashing, yellow], crossings: 2}}
    says: [crossing-works, several]
    also_true: [slobodno]
    gist:
      hr: >-
        Ovaj signal vrijedi za više prijelaza i osiguranje radi na svakome od njih.
      en: >-
        This signal serves several crossings, and the protection is working at each of them.
    meaning:
      hr: >-
        Uređaji rade na svim prijelazima za koje je signal zajednički. Koliko ih iza signala ima, kaže broj u
        rombu. Vožnji preko njih ništa ne smeta ako ih vlak prođe u određenom vremenu.
      en: >-
        The equipment is working at all the crossings that share the signal. The number in the diamond tells
        how many there are beyond it. Nothing hinders the run over them if the train passes them within the
        set time.
      refs: [36(3), 37(3), 37(5)]
    action:
      hr: Smijete nastaviti vožnju, ali sve te prijelaze morate proći u određenom vremenu.
      en: You may proceed, but you must pass all those crossings within the set time.
      refs: [37(3), 37(5)]
    notes:
      - hr: >-
          Bijeli je romb reflektirajući. Na takvu signalu svaki znak, pa i onaj o neispravnosti, vrijedi za
          sve prijelaze na koje se broj odnosi.
        en: >-
          The white diamond is reflective. On such a signal every aspect, the faulty one included, applies to
          all the crossings that the number covers.
        refs: [36(3)]
    keywords:
      - ŽCP
      - rampa
      - romb s brojem
      - više prijelaza
      - zajednički signal
      - level crossings
      - diamond with number

  - id: prijelaz-ispravan-skraceni-razmak
    kind: kontrolni-signal
    name: Uređaj na željezničko-cestovnom prijelazu ispravan
    gloss: Level crossing equipment working
    variant:
      hr: signal bliže prijelazu od zaustavnog puta
      en: signal at less than braking distance
    code: "35b"
    code_inferred: true
    refs: [36(6), 36(1), 37(3)]
    forms:
      - {figure: "49a", ref: "36(6)", from_text: true,
         look: {type: lights, head: crossing, mast: grey, lamps: [white-flashing, yellow], badge: triangle}}
    says: [crossing-works, short-distance]
    also_true: [slobodno]
    gist:
      hr: Osiguranje prijelaza radi, a do prijelaza ima manje od zaustavnog puta.
      en: The crossing's protection works, and the crossing is less than the braking distance away.
    meaning:
      hr: >-
        Automatski uređaj prijelaza radi i vožnji ništa ne smeta ako vlak prođe prijelaz u određenom vremenu.
        Trokut na stupu upozorava da od signala do prijelaza nema punoga zaustavnog puta.
      en: >-
        The automatic crossing equipment is working, and nothing hinders the train if it passes the crossing
        within the set time. The triangle on the mast warns that there is less than the full braking distance
        from the signal to the crossing.
      refs: [36(6), 37(3)]
    action:
      hr: Smijete nastaviti vožnju, ali prijelaz morate proći u određenom vremenu.
      en: You may proceed, but you must pass the crossing within the set time.
      refs: [37(3)]
    notes:
      - hr: Bijeli je trokut reflektirajući.
        en: The white triangle is reflective.
        refs: [36(6)]
    keywords: [ŽCP, rampa, bijeli trokut, skraćeni zaustavni put, level crossing, triangle, short distance]

  - id: ukljucna-tocka-ocekuj-kontrolni-signal
    kind: ukljucna-tocka
    name: Uključna točka, očekuj kontrolni signal
    gloss: Switch-on point, expect control signal
    code: "36"
    refs: [37(1), 37(2), 37(3), 37(4), 37(5), 37(6)]
    forms:
      - {figure: "50", ref: "37(1)", caption: {hr: za jedan prijelaz, en: for one crossing},
         look: {type: white-diamonds}}
      - {figure: "51", ref: "37(5)", from_text: true,
         caption: {hr: za više prijelaza, en: for several crossings},
         look: {type: white-diamonds, crossings: 2}}
      - {ref: "37(6)", from_text: true,
         caption: {hr: kontrolni signal bliže prijelazu od zaustavnog puta, en: control signal within braking distance of the crossing},
         look: {type: white-diamonds, triangle: true}}
    says: [switch-on-point, control-signal]
    gist:
      hr: Vlak ovdje uključuje osiguranje prijelaza; treba motriti što pokazuje kontrolni signal.
      en: The train switches on the crossing's protection here; watch what the control signal shows.
    meaning:
      hr: >-
        Vlak ovdje uključuje uređaj prijelaza, a kontrolni signal koji slijedi pokazat će radi li. Ispravan
        uređaj javlja se na tom signalu nakon što prva osovina prijeđe uključnu točku. Tada se smije preko
        prijelaza ako ga vlak prođe u određenom vremenu.
      en: >-
        The train switches on the crossing equipment here, and the control signal that follows will show
        whether it works. Working equipment is reported on that signal after the first axle has passed the
        switch-on point. The train may then cross, if it does so within the set time.
      refs: [37(2), 37(3)]
    action:
      hr: >-
        Motrite kontrolni signal. Ne pokaže li »Uređaj na željezničko-cestovnom prijelazu ispravan«,
        prijelaz je neosiguran: dajte »Pazi« i stanite ispred njega.
      en: >-
        Watch the control signal. If it does not show »Uređaj na željezničko-cestovnom prijelazu ispravan«,
        the crossing is unprotected: sound »Pazi« and stop short of it.
      refs: [37(2), 37(4), 38(2), 59(1)]
    placement:
      - hr: >-
          Stoji uz uključnu točku. Udaljenost do kontrolnog signala u metrima jednaka je dvostrukoj
          dopuštenoj brzini u km/h: pri 100 km/h to je 200 m.
        en: >-
          It stands beside the switch-on point. Its distance before the control signal, in metres, is twice
          the line's permitted speed in km/h: at 100 km/h, that is 200 m.
        refs: [37(10)]
    notes:
      - hr: >-
          Ako signal vrijedi za više prijelaza, na vrhu ima crnu kvadratnu ploču s reflektirajućim bijelim
          rombom i brojem. Broj kaže koliko prijelaza slijedi, a sva pravila ovog znaka vrijede za svaki od
          njih.
        en: >-
          If the signal serves several crossings, it carries on top a black square plate with a reflective
          white diamond and a number. The number tells how many crossings follow, and all the rules of this
          sign apply to each of them.
        refs: [37(5)]
      - hr: >-
          Reflektirajući bijeli trokut s crnim rubom, okrenut prema dolje, na vrhu signala znači da od
          kontrolnog signala do prijelaza nema punoga zaustavnog puta.
        en: >-
          A reflective white triangle with a black border, pointing down, on top of the signal means that
          there is less than the full braking distance from the control signal to the crossing.
        refs: [37(6), 36(6)]
    keywords: [ŽCP, rampa, četiri bijela romba, kontakt, level crossing, strike-in point, white diamonds]

  - id: ukljucna-tocka-s-daljinskom-kontrolom
    kind: ukljucna-tocka
    name: Uključna točka s daljinskom kontrolom
    gloss: Switch-on point with remote monitoring
    code: "37"
    refs: [37(7), 37(8), 37(9)]
    forms:
      - {figure: "52", ref: "37(7)", caption: {hr: za jedan prijelaz, en: for one crossing},
         look: {type: red-diamonds, crossings: 1}}
      - {ref: "37(8)", from_text: true, caption: {hr: za više prijelaza, en: for several crossings},
         look: {type: red-diamonds, crossings: 3}}
    says: [switch-on-point, remote]
    gist:
      hr: Vlak ovdje uključuje daljinski nadziran prijelaz i mora ga proći u određenom vremenu.
      en: The train switches on a remotely monitored crossing here and must pass it within a set time.
    meaning:
      hr: >-
        Ovdje je uključna točka prijelaza čiji se uređaj daljinski prati iz zaposjednutoga službenog mjesta.
        Vlak od nje ima određeno vrijeme da prođe prijelaz. Koliko je rombova na ploči, toliko prijelaza ta
        točka uključuje.
      en: >-
        This is the switch-on point of a crossing whose equipment is monitored remotely from a staffed
        operating point. From it, the train has a set time in which to pass the crossing. The point serves as
        many crossings as there are diamonds on the board.
      refs: [37(8), 37(9), 35(3)]
    action:
      hr: >-
        Prođite prijelaz u određenom vremenu. Ako ne stignete, smatrajte ga neosiguranim, kao da je uređaj u
        kvaru: dajte »Pazi« i stanite ispred njega.
      en: >-
        Pass the crossing within the set time. If you do not, treat it as unprotected, as if its equipment
        had failed: sound »Pazi« and stop short of it.
      refs: [37(9), 38(2), 59(1)]
    placement:
      - hr: >-
          Stoji u ravnini s uključnom točkom ili tik prije nje. Na dvokolosiječnoj pruzi s obostranim prometom
          jednako se postavlja i uz susjedni kolosijek.
        en: >-
          It stands level with the switch-on point or just before it. On a double-track line with
          bidirectional working, one is placed likewise beside the other track.
        refs: [37(11), 37(12)]
      - hr: Ispred takva prijelaza ugrađuje se i signal početak zaustavnog puta.
        en: Such a crossing also has a start of braking distance signal before it.
        refs: [35(3)]
    keywords: [ŽCP, rampa, crveni romb, daljinski nadzor, level crossing, strike-in point, red diamond]

  - id: pocetak-zaustavnog-puta
    kind: pocetak-zaustavnog-puta
    name: Početak zaustavnog puta ispred željezničko-cestovnog prijelaza
    gloss: Start of the braking distance before a level crossing
    code: "38"
    refs: [38(1), 38(2)]
    forms:
      - {figure: "53", ref: "38(1)", caption: {hr: stup, en: post}, look: {type: post, paint: red-top}}
      - {figure: "53", ref: "38(1)", caption: {hr: ploča, en: plate},
         look: {type: post, paint: red-top, plate: true}}
    says: [crossing-failed, braking-point]
    gist:
      hr: Odavde se koči da bi vlak stao ispred prijelaza ako je njegov uređaj u kvaru.
      en: Brake from here to stop short of the level crossing if its equipment is faulty.
    meaning:
      hr: Ako uređaj za osiguranje prijelaza ne radi, odavde treba kočiti da bi vlak stao prije prijelaza.
      en: >-
        If the crossing's protection equipment is not working, braking must begin here for the train to stop
        short of the crossing.
      refs: [38(2)]
    action:
      hr: >-
        Kad je uređaj prijelaza neispravan, ovdje počnite kočiti i stanite ispred prijelaza. Ispred takva
        prijelaza morate dati i znak »Pazi«.
      en: >-
        When the crossing equipment is faulty, start braking here and stop short of the crossing. You must
        also sound »Pazi« before such a crossing.
      refs: [38(2), 59(1)]
    keywords: [ŽCP, rampa, crveni vrh, kočenje, level crossing, braking point, red top]

  - id: istosmjerni-sustav-3-kv
    kind: elektrovuca-priopcavanje
    name: Istosmjerni sustav 3 kV
    gloss: 3 kV direct current system
    refs: [40(2), 40(4)]
    forms:
      - {figure: "54", ref: "40(2)", look: {type: plate, face: blue-3}}
    says: [istosmjerni-sustav-3-kv]
    gist:
      hr: Vozni vod na ovom dijelu kolosijeka napaja se istosmjernom strujom.
      en: The overhead line on this part of the track is fed with direct current.
    meaning:
      hr: Vozni vod ovdje pripada istosmjernom sustavu. Broj 3 označava napon u kilovoltima.
      en: >-
        The overhead line here belongs to the direct current system. The number 3 is the voltage in kilovolts.
      refs: [39(1), 40(2), 40(4)]
    keywords: [napon, istosmjerna struja, kontaktna mreža, 3000 V, DC, voltage]

  - id: izmjenicni-sustav-25-kv
    kind: elektrovuca-priopcavanje
    name: Izmjenični sustav 25 kV, 50 Hz
    gloss: 25 kV, 50 Hz alternating current system
    refs: [40(3), 40(4)]
    forms:
      - {figure: "55", ref: "40(3)", look: {type: plate, face: blue-25}}
    says: [izmjenicni-sustav-25-kv]
    gist:
      hr: Vozni vod na ovom dijelu kolosijeka napaja se izmjeničnom strujom.
      en: The overhead line on this part of the track is fed with alternating current.
    meaning:
      hr: Vozni vod ovdje pripada izmjeničnom sustavu frekvencije 50 Hz. Broj 25 označava napon u kilovoltima.
      en: >-
        The overhead line here belongs to the 50 Hz alternating current system. The number 25 is the voltage
        in kilovolts.
      refs: [39(1), 40(3), 40(4)]
    keywords: [napon, izmjenična struja, kontaktna mreža, 25000 V, AC, voltage]

  - id: pripremi-se-za-spustanje-oduzimaca
    kind: elektrovuca-oduzimac
    name: Pripremi se za spuštanje oduzimača struje
    gloss: Prepare to lower the pantograph
    code: "39"
    refs: [41(2), 41(3)]
    forms:
      - {figure: "56", ref: "41(2)", look: {type: plate, face: blue-offset-lines}}
    says: [pripremi-se-za-spustanje-oduzimaca]
    gist:
      hr: >-
        Najava: pantograf će morati biti spušten, ali tek od znaka koji slijedi.
      en: >-
        Advance warning: the pantograph will have to be down, but only from a sign farther on.
    meaning:
      hr: Najavljuje strojovođi da slijedi znak »Spusti oduzimač struje«.
      en: It warns the driver that »Spusti oduzimač struje« follows.
      refs: [41(3)]
    action:
      hr: >-
        Pripremite se da spustite oduzimač struje. Ako na čelu vlaka rade dva elektrovučna vozila kojima se
        upravlja zasebno, pri nailasku na signal dajte znak »Pazi«.
      en: >-
        Get ready to lower the pantograph. If two separately driven electric vehicles are working at the head
        of the train, sound »Pazi« as you come to the signal.
      refs: [41(3), 59(1)]
    placement:
      - hr: >-
          Stoji barem 300 m prije znaka »Spusti oduzimač struje«, a gdje je dopuštena brzina iznad 120 km/h,
          barem 500 m.
        en: >-
          It stands at least 300 m before »Spusti oduzimač struje«, or at least 500 m where the permitted
          speed is above 120 km/h.
        refs: [41(14)]
      - hr: Izostavlja se ako je znak »Spusti oduzimač struje« na sporednom kolosijeku kolodvora.
        en: It is left out if »Spusti oduzimač struje« is on a station siding.
        refs: [41(15)]
      - hr: >-
          Upravitelj infrastrukture dobio je godinu dana od stupanja pravilnika na snagu da ugradnju tih
          signala uskladi s propisanim udaljenostima. Tekst te odredbe dijelom je iskvaren.
        en: >-
          The infrastructure manager was given one year from the rulebook's entry into force to bring these
          signals into line with the prescribed distances. The text of that provision is partly garbled.
        refs: [94(5)]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s barem 100 m.
        en: Without precipitation or fog, it must be visible from at least 100 m.
        refs: [41(14)]
    keywords: [pantograf, najava spuštanja, plava ploča, kontaktna mreža, pantograph, warning]

  - id: spusti-oduzimac-struje
    kind: elektrovuca-oduzimac
    name: Spusti oduzimač struje
    gloss: Lower the pantograph
    code: "40"
    refs: [41(4), 41(5)]
    forms:
      - {figure: "57", ref: "41(4)", look: {type: plate, face: blue-level-line}}
    says: [no-raised-pantograph]
    gist:
      hr: Ovdje počinje dio voznog voda ispod kojeg se prolazi bez ijednog podignutog pantografa.
      en: A stretch of overhead line begins here that must be passed with every pantograph down.
    meaning:
      hr: Ovdje počinje dio voznog voda pod kojim oduzimač struje elektrovučnog vozila mora biti spušten.
      en: >-
        This is the start of a stretch of overhead line under which an electric vehicle's pantograph must be
        down.
      refs: [41(5)]
    action:
      hr: Spustite oduzimač struje i vozite tako do znaka »Podigni oduzimač struje«.
      en: Lower the pantograph and keep it down as far as »Podigni oduzimač struje«.
      refs: [41(5), 41(11)]
    placement:
      - hr: >-
          Do mjesta od kojeg oduzimač mora biti spušten ostaje od signala barem 10 m u službenom mjestu, a
          barem 30 m na pruzi.
        en: >-
          The point from which the pantograph must be down is at least 10 m beyond the signal in a station or
          other operating point, and at least 30 m beyond it on the line.
        refs: [41(16)]
    keywords: [pantograf, spusti pantograf, vodoravna crta, plava ploča, pantograph down]

  - id: voznja-s-jednim-oduzimacem
    kind: elektrovuca-oduzimac
    name: Dopuštena vožnja s jednim podignutim oduzimačem struje
    gloss: Running permitted with one pantograph raised
    code: "41"
    refs: [41(6), 41(7), 41(8), 41(9)]
    forms:
      - {figure: "58", ref: "41(6)", look: {type: plate, face: blue-pantograph}}
    says: [voznja-s-jednim-oduzimacem]
    also_true: [spusti-oduzimac-struje, iskljuci-glavni-prekidac]
    gist:
      hr: Odavde smije ostati podignut jedan pantograf, ali ne više od jednoga.
      en: From here one pantograph may stay raised, but no more than one.
    meaning:
      hr: >-
        Smije se voziti sa samo jednim podignutim oduzimačem struje. To vrijedi do prvog idućeg znaka »Podigni
        oduzimač struje«.
      en: Only one pantograph may be raised. This holds as far as the next »Podigni oduzimač struje«.
      refs: [41(6), 41(8)]
    action:
      hr: >-
        Do znaka »Podigni oduzimač struje« držite podignut najviše jedan oduzimač. Ako kod spregnutih
        elektromotornih garnitura tehnički ne možete ostaviti samo jedan u cijelom sastavu, spustite sve.
      en: >-
        Keep at most one pantograph raised as far as »Podigni oduzimač struje«. If coupled electric multiple
        units technically cannot leave just one raised in the whole train, lower them all.
      refs: [41(8), 41(9)]
    placement:
      - hr: >-
          Stoji kod neutralne sekcije gdje to traže posebne električne prilike, zajedno sa znakovima »Isključi
          glavni prekidač« i »Uključi glavni prekidač«.
        en: >-
          It stands at a neutral section where particular electrical conditions call for it, together with
          »Isključi glavni prekidač« and »Uključi glavni prekidač«.
        refs: [41(7), 41(18)]
    keywords: [pantograf, jedan pantograf, neutralna sekcija, EMV, one pantograph, neutral section]

  - id: podigni-oduzimac-struje
    kind: elektrovuca-oduzimac
    name: Podigni oduzimač struje
    gloss: Raise the pantograph
    code: "42"
    refs: [41(10), 41(11)]
    forms:
      - {figure: "59", ref: "41(10)", look: {type: plate, face: blue-upright-line}}
    says: [podigni-oduzimac-struje]
    gist:
      hr: >-
        Ovdje prestaje obveza vožnje sa spuštenim pantografom ili sa samo jednim podignutim.
      en: >-
        The duty to run with the pantograph down, or with only one raised, ends here.
    meaning:
      hr: >-
        Ovdje završava dio voznog voda pod kojim oduzimač struje mora biti spušten. Tu prestaje vrijediti i
        znak »Dopuštena vožnja s jednim podignutim oduzimačem struje«.
      en: >-
        This is the end of the stretch of overhead line under which the pantograph must be down. »Dopuštena
        vožnja s jednim podignutim oduzimačem struje« also ceases to apply here.
      refs: [41(11), 41(8)]
    action:
      hr: Od signala smijete voziti s podignutim oduzimačem struje.
      en: From the signal you may run with the pantograph raised.
      refs: [41(11)]
    placement:
      - hr: Stoji ondje odakle oduzimač opet smije biti podignut.
        en: It stands at the point from which the pantograph may be up again.
        refs: [41(11)]
    keywords: [pantograf, digni pantograf, uspravna crta, plava ploča, pantograph up]

  - id: pripremi-se-za-iskljucenje-prekidaca
    kind: elektrovuca-prekidac
    name: Pripremi se za isključenje glavnog prekidača
    gloss: Prepare to open the main circuit breaker
    code: "43"
    refs: [42(2), 42(3)]
    forms:
      - {figure: "60", ref: "42(2)", look: {type: plate, face: blue-two-lines}}
    says: [pripremi-se-za-iskljucenje-prekidaca]
    gist:
      hr: >-
        Najava: glavni prekidač morat će biti isključen, ali tek od znaka koji slijedi.
      en: >-
        Advance warning: the main circuit breaker will have to be open, but only farther on.
    meaning:
      hr: Najavljuje strojovođi elektrovučnog vozila da slijedi znak »Isključi glavni prekidač«.
      en: It warns the driver of an electric vehicle that »Isključi glavni prekidač« follows.
      refs: [42(3)]
    action:
      hr: >-
        Pripremite se da isključite glavni prekidač. Ako na čelu vlaka rade dva elektrovučna vozila kojima se
        upravlja zasebno, pri nailasku na signal dajte znak »Pazi«.
      en: >-
        Get ready to open the main circuit breaker. If two separately driven electric vehicles are working at
        the head of the train, sound »Pazi« as you come to the signal.
      refs: [42(3), 59(1)]
    placement:
      - hr: >-
          Stoji barem 300 m prije znaka »Isključi glavni prekidač«, a gdje je najveća dopuštena brzina iznad
          120 km/h, barem 500 m.
        en: >-
          It stands at least 300 m before »Isključi glavni prekidač«, or at least 500 m where the maximum
          permitted speed is above 120 km/h.
        refs: [42(8)]
      - hr: >-
          Upravitelj infrastrukture dobio je godinu dana od stupanja pravilnika na snagu da ugradnju tih
          signala uskladi s propisanim udaljenostima. Tekst te odredbe dijelom je iskvaren.
        en: >-
          The infrastructure manager was given one year from the rulebook's entry into force to bring these
          signals into line with the prescribed distances. The text of that provision is partly garbled.
        refs: [94(5)]
    sighting:
      - hr: Bez oborina i magle mora se vidjeti s barem 100 m.
        en: Without precipitation or fog, it must be visible from at least 100 m.
        refs: [42(8)]
    keywords:
      - neutralna sekcija
      - glavna sklopka
      - dvije uspravne crte
      - plava ploča
      - neutral section
      - circuit breaker

  - id: iskljuci-glavni-prekidac
    kind: elektrovuca-prekidac
    name: Isključi glavni prekidač
    gloss: Open the main circuit breaker
    code: "44"
    refs: [42(4), 42(5)]
    forms:
      - {figure: "61", ref: "42(4)", look: {type: plate, face: blue-broken-u}}
    says: [iskljuci-glavni-prekidac]
    gist:
      hr: Ovdje počinje neutralna sekcija, kroz koju glavni prekidač mora biti isključen.
      en: A neutral section begins here, through which the main circuit breaker must be open.
    meaning:
      hr: >-
        Ovdje počinje neutralna sekcija kontaktne mreže. Pod njom glavni prekidač elektrovučnog vozila mora
        biti isključen.
      en: >-
        A neutral section of the overhead line begins here. Under it, an electric vehicle's main circuit
        breaker must be open (switched off).
      refs: [42(5)]
    action:
      hr: Isključite glavni prekidač i vozite tako do znaka »Uključi glavni prekidač«.
      en: Open the main circuit breaker and keep it open as far as »Uključi glavni prekidač«.
      refs: [42(5), 42(7)]
    placement:
      - hr: >-
          Do mjesta od kojeg prekidač mora biti isključen ostaje od signala barem 10 m u službenom mjestu, a
          barem 30 m na pruzi.
        en: >-
          The point from which the breaker must be open is at least 10 m beyond the signal in a station or
          other operating point, and at least 30 m beyond it on the line.
        refs: [42(9)]
    keywords:
      - neutralna sekcija
      - glavna sklopka
      - prekinuto slovo U
      - plava ploča
      - neutral section
      - power off
      - broken U

  - id: ukljuci-glavni-prekidac
    kind: elektrovuca-prekidac
    name: Uključi glavni prekidač
    gloss: Close the main circuit breaker
    code: "45"
    refs: [42(6), 42(7)]
    forms:
      - {figure: "62", ref: "42(6)", look: {type: plate, face: blue-u}}
    says: [ukljuci-glavni-prekidac]
    gist:
      hr: Ovdje završava neutralna sekcija, pa glavni prekidač opet smije biti uključen.
      en: The neutral section ends here, so the main circuit breaker may be closed again.
    meaning:
      hr: >-
        Ovdje neutralna sekcija kontaktne mreže završava. Odavde glavni prekidač elektrovučnog vozila smije
        biti uključen.
      en: >-
        The neutral section of the overhead line ends here. From this point an electric vehicle's main circuit
        breaker may be closed (switched on).
      refs: [42(7)]
    action:
      hr: Od signala smijete voziti s uključenim glavnim prekidačem.
      en: From the signal you may run with the main circuit breaker closed.
      refs: [42(7)]
    placement:
      - hr: Stoji na kraju neutralne sekcije.
        en: It stands at the end of the neutral section.
        refs: [42(7)]
    keywords: [neutralna sekcija, glavna sklopka, slovo U, plava ploča, neutral section, power on, letter U]

  - id: stoj-za-podignuti-oduzimac
    kind: elektrovuca-zastita
    name: Stoj za vozila s podignutim oduzimačem struje
    gloss: Stop for vehicles with a raised pantograph
    code: "46"
    refs: [43(2), 43(3)]
    forms:
      - {figure: "63", ref: "43(2)", look: {type: plate, face: blue-frames}}
    says: [stop, no-raised-pantograph]
    gist:
      hr: >-
        Voznog voda nema, isključen je ili je u kvaru: s podignutim pantografom ne smije se dalje.
      en: >-
        The wire ahead is missing, dead or faulty: no vehicle may go on with a raised pantograph.
    meaning:
      hr: >-
        Vozilo s podignutim oduzimačem struje ne smije dalje. Iza signala nema voznog voda ili je njegov idući
        odsjek bez napona ili u kvaru.
      en: >-
        A vehicle with a raised pantograph may go no farther. Beyond the signal there is no overhead line, or
        its next section is dead or faulty.
      refs: [43(3)]
    action:
      hr: Ako vam je oduzimač struje podignut, stanite ispred signala.
      en: If your pantograph is raised, stop short of the signal.
      refs: [43(3)]
    placement:
      - hr: >-
          Na kolosijeku koji dijelom nema vozni vod stoji kod zadnje ovjesne točke na kojoj je kontaktni vod
          još u radnom položaju.
        en: >-
          On a track that is partly unwired, it stands at the last suspension point where the contact wire is
          still in its working position.
        refs: [43(8)]
      - hr: >-
          Do mjesta od kojeg se ne smije s podignutim oduzimačem ostaje od signala barem 10 m u službenom
          mjestu, a barem 30 m na pruzi.
        en: >-
          The point beyond which no raised pantograph may go is at least 10 m beyond the signal in a station
          or other operating point, and at least 30 m beyond it on the line.
        refs: [43(9)]
      - hr: >-
          Na skretnici koja vodi na neelektrificirani kolosijek stalni se signal, u manjoj izvedbi,
          pričvršćuje na skretnički signal i pomiče s njim. Zato se vidi samo dok skretnica vodi na taj
          kolosijek.
        en: >-
          At a switch leading to a non-electrified track, a smaller fixed signal is mounted on the switch
          signal and moves with it. It is thus visible only while the switch is set for that track.
        refs: [43(10)]
      - hr: >-
          Ako takva skretnica nema svoj signal, nosi ga kućište manevarskog signala za zaštitu voznog puta,
          stup graničnoga kolosiječnog signala ili stup odnosno konzola kontaktne mreže.
        en: >-
          If such a switch has no signal of its own, the sign goes on the housing of a route-protecting
          shunting signal, the mast of a boundary track signal, or an overhead line mast or bracket.
        refs: [43(11)]
    keywords:
      - pantograf
      - kraj kontaktne mreže
      - bez napona
      - plava ploča
      - end of wires
      - pantograph
      - electric stop

  - id: stoj-za-podignuti-oduzimac-u-pravac
    kind: elektrovuca-zastita
    name: Stoj za vozila s podignutim oduzimačem struje za vožnju u pravac
    gloss: Stop for vehicles with a raised pantograph, straight route
    code: "47a"
    refs: [43(4), 43(5)]
    forms:
      - {figure: "64", ref: "43(4)", look: {type: plate, face: blue-frames-top}}
    says: [stop, no-raised-pantograph, straight]
    gist:
      hr: >-
        Kolosijek ravno naprijed nema vozni vod: onamo se ne smije s podignutim pantografom.
      en: >-
        The track straight ahead has no overhead line: do not enter it with a raised pantograph.
    meaning:
      hr: >-
        Kolosijek na koji se dolazi vožnjom u pravac nema vozni vod, pa vozilo s podignutim oduzimačem struje
        ne smije na njega.
      en: >-
        The track reached by the straight route has no overhead line, so a vehicle with a raised pantograph
        must not enter it.
      refs: [43(4), 43(5)]
    action:
      hr: S podignutim oduzimačem struje ne vozite u pravac.
      en: Do not take the straight route with the pantograph raised.
      refs: [43(4), 43(5)]
    keywords:
      - pantograf
      - neelektrificirani kolosijek
      - ravno
      - plava ploča
      - unwired track
      - pantograph
      - straight

  - id: stoj-za-podignuti-oduzimac-u-skretanje
    kind: elektrovuca-zastita
    name: Stoj za vozila s podignutim oduzimačem struje za vožnju u desno ili u lijevo
    gloss: Stop for vehicles with a raised pantograph, route to the right or left
    listed_as: Stoj za vozila s podignutim oduzimačem struje za vožnju udesno ili ulijevo
    code: "47b"
    refs: [43(6), 43(7)]
    forms:
      - {figure: "65", ref: "43(6)", caption: {hr: za vožnju udesno, en: for the route to the right},
         look: {type: plate, face: blue-frames-right}}
      - {figure: "66", ref: "43(6)", caption: {hr: za vožnju ulijevo, en: for the route to the left},
         look: {type: plate, face: blue-frames-left}}
    says: [stop, no-raised-pantograph, diverging]
    gist:
      hr: >-
        Kolosijek u skretanju nema vozni vod: onamo se ne smije s podignutim pantografom.
      en: >-
        The diverging track has no overhead line: do not enter it with a raised pantograph.
    meaning:
      hr: >-
        Kolosijek na koji se dolazi vožnjom u skretanje nema vozni vod, pa vozilo s podignutim oduzimačem
        struje ne smije na njega. Stranu pokazuje prugasta polovica kvadrata: desna zabranjuje skretanje
        udesno, a lijeva ulijevo.
      en: >-
        The track reached by the diverging route has no overhead line, so a vehicle with a raised pantograph
        must not enter it. The striped half of the square shows the side: the right half forbids the turn to
        the right, and the left half the turn to the left.
      refs: [43(6), 43(7)]
    action:
      hr: S podignutim oduzimačem struje ne skrećite na stranu na kojoj je prugasta polovica.
      en: With the pantograph raised, do not turn to the side of the striped half.
      refs: [43(6), 43(7)]
    keywords:
      - pantograf
      - neelektrificirani kolosijek
      - skretanje
      - plava ploča
      - unwired track
      - pantograph
      - diverging

  - id: elektricni-napon-ukljucen
    kind: elektrovuca-upozorenje
    name: Električni napon uključen
    gloss: Electric supply on
    code: "48"
    refs: [44(2), 44(3)]
    forms:
      - {figure: "67", ref: "44(2)", look: {type: plate, face: blue-lightning}}
    says: [elektricni-napon-ukljucen]
    gist:
      hr: >-
        Putnički se vagoni napajaju strujom: kabeli se ne smiju ni razdvajati ni spajati.
      en: >-
        The coaches are being supplied with power: cables must not be parted or connected.
    meaning:
      hr: >-
        Putnički vagoni priključeni su na električno napajanje, radi predgrijavanja ili predhlađivanja. Zato
        se njihovi kabeli ne smiju razdvajati niti se smiju priključivati kabeli drugih vagona.
      en: >-
        The coaches are connected to an electric supply, for preheating or precooling. Their cables must
        therefore not be parted, nor may other coaches' cables be connected.
      refs: [44(3), 39(1)]
    action:
      hr: Ne razdvajajte električne kabele i ne priključujte kabele drugih vagona.
      en: Do not part the electric cables, and do not connect the cables of other coaches.
      refs: [44(3)]
    keywords: [munja, predgrijavanje, grijanje vagona, kabel, pod naponom, lightning, train heating, live]
