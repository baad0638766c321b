id: ploce-za-brzinu
title:
  hr: Ploče za ograničenje brzine
  en: Speed restriction boards
summary:
  hr: Znat ćete gdje stalno ograničenje počinje i kada smijete ubrzati.
  en: You will know where a permanent restriction begins, and when you may speed up.
screens:
  - title:
      hr: Broj je najava
      en: The number is a warning
    text:
      hr: >-
        Stalno ograničenje na pruzi označavaju tri bijele ploče. Prva je **predsignalna ploča**,
        »Očekuj ograničenje brzine«. Jedan broj je brzina u km/h za sve vlakove. Zapamtite ga i
        počnite usporavati.


        Ograničenje počinje nakon 500, 700 ili 1000 m, za zaustavni put od 700, 1000 ili 1500 m.
      en: >-
        Three white boards mark a permanent restriction on the line. The first is the **advance
        warning board**, »Očekuj ograničenje brzine«. A single number is the speed in km/h for all
        trains. Remember it, and start slowing down.


        The restriction begins 500, 700 or 1000 m on, for a braking distance of 700, 1000 or 1500 m.
    refs: ["33(1)", "34(1)", "34(2)", "34(7)", "34(14)"]
    pictures:
      - ploca-ocekuj-ogranicenje-brzine
    teaches:
      - meaning:ploca-ocekuj-ogranicenje-brzine
      - rule:postupak-ploca-ocekuj-ogranicenje-brzine
      - rule:cl34-jedan-broj
      - rule:cl34-udaljenost-700
      - rule:cl34-udaljenost-1500
      - distance:braking:predsignalna-ploca

  - title:
      hr: "Kose crte: početak"
      en: "Slanting stripes: the start"
    text:
      hr: >-
        Tri kose crte su »Početak ograničene brzine«, **početna ploča**. Na njoj nema broja: vrijedi
        onaj s predsignalne ploče.


        Tom brzinom morate voziti već kada do ploče stigne **čelo vlaka**, njegov prednji kraj.
      en: >-
        Three slanting stripes are »Početak ograničene brzine«, the **start board**. It bears no
        number: the one from the warning board applies.


        You must be down to that speed by the time the train's **head**, its front end, reaches the
        board.
    refs: ["34(5)", "34(8)"]
    pictures:
      - pocetak-ogranicene-brzine
    teaches:
      - meaning:pocetak-ogranicene-brzine
      - rule:postupak-pocetak-ogranicene-brzine
      - rule:cl34-odakle-vrijedi

  - ask: rule:postupak-ploca-ocekuj-ogranicenje-brzine

  - title:
      hr: "Uspravne crte: kraj"
      en: "Upright stripes: the end"
    text:
      hr: >-
        Dvije uspravne crte su »Kraj ograničene brzine«, **završna ploča**.


        Kao i na skretnicama, ubrzati smijete tek kada pokraj nje prođe **posljednje vozilo**.
        Usporava se za čelo vlaka, a ubrzava za njegov kraj.
      en: >-
        Two upright stripes are »Kraj ograničene brzine«, the **end board**.


        As over switches, you may speed up only once the **last vehicle** has passed it. You slow
        down for the train's head, and speed up for its tail.
    refs: ["34(6)", "34(7)", "34(10)"]
    pictures:
      - kraj-ogranicene-brzine
    teaches:
      - meaning:kraj-ogranicene-brzine
      - rule:postupak-kraj-ogranicene-brzine
      - rule:cl34-redoslijed

  - title:
      hr: Dva broja
      en: Two numbers
    text:
      hr: >-
        Vlak s **nagibnom tehnikom** naginje se u zavoju, pa smije brže. Za njega vrijedi **donji**
        broj, ali samo dok je nagibna tehnika ispravna i uključena.


        Za sve ostale vlakove vrijedi **gornji** broj.
      en: >-
        A **tilting train** leans into bends, and so may go faster. The **lower** number is for it,
        but only while its tilting system is working and switched on.


        The **upper** number is for all other trains.
    refs: ["34(2)"]
    pictures:
      - sign: ploca-ocekuj-ogranicenje-brzine
        form: 1
    teaches:
      - rule:cl34-dva-broja

  - ask: look:pocetak-ogranicene-brzine
    kind: name-picture

  - title:
      hr: Crta umjesto broja
      en: A dash in place of a number
    text:
      hr: >-
        Ponekad ograničenje postoji samo za jednu vrstu vlakova. Druga tada na svom mjestu ima
        **vodoravnu crtu** i vozi dopuštenom brzinom.


        Raspored ostaje isti: dolje nagibni vlakovi, gore svi ostali.
      en: >-
        Sometimes there is a restriction for only one kind of train. The other kind then has a
        **horizontal dash** in its place, and runs at the permitted speed.


        The layout stays the same: tilting trains below, all others above.
    refs: ["34(4)"]
    pictures:
      - sign: ploca-ocekuj-ogranicenje-brzine
        form: 4
        caption:
          hr: Nagibni vlak bez ograničenja
          en: No restriction for a tilting train
      - sign: ploca-ocekuj-ogranicenje-brzine
        form: 5
        caption:
          hr: Ostali vlakovi bez ograničenja
          en: No restriction for other trains
    teaches:
      - rule:cl34-vodoravna-crta

  - ask: rule:cl34-dva-broja

  - title:
      hr: Strelica bira prugu
      en: The arrow picks the line
    text:
      hr: >-
        Ispred mjesta na kojem se pruge razdvajaju predsignalna ploča može imati **crnu strelicu**.
        Ograničenje tada vrijedi samo na pruzi prema kojoj strelica pokazuje.


        Ova ploča vrijedi za vlak koji odlazi lijevom prugom.
      en: >-
        Before a place where lines part, the warning board may carry a **black arrow**. The
        restriction then applies only on the line that the arrow points to.


        This board is for a train that takes the left-hand line.
    refs: ["34(3)"]
    pictures:
      - sign: ploca-ocekuj-ogranicenje-brzine
        form: 2
    teaches:
      - rule:cl34-strelica

  - title:
      hr: Jedno ograničenje za drugim
      en: One restriction after another
    text:
      hr: >-
        Kada se dva ograničenja nastavljaju, između njih nema završne ploče. Stoji samo nova početna
        ploča, najavljena svojom predsignalnom pločom.


        Ako je nova brzina manja, vrijedi čim čelo stigne do ploče. Ako je veća, ubrzavate tek kada
        pokraj te druge početne ploče prođe posljednje vozilo.
      en: >-
        Where one restriction follows straight on from another, no end board stands between them.
        There is only a new start board, announced by its own warning board.


        If the new speed is lower, it applies as soon as the head reaches the board. If it is
        higher, speed up only when the last vehicle has passed that second start board.
    refs: ["34(8)", "34(9)", "34(11)"]
    pictures:
      - pocetak-ogranicene-brzine
    teaches:
      - rule:cl34-uzastopna-ogranicenja
      - rule:cl34-s-manje-na-vecu

  - ask: rule:postupak-kraj-ogranicene-brzine

  - ask: rule:cl34-s-manje-na-vecu
