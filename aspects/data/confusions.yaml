# Signs that learners mix up. A difference is shown on both signs' pages and after a wrong
# answer, so it names or describes both and never relies on their order.

# Main signals
- pair: [stoj, oprezna-voznja]
  refs: ["6(1)", "6(2)", "6(29)", "6(30)"]
  difference:
    hr: >-
      »Stoj« je samo crveno mirno svjetlo i zabranjuje daljnju vožnju. Trepće li ispod crvenoga
      žuto, to je »Oprezna vožnja brzinom do 20 km/h«: signal se smije proći, ali osobito oprezno.
    en: >-
      »Stoj« is a steady red light alone and forbids going on. With a yellow flashing below the red
      it is »Oprezna vožnja brzinom do 20 km/h«: the signal may be passed, with particular care.
- pair: [slobodno, slobodno-ocekuj-slobodno-ili-oprezno]
  refs: ["4(5)", "6(3)", "6(7)", "6(8)"]
  difference:
    hr: >-
      Oba su znaka jedno zeleno mirno svjetlo, pa odlučuje stup. Na crno-bijelom stupu to je
      »Slobodno«, koje o sljedećem signalu ne govori ništa, a na crveno-bijelom »Slobodno, očekuj
      Slobodno ili Oprezno«, koje najavljuje da i sljedeći glavni signal dopušta vožnju.
    en: >-
      Both are one steady green light, so the mast decides. On a black and white mast it is
      »Slobodno«, which says nothing of the next signal; on a red and white one it is »Slobodno,
      očekuj Slobodno ili Oprezno«, which announces that the next main signal also allows movement.
- pair: [slobodno-ocekuj-slobodno-ili-oprezno, slobodno-ocekuj-ogranicenje-brzine]
  refs: ["6(7)", "6(8)", "6(14)", "6(15)"]
  difference:
    hr: >-
      Mirno zeleno znači »Slobodno, očekuj Slobodno ili Oprezno«: do sljedećega glavnog signala ne
      treba usporavati. Trepćuće zeleno znači »Slobodno, očekuj ograničenje brzine«: na skretnicama
      iza sljedećega glavnog signala vrijedit će ograničena brzina.
    en: >-
      Steady green is »Slobodno, očekuj Slobodno ili Oprezno«: there is no need to slow down before
      the next main signal. Flashing green is »Slobodno, očekuj ograničenje brzine«: restricted
      speed will apply over the switches beyond the next main signal.
- pair: [oprezno-ocekuj-stoj, ogranicena-brzina-ocekuj-stoj]
  refs: ["6(11)", "6(12)", "6(16)", "6(17)"]
  difference:
    hr: >-
      Oba znaka najavljuju »Stoj«. Jedno žuto mirno svjetlo, »Oprezno, očekuj Stoj«, ne ograničava
      brzinu kod ovog signala, a žuto trepćuće iznad žutoga mirnog, »Ograničena brzina, očekuj
      Stoj«, traži ograničenu brzinu preko njegovih skretnica.
    en: >-
      Both signs announce »Stoj«. One steady yellow, »Oprezno, očekuj Stoj«, does not restrict speed
      at this signal, while a flashing yellow above a steady yellow, »Ograničena brzina, očekuj
      Stoj«, demands restricted speed over its switches.
- pair: [oprezno-ocekuj-stoj, oprezna-voznja]
  refs: ["6(11)", "6(12)", "6(29)", "6(30)", "6(32)"]
  difference:
    hr: >-
      »Oprezno, očekuj Stoj« jedno je žuto mirno svjetlo: vožnja je slobodna, a staje se pred
      sljedećim glavnim signalom. »Oprezna vožnja brzinom do 20 km/h« crveno je svjetlo sa žutim
      trepćućim ispod njega: već od ovog signala vozi se polako i tako da se može na vrijeme stati.
    en: >-
      »Oprezno, očekuj Stoj« is one steady yellow: the way is clear, and the train stops at the next
      main signal. »Oprezna vožnja brzinom do 20 km/h« is a red with a flashing yellow below it:
      from this very signal the train runs slowly, able to stop in time.
- pair: [ogranicena-brzina-ocekuj-stoj, oprezna-voznja]
  refs: ["6(16)", "6(17)", "6(29)", "6(30)"]
  difference:
    hr: >-
      Kod znaka »Ograničena brzina, očekuj Stoj« žuto trepće gore, iznad mirnoga žutog: preko
      skretnica vozi se ograničenom brzinom, a sljedeći signal zabranjuje vožnju. Kod znaka »Oprezna
      vožnja brzinom do 20 km/h« žuto trepće dolje, ispod crvenoga, i traži osobit oprez.
    en: >-
      In »Ograničena brzina, očekuj Stoj« the yellow flashes at the top, above a steady yellow:
      restricted speed over the switches, and the next signal is at stop. In »Oprezna vožnja brzinom
      do 20 km/h« the yellow flashes at the bottom, below a red, and demands particular care.
- pair: [ogranicena-brzina-ocekuj-stoj, ogranicena-brzina-ocekuj-slobodno-ili-oprezno]
  refs: ["6(16)", "6(17)", "6(19)", "6(20)"]
  difference:
    hr: >-
      Gornje žuto trepćuće svjetlo u oba znaka ograničava brzinu, a donje govori o sljedećem glavnom
      signalu. Mirno žuto dolje znači »Ograničena brzina, očekuj Stoj«, a mirno zeleno »Ograničena
      brzina, očekuj Slobodno ili Oprezno«.
    en: >-
      The flashing yellow on top restricts speed in both signs, and the lower light tells of the
      next main signal. Steady yellow below means »Ograničena brzina, očekuj Stoj«, and steady green
      means »Ograničena brzina, očekuj Slobodno ili Oprezno«.
- pair: [ogranicena-brzina-ocekuj-slobodno-ili-oprezno, ogranicena-brzina-ocekuj-ogranicenje-brzine]
  refs: ["6(19)", "6(20)", "6(21)", "6(22)"]
  difference:
    hr: >-
      Ako je zeleno ispod žutoga trepćućeg mirno, znak je »Ograničena brzina, očekuj Slobodno ili
      Oprezno« i ograničenje vrijedi za skretnice ovog signala. Ako trepće i zeleno, znak je
      »Ograničena brzina, očekuj ograničenje brzine« i ograničenje čeka i iza sljedećega glavnog
      signala.
    en: >-
      If the green below the flashing yellow is steady, the sign is »Ograničena brzina, očekuj
      Slobodno ili Oprezno«, and the restriction is for this signal's switches. If the green flashes
      too, it is »Ograničena brzina, očekuj ograničenje brzine«, and another restriction follows
      beyond the next main signal.
- pair: [slobodno-ocekuj-ogranicenje-brzine, ogranicena-brzina-ocekuj-ogranicenje-brzine]
  refs: ["6(14)", "6(15)", "6(21)", "6(22)"]
  difference:
    hr: >-
      Zeleno trepćuće svjetlo samo za sebe, »Slobodno, očekuj ograničenje brzine«, ograničava brzinu
      tek iza sljedećega glavnog signala. Kada iznad njega trepće i žuto, »Ograničena brzina, očekuj
      ograničenje brzine«, ograničenje vrijedi već na skretnicama ovog signala.
    en: >-
      A flashing green alone, »Slobodno, očekuj ograničenje brzine«, restricts speed only beyond the
      next main signal. With a yellow flashing above it, »Ograničena brzina, očekuj ograničenje
      brzine«, a restriction already applies over this signal's switches.
- pair: [ogranicena-brzina-ocekuj-slobodno-ili-oprezno, ogranicena-brzina-zuto-zeleno]
  refs: ["4(5)", "6(19)", "6(20)", "6(23)", "6(25)"]
  difference:
    hr: >-
      Svjetla su ista, žuto trepćuće iznad zelenoga mirnog, pa odlučuje stup. Na crveno-bijelom to
      je »Ograničena brzina, očekuj Slobodno ili Oprezno«, a na crno-bijelom samo »Ograničena
      brzina«: slijedi dionica bez automatskoga pružnog bloka i sljedeći signal nije najavljen.
    en: >-
      The lights are the same, flashing yellow above steady green, so the mast decides. On red and
      white it is »Ograničena brzina, očekuj Slobodno ili Oprezno«; on black and white it is just
      »Ograničena brzina«: a section without automatic block follows, and the next signal is not
      announced.
- pair: [ogranicena-brzina-zuto-zeleno, ogranicena-brzina-zeleno-zuto]
  refs: ["6(23)", "6(25)", "6(26)", "6(28)"]
  difference:
    hr: >-
      Oba se znaka zovu »Ograničena brzina« i ograničavaju brzinu preko skretnica. Žuto trepćuće
      iznad zelenoga pokazuje signal pred dionicom bez automatskoga pružnog bloka, a zeleno iznad
      žutoga, oba mirna, jednoznačni signal ovisan o skretnicama koje štiti.
    en: >-
      Both signs are called »Ograničena brzina« and restrict speed over the switches. Flashing
      yellow above green is shown before a section without automatic block; green above yellow, both
      steady, is shown by a one-meaning signal interlocked with the switches that it protects.
- pair: [slobodno, ogranicena-brzina-zeleno-zuto]
  refs: ["6(3)", "6(4)", "6(26)", "6(27)"]
  difference:
    hr: >-
      Zeleno svjetlo samo za sebe znači »Slobodno« i ne nalaže ograničenu brzinu. Svijetli li ispod
      njega i mirno žuto, znak je »Ograničena brzina« i preko skretnica mora se voziti sporije.
    en: >-
      A green light alone is »Slobodno« and does not order restricted speed. With a steady yellow
      below it, the sign is »Ograničena brzina«, and the switches must be taken more slowly.
- pair: [crveno-crni-stup, slobodno-ocekuj-slobodno-ili-oprezno]
  refs: ["4(5)", "4(6)", "6(7)"]
  difference:
    hr: >-
      Signal s crveno-bijelim stupom dvoznačan je, pa je zeleno na njemu »Slobodno, očekuj Slobodno
      ili Oprezno«. Stup čija su polja okomito podijeljena na crveno i crno znači da je signal
      dvoznačan samo za neke smjerove: za smjer na crnoj strani sljedeći signal nije najavljen.
    en: >-
      A signal with a red and white mast is two-meaning, so its green is »Slobodno, očekuj Slobodno
      ili Oprezno«. A mast whose bands are split vertically into red and black marks a signal that
      is two-meaning for some directions only: towards the black side the next signal is not
      announced.
- pair: [crveno-crni-stup, slobodno]
  refs: ["4(5)", "4(6)", "6(3)"]
  difference:
    hr: >-
      Na crno-bijelom stupu zeleno je jednoznačno »Slobodno«, kamo god vlak vozio. Stup s okomito
      podijeljenim crveno-crnim poljima nosi signal koji je jednoznačan samo za smjer na crnoj
      strani, a za ostale smjerove najavljuje i sljedeći glavni signal.
    en: >-
      On a black and white mast, green is the one-meaning »Slobodno« wherever the train is going. A
      mast with bands split vertically into red and black carries a signal that is one-meaning only
      towards the black side, and for other directions also announces the next main signal.
- pair: [stoj, stoj-odron-na-pruzi]
  refs: ["6(1)", "6(2)", "60(2)", "60(3)", "60(4)"]
  difference:
    hr: >-
      Mirno crveno na glavnom signalu znači »Stoj«: staje se pred signalom. Trepćuće crveno znači
      »Stoj, odron na pruzi«: staje se što prije, na svakom kolosijeku i u oba smjera.
    en: >-
      A steady red on a main signal is »Stoj«: stop before the signal. A flashing red is »Stoj,
      odron na pruzi«: stop as soon as possible, on any track and in either direction.
- pair: [stoj, manevriranje-zabranjeno]
  refs: ["4(2)", "6(1)", "21(1)", "21(2)", "23(2)"]
  difference:
    hr: >-
      Oba su znaka jedno crveno mirno svjetlo. Na glavnom signalu, sa stupom u poljima, to je »Stoj«
      za vlakove i ne zabranjuje manevriranje, a na niskom crnom signalu pri tlu to je »Manevriranje
      zabranjeno«.
    en: >-
      Both are one steady red light. On a main signal, with its banded mast, it is »Stoj« for trains
      and does not forbid shunting; on a low black signal at ground level it is »Manevriranje
      zabranjeno«.
- pair: [stoj, voznja-zabranjena]
  refs: ["4(2)", "6(1)", "17(1)", "17(2)"]
  difference:
    hr: >-
      »Stoj« je jedno crveno svjetlo glavnog signala i zaustavlja vlakove, ali ne i manevarske
      vožnje. »Vožnja zabranjena« dva su crvena svjetla jedno uz drugo na graničnom kolosiječnom
      signalu i zabranjuje svaku vožnju.
    en: >-
      »Stoj« is one red light on a main signal, and stops trains but not shunting movements. »Vožnja
      zabranjena« is two red lights side by side on a boundary track signal, and stops every
      movement.

# Distant signals, repeaters and indicators
- pair: [slobodno, ocekuj-slobodno]
  refs: ["6(3)", "9(3)", "9(4)"]
  difference:
    hr: >-
      Oba su znaka zeleno mirno svjetlo na crno-bijelom stupu, pa odlučuje oblik ploče. Glavni
      signal, zaobljen gore i dolje, znakom »Slobodno« dopušta vožnju, a predsignal, ravan na vrhu,
      znakom »Očekuj Slobodno« to samo najavljuje.
    en: >-
      Both are a steady green on a black and white mast, so the shape of the head decides. A main
      signal, rounded at both ends, allows movement with »Slobodno«; a distant signal, flat on top,
      only announces that with »Očekuj Slobodno«.
- pair: [oprezno-ocekuj-stoj, ocekuj-stoj]
  refs: ["4(5)", "6(11)", "8(5)", "9(1)", "9(2)"]
  difference:
    hr: >-
      Oba su znaka žuto mirno svjetlo i najavljuju »Stoj«. »Oprezno, očekuj Stoj« pokazuje glavni
      signal, zaobljene ploče i crveno-bijelog stupa, koji ujedno dopušta vožnju, a »Očekuj Stoj«
      predsignal, ravnog vrha i crno-bijelog stupa.
    en: >-
      Both are a steady yellow that announces »Stoj«. »Oprezno, očekuj Stoj« is shown by a main
      signal, with a rounded head and a red and white mast, which also allows movement; »Očekuj
      Stoj« by a distant signal, with a flat top and a black and white mast.
- pair: [slobodno-ocekuj-ogranicenje-brzine, ocekuj-ogranicenje-brzine]
  refs: ["4(5)", "6(14)", "8(5)", "9(5)", "9(6)"]
  difference:
    hr: >-
      Oba su znaka zeleno trepćuće svjetlo. Na glavnom signalu s crveno-bijelim stupom to je
      »Slobodno, očekuj ograničenje brzine«, dopuštenje i najava zajedno, a na predsignalu, ravnog
      vrha i crno-bijelog stupa, samo najava »Očekuj ograničenje brzine«.
    en: >-
      Both are a flashing green. On a main signal with a red and white mast it is »Slobodno, očekuj
      ograničenje brzine«, permission and announcement in one; on a distant signal, with a flat top
      and a black and white mast, it is only the announcement »Očekuj ograničenje brzine«.
- pair: [ocekuj-slobodno, ocekuj-ogranicenje-brzine]
  refs: ["9(3)", "9(4)", "9(5)", "9(6)"]
  difference:
    hr: >-
      Mirno zeleno na predsignalu znači »Očekuj Slobodno«. Trepćuće zeleno znači »Očekuj ograničenje
      brzine«: na skretnicama iza glavnog signala vrijedit će ograničena brzina.
    en: >-
      Steady green on a distant signal is »Očekuj Slobodno«. Flashing green is »Očekuj ograničenje
      brzine«: restricted speed will apply over the switches beyond the main signal.
- pair: [ocekuj-stoj, stoj]
  refs: ["6(1)", "6(2)", "9(1)", "9(2)"]
  difference:
    hr: >-
      »Očekuj Stoj« žuto je svjetlo predsignala: pokraj njega se prolazi, ali treba pripremiti
      zaustavljanje. »Stoj« je crveno svjetlo glavnog signala, pred kojim vlak mora stati.
    en: >-
      »Očekuj Stoj« is a distant signal's yellow light: the train passes it, but must get ready to
      stop. »Stoj« is the main signal's red light, before which the train must stop.
- pair: [ocekuj-stoj, glavni-signal-signalizira-stoj]
  refs: ["9(1)", "9(7)", "11(1)", "12(1)", "12(2)"]
  difference:
    hr: >-
      Žuto svjetlo samo za sebe znak je predsignala »Očekuj Stoj«, u pravilu na zaustavnom putu od
      glavnog signala. Žuto s bijelim ispod znak je ponavljača »Glavni signal signalizira Stoj«:
      ista najava, ponovljena pred glavnim signalom koji se kasno vidi.
    en: >-
      A yellow light alone is the distant signal's »Očekuj Stoj«, normally a braking distance from
      the main signal. Yellow with white below is the repeater's »Glavni signal signalizira Stoj«:
      the same warning, repeated before a main signal that comes into view late.
- pair: [ocekuj-slobodno, glavni-signal-signalizira-slobodno]
  refs: ["9(3)", "12(1)", "12(3)"]
  difference:
    hr: >-
      Predsignal znak »Očekuj Slobodno« daje samo zelenim mirnim svjetlom. Bijelo svjetlo ispod
      zelenoga odaje ponavljač, koji istu najavu ponavlja znakom »Glavni signal signalizira
      Slobodno«.
    en: >-
      A distant signal gives »Očekuj Slobodno« with a steady green alone. A white light below the
      green marks a repeater, which repeats the same announcement as »Glavni signal signalizira
      Slobodno«.
- pair: [ocekuj-ogranicenje-brzine, glavni-signal-signalizira-ogranicenje-brzine]
  refs: ["9(5)", "12(1)", "12(4)"]
  difference:
    hr: >-
      Predsignal znak »Očekuj ograničenje brzine« daje samo zelenim trepćućim svjetlom. Mirno bijelo
      svjetlo ispod njega odaje ponavljač, koji istu najavu ponavlja znakom »Glavni signal
      signalizira ograničenje brzine«.
    en: >-
      A distant signal gives »Očekuj ograničenje brzine« with a flashing green alone. A steady white
      below it marks a repeater, which repeats the same announcement as »Glavni signal signalizira
      ograničenje brzine«.
- pair: [glavni-signal-signalizira-slobodno, glavni-signal-signalizira-ogranicenje-brzine]
  refs: ["12(3)", "12(4)"]
  difference:
    hr: >-
      Na ponavljaču je u oba znaka zeleno iznad bijeloga. Mirno zeleno znači »Glavni signal
      signalizira Slobodno«, a trepćuće »Glavni signal signalizira ograničenje brzine«, pa se preko
      skretnica iza glavnog signala mora voziti sporije.
    en: >-
      The repeater shows green above white in both signs. Steady green means »Glavni signal
      signalizira Slobodno«; flashing green means »Glavni signal signalizira ograničenje brzine«, so
      the switches beyond the main signal must be taken more slowly.
- pair: [glavni-signal-signalizira-stoj, prijelaz-ispravan]
  refs: ["12(2)", "36(1)", "36(4)", "37(3)"]
  difference:
    hr: >-
      Žuto iznad mirnoga bijelog, na crno-bijelom stupu, znak je ponavljača »Glavni signal
      signalizira Stoj«. Trepćuće bijelo iznad žutoga, na sivom stupu, znači »Uređaj na
      željezničko-cestovnom prijelazu ispravan« i ne traži zaustavljanje.
    en: >-
      Yellow above steady white, on a black and white mast, is the repeater's »Glavni signal
      signalizira Stoj«. Flashing white above yellow, on a grey mast, is »Uređaj na
      željezničko-cestovnom prijelazu ispravan« and calls for no stop.
- pair: [glavni-signal-signalizira-stoj, stari-prijelaz-ispravan]
  refs: ["12(2)", "83(1)"]
  difference:
    hr: >-
      Oba znaka imaju mirno žuto i mirno bijelo svjetlo, pa odlučuje redoslijed. Žuto gore znači
      »Glavni signal signalizira Stoj« na ponavljaču, a bijelo gore »Uređaj na željezničko-cestovnom
      prijelazu ispravan« na starom kontrolnom signalu.
    en: >-
      Both signs have a steady yellow and a steady white, so the order decides. Yellow on top is a
      repeater's »Glavni signal signalizira Stoj«; white on top is an old control signal's »Uređaj
      na željezničko-cestovnom prijelazu ispravan«.
- pair: [voziti-ogranicenom-brzinom, pocetak-lagane-voznje]
  refs: ["14(2)", "15(1)", "15(2)", "56(5)", "57(21)"]
  difference:
    hr: >-
      Na pokazivaču brzine, uz ulazni signal, brojka svijetli i množi se s 10: 3 znači 30 km/h preko
      skretnica. Na ploči »Početak lagane vožnje« bijela brojka samo reflektira i izravno daje
      privremeno smanjenu brzinu.
    en: >-
      On the speed indicator, at an entry signal, the figure is lit and is multiplied by 10: 3 means
      30 km/h over the switches. On the »Početak lagane vožnje« plate the white number only
      reflects, and gives the temporary reduced speed directly.
- pair: [voziti-ogranicenom-brzinom, dopustena-voznja-za]
  refs: ["15(1)", "15(2)", "86(1)", "86(2)"]
  difference:
    hr: >-
      Oba pokazivača svijetle bijelo na crnoj ploči uz glavni signal. Brojka na pokazivaču brzine
      daje brzinu u desecima km/h, a slovo na starom pokazivaču smjera kaže prema kojoj pruzi ili
      dijelu kolodvora vožnja vodi.
    en: >-
      Both indicators glow white on a black plate at a main signal. A figure on the speed indicator
      gives the speed in tens of km/h; a letter on the old direction indicator says which line or
      part of the station the route leads to.

# Boundary track and shunting signals
- pair: [voznja-zabranjena, voznja-dopustena]
  refs: ["17(1)", "17(2)", "17(4)", "17(5)"]
  difference:
    hr: >-
      Dva crvena svjetla u vodoravnom redu znače »Vožnja zabranjena«: granični kolosiječni signal ne
      smije se proći. Dva bijela svjetla ukoso znače »Vožnja dopuštena«: smije se dalje.
    en: >-
      Two red lights in a level row are »Vožnja zabranjena«: the boundary track signal must not be
      passed. Two white lights on a slant are »Vožnja dopuštena«: it may be passed.
- pair: [voznja-zabranjena, manevriranje-zabranjeno]
  refs: ["16(3)", "17(1)", "21(1)", "23(2)"]
  difference:
    hr: >-
      Oba znaka zabranjuju vožnju iza signala. »Vožnja zabranjena« dva su crvena svjetla graničnoga
      kolosiječnog signala na crno-bijelom stupu, a »Manevriranje zabranjeno« jedno crveno svjetlo
      manevarskog signala pri tlu.
    en: >-
      Both signs forbid movement past the signal. »Vožnja zabranjena« is two red lights on a
      boundary track signal with a black and white mast; »Manevriranje zabranjeno« is one red light
      on a shunting signal at ground level.
- pair: [voznja-dopustena, manevriranje-slobodno]
  refs: ["17(4)", "17(5)", "21(4)", "21(6)"]
  difference:
    hr: >-
      »Vožnja dopuštena« dva su bijela svjetla ukoso na graničnom kolosiječnom signalu.
      »Manevriranje slobodno« jedno je bijelo svjetlo na manevarskom signalu pri tlu i vrijedi za
      jednu manevarsku vožnju.
    en: >-
      »Vožnja dopuštena« is two white lights on a slant on a boundary track signal. »Manevriranje
      slobodno« is one white light on a shunting signal at ground level, and is good for one
      shunting movement.
- pair: [manevriranje-zabranjeno, manevriranje-slobodno]
  refs: ["21(1)", "21(3)", "21(4)", "21(6)"]
  difference:
    hr: >-
      Crveno svjetlo na signalu za zaštitu voznog puta njegov je redovan znak, »Manevriranje
      zabranjeno«. Vožnju dopušta bijelo svjetlo, »Manevriranje slobodno«.
    en: >-
      A red light on the route-protecting signal is its regular sign, »Manevriranje zabranjeno«.
      Movement is allowed by a white light, »Manevriranje slobodno«.
- pair: [manevriranje-zabranjeno, iskliznica-manevriranje-zabranjeno]
  refs: ["21(1)", "21(4)", "24(2)", "24(4)"]
  difference:
    hr: >-
      Naziv »Manevriranje zabranjeno« nose oba znaka. Signal za zaštitu voznog puta daje ga crvenim
      svjetlom i ima bijelo za dopuštenu vožnju, a signal iskliznice plavom pločom postavljenom na
      vrh i za dopuštenu vožnju nema znaka.
    en: >-
      Both signs are called »Manevriranje zabranjeno«. The route-protecting signal gives it with a
      red light and has a white one to allow movement; the derailer signal gives it with a blue
      plate set on its corner and has no sign to allow movement.
- pair: [iskliznica-manevriranje-zabranjeno, okretnica-manevriranje-zabranjeno]
  refs: ["24(1)", "24(2)", "25(1)", "25(2)"]
  difference:
    hr: >-
      Plava ploča s bijelim rubom i naziv »Manevriranje zabranjeno« isti su, pa odlučuje mjesto. Uz
      iskliznicu znak zabranjuje vožnju preko nje, a na okretnici vožnju na okretnicu ili s nje.
    en: >-
      The white-edged blue plate and the name »Manevriranje zabranjeno« are the same, so the place
      decides. At a derailer it forbids running over the derailer; at a turntable, running onto or
      off the table.
- pair: [okretnica-manevriranje-zabranjeno, okretnica-manevriranje-slobodno]
  refs: ["25(1)", "25(2)", "25(3)", "25(4)"]
  difference:
    hr: >-
      Plava ploča postavljena na vrh, »Manevriranje zabranjeno«, redovan je znak okretnice. Na
      okretnicu ili s nje smije se tek kada se vidi uspravan bijeli pravokutnik, »Manevriranje
      slobodno«.
    en: >-
      A blue plate set on its corner, »Manevriranje zabranjeno«, is the turntable's regular sign.
      Vehicles may run on or off only when an upright white rectangle shows, »Manevriranje
      slobodno«.
- pair: [manevriranje-slobodno, okretnica-manevriranje-slobodno]
  refs: ["21(4)", "21(5)", "25(1)", "25(3)"]
  difference:
    hr: >-
      Oba se znaka zovu »Manevriranje slobodno«. Bijelo svjetlo pri tlu dopušta vožnju iza signala
      za zaštitu voznog puta, a uspravan bijeli pravokutnik na crnom vožnju na okretnicu ili s nje.
    en: >-
      Both signs are called »Manevriranje slobodno«. A white light at ground level allows movement
      past a route-protecting signal; an upright white rectangle on black allows movement onto or
      off a turntable.
- pair: [iskliznica-manevriranje-zabranjeno, spusti-oduzimac-struje]
  refs: ["24(2)", "41(1)", "41(4)", "41(5)"]
  difference:
    hr: >-
      Obje su ploče plave, bijelo obrubljene i postavljene na vrh. Prazna ploča uz iskliznicu znači
      »Manevriranje zabranjeno«, a ploča s bijelom vodoravnom crtom »Spusti oduzimač struje« i tiče
      se samo električne vuče.
    en: >-
      Both plates are blue, edged in white and set on a corner. A plain one at a derailer is
      »Manevriranje zabranjeno«; one with a horizontal white bar is »Spusti oduzimač struje« and
      concerns electric traction only.
- pair: [granica-manevarskih-voznji, pazi-zeljeznicko-cestovni-prijelaz]
  refs: ["26(1)", "26(2)", "67(2)", "67(4)"]
  difference:
    hr: >-
      Plavo-bijela polja znače »Granica manevarskih vožnji«: dotle se smije manevrirati iz
      kolodvora. Crveno-bijela polja znače »Pazi, željezničko-cestovni prijelaz«: odatle se sirenom
      daje »Pazi« sve do prijelaza.
    en: >-
      Blue and white bands are »Granica manevarskih vožnji«: shunting from the station may go this
      far. Red and white bands are »Pazi, željezničko-cestovni prijelaz«: from here »Pazi« is
      sounded all the way to the crossing.
- pair: [granica-manevarskih-voznji, granica-odsjeka]
  refs: ["26(1)", "26(2)", "31(1)", "31(3)"]
  difference:
    hr: >-
      »Granica manevarskih vožnji« plavo-bijeli je stup ili ploča do koje se smije manevrirati.
      »Granica odsjeka« žuto-crveni je ili srebrnasti poklopac ili stupić uz tračnicu, na mjestu
      koje treba osloboditi ili zauzeti da bi se moglo rukovati signalima i skretnicama.
    en: >-
      »Granica manevarskih vožnji« is a blue and white post or board up to which shunting is
      allowed. »Granica odsjeka« is a yellow and red or silvery cover or small post by the rail, at
      the place to be cleared or occupied so that signals and switches can be worked.

# Switches and track ends
- pair: [voznja-u-pravac, voznja-glavnim-pravcem]
  refs: ["28(1)", "29(1)"]
  difference:
    hr: >-
      Uspravan bijeli pravokutnik isti je, pa odlučuje vrsta skretnice. Na jednostrukoj znači
      »Vožnja u pravac uz jezičak ili niz jezičak«, a na križnoj »Vožnja glavnim pravcem u oba
      smjera«.
    en: >-
      The upright white rectangle is the same, so the kind of switch decides. On a single switch it
      is »Vožnja u pravac uz jezičak ili niz jezičak«; on a double slip, »Vožnja glavnim pravcem u
      oba smjera«.
- pair: [voznja-u-pravac, okretnica-manevriranje-slobodno]
  refs: ["25(1)", "25(3)", "27(1)", "28(1)"]
  difference:
    hr: >-
      Uspravan bijeli pravokutnik na crnom isti je, pa odlučuje mjesto. Na skretnici samo pokazuje
      da je postavljena u pravac, a na okretnici je znak »Manevriranje slobodno« i dopušta vožnju na
      nju ili s nje.
    en: >-
      The upright white rectangle on black is the same, so the place decides. On a switch it only
      shows that the switch is set straight; on a turntable it is »Manevriranje slobodno« and allows
      movement onto or off the table.
- pair: [voznja-u-pravac, stara-iskliznica-manevriranje-slobodno]
  refs: ["28(1)", "79(2)", "79(4)"]
  difference:
    hr: >-
      Danju se u oba slučaja vidi uspravan bijeli pravokutnik na crnom. Na skretnici on pokazuje
      položaj za vožnju u pravac, a na staroj iskliznici znači »Manevriranje slobodno«: preko nje se
      smije manevrirati.
    en: >-
      By day both show an upright white rectangle on black. On a switch it shows the setting for the
      straight route; on an old derailer it is »Manevriranje slobodno«: shunting over the derailer
      is allowed.
- pair: [voznja-glavnim-pravcem, okretnica-manevriranje-slobodno]
  refs: ["25(3)", "29(1)"]
  difference:
    hr: >-
      Uspravan bijeli pravokutnik na križnoj skretnici pokazuje njezin položaj, »Vožnja glavnim
      pravcem u oba smjera«. Isti lik na okretnici dopušta vožnju na nju ili s nje, »Manevriranje
      slobodno«.
    en: >-
      An upright white rectangle on a double slip shows its setting, »Vožnja glavnim pravcem u oba
      smjera«. The same shape on a turntable allows movement onto or off it, »Manevriranje
      slobodno«.
- pair: [voznja-glavnim-pravcem, stara-iskliznica-manevriranje-slobodno]
  refs: ["29(1)", "79(4)"]
  difference:
    hr: >-
      Uspravan bijeli pravokutnik na križnoj skretnici znači »Vožnja glavnim pravcem u oba smjera«.
      Isti lik na staroj iskliznici znači »Manevriranje slobodno«, pa odlučuje uređaj uz koji signal
      stoji.
    en: >-
      An upright white rectangle on a double slip is »Vožnja glavnim pravcem u oba smjera«. The same
      shape on an old derailer is »Manevriranje slobodno«, so the device at which the signal stands
      decides.
- pair: [okretnica-manevriranje-slobodno, stara-iskliznica-manevriranje-slobodno]
  refs: ["25(3)", "79(4)"]
  difference:
    hr: >-
      Naziv »Manevriranje slobodno« i bijeli pravokutnik isti su. Na okretnici znak dopušta vožnju
      na nju ili s nje, a na staroj iskliznici, gdje noću svijetli mliječnobijelo, vožnju preko
      iskliznice.
    en: >-
      The name »Manevriranje slobodno« and the white rectangle are the same. On a turntable the sign
      allows movement onto or off it; on an old derailer, where it glows milk-white at night,
      movement over the derailer.
- pair: [voznja-u-pravac, voznja-u-skretanje-niz-jezicak]
  refs: ["28(1)", "28(2)"]
  difference:
    hr: >-
      Uspravan bijeli pravokutnik znači da je skretnica postavljena u pravac, s koje god joj se
      strane prilazi. Polegnut pravokutnik znači »Vožnja u skretanje« i vidi se pri vožnji niz
      jezičak.
    en: >-
      An upright white rectangle means that the switch is set straight, from whichever end it is
      approached. A rectangle lying flat is »Vožnja u skretanje«, seen in a trailing movement.
- pair: [voznja-u-skretanje-uz-jezicak, voznja-u-skretanje-niz-jezicak]
  refs: ["28(2)"]
  difference:
    hr: >-
      To je isti položaj skretnice, »Vožnja u skretanje«, gledan s dviju strana. Pri vožnji uz
      jezičak vidi se bijela strelica u smjeru skretanja, a pri vožnji niz jezičak polegnut bijeli
      pravokutnik.
    en: >-
      This is one setting of the switch, »Vožnja u skretanje«, seen from its two ends. A facing
      movement sees a white arrow pointing the way of the turn; a trailing movement sees a white
      rectangle lying flat.
- pair: [voznja-u-skretanje-uz-jezicak, voznja-u-skretanje-desno]
  refs: ["28(2)", "29(3)"]
  difference:
    hr: >-
      Bijela strelica udesno može stajati na objema vrstama skretnica. Na jednostrukoj je to »Vožnja
      u skretanje« uz jezičak, a na križnoj »Vožnja u skretanje desno«.
    en: >-
      A white arrow to the right can appear on both kinds of switch. On a single switch it is
      »Vožnja u skretanje« for a facing movement; on a double slip, »Vožnja u skretanje desno«.
- pair: [voznja-u-skretanje-uz-jezicak, voznja-u-skretanje-lijevo]
  refs: ["28(2)", "29(4)"]
  difference:
    hr: >-
      Bijela strelica ulijevo može stajati na objema vrstama skretnica. Na jednostrukoj je to
      »Vožnja u skretanje« uz jezičak, a na križnoj »Vožnja u skretanje lijevo«.
    en: >-
      A white arrow to the left can appear on both kinds of switch. On a single switch it is »Vožnja
      u skretanje« for a facing movement; on a double slip, »Vožnja u skretanje lijevo«.
- pair: [voznja-u-skretanje-desno, voznja-u-skretanje-lijevo]
  refs: ["29(3)", "29(4)"]
  difference:
    hr: >-
      Na križnoj skretnici vrh bijele strelice pokazuje kamo se skreće. Vrh udesno znači »Vožnja u
      skretanje desno«, a vrh ulijevo »Vožnja u skretanje lijevo«.
    en: >-
      On a double slip the tip of the white arrow shows the way of the turn. Tip to the right is
      »Vožnja u skretanje desno«, and tip to the left is »Vožnja u skretanje lijevo«.
- pair: [voznja-glavnim-pravcem, voznja-za-sporedni-pravac]
  refs: ["29(1)", "29(2)"]
  difference:
    hr: >-
      Na križnoj skretnici uspravan bijeli pravokutnik znači da je postavljena za glavni pravac.
      Bijeli kosi križ znači da je postavljena za sporedni pravac.
    en: >-
      On a double slip an upright white rectangle means that it is set for the main straight route.
      A white diagonal cross means that it is set for the secondary straight route.
- pair: [voznja-za-sporedni-pravac, signal-ne-vrijedi]
  refs: ["29(2)", "76(1)", "76(2)", "76(4)"]
  difference:
    hr: >-
      Bijeli kosi križ na crnoj podlozi signala križne skretnice pokazuje položaj, »Vožnja za
      sporedni pravac u oba smjera«. Crno obrubljen bijeli križ stavljen preko nekog signala oznaka
      je »Signal ne vrijedi«: taj signal nije u uporabi.
    en: >-
      A white diagonal cross on the black face of a double slip's signal shows its setting, »Vožnja
      za sporedni pravac u oba smjera«. A black-edged white cross put over some signal is »Signal ne
      vrijedi«: that signal is not in use.
- pair: [mednik, granica-odsjeka]
  refs: ["30(1)", "30(3)", "31(1)", "31(3)"]
  difference:
    hr: >-
      »Međnik« je bijela gredica crnih krajeva između kolosijeka koji se spajaju: vozilo koje ga
      prijeđe ugrožava susjedni kolosijek. »Granica odsjeka« žuto-crveni je ili srebrnasti poklopac
      ili stupić i pokazuje što vozila moraju osloboditi ili zauzeti radi rukovanja signalima i
      skretnicama.
    en: >-
      »Međnik« is a white bar with black ends between converging tracks: a vehicle beyond it fouls
      the next track. »Granica odsjeka« is a yellow and red or silvery cover or small post, and
      shows what vehicles must clear or occupy for signals and switches to be worked.
- pair: [kraj-krnjeg-kolosijeka, voznja-u-skretanje-niz-jezicak]
  refs: ["28(2)", "32(1)", "32(3)", "32(4)"]
  difference:
    hr: >-
      Dva bijela polukruga na crnoj ploči usred kolosijeka znače »Kraj krnjeg kolosijeka«: dalje
      nema tračnica. Polegnut bijeli pravokutnik na crnom, uz skretnicu, znači »Vožnja u skretanje«
      niz jezičak.
    en: >-
      Two white half-circles on a black plate in the middle of the track are »Kraj krnjeg
      kolosijeka«: the track ends here. A white rectangle lying flat on black, beside a switch, is
      »Vožnja u skretanje« for a trailing movement.

# Speed restrictions and slow running
- pair: [ocekuj-ogranicenje-brzine, ploca-ocekuj-ogranicenje-brzine]
  refs: ["9(5)", "9(6)", "34(1)", "34(7)"]
  difference:
    hr: >-
      Oba se znaka zovu »Očekuj ograničenje brzine«. Zeleno trepćuće svjetlo predsignala najavljuje
      ograničenje na skretnicama iza glavnog signala, a bijela ploča s crnim brojem brzinu koja
      vrijedi od ploče »Početak ograničene brzine«.
    en: >-
      Both signs are called »Očekuj ograničenje brzine«. A distant signal's flashing green announces
      a restriction over the switches beyond the main signal; a white board with a black number
      announces the speed that applies from the »Početak ograničene brzine« board.
- pair: [ploca-ocekuj-ogranicenje-brzine, pocetak-ogranicene-brzine]
  refs: ["34(1)", "34(5)", "34(7)", "34(8)"]
  difference:
    hr: >-
      Bijela ploča s brojem, »Očekuj ograničenje brzine«, samo najavljuje brzinu na koju treba
      usporiti. Ta brzina vrijedi od ploče s trima kosim prugama, »Početak ograničene brzine«, na
      kojoj broja nema.
    en: >-
      The white board with a number, »Očekuj ograničenje brzine«, only announces the speed to slow
      down to. That speed applies from the board with three slanting stripes, »Početak ograničene
      brzine«, which has no number.
- pair: [pocetak-ogranicene-brzine, kraj-ogranicene-brzine]
  refs: ["34(5)", "34(6)", "34(7)"]
  difference:
    hr: >-
      Tri kose crne pruge znače »Početak ograničene brzine«: odatle vrijedi najavljena brzina. Dvije
      uspravne znače »Kraj ograničene brzine«: ubrzava se kada tu ploču prođe posljednje vozilo.
    en: >-
      Three slanting black stripes are »Početak ograničene brzine«: the announced speed applies from
      here. Two upright stripes are »Kraj ograničene brzine«: speed may rise once the last vehicle
      has passed that board.
- pair: [ploca-ocekuj-ogranicenje-brzine, pocetak-lagane-voznje]
  refs: ["2(10)", "2(11)", "34(1)", "34(7)", "56(5)"]
  difference:
    hr: >-
      Crni broj na bijeloj ploči, »Očekuj ograničenje brzine«, tek najavljuje ograničenje propisano
      voznim redom. Bijeli broj na crnoj ploči, »Početak lagane vožnje«, privremena je smanjena
      brzina i vrijedi već od te ploče.
    en: >-
      A black number on white, »Očekuj ograničenje brzine«, only announces a restriction laid down
      in the timetable. A white number on black, »Početak lagane vožnje«, is a temporary reduced
      speed, and applies from that very plate.
- pair: [pocetak-ogranicene-brzine, pocetak-lagane-voznje]
  refs: ["2(10)", "2(11)", "34(5)", "34(8)", "56(5)"]
  difference:
    hr: >-
      »Početak ograničene brzine« bijela je ploča s trima kosim prugama, a brzinu iz voznog reda
      pokazala je predsignalna ploča. »Početak lagane vožnje« crna je ploča koja sama bijelim brojem
      pokazuje privremeno smanjenu brzinu.
    en: >-
      »Početak ograničene brzine« is a white board with three slanting stripes, and its timetabled
      speed was shown on the advance board. »Početak lagane vožnje« is a black plate that itself
      shows a temporary reduced speed as a white number.
- pair: [kraj-ogranicene-brzine, opozivni-signal]
  refs: ["34(6)", "34(10)", "56(6)", "57(26)"]
  difference:
    hr: >-
      Bijela ploča s dvjema uspravnim prugama, »Kraj ograničene brzine«, završava ograničenje
      propisano voznim redom. Zeleni lopar, »Opozivni signal«, završava privremenu laganu vožnju.
    en: >-
      A white board with two upright stripes, »Kraj ograničene brzine«, ends a restriction laid down
      in the timetable. A green disc, »Opozivni signal«, ends temporary slow running.
- pair: [pocetak-ogranicene-brzine, priblizavanje-stajalistu]
  refs: ["34(5)", "34(8)", "63(2)", "63(3)"]
  difference:
    hr: >-
      Obje su ploče bijele s trima kosim crnim crtama. Kvadratna je »Početak ograničene brzine«, a
      široka polegnuta »Približavanje stajalištu«, koja ne ograničava brzinu, nego stoji na
      udaljenosti zaustavnog puta ispred mjesta zaustavljanja.
    en: >-
      Both boards are white with three slanting black lines. The square one is »Početak ograničene
      brzine«; the wide, low one is »Približavanje stajalištu«, which restricts no speed but stands
      a braking distance before the stopping point.
- pair: [lopar-stoj, lopar-lagano]
  refs: ["56(3)", "56(4)", "57(2)", "57(4)", "57(14)", "57(15)"]
  difference:
    hr: >-
      Pred crvenim loparom, znakom »Stoj«, mora se stati. Žuti lopar, znak »Lagano«, najavljuje
      crveni lopar ili laganu vožnju, u pravilu na udaljenosti zaustavnog puta.
    en: >-
      The red disc, »Stoj«, is where the train must stop. The yellow disc, »Lagano«, announces a red
      disc or slow running, normally a braking distance ahead.
- pair: [lopar-lagano, pocetak-lagane-voznje]
  refs: ["56(4)", "56(5)", "57(14)", "57(15)"]
  difference:
    hr: >-
      Žuti lopar, »Lagano«, samo najavljuje laganu vožnju ili crveni lopar i ne kaže brzinu.
      Smanjena brzina piše na crnoj ploči »Početak lagane vožnje« i vrijedi od nje.
    en: >-
      The yellow disc, »Lagano«, only announces slow running or a red disc, and gives no speed. The
      reduced speed is written on the black »Početak lagane vožnje« plate, and applies from there.
- pair: [pocetak-lagane-voznje, opozivni-signal]
  refs: ["56(5)", "56(6)", "57(26)"]
  difference:
    hr: >-
      Crna ploča s bijelim brojem, »Početak lagane vožnje«, otvara dio pruge sa smanjenom brzinom.
      Zeleni lopar, »Opozivni signal«, zatvara ga, a ubrzati se smije kada posljednje vozilo prođe
      pokraj njega.
    en: >-
      The black plate with a white number, »Početak lagane vožnje«, opens the stretch of reduced
      speed. The green disc, »Opozivni signal«, closes it, and speed may rise once the last vehicle
      has passed the disc.
- pair: [lopar-lagano, prilazni-signal]
  refs: ["56(4)", "57(14)", "85(1)", "85(2)"]
  difference:
    hr: >-
      Žuti lopar s bijelim rubom znak je »Lagano« i najavljuje laganu vožnju ili crveni lopar. Žuti
      lopar s crnim rubom i bijelom kosom crtom oznaka je »Prilazni signal« i najavljuje kolodvor
      bez ulaznog ili štitnog signala.
    en: >-
      A yellow disc with a white rim is »Lagano«, and announces slow running or a red disc. A yellow
      disc with a black rim and a slanting white line is »Prilazni signal«, and announces a station
      with no entry or protecting disc signal.
- pair: [lopar-lagano, rucni-lagano]
  refs: ["53(3)", "54(1)", "56(4)", "57(14)"]
  difference:
    hr: >-
      Oba se znaka zovu »Lagano«. Žuti lopar uz prugu najavljuje laganu vožnju ili crveni lopar, a
      ručni znak, zastavica koso dolje ili bijelo svjetlo u visini grudi uz produžen zvižduk,
      zapovijeda strojovođi da uspori.
    en: >-
      Both signs are called »Lagano«. The yellow disc by the line announces slow running or a red
      disc; the hand sign, a flag slanting down or a white light at chest height with a drawn-out
      whistle, orders the driver to slow down.
- pair: [lopar-stoj, rucni-stoj]
  refs: ["53(4)", "54(4)", "56(3)", "57(2)", "57(3)"]
  difference:
    hr: >-
      Oba se znaka zovu »Stoj«. Crveni lopar stoji najmanje 100 m, u kolodvoru 50 m, pred
      neprohodnim mjestom, a ručni znak, kruženje zastavicom ili svjetiljkom uz barem pet kratkih
      zvižduka, daje se na udaljenosti zaustavnog puta ispred štićenog mjesta.
    en: >-
      Both signs are called »Stoj«. The red disc stands at least 100 m before an obstruction, or 50
      m in a station; the hand sign, a flag or lamp swung in a circle with at least five short
      whistles, is given a braking distance before the protected place.

# Level crossings
- pair: [prijelaz-ispravan, prijelaz-neispravan]
  refs: ["36(1)", "36(2)", "37(3)", "37(4)", "38(2)", "59(1)"]
  difference:
    hr: >-
      Žuto svjetlo na kontrolnom signalu svijetli u oba znaka. Trepće li iznad njega bijelo, uređaj
      na prijelazu je ispravan, a svijetli li samo žuto, uređaj je neispravan: daje se »Pazi« i
      staje ispred prijelaza.
    en: >-
      The control signal's yellow light is on in both signs. With a white flashing above it, the
      crossing equipment is working; with the yellow alone, it is faulty: sound »Pazi« and stop
      short of the crossing.
- pair: [prijelaz-neispravan, ocekuj-stoj]
  refs: ["8(5)", "9(1)", "36(2)", "36(4)", "37(4)", "38(2)"]
  difference:
    hr: >-
      Oba su znaka jedno žuto mirno svjetlo. Na pravokutnoj ploči i sivom stupu ono javlja
      neispravan uređaj na prijelazu, ispred kojega treba stati, a na predsignalu, zaobljenom dolje
      i s crno-bijelim stupom, znači »Očekuj Stoj«.
    en: >-
      Both are one steady yellow. On a rectangular head with a grey mast it reports faulty crossing
      equipment, so stop short of the crossing; on a distant signal, rounded below and with a black
      and white mast, it is »Očekuj Stoj«.
- pair: [prijelaz-neispravan, oprezno-ocekuj-stoj]
  refs: ["4(5)", "6(11)", "36(2)", "36(4)", "38(2)"]
  difference:
    hr: >-
      Jedno žuto mirno svjetlo na pravokutnoj ploči i sivom stupu javlja neispravan uređaj na
      prijelazu, ispred kojega treba stati. Na zaobljenoj ploči glavnog signala s crveno-bijelim
      stupom ono znači »Oprezno, očekuj Stoj«.
    en: >-
      One steady yellow on a rectangular head with a grey mast reports faulty crossing equipment:
      stop short of the crossing. On a main signal's rounded head, with a red and white mast, it is
      »Oprezno, očekuj Stoj«.
- pair: [prijelaz-ispravan, prijelaz-ispravan-vise-prijelaza]
  refs: ["36(1)", "36(3)"]
  difference:
    hr: >-
      Svjetla su ista i javljaju ispravan uređaj. Signal bez dodatne oznake odnosi se na jedan
      prijelaz, a signal s bijelim rombom na stupu na onoliko prijelaza koliko kaže broj u rombu.
    en: >-
      The lights are the same and report working equipment. A signal with no extra mark is for one
      crossing; one with a white diamond on its mast is for as many crossings as the number in the
      diamond says.
- pair: [prijelaz-ispravan, prijelaz-ispravan-skraceni-razmak]
  refs: ["36(1)", "36(5)", "36(6)"]
  difference:
    hr: >-
      Svjetla su ista i javljaju ispravan uređaj. Kontrolni signal bez dodatne oznake udaljen je od
      prijelaza barem za duljinu zaustavnog puta, a onaj s bijelim trokutom okrenutim nadolje stoji
      bliže od toga.
    en: >-
      The lights are the same and report working equipment. A control signal with no extra mark is
      at least a braking distance from the crossing; one with a white triangle pointing down stands
      closer than that.
- pair: [prijelaz-ispravan-vise-prijelaza, prijelaz-ispravan-skraceni-razmak]
  refs: ["36(3)", "36(6)"]
  difference:
    hr: >-
      Razlikuje ih oznaka na stupu kontrolnog signala. Bijeli romb s brojem kaže za koliko prijelaza
      signal vrijedi, a bijeli trokut okrenut nadolje da je do prijelaza manje od zaustavnog puta.
    en: >-
      The mark on the control signal's mast tells them apart. A white diamond with a number says how
      many crossings the signal covers; a white triangle pointing down says that the crossing is
      less than a braking distance away.
- pair: [prijelaz-ispravan, stari-prijelaz-ispravan]
  refs: ["36(1)", "78(2)", "83(1)"]
  difference:
    hr: >-
      Naziv i značenje isti su: uređaj na prijelazu je ispravan. Na današnjem kontrolnom signalu
      bijelo svjetlo iznad žutoga trepće, a na starom, koji se više ne ugrađuje, svijetli mirno.
    en: >-
      The name and meaning are the same: the crossing equipment is working. On today's control
      signal the white above the yellow flashes; on the old one, no longer installed, it is steady.
- pair: [stari-prijelaz-ispravan, pomocni-kontrolni-signal]
  refs: ["83(1)", "83(2)", "83(3)", "83(4)"]
  difference:
    hr: >-
      Stari kontrolni signal i pomoćni kontrolni signal pokazuju ista svjetla. Pomoćni na stupu ima
      bijeli krug na crnom polju i stoji bliže prijelazu, za vlak koji se zadržava nakon što je
      prošao kontrolni signal.
    en: >-
      The old control signal and the auxiliary control signal show the same lights. The auxiliary
      one has a white circle on black on its mast and stands nearer the crossing, for a train that
      stops after passing the control signal.
- pair: [ukljucna-tocka-ocekuj-kontrolni-signal, ukljucna-tocka-s-daljinskom-kontrolom]
  refs: ["35(3)", "37(1)", "37(2)", "37(7)", "37(9)"]
  difference:
    hr: >-
      Četiri bijela romba na crnoj ploči znače »Uključna točka, očekuj kontrolni signal«: treba
      motriti kontrolni signal. Crveni rombovi na bijeloj, jedan ili više, znače »Uključna točka s
      daljinskom kontrolom«: kontrolnog signala nema, a uređaj se nadzire iz službenog mjesta.
    en: >-
      Four white diamonds on black are »Uključna točka, očekuj kontrolni signal«: watch the control
      signal. One or more red diamonds on white are »Uključna točka s daljinskom kontrolom«: there
      is no control signal, and the equipment is monitored from a service point.
- pair: [ukljucna-tocka-s-daljinskom-kontrolom, pocetak-zaustavnog-puta]
  refs: ["37(7)", "37(9)", "38(1)", "38(2)"]
  difference:
    hr: >-
      Crveni romb na bijeloj ploči označava uključnu točku s daljinskom kontrolom, gdje vlak
      uključuje uređaj prijelaza. Bijeli stup ili ploča s crvenim vrhom označava početak zaustavnog
      puta: ako je uređaj neispravan, odatle se koči i staje ispred prijelaza.
    en: >-
      A red diamond on a white board marks a remotely monitored switch-on point, where the train
      starts the crossing equipment. A white post or board with a red top marks the start of the
      braking distance: if the equipment is faulty, brake from there and stop short of the crossing.
- pair: [pocetak-zaustavnog-puta, pazi-zeljeznicko-cestovni-prijelaz]
  refs: ["38(1)", "38(2)", "67(1)", "67(2)", "67(4)"]
  difference:
    hr: >-
      Ako je crven samo vrh, to je početak zaustavnog puta pred osiguranim prijelazom: kada uređaj
      ne radi, odatle se koči i staje ispred prijelaza. Ako se crvena i bijela polja izmjenjuju, to
      je »Pazi, željezničko-cestovni prijelaz«: prijelaz nema uređaja i daje se »Pazi«.
    en: >-
      If only the top is red, it is the start of the braking distance before a protected crossing:
      when the equipment has failed, the train brakes from here and stops short of the crossing. If
      red and white bands alternate, it is »Pazi, željezničko-cestovni prijelaz«: the crossing has
      no equipment, and »Pazi« is sounded.

# Electric traction
- pair: [istosmjerni-sustav-3-kv, izmjenicni-sustav-25-kv]
  refs: ["40(2)", "40(3)"]
  difference:
    hr: >-
      Broj na plavoj ploči napon je voznog voda u kilovoltima. Broj 3 znači istosmjerni sustav, a
      broj 25 izmjenični sustav od 50 Hz.
    en: >-
      The number on the blue plate is the contact line's voltage in kilovolts. A 3 means the direct
      current system, and a 25 the 50 Hz alternating current system.
- pair: [izmjenicni-sustav-25-kv, pocetak-lagane-voznje]
  refs: ["40(3)", "56(5)"]
  difference:
    hr: >-
      Bijeli broj 25 na plavoj ploči nije brzina, nego napon: »Izmjenični sustav 25 kV, 50 Hz«.
      Bijeli broj na crnoj ploči jest brzina: »Početak lagane vožnje«.
    en: >-
      A white 25 on a blue plate is not a speed but a voltage: »Izmjenični sustav 25 kV, 50 Hz«. A
      white number on a black plate is a speed: »Početak lagane vožnje«.
- pair: [pripremi-se-za-spustanje-oduzimaca, spusti-oduzimac-struje]
  refs: ["41(2)", "41(3)", "41(4)", "41(5)"]
  difference:
    hr: >-
      Dvije međusobno pomaknute vodoravne crte samo najavljuju: »Pripremi se za spuštanje oduzimača
      struje«. Jedna vodoravna crta, »Spusti oduzimač struje«, označava mjesto od kojega oduzimač
      mora biti spušten.
    en: >-
      Two staggered horizontal bars only give notice: »Pripremi se za spuštanje oduzimača struje«.
      One horizontal bar, »Spusti oduzimač struje«, marks the place from which the pantograph must
      be down.
- pair: [spusti-oduzimac-struje, podigni-oduzimac-struje]
  refs: ["41(4)", "41(5)", "41(10)", "41(11)"]
  difference:
    hr: >-
      Vodoravna bijela crta znači »Spusti oduzimač struje« i stoji na početku dijela koji se prolazi
      sa spuštenim oduzimačem. Uspravna znači »Podigni oduzimač struje« i stoji na njegovu kraju.
    en: >-
      A horizontal white bar is »Spusti oduzimač struje«, at the start of the stretch run with the
      pantograph down. An upright bar is »Podigni oduzimač struje«, at its end.
- pair: [voznja-s-jednim-oduzimacem, podigni-oduzimac-struje]
  refs: ["41(6)", "41(8)", "41(10)", "41(11)"]
  difference:
    hr: >-
      Crtež oduzimača s brojkom 1 dopušta vožnju sa samo jednim podignutim oduzimačem. Uspravna
      bijela crta, »Podigni oduzimač struje«, ukida to ograničenje i dopušta podizanje.
    en: >-
      A drawing of a pantograph with the figure 1 allows running with just one pantograph raised. An
      upright white bar, »Podigni oduzimač struje«, ends that limit and allows raising.
- pair: [pripremi-se-za-spustanje-oduzimaca, pripremi-se-za-iskljucenje-prekidaca]
  refs: ["41(2)", "41(3)", "42(2)", "42(3)"]
  difference:
    hr: >-
      Oba pripremna znaka imaju dvije bijele crte. Vodoravne i pomaknute najavljuju spuštanje
      oduzimača struje, a uspravne i usporedne isključenje glavnog prekidača.
    en: >-
      Both preparatory signs have two white bars. Horizontal, staggered bars announce lowering the
      pantograph; upright, parallel bars announce opening the main circuit breaker.
- pair: [podigni-oduzimac-struje, pripremi-se-za-iskljucenje-prekidaca]
  refs: ["41(10)", "41(11)", "42(2)", "42(3)"]
  difference:
    hr: >-
      Jedna uspravna bijela crta znači »Podigni oduzimač struje«. Dvije uspravne crte ne tiču se
      oduzimača, nego znače »Pripremi se za isključenje glavnog prekidača«.
    en: >-
      One upright white bar is »Podigni oduzimač struje«. Two upright bars have nothing to do with
      the pantograph, and mean »Pripremi se za isključenje glavnog prekidača«.
- pair: [pripremi-se-za-iskljucenje-prekidaca, iskljuci-glavni-prekidac]
  refs: ["42(2)", "42(3)", "42(4)", "42(5)"]
  difference:
    hr: >-
      Dvije uspravne crte same tek najavljuju: »Pripremi se za isključenje glavnog prekidača«. S
      vodoravnom crtom ispod, kao prekinuto slovo U, znače »Isključi glavni prekidač«: počinje
      neutralna sekcija.
    en: >-
      Two upright bars alone only give notice: »Pripremi se za isključenje glavnog prekidača«. With
      a horizontal bar below, like a broken U, they are »Isključi glavni prekidač«: the neutral
      section begins.
- pair: [iskljuci-glavni-prekidac, ukljuci-glavni-prekidac]
  refs: ["42(4)", "42(5)", "42(6)", "42(7)"]
  difference:
    hr: >-
      Prekinuto slovo U znači »Isključi glavni prekidač«, na početku neutralne sekcije. Cijelo slovo
      U znači »Uključi glavni prekidač«, na njezinu kraju.
    en: >-
      A broken letter U is »Isključi glavni prekidač«, at the start of the neutral section. A whole
      U is »Uključi glavni prekidač«, at its end.
- pair: [spusti-oduzimac-struje, stoj-za-podignuti-oduzimac]
  refs: ["41(4)", "41(5)", "43(2)", "43(3)"]
  difference:
    hr: >-
      Vodoravna crta, »Spusti oduzimač struje«, označava dio voznog voda koji se prolazi sa
      spuštenim oduzimačem. Plavi i bijeli okviri jedan u drugome zabranjuju daljnju vožnju s
      podignutim oduzimačem, jer voda nema, isključen je ili je neispravan.
    en: >-
      A horizontal bar, »Spusti oduzimač struje«, marks a stretch of contact line that is passed
      with the pantograph down. Nested blue and white frames forbid going on with a raised
      pantograph, because the line is missing, switched off or faulty.
- pair: [stoj-za-podignuti-oduzimac, stoj-za-podignuti-oduzimac-u-pravac]
  refs: ["43(2)", "43(3)", "43(4)", "43(5)"]
  difference:
    hr: >-
      Plavi i bijeli okviri preko cijele ploče zabranjuju svaku daljnju vožnju s podignutim
      oduzimačem. Ako su crte samo na gornjoj polovici, zabrana se odnosi samo na vožnju u pravac.
    en: >-
      Blue and white frames over the whole plate forbid any further movement with a raised
      pantograph. If the lines fill only the upper half, the ban is only for the straight route.
- pair: [stoj-za-podignuti-oduzimac-u-pravac, stoj-za-podignuti-oduzimac-u-skretanje]
  refs: ["43(4)", "43(5)", "43(6)", "43(7)"]
  difference:
    hr: >-
      Prugasta polovica ploče pokazuje gdje nema voznog voda. Crte gore zabranjuju vožnju s
      podignutim oduzimačem u pravac, a crte desno ili lijevo skretanje na tu stranu.
    en: >-
      The striped half of the plate shows where there is no contact line. Stripes on top forbid the
      straight route with a raised pantograph; stripes on the right or left forbid the turn to that
      side.
- pair: [elektricni-napon-ukljucen, ukljuci-glavni-prekidac]
  refs: ["42(6)", "42(7)", "44(2)", "44(3)", "44(4)"]
  difference:
    hr: >-
      Izlomljena bijela strelica na ploči kod odbojnika, »Električni napon uključen«, upozorava da
      su vagoni pod naponom i da se kabeli ne smiju razdvajati ni spajati. Slovo U uz prugu,
      »Uključi glavni prekidač«, označava kraj neutralne sekcije.
    en: >-
      A white zigzag arrow on a plate at buffer height, »Električni napon uključen«, warns that the
      coaches are live and that cables must not be parted or joined. A letter U by the line,
      »Uključi glavni prekidač«, marks the end of a neutral section.
- pair: [elektricni-napon-ukljucen, ocekuj-predsignal-elektrificirana-pruga]
  refs: ["44(2)", "44(3)", "65(3)", "65(5)"]
  difference:
    hr: >-
      Bijela izlomljena strelica na plavoj ploči, »Električni napon uključen«, stoji uz vagone koji
      su pod naponom. Crvene izlomljene strelice na bijelim objavnicama »Očekuj predsignal« kažu da
      se vlak približava elektrificiranoj pruzi.
    en: >-
      A white zigzag arrow on blue, »Električni napon uključen«, stands at coaches that are live.
      Red zigzag arrows on the white »Očekuj predsignal« boards say that the train is nearing an
      electrified line.

# Signs on vehicles
- pair: [kraj-vlaka, prijelazni-kraj-vlaka]
  refs: ["46", "94(2)"]
  difference:
    hr: >-
      Oba se znaka zovu »Kraj vlaka«. Dvije ploče s crvenim i bijelim trokutima propisan su znak
      teretnog vlaka, a jedna okrugla crvena ploča bila je dopuštena samo dvije godine od stupanja
      Pravilnika na snagu.
    en: >-
      Both signs are called »Kraj vlaka«. Two plates with red and white triangles are the prescribed
      sign for a freight train; one round red plate was allowed only for two years from the
      rulebook's entry into force.
- pair: [prijelazni-kraj-vlaka, lopar-stoj]
  refs: ["56(3)", "57(2)", "94(2)"]
  difference:
    hr: >-
      Oba su znaka crveni krug s bijelim rubom, pa odlučuje mjesto. Na posljednjem vozilu to je
      prijelazni znak »Kraj vlaka«, a uz kolosijek ili u njemu lopar »Stoj«, pred kojim se mora
      stati.
    en: >-
      Both are a red disc with a white rim, so the place decides. On the last vehicle it is the
      transitional »Kraj vlaka«; beside or in the track it is the »Stoj« disc, before which
      everything must stop.
- pair: [kraj-vlaka, mjesto-predsignala]
  refs: ["46", "64(1)", "64(3)"]
  difference:
    hr: >-
      Obje ploče imaju dva trokuta spojena vrhovima. Crveni trokuti na vozilu znače »Kraj vlaka«, a
      crni uz prugu »Označavanje mjesta predsignala«.
    en: >-
      Both plates have two triangles meeting at their tips. Red triangles on a vehicle are »Kraj
      vlaka«; black ones by the line are »Označavanje mjesta predsignala«.
- pair: [manevarska-lokomotiva, prijelazno-celo-vlaka]
  refs: ["48(2)", "94(1)"]
  difference:
    hr: >-
      Po jedno bijelo svjetlo sprijeda i straga znak je »Manevarska lokomotiva«. Dva bijela svjetla
      u istoj visini prijelazni su znak »Čelo vlaka«.
    en: >-
      One white light at the front and one at the rear are »Manevarska lokomotiva«. Two white lights
      at the same height are the transitional »Čelo vlaka«.
- pair: [celo-vlaka, prijelazno-celo-vlaka]
  refs: ["94(1)", TSI OPE 4.2.2.1.2]
  difference:
    hr: >-
      Današnje čelo vlaka ima tri bijela svjetla u trokutu. Dva bijela svjetla u istoj visini
      prijelazni su znak kojemu je rok istekao.
    en: >-
      Today a train's head has three white lights in a triangle. Two white lights at the same height
      are the transitional sign, whose time has run out.
- pair: [celo-vlaka, manevarska-lokomotiva]
  refs: ["48(2)", TSI OPE 4.2.2.1.2]
  difference:
    hr: >-
      Tri bijela svjetla u trokutu čelo su vlaka. Manevarska lokomotiva ima samo po jedno bijelo
      svjetlo sprijeda i straga.
    en: >-
      Three white lights in a triangle are a train's head. A shunting locomotive has just one white
      light at the front and one at the rear.
- pair: [kraj-putnickog-vlaka, kraj-vlaka]
  refs: ["46", "47(4)", TSI OPE 4.2.2.1.3.1, TSI OPE 4.2.2.1.3.2]
  difference:
    hr: >-
      Oba znaka označavaju kraj vlaka. Dva crvena svjetla ima putnički vlak, a smije i teretni. Dvije
      ploče ima teretni vlak, a putnički samo kada mu svjetla zakažu.
    en: >-
      Both mark a train's tail. A passenger train has two red lights, and a freight train may. A
      freight train has two plates, and a passenger train only when its lights fail.
- pair: [kraj-putnickog-vlaka, voznja-zabranjena]
  refs: ["17(1)", TSI OPE 4.2.2.1.3.1]
  difference:
    hr: >-
      U oba su znaka dva mirna crvena svjetla jedno uz drugo. Na vozilu označavaju kraj vlaka, a na
      graničnom kolosiječnom signalu znače »Vožnja zabranjena«.
    en: >-
      Both are two steady red lights side by side. On a vehicle they mark a train's tail; on a
      boundary track signal they are »Vožnja zabranjena«.
- pair: [celo-guranog-vlaka, manevarska-lokomotiva]
  refs: ["47(1)", "48(2)"]
  difference:
    hr: >-
      Noću se u oba slučaja vidi jedno bijelo svjetlo. Na čelu guranog vlaka drži ga radnik, koji
      danju ima crvenu zastavicu, a manevarska lokomotiva nosi ga sama, i sprijeda i straga.
    en: >-
      At night both show one white light. At the head of a pushed train a worker holds it, and has a
      red flag by day; a shunting locomotive carries it itself, at both front and rear.
- pair: [celo-guranog-vlaka, rucni-lagano]
  refs: ["47(1)", "53(3)", "54(1)"]
  difference:
    hr: >-
      Radnik koji drži crvenu zastavicu ili bijelo svjetlo na prvom vozilu guranog vlaka samo
      označava njegovo čelo. Zastavica koso dolje ili svjetlo u visini grudi, uz produžen zvižduk,
      zapovijed je »Lagano«.
    en: >-
      A worker holding a red flag or white light on the first vehicle of a pushed train only marks
      its head. A flag slanting down or a light at chest height, with a drawn-out whistle, is the
      order »Lagano«.

# Dispatching
- pair: [na-mjesta, priprema-za-polazak]
  refs: ["51(5)", "51(6)", "52(4)", "52(5)"]
  difference:
    hr: >-
      »Na mjesta«, loparić pod pazuhom ili zeleno svjetlo prema kraju vlaka, šalje vlakopratitelje
      na njihova mjesta. Slijedi »Priprema za polazak«, loparić koso dolje ili svjetlo u visini
      grudi uz dugi zvižduk: vlak mora biti spreman.
    en: >-
      »Na mjesta«, the baton under the arm or a green light towards the rear, sends the guards to
      their places. »Priprema za polazak« follows, the baton slanting down or the light at chest
      height with a long whistle: the train must be ready.
- pair: [priprema-za-polazak, spremno-za-polazak]
  refs: ["51(6)", "51(7)", "52(5)", "52(6)"]
  difference:
    hr: >-
      Znak »Priprema za polazak« daje prometnik, loparićem koso dolje ili zelenim svjetlom, uz dugi
      zvižduk. »Spremno za polazak« odgovor je vlakopratitelja: podignuta ruka ili bijelo svjetlo.
    en: >-
      »Priprema za polazak« is the dispatcher's, given with the baton slanting down or a green
      light, and a long whistle. »Spremno za polazak« is the guards' answer: a raised arm or white
      light.
- pair: [priprema-za-polazak, polazak]
  refs: ["51(6)", "51(8)", "52(2)", "52(7)"]
  difference:
    hr: >-
      Loparić koso dolje ili zeleno svjetlo u visini grudi, uz zvižduk, tek je »Priprema za polazak«
      i vlak još stoji. Vlak kreće na »Polazak«, kada je loparić ili svjetlo iznad glave.
    en: >-
      The baton slanting down or a green light at chest height, with a whistle, is only »Priprema za
      polazak«, and the train stays put. It starts on »Polazak«, when the baton or light is
      overhead.
- pair: [spremno-za-polazak, polazak]
  refs: ["51(7)", "51(8)", "52(1)", "52(7)"]
  difference:
    hr: >-
      Podignutom rukom ili bijelim svjetlom vlakopratitelj javlja »Spremno za polazak«, što nije
      zapovijed za pokretanje. »Polazak« zapovijeda prometnik, podignutim loparićem ili zelenim
      svjetlom.
    en: >-
      With a raised arm or white light a guard reports »Spremno za polazak«, which is no order to
      start. »Polazak« is ordered by the dispatcher, with a raised baton or green light.
- pair: [polazak, prolazak-slobodan]
  refs: ["51(8)", "51(9)", "52(15)"]
  difference:
    hr: >-
      Loparić ili zeleno svjetlo mirno podignuto iznad glave znači »Polazak« za vlak koji stoji.
      Diže li se i spušta prema vlaku koji dolazi, znači »Prolazak slobodan«: vlak prolazi kolodvor
      iznimno ili po zapovijedi.
    en: >-
      The baton or green light held still overhead is »Polazak«, for a standing train. Raised and
      lowered towards an approaching train it is »Prolazak slobodan«: the train passes through
      exceptionally or by order.
- pair: [polazak, polazak-svjetlosni]
  refs: ["51(8)", "52(16)"]
  difference:
    hr: >-
      Ista zapovijed »Polazak« daje se loparićem ili svjetiljkom iznad glave ili kružnicom zelenih
      žarulja na izlaznom signalu. Kružnicom se putnički vlakovi ne smiju otpremati, osim uz
      odobrenu iznimku.
    en: >-
      The same order, »Polazak«, is given with a baton or lamp overhead, or with a ring of green
      bulbs on the exit signal. The ring must not be used for passenger trains, save by an approved
      exception.
- pair: [polazak-svjetlosni, slobodno]
  refs: ["6(3)", "51(8)", "52(20)", "52(21)", "52(22)"]
  difference:
    hr: >-
      Zeleno svjetlo na ploči izlaznog signala, »Slobodno«, dopušta vožnju, ali nije zapovijed za
      polazak. Kružnica zelenih žarulja ispod ploče jest zapovijed »Polazak« i uključuje se posebno.
    en: >-
      A green light in the exit signal's head, »Slobodno«, allows movement but is no order to
      depart. The ring of green bulbs below the head is the order »Polazak«, and is switched on
      separately.
- pair: [spremno-za-polazak, proba-kocenja-zavrsena]
  refs: ["51(7)", "52(6)", "55(7)"]
  difference:
    hr: >-
      Podignuta ruka, noću bijelo svjetlo, ista je u oba znaka, pa odlučuje prilika. Pri otpremi
      vlaka njome vlakopratitelj javlja »Spremno za polazak«, a pri provjeri kočnica radnik okrenut
      strojovođi javlja »Proba kočenja završena«.
    en: >-
      The raised arm, or white light at night, is the same in both signs, so the occasion decides.
      At departure a guard reports »Spremno za polazak« with it; in a brake test a worker facing the
      driver reports »Proba kočenja završena«.
- pair: [priprema-za-polazak, rucni-lagano]
  refs: ["51(6)", "53(3)", "54(1)"]
  difference:
    hr: >-
      U oba je znaka danju ruka koso dolje, a noću svjetlo u visini grudi. Loparić ili zeleno
      svjetlo uz dugi zvižduk znači »Priprema za polazak«, a crvena zastavica ili bijelo svjetlo uz
      naizmjence visok i dubok zvižduk »Lagano«.
    en: >-
      In both signs the arm slants down by day, and the light is at chest height at night. A baton
      or green light with a long whistle is »Priprema za polazak«; a red flag or white light with a
      whistle going high and low is »Lagano«.

# Shunting by hand, the brake test and the horn
- pair: [naprijed, natrag]
  refs: ["53(5)", "53(6)", "54(5)", "54(6)"]
  difference:
    hr: >-
      »Naprijed« su dugi zamasi gore-dolje uz jedan dugi zvižduk. »Natrag«, vožnja u suprotnom
      smjeru, dugi su zamasi lijevo-desno uz dva duga zvižduka.
    en: >-
      »Naprijed«, forward, is long strokes up and down with one long whistle. »Natrag«, back, is
      long strokes from side to side with two long whistles.
- pair: [naprijed, malo-naprijed]
  refs: ["53(5)", "53(7)"]
  difference:
    hr: >-
      U oba se znaka maše gore-dolje. Dugi zamasi i jedan dugi zvižduk znače »Naprijed«, a kratki
      zamasi i jedan kratki zvižduk samo mali pomak, »Malo naprijed«.
    en: >-
      Both signs are waved up and down. Long strokes and one long whistle are »Naprijed«; short
      strokes and one short whistle ask for just a small move, »Malo naprijed«.
- pair: [natrag, malo-natrag]
  refs: ["53(6)", "53(8)"]
  difference:
    hr: >-
      U oba se znaka maše lijevo-desno. Dugi zamasi i dva duga zvižduka znače »Natrag«, a kratki
      zamasi i dva kratka zvižduka samo mali pomak, »Malo natrag«.
    en: >-
      Both signs are waved from side to side. Long strokes and two long whistles are »Natrag«; short
      strokes and two short whistles ask for just a small move, »Malo natrag«.
- pair: [malo-naprijed, malo-natrag]
  refs: ["53(7)", "53(8)"]
  difference:
    hr: >-
      »Malo naprijed« kratki su zamasi gore-dolje uz jedan kratki zvižduk. »Malo natrag« kratki su
      zamasi lijevo-desno uz dva kratka zvižduka.
    en: >-
      »Malo naprijed«, a little forward, is short strokes up and down with one short whistle. »Malo
      natrag«, a little back, is short strokes from side to side with two short whistles.
- pair: [rucni-lagano, naprijed]
  refs: ["53(3)", "53(5)", "54(1)"]
  difference:
    hr: >-
      Za »Lagano« zastavica ili svjetiljka miruje, a produžen zvižduk mijenja visinu: treba
      usporiti. Za »Naprijed« maše se gore-dolje uz jedan dugi zvižduk: treba krenuti.
    en: >-
      For »Lagano« the flag or lamp is held still and the drawn-out whistle changes pitch: slow
      down. For »Naprijed« it is waved up and down with one long whistle: move off.
- pair: [rucni-stoj, otkoci]
  refs: ["53(4)", "55(6)"]
  difference:
    hr: >-
      Puni krug zastavicom ili svjetiljkom, uz barem pet kratkih zvižduka, znači »Stoj«. Polukrug
      iznad glave, rukom ili bijelim svjetlom i bez zvižduka, znači »Otkoči« pri probi kočenja.
    en: >-
      A full circle with a flag or lamp, with at least five short whistles, is »Stoj«. A half-circle
      overhead, with the arm or a white light and no whistle, is »Otkoči« in a brake test.
- pair: [rucni-stoj, opasnost-koci]
  refs: ["53(4)", "58(3)", "58(5)", "58(8)", "59(2)"]
  difference:
    hr: >-
      Oba znaka imaju barem pet kratkih zvukova, pa odlučuje tko ih daje. Zviždaljka uz kruženje
      zastavicom ili svjetiljkom znači »Stoj«, a sirena vučnog vozila, na guranom vlaku zviždaljka s
      čela, »Opasnost, koči«.
    en: >-
      Both signs have at least five short sounds, so it matters who gives them. A whistle with a
      flag or lamp swung in a circle is »Stoj«; the traction unit's horn, or a whistle from the head
      of a pushed train, is »Opasnost, koči«.
- pair: [pazi, naprijed]
  refs: ["53(5)", "58(3)", "58(4)", "58(8)"]
  difference:
    hr: >-
      Oba su znaka jedan dugi zvuk. Sirenom vučnog vozila ili zviždaljkom s čela guranog vlaka to je
      upozorenje »Pazi«, a zviždaljkom pri manevriranju, uz mahanje gore-dolje, zapovijed
      »Naprijed«.
    en: >-
      Both signs are one long sound. On the traction unit's horn, or a whistle from the head of a
      pushed train, it is the warning »Pazi«; on a whistle in shunting, with waving up and down, it
      is the order »Naprijed«.
- pair: [pazi, priprema-za-polazak]
  refs: ["51(6)", "58(3)", "58(4)", "58(8)"]
  difference:
    hr: >-
      Oba su znaka jedan dugi zvuk. Sirenom vučnog vozila ili zviždaljkom s čela guranog vlaka to je
      upozorenje »Pazi«, a zviždaljkom prometnika uz vlak koji otprema zapovijed »Priprema za
      polazak«.
    en: >-
      Both signs are one long sound. On the traction unit's horn, or a whistle from the head of a
      pushed train, it is the warning »Pazi«; on the whistle of a dispatcher sending off a train it
      is the order »Priprema za polazak«.
- pair: [naprijed, priprema-za-polazak]
  refs: ["51(6)", "52(5)", "53(5)"]
  difference:
    hr: >-
      Oba znaka prati jedan dugi zvižduk. Pri manevriranju, uz mahanje zastavicom ili bijelim
      svjetlom, on znači »Naprijed«, a pri otpremi, uz prometnikov loparić ili zeleno svjetlo,
      »Priprema za polazak«, na koju vlak još ne kreće.
    en: >-
      One long whistle goes with both signs. In shunting, with a flag or white light waved, it is
      »Naprijed«; at departure, with the dispatcher's baton or green light, it is »Priprema za
      polazak«, on which the train does not yet move.
- pair: [odbacaj, poziv-na-probu-kocenja]
  refs: ["53(9)", "54(7)", "55(4)"]
  difference:
    hr: >-
      Jedan kratki pa dugi zvižduk, uz zamah koso uvis, znači »Odbačaj«: vozila se odbacuju. Tri
      kratka pa dugi, više puta i bez pokreta, znače »Poziv na probu kočenja«.
    en: >-
      One short whistle and then a long one, with a swing slanting upwards, is »Odbačaj«: vehicles
      are kicked off. Three short and then a long one, repeated and with no gesture, are »Poziv na
      probu kočenja«.
- pair: [odbacaj, zakoci]
  refs: ["53(9)", "54(7)", "55(5)"]
  difference:
    hr: >-
      »Odbačaj« je zamah zastavicom i slobodnom rukom koso uvis, uz kratki i dugi zvižduk, za
      odbacivanje vozila. »Zakoči« je opetovano sklapanje praznih ruku iznad glave, bez zvižduka,
      pri probi kočenja. Noću se za »Odbačaj« bijelim svjetlom zamahne koso uvis, a za »Zakoči« ono
      se više puta diže u luku i spušta okomito.
    en: >-
      »Odbačaj« is a swing of the flag and the free arm slanting upwards, with a short and a long
      whistle, to kick vehicles off. »Zakoči« is empty hands brought together overhead again and
      again, with no whistle, in a brake test. At night the white light is swung up on a slant for
      »Odbačaj«, and repeatedly raised in an arc and lowered straight down for »Zakoči«.
- pair: [poziv-na-probu-kocenja, popusti-kocnice]
  refs: ["55(4)", "58(3)", "58(6)"]
  difference:
    hr: >-
      »Poziv na probu kočenja« daje se zviždaljkom i završava dugim zvukom: tri kratka pa dugi.
      »Popusti kočnice« daje se sirenom i dugim zvukom počinje: dugi pa dva kratka.
    en: >-
      »Poziv na probu kočenja« is given by whistle and ends with the long sound: three short, then
      one long. »Popusti kočnice« is given by horn and starts with the long sound: one long, then
      two short.
- pair: [zakoci, otkoci]
  refs: ["55(5)", "55(6)"]
  difference:
    hr: >-
      Za »Zakoči« ruke se sklapaju iznad glave, a noću se svjetlo diže u luku i spušta ravno dolje.
      Za »Otkoči« jedna ruka ili svjetlo maše iznad glave u polukrugu.
    en: >-
      For »Zakoči«, apply the brakes, the hands meet overhead, or at night the light rises in an arc
      and drops straight down. For »Otkoči«, release them, one arm or the light swings overhead in a
      half-circle.
- pair: [otkoci, proba-kocenja-zavrsena]
  refs: ["55(6)", "55(7)"]
  difference:
    hr: >-
      Ruka ili bijelo svjetlo koje iznad glave maše u polukrugu znači »Otkoči«. Ako je samo
      podignuto uvis i miruje, znači »Proba kočenja završena«.
    en: >-
      An arm or white light swinging overhead in a half-circle is »Otkoči«, release the brakes.
      Simply raised and held still, it is »Proba kočenja završena«, the test is over.
- pair: [otkoci, popusti-kocnice]
  refs: ["55(6)", "58(3)", "58(6)", "59(3)", "59(4)"]
  difference:
    hr: >-
      »Otkoči« je ručni znak strojovođi pri probi kočenja, polukrug iznad glave. »Popusti kočnice«
      daje sam strojovođa sirenom, jednim dugim i dvama kratkim zvukovima, vlakopratnom osoblju ili
      potiskivalici.
    en: >-
      »Otkoči« is a hand sign to the driver in a brake test, a half-circle overhead. »Popusti
      kočnice« is sounded by the driver on the horn, one long and two short, for the on-board staff
      or the banking locomotive.
- pair: [pazi, opasnost-koci]
  refs: ["58(4)", "58(5)", "59(1)", "59(2)"]
  difference:
    hr: >-
      Jedan dugi zvuk sirene upozorenje je »Pazi«. Barem pet kratkih u brzom nizu znači »Opasnost,
      koči«: opasnost je već nastala i treba kočiti.
    en: >-
      One long blast of the horn is the warning »Pazi«. At least five short ones in quick succession
      are »Opasnost, koči«: danger has already arisen, and the brakes are needed.
- pair: [natrag, spustalica-natrag]
  refs: ["53(6)", "90(7)", "90(8)"]
  difference:
    hr: >-
      Oba se znaka zovu »Natrag«. Ručni je mahanje lijevo-desno uz dva duga zvižduka, a na
      spuštalici su to tri bijela trepćuća svjetla u vodoravnom redu: sastav mora stati i povući se
      s grbine.
    en: >-
      Both signs are called »Natrag«. By hand it is waving from side to side with two long whistles;
      at the hump it is three white lights flashing in a level row: the movement must stop and draw
      back from the crest.

# Markers
- pair: [mjesto-zaustavljanja, mjesto-zaustavljanja-s-brojem]
  refs: ["62(2)", "62(3)", "62(4)"]
  difference:
    hr: >-
      Kod slova S s brojem staju vlakovi kraći od tog broja metara. Dulji vlakovi voze do slova S
      bez broja.
    en: >-
      Trains shorter than the number, in metres, stop at the S with a number. Longer trains go on to
      the S without a number.
- pair: [mjesto-zaustavljanja, priblizavanje-stajalistu]
  refs: ["62(1)", "62(2)", "63(2)", "63(3)"]
  difference:
    hr: >-
      Bijela ploča s trima kosim crtama, »Približavanje stajalištu«, samo najavljuje stajalište.
      Čelo putničkog vlaka staje za duljinu zaustavnog puta dalje, kod crne ploče sa slovom S,
      »Mjesto zaustavljanja«.
    en: >-
      The white board with three slanting lines, »Približavanje stajalištu«, only announces a halt.
      The head of a passenger train stops a braking distance further on, at the black plate with an
      S, »Mjesto zaustavljanja«.
- pair: [mjesto-zaustavljanja, zastitni-signal]
  refs: ["62(1)", "62(2)", "66(1)", "66(3)"]
  difference:
    hr: >-
      Obje su ploče crne s bijelim slovom. S je »Mjesto zaustavljanja« čela putničkog vlaka, a Z je
      oznaka »Zaštitni signal« na prostornom signalu odjavnice koji je ujedno zaštitni.
    en: >-
      Both plates are black with a white letter. S is »Mjesto zaustavljanja«, where a passenger
      train's head stops; Z is »Zaštitni signal«, on a block post's signal that is also a protecting
      signal.
- pair: [priblizavanje-stajalistu, ocekuj-predsignal]
  refs: ["63(1)", "63(2)", "65(4)", "65(8)"]
  difference:
    hr: >-
      Jedna široka polegnuta ploča s trima kosim crtama znači »Približavanje stajalištu«. Niz uskih
      uspravnih ploča s trima, dvjema i jednom kosom crtom znači »Očekuj predsignal« i odbrojava
      300, 200 i 100 m do njega.
    en: >-
      One wide, low board with three slanting lines is »Približavanje stajalištu«, a halt ahead. A
      series of narrow upright boards with three, two and one slanting line is »Očekuj predsignal«,
      counting down 300, 200 and 100 m to a distant signal.
- pair: [mjesto-predsignala, mjesto-predsignala-sa-strelicom]
  refs: ["64(3)", "64(4)"]
  difference:
    hr: >-
      Ploča s dvama crnim trokutima bez dodatka samo upozorava na predsignal. Sa strelicom na vrhu
      vrijedi samo za onu odvojnu prugu prema kojoj strelica pokazuje.
    en: >-
      The board with two black triangles and nothing else simply draws attention to a distant
      signal. With an arrow on top it applies only to the branching line that the arrow points to.
- pair: [mjesto-predsignala, mjesto-predsignala-s-trokutom]
  refs: ["64(3)", "64(5)"]
  difference:
    hr: >-
      Ploča s dvama crnim trokutima bez dodatka samo upozorava na predsignal. Bijeli trokut na
      njezinu vrhu, okrenut nadolje, kaže i da je do glavnog signala manje od zaustavnog puta.
    en: >-
      The board with two black triangles and nothing else simply draws attention to a distant
      signal. A white triangle on top, pointing down, adds that the main signal is less than a
      braking distance away.
- pair: [mjesto-predsignala-sa-strelicom, mjesto-predsignala-s-trokutom]
  refs: ["64(4)", "64(5)", "64(6)"]
  difference:
    hr: >-
      Strelica na predsignalnoj opomenici kaže za koju odvojnu prugu ona vrijedi, a bijeli trokut da
      je glavni signal bliže od zaustavnog puta. Kada su potrebna oba dodatka, strelica je iznad
      trokuta.
    en: >-
      An arrow on the distant signal marker says which branching line it is for; a white triangle
      says that the main signal is closer than a braking distance. When both are needed, the arrow
      is above the triangle.
- pair: [mjesto-predsignala, ocekuj-predsignal]
  refs: ["64(3)", "64(7)", "65(4)", "65(8)"]
  difference:
    hr: >-
      Ploče s kosim crtama, »Očekuj predsignal«, stoje 300, 200 i 100 m prije predsignala. Ploča s
      dvama crnim trokutima, »Označavanje mjesta predsignala«, stoji na njemu samom ili tik pred
      njim.
    en: >-
      The boards with slanting lines, »Očekuj predsignal«, stand 300, 200 and 100 m before a distant
      signal. The board with two black triangles, »Označavanje mjesta predsignala«, is on the signal
      itself or just before it.
- pair: [ocekuj-glavni-signal, ocekuj-predsignal]
  refs: ["65(1)", "65(2)", "65(3)", "65(4)", "65(7)", "65(8)"]
  difference:
    hr: >-
      Vodoravne crte znače »Očekuj glavni signal«: slijedi glavni signal bez predsignala, za duljinu
      zaustavnog puta iza posljednje ploče. Kose crte znače »Očekuj predsignal«, koji je 100 m iza
      posljednje ploče.
    en: >-
      Horizontal lines are »Očekuj glavni signal«: a main signal with no distant signal follows, a
      braking distance beyond the last board. Slanting lines are »Očekuj predsignal«: a distant
      signal stands 100 m beyond the last board.
- pair: [ocekuj-predsignal, ocekuj-predsignal-elektrificirana-pruga]
  refs: ["65(4)", "65(5)"]
  difference:
    hr: >-
      Objavnice s kosim crtama u oba slučaja znače »Očekuj predsignal«. Imaju li i crvene izlomljene
      strelice, vlak se uz to približava elektrificiranoj pruzi.
    en: >-
      Countdown boards with slanting lines mean »Očekuj predsignal« either way. If they also bear
      red zigzag arrows, the train is nearing an electrified line as well.
- pair: [mjesto-rada-na-pruzi, pazi-zeljeznicko-cestovni-prijelaz]
  refs: ["67(2)", "67(4)", "68(1)", "68(2)"]
  difference:
    hr: >-
      Kod obiju oznaka s crveno-bijelim poljima daje se i ponavlja »Pazi«. Sam stup ili uska ploča
      najavljuje prijelaz bez uređaja za osiguranje, a stup s ovalnom pločom i likom radnika radove
      na pruzi.
    en: >-
      At both markers with red and white bands, »Pazi« is sounded and repeated. The bare post or
      narrow board announces a crossing with no protection equipment; a post with an oval plate
      showing a worker announces track works.
- pair: [pocetak-potiskivanja, zavrsetak-potiskivanja]
  refs: ["71(2)", "71(3)", "71(4)", "71(5)"]
  difference:
    hr: >-
      Trokut s vrhom gore znači »Početak potiskivanja«, i »Pazi« se daje dvaput. Trokut s vrhom
      dolje znači »Završetak potiskivanja«, i »Pazi« se daje triput.
    en: >-
      A triangle pointing up is »Početak potiskivanja«, where banking starts and »Pazi« is sounded
      twice. A triangle pointing down is »Završetak potiskivanja«, where it ends and »Pazi« is
      sounded three times.
- pair: [zavrsetak-potiskivanja, mjesto-predsignala-s-trokutom]
  refs: ["64(5)", "71(3)", "71(5)"]
  difference:
    hr: >-
      Crno obrubljen trokut s vrhom dolje usred bijele kvadratne ploče znači »Završetak
      potiskivanja«. Takav trokut na vrhu predsignalne opomenice znači da je do glavnog signala
      manje od zaustavnog puta.
    en: >-
      A black-edged triangle pointing down in the middle of a square white board is »Završetak
      potiskivanja«, the end of banking. Such a triangle on top of a distant signal marker means
      that the main signal is less than a braking distance away.
- pair: [nagib-pruge, pocetak-potiskivanja]
  refs: ["69(1)", "69(2)", "69(3)", "71(2)"]
  difference:
    hr: >-
      Bijelo polje s vrhom gore na crnoj ploči, s crvenim i crnim brojem, oznaka je »Nagib pruge« za
      uspon. Crno obrubljen trokut bez brojeva na bijeloj ploči znači »Početak potiskivanja«.
    en: >-
      A white field pointing up on a black board, with a red and a black number, is »Nagib pruge«
      for a rising gradient. A black-edged triangle with no numbers on a white board is »Početak
      potiskivanja«, the start of banking.
- pair: [kilometarska-i-hektometarska-oznaka, stara-hektometarska-oznaka]
  refs: ["70(2)", "80(2)"]
  difference:
    hr: >-
      Današnji hektometarski stupić nosi samo brojku hektometra, a kilometar ima svoju ploču. Stari
      stupić nosi obje brojke: hektometar pri vrhu i, sitnije, kilometar ispod njega.
    en: >-
      Today's hectometre post bears only the hectometre's figure, and the kilometre has a board of
      its own. The old post bears both: the hectometre near the top and, smaller, the kilometre
      below it.
- pair: [ulazi-u-slobodni-profil, pazi-zeljeznicko-cestovni-prijelaz]
  refs: ["67(1)", "67(2)", "72(1)", "72(2)"]
  difference:
    hr: >-
      Crvena izlomljena crta na bijelom polju, s crnim vrhom i podnožjem, znači »Ulazi u slobodni
      profil«: neki je predmet preblizu kolosijeku. Puna crvena i bijela polja znače »Pazi,
      željezničko-cestovni prijelaz«.
    en: >-
      A red zigzag on a white strip with a black top and foot is »Ulazi u slobodni profil«:
      something stands too close to the track. Solid red and white bands are »Pazi,
      željezničko-cestovni prijelaz«, a crossing ahead.
- pair: [pocetak-izoliranog-preklopa, kraj-izoliranog-preklopa]
  refs: ["73(2)", "73(3)", "73(6)"]
  difference:
    hr: >-
      Crveno slovo L na bijeloj ploči znači »Početak izoliranog preklopa«. Naopako bijelo L na crnoj
      znači »Kraj izoliranog preklopa«, a to su dvije strane iste ploče.
    en: >-
      A red L on white is »Početak izoliranog preklopa«, the start of the insulated overlap. An
      upside-down white L on black is »Kraj izoliranog preklopa«, its end, and they are two faces of
      one plate.
- pair: [mjesto-telefona, smjer-prema-telefonu]
  refs: ["74(1)", "74(2)", "74(3)"]
  difference:
    hr: >-
      Crno slovo T na narančastom označava sam ormarić s telefonom. Crna strelica na stupu kontaktne
      mreže samo pokazuje na kojoj je strani najbliži telefon.
    en: >-
      A black T on orange marks the telephone cabinet itself. A black arrow on a catenary mast only
      shows which way the nearest telephone lies.
- pair: [pokusna-baliza-as, mjesto-zaustavljanja]
  refs: ["62(1)", "62(2)", "75(1)", "75(2)"]
  difference:
    hr: >-
      Bijela ploča s crnim natpisom i slovima AS, »Pokusna baliza AS«, označava mjesto provjere
      autostop uređaja. Crna ploča s bijelim slovom S, »Mjesto zaustavljanja«, pokazuje gdje staje
      čelo putničkog vlaka.
    en: >-
      A white board with black text and the letters AS, »Pokusna baliza AS«, marks where the
      automatic train stop is tested. A black plate with a white S, »Mjesto zaustavljanja«, shows
      where a passenger train's head stops.

# Old signals
- pair: [stara-iskliznica-manevriranje-zabranjeno, iskliznica-manevriranje-zabranjeno]
  refs: ["24(2)", "24(4)", "79(1)", "79(3)", "79(4)"]
  difference:
    hr: >-
      Oba plava kvadrata zabranjuju manevriranje preko iskliznice. Stari je signal svjetiljka s
      crnom podlogom, noću svijetli plavo i ima znak za slobodnu vožnju, a današnji je
      reflektirajuća ploča bez takva znaka.
    en: >-
      Both blue squares forbid shunting over a derailer. The old signal is a lamp with a black
      ground, glows blue at night and has a sign that allows movement; today's is a reflective plate
      with no such sign.
- pair: [stara-iskliznica-manevriranje-zabranjeno, okretnica-manevriranje-zabranjeno]
  refs: ["25(1)", "25(2)", "79(2)", "79(3)"]
  difference:
    hr: >-
      Plavi kvadrat postavljen na vrh u oba slučaja znači »Manevriranje zabranjeno«. Na crnoj
      svjetiljci stare iskliznice, koja noću svijetli plavo, zabranjuje vožnju preko iskliznice, a
      kao reflektirajuća ploča na okretnici vožnju na nju ili s nje.
    en: >-
      A blue square set on its corner is »Manevriranje zabranjeno« in both cases. On an old
      derailer's black lamp, which glows blue at night, it forbids running over the derailer; as a
      reflective plate on a turntable, running onto or off the table.
- pair: [stara-iskliznica-manevriranje-zabranjeno, stara-iskliznica-manevriranje-slobodno]
  refs: ["79(3)", "79(4)"]
  difference:
    hr: >-
      Plavi kvadrat postavljen na vrh, noću plavo svjetlo, na staroj iskliznici znači »Manevriranje
      zabranjeno«. Uspravan bijeli pravokutnik, noću mliječnobijelo svjetlo, znači »Manevriranje
      slobodno«.
    en: >-
      On an old derailer a blue square set on its corner, or a blue light at night, is »Manevriranje
      zabranjeno«. An upright white rectangle, or a milk-white light at night, is »Manevriranje
      slobodno«.
- pair: [stara-iskliznica-manevriranje-zabranjeno, podrucni-manevriranje-zabranjeno]
  refs: ["79(3)", "88(2)", "88(4)", "88(5)"]
  difference:
    hr: >-
      Oba se znaka zovu »Manevriranje zabranjeno« i noću svijetle plavo. Stara iskliznica danju
      pokazuje pun plavi kvadrat na crnom, a područni signal, na granici manevarskog područja, ima
      plavo-bijeli stup s plavim svjetlom ili prugastom pločom.
    en: >-
      Both signs are called »Manevriranje zabranjeno« and glow blue at night. By day an old derailer
      shows a solid blue square on black; the area signal, at the edge of a shunting area, has a
      blue and white mast with a blue light or a striped plate.
- pair: [likovni-stoj, likovni-slobodno]
  refs: ["81(6)", "81(7)", "81(8)"]
  difference:
    hr: >-
      Vodoravna ručica, noću s crvenim svjetlom, znači »Stoj«. Ručica podignuta koso uvis, noću sa
      zelenim svjetlom, znači »Slobodno«.
    en: >-
      A horizontal arm, with a red light at night, is »Stoj«: stop. An arm raised on a slant, with a
      green light at night, is »Slobodno«: go on.
- pair: [likovni-slobodno, likovni-ogranicena-brzina]
  refs: ["81(8)", "81(12)", "81(13)"]
  difference:
    hr: >-
      Jedna koso podignuta ručica, noću zeleno svjetlo, znači »Slobodno«. Dvije koso podignute
      ručice, noću zeleno iznad žutoga, znače »Ograničena brzina« preko skretnica.
    en: >-
      One arm raised on a slant, or green at night, is »Slobodno«. Two arms raised on a slant, or
      green above yellow at night, are »Ograničena brzina«: restricted speed over the switches.
- pair: [likovni-stoj, stoj]
  refs: ["4(12)", "6(1)", "81(6)", "81(7)"]
  difference:
    hr: >-
      Znak »Stoj« na oba signala zabranjuje daljnju vožnju. Svjetlosni ga daje samo crvenim
      svjetlom, a stari likovni vodoravnom ručicom, uz koju noću svijetli crveno.
    en: >-
      »Stoj« forbids going on at both signals. A light signal gives it with a red light alone; an
      old semaphore gives it with a horizontal arm, joined by a red light at night.
- pair: [likovni-slobodno, slobodno]
  refs: ["6(3)", "81(8)", "81(15)"]
  difference:
    hr: >-
      Znak »Slobodno« na oba signala jednako dopušta vožnju. Svjetlosni ga daje samo zelenim
      svjetlom, a stari likovni koso podignutom ručicom, uz koju noću svijetli zeleno.
    en: >-
      »Slobodno« allows movement alike at both signals. A light signal gives it with a green light
      alone; an old semaphore gives it with an arm raised on a slant, joined by a green light at
      night.
- pair: [likovni-ogranicena-brzina, ogranicena-brzina-zeleno-zuto]
  refs: ["6(26)", "6(27)", "81(12)", "81(13)"]
  difference:
    hr: >-
      Naziv »Ograničena brzina« i značenje isti su, a noću i svjetla, zeleno iznad žutoga. Likovni
      signal znak daje dvjema koso podignutim ručicama, a svjetlosni i danju samo svjetlima.
    en: >-
      The name »Ograničena brzina« and the meaning are the same, and at night so are the lights,
      green above yellow. The semaphore gives the sign with two arms raised on a slant; the light
      signal uses lights alone, by day too.
- pair: [likovni-ocekuj-stoj, likovni-ocekuj-slobodno]
  refs: ["82(3)", "82(5)", "82(6)"]
  difference:
    hr: >-
      Uspravna žuto-bijela ploča, noću sa žutim svjetlom, znači »Očekuj Stoj«. Kada je ploča
      polegnuta pa joj se vidi samo rub, noću sa zelenim svjetlom, znak je »Očekuj Slobodno«.
    en: >-
      An upright yellow and white board, with a yellow light at night, is »Očekuj Stoj«. With the
      board laid flat so that only its edge shows, and a green light at night, the sign is »Očekuj
      Slobodno«.
- pair: [likovni-ocekuj-stoj, ocekuj-stoj]
  refs: ["9(1)", "82(5)", "82(7)"]
  difference:
    hr: >-
      Oba znaka »Očekuj Stoj« najavljuju da glavni signal zabranjuje vožnju. Svjetlosni predsignal
      pokazuje samo žuto svjetlo, a stari likovni uspravnu žuto-bijelu ploču, uz koju noću svijetli
      žuto.
    en: >-
      Both »Očekuj Stoj« signs announce that the main signal is at stop. A light distant signal
      shows a yellow light alone; an old mechanical one shows an upright yellow and white board,
      joined by a yellow light at night.
- pair: [likovni-ocekuj-slobodno, stitni-slobodno]
  refs: ["82(6)", "84(1)", "84(3)"]
  difference:
    hr: >-
      U oba se znaka danju vidi samo rub ploče, a noću zeleno svjetlo. Polegnuta ploča na stupu
      predsignala tek najavljuje, »Očekuj Slobodno«, a bočno zakrenuta ploča na piramidi štitnog
      signala dopušta ulazak, »Slobodno«.
    en: >-
      In both signs only the board's edge shows by day, and a green light at night. A board laid
      flat on a distant signal's mast only announces, »Očekuj Slobodno«; a disc turned sideways on a
      protecting disc signal's pyramid allows entry, »Slobodno«.
- pair: [stitni-stoj, stitni-slobodno]
  refs: ["84(2)", "84(3)"]
  difference:
    hr: >-
      Kada je crvena ploča štitnog signala okrenuta vlaku, noću uz crveno svjetlo, znak je »Stoj«.
      Kada je zakrenuta uzduž kolosijeka, noću uz zeleno svjetlo, znak je »Slobodno«.
    en: >-
      When the protecting disc signal's red plate faces the train, with a red light at night, the
      sign is »Stoj«. When it is turned along the track, with a green light at night, the sign is
      »Slobodno«.
- pair: [stitni-stoj, lopar-stoj]
  refs: ["56(3)", "57(1)", "84(1)", "84(2)"]
  difference:
    hr: >-
      Oba su znaka »Stoj« okrugla crvena ploča. Na crno-bijeloj piramidi to je štitni signal, koji
      brani ulazak u kolodvor i noću svijetli, a na motki prijenosni lopar, koji štiti neprohodno
      mjesto i samo reflektira.
    en: >-
      Both »Stoj« signs are a round red plate. On a black and white pyramid it is the protecting
      disc signal, which bars entry to a station and is lit at night; on a pole it is the portable
      disc, which protects an obstruction and only reflects.
- pair: [stitni-stoj, zastitni-signal]
  refs: ["66(1)", "66(3)", "84(1)", "84(2)"]
  difference:
    hr: >-
      Štitni signal stari je ulazni signal na piramidi i crvenom pločom pokazuje »Stoj«. »Zaštitni
      signal« samo je oznaka, bijelo Z na crnom, za prostorni signal odjavnice koji je ujedno
      zaštitni.
    en: >-
      The protecting disc signal (štitni signal) is an old entry signal on a pyramid, and shows
      »Stoj« with a red disc. »Zaštitni signal« is only a marker, a white Z on black, for a block
      post's signal that is also a protecting signal.
- pair: [glavni-signal-na-lijevoj-strani, predsignal-na-lijevoj-strani]
  refs: ["87(2)", "87(3)"]
  difference:
    hr: >-
      Crveni trokut na bijeloj ploči upozorava da lijevo od kolosijeka stoji glavni signal. Žuti
      trokut na crnoj ploči upozorava da lijevo stoji predsignal.
    en: >-
      A red triangle on a white board warns that a main signal stands to the left of the track. A
      yellow triangle on a black board warns that a distant signal does.
- pair: [podrucni-manevriranje-zabranjeno, podrucni-manevriranje-dopusteno]
  refs: ["88(5)", "88(6)"]
  difference:
    hr: >-
      Na područnom signalu plavo svjetlo ili uspravna plavo prugasta ploča znači »Manevriranje
      zabranjeno«. Mliječnobijelo svjetlo ili polegnuta ploča znači »Manevriranje dopušteno«.
    en: >-
      On an area shunting signal a blue light, or an upright blue-striped plate, is »Manevriranje
      zabranjeno«. A milk-white light, or the plate laid flat, is »Manevriranje dopušteno«.
- pair: [podrucni-manevriranje-zabranjeno, manevriranje-zabranjeno]
  refs: ["21(1)", "21(2)", "88(4)", "88(5)", "88(7)"]
  difference:
    hr: >-
      Oba se znaka zovu »Manevriranje zabranjeno«. Stari područni signal, na plavo-bijelom stupu,
      daje ga plavim svjetlom ili prugastom pločom i samo manevarskim vožnjama, a signal za zaštitu
      voznog puta crvenim svjetlom pri tlu.
    en: >-
      Both signs are called »Manevriranje zabranjeno«. The old area signal, on a blue and white
      mast, gives it with a blue light or striped plate, and to shunting movements only; the
      route-protecting signal gives it with a red light at ground level.
- pair: [podrucni-manevriranje-dopusteno, manevriranje-slobodno]
  refs: ["21(4)", "23(2)", "88(2)", "88(4)", "88(6)"]
  difference:
    hr: >-
      Bijelo svjetlo na plavo-bijelom stupu starog područnog signala znači »Manevriranje dopušteno«
      i otvara put u drugo manevarsko područje. Bijelo svjetlo na crnom signalu pri tlu znači
      »Manevriranje slobodno«.
    en: >-
      A white light on the blue and white mast of an old area signal is »Manevriranje dopušteno«,
      and opens the way into another shunting area. A white light on a black signal at ground level
      is »Manevriranje slobodno«.
- pair: [vaga-prijelaz-zabranjen, vaga-prijelaz-dopusten]
  refs: ["89(2)", "89(3)"]
  difference:
    hr: >-
      Crveno svjetlo ili dvije vodoravne ručice na vagonskoj vagi znače »Prijelaz zabranjen«. Ugašen
      signal ili koso podignute ručice znače »Prijelaz dopušten«.
    en: >-
      A red light or two horizontal arms at a weighbridge are »Prijelaz zabranjen«: do not cross it.
      A dark signal, or the arms raised on a slant, is »Prijelaz dopušten«: crossing is allowed.
- pair: [vaga-prijelaz-zabranjen, manevriranje-zabranjeno]
  refs: ["21(1)", "21(2)", "89(1)", "89(2)"]
  difference:
    hr: >-
      Oba znaka mogu biti jedno crveno svjetlo, pa odlučuje mjesto. Na vagonskoj vagi, gdje se vidi
      iz oba smjera, ono znači »Prijelaz zabranjen« preko vage, a na signalu za zaštitu voznog puta
      »Manevriranje zabranjeno«.
    en: >-
      Both signs can be one red light, so the place decides. At a weighbridge, where it shows both
      ways, it is »Prijelaz zabranjen« and forbids crossing the scales; on a route-protecting signal
      it is »Manevriranje zabranjeno«.
- pair: [vaga-prijelaz-zabranjen, likovni-stoj]
  refs: ["81(4)", "81(6)", "89(2)", "89(5)"]
  difference:
    hr: >-
      Dvije vodoravne ručice na suprotnim stranama crnog stupa znače »Prijelaz zabranjen« preko
      vagonske vage. Jedna vodoravna ručica udesno, na crno-bijelom stupu, znak je »Stoj« likovnoga
      glavnog signala.
    en: >-
      Two horizontal arms on opposite sides of a black mast are »Prijelaz zabranjen«, at a
      weighbridge. One horizontal arm to the right, on a black and white mast, is a semaphore main
      signal's »Stoj«.
- pair: [vaga-prijelaz-dopusten, signal-ne-vrijedi]
  refs: ["7(2)", "76(2)", "76(3)", "76(8)", "89(3)"]
  difference:
    hr: >-
      Svjetlosni signal vagonske vage ugašen je kada daje znak »Prijelaz dopušten«. Signal izvan
      uporabe također ne svijetli, ali nosi bijeli kosi križ, oznaku »Signal ne vrijedi«. Pred
      ugašenim glavnim signalom bez križa vlak mora stati.
    en: >-
      A weighbridge's light signal is dark when it gives the sign »Prijelaz dopušten«. A signal that
      is out of use is dark too, but bears a white diagonal cross, the marker »Signal ne vrijedi«.
      At a dark main signal with no cross, a train must stop.
- pair: [guranje-zabranjeno, spustalica-natrag]
  refs: ["90(4)", "90(7)", "90(8)"]
  difference:
    hr: >-
      Tri bijela svjetla u vodoravnom redu, ako su mirna, znače »Guranje zabranjeno«. Ako trepću,
      znače »Natrag«: sastav mora stati i povući se s grbine.
    en: >-
      Three white lights in a level row, if steady, are »Guranje zabranjeno«: no pushing. If they
      flash, they are »Natrag«: the movement must stop and draw back from the crest.
- pair: [gurati-lagano, gurati-brze]
  refs: ["90(5)", "90(6)"]
  difference:
    hr: >-
      Tri bijela svjetla jedno iznad drugoga, ako su mirna, znače »Gurati lagano«. Ako trepću, znače
      »Gurati brže«.
    en: >-
      Three white lights one above another, if steady, are »Gurati lagano«: push slowly. If they
      flash, they are »Gurati brže«: push faster.
- pair: [guranje-zabranjeno, gurati-lagano]
  refs: ["90(4)", "90(5)"]
  difference:
    hr: >-
      Tri mirna bijela svjetla u vodoravnom redu znače »Guranje zabranjeno«. Ista svjetla u okomitom
      redu znače »Gurati lagano«.
    en: >-
      Three steady white lights in a level row are »Guranje zabranjeno«: no pushing. The same lights
      in an upright row are »Gurati lagano«: push slowly.
- pair: [gurati-brze, spustalica-natrag]
  refs: ["90(6)", "90(7)", "90(8)"]
  difference:
    hr: >-
      Tri trepćuća bijela svjetla u okomitom redu znače »Gurati brže«. U vodoravnom redu znače
      »Natrag«: sastav mora stati i povući se s grbine.
    en: >-
      Three flashing white lights in an upright row are »Gurati brže«: push faster. In a level row
      they are »Natrag«: the movement must stop and draw back from the crest.

# Slovenian signals
- pair: [bistrica-predsignal-previdno, bistrica-uvozni-previdno]
  refs: ["A"]
  difference:
    hr: >-
      Žuto svjetlo »Previdno« u Ilirskoj Bistrici izgleda isto na oba signala. Na predsignalu
      najavljuje »Stoj« na ulazu ili ulazak ograničenom brzinom, a na ulaznom signalu dopušta ulazak
      sa zaustavljanjem u kolodvoru.
    en: >-
      The yellow »Previdno« at Ilirska Bistrica looks the same on both signals. On the distant
      signal it announces »Stoj« at the entry, or entry at restricted speed; on the entry signal it
      allows entry with a stop in the station.
- pair: [bistrica-predsignal-prosto, bistrica-uvozni-prosto]
  refs: ["A"]
  difference:
    hr: >-
      Zeleno svjetlo »Prosto« u Ilirskoj Bistrici izgleda isto na oba signala. Na predsignalu
      najavljuje ulazak redovnom brzinom, sa zaustavljanjem ili bez njega, a na ulaznom signalu
      znači slobodan prolazak kroz kolodvor.
    en: >-
      The green »Prosto« at Ilirska Bistrica looks the same on both signals. On the distant signal
      it announces entry at regular speed, with or without a stop; on the entry signal it means a
      clear run through the station.
- pair: [bistrica-uvozni-prosto, bistrica-uvozni-previdno]
  refs: ["A"]
  difference:
    hr: >-
      Zeleno »Prosto« na ulaznom signalu Ilirske Bistrice znači prolazak redovnom brzinom. Žuto
      »Previdno« znači ulazak sa zaustavljanjem, redovnom brzinom nakon zelenog predsignala, a
      ograničenom nakon žutoga.
    en: >-
      Green »Prosto« on Ilirska Bistrica's entry signal means passing through at regular speed.
      Yellow »Previdno« means entry with a stop, at regular speed after a green distant signal and
      at restricted speed after a yellow one.
- pair: [bistrica-uvozni-stoj, bistrica-izvozni-stoj]
  refs: ["A"]
  difference:
    hr: >-
      Crveno svjetlo »Stoj« u Ilirskoj Bistrici izgleda isto na oba signala, pa odlučuje mjesto. Na
      ulaznom signalu zabranjuje ulazak u kolodvor, a na izlaznom izlazak iz njega.
    en: >-
      The red »Stoj« at Ilirska Bistrica looks the same on both signals, so the place decides. On
      the entry signal it forbids entering the station, and on the exit signal, leaving it.
- pair: [bistrica-uvozni-prosto, bistrica-izvozni-prosto]
  refs: ["A"]
  difference:
    hr: >-
      Zeleno svjetlo »Prosto« u Ilirskoj Bistrici izgleda isto na oba signala, pa odlučuje mjesto.
      Na ulaznom signalu znači prolazak kroz kolodvor redovnom brzinom, a na izlaznom dopušta
      izlazak.
    en: >-
      The green »Prosto« at Ilirska Bistrica looks the same on both signals, so the place decides.
      On the entry signal it means passing through at regular speed; on the exit signal it allows
      leaving.
- pair: [bistrica-predsignal-prosto, bistrica-izvozni-prosto]
  refs: ["A"]
  difference:
    hr: >-
      Zeleno svjetlo »Prosto« u Ilirskoj Bistrici izgleda isto na oba signala, pa odlučuje mjesto.
      Na predsignalu najavljuje ulazak redovnom brzinom, ali ne jamči slobodan izlaz, a na izlaznom
      signalu dopušta izlazak.
    en: >-
      The green »Prosto« at Ilirska Bistrica looks the same on both signals, so the place decides.
      On the distant signal it announces entry at regular speed, but does not promise a clear exit;
      on the exit signal it allows leaving.
- pair: [bistrica-predsignal-previdno, ocekuj-stoj]
  refs: ["9(1)", "9(2)", "A"]
  difference:
    hr: >-
      Žuto na hrvatskom predsignalu, »Očekuj Stoj«, najavljuje samo »Stoj«. Žuto na okrugloj ploči
      predsignala Ilirske Bistrice, »Previdno«, može najaviti i »Stoj« i ulazak ograničenom brzinom.
    en: >-
      Yellow on a Croatian distant signal, »Očekuj Stoj«, announces only »Stoj«. Yellow on the round
      plate of Ilirska Bistrica's distant signal, »Previdno«, can announce either »Stoj« or entry at
      restricted speed.
- pair: [bistrica-uvozni-previdno, oprezno-ocekuj-stoj]
  refs: ["6(11)", "6(12)", "A"]
  difference:
    hr: >-
      Hrvatsko žuto »Oprezno, očekuj Stoj«, na crveno-bijelom stupu, ne ograničava brzinu preko
      skretnica. Kod žutoga »Previdno« na okrugloj ploči ulaznog signala Ilirske Bistrice brzina
      ovisi o predsignalu: ograničena je ako je i on bio žut.
    en: >-
      The Croatian yellow »Oprezno, očekuj Stoj«, on a red and white mast, does not restrict speed
      over the switches. With the yellow »Previdno« on the round plate of Ilirska Bistrica's entry
      signal, the speed depends on the distant signal: restricted if that was yellow too.
- pair: [bistrica-uvozni-prosto, sezana-uvozni-prosto]
  refs: ["A", "B"]
  difference:
    hr: >-
      Zeleno »Prosto« na ulaznom signalu Ilirske Bistrice, s jednom pločom, znači prolazak kroz
      kolodvor. U Sežani, gdje svijetli gornja desna od dviju ploča, znači samo ulazak redovnom
      brzinom, a izlazni signal u tablici pokazuje »Stoj«.
    en: >-
      Green »Prosto« on Ilirska Bistrica's entry signal, with one plate, means passing through the
      station. At Sežana, where the upper right of two plates is lit, it means only entry at regular
      speed, and the table has the exit signal at »Stoj«.
- pair: [bistrica-izvozni-stoj, sezana-izvozni-stoj]
  refs: ["A", "B"]
  difference:
    hr: >-
      Oba su znaka »Stoj« jedno crveno mirno svjetlo i zabranjuju izlazak. Razlikuje ih kolodvor: za
      Ilirsku Bistricu Priloga 6 opisuje jednu okruglu ploču na visokom stupu, a za izlazni signal
      Sežane navodi samo svjetlo.
    en: >-
      Both »Stoj« signs are one steady red and forbid leaving. The station tells them apart: for
      Ilirska Bistrica, Priloga 6 describes one round plate on a tall mast, while for Sežana's exit
      signal it gives only the light.
- pair: [bistrica-izvozni-prosto, sezana-izvozni-prosto]
  refs: ["A", "B"]
  difference:
    hr: >-
      Oba su znaka »Prosto« jedno zeleno mirno svjetlo i dopuštaju izlazak. Razlikuje ih kolodvor: u
      tablici Ilirske Bistrice taj je znak i dio prolaska redovnom brzinom, a tablica Sežane
      prolazak ne navodi.
    en: >-
      Both »Prosto« signs are one steady green and allow leaving. The station tells them apart: in
      Ilirska Bistrica's table the sign is also part of a run through at regular speed, while
      Sežana's table lists no run through.
- pair: [sezana-pricakuj-omejeno-hitrost, sezana-omejena-hitrost]
  refs: ["B"]
  difference:
    hr: >-
      Boje su iste, ali zamijenjenih mjesta. Žuto gore desno i zeleno dolje lijevo na predsignalu je
      najava »Pričakuj omejeno hitrost«, a zeleno gore desno i žuto dolje lijevo znak »Omejena
      hitrost«, kojim ulazni signal dopušta ulazak ograničenom brzinom.
    en: >-
      The colours are the same, with their places swapped. Yellow upper right and green lower left
      is the distant signal's announcement »Pričakuj omejeno hitrost«; green upper right and yellow
      lower left is »Omejena hitrost«, with which the entry signal allows entry at restricted speed.
- pair: [sezana-pricakuj-stoj, sezana-pricakuj-omejeno-hitrost]
  refs: ["B"]
  difference:
    hr: >-
      Gore desno na predsignalu Sežane u oba je znaka žuto. Žuto i dolje lijevo znači »Pričakuj
      stoj«, ulazak je zabranjen, a zeleno dolje lijevo »Pričakuj omejeno hitrost«, ulazi se
      ograničenom brzinom.
    en: >-
      The upper right light of Sežana's distant signal is yellow in both signs. Yellow at lower left
      too is »Pričakuj stoj«, entry is forbidden; green at lower left is »Pričakuj omejeno hitrost«,
      entry is at restricted speed.
- pair: [sezana-pricakuj-prosto, sezana-uvozni-prosto]
  refs: ["B"]
  difference:
    hr: >-
      Dva zelena svjetla ukoso na predsignalu su najava »Pričakuj prosto«. Jedno zeleno, gore desno,
      znak je »Prosto« na ulaznom signalu Sežane i dopušta ulazak redovnom brzinom.
    en: >-
      Two greens on a slant are the distant signal's announcement »Pričakuj prosto«. One green, at
      upper right, is »Prosto« on Sežana's entry signal, and allows entry at regular speed.
- pair: [sezana-uvozni-prosto, sezana-omejena-hitrost]
  refs: ["B"]
  difference:
    hr: >-
      Samo zeleno gore desno znači »Prosto«: u Sežanu se ulazi redovnom brzinom. Svijetli li uz
      njega i žuto dolje lijevo, znak je »Omejena hitrost« i ulazi se ograničenom brzinom.
    en: >-
      Green at upper right alone is »Prosto«: Sežana is entered at regular speed. With yellow at
      lower left as well, the sign is »Omejena hitrost«, and entry is at restricted speed.
- pair: [sezana-uvozni-stoj, sezana-stoj-rezervna-luc]
  refs: ["B"]
  difference:
    hr: >-
      Oba crvena svjetla na ulaznom signalu Sežane jednako znače »Stoj«. Glavno je gore desno, a
      rezervno, dolje lijevo, svijetli kada glavno pregori.
    en: >-
      Both red lights on Sežana's entry signal equally mean »Stoj«. The main one is at upper right;
      the reserve, at lower left, comes on when the main one burns out.
- pair: [sezana-izvozni-stoj, sezana-uvozni-stoj]
  refs: ["B"]
  difference:
    hr: >-
      Crveno gore desno na signalu s dvjema pločama »Stoj« je ulaznog signala i zabranjuje ulazak u
      Sežanu. Crveno na izlaznom signalu također je »Stoj«, ali zabranjuje izlazak.
    en: >-
      Red at upper right on the signal with two plates is the entry signal's »Stoj«, and forbids
      entering Sežana. Red on the exit signal is »Stoj« too, but forbids leaving.
- pair: [sezana-izvozni-prosto, sezana-uvozni-prosto]
  refs: ["B"]
  difference:
    hr: >-
      Zeleno gore desno na signalu s dvjema pločama »Prosto« je ulaznog signala i dopušta samo
      ulazak u Sežanu. Izlazak dopušta tek zeleno »Prosto« na izlaznom signalu.
    en: >-
      Green at upper right on the signal with two plates is the entry signal's »Prosto«, and allows
      only entering Sežana. Leaving takes the green »Prosto« on the exit signal.
- pair: [sezana-pricakuj-stoj, ogranicena-brzina-ocekuj-stoj]
  refs: ["6(16)", "6(17)", "B"]
  difference:
    hr: >-
      Dva mirna žuta svjetla ukoso znak su predsignala »Pričakuj stoj« u Sežani. Dva žuta jedno
      iznad drugoga, od kojih gornje trepće, hrvatski su znak »Ograničena brzina, očekuj Stoj«, koji
      uz najavu ograničava i brzinu.
    en: >-
      Two steady yellows on a slant are the distant signal's »Pričakuj stoj« at Sežana. Two yellows
      one above the other, the upper one flashing, are the Croatian »Ograničena brzina, očekuj
      Stoj«, which restricts speed as well as warning.
- pair: [sezana-pricakuj-omejeno-hitrost, ogranicena-brzina-zuto-zeleno]
  refs: ["6(23)", "6(24)", "B"]
  difference:
    hr: >-
      Mirno žuto i zeleno ukoso, »Pričakuj omejeno hitrost« u Sežani, ograničenje tek najavljuje.
      Trepćuće žuto točno iznad zelenoga, hrvatska »Ograničena brzina«, nalaže ga za skretnice iza
      tog signala.
    en: >-
      Steady yellow and green on a slant, Sežana's »Pričakuj omejeno hitrost«, only announces a
      restriction. Flashing yellow directly above green, the Croatian »Ograničena brzina«, orders
      one over the switches beyond that signal.
- pair: [sezana-omejena-hitrost, ogranicena-brzina-zeleno-zuto]
  refs: ["6(26)", "6(27)", "B"]
  difference:
    hr: >-
      U oba je znaka mirno zeleno gore, mirno žuto dolje, a brzina ograničena. Kod znaka »Omejena
      hitrost« u Sežani svjetla su ukoso na dvjema okruglim pločama, a kod hrvatskog znaka
      »Ograničena brzina« jedno ispod drugoga na istoj ploči.
    en: >-
      Both signs have a steady green above a steady yellow, and restrict speed. In Sežana's »Omejena
      hitrost« the lights are on a slant, on two round plates; in the Croatian »Ograničena brzina«
      they are one below the other in one head.
