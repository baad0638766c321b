format: 2
title:
  hr: Znakovi kod probe kočenja
  en: Signs for a brake test
summary:
  hr: Prenosite strojovođi što pregledač vagona traži.
  en: Pass on to the driver what the wagon examiner asks for.
briefing:
  hr: >-
    Teretni vlak 4420 stoji na kolosijeku T1. Pregledač vagona govori vam što mu treba, a vi to
    znakom prenosite strojovođi. Znakovi nemaju natpise: prepoznajte ih po slici ili zvuku. Najprije
    pozovite osoblje na probu kočenja.
  en: >-
    Freight train 4420 stands on track T1. The wagon examiner tells you what is needed, and you
    pass it on to the driver with a sign. The signs are not labelled: know them by their picture
    or sound. First call the staff to the brake test.
difficulty: medium
seat: shunter
train: '4420'
station: lipa
trains:
  - name: '4420'
    section: T1
    length: 90
events:
  - id: apply
    when: given 4420 poziv-na-probu-kocenja
    say:
      hr: 'Pregledač: »Svi su tu. Neka strojovođa pritegne kočnice.«'
      en: 'The examiner: “Everybody is here. Have the driver put the brakes on.”'
  - id: release
    when:
      - after apply
      - braked 4420
    say:
      hr: 'Pregledač: »Sve koče. Sad neka ih otpusti.«'
      en: 'The examiner: “They all hold. Now have them let off.”'
  - id: done
    when:
      - after release
      - not braked 4420
    say:
      hr: 'Pregledač: »Sve su otpuštene. Javite da smo gotovi.«'
      en: 'The examiner: “They have all let go. Say that we are done.”'
questions:
  - when: after done
    prompt:
      hr: Kako se noću daje znak »Otkoči«?
      en: How is »Otkoči« given by night?
    right:
      hr: Bijelim svjetlom, u polukrugu iznad glave.
      en: With a white light, in a half circle overhead.
    wrong:
      - hr: Bijelim svjetlom, mirno podignutim uvis.
        en: With a white light, held still up high.
      - hr: Crvenim svjetlom, mahanjem u punom krugu.
        en: With a red light, waved in a full circle.
    explanation:
      hr: >-
        Mirno podignuto bijelo svjetlo ovdje znači »Proba kočenja završena«, a mahanje u krug
        »Stoj«.
      en: A white light held up here means »Proba kočenja završena«, and a full circle »Stoj«.
    rule: Signalni pravilnik 55(6)
goals:
  - when: after apply
    text:
      hr: Osoblje je pozvano na probu.
      en: The staff are called to the test.
    rule: Signalni pravilnik 55(4)
  - when: after release
    text:
      hr: Strojovođa je na vaš znak zakočio.
      en: The driver has braked on your sign.
    rule: Signalni pravilnik 55(5)
  - when: after done
    text:
      hr: Strojovođa je na vaš znak otkočio.
      en: The driver has released on your sign.
    rule: Signalni pravilnik 55(6)
  - when:
      - after done
      - given 4420 proba-kocenja-zavrsena
    text:
      hr: Javili ste da je proba završena.
      en: You have said that the test is over.
    rule: Signalni pravilnik 55(7)
forbidden:
  - when:
      - given 4420 zakoci
      - not after apply
    text:
      hr: Dali ste »Zakoči«, a trebalo je pozvati osoblje.
      en: You gave »Zakoči« when the staff were to be called.
    rule: Signalni pravilnik 55(4)-(7)
  - when:
      - given 4420 otkoci
      - not after release
    text:
      hr: Dali ste »Otkoči«, a pregledač to nije tražio.
      en: You gave »Otkoči«, which the examiner had not asked for.
    rule: Signalni pravilnik 55(4)-(7)
  - when:
      - given 4420 proba-kocenja-zavrsena
      - not after done
    text:
      hr: Javili ste da je proba završena, a pregledač još radi.
      en: You said that the test was over while the examiner was still at work.
    rule: Signalni pravilnik 55(4)-(7)
hints:
  - text:
      hr: >-
        Poziv se daje samo zviždaljkom. Sklapanje ruku iznad glave traži kočenje, polukrug otkočivanje,
        a mirno podignuta ruka javlja kraj.
      en: >-
        The call is given by whistle alone. Hands brought together overhead ask for the brakes,
        a half circle for their release, and a hand held up tells the end.
debrief:
  hr: >-
    Na probu se poziva s tri kratka i jednim dugim zviždukom, više puta (Signalni pravilnik 55(4)).
    »Zakoči«, »Otkoči« i »Proba kočenja završena« daju se prema strojovođi, tako da ih jasno vidi
    (55(5)-(8)). Članak ne propisuje redoslijed ni tijek probe: ovdje se ocjenjuje samo jeste
    li dali znak koji znači ono što je pregledač tražio.
  en: >-
    The call is three short whistles and a long one, repeated (Signalni pravilnik 55(4)). »Zakoči«,
    »Otkoči« and »Proba kočenja završena« are given towards the driver, who must see them clearly
    (55(5)-(8)). The article sets no order and no procedure for the test: all that is graded here
    is whether your sign meant what the examiner asked for.
solution:
  - sign 4420 poziv-na-probu-kocenja
  - sign 4420 zakoci
  - sign 4420 otkoci
  - sign 4420 proba-kocenja-zavrsena
mistake:
  - sign 4420 poziv-na-probu-kocenja
  - sign 4420 otkoci
  - sign 4420 zakoci
  - sign 4420 otkoci
  - sign 4420 proba-kocenja-zavrsena
