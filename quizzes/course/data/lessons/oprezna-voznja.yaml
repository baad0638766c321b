id: oprezna-voznja
title:
  hr: Oprezna vožnja
  en: Proceeding with caution
summary:
  hr: Znat ćete jedini znak glavnog signala kod kojega se prolazi pokraj crvenog svjetla.
  en: You will know the one main signal aspect at which a train passes a red light.
screens:
  - title:
      hr: Crveno, a ipak se smije dalje
      en: Red, and yet you may go on
    text:
      hr: >-
        Mirno crveno i ispod njega **trepćuće žuto** znak je »Oprezna vožnja brzinom do 20 km/h«.
        Mogu ga pokazati i jednoznačni i dvoznačni signali.


        Vlak smije proći bez stajanja, ali nitko ne jamči da je put slobodan. Vozite tako da po
        potrebi možete stati na vrijeme.
      en: >-
        Steady red with a **flashing yellow** below it is »Oprezna vožnja brzinom do 20 km/h«. Both
        one-meaning and two-meaning signals can show it.


        The train may pass without stopping, but nobody promises that the way is clear. Drive so
        that you can stop in time if need be.
    refs: ["6(29)", "6(30)", "6(32)"]
    pictures:
      - oprezna-voznja
    teaches:
      - meaning:oprezna-voznja
      - rule:cl06-oprezna-zaustavljanje

  - title:
      hr: Kada se daje
      en: When it is given
    text:
      hr: >-
        Znak se daje za ulazak na zauzet kolosijek ili na kolosijek prohodan samo do nekog mjesta.
        Daje se i kada nije osiguran **put proklizavanja**, rezerva kolosijeka iza mjesta
        zaustavljanja.


        Četvrti je slučaj kvar uređaja zbog kojega signal ne može pokazati običan znak za vožnju.
      en: >-
        The aspect is given for entry to an occupied track, or to one that is passable only up to a
        point. It is also given when the **overlap**, a reserve of track beyond the stopping place,
        is not secured.


        The fourth case is an equipment fault that keeps the signal from showing an ordinary proceed
        aspect.
    refs: ["6(31)"]
    pictures:
      - sign: oprezna-voznja
        form: 1
    teaches:
      - rule:cl06-oprezna-kada
      - rule:kvar-uredaj-ne-daje-dopustenu-voznju

  - ask: look:oprezna-voznja
    kind: name-picture

  - title:
      hr: Ulazak na zauzet kolosijek
      en: Into an occupied track
    text:
      hr: >-
        Na donjem kolosijeku već stoji vlak, a drugi treba doći do njega. Dodirnite signal A.


        Crveno ostaje upaljeno. Vožnju dopušta tek žuto koje trepće ispod njega.
      en: >-
        A train already stands on the lower track, and another has to come up to it. Tap signal A.


        The red stays lit. Only the yellow that flashes below it allows the movement.
    refs: ["6(31)"]
    engine:
      station: lipa
      start: [occupy T2]
      watch: [A]
      around: [T2, E2]
      states:
        - label:
            hr: Kolosijek je zauzet
            en: The track is occupied
          tap: A
          text:
            hr: A pokazuje »Stoj«. Običan vozni put ne može se postaviti.
            en: A shows »Stoj«. An ordinary route cannot be set.
        - label:
            hr: Daj opreznu vožnju
            en: Give the caution aspect
          do: [callon A E2]
          tap: A
          text:
            hr: A pokazuje »Oprezna vožnja brzinom do 20 km/h«.
            en: A shows »Oprezna vožnja brzinom do 20 km/h«.

  - title:
      hr: "Na ulaznom signalu: 20"
      en: "At an entry signal: 20"
    text:
      hr: >-
        Iza ulaznog signala vozite **najviše 20 km/h** dok posljednje vozilo ne napusti ulazno
        skretničko područje.


        To je gornja granica. Ako ispred sebe ne vidite dovoljno daleko da biste stali, vozite
        sporije.
      en: >-
        Beyond an entry signal, keep to **20 km/h at most** until the last vehicle has left the
        entry switch area.


        That is the upper limit. If you cannot see far enough ahead to stop, go slower.
    refs: ["6(32)", "6(34)"]
    pictures:
      - oprezna-voznja
    teaches:
      - rule:cl06-oprezna-ulaz
      - rule:postupak-oprezna-voznja

  - ask: rule:kvar-uredaj-ne-daje-dopustenu-voznju

  - title:
      hr: "Prema sljedećem signalu: 30"
      en: "Towards the next signal: 30"
    text:
      hr: >-
        Iza **izlaznog ili zaštitnog** signala vrijedi 20 km/h dok cijeli vlak ne prijeđe skretnice.
        Ako taj signal inače najavljuje sljedeći glavni signal, dalje do njega smijete najviše 30
        km/h.


        Iza **prostornog** signala vrijedi najviše 30 km/h do sljedećega glavnog signala, iako u
        nazivu piše 20.
      en: >-
        Beyond an **exit or protecting** signal, 20 km/h applies until the whole train is over the
        switches. If that signal normally announces the next main signal, you may then do at most 30
        km/h up to it.


        Beyond a **block** signal the limit is 30 km/h to the next main signal, although the name
        says 20.
    refs: ["6(35)", "6(36)"]
    pictures:
      - oprezna-voznja
    teaches:
      - rule:cl06-oprezna-izlaz
      - rule:cl06-oprezna-prostorni

  - ask: rule:postupak-oprezna-voznja

  - title:
      hr: Cesta možda nije zatvorena
      en: The road may not be closed
    text:
      hr: >-
        **Prijelaz** je mjesto na kojem cesta ili pješačka staza siječe prugu. Ako se nalazi iza
        ulaznog signala s ovim znakom, smatra se **neosiguranim**: ne smijete računati na to da je
        promet na cesti zaustavljen. Budite spremni stati ispred njega. Ako mu je uređaj u kvaru,
        upozorite sirenom i **stanite**.


        Kako se tada prelazi, određuju prometni propisi i pravila vašeg poduzeća.
      en: >-
        A **level crossing** is where a road or footpath crosses the line. One that lies beyond an
        entry signal with this aspect counts as **unprotected**: you may not rely on road traffic
        having been stopped. Be ready to stop short of it. If its equipment has failed, sound the
        horn and **stop**.


        The traffic rules and your company's own decide how to cross.
    refs: ["6(32)", "6(33)", "6(34)", "38(2)", "59(1)"]
    pictures:
      - oprezna-voznja
    teaches:
      - rule:cl06-oprezna-prijelaz

  - title:
      hr: To nije zapovijed za polazak
      en: It is no order to depart
    text:
      hr: >-
        Vlak stoji u kolodvoru, a na izlaznom signalu pojavi se ovaj znak. Vlak još ne kreće.


        Tim se znakom **ne smije zapovjediti polazak** nijednom vlaku. Zapovijed za polazak daje se
        posebno.
      en: >-
        A train stands in a station, and this aspect appears on the exit signal. The train does not
        move yet.


        This aspect **may not be used to order any train to depart**. The order to depart is given
        separately.
    refs: ["6(37)"]
    pictures:
      - sign: oprezna-voznja
        form: 1
    teaches:
      - rule:cl06-oprezna-nije-polazak

  - ask: rule:cl06-oprezna-prostorni

  - ask: rule:cl06-oprezna-prijelaz
