# A small course for the player's tests, which must not change with the shipped lessons.
units:
  - id: old
    title: {hr: Stari signali, en: Old signals}
    optional: true
    lessons: [extra]
  - id: basics
    title: {hr: Osnove, en: Basics}
    lessons: [stop, speed]
    scenarios: {driver: two-meaning-signals}
tracks:
  driver: [old, basics]
  dispatcher: [basics]
  shunter: [old]
