id: proba-kocenja
title:
  hr: Proba kočenja
  en: The brake test
summary:
  hr: Znat ćete četiri znaka kojima se provjeravaju kočnice.
  en: You will know the four signs with which brakes are tested.
screens:
  - title:
      hr: Čime se daju znakovi
      en: What signs are given with
    text:
      hr: >-
        Prije polaska vlak treba složiti, provjeriti mu kočnice i otpremiti ga. Za svaki od tih
        poslova radnici kolodvora, **kolodvorsko osoblje**, imaju svoje znakove.


        Daju ih **crvenom zastavicom**, **svjetiljkom**, **usnom zviždaljkom** i **loparićem**,
        malom pločom na dršci.
      en: >-
        Before a train leaves, it must be made up, have its brakes tested, and be dispatched.
        Station staff have signs for each of these jobs.


        They give them with a **red flag**, a **lamp**, a **mouth whistle** and a **baton**, a small
        disc on a handle.
    refs: ["2(14)", "50(2)", "50(3)", "50(4)"]
    pictures:
      - sign: rucni-lagano
        caption:
          hr: Crvena zastavica
          en: The red flag
      - sign: rucni-lagano
        form: 1
        caption:
          hr: Svjetiljka
          en: The lamp
    teaches:
      - rule:cl50-signalna-sredstva

  - title:
      hr: Poziv
      en: The call
    text:
      hr: >-
        **Probom kočenja** provjerava se rade li kočnice vlaka, manevarskog sastava ili **pružnog
        vozila**, kakvo služi za radove na pruzi.


        Počinje zviždaljkom: **tri kratka i jedan dugi** zvižduk, više puta. To je »Poziv na probu
        kočenja«.
      en: >-
        A **brake test** checks that the brakes work on a train, a shunting consist or a track
        vehicle, such as is used for work on the line.


        It begins with the whistle: **three short blasts and a long one**, several times. That is
        »Poziv na probu kočenja«.
    refs: ["55(1)", "55(4)"]
    pictures:
      - poziv-na-probu-kocenja
    teaches:
      - meaning:poziv-na-probu-kocenja
      - rule:cl55-gdje-vrijede-znakovi
      - rule:postupak-poziv-na-probu-kocenja

  - ask: rule:cl50-signalna-sredstva

  - title:
      hr: "Ruke se sklapaju: Zakoči"
      en: "The hands close: apply"
    text:
      hr: >-
        Radnik okrenut strojovođi više puta **sklapa ruke iznad glave**, kao što se kočnica steže
        oko kotača. To je »Zakoči«.


        Noću bijelo svjetlo više puta podiže u luku do glave i spušta ga ravno dolje.
      en: >-
        Facing the driver, the worker **brings the hands together overhead** several times, as a
        brake closes on a wheel. That is »Zakoči«: apply the brakes.


        At night a white light is raised in an arc to the head and lowered straight down, several
        times.
    refs: ["55(5)"]
    pictures:
      - sign: zakoci
        caption:
          hr: Danju
          en: By day
      - sign: zakoci
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:zakoci
      - rule:postupak-zakoci

  - title:
      hr: "Polukrug: Otkoči"
      en: "A half circle: release"
    text:
      hr: >-
        Kočnice moraju i popustiti. Mahanje rukom **u polukrugu iznad glave** znači »Otkoči«. Noću
        se jednako maše bijelim svjetlom.


        Ne zamijenite to s punim krugom, koji znači »Stoj«.
      en: >-
        The brakes must also come off. Waving an arm **in a half circle overhead** is »Otkoči«:
        release the brakes. At night a white light is waved in the same way.


        Do not mistake it for a full circle, which means »Stoj«.
    refs: ["55(6)"]
    pictures:
      - sign: otkoci
        caption:
          hr: Danju
          en: By day
      - sign: otkoci
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:otkoci
      - rule:postupak-otkoci

  - ask: look:zakoci
    kind: name-picture

  - title:
      hr: "Ruka uvis: gotovo"
      en: "An arm up: finished"
    text:
      hr: >-
        Mirno **podignuta ruka**, a noću podignuto bijelo svjetlo, znači »Proba kočenja završena«.


        Znak javlja samo da je proba gotova. Nije dopuštenje za polazak.
      en: >-
        An **arm held up**, or at night a raised white light, is »Proba kočenja završena«.


        The sign only reports that the test is over. It is no permission to leave.
    refs: ["55(7)"]
    pictures:
      - sign: proba-kocenja-zavrsena
        caption:
          hr: Danju
          en: By day
      - sign: proba-kocenja-zavrsena
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:proba-kocenja-zavrsena

  - ask: look:poziv-na-probu-kocenja
    kind: sound-sign

  - title:
      hr: Strojovođa mora vidjeti znak
      en: The driver must see the sign
    text:
      hr: >-
        Znakovi se daju tako da ih osoblje u lokomotivi jasno vidi. Po potrebi ih prenosi
        **vlakopratno osoblje**: vlakovođa, kondukteri i manevristi koji putuju s vlakom.


        Uz ručne znakove smiju se rabiti i druga sredstva sporazumijevanja.
      en: >-
        The signs are given so that the crew on the locomotive can see them clearly. Where needed
        they are relayed by the **on-board staff**: the guard, conductors and shunters who travel
        with the train.


        Other means of communication may be used besides hand signs.
    refs: ["2(18)", "55(3)", "55(8)", "55(9)"]
    pictures:
      - otkoci
    teaches:
      - rule:cl55-tko-mora-vidjeti
      - rule:cl55-prenosenje-znakova
      - rule:cl55-sredstva-kod-probe
      - term:2(18)

  - title:
      hr: Cijela proba
      en: The whole test
    text:
      hr: >-
        Znakovi prate posao: radnik pozove na probu, zatraži kočenje, zatim otkočivanje, i javi da
        je proba završena.


        Signalni pravilnik propisuje samo znakove. Tijek probe i što se pritom pregledava ne
        određuje.
      en: >-
        The signs follow the work: the worker calls for the test, has the brakes applied and then
        released, and reports the test finished.


        The signal rulebook lays down only the signs, not the course of the test or what is
        inspected.
    refs: ["55(4)", "55(5)", "55(6)", "55(7)"]
    pictures:
      - poziv-na-probu-kocenja
      - zakoci
      - otkoci
      - proba-kocenja-zavrsena
    teaches:
      - rule:cl55-redoslijed-probe-kocenja
      - rule:cl55-pokreti-probe-kocenja

  - ask: rule:postupak-otkoci

  - ask: rule:cl55-pokreti-probe-kocenja
