id: kontrolni-signal
title:
  hr: Prijelaz s kontrolnim signalom
  en: A crossing with a control signal
summary:
  hr: Znat ćete je li cesta ispred vlaka zatvorena.
  en: You will know whether the road ahead of the train is closed.
screens:
  - title:
      hr: Vlak sam uključuje prijelaz
      en: The train switches the crossing on
    text:
      hr: >-
        Na mnogim **željezničko-cestovnim prijelazima** cestu zatvara automatski uređaj, svjetlima
        ili polubranicima. Vlak ga uključuje kada prijeđe **uključnu točku**.


        Označavaju je četiri bijela romba: »Uključna točka, očekuj kontrolni signal«. Od nje
        **motrite kontrolni signal**, koji javlja je li uređaj proradio.
      en: >-
        At many **level crossings** automatic equipment closes the road, with lights or half
        barriers. A train starts it by passing the **switch-on point**.


        Four white diamonds mark the point: »Uključna točka, očekuj kontrolni signal«. From there,
        **watch the control signal**, which tells whether the equipment has worked.
    refs: ["35(1)", "35(2)", "37(1)", "37(2)"]
    pictures:
      - ukljucna-tocka-ocekuj-kontrolni-signal
    teaches:
      - meaning:ukljucna-tocka-ocekuj-kontrolni-signal
      - rule:cl37-duznost-strojovode
      - rule:postupak-ukljucna-tocka-ocekuj-kontrolni-signal

  - title:
      hr: "Bijelo trepće: uređaj radi"
      en: "White flashes: it works"
    text:
      hr: >-
        **Kontrolni signal** ima sivi stup i u pravilu stoji na udaljenosti zaustavnog puta ispred
        prijelaza.


        Ako je uređaj ispravan, iznad mirnog žutog **zatrepće bijelo** kada prva osovina prijeđe
        uključnu točku. Smijete dalje, ali prijelaz morate proći u određenom vremenu.
      en: >-
        The **control signal** has a grey mast, and as a rule stands one braking distance before the
        crossing.


        If the equipment works, **white starts to flash** above the steady yellow when the first
        axle passes the switch-on point. You may go on, but must pass the crossing within a set
        time.
    refs: ["36(1)", "36(4)", "36(5)", "37(3)"]
    pictures:
      - prijelaz-ispravan
    teaches:
      - meaning:prijelaz-ispravan
      - rule:cl37-uvjet-ispravnosti
      - rule:cl35-redoslijed-kontrolni
      - rule:postupak-prijelaz-ispravan

  - ask: look:ukljucna-tocka-ocekuj-kontrolni-signal
    kind: picture-name

  - title:
      hr: "Samo žuto: uređaj ne radi"
      en: "Yellow alone: it does not work"
    text:
      hr: >-
        Ostane li **samo žuto**, uređaj je neispravan. Isto vrijedi ako je signal ugašen: ispravnost
        potvrđuje jedino bijelo iznad žutog.


        Prijelaz je tada **neosiguran**. Cesta je možda otvorena, a vozači na njoj ne očekuju vlak.
      en: >-
        If there is **only yellow**, the equipment is faulty. The same goes for a dark signal: only
        white above yellow confirms that it works.


        The crossing is then **unprotected**. The road may be open, and the people on it expect no
        train.
    refs: ["36(2)", "37(4)"]
    pictures:
      - prijelaz-neispravan
      - sign: prijelaz-neispravan
        dark: true
        caption:
          hr: "Ugašen: isto značenje"
          en: "Dark: the same meaning"
    teaches:
      - meaning:prijelaz-neispravan

  - title:
      hr: Kvar znači zaustavljanje
      en: A failure means stopping
    text:
      hr: >-
        Ako kontrolni signal pokazuje samo žuto ili je ugašen, **kočite tako da stanete ispred
        prijelaza** i dajte »Pazi«, jedan dugi zvuk. Sama sirena nije dovoljna.


        Kako se nakon zaustavljanja prelazi, Signalni pravilnik ne kaže. To određuju prometni
        propisi i pravila vašeg poduzeća.
      en: >-
        If the control signal shows only yellow, or is dark, **brake so as to stop short of the
        crossing**, and sound »Pazi«, one long blast. The horn alone is not enough.


        The signal rulebook does not say how to cross after stopping. The traffic rules and your
        company's own decide that.
    refs: ["37(4)", "38(2)", "59(1)"]
    pictures:
      - prijelaz-neispravan
      - pazi
    teaches:
      - rule:kvar-prijelaz-u-kvaru-sirena
      - rule:cl37-nema-potvrde
      - rule:kvar-kontrolni-signal-taman
      - rule:postupak-prijelaz-neispravan

  - ask: rule:cl37-nema-potvrde

  - title:
      hr: Isto žuto, tri signala
      en: One yellow, three signals
    text:
      hr: >-
        Jedno mirno žuto svjetlo sada znate s tri signala. Opet odlučuje stup.


        Na bijelo-crvenom i bijelo-crnom najavljuje »Stoj« na glavnom signalu. Na **sivom** govori o
        prijelazu, a o glavnom signalu ništa.
      en: >-
        You now know one steady yellow light from three signals. Again the mast decides.


        On white and red, or white and black, it announces »Stoj« at a main signal. On **grey** it
        speaks of a crossing, and says nothing of any main signal.
    refs: ["4(5)", "6(11)", "8(5)", "9(1)", "36(2)", "36(4)"]
    pictures:
      - sign: oprezno-ocekuj-stoj
        caption:
          hr: Glavni signal
          en: Main signal
      - sign: ocekuj-stoj
        caption:
          hr: Predsignal
          en: Distant signal
      - sign: prijelaz-neispravan
        caption:
          hr: Kontrolni signal
          en: Control signal

  - ask: look:prijelaz-ispravan
    kind: name-picture

  - title:
      hr: Broj u rombu
      en: A number in a diamond
    text:
      hr: >-
        Jedan kontrolni signal može vrijediti za više prijelaza zaredom. Koliko ih je, kaže **crni
        broj u bijelom rombu**, na njemu i na uključnoj točki.


        Znak vrijedi za sve. Ako bijelo ne zatrepće, svi su neosigurani.
      en: >-
        One control signal can serve several crossings in a row. A **black number in a white
        diamond**, on it and at the switch-on point, tells how many.


        The aspect covers them all. If the white does not flash, all are unprotected.
    refs: ["36(3)", "37(5)"]
    pictures:
      - sign: prijelaz-ispravan-vise-prijelaza
        caption:
          hr: Kontrolni signal
          en: The control signal
      - sign: ukljucna-tocka-ocekuj-kontrolni-signal
        form: 1
        caption:
          hr: Uključna točka
          en: The switch-on point
    teaches:
      - meaning:prijelaz-ispravan-vise-prijelaza
      - meaning:ukljucna-tocka-ocekuj-kontrolni-signal
      - rule:cl36-broj-u-rombu
      - rule:kvar-kontrolni-signal-vise-prijelaza
      - rule:postupak-prijelaz-ispravan-vise-prijelaza

  - title:
      hr: "Trokut: prijelaz je bliže"
      en: "A triangle: the crossing is nearer"
    text:
      hr: >-
        Bijeli **trokut s vrhom prema dolje** znači isto što i na predsignalu: manje mjesta za
        kočenje.


        Od ovoga kontrolnog signala do prijelaza ima manje od zaustavnog puta. Na to vas upozorava
        već trokut na uključnoj točki.
      en: >-
        A white **triangle, point down**, means what it does on a distant signal: less room to
        brake.


        From this control signal to the crossing is less than the braking distance. The triangle at
        the switch-on point already warns you of it.
    refs: ["36(6)", "37(6)"]
    pictures:
      - sign: prijelaz-ispravan-skraceni-razmak
        caption:
          hr: Kontrolni signal
          en: The control signal
      - sign: ukljucna-tocka-ocekuj-kontrolni-signal
        form: 2
        caption:
          hr: Uključna točka
          en: The switch-on point
    teaches:
      - meaning:prijelaz-ispravan-skraceni-razmak
      - meaning:ukljucna-tocka-ocekuj-kontrolni-signal
      - rule:cl36-trokut
      - rule:postupak-prijelaz-ispravan-skraceni-razmak

  - ask: rule:cl36-broj-u-rombu

  - ask: rule:postupak-prijelaz-neispravan
