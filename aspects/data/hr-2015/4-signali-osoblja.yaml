id: signali-osoblja
number: IV
title:
  hr: Signali kolodvorskog osoblja, osoblja vlaka i osoblja pruge
  en: Signals of station staff, train crews and line staff
short_title: {hr: Signali osoblja, en: Staff signals}

kinds:
  - id: otprema-vlaka
    name:
      hr: Signalni znak kod prijema i otpreme vlaka
      en: Sign for receiving and dispatching a train
    title:
      hr: Prijem i otprema vlaka
      en: Receiving and dispatching trains
    about:
      hr: >-
        Prometnik vlakova ovim znakovima zapovijeda pripremu za polazak, polazak ili prolazak. Vlakopratno
        osoblje svojim se znakom sporazumijeva pri pripremi za polazak.
      en: >-
        With these signs the dispatcher orders a train to get ready, to leave or to pass through. The train
        crew use their own sign to communicate while getting ready.
      refs: ["50(1)", "50(4)", "51(1)", "51(2)"]
    context:
      hr: Kod prijema ili otpreme vlaka
      en: When a train is received or dispatched
    roles: [driver, dispatcher, shunter]
    notes:
      - hr: >-
          Prometnik danju rabi loparić, a noću ručnu svjetiljku sa zelenim svjetlom. Nitko drugi ne smije
          njima otpremiti vlak.
        en: >-
          The dispatcher uses the baton by day and a hand lamp with a green light by night. Nobody else may
          dispatch a train with them.
        refs: ["51(4)", "52(1)"]
      - hr: >-
          Kolodvorsko osoblje ima crvenu zastavicu, svjetiljku, loparić i zviždaljku, a služi se i sredstvima
          osoblja pruge. Vlakopratno osoblje po potrebi daje i ostale znakove iz Pravilnika.
        en: >-
          Station staff have a red flag, a lamp, the baton and a whistle, and also use the line staff's
          equipment. The train crew give the rulebook's other signs too when they need to.
        refs: ["50(2)", "50(3)", "51(3)"]

  - id: svjetlosni-signal-polaska
    name:
      hr: Svjetlosni signal za polazak
      en: Departure light signal
    title:
      hr: Svjetlosni signal za polazak
      en: Departure light signal
    about:
      hr: Svjetlosni signal na izlaznom signalu kojim se vlaku zapovijeda polazak.
      en: A light signal on the exit signal that orders a train to leave.
      refs: ["51(8)", "52(20)"]
    context:
      hr: Na stupu izlaznog signala
      en: On the mast of an exit signal
    roles: [driver, dispatcher]
    placement:
      - hr: >-
          Nalazi se na stupu glavnog signala, ispod signalne ploče. Po potrebi ga dobivaju kolodvori čiji su
          svjetlosni kolosiječni izlazni signali u ovisnosti s voznim putovima.
        en: >-
          It sits on the main signal's mast, below the head. It is fitted as needed at stations whose
          colour-light exit signals for individual tracks are interlocked with the routes.
        refs: ["52(20)"]

  - id: manevriranje
    name:
      hr: Signalni znak kod manevriranja
      en: Shunting hand signal
    title:
      hr: Signalni znakovi kod manevriranja
      en: Shunting hand signals
    about:
      hr: >-
        Manevarsko i skretničko osoblje ovim znakovima pokreće manevarski sastav u određenom smjeru, upravlja
        mu brzinom i zaustavlja ga. Njima se i strojovođi vlaka javlja da nastavi vožnju ili stane.
      en: >-
        Shunters and switch operators use these signs to start a shunting movement in a given direction,
        control its speed and stop it. They also tell a train's driver to go on or to stop.
      refs: ["53(1)", "53(2)"]
    context:
      hr: Kod manevriranja
      en: During shunting
    roles: [driver, dispatcher, shunter]
    notes:
      - hr: "Vidni znak daje se zajedno sa zviždukom: danju crvenom zastavicom, a noću signalnom svjetiljkom."
        en: >-
          The visible sign is given together with a whistle: with a red flag by day and a signal lamp by
          night.
        refs: ["53(2)", "53(3)", "53(4)", "53(5)", "53(6)", "53(7)", "53(8)", "53(9)"]
      - hr: Ovim se znakovima služi i osoblje pruge.
        en: Line staff use these signs too.
        refs: ["56(2)"]

  - id: proba-kocenja
    name:
      hr: Signalni znak kod provjere ispravnosti kočnica
      en: Brake test signal
    title:
      hr: Provjera ispravnosti kočnica
      en: Brake test signals
    about:
      hr: >-
        Ovim se znakovima sporazumijeva osoblje koje provjerava kočnice vlaka, manevarskog sastava ili pružnog
        vozila.
      en: >-
        Staff testing the brakes of a train, a shunting movement or a track vehicle communicate with these
        signs.
      refs: ["55(1)"]
    context:
      hr: Kod probe kočenja
      en: During a brake test
    roles: [driver, dispatcher, shunter]
    placement:
      - hr: >-
          Daju se tako da budu jasno vidljivi osoblju vučnog vozila. Ako treba, vlakopratno osoblje mora ih
          prenositi.
        en: >-
          They are given so that the driver can see them clearly. The train crew must relay them where needed.
        refs: ["55(8)", "55(9)"]
    notes:
      - hr: >-
          Znakovi se daju ručnim signalnim sredstvima, ali se osoblje smije sporazumijevati i na drugi način.
        en: The signs are given with hand signalling equipment, but staff may also communicate by other means.
        refs: ["55(2)", "55(3)"]

  - id: osoblje-pruge
    name:
      hr: Signal osoblja pruge
      en: Line staff's signal
    title:
      hr: Signali osoblja pruge
      en: Line staff's signals
    about:
      hr: >-
        Ovi signali pokazuju da je pruga ili kolosijek neprohodan ili da se vozi smanjenom brzinom. Osoblje
        pruge daje znakove loparom ili svjetiljkom, a rabi i manevarske znakove.
      en: >-
        These signals show that a line or track is obstructed or under reduced speed. Line staff give signs
        with a disc or a lamp, and also use the shunting hand signals.
      refs: ["56(1)", "56(2)"]
    context:
      hr: Na prijenosnom signalu uz kolosijek ili u njemu
      en: On a portable signal beside or in the track
    roles: [driver, dispatcher, shunter]

  - id: sirena
    name:
      hr: Signalni znak osoblja vučnog vozila
      en: Horn signal
    title:
      hr: Signalni znakovi osoblja vučnog vozila
      en: Horn signals
    about:
      hr: >-
        Osoblje vučnog vozila sirenom zapovijeda i upozorava vlakopratno, kolodvorsko i pružno osoblje te
        druge osobe. Znakovi vrijede za vlakove i za manevarske vožnje.
      en: >-
        The driver uses the horn to give orders and warnings to the train crew, station and line staff and
        other people. The signs serve both trains and shunting movements.
      refs: ["58(1)", "58(2)", "58(3)"]
    context:
      hr: Sirenom vučnog vozila
      en: On the horn of a traction unit
    roles: [driver, dispatcher, shunter]
    notes:
      - hr: Znakovi su isti danju i noću. Sirena se rabi samo kada zaista treba, osobito noću.
        en: >-
          The signs are the same by day and night. The horn is used only when really needed, above all at
          night.
        refs: ["3(20)"]

  - id: odron
    name:
      hr: Signal za upozorenje na odron
      en: Rockfall warning signal
    title:
      hr: Signal za upozorenje na odron
      en: Rockfall warning signal
    about:
      hr: >-
        Ugrađuje se na dionicama kojima prijeti odron. Pali se kada uređaj za upozorenje otkrije da daljnja
        vožnja nije sigurna.
      en: >-
        It is installed on sections at risk of rockfall, and lights when the warning device detects that it is
        unsafe to go on.
      refs: ["60(1)", "60(9)"]
    context:
      hr: Uz otvorenu prugu, u nizu jednakih signala
      en: Along the open line, in a row of like signals
    roles: [driver, dispatcher]
    regular:
      - hr: Crveno svjetlo pali se kada uređaj otkrije opasnost. Drugi znak za ovaj signal nije propisan.
        en: >-
          The red light comes on when the device detects danger. No other sign is prescribed for this signal.
        refs: ["60(2)", "60(9)"]
    placement:
      - hr: >-
          Signali se nižu cijelim ugroženim područjem, s one strane pruge koja bolje odgovara terenu: na
          svakom drugom stupu kontaktne mreže, na vlastitim stupovima ili na konzolama u stijeni. Mogu
          svijetliti na obje strane.
        en: >-
          The signals line the whole endangered area, on whichever side suits the terrain: on every second
          overhead line mast, on their own posts or on brackets in the rock. They may show both ways.
        refs: ["60(5)"]
      - hr: Od prvog signala do opasnog mjesta mora biti barem duljina zaustavnog puta.
        en: The first signal is at least a braking distance before the danger spot.
        refs: ["60(6)"]
    sighting:
      - hr: >-
          Vrijedi ista daljina vidljivosti kao za glavne signale, a prvi se signal mora vidjeti s barem 200 m.
          Strojovođa u vožnji mora stalno imati na vidiku barem jedan.
        en: >-
          The sighting distance is that of main signals, and the first signal must be visible from at least
          200 m. The driver must have at least one in view at all times.
        refs: ["60(6)", "60(7)", "60(8)"]
    notes:
      - hr: Rad uređaja nadzire se iz kolodvora koji mora biti zaposjednut dok god se odvija promet.
        en: The device is monitored from a station that must be staffed whenever traffic runs.
        refs: ["60(9)"]

entries:
  - id: na-mjesta
    kind: otprema-vlaka
    name: Na mjesta
    gloss: Take your places
    refs: ["51(5)", "52(2)", "52(4)"]
    forms:
      - {figure: "70", time: day, ref: "51(5)", look: {type: gesture, pose: under-arm, tool: baton}}
      - {figure: "71", time: night, ref: "51(5)", look: {type: gesture, pose: lowered, tool: green-lamp}}
    says: [prepare-departure]
    gist:
      hr: "Polazak je blizu: osoblje zauzima položaje i priprema vlak."
      en: "Departure is near: the crew take up position and get the train ready."
    meaning:
      hr: >-
        Prvi znak otpreme: prometnik najavljuje skori polazak. Vlakopratnom osoblju to je zapovijed da
        pripremi vlak, a osoblju vučnog vozila upozorenje da očekuje zapovijed za polazak.
      en: >-
        The first sign of dispatch: the dispatcher announces that departure is near. It orders the train crew
        to get the train ready and warns the driver to expect the order to leave.
      refs: ["52(2)", "52(4)"]
    action:
      hr: >-
        Vlakopratitelji staju na svoja mjesta uz vlak, a kod putničkog vlaka pozivaju putnike da uđu. Kada je
        vlak spreman, daju »Spremno za polazak«. Strojovođa čeka zapovijed za polazak.
      en: >-
        The train crew go to their places beside the train and, on a passenger train, call the passengers
        aboard. Once it is ready they give »Spremno za polazak«. The driver waits for the order to leave.
      refs: ["52(2)", "52(4)"]
    placement:
      - hr: Prometnik staje ondje gdje ga osoblje vlaka može vidjeti i razumjeti znak.
        en: The dispatcher stands where the staff on the train can see and understand the sign.
        refs: ["52(3)"]
    notes:
      - hr: >-
          Daje ga prometnik. Široka strana loparića gleda prema čelu i kraju vlaka, a zeleno svjetlo prema
          kraju vlaka.
        en: >-
          The dispatcher gives it. The baton's flat faces point to the head and tail of the train; the green
          light points to the tail.
        refs: ["51(5)"]
      - hr: U ovaj položaj prometnik vraća loparić ili svjetiljku kada vlak krene.
        en: The dispatcher returns the baton or lamp to this position once the train moves.
        refs: ["52(7)"]
      - hr: >-
          Gdje nema prometnika, vlakopratitelj sam postupa kao nakon ovoga znaka, a zatim daje »Spremno za
          polazak«.
        en: >-
          Where there is no dispatcher, the crew member acts as if this sign had been given, then gives
          »Spremno za polazak«.
        refs: ["52(19)"]
    keywords: [palica, loparić, pod pazuhom, prometnik, otprema, baton, all aboard]

  - id: priprema-za-polazak
    kind: otprema-vlaka
    name: Priprema za polazak
    gloss: Prepare for departure
    refs: ["51(6)", "52(2)", "52(5)"]
    forms:
      - {figure: "72", time: day, ref: "51(6)", look: {type: gesture, pose: slanting-down, tool: baton}}
      - {figure: "73", time: night, ref: "51(6)", look: {type: gesture, pose: chest, tool: green-lamp}}
      - {ref: "51(6)", look: {type: sound, instrument: whistle, beats: [long]}}
    says: [prepare-departure]
    gist:
      hr: Osoblje mora dovršiti pripremu vlaka jer slijedi zapovijed da krene.
      en: The crew must finish readying the train, as the order to leave comes next.
    meaning:
      hr: >-
        Vlak mora biti spreman za polazak. Prometnik daje ovaj znak kada vidi da je osoblje postupilo po znaku
        »Na mjesta«. Osoblje vučnog vozila njime je upozoreno da očekuje zapovijed za polazak.
      en: >-
        The train must be ready to leave. The dispatcher gives this sign on seeing that the crew have obeyed
        »Na mjesta«. It also warns the driver to expect the order to leave.
      refs: ["52(2)", "52(5)"]
    action:
      hr: >-
        Vlakopratitelji pripremaju vlak i, kada je spreman, daju »Spremno za polazak«, od posljednjega prema
        prvome. Strojovođa čeka zapovijed za polazak.
      en: >-
        The train crew get the train ready and then give »Spremno za polazak«, from the rearmost to the
        foremost. The driver waits for the order to leave.
      refs: ["52(2)", "52(6)"]
    placement:
      - hr: Prometnik staje ondje gdje ga osoblje vlaka može vidjeti i razumjeti znak.
        en: The dispatcher stands where the staff on the train can see and understand the sign.
        refs: ["52(3)"]
    notes:
      - hr: >-
          Uz dnevni i noćni znak prometnik jednom dugo zazviždi. Široka strana loparića gleda prema čelu i
          kraju vlaka.
        en: >-
          By day and by night the dispatcher adds one long whistle. The baton's flat faces point to the head
          and tail of the train.
        refs: ["51(6)"]
      - hr: >-
          Zeleno svjetlo okrenuto je prema kraju vlaka. Ako prometnik nije blizu vučnog vozila, okreće ga
          naizmjence prema kraju i čelu.
        en: >-
          The green light points to the tail. A dispatcher who is not near the traction unit turns it to the
          tail and the head in turn.
        refs: ["51(6)"]
      - hr: Iznimno je dovoljan sam zvižduk, a polazak se smije zapovjediti usmeno.
        en: As an exception the whistle alone will do, and departure may be ordered by word of mouth.
        refs: ["52(17)"]
    keywords: [palica, fućkaljka, zviždaljka, prometnik, otprema, baton, whistle]

  - id: spremno-za-polazak
    kind: otprema-vlaka
    name: Spremno za polazak
    gloss: Ready for departure
    refs: ["51(7)", "52(6)", "52(7)"]
    forms:
      - {figure: "74", time: day, ref: "51(7)", look: {type: gesture, pose: raised, tool: hand}}
      - {figure: "75", time: night, ref: "51(7)", look: {type: gesture, pose: raised, tool: white-lamp}}
    says: [spremno-za-polazak]
    gist:
      hr: Vlakopratno osoblje javlja da je priprema vlaka dovršena.
      en: The train crew report that they have finished readying the train.
    meaning:
      hr: >-
        Vlakopratitelji javljaju da je vlak spreman. To još nije zapovijed za polazak: nju nakon ovoga znaka
        daje prometnik.
      en: >-
        The train crew report that the train is ready. This is not yet the order to leave, which the
        dispatcher gives after it.
      refs: ["52(2)", "52(6)", "52(7)"]
    action:
      hr: >-
        Znak daju vlakopratitelji redom, od posljednjega prema prvome. Kada ga primi, prometnik daje
        »Polazak«.
      en: >-
        The crew members give it in turn, from the rearmost to the foremost. On receiving it the dispatcher
        gives »Polazak«.
      refs: ["52(6)", "52(7)"]
    notes:
      - hr: >-
          Ne daje se kod putničkih motornih vlakova kojima je rad vrata usklađen s izmjenom putnika, a
          strojovođa prije polaska na pokazivačima vidi da su zatvorena. Tada zatvorena vrata znače spremnost.
          Takve serije navodi registar željezničkih vozila.
        en: >-
          It is not given on passenger multiple units whose doors work in step with boarding and alighting,
          and whose driver sees on indicators before leaving that they are shut. Shut doors then mean ready.
          The rail vehicle register lists these classes.
        refs: ["52(9)"]
      - hr: >-
          Gdje nema prometnika, vlakopratitelj ga daje nakon što zauzme svoje mjesto i, kod putničkog vlaka,
          pozove putnike da uđu.
        en: >-
          Where there is no dispatcher, the crew member gives it after taking up position and, on a passenger
          train, calling the passengers aboard.
        refs: ["52(19)"]
    keywords: [kondukter, vlakovođa, podignuta ruka, lampa, conductor, guard, ready to start]

  - id: polazak
    kind: otprema-vlaka
    name: Polazak
    gloss: Depart
    variant:
      hr: loparić ili svjetiljka
      en: baton or lamp
    refs: ["51(8)", "52(7)", "52(13)"]
    forms:
      - {figure: "76", time: day, ref: "51(8)", look: {type: gesture, pose: raised, tool: baton}}
      - {figure: "77", time: night, ref: "51(8)", look: {type: gesture, pose: raised, tool: green-lamp}}
    says: [go, depart]
    gist:
      hr: Vlak koji stoji u kolodvoru dobiva zapovijed da krene.
      en: A train standing in the station is ordered to start.
    meaning:
      hr: >-
        Zapovijed prometnika vlakova da vlak krene. Slijedi nakon što prometnik primi znak »Spremno za
        polazak«.
      en: >-
        The dispatcher's order for the train to leave. It follows once the dispatcher has received »Spremno za
        polazak«.
      refs: ["51(1)", "52(1)", "52(7)"]
    action:
      hr: Strojovođa pokreće vlak. Ne smije krenuti ako sumnja da je znak namijenjen drugom vlaku.
      en: >-
        The driver starts the train, but must not move on any suspicion that the sign is meant for another
        train.
      refs: ["51(1)", "52(13)"]
    placement:
      - hr: Prometnik staje ondje gdje ga osoblje vlaka može vidjeti i razumjeti znak.
        en: The dispatcher stands where the staff on the train can see and understand the sign.
        refs: ["52(3)"]
    notes:
      - hr: >-
          Široka strana loparića ili zeleno svjetlo gleda prema čelu vlaka. Kada vlak krene, prometnik ih
          vraća u položaj »Na mjesta«.
        en: >-
          The baton's flat face, or the green light, points to the head of the train. Once the train moves,
          the dispatcher returns it to the »Na mjesta« position.
        refs: ["51(8)", "52(7)"]
      - hr: >-
          Ako vlak ne krene, prometnik ide prema vučnom vozilu ne prekidajući znak, a po potrebi polazak
          zapovijeda i riječima.
        en: >-
          If the train does not move, the dispatcher walks towards the traction unit still giving the sign,
          and speaks the order if need be.
        refs: ["52(8)"]
      - hr: >-
          Ako bi na znak mogao krenuti pogrešan vlak, prometnik uz znak izgovara broj vlaka ili zapovijed daje
          izravno strojovođi.
        en: >-
          If the wrong train might start, the dispatcher calls out the train number with the sign, or gives
          the order directly to the driver.
        refs: ["52(12)"]
      - hr: Prometnik opoziva već dani »Polazak« znakom »Stoj«.
        en: The dispatcher cancels a »Polazak« already given by giving »Stoj«.
        refs: ["52(10)"]
      - hr: >-
          Stane li vlak nakon polaska iznimno još na području kolodvora, za nastavak vožnje prometnik mora
          ponovno zapovjediti polazak.
        en: >-
          If a train that has left stops exceptionally within the station, the dispatcher must order departure
          again before it goes on.
        refs: ["52(11)"]
      - hr: >-
          Iznimno se polazak zapovijeda usmeno. Strojovođa sam odlučuje o polasku u službenom mjestu bez
          prometnika, nakon zaustavljanja na otvorenoj pruzi i kod putničkog vlaka čijim se vratima rukuje s
          jednog mjesta.
        en: >-
          As an exception departure is ordered by word of mouth. The driver decides when to leave at a place
          with no dispatcher, after a stop on the open line, and on a passenger train whose doors are worked
          from one place.
        refs: ["52(17)", "52(18)"]
    keywords: [palica, loparić, zelena lampa, prometnik, otprema, kreni, baton, right away]

  - id: prolazak-slobodan
    kind: otprema-vlaka
    name: Prolazak slobodan
    gloss: Clear to pass through
    refs: ["51(9)", "52(15)"]
    forms:
      - {figure: "79", time: day, ref: "51(9)", look: {type: gesture, pose: raised-up-down, tool: baton}}
      - {figure: "80", time: night, ref: "51(9)",
         look: {type: gesture, pose: raised-up-down, tool: green-lamp}}
    says: [go, pass-through]
    gist:
      hr: Vlak iznimno ili po zapovijedi prolazi kolodvor bez zadržavanja.
      en: The train runs through the station without a stop, by exception or by order.
    meaning:
      hr: Prometnik zapovijeda prolazak vlaku koji kolodvor prolazi iznimno ili po zapovijedi.
      en: >-
        The dispatcher's order to run through, given to a train that passes the station by exception or by
        order.
      refs: ["51(1)", "52(15)"]
    action:
      hr: Strojovođa prolazi kroz kolodvor bez zadržavanja.
      en: The driver runs through the station without stopping.
      refs: ["51(1)", "52(15)"]
    placement:
      - hr: Prometnik staje ondje gdje ga osoblje vlaka može vidjeti i razumjeti znak.
        en: The dispatcher stands where the staff on the train can see and understand the sign.
        refs: ["52(3)"]
    notes:
      - hr: >-
          Prometnik ga daje ravnomjernim pokretima, sa širokom stranom loparića ili zelenim svjetlom prema
          vlaku koji dolazi.
        en: >-
          The dispatcher gives it in even strokes, with the baton's flat face or the green light towards the
          approaching train.
        refs: ["51(9)"]
      - hr: >-
          Vlak koji staje, kao i onaj kojemu je prolazak predviđen voznim redom, prometnik dočekuje mirno
          stojeći: danju bez loparića, a noću sa spuštenom svjetiljkom čije zeleno svjetlo gleda prema vlaku.
        en: >-
          For a train that stops, or passes as timetabled, the dispatcher just stands still: by day with no
          baton, by night with the lamp held low and its green light towards the train.
        refs: ["52(14)"]
    keywords: [palica, loparić, prolaz, prometnik, bez zaustavljanja, baton, run through]

  - id: polazak-svjetlosni
    kind: svjetlosni-signal-polaska
    name: Polazak
    gloss: Depart
    variant:
      hr: svjetlosni signal
      en: light signal
    refs: ["51(8)", "52(16)", "52(20)", "52(21)", "52(22)"]
    forms:
      - {figure: "78", ref: "51(8)", look: {type: ring}}
    says: [go, depart]
    gist:
      hr: Vlak koji stoji u kolodvoru dobiva zapovijed da krene.
      en: A train standing in the station is ordered to start.
    meaning:
      hr: >-
        Zapovijed za polazak dana svjetlosnim signalom. Putnički vlakovi ne smiju se tako otpremati, osim
        iznimaka koje upravitelj infrastrukture odobri i objavi u registru infrastrukture.
      en: >-
        The order to leave, given by a light signal. Passenger trains must not be dispatched this way, save
        for exceptions that the infrastructure manager approves and publishes in the infrastructure register.
      refs: ["51(1)", "51(8)", "52(16)"]
    action:
      hr: Strojovođa pokreće vlak. Ne smije krenuti ako sumnja da je znak namijenjen drugom vlaku.
      en: >-
        The driver starts the train, but must not move on any suspicion that the sign is meant for another
        train.
      refs: ["51(1)", "52(13)"]
    notes:
      - hr: >-
          Može se uključiti tek kada izlazni signal dopušta vožnju. Ne smije se upaliti sam od sebe kada se
          izlazni signal postavi na dopuštenu vožnju.
        en: >-
          It can be worked only once the exit signal shows a proceed sign. Clearing the exit signal must not
          light it automatically.
        refs: ["52(21)", "52(22)"]
      - hr: Prometnik opoziva već dani »Polazak« znakom »Stoj«.
        en: The dispatcher cancels a »Polazak« already given by giving »Stoj«.
        refs: ["52(10)"]
      - hr: >-
          Stane li vlak nakon polaska iznimno još na području kolodvora, za nastavak vožnje prometnik mora
          ponovno zapovjediti polazak.
        en: >-
          If a train that has left stops exceptionally within the station, the dispatcher must order departure
          again before it goes on.
        refs: ["52(11)"]
    keywords: [zeleni krug, kružnica, vijenac, izlazni signal, otprema, green ring, departure indicator]

  - id: rucni-lagano
    kind: manevriranje
    name: Lagano
    gloss: Slow
    variant:
      hr: ručni znak
      en: hand signal
    refs: ["53(3)", "54(1)"]
    forms:
      - {figure: "81", time: day, ref: "53(3)", look: {type: gesture, pose: slanting-down, tool: flag}}
      - {figure: "82", time: night, ref: "53(3)", look: {type: gesture, pose: chest, tool: white-lamp}}
      - {ref: "53(3)", look: {type: sound, instrument: whistle, beats: [warble]}}
    says: [slow-down, next-stop, next-restricted]
    gist:
      hr: "Treba usporiti: slijedi zaustavljanje ili sporija vožnja, a znak ne kaže što."
      en: "Slow down: a stop or slow running follows, and the sign does not say which."
    meaning:
      hr: Zapovijed strojovođi da uspori, jer slijedi znak »Stoj« ili vožnja smanjenom brzinom.
      en: Orders the driver to slow down, because »Stoj« or running at reduced speed will follow.
      refs: ["54(1)"]
    action:
      hr: Strojovođa usporava i spreman je na znak »Stoj« ili na vožnju smanjenom brzinom.
      en: The driver slows down, ready for »Stoj« or for running at reduced speed.
      refs: ["54(1)"]
    notes:
      - hr: Zvižduk je jedan, produžen, i u njemu se izmjenjuju visok i dubok ton.
        en: There is one drawn-out whistle, in which a high and a low note alternate.
        refs: ["53(3)"]
    keywords: [polako, uspori, zastavica, fućkaljka, manevrist, slow down, flag, whistle]

  - id: rucni-stoj
    kind: manevriranje
    name: Stoj
    gloss: Stop
    variant:
      hr: ručni znak
      en: hand signal
    refs: ["53(4)", "54(3)", "54(4)"]
    forms:
      - {figure: "83", time: day, ref: "53(4)", look: {type: gesture, pose: circle, tool: flag}}
      - {figure: "84", time: night, ref: "53(4)", caption: {hr: crvenim svjetlom, en: with a red light},
         look: {type: gesture, pose: circle, tool: red-lamp}}
      - {figure: "84", time: night, ref: "53(4)", caption: {hr: bijelim svjetlom, en: with a white light},
         look: {type: gesture, pose: circle, tool: white-lamp}}
      - {ref: "53(4)",
         look: {type: sound, instrument: whistle, beats: [short, short, short, short, short], at_least: true}}
    says: [stop]
    gist:
      hr: Onaj komu je znak namijenjen mora stati i ne smije voziti dalje.
      en: The movement that the sign is meant for must stop and go no further.
    meaning:
      hr: >-
        Zapovijed da se manevarski sastav ili vlak zaustavi. Prometnik njime i opoziva već dani znak
        »Polazak«.
      en: >-
        Orders a shunting movement or a train to stop. The dispatcher also uses it to cancel a »Polazak«
        already given.
      refs: ["53(1)", "53(4)", "52(10)"]
    action:
      hr: Strojovođa zaustavlja manevarski sastav ili vlak.
      en: The driver stops the shunting movement or train.
      refs: ["53(1)", "53(4)"]
    placement:
      - hr: Onaj tko ga daje stoji ispred štićenog mjesta, udaljen od njega za duljinu zaustavnog puta.
        en: It is given a braking distance before the place to be protected.
        refs: ["54(4)"]
      - hr: >-
          Ako bi se znak našao u tunelu ili na mostu, a vlak bi dijelom ondje stajao, znak se premješta na
          propisanu udaljenost ispred tunela ili mosta.
        en: >-
          If the sign would fall in a tunnel or on a bridge, leaving part of the train standing there, it is
          moved to the prescribed distance before the tunnel or bridge.
        refs: ["57(6)"]
    notes:
      - hr: >-
          Kratkih zvižduka mora biti barem pet. Noću svjetlo može biti crveno ili bijelo. U opasnosti se znak
          smije dati bilo čime.
        en: >-
          There must be at least five short whistles. At night the light may be red or white. In danger the
          sign may be given with anything at all.
        refs: ["53(4)", "54(3)"]
      - hr: >-
          »Stoj« se mora dati ili postaviti kada stanje pruge ili smetnja ugrožava promet, kada je vlak upućen
          na zatvoreni kolosijek bez znanja osoblja, kada nailazeći vlak ugrožava ljude ili cestovna vozila i
          kada se na vlaku uoči nedostatak opasan za daljnju vožnju.
        en: >-
          »Stoj« must be given or set up when the state of the line or an obstruction endangers traffic, when
          a train is sent onto a closed track without the staff being told, when an approaching train
          endangers people or road vehicles, and when a defect that could endanger its run is seen on a train.
        refs: ["57(8)"]
      - hr: >-
          Ako se u opasnosti neprohodno mjesto ne može propisno zaštititi, radnik žuri ususret vlaku,
          manevarskom sastavu ili pružnom vozilu i bez prekida daje »Stoj«.
        en: >-
          If danger leaves no way to protect an obstruction properly, the worker hurries towards the
          approaching movement, giving »Stoj« all the while.
        refs: ["57(7)"]
      - hr: >-
          Ako iznenada treba voziti sporije, a lagana vožnja nije uvedena, radnik žuri ususret vlaku,
          manevarskom sastavu ili pružnom vozilu i bez prekida daje »Stoj«. Kada ga zaustavi, usmeno
          obavještava strojovođu o laganoj vožnji.
        en: >-
          If reduced speed is suddenly needed where no slow running is in force, a worker hurries towards the
          movement giving »Stoj« all the while. Once it stops, the worker tells the driver of the slow
          running.
        refs: ["57(16)"]
      - hr: Mjesta i vozila u kolodvoru štite se crvenim i zelenim loparom, a po potrebi i ručnim znakovima.
        en: >-
          Places and vehicles in a station are protected with the red and green discs, and with hand signals
          if need be.
        refs: ["54(2)"]
    keywords: [stani, mahanje u krug, zastavica, fućkaljka, lampa, halt, flag, whistle]

  - id: naprijed
    kind: manevriranje
    name: Naprijed
    gloss: Forward
    refs: ["53(5)", "54(5)", "54(6)"]
    forms:
      - {figure: "85", time: day, ref: "53(5)", look: {type: gesture, pose: up-down-long, tool: flag}}
      - {figure: "86", time: night, ref: "53(5)",
         look: {type: gesture, pose: up-down-long, tool: white-lamp}}
      - {ref: "53(5)", look: {type: sound, instrument: whistle, beats: [long]}}
    says: [forward, go, shunting]
    gist:
      hr: Manevrira se u smjeru koji je za vučno vozilo prednji; vlak se pritom vuče.
      en: Shunt in the direction that counts as the traction unit's front; a train is hauled.
    meaning:
      hr: >-
        Zapovijed osoblju vučnog vozila za manevarsku vožnju naprijed. Kada manevrira vlak, znači vožnju
        vučom.
      en: Orders the driver to make a shunting move forward. When a train is being shunted, it means hauling.
      refs: ["54(5)", "54(6)"]
    action:
      hr: Strojovođa pokreće sastav naprijed; ako manevrira vlakom, vuče ga.
      en: The driver moves forward; when shunting a train, the driver hauls it.
      refs: ["54(5)", "54(6)"]
    notes:
      - hr: >-
          Naprijed je smjer zaposjednute upravljačnice ako vozilo ima upravljačnicu na oba kraja, a smjer
          duljeg kraja ako ima samo jednu. Ako je upravljačnica u sredini, smjer se dogovara ili se zapovijeda
          usmeno.
        en: >-
          Forward is towards the occupied cab on a unit with a cab at each end, and towards the longer end on
          a unit with one cab. With a central cab, the direction is agreed or orders are spoken.
        refs: ["54(5)"]
      - hr: Daje se dugim potezima gore-dolje, uz jedan dugi zvižduk.
        en: The up-and-down strokes are long, with one long whistle.
        refs: ["53(5)"]
    keywords: [gore dolje, vuci, zastavica, fućkaljka, manevrist, ahead, flag, whistle]

  - id: natrag
    kind: manevriranje
    name: Natrag
    gloss: Back
    variant:
      hr: ručni znak
      en: hand signal
    refs: ["53(6)", "54(6)"]
    forms:
      - {figure: "87", time: day, ref: "53(6)", look: {type: gesture, pose: sideways-long, tool: flag}}
      - {figure: "88", time: night, ref: "53(6)",
         look: {type: gesture, pose: sideways-long, tool: white-lamp}}
      - {ref: "53(6)", look: {type: sound, instrument: whistle, beats: [long, long]}}
    says: [back, go, shunting]
    gist:
      hr: Manevrira se u smjeru koji je za vučno vozilo stražnji; vlak se pritom gura.
      en: Shunt in the direction that counts as the traction unit's rear; a train is propelled.
    meaning:
      hr: >-
        Zapovijed za manevarsku vožnju u smjeru suprotnom od znaka »Naprijed«. Kada manevrira vlak, znači
        vožnju guranjem.
      en: >-
        Orders a shunting move in the direction opposite to »Naprijed«. When a train is being shunted, it
        means propelling.
      refs: ["53(1)", "53(6)", "54(6)"]
    action:
      hr: Strojovođa pokreće sastav natrag; ako manevrira vlakom, gura ga.
      en: The driver sets back; when shunting a train, the driver propels it.
      refs: ["53(6)", "54(6)"]
    notes:
      - hr: >-
          Naprijed je smjer zaposjednute upravljačnice ako vozilo ima upravljačnicu na oba kraja, a smjer
          duljeg kraja ako ima samo jednu. Ako je upravljačnica u sredini, smjer se dogovara ili se zapovijeda
          usmeno.
        en: >-
          Forward is towards the occupied cab on a unit with a cab at each end, and towards the longer end on
          a unit with one cab. With a central cab, the direction is agreed or orders are spoken.
        refs: ["54(5)"]
      - hr: Daje se dugim potezima lijevo-desno, uz dva duga zvižduka.
        en: The side-to-side strokes are long, with two long whistles.
        refs: ["53(6)"]
    keywords: [nazad, rikverc, lijevo desno, zastavica, fućkaljka, reverse, set back, whistle]

  - id: malo-naprijed
    kind: manevriranje
    name: Malo naprijed
    gloss: A little forward
    refs: ["53(7)", "54(5)"]
    forms:
      - {figure: "89", time: day, ref: "53(7)", look: {type: gesture, pose: up-down-short, tool: flag}}
      - {figure: "90", time: night, ref: "53(7)",
         look: {type: gesture, pose: up-down-short, tool: white-lamp}}
      - {ref: "53(7)", look: {type: sound, instrument: whistle, beats: [short]}}
    says: [forward, a-little, go, shunting]
    gist:
      hr: Sastav treba samo malo pomaknuti, u smjeru koji je za vučno vozilo prednji.
      en: Move only a short way, in the direction that counts as the traction unit's front.
    meaning:
      hr: >-
        Zapovijed za kratku manevarsku vožnju u istom smjeru kao kod znaka »Naprijed«. Pravilnik ne određuje
        njezinu duljinu.
      en: >-
        Orders a short shunting move in the same direction as »Naprijed«. The rulebook does not say how short.
      refs: ["53(7)", "54(5)"]
    action:
      hr: Strojovođa malo pomiče sastav naprijed.
      en: The driver moves a little way forward.
      refs: ["53(7)", "54(5)"]
    notes:
      - hr: >-
          Naprijed je smjer zaposjednute upravljačnice ako vozilo ima upravljačnicu na oba kraja, a smjer
          duljeg kraja ako ima samo jednu. Ako je upravljačnica u sredini, smjer se dogovara ili se zapovijeda
          usmeno.
        en: >-
          Forward is towards the occupied cab on a unit with a cab at each end, and towards the longer end on
          a unit with one cab. With a central cab, the direction is agreed or orders are spoken.
        refs: ["54(5)"]
      - hr: Daje se kratkim potezima gore-dolje, uz jedan kratki zvižduk.
        en: The up-and-down strokes are short, with one short whistle.
        refs: ["53(7)"]
    keywords: [gore dolje, kratki pomak, zastavica, fućkaljka, inch forward, flag, whistle]

  - id: malo-natrag
    kind: manevriranje
    name: Malo natrag
    gloss: A little back
    refs: ["53(8)", "53(1)"]
    forms:
      - {figure: "91", time: day, ref: "53(8)", look: {type: gesture, pose: sideways-short, tool: flag}}
      - {figure: "92", time: night, ref: "53(8)",
         look: {type: gesture, pose: sideways-short, tool: white-lamp}}
      - {ref: "53(8)", look: {type: sound, instrument: whistle, beats: [short, short]}}
    says: [back, a-little, go, shunting]
    gist:
      hr: Sastav treba samo malo pomaknuti, u smjeru koji je za vučno vozilo stražnji.
      en: Move only a short way, in the direction that counts as the traction unit's rear.
    meaning:
      hr: >-
        Zapovijed za kratku manevarsku vožnju u smjeru suprotnom od znaka »Naprijed«. Pravilnik ne određuje
        njezinu duljinu.
      en: >-
        Orders a short shunting move in the direction opposite to »Naprijed«. The rulebook does not say how
        short.
      refs: ["53(1)", "53(8)"]
    action:
      hr: Strojovođa malo pomiče sastav natrag.
      en: The driver sets back a little way.
      refs: ["53(8)"]
    notes:
      - hr: >-
          Naprijed je smjer zaposjednute upravljačnice ako vozilo ima upravljačnicu na oba kraja, a smjer
          duljeg kraja ako ima samo jednu. Ako je upravljačnica u sredini, smjer se dogovara ili se zapovijeda
          usmeno.
        en: >-
          Forward is towards the occupied cab on a unit with a cab at each end, and towards the longer end on
          a unit with one cab. With a central cab, the direction is agreed or orders are spoken.
        refs: ["54(5)"]
      - hr: Daje se kratkim potezima lijevo-desno, uz dva kratka zvižduka.
        en: The side-to-side strokes are short, with two short whistles.
        refs: ["53(8)"]
    keywords: [malo nazad, lijevo desno, zastavica, fućkaljka, inch back, flag, whistle]

  - id: odbacaj
    kind: manevriranje
    name: Odbačaj
    gloss: Kick off
    refs: ["53(9)", "54(7)"]
    forms:
      - {figure: "93", time: day, ref: "53(9)", look: {type: gesture, pose: swing-up, tool: flag}}
      - {figure: "94", time: night, ref: "53(9)", look: {type: gesture, pose: swing-up, tool: white-lamp}}
      - {ref: "53(9)", look: {type: sound, instrument: whistle, beats: [short, long]}}
    says: [odbacaj, go, shunting]
    also_true: [naprijed, natrag]
    gist:
      hr: Vozilo ili skupinu vozila treba gurnuti tako da se dalje kreću bez lokomotive.
      en: Push a vehicle or a group of vehicles so that they roll on alone.
    meaning:
      hr: Zapovijed da se odbaci jedno vozilo ili skupina vozila.
      en: Orders one vehicle, or a group of vehicles, to be kicked off (loose shunted).
      refs: ["54(7)"]
    action:
      hr: Strojovođa odbacuje vozilo ili skupinu vozila.
      en: The driver kicks off the vehicle or group of vehicles.
      refs: ["54(7)"]
    notes:
      - hr: Danju se zamahne i zastavicom i slobodnom rukom. Uz zamah ide kratki pa dugi zvižduk.
        en: >-
          By day both the flag and the free arm are swung. A short whistle and then a long one go with the
          swing.
        refs: ["53(9)"]
    keywords: [odbacivanje, odbaci, zastavica, fućkaljka, loose shunting, kick, whistle]

  - id: poziv-na-probu-kocenja
    kind: proba-kocenja
    name: Poziv na probu kočenja
    gloss: Call to a brake test
    refs: ["55(4)", "55(1)"]
    forms:
      - {ref: "55(4)",
         look: {type: sound, instrument: whistle, beats: [short, short, short, long], repeated: true}}
    says: [poziv-na-probu-kocenja]
    gist:
      hr: Osoblje se poziva da pristupi provjeri ispravnosti kočnica.
      en: Staff are summoned to begin checking that the brakes work.
    meaning:
      hr: Poziva osoblje koje sudjeluje u provjeri kočnica da joj pristupi.
      en: Summons the staff who take part in testing the brakes.
      refs: ["55(1)", "55(4)"]
    action:
      hr: Osoblje pristupa probi kočenja.
      en: Staff attend for the brake test.
      refs: ["55(4)"]
    notes:
      - hr: Daje se zviždaljkom i ponavlja više puta.
        en: It is given with a whistle and repeated several times.
        refs: ["55(4)"]
    keywords: [fućkaljka, zviždaljka, kočnice, pregledač vagona, brake test, whistle]

  - id: zakoci
    kind: proba-kocenja
    name: Zakoči
    gloss: Apply the brakes
    refs: ["55(5)", "55(1)"]
    forms:
      - {figure: "95", time: day, ref: "55(5)", look: {type: gesture, pose: hands-together, tool: hand}}
      - {figure: "96", time: night, ref: "55(5)",
         look: {type: gesture, pose: arc-and-drop, tool: white-lamp}}
    says: [zakoci]
    gist:
      hr: Strojovođa treba pritegnuti kočnice kako bi se provjerio njihov rad.
      en: The driver is to put the brakes on so that their working can be checked.
    meaning:
      hr: Tijekom probe kočenja traži od strojovođe da zakoči.
      en: During a brake test, asks the driver to apply the brakes.
      refs: ["55(1)", "55(5)"]
    action:
      hr: Strojovođa priteže kočnice.
      en: The driver applies the brakes.
      refs: ["55(5)"]
    notes:
      - hr: >-
          Pokret se ponavlja više puta. Radnik je danju licem okrenut strojovođi, a noću prema njemu okreće
          bijelo svjetlo.
        en: >-
          The movement is repeated several times. By day the worker faces the driver; by night the white light
          does.
        refs: ["55(5)"]
    keywords: [kočnice, sklapanje ruku, ruke iznad glave, lampa, pregledač vagona, brakes on, brake test]

  - id: otkoci
    kind: proba-kocenja
    name: Otkoči
    gloss: Release the brakes
    refs: ["55(6)", "55(1)"]
    forms:
      - {figure: "97", time: day, ref: "55(6)", look: {type: gesture, pose: half-circle, tool: hand}}
      - {figure: "98", time: night, ref: "55(6)", look: {type: gesture, pose: half-circle, tool: white-lamp}}
    says: [release-brakes]
    gist:
      hr: Kočnice treba otpustiti tako da vozila više ne budu zakočena.
      en: The brakes are to be let off, so that they no longer hold the vehicles.
    meaning:
      hr: Tijekom probe kočenja traži od strojovođe da otkoči.
      en: During a brake test, asks the driver to release the brakes.
      refs: ["55(1)", "55(6)"]
    action:
      hr: Strojovođa otpušta kočnice.
      en: The driver releases the brakes.
      refs: ["55(6)"]
    notes:
      - hr: Radnik je danju licem okrenut strojovođi, a noću prema njemu okreće bijelo svjetlo.
        en: By day the worker faces the driver; by night the white light does.
        refs: ["55(6)"]
    keywords: [kočnice, polukrug, mahanje iznad glave, lampa, pregledač vagona, brakes off, brake test]

  - id: proba-kocenja-zavrsena
    kind: proba-kocenja
    name: Proba kočenja završena
    gloss: Brake test complete
    refs: ["55(7)", "55(1)"]
    forms:
      - {figure: "99", time: day, ref: "55(7)", look: {type: gesture, pose: raised, tool: hand}}
      - {figure: "100", time: night, ref: "55(7)", look: {type: gesture, pose: raised, tool: white-lamp}}
    says: [proba-kocenja-zavrsena]
    gist:
      hr: Strojovođi se javlja da je provjera ispravnosti kočnica gotova.
      en: The driver is told that the check of the brakes is over.
    meaning:
      hr: Osoblje koje provjerava kočnice javlja strojovođi da je proba gotova.
      en: The staff testing the brakes tell the driver that the test is over.
      refs: ["55(1)", "55(7)"]
    notes:
      - hr: Radnik je danju licem okrenut strojovođi, a noću prema njemu okreće bijelo svjetlo.
        en: By day the worker faces the driver; by night the white light does.
        refs: ["55(7)"]
    keywords: [kočnice, podignuta ruka, gotovo, lampa, pregledač vagona, brake test done, raised arm]

  - id: lopar-stoj
    kind: osoblje-pruge
    name: Stoj
    gloss: Stop
    variant:
      hr: signalni lopar
      en: signal disc
    refs: ["56(3)", "57(1)", "57(2)", "57(5)"]
    forms:
      - {figure: "101", ref: "56(3)", look: {type: disc, colour: red}}
    says: [stop]
    gist:
      hr: Onaj komu je znak namijenjen mora stati i ne smije voziti dalje.
      en: The movement that the sign is meant for must stop and go no further.
    meaning:
      hr: "Štiti neprohodno mjesto: na pruzi ili kolosijeku postoji smetnja opasna za daljnju vožnju."
      en: >-
        Protects an impassable place: there is an obstruction on the line or track that makes it unsafe to go
        on.
      refs: ["57(1)", "57(2)"]
    action:
      hr: >-
        Svaki vlak, manevarski sastav i pružno vozilo staje ispred lopara. Kada vlak stane, strojovođa dvaput
        daje »Pazi«.
      en: >-
        Every train, shunting movement and track vehicle stops short of the disc. Once a train has stopped,
        the driver sounds »Pazi« twice.
      refs: ["57(2)", "57(5)", "59(1)"]
    placement:
      - hr: >-
          Od štićenog mjesta udaljen je barem 100 m na otvorenoj pruzi, a barem 50 m na kolodvorskom
          kolosijeku. Na pruzi ga najavljuje žuti lopar »Lagano«, udaljen od njega za duljinu zaustavnog puta.
        en: >-
          It stands at least 100 m before the protected place on the open line, and at least 50 m on a station
          track. On the line, the yellow »Lagano« disc announces it a braking distance earlier.
        refs: ["57(3)", "57(4)"]
      - hr: >-
          Stavlja se s obje strane neprohodnog mjesta, čak i ako se vozi samo u jednom smjeru. Radnik koji je
          sam najprije štiti stranu s koje se očekuje vlak. Ako uz kolosijek nema mjesta, lopar ide u sredinu
          kolosijeka.
        en: >-
          It goes on both sides of the obstruction, even where trains run one way only. A lone worker first
          protects the side from which a train is expected. If it cannot stand beside the track, it goes in
          the middle of it.
        refs: ["57(9)", "57(11)"]
      - hr: >-
          U kolodvoru vrijedi samo za označeni kolosijek. Za dvokolosiječne i usporedne pruge Pravilnik kaže
          da lopar vrijedi, ali ne kaže jasno za koje kolosijeke. Ako se na takvim prugama ili u kolodvoru
          postavlja za samo jedan kolosijek, uz susjedne se u istoj ravnini mora postaviti zeleni lopar.
        en: >-
          In a station it applies only to the track it marks. On double and parallel lines the rulebook says
          that it applies, but not clearly to which tracks. If it is put up for just one track on such lines
          or in a station, a green disc must stand level with it beside the neighbouring tracks.
        refs: ["57(9)", "57(10)"]
      - hr: >-
          Ako bi se znak našao u tunelu ili na mostu, a vlak bi dijelom ondje stajao, znak se premješta na
          propisanu udaljenost ispred tunela ili mosta.
        en: >-
          If the sign would fall in a tunnel or on a bridge, leaving part of the train standing there, it is
          moved to the prescribed distance before the tunnel or bridge.
        refs: ["57(6)"]
      - hr: >-
          Jedan potpuno neprohodan kolodvorski kolosijek štiti se s obje strane loparom u sredini kolosijeka,
          u ravnini međnika. Dva ili više susjednih štite se sa svake strane jednim loparom, u ravnini međnika
          prvoga susjednog prohodnog kolosijeka.
        en: >-
          One wholly blocked station track is protected at both ends by a disc in mid-track, level with the
          fouling point marker. Two or more adjacent ones get one disc at each end, level with the fouling
          point marker of the nearest passable track.
        refs: ["57(12)"]
      - hr: >-
          Kada zabranjuje izlazak na neprohodnu prugu, stoji u sredini kolosijeka iza posljednje izlazne
          skretnice. Ako se preko te skretnice mora manevrirati, stoji u ravnini signala granice manevriranja.
        en: >-
          To bar the exit onto a blocked line, it stands in mid-track beyond the last exit switch. If shunting
          has to cross that switch, it stands level with the limit of shunt signal.
        refs: ["57(12)"]
      - hr: Neprohodno mjesto u kolodvoru ili vozila koja se ne smiju pomicati štite se loparom s obje strane.
        en: In a station, an impassable spot or vehicles that must not be moved get a disc on each side.
        refs: ["54(2)", "57(12)"]
      - hr: >-
          Ako se ne može ući ni na jedan kolosijek, lopar stoji s obje strane kolodvora, na propisanoj
          udaljenosti prije prve ulazne skretnice, a najavljuje ga žuti lopar.
        en: >-
          If no track can be entered, a disc stands on each side of the station, the prescribed distance
          before the first entry switch, with a yellow disc announcing it.
        refs: ["57(13)"]
      - hr: >-
          Stavlja se i na stup neosvijetljenoga svjetlosnog glavnog signala ili ispred njega. To ne vrijedi za
          prostorne signale automatskog pružnog bloka i automatske odjavnice.
        en: >-
          It is also put on or before the mast of a dark colour-light main signal, except at block signals of
          the automatic block and of an automatic block post.
        refs: ["57(8)", "7(1)"]
      - hr: >-
          Dobiva ga i likovni glavni signal koji je zapeo na dopuštenoj vožnji, a treba pokazivati »Stoj«.
          Stavlja se i pred štitni signal u kvaru.
        en: >-
          It also goes on a semaphore main signal that is stuck at proceed and should show »Stoj«, and before
          a faulty protecting disc signal.
        refs: ["81(17)", "81(18)", "84(8)"]
    sighting:
      - hr: >-
          Bez oborina i magle lopar se mora vidjeti s 200 m uz zaustavni put od 700 m, s 300 m uz 1000 m i s
          500 m uz 1500 m.
        en: >-
          With no precipitation or fog, the disc must be visible from 200 m where the braking distance is 700
          m, from 300 m where it is 1000 m, and from 500 m where it is 1500 m.
        refs: ["57(28)"]
    notes:
      - hr: Lopar ima reflektirajući sloj i isti je danju i noću.
        en: The disc is reflective, and the same by day and night.
        refs: ["56(3)"]
      - hr: >-
          »Stoj« se mora dati ili postaviti kada stanje pruge ili smetnja ugrožava promet, kada je vlak upućen
          na zatvoreni kolosijek bez znanja osoblja, kada nailazeći vlak ugrožava ljude ili cestovna vozila i
          kada se na vlaku uoči nedostatak opasan za daljnju vožnju.
        en: >-
          »Stoj« must be given or set up when the state of the line or an obstruction endangers traffic, when
          a train is sent onto a closed track without the staff being told, when an approaching train
          endangers people or road vehicles, and when a defect that could endanger its run is seen on a train.
        refs: ["57(8)"]
      - hr: >-
          Ako se u opasnosti neprohodno mjesto ne može propisno zaštititi, radnik žuri ususret vlaku,
          manevarskom sastavu ili pružnom vozilu i bez prekida daje »Stoj«.
        en: >-
          If danger leaves no way to protect an obstruction properly, the worker hurries towards the
          approaching movement, giving »Stoj« all the while.
        refs: ["57(7)"]
    keywords: [crveni lopar, crvena ploča, zatvoren kolosijek, prepreka, red disc, stop board, obstruction]

  - id: lopar-lagano
    kind: osoblje-pruge
    name: Lagano
    gloss: Slow
    variant:
      hr: signalni lopar
      en: signal disc
    refs: ["56(4)", "57(14)", "57(15)"]
    forms:
      - {figure: "102", ref: "56(4)", look: {type: disc, colour: yellow}}
    says: [slow-down, next-stop, next-restricted]
    gist:
      hr: "Treba usporiti: slijedi zaustavljanje ili sporija vožnja, a znak ne kaže što."
      en: "Slow down: a stop or slow running follows, and the sign does not say which."
    meaning:
      hr: >-
        Na otvorenoj pruzi najavljuje laganu vožnju ili crveni lopar »Stoj«, do kojih u pravilu preostaje
        zaustavni put.
      en: >-
        On the open line, announces that slow running or the red »Stoj« disc lies ahead, as a rule a braking
        distance away.
      refs: ["57(4)", "57(14)", "57(15)", "57(22)"]
    action:
      hr: Strojovođa usporava i očekuje znak »Stoj« ili vožnju smanjenom brzinom.
      en: The driver slows down and expects »Stoj« or running at reduced speed.
      refs: ["54(1)", "57(14)"]
    placement:
      - hr: >-
          Od najavljenog znaka udaljen je za duljinu zaustavnog puta. Ako bi se zbog lagane vožnje na
          glavnom prolaznom kolosijeku ili odmah iza kolodvora našao u kolodvoru, stavlja se ispred prve
          ulazne skretnice.
        en: >-
          It stands a braking distance before the sign it announces. If slow running on a main through track
          or just beyond a station would put it inside the station, it goes before the first entry switch.
        refs: ["57(15)", "57(22)"]
      - hr: Za laganu vožnju na ostalim glavnim i na sporednim kolosijecima kolodvora ne postavlja se.
        en: It is not put up for slow running on a station's other main tracks or its sidings.
        refs: ["57(23)"]
      - hr: >-
          Mjesto lagane vožnje štiti se iz oba smjera. Ako na usporednim jednokolosiječnim prugama desno,
          između kolosijeka, nema mjesta, znakovi lagane vožnje idu s vanjske strane svojega kolosijeka.
        en: >-
          A slow section is protected from both directions. On parallel single lines with no room on the
          right, between the tracks, the slow running signs go on the outer side of their track.
        refs: ["57(17)", "57(18)"]
      - hr: >-
          Ako na usporednim prugama vrijedi samo za jedan kolosijek, uz ostale u istoj ravnini moraju stajati
          zeleni lopari.
        en: >-
          If it applies to just one track of parallel lines, green discs must stand level with it beside the
          others.
        refs: ["57(19)"]
      - hr: >-
          Uzastopne lagane vožnje različitih brzina, spojene ili razmaknute manje od 1300 m, najavljuje po
          jedan žuti lopar za svaki smjer.
        en: >-
          Successive slow sections with different speeds that adjoin, or are less than 1300 m apart, share one
          yellow disc for each direction.
        refs: ["57(20)"]
    sighting:
      - hr: >-
          Bez oborina i magle lopar se mora vidjeti s 200 m uz zaustavni put od 700 m, s 300 m uz 1000 m i s
          500 m uz 1500 m.
        en: >-
          With no precipitation or fog, the disc must be visible from 200 m where the braking distance is 700
          m, from 300 m where it is 1000 m, and from 500 m where it is 1500 m.
        refs: ["57(28)"]
    notes:
      - hr: Lopar ima reflektirajući sloj i isti je danju i noću.
        en: The disc is reflective, and the same by day and night.
        refs: ["56(4)"]
    keywords: [žuti lopar, žuta ploča, lagana vožnja, uspori, yellow disc, warning board, slow order]

  - id: pocetak-lagane-voznje
    kind: osoblje-pruge
    name: Početak lagane vožnje
    gloss: Start of slow running
    refs: ["56(5)", "57(21)", "57(23)"]
    forms:
      - {figure: "103", ref: "56(5)", look: {type: slow-board, speed: 20}}
    says: [slow-down, restricted, begins, shown-speed]
    also_true: [ploca-ocekuj-ogranicenje-brzine]
    gist:
      hr: Odavde se vozi privremeno smanjenom brzinom, najviše onom koju znak navodi.
      en: From here a temporary reduced speed applies, at most the one the sign states.
    meaning:
      hr: >-
        Označava gdje počinje vožnja smanjenom brzinom, a broj pokazuje tu brzinu. Smanjena brzina privremena
        je, uvodi se zbog stanja pruge ili radova i nema je u voznom redu.
      en: >-
        Marks where running at reduced speed begins; the number shows that speed. Reduced speed is temporary,
        is imposed for the state of the line or for works, and is not in the timetable.
      refs: ["56(5)", "57(21)", "57(26)", "2(11)"]
    action:
      hr: >-
        Strojovođa od ploče vozi najviše označenom brzinom, dok posljednje vozilo ne prođe »Opozivni signal«.
        Ako sljedeća ovakva ploča dopušta veću brzinu, ubrzava tek kada posljednje vozilo prođe pokraj nje. Na
        kolodvorskom kolosijeku koji nije glavni prolazni brzina vrijedi do međnika na drugom kraju.
      en: >-
        From the board the driver keeps to the speed shown until the last vehicle has passed »Opozivni
        signal«. If a further such board allows a higher speed, the driver speeds up only once the last
        vehicle has passed it. On a station track other than a main through track, the speed holds to the
        fouling point marker at the far end.
      refs: ["57(21)", "57(23)", "57(26)"]
    placement:
      - hr: >-
          Mjesto lagane vožnje štiti se iz oba smjera. Ako na usporednim jednokolosiječnim prugama desno,
          između kolosijeka, nema mjesta, znakovi lagane vožnje idu s vanjske strane svojega kolosijeka.
        en: >-
          A slow section is protected from both directions. On parallel single lines with no room on the
          right, between the tracks, the slow running signs go on the outer side of their track.
        refs: ["57(17)", "57(18)"]
      - hr: >-
          Uzastopne lagane vožnje ukupne duljine do 1500 m imaju po jednu ploču za svaki smjer, s nižom
          brzinom. Na duljem dijelu postavlja se onoliko ploča koliko treba.
        en: >-
          Successive slow sections up to 1500 m long in all get one board for each direction, showing the
          lower speed. A longer stretch gets as many boards as it needs.
        refs: ["57(21)"]
      - hr: >-
          Na kolodvorskim kolosijecima koji nisu glavni prolazni ploča stoji sama, bez žutog lopara, kod
          međnika svojega kolosijeka. Brzina tada vrijedi do međnika na drugom kraju.
        en: >-
          On station tracks other than the main through tracks, the board stands alone, with no yellow disc,
          at its track's fouling point marker. The speed then holds as far as the marker at the other end.
        refs: ["57(22)", "57(23)"]
    notes:
      - hr: Brojka ima reflektirajući sloj.
        en: The number has a reflective coating.
        refs: ["56(5)"]
      - hr: Sva službena i radna mjesta kojih se lagana vožnja tiče moraju za nju doznati na vrijeme.
        en: Every service point and workplace concerned must be told of the slow running in good time.
        refs: ["57(24)"]
      - hr: >-
          Ako iznenada treba voziti sporije, a lagana vožnja nije uvedena, radnik žuri ususret vlaku,
          manevarskom sastavu ili pružnom vozilu i bez prekida daje »Stoj«. Kada ga zaustavi, usmeno
          obavještava strojovođu o laganoj vožnji.
        en: >-
          If reduced speed is suddenly needed where no slow running is in force, a worker hurries towards the
          movement giving »Stoj« all the while. Once it stops, the worker tells the driver of the slow
          running.
        refs: ["57(16)"]
    keywords:
      - lagana vožnja
      - smanjena brzina
      - crna ploča s brojem
      - radovi
      - temporary speed restriction
      - slow order

  - id: opozivni-signal
    kind: osoblje-pruge
    name: Opozivni signal
    gloss: Cancelling signal
    refs: ["56(6)", "57(25)", "57(26)"]
    forms:
      - {figure: "104", ref: "56(6)", look: {type: disc, colour: green}}
    says: [go, restriction-ends]
    gist:
      hr: Ovdje prestaje lagana vožnja ili se za ovaj kolosijek poništava susjedni lopar.
      en: Slow running ends here, or a neighbouring track's disc does not apply to this one.
    meaning:
      hr: >-
        Označava mjesto na kojem lagana vožnja prestaje. U određenim slučajevima opoziva i crveni ili žuti
        lopar: pokazuje da lopar susjednog kolosijeka ne vrijedi za ovaj kolosijek.
      en: >-
        Marks where slow running ends. In certain cases it also cancels a red or yellow disc, showing that the
        disc of a neighbouring track does not apply to this one.
      refs: ["57(10)", "57(19)", "57(25)", "57(26)"]
    action:
      hr: >-
        Na kraju lagane vožnje strojovođa smije ubrzati do najveće dopuštene brzine tek kada posljednje vozilo
        prođe pokraj lopara.
      en: >-
        At the end of slow running, the driver may return to the maximum permitted speed only when the last
        vehicle has passed the disc.
      refs: ["57(26)"]
    placement:
      - hr: >-
          Stoji ondje gdje štićeni dio prelazi u ispravni. Ako to nije moguće, pomiče se prema ispravnom
          dijelu ili stoji u ravnini lopara koji se opoziva.
        en: >-
          It stands where the protected stretch meets sound track. If it cannot, it is moved towards the sound
          part, or stands level with the disc it cancels.
        refs: ["57(27)"]
      - hr: >-
          Mora stajati uz susjedne kolosijeke, u ravnini crvenog lopara koji na usporednim ili dvokolosiječnim
          prugama ili u kolodvoru vrijedi za samo jedan kolosijek. Isto vrijedi za žuti lopar na usporednim
          prugama.
        en: >-
          It must stand beside the neighbouring tracks, level with a red disc meant for just one track on
          parallel or double lines or in a station. The same goes for a yellow disc on parallel lines.
        refs: ["57(10)", "57(19)"]
    sighting:
      - hr: >-
          Bez oborina i magle lopar se mora vidjeti s 200 m uz zaustavni put od 700 m, s 300 m uz 1000 m i s
          500 m uz 1500 m.
        en: >-
          With no precipitation or fog, the disc must be visible from 200 m where the braking distance is 700
          m, from 300 m where it is 1000 m, and from 500 m where it is 1500 m.
        refs: ["57(28)"]
    notes:
      - hr: Lopar ima reflektirajući sloj i isti je danju i noću.
        en: The disc is reflective, and the same by day and night.
        refs: ["56(6)"]
      - hr: Uz crveni lopar rabi ga i kolodvorsko osoblje kada štiti mjesta i vozila u kolodvoru.
        en: Station staff also use it, with the red disc, to protect places and vehicles in a station.
        refs: ["54(2)"]
    keywords: [zeleni lopar, zelena ploča, kraj lagane vožnje, opoziv, green disc, termination board]

  - id: pazi
    kind: sirena
    name: Pazi
    gloss: Attention
    refs: ["58(4)", "59(1)"]
    forms:
      - {ref: "58(4)", caption: {hr: sirenom vučnog vozila, en: on the traction unit's horn},
         look: {type: sound, instrument: horn, beats: [long]}}
      - {ref: "58(8)",
         caption: {hr: "zviždaljkom, s čela guranog vlaka", en: "on the whistle, from the head of a pushed train"},
         look: {type: sound, instrument: whistle, beats: [long]}}
    says: [pazi]
    gist:
      hr: Opće upozorenje radnicima i drugim osobama, primjerice da nailazi vlak.
      en: A general warning to workers and others, for instance that a train is coming.
    meaning:
      hr: >-
        Opći znak upozorenja. Njime se željeznički radnici, sudionici u prometu i druge osobe upozoravaju na
        nailazak vlaka, manevarskog sastava ili pružnog vozila. Daje se i nakon zaustavljanja pred nekim
        signalima te između čelne lokomotive i potiskivalice.
      en: >-
        The general warning sign. It warns railway workers, other traffic and third parties that a train,
        shunting movement or track vehicle is coming. It is also sounded after stopping at some signals, and
        between the leading and banking locomotives.
      refs: ["58(1)", "59(1)", "59(4)", "71(4)", "71(5)"]
    action:
      hr: >-
        Strojovođa ga mora dati kad god to traži sigurnost željezničkog prometa, drugih sudionika u prometu
        ili trećih osoba.
      en: >-
        The driver must sound it whenever the safety of rail traffic, other traffic or third parties calls for
        it.
      refs: ["59(1)"]
    placement:
      - hr: >-
          Daje se ispred oznaka »Prilazni signal«, »Pazi, željezničko-cestovni prijelaz«, »Mjesto rada na
          pruzi«, »Početak potiskivanja« i »Završetak potiskivanja«.
        en: >-
          It is sounded before the markers »Prilazni signal«, »Pazi, željezničko-cestovni prijelaz«, »Mjesto
          rada na pruzi«, »Početak potiskivanja« and »Završetak potiskivanja«.
        refs: ["59(1)"]
      - hr: >-
          Daje se ispred prijelaza s neispravnim uređajem ili iznimno bez čuvara te prije ulaska u tunel, na
          most ili vijadukt i prije izlaska s njih. Pri smanjenoj vidljivosti i ispred objekata koji
          zaklanjaju pogled daje se više puta. Ispred prijelaza s neispravnim uređajem sirena nije dovoljna:
          vlak mora i stati.
        en: >-
          It is sounded before a level crossing that has faulty equipment or is exceptionally unstaffed, and
          before both entering and leaving a tunnel, bridge or viaduct. In poor visibility, and before
          structures that block the view, it is sounded several times. At a crossing with faulty equipment
          the horn is not enough: the train must also stop short of it.
        refs: ["59(1)", "38(2)"]
      - hr: >-
          Daje se dvaput kada vlak stane pred crvenim loparom ili pred znakom zabranjene vožnje na štitnom
          signalu ili na glavnom signalu bez relejnog ili elektroničkog osiguranja.
        en: >-
          It is sounded twice when a train has stopped at a red disc, or at a stop sign on a protecting disc
          signal or on a main signal with no relay or electronic interlocking.
        refs: ["59(1)"]
      - hr: >-
          Daje se kada se vlakovi mimoilaze u kolodvoru, stajalištu ili blizu prijelaza, prije polaska iz
          službenog mjesta bez prometnika te pred stajalištem pri vožnji nepravilnim kolosijekom
          dvokolosiječne pruge.
        en: >-
          It is sounded when trains pass each other in a station, at a halt or near a level crossing, before
          leaving a place with no dispatcher, and on approaching a halt on the wrong track of a double line.
        refs: ["59(1)"]
      - hr: >-
          Ako su na čelu u službi dva elektrovučna vozila kojima se upravlja pojedinačno, daje se kod znakova
          »Pripremi se za spuštanje oduzimača struje« i »Pripremi se za isključenje glavnog prekidača«.
        en: >-
          With two separately driven electric units working at the head, it is sounded at »Pripremi se za
          spuštanje oduzimača struje« and »Pripremi se za isključenje glavnog prekidača«.
        refs: ["59(1)"]
      - hr: >-
          Od oznake »Pazi, željezničko-cestovni prijelaz« ponavlja se više puta do prijelaza, a od oznake
          »Mjesto rada na pruzi« do radova.
        en: >-
          From »Pazi, željezničko-cestovni prijelaz« it is repeated several times up to the crossing, and from
          »Mjesto rada na pruzi« up to the works.
        refs: ["67(4)", "68(1)"]
    notes:
      - hr: >-
          Kod vlaka s potiskivalicom strojovođa na čelu daje ga neposredno prije nego što pokrene voznu
          lokomotivu, dvaput na početku potiskivanja i triput na završetku.
        en: >-
          On a banked train the leading driver sounds it just before starting the train locomotive, twice
          where banking begins and three times where it ends.
        refs: ["59(4)", "71(4)", "71(5)"]
      - hr: >-
          Od dviju lokomotiva na čelu znak daje prva, a od dviju potiskivalica posljednja. Jednako postupaju
          strojovođe motornih garnitura.
        en: >-
          With two locomotives at the head the first gives the sign; with two banking locomotives, the last.
          Drivers of multiple units do likewise.
        refs: ["58(7)"]
      - hr: Kod guranog vlaka daje ga zviždaljkom vlakopratitelj na prvom vagonu.
        en: On a propelled train, the crew member on the leading wagon gives it with a whistle.
        refs: ["58(8)"]
    keywords: [truba, sirena, trubljenje, jedan dugi, upozorenje, horn, warning]

  - id: opasnost-koci
    kind: sirena
    name: Opasnost, koči
    gloss: Danger, brake
    refs: ["58(5)", "59(2)"]
    forms:
      - {ref: "58(5)", caption: {hr: sirenom vučnog vozila, en: on the traction unit's horn},
         look: {type: sound, instrument: horn, beats: [short, short, short, short, short], at_least: true, rapid: true}}
      - {ref: "58(8)",
         caption: {hr: "zviždaljkom, s čela guranog vlaka", en: "on the whistle, from the head of a pushed train"},
         look: {type: sound, instrument: whistle, beats: [short, short, short, short, short], at_least: true, rapid: true}}
    says: [stop, danger]
    gist:
      hr: Ugrožena je sigurnost prometa, pa treba zakočiti i zaustaviti se.
      en: Traffic is in danger, and the movement must be braked to a stop.
    meaning:
      hr: Upozorenje da je željeznički promet u opasnosti i zapovijed da se koči.
      en: A warning that rail traffic is in danger, and an order to brake.
      refs: ["58(5)", "59(2)"]
    action:
      hr: >-
        Osoblje vučnog vozila daje ga svaki put kada uoči opasnost za promet. Osoblje kojemu je namijenjen
        koči.
      en: The driver sounds it whenever a danger to traffic is noticed. The staff it is meant for brake.
      refs: ["58(5)", "59(2)"]
    notes:
      - hr: Zvukova je barem pet i slijede brzo jedan za drugim.
        en: There are at least five blasts, in quick succession.
        refs: ["58(5)"]
      - hr: Ako vlak ima više vučnih vozila, daje ga ono osoblje koje prvo uoči opasnost.
        en: On a train with several traction units, whoever first sees the danger sounds it.
        refs: ["58(7)"]
      - hr: Kod guranog vlaka daje ga zviždaljkom vlakopratitelj na prvom vagonu.
        en: On a propelled train, the crew member on the leading wagon gives it with a whistle.
        refs: ["58(8)"]
    keywords: [truba, sirena, pet kratkih, uzbuna, horn, emergency, alarm]

  - id: popusti-kocnice
    kind: sirena
    name: Popusti kočnice
    gloss: Release the brakes
    refs: ["58(6)", "59(3)", "59(4)"]
    forms:
      - {ref: "58(6)", look: {type: sound, instrument: horn, beats: [long, short, short]}}
    says: [release-brakes, brake-inspection]
    also_true: [poziv-na-probu-kocenja, polazak, polazak-svjetlosni]
    gist:
      hr: Treba otkočiti, a ako se znak da dvaput zaredom, pregledati kočni sustav.
      en: Brakes are to come off; given twice running, it calls for a brake inspection.
    meaning:
      hr: >-
        Zapovijed da se kočnice popuste. Kada se daje dvaput zaredom, nalaže vlakopratnom osoblju da
        pregleda kočni sustav. Kod vlaka s potiskivalicom njime počinje pokretanje.
      en: >-
        An order to release the brakes. Given twice running, it tells the train crew to inspect the brake
        system. On a banked train it opens the starting sequence.
      refs: ["58(6)", "59(3)", "59(4)"]
    action:
      hr: >-
        Na dvostruki znak vlakopratno osoblje pregledava kočni sustav. Kod vlaka s potiskivalicom daje ga
        strojovođa na čelu kada primi zapovijed za polazak. Strojovođa potiskivalice ponavlja ga i kreće, a
        tada strojovođa na čelu daje »Pazi« i pokreće svoju lokomotivu.
      en: >-
        On the double sign the train crew inspect the brake system. On a banked train the leading driver
        sounds it on receiving the order to leave. The banking driver repeats it and starts; the leading
        driver then sounds »Pazi« and starts too.
      refs: ["59(3)", "59(4)"]
    notes:
      - hr: >-
          Od dviju lokomotiva na čelu znak daje prva, a od dviju potiskivalica posljednja. Jednako postupaju
          strojovođe motornih garnitura.
        en: >-
          With two locomotives at the head the first gives the sign; with two banking locomotives, the last.
          Drivers of multiple units do likewise.
        refs: ["58(7)"]
    keywords: [truba, sirena, dugi i dva kratka, potiskivalica, horn, release brakes]

  - id: stoj-odron-na-pruzi
    kind: odron
    name: Stoj, odron na pruzi
    gloss: Stop, rockfall on the line
    code: "49"
    refs: ["60(2)", "60(3)", "60(4)"]
    forms:
      - {figure: "105", ref: "60(2)", look: {type: lights, head: square, lamps: [red-flashing]}}
    says: [stop, danger, rockfall]
    gist:
      hr: "Prijeti opasnost od odronjenog kamenja ili zemlje: treba stati što prije."
      en: "There is danger from fallen rock or earth: stop as soon as possible."
    meaning:
      hr: >-
        Uređaj za upozorenje na odron otkrio je da daljnja vožnja nije sigurna. Znak vrijedi za svaki vlak i
        svako vozilo na dionici, na bilo kojem kolosijeku i u oba smjera.
      en: >-
        The rockfall device has detected that it is unsafe to go on. The sign applies to every train and
        vehicle on the section, on any track and in either direction.
      refs: ["60(3)", "60(4)", "60(9)"]
    action:
      hr: Strojovođa zaustavlja vlak ili vozilo čim može.
      en: The driver stops the train or vehicle as soon as possible.
      refs: ["60(3)"]
    keywords: [kamenje, klizište, crveno trepće, stijena, rockfall, landslide, flashing red]
