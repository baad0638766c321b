id: hr-2015
country: HR
short_name: Signalni pravilnik
title: Pravilnik o signalima, signalnim znakovima i signalnim oznakama u željezničkom prometu
edition: {hr: izdanje iz 2015., en: 2015 edition}
chapters:
  - 2-stalni-signali.yaml
  - 3-signali-na-vlaku.yaml
  - 4-signali-osoblja.yaml
  - 5-signalne-oznake.yaml
  - 7-stari-signali.yaml
  - 8-prijelazne-odredbe.yaml
parts: [Prilog 1, Prilog 2, Prilog 3]
# How many numbered paragraphs each article has; for article 2, its terms.
articles: {
  1: 6, 2: 24, 3: 31, 4: 16, 5: 7, 6: 39, 7: 12, 8: 5, 9: 9, 10: 0,
  11: 3, 12: 7, 13: 0, 14: 2, 15: 8, 16: 3, 17: 8, 18: 0, 19: 3, 20: 2,
  21: 9, 22: 0, 23: 2, 24: 7, 25: 5, 26: 6, 27: 4, 28: 2, 29: 4, 30: 3,
  31: 6, 32: 4, 33: 3, 34: 17, 35: 3, 36: 9, 37: 12, 38: 5, 39: 3, 40: 4,
  41: 18, 42: 9, 43: 11, 44: 4, 45: 3, 46: 0, 47: 7, 48: 3, 49: 0, 50: 4,
  51: 9, 52: 22, 53: 9, 54: 7, 55: 9, 56: 6, 57: 28, 58: 8, 59: 4, 60: 9,
  61: 2, 62: 13, 63: 4, 64: 9, 65: 9, 66: 3, 67: 9, 68: 7, 69: 4, 70: 3,
  71: 6, 72: 3, 73: 6, 74: 3, 75: 3, 76: 9, 77: 2, 78: 3, 79: 4, 80: 2,
  81: 20, 82: 9, 83: 4, 84: 9, 85: 4, 86: 3, 87: 5, 88: 12, 89: 5, 90: 8,
  91: 0, 92: 0, 93: 0, 94: 5, 95: 0, 96: 0, 97: 0
}
# What holds for a sign on which the rulebook says nothing more particular.
general:
  fault:
    - hr: >-
        Opće pravilo: ako je znak nepropisan ili nejasan, vrijedi ono značenje koje je sigurnije.
        Uočenu neispravnost odmah treba javiti prometniku vlakova u prvom kolodvoru odnosno TK-dispečeru.
      en: >-
        The general rule: if a sign is irregular or unclear, follow the safer meaning. Report any defect
        at once to the dispatcher at the first station, or to the remote-control (TK) dispatcher.
      refs: [3(27), 3(28)]
  sighting:
    - hr: >-
        Opće pravilo: signal ili oznaka bez posebno propisane daljine vidljivosti mora se, kad nema
        oborina ni magle, vidjeti s najmanje 30 m.
      en: >-
        The general rule: a signal or marker with no sighting distance of its own must be visible from
        at least 30 m when there is no precipitation or fog.
      refs: [3(24)]
