instructor:
  hr: >-
    Najprije podijelite kolodvore, zatim vlakove 3301 i 3302, koji nailaze na kvarove. U Brezi je
    odsjek U3 od početka lažno zauzet. U Jeli se izlazni signal E3 gasi kad vlak 3301 stane.
    Prijelaz Z1 iza Drena kvari se kad vlak 3304 uđe u Dren. Svaki se kvar otklanja sam, nakon prvog
    vlaka koji na njega naiđe.
  en: >-
    Give out the stations first, then trains 3301 and 3302, which meet the faults. At Breza, section
    U3 shows a false occupation from the start. At Jela, exit signal E3 goes dark once train 3301
    has stopped. Crossing Z1 beyond Dren fails once train 3304 is in Dren. Each fault is mended by
    itself, after the first train that meets it.
seats:
  Breza:
    hr: >-
      Otpremite vlak 3301, propustite teretni vlak 46001 i primite vlak 3303 na T3. Odsjek U3
      pokazuje zauzeće, a osoblje javlja da je prazan. Zato vlak 3302 uvedite na T2 znakom »Oprezna
      vožnja brzinom do 20 km/h« (Signalni pravilnik 6(31)) i potvrdite da je odsjek slobodan. Za
      njim dolaze 46002 i 3304.
    en: >-
      Dispatch train 3301, pass freight train 46001 through, and receive train 3303 on T3. Section
      U3 shows occupied, but the staff report that it is empty. So bring train 3302 onto T2 with
      »Oprezna vožnja brzinom do 20 km/h« (Signalni pravilnik 6(31)), and confirm that the section
      is free. Trains 46002 and 3304 follow it.
  Jela:
    hr: >-
      Kod vas staju svi vlakovi: putnički na T2 i T3, teretni na T1 i T4. Pratite svoje signale. Ako
      se izlazni signal ugasi, osigurajte vozni put (Tehnički pravilnik 33(7)), izdajte nalog 1 uz
      20 km/h i provjerite ponavljanje (TSI OPE C1.2.3). Tek zatim otpremite vlak (Signalni
      pravilnik 52(4)-(7)).
    en: >-
      Every train stops with you: passenger trains on T2 and T3, freight trains on T1 and T4. Watch
      your signals. If an exit signal goes dark, secure the route (Tehnički pravilnik 33(7)), issue
      instruction 1 at 20 km/h and check the read-back (TSI OPE C1.2.3). Only then dispatch the
      train (Signalni pravilnik 52(4)-(7)).
  Dren:
    hr: >-
      Otpremite vlakove 3302 i 46002, a vlak 3304 primite na T2. Sa zapada dolazi 3301 na T3, a za
      njim 46001 i 3303. Vi nadzirete prijelaz Z1 istočno od kolodvora, čiji kvar strojovođa ne vidi
      (Signalni pravilnik 35(1)). Ako se pokvari, vlaku prije otpreme izdajte nalog 8 uz 20 km/h
      (TSI OPE B2.7.2).
    en: >-
      Dispatch trains 3302 and 46002, and receive train 3304 on T2. From the west come 3301, onto
      T3, and then 46001 and 3303. You supervise crossing Z1 east of the station, whose failure a
      driver cannot see (Signalni pravilnik 35(1)). If it fails, issue instruction 8 at 20 km/h
      before you dispatch a train (TSI OPE B2.7.2).
  3301:
    hr: >-
      Vozite putnički vlak 3301 iz Breze na istok i stajete u Jeli i Drenu. Svaki nalog provjerite i
      ponovite (TSI OPE C2.3, C1.2.2). Ispred prijelaza u kvaru dajte »Pazi« i stanite (Signalni
      pravilnik 59(1), 38(2)). Da se uz nalog 8 ne mora stati, pretpostavka je vježbe. Iz kolodvora
      krećete na znak »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      You drive passenger train 3301 east from Breza, and stop at Jela and Dren. Check each
      instruction and read it back (TSI OPE C2.3, C1.2.2). Sound »Pazi« and stop before a failed
      crossing (Signalni pravilnik 59(1), 38(2)). That you need not stop with an instruction 8 is a
      training assumption. Leave a station on »Polazak« (Signalni pravilnik 52(7)).
  3302:
    hr: >-
      Vozite putnički vlak 3302 iz Drena na zapad i stajete u Jeli i Brezi. Pogledajte cijeli
      signal: crvena svjetlost sa žutom trepćućom ispod nje nije »Stoj« (Signalni pravilnik 6(29)).
      Iz kolodvora krećete na znak »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      You drive passenger train 3302 west from Dren, and stop at Jela and Breza. Look at the whole
      signal: a red light with a flashing yellow below it is not »Stoj« (Signalni pravilnik 6(29)).
      Leave a station on »Polazak« (Signalni pravilnik 52(7)).
  46001:
    hr: >-
      Vozite teretni vlak 46001 na istok, najviše 60 km/h. Kroz Brezu prolazite, a u Jeli stajete na
      kolosijeku T4. Vlak je dug 350 m, a ograničena brzina vrijedi preko cijeloga skretničkog
      područja (Signalni pravilnik 4(16)). Iz kolodvora krećete na znak »Polazak« (Signalni
      pravilnik 52(7)).
    en: >-
      You drive freight train 46001 east, at no more than 60 km/h. You run through Breza, and stop
      at Jela on track T4. The train is 350 m long, and a restricted speed holds over all the
      switches (Signalni pravilnik 4(16)). Leave a station on »Polazak« (Signalni pravilnik 52(7)).
  46002:
    hr: >-
      Teretni vlak 46002 stoji u Drenu i polazi na zapad za vlakom 3302, najviše 60 km/h. U Jeli
      stajete na kolosijeku T1. Vlak ispred vas može zastati, pa svaki prostorni signal može
      pokazati »Stoj«. Iz kolodvora krećete na znak »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      Freight train 46002 stands at Dren, and follows train 3302 west at no more than 60 km/h. At
      Jela you stop on track T1. The train ahead may be held, so any block signal may show »Stoj«.
      Leave a station on »Polazak« (Signalni pravilnik 52(7)).
  3304:
    hr: >-
      Vaš putnički vlak 3304 dolazi s istoka nakon jedne minute i staje u Drenu i Jeli. Vozite iza
      sporijega teretnog vlaka, pa pratite što signali najavljuju. Iz kolodvora krećete na znak
      »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      Your passenger train 3304 comes from the east after one minute, and stops at Dren and Jela.
      You follow a slower freight train, so heed what the signals announce. Leave a station on
      »Polazak« (Signalni pravilnik 52(7)).
  3303:
    hr: >-
      Vaš putnički vlak 3303 dolazi sa zapada nakon dvije minute i staje u Brezi i Jeli. Vozite iza
      sporijega teretnog vlaka, pa pratite što signali najavljuju. Iz kolodvora krećete na znak
      »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      Your passenger train 3303 comes from the west after two minutes, and stops at Breza and Jela.
      You follow a slower freight train, so heed what the signals announce. Leave a station on
      »Polazak« (Signalni pravilnik 52(7)).
