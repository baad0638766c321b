id: otprema-vlaka
title:
  hr: Otprema vlaka
  en: Dispatching a train
summary:
  hr: Znat ćete četiri znaka otpreme i koji od njih pokreće vlak.
  en: You will know the four signs of dispatch, and which of them starts the train.
screens:
  - title:
      hr: Zeleni signal još nije polazak
      en: A green signal is not yet departure
    text:
      hr: >-
        Izlazni signal dopušta izlazak, ali ne zna jesu li putnici ušli. Zato vlak koji stoji u
        kolodvoru u pravilu **otprema** prometnik: zapovijeda mu polazak.


        Danju to čini loparićem, a noću svjetiljkom sa zelenim svjetlom. Tim sredstvima vlak smije
        otpremiti **samo prometnik vlakova**.
      en: >-
        The exit signal allows a train out, but cannot know whether the passengers are aboard. So,
        as a rule, the dispatcher **dispatches** a train that stands in the station, by ordering it
        to depart.


        This is done with a baton by day and a green lamp at night. **Only the dispatcher** may
        dispatch a train with them.
    refs: ["5(3)", "51(1)", "51(4)", "52(1)"]
    pictures:
      - slobodno
    teaches:
      - rule:cl51-sredstva-prometnika
      - rule:cl52-tko-otprema

  - title:
      hr: "Prvi znak: Na mjesta"
      en: "The first sign: take your places"
    text:
      hr: >-
        Prometnik drži loparić **pod pazuhom**, a noću zeleno svjetlo okrenuto prema kraju vlaka. To
        je »Na mjesta«: polazak se bliži.


        **Vlakopratitelji**, članovi vlakopratnog osoblja, staju na svoja mjesta uz vlak i pozivaju
        putnike da uđu.
      en: >-
        The dispatcher holds the baton **under the arm**, or at night a green light turned to the
        train's tail. That is »Na mjesta«: departure is near.


        The on-board staff take their places beside the train, and call the passengers aboard.
    refs: ["51(5)", "52(4)"]
    pictures:
      - sign: na-mjesta
        caption:
          hr: Danju
          en: By day
      - sign: na-mjesta
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:na-mjesta
      - rule:cl52-nakon-na-mjesta
      - rule:postupak-na-mjesta

  - ask: rule:cl52-tko-otprema

  - title:
      hr: "Drugi znak: Priprema za polazak"
      en: "The second sign: prepare"
    text:
      hr: >-
        Kada vidi da su vlakopratitelji na mjestima, prometnik ispruži loparić **koso prema dolje**
        i daje **jedan dugi** zvižduk. Noću uz isti zvižduk drži zeleno svjetlo u visini grudi.


        To je »Priprema za polazak«. Strojovođa još stoji i očekuje zapovijed.
      en: >-
        On seeing the staff in their places, the dispatcher holds the baton out, **slanting down**,
        and gives **one long** blast. At night the same blast goes with a green light at chest
        height.


        That is »Priprema za polazak«. The driver stays put, and expects the order.
    refs: ["51(6)", "52(2)", "52(5)"]
    pictures:
      - sign: priprema-za-polazak
        caption:
          hr: Danju
          en: By day
      - sign: priprema-za-polazak
        form: 1
        caption:
          hr: Noću
          en: At night
      - sign: priprema-za-polazak
        form: 2
        caption:
          hr: Zviždaljkom
          en: By whistle
    teaches:
      - meaning:priprema-za-polazak
      - rule:cl52-kada-priprema
      - rule:cl51-zvizduk-uz-pripremu
      - rule:cl52-priprema-za-strojovodju
      - rule:postupak-priprema-za-polazak

  - title:
      hr: "Odgovor: Spremno za polazak"
      en: "The answer: ready"
    text:
      hr: >-
        Vlakopratitelji odgovaraju **podignutom rukom**, noću podignutim bijelim svjetlom: »Spremno
        za polazak«. Daju ga redom, od posljednjega prema prvome.


        Isti pokret kod probe kočenja znači da je proba završena. Značenje ovisi o poslu koji je u
        tijeku.
      en: >-
        The on-board staff answer with a **raised arm**, or at night a raised white light: »Spremno
        za polazak«. They give it in turn, from the rearmost to the first.


        In a brake test the same gesture means that the test is over. The meaning depends on the job
        in hand.
    refs: ["51(7)", "52(6)"]
    pictures:
      - sign: spremno-za-polazak
        caption:
          hr: Danju
          en: By day
      - sign: spremno-za-polazak
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:spremno-za-polazak
      - rule:cl52-redoslijed-vlakopratitelja

  - ask: rule:postupak-priprema-za-polazak

  - title:
      hr: "Zapovijed: Polazak"
      en: "The order: depart"
    text:
      hr: >-
        Tek nakon tog odgovora prometnik digne loparić ili zeleno svjetlo **iznad glave**, prema
        čelu vlaka. To je »Polazak«, i strojovođa pokreće vlak. Taj znak nije dopuštenje za prolazak
        pokraj signala koji pokazuje »Stoj«.


        Kada vlak krene, prometnik vraća loparić pod pazuho, kao za »Na mjesta«.
      en: >-
        Only after that answer does the dispatcher raise the baton or green light **overhead**,
        towards the train's head. That is »Polazak«, and the driver starts the train. The sign is no
        permission to pass a signal that shows »Stoj«.


        Once the train moves, the baton goes back under the arm, as for »Na mjesta«.
    refs: ["3(27)", "6(2)", "51(8)", "52(7)"]
    pictures:
      - sign: polazak
        caption:
          hr: Danju
          en: By day
      - sign: polazak
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:polazak
      - rule:cl52-redoslijed-otpreme
      - rule:cl52-radnje-pri-otpremi
      - rule:cl52-loparic-nakon-polaska
      - rule:postupak-spremno-za-polazak

  - ask: look:na-mjesta
    kind: picture-name

  - title:
      hr: "Je li znak za mene?"
      en: "Is the sign for me?"
    text:
      hr: >-
        Dva vlaka stoje jedan uz drugi. Ako bi mogao krenuti pogrešni, prometnik uz znak **izgovara
        broj vlaka** ili zapovijed daje **neposredno strojovođi**.


        Strojovođa koji sumnja da je znak dan drugom vlaku **ne smije krenuti**, ni uz zeleni
        izlazni signal.
      en: >-
        Two trains stand side by side. If the wrong one might start, the dispatcher **says the
        train's number** with the sign, or gives the order **directly to the driver**.


        A driver who suspects that the sign is for another train **must not start**, even with the
        exit signal at green.
    refs: ["52(12)", "52(13)"]
    pictures:
      - polazak
    teaches:
      - rule:cl52-dva-vlaka
      - rule:cl52-sumnja-u-polazak
      - rule:postupak-polazak

  - title:
      hr: Vlak ne kreće
      en: The train does not move
    text:
      hr: >-
        Prometnik je dao znak, a vlak stoji. Strojovođa ga možda nije vidio ili nije siguran.


        Prometnik tada **hoda prema lokomotivi i dalje dajući znak**, a po potrebi polazak
        zapovijeda riječima.
      en: >-
        The sign has been given, and the train stands still. The driver may not have seen it, or may
        be unsure.


        The dispatcher then **walks towards the locomotive, still giving the sign**, and if need be
        gives the order in words.
    refs: ["52(8)"]
    pictures:
      - polazak
    teaches:
      - rule:cl52-vlak-ne-krece

  - ask: rule:cl52-redoslijed-otpreme

  - ask: rule:postupak-polazak
