format: 1
title:
  hr: Uzastopni vlakovi
  en: Following trains
summary:
  hr: Otpremite dva vlaka jedan za drugim na prugu s automatskim blokom.
  en: Send two trains one after the other onto a line with automatic block.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Na kolosijeku T2 stoji brzi vlak 502, a na T1 teretni 4402. Oba idu na
    zapad, prugom L, koju prostorni signali Q1 i Q2 dijele na odsjeke L1, L2 i L3. Posljednji vlak
    tom je prugom došao sa zapada. Brzi vlak ima prednost, a teretni neka ne čeka dulje nego što
    mora.
  en: >-
    You are the dispatcher at Lipa. Express 502 stands on track T2 and freight train 4402 on T1.
    Both are bound west on line L, which block signals Q1 and Q2 divide into sections L1, L2 and
    L3. The last train on that line came from the west. The express goes first, and the freight
    should wait no longer than it must.
difficulty: medium
station: lipa
time_limit: 3600
trains:
  - {name: 502, section: T2, direction: west, speed: 100}
  - {name: 4402, section: T1, direction: west, length: 400, speed: 60}
questions:
  - when: consent L west
    prompt:
      hr: >-
        Privola je okrenuta prema zapadu i pruga je slobodna. Što prostorni signali Q1 i Q2 sada
        redovno pokazuju?
      en: >-
        The consent is now westwards and the line is free. What do block signals Q1 and Q2 normally
        show now?
    right:
      hr: Znak za dopuštenu vožnju, sami od sebe.
      en: A proceed aspect, by themselves.
    wrong:
      - hr: »Stoj«, dok se ne postavi izlaz.
        en: »Stoj«, until an exit is set.
      - hr: »Stoj«, dok im se vlak ne približi.
        en: »Stoj«, until a train draws near.
    explanation:
      hr: >-
        Glavni signal redovno pokazuje »Stoj«, ali prostorni signali automatskog bloka u smjeru
        privole redovno dopuštaju vožnju.
      en: >-
        A main signal normally shows »Stoj«, but automatic block signals normally show proceed
        in the direction of the consent.
    rule: Signalni pravilnik 6(39)
  - when: passed 502 Q2
    prompt:
      hr: Vlak 502 ušao je u odsjek L3 i Q2 pokazuje »Stoj«. Što će pokazati Q1 kad se L2 oslobodi?
      en: Train 502 has entered section L3, and Q2 shows »Stoj«. What will Q1 show once L2 is
        free?
    right:
      hr: »Oprezno, očekuj Stoj«
      en: »Oprezno, očekuj Stoj«
    wrong:
      - hr: »Ograničena brzina, očekuj Stoj«
        en: »Ograničena brzina, očekuj Stoj«
      - hr: »Slobodno«
        en: »Slobodno«
    explanation:
      hr: >-
        Žuta mirna svjetlost na prostornom signalu dopušta ulazak u odsjek i najavljuje »Stoj«
        na sljedećem signalu.
      en: >-
        A steady yellow on a block signal admits a train to the section and announces »Stoj« at
        the next signal.
    rule: Signalni pravilnik 6(13)
goals:
  - when: passed 502 Q2
    text:
      hr: Brzi vlak 502 prošao je signal Q2.
      en: Express 502 has passed signal Q2.
    points: 2
  - when: passed 4402 Q1
    text:
      hr: Teretni vlak 4402 prošao je signal Q1.
      en: Freight train 4402 has passed signal Q1.
    points: 2
  - when: [passed 4402 D1, not left 502]
    text:
      hr: Teretni vlak krenuo je dok je brzi još na pruzi.
      en: The freight has set off while the express is still on the line.
    points: 1
    optional: true
forbidden:
  - when: [passed 4402 D1, not passed 502 D2]
    text:
      hr: Teretni vlak otpremljen je ispred brzoga.
      en: The freight was sent ahead of the express.
    fatal: true
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao propustiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
    rule: Signalni pravilnik 6(31)
hints:
  - when: consent L east
    text:
      hr: Izlaz se ne može postaviti protiv privole. Okrenite privolu pruge L prema zapadu.
      en: An exit cannot be set against the consent. Turn the consent of line L to the west.
  - text:
      hr: Najprije postavite izlaz od D2. Izlaz od D1 možete postaviti čim brzi vlak oslobodi
        odsjek L1.
      en: >-
        Set the exit from D2 first. You can set the exit from D1 as soon as the express has cleared
        section L1.
debrief:
  hr: >-
    Vozni put osiguran je tek kad postoji i zaštita od sustizanja (Tehnički pravilnik 24(1)). Na
    pruzi s automatskim blokom svaki odsjek štiti njegov prostorni signal (Signalni pravilnik
    5(4)), pa drugi vlak ne mora čekati da prvi stigne u susjedni kolodvor. Pretpostavka je vježbe
    da su za izlaz dovoljni privola i slobodan prvi odsjek. U vježbi vlak kreće čim signal to
    dopusti. U stvarnosti mu prometnik još daje zapovijed za polazak (Signalni pravilnik 52(7)).
  en: >-
    A route is secured only when there is also protection against a following train (Tehnički
    pravilnik 24(1)). With automatic block each section has its own block signal (Signalni
    pravilnik 5(4)), so the second train need not wait for the first to reach the next station.
    That an exit needs just the consent and a free first section is a training assumption. In the
    exercise a train moves off as soon as the signal allows. In reality the dispatcher also gives
    it the order to depart (Signalni pravilnik 52(7)).
solution: [consent L west, route D2 L, wait 110, route D1 L, wait 400]
mistake: [consent L west, route D1 L, wait 200]
