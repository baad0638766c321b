# Signs that learners mix up. A difference is shown on both signs' pages and after a wrong
# answer, so it names or describes both and never relies on their order.

# Main signals
- pair: [stoj, oprezna-voznja]
  refs: ["6(1)", "6(2)", "6(29)", "6(30)"]
  difference:
    hr: >-
      »Stoj« je samo crvena mirna svjetlost i zabranjuje daljnju vožnju. Trepće li ispod crvene
      žuta, to je »Oprezna vožnja brzinom do 20 km/h«: vlak smije dalje, ali osobito oprezno.
    en: >-
      »Stoj« is a steady red light alone and forbids going on. With a yellow flashing below the red
      it is »Oprezna vožnja brzinom do 20 km/h«: the train may go on, with particular care.
- pair: [slobodno, slobodno-ocekuj-slobodno-ili-oprezno]
  refs: ["4(5)", "6(3)", "6(7)", "6(8)"]
  difference:
    hr: >-
      Oba su znaka jedna zelena mirna svjetlost, pa odlučuje stup. Na crno-bijelom stupu to je
      »Slobodno«, koje o sljedećem signalu ne govori ništa, a na crveno-bijelom »Slobodno, očekuj
      Slobodno ili Oprezno«, koje najavljuje da i sljedeći glavni signal dopušta vožnju.
    en: >-
      Both are one steady green light, so the mast decides. On a black and white mast it is
      »Slobodno«, which says nothing of the next signal; on a red and white one it is »Slobodno,
      očekuj Slobodno ili Oprezno«, which announces that the next main signal allows the run too.
- pair: [slobodno-ocekuj-slobodno-ili-oprezno, slobodno-ocekuj-ogranicenje-brzine]
  refs: ["6(7)", "6(8)", "6(14)", "6(15)"]
  difference:
    hr: >-
      Mirna zelena znači »Slobodno, očekuj Slobodno ili Oprezno«: do sljedećega glavnog signala ne
      treba usporavati. Trepćuća zelena znači »Slobodno, očekuj ograničenje brzine«: preko skretnica
      iza sljedećega glavnog signala vozi se ograničenom brzinom.
    en: >-
      Steady green is »Slobodno, očekuj Slobodno ili Oprezno«: there is no need to slow down before
      the next main signal. Flashing green is »Slobodno, očekuj ograničenje brzine«: the switches
      beyond the next main signal are taken at restricted speed.
