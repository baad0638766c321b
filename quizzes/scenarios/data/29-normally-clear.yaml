format: 2
title:
  hr: Signal koji redovno dopušta vožnju
  en: A signal that is normally clear
summary:
  hr: Uvedite teretni vlak na industrijski kolosijek i vratite zaštitni signal u redovno stanje.
  en: Send a freight into an industrial siding, and return the protective signal to its normal state.
briefing:
  hr: >-
    Vi ste prometnik u Grabu i upravljate i odvojkom na otvorenoj pruzi. Njega štiti signal Z, koji
    redovno dopušta vožnju prema pruzi VA. Dizelski vlak 6301 stoji na kolosijeku T2 i treba ući na
    industrijski kolosijek IK. Kada uđe, vratite signal Z u redovno stanje. Znakove za polazak daje
    kolega.
  en: >-
    You are the dispatcher at Grab, and also work a turnout on the open line. Signal Z protects it,
    and normally shows proceed towards line VA. Diesel train 6301 stands on track T2, and is to go into
    industrial siding IK. Once it is in, return signal Z to its normal state. A colleague gives the
    signs of departure.
difficulty: medium
station: grab
departure: automatic
time_limit: 3600
start: [traction 6301 diesel]
trains:
  - {name: 6301, section: T2, direction: east, length: 120}
questions:
  - when: route Z IK
    prompt:
      hr: Koji glavni signal redovno dopušta vožnju, umjesto da pokazuje »Stoj«?
      en: Which main signal normally shows proceed, rather than »Stoj«?
    right:
      hr: Zaštitni, kod industrijskog kolosijeka na pruzi.
      en: A protective one, at an industrial siding on the line.
    wrong:
      - hr: Ulazni, u kolodvoru na dvokolosiječnoj pruzi.
        en: An entry one, at a station on a double-track line.
      - hr: Izlazni, na glavnom prolaznom kolosijeku.
        en: An exit one, on a station's main through track.
    explanation:
      hr: Iznimka vrijedi za prostorne signale u smjeru privole i za neke zaštitne signale na otvorenoj pruzi.
      en: The exception covers block signals in the direction of the consent, and some protective signals on the open line.
    rule: Signalni pravilnik 6(38)-(39)
goals:
  - id: inside
    when: stands 6301 IK
    text:
      hr: Vlak 6301 stoji na industrijskom kolosijeku IK.
      en: Train 6301 stands in industrial siding IK.
    points: 3
  - when: [after inside, route Z VA, proceed Z]
    text:
      hr: Signal Z ponovno dopušta vožnju prema pruzi VA.
      en: Signal Z shows proceed towards line VA again.
    points: 2
    rule: Signalni pravilnik 6(39)
forbidden:
  - when: in 6301 VA
    text:
      hr: Signal Z ostao je u redovnom stanju, pa je vlak prošao pokraj odvojka.
      en: Signal Z stayed in its normal state, so the train ran past the turnout.
    fatal: true
hints:
  - when: not after inside
    text:
      hr: Prije nego što otpremite vlak, opozovite vozni put od signala Z i postavite novi, do IK.
      en: Before you dispatch the train, cancel the route from signal Z and set a new one, to IK.
  - when: after inside
    text:
      hr: Nakon opoziva signal Z ostaje na »Stoj« dok sami ne postavite vozni put do VA.
      en: Once cancelled, signal Z stays at »Stoj« until you set the route to VA yourself.
debrief:
  hr: >-
    Glavni signal redovno pokazuje »Stoj« (Signalni pravilnik 6(38)). Iznimka su, među ostalima,
    zaštitni signali na otvorenoj pruzi na mjestima gdje se odvajaju industrijski kolosijeci (6(39)).
    Zato vlak prolazi ravno ako ništa ne učinite. Da se signal nakon opoziva vraća tek na vašu naredbu,
    pretpostavka je vježbe.
  en: >-
    A main signal normally shows »Stoj« (Signalni pravilnik 6(38)). Among the exceptions are protective
    signals on the open line where industrial sidings branch off (6(39)). So if you do nothing, a train
    runs straight on. That the signal returns only at your command, once cancelled, is a training
    assumption.
solution: [cancel Z, route Z IK, route E2 RA, wait 400, route Z VA, wait 30]
mistake: [route E2 RA, wait 400]
