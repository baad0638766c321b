format: 2
title:
  hr: Nalog 1 za neosvijetljen signal
  en: Instruction 1 for a dark signal
summary:
  hr: Pripremite put, ispunite nalog i pažljivo slušajte ponavljanje.
  en: Prepare the way, fill in the instruction, and listen closely to the read-back.
briefing:
  hr: >-
    Vi ste prometnik u Lipi. Ulazni signal B je neosvijetljen, a s istoka mu prilazi vlak 2102. Na
    kolosijeku T2 stoji vlak 2101. Uvedite vlak 2102 na slobodan kolosijek europskim nalogom. Signal
    B ne može dopustiti vožnju, a put pripremate vi: postavite vozni put ili sami prebacite
    skretnicu. U ovoj se vježbi pokraj neispravnog signala vozi 20 km/h; stvarnu brzinu određuju
    propisi koje nemamo.
  en: >-
    You are the dispatcher at Lipa. Entry signal B is dark, and train 2102 is approaching it from
    the east. Train 2101 stands on track T2. Bring train 2102 onto the free track with a European
    Instruction. Signal B cannot show proceed, and preparing the way is up to you: set the route, or
    throw the switch yourself. In this exercise a failed signal is passed at 20 km/h; the real speed
    is in rules that we do not have.
difficulty: hard
departure: automatic
allow: [instruct]
station: lipa
trains:
  - {name: 2101, section: T2}
  - {name: 2102, line: R, length: 120}
start: [consent R west, fail B dark]
events:
  - when: in 2102 R
    do: mishear 2102 speed 40
questions:
  - when: stands 2102 R
    prompt:
      hr: Koji europski nalog treba vlaku 2102?
      en: Which European Instruction does train 2102 need?
    right:
      hr: 'Nalog 1: prolazak kraja dopuštene vožnje.'
      en: 'Number 1: to pass an End of Authority.'
    wrong:
      - hr: 'Nalog 5: vožnja ograničenom brzinom.'
        en: 'Number 5: to run with a speed restriction.'
      - hr: 'Nalog 6: vožnja prema preglednosti.'
        en: 'Number 6: to run on sight.'
    explanation:
      hr: >-
        Samo nalog 1 dopušta prolazak pokraj signala. Nalozi 5 i 6 ograničavaju vožnju koja je već
        dopuštena.
      en: >-
        Only instruction 1 allows a signal to be passed. Instructions 5 and 6 restrict a move that
        is already allowed.
    rule: TSI OPE C2.1
goals:
  - when: instructed 2102 1 B 20
    text:
      hr: Strojovođa je točno ponovio ispravan nalog.
      en: The driver has read the right instruction back correctly.
    points: 2
    rule: TSI OPE C1.2.2
  - when: stands 2102 T1
    text:
      hr: Vlak 2102 stoji na kolosijeku T1.
      en: Train 2102 stands on track T1.
    points: 3
forbidden:
  - when: incident wrong-read-back
    text:
      hr: Potvrdili ste ponavljanje koje se ne slaže s nalogom, pa bi vlak vozio dvostruko brže.
      en: >-
        You confirmed a read-back that does not match, so the train would have run twice as fast.
    fatal: true
    rule: TSI OPE C1.2.3
  - when: [instructed 2102 1, not instructed 2102 1 B 20]
    text:
      hr: Nalog ne navodi brzinu od 20 km/h, koju traži ova vježba.
      en: The instruction does not give the 20 km/h that this exercise demands.
    fatal: true
  - when: [instructed 2102 1, switch 2 normal]
    text:
      hr: 'Poslali ste vlak prema zauzetom kolosijeku: skretnica 2 vodi na T2.'
      en: 'You sent the train towards an occupied track: switch 2 leads to T2.'
    fatal: true
    rule: TSI OPE B1.5
  - when: instructed 2101 1
    text:
      hr: Nalog je dobio vlak 2101, koji bi krenuo ususret vlaku 2102.
      en: The instruction went to train 2101, which would have set off towards train 2102.
    fatal: true
    rule: TSI OPE C2.3
hints:
  - when: switch 2 normal
    text:
      hr: Najprije postavite vozni put od B do D1 ili prebacite skretnicu 2 prema kolosijeku T1.
      en: First set the route from B to D1, or throw switch 2 towards track T1.
  - text:
      hr: >-
        Kad vlak 2102 stane, odaberite ga, zatim nalog 1, signal B i 20 km/h. Usporedite brzinu u
        ponavljanju.
      en: >-
        When train 2102 stands, pick it, then instruction 1, signal B and 20 km/h. Compare the
        speed in the read-back.
debrief:
  hr: >-
    Vlak mora stati ispred neosvijetljenoga glavnog signala (Signalni pravilnik 7(2)), a dalje smije
    samo uz dopuštenje (TSI OPE B2.11), koje daje europski nalog 1. Nalog ništa ne postavlja i ne
    zaključava, pa put provjeravate vi. Vozni put, koji blokira skretnice, može se postaviti i od
    neosvijetljenog signala (Tehnički pravilnik 33(7)). Nalog se u pravilu izdaje vlaku koji stoji,
    s točnim brojem vlaka i signalom (TSI OPE C2.3). Strojovođa ga ponavlja, a vi kažete »Točno«
    samo ako se sve slaže (TSI OPE C1.2.3). Obrazac i tekst naloga sastavili smo sami, a brzine su
    pretpostavka vježbe.
  en: >-
    A train must stop at a dark main signal (Signalni pravilnik 7(2)), and may go on only with
    authorisation (TSI OPE B2.11), which European Instruction 1 gives. An instruction sets and locks
    nothing, so checking the way is up to you. A route, which locks the switches, can be set even
    from a dark signal (Tehnički pravilnik 33(7)). As a rule, an instruction is issued to a standing
    train, with the right train number and signal (TSI OPE C2.3). The driver reads it back, and you
    say ‘Correct’ only if everything matches (TSI OPE C1.2.3). The form and wording of the
    instructions are ours, and the speeds a training assumption.
solution:
  - switch 2 reverse
  - wait 150
  - instruct 2102 1 at B speed 20
  - confirm 2102 error
  - confirm 2102 correct
  - wait 300
mistake: [switch 2 reverse, wait 150, instruct 2102 1 at B speed 20, confirm 2102 correct]
