id: pod-kontaktnom-mrezom
title:
  hr: Dokle seže kontaktna mreža
  en: Where the overhead line ends
summary:
  hr: Znat ćete kamo električna lokomotiva ne smije i kada se kabeli ne diraju.
  en: >-
    You will know where an electric locomotive may not go, and when cables must be left alone.
screens:
  - title:
      hr: Plave ploče s bijelim likom
      en: Blue boards with a white mark
    text:
      hr: >-
        Električno vozilo dobiva struju iz **voznog voda**, žice iznad kolosijeka koja je dio
        **kontaktne mreže**. Dodiruje ga **oduzimačem struje** na krovu. Signali za takva vozila
        plave su ploče s bijelim rubom i likom. Ona bez lika pripada iskliznici ili okretnici i
        vrijedi za svako vozilo.


        Ova, s kvadratom u kvadratu, znači »Stoj za vozila s podignutim oduzimačem struje«.
      en: >-
        An electric vehicle draws power from the **overhead line**, a wire above the track, through
        the **pantograph** on its roof. Signals for such vehicles are blue boards with a white
        border and mark. A blank one, at a derailer or turntable, stops every vehicle.


        This one, a square within a square, is »Stoj za vozila s podignutim oduzimačem struje«: stop
        if a pantograph is raised.
    refs: ["24(2)", "25(2)", "39(1)", "43(1)", "43(2)", "43(3)"]
    pictures:
      - stoj-za-podignuti-oduzimac
    teaches:
      - meaning:stoj-za-podignuti-oduzimac
      - rule:cl39-signali-za-zastitu

  - title:
      hr: Zašto i za koga
      en: Why, and for whom
    text:
      hr: >-
        Iza ploče nema voznog voda, ili je bez napona, ili je neispravan.


        Zabrana vrijedi za svako vozilo kojemu je oduzimač **podignut**, čak i ako mu je isključen
        **glavni prekidač**, koji na vozilu prekida struju. Ne odnosi se na dizelsko vozilo ni na
        ono kojemu su svi oduzimači spušteni.
      en: >-
        Beyond the board the wire is missing, switched off or faulty.


        The ban is for any vehicle whose pantograph is **raised**, even if its **main circuit
        breaker**, which cuts the current on board, is open. It does not concern a diesel, or a
        vehicle with all its pantographs down.
    refs: ["43(3)"]
    pictures:
      - stoj-za-podignuti-oduzimac
    teaches:
      - rule:cl43-razlozi-zabrane
      - rule:cl43-za-koga-vrijedi
      - rule:postupak-stoj-za-podignuti-oduzimac

  - ask: look:stoj-za-podignuti-oduzimac
    kind: picture-name

  - title:
      hr: Zabranjeno u pravac
      en: Forbidden straight on
    text:
      hr: >-
        Ispred skretnice ploča može zabraniti samo jedan put. **Prugasta polovica** pokazuje gdje
        nema voznog voda.


        Kada je prugasta gornja polovica, s podignutim oduzimačem ne smijete **u pravac**.
      en: >-
        Before a switch, the board can forbid just one way. The **striped half** shows where there
        is no wire.


        With the stripes on top, you may not go **straight on** with a pantograph raised.
    refs: ["43(4)", "43(5)"]
    pictures:
      - stoj-za-podignuti-oduzimac-u-pravac
    teaches:
      - meaning:stoj-za-podignuti-oduzimac-u-pravac
      - rule:cl43-zabrana-u-pravac
      - rule:postupak-stoj-za-podignuti-oduzimac-u-pravac

  - title:
      hr: Zabranjeno u skretanje
      en: Forbidden on the diverging track
    text:
      hr: >-
        Znak se zove »Stoj za vozila s podignutim oduzimačem struje za vožnju u desno ili u lijevo«.
        Prugasta lijeva polovica zabranjuje skretanje ulijevo, a prugasta desna udesno.


        Gledajte dakle **prugastu** stranu, a ne bijelu.
      en: >-
        The sign is »Stoj za vozila s podignutim oduzimačem struje za vožnju u desno ili u lijevo«.
        Stripes on the left half forbid the turn to the left, and on the right half the turn to the
        right.


        So look at the **striped** side, not the white one.
    refs: ["43(6)", "43(7)"]
    pictures:
      - sign: stoj-za-podignuti-oduzimac-u-skretanje
        form: 1
        caption:
          hr: Ne ulijevo
          en: Not to the left
      - sign: stoj-za-podignuti-oduzimac-u-skretanje
        caption:
          hr: Ne udesno
          en: Not to the right
    teaches:
      - meaning:stoj-za-podignuti-oduzimac-u-skretanje
      - rule:cl43-zabrana-u-skretanje
      - rule:postupak-stoj-za-podignuti-oduzimac-u-skretanje

  - ask: rule:cl43-za-koga-vrijedi

  - title:
      hr: Ploča koja se okreće sa skretnicom
      en: A board that turns with the switch
    text:
      hr: >-
        Umanjena ploča može biti pričvršćena na skretnički signal i okretati se s njim.


        Vidite je **samo kada skretnica vodi na kolosijek bez voznog voda**. Zato nakon svakog
        prebacivanja skretnice pogledajte ponovno.
      en: >-
        A smaller board may be fixed to a switch signal, and turn with it.


        You see it **only when the switch leads to the track with no wire**. So look again whenever
        the switch has been thrown.
    refs: ["43(10)"]
    pictures:
      - stoj-za-podignuti-oduzimac
      - voznja-u-skretanje-uz-jezicak
    teaches:
      - rule:cl43-na-skretnickom-signalu

  - ask: rule:postupak-stoj-za-podignuti-oduzimac-u-skretanje

  - title:
      hr: "Munja: vagoni su pod naponom"
      en: "A flash: the coaches are live"
    text:
      hr: >-
        Putnički vagoni griju se ili hlade strujom i dok stoje. Tada na oba kraja skupine, u visini
        odbojnika, stoji ploča s izlomljenom strelicom: »Električni napon uključen«.


        **Ne razdvajajte električne kabele i ne priključujte kabele drugih vagona.**
      en: >-
        Coaches are heated or cooled electrically even while they stand. A board with a zigzag arrow
        is then put at both ends of the group, at buffer height: »Električni napon uključen«.


        **Do not part the electric cables, and do not connect those of other coaches.**
    refs: ["44(2)", "44(3)", "44(4)"]
    pictures:
      - elektricni-napon-ukljucen
    teaches:
      - meaning:elektricni-napon-ukljucen
      - rule:cl44-sto-je-zabranjeno
      - rule:cl44-gdje-se-postavlja
      - rule:postupak-elektricni-napon-ukljucen

  - title:
      hr: Preblizu kolosijeku
      en: Too close to the track
    text:
      hr: >-
        Ova se izlomljena crta ne tiče struje. **Slobodni profil** je prostor oko kolosijeka koji
        mora biti prazan.


        Crvena izlomljena crta na bijelom polju, s crnim vrhom i podnožjem, označava predmet koji u
        njega zadire: »Ulazi u slobodni profil«. Ondje se ne naginjite iz vozila.
      en: >-
        This zigzag has nothing to do with electricity. The **clearance gauge** is the space around
        the track that must be kept empty.


        A red zigzag on a white field, with a black top and foot, marks an object that reaches into
        it: »Ulazi u slobodni profil«. Do not lean out of a vehicle there.
    refs: ["72(1)", "72(2)", "72(3)"]
    pictures:
      - ulazi-u-slobodni-profil
    teaches:
      - meaning:ulazi-u-slobodni-profil
      - rule:cl72-znacenje

  - ask: rule:cl44-sto-je-zabranjeno

  - ask: look:ulazi-u-slobodni-profil
    kind: picture-name
