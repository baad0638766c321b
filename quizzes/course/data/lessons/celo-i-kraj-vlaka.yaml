id: celo-i-kraj-vlaka
title:
  hr: Čelo i kraj vlaka
  en: "The train's head and tail"
summary:
  hr: Prepoznat ćete vlak po svjetlima i znat ćete što kada se ona ugase.
  en: You will know a train by its lights, and what to do when they fail.
screens:
  - title:
      hr: Sprijeda tri bijela svjetla
      en: Three white lights in front
    text:
      hr: >-
        Na **čelu**, prednjem kraju vlaka, svijetle **tri bijela svjetla u trokutu**. Po njima se vlak
        koji dolazi dobro vidi, pa su upaljena i danju.


        Taj znak propisuju europska pravila (TSI OPE), na koja Pravilnik upućuje.
      en: >-
        A train's **head**, its front end, shows **three white lights in a triangle**. They make a
        coming train easy to see, so they burn by day too.


        The sign comes from the EU rules (TSI OPE), to which the rulebook refers.
    refs: ["45(1)", TSI OPE 4.2.2.1.2]
    pictures:
      - celo-vlaka
    teaches:
      - meaning:celo-vlaka
      - rule:tsi-celo

  - title:
      hr: Straga crveno
      en: Red behind
    text:
      hr: >-
        Kraj se označava samo na posljednjem vozilu, pa se vidi da je vlak cijeli. Putnički vlak ima
        **dva mirna crvena svjetla**.


        Teretni ima »Kraj vlaka«: dvije ploče s crvenim trokutima gore i dolje, a bijelima sa
        strane. Umjesto njih smije imati dva crvena svjetla.
      en: >-
        The tail is marked on the last vehicle only, which shows that the train is complete. A
        passenger train has **two steady red lights**.


        A freight train has »Kraj vlaka«: two plates with red triangles above and below, and white
        ones at the sides. It may show two red lights instead.
    refs: ["45(3)", "46", TSI OPE 4.2.2.1.3, TSI OPE 4.2.2.1.3.1, TSI OPE 4.2.2.1.3.2]
    pictures:
      - sign: kraj-putnickog-vlaka
        caption:
          hr: Putnički vlak
          en: Passenger train
      - sign: kraj-vlaka
        caption:
          hr: Teretni vlak
          en: Freight train
    teaches:
      - meaning:kraj-putnickog-vlaka
      - meaning:kraj-vlaka
      - rule:tsi-kraj-putnickog
      - rule:tsi-teretni-sa-svjetlima
      - rule:cl46-kraj-teretnog-vlaka
      - rule:cl45-crvena-svjetla-u-sastavu

  - ask: look:celo-vlaka
    kind: name-picture

  - title:
      hr: Gurani vlak
      en: A pushed train
    text:
      hr: >-
        **Gurani vlak** nema lokomotivu na čelu: ona ga gura straga. Čelo guranog vlaka zato
        označava radnik na prvom vozilu, danju s razvijenom crvenom zastavicom, a noću sa
        svjetiljkom s bijelim svjetlom.


        Lokomotiva koja gura nosi straga znak »Kraj vlaka«.
      en: >-
        A **pushed train** has no locomotive at its head: it is pushed from behind. So its head is
        marked by a worker on the first vehicle, with an unfurled red flag by day and a white lamp
        at night.


        The pushing locomotive carries »Kraj vlaka« at its rear.
    refs: ["47(1)"]
    pictures:
      - sign: celo-guranog-vlaka
        caption:
          hr: Danju
          en: By day
      - sign: celo-guranog-vlaka
        form: 1
        caption:
          hr: Noću
          en: At night
    teaches:
      - meaning:celo-guranog-vlaka
      - rule:cl47-gurani-vlak-danju
      - rule:cl47-gurani-vlak-nocu
      - rule:cl47-lokomotiva-koja-gura
      - rule:postupak-celo-guranog-vlaka

  - ask: look:kraj-vlaka
    kind: picture-name

  - title:
      hr: "Jedno bijelo: manevarska lokomotiva"
      en: "One white: a shunting locomotive"
    text:
      hr: >-
        Lokomotiva namijenjena manevriranju ima pri radu **po jedno bijelo svjetlo sprijeda i
        straga**, jer stalno mijenja smjer.


        Kada manevrira **vozna lokomotiva**, ona koja inače vuče vlak, u smjeru kretanja pokazuje
        obično čelo vlaka.
      en: >-
        A locomotive assigned to shunting shows **one white light in front and one behind** while at
        work, since it keeps changing direction.


        When a **train locomotive**, one that normally hauls a train, is shunting, it shows the
        usual train head at its leading end.
    refs: ["48(1)", "48(2)", "48(3)"]
    pictures:
      - manevarska-lokomotiva
    teaches:
      - meaning:manevarska-lokomotiva
      - rule:cl48-manevarska-lokomotiva
      - rule:cl48-vozna-lokomotiva-manevrira

  - ask: rule:cl47-gurani-vlak-nocu

  - title:
      hr: Kvar svjetala na čelu danju
      en: The head lights fail by day
    text:
      hr: >-
        Danju se na putu ugase sva svjetla na čelu. Vlak se i dalje vidi, samo slabije.


        Smije nastaviti **do krajnjeg kolodvora**, ali s **najviše 100 km/h**.
      en: >-
        By day, all the lights on the head fail on the way. The train can still be seen, only less
        well.


        It may go on **to its final station**, but at **100 km/h at most**.
    refs: ["47(2)"]
    teaches:
      - rule:cl47-celo-bez-svjetala-danju

  - title:
      hr: Kvar svjetala na čelu noću
      en: The head lights fail at night
    text:
      hr: >-
        Ako noću na čelu ostane **jedno** svjetlo, vrijedi isto: do krajnjeg kolodvora, najviše 100
        km/h.


        Ako ne ostane **nijedno**, vlak je gotovo nevidljiv. Smije samo **do sljedećeg kolodvora**,
        s **najviše 20 km/h**.
      en: >-
        If **one** head light is left at night, the same holds: to the final station, at 100 km/h at
        most.


        If **none** is left, the train is all but invisible. It may go only **to the next station**,
        at **20 km/h at most**.
    refs: ["47(3)"]
    teaches:
      - rule:cl47-jedno-svjetlo-nocu
      - rule:cl47-celo-bez-svjetala-nocu
      - rule:kvar-celo-vlaka-nocu

  - ask: rule:cl47-celo-bez-svjetala-danju

  - title:
      hr: Putnički vlak bez završnih svjetala
      en: A passenger train with no tail lights
    text:
      hr: >-
        Ugase li se sva svjetla na kraju putničkog vlaka, on mora **stati u sljedećem kolodvoru**.


        Ako se ondje upali barem jedno, nastavlja redovitom brzinom do krajnjeg kolodvora. Ako ne,
        dobiva ploče teretnog vlaka i nastavlja jednako tako.
      en: >-
        If all of a passenger train's tail lights fail, it must **stop at the next station**.


        If at least one can be lit there, it goes on at normal speed to its final station. If not,
        it gets a freight train's plates, and goes on in the same way.
    refs: ["47(4)"]
    pictures:
      - kraj-vlaka
    teaches:
      - rule:cl47-kraj-bez-svjetala
      - rule:cl47-jedno-zavrsno-svjetlo
      - rule:cl47-nijedno-zavrsno-svjetlo
      - rule:kvar-kraj-putnickog-vlaka

  - title:
      hr: Izgubljene ploče
      en: Lost plates
    text:
      hr: >-
        Ako teretni vlak izgubi ili ošteti ploče, **prijevoznik**, tvrtka koja vozi vlak, mora ih
        nadomjestiti u sljedećem kolodvoru.


        Iste ploče u prvom kolodvoru dobiva i lokomotiva ili motorni vlak kojemu ne radi završno
        svjetlo.
      en: >-
        If a freight train's plates are lost or damaged, the **railway undertaking**, the company
        that runs the train, must replace them at the next station.


        A locomotive or multiple unit whose tail light has failed gets the same plates at the first
        station.
    refs: ["47(5)", "47(6)"]
    pictures:
      - kraj-vlaka
    teaches:
      - rule:cl47-izgubljen-kraj-vlaka
      - rule:kvar-kraj-teretnog-vlaka
      - rule:cl47-zavrsni-signal-lokomotive

  - ask: rule:cl47-celo-bez-svjetala-nocu

  - ask: look:kraj-putnickog-vlaka
    kind: picture-name

  - ask: look:manevarska-lokomotiva
    kind: picture-name
