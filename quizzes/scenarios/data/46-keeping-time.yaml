format: 2
title:
  hr: Po voznom redu
  en: Keeping time
summary:
  hr: Brzi vlak pretječe putnički, a nijedan ne smije kasniti.
  en: An express overtakes a stopping train, and neither may run late.
briefing:
  hr: >-
    Vi ste prometnik u Ilirskoj Bistrici. Putnički vlak 2701 staje na kolosijeku T1 i čeka da ga
    brzi vlak 481 pretekne po kolosijeku T2. Oba nastavljaju na prugu R, na kojoj smije biti samo
    jedan vlak. Vozni red i kašnjenje vidite uz svaki vlak; vremena su na satu vježbe. Znakove za
    polazak daje vaš kolega.
  en: >-
    You are the dispatcher at Ilirska Bistrica. Stopping train 2701 calls on track T1, and waits
    for express 481 to overtake it on track T2. Both go on to line R, which holds one train at a
    time. Each train's timetable and delay are beside it; the times are on the exercise's clock. A
    colleague gives the signs of departure.
difficulty: medium
departure: automatic
station: ilirska-bistrica
trains:
  - name: 2701
    line: W
    length: 100
    timetable:
      - {at: T1, arrives: 200, departs: 540}
  - name: 481
    line: W
    when: time 300
    timetable:
      - {at: T2, passes: 400}
questions:
  - when: called 2701 T1
    prompt:
      hr: Smije li vlak 2701 otići ranije ako mu sada postavite izlaz?
      en: May train 2701 leave early if you set its exit now?
    right:
      hr: Ne, osim uz dopuštenje za raniji polazak.
      en: No, unless it is allowed to start early.
    wrong:
      - hr: Da, signal za dopuštenu vožnju je dovoljan.
        en: Yes, a clear signal is all that it needs.
      - hr: Da, ako su svi putnici već ušli u vlak.
        en: Yes, if all the passengers are aboard.
    explanation:
      hr: >-
        Uz dopuštenje za vožnju mora biti i vrijeme polaska, osim kad je raniji polazak dopušten.
      en: >-
        Besides an authority to move, it must be time to leave, except where an early start is
        allowed.
    rule: TSI OPE B2.2
goals:
  - when: called 2701 T1
    text:
      hr: Vlak 2701 stao je na kolosijeku T1.
      en: Train 2701 has called on track T1.
    points: 2
  - when: left 481
    text:
      hr: Vlak 481 prošao je i napustio prugu.
      en: Train 481 has run through and left the line.
    points: 2
  - when: passed 2701 R
    text:
      hr: Vlak 2701 otpremljen je na prugu R.
      en: Train 2701 has been sent onto line R.
    points: 2
forbidden:
  - when: stands 481 T2
    text:
      hr: Brzi vlak morao je stati u kolodvoru.
      en: The express had to stop in the station.
    fatal: true
  - when: late 481 120
    text:
      hr: Vlak 481 kasni više od dvije minute.
      en: Train 481 is more than two minutes late.
  - when: late 2701 120
    text:
      hr: Vlak 2701 kasni više od dvije minute.
      en: Train 2701 is more than two minutes late.
hints:
  - when: not passed 481 A
    text:
      hr: Postavite A → E1. Kad se razriješi i put proklizavanja, postavite prolazak A → R.
      en: Set A → E1. Once its overlap is released too, set the through route A → R.
  - text:
      hr: Izlaz E1 → R postavite čim brzi vlak napusti prugu.
      en: Set the exit E1 → R as soon as the express has left the line.
debrief:
  hr: >-
    Bez posebnog dopuštenja vlak ne polazi prije svojeg vremena, ni kad mu signal dopušta vožnju
    (TSI OPE B2.2). Prerano postavljen izlaz zato samo zauzima prugu. Za prolazak bez zaustavljanja
    sva tri signala moraju pokazivati »Prosto«; dok je izlazni na »Stoj«, ulazni za ulazak pokazuje
    »Previdno« (Priloga 6, A).
  en: >-
    Unless it is allowed to, a train does not leave before its time, even when its signal is clear
    (TSI OPE B2.2). So an exit that is set too early only takes up the line. For a run through, all
    three signals must show »Prosto«; while the exit is at »Stoj«, the entry signal lets a train in
    with »Previdno« (Priloga 6, A).
solution: [route A E1, wait 290, route A R, wait 230, route E1 R, wait 300]
mistake: [route A E1, wait 290, route E1 R, wait 330, route A E2, wait 300]
