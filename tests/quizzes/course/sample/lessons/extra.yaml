id: extra
title: {hr: Dodatak, en: Extra}
summary: {hr: Bez pitanja., en: No questions.}
screens:
  - title: {hr: Ugašen signal, en: A dark signal}
    text: {hr: Ne svijetli., en: It is unlit.}
    refs: ["6(2)"]
    pictures: [{sign: stoj, dark: true}]
