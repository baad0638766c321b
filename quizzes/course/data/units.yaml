units:
  - id: glavni-signali
    title: {hr: Kako se čita signal, en: How to read a signal}
    lessons: [stoj-i-slobodno, sljedeci-signal, brzina-preko-skretnica, najava-ogranicenja]
    scenarios: {driver: two-meaning-signals, dispatcher: plain-entry}
tracks:
  driver: [glavni-signali]
  dispatcher: [glavni-signali]
  shunter: [glavni-signali]
