format: 1
title:
  hr: Signali u mraku
  en: Dark signals
summary:
  hr: Noću nailazite na signale koji ne svijetle.
  en: By night you come upon signals that show no light.
briefing:
  hr: >-
    Noć je, nakon oluje. Vozite vlak 2211 prema Jasenu. Pružna brzina je 80 km/h. Slijede predsignal
    PA i ulazni signal A, zatim cestovni prijelaz, granični kolosiječni signal G1 i izlazni signal
    E1. Uđite u kolodvor kad vam signali to dopuste i stanite ispred signala E1.
  en: >-
    It is night, after a storm. You drive train 2211 towards Jasen. Line speed is 80 km/h. Distant
    signal PA and entry signal A come next, then a level crossing, boundary track signal G1 and
    exit signal E1. Run into the station when the signals allow it, and stop before signal E1.
difficulty: medium
seat: cab
train: 2211
light: night
station: jasen
time_limit: 3600
start: [fail PA dark, fail A dark]
trains:
  - {name: 2211, line: W, length: 150}
events:
  - when: after reported 20
    do: [repair A, repair PA, route A E1]
    say:
      hr: 'Prometnik: »Napajanje signala opet radi. Pričekajte znak na ulaznom signalu.«'
      en: 'The dispatcher: “The signals have power again. Wait for the entry signal''s aspect.”'
questions:
  - when: passed 2211 PA
    prompt:
      hr: Predsignal nije svijetlio. Kao koji znak on tada vrijedi?
      en: The distant signal showed no light. As which aspect does it then count?
    right:
      hr: »Očekuj Stoj«
      en: »Očekuj Stoj«
    wrong:
      - hr: »Očekuj Slobodno«
        en: »Očekuj Slobodno«
      - hr: »Stoj«
        en: »Stoj«
    explanation:
      hr: Neosvijetljen ili nejasan predsignal čita se kao »Očekuj Stoj«. Ispred njega se ne staje.
      en: A dark or unclear distant signal is read as »Očekuj Stoj«. It does not call for a stop
        at itself.
    rule: Signalni pravilnik 10
  - id: reported
    when: [stands 2211 W, near 2211 A 250]
    prompt:
      hr: Kada neispravne signale treba prijaviti prometniku?
      en: When must faulty signals be reported to the dispatcher?
    right:
      hr: Odmah, čim se neispravnost uoči.
      en: At once, when the fault is noticed.
    wrong:
      - hr: Na kraju vožnje, u pisanom izvješću.
        en: After the run, in a written report.
      - hr: Samo ako zbog njih vlak zakasni.
        en: Only if they make the train late.
    explanation:
      hr: Tko uoči neispravan signal, odmah obavještava prometnika u prvom kolodvoru ili TK-dispečera.
      en: >-
        Whoever notices a faulty signal at once tells the dispatcher of the first station, or
        the remote-control dispatcher.
    rule: Signalni pravilnik 3(28)
goals:
  - when: stands 2211 T1b
    text:
      hr: Vlak stoji na odsjeku T1b, ispred izlaznog signala.
      en: The train stands in section T1b, before the exit signal.
    points: 4
hints:
  - when: not passed 2211 A
    text:
      hr: Signal koji ne svijetli uzmite u njegovu najstrožem značenju.
      en: Take a signal with no light in its strictest meaning.
  - text:
      hr: >-
        Žuta na ulaznom signalu najavljuje »Stoj« na izlaznome. Dvije kose bijele svjetlosti dopuštaju
        vožnju.
      en: >-
        A yellow on the entry signal announces »Stoj« at the exit. Two slanting white lights allow
        you to go on.
debrief:
  hr: >-
    Neosvijetljen predsignal vrijedi kao »Očekuj Stoj« (Signalni pravilnik 10), a ispred
    neosvijetljenoga glavnog signala vlak mora stati (7(2)). To ne ovisi o tome je li već
    postavljen crveni lopar koji traži 7(1). Ovdje je signal popravljen. Vožnju pokraj signala
    koji ostane neosvijetljen uređuju prometni propisi koje vježba ne obuhvaća.
  en: >-
    A dark distant signal counts as »Očekuj Stoj« (Signalni pravilnik 10), and a train must stop
    at a dark main signal (7(2)). That does not depend on whether the red disc required by 7(1) is
    there yet. Here the signal was mended. Passing one that stays dark is a matter for operating
    rules that the exercise does not cover.
solution: [go, go expect 0, stop, stop, stop, go 60 expect 0, go, go, stop]
mistake: [go, go, go]
