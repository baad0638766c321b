id: rucni-znakovi
title:
  hr: Ručni znakovi kod manevriranja
  en: Hand signs for shunting
summary:
  hr: Razumjet ćete manevrista po pokretu i po zvižduku.
  en: You will understand a shunter by the movement and by the whistle.
screens:
  - title:
      hr: "U krug: Stoj"
      en: "In a circle: stop"
    text:
      hr: >-
        **Manevrist** vodi strojovođu pokretom i zviždukom zajedno: danju crvenom zastavicom, noću
        svjetiljkom. Važan je pokret, a ne boja.


        Mahanje **u krug** i najmanje **pet kratkih** zvižduka znače »Stoj«. Svjetlo može biti
        crveno ili bijelo. U opasnosti se »Stoj« daje bilo čime.
      en: >-
        A **shunter** guides the driver by movement and whistle together: with a red flag by day and
        a lamp at night. The movement makes the sign, not the colour.


        Swinging **in a circle**, with at least **five short** blasts, is »Stoj«. The light may be
        red or white. In danger, »Stoj« is given with anything at hand.
    refs: ["53(2)", "53(4)", "54(3)"]
    pictures:
      - sign: rucni-stoj
        caption:
          hr: Danju
          en: By day
      - sign: rucni-stoj
        form: 1
        caption:
          hr: Noću
          en: At night
      - sign: rucni-stoj
        form: 3
        caption:
          hr: Zviždaljkom
          en: By whistle
    teaches:
      - meaning:rucni-stoj
      - rule:cl53-vidni-i-cujni-znakovi
      - rule:cl53-stoj-broj-zvizduka
      - rule:cl53-stoj-nocu
      - rule:cl54-stoj-u-opasnosti
      - rule:postupak-rucni-stoj

  - title:
      hr: "Gore-dolje: Naprijed"
      en: "Up and down: forward"
    text:
      hr: >-
        Dugi potezi **gore-dolje** i **jedan dugi** zvižduk znače »Naprijed«. Noću se maše bijelim
        svjetlom.


        Pomoć za pamćenje: pokret je kao kimanje glavom.
      en: >-
        Long strokes **up and down**, with **one long** blast, are »Naprijed« (Forward). At night a
        white light is waved.


        To remember it: the movement is like nodding your head.
    refs: ["53(5)"]
    pictures:
      - sign: naprijed
        caption:
          hr: Danju
          en: By day
      - sign: naprijed
        form: 1
        caption:
          hr: Noću
          en: At night
      - sign: naprijed
        form: 2
        caption:
          hr: Zviždaljkom
          en: By whistle
    teaches:
      - meaning:naprijed

  - ask: look:rucni-stoj
    kind: picture-name

  - title:
      hr: "Lijevo-desno: Natrag"
      en: "Side to side: back"
    text:
      hr: >-
        Dugi potezi **lijevo-desno** i **dva duga** zvižduka znače »Natrag«.


        Jedan dugi zvižduk znači dakle naprijed, a dva duga natrag.
      en: >-
        Long strokes **from side to side**, with **two long** blasts, are »Natrag« (Back).


        So one long blast is forward, and two long ones are back.
    refs: ["53(6)"]
    pictures:
      - sign: natrag
        caption:
          hr: Danju
          en: By day
      - sign: natrag
        form: 1
        caption:
          hr: Noću
          en: At night
      - sign: natrag
        form: 2
        caption:
          hr: Zviždaljkom
          en: By whistle
    teaches:
      - meaning:natrag

  - title:
      hr: "Kamo je naprijed?"
      en: "Which way is forward?"
    text:
      hr: >-
        Smjer ne ovisi o tome gdje stoji manevrist. Kod lokomotive s dvije **upravljačnice**,
        kabine, naprijed je prema onoj u kojoj je strojovođa. Kod one s jednom naprijed je prema
        duljem kraju. Ako je upravljačnica u sredini, smjer se dogovara ili se zapovijeda usmeno.


        Kada manevrira vlak, »Naprijed« znači **vuci**, a »Natrag« **guraj**.
      en: >-
        The direction does not depend on where the shunter stands. With two **cabs**, forward is
        towards the occupied one. With one, it is towards the locomotive's longer end. If the cab is
        in the middle, the direction is agreed, or orders are spoken.


        When a train is shunted, »Naprijed« means **pull**, and »Natrag« means **push**.
    refs: ["54(5)", "54(6)"]
    pictures:
      - naprijed
      - natrag
    teaches:
      - rule:cl54-naprijed-dvije-upravljacnice
      - rule:cl54-naprijed-jedna-upravljacnica
      - rule:cl54-naprijed-sredisnja-upravljacnica
      - rule:cl54-manevarsko-kretanje-vlaka
      - rule:postupak-naprijed
      - rule:postupak-natrag

  - ask: look:natrag
    kind: picture-name

  - title:
      hr: Kratko znači malo
      en: Short means a little
    text:
      hr: >-
        Za mali pomak sve se skraćuje, i potezi i zvižduci.


        Kratki potezi gore-dolje i **jedan kratki** zvižduk znače »Malo naprijed«. Kratki potezi
        lijevo-desno i **dva kratka** zvižduka znače »Malo natrag«.
      en: >-
        For a small move everything gets shorter, both strokes and blasts.


        Short strokes up and down with **one short** blast are »Malo naprijed«. Short strokes from
        side to side with **two short** blasts are »Malo natrag«.
    refs: ["53(7)", "53(8)"]
    pictures:
      - malo-naprijed
      - sign: malo-naprijed
        form: 2
      - malo-natrag
      - sign: malo-natrag
        form: 2
    teaches:
      - meaning:malo-naprijed
      - meaning:malo-natrag
      - rule:postupak-malo-naprijed
      - rule:postupak-malo-natrag

  - ask: rule:cl54-naprijed-jedna-upravljacnica

  - title:
      hr: "Bez mahanja: Lagano"
      en: "No waving: slow"
    text:
      hr: >-
        Za »Lagano« zastavica miruje **koso prema dolje**, a noću bijelo svjetlo u visini grudi.
        Zvižduk je produžen, naizmjence visok i dubok.


        Strojovođa smanjuje brzinu i očekuje »Stoj« ili daljnju sporu vožnju.
      en: >-
        For »Lagano« the flag is held still, **slanting down**; at night, a white light at chest
        height. The whistle is drawn out, high and low in turn.


        The driver slows down, and expects either »Stoj« or more running at reduced speed.
    refs: ["53(3)", "54(1)"]
    pictures:
      - sign: rucni-lagano
        caption:
          hr: Danju
          en: By day
      - sign: rucni-lagano
        form: 1
        caption:
          hr: Noću
          en: At night
      - sign: rucni-lagano
        form: 2
        caption:
          hr: Zviždaljkom
          en: By whistle
    teaches:
      - meaning:rucni-lagano
      - rule:cl54-lagano-kod-manevriranja
      - rule:postupak-rucni-lagano

  - title:
      hr: "Koso uvis: Odbačaj"
      en: "Up at a slant: kick off"
    text:
      hr: >-
        Kod **odbacivanja** lokomotiva pogura otkvačeno vozilo ili skupinu vozila, pa se oni dalje
        kotrljaju sami.


        Znak »Odbačaj« je zamah **koso prema gore**, zastavicom i slobodnom rukom ili bijelim
        svjetlom, uz **kratki pa dugi** zvižduk.
      en: >-
        In **kicking off**, the locomotive gives an uncoupled vehicle or group a push, and they roll
        on alone.


        »Odbačaj« is a swing **upwards at a slant**, with the flag and the free arm or with a white
        light, and **a short blast and then a long one**.
    refs: ["53(9)", "54(7)"]
    pictures:
      - sign: odbacaj
        caption:
          hr: Danju
          en: By day
      - sign: odbacaj
        form: 1
        caption:
          hr: Noću
          en: At night
      - sign: odbacaj
        form: 2
        caption:
          hr: Zviždaljkom
          en: By whistle
    teaches:
      - meaning:odbacaj
      - rule:cl54-odbacaj
      - rule:postupak-odbacaj

  - ask: look:malo-natrag
    kind: sound-sign

  - ask: rule:postupak-rucni-lagano

  - ask: rule:cl53-stoj-nocu
