id: stop
title: {hr: Stoj i Slobodno, en: Stop and clear}
summary: {hr: Dva znaka., en: Two aspects.}
screens:
  - title: {hr: Crveno i zeleno, en: Red and green}
    text: {hr: "Ovo je **glavni signal**.\n\nCrveno <i> zeleno.", en: This is a **main signal**.}
    refs: ["6(2)"]
    pictures: [stoj, slobodno]
    teaches: ["meaning:stoj", "meaning:slobodno"]
  - ask: look:stoj
  - title: {hr: Žuto, en: Yellow}
    text: {hr: Sljedeći signal pokazuje Stoj., en: The next signal is at stop.}
    refs: ["6(12)"]
    pictures: [oprezno-ocekuj-stoj]
  - ask: look:slobodno
    kind: name-picture
