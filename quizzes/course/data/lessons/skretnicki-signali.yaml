id: skretnicki-signali
title:
  hr: Skretnički signali i međnik
  en: Switch signals and the fouling point
summary:
  hr: Pročitat ćete kamo vodi skretnica i znat ćete gdje vozila smiju stajati.
  en: You will read where a switch leads, and know where vehicles may stand.
screens:
  - title:
      hr: "Uspravno: u pravac"
      en: "Upright: straight on"
    text:
      hr: >-
        **Skretnički signal** je crna kutija ili ploča uz skretnicu. On ne dopušta i ne zabranjuje
        vožnju, nego samo pokazuje kako je skretnica postavljena.


        **Uspravni** bijeli pravokutnik znači da vodi u pravac. Isti je s obje strane.
      en: >-
        A **switch signal** is a black box or plate beside a switch. It neither allows nor forbids a
        movement, but only shows how the switch is set.


        An **upright** white rectangle means that it leads straight on. It is the same from both
        sides.
    refs: ["27(1)", "27(2)", "28(1)"]
    pictures:
      - voznja-u-pravac
    teaches:
      - meaning:voznja-u-pravac
      - rule:cl27-svrha

  - title:
      hr: "Uz jezičak: strelica"
      en: "Facing: an arrow"
    text:
      hr: >-
        **Jezičci** su pomične tračnice skretnice. Ako joj prilazite sa strane s koje se kolosijek
        račva, vozite **uz jezičak**: skretnica odlučuje kamo ćete.


        Znak »Vožnja u skretanje« tada je **strelica**. Njezin vrh pokazuje na koju stranu skrećete.
      en: >-
        The **blades** are a switch's moving rails. If you come from the side where the track forks,
        you run in the **facing** direction (uz jezičak): the switch decides where you go.


        »Vožnja u skretanje« is then an **arrow**. Its tip shows the side to which you turn.
    refs: ["28(2)"]
    pictures:
      - sign: voznja-u-skretanje-uz-jezicak
        caption:
          hr: U skretanje ulijevo
          en: Diverging to the left
      - sign: voznja-u-skretanje-uz-jezicak
        form: 1
        caption:
          hr: U skretanje udesno
          en: Diverging to the right
    teaches:
      - meaning:voznja-u-skretanje-uz-jezicak

  - ask: look:voznja-u-pravac
    kind: name-picture

  - title:
      hr: "Niz jezičak: položeni pravokutnik"
      en: "Trailing: a level rectangle"
    text:
      hr: >-
        Dolazite li s druge strane, gdje se dva kolosijeka spajaju u jedan, vozite **niz jezičak**.


        Skretnica postavljena u skretanje odande pokazuje **vodoravni** pravokutnik. Pripremljena je
        za vozilo s kolosijeka koji skreće, a ne za ono s ravnoga.
      en: >-
        If you come from the other side, where two tracks merge into one, you run in the
        **trailing** direction (niz jezičak).


        From there, a switch set for the diverging track shows a **horizontal** rectangle. It is
        ready for a vehicle on the diverging track, not for one on the straight.
    refs: ["28(2)"]
    pictures:
      - voznja-u-skretanje-niz-jezicak
    teaches:
      - meaning:voznja-u-skretanje-niz-jezicak
      - rule:cl28-niz-jezicak

  - ask: meaning:voznja-u-skretanje-uz-jezicak
    kind: picture-meaning

  - title:
      hr: "Križna skretnica: ravno"
      en: "A double slip: straight across"
    text:
      hr: >-
        Na **križnoj skretnici** dva se kolosijeka križaju kao slovo X, a može se i prijeći s
        jednoga na drugi. Ravno se zato vozi na dva načina.


        Uspravni pravokutnik znači ravno **glavnim** pravcem. Kosi križ znači ravno **sporednim**
        pravcem. Oba vrijede u oba smjera.
      en: >-
        At a **double slip** two tracks cross like an X, and you can also pass from one to the
        other. So there are two ways straight across.


        The upright rectangle means straight along the **main** route. The diagonal cross means
        straight along the **secondary** route. Both hold in both directions.
    refs: ["29(1)", "29(2)"]
    pictures:
      - voznja-glavnim-pravcem
      - voznja-za-sporedni-pravac
    teaches:
      - meaning:voznja-glavnim-pravcem
      - meaning:voznja-za-sporedni-pravac
      - rule:cl29-kosi-kriz

  - title:
      hr: "Križna skretnica: u stranu"
      en: "A double slip: turning"
    text:
      hr: >-
        Kada križna skretnica vodi s jednog kolosijeka na drugi, pokazuje strelicu.


        Kao i na običnoj, **jednostrukoj skretnici**, vrh strelice pokazuje stranu: lijevo ili
        desno.
      en: >-
        When a double slip leads from one track to the other, it shows an arrow.


        As on an ordinary **single switch**, the arrow's tip shows the side: left or right.
    refs: ["29(3)", "29(4)"]
    pictures:
      - voznja-u-skretanje-lijevo
      - voznja-u-skretanje-desno
    teaches:
      - meaning:voznja-u-skretanje-lijevo
      - meaning:voznja-u-skretanje-desno

  - ask: look:voznja-za-sporedni-pravac
    kind: picture-name

  - title:
      hr: "Međnik: dalje se ne stoji"
      en: "The fouling point: do not stand beyond it"
    text:
      hr: >-
        Prema skretnici kolosijeci se toliko približavaju da bi se vozila na njima sudarila. Granicu
        pokazuje **međnik**, bijela gredica s crnim krajevima koja leži između njih.


        Kada stajete, **sva vozila** moraju ostati ispred međnika. Inače ugrožavaju vožnju po
        susjednom kolosijeku.
      en: >-
        Near a switch the tracks are so close that vehicles on them would collide. The limit is
        shown by the **fouling point marker** (međnik), a white beam with black ends that lies
        between them.


        When you stop, **every vehicle** must stay short of it. Otherwise it endangers movements on
        the next track.
    refs: ["30(1)", "30(2)", "30(3)"]
    pictures:
      - mednik
    teaches:
      - meaning:mednik
      - rule:cl30-zaustavljanje
      - rule:postupak-mednik

  - title:
      hr: Oslobodite skretnicu
      en: Clear the switch
    text:
      hr: >-
        Uređaj prati na kojem dijelu kolosijeka, **odsjeku**, ima vozila. Granicu pokazuje »Granica
        odsjeka«: žuto-crveni poklopac ili stupić, ili srebrnasti poklopac sa žutom trakom.


        Skretnica se može prebaciti tek kada sva vozila oslobode to mjesto.
      en: >-
        The equipment detects which stretch of track, or **section**, has vehicles on it. The limit
        is shown by »Granica odsjeka«: a yellow and red cover or post, or a silver cover with a
        yellow band.


        A switch can be moved only once every vehicle has cleared that spot.
    refs: ["31(1)", "31(2)", "31(3)"]
    pictures:
      - granica-odsjeka
      - sign: granica-odsjeka
        form: 1
    teaches:
      - meaning:granica-odsjeka
      - rule:cl31-kod-skretnice
      - rule:postupak-granica-odsjeka

  - ask: rule:postupak-mednik

  - ask: meaning:voznja-u-skretanje-niz-jezicak
    kind: picture-meaning
