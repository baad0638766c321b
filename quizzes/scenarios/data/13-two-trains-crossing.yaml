format: 1
title:
  hr: Križanje vlakova
  en: Two trains crossing
summary:
  hr: Primite dva vlaka iz suprotnih smjerova i otpremite svaki dalje.
  en: Receive two trains from opposite directions and send each on its way.
briefing:
  hr: >-
    Vi ste prometnik u Lipi, na jednokolosiječnoj pruzi. Sa zapada, prugom L, dolazi vlak 2103, a s
    istoka, prugom R, vlak 2104. Križaju se kod vas, a kolosijeke T1 i T2 rasporedite po volji. Vlak
    smije čekati ispred ulaznog signala. Pretpostavke vježbe: put proklizavanja obuhvaća skretnicu
    iza izlaznog signala i razrješava se 90 s nakon ulaska cijelog vlaka, a za izlaz je potrebna
    privola.
  en: >-
    You are the dispatcher at Lipa, on a single line. Train 2103 is coming from the west on line
    L, and 2104 from the east on line R. They cross at your station, and you may use tracks T1
    and T2 as you like. A train may wait at the entry signal. Training assumptions: the overlap
    covers the switch beyond the exit signal and is released 90 s after the whole train is in,
    and an exit needs the consent.
difficulty: medium
station: lipa
time_limit: 3600
start: [consent R west]
trains:
  - {name: 2103, line: L, length: 150}
  - {name: 2104, line: R, length: 150}
questions:
  - when: command route
    prompt:
      hr: >-
        Zašto se u ovoj vježbi ne mogu istodobno postaviti oba ulazna vozna puta, ni na različite
        kolosijeke?
      en: >-
        In this exercise, why can the two entry routes not be set together, even to different
        tracks?
    right:
      hr: Put proklizavanja jednoga leži u voznom putu drugoga.
      en: The overlap of one lies in the route of the other.
    wrong:
      - hr: U kolodvoru smije biti postavljen samo jedan vozni put.
        en: A station may have only one route set at a time.
      - hr: Za ulazni vozni put najprije treba okrenuti privolu.
        en: An entry route first needs the consent to be turned.
    explanation:
      hr: >-
        Iza svakoga izlaznog signala leži skretnica preko koje ulazi drugi vlak. Da put proklizavanja
        ne smije dijeliti odsjek s tuđim voznim putom, pretpostavka je vježbe, jer se naš izvadak
        propisa na tom mjestu prekida.
      en: >-
        Beyond each exit signal lies the switch over which the other train enters. That an overlap
        may share no section with another train's route is a training assumption, since our excerpt
        of the regulation breaks off there.
  - when: [passed 2103 S1, passed 2104 S2]
    prompt:
      hr: >-
        Oba su vlaka ušla. Kakav je vozni put koji siječe, dodiruje ili preklapa već postavljeni
        vozni put drugog vlaka?
      en: >-
        Both trains have entered. What is a route that cuts, touches or overlies the route already
        set for another train?
    right:
      hr: Nesukladan, pa se ne može osigurati.
      en: Conflicting, so it cannot be secured.
    wrong:
      - hr: Obilazni, pa se njime vozi sporije.
        en: Alternative, so it is taken slower.
      - hr: Složeni, pa traži dvije naredbe.
        en: Compound, so it takes two commands.
    explanation:
      hr: Takav je vozni put nesukladan, a vozni put vlaka osiguran je samo ako nesukladnih nema.
      en: Such a route conflicts, and a train route is secured only while no conflicting one is
        set.
    rule: Tehnički pravilnik 24(1), 25(1)
goals:
  - when: passed 2103 R
    text:
      hr: Vlak 2103 nastavio je na istok.
      en: Train 2103 has gone on to the east.
    points: 2
  - when: passed 2104 L1
    text:
      hr: Vlak 2104 nastavio je na zapad.
      en: Train 2104 has gone on to the west.
    points: 2
forbidden:
  - when: [in 2103 T1, in 2104 T1]
    text:
      hr: Oba su vlaka na kolosijeku T1 i ne mogu se mimoići.
      en: Both trains are on track T1 and cannot pass each other.
    fatal: true
  - when: [in 2103 T2, in 2104 T2]
    text:
      hr: Oba su vlaka na kolosijeku T2 i ne mogu se mimoići.
      en: Both trains are on track T2 and cannot pass each other.
    fatal: true
hints:
  - text:
      hr: Primite najprije jedan vlak. Drugi ulaz postavite kad se razriješi put proklizavanja
        prvoga.
      en: Receive one train first. Set the second entry when the first one's overlap has been
        released.
  - text:
      hr: Obje privole još vrijede prema Lipi. Kad se pruga oslobodi, okrenite privolu i postavite
        izlaz.
      en: Both consents still point towards Lipa. Once a line is free, turn its consent and set
        the exit.
debrief:
  hr: >-
    Osiguran vozni put traži i put proklizavanja i čelnu zaštitu (Tehnički pravilnik 24(1)). Kako
    se to ovdje postiže, pretpostavka je vježbe: put proklizavanja ne smije ležati u voznom putu
    drugog vlaka i razrješava se nakon 90 s, pa vlakovi ulaze jedan po jedan, a na prugu se ne
    može dok privola vrijedi za suprotni smjer. U vježbi vlak kreće čim signal to dopusti. U
    stvarnosti mu prometnik još daje zapovijed za polazak (Signalni pravilnik 52(7)).
  en: >-
    A secured route needs both an overlap and head-on protection (Tehnički pravilnik 24(1)). How
    that is done here is a training assumption: an overlap may not lie in another train's route
    and is released after 90 s, so trains enter one at a time, and none can go onto a line whose
    consent is for the other direction. In the exercise a train moves off as soon as the signal
    allows. In reality the dispatcher also gives it the order to depart (Signalni pravilnik
    52(7)).
solution: [route B D1, wait 300, route A E2, wait 150, consent R east, route E2 R, consent L west,
  route D1 L, wait 300]
mistake: [route B D1, wait 300, route A E2, wait 150, route E2 R, route D1 L, wait 3600]
