instructor:
  hr: >-
    Najprije podijelite oba kolodvora, zatim vlakove. Privola za prugu L okreće se tri puta, pa
    pratite traži li se na vrijeme. Kod strojovođa pratite brzinu preko skretnica i čekaju li znak
    »Polazak«. Kvarova nema; za težu inačicu sami pokvarite jedan ulazni signal dok je vlak još daleko.
  en: >-
    Give out the two stations first, then the trains. The consent for line L turns three times, so
    watch whether it is asked for in time. With the drivers, watch the speed over the switches, and
    whether they wait for »Polazak«. There are no faults; for a harder run, fail an entry signal
    yourself while the train is still far off.
seats:
  Breza:
    hr: >-
      Odmah zatražite od Jele privolu za prugu L, postavite izlaz vlaku 2201 i otpremite ga (Signalni
      pravilnik 52(4)-(7)). Teretni vlak 45001 primite na T1. Dajte Jeli privolu za vlak 2202 i
      primite ga na T2. Zatim otpremite oba vlaka, svaki na svoju stranu.
    en: >-
      Ask Jela for the consent for line L at once, set the exit for train 2201 and dispatch it
      (Signalni pravilnik 52(4)-(7)). Receive freight train 45001 on T1. Give Jela the consent for
      train 2202, and receive it on T2. Then dispatch both trains, each its own way.
  Jela:
    hr: >-
      Dajte Brezi privolu za vlak 2201. Vlak 2202 primite na T2, a 2201 na T1, jedan po jedan. Kad se
      pruga L oslobodi, zatražite privolu i otpremite oba vlaka (Signalni pravilnik 52(4)-(7)). Na
      kraju dajte privolu za teretni vlak 45001 i postavite mu ulaz.
    en: >-
      Give Breza the consent for train 2201. Receive train 2202 on T2 and 2201 on T1, one at a time.
      Once line L is free, ask for the consent and dispatch both trains (Signalni pravilnik
      52(4)-(7)). Last, give the consent for freight train 45001 and set its entry.
  2202:
    hr: >-
      Vozite putnički vlak 2202 na zapad. Stajete u Jeli i u Brezi, oba puta na kolosijeku T2. Krećete
      tek na znak »Polazak« (Signalni pravilnik 52(7)), i ne prije vremena iz voznog reda (TSI OPE
      B2.2).
    en: >-
      You drive passenger train 2202 to the west. You stop at Jela and at Breza, both times on track
      T2. Start only on »Polazak« (Signalni pravilnik 52(7)), and not before your booked time (TSI OPE
      B2.2).
  2201:
    hr: >-
      Putnički vlak 2201 stoji u Brezi i vozi na istok. Izlazni signal nije dovoljan: čekajte znak
      »Polazak« (Signalni pravilnik 52(7)). U Jeli stajete na kolosijeku T1, a preko skretnica u
      skretanje vozi se 40 km/h.
    en: >-
      Passenger train 2201 stands at Breza, bound east. The exit signal is not enough: wait for
      »Polazak« (Signalni pravilnik 52(7)). At Jela you stop on track T1, and diverging switches are
      taken at 40 km/h.
  45001:
    hr: >-
      Vaš teretni vlak 45001 dolazi sa zapada nakon dvije minute. Dug je 350 m i vozi najviše 50 km/h. U
      Brezi stanite na kolosijeku T1, blizu izlaznog signala, da kraj vlaka oslobodi skretnicu. Nakon
      križanja nastavljate prema Jeli, na znak »Polazak« (Signalni pravilnik 52(7)).
    en: >-
      Your freight train 45001 comes from the west after two minutes. It is 350 m long and runs at no
      more than 50 km/h. At Breza, stop on track T1, close to the exit signal, so that your tail
      clears the switch. After the crossing you go on to Jela, on »Polazak« (Signalni pravilnik
      52(7)).
