format: 1
title:
  hr: Prolazak bez zaustavljanja
  en: A through run
summary:
  hr: Propustite brzi vlak kroz kolodvor tako da ne mora stati.
  en: Pass an express through the station so that it need not stop.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Sa zapada, prugom L, za minutu nailazi brzi vlak 501 i nastavlja na
    istok, prugom R. U Lipi ne staje. Preko kolosijeka T2 vozi se 100 km/h, a preko T1 samo 40 km/h.
    Propustite ga najbržim putom, bez zaustavljanja.
  en: >-
    You are the dispatcher at Lipa. In a minute express 501 comes from the west on line L, bound
    for line R to the east. It does not call at Lipa. The way over track T2 allows 100 km/h, and
    over T1 only 40 km/h. Pass it by the fastest way, without a stop.
station: lipa
time_limit: 3600
trains:
  - {name: 501, line: L, when: time 60}
questions:
  - when: proceed A
    picture: slobodno-ocekuj-slobodno-ili-oprezno
    prompt:
      hr: Kad ulazni signal A svijetli zeleno, kao na slici, što je moralo prethoditi tom znaku?
      en: When entry signal A shows green, as pictured, what had to come before that aspect?
    right:
      hr: Izlazni signal počeo je dopuštati vožnju.
      en: The exit signal began to allow the run.
    wrong:
      - hr: Vlak je prošao posljednji prostorni signal.
        en: The train passed the last block signal.
      - hr: Prometnik je dao signalni znak »Polazak«.
        en: The dispatcher gave the sign »Polazak«.
    explanation:
      hr: >-
        Dvoznačni signal smije najaviti dopuštenu vožnju tek kad sljedeći glavni signal doista
        dopušta vožnju.
      en: A two-meaning signal may announce a proceed aspect only once the next main signal really
        shows one.
    rule: Signalni pravilnik 6(8), Tehnički pravilnik 34(7)
  - when: passed 501 E2
    prompt:
      hr: >-
        Što izlazni signal E2 govori strojovođi o sljedećem glavnom signalu na pruzi R, koja nema
        automatski pružni blok?
      en: >-
        What does exit signal E2 tell the driver about the next main signal on line R, which has
        no automatic block?
    right:
      hr: Ništa, jer ga ne predsignalizira.
      en: Nothing, as it does not announce it.
    wrong:
      - hr: Da dopušta vožnju redovnom brzinom.
        en: That it allows regular speed.
      - hr: Da sigurno ne pokazuje »Stoj«.
        en: That it is sure not to show »Stoj«.
    explanation:
      hr: Izlazni signal prema pruzi bez automatskog bloka ne najavljuje sljedeći glavni signal.
      en: An exit signal onto a line without automatic block does not announce the next main signal.
    rule: Signalni pravilnik 6(10)
goals:
  - when: passed 501 R
    text:
      hr: Vlak 501 prošao je kroz Lipu i izašao na prugu R.
      en: Train 501 has run through Lipa and out onto line R.
    points: 4
    rule: Tehnički pravilnik 23(1)
forbidden:
  - when: stands 501 L1
    text:
      hr: Brzi vlak morao je stati ispred ulaznog signala.
      en: The express had to stop at the entry signal.
    fatal: true
  - when: stands 501 T2
    text:
      hr: Brzi vlak morao je stati ispred izlaznog signala.
      en: The express had to stop at the exit signal.
    fatal: true
  - when: in 501 T1
    text:
      hr: Brzi vlak upućen je u skretanje, na sporiji kolosijek.
      en: The express was sent over the slower, diverging track.
    fatal: true
  - when: command callon
    text:
      hr: >-
        Dali ste znak »Oprezna vožnja brzinom do 20 km/h« iako se vlak mogao propustiti osiguranim
        voznim putom.
      en: A call-on was given although the train could have had a secured route.
    rule: Signalni pravilnik 6(31)
hints:
  - text:
      hr: Ulazni vozni put vodi samo do izlaznog signala. Vlaku treba i izlazni.
      en: An entry route leads only as far as the exit signal. The train needs an exit route too.
  - text:
      hr: Kliknite signal A, a zatim prugu R. Tako se oba vozna puta postavljaju odjednom.
      en: Click signal A and then line R. That sets both routes at once.
debrief:
  hr: >-
    Prolazni vozni put čine ulazni i izlazni vozni put koji su istodobno postavljeni za isti vlak.
    Postavlja se jednom naredbom ili dvjema (Tehnički pravilnik 23(1)-(2)). Dok je postavljen
    samo ulaz, signal A pokazuje »Oprezno, očekuj Stoj« i strojovođa koči (Signalni pravilnik
    6(12)). Zato izlaz postavite prije nego što vlak stigne do ulaznog signala.
  en: >-
    A through route is an entry and an exit route that are set for the same train at the same
    time. It takes one command or two (Tehnički pravilnik 23(1)-(2)). With only the entry set,
    signal A shows »Oprezno, očekuj Stoj« and the driver brakes (Signalni pravilnik 6(12)). So
    set the exit before the train reaches the entry signal.
solution: [route A R, wait 400]
mistake: [route A E2, wait 400, route E2 R, wait 200]
