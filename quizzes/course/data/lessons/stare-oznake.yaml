id: stare-oznake
title:
  hr: Stari pokazivači i oznake
  en: Old indicators and markers
summary:
  hr: Prepoznat ćete ostale stare znakove koje još možete sresti na pruzi.
  en: You will know the other old signs that you may still meet on the line.
screens:
  - title:
      hr: Slovo kaže kamo
      en: A letter tells where to
    text:
      hr: >-
        **Pokazivač smjera** uz glavni signal pokazuje svjetleće bijelo slovo. To je početno slovo
        pruge, kolodvora ili dijela kolodvora za koji je vožnja dopuštena.


        Vrijede **oba zajedno**, znak signala i slovo. Ako slovo ne pokazuje vaš smjer, vožnja vašom
        prugom nije dopuštena.
      en: >-
        A **direction indicator** at a main signal shows a lit white letter. It is the initial of
        the line, station or part of the station for which the movement is allowed.


        **Both apply together**, the signal's aspect and the letter. If the letter is not your
        direction's, you have no permission for your line.
    refs: ["86(1)", "86(2)", "86(3)"]
    pictures:
      - dopustena-voznja-za
    teaches:
      - meaning:dopustena-voznja-za
      - rule:cl86-slovo
      - rule:cl86-sto-je-mjerodavno
      - rule:postupak-dopustena-voznja-za

  - title:
      hr: Signal je na lijevoj strani
      en: The signal is on the left
    text:
      hr: >-
        **Upozorivač** stoji desno od pruge, a njegov trokut pokazuje ulijevo: vaš je signal na
        lijevoj strani.


        **Crveni** trokut na bijeloj ploči upozorava na glavni signal, a **žuti** na crnoj na
        predsignal.
      en: >-
        This **warning board** stands right of the line, and its triangle points left: your signal
        is on the left-hand side.


        A **red** triangle on a white board warns of a main signal, and a **yellow** one on black of
        a distant signal.
    refs: ["87(1)", "87(2)", "87(3)", "87(4)"]
    pictures:
      - glavni-signal-na-lijevoj-strani
      - predsignal-na-lijevoj-strani
    teaches:
      - meaning:glavni-signal-na-lijevoj-strani
      - meaning:predsignal-na-lijevoj-strani
      - rule:cl87-na-sto-upozoravaju

  - ask: rule:cl86-sto-je-mjerodavno

  - title:
      hr: Stari kontrolni signal
      en: The old control signal
    text:
      hr: >-
        Na starom kontrolnom signalu prijelaza bijelo svjetlo **ne trepće**. Mirno bijelo iznad
        mirnog žutog znači isto što i danas: uređaj je ispravan, a prijelaz morate proći u određenom
        vremenu.
      en: >-
        On an old crossing control signal the white light **does not flash**. Steady white above
        steady yellow means what today's aspect does: the equipment works, and you must pass the
        crossing within the set time.
    refs: ["83(1)", "37(3)"]
    pictures:
      - stari-prijelaz-ispravan
    teaches:
      - meaning:stari-prijelaz-ispravan
      - rule:cl83-mirno-bijelo
      - rule:postupak-stari-prijelaz-ispravan

  - ask: look:predsignal-na-lijevoj-strani
    kind: picture-name

  - title:
      hr: Pomoćni kontrolni signal
      en: The auxiliary control signal
    text:
      hr: >-
        Gdje vlak ima zadržavanje između kontrolnog signala i prijelaza, ispred prijelaza stoji još
        jedan, **pomoćni**. Prepoznajete ga po **bijelom krugu** na stupu.


        Pokazuje iste znakove i mora biti uključen prije nego što vlak krene.
      en: >-
        Where trains call between the control signal and the crossing, a second, **auxiliary** one
        stands before the crossing. You know it by the **white circle** on its mast.


        It shows the same aspects, and must be on before the train starts.
    refs: ["83(2)", "83(3)", "83(4)"]
    pictures:
      - pomocni-kontrolni-signal
    teaches:
      - meaning:pomocni-kontrolni-signal
      - rule:cl83-gdje-je-pomocni
      - rule:cl83-prije-polaska
      - rule:cl83-znakovi-pomocnog
      - rule:postupak-pomocni-kontrolni-signal

  - title:
      hr: Stari hektometar
      en: The old hectometre post
    text:
      hr: >-
        Stari stupić ima dvije brojke, i to obrnuto nego što biste očekivali. **Gornja**, veća, je
        hektometar. **Donja**, manja, je kilometar.


        Na slici je gore 6, a dolje 42: to je km 42,6.
      en: >-
        The old post has two figures, in the opposite order to what you would expect. The **upper**,
        larger one is the hectometre. The **lower**, smaller one is the kilometre.


        The picture has a 6 above 42: that is km 42.6.
    refs: ["80(1)", "80(2)"]
    pictures:
      - stara-hektometarska-oznaka
    teaches:
      - meaning:stara-hektometarska-oznaka
      - rule:cl80-citanje-oznake

  - ask: rule:cl83-prije-polaska

  - title:
      hr: Nekadašnje čelo vlaka
      en: The former train head
    text:
      hr: >-
        Starija vozila imala su na čelu **dva bijela svjetla** u istoj razini, umjesto tri.


        Pravilnik ih je dopustio do prve obnove ili modernizacije vozila, a najdulje pet godina od
        svog stupanja na snagu.
      en: >-
        Older vehicles had **two white lights** at one level on the head, in place of three.


        The rulebook allowed them until the vehicle's first renewal or upgrade, and for five years
        at most from its entry into force.
    refs: ["94(1)"]
    pictures:
      - prijelazno-celo-vlaka
    teaches:
      - meaning:prijelazno-celo-vlaka

  - title:
      hr: Nekadašnji kraj vlaka
      en: The former train tail
    text:
      hr: >-
        Kraj vlaka označavala je **jedna okrugla crvena ploča** s bijelim rubom.


        Smjela se rabiti još najdulje dvije godine od stupanja Pravilnika na snagu. Danas vrijede
        dvije ploče s trokutima.
      en: >-
        A train's tail used to be marked by **one round red plate** with a white rim.


        It could be used for two years at most from the rulebook's entry into force. Today the two
        plates with triangles apply.
    refs: ["46", "94(2)"]
    pictures:
      - sign: prijelazni-kraj-vlaka
        caption:
          hr: Nekad
          en: Then
      - sign: kraj-vlaka
        caption:
          hr: Danas
          en: Now
    teaches:
      - meaning:prijelazni-kraj-vlaka
      - meaning:kraj-vlaka

  - ask: rule:cl80-citanje-oznake

  - ask: look:prijelazno-celo-vlaka
    kind: picture-name
