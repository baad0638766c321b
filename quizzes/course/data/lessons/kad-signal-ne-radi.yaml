id: kad-signal-ne-radi
title:
  hr: Kad signal ne radi
  en: When a signal fails
summary:
  hr: Znat ćete što učiniti pred ugašenim, nejasnim ili prekriženim signalom.
  en: You will know what to do at a dark, unclear or crossed-out signal.
screens:
  - title:
      hr: U sumnji vrijedi sigurnije
      en: In doubt, the safer meaning applies
    text:
      hr: >-
        Zapovijed dana znakom mora se provesti, osim ako bi to ugrozilo promet ili ljude.


        Ako je znak nepropisan ili nejasan, ako ih signal pokazuje više ili ako primite dva
        suprotna, postupate prema **sigurnijem**, tko god ga dao. Ne pogađate što je netko htio
        reći.
      en: >-
        An order given by a sign must be carried out, unless that would endanger traffic or people.


        If a sign is irregular or unclear, if a signal shows several, or if you get two that
        contradict each other, act on the **safer** one, whoever gives it. Do not guess what
        somebody meant.
    refs: ["3(26)", "3(27)"]
    pictures:
      - sign: stoj
        dark: true
        caption:
          hr: "Što ovaj signal zapovijeda?"
          en: "What does this signal order?"
    teaches_pictures: false
    teaches:
      - rule:cl03-provedba-zapovijedi
      - rule:cl03-suprotni-znakovi
      - rule:cl03-veca-sigurnost

  - title:
      hr: "Glavni signal: stanite"
      en: "A main signal: stop"
    text:
      hr: >-
        Ispred neosvijetljenog ili nejasnog glavnog signala vlak **staje**. To vrijedi za sve četiri
        vrste, i za prostorne signale, i bez obzira na to što je najavio prethodni signal.


        Kako se vožnja nastavlja, Signalni pravilnik ne kaže. To određuju prometni propisi i pravila
        vašeg poduzeća.
      en: >-
        A train **stops** short of a main signal that is dark or unclear. This holds for all four
        kinds, block signals included, and whatever the signal before it announced.


        The signal rulebook does not say how the journey goes on. The traffic rules and your
        company's own decide that.
    refs: ["7(2)"]
    pictures:
      - sign: stoj
        dark: true
        caption:
          hr: Neosvijetljen glavni signal
          en: A dark main signal
    teaches_pictures: false
    teaches:
      - rule:cl07-neosvijetljen-signal
      - rule:kvar-ulazni-signal-taman
      - rule:kvar-prostorni-signal-taman

  - ask: rule:cl03-suprotni-znakovi

  - title:
      hr: Crveni lopar na ugašenom signalu
      en: A red disc on a dark signal
    text:
      hr: >-
        **Lopar** je prijenosna signalna ploča. Crveni lopar znači »Stoj« i mora se postaviti na
        stup neosvijetljenoga glavnog signala ili ispred njega.


        Iznimka su prostorni signali automatskoga pružnog bloka i automatske odjavnice: kod njih se
        lopar ne postavlja. Vlak ispred njih ipak staje.
      en: >-
        A **disc** (lopar) is a portable signal. The red disc means »Stoj«, and must be put on the
        mast of a dark main signal, or in front of it.


        Only the block signals of the automatic block and of an automatic block post get none. A
        train stops at them all the same.
    refs: ["7(1)", "56(3)", "57(8)"]
    pictures:
      - lopar-stoj
    teaches:
      - meaning:lopar-stoj
      - rule:cl07-crveni-lopar
      - rule:cl07-bez-crvenog-lopara
      - rule:kvar-glavni-signal-crveni-lopar
      - rule:kvar-glavni-signal-bez-lopara

  - title:
      hr: "Predsignal: očekujte najgore"
      en: "A distant signal: expect the worst"
    text:
      hr: >-
        Predsignal ne zaustavlja vlak, pa ni kada je u kvaru. Ako je neosvijetljen ili nejasan,
        vrijedi njegov najstroži znak, »Očekuj Stoj«.


        Prođite ga i vozite tako da možete stati ispred glavnog signala.
      en: >-
        A distant signal does not stop a train, even when it has failed. If it is dark or unclear,
        its strictest aspect applies: »Očekuj Stoj«.


        Pass it, and drive so that you can stop short of the main signal.
    refs: ["10"]
    pictures:
      - sign: ocekuj-stoj
        dark: true
        caption:
          hr: Neosvijetljen predsignal
          en: A dark distant signal
      - sign: ocekuj-stoj
        caption:
          hr: Postupite kao kod ovog znaka
          en: Act as at this aspect
    teaches_pictures: false
    teaches:
      - rule:cl10-neosvijetljen-predsignal
      - rule:kvar-predsignal-taman
      - rule:kvar-predsignal-nejasan

  - ask: rule:cl07-neosvijetljen-signal

  - title:
      hr: Uređaj sam bira sigurnije
      en: The equipment chooses safety too
    text:
      hr: >-
        Ugasite jedan signal i gledajte onaj prije njega. Vlak dolazi zdesna.


        Kada se glavni signal ugasi, njegov predsignal najavljuje zaustavljanje. Dvoznačni glavni
        signal još je stroži: prema ugašenom dvoznačnom signalu uopće ne pušta vlak, nego sam
        prelazi na crveno.
      en: >-
        Put one signal out, and watch the one before it. The train comes from the right.


        When a main signal goes dark, its distant signal announces a stop. A two-meaning main signal
        is stricter still: it lets no train towards a dark two-meaning signal at all, and turns red
        itself.
    source: "Tehnički pravilnik, čl. 34(7), 34(8)"
    engine:
      station: lipa
      start: [consent R west, route B D1]
      watch: [PB, B, D1]
      states:
        - label:
            hr: Sve radi
            en: All working
          text:
            hr: B pokazuje »Ograničena brzina, očekuj Stoj«.
            en: B shows »Ograničena brzina, očekuj Stoj«.
        - label:
            hr: Ugasi B
            en: Put B out
          do: [fail B dark]
          tap: B
          text:
            hr: B je neosvijetljen, pa PB pokazuje »Očekuj Stoj«.
            en: B is dark, so PB shows »Očekuj Stoj«.
        - label:
            hr: Ugasi D1
            en: Put D1 out
          do: [fail D1 dark]
          tap: D1
          text:
            hr: D1 je neosvijetljen, pa B pokazuje »Stoj«.
            en: D1 is dark, so B shows »Stoj«.
    teaches:
      - lamp-failure:lipa:dark-exit

  - ask: rule:kvar-predsignal-nejasan

  - title:
      hr: Prekriženi signal ne vrijedi
      en: A crossed-out signal does not apply
    text:
      hr: >-
        Bijeli kosi križ s crnim rubom oznaka je »Signal ne vrijedi«. Nosi je signal koji još nije
        ili više nije u uporabi. Svjetlosni signal tada je ugašen i **zasjenjen**, prekriven
        neprozirnim materijalom.


        Pokraj njega vozite dalje. O takvu svjetlosnom signalu nećete dobiti obavijest.
      en: >-
        A white diagonal cross with a black border is »Signal ne vrijedi«. It marks a signal that is
        not yet, or no longer, in use. A light signal is then dark and **covered** with opaque
        material.


        Carry on past it. You are not notified of such a light signal.
    refs: ["76(1)", "76(2)", "76(3)", "76(6)", "76(8)"]
    pictures:
      - signal-ne-vrijedi
    teaches:
      - meaning:signal-ne-vrijedi
      - rule:kvar-signal-izvan-uporabe
      - rule:cl76-novi-signal

  - title:
      hr: Kvar odmah javite
      en: Report a fault at once
    text:
      hr: >-
        Tko primijeti neispravan signal ili oznaku, mora to **odmah** javiti prometniku vlakova u
        prvom kolodvoru. Na pruzi kojom se upravlja daljinski javlja se **TK-dispečeru**, koji ondje
        regulira promet.


        Iza vas dolazi vlak čiji strojovođa za kvar još ne zna.
      en: >-
        Whoever notices a faulty signal or marker must tell the dispatcher at the first station **at
        once**. On a remotely controlled line, tell the **remote-control dispatcher** (TK-dispečer),
        who regulates traffic there.


        Behind you comes a train whose driver does not know of the fault yet.
    refs: ["2(16)", "3(28)"]
    pictures:
      - sign: ocekuj-stoj
        dark: true
        caption:
          hr: I ovaj kvar treba javiti
          en: This fault must be reported too
    teaches_pictures: false
    teaches:
      - rule:cl03-dojava-neispravnosti
      - rule:kvar-prijava
      - term:2(16)

  - ask: rule:kvar-signal-izvan-uporabe

  - ask: rule:cl03-dojava-neispravnosti
