id: speed
title: {hr: Brzina, en: Speed}
summary: {hr: Skretnica mijenja znak., en: A switch changes the aspect.}
screens:
  - title: {hr: Prebacite skretnicu, en: Throw the switch}
    text: {hr: Vlak vodi **skretnica**., en: A **switch** steers the train.}
    refs: ["6(12)", "6(17)"]
    engine:
      station: lipa
      watch: [A, E2]
      states:
        - {label: {hr: U pravac, en: Straight on}, do: [route A E2], tap: "1"}
        - {label: {hr: U skretanje, en: Diverging}, do: [route A E1], tap: "1"}
        - {label: {hr: Bez voznog puta, en: No route}, tap: A}
  - ask: meaning:stoj
