id: najava-ogranicenja
title:
  hr: Najava ograničene brzine
  en: Restricted speed ahead
summary:
  hr: Pročitat ćete svih šest kombinacija dvoznačnog signala i sva tri znaka predsignala.
  en: >-
    You will read all six combinations of a two-meaning signal, and all three aspects of a distant
    signal.
screens:
  - title:
      hr: "Trepćuće zeleno: slijedi ograničenje"
      en: "Flashing green: a restriction follows"
    text:
      hr: >-
        I za usporavanje treba mjesta, pa se i ograničena brzina najavljuje. Najava je **trepćuće
        zeleno**.


        Kada na dvoznačnom signalu svijetli samo ono, znak je »Slobodno, očekuj ograničenje brzine«.
        Ovdje smijete punom brzinom, ali iza sljedećega glavnog signala skretnice prelazite
        ograničenom.
      en: >-
        Slowing down takes room too, so restricted speed is announced as well. The announcement is a
        **flashing green**.


        On its own, on a two-meaning signal, it is »Slobodno, očekuj ograničenje brzine«. You may
        run at full speed here, but must take the switches beyond the next main signal at restricted
        speed.
    refs: ["6(14)", "6(15)"]
    pictures:
      - slobodno-ocekuj-ogranicenje-brzine
    teaches:
      - meaning:slobodno-ocekuj-ogranicenje-brzine
      - rule:postupak-slobodno-ocekuj-ogranicenje-brzine

  - title:
      hr: Isto kaže i predsignal
      en: The distant signal says the same
    text:
      hr: >-
        Trepćuće zeleno na predsignalu je »Očekuj ograničenje brzine«. Prođite ga i usporite na
        vrijeme: preko skretnica iza glavnog signala vozi se ograničenom brzinom.


        Zato zeleno gledajte dovoljno dugo da vidite trepće li.
      en: >-
        Flashing green on a distant signal is »Očekuj ograničenje brzine«. Pass it, and slow down in
        time: the switches beyond the main signal are taken at restricted speed.


        So look at a green light long enough to see whether it flashes.
    refs: ["9(5)", "9(6)"]
    pictures:
      - ocekuj-ogranicenje-brzine
    teaches:
      - meaning:ocekuj-ogranicenje-brzine
      - rule:postupak-ocekuj-ogranicenje-brzine

  - ask: look:slobodno-ocekuj-ogranicenje-brzine
    kind: picture-name

  - title:
      hr: Skretnica mijenja dva signala
      en: One switch changes two signals
    text:
      hr: >-
        Ponovno dodirnite skretnicu 1, ali sada gledajte i signal P1, koji stoji prije ulaznog
        signala A.


        Čim na A gore zatrepće žuto, na P1 zatrepće zeleno.
      en: >-
        Tap switch 1 again, but this time also watch P1, the signal before the entry signal A.


        As soon as yellow flashes on top of A, green flashes on P1.
    refs: ["6(9)", "6(12)", "6(15)", "6(17)"]
    engine:
      station: lipa
      watch: [P1, A]
      around: ["1", T1, T2]
      states:
        - label:
            hr: U pravac
            en: Straight on
          do: [route A E2]
          tap: "1"
          text:
            hr: >-
              A pokazuje »Oprezno, očekuj Stoj«, a P1 pokazuje »Slobodno, očekuj Slobodno ili
              Oprezno«.
            en: >-
              A shows »Oprezno, očekuj Stoj«, and P1 shows »Slobodno, očekuj Slobodno ili Oprezno«.
        - label:
            hr: U skretanje
            en: Diverging
          do: [route A E1]
          tap: "1"
          text:
            hr: >-
              A pokazuje »Ograničena brzina, očekuj Stoj«, pa P1 pokazuje »Slobodno, očekuj
              ograničenje brzine«.
            en: >-
              A shows »Ograničena brzina, očekuj Stoj«, so P1 shows »Slobodno, očekuj ograničenje
              brzine«.

  - ask: rule:postupak-ocekuj-ogranicenje-brzine

  - title:
      hr: Oba svjetla trepću
      en: Both lights flash
    text:
      hr: >-
        Ovaj znak već možete pročitati sami. Gore trepće žuto: ograničena brzina preko ovih
        skretnica. Dolje trepće zeleno: ograničena brzina i preko skretnica iza sljedećega glavnog
        signala.


        To je »Ograničena brzina, očekuj ograničenje brzine«.
      en: >-
        You can already work this one out. Yellow flashes on top: restricted speed over these
        switches. Green flashes below: restricted speed over the switches beyond the next main
        signal as well.


        It is »Ograničena brzina, očekuj ograničenje brzine«.
    refs: ["6(21)", "6(22)"]
    pictures:
      - ogranicena-brzina-ocekuj-ogranicenje-brzine
    teaches:
      - meaning:ogranicena-brzina-ocekuj-ogranicenje-brzine
      - rule:postupak-ogranicena-brzina-ocekuj-ogranicenje-brzine

  - ask: meaning:slobodno-ocekuj-ogranicenje-brzine
    kind: picture-meaning

  - title:
      hr: Kroz kolodvor u skretanje
      en: Through the station on the diverging track
    text:
      hr: >-
        Vlak dolazi zdesna i skreće dvaput: na ulazu, iza signala B, i na izlazu, iza signala D1.


        Prije nego što dodirnete D1 i vratite ga na crveno, pogodite što će pokazati B.
      en: >-
        A train comes from the right and diverges twice: on entry, beyond signal B, and on exit,
        beyond signal D1.


        Before you tap D1 and put it back to red, guess what B will show.
    refs: ["6(17)", "6(20)", "6(22)"]
    engine:
      station: lipa
      start: [consent R west, consent L west, route B L via T1]
      watch: [B, D1]
      states:
        - label:
            hr: Vlak prolazi
            en: The train runs through
          tap: D1
          text:
            hr: >-
              D1 ograničava brzinu, pa B pokazuje »Ograničena brzina, očekuj ograničenje brzine«.
            en: >-
              D1 restricts speed, so B shows »Ograničena brzina, očekuj ograničenje brzine«.
        - label:
            hr: D1 na crveno
            en: D1 to stop
          do: [cancel D1]
          tap: D1
          text:
            hr: D1 pokazuje »Stoj«, pa B pokazuje »Ograničena brzina, očekuj Stoj«.
            en: D1 shows »Stoj«, so B shows »Ograničena brzina, očekuj Stoj«.

  - title:
      hr: Tri najave
      en: Three announcements
    text:
      hr: >-
        Za sljedeći glavni signal postoje samo tri najave. Iste su na predsignalu i na dvoznačnom
        signalu.


        **Mirno žuto**: ondje stanite.


        **Mirno zeleno**: taj signal dopušta vožnju i ne ograničava brzinu.


        **Trepćuće zeleno**: ondje počinje ograničena brzina.
      en: >-
        There are only three announcements of the next main signal. They are the same on a distant
        signal and on a two-meaning signal.


        **Steady yellow**: stop there.


        **Steady green**: that signal is clear, and does not restrict speed.


        **Flashing green**: restricted speed begins there.
    refs: ["9(2)", "9(4)", "9(6)", "6(8)", "6(12)", "6(15)"]
    pictures:
      - ocekuj-stoj
      - ocekuj-slobodno
      - ocekuj-ogranicenje-brzine

  - ask: look:ogranicena-brzina-ocekuj-ogranicenje-brzine
    kind: lamps

  - title:
      hr: Dva pitanja za svaki znak
      en: Two questions for every aspect
    text:
      hr: >-
        Ako na **dvoznačnom** signalu ne svijetli crveno, postavite si dva pitanja.


        **Trepće li gore žuto?** Ako da, ovdje vrijedi ograničena brzina. Ako ne, puna.


        **Što kaže donje ili jedino svjetlo?** Ono je jedna od triju najava.


        Ne uklapa li se znak u to, primjerice kada samo žuto trepće, nejasan je: stanite.
      en: >-
        If no red is lit on a **two-meaning** signal, ask two things.


        **Is yellow flashing on top?** If so, restricted speed applies here. If not, full speed.


        **What does the lower or only light say?** It is one of the three announcements.


        An aspect that does not fit, such as a flashing yellow alone, is unclear: stop.
    refs: ["6(17)", "6(20)", "6(22)", "7(2)"]
    pictures:
      - ogranicena-brzina-ocekuj-stoj
      - ogranicena-brzina-ocekuj-slobodno-ili-oprezno
      - ogranicena-brzina-ocekuj-ogranicenje-brzine

  - ask: rule:postupak-ogranicena-brzina-ocekuj-slobodno-ili-oprezno

  - ask: rule:postupak-slobodno-ocekuj-ogranicenje-brzine

  - ask: meaning:ogranicena-brzina-ocekuj-ogranicenje-brzine
    kind: picture-meaning
