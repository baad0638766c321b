format: 2
title:
  hr: 'Sežana: ulazak ograničenom brzinom'
  en: 'Sežana: a restricted entry'
summary:
  hr: Pročitajte dvije koso postavljene ploče i uđite u skretanje.
  en: Read the two slanting discs, and enter over the diverging route.
briefing:
  hr: >-
    Vozite vlak 1896 brzinom 80 km/h prema Sežani, čiji signali stoje lijevo od pruge. Stajete
    ispred izlaznog signala. Kolosijeci i brzine nisu stvarni: u ovoj se shemi u skretanje vozi 40
    km/h.
  en: >-
    You drive train 1896 at 80 km/h towards Sežana, whose signals stand left of the line. You stop
    before the exit signal. The tracks and speeds are not real: in this layout the diverging speed
    is 40 km/h.
difficulty: medium
seat: cab
train: 1896
station: sezana
time_limit: 1500
trains:
  - {name: 1896, line: W, length: 150}
start: [route A E1, wait 10]
questions:
  - when: passed 1896 A
    picture: sezana-omejena-hitrost
    prompt:
      hr: Što ovaj znak dopušta?
      en: What does this aspect allow?
    right:
      hr: Samo ulazak, ograničenom brzinom.
      en: Only the entry, at a restricted speed.
    wrong:
      - hr: Ulazak i izlazak redovnom brzinom.
        en: Entry and exit at the regular speed.
      - hr: Ulazak i izlazak ograničenom brzinom.
        en: Entry and exit at a restricted speed.
    explanation:
      hr: Ulazni signal dopušta ulazak ograničenom brzinom. Izlazak dopušta tek izlazni signal.
      en: >-
        The entry signal allows entry at a restricted speed. Only the exit signal allows the exit.
    rule: Priloga 6 B
goals:
  - when: stands 1896 T1
    text:
      hr: Vlak stoji na kolosijeku T1.
      en: The train stands on track T1.
    points: 4
    rule: Priloga 6 B
forbidden:
  - when: incident overspeed 1896
    text:
      hr: Ušli ste brže nego što dopušta »Omejena hitrost«.
      en: You entered faster than »Omejena hitrost« allows.
    fatal: true
    rule: Priloga 6 B
hints:
  - text:
      hr: >-
        Dvije različite boje na predsignalu najavljuju ograničenu brzinu: pripremite se za 40
        km/h.
      en: >-
        Two different colours on the distant signal announce a restricted speed: get ready for 40
        km/h.
debrief:
  hr: >-
    Na predsignalu žuta gore desno i zelena dolje lijevo znače »Pričakuj omejeno hitrost«. Na
    ulaznom signalu boje su obrnute: zelena gore i žuta dolje znače »Omejena hitrost« (Priloga 6,
    B). Nijedan od njih ne dopušta izlazak. U tablici priloga uz njih izlazni signal pokazuje
    »Stoj«, pa budite spremni stati.
  en: >-
    On the distant signal, yellow top right and green bottom left mean »Pričakuj omejeno hitrost«.
    On the entry signal the colours are the other way round: green above and yellow below mean
    »Omejena hitrost« (Priloga 6, B). Neither allows the exit. The annex's table pairs them with
    »Stoj« at the exit signal, so be ready to stop.
solution: [go, go expect 40, go 40 expect 0, go, stop]
mistake: [go, go, go]
