# What a sign that one person gives to another demands. docs/staff.md explains the keys.
# The regulation gives no speed or distance for any of them: those are training assumption 31.
departure:
  na-mjesta: {name: Na mjesta, does: dispatch, after: held, begins: warned, rule: "52(4)"}
  priprema-za-polazak:
    {name: Priprema za polazak, does: dispatch, after: placed, begins: preparing, rule: "52(5)"}
  polazak: {name: Polazak, does: dispatch, after: ready, begins: ordered, rule: "52(7)"}
  prolazak-slobodan: {name: Prolazak slobodan, does: pass, rule: "52(15)"}
crew:
  spremno-za-polazak: {name: Spremno za polazak, does: tell, rule: "52(6)"}
shunting:
  naprijed: {name: Naprijed, does: move, way: forward, rule: "54(5)-(6)"}
  natrag: {name: Natrag, does: move, way: back, rule: "53(6), 54(6)"}
  malo-naprijed: {name: Malo naprijed, does: move, way: forward, speed: 5, metres: 5, rule: "54(5)"}
  malo-natrag: {name: Malo natrag, does: move, way: back, speed: 5, metres: 5, rule: "53(8)"}
  rucni-lagano: {name: Lagano, does: slow, speed: 5, rule: "54(1)"}
  rucni-stoj: {name: Stoj, does: stop, rule: "53(4)"}
  odbacaj: {name: Odbačaj, does: kick, speed: 15, rule: "54(7)"}
brake-test:
  poziv-na-probu-kocenja: {name: Poziv na probu kočenja, does: tell, rule: "55(4)"}
  zakoci: {name: Zakoči, does: brake, rule: "55(5)"}
  otkoci: {name: Otkoči, does: release, rule: "55(6)"}
  proba-kocenja-zavrsena: {name: Proba kočenja završena, does: tell, rule: "55(7)"}
horn:
  pazi: {name: Pazi, does: tell, rule: "58(4)"}
  opasnost-koci: {name: "Opasnost, koči", does: stop, rule: "58(5), 59(2)"}
  popusti-kocnice: {name: Popusti kočnice, does: tell, rule: "58(6), 59(3)-(4)"}
hump:
  guranje-zabranjeno: {name: Guranje zabranjeno, does: stop, rule: "90(1), 90(4)"}
  gurati-lagano: {name: Gurati lagano, does: move, way: towards, speed: 5, rule: "90(1), 90(5)"}
  gurati-brze: {name: Gurati brže, does: move, way: towards, speed: 10, rule: "90(1), 90(6)"}
  spustalica-natrag: {name: Natrag, does: move, way: away, rule: "90(8)"}
