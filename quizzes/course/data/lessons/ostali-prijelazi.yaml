id: ostali-prijelazi
title:
  hr: Ostali prijelazi
  en: The other crossings
summary:
  hr: Razlikovat ćete prijelaz bez uređaja od prijelaza na kojem je uređaj u kvaru.
  en: You will tell a crossing with no equipment from one whose equipment has failed.
screens:
  - title:
      hr: "Crveni romb: nadzire kolodvor"
      en: "A red diamond: a station is watching"
    text:
      hr: >-
        Neki automatski prijelazi nemaju kontrolni signal. Njihov rad prati osoblje na daljinu,
        primjerice iz kolodvora.


        Takvu uključnu točku označava bijela ploča s **crvenim rombom**: »Uključna točka s
        daljinskom kontrolom«. Koliko rombova, toliko prijelaza.
      en: >-
        Some automatic crossings have no control signal. Staff monitor them remotely, as from a
        station.


        Such a switch-on point is marked by a white board with a **red diamond**: »Uključna točka s
        daljinskom kontrolom«. There are as many crossings as diamonds.
    refs: ["35(1)", "35(3)", "37(7)", "37(8)"]
    pictures:
      - sign: ukljucna-tocka-s-daljinskom-kontrolom
        caption:
          hr: Jedan prijelaz
          en: One crossing
      - sign: ukljucna-tocka-s-daljinskom-kontrolom
        form: 1
        caption:
          hr: Tri prijelaza
          en: Three crossings
    teaches:
      - meaning:ukljucna-tocka-s-daljinskom-kontrolom
      - rule:cl35-nacini-kontrole
      - rule:cl37-broj-rombova

  - title:
      hr: Vrijeme teče
      en: The clock is running
    text:
      hr: >-
        Od ove ploče vozite dalje, ali prijelaz morate proći **u određenom vremenu**. Koliko je to,
        Signalni pravilnik ne navodi.


        Ako se zadržite i vrijeme istekne, prijelaz se smatra **neosiguranim**, iako vam to nijedan
        signal ne pokazuje. Postupite kao kod kvara: dajte »Pazi« i stanite ispred njega.
      en: >-
        Carry on from this board, but you must pass the crossing **within a set time**. The signal
        rulebook does not give the figure.


        If you are held up and the time runs out, the crossing counts as **unprotected**, although
        no signal shows it. Act as for a failure: sound »Pazi«, and stop short of it.
    refs: ["37(9)", "38(2)", "59(1)"]
    pictures:
      - ukljucna-tocka-s-daljinskom-kontrolom
    teaches:
      - rule:cl37-isteklo-vrijeme
      - rule:postupak-ukljucna-tocka-s-daljinskom-kontrolom

  - ask: look:ukljucna-tocka-s-daljinskom-kontrolom
    kind: picture-name

  - title:
      hr: "Crveni vrh: odavde kočite"
      en: "A red top: brake from here"
    text:
      hr: >-
        Bijeli stup ili ploča s **crvenim vrhom** stoji na udaljenosti zaustavnog puta ispred
        prijelaza s daljinskom kontrolom ili s branicima.


        Dok je uređaj ispravan, samo prođite. Znate li da je neispravan, **ovdje počnite kočiti** da
        biste stali ispred prijelaza, i dajte »Pazi«.
      en: >-
        A white post or plate with a **red top** stands one braking distance before a crossing that
        has remote monitoring or full barriers.


        While the equipment works, you simply pass it. If you know that it is faulty, **start
        braking here**, to stop short of the crossing, and sound »Pazi«.
    refs: ["38(1)", "38(2)", "38(3)", "59(1)"]
    pictures:
      - pocetak-zaustavnog-puta
    teaches:
      - meaning:pocetak-zaustavnog-puta
      - rule:cl38-pocetak-kocenja
      - rule:cl38-ispred-kojih-prijelaza
      - rule:cl35-signali-daljinska-kontrola
      - rule:postupak-pocetak-zaustavnog-puta

  - ask: rule:cl37-isteklo-vrijeme

  - title:
      hr: Prijelaz bez uređaja
      en: A crossing with no equipment
    text:
      hr: >-
        Neki prijelazi nemaju ni branika, ni polubranika, ni svjetala. Najavljuje ih stup ili ploča
        s **crvenim i bijelim poljima**: »Pazi, željezničko-cestovni prijelaz«.


        Kod oznake dajte »Pazi« i **ponavljajte ga sve do prijelaza**.
      en: >-
        Some crossings have no barriers, half barriers or lights. They are announced by a post or
        plate with **red and white bands**: »Pazi, željezničko-cestovni prijelaz«.


        Sound »Pazi« at the marker, and **keep repeating it up to the crossing**.
    refs: ["67(1)", "67(2)", "67(4)", "67(6)"]
    pictures:
      - pazi-zeljeznicko-cestovni-prijelaz
    teaches:
      - meaning:pazi-zeljeznicko-cestovni-prijelaz
      - rule:cl67-ispred-kojeg-prijelaza
      - rule:cl67-postupak
      - rule:postupak-pazi-zeljeznicko-cestovni-prijelaz

  - title:
      hr: Koliko je još do prijelaza
      en: How far the crossing is
    text:
      hr: >-
        Oznaka stoji 400, 500 ili 800 m ispred prijelaza, za zaustavni put od 700, 1000 ili 1500 m.


        Kod guranog vlaka strojovođa je straga. Zato ga osoblje na čelu upozorava zviždaljkom, a
        strojovođa zatim više puta daje »Pazi«.
      en: >-
        The marker stands 400, 500 or 800 m before the crossing, for a braking distance of 700, 1000
        or 1500 m.


        On a pushed train the driver is at the rear. So the staff in front warn the driver by
        whistle, and the driver then sounds »Pazi« repeatedly.
    refs: ["67(5)", "67(8)"]
    pictures:
      - sign: pazi-zeljeznicko-cestovni-prijelaz
        form: 1
    teaches:
      - rule:cl67-udaljenost-700
      - rule:cl67-udaljenost-1000
      - rule:cl67-udaljenost-1500
      - distance:braking:opomenica-prijelaza
      - rule:cl67-gurani-vlak

  - ask: rule:postupak-pocetak-zaustavnog-puta

  - title:
      hr: Dva neosigurana prijelaza
      en: Two unprotected crossings
    text:
      hr: >-
        Oba se zovu neosiguranima, ali ih nikada ne smijete zamijeniti.


        Gdje **uređaja nema**, vozači znaju da sami moraju paziti. Vi ponavljate »Pazi« i vozite
        dalje.


        Gdje je **uređaj u kvaru**, vozači mogu misliti da vlaka nema. Vi dajete »Pazi« i kočite da
        **stanete** ispred prijelaza.
      en: >-
        Both are called unprotected, but you must never confuse them.


        Where there is **no equipment**, road users know that they must look out. You keep sounding
        »Pazi« and carry on.


        Where the **equipment has failed**, they may think that no train is coming. You sound »Pazi«
        and brake to **stop** short of the crossing.
    refs: ["37(4)", "38(2)", "59(1)", "67(4)"]
    pictures:
      - sign: pazi-zeljeznicko-cestovni-prijelaz
        caption:
          hr: "Nema uređaja: trubite"
          en: "No equipment: sound the horn"
      - sign: prijelaz-neispravan
        caption:
          hr: "Kvar: stanite i trubite"
          en: "Failed: stop, and sound the horn"

  - ask: rule:cl67-ispred-kojeg-prijelaza

  - title:
      hr: Prijelaz u kolodvoru
      en: A crossing in a station
    text:
      hr: >-
        Prijelaz u kolodvoru može biti u ovisnosti s glavnim signalom. Signal tada dopušta redovnu
        vožnju tek kada je prijelaz osiguran, pa stup s crvenim vrhom nije potreban.


        Sjetite se iznimke: uz opreznu vožnju prijelaz iza ulaznog signala smatra se neosiguranim.
        Ako mu je uređaj u kvaru, dajte »Pazi« i **stanite** ispred njega.
      en: >-
        A crossing in a station may be interlocked with the main signal. The signal then gives an
        ordinary proceed aspect only once the crossing is protected, so no red-topped post is
        needed.


        Remember the exception: under the caution aspect, a crossing beyond the entry signal counts
        as unprotected. If its equipment has failed, sound »Pazi« and **stop** short of it.
    refs: ["6(33)", "38(2)", "38(5)", "59(1)"]
    source: "Tehnički pravilnik, čl. 24(1)"
    engine:
      station: javor
      watch: [A]
      around: [Z1]
      states:
        - label:
            hr: Vozni put
            en: A route
          do: [route A E1]
          tap: A
          text:
            hr: Prijelaz je zatvoren i A pokazuje »Oprezno, očekuj Stoj«.
            en: The crossing is closed, and A shows »Oprezno, očekuj Stoj«.
        - label:
            hr: Kvar, pa oprezna vožnja
            en: A failure, then caution
          do: [fail Z1, callon A E1]
          tap: A
          text:
            hr: A pokazuje »Oprezna vožnja brzinom do 20 km/h«. Prijelaz je neosiguran.
            en: A shows »Oprezna vožnja brzinom do 20 km/h«. The crossing is unprotected.
    teaches:
      - rule:cl38-bez-signala

  - ask: rule:postupak-pazi-zeljeznicko-cestovni-prijelaz
