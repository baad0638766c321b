format: 2
title:
  hr: Prekasno na prijelazu
  en: Too late at the crossing
summary:
  hr: Kontrolni signal pokazao je da je uređaj ispravan, ali ste se predugo zadržali.
  en: The control signal showed the equipment working, but you were held up too long.
briefing:
  hr: >-
    Vozite vlak 7103 iz Klena prema istoku. Kontrolni signal prijelaza Z1 pokazao je da je uređaj
    ispravan, ali ste iza njega zbog kvara stajali četiri minute. Na ovom prijelazu vlak od uključne
    točke ima 180 s. Kvar je otklonjen: nastavite vožnju i prijeđite prijelaz. Ako se na uređaj ne
    možete osloniti, stanite ispred prijelaza. Pretpostavka vježbe: staje se najviše 100 m od njega,
    a zatim se smije dalje.
  en: >-
    You drive train 7103 east from Klen. The control signal of crossing Z1 showed the equipment
    working, but beyond it a fault kept you standing for four minutes. At this crossing a train has
    180 s from the switch-on point. The fault is mended: drive on, and get over the crossing. If you
    cannot rely on the equipment, stop before the crossing. A training assumption: you stop within
    100 m of it, and may then go on.
difficulty: hard
seat: cab
train: 7103
station: klen
time_limit: 3600
start: [train 7103 R1 east length 50 manual, wait 240]
questions:
  - when: moving 7103
    prompt:
      hr: Kontrolni signal pokazao je da je uređaj ispravan. Uz koji uvjet to vrijedi?
      en: The control signal showed the equipment working. On what condition does that hold?
    right:
      hr: Da vlak prijeđe prijelaz u određenom vremenu.
      en: That the train passes the crossing in a set time.
    wrong:
      - hr: Da vlak do prijelaza vozi najviše 30 km/h.
        en: That the train keeps to 30 km/h up to the crossing.
      - hr: Da strojovođa kod signala da znak »Pazi«.
        en: That the driver sounds »Pazi« at the signal.
    explanation:
      hr: Znak ispravnosti znači da nema smetnji samo ako vlak u određenom vremenu prođe prijelaz.
      en: The aspect means that nothing is in the way only if the train passes the crossing in a set time.
    rule: Signalni pravilnik 37(3)
goals:
  - when: [in 7103 R2, not near 7103 Z1 1000]
    text:
      hr: Vlak je sigurno prešao prijelaz.
      en: The train is safely over the crossing.
    points: 4
    rule: Signalni pravilnik 37(3)
forbidden:
  - when: incident unsecured-crossing 7103
    text:
      hr: Vrijeme je isteklo, a prijelaz ste prešli kao da je osiguran.
      en: The time had run out, and you ran over the crossing as if it were secured.
    fatal: true
    rule: Signalni pravilnik 37(3)
hints:
  - text:
      hr: >-
        Ono što je kontrolni signal pokazao više ne vrijedi. Vozite polako, stanite ispred prijelaza
        i dajte znak »Pazi«.
      en: >-
        What the control signal showed no longer holds. Run slowly, stop before the crossing and
        sound »Pazi«.
debrief:
  hr: >-
    Znak ispravnosti vrijedi samo ako vlak u određenom vremenu prođe prijelaz (Signalni pravilnik
    37(3)). Isto vrijedi iza uključne točke s daljinskom kontrolom, gdje pravilnik izričito kaže da
    se prijelaz inače smatra neosiguranim (37(9)). To nije isto što i prijelaz bez uređaja, ispred
    kojega se samo daje »Pazi« (67(4)). Koliko je to vrijeme, pravilnik ne kaže: 180 s i
    zaustavljanje unutar 100 m pretpostavke su vježbe.
  en: >-
    The aspect that says the equipment works holds only if the train passes the crossing in a set
    time (Signalni pravilnik 37(3)). The same goes beyond a remotely supervised switch-on point,
    where the rulebook says outright that the crossing otherwise counts as unsecured (37(9)). That
    is not the same as a crossing with no equipment, before which you only sound »Pazi« (67(4)). The
    rulebook does not say how long that time is: 180 s, and stopping within 100 m, are training
    assumptions.
solution: [go 30, stop horn, go 20 horn]
mistake: [go 30, go horn]
