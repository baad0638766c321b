id: brzina-preko-skretnica
title:
  hr: Brzina preko skretnica
  en: Speed over switches
summary:
  hr: Prepoznat ćete kada signal traži sporiju vožnju i dokle ona traje.
  en: You will see when a signal asks for a lower speed, and how far it lasts.
screens:
  - title:
      hr: Skretnica vodi vlak
      en: The switch steers the train
    text:
      hr: >-
        Vlak nema volan. S kolosijeka na kolosijek vodi ga **skretnica**: ravno, **u pravac**, ili u
        stranu, **u skretanje**. Dodirnite skretnicu 1.


        Skretnice iza ulaznog ili izlaznog signala čine **skretničko područje** koje taj signal
        štiti. **Iza** signala znači dalje u smjeru vožnje.
      en: >-
        A train has no steering wheel. A **switch** leads it from track to track: **straight on**,
        or aside, **diverging**. Tap switch 1.


        The switches beyond an entry or exit signal are the **switch area** that the signal
        protects. **Beyond** a signal means farther on in the direction of travel.
    refs: ["5(6)", "27(1)"]
    engine:
      station: lipa
      watch: [A]
      around: ["1", T1, T2]
      states:
        - label:
            hr: U pravac
            en: Straight on
          tap: "1"
          text:
            hr: Skretnica 1 vodi ravno, na donji kolosijek.
            en: Switch 1 leads straight on, to the lower track.
        - label:
            hr: U skretanje
            en: Diverging
          do: [switch 1 reverse]
          tap: "1"
          text:
            hr: Skretnica 1 vodi u stranu, na gornji kolosijek.
            en: Switch 1 leads aside, to the upper track.
    teaches:
      - rule:cl05-zastita-skretnica

  - title:
      hr: Dopuštena i ograničena brzina
      en: Permitted and restricted speed
    text:
      hr: >-
        **Dopuštena brzina** najveća je koju pruga podnosi. Koliko smije pojedini vlak, njegova je
        **najveća dopuštena brzina**: dosad smo je zvali punom.


        Preko skretnica ili slabijeg dijela pruge često se mora sporije. To je **ograničena
        brzina**. Signal je zapovijeda, a njezin iznos piše u **voznom redu**, planu vožnje vlaka.
      en: >-
        The **permitted speed** is the highest that the line can take. What a given train may do is
        its **maximum permitted speed**: so far we have called it full speed.


        Over switches or weaker track a train must often go slower. That is **restricted speed**.
        The signal orders it, and the train's **timetable** gives the figure.
    refs: ["2(9)", "2(10)", "2(12)"]
    pictures:
      - sign: ogranicena-brzina-ocekuj-stoj
        caption:
          hr: "Gornje žuto trepće: ograničena brzina"
          en: "The upper yellow flashes: restricted speed"
    teaches_pictures: false
    teaches:
      - term:2(9)
      - term:2(10)
      - term:2(12)

  - ask: rule:postupak-oprezno-ocekuj-stoj

  - title:
      hr: "Gornje trepćuće žuto: usporite ovdje"
      en: "Upper flashing yellow: slow here"
    text:
      hr: >-
        Kada dvoznačni signal ograničava brzinu, pali dva svjetla. **Gornje trepćuće žuto** znači:
        preko skretnica iza ovog signala vozite ograničenom brzinom. **Donje svjetlo** najavljuje
        sljedeći glavni signal, kao i dosad.


        Ovdje je donje mirno žuto, pa ondje morate stati. Znak se zove »Ograničena brzina, očekuj
        Stoj«.
      en: >-
        When a two-meaning signal restricts speed, it shows two lights. The **upper flashing
        yellow** says: take the switches beyond this signal at restricted speed. The **lower light**
        announces the next main signal, as before.


        Here the lower one is steady yellow, so you must stop there. The aspect is »Ograničena
        brzina, očekuj Stoj«.
    refs: ["6(16)", "6(17)"]
    pictures:
      - ogranicena-brzina-ocekuj-stoj
    teaches:
      - meaning:ogranicena-brzina-ocekuj-stoj
      - rule:postupak-ogranicena-brzina-ocekuj-stoj

  - title:
      hr: Prebacite skretnicu
      en: Throw the switch
    text:
      hr: >-
        Vlak ulazi u kolodvor i stat će ispred izlaznog signala. Dodirnite skretnicu 1 da ga
        pošaljete na drugi kolosijek.


        Što se na signalu A mijenja, a što ostaje isto?
      en: >-
        A train is entering the station, and will stop at the exit signal. Tap switch 1 to send it
        to the other track.


        What changes on signal A, and what stays the same?
    refs: ["6(12)", "6(17)"]
    engine:
      station: lipa
      watch: [A]
      around: ["1", E1, E2]
      states:
        - label:
            hr: U pravac
            en: Straight on
          do: [route A E2]
          tap: "1"
          text:
            hr: "A pokazuje »Oprezno, očekuj Stoj«: preko skretnice punom brzinom."
            en: "A shows »Oprezno, očekuj Stoj«: full speed over the switch."
        - label:
            hr: U skretanje
            en: Diverging
          do: [route A E1]
          tap: "1"
          text:
            hr: >-
              A pokazuje »Ograničena brzina, očekuj Stoj«: mirno žuto ostaje, a iznad njega trepće
              još jedno.
            en: >-
              A shows »Ograničena brzina, očekuj Stoj«: the steady yellow stays, and another flashes
              above it.

  - ask: look:ogranicena-brzina-ocekuj-stoj
    kind: name-picture

  - title:
      hr: Ako izlaznog signala nema
      en: If there is no exit signal
    text:
      hr: >-
        Neki kolosijeci nemaju svoj izlazni signal. Isti znak, s donjim mirnim žutim, tada traži da
        stanete pri kraju tog kolosijeka: ispred signala koji ondje označava kraj, a ako ga nema,
        ispred **međnika**.


        Međnik je bijela gredica s crnim krajevima. Iza nje bi vlak smetao vožnji po susjednom
        kolosijeku.
      en: >-
        Some tracks have no exit signal of their own. The same aspect, with its steady yellow below,
        then asks you to stop towards the end of that track: short of the signal that marks the end
        or, with none, of the **fouling point marker**.


        The marker is a white beam with black ends. Beyond it, a train would be in the way of the
        next track.
    refs: ["6(18)", "30(1)", "30(3)"]
    pictures:
      - mednik
    teaches_pictures: false

  - title:
      hr: Sporije ovdje, slobodno dalje
      en: Slower here, clear ahead
    text:
      hr: >-
        Gore opet trepće žuto: ograničena brzina preko ovih skretnica. Dolje je mirno zeleno:
        sljedeći glavni signal dopušta punu brzinu.


        Naziv slijedi svjetla, odozgo prema dolje: »Ograničena brzina, očekuj Slobodno ili Oprezno«.
      en: >-
        Again yellow flashes on top: restricted speed over these switches. Below is steady green:
        the next main signal allows full speed.


        The name follows the lights from top to bottom: »Ograničena brzina, očekuj Slobodno ili
        Oprezno«.
    refs: ["6(19)", "6(20)"]
    pictures:
      - ogranicena-brzina-ocekuj-slobodno-ili-oprezno
    teaches:
      - meaning:ogranicena-brzina-ocekuj-slobodno-ili-oprezno
      - rule:postupak-ogranicena-brzina-ocekuj-slobodno-ili-oprezno

  - ask: rule:postupak-ogranicena-brzina-ocekuj-stoj

  - title:
      hr: Ograničenje vrijedi za cijeli vlak
      en: The restriction is for the whole train
    text:
      hr: >-
        Lokomotiva, **vodeće vozilo** vlaka, prešla je skretnice. Smije li ubrzati? Ne još: teretni
        vlak može biti dug nekoliko stotina metara i njegovi su vagoni još na njima.


        Ograničena brzina vrijedi dok **posljednje vozilo** ne napusti područje koje signal štiti.
      en: >-
        The locomotive, the train's **leading vehicle**, is over the switches. May it speed up? Not
        yet: a freight train can be several hundred metres long, and its wagons are still on them.


        Restricted speed holds until the **last vehicle** has left the area that the signal
        protects.
    refs: ["4(16)"]
    pictures:
      - ogranicena-brzina-ocekuj-slobodno-ili-oprezno
    teaches:
      - rule:cl04-kraj-ogranicene-brzine

  - title:
      hr: Mijenja se samo donje svjetlo
      en: Only the lower light changes
    text:
      hr: >-
        Vlak izlazi ulijevo, u skretanje, pa na izlaznom signalu D1 gore trepće žuto. Sljedeći
        glavni signal je Q1.


        Dodirnite Q1 da iza njega stavite drugi vlak, i pratite donje svjetlo na D1.
      en: >-
        A train leaves to the left over a diverging switch, so yellow flashes on top of the exit
        signal D1. The next main signal is Q1.


        Tap Q1 to put another train beyond it, and watch D1's lower light.
    refs: ["6(17)", "6(20)"]
    engine:
      station: lipa
      start: [consent L west, route D1 L]
      watch: [D1, Q1]
      states:
        - label:
            hr: Pruga je slobodna
            en: The line is clear
          tap: Q1
          text:
            hr: D1 pokazuje »Ograničena brzina, očekuj Slobodno ili Oprezno«.
            en: D1 shows »Ograničena brzina, očekuj Slobodno ili Oprezno«.
        - label:
            hr: Vlak je iza Q1
            en: A train beyond Q1
          do: [occupy L2]
          tap: Q1
          text:
            hr: Q1 pokazuje »Stoj«, pa D1 pokazuje »Ograničena brzina, očekuj Stoj«.
            en: Q1 shows »Stoj«, so D1 shows »Ograničena brzina, očekuj Stoj«.

  - ask: meaning:ogranicena-brzina-ocekuj-slobodno-ili-oprezno
    kind: picture-meaning

  - title:
      hr: "Zna li signal kako stoje skretnice?"
      en: "Does the signal know how the switches lie?"
    text:
      hr: >-
        Signal koji je uređajem povezan sa skretnicama s njima je **u ovisnosti**. Njegovo
        »Slobodno« dopušta najveću dopuštenu brzinu i preko skretnica.


        Signal koji nije u ovisnosti o toj brzini ne govori ništa. Tada je određuju vozni red i
        **signali za ograničenje brzine**, ploče uz prugu.
      en: >-
        A signal that is technically linked to the switches is **interlocked** with them. Its
        »Slobodno« allows the maximum permitted speed over the switches too.


        A signal that is not interlocked says nothing about that speed. It is then set by the
        timetable and the **speed restriction signals**, which are boards beside the line.
    refs: ["4(14)", "4(15)", "6(4)", "6(5)"]
    pictures:
      - slobodno
    teaches:
      - rule:cl04-ovisnost-sa-skretnicama
      - rule:cl06-slobodno-bez-ovisnosti
      - rule:postupak-slobodno

  - ask: rule:cl04-kraj-ogranicene-brzine

  - ask: rule:cl06-slobodno-bez-ovisnosti
